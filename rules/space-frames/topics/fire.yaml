# Fire resistance, bar by bar.
topics:
  fire: {when: given(fire), title: {en: fire resistance, ru: огнестойкость}}

terms:
  fire_case: {en: slab in a fire, ru: плита при пожаре}
  fire_envelope: {en: envelope in a fire, ru: огибающая при пожаре}
  fire_limits: {en: critical temperatures of the bars, ru: критические температуры стержней}
  fire_load: {symbol: q_f, en: load in a fire, ru: нагрузка при пожаре}
  fire_strip: {symbol: b, en: strip of roofing on a top chord, ru: грузовая ширина верхнего пояса}
  fire_has_bending: {en: bars are bent, ru: стержни испытывают изгиб}
  fire_has_hinges: {en: roofing rests on continuous I chords, ru: кровля опирается на неразрезные двутавровые пояса}
  fire_gas_temperature: {symbol: t_g, en: temperature of the fire at the required time, ru: температура среды к требуемому времени}
  fire_layer: {en: layer, ru: слой}
  fire_bar: {en: bar, ru: стержень}
  fire_force: {symbol: N, en: force in a fire, ru: усилие при пожаре}
  fire_temperature: {symbol: t_cr, en: critical temperature, ru: критическая температура}
  fire_thickness: {symbol: δ_red, en: reduced thickness, ru: приведённая толщина}
  fire_time: {symbol: τ, en: time to the critical temperature, ru: время прогрева до критической температуры}
  fire_rating: {symbol: τ, en: fire resistance, ru: предел огнестойкости}
  fire_weakest: {en: weakest bars in compression and tension, ru: слабейшие сжатые и растянутые стержни}
  fire_first_to_fail: {en: first bar of each layer to fail, ru: первый отказывающий стержень каждого слоя}
  fire_strength: {symbol: σ_т, en: strength of the steel when cold, ru: сопротивление стали до нагрева}

trusted:
  fire:
    title: {en: fire data, ru: данные для расчёта огнестойкости}
    inputs: [fire]
    why:
      en: The document's heating curves are lost. Hold the curves against the protection's test report, the perimeters against the drawings, and the required time against СНиП II-2-80.
      ru: Кривые прогрева из документа утрачены. Сверьте кривые с протоколом испытаний огнезащиты, периметры — с чертежами, требуемый предел — со СНиП II-2-80.

methods:
  fire_envelope_of:
    en: The envelope under the normative permanent and long-term loads and a share of the snow, with heat, prestress and fans, but no wind.
    ru: Огибающая от нормативных постоянных и длительных нагрузок и доли снега, с температурой, преднапряжением и вентиляторами, но без ветра.
  fire_case_of:
    en: Joins the fire's forces to the table of hot steel. Given an expansion, it adds the forces of the whole slab heated alike, at its cold stiffness.
    ru: Усилия при пожаре связываются с таблицей свойств нагретой стали. Если задано расширение, добавляются усилия от равномерного нагрева плиты при исходной жёсткости.
  axial_temperatures:
    en: By bisection, the temperature at which each bar yields, or buckles with its hot strength and modulus.
    ru: Делением пополам находится температура, при которой стержень течёт или теряет устойчивость при сниженных прочности и модуле.
  bending_temperatures:
    en: By bisection, the temperature at which the edge of each bent bar yields; a strut's moment is amplified.
    ru: Делением пополам находится температура краевой текучести каждого изгибаемого стержня; момент сжатого стержня увеличивается.
  hinge_temperatures:
    en: By bisection, the temperature at which plastic hinges make a mechanism of a continuous I chord.
    ru: Делением пополам находится температура, при которой пластические шарниры превращают неразрезной двутавровый пояс в механизм.
  has_continuous_i_chords:
    en: Whether any top chord is a continuous I section.
    ru: Есть ли среди верхних поясов неразрезные двутавры.
  heating_by_curves:
    en: Each bar's time to its critical temperature is read off the stated curves, between the two nearest thicknesses.
    ru: Время прогрева каждого стержня до критической температуры берётся по заданным кривым между двумя ближайшими толщинами.
  heating_estimate:
    en: The heat balance of bare steel in the standard fire is integrated up to each bar's critical temperature.
    ru: Уравнение теплового баланса незащищённой стали при стандартном пожаре интегрируется до критической температуры каждого стержня.
  fire_rating_of:
    en: The time of the first bar to fail. If it falls short only because a curve or the table ends, nothing is decided.
    ru: Время отказа первого стержня. Если оно мало лишь потому, что кончается кривая или таблица, вывод не делается.
  standard_fire:
    en: The temperature of the standard fire, which rises as the logarithm of time.
    ru: Температура стандартного пожара, растущая как логарифм времени.

rules:
  - topic: fire
    let:
      vibrations: every(fan_vibration) if fans_shake else []
      # Clause 5.48: no wind, and no short-term load but a share of the snow.
      in_full: acting(["permanent", "long_term", "heat", "fans", "prestress"], 1)
      in_part: acting(["snow"], kb.fire_snow_share)
    derive:
      fire_envelope: fire_envelope_of(models, in_full + in_part, alterations, vibrations)
  - topic: fire
    derive:
      fire_case: fire_case_of(fire_envelope, resistance, fire.yield_strength, 0, kb.fire_steel)
  # Every top chord is given a whole cell of roofing, whichever way the deck spans.
  - topic: fire
    derive:
      fire_strip: slab_cell if slab.roofing_on == "chords" else 0
      fire_has_bending: slab.roofing_on == "chords" or given(eccentricities)
      fire_has_hinges: slab.roofing_on == "chords" and has_continuous_i_chords(fire_case)
  - topic: fire
    derive:
      fire_limits: >-
        [fire_axial] + ([fire_bent] if fire_has_bending else []) + ([fire_hinged] if fire_has_hinges else [])

  - provision: SF-5.43
    topic: fire
    show:
      fire_gas_temperature: standard_fire(fire.required_time, kb.fire_law)

  - provision: SF-5.46
    topic: fire
    show:
      fire_strength: fire.yield_strength

  - provision: SF-5.48
    topic: fire
    derive:
      fire_load: total_normative_load - (1 - kb.fire_snow_share) * loads.snow.normative

  - provision: SF-5.49
    name: axial
    topic: fire
    derive:
      fire_axial: axial_temperatures(fire_case)
    show: {fire_temperature: fire_axial.fire_temperature, fire_weakest: fire_axial.fire_weakest}
    note:
      en: Table 10 ends at 700 °C, which here means “700 °C or more”; 20 °C marks a bar that fails cold.
      ru: Табл. 10 заканчивается на 700 °C, и это значение означает «не ниже»; 20 °C — стержень не несёт нагрузку и без нагрева.

  - provision: SF-5.49
    name: bending
    title: {en: Critical temperature with bending, ru: Критическая температура с учётом изгиба}
    topic: fire
    when: fire_has_bending
    ours: true
    derive:
      fire_bent: bending_temperatures(fire_case, fire_strip, eccentricities)
    show: {fire_temperature: fire_bent.fire_temperature, fire_weakest: fire_bent.fire_weakest}

  - provision: SF-5.53
    topic: fire
    when: fire_has_hinges
    derive:
      fire_hinged: hinge_temperatures(fire_case, fire_strip, kb.fire_hinge_moments, kb.fire_span_divisor)
    show: {fire_temperature: fire_hinged.fire_temperature, fire_weakest: fire_hinged.fire_weakest}

  - provision: SF-5.54
    name: curves
    topic: fire
    derive:
      fire_heating: heating_by_curves(fire_case, fire_limits, fire.perimeters, fire.curves)
    show: {fire_time: fire_heating.fire_time, fire_first_to_fail: fire_heating.fire_first_to_fail}

  # An estimate informs; only curves can settle the rating.
  - topic: fire
    ours: true
    derive:
      fire_estimate:
        is: heating_estimate(fire_case, fire_limits, fire.perimeters, kb.fire_law, kb.fire_bare_steel)
        en: heating of bare steel
        ru: прогрев незащищённой стали
  - provision: SF-5.54
    name: estimate
    title: {en: Estimated heating time of bare steel, ru: Оценка времени прогрева незащищённой стали}
    topic: fire
    when: not given(fire.curves)
    ours: true
    show: {fire_time: fire_estimate.fire_time, fire_first_to_fail: fire_estimate.fire_first_to_fail}

  - provision: SF-5.54
    name: protection
    title: {en: Protection that the heating curves count on, ru: "Огнезащита, учтённая в кривых прогрева"}
    topic: fire
    when: given(fire.curves) and fire_estimate.fire_time < fire.required_time
    ours: true
    manual: true
    note:
      en: "In the standard fire, bare bars would last about {fire_estimate.fire_time} of the {fire.required_time} required. Confirm that the drawings show the protection of clause 5.57, and that the curves come from its test in the standard fire."
      ru: "При стандартном пожаре незащищённые стержни выдержат около {fire_estimate.fire_time} из требуемых {fire.required_time}. Проверьте, что в чертежах предусмотрена огнезащита по п. 5.57, а кривые получены при её испытании в стандартном режиме."

  - topic: fire
    ours: true
    let:
      held: fire_case_of(fire_envelope, resistance, fire.yield_strength, thermal_expansion, kb.fire_steel)
      bent: "[bending_temperatures(held, fire_strip, eccentricities)] if fire_has_bending else []"
      hinged: hinge_temperatures(held, fire_strip, kb.fire_hinge_moments, kb.fire_span_divisor)
      limits: "[axial_temperatures(held)] + bent + ([hinged] if fire_has_hinges else [])"
      heating: heating_by_curves(held, limits, fire.perimeters, fire.curves)
    derive:
      fire_held_time:
        is: heating.fire_time
        symbol: τ_h
        en: time with the forces from the hindered spread
        ru: время с учётом усилий от стеснённого расширения

  - provision: SF-5.55
    topic: fire
    let:
      fire_rating: fire_rating_of(fire_heating, fire.required_time)
    require: fire.required_time <= fire_rating
    provided:
      any:
        - check: not (is_immovable or is_on_columns)
          en: the slab is free to spread, as clause 5.56 asks for the bar-by-bar method
          ru: плита расширяется свободно, как требует п. 5.56 для поэлементного расчёта
        - check: fire.required_time <= fire_held_time
          en: the rating stands with our bound on the thermal forces; otherwise it needs the analysis of clauses 5.58 to 5.67
          ru: предел обеспечен и при нашей оценке температурных усилий сверху; иначе нужен расчёт по пп. 5.58–5.67
    remedy:
      en: Protect the bars that fail first (see SF-5.54), or give them thicker walls.
      ru: Выполните огнезащиту стержней, отказывающих первыми (см. SF-5.54), или увеличьте толщину их стенок.
    note:
      en: By clause 5.56 the bar-by-bar method serves where the heat does not change the forces. Otherwise clauses 5.58 to 5.67 ask for a stepwise analysis.
      ru: По п. 5.56 поэлементный расчёт применим, пока нагрев не меняет усилий. В остальных случаях нужен шаговый расчёт по пп. 5.58–5.67.

  - {provision: SF-5.56, topic: fire, manual: true}

  - provision: SF-5.56
    name: bolts
    title: {en: Bolts in a fire, ru: Болты при пожаре}
    topic: fire
    when: given(slab.joints) and slab.joints != "welded"
    manual: true
    note:
      en: The rating is that of the bars; the document gives no hot strength for bolts. Heavier bars do not make the bolts last longer, so confirm that the joints are protected, or rate them separately.
      ru: Предел огнестойкости найден для стержней; прочность нагретых болтов в документе не приведена. Усиление стержней болтам не помогает, поэтому проверьте огнезащиту узлов или рассчитайте их отдельно.
