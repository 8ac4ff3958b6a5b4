# Fire resistance, bar by bar.
topics:
  fire: {when: given(fire), title: {en: fire resistance, ru: огнестойкость}}

terms:
  fire_load: {symbol: q_f, en: load in a fire, ru: нагрузка при пожаре}
  fire_line_load: {symbol: p_f, en: load along a top chord in a fire, ru: погонная нагрузка на верхний пояс при пожаре}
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

rules:
  - topic: fire
    derive:
      fire_case: fire_case_of(model, resistance, fire.yield_strength, kb.fire_snow_share, kb.fire_steel)
  # Every top chord is given a whole cell of roofing, whichever way the deck spans.
  - topic: fire
    derive:
      fire_line_load: fire_load * slab_cell if slab.roofing_on == "chords" else 0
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
      fire_bent: bending_temperatures(fire_case, fire_line_load, eccentricities)
    show: {fire_temperature: fire_bent.fire_temperature, fire_weakest: fire_bent.fire_weakest}

  - provision: SF-5.53
    topic: fire
    when: fire_has_hinges
    derive:
      fire_hinged: hinge_temperatures(fire_case, fire_line_load, kb.fire_hinge_moments, kb.fire_span_divisor)
    show: {fire_temperature: fire_hinged.fire_temperature, fire_weakest: fire_hinged.fire_weakest}

  - provision: SF-5.54
    name: curves
    topic: fire
    derive:
      fire_heating: heating_by_curves(fire_case, fire_limits, fire.perimeters, fire.curves)
    show: {fire_time: fire_heating.fire_time, fire_first_to_fail: fire_heating.fire_first_to_fail}

  # An estimate informs; only curves can settle the rating.
  - provision: SF-5.54
    name: estimate
    title: {en: Estimated heating time of bare steel, ru: Оценка времени прогрева незащищённой стали}
    topic: fire
    when: not given(fire.curves)
    ours: true
    let:
      fire_estimate: heating_estimate(fire_case, fire_limits, fire.perimeters, kb.fire_law, kb.fire_bare_steel)
    show: {fire_time: fire_estimate.fire_time, fire_first_to_fail: fire_estimate.fire_first_to_fail}

  - provision: SF-5.55
    topic: fire
    let:
      fire_rating: fire_rating_of(fire_heating, fire.required_time)
    require: fire.required_time <= fire_rating
    # Supports that stop the spread add thermal forces, which the member method leaves out.
    provided: not given(prestress) and not grid.is_held_in_plan
    remedy:
      en: Protect the bars that fail first (see SF-5.54), or give them thicker walls.
      ru: Выполните огнезащиту стержней, отказывающих первыми (см. SF-5.54), или увеличьте толщину их стенок.

  - {provision: SF-5.56, topic: fire, manual: true}
