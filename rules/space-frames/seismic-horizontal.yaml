subjects:
  direction:
    each: sway
    term: {en: direction, ru: направление}
    title: {en: "{key(direction)}", ru: "{key(direction)}"}

terms:
  swayed: {en: slab under the horizontal load, ru: плита под горизонтальной нагрузкой}
  seismic_plan: {symbol: L_b, en: plan of the block, ru: размеры отсека в плане}
  frame_stiffness: {symbol: C, en: stiffness of the frame, ru: жёсткость каркаса}
  roof_weight: {symbol: Q_r, en: weight of the roof, ru: вес покрытия}
  hung_weight: {symbol: Q_h, en: weight on the hangers, ru: вес на подвесках}
  swaying_weight: {symbol: Q, en: weight at the column tops, ru: "вес, приведённый к верху колонн"}
  sway_period: {symbol: T, en: period of sway, ru: период горизонтальных колебаний}
  sway_beta: {symbol: β, en: dynamic factor, ru: коэффициент динамичности}
  frame_kind: {en: frame, ru: каркас}
  column_length: {symbol: h_0, en: effective length of a column, ru: расчётная длина колонны}
  column_ratio: {symbol: λ, en: slenderness of a column, ru: гибкость колонны}
  sway_damping: {symbol: K_ψ, en: damping factor, ru: коэффициент диссипации}
  horizontal_force: {symbol: S, en: horizontal seismic load, ru: горизонтальная сейсмическая нагрузка}
  size_across: {symbol: B, en: size across the force, ru: размер поперёк силы}
  mass_eccentricity: {symbol: e, en: least eccentricity, ru: наименьший эксцентриситет}
  torque: {symbol: M_t, en: torque, ru: крутящий момент}
  column_force: {symbol: S_k, en: share of one of equal columns, ru: сила на одну из одинаковых колонн}
  torque_force: {symbol: ΔS_k, en: added by the torque on an edge column, ru: добавка от кручения на крайнюю колонну}
  roof_sway: {symbol: Δ, en: sway of the column tops, ru: перемещение верха колонн}
  sway_limit: {symbol: Δ_u, en: allowed sway, ru: предельное перемещение}
  crane_force: {symbol: S_c, en: local force on a column, ru: местная сила на колонну}
  wall_load: {symbol: q_w, en: seismic load on a post, ru: сейсмическая нагрузка на стойку}
  post_moment: {symbol: M, en: moment in a post, ru: момент в стойке}
  narrowest_joint: {symbol: a_min, en: least joint width for this height, ru: наименьшая ширина шва при такой высоте}
  needed_joint: {symbol: a_u, en: width that the joint needs, ru: требуемая ширина шва}

words:
  no_bridge_cranes: {en: no bridge cranes, ru: без мостовых кранов}
  one_span: {en: one span with bridge cranes, ru: один пролёт с мостовыми кранами}
  several_spans: {en: several spans with bridge cranes, ru: несколько пролётов с мостовыми кранами}

methods:
  swayed_slab:
    en: >-
      The horizontal load and its torque are shared among the nodes by their weights, and act along one axis at a time, either
      way. Supports that are free in plan take them as equal columns under a rigid disc.
    ru: >-
      Горизонтальная нагрузка и её крутящий момент распределяются по узлам пропорционально весам и действуют поочерёдно вдоль
      каждой оси в обе стороны. Свободные в плане опоры воспринимают их как равные колонны под жёстким диском.

rules:
  # A block of several slabs is asked for by SF-2.136 and by the weight below.
  - derive:
      is_one_slab:
        is: not given(building.block) and not (given(building.multi_span) and building.multi_span)
        en: the block is one slab
        ru: отсек состоит из одной плиты
  - derive:
      seismic_plan: slab_plan if is_one_slab else building.block

  - provision: SF-2.136
    name: slab
    when: &seismic site.seismicity >= kb.least_seismicity
    require: max(slab_plan) <= kb.longest_seismic_block
    remedy: &split
      en: "Split the building into blocks of at most {kb.longest_seismic_block}."
      ru: "Разделите здание на отсеки не более {kb.longest_seismic_block}."

  - provision: SF-2.136
    name: block
    title: {en: Size of a block of several slabs, ru: Размер отсека из нескольких плит}
    when: site.seismicity >= kb.least_seismicity and (given(building.block) or building.multi_span)
    require: max(building.block) <= kb.longest_seismic_block
    remedy: *split

  - provision: SF-2.137
    name: least
    title: {en: Least width of a seismic joint, ru: Наименьшая ширина антисейсмического шва}
    when: *seismic
    derive:
      narrowest_joint: kb.low_building_joint + kb.joint_widening * (ceil(building.height / kb.joint_height_step) - 1)

  - provision: SF-2.137
    name: width
    when: &joint site.seismicity >= kb.least_seismicity and building.seismic_joints
    let:
      closing:
        is: max(every(roof_sway)) + seismic_joint.neighbour_sway + seismic_joint.tilt
        symbol: ΣΔ
        en: closing of the joint
        ru: сближение отсеков
      needed_joint: max(closing + kb.joint_margin, narrowest_joint)
    require: seismic_joint.width >= needed_joint
    remedy: {en: "Widen the joint to {needed_joint}.", ru: "Увеличьте ширину шва до {needed_joint}."}

  - provision: SF-2.137
    name: height
    title: {en: Height of the seismic joint, ru: Высота антисейсмического шва}
    when: *joint
    require: seismic_joint.full_height and (not seismic_joint.is_settlement_joint or seismic_joint.through_foundation)
    remedy:
      en: Carry the joint up the full height, and through the foundation if it is a settlement joint too.
      ru: Выполните шов на всю высоту, а если он совпадает с осадочным — и в фундаменте.

  - provision: SF-2.138
    when: *seismic
    require: (slab.system != "individual" and details.typical) or details.tested_and_approved
    remedy: {en: "Use a typical design, or test this one and have it approved.", ru: Примените типовое решение либо испытайте и согласуйте принятое.}

  - provision: SF-2.142
    when: site.seismicity >= kb.least_seismicity and overhang > 0*m
    require: overhang <= kb.longest_seismic_overhang
    remedy: {en: "Shorten the overhangs to {kb.longest_seismic_overhang}.", ru: "Уменьшите вылет консолей до {kb.longest_seismic_overhang}."}

  - let:
      hung_weight: lasting_share * sum([each.force for each in hangers]) if has_hangers else 0*kN
      lasting_nodal_weight:
        is: permanent_share * nodal_weights.permanent_weight + lasting_share * nodal_weights.long_term_weight
        symbol: Q_N,l
        en: permanent and long-term nodal weights
        ru: вес постоянных и длительных узловых грузов
      on_nodes:
        is: lasting_nodal_weight + passing_share * nodal_weights.short_term_weight if has_nodal_loads else 0*kN
        symbol: Q_N
        en: weight of the nodal loads
        ru: вес узловых грузов
    derive:
      local_weight:
        is: hung_weight + on_nodes + passing_share * drift_weight if has_drifts or has_nodal_loads else hung_weight
        symbol: Q_l
        en: weight of the local loads
        ru: вес местных нагрузок
        formerly: hung_weight

  - provision: SF-5.14
    for: direction
    when: *seismic
    let:
      block_area:
        is: building.block[1] * building.block[2] if given(building.block) or building.multi_span else grid.roof_area
        symbol: A_b
        en: roof area of the block
        ru: площадь покрытия отсека
        formerly: roof_area
      roof_weight: seismic_load * block_area
      column_stiffness:
        is: columns.count * 3 * columns.modulus * direction.inertia / columns.height**3
        symbol: C_c
        en: stiffness of the columns
        ru: жёсткость колонн
    derive:
      frame_stiffness: stated(direction.stiffness, column_stiffness)
      swaying_weight: roof_weight + local_weight + kb.share_brought_to_top * columns.weight_below_roof
      sway_period: 2 * kb.pi * sqrt(swaying_weight / (kb.gravity * frame_stiffness))

  - provision: SF-5.17
    for: direction
    when: *seismic
    let:
      frame_kind:
        by: [building.bridge_cranes, building.multi_span]
        rows:
          - [false, any, '"no_bridge_cranes"']
          - [true, false, '"one_span"']
          - [true, true, '"several_spans"']
      column_length:
        by: [key(direction), building.bridge_cranes]
        rows:
          - [transverse, any, "kb.column_length_factor[frame_kind] * columns.height"]
          - [longitudinal, true, columns.bracket_height]
          - [longitudinal, false, columns.height]
      column_ratio:
        by: [columns.material]
        rows:
          - [concrete, columns.height / direction.size]
          - [steel, column_length / direction.radius_of_gyration]
      bounds: kb.column_slenderness[columns.material]
      tabled_ratio:
        is: clamp(column_ratio, bounds.stocky, bounds.slender)
        symbol: λ_t
        en: slenderness within the table
        ru: гибкость в пределах таблицы
      column_damping:
        is: interpolate(tabled_ratio, [bounds.stocky, bounds.slender], kb.damping_bounds)
        symbol: K_ψ,λ
        en: damping factor by slenderness
        ru: коэффициент диссипации по гибкости
      has_no_period:
        is: columns.walls_stiffen and not given(direction.stiffness) or sway_period == 0*s
        en: the period is unknown or nil
        ru: период неизвестен или равен нулю
      spectrum: kb.spectrum[site.soil]
    derive:
      # The document gives no factor where the walls stiffen the frame, so the larger is taken.
      sway_damping: kb.damping_bounds[2] if columns.walls_stiffen else column_damping
      sway_beta: >-
        spectrum.greatest if has_no_period else clamp(spectrum.constant / sway_period, kb.least_beta, spectrum.greatest)
      horizontal_force: ground_motion * swaying_weight * sway_beta * sway_damping

  - provision: SF-5.15a
    name: eccentricity
    for: direction
    when: site.seismicity >= kb.least_seismicity and max(seismic_plan) > kb.torsion_length
    derive:
      size_across: max(seismic_plan) if key(direction) == "transverse" else min(seismic_plan)
      mass_eccentricity: kb.least_eccentricity * size_across

  - provision: SF-5.15a
    name: torque
    title: {en: Torque on the building, ru: Крутящий момент}
    for: direction
    when: known(horizontal_force)
    derive:
      torque: horizontal_force * mass_eccentricity
    note:
      en: For a symmetric building. Add the torque of any real eccentricity, and share it among the columns.
      ru: Для симметричного здания. Добавьте момент от действительного эксцентриситета и распределите его между колоннами.

  # A slab takes the block's load by its share of the roof and walls, and keeps its own local weights.
  - derive:
      slab_share:
        is: 1 if is_one_slab else min(grid.roof_area / (building.block[1] * building.block[2]), 1)
        symbol: k_A
        en: this slab's share of the block
        ru: доля этой плиты в отсеке
      swaying_walls:
        is: kb.share_brought_to_top * columns.weight_below_roof
        symbol: Q_w
        en: weight of columns and walls at the column tops
        ru: вес колонн и стен, приведённый к верху колонн
  - for: direction
    let:
      force_share:
        is: slab_share + (1 - slab_share) * local_weight / swaying_weight if local_weight > 0*kN else slab_share
        symbol: k_S
        en: this slab's share of the load
        ru: доля нагрузки на эту плиту
    derive:
      slab_force: {is: force_share * horizontal_force, symbol: S_s, en: horizontal load on the slab, ru: горизонтальная нагрузка на плиту}
      slab_torque:
        is: force_share * torque if max(seismic_plan) > kb.torsion_length else 0
        symbol: M_t,s
        en: torque on the slab
        ru: крутящий момент на плиту
  - derive:
      swayed: >-
        swayed_slab(vibration, quake, every(slab_force), every(slab_torque), slab_share * swaying_walls, is_one_slab)

  - provision: SF-5.5
    name: slab
    title: {en: Horizontal load in the slab and at its supports, ru: Горизонтальная нагрузка в плите и на опорах}
    when: *seismic
    let:
      at_supports: reactions_of(swayed.at_supports)
    show:
      greatest_thrust: at_supports.greatest_thrust
      least_reaction: at_supports.least_reaction
      governing_reactions: at_supports.governing_reactions
    note:
      en: The bars are checked for it in SF-5.2a. The reactions are under both components together, with the columns sharing the load alike.
      ru: Стержни проверены на неё в SF-5.2a. Реакции даны от совместного действия обеих составляющих при равном участии колонн.

  - provision: SF-5.5
    name: uplift
    title: {en: Supports that lift in an earthquake, ru: Отрыв опор при землетрясении}
    let:
      shaken: reactions_of(swayed.at_supports if known(swayed) else quake.vertical)
    when: shaken.least_reaction < 0*kN
    manual: true
    note:
      en: "In an earthquake some supports pull up by as much as {abs(shaken.least_reaction)}. Check that they are anchored for it. Nodes: {shaken.lifting_supports}."
      ru: "При землетрясении отрыв на опорах достигает {abs(shaken.least_reaction)}. Проверьте их анкеровку. Узлы: {shaken.lifting_supports}."

  - provision: SF-5.18
    for: direction
    when: site.seismicity >= kb.least_seismicity and building.bridge_cranes
    show:
      crane_force: ground_motion * cranes.column_load * kb.crane_response * sway_damping

  - provision: SF-5.19
    when: site.seismicity >= kb.least_seismicity and building.wall_posts
    let:
      post_response:
        is: max(every(sway_beta), kb.wall_response) * max(every(sway_damping))
        symbol: K_d
        en: response of a post
        ru: динамический отклик стойки
      wall_load: ground_motion * post_response * wall_posts.wall_weight * wall_posts.spacing
    derive:
      post_moment: wall_load * wall_posts.span**2 / 8
    require: post_moment <= wall_posts.moment_capacity
    remedy: {en: "Strengthen the posts to {post_moment}, or stand them closer.", ru: "Усильте стойки до {post_moment} или уменьшите их шаг."}

  - provision: SF-5.22
    name: force
    for: direction
    when: *seismic
    show:
      column_force: horizontal_force / columns.count
    note:
      en: Where columns differ or are braced, share the load by their stiffness instead.
      ru: При разных колоннах или связях нагрузку распределяют пропорционально их жёсткостям.

  # Evenly spread columns have Σr² of at least n·B²/12, and the farthest stands at B/2.
  - provision: SF-5.22
    name: torque
    title: {en: Share of the torque on a column, ru: Доля крутящего момента на колонну}
    for: direction
    ours: true
    show:
      torque_force: 6 * torque / (columns.count * size_across)
    note:
      en: An upper bound for equal columns spread evenly from edge to edge; add it to the column's share. Other layouts need their own calculation.
      ru: Оценка сверху для одинаковых колонн, равномерно расставленных от края до края; её прибавляют к силе на колонну. При иной расстановке нужен отдельный расчёт.

  - provision: SF-5.26
    for: direction
    when: *seismic
    derive:
      roof_sway: horizontal_force / frame_stiffness

  - provision: SF-5.27a
    name: static
    for: direction
    when: site.seismicity >= kb.least_seismicity and not building.bridge_cranes
    let: {sway_limit: columns.height / kb.drift_ratio}
    require: roof_sway <= sway_limit
    remedy: &stiffen
      en: Stiffen the columns, or add vertical bracing.
      ru: Увеличьте жёсткость колонн или поставьте вертикальные связи.

  - provision: SF-5.27a
    name: records
    title: {en: Drift under records, ru: Перемещение каркаса по акселерограммам}
    when: site.seismicity >= kb.least_seismicity and not building.bridge_cranes and given(seismic.time_history)
    let: {sway_limit: columns.height / kb.record_drift_ratio}
    require: seismic.time_history.sway <= sway_limit
    remedy: *stiffen
