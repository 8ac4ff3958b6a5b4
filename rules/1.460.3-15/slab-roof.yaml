# What only a roof of concrete slabs needs: sheets 28, 75 and 76.
terms:
  per_brace: {symbol: S_max, en: load that the strongest brace can take, ru: "нагрузка, допускаемая на самую мощную связь"}
  bare_half: {en: load of half a span without the lantern, ru: нагрузка с половины пролёта без фонаря}
  fullest_half: {en: load of half a span with a lantern along the whole block, ru: нагрузка с половины пролёта при фонаре во весь блок}
  least_row_load: {symbol: "S_1,min", en: row load without the lantern, ru: нагрузка на ряд без фонаря}
  greatest_row_load: {symbol: "S_1,max", en: row load with a lantern along the whole block, ru: нагрузка на ряд при фонаре во весь блок}
  needed_braces: {symbol: n_min, en: braces of the strongest mark needed, ru: требуемое число связей самой мощной марки}
  needed_posts: {symbol: "n_p,min", en: posts of this mark needed, ru: требуемое число стоек этой марки}
  posts_of_the_strongest: {symbol: "n_p,0", en: posts of the strongest mark needed, ru: требуемое число стоек самой мощной марки}
  strongest_post: {symbol: R_max, en: greatest legible R of the range, ru: наибольшая читаемая R по сортаменту}
  line_load: {symbol: S_r, en: load of one line of slabs, ru: нагрузка с одного ряда плит}
  weld_force: {symbol: S_ш, en: force on one weld, ru: усилие на один шов}
  end_wall_share: {symbol: S_н, en: end-wall load on the brace, ru: нагрузка на связь от торцевой стены}
  lanterns_unbroken: {en: no lantern is broken, ru: фонари не прерываются}
  on_the_top: {symbol: S_в, en: load at the brace's top chord, ru: нагрузка на верхний пояс связи}
  on_both: {symbol: S, en: sum of the loads on the brace, ru: сумма нагрузок на связь}

rules:
  - for: [block, span]
    when: has_slabs
    derive:
      bare_half: slab_load + 2 * upper_wall_load
      fullest_half: >-
        bare_half + transition * (unit_panel * bay_count + 2 * unit_end_panel) if has_lantern else bare_half

  - provision: RF-S76a
    name: count
    title: {en: Number of vertical braces, ru: Число вертикальных связей}
    for: [block, row]
    when: has_slabs
    let:
      strongest: kb.vertical_braces[kb.strongest_brace[building.truss_step], building.truss_step, "inner"]
      end_wall_share: row_share(every(half_bottom), key(row))
      per_brace: >-
        min(strongest.top / kb.top_share[building.truss_step], strongest.total - end_wall_share) if slab_case
        else strongest.top / kb.top_share[building.truss_step]
      least_row_load: row_share(every(bare_half), key(row))
      greatest_row_load: row_share(every(fullest_half), key(row))
      lanterns_unbroken: >-
        not any(each.broken_at_diaphragm for each in block.lanterns) and len(distinct([each.span for each in
        block.lanterns])) == len(block.lanterns)
    show:
      needed_braces: >-
        max(len(end_bays), trusses_needed(from_spans if known(from_spans) else greatest_row_load, 0*kN,
        per_brace))
    # Where a lantern's extent is not given, no lantern and a full-length one bound the load.
    require: >-
      brace_count >= len(end_bays) and (from_spans <= brace_count * per_brace if known(from_spans) else
      least_row_load <= brace_count * per_brace and ((lanterns_unbroken and greatest_row_load <= brace_count *
      per_brace) or from_spans <= brace_count * per_brace))
    remedy:
      en: Provide at least {needed_braces} braces {kb.strongest_brace[building.truss_step]} in the row, evenly spaced, or more of a lighter mark.
      ru: Поставьте в ряду равномерно не менее {needed_braces} связей {kb.strongest_brace[building.truss_step]} или большее число более лёгких.

  - provision: RF-S76a
    name: brace
    title: {en: Loads on one brace, ru: Нагрузки на одну связь}
    for: [block, row]
    when: slab_case
    show:
      on_the_top: from_spans / brace_count if brace_count != 0 else brace_top
      on_both: brace_top + brace_bottom

  - provision: RF-S76b
    name: least
    title: {en: Least number of posts, ru: Наименьшее число стоек}
    for: [block, row]
    when: slab_case
    let:
      strongest_post: max(kb.posts[each].transfer for each in keys(kb.posts) if known(kb.posts[each].transfer))
    show:
      posts_of_the_strongest: ceil(transfer_total / strongest_post)

  - provision: RF-S76b
    name: count
    title: {en: Number of load-transfer posts, ru: Число связевых стоек}
    for: [block, row]
    when: slab_case
    let:
      needed_posts: ceil(transfer_total / kb.posts[row.post].transfer)
    require: row.posts >= needed_posts and needed_posts <= bay_count + 1
    remedy:
      - when: needed_posts > bay_count + 1
        en: This mark needs {needed_posts} posts, and the row has {bay_count + 1}. Take a stronger mark.
        ru: Стоек этой марки нужно {needed_posts}, а в ряду их {bay_count + 1}. Примите более мощную марку.
      - en: Engage at least {needed_posts} posts, with extra struts at the column tops next to the braced bays.
        ru: Включите в работу не менее {needed_posts} стоек, поставив распорки по верху колонн в шагах, смежных со связевыми.

  - provision: RF-S76b
    name: ends
    title: {en: Posts at the end braces, ru: Стойки у торцевых связей}
    for: row
    when: has_slabs
    require: row.end_post == row.post
    remedy:
      en: Use {row.post} at the end braces too.
      ru: Примите у торцевых связей ту же марку {row.post}.

  - provision: RF-S28
    for: [block, row]
    when: has_slabs
    let:
      line_load: from_spans if key(row) == "edge" else max(every(half_top))
    show:
      weld_force: line_load / row.slab_fixings
    require: weld_force <= details.slab_weld_capacity
    remedy:
      en: Take a weld good for {weld_force} from sheet 29, or add fixings.
      ru: Примите по листу 29 шов с несущей способностью не менее {weld_force} или увеличьте число креплений.
