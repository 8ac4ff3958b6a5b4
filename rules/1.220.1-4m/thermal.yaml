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
  farthest_in_the_zone:
    en: The greatest distances along X and Y from the centre of the rigid zone to those of the columns that stand in it.
    ru: Наибольшие расстояния по X и Y от центра зоны жёсткости до тех из колонн, что стоят в ней.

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
    title: {en: There is a temperature change, ru: Наличие температурного перепада}
    claim: site.temperature_change
    require: site.temperature_change != 0
    remedy:
      en: A frame over a cold crawl space does change its temperature. Take the change from table 3 of issue 0-1.
      ru: Температура каркаса над холодным подпольем не остаётся постоянной. Примите перепад по таблице 3 выпуска 0-1.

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
      estimate: >-
        thermal_estimate(
          columns=columns, piles=piles_by_column, zones=rigid_zones, length=plan_length, width=plan_width,
          segments=segments, pile=kb.pile_stiffness[piles.side], column=kb.column_stiffness, strain=strain)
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

  - provision: PF-01a
    name: thermal-in-the-zone
    title: {en: Thermal moments in the rigid zone, ru: Температурные моменты в зоне жёсткости}
    for: group
    claim: [group.tier_1.thermal.mx, group.tier_1.thermal.my]
    when:
      all: [multi_storey, combined_floor, one_central_zone, len(unmirrored) == 0, not building.floor_cut_into_compartments]
    ours: true
    let:
      strain: *strain
      farthest:
        is: farthest_in_the_zone(own_columns, rigid_zones[1])
        en: distances from the centre of the zone
        ru: расстояния от центра зоны
      arm_x: {is: "farthest[1]", symbol: x, en: from the centre along X, ru: от центра по X}
      arm_y: {is: "farthest[2]", symbol: y, en: from the centre along Y, ru: от центра по Y}
      moment_a_metre:
        is: 3 * group.piles * kb.pile_stiffness[piles.side] * strain / pile_length ** 2
        symbol: m_t
        en: least moment for each metre from the centre
        ru: наименьший момент на метр расстояния от центра
    require:
      all:
        - thermal_scale * group.tier_1.thermal.mx >= moment_a_metre * arm_y
        - thermal_scale * group.tier_1.thermal.my >= moment_a_metre * arm_x
    remedy: *confirm
    note:
      en: The pile heads move with the zone. Even if they turned freely, the piles would take this moment at their fixity.
      ru: Головы свай смещаются вместе с зоной. Даже при их свободном повороте в заделке свай возник бы этот момент.
