# Clauses 10 and 11 on the project's own figures. Its forces can raise the tabulated loads, and never lower them.
rules:
  - topic: own_calculation
    derive:
      design_length:
        is: max([each.length for each in blocks])
        symbol: L_d
        en: length of the longest block
        ru: длина наибольшего блока

  - topic: own_calculation
    derive:
      design_area:
        is: span * span_count * design_length
        symbol: A
        en: area of the longest block
        ru: площадь наибольшего блока

  - topic: own_calculation
    for: row
    derive:
      column_count:
        is: row_count * (whole_bays(design_length, kb.column_step[building.rafter_step, key(row)]) + 1)
        symbol: n_c
        en: columns of such rows in the longest block
        ru: число колонн таких рядов в наибольшем блоке

  - topic: own_calculation
    for: row
    derive:
      rows_stiffness: {is: row_count * row.stiffness, symbol: C_i, en: stiffness of such rows, ru: жёсткость таких рядов}

  - topic: own_calculation
    derive:
      total_stiffness: {is: sum(every(rows_stiffness)), symbol: ΣC, en: stiffness of all rows, ru: жёсткость всех рядов}

  - provision: KE-10b
    topic: own_calculation
    for: direction
    let:
      within_height: &within_height
        is: direction.column_weight + kb.wall_solidity * direction.wall_weight
        symbol: G
        en: weight within the columns' height
        ru: вес в пределах высоты колонн
      reduced_weight:
        is: direction.weight + kb.share_brought_to_top * within_height
        symbol: Q_d
        en: weight brought to the column tops
        ru: вес, приведённый к верху колонн
    derive:
      beta:
        is: clamp(kb.dynamic_constant / sqrt(reduced_weight * direction.flexibility), kb.least_beta, kb.greatest_beta)
        symbol: β
        en: dynamic factor
        ru: коэффициент динамичности

  - provision: KE-10c
    topic: own_calculation
    for: direction
    show:
      alpha: stated(direction.alpha, kb.damping_factor)
    note:
      en: Taken from the design as given; the document has no values.
      ru: Принят по проекту; в документе его значений нет.

  - provision: KE-10a
    name: own
    topic: own_calculation
    for: direction
    let:
      coefficient: kb.seismic_coefficient[site.seismicity]
      within_height: *within_height
    derive:
      roof_force:
        is: direction.weight * coefficient * beta * direction.alpha * kb.shape_factor
        symbol: S_Q
        en: seismic force at the rafter underside
        ru: сейсмическая сила в уровне низа стропильных конструкций
      distributed_force:
        is: within_height / building.height * coefficient * beta * direction.alpha * kb.shape_factor
        symbol: S_q
        en: seismic load over the columns' height
        ru: сейсмическая нагрузка по высоте колонн

  - topic: own_calculation
    for: direction
    when: key(direction) == "longitudinal"
    derive:
      force_at_top:
        is: roof_force + kb.prop_share * distributed_force * building.height
        symbol: S_t
        en: longitudinal force at the column tops
        ru: продольная сила в уровне верха колонн

  - provision: KE-11
    name: rows
    topic: own_calculation
    for: [row, direction]
    when: key(direction) == "longitudinal"
    let:
      stiffness_share:
        {is: row.stiffness / total_stiffness, symbol: a_C, en: share of one row by stiffness, ru: доля одного ряда по жёсткости}
    show:
      row_force:
        is: max(stiffness_share, area_share) * roof_force
        symbol: S_r
        en: longitudinal seismic force from the roof on one row
        ru: продольная сейсмическая сила от покрытия на один ряд
    derive:
      row_load:
        is: max(stiffness_share, area_share) * force_at_top
        symbol: S_Σ
        en: longitudinal seismic force on one row, with the columns and walls
        ru: продольная сейсмическая сила на один ряд с учётом колонн и стен

  - topic: own_calculation
    for: row
    derive:
      own_panel_load:
        is: max(every(row_load))
        symbol: S_p
        en: seismic load on the panel by the project's own calculation
        ru: сейсмическая нагрузка на панель по собственному расчёту

  - provision: KE-11
    name: braced-columns
    title: {en: Braced columns under the own longitudinal force, ru: Связевые колонны при продольной силе по собственному расчёту}
    topic: own_calculation
    for: row
    when: own_load_governs
    manual: true
    show:
      vertical: vertical_load
    note:
      en: The panel takes more than sheet 3 gives, and the columns' capacity is in issue I. Check the braced columns for this added axial force.
      ru: Нагрузка на панель больше, чем по листу 3, а несущая способность колонн дана в выпуске I. Проверьте связевые колонны на эту дополнительную продольную силу.

  - provision: KE-20
    name: load
    title: {en: Load on the embeds and connecting elements, ru: Нагрузка на закладные и соединительные элементы}
    topic: own_calculation
    for: row
    let:
      widest:
        is: max([each for each in keys(kb.roof_loads) if listed(kb.most_spans[building.height, each])])
        symbol: l_max
        en: widest span at this height
        ru: наибольший пролёт при этой высоте
      seismic_part: kb.panel_seismic[building.height, widest, key(row), site.seismicity, building.rafter_step]
      wind_part:
        is: kb.wind_factor["IV"] * kb.panel_wind[building.height, widest, key(row)]
        symbol: W_max
        en: wind load at that span in region IV
        ru: ветровая нагрузка при этом пролёте в IV районе
      keyed_load:
        is: seismic_part + wind_part
        symbol: P_max
        en: greatest panel load for which the series keys these parts
        ru: наибольшая нагрузка на панель, при которой серия назначает эти элементы
    require: panel_load <= keyed_load
    provided: within_series_loads
    otherwise: out_of_scope
    note:
      en: The series gives these parts no capacity. It keys them alike for every span and wind region.
      ru: Несущая способность этих элементов в серии не дана. Они назначаются одинаково для всех пролётов и ветровых районов.
    remedy:
      en: Design the embeds, connecting elements and their welds individually for this load.
      ru: Рассчитайте закладные, соединительные элементы и их швы индивидуально на эту нагрузку.

  - provision: KE-S6c
    name: sway
    title: {en: Sway of the blocks towards each other, ru: Встречное смещение блоков}
    topic: own_calculation
    for: direction
    when: key(direction) == "longitudinal" and len(blocks) > 1
    derive:
      closing:
        is: 2 * force_at_top * direction.flexibility
        symbol: 2Δ
        en: closing of the joint, with both blocks swaying as the calculated one
        ru: сближение блоков, если оба смещаются как рассчитанный

  - provision: KE-S6c
    name: width
    topic: own_calculation
    for: direction
    when: given(details.seismic_joint)
    require: closing <= details.seismic_joint
    otherwise: undecided
    remedy:
      en: Widen the joint to {closing}, or show that the neighbouring block sways less.
      ru: Увеличьте шов до {closing} или покажите, что соседний блок смещается меньше.

  - provision: KE-S6c
    name: unused
    title: {en: A joint with no sway to compare, ru: Шов без расчётного смещения}
    when: given(details.seismic_joint) and (not given(seismic) or len(blocks) == 1)
    manual: true
    note:
      en: The joint of {details.seismic_joint} was not checked, as that takes an own calculation and two blocks or more.
      ru: Шов шириной {details.seismic_joint} не проверялся, так как для этого нужны собственный расчёт и не менее двух блоков.

  - provision: KE-11
    name: unused
    title: {en: Stiffness without a calculation, ru: Жёсткость без расчёта}
    when: not given(seismic) and (given(rows.edge.stiffness) or given(rows.middle.stiffness))
    manual: true
    note:
      en: The rows' stiffness is given, but no own calculation, so it was not used. If the project has one, submit it.
      ru: Жёсткость рядов задана, а собственный расчёт — нет, поэтому она не учтена. Если расчёт есть в проекте, представьте его.
