# Figures that bound what a design states. They give no force to any check.

rounding:
  title: {en: allowance for a figure written to three digits, ru: допуск на округление до трёх значащих цифр}
  symbol: k_окр
  place: док. 06, лист 4
  ours: true
  value: 0.995
  evidence:
    en: The example itself carries 122.02 tf forward as 122. Used only where we repeat the designer's own arithmetic.
    ru: В самом примере 122,02 тс далее записано как 122. Применяется только там, где мы повторяем расчёт самого проекта.

regional_snow:
  title: {en: normative snow load of the region, ru: нормативный вес снегового покрова для района}
  symbol: p_0
  place: СНиП II-6-74
  reading: unverified
  evidence:
    en: We do not hold the code. Document 06 has 150 and 200 kgf/m²; region VI is from memory.
    ru: Текста норм у нас нет. В документе 06 есть значения 150 и 200 кгс/м²; район VI приведён по памяти.
  keys: {region: text}
  unit: kgf/m2
  rows: [[I, 50], [II, 70], [III, 100], [IV, 150], [V, 200], [VI, 250]]

regional_wind:
  title: {en: normative wind pressure of the region, ru: нормативный скоростной напор для района}
  symbol: q_р
  place: СНиП II-6-74
  reading: unverified
  evidence:
    en: We do not hold the code. Both examples have 45 kgf/m² in region III; the rest is from memory.
    ru: Текста норм у нас нет. В обоих примерах для района III принято 45 кгс/м²; остальное приведено по памяти.
  keys: {region: text}
  unit: kgf/m2
  rows: [[I, 27], [II, 35], [III, 45], [IV, 55], [V, 70], [VI, 85], [VII, 100]]

wind_load_factor:
  title: {en: load factor for wind, ru: коэффициент перегрузки для ветра}
  symbol: γ_w
  place: док. 04, лист 17
  value: 1.2

sheltered_factor:
  title: {en: factor for a sheltered site and both faces, ru: коэффициент на защищённую местность и оба фасада}
  symbol: k_c
  place: СНиП II-6-74
  value: 0.91
  reading: unverified
  evidence:
    en: >-
      The wind example applies no coefficient. From memory, the code gives 0.65 for built-up ground and 0.8 + 0.6
      for the two faces, whose product is slightly less; we take the lesser.
    ru: >-
      В примере расчёта на ветер коэффициентов нет. По памяти, нормы дают 0,65 для застроенной местности и 0,8 + 0,6
      для двух фасадов; их произведение немного меньше единицы, и принято оно.

least_live_load:
  title: {en: least live load on a floor in use, ru: наименьшая временная нагрузка на эксплуатируемое перекрытие}
  symbol: p_min
  place: СНиП II-6-74
  unit: kgf/m2
  value: 150
  reading: unverified
  evidence: {en: "The figure for dwellings, from memory.", ru: "Значение для жилых помещений, по памяти."}

least_service_load:
  title: {en: least live load in a service space, ru: наименьшая временная нагрузка в техническом помещении}
  symbol: p_min
  place: СНиП II-6-74
  unit: kgf/m2
  value: 70
  reading: unverified
  evidence: {en: "The figure for attics, from memory.", ru: "Значение для чердаков, по памяти."}

slab_weight:
  title: {en: weight of hollow-core slabs, ru: вес многопустотных плит}
  symbol: g_п
  place: док. 06, лист 2
  unit: kgf/m2
  value: 290
  reading: reconstructed
  evidence:
    en: The example gives it for the roof, and takes its floor slabs from the same series, 1.041.1-2.
    ru: В примере он дан для покрытия; плиты перекрытия приняты по той же серии 1.041.1-2.

thinnest_slab:
  title: {en: least mean thickness of a concrete slab, ru: наименьшая приведённая толщина железобетонной плиты}
  symbol: t_min
  place: док. 06, лист 2
  ours: true
  unit: mm
  value: 30
  evidence:
    en: About a quarter of the example's slab; only the flange of a ribbed slab is so thin.
    ru: Около четверти приведённой толщины плиты из примера; такую толщину имеет одна лишь полка ребристой плиты.

concrete_weight:
  title: {en: unit weight of reinforced concrete, ru: объёмный вес железобетона}
  symbol: γ_б
  place: СНиП 2.03.01-84
  unit: tf/m3
  value: 2.5
  reading: unverified
  evidence: &from_memory {en: We do not hold the code; the figure is from memory., ru: Текста норм у нас нет; значение приведено по памяти.}

column_side:
  title: {en: side of a column, ru: сторона сечения колонны}
  symbol: b_к
  place: док. 06, лист 1
  unit: mm
  value: 400

cap_overhang:
  title: {en: reach of a diaphragm's piles past its columns, ru: вынос свай диафрагмы за оси её колонн}
  symbol: c
  place: док. 06, лист 4
  ours: true
  unit: m
  value: 0.5
  evidence:
    en: We hold no drawing of a diaphragm's cap. In the example a pair of piles stands 0.5 m either side of its column.
    ru: Чертежей ростверков диафрагм у нас нет. В примере парные сваи стоят по 0,5 м в обе стороны от колонны.

pile_concrete:
  title: {en: design strength of the piles' concrete (B25), ru: расчётное сопротивление бетона свай (В25)}
  symbol: R_b1
  place: СНиП 2.03.01-84
  unit: MPa
  value: 14.5
  reading: unverified
  evidence:
    en: The class is that of the example and of the series' modulus; its strength is from memory.
    ru: Класс отвечает примеру и модулю упругости серии; сопротивление приведено по памяти.

column_concrete:
  title: {en: design strength of the columns' concrete (B35), ru: расчётное сопротивление бетона колонн (В35)}
  symbol: R_b2
  place: СНиП 2.03.01-84
  unit: MPa
  value: 19.5
  reading: unverified
  evidence:
    en: The class is that of the series' modulus; its strength is from memory.
    ru: Класс отвечает модулю упругости серии; сопротивление приведено по памяти.

steel_strength:
  title: {en: design strength of A-III bars, ru: расчётное сопротивление арматуры А-III}
  symbol: R_s
  place: СНиП 2.03.01-84
  unit: MPa
  value: 365
  reading: unverified
  evidence: *from_memory

most_steel:
  title: {en: greatest share of steel in a section, ru: наибольший коэффициент армирования}
  symbol: μ_max
  place: док. 06, листы 4, 5
  ours: true
  value: 0.05
  evidence:
    en: Four times that of the example's heaviest section, a pile with four 20 mm bars.
    ru: Вчетверо больше, чем у наиболее армированного сечения примера — сваи с четырьмя стержнями 20 мм.

least_temperature_change:
  title: {en: least temperature change on permafrost, ru: наименьший температурный перепад в районах вечной мерзлоты}
  symbol: Δt_min
  place: док. 06, лист 1
  ours: true
  unit: degC
  value: 10
  evidence:
    en: >-
      We take summer and winter there to differ by at least 20 °C, so one of them is at least half that from the temperature
      at which the frame was closed. The example has 39 °C.
    ru: >-
      Мы принимаем, что летняя и зимняя температуры различаются там не менее чем на 20 °C, поэтому одна из них отстоит
      от температуры замыкания каркаса не менее чем на половину этой разницы. В примере — 39 °C.

thermal_model_error:
  title: {en: error of our thermal model, ru: погрешность нашей температурной модели}
  symbol: k_м
  place: док. 06, лист 6
  ours: true
  value: 1
  error: [0.93, 1.02]
  evidence:
    en: The twelve printed moments of the one analogue that survives are 0.934 to 1.020 of ours.
    ru: Двенадцать моментов единственного сохранившегося аналога составляют от 0,934 до 1,020 наших.

least_thermal_ratio:
  title: {en: least ratio of a printed thermal moment to ours, ru: наименьшее отношение табличного температурного момента к нашему}
  symbol: k_min
  place: док. 06, лист 6
  ours: true
  value: 0.93
  evidence: {en: The lower end of our model's error., ru: Нижняя граница погрешности нашей модели.}
