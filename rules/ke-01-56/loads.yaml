terms:
  combination_1: {symbol: q_I, en: design roof load in combination I, ru: расчётная нагрузка от покрытия в сочетании I}
  combination_2: {symbol: q_II, en: design roof load in combination II, ru: расчётная нагрузка от покрытия в сочетании II}
  combination_3: {symbol: q_III, en: design roof load in combination III, ru: расчётная нагрузка от покрытия в сочетании III}
  combination: {en: combination, ru: сочетание}
  top_force: {symbol: S_Q, en: "force at the column top in combinations I, II, III", ru: "сила в уровне верха колонны в сочетаниях I, II, III"}
  load_along: {symbol: S_q, en: "load along the column in combinations I, II, III", ru: "нагрузка по высоте колонны в сочетаниях I, II, III"}
  base_moment: {symbol: M, en: "seismic moment at the column base, S_Q·H + S_q·H²/2", ru: "сейсмический момент в основании колонны, S_Q·H + S_q·H²/2"}
  panel_load: {symbol: P, en: load on the braced panel, ru: нагрузка на связевую панель}
  for_concrete: {en: for reinforced concrete, ru: для железобетона}
  for_steel: {en: for steel braces, ru: для стальных связей}
  for_welds: {en: for welds, ru: для сварных швов}

rules:
  - provision: KE-8a
    title: {en: Combinations behind the series' columns, ru: "Сочетания, на которые проверены колонны серии"}
    let:
      design: kb.roof_loads[span, "design"]
    show:
      combination_1: design.roof + design.tracks + kb.short_term_factor * (design.snow + design.crane_beam)
      combination_2: design.roof + design.tracks
      combination_3: kb.lightest_roof[building.rafter_step, "design"]
      wind_share: kb.wind_share

  - provision: KE-S2a
    for: row
    let:
      factor: kb.column_load_factor[site.seismicity]
      tabulated: >-
        [kb.column_load[building.height, span, span_count, building.rafter_step, key(row), combination]
         for combination in ["I", "II", "III"]]
    show:
      top_force: "[factor * each.top for each in tabulated]"
      load_along: "[factor * each.along for each in tabulated]"
      base_moment: >-
        [factor * (each.top * building.height + each.along * building.height ** 2 / 2) for each in tabulated]
    provided: >-
      within_series_loads
      and loads.snow <= kb.roof_loads[span, "normative"].snow
      and (building.walls == "hung" or building.walls == kb.tabulated_walls[building.rafter_step])

  - provision: KE-S3
    for: row
    let:
      seismic_part: kb.panel_seismic[building.height, span, key(row), site.seismicity, building.rafter_step]
      wind_part: kb.panel_wind[building.height, span, key(row)]
    derive:
      panel_load: seismic_part + kb.wind_factor[site.wind_region] * wind_part
    provided: within_series_loads

  - provision: KE-14
    show:
      for_concrete: kb.working_factors["concrete"]
      for_steel: kb.working_factors["steel"]
      for_welds: kb.working_factors["welds"]
