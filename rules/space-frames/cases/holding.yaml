# Nodes, supports and cranes that a linear model would take at their word.
design: space-frames-sports-hall.yaml
set: {site.seismicity: 6, slab.system: individual}
unreachable:
  SF-4.6/nodes on_limit: the force at which the node snaps is not a round figure
  SF-4.6/settling on_limit: the force in a redundant slab has no closed form
cases:
  # Four braces at a slope s snap through under P = 4·EA·s³/(1 − s²) = 4 × 167 400 × 0.01414³ = 1.89 kN.
  - name: a nearly flat pyramid under 1.85 kN
    set: &flat
      slab: {system: individual, roofing_on: purlins}
      nodes: [{x: 0, y: 0, z: 2, support: xyz}, {x: 3, y: 0, z: 2, support: yz}, {x: 3, y: 3, z: 2, support: z},
              {x: 0, y: 3, z: 2, support: z}, {x: 1.5, y: 1.5, z: 1.97}]
      bars: [{start: 1, end: 2}, {start: 2, end: 3}, {start: 3, end: 4}, {start: 4, end: 1},
             {start: 1, end: 5}, {start: 2, end: 5}, {start: 3, end: 5}, {start: 4, end: 5}]
      loads.nodal: [{at: [1.5, 1.5, 1.97], force: [0 kN, 0 kN, 1.85 kN], duration: short_term}]
    expect: {SF-4.6/nodes: pass}
  - name: and under 1.95 kN
    set: {<<: *flat, loads.nodal: [{at: [1.5, 1.5, 1.97], force: [0 kN, 0 kN, 1.95 kN], duration: short_term}]}
    expect: {SF-4.6/nodes: undecided, SF-2.155/bars: pass}
    optional: [loads.nodal]
  - name: two slabs with three restraints each are free to spread
    set: &apart
      slab: {system: individual, roofing_on: purlins, immovable_supports: false}
      nodes: [{x: 0, y: 0, z: 2, support: xyz}, {x: 3, y: 0, z: 2, support: yz}, {x: 3, y: 3, z: 2, support: z},
              {x: 0, y: 3, z: 2, support: z}, {x: 1.5, y: 1.5, z: 0},
              {x: 4, y: 0, z: 2, support: xyz}, {x: 7, y: 0, z: 2, support: yz}, {x: 7, y: 3, z: 2, support: z},
              {x: 4, y: 3, z: 2, support: z}, {x: 5.5, y: 1.5, z: 0}]
      bars: [{start: 1, end: 2}, {start: 2, end: 3}, {start: 3, end: 4}, {start: 4, end: 1},
             {start: 1, end: 5}, {start: 2, end: 5}, {start: 3, end: 5}, {start: 4, end: 5},
             {start: 6, end: 7}, {start: 7, end: 8}, {start: 8, end: 9}, {start: 9, end: 6},
             {start: 6, end: 10}, {start: 7, end: 10}, {start: 8, end: 10}, {start: 9, end: 10}]
    expect: {SF-4.10: not_applicable}
  - name: a fourth restraint on one of them needs a temperature
    set: {<<: *apart, nodes.7.support: xyz}
    expect: {SF-4.10: missing}
  - name: a slab that holds on springs and without them
    set: {springs.vertical: 8000 kN/m}
    expect: {SF-4.6/settling: pass}
  - name: on rigid supports the braces at the middle column of four bays buckle
    set: &bays {slab.supports: {columns: [12, 12], bays: [2, 2]}}
    expect: {SF-2.155/bars: fail, SF-4.6/settling: not_applicable}
  - name: soft supports relieve them
    set: {<<: *bays, springs.vertical: 8000 kN/m, members.braces.bolt: 27 mm}
    expect: {SF-2.155/bars: pass, SF-4.6/settling: undecided}
    optional: [slab.supports, springs.vertical]
  # Of 2 × 2 cells on their contour only the middle node sags, and it carries 9 m²: 0.9 × 9.80665 kN / 9 m².
  - name: an even load that does what a crane of 0.9 t does
    set: &craned {slab.plan: [6, 6], building.suspended_cranes: true, cranes.suspended_capacity: 0.9 t,
      loads.long_term: {normative: 900 Pa, design: 980.665 Pa}}
    expect: {SF-2.24/even-crane: pass}
    on_limit: [SF-2.24/even-crane]
  - name: the lift spread over the whole roof
    set: {<<: *craned, loads.long_term: {normative: 250 Pa, design: 250 Pa}}
    expect: {SF-2.24/lift: pass, SF-2.24/even-crane: undecided}
    optional: [slab.plan]
  - name: the lift hung from a support
    set: {<<: *craned, loads.long_term: &none {normative: 0 Pa, design: 0 Pa}, hangers: [{x: 0, y: 3, chord: top, force: 9 kN}]}
    expect: {SF-2.24/lift: pass, SF-2.24/even-crane: undecided}
  - name: the lift hung at mid-span
    set: {<<: *craned, loads.long_term: *none, hangers: [{x: 3, y: 3, chord: top, force: 9 kN}]}
    expect: {SF-2.24/even-crane: not_applicable}
  - name: a short sleeve fails whatever the node is called
    set: {slab.plan: [6, 6], slab.node: welded_sphere, members.top.sleeve_length: 10 mm}
    expect: {SF-2.161: fail}
  - name: the lift as a nodal load on a support
    set: {<<: *craned, loads.long_term: *none, loads.nodal: [{at: [0, 3, 2.12], force: [0 kN, 0 kN, -9 kN], duration: long_term}]}
    expect: {SF-2.24/lift: pass, SF-2.24/even-crane: undecided}
  - name: an offset that only soft supports take up
    set: {slab.plan: [12, 12], springs.vertical: 2000 kN/m,
      prestress: {load_at_tensioning: 1600 Pa, offsets: [{at: [6, 0, 2.12], lowered: 30 mm}]}}
    expect: {SF-2.155/bars: pass, SF-4.6/settling: undecided}
    optional: [prestress, springs.vertical]
  - name: soft supports leave the β of a stiff slab at 3, the greatest for soil I
    set: {slab.plan: [6, 6], site.seismicity: 8, site.soil: I, springs.vertical: 10 kN/m}
    values: {SF-5.11: {vertical_beta: 3}}
  - name: a screwed bar is not continuous, whatever the node is called
    set: {slab.plan: [6, 6], slab.node: welded_sphere, members.top.ends: continuous}
    expect: {SF-2.165/ends: undecided}
