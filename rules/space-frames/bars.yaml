# Every bar is checked in the solver; the rules show the working for the ones that govern.
subjects:
  bar_group:
    each: bar_groups
    term: {en: bars, ru: стержни}
    title: {en: "{bar_group.bar_layer}{bar_group.section_name}", ru: "{bar_group.bar_layer}{bar_group.section_name}"}

terms:
  section_name: {en: section, ru: сечение}
  axial_force: {symbol: N, en: axial force, ru: осевая сила}
  signed_force: {en: "force, + for tension", ru: "усилие, + растяжение"}
  uniform_force: {en: under uniform load, ru: при равномерной нагрузке}
  gross_area: {symbol: A, en: area, ru: площадь сечения}
  net_area: {symbol: A_n, en: net area, ru: площадь нетто}
  slenderness: {symbol: λ, en: slenderness, ru: гибкость}
  slenderness_limit: {symbol: λ_u, en: slenderness limit, ru: предельная гибкость}
  phi: {symbol: φ, en: buckling factor, ru: коэффициент продольного изгиба}
  working_factor: {symbol: γ_c, en: working-condition factor, ru: коэффициент условий работы}
  seismic_factor: {symbol: m_кр, en: seismic working-condition factor, ru: коэффициент условий работы при землетрясении}
  bar_capacity: {en: capacity, ru: несущая способность}
  bar_use: {en: use, ru: использование}
  governing_bars: {en: governing bars, ru: определяющие стержни}
  failing: {en: bars that fail, ru: "стержни, не прошедшие проверку"}
  failing_count: {en: how many, ru: количество}
  worst_use: {en: worst use, ru: наибольшее использование}
  lightest_tube: {en: lightest section that serves, ru: самый лёгкий подходящий профиль}
  bar_numbers: {en: bar numbers, ru: номера стержней}
  strength_bar: {en: bar that governs in strength, ru: "стержень, определяющий по прочности"}
  buckling_bar: {en: bar that governs in buckling, ru: "стержень, определяющий по устойчивости"}
  strength_force: {symbol: N_s, en: force in the bar that governs in strength, ru: "усилие в стержне, определяющем по прочности"}
  buckling_force: {symbol: N_b, en: force in the bar that governs in buckling, ru: "усилие в стержне, определяющем по устойчивости"}
  strength_capacity: {symbol: "N_s,u", en: capacity in strength, ru: несущая способность по прочности}
  buckling_capacity: {symbol: "N_b,u", en: capacity in buckling, ru: несущая способность по устойчивости}
  slender_bars: {en: bars nearest their slenderness limit, ru: "стержни, ближайшие к предельной гибкости"}
  bar_length: {en: length, ru: длина}
  length_factor: {symbol: μ, en: length factor, ru: коэффициент длины}
  effective_length: {symbol: l_ef, en: effective length, ru: расчётная длина}
  effective_lengths: {en: the most slender bar of each layer, ru: самый гибкий стержень каждого слоя}
  load_patterns: {en: effect of each load pattern, ru: результаты по схемам загружения}
  lasting_weight: {symbol: ΣP, en: long-term load and hangers together, ru: сумма длительной нагрузки и подвесок}
  loaded_part: {en: temporary load on, ru: временная нагрузка}
  greatest_compression: {symbol: N_c, en: greatest compression, ru: наибольшее сжатие}
  greatest_tension: {symbol: N_t, en: greatest tension, ru: наибольшее растяжение}
  greatest_sag: {en: greatest deflection, ru: наибольший прогиб}
  reversing_bars: {en: bars whose force changes sign, ru: число стержней со знакопеременным усилием}
  top_profiles: {en: top chord profiles, ru: профили верхних поясов}
  bottom_profiles: {en: bottom chord profiles, ru: профили нижних поясов}
  all_profiles: {en: profiles, ru: профили стержней}
  has_loose_i_beams: {en: I top chords with no deck fixed to them, ru: двутавровые верхние пояса без закреплённого настила}
  bending_moment: {symbol: M, en: moment from the roofing and any eccentricity, ru: момент от кровли и эксцентриситета}
  amplifier: {symbol: η, en: "moment amplifier, 1/(1 − N/Ncr)", ru: "коэффициент увеличения момента, 1/(1 − N/Ncr)"}
  section_modulus: {symbol: W, en: section modulus, ru: момент сопротивления}
  bends_lengthwise_only: {en: only the long chords carry the roofing, ru: кровлю несут только продольные пояса}
  shaking_load: {symbol: q_s, en: greatest vertical seismic load, ru: наибольшая вертикальная сейсмическая нагрузка}
  chord_stress: {symbol: σ, en: stress in the chord, ru: напряжение в поясе}
  may_be_tube: {en: a round tube, ru: круглая труба}
  has_flattened_ends: {en: flattened ends, ru: сплющенные концы}
  wall_ratio: {symbol: d/t, en: diameter over wall, ru: отношение диаметра к толщине}
  flattening_factor: {symbol: ψ, en: factor for the flattened end, ru: коэффициент для сплющенного конца}
  probable_stress: {symbol: σ, en: stress by the probable formula, ru: напряжение по вероятной формуле}
  stiffness_ratio: {symbol: r, en: EI/l of a brace over that of a chord, ru: отношение погонных жёсткостей раскоса и пояса}
  refined: {en: refined effective lengths, ru: уточнённые расчётные длины}
  chord_parameter: {en: "chord: u", ru: "пояс: u"}
  chord_length_factor: {en: "chord: μ", ru: "пояс: μ"}
  brace_parameter: {en: "brace: u", ru: "раскос: u"}
  brace_length_factor: {en: "brace: μ", ru: "раскос: μ"}
  main_tie_limit: {symbol: "λ_u,1", en: limit for chords and support braces in tension, ru: предел для растянутых поясов и опорных раскосов}
  other_tie_limit: {symbol: "λ_u,2", en: limit for other bars in tension, ru: предел для прочих растянутых стержней}
  tie_limit: {symbol: "λ_u,t", en: slenderness limit in tension, ru: предельная гибкость при растяжении}

rules:
  - derive:
      bar_checks: check_bars(model, resistance, envelope)
  # Bolts, bent chords and slenderness limits must bear heat and resonance too. SF-5.31 asks for what a fan lacks.
  - let:
      steady_checks: heated_checks if given(loads.temperature) else bar_checks
    derive:
      service_checks: >-
        check_bars(model, resistance, shaken_envelope(steady_checks.envelope, every(fan_vibration)))
        if known(every(fan_vibration)) and len(every(fan_vibration)) > 0 else steady_checks
  - derive:
      bar_groups: bar_groups_of(grid, bar_sections, service_checks.envelope)
  - derive:
      profiles: profiles_of(grid, bar_sections, is_of_tubes=slab.system in kb.serial_systems)
  - derive:
      tie_limit: base_code.tension_slenderness if given(base_code.tension_slenderness) else kb.tie_slenderness
  - derive:
      slenderness_rule: slenderness_limits(model, kb.strut_slenderness, base_code, kb.least_strut_use, tie_limit, tie_limit)

  - provision: SF-2.24
    name: patterns
    show:
      load_patterns: pattern_effects(model)
      reversing_bars: reversing_bar_count(envelope)
    note:
      en: Snow and long-term load are laid on each part in turn, and every bar is checked for the worst of them.
      ru: Снег и длительная нагрузка поочерёдно приложены к каждой части; каждый стержень проверен по худшей схеме.

  - provision: SF-2.24
    name: cranes
    title: {en: Load from the suspended cranes, ru: Нагрузка от подвесных кранов}
    when: building.suspended_cranes
    require: loads.long_term.design != 0*kPa or len(hangers) != 0
    otherwise: undecided
    remedy:
      en: The model carries nothing from the cranes. Enter their equivalent load as long-term, or their forces as hangers.
      ru: В модели нет нагрузки от кранов. Задайте эквивалентную длительную нагрузку или силы в подвесках.

  - provision: SF-2.24
    name: lift
    title: {en: Stated load against the cranes' capacity, ru: Заданная нагрузка и грузоподъёмность кранов}
    when: building.suspended_cranes and given(cranes.suspended_capacity)
    let:
      lasting_weight: >-
        loads.long_term.design * grid.roof_area + (sum([each.force for each in hangers]) if len(hangers) != 0 else 0*kN)
    require: lasting_weight >= weight_of(cranes.suspended_capacity)
    utilisation: false
    otherwise: undecided
    remedy:
      en: The long-term load and the hangers together weigh less than one crane lifts. Enter the cranes' full load.
      ru: Длительная нагрузка вместе с подвесками меньше грузоподъёмности одного крана. Задайте нагрузку от кранов полностью.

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
    require: >-
      loads.permanent.design >= loads.permanent.normative and loads.long_term.design >= loads.long_term.normative
      and loads.snow.design >= loads.snow.normative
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
        Check that the stated loads include the nodes, purlins, cranes, fans, lanterns, drifts and the raised snow factor
        of a light roof. Wind uplift, and bending by forces between the nodes, need a separate check.
      ru: >-
        Проверьте, что в заданных нагрузках учтены узлы, прогоны, краны, вентиляторы, фонари, снеговые мешки и повышенный
        коэффициент перегрузки для снега на лёгкой кровле. Отсос ветра и изгиб от внеузловых сил проверяются отдельно.

  - provision: SF-2.155
    name: bars
    let:
      strength_force: bar_checks.strongest.axial_force
      buckling_force: bar_checks.strut.axial_force
      strength_capacity: bar_checks.strongest.net_area * steel.ry * bar_checks.strongest.working_factor
      buckling_capacity: bar_checks.strut.phi * bar_checks.strut.gross_area * steel.ry * bar_checks.strut.working_factor
    show:
      strength_bar: bar_checks.strongest.bar_number
      buckling_bar: bar_checks.strut.bar_number
      governing_bars: bar_checks.governing_bars
      failing: >-
        failing_bars(model, resistance, bar_checks, slenderness_rule, stock)
        if any(row.bar_use > 1 for row in bar_checks.governing_bars) else []
    # Of the two limit states, the one that is nearer or further breached decides.
    require: &bars_hold >-
      buckling_force <= buckling_capacity if buckling_force / buckling_capacity > strength_force / strength_capacity
      else strength_force <= strength_capacity
    remedy: &enlarge
      en: Enlarge the bars listed and check again, since new sections draw new forces. The finding's table names a section of the same profile for each; a dash there means that none in stock serves.
      ru: Усильте перечисленные стержни и повторите проверку, так как усилия перераспределятся. Подходящие профили того же вида указаны в таблице замечания; прочерк в ней означает, что такого профиля нет.

  - provision: SF-2.155
    name: holes
    title: {en: Net section at the bolt holes, ru: Сечение нетто по отверстиям}
    for: bar_group
    when: slab.joints == "normal_bolts" and bar_group.greatest_tension > 0*kN
    require: bar_group.greatest_tension <= bar_group.member.net_area * steel.ry
    remedy:
      en: "Enlarge bar {bar_group.bar_number} and those like it, or stagger the holes."
      ru: "Усильте стержень {bar_group.bar_number} и подобные ему или разместите отверстия вразбежку."

  - provision: SF-2.155
    name: material
    title: {en: Bars that the steel code covers, ru: Применимость норм на стальные конструкции}
    require: slab.system not in kb.composite_systems
    otherwise: out_of_scope
    remedy:
      en: Timber and concrete members need their own calculation; the program takes every bar as steel.
      ru: Деревянные и железобетонные элементы требуют отдельного расчёта; программа считает все стержни стальными.

  # A section of unstated profile is checked as a tube, so the profile is asked for here.
  - provision: SF-2.155
    name: profiles
    title: {en: Profiles that set the working-condition factor, ru: "Профили, по которым принят коэффициент условий работы"}
    show: {all_profiles: profiles.all_profiles}

  - when: &heated slab.immovable_supports or given(loads.temperature) or (is_own_model and grid.is_held_in_plan)
    derive:
      heated_checks: check_bars(model, resistance, heated_envelope(envelope, heat))
  - derive:
      heat: heat_of(model, loads.temperature.top, loads.temperature.bottom, thermal_expansion)
  - derive:
      service_alterations: alterations + [heat] if given(loads.temperature) else alterations

  - provision: SF-4.10
    when: *heated
    let:
      strength_force: heated_checks.strongest.axial_force
      buckling_force: heated_checks.strut.axial_force
      strength_capacity: heated_checks.strongest.net_area * steel.ry * heated_checks.strongest.working_factor
      buckling_capacity: heated_checks.strut.phi * heated_checks.strut.gross_area * steel.ry * heated_checks.strut.working_factor
    show:
      governing_bars: heated_checks.governing_bars
      failing: >-
        failing_bars(model, resistance, heated_checks, slenderness_rule, stock)
        if any(row.bar_use > 1 for row in heated_checks.governing_bars) else []
    require: *bars_hold
    remedy:
      en: Let the bearings slide, or enlarge the bars listed.
      ru: Сделайте опоры подвижными или усильте перечисленные стержни.
    note:
      en: The temperature change acts with either sign, together with the design loads.
      ru: Изменение температуры учтено с обоими знаками, совместно с расчётными нагрузками.

  - derive:
      bends_lengthwise_only: lattice == "long_chord"

  - provision: SF-2.164
    name: static
    when: slab.roofing_on == "chords"
    ours: true
    let:
      bent: >-
        worst_bent_chord(model, resistance, service_checks, total_load + fan_allowance, slab_cell, kb.chord_moment_factor,
                         bends_lengthwise_only, eccentricities)
      chord_stress: &chord_stress bent.axial_force / (bent.phi * bent.gross_area) + bent.amplifier * bent.bending_moment / bent.section_modulus
    show: {bar_number: bent.bar_number}
    require: chord_stress <= steel.ry * bent.working_factor
    remedy: &unbend
      en: Enlarge the top chords, or carry the roofing on purlins.
      ru: Усильте верхние пояса или уложите кровлю по прогонам.
    note:
      en: The code's table of φe is not held, so a linear interaction stands in for it. Sideways buckling is part of SF-2.155.
      ru: Таблицы φe из СНиП у нас нет, поэтому применена линейная формула взаимодействия. Устойчивость из плоскости проверена в SF-2.155.

  - provision: SF-2.164
    name: seismic
    title: {en: Bent top chords in an earthquake, ru: Сжато-изогнутые верхние пояса при сейсмическом воздействии}
    when: slab.roofing_on == "chords"
    ours: true
    let:
      shaking_load: max(central_load, cantilever_load) if overhang > 0*m else central_load
      bent: >-
        worst_bent_chord(model, resistance, seismic_checks, seismic_load + shaking_load, slab_cell, kb.chord_moment_factor,
                         bends_lengthwise_only, eccentricities)
      chord_stress: *chord_stress
    show: {bar_number: bent.bar_number}
    require: chord_stress <= steel.ry * bent.working_factor * bent.seismic_factor
    remedy: *unbend

  - provision: SF-2.165
    show:
      effective_lengths: effective_lengths_of(grid, resistance)

  # A bar that ends in a connector's bolt has an insert, unless the design says otherwise.
  - derive:
      has_flattened_ends: >-
        node_kind == "bath_welded"
        or ((node_kind != "connector" or given(tube_joints.flattened_ends)) and tube_joints.flattened_ends)

  - provision: SF-2.166
    for: bar_group
    when: bar_group.may_be_tube and has_flattened_ends and bar_group.greatest_compression > 0*kN
    let:
      walls: walls_of(bar_sections, bar_group.bar_number)
      wall_ratio: walls.outer_width / walls.thinnest_wall
    show:
      flattening_factor: interpolate(max(wall_ratio, kb.flattening_ratios[1]), kb.flattening_ratios, kb.flattening_factors)
      probable_stress: bar_group.greatest_compression / (flattening_factor * bar_group.gross_area)
      formula: kb.flattening_formula

  - provision: SF-2.167
    name: static
    show:
      slender_bars: most_slender(model, resistance, service_checks, slenderness_rule)
      failing: >-
        failing_bars(model, resistance, service_checks, slenderness_rule, stock, by_slenderness=True)
        if slender_bars[1].slenderness > slender_bars[1].slenderness_limit else []
    require: &slender_holds slender_bars[1].slenderness <= slender_bars[1].slenderness_limit
    remedy: *enlarge

  - provision: SF-2.167
    name: seismic
    title: {en: Slenderness in an earthquake, ru: Предельная гибкость при землетрясении}
    show:
      slender_bars: most_slender(model, resistance, seismic_checks, slenderness_rule)
      failing: >-
        failing_bars(model, resistance, seismic_checks, slenderness_rule, stock, by_slenderness=True)
        if slender_bars[1].slenderness > slender_bars[1].slenderness_limit else []
    require: *slender_holds
    remedy: *enlarge

  - provision: SF-2.167
    name: dynamic
    title: {en: Slenderness under fans or cranes, ru: Предельная гибкость при вентиляторах или кранах}
    when: len(fans) > 0 or building.suspended_cranes
    let:
      main_tie_limit: base_code.dynamic_slenderness if given(base_code.dynamic_slenderness) else kb.dynamic_tie_slenderness["main"]
      other_tie_limit: base_code.dynamic_slenderness if given(base_code.dynamic_slenderness) else kb.crane_tie_slenderness["other"] if building.suspended_cranes else kb.dynamic_tie_slenderness["other"]
      dynamic_rule: slenderness_limits(model, kb.strut_slenderness, base_code, kb.least_strut_use, main_tie_limit, other_tie_limit)
    show:
      slender_bars: most_slender(model, resistance, service_checks, dynamic_rule)
      failing: >-
        failing_bars(model, resistance, service_checks, dynamic_rule, stock, by_slenderness=True)
        if slender_bars[1].slenderness > slender_bars[1].slenderness_limit else []
    require: *slender_holds
    remedy: *enlarge

  - provision: SF-3.30
    when: slab.joints == "welded" and lattice == "square_on_square"
    show:
      stiffness_ratio: means.stiffness_ratio
      refined: '[refined_lengths(stiffness_ratio, brace_slope)]'
    note:
      en: These are not applied. To use one, give it as the section's length_factor.
      ru: В проверках эти значения не применены. Чтобы применить, задайте их в ключе length_factor сечения.
