terms:
  pile_length: {symbol: l_1, en: design length of a pile, ru: расчётная длина сваи}
  buried_length: {symbol: l_г, en: design length below ground alone, ru: подземная часть расчётной длины}
  pile_in_range: {en: the piles are within the series' range, ru: сваи входят в диапазон серии}
  from_table: {en: the capacity is taken from the series' table, ru: несущая способность взята из таблицы серии}
  ice_rich: {en: the soil is ice-rich, ru: грунт с повышенной льдистостью}
  shaft_term: {symbol: R_см, en: corrected adfreeze term, ru: значение по смерзанию с поправкой}
  toe_by_soil: {symbol: R_г, en: toe term for this soil, ru: значение под нижним концом для данного грунта}
  toe_term: {symbol: R_о, en: corrected toe term, ru: значение под нижним концом с поправкой}
  capacity_holds: {en: the source of the capacity covers this soil, ru: источник несущей способности охватывает этот грунт}
  allowed_load: {symbol: N_u, en: load allowed on a pile, ru: допускаемая нагрузка на сваю}

rules:
  - provision: PF-01b
    name: length
    derive:
      pile_length: >-
        piles.design_length if given(piles.design_length) and not given(piles.free_length)
        else piles.free_length + site.thaw_depth + kb.fixity_depth * piles.side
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
      buried_length: site.thaw_depth + kb.fixity_depth * piles.side
    require: buried_length <= piles.design_length
    utilisation: false
    provided: site.soil_state == "hard_frozen"
    remedy:
      en: The fixity lies {buried_length} below ground. Add the free length to that, and correct the design length.
      ru: Заделка находится на глубине {buried_length}. Прибавьте к ней свободную длину и исправьте расчётную длину сваи.

  - derive:
      pile_in_range: kb.pile_lengths[piles.side].shortest <= pile_length <= kb.pile_lengths[piles.side].longest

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
      from_table: piles.capacity.source == "table"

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
      shaft_term: kb.grout_factor[piles.grout] * piles.capacity.shaft

  # The allowance for ice replaces that for the kind of soil: stacking them would be the unsafe reading.
  - when: from_table
    derive:
      ice_rich: site.ice_content >= kb.ice_rich_from

  - provision: PF-03d
    when: from_table and not ice_rich
    derive:
      toe_by_soil: kb.soil_factor[site.toe_soil] * piles.capacity.toe

  - provision: PF-03e
    when: from_table
    derive:
      toe_term: kb.ice_factor * piles.capacity.toe if ice_rich else toe_by_soil
    require: site.ice_content <= kb.ice_rich_to
    otherwise: out_of_scope
    utilisation: false
    remedy:
      en: The table does not serve so icy a soil. Calculate the pile's capacity individually.
      ru: На такую льдистость таблица не распространяется. Определите несущую способность сваи расчётом.

  - derive:
      allowed_load: shaft_term + toe_term if from_table else piles.capacity.total / kb.reliability_factor
      capacity_holds: not from_table or (site.ice_content <= kb.ice_rich_to and site.toe_soil != "other")

  - provision: PF-03a
    name: stated
    require: piles.load <= allowed_load
    provided: capacity_holds
    remedy: &more_piles
      en: Add piles or sink them deeper, so that none carries more than {allowed_load}.
      ru: Увеличьте число свай или глубину их погружения, чтобы нагрузка на сваю не превышала {allowed_load}.

  - provision: PF-03a
    name: cluster
    title: {en: Capacity of the most loaded pile of a cluster, ru: Несущая способность наиболее нагруженной сваи куста}
    for: group
    require: pile_force <= allowed_load
    provided: capacity_holds and forces_hold
    remedy: *more_piles
