# Total forces, for the reviewer to take to the capacity graphs. No mark is passed here.
methods:
  ungrouped_columns:
    en: The ordinary columns that no group names, each as its line along X and its line along Y.
    ru: Рядовые колонны, не вошедшие ни в одну группу; каждая обозначена номерами осей по X и по Y.
  graph_cases:
    en: Wind blows along one axis at a time. Along X it adds to My, and along Y to Mx.
    ru: Ветер действует поочерёдно вдоль каждой оси. Ветер вдоль X увеличивает My, вдоль Y — Mx.

terms:                  # fields of a case for the graphs
  wind_along: {en: wind along, ru: ветер вдоль}
  axial_force: {symbol: N, en: axial force, ru: продольная сила}
  moment_x: {symbol: M_x, en: moment about X, ru: момент относительно X}
  moment_y: {symbol: M_y, en: moment about Y, ru: момент относительно Y}
  moment_ratio: {symbol: K, en: smaller moment over larger, ru: отношение меньшего момента к большему}

rules:
  - derive:
      thermal_scale:
        is: 1 if not by_hand or analysis.thermal_source == "computer" else thermal_factor
        symbol: k_t
        en: factor on the thermal moments given
        ru: коэффициент к заданным температурным моментам
      forces_hold:
        is:
          any:
            - not by_hand
            - all:
                - method_holds
                - {when: uses_analogue, check: analogue_alike}
                - {when: uses_analogue and combined_floor, check: zones_alike}
        en: the method, and any analogue, suit the building
        ru: способ расчёта и аналог, если он использован, применимы к зданию

  - for: tier
    derive:
      tier_number: {is: 1 if tier == "tier_1" else 2, en: number of the tier, ru: номер яруса}

  # Under the simplified method a greater moment that the design states is not set aside.
  - for: [group, tier, direction]
    let:
      stated_wind:
        is: group[tier].wind.my if direction == "X" else group[tier].wind.mx
        symbol: M_w0
        en: wind moment as stated
        ru: заданный момент от ветра
      own_shares: "[share for share in on_clusters if share.cluster == group.piles]"
      by_its_cluster:
        is: max(share.moment_1 if tier_number == 1 else share.moment_2 for share in own_shares)
        en: wind moment for this cluster
        ru: момент от ветра для этого куста
      calculated:
        by: [multi_storey, len(cluster_sizes)]
        rows:
          - [true, any, "on_column.moments[tier_number]"]
          - [false, "<= 1", "on_equal_column.moments[tier_number]"]
          - [false, "> 1", by_its_cluster]
        en: wind moment by the simplified method
        ru: момент от ветра по упрощённому способу
    derive:
      column_wind:
        by: [method, given(stated_wind)]
        rows:
          - [simplified, false, calculated]
          - [simplified, true, "max(calculated, stated_wind)"]
          - [analogue, any, stated_wind * wind_factor]
          - [computer, any, stated_wind]
        symbol: M_w
        en: wind moment
        ru: момент от ветра
      group_wind:
        is: len(own_columns) * column_wind
        symbol: M_гр
        en: wind moment in all the columns of a group
        ru: момент от ветра во всех колоннах группы

  - for: [diaphragm, tier, direction]
    when: diaphragm.direction == direction
    let:
      stated_wind: diaphragm[tier].wind
    derive:
      diaphragm_winds:
        by: [method, given(stated_wind)]
        rows:
          - [simplified, false, "on_diaphragm.moments[tier_number]"]
          - [simplified, true, "max(on_diaphragm.moments[tier_number], stated_wind)"]
          - [analogue, any, stated_wind * wind_factor]
          - [computer, any, stated_wind]
        symbol: M_wi
        en: wind moment in the diaphragm's plane
        ru: момент от ветра в плоскости диафрагмы

  - provision: PF-04k
    name: groups
    title: {en: Every column has its forces, ru: Охват колонн группами}
    when: building.plan_shape != "other"
    derive:
      ungrouped:
        is: ungrouped_columns(columns, column_groups)
        en: columns in no group (line along X / along Y)
        ru: колонны вне групп (номер оси по X / по Y)
    require: len(ungrouped) == 0
    otherwise: undecided
    remedy:
      en: "Add these columns to `column_groups`: {ungrouped}."
      ru: "Включите в `column_groups` колонны {ungrouped}."

  - provision: PF-04k
    name: general-cluster
    title: {en: The general number of piles is in use, ru: Общее число свай под колонной и группы}
    when: given(piles.per_column) and given(column_groups) and len(ungrouped) == 0
    require: piles.per_column in cluster_sizes
    otherwise: warning
    remedy:
      en: No column stands on {piles.per_column} piles, and the groups' own numbers were used. Bring the two into agreement.
      ru: Куста с числом свай {piles.per_column} нет ни под одной колонной; в расчёте приняты числа из групп. Согласуйте эти данные.

  # Nor does our estimate set aside a greater thermal moment.
  - provision: PF-04k
    name: columns
    title: {en: Total moments in columns, ru: Суммарные моменты в колоннах}
    for: [group, tier]
    let:
      estimated:
        is: estimate_for_group(estimate, group, tier_number)
        en: thermal moments by our estimate
        ru: температурные моменты по нашей оценке
      vertical_mx: {is: "group[tier].vertical.mx", symbol: M_xv, en: Mx from vertical load, ru: Mx от вертикальной нагрузки}
      vertical_my: {is: "group[tier].vertical.my", symbol: M_yv, en: My from vertical load, ru: My от вертикальной нагрузки}
      given_mx: {is: "group[tier].thermal.mx", symbol: M_xt0, en: thermal Mx as in its source, ru: Mx от температуры по источнику}
      given_my: {is: "group[tier].thermal.my", symbol: M_yt0, en: thermal My as in its source, ru: My от температуры по источнику}
      wind_mx: {is: "every(column_wind)[2]", symbol: M_xw, en: Mx from wind along Y, ru: Mx от ветра вдоль Y}
      wind_my: {is: "every(column_wind)[1]", symbol: M_yw, en: My from wind along X, ru: My от ветра вдоль X}
    derive:
      thermal_mx:
        by: [uses_estimate, given(given_mx)]
        rows:
          - [false, any, thermal_scale * given_mx]
          - [true, false, "kb.thermal_model_error * estimated[1]"]
          - [true, true, "max(kb.thermal_model_error * estimated[1], thermal_scale * given_mx)"]
        symbol: M_xt
        en: Mx from temperature
        ru: Mx от температуры
      thermal_my:
        by: [uses_estimate, given(given_my)]
        rows:
          - [false, any, thermal_scale * given_my]
          - [true, false, "kb.thermal_model_error * estimated[2]"]
          - [true, true, "max(kb.thermal_model_error * estimated[2], thermal_scale * given_my)"]
        symbol: M_yt
        en: My from temperature
        ru: My от температуры
      calm_mx: {is: vertical_mx + thermal_mx, symbol: M_x0, en: Mx without wind, ru: Mx без ветра}
      calm_my: {is: vertical_my + thermal_my, symbol: M_y0, en: My without wind, ru: My без ветра}
      total_mx: {is: calm_mx + wind_mx, symbol: ΣM_x, en: total moment about X, ru: суммарный момент относительно X}
      total_my: {is: calm_my + wind_my, symbol: ΣM_y, en: total moment about Y, ru: суммарный момент относительно Y}
    provided: forces_hold

  - provision: PF-04k
    name: diaphragms
    title: {en: Total moment in a diaphragm, ru: Суммарный момент в диафрагме}
    for: [diaphragm, tier]
    derive:
      wind_moment: {is: "every(diaphragm_winds)[1]", symbol: M_w, en: wind moment, ru: момент от ветра}
      thermal_moment: {is: "thermal_scale * diaphragm[tier].thermal", symbol: M_t, en: thermal moment, ru: момент от температуры}
      total_moment:
        is: diaphragm[tier].vertical + wind_moment + thermal_moment
        symbol: M
        en: total moment in the diaphragm's plane
        ru: суммарный момент в плоскости диафрагмы
    provided: forces_hold

  - provision: PF-04l
    name: forces
    title: {en: Forces to take to the graphs, ru: Усилия для подбора по графикам}
    for: [group, tier]
    derive:
      graph_forces: graph_cases(group[tier].axial, calm_mx, calm_my, total_mx, total_my)
    show:
      cases: {is: graph_forces, en: forces for the capacity graphs, ru: усилия для графиков несущей способности}
    provided: forces_hold

  - provision: PF-06e
    when: not multi_storey
    show:
      effective_length:
        is: kb.effective_length_factor * kb.building_type[building.type].lowest_tier
        symbol: l_ef
        en: effective length of a column
        ru: расчётная длина колонны
    provided: building.storey_height == kb.storey_height
