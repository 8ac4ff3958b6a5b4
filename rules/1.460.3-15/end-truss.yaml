# The end bracing truss at bottom-chord level, and the roof truss that is its chord: sheets 56 and 57.
terms:
  node_load: {symbol: P, en: seismic load at an end-wall post, ru: сейсмическая нагрузка в узле от стойки фахверка}
  end_truss: {en: forces in the end bracing truss, ru: усилия в торцевой связевой ферме}
  roof_chord_forces: {symbol: "N_h,i", en: "roof truss's bottom chord, by panel", ru: "нижний пояс стропильной фермы, по панелям"}
  brace_chord_forces: {symbol: "N_c,i", en: "second chord, by panel", ru: "второй пояс, по панелям"}
  support_diagonal_force: {symbol: N_d1, en: force in the support diagonal, ru: усилие в опорном раскосе}
  inner_diagonal_force: {symbol: N_d2, en: greatest force in the other diagonals, ru: наибольшее усилие в остальных раскосах}
  strongest_diagonal: {symbol: N_max, en: capacity of the strongest diagonal, ru: наибольшая несущая способность раскоса}
  demand: {symbol: N, en: seismic force, ru: сейсмическое усилие}
  needed_length: {symbol: l_n, en: length needed, ru: требуемая длина}
  for_wind: {symbol: N_w, en: capacity of the mark that wind needs, ru: "несущая способность марки, требуемой по ветру"}
  lightest: {en: lightest adequate mark with legible figures, ru: самая лёгкая подходящая марка с читаемыми данными}
  bare_line_load: {symbol: g_1, en: "end truss, without snow", ru: "торцевая ферма, без снега"}
  full_line_load: {symbol: p_1, en: "end truss, with snow", ru: "торцевая ферма, со снегом"}
  next_bare_line_load: {symbol: g_2, en: "next truss, without snow", ru: "смежная ферма, без снега"}
  next_full_line_load: {symbol: p_2, en: "next truss, with snow", ru: "смежная ферма, со снегом"}
  chord_truss: {en: forces in the end bracing truss, ru: усилия в торцевой связевой ферме}
  wall_force: {symbol: N_h, en: chord force from the end wall, ru: усилие в поясе от торцевой стены}
  greatest_force: {symbol: N_a, en: force with snow and seismic tension, ru: усилие при снеге и сейсмическом растяжении}
  least_force: {symbol: N_b, en: "force without snow, with seismic compression", ru: усилие без снега при сейсмическом сжатии}
  short_term: {symbol: m_кр, en: seismic working factor in compression, ru: коэффициент условий работы при сжатии}
  given_panels: {en: panels that the design lists, ru: "панели, заданные в проекте"}
  half_panels: {en: panels up to mid-span, ru: панели до середины пролёта}

rules:
  - derive:
      node_load: coefficient * design_wall * kb.post_step * (building.height + kb.truss_depth) / 2

  - for: span
    ours: true
    derive:
      end_truss: end_truss_forces(span, kb.post_step, kb.end_truss_depth, node_load)

  - provision: RF-S57a
    name: forces
    title: {en: Forces in the end bracing truss, ru: Усилия в торцевой связевой ферме}
    for: span
    show:
      load_at_a_post: node_load
      roof_chord_forces: end_truss.roof_chord_forces
      brace_chord_forces: end_truss.brace_chord_forces
      support_diagonal_force: end_truss.support_diagonal_force
      inner_diagonal_force: end_truss.inner_diagonal_force
    note:
      en: The drawing is lost. Ours is a pin-jointed Warren truss with posts, which gives the example's forces; compare it with the project's.
      ru: Схема фермы утрачена. Нами принята шарнирная ферма с треугольной решёткой и стойками, дающая усилия примера; сверьте её с проектом.

  - provision: RF-S57a
    name: marks
    title: {en: Marks of the end bracing truss, ru: Марки элементов торцевой связевой фермы}
    for: [span, end_member]
    let:
      demand: >-
        max(end_truss.brace_chord_forces) if key(end_member) == "chord" else end_truss.inner_diagonal_force if
        key(end_member) == "diagonal" else kb.doubled_diagonal_share * end_truss.support_diagonal_force if
        bottom_truss.extra_diagonal else end_truss.support_diagonal_force
      needed_length: kb.post_step if key(end_member) == "chord" else kb.diagonal_length
      own: kb.struts[end_member.mark]
      for_wind: kb.struts[end_member.wind_mark].capacity
    show:
      lightest: >-
        first((each for each in keys(kb.struts) if kb.struts[each].length == needed_length and demand <=
        kb.struts[each].seismic and (not known(for_wind) or for_wind <= kb.struts[each].capacity)), mark("—"))
    require: own.length == needed_length and demand <= own.seismic and for_wind <= own.capacity
    remedy:
      - when: lightest != mark("—")
        en: Use {lightest}, the lightest adequate mark with legible figures.
        ru: Примите {lightest} — самую лёгкую подходящую марку с читаемыми данными.
      - when: not known(lightest)
        en: Take a mark {needed_length} long that carries both the seismic and the wind force.
        ru: Примите марку длиной {needed_length}, воспринимающую и сейсмическое, и ветровое усилие.
      - when: key(end_member) == "support_diagonal" and not bottom_truss.extra_diagonal
        en: No mark carries the force. Add a diagonal to the support panel, which halves it.
        ru: "Ни одна марка не воспринимает усилие. Поставьте в опорной панели дополнительный раскос: усилие уменьшится вдвое."
      - en: No mark of this length carries the force. Design the member individually.
        ru: Ни одна марка этой длины не воспринимает усилие. Проектируйте элемент индивидуально.

  - provision: RF-S57b
    for: span
    let:
      demand: end_truss.support_diagonal_force
      strongest_diagonal: >-
        max(kb.struts[each].seismic for each in keys(kb.struts) if kb.struts[each].length == kb.diagonal_length)
    require: >-
      demand <= strongest_diagonal or (bottom_truss.extra_diagonal and kb.doubled_diagonal_share * demand <=
      strongest_diagonal)
    remedy:
      - when: kb.doubled_diagonal_share * demand <= strongest_diagonal
        en: Add a diagonal to the support panel and size both for {kb.doubled_diagonal_share * demand}.
        ru: Поставьте в опорной панели дополнительный раскос и подберите оба на {kb.doubled_diagonal_share * demand}.
      - en: Even two diagonals of the range are too weak. Design the support panel individually.
        ru: Не хватает даже двух раскосов по сортаменту. Проектируйте опорную панель индивидуально.

  - provision: RF-S56a
    name: loads
    title: {en: Loads on the end truss and its neighbour, ru: Нагрузки на торцевую и смежную фермы}
    for: span
    show:
      bare_line_load: kb.dead_factor * roof_weight * building.truss_step / 2
      full_line_load: weight * building.truss_step / 2
      next_bare_line_load: kb.dead_factor * roof_weight * building.truss_step
      next_full_line_load: weight * building.truss_step
      wall_force: max(end_truss.roof_chord_forces)

  - provision: RF-S56a
    name: forces
    title: {en: Forces in a chord panel, ru: Усилия в панели пояса}
    for: chord
    ours: true
    let:
      chord_truss: end_truss_forces(chord.span, kb.post_step, kb.end_truss_depth, node_load)
      # At the 6 m step both chords are roof trusses, and the lost drawing does not say which is which.
      wall_force: >-
        max(chord_truss.roof_chord_forces[chord.panel], chord_truss.brace_chord_forces[chord.panel]) if
        building.truss_step == kb.post_step else chord_truss.roof_chord_forces[chord.panel]
    when: chord.span in building.spans and chord.panel * kb.post_step <= chord.span
    derive:
      greatest_force: chord.roof_force * weight / (kb.dead_factor * roof_weight) + wall_force
      least_force: chord.roof_force - wall_force

  - for: span
    derive:
      half_panels: counting(1, ceil(span / kb.post_step / 2))

  - provision: RF-S56b
    name: listed
    title: {en: Every chord panel is given, ru: Полнота списка панелей пояса}
    for: span
    let:
      given_panels: >-
        [each.panel for each in bottom_chords if each.span == span and not (given(each.next_truss) and
        each.next_truss)]
    require: includes(given_panels, half_panels)
    otherwise: undecided
    remedy:
      en: Add panels {without(half_panels, given_panels)} of the {span} end truss to bottom_chords.
      ru: Добавьте в bottom_chords панели {without(half_panels, given_panels)} торцевой фермы пролётом {span}.

  - provision: RF-S56b
    name: next-listed
    title: {en: Every chord panel of the next truss is given, ru: Полнота списка панелей смежной фермы}
    for: span
    when: building.truss_step == 6*m
    let:
      given_panels: >-
        [each.panel for each in bottom_chords if each.span == span and given(each.next_truss) and
        each.next_truss]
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
      short_term: >-
        interpolate(clamp(chord.slenderness, min(kb.slenderness_points), max(kb.slenderness_points)),
        kb.slenderness_points, [kb.compression_factors[each] for each in kb.slenderness_points])
    require: abs(least_force) <= short_term * chord.compression_capacity
    remedy:
      en: Change the section, or restrain the chord with extra posts or sub-bracing, to carry {abs(least_force)} in compression.
      ru: Замените сечение или раскрепите пояс стойками либо шпренгелями, чтобы он воспринимал сжатие {abs(least_force)}.

  - provision: RF-S56b
    name: joints
    title: {en: "Connections of the chord, without mкр", ru: "Прикрепление пояса, без mкр"}
    for: chord
    require: greatest_force <= chord.joint_force
    remedy:
      en: Design the connections for {greatest_force}.
      ru: Рассчитайте прикрепление на {greatest_force}.
