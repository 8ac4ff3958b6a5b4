# The first example of appendix 1, for `normcheck optimise`. Only what the optimisation needs is described.
series: space-frames
name: Блок «ЦНИИСК» 24 × 12 м, выбор ячейки и высоты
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
steel: {ry: 29000 tf/m2, modulus: 210 GPa}
loads:
  add_self_weight: false
  permanent: {normative: 2000 Pa, design: 2300 Pa}
  long_term: {normative: 620 Pa, design: 750 Pa}
  snow: {normative: 1000 Pa, design: 1400 Pa}
fans: []
economy:
  cell_shape: rectangular
  steel_class: С46/33
  steel_cost: 220
  node_cost: 7.51
  bar_cost: 1.03
  deck_cost: 1.30
  wall_cost: 10
  wall_length: 8
  upkeep: 4.7 %
  heating_cost: 0.203
  far_north: false
  node_class: 1
  sections_from_optimisation: false
  zones:
    - {bars: along, area: 288 m2, along: 24, force: -57.9 tf, specific_radius: 1.5, roof_load: 413 kgf/m2, specific_modulus: 1.4}
    - {bars: along, area: 144 m2, across: -6, force: 72.8 tf}
    - {bars: along, area: 144 m2, across: -6, force: 59.7 tf}
    - {bars: end_truss, across: 24, force: -62.9 tf, specific_radius: 0.55}
    - {bars: end_truss, across: 24, extra: -2, force: 63.1 tf}
    - {bars: across, along: 48, extra: -2, force: 0 tf, slenderness: 250, specific_radius: 0.5}
    - {bars: braces, area: 432 m2, force: 11.1 tf, resistance: 21000 tf/m2}
    - {bars: braces, area: 144 m2, force: -16.3 tf, specific_radius: 0.5}
    - {bars: braces, area: 144 m2, force: -11.1 tf, specific_radius: 0.5}
    - {bars: braces, area: 144 m2, force: -6.11 tf, specific_radius: 0.5, resistance: 21000 tf/m2, steel_class: С38/23}
    - {bars: braces, area: 144 m2, force: -3.29 tf, specific_radius: 0.5, resistance: 21000 tf/m2, steel_class: С38/23}
    - {bars: braces, area: 36 m2, force: 53.8 tf, paired_force: -27.1 tf, end_length: 6}
    - {bars: braces, area: 36 m2, force: 23.6 tf, paired_force: -3.06 tf, end_length: 6}
    - {bars: braces, area: 36 m2, force: -27.1 tf, paired_force: 53.8 tf, end_length: 6, specific_radius: 0.55, resistance: 21000 tf/m2, steel_class: С38/23}
    - {bars: braces, area: 36 m2, force: -3.06 tf, paired_force: 23.6 tf, end_length: 6, specific_radius: 0.5, resistance: 21000 tf/m2, steel_class: С38/23}
