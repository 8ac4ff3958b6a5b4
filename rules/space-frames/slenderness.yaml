# A bar that any combination compresses is held to the limit of a strut.
terms:
  slenderness_rule: {en: slenderness limits of the bars, ru: предельные гибкости стержней}
  slenderness_limit: {symbol: λ_u, en: slenderness limit, ru: предельная гибкость}
  slender_bars: {en: bars nearest their slenderness limit, ru: "стержни, ближайшие к предельной гибкости"}

methods:
  slenderness_limits:
    en: Chords and support braces get one limit and other bars another. In compression it falls as the bar is worked harder.
    ru: Для поясов и опорных раскосов назначается один предел, для прочих стержней — другой. При сжатии он снижается с ростом загруженности.
  most_slender:
    en: In each layer, the bar whose slenderness is nearest its limit. A bar that any combination compresses, or none loads, counts as a strut.
    ru: В каждом слое выбирается стержень с гибкостью, ближайшей к предельной. Сжатый хотя бы в одном сочетании или нулевой стержень считается сжатым.

rules:
  - derive:
      tie_limit:
        is: stated(base_code.tension_slenderness, kb.tie_slenderness)
        symbol: λ_u,t
        en: slenderness limit in tension
        ru: предельная гибкость при растяжении
  - derive:
      slenderness_rule: >-
        slenderness_limits(model, kb.strut_slenderness, base_code, kb.least_strut_use, tie_limit, tie_limit)

  - provision: SF-2.167
    name: static
    let:
      too_slender: failing_bars(model, resistance, service_checks, slenderness_rule, stock, by_slenderness=True)
    show:
      slender_bars: most_slender(model, resistance, service_checks, slenderness_rule)
      failing: &failing too_slender if slender_bars[1].slenderness > slender_bars[1].slenderness_limit else []
    require: &holds slender_bars[1].slenderness <= slender_bars[1].slenderness_limit
    remedy: &enlarge
      en: Enlarge the bars listed and check again, since new sections draw new forces. The finding's table names a section of the same profile for each; a dash there means that none in stock serves.
      ru: Усильте перечисленные стержни и повторите проверку, так как усилия перераспределятся. Подходящие профили того же вида указаны в таблице замечания; прочерк в ней означает, что такого профиля нет.

  - provision: SF-2.167
    name: seismic
    title: {en: Slenderness in an earthquake, ru: Предельная гибкость при землетрясении}
    let:
      too_slender: failing_bars(model, resistance, seismic_checks, slenderness_rule, stock, by_slenderness=True)
    show:
      slender_bars: most_slender(model, resistance, seismic_checks, slenderness_rule)
      failing: *failing
    require: *holds
    remedy: *enlarge

  - when: &shaken len(fans) > 0 or building.suspended_cranes
    let:
      has_own_limit: {is: given(base_code.dynamic_slenderness), en: the design has its own limit, ru: в проекте задан свой предел}
      main_tie_limit:
        by: [has_own_limit, building.suspended_cranes]
        rows:
          - [true, any, base_code.dynamic_slenderness]
          - [false, true, 'kb.crane_tie_slenderness["main"]']
          - [false, false, 'kb.dynamic_tie_slenderness["main"]']
        symbol: λ_u,1
        en: limit for chords and support braces in tension
        ru: предел для растянутых поясов и опорных раскосов
      other_tie_limit:
        by: [has_own_limit, building.suspended_cranes]
        rows:
          - [true, any, base_code.dynamic_slenderness]
          - [false, true, 'kb.crane_tie_slenderness["other"]']
          - [false, false, 'kb.dynamic_tie_slenderness["other"]']
        symbol: λ_u,2
        en: limit for other bars in tension
        ru: предел для прочих растянутых стержней
    derive:
      dynamic_rule:
        is: >-
          slenderness_limits(model, kb.strut_slenderness, base_code, kb.least_strut_use, main_tie_limit, other_tie_limit)
        en: slenderness limits under fans or cranes
        ru: предельные гибкости при вентиляторах или кранах

  - provision: SF-2.167
    name: dynamic
    title: {en: Slenderness under fans or cranes, ru: Предельная гибкость при вентиляторах или кранах}
    when: *shaken
    let:
      too_slender: failing_bars(model, resistance, service_checks, dynamic_rule, stock, by_slenderness=True)
    show:
      slender_bars: most_slender(model, resistance, service_checks, dynamic_rule)
      failing: *failing
    require: *holds
    remedy: *enlarge
