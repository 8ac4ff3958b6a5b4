# The album's method on our model of the submitted building. It screens; the sheets decide.
terms:
  bottom_depth: {symbol: h_c, en: depth of the bottom columns, ru: высота сечения нижних колонн}
  depths: {symbol: h_c, en: "depth of the columns, by storey", ru: "высота сечения колонн, по этажам"}
  free_lengths: {en: "effective length across, by storey", ru: "расчётная длина поперёк здания, по этажам"}
  lengths_along: {en: "effective length along, by storey", ru: "расчётная длина вдоль здания, по этажам"}
  column_count: {symbol: n_c, en: columns in a frame, ru: число колонн в раме}
  bay_area: {symbol: A, en: floor area of one bay, ru: грузовая площадь рамы}
  top_height: {symbol: h_n, en: height of the top storey, ru: высота верхнего этажа}
  tallest: {symbol: h_max, en: tallest storey of table 3, ru: наибольшая высота этажа по табл. 3}
  tabulated_height: {symbol: h_t, en: storey height for table 3, ru: высота этажа для табл. 3}
  base_shear: {symbol: Q_1, en: shear in storey 1, ru: поперечная сила первого этажа}
  rounded_width: {en: width to provide, ru: назначаемая ширина шва}
  wall_scale: {symbol: k_w, en: wall weight relative to the album's, ru: отношение веса стен к принятому в альбоме}
  blind_walls: {en: the walls are blind, ru: стены глухие}
  wall_at_floor: {symbol: G_w, en: weight of one wall at a floor, ru: вес одной стены в уровне перекрытия}
  wall_at_roof: {symbol: G_wr, en: weight of one wall at the roof, ru: вес одной стены в уровне покрытия}
  column_weights: {symbol: G_c, en: "weight of the columns, by storey", ru: "вес колонн, по этажам"}
  floor_weight: {symbol: G, en: dead weight of a floor with its walls, ru: постоянный вес перекрытия со стенами}
  live_weight: {symbol: V, en: live load of a floor, ru: временная нагрузка с перекрытия}
  roof_weight: {symbol: G_r, en: weight of the roof with its walls, ru: вес покрытия со стенами}
  weights: {symbol: Q, en: "storey weights, bottom up", ru: ярусные веса снизу вверх}
  stiffnesses: {symbol: C, en: "stiffness of one frame's columns, by storey", ru: "жёсткость колонн одной рамы, по этажам"}
  first_length: {symbol: l_1, en: length of the columns of storey 1, ru: длина колонн первого этажа}
  bay_share: {symbol: k_b, en: share of a bay's weight on one frame's columns, ru: доля веса шага на колонны одной рамы}
  periods: {symbol: T, en: periods, ru: периоды колебаний}
  modes_across: {symbol: n_f, en: modes counted, ru: число учитываемых форм}
  modes_along: {symbol: n_f, en: modes counted, ru: число учитываемых форм}
  betas_across: {symbol: β, en: dynamic factors, ru: коэффициенты динамичности}
  betas_along: {symbol: β, en: dynamic factors, ru: коэффициенты динамичности}
  storey_forces: {en: seismic forces S = Q·Kc·β·η, ru: сейсмические силы S = Q·Kc·β·η}
  mode_number: {en: mode, ru: форма}
  storey_number: {en: over storey, ru: над этажом}
  storey_weight: {en: weight Q, ru: вес Q}
  eta: {en: factor η, ru: коэффициент η}
  storey_force: {en: force S, ru: сила S}
  storey_shears: {en: "storey shears, bottom up", ru: поперечные силы этажей снизу вверх}
  floor_sways: {symbol: Δ, en: "sways of the floors, bottom up", ru: перемещения ярусов снизу вверх}
  beta_eta: {symbol: βη, en: product βη, ru: произведение βη}
  base: {en: seismic forces at the column bases, ru: сейсмические усилия в заделке колонн}
  edge_moment: {en: "edge column, Mx", ru: "крайняя колонна, Mx"}
  edge_shear: {en: "edge column, Qx", ru: "крайняя колонна, Qx"}
  edge_axial: {en: "edge column, N", ru: "крайняя колонна, N"}
  middle_moment: {en: "middle column, Mx", ru: "средняя колонна, Mx"}
  middle_shear: {en: "middle column, Qx", ru: "средняя колонна, Qx"}
  column_shear: {symbol: Qy, en: seismic shear at the base of a column, ru: сейсмическая поперечная сила в заделке колонны}
  column_moment: {symbol: My, en: seismic moment at the base of a column, ru: сейсмический момент в заделке колонны}
  roof_sway: {symbol: Δ, en: sway of the roof, ru: перемещение покрытия}
  block_sway: {symbol: Δ, en: greatest sway of the block, ru: наибольшее перемещение блока}
  block_sways: {symbol: Δ, en: calculated sways of the blocks, ru: вычисленные перемещения блоков}
  first_sway: {symbol: Δ_1, en: sway of the first block, ru: перемещение первого блока}
  second_sway: {symbol: Δ_2, en: sway of the second block, ru: перемещение второго блока}
  needed_width: {symbol: a_Δ, en: width that the sways need, ru: ширина шва по перемещениям}
  factors_across: {en: βη across, ru: βη поперёк здания}
  factors_along: {en: βη along, ru: βη вдоль здания}
  floor_factor: {symbol: βη, en: βη of the frame, ru: βη каркаса}
  equipment_factors: {symbol: βη, en: "βη for equipment, by floor from the bottom", ru: "βη для оборудования, по перекрытиям снизу вверх"}
  equipment_force: {symbol: S, en: seismic force from the equipment, ru: сейсмическая сила от оборудования}

rules:
  # The sheet's beam tells the column depth; failing a sheet, the design's own beam does.
  - let:
      by_sheet: kb.column_depth[type_size(kb.beam_mark[sheet, step, "first_floor", "edge"])]
      by_design: kb.column_depth[type_size(marks.ordinary.beams.first_floor.edge)]
    derive:
      bottom_depth: by_sheet if known(by_sheet) else by_design if known(by_design) else kb.screening_depth
      depths: "[bottom_depth if i <= kb.deep_storeys else kb.column_width for i in counting(1, storey_count)]"
      column_count: span_count + 1

  - provision: MF-8a
    ours: true
    derive:
      model: >-
        transverse_frame(
          spans=building.spans, storeys=building.storeys, depths=depths, width=kb.column_width,
          modulus=kb.modulus, beam_inertia=kb.beam_inertia, base_depth=kb.base_depth, axis_drop=kb.axis_drop,
          corbel=kb.corbel_zone, zone_above=kb.zone_above, zone_below=kb.zone_below)
    show: {depths: depths}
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
    show:
      lengths_along: >-
        [kb.first_storey_length_factor * first_height] + [building.storeys[i] for i in counting(2, storey_count)]

  - provision: MF-8c
    name: parts
    title: {en: Weights on one transverse frame, ru: Веса на одну поперечную раму}
    ours: true
    let:
      factors: kb.load_factor["seismic"]
      top_height: building.storeys[-1]
      tallest: max(keys(kb.floor_wall_load))
      tabulated_height: min(top_height, tallest)
      wall_scale: max(walling / kb.wall_weight, 1)
      blind_walls: given(building.ribbon_glazing) and not building.ribbon_glazing
      wall_at_floor: >-
        walling * building.frame_step * max(building.storeys) if blind_walls else
        wall_scale * kb.floor_wall_load[tabulated_height] / kb.load_factor["basic"].enclosure
      wall_at_roof: >-
        wall_scale * kb.roof_wall_load / kb.load_factor["basic"].enclosure + wall_at_floor / 2 if blind_walls
        else wall_scale * kb.roof_wall_load / kb.load_factor["basic"].enclosure
      bay_area: width * building.frame_step
    derive:
      floor_weight: (kb.structure_weight + finish) * bay_area + 2 * wall_at_floor
      live_weight: factors.live * loads.floor * bay_area
      roof_weight: >-
        (kb.structure_weight + max(roofing, kb.heaviest_roofing) + factors.snow * kb.snow + factors.hoist * kb.hoist_load)
        * bay_area + 2 * wall_at_roof
      column_weights: >-
        [column_count * kb.concrete_weight * kb.column_width * depths[i] * building.storeys[i] for i in counting(1, storey_count)]
    note:
      en: The roof is the album's heaviest, with snow of region IV and a 5 t hoist.
      ru: "Покрытие принято наиболее тяжёлым по альбому: со снегом IV района и подвесным транспортом 5 т."

  - provision: MF-8c
    name: cases
    for: mass_case
    derive:
      weights: >-
        [floor_weight + (column_weights[i] + column_weights[i + 1]) / 2
         + (0 if mass_case == "top_empty" and i == storey_count - 1 else live_weight)
         for i in counting(1, storey_count - 1)]
        + [roof_weight + column_weights[-1] / 2]

  - for: mass_case
    derive:
      vibration_across: frame_vibration(model, weights, kb.most_modes)

  - provision: MF-8b
    name: across
    title: {en: Seismic forces across the building, ru: Сейсмические силы поперёк здания}
    for: mass_case
    let:
      periods: vibration_across.periods
      coefficient: kb.seismic_coefficient[site.seismicity]
    derive:
      modes_across: len(periods) if periods[1] > kb.single_mode_period else 1
      betas_across: "[clamp(kb.beta_constant / periods[i], kb.least_beta, kb.greatest_beta) for i in counting(1, modes_across)]"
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
      base: "[base_forces(model, response_across, kb.lesser_modes_weight)]"
    note: *screening

  - provision: MF-8e
    name: stiffness
    title: {en: Storey stiffness along the building, ru: Жёсткость этажей вдоль здания}
    let:
      first_length: shortened_storey(first_height, kb.first_storey_cut)
    derive:
      stiffnesses: >-
        [column_count * kb.modulus * depths[i] * kb.column_width ** 3
         / (first_length if i == 1 else building.storeys[i]) ** 3 for i in counting(1, storey_count)]

  - for: [block, mass_case]
    derive:
      bay_share: max(kb.least_bay_share, block.length / (block.length + building.frame_step))
      vibration_along: storey_vibration(stiffnesses, [bay_share * each for each in weights], kb.most_modes)

  - provision: MF-8b
    name: along
    title: {en: Seismic forces along the building, ru: Сейсмические силы вдоль здания}
    for: [block, mass_case]
    let:
      periods: vibration_along.periods
      coefficient: kb.seismic_coefficient[site.seismicity]
    derive:
      modes_along: len(periods) if periods[1] > kb.single_mode_period else 1
      betas_along: "[clamp(kb.beta_constant / periods[i], kb.least_beta, kb.greatest_beta) for i in counting(1, modes_along)]"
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
    derive:
      roof_sway: response_along.floor_sways[-1]
    show:
      storey_shears: response_along.storey_shears
      base_shear: storey_shears[1]
      column_shear: base_shear / column_count
      column_moment: column_shear * (first_height - kb.first_storey_cut) / 2
    note: *screening

  - for: block
    derive: {block_sway: max(every(roof_sway))}
  - derive: {block_sways: every(block_sway)}

  - provision: MF-8f
    name: least
    title: {en: Least width of the seismic joint, ru: Наименьшая ширина антисейсмического шва}
    when: has_joint
    require: joint.width >= kb.narrowest_joint
    remedy:
      en: Widen the joint to at least {kb.narrowest_joint}.
      ru: Увеличьте ширину шва не менее чем до {kb.narrowest_joint}.

  # A neighbour that the design does not list is taken to be alike: enough to fail a joint, not to pass it.
  - provision: MF-8f
    name: sways
    for: seam
    let:
      first_sway: joint.sways[1] if given(joint.sways) else block_sways[seam]
      second_sway: joint.sways[2] if given(joint.sways) else block_sways[min(seam + 1, len(blocks))]
      needed_width: first_sway + second_sway + kb.joint_clearance
      rounded_width: max(ceil(needed_width / (1*mm)) * (1*mm), kb.narrowest_joint)
    show: {needed_width: needed_width}
    require: joint.width >= needed_width
    provided: len(blocks) > 1 or len(joint.sways) == 2
    remedy:
      en: Widen the joint to at least {rounded_width}.
      ru: Увеличьте ширину шва не менее чем до {rounded_width}.

  - provision: MF-8f
    name: own-sways
    title: {en: The design's own sways, ru: "Перемещения блоков, заданные в проекте"}
    when: >-
      given(joint.sways) and known(block_sways) and 2 * max(block_sways) > sum(joint.sways)
      and joint.width < 2 * max(block_sways) + kb.joint_clearance
    manual: true
    show: {block_sways: block_sways}
    note:
      en: Our screening gives greater sways than the design's, and with them the joint could be too narrow. Review the design's analysis.
      ru: По нашей оценке перемещения больше проектных, и при них шов может оказаться узким. Проверьте расчёт проекта.

  - for: mass_case
    derive: {factors_across: response_across.beta_eta}
  - for: [block, mass_case]
    derive: {factors_along: response_along.beta_eta}

  - provision: MF-13c
    name: factors
    title: {en: Factor βη for equipment, ru: Коэффициент βη для оборудования}
    derive:
      equipment_factors: >-
        [max(kb.least_beta_eta, [each[i] for each in every(factors_across) + every(factors_along)])
         for i in counting(1, storey_count)]
    note:
      en: The greatest of both directions and both load cases, with the modes combined.
      ru: Наибольшее по двум направлениям и двум загружениям, с учётом форм колебаний.

  - provision: MF-13c
    name: force
    topic: equipment
    for: machine
    let:
      floor_factor: equipment_factors[machine.storey]
      equipment_force: machine.weight * kb.seismic_coefficient[site.seismicity] * floor_factor
    require: equipment_force <= machine.force
    remedy:
      en: Design the grillage for {equipment_force} at the equipment's centre of gravity.
      ru: Рассчитайте балочную клетку на силу {equipment_force}, приложенную в центре тяжести оборудования.
