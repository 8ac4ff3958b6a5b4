# Sections, what they can carry, and the figures that a design states for them.
subjects:
  own_section:
    each: listed_sections
    term: {en: section, ru: сечение}
    title: {en: "section {key(own_section)}", ru: "сечение {key(own_section)}"}

terms:
  section_position: {en: its number in the list of sections, ru: номер в списке сечений}
  angle_leg: {en: leg, ru: ширина полки}
  strut_number: {en: most compressed bar, ru: наиболее сжатый стержень}
  group_profile: {en: profile, ru: профиль}
  outer_width: {symbol: D, en: outer size, ru: наружный размер}
  thinnest_wall: {symbol: t_min, en: thinnest wall, ru: наименьшая толщина}
  flat_width: {symbol: b_ef, en: "a tube's radius, or the flat width of a wall or flange", ru: "радиус трубы либо расчётная ширина стенки или свеса"}
  flat_thickness: {symbol: t_ef, en: its thickness, ru: толщина стенки или полки}
  web_ratio: {symbol: h_w/t_w, en: clear depth of the web over its thickness, ru: отношение высоты стенки к её толщине}
  written_section: {en: section, ru: сечение}
  total_length: {en: length, ru: общая длина}
  steel_mass: {symbol: G, en: steel in the bars, ru: масса стержней}
  mass_per_area: {symbol: g, en: the same to a square metre of roof, ru: то же на квадратный метр покрытия}
  steel_rows: {en: steel by section, ru: выборка стали}

methods:
  sections_of:
    en: Gives each bar its section. A rolled one named by its mark comes from the catalogue; any other is worked out from its sizes, or taken as stated.
    ru: Назначает каждому стержню сечение. Прокатный профиль, заданный обозначением, берётся из сортамента; прочие вычисляются по размерам или принимаются как заданы.
  use_of:
    en: Counts the bars that a section lists, and those that call it by name.
    ru: Считает стержни, перечисленные в сечении, и стержни, ссылающиеся на него по имени.
  resistance_of:
    en: For each bar, λ = μ·l/i; the capacity is An·Ry·γc in tension, and the lesser of that and φ·A·Ry·γc in compression. A chord is continuous only where another continues it in line.
    ru: Для каждого стержня λ = μ·l/i; несущая способность при растяжении равна An·Ry·γc, а при сжатии — меньшему из этого значения и φ·A·Ry·γc. Пояс считается неразрезным, только если его продолжает по прямой другой неразрезной стержень.
  curve_by_formulas:
    en: φ by formulas 8 to 10 of СНиП II-23-81, and never above Euler's load.
    ru: φ по формулам 8–10 СНиП II-23-81, но не выше значения по Эйлеру.
  curve_by_table:
    en: φ by the design's table. It is linear between the points, keeps its first value before them, falls as 1/λ² after them, and never passes Euler's load.
    ru: φ по таблице проекта. Между точками он меняется линейно, до них постоянен, после них убывает как 1/λ² и нигде не превышает значения по Эйлеру.
  table_excess:
    en: The greatest ratio of φ by the design's table to φ by the formulas, at the slenderness of each bar.
    ru: Наибольшее отношение φ по таблице проекта к φ по формулам при гибкости каждого стержня.
  stock_of:
    en: Lists the stock sections of each profile in use, the lightest first.
    ru: Составляет перечень профилей каждого применённого вида по возрастанию массы.
  failing_bars:
    en: Groups the failing bars by the lightest stock section of their own profile that would carry their present forces.
    ru: Группирует не прошедшие проверку стержни по самому лёгкому профилю того же вида, который выдержит их нынешние усилия.
  bar_groups_of:
    en: Groups the bars by layer and section, with the greatest tension and compression in each group.
    ru: Группирует стержни по слою и сечению и находит в каждой группе наибольшие растяжение и сжатие.
  profiles_of:
    en: Lists the profiles of each layer. In a serial system an unnamed profile is a round tube.
    ru: Перечисляет профили каждого слоя. В серийных системах незаданный профиль считается круглой трубой.
  tubes_of:
    en: Lists the diameters and walls of the chords and of the braces.
    ru: Перечисляет диаметры и толщины стенок поясов и раскосов.
  effective_lengths_of:
    en: Finds the most slender bar of each layer.
    ru: Находит самый гибкий стержень каждого слоя.
  walls_of:
    en: Finds the plate of a section that buckles first. A tube given by its area and radius of gyration has the one size that gives both.
    ru: Находит элемент сечения, который первым теряет устойчивость. Для трубы, заданной площадью и радиусом инерции, размеры вычисляются по ним.
  code_length_factor:
    en: The code's effective length factor for this fixing, the greatest among the bars of one layer and section.
    ru: Коэффициент расчётной длины по СНиП при таком закреплении, наибольший среди стержней одного слоя и сечения.
  strut_of:
    en: The slenderness of one bar, and its capacity in compression.
    ru: Гибкость одного стержня и его несущая способность при сжатии.
  steelwork_of:
    en: Adds up the bars at their lengths between the centres of the nodes.
    ru: Суммирует стержни по длинам между центрами узлов.
  hung_load_of:
    en: Turns the hangers into an even load, by the heaviest node over its area or by their sum over the roof.
    ru: Заменяет подвески равномерной нагрузкой — по самому нагруженному узлу и его площади либо по их сумме и площади покрытия.
  place_of_hanger:
    en: Finds the nearest node of the hanger's chord, and adds up all that hangs from it.
    ru: Находит ближайший к подвеске узел её пояса и суммирует всё, что к нему подвешено.

trusted:
  section-properties:
    title: {en: stated properties of sections, ru: заданные характеристики сечений}
    inputs: [members, sections]
    why:
      en: Sizes bound them only loosely. Hold areas, radii and factors against the catalogue and the steel code, and holes and end fixings against the joint drawings.
      ru: Размеры ограничивают их лишь грубо. Сверьте площади, радиусы и коэффициенты с сортаментом и СНиП, а отверстия и закрепление концов — с чертежами узлов.

rules:
  - derive:
      listed_sections: {is: "sections if given(sections) else []", en: listed sections, ru: сечения из списка}
  - derive:
      bar_sections:
        is: >-
          sections_of(grid, members, sections, bars, kb.equal_angles, kb.i_beams, kb.channels, kb.hollow_corner)
        en: sections of the bars
        ru: сечения стержней
  - let:
      deck_on_chords:
        is: given(slab.roofing_on) and slab.roofing_on == "chords"
        en: the deck lies on the chords
        ru: настил уложен на пояса
    derive:
      resistance:
        call: resistance_of
        with:
          grid: grid
          sections: bar_sections
          ry: steel.ry
          modulus: steel.modulus
          curve: buckling_curve
          working_factors: kb.buckling_working_factor
          length_factors: kb.length_factors
          angle_lengths: kb.angle_length_factors
          deck_on_chords: deck_on_chords
          fixings: kb.shortening_fixings
        en: resistances of the bars
        ru: несущая способность стержней
  - derive:
      stock:
        is: >-
          stock_of(bar_sections, kb.tube_range, kb.square_tube_range, kb.equal_angles, kb.i_beams, kb.channels,
                   kb.hollow_corner)
        en: sections to choose from
        ru: сортамент для подбора

  - provision: SF-4.6
    name: section
    title: {en: Bars that have a listed section, ru: Стержни с сечением из списка}
    for: own_section
    let:
      section_use: {is: "use_of(grid, own_section, bars)", en: its bars, ru: его стержни}
    require: section_use.bar_count != 0
    otherwise: warning
    remedy:
      en: No bar has this section, so the bars meant for it are checked with their layer's. List them, or remove the section.
      ru: Это сечение не назначено ни одному стержню, и стержни проверены с сечением своего слоя. Перечислите их или удалите сечение.

  - provision: SF-4.6
    name: steel
    title: {en: Steel in the bars, ru: Расход стали на стержни}
    let:
      steelwork: steelwork_of(grid, bar_sections, kb.steel_unit_weight)
    show: {steel_mass: steelwork.steel_mass, mass_per_area: steelwork.mass_per_area, steel_rows: steelwork.steel_rows}
    note:
      en: "At the lengths between the centres of the nodes, without the nodes, bolts and purlins."
      ru: "По длинам между центрами узлов, без узловых деталей, болтов и прогонов."

  - provision: SF-2.155
    name: walls
    title: {en: Local buckling of walls and flanges, ru: Местная устойчивость стенок и полок}
    for: bar_group
    when: bar_group.greatest_compression > 0*kN and bar_group.group_profile != "bent"
    let:
      walls: walls_of(bar_sections, bar_group.strut_number)
      strut: strut_of(resistance, bar_group.strut_number)
      limits: kb.wall_limits[bar_group.group_profile]
      yield_root: {is: sqrt(steel.modulus / steel.ry), symbol: ε, en: root of E/Ry, ru: корень из E/Ry}
      relative_slenderness:
        is: max(strut.slenderness / yield_root, kb.least_wall_slenderness)
        symbol: λ̄
        en: relative slenderness
        ru: условная гибкость
      relief:
        is: clamp(sqrt(strut.bar_capacity / bar_group.greatest_compression), 1, limits.relief)
        symbol: k
        en: gain of a lightly loaded bar
        ru: коэффициент для недонапряжённого стержня
      flat_limit:
        is: relief * min(limits.base + limits.slope * relative_slenderness, limits.most) * yield_root
        symbol: (b/t)_u
        en: greatest width over thickness
        ru: предельное отношение ширины к толщине
    require:
      all:
        - walls.flat_width / walls.flat_thickness <= flat_limit
        - when: bar_group.group_profile in ["i_beam", "channel"]
          check: walls.web_ratio <= kb.greatest_web_ratio * yield_root
    otherwise: out_of_scope
    remedy:
      - when: walls.flat_width / walls.flat_thickness > flat_limit
        en: "So thin a wall may buckle before the bar does. Make it at least {walls.flat_width / flat_limit} thick, or check it by a separate calculation."
        ru: "Такая тонкая стенка может потерять устойчивость раньше стержня. Примите толщину не менее {walls.flat_width / flat_limit} или проверьте её отдельным расчётом."
      - en: So thin a web may buckle before the bar does. Thicken it, or check it by a separate calculation.
        ru: Такая тонкая стенка может потерять устойчивость раньше стержня. Увеличьте её толщину или проверьте отдельным расчётом.

  - provision: SF-2.155
    name: tie-walls
    title: {en: Thin walls of tubes in tension, ru: Тонкие стенки растянутых труб}
    for: bar_group
    when: bar_group.greatest_compression <= 0*kN and bar_group.group_profile == "tube"
    ours: true
    let:
      walls: walls_of(bar_sections, bar_group.bar_number)
      flat_limit:
        is: kb.wall_limits["tube"].most * sqrt(steel.modulus / steel.ry)
        symbol: (r/t)_u
        en: greatest radius over thickness
        ru: предельное отношение радиуса к толщине
    require: walls.flat_width / walls.flat_thickness <= flat_limit
    otherwise: out_of_scope
    utilisation: false
    remedy:
      en: "This tube is a thin shell, which its own weight, its end pieces or erection may buckle. Make the wall at least {walls.flat_width / flat_limit} thick, or check it by a separate calculation."
      ru: "Эта труба — тонкая оболочка: она может потерять устойчивость от собственного веса, у наконечников или при монтаже. Примите толщину стенки не менее {walls.flat_width / flat_limit} или проверьте её отдельным расчётом."

  - provision: SF-2.155
    name: open-walls
    title: {en: Local buckling of sections without sizes, ru: Местная устойчивость сечений без размеров}
    for: bar_group
    when:
      all:
        - bar_group.greatest_compression > 0*kN
        - given(bar_group.member.area)
        - bar_group.group_profile not in ["tube", "square_tube"]
    manual: true
    note:
      en: The sizes of this section are not given, so check its walls and flanges for local buckling.
      ru: Размеры этого сечения не заданы; проверьте местную устойчивость его стенок и полок.

  - provision: SF-2.155
    name: properties
    title: {en: Stated properties against the sizes, ru: Заданные характеристики и размеры сечения}
    for: bar_group
    when: given(bar_group.member.area)
    claim: [members.top.area, members.bottom.area, members.braces.area, sections.area]
    let:
      own: bar_group.member
      is_hollow: {is: 'bar_group.group_profile in ["tube", "square_tube"]', en: a closed profile, ru: замкнутый профиль}
      walls: walls_of(bar_sections, bar_group.bar_number)
      upright: kb.greatest_upright[bar_group.group_profile]
      room: {is: 1 + kb.figure_rounding, symbol: k_f, en: factor for rounding, ru: коэффициент на округление}
    require:
      all:
        - when: is_hollow and given(own.outer_size)
          check: walls.outer_width <= room * own.outer_size
          en: a tube of this area and radius fits the outer size
          ru: труба с такими площадью и радиусом инерции не больше заданного размера
        - when: not is_hollow and given(own.outer_size)
          check: 2 * own.radius_of_gyration <= own.outer_size
          en: a section of this radius fits the outer size
          ru: сечение с таким радиусом инерции не больше заданного размера
        - when: not is_hollow
          check: own.radius_of_gyration <= kb.greatest_spread[bar_group.group_profile] * sqrt(own.area)
          en: the least radius is possible for this profile and area
          ru: наименьший радиус инерции возможен при таких профиле и площади
        - when: bar_group.group_profile == "tube" and given(own.vertical_radius)
          check: own.vertical_radius <= room * own.radius_of_gyration
          en: a round tube has one radius
          ru: у круглой трубы один радиус инерции
        - when: bar_group.group_profile == "tube" and given(own.section_modulus)
          check: own.section_modulus <= room * 2 * own.area * own.radius_of_gyration**2 / walls.outer_width
          en: the section modulus is that of the tube
          ru: момент сопротивления отвечает трубе
        - when: given(own.vertical_radius)
          check: own.radius_of_gyration <= room * own.vertical_radius
          en: the least radius is the lesser of the two
          ru: наименьший радиус инерции не больше вертикального
        - when: bar_group.group_profile != "tube" and given(own.vertical_radius)
          check: own.vertical_radius <= upright.radius_ratio * own.radius_of_gyration
          en: the vertical radius is possible for this profile
          ru: вертикальный радиус инерции возможен при таком профиле
        - when: bar_group.group_profile != "tube" and given(own.section_modulus) and not given(own.vertical_radius)
          check: own.section_modulus <= upright.modulus_ratio * own.area * own.radius_of_gyration
          en: the section modulus is possible for this profile
          ru: момент сопротивления возможен при таком профиле
        - when: given(own.section_modulus) and given(own.vertical_radius)
          check: own.section_modulus <= own.area * own.vertical_radius
          en: the outer fibre lies beyond the radius of gyration
          ru: крайнее волокно лежит дальше радиуса инерции
    utilisation: false
    remedy:
      en: No section has these figures together. Mend them, or name the section, as in section = Тр. 114×5.
      ru: Сечения с такими характеристиками не существует. Исправьте их или задайте профиль обозначением, например section = Тр. 114×5.

  - provision: SF-2.155
    name: net
    title: {en: Stated net area against the holes, ru: Заданная площадь нетто и отверстия}
    for: bar_group
    when: slab.joints == "normal_bolts" and given(bar_group.member.net_area)
    claim: [members.top.net_area, members.bottom.net_area, members.braces.net_area, sections.net_area]
    let:
      walls: walls_of(bar_sections, bar_group.bar_number)
      pieces: &pieces
        is: 2 if bar_group.group_profile == "paired_angles" else 1
        symbol: n_p
        en: pieces in the section
        ru: число ветвей сечения
      holed_area:
        is: bar_group.gross_area - pieces * shear_bolts.hole * walls.thinnest_wall
        symbol: A_h
        en: area less one hole in the thinnest wall
        ru: площадь за вычетом одного отверстия в самой тонкой стенке
    require: bar_group.member.net_area <= (1 + kb.figure_rounding) * holed_area
    utilisation: false
    remedy:
      en: "One bolt already leaves only {holed_area}. Mend net_area."
      ru: "Уже один болт оставляет лишь {holed_area}. Исправьте net_area."

  - provision: SF-2.155
    name: ply
    title: {en: Stated ply against the bars, ru: Заданная толщина смятия и стержни}
    for: bar_group
    when:
      all:
        - slab.joints == "normal_bolts"
        - is_bolted_at_ends
        - bar_group.group_profile in ["angle", "paired_angles", "i_beam", "channel"]
    claim: shear_bolts.ply
    let:
      walls: walls_of(bar_sections, bar_group.bar_number)
      pieces: *pieces
    require: shear_bolts.ply <= pieces * walls.flat_thickness
    utilisation: false
    remedy:
      en: "The bolts bear on at most {pieces * walls.flat_thickness} of this section. Mend shear_bolts.ply."
      ru: "Сминаемая болтами толщина этого сечения не больше {pieces * walls.flat_thickness}. Исправьте shear_bolts.ply."

  # A tube may end in a plate of its own, and the design does not say how thick that is.
  - provision: SF-2.155
    name: tube-ply
    title: {en: Stated ply against the walls of a tube, ru: Заданная толщина смятия и стенки трубы}
    for: bar_group
    when: slab.joints == "normal_bolts" and is_bolted_at_ends and bar_group.group_profile in ["tube", "square_tube"]
    let:
      walls: walls_of(bar_sections, bar_group.bar_number)
    require: shear_bolts.ply <= 2 * walls.thinnest_wall
    otherwise: manual
    utilisation: false
    remedy:
      en: "The two walls of this tube give only {2 * walls.thinnest_wall}. Confirm that the bolts bear on an end plate {shear_bolts.ply} thick, or mend shear_bolts.ply."
      ru: "Две стенки этой трубы дают лишь {2 * walls.thinnest_wall}. Убедитесь, что болты опираются на концевую пластину толщиной {shear_bolts.ply}, или исправьте shear_bolts.ply."

  - provision: SF-2.155
    name: unsized
    title: {en: Holes and ply of a section without sizes, ru: Отверстия и толщина смятия в сечении без размеров}
    for: bar_group
    when:
      all:
        - slab.joints == "normal_bolts"
        - given(bar_group.member.area)
        - bar_group.group_profile not in ["tube", "square_tube"]
    claim: [shear_bolts.ply, members.top.net_area, members.bottom.net_area, members.braces.net_area, sections.net_area]
    let:
      own: bar_group.member
    require:
      all:
        - when: given(own.net_area)
          check: own.net_area <= own.area - shear_bolts.hole * kb.thinnest_open_wall
          en: the net area allows for a hole
          ru: в площади нетто учтено отверстие
        - when: is_bolted_at_ends
          check: shear_bolts.ply <= own.area / (kb.least_open_breadth * own.radius_of_gyration)
          en: a section of this area and radius can be so thick
          ru: такая толщина возможна при заданных площади и радиусе инерции
    utilisation: false
    remedy:
      en: Mend net_area or shear_bolts.ply, or name the section, as in section = ∟100×7.
      ru: Исправьте net_area или shear_bolts.ply либо задайте профиль обозначением, например section = ∟100×7.

  - provision: SF-2.165
    name: ends
    title: {en: Stated fixing against the joints, ru: Соответствие закрепления концов типу узлов}
    for: bar_group
    when: given(bar_group.member.ends) and bar_group.member.ends != "pinned"
    claim: [members.top.ends, members.bottom.ends, members.braces.ends, sections.ends]
    let:
      ends: bar_group.member.ends
      is_screwed:
        is: slab.joints == "high_strength_bolts" and not (given(slab.node) and slab.node in ["gusset", "direct"])
        en: each bar ends in one bolt along its axis
        ru: каждый стержень крепится одним болтом по своей оси
      bolts_at_end:
        is: bar_group.member.bolt_count if given(bar_group.member.bolt_count) else shear_bolts.count
        symbol: n
        en: bolts at a bar end
        ru: число болтов на конце стержня
    require:
      all:
        - when: ends == "continuous"
          check: not is_screwed and not (given(slab.node) and slab.node == "connector")
          en: an unbroken chord is not cut at a connector
          ru: неразрезной пояс не прерывается коннектором
        - when: ends == "butt_welded"
          check: &butt_welded slab.joints == "welded" and (not given(slab.node) or slab.node in ["welded_sphere", "bath_welded"])
          en: butt welds need a welded node
          ru: для приварки впритык нужен сварной узел
        - when: ends in ["leg_fixed", "one_bolt"]
          check: not is_screwed
          en: a bar held by its leg is not screwed into a connector
          ru: закреплённый за полку стержень не ввинчивается в коннектор
        - when: ends == "leg_fixed" and slab.joints == "normal_bolts"
          check: bolts_at_end >= 2
          en: a fixed leg has two bolts or more
          ru: жёстко закреплённая полка имеет не менее двух болтов
        - when: ends == "one_bolt" and slab.joints == "normal_bolts"
          check: bolts_at_end == 1
          en: the joint is checked with that one bolt
          ru: соединение проверено с этим единственным болтом
        - when: ends == "one_bolt"
          check: slab.joints != "welded"
          en: the limit for bolted angles needs a bolted joint
          ru: предельная гибкость уголков на болтах относится к болтовым узлам
    utilisation: false
    remedy:
      en: These joints cannot hold the bars as stated, so the effective lengths or the bolts are checked wrongly. Mend ends, the number of bolts, slab.joints or slab.node.
      ru: При таких узлах заданное закрепление невозможно, и расчётные длины или болты проверены неверно. Исправьте ends, число болтов, slab.joints или slab.node.

  - provision: SF-2.165
    name: factor
    title: {en: Stated length factor against the fixing, ru: Заданный коэффициент длины и закрепление}
    for: bar_group
    when: given(bar_group.member.length_factor)
    claim: [members.top.length_factor, members.bottom.length_factor, members.braces.length_factor, sections.length_factor]
    let:
      is_butt_welded:
        is: *butt_welded
        en: the bars are butt-welded to the nodes
        ru: стержни приварены к узлам впритык
      usual_fixing:
        is: '"butt_welded" if is_butt_welded else "leg_fixed" if slab.joints == "welded" else "pinned"'
        en: fixing that such joints give
        ru: закрепление в таких узлах
      fixing:
        is: bar_group.member.ends if given(bar_group.member.ends) else usual_fixing
        en: fixing of the ends
        ru: закрепление концов
      code_factor:
        call: code_length_factor
        with:
          grid: grid
          sections: bar_sections
          resistance: resistance
          bar: bar_group.bar_number
          ends: fixing
          factors: kb.length_factors
          angles: kb.angle_length_factors
          fixings: kb.shortening_fixings
        symbol: μ_0
        en: least factor of the code for this fixing
        ru: наименьший коэффициент по СНиП при таком закреплении
      refined_row: refined_lengths(means.stiffness_ratio, brace_slope)
      refined_factor:
        is: refined_row.brace_length_factor if bar_group.bar_layer == "braces" else refined_row.chord_length_factor
        symbol: μ_r
        en: refined factor for rigid joints
        ru: уточнённый коэффициент при жёстких узлах
    require:
      any:
        - bar_group.member.length_factor >= code_factor
        - when: slab.joints == "welded" and lattice == "square_on_square"
          check: bar_group.member.length_factor >= (1 - kb.figure_rounding) * refined_factor
    utilisation: false
    remedy:
      en: "Such joints do not shorten a bar so much. Confirm length_factor, or take {code_factor}."
      ru: "Такие узлы не уменьшают расчётную длину настолько. Подтвердите length_factor или примите {code_factor}."

  - provision: SF-2.155
    name: working
    title: {en: Stated working-condition factor against the profile, ru: Заданный коэффициент условий работы и профиль}
    for: bar_group
    when: given(bar_group.member.working_factor)
    claim: [members.top.working_factor, members.bottom.working_factor, members.braces.working_factor, sections.working_factor]
    let:
      code_working_factor:
        is: kb.buckling_working_factor[bar_group.group_profile] if bar_group.greatest_compression > 0*kN else 1
        symbol: "γ_c,0"
        en: factor of the code for these bars
        ru: коэффициент по СНиП для этих стержней
    require: bar_group.member.working_factor <= code_working_factor
    utilisation: false
    remedy:
      en: "Confirm working_factor against СНиП II-23-81, or take {code_working_factor}."
      ru: "Подтвердите working_factor по СНиП II-23-81 или примите {code_working_factor}."
