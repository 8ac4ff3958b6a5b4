- provision: OF-1
  let:
    loads_across: >-
      transverse_estimate(
        roof_weights=[4*kPa, 3*kPa, 2*kPa], wall_weight=2*kPa, height=14.4*m, span=24*m, spans=3, length=72*m, step=12*m,
        column_stiffness=900*kN / (1*m), column_weight=8*kN / (1*m), roof_depth=3*m, solidity=0.8, share_at_top=0.25,
        coefficient=0.05, constant=kb.dynamic_constant, least_beta=0.5, greatest_beta=3)
  show:
    period: "[each.period for each in loads_across]"
    dynamic_factor: "[each.dynamic_factor for each in loads_across]"
    edge_force: "[each.edge_force for each in loads_across]"
    middle_load: "[each.middle_load for each in loads_across]"
