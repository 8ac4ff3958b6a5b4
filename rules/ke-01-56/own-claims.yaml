# The figures of an own seismic calculation, held against the building that they describe.
rules:
  - provision: KE-10a
    name: weight-claim
    title: {en: Stated weight against the roof, ru: Заявленный вес и вес покрытия}
    topic: own_calculation
    for: direction
    claim: direction.weight
    let:
      roof_weight:
        is: weight_2 * design_area
        symbol: Q_g
        en: weight of the block's roof and tracks, without any wall
        ru: вес покрытия и путей блока без стен
    require: direction.weight >= roof_weight
    utilisation: false
    remedy:
      en: Calculate the longest block, with its roof, its tracks and the walls that bear at the roof.
      ru: Рассчитайте наибольший блок с учётом покрытия, путей и стен, отнесённых к уровню покрытия.

  - provision: KE-10a
    name: wall-claim
    title: {en: Stated weight of the walls, ru: Заявленный вес стен}
    topic: own_calculation
    for: direction
    claim: direction.wall_weight
    # Self-bearing walls count only when they stand across the shock.
    when: building.walls == "hung" or key(direction) == "transverse"
    let:
      long_walls:
        is: 2 * design_length * building.height * loads.walls
        symbol: G_w0
        en: weight of the two longitudinal walls
        ru: вес двух продольных стен
    require: direction.wall_weight >= kb.rounding * long_walls
    utilisation: false
    remedy:
      en: Count both longitudinal walls as solid; the factor for openings is applied afterwards.
      ru: Учтите обе продольные стены как сплошные; коэффициент на проёмы вводится потом.

  - provision: KE-10a
    name: column-claim
    title: {en: Stated weight of the columns, ru: Заявленный вес колонн}
    topic: own_calculation
    for: direction
    claim: direction.column_weight
    let:
      column: &column kb.fitted_column[building.rafter_step, building.height]
      fitted_weight:
        is: sum(every(column_count)) * building.height * column.weight
        symbol: G_c0
        en: weight of the block's columns by sheets 1 and 2
        ru: вес колонн блока по листам 1 и 2
    require: direction.column_weight >= kb.fitted_weight_margin * fitted_weight
    utilisation: false
    remedy: {en: Count every column of the longest block., ru: Учтите все колонны наибольшего блока.}

  - provision: KE-10a
    name: flexibility-claim
    title: {en: Stated flexibility across the building, ru: Заявленная податливость поперёк здания}
    topic: own_calculation
    claim: seismic.transverse.flexibility
    let:
      column: *column
      greatest_flexibility:
        is: 1 / (kb.fitted_stiffness_margin * sum(every(column_count)) * column.stiffness)
        symbol: δ_0
        en: greatest flexibility that sheets 1 and 2 imply
        ru: наибольшая податливость, отвечающая листам 1 и 2
    require: kb.rounding * seismic.transverse.flexibility <= greatest_flexibility
    utilisation: false
    remedy:
      en: The series' own loads imply stiffer columns, and so a greater β. Confirm the flexibility.
      ru: Нагрузкам самой серии отвечают более жёсткие колонны, а значит, и больший β. Подтвердите податливость.

  - provision: KE-11
    name: stiffness-claim
    title: {en: Stiffness of the rows against the block's flexibility, ru: Жёсткость рядов и податливость блока}
    topic: own_calculation
    claim: [seismic.longitudinal.flexibility, rows.edge.stiffness]
    let:
      block_stiffness:
        is: 1 / seismic.longitudinal.flexibility
        symbol: C_δ
        en: stiffness of the block by its flexibility
        ru: жёсткость блока по его податливости
    require:
      all:
        - block_stiffness >= kb.rounding * total_stiffness
        - total_stiffness >= kb.rounding * block_stiffness
    utilisation: false
    remedy:
      en: The rows together are the block, so the two figures must agree. Correct the flexibility or the stiffnesses.
      ru: Ряды в сумме составляют блок, поэтому значения должны совпадать. Исправьте податливость или жёсткости.

  - provision: KE-10a
    name: alpha-claim
    title: {en: Stated damping factor, ru: Заявленный коэффициент затухания}
    topic: own_calculation
    for: direction
    claim: direction.alpha
    require: direction.alpha >= kb.fitted_damping
    utilisation: false
    remedy:
      en: α allows for the weak damping of slender columns and cannot reduce the force. Take at least {kb.fitted_damping}.
      ru: α учитывает слабое затухание колебаний гибких колонн и не может снижать силу. Примите не менее {kb.fitted_damping}.

  # Too great a weight is safe for the seismic forces, but belies the loads that keep the design within the series.
  - provision: KE-8b
    name: own-weight
    title: {en: Stated loads against the weights of the own calculation, ru: Заявленные нагрузки и веса в собственном расчёте}
    topic: own_calculation
    for: direction
    claim: [loads.roof, loads.walls]
    let:
      assumed: kb.roof_loads[span, "normative"]
      wall_line:
        is: 2 * (design_length + span * span_count) * kb.wall_weight[building.walls, building.rafter_step, "normative"]
        symbol: q_w0
        en: the series' walls right round the block, for a metre of height
        ru: вес стен по серии на весь периметр блока, на метр высоты
      heaviest_roof:
        is: (assumed.roof + assumed.tracks + kb.short_term_factor * assumed.snow) * design_area
        symbol: Q_r0
        en: the series' roof with tracks and snow
        ru: вес покрытия с путями и снегом по серии
      heaviest_top:
        is: heaviest_roof + wall_line * (kb.post_share * building.height + kb.fitted_roof_depth)
        symbol: Q_max
        en: greatest weight at the roof under tables 1 and 2, with every wall on posts
        ru: наибольший вес в уровне покрытия по табл. 1 и 2, если все стены опираются на фахверк
    require:
      all:
        - kb.rounding * direction.weight <= heaviest_top
        - kb.rounding * direction.wall_weight <= wall_line * building.height
    utilisation: false
    remedy:
      en: The own calculation describes a heavier building than the series allows. Correct its weights or the stated loads.
      ru: В собственном расчёте здание тяжелее, чем допускает серия. Исправьте его веса или заявленные нагрузки.
