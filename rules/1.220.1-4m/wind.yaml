# The simplified method for wind.
methods:
  cluster_piles:
    en: The piles under each ordinary column are its group's, or the general number for a column in no group.
    ru: Число свай под рядовой колонной берут по её группе, а для колонны вне групп — общее.
  common_cluster:
    en: The cluster that most columns stand on. The method takes them all alike.
    ru: Куст, на котором стоит большинство колонн. Способ предполагает, что все кусты одинаковы.
  common_sways:
    en: The flexibility of the first diaphragm of the direction. The method takes them all alike.
    ru: Податливость первой диафрагмы данного направления. Способ предполагает, что все они одинаковы.
  column_sways:
    en: Under a unit force at every level, each tier bends as a cantilever clamped at its own foot, and the cluster takes shear alone.
    ru: От единичных сил во всех уровнях каждый ярус изгибается как консоль, защемлённая в своём основании; куст воспринимает только поперечную силу.
  column_wind_shares:
    en: At each level the columns' share is the diaphragms' storey drift over the sum of both drifts.
    ru: В каждом уровне доля колонн равна отношению приращения податливости диафрагм к сумме приращений для колонн и диафрагм.
  cantilever:
    en: Moments and shears at the foot of each tier of a free cantilever, under a force at the top of each tier.
    ru: Моменты и поперечные силы в основании каждого яруса свободной консоли от сил, приложенных по верху ярусов.
  share_among_clusters:
    en: All columns sway alike, so at each level a column takes wind in inverse proportion to its flexibility.
    ru: Перемещения всех колонн одинаковы, поэтому в каждом уровне колонна воспринимает ветер обратно пропорционально своей податливости.

terms:                  # fields of those calculations' results, and the items of loops
  cluster: {symbol: n_c, en: piles in a cluster, ru: свай в кусте}
  column_count: {symbol: n_1, en: ordinary columns, ru: число рядовых колонн}
  sway: {symbol: U, en: flexibility of one member, ru: податливость одного элемента}
  loads_by_level: {symbol: p_i, en: wind on one column by level, ru: силы на одну колонну по уровням}
  moments: {symbol: M, en: moments, ru: моменты}
  shears: {symbol: Q, en: shears, ru: поперечные силы}
  tier_moments: {symbol: M, en: moments at tiers 1 and 2, ru: моменты в ярусах 1 и 2}
  tier_shears: {symbol: Q, en: shears at tiers 1 and 2, ru: поперечные силы в ярусах 1 и 2}
  group_shares: {symbol: γ_m, en: share of the group at floor and roof, ru: доля группы в уровнях перекрытия и покрытия}
  moment_1: {symbol: M_1, en: moment at tier 1, ru: момент в ярусе 1}
  moment_2: {symbol: M_2, en: moment at tier 2, ru: момент в ярусе 2}
  shear_1: {symbol: Q_1, en: shear at tier 1, ru: поперечная сила в ярусе 1}
  shear_2: {symbol: Q_2, en: shear at tier 2, ru: поперечная сила в ярусе 2}

rules:
  - derive:
      column_tiers:
        is: "[kb.building_type[building.type].lowest_tier] + [kb.storey_height for level in counting(3, levels)]"
        symbol: h_к
        en: heights of the column's tiers
        ru: высоты ярусов колонны

  - derive:
      segments:
        {is: "[pile_length] + column_tiers", symbol: h_i, en: lengths of the pile and the column tiers, ru: длины сваи и ярусов колонны}
      tables_hold:
        is: building.storey_height == kb.storey_height and pile_in_range
        en: the storey height and piles are those of the tables
        ru: высота этажа и сваи отвечают таблицам

  - derive:
      piles_by_column:
        is: cluster_piles(columns, column_groups, piles)
        en: piles under each ordinary column
        ru: число свай под каждой рядовой колонной
      cluster_sizes: {is: sorted(distinct(piles_by_column)), en: piles in the clusters, ru: число свай в кустах}

  - provision: PF-04u
    name: column
    title: {en: Flexibility of one column, ru: Податливость одной колонны}
    when: &split method == "simplified" and multi_storey
    let:
      cluster: common_cluster(piles_by_column)
      behind_the_table: kb.stiffness_behind_the_tables[piles.side, pile_length]
      pile_stiffness:
        is: behind_the_table if listed(behind_the_table) else kb.pile_stiffness[piles.side]
        symbol: EJ_1
        en: stiffness taken for one pile
        ru: принятая жёсткость одной сваи
    derive:
      one_column:
        is: column_sways(segments, cluster * pile_stiffness, kb.column_stiffness, kb.unit_force)
        symbol: U_к
        en: flexibility of one column, from the pile head up
        ru: податливость одной колонны, от верха свай вверх
    show:
      pile_stiffness: pile_stiffness
      cluster_sizes: cluster_sizes
    provided:
      all:
        - tables_hold
        - cluster <= kb.most_piles
        - {check: len(cluster_sizes) == 1, en: all clusters are alike, ru: все свайные кусты одинаковы}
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
      span:
        by: [diaphragm.direction]
        rows:
          - [X, "building.slab_spans[diaphragm.bay]"]
          - [Y, "building.girder_spans[diaphragm.bay]"]
    derive:
      one_diaphragm:
        is: kb.diaphragm_sways[building.type, span, diaphragm.piles, piles.side, pile_length]
        symbol: U_д
        en: flexibility of one diaphragm, from the pile head up
        ru: податливость одной диафрагмы, от верха свай вверх
    provided: tables_hold

  - for: [diaphragm, direction]
    when: diaphragm.direction == direction
    derive:
      sways_this_way:
        {is: one_diaphragm, en: flexibility of a diaphragm of this direction, ru: податливость диафрагмы этого направления}

  - provision: PF-04c
    name: columns
    title: {en: Flexibility of all the columns, ru: Податливость всех колонн}
    when: *split
    derive:
      column_count: len(columns)
      all_columns:
        {is: "[sway / column_count for sway in one_column]", symbol: U_Σк, en: flexibility of all the columns, ru: податливость всех колонн}
    provided: building.plan_shape != "other"

  - provision: PF-04c
    name: diaphragms
    title: {en: Flexibility of all the diaphragms, ru: Податливость всех диафрагм}
    for: direction
    when: *split
    let:
      typical:
        {is: common_sways(every(sways_this_way)), symbol: U_д, en: flexibility of one diaphragm, ru: податливость одной диафрагмы}
    derive:
      all_diaphragms:
        is: "[sway / diaphragm_count for sway in typical]"
        symbol: U_Σд
        en: flexibility of all the diaphragms
        ru: податливость всех диафрагм
    show:
      diaphragm_count: diaphragm_count
    provided:
      all:
        - tables_hold
        - check: all(sways == typical for sways in every(sways_this_way))
          en: the diaphragms of this direction are alike
          ru: диафрагмы этого направления одинаковы

  - provision: PF-04b
    for: direction
    when: *split
    let:
      whole: cantilever(level_forces, segments)
      each_level: {is: "counting(1, levels)", en: levels, ru: уровни}
    derive:
      shares:
        is: column_wind_shares(all_columns, all_diaphragms)
        symbol: γ_i
        en: share of the columns at each level
        ru: доля колонн по уровням
      on_column: cantilever([shares[level] * level_forces[level] / column_count for level in each_level], segments)
      on_diaphragm: >-
        cantilever([(1 - shares[level]) * level_forces[level] / diaphragm_count for level in each_level], segments)
    show:
      level_forces: level_forces
      building_moments:
        {is: whole.tier_moments, symbol: M, en: "moment on the whole building, tiers 1 and 2", ru: "момент на всё здание, ярусы 1 и 2"}
      column_moments: &column_moments
        {is: on_column.tier_moments, symbol: M_к, en: "moment in one column, tiers 1 and 2", ru: "момент в одной колонне, ярусы 1 и 2"}
      column_shears: &column_shears
        {is: on_column.tier_shears, symbol: Q_к, en: "shear in one column, tiers 1 and 2", ru: "поперечная сила в одной колонне, ярусы 1 и 2"}
      diaphragm_moments:
        is: on_diaphragm.tier_moments
        symbol: M_д
        en: moment in one diaphragm, tiers 1 and 2
        ru: момент в одной диафрагме, ярусы 1 и 2
      diaphragm_shears:
        is: on_diaphragm.tier_shears
        symbol: Q_д
        en: shear in one diaphragm, tiers 1 and 2
        ru: поперечная сила в одной диафрагме, ярусы 1 и 2
    provided: method_holds
    note: &tiers
      en: Tier 1 is at pile fixity, for the whole cluster; tier 2 is at the column base.
      ru: Ярус 1 — заделка свай в грунте, усилия на весь куст; ярус 2 — заделка колонны в подколоннике.

  - provision: PF-04i
    for: direction
    when: method == "simplified" and not multi_storey and len(cluster_sizes) == 1
    let:
      ordinary: {is: len(columns), symbol: n_1, en: number of columns, ru: число колонн}
    derive:
      on_equal_column: cantilever([force / ordinary for force in level_forces], segments)
    show:
      ordinary: ordinary
      loads_by_level: on_equal_column.loads_by_level
      column_moments: {<<: *column_moments, is: on_equal_column.moments}
      column_shears: {<<: *column_shears, is: on_equal_column.shears}
    provided: method_holds
    note: *tiers

  - provision: PF-04j
    for: direction
    when: method == "simplified" and not multi_storey and len(cluster_sizes) != 1
    ours: true
    let:
      one_pile: kb.pile_stiffness[piles.side]
    derive:
      on_clusters: share_among_clusters(level_forces, segments, piles_by_column, one_pile, kb.column_stiffness)
    show:
      by_cluster: {is: on_clusters, en: wind on one column of each group, ru: ветер на одну колонну каждой группы}
      moment_1: "[share.moment_1 for share in on_clusters]"
      moment_2: "[share.moment_2 for share in on_clusters]"
    provided: method_holds and max(cluster_sizes) <= kb.most_piles
    note:
      en: No table for type 1с survives, so we extend to it the model that the other column tables follow.
      ru: Таблица для здания 1с не сохранилась; мы распространили на него модель, которой отвечают остальные таблицы колонн.
