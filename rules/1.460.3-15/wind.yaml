# Wind on the end wall, by the example of a deck roof.
rules:
  - derive:
      wind_given:
        all:
          - given(wind.pressure) or given(site.wind_region)
          - given(wind.bottom_factor) or given(site.terrain)
        en: the wind on the wall is given
        ru: ветровая нагрузка на стену задана
      top_wind_given:
        all:
          - given(wind.pressure) or given(site.wind_region)
          - given(wind.top_factor) or given(site.terrain)
        en: the wind at the top chords is given
        ru: ветровая нагрузка на уровне верхних поясов задана

  - let:
      named_region:
        is: site.wind_region if site.wind_region != "VIII" else "VII"
        en: the site's wind region, at most the last of the table
        ru: ветровой район площадки, не выше последнего в таблице
      table_region:
        is: named_region if given(site.wind_region) else "I"
        en: wind region; with none given, the first
        ru: ветровой район; если он не задан — первый
    derive:
      code_pressure:
        is: kb.wind_pressure[table_region]
        symbol: p_0,min
        en: normative wind pressure of the region; with none given, the least
        ru: скоростной напор для района; если район не задан — наименьший

  - let:
      terrain_factors:
        is: "[kb.height_factors[site.terrain if given(site.terrain) else \"B\", each] for each in kb.wind_heights]"
        en: height factors of the terrain; with none given, the least
        ru: коэффициенты высоты для местности; если она не задана — наименьшие
      truss_top:
        is: building.height + kb.truss_depth
        symbol: H_t
        en: height to the top chords
        ru: высота до верхних поясов
    derive:
      code_bottom_factor:
        is: interpolate(building.height, kb.wind_heights, terrain_factors)
        symbol: k_b,min
        en: height factor of the code at the column tops
        ru: коэффициент высоты по нормам на уровне верха колонн
      code_top_factor:
        is: interpolate(truss_top, kb.wind_heights, terrain_factors)
        symbol: k_t,min
        en: height factor of the code at the top chords
        ru: коэффициент высоты по нормам на уровне верхних поясов
      code_lantern_factor:
        is: interpolate(truss_top + kb.lantern_height, kb.wind_heights, terrain_factors)
        symbol: k_f,min
        en: height factor of the code at the lantern's top
        ru: коэффициент высоты по нормам на уровне верха фонаря

  - provision: RF-S24
    name: pressure-claim
    title: {en: Stated wind pressure against the region, ru: Заданный скоростной напор в сравнении с ветровым районом}
    claim: wind.pressure
    require: wind.pressure >= kb.rounding * code_pressure
    remedy:
      en: Take the pressure of the site's wind region, at least {code_pressure}.
      ru: Примите скоростной напор для ветрового района площадки, не менее {code_pressure}.

  - provision: RF-S24
    name: bottom-factor-claim
    title: {en: "Stated height factor against the code: wall", ru: "Заданный коэффициент высоты в сравнении с нормами: стена"}
    claim: wind.bottom_factor
    require: wind.bottom_factor >= kb.rounding * code_bottom_factor
    remedy: &by_the_code
      en: Take the factor for this height and the site's terrain.
      ru: Примите коэффициент для этой высоты и типа местности площадки.

  - provision: RF-S24
    name: top-factor-claim
    title: {en: "Stated height factor against the code: top chords", ru: "Заданный коэффициент высоты в сравнении с нормами: верхние пояса"}
    claim: wind.top_factor
    require: wind.top_factor >= kb.rounding * code_top_factor
    remedy: *by_the_code

  - provision: RF-S24
    name: lantern-factor-claim
    title: {en: "Stated height factor against the code: lantern", ru: "Заданный коэффициент высоты в сравнении с нормами: фонарь"}
    claim: wind.lantern_factor
    require: wind.lantern_factor >= kb.rounding * code_lantern_factor
    remedy: *by_the_code

  # With no wind given these are the least that it can be, so they can show a breach but never a pass.
  - derive:
      wall_pressure:
        is: kb.wind_shape_factor * kb.wind_load_factor * stated(wind.pressure, code_pressure)
        symbol: p
        en: "design wind pressure: the stated one, else the least"
        ru: "расчётное давление ветра: заданное, иначе наименьшее"

  - derive:
      lower_pressure:
        is: wall_pressure * stated(wind.bottom_factor, code_bottom_factor)
        symbol: p_b
        en: wind pressure on the wall below the trusses
        ru: давление ветра на стену ниже ферм
      wind_node_load:
        is: lower_pressure * kb.post_step * (building.height + kb.truss_depth) / 2
        symbol: P_w
        en: wind at an end-wall post
        ru: ветровая нагрузка в узле от стойки фахверка

  - derive:
      upper_pressure:
        is: wall_pressure * stated(wind.top_factor, code_top_factor)
        symbol: p_t
        en: wind pressure at the top chords
        ru: давление ветра на уровне верхних поясов

  - derive:
      lantern_pressure:
        is: wall_pressure * stated(wind.lantern_factor, code_lantern_factor)
        symbol: p_f
        en: wind pressure on the lantern
        ru: давление ветра на фонарь

  - for: [block, span]
    derive:
      lantern_end_wind:
        is: lantern_pressure * kb.lantern_width * kb.lantern_height if has_lantern else 0*kN
        symbol: W
        en: wind on the lantern's end
        ru: ветер на торец фонаря
      half_upper_wind:
        is: (upper_pressure * span_width * (kb.truss_depth / 2 + kb.parapet) + lantern_end_wind) / 2
        en: wind on half a span at the top chords
        ru: ветер с половины пролёта по верхним поясам

  - provision: RF-S24
    name: end-wind
    title: {en: Wind on the end of a span, ru: Ветер на торец пролёта}
    for: [block, span]
    when: building.columns == "steel" and building.bridge_cranes and len(building.spans) > 1
    let:
      wind_pressure:
        is: kb.wind_shape_factor * kb.wind_load_factor * wind.pressure
        symbol: p
        en: design wind pressure
        ru: расчётное давление ветра
      lantern_area:
        is: kb.lantern_width * kb.lantern_height
        symbol: F_f
        en: area of the lantern's end
        ru: площадь торца фонаря
    derive:
      lantern_wind:
        is: wind_pressure * wind.lantern_factor * lantern_area if has_lantern else 0*kN
        symbol: W
        en: wind on the lantern's end
        ru: ветер на торец фонаря
      upper_wind:
        is: wind_pressure * wind.top_factor * span_width * (kb.truss_depth / 2 + kb.parapet)
        symbol: W_1
        en: wind on the upper end wall of the span
        ru: ветер на верх торцевой стены пролёта
      lower_wind:
        is: wind_pressure * wind.bottom_factor * span_width * (building.height + kb.truss_depth) / 2
        symbol: W_2
        en: wind on the rest of the span's end wall
        ru: ветер на остальную торцевую стену пролёта

  - for: [block, span]
    derive:
      half_wind_top:
        is: (upper_wind + lantern_wind) / 2
        en: wind of half a span at the top chords
        ru: ветер с половины пролёта по верхним поясам
      half_wind_bottom:
        is: lower_wind / 2
        en: wind of half a span at the bottom chords
        ru: ветер с половины пролёта по нижним поясам

  - for: [block, row]
    when: crane_case
    derive:
      row_wind_top:
        is: row_share(every(half_wind_top), key(row))
        symbol: W_t
        en: wind on the row at the top chords
        ru: ветер на ряд по верхним поясам
      row_wind_bottom:
        is: row_share(every(half_wind_bottom), key(row))
        symbol: W_b
        en: wind on the row at the bottom chords
        ru: ветер на ряд по нижним поясам
      wind_share:
        is: (row_wind_top + row_wind_bottom) / 2
        symbol: R_w0
        en: wind on a post of the braced panel
        ru: ветровая нагрузка на стойку связевой панели

  - for: [block, row]
    let:
      sheets: row.sheet_loads
    derive:
      wind_top:
        by: [crane_case, given(sheets.wind_top)]
        rows:
          - [true, false, row_wind_top]
          - [true, true, "max(row_wind_top, sheets.wind_top)"]
          - [false, any, sheets.wind_top]
        symbol: W_в
        en: wind at the brace's top chord
        ru: ветровая нагрузка на верхний пояс связи
      wind_bottom:
        by: [crane_case, given(sheets.wind_bottom)]
        rows:
          - [true, false, (row_wind_bottom - row_wind_top) / 2]
          - [true, true, "max((row_wind_bottom - row_wind_top) / 2, sheets.wind_bottom)"]
          - [false, any, sheets.wind_bottom]
        symbol: W_н
        en: wind at the brace's bottom chord
        ru: ветровая нагрузка на нижний пояс связи
      wind_post_load:
        by: [crane_case, given(sheets.wind_post)]
        rows:
          - [true, false, wind_share * kb.posts_of_a_panel / sharing_posts]
          - [true, true, "max(wind_share * kb.posts_of_a_panel / sharing_posts, sheets.wind_post)"]
          - [false, any, sheets.wind_post]
        symbol: R_w
        en: wind load from one post to the column bracing
        ru: ветровая нагрузка с одной стойки на связи по колоннам
