# ГФ trusses: sheets 54 and 55.
terms:
  has_lantern: {en: the span has a lantern, ru: в пролёте есть фонарь}
  extent: {en: extent of the lantern, ru: размеры фонаря}
  lantern_panels: {symbol: n_f, en: side panels along the lantern, ru: число фонарных панелей по длине}
  lantern_parts: {symbol: n_r, en: separate parts of the lantern, ru: число отдельных участков фонаря}
  lantern_length: {symbol: L_f, en: lantern length, ru: длина фонаря}
  front_length: {symbol: L_3, en: length of roof before the lantern, ru: длина участка перед фонарём}
  zone_width: {symbol: b_z, en: width of the lantern zone, ru: ширина фонарной зоны}
  span_weight: {symbol: Q, en: weight of roof and snow on the span, ru: вес покрытия и снега в пролёте}
  plain_load: {symbol: S_1, en: seismic load of roof and snow, ru: сейсмическая нагрузка от покрытия и снега}
  gable_load: {symbol: S_w, en: seismic load of the upper end wall, ru: сейсмическая нагрузка от верха торцевой стены}
  lantern_load: {symbol: S_1, en: seismic load of the lantern, ru: сейсмическая нагрузка от фонаря}
  panels_load: {symbol: S_2, en: seismic load at the lantern's side panels, ru: сейсмическая нагрузка у фонарных панелей}
  front_load: {symbol: S_3, en: seismic load of the roof before the lantern, ru: сейсмическая нагрузка с участка перед фонарём}
  beside_load: {symbol: S_4, en: seismic load of the roof beside the lantern, ru: сейсмическая нагрузка с внефонарной зоны}
  u_roof: {symbol: u_1, en: force from a unit roof load, ru: усилие от единичной нагрузки с покрытия}
  u_wall: {symbol: u_w, en: force from a unit end-wall load, ru: усилие от единичной нагрузки с торцевой стены}
  u_lantern: {symbol: u_1, en: force from a unit lantern load, ru: усилие от единичной нагрузки с фонаря}
  u_panels: {symbol: u_2, en: force from a unit side-panel load, ru: усилие от единичной нагрузки с фонарных панелей}
  u_front: {symbol: u_3, en: force from a unit load before the lantern, ru: усилие от единичной нагрузки перед фонарём}
  u_beside: {symbol: u_4, en: force from a unit load beside the lantern, ru: усилие от единичной нагрузки вне фонарной зоны}
  shared_force: {symbol: N_1, en: force that all the trusses share, ru: "усилие, делимое между всеми фермами"}
  end_force: {symbol: N_2, en: force in the end truss alone, ru: усилие только в торцевой ферме}
  member_force: {symbol: N, en: force in the end truss, ru: усилие в торцевой ферме}
  truss_count: {symbol: n, en: ГФ trusses in the block, ru: число ферм ГФ в блоке}
  least_trusses: {symbol: n_min, en: least number by clause 3.4.2, ru: наименьшее число ферм по п. 3.4.2}
  strongest_chord: {symbol: "[N]", en: capacity of the strongest chord, ru: наибольшая несущая способность пояса}
  needed_trusses: {symbol: K, en: trusses that the strongest chord needs, ru: требуемое число ферм при самом мощном поясе}
  plain_weights: {symbol: Q, en: "weight of roof and snow, in each span without a lantern", ru: "вес покрытия и снега, по пролётам без фонаря"}
  plain_loads: {symbol: S_1, en: "seismic load of roof and snow, in each span without a lantern", ru: "сейсмическая нагрузка от покрытия и снега, по пролётам без фонаря"}
  gable_loads: {symbol: S_w, en: "seismic load of the upper end wall, in each span", ru: "сейсмическая нагрузка от верха торцевой стены, по пролётам"}
  roof_and_snow: {symbol: S_1, en: seismic load of roof and snow, ru: сейсмическая нагрузка от покрытия и снега}

rules:
  - for: [block, span]
    derive:
      has_lantern: any(each.span == key(span) for each in block.lanterns)

  - for: [block, span]
    when: has_lantern
    derive:
      extent: lantern_extent(block.lanterns, key(span), block.length, building.truss_step)

  - for: span
    when: has_deck
    derive:
      gable_load: coefficient * design_wall * (span_width - kb.post_step) * (kb.truss_depth / 2 + kb.parapet)

  - for: [block, span]
    when: has_deck and not has_lantern
    derive:
      span_weight: weight * (span_width - kb.row_strip) * block.length
      plain_load: coefficient * span_weight

  - derive:
      zone_width: kb.lantern_width + 2 * kb.lantern_margin

  - for: [block, span]
    when: has_deck and has_lantern
    let:
      panel: kb.lantern_panel[building.truss_step]
    derive:
      lantern_load: >-
        coefficient * (weight * kb.lantern_width * extent.lantern_length + 2 * kb.lantern_panel_share *
        extent.lantern_panels * panel + kb.end_panels_counted * extent.lantern_parts * kb.lantern_end_panel)
      panels_load: >-
        coefficient * 2 * ((1 - kb.lantern_panel_share) * extent.lantern_panels * panel + weight *
        kb.lantern_margin * extent.lantern_length)
      front_load: coefficient * weight * zone_width * extent.front_length
      beside_load: coefficient * weight * (span_width - kb.row_strip - zone_width) * block.length

  - for: block
    when: has_trusses
    derive:
      truss_count: len(block.top_bracing_bays)
      least_trusses: len(end_bays) + (1 if block.length > kb.longest_with_two_trusses[site.seismicity] else 0)

  - for: span
    derive:
      strongest_chord: >-
        kb.strongest_chord[building.truss_step] if listed(kb.strongest_chord[building.truss_step]) else
        top_trusses[key(span)].strongest_chord

  - for: [block, span, member]
    # The example keeps one geometry of the lost sheets 70 and 71; for any other the design gives the unit forces.
    when: has_trusses
    let:
      u_roof: >-
        kb.unit_force[span, building.truss_step, member, "roof"] if listed(kb.unit_force[span,
        building.truss_step, member, "roof"]) else top_trusses[key(span)].members[member].roof
      u_wall: >-
        kb.unit_force[span, building.truss_step, member, "wall"] if listed(kb.unit_force[span,
        building.truss_step, member, "wall"]) else top_trusses[key(span)].members[member].wall
      u_lantern: >-
        kb.unit_force[span, building.truss_step, member, "lantern"] if listed(kb.unit_force[span,
        building.truss_step, member, "lantern"]) else top_trusses[key(span)].members[member].lantern
      u_panels: >-
        kb.unit_force[span, building.truss_step, member, "panels"] if listed(kb.unit_force[span,
        building.truss_step, member, "panels"]) else top_trusses[key(span)].members[member].panels
      u_front: >-
        kb.unit_force[span, building.truss_step, member, "front"] if listed(kb.unit_force[span,
        building.truss_step, member, "front"]) else top_trusses[key(span)].members[member].front
      u_beside: >-
        kb.unit_force[span, building.truss_step, member, "beside"] if listed(kb.unit_force[span,
        building.truss_step, member, "beside"]) else top_trusses[key(span)].members[member].beside
    derive:
      shared_force: >-
        u_lantern * lantern_load + u_panels * panels_load + u_beside * beside_load if has_lantern else u_roof *
        plain_load
      end_force: u_front * front_load + u_wall * gable_load if has_lantern else u_wall * gable_load

  # Diaphragms take these loads too.
  - provision: RF-S54a
    name: loads
    title: {en: Seismic loads at the top chords, ru: Сейсмические нагрузки в уровне верхних поясов}
    for: block
    when: has_deck and not all(each for each in every(has_lantern))
    show:
      plain_weights: every(span_weight)
      plain_loads: every(plain_load)
      gable_loads: every(gable_load)

  - provision: RF-S54b
    name: loads
    title: {en: Loads on the ГФ trusses, ru: Нагрузки на фермы ГФ}
    for: [block, span]
    when: has_trusses and not has_lantern
    show:
      roof_and_snow: coefficient * span_weight
      gable: gable_load

  - provision: RF-S54b
    name: count
    title: {en: Number of ГФ trusses, ru: Число ферм ГФ}
    for: [block, span, member]
    when: has_trusses and not has_lantern and member == "chord"
    show: &needed
      needed_trusses: trusses_needed(shared_force, end_force, strongest_chord)
    require: &enough >-
      truss_count >= least_trusses and includes(block.top_bracing_bays, end_bays)
      and shared_force / truss_count + end_force <= strongest_chord
    remedy: &more_trusses
      - when: end_force >= strongest_chord
        en: The end loads alone exhaust the strongest chord, so more trusses do not help. Design the end truss individually.
        ru: Самый мощный пояс исчерпан одними торцевыми нагрузками, и добавлять фермы бесполезно. Проектируйте торцевую ферму индивидуально.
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
      member_force: shared_force / truss_count + end_force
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
