# Every bar is checked in the solver; the rules show the working for the ones that govern.
subjects:
  bar_group:
    each: bar_groups
    term: {en: bars, ru: стержни}
    title: {en: "{bar_group.bar_layer}{bar_group.section_name}", ru: "{bar_group.bar_layer}{bar_group.section_name}"}

terms:
  bar_checks: {en: checks of the bars, ru: проверки стержней}
  service_checks: {en: checks of the bars with the fans, ru: проверки стержней с вентиляторами}
  profiles: {en: profiles in use, ru: применённые профили}
  section_name: {en: section, ru: сечение}
  axial_force: {symbol: N, en: axial force, ru: осевая сила}
  thermal_force: {symbol: N_T, en: greatest force from the temperature alone, ru: наибольшее усилие от одной температуры}
  signed_force: {en: "force, + for tension", ru: "усилие, + растяжение"}
  uniform_force: {en: under uniform load, ru: при равномерной нагрузке}
  gross_area: {symbol: A_g, en: area, ru: площадь сечения}
  net_area: {symbol: A_n, en: net area, ru: площадь нетто}
  slenderness: {symbol: λ, en: slenderness, ru: гибкость}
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
  bar_length: {en: length, ru: длина}
  length_factor: {symbol: μ, en: length factor, ru: коэффициент длины}
  effective_length: {symbol: l_ef, en: effective length, ru: расчётная длина}
  effective_lengths: {en: the most slender bar of each layer, ru: самый гибкий стержень каждого слоя}
  top_profiles: {en: top chord profiles, ru: профили верхних поясов}
  bottom_profiles: {en: bottom chord profiles, ru: профили нижних поясов}
  all_profiles: {en: profiles, ru: профили стержней}
  has_held_chords: {en: some top chord counts on the deck, ru: устойчивость верхних поясов обеспечивается настилом}
  loose_node: {en: node that is held least, ru: слабее всего закреплённый узел}
  holding_stiffness: {symbol: k_n, en: stiffness with which its bars hold it, ru: жёсткость его закрепления стержнями}
  needed_stiffness: {symbol: ΣN/l, en: stiffness that its struts need, ru: "жёсткость, необходимая сжатым стержням"}
  has_loose_i_beams: {en: I top chords with no deck fixed to them, ru: двутавровые верхние пояса без закреплённого настила}
  may_be_tube: {en: a round tube, ru: круглая труба}
  wall_ratio: {symbol: d/t, en: diameter over wall, ru: отношение диаметра к толщине}
  flattening_factor: {symbol: ψ, en: factor for the flattened end, ru: коэффициент для сплющенного конца}
  probable_stress: {symbol: σ, en: stress by the probable formula, ru: напряжение по вероятной формуле}
  stiffness_ratio: {symbol: r, en: EI/l of a brace over that of a chord, ru: отношение погонных жёсткостей раскоса и пояса}
  refined: {en: refined effective lengths, ru: уточнённые расчётные длины}
  chord_parameter: {en: "chord: u", ru: "пояс: u"}
  chord_length_factor: {en: "chord: μ", ru: "пояс: μ"}
  brace_parameter: {en: "brace: u", ru: "раскос: u"}
  brace_length_factor: {en: "brace: μ", ru: "раскос: μ"}

methods:
  check_bars:
    en: Each bar's greatest tension and compression are read off the envelope and set against its strength and its buckling load.
    ru: Наибольшие растяжение и сжатие каждого стержня берутся из огибающей и сравниваются с его прочностью и устойчивостью.
  loosest_node_of:
    en: Each node is moved alone in its softest direction. Its bars resist with EA/l along them, and its struts push it on with N/l across them.
    ru: Каждый узел смещается по отдельности в самом податливом направлении. Стержни сопротивляются с жёсткостью EA/l вдоль оси, а сжатые выталкивают его с N/l поперёк оси.
  heated_bars:
    en: The bars are given their free thermal strain, the braces the mean of the two layers, and the greatest force is taken.
    ru: Стержням задаётся свободная температурная деформация, раскосам — средняя по двум поясам; берётся наибольшее усилие.

rules:
  - derive:
      bar_checks: check_bars(model, resistance, envelope)
  # Bolts, bent chords and slenderness limits must bear the fans' vibration too.
  - derive:
      service_checks: check_bars(model, resistance, service_envelope) if fans_shake else bar_checks
  - derive:
      bar_groups: bar_groups_of(grid, bar_sections, service_envelope)
  - derive:
      profiles: profiles_of(grid, bar_sections, is_of_tubes=slab.system in kb.serial_systems)

  - provision: SF-2.155
    name: bars
    let:
      strongest: bar_checks.strongest
      strut: bar_checks.strut
      strength_force: strongest.axial_force
      buckling_force: strut.axial_force
      strength_capacity: strongest.net_area * steel.ry * strongest.working_factor
      buckling_capacity: strut.phi * strut.gross_area * steel.ry * strut.working_factor
    show:
      strength_bar: strongest.bar_number
      buckling_bar: strut.bar_number
      governing_bars: bar_checks.governing_bars
      failing: &failing >-
        failing_bars(model, resistance, bar_checks, slenderness_rule, stock) if bar_checks.worst_use > 1 else []
    require: &bars_hold
      all:
        - {check: strength_force <= strength_capacity, en: strength, ru: прочность}
        - {check: buckling_force <= buckling_capacity, en: buckling, ru: устойчивость}
    remedy:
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

  - provision: SF-4.10
    when: given(loads.temperature) or is_immovable or is_on_columns
    let:
      heated: heated_bars(model, bar_checks, loads.temperature)
      strongest: heated.checks.strongest
      strut: heated.checks.strut
      strength_force: strongest.axial_force
      buckling_force: strut.axial_force
      strength_capacity: strongest.net_area * steel.ry * strongest.working_factor
      buckling_capacity: strut.phi * strut.gross_area * steel.ry * strut.working_factor
    show:
      thermal_force: heated.thermal_force
      governing_bars: bar_checks.governing_bars
      failing: *failing
    require: *bars_hold
    remedy:
      en: Let the bearings slide, or enlarge the bars listed.
      ru: Сделайте опоры подвижными или усильте перечисленные стержни.
    note:
      en: The temperature change acts with either sign, together with the design loads.
      ru: Изменение температуры учтено с обоими знаками, совместно с расчётными нагрузками.

  - provision: SF-2.165
    show:
      effective_lengths: effective_lengths_of(grid, resistance)

  # A linear analysis takes a node in a nearly flat fan of bars as held.
  - provision: SF-4.6
    name: nodes
    title: {en: "Nodes held in two planes, as clause 2.165 asks", ru: Закрепление узлов в двух плоскостях по п. 2.165}
    ours: true
    let:
      loosest: {is: "loosest_node_of(model, service_envelope)", en: node that is held least, ru: слабее всего закреплённый узел}
    show: {loose_node: loosest.loose_node}
    require: loosest.needed_stiffness <= loosest.holding_stiffness
    utilisation: false
    otherwise: undecided
    remedy:
      en: The bars at node {loose_node} lie almost in one plane, so its struts may buckle across it over a greater length. Brace the node out of that plane, or remove it.
      ru: Стержни узла {loose_node} лежат почти в одной плоскости, и сжатые могут потерять устойчивость из неё на большей длине. Раскрепите узел из этой плоскости или удалите его.

  # A bar that ends in a connector's bolt has an insert, unless the design says otherwise.
  - derive:
      has_flattened_ends:
        is:
          any:
            - node_kind == "bath_welded"
            - (node_kind != "connector" or given(tube_joints.flattened_ends)) and tube_joints.flattened_ends
        en: flattened ends
        ru: сплющенные концы

  - provision: SF-2.166
    for: bar_group
    when: bar_group.may_be_tube and has_flattened_ends and bar_group.greatest_compression > 0*kN
    let:
      walls: walls_of(bar_sections, bar_group.bar_number)
      wall_ratio: walls.outer_width / walls.thinnest_wall
      tabled_ratio: {is: "max(wall_ratio, kb.flattening_ratios[1])", symbol: (d/t)_t, en: wall ratio within the table, ru: отношение d/t в пределах таблицы}
    show:
      flattening_factor: interpolate(tabled_ratio, kb.flattening_ratios, kb.flattening_factors)
      probable_stress: bar_group.greatest_compression / (flattening_factor * bar_group.gross_area)
      formula: kb.flattening_formula

  - provision: SF-3.30
    when: slab.joints == "welded" and lattice == "square_on_square"
    show:
      stiffness_ratio: means.stiffness_ratio
      refined: '[refined_lengths(stiffness_ratio, brace_slope)]'
    note:
      en: These are not applied. To use one, give it as the section's length_factor.
      ru: В проверках эти значения не применены. Чтобы применить, задайте их в ключе length_factor сечения.
