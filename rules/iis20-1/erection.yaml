terms:
  bay_count: {symbol: n_b, en: bays in the block, ru: число шагов в блоке}
  middle_bays: {en: bays at the middle of the block, ru: шаги в середине блока}
  keyed_braces: {en: "braces by the album, bottom up", ru: связи по альбому снизу вверх}
  braced_storeys: {en: storeys with braces, ru: число этажей со связями}
  erection_wind_factor: {en: load factor on wind, ru: коэффициент перегрузки для ветра}
  erection_wall_factor: {en: load factor on walls, ru: коэффициент перегрузки для стен}
  splice_capacity: {symbol: N_u, en: capacity of the splice, ru: несущая способность стыка}
  needed: {en: strength needed, ru: требуемая прочность}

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
      bay_count: ceil(block.length / building.frame_step)
      middle_bays: distinct([floor((bay_count + 1) / 2), ceil((bay_count + 1) / 2)])
    require: any(each in middle_bays for each in block.braced_bays[row])
    remedy:
      en: Brace bay {middle_bays[1]} of this row.
      ru: Поставьте связи в шаге {middle_bays[1]} этого ряда.

  - provision: MF-3g
    name: storeys
    title: {en: Braces in every storey and struts in every row, ru: Связи на всех этажах и распорки во всех рядах}
    when: not erection.grouted_at_once
    let: {braced_storeys: len(erection.braces)}
    require: braced_storeys == storey_count and erection.struts_in_every_row
    remedy:
      en: Brace every storey, and put struts in every column row.
      ru: Поставьте связи на каждом этаже и распорки в каждом ряду колонн.

  - provision: MF-S5
    name: sheet
    title: {en: Temporary braces by the sheet, ru: Временные связи по листу}
    when: not (given(erection.grouted_at_once) and erection.grouted_at_once)
    derive:
      keyed_braces: "[kb.brace_mark[each] for each in building.storeys]"

  - provision: MF-S5
    name: marks
    when: not erection.grouted_at_once
    require: erection.braces == keyed_braces
    # Sheets 68 and 69 list the album's frames, and no others.
    provided: >-
      kb.fewest_storeys <= storey_count <= kb.most_storeys[family, first_height, upper_height]
      and site.wind_region in kb.regions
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
      erection_wind_factor: kb.erection_factor_share * kb.load_factor["basic"].wind
      erection_wall_factor: kb.erection_factor_share * kb.load_factor["basic"].enclosure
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
      splice_capacity: 0.5 * splice.bar_resistance * splice.bar_area / (0.5 + splice.eccentricity / splice.lever_arm)
    require: splice.force <= splice_capacity
    remedy:
      en: Enlarge the splice bars, or grout the splice before it carries more than {splice_capacity}.
      ru: Увеличьте накладки или замонолитьте стык до того, как сила превысит {splice_capacity}.

  - provision: MF-10a
    require: details.socket_grout_grade >= kb.least_grout_grade and details.splice_grout_grade >= kb.least_grout_grade
    remedy:
      en: Specify grade {kb.least_grout_grade} or higher.
      ru: Назначьте марку не ниже {kb.least_grout_grade}.

  - stage: erection
    derive:
      needed_strength: kb.grout_strength["winter" if erection.in_winter else "summer"]

  - provision: MF-10b
    name: first-floor
    title: {en: Sockets when the first floor goes up, ru: Стаканы к монтажу первого перекрытия}
    stage: erection
    let:
      needed: kb.early_socket_strength if erection.grouted_at_once and not erection.in_winter else needed_strength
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
