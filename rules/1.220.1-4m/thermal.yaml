# Thermal forces, and the analogue building that they may come from.
terms:
  by_computer: {en: a computer analysis is used, ru: используется расчёт на ЭВМ}
  uses_analogue: {en: an analogue building is used, ru: используется здание-аналог}
  uses_estimate: {en: our thermal estimate is used, ru: используется наша оценка температурных усилий}
  thermal_factor: {symbol: k_t, en: factor on tabulated thermal forces, ru: коэффициент к табличным температурным усилиям}
  wind_factor: {symbol: k_w, en: factor on the analogue's wind forces, ru: коэффициент к ветровым усилиям аналога}
  own_span: {symbol: l, en: mean span across the wind, ru: средний пролёт поперёк ветра}
  analogue_span: {symbol: l_a, en: the same in the analogue, ru: то же у аналога}
  all_piles: {symbol: n_Σ, en: piles in the plan, ru: число свай в плане}
  analogue_length: {symbol: L_xa, en: size of the analogue along X, ru: размер аналога по X}
  analogue_width: {symbol: L_ya, en: size of the analogue along Y, ru: размер аналога по Y}
  zone_x: {symbol: A_x, en: rigid zone along X, ru: зона жёсткости по X}
  zone_y: {symbol: A_y, en: rigid zone along Y, ru: зона жёсткости по Y}
  analogue_x: {symbol: A_xa, en: the analogue's rigid zone along X, ru: зона жёсткости аналога по X}
  analogue_y: {symbol: A_ya, en: the analogue's rigid zone along Y, ru: зона жёсткости аналога по Y}
  analogue_alike: {en: the analogue matches the building, ru: аналог совпадает со зданием}
  zones_alike: {en: the analogue's rigid zones match, ru: зоны жёсткости аналога совпадают}
  strain: {symbol: ε, en: free thermal strain, ru: свободная температурная деформация}
  kinds: {en: thermal moments by position of the column, ru: температурные моменты по положению колонны}
  from_centre_x: {symbol: x, en: from the centre along X, ru: от центра по X}
  from_centre_y: {symbol: y, en: from the centre along Y, ru: от центра по Y}
  in_rigid_zone: {en: in the rigid zone, ru: в зоне жёсткости}
  pile_mx: {symbol: M_x1, en: "Mx, tier 1", ru: "Mx, ярус 1"}
  pile_my: {symbol: M_y1, en: "My, tier 1", ru: "My, ярус 1"}
  column_mx: {symbol: M_x2, en: "Mx, tier 2", ru: "Mx, ярус 2"}
  column_my: {symbol: M_y2, en: "My, tier 2", ru: "My, ярус 2"}

rules:
  # An absent source is asked for by the rules that need the forces themselves.
  - derive:
      by_computer: not by_hand or (given(analysis.thermal_source) and analysis.thermal_source == "computer")
      uses_analogue: method == "analogue" or (by_hand and analysis.thermal_source == "analogue")
      uses_estimate: by_hand and analysis.thermal_source == "estimate"

  - provision: PF-01e
    when: by_computer
    show:
      divisor: kb.axial_stiffness_divisor

  - provision: PF-01f
    for: direction
    when: by_hand
    show:
      thermal_factor: thermal_factor
      wind_factor: wind_factor

  - provision: PF-04f
    derive:
      thermal_factor: abs(site.temperature_change) / kb.tabulated_temperature_change

  - provision: PF-04d
    name: building
    when: uses_analogue
    let:
      analogue_length: sum(analogue.slab_spans)
      analogue_width: sum(analogue.girder_spans)
      all_piles: sum(piles_by_column) + (sum(wall.piles for wall in diaphragms) if multi_storey else 0)
    derive:
      analogue_alike: >-
        building.type == analogue.type and building.storey_height == analogue.storey_height
        and plan_length == analogue_length and plan_width == analogue_width
        and pile_length == analogue.pile_length and piles.side == analogue.pile_side and all_piles == analogue.pile_count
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
      zone_x: "[size.size_x for size in zone_sizes(rigid_zones)]"
      zone_y: "[size.size_y for size in zone_sizes(rigid_zones)]"
      analogue_x: "[size.size_x for size in zone_sizes(analogue.rigid_zones)]"
      analogue_y: "[size.size_y for size in zone_sizes(analogue.rigid_zones)]"
    derive:
      zones_alike: zone_x == analogue_x and zone_y == analogue_y
    require: zones_alike
    otherwise: out_of_scope
    remedy: *another_analogue

  - provision: PF-04e
    name: nomograms
    when: >-
      by_hand and (analysis.thermal_source in ["nomograms", "estimate"] if given(analysis.thermal_source) else not multi_storey)
    show:
      nomograms: kb.thermal_nomograms

  - provision: PF-04e
    name: estimate
    title: {en: Our estimate of the thermal moments, ru: Наша оценка температурных моментов}
    when: not multi_storey and building.plan_shape != "other" and tables_hold
    ours: true
    let:
      strain: kb.tabulated_thermal_strain * thermal_factor
    derive:
      estimate: >-
        thermal_estimate(
          columns=columns, piles=piles_by_column, zones=rigid_zones, length=plan_length, width=plan_width,
          segments=segments, pile=kb.pile_stiffness[piles.side], column=kb.column_stiffness, strain=strain)
    show:
      kinds: estimate.kinds
      pile_mx: sorted(distinct(kind.pile_mx for kind in estimate.kinds))
      pile_my: sorted(distinct(kind.pile_my for kind in estimate.kinds))
      column_mx: sorted(distinct(kind.column_mx for kind in estimate.kinds))
      column_my: sorted(distinct(kind.column_my for kind in estimate.kinds))
    note:
      en: >-
        An estimate by our model, not the document's: roof and rigid zone move freely from the centre, with no friction.
        It is within 10% of the one small building whose forces survive, and should err high for large zones.
      ru: >-
        Оценка по нашей модели, а не по документу: покрытие и зона жёсткости свободно смещаются от центра, трение не учтено.
        С единственным небольшим зданием, усилия которого сохранились, она сходится в пределах 10 %; для больших зон ожидается завышение.

  - provision: PF-06c
    name: wind
    title: {en: Factor on the analogue's wind forces, ru: Коэффициент к ветровым усилиям аналога}
    for: direction
    when: method == "analogue"
    let:
      own_span: plan_width / len(building.girder_spans) if direction == "X" else plan_length / len(building.slab_spans)
      analogue_span: >-
        sum(analogue.girder_spans) / len(analogue.girder_spans) if direction == "X"
        else sum(analogue.slab_spans) / len(analogue.slab_spans)
    derive:
      wind_factor: site.wind_pressure / analogue.wind_pressure * own_span / analogue_span
