# The third block of appendix 3, by a wall, here without its fan. Only the choice of the mark is described.
series: space-frames
name: Типовой блок 24 × 12 м у стены
building: {bridge_cranes: false, suspended_cranes: false}
slab:
  system: tsniisk
  lattice: long_chord
  plan: [24, 12]
  cell: 3
  depth: 1.5
  supports: corners
  roofing_on: chords
  joints: normal_bolts
steel: {ry: 290 MPa, modulus: 210 GPa}
loads:
  add_self_weight: false
  permanent: {normative: 1200 Pa, design: 1350 Pa}
  long_term: {normative: 420 Pa, design: 500 Pa}
  snow: {normative: 1000 Pa, design: 1400 Pa}
fans: []
catalogue_block:
  mark: С24-460Т
  at_wall_or_joint: true
  lantern_or_step: false
  equivalent_load: 0 Pa
  column_force: 40 kN    # made up for the example
  blocks_on_column: 2
  allowed_force: 30 kN   # likewise; take it from the album
