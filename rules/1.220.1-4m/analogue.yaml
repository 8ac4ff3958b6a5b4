# The analogue building, and the factors that carry its forces over.
rules:
  - derive:
      uses_analogue:
        is: method == "analogue" or (by_hand and analysis.thermal_source == "analogue")
        en: an analogue building is used
        ru: используется здание-аналог

  - provision: PF-01f
    for: direction
    when: by_hand
    show:
      thermal_factor: thermal_factor
      wind_factor: wind_factor

  - derive:
      all_piles:
        is: sum(piles_by_column) + (sum(wall.piles for wall in diaphragms) if multi_storey else 0)
        symbol: n_Σ
        en: piles in the plan
        ru: число свай в плане

  - provision: PF-04d
    name: building
    when: uses_analogue
    let:
      analogue_length: {is: sum(analogue.slab_spans), symbol: L_xa, en: size of the analogue along X, ru: размер аналога по X}
      analogue_width: {is: sum(analogue.girder_spans), symbol: L_ya, en: size of the analogue along Y, ru: размер аналога по Y}
    derive:
      analogue_alike:
        is:
          all:
            - building.type == analogue.type
            - building.storey_height == analogue.storey_height
            - plan_length == analogue_length
            - plan_width == analogue_width
            - pile_length == analogue.pile_length
            - piles.side == analogue.pile_side
            - all_piles == analogue.pile_count
        en: the analogue matches the building
        ru: аналог совпадает со зданием
    require: analogue_alike
    otherwise: out_of_scope
    provided: building.plan_shape != "other"
    remedy: &another_analogue
      en: Choose an analogue that matches in every respect, or analyse the building by computer.
      ru: Подберите аналог, совпадающий по всем признакам, или выполните расчёт здания на ЭВМ.

  - provision: PF-04d
    name: zones
    title: {en: Rigid zone of the analogue, ru: Зона жёсткости здания-аналога}
    when: uses_analogue and combined_floor
    let:
      own: zone_sizes(rigid_zones)
      other: zone_sizes(analogue.rigid_zones)
      zone_x: {is: "[size.size_x for size in own]", symbol: A_x, en: rigid zone along X, ru: зона жёсткости по X}
      zone_y: {is: "[size.size_y for size in own]", symbol: A_y, en: rigid zone along Y, ru: зона жёсткости по Y}
      analogue_x:
        {is: "[size.size_x for size in other]", symbol: A_xa, en: the analogue's rigid zone along X, ru: зона жёсткости аналога по X}
      analogue_y:
        {is: "[size.size_y for size in other]", symbol: A_ya, en: the analogue's rigid zone along Y, ru: зона жёсткости аналога по Y}
    derive:
      zones_alike:
        is: zone_x == analogue_x and zone_y == analogue_y
        en: the analogue's rigid zones match
        ru: зоны жёсткости аналога совпадают
    require: zones_alike
    otherwise: out_of_scope
    remedy: *another_analogue

  - provision: PF-04d
    name: grid
    title: {en: The analogue's grid, ru: Сетка колонн здания-аналога}
    claim: [analogue.slab_spans, analogue.girder_spans]
    when: uses_analogue
    require:
      all:
        - includes(kb.slab_spans, analogue.slab_spans)
        - includes(kb.girder_spans, analogue.girder_spans)
        - {check: len(analogue.slab_spans) == len(building.slab_spans), en: as many bays along X, ru: столько же пролётов вдоль X}
        - {check: len(analogue.girder_spans) == len(building.girder_spans), en: as many bays along Y, ru: столько же пролётов вдоль Y}
        - when: not combined_floor and given(analogue.rigid_zones)
          check: len(analogue.rigid_zones) == 0
          en: no rigid zone in a т type
          ru: в здании типа «т» нет зон жёсткости
    remedy:
      en: Copy the analogue's spans and zones from issue 0-1. Its forces pass from column to column only when it has the same grid lines.
      ru: Выпишите пролёты и зоны аналога из выпуска 0-1. Переносить усилия с колонны на колонну можно только при том же числе осей.
    note:
      en: An analogue is a building of this series, so it has the spans of section 1.
      ru: Аналог — здание этой же серии, поэтому его пролёты отвечают разделу 1.

  - provision: PF-06c
    name: wind
    title: {en: Factor on the analogue's wind forces, ru: Коэффициент к ветровым усилиям аналога}
    for: direction
    when: method == "analogue"
    let:
      own_span:
        by: [direction]
        rows:
          - [X, plan_width / len(building.girder_spans)]
          - [Y, plan_length / len(building.slab_spans)]
        symbol: l
        en: mean span across the wind
        ru: средний пролёт поперёк ветра
      analogue_span:
        by: [direction]
        rows:
          - [X, sum(analogue.girder_spans) / len(analogue.girder_spans)]
          - [Y, sum(analogue.slab_spans) / len(analogue.slab_spans)]
        symbol: l_a
        en: the analogue's mean span across the wind
        ru: средний пролёт аналога поперёк ветра
    derive:
      wind_factor:
        is: site.wind_pressure / analogue.wind_pressure * own_span / analogue_span
        symbol: k_w
        en: factor on the analogue's wind forces
        ru: коэффициент к ветровым усилиям аналога

  - provision: PF-01a
    name: analogue-pressure
    title: {en: Wind pressure of the analogue, ru: Скоростной напор для здания-аналога}
    claim: analogue.wind_pressure
    when: method == "analogue"
    require: analogue.wind_pressure <= kb.regional_wind["VII"]
    remedy:
      en: No region has such a pressure, and overstating it lowers every wind moment. Copy it from issue 0-1.
      ru: Такого напора нет ни в одном районе, а его завышение снижает все моменты от ветра. Выпишите его из выпуска 0-1.
