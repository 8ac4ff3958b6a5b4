# A generated slab is what its parameters say. With own nodes, the nodes say it, and a stated size is a claim.
terms:
  is_own_model: {en: own nodes and bars, ru: заданы свои узлы и стержни}
  slab_plan: {symbol: L, en: plan of the slab, ru: размеры плиты в плане}
  slab_cell: {symbol: b, en: cell size, ru: размер ячейки}
  slab_depth: {symbol: h, en: depth between the chord axes, ru: высота плиты по осям поясов}
  lattice: {en: lattice, ru: решётка}
  support_kind: {en: how the slab is supported, ru: схема опирания}
  column_steps: {symbol: l_c, en: column grid, ru: сетка колонн}
  bay_counts: {symbol: n_b, en: bays each way, ru: число пролётов в двух направлениях}
  side_inset: {symbol: c_s, en: from a corner to a side column, ru: расстояние от угла до колонны}
  span: {symbol: l, en: span, ru: пролёт}
  overhang: {symbol: c, en: greatest overhang, ru: наибольший вылет консоли}
  support_count: {symbol: n_s, en: supports, ru: число опор}
  model_plan: {symbol: L_m, en: plan by the nodes, ru: размеры в плане по узлам}
  model_length: {en: length by the nodes, ru: длина по узлам}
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
  support_spread: {en: distance between the outer supports, ru: расстояние между крайними опорами}
  model_steps: {en: column grid by the nodes, ru: сетка колонн по узлам}
  model_bays: {en: bays by the nodes, ru: число пролётов по узлам}
  model_inset: {en: from a corner to a side column by the nodes, ru: расстояние от угла до колонны по узлам}

rules:
  - derive:
      is_own_model: given(nodes) or given(bars)
  - derive:
      grid: own_grid(slab, nodes, bars) if is_own_model else generated_grid(slab)
  - when: is_own_model
    derive:
      sizes: sizes_of(grid)
      mesh: mesh_of(grid)
      bearing: bearing_of(grid)

  - derive:
      slab_plan: sizes.model_plan if is_own_model and not given(slab.plan) else slab.plan
  - derive:
      slab_cell: mesh.model_cell if is_own_model and not given(slab.cell) else slab.cell
  - derive:
      slab_depth: sizes.model_depth if is_own_model and not given(slab.depth) else slab.depth
  - derive:
      lattice: mesh.model_lattice if is_own_model else slab.lattice
  - derive:
      support_kind: bearing.model_supports if is_own_model else slab.supports.kind
  - derive:
      column_steps: bearing.model_steps if is_own_model and support_kind != "other" else slab.supports.columns
  - derive:
      bay_counts: bearing.model_bays if is_own_model else slab.supports.bays if given(slab.supports.bays) else [1, 1]
  - derive:
      side_inset: bearing.model_inset if is_own_model else slab.supports.from_corner
  - derive:
      support_count: support_count_of(grid)
  # A plate on its contour spans the short way; on columns, the long way.
  - derive:
      span: >-
        (slab.span if given(slab.span) else bearing.model_span) if is_own_model
        else max(column_steps) if support_kind == "columns"
        else max(min(slab_plan), max(slab_plan) - 2 * side_inset) if support_kind == "sides"
        else max(slab_plan) if support_kind == "corners" else min(slab_plan)
  - derive:
      overhang: >-
        overhang_of(grid) if is_own_model or support_kind == "sides"
        else max((slab_plan[way] - bay_counts[way] * column_steps[way]) / 2 for way in [1, 2])
        if support_kind == "columns" else 0*m

  - provision: SF-4.6
    name: span
    title: {en: Stated span against the model, ru: Соответствие пролёта модели}
    when: is_own_model and given(slab.span)
    require: slab.span <= bearing.support_spread
    utilisation: false
    remedy:
      en: A span longer than the model's would loosen the deflection limit. Mend slab.span.
      ru: Пролёт больше, чем в модели, завышает предельный прогиб. Исправьте slab.span.

  - provision: SF-4.6
    name: gap
    title: {en: Stated span against the gaps between supports, ru: Заданный пролёт и расстояния между опорами}
    when: is_own_model and given(slab.span)
    require: slab.span <= bearing.widest_gap + kb.size_rounding
    utilisation: false
    otherwise: undecided
    remedy:
      en: Give as slab.span the short side of a slab on its contour, or one bay of a continuous slab; a longer span loosens the deflection limit.
      ru: Задайте в slab.span короткую сторону плиты, опёртой по контуру, или один пролёт неразрезной плиты; больший пролёт завышает предельный прогиб.

  # The limits on span, depth and plan read the stated sizes, so these must not flatter the model.
  - provision: SF-4.6
    name: sizes
    title: {en: Stated sizes against the model, ru: Заданные размеры и модель}
    when: is_own_model
    require: >-
      span >= bearing.model_span - kb.size_rounding and max(slab_plan) >= sizes.model_length - kb.size_rounding
      and slab_depth <= sizes.greatest_model_depth + kb.size_rounding
    utilisation: false
    otherwise: undecided
    remedy:
      en: Make slab.span, slab.plan and slab.depth agree with the nodes; other checks rest on them.
      ru: "Приведите slab.span, slab.plan и slab.depth в соответствие с узлами модели: от них зависят другие проверки."
