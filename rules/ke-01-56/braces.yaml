terms:
  brace_mark: {en: brace in the project, ru: связь в проекте}
  stated_count: {symbol: n_p, en: number of braces stated, ru: указанное число связей}
  bay: {en: braced bay, ru: связевой шаг}

methods:
  read_brace:
    en: Splits a mark written as the key writes it, 2[С56], into the brace and the number of them in a panel.
    ru: Разделяет запись вида 2[С56], принятую в ключе, на марку связи и число связей в панели.
  whole_bays:
    en: The length of the block over the column step. If that is not a whole number, the series does not apply.
    ru: Длина блока, делённая на шаг колонн. Если число не целое, серия неприменима.
  bays_at_the_middle:
    en: The bays of a panel set at the centre of the block. Where it cannot be centred, those of both nearest positions.
    ru: Шаги, которые занимает панель в середине блока. Если точно посередине её не поставить — шаги обоих ближайших положений.

rules:
  - for: [row, tier]
    derive:
      brace:
        is: read_brace(row.upper_brace if tier == "upper" else row.lower_brace)
        en: "the brace, as its mark describes it"
        ru: связь по её марке

  - for: row
    derive:
      specified_marks:
        is: "[each.brace_mark for each in every(brace)] + ([row.strut] if has_struts else [])"
        en: mark in the project
        ru: марка в проекте

  - for: [block, row]
    derive:
      braced_bay_count:
        is: len(block.braced_bays[key(row)])
        symbol: n_b,i
        en: braced bays of the row in a block
        ru: число связевых шагов ряда в блоке

  - for: [block, row]
    derive:
      bay_count:
        is: whole_bays(block.length, kb.column_step[building.rafter_step, key(row)])
        en: bays in the row
        ru: число шагов в ряду
      middle_bays:
        is: bays_at_the_middle(bay_count, kb.braces_in_a_panel[building.rafter_step, key(row)])
        en: bays at mid-block
        ru: шаги в середине блока

  - provision: KE-6a
    for: [row, tier]
    let:
      keyed: kb.brace_key[site.seismicity, building.height, building.rafter_step, key(row), tier].mark
      count: kb.braces_in_a_panel[building.rafter_step, key(row)]
    require:
      all:
        - brace.brace_mark == keyed
        - {when: given(brace.stated_count), check: brace.stated_count == count}
    remedy:
      en: Specify {keyed}, {count} to a panel.
      ru: Назначьте {keyed}, {count} шт. на панель.

  - provision: KE-S5a
    for: [row, tier]
    let:
      count: kb.braces_in_a_panel[building.rafter_step, key(row)]
      fewest_bays:
        is: min(every(braced_bay_count))
        symbol: n_b
        en: fewest braced bays of the row in a block
        ru: наименьшее число связевых шагов ряда в блоке
      marked_count:
        is: min(count, brace.stated_count) if given(brace.stated_count) else count
        symbol: n_m
        en: braces by the mark and the key
        ru: число связей по марке и ключу
      # A bay holds one brace of a tier.
      brace_count:
        is: min(marked_count, fewest_bays) if given(blocks) else marked_count
        symbol: n_0
        en: braces of the tier counted
        ru: учитываемое число связей яруса
      capacity: kb.brace_capacity[brace.brace_mark, key(row)]
      keyed: kb.brace_key[site.seismicity, building.height, building.rafter_step, key(row), tier].mark
      keyed_capacity:
        is: count * kb.brace_capacity[keyed, key(row)]
        symbol: R_k
        en: capacity of the keyed braces
        ru: несущая способность связей по ключу
    require: panel_load <= brace_count * capacity
    provided:
      all:
        - within_series_loads
        - stated(details.force_share, kb.keyed_strut_share) <= kb.worst_force_share[building.rafter_step]
    remedy:
      - when: not known(panel_load)
        en: Complete the data to find the load. If the keyed brace is too weak, design the brace individually.
        ru: Дополните данные, чтобы определить нагрузку. Если связи по ключу недостаточно, запроектируйте её индивидуально.
      - when: keyed_capacity < panel_load
        en: Even the keyed brace {keyed} is good for only {keyed_capacity}. Design the brace individually for {panel_load}.
        ru: Даже связь по ключу, {keyed}, рассчитана лишь на {keyed_capacity}. Запроектируйте связь индивидуально на {panel_load}.
      - en: Follow the key in every block, with {keyed}, {count} to a panel and one to a bay. That carries {keyed_capacity}.
        ru: В каждом блоке поставьте связи по ключу — {keyed}, {count} шт. на панель, по одной в шаге. Они воспринимают {keyed_capacity}.

  - provision: KE-6b
    for: [block, row]
    when: building.rafter_step == 6*m and key(row) == "edge"
    let:
      braced_bays: &braced_bays {is: "block.braced_bays[key(row)]", en: braced bays, ru: связевые шаги}
    require:
      all:
        - includes(middle_bays, braced_bays)
        - len(braced_bays) != 0 and max(braced_bays) - min(braced_bays) == 1
    remedy:
      en: Brace two neighbouring bays out of {middle_bays}.
      ru: "Поставьте связи в двух соседних шагах из числа: {middle_bays}."

  - provision: KE-S6a
    name: grid
    title: {en: A whole number of bays, ru: Целое число шагов колонн}
    for: [block, row]
    let:
      step: kb.column_step[building.rafter_step, key(row)]
      nearest_length:
        is: step * max(1, floor(block.length / step + 0.5))
        symbol: L_0
        en: nearest length of whole bays
        ru: ближайшая длина из целого числа шагов
    require: block.length == nearest_length
    otherwise: out_of_scope
    remedy:
      en: The braces and struts are made for bays of {step}. Make the block's length a multiple of that.
      ru: Связи и распорки рассчитаны на шаг {step}. Примите длину блока кратной этому шагу.

  - provision: KE-S6a
    name: middle
    title: {en: Braces at mid-block, ru: Связи в середине блока}
    for: [block, row]
    let:
      braced_bays: *braced_bays
    require: any(bay in middle_bays for bay in braced_bays)
    remedy:
      en: "Brace the row at mid-block, choosing from bays {middle_bays}."
      ru: "Поставьте связи в середине блока, выбрав из шагов: {middle_bays}."

  - provision: KE-S6a
    name: elsewhere
    title: {en: No further braces, ru: Отсутствие лишних связей}
    for: [block, row]
    let:
      braced_bays: *braced_bays
      count: kb.braces_in_a_panel[building.rafter_step, key(row)]
    when: any(bay in middle_bays for bay in braced_bays)
    require:
      all:
        - all(bay in middle_bays for bay in braced_bays)
        - braced_bay_count <= count
    otherwise: out_of_scope
    remedy:
      - when: includes(middle_bays, braced_bays)
        en: >-
          A second panel stiffens the block and draws a greater seismic force than the tables give.
          Reduce the braced bays to {count}, or calculate the row individually.
        ru: >-
          Вторая панель повышает жёсткость блока, и сейсмическая сила становится больше табличной.
          Сократите число связевых шагов до {count} или рассчитайте ряд индивидуально.
      - en: >-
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
      height: building.height
      step: building.rafter_step
      keyed_braces:
        is: '[kb.brace_key[site.seismicity, height, step, key(row), each].mark for each in ["upper", "lower"]]'
        en: braces by the key
        ru: связи по ключу
      keyed_marks:
        is: keyed_braces + ([kb.strut_key[site.seismicity, height, step, span, key(row)]] if has_struts else [])
        en: marks by the key
        ru: марки по ключу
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
