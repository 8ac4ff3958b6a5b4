# The bottom chords of the roof trusses that are chords of the end bracing truss: sheet 56 and clause 3.3.2.
terms:
  wall_force: {symbol: N_h, en: chord force from the end wall, ru: усилие в поясе от торцевой стены}
  given_panels: {en: panels that the design lists, ru: "панели, заданные в проекте"}
  own_panels: {en: entries for this span, ru: записи для этого пролёта}
  held_slenderness: {symbol: "λ'", en: slenderness within the table, ru: гибкость в пределах таблицы}

rules:
  - provision: RF-S56a
    name: loads
    title: {en: Loads on the end truss and its neighbour, ru: Нагрузки на торцевую и смежную фермы}
    for: span
    show:
      bare_line_load:
        is: kb.dead_factor * roof_weight * building.truss_step / 2
        symbol: g_1
        en: end truss, without snow
        ru: торцевая ферма, без снега
      full_line_load:
        is: weight * building.truss_step / 2
        symbol: p_1
        en: end truss, with snow
        ru: торцевая ферма, со снегом
      next_bare_line_load:
        is: kb.dead_factor * roof_weight * building.truss_step
        symbol: g_2
        en: next truss, without snow
        ru: смежная ферма, без снега
      next_full_line_load:
        is: weight * building.truss_step
        symbol: p_2
        en: next truss, with snow
        ru: смежная ферма, со снегом
      wall_force: max(end_truss.roof_chord_forces)

  - for: chord
    derive:
      in_building:
        is: chord.span in building.spans and chord.panel * kb.post_step <= chord.span
        en: the building has such a panel
        ru: такая панель в здании есть
      of_next_truss:
        is: given(chord.next_truss) and chord.next_truss
        en: the panel is of the truss next to the end one
        ru: панель относится к ферме, смежной с торцевой

  - for: chord
    when: in_building
    ours: true
    let:
      unit_truss:
        is: end_truss_forces(chord.span, kb.post_step, kb.end_truss_depth, 1*kN)
        en: forces from a load of 1 kN at each wall post
        ru: усилия от нагрузки 1 кН в каждом узле
      # At the 6 m step both chords are roof trusses, and the lost drawing does not say which is which.
      panel_force:
        by: [building.truss_step == kb.post_step]
        rows:
          - [true, "max(unit_truss.roof_chord_forces[chord.panel], unit_truss.brace_chord_forces[chord.panel])"]
          - [false, "unit_truss.roof_chord_forces[chord.panel]"]
        symbol: N_1
        en: chord force from a load of 1 kN at each wall post
        ru: усилие в поясе от нагрузки 1 кН в каждом узле
    derive:
      chord_ratio:
        is: panel_force / (1*kN)
        symbol: u_h
        en: chord force from a unit load at each wall post
        ru: усилие в поясе от единичной нагрузки в каждом узле

  - provision: RF-S56a
    name: forces
    title: {en: Forces in a chord panel, ru: Усилия в панели пояса}
    for: chord
    when: in_building
    ours: true
    let:
      wall_force: chord_ratio * node_load
    derive:
      greatest_force:
        is: chord.roof_force * weight / (kb.dead_factor * roof_weight) + wall_force
        symbol: N_a
        en: force with snow and seismic tension
        ru: усилие при снеге и сейсмическом растяжении
      least_force:
        is: chord.roof_force - wall_force
        symbol: N_b
        en: force without snow, with seismic compression
        ru: усилие без снега при сейсмическом сжатии

  - provision: RF-S56a
    name: force-claim
    title: {en: Stated chord force against statics, ru: Заданное усилие в поясе в сравнении со статикой}
    for: chord
    claim: chord.roof_force
    when: in_building
    let:
      roof_width:
        is: building.truss_step if of_next_truss else building.truss_step / 2
        symbol: b_r
        en: width of roof on the truss
        ru: грузовая ширина фермы
      middle:
        is: (chord.panel - 1 / 2) * kb.post_step
        symbol: x
        en: from the support to the middle of the panel
        ru: расстояние от опоры до середины панели
      roof_moment:
        is: kb.dead_factor * roof_weight * roof_width * middle * (chord.span - middle) / 2
        symbol: M
        en: moment from 0.9 of the roof weight
        ru: момент от 0,9 веса покрытия
      greatest_roof_force:
        is: roof_moment / kb.least_lever_arm
        symbol: N_g,max
        en: greatest tension that the roof can give
        ru: наибольшее возможное растяжение от покрытия
    require:
      all:
        - check: chord.roof_force >= roof_moment / kb.truss_depth
          en: not less than the moment over the truss's full depth
          ru: не меньше момента, делённого на полную высоту фермы
        - when: greatest_roof_force < chord_ratio * node_load
          check: chord.roof_force <= greatest_roof_force
          en: not so great as to hide the chord's compression
          ru: не настолько велико, чтобы скрыть сжатие пояса
    remedy:
      en: Take the force from the unit forces of issue 1. If the roof is lighter than {roof_weight}, state its weight in loads.design_roof.
      ru: Вычислите усилие по единичным усилиям выпуска 1. Если покрытие легче {roof_weight}, задайте его вес в loads.design_roof.

  - for: span
    derive:
      half_panels:
        is: counting(1, ceil(span / kb.post_step / 2))
        en: panels up to mid-span
        ru: панели до середины пролёта

  - provision: RF-S56b
    name: listed
    title: {en: Every chord panel is given, ru: Полнота списка панелей пояса}
    for: span
    let:
      own_panels: &of_the_span "[each for each in bottom_chords if each.span == span]"
      given_panels: "[each.panel for each in own_panels if not (given(each.next_truss) and each.next_truss)]"
    require: includes(given_panels, half_panels)
    otherwise: undecided
    remedy:
      en: Add panels {without(half_panels, given_panels)} of the {span} end truss to bottom_chords.
      ru: Добавьте в bottom_chords панели {without(half_panels, given_panels)} торцевой фермы пролётом {span}.

  - provision: RF-S56b
    name: next-listed
    title: {en: Every chord panel of the next truss is given, ru: Полнота списка панелей смежной фермы}
    for: span
    when: building.truss_step == kb.post_step
    let:
      own_panels: *of_the_span
      given_panels: "[each.panel for each in own_panels if given(each.next_truss) and each.next_truss]"
    require: includes(given_panels, half_panels)
    otherwise: undecided
    remedy:
      en: "Add panels {without(half_panels, given_panels)} of the {span} truss next to the end one to bottom_chords, with next_truss: true."
      ru: "Добавьте в bottom_chords панели {without(half_panels, given_panels)} фермы пролётом {span}, смежной с торцевой, указав next_truss: true."

  - provision: RF-S56b
    name: tension
    title: {en: Chord in tension, ru: Пояс при растяжении}
    for: chord
    require: greatest_force <= kb.tension_factor * chord.tension_capacity
    remedy:
      en: Take a section good for {greatest_force / kb.tension_factor} in tension.
      ru: Примите сечение с несущей способностью на растяжение не менее {greatest_force / kb.tension_factor}.

  - provision: RF-S56b
    name: compression
    title: {en: Chord in compression, ru: Пояс при сжатии}
    for: chord
    when: least_force < 0
    let:
      held_slenderness: clamp(chord.slenderness, min(kb.slenderness_points), max(kb.slenderness_points))
      working_factors:
        is: "[kb.compression_factors[each] for each in kb.slenderness_points]"
        en: tabulated working factors
        ru: табличные коэффициенты условий работы
      short_term:
        is: interpolate(held_slenderness, kb.slenderness_points, working_factors)
        symbol: m_кр
        en: seismic working factor in compression
        ru: коэффициент условий работы при сжатии
    require: abs(least_force) <= short_term * chord.compression_capacity
    remedy:
      en: Change the section, or restrain the chord with extra posts or sub-bracing, to carry {abs(least_force)} in compression.
      ru: Замените сечение или раскрепите пояс стойками либо шпренгелями, чтобы он воспринимал сжатие {abs(least_force)}.

  - provision: RF-S56b
    name: compression-claim
    title: {en: Stated compression capacity against buckling, ru: Заданная несущая способность на сжатие в сравнении с расчётом на устойчивость}
    for: chord
    claim: chord.compression_capacity
    let:
      held_slenderness: min(chord.slenderness if given(chord.slenderness) else 0, max(keys(kb.buckling_factor)))
      buckling_points:
        is: "[kb.buckling_factor[each] for each in keys(kb.buckling_factor)]"
        en: tabulated buckling factors
        ru: табличные коэффициенты продольного изгиба
      buckling_factor:
        is: interpolate(held_slenderness, keys(kb.buckling_factor), buckling_points)
        symbol: φ_max
        en: greatest buckling factor
        ru: наибольший коэффициент продольного изгиба
    require: kb.rounding * chord.compression_capacity <= buckling_factor * chord.tension_capacity
    remedy:
      en: At this slenderness a chord of this strength carries at most {buckling_factor * chord.tension_capacity} in compression. Check all three figures.
      ru: При такой гибкости пояс этой прочности воспринимает на сжатие не более {buckling_factor * chord.tension_capacity}. Проверьте все три значения.

  - provision: RF-S56b
    name: joints
    title: {en: "Connections of the chord, without mкр", ru: "Прикрепление пояса, без mкр"}
    for: chord
    require: greatest_force <= chord.joint_force
    remedy:
      en: Design the connections for {greatest_force}.
      ru: Рассчитайте прикрепление на {greatest_force}.

  - for: chord
    when: in_building and covered
    derive:
      dead_force:
        is: chord.roof_force / kb.dead_factor
        symbol: N_q
        en: tension from the whole roof weight
        ru: растяжение от полного веса покрытия
      snow_force:
        is: dead_force * (roof_weight + snow_weight) / roof_weight
        symbol: N_s
        en: tension from roof and snow
        ru: растяжение от покрытия и снега

  - provision: RF-3.3.2
    name: snow
    title: {en: Chord under roof and snow, ru: Пояс при покрытии и снеге}
    for: chord
    require:
      all:
        - snow_force <= chord.tension_capacity
        - snow_force <= chord.joint_force
    remedy:
      en: The basic combination governs, and mкр does not apply to it. Take a section and connections good for {snow_force}.
      ru: Определяет основное сочетание, в котором mкр не учитывается. Примите сечение и прикрепление на усилие {snow_force}.

  # Wind on the wall compresses the end truss and stretches its neighbour; suction does the reverse.
  - for: chord
    when: in_building and covered
    let:
      chord_wind:
        is: chord_ratio * kb.wind_node_factor * wind_node_load
        symbol: N_w
        en: chord force from wind on the windward wall
        ru: усилие в поясе от ветра с наветренной стороны
    derive:
      wind_tension:
        is: snow_force + (chord_wind if of_next_truss else kb.leeward_share * chord_wind)
        symbol: N_t
        en: force with snow, and wind that stretches the chord
        ru: усилие при снеге и растяжении от ветра
      wind_relief:
        is: dead_force - (kb.leeward_share * chord_wind if of_next_truss else chord_wind)
        symbol: N_c
        en: force without snow, with wind that compresses the chord
        ru: усилие без снега при сжатии от ветра

  - provision: RF-3.3.2
    name: wind-tension
    title: {en: "Chord under roof, snow and wind", ru: "Пояс при покрытии, снеге и ветре"}
    for: chord
    when:
      any: [wind_given, "wind_tension > min(chord.tension_capacity, chord.joint_force)"]
    require:
      all:
        - wind_tension <= chord.tension_capacity
        - wind_tension <= chord.joint_force
    remedy:
      en: Take a section and connections good for {wind_tension}.
      ru: Примите сечение и прикрепление на усилие {wind_tension}.

  - provision: RF-3.3.2
    name: wind-compression
    title: {en: Chord compressed by wind, ru: Пояс при сжатии от ветра}
    for: chord
    when:
      all:
        - given(chord.compression_capacity) and wind_relief < 0
        - any: [wind_given, abs(wind_relief) > chord.compression_capacity]
    require: abs(wind_relief) <= chord.compression_capacity
    remedy:
      en: Change the section, or restrain the chord, to carry {abs(wind_relief)} in compression.
      ru: Замените сечение или раскрепите пояс, чтобы он воспринимал сжатие {abs(wind_relief)}.

  - provision: RF-3.3.2
    name: wind-reversal
    title: {en: Chord compressed by wind, ru: Пояс при сжатии от ветра}
    for: chord
    when: not given(chord.compression_capacity) and reversed_force < 0
    manual: true
    let:
      pressing_share:
        is: kb.leeward_share if of_next_truss else 1
        symbol: k_l
        en: share of the windward load that compresses the chord
        ru: доля наветренной нагрузки, сжимающая пояс
    show:
      reversed_force:
        is: dead_force - pressing_share * chord_ratio * kb.example_wind_factor * wind_node_load
        symbol: N_c
        en: force without snow, with wind that compresses the chord
        ru: усилие без снега при сжатии от ветра
    note:
      en: Wind on the end wall compresses this panel. Check it in compression, or give its compression_capacity.
      ru: Ветер на торец вызывает в этой панели сжатие. Проверьте её на сжатие или задайте compression_capacity.
