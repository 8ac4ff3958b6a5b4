# The wind example of document 04, sheets 17-20. It says nothing of vertical load or temperature, so those are missing.
# Its plan is lost: the diaphragms are placed symmetrically by us, which does not affect the forces.
format: 1
series: 1.220.1-4m
name: Wind example, type 3т
method: simplified
site: {soil_state: hard_frozen}
building:
  type: 3т
  storey_height: 3.3
  plan_shape: rectangular
  slab_spans: [6, 6, 6, 6, 6, 6, 6]
  girder_spans: [7.2, 7.2, 7.2, 7.2, 7.2, 7.2, 7.2]
rigid_zones: []
piles: {side: 320 mm, design_length: 3.5, per_column: 3}
diaphragms:
  - {direction: X, frame: 3, bay: 4, piles: 9}
  - {direction: X, frame: 6, bay: 4, piles: 9}
  - {direction: Y, frame: 3, bay: 4, piles: 10}
  - {direction: Y, frame: 6, bay: 4, piles: 10}
loads:
  wind_by_pressure:       # as printed, with no aerodynamic coefficient
    pressure: 54 kgf/m2
    heights: [2.03, 2.84, 3.3, 2.14]
    parapet_pressure: 59.4 kgf/m2
    parapet_height: 0.8
    width: {X: 51.6, Y: 43.2}
