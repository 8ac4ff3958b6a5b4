terms:
  i: {symbol: i, en: number in order, ru: порядковый номер}

rules:
  # The album's weights stand in where the design gives none; MF-7a still asks for them.
  - derive:
      finish: stated(loads.floor_finish, kb.floor_finish)
      roofing: stated(loads.roofing, kb.heaviest_roofing)
      walling: stated(loads.walls, kb.wall_weight)

  - provision: MF-7b
    for: combination
    let:
      factors: kb.load_factor[combination]
      roof_dead:
        is: factors.structure * kb.structure_weight + factors.enclosure * roofing
        symbol: g_d
        en: design dead load on the roof
        ru: расчётная постоянная нагрузка на покрытие
    show:
      design_floor_dead:
        is: factors.structure * (kb.structure_weight + finish)
        symbol: g
        en: design dead load on a floor
        ru: расчётная постоянная нагрузка на перекрытие
      design_floor_live:
        is: factors.live * loads.floor
        symbol: v
        en: design live load on a floor
        ru: расчётная длительная нагрузка на перекрытие
      design_floor:
        is: design_floor_dead + design_floor_live
        symbol: q
        en: whole design load on a floor
        ru: полная расчётная нагрузка на перекрытие
      design_roof:
        is: roof_dead + factors.snow * kb.snow + factors.hoist * kb.hoist_load
        symbol: q_r
        en: whole design load on the roof
        ru: полная расчётная нагрузка на покрытие
    note:
      en: Snow and hoist are the album's.
      ru: Снег и подвесной транспорт приняты по альбому.

  - provision: MF-7c
    derive:
      height: {is: sum(building.storeys), symbol: H, en: height of the building, ru: высота здания}
      seismic_wind:
        is: kb.wind_share * kb.load_factor["seismic"].wind if height > kb.windless_height else 0
        en: factor on wind in the seismic combination
        ru: коэффициент к ветру в особом сочетании
    show:
      basic_wind:
        is: kb.load_factor["basic"].wind
        en: factor on wind in the basic combination
        ru: коэффициент к ветру в основном сочетании
      additional_wind:
        is: kb.load_factor["additional"].wind
        en: factor on wind in the additional combination
        ru: коэффициент к ветру в дополнительном сочетании
      crack_wind: kb.wind_share

  - provision: MF-9a
    show:
      concrete:
        is: kb.working_factor["concrete"]
        symbol: m_жб
        en: factor for concrete members
        ru: коэффициент для железобетонных элементов
      posts:
        is: kb.working_factor["posts"]
        symbol: m_ст
        en: factor for steel posts
        ru: коэффициент для стального фахверка
      welds: {is: 'kb.working_factor["welds"]', symbol: m_св, en: factor for welds, ru: коэффициент для сварных швов}

  - provision: MF-9b
    when: storey_count > 1 and span_count > 1
    let:
      higher_share:
        is: 1 if loads.full_on_all_floors else kb.upper_floors_share
        symbol: η_p
        en: share of the live load of the higher floors
        ru: доля нагрузки с вышележащих перекрытий
      first_span: {is: "building.spans[1]", symbol: l_1, en: first span, ru: первый пролёт}
      last_span: {is: "building.spans[-1]", symbol: l_n, en: last span, ru: последний пролёт}
      edge_span: {is: "max(first_span, last_span)", symbol: l, en: longer edge span, ru: больший из крайних пролётов}
      span_pairs:
        is: "[building.spans[i] + building.spans[i + 1] for i in counting(1, span_count - 1)]"
        symbol: Σl
        en: sums of neighbouring spans
        ru: суммы смежных пролётов
      edge_area:
        is: edge_span / 2 * building.frame_step
        symbol: A_e
        en: floor area on an edge column
        ru: грузовая площадь крайней колонны
      middle_area:
        is: max(span_pairs) / 2 * building.frame_step
        symbol: A_m
        en: floor area on a middle column
        ru: грузовая площадь средней колонны
      loaded_floors:
        is: "[1 + higher_share * (storey_count - 1 - i) for i in counting(1, storey_count - 1)]"
        symbol: k
        en: floors counted, by storey from the bottom
        ru: учитываемое число перекрытий, по этажам снизу вверх
    show:
      edge_live_force:
        is: "[loads.floor * edge_area * each for each in loaded_floors]"
        en: normative live force in an edge column, by storey
        ru: нормативная сила от длительной нагрузки в крайней колонне, по этажам
      middle_live_force:
        is: "[loads.floor * middle_area * each for each in loaded_floors]"
        en: normative live force in a middle column, by storey
        ru: нормативная сила от длительной нагрузки в средней колонне, по этажам

  - provision: MF-4c
    require: loads.rib_hole_load <= kb.rib_hole_load
    remedy:
      en: Spread the load so that no hole carries more than {kb.rib_hole_load}.
      ru: Распределите нагрузку так, чтобы на отверстие приходилось не более {kb.rib_hole_load}.

  - provision: MF-9e
    when: loads.floor_vehicle > 0
    require:
      all:
        - loads.floor_vehicle <= kb.vehicle_capacity
        - step == kb.vehicle_floor_load
        - slabs.finish_thickness >= kb.vehicle_finish
    otherwise: out_of_scope
    remedy:
      en: Calculate the slabs for this vehicle together with the floor load.
      ru: Рассчитайте плиты на этот транспорт совместно с нагрузкой на перекрытие.

  - provision: MF-13d
    require: loads.ledge_point_load <= kb.ledge_load
    remedy:
      en: Add supports so that none puts more than {kb.ledge_load} on the ledges.
      ru: Увеличьте число опор так, чтобы каждая передавала на полки не более {kb.ledge_load}.
