# Mass, labour, and the cell and depth of least cost.
topics:
  economy: {when: given(economy), title: {en: economy, ru: технико-экономическая оценка}}

terms:
  cost_optimum: {en: slab of least cost, ru: плита наименьшей стоимости}
  cost_bar_mass: {symbol: m_s, en: mass of the bars, ru: масса стержней}
  cost_mass_factor: {symbol: ψ_m, en: mass factor, ru: строительный коэффициент массы}
  cost_slab_mass: {symbol: m, en: mass of the slab, ru: масса плиты}
  cost_node_labour: {symbol: t_u, en: man-hours to machine a node, ru: "трудоёмкость обработки узла, чел.-ч"}
  cost_a: {symbol: a, en: cell length, ru: длина ячейки}
  cost_b: {symbol: b, en: cell width, ru: ширина ячейки}
  cost_h: {symbol: h, en: depth, ru: высота}
  cost_yearly: {symbol: Z, en: yearly cost per m², ru: приведённые затраты на 1 м² в год}
  cost_mass: {en: kg of bars per m², ru: кг стержней на 1 м²}
  cost_structure: {symbol: C_ok, en: cost of the slab per m², ru: стоимость плиты на 1 м²}
  cost_loss: {symbol: ΔZ, en: cost above the optimum, ru: превышение затрат над оптимумом}
  cost_allowed_loss: {en: cost allowed above the optimum, ru: допустимое превышение затрат}
  cost_whole_panels: {en: cheapest slabs of whole panels, ru: лучшие варианты с целым числом панелей}
  cost_leeway: {symbol: α, en: reach of the loss ellipse, ru: габариты эллипса потерь}

trusted:
  costs:
    title: {en: prices and zones, ru: цены и зоны унификации}
    inputs: [economy]
    why:
      en: We hold no prices, and the zones come from the designer's own analysis. They bear on the advice on cell and depth, and on no check of strength.
      ru: Цен у нас нет, а зоны взяты из расчёта проектировщика. Они влияют на выбор ячейки и высоты, но не на проверки прочности.

methods:
  mass_of_bars:
    en: The volume of all bars, between their nodes, times the density of steel.
    ru: Объём всех стержней между центрами узлов, умноженный на плотность стали.
  stated_zones:
    en: Each stated zone gets its force, its resistance, and the area added against buckling or bending.
    ru: Для каждой заданной зоны принимаются усилие, сопротивление и добавка площади на устойчивость или изгиб.
  model_zones:
    en: The bars of one section and direction are a zone, sized by its worst bar in the envelope.
    ru: Стержни одного сечения и направления образуют зону, сечение которой подбирается по худшему стержню огибающей.
  cost_model_of:
    en: The yearly cost as a function of cell and depth. Forces per unit width stay as drawn, and areas follow formulas (7.23) and (7.24).
    ru: Приведённые затраты как функция ячейки и высоты. Погонные усилия сохраняются проектными, площади определяются по формулам (7.23) и (7.24).
  cheapest_slab:
    en: The cost is minimised numerically over cell and depth, and then over the nearest whole numbers of panels.
    ru: Затраты численно минимизируются по ячейке и высоте, затем — по ближайшим целым числам панелей.
  cell_leeway:
    en: How far the sizes may stray from the optimum for the allowed loss, by the second derivatives of the cost.
    ru: Допустимые отклонения размеров от оптимума при заданной потере, по вторым производным затрат.

rules:
  - provision: SF-7.1
    topic: economy
    let:
      cost_bar_mass: mass_of_bars(model, kb.cost_density)
      has_no_nodes:
        is: not given(economy.node_mass) and slab.lattice == "long_chord"
        en: rolled bars with no node pieces
        ru: прокатные стержни без узловых деталей
      cost_mass_factor: >-
        kb.cost_rolled_mass_factor if has_no_nodes else 1 + grid.node_count * economy.node_mass / cost_bar_mass
    show:
      cost_slab_mass: cost_mass_factor * cost_bar_mass

  - {provision: SF-7.4, topic: economy, manual: true}

  - provision: SF-7.5
    topic: economy
    when: kb.cost_node_labour[economy.node_class] > 0
    show:
      cost_node_labour: kb.cost_node_labour[economy.node_class] * (economy.node_mass / (1*kg)) ** (2 / 3)

  - topic: economy
    derive:
      cost_allowed_loss: kb.cost_greatest_loss
  # The counts of nodes and bars survive for these two lattices only.
  - topic: economy
    when: slab.lattice in ["square_on_square", "long_chord"]
    let:
      own_zones: model_zones(model, envelope, slab, steel.ry, kb.cost_buckling[economy.steel_class])
      cost_zones: stated_zones(economy, steel.ry, kb.cost_buckling) if given(economy.zones) else own_zones
      efficiency:
        is: kb.cost_northern_efficiency if economy.far_north else kb.cost_efficiency
        symbol: E_n
        en: rate of return on capital
        ru: коэффициент эффективности капитальных вложений
    derive:
      cost_model: cost_model_of(slab, economy, cost_zones, efficiency, kb.cost_density)
      cost_optimum: cheapest_slab(cost_model)

  - provision: SF-7.10
    topic: economy
    show:
      cost_a: cost_optimum.best.cost_a
      cost_b: cost_optimum.best.cost_b
      cost_h: cost_optimum.best.cost_h
      cost_yearly: cost_optimum.best.cost_yearly
      cost_mass: cost_optimum.best.cost_mass
      cost_structure: cost_optimum.best.cost_structure
      cost_leeway: cell_leeway(cost_optimum, cost_allowed_loss)
      cost_whole_panels: cost_optimum.cost_whole_panels

  - provision: SF-7.18a
    name: cost
    topic: economy
    require: cost_optimum.drawn.cost_loss <= cost_allowed_loss
    otherwise: warning
    utilisation: false
    remedy:
      en: Move towards a cell of {cost_optimum.best.cost_a} × {cost_optimum.best.cost_b} and a depth of {cost_optimum.best.cost_h}.
      ru: Приблизьте ячейку к {cost_optimum.best.cost_a} × {cost_optimum.best.cost_b}, а высоту — к {cost_optimum.best.cost_h}.

  - provision: SF-7.18a
    name: panels
    title: {en: A whole number of panels, ru: Целое число панелей}
    topic: economy
    when: slab.lattice in ["square_on_square", "long_chord"]
    require: all(floor(side / slab.cell) == ceil(side / slab.cell) for side in slab.plan)
    otherwise: warning
    remedy:
      en: Choose a cell that divides both sides of the plan.
      ru: Выберите ячейку, которая целое число раз укладывается в обеих сторонах плана.

  - provision: SF-7.18b
    topic: economy
    require: not economy.sections_from_optimisation
    remedy:
      en: Analyse the chosen slab afresh, and size its bars from that analysis.
      ru: Рассчитайте выбранную плиту заново и подберите сечения по этому расчёту.
