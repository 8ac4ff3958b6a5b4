design: 1.220.1-4m-norilsk.yaml
cases:
  - name: the selection example breaks its own rule on analogues
    verdict: out_of_scope
    expect:
      {PF-04d/building: out_of_scope, PF-04d/zones: out_of_scope, PF-2g/diaphragms: pass, PF-2g/zone: pass, PF-2g/details: manual,
       PF-06c/wind: info, PF-06c/axial: info, PF-06c/cluster: info,
       PF-06e: info, PF-04e/estimate: info, PF-06d/forces@column_groups.3: out_of_scope}
    tolerance: 0.005
    values:
      PF-01b: {pile_length: 2.5 m}
      PF-04f: {thermal_factor: 0.71}
      PF-06a: {floor_load: 1050 kgf/m2, roof_load: 670 kgf/m2, girder_load: [5940 kgf/m, 2970 kgf/m]}
      PF-06c: {wind_factor: [1.2, 1], greatest_force: 20.58 tf, cluster_force: 122.02 tf}
      PF-06c/wind@X: {wind_factor: 1.2}
      PF-06e: {effective_length: 5 m}
      PF-04k/columns@column_groups.3: {calm_mx: 9.09 tf*m, total_my: 7.58 tf*m, total_mx: 14.39 tf*m}
      PF-06d/forces@column_groups.3: {pile_force: 49.03 tf}
  - name: the analogue itself
    set: {building.girder_spans: [6, 6], rigid_zones.1.y: [0, 12]}
    expect: {PF-04d: pass, PF-04l/forces@column_groups.3: info, PF-06d/forces@column_groups.3: info,
             PF-04j: not_applicable, PF-06d/uplift@column_groups.1: not_applicable}
  - {name: a zone that just reaches the centre, set: {rigid_zones.1.x: [0, 9]}, expect: {PF-2g/zone: pass, PF-04e/estimate: not_applicable}}
  - {name: a zone at one end, set: {rigid_zones.1.x: [0, 6]}, expect: {PF-2g/zone: fail}}
  - name: equal clusters
    set: {method: simplified, piles.per_column: 2, loads.wind: &wind {X: [6 tf, 12 tf], Y: [6 tf, 12 tf]}}
    unset: [column_groups]
    expect: {PF-04i: info, PF-04j: not_applicable, PF-04b: not_applicable}
    values: {PF-04i: {column_moments: [7.92 tf*m, 4.17 tf*m], column_shears: [1.5 tf, 1 tf]}}
  - name: unequal clusters, and our estimate for temperature
    set: {method: simplified, loads.wind: *wind, analysis.thermal_source: estimate}
    expect: {PF-04i: not_applicable, PF-04j: info, PF-04e/nomograms: undecided, PF-04k/columns: info, PF-04d: not_applicable}
    mentions: {PF-04k/columns: ['"ours":true']}
  - name: four piles under a rigid cap
    set:
      building.girder_spans: [6, 6]
      rigid_zones.1.y: [0, 12]
      method: computer
      column_groups.4.piles: 4
      column_groups.4.pile_positions: [{x: -0.5, y: -0.5}, {x: 0.5, y: -0.5}, {x: -0.5, y: 0.5}, {x: 0.5, y: 0.5}]
    # 122/4 + 5.2/2 + 5.3/2, with the wind along Y
    values: {PF-06d/forces@column_groups.4: {pile_force: 35.75 tf}}
    mentions: {PF-06d/forces@column_groups.4: ['"ours":true']}
  - name: three piles under a rigid cap
    set:
      method: computer
      column_groups.4.piles: 3
      column_groups.4.pile_positions: [{x: -0.5, y: -0.3}, {x: 0.5, y: -0.3}, {x: 0, y: 0.6}]
      column_groups.4.least_axial: 80 tf
    expect: {PF-06d/forces@column_groups.4: info, PF-06d/uplift@column_groups.4: pass}
    mentions: {PF-06d/forces@column_groups.4: ['"ours":true'], PF-06d/forces@column_groups.3: ['"ours":false']}
  - name: the least force in the corner column, 0.9 × (1.2 × 6.66 + 1.1 × 4.91 + 1.35)
    values: {PF-06c/axial: {least_force: 13.2687 tf}, PF-04e/estimate: {strain: 0.00039}}
  - {name: a zone that starts at the centre, set: {rigid_zones.1: {x: [9, 18], y: [7.2, 14.4]}}, expect: {PF-2g/zone: pass}}
  - {name: a zone up to the middle line, set: {rigid_zones.1.y: [0, 7.2]}, expect: {PF-2g/zone: pass}}
  - {name: a zone at the far end, set: {rigid_zones.1.x: [12, 18]}, expect: {PF-2g/zone: fail}}
  - {name: a zone at one side, set: {rigid_zones.1.y: [0, 6]}, expect: {PF-2g/zone: fail}}
  - {name: a zone at the other, set: {rigid_zones.1.y: [8, 14.4]}, expect: {PF-2g/zone: fail}}
  - {name: compartments do not replace the zone, set: {rigid_zones: [], building.floor_cut_into_compartments: true}, expect: {PF-2c/zones: fail}}
  - {name: the analogue is checked whatever the thermal source, set: {analysis.thermal_source: computer}, expect: {PF-04d/building: out_of_scope}}
  - {name: equal clusters by an analogue, set: {piles.per_column: 2}, unset: [column_groups], expect: {PF-04i: not_applicable}}
  - name: an irregular plan on equal clusters
    set: {method: simplified, piles.per_column: 2, loads.wind: *wind, building.plan_shape: other}
    unset: [column_groups]
    expect: {PF-04i: out_of_scope, PF-04e/estimate: not_applicable}
  - name: a tall storey on unequal clusters
    set: {method: simplified, loads.wind: *wind, building.storey_height: 3.6}
    expect: {PF-04j: out_of_scope, PF-06e: out_of_scope, PF-04e/estimate: not_applicable}
  - name: five piles in a cluster
    set: {method: simplified, loads.wind: *wind, column_groups.1.piles: 5}
    expect: {PF-04j: out_of_scope}
  # At the floor only the piles bend, so each of the 32 takes 1 tf, 2.5 m above its fixity.
  - name: each group takes the wind of its own cluster
    set: {method: simplified, loads.wind: {X: [32 tf, 0 tf], Y: [32 tf, 0 tf]}, column_groups.1.piles: 4}
    expect: {PF-04j: info}
    values:
      PF-04k/columns@column_groups.1/tier.tier_1: {wind_mx: 10 tf*m}
      PF-04k/columns@column_groups.2/tier.tier_1: {wind_mx: 5 tf*m}
  - name: one bay has no middle girder
    set: {building.slab_spans: [6], rigid_zones.1.x: [0, 6]}
    unset: [column_groups]
    expect: {PF-06a/middle-girder: not_applicable}
  - name: two bays have one
    set: {building.slab_spans: [6, 6]}
    unset: [column_groups]
    expect: {PF-06a/middle-girder: pass}
  - {name: an analogue with shorter slabs, set: {analogue.slab_spans: [3, 3, 3]}, values: {PF-06c/wind@Y: {wind_factor: 2}}}
  - name: a computer analysis takes its thermal moments as given, even if an estimate is named
    set: {method: computer, analysis.thermal_source: estimate}
    values: {PF-04k/columns@column_groups.3: {thermal_mx: 10.1 tf*m}}
  - name: the example's own forces cover its loads
    expect: {PF-06c/column-force: pass, PF-06c/cluster-force: pass, PF-01a/thermal-in-the-zone: not_applicable,
             PF-01a/thermal-from-the-roof: not_applicable}
  # Its table gives the corner column 20.57304 tf, and the middle cluster 49.5 + 72.672.
  - name: a column force that rounds the table's loads
    set: {column_groups.1.tier_2.axial: 20.4701748 tf}
    expect: {PF-06c/column-force@column_groups.1: pass}
    on_limit: [PF-06c/column-force@column_groups.1]
  - {name: one below them, set: {column_groups.1.tier_2.axial: 20.4 tf}, expect: {PF-06c/column-force@column_groups.1: undecided}}
  - name: a cluster force that rounds them
    set: {column_groups.4.tier_1.axial: 121.56114 tf}
    expect: {PF-06c/cluster-force@column_groups.4: pass}
    on_limit: [PF-06c/cluster-force@column_groups.4]
  - {name: a cluster force below them, set: {column_groups.4.tier_1.axial: 121.5 tf}, expect: {PF-06c/cluster-force@column_groups.4: undecided}}
  - name: the analogue's thermal moments are too low for 7.2 m spans
    expect: {PF-01a/thermal-one-storey@column_groups.3: undecided}
    tolerance: 0.002
    values: {PF-01a/thermal-one-storey@column_groups.3/tier.tier_1: {estimated_mx: 8.98 tf*m}}
  - name: but hold for the analogue itself, where a column on the centre line has no Mx
    set: {building.girder_spans: [6, 6], rigid_zones.1.y: [0, 12]}
    expect: {PF-01a/thermal-one-storey: pass}
    on_limit: [PF-01a/thermal-one-storey]
  - name: a thermal My below 0.93 of the model's 5.28 tf·m
    set: {column_groups.4.tier_1.thermal.my: 4.9 tf*m}
    expect: {PF-01a/thermal-one-storey@column_groups.4: undecided}
  - name: just above it
    set: {column_groups.4.tier_1.thermal.my: 4.92 tf*m, building.girder_spans: [6, 6], rigid_zones.1.y: [0, 12]}
    expect: {PF-01a/thermal-one-storey@column_groups.4: pass}
  - {name: our estimate is not held against itself, set: {analysis.thermal_source: estimate}, expect: {PF-01a/thermal-one-storey: not_applicable}}
  # By our model the pile of group 4 takes 61 + 3.3 + 3.743 tf, or 67.78 to 68.12 within the model's error.
  - name: a capacity above the model's error
    set: &estimated
      {building.girder_spans: [6, 6], rigid_zones.1.y: [0, 12], analysis.thermal_source: estimate, site.toe_soil: clay, site.ice_content: 0,
       piles.grout: clay_sand, piles.capacity: {source: table, shaft: 60 tf, toe: 8.13 tf}, column_groups.4.tier_1.thermal: {}}
    expect: {PF-03a/cluster@column_groups.4: pass}
  - {name: just inside its upper end, set: {<<: *estimated, piles.capacity.toe: 8.1 tf}, expect: {PF-03a/cluster@column_groups.4: undecided}}
  - {name: just inside its lower end, set: {<<: *estimated, piles.capacity.toe: 7.79 tf}, expect: {PF-03a/cluster@column_groups.4: undecided}}
  - {name: below it, set: {<<: *estimated, piles.capacity.toe: 7.77 tf}, expect: {PF-03a/cluster@column_groups.4: fail}}
  - name: a greater thermal moment that the design states is not set aside
    set: {analysis.thermal_source: estimate, column_groups.4.tier_1.thermal: {mx: 11 tf*m, my: 55 tf*m}}
    values: {PF-04k/columns@column_groups.4/tier.tier_1: {thermal_mx: 7.8 tf*m, thermal_my: 39 tf*m}}
  - {name: a central zone with no column in it, set: {rigid_zones.1: {x: [8, 10], y: [6, 8]}}, expect: {PF-2g/zone: fail}}
  - name: a zone off centre has no estimate, but still has thermal moments
    set: {rigid_zones.1.x: [0, 12], column_groups.3.tier_1.thermal.mx: 0 tf*m}
    expect: {PF-01a/thermal-in-the-zone@column_groups.3: undecided, PF-01a/thermal-from-the-roof@column_groups.3: undecided}
  - name: with no diaphragms the columns balance the wind
    set: {building.girder_spans: [6, 6], rigid_zones.1.y: [0, 12]}
    expect: {PF-01a/wind-balance@X: pass}
  - {name: or fail to, set: {site.wind_pressure: 45 kgf/m2, analogue.wind_pressure: 450 kgf/m2}, expect: {PF-01a/wind-balance@X: undecided}}
  - name: on equal clusters every group takes the same wind
    set: {method: simplified, loads.wind: *wind, column_groups.1.piles: 2, column_groups.1.tier_1.wind: {}}
    values: {PF-04k/columns@column_groups.1/tier.tier_1: {wind_mx: 7.92 tf*m, wind_my: 7.92 tf*m}}
  - name: columns on the other centre line have no My
    set: {building.slab_spans: [6, 3, 3, 6], method: computer, piles.per_column: 2, column_groups.4.x_lines: [3], column_groups.4.tier_1.thermal.my: 0 tf*m}
    expect: {PF-01a/thermal-one-storey@column_groups.4/tier.tier_1: pass}
  - name: stated moments below our estimate draw no objection when it replaces them
    set: {analysis.thermal_source: estimate, column_groups.3.tier_1.thermal: {mx: 1 tf*m, my: 1 tf*m}}
    expect: {PF-01a/thermal-one-storey@column_groups.3: not_applicable}
