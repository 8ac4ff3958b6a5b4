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

stated_in:
  building: {en: "the plans and sections (АР), and the process brief", ru: "планы и разрезы (АР), технологическое задание"}
  slab: {en: "the layout of the slab and its sections (КМ)", ru: "схема структурной плиты и разрезы (КМ)"}
  members: &schedule {en: "the schedule of members (КМ)", ru: "ведомость элементов (КМ)"}
  sections: *schedule
  steel: {en: "the general data and the schedule of steel", ru: "общие данные и техническая спецификация стали"}
  loads: {en: "the table of loads in the general data or the calculations", ru: "таблица нагрузок в общих данных или сбор нагрузок в расчёте"}
  hangers: &services {en: "the briefs of the services engineers, and the load diagram", ru: "задания смежных разделов и схема нагрузок на покрытие"}
  fans: *services
  "*_bolts": &joints {en: "the drawings of the joints and their notes", ru: "чертежи узлов и примечания к ним"}
  "*details": *joints
  tube_joints: *joints
  fabrication: {en: "the factory's inspection records", ru: "документы заводского контроля"}
  erection: {en: "the works plan (ППР) and the as-built surveys", ru: "проект производства работ и исполнительные схемы"}
  tests: {en: the test report, ru: протокол испытаний}

meanings:
  site.seismicity: {en: "The design seismicity, in points. Give 6 or less where there is none.", ru: "Расчётная сейсмичность в баллах. Для несейсмического района укажите 6 или меньше."}
  site.soil: {en: "I is the firmest ground, III the softest.", ru: "I — самые плотные грунты, III — самые слабые."}
  site.recurrence: {en: "The index 1, 2 or 3 beside the site's seismicity in the code's list.", ru: "Индекс 1, 2 или 3 при балльности населённого пункта в списке из норм."}
  site.*_region: {en: "The region by the map of the loads code.", ru: "Район по карте из норм на нагрузки."}
  site.winter_temperature: {en: "The outdoor air of the coldest five days.", ru: "Температура наружного воздуха наиболее холодной пятидневки."}
  building.height: {en: "From the floor to the bottom chords.", ru: "От пола до нижних поясов плиты."}
  building.multi_span: {en: "Whether other slabs or spans adjoin this one.", ru: "Примыкают ли к этой плите другие плиты или пролёты."}
  building.aggression: {en: "How far the air indoors attacks steel.", ru: "Степень агрессивности среды в помещении к стали."}
  slab.system: {en: "The serial system that the slab belongs to. Each has its own limits.", ru: "К какой типовой системе относится плита. У каждой свои ограничения."}
  slab.lattice: {en: "The pattern of the chords in plan. The bar model is built from it.", ru: "Рисунок поясных сеток в плане. По нему строится стержневая модель."}
  slab.plan: {en: "Two sizes between the outer nodes, overhangs included: 24; 24.", ru: "Два размера между крайними узлами, вместе с консолями: «24; 24»."}
  slab.cell: {en: "The distance between neighbouring nodes of a chord.", ru: "Расстояние между соседними узлами пояса."}
  slab.depth: {en: "From the axis of the bottom chords to that of the top ones.", ru: "От оси нижних поясов до оси верхних."}
  slab.supports.kind: {en: "Where the columns stand under the slab.", ru: "Где под плитой стоят колонны."}
  slab.supports.columns: {en: "Only for inner columns: their two spacings, such as 18; 18.", ru: "Только при внутренних колоннах: два шага их сетки, например «18; 18»."}
  slab.immovable_supports: {en: "Yes only if the supports can take the slab's thrust. Ordinary columns cannot.", ru: "«Да» — только если опоры воспринимают распор плиты. Обычные колонны податливы."}
  slab.roofing_on: {en: "A deck laid on the chords bends them; purlins load the nodes alone.", ru: "Настил по поясам вызывает их изгиб; прогоны передают нагрузку в узлы."}
  slab.joints: {en: "How the bars are joined at the nodes.", ru: "Как стержни соединяются в узлах."}
  nodes: {en: "Only for a model of your own. If the bars come from a DXF drawing, add here just the supported nodes, by their coordinates.", ru: "Только для своей модели. Если стержни взяты из чертежа DXF, добавьте здесь лишь опорные узлы, по координатам."}
  bars: {en: "Only for a model of your own: a CSV or Excel table of the bars' nodes, or a DXF wireframe.", ru: "Только для своей модели: таблица CSV или Excel с номерами узлов либо чертёж DXF с осями стержней."}
  nodes.*: {en: "In the model's own axes, with z upward.", ru: "В осях модели; ось z направлена вверх."}
  bars.*: {en: "Nodes count from 1, in the order of their list.", ru: "Узлы нумеруются с 1 в порядке их списка."}
  members.*.section: {en: "As the schedule names it. Start typing to choose from the catalogue.", ru: "Как в ведомости элементов. Начните вводить, чтобы выбрать из сортамента."}
  members.*.area: {en: "For a profile that the catalogue lacks. Checks that need its sizes then stay open.", ru: "Для профиля, которого нет в сортаменте. Проверки, которым нужны его размеры, останутся открытыми."}
  members.*.bolt: {en: "The axial bolt that joins the bar to the node.", ru: "Осевой болт, которым стержень крепится к узловому элементу."}
  members.*.screw_depth: {en: "The length of thread engaged in the node.", ru: "Длина резьбы, ввёрнутой в узловой элемент."}
  members.*.sleeve_length: {en: "The sleeve between the bar's end and the node.", ru: "Длина втулки между торцом стержня и узловым элементом."}
  sections: {en: "For bars whose section differs from their layer's.", ru: "Для стержней, сечение которых отличается от сечения слоя."}
  steel.ry: {en: "By the yield point, for the grade and thickness used.", ru: "По пределу текучести, для принятой марки и толщины проката."}
  steel.modulus: {en: "The value that the calculation adopts.", ru: "Значение, принятое в расчёте."}
  loads.add_self_weight: {en: "Yes if the permanent load below leaves out the bars' weight.", ru: "«Да», если вес стержней не входит в постоянную нагрузку ниже."}
  loads.*.normative: {en: "On a square metre of plan, without the load factor. 0 if there is none.", ru: "На 1 м² плана, без коэффициента перегрузки. Если нагрузки нет — 0."}
  loads.*.design: {en: "On a square metre of plan, with the load factor.", ru: "На 1 м² плана, с коэффициентом перегрузки."}
  hangers: {en: "Point loads hung from the chords. Coordinates run from a corner of the slab.", ru: "Сосредоточенные грузы на поясах. Координаты отсчитываются от угла плиты."}
  seismic.k?: {en: "The factor of the seismic code that the calculation adopts.", ru: "Коэффициент сейсмических норм, принятый в расчёте."}
  columns: {en: "The columns of one block, which set its horizontal period.", ru: "Колонны одного отсека; от них зависит период горизонтальных колебаний."}
  sway: {en: "For bending in that direction.", ru: "При изгибе в этом направлении."}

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
