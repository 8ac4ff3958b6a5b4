# The typical TsNIISK block, and the details that its variants share.
subjects:
  hanger:
    each: hangers
    term: {en: hanger, ru: подвеска}
    title: {en: "hanger {key(hanger)}", ru: "подвеска {key(hanger)}"}

terms:
  off_node: {en: distance to the nearest node, ru: расстояние до ближайшего узла}
  is_on_support: {en: it hangs from a support, ru: подвеска приходится на опору}
  node_load: {symbol: ΣP, en: hung load on the node, ru: нагрузка от подвесок на узел}
  equivalent_load: {symbol: q_eq, en: equivalent load, ru: эквивалентная нагрузка}

rules:
  - derive:
      has_block_plan:
        is: min(slab_plan) == kb.block_width and max(slab_plan) in kb.block_lengths
        en: the plan is 12×18 or 12×24 m
        ru: размеры в плане 12×18 или 12×24 м

  - provision: SF-2.74
    name: geometry
    title: {en: Geometry of the typical block, ru: Геометрия типового блока}
    when: &typical slab.system == "tsniisk"
    require: has_block_plan and support_kind == "corners" and slab_depth == kb.block_depth
    otherwise: warning
    remedy:
      en: Use a 12×18 or 12×24 m block, 1.5 m deep, on its corners, or name another system.
      ru: Примените блок 12×18 или 12×24 м высотой 1,5 м с опиранием по углам либо укажите другую систему.

  - provision: SF-2.74
    name: site
    when: *typical
    require:
      all:
        - building.height <= kb.block_height
        - rated_load <= kb.block_load
        - site.snow_region in kb.block_snow_regions
        - site.wind_region in kb.regions_to_4
        - site.winter_temperature >= kb.lowest_temperature
        - site.seismicity <= kb.greatest_seismicity
        - all(roof_fan.number <= kb.block_fan and roof_fan.isolated for roof_fan in fans)
    otherwise: warning
    remedy: &other_system
      en: Choose a system whose range covers this building, or justify this one by calculation.
      ru: Выберите систему, область применения которой охватывает это здание, или обоснуйте применение расчётом.

  - provision: SF-2.74
    name: cranes
    title: {en: Cranes with the typical block, ru: Краны при типовом блоке}
    when: slab.system == "tsniisk" and (building.bridge_cranes or building.suspended_cranes)
    require:
      all:
        - {when: building.bridge_cranes, check: cranes.bridge_capacity <= kb.block_bridge_crane}
        - when: building.suspended_cranes
          check: cranes.suspended_capacity <= kb.block_suspended_crane[cranes.supports]
    otherwise: warning
    remedy: *other_system

  - provision: SF-2.77
    name: bolted
    when: &block slab.system in kb.block_systems
    require: slab.joints == "normal_bolts"
    remedy: {en: Make the site joints with normal-precision bolts., ru: Выполните монтажные соединения на болтах нормальной точности.}

  - provision: SF-2.77
    name: grade
    title: {en: End trusses and bolt class, ru: Торцевые фермы и класс болтов}
    when: *block
    require:
      all:
        - when: site.winter_temperature >= kb.usual_cold
          check: block_details.end_trusses_welded and shear_bolts.grade in kb.block_grades
        - when: site.winter_temperature < kb.usual_cold
          check:
            all:
              - not block_details.end_trusses_welded
              - any:
                  - shear_bolts.grade in kb.cold_shear_grades
                  - shear_bolts.grade in kb.cold_tested_grades and shear_bolts.extra_tests
    remedy:
      en: Down to −40 °C weld the end trusses and use class 4.6 or 5.6; below it, bolt them with 4.8, 5.8, or tested 5.6 or 8.8.
      ru: До −40 °C сваривайте торцевые фермы и применяйте класс 4.6 или 5.6; ниже — собирайте их на болтах 4.8, 5.8 либо испытанных 5.6 или 8.8.

  - provision: SF-2.78
    when: *block
    require:
      any:
        - shear_bolts.diameter == kb.block_bolt
        - shear_bolts.diameter in kb.light_block_bolts and total_load <= kb.light_block_load
        - shear_bolts.diameter == kb.heavy_block_bolt and total_load > kb.heavy_block_load
    otherwise: warning
    remedy: {en: "Use bolts of {kb.block_bolt}.", ru: "Примените болты диаметром {kb.block_bolt}."}

  - provision: SF-2.79
    name: joints
    when: slab.system in kb.block_systems and building.multi_span and details.thermal_joints
    require:
      all:
        - block_details.twin_columns
        - when: block_details.sliding_joints
          check:
            all:
              - block_details.pads >= kb.least_pads
              - block_details.pad_thickness >= kb.pad_thicknesses[1]
              - block_details.pad_thickness <= kb.pad_thicknesses[2]
    utilisation: false
    remedy:
      en: Stand the lengthwise joints on twin columns, and give a sliding joint two pads or more of 3 to 5 mm.
      ru: Швы вдоль здания выполните на парных колоннах, а в скользящем шве поставьте не менее двух прокладок по 3–5 мм.

  - provision: SF-2.79
    name: ties
    title: {en: Ties between adjacent blocks, ru: Соединение соседних блоков}
    when: &several slab.system in kb.block_systems and building.multi_span
    require: block_details.edge_tie_step <= kb.edge_tie_step
    remedy: {en: "Tie the edge chords every {kb.edge_tie_step}.", ru: "Соедините крайние пояса через {kb.edge_tie_step}."}

  - provision: SF-2.80
    when: *block
    require:
      all:
        - block_details.anchors == 1
        - block_details.anchor_diameter >= kb.least_anchor
        - block_details.anchor_fully_held
    remedy:
      en: "Use one anchor of at least {kb.least_anchor}, embedded for its full tension."
      ru: "Поставьте один анкер не менее {kb.least_anchor} с заделкой на его полную несущую способность."

  - provision: SF-2.81
    name: place
    when: &lantern slab.system in kb.block_systems and building.lanterns == "aeration"
    require: lantern.symmetric and lantern.length <= kb.longest_lantern and not lantern.on_end_slabs
    remedy:
      en: "Centre the lantern, keep it within {kb.longest_lantern} and stop it short of the end slabs."
      ru: "Расположите фонарь симметрично, длиной не более {kb.longest_lantern}, не заводя на крайние плиты."

  - provision: SF-2.81
    name: width
    title: {en: Width of the lantern, ru: Ширина фонаря}
    when: *lantern
    require: lantern.width == kb.lantern_width
    otherwise: warning
    remedy: {en: "Make the lantern {kb.lantern_width} wide.", ru: "Примите ширину фонаря {kb.lantern_width}."}

  # The 30 m block has its own rule, which allows a cross monorail.
  - provision: SF-2.82
    name: direction
    when: &runways slab.system in kb.block_systems and slab.system != "tsniisk_30" and building.suspended_cranes
    require: cranes.runways == "along" or cranes.across_approved
    remedy:
      en: Run the runways along the span, or analyse the deformations and agree them with TsNIISK.
      ru: Расположите пути вдоль пролёта либо выполните деформационный расчёт и согласуйте его с ЦНИИСК.

  - provision: SF-2.82
    name: fixings
    title: {en: Step of the runway fixings, ru: Шаг крепления путей}
    when: *runways
    require: cranes.fixing_step <= kb.runway_fixing_step
    otherwise: warning
    remedy: {en: "Fix the runways every {kb.runway_fixing_step}.", ru: "Крепите пути через {kb.runway_fixing_step}."}

  - provision: SF-2.83
    name: head
    when: *block
    require:
      all:
        - block_details.column_head == kb.column_head
        - block_details.head_reaction <= block_details.allowed_reaction
    remedy:
      en: "Set the column head {kb.column_head} from the slab underside, and shorten the block if its reaction is too great."
      ru: "Расположите оголовок в {kb.column_head} от низа конструкции, а при слишком большой реакции уменьшите отсек."

  - provision: SF-2.83
    name: thermal
    title: {en: Thermal analysis of the frame, ru: Расчёт каркаса на температуру}
    when: *several
    require: max(building.block) <= kb.thermal_block or block_details.thermal_analysis
    remedy:
      en: "Analyse the frame for temperature, or keep the block within {kb.thermal_block}."
      ru: "Рассчитайте каркас на температурные воздействия или уменьшите отсек до {kb.thermal_block}."

  - provision: SF-2.84
    when: *several
    require:
      all:
        - block_details.slab_types <= kb.most_slab_types
        - when: block_details.slab_types == 1
          check: block_details.edge_allowance >= kb.edge_allowances[1]
    otherwise: warning
    remedy:
      en: Use one or two slab types; with one, add 500 to 700 Pa to the load for the edge slabs.
      ru: Примените один или два типа плит; при одном добавьте к нагрузке 500–700 Па для крайних плит.

  - provision: SF-2.85
    when: slab.system in kb.block_systems and building.wall_posts
    require:
      all:
        - block_details.gap_long_side >= kb.long_side_gaps[1]
        - block_details.gap_short_side >= kb.short_side_gaps[1]
    remedy:
      en: "Leave {kb.long_side_gaps[1]} along the long side and {kb.short_side_gaps[1]} along the short one."
      ru: "Оставьте {kb.long_side_gaps[1]} по длинной стороне и {kb.short_side_gaps[1]} по короткой."

  - provision: SF-2.87a
    name: list
    title: {en: Hangers in the bar model, ru: Подвески в стержневой модели}
    for: hanger
    derive:
      hanger_place: place_of_hanger(grid, hanger, hangers)
    show: {off_node: hanger_place.off_node, equivalent_load: hanger_place.equivalent_load}
    note:
      en: The force acts on the nearest node as a long-term load.
      ru: Сила приложена к ближайшему узлу как длительная нагрузка.

  - provision: SF-2.87a
    name: force
    for: hanger
    when: slab.system in kb.block_systems and hanger.chord == "top"
    require: hanger_place.node_load <= kb.top_hanger and hanger_place.off_node == 0*m
    otherwise: warning
    remedy: {en: "Hang at most {kb.top_hanger}, and at a node.", ru: "Подвешивайте не более {kb.top_hanger} и только в узле."}

  - provision: SF-2.87b
    name: bottom
    for: hanger
    when: slab.system in kb.block_systems and hanger.chord == "bottom"
    require: hanger_place.node_load <= kb.bottom_hanger and hanger_place.off_node == 0*m and hanger.clamped
    remedy:
      en: "Hang it from a top node, or clamp at most {kb.bottom_hanger} to a bottom node."
      ru: "Перенесите подвеску на верхний узел либо крепите к нижнему узлу хомутом не более {kb.bottom_hanger}."

  # A nodal load does not say what it is, and a crane's runway may hang there.
  - provision: SF-2.87b
    name: nodal
    title: {en: Nodal loads on the bottom chords, ru: Узловые нагрузки на нижние пояса}
    when: slab.system in kb.block_systems and has_nodal_loads and not building.suspended_cranes
    let:
      bottom_weight:
        is: bottom_weight_of(grid, loads.nodal)
        symbol: P_b
        en: greatest load on a bottom node
        ru: наибольшая нагрузка на нижний узел
    require: bottom_weight <= kb.bottom_hanger
    otherwise: undecided
    remedy:
      en: "Services may put at most {kb.bottom_hanger} on a bottom node. Hang the load from a top node, or show that it is of another kind."
      ru: "От коммуникаций на нижний узел допускается не более {kb.bottom_hanger}. Перенесите груз на верхний узел или подтвердите, что это нагрузка другого рода."

  - provision: SF-2.87b
    name: flexible
    title: {en: Flexible hangers at a fixed support, ru: Гибкие тяжи у неподвижной опоры}
    when: slab.system in kb.block_systems and len(hangers) > 0 and block_details.services_reach_columns
    require: block_details.flexible_hangers >= kb.flexible_hangers
    otherwise: warning
    remedy: {en: Make the three nearest hangers flexible., ru: Сделайте гибкими три ближайших тяжа.}
