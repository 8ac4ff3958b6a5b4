# A generated slab is what its parameters say. With own nodes, the nodes say it, and a stated size is a claim.
terms:
  way: {en: direction, ru: направление}
  model_plan: {symbol: L_m, en: plan by the nodes, ru: размеры в плане по узлам}
  model_depth: {symbol: h_m, en: depth by the nodes, ru: высота по узлам}
  least_model_depth: {symbol: "h_m,min", en: least depth by the nodes, ru: наименьшая высота по узлам}
  greatest_model_depth: {symbol: "h_m,max", en: greatest depth by the nodes, ru: наибольшая высота по узлам}
  plan_turn: {en: turn of the plan's axes from x, ru: поворот осей плана от оси x}
  model_lattice: {en: lattice by the nodes, ru: решётка по узлам}
  model_cell: {symbol: b_m, en: cell by the nodes, ru: ячейка по узлам}
  least_cell: {symbol: "b_m,min", en: least cell by the nodes, ru: наименьшая ячейка по узлам}
  greatest_cell: {symbol: "b_m,max", en: greatest cell by the nodes, ru: наибольшая ячейка по узлам}
  model_supports: {en: supports by the nodes, ru: схема опирания по узлам}
  model_span: {symbol: l_m, en: span by the supports, ru: пролёт по расположению опор}
  widest_gap: {symbol: d_s, en: widest gap between the supports, ru: наибольший просвет между опорами}
  support_spread: {symbol: L_s, en: distance between the outer supports, ru: расстояние между крайними опорами}
  model_steps: {en: column grid by the nodes, ru: сетка колонн по узлам}
  model_bays: {en: bays by the nodes, ru: число пролётов по узлам}
  model_inset: {en: from a corner to a side column by the nodes, ru: расстояние от угла до колонны по узлам}
  misplaced_count: {symbol: n, en: bars on a layer where they do not lie, ru: число стержней с неверным слоем}
  misplaced_bars: {en: their numbers, ru: их номера}
  enclosed_area: {symbol: A_c, en: area of the cells between the top chords, ru: площадь ячеек верхней поясной сетки}
  stated_arm: {symbol: a, en: mean distance from the stated areas to a support, ru: среднее расстояние от заданных площадей до опоры}
  model_arm: {symbol: a_m, en: mean distance from those cells to a support, ru: среднее расстояние от ячеек до опоры}

methods:
  generated_grid:
    en: Lays out the nodes and bars of the named lattice, and stands the columns under top nodes, or else under bottom ones.
    ru: Строит узлы и стержни заданной решётки и ставит колонны под верхние узлы, а если это невозможно — под нижние.
  own_grid:
    en: Takes the listed nodes and bars. The plan's axes are the sides of the least rectangle round the nodes; each top node carries the part of their convex outline that is nearest to it.
    ru: Принимает заданные узлы и стержни. Оси плана — стороны наименьшего описанного прямоугольника; каждый верхний узел несёт ближайшую к нему часть выпуклого контура.
  sizes_of:
    en: Measures the plan along its own axes, and the depth from each bottom node up to the surface of the top nodes.
    ru: Измеряет план вдоль его собственных осей, а высоту — от каждого нижнего узла до поверхности верхних узлов.
  mesh_of:
    en: Compares the model, bar for bar, with each regular lattice. If none fits, the cell is the median top chord, or the strip of roofing if that is wider.
    ru: Сравнивает модель стержень за стержнем с каждой регулярной решёткой. Если ни одна не подходит, за ячейку принимается медианная длина верхнего пояса или, если она больше, грузовая ширина.
  bearing_of:
    en: Recognises the scheme of supports and takes its span. For an irregular one, the span is the wider of the circle inscribed in their outline and its longest free edge, but no more than the widest gap between supports.
    ru: Распознаёт схему опирания и определяет по ней пролёт. При нерегулярной схеме пролёт — большее из диаметра вписанной в контур опор окружности и длины свободного края, но не больше наибольшего просвета между опорами.
  overhang_of:
    en: The greatest distance from a node to the convex outline of the supports, square to its sides.
    ru: Наибольшее расстояние от узла до выпуклого контура опор по нормали к его сторонам.
  support_count_of:
    en: Counts the places in plan where a support holds the slab up through a sloping bar.
    ru: Считает точки плана, в которых опора поддерживает плиту через наклонный стержень.
  least_strip_of:
    en: The greatest roof area of a node over the length of its longest top chord, and no less than the whole roof over all top chords.
    ru: Наибольшее отношение грузовой площади узла к длине самого длинного из его верхних поясов, но не меньше площади покрытия, делённой на длину всех верхних поясов.
  outline_area_of:
    en: The area of the convex outline of the top nodes.
    ru: Площадь выпуклого контура верхних узлов.
  cover_of:
    en: Adds up the cells of three or four sides that the top chords enclose, and finds how far they and the stated areas lie from the supports.
    ru: Суммирует трёх- и четырёхугольные ячейки верхней поясной сетки и определяет, насколько они и заданные площади удалены от опор.
  misplaced_of:
    en: Finds each bar's layer from its slope and level, and compares it with the stated one. Of a slab in several tiers only the top chords are checked.
    ru: Определяет слой каждого стержня по его наклону и отметке и сравнивает с заданным. У многоярусной плиты проверяются только верхние пояса.

trusted:
  roof-areas:
    title: {en: stated roof areas of the nodes, ru: заданные грузовые площади узлов}
    inputs: [nodes.area]
    why:
      en: We check only their sum and how far they lie from the supports. Hold them against the layout of the purlins.
      ru: Проверены только их сумма и удалённость от опор. Сверьте их со схемой прогонов.

rules:
  - derive:
      is_own_model: {is: given(nodes) or given(bars), en: own nodes and bars, ru: заданы свои узлы и стержни}
  - derive:
      grid:
        is: own_grid(slab, nodes, bars) if is_own_model else generated_grid(slab)
        en: the bar grid
        ru: стержневая схема
  - when: is_own_model
    derive:
      sizes:
        is: sizes_of(grid)
        en: sizes of the slab
        ru: размеры плиты
      mesh:
        is: mesh_of(grid)
        en: the mesh of the chords
        ru: поясная сетка
      bearing:
        is: bearing_of(grid)
        en: the slab's supports
        ru: опирание плиты

  - derive:
      slab_plan:
        is: stated(slab.plan, sizes.model_plan) if is_own_model else slab.plan
        symbol: L
        en: plan of the slab
        ru: размеры плиты в плане
        formerly: plan
  - derive:
      slab_cell:
        is: stated(slab.cell, mesh.model_cell) if is_own_model else slab.cell
        symbol: b
        en: cell size
        ru: размер ячейки
        formerly: cell
  - derive:
      slab_depth:
        is: stated(slab.depth, sizes.model_depth) if is_own_model else slab.depth
        symbol: h
        en: depth between the chord axes
        ru: высота плиты по осям поясов
        formerly: depth
  - derive:
      lattice: {is: mesh.model_lattice if is_own_model else slab.lattice, en: lattice, ru: решётка}
  - derive:
      support_kind:
        is: bearing.model_supports if is_own_model else slab.supports.kind
        en: how the slab is supported
        ru: схема опирания
  - derive:
      column_steps:
        is: bearing.model_steps if is_own_model and support_kind != "other" else slab.supports.columns
        symbol: l_c
        en: column grid
        ru: сетка колонн
        formerly: columns
  - derive:
      bay_counts:
        is: bearing.model_bays if is_own_model else slab.supports.bays if given(slab.supports.bays) else [1, 1]
        symbol: n_b
        en: bays each way
        ru: число пролётов в двух направлениях
  - derive:
      side_inset:
        is: bearing.model_inset if is_own_model else slab.supports.from_corner
        symbol: c_s
        en: from a corner to a side column
        ru: расстояние от угла до колонны
  - derive:
      support_count: {is: support_count_of(grid), symbol: n_s, en: supports, ru: число опор}

  # A plate on its contour spans the short way; on columns, the long way.
  - let:
      scheme_span:
        by: [slab.supports.kind]
        rows:
          - [contour, min(slab.plan)]
          - [corners, max(slab.plan)]
          - [columns, max(slab.supports.columns)]
          - [sides, "max(min(slab.plan), max(slab.plan) - 2 * slab.supports.from_corner)"]
        en: span by the scheme of supports
        ru: пролёт по схеме опирания
    derive:
      span: {is: "stated(slab.span, bearing.model_span) if is_own_model else scheme_span", symbol: l, en: span, ru: пролёт}

  - provision: SF-4.6
    name: generated-span
    title: {en: Stated span against the scheme of supports, ru: Заданный пролёт и схема опирания}
    when: not is_own_model
    claim: slab.span
    require:
      all:
        - slab.span >= span - kb.size_rounding
        - slab.span <= max(slab.plan) + kb.size_rounding
    utilisation: false
    remedy:
      en: "The plan and its supports give a span of {span}, which the checks use. Mend them, or leave slab.span out."
      ru: "По плану и схеме опирания пролёт равен {span}; он и принят в проверках. Исправьте их или не задавайте slab.span."

  - when: support_kind == "columns"
    let:
      outer_plan: {is: sizes.model_plan if is_own_model else slab.plan, symbol: L, en: plan of the slab, ru: размеры плиты в плане}
    derive:
      column_overhangs:
        is: "[(outer_plan[way] - bay_counts[way] * column_steps[way]) / 2 for way in [1, 2]]"
        symbol: c_i
        en: overhang each way
        ru: вылеты консолей в двух направлениях
  - derive:
      overhang:
        by: [is_own_model, support_kind]
        rows:
          - [true, any, overhang_of(grid)]
          - [false, [sides, other], overhang_of(grid)]
          - [false, columns, max(column_overhangs)]
          - [false, [contour, corners], 0*m]
        symbol: c
        en: greatest overhang
        ru: наибольший вылет консоли

  - provision: SF-4.6
    name: geometry
    title: {en: What the nodes say of the slab, ru: Геометрия плиты по узлам модели}
    when: is_own_model
    show:
      model_plan: sizes.model_plan
      plan_turn: sizes.plan_turn
      model_depth: sizes.model_depth
      model_lattice: mesh.model_lattice
      model_cell: mesh.model_cell
      model_supports: bearing.model_supports
      supports_found: support_count
      model_span: bearing.model_span
      overhang_found: overhang

  - provision: SF-4.6
    name: span
    title: {en: Stated span against the model, ru: Соответствие пролёта модели}
    when: is_own_model and given(slab.span)
    require: slab.span <= bearing.support_spread
    utilisation: false
    remedy:
      en: A span longer than the model's would loosen the deflection limit. Mend slab.span, or leave it out.
      ru: Пролёт больше, чем в модели, завышает предельный прогиб. Исправьте slab.span или не задавайте его.

  - provision: SF-4.6
    name: gap
    title: {en: Stated span against the gaps between supports, ru: Заданный пролёт и расстояния между опорами}
    when: is_own_model
    claim: slab.span
    require: slab.span <= bearing.widest_gap + kb.size_rounding
    utilisation: false
    remedy:
      en: "A longer span loosens the deflection limit. Leave slab.span out to take {bearing.model_span} from the supports."
      ru: "Больший пролёт завышает предельный прогиб. Не задавайте slab.span, и по расположению опор будет принято {bearing.model_span}."

  # The systems' ranges ask for particular sizes, so a stated one may flatter the model from either side.
  - provision: SF-4.6
    name: sizes
    title: {en: Stated sizes against the model, ru: Заданные размеры и модель}
    when: is_own_model
    claim: [slab.span, slab.plan, slab.depth, slab.cell]
    let:
      plan_excess:
        is: "[max(slab.plan) - max(sizes.model_plan), min(slab.plan) - min(sizes.model_plan)]"
        symbol: ΔL
        en: stated length and width less the model's
        ru: превышение заданных длины и ширины над размерами по узлам
    require:
      all:
        - {when: given(slab.span), check: slab.span >= bearing.model_span - kb.size_rounding, en: span, ru: пролёт}
        - when: given(slab.plan)
          check: min(plan_excess) >= -kb.size_rounding and max(plan_excess) <= kb.nominal_margin
          en: plan
          ru: размеры в плане
        - when: given(slab.depth)
          check:
            all:
              - slab.depth >= sizes.least_model_depth - kb.size_rounding
              - slab.depth <= sizes.greatest_model_depth + kb.size_rounding
          en: depth
          ru: высота
        - when: given(slab.cell)
          check: slab.cell >= mesh.least_cell - kb.size_rounding and slab.cell <= mesh.greatest_cell + kb.size_rounding
          en: cell
          ru: ячейка
    utilisation: false
    remedy:
      en: "Other checks rest on these sizes. Mend them, or leave them out to take the model's: span {bearing.model_span}, plan {sizes.model_plan}, depth {sizes.model_depth}, cell {mesh.model_cell}."
      ru: "От этих размеров зависят другие проверки. Исправьте их или не задавайте, и они будут приняты по модели: пролёт {bearing.model_span}, план {sizes.model_plan}, высота {sizes.model_depth}, ячейка {mesh.model_cell}."

  - provision: SF-4.6
    name: scheme
    title: {en: Stated lattice and supports against the model, ru: Заданные решётка и опирание в сравнении с моделью}
    when: is_own_model and (given(slab.lattice) or given(slab.supports.kind))
    require:
      all:
        - {when: given(slab.lattice) and lattice != "other", check: slab.lattice == lattice}
        - {when: given(slab.supports.kind) and support_kind != "other", check: slab.supports.kind == support_kind}
    otherwise: warning
    remedy:
      en: The checks follow the nodes and bars. See that this is the model that you meant, then mend or remove the stated scheme.
      ru: Проверки выполнены по узлам и стержням. Убедитесь, что это нужная модель, затем исправьте или удалите заданную схему.

  - provision: SF-2.136
    name: model
    title: {en: Stated block against the model, ru: Заданный отсек и модель}
    when: is_own_model and given(building.block)
    require:
      all:
        - max(building.block) >= max(sizes.model_plan) - kb.size_rounding
        - min(building.block) >= min(sizes.model_plan) - kb.size_rounding
    otherwise: undecided
    utilisation: false
    remedy:
      en: "The nodes cover {sizes.model_plan}, so a smaller block leaves out part of the roof's mass. Mend building.block."
      ru: "Узлы занимают {sizes.model_plan}, и меньший отсек занижает массу покрытия. Исправьте building.block."

  - provision: SF-2.164
    name: strip
    title: {en: Stated cell against the model, ru: Соответствие размера ячейки модели}
    when: is_own_model and slab.roofing_on == "chords"
    claim: slab.cell
    let:
      least_strip: {is: least_strip_of(grid), symbol: b_min, en: least strip of roofing on a chord, ru: наименьшая грузовая ширина пояса}
    require: slab.cell >= least_strip
    utilisation: false
    remedy:
      en: Each top chord is bent by a strip of roofing as wide as slab.cell, and such strips do not cover this roof. Give the chords' spacing.
      ru: Верхний пояс изгибается полосой кровли шириной slab.cell, а такие полосы не перекрывают покрытие. Задайте шаг поясов.

  - provision: SF-4.6
    name: layers
    title: {en: Stated layers against the model, ru: Заданные слои и положение стержней}
    claim: bars.layer
    let: {misplaced: misplaced_of(grid)}
    require: misplaced.misplaced_count == 0
    remedy:
      en: "The layer decides where the roof load goes, and a bar's section and limits. Mend it for bars {misplaced.misplaced_bars}."
      ru: "От слоя зависят приложение нагрузки от кровли, сечение и предельная гибкость. Исправьте слой у стержней {misplaced.misplaced_bars}."

  - provision: SF-4.6
    name: cover
    title: {en: Stated roof areas against the top chords, ru: Заданные грузовые площади и верхняя поясная сетка}
    claim: nodes.area
    let: {cover: cover_of(grid)}
    require:
      all:
        - {check: grid.roof_area >= (1 - kb.figure_rounding) * cover.enclosed_area, en: their sum, ru: сумма площадей}
        - {check: cover.stated_arm >= kb.least_arm_share * cover.model_arm, en: their spread, ru: распределение площадей}
    utilisation: false
    remedy:
      en: The stated areas leave out part of the roof, or move it towards the supports. Mend them, or leave them out to share the roof by the nodes' places.
      ru: Заданные площади не охватывают часть кровли или смещают нагрузку к опорам. Исправьте их или не задавайте, и кровля будет распределена по положению узлов.

  - provision: SF-4.6
    name: areas
    title: {en: Stated roof areas, ru: Заданные грузовые площади}
    let:
      outline_area: {is: outline_area_of(grid), symbol: A_o, en: area within the outer top nodes, ru: площадь в контуре крайних верхних узлов}
    when: is_own_model and grid.roof_area < outline_area - kb.size_rounding * max(sizes.model_plan)
    manual: true
    note:
      en: "The nodes carry {grid.roof_area} of roof, while their outline holds {outline_area}. Confirm that the rest is open or lies outside the plan."
      ru: "На узлы передано {grid.roof_area} кровли, а в их контуре — {outline_area}. Убедитесь, что остальное приходится на проёмы или лежит вне плана."
