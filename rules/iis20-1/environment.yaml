terms:
  loading: {en: loads, ru: нагрузки}
  grades_allowed: {en: grades allowed, ru: допустимые марки}

rules:
  - derive:
      aggressive: {is: building.aggression != "none", en: the medium is aggressive, ru: среда агрессивная}
  - derive:
      kept_warm:
        is: building.heated or site.winter_temperature > kb.cold_limit
        en: the building is heated, or the winter is milder than −30 °C
        ru: здание отапливается или зимняя температура выше −30 °C
      band:
        by: [kept_warm, site.winter_temperature]
        rows:
          - [true, any, '"warm"']
          - [false, ">= kb.coldest_limit", '"cold"']
          - [false, "< kb.coldest_limit", '"coldest"']
        en: service temperature
        ru: температура эксплуатации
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
    require:
      all:
        - beam_cracks <= building.allowed_crack_width
        - kb.column_crack_width <= building.allowed_crack_width
    provided: sheets_hold
    remedy:
      en: Change or redesign the members so that their cracks keep within {building.allowed_crack_width}.
      ru: Замените или переработайте элементы так, чтобы раскрытие трещин не превышало {building.allowed_crack_width}.

  - provision: MF-11b
    name: limit-claim
    title: {en: Stated crack width for the aggressive medium, ru: Заявленная ширина раскрытия трещин для агрессивной среды}
    claim: building.allowed_crack_width
    when: aggressive
    require: building.allowed_crack_width <= kb.slab_crack_width
    note:
      en: Sheets 74 and 75 allow no more than this even in a plain medium.
      ru: На листах 74 и 75 большая ширина не допускается даже в обычной среде.
    remedy:
      en: Take the limit from СН 262-67 for this medium.
      ru: Примите допустимую ширину по СН 262-67 для этой среды.

  - provision: MF-12a
    name: service-claim
    title: {en: Service temperature against the column of table 8, ru: Температура эксплуатации и графа табл. 8}
    claim: building.service_temperature
    require:
      all:
        - {when: building.heated, check: building.service_temperature > 0*degC}
        - {when: band == "warm", check: building.service_temperature > kb.cold_limit}
        - {when: band == "cold", check: building.service_temperature >= kb.coldest_limit}
    note:
      en: The steels were checked for the climate and the heating. A building that is kept cold needs those of its own temperature.
      ru: Стали проверены по климату и отоплению. Для охлаждаемого здания их назначают по его собственной температуре.
    remedy:
      en: Correct the temperature or the heating, or choose the steels and marks for service at {building.service_temperature} and below.
      ru: Исправьте температуру или сведения об отоплении либо назначьте стали и марки для эксплуатации при {building.service_temperature} и ниже.

  - provision: MF-12a
    name: dynamic-claim
    title: {en: Dynamic factor of moving or vibrating loads, ru: Коэффициент динамичности подвижных и вибрационных нагрузок}
    claim: loads.dynamic_factor
    when: loads.moving_or_vibrating and loads.hoist == 0*kg and loads.floor_vehicle == 0*kg
    require: loads.dynamic_factor > 1
    utilisation: false
    note:
      en: Of such loads the album allows only for the hoist and the floor vehicle, and the design has neither.
      ru: Из таких нагрузок в альбоме учтены только подвесной и напольный транспорт, а их в проекте нет.
    remedy:
      en: State the dynamic factor with which these loads are calculated.
      ru: Укажите коэффициент динамичности, с которым рассчитаны эти нагрузки.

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
      loop_grades:
        by: erection.temperature
        rows:
          - ["<= kb.coldest_limit", '[kb.loop_steel["frost"]]']
          - ["> kb.coldest_limit", '[kb.loop_steel["usual"], kb.loop_steel["frost"]]']
        en: grades allowed
        ru: допустимые марки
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
    name: moving-claim
    title: {en: Floor vehicles are a moving load, ru: Напольный транспорт как подвижная нагрузка}
    claim: loads.moving_or_vibrating
    when: band == "coldest" and not loads.moving_or_vibrating
    require: loads.floor_vehicle == 0*kg
    utilisation: false
    remedy:
      en: The vehicles run directly on the slabs, which table 8 forbids in this cold. Remove them, or heat the building.
      ru: Транспорт движется непосредственно по плитам, а при таком морозе табл. 8 этого не допускает. Исключите его или сделайте здание отапливаемым.

  - provision: MF-12e
    name: hoist
    title: {en: Hoist in an unheated building below −40 °C, ru: Подвесной транспорт в неотапливаемом здании ниже −40 °C}
    when: given(loads.hoist) and loads.hoist > 0*kg and band == "coldest"
    manual: true
    note:
      en: A hoist hangs from the roof. Confirm that its moving load does not act directly on the concrete members in this cold.
      ru: К покрытию подвешен транспорт. Убедитесь, что при таком морозе его подвижная нагрузка не действует непосредственно на железобетонные элементы.

  - provision: MF-12e
    name: heated
    when:
      all:
        - building.heated
        - site.winter_temperature < kb.coldest_limit
        - not given(loads.moving_or_vibrating) or loads.moving_or_vibrating
    manual: true
    note:
      en: The building is heated, but it is colder than −40 °C outside. Confirm that no member under such loads is exposed to that cold.
      ru: Здание отапливается, но снаружи холоднее −40 °C. Убедитесь, что элементы под такими нагрузками не оказываются на морозе.
