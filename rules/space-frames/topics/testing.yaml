# Static and fire tests.
terms:
  test_levels: {symbol: q, en: load after and before a step, ru: нагрузка после ступени и до неё}
  level: {en: load after a step, ru: нагрузка после ступени}
  test_step: {en: step, ru: ступень}
  test_reserve: {symbol: K, en: reserve factor, ru: коэффициент дополнительного запаса}
  tested_figure: {en: figure, ru: величина}

words:
  deflection: {en: deflection, ru: прогиб}
  force: {en: force, ru: усилие}
  area: {en: area, ru: площадь}

methods:
  nearest_area:
    en: The area of the section in use that is nearest to the stated one.
    ru: Площадь применённого сечения, ближайшая к заданной.
  phi_gain:
    en: Among the bars of that area, the greatest ratio of φ at the design resistance to φ at the actual strength.
    ru: Наибольшее среди стержней такой площади отношение φ при расчётном сопротивлении к φ при фактическом.
  greatest_capacity:
    en: The capacity in tension of the strongest bar.
    ru: Несущая способность самого прочного стержня при растяжении.

trusted:
  test-records:
    title: {en: records of the tests, ru: результаты испытаний}
    inputs: [tests]
    why:
      en: We hold them only against each other and the model. Compare them with the signed test report.
      ru: Они сверены только друг с другом и с моделью. Сопоставьте их с подписанным отчётом об испытаниях.

rules:
  - provision: SF-A5d
    stage: testing
    manual: true

  - provision: SF-A5d
    name: kinds
    title: {en: Records against the tests listed, ru: Результаты и перечень испытаний}
    stage: testing
    let:
      has_static_record:
        is:
          any:
            - given(tests.static.loads) or given(tests.static.overload) or given(tests.static.failure)
            - given(tests.static.deflection) or given(tests.static.residuals)
        en: a static test is recorded
        ru: есть результаты статического испытания
    when: given(tests.fire_times) or has_static_record
    require:
      all:
        - {when: given(tests.fire_times), check: '"fire" in tests.kinds'}
        - {when: has_static_record, check: '"static" in tests.kinds'}
    otherwise: undecided
    remedy:
      en: A test is recorded but not listed, so its record was not checked. Add it to tests.kinds.
      ru: Результаты испытания заданы, но само оно не указано, и они не проверены. Добавьте его в tests.kinds.

  - provision: SF-A5a
    name: spread
    title: {en: Spread of two fire tests, ru: Расхождение двух огневых испытаний}
    stage: testing
    when: '"fire" in tests.kinds and len(tests.fire_times) == 2'
    require: max(tests.fire_times) - min(tests.fire_times) <= kb.test_fire_spread * max(tests.fire_times)
    remedy: {en: Test more specimens., ru: Испытайте дополнительные образцы.}

  - provision: SF-A5a
    name: rating
    stage: testing
    let:
      specimens: {is: len(tests.fire_times), symbol: n, en: specimens, ru: число образцов}
    when:
      all:
        - '"fire" in tests.kinds'
        - specimens != 2 or min(tests.fire_times) >= (1 - kb.test_fire_spread) * max(tests.fire_times)
    derive:
      test_fire_rating:
        is: sum(tests.fire_times) / specimens * (kb.test_single_specimen if specimens == 1 else 1)
        symbol: τ_t
        en: fire resistance by test
        ru: предел огнестойкости по испытаниям

  - provision: SF-A5a
    name: required
    title: {en: Tested rating against the required one, ru: Предел огнестойкости по испытаниям и требуемый}
    stage: testing
    when: given(fire.required_time)
    require: fire.required_time <= test_fire_rating
    remedy:
      en: Protect the bars or thicken their walls, and test again.
      ru: Выполните огнезащиту стержней или увеличьте толщину их стенок и повторите испытания.

  # The appendix limits the spread of two specimens only, so one long-lived third could carry the mean.
  - provision: SF-A5a
    name: scatter
    title: {en: Most specimens against the required rating, ru: Большинство образцов и требуемый предел огнестойкости}
    stage: testing
    when: given(fire.required_time) and fire.required_time <= test_fire_rating and len(tests.fire_times) > 2
    ours: true
    let:
      middle_time:
        is: sorted(tests.fire_times)[ceil(len(tests.fire_times) / 2)]
        symbol: τ_m
        en: time of the middle specimen
        ru: время среднего по порядку образца
    require: middle_time >= (1 - kb.test_fire_spread) * fire.required_time
    utilisation: false
    otherwise: undecided
    remedy:
      en: The mean reaches the required time, but half the specimens or more fell well short. Find why they differ.
      ru: Среднее достигает требуемого предела, но не менее половины образцов разрушились намного раньше. Установите причину расхождения.

  - provision: SF-A5b
    name: steps
    title: {en: Load steps, ru: Ступени нагружения}
    stage: testing
    when: '"static" in tests.kinds'
    let:
      test_levels: '[0*normative_load] + tests.static.loads'
      test_steps: {is: "counting(1, len(tests.static.loads))", en: numbers of the steps, ru: номера ступеней}
      test_rises:
        is: '[test_levels[test_step + 1] - test_levels[test_step] for test_step in test_steps]'
        symbol: Δq
        en: steps of the load
        ru: ступени нагрузки
      allowed_shares:
        is: '[kb.test_step_below if level <= normative_load else kb.test_step_above for level in tests.static.loads]'
        symbol: k
        en: allowed steps, as shares of the normative load
        ru: допустимые ступени в долях нормативной нагрузки
    require: all(test_rises[test_step] <= allowed_shares[test_step] * normative_load for test_step in test_steps)
    utilisation: false
    remedy:
      en: >-
        Load in steps of up to {kb.test_step_below * normative_load}, and of {kb.test_step_above * normative_load} beyond
        the normative load.
      ru: >-
        Нагружайте ступенями до {kb.test_step_below * normative_load}, а сверх нормативной нагрузки — до {kb.test_step_above
        * normative_load}.

  - provision: SF-A5b
    name: hold
    title: {en: Shortest hold at a step, ru: Наименьшая выдержка на ступени}
    stage: testing
    when: '"static" in tests.kinds'
    require: tests.static.hold >= kb.test_hold
    utilisation: false
    remedy: {en: 'Hold each step for {kb.test_hold}.', ru: 'Выдерживайте каждую ступень {kb.test_hold}.'}

  - provision: SF-A5b
    name: rest
    title:
      en: Rest before the residual deflection is read
      ru: Выдержка без нагрузки до замера остаточного прогиба
    stage: testing
    when: '"static" in tests.kinds'
    require: tests.static.rest >= kb.test_rest
    utilisation: false
    remedy:
      en: Read the residual deflection after {kb.test_rest}.
      ru: Измеряйте остаточный прогиб через {kb.test_rest}.

  - provision: SF-A5b
    name: patterns
    title:
      en: Loaded both symmetrically and on one side
      ru: Выполнены симметричное и одностороннее загружения
    stage: testing
    when: '"static" in tests.kinds'
    require: tests.static.both_patterns
    remedy: {en: Add the pattern that was left out., ru: Выполните недостающую схему загружения.}

  - provision: SF-A5c
    name: deflection
    title: {en: Measured deflection, ru: Измеренный прогиб}
    stage: testing
    when: '"static" in tests.kinds'
    require: tests.static.deflection <= deflection_limit
    remedy:
      en: Stiffen the slab, or have the designer lower its rated load.
      ru: Увеличьте жёсткость плиты либо снизьте допускаемую нагрузку по обоснованию проектировщика.

  - provision: SF-A5c
    name: residual
    title: {en: No growth of the residual deflection, ru: Отсутствие прироста остаточного прогиба}
    stage: testing
    when: '"static" in tests.kinds'
    require: max(tests.static.residuals) <= tests.static.residuals[1]
    utilisation: false
    remedy:
      en: Find what keeps deforming before the slab is accepted.
      ru: До приёмки установите причину нарастания остаточных деформаций.

  - provision: SF-A5c
    name: timing
    title:
      en: Tested before series production and after each major change
      ru: Испытана до серийного выпуска и после каждого существенного изменения
    stage: testing
    when: '"static" in tests.kinds'
    require: tests.static.before_production
    remedy: {en: Test the slab as it is now made., ru: Испытайте конструкцию в её нынешнем исполнении.}

  - provision: SF-A5c
    name: reserve
    title: {en: Reserve shown by a test to failure, ru: Запас по испытанию до разрушения}
    stage: testing
    when: '"static" in tests.kinds and tests.static.failure != "none"'
    let:
      record: tests.static
      steel_share:
        is: steel.ry / record.actual_strength * record.design_area / record.actual_area
        symbol: k_R
        en: design over actual strength of the bar
        ru: отношение расчётной прочности стержня к фактической
      phi_share:
        is: record.design_phi / record.actual_phi if record.failure == "strut" else 1
        symbol: k_φ
        en: design over actual buckling factor
        ru: отношение расчётного коэффициента φ к фактическому
      test_reserve: record.overload * steel_share * phi_share
    require: test_reserve > 1
    utilisation: false
    remedy:
      en: Use the slab only under a lower load, which the designer must justify.
      ru: Конструкцию можно применять лишь при меньшей нагрузке, обоснованной проектировщиком.

  - provision: SF-A5c
    name: expected
    title: {en: Reserve expected of a slab that did not fail, ru: Ожидаемый запас неразрушенной конструкции}
    stage: testing
    when: '"static" in tests.kinds and tests.static.failure == "none"'
    ours: true
    let:
      test_reserve: tests.static.overload * tests.static.bar_capacity / tests.static.bar_force
    require: test_reserve > 1
    utilisation: false
    remedy:
      en: Use the slab only under a lower load, which the designer must justify.
      ru: Конструкцию можно применять лишь при меньшей нагрузке, обоснованной проектировщиком.

  - provision: SF-A5c
    name: reached
    title: {en: Loads that the test reached, ru: Достигнутая при испытании нагрузка}
    stage: testing
    when: '"static" in tests.kinds'
    claim: [tests.static.deflection, tests.static.overload]
    let:
      reached_load:
        is: max(tests.static.loads) + total_normative_load - normative_load
        symbol: q_max
        en: greatest load of the test
        ru: наибольшая нагрузка при испытании
    require:
      all:
        - when: given(tests.static.deflection)
          check: reached_load >= total_normative_load
          en: the deflection was read at the normative load
          ru: прогиб измерен при нормативной нагрузке
        - when: given(tests.static.overload)
          check: tests.static.overload <= (1 + kb.figure_rounding) * reached_load / total_load
          en: the steps reach the stated overload
          ru: ступени доведены до заявленной перегрузки
    utilisation: false
    remedy:
      en: "The steps end at {reached_load}, which is {reached_load / total_load} of the design load. List every step, or load the slab further."
      ru: "Ступени кончаются на {reached_load}, то есть на {reached_load / total_load} расчётной нагрузки. Перечислите все ступени или догрузите конструкцию."

  - provision: SF-A5c
    name: measured
    title: {en: Measured deflection against the model, ru: Измеренный прогиб и расчёт}
    stage: testing
    when: '"static" in tests.kinds'
    claim: tests.static.deflection
    require: tests.static.deflection >= kb.least_test_share["deflection"] * sags.uniform_sag
    utilisation: false
    remedy:
      en: "The model sags by {sags.uniform_sag}. See whether this slab was tested, and whether the sag from its own weight is counted."
      ru: "Расчётный прогиб равен {sags.uniform_sag}. Проверьте, эта ли конструкция испытана и учтён ли прогиб от собственного веса."

  - provision: SF-A5c
    name: failed-bar
    title: {en: The bar that failed against the model, ru: Разрушившийся стержень и модель}
    stage: testing
    when: '"static" in tests.kinds and tests.static.failure != "none"'
    claim: [tests.static.design_area, tests.static.actual_area, tests.static.actual_strength, tests.static.design_phi]
    let:
      record: tests.static
      room: {is: 1 + kb.figure_rounding, symbol: k_f, en: factor for rounding, ru: коэффициент на округление}
      model_area:
        is: nearest_area(bar_sections, record.design_area)
        symbol: A
        en: nearest area in the model
        ru: ближайшая площадь сечения в модели
      greatest_phi_share:
        is: phi_gain(bar_sections, resistance, record.design_area, record.actual_strength)
        symbol: "k_φ,max"
        en: greatest design over actual buckling factor
        ru: наибольшее отношение расчётного коэффициента φ к фактическому
    require:
      all:
        - {check: record.design_area <= room * model_area, en: the model has such a section, ru: в модели есть такое сечение}
        - check: record.actual_area >= kb.least_test_share["area"] * record.design_area
          en: the bar is the one designed
          ru: стержень соответствует проектному
        - {check: record.actual_strength >= steel.ry, en: the steel is the one designed, ru: сталь соответствует проектной}
        - when: record.failure == "strut"
          check: record.design_phi / record.actual_phi <= room * greatest_phi_share
          en: the buckling factors follow the code's curve
          ru: коэффициенты φ отвечают кривой норм
    utilisation: false
    remedy:
      en: These figures raise the reserve, and do not fit this slab. Check them against the test report.
      ru: Эти значения завышают запас и не отвечают данной конструкции. Сверьте их с отчётом об испытаниях.

  - provision: SF-A5c
    name: standing-bar
    title: {en: The governing bar against the model, ru: Определяющий стержень и модель}
    stage: testing
    when: '"static" in tests.kinds and tests.static.failure == "none"'
    claim: [tests.static.bar_capacity, tests.static.bar_force]
    let:
      record: tests.static
      strongest_capacity:
        is: greatest_capacity(resistance)
        symbol: "N_u,max"
        en: capacity of the strongest bar
        ru: несущая способность самого прочного стержня
      model_use:
        is: record.overload * max(row.bar_use for row in bar_checks.governing_bars)
        symbol: u
        en: use of the governing bar at the load reached
        ru: использование определяющего стержня при достигнутой нагрузке
    require:
      all:
        - record.bar_capacity <= (1 + kb.figure_rounding) * strongest_capacity
        - record.bar_force / record.bar_capacity >= kb.least_test_share["force"] * model_use
    utilisation: false
    remedy:
      en: The model's governing bar has less in hand than this one. Give the force and the capacity of the bar that governs.
      ru: У определяющего стержня модели запас меньше, чем у этого. Задайте усилие и несущую способность определяющего стержня.
