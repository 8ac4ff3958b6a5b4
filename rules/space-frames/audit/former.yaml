# What packs of earlier releases may use, and the series no longer has. It is read only with a pack.
lists: [buckling_curve]

terms:
  model_length: {en: length of the model, ru: длина модели}
  least_span: {en: least span that its supports allow, ru: наименьший возможный пролёт при таких опорах}
  has_own_factors: {en: a section has its own μ or γc, ru: у сечения задан свой μ или γc}
  has_butt_welds: {en: some bars are butt-welded, ru: есть стержни с приваркой впритык}
  has_unbroken_chords: {en: some chords run on through the nodes, ru: есть неразрезные пояса}
  shaking_load: {symbol: q_s, en: greatest vertical seismic load, ru: наибольшая вертикальная сейсмическая нагрузка}
  own_weight: {symbol: g_s, en: weight of the bars added to the loads, ru: добавленный вес стержней}
  hung_load: {symbol: q_h, en: hangers as an even load, ru: равномерная нагрузка от подвесок}

rules:
  - derive:
      fixings: {is: "fixings_of(grid, bar_sections)", en: fixings of the bars, ru: закрепления стержней}
  - derive:
      heat: &heat
        is: heat_of(model, loads.temperature.top, loads.temperature.bottom, thermal_expansion)
        en: temperature change
        ru: изменение температуры
  - let: {own_heat: *heat}
    derive:
      service_alterations:
        is: alterations + [own_heat] if given(loads.temperature) else alterations
        en: non-linear corrections and heat
        ru: нелинейные поправки и температура
  - when: slab.immovable_supports or given(loads.temperature) or (is_own_model and grid.is_held_in_plan)
    derive:
      heated_checks:
        is: heated_bars(model, bar_checks, loads.temperature).checks
        en: checks of the bars with heat
        ru: проверки стержней с учётом температуры
  - topic: fire
    derive:
      fire_line_load: {is: fire_load * fire_strip, symbol: p_f, en: load along a top chord in a fire, ru: погонная нагрузка на верхний пояс при пожаре}
