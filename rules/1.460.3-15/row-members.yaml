# Vertical braces, struts and posts against the ranges of sheets 23 to 26.
terms:
  limited_top: {symbol: S_в', en: part of Sв that the range limits, ru: "часть Sв, ограниченная сортаментом"}
  brace_sum: {symbol: S, en: sum of the loads on the brace, ru: сумма нагрузок на связь}
  top_marks: {en: marks that carry the top load, ru: "марки, воспринимающие верхнюю нагрузку"}
  legible_posts: {en: posts with legible figures, ru: стойки с читаемыми данными}
  strut_force: {symbol: N, en: force in the strut, ru: усилие в распорке}

admissible:
  rows.edge.vertical_brace: keys(kb.vertical_braces)
  rows.middle.vertical_brace: keys(kb.vertical_braces)

rules:
  - let:
      step: building.truss_step
    derive:
      brace_marks:
        is: '[each for each in keys(kb.vertical_braces) if listed(kb.vertical_braces[each, step, "inner"].total)]'
        en: vertical braces for this truss step
        ru: вертикальные связи для этого шага ферм
      strut_marks:
        is: "[each for each in keys(kb.struts) if kb.struts[each].length == step]"
        en: struts for this truss step
        ru: распорки для этого шага ферм

  - derive:
      legible_struts:
        is: "[each for each in strut_marks if known(kb.struts[each].capacity)]"
        en: struts with legible figures
        ru: распорки с читаемыми данными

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
      post_marks:
        is: keys(kb.posts)
        en: posts of the range
        ru: стойки по сортаменту
    require: row.post in post_marks
    remedy:
      en: Use one of {post_marks}.
      ru: "Примите одну из марок: {post_marks}."

  - provision: RF-3.3.5
    name: post-use
    title: {en: Where each post applies, ru: Область применения стоек}
    manual: true
    note:
      en: Check by sheet 26 that each post's mark suits its row and setting-out. Those columns are illegible in our copy, so only the loads are checked.
      ru: Проверьте по листу 26, что марки стоек отвечают ряду и привязке. В имеющейся копии эти графы не читаются, поэтому проверены только нагрузки.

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
    when: not crane_case or given(row.sheet_loads.strut)
    let:
      strut_force:
        by: [slab_case, given(row.sheet_loads.strut)]
        rows:
          - [true, false, brace_top + brace_bottom]
          - [true, true, "max(brace_top + brace_bottom, row.sheet_loads.strut)"]
          - [false, any, row.sheet_loads.strut]
    show: &lightest_strut
      lightest: first((each for each in legible_struts if strut_force <= kb.struts[each].seismic), mark("—"))
    require: strut_force <= kb.struts[row.strut].seismic
    remedy: &take_lightest
      - when: lightest == mark("—")
        en: No mark of this length carries the force. Lessen it, or design the member individually.
        ru: Ни одна марка этой длины не воспринимает усилие. Уменьшите его или запроектируйте элемент индивидуально.
      - when: known(lightest)
        en: Use {lightest}, the lightest adequate mark with legible figures.
        ru: Примите {lightest} — самую лёгкую подходящую марку с читаемыми данными.
      - en: Use one of {strut_marks}.
        ru: "Примите одну из марок: {strut_marks}."

  - provision: RF-S23a
    name: wind
    title: {en: Bottom strut in a column row under wind, ru: Нижняя распорка по ряду колонн при ветре}
    for: row
    when: not crane_case or given(row.sheet_loads.wind_strut)
    let:
      strut_force: row.sheet_loads.wind_strut
      lightest: first((each for each in legible_struts if strut_force <= kb.struts[each].capacity), mark("—"))
    require: strut_force <= kb.struts[row.strut].capacity
    remedy: *take_lightest

  - provision: RF-S23a
    name: overflow
    title: {en: Strut that brings the load to further posts, ru: "Распорка, передающая нагрузку на дополнительные стойки"}
    for: [block, row]
    when: crane_case and row.posts > kb.posts_of_a_panel
    ours: true
    let:
      own: kb.struts[row.strut]
      post_limit: kb.posts[row.post].transfer
      seismic_overflow:
        is: strut_overflow(loaded_bays, bay_count, row_top, row_bottom, post_limit)
        symbol: N
        en: seismic load that the braced panels' own posts cannot take
        ru: сейсмическая нагрузка сверх допускаемой на стойки связевых панелей
      wind_overflow:
        is: kb.posts_of_a_panel * max(wind_share - post_limit, 0*kN)
        symbol: N_w
        en: wind that the end panel's own posts cannot take
        ru: ветровая нагрузка сверх допускаемой на стойки торцевой панели
    require:
      all:
        - seismic_overflow <= own.seismic
        - {when: known(wind_share), check: wind_overflow <= own.capacity}
    otherwise: undecided
    note:
      en: The example takes the least strut without a force. By statics, whatever the braced panels' own posts cannot take must leave by the struts beside them.
      ru: В примере принята наименьшая распорка без расчёта. По условию равновесия всё, чего не воспринимают стойки связевых панелей, уходит через примыкающие распорки.
    remedy:
      en: Take a stronger strut or post, or show by calculation how the load reaches the further posts.
      ru: Примите более мощную распорку или стойку либо покажите расчётом, как нагрузка передаётся на дополнительные стойки.

  - provision: RF-S23a
    name: other
    title: {en: Other struts and diagonals, ru: Прочие распорки и раскосы}
    topic: other_braces
    for: brace
    let:
      own: kb.struts[brace.mark]
      fitting_marks: "[each for each in keys(kb.struts) if kb.struts[each].length == own.length]"
      like_struts:
        is: "[each for each in fitting_marks if known(kb.struts[each].capacity)]"
        en: marks of this length with legible figures
        ru: марки этой длины с читаемыми данными
      basic_marks:
        is: "[each for each in like_struts if not given(brace.force) or brace.force <= kb.struts[each].capacity]"
        en: marks that carry the basic combination
        ru: марки, воспринимающие основное сочетание
      seismic_demand:
        is: brace.seismic_force if given(brace.seismic_force) else 0*kN
        en: "compression in the seismic combination, where given"
        ru: "сжатие при особом сочетании, если оно задано"
    show:
      lightest: first((each for each in basic_marks if seismic_demand <= kb.struts[each].seismic), mark("—"))
    require:
      all:
        - brace.force <= own.capacity
        - brace.seismic_force <= own.seismic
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
      step: building.truss_step
      own: kb.vertical_braces[row.vertical_brace, step, place]
      strongest: kb.vertical_braces[kb.strongest_brace[step], step, place]
      limited_top: kb.top_share[step] * brace_top
      brace_sum: {is: abs(brace_top + brace_bottom), formerly: left_side}
      top_marks: &for_the_top "[each for each in brace_marks if limited_top <= kb.vertical_braces[each, step, place].top]"
    show: &lightest_brace
      lightest_brace:
        is: first((each for each in top_marks if brace_sum <= kb.vertical_braces[each, step, place].total), mark("—"))
        en: lightest adequate mark
        ru: самая лёгкая подходящая марка
    require: &within_both
      all:
        - limited_top <= own.top
        - brace_sum <= own.total
    remedy:
      - &take_lightest_brace
        when: lightest_brace != mark("—")
        en: Use a brace no lighter than {lightest_brace}.
        ru: Примите связь не легче {lightest_brace}.
      - when: not given(brace_top) and kb.top_share[step] * row_top <= strongest.top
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
      step: building.truss_step
      own: kb.vertical_braces[row.vertical_brace, step, place]
      limited_top: kb.top_share[step] * wind_top
      brace_sum: {is: abs(wind_top + wind_bottom), formerly: left_side}
      top_marks: *for_the_top
    show: *lightest_brace
    require: *within_both
    remedy:
      - *take_lightest_brace
      - en: No mark carries this wind load. Design the brace individually.
        ru: Ни одна марка не воспринимает эту ветровую нагрузку. Запроектируйте связь индивидуально.

  - for: [block, row]
    let:
      greatest_top:
        is: max(brace_top, wind_top) if known(wind_top) else brace_top
        en: greater of the seismic and wind Sв
        ru: большая из сейсмической и ветровой Sв
      limited_top: kb.top_share[building.truss_step] * greatest_top
      greatest_transfer:
        is: max(post_load if known(post_load) else 0*kN, wind_post_load if known(wind_post_load) else 0*kN)
        symbol: R_max
        en: greater of the seismic and wind R
        ru: большая из сейсмической и ветровой R
      legible_posts: "[each for each in keys(kb.posts) if known(kb.posts[each].top + kb.posts[each].transfer)]"
      top_marks: "[each for each in legible_posts if limited_top <= kb.posts[each].top]"
    derive:
      adequate_posts:
        is: "[each for each in top_marks if greatest_transfer <= kb.posts[each].transfer]"
        en: posts whose legible figures carry Sв and R
        ru: стойки, читаемые данные которых допускают Sв и R

  - provision: RF-S26a
    name: top
    title: {en: Load at the post top, ru: Нагрузка на верх стойки}
    for: [block, row]
    let:
      limited_top: kb.top_share[building.truss_step] * brace_top
    require: limited_top <= kb.posts[row.post].top
    remedy:
      - &change_the_post
        when: len(adequate_posts) != 0
        en: "Change the post. Marks that carry the loads: {adequate_posts}. See sheet 26 for which suits this row; our copy is illegible there."
        ru: "Замените стойку. По нагрузкам подходят: {adequate_posts}. Применимость марки к ряду проверьте по листу 26: в имеющейся копии эти графы не читаются."
      - when: not given(brace_top)
        en: The top load alone overloads this mark. Give the loads of sheets 58–60, to learn which marks carry them.
        ru: Марка перегружена уже нагрузкой по верхним поясам. Задайте нагрузки по листам 58–60, чтобы узнать подходящие.
      - en: Add braced bays, so that each post takes less.
        ru: Увеличьте число связевых шагов, чтобы уменьшить нагрузку на стойку.

  - provision: RF-S26a
    name: shared
    title: {en: Load at the top of a post between two braced bays, ru: Нагрузка на верх стойки между двумя связевыми шагами}
    for: [block, row]
    when: has_deck and any(bay + 1 in loaded_bays for bay in loaded_bays)
    ours: true
    require: brace_top <= kb.posts[row.post].top
    otherwise: undecided
    note:
      en: Each braced bay hands half of Sв to each of its posts, so the post between two takes the whole. The series' examples have no such post.
      ru: Каждый связевой шаг передаёт на свои стойки по половине Sв, поэтому стойка между двумя такими шагами воспринимает её целиком. В примерах серии таких стоек нет.
    remedy:
      en: Move the braced bays apart, or take a post good for {brace_top} at its top.
      ru: Разнесите связевые шаги или примите стойку, допускающую нагрузку на верх {brace_top}.

  - provision: RF-S26a
    name: wind
    title: {en: Post under wind, ru: Опорная стойка при ветре}
    for: [block, row]
    let:
      own: kb.posts[row.post]
      limited_top: kb.top_share[building.truss_step] * wind_top
    require:
      all:
        - limited_top <= own.top
        - wind_post_load <= own.transfer
    remedy:
      - *change_the_post
      - en: Engage more posts with extra struts between the columns, or design the post individually.
        ru: Включите в работу больше стоек дополнительными распорками между колоннами или запроектируйте стойку индивидуально.

  - provision: RF-S26a
    name: frame
    title: {en: Reaction in the frame's plane, ru: Реакция в плоскости рамы}
    for: row
    let:
      own: kb.posts[row.post]
      legible_posts: "[each for each in keys(kb.posts) if known(kb.posts[each].frame + kb.posts[each].frame_alone)]"
      joint_marks:
        is: "[each for each in legible_posts if row.frame_reaction <= kb.posts[each].frame]"
        en: posts that carry the reaction with R and Sв
        ru: стойки, допускающие реакцию совместно с R и Sв
      frame_posts:
        is: "[each for each in joint_marks if row.frame_reaction_alone <= kb.posts[each].frame_alone]"
        en: posts whose legible figures carry the reactions
        ru: стойки, читаемые данные которых допускают реакции
    require:
      all:
        - row.frame_reaction <= own.frame
        - row.frame_reaction_alone <= own.frame_alone
    remedy:
      - when: len(frame_posts) != 0
        en: "Change the post. Marks that carry the reactions: {frame_posts}."
        ru: "Замените стойку. По реакциям подходят: {frame_posts}."
      - en: Take a post that carries both reactions, or design it individually if the range has none.
        ru: Примите стойку, допускающую обе реакции, а если такой в сортаменте нет — запроектируйте её индивидуально.

  - provision: RF-S26b
    for: [block, row]
    require:
      all:
        - post_load <= kb.posts[row.post].transfer
        - when: not given(post_load) and known(least_post_load)
          check: least_post_load <= kb.posts[row.post].transfer
          en: the row's whole load on all its posts
          ru: полная нагрузка на ряд при работе всех его стоек
    remedy:
      - when: len(adequate_posts) != 0
        en: "Engage more posts with extra struts between the columns, or change the post. Marks that carry the present loads: {adequate_posts}."
        ru: "Включите в работу больше стоек дополнительными распорками между колоннами или замените стойку. При нынешних нагрузках подходят: {adequate_posts}."
      - en: Engage more posts with extra struts between the columns, and put tension-compression column braces in the bays of the roof's braces.
        ru: Включите в работу больше стоек дополнительными распорками между колоннами, а сжато-растянутые связи по колоннам совместите со связями покрытия.
