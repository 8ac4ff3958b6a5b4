# Loads on the column rows: sheets 57 to 60 and 75. Each kind of row is taken at its worst.
terms:
  crane_case: {en: a middle row of steel columns with bridge cranes, ru: средний ряд стальных колонн с мостовыми кранами}
  slab_case: {en: "a middle row of steel columns under slabs, without cranes", ru: "средний ряд стальных колонн без кранов, при плитах"}
  brace_count: {symbol: n, en: vertical braces in the row, ru: число вертикальных связей в ряду}
  span_total: {symbol: S, en: seismic load of the whole span, ru: сейсмическая нагрузка со всего пролёта}
  slab_load: {symbol: S_п, en: load of roof and snow on half a span, ru: нагрузка от покрытия и снега с половины пролёта}
  upper_wall_load: {symbol: S_тс, en: load of the upper end wall on half a span, ru: нагрузка от верха торцевой стены с половины пролёта}
  lantern_half: {symbol: S_ф, en: load of the lantern panels on half a span, ru: нагрузка от панелей фонаря с половины пролёта}
  half_top: {en: load of half a span at the top chords, ru: нагрузка с половины пролёта по верхним поясам}
  half_bottom: {symbol: S_2, en: "load of the end wall on half a span, at the bottom chords", ru: нагрузка от торцевой стены с половины пролёта по нижним поясам}
  from_spans: {symbol: S_s, en: load from the adjoining spans, ru: нагрузка с примыкающих пролётов}
  strip_load: {symbol: S_0, en: load of the roof strip over the row, ru: нагрузка с полосы покрытия над рядом}
  top_count: {symbol: n_т, en: diaphragms or ГФ trusses in the block, ru: число диафрагм или ферм ГФ в блоке}
  spans_share: {symbol: "S_1'", en: "load from the spans, on one brace", ru: нагрузка с пролётов на одну связь}
  strip_share: {symbol: "S_1''", en: "load of the strip, on one brace", ru: нагрузка с полосы над рядом на одну связь}
  row_top: {symbol: S_1, en: "load at the top chords, on one brace", ru: нагрузка по верхним поясам на одну связь}
  row_bottom: {symbol: S_т, en: "load of an end wall on the row, at the bottom chords", ru: нагрузка на ряд от торцевой стены по нижним поясам}
  side_wall_load: {symbol: S_3, en: load of the side wall on the row, ru: нагрузка на ряд от продольной стены}
  brace_top: {symbol: S_в, en: load at the brace's top chord, ru: нагрузка на верхний пояс связи}
  brace_bottom: {symbol: S_н, en: load at the brace's bottom chord, ru: нагрузка на нижний пояс связи}
  panel_post_load: {symbol: R_0, en: load on a post of the braced panel, ru: нагрузка на стойку связевой панели}
  transfer_total: {symbol: ΣR, en: load that the row's posts hand down, ru: "нагрузка, передаваемая стойками ряда"}
  post_load: {symbol: R, en: load from one post to the column bracing, ru: нагрузка с одной стойки на связи по колоннам}
  sharing_posts: {symbol: n_s, en: "posts that share the load, at most those of the block's row", ru: "число работающих стоек, не более их числа в ряду блока"}
  wind_post_load: {symbol: R_w, en: wind load from one post to the column bracing, ru: ветровая нагрузка с одной стойки на связи по колоннам}
  wind_pressure: {symbol: p, en: design wind pressure, ru: расчётное давление ветра}
  lantern_wind: {symbol: W, en: wind on the lantern's end, ru: ветер на торец фонаря}
  upper_wind: {symbol: W_1, en: wind on the upper end wall of the span, ru: ветер на верх торцевой стены пролёта}
  lower_wind: {symbol: W_2, en: wind on the rest of the span's end wall, ru: ветер на остальную торцевую стену пролёта}
  half_wind_top: {en: wind of half a span at the top chords, ru: ветер с половины пролёта по верхним поясам}
  half_wind_bottom: {en: wind of half a span at the bottom chords, ru: ветер с половины пролёта по нижним поясам}
  row_wind_top: {symbol: W_t, en: wind on the row at the top chords, ru: ветер на ряд по верхним поясам}
  row_wind_bottom: {symbol: W_b, en: wind on the row at the bottom chords, ru: ветер на ряд по нижним поясам}
  wind_top: {symbol: W_в, en: wind at the brace's top chord, ru: ветровая нагрузка на верхний пояс связи}
  wind_bottom: {symbol: W_н, en: wind at the brace's bottom chord, ru: ветровая нагрузка на нижний пояс связи}

rules:
  - for: row
    derive:
      crane_case: key(row) == "middle" and building.columns == "steel" and building.bridge_cranes
      slab_case: key(row) == "middle" and building.columns == "steel" and not building.bridge_cranes and has_slabs

  - for: block
    derive:
      brace_count: len(block.vertical_brace_bays)

  - provision: RF-S76a
    name: half-span
    title: {en: Loads of half a span, ru: Нагрузки с половины пролёта}
    for: [block, span]
    when: has_slabs
    derive:
      slab_load: unit_roof * transition * bay_count
      upper_wall_load: unit_upper_wall * transition * span_width / 2 / kb.post_step
    show:
      lower_wall: half_bottom

  - for: [block, span]
    when: has_slabs
    derive:
      lantern_half: >-
        transition * (unit_panel * extent.lantern_panels + 2 * unit_end_panel * extent.lantern_parts) if
        has_lantern else 0*kN

  - for: span
    derive:
      half_bottom: (unit_lower_wall * transition if has_slabs else node_load) * span_width / 2 / kb.post_step

  - for: [block, span]
    let:
      span_total: >-
        lantern_load + panels_load + beside_load + coefficient * weight * zone_width * (block.length -
        extent.lantern_length) if has_lantern else plain_load
    derive:
      half_top: >-
        slab_load + 2 * upper_wall_load + lantern_half if has_slabs else (span_total + kb.upper_wall_in_row *
        gable_load) / 2

  - for: [block, row]
    derive:
      from_spans: row_share(every(half_top), key(row))

  - provision: RF-S57c
    name: row
    title: {en: Loads on a row, ru: Нагрузки на ряд}
    for: [block, row]
    when: brace_count != 0 and (has_slabs or len(block.top_bracing_bays) != 0)
    let:
      strip_load: coefficient * weight * block.length * (kb.row_strip if key(row) == "middle" else kb.row_strip / 2)
      top_count: len(block.top_bracing_bays)
      spans_share: from_spans / top_count
      strip_share: strip_load / top_count
    derive:
      row_top: from_spans / brace_count if has_slabs else spans_share + strip_share
      row_bottom: row_share(every(half_bottom), key(row))

  - provision: RF-S57c
    name: side-wall
    title: {en: Load of the side wall, ru: Нагрузка от продольной стены}
    for: [block, row]
    when: key(row) == "edge" and (not building.bridge_cranes or building.upper_column_height > 0)
    show:
      side_wall_load: unit_side_wall * transition * block.length / kb.side_wall_strip

  - provision: RF-S57c
    name: brace
    title: {en: Loads on a vertical brace, ru: Нагрузки на вертикальную связь}
    for: [block, row]
    derive:
      # The braces take the whole top load in any scheme, so a figure from the sheets cannot lower it.
      brace_top: row_top if crane_case or slab_case else max(row_top, row.sheet_loads.top)
      brace_bottom: >-
        (row_bottom - row_top) / 2 if crane_case else row_bottom if slab_case else row.sheet_loads.bottom
    note:
      en: "Formulas survive only for a middle row of steel columns: with cranes, or under slabs without them. Elsewhere give the loads from sheets 58–60 of a whole copy."
      ru: "Формулы сохранились только для среднего ряда стальных колонн: с кранами или без кранов при плитах. В остальных случаях задайте нагрузки по листам 58–60 полного экземпляра."

  - provision: RF-S57c
    name: post
    title: {en: Load on a post of the braced panel, ru: Нагрузка на стойку связевой панели}
    for: [block, row]
    when: crane_case
    derive:
      panel_post_load: (row_top + row_bottom) / 2

  - for: [block, row]
    when: slab_case
    derive:
      transfer_total: from_spans + 2 * row_bottom

  - for: [block, row]
    derive:
      sharing_posts: min(row.posts, bay_count + 1)

  - for: [block, row]
    derive:
      post_load: >-
        panel_post_load * kb.posts_of_a_panel / sharing_posts if crane_case else transfer_total / sharing_posts
        if slab_case else row.sheet_loads.post

  - provision: RF-S24
    name: end-wind
    title: {en: Wind on the end of a span, ru: Ветер на торец пролёта}
    for: [block, span]
    when: building.columns == "steel" and building.bridge_cranes and len(building.spans) > 1
    let:
      wind_pressure: kb.wind_shape_factor * kb.wind_load_factor * wind.pressure
    derive:
      lantern_wind: >-
        wind_pressure * wind.lantern_factor * kb.lantern_width * kb.lantern_height if has_lantern else 0*kN
      upper_wind: wind_pressure * wind.top_factor * span_width * (kb.truss_depth / 2 + kb.parapet)
      lower_wind: wind_pressure * wind.bottom_factor * span_width * (building.height + kb.truss_depth) / 2

  - for: [block, span]
    derive:
      half_wind_top: (upper_wind + lantern_wind) / 2
      half_wind_bottom: lower_wind / 2

  - for: [block, row]
    let:
      row_wind_top: row_share(every(half_wind_top), key(row))
      row_wind_bottom: row_share(every(half_wind_bottom), key(row))
    derive:
      wind_top: row_wind_top if crane_case else row.sheet_loads.wind_top
      wind_bottom: (row_wind_bottom - row_wind_top) / 2 if crane_case else row.sheet_loads.wind_bottom
      wind_post_load: >-
        (row_wind_top + row_wind_bottom) / 2 * kb.posts_of_a_panel / sharing_posts if crane_case else
        row.sheet_loads.wind_post
