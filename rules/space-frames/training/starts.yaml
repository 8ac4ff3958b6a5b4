# Where a start states the base code's deflection limits, the checks no longer rest on our unverified figures.
- name: the sports hall
  design: space-frames-sports-hall.yaml
  set: &limits {base_code: {deflection_ratio: 250, crane_deflection_ratio: 400}}
- name: a glazed roof, held to a small deflection
  design: space-frames-sports-hall.yaml
  set: {base_code.deflection_ratio: 600}
- name: short overhangs with a glazed edge
  design: space-frames-sports-hall.yaml
  set:
    slab.plan: [18, 18]
    slab.supports: {columns: [12, 12]}
    base_code: {deflection_ratio: 600, overhang_span_factor: 2}
    columns.count: 4
    sway: {transverse: &pier {inertia: 700000 cm4, radius_of_gyration: 30 cm}, longitudinal: *pier}
    members:
      top: {tube: 114x5 mm, bolt: 30 mm, screw_depth: 42 mm, sleeve_length: 80 mm}
      bottom: {tube: 114x5 mm, bolt: 30 mm, screw_depth: 42 mm, sleeve_length: 80 mm}
      braces: {tube: 114x5 mm, bolt: 30 mm, screw_depth: 42 mm, sleeve_length: 80 mm}
# Clause 2.79 speaks of sliding joints, and a sheet that says there are none would seem to break it.
- name: rolled blocks
  design: space-frames-block.yaml
  set: &sliding {block_details.sliding_joints: yes, block_details.pads: 2, block_details.pad_thickness: 4 mm}
- {name: erection, design: space-frames-erection.yaml}
- {name: screwed tubes in the shop, design: space-frames-fabrication.yaml}
- {name: prestress, design: space-frames-prestress.yaml}
- {name: tested to failure, design: space-frames-testing.yaml, set: *limits}
- {name: eccentric joints, design: space-frames-eccentricities.yaml, slow: yes}
- {name: large displacements, design: space-frames-large-displacements.yaml, set: *limits, slow: yes}
- {name: plasticity, design: space-frames-plasticity.yaml, slow: yes}

- name: tested unbroken, on bearing walls
  design: space-frames-testing.yaml
  set:
    building.bearing_walls: yes
    details.wall_gap: yes
    details.bars_built_in: no
    tests.static.failure: none
    tests.static.overload: 1.3
    tests.static.bar_force: 260 kN
    tests.static.bar_capacity: 240 kN

- name: a triangular grid over an auxiliary building, checked against records
  design: space-frames-sports-hall.yaml
  set:
    slab.lattice: triangular
    details.typical: no
    details.makers_consent: yes
    details.tested_and_approved: yes
    building.auxiliary: yes
    seismic:
      {k1: 0.12, k2: 1.3, modes: 7, vertical_on_supports: yes, time_history: {peak: 220 cm/s2, k1: 1, sway: 30 mm, deflection: 80 mm}}

- name: MArchI with a suspended crane
  design: space-frames-sports-hall.yaml
  set:
    <<: *limits
    building.suspended_cranes: yes
    cranes: &crane {suspended_capacity: 2 t, supports: 3, under_free_overhang: no, spreader_beam: yes, bolt_diameter: 24 mm, bolts_of_40x: yes, shims: yes}
    members: &stout
      top: {tube: 140x8 mm, bolt: 36 mm, screw_depth: 50 mm, sleeve_length: 90 mm}
      bottom: {tube: 127x7 mm, bolt: 36 mm, screw_depth: 50 mm, sleeve_length: 85 mm}
      braces: {tube: 114x6 mm, bolt: 36 mm, screw_depth: 50 mm, sleeve_length: 80 mm}

- name: a shallow slab whose crane leaves little deflection in hand
  design: space-frames-sports-hall.yaml
  set:
    <<: *limits
    site.seismicity: 6
    slab.system: individual
    details.typical: no
    slab.node: connector
    slab.depth: 1.3
    building.suspended_cranes: yes
    cranes: {suspended_capacity: 2 t, supports: 3, under_free_overhang: no, spreader_beam: yes, bolt_diameter: 24 mm, bolts_of_40x: yes, shims: yes}
    loads.long_term: {normative: 300 Pa, design: 360 Pa}
    members: *stout

- name: a shallow slab with a suspended crane, where stiffness governs
  design: space-frames-sports-hall.yaml
  set:
    <<: *limits
    slab.system: individual
    details.typical: no
    slab.node: connector
    slab.depth: 1.2
    details.tested_and_approved: yes
    building.suspended_cranes: yes
    cranes: *crane
    members: *stout

- name: Kislovodsk sections side by side
  design: space-frames-sports-hall.yaml
  set:
    slab.system: kislovodsk
    slab.plan: [30, 30]
    slab.supports: {columns: [18, 18]}
    slab.capitals: yes
    building.multi_span: yes
    building.block: [60, 60]
    details.slab_gap: 300 mm
    <<: *limits
    columns.count: 4
    sway: {transverse: &column {inertia: 700000 cm4, radius_of_gyration: 30 cm}, longitudinal: *column}
    members: *stout

- name: tubes welded in a bath
  design: space-frames-sports-hall.yaml
  unset: [node_bolts, slab.nuts_locked]
  set:
    slab.system: individual
    details.typical: no
    slab.joints: welded
    slab.node: bath_welded
    slab.depth: 1.6
    details.tested_and_approved: yes
    tube_joints: {mild_steel: yes, odd_bars_lightly_loaded: no, bath_width: 26 mm}
    members: {top: {tube: 127x6 mm}, bottom: {tube: 127x5 mm}, braces: {tube: 102x4 mm}}

- name: blocks with a lantern, a suspended crane and hangers, made in the shop
  design: space-frames-block.yaml
  set:
    <<: [*limits, *sliding]
    stages: [design, fabrication]
    site.seismicity: 7
    site.winter_temperature: -30
    building.lanterns: aeration
    building.suspended_cranes: yes
    cranes: {bridge_capacity: 20 t, column_load: 240 kN, suspended_capacity: 2 t, supports: 2, runways: along, fixing_step: 3}
    building.block: [108, 72]
    block_details.thermal_analysis: yes
    lantern: {length: 48, width: 6, symmetric: yes, on_end_slabs: no}
    hangers: [{x: 12, y: 6, chord: top, force: 5 kN}, {x: 1.5, y: 1.5, chord: bottom, force: 0.8 kN, clamped: yes}]
    block_details.flexible_hangers: 3
    fabrication:
      kind: long_members
      long_members:
        drilled_in_jig: yes
        loose_bars: [-2 mm, 1 mm]
        clearance: 1 mm
        holes: [0.4 mm, 0.2 mm]
        brace_groups: [-0.5 mm, 0.6 mm]
        chord_groups: [-1.5 mm, 1 mm]
        within_groups: [-0.5 mm, 0.3 mm]
        hole_to_bevel: [1 mm, 0.5 mm]
        blocks_made: 230
        trial_assembled: [1, 100, 200]

- name: blocks with fans
  design: space-frames-block.yaml
  slow: yes
  set:
    <<: *sliding
    site.seismicity: 6
    fans:
      - {number: 5, isolated: no, dynamic_check: yes, frequency: 16 Hz, force: 0.05 kN, x: 6, y: 3}
      - {number: 8, isolated: yes, standard: yes, frequency: 9.5 Hz, force: 0.1 kN, x: 18, y: 9}

- name: heavy-duty blocks
  design: space-frames-block.yaml
  set:
    <<: *sliding
    site.seismicity: 7
    slab.system: tsniisk_heavy
    slab.depth: 2
    members.bottom: {i_beam: 240x115x5.6x9.5 mm, net_area: 31 cm2}
    variant: {thinned_lattice: yes, ceiling_site_welded: no}

- name: 30 m blocks
  design: space-frames-block.yaml
  set:
    <<: *sliding
    site.seismicity: 7
    slab.system: tsniisk_30
    slab.plan: [30, 12]
    slab.depth: 2
    building.block: [60, 72]
    loads.snow: {normative: 500 Pa, design: 700 Pa}
    variant.thinned_lattice: no

- name: a small roof on its own nodes and bars
  design: space-frames-sports-hall.yaml
  set:
    building.wall_posts: no
    slab.span: 6
    loads.temperature: {top: 10, bottom: 10}
    nodes:
      - {x: 0, y: 0, z: 2.12, support: xyz}
      - {x: 6, y: 0, z: 2.12, support: xyz}
      - {x: 6, y: 6, z: 2.12, support: xyz}
      - {x: 0, y: 6, z: 2.12, support: xyz}
      - {x: 3, y: 3, z: 0}
    bars:
      - {start: 1, end: 2}
      - {start: 2, end: 3}
      - {start: 3, end: 4}
      - {start: 4, end: 1}
      - {start: 1, end: 5}
      - {start: 2, end: 5}
      - {start: 3, end: 5}
      - {start: 4, end: 5}
    slab.system: individual
    details.typical: no
    slab.node: connector
    details.tested_and_approved: yes
    members: *stout

- name: timber blocks
  design: space-frames-block.yaml
  outside: [SF-2.155/material]
  set: {<<: *sliding, site.seismicity: 7, slab.system: tsniisk_timber, cranes.bridge_capacity: 10 t}

- name: the longest slab
  design: space-frames-sports-hall.yaml
  slow: yes
  set:
    slab.plan: [12, 72]
    sway: {transverse: &stiffer {inertia: 40000 cm4, radius_of_gyration: 16 cm}, longitudinal: *stiffer}
    columns.count: 56

- name: dimensions chosen by cost
  design: space-frames-block.yaml
  slow: yes
  set: *sliding
  borrow: {economy: space-frames-economy.yaml}
