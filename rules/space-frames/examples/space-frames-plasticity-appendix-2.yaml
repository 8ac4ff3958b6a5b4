# The 18 × 18 m slab of appendix 2. Its map of sections is lost, so these are inferred from table 2 of that appendix.
# With them an edge chord is 2 % over its design resistance, which the report faults.
series: space-frames
name: Плита 18 × 18 м из прил. 2
building: {bridge_cranes: false, suspended_cranes: false}
slab:
  system: marhi
  lattice: square_on_square
  plan: [18, 18]
  cell: 3
  depth: 2.12
  supports: corners
  roofing_on: purlins
  joints: high_strength_bolts
members:
  top: {tube: 60x3.5 mm}
  bottom: {tube: 60x3.5 mm}
  braces: {tube: 60x3.5 mm}
sections:
  - tube: 108x9 mm
    bars: [8, 14, 15, 21, 22, 28, 29, 35, 50, 56, 57, 63, 64, 70, 71, 77]
  - tube: 102x8 mm
    bars: [1, 7, 36, 42, 43, 49, 78, 84, 85, 90, 91, 96, 97, 102, 103, 108, 109, 114, 115, 120, 121, 126, 127,
           132, 133, 138, 139, 144, 145, 180, 186, 211, 222, 247, 253, 288]
  - tube: 95x5 mm
    bars: [9, 13, 16, 20, 23, 27, 30, 34, 51, 55, 58, 62, 65, 69, 72, 76, 150, 175, 181, 216, 217, 252, 258,
           283]
  - tube: 68x5 mm
    bars: [17, 18, 19, 24, 25, 26, 59, 60, 61, 66, 67, 68, 149, 169, 173, 174, 179, 182, 205, 206, 210, 212,
           221, 223, 227, 228, 251, 254, 259, 260, 264, 284]
steel: {ry: 210 MPa, modulus: 210 GPa}
loads:
  add_self_weight: false
  permanent: {normative: 4000 Pa, design: 4000 Pa}
  long_term: {normative: 0 Pa, design: 0 Pa}
  snow: {normative: 0 Pa, design: 0 Pa}
fans: []
plasticity: {imperfection: 750, yield_strength: 260 MPa}
