# What only a roof of concrete slabs needs: sheets 28, 75 and 76.
rules:
  - for: [block, span]
    when: has_slabs
    derive:
      bare_half:
        is: slab_load + 2 * upper_wall_load
        en: load of half a span without the lantern
        ru: нагрузка с половины пролёта без фонаря
      fullest_half:
        is: bare_half + transition * (unit_panel * bay_count + 2 * unit_end_panel) if has_lantern else bare_half
        en: load of half a span with a lantern along the whole block
        ru: нагрузка с половины пролёта при фонаре во весь блок

  - provision: RF-S76a
    name: count
    title: {en: Number of vertical braces, ru: Число вертикальных связей}
    for: [block, row]
    when: has_slabs
    let:
      strongest: kb.vertical_braces[kb.strongest_brace[building.truss_step], building.truss_step, "inner"]
      end_wall_share:
        is: row_share(every(half_bottom), key(row))
        symbol: S_н
        en: end-wall load on the brace
        ru: нагрузка на связь от торцевой стены
      top_limit:
        is: strongest.top / kb.top_share[building.truss_step]
        symbol: S_в,max
        en: top load that the strongest brace can take
        ru: верхняя нагрузка, допускаемая на самую мощную связь
      per_brace:
        is: min(top_limit, strongest.total - end_wall_share) if slab_case else top_limit
        symbol: S_max
        en: load that the strongest brace can take
        ru: нагрузка, допускаемая на самую мощную связь
      carried:
        is: sharing_count * per_brace
        symbol: ΣS_max
        en: load that the row's braces can take
        ru: нагрузка, допускаемая на связи ряда
        formerly: right_side
      # Where a lantern's extent is not given, no lantern and a full-length one bound the load.
      least_row_load:
        is: row_share(every(bare_half), key(row))
        symbol: S_1,min
        en: row load without the lantern
        ru: нагрузка на ряд без фонаря
      greatest_row_load:
        is: row_share(every(fullest_half), key(row))
        symbol: S_1,max
        en: row load with a lantern along the whole block
        ru: нагрузка на ряд при фонаре во весь блок
      lanterns_unbroken:
        all:
          - not any(each.broken_at_diaphragm for each in block.lanterns)
          - len(distinct([each.span for each in block.lanterns])) == len(block.lanterns)
        en: no lantern is broken
        ru: фонари не прерываются
      sizing_load:
        is: from_spans if known(from_spans) else greatest_row_load
        symbol: S_1
        en: row load for which the braces are counted
        ru: нагрузка на ряд, по которой найдено число связей
    show:
      needed_braces:
        is: max(len(end_bays), trusses_needed(sizing_load, 0*kN, per_brace))
        symbol: n_min
        en: braces of the strongest mark needed
        ru: требуемое число связей самой мощной марки
    require:
      all:
        - brace_count >= len(end_bays)
        - {when: not known(from_spans), check: least_row_load <= carried}
        - any:
            - from_spans <= carried
            - not known(from_spans) and lanterns_unbroken and greatest_row_load <= carried
    remedy:
      en: Provide at least {needed_braces} braces {kb.strongest_brace[building.truss_step]} in the row, evenly spaced, or more of a lighter mark.
      ru: Поставьте в ряду равномерно не менее {needed_braces} связей {kb.strongest_brace[building.truss_step]} или большее число более лёгких.

  - provision: RF-S76a
    name: brace
    title: {en: Loads on one brace, ru: Нагрузки на одну связь}
    for: [block, row]
    when: slab_case
    show:
      on_the_top:
        is: brace_top
        symbol: S_в
        en: load at the brace's top chord
        ru: нагрузка на верхний пояс связи
      on_both:
        is: brace_top + brace_bottom
        symbol: S
        en: sum of the loads on the brace
        ru: сумма нагрузок на связь

  - provision: RF-S76b
    name: least
    title: {en: Least number of posts, ru: Наименьшее число стоек}
    for: [block, row]
    when: slab_case
    let:
      strongest_post:
        is: max(kb.posts[each].transfer for each in keys(kb.posts) if known(kb.posts[each].transfer))
        symbol: R_max
        en: greatest legible R of the range
        ru: наибольшая читаемая R по сортаменту
    show:
      posts_of_the_strongest:
        is: ceil(transfer_total / strongest_post)
        symbol: n_p,0
        en: posts of the strongest mark needed
        ru: требуемое число стоек самой мощной марки

  - provision: RF-S76b
    name: count
    title: {en: Number of load-transfer posts, ru: Число связевых стоек}
    for: [block, row]
    when: slab_case
    let:
      needed_posts:
        is: ceil(transfer_total / kb.posts[row.post].transfer)
        symbol: n_p,min
        en: posts of this mark needed
        ru: требуемое число стоек этой марки
    require:
      all:
        - row.posts >= needed_posts
        - needed_posts <= row_posts
    remedy:
      - when: row.end_post != row.post
        en: The row has posts of two marks. Settle on one first, and find the number of posts for it.
        ru: В ряду приняты стойки двух марок. Сначала выберите одну и найдите число стоек для неё.
      - when: needed_posts > row_posts
        en: This mark needs {needed_posts} posts, and the row has {row_posts}. Take a stronger mark.
        ru: Стоек этой марки нужно {needed_posts}, а в ряду их {row_posts}. Примите более мощную марку.
      - en: If this mark stays, engage at least {needed_posts} posts, with extra struts at the column tops next to the braced bays.
        ru: При этой марке включите в работу не менее {needed_posts} стоек, поставив распорки по верху колонн в шагах, смежных со связевыми.

  - provision: RF-S76b
    name: ends
    title: {en: Posts at the end braces, ru: Стойки у торцевых связей}
    for: row
    when: has_slabs
    require: row.end_post == row.post
    remedy:
      en: The end braces have posts {row.end_post}, and the rest of the row {row.post}. Use one mark throughout, checked for the row's loads.
      ru: У торцевых связей приняты стойки {row.end_post}, в остальном ряду — {row.post}. Примите одну марку, проверенную на нагрузки ряда.

  - for: [block, row]
    when: has_slabs
    derive:
      fixing_count:
        is: min(row.slab_fixings, 2 * bay_count)
        symbol: m_r
        en: fixings that share the load, at most the slab ends in the block's line
        ru: число работающих креплений, не более числа торцов плит в ряду блока

  - provision: RF-S28
    for: [block, row]
    when: has_slabs
    let:
      line_load:
        is: from_spans if key(row) == "edge" else max(every(half_top))
        symbol: S_r
        en: load of one line of slabs
        ru: нагрузка с одного ряда плит
    show:
      weld_force:
        is: line_load / fixing_count
        symbol: S_ш
        en: force on one weld
        ru: усилие на один шов
    require: weld_force <= details.slab_weld_capacity
    remedy:
      en: Take a weld good for {weld_force} from sheet 29, or add fixings.
      ru: Примите по листу 29 шов с несущей способностью не менее {weld_force} или увеличьте число креплений.

  - provision: RF-S28
    name: wind
    title: {en: Slab welds under wind, ru: Швы крепления плит при ветре}
    for: [block, row]
    when:
      all:
        - has_slabs
        - any: [top_wind_given, weld_wind > details.slab_weld_capacity]
    ours: true
    let:
      line_wind:
        is: row_share(every(half_upper_wind), "edge") if key(row) == "edge" else max(every(half_upper_wind))
        symbol: W_r
        en: wind on one line of slabs
        ru: ветровая нагрузка на один ряд плит
      weld_wind:
        is: line_wind / fixing_count
        symbol: W_ш
        en: force from wind on one weld
        ru: усилие от ветра на один шов
    require: weld_wind <= details.slab_weld_capacity
    otherwise: undecided
    note:
      en: Sheet 28 sizes the welds for seismic load alone. The wind on the upper end wall passes through them too, so we share it in the same way.
      ru: По листу 28 швы рассчитываются только на сейсмическую нагрузку. Через них передаётся и ветер на верх торцевой стены, поэтому он распределён нами так же.
    remedy:
      en: Take a weld good for {weld_wind} from sheet 29, or add fixings.
      ru: Примите по листу 29 шов с несущей способностью не менее {weld_wind} или увеличьте число креплений.
