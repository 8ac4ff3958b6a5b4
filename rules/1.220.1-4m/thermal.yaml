# Thermal forces: their source, our estimate for one storey, and what stated ones cannot be below.
methods:
  thermal_estimate:
    en: >-
      The roof and the rigid zone move from the centre by the free strain times the distance. A cluster is one bar, fixed in
      the ground and continuous with its column, which is pinned at the roof. In a sliding zone only the roof pushes it.
    ru: >-
      Покрытие и зона жёсткости смещаются от центра на произведение свободной деформации и расстояния. Куст — один стержень,
      защемлённый в грунте и неразрезной с колонной, шарнирно связанной с покрытием. В зоне скольжения его смещает только покрытие.
  estimate_for_group:
    en: The greatest estimated Mx and My among the group's columns.
    ru: Наибольшие по нашей оценке Mx и My среди колонн группы.
  farthest_from_centre:
    en: The greatest distances along X and Y from the centre of the plan to these columns.
    ru: Наибольшие расстояния по X и Y от центра плана до этих колонн.
  half_spread:
    en: Half the distance between the outermost of these columns, along X and Y. Whichever point stands still, one of them is at least so far from it.
    ru: Половина расстояния между крайними из этих колонн по X и Y. Где бы ни была неподвижная точка, одна из колонн удалена от неё не меньше.

terms:                  # fields of the estimate
  kinds: {en: thermal moments by position of the column, ru: температурные моменты по положению колонны}
  from_centre_x: {symbol: x, en: from the centre along X, ru: от центра по X}
  from_centre_y: {symbol: y, en: from the centre along Y, ru: от центра по Y}
  in_rigid_zone: {en: in the rigid zone, ru: в зоне жёсткости}
  pile_mx: {symbol: M_x1, en: "Mx, tier 1", ru: "Mx, ярус 1"}
  pile_my: {symbol: M_y1, en: "My, tier 1", ru: "My, ярус 1"}
  column_mx: {symbol: M_x2, en: "Mx, tier 2", ru: "Mx, ярус 2"}
  column_my: {symbol: M_y2, en: "My, tier 2", ru: "My, ярус 2"}

rules:
  # An absent source is asked for by the rules that need the forces themselves.
  - derive:
      by_computer:
        is: not by_hand or (given(analysis.thermal_source) and analysis.thermal_source == "computer")
        en: a computer analysis is used
        ru: используется расчёт на ЭВМ
      uses_estimate:
        is: by_hand and analysis.thermal_source == "estimate"
        en: our thermal estimate is used
        ru: используется наша оценка температурных усилий

  - provision: PF-01e
    when: by_computer
    show:
      divisor: kb.axial_stiffness_divisor

  - provision: PF-04f
    derive:
      thermal_factor:
        is: abs(site.temperature_change) / kb.tabulated_temperature_change
        symbol: k_t
        en: factor on tabulated thermal forces
        ru: коэффициент к табличным температурным усилиям

  - provision: PF-01a
    name: temperature
    title: {en: The temperature change is not too small, ru: Достаточность температурного перепада}
    claim: site.temperature_change
    require: abs(site.temperature_change) >= kb.least_temperature_change
    remedy:
      en: No permafrost site has so even a climate. Take the change from table 3 of issue 0-1.
      ru: Столь малого перепада в районах вечной мерзлоты не бывает. Примите перепад по таблице 3 выпуска 0-1.

  - provision: PF-04e
    name: nomograms
    let:
      needs_them:
        is: analysis.thermal_source in ["nomograms", "estimate"] if given(analysis.thermal_source) else not multi_storey
        en: the thermal forces rest on the nomograms
        ru: температурные усилия опираются на номограммы
    when: by_hand and needs_them
    show:
      nomograms: kb.thermal_nomograms

  - when: combined_floor
    let:
      zone: rigid_zones[1]
    derive:
      one_central_zone:
        is:
          all:
            - len(rigid_zones) == 1
            - sum(zone.x) == plan_length
            - sum(zone.y) == plan_width
        en: there is one rigid zone, centred on the plan
        ru: зона жёсткости одна и расположена в центре плана

  - provision: PF-04e
    name: estimate
    title: {en: Our estimate of the thermal moments, ru: Наша оценка температурных моментов}
    when:
      all: [not multi_storey, building.plan_shape != "other", tables_hold, one_central_zone]
    ours: true
    let:
      strain: &strain
        {is: kb.tabulated_thermal_strain * thermal_factor, symbol: ε, en: free thermal strain, ru: свободная температурная деформация}
    derive:
      estimate:
        call: thermal_estimate
        with:
          columns: columns
          piles: piles_by_column
          zones: rigid_zones
          length: plan_length
          width: plan_width
          segments: segments
          pile: kb.pile_stiffness[piles.side]
          column: kb.column_stiffness
          strain: strain
    show:
      kinds: estimate.kinds
      pile_mx: sorted(distinct(kind.pile_mx for kind in estimate.kinds))
      pile_my: sorted(distinct(kind.pile_my for kind in estimate.kinds))
      column_mx: sorted(distinct(kind.column_mx for kind in estimate.kinds))
      column_my: sorted(distinct(kind.column_my for kind in estimate.kinds))
    note:
      en: >-
        An estimate by our model, not the document's: roof and rigid zone move freely from the centre, with no friction.
        The moments of the one small building that survives are 0.93 to 1.02 of ours; the model should err high for large zones.
      ru: >-
        Оценка по нашей модели, а не по документу: покрытие и зона жёсткости свободно смещаются от центра, трение не учтено.
        Моменты единственного сохранившегося небольшого здания составляют 0,93–1,02 наших; для больших зон ожидается завышение.

  - provision: PF-01a
    name: thermal-one-storey
    title: {en: Stated thermal moments against our estimate, ru: Заданные температурные моменты и наша оценка}
    for: [group, tier]
    claim: ["group[tier].thermal.mx", "group[tier].thermal.my"]
    when: not multi_storey and not uses_estimate
    let:
      estimated:
        is: estimate_for_group(estimate, group, tier_number)
        en: thermal moments by our estimate
        ru: температурные моменты по нашей оценке
      estimated_mx: {is: "estimated[1]", symbol: M_xe, en: Mx by our estimate, ru: Mx по нашей оценке}
      estimated_my: {is: "estimated[2]", symbol: M_ye, en: My by our estimate, ru: My по нашей оценке}
    require:
      all:
        - thermal_mx >= kb.least_thermal_ratio * estimated_mx
        - thermal_my >= kb.least_thermal_ratio * estimated_my
    remedy: &confirm
      en: Confirm the thermal moments against their source. Our model leaves out the give of the floor, which lowers them in a large zone.
      ru: Сверьте температурные моменты с источником. Наша модель не учитывает податливость перекрытия, которая в большой зоне их снижает.

  - derive:
      centred:
        is:
          all:
            - len(unmirrored) == 0
            - {when: combined_floor, check: one_central_zone}
        en: the diaphragms and the zone are symmetric, so the centre of the plan stands still
        ru: диафрагмы и зона жёсткости симметричны, поэтому центр плана неподвижен
      beyond_estimate:
        is: building.plan_shape != "other" and (multi_storey or not one_central_zone)
        en: the plan is regular, but our estimate for one storey does not serve it
        ru: план правильной формы, но наша оценка для одноэтажных зданий неприменима

  - provision: PF-01a
    name: thermal-in-the-zone
    title: {en: Thermal moments in the rigid zone, ru: Температурные моменты в зоне жёсткости}
    for: group
    claim: [group.tier_1.thermal.mx, group.tier_1.thermal.my]
    when:
      all:
        - beyond_estimate
        - combined_floor
        - len(rigid_zones) != 0
        - {when: multi_storey, check: not building.floor_cut_into_compartments}
    ours: true
    let:
      strain: *strain
      spreads:
        is: "[half_spread(columns_in_zones(own_columns, [zone])) for zone in rigid_zones]"
        en: half the spread of the columns in each zone
        ru: половина расстояния между крайними колоннами каждой зоны
      farthest: &farthest
        by: [centred]
        rows:
          - [true, "farthest_from_centre(columns_in_zones(own_columns, rigid_zones), plan_length, plan_width)"]
          - [false, "[max(each[1] for each in spreads), max(each[2] for each in spreads)]"]
        en: distances from the point that stands still
        ru: расстояния от неподвижной точки
      arm_x: &arm_x {is: "farthest[1]", symbol: x, en: from the still point along X, ru: от неподвижной точки по X}
      arm_y: &arm_y {is: "farthest[2]", symbol: y, en: from the still point along Y, ru: от неподвижной точки по Y}
      moment_a_metre:
        is: 3 * group.piles * kb.pile_stiffness[piles.side] * strain / pile_length ** 2
        symbol: m_t
        en: least moment for each metre of that distance
        ru: наименьший момент на метр этого расстояния
    require: &at_least_that
      all:
        - thermal_scale * group.tier_1.thermal.mx >= moment_a_metre * arm_y
        - thermal_scale * group.tier_1.thermal.my >= moment_a_metre * arm_x
    remedy: *confirm
    note:
      en: The pile heads move with the zone. Even if they turned freely, the piles would take this moment at their fixity.
      ru: Головы свай смещаются вместе с зоной. Даже при их свободном повороте в заделке свай возник бы этот момент.

  # The floors push lower down too, and only add to this moment. At the column base they may cancel it, so that has no bound.
  - provision: PF-01a
    name: thermal-from-the-roof
    title: {en: Thermal moments from the movement of the roof, ru: Температурные моменты от смещения покрытия}
    for: group
    claim: [group.tier_1.thermal.mx, group.tier_1.thermal.my]
    when: beyond_estimate
    ours: true
    let:
      strain: *strain
      farthest:
        <<: *farthest
        rows:
          - [true, "farthest_from_centre(own_columns, plan_length, plan_width)"]
          - [false, half_spread(own_columns)]
      arm_x: *arm_x
      arm_y: *arm_y
      whole_height: {is: sum(segments), symbol: H, en: height from pile fixity to the roof, ru: высота от заделки свай до покрытия}
      column_height: {is: sum(column_tiers), symbol: H_к, en: length of the column, ru: длина колонны}
      of_piles:
        is: (whole_height ** 3 - column_height ** 3) / (3 * group.piles * kb.pile_stiffness[piles.side])
        symbol: δ_св
        en: flexibility at the roof from the piles
        ru: податливость в уровне покрытия от изгиба свай
      of_column:
        is: column_height ** 3 / (3 * kb.column_stiffness)
        symbol: δ_к
        en: flexibility at the roof from the column
        ru: податливость в уровне покрытия от изгиба колонны
      moment_a_metre:
        is: kb.least_thermal_ratio * strain * whole_height / (of_piles + of_column)
        symbol: m_t
        en: least moment for each metre of that distance
        ru: наименьший момент на метр этого расстояния
    require: *at_least_that
    remedy:
      en: Confirm the thermal moments against their source. At tier 1 they are for the whole cluster.
      ru: Сверьте температурные моменты с источником. В ярусе 1 их задают на весь куст.
    note:
      en: The roof moves every column top from the centre. Even a free cantilever, held by no floor, would take this moment at its fixity.
      ru: Покрытие смещает верх каждой колонны от центра. Даже у свободной консоли, не связанной с перекрытиями, в заделке возник бы этот момент.
