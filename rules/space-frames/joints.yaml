terms:
  bolt_capacity: {symbol: P, en: capacity of the bolt, ru: несущая способность болта}
  bolt_count: {symbol: n, en: bolts at a bar end, ru: число болтов на конце стержня}
  joint_force: {symbol: N, en: greatest force at a bar end, ru: наибольшее усилие на конце стержня}
  shear_resistance: {symbol: R_bs, en: shear resistance, ru: расчётное сопротивление срезу}
  chord_diameters: {symbol: d_m, en: chord diameters, ru: диаметры поясов}
  brace_diameters: {symbol: d_d, en: brace diameters, ru: диаметры раскосов}
  chord_walls: {symbol: δ_m, en: chord walls, ru: толщины стенок поясов}
  brace_walls: {symbol: δ_d, en: brace walls, ru: толщины стенок раскосов}

words:
  square: {en: square cells, ru: квадратные ячейки}
  one_way: {en: working chords one way, ru: рабочие пояса одного направления}
  main: {en: chords and support braces, ru: пояса и опорные раскосы}
  other: {en: other bars, ru: прочие стержни}
  bolted_angle: {en: single angles on one bolt, ru: одиночные уголки на одном болте}

rules:
  - derive:
      node_kind:
        is: '"connector" if not given(slab.node) and slab.system in kb.serial_systems else slab.node'
        en: node
        ru: тип узла
  - derive:
      has_short_chords:
        is:
          any:
            - slab.system in kb.serial_systems
            - all:
                - slab.system not in kb.block_systems
                - slab.system not in kb.other_long_chord_systems
                - lattice != "long_chord"
        en: chords one cell long
        ru: пояса длиной в одну ячейку

  - provision: SF-1.26
    when:
      any:
        - given(prestress.offsets) and any(each.lowered != 0*mm for each in prestress.offsets)
        - details.levelled_by_offsets
    require: slab.joints != "normal_bolts"
    otherwise: warning
    remedy:
      en: Use joints that do not slip, or do not count on the offsets.
      ru: Примените неподатливые соединения или не учитывайте осадку опор.

  - provision: SF-2.23a
    when: has_short_chords and slab.joints == "high_strength_bolts"
    require: slab.roofing_on != "chords"
    remedy: {en: Carry the roofing on purlins or on the nodes., ru: Обоприте кровлю на прогоны или на узлы.}

  - provision: SF-2.23b
    let:
      unsuited_profiles:
        by: [slab.roofing_on]
        rows:
          - [chords, '["tube", "square_tube"]']
          - [[purlins, nodes], '["i_beam", "channel"]']
        en: profiles that do not suit this roofing
        ru: профили, не подходящие для такого опирания кровли
    require: all(profile not in unsuited_profiles for profile in profiles.top_profiles)
    otherwise: warning
    remedy:
      en: Lay the deck straight on I or channel chords, and on purlins or node seats over tubes.
      ru: На двутавры и швеллеры укладывайте настил непосредственно, а при трубах — по прогонам или на столики в узлах.

  - provision: SF-2.41
    name: chords
    when: has_short_chords
    require: all(profile not in ["i_beam", "channel"] for profile in profiles.top_profiles + profiles.bottom_profiles)
    otherwise: warning
    remedy:
      en: Make short chords of tubes or angles, or make the chords long.
      ru: Выполните короткие пояса из труб или уголков либо сделайте пояса длинноразмерными.

  - provision: SF-2.41
    name: nodes
    title: {en: Node for the profile, ru: Соответствие узла профилю}
    let:
      are_closed:
        is: all(profile in ["tube", "square_tube"] for profile in profiles.all_profiles)
        en: all profiles are closed
        ru: все профили замкнутые
    require:
      all:
        - when: are_closed
          check: node_kind in ["connector", "welded_sphere", "bath_welded"]
        - when: not are_closed
          check: node_kind in ["gusset", "direct", "connector"]
    otherwise: warning
    remedy:
      en: Join closed profiles on connectors, and open ones directly or on gussets.
      ru: Замкнутые профили соединяйте коннекторами, а открытые — непосредственно или на фасонках.

  - provision: SF-2.43
    name: square
    when: slab.system in kb.serial_systems and lattice != "triangular"
    let:
      serial_depth:
        is: chord_length / sqrt(2)
        symbol: h_45
        en: depth with braces at 45°
        ru: высота при раскосах под 45°
    require:
      all:
        - abs(slab_depth - serial_depth) <= kb.size_rounding
        - lattice != "square_with_diagonals"
    utilisation: false
    remedy:
      en: "The serial node needs a depth of {serial_depth} and chord grids without diagonals."
      ru: "Для серийного узла нужны высота {serial_depth} и поясные сетки без диагоналей."

  - provision: SF-2.43
    name: triangular
    title: {en: Serial node for a 60° grid, ru: Серийный узел для сетки под 60°}
    when: slab.system in kb.serial_systems and lattice == "triangular"
    require: details.makers_consent
    remedy: {en: Agree the 60° nodes with the maker., ru: Согласуйте узлы под 60° с заводом-изготовителем.}

  - provision: SF-2.43
    name: joints
    title: {en: Joints of a serial system, ru: Соединения серийной системы}
    when: slab.system in kb.serial_systems and given(slab.joints)
    require: slab.joints == "high_strength_bolts"
    otherwise: undecided
    remedy:
      en: The bars of this system are screwed into its nodes, and those bolts have not been checked. Mend slab.joints or slab.system.
      ru: Стержни этой системы крепятся к узлам осевыми болтами, и эти болты не проверены. Исправьте slab.joints или slab.system.

  - provision: SF-2.45
    when: node_kind == "gusset" and "bent" in profiles.all_profiles
    require:
      all:
        - span >= kb.gusset_spans[1]
        - span <= kb.gusset_spans[2]
        - building.aggression == "none"
        - not building.bridge_cranes
        - not building.suspended_cranes
    utilisation: false
    otherwise: warning
    remedy: {en: Use serial nodes or rolled sections., ru: Примените серийные узлы или прокатные профили.}

  - provision: SF-2.49
    when: node_kind == "bath_welded"
    derive:
      tubes: tubes_of(grid, bar_sections)
    require:
      all:
        - min(tubes.chord_diameters, tubes.brace_diameters) >= kb.bath_diameters[1]
        - max(tubes.chord_diameters, tubes.brace_diameters) <= kb.bath_diameters[2]
        - min(tubes.chord_walls, tubes.brace_walls) >= kb.bath_walls[1]
        - max(tubes.chord_walls, tubes.brace_walls) <= kb.bath_walls[2]
        - tube_joints.mild_steel
    utilisation: false
    otherwise: warning
    remedy: {en: Choose mild steel tubes within this range., ru: Подберите трубы из малоуглеродистой стали в этих пределах.}

  - provision: SF-2.50
    name: diameters
    when: node_kind == "bath_welded"
    let:
      matching_diameter:
        is: max(tubes.chord_diameters) / sqrt(1 + brace_slope**2)
        symbol: d_0
        en: brace diameter that matches the chords
        ru: "диаметр раскоса, отвечающий поясам"
      brace_misfit:
        is: max(abs(diameter - matching_diameter) for diameter in tubes.brace_diameters)
        symbol: Δd
        en: greatest departure of a brace from it
        ru: наибольшее отклонение диаметра раскоса от него
    require:
      any:
        - len(tubes.chord_diameters) == 1 and brace_misfit <= kb.diameter_rounding * matching_diameter
        - tube_joints.odd_bars_lightly_loaded
    remedy:
      - when: len(tubes.chord_diameters) == 1
        en: With these chords, give the braces a diameter of about {matching_diameter}.
        ru: При этих поясах примите диаметр раскосов около {matching_diameter}.
      - en: Give all chords one diameter, and then match the braces to it.
        ru: Примите один диаметр для всех поясов и подберите по нему раскосы.

  - provision: SF-2.50
    name: purlins
    title: {en: Purlins over bath-welded nodes, ru: Прогоны при узлах на ванной сварке}
    when: node_kind == "bath_welded"
    require: slab.roofing_on == "purlins"
    remedy: {en: Carry the roofing on purlins., ru: Уложите кровлю по прогонам.}

  - provision: SF-2.51
    when: node_kind == "bath_welded"
    let:
      cell_kind:
        by: [lattice]
        rows:
          - [triangular, '"triangular"']
          - [long_chord, '"one_way"']
        otherwise: '"square"'
        en: cells
        ru: ячейки
      bath: kb.bath[cell_kind]
      centred_bath:
        is: bath.chord * max(tubes.chord_walls) + bath.brace * max(tubes.brace_walls) + bath.gap
        symbol: b_0
        en: size of the bath in a centred joint
        ru: размер ванны в центрированном узле
      least_bath:
        is: kb.off_centre_bath * tube_joints.off_centre_walls if given(tube_joints.off_centre_walls) else centred_bath
        symbol: b_min
        en: size of the bath
        ru: требуемый размер ванны
    require: tube_joints.bath_width >= least_bath
    otherwise: warning
    remedy: {en: "Make the bath {least_bath}.", ru: "Примите размер ванны {least_bath}."}

  - provision: SF-2.72a
    when: &normal_bolts slab.joints == "normal_bolts"
    require:
      all:
        - shear_bolts.hole - shear_bolts.diameter <= kb.hole_clearance
        - shear_bolts.spring_washers
        - not shear_bolts.thread_in_grip
    remedy:
      en: "Keep the holes within {shear_bolts.diameter + kb.hole_clearance}, fit spring washers and keep the thread out of the grip."
      ru: "Примите отверстия не более {shear_bolts.diameter + kb.hole_clearance}, поставьте пружинные шайбы и выведите резьбу из пакета."

  - provision: SF-2.72b
    when: *normal_bolts
    require: (slab.system in kb.block_systems or shear_bolts.grade in kb.advised_grades) and shear_bolts.all_alike
    otherwise: warning
    remedy:
      en: Use one diameter and one advised class throughout the slab.
      ru: Примените во всей плите болты одного диаметра и одного рекомендуемого класса.

  - provision: SF-2.153
    when: slab.joints != "welded" and (len(fans) > 0 or site.seismicity >= kb.locking_seismicity)
    require: slab.nuts_locked
    remedy: {en: Lock the nuts against working loose., ru: Предусмотрите меры против самоотвинчивания гаек.}

  # A long chord runs through its nodes, unless the design gives it bolts of its own.
  - for: bar_group
    derive:
      is_bolted_at_ends:
        is:
          any:
            - has_short_chords
            - bar_group.bar_layer == "braces"
            - given(bar_group.member.bolt_count)
            - given(bar_group.member.ends) and bar_group.member.ends == "one_bolt"
        en: the bolts at a bar's ends take its whole force
        ru: болты на концах стержня передают всё его усилие

  - provision: SF-2.155
    name: bolts
    title: {en: Bolts in shear and bearing, ru: Болты на срез и смятие}
    for: bar_group
    when: slab.joints == "normal_bolts" and is_bolted_at_ends
    let:
      shear_resistance: stated(shear_bolts.shear_resistance, kb.bolt_shear[shear_bolts.grade])
      shear_capacity:
        is: shear_resistance * bolted_joint_factor * kb.pi * shear_bolts.diameter**2 / 4
        symbol: N_bs
        en: capacity of one bolt in single shear
        ru: несущая способность болта при одном срезе
      bearing_capacity:
        is: shear_bolts.bearing_resistance * bolted_joint_factor * shear_bolts.diameter * shear_bolts.ply
        symbol: N_bp
        en: capacity of one bolt in bearing
        ru: несущая способность болта по смятию
      joint_force: max(bar_group.greatest_tension, bar_group.greatest_compression)
      bolt_count: bar_group.member.bolt_count if given(bar_group.member.bolt_count) else shear_bolts.count
    derive:
      joint_capacity:
        is: bolt_count * min(shear_capacity, bearing_capacity)
        symbol: N_u
        en: capacity of the joint
        ru: несущая способность соединения
    show: {governing_combination: bar_group.governing_combination}
    require: joint_force <= joint_capacity
    remedy:
      en: "Use {ceil(joint_force / min(shear_capacity, bearing_capacity))} bolts at each end, or larger ones."
      ru: "Увеличьте число болтов на каждом конце до {ceil(joint_force / min(shear_capacity, bearing_capacity))} или их диаметр."

  - provision: SF-2.155
    name: connections
    title: {en: "Welds, splices and bolt spacing", ru: "Сварные швы, стыки и размещение болтов"}
    when: slab.joints != "high_strength_bolts" or (given(slab.node) and slab.node != "connector")
    manual: true
    note:
      en: The program does not check welds, gussets, the splices of long chords or the spacing of bolts.
      ru: Программа не проверяет сварные швы, фасонки, стыки длинноразмерных поясов и размещение болтов.

  - provision: SF-2.157
    for: bar_group
    when: slab.joints == "high_strength_bolts"
    let:
      diameter: bar_group.member.bolt
      bolt_strength:
        is: node_bolts.strength if given(node_bolts.strength) else kb.bolt_strength[diameter]
        symbol: R_bun
        en: ultimate strength of the bolt
        ru: временное сопротивление болта
      thread_area: {is: "kb.thread[diameter].net", formerly: net}
      bolt_area:
        is: min(thread_area, kb.area_at_pin[diameter]) if node_bolts.weakening == "pin_hole" else thread_area
        symbol: A_bn
        en: net area of the bolt
        ru: площадь болта нетто
    derive:
      bolt_capacity: kb.weakening_factor[node_bolts.weakening] * kb.bolt_resistance_share * bolt_strength * bolt_area
    show: {bar_number: bar_group.bar_number, governing_combination: bar_group.tension_combination}
    require: bar_group.greatest_tension <= bolt_capacity
    remedy:
      en: "Use a larger bolt in bar {bar_group.bar_number} and those like it."
      ru: "Увеличьте диаметр болта в стержне {bar_group.bar_number} и подобных ему."

  # Formula (2.2) is for one bolt along the bar, and no other check sees a high-strength bolt.
  - provision: SF-2.155
    name: node
    title: {en: Joints against the kind of node, ru: Соответствие соединений типу узла}
    when: given(slab.node)
    let:
      has_node_bolts:
        is:
          any:
            - given(members.top.screw_depth) or given(members.bottom.screw_depth) or given(members.braces.screw_depth)
            - any(given(each.screw_depth) for each in listed_sections)
        en: bolts are screwed into the nodes
        ru: заданы болты, ввинчиваемые в узлы
    require:
      all:
        - when: slab.node in ["gusset", "direct"]
          check: slab.joints != "high_strength_bolts"
          en: bolts across a bar are checked in shear and bearing
          ru: болты поперёк стержня проверены на срез и смятие
        - when: slab.node == "connector" and has_node_bolts
          check: slab.joints == "high_strength_bolts"
          en: bolts screwed into a connector are checked in tension
          ru: болты, ввинченные в коннектор, проверены на растяжение
    otherwise: undecided
    remedy:
      en: The bolts that such a node has were not checked. Mend slab.joints or slab.node; friction joints need a separate calculation.
      ru: Болты, которые есть в таком узле, не проверены. Исправьте slab.joints или slab.node; фрикционные соединения требуют отдельного расчёта.

  - provision: SF-2.159
    for: bar_group
    when: slab.joints == "high_strength_bolts"
    let:
      diameter: bar_group.member.bolt
      pitch: kb.thread[diameter].pitch
      turn_factor:
        is: kb.working_turns * pitch / diameter
        symbol: k_m
        en: factor for the uneven load on the turns
        ru: коэффициент неравномерности работы витков
      thread_resistance:
        is: kb.thread_shear_share * node_bolts.node_strength
        symbol: R_τ
        en: shear resistance of the thread in the node
        ru: сопротивление резьбы узла срезу
      least_screw_depth:
        is: >-
          bolt_capacity / (kb.pi * diameter * turn_factor * kb.thread_fullness * thread_resistance) + 2 * pitch
        symbol: l_min
        en: least depth in the node
        ru: наименьшая глубина завинчивания
    require: bar_group.member.screw_depth >= least_screw_depth
    remedy: {en: "Screw the bolt in by at least {least_screw_depth}.", ru: "Завинчивайте болт не менее чем на {least_screw_depth}."}

  - provision: SF-2.161
    for: bar_group
    when: slab.joints == "high_strength_bolts" and (node_kind == "connector" or given(bar_group.member.sleeve_length))
    let:
      walls: walls_of(bar_sections, bar_group.bar_number)
      tube_diameter:
        is: bar_group.member.outer_size if given(bar_group.member.area) else walls.outer_width
        symbol: d_t
        en: tube diameter
        ru: диаметр трубы
      least_sleeve:
        is: kb.sleeve_share * tube_diameter
        symbol: L_min
        en: least sleeve length
        ru: наименьшая длина втулки
    require: bar_group.member.sleeve_length >= least_sleeve
    remedy: {en: "Make the sleeve at least {least_sleeve} long.", ru: "Примите длину втулки не менее {least_sleeve}."}

  # The bolt passes through a ring that rests on the tube's wall, and its head lies inside the tube.
  - provision: SF-2.162
    name: bore
    title: {en: Bolt against the bore of its tube, ru: Диаметр болта и внутренний размер трубы}
    for: bar_group
    when: slab.joints == "high_strength_bolts" and bar_group.group_profile in ["tube", "square_tube"]
    ours: true
    let:
      walls: walls_of(bar_sections, bar_group.bar_number)
      bore: {is: walls.outer_width - 2 * walls.thinnest_wall, symbol: d_in, en: bore of the tube, ru: внутренний размер трубы}
    require: bar_group.member.bolt <= bore
    otherwise: undecided
    utilisation: false
    remedy:
      en: "This bolt does not enter a tube with a bore of {bore}. Take a wider tube, or check such an end piece by a separate calculation."
      ru: "Этот болт не входит в трубу с внутренним размером {bore}. Примите трубу большего размера или проверьте такой наконечник отдельным расчётом."
