# Earthquakes.
design: space-frames-sports-hall.yaml
cases:
  - name: the example
    expect: {SF-2.136/slab: pass, SF-2.138: pass, SF-2.167/seismic: pass, SF-5.2a: pass, SF-5.2b/span: pass, SF-5.4/supports: pass,
      SF-5.7: pass, SF-5.10/value: pass, SF-5.19: pass, SF-5.27a/static: pass, SF-5.27b/static: pass, SF-5.28/bars: pass,
      SF-5.28/bolts: pass, SF-2.137/least: info, SF-3.51/plate: info, SF-3.51/bar_model: info, SF-3.52: info, SF-5.1: info,
      SF-5.4/roof: info, SF-5.8: info, SF-5.9/factors: info, SF-5.9/load: info, SF-5.11: info, SF-5.13: info, SF-5.14: pass,
      SF-5.17: info, SF-5.21: info, SF-5.22/force: info, SF-5.26: info, SF-2.135: manual, SF-2.146: manual, SF-5.3: manual,
      SF-5.5: manual, SF-5.12: manual, SF-5.23: manual, SF-5.15a: not_applicable, SF-5.28n: not_applicable}
    values: {SF-5.1: {seismic_load: 2320 Pa}, SF-5.9/load: {central_load: 348 Pa}, SF-5.13: {cantilever_load: 580 Pa}, SF-2.137/least: {
        narrowest_joint: 50 mm}, SF-5.28/bars: {strength_factor: 1.4}}
  - name: no earthquakes
    set: {site.seismicity: 6}
    unset: [columns, sway, seismic]
    expect: {SF-5.1: not_applicable, SF-5.2a: not_applicable, SF-5.9: not_applicable, SF-5.14: not_applicable, SF-5.27a: not_applicable,
      SF-5.28: not_applicable, SF-2.136: not_applicable, SF-3.52: not_applicable}
    verdict: pass
  - name: a small building
    set: {slab.plan: [18, 18], building.height: 8, site.soil: I}
    expect: {SF-5.9/factors: info}
    values: {SF-5.9/factors: {k2: 0.8}, SF-5.11: {vertical_beta: 3}}
  - name: a torque from 30 m on
    set: {slab.plan: [36, 24]}
    expect: {SF-5.15a/eccentricity: info, SF-5.15a/torque: info}
    values: {SF-5.15a/eccentricity: {mass_eccentricity: [0.72 m, 0.48 m]}}
  - name: on the limits; S = 0.05 × 1466.32 × 2 × 1.5
    set: {seismic.time_history: {peak: 200 cm/s2, k1: 1, sway: 36 mm, deflection: 160 mm}, building.especially_important: true,
      columns.walls_stiffen: true, columns.height: 3.6, sway.transverse.stiffness: 18329 kN/m, sway.longitudinal.stiffness: 40000
        kN/m, building.seismic_joints: true, seismic_joint: {width: 50 mm, neighbour_sway: 10 mm, tilt: 0 mm, full_height: true,
        is_settlement_joint: true, through_foundation: true}, wall_posts.moment_capacity: 1.1664 kN*m, seismic.modes: 5}
    expect: {SF-5.2c: pass, SF-5.27a/records: pass, SF-5.27b/records: pass, SF-5.27a/static@transverse: pass, SF-2.137/width: pass,
      SF-5.19: pass, SF-5.7: pass, SF-5.2b/importance: pass, SF-2.137/height: pass}
    on_limit: [SF-5.2c, SF-5.27a/records, SF-5.27b/records, SF-5.27a/static@transverse, SF-2.137/width, SF-5.19, SF-5.7]
    values: {SF-5.17: {horizontal_force: 219.948 kN}, SF-5.26: {roof_sway: 12 mm}}
  - name: beyond them
    set: {seismic.time_history: {peak: 199 cm/s2, k1: 1, sway: 37 mm, deflection: 161 mm}, building.especially_important: true,
      columns.walls_stiffen: true, columns.height: 3.6, sway.transverse.stiffness: 11000 kN/m, sway.longitudinal.stiffness: 40000
        kN/m, building.seismic_joints: true, seismic_joint: {width: 49 mm, neighbour_sway: 10 mm, tilt: 0 mm, full_height: true,
        is_settlement_joint: true, through_foundation: false}, wall_posts.moment_capacity: 1.16 kN*m, seismic.modes: 4,
      seismic.vertical_on_supports: false, details.typical: false, details.tested_and_approved: false}
    expect: {SF-5.2c: fail, SF-5.27a/records: fail, SF-5.27b/records: fail, SF-5.27a/static: fail, SF-2.137/width: fail, SF-2.137/height: fail,
      SF-5.19: fail, SF-5.4/supports: fail, SF-2.138: fail, SF-5.7: warning}
  - name: a drift between the two readings
    set: {columns.walls_stiffen: true, columns.height: 3.6, sway.transverse.stiffness: 15000 kN/m, sway.longitudinal.stiffness: 40000
        kN/m, building.seismic_joints: true, seismic_joint: {width: 50 mm, neighbour_sway: 10 mm, tilt: 0 mm, full_height: true,
        is_settlement_joint: true, through_foundation: true}, wall_posts.moment_capacity: 40 kN*m}
    expect: {SF-5.27a/static: undecided}
  - name: a span of 36 m in an important building
    set: {slab.plan: [36, 36], building.especially_important: true}
    expect: {SF-5.2b/span: pass, SF-5.2b/importance: warning}
    on_limit: [SF-5.2b/span]
  - name: a span of 39 m
    set: {slab.plan: [39, 39]}
    expect: {SF-5.2b/span: warning}
  - name: blocks of 150 m
    set: {slab.plan: [150, 6], building.multi_span: true, building.block: [150, 24]}
    expect: {SF-2.136/slab: pass, SF-2.136/block: pass, SF-5.15b: manual}
    on_limit: [SF-2.136/slab, SF-2.136/block]
  - name: blocks beyond 150 m
    set: {slab.plan: [153, 6], building.multi_span: true, building.block: [153, 24]}
    expect: {SF-2.136/slab: fail, SF-2.136/block: fail}
  - name: factors that are justified
    set: {seismic.k1: 0.12, building.auxiliary: true, seismic.k2: 1.5, details.tested_and_approved: true}
    expect: {SF-5.10/value: pass, SF-5.10/purpose: pass, SF-5.9/tested: pass}
    on_limit: [SF-5.9/tested]
  - name: factors that are not
    set: {seismic.k1: 0.2, building.auxiliary: false, seismic.k2: 0.7, details.tested_and_approved: false}
    expect: {SF-5.10/value: fail, SF-5.10/purpose: fail, SF-5.9/tested: fail}
    optional: [seismic.k2]
  - name: concrete columns halfway between stocky and slender
    set: {columns.material: concrete, sway.transverse.size: 0.36, sway.longitudinal.size: 0.6}
    expect: {SF-5.17: info}
    values: {SF-5.17: {sway_damping: [1.25, 1]}}
  - name: the torque on an edge column; S = 0.05 × 2134.48 × 2 × 1.5
    set: {building.block: [36, 24], columns.walls_stiffen: true}
    expect: {SF-5.22/torque: info, SF-5.22/force: info}
    values: {SF-5.22/torque: {torque_force: 1.200645 kN}, SF-5.15a/eccentricity@transverse: {mass_eccentricity: 0.72 m}}
  - name: several slabs in a block of unknown size
    set: {building.multi_span: true}
    expect: {SF-5.15a/eccentricity: missing, SF-5.14: missing}
  - name: a block smaller than its slab
    set: {building.block: [3, 3]}
    refused: smaller than the slab
  - name: soil I, with steel columns between stocky and slender
    set: {site.soil: I, sway.transverse.stiffness: 6000 kN/m, sway.longitudinal.stiffness: 500 kN/m,
      sway.transverse.radius_of_gyration: 24 cm, sway.longitudinal.radius_of_gyration: 16 cm}
    expect: {SF-5.17: info}
    values: {SF-5.17@transverse: {sway_damping: 1.25, sway_beta: 1.008188}, SF-5.17@longitudinal: {sway_damping: 1.0625,
      sway_beta: 0.8}, SF-5.19: {wall_load: 0.15 kN/m}}
    tolerance: 0.000001
  - name: soil III, with steel columns between stocky and slender
    set: {site.soil: III, sway.transverse.stiffness: 6000 kN/m, sway.longitudinal.stiffness: 500 kN/m,
      building.bridge_cranes: true, columns.bracket_height: 6, sway.transverse.radius_of_gyration: 18 cm,
      sway.longitudinal.radius_of_gyration: 12 cm}
    expect: {SF-5.17: info}
    values: {SF-5.17@transverse: {sway_damping: 1.25, sway_beta: 1.512283}, SF-5.17@longitudinal: {sway_damping: 1.125,
      sway_beta: 0.8}, SF-5.19: {wall_load: 0.15 kN/m}}
    tolerance: 0.000001
  - name: seismic details; bridge_cranes true, multi_span true, block [30.1, 24]
    set: {building.bridge_cranes: true, building.multi_span: true, building.block: [30.1, 24], columns.bracket_height: 6,
      sway.transverse.radius_of_gyration: 8.4 cm, slab.plan: [18, 18], building.height: 8.05}
    expect: {SF-5.15a/eccentricity: info}
    values: {SF-5.17@transverse: {sway_damping: 1.25}, SF-5.9/factors: {k2: 1}}
  - name: 'seismic details; seismicity 9, time_history {peak: 400 cm/s2, k1: 1}, plan [39, 39]'
    set: {site.seismicity: 9, seismic.time_history: {peak: 400 cm/s2, k1: 1}, slab.plan: [39, 39], building.height: 5,
      members: {}}
    expect: {SF-5.2c: pass, SF-5.2b/span: pass}
    on_limit: [SF-5.2c]
    values: {SF-2.137/least: {narrowest_joint: 30 mm}}
  - name: 'seismic details; time_history {peak: 400 cm/s2, k1: 0.25}, k2 1.51, tested_and_approved true'
    set: {seismic.time_history: {peak: 400 cm/s2, k1: 0.25}, seismic.k2: 1.51, details.tested_and_approved: true,
      building.height: 5.01, building.seismic_joints: true, seismic_joint.full_height: false,
      seismic_joint.is_settlement_joint: false, building.block: [30, 24], site.winter_temperature: -40}
    expect: {SF-5.2c: fail, SF-5.9/tested: fail, SF-2.137/height: fail, SF-5.15a: not_applicable, SF-5.28n: not_applicable}
    values: {SF-2.137/least: {narrowest_joint: 50 mm}, SF-5.28/bars: {strength_factor: 1.4}}
  - name: seismic details; walls_stiffen true, stiffness 18329 kN/m, inertia 200000 cm4
    set: {columns.walls_stiffen: true, sway.transverse.stiffness: 18329 kN/m, sway.longitudinal.inertia: 200000 cm4,
      building.seismic_joints: true, seismic_joint: {width: 72 mm, neighbour_sway: 30 mm, tilt: 10 mm}}
    expect: {SF-2.137/width: pass}
    on_limit: [SF-2.137/width]
