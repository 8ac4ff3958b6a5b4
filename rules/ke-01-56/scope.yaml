# Is this a building that the series was designed for? A breach here is out_of_scope, not a failure.
methods:
  equal_span:
    en: The span that all have in common. Unequal spans have none, and the tables do not apply.
    ru: Общий размер всех пролётов. При неравных пролётах его нет, и таблицы неприменимы.
  is_described:
    en: Whether the design states anything about the row.
    ru: Есть ли в проекте какие-либо сведения об этом ряде.

rules:
  - derive:
      span: {is: equal_span(building.spans), symbol: l, en: span, ru: пролёт}
      span_count: {is: len(building.spans), symbol: n, en: number of spans, ru: число пролётов}

  - for: row
    derive:
      row_count:
        by: [key(row)]
        rows: [[edge, 2], [middle, span_count - 1]]
        symbol: n_r
        en: number of such rows
        ru: число таких рядов

  # The load tables hold only inside these bounds, so nothing passes on them outside.
  # Sheets 3 and 4 have no entry for the number of spans, but a row's share by stiffness grows with it.
  - let:
      assumed: kb.roof_loads[span, "normative"]
    derive:
      within_series_loads:
        is:
          all:
            - all(each.length <= kb.longest_block for each in blocks)
            - span_count <= kb.most_spans[building.height, span]
            - not building.bridge_cranes
            - loads.roof <= assumed.roof
            - loads.tracks <= assumed.tracks
            - loads.walls <= kb.wall_weight[building.walls, building.rafter_step, "normative"]
        en: the building has no bridge cranes, and is no larger and no heavier than the tables presume
        ru: здание без мостовых кранов, не больше и не тяжелее принятого в таблицах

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
    name: equal-spans
    title: {en: Equal spans, ru: Равные пролёты}
    require: min(building.spans) == max(building.spans)
    otherwise: out_of_scope
    remedy:
      en: Make the spans equal, or calculate the frame individually.
      ru: Примите пролёты равными или рассчитайте каркас индивидуально.

  - provision: KE-S1
    name: middle-row
    title: {en: A middle row in a building of one span, ru: Средний ряд в однопролётном здании}
    when: is_described(rows.middle) and span_count == 1
    manual: true
    note:
      en: The design describes a middle row but lists one span, so that row was not checked. Confirm the number of spans.
      ru: В проекте описан средний ряд, но указан один пролёт, поэтому ряд не проверялся. Уточните число пролётов.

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
      solid_wall_load:
        is: loads.walls * building.rafter_step * building.height
        symbol: N
        en: load of a solid wall on an edge column
        ru: нагрузка от сплошной стены на крайнюю колонну
      least_wall_load:
        is: kb.least_wall_share * solid_wall_load
        symbol: N_min
        en: least wall load on an edge column
        ru: наименьшая нагрузка от стен на крайнюю колонну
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
