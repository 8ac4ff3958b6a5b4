# Clauses 10 and 11 on the design's loads, with column properties that we fitted.
terms:
  combination: {en: combination, ru: сочетание}
  period: {symbol: T, en: period, ru: период}
  dynamic_factor: {symbol: β, en: dynamic factor, ru: коэффициент динамичности}
  edge_force: {en: "edge column, at the top", ru: "крайняя колонна, сила вверху"}
  edge_load: {en: "edge column, along it", ru: "крайняя колонна, по высоте"}
  middle_force: {en: "middle column, at the top", ru: "средняя колонна, сила вверху"}
  middle_load: {en: "middle column, along it", ru: "средняя колонна, по высоте"}

methods:
  transverse_estimate:
    en: >-
      A frame is a row of equal cantilevers pinned to a rigid roof. Each weight is multiplied by the seismic coefficient
      and β, and the roof shares the force so that all the tops sway alike. The period is that of one mass.
    ru: >-
      Рама — ряд одинаковых консольных стоек, шарнирно связанных жёстким покрытием. Каждый вес умножается на коэффициент
      сейсмичности и β, а покрытие распределяет силу так, что верх всех стоек смещается одинаково. Период — как для одной массы.

rules:
  - provision: KE-10a
    name: weights
    title: {en: Weights and coefficients for the seismic forces, ru: Веса и коэффициенты для сейсмических сил}
    derive:
      weight_1:
        is: loads.roof + loads.tracks + kb.short_term_factor * loads.snow
        symbol: w_I
        en: roof weight in combination I
        ru: вес покрытия в сочетании I
      weight_2:
        {is: loads.roof + loads.tracks, symbol: w_II, en: roof weight in combination II, ru: вес покрытия в сочетании II}
    show:
      coefficient: kb.seismic_coefficient[site.seismicity]
      shape_factor: kb.shape_factor

  - provision: KE-10a
    name: estimate
    title: {en: Our estimate for the project's own loads, ru: Наша оценка при нагрузках проекта}
    for: block
    when: building.rafter_step == 12*m and building.walls == "hung"
    ours: true
    let:
      height: building.height
      step: {is: building.rafter_step, formerly: rafter_step}
      column: kb.fitted_column[step, height]
      frames: {is: "whole_bays(block.length, step) + 1", symbol: n_f, en: number of frames, ru: число рам}
      width: &width {is: span * span_count, symbol: B, en: width of the building, ru: ширина здания}
      gable_height: &gable_height
        is: kb.fitted_roof_depth + kb.post_share * kb.wall_solidity * building.height
        symbol: h_g
        en: height of gable that bears at the roof
        ru: высота торцевой стены, отнесённая к покрытию
      top_walls:
        is: 2 * loads.walls * (block.length * kb.fitted_roof_depth + width * gable_height)
        symbol: Q_w
        en: weight of the walls that bear at the roof
        ru: вес стен, отнесённых к покрытию
      roof_weights:
        is: '[weight_1, weight_2, kb.lightest_roof[step, "normative"]]'
        symbol: w
        en: roof weight in combinations I, II, III
        ru: вес покрытия в сочетаниях I, II, III
      weights:
        is: "[(each * width * block.length + top_walls) / frames for each in roof_weights]"
        symbol: Q_i
        en: weight at the roof of one frame
        ru: вес в уровне покрытия на одну раму
      wall: {is: kb.wall_solidity * loads.walls, symbol: g_o, en: wall with its openings, ru: вес стены с учётом проёмов}
      added:
        is: kb.share_brought_to_top * height * ((span_count + 1) * column.weight + 2 * wall * block.length / frames)
        symbol: ΔQ
        en: columns and walls of one frame, brought to the top
        ru: вес колонн и стен одной рамы, приведённый к верху
      stiffness: {is: (span_count + 1) * column.stiffness, symbol: C, en: stiffness of one frame, ru: жёсткость одной рамы}
      free_betas:
        is: "[kb.dynamic_constant / sqrt((each + added) / stiffness) for each in weights]"
        symbol: β_0
        en: dynamic factor by the formula
        ru: коэффициент динамичности по формуле
      betas:
        is: "[clamp(each, kb.least_beta, kb.greatest_beta) for each in free_betas]"
        symbol: β
        en: dynamic factor
        ru: коэффициент динамичности
        formerly: dynamic_factor
      edge_line:
        is: "[column.weight + step * wall]"
        symbol: q_e
        en: weight along an edge column
        ru: погонный вес крайней колонны со стеной
      lines:
        is: edge_line + [column.weight for each in counting(2, span_count)] + edge_line
        symbol: q
        en: weight along each column of a frame
        ru: погонный вес каждой колонны рамы
      factor:
        is: kb.seismic_coefficient[site.seismicity] * kb.fitted_damping * kb.shape_factor
        symbol: K_0
        en: product of the factors but β
        ru: произведение коэффициентов, кроме β
    show:
      estimate:
        is: transverse_estimate(weights, betas, added, lines, stiffness, height, factor)
        en: transverse seismic loads on one column
        ru: поперечные сейсмические нагрузки на одну колонну
    note:
      en: A single-mass model with column properties that we fitted to sheets 1 and 2. The checks use the tables.
      ru: Одномассовая модель с характеристиками колонн, подобранными нами по листам 1 и 2. В проверках используются таблицы.

  # The only way in which our estimate can outgrow the tables: two gables on the few frames of a lone block.
  - provision: KE-S1
    name: short-building
    title: {en: Gables on the frames of a short building, ru: Торцевые стены на рамах короткого здания}
    when: len(blocks) == 1 and building.rafter_step == 12*m and building.walls == "hung"
    ours: true
    let:
      width: *width
      gable_height: *gable_height
      length: blocks[1].length
      step: building.rafter_step
      wall: kb.wall_weight["hung", step, "normative"]
      roof_line: {is: loads.roof * width, symbol: q_r, en: roof on a metre of length, ru: вес покрытия на метр длины}
      walls_area:
        is: 2 * (length * kb.fitted_roof_depth + width * gable_height)
        symbol: A_w
        en: area of the walls that bear at the roof
        ru: площадь стен, отнесённых к покрытию
      tabulated_area:
        is: 2 * (kb.longest_block * kb.fitted_roof_depth + width * gable_height)
        symbol: A_w0
        en: area of such walls in the block of the tables
        ru: площадь таких стен для блока, принятого в таблицах
      frame_weight:
        is: (roof_line * length + loads.walls * walls_area) / (length / step + 1)
        symbol: Q
        en: weight on one frame
        ru: вес на одну раму
      tabulated_weight:
        is: (roof_line * kb.longest_block + wall * tabulated_area) / (kb.longest_block / step + 1)
        symbol: Q_0
        en: weight on one frame in the block of the tables, under this roof
        ru: вес на одну раму для блока, принятого в таблицах, при этом покрытии
    require: frame_weight <= (1 + kb.unnoticed_weight) * tabulated_weight
    utilisation: false
    otherwise: manual
    remedy:
      en: Each frame takes more of the gables than in a 72 m block, with no more axial force. Check the columns for combination III.
      ru: На каждую раму приходится большая доля торцевых стен, чем в блоке 72 м, при той же продольной силе. Проверьте колонны на сочетание III.

  - provision: KE-11
    name: area
    title: {en: Share of a row by area, ru: Доля ряда по площади}
    for: row
    derive:
      area_share:
        is: (span / 2 if key(row) == "edge" else span) / (span_count * span)
        symbol: a_A
        en: share of one row by area
        ru: доля одного ряда по площади
