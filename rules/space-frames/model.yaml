# One structure, its load cases, and the envelopes that the member, deflection and support checks read.
terms:
  structure: {en: pin-jointed truss, ru: шарнирно-стержневая система}
  model: {en: bar model with its load cases, ru: стержневая модель с загружениями}
  models: {en: models without and with prestress, ru: модели без преднапряжения и с ним}
  static_envelope: {en: linear envelope, ru: линейная огибающая}
  alterations: {en: non-linear corrections, ru: нелинейные поправки}
  envelope: {en: design envelope, ru: расчётная огибающая}
  service_envelope: {en: design envelope with the fans, ru: расчётная огибающая с вентиляторами}
  movements: {en: normative envelope, ru: нормативная огибающая}
  means: {en: mean figures of the layers, ru: средние характеристики слоёв}
  node_count: {en: nodes, ru: число узлов}
  bar_count: {en: bars, ru: число стержней}
  roof_area: {symbol: A_r, en: loaded roof area, ru: грузовая площадь покрытия}
  moving_nodes: {en: nodes that move freely, ru: число подвижных узлов}
  moving_node_count: {en: nodes that move freely, ru: число подвижных узлов}
  is_held_in_plan: {en: the supports stop the slab from spreading, ru: опоры препятствуют расширению плиты}
  hinders_spreading: {en: some slab has more than three restraints in plan, ru: у одной из плит более трёх связей в плане}
  bar_layer: {en: layer, ru: слой}
  bar_number: {en: bar, ru: стержень}
  middle: {en: "its middle: x; y, m", ru: "его середина: x; y, м"}
  cell_to_radius: {symbol: b/r, en: least slenderness of a top chord, ru: наименьшая гибкость верхнего пояса}
  tension_combination: {en: combination of the greatest tension, ru: сочетание с наибольшим растяжением}
  governing_combination: {en: governing combination, ru: определяющее сочетание}

methods:
  assemble:
    en: The stiffness matrix of the pin-jointed truss is assembled and factorised once, for all load cases.
    ru: Матрица жёсткости шарнирно-стержневой системы собирается и разлагается один раз для всех загружений.
  assemble_on_springs:
    en: The pin-jointed truss is assembled with a spring at each support, in place of a rigid restraint.
    ru: Шарнирно-стержневая система собирается с пружиной в каждой опоре вместо жёсткой связи.
  moving_node_count:
    en: Counts the nodes that can move while no bar changes its length.
    ru: Подсчитываются узлы, которые могут перемещаться без изменения длин стержней.
  moving_node_numbers:
    en: Lists the nodes that can move while no bar changes its length.
    ru: Перечисляются узлы, которые могут перемещаться без изменения длин стержней.
  load_model:
    en: Each load is a case, solved once. Snow and long-term load make a case on each quarter, bay and overhang.
    ru: Каждая нагрузка — отдельное загружение. Снег и длительная нагрузка дают загружение на каждой четверти, в каждом пролёте и на консолях.
  linear_envelope:
    en: For each force, movement and reaction, a removable case is added where it makes that result worse, and left out where it relieves it.
    ru: Для каждого усилия, перемещения и реакции временное загружение учитывается, если ухудшает результат, и отбрасывается, если разгружает.
  design_envelope:
    en: The linear envelope, with whatever the non-linear analyses add to it. What they take off is not counted.
    ru: Линейная огибающая с добавками от нелинейных расчётов. Разгрузка по этим расчётам не учитывается.
  normative_envelope:
    en: The envelope under the normative loads, with whatever the non-linear analyses add to it.
    ru: Огибающая от нормативных нагрузок с добавками от нелинейных расчётов.
  acting:
    en: Gives these kinds of load their factor in a combination. A kind that is given none does not act.
    ru: Назначает этим видам нагрузок коэффициент сочетаний. Нагрузка, которой он не назначен, в сочетание не входит.
  envelope_over:
    en: The worst of several envelopes, result by result.
    ru: Худшее из нескольких огибающих для каждой величины.

rules:
  - let:
      sprung: assemble_on_springs(grid, bar_sections, steel.modulus, stated_springs)
    derive:
      structure: sprung if given(springs) else assemble(grid, bar_sections, steel.modulus)
  - let:
      unit_weight:
        is: kb.steel_unit_weight if loads.add_self_weight else 0
        symbol: γ
        en: unit weight of the bars, if they are added
        ru: удельный вес стержней, если он добавляется
      weight_factor:
        is: self_weight_factor if loads.add_self_weight else 1
        symbol: n_B
        en: load factor on that weight
        ru: коэффициент перегрузки для этого веса
      expansion:
        is: thermal_expansion if given(loads.temperature) else 0
        symbol: α
        en: thermal expansion, if heat acts
        ru: коэффициент линейного расширения, если задана температура
    derive:
      model: load_model(structure, loads, hangers, unit_weight, weight_factor, expansion, fan_allowance, weight_relief)
  # Prestress may be lost, so it never rescues a bar: the slab is checked with it and without.
  - derive:
      models: "[model, prestressing.model] if given(prestress) else [model]"
  - derive:
      static_envelope: linear_envelope(models, weight_relief)
  # Bars that fail even with centred joints must not hide behind an eccentric analysis that they make impossible.
  - let:
      centred: governing_bar_of(static_envelope, resistance)
    derive:
      counts_eccentricities:
        is: given(eccentricities) and (known(ecc_slab) or centred.governing_force <= centred.governing_capacity)
        en: the joints are eccentric
        ru: в узлах есть эксцентриситеты
  - derive:
      alterations: ([ecc_slab.alteration] if counts_eccentricities else []) + path_alterations
  - derive:
      envelope: design_envelope(static_envelope, alterations, [prestressing.tensioning] if given(prestress) else [])
  # SF-5.31 asks for what a fan lacks.
  - derive:
      fans_shake:
        is: given(fans) and len(fans) > 0 and known(every(fan_vibration)) and len(every(fan_vibration)) > 0
        en: fans shake the slab
        ru: учтены колебания от вентиляторов
  - let:
      shaken: "[each.envelope for each in every(fan_vibration)]"
    derive:
      service_envelope: envelope_over([envelope] + shaken) if fans_shake else envelope
  - derive:
      movements: normative_envelope(models, alterations)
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

  - provision: SF-1.5
    let:
      moving_nodes: moving_node_count(structure)
    show:
      carries_torsion:
        is: lattice in ["square_with_diagonals", "rotated", "triangular"]
        en: the slab carries torsion
        ru: плита работает на кручение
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
