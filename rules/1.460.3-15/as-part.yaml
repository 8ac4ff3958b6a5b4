# As a part of a building: a roof on the columns of another series. Its sway is that of those columns.
as_part:
  offers:
    roof.spans: building.spans
    roof.step: building.truss_step
    roof.height: building.height
    roof.block_lengths: "[each.length for each in blocks]"
    roof.weight: roof_weight
    roof.snow: snow_weight
    roof.material: '"steel"'
    roof.column_material: building.columns
    roof.bridge_cranes: building.bridge_cranes
    roof.hung_transport: building.suspended_transport
    roof.sub_trusses: building.sub_trusses
    roof.walls: wall_weight
    roof.braced_bays: "[each.vertical_brace_bays for each in blocks]"
    roof.least_period: period_of_beta

  rules:
    # With no soil stated, only a β that is too small on every soil is questioned.
    - let:
        soils: {is: "[site.soil] if given(site.soil) else keys(kb.beta_numerator)", en: possible soils, ru: возможные категории грунта}
        is_greatest:
          is: any(beta >= kb.rounding * kb.greatest_beta[each] for each in soils)
          en: β is the greatest for the soil
          ru: принят наибольший для грунта β
      derive:
        period_of_beta:
          is: 0*s if is_greatest else min(kb.rounding * kb.beta_numerator[each] / beta for each in soils)
          en: least period that justifies β
          ru: наименьший период, отвечающий принятому β
