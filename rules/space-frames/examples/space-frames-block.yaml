# The building of appendix 4: 24 × 12 m TsNIISK blocks over three spans with bridge cranes, at seismicity 9.
# The appendix gives the loads, columns and weights; the sections and details are ours.
series: space-frames
name: Производственный корпус 72 × 168 м
site:
  seismicity: 9
  soil: II
  recurrence: 2
  snow_region: II
  wind_region: III
  winter_temperature: -20
  permafrost: false
  subsiding_soil: false
  mined_ground: false
building:
  height: 10.8
  heated: true
  bridge_cranes: true
  suspended_cranes: false
  multi_span: true
  block: [72, 72]         # the appendix takes all 72 × 168 m as one block, which clause 2.136 forbids
  seismic_joints: true
  roof_steps: false
  lanterns: none
  bearing_walls: false
  wall_posts: true
  aggression: none
  high_heat: false
  high_humidity: false
  especially_important: false
seismic: {k1: 0.25, modes: 7, vertical_period: 0.359 s, vertical_on_supports: true}
slab:
  system: tsniisk
  lattice: long_chord
  plan: [24, 12]
  cell: 3
  depth: 1.5
  supports: corners
  immovable_supports: false
  roofing_on: chords
  joints: normal_bolts
  node: direct
  nuts_locked: true
members:
  top: {i_beam: 240x115x5.6x9.5 mm, ends: continuous, held_by_deck: true, net_area: 31 cm2}
  bottom: {angle: 160x12 mm, ends: leg_fixed, net_area: 34 cm2}
  braces: {angle: 120x8 mm, ends: leg_fixed, net_area: 15 cm2}
steel: {ry: 290 MPa, modulus: 210 GPa}
loads:
  add_self_weight: false
  permanent: {normative: 1270 Pa, design: 1503 Pa}
  long_term: {normative: 400 Pa, design: 480 Pa}
  snow: {normative: 700 Pa, design: 980 Pa}
hangers:
  - {x: 12, y: 6, chord: top, force: 5 kN}
fans: []
shear_bolts:
  diameter: 20 mm
  hole: 21 mm
  grade: "5.6"
  count: 7
  ply: 8 mm
  bearing_resistance: 485 MPa
  all_alike: true
  spring_washers: true
  thread_in_grip: false
cranes: {bridge_capacity: 20 t, column_load: 240 kN}
details: {typical: true, levelled_by_offsets: false, camber: 20 mm, thermal_joints: true}
block_details:
  end_trusses_welded: true
  twin_columns: true
  sliding_joints: false
  edge_tie_step: 6
  anchors: 1
  anchor_diameter: 30 mm
  anchor_fully_held: true
  column_head: 1350 mm
  head_reaction: 45 kN
  allowed_reaction: 80 kN
  slab_types: 2
  gap_long_side: 160 mm
  gap_short_side: 65 mm
  services_reach_columns: false
columns: {count: 28, material: steel, modulus: 210 GPa, height: 12.55, bracket_height: 7.5, weight_below_roof: 1700 kN, walls_stiffen: false}
sway:
  transverse: {inertia: 402160 cm4, radius_of_gyration: 40 cm}
  longitudinal: {stiffness: 90000 kN/m, radius_of_gyration: 12 cm}
seismic_joint: {width: 120 mm, neighbour_sway: 35 mm, tilt: 10 mm, full_height: true, is_settlement_joint: false}
wall_posts: {wall_weight: 360 Pa, spacing: 6, span: 10.8, moment_capacity: 60 kN*m}
