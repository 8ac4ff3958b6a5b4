# Total forces, for the reviewer to take to the capacity graphs. No mark is passed here.
terms:
  forces_hold:
    en: the method, and any analogue, suit the building
    ru: способ расчёта и аналог, если он использован, применимы к зданию
  thermal_scale: {symbol: k_t, en: factor on the thermal moments given, ru: коэффициент к заданным температурным моментам}
  tier_number: {en: number of the tier, ru: номер яруса}
  column_wind: {symbol: M_w, en: wind moment, ru: момент от ветра}
  diaphragm_winds: {symbol: M_wi, en: wind moment in the diaphragm's plane, ru: момент от ветра в плоскости диафрагмы}
  estimated: {en: thermal moments by our estimate, ru: температурные моменты по нашей оценке}
  vertical_mx: {symbol: M_xv, en: Mx from vertical load, ru: Mx от вертикальной нагрузки}
  vertical_my: {symbol: M_yv, en: My from vertical load, ru: My от вертикальной нагрузки}
  given_mx: {symbol: M_xt0, en: thermal Mx as in its source, ru: Mx от температуры по источнику}
  given_my: {symbol: M_yt0, en: thermal My as in its source, ru: My от температуры по источнику}
  thermal_mx: {symbol: M_xt, en: Mx from temperature, ru: Mx от температуры}
  thermal_my: {symbol: M_yt, en: My from temperature, ru: My от температуры}
  wind_mx: {symbol: M_xw, en: Mx from wind along Y, ru: Mx от ветра вдоль Y}
  wind_my: {symbol: M_yw, en: My from wind along X, ru: My от ветра вдоль X}
  calm_mx: {symbol: M_x0, en: Mx without wind, ru: Mx без ветра}
  calm_my: {symbol: M_y0, en: My without wind, ru: My без ветра}
  total_mx: {symbol: M_x, en: total moment about X, ru: суммарный момент относительно X}
  total_my: {symbol: M_y, en: total moment about Y, ru: суммарный момент относительно Y}
  wind_moment: {symbol: M_w, en: wind moment, ru: момент от ветра}
  thermal_moment: {symbol: M_t, en: thermal moment, ru: момент от температуры}
  total_moment: {symbol: M, en: total moment in the diaphragm's plane, ru: суммарный момент в плоскости диафрагмы}
  ungrouped: {en: columns in no group (line along X / along Y), ru: колонны вне групп (номер оси по X / по Y)}
  cases: {en: forces for the capacity graphs, ru: усилия для графиков несущей способности}
  wind_along: {en: wind along, ru: ветер вдоль}
  axial_force: {symbol: N, en: axial force, ru: продольная сила}
  moment_x: {symbol: M_x, en: moment about X, ru: момент относительно X}
  moment_y: {symbol: M_y, en: moment about Y, ru: момент относительно Y}
  moment_ratio: {symbol: K, en: smaller moment over larger, ru: отношение меньшего момента к большему}
  in_one_pile: {en: forces in one pile, ru: усилия в одной свае}
  greatest_force: {symbol: N_max, en: greatest axial force, ru: наибольшая продольная сила}
  least_force: {symbol: N_min, en: least axial force, ru: наименьшая продольная сила}
  pile_force: {symbol: N_св, en: greatest force in a pile under either wind, ru: наибольшее усилие в свае при любом направлении ветра}
  least_pile_force: {symbol: N_св′, en: least force in a pile under either wind, ru: наименьшее усилие в свае при любом направлении ветра}
  mean_pile_force: {symbol: N_0, en: mean force in a pile, ru: среднее усилие в свае}
  relief: {symbol: ΔN, en: unloading of a pile by the moments, ru: разгрузка сваи моментами}
  effective_length: {symbol: l_ef, en: effective length of a column, ru: расчётная длина колонны}

rules:
  - derive:
      thermal_scale: 1 if not by_hand or analysis.thermal_source == "computer" else thermal_factor
      forces_hold: >-
        not by_hand or (method_holds and (not uses_analogue or (analogue_alike and (not combined_floor or zones_alike))))

  - for: tier
    derive:
      tier_number: 1 if tier == "tier_1" else 2

  - for: [group, tier, direction]
    derive:
      column_wind: >-
        (group[tier].wind.my if direction == "X" else group[tier].wind.mx) * (wind_factor if by_hand else 1)
        if method != "simplified"
        else on_column.moments[tier_number] if multi_storey
        else on_equal_column.moments[tier_number] if len(cluster_sizes) == 1
        else max([share.moment_1 if tier_number == 1 else share.moment_2 for share in on_clusters if share.cluster == group.piles])

  - for: [diaphragm, tier, direction]
    when: diaphragm.direction == direction
    derive:
      diaphragm_winds: >-
        on_diaphragm.moments[tier_number] if method == "simplified"
        else diaphragm[tier].wind * (wind_factor if by_hand else 1)

  - provision: PF-04k
    name: groups
    title: {en: Every column has its forces, ru: Охват колонн группами}
    when: building.plan_shape != "other"
    let:
      ungrouped: ungrouped_columns(columns, column_groups)
    require: len(ungrouped) == 0
    otherwise: undecided
    remedy:
      en: "Add these columns to `column_groups`: {ungrouped}."
      ru: "Включите в `column_groups` колонны {ungrouped}."

  - provision: PF-04k
    name: columns
    title: {en: Total moments in columns, ru: Суммарные моменты в колоннах}
    for: [group, tier]
    let:
      estimated: estimate_for_group(estimate, group, tier_number)
      vertical_mx: group[tier].vertical.mx
      vertical_my: group[tier].vertical.my
      given_mx: group[tier].thermal.mx
      given_my: group[tier].thermal.my
      thermal_mx: estimated[1] if uses_estimate else thermal_scale * given_mx
      thermal_my: estimated[2] if uses_estimate else thermal_scale * given_my
      wind_mx: every(column_wind)[2]
      wind_my: every(column_wind)[1]
    derive:
      calm_mx: vertical_mx + thermal_mx
      calm_my: vertical_my + thermal_my
      total_mx: calm_mx + wind_mx
      total_my: calm_my + wind_my
    provided: forces_hold

  - provision: PF-04k
    name: diaphragms
    title: {en: Total moment in a diaphragm, ru: Суммарный момент в диафрагме}
    for: [diaphragm, tier]
    let:
      wind_moment: every(diaphragm_winds)[1]
      thermal_moment: thermal_scale * diaphragm[tier].thermal
    show:
      total_moment: diaphragm[tier].vertical + wind_moment + thermal_moment
    provided: forces_hold

  - provision: PF-04l
    name: forces
    title: {en: Forces to take to the graphs, ru: Усилия для подбора по графикам}
    for: [group, tier]
    derive:
      graph_forces: graph_cases(group[tier].axial, calm_mx, calm_my, total_mx, total_my)
    show:
      cases: graph_forces
    provided: forces_hold

  - for: group
    when: group.piles > 2
    ours: true
    derive:
      under_a_rigid_cap: pile_forces(every(graph_forces)[1], group)

  - provision: PF-06d
    name: forces
    for: group
    derive:
      pile_cases: under_a_rigid_cap if group.piles > 2 else pile_forces(every(graph_forces)[1], group)
      pile_force: max(case.greatest_force for case in pile_cases)
    show:
      in_one_pile: pile_cases
    provided: forces_hold
    note:
      en: The document shows one and two piles; for more we extend its rule to a rigid cap.
      ru: В документе разобраны одна и две сваи; на большее число мы распространяем то же правило жёсткого ростверка.

  - provision: PF-06d
    name: uplift
    title: {en: No pile is pulled out, ru: Отсутствие выдёргивания свай}
    for: group
    let:
      mean_pile_force: group.tier_1.axial / group.piles
      least_pile_force: min(case.least_force for case in pile_cases)
      relief: mean_pile_force - least_pile_force
    when: group.piles != 1
    # The greatest axial force can show uplift, but only the least can rule it out.
    require: relief <= mean_pile_force and relief <= group.least_axial / group.piles
    otherwise: out_of_scope
    provided: forces_hold
    remedy:
      en: The document gives no capacity in tension. Spread the piles, or check the uplift individually.
      ru: Несущей способности на выдёргивание документ не даёт. Раздвиньте сваи или проверьте выдёргивание отдельным расчётом.

  - provision: PF-06e
    when: not multi_storey
    show:
      effective_length: kb.effective_length_factor * kb.building_type[building.type].lowest_tier
    provided: building.storey_height == kb.storey_height
