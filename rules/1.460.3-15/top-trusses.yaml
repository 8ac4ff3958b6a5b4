# ГФ trusses: sheets 54 and 55.
terms:
  lantern_panels: {symbol: n_f, en: side panels along the lantern, ru: число фонарных панелей по длине}
  lantern_parts: {symbol: n_r, en: separate parts of the lantern, ru: число отдельных участков фонаря}
  lantern_length: {symbol: L_f, en: lantern length, ru: длина фонаря}
  front_length: {symbol: L_3, en: length of roof before the lantern, ru: длина участка перед фонарём}

rules:
  - for: [block, span]
    derive:
      has_lantern:
        is: any(each.span == key(span) for each in block.lanterns)
        en: the span has a lantern
        ru: в пролёте есть фонарь

  - for: [block, span]
    when: has_lantern
    derive:
      extent:
        is: lantern_extent(block.lanterns, key(span), block.length, building.truss_step)
        en: extent of the lantern
        ru: размеры фонаря

  - for: span
    when: has_deck
    derive:
      gable_load:
        is: coefficient * design_wall * (span_width - kb.post_step) * (kb.truss_depth / 2 + kb.parapet)
        symbol: S_w
        en: seismic load of the upper end wall
        ru: сейсмическая нагрузка от верха торцевой стены

  - for: [block, span]
    when: has_deck and not has_lantern
    derive:
      span_weight:
        is: weight * (span_width - kb.row_strip) * block.length
        symbol: Q
        en: weight of roof and snow on the span
        ru: вес покрытия и снега в пролёте
      plain_load:
        is: coefficient * span_weight
        symbol: S_1
        en: seismic load of roof and snow
        ru: сейсмическая нагрузка от покрытия и снега

  - derive:
      zone_width:
        is: kb.lantern_width + 2 * kb.lantern_margin
        symbol: b_z
        en: width of the lantern zone
        ru: ширина фонарной зоны

  - for: [block, span]
    when: has_deck and has_lantern
    let:
      side_panels:
        is: 2 * extent.lantern_panels * kb.lantern_panel[building.truss_step]
        symbol: Q_s
        en: weight of the lantern's side panels
        ru: вес продольных панелей фонаря
      end_panels:
        is: kb.end_panels_counted * extent.lantern_parts * kb.lantern_end_panel
        symbol: Q_t
        en: weight of the lantern's end panels
        ru: вес торцевых панелей фонаря
      lantern_roof:
        is: weight * kb.lantern_width * extent.lantern_length
        symbol: Q_f
        en: weight of roof and snow on the lantern
        ru: вес покрытия и снега на фонаре
      margin_roof:
        is: 2 * weight * kb.lantern_margin * extent.lantern_length
        symbol: Q_m
        en: weight of roof and snow along the lantern
        ru: вес покрытия и снега вдоль фонаря
    derive:
      lantern_load:
        is: coefficient * (lantern_roof + kb.lantern_panel_share * side_panels + end_panels)
        symbol: S_1ф
        en: seismic load of the lantern
        ru: сейсмическая нагрузка от фонаря
      panels_load:
        is: coefficient * ((1 - kb.lantern_panel_share) * side_panels + margin_roof)
        symbol: S_2
        en: seismic load at the lantern's side panels
        ru: сейсмическая нагрузка у фонарных панелей
      front_load:
        is: coefficient * weight * zone_width * extent.front_length
        symbol: S_3
        en: seismic load of the roof before the lantern
        ru: сейсмическая нагрузка с участка перед фонарём
      beside_load:
        is: coefficient * weight * (span_width - kb.row_strip - zone_width) * block.length
        symbol: S_4
        en: seismic load of the roof beside the lantern
        ru: сейсмическая нагрузка с внефонарной зоны

  - for: block
    when: has_trusses
    derive:
      truss_count:
        is: len(block.top_bracing_bays)
        symbol: n
        en: ГФ trusses in the block
        ru: число ферм ГФ в блоке
      least_trusses:
        is: len(end_bays) + (1 if block.length > kb.longest_with_two_trusses[site.seismicity] else 0)
        symbol: n_min
        en: least number by clause 3.4.2
        ru: наименьшее число ферм по п. 3.4.2

  - for: span
    derive:
      strongest_chord:
        by: ["listed(kb.strongest_chord[building.truss_step])"]
        rows:
          - [true, "kb.strongest_chord[building.truss_step]"]
          - [false, "top_trusses[key(span)].strongest_chord"]
        symbol: "[N]"
        en: capacity of the strongest chord
        ru: наибольшая несущая способность пояса

  - for: [block, span, member]
    # The example keeps one geometry of the lost sheets 70 and 71; for any other the design gives the unit forces.
    # A greater figure from a whole copy outranks the example's.
    when: has_trusses
    let:
      step: building.truss_step
      own: top_trusses[key(span)].members[member]
      plain_kept:
        is: listed(kb.unit_force[span, step, member, "roof"])
        en: the example keeps the unit forces of a plain span
        ru: единичные усилия пролёта без фонаря сохранились в примере
      lantern_kept:
        is: listed(kb.unit_force[span, step, member, "beside"])
        en: the example keeps the unit forces of a lantern span
        ru: единичные усилия пролёта с фонарём сохранились в примере
      u_roof:
        by: [plain_kept, given(own.roof)]
        rows:
          - [false, any, own.roof]
          - [true, false, 'kb.unit_force[span, step, member, "roof"]']
          - [true, true, 'max(kb.unit_force[span, step, member, "roof"], own.roof)']
        symbol: u_1
        en: force from a unit roof load
        ru: усилие от единичной нагрузки с покрытия
      u_wall:
        by: [plain_kept, given(own.wall)]
        rows:
          - [false, any, own.wall]
          - [true, false, 'kb.unit_force[span, step, member, "wall"]']
          - [true, true, 'max(kb.unit_force[span, step, member, "wall"], own.wall)']
        symbol: u_w
        en: force from a unit end-wall load
        ru: усилие от единичной нагрузки с торцевой стены
      u_lantern:
        by: [lantern_kept, given(own.lantern)]
        rows:
          - [false, any, own.lantern]
          - [true, false, 'kb.unit_force[span, step, member, "lantern"]']
          - [true, true, 'max(kb.unit_force[span, step, member, "lantern"], own.lantern)']
        symbol: u_1ф
        en: force from a unit lantern load
        ru: усилие от единичной нагрузки с фонаря
      u_panels:
        by: [lantern_kept, given(own.panels)]
        rows:
          - [false, any, own.panels]
          - [true, false, 'kb.unit_force[span, step, member, "panels"]']
          - [true, true, 'max(kb.unit_force[span, step, member, "panels"], own.panels)']
        symbol: u_2
        en: force from a unit side-panel load
        ru: усилие от единичной нагрузки с фонарных панелей
      u_front:
        by: [lantern_kept, given(own.front)]
        rows:
          - [false, any, own.front]
          - [true, false, 'kb.unit_force[span, step, member, "front"]']
          - [true, true, 'max(kb.unit_force[span, step, member, "front"], own.front)']
        symbol: u_3
        en: force from a unit load before the lantern
        ru: усилие от единичной нагрузки перед фонарём
      u_beside:
        by: [lantern_kept, given(own.beside)]
        rows:
          - [false, any, own.beside]
          - [true, false, 'kb.unit_force[span, step, member, "beside"]']
          - [true, true, 'max(kb.unit_force[span, step, member, "beside"], own.beside)']
        symbol: u_4
        en: force from a unit load beside the lantern
        ru: усилие от единичной нагрузки вне фонарной зоны
    derive:
      shared_force:
        by: [has_lantern]
        rows:
          - [false, u_roof * plain_load]
          - [true, u_lantern * lantern_load + u_panels * panels_load + u_beside * beside_load]
        symbol: N_1
        en: force that all the trusses share
        ru: усилие, делимое между всеми фермами
      end_force:
        by: [has_lantern]
        rows:
          - [false, u_wall * gable_load]
          - [true, u_front * front_load + u_wall * gable_load]
        symbol: N_2
        en: force in the end truss alone
        ru: усилие только в торцевой ферме
      wall_ratio: u_wall
      lantern_ratio:
        is: u_lantern if has_lantern else 0
        symbol: u_1ф
        en: force from a unit lantern load
        ru: усилие от единичной нагрузки с фонаря

  # Diaphragms take these loads too.
  - provision: RF-S54a
    name: loads
    title: {en: Seismic loads at the top chords, ru: Сейсмические нагрузки в уровне верхних поясов}
    for: block
    when: has_deck and not all(each for each in every(has_lantern))
    show:
      plain_weights:
        is: every(span_weight)
        symbol: Q
        en: weight of roof and snow, in each span without a lantern
        ru: вес покрытия и снега, по пролётам без фонаря
      plain_loads:
        is: every(plain_load)
        symbol: S_1
        en: seismic load of roof and snow, in each span without a lantern
        ru: сейсмическая нагрузка от покрытия и снега, по пролётам без фонаря
      gable_loads:
        is: every(gable_load)
        symbol: S_w
        en: seismic load of the upper end wall, in each span
        ru: сейсмическая нагрузка от верха торцевой стены, по пролётам

  - provision: RF-S54b
    name: loads
    title: {en: Loads on the ГФ trusses, ru: Нагрузки на фермы ГФ}
    for: [block, span]
    when: has_trusses and not has_lantern
    show:
      roof_and_snow:
        is: coefficient * span_weight
        symbol: S_1
        en: seismic load of roof and snow
        ru: сейсмическая нагрузка от покрытия и снега
      gable: gable_load

  - provision: RF-S54b
    name: count
    title: {en: Number of ГФ trusses, ru: Число ферм ГФ}
    for: [block, span, member]
    when: has_trusses and not has_lantern and member == "chord"
    show: &needed
      needed_trusses:
        is: trusses_needed(shared_force, end_force, strongest_chord)
        symbol: K
        en: trusses that the strongest chord needs
        ru: требуемое число ферм при самом мощном поясе
    require: &enough
      all:
        - truss_count >= least_trusses
        - includes(block.top_bracing_bays, end_bays)
        - {when: truss_count != 0, check: shared_force / sharing_count + end_force <= strongest_chord}
    remedy: &more_trusses
      - when: end_force >= strongest_chord
        en: The end loads alone exhaust the strongest chord, so more trusses do not help. Design the end truss individually.
        ru: Самый мощный пояс исчерпан одними торцевыми нагрузками, и добавлять фермы бесполезно. Запроектируйте торцевую ферму индивидуально.
      - when: not includes(block.top_bracing_bays, end_bays)
        en: Provide at least {max(least_trusses, needed_trusses) if known(needed_trusses) else least_trusses} ГФ trusses, among them those in end bays {end_bays}.
        ru: Поставьте не менее {max(least_trusses, needed_trusses) if known(needed_trusses) else least_trusses} ферм ГФ, в том числе в крайних шагах {end_bays}.
      - when: known(needed_trusses)
        en: Provide at least {max(least_trusses, needed_trusses)} ГФ trusses, with vertical braces in their bays.
        ru: Поставьте не менее {max(least_trusses, needed_trusses)} ферм ГФ с вертикальными связями в их шагах.
      - en: Provide at least {least_trusses} ГФ trusses, with vertical braces in their bays; the calculation may ask for more.
        ru: Поставьте не менее {least_trusses} ферм ГФ с вертикальными связями в их шагах; по расчёту может потребоваться больше.

  - provision: RF-S54b
    name: members
    title: {en: Members of the end ГФ truss, ru: Элементы торцевой фермы ГФ}
    for: [block, span, member]
    when: has_trusses and not has_lantern and truss_count != 0
    let: &member_force
      member_force:
        is: shared_force / sharing_count + end_force
        symbol: N
        en: force in the end truss
        ru: усилие в торцевой ферме
    require: &strong member_force <= top_trusses[key(span)].members[member].capacity
    remedy: &stronger
      - when: member == "chord" and member_force > strongest_chord
        en: "Add a truss: even the strongest chord carries only {strongest_chord}."
        ru: "Добавьте ферму: даже самый мощный пояс воспринимает лишь {strongest_chord}."
      - en: Add a truss, or take a member good for {member_force} if sheets 36 and 37 have one.
        ru: Добавьте ферму или примите элемент на усилие {member_force}, если такой есть на листах 36, 37.

  - provision: RF-S55
    name: loads
    title: {en: Loads on the ГФ trusses, ru: Нагрузки на фермы ГФ}
    for: [block, span]
    when: has_trusses and has_lantern
    show:
      from_lantern: lantern_load
      from_panels: panels_load
      from_front: front_load
      from_beside: beside_load
      gable: gable_load

  - provision: RF-S55
    name: count
    title: {en: Number of ГФ trusses, ru: Число ферм ГФ}
    for: [block, span, member]
    when: has_trusses and has_lantern and member == "chord"
    show: *needed
    require: *enough
    # The working then shows the best reading; every other one is still tried.
    utilisation: false
    remedy: *more_trusses

  - provision: RF-S55
    name: members
    title: {en: Members of the end ГФ truss, ru: Элементы торцевой фермы ГФ}
    for: [block, span, member]
    when: has_trusses and has_lantern and truss_count != 0
    let: *member_force
    require: *strong
    remedy: *stronger

  - provision: RF-S54b
    name: wind
    title: {en: Members of the end ГФ truss under wind, ru: Элементы торцевой фермы ГФ при ветре}
    for: [block, span, member]
    when:
      all:
        - has_trusses and not has_lantern and truss_count != 0
        - &wind_tells {any: [top_wind_given, wind_force > capacity]}
    ours: true
    let: &under_wind
      capacity: top_trusses[key(span)].members[member].capacity
      gable_wind:
        is: upper_pressure * (span_width - kb.post_step) * (kb.truss_depth / 2 + kb.parapet)
        symbol: W_w
        en: wind on the upper end wall
        ru: ветер на верх торцевой стены
      wind_force:
        by: [has_lantern]
        rows:
          - [false, wall_ratio * gable_wind]
          - [true, wall_ratio * gable_wind + lantern_ratio * lantern_end_wind / sharing_count]
        symbol: N_w
        en: force from wind in the end truss
        ru: усилие от ветра в торцевой ферме
    require: wind_force <= capacity
    otherwise: undecided
    note: &wind_is_ours
      en: Sheets 54 and 55 size the truss for seismic load alone. The example's wind reaches the vertical braces through it, so we apply that wind as the sheets apply the end wall and the lantern.
      ru: По листам 54, 55 ферма подбирается только на сейсмическую нагрузку. Ветер из примера передаётся через неё на вертикальные связи, поэтому он приложен нами так же, как нагрузки от торцевой стены и фонаря.
    remedy: &for_the_wind
      en: Take a member good for {wind_force}, or show by calculation that the wind takes another path.
      ru: Примите элемент на усилие {wind_force} или покажите расчётом, что ветер передаётся иным путём.

  - provision: RF-S55
    name: wind
    title: {en: Members of the end ГФ truss under wind, ru: Элементы торцевой фермы ГФ при ветре}
    for: [block, span, member]
    when:
      all:
        - has_trusses and has_lantern and truss_count != 0
        - *wind_tells
    ours: true
    let: *under_wind
    require: wind_force <= capacity
    otherwise: undecided
    note: *wind_is_ours
    remedy: *for_the_wind
