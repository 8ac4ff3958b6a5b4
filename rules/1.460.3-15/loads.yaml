# The seismic coefficient, the weights, and the unit loads of sheets 72 to 74.
rules:
  - derive:
      beta:
        by: [given(seismic.period) and not given(seismic.beta)]
        rows:
          - [false, seismic.beta]
          - [true, "clamp(kb.beta_numerator[site.soil] / seismic.period, kb.least_beta, kb.greatest_beta[site.soil])"]
        symbol: β
        en: dynamic factor
        ru: коэффициент динамичности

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
      k1: stated(seismic.k1, kb.k1)
      k2: stated(seismic.k2, kb.k2)
    derive:
      coefficient:
        by: [covered]
        rows:
          - [true, "k1 * k2 * kb.acceleration[site.seismicity] * beta * seismic.k_psi * kb.shape_factor"]
          - [false, beyond_the_series()]
        symbol: c
        en: seismic coefficient
        ru: сейсмический коэффициент

  - provision: RF-S54a
    name: factors
    title: {en: "Factors K1, K2 and Kψ", ru: "Коэффициенты K1, K2 и Kψ"}
    show:
      k1: stated(seismic.k1, kb.k1)
      k2: stated(seismic.k2, kb.k2)
      damping: seismic.k_psi
    # The base code's floor is unverified, so it is read only below the series' own figures.
    provided:
      all:
        - any: [k1 >= kb.k1, 'k1 >= kb.least_factors["K1"]']
        - any: [k2 >= kb.k2, 'k2 >= kb.least_factors["K2"]']
        - any: [damping >= kb.k_psi, 'damping >= kb.least_factors["Kψ"]']

  - for: span
    derive:
      span_width:
        is: span
        symbol: L
        en: span
        ru: пролёт

  - provision: RF-S54a
    name: weight
    title: {en: Weight of roof and snow, ru: Вес покрытия и снега}
    derive:
      weight:
        is: kb.dead_factor * roof_weight + kb.snow_factor * snow_weight
        symbol: w
        en: roof and snow in the special combination
        ru: покрытие и снег при особом сочетании

  - provision: RF-4.3
    derive:
      design_wall:
        is: kb.dead_factor * kb.wall_load_factor * wall_weight
        symbol: w_w
        en: walls in the special combination
        ru: вес стен при особом сочетании
    show:
      glazed_wall:
        is: kb.wall_solidity * design_wall
        symbol: w_s
        en: side wall over the column height
        ru: вес продольной стены в пределах высоты колонн

  - provision: RF-S72
    name: transition
    title: {en: Transition factor, ru: Переходный коэффициент}
    derive:
      transition:
        is: coefficient / kb.unit_coefficient
        symbol: k
        en: transition factor
        ru: переходный коэффициент

  - provision: RF-S72
    name: roof
    title: {en: Unit load of the roof, ru: Единичная нагрузка от покрытия}
    for: span
    derive:
      unit_roof:
        is: kb.unit_coefficient * weight * span_width / 2 * building.truss_step
        symbol: s_п
        en: unit load of the roof on half a span and one step
        ru: единичная нагрузка от покрытия с половины пролёта на один шаг
    provided: covered

  - provision: RF-S72
    name: end-wall
    title: {en: Unit loads of the end wall, ru: Единичные нагрузки от торцевой стены}
    let:
      wall_strip:
        is: kb.unit_coefficient * kb.tabulated_wall_factor * wall_weight * kb.post_step
        symbol: s_w
        en: unit load on a post from each metre of end wall
        ru: единичная нагрузка на стойку с метра высоты торцевой стены
    derive:
      unit_lower_wall:
        is: wall_strip * (building.height / 2 + kb.lower_wall_extra)
        symbol: s_2
        en: unit load of the end wall on a post, at the bottom chords
        ru: единичная нагрузка от торцевой стены на стойку, нижние пояса
      unit_upper_wall:
        is: wall_strip * kb.upper_wall_height
        symbol: s_тс
        en: unit load of the end wall on a post, at the top chords
        ru: единичная нагрузка от торцевой стены на стойку, верхние пояса
    provided: covered

  - provision: RF-S72
    name: side-wall
    title: {en: Unit load of the side wall, ru: Единичная нагрузка от продольной стены}
    # With cranes the table has two heights, and a design that names neither is asked for it under sheet 57.
    when: not building.bridge_cranes or given(building.upper_column_height)
    let:
      side_wall_height:
        by: [building.bridge_cranes]
        rows:
          - [true, building.upper_column_height]
          - [false, (building.height - kb.side_wall_base) / 2]
        symbol: h
        en: glazed height of side wall that loads the roof
        ru: высота остеклённой стены, нагружающей покрытие
      side_wall_area:
        is: kb.side_wall_strip * (kb.wall_solidity * side_wall_height + kb.side_wall_extra)
        symbol: F
        en: area of side wall in a unit load
        ru: площадь продольной стены в единичной нагрузке
    derive:
      unit_side_wall:
        is: kb.unit_coefficient * design_wall * side_wall_area
        symbol: s_3
        en: unit load of the side wall
        ru: единичная нагрузка от продольной стены
    provided: covered

  - provision: RF-S72
    name: lantern
    title: {en: Unit loads of lantern panels, ru: Единичные нагрузки от панелей фонаря}
    when: any(len(each.lanterns) != 0 for each in blocks)
    derive:
      unit_panel:
        by: [building.roof]
        rows:
          - [concrete_slabs, "kb.slab_lantern_panel[building.truss_step]"]
          - [steel_deck, "kb.unit_coefficient * kb.dead_factor * kb.lantern_panel[building.truss_step]"]
        symbol: s_p
        en: unit load of a lantern side panel
        ru: единичная нагрузка от фонарной панели
      unit_end_panel:
        by: [building.roof]
        rows:
          - [concrete_slabs, kb.slab_lantern_end_panel]
          - [steel_deck, kb.unit_coefficient * kb.dead_factor * kb.lantern_end_panel]
        symbol: s_e
        en: unit load of a lantern end panel
        ru: единичная нагрузка от торцевой панели фонаря
