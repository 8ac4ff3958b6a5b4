# Diaphragm 1 stands on nine piles with Σx² = 74.88 m², so the farthest takes 405 / 9 + M / 20.8; 100 tf is allowed.
# With no wind, M is the vertical moment and 8 tf·m from temperature.
design: 1.220.1-4m-hostel.yaml
cases:
  - name: as drawn
    verdict: pass
    expect:
      {PF-03a/diaphragm: pass, PF-03a/diaphragm-caps: not_applicable, PF-06d/diaphragm: info, PF-06d/diaphragm-cap: pass,
       PF-06d/diaphragm-uplift: pass, PF-06d/overturning: pass, PF-06c/diaphragm-force: pass, PF-06c/diaphragm-least-force: pass,
       PF-04o/central: pass}
    values: {PF-06c/diaphragm-force: {diaphragm_area: 79.2 m2, weight_on_piles: 3469 kgf/m2}}
  - name: the farthest pile on its limit
    set: {loads.wind: &calm {X: [0 tf, 0 tf, 0 tf, 0 tf], Y: [0 tf, 0 tf, 0 tf, 0 tf]}, diaphragms.1.tier_1.vertical: 1136 tf*m}
    expect: {PF-03a/diaphragm: pass, PF-03a/greatest-load: undecided}
    on_limit: [PF-03a/diaphragm]
  - {name: overloaded, set: {diaphragms.1.tier_1.vertical: 1300 tf*m}, expect: {PF-03a/diaphragm@diaphragms.1: fail, PF-03a/diaphragm@diaphragms.2: pass}}
  - name: a diaphragm along Y is bent about X
    set: {loads.wind: *calm, diaphragms.3.tier_1.vertical: 98.56 tf*m}
    values: {PF-06d/diaphragm@diaphragms.3: {diaphragm_pile_force: 46.2 tf}}      # 42 + 106.56 × 4.2 / 106.56
  - {name: no pass outside the method, set: {building.plan_shape: other}, expect: {PF-03a/diaphragm: out_of_scope}}
  - name: nor on a capacity outside the table
    set: {piles.capacity: {source: table, shaft: 90 tf, toe: 20 tf}, piles.grout: clay_sand, site.toe_soil: clay, site.ice_content: 0.41}
    expect: {PF-03a/diaphragm: out_of_scope}
  - {name: positions need the axial force, unset: [diaphragms.1.axial], expect: {PF-03a/diaphragm@diaphragms.1: missing}}
  - name: unless no cap could take the moment
    set: {diaphragms.1.tier_1.vertical: 6000 tf*m}
    unset: [diaphragms.1.axial]
    expect: {PF-03a/diaphragm@diaphragms.1: fail}
  - name: a pile just unloaded
    set: {loads.wind: *calm, diaphragms.1.tier_1.vertical: 616 tf*m}
    expect: {PF-06d/diaphragm-uplift: pass}
    on_limit: [PF-06d/diaphragm-uplift]
  - {name: a pile pulled out, set: {diaphragms.1.tier_1.vertical: 616 tf*m}, expect: {PF-06d/diaphragm-uplift: out_of_scope}}
  - name: pulled out even under the greatest force
    set: {diaphragms.1.tier_1.vertical: 1000 tf*m}
    unset: [diaphragms.1.least_axial]
    expect: {PF-06d/diaphragm-uplift@diaphragms.1: out_of_scope}
  - name: at the column base the resultant reaches the last pile
    set: {loads.wind: *calm, diaphragms.1.tier_2.vertical: 968 tf*m}
    expect: {PF-06d/overturning: pass}
    on_limit: [PF-06d/overturning]
  - {name: and passes it, set: {diaphragms.1.tier_2.vertical: 968 tf*m}, expect: {PF-06d/overturning: undecided}}
  - name: a pile far to one side does not hold it down
    set: {diaphragms.1.pile_positions.1.y: -6, diaphragms.3.pile_positions.1.x: -6}
    values: {PF-06d/overturning@diaphragms.1: {reach: 3.6 m}, PF-06d/overturning@diaphragms.3: {reach: 4.2 m}}
  - {name: piles that touch, set: {diaphragms.1.pile_positions.3.x: -3.2}, expect: {PF-06d/diaphragm-cap: pass}, on_limit: [PF-06d/diaphragm-cap]}
  - {name: piles that overlap, set: {diaphragms.1.pile_positions.3.x: -3.3}, expect: {PF-06d/diaphragm-cap: out_of_scope}}
  - {name: the widest cap, set: {diaphragms.1.pile_positions.1.x: -6.6}, expect: {PF-06d/diaphragm-cap: pass}}
  - {name: a wider one, set: {diaphragms.1.pile_positions.1.x: -6.7}, expect: {PF-06d/diaphragm-cap: out_of_scope}}
  - name: piles in a row across the diaphragm
    set: {diaphragms.1.piles: 2, diaphragms.1.pile_positions: [{x: 0, y: -1}, {x: 0, y: 1}],
          method: computer, diaphragms.1.tier_1.wind: 50 tf*m, diaphragms.1.tier_2.wind: 30 tf*m}
    expect: {PF-06d/diaphragm-cap@diaphragms.1: out_of_scope}
  - name: a single pile
    set: {diaphragms.1.piles: 1, diaphragms.1.pile_positions: [{x: 0, y: 0}],
          method: computer, diaphragms.1.tier_1.wind: 50 tf*m, diaphragms.1.tier_2.wind: 30 tf*m}
    expect: {PF-06d/diaphragm-cap@diaphragms.1: out_of_scope}
  - {name: too few positions, set: {diaphragms.1.piles: 11}, refused: diaphragms.1.pile_positions}
  - name: just the loads on 79.2 m²
    set: {diaphragms.1.axial: 274.7448 tf}
    expect: {PF-06c/diaphragm-force: pass}
    on_limit: [PF-06c/diaphragm-force]
  - {name: less than those, set: {diaphragms.1.axial: 274.7 tf}, expect: {PF-06c/diaphragm-force: undecided}}
  - name: a column that ends two diaphragms is shared
    set: {diaphragms.3.frame: 4}
    values: {PF-06c/diaphragm-force@diaphragms.1: {diaphragm_area: 59.4 m2}, PF-06c/diaphragm-force@diaphragms.3: {diaphragm_area: 39.6 m2}}
  - name: the least force is 0.9 × (405 − 79.2 × 0.45)
    set: {diaphragms.1.least_axial: 332.424 tf}
    expect: {PF-06c/diaphragm-least-force: pass}
    on_limit: [PF-06c/diaphragm-least-force]
  - {name: a least force with snow in it, set: {diaphragms.1.least_axial: 332.5 tf}, expect: {PF-06c/diaphragm-least-force: undecided}}

  # Without its cap: 274.7448 tf from the loads, and a reach of 3.5 m, or 6.6 m at the very most.
  - name: a cap that is not given goes on the checklist
    unset: &bare [diaphragms.1.pile_positions, diaphragms.1.axial, diaphragms.1.least_axial]
    verdict: pass
    expect: {PF-03a/diaphragm-caps: manual, PF-03a/diaphragm@diaphragms.1: not_applicable, PF-06d/diaphragm@diaphragms.1: not_applicable,
             PF-06d/diaphragm-cap@diaphragms.1: not_applicable, PF-06d/diaphragm-uplift@diaphragms.1: not_applicable}
  - name: a moment that no cap could take
    set: {loads.wind: *calm, diaphragms.1.tier_1.vertical: 5272 tf*m}
    unset: *bare
    expect: {PF-03a/diaphragm@diaphragms.1: fail}
    values: {PF-03a/diaphragm@diaphragms.1: {force_in_widest_cap: 119.416088889 tf}}      # (274.7448 + 5280 / 6.6) / 9
  - name: one that the widest cap could just take is not failed
    set: {loads.wind: *calm, diaphragms.1.tier_1.vertical: 4118.68432 tf*m}
    unset: *bare
    expect: {PF-03a/diaphragm@diaphragms.1: not_applicable, PF-03a/greatest-load: undecided}
  - name: nor does it matter what else is absent
    set: {diaphragms.1.tier_1.vertical: 7000 tf*m}
    unset: [diaphragms.1.pile_positions, diaphragms.1.axial, site.temperature_change, loads.wind_by_pressure, loads.snow]
    expect: {PF-03a/diaphragm@diaphragms.1: fail}
  - name: a stated axial force counts without the positions
    set: {diaphragms.1.axial: 1000 tf}
    optional: [diaphragms.1.axial]
    unset: [diaphragms.1.pile_positions]
    expect: {PF-03a/diaphragm@diaphragms.1: fail}
  - name: so does the permanent load behind a least force
    set: {loads.wind: *calm, diaphragms.1.least_axial: 900 tf, diaphragms.1.tier_1.vertical: 58 tf*m}
    unset: [diaphragms.1.pile_positions, diaphragms.1.axial]
    expect: {PF-03a/diaphragm@diaphragms.1: fail}
    values: {PF-03a/diaphragm@diaphragms.1: {force_in_widest_cap: 112.222222222 tf}}      # (900 / 0.9 + 66 / 6.6) / 9
    optional: [diaphragms.1.least_axial]
  - name: the stated pile load must cover the usual cap
    set: {loads.wind: *calm, diaphragms.1.tier_1.vertical: 2092 tf*m}
    unset: *bare
    expect: {PF-03a/greatest-load: undecided}
    values: {PF-03a/greatest-load: {under_diaphragms: 97.193866667 tf}}                        # (274.7448 + 2100 / 3.5) / 9
  - name: and a moment stated only at the diaphragm's base
    set: {loads.wind: *calm, diaphragms.1.tier_2.vertical: 2096 tf*m}
    unset: *bare
    expect: {PF-03a/greatest-load: undecided}
    values: {PF-03a/greatest-load: {under_diaphragms: 97.193866667 tf}}
  - name: in a given cap too
    set: {loads.wind: *calm, diaphragms.1.tier_2.vertical: 1036 tf*m}
    expect: {PF-03a/greatest-load: undecided, PF-03a/diaphragm: pass}
    values: {PF-03a/greatest-load: {under_diaphragms: 95 tf}}                                  # 45 + 1040 / 20.8
  - name: the slabs and floor finish just hold it down
    set: {loads.wind: *calm, diaphragms.1.tier_1.vertical: 363.7252 tf*m}                 # 0.9 × 1.49 × 79.2 × 3.5 − 8
    unset: *bare
    expect: {PF-06d/overturning: pass}
    on_limit: [PF-06d/overturning]
  - {name: or do not, set: {diaphragms.1.tier_1.vertical: 363.7252 tf*m}, unset: *bare, expect: {PF-06d/overturning: undecided}}
  - name: with no weight known, uplift stays on the checklist
    unset: [diaphragms.1.pile_positions, diaphragms.1.least_axial, loads.roof_slabs]
    expect: {PF-06d/overturning@diaphragms.1: not_applicable}

  - {name: a named central part takes the item off the checklist, expect: {PF-04o: pass}}
  - {name: without one it stays there, unset: [building.central_part], verdict: pass, expect: {PF-04o: manual}}
  - name: diaphragms outside it
    set: {building.central_part.x: [18, 24]}
    verdict: pass
    expect: {PF-04o/central: warning}
    mentions: {PF-04o/central: ["no. 3, 4"]}
  - {name: a part off centre along X, set: {building.central_part.x: [12, 36]}, expect: {PF-04o/central: warning}}
  - {name: a part off centre along Y, set: {building.central_part.y: [6, 19.2]}, expect: {PF-04o/central: warning}}
  - {name: the whole length is no central part, set: {building.central_part.x: [0, 42]}, expect: {PF-04o/central: warning}}
  - {name: nor is the whole width, set: {building.central_part.y: [0, 19.2]}, expect: {PF-04o/central: warning}}
  - name: unless there is one bay
    set: {building.slab_spans: [6], building.girder_spans: [6], building.central_part: {x: [0, 6], y: [0, 6]}, diaphragms: [{direction: X, frame: 1, bay: 1}]}
    unset: [column_groups]
    expect: {PF-04o/central: pass}
    on_limit: [PF-04o/central]
  - {name: a part beyond the plan, set: {building.central_part.x: [12, 43]}, refused: building.central_part.x}
  - name: two bays each way have a middle
    set: {building.slab_spans: [6, 6], building.girder_spans: [6], building.central_part: {x: [0, 12], y: [0, 6]}, diaphragms: [{direction: X, frame: 1, bay: 1}]}
    unset: [column_groups]
    expect: {PF-04o/central: warning}
  - name: across the building too
    set: {building.slab_spans: [6], building.girder_spans: [6, 6], building.central_part: {x: [0, 6], y: [0, 12]}, diaphragms: [{direction: X, frame: 1, bay: 1}]}
    unset: [column_groups]
    expect: {PF-04o/central: warning}
  - name: one storey has no diaphragms to place or to found
    set: {building.type: 1с}
    unset: [diaphragms.1.pile_positions]
    expect: {PF-04o/central: not_applicable, PF-03a/diaphragm-caps: not_applicable}

  - {name: an irregular plan has no known areas, set: {building.plan_shape: other, diaphragms.1.axial: 10 tf}, expect: {PF-06c/diaphragm-force: not_applicable}}
  - name: two piles that overlap
    set: {diaphragms.1.piles: 2, diaphragms.1.pile_positions: [{x: -0.1, y: 0}, {x: 0.1, y: 0}],
          method: computer, diaphragms.1.tier_1.wind: 50 tf*m, diaphragms.1.tier_2.wind: 30 tf*m}
    expect: {PF-06d/diaphragm-cap@diaphragms.1: out_of_scope}
  - name: a pile just unloaded under the greatest force
    set: {loads.wind: *calm, diaphragms.1.tier_1.vertical: 928 tf*m, diaphragms.1.least_axial: 405 tf}
    expect: {PF-06d/diaphragm-uplift@diaphragms.1: pass}
  - name: nothing passes on the forces of an unlike analogue
    set: {analogue.pile_count: 87}
    expect: {PF-06d/diaphragm: out_of_scope, PF-06d/diaphragm-uplift: out_of_scope, PF-03a/diaphragm: out_of_scope}
  - name: the piles of a diaphragm just within the stated load
    set: {loads.wind: *calm, diaphragms.1.tier_1.vertical: 1136 tf*m, piles.load: 99.5 tf}
    expect: {PF-03a/greatest-load: pass}
    on_limit: [PF-03a/greatest-load]
  - name: a cap that is not given reaches 0.5 m past the columns, either way
    unset: [diaphragms.1.pile_positions, diaphragms.3.pile_positions]
    values: {PF-06d/overturning@diaphragms.1: {usual_reach: 3.5 m}, PF-06d/overturning@diaphragms.3: {usual_reach: 4.1 m}}
  - name: the axial force alone just reaches the allowed load
    set: {loads.wind: *calm, diaphragms.1.axial: 900 tf, diaphragms.1.tier_1: {vertical: 0 tf*m, thermal: 0 tf*m}}
    expect: {PF-03a/diaphragm@diaphragms.1: pass}
