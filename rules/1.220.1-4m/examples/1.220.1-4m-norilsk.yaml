# The selection example of document 06. It takes an analogue with 6 m girders for a building with 7.2 m ones,
# which PF-04d forbids. Its schemes are lost, so the rigid zone and the pile pairs are inferred from its forces.
# It gives no pile capacity, and the wind Mx of group 2 at tier 1 is illegible. The roof slabs' rating is not stated.
format: 1
series: 1.220.1-4m
name: Selection example, Norilsk, type 1с
method: analogue
site: {soil_state: hard_frozen, thaw_depth: 0.72, temperature_change: 39, wind_pressure: 45 kgf/m2}
building:
  type: 1с
  storey_height: 3.3
  plan_shape: rectangular
  slab_spans: [6, 6, 6]
  girder_spans: [7.2, 7.2]
rigid_zones:
  - {x: [6, 12], y: [0, 14.4]}
piles: {side: 320 mm, free_length: 1.3}
diaphragms: []
column_groups:            # thermal and wind moments are the analogue's
  - x_lines: [1, 4]
    y_lines: [1, 3]
    piles: 1
    table_loads:
      {roof: 6.66 tf, snow: 1.35 tf, walls: 4.91 tf, own_weight: 1.35 tf, area_factor: 1.2, wall_factor: 1.1, snow_factor: 1.33}
    tier_1:
      axial: 54.6 tf
      vertical: {mx: 0.62 tf*m, my: 0.62 tf*m}
      thermal: {mx: 0.6 tf*m, my: 0.9 tf*m}
      wind: {mx: 3.2 tf*m, my: 2.4 tf*m}
    tier_2:
      axial: 20.6 tf
      vertical: {mx: 2.5 tf*m, my: 2.76 tf*m}
      thermal: {mx: 0.4 tf*m, my: 0.6 tf*m}
      wind: {mx: 1.3 tf*m, my: 0.8 tf*m}
  - x_lines: [1, 4]
    y_lines: [2]
    piles: 2
    pile_positions: [{x: 0, y: -0.5}, {x: 0, y: 0.5}]
    tier_1:
      axial: 82.9 tf
      vertical: {mx: 0 tf*m, my: 0.7 tf*m}
      thermal: {mx: 0 tf*m, my: 1.7 tf*m}
      wind: {my: 4.2 tf*m}
    tier_2:
      axial: 32.3 tf
      vertical: {mx: 0 tf*m, my: 4.34 tf*m}
      thermal: {mx: 0 tf*m, my: 1.1 tf*m}
      wind: {mx: 3.0 tf*m, my: 1.5 tf*m}
  - x_lines: [2, 3]
    y_lines: [1, 3]
    piles: 2
    pile_positions: [{x: -0.5, y: 0}, {x: 0.5, y: 0}]
    tier_1:
      axial: 82.9 tf
      vertical: {mx: 1.92 tf*m, my: 0 tf*m}
      thermal: {mx: 10.1 tf*m, my: 5.1 tf*m}
      wind: {mx: 5.3 tf*m, my: 3.3 tf*m}
    tier_2:
      axial: 32.3 tf
      vertical: {mx: 4.62 tf*m, my: 0 tf*m}
      thermal: {mx: 5.5 tf*m, my: 2.8 tf*m}
      wind: {mx: 2.6 tf*m, my: 2.1 tf*m}
  - x_lines: [2, 3]
    y_lines: [2]
    piles: 2
    pile_positions: [{x: -0.5, y: 0}, {x: 0.5, y: 0}]
    table_loads: {floor: 46.8 tf, cap: 4.8 tf, plinth: 0 tf, area_factor: 1.2}
    tier_1:
      axial: 122 tf
      vertical: {mx: 0 tf*m, my: 0 tf*m}
      thermal: {mx: 0 tf*m, my: 5.2 tf*m}
      wind: {mx: 5.3 tf*m, my: 3.3 tf*m}
    tier_2:
      axial: 49.5 tf
      vertical: {mx: 0 tf*m, my: 0 tf*m}
      thermal: {mx: 0 tf*m, my: 2.9 tf*m}
      wind: {mx: 2.6 tf*m, my: 2.1 tf*m}
loads: {floor: 400 kgf/m2, floor_finish: 475 kgf/m2, roofing: 390 kgf/m2, roof_slabs: 290 kgf/m2, snow: 200 kgf/m2}
ratings: {floor_slab: 1100 kgf/m2, edge_roof_girder: 3 tf/m, middle_roof_girder: 6 tf/m}
details: {sliding_zone_bearings: sliding}
analysis:
  thermal_source: analogue
  pile_modulus: 2750000 tf/m2
  column_modulus: 3160000 tf/m2
  girder_modulus: 3160000 tf/m2
analogue:
  type: 1с
  storey_height: 3.3
  slab_spans: [6, 6, 6]
  girder_spans: [6, 6]
  rigid_zones:
    - {x: [6, 12], y: [0, 12]}
  pile_length: 2.5
  pile_side: 320 mm
  pile_count: 20
  wind_pressure: 45 kgf/m2
