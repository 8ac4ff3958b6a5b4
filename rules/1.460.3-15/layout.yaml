# Where the bracing stands: clauses 3.1.3 and 3.4.2 to 3.4.4.
terms:
  bay: {en: bay, ru: шаг}

rules:
  - for: block
    derive:
      bay_count:
        is: ceil(block.length / building.truss_step)
        symbol: n_b
        en: bays in the block
        ru: число шагов в блоке
      end_bays:
        is: distinct([1, bay_count])
        en: end bays of the block
        ru: крайние шаги блока

  - for: block
    derive:
      has_trusses:
        is: has_deck and block.top_bracing == "trusses"
        en: the block has a deck roof with ГФ trusses
        ru: в блоке настил и фермы ГФ
      has_diaphragms:
        is: has_deck and block.top_bracing == "diaphragms"
        en: the block has a deck roof with diaphragms
        ru: в блоке настил и диафрагмы

  - for: block
    derive:
      inner_bays:
        is: without(block.top_bracing_bays, end_bays)
        en: intermediate bays with a diaphragm or ГФ truss
        ru: промежуточные шаги с диафрагмой или фермой ГФ

  - for: block
    derive:
      loaded_bays:
        is: block.vertical_brace_bays if has_slabs else block.top_bracing_bays
        en: bays whose bracing takes the roof's load
        ru: шаги, связи в которых воспринимают нагрузку с покрытия
      loaded_count:
        is: len(loaded_bays)
        symbol: n_l
        en: braced bays that take the roof's load
        ru: число связевых шагов, воспринимающих нагрузку с покрытия

  - for: block
    when: loaded_count > len(end_bays)
    let:
      longest_gap:
        is: max(gaps_between(loaded_bays, bay_count - 1))
        symbol: g
        en: longest gap between braced bays, in steps
        ru: наибольшее расстояние между связевыми шагами, в шагах
      even_gaps:
        is: "[(bay_count - 1) / each for each in counting(1, loaded_count - 1)]"
        en: gap of an even layout of two, three and more braced bays, in steps
        ru: промежуток при равномерной расстановке двух, трёх и более связей, в шагах
    derive:
      spread_count:
        is: 1 + len([each for each in even_gaps if longest_gap <= ceil(each) or longest_gap <= kb.uneven_gap * each])
        symbol: n_e
        en: evenly spread bays that would leave such a gap
        ru: число связевых шагов, дающее такой промежуток при равномерной расстановке

  - for: block
    derive:
      sharing_count:
        by: [loaded_count > len(end_bays) and spread_count < loaded_count]
        rows:
          - [false, loaded_count]
          - [true, spread_count + kb.bunched_share * (loaded_count - spread_count)]
        symbol: n_c
        en: braced bays that share the load
        ru: число связевых шагов, между которыми делится нагрузка
        formerly: truss_count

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

  - provision: RF-3.4.2c
    name: spread
    title: {en: The intermediate diaphragm divides the block, ru: Положение промежуточной диафрагмы}
    for: block
    when: has_diaphragms and len(inner_bays) != 0 and block.length > kb.longest_with_two_diaphragms
    require: &divides spread_count > len(end_bays)
    otherwise: undecided
    remedy: &towards_the_middle
      en: So near an end it leaves most of the block as it would be without it. Move it towards bay {ceil(bay_count / 2)}, or justify the layout by calculation.
      ru: У самого торца связь почти не уменьшает нераскреплённый участок. Сместите её к шагу {ceil(bay_count / 2)} или обоснуйте расстановку расчётом.

  - for: [block, lantern]
    derive:
      clear_of_inner_bays:
        by: [given(lantern.bays) and len(inner_bays) != 0]
        rows:
          - [true, not any(bay in inner_bays for bay in lantern.bays)]
          - [false, lantern.broken_at_diaphragm]
        en: the lantern leaves the intermediate braced bays free
        ru: фонарь не занимает промежуточных связевых шагов

  - provision: RF-3.4.2d
    for: [block, lantern]
    when: has_diaphragms and len(inner_bays) != 0
    require: clear_of_inner_bays
    remedy:
      en: Break the lantern in bay {inner_bays}, or replace the diaphragms with ГФ trusses.
      ru: Прервите фонарь в шаге {inner_bays} или замените диафрагмы фермами ГФ.

  - provision: RF-3.4.2d
    name: ends
    title: {en: Lantern at an end diaphragm, ru: Фонарь у торцевой диафрагмы}
    for: [block, lantern]
    when: has_diaphragms and given(lantern.bays)
    require: not any(bay in end_bays for bay in lantern.bays)
    otherwise: undecided
    remedy:
      en: The lantern cuts an end diaphragm, which the series does not foresee. Keep it out of bays {end_bays}, or use ГФ trusses.
      ru: Фонарь разрезает торцевую диафрагму, что серией не предусмотрено. Не доводите его до шагов {end_bays} или примените фермы ГФ.

  - provision: RF-3.4.2e
    for: [block, lantern]
    when:
      all:
        - has_deck
        - not clear_of_inner_bays
        - any: [has_trusses, len(inner_bays) != 0, block.length > kb.longest_with_two_diaphragms]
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

  - provision: RF-3.4.2g
    name: spread
    title: {en: The intermediate ГФ truss divides the block, ru: Положение промежуточной фермы ГФ}
    for: block
    when: has_trusses and len(inner_bays) != 0 and block.length > kb.longest_with_two_trusses[site.seismicity]
    require: *divides
    otherwise: undecided
    remedy: *towards_the_middle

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
    name: bays
    title: {en: Each end of the block has its own bay, ru: Отдельный связевой шаг у каждого торца}
    for: block
    require: block.length > building.truss_step
    utilisation: false
    otherwise: out_of_scope
    remedy:
      en: In a block of one bay the same bracing takes both end walls, and the series' formulas count one. Calculate it individually.
      ru: В блоке из одного шага обе торцевые стены нагружают одни и те же связи, а формулы серии учитывают одну. Рассчитайте блок индивидуально.

  - provision: RF-3.4.3a
    name: struts
    title: {en: Struts and ties on the bottom chords, ru: Распорки и растяжки по нижним поясам}
    require: details.bottom_struts_and_ties
    remedy:
      en: Provide struts and ties on the bottom chords.
      ru: Поставьте распорки и растяжки по нижним поясам.

  - provision: RF-3.4.3b
    let:
      outer_rows:
        is: "[1, len(building.spans) + 1]"
        en: outer column rows
        ru: крайние ряды колонн
    require: includes(building.longitudinal_truss_rows, outer_rows)
    remedy:
      en: Add a longitudinal truss along row {without(outer_rows, building.longitudinal_truss_rows)}, counting from axis A.
      ru: Добавьте продольную связевую ферму вдоль ряда {without(outer_rows, building.longitudinal_truss_rows)}, считая от оси А.

  - provision: RF-3.4.3c
    when: len(building.spans) > kb.spans_without_middle_trusses
    let:
      gaps:
        is: gaps_between(building.longitudinal_truss_rows, len(building.spans))
        en: spans between rows with longitudinal trusses
        ru: число пролётов между рядами с продольными фермами
    require: max(gaps) <= kb.widest_truss_gap
    remedy:
      en: Add longitudinal trusses along middle rows; one at every second row meets either reading of the clause.
      ru: Добавьте продольные фермы у средних рядов; ферма у каждого второго ряда отвечает любому прочтению пункта.

  - provision: RF-3.4.4a
    for: block
    when: has_deck
    require: len(block.vertical_brace_bays) != 0 and includes(block.vertical_brace_bays, block.top_bracing_bays)
    remedy:
      - when: includes(block.top_bracing_bays, end_bays)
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

  - provision: RF-3.4.4c
    manual: true
    when: not all(given(each.column_brace_bays) for each in blocks)

  - provision: RF-3.4.4c
    name: bays
    title: {en: Column bracing stands under the roof's braces, ru: Связи по колоннам под вертикальными связями покрытия}
    for: block
    when: given(block.column_brace_bays)
    require:
      all:
        - when: building.columns == "steel"
          check: len(block.column_brace_bays) != 0
          en: steel columns are braced
          ru: по стальным колоннам поставлены связи
        - includes(block.vertical_brace_bays, block.column_brace_bays)
    note:
      en: The sections that the clause refers to are lost. Sheet 26 and both examples put the column bracing in the bays of the roof's braces.
      ru: Разрезы, на которые ссылается пункт, утрачены. По листу 26 и в обоих примерах связи по колоннам совмещены со связями покрытия.
    remedy:
      - when:
          all:
            - includes(block.vertical_brace_bays, end_bays)
            - has_slabs or includes(block.vertical_brace_bays, block.top_bracing_bays)
        en: Brace the columns in bays that have vertical braces in the roof, namely {block.vertical_brace_bays}.
        ru: "Поставьте связи по колоннам в шагах с вертикальными связями покрытия: {block.vertical_brace_bays}."
      - en: Put the roof's vertical braces right first, and brace the columns in bays that have them.
        ru: Сначала исправьте расстановку вертикальных связей покрытия; связи по колоннам поставьте в шагах с ними.

  - provision: RF-3.4.4c
    name: path
    title: {en: The row's formulas suit the column bracing, ru: Применимость формул для ряда при принятых связях по колоннам}
    for: block
    when: building.columns == "steel" and given(block.column_brace_bays)
    let:
      gathered:
        is: braces_gathered(loaded_bays, block.column_brace_bays)
        symbol: n_g
        en: roof braces whose load one strut gathers
        ru: число связей покрытия, нагрузку с которых передаёт одна распорка
      most_gathered:
        by: [building.bridge_cranes]
        rows:
          - [true, 'kb.gathered_braces["with_cranes"]']
          - [false, 'kb.gathered_braces["without_cranes"]']
        symbol: n_g,max
        en: most that the formulas allow
        ru: наибольшее их число, учтённое формулами
    require: gathered <= most_gathered
    otherwise: undecided
    remedy:
      en: Struts and braces carry more than the series' formulas give. Brace the columns in more of bays {loaded_bays}, or calculate the row individually.
      ru: Распорки и связи нагружены больше, чем по формулам серии. Добавьте связи по колоннам в шагах {loaded_bays} или рассчитайте ряд индивидуально.
