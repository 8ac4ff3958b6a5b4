# A complete design of type 2с. It stays incomplete only because the limits on a rigid zone are lost.
# The analogue and the forces from vertical load and temperature are illustrative.
format: 1
series: 1.220.1-4m
name: Two-storey school
method: simplified
site: {soil_state: hard_frozen, thaw_depth: 0.72, temperature_change: 44}
building:
  type: 2с
  storey_height: 3.3
  halls: no
  plan_shape: rectangular
  slab_spans: [6, 6, 6, 6, 6]
  girder_spans: [6, 6, 6, 6, 6]
  floor_cut_into_compartments: no
rigid_zones:
  - {x: [6, 24], y: [6, 24]}
piles:
  side: 320 mm
  free_length: 1.3
  per_column: 2
  load: 80 tf
  capacity: {source: calculation, total: 108 tf}
diaphragms:
  - direction: X
    frame: 2
    bay: 3
    piles: 7
    tier_1: {vertical: 4 tf*m, thermal: 10 tf*m}
    tier_2: {vertical: 3 tf*m, thermal: 5 tf*m}
  - direction: X
    frame: 5
    bay: 3
    piles: 7
    tier_1: {vertical: 4 tf*m, thermal: 10 tf*m}
    tier_2: {vertical: 3 tf*m, thermal: 5 tf*m}
  - direction: Y
    frame: 2
    bay: 3
    piles: 7
    tier_1: {vertical: 4 tf*m, thermal: 10 tf*m}
    tier_2: {vertical: 3 tf*m, thermal: 5 tf*m}
  - direction: Y
    frame: 5
    bay: 3
    piles: 7
    tier_1: {vertical: 4 tf*m, thermal: 10 tf*m}
    tier_2: {vertical: 3 tf*m, thermal: 5 tf*m}
column_groups:
  - name: К-1
    x_lines: [1, 6]
    y_lines: [1, 2, 3, 4, 5, 6]
    piles: 2
    pile_positions: [{x: 0, y: -0.5}, {x: 0, y: 0.5}]
    least_axial: 58 tf
    tier_1: {axial: 96 tf, vertical: {mx: 0.6 tf*m, my: 0.7 tf*m}, thermal: {mx: 2.5 tf*m, my: 2.5 tf*m}}
    tier_2: {axial: 52 tf, vertical: {mx: 2.5 tf*m, my: 2.8 tf*m}, thermal: {mx: 1.5 tf*m, my: 1.5 tf*m}}
  - name: К-2
    x_lines: [2, 3, 4, 5]
    y_lines: [1, 2, 3, 4, 5, 6]
    piles: 2
    pile_positions: [{x: -0.5, y: 0}, {x: 0.5, y: 0}]
    least_axial: 80 tf
    tier_1: {axial: 132 tf, vertical: {mx: 1.9 tf*m, my: 0 tf*m}, thermal: {mx: 15 tf*m, my: 15 tf*m}}
    tier_2: {axial: 78 tf, vertical: {mx: 4.6 tf*m, my: 0 tf*m}, thermal: {mx: 8 tf*m, my: 8 tf*m}}
loads:
  wind:
    X: [4 tf, 6 tf, 3 tf]
    Y: [4 tf, 6 tf, 3 tf]
  floor: 400 kgf/m2
  floor_finish: 475 kgf/m2
  roofing: 390 kgf/m2
  roof_slabs: 290 kgf/m2
  snow: 200 kgf/m2
ratings: {floor_slab: 1100 kgf/m2, roof_slab: 800 kgf/m2, edge_roof_girder: 3 tf/m, middle_roof_girder: 6 tf/m}
details: {sliding_zone_bearings: sliding}
analysis:
  design_stage: project
  thermal_source: analogue
  pile_modulus: 2750000 tf/m2
  column_modulus: 3160000 tf/m2
  girder_modulus: 3160000 tf/m2
analogue:
  type: 2с
  storey_height: 3.3
  slab_spans: [6, 6, 6, 6, 6]
  girder_spans: [6, 6, 6, 6, 6]
  rigid_zones:
    - {x: [6, 24], y: [6, 24]}
  pile_length: 2.5
  pile_side: 320 mm
  pile_count: 84
