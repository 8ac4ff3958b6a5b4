# The simplified method for wind.
terms:
  segments: {symbol: h_i, en: lengths of the pile and the column tiers, ru: длины сваи и ярусов колонны}
  tables_hold: {en: the storey height and piles are those of the tables, ru: высота этажа и сваи отвечают таблицам}
  piles_by_column: {en: piles under each ordinary column, ru: число свай под каждой рядовой колонной}
  cluster_sizes: {en: piles in the clusters, ru: число свай в кустах}
  ordinary: {symbol: n_1, en: number of columns, ru: число колонн}
  cluster: {symbol: n, en: piles in a cluster, ru: свай в кусте}
  column_count: {symbol: n_1, en: ordinary columns, ru: число рядовых колонн}
  pile_stiffness: {symbol: EJ_1, en: stiffness taken for one pile, ru: принятая жёсткость одной сваи}
  one_column: {symbol: U_к, en: "flexibility of one column, from the pile head up", ru: "податливость одной колонны, от верха свай вверх"}
  one_diaphragm: {symbol: U_д, en: "flexibility of one diaphragm, from the pile head up", ru: "податливость одной диафрагмы, от верха свай вверх"}
  sways_this_way: {en: flexibility of a diaphragm of this direction, ru: податливость диафрагмы этого направления}
  sway: {symbol: U, en: flexibility of one member, ru: податливость одного элемента}
  all_columns: {symbol: U_Σк, en: flexibility of all the columns, ru: податливость всех колонн}
  all_diaphragms: {symbol: U_Σд, en: flexibility of all the diaphragms, ru: податливость всех диафрагм}
  level: {symbol: i, en: level, ru: уровень}
  from_pressure: {en: level forces from the pressure, ru: силы в уровнях по давлению ветра}
  level_forces: {symbol: P_i, en: "wind on the building, from the pile head up", ru: "ветер на здание, от верха свай вверх"}
  shares: {symbol: γ_i, en: share of the columns at each level, ru: доля колонн по уровням}
  loads_by_level: {symbol: p_i, en: wind on one column by level, ru: силы на одну колонну по уровням}
  moments: {symbol: M, en: moments, ru: моменты}
  shears: {symbol: Q, en: shears, ru: поперечные силы}
  tier_moments: {symbol: M, en: moments at tiers 1 and 2, ru: моменты в ярусах 1 и 2}
  tier_shears: {symbol: Q, en: shears at tiers 1 and 2, ru: поперечные силы в ярусах 1 и 2}
  building_moments: {symbol: M, en: "moment on the whole building, tiers 1 and 2", ru: "момент на всё здание, ярусы 1 и 2"}
  column_moments: {symbol: M_к, en: "moment in one column, tiers 1 and 2", ru: "момент в одной колонне, ярусы 1 и 2"}
  column_shears: {symbol: Q_к, en: "shear in one column, tiers 1 and 2", ru: "поперечная сила в одной колонне, ярусы 1 и 2"}
  diaphragm_moments: {symbol: M_д, en: "moment in one diaphragm, tiers 1 and 2", ru: "момент в одной диафрагме, ярусы 1 и 2"}
  diaphragm_shears: {symbol: Q_д, en: "shear in one diaphragm, tiers 1 and 2", ru: "поперечная сила в одной диафрагме, ярусы 1 и 2"}
  by_cluster: {en: wind on one column of each group, ru: ветер на одну колонну каждой группы}
  group_shares: {symbol: γ_m, en: share of the group at floor and roof, ru: доля группы в уровнях перекрытия и покрытия}
  moment_1: {symbol: M_1, en: moment at tier 1, ru: момент в ярусе 1}
  moment_2: {symbol: M_2, en: moment at tier 2, ru: момент в ярусе 2}
  shear_1: {symbol: Q_1, en: shear at tier 1, ru: поперечная сила в ярусе 1}
  shear_2: {symbol: Q_2, en: shear at tier 2, ru: поперечная сила в ярусе 2}

rules:
  - derive:
      segments: "[pile_length, kb.building_type[building.type].lowest_tier] + [kb.storey_height for level in counting(3, levels)]"
      tables_hold: building.storey_height == kb.storey_height and pile_in_range

  - derive:
      piles_by_column: cluster_piles(columns, column_groups, piles)
      cluster_sizes: sorted(distinct(piles_by_column))

  - for: direction
    when: method == "simplified"
    let:
      wind: loads.wind_by_pressure
      from_pressure: >-
        [(wind.pressure * wind.heights[level]
          + (wind.parapet_pressure * wind.parapet_height if level == len(wind.heights) else 0)) * wind.width[direction]
         for level in counting(1, len(wind.heights))]
    derive:
      level_forces: >-
        forces_by_level(from_pressure if given(wind) and not given(loads.wind[direction]) else loads.wind[direction], levels)

  - provision: PF-04u
    name: column
    title: {en: Flexibility of one column, ru: Податливость одной колонны}
    when: &split method == "simplified" and multi_storey
    let:
      cluster: common_cluster(cluster_sizes)
      pile_stiffness: >-
        kb.stiffness_behind_the_tables[piles.side, pile_length]
        if listed(kb.stiffness_behind_the_tables[piles.side, pile_length]) else kb.pile_stiffness[piles.side]
    derive:
      one_column: column_sways(segments, cluster * pile_stiffness, kb.column_stiffness, kb.unit_force)
    show:
      pile_stiffness: pile_stiffness
    provided: tables_hold and cluster <= kb.most_piles
    note:
      en: >-
        Calculated by the model that the tables follow: each tier is a cantilever clamped at its own foot.
        A true cantilever sways several times as much, so these are not estimates of real sway.
      ru: >-
        Вычислено по модели, которой отвечают таблицы: каждый ярус — консоль, защемлённая в своём основании.
        Настоящая консоль в несколько раз податливее, поэтому оценкой действительных перемещений эти числа не служат.

  - provision: PF-04u
    name: diaphragm
    title: {en: Flexibility of one diaphragm, ru: Податливость одной диафрагмы}
    for: diaphragm
    when: *split
    let:
      span: building.slab_spans[diaphragm.bay] if diaphragm.direction == "X" else building.girder_spans[diaphragm.bay]
    derive:
      one_diaphragm: kb.diaphragm_sways[building.type, span, diaphragm.piles, piles.side, pile_length]
    provided: tables_hold

  - for: [diaphragm, direction]
    when: diaphragm.direction == direction
    derive:
      sways_this_way: one_diaphragm

  - provision: PF-04c
    name: columns
    title: {en: Flexibility of all the columns, ru: Податливость всех колонн}
    when: *split
    derive:
      column_count: len(columns)
      all_columns: "[sway / column_count for sway in one_column]"
    provided: building.plan_shape != "other" and tables_hold and max(cluster_sizes) <= kb.most_piles

  - provision: PF-04c
    name: diaphragms
    title: {en: Flexibility of all the diaphragms, ru: Податливость всех диафрагм}
    for: direction
    when: *split
    derive:
      all_diaphragms: "[sway / diaphragm_count for sway in common_sways(every(sways_this_way))]"
    show:
      diaphragm_count: diaphragm_count
    provided: tables_hold

  - provision: PF-04b
    for: direction
    when: *split
    let:
      whole: cantilever(level_forces, segments)
    derive:
      shares: column_wind_shares(all_columns, all_diaphragms)
      on_column: cantilever([shares[level] * level_forces[level] / column_count for level in counting(1, levels)], segments)
      on_diaphragm: >-
        cantilever([(1 - shares[level]) * level_forces[level] / diaphragm_count for level in counting(1, levels)], segments)
    show:
      level_forces: level_forces
      building_moments: whole.tier_moments
      column_moments: on_column.tier_moments
      column_shears: on_column.tier_shears
      diaphragm_moments: on_diaphragm.tier_moments
      diaphragm_shears: on_diaphragm.tier_shears
    provided: method_holds and max(cluster_sizes) <= kb.most_piles
    note: &tiers
      en: Tier 1 is at pile fixity, for the whole cluster; tier 2 is at the column base.
      ru: Ярус 1 — заделка свай в грунте, усилия на весь куст; ярус 2 — заделка колонны в подколоннике.

  - provision: PF-04i
    for: direction
    when: method == "simplified" and not multi_storey and len(cluster_sizes) == 1
    let:
      ordinary: len(columns)
    derive:
      on_equal_column: cantilever([level_forces[level] / ordinary for level in counting(1, levels)], segments)
    show:
      ordinary: ordinary
      loads_by_level: on_equal_column.loads_by_level
      column_moments: on_equal_column.moments
      column_shears: on_equal_column.shears
    provided: method_holds
    note: *tiers

  - provision: PF-04j
    for: direction
    when: method == "simplified" and not multi_storey and len(cluster_sizes) != 1
    ours: true
    derive:
      on_clusters: >-
        share_among_clusters(level_forces, segments, piles_by_column, kb.pile_stiffness[piles.side], kb.column_stiffness)
    show:
      by_cluster: on_clusters
      moment_1: "[share.moment_1 for share in on_clusters]"
      moment_2: "[share.moment_2 for share in on_clusters]"
    provided: method_holds and max(cluster_sizes) <= kb.most_piles
    note:
      en: No table for type 1с survives, so we extend to it the model that the other column tables follow.
      ru: Таблица для здания 1с не сохранилась; мы распространили на него модель, которой отвечают остальные таблицы колонн.
