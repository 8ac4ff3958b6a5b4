# Figures of the design that replace ours, or that could flatter it unseen.
terms:
  self_weight_factor: {symbol: γ_f, en: load factor on steelwork, ru: коэффициент перегрузки для веса стальных конструкций}
  overhang_span_factor: {symbol: k_c, en: span of an overhang over its reach, ru: отношение расчётного пролёта консоли к вылету}
  bolted_joint_factor: {symbol: γ_b, en: working-condition factor of a bolted joint, ru: коэффициент условий работы болтового соединения}
  thermal_expansion: {symbol: α_t, en: thermal expansion of steel, ru: коэффициент линейного расширения стали}
  has_own_factors: {en: a section has its own μ or γc, ru: у сечения задан свой μ или γc}
  has_butt_welds: {en: some bars are butt-welded, ru: есть стержни с приваркой впритык}
  has_unbroken_chords: {en: some chords run on through the nodes, ru: есть неразрезные пояса}
  outline_area: {symbol: A_o, en: area within the outer top nodes, ru: площадь в контуре крайних верхних узлов}
  least_strip: {symbol: b_min, en: least strip of roofing on a chord, ru: наименьшая грузовая ширина пояса}

rules:
  - derive:
      fixings: fixings_of(grid, bar_sections)

  # A rule each, so that a finding cites only the unverified figures that it uses.
  - derive:
      buckling_curve: >-
        curve_by_table(base_code.buckling, steel.ry, steel.modulus) if given(base_code.buckling)
        else curve_by_formulas(kb.buckling_curve)
  - derive:
      self_weight_factor: base_code.self_weight_factor if given(base_code.self_weight_factor) else kb.self_weight_factor
  - derive:
      overhang_span_factor: base_code.overhang_span_factor if given(base_code.overhang_span_factor) else kb.overhang_span_factor
  - derive:
      bolted_joint_factor: base_code.bolted_joint_factor if given(base_code.bolted_joint_factor) else kb.bolted_joint_factor
  - derive:
      thermal_expansion: base_code.thermal_expansion if given(base_code.thermal_expansion) else kb.thermal_expansion

  - provision: SF-2.155
    name: own-code
    title: {en: Own figures of the base codes, ru: Свои значения по базовым нормам}
    when: >-
      given(base_code.buckling) or given(base_code.self_weight_factor) or given(base_code.overhang_span_factor)
      or given(base_code.bolted_joint_factor) or given(base_code.thermal_expansion)
    manual: true
    note:
      en: The table of φ and the factors under base_code are taken on trust. Confirm them against СНиП II-23-81 and II-6-74.
      ru: Таблица φ и коэффициенты из base_code приняты без проверки. Сверьте их со СНиП II-23-81 и II-6-74.

  - provision: SF-2.155
    name: own
    title: {en: Own factors and resistances, ru: Свои коэффициенты и сопротивления}
    when: fixings.has_own_factors or given(shear_bolts.shear_resistance)
    manual: true
    note:
      en: The design sets its own length_factor, working_factor or shear_resistance, and the checks take it on trust. Confirm each against СНиП II-23-81.
      ru: В проекте заданы свои length_factor, working_factor или shear_resistance, и они приняты без проверки. Сверьте их со СНиП II-23-81.

  - provision: SF-2.157
    name: own
    title: {en: Own strength of the node bolts, ru: Своё временное сопротивление узловых болтов}
    when: given(node_bolts.strength) and slab.joints == "high_strength_bolts"
    manual: true
    note:
      en: "Bolts of every diameter are checked at {node_bolts.strength}, though large ones are weaker. Confirm the figure."
      ru: "Для болтов всех диаметров принято {node_bolts.strength}, хотя крупные болты слабее. Подтвердите это значение."

  - provision: SF-2.167
    name: own
    title: {en: Own slenderness limits, ru: Свои предельные гибкости}
    when: >-
      given(base_code.chord_slenderness) or given(base_code.brace_slenderness)
      or given(base_code.tension_slenderness) or given(base_code.dynamic_slenderness)
    manual: true
    note:
      en: The slenderness limits under base_code are taken on trust. Confirm them against СНиП II-23-81.
      ru: Предельные гибкости из base_code приняты без проверки. Сверьте их со СНиП II-23-81.

  - provision: SF-2.170
    name: own
    title: {en: Own deflection limits, ru: Свои предельные прогибы}
    when: plain_ratio < kb.deflection_ratio or crane_ratio < kb.crane_deflection_ratio
    manual: true
    note:
      en: "The design allows more deflection than the usual 1/{kb.deflection_ratio} of the span, or 1/{kb.crane_deflection_ratio} under cranes. Confirm this against СНиП II-23-81."
      ru: "В проекте допущен прогиб больше обычного: 1/{kb.deflection_ratio} пролёта, а при кранах 1/{kb.crane_deflection_ratio}. Сверьте его со СНиП II-23-81."

  - provision: SF-2.165
    name: ends
    title: {en: Stated fixing against the joints, ru: Соответствие закрепления концов типу узлов}
    when: fixings.has_butt_welds or fixings.has_unbroken_chords
    require: >-
      (not fixings.has_butt_welds or slab.joints == "welded")
      and not (fixings.has_unbroken_chords and slab.system in kb.serial_systems and slab.joints == "high_strength_bolts")
    otherwise: undecided
    remedy:
      en: These joints cannot hold the bars as stated, so the effective lengths are too short. Mend ends or slab.joints.
      ru: При таких узлах заданное закрепление невозможно, и расчётные длины занижены. Исправьте ends или slab.joints.

  - provision: SF-4.6
    name: areas
    title: {en: Stated roof areas, ru: Заданные грузовые площади}
    let: {outline_area: outline_area_of(grid)}
    when: is_own_model and grid.roof_area < outline_area
    manual: true
    note:
      en: "The nodes carry {grid.roof_area} of roof, while their outline holds {outline_area}. Confirm that the rest is open or lies outside the plan."
      ru: "На узлы передано {grid.roof_area} кровли, а в их контуре — {outline_area}. Убедитесь, что остальное приходится на проёмы или лежит вне плана."

  - provision: SF-2.164
    name: strip
    title: {en: Stated cell against the model, ru: Соответствие размера ячейки модели}
    when: is_own_model and slab.roofing_on == "chords"
    let: {least_strip: least_strip_of(grid)}
    require: slab_cell >= least_strip
    utilisation: false
    otherwise: undecided
    remedy:
      en: Each top chord is bent by a strip of roofing as wide as slab.cell, and such strips do not cover this roof. Give the chords' spacing.
      ru: Верхний пояс изгибается полосой кровли шириной slab.cell, а такие полосы не перекрывают покрытие. Задайте шаг поясов.

  - provision: SF-5.14
    name: height
    title: {en: Column height against the building, ru: Соответствие высоты колонн высоте здания}
    when: site.seismicity >= kb.least_seismicity and given(columns.height) and columns.height < building.height
    require: columns.height >= building.height
    utilisation: false
    otherwise: undecided
    remedy:
      en: Columns that stop short of the slab make the frame look stiffer than it is. Mend columns.height or building.height.
      ru: Колонны не доходят до низа плиты, и жёсткость каркаса завышена. Исправьте columns.height или building.height.

  - provision: SF-5.46
    name: steel
    title: {en: Yield strength against the design resistance, ru: Соответствие предела текучести расчётному сопротивлению}
    topic: fire
    when: fire.yield_strength > kb.greatest_yield_ratio * steel.ry
    require: fire.yield_strength <= kb.greatest_yield_ratio * steel.ry
    utilisation: false
    otherwise: undecided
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

  - provision: SF-2.170
    name: modulus
    title: {en: Modulus above that of steel, ru: Завышенный модуль упругости}
    when: steel.modulus > kb.greatest_modulus
    manual: true
    note:
      en: "The document takes {kb.greatest_modulus}. A greater modulus understates deflection and overstates the struts; confirm it."
      ru: "В документе принято {kb.greatest_modulus}. Больший модуль занижает прогиб и завышает устойчивость стержней; подтвердите его."
