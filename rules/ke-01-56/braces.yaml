terms:
  brace_mark: {en: brace in the project, ru: связь в проекте}
  stated_count: {symbol: n_p, en: number of braces stated, ru: указанное число связей}
  brace_count: {symbol: n_0, en: braces of the tier counted, ru: учитываемое число связей яруса}
  fewest_bays: {symbol: n_b, en: fewest braced bays of the row in a block, ru: наименьшее число связевых шагов ряда в блоке}
  keyed_capacity: {symbol: R_k, en: capacity of the keyed braces, ru: несущая способность связей по ключу}
  bay_count: {en: bays in the row, ru: число шагов в ряду}
  middle_bays: {en: bays at mid-block, ru: шаги в середине блока}
  braced_bays: {en: braced bays, ru: связевые шаги}
  bay: {en: braced bay, ru: связевой шаг}
  specified_marks: {en: mark in the project, ru: марка в проекте}
  keyed_marks: {en: marks by the key, ru: марки по ключу}
  braced_bay_count: {symbol: "n_b,i", en: braced bays of the row in each block, ru: число связевых шагов ряда в каждом блоке}

rules:
  - for: [row, tier]
    derive:
      brace: read_brace(row.upper_brace if tier == "upper" else row.lower_brace)

  - for: row
    derive:
      specified_marks: >-
        [each.brace_mark for each in every(brace)] + ([row.strut] if has_struts else [])

  - for: [block, row]
    derive:
      braced_bay_count: len(block.braced_bays[key(row)])

  - for: [block, row]
    derive:
      bay_count: whole_bays(block.length, kb.column_step[building.rafter_step, key(row)])
      middle_bays: bays_at_the_middle(bay_count, kb.braces_in_a_panel[building.rafter_step, key(row)])

  - provision: KE-6a
    for: [row, tier]
    let:
      keyed: kb.brace_key[site.seismicity, building.height, building.rafter_step, key(row), tier].mark
      count: kb.braces_in_a_panel[building.rafter_step, key(row)]
    require: brace.brace_mark == keyed and (brace.stated_count == count if given(brace.stated_count) else True)
    remedy:
      en: Specify {keyed}, {count} to a panel.
      ru: Назначьте {keyed}, {count} шт. на панель.

  - provision: KE-S5a
    for: [row, tier]
    let:
      count: kb.braces_in_a_panel[building.rafter_step, key(row)]
      # A bay holds one brace of a tier. With the bays unknown an overload still stands, but nothing passes.
      fewest_bays: min(every(braced_bay_count))
      brace_count: >-
        min(min(count, brace.stated_count) if given(brace.stated_count) else count,
            fewest_bays if known(fewest_bays) else count)
      capacity: kb.brace_capacity[brace.brace_mark, key(row)]
      keyed: kb.brace_key[site.seismicity, building.height, building.rafter_step, key(row), tier].mark
      keyed_capacity: count * kb.brace_capacity[keyed, key(row)]
    require: panel_load <= brace_count * capacity
    provided: >-
      within_series_loads and fewest_bays != 0
      and assume(details.force_share, kb.keyed_strut_share) <= kb.worst_force_share[building.rafter_step]
    remedy:
      - when: keyed_capacity < panel_load
        en: Even the keyed brace {keyed} is good for only {keyed_capacity}. Design the brace individually for {panel_load}.
        ru: Даже связь по ключу, {keyed}, рассчитана лишь на {keyed_capacity}. Запроектируйте связь индивидуально на {panel_load}.
      - en: Follow the key in every block, with {keyed}, {count} to a panel and one to a bay. That carries {keyed_capacity}.
        ru: В каждом блоке поставьте связи по ключу — {keyed}, {count} шт. на панель, по одной в шаге. Они воспринимают {keyed_capacity}.

  - provision: KE-6b
    for: [block, row]
    when: building.rafter_step == 6*m and key(row) == "edge"
    let:
      braced_bays: block.braced_bays[key(row)]
    require: len(braced_bays) != 0 and includes(middle_bays, braced_bays) and max(braced_bays) - min(braced_bays) == 1
    remedy:
      en: Brace two neighbouring bays out of {middle_bays}.
      ru: "Поставьте связи в двух соседних шагах из числа: {middle_bays}."

  - provision: KE-S6a
    name: middle
    title: {en: Braces at mid-block, ru: Связи в середине блока}
    for: [block, row]
    let:
      braced_bays: block.braced_bays[key(row)]
    require: any(bay in middle_bays for bay in braced_bays)
    remedy:
      en: "Brace the row at mid-block, choosing from bays {middle_bays}."
      ru: "Поставьте связи в середине блока, выбрав из шагов: {middle_bays}."

  - provision: KE-S6a
    name: elsewhere
    title: {en: No braces away from mid-block, ru: Отсутствие связей вне середины блока}
    for: [block, row]
    let:
      braced_bays: block.braced_bays[key(row)]
    when: any(bay in middle_bays for bay in braced_bays)
    require: all(bay in middle_bays for bay in braced_bays)
    otherwise: out_of_scope
    remedy:
      en: >-
        Further braces stiffen the block and restrain its thermal movement, which the tables do not allow for.
        Remove those in bays {without(braced_bays, middle_bays)}, or calculate the row individually.
      ru: >-
        Лишние связи повышают жёсткость блока и стесняют температурные деформации, чего таблицы не учитывают.
        Уберите их из шагов {without(braced_bays, middle_bays)} или рассчитайте ряд индивидуально.

  - provision: KE-6c
    name: marks
    for: row
    when: site.seismicity == 7
    let: &marks
      keyed_marks: >-
        [kb.brace_key[site.seismicity, building.height, building.rafter_step, key(row), each].mark
         for each in ["upper", "lower"]]
        + ([kb.strut_key[site.seismicity, building.height, building.rafter_step, span, key(row)]] if has_struts else [])
    require: &in_range all(each in kb.seismic_range[site.seismicity] for each in specified_marks)
    remedy: &use_the_key
      - when: known(keyed_marks)
        en: Replace {without(specified_marks, kb.seismic_range[site.seismicity])}. For this row the key gives {keyed_marks}.
        ru: Замените {without(specified_marks, kb.seismic_range[site.seismicity])}. Для этого ряда ключ даёт {keyed_marks}.
      - en: Replace {without(specified_marks, kb.seismic_range[site.seismicity])} with the marks that the key gives.
        ru: Замените {without(specified_marks, kb.seismic_range[site.seismicity])} марками по ключу.

  - provision: KE-6c
    name: welds
    title: {en: Enlarged erection welds, ru: Увеличенные монтажные швы}
    when: site.seismicity == 7
    require: details.erection_weld >= kb.least_erection_weld
    remedy: &thicker_welds
      en: Make the erection welds at least {kb.least_erection_weld}.
      ru: Примите высоту монтажных швов не менее {kb.least_erection_weld}.

  - provision: KE-6c
    name: stated
    title: {en: The weld change is stated, ru: Указание об изменении швов}
    when: site.seismicity == 7
    require: details.weld_change_stated
    remedy:
      en: State on the drawings that the erection welds are enlarged to {kb.least_erection_weld}.
      ru: Укажите на чертежах, что монтажные швы увеличены до {kb.least_erection_weld}.

  - provision: KE-6d
    for: row
    when: site.seismicity == 8
    let: *marks
    require: *in_range
    remedy: *use_the_key

  - provision: KE-22
    require: details.brace_section_increase <= kb.greatest_section_increase
    remedy:
      en: Keep the sections within {kb.greatest_section_increase} of those drawn; a stiffer brace draws a greater seismic force.
      ru: Не увеличивайте сечения более чем на {kb.greatest_section_increase}; более жёсткая связь получает большую сейсмическую силу.

  - provision: KE-S7
    name: welded
    title: {en: Braces are welded in, ru: Крепление связей на сварке}
    require: details.brace_joints == "welded"
    remedy: {en: Weld the braces in; bolts are for erection only., ru: Закрепите связи на сварке; болты служат только для монтажа.}

  - provision: KE-S7
    name: electrode
    title: {en: Electrode, ru: Электрод}
    require: details.electrode == kb.electrode
    remedy: {en: "Specify {kb.electrode} electrodes.", ru: "Назначьте электроды {kb.electrode}."}

  - provision: KE-S7
    name: erection-weld
    title: {en: Erection welds, ru: Монтажные швы}
    require: details.erection_weld >= kb.least_erection_weld
    remedy: *thicker_welds

  - provision: KE-S7
    name: connector-weld
    title: {en: Weld of the connecting element, ru: Шов соединительного элемента}
    require: details.connector_weld >= kb.least_connector_weld
    remedy:
      en: Weld the connecting elements to the column heads with {kb.least_connector_weld}.
      ru: Приварите соединительные элементы к оголовкам швом {kb.least_connector_weld}.
