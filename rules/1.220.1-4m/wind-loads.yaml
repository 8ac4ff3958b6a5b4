# The wind on the building, and the least that its own faces can take.
methods:
  forces_by_level:
    en: There is one wind force for the pile head, for each floor above it and for the roof.
    ru: Ветер задают по одной силе для верха свай, для каждого перекрытия выше него и для покрытия.

terms:
  level: {symbol: i, en: level, ru: уровень}

rules:
  - for: direction
    when: given(loads.wind_by_pressure)
    let:
      wind: loads.wind_by_pressure
      top: {is: len(wind.heights), en: number of heights, ru: число грузовых высот}
      parapet:
        {is: wind.parapet_pressure * wind.parapet_height, symbol: w_п, en: wind on a metre of parapet, ru: ветер на метр парапета}
      on_a_metre:
        is: "[wind.pressure * wind.heights[level] + (parapet if level == top else 0) for level in counting(1, top)]"
        symbol: w_i
        en: wind on a metre of the face, by level
        ru: ветер на метр фасада по уровням
    derive:
      from_pressure:
        is: "[line * wind.width[direction] for line in on_a_metre]"
        symbol: P_qi
        en: level forces from the pressure
        ru: силы в уровнях по давлению ветра

  - for: direction
    when: method == "simplified"
    let:
      by_pressure:
        is: given(loads.wind_by_pressure) and not given(loads.wind[direction])
        en: the wind is given as a pressure
        ru: ветер задан давлением
    derive:
      level_forces:
        is: forces_by_level(from_pressure if by_pressure else loads.wind[direction], levels)
        symbol: P_i
        en: wind on the building, from the pile head up
        ru: ветер на здание, от верха свай вверх

  - derive:
      coded_region:
        by: [site.wind_region]
        rows: [[VIII, '"VII"']]
        otherwise: site.wind_region
        en: wind region, or the last of the code
        ru: ветровой район либо последний по нормам

  # With neither a pressure nor a region stated, the calmest region bounds the wind.
  - let:
      normative:
        by: [given(site.wind_pressure), given(site.wind_region)]
        rows:
          - [true, any, site.wind_pressure]
          - [false, true, "kb.regional_wind[coded_region]"]
          - [false, false, 'kb.regional_wind["I"]']
        symbol: q_0
        en: normative pressure of the site, or of the calmest region
        ru: нормативный напор на площадке либо в районе с наименьшим ветром
      sides: {is: "[0*m] + column_tiers + [0*m]", symbol: h, en: storey heights, ru: высоты ярусов}
    derive:
      least_pressure:
        is: kb.wind_load_factor * kb.sheltered_factor * normative
        symbol: q_min
        en: least design wind pressure
        ru: наименьшее расчётное давление ветра
      wall_heights:
        is: "[(sides[level] + sides[level + 1]) / 2 for level in counting(1, levels)]"
        symbol: h_ст
        en: wall that falls to each level
        ru: высота стены, приходящаяся на уровень

  # Whatever part of the wind by pressure is stated raises the bound.
  - let:
      wind: loads.wind_by_pressure
      own_pressure:
        {is: wind.pressure if given(wind.pressure) else 0, symbol: q, en: "design pressure, where it is stated", ru: "расчётное давление, если оно указано"}
      own_parapet:
        {is: wind.parapet_height if given(wind.parapet_height) else 0, symbol: h_п, en: "parapet, where it is stated", ru: "высота парапета, если она указана"}
    derive:
      on_walls:
        {is: "max(least_pressure, kb.rounding * own_pressure)", symbol: q_ст, en: least pressure on the walls, ru: наименьшее давление на стены}
      on_parapet:
        {is: least_pressure * own_parapet, symbol: w_пmin, en: least wind on a metre of parapet, ru: наименьший ветер на метр парапета}

  - for: direction
    let:
      on_a_metre:
        is: "[on_walls * wall_heights[level] + (on_parapet if level == levels else 0) for level in counting(1, levels)]"
        symbol: w_min
        en: least wind on a metre of the face, by level
        ru: наименьший ветер на метр фасада по уровням
    derive:
      face_width:
        {is: plan_width if direction == "X" else plan_length, symbol: L, en: plan size across the wind, ru: размер плана поперёк ветра}
      least_forces:
        is: "[line * face_width for line in on_a_metre]"
        symbol: P_min
        en: least wind, from the pile head up
        ru: наименьший ветер, от верха свай вверх

  - provision: PF-01a
    name: wind-levels
    title: {en: Wind is given for every level, ru: Число уровней ветровой нагрузки}
    when: given(loads.wind.X) or given(loads.wind.Y) or given(loads.wind_by_pressure.heights)
    require:
      all:
        - {when: given(loads.wind.X), check: len(loads.wind.X) == levels, en: forces along X, ru: силы вдоль X}
        - {when: given(loads.wind.Y), check: len(loads.wind.Y) == levels, en: forces along Y, ru: силы вдоль Y}
        - when: given(loads.wind_by_pressure.heights)
          check: len(loads.wind_by_pressure.heights) == levels
          en: tributary heights
          ru: грузовые высоты
    otherwise: undecided
    remedy:
      en: "Give {levels} values: for the pile head, each floor above it and the roof."
      ru: "Задайте значения для верха свай, каждого перекрытия выше него и покрытия; всего их должно быть {levels}."

  - provision: PF-01a
    name: wind-pressure
    title: {en: Wind pressure against the region, ru: Скоростной напор и ветровой район}
    claim: site.wind_pressure
    require: site.wind_pressure >= kb.regional_wind[coded_region]
    remedy:
      en: Take the pressure of the site's region, or justify the lower figure.
      ru: Примите скоростной напор для района строительства или обоснуйте меньшее значение.

  - provision: PF-01a
    name: wind-forces
    title: {en: Wind forces against the building's faces, ru: Ветровые силы и фасады здания}
    for: direction
    claim: loads.wind[direction]
    let:
      forces:
        is: forces_by_level(loads.wind[direction], levels)
        symbol: P_i
        en: stated wind, from the pile head up
        ru: заданный ветер, от верха свай вверх
    show:
      on_walls: on_walls
    require:
      all:
        - all(forces[level] >= least_forces[level] for level in counting(1, levels))
        - when: known(forces_by_level(from_pressure, levels))
          check: all(forces[level] >= kb.rounding * from_pressure[level] for level in counting(1, levels))
          en: the stated pressure gives no more
          ru: заданное давление не даёт большего
    remedy:
      en: Collect the wind anew from the whole face, {face_width} wide.
      ru: Соберите ветер заново со всего фасада шириной {face_width}.
    note: &as_in_the_example
      en: The bound is found as in the wind example (document 04, sheets 17 and 18), between the outer axes.
      ru: Нижняя оценка получена как в примере расчёта на ветер (док. 04, листы 17, 18), в пределах крайних осей.

  - provision: PF-01a
    name: wind-faces
    title: {en: "Wind pressure, faces and heights against the building", ru: "Давление ветра, фасады и высоты здания"}
    claim:
      [loads.wind_by_pressure.pressure, loads.wind_by_pressure.parapet_pressure, loads.wind_by_pressure.heights,
       loads.wind_by_pressure.width.X, loads.wind_by_pressure.width.Y]
    let:
      wind: loads.wind_by_pressure
      counted: {is: "min(levels, len(wind.heights))", en: levels with a height, ru: число уровней с грузовой высотой}
    require:
      all:
        - wind.pressure >= least_pressure
        - {when: wind.parapet_height != 0, check: wind.parapet_pressure >= least_pressure}
        - wind.width.X >= plan_width
        - wind.width.Y >= plan_length
        - check: all(wind.heights[level] >= kb.rounding * wall_heights[level] for level in counting(1, counted))
          en: each level takes half the storeys beside it
          ru: на уровень приходится половина смежных этажей
    remedy:
      en: Take the site's design pressure over the whole width and height of each face.
      ru: Примите расчётное давление для площадки на всю ширину и высоту каждого фасада.
    note: *as_in_the_example

  # The girders are hinged, so the members' moments at a tier add up to the wind's moment about it.
  - provision: PF-01a
    name: wind-balance
    title: {en: Stated wind moments balance the wind, ru: Равновесие заданных моментов от ветра}
    for: [direction, tier]
    claim: [column_groups.tier_1.wind, column_groups.tier_2.wind, diaphragms.tier_1.wind, diaphragms.tier_2.wind]
    when: method != "simplified" and len(ungrouped) == 0
    let:
      stated_forces:
        is: forces_by_level(stated(loads.wind[direction], from_pressure), levels)
        symbol: P_i
        en: stated wind, from the pile head up
        ru: заданный ветер, от верха свай вверх
      of_least_wind:
        is: cantilever(least_forces, segments).moments[tier_number]
        symbol: M_min
        en: moment of the least wind
        ru: момент от наименьшего ветра
      of_stated_wind:
        is: kb.rounding * cantilever(stated_forces, segments).moments[tier_number]
        symbol: M_P
        en: moment of the stated wind
        ru: момент от заданного ветра
      overturning:
        is: max(of_least_wind, of_stated_wind) if known(of_stated_wind) else of_least_wind
        symbol: M
        en: wind moment on the whole building
        ru: момент от ветра на всё здание
      in_columns: {is: sum(every(group_wind)), symbol: ΣM_к, en: in all the columns, ru: во всех колоннах}
      twins: every(diaphragm_winds)
      in_diaphragms:
        by: [multi_storey and diaphragm_count != 0, by_hand]
        rows:
          - [false, any, 0]
          - [true, false, sum(twins)]
          - [true, true, len(twins) * min(twins)]       # symmetric diaphragms take equal moments
        symbol: ΣM_д
        en: in all the diaphragms
        ru: во всех диафрагмах
      their_piles:
        is: sum(wall.piles for wall in diaphragms if wall.direction == direction)
        symbol: n_д
        en: piles under those diaphragms
        ru: число свай под этими диафрагмами
    require:
      all:
        - in_columns + in_diaphragms >= overturning
        - when: multi_storey
          check: in_diaphragms >= overturning * their_piles / all_piles
          en: the diaphragms take at least their piles' share
          ru: диафрагмы берут не меньше доли своих свай
    remedy: &wind_moments
      en: Check the stated wind moments and any factor on them. At tier 1 they are for the whole cluster or cap.
      ru: Проверьте заданные моменты от ветра и коэффициенты к ним. В ярусе 1 их задают на весь куст или ростверк.

  - provision: PF-01a
    name: wind-on-diaphragm
    title: {en: A diaphragm's wind moment reaches its piles, ru: Передача момента от ветра с диафрагмы на сваи}
    for: diaphragm
    claim: diaphragm.tier_1.wind
    let:
      at_fixity: {is: diaphragm.tier_1.wind, symbol: M_w1, en: wind moment at pile fixity, ru: момент от ветра в заделке свай}
      at_base: {is: diaphragm.tier_2.wind, symbol: M_w2, en: wind moment at the base, ru: момент от ветра в основании диафрагмы}
    require: at_fixity >= at_base
    remedy: *wind_moments
    note:
      en: A diaphragm is a cantilever, so its wind moment grows downwards.
      ru: Диафрагма работает как консоль, поэтому момент от ветра книзу растёт.

  - provision: PF-01a
    name: wind-on-columns
    title: {en: Every column takes some wind, ru: Участие каждой колонны в восприятии ветра}
    for: [group, tier]
    claim: ["group[tier].wind.mx", "group[tier].wind.my"]
    when: method != "simplified"
    require:
      all:
        - group[tier].wind.mx != 0
        - group[tier].wind.my != 0
    remedy: *wind_moments
    note:
      en: The floors and roof sway all the columns together, so none is free of a wind moment.
      ru: Диски перекрытий и покрытия смещают все колонны совместно, поэтому момент от ветра есть в каждой из них.
