# A conforming design of type 3т, with the caps of its diaphragms given so that their piles are checked in full.
# The analogue and the forces from vertical load and temperature are illustrative.
format: 1
series: 1.220.1-4m
name: Hostel with a technical storey
method: simplified
site: {soil_state: hard_frozen, thaw_depth: 0.8, temperature_change: 44, wind_region: III, snow_region: IV}
building:
  type: 3т
  storey_height: 3.3
  halls: no
  plan_shape: rectangular
  slab_spans: [6, 6, 6, 6, 6, 6, 6]
  girder_spans: [6, 7.2, 6]
  central_part: {x: [12, 30], y: [6, 13.2]}
rigid_zones: []
piles:
  side: 400 mm
  free_length: 1.1
  load: 92 tf
  capacity: {source: calculation, total: 120 tf}
diaphragms:
  - &along_x
    direction: X
    frame: 2
    bay: 4
    piles: 9
    pile_positions:
      [{x: -3.6, y: -0.6}, {x: -3.6, y: 0.6}, {x: -2.4, y: -0.6}, {x: -2.4, y: 0.6}, {x: 0, y: 0},
       {x: 2.4, y: -0.6}, {x: 2.4, y: 0.6}, {x: 3.6, y: -0.6}, {x: 3.6, y: 0.6}]
    axial: 405 tf
    least_axial: 270 tf
    tier_1: {vertical: 4 tf*m, thermal: 10 tf*m}
    tier_2: {vertical: 3 tf*m, thermal: 5 tf*m}
  - {<<: *along_x, frame: 3}
  - &along_y
    direction: Y
    frame: 3
    bay: 2
    piles: 10
    pile_positions:
      [{x: -0.6, y: -4.2}, {x: 0.6, y: -4.2}, {x: -0.6, y: -3}, {x: 0.6, y: -3}, {x: -0.6, y: 0}, {x: 0.6, y: 0},
       {x: -0.6, y: 3}, {x: 0.6, y: 3}, {x: -0.6, y: 4.2}, {x: 0.6, y: 4.2}]
    axial: 420 tf
    least_axial: 280 tf
    tier_1: {vertical: 4 tf*m, thermal: 10 tf*m}
    tier_2: {vertical: 3 tf*m, thermal: 5 tf*m}
  - {<<: *along_y, frame: 6}
column_groups:
  - name: К-1
    x_lines: [1, 2, 3, 4, 5, 6, 7, 8]
    y_lines: [1, 4]
    piles: 2
    pile_positions: [{x: 0, y: -0.6}, {x: 0, y: 0.6}]
    least_axial: 50 tf
    tier_1: {axial: 110 tf, vertical: {mx: 1.9 tf*m, my: 0.7 tf*m}, thermal: {mx: 5 tf*m, my: 10 tf*m}}
    tier_2: {axial: 75 tf, vertical: {mx: 4.6 tf*m, my: 2.8 tf*m}, thermal: {mx: 2.5 tf*m, my: 5 tf*m}}
  - name: К-2
    x_lines: [1, 2, 7, 8]
    y_lines: [2, 3]
    piles: 2
    pile_positions: [{x: -0.6, y: 0}, {x: 0.6, y: 0}]
    least_axial: 70 tf
    tier_1: {axial: 162 tf, vertical: {mx: 0.6 tf*m, my: 0.7 tf*m}, thermal: {mx: 2.5 tf*m, my: 10 tf*m}}
    tier_2: {axial: 115 tf, vertical: {mx: 1.2 tf*m, my: 2.8 tf*m}, thermal: {mx: 1.5 tf*m, my: 5 tf*m}}
loads:
  wind_by_pressure:
    pressure: 76 kgf/m2
    heights: [2.03, 2.84, 3.3, 2.14]
    parapet_pressure: 83 kgf/m2
    parapet_height: 0.8
    width: {X: 20.4, Y: 43.2}
  floor: 200 kgf/m2
  floor_finish: 300 kgf/m2
  floor_slabs: 300 kgf/m2
  upper_floors: 480 kgf/m2
  roofing: 390 kgf/m2
  roof_slabs: 290 kgf/m2
  snow: 150 kgf/m2
ratings: {floor_slab: 800 kgf/m2, roof_slab: 800 kgf/m2, edge_roof_girder: 3 tf/m, middle_roof_girder: 6 tf/m}
details: {make_up_panels: yes, staggered_joints: yes}
analysis:
  design_stage: project
  thermal_source: analogue
  pile_modulus: 2750000 tf/m2
  column_modulus: 3160000 tf/m2
  girder_modulus: 3160000 tf/m2
analogue:
  type: 3т
  storey_height: 3.3
  slab_spans: [6, 6, 6, 6, 6, 6, 6]
  girder_spans: [6, 7.2, 6]
  pile_length: 2.5
  pile_side: 400 mm
  pile_count: 86
