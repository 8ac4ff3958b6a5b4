# Is this a building that the series, and its simplified method, were made for?
methods:
  without_a_mirror_image:
    en: Each diaphragm is reflected in both central axes, and listed unless a diaphragm stands on both images. One that an axis halves is its own image.
    ru: Каждую диафрагму отражают относительно обеих центральных осей и включают в перечень, если хотя бы на одном отражении диафрагмы нет. Диафрагма, которую ось делит пополам, сама себе пара.

rules:
  - let:
      kind: kb.building_type[building.type]
    derive:
      multi_storey: {is: kind.storeys > 1, en: multi-storey building, ru: многоэтажное здание}
      combined_floor: kind.combined_floor
      levels: {is: kind.storeys + 1, en: number of levels that take wind, ru: число уровней приложения ветра}

  - derive:
      plan_length: {is: sum(building.slab_spans), symbol: L_x, en: plan size along X, ru: размер в плане по X}
      plan_width: {is: sum(building.girder_spans), symbol: L_y, en: plan size along Y, ru: размер в плане по Y}

  - derive:
      by_hand: {is: method != "computer", en: forces are found without a computer, ru: усилия определяются без ЭВМ}

  - derive:
      unmirrored:
        is: without_a_mirror_image(placed, plan_length, plan_width)
        en: diaphragms with no symmetric twin
        ru: диафрагмы без симметричной пары

  # No force passes as the method's result outside these bounds.
  - derive:
      method_holds:
        is:
          all:
            - building.plan_shape != "other"
            - tables_hold
            - len(unmirrored) == 0
            - includes(kb.slab_spans, building.slab_spans)
            - includes(kb.girder_spans, building.girder_spans)
        en: the plan, spans, storey height, piles and diaphragms are within the simplified method
        ru: план, пролёты, высота этажа, сваи и расстановка диафрагм отвечают упрощённому способу

  - provision: PF-1a
    let:
      series_types: {is: keys(kb.building_type), en: types of the series, ru: типы зданий по серии}
    require: building.type in series_types
    otherwise: out_of_scope
    remedy:
      en: "Use one of the types {series_types}, or design the frame individually."
      ru: "Примените один из типов {series_types} или запроектируйте каркас индивидуально."

  - provision: PF-1b
    require:
      any:
        - building.storey_height == kb.storey_height
        - building.storey_height == kb.hall_storeys * kb.storey_height and building.halls
    otherwise: out_of_scope
    remedy:
      en: Make the storeys {kb.storey_height} high, or design the frame individually.
      ru: Примите высоту этажа {kb.storey_height} или запроектируйте каркас индивидуально.

  - provision: PF-1c
    name: slabs
    title: {en: Spans along the slabs, ru: Пролёты в направлении плит}
    require: includes(kb.slab_spans, building.slab_spans)
    otherwise: out_of_scope
    remedy:
      en: "Along X use only these spans: {kb.slab_spans}."
      ru: "Вдоль X применяйте только пролёты {kb.slab_spans}."

  - provision: PF-1c
    name: girders
    title: {en: Spans along the girders, ru: Пролёты в направлении ригелей}
    require: includes(kb.girder_spans, building.girder_spans)
    otherwise: out_of_scope
    remedy:
      en: "Along Y use only these spans: {kb.girder_spans}."
      ru: "Вдоль Y применяйте только пролёты {kb.girder_spans}."

  - provision: PF-04a
    name: plan
    title: {en: Plan shape for the simplified method, ru: Форма плана для упрощённого способа}
    when: by_hand
    require: building.plan_shape != "other"
    otherwise: out_of_scope
    remedy: &by_computer
      en: Analyse the building by computer.
      ru: Выполните расчёт здания на ЭВМ.

  - provision: PF-04a
    name: symmetry
    title: {en: Symmetry of the diaphragms, ru: Симметрия расстановки диафрагм}
    when: by_hand and multi_storey
    show:
      unmirrored: unmirrored
    require: len(unmirrored) == 0
    otherwise: out_of_scope
    remedy:
      en: "Place the diaphragms symmetrically about both central axes (see no. {unmirrored}), or analyse the building by computer."
      ru: "Расставьте диафрагмы симметрично относительно обеих центральных осей (см. № {unmirrored}) или выполните расчёт на ЭВМ."

  - provision: PF-04a
    name: stage
    title: {en: Design stage for the simplified method, ru: Стадия проектирования для упрощённого способа}
    when: method == "simplified"
    require: analysis.design_stage == "project"
    otherwise: out_of_scope
    remedy: *by_computer

  - provision: PF-04a
    name: layout
    title: {en: Layout of issue 0-1, ru: Габаритная схема по выпуску 0-1}
    when: by_hand
    manual: true
    note:
      en: Check that the layout is among those of issue 0-1, which we do not hold.
      ru: Проверьте, что габаритная схема есть в выпуске 0-1; этого выпуска у нас нет.

  - provision: PF-04v
    when: by_hand
    require:
      all:
        - analysis.pile_modulus == kb.pile_modulus
        - analysis.column_modulus == kb.frame_modulus
        - analysis.girder_modulus == kb.frame_modulus
    otherwise: undecided
    remedy:
      en: The document asks for a correction and does not give it, and the forces here have none. Justify one, or analyse by computer.
      ru: Документ требует поправки, но не приводит её; усилия в отчёте даны без поправки. Обоснуйте её или выполните расчёт на ЭВМ.

  - provision: PF-05a
    when: by_computer
    require: analysis.gives_extreme_forces
    remedy:
      en: Use a program that gives the extreme forces in the members.
      ru: Примените программу, выдающую экстремальные усилия в элементах.
