# The typical TsNIISK block.
design: space-frames-block.yaml
cases:
  - name: the example
    expect: {SF-2.74/geometry: pass, SF-2.74/site: pass, SF-2.74/cranes: pass, SF-2.77/bolted: pass, SF-2.77/grade: pass, SF-2.78: pass,
      SF-2.79/joints: pass, SF-2.83/head: pass, SF-2.84: pass, SF-2.85: pass, SF-2.87a/force: pass, SF-2.69/direction: pass,
      SF-2.69/profile: pass, SF-2.164: pass, SF-2.13/supports: pass, SF-2.79/ties: pass, SF-2.80: pass, SF-2.83/thermal: pass,
      SF-2.88: manual}
    on_limit: [SF-2.79/ties, SF-2.80, SF-2.83/thermal]
    values: {SF-2.87a/list: {equivalent_load: 555.555555556 Pa}}
    verdict: pass
  - name: on the limits
    set: {building.lanterns: aeration, building.suspended_cranes: true, block_details.sliding_joints: true, block_details.slab_types: 1,
      block_details.services_reach_columns: true, building.height: 18, site.winter_temperature: -40, cranes: {bridge_capacity: 50
          t, suspended_capacity: 3 t, supports: 3, runways: along, fixing_step: 3}, lantern: {length: 72, width: 6, symmetric: true,
        on_end_slabs: false}, block_details.pads: 2, block_details.pad_thickness: 5 mm, block_details.head_reaction: 80
        kN, block_details.edge_allowance: 500 Pa, block_details.gap_long_side: 150 mm, block_details.flexible_hangers: 3,
      shear_bolts.diameter: 18 mm, shear_bolts.hole: 19 mm, loads.snow.design: 1017 Pa, hangers: [{x: 12, y: 6, chord: top,
          force: 10 kN}, {x: 1.5, y: 1.5, chord: bottom, force: 1 kN, clamped: true}]}
    expect: {SF-2.74/site: pass, SF-2.74/cranes: pass, SF-2.77/grade: pass, SF-2.78: pass, SF-2.79/joints: pass, SF-2.81/place: pass,
      SF-2.82/fixings: pass, SF-2.83/head: pass, SF-2.84: pass, SF-2.85: pass, SF-2.87a/force: pass, SF-2.87b/bottom: pass,
      SF-2.87b/flexible: pass, SF-2.81/width: pass, SF-2.82/direction: pass}
    on_limit: [SF-2.74/site, SF-2.74/cranes, SF-2.77/grade, SF-2.78, SF-2.79/joints, SF-2.81/place, SF-2.82/fixings, SF-2.83/head,
      SF-2.84, SF-2.85, SF-2.87a/force, SF-2.87b/bottom, SF-2.87b/flexible]
  - name: beyond the limits
    set: {building.lanterns: aeration, building.suspended_cranes: true, block_details.sliding_joints: true, block_details.slab_types: 1,
      block_details.services_reach_columns: true, building.height: 18.1, site.winter_temperature: -41, slab.depth: 1.6,
      building.block: [72, 84], cranes: {bridge_capacity: 50 t, suspended_capacity: 3.2 t, supports: 3, runways: across,
        across_approved: false, fixing_step: 6}, lantern: {length: 84, width: 12, symmetric: true, on_end_slabs: false},
      block_details.pads: 1, block_details.edge_tie_step: 12, block_details.anchor_diameter: 27 mm, block_details.thermal_analysis: false,
      block_details.head_reaction: 81 kN, block_details.edge_allowance: 400 Pa, block_details.gap_short_side: 50 mm, block_details.flexible_hangers: 2,
      shear_bolts.diameter: 24 mm, shear_bolts.hole: 25 mm, hangers: [{x: 12, y: 6, chord: top, force: 11 kN}, {x: 1.5,
          y: 1.5, chord: bottom, force: 0.6 kN, clamped: true}, {x: 1.5, y: 1.5, chord: bottom, force: 0.6 kN, clamped: true}]}
    expect: {SF-2.74/geometry: warning, SF-2.74/site: warning, SF-2.74/cranes: warning, SF-2.78: warning, SF-2.81/width: warning,
      SF-2.82/fixings: warning, SF-2.84: warning, SF-2.87a/force: warning, SF-2.87b/flexible: warning, SF-2.77/grade: fail,
      SF-2.79/joints: fail, SF-2.79/ties: fail, SF-2.80: fail, SF-2.81/place: fail, SF-2.82/direction: fail, SF-2.83/head: fail,
      SF-2.83/thermal: fail, SF-2.85: fail, SF-2.87b/bottom: fail}
  - name: welded, on its contour, with a loose deck
    set: {slab.joints: welded, slab.supports: contour, members.top.held_by_deck: false}
    expect: {SF-2.77/bolted: fail, SF-2.69/direction: warning, SF-2.69/profile: warning}
    values: {SF-2.165: {length_factor: 0.85}}
  - name: at −40 °C the end trusses are still welded
    set: {site.winter_temperature: -40, block_details.end_trusses_welded: false}
    expect: {SF-2.77/grade: fail}
  - name: all bolted in the cold
    set: {site.winter_temperature: -50, block_details.end_trusses_welded: false, shear_bolts.grade: '5.8'}
    expect: {SF-2.77/grade: pass}
  - name: a hole smaller than its bolt
    set: {shear_bolts.hole: 19 mm}
    refused: smaller than the bolt
  - name: only the long chords bend, 2.963 × 3 × 9 × 0.1072; their splices are left to the reviewer
    expect: {SF-2.155/bolts@bar_group.1: not_applicable, SF-2.155/bolts@bar_group.3: pass}
    values: {SF-2.164/static: {bending_moment: 8.5761072 kN*m}}
  - name: braces that hold under the full mass buckle when one quarter is bare, as the first mode then leans on them
    set: {members.braces.angle: 110x8 mm}
    expect: {SF-5.2a: fail, SF-2.155/bars: pass}
    optional: [members.braces.angle]
