# Mass, labour, and the cell and depth of least cost.
topics:
  economy: {when: given(economy), title: {en: economy, ru: технико-экономическая оценка}}

terms:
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

rules:
  - provision: SF-7.1
    topic: economy
    let:
      cost_bar_mass: mass_of_bars(model, kb.cost_density)
      cost_mass_factor: >-
        kb.cost_rolled_mass_factor if not given(economy.node_mass) and slab.lattice == "long_chord"
        else 1 + grid.node_count * economy.node_mass / cost_bar_mass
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
      cost_zones: >-
        stated_zones(economy, steel.ry, kb.cost_buckling) if given(economy.zones)
        else model_zones(model, envelope, slab, steel.ry, kb.cost_buckling[economy.steel_class])
    derive:
      cost_model: >-
        cost_model_of(slab, economy, cost_zones,
                      kb.cost_northern_efficiency if economy.far_north else kb.cost_efficiency, kb.cost_density)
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
