# Is this a building that the series was designed for? A breach here is out_of_scope, not a failure.
terms:
  span: {symbol: l, en: span, ru: пролёт}
  span_count: {symbol: n, en: number of spans, ru: число пролётов}
  within_series_loads:
    en: the building has no bridge cranes, and is no larger and no heavier than the tables presume
    ru: здание без мостовых кранов, не больше и не тяжелее принятого в таблицах
  least_wall_load: {symbol: N_min, en: least wall load on an edge column, ru: наименьшая нагрузка от стен на крайнюю колонну}
  solid_wall_load: {symbol: N, en: load of a solid wall on an edge column, ru: нагрузка от сплошной стены на крайнюю колонну}

rules:
  - derive:
      span: equal_span(building.spans)
      span_count: len(building.spans)

  # The load tables hold only inside these bounds, so nothing passes on them outside.
  # Sheets 3 and 4 have no entry for the number of spans, but a row's share by stiffness grows with it.
  - let:
      assumed: kb.roof_loads[span, "normative"]
    derive:
      within_series_loads: >-
        all(each.length <= kb.longest_block for each in blocks)
        and span_count <= kb.most_spans[building.height, span]
        and not building.bridge_cranes
        and loads.roof <= assumed.roof
        and loads.tracks <= assumed.tracks
        and loads.walls <= kb.wall_weight[building.walls, building.rafter_step, "normative"]

  - provision: KE-1
    name: seismicity
    title: {en: Seismicity of the site, ru: Сейсмичность площадки}
    require: site.seismicity in kb.seismicities
    otherwise: out_of_scope
    remedy:
      en: This issue does not serve that seismicity. Use another document, or calculate the frame individually.
      ru: Выпуск на такую сейсмичность не рассчитан. Примените другой документ или рассчитайте каркас индивидуально.

  - provision: KE-1
    name: cranes
    title: {en: No bridge cranes, ru: Отсутствие мостовых кранов}
    require: not building.bridge_cranes
    otherwise: out_of_scope
    remedy:
      en: Use a column series meant for bridge cranes.
      ru: Примените серию колонн для зданий с мостовыми кранами.

  - provision: KE-4
    for: block
    let:
      limit: kb.longest_block
    require: block.length <= limit
    remedy:
      en: Divide the block with a joint so that no part is longer than {limit}.
      ru: Разделите блок швом на части не длиннее {limit}.

  - provision: KE-S1
    name: spans
    title: {en: "Height, span and number of spans", ru: "Высота, пролёт и число пролётов"}
    require: span_count <= kb.most_spans[building.height, span]
    otherwise: out_of_scope
    remedy:
      en: Keep to {kb.most_spans[building.height, span]} spans, or calculate the frame individually.
      ru: Сократите число пролётов до {kb.most_spans[building.height, span]} или рассчитайте каркас индивидуально.

  - provision: KE-S1
    name: step
    title: {en: Rafter step, ru: Шаг стропильных конструкций}
    require: building.rafter_step in keys(kb.column_step)
    otherwise: out_of_scope
    remedy:
      en: Use a tabulated step ({keys(kb.column_step)}), or calculate the frame individually.
      ru: Примите табличный шаг ({keys(kb.column_step)}) или рассчитайте каркас индивидуально.

  - provision: KE-8b
    name: roof
    title: {en: Roof weight, ru: Вес покрытия}
    require: loads.roof <= kb.roof_loads[span, "normative"].roof
    otherwise: out_of_scope
    remedy: &lighten
      en: Reduce the load to the series' value, or calculate the columns and braces individually.
      ru: Снизьте нагрузку до принятой в серии или рассчитайте колонны и связи индивидуально.

  - provision: KE-8b
    name: light-roof
    title: {en: Least roof weight, ru: Наименьший вес покрытия}
    require: loads.roof >= kb.lightest_roof[building.rafter_step, "normative"]
    utilisation: false
    otherwise: out_of_scope
    remedy:
      en: Check the columns individually for combination III, where a lighter roof gives less axial force.
      ru: Проверьте колонны индивидуально на сочетание III, в котором лёгкое покрытие даёт меньшую продольную силу.

  - provision: KE-8b
    name: snow
    title: {en: Snow load, ru: Снеговая нагрузка}
    require: loads.snow <= kb.roof_loads[span, "normative"].snow
    otherwise: out_of_scope
    remedy:
      en: Calculate the columns individually for this snow.
      ru: Рассчитайте колонны индивидуально на эту снеговую нагрузку.

  - provision: KE-8b
    name: tracks
    title: {en: Load from suspended tracks, ru: Нагрузка от подвесных путей}
    require: loads.tracks <= kb.roof_loads[span, "normative"].tracks
    otherwise: out_of_scope
    remedy: *lighten

  - provision: KE-8b
    name: crane-beam
    title: {en: Load from the crane beam, ru: Нагрузка от кран-балки}
    require: loads.crane_beam <= kb.roof_loads[span, "normative"].crane_beam
    otherwise: out_of_scope
    remedy: *lighten

  - provision: KE-9a
    require: loads.walls <= kb.wall_weight[building.walls, building.rafter_step, "normative"]
    otherwise: out_of_scope
    remedy: *lighten

  - provision: KE-9b
    name: rafters
    title: {en: Rafters of a long span, ru: Стропильные конструкции большого пролёта}
    when: span in kb.steel_rafter_spans
    require: building.rafters == "steel"
    otherwise: out_of_scope
    remedy:
      en: Use steel trusses, or calculate the frame individually.
      ru: Примените стальные фермы или рассчитайте каркас индивидуально.

  - provision: KE-9b
    name: walls
    title: {en: Vertical load from hung walls, ru: Вертикальная нагрузка от навесных стен}
    when: building.walls == "hung"
    show:
      solid_wall_load: loads.walls * building.rafter_step * building.height
      least_wall_load: kb.least_wall_share * solid_wall_load
    note:
      en: Normative values, over the height of the column.
      ru: Значения нормативные, в пределах высоты колонны.

  - provision: KE-17a
    require: building.walls in kb.wall_kinds
    otherwise: out_of_scope
    remedy:
      en: Make the walls hung or self-bearing.
      ru: Примите стены навесными или самонесущими.

  - provision: KE-S2b
    name: heavier
    when: building.walls != "hung"
    require: building.walls == kb.tabulated_walls[building.rafter_step]
    otherwise: out_of_scope
    remedy:
      en: These walls are heavier than those behind sheets 1 and 2. Calculate the seismic loads on the columns individually.
      ru: Эти стены тяжелее принятых на листах 1 и 2. Определите сейсмические нагрузки на колонны индивидуально.

  - provision: KE-S2b
    name: lighter
    when: building.walls == "hung"
    require: building.walls == kb.tabulated_walls[building.rafter_step]
    otherwise: warning
    remedy:
      en: Note in the project that the column loads were tabulated for heavier, brick walls.
      ru: Оговорите в проекте, что нагрузки на колонны взяты из таблицы для более тяжёлых, кирпичных стен.

  - provision: KE-21
    require: details.force_share <= kb.worst_force_share[building.rafter_step]
    otherwise: out_of_scope
    remedy:
      en: Place the roof braces more evenly about the column braces, or calculate the column braces individually.
      ru: Расположите связи покрытия симметричнее относительно связей по колоннам или рассчитайте последние индивидуально.
