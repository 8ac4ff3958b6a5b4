methods:
  keyed_struts:
    en: Every strut that the key of sheet 5 uses at this seismicity and step.
    ru: Все распорки, которые ключ листа 5 назначает при данных сейсмичности и шаге.

rules:
  - for: row
    derive:
      has_struts:
        is: key(row) == "edge" or building.rafter_step != 6*m
        en: the row has struts
        ru: в ряду ставятся распорки

  - derive:
      struts_of_the_range:
        is: keyed_struts(kb.strut_key, site.seismicity, building.rafter_step)
        en: struts for this seismicity and step
        ru: распорки для данных сейсмичности и шага

  - provision: KE-6e
    for: row
    when: has_struts
    let:
      keyed: &keyed kb.strut_key[site.seismicity, building.height, building.rafter_step, span, key(row)]
      share: stated(details.force_share, kb.keyed_strut_share)
    require: &admitted
      any:
        - row.strut == keyed
        # Under more than the key presumes, the strut is chosen for its force (KE-S5b).
        - all:
            - share > kb.keyed_strut_share or own_load_governs
            - row.strut in struts_of_the_range and kb.strut_capacity[row.strut] > kb.strut_capacity[keyed]
    remedy: {en: "Specify strut {keyed}.", ru: "Назначьте распорку {keyed}."}

  - provision: KE-6e
    name: fit
    title: {en: A substitute strut fits the columns, ru: Соответствие заменяющей распорки колоннам}
    for: row
    let:
      keyed: *keyed
      family: &family kb.strut_family[site.seismicity, building.rafter_step, building.height]
    when: site.seismicity == 7 and has_struts and row.strut != keyed and row.strut in struts_of_the_range
    require: row.strut in family
    otherwise: undecided
    remedy:
      en: The key uses {row.strut} only with columns of another size. Choose from {family}, or confirm its length in issue II.
      ru: Ключ назначает {row.strut} только при колоннах другого размера. Выберите из {family} или сверьте её длину по выпуску II.

  - provision: KE-6e
    name: none
    title: {en: Struts under sub-rafter members, ru: Распорки при подстропильных конструкциях}
    when: building.rafter_step == 6*m and (given(rows.middle.strut) or given(rows.middle.end_strut))
    manual: true
    note:
      en: At the 6 m step the key gives a middle row no struts, so the stated ones were not checked. Confirm that they are meant.
      ru: При шаге 6 м распорок в среднем ряду по ключу нет, поэтому указанные не проверялись. Уточните, нужны ли они.

  - provision: KE-S5b
    for: row
    when: has_struts
    let:
      share: stated(details.force_share, kb.keyed_strut_share)
      strut_force: {is: share * panel_load, symbol: N, en: force in the strut, ru: усилие в распорке}
      capacity: kb.strut_capacity[row.strut]
      family: *family
      adequate_struts:
        is: "[each for each in family if kb.strut_capacity[each] >= strut_force]"
        en: struts that carry it
        ru: подходящие распорки
    require: strut_force <= capacity
    provided: within_series_loads
    remedy:
      - when: not known(adequate_struts)
        en: Complete the data to find the force, and choose a stronger strut for it.
        ru: Дополните данные, чтобы определить усилие, и подберите по нему более мощную распорку.
      - when: len(adequate_struts) == 0
        en: No strut of the series for these columns and this seismicity carries {strut_force}; design one individually.
        ru: Для этих колонн и сейсмичности в серии нет распорки на усилие {strut_force}; запроектируйте её индивидуально.
      - en: "Choose a strut for {strut_force}. Marks that carry it: {adequate_struts}."
        ru: "Подберите распорку на усилие {strut_force}. Подходящие марки: {adequate_struts}."

  - provision: KE-S5c
    for: row
    when: has_struts
    let:
      required_end_strut:
        is: mark(row.strut, kb.end_strut_index)
        en: the row's strut with the index
        ru: распорка ряда с индексом
      keyed: *keyed
      share: stated(details.force_share, kb.keyed_strut_share)
      is_admitted: {is: *admitted, en: the key admits the row's strut, ru: распорка ряда допускается ключом}
    require: row.end_strut == required_end_strut
    remedy:
      - when: is_admitted
        en: Mark the end struts {required_end_strut}.
        ru: Замаркируйте концевые распорки как {required_end_strut}.
      - when: known(keyed)
        en: Put the row's strut right first. The key gives {keyed}, whose end struts are {mark(keyed, kb.end_strut_index)}.
        ru: Сначала исправьте рядовую распорку. Ключ даёт {keyed}; концевые распорки к ней — {mark(keyed, kb.end_strut_index)}.
      - en: Check the row's strut against the key, and give the end struts its mark with the index {kb.end_strut_index}.
        ru: Сверьте рядовую распорку с ключом и дайте концевым её марку с индексом «{kb.end_strut_index}».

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
