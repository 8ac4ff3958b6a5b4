rules:
  - provision: KE-8a
    title: {en: Combinations behind the series' columns, ru: "Сочетания, на которые проверены колонны серии"}
    let:
      design: kb.roof_loads[span, "design"]
    show:
      combination_1:
        is: design.roof + design.tracks + kb.short_term_factor * (design.snow + design.crane_beam)
        symbol: q_I
        en: design roof load in combination I
        ru: расчётная нагрузка от покрытия в сочетании I
      combination_2:
        is: design.roof + design.tracks
        symbol: q_II
        en: design roof load in combination II
        ru: расчётная нагрузка от покрытия в сочетании II
      combination_3:
        is: kb.lightest_roof[building.rafter_step, "design"]
        symbol: q_III
        en: design roof load in combination III
        ru: расчётная нагрузка от покрытия в сочетании III
      wind_share: kb.wind_share

  - provision: KE-S2a
    for: row
    let:
      height: building.height
      step: building.rafter_step
      factor: kb.column_load_factor[site.seismicity]
      tabulated: "[kb.column_load[height, span, span_count, step, key(row), each] for each in kb.combinations]"
    derive:
      top_force:
        is: "[factor * each.top for each in tabulated]"
        symbol: S_Q
        en: force at the column top in combinations I, II, III
        ru: сила в уровне верха колонны в сочетаниях I, II, III
      load_along:
        is: "[factor * each.along for each in tabulated]"
        symbol: S_q
        en: load along the column in combinations I, II, III
        ru: нагрузка по высоте колонны в сочетаниях I, II, III
      base_moment:
        is: "[factor * (each.top * height + each.along * height ** 2 / 2) for each in tabulated]"
        symbol: M
        en: seismic moment at the column base, S_Q·H + S_q·H²/2
        ru: сейсмический момент в основании колонны, S_Q·H + S_q·H²/2
    provided:
      all:
        - within_series_loads
        - loads.snow <= kb.roof_loads[span, "normative"].snow
        - building.walls == "hung" or building.walls == kb.tabulated_walls[step]

  # An own calculation can raise the load of sheet 3, and never lower it.
  - for: row
    let:
      tabulated: kb.panel_seismic[building.height, span, key(row), site.seismicity, building.rafter_step]
    derive:
      panel_seismic_load:
        is: max(tabulated, own_panel_load) if given(seismic) else tabulated
        symbol: S
        en: seismic load on the braced panel
        ru: сейсмическая нагрузка на связевую панель
      own_load_governs:
        is: given(seismic) and own_panel_load > tabulated
        en: the project's own calculation gives more than sheet 3
        ru: собственный расчёт даёт больше, чем лист 3

  - provision: KE-S3
    for: row
    let:
      seismic_part: panel_seismic_load
      wind_part: kb.panel_wind[building.height, span, key(row)]
    derive:
      panel_load:
        is: seismic_part + kb.wind_factor[site.wind_region] * wind_part
        symbol: P
        en: load on the braced panel
        ru: нагрузка на связевую панель
    provided: within_series_loads

  - provision: KE-14
    show:
      for_concrete: {is: 'kb.working_factors["concrete"]', en: for reinforced concrete, ru: для железобетона}
      for_steel: {is: 'kb.working_factors["steel"]', en: for steel braces, ru: для стальных связей}
      for_welds: {is: 'kb.working_factors["welds"]', en: for welds, ru: для сварных швов}
