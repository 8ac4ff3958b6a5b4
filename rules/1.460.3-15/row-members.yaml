# Vertical braces, struts and posts against the ranges of sheets 23 to 26.
terms:
  brace_marks: {en: vertical braces for this truss step, ru: вертикальные связи для этого шага ферм}
  strut_marks: {en: struts for this truss step, ru: распорки для этого шага ферм}
  post_marks: {en: posts of the range, ru: стойки по сортаменту}
  limited_top: {symbol: S_в', en: part of Sв that the range limits, ru: "часть Sв, ограниченная сортаментом"}
  least_top: {symbol: "S_в,min'", en: least that the limited part of Sв can be, ru: "наименьшая возможная часть Sв, ограниченная сортаментом"}
  lightest_brace: {en: lightest adequate mark, ru: самая лёгкая подходящая марка}
  adequate_posts: {en: posts whose legible figures carry Sв and R, ru: "стойки, читаемые данные которых допускают Sв и R"}
  greatest_top: {en: greater of the seismic and wind Sв, ru: большая из сейсмической и ветровой Sв}
  strut_force: {symbol: N, en: force in the strut, ru: усилие в распорке}
  frame_posts: {en: posts whose legible figures carry the reactions, ru: "стойки, читаемые данные которых допускают реакции"}

rules:
  - derive:
      brace_marks: >-
        [each for each in keys(kb.vertical_braces) if listed(kb.vertical_braces[each, building.truss_step,
        "inner"].total)]
      strut_marks: >-
        [each for each in keys(kb.struts) if kb.struts[each].length == building.truss_step]

  - provision: RF-3.3.5
    name: brace
    title: {en: Mark of the vertical brace, ru: Марка вертикальной связи}
    for: row
    when: building.truss_step in kb.tabulated_steps
    require: row.vertical_brace in brace_marks
    remedy:
      en: Use one of {brace_marks}.
      ru: "Примите одну из марок: {brace_marks}."

  - provision: RF-3.3.5
    name: post
    title: {en: Mark of the post, ru: Марка опорной стойки}
    for: row
    let:
      post_marks: keys(kb.posts)
    require: row.post in post_marks
    remedy:
      en: Use one of {post_marks}.
      ru: "Примите одну из марок: {post_marks}."

  - provision: RF-S22
    for: row
    when: building.truss_step in kb.tabulated_steps
    require: row.strut in strut_marks
    remedy:
      en: Use {kb.least_strut[building.truss_step]}, or a stronger strut of that length where the force needs it.
      ru: Примите распорку {kb.least_strut[building.truss_step]}, а если требует усилие — более мощную той же длины.

  - provision: RF-S23a
    name: row
    title: {en: Bottom strut in a column row, ru: Нижняя распорка по ряду колонн}
    for: [block, row]
    # With cranes the example takes the least section, without a force.
    when: not crane_case
    let:
      strut_force: brace_top + brace_bottom if slab_case else row.sheet_loads.strut
    show: &lightest_strut
      lightest: >-
        first((each for each in strut_marks if known(kb.struts[each].seismic) and strut_force <=
        kb.struts[each].seismic), mark("—"))
    require: strut_force <= kb.struts[row.strut].seismic
    remedy: &take_lightest
      - when: lightest == mark("—")
        en: No mark of this length carries the force. Lessen it, or design the member individually.
        ru: Ни одна марка этой длины не воспринимает усилие. Уменьшите его или проектируйте элемент индивидуально.
      - when: known(lightest)
        en: Use {lightest}, the lightest adequate mark with legible figures.
        ru: Примите {lightest} — самую лёгкую подходящую марку с читаемыми данными.
      - en: Use one of {strut_marks}.
        ru: "Примите одну из марок: {strut_marks}."

  - provision: RF-S23a
    name: wind
    title: {en: Bottom strut in a column row under wind, ru: Нижняя распорка по ряду колонн при ветре}
    for: row
    when: not crane_case
    let:
      strut_force: row.sheet_loads.wind_strut
      lightest: >-
        first((each for each in strut_marks if known(kb.struts[each].capacity) and strut_force <=
        kb.struts[each].capacity), mark("—"))
    require: strut_force <= kb.struts[row.strut].capacity
    remedy: *take_lightest

  - provision: RF-S23a
    name: other
    title: {en: Other struts and diagonals, ru: Прочие распорки и раскосы}
    topic: other_braces
    for: brace
    let:
      own: kb.struts[brace.mark]
    show:
      lightest: >-
        first((each for each in keys(kb.struts) if kb.struts[each].length == own.length and
        known(kb.struts[each].capacity) and (not given(brace.force) or brace.force <= kb.struts[each].capacity)
        and (not given(brace.seismic_force) or brace.seismic_force <= kb.struts[each].seismic)), mark("—"))
    require: brace.force <= own.capacity and brace.seismic_force <= own.seismic
    remedy: *take_lightest

  - provision: RF-S76a
    name: top-strut
    title: {en: Strut at the post tops, ru: Распорка по верху стоек}
    for: [block, row]
    when: has_slabs
    let:
      own: kb.vertical_braces[row.vertical_brace, building.truss_step, "inner"]
      strut_force: max(brace_top, kb.top_strut_by_mark * own.top / kb.top_share[building.truss_step])
    show: *lightest_strut
    require: row.top_strut in strut_marks and strut_force <= kb.struts[row.top_strut].seismic
    remedy: *take_lightest

  - provision: RF-S24
    name: seismic
    title: {en: Vertical brace under seismic load, ru: Вертикальная связь при сейсмической нагрузке}
    for: [block, place, row]
    let:
      own: kb.vertical_braces[row.vertical_brace, building.truss_step, place]
      strongest: kb.vertical_braces[kb.strongest_brace[building.truss_step], building.truss_step, place]
      limited_top: kb.top_share[building.truss_step] * brace_top
      least_top: kb.top_share[building.truss_step] * (brace_top if given(brace_top) else row_top)
    show:
      lightest_brace: >-
        first((each for each in brace_marks if limited_top <= kb.vertical_braces[each, building.truss_step,
        place].top and abs(brace_top +
        brace_bottom) <= kb.vertical_braces[each, building.truss_step, place].total), mark("—"))
    # With no mark named, the strongest bounds it; with no loads from the sheets, the share of the top load does.
    require: >-
      limited_top <= own.top and abs(brace_top + brace_bottom) <= own.total if given(own) and given(brace_top)
      else least_top <= (own.top if given(own) else strongest.top)
      and abs(brace_top + brace_bottom) <= strongest.total and limited_top <= own.top
    remedy:
      - &take_lightest_brace
        when: lightest_brace != mark("—")
        en: Use a brace no lighter than {lightest_brace}.
        ru: Примите связь не легче {lightest_brace}.
      - when: not given(brace_top) and least_top <= strongest.top
        en: The top load alone overloads this mark. Give the loads of sheets 58–60, to learn the lightest adequate one.
        ru: Марка перегружена уже нагрузкой по верхним поясам. Задайте нагрузки по листам 58–60, чтобы узнать подходящую.
      - when: has_slabs
        en: No mark carries this load. Add vertical braces to the row.
        ru: Ни одна марка не воспринимает эту нагрузку. Увеличьте число вертикальных связей в ряду.
      - en: No mark carries this load. Add a diaphragm or ГФ truss, with vertical braces in its bay.
        ru: Ни одна марка не воспринимает эту нагрузку. Добавьте диафрагму или ферму ГФ с вертикальными связями в её шаге.

  - provision: RF-S24
    name: wind
    title: {en: Vertical brace under wind, ru: Вертикальная связь при ветре}
    for: [block, place, row]
    let:
      own: kb.vertical_braces[row.vertical_brace, building.truss_step, place]
      limited_top: kb.top_share[building.truss_step] * wind_top
    show:
      lightest_brace: >-
        first((each for each in brace_marks if limited_top <= kb.vertical_braces[each, building.truss_step,
        place].top and abs(wind_top +
        wind_bottom) <= kb.vertical_braces[each, building.truss_step, place].total), mark("—"))
    require: limited_top <= own.top and abs(wind_top + wind_bottom) <= own.total
    remedy:
      - *take_lightest_brace
      - en: No mark carries this wind load. Design the brace individually.
        ru: Ни одна марка не воспринимает эту ветровую нагрузку. Проектируйте связь индивидуально.

  - for: [block, row]
    let:
      greatest_top: max(brace_top, wind_top) if known(wind_top) else brace_top
    derive:
      adequate_posts: >-
        [each for each in keys(kb.posts) if known(kb.posts[each].top) and known(kb.posts[each].transfer) and
        kb.top_share[building.truss_step] * greatest_top <= kb.posts[each].top and (not known(post_load) or
        post_load <= kb.posts[each].transfer) and (not known(wind_post_load) or wind_post_load <=
        kb.posts[each].transfer)]

  - provision: RF-S26a
    name: top
    title: {en: Load at the post top, ru: Нагрузка на верх стойки}
    for: [block, row]
    let:
      limited_top: kb.top_share[building.truss_step] * brace_top
      least_top: kb.top_share[building.truss_step] * row_top
    require: >-
      limited_top <= kb.posts[row.post].top if given(brace_top)
      else least_top <= kb.posts[row.post].top and limited_top <= kb.posts[row.post].top
    remedy:
      - &change_the_post
        when: len(adequate_posts) != 0
        en: "Change the post. Marks that carry the loads: {adequate_posts}. See sheet 26 for which suits this row; our copy is illegible there."
        ru: "Замените стойку. По нагрузкам подходят: {adequate_posts}. Применимость марки к ряду проверьте по листу 26: в нашем экземпляре эти графы не читаются."
      - when: not given(brace_top)
        en: The top load alone overloads this mark. Give the loads of sheets 58–60, to learn which marks carry them.
        ru: Марка перегружена уже нагрузкой по верхним поясам. Задайте нагрузки по листам 58–60, чтобы узнать подходящие.
      - en: Add braced bays, so that each post takes less.
        ru: Увеличьте число связевых шагов, чтобы уменьшить нагрузку на стойку.

  - provision: RF-S26a
    name: wind
    title: {en: Post under wind, ru: Опорная стойка при ветре}
    for: [block, row]
    let:
      own: kb.posts[row.post]
      limited_top: kb.top_share[building.truss_step] * wind_top
    require: limited_top <= own.top and wind_post_load <= own.transfer
    remedy:
      - *change_the_post
      - en: Engage more posts with extra struts between the columns, or design the post individually.
        ru: Включите в работу больше стоек дополнительными распорками между колоннами или проектируйте стойку индивидуально.

  - provision: RF-S26a
    name: frame
    title: {en: Reaction in the frame's plane, ru: Реакция в плоскости рамы}
    for: row
    let:
      own: kb.posts[row.post]
      frame_posts: >-
        [each for each in keys(kb.posts) if known(kb.posts[each].frame) and known(kb.posts[each].frame_alone)
        and row.frame_reaction <= kb.posts[each].frame and row.frame_reaction_alone <=
        kb.posts[each].frame_alone]
    require: row.frame_reaction <= own.frame and row.frame_reaction_alone <= own.frame_alone
    remedy:
      - when: len(frame_posts) != 0
        en: "Change the post. Marks that carry the reactions: {frame_posts}."
        ru: "Замените стойку. По реакциям подходят: {frame_posts}."
      - en: Take a post that carries both reactions, or design it individually if the range has none.
        ru: Примите стойку, допускающую обе реакции, а если такой в сортаменте нет — проектируйте её индивидуально.

  - provision: RF-S26b
    for: [block, row]
    require: post_load <= kb.posts[row.post].transfer
    remedy:
      - when: len(adequate_posts) != 0
        en: "Engage more posts with extra struts between the columns, or change the post. Marks that carry the present loads: {adequate_posts}."
        ru: "Включите в работу больше стоек дополнительными распорками между колоннами или замените стойку. При нынешних нагрузках подходят: {adequate_posts}."
      - en: Engage more posts with extra struts between the columns, and put tension-compression column braces in the bays of the roof's braces.
        ru: Включите в работу больше стоек дополнительными распорками между колоннами, а сжато-растянутые связи по колоннам совместите со связями покрытия.
