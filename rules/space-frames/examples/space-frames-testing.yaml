# The sports hall, with the records of its static and fire tests.
series: space-frames
name: Спортивный зал 24 × 24 м, испытания
stages: [design, testing]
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
tests:
  kinds: [static, fire]
  fire_times: [18 min, 16 min]
  static:
    loads: [600 Pa, 1200 Pa, 1800 Pa, 2400 Pa, 2600 Pa, 2850 Pa, 3100 Pa, 3350 Pa, 3600 Pa, 3850 Pa,
            4100 Pa, 4350 Pa, 4600 Pa, 4860 Pa, 5120 Pa]
    hold: 15 min
    rest: 20 min
    both_patterns: true
    deflection: 31 mm
    residuals: [2.1 mm, 2.1 mm, 2.1 mm]
    before_production: true
    failure: strut
    overload: 1.6
    actual_strength: 270 MPa
    design_area: 17.1 cm2
    actual_area: 17.4 cm2
    design_phi: 0.72
    actual_phi: 0.67
