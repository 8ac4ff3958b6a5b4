# Erection methods and site tolerances.
trusted:
  labour:
    title: {en: labour on the assembly line, ru: трудоёмкость работ на сборочной линии}
    inputs: [erection]
    why:
      en: We hold no labour norms. Compare it with the method statement.
      ru: Норм трудозатрат у нас нет. Сверьте её с проектом производства работ.

rules:
  - provision: SF-6.22
    stage: erection
    manual: true

  - provision: SF-6.96
    stage: erection
    manual: true

  - provision: SF-6.26
    stage: erection
    when: erection.method == "whole_by_cranes"
    require: max(slab_plan) <= (kb.site_whole_roof if erection.fully_finished else kb.site_whole_steelwork)
    otherwise: warning
    utilisation: false
    remedy:
      en: Lift the roof in blocks, or by other plant than one or two cranes.
      ru: Монтируйте покрытие блоками либо иными средствами, чем один-два крана.

  - provision: SF-6.38
    name: standard
    stage: erection
    when: slab.system != "individual"
    require: not erection.cutting and not erection.undesigned_welding
    remedy:
      en: Stop, and have the designer assess the members affected.
      ru: Прекратите такие работы и передайте затронутые элементы на оценку проектировщику.

  - provision: SF-6.38
    name: individual
    stage: erection
    when: slab.system == "individual"
    require: not erection.cutting and not erection.undesigned_welding
    otherwise: warning
    remedy:
      en: Stop, and have the designer assess the members affected.
      ru: Прекратите такие работы и передайте затронутые элементы на оценку проектировщику.

  - stage: erection
    derive:
      site_short: {is: min(slab_plan), en: short side of the block, ru: меньшая сторона блока}
      site_long: {is: max(slab_plan), en: long side of the block, ru: большая сторона блока}

  - provision: SF-6.79
    name: spot
    title: {en: Assembly at the lifting spot, ru: Сборка у места подъёма}
    stage: erection
    when: erection.method == "at_the_spot"
    require:
      any:
        - erection.roof_area <= kb.site_small_roof and not erection.fully_finished
        - all:
            - erection.roof_area <= kb.site_middling_roof
            - site_short >= kb.site_least_spot_block[1] and site_long >= kb.site_least_spot_block[2]
            - site_short <= kb.site_greatest_spot_block[1] and site_long <= kb.site_greatest_spot_block[2]
    otherwise: warning
    utilisation: false
    remedy:
      en: Assemble on a line or a conveyor, or justify the method by its cost.
      ru: Перейдите на сборочную линию или конвейер либо обоснуйте способ технико-экономическим расчётом.

  - provision: SF-6.79
    name: line
    title: {en: Assembly line, ru: Сборочная линия}
    stage: erection
    when: erection.method == "line"
    require:
      all:
        - erection.roof_area <= kb.site_middling_roof or erection.blocks_a_day < kb.site_conveyor_pace
        - any:
            - site_short <= kb.site_square_block[1] and site_long <= kb.site_square_block[2]
            - site_short <= kb.site_long_block[1] and site_long <= kb.site_long_block[2]
    otherwise: warning
    utilisation: false
    remedy:
      en: Assemble larger blocks at the lifting spot, and larger roofs on a conveyor.
      ru: Более крупные блоки собирайте у места подъёма, а большие покрытия — на конвейере.

  - provision: SF-6.79
    name: conveyor
    title: {en: Conveyor, ru: Конвейерная сборка}
    stage: erection
    when: erection.method == "conveyor"
    require:
      all:
        - erection.fully_finished
        - erection.blocks_a_day >= kb.site_conveyor_pace
        - any:
            - all:
                - erection.roof_area > kb.site_small_conveyor_roof
                - any:
                    - site_short <= kb.site_square_block[1] and site_long <= kb.site_square_block[2]
                    - site_short <= kb.site_small_conveyor_block[1] and site_long <= kb.site_small_conveyor_block[2]
            - all:
                - erection.roof_area > kb.site_large_conveyor_roof
                - any:
                    - site_short <= kb.site_large_conveyor_block[1] and site_long <= kb.site_large_conveyor_block[2]
                    - site_short <= kb.site_long_block[1] and site_long <= kb.site_long_block[2]
    otherwise: warning
    utilisation: false
    remedy:
      en: Justify the conveyor by its cost, or choose a simpler method.
      ru: Обоснуйте конвейер технико-экономическим расчётом или выберите более простой способ.

  - provision: SF-6.84
    stage: erection
    when: erection.method in ["line", "conveyor"]
    let:
      site_pace:
        is: erection.line.blocks / (erection.line.shifts * erection.line.days)
        symbol: i_p
        en: blocks a shift
        ru: "интенсивность, блоков в смену"
      site_rhythm: {is: 1 / site_pace, symbol: r, en: shifts at each station, ru: "ритм, смен на стоянке"}
    show:
      site_stations:
        is: sum([ceil(trade.labour / (trade.workers * site_rhythm)) for trade in erection.line.trades])
        symbol: m
        en: stations
        ru: число стоянок
      site_duration:
        is: site_rhythm * (site_stations + erection.line.blocks - 1) / erection.line.shifts
        symbol: T
        en: "duration, days"
        ru: "продолжительность, дней"

  - provision: SF-6.86
    name: stock
    title: {en: Stock of members in store, ru: Запас конструкций на складе}
    stage: erection
    when: erection.method == "conveyor"
    require: erection.line.stock >= kb.site_stock
    otherwise: warning
    utilisation: false
    remedy:
      en: Keep at least {kb.site_stock} of the members in store.
      ru: Держите на складе не менее {kb.site_stock} конструкций.

  - provision: SF-6.86
    name: finished
    title: {en: Fully finished blocks, ru: Блоки полной строительной готовности}
    stage: erection
    when: erection.fully_finished and erection.method in ["at_the_spot", "line", "conveyor"]
    require:
      all:
        - erection.roof_area > (kb.site_finished_long_bars if lattice == "long_chord" else kb.site_finished_short_bars)
        - erection.blocks_a_day >= kb.site_finished_pace
    otherwise: warning
    utilisation: false
    remedy:
      en: Finish the roof in place, or justify the method by its cost.
      ru: Выполняйте кровлю на проектной отметке либо обоснуйте способ технико-экономическим расчётом.

  - provision: SF-6.90
    title: {en: Deviation in level of the assembly supports, ru: Отклонение отметок сборочных опор}
    stage: erection
    require: max(max(erection.assembly_supports), -min(erection.assembly_supports)) <= kb.site_assembly_supports
    remedy:
      en: Set them again to within ±{kb.site_assembly_supports}.
      ru: Повторите выверку с допуском ±{kb.site_assembly_supports}.

  - provision: SF-6.95
    name: level
    title: {en: Deviation in level of the column tops, ru: Отклонение отметок верха колонн}
    stage: erection
    require: max(max(erection.column_levels), -min(erection.column_levels)) <= kb.site_column_levels
    remedy:
      en: Set them again to within ±{kb.site_column_levels}.
      ru: Повторите выверку с допуском ±{kb.site_column_levels}.

  - provision: SF-6.95
    name: plumb
    title: {en: Deviation of the column tops from plumb, ru: Отклонение верха колонн от вертикали}
    stage: erection
    require: max(max(erection.column_plumb), -min(erection.column_plumb)) <= kb.site_column_plumb
    remedy:
      en: Set them again to within ±{kb.site_column_plumb}.
      ru: Повторите выверку с допуском ±{kb.site_column_plumb}.

  - provision: SF-6.92a
    name: tsniisk
    stage: erection
    when: slab.system in kb.block_systems and erection.deck.at_lifting != "no_deck"
    require:
      any:
        - erection.deck.at_lifting == "whole"
        - all:
            - erection.deck.at_lifting == "part" and erection.deck.symmetric
            - site_short == kb.site_part_deck_width and site_long in kb.site_part_deck_lengths
            - erection.deck.chord_number >= kb.site_part_deck_chord
            - min(erection.deck.laid) >= kb.site_part_deck_side
    otherwise: warning
    utilisation: false
    remedy: {en: Lay and fix the whole deck before lifting., ru: Уложите и закрепите весь настил до подъёма.}

  - provision: SF-6.92a
    name: bundles
    title: {en: Heaviest bundle of sheets put on the block, ru: Наибольшая масса пачки настила на блоке}
    stage: erection
    when: slab.system in kb.block_systems and erection.deck.at_lifting == "part"
    require: erection.deck.bundle <= kb.site_bundle
    otherwise: warning
    utilisation: false
    remedy:
      en: Split the sheets into bundles of up to {kb.site_bundle}.
      ru: Подавайте настил пачками до {kb.site_bundle}.

  - provision: SF-6.92a
    name: others
    stage: erection
    when: slab.system not in kb.block_systems and erection.deck.at_lifting != "no_deck"
    require:
      any:
        - erection.deck.at_lifting == "whole"
        - erection.deck.crane_too_small and (erection.deck.at_lifting == "none" or erection.deck.symmetric)
    otherwise: warning
    remedy:
      en: Fix the deck before lifting; if the crane allows only a part, lay it symmetrically.
      ru: Закрепите настил до подъёма; если кран поднимет лишь часть, уложите её симметрично.

  - provision: SF-6.92b
    name: rivets
    title: {en: Greatest pitch of the sheet rivets, ru: Наибольший шаг заклёпок между листами}
    stage: erection
    when: erection.deck.at_lifting != "no_deck"
    require: erection.deck.rivet_pitch <= kb.site_rivet_pitch
    otherwise: warning
    utilisation: false
    remedy: {en: 'Set rivets at {kb.site_rivet_pitch}.', ru: 'Поставьте заклёпки с шагом {kb.site_rivet_pitch}.'}

  - provision: SF-6.92b
    name: screws
    title:
      en: Screwed in every trough to every I chord
      ru: Настил закреплён в каждой волне на каждом двутавровом поясе
    stage: erection
    when: erection.deck.at_lifting != "no_deck" and slab.roofing_on == "chords"
    require: erection.deck.screwed_in_every_trough
    otherwise: warning
    remedy:
      en: 'Add the screws: the deck is what holds those chords straight.'
      ru: 'Поставьте недостающие болты: настил обеспечивает устойчивость этих поясов.'

  # The screws are only advised, but clause 2.164 waives the sideways check for no other chord.
  - provision: SF-2.164
    name: deck
    title: {en: Deck that the top chords count on, ru: "Настил, раскрепляющий верхние пояса"}
    stage: erection
    when: slab.roofing_on == "chords" and known(profiles) and profiles.has_held_chords
    require:
      all:
        - erection.deck.at_lifting != "no_deck"
        - erection.deck.screwed_in_every_trough or erection.deck.plug_welded
    otherwise: undecided
    remedy:
      en: The chords were not checked for sideways buckling, yet no deck is fixed to them in every wave. Fix it so, or remove held_by_deck and check again.
      ru: Устойчивость поясов из плоскости не проверялась, а настил не закреплён на них в каждой волне. Закрепите его или уберите held_by_deck и повторите проверку.

  - provision: SF-6.94
    stage: erection
    when: erection.deck.at_lifting != "no_deck"
    require: not (erection.deck.insulated and erection.deck.plug_welded)
    remedy: {en: Fix the deck with self-tapping screws., ru: Крепите настил самонарезающими болтами.}
