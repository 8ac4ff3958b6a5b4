# Shop tolerances and acceptance.
trusted:
  shop-tests:
    title: {en: design forces behind the shop tests, ru: расчётные усилия для заводских испытаний}
    inputs: [fabrication]
    why:
      en: The record does not say which bolt and bar were tested. Hold the figures against those members in the calculation.
      ru: В данных не указано, какие болт и стержень испытаны. Сверьте значения с расчётом этих элементов.

rules:
  - stage: fabrication
    let:
      system_kind: &system_kind
        by: [slab.system]
        rows:
          - [[marhi, kislovodsk, marhi_timber], '"screwed_tubes"']
          - [[tsniisk, tsniisk_tied, tsniisk_heavy, tsniisk_30, tsniisk_sparse, tsniisk_timber], '"long_members"']
        otherwise: fabrication.kind
        en: kind of members in this system
        ru: вид элементов в этой системе
    derive:
      shop_kind: {is: "fabrication.kind if given(fabrication.kind) else system_kind", en: kind of members, ru: вид элементов}

  - provision: SF-6.1
    stage: fabrication
    manual: true

  - provision: SF-6.1
    name: kind
    title: {en: Stated kind of members against the design, ru: Заданный вид элементов и проект}
    stage: fabrication
    when: given(fabrication.kind)
    let:
      system_kind: *system_kind
      has_screwed_tubes:
        is: given(slab.joints) and slab.joints == "high_strength_bolts" and given(slab.node) and slab.node == "connector"
        en: the bars are screwed into connectors
        ru: стержни ввинчиваются в коннекторы
    require:
      all:
        - fabrication.kind == system_kind
        - {when: has_screwed_tubes, check: fabrication.kind == "screwed_tubes"}
    otherwise: undecided
    remedy:
      en: The slab has members of another kind, and their tolerances were not checked. Mend fabrication.kind.
      ru: Плита состоит из элементов другого вида, и их допуски не проверены. Исправьте fabrication.kind.

  - provision: SF-6.45
    name: temperature
    title: {en: Heating temperature, ru: Температура нагрева}
    stage: fabrication
    when: shop_kind == "flattened_tubes" and fabrication.flattened_tubes.hot
    require:
      all:
        - min(fabrication.flattened_tubes.temperatures) >= kb.shop_temperatures_from
        - max(fabrication.flattened_tubes.temperatures) <= kb.shop_temperatures_to
    otherwise: warning
    utilisation: false
    remedy:
      en: Keep between {kb.shop_temperatures_from} and {kb.shop_temperatures_to}.
      ru: Выдерживайте пределы от {kb.shop_temperatures_from} до {kb.shop_temperatures_to}.

  - provision: SF-6.45
    name: length
    title: {en: Heated length, ru: Длина нагреваемого участка}
    stage: fabrication
    when: shop_kind == "flattened_tubes" and fabrication.flattened_tubes.hot
    require: fabrication.flattened_tubes.heated_length >= kb.shop_heated_diameters * fabrication.flattened_tubes.tube[1]
    otherwise: warning
    utilisation: false
    remedy:
      en: Heat {kb.shop_heated_diameters * fabrication.flattened_tubes.tube[1]} of the tube.
      ru: Нагревайте участок длиной {kb.shop_heated_diameters * fabrication.flattened_tubes.tube[1]}.

  - provision: SF-6.45
    name: cold
    title: {en: Cold flattening, ru: Холодное сплющивание}
    stage: fabrication
    when: shop_kind == "flattened_tubes" and not fabrication.flattened_tubes.hot
    require:
      all:
        - fabrication.flattened_tubes.tube[2] <= kb.shop_cold_wall
        - fabrication.flattened_tubes.steel_class == "С38/23"
    otherwise: warning
    utilisation: false
    remedy: {en: Flatten these tubes hot., ru: Сплющивайте такие трубы в горячем состоянии.}

  - provision: SF-6.45
    name: cracks
    title: {en: No cracks other than lengthwise, ru: Отсутствие непродольных трещин}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    require: not fabrication.flattened_tubes.cross_cracks
    otherwise: warning
    remedy: {en: Reject those bars., ru: Забракуйте такие стержни.}

  - provision: SF-6.46a
    name: taper
    title: {en: Run of the taper per unit of rise, ru: Заложение уклона переходной части}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    require: fabrication.flattened_tubes.taper >= kb.shop_taper
    otherwise: warning
    utilisation: false
    remedy:
      en: Form the taper at 1:{kb.shop_taper}.
      ru: Формуйте переходную часть с уклоном 1:{kb.shop_taper}.

  - provision: SF-6.46a
    name: press
    title: {en: Force of the press, ru: Усилие пресса}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    let:
      tube: fabrication.flattened_tubes.tube
      press_rows: {is: keys(kb.shop_presses), en: rows of the press table, ru: ступени прессового оборудования}
      wide_enough:
        is: "[size for size in press_rows if tube[1] <= kb.shop_presses[size].diameter]"
        en: rows that take this diameter
        ru: "ступени, подходящие по диаметру"
      shop_press_size:
        is: first((size for size in wide_enough if tube[2] <= kb.shop_presses[size].wall), len(press_rows) + 1)
        en: row of the press table
        ru: ступень прессового оборудования
      shop_press: {is: "kb.shop_presses[shop_press_size].force", en: press needed, ru: требуемое усилие пресса}
    require: fabrication.flattened_tubes.press >= shop_press
    otherwise: warning
    utilisation: false
    remedy: {en: 'Use a press of {shop_press}.', ru: 'Примените пресс усилием {shop_press}.'}

  - provision: SF-6.46a
    name: primer
    title: {en: Coats of primer, ru: Число слоёв грунтовки}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    require: fabrication.flattened_tubes.primer_coats >= kb.shop_primer_coats
    otherwise: warning
    utilisation: false
    remedy: {en: 'Apply {kb.shop_primer_coats} coats.', ru: 'Доведите число слоёв грунтовки до {kb.shop_primer_coats}.'}

  - provision: SF-6.46a
    name: bare_ends
    title: {en: Length left unprimed at the ends, ru: Длина негрунтованных концов}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    require:
      all:
        - min(fabrication.flattened_tubes.bare_ends) >= kb.shop_bare_ends_from
        - max(fabrication.flattened_tubes.bare_ends) <= kb.shop_bare_ends_to
    otherwise: warning
    utilisation: false
    remedy:
      en: Keep between {kb.shop_bare_ends_from} and {kb.shop_bare_ends_to}.
      ru: Выдерживайте пределы от {kb.shop_bare_ends_from} до {kb.shop_bare_ends_to}.

  - provision: SF-6.46b
    name: length
    title: {en: Deviation of bar length, ru: Отклонение длины стержня}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    let: {deviations: fabrication.flattened_tubes.length}
    require: max(max(deviations), -min(deviations)) <= kb.shop_length
    otherwise: warning
    remedy:
      en: Correct or reject whatever lies beyond ±{kb.shop_length}.
      ru: Исправьте или забракуйте всё, что выходит за допуск ±{kb.shop_length}.

  - provision: SF-6.46b
    name: flat
    title: {en: Deviation of the flat length, ru: Отклонение длины сплющенной части}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    let: {deviations: fabrication.flattened_tubes.flat_length}
    require: max(max(deviations), -min(deviations)) <= kb.shop_flat_length
    otherwise: warning
    remedy:
      en: Correct or reject whatever lies beyond ±{kb.shop_flat_length}.
      ru: Исправьте или забракуйте всё, что выходит за допуск ±{kb.shop_flat_length}.

  - provision: SF-6.46b
    name: twist
    title: {en: Twist of the flat ends, ru: Пропеллерность сплющенных концов}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    let: {deviations: fabrication.flattened_tubes.twist}
    require: max(max(deviations), -min(deviations)) <= kb.shop_twist
    otherwise: warning
    remedy:
      en: Correct or reject whatever lies beyond ±{kb.shop_twist}.
      ru: Исправьте или забракуйте всё, что выходит за допуск ±{kb.shop_twist}.

  - provision: SF-6.46b
    name: angle
    title: {en: Deviation of the angle of cut and flattening, ru: Отклонение угла реза и сплющивания}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    let: {deviations: fabrication.flattened_tubes.angle}
    require: max(max(deviations), -min(deviations)) <= kb.shop_angle
    otherwise: warning
    remedy:
      en: Correct or reject whatever lies beyond ±{kb.shop_angle}.
      ru: Исправьте или забракуйте всё, что выходит за допуск ±{kb.shop_angle}.

  - provision: SF-6.46b
    name: dents
    title: {en: Depth of dents, ru: Глубина вмятин}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    require: max(fabrication.flattened_tubes.dents) <= kb.shop_dents
    otherwise: warning
    remedy:
      en: Correct or reject whatever lies beyond {kb.shop_dents}.
      ru: Исправьте или забракуйте всё, что выходит за допуск {kb.shop_dents}.

  - provision: SF-6.46b
    name: gap
    title: {en: Gap between the flattened walls, ru: Зазор между стенками}
    stage: fabrication
    when: shop_kind == "flattened_tubes"
    require: max(fabrication.flattened_tubes.wall_gap) <= kb.shop_wall_gap
    otherwise: warning
    remedy:
      en: Correct or reject whatever lies beyond {kb.shop_wall_gap}.
      ru: Исправьте или забракуйте всё, что выходит за допуск {kb.shop_wall_gap}.

  - provision: SF-6.48a
    title: {en: Deviation of the assembled length, ru: Отклонение длины элемента в сборе}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require:
      all:
        - min(fabrication.screwed_tubes.assembled_length) >= kb.shop_assembled_length_from
        - max(fabrication.screwed_tubes.assembled_length) <= kb.shop_assembled_length_to
    otherwise: warning
    utilisation: false
    remedy:
      en: Keep between {kb.shop_assembled_length_from} and {kb.shop_assembled_length_to}.
      ru: Выдерживайте пределы от {kb.shop_assembled_length_from} до {kb.shop_assembled_length_to}.

  - provision: SF-6.48b
    name: bow
    title: {en: Bow per metre of bar, ru: Искривление на 1 м длины стержня}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: max(fabrication.screwed_tubes.bow) <= kb.shop_bow
    remedy:
      en: Correct or reject whatever lies beyond {kb.shop_bow}.
      ru: Исправьте или забракуйте всё, что выходит за допуск {kb.shop_bow}.

  - provision: SF-6.48b
    name: cleaning
    title: {en: Cleaning beside the weld, ru: Зачистка у шва}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: min(fabrication.screwed_tubes.cleaned_width) >= kb.shop_cleaned_width
    utilisation: false
    remedy:
      en: Clean at least {kb.shop_cleaned_width} before welding.
      ru: Перед сваркой зачищайте не менее {kb.shop_cleaned_width}.

  - provision: SF-6.49
    name: class
    title: {en: Strength class of the bolts, ru: Класс прочности болтов}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: fabrication.screwed_tubes.bolt_class == kb.shop_bolt_class
    remedy: {en: 'Use bolts of class {kb.shop_bolt_class}.', ru: 'Примените болты класса {kb.shop_bolt_class}.'}

  - provision: SF-6.49
    name: bow
    title: {en: Bow of a bolt, ru: Искривление стержня болта}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: max(fabrication.screwed_tubes.bolt_bow) <= kb.shop_bolt_bow
    remedy:
      en: Correct or reject whatever lies beyond {kb.shop_bolt_bow}.
      ru: Исправьте или забракуйте всё, что выходит за допуск {kb.shop_bolt_bow}.

  - provision: SF-6.49
    name: heat
    title: {en: Repeats of the heat treatment, ru: Число повторных термообработок}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: fabrication.screwed_tubes.repeated_heat_treatments <= kb.shop_repeated_heat_treatments
    utilisation: false
    remedy: {en: Reject those bolts., ru: Забракуйте такие болты.}

  - provision: SF-6.49
    name: deep_tears
    title: {en: No deep tears in the thread, ru: Отсутствие глубоких рванин резьбы}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: not fabrication.screwed_tubes.deep_tears
    remedy: {en: Reject those bolts., ru: Забракуйте такие болты.}

  - provision: SF-6.49
    name: torn_thread
    title: {en: Torn share of the whole thread, ru: Доля рванин в общей длине резьбы}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: max(fabrication.screwed_tubes.torn_thread) <= kb.shop_torn_thread
    remedy:
      en: Correct or reject whatever lies beyond {kb.shop_torn_thread}.
      ru: Исправьте или забракуйте всё, что выходит за допуск {kb.shop_torn_thread}.

  - provision: SF-6.49
    name: torn_turn
    title: {en: Tears in one turn, ru: Рванины в одном витке}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: max(fabrication.screwed_tubes.torn_turn) <= 1 / kb.shop_torn_turn_parts
    remedy: {en: Reject those bolts., ru: Забракуйте такие болты.}

  - provision: SF-6.50
    name: cavities
    title: {en: Cavities in cast sleeves, ru: Раковины на литых втулках}
    stage: fabrication
    when: shop_kind == "screwed_tubes" and fabrication.screwed_tubes.cast_sleeves
    require: max(fabrication.screwed_tubes.cavities) <= kb.shop_cavities
    utilisation: false
    remedy: {en: Reject those sleeves., ru: Забракуйте такие втулки.}

  - provision: SF-6.50
    name: blanks
    title: {en: Deviation of a node blank, ru: Отклонение заготовки узлового элемента}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require:
      all:
        - min(fabrication.screwed_tubes.node_blanks) >= 0
        - max(fabrication.screwed_tubes.node_blanks) <= kb.shop_node_blanks_to
    otherwise: warning
    utilisation: false
    remedy:
      en: Keep between 0 and {kb.shop_node_blanks_to}.
      ru: Выдерживайте пределы от 0 до {kb.shop_node_blanks_to}.

  - provision: SF-6.53
    name: bolts
    title: {en: Test load on bolts and nodes, ru: Испытательная нагрузка на болты и узлы}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: &bolts_loaded fabrication.screwed_tubes.bolt_test_load >= kb.shop_test_factor * fabrication.screwed_tubes.bolt_capacity
    otherwise: warning
    utilisation: false
    remedy:
      en: Test to {kb.shop_test_factor * fabrication.screwed_tubes.bolt_capacity}.
      ru: Испытывайте нагрузкой {kb.shop_test_factor * fabrication.screwed_tubes.bolt_capacity}.

  - provision: SF-6.53
    name: capacity
    title: {en: Stated bolt capacity against the design, ru: Заданная несущая способность болта и проект}
    stage: fabrication
    when: shop_kind == "screwed_tubes" and slab.joints == "high_strength_bolts"
    claim: fabrication.screwed_tubes.bolt_capacity
    let:
      weakest_bolt:
        is: min(every(bolt_capacity))
        symbol: P_min
        en: capacity of the weakest bolt in the design
        ru: несущая способность самого слабого болта по проекту
    require: fabrication.screwed_tubes.bolt_capacity >= (1 - kb.figure_rounding) * weakest_bolt
    utilisation: false
    remedy:
      en: "The design counts on {weakest_bolt} even from its weakest bolt, so a lower figure makes the test too light."
      ru: "Даже для самого слабого болта в проекте принято {weakest_bolt}; меньшее значение занижает испытательную нагрузку."

  - provision: SF-6.53
    name: bars
    title: {en: Test load on bars, ru: Испытательная нагрузка на стержни}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require: &bars_loaded fabrication.screwed_tubes.bar_test_load >= fabrication.screwed_tubes.bar_tension
    otherwise: warning
    utilisation: false
    remedy:
      en: Test to {fabrication.screwed_tubes.bar_tension}.
      ru: Испытывайте нагрузкой {fabrication.screwed_tubes.bar_tension}.

  - provision: SF-6.53
    name: retest
    title: {en: Acceptance of the batch, ru: Приёмка партии}
    stage: fabrication
    when: shop_kind == "screwed_tubes"
    require:
      any:
        - fabrication.screwed_tubes.failed == 0
        - fabrication.screwed_tubes.retested >= kb.shop_retest_factor * fabrication.screwed_tubes.tested
    otherwise: warning
    utilisation: false
    remedy:
      en: >-
        Retest {kb.shop_retest_factor * fabrication.screwed_tubes.tested} specimens of the batch; if any fails, do not accept
        it.
      ru: >-
        Повторно испытайте образцы той же партии ({kb.shop_retest_factor * fabrication.screwed_tubes.tested} шт.); при любом
        отказе партию не принимают.

  # Testing is advised, but a specimen that breaks has shown less strength than the design counts on.
  - provision: SF-6.53
    name: batch
    title: {en: Result of the retest, ru: Результат повторных испытаний}
    stage: fabrication
    when:
      all:
        - shop_kind == "screwed_tubes"
        - any:
            - fabrication.screwed_tubes.failed > 0
            - given(fabrication.screwed_tubes.failed_again) and fabrication.screwed_tubes.failed_again > 0
    require: fabrication.screwed_tubes.retested > 0 and fabrication.screwed_tubes.failed_again == 0
    utilisation: false
    remedy:
      en: Do not accept the batch unless every specimen of a retest holds.
      ru: Партию принимают, только если повторные испытания выдержали все образцы.

  - stage: fabrication
    when: shop_kind == "screwed_tubes"
    derive:
      shop_bolts_loaded:
        is: *bolts_loaded
        en: the bolts were tested under the full load
        ru: болты испытаны полной нагрузкой
  - stage: fabrication
    when: shop_kind == "screwed_tubes"
    derive:
      shop_bars_loaded:
        is: *bars_loaded
        en: the bars were tested under the full load
        ru: стержни испытаны полной нагрузкой
  - provision: SF-6.53
    name: cleared
    title: {en: A retest that can clear the batch, ru: Достаточность повторных испытаний}
    stage: fabrication
    when:
      all:
        - shop_kind == "screwed_tubes"
        - fabrication.screwed_tubes.failed > 0
        - fabrication.screwed_tubes.retested > 0
    let:
      shop: {is: fabrication.screwed_tubes, en: record of the shop, ru: данные заводского контроля}
    require:
      all:
        - check: shop.retested >= kb.shop_retest_factor * max(shop.tested, shop.failed)
          en: twice as many specimens were retested
          ru: повторно испытано удвоенное число образцов
        - check: shop_bolts_loaded and shop_bars_loaded
          en: the test loads were reached
          ru: испытательные нагрузки достигнуты
    otherwise: undecided
    utilisation: false
    remedy:
      en: A specimen has failed, and a smaller or lighter retest does not clear its batch. Retest twice as many under the full loads.
      ru: Образец не выдержал испытания, а повторных испытаний меньшего объёма или меньшей нагрузкой для приёмки партии недостаточно. Испытайте удвоенное число образцов полной нагрузкой.

  - provision: SF-6.66
    title: {en: All holes drilled in a jig, ru: Все отверстия просверлены по кондуктору}
    stage: fabrication
    when: shop_kind == "long_members" and site.winter_temperature < kb.shop_jig_temperature
    require: fabrication.long_members.drilled_in_jig
    otherwise: warning
    remedy: {en: Drill every hole in a jig., ru: Сверлите все отверстия по кондуктору.}

  - provision: SF-6.68
    name: length
    title: {en: Deviation in size of a loose bar, ru: 'Отклонение размера стержня, отправляемого россыпью'}
    stage: fabrication
    when: shop_kind == "long_members"
    let: {deviations: fabrication.long_members.loose_bars}
    require: max(max(deviations), -min(deviations)) <= kb.shop_loose_bars
    remedy:
      en: Correct or reject whatever lies beyond ±{kb.shop_loose_bars}.
      ru: Исправьте или забракуйте всё, что выходит за допуск ±{kb.shop_loose_bars}.

  - provision: SF-6.68
    name: clearance
    title: {en: Nominal hole less bolt diameter, ru: Номинальная разность диаметров отверстия и болта}
    stage: fabrication
    when: shop_kind == "long_members"
    require: fabrication.long_members.clearance <= kb.shop_clearance
    otherwise: warning
    utilisation: false
    remedy:
      en: Make the holes {kb.shop_clearance} larger than the bolts.
      ru: Назначьте отверстия на {kb.shop_clearance} больше болта.

  - provision: SF-6.68
    name: holes
    title: {en: Deviation of hole diameter, ru: Отклонение диаметра отверстия}
    stage: fabrication
    when: shop_kind == "long_members"
    require: min(fabrication.long_members.holes) >= 0 and max(fabrication.long_members.holes) <= kb.shop_holes_to
    utilisation: false
    remedy: {en: 'Keep between 0 and {kb.shop_holes_to}.', ru: 'Выдерживайте пределы от 0 до {kb.shop_holes_to}.'}

  - provision: SF-6.68
    name: braces
    title: {en: Deviation between hole groups in braces, ru: Отклонение между группами отверстий в раскосах}
    stage: fabrication
    when: shop_kind == "long_members"
    let: {deviations: fabrication.long_members.brace_groups}
    require: max(max(deviations), -min(deviations)) <= kb.shop_brace_groups
    remedy:
      en: Correct or reject whatever lies beyond ±{kb.shop_brace_groups}.
      ru: Исправьте или забракуйте всё, что выходит за допуск ±{kb.shop_brace_groups}.

  - provision: SF-6.68
    name: chords
    title: {en: Deviation between hole groups in chords, ru: Отклонение между группами отверстий в поясах}
    stage: fabrication
    when: shop_kind == "long_members"
    let: {deviations: fabrication.long_members.chord_groups}
    require: max(max(deviations), -min(deviations)) <= kb.shop_chord_groups
    remedy:
      en: Correct or reject whatever lies beyond ±{kb.shop_chord_groups}.
      ru: Исправьте или забракуйте всё, что выходит за допуск ±{kb.shop_chord_groups}.

  - provision: SF-6.68
    name: group
    title: {en: Deviation between holes of a group, ru: Отклонение между отверстиями в группе}
    stage: fabrication
    when: shop_kind == "long_members"
    let: {deviations: fabrication.long_members.within_groups}
    require: max(max(deviations), -min(deviations)) <= kb.shop_within_groups
    remedy:
      en: Correct or reject whatever lies beyond ±{kb.shop_within_groups}.
      ru: Исправьте или забракуйте всё, что выходит за допуск ±{kb.shop_within_groups}.

  - provision: SF-6.69
    title: {en: Deviation from the end hole to the bevel, ru: Отклонение от крайнего отверстия до скоса}
    stage: fabrication
    when: shop_kind == "long_members"
    require:
      all:
        - min(fabrication.long_members.hole_to_bevel) >= 0
        - max(fabrication.long_members.hole_to_bevel) <= kb.shop_hole_to_bevel_to
    utilisation: false
    remedy:
      en: Keep between 0 and {kb.shop_hole_to_bevel_to}.
      ru: Выдерживайте пределы от 0 до {kb.shop_hole_to_bevel_to}.

  - provision: SF-6.70
    stage: fabrication
    when: shop_kind == "long_members"
    let:
      trial_count:
        is: floor(fabrication.long_members.blocks_made / kb.shop_trial_every)
        en: trial assemblies after the first
        ru: число контрольных сборок после первой
      shop_trials:
        is: "[1] + [kb.shop_trial_every * n for n in counting(1, trial_count)]"
        en: blocks due for trial assembly
        ru: "блоки, подлежащие контрольной сборке"
    require: includes(fabrication.long_members.trial_assembled, shop_trials)
    otherwise: warning
    remedy:
      en: Trial-assemble blocks {without(shop_trials, fabrication.long_members.trial_assembled)}.
      ru: 'Выполните контрольную сборку блоков: {without(shop_trials, fabrication.long_members.trial_assembled)}.'
