# Static and fire tests.
terms:
  test_fire_rating: {symbol: τ, en: fire resistance by test, ru: предел огнестойкости по испытаниям}
  test_levels: {symbol: q, en: load after and before a step, ru: нагрузка после ступени и до неё}
  test_step: {en: step, ru: ступень}
  test_reserve: {symbol: K, en: reserve factor, ru: коэффициент дополнительного запаса}

rules:
  - provision: SF-A5d
    stage: testing
    manual: true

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
    when: >-
      "fire" in tests.kinds and (len(tests.fire_times) != 2 or max(tests.fire_times) - min(tests.fire_times) <= kb.test_fire_spread
      * max(tests.fire_times))
    show:
      test_fire_rating: >-
        kb.test_single_specimen * tests.fire_times[1] if len(tests.fire_times) == 1 else sum(tests.fire_times) / len(tests.fire_times)

  - provision: SF-A5b
    name: steps
    title: {en: Load steps, ru: Ступени нагружения}
    stage: testing
    when: '"static" in tests.kinds'
    let:
      test_levels: '[0*normative_load] + tests.static.loads'
    require: >-
      all(test_levels[test_step + 1] - test_levels[test_step] <= (kb.test_step_below if test_levels[test_step + 1] <= normative_load
      else kb.test_step_above) * normative_load for test_step in counting(1, len(tests.static.loads)))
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
      test_reserve: >-
        tests.static.overload * steel.ry / tests.static.actual_strength * tests.static.design_area / tests.static.actual_area
        * (tests.static.design_phi / tests.static.actual_phi if tests.static.failure == "strut" else 1)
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
