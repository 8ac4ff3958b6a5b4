terms:
  has_struts: {en: the row has struts, ru: в ряду ставятся распорки}
  strut_force: {symbol: N, en: force in the strut, ru: усилие в распорке}
  required_end_strut: {en: mark required, ru: требуемая марка}
  struts_of_the_range: {en: struts for this seismicity and step, ru: распорки для данных сейсмичности и шага}
  adequate_struts: {en: struts that carry it, ru: подходящие распорки}

rules:
  - for: row
    derive:
      has_struts: key(row) == "edge" or building.rafter_step != 6*m

  - derive:
      struts_of_the_range: keyed_struts(kb.strut_key, site.seismicity, building.rafter_step)

  - provision: KE-6e
    for: row
    when: has_struts
    let:
      keyed: kb.strut_key[site.seismicity, building.height, building.rafter_step, span, key(row)]
      share: assume(details.force_share, kb.keyed_strut_share)
    # With uneven transfer the strut is chosen for its force (KE-S5b), and may be stronger than keyed.
    require: >-
      row.strut == keyed
      or (share > kb.keyed_strut_share
          and row.strut in struts_of_the_range
          and kb.strut_capacity[row.strut] > kb.strut_capacity[keyed])
    remedy: {en: "Specify strut {keyed}.", ru: "Назначьте распорку {keyed}."}

  - provision: KE-S5b
    for: row
    when: has_struts
    let:
      share: assume(details.force_share, kb.keyed_strut_share)
      strut_force: share * panel_load
      capacity: kb.strut_capacity[row.strut]
      adequate_struts: "[each for each in struts_of_the_range if kb.strut_capacity[each] >= strut_force]"
    require: strut_force <= capacity
    provided: within_series_loads
    remedy:
      - when: len(adequate_struts) == 0
        en: No strut of the series for this step and seismicity carries {strut_force}; design one individually.
        ru: Для этих шага и сейсмичности в серии нет распорки на усилие {strut_force}; запроектируйте её индивидуально.
      - en: "Choose a strut for {strut_force}. Marks that carry it: {adequate_struts}."
        ru: "Подберите распорку на усилие {strut_force}. Подходящие марки: {adequate_struts}."

  - provision: KE-S5c
    for: row
    when: has_struts
    let:
      required_end_strut: mark(row.strut, kb.end_strut_index)
    require: row.end_strut == required_end_strut
    remedy:
      en: Mark the end struts {required_end_strut}.
      ru: Замаркируйте концевые распорки как {required_end_strut}.

  - provision: KE-S5d
    for: row
    let:
      restricted: kb.restricted_strut[site.seismicity, building.height, building.rafter_step, span]
    when: site.seismicity == 7 and has_struts and listed(restricted) and row.strut == restricted
    require: site.wind_region in kb.restricted_strut_regions
    remedy:
      en: The series names no replacement for this region; design the strut individually.
      ru: Замены для этого района серия не даёт; запроектируйте распорку индивидуально.

  - provision: KE-S6a
    name: struts
    title: {en: Struts in every bay, ru: Распорки в каждом шаге}
    require: details.struts_in_every_bay
    remedy: {en: Put a strut in every bay., ru: Поставьте распорки во всех шагах.}

  - provision: KE-6f
    name: mark
    for: row
    when: building.rafters == "concrete" and has_struts
    let:
      keyed: kb.connector_key[key(row), building.rafter_step]
    require: row.connector == keyed
    remedy: {en: "Specify connecting element {keyed}.", ru: "Назначьте соединительный элемент {keyed}."}

  - provision: KE-6f
    name: none
    title: {en: No connecting element under sub-rafter members, ru: Колонны под подстропильными конструкциями}
    for: row
    when: building.rafters == "concrete" and not has_struts
    require: not given(row.connector)
    remedy:
      en: The key gives this row no connecting element; remove {row.connector}.
      ru: По ключу соединительного элемента в этом ряду нет; исключите {row.connector}.
