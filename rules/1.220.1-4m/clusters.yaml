# Forces in the piles under ordinary columns.
methods:
  pile_forces:
    en: >-
      Equal piles under a rigid cap share the axial force, and take a moment of either sign as couples.
      A moment about a single row of piles is shared among them as bending.
    ru: >-
      Одинаковые сваи под жёстким ростверком делят продольную силу, а момент любого знака воспринимают парами сил.
      Момент относительно единственного ряда свай делится между ними как изгибающий.
  pile_shares:
    en: The force in each pile of a rigid cap under a unit axial force, and under a unit moment about each axis.
    ru: Усилие в каждой свае жёсткого ростверка от единичной продольной силы и от единичного момента относительно каждой оси.
  pile_spread:
    en: The least distance between two piles' axes, along X or Y, and how far the piles reach from the centre.
    ru: Наименьшее расстояние между осями двух свай по X или Y и наибольший вынос свай от центра.

terms:                  # fields of those calculations' results
  greatest_force: {symbol: N_max, en: greatest axial force, ru: наибольшая продольная сила}
  least_force: {symbol: N_min, en: least axial force, ru: наименьшая продольная сила}
  of_axial: {symbol: k_N, en: a pile's share of the axial force, ru: доля продольной силы на сваю}
  of_mx: {symbol: k_x, en: force in a pile from a unit Mx, ru: усилие в свае от единичного Mx}
  of_my: {symbol: k_y, en: force in a pile from a unit My, ru: усилие в свае от единичного My}
  closest: {symbol: a_min, en: least distance between piles, ru: наименьшее расстояние между сваями}
  reach_x: {symbol: r_x, en: reach of the piles along X, ru: вынос свай по X}
  reach_y: {symbol: r_y, en: reach of the piles along Y, ru: вынос свай по Y}

rules:
  - for: group
    when: group.piles > 2
    ours: true
    derive:
      under_a_rigid_cap:
        is: pile_forces(every(graph_forces)[1], group)
        en: forces in the piles under a rigid cap
        ru: усилия в сваях при жёстком ростверке

  - for: group
    derive:
      cap_shares:
        is: pile_shares(group)
        en: shares of the cap's forces on each pile
        ru: "доли усилий ростверка, приходящиеся на сваи"
      mean_pile_force: {is: group.tier_1.axial / group.piles, symbol: N_0, en: mean force in a pile, ru: среднее усилие в свае}

  - provision: PF-06d
    name: forces
    for: group
    let:
      axial: group.tier_1.axial
      mx_0: every(calm_mx)[1]
      my_0: every(calm_my)[1]
      mx: every(total_mx)[1]
      my: every(total_my)[1]
      wind_along_x:
        is: max(pile.of_axial * axial + pile.of_mx * mx_0 + pile.of_my * my for pile in cap_shares)
        symbol: N_свX
        en: greatest force in a pile under wind along X
        ru: наибольшее усилие в свае при ветре вдоль X
      wind_along_y:
        is: max(pile.of_axial * axial + pile.of_mx * mx + pile.of_my * my_0 for pile in cap_shares)
        symbol: N_свY
        en: greatest force in a pile under wind along Y
        ru: наибольшее усилие в свае при ветре вдоль Y
      under_each_wind:
        is: "[wind_along_x, wind_along_y]"
        symbol: N_св,i
        en: greatest force in a pile, under wind along X and along Y
        ru: наибольшее усилие в свае при ветре вдоль X и вдоль Y
        formerly: greatest_force
    derive:
      pile_cases: under_a_rigid_cap if group.piles > 2 else pile_forces(every(graph_forces)[1], group)
      pile_force:
        is: max(under_each_wind)
        symbol: N_св
        en: greatest force in a pile under either wind
        ru: наибольшее усилие в свае при любом направлении ветра
    show:
      in_one_pile: {is: pile_cases, en: forces in one pile, ru: усилия в одной свае}
    provided: forces_hold
    note:
      en: The document shows one and two piles; for more we extend its rule to a rigid cap.
      ru: В документе разобраны одна и две сваи; на большее число мы распространяем то же правило жёсткого ростверка.

  - provision: PF-06d
    name: uplift
    title: {en: No pile is pulled out, ru: Отсутствие выдёргивания свай}
    for: group
    let:
      least_pile_force:
        is: min(case.least_force for case in pile_cases)
        symbol: N_св′
        en: least force in a pile under either wind
        ru: наименьшее усилие в свае при любом направлении ветра
      relief: {is: mean_pile_force - least_pile_force, symbol: ΔN, en: unloading of a pile by the moments, ru: разгрузка сваи моментами}
    when: group.piles != 1
    # The greatest axial force can show uplift, but only the least can rule it out.
    require:
      all:
        - relief <= mean_pile_force
        - relief <= group.least_axial / group.piles
    otherwise: out_of_scope
    provided: forces_hold
    remedy:
      en: The document gives no capacity in tension. Spread the piles, or check the uplift individually.
      ru: Несущей способности на выдёргивание документ не даёт. Раздвиньте сваи или проверьте выдёргивание отдельным расчётом.

  - provision: PF-06d
    name: cap
    title: {en: The piles fit under one column's cap, ru: Размещение свай в ростверке колонны}
    for: group
    when: given(group.pile_positions)
    let:
      spread: pile_spread(group.pile_positions)
    require:
      all:
        - when: len(group.pile_positions) > 1
          check: spread.closest >= piles.side
          en: the piles do not overlap
          ru: сваи не пересекаются
        - check: 2 * spread.reach_x + piles.side <= max(building.slab_spans)
          en: the cluster fits a bay along X
          ru: куст умещается в пролёте по X
        - check: 2 * spread.reach_y + piles.side <= max(building.girder_spans)
          en: the cluster fits a bay along Y
          ru: куст умещается в пролёте по Y
    otherwise: out_of_scope
    utilisation: false
    remedy:
      en: Correct the pile positions. They are in metres from the column's axis.
      ru: Исправьте положение свай. Его задают в метрах от оси колонны.
