# The sports hall, with the shop's measurements.
series: space-frames
name: Спортивный зал 24 × 24 м, изготовление
stages: [design, fabrication]
site:
  seismicity: 8
  soil: III
  recurrence: 2
  snow_region: III
  wind_region: II
  winter_temperature: -25
  permafrost: false
  subsiding_soil: false
  mined_ground: false
building:
  height: 7.2
  heated: true
  bridge_cranes: false
  suspended_cranes: false
  multi_span: false
  seismic_joints: false
  roof_steps: false
  lanterns: none
  bearing_walls: false
  wall_posts: true
  aggression: none
  high_heat: false
  high_humidity: false
  especially_important: false
seismic: {k1: 0.25, modes: 7, vertical_on_supports: true}
slab:
  system: marhi
  lattice: square_on_square
  plan: [24, 24]
  cell: 3
  depth: 2.12
  supports: contour
  immovable_supports: false
  capitals: false
  roofing_on: purlins
  joints: high_strength_bolts
  nuts_locked: true
members:
  top: {tube: 114x5 mm, bolt: 22 mm, screw_depth: 30 mm, sleeve_length: 70 mm}
  bottom: {tube: 89x4 mm, bolt: 27 mm, screw_depth: 36 mm, sleeve_length: 60 mm}
  braces: {tube: 76x3.5 mm, bolt: 22 mm, screw_depth: 30 mm, sleeve_length: 50 mm}
steel: {ry: 225 MPa, modulus: 210 GPa}
loads:
  add_self_weight: false
  permanent: {normative: 1600 Pa, design: 1800 Pa}
  long_term: {normative: 0 Pa, design: 0 Pa}
  snow: {normative: 1000 Pa, design: 1400 Pa}
hangers: []
fans: []
node_bolts: {weakening: pin_hole, node_strength: 600 MPa}
details:
  typical: true
  levelled_by_offsets: false
  inner_drains: true
  drains_near_supports: true
  drain_to_node: 300 mm
columns: {count: 32, material: steel, modulus: 206 GPa, height: 7.2, weight_below_roof: 520 kN, walls_stiffen: false}
sway:
  transverse: {inertia: 20000 cm4, radius_of_gyration: 13.5 cm}
  longitudinal: {inertia: 20000 cm4, radius_of_gyration: 13.5 cm}
wall_posts: {wall_weight: 400 Pa, spacing: 3, span: 7.2, moment_capacity: 40 kN*m}
fabrication:
  screwed_tubes:
    assembled_length: [-0.2 mm, 0.15 mm]
    bow: [0.75 mm, 0 mm, 0 mm]
    cleaned_width: [15 mm, 12 mm]
    bolt_class: 12.9
    bolt_bow: [0.3 mm, 0 mm, 0 mm]
    repeated_heat_treatments: 0
    deep_tears: false
    torn_thread: [4.0 %, 0 %, 0 %]
    torn_turn: [10 %, 0 %]
    cast_sleeves: true
    cavities: [0, 1, 0]
    node_blanks: [1.0 mm, 1.5 mm]
    bolt_capacity: 200 kN
    bolt_test_load: 280 kN
    bar_tension: 190 kN
    bar_test_load: 200 kN
    tested: 6
    failed: 1
    retested: 12
    failed_again: 0
