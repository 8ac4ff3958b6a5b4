# Stated axial forces against the building's own loads. Walls, girders and caps are left out, so these are lower bounds.
methods:
  tributary_areas:
    en: The floor areas that the columns carry, each size once.
    ru: Грузовые площади колонн, без повторов.
  greatest_area_a_pile:
    en: The greatest floor area that falls to one pile under an ordinary column.
    ru: Наибольшая грузовая площадь, приходящаяся на одну сваю под рядовой колонной.

rules:
  - let:
      floor_slabs: stated(loads.floor_slabs, kb.slab_weight)
      hall_floors:
        is: 0 if given(building.halls) and not building.halls else 1
        en: floors that a hall may lack
        ru: число перекрытий, которых может не быть в зале
      upper_floors:
        is: max(kb.building_type[building.type].storeys - 1 - hall_floors, 0)
        symbol: n_м
        en: upper floors on every column
        ru: число междуэтажных перекрытий на каждой колонне
      on_upper_slabs:
        is: loads.upper_floors if given(loads.upper_floors) else 0
        symbol: q_м
        en: load on an upper floor, where it is stated
        ru: нагрузка на междуэтажное перекрытие, если она указана
      slabs:
        {is: kb.own_weight_factor * floor_slabs, symbol: q_п, en: design weight of floor slabs, ru: расчётный вес плит перекрытия}
    derive:
      weight_on_columns:
        is: kb.own_weight_factor * loads.roof_slabs + roof_load + upper_floors * (slabs + on_upper_slabs)
        symbol: q_2
        en: design load of the roof and upper floors
        ru: расчётная нагрузка от покрытия и междуэтажных перекрытий
      weight_on_caps:
        is: slabs + floor_load
        symbol: q_1
        en: design load of the floor over the crawl space
        ru: расчётная нагрузка от перекрытия над подпольем
      weight_on_piles:
        is: weight_on_columns + weight_on_caps
        symbol: q_Σ
        en: design load of the roof and all floors
        ru: расчётная нагрузка от покрытия и всех перекрытий
      passing_load:
        is: kb.snow_factor * loads.snow + kb.permanent_factor * loads.floor
        symbol: q_вр
        en: design snow and live load
        ru: расчётная снеговая и временная нагрузка
      lasting_weight:
        is: kb.relieving_factor * (loads.roof_slabs + (upper_floors + 1) * floor_slabs + loads.floor_finish)
        symbol: g_min
        en: least weight of the slabs and floor finish
        ru: наименьший вес плит и пола

  - for: group
    when: building.plan_shape != "other"
    let:
      areas: {is: tributary_areas(own_columns), symbol: A, en: floor areas of the group's columns, ru: грузовые площади колонн группы}
    derive:
      greatest_area: {is: max(areas), symbol: A_max, en: greatest floor area of a column, ru: наибольшая грузовая площадь колонны}
      least_area: {is: min(areas), symbol: A_min, en: least floor area of a column, ru: наименьшая грузовая площадь колонны}

  - derive:
      column_weight:
        is: kb.own_weight_factor * kb.concrete_weight * kb.column_side ** 2 * sum(column_tiers)
        symbol: N_к
        en: design weight of a column
        ru: расчётный вес колонны

  - provision: PF-06c
    name: column-force
    title: {en: Axial force in a column against the loads, ru: Продольная сила в колонне и нагрузки на здание}
    for: group
    claim: group.tier_2.axial
    require:
      all:
        - group.tier_2.axial >= weight_on_columns * greatest_area + column_weight
        - {when: given(tabulated_axial), check: group.tier_2.axial >= kb.rounding * tabulated_axial}
    remedy: &collect
      en: Collect the axial force anew. The building's own loads give more than is stated.
      ru: Соберите нагрузки заново. По нагрузкам самого здания продольная сила больше указанной.
    note: &lower_bound
      en: The loads are added as in the selection example, but without walls, girders and caps.
      ru: Нагрузки собраны как в примере подбора, но без стен, ригелей и ростверков.

  - provision: PF-06c
    name: cluster-force
    title: {en: Axial force on a cluster against the loads, ru: Продольная сила на куст свай и нагрузки на здание}
    for: group
    claim: group.tier_1.axial
    let:
      on_cluster: {is: group.tier_1.axial, symbol: N_1, en: axial force on the cluster, ru: продольная сила на куст свай}
      in_column: {is: group.tier_2.axial, symbol: N_2, en: axial force in the column, ru: продольная сила в колонне}
    require:
      all:
        - on_cluster >= weight_on_piles * greatest_area + column_weight
        - check: on_cluster >= in_column + (weight_on_caps * least_area if known(weight_on_caps * least_area) else 0)
          en: the cluster carries its column and the floor
          ru: куст несёт колонну и перекрытие
        - {when: given(tabulated_on_cluster), check: on_cluster >= kb.rounding * tabulated_on_cluster}
    remedy: *collect
    note: *lower_bound

  - provision: PF-06c
    name: least-force
    title: {en: Least axial force on a cluster, ru: Наименьшая продольная сила на куст свай}
    for: group
    claim: group.least_axial
    require:
      all:
        - group.least_axial <= kb.relieving_factor * group.tier_1.axial
        - group.least_axial <= kb.relieving_factor * (group.tier_1.axial - passing_load * greatest_area)
    remedy: &without_passing_loads
      en: Find the least force from the permanent loads alone, with the factor {kb.relieving_factor}.
      ru: Определите наименьшую силу только от постоянных нагрузок, с коэффициентом {kb.relieving_factor}.

  - provision: PF-06c
    name: diaphragm-force
    title: {en: Axial force on a diaphragm against the loads, ru: Продольная сила на диафрагму и нагрузки на здание}
    for: diaphragm
    claim: diaphragm.axial
    require: diaphragm.axial >= weight_on_piles * diaphragm_area
    remedy: *collect
    note: *lower_bound

  - provision: PF-06c
    name: diaphragm-least-force
    title: {en: Least axial force on a diaphragm, ru: Наименьшая продольная сила на диафрагму}
    for: diaphragm
    claim: diaphragm.least_axial
    require: diaphragm.least_axial <= kb.relieving_factor * (diaphragm.axial - passing_load * diaphragm_area)
    remedy: *without_passing_loads

  # The example's sums are for type 1с. Upper floors only add to them, so they bound the stated forces of any type.
  - for: group
    when: given(group.table_loads.roof)
    let: &on_the_column
      table: group.table_loads
      carried:
        is: table.roof * table.area_factor + table.walls * table.wall_factor
        symbol: G
        en: weight of roof and walls
        ru: вес покрытия и стен
      snow: {is: table.snow * table.area_factor * table.snow_factor, symbol: S_к, en: snow on the column, ru: снег на колонну}
    derive:
      tabulated_axial: &greatest
        is: kb.permanent_factor * carried + kb.snow_factor * snow + kb.own_weight_factor * table.own_weight
        symbol: N_max
        en: greatest axial force by the loads of issue 0-1
        ru: наибольшая продольная сила по нагрузкам выпуска 0-1

  - for: group
    when: given(group.table_loads.floor)
    let: &on_the_cap
      table: group.table_loads
      on_floor: {is: table.floor * table.area_factor, symbol: G_пер′, en: load from the floor, ru: нагрузка от перекрытия}
      below_the_column:
        is: kb.permanent_factor * on_floor + kb.own_weight_factor * table.cap + table.plinth
        symbol: N_р
        en: load from the floor, cap and plinth
        ru: нагрузка от перекрытия, ростверка и цоколя
    derive:
      tabulated_on_cluster:
        is: group.tier_2.axial + below_the_column
        symbol: N_1т
        en: axial force on the cluster by the loads of issue 0-1
        ru: продольная сила на куст свай по нагрузкам выпуска 0-1

  - provision: PF-06c
    name: axial
    title: {en: Axial force in a column of type 1с, ru: Продольная сила в колонне здания 1с}
    for: group
    when: not multi_storey and given(group.table_loads.roof)
    let: *on_the_column
    show:
      greatest_force: *greatest
      least_force: kb.relieving_factor * (carried + table.own_weight)

  - provision: PF-06c
    name: cluster
    title: {en: Axial force on a cluster of type 1с, ru: Продольная сила на куст свай здания 1с}
    for: group
    when: not multi_storey and given(group.table_loads.floor)
    let: *on_the_cap
    show:
      cluster_force: {is: group.tier_2.axial + below_the_column, symbol: N_1, en: axial force on the cluster, ru: продольная сила на куст свай}
