# The design length of a pile, and the load that it is allowed.
admissible: {piles.side: keys(kb.pile_lengths)}

rules:
  - provision: PF-01b
    name: length
    let:
      only_stated:
        is: given(piles.design_length) and not given(piles.free_length)
        en: only the design length is stated
        ru: указана только расчётная длина
    derive:
      pile_length:
        is: piles.design_length if only_stated else piles.free_length + site.thaw_depth + kb.fixity_depth * piles.side
        symbol: l_1
        en: design length of a pile
        ru: расчётная длина сваи
    provided: site.soil_state == "hard_frozen"

  - provision: PF-01b
    name: stated
    title: {en: Design length stated in the project, ru: "Расчётная длина сваи, указанная в проекте"}
    when: given(piles.design_length) and given(piles.free_length)
    require: piles.design_length == pile_length
    provided: site.soil_state == "hard_frozen"
    remedy:
      en: Take the design length as {pile_length}.
      ru: Примите расчётную длину сваи {pile_length}.

  - provision: PF-01b
    name: buried
    title: {en: The stated length reaches the fixity, ru: Указанная длина доходит до заделки}
    when: given(piles.design_length) and not given(piles.free_length)
    let:
      buried_length: &buried_length
        is: site.thaw_depth + kb.fixity_depth * piles.side
        symbol: l_г
        en: design length below ground alone
        ru: подземная часть расчётной длины
    require: buried_length <= piles.design_length
    utilisation: false
    provided: site.soil_state == "hard_frozen"
    remedy:
      en: The fixity lies {buried_length} below ground. Add the free length to that, and correct the design length.
      ru: Заделка находится на глубине {buried_length}. Прибавьте к ней свободную длину и исправьте расчётную длину сваи.

  - provision: PF-1a
    name: high-cap
    title: {en: The pile cap stands above the ground, ru: Высокий свайный ростверк}
    when: given(piles.free_length) or (given(piles.design_length) and given(site.thaw_depth))
    let:
      buried_length: *buried_length
    require: piles.free_length != 0 if given(piles.free_length) else piles.design_length != buried_length
    otherwise: out_of_scope
    remedy:
      en: Raise the cap over a ventilated crawl space, or design the frame individually.
      ru: Поднимите ростверк над проветриваемым подпольем или запроектируйте каркас индивидуально.

  - let:
      covered: kb.pile_lengths[piles.side]
    derive:
      pile_in_range:
        is: covered.shortest <= pile_length <= covered.longest
        en: the piles are within the series' range
        ru: сваи входят в диапазон серии

  - provision: PF-01c
    let:
      covered: kb.pile_lengths[piles.side]
    require: covered.shortest <= pile_length <= covered.longest
    otherwise: out_of_scope
    utilisation: false
    remedy:
      en: Bring the design length to between {covered.shortest} and {covered.longest}, or design the frame individually.
      ru: Приведите расчётную длину в пределы от {covered.shortest} до {covered.longest} или запроектируйте каркас индивидуально.

  - provision: PF-01d
    require: site.soil_state == "hard_frozen"
    otherwise: warning
    remedy:
      en: Justify the piles' fixity and design length for this soil.
      ru: Обоснуйте заделку и расчётную длину свай для этого грунта.

  - derive:
      from_table:
        is: piles.capacity.source == "table"
        en: the capacity is taken from the series' table
        ru: несущая способность взята из таблицы серии

  - provision: PF-03b
    when: not given(piles.capacity.source) or from_table
    show:
      tabulated: kb.tabulated_capacity
    note:
      en: Values said to come from the table cannot be confirmed. A capacity by own calculation does not need it.
      ru: Значения, взятые из таблицы, подтвердить нечем. Для несущей способности по своему расчёту таблица не нужна.

  - provision: PF-03c
    when: from_table
    derive:
      shaft_term:
        is: kb.grout_factor[piles.grout] * piles.capacity.shaft
        symbol: R_см
        en: corrected adfreeze term
        ru: значение по смерзанию с поправкой

  # The allowance for ice replaces that for the kind of soil: stacking them would be the unsafe reading.
  - when: from_table
    derive:
      ice_rich: {is: site.ice_content >= kb.ice_rich_from, en: the soil is ice-rich, ru: грунт с повышенной льдистостью}

  - provision: PF-03d
    when: from_table and not ice_rich
    derive:
      toe_by_soil: &by_soil
        is: kb.soil_factor[site.toe_soil] * piles.capacity.toe
        symbol: R_г
        en: toe term for this soil
        ru: значение под нижним концом для данного грунта

  - provision: PF-03e
    when: from_table
    let:
      without_ice: {<<: *by_soil, formerly: toe_by_soil}    # unlike PF-03d's fact, it has bounds where the ice content is absent
    derive:
      toe_term:
        is: kb.ice_factor * piles.capacity.toe if ice_rich else without_ice
        symbol: R_о
        en: corrected toe term
        ru: значение под нижним концом с поправкой
    require: site.ice_content <= kb.ice_rich_to
    otherwise: out_of_scope
    utilisation: false
    remedy:
      en: The table does not serve so icy a soil. Calculate the pile's capacity individually.
      ru: На такую льдистость таблица не распространяется. Определите несущую способность сваи расчётом.

  - derive:
      allowed_load:
        is: shaft_term + toe_term if from_table else piles.capacity.total / kb.reliability_factor
        symbol: N_u
        en: load allowed on a pile
        ru: допускаемая нагрузка на сваю
      capacity_holds:
        is:
          any:
            - not from_table
            - site.ice_content <= kb.ice_rich_to and site.toe_soil != "other"
        en: the source of the capacity covers this soil
        ru: источник несущей способности охватывает этот грунт

  - when: building.plan_shape != "other"
    let:
      area:
        is: greatest_area_a_pile(columns, piles_by_column)
        symbol: A_св
        en: greatest floor area on one pile
        ru: наибольшая грузовая площадь на одну сваю
    derive:
      by_weight:
        is: weight_on_piles * area
        symbol: N_g
        en: force in a pile from the floors and roof alone
        ru: усилие в свае только от перекрытий и покрытия

  # Where a force is not stated, what it cannot be below may already be too much.
  - provision: PF-03a
    name: stated
    require:
      all:
        - piles.load <= allowed_load
        - {when: not given(piles.load) and known(by_weight), check: by_weight <= allowed_load}
    provided: capacity_holds
    remedy: &more_piles
      en: Add piles or sink them deeper, so that none carries more than {allowed_load}.
      ru: Увеличьте число свай или глубину их погружения, чтобы нагрузка на сваю не превышала {allowed_load}.

  - provision: PF-03a
    name: cluster
    title: {en: Capacity of the most loaded pile of a cluster, ru: Несущая способность наиболее нагруженной сваи куста}
    for: group
    let:
      axial: group.tier_1.axial
      mx_0: every(calm_mx)[1]
      my_0: every(calm_my)[1]
      in_calm:
        is: max(pile.of_axial * axial + pile.of_mx * mx_0 + pile.of_my * my_0 for pile in cap_shares)
        symbol: N_св0
        en: greatest force in a pile without wind
        ru: наибольшее усилие в свае без ветра
    require:
      all:
        - {check: mean_pile_force <= allowed_load, en: under the axial force alone, ru: от одной продольной силы}
        - when: not given(axial) and given(group.tier_2.axial)
          check: group.tier_2.axial / group.piles <= allowed_load
          en: under the column's force alone
          ru: от одной силы в колонне
        - {check: in_calm <= allowed_load, en: without wind, ru: без ветра}
        - {check: pile_force <= allowed_load, en: with wind, ru: с ветром}
    provided: capacity_holds and forces_hold
    remedy: *more_piles

  - for: diaphragm
    derive:
      beyond_any_cap:
        is: force_in_widest_cap > allowed_load
        en: its piles are overloaded even in the widest cap
        ru: её сваи перегружены даже при самом широком ростверке

  # Without the cap's layout only an overload can be shown, never its absence; that case is on the checklist.
  - provision: PF-03a
    name: diaphragm
    title: {en: Capacity of the most loaded pile of a diaphragm, ru: Несущая способность наиболее нагруженной сваи диафрагмы}
    for: diaphragm
    when: cap_is_given or beyond_any_cap
    require:
      all:
        - {check: force_in_widest_cap <= allowed_load, en: in the widest cap, ru: при самом широком ростверке}
        - {when: cap_is_given, check: diaphragm_pile_force <= allowed_load, en: in its own cap, ru: при заданном ростверке}
    provided: capacity_holds and forces_hold
    remedy: *more_piles

  - provision: PF-03a
    name: greatest-load
    title: {en: The stated load covers every pile, ru: Указанная нагрузка охватывает все сваи}
    claim: piles.load
    let:
      under_columns:
        is: max(every(pile_force), 0)
        symbol: N_свк
        en: greatest force in a pile under a column
        ru: наибольшее усилие в свае под колонной
      under_diaphragms:
        is: max(every(diaphragm_pile_load), 0)
        symbol: "N_свд,max"
        en: greatest force in a pile under a diaphragm, or its lower bound
        ru: наибольшее усилие в свае под диафрагмой или его нижняя оценка
    require:
      all:
        - check: piles.load >= kb.rounding * under_columns
          en: piles under columns
          ru: сваи под колоннами
        - when: multi_storey
          check: piles.load >= kb.rounding * under_diaphragms
          en: piles under diaphragms
          ru: сваи под диафрагмами
        - when: building.plan_shape != "other"
          check: piles.load >= by_weight
          en: the building's own loads
          ru: нагрузки самого здания
    remedy:
      en: State the greatest load on any pile, those of the diaphragms included. It cannot be below the forces found here.
      ru: Укажите наибольшую нагрузку на сваю с учётом свай диафрагм. Она не может быть меньше найденных здесь усилий.
