design: 1.220.1-4m-school.yaml
cases:
  - name: as drawn
    expect: {PF-04b: info, PF-04c: info, PF-04u: info, PF-04k/groups: pass, PF-04k/columns: info, PF-04k/diaphragms: info}
    tolerance: 0.002
    values:
      PF-04c: {column_count: 28}
      PF-04u: {one_column: [3.251 mm, 14.68 mm, 16.458 mm]}
      PF-04b: {column_moments: 0.398 tf*m, diaphragm_moments: [34.4 tf*m, 21.52 tf*m]}
      PF-04k/diaphragms: {total_moment: [46.4 tf*m, 28.52 tf*m]}
      PF-04k/columns: {total_mx: 14.298 tf*m}
  - name: thermal forces by computer are not rescaled
    set: {analysis.thermal_source: computer}
    expect: {PF-04d: not_applicable, PF-01e: undecided}
    values: {PF-04k/columns: {thermal_mx: 15 tf*m}}
  - name: an untabulated length borrows no diaphragm row
    set: {site.thaw_depth: 1.22}
    expect: {PF-01c: pass, PF-04u/column: info, PF-04u/diaphragm: out_of_scope, PF-04b: out_of_scope}
    values: {PF-04u/column: {pile_stiffness: 2403 tf*m2}}
  - {name: an untabulated cap, set: {diaphragms.1.piles: 8}, expect: {PF-04b@X: out_of_scope, PF-04b@Y: info}}
  - {name: unlike diaphragms, set: {diaphragms.1.piles: 6}, expect: {PF-04u: info, PF-04b@X: out_of_scope}}
  - {name: five piles, unset: [column_groups], set: {piles.per_column: 5}, expect: {PF-04u/column: out_of_scope, PF-04c/columns: out_of_scope, PF-04b: out_of_scope}}
  - name: unlike clusters under two storeys
    set: {column_groups.1.piles: 1}
    unset: [column_groups.1.pile_positions]
    expect: {PF-04b: out_of_scope}
  - {name: a level without its wind, set: {loads.wind.X: [4 tf, 6 tf]}, expect: {PF-04b@X: undecided, PF-04b@Y: info}}
  - name: a lost cell
    set:
      {building.type: 4т, piles.side: 400 mm, site.thaw_depth: 2.1, diaphragms.1.piles: 11, diaphragms.2.piles: 11,
       loads.wind.X: [4 tf, 6 tf, 6 tf, 6 tf, 3 tf]}
    expect: {PF-04b@X: undecided}
  - {name: columns left out of the groups, set: {column_groups.1.x_lines: [1]}, expect: {PF-04k/groups: undecided}}
  - {name: no estimate for two storeys, set: {analysis.thermal_source: estimate}, expect: {PF-04k/columns: undecided}}
  - name: ratings on the limit
    set: {ratings: {floor_slab: 1050 kgf/m2, roof_slab: 670 kgf/m2, edge_roof_girder: 2967 kgf/m, middle_roof_girder: 5934 kgf/m}}
    expect: {PF-06a/floor-slab: pass, PF-06a/roof-slab: pass, PF-06a/edge-girder: pass, PF-06a/middle-girder: pass}
    on_limit: [PF-06a/floor-slab, PF-06a/roof-slab, PF-06a/edge-girder, PF-06a/middle-girder]
  - name: ratings too low
    set: {ratings: {floor_slab: 1000 kgf/m2, roof_slab: 600 kgf/m2, edge_roof_girder: 2.9 tf/m, middle_roof_girder: 5.9 tf/m}}
    expect: {PF-06a/floor-slab: fail, PF-06a/roof-slab: fail, PF-06a/edge-girder: fail, PF-06a/middle-girder: fail}
  - name: four piles are the most in the tables
    set: {piles.per_column: 4}
    unset: [column_groups]
    expect: {PF-04b: info}
  - {name: thermal forces from the nomograms, set: {analysis.thermal_source: nomograms}, expect: {PF-04e/nomograms: undecided}}
  - {name: no source of thermal forces, unset: [analysis.thermal_source], expect: {PF-01e: not_applicable, PF-04e: not_applicable}}
  - name: forces given outrank a pressure
    set: {loads.wind_by_pressure: {pressure: 54 kgf/m2}}
    values: {PF-04b: {level_forces: [4 tf, 6 tf, 3 tf]}}
  - {name: with no wind the forces are asked for, unset: [loads.wind], expect: {PF-04b: missing}, mentions: {PF-04b: [loads.wind.X]}}
  - name: a diaphragm takes the wind of its own direction
    set: {loads.wind.Y: [0 tf, 0 tf, 0 tf]}
    values: {PF-04k/diaphragms@diaphragms.3: {total_moment: [12 tf*m, 7 tf*m]}}
  - name: the loads of issue 0-1 serve one storey only
    set: {column_groups.1.table_loads: {roof: 6 tf, floor: 40 tf}}
    expect: {PF-06c/axial: not_applicable, PF-06c/cluster: not_applicable}
  - name: unlike clusters under two storeys are not split as under one
    set: {column_groups.1.piles: 1}
    unset: [column_groups.1.pile_positions]
    expect: {PF-04j: not_applicable}
  - name: a technical storey needs no zones of its analogue
    set: {building.type: 3т, rigid_zones: [], method: analogue, site.wind_pressure: 45 kgf/m2, analogue.type: 3т,
          analogue.wind_pressure: 45 kgf/m2, diaphragms.1.tier_1.wind: 30 tf*m}
    expect: {PF-04k/diaphragms@diaphragms.1/tier.tier_1: info, PF-04b: not_applicable}
    values: {PF-04k/diaphragms@diaphragms.1/tier.tier_1: {total_moment: 42 tf*m}}
  - name: an analogue gives no forces to diaphragms that are not symmetric
    set: {building.type: 3т, rigid_zones: [], method: analogue, site.wind_pressure: 45 kgf/m2, analogue.type: 3т,
          analogue.wind_pressure: 45 kgf/m2, diaphragms.1.tier_1.wind: 30 tf*m, diaphragms.2.frame: 4}
    expect: {PF-04k/diaphragms@diaphragms.1/tier.tier_1: out_of_scope}
  - name: a computer analysis splits no wind, whatever the type
    set: {method: computer}
    unset: [building.type]
    expect: {PF-04b: not_applicable, PF-04j: not_applicable}
