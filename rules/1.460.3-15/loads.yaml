# The seismic coefficient, the weights, and the unit loads of sheets 72 to 74.
terms:
  span_width: {symbol: L, en: span, ru: пролёт}
  beta: {symbol: β, en: dynamic factor, ru: коэффициент динамичности}
  coefficient: {symbol: c, en: seismic coefficient, ru: сейсмический коэффициент}
  weight: {symbol: w, en: roof and snow in the special combination, ru: покрытие и снег при особом сочетании}
  design_wall: {symbol: w_w, en: walls in the special combination, ru: вес стен при особом сочетании}
  glazed_wall: {symbol: w_s, en: side wall over the column height, ru: вес продольной стены в пределах высоты колонн}
  transition: {symbol: k, en: transition factor, ru: переходный коэффициент}
  unit_roof: {symbol: s_п, en: unit load of the roof on half a span and one step, ru: единичная нагрузка от покрытия с половины пролёта на один шаг}
  unit_lower_wall: {symbol: s_2, en: "unit load of the end wall on a post, at the bottom chords", ru: "единичная нагрузка от торцевой стены на стойку, нижние пояса"}
  unit_upper_wall: {symbol: s_тс, en: "unit load of the end wall on a post, at the top chords", ru: "единичная нагрузка от торцевой стены на стойку, верхние пояса"}
  side_wall_height: {symbol: h, en: glazed height of side wall that loads the roof, ru: "высота остеклённой стены, нагружающей покрытие"}
  unit_side_wall: {symbol: s_3, en: unit load of the side wall, ru: единичная нагрузка от продольной стены}
  unit_panel: {symbol: s_p, en: unit load of a lantern side panel, ru: единичная нагрузка от фонарной панели}
  unit_end_panel: {symbol: s_e, en: unit load of a lantern end panel, ru: единичная нагрузка от торцевой панели фонаря}

rules:
  - derive:
      beta: >-
        clamp(kb.beta_numerator[site.soil] / seismic.period, kb.least_beta, kb.greatest_beta[site.soil]) if
        given(seismic.period) and not given(seismic.beta) else seismic.beta

  - provision: RF-S54a
    name: beta
    title: {en: Dynamic factor, ru: Коэффициент динамичности}
    show:
      dynamic_factor: beta
    provided: beta >= kb.least_beta
    note:
      en: "β has no default: give it, or the period and the soil. The 2.0 of the series' examples is arbitrary."
      ru: "Значения β по умолчанию нет: задайте его либо период и грунт. В примерах серии β = 2,0 принят условно."

  - provision: RF-S54a
    name: coefficient
    title: {en: Seismic coefficient, ru: Сейсмический коэффициент}
    let:
      k1: assume(seismic.k1, kb.k1)
      k2: assume(seismic.k2, kb.k2)
    derive:
      coefficient: >-
        k1 * k2 * kb.acceleration[site.seismicity] * beta * seismic.k_psi * kb.shape_factor if covered else
        beyond_the_series()

  - provision: RF-S54a
    name: factors
    title: {en: "Factors K1, K2 and Kψ", ru: "Коэффициенты K1, K2 и Kψ"}
    show:
      k1: assume(seismic.k1, kb.k1)
      k2: assume(seismic.k2, kb.k2)
      damping: seismic.k_psi
    # The base code's floor is unverified, so it is read only below the series' own figures.
    provided: >-
      (k1 >= kb.k1 or k1 >= kb.least_factors["K1"]) and (k2 >= kb.k2 or k2 >= kb.least_factors["K2"])
      and (damping >= kb.k_psi or damping >= kb.least_factors["Kψ"])

  - for: span
    derive:
      span_width: span

  - provision: RF-S54a
    name: weight
    title: {en: Weight of roof and snow, ru: Вес покрытия и снега}
    derive:
      weight: kb.dead_factor * roof_weight + kb.snow_factor * snow_weight

  - provision: RF-4.3
    derive:
      design_wall: kb.dead_factor * kb.wall_load_factor * wall_weight
    show:
      glazed_wall: kb.wall_solidity * design_wall

  - provision: RF-S72
    name: transition
    title: {en: Transition factor, ru: Переходный коэффициент}
    derive:
      transition: coefficient / kb.unit_coefficient

  - provision: RF-S72
    name: roof
    title: {en: Unit load of the roof, ru: Единичная нагрузка от покрытия}
    for: span
    derive:
      unit_roof: kb.unit_coefficient * weight * span_width / 2 * building.truss_step
    provided: covered

  - provision: RF-S72
    name: end-wall
    title: {en: Unit loads of the end wall, ru: Единичные нагрузки от торцевой стены}
    derive:
      unit_lower_wall: >-
        kb.unit_coefficient * kb.tabulated_wall_factor * wall_weight * kb.post_step * (building.height / 2 +
        kb.lower_wall_extra)
      unit_upper_wall: >-
        kb.unit_coefficient * kb.tabulated_wall_factor * wall_weight * kb.post_step * kb.upper_wall_height
    provided: covered

  - provision: RF-S72
    name: side-wall
    title: {en: Unit load of the side wall, ru: Единичная нагрузка от продольной стены}
    # With cranes the table has two heights, and a design that names neither is asked for it under sheet 57.
    when: not building.bridge_cranes or given(building.upper_column_height)
    let:
      side_wall_height: >-
        building.upper_column_height if building.bridge_cranes else (building.height - kb.side_wall_base) / 2
    derive:
      unit_side_wall: >-
        kb.unit_coefficient * design_wall * kb.side_wall_strip * (kb.wall_solidity * side_wall_height +
        kb.side_wall_extra)
    provided: covered

  - provision: RF-S72
    name: lantern
    title: {en: Unit loads of lantern panels, ru: Единичные нагрузки от панелей фонаря}
    when: any(len(each.lanterns) != 0 for each in blocks)
    derive:
      unit_panel: >-
        kb.slab_lantern_panel[building.truss_step] if has_slabs else kb.unit_coefficient * kb.dead_factor *
        kb.lantern_panel[building.truss_step]
      unit_end_panel: >-
        kb.slab_lantern_end_panel if has_slabs else kb.unit_coefficient * kb.dead_factor * kb.lantern_end_panel
