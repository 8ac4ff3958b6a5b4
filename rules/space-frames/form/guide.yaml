steps:
  - {title: {en: Site, ru: Площадка}, keys: [name, stages, site, building]}
  - {title: {en: Geometry, ru: Геометрия}, keys: [slab, nodes, bars]}
  - {title: {en: Sections, ru: Сечения}, keys: [members, sections, steel]}
  - {title: {en: Loads, ru: Нагрузки}, keys: [loads, hangers, fans, cranes]}
  - {title: {en: Joints, ru: Узлы}, keys: [node_bolts, shear_bolts, tube_joints, lantern, details, block_details, variant]}
  - {title: {en: Earthquake, ru: Сейсмика}, keys: [seismic, columns, sway, seismic_joint, wall_posts]}

sketch:
  along: slab.plan.1
  across: slab.plan.2
  step: slab.cell
  height: building.height
  depth: slab.depth

alternatives:
  - within: [members.*, sections]
    title: {en: The section is given, ru: Сечение задано}
    ways:
      - {title: {en: by its name, ru: по сортаменту}, keys: [section]}
      - {title: {en: as a tube's sizes, ru: размерами трубы}, keys: [tube]}
      - {title: {en: as an angle's sizes, ru: размерами уголка}, keys: [angle]}
      - {title: {en: as an I-beam's sizes, ru: размерами двутавра}, keys: [i_beam]}
      - {title: {en: by area and radius, ru: площадью и радиусом}, keys: [area, radius_of_gyration, profile, outer_size]}

offers:
  members.*.section: &catalogue
    - {from: tube_range, written: "Тр. {}"}
    - {from: square_tube_range, written: "□{}"}
    - {from: equal_angles.angle_leg.thickness, written: "∟{}"}
    - {from: equal_angles.angle_leg.thickness, written: "2∟{}"}
    - {from: i_beams.number, written: "I {}"}
    - {from: channels.number, written: "[{}"}
  sections.section: *catalogue
  members.*.tube: &tubes [{from: tube_range, written: "{} mm"}]
  sections.tube: *tubes
  members.*.angle: &angles [{from: equal_angles.angle_leg.thickness, written: "{} mm"}]
  sections.angle: *angles

examples:
  space-frames-sports-hall.yaml: {en: Sports hall 24 × 24 m, ru: Спортивный зал 24 × 24 м}
  space-frames-market-faulty.yaml: {en: "Covered market 36 × 36 m, with faults", ru: Крытый рынок 36 × 36 м с ошибками}
  space-frames-block.yaml: {en: Works building 72 × 168 m, ru: Производственный корпус 72 × 168 м}
  space-frames-catalogue-block.yaml: {en: Standard 24 × 12 m block by a wall, ru: Типовой блок 24 × 12 м у стены}
  space-frames-eccentricities.yaml: {en: "Sports hall: eccentric joints", ru: "Спортзал: эксцентриситеты в узлах"}
  space-frames-fans.yaml: {en: "Sports hall: a roof fan", ru: "Спортзал: крышный вентилятор"}
  space-frames-fire.yaml: {en: "Sports hall: fire resistance", ru: "Спортзал: огнестойкость"}
  space-frames-large-displacements.yaml: {en: "Sports hall: the deformed shape", ru: "Спортзал: деформированная схема"}
  space-frames-plasticity.yaml: {en: "Sports hall: elastoplastic design", ru: "Спортзал: упругопластический расчёт"}
  space-frames-prestress.yaml: {en: "Sports hall: prestress", ru: "Спортзал: предварительное напряжение"}
  space-frames-fabrication.yaml: {en: "Sports hall: fabrication", ru: "Спортзал: изготовление"}
  space-frames-erection.yaml: {en: "Sports hall: erection", ru: "Спортзал: монтаж"}
  space-frames-testing.yaml: {en: "Sports hall: testing", ru: "Спортзал: испытания"}
  space-frames-plasticity-appendix-2.yaml: {en: The 18 × 18 m slab of appendix 2, ru: Плита 18 × 18 м из прил. 2}
  space-frames-economy.yaml: {en: "TsNIISK block: choosing the cell and depth", ru: "Блок «ЦНИИСК»: выбор ячейки и высоты"}
  space-frames-economy-marhi.yaml: {en: "MArchI slab: choosing the cell", ru: "Плита «МАрхИ»: выбор ячейки"}
