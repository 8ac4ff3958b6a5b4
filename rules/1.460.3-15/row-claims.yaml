# What a design quotes from the lost sheets 58 to 60 and from its frame analysis, held against the row's statics.
rules:
  # Loads are added span by span, since the worst top load and the worst wall may belong to different rows.
  - for: [block, span]
    when: sharing_count != 0
    derive:
      half_panel:
        is: half_roof / sharing_count + half_bottom
        en: load of half a span on the end panel
        ru: нагрузка с половины пролёта на торцевую панель
      half_total:
        is: half_roof + 2 * half_bottom
        en: whole load of half a span
        ru: полная нагрузка с половины пролёта

  - for: [block, row]
    when: sharing_count != 0
    derive:
      least_top:
        is: (row_share(every(half_roof), key(row)) + strip_load) / sharing_count
        symbol: "S_1,min"
        en: least load at the top of one brace
        ru: наименьшая нагрузка на верх одной связи
      end_panel_load:
        is: row_share(every(half_panel), key(row)) + strip_load / sharing_count
        symbol: S_p
        en: load of roof and end wall on the end panel
        ru: нагрузка от покрытия и торцевой стены на торцевую панель

  - for: [block, row]
    derive:
      side_total:
        is: side_wall_load if key(row) == "edge" else 0*kN
        symbol: S_3
        en: load of the side wall on the row
        ru: нагрузка на ряд от продольной стены

  # Concrete columns take a part of the load without any bracing, so each of their posts may serve.
  - for: [block, row]
    derive:
      posts_limit:
        by: [building.columns == "steel" and given(row.posts), has_slabs and not building.bridge_cranes]
        rows:
          - [false, any, row_posts]
          - [true, true, sharing_posts]
          - [true, false, "min(row.posts * loaded_count, row_posts)"]
        symbol: n_max
        en: most posts that can share the load
        ru: наибольшее число работающих стоек

  - for: [block, row]
    when: not has_formulas and sharing_count != 0
    let:
      row_total:
        is: row_share(every(half_total), key(row)) + strip_load + side_total
        symbol: ΣS
        en: whole seismic load of the row
        ru: полная сейсмическая нагрузка на ряд
    derive:
      least_post_load:
        is: row_total / posts_limit
        symbol: R_min
        en: least load on the most loaded post
        ru: наименьшая нагрузка на самую нагруженную стойку

  - provision: RF-S57c
    name: top-claim
    title: {en: Stated Sв against the roof's load, ru: Заданная Sв в сравнении с нагрузкой от покрытия}
    for: [block, row]
    claim: row.sheet_loads.top
    when: not has_formulas
    require: row.sheet_loads.top >= kb.rounding * least_top
    note: &whole_top
      en: Nothing but the vertical braces can bring the load down from the top chords.
      ru: С уровня верхних поясов нагрузку передают только вертикальные связи.
    remedy: &by_the_sheets
      en: Work the row's loads out again by sheets 58–60, for the worst block.
      ru: Пересчитайте нагрузки на ряд по листам 58–60 для наиболее нагруженного блока.

  - provision: RF-S57c
    name: bottom-claim
    title: {en: Stated Sв + Sн against the row's loads, ru: Заданная сумма Sв + Sн в сравнении с нагрузками на ряд}
    for: [block, row]
    claim: row.sheet_loads.bottom
    when: not has_formulas
    let:
      least_sum:
        by: [building.columns, building.bridge_cranes]
        rows:
          - [steel, true, end_panel_load / 2]
          - [steel, false, end_panel_load]
          - [concrete, any, least_top / 2]
        symbol: S_min
        en: least sum of the loads on an end brace
        ru: наименьшая сумма нагрузок на торцевую связь
    require: brace_top + row.sheet_loads.bottom >= kb.rounding * least_sum
    note: &by_the_examples
      en: For steel columns the bound is the examples' formula, to which an edge row only adds. On concrete ones the top load still leaves by the chord's two ends.
      ru: Для стальных колонн граница — формула из примеров; крайний ряд нагрузку только добавляет. При железобетонных верхняя нагрузка всё равно уходит через два конца пояса.
    remedy: *by_the_sheets

  - provision: RF-S57c
    name: post-claim
    title: {en: Stated R against the row's whole load, ru: Заданная R в сравнении с полной нагрузкой на ряд}
    for: [block, row]
    claim: row.sheet_loads.post
    when: not has_formulas
    require:
      all:
        - check: row.sheet_loads.post >= kb.rounding * least_post_load
          en: the row's whole load on all its posts
          ru: полная нагрузка на ряд при работе всех его стоек
        - when: &counted_posts building.columns == "steel" and given(row.posts)
          check: row.sheet_loads.post >= kb.rounding * end_panel_load / sharing_posts
          en: the end panel's load on the stated posts
          ru: нагрузка с торцевой панели на заданное число стоек
    note: &through_the_posts
      en: The whole load of the row reaches the columns through its posts.
      ru: Вся нагрузка на ряд передаётся на колонны через его стойки.
    remedy: *by_the_sheets

  - provision: RF-S57c
    name: strut-claim
    title: {en: Stated force in a strut against the row's loads, ru: Заданное усилие в распорке в сравнении с нагрузками на ряд}
    for: [block, row]
    claim: row.sheet_loads.strut
    when: not has_formulas
    let:
      free_posts:
        is: max(gaps_between(block.vertical_brace_bays, bay_count - 1), 2) - 2
        symbol: n_f
        en: posts in the longest run between braces
        ru: число стоек на наибольшем участке между связями
      from_side_wall:
        is: side_total / bay_count * free_posts / 2
        symbol: N_3
        en: load of the side wall that a strut brings to a braced bay
        ru: нагрузка от продольной стены, передаваемая распоркой к связевому шагу
      per_post:
        is: row.sheet_loads.post / kb.rounding
        symbol: R_0
        en: stated R, with the allowance for rounding
        ru: заданная R с поправкой на округление
      overflow:
        is: strut_overflow(loaded_bays, bay_count, least_top, end_panel_load - least_top, per_post)
        symbol: N_1
        en: load that the braced panels' own posts do not take
        ru: нагрузка, не воспринятая стойками связевых панелей
      least_strut_force:
        by: [building.columns, building.bridge_cranes]
        rows:
          - [steel, true, from_side_wall]
          - [steel, false, "max(end_panel_load, from_side_wall)"]
          - [concrete, any, 0*kN]
        symbol: N_min
        en: least force in the most loaded strut
        ru: наименьшее усилие в самой нагруженной распорке
    require:
      all:
        - check: row.sheet_loads.strut >= kb.rounding * least_strut_force
          en: what the struts bring to the braced bays
          ru: нагрузка, которую распорки передают к связевым шагам
        - when: given(row.sheet_loads.post)
          check: row.sheet_loads.strut >= kb.rounding * overflow
          en: what the braced panels' posts do not take leaves by the struts
          ru: нагрузка, не воспринятая стойками связевых панелей, уходит через распорки
    remedy: *by_the_sheets

  - for: [block, span]
    when: sharing_count != 0
    let:
      half_lower_wind:
        is: wind_node_load * span_width / 2 / kb.post_step
        en: wind on half a span at the bottom chords
        ru: ветер с половины пролёта по нижним поясам
    derive:
      # A slab roof shares the wind among all the braces, and a deck roof leaves it to the end one.
      half_brace_wind:
        is: half_upper_wind / sharing_count if has_slabs else half_upper_wind
        en: wind of half a span on the top of the end brace
        ru: ветер с половины пролёта на верх торцевой связи
      half_panel_wind:
        is: half_brace_wind + half_lower_wind
        en: wind of half a span on the end panel
        ru: ветер с половины пролёта на торцевую панель
      half_total_wind:
        is: half_upper_wind + half_lower_wind
        en: whole wind of half a span
        ru: полный ветер с половины пролёта

  - for: [block, row]
    when: not crane_case and sharing_count != 0
    derive:
      least_wind_top:
        is: row_share(every(half_brace_wind), key(row))
        symbol: W_1
        en: least wind at the top of the end brace
        ru: наименьший ветер на верх торцевой связи
      panel_wind:
        is: row_share(every(half_panel_wind), key(row))
        symbol: W_p
        en: wind on the end panel
        ru: ветер на торцевую панель
      total_wind:
        is: row_share(every(half_total_wind), key(row))
        symbol: ΣW
        en: whole wind of the row
        ru: полная ветровая нагрузка на ряд

  - provision: RF-S57c
    name: wind-top-claim
    title: {en: Stated wind Sв against the wind on the end wall, ru: Заданная ветровая Sв в сравнении с ветром на торец}
    for: [block, row]
    claim: row.sheet_loads.wind_top
    require: row.sheet_loads.wind_top >= kb.rounding * least_wind_top
    note: *whole_top
    remedy: *by_the_sheets

  - provision: RF-S57c
    name: wind-bottom-claim
    title: {en: Stated wind Sв + Sн against the wind on the end wall, ru: Заданная ветровая сумма Sв + Sн в сравнении с ветром на торец}
    for: [block, row]
    claim: row.sheet_loads.wind_bottom
    let:
      least_wind_sum:
        by: [building.columns, building.bridge_cranes]
        rows:
          - [steel, true, panel_wind / 2]
          - [steel, false, panel_wind]
          - [concrete, any, least_wind_top / 2]
        symbol: W_min
        en: least sum of the wind loads on an end brace
        ru: наименьшая сумма ветровых нагрузок на торцевую связь
    require: wind_top + row.sheet_loads.wind_bottom >= kb.rounding * least_wind_sum
    note: *by_the_examples
    remedy: *by_the_sheets

  - provision: RF-S57c
    name: wind-post-claim
    title: {en: Stated wind R against the wind on the end wall, ru: Заданная ветровая R в сравнении с ветром на торец}
    for: [block, row]
    claim: row.sheet_loads.wind_post
    require:
      all:
        - check: row.sheet_loads.wind_post >= kb.rounding * total_wind / posts_limit
          en: the row's whole load on all its posts
          ru: полная нагрузка на ряд при работе всех его стоек
        - when: *counted_posts
          check: row.sheet_loads.wind_post >= kb.rounding * panel_wind / sharing_posts
          en: the end panel's load on the stated posts
          ru: нагрузка с торцевой панели на заданное число стоек
    note: *through_the_posts
    remedy: *by_the_sheets

  - provision: RF-S57c
    name: wind-strut-claim
    title: {en: Stated wind force in a strut against the wind on the end wall, ru: Заданное ветровое усилие в распорке в сравнении с ветром на торец}
    for: [block, row]
    claim: row.sheet_loads.wind_strut
    let:
      sheets: row.sheet_loads
    require:
      all:
        - when: building.columns == "steel" and not building.bridge_cranes
          check: sheets.wind_strut >= kb.rounding * panel_wind
          en: what the struts bring to the braced bays
          ru: нагрузка, которую распорки передают к связевым шагам
        - check: sheets.wind_strut + 2 * sheets.wind_post >= kb.rounding * panel_wind
          en: the end panel's load leaves by its strut and two posts
          ru: нагрузка с торцевой панели уходит через распорку и две стойки
    remedy: *by_the_sheets

  - provision: RF-S26b
    name: posts-claim
    title: {en: Stated number of posts against the row, ru: Заданное число стоек в сравнении с их числом в ряду}
    for: row
    claim: row.posts
    let:
      longest_row:
        is: max(every(row_posts))
        symbol: "n_r,max"
        en: posts on columns in the longest block's row
        ru: число стоек на колоннах в ряду самого длинного блока
    require: row.posts <= longest_row
    remedy:
      en: No row of a block has more than {longest_row} posts on columns. State those that struts join to the column bracing.
      ru: В ряду блока не более {longest_row} стоек на колоннах. Укажите те, что соединены распорками со связями по колоннам.

  - provision: RF-S28
    name: fixings-claim
    title: {en: Stated number of fixings against the slabs, ru: Заданное число креплений в сравнении с числом плит}
    for: row
    claim: row.slab_fixings
    when: has_slabs
    let:
      slab_ends:
        is: 2 * max(every(bay_count))
        symbol: m_max
        en: slab ends in a line of the longest block
        ru: число торцов плит в ряду самого длинного блока
    require: row.slab_fixings <= slab_ends
    remedy:
      en: A line of slabs has only {slab_ends} ends to weld. Count the fixings of one line in one block.
      ru: Число торцов для приварки у ряда плит — лишь {slab_ends}. Считайте крепления одного ряда плит в одном блоке.

  - provision: RF-S26a
    name: frame-claim
    title: {en: Stated frame reactions against the roof's load, ru: Заданные реакции рамы в сравнении с нагрузкой от покрытия}
    for: row
    claim: row.frame_reaction_alone
    let:
      least_coefficient:
        is: coefficient * kb.least_beta * kb.k_psi / (beta * seismic.k_psi)
        symbol: c_min
        en: seismic coefficient at the least β and Kψ
        ru: сейсмический коэффициент при наименьших β и Kψ
      frame_load:
        is: least_coefficient * weight * sum(building.spans) * building.truss_step
        symbol: S_x
        en: least seismic load of the roof on one frame
        ru: наименьшая сейсмическая нагрузка от покрытия на одну раму
      middle_reactions:
        is: (len(building.spans) - 1) * rows.middle.frame_reaction_alone if len(building.spans) > 1 else 0*kN
        symbol: ΣH_m
        en: reactions of a frame's middle posts
        ru: сумма реакций средних стоек рамы
      least_reaction:
        is: kb.least_post_share * frame_load / (len(building.spans) + 1)
        symbol: H_min
        en: least reaction of one post
        ru: наименьшая реакция одной стойки
    require:
      all:
        - check: 2 * rows.edge.frame_reaction_alone + middle_reactions >= kb.rounding * frame_load
          en: the frame's posts together
          ru: все стойки рамы вместе
        - check: row.frame_reaction_alone >= least_reaction
          en: every column sways with the roof, so none is idle
          ru: все колонны смещаются вместе с покрытием, поэтому нагружена каждая
    note:
      en: However flexible the frame, its posts together take the roof's transverse seismic load at the least β.
      ru: Какой бы гибкой ни была рама, её стойки вместе воспринимают поперечную сейсмическую нагрузку от покрытия при наименьшем β.
    remedy:
      en: Take the greatest reactions from the frame analysis, the seismic combination included.
      ru: Примите наибольшие реакции из расчёта рамы, включая особое сочетание.
