# Large displacements and plasticity.
topics:
  large_displacements:
    when: given(large_displacements)
    title: {en: analysis of the deformed shape, ru: расчёт по деформированной схеме}
  plasticity: {when: given(plasticity), title: {en: elastoplastic design, ru: учёт пластических деформаций}}

terms:
  path_alterations: {en: corrections by the steps, ru: поправки шагового расчёта}
  path_elastic_run: {en: elastic steps to the design load, ru: упругий шаговый расчёт до расчётной нагрузки}
  path_elastic_service: {en: elastic steps to the normative load, ru: упругий шаговый расчёт до нормативной нагрузки}
  path_limits: {en: capacities of the bars in the steps, ru: предельные усилия стержней в шаговом расчёте}
  path_run: {en: plastic steps to the design load, ru: упругопластический расчёт до расчётной нагрузки}
  path_service: {en: plastic steps to the normative load, ru: упругопластический расчёт до нормативной нагрузки}
  path_applied: {symbol: q, en: design load, ru: расчётная нагрузка}
  path_carried: {symbol: q_c, en: load carried when raised to the design value, ru: "нагрузка, воспринятая при нагружении до расчётной"}
  path_movement: {symbol: f_0, en: deflection by the stepwise analysis, ru: прогиб по шаговому расчёту}
  design_sag: {symbol: w_d, en: deflection under the design load, ru: прогиб при расчётной нагрузке}
  path_ultimate_load: {symbol: q_u, en: even load at the end of the run, ru: предельная равномерная нагрузка}
  path_ending: {en: how the run ends, ru: чем заканчивается нагружение}
  path_events: {en: first bars to reach their capacity, ru: первые стержни с предельным усилием}
  path_load: {en: load, ru: нагрузка}
  path_deflection: {en: deflection, ru: прогиб}
  path_event: {en: event, ru: событие}
  path_layer: {en: layer, ru: слой}
  path_bars: {en: bars, ru: стержни}
  path_is_carried: {en: the design load is carried, ru: расчётная нагрузка воспринята}
  plastic_bars: {en: bars that yield or buckle under the design load, ru: стержни за пределом упругости при расчётной нагрузке}
  plastic_needed_bars: {en: yielded or buckled bars that the slab cannot do without, ru: необходимые для неизменяемости стержни за пределом упругости}
  plastic_main_bars: {en: yielded or buckled edge chords and support braces, ru: контурные пояса и опорные раскосы за пределом упругости}

trusted:
  plasticity:
    title: {en: imperfection and actual strength, ru: начальный эксцентриситет и фактический предел текучести}
    inputs: [plasticity]
    why:
      en: They turn on the making of the bars. Hold them against the shop's tolerances and the steel's certificate.
      ru: Они зависят от изготовления стержней. Сверьте их с заводскими допусками и сертификатом на сталь.

methods:
  elastic_bars:
    en: The bars stay elastic; any eccentricity of the joints only softens them.
    ru: Стержни остаются упругими; эксцентриситеты в узлах лишь снижают их жёсткость.
  design_limits:
    en: A tie yields at the design resistance. A strut carries the lesser of its code capacity and the thrust at which its edge yields, then sheds force about a hinge.
    ru: Растянутый стержень течёт при расчётном сопротивлении. Сжатый несёт меньшее из усилий по нормам и по краевой текучести, затем разгружается с образованием шарнира.
  actual_limits:
    en: Ties yield, and the edges of struts do, at the actual yield strength, with no working-condition factor.
    ru: Текучесть растянутых и краевая текучесть сжатых стержней наступают при фактическом пределе текучести, без коэффициентов условий работы.
  design_run:
    en: Each loading that may govern is raised in steps on the deformed shape to its design value, while heat, offsets and prestress are held.
    ru: Каждое загружение, которое может быть определяющим, наращивается шагами по деформированной схеме до расчётного; температура, осадки и преднапряжение приложены заранее.
  service_run:
    en: The same loadings are raised in steps to their normative values, for the deflection.
    ru: Те же загружения наращиваются шагами до нормативных значений для определения прогиба.
  stepwise_alteration:
    en: The worst results of the steps, less the worst linear results of the same loadings.
    ru: Разность худших результатов шагового и линейного расчётов на одни и те же загружения.
  deformed_bar:
    en: The bar nearest its capacity, once the linear envelope is corrected by the steps.
    ru: Стержень, ближайший к исчерпанию несущей способности, по огибающей с поправкой шагового расчёта.
  load_curve:
    en: All the weights are raised together, in steps, until the slab collapses or its deflection runs away.
    ru: Все грузы наращиваются совместно, шагами, до разрушения плиты или чрезмерного прогиба.
  indispensable:
    en: The bars that yield or buckle under one loading are taken out, singly and together, and the rest is tested for a mechanism.
    ru: Стержни, вышедшие из упругой работы при одном загружении, удаляются по одному и вместе; остаток проверяется на неизменяемость.
  on_edge_or_support:
    en: Picks out the edge chords of each layer and the braces that meet a support.
    ru: Выбираются контурные пояса каждой сетки и опорные раскосы.
  span_sag_of:
    en: The greatest vertical movement between the supports, read off the envelope.
    ru: Наибольшее вертикальное перемещение между опорами по огибающей.

rules:
  - topic: large_displacements
    when: large_displacements
    derive:
      path_elastic_run: design_run(models, static_envelope, resistance, elastic_bars(model, eccentricities))
      path_elastic_service: service_run(models, static_envelope, resistance, elastic_bars(model, eccentricities))

  # Bolts, bent chords and overhangs must bear what a stepwise analysis adds. The plastic one includes the change of shape.
  # Where a run proves nothing, its own rules below keep the design from passing.
  - let:
      plastic_change: stepwise_alteration(path_run, path_service)
      elastic_change: stepwise_alteration(path_elastic_run, path_elastic_service)
      has_plastic_run: {is: given(plasticity) and known(plastic_change), en: the plastic run is complete, ru: упругопластический расчёт завершён}
      has_elastic_run:
        is: given(large_displacements) and large_displacements and known(elastic_change)
        en: the run on the deformed shape is complete
        ru: расчёт по деформированной схеме завершён
    derive:
      path_alterations: "[plastic_change] if has_plastic_run else [elastic_change] if has_elastic_run else []"

  - provision: SF-4.15
    name: stability
    title: {en: Overall stability of the deformed slab, ru: Общая устойчивость деформированной плиты}
    topic: large_displacements
    when: large_displacements
    show: {governing_combination: path_elastic_run.governing_combination}
    require: path_elastic_run.path_applied <= path_elastic_run.path_carried
    utilisation: false
    remedy:
      en: The slab snaps through before the design load; deepen or stiffen it.
      ru: Плита теряет общую устойчивость раньше расчётной нагрузки; увеличьте её высоту или жёсткость.

  - provision: SF-4.15
    name: forces
    title: {en: Bar forces in the deformed slab, ru: Усилия по деформированной схеме}
    topic: large_displacements
    when: large_displacements
    let:
      path_worst: deformed_bar(path_elastic_run, static_envelope, resistance)
    show:
      governing_bar: path_worst.governing_bar
      governing_combination: path_worst.governing_combination
    require: path_worst.governing_force <= path_worst.governing_capacity
    remedy:
      en: Strengthen bar {governing_bar}.
      ru: Усильте стержень {governing_bar}.

  - provision: SF-4.15
    name: deflection
    title: {en: Deflection of the deformed slab, ru: Прогиб по деформированной схеме}
    topic: large_displacements
    when: large_displacements
    let:
      path_movement: path_elastic_service.path_movement
    require: slip * path_movement <= deflection_limit
    remedy: &stiffen
      en: Deepen the slab, or enlarge its chords.
      ru: Увеличьте высоту плиты или сечения поясов.

  - topic: plasticity
    ours: true
    derive:
      path_limits: design_limits(model, resistance, plasticity.imperfection, eccentricities)
      path_run: design_run(models, static_envelope, resistance, path_limits)
      path_service: service_run(models, static_envelope, resistance, path_limits)
      plastic_bars: path_run.plastic_bars

  - provision: SF-4.33
    topic: plasticity
    let:
      design_sag: span_sag_of(static_envelope)
    require: slip * design_sag <= (1 - kb.plastic_deflection_reserve) * deflection_limit
    otherwise: warning
    remedy:
      en: Too little deflection is in hand for plasticity to save steel; design elastically, or deepen the slab.
      ru: Запас по прогибу мал, и учёт пластичности не даст экономии; рассчитывайте упруго или увеличьте высоту плиты.

  - provision: SF-4.34
    topic: plasticity
    let:
      plastic_needed_bars: indispensable(model, path_run)
    show: {plastic_spent_bars: plastic_bars}
    require: len(plastic_needed_bars) == 0
    provided: path_run.path_is_carried
    remedy:
      en: "Without these bars the slab is a mechanism, so strengthen them: {plastic_needed_bars}."
      ru: "Без этих стержней плита геометрически изменяема; усильте их: {plastic_needed_bars}."

  - provision: SF-4.36
    name: capacity
    title: {en: Capacity with yielding and buckling, ru: Несущая способность с учётом пластичности}
    topic: plasticity
    show: {governing_combination: path_run.governing_combination}
    require: path_run.path_applied <= path_run.path_carried
    provided:
      all:
        - check: slab.roofing_on != "chords"
          en: the bars are loaded only at their ends, as the bar of clause 4.36 is
          ru: стержни загружены только по концам, как в модели п. 4.36
    utilisation: false
    remedy:
      en: "The slab collapses before the design load. Strengthen the bars that give way: {plastic_bars}."
      ru: "Плита разрушается раньше расчётной нагрузки. Усильте отказывающие стержни: {plastic_bars}."
    note:
      en: The bar of clause 4.36 is loaded only at its ends, so the method does not cover chords that carry the roofing.
      ru: В п. 4.36 стержень загружен только по концам, поэтому на пояса, несущие кровлю, методика не распространяется.

  - provision: SF-4.36
    name: deflection
    title: {en: Deflection with yielding and buckling, ru: Прогиб с учётом пластичности}
    topic: plasticity
    let:
      path_movement: path_service.path_movement
    require: slip * path_movement <= deflection_limit
    remedy: *stiffen

  - provision: SF-4.36
    name: curve
    title: {en: Loading to the end at design resistances, ru: Нагружение до предела по расчётным сопротивлениям}
    topic: plasticity
    derive:
      path_curve: load_curve(models, path_limits, span / kb.plastic_runaway)
    show:
      path_ultimate_load: path_curve.path_ultimate_load
      path_ending: path_curve.path_ending
      path_events: path_curve.path_events

  - provision: SF-4.36
    name: actual
    title: {en: Loading to the end at the actual yield strength, ru: Нагружение до предела по фактическому пределу текучести}
    topic: plasticity
    when: given(plasticity.yield_strength)
    ours: true
    let:
      actual: actual_limits(model, resistance, plasticity.imperfection, plasticity.yield_strength, eccentricities)
    derive:
      path_actual_curve: load_curve(models, actual, span / kb.plastic_runaway)
    show:
      path_ultimate_load: path_actual_curve.path_ultimate_load
      path_ending: path_actual_curve.path_ending
      path_events: path_actual_curve.path_events

  - provision: SF-A2a
    topic: plasticity
    when: support_count <= 4 and overhang == 0*m
    let:
      plastic_main_bars: on_edge_or_support(model, plastic_bars)
    require: len(plastic_main_bars) == 0
    provided: path_run.path_is_carried
    remedy:
      en: "Keep these bars elastic: {plastic_main_bars}."
      ru: "Обеспечьте упругую работу стержней: {plastic_main_bars}."

  - provision: SF-A2b
    topic: plasticity
    require:
      all:
        - plasticity.imperfection >= kb.plastic_imperfection_from
        - plasticity.imperfection <= kb.plastic_imperfection_to
    otherwise: warning
    utilisation: false
    remedy:
      en: Take an eccentricity of l/{kb.plastic_imperfection_from} to l/{kb.plastic_imperfection_to}.
      ru: Примите эксцентриситет от l/{kb.plastic_imperfection_from} до l/{kb.plastic_imperfection_to}.
