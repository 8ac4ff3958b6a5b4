# The bar model, on which the member, deflection and seismic checks rest.
terms:
  node_count: {en: nodes, ru: число узлов}
  bar_count: {en: bars, ru: число стержней}
  roof_area: {symbol: A_r, en: loaded roof area, ru: грузовая площадь покрытия}
  design_load: {symbol: q, en: design load on the roof, ru: расчётная нагрузка на покрытие}
  normative_load: {symbol: q_n, en: normative load on the roof, ru: нормативная нагрузка на покрытие}
  own_weight: {symbol: g_s, en: weight of the bars added to the loads, ru: добавленный вес стержней}
  total_load: {symbol: q, en: design load on the roof, ru: расчётная нагрузка на покрытие}
  hung_load: {symbol: q_h, en: hangers as an even load, ru: равномерная нагрузка от подвесок}
  rated_load: {symbol: Σq, en: design load with hangers and fans, ru: расчётная нагрузка с подвесками и вентиляторами}
  total_normative_load: {symbol: q_n, en: normative load on the roof, ru: нормативная нагрузка на покрытие}
  moving_nodes: {en: nodes that move freely, ru: число подвижных узлов}
  moving_node_count: {en: nodes that move freely, ru: число подвижных узлов}
  greatest_reaction: {symbol: R_max, en: greatest reaction, ru: наибольшая реакция}
  least_reaction: {symbol: R_min, en: least reaction, ru: наименьшая реакция}
  lifting_supports: {en: supports in uplift, ru: опоры с отрывом}
  counts_eccentricities: {en: the joints are eccentric, ru: в узлах есть эксцентриситеты}
  is_held_in_plan: {en: the supports stop the slab from spreading, ru: опоры препятствуют расширению плиты}
  bar_layer: {en: layer, ru: слой}
  bar_number: {en: bar, ru: стержень}
  middle: {en: "its middle: x; y, m", ru: "его середина: x; y, м"}
  carries_torsion: {en: the slab carries torsion, ru: плита работает на кручение}
  cell_to_radius: {symbol: b/r, en: least slenderness of a top chord, ru: наименьшая гибкость верхнего пояса}

rules:
  - derive:
      structure: assemble(grid, bar_sections, steel.modulus)
  - derive:
      model: >-
        load_model(structure, loads, hangers, unit_weight=kb.steel_unit_weight if loads.add_self_weight else 0,
                   weight_factor=self_weight_factor if loads.add_self_weight else 1)
  - derive:
      alterations: >-
        ([prestressed.alteration] if given(prestress) else []) + ([ecc_slab.alteration] if counts_eccentricities else [])
        + path_alterations
  # Bars that fail even with centred joints must not hide behind an eccentric analysis that they make impossible.
  - derive:
      counts_eccentricities: given(eccentricities) and (known(ecc_slab) or holds_when_centred(model, resistance))
  - derive:
      envelope: design_envelope(model, alterations, fan_allowance)
  - derive:
      design_load: loads.permanent.design + loads.long_term.design + loads.snow.design
  - derive:
      normative_load: loads.permanent.normative + loads.long_term.normative + loads.snow.normative
  - derive:
      own_weight: bar_weight(grid, bar_sections, kb.steel_unit_weight)
  - derive:
      total_load: design_load + self_weight_factor * own_weight if loads.add_self_weight else design_load
  - derive:
      total_normative_load: normative_load + own_weight if loads.add_self_weight else normative_load
  # A system's range of loads must cover what hangs from the slab and stands on it.
  - derive:
      hung_load: >-
        hung_load_of(grid, hangers, by_worst_node=slab.system in kb.block_systems)
        if given(hangers) and len(hangers) > 0 else 0*kPa
  - derive:
      rated_load: total_load + hung_load + fan_allowance
  - derive:
      means: layer_means(model, resistance)

  - provision: SF-4.6
    name: stability
    let:
      moving_nodes: moving_node_count(structure)
    show: {node_count: grid.node_count, bar_count: grid.bar_count, roof_area: grid.roof_area}
    require: moving_nodes == 0
    remedy:
      en: "The model is a mechanism. Add bars or supports to hold these nodes: {moving_node_numbers(structure)}."
      ru: "Модель геометрически изменяема. Закрепите стержнями или опорами узлы: {moving_node_numbers(structure)}."

  - provision: SF-4.6
    name: reactions
    title: {en: Support reactions, ru: Опорные реакции}
    derive:
      reactions: reactions_of(model)
    show: {greatest_reaction: reactions.greatest_reaction, least_reaction: reactions.least_reaction}
    note:
      en: Vertical, under the design loads in every pattern, without wind, heat, fans or prestress. A minus means uplift.
      ru: Вертикальные, от расчётных нагрузок по всем схемам, без ветра, температуры, вентиляторов и преднапряжения. Минус означает отрыв.

  - provision: SF-4.6
    name: uplift
    title: {en: Supports that must hold the slab down, ru: "Опоры, работающие на отрыв"}
    when: reactions.least_reaction < 0*kN
    manual: true
    note:
      en: "The model holds its supports down, and some pull up by as much as {abs(reactions.least_reaction)}. Check that they are anchored for it, or the bar forces do not hold. Nodes: {reactions.lifting_supports}."
      ru: "В модели опоры закреплены от отрыва, и он достигает {abs(reactions.least_reaction)}. Проверьте их анкеровку, иначе найденные усилия неверны. Узлы: {reactions.lifting_supports}."

  - provision: SF-1.5
    let:
      moving_nodes: moving_node_count(structure)
    show:
      carries_torsion: lattice in ["square_with_diagonals", "rotated", "triangular"]
    require: moving_nodes == 0
    otherwise: warning
    remedy:
      en: On these supports the braces alone do not hold the lattice. Add diagonals to a chord grid, or supports.
      ru: При таких опорах одних раскосов недостаточно. Добавьте диагонали в поясную сетку или опоры.

  - provision: SF-3.16
    show: {cell_to_radius: means.cell_to_radius}
    note:
      en: The model takes every joint as a pin. At rigid joints stocky bars may bear large bending stresses, which are not checked.
      ru: В модели все узлы приняты шарнирными. В жёстких узлах при малой гибкости стержней изгибные напряжения могут быть значительными; они не проверяются.
