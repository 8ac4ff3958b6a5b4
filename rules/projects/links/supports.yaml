# `roof` holds what the upper part's series offers, and `columns` what the lower one's does.
inputs:
  supports:
    en: roofs on the columns of other parts
    ru: покрытия на колоннах других частей
    optional: true
    each:
      title: {role: design, unit: text, en: parts, ru: части}
      is_roof: {role: design, unit: bool, en: the upper part's series is that of a roof, ru: серия верхней части относится к покрытиям}
      is_columns: {role: design, unit: bool, en: the lower part's series is that of columns under any roof, ru: серия нижней части относится к колоннам под покрытие}
      roof:
        en: roof
        ru: покрытие
        section:
          spans: {role: design, unit: list of m, en: spans of the roof, ru: пролёты покрытия}
          step: {role: design, unit: m, en: step of the roof's trusses, ru: шаг стропильных конструкций покрытия}
          height: {role: design, unit: m, en: height taken for the roof, ru: "высота, принятая для покрытия"}
          block_lengths: {role: design, unit: list of m, en: block lengths of the roof, ru: длины блоков покрытия}
          weight: {role: design, unit: kPa, symbol: g_r, en: design weight of the roof, ru: расчётная нагрузка от покрытия}
          snow: {role: design, unit: kPa, symbol: s_r, en: design snow on the roof, ru: расчётная снеговая нагрузка на покрытие}
          material: {role: design, choices: &materials {concrete: {en: reinforced concrete, ru: железобетон}, steel: {en: steel, ru: сталь}}, en: material of the roof's trusses, ru: материал стропильных конструкций}
          column_material: {role: design, choices: *materials, en: column material taken for the roof, ru: "материал колонн, принятый для покрытия"}
          bridge_cranes: {role: design, unit: bool, en: the roof is designed for bridge cranes, ru: мостовые краны по проекту покрытия}
          hung_transport: {role: design, unit: bool, en: transport hangs from the roof, ru: к покрытию подвешен транспорт}
          sub_trusses: {role: design, unit: bool, en: the roof has sub-trusses, ru: в покрытии есть подстропильные фермы}
          walls: {role: design, unit: kPa, symbol: w_r, en: wall weight taken for the roof's braces, ru: "вес стен, принятый для связей покрытия"}
          least_period: {role: design, unit: s, symbol: T_min, en: shortest period that the roof's dynamic factor covers, ru: "наименьший период, при котором достаточен принятый для покрытия коэффициент динамичности"}
          braced_bays: {role: design, unit: list of list of count, en: bays with vertical braces in the roof, ru: шаги с вертикальными связями покрытия}
      columns:
        en: columns
        ru: колонны
        section:
          spans: {role: design, unit: list of m, en: spans of the columns, ru: пролёты по колоннам}
          step: {role: design, unit: m, en: truss step taken for the columns, ru: "шаг стропильных конструкций, принятый для колонн"}
          widest_step: {role: design, unit: m, en: greatest column step, ru: наибольший шаг колонн}
          height: {role: design, unit: m, en: height of the columns, ru: высота до верха колонн}
          block_lengths: {role: design, unit: list of m, en: block lengths of the columns, ru: длины блоков по колоннам}
          roof_weight: {role: design, unit: kPa, symbol: g_c, en: design roof weight taken for the columns, ru: "расчётная нагрузка от покрытия, принятая для колонн"}
          greatest_roof_weight: {role: design, unit: kPa, symbol: g_max, en: greatest design roof weight in the columns' series, ru: наибольшая расчётная нагрузка от покрытия по серии колонн}
          least_roof_weight: {role: design, unit: kPa, symbol: g_min, en: least design roof weight in the columns' series, ru: наименьшая расчётная нагрузка от покрытия по серии колонн}
          snow: {role: design, unit: kPa, symbol: s_c, en: design snow taken for the columns, ru: "расчётная снеговая нагрузка, принятая для колонн"}
          material: {role: design, choices: *materials, en: material of the columns, ru: материал колонн}
          roof_material: {role: design, choices: *materials, en: truss material taken for the columns, ru: "материал стропильных конструкций, принятый для колонн"}
          bridge_cranes: {role: design, unit: bool, en: the columns are designed for bridge cranes, ru: мостовые краны по проекту колонн}
          hung_transport: {role: design, unit: bool, en: the columns are designed for hung transport, ru: колонны рассчитаны на подвесной транспорт}
          walls: {role: design, unit: kPa, symbol: w_c, en: wall weight taken for the columns, ru: "вес стен, принятый для колонн"}
          period: {role: design, unit: s, symbol: T, en: longitudinal period by the columns' calculation, ru: период продольных колебаний по расчёту колонн}
          braced_bays: {role: design, unit: list of list of count, en: braced bays of the columns, ru: связевые шаги колонн}

subjects:
  support:
    each: supports
    term: {en: roof on the columns of another part, ru: покрытие на колоннах другой части}
    title: {en: "{support.title}", ru: "{support.title}"}
  carried_block:
    within: support
    each: counting(1, min(len(support.roof.braced_bays), len(support.columns.braced_bays)) if has_bays else 0)
    term: {en: block with braces in both parts, ru: блок со связями в обеих частях}
    title: {en: "block {carried_block}", ru: "блок {carried_block}"}

rules:
  - provision: PR-2
    name: kinds
    for: support
    derive:
      can_stand: {is: support.is_roof and support.is_columns, en: the parts are a roof and columns, ru: части являются покрытием и колоннами}
    require: support.is_roof and support.is_columns
    otherwise: out_of_scope
    remedy:
      en: See that the upper part is named as the one that stands. If it is, submit a calculation of the two parts together.
      ru: Проверьте, не перепутаны ли верхняя и нижняя части. Если нет, представьте совместный расчёт обеих частей.

  - provision: PR-2
    name: spans
    title: {en: Spans of the roof and the columns, ru: Пролёты покрытия и колонн}
    for: support
    when: can_stand
    require: support.roof.spans == support.columns.spans
    remedy: &one_building
      en: Find which is right, and design both parts for it.
      ru: Установите верное значение и примите его в обеих частях.

  - provision: PR-2
    name: step
    title: {en: Step of the trusses, ru: Шаг стропильных конструкций}
    for: support
    when: can_stand
    require: support.roof.step == support.columns.step
    remedy: *one_building

  - provision: PR-2
    name: height
    title: {en: Height to the roof, ru: Высота до низа покрытия}
    for: support
    when: can_stand
    require: support.roof.height == support.columns.height
    remedy: *one_building

  - provision: PR-2
    name: blocks
    title: {en: Lengths of the blocks, ru: Длины блоков}
    for: support
    when: can_stand
    require: support.roof.block_lengths == support.columns.block_lengths
    remedy: *one_building

  - provision: PR-2
    name: weight
    title: {en: Weight of the roof on the columns, ru: Нагрузка от покрытия на колонны}
    for: support
    when: can_stand
    require: support.roof.weight <= support.columns.roof_weight
    utilisation: false
    otherwise: undecided
    remedy:
      en: The columns were checked for a lighter roof than stands on them. Take the roof's weight for the columns, or state its true weight in the roof's design.
      ru: Колонны проверены на меньшую нагрузку, чем передаёт покрытие. Примите для колонн нагрузку от этого покрытия или укажите в его проекте фактический вес.

  - provision: PR-2
    name: heavy-roof
    title: {en: The roof against the heaviest of the columns' series, ru: Наибольший вес покрытия по серии колонн}
    for: support
    when: can_stand and known(support.columns.greatest_roof_weight)
    require: support.roof.weight <= support.columns.greatest_roof_weight
    utilisation: false
    otherwise: out_of_scope
    remedy: &individually
      en: Calculate the columns and their braces individually for this roof.
      ru: Рассчитайте колонны и связи по ним на это покрытие индивидуально.

  - provision: PR-2
    name: light-roof
    title: {en: The roof against the lightest of the columns' series, ru: Наименьший вес покрытия по серии колонн}
    for: support
    when: can_stand and known(support.columns.least_roof_weight)
    require: support.roof.weight >= support.columns.least_roof_weight
    utilisation: false
    otherwise: out_of_scope
    remedy: *individually

  - provision: PR-2
    name: snow
    title: {en: Snow on the roof and on the columns, ru: Снеговая нагрузка на покрытие и на колонны}
    for: support
    when: can_stand
    require: support.roof.snow <= support.columns.snow + kb.snow_rounding
    utilisation: false
    otherwise: undecided
    remedy:
      en: The columns were checked for less snow than the roof. Take the same snow for both.
      ru: Колонны проверены на меньшую снеговую нагрузку, чем покрытие. Примите одну нагрузку для обеих частей.

  - provision: PR-2
    name: column-material
    title: {en: Material of the columns, ru: Материал колонн}
    for: support
    when: can_stand and known(support.roof.column_material) and known(support.columns.material)
    require: support.roof.column_material == support.columns.material
    remedy: *one_building

  - provision: PR-2
    name: roof-material
    title: {en: Material of the trusses, ru: Материал стропильных конструкций}
    for: support
    when: can_stand and known(support.roof.material) and known(support.columns.roof_material)
    require: support.roof.material == support.columns.roof_material
    remedy: *one_building

  - provision: PR-2
    name: cranes
    title: {en: Bridge cranes, ru: Мостовые краны}
    for: support
    when: can_stand and known(support.roof.bridge_cranes) and known(support.columns.bridge_cranes)
    require: support.roof.bridge_cranes == support.columns.bridge_cranes
    remedy: *one_building

  - provision: PR-2
    name: transport
    title: {en: Transport hung from the roof, ru: Подвесной транспорт}
    for: support
    when: can_stand and known(support.roof.hung_transport) and support.roof.hung_transport
    require: support.columns.hung_transport
    otherwise: undecided
    remedy:
      en: Take the weight of the tracks and the crane beam for the columns.
      ru: Учтите для колонн нагрузку от путей и кран-балки.

  - provision: PR-2
    name: sub-trusses
    title: {en: Sub-trusses between the columns, ru: Подстропильные фермы}
    for: support
    when: can_stand and known(support.roof.sub_trusses) and support.columns.widest_step > support.roof.step
    require: support.roof.sub_trusses
    remedy:
      en: The columns stand {support.columns.widest_step} apart and the trusses {support.roof.step}. Provide sub-trusses.
      ru: Шаг колонн — {support.columns.widest_step}, шаг ферм — {support.roof.step}. Предусмотрите подстропильные фермы.

  - provision: PR-2
    name: walls
    title: {en: Weight of the walls, ru: Вес стен}
    for: support
    when: can_stand and known(support.roof.walls) and known(support.columns.walls)
    require: support.columns.walls <= support.roof.walls
    utilisation: false
    otherwise: undecided
    remedy:
      en: The roof's braces were checked for lighter walls than the columns carry. Take the same walls for both.
      ru: Связи покрытия проверены на более лёгкие стены, чем приняты для колонн. Примите одни стены для обеих частей.

  - provision: PR-2
    name: period
    title: {en: The roof's dynamic factor against the columns' period, ru: Коэффициент динамичности покрытия и период колебаний каркаса}
    for: support
    when: can_stand and known(support.roof.least_period) and known(support.columns.period)
    require: support.columns.period >= support.roof.least_period
    utilisation: false
    otherwise: undecided
    remedy:
      en: The frame is stiffer than the roof's seismic load presumes. Find the roof's dynamic factor for a period of {support.columns.period}.
      ru: Каркас жёстче, чем предполагает сейсмическая нагрузка на покрытие. Определите коэффициент динамичности покрытия для периода {support.columns.period}.

  # Bays are numbered alike only where the steps agree.
  - for: support
    derive:
      has_bays:
        all:
          - can_stand
          - known(support.roof.braced_bays) and known(support.columns.braced_bays)
          - known(support.roof.step == support.columns.step) and support.roof.step == support.columns.step
        en: both parts number their braced bays alike
        ru: связевые шаги в обеих частях нумеруются одинаково

  - provision: PR-2
    name: braces
    title: {en: The columns' braces stand under the roof's, ru: Связи по колоннам под вертикальными связями покрытия}
    for: carried_block
    let:
      in_roof: {is: "support.roof.braced_bays[carried_block]", en: bays with vertical braces in the roof, ru: шаги с вертикальными связями покрытия}
      in_columns: {is: "support.columns.braced_bays[carried_block]", en: braced bays of the columns, ru: связевые шаги колонн}
    require: includes(in_roof, in_columns)
    remedy:
      en: Add vertical braces to the roof in bay {without(in_columns, in_roof)}, or move the columns' braces.
      ru: Добавьте вертикальные связи покрытия в шаге {without(in_columns, in_roof)} или перенесите связи по колоннам.

  - provision: PR-2
    name: drawings
    title: {en: Bearing of the roof on the columns, ru: Опирание покрытия на колонны}
    for: support
    when: can_stand
    manual: true
    note:
      en: Confirm that the roof's bearings fit the column heads and their embeds, and that in every row the roof's braces hand their forces to a braced bay of the columns.
      ru: Убедитесь, что опорные узлы покрытия соответствуют оголовкам колонн и закладным деталям, а связи покрытия в каждом ряду передают усилия на связевые панели колонн.
