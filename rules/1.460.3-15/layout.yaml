# Where the bracing stands: clauses 3.1.3 and 3.4.2 to 3.4.4.
terms:
  bay_count: {symbol: n_b, en: bays in the block, ru: число шагов в блоке}
  end_bays: {en: end bays of the block, ru: крайние шаги блока}
  has_trusses: {en: the block has a deck roof with ГФ trusses, ru: в блоке настил и фермы ГФ}
  has_diaphragms: {en: the block has a deck roof with diaphragms, ru: в блоке настил и диафрагмы}
  inner_bays: {en: intermediate bays with a diaphragm or ГФ truss, ru: промежуточные шаги с диафрагмой или фермой ГФ}
  outer_rows: {en: outer column rows, ru: крайние ряды колонн}
  gaps: {en: spans between rows with longitudinal trusses, ru: число пролётов между рядами с продольными фермами}
  clear_of_inner_bays: {en: the lantern leaves the intermediate braced bays free, ru: фонарь не занимает промежуточных связевых шагов}
  bay: {en: bay, ru: шаг}

rules:
  - for: block
    derive:
      bay_count: ceil(block.length / building.truss_step)
      end_bays: distinct([1, bay_count])

  - for: block
    derive:
      has_trusses: has_deck and block.top_bracing == "trusses"
      has_diaphragms: has_deck and block.top_bracing == "diaphragms"

  - for: block
    derive:
      inner_bays: without(block.top_bracing_bays, end_bays)

  - provision: RF-3.1.3b
    for: block
    let:
      limit: kb.longest_block[site.seismicity]
    require: block.length <= limit
    remedy:
      en: Divide the block with a seismic joint so that no part is longer than {limit}.
      ru: Разделите блок антисейсмическим швом на части не длиннее {limit}.

  - provision: RF-3.4.2a
    name: transverse
    title: {en: Diaphragms or ГФ trusses under deck, ru: Диафрагмы или фермы ГФ при настиле}
    for: block
    when: has_deck
    require: block.top_bracing != "none" and len(block.top_bracing_bays) != 0
    remedy:
      en: Provide diaphragms or ГФ trusses, beginning with bays {end_bays}.
      ru: Предусмотрите диафрагмы или фермы ГФ, прежде всего в шагах {end_bays}.

  - provision: RF-3.4.2a
    name: struts
    title: {en: Struts and ties on the top chords, ru: Распорки и растяжки по верхним поясам}
    when: &has_top_struts has_slabs or any(len(each.lanterns) != 0 for each in blocks)
    require: details.top_struts_and_ties
    remedy:
      en: Provide struts and ties on the top chords; with deck they are needed under the lanterns only.
      ru: Поставьте распорки и растяжки по верхним поясам; при настиле они нужны только под фонарями.

  - provision: RF-S23b
    name: top
    title: {en: Fixing of top struts and ties, ru: Крепление верхних распорок и растяжек}
    when: *has_top_struts
    require: details.top_joint_force >= kb.top_joint_force
    remedy:
      en: Design these joints for {kb.top_joint_force}.
      ru: Рассчитайте эти крепления на {kb.top_joint_force}.

  - provision: RF-3.4.2b
    for: block
    when: has_diaphragms
    require: includes(block.top_bracing_bays, end_bays)
    remedy:
      en: Add a diaphragm in bay {without(end_bays, block.top_bracing_bays)}.
      ru: Добавьте диафрагму в шаге {without(end_bays, block.top_bracing_bays)}.

  - provision: RF-3.4.2c
    for: block
    when: has_diaphragms
    require: block.length <= kb.longest_with_two_diaphragms or len(inner_bays) != 0
    utilisation: false
    remedy:
      en: Add an intermediate diaphragm, with vertical braces in its bay.
      ru: Добавьте промежуточную диафрагму и вертикальные связи в её шаге.

  - for: [block, lantern]
    derive:
      clear_of_inner_bays: >-
        not any(bay in inner_bays for bay in lantern.bays) if given(lantern.bays) and len(inner_bays) != 0 else
        lantern.broken_at_diaphragm

  - provision: RF-3.4.2d
    for: [block, lantern]
    when: has_diaphragms and len(inner_bays) != 0
    require: clear_of_inner_bays
    remedy:
      en: Break the lantern in bay {inner_bays}, or replace the diaphragms with ГФ trusses.
      ru: Прервите фонарь в шаге {inner_bays} или замените диафрагмы фермами ГФ.

  - provision: RF-3.4.2e
    for: [block, lantern]
    when: >-
      has_deck and not clear_of_inner_bays and (has_trusses or len(inner_bays) != 0 or block.length >
      kb.longest_with_two_diaphragms)
    require: block.top_bracing == "trusses"
    remedy:
      en: If the lantern cannot be broken, replace the block's diaphragms with calculated ГФ trusses.
      ru: Если фонарь прервать нельзя, замените диафрагмы блока фермами ГФ по расчёту.

  - provision: RF-3.4.2f
    for: block
    when: has_trusses
    require: includes(block.top_bracing_bays, end_bays)
    remedy:
      en: Add a ГФ truss in bay {without(end_bays, block.top_bracing_bays)}.
      ru: Добавьте ферму ГФ в шаге {without(end_bays, block.top_bracing_bays)}.

  - provision: RF-3.4.2g
    for: block
    when: has_trusses
    let:
      limit: kb.longest_with_two_trusses[site.seismicity]
    require: block.length <= limit or len(inner_bays) != 0
    utilisation: false
    remedy:
      en: Add an intermediate ГФ truss, with vertical braces in its bay.
      ru: Добавьте промежуточную ферму ГФ и вертикальные связи в её шаге.

  - provision: RF-3.4.2h
    name: diaphragms
    title: {en: Diaphragms are strong enough by sheets 34 and 35, ru: "Достаточность диафрагм по листам 34, 35"}
    for: block
    when: has_diaphragms
    require: block.diaphragms_suffice
    remedy:
      en: Replace the diaphragms with calculated ГФ trusses.
      ru: Замените диафрагмы фермами ГФ по расчёту.

  - provision: RF-3.4.3a
    name: ends
    title: {en: Transverse trusses at the block's ends, ru: Поперечные связевые фермы у торцов блока}
    for: block
    require: includes(block.bottom_truss_bays, end_bays)
    remedy:
      en: Add a transverse bottom-chord truss in bay {without(end_bays, block.bottom_truss_bays)}.
      ru: Добавьте поперечную связевую ферму по нижним поясам в шаге {without(end_bays, block.bottom_truss_bays)}.

  - provision: RF-3.4.3a
    name: struts
    title: {en: Struts and ties on the bottom chords, ru: Распорки и растяжки по нижним поясам}
    require: details.bottom_struts_and_ties
    remedy:
      en: Provide struts and ties on the bottom chords.
      ru: Поставьте распорки и растяжки по нижним поясам.

  - provision: RF-3.4.3b
    let:
      outer_rows: >-
        [1, len(building.spans) + 1]
    require: includes(building.longitudinal_truss_rows, outer_rows)
    remedy:
      en: Add a longitudinal truss along row {without(outer_rows, building.longitudinal_truss_rows)}, counting from axis A.
      ru: Добавьте продольную связевую ферму вдоль ряда {without(outer_rows, building.longitudinal_truss_rows)}, считая от оси А.

  - provision: RF-3.4.3c
    when: len(building.spans) > kb.spans_without_middle_trusses
    let:
      gaps: gaps_between(building.longitudinal_truss_rows, len(building.spans))
    require: max(gaps) <= kb.widest_truss_gap
    remedy:
      en: Add longitudinal trusses along middle rows; one at every second row meets either reading of the clause.
      ru: Добавьте продольные фермы у средних рядов; ферма у каждого второго ряда отвечает любому прочтению пункта.

  - provision: RF-3.4.4a
    for: block
    when: has_deck
    require: len(block.vertical_brace_bays) != 0 and includes(block.vertical_brace_bays, block.top_bracing_bays)
    remedy:
      - when: len(block.top_bracing_bays) != 0
        en: Add vertical braces in bay {without(block.top_bracing_bays, block.vertical_brace_bays)}.
        ru: Добавьте вертикальные связи в шаге {without(block.top_bracing_bays, block.vertical_brace_bays)}.
      - en: Place the diaphragms or ГФ trusses, and put vertical braces in their bays.
        ru: Расставьте диафрагмы или фермы ГФ и поставьте в их шагах вертикальные связи.

  - provision: RF-3.4.4b
    for: block
    when: has_slabs
    require: includes(block.vertical_brace_bays, end_bays)
    remedy:
      en: Add vertical braces in bay {without(end_bays, block.vertical_brace_bays)}.
      ru: Добавьте вертикальные связи в шаге {without(end_bays, block.vertical_brace_bays)}.
