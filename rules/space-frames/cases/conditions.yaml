# Each condition on the side that the other files leave untried. The slab is 6 × 6 m, on 8 supports.
design: space-frames-sports-hall.yaml
set: {slab.plan: [6, 6]}
cases:
  - name: with no overhang, fan or crane
    set: {site.seismicity: 7, wall_posts.spacing: 1, wall_posts.span: 6}
    expect: {SF-2.38: not_applicable, SF-2.167/dynamic: not_applicable, SF-5.5/slab: info, SF-2.136/block: not_applicable,
      SF-5.19/spacing: pass, SF-5.14/walls: pass, SF-5.19/span: manual, SF-4.6/no-columns: not_applicable,
      SF-2.155/tie-walls@bar_group.1: not_applicable}
    values: {SF-5.17@transverse: {column_length: 14.4 m}, SF-5.17@longitudinal: {column_length: 7.2 m}}
  - name: posts are not questioned without an earthquake, nor is a square tie held to a round one's wall
    set: {site.seismicity: 6, wall_posts.spacing: 1, wall_posts.span: 6, members.bottom: {section: □100×5}}
    expect: {SF-5.19/spacing: not_applicable, SF-5.19/span: not_applicable, SF-2.155/tie-walls@bar_group.2: not_applicable}
  - name: nor is the radius of a concrete column
    set: {columns.material: concrete}
    expect: {SF-5.14/radius: not_applicable}
  - name: what is not said of the roof and the heating puts nothing on the checklist
    unset: [building.roof_steps, building.lanterns, building.heated, wall_posts.span]
    expect: {SF-2.24/drifts: not_applicable, SF-4.10/unheated: not_applicable, SF-5.19/span: not_applicable}
  - name: immovable supports rest on their columns where there is no earthquake too
    set: {site.seismicity: 6, slab.immovable_supports: true, loads.temperature: {top: 10, bottom: 10}}
    expect: {SF-5.14/modulus: pass, SF-4.6/no-columns: not_applicable}
  - name: a slab that is free to spread needs no columns stated for its wind
    set: {site.seismicity: 6, loads.wind: [{force: [8 kN, 0 kN]}]}
    unset: [sway]
    expect: {SF-4.6/thrust: manual, SF-4.6/no-columns: not_applicable}
  - name: local loads at 1.02 × 1.6 of their normative values, beside one with no factor
    set:
      loads.drifts: [{normative: 1000 Pa, design: 1632 Pa, area: [[0, 0], [3, 6]]}]
      loads.nodal: [{at: [3, 3, 2.12], force: [0 kN, 0 kN, -5 kN], duration: long_term, load_factor: 1.632},
                    {at: [3, 3, 2.12], force: [0 kN, 0 kN, -5 kN], duration: short_term}]
    expect: {SF-2.24/local-factors: pass, SF-2.87b/nodal: not_applicable}
    on_limit: [SF-2.24/local-factors]
  - name: a stated span a centimetre over the plan
    set: {slab.span: 6.01}
    expect: {SF-4.6/generated-span: pass}
    on_limit: [SF-4.6/generated-span]
  - name: a low normative load is not excused by the span's deflection where there are overhangs
    set: {slab.supports: {columns: [3, 3]}, loads.permanent.normative: 1000 Pa}
    expect: {SF-2.24/normative: undecided}
    optional: [slab.supports]
  - name: empty lists are no loads, so a corner keeps 1800 Pa × 9 m² and a step in the roof still wants its drift
    set: {slab.supports: corners, building.roof_steps: true, loads.wind: [], loads.nodal: [], loads.drifts: []}
    expect: {SF-2.24/drifts: manual}
    values: {SF-4.6/reactions: {least_reaction: 16.2 kN}}
  - name: winds that each lack a suction or a pressure
    set: {loads.wind: [{suction: {normative: 100 Pa, design: 120 Pa}}, {pressure: {normative: 100 Pa, design: 120 Pa}}]}
    expect: {SF-2.24/factors: pass, SF-2.24/local-factors: pass}
  - name: a stated suction is not asked for again where there is no bar model
    set: {loads.wind: [{suction: {normative: 100 Pa, design: 120 Pa}}]}
    unset: [members]
    expect: {SF-2.24/wind-unknown: not_applicable}
  - name: a nodal load with no weight is not the cranes' load
    set: {building.suspended_cranes: true, loads.nodal: [{at: [3, 3, 2.12], force: [5 kN, 0 kN, 0 kN], duration: short_term}]}
    expect: {SF-2.24/cranes: undecided}
  - name: springs that are not the columns call for no temperature
    set: {springs: {from_columns: false, vertical: 50000 kN/m}}
    expect: {SF-4.10: not_applicable}
  - name: several spans need their block
    set: {building.multi_span: true}
    expect: {SF-2.136/block: missing}
  - name: a quarter of a block keeps its hanger, 0.12 × (544.08 / 4 + 0.75 × 80) kN on 8 supports
    set: {building.block: [12, 12], columns.walls_stiffen: true, hangers: [{x: 3, y: 3, chord: top, force: 100 kN}]}
    values: {SF-5.5/slab: {greatest_thrust: 2.9403 kN}}
  - name: a block of 30 m has no torque, so 0.12 × (2.32 × 900 + 130) × 36 / 900 kN on 8 supports
    set: {building.block: [30, 30], columns.walls_stiffen: true}
    values: {SF-5.5/slab: {greatest_thrust: 1.3308 kN}}
  - name: one of 36 m turns its slab, so S = 0.12 × (2.32 × 216 + 130) / 6 gives S / 8 + 0.72 m × S × 3 m / 108 m²
    set: {building.block: [36, 6], columns.walls_stiffen: true}
    values: {SF-5.5/slab: {greatest_thrust: 1.830248 kN}}
  - name: braces that are strong enough in an earthquake, but buckle
    set: {members.braces.tube: 25x3 mm}
    expect: {SF-5.28/bars: fail}
  - name: each overhang goes by its own step of the columns
    set: {slab.plan: [12, 9], slab.supports: {columns: [9, 6]}}
    expect: {SF-2.38: pass}
    values: {SF-2.38: {overhang_ratios: [0.1666666667, 0.25]}}
  - name: corners past columns along the sides are not such overhangs
    set: {slab.plan: [9, 9], slab.supports: {from_corner: 3}}
    expect: {SF-2.38: not_applicable, SF-2.142: pass}
  - name: four columns under a slab with overhangs are not its corners
    set: {site.seismicity: 6, slab.supports: {columns: [3, 3]}, plasticity.imperfection: 750}
    expect: {SF-A2a: not_applicable}
  - name: plane trusses at a ratio of 1.2 need their cross bars
    set: {slab.system: plane_trusses, variant: {truss_slope: 40, cross_bars: false}, slab.plan: [7.2, 6]}
    expect: {SF-2.106: warning}
  - name: own nodes in a square lattice, with the steps of their columns measured
    set: &square
      nodes: [{x: 0, y: 0, z: 2}, {x: 3, y: 0, z: 2}, {x: 6, y: 0, z: 2},
        {x: 0, y: 3, z: 2}, {x: 3, y: 3, z: 2}, {x: 6, y: 3, z: 2},
        {x: 0, y: 6, z: 2}, {x: 3, y: 6, z: 2}, {x: 6, y: 6, z: 2},
        {x: 1.5, y: 1.5, z: 0, support: z}, {x: 4.5, y: 1.5, z: 0, support: z}, {x: 1.5, y: 4.5, z: 0, support: z},
        {x: 4.5, y: 4.5, z: 0, support: z}]
      bars: [{start: 1, end: 2}, {start: 1, end: 4}, {start: 1, end: 10}, {start: 2, end: 3}, {start: 2, end: 5}, {start: 2, end: 10},
        {start: 2, end: 11}, {start: 3, end: 6}, {start: 3, end: 11}, {start: 4, end: 5}, {start: 4, end: 7}, {start: 4, end: 10},
        {start: 4, end: 12}, {start: 5, end: 6}, {start: 5, end: 8}, {start: 5, end: 10}, {start: 5, end: 11}, {start: 5, end: 12},
        {start: 5, end: 13}, {start: 6, end: 9}, {start: 6, end: 11}, {start: 6, end: 13}, {start: 7, end: 8}, {start: 7, end: 12},
        {start: 8, end: 9}, {start: 8, end: 12}, {start: 8, end: 13}, {start: 9, end: 13}, {start: 10, end: 11}, {start: 10, end: 12},
        {start: 11, end: 13}, {start: 12, end: 13}]
      slab: {system: individual, roofing_on: purlins, lattice: square_on_square, immovable_supports: false}
    expect: {SF-4.6/scheme: pass, SF-2.38: warning, SF-4.10: not_applicable}
    values: {SF-2.38: {overhang_ratios: 0.5}}
    optional: [nodes, bars, slab]
  - name: the same called another lattice
    set: {<<: *square, slab: {system: individual, roofing_on: purlins, lattice: triangular}}
    expect: {SF-4.6/scheme: warning}
    optional: [nodes, bars, slab]
  - name: the same with only its supports named
    set: {<<: *square, slab: {system: individual, roofing_on: purlins, supports: {columns: [3, 3]}}}
    expect: {SF-4.6/scheme: pass}
