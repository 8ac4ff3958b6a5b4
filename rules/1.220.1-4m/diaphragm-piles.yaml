# Forces in the piles under diaphragms. With the cap's layout they are found as for a cluster; without it, bounded from below.
methods:
  diaphragm_areas:
    en: A diaphragm's piles carry the floor areas of its two end columns. A column that ends two diaphragms is shared equally.
    ru: На сваи диафрагмы приходятся грузовые площади двух её колонн. Колонна, общая для двух диафрагм, делится между ними поровну.
  diaphragm_pile_forces:
    en: Equal piles under a rigid cap share the axial force, and take the moment in the diaphragm's plane, of either sign, as couples.
    ru: Одинаковые сваи под жёстким ростверком делят продольную силу, а момент любого знака в плоскости диафрагмы воспринимают парами сил.

rules:
  - when: multi_storey and building.plan_shape != "other"
    derive:
      areas_of_diaphragms:
        is: diaphragm_areas(placed, building.slab_spans, building.girder_spans)
        symbol: A_д
        en: floor area that a diaphragm carries
        ru: грузовая площадь диафрагмы

  # The moments are magnitudes and add up, so those that are known bound the total.
  - for: [diaphragm, tier]
    let:
      by_load:
        is: diaphragm[tier].vertical if given(diaphragm[tier].vertical) else 0
        symbol: M_v
        en: moment from vertical load
        ru: момент от вертикальной нагрузки
      by_wind: {is: wind_moment if known(wind_moment) else 0, symbol: M_w, en: wind moment, ru: момент от ветра}
      by_heat: {is: thermal_moment if known(thermal_moment) else 0, symbol: M_t, en: thermal moment, ru: момент от температуры}
    derive:
      known_moment: {is: by_load + by_wind + by_heat, symbol: ΣM, en: sum of the known moments, ru: сумма известных моментов}

  - for: diaphragm
    derive:
      cap_is_given:
        is: given(diaphragm.pile_positions)
        en: the positions of its piles are given
        ru: положение её свай задано
      diaphragm_area: areas_of_diaphragms[key(diaphragm)]
      widest_reach:
        is: (placed[key(diaphragm)].span + max(building.slab_spans, building.girder_spans)) / 2
        symbol: r_max
        en: reach of a cap that runs half-way to the next columns
        ru: вынос ростверка, доходящего до середины соседних пролётов

  # No pile lies beyond the reach r, so the most loaded of n takes at least N/n + M/(n·r).
  - for: diaphragm
    ours: true
    let:
      by_loads:
        is: weight_on_piles * diaphragm_area if known(weight_on_piles * diaphragm_area) else 0
        symbol: N_g
        en: force from the floors and roof alone
        ru: сила только от перекрытий и покрытия
      by_least:
        is: diaphragm.least_axial / kb.relieving_factor if given(diaphragm.least_axial) else 0
        symbol: N_п
        en: permanent load behind the stated least force
        ru: постоянная нагрузка, отвечающая заданной наименьшей силе
      sure_axial:
        is: stated(diaphragm.axial, max(by_loads, by_least))
        symbol: N
        en: known part of the axial force
        ru: известная часть продольной силы
      sure_moment: {is: "every(known_moment)[1]", symbol: M, en: known part of the moment, ru: известная часть момента}
    derive:
      greater_moment:
        {is: max(every(known_moment)), symbol: M_max, en: greater moment of the two tiers, ru: больший из моментов двух ярусов}
      usual_reach:
        is: placed[key(diaphragm)].span / 2 + kb.cap_overhang
        symbol: r
        en: reach of the piles from the diaphragm's centre
        ru: вынос свай от центра диафрагмы
      force_in_usual_cap:
        is: (sure_axial + greater_moment / usual_reach) / diaphragm.piles
        symbol: N_св
        en: the most loaded pile takes at least
        ru: усилие в наиболее нагруженной свае не менее
      force_in_widest_cap:
        is: (sure_axial + sure_moment / widest_reach) / diaphragm.piles
        symbol: N_св′
        en: in any cap the most loaded pile takes at least
        ru: при любом ростверке усилие в наиболее нагруженной свае не менее

  - provision: PF-06d
    name: diaphragm
    title: {en: Forces in the piles of a diaphragm, ru: Усилия в сваях диафрагмы}
    for: diaphragm
    when: cap_is_given
    ours: true
    let:
      at_fixity: every(total_moment)[1]
      pile: diaphragm_pile_forces(diaphragm.axial, at_fixity, diaphragm.direction, diaphragm.pile_positions)
    derive:
      diaphragm_pile_force:
        {is: pile.greatest_force, symbol: N_св, en: greatest force in a pile of the diaphragm, ru: наибольшее усилие в свае диафрагмы}
      diaphragm_relief:
        is: diaphragm.axial / diaphragm.piles - pile.least_force
        symbol: ΔN
        en: unloading of a pile by the moment
        ru: разгрузка сваи моментом
      diaphragm_pile_bending:
        is: max(pile.moment_x, pile.moment_y)
        symbol: M_св
        en: moment that the piles' axial forces cannot take
        ru: момент, не воспринятый продольными силами свай
    provided: forces_hold
    note:
      en: We extend the document's rule for two piles to the rigid cap of a diaphragm. Moments across its plane are left out.
      ru: Правило документа для двух свай мы распространяем на жёсткий ростверк диафрагмы. Моменты из её плоскости не учтены.

  # A moment at the diaphragm's base has no way down but through its piles, even if less is stated for them.
  - for: diaphragm
    let:
      pile: diaphragm_pile_forces(diaphragm.axial, greater_moment, diaphragm.direction, diaphragm.pile_positions)
    derive:
      diaphragm_pile_load:
        is: pile.greatest_force if cap_is_given else force_in_usual_cap
        symbol: N_свд
        en: force in a pile of a diaphragm, or its lower bound
        ru: усилие в свае диафрагмы или его нижняя оценка

  - provision: PF-06d
    name: diaphragm-cap
    title: {en: The piles fit under the diaphragm's cap, ru: Размещение свай в ростверке диафрагмы}
    for: diaphragm
    when: cap_is_given
    let:
      spread: pile_spread(diaphragm.pile_positions)
    require:
      all:
        - when: len(diaphragm.pile_positions) > 1
          check: spread.closest >= piles.side
          en: the piles do not overlap
          ru: сваи не пересекаются
        - check: max(spread.reach_x, spread.reach_y) <= widest_reach
          en: the cap stops short of the next columns' caps
          ru: ростверк не заходит на ростверки соседних колонн
        - check: diaphragm_pile_bending == 0
          en: the piles are spread along the diaphragm
          ru: сваи разнесены вдоль диафрагмы
    otherwise: out_of_scope
    utilisation: false
    remedy:
      en: Correct the pile positions. They are in metres from the diaphragm's centre, along the plan's X and Y.
      ru: Исправьте положение свай. Его задают в метрах от центра диафрагмы, по осям X и Y плана.

  - provision: PF-06d
    name: diaphragm-uplift
    title: {en: No pile of a diaphragm is pulled out, ru: Отсутствие выдёргивания свай диафрагмы}
    for: diaphragm
    when: cap_is_given
    require:
      all:
        - diaphragm_relief <= diaphragm.axial / diaphragm.piles
        - diaphragm_relief <= diaphragm.least_axial / diaphragm.piles
    otherwise: out_of_scope
    provided: forces_hold
    remedy:
      en: The document gives no capacity in tension. Spread the piles, or check the uplift individually.
      ru: Несущей способности на выдёргивание документ не даёт. Раздвиньте сваи или проверьте выдёргивание отдельным расчётом.

  - provision: PF-06d
    name: overturning
    title: {en: The resultant stays within the diaphragm's cap, ru: Равнодействующая не выходит за ростверк диафрагмы}
    for: diaphragm
    let:
      holding:
        is: stated(diaphragm.least_axial, lasting_weight * diaphragm_area)
        symbol: N_min
        en: weight that holds the diaphragm down
        ru: вес, удерживающий диафрагму
      spread: pile_spread(diaphragm.pile_positions)
      reach:
        by: [cap_is_given, diaphragm.direction]
        rows:
          - [true, X, spread.reach_x]
          - [true, Y, spread.reach_y]
          - [false, any, usual_reach]
        symbol: r
        en: reach of the piles from the diaphragm's centre
        ru: вынос свай от центра диафрагмы
    when: known(holding)
    ours: true
    require: greater_moment <= holding * reach
    otherwise: undecided
    remedy:
      en: The piles may be pulled out, and the document gives no capacity in tension. Give the diaphragm's least axial force and pile positions, or check the uplift individually.
      ru: Возможно выдёргивание свай, а несущей способности на него документ не даёт. Укажите наименьшую продольную силу и положение свай диафрагмы или проверьте выдёргивание отдельным расчётом.

  - provision: PF-03a
    name: diaphragm-caps
    title: {en: Piles of diaphragms whose caps are not given, ru: "Сваи диафрагм, ростверки которых не заданы"}
    when: multi_storey and not all(given(wall.pile_positions) for wall in diaphragms)
    manual: true
    note:
      en: >-
        Check that the stated greatest load covers the piles under the diaphragms, and that none is pulled out. We only bound
        their forces from below. With `axial`, `least_axial` and `pile_positions` of each diaphragm they are checked in full.
      ru: >-
        Проверьте, что указанная наибольшая нагрузка охватывает сваи диафрагм и что они не выдёргиваются: усилия в них оценены лишь
        снизу. Если задать для каждой диафрагмы `axial`, `least_axial` и `pile_positions`, сваи будут проверены полностью.
