series: space-frames
name: Спортивный зал 24 × 24 м
site: {seismicity: 8, soil: III, recurrence: 2, snow_region: III, wind_region: II, winter_temperature: -25, permafrost: false}
building: {height: 7.2, heated: true, bridge_cranes: false, suspended_cranes: false, multi_span: false}
seismic: {k1: 0.25}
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
  top: {tube: 114x5 mm}
  bottom: {tube: 89x4 mm}
  braces: {tube: 76x3.5 mm}
steel: {ry: 225 MPa, modulus: 210 GPa}
loads:
  add_self_weight: false
  permanent: {normative: 1600 Pa, design: 1800 Pa}
  long_term: {normative: 0 Pa, design: 0 Pa}
  snow: {normative: 1000 Pa, design: 1400 Pa}
hangers: []
fans: []
