# The sports hall, analysed in its deformed shape.
series: space-frames
name: Спортивный зал 24 × 24 м, деформированная схема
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
large_displacements: true
