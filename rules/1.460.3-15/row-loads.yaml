# Loads on the column rows: sheets 57 to 60 and 75. Each kind of row is taken at its worst.
rules:
  - for: row
    derive:
      crane_case:
        is: key(row) == "middle" and building.columns == "steel" and building.bridge_cranes
        en: a middle row of steel columns with bridge cranes
        ru: средний ряд стальных колонн с мостовыми кранами
      slab_case:
        is: key(row) == "middle" and building.columns == "steel" and not building.bridge_cranes and has_slabs
        en: a middle row of steel columns under slabs, without cranes
        ru: средний ряд стальных колонн без кранов, при плитах
      has_formulas:
        is: crane_case or slab_case
        en: the row's formulas survive
        ru: формулы для этого ряда сохранились

  - for: block
    derive:
      brace_count:
        is: len(block.vertical_brace_bays)
        symbol: n
        en: vertical braces in the row
        ru: число вертикальных связей в ряду

  - provision: RF-S76a
    name: half-span
    title: {en: Loads of half a span, ru: Нагрузки с половины пролёта}
    for: [block, span]
    when: has_slabs
    derive:
      slab_load:
        is: unit_roof * transition * bay_count
        symbol: S_п
        en: load of roof and snow on half a span
        ru: нагрузка от покрытия и снега с половины пролёта
      upper_wall_load:
        is: unit_upper_wall * transition * span_width / 2 / kb.post_step
        symbol: S_тс
        en: load of the upper end wall on half a span
        ru: нагрузка от верха торцевой стены с половины пролёта
    show:
      lower_wall: half_bottom

  - for: [block, span]
    when: has_slabs
    derive:
      lantern_half:
        by: [has_lantern]
        rows:
          - [false, 0*kN]
          - [true, transition * (unit_panel * extent.lantern_panels + 2 * unit_end_panel * extent.lantern_parts)]
        symbol: S_ф
        en: load of the lantern panels on half a span
        ru: нагрузка от панелей фонаря с половины пролёта

  - for: span
    derive:
      half_bottom:
        is: (unit_lower_wall * transition if has_slabs else node_load) * span_width / 2 / kb.post_step
        symbol: S_2
        en: load of the end wall on half a span, at the bottom chords
        ru: нагрузка от торцевой стены с половины пролёта по нижним поясам

  - for: [block, span]
    let:
      front_roof:
        is: coefficient * weight * zone_width * (block.length - extent.lantern_length)
        symbol: S_f
        en: load of all the roof in line with the lantern
        ru: нагрузка со всего покрытия в створе фонаря
      span_total:
        is: lantern_load + panels_load + beside_load + front_roof if has_lantern else plain_load
        symbol: S
        en: seismic load of the whole span
        ru: сейсмическая нагрузка со всего пролёта
    derive:
      half_roof:
        is: slab_load + 2 * upper_wall_load + lantern_half if has_slabs else span_total / 2
        en: load of half a span at the top chords, without what the readings dispute
        ru: нагрузка с половины пролёта по верхним поясам без спорной части

  - for: [block, span]
    derive:
      half_top:
        is: half_roof if has_slabs else half_roof + kb.upper_wall_in_row * gable_load / 2
        en: load of half a span at the top chords
        ru: нагрузка с половины пролёта по верхним поясам

  - for: [block, row]
    let:
      strip_width:
        is: kb.row_strip if key(row) == "middle" else kb.row_strip / 2
        symbol: b_r
        en: width of roof that loads the row directly
        ru: ширина покрытия, нагружающего ряд напрямую
    derive:
      strip_load:
        is: 0*kN if has_slabs else coefficient * weight * block.length * strip_width
        symbol: S_0
        en: load of the roof strip over the row
        ru: нагрузка с полосы покрытия над рядом

  - for: [block, row]
    derive:
      from_spans:
        is: row_share(every(half_top), key(row))
        symbol: S_s
        en: load from the adjoining spans
        ru: нагрузка с примыкающих пролётов

  - provision: RF-S57c
    name: row
    title: {en: Loads on a row, ru: Нагрузки на ряд}
    for: [block, row]
    when: brace_count != 0 and (has_slabs or len(block.top_bracing_bays) != 0)
    let:
      spans_share:
        is: from_spans / sharing_count
        symbol: S_1'
        en: load from the spans, on one brace
        ru: нагрузка с пролётов на одну связь
      strip_share:
        is: strip_load / sharing_count
        symbol: S_1''
        en: load of the strip, on one brace
        ru: нагрузка с полосы над рядом на одну связь
    derive:
      row_top:
        is: spans_share if has_slabs else spans_share + strip_share
        symbol: S_1
        en: load at the top chords, on one brace
        ru: нагрузка по верхним поясам на одну связь
      row_bottom:
        is: row_share(every(half_bottom), key(row))
        symbol: S_т
        en: load of an end wall on the row, at the bottom chords
        ru: нагрузка на ряд от торцевой стены по нижним поясам

  - provision: RF-S57c
    name: side-wall
    title: {en: Load of the side wall, ru: Нагрузка от продольной стены}
    for: [block, row]
    when: key(row) == "edge" and (not building.bridge_cranes or building.upper_column_height > 0)
    derive:
      side_wall_load:
        is: unit_side_wall * transition * block.length / kb.side_wall_strip
        symbol: S_3
        en: load of the side wall on the row
        ru: нагрузка на ряд от продольной стены

  - provision: RF-S57c
    name: brace
    title: {en: Loads on a vertical brace, ru: Нагрузки на вертикальную связь}
    for: [block, row]
    let:
      sheets: row.sheet_loads
    derive:
      # The braces take the whole top load in any scheme, so a figure from the sheets cannot lower it.
      brace_top:
        is: row_top if has_formulas and not given(sheets.top) else max(row_top, sheets.top)
        symbol: S_в
        en: load at the brace's top chord
        ru: нагрузка на верхний пояс связи
      brace_bottom:
        by: [crane_case, slab_case, given(sheets.bottom)]
        rows:
          - [true, any, false, (row_bottom - row_top) / 2]
          - [true, any, true, "max((row_bottom - row_top) / 2, sheets.bottom)"]
          - [false, true, false, row_bottom]
          - [false, true, true, "max(row_bottom, sheets.bottom)"]
          - [false, false, any, sheets.bottom]
        symbol: S_н
        en: load at the brace's bottom chord
        ru: нагрузка на нижний пояс связи
    note:
      en: "Formulas survive only for a middle row of steel columns: with cranes, or under slabs without them. Elsewhere give the loads from sheets 58–60 of a whole copy."
      ru: "Формулы сохранились только для среднего ряда стальных колонн: с кранами или без кранов при плитах. В остальных случаях задайте нагрузки по листам 58–60 бумажного экземпляра."

  - provision: RF-S57c
    name: post
    title: {en: Load on a post of the braced panel, ru: Нагрузка на стойку связевой панели}
    for: [block, row]
    when: crane_case
    derive:
      panel_post_load:
        is: (row_top + row_bottom) / 2
        symbol: R_0
        en: load on a post of the braced panel
        ru: нагрузка на стойку связевой панели

  - for: [block, row]
    when: slab_case
    derive:
      transfer_total:
        is: from_spans + 2 * row_bottom
        symbol: ΣR
        en: load that the row's posts hand down
        ru: нагрузка, передаваемая стойками ряда

  - for: [block, row]
    let:
      on_sub_trusses:
        all:
          - key(row) == "middle"
          - building.truss_step == kb.sub_truss_step
          - given(building.sub_trusses) and building.sub_trusses
        en: every second truss rests on a sub-truss
        ru: каждая вторая ферма опирается на подстропильную
    derive:
      row_posts:
        is: ceil(bay_count / 2) + 1 if on_sub_trusses else bay_count + 1
        symbol: n_r
        en: posts on columns in the block's row
        ru: число стоек на колоннах в ряду блока
        formerly: right_side

  - for: [block, row]
    derive:
      sharing_posts:
        is: min(row.posts, row_posts)
        symbol: n_s
        en: posts that share the load, at most those of the block's row
        ru: число работающих стоек, не более их числа в ряду блока

  - for: [block, row]
    let:
      crowded_load:
        is: busiest_post(loaded_bays, bay_count, sharing_posts, row_posts, row_top, row_bottom)
        symbol: R_1
        en: load on a post where panels share posts, each counted once
        ru: нагрузка на стойку, когда стойки общие для нескольких панелей
      sheets: row.sheet_loads
    derive:
      post_load:
        by: [crane_case, slab_case, given(sheets.post)]
        rows:
          - [true, any, false, "max(panel_post_load * kb.posts_of_a_panel / sharing_posts, crowded_load)"]
          - [true, any, true, "max(panel_post_load * kb.posts_of_a_panel / sharing_posts, crowded_load, sheets.post)"]
          - [false, true, false, transfer_total / sharing_posts]
          - [false, true, true, "max(transfer_total / sharing_posts, sheets.post)"]
          - [false, false, any, sheets.post]
        symbol: R
        en: load from one post to the column bracing
        ru: нагрузка с одной стойки на связи по колоннам
