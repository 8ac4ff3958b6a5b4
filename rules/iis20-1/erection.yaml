rules:
  - provision: MF-3f
    require: details.embedment >= kb.embedment
    remedy:
      en: Deepen the sockets. An embedment of 600 mm meets both readings.
      ru: Увеличьте глубину заделки. Заделка 600 мм отвечает обоим прочтениям.

  - provision: MF-3g
    name: place
    title: {en: Temporary braces at mid-block, ru: Временные связи в середине блока}
    for: [block, row]
    when: not erection.grouted_at_once
    let:
      bay_count: {is: ceil(block.length / building.frame_step), symbol: n_b, en: bays in the block, ru: число шагов в блоке}
      middle_bays:
        is: distinct([floor((bay_count + 1) / 2), ceil((bay_count + 1) / 2)])
        en: bays at the middle of the block
        ru: шаги в середине блока
    require: any(each in middle_bays for each in block.braced_bays[row])
    remedy:
      en: Brace bay {middle_bays[1]} of this row.
      ru: Поставьте связи в шаге {middle_bays[1]} этого ряда.

  - provision: MF-3g
    name: storeys
    title: {en: Braces in every storey and struts in every row, ru: Связи на всех этажах и распорки во всех рядах}
    when: not erection.grouted_at_once
    let:
      braced_storeys: {is: len(erection.braces), en: storeys with braces, ru: число этажей со связями}
    require: braced_storeys == storey_count and erection.struts_in_every_row
    remedy:
      en: Brace every storey, and put struts in every column row.
      ru: Поставьте связи на каждом этаже и распорки в каждом ряду колонн.

  - provision: MF-S5
    name: sheet
    title: {en: Temporary braces by the sheet, ru: Временные связи по листу}
    when: not (given(erection.grouted_at_once) and erection.grouted_at_once)
    derive:
      keyed_braces:
        is: "[kb.brace_mark[each] for each in building.storeys]"
        en: braces by the album, bottom up
        ru: связи по альбому снизу вверх

  - provision: MF-S5
    name: marks
    when: not erection.grouted_at_once
    require: erection.braces == keyed_braces
    # Sheets 68 and 69 list the album's frames, and no others.
    provided:
      all:
        - kb.fewest_storeys <= storey_count <= kb.most_storeys[family, first_height, upper_height]
        - site.wind_region in kb.regions
    remedy:
      en: "Use, bottom up: {keyed_braces}."
      ru: "Примените снизу вверх: {keyed_braces}."

  - provision: MF-13i
    when: erection.grouted_at_once
    require: not given(marks.braced)
    otherwise: warning
    remedy:
      en: Replace the braced frames with ordinary ones, and leave out the inserts for struts.
      ru: Замените связевые рамы рядовыми и исключите закладные детали для распорок.

  - provision: MF-8g
    name: loads
    when: not (given(erection.grouted_at_once) and erection.grouted_at_once)
    show:
      erection_load: kb.erection_load
      erection_wind_factor:
        is: kb.erection_factor_share * kb.load_factor["basic"].wind
        en: load factor on wind
        ru: коэффициент перегрузки для ветра
      erection_wall_factor:
        is: kb.erection_factor_share * kb.load_factor["basic"].enclosure
        en: load factor on walls
        ru: коэффициент перегрузки для стен
      strut_coefficient: kb.strut_wind_coefficient
    note:
      en: The album's frames are designed for this stage. A heavier erection load needs its own calculation.
      ru: Рамы альбома на эту стадию рассчитаны. При большей монтажной нагрузке нужен отдельный расчёт.

  - provision: MF-8g
    name: splice
    title: {en: Column splice before grouting, ru: Стык колонн до замоноличивания}
    topic: splice
    let:
      splice: erection.splice
      splice_capacity:
        is: 0.5 * splice.bar_resistance * splice.bar_area / (0.5 + splice.eccentricity / splice.lever_arm)
        symbol: N_u
        en: capacity of the splice
        ru: несущая способность стыка
    require: splice.force <= splice_capacity
    remedy:
      en: Enlarge the splice bars, or grout the splice before it carries more than {splice_capacity}.
      ru: Увеличьте накладки или замонолитьте стык до того, как сила превысит {splice_capacity}.

  - provision: MF-8g
    name: force-claim
    title: {en: Stated force on the column splice, ru: Заявленная сила в стыке колонн}
    topic: splice
    claim: erection.splice.force
    let:
      edge_floor:
        is: min(building.spans) / 2 * building.frame_step
        symbol: A_e
        en: floor area on an edge column
        ru: грузовая площадь крайней колонны
      own_weight:
        is: kb.concrete_weight * kb.column_width ** 2 * (upper_height - kb.splice_height)
        symbol: G_c
        en: weight of one storey of column above the splice
        ru: вес колонны одного этажа выше стыка
      floors_above:
        is: 0 if erection.grouted_at_once else max(storey_count - kb.deep_storeys, 0)
        symbol: n_a
        en: floors on the lowest splice before it is grouted
        ru: число перекрытий над нижним стыком до его замоноличивания
      structure_load:
        is: kb.load_factor["basic"].structure * (own_weight + floors_above * kb.structure_weight * edge_floor)
        symbol: N_g
        en: design weight of the structure on the splice
        ru: расчётный вес конструкций над стыком
      least_force:
        is: structure_load + min(floors_above, 1) * kb.erection_load * edge_floor
        symbol: N_min
        en: least force on the splice
        ru: наименьшая сила в стыке
    require: erection.splice.force >= least_force
    note:
      en: The bound is the weight of table 1 on the lowest splice of an edge column, with the normative erection load on one floor, and without walls or wind.
      ru: Граница — вес конструкций по табл. 1 на нижний стык крайней колонны и нормативная монтажная нагрузка на одном перекрытии, без стен и ветра.
    remedy:
      en: Check the lowest splice, for no less than {least_force}.
      ru: Проверьте нижний стык на силу не менее {least_force}.

  - provision: MF-8g
    name: resistance-claim
    title: {en: Stated resistance of the splice bars, ru: Заявленное сопротивление накладок}
    topic: splice
    claim: erection.splice.bar_resistance
    require: erection.splice.bar_resistance <= kb.splice_bar_resistance
    note:
      en: Section 10 makes the splice bars of class А-III.
      ru: По п. 10 накладки выполняют из стали класса А-III.
    remedy:
      en: Take the design resistance of class А-III, {kb.splice_bar_resistance}.
      ru: Примите расчётное сопротивление стали класса А-III — {kb.splice_bar_resistance}.

  - provision: MF-8g
    name: lever-claim
    title: {en: Stated lever arm of the splice bars, ru: Заявленное плечо накладок}
    topic: splice
    claim: erection.splice.lever_arm
    require: erection.splice.lever_arm <= kb.column_width
    note:
      en: The bars lie within the section of the upper column.
      ru: Накладки лежат в пределах сечения верхней колонны.
    remedy:
      en: Measure the lever arm between the centroids of the bars; the column is {kb.column_width} wide.
      ru: Измерьте плечо между центрами тяжести накладок; сторона колонны — {kb.column_width}.

  - provision: MF-8g
    name: bars
    title: {en: Splice bars within the column, ru: Размещение накладок в сечении колонны}
    topic: splice
    let:
      column_area: {is: kb.column_width ** 2, symbol: F_c, en: section of the upper column, ru: площадь сечения верхней колонны}
    require: erection.splice.bar_area < column_area
    utilisation: false
    remedy:
      en: The bars cannot fill the whole column. Check the figure and its unit.
      ru: Накладки не могут занимать всё сечение колонны. Проверьте число и единицу измерения.

  - provision: MF-10a
    require:
      all:
        - details.socket_grout_grade >= kb.least_grout_grade
        - details.splice_grout_grade >= kb.least_grout_grade
    remedy:
      en: Specify grade {kb.least_grout_grade} or higher.
      ru: Назначьте марку не ниже {kb.least_grout_grade}.

  - stage: erection
    derive:
      needed_strength: kb.grout_strength["winter" if erection.in_winter else "summer"]

  - provision: MF-10b
    name: season-claim
    title: {en: Stated season of erection, ru: Заявленное время года монтажа}
    stage: erection
    claim: erection.in_winter
    when: not erection.in_winter
    require: erection.temperature >= 0*degC
    note:
      en: The album does not define winter. We take work in frost to be winter work.
      ru: Зимнее время в альбоме не определено. Работы при морозе мы считаем зимними.
    remedy:
      en: The design erects in frost. Take the winter strength, {kb.grout_strength["winter"]}, or correct the temperature.
      ru: По проекту монтаж идёт при морозе. Примите зимнюю прочность — {kb.grout_strength["winter"]} — или исправьте температуру.

  - provision: MF-10b
    name: first-floor
    title: {en: Sockets when the first floor goes up, ru: Стаканы к монтажу первого перекрытия}
    stage: erection
    let:
      needed:
        is: kb.early_socket_strength if erection.grouted_at_once and not erection.in_winter else needed_strength
        en: strength needed
        ru: требуемая прочность
    require: erection.socket_strength_first_floor >= needed
    remedy:
      en: Wait until the fill reaches {needed} of its strength.
      ru: Дождитесь, пока бетон наберёт {needed} проектной прочности.

  - provision: MF-10b
    name: second-floor
    title: {en: Sockets when the second floor goes up, ru: Стаканы к монтажу второго перекрытия}
    stage: erection
    require: erection.socket_strength_second_floor >= needed_strength
    remedy: &wait
      en: Wait until the concrete reaches {needed_strength} of its strength.
      ru: Дождитесь, пока бетон наберёт {needed_strength} проектной прочности.

  - provision: MF-10b
    name: joints
    title: {en: Joints when the next storey goes up, ru: Узлы к монтажу следующего этажа}
    stage: erection
    when: erection.grouted_at_once
    require: erection.joint_strength >= needed_strength
    remedy: *wait

  - provision: MF-10b
    name: columns
    title: {en: Columns erected without grouting, ru: Колонны при монтаже без замоноличивания}
    stage: erection
    when: not erection.grouted_at_once
    require: erection.column_strength >= kb.column_strength
    remedy:
      en: Erect only columns that have reached {kb.column_strength} of their strength.
      ru: Монтируйте только колонны, набравшие {kb.column_strength} проектной прочности.

  - provision: MF-12c
    stage: erection
    when: erection.temperature <= kb.cold_limit and band == "warm"
    require: erection.cold_load_static and erection.cold_load_share <= kb.cold_load_share
    remedy:
      en: Until the frost ends, allow only static load, up to {kb.cold_load_share} of the design load.
      ru: До потепления допускайте только статическую нагрузку не более {kb.cold_load_share} расчётной.

  - provision: MF-12c
    name: temperature-claim
    title: {en: Stated erection temperature against the climate, ru: Заявленная температура монтажа и климат}
    claim: erection.temperature
    when: erection.in_winter
    require:
      all:
        - {when: site.winter_temperature <= kb.cold_limit, check: erection.temperature <= kb.cold_limit}
        - {when: site.winter_temperature <= kb.coldest_limit, check: erection.temperature <= kb.coldest_limit}
    note:
      en: A frame erected in winter stands unheated through the coldest days, even if work stops for them.
      ru: Каркас, который монтируют зимой, стоит без отопления и в самые холодные дни, даже если работы на это время прерывают.
    remedy:
      en: Take the erection temperature as {site.winter_temperature}, or show how the members are kept from that cold.
      ru: Примите температуру монтажа {site.winter_temperature} или покажите, как конструкции защищены от такого мороза.
