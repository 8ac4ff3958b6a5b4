terms:
  aggressive: {en: the medium is aggressive, ru: среда агрессивная}
  band: {en: service temperature, ru: температура эксплуатации}
  loading: {en: loads, ru: нагрузки}
  grades_allowed: {en: grades allowed, ru: допустимые марки}
  loop_grades: {en: grades allowed, ru: допустимые марки}

rules:
  - derive: {aggressive: building.aggression != "none"}
  - derive:
      band: >-
        "warm" if building.heated or site.winter_temperature > kb.cold_limit
        else "cold" if site.winter_temperature >= kb.coldest_limit else "coldest"
  - derive:
      loading: '"dynamic" if loads.dynamic_factor >= kb.least_dynamic_factor else "static"'

  - provision: MF-11a
    name: medium
    require: building.aggression != "strong"
    otherwise: out_of_scope
    remedy:
      en: Design the members individually for a strongly aggressive medium.
      ru: Для сильноагрессивной среды разработайте конструкции индивидуально.

  - provision: MF-11a
    name: measures
    title: {en: Protection against corrosion, ru: Защита от коррозии}
    when: aggressive
    require: building.corrosion_measures_stated
    remedy:
      en: State the coatings, the concrete and the protection of inserts and joints, to СН 262-67.
      ru: Назначьте покрытия, требования к бетону и защиту закладных деталей и швов по СН 262-67.

  - provision: MF-11b
    when: aggressive or given(building.allowed_crack_width)
    show:
      beam_cracks: kb.sheet_crack_width[sheet, step]
    require: beam_cracks <= building.allowed_crack_width and kb.column_crack_width <= building.allowed_crack_width
    provided: sheets_hold
    remedy:
      en: Change or redesign the members so that their cracks keep within {building.allowed_crack_width}.
      ru: Замените или переработайте элементы так, чтобы раскрытие трещин не превышало {building.allowed_crack_width}.

  - provision: MF-12a
    name: table
    title: {en: Least steel grade under static loads, ru: Наименьшая марка стали при статических нагрузках}
    for: grade
    when: not given(loads.dynamic_factor)
    show:
      least: kb.steel_grade[key(grade), "static", band]

  - provision: MF-12a
    name: grades
    for: grade
    let:
      grades_allowed: accepted_grades(kb.steel_grade, key(grade), loading, band)
      submitted: comparable_grade(grade, kb.steel_grade, key(grade), loading, band)
    require: submitted in grades_allowed
    remedy:
      en: Use {grades_allowed[1]}.
      ru: Примените сталь {grades_allowed[1]}.

  - provision: MF-6a
    name: steel
    title: {en: Steel of the steelwork, ru: Сталь стальных конструкций}
    when: band != "coldest"
    let:
      grades_allowed: accepted_grades(kb.steel_grade, "rolled", "static", "warm")
    require: steel.steelwork in grades_allowed
    otherwise: undecided
    remedy:
      en: Use {grades_allowed[1]}, or confirm by the steel standards that {steel.steelwork} is as good.
      ru: Примените сталь {grades_allowed[1]} или подтвердите по нормам, что {steel.steelwork} ей не уступает.

  - provision: MF-12b
    when: band == "coldest"
    show: {frost_steel: kb.frost_steel}
    require: steel.steelwork == frost_steel and steel.grades.rolled == frost_steel
    remedy:
      en: Make the steelwork and the inserts of {frost_steel}, to СН 363-66.
      ru: Выполните стальные конструкции и закладные детали из стали {frost_steel} по СН 363-66.

  - provision: MF-12d
    let:
      loop_grades: >-
        [kb.loop_steel["frost"]] if erection.temperature <= kb.coldest_limit
        else [kb.loop_steel["usual"], kb.loop_steel["frost"]]
    require: steel.loops in loop_grades
    remedy:
      en: Make the loops of {loop_grades[1]}.
      ru: Выполните петли из стали {loop_grades[1]}.

  - provision: MF-12e
    name: unheated
    when: band == "coldest"
    require: not loads.moving_or_vibrating
    remedy:
      en: Carry these loads on independent supports, or heat the building.
      ru: Передайте эти нагрузки на независимые опоры или сделайте здание отапливаемым.

  - provision: MF-12e
    name: heated
    when: building.heated and site.winter_temperature < kb.coldest_limit and (not given(loads.moving_or_vibrating) or loads.moving_or_vibrating)
    manual: true
    note:
      en: The building is heated, but it is colder than −40 °C outside. Confirm that no member under such loads is exposed to that cold.
      ru: Здание отапливается, но снаружи холоднее −40 °C. Убедитесь, что элементы под такими нагрузками не оказываются на морозе.
