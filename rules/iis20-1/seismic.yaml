# The album's method on our model of the submitted building. It screens; the sheets decide.
terms:
  free_lengths: {en: "effective length across, by storey", ru: "расчётная длина поперёк здания, по этажам"}
  weights: {symbol: Q, en: "storey weights, bottom up", ru: ярусные веса снизу вверх}
  periods: {symbol: T, en: periods, ru: периоды колебаний}
  storey_forces: {en: seismic forces S = Q·Kc·β·η, ru: сейсмические силы S = Q·Kc·β·η}
  mode_number: {en: mode, ru: форма}
  storey_number: {en: over storey, ru: над этажом}
  storey_weight: {en: weight Q, ru: вес Q}
  eta: {en: factor η, ru: коэффициент η}
  storey_force: {en: force S, ru: сила S}
  storey_shears: {en: "storey shears, bottom up", ru: поперечные силы этажей снизу вверх}
  floor_sways: {symbol: Δ, en: "sways of the floors, bottom up", ru: перемещения ярусов снизу вверх}
  beta_eta: {symbol: βη, en: product βη, ru: произведение βη}
  edge_moment: {en: "edge column, Mx", ru: "крайняя колонна, Mx"}
  edge_shear: {en: "edge column, Qx", ru: "крайняя колонна, Qx"}
  edge_axial: {en: "edge column, N", ru: "крайняя колонна, N"}
  middle_moment: {en: "middle column, Mx", ru: "средняя колонна, Mx"}
  middle_shear: {en: "middle column, Qx", ru: "средняя колонна, Qx"}

rules:
  # The sheet's beam tells the column depth; failing a sheet, the design's own beam does.
  - let:
      by_sheet: kb.column_depth[type_size(kb.beam_mark[sheet, step, "first_floor", "edge"])]
      by_design: kb.column_depth[type_size(marks.ordinary.beams.first_floor.edge)]
    derive:
      bottom_depth:
        by: [known(by_sheet), known(by_design)]
        rows:
          - [true, any, by_sheet]
          - [false, true, by_design]
          - [false, false, kb.screening_depth]
        symbol: h_c1
        en: depth of the bottom columns
        ru: высота сечения нижних колонн
      depths:
        is: "[bottom_depth if i <= kb.deep_storeys else kb.column_width for i in counting(1, storey_count)]"
        symbol: h_c
        en: depth of the columns, by storey
        ru: высота сечения колонн, по этажам
      column_count: {is: span_count + 1, symbol: n_c, en: columns in a frame, ru: число колонн в раме}

  - provision: MF-8a
    ours: true
    derive:
      model:
        call: transverse_frame
        with:
          spans: building.spans
          storeys: building.storeys
          depths: depths
          width: kb.column_width
          modulus: kb.modulus
          beam_inertia: kb.beam_inertia
          base_depth: kb.base_depth
          axis_drop: kb.axis_drop
          corbel: kb.corbel_zone
          zone_above: kb.zone_above
          zone_below: kb.zone_below
    show:
      depths: depths
    note:
      en: A screening model with fixed bases and no axial strain. The modulus, the beam's stiffness and the rigid zones are ours.
      ru: Оценочная модель с защемлёнными колоннами, без продольных деформаций. Модуль упругости, жёсткость ригеля и жёсткие участки приняты нами.

  - provision: MF-9c
    name: across
    title: {en: Effective lengths across the building, ru: Расчётные длины колонн поперёк здания}
    show: {lengths: model.free_lengths}

  - provision: MF-9c
    name: along
    title: {en: Effective lengths along the building, ru: Расчётные длины колонн вдоль здания}
    let:
      upper_storeys:
        is: "[building.storeys[i] for i in counting(2, storey_count)]"
        symbol: h
        en: heights of the upper storeys
        ru: высоты вышележащих этажей
    show:
      lengths_along:
        is: "[kb.first_storey_length_factor * first_height] + upper_storeys"
        en: effective length along, by storey
        ru: расчётная длина вдоль здания, по этажам

  - provision: MF-8c
    name: parts
    title: {en: Weights on one transverse frame, ru: Веса на одну поперечную раму}
    ours: true
    let:
      factors: kb.load_factor["seismic"]
      top_height: {is: "building.storeys[-1]", symbol: h_n, en: height of the top storey, ru: высота верхнего этажа}
      tallest:
        is: max(keys(kb.floor_wall_load))
        symbol: h_max
        en: tallest storey of table 3
        ru: наибольшая высота этажа по табл. 3
      tabulated_height:
        is: min(top_height, tallest)
        symbol: h_t
        en: storey height for table 3
        ru: высота этажа для табл. 3
      wall_scale:
        is: max(walling / kb.wall_weight, 1)
        symbol: k_w
        en: wall weight relative to the album's
        ru: отношение веса стен к принятому в альбоме
      blind_walls:
        is: given(building.ribbon_glazing) and not building.ribbon_glazing
        en: the walls are blind
        ru: стены глухие
      overload: {is: 'kb.load_factor["basic"].enclosure', formerly: enclosure}
      blind_wall:
        is: walling * building.frame_step * max(building.storeys)
        symbol: G_b
        en: weight of one storey of blind wall
        ru: вес глухой стены в один этаж
      wall_at_floor:
        is: blind_wall if blind_walls else wall_scale * kb.floor_wall_load[tabulated_height] / overload
        symbol: G_w
        en: weight of one wall at a floor
        ru: вес одной стены в уровне перекрытия
      wall_at_roof:
        is: wall_scale * kb.roof_wall_load / overload + (blind_wall / 2 if blind_walls else 0)
        symbol: G_wr
        en: weight of one wall at the roof
        ru: вес одной стены в уровне покрытия
      bay_area: {is: width * building.frame_step, symbol: A, en: floor area of one bay, ru: грузовая площадь рамы}
      roof_loads:
        is: max(roofing, kb.heaviest_roofing) + factors.snow * kb.snow + factors.hoist * kb.hoist_load
        symbol: p_r
        en: roofing, snow and hoist
        ru: кровля, снег и подвесной транспорт
      column_density:
        is: column_count * kb.concrete_weight * kb.column_width
        symbol: g_c
        en: weight of the columns for a unit of height and of depth
        ru: вес колонн на единицу длины и высоты сечения
    derive:
      floor_weight:
        is: (kb.structure_weight + finish) * bay_area + 2 * wall_at_floor
        symbol: G
        en: dead weight of a floor with its walls
        ru: постоянный вес перекрытия со стенами
      live_weight:
        is: factors.live * loads.floor * bay_area
        symbol: V
        en: live load of a floor
        ru: временная нагрузка с перекрытия
      roof_weight:
        is: (kb.structure_weight + roof_loads) * bay_area + 2 * wall_at_roof
        symbol: G_r
        en: weight of the roof with its walls
        ru: вес покрытия со стенами
      column_weights:
        is: "[column_density * depths[i] * building.storeys[i] for i in counting(1, storey_count)]"
        symbol: G_c
        en: weight of the columns, by storey
        ru: вес колонн, по этажам
    note:
      en: The roof is the album's heaviest, with snow of region IV and a 5 t hoist.
      ru: "Покрытие принято наиболее тяжёлым по альбому: со снегом IV района и подвесным транспортом 5 т."

  - provision: MF-8c
    name: cases
    for: mass_case
    let:
      loaded_storeys:
        is: storey_count - 2 if mass_case == "top_empty" else storey_count - 1
        symbol: n_v
        en: floors under live load, from the bottom
        ru: число загруженных перекрытий, считая снизу
      dead_weights:
        is: "[floor_weight + (column_weights[i] + column_weights[i + 1]) / 2 for i in counting(1, storey_count - 1)]"
        symbol: G_k
        en: dead weights of the floors with their columns
        ru: постоянные веса перекрытий с колоннами
      floor_weights:
        is: "[dead_weights[i] + (live_weight if i <= loaded_storeys else 0) for i in counting(1, storey_count - 1)]"
        symbol: Q_k
        en: weights of the floors, bottom up
        ru: веса перекрытий снизу вверх
    derive:
      weights: floor_weights + [roof_weight + column_weights[-1] / 2]

  - for: mass_case
    derive:
      vibration_across:
        is: frame_vibration(model, weights, kb.most_modes)
        en: free vibration across the building
        ru: свободные колебания поперёк здания

  - provision: MF-8b
    name: across
    title: {en: Seismic forces across the building, ru: Сейсмические силы поперёк здания}
    for: mass_case
    let:
      periods: vibration_across.periods
      coefficient: kb.seismic_coefficient[site.seismicity]
    derive:
      modes_across:
        is: len(periods) if periods[1] > kb.single_mode_period else 1
        symbol: n_f
        en: modes counted
        ru: число учитываемых форм
      betas_across:
        is: "[clamp(kb.beta_constant / periods[i], kb.least_beta, kb.greatest_beta) for i in counting(1, modes_across)]"
        symbol: β
        en: dynamic factors
        ru: коэффициенты динамичности
      response_across: modal_response(vibration_across, coefficient, betas_across, kb.lesser_modes_weight)
    show:
      periods: periods
      storey_forces: response_across.storey_forces
    note: &screening
      en: Our screening analysis of one transverse frame with its bay. It never replaces a force printed in the album.
      ru: Наш оценочный расчёт на одну поперечную раму с её шагом. Усилий, приведённых в альбоме, он не заменяет.

  - provision: MF-8d
    title: {en: "Effects across the building, modes combined", ru: Усилия поперёк здания с учётом форм колебаний}
    for: mass_case
    show:
      modes_across: modes_across
      storey_shears: response_across.storey_shears
      floor_sways: response_across.floor_sways
      base:
        is: "[base_forces(model, response_across, kb.lesser_modes_weight)]"
        en: seismic forces at the column bases
        ru: сейсмические усилия в заделке колонн
    note: *screening

  - provision: MF-8e
    name: stiffness
    title: {en: Storey stiffness along the building, ru: Жёсткость этажей вдоль здания}
    let:
      first_length:
        is: shortened_storey(first_height, kb.first_storey_cut)
        symbol: l_1
        en: length of the columns of storey 1
        ru: длина колонн первого этажа
      column_lengths:
        is: "[first_length] + [building.storeys[i] for i in counting(2, storey_count)]"
        symbol: l
        en: lengths of the columns, by storey
        ru: длины колонн, по этажам
      rigidities:
        is: "[column_count * kb.modulus * each * kb.column_width ** 3 for each in depths]"
        symbol: 12ΣEJ
        en: twelve times the rigidity of one frame's columns, by storey
        ru: изгибная жёсткость колонн одной рамы, умноженная на 12, по этажам
    derive:
      stiffnesses:
        is: "[rigidities[i] / column_lengths[i] ** 3 for i in counting(1, storey_count)]"
        symbol: C
        en: stiffness of one frame's columns, by storey
        ru: жёсткость колонн одной рамы, по этажам

  - for: [block, mass_case]
    derive:
      bay_share:
        is: max(kb.least_bay_share, block.length / (block.length + building.frame_step))
        symbol: k_b
        en: share of a bay's weight on one frame's columns
        ru: доля веса шага на колонны одной рамы
      vibration_along:
        is: storey_vibration(stiffnesses, [bay_share * each for each in weights], kb.most_modes)
        en: free vibration along the building
        ru: свободные колебания вдоль здания

  - provision: MF-8b
    name: along
    title: {en: Seismic forces along the building, ru: Сейсмические силы вдоль здания}
    for: [block, mass_case]
    let:
      periods: vibration_along.periods
      coefficient: kb.seismic_coefficient[site.seismicity]
    derive:
      modes_along:
        is: len(periods) if periods[1] > kb.single_mode_period else 1
        symbol: n_f
        en: modes counted
        ru: число учитываемых форм
      betas_along:
        is: "[clamp(kb.beta_constant / periods[i], kb.least_beta, kb.greatest_beta) for i in counting(1, modes_along)]"
        symbol: β
        en: dynamic factors
        ru: коэффициенты динамичности
      response_along: modal_response(vibration_along, coefficient, betas_along, kb.lesser_modes_weight)
    show:
      bay_share: bay_share
      periods: periods
      storey_forces: response_along.storey_forces
    note: *screening

  - provision: MF-8e
    name: effects
    title: {en: "Effects along the building, modes combined", ru: Усилия вдоль здания с учётом форм колебаний}
    for: [block, mass_case]
    let:
      base_shear:
        is: response_along.storey_shears[1]
        symbol: Q_1
        en: shear in storey 1
        ru: поперечная сила первого этажа
    derive:
      roof_sway: {is: "response_along.floor_sways[-1]", symbol: Δ, en: sway of the roof, ru: перемещение покрытия}
      column_shear:
        is: base_shear / column_count
        symbol: Qy
        en: seismic shear at the base of a column
        ru: сейсмическая поперечная сила в заделке колонны
    show:
      storey_shears: response_along.storey_shears
      base_shear: base_shear
      column_moment:
        is: column_shear * (first_height - kb.first_storey_cut) / 2
        symbol: My
        en: seismic moment at the base of a column
        ru: сейсмический момент в заделке колонны
    note: *screening

  - let:
      is_tall:
        is: min(building.storeys) >= kb.tall_storey and bottom_depth > kb.column_width
        en: the storeys are tall, on 400 × 600 columns
        ru: этажи высокие, нижние колонны 400 × 600
    derive:
      sway_error:
        is: kb.tall_along_error if is_tall else kb.along_error
        symbol: k_y
        en: factor for the error of our model along the building
        ru: коэффициент погрешности нашей модели вдоль здания
