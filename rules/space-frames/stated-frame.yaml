# What a design states of the frame below the slab, held against the slab and against itself.
trusted:
  frame:
    title: {en: the frame and its seismic figures, ru: каркас и его сейсмические характеристики}
    inputs: [columns, sway, seismic, seismic_joint, wall_posts]
    why:
      en: The model holds the slab alone, so these are bounded loosely or not at all. Hold them against the drawings and the calculation of the frame.
      ru: Модель охватывает только плиту, поэтому они проверены грубо или не проверены вовсе. Сверьте их с чертежами и расчётом каркаса.

rules:
  - provision: SF-5.22
    name: count
    title: {en: Stated columns against the supports, ru: Заданное число колонн и опоры плиты}
    when: &seismic site.seismicity >= kb.least_seismicity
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
    when: *seismic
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
    when: *seismic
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
    when: site.seismicity >= kb.least_seismicity and columns.material == "concrete"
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
