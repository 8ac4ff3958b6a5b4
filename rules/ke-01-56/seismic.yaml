terms:
  weight_1: {symbol: w_I, en: roof weight in combination I, ru: вес покрытия в сочетании I}
  weight_2: {symbol: w_II, en: roof weight in combination II, ru: вес покрытия в сочетании II}
  estimate: {en: transverse seismic loads on one column, ru: поперечные сейсмические нагрузки на одну колонну}
  period: {symbol: T, en: period, ru: период}
  dynamic_factor: {symbol: β, en: dynamic factor, ru: коэффициент динамичности}
  edge_force: {en: "edge column, at the top", ru: "крайняя колонна, сила вверху"}
  edge_load: {en: "edge column, along it", ru: "крайняя колонна, по высоте"}
  middle_force: {en: "middle column, at the top", ru: "средняя колонна, сила вверху"}
  middle_load: {en: "middle column, along it", ru: "средняя колонна, по высоте"}
  reduced_weight: {symbol: Q_d, en: weight brought to the column tops, ru: "вес, приведённый к верху колонн"}
  beta: {symbol: β, en: dynamic factor, ru: коэффициент динамичности}
  roof_force: {symbol: S_Q, en: seismic force at the rafter underside, ru: сейсмическая сила в уровне низа стропильных конструкций}
  distributed_force: {symbol: S_q, en: seismic load over the columns' height, ru: сейсмическая нагрузка по высоте колонн}
  area_share: {symbol: a_A, en: share of one row by area, ru: доля одного ряда по площади}
  stiffness_share: {symbol: a_C, en: share of one row by stiffness, ru: доля одного ряда по жёсткости}
  row_force: {symbol: S_r, en: longitudinal seismic force on one row, ru: продольная сейсмическая сила на один ряд}
  total_stiffness: {symbol: ΣC, en: stiffness of all rows, ru: жёсткость всех рядов}

rules:
  - provision: KE-10a
    name: weights
    title: {en: Weights and coefficients for the seismic forces, ru: Веса и коэффициенты для сейсмических сил}
    derive:
      weight_1: loads.roof + loads.tracks + kb.short_term_factor * loads.snow
      weight_2: loads.roof + loads.tracks
    show:
      coefficient: kb.seismic_coefficient[site.seismicity]
      shape_factor: kb.shape_factor

  - provision: KE-10a
    name: estimate
    title: {en: Our estimate for the project's own loads, ru: Наша оценка при нагрузках проекта}
    for: block
    when: building.rafter_step == 12*m and building.walls == "hung"
    ours: true
    let:
      column: kb.fitted_column[building.rafter_step, building.height]
    show:
      estimate: >-
        transverse_estimate(
          roof_weights=[weight_1, weight_2, kb.lightest_roof[building.rafter_step, "normative"]],
          wall_weight=loads.walls, height=building.height, span=span, spans=span_count,
          length=block.length, step=building.rafter_step,
          column_stiffness=column.stiffness, column_weight=column.weight, roof_depth=kb.fitted_roof_depth,
          solidity=kb.wall_solidity, share_at_top=kb.share_brought_to_top,
          coefficient=kb.seismic_coefficient[site.seismicity] * kb.fitted_damping * kb.shape_factor,
          constant=kb.dynamic_constant, least_beta=kb.least_beta, greatest_beta=kb.greatest_beta)
    note:
      en: A single-mass model with column properties that we fitted to sheets 1 and 2. No verdict rests on it.
      ru: Одномассовая модель с характеристиками колонн, подобранными нами по листам 1 и 2. На заключение не влияет.

  - provision: KE-10b
    topic: own_calculation
    for: direction
    let:
      reduced_weight: >-
        direction.weight + kb.share_brought_to_top * (direction.column_weight + kb.wall_solidity * direction.wall_weight)
    derive:
      beta: clamp(kb.dynamic_constant / sqrt(reduced_weight * direction.flexibility), kb.least_beta, kb.greatest_beta)

  - provision: KE-10c
    topic: own_calculation
    for: direction
    show:
      alpha: assume(direction.alpha, kb.damping_factor)
    note:
      en: Taken from the design as given; the document offers nothing to check it against.
      ru: Принят по проекту; сверить его с документом невозможно.

  - provision: KE-10a
    name: own
    topic: own_calculation
    for: direction
    let:
      coefficient: kb.seismic_coefficient[site.seismicity]
    derive:
      roof_force: direction.weight * coefficient * beta * direction.alpha * kb.shape_factor
    show:
      distributed_force: >-
        (direction.column_weight + kb.wall_solidity * direction.wall_weight) / building.height
        * coefficient * beta * direction.alpha * kb.shape_factor

  - provision: KE-11
    name: area
    title: {en: Share of a row by area, ru: Доля ряда по площади}
    for: row
    derive:
      area_share: (span / 2 if key(row) == "edge" else span) / (span_count * span)

  - provision: KE-11
    name: rows
    topic: own_calculation
    for: [row, direction]
    when: key(direction) == "longitudinal"
    let:
      total_stiffness: >-
        2 * rows.edge.stiffness + (span_count - 1) * rows.middle.stiffness if span_count > 1 else 2 * rows.edge.stiffness
      stiffness_share: row.stiffness / total_stiffness
    show:
      row_force: max(stiffness_share, area_share) * roof_force
