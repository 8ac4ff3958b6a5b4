design: 1.220.1-4m-school.yaml
cases:
  - name: the shortest pile
    expect: {PF-01b/length: info, PF-01c: pass, PF-03a/stated: pass, PF-03a/cluster: pass, PF-03b: not_applicable, PF-06d/uplift: pass}
    on_limit: [PF-01c]
    values: {PF-01b: {pile_length: 2.5 m}}
  - {name: the longest pile, set: {site.thaw_depth: 1.72}, expect: {PF-01c: pass}, on_limit: [PF-01c]}
  - {name: too long, set: {site.thaw_depth: 1.73}, expect: {PF-01c: out_of_scope, PF-04u/column: out_of_scope}}
  - {name: too short, set: {site.thaw_depth: 0.7}, expect: {PF-01c: out_of_scope, PF-04u/column: out_of_scope}}
  - {name: a stouter pile may be longer, set: {piles.side: 400 mm, site.thaw_depth: 2.1}, expect: {PF-01c: pass}}
  - {name: another section, set: {piles.side: 350 mm}, expect: {PF-01c: out_of_scope}}
  - {name: the stated length agrees, set: {piles.design_length: 2.5}, expect: {PF-01b/stated: pass}}
  - {name: the stated length does not, set: {piles.design_length: 3.5}, expect: {PF-01b/stated: fail}, optional: [piles.design_length]}
  - name: a stated length that just reaches the fixity
    set: {piles.design_length: 2.5, site.thaw_depth: 2.02}
    unset: [piles.free_length]
    expect: {PF-01b/buried: pass, PF-01b/stated: not_applicable, PF-01c: pass}
    on_limit: [PF-01b/buried]
  - name: a stated length that ends above it
    set: {piles.design_length: 2.5, site.thaw_depth: 2.03}
    unset: [piles.free_length]
    expect: {PF-01b/buried: fail}
  - name: the formula confirms no length in another soil
    set: {piles.design_length: 2.5, site.soil_state: plastic_frozen}
    expect: {PF-01b/stated: out_of_scope, PF-01b/buried: not_applicable}
  - name: nor its buried part
    set: {piles.design_length: 2.5, site.soil_state: plastic_frozen}
    unset: [piles.free_length]
    expect: {PF-01b/buried: out_of_scope}
  - {name: on the stricter limit, set: {piles.load: 90 tf}, expect: {PF-03a/stated: pass}, on_limit: [PF-03a/stated]}
  - {name: between the two readings, set: {piles.load: 95 tf}, expect: {PF-03a/stated: undecided}}
  - {name: over both, set: {piles.load: 99 tf}, expect: {PF-03a/stated: fail}}
  - name: a cluster on the limit
    set: {column_groups.2.tier_1.axial: 156 tf, loads.wind.X: [0 tf, 0 tf, 0 tf]}
    expect: {PF-03a/cluster: pass}
    on_limit: [PF-03a/cluster]
  - {name: a cluster worse than the stated load, set: {column_groups.2.tier_1.axial: 180 tf}, expect: {PF-03a/stated: pass, PF-03a/cluster: fail}}
  - name: a pile just unloaded
    set: {column_groups.2.tier_1.axial: 24 tf, column_groups.2.least_axial: 24 tf, loads.wind.X: [0 tf, 0 tf, 0 tf]}
    expect: {PF-06d/uplift: pass}
    on_limit: [PF-06d/uplift]
  - {name: a pile pulled out under the least load only, set: {column_groups.2.least_axial: 24 tf}, expect: {PF-06d/uplift: out_of_scope}}
  - {name: no least load, unset: [column_groups.2.least_axial], expect: {PF-06d/uplift: missing}}
  - {name: a pile pulled out, set: {column_groups.2.tier_1.axial: 10 tf}, expect: {PF-06d/uplift: out_of_scope}}
  - name: table values are not divided again
    set: {piles.capacity: &table {source: table, shaft: 48 tf, toe: 20 tf}, piles.grout: lime_sand, site.toe_soil: loam, site.ice_content: 0.1}
    expect: {PF-03a/stated: pass, PF-03b: undecided, PF-03c: info, PF-03d: info, PF-03e: pass}
    on_limit: [PF-03a/stated]
    values: {PF-03c: {shaft_term: 60 tf}}
  - name: sand decides it
    set: {piles.capacity: *table, piles.grout: clay_sand, site.toe_soil: fine_sand, site.ice_content: 0.1}
    expect: {PF-03a/stated: undecided}
  - name: ice replaces the bonus for sand
    set: {piles.capacity: *table, piles.grout: lime_sand, site.toe_soil: fine_sand, site.ice_content: 0.2}
    expect: {PF-03a/stated: fail, PF-03d: not_applicable}
    values: {PF-03e: {toe_term: 14 tf}}
  - name: the iciest soil covered
    set: {piles.capacity: *table, piles.grout: lime_sand, site.toe_soil: clay, site.ice_content: 0.4, piles.load: 74 tf}
    expect: {PF-03e: pass, PF-03a/stated: pass}
    on_limit: [PF-03e]
  - name: icier still
    set: {piles.capacity: *table, piles.grout: lime_sand, site.toe_soil: clay, site.ice_content: 0.41, piles.load: 10 tf}
    expect: {PF-03e: out_of_scope, PF-03a/stated: out_of_scope}
  - name: an icy soil that the table does not name
    set: {piles.capacity: *table, piles.grout: lime_sand, site.toe_soil: other, site.ice_content: 0.3, piles.load: 10 tf}
    expect: {PF-03a/stated: out_of_scope}
  - name: nor does a cluster pass on it
    set: {piles.capacity: {source: table, shaft: 90 tf, toe: 20 tf}, piles.grout: clay_sand, site.toe_soil: clay, site.ice_content: 0.41}
    expect: {PF-03a/cluster: out_of_scope}
  - name: clay just short of ice-rich, in clay-sand grout
    set: {piles.capacity: *table, piles.grout: clay_sand, site.toe_soil: clay, site.ice_content: 0.199}
    values: {PF-03c: {shaft_term: 48 tf}, PF-03e: {toe_term: 20 tf}}
  - {name: sandy loam, set: {piles.capacity: *table, site.toe_soil: sandy_loam, site.ice_content: 0.1}, values: {PF-03d: {toe_by_soil: 24 tf}}}
  - {name: fine sand, set: {piles.capacity: *table, site.toe_soil: fine_sand, site.ice_content: 0.1}, values: {PF-03d: {toe_by_soil: 32 tf}}}
  - {name: silty sand, set: {piles.capacity: *table, site.toe_soil: silty_sand, site.ice_content: 0.1}, values: {PF-03d: {toe_by_soil: 32 tf}}}
  - {name: no source of the capacity, unset: [piles.capacity], expect: {PF-03a: missing, PF-03b: undecided}}
  - name: with no length at all the free one is asked for
    unset: [piles.free_length]
    expect: {PF-01b/length: missing, PF-01b/buried: not_applicable}
    mentions: {PF-01b/length: [piles.free_length]}
  - {name: too long for either section, set: {piles.free_length: 3}, unset: [piles.side], expect: {PF-01c: out_of_scope}}
  - {name: too long for one of them, set: {piles.free_length: 2.5}, unset: [piles.side], expect: {PF-01c: missing}}
  # At best 1.25 × 48 + 1.8 × 20 tf.
  - {name: too much for any grout and soil, set: {piles.capacity: *table, piles.load: 96.1 tf}, expect: {PF-03a/stated: fail}}
  - {name: but not for the best, set: {piles.capacity: *table, piles.load: 96 tf}, expect: {PF-03a/stated: missing}}
  - {name: the general cluster is that of the groups, expect: {PF-04k/general-cluster: pass}}
  - {name: or of no column, set: {piles.per_column: 1}, expect: {PF-04k/general-cluster: warning}}
  - {name: or is not stated, unset: [piles.per_column], expect: {PF-04k/general-cluster: not_applicable}}
  - {name: or serves columns in no group, set: {column_groups.1.x_lines: [1]}, expect: {PF-04k/general-cluster: not_applicable}}
  - {name: or all of them, unset: [column_groups], expect: {PF-04k/general-cluster: not_applicable}}
