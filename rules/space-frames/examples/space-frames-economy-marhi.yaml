# The second example of appendix 1, for `normcheck optimise`. Only what the optimisation needs is described.
# The cell is square, so each zone of chords holds both directions.
series: space-frames
name: Плита «МАрхИ» 18 × 18 м, выбор ячейки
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
steel: {ry: 21000 tf/m2, modulus: 210 GPa}
loads:
  add_self_weight: false
  permanent: {normative: 2000 Pa, design: 2280 Pa}
  long_term: {normative: 0 Pa, design: 0 Pa}
  snow: {normative: 1000 Pa, design: 1400 Pa}
fans: []
economy:
  cell_shape: equal_bars
  steel_class: С38/23
  steel_cost: 279
  node_cost: 12.9
  bar_cost: 3.72
  deck_cost: 1.58
  wall_cost: 15
  wall_length: 3.15
  upkeep: 4.7 %
  heating_cost: 0.405
  far_north: false
  node_mass: 17.06 kg
  node_class: 4
  sections_from_optimisation: false
  zones:
    - {bars: along, area: 64.8 m2, along: 21.6, force: -39.1 tf, specific_radius: 0.8}
    - {bars: along, area: 194.4 m2, along: 14.4, force: -22.9 tf, specific_radius: 0.8}
    - {bars: along, area: 388.8 m2, force: 0 tf, specific_radius: 0.75}
    - {bars: along, area: 64.8 m2, force: 46.9 tf}
    - {bars: along, area: 194.4 m2, force: 27.6 tf}
    - {bars: along, area: 388.8 m2, along: -36, force: 0 tf, slenderness: 200, specific_radius: 0.75}
    - {bars: braces, area: 36 m2, force: 43 tf}
    - {bars: braces, area: 298.4 m2, force: -14.2 tf, specific_radius: 1}
    - {bars: braces, area: 297.6 m2, force: 7.1 tf}
    - {bars: braces, area: 297.6 m2, force: -7.1 tf, specific_radius: 0.9}
    - {bars: braces, area: 366.4 m2, force: 0 tf, slenderness: 200, specific_radius: 0.75}
