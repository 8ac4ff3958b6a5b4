# What a design states of the frame below the slab, held against the slab and against itself.
trusted:
  frame:
    title: {en: the frame and its seismic figures, ru: каркас и его сейсмические характеристики}
    inputs: [columns, sway, seismic, seismic_joint, wall_posts]
    why:
      en: The model holds the slab alone, so these are bounded loosely or not at all. Hold them against the drawings and the calculation of the frame.
      ru: Модель охватывает только плиту, поэтому они проверены грубо или не проверены вовсе. Сверьте их с чертежами и расчётом каркаса.

rules:
  - derive:
      relies_on_columns:
        is: site.seismicity >= kb.least_seismicity or is_on_columns or is_immovable
        en: a check rests on the columns' stiffness
        ru: в проверках учтена жёсткость колонн

  - provision: SF-5.22
    name: count
    title: {en: Stated columns against the supports, ru: Заданное число колонн и опоры плиты}
    when: site.seismicity >= kb.least_seismicity
    claim: columns.count
    let:
      slab_count:
        is: ceil(seismic_plan[1] * seismic_plan[2] / (slab_plan[1] * slab_plan[2]) - kb.gap_share)
        symbol: n_p
        en: slabs in the block
        ru: число плит в отсеке
    require: columns.count <= slab_count * support_count
    utilisation: false
    remedy:
      en: "The slabs have only {slab_count * support_count} supports, and other columns do not hold the roof. Mend columns.count."
      ru: "Число опор у плит — лишь {slab_count * support_count}, а прочие колонны покрытие не удерживают. Исправьте columns.count."

  - provision: SF-5.14
    name: modulus
    title: {en: Stated modulus against the columns' material, ru: Заданный модуль упругости и материал колонн}
    when: relies_on_columns
    claim: columns.modulus
    let:
      moduli: kb.material_moduli[columns.material]
    require:
      all:
        - columns.modulus <= moduli.most
        - columns.modulus >= moduli.least
    utilisation: false
    remedy:
      en: "The modulus of this material is {moduli.least} to {moduli.most}. Mend columns.modulus or columns.material."
      ru: "Модуль упругости этого материала — от {moduli.least} до {moduli.most}. Исправьте columns.modulus или columns.material."

  - provision: SF-5.14
    name: height
    title: {en: Column height against the building, ru: Соответствие высоты колонн высоте здания}
    when: relies_on_columns
    claim: columns.height
    require: columns.height >= building.height
    utilisation: false
    remedy:
      en: Columns that stop short of the slab make the frame look stiffer than it is. Mend columns.height or building.height.
      ru: Колонны не доходят до низа плиты, и жёсткость каркаса завышена. Исправьте columns.height или building.height.

  - provision: SF-5.14
    name: inertia
    title: {en: Stated inertia against the column's sizes, ru: Заданный момент инерции и размеры колонны}
    for: direction
    when: relies_on_columns and columns.material == "concrete"
    claim: direction.inertia
    let:
      solid_inertia:
        is: sway.transverse.size * sway.longitudinal.size * direction.size**2 / 12
        symbol: I_0
        en: moment of inertia of the solid rectangle
        ru: момент инерции сплошного прямоугольника
    require: direction.inertia <= kb.greatest_reinforced_gain * solid_inertia
    utilisation: false
    remedy:
      en: "A solid column of these sizes has {solid_inertia}. Mend the inertia or the sizes."
      ru: "У сплошной колонны таких размеров момент инерции равен {solid_inertia}. Исправьте момент инерции или размеры."

  # A steel column's area is I/i², so a stiff one cannot be light.
  - provision: SF-5.14
    name: weight
    title: {en: Stated weight against the steel columns, ru: Заданный вес и стальные колонны}
    for: direction
    when: site.seismicity >= kb.least_seismicity and columns.material == "steel" and not given(direction.stiffness)
    claim: columns.weight_below_roof
    let:
      column_area:
        is: direction.inertia / direction.radius_of_gyration**2
        symbol: A_c
        en: area of a column
        ru: площадь сечения колонны
      column_weight:
        is: kb.combination["permanent"] * columns.count * column_area * columns.height * kb.steel_unit_weight
        symbol: G_c
        en: combined weight of the columns alone
        ru: вес одних колонн в особом сочетании
    require: columns.weight_below_roof >= kb.least_stepped_share * column_weight
    utilisation: false
    remedy:
      en: "Columns of this inertia and radius of gyration weigh {column_weight} by themselves. Mend the weight, the inertia or the radius."
      ru: "Колонны с такими моментом и радиусом инерции сами весят {column_weight}. Исправьте вес, момент или радиус инерции."

  # A great radius makes the column look stocky, and so lowers the damping factor.
  - provision: SF-5.14
    name: radius
    title: {en: Stated radius of gyration against the column's inertia, ru: Заданный радиус инерции и момент инерции колонны}
    for: direction
    when: site.seismicity >= kb.least_seismicity and columns.material == "steel"
    claim: direction.radius_of_gyration
    let:
      greatest_radius:
        is: sqrt(kb.greatest_column_spread * sqrt(direction.inertia))
        symbol: i_max
        en: greatest radius of a column with this inertia
        ru: наибольший радиус инерции колонны с таким моментом инерции
    require: direction.radius_of_gyration <= greatest_radius
    utilisation: false
    remedy:
      en: Even a laced column with this radius and inertia would have too little steel. Mend the radius or the inertia.
      ru: Даже у сквозной колонны с такими радиусом и моментом инерции площадь сечения слишком мала. Исправьте радиус или момент инерции.

  - provision: SF-5.14
    name: walls
    title: {en: Stated weight against the hung walls, ru: Заданный вес и навесные стены}
    when: &posts site.seismicity >= kb.least_seismicity and building.wall_posts
    claim: columns.weight_below_roof
    let:
      # A block between seismic joints may have only two outer walls.
      wall_length:
        is: 2 * min(seismic_plan) if building.seismic_joints else 2 * sum(seismic_plan)
        symbol: L_w
        en: least length of the block's outer walls
        ru: наименьшая длина наружных стен отсека
      least_walls:
        is: kb.least_walled_share * wall_length * building.height * wall_posts.wall_weight
        symbol: G_w
        en: least weight of the hung walls
        ru: наименьший вес навесных стен
    require: columns.weight_below_roof >= least_walls
    utilisation: false
    remedy:
      en: "The hung walls alone weigh at least {least_walls}. Mend columns.weight_below_roof or wall_posts.wall_weight."
      ru: "Одни навесные стены весят не менее {least_walls}. Исправьте columns.weight_below_roof или wall_posts.wall_weight."

  - provision: SF-5.19
    name: weight
    title: {en: Stated weight of the hung walls, ru: Заданный вес навесных стен}
    when: *posts
    claim: wall_posts.wall_weight
    require: wall_posts.wall_weight >= kb.lightest_wall
    utilisation: false
    remedy:
      en: "A bare steel sheet weighs {kb.lightest_wall}. State the weight of the panels with their rails and glazing."
      ru: "Один стальной лист весит {kb.lightest_wall}. Задайте вес панелей вместе с ригелями и остеклением."

  - provision: SF-5.19
    name: span
    title: {en: Wall posts that span less than the building's height, ru: Пролёт стоек фахверка меньше высоты здания}
    when:
      all:
        - site.seismicity >= kb.least_seismicity
        - building.wall_posts
        - given(wall_posts.span) and wall_posts.span < building.height
    manual: true
    note:
      en: "A post spans {wall_posts.span} in a building {building.height} high only if a plinth or a girder holds it between the floor and the slab. Confirm that support on the drawings."
      ru: "Пролёт стойки {wall_posts.span} при высоте здания {building.height} возможен, только если между полом и плитой её раскрепляет цоколь или ветровая ферма. Проверьте эту опору по чертежам."

  # Clause 2.146 pins the posts to the top chords, which are checked only for forces at their nodes.
  - provision: SF-5.19
    name: spacing
    title: {en: Wall posts that stand between the nodes, ru: Стойки фахверка между узлами плиты}
    when: site.seismicity >= kb.least_seismicity and building.wall_posts and wall_posts.spacing < slab_cell / 2
    let:
      moment_at_nodes:
        is: post_moment * slab_cell / wall_posts.spacing
        symbol: M_b
        en: moment in a post, with one at each node
        ru: момент в стойке при шаге, равном ячейке
    require: moment_at_nodes <= wall_posts.moment_capacity
    otherwise: undecided
    remedy:
      en: The posts hold only because several stand to each cell, and those would bend the top chord sideways. Mend wall_posts.spacing, or check the chord for them.
      ru: Стойки проходят только потому, что на ячейку их приходится несколько, а такие стойки изгибают верхний пояс из плоскости. Исправьте wall_posts.spacing или проверьте пояс на этот изгиб.
