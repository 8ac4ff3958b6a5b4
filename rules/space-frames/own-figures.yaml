# Figures that a design states in place of the base codes', and those of its materials.
terms:
  phi_constant: {en: constant, ru: постоянная}

words:
  stocky_to: {en: end of formula 8, ru: граница формулы 8}
  stocky: {en: factor of formula 8, ru: множитель формулы 8}
  stocky_r: {en: its fall with Ry/E, ru: поправка к множителю формулы 8 на Ry/E}
  middling_to: {en: end of formula 9, ru: граница формулы 9}
  free: {en: free term of formula 9, ru: свободный член формулы 9}
  free_r: {en: fall of the free term with Ry/E, ru: поправка к свободному члену на Ry/E}
  linear: {en: linear factor of formula 9, ru: множитель линейного члена формулы 9}
  linear_r: {en: fall of the linear factor with Ry/E, ru: поправка к линейному члену на Ry/E}
  square_term: {en: quadratic factor of formula 9, ru: множитель квадратичного члена формулы 9}
  square_term_r: {en: fall of the quadratic factor with Ry/E, ru: поправка к квадратичному члену на Ry/E}
  slender_scale: {en: numerator of formula 10, ru: числитель формулы 10}
  slender_end: {en: constant in the denominator of formula 10, ru: постоянная в знаменателе формулы 10}

methods:
  code_slenderness:
    en: The slenderness limit of each bar by our figures of the code, whatever the design states.
    ru: Предельная гибкость каждого стержня по нашим значениям норм, независимо от заданных в проекте.

trusted:
  materials:
    title: {en: strengths of the steel and the bolts, ru: прочностные характеристики стали и болтов}
    inputs: [steel.ry, node_bolts, shear_bolts]
    why:
      en: The design names no steel grade, so they are bounded only loosely. Hold them against the specification and СНиП II-23-81.
      ru: Марка стали в исходных данных не задаётся, поэтому они проверены лишь грубо. Сверьте их со спецификацией и СНиП II-23-81.
  base-codes:
    title: {en: own figures of the base codes, ru: свои значения по базовым нормам}
    inputs: [base_code]
    why:
      en: We do not hold the text of СНиП II-23-81 and II-6-74. Confirm them there.
      ru: Текстов СНиП II-23-81 и II-6-74 у нас нет. Сверьте значения с ними.
  other-calculations:
    title: {en: "results of other calculations, tests and approvals", ru: "результаты других расчётов, испытаний и согласований"}
    inputs: [block_details, details, cranes, tube_joints, variant]
    why:
      en: They rest on albums and papers that we do not hold. Ask for the calculation or the record behind each.
      ru: Они основаны на альбомах и документах, которых у нас нет. Запросите расчёт или акт по каждому из них.

rules:
  # A rule each, so that a finding cites only the unverified figures that it uses.
  - let:
      own_curve: curve_by_table(base_code.buckling, steel.ry, steel.modulus)
    derive:
      buckling_curve:
        is: own_curve if given(base_code.buckling) else curve_by_formulas(kb.buckling_curve)
        en: buckling curve
        ru: кривая продольного изгиба
  - derive:
      self_weight_factor:
        is: base_code.self_weight_factor if given(base_code.self_weight_factor) else kb.self_weight_factor
        symbol: γ_f
        en: load factor on steelwork
        ru: коэффициент перегрузки для веса стальных конструкций
  - derive:
      overhang_span_factor:
        is: base_code.overhang_span_factor if given(base_code.overhang_span_factor) else kb.overhang_span_factor
        symbol: k_c
        en: span of an overhang over its reach
        ru: отношение расчётного пролёта консоли к вылету
  - derive:
      bolted_joint_factor:
        is: base_code.bolted_joint_factor if given(base_code.bolted_joint_factor) else kb.bolted_joint_factor
        symbol: γ_b
        en: working-condition factor of a bolted joint
        ru: коэффициент условий работы болтового соединения
  - derive:
      thermal_expansion:
        is: base_code.thermal_expansion if given(base_code.thermal_expansion) else kb.thermal_expansion
        symbol: α_t
        en: thermal expansion of steel
        ru: коэффициент линейного расширения стали

  - provision: SF-2.155
    name: own-code
    title: {en: Own figures of the base codes, ru: Свои значения по базовым нормам}
    claim:
      - base_code.buckling
      - base_code.self_weight_factor
      - base_code.overhang_span_factor
      - base_code.bolted_joint_factor
      - base_code.thermal_expansion
    let:
      phi_excess:
        is: table_excess(resistance, curve_by_formulas(kb.buckling_curve))
        symbol: k_φ
        en: greatest ratio of the table's φ to the formulas'
        ru: наибольшее отношение φ по таблице к φ по формулам
    require:
      all:
        - {when: given(base_code.buckling), check: phi_excess <= 1 + kb.figure_rounding}
        - {when: given(base_code.self_weight_factor), check: base_code.self_weight_factor >= kb.self_weight_factor}
        - {when: given(base_code.overhang_span_factor), check: base_code.overhang_span_factor <= kb.overhang_span_factor}
        - {when: given(base_code.bolted_joint_factor), check: base_code.bolted_joint_factor <= kb.bolted_joint_factor}
        - {when: given(base_code.thermal_expansion), check: base_code.thermal_expansion >= kb.thermal_expansion}
    utilisation: false
    remedy: &confirm
      en: The design's figure is more lenient than ours. Confirm it against the code, or leave it out.
      ru: Значение в проекте мягче нашего. Подтвердите его по нормам или не задавайте.

  - provision: SF-2.155
    name: own
    title: {en: Own resistances of the bolts, ru: Свои расчётные сопротивления болтовых соединений}
    when: slab.joints == "normal_bolts"
    claim: [shear_bolts.shear_resistance, shear_bolts.bearing_resistance]
    require:
      all:
        - when: given(shear_bolts.shear_resistance)
          check: shear_bolts.shear_resistance <= kb.bolt_shear[shear_bolts.grade]
        - when: given(shear_bolts.bearing_resistance)
          check: shear_bolts.bearing_resistance <= kb.greatest_bearing_ratio * steel.ry
    utilisation: false
    remedy:
      en: The resistance is too high for this class of bolt or this steel. Confirm it against СНиП II-23-81.
      ru: Сопротивление слишком велико для такого класса болтов или такой стали. Сверьте его со СНиП II-23-81.

  - provision: SF-2.157
    name: own
    title: {en: Own strength of the node bolts, ru: Своё временное сопротивление узловых болтов}
    for: bar_group
    when: slab.joints == "high_strength_bolts"
    claim: node_bolts.strength
    require: node_bolts.strength <= kb.bolt_strength[bar_group.member.bolt]
    utilisation: false
    remedy:
      en: "A 40Х bolt of {bar_group.member.bolt} has {kb.bolt_strength[bar_group.member.bolt]}. Confirm the figure, or leave it out."
      ru: "У болта {bar_group.member.bolt} из стали 40Х оно равно {kb.bolt_strength[bar_group.member.bolt]}. Подтвердите своё значение или не задавайте его."

  - provision: SF-2.159
    name: node
    title: {en: Stated strength of the node steel, ru: Заданное временное сопротивление стали узла}
    when: slab.joints == "high_strength_bolts"
    claim: node_bolts.node_strength
    require: node_bolts.node_strength <= kb.greatest_node_strength
    utilisation: false
    remedy: &no_such_steel
      en: No steel for such work is so strong. Check the figure and its unit.
      ru: Сталей такой прочности для этих конструкций нет. Проверьте значение и его единицу.

  - provision: SF-2.155
    name: steel
    title: {en: Stated resistance of the steel, ru: Заданное расчётное сопротивление стали}
    claim: steel.ry
    require: steel.ry <= kb.greatest_resistance
    utilisation: false
    remedy: *no_such_steel

  # Our limit in compression falls as a bar is worked harder, and an own one does not, so it must suit every bar.
  - provision: SF-2.167
    name: own
    title: {en: Own slenderness limits, ru: Свои предельные гибкости}
    claim:
      - base_code.chord_slenderness
      - base_code.brace_slenderness
      - base_code.tension_slenderness
      - base_code.dynamic_slenderness
    let:
      is_shaken: {is: len(fans) > 0 or building.suspended_cranes, en: fans or suspended cranes, ru: есть вентиляторы или подвесные краны}
      main_tie:
        by: [building.suspended_cranes, is_shaken]
        rows:
          - [true, any, 'kb.crane_tie_slenderness["main"]']
          - [false, true, 'kb.dynamic_tie_slenderness["main"]']
          - [false, false, kb.tie_slenderness]
        symbol: "λ_u,1"
        en: limit for chords and support braces in tension
        ru: предел для растянутых поясов и опорных раскосов
      other_tie:
        by: [building.suspended_cranes, is_shaken]
        rows:
          - [true, any, 'kb.crane_tie_slenderness["other"]']
          - [false, true, 'kb.dynamic_tie_slenderness["other"]']
          - [false, false, kb.tie_slenderness]
        symbol: "λ_u,2"
        en: limit for other bars in tension
        ru: предел для прочих растянутых стержней
      code_rule: code_slenderness(model, kb.strut_slenderness, kb.least_strut_use, main_tie, other_tie)
      nearest_limit: most_slender(model, resistance, service_checks, code_rule)[1]
    show: {bar_number: nearest_limit.bar_number}
    require: nearest_limit.slenderness <= nearest_limit.slenderness_limit
    utilisation: false
    remedy:
      en: This bar is too slender by our figures, whatever the design's own limit allows. Confirm that limit against СНиП II-23-81.
      ru: По нашим значениям этот стержень слишком гибок, что бы ни допускал предел, заданный в проекте. Сверьте этот предел со СНиП II-23-81.

  - provision: SF-2.170
    name: own
    title: {en: Own deflection limits, ru: Свои предельные прогибы}
    claim: [base_code.deflection_ratio, base_code.crane_deflection_ratio]
    require:
      all:
        - {when: given(base_code.deflection_ratio), check: base_code.deflection_ratio >= kb.deflection_ratio}
        - when: given(base_code.crane_deflection_ratio)
          check: base_code.crane_deflection_ratio >= kb.crane_deflection_ratio
    utilisation: false
    remedy: *confirm

  # A modulus that is too low lengthens the periods and softens the heat, so both ends are held.
  - provision: SF-2.170
    name: modulus
    title: {en: Stated modulus against that of steel, ru: Заданный модуль упругости стали}
    when: slab.system not in kb.composite_systems
    claim: steel.modulus
    require:
      all:
        - steel.modulus <= kb.greatest_modulus
        - steel.modulus >= kb.material_moduli["steel"].least
    utilisation: false
    remedy:
      en: "The document takes {kb.greatest_modulus}. Another modulus changes the deflection, the struts and the periods; confirm it."
      ru: "В документе принято {kb.greatest_modulus}. От модуля зависят прогиб, устойчивость стержней и периоды; подтвердите его."

  - provision: SF-5.46
    name: steel
    title: {en: Yield strength against the design resistance, ru: Соответствие предела текучести расчётному сопротивлению}
    topic: fire
    claim: fire.yield_strength
    require: fire.yield_strength <= kb.greatest_yield_ratio * steel.ry
    utilisation: false
    remedy:
      en: The two figures cannot be of one steel. Mend fire.yield_strength or steel.ry.
      ru: Эти значения не могут относиться к одной стали. Исправьте fire.yield_strength или steel.ry.

  - provision: SF-5.54
    name: perimeters
    title: {en: Stated heated perimeters, ru: Заданные обогреваемые периметры}
    topic: fire
    when: given(fire.perimeters.top) or given(fire.perimeters.bottom) or given(fire.perimeters.braces)
    manual: true
    note:
      en: A stated perimeter serves every section of its layer, and a short one lengthens the rating. Confirm it on the drawings.
      ru: Заданный периметр принят для всех сечений слоя, а заниженный завышает предел огнестойкости. Сверьте его с чертежами.
