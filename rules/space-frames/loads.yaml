# The loads: their totals, the tables of cases and combinations, and what the design may have left out.
terms:
  nodal_weights: {en: nodal weights, ru: узловые грузы}
  uplift: {en: "suction that the slab bears", ru: "отсос, который выдерживает плита"}
  case_code: {en: case, ru: загружение}
  case_title: {en: load, ru: нагрузка}
  case_presence: {en: acts, ru: действует}
  case_pressure: {en: design pressure, ru: расчётная интенсивность}
  case_vertical: {en: "sum, + downward", ru: "сумма, + вниз"}
  case_horizontal: {en: sum in plan, ru: сумма в плане}
  combination_name: {en: combination, ru: сочетание}
  combination_formula: {en: cases, ru: состав}
  loaded_part: {en: temporary load on, ru: временная нагрузка}
  greatest_compression: {symbol: N_c, en: greatest compression, ru: наибольшее сжатие}
  greatest_tension: {symbol: N_t, en: greatest tension, ru: наибольшее растяжение}
  greatest_sag: {en: greatest deflection, ru: наибольший прогиб}
  permanent_weight: {symbol: P_g, en: permanent nodal weights, ru: постоянные узловые грузы}
  long_term_weight: {symbol: P_l, en: long-term nodal weights, ru: длительные узловые грузы}
  short_term_weight: {symbol: P_s, en: short-term nodal weights, ru: кратковременные узловые грузы}
  carried_weight: {symbol: P_N, en: nodal weights away from the supports, ru: узловые грузы вне опор}
  nodal_pressure: {symbol: q_N, en: heaviest nodal load over its area, ru: наибольший узловой груз на его грузовую площадь}
  bar_suction: {symbol: w_b, en: suction at which the first bar gives out, ru: "отсос, при котором отказывает первый стержень"}
  lifted_bar: {en: that bar, ru: этот стержень}
  support_suction: {symbol: w_s, en: suction at which the first support lifts, ru: "отсос, при котором отрывается первая опора"}
  lifted_support: {en: node of that support, ru: узел этой опоры}

trusted:
  local-loads:
    title: {en: "hangers, drifts and nodal loads", ru: "подвески, снеговые мешки и узловые нагрузки"}
    inputs: [hangers, loads.drifts, loads.nodal]
    why:
      en: They come from the equipment and the shape of the roof. Hold them against the equipment's data and СНиП II-6-74.
      ru: Они зависят от оборудования и профиля покрытия. Сверьте их с заданием на оборудование и СНиП II-6-74.
  wind:
    title: {en: wind loads, ru: ветровые нагрузки}
    inputs: [loads.wind]
    why:
      en: We hold no wind coefficients. Hold the pressures against СНиП II-6-74, with every direction, the edge zones and any pressure from within.
      ru: Аэродинамических коэффициентов у нас нет. Сверьте давления со СНиП II-6-74 с учётом всех направлений, краевых зон и внутреннего давления.
  heat:
    title: {en: temperature changes, ru: изменения температуры}
    inputs: [loads.temperature]
    why:
      en: They turn on the climate, the heating and the season in which the slab is closed. Hold them against СНиП II-6-74.
      ru: Они зависят от климата, отопления и сезона замыкания конструкции. Сверьте их со СНиП II-6-74.

methods:
  bar_weight:
    en: The volume of all bars, between their nodes, times the unit weight of steel, over the roof's area.
    ru: Объём всех стержней между центрами узлов, умноженный на удельный вес стали и отнесённый к площади покрытия.
  weight_of: {en: The mass times the acceleration of gravity., ru: "Масса, умноженная на ускорение свободного падения."}
  drift_weight_of:
    en: The design load of each drift times its area.
    ru: Расчётная нагрузка каждого снегового мешка, умноженная на его площадь.
  nodal_weights_of:
    en: The downward parts of the nodal loads that do not reverse, summed by duration.
    ru: Направленные вниз составляющие узловых нагрузок постоянного знака, сложенные по длительности.
  bottom_weight_of:
    en: Adds up the downward parts of the nodal loads at each bottom node, and takes the greatest.
    ru: Направленные вниз составляющие узловых нагрузок складываются в каждом нижнем узле; берётся наибольшая сумма.
  sucks_whole_roof:
    en: Whether the areas of the stated suctions reach every node that carries roof.
    ru: Охватывают ли площадки заданного отсоса все узлы, несущие кровлю.
  case_rows:
    en: Each case that enters a combination, with the sum of its nodal forces.
    ru: Все загружения, входящие в сочетания, с суммой их узловых сил.
  combination_rows:
    en: Each combination, with the extremes of its bar forces and vertical reactions.
    ru: Все сочетания с крайними значениями усилий и вертикальных реакций.
  pattern_effects:
    en: Snow and long-term load are laid on each half and each quarter, and on the span and the overhangs; the other weights stay on.
    ru: Снег и длительная нагрузка прикладываются к каждой половине и четверти, к пролёту и к консолям; остальные грузы сохраняются.
  reversing_bar_count:
    en: Counts the bars that one combination stretches and another compresses.
    ru: Подсчитываются стержни, растянутые в одном сочетании и сжатые в другом.
  uplift_of:
    en: >-
      An even suction is added to the combination of least weight until a support's reaction is nil, or a bar reaches its
      strength, its buckling load, the capacity of its bolts or the slenderness limit of a strut.
    ru: >-
      К сочетанию с наименьшим весом добавляется равномерный отсос, пока реакция опоры не обратится в нуль либо стержень не
      достигнет предела по прочности, устойчивости, болтам или гибкости сжатого элемента.

rules:
  - derive:
      design_load:
        is: loads.permanent.design + loads.long_term.design + loads.snow.design
        symbol: q
        en: design load on the roof
        ru: расчётная нагрузка на покрытие
  - derive:
      normative_load:
        is: loads.permanent.normative + loads.long_term.normative + loads.snow.normative
        symbol: q_n
        en: normative load on the roof
        ru: нормативная нагрузка на покрытие
  - derive:
      own_weight:
        is: bar_weight(grid, bar_sections, kb.steel_unit_weight)
        symbol: g_s
        en: weight of the bars
        ru: вес стержней
  - derive:
      total_load:
        is: design_load + self_weight_factor * own_weight if loads.add_self_weight else design_load
        symbol: q
        en: design load on the roof
        ru: расчётная нагрузка на покрытие
  - derive:
      total_normative_load:
        is: normative_load + own_weight if loads.add_self_weight else normative_load
        symbol: q_n
        en: normative load on the roof
        ru: нормативная нагрузка на покрытие

  - derive:
      has_hangers: {is: given(hangers) and len(hangers) > 0, en: there are hangers, ru: есть подвески}
      has_drifts: {is: given(loads.drifts) and len(loads.drifts) > 0, en: there are drifts, ru: есть снеговые мешки}
      has_nodal_loads: {is: given(loads.nodal) and len(loads.nodal) > 0, en: there are nodal loads, ru: есть узловые нагрузки}
      has_wind: {is: given(loads.wind) and len(loads.wind) > 0, en: wind is stated, ru: задан ветер}
  - derive:
      nodal_weights: nodal_weights_of(grid, loads.nodal)
  - derive:
      nodal_weight:
        is: nodal_weights.permanent_weight + nodal_weights.long_term_weight + nodal_weights.short_term_weight
        symbol: ΣP_N
        en: nodal weights together
        ru: сумма узловых грузов
  - derive:
      drift_weight:
        is: drift_weight_of(grid, loads.drifts) if has_drifts else 0*kN
        symbol: P_d
        en: weight of the drifts
        ru: вес снеговых мешков
  # Zero leaves out the combination of least weight, which only a load that may lift the slab calls for.
  - derive:
      weight_relief:
        is: kb.relieving_weight_factor if has_wind or has_nodal_loads else 0
        symbol: n_min
        en: load factor on a weight that relieves
        ru: коэффициент перегрузки для разгружающего веса

  # A system's range of loads must cover what hangs from the slab and stands on it.
  - let:
      by_worst_node: {is: slab.system in kb.block_systems, en: the heaviest node counts, ru: учитывается самый нагруженный узел}
      from_hangers:
        is: hung_load_of(grid, hangers, by_worst_node) if has_hangers else 0*kPa
        symbol: q_H
        en: hangers as an even load
        ru: равномерная нагрузка от подвесок
      from_nodes:
        is: nodal_weights.nodal_pressure if by_worst_node else nodal_weight / grid.roof_area
        symbol: q_N
        en: nodal weights as an even load
        ru: равномерная нагрузка от узловых грузов
    derive:
      hung_load:
        is: from_hangers + from_nodes if has_nodal_loads else from_hangers
        symbol: q_h
        en: hangers and nodal weights as an even load
        ru: равномерная нагрузка от подвесок и узловых грузов
  - let:
      drift_load: {is: drift_weight / grid.roof_area, symbol: q_d, en: drifts as an even load, ru: равномерная нагрузка от снеговых мешков}
    derive:
      rated_load:
        is: total_load + hung_load + fan_allowance + (drift_load if has_drifts else 0*kPa)
        symbol: Σq
        en: design load with hangers and fans
        ru: расчётная нагрузка с подвесками и вентиляторами

  - provision: SF-2.24
    name: combinations
    title: {en: Load cases and combinations, ru: Загружения и сочетания}
    basis: true
    let:
      in_quake: "[seismic_envelope] if known(seismic_envelope) else []"
      in_fire: "[fire_envelope] if given(fire) and known(fire_envelope) else []"
      all_situations: envelope_over([service_envelope] + in_quake + in_fire)
    show:
      load_cases: {is: case_rows(all_situations), en: load cases, ru: загружения}
      load_combinations: {is: combination_rows(all_situations), en: combinations, ru: сочетания}
    note:
      en: >-
        Each case in square brackets acts or not, on its own; of those parted by a bar, one acts. The mark ⁿ means a normative value,
        Ez the vertical seismic load and V a fan's vibration. Short-term loads are not reduced for acting together.
      ru: >-
        Каждое загружение в квадратных скобках может действовать или отсутствовать; из разделённых чертой действует одно. Знак ⁿ —
        нормативное значение, Ez — вертикальная сейсмика, V — колебания от вентилятора. Коэффициент сочетаний 0,9 не вводится.

  - provision: SF-2.24
    name: patterns
    show:
      load_patterns: {is: pattern_effects(model), en: effect of each load pattern, ru: результаты по схемам загружения}
      reversing_bars:
        is: reversing_bar_count(envelope)
        en: bars whose force changes sign
        ru: число стержней со знакопеременным усилием
    note:
      en: Snow and long-term load lie or not on each part, and every bar is checked for its own worst choice of parts.
      ru: Снег и длительная нагрузка могут лежать на любой части покрытия; каждый стержень проверен по худшему для него набору частей.

  - provision: SF-2.24
    name: cranes
    title: {en: Load from the suspended cranes, ru: Нагрузка от подвесных кранов}
    when: building.suspended_cranes
    require:
      any:
        - loads.long_term.design != 0*kPa
        - len(hangers) != 0
        - has_nodal_loads and nodal_weight != 0*kN
    otherwise: undecided
    remedy:
      en: The model carries nothing from the cranes. Enter their equivalent load as long-term, or their forces as hangers.
      ru: В модели нет нагрузки от кранов. Задайте эквивалентную длительную нагрузку или силы в подвесках.

  - provision: SF-2.24
    name: lift
    title: {en: Stated load against the cranes' capacity, ru: Заданная нагрузка и грузоподъёмность кранов}
    when: building.suspended_cranes and given(cranes.suspended_capacity)
    let:
      on_hangers:
        is: sum([each.force for each in hangers]) if len(hangers) != 0 else 0*kN
        symbol: ΣP_H
        en: hangers together
        ru: сумма сил в подвесках
      lasting_weight:
        is: loads.long_term.design * grid.roof_area + on_hangers + (nodal_weight if has_nodal_loads else 0*kN)
        symbol: ΣP
        en: long-term load and hangers together
        ru: сумма длительной нагрузки и подвесок
    require: lasting_weight >= weight_of(cranes.suspended_capacity)
    utilisation: false
    otherwise: undecided
    remedy:
      en: The long-term load and the hangers together weigh less than one crane lifts. Enter the cranes' full load.
      ru: Длительная нагрузка вместе с подвесками меньше грузоподъёмности одного крана. Задайте нагрузку от кранов полностью.

  - provision: SF-2.24
    name: denied-cranes
    title: {en: Cranes that are described but not counted, ru: "Краны описаны, но не учтены"}
    when: given(building.suspended_cranes) and not building.suspended_cranes and given(cranes.suspended_capacity)
    manual: true
    note:
      en: A capacity of suspended cranes is stated, yet building.suspended_cranes is false, so their limits were not applied. Confirm that there are none.
      ru: Задана грузоподъёмность подвесных кранов, но по building.suspended_cranes их нет, и связанные с ними ограничения не проверены. Убедитесь, что кранов нет.

  # A crane is a point load, so its weight spread over the whole roof, or hung from a support, proves too little.
  - provision: SF-2.24
    name: even-crane
    title: {en: Even load that stands for a crane, ru: Равномерная нагрузка вместо крановой}
    when:
      all:
        - building.suspended_cranes and given(cranes.suspended_capacity)
        - known(model) and unplaced_lift > 0*kN
    ours: true
    let:
      on_slab:
        is: "[hangers[n].force for n in counting(1, len(hangers)) if not every(hanger_place)[n].is_on_support]"
        symbol: P_H
        en: hangers away from the supports
        ru: нагрузки от подвесок вне опор
      on_nodes: {is: nodal_weights.carried_weight if has_nodal_loads else 0*kN, symbol: P_n, en: nodal weights that the slab carries, ru: "узловые грузы, которые несёт плита"}
      unplaced_lift:
        is: weight_of(cranes.suspended_capacity) - sum(on_slab + [on_nodes])
        symbol: Q_r
        en: part of the lift that no node carries
        ru: часть веса груза, не приложенная к узлам
      least_even_load:
        is: even_equivalent_of(model, unplaced_lift)
        symbol: q_Q
        en: even load that sags the slab as much
        ru: равномерная нагрузка, дающая тот же прогиб
    require: loads.long_term.design >= least_even_load
    utilisation: false
    otherwise: undecided
    remedy:
      en: "At mid-span the lift alone sags the slab as {least_even_load} would. Enter the crane's equivalent load as long-term, or its forces as hangers at the nodes of its runways."
      ru: "Один только груз в середине пролёта даёт такой же прогиб, как {least_even_load}. Задайте эквивалентную нагрузку от крана как длительную либо его давления как подвески в узлах крепления путей."

  - provision: SF-2.24
    name: off_node
    title: {en: Hangers between the nodes, ru: Внеузловые подвески}
    for: hanger
    require: hanger_place.off_node <= kb.size_rounding
    utilisation: false
    otherwise: undecided
    remedy:
      en: The model moves this force to the nearest node, and so misses the bending of the chord. Hang it from a node, or share it among nodes by a beam.
      ru: В модели сила перенесена в ближайший узел, и изгиб пояса не учтён. Подвесьте груз к узлу или передайте его на узлы через балку.

  - provision: SF-2.24
    name: factors
    title: {en: Design loads against normative ones, ru: Соотношение расчётных и нормативных нагрузок}
    require:
      all:
        - {check: loads.permanent.design >= loads.permanent.normative, en: permanent, ru: постоянная}
        - {check: loads.long_term.design >= loads.long_term.normative, en: long-term, ru: длительная}
        - {check: loads.snow.design >= loads.snow.normative, en: snow, ru: снег}
        - when: has_drifts
          check: all(each.design >= each.normative for each in loads.drifts)
          en: drifts
          ru: снеговые мешки
        - when: has_wind and any(given(each.suction) for each in loads.wind)
          check: all(each.suction.design >= each.suction.normative for each in loads.wind if given(each.suction))
          en: wind suction
          ru: отсос ветра
        - when: has_wind and any(given(each.pressure) for each in loads.wind)
          check: all(each.pressure.design >= each.pressure.normative for each in loads.wind if given(each.pressure))
          en: wind pressure
          ru: давление ветра
    utilisation: false
    otherwise: undecided
    remedy:
      en: A design load is below its normative value, so the bars are checked for too little. See whether the two are swapped.
      ru: Расчётная нагрузка меньше нормативной, и стержни проверены на заниженные усилия. Проверьте, не перепутаны ли значения.

  - provision: SF-2.24
    name: completeness
    title: {en: Loads that the program does not work out, ru: "Нагрузки, которые программа не определяет"}
    manual: true
    note:
      en: >-
        Check that the stated loads include the nodes, purlins, cranes, fans, lanterns and drifts. Bending by forces between
        the nodes needs a separate check.
      ru: >-
        Проверьте, что в заданных нагрузках учтены узлы, прогоны, краны, вентиляторы, фонари и снеговые мешки. Изгиб от
        внеузловых сил проверяется отдельно.

  - provision: SF-2.24
    name: drifts
    title: {en: Snow drifts are not stated, ru: Снеговые мешки не заданы}
    when:
      all:
        - not has_drifts or drift_weight == 0*kN
        - any:
            - given(building.roof_steps) and building.roof_steps
            - given(building.lanterns) and building.lanterns == "aeration"
    manual: true
    note:
      en: Snow drifts at a step in the roof and beside a lantern, yet the slab is checked for even snow alone. Confirm that no drift lies on this slab, or enter it under loads.drifts by СНиП II-6-74.
      ru: У перепада высот и у фонаря образуются снеговые мешки, а плита проверена только на равномерный снег. Убедитесь, что на эту плиту мешок не приходится, или задайте его в loads.drifts по СНиП II-6-74.

  - provision: SF-2.24
    name: offsets
    title: {en: Support offsets are not stated, ru: Осадки опор не заданы}
    when: given(details.levelled_by_offsets) and details.levelled_by_offsets and not given(prestress.offsets)
    manual: true
    note:
      en: Offsets load some bars as they relieve others, yet the slab is checked on level supports. Enter them under prestress.offsets, or check the bars for them.
      ru: Осадка разгружает одни стержни и догружает другие, а плита проверена без неё. Задайте осадки в prestress.offsets или проверьте стержни с их учётом.

  - provision: SF-4.10
    name: unheated
    title: {en: No temperature change in an unheated building, ru: В неотапливаемом здании не задано изменение температуры}
    when: given(building.heated) and not building.heated and not given(loads.temperature)
    manual: true
    note:
      en: The steel follows the weather, yet the slab is checked without heat. That holds only if it is free to spread and warms evenly. Confirm both, or enter loads.temperature.
      ru: Температура стали следует за наружной, а плита проверена без температурного воздействия. Это верно, только если она свободно расширяется и прогревается равномерно. Проверьте оба условия или задайте loads.temperature.

  - derive:
      has_suction:
        is: has_wind and known(grid) and sucks_whole_roof(grid, loads.wind)
        en: wind suction is stated for the whole roof
        ru: отсос ветра задан на всём покрытии
  - for: bar_group
    derive:
      bolt_limit:
        is: bolt_capacity if known(bolt_capacity) else joint_capacity if known(joint_capacity) else 0*kN
        symbol: N_j
        en: capacity of the bolts, 0 if none is checked
        ru: несущая способность болтов (0 без их проверки)
  - derive:
      uplift:
        call: uplift_of
        with:
          models: models
          resistance: resistance
          limits: slenderness_rule
          relief: kb.relieving_weight_factor
          joint_capacities: every(bolt_limit)
          joints_bear_thrust: slab.joints == "normal_bolts"

  - provision: SF-2.24
    name: wind
    title: {en: Wind suction is not stated for the whole roof, ru: Отсос ветра не задан или задан не на всём покрытии}
    when: not has_suction and known(uplift)
    manual: true
    show:
      bar_suction: uplift.bar_suction
      lifted_bar: uplift.lifted_bar
      support_suction: uplift.support_suction
      lifted_support: uplift.lifted_support
    note:
      en: >-
        With no snow, an even design suction of {bar_suction} exhausts bar {lifted_bar}, and one of {support_suction} lifts the support at
        node {lifted_support}. Confirm that the suction by СНиП II-6-74 is less, or enter it under loads.wind.
      ru: >-
        Без снега равномерный расчётный отсос {bar_suction} исчерпывает несущую способность стержня {lifted_bar}, а {support_suction} отрывает опору
        в узле {lifted_support}. Убедитесь, что отсос по СНиП II-6-74 меньше, или задайте его в loads.wind.

  - provision: SF-2.24
    name: wind-unknown
    title: {en: Wind suction is not stated for the whole roof, ru: Отсос ветра не задан или задан не на всём покрытии}
    when: not has_suction and not known(uplift)
    manual: true
    note:
      en: Check the slab and its supports for wind suction by СНиП II-6-74, or enter it under loads.wind.
      ru: Проверьте плиту и её опоры на отсос ветра по СНиП II-6-74 или задайте его в loads.wind.
