# What a design quotes from the lost sheets 36, 37, 70 and 71, held against the joint table and beam statics.
terms:
  beam: {en: the ГФ truss as a beam under a unit load, ru: ферма ГФ как балка под единичной нагрузкой}
  unit_moment: {symbol: M_1, en: moment from the unit load, ru: момент от единичной нагрузки}
  unit_shear: {symbol: Q_1, en: shear from the unit load, ru: поперечная сила от единичной нагрузки}

rules:
  - provision: RF-S54b
    name: strongest-claim
    title: {en: Stated strongest chord against the joint table, ru: Заданный самый мощный пояс в сравнении с таблицей узлов}
    for: top_truss
    claim: top_truss.strongest_chord
    require: top_truss.strongest_chord <= kb.strongest_member
    remedy: &beyond_the_range
      en: The range has no member so strong. Check the figure against sheets 36 and 37.
      ru: Столь мощного элемента в сортаменте нет. Сверьте значение с листами 36, 37.

  - provision: RF-S54b
    name: capacity-claim
    title: {en: Stated capacity against the joint table, ru: Заданная несущая способность в сравнении с таблицей узлов}
    for: [top_truss, top_member]
    claim: top_member.capacity
    require:
      all:
        - top_member.capacity <= kb.strongest_member
        - {when: given(top_truss.strongest_chord), check: top_member.capacity <= top_truss.strongest_chord}
    remedy: *beyond_the_range

  - for: top_truss
    when: building.spans[key(top_truss)] in kb.tabulated_spans
    ours: true
    derive:
      truss_length:
        is: building.spans[key(top_truss)] - 2 * kb.row_strip
        symbol: l
        en: span of the ГФ truss
        ru: пролёт фермы ГФ
      lantern_edge:
        is: (truss_length - kb.lantern_width) / 2
        symbol: a
        en: from a support of the ГФ truss to the lantern
        ru: расстояние от опоры фермы ГФ до фонаря

  - provision: RF-S54b
    name: roof-claim
    title: {en: "Stated unit force against statics: roof", ru: "Заданное единичное усилие в сравнении со статикой: покрытие"}
    for: [top_truss, top_member]
    claim: top_member.roof
    when: &bounded key(top_member) != "tie"
    let:
      beam: unit_beam(truss_length, 0*m, truss_length / 2, kb.purlin_step)
      least_force_of_unit: &least
        by: [key(top_member)]
        rows:
          - [chord, beam.unit_moment / building.truss_step]
          - [[diagonal, tie], beam.unit_shear]
        symbol: u_min
        en: least force from the unit load
        ru: наименьшее усилие от единичной нагрузки
    require: top_member.roof >= kb.rounding * least_force_of_unit
    note: &by_statics
      en: A truss no deeper than its bay has at least this in a chord, and a diagonal carries at least the shear.
      ru: В поясе фермы высотой не более шага усилие не может быть меньше, а раскос воспринимает не менее поперечной силы.
    remedy: &by_the_sheets
      en: Check the figure against sheets 70 and 71.
      ru: Сверьте значение с листами 70, 71.

  - provision: RF-S54b
    name: wall-claim
    title: {en: "Stated unit force against statics: end wall", ru: "Заданное единичное усилие в сравнении со статикой: торцевая стена"}
    for: [top_truss, top_member]
    claim: top_member.wall
    when: *bounded
    let:
      beam: unit_beam(truss_length, kb.purlin_step, truss_length / 2, kb.post_step)
      least_force_of_unit: *least
    require: top_member.wall >= kb.rounding * least_force_of_unit
    note: *by_statics
    remedy: *by_the_sheets

  - provision: RF-S55
    name: lantern-claim
    title: {en: "Stated unit force against statics: lantern", ru: "Заданное единичное усилие в сравнении со статикой: фонарь"}
    for: [top_truss, top_member]
    claim: top_member.lantern
    when: *bounded
    let:
      beam: unit_beam(truss_length, lantern_edge, lantern_edge, kb.purlin_step)
      least_force_of_unit: *least
    require: top_member.lantern >= kb.rounding * least_force_of_unit
    note: *by_statics
    remedy: *by_the_sheets

  - provision: RF-S55
    name: panels-claim
    title: {en: "Stated unit force against statics: lantern panels", ru: "Заданное единичное усилие в сравнении со статикой: фонарные панели"}
    for: [top_truss, top_member]
    claim: top_member.panels
    when: *bounded
    let:
      beam: unit_beam(truss_length, lantern_edge, lantern_edge, kb.purlin_step)
      least_force_of_unit: *least
    require: top_member.panels >= kb.rounding * least_force_of_unit
    note: *by_statics
    remedy: *by_the_sheets

  - provision: RF-S55
    name: front-claim
    title: {en: "Stated unit force against statics: before the lantern", ru: "Заданное единичное усилие в сравнении со статикой: перед фонарём"}
    for: [top_truss, top_member]
    claim: top_member.front
    when: *bounded
    let:
      beam: unit_beam(truss_length, lantern_edge, truss_length / 2, kb.purlin_step)
      least_force_of_unit: *least
    require: top_member.front >= kb.rounding * least_force_of_unit
    note: *by_statics
    remedy: *by_the_sheets

  - provision: RF-S55
    name: beside-claim
    title: {en: "Stated unit force against statics: beside the lantern", ru: "Заданное единичное усилие в сравнении со статикой: вне фонарной зоны"}
    for: [top_truss, top_member]
    claim: top_member.beside
    when: *bounded
    let:
      beam: unit_beam(truss_length, 0*m, lantern_edge - kb.purlin_step, kb.purlin_step)
      least_force_of_unit: *least
    require: top_member.beside >= kb.rounding * least_force_of_unit
    note: *by_statics
    remedy: *by_the_sheets
