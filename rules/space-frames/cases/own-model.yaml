# One 3 m cell on its corners, and what a design may state of it.
design: space-frames-sports-hall.yaml
set:
  slab: {system: individual, roofing_on: purlins}
  nodes: [{x: 0, y: 0, z: 2, support: xyz}, {x: 3, y: 0, z: 2, support: yz}, {x: 3, y: 3, z: 2, support: z},
          {x: 0, y: 3, z: 2, support: z}, {x: 1.5, y: 1.5, z: 0}]
  bars: [{start: 1, end: 2}, {start: 2, end: 3}, {start: 3, end: 4}, {start: 4, end: 1},
         {start: 1, end: 5}, {start: 2, end: 5}, {start: 3, end: 5}, {start: 4, end: 5}]
cases:
  - name: nothing stated
    expect: {SF-4.6/geometry: info, SF-4.6/sizes: not_applicable, SF-4.6/layers: not_applicable, SF-4.6/cover: not_applicable}
    values: {SF-4.6/geometry: {model_span: 3 m, model_depth: 2 m, model_cell: 3 m}}
  - name: sizes a centimetre off
    set: {slab.span: 2.99, slab.plan: [2.99, 3.3], slab.depth: 2.01, slab.cell: 3.01}
    expect: {SF-4.6/sizes: pass}
    on_limit: [SF-4.6/sizes]
  - {name: a plan 0.3 m larger, set: {slab.plan: [3, 3.3]}, expect: {SF-4.6/sizes: pass}, on_limit: [SF-4.6/sizes]}
  - {name: a smaller plan, set: {slab.plan: [2.98, 3]}, expect: {SF-4.6/sizes: undecided}}
  - {name: a greater depth, set: {slab.depth: 2.02}, expect: {SF-4.6/sizes: undecided}}
  - {name: a smaller cell, set: {slab.cell: 2.98}, expect: {SF-4.6/sizes: undecided}}
  - {name: layers where they lie, set: {bars.1.layer: top, bars.5.layer: braces}, expect: {SF-4.6/layers: pass}}
  - {name: a top chord called a bottom one, set: {bars.1.layer: bottom}, expect: {SF-4.6/layers: undecided}}
  - name: areas that add up to 0.98 × 9 m²
    set: {nodes.1.area: 2.205 m2, nodes.2.area: 2.205 m2, nodes.3.area: 2.205 m2, nodes.4.area: 2.205 m2}
    expect: {SF-4.6/cover: pass}
    on_limit: [SF-4.6/cover]
  - name: areas that leave out a ninth
    set: {nodes.1.area: 2 m2, nodes.2.area: 2 m2, nodes.3.area: 2 m2, nodes.4.area: 2 m2}
    expect: {SF-4.6/cover: undecided}
  - {name: supports as stated, set: {slab.supports: corners, slab.lattice: triangular}, expect: {SF-4.6/scheme: pass}}
  - {name: supports of another slab, set: {slab.supports: contour}, expect: {SF-4.6/scheme: warning}}
  - {name: a block that is the slab, set: {building.block: [2.99, 2.99]}, expect: {SF-2.136/model: pass}, on_limit: [SF-2.136/model]}
  - {name: a block narrower than the slab, set: {building.block: [2.98, 6]}, expect: {SF-2.136/model: undecided}}
  - name: no span, scheme or block stated
    expect: {SF-4.6/span: not_applicable, SF-4.6/scheme: not_applicable, SF-2.136/model: not_applicable}
  - name: a lattice stated for an irregular model
    set: {slab.lattice: rotated}
    expect: {SF-4.6/scheme: pass}
  - name: three supports fit no scheme
    set: {slab.supports: contour}
    unset: [nodes.4.support]
    expect: {SF-4.6/scheme: pass}
  - name: sizes a centimetre off the other way
    set: {slab.depth: 1.99, slab.cell: 2.99}
    expect: {SF-4.6/sizes: pass}
    on_limit: [SF-4.6/sizes]
  - name: a shorter span
    set: {slab.span: 2.98}
    expect: {SF-4.6/sizes: undecided}
  - name: the very span and plan
    set: {slab.span: 3, slab.plan: [3, 3], building.block: [6, 6]}
    expect: {SF-4.6/sizes: pass, SF-2.136/model: pass}
  - name: a larger plan
    set: {slab.plan: [3, 3.31]}
    expect: {SF-4.6/sizes: undecided}
  - name: a smaller depth
    set: {slab.depth: 1.98}
    expect: {SF-4.6/sizes: undecided}
  - name: a larger cell
    set: {slab.cell: 3.02}
    expect: {SF-4.6/sizes: undecided}
  - name: a block shorter than a slab of 3 × 4 m
    set: {nodes.3.y: 4, nodes.4.y: 4, building.block: [3, 3.98]}
    expect: {SF-2.136/model: undecided}
  - name: the whole roof moved from a free corner to the supports
    set: {nodes.1.area: 3 m2, nodes.2.area: 3 m2, nodes.3.area: 3 m2, nodes.4.area: 1 m2}
    unset: [nodes.4.support]
    expect: {SF-4.6/cover: undecided}
  - name: that corner given more than its share
    set: {nodes.1.area: 2 m2, nodes.2.area: 2 m2, nodes.3.area: 2 m2, nodes.4.area: 3 m2}
    unset: [nodes.4.support]
    expect: {SF-4.6/cover: pass}
  - name: three restraints take no wind that is not stated, and the columns share the earthquake
    expect: {SF-4.6/restraints: not_applicable, SF-5.5/restraints: manual}
  - {name: at 7 points too, set: {site.seismicity: 7}, expect: {SF-5.5/restraints: manual}}
  - {name: but not at 6, set: {site.seismicity: 6}, expect: {SF-5.5/restraints: not_applicable}}
  - {name: nor on springs, set: {springs.from_columns: true}, expect: {SF-5.5/restraints: not_applicable}}
  - {name: nor with a fourth restraint, set: {nodes.3.support: xyz}, expect: {SF-5.5/restraints: not_applicable}}
  - name: a pull along the first chord goes through it alone to the one restraint, and 5 cm² × 200 MPa just bears it
    set: &pulled {slab.joints: high_strength_bolts, steel.ry: 200 MPa,
      members.top: {area: 5 cm2, radius_of_gyration: 4 cm, bolt: 22 mm},
      loads.nodal: [{at: [3, 0, 2], force: [100 kN, 0 kN, 0 kN], duration: short_term}]}
    expect: {SF-4.6/restraints: pass}
    on_limit: [SF-4.6/restraints]
    values: {SF-4.6/restraints: {greatest_thrust: 100 kN}}
  - name: a greater pull is borne only if all four supports share it
    set: {<<: *pulled, loads.nodal: [{at: [3, 0, 2], force: [101 kN, 0 kN, 0 kN], duration: short_term}]}
    expect: {SF-4.6/restraints: undecided, SF-2.155/bars: pass}
    optional: [loads.nodal, members.top, steel.ry]
  - name: so is one that the chord bears but not its bolt, of 0.8 × 0.7 × 1100 MPa × 2.92 cm² = 180 kN
    set: {slab.joints: high_strength_bolts, loads.nodal: [{at: [3, 0, 2], force: [181 kN, 0 kN, 0 kN], duration: short_term}]}
    expect: {SF-4.6/restraints: undecided, SF-2.157: pass}
    optional: [loads.nodal]
  - name: with no restraint in plan the supports share it
    set: {<<: *pulled, nodes.1.support: z, nodes.2.support: z}
    expect: {SF-4.6/restraints: not_applicable, SF-5.5/restraints: not_applicable}
  - name: sliding bearings get no springs, so the two held supports take half each
    set: {nodes.2.support: xyz, springs.from_columns: true, loads.temperature: {top: 0, bottom: 0},
      loads.nodal: [{at: [3, 0, 2], force: [100 kN, 0 kN, 0 kN], duration: short_term}]}
    expect: {SF-4.6/thrust: manual}
    values: {SF-4.6/thrust: {greatest_thrust: 50 kN}}
    tolerance: 0.01
  - name: suction square to a slope of 1 in 3 pushes sideways by 1200 Pa × 9 m² / 3, which four supports share
    set: {nodes.2.z: 3, nodes.3.z: 3, nodes.1.support: z, nodes.2.support: z,
      bars.1.layer: top, bars.2.layer: top, bars.3.layer: top, bars.4.layer: top,
      bars.5.layer: braces, bars.6.layer: braces, bars.7.layer: braces, bars.8.layer: braces,
      loads.wind: [{suction: {normative: 1000 Pa, design: 1200 Pa}}]}
    expect: {SF-4.6/thrust: manual}
    values: {SF-4.6/thrust: {greatest_thrust: 0.9 kN}}
