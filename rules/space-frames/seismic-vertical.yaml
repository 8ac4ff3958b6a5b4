terms:
  seismic_checks: {en: checks of the bars in an earthquake, ru: проверки стержней при землетрясении}
  seismic_envelope: {en: seismic envelope, ru: огибающая особых сочетаний}
  seismic_groups: {en: forces of the bar groups in an earthquake, ru: усилия в группах стержней при землетрясении}
  seismic_load: {symbol: q_0, en: roof load in the seismic combination, ru: нагрузка на покрытие в особом сочетании}
  permanent_load: {symbol: q_g, en: design permanent load, ru: расчётная постоянная нагрузка}
  lasting_load: {symbol: p, en: design long-term load, ru: расчётная длительная нагрузка}
  snow_load: {symbol: s, en: design snow load, ru: расчётная снеговая нагрузка}
  k2: {symbol: K_2, en: factor for the building's layout, ru: коэффициент конструктивного решения}
  column_height: {symbol: H_c, en: column height, ru: высота колонн}
  usual_k2: {symbol: "K_2,0", en: factor by the document, ru: коэффициент по документу}
  ground_motion: {symbol: K_1·K_2·A, en: product of the seismic factors, ru: произведение сейсмических коэффициентов}
  mode_count: {symbol: n, en: modes combined, ru: число учитываемых форм}
  vertical_modes: {en: vertical modes, ru: формы вертикальных колебаний}
  mode_number: {en: mode, ru: форма}
  mode_period: {symbol: T_i, en: period, ru: период}
  mass_share: {en: share of the mass, ru: доля массы}
  first_period: {symbol: T_1, en: first vertical period, ru: период основного тона вертикальных колебаний}
  governing_period: {symbol: T, en: period that sets β, ru: "период, по которому принят β"}
  vertical_beta: {symbol: β, en: dynamic factor of the first mode, ru: коэффициент динамичности основного тона}
  mode_betas: {symbol: β_i, en: dynamic factors of the modes, ru: коэффициенты динамичности форм}
  central_load: {symbol: q_c, en: vertical seismic load at the centre, ru: вертикальная сейсмическая нагрузка в центре плиты}
  even_load: {symbol: q_eq, en: equivalent uniform seismic load, ru: эквивалентная равномерная сейсмическая нагрузка}
  cantilever_load: {symbol: q_k, en: seismic load on a cantilever, ru: сейсмическая нагрузка на консоль}
  load_up: {en: least uniform load, ru: наименьшая равномерная нагрузка}
  load_down: {en: greatest uniform load, ru: наибольшая равномерная нагрузка}
  scheme_compression: {en: greatest compression in these schemes, ru: наибольшее сжатие по этим схемам}
  scheme_tension: {en: greatest tension in these schemes, ru: наибольшее растяжение по этим схемам}
  seismic_bar_force: {en: greatest seismic force in a bar, ru: наибольшее сейсмическое усилие в стержне}
  seismic_reaction: {en: greatest support reaction in the seismic combination, ru: наибольшая опорная реакция в особом сочетании}
  mass_state_count: {en: states of mass, ru: число рассмотренных состояний масс}
  plate_is_allowed: {en: the plate model is allowed, ru: модель пластинки допустима}
  one_mode_is_enough: {en: one mode is enough, ru: достаточно одной формы}
  is_cold: {en: unheated at −40 °C or colder, ru: без отопления при −40 °C и ниже}
  strength_factor: {symbol: "m_кр,s", en: seismic factor for strength, ru: коэффициент условий работы по прочности}
  bolt_factor: {symbol: "m_кр,b", en: seismic factor for bolts, ru: коэффициент условий работы болтов}
  weld_factor: {symbol: "m_кр,w", en: seismic factor for welds, ru: коэффициент условий работы сварных швов}
  seismic_deflection: {symbol: w_s, en: seismic deflection, ru: сейсмический прогиб}
  seismic_sag_limit: {symbol: w_u, en: allowed seismic deflection, ru: предельный сейсмический прогиб}
  strength_capacity_in_quake: {symbol: "N_s,u", en: capacity in strength, ru: несущая способность по прочности}
  buckling_capacity_in_quake: {symbol: "N_b,u", en: capacity in buckling, ru: несущая способность по устойчивости}

words:
  permanent: {en: permanent, ru: постоянная}
  long_term: {en: long-term, ru: длительная}
  short_term: {en: short-term, ru: кратковременная}

methods:
  vibration_of:
    en: The lowest vertical modes, by the block Lanczos method, with the weights of the seismic combination as masses at the nodes.
    ru: Низшие формы вертикальных колебаний находятся блочным методом Ланцоша; массы в узлах отвечают весам особого сочетания.
  quake_of:
    en: >-
      For each state of mass the modes are found anew, by the Rayleigh-Ritz method, and their effects are combined as the root of
      the sum of squares. What this adds to the worst state is added to the envelope of the seismic combination.
    ru: >-
      Для каждого состояния масс формы находятся заново методом Рэлея — Ритца, а их вклады складываются как корень из суммы
      квадратов. Добавка к худшему состоянию прибавляется к огибающей особого сочетания.
  check_bars_in_quake:
    en: The bars are checked as without an earthquake, with the seismic factors; that for buckling is interpolated by slenderness.
    ru: Стержни проверяются как без землетрясения, но с сейсмическими коэффициентами; коэффициент устойчивости интерполируется по гибкости.
  scheme_forces:
    en: The even, central and cantilever schemes are each laid on the bar model, up and down, together with the weight.
    ru: Равномерная, центральная и консольная схемы прикладываются к стержневой модели вверх и вниз совместно с весом.

rules:
  - derive:
      permanent_share: {is: 'kb.combination["permanent"]', symbol: n_g, en: factor on permanent loads, ru: коэффициент сочетаний постоянных нагрузок, formerly: combination}
      lasting_share: {is: 'kb.combination["long_term"]', symbol: n_p, en: factor on long-term loads, ru: коэффициент сочетаний длительных нагрузок, formerly: combination_2}
      passing_share: {is: 'kb.combination["short_term"]', symbol: n_s, en: factor on short-term loads, ru: коэффициент сочетаний кратковременных нагрузок, formerly: combination_3}

  - provision: SF-5.1
    when: &seismic site.seismicity >= kb.least_seismicity
    let:
      with_bars: {is: loads.permanent.design + self_weight_factor * own_weight, symbol: q_gΣ, en: permanent load with the bars, ru: постоянная нагрузка с весом стержней}
      permanent_load: with_bars if loads.add_self_weight else loads.permanent.design
      lasting_load: loads.long_term.design
      snow_load: loads.snow.design
    derive:
      seismic_load: permanent_share * permanent_load + lasting_share * lasting_load + passing_share * snow_load

  - provision: SF-5.7
    when: *seismic
    let:
      mode_count: stated(seismic.modes, kb.usual_modes)
      # Clause 5.1 leaves out the dynamic loads of equipment, and so the fans, but neither wind nor heat.
      staying: acting(["permanent"], permanent_share) + acting(["long_term"], lasting_share) + acting(["prestress"], 1)
      passing: acting(["snow", "short_term", "wind", "heat"], passing_share)
      on_rigid: {is: "vibration_of([rigid_model], staying + passing, mode_count)", en: modes on rigid supports, ru: формы колебаний на жёстких опорах}
    derive:
      vibration: vibration_of(models, staying + passing, mode_count)
      rigid_period:
        is: on_rigid.first_period if given(springs.vertical) else vibration.first_period
        symbol: T_0
        en: first vertical period on rigid supports
        ru: первый период вертикальных колебаний на жёстких опорах
    show: {vertical_modes: vibration.vertical_modes}
    require: mode_count >= kb.least_modes
    otherwise: warning
    remedy: {en: "Combine at least {kb.least_modes} modes.", ru: "Учтите не менее {kb.least_modes} форм."}

  - provision: SF-3.51
    name: bar_model
    title: {en: Vertical period of the bar model, ru: Период вертикальных колебаний стержневой модели}
    derive:
      first_period: vibration.first_period

  - provision: SF-5.8
    when: *seismic
    show:
      plate_is_allowed: span <= kb.plate_model_span
      one_mode_is_enough: first_period < kb.short_period
    note:
      en: The program takes both the loads and the forces from the bar model, which is always allowed.
      ru: Программа определяет и нагрузки, и усилия по стержневой модели, что допустимо всегда.

  - provision: SF-5.10
    name: value
    when: *seismic
    require: seismic.k1 == kb.usual_k1 or seismic.k1 == kb.auxiliary_k1
    remedy:
      en: "Take K1 = {kb.usual_k1}, or {kb.auxiliary_k1} for an auxiliary building."
      ru: "Примите K1 = {kb.usual_k1}, а для вспомогательного здания — {kb.auxiliary_k1}."

  - provision: SF-5.10
    name: purpose
    title: {en: Building for the lower K1, ru: Назначение здания при пониженном K1}
    when: site.seismicity >= kb.least_seismicity and seismic.k1 < kb.usual_k1
    require: building.auxiliary
    remedy: {en: "Take K1 = {kb.usual_k1}.", ru: "Примите K1 = {kb.usual_k1}."}

  # A stated period can only raise β, and stated springs never lower it.
  - derive:
      governing_period: min(rigid_period, stated(seismic.vertical_period, first_period))

  - provision: SF-5.11
    when: *seismic
    let:
      spectrum: kb.spectrum[site.soil]
      periods:
        is: "[min(mode.mode_period, governing_period) for mode in vibration.vertical_modes]"
        symbol: T_β
        en: periods that set β
        ru: периоды, по которым приняты β
    derive:
      vertical_beta: clamp(spectrum.constant / governing_period, kb.least_beta, spectrum.greatest)
      mode_betas: "[clamp(spectrum.constant / period, kb.least_beta, spectrum.greatest) for period in periods]"
    show: {first_period: first_period}

  - provision: SF-5.9
    name: factors
    title: {en: Seismic factors, ru: Сейсмические коэффициенты}
    when: *seismic
    let:
      column_height: max(building.height, columns.height) if given(columns.height) else building.height
      is_small:
        is: column_height <= kb.small_building_height and span <= kb.small_building_span
        en: a low building of short span
        ru: невысокое здание малого пролёта
      usual_k2: kb.small_building_factor if is_small else 1
    derive:
      k2: seismic.k2 if given(seismic.k2) else usual_k2
      ground_motion: seismic.k1 * k2 * kb.acceleration[site.seismicity]

  - provision: SF-5.9
    name: tested
    title: {en: K2 from tests, ru: K2 по результатам испытаний}
    when: site.seismicity >= kb.least_seismicity and given(seismic.k2)
    require: seismic.k2 <= kb.greatest_k2 and details.tested_and_approved
    remedy:
      en: "A K2 of your own needs approved tests, and is at most {kb.greatest_k2}; otherwise leave seismic.k2 out."
      ru: "Свой K2 требует согласованных испытаний и не превышает {kb.greatest_k2}; иначе не задавайте seismic.k2."

  - provision: SF-5.9
    name: load
    derive:
      central_load: ground_motion * seismic_load * vertical_beta * kb.vertical_damping
      even_load: 2 / kb.pi * central_load

  - provision: SF-5.13
    when: *seismic
    derive:
      cantilever_load: ground_motion * seismic_load * kb.cantilever_response

  - provision: SF-3.52
    when: first_period < kb.short_period
    let:
      schemes: scheme_forces(model, vibration, even_load, central_load, kb.central_share * span, cantilever_load)
    show:
      load_down: seismic_load + even_load
      load_up: seismic_load - even_load
      scheme_compression: schemes.scheme_compression
      scheme_tension: schemes.scheme_tension
    note:
      en: For comparison only; the bars are checked with the combined modes.
      ru: Приведено для сравнения; стержни проверены по сумме форм.

  - provision: SF-5.21
    let:
      spectrum: kb.spectrum[site.soil]
    derive:
      quake:
        call: quake_of
        with:
          vibration: vibration
          resistance: resistance
          alterations: alterations
          coefficient: ground_motion * kb.vertical_damping
          beta_constant: spectrum.constant
          beta_bounds: "[kb.least_beta, spectrum.greatest]"
          longest_period: governing_period
    show: {seismic_bar_force: quake.seismic_bar_force, mass_state_count: quake.mass_state_count}
    note:
      en: The mass that these modes leave out is added as one more mode, with the greatest β.
      ru: Масса, не охваченная этими формами, добавлена как ещё одна форма с наибольшим β.

  - provision: SF-5.4
    name: roof
    show: {seismic_reaction: quake.seismic_reaction}
    note:
      en: The slab and its overhangs are checked with the vertical component in SF-5.2a.
      ru: Плита и её консоли проверены с вертикальной составляющей в SF-5.2a.

  - provision: SF-5.4
    name: supports
    title: {en: Vertical component below the roof, ru: Вертикальная составляющая для опорных конструкций}
    when: *seismic
    require: seismic.vertical_on_supports
    remedy:
      en: Check the capitals, column joints, crane brackets, overturning and sliding with the vertical component.
      ru: Проверьте капители, опорные узлы, крановые консоли, опрокидывание и скольжение с вертикальной составляющей.

  - derive:
      is_cold: not building.heated and site.winter_temperature <= kb.quake_cold

  # SF-5.14 asks for what the horizontal load lacks.
  - derive:
      seismic_envelope: envelope_over([quake.vertical, swayed.horizontal]) if known(swayed) else quake.vertical

  - provision: SF-5.28n
    when: site.seismicity >= kb.least_seismicity and is_cold
    show: {cold_factor: strength_factor}

  - when: *seismic
    let:
      stability_factors:
        is: "[1, 1] if is_cold else kb.quake_stability_factors"
        symbol: m_кр,φ
        en: seismic factors for buckling
        ru: коэффициенты условий работы по устойчивости
    derive:
      strength_factor: 1 if is_cold else kb.quake_factor[site.recurrence].steel
      bolt_factor: 1 if is_cold else kb.quake_factor[site.recurrence].bolts
      seismic_checks: >-
        check_bars_in_quake(model, resistance, seismic_envelope, strength_factor,
                            kb.quake_slendernesses, stability_factors)

  - provision: SF-5.28
    name: bars
    when: *seismic
    let:
      strongest: seismic_checks.strongest
      strut: seismic_checks.strut
    derive:
      strength_capacity_in_quake: strongest.net_area * steel.ry * strongest.working_factor * strength_factor
      buckling_capacity_in_quake: strut.phi * strut.gross_area * steel.ry * strut.working_factor * strut.seismic_factor
    show:
      strength_factor: strength_factor
      bolt_factor: bolt_factor
      strength_force: strongest.axial_force
      buckling_force: strut.axial_force
      weld_factor: 1 if is_cold else kb.quake_factor[site.recurrence].welds
    require: &bars_hold
      all:
        - {check: strength_force <= strength_capacity_in_quake, en: strength, ru: прочность}
        - {check: buckling_force <= buckling_capacity_in_quake, en: buckling, ru: устойчивость}
    remedy: {en: Enlarge the bars listed under SF-5.2a., ru: "Усильте стержни, перечисленные в SF-5.2a."}

  - provision: SF-5.2a
    when: *seismic
    let:
      strength_force: seismic_checks.strongest.axial_force
      buckling_force: seismic_checks.strut.axial_force
    show:
      governing_bars: seismic_checks.governing_bars
      failing: >-
        failing_bars(model, resistance, seismic_checks, slenderness_rule, stock)
        if seismic_checks.worst_use > 1 else []
    require: *bars_hold
    remedy:
      en: Enlarge the bars listed and check again, since new sections draw new forces. The finding's table names a section of the same profile for each; a dash there means that none in stock serves.
      ru: Усильте перечисленные стержни и повторите проверку, так как усилия перераспределятся. Подходящие профили того же вида указаны в таблице замечания; прочерк в ней означает, что такого профиля нет.

  - derive:
      seismic_groups: bar_groups_of(grid, bar_sections, seismic_envelope)

  - provision: SF-5.28
    name: bolts
    title: {en: Bolts in an earthquake, ru: Болты при землетрясении}
    for: bar_group
    when: site.seismicity >= kb.least_seismicity and slab.joints != "welded"
    let:
      shaken: seismic_groups[key(bar_group)]
      on_node_bolts: {is: slab.joints == "high_strength_bolts", en: one bolt along the bar, ru: один болт по оси стержня}
      joint_force: shaken.greatest_tension if on_node_bolts else max(shaken.greatest_tension, shaken.greatest_compression)
    show:
      governing_combination: shaken.tension_combination if on_node_bolts else shaken.governing_combination
    require: joint_force <= bolt_factor * (bolt_capacity if on_node_bolts else joint_capacity)
    remedy: {en: Use larger bolts or more of them., ru: Увеличьте диаметр или число болтов.}

  - derive:
      seismic_deflection: quake.seismic_sags.span_sag * slip

  - provision: SF-5.27b
    name: static
    when: site.seismicity >= kb.least_seismicity and not building.bridge_cranes
    let: {seismic_sag_limit: span / kb.seismic_sag_ratio}
    require: seismic_deflection <= seismic_sag_limit
    remedy: &stiffen
      en: Deepen the slab or enlarge its chords.
      ru: Увеличьте высоту плиты или сечения поясов.

  - provision: SF-5.27b
    name: cranes
    title: {en: Seismic deflection with suspended cranes, ru: Сейсмический прогиб при подвесных кранах}
    when: site.seismicity >= kb.least_seismicity and building.suspended_cranes
    let: {seismic_sag_limit: span / kb.crane_seismic_sag_ratio}
    require: seismic_deflection <= seismic_sag_limit
    remedy: *stiffen

  - provision: SF-5.27b
    name: records
    title: {en: Seismic deflection under records, ru: Сейсмический прогиб по акселерограммам}
    when:
      all:
        - site.seismicity >= kb.least_seismicity
        - given(seismic.time_history)
        - building.suspended_cranes or not building.bridge_cranes
    let: {seismic_sag_limit: "span / kb.record_sag_ratio[building.suspended_cranes]"}
    require: seismic.time_history.deflection <= seismic_sag_limit
    remedy: *stiffen

  - provision: SF-5.2b
    name: span
    when: *seismic
    require: span <= kb.time_history_span or given(seismic.time_history)
    otherwise: warning
    remedy: &add_records
      en: Add an analysis under records, and enter its results under seismic.time_history.
      ru: Выполните расчёт на акселерограммы и внесите его результаты в seismic.time_history.

  - provision: SF-5.2b
    name: importance
    title: {en: Time history for an important building, ru: Акселерограммы для особо ответственного здания}
    when: site.seismicity >= kb.least_seismicity and building.especially_important
    require: given(seismic.time_history)
    otherwise: warning
    remedy: *add_records

  - provision: SF-5.2c
    when: site.seismicity >= kb.least_seismicity and given(seismic.time_history)
    require:
      all:
        - seismic.time_history.peak >= kb.record_peak[site.seismicity]
        - seismic.time_history.k1 == 1
    remedy:
      en: "Repeat the analysis with K1 = 1 and peaks of at least {kb.record_peak[site.seismicity]}."
      ru: "Повторите расчёт при K1 = 1 и амплитудах не менее {kb.record_peak[site.seismicity]}."
