# What each field means, and where a project states it.
stated_in:
  site: {en: "the site data in the general notes, or the survey report", ru: "данные о площадке в общих указаниях или отчёт об изысканиях"}
  site.soil_measures_stated: {en: "the notes to the foundation plan", ru: "примечания к схеме фундаментов"}
  building: {en: "the plans and sections (АР), and the frame layouts (КЖ)", ru: "планы и разрезы (АР), монтажные схемы каркаса (КЖ)"}
  building.service_temperature, building.aggression: {en: "the process brief", ru: "технологическое задание"}
  building.corrosion_measures_stated, building.allowed_crack_width:
    {en: "the notes on protection from corrosion", ru: "указания по защите от коррозии"}
  setting_out: {en: "the plans and sections, with their axes (АР)", ru: "планы и разрезы с разбивочными осями (АР)"}
  framing: {en: "the frame elevations and the drawings of the joints (КЖ)", ru: "монтажные схемы рам и чертежи узлов (КЖ)"}
  blocks: {en: "the column layout (КЖ)", ru: "схема расположения колонн (КЖ)"}
  joint: {en: "the column layout and the detail of the joint", ru: "схема расположения колонн и узел шва"}
  joint.sways: {en: "the project's seismic calculation", ru: "расчёт каркаса на сейсмическое воздействие"}
  loads: {en: "the load diagrams of the floors, and the process brief", ru: "схемы нагрузок на перекрытия и технологическое задание"}
  marks: {en: "the elevations of the transverse frames and their schedule", ru: "монтажные схемы поперечных рам и спецификация к ним"}
  slabs: {en: "the slab layouts and their schedule", ru: "схемы раскладки плит и спецификация к ним"}
  slabs.finish_thickness: {en: "the schedule of floors (АР)", ru: "экспликация полов (АР)"}
  steel: {en: "the general notes and the schedule of steel", ru: "общие указания и ведомость расхода стали"}
  details: {en: "the drawings of the joints and their notes", ru: "чертежи узлов и примечания к ним"}
  erection: {en: "the notes on erection, or the works plan (ППР)", ru: "указания по монтажу или проект производства работ"}
  erection.splice: {en: "the check of the frame during erection, and the detail of the splice", ru: "расчёт каркаса в стадии монтажа и узел стыка"}
  equipment: {en: "the process brief, and the calculation of the grillages", ru: "технологическое задание и расчёт балочных клеток"}
  foundations: {en: "the table of loads on the foundation plan", ru: "таблица нагрузок на схеме фундаментов"}

meanings:
  site.seismicity: {en: "The design seismicity, in points.", ru: "Расчётная сейсмичность здания в баллах."}
  site.*_region: {en: "The region by the map of the loads code.", ru: "Район по карте из норм на нагрузки."}
  site.winter_temperature: {en: "The design outdoor temperature. The steel grades depend on it.", ru: "Расчётная температура наружного воздуха. От неё зависят марки стали."}
  site.collapsible_soil: {en: "Whether the ground settles when it is wetted.", ru: "Даёт ли грунт основания просадку при замачивании."}
  site.soil_measures_stated: {en: "Whether the project says how the ground is compacted, kept dry or otherwise made safe.", ru: "Указано ли в проекте, как грунт уплотняют, защищают от замачивания или иначе устраняют просадку."}
  building.spans: {en: "Every span of a transverse frame, in order: 6; 6; 6 is three spans.", ru: "Все пролёты поперечной рамы по порядку: «6; 6; 6» — три пролёта."}
  building.frame_step: {en: "The distance between transverse frames.", ru: "Расстояние между поперечными рамами вдоль здания."}
  building.floor_type: {en: "How the slabs bear on the beams, as the section shows.", ru: "Как плиты опираются на ригели; видно на разрезе."}
  building.storeys: {en: "From floor to floor, one value for each storey.", ru: "От пола до пола, по одному значению на этаж."}
  building.heated: {en: "Whether the frame stands in heated rooms all winter.", ru: "Находится ли каркас всю зиму в отапливаемых помещениях."}
  building.service_temperature: {en: "The most to which the structure is regularly heated.", ru: "Наибольшая температура, до которой систематически нагреваются конструкции."}
  building.aggression: {en: "How far the air indoors attacks concrete and steel.", ru: "Степень агрессивности среды в помещениях к бетону и стали."}
  building.corrosion_measures_stated: {en: "Whether the project says how the concrete, bars and inserts are protected.", ru: "Указано ли в проекте, как защищаются бетон, арматура и закладные детали."}
  building.allowed_crack_width: {en: "The limit that the corrosion code sets for this medium and these bars.", ru: "Предел, который нормы защиты от коррозии устанавливают для этой среды и арматуры."}
  building.walls: {en: "Whether the frame carries the outer walls.", ru: "Как работают наружные стены: висят на каркасе или несут себя сами."}
  building.ribbon_glazing: {en: "Whether an unbroken band of windows parts the wall panels in every storey.", ru: "Разделяет ли стеновые панели в каждом этаже сплошная лента окон."}
  building.hung_equipment: {en: "Bins or vessels that pass through an opening in a floor and bear on its beams.", ru: "Бункеры или аппараты, проходящие через проём в перекрытии и опёртые на его балки."}
  setting_out, framing: {en: "If these are left blank, they stay on the checklist.", ru: "Если не заполнять, эти решения останутся для проверки по чертежам."}
  setting_out.flat_roof: {en: "No if the roof beams or slabs are laid to a slope.", ru: "«Нет», если ригели или плиты покрытия уложены с уклоном."}
  setting_out.column_offset: {en: "From the outer face of an edge column to the axis. 0 where they coincide.", ru: "От наружной грани крайней колонны до оси. При нулевой привязке — 0."}
  setting_out.wall_offset: {en: "From the inner face of a wall to its axis. 0 where they coincide.", ru: "От внутренней грани стены до оси. При нулевой привязке — 0."}
  setting_out.end_shift: {en: "From the transverse axis to the centre of the columns at a gable or joint.", ru: "От поперечной оси до центра колонн у торца или шва."}
  setting_out.joints_combined: {en: "No if the building has a thermal joint anywhere else.", ru: "«Нет», если в здании есть отдельный температурный шов."}
  framing.rigid_across: {en: "No if any transverse beam is pinned to a column.", ru: "«Нет», если хотя бы один поперечный ригель опёрт на колонну шарнирно."}
  framing.rigid_along: {en: "No if braces or walls hold the building along its length instead.", ru: "«Нет», если продольную жёсткость вместо этого обеспечивают связи или стены."}
  framing.splice_height: {en: "From the top of the corbel to the end of the lower column.", ru: "От верха консоли до торца нижней колонны."}
  framing.splice_gap: {en: "The clear gap that is later packed with mortar.", ru: "Зазор в свету, который затем зачеканивают раствором."}
  framing.socket_level: {en: "Against the finished ground floor, with a minus below it.", ru: "Относительно чистого пола первого этажа; ниже него — со знаком минус."}
  blocks: {en: "A block is the part of the building between gables or seismic joints. Give them in order along the building.", ru: "Блок — часть здания между торцами или антисейсмическими швами. Задайте блоки по порядку вдоль здания."}
  blocks.length: {en: "Between the block's end axes, from a gable or joint to the next.", ru: "Между крайними осями блока: от торца или шва до следующего шва или торца."}
  blocks.braced_bays.*: {en: "The bays with steel cross bracing for erection, counted from 1 within the block. You may click them on the sketch.", ru: "Шаги со стальными монтажными связями; счёт с 1 в пределах блока. Их можно отметить щелчком на эскизе."}
  joint.width: {en: "The clear gap between neighbouring blocks.", ru: "Зазор в свету между смежными блоками."}
  joint.sways: {en: "Two values: how far the top of each block moves towards the joint in an earthquake.", ru: "Два значения: на сколько верх каждого блока смещается к шву при землетрясении."}
  loads.floor: {en: "Equipment and stored goods on a square metre, without the load factor. The marks are keyed by it.", ru: "Оборудование и материалы на 1 м², без коэффициента перегрузки. По ней подбираются марки."}
  loads.full_on_all_floors: {en: "Yes for a building such as a store, where every floor may be filled at the same time.", ru: "«Да» для зданий вроде складов, где все этажи могут быть полностью загружены одновременно."}
  loads.floor_finish, loads.roofing: {en: "On a square metre, without the load factor.", ru: "На 1 м², без коэффициента перегрузки."}
  loads.walls: {en: "The weight of a square metre of wall.", ru: "Вес 1 м² стены."}
  loads.hoist: {en: "The greatest load lifted by a crane or hoist that hangs from the roof beams.", ru: "Наибольший груз, который поднимает кран или таль, подвешенные к ригелям покрытия."}
  loads.floor_vehicle: {en: "The greatest load carried by a truck or loader that drives on the floors.", ru: "Наибольший груз на электрокаре или погрузчике, который ездит по перекрытиям."}
  loads.ledge_point_load: {en: "From equipment that bears on a beam's ledges. 0 if there is none.", ru: "От оборудования, опёртого на полки ригеля. Если такого нет — 0."}
  loads.rib_hole_load: {en: "From services hung through the holes in the ribs. 0 if there are none.", ru: "От коммуникаций, подвешенных через отверстия в рёбрах. Если их нет — 0."}
  loads.dynamic_factor: {en: "The factor by which the calculation raises the machines' loads for impact or vibration.", ru: "Коэффициент, на который в расчёте увеличены нагрузки от оборудования из-за ударов или вибрации."}
  loads.moving_or_vibrating: {en: "Yes if vehicles, hoists or running machines bear on the frame with no isolation.", ru: "«Да», если транспорт, тали или работающие машины передают нагрузку на каркас без виброизоляции."}
  marks.*.columns: {en: "A piece runs from splice to splice. The lowest spans two storeys.", ru: "Ярус — колонна от стыка до стыка. Нижний ярус занимает два этажа."}
  marks.*.columns.edge: {en: "The column at the outer wall. Give the whole mark with its last index, such as К17-6-3.", ru: "Колонна у наружной стены. Укажите полную марку с последним индексом, например К17-6-3."}
  marks.*.columns.middle: {en: "The column between two spans. Give the whole mark with its last index.", ru: "Колонна между двумя пролётами. Укажите полную марку с последним индексом."}
  marks.*.beams.*.edge: {en: "The mark of the beam in the span next to the outer wall, such as Б2-12.", ru: "Марка ригеля в пролёте у наружной стены, например Б2-12."}
  marks.*.beams.*.middle: {en: "The mark of the beam between two middle columns. A frame of two spans has none.", ru: "Марка ригеля между двумя средними колоннами. В двухпролётной раме его нет."}
  slabs.*album: {en: "The designation of the album that the slabs come from.", ru: "Обозначение альбома, по которому приняты плиты."}
  slabs.pierced: {en: "Whether the layout has slabs with openings, or slabs under roof fans.", ru: "Есть ли на схеме раскладки плиты с отверстиями или плиты под крышными вентиляторами."}
  slabs.finish_thickness: {en: "All the layers above the slabs, where vehicles drive.", ru: "Все слои над плитами там, где ездит транспорт."}
  slabs.marks.*.main: {en: "The mark of the slabs in the ordinary bays, such as П1-4.", ru: "Марка плит в рядовых шагах, например П1-4."}
  slabs.marks.*.end: {en: "The mark of the shorter slabs in the bays next to a gable or a joint.", ru: "Марка укороченных плит в шагах у торца или шва."}
  steel.grades.a?: {en: "The grade of steel that the project names for bars of this class, with its suffix if it has one.", ru: "Марка стали, указанная в проекте для арматуры этого класса, вместе со степенью раскисления, если она есть."}
  steel.grades.rolled, steel.steelwork, steel.loops: {en: "The grade with its suffix кп, пс or сп, such as ВКСт.3пс.", ru: "Марка стали вместе со степенью раскисления (кп, пс или сп), например ВКСт.3пс."}
  details.embedment: {en: "From the top of the socket to the column's foot.", ru: "От верха стакана фундамента до нижнего торца колонны."}
  details.*_grade: {en: "The strength grade as a number, such as 300.", ru: "Марка по прочности числом, например 300."}
  erection.grouted_at_once: {en: "Whether each storey's joints are concreted before the next is erected.", ru: "Замоноличиваются ли узлы каждого этажа до монтажа следующего."}
  erection.temperature: {en: "The coldest air in which the frame may be erected.", ru: "Самая низкая температура воздуха, при которой допускается монтаж."}
  erection.braces: {en: "One mark for each storey, in order: С2; С1; С1.", ru: "По одной марке на этаж, по порядку: «С2; С1; С1»."}
  erection.struts_in_every_row: {en: "Whether steel struts tie the columns along every row until the joints are concreted.", ru: "Связаны ли колонны каждого ряда стальными распорками до замоноличивания узлов."}
  erection.splice: {en: "Add it to check a splice that works through its welded bars alone.", ru: "Добавьте, чтобы проверить стык, пока он работает только через приваренные накладки."}
  erection.splice.force: {en: "The axial force from all that stands above the splice before it is grouted, with the erection load.", ru: "Продольная сила от всего, что стоит над стыком до его замоноличивания, с монтажной нагрузкой."}
  erection.splice.eccentricity: {en: "The moment at the splice divided by the axial force.", ru: "Отношение момента в стыке к продольной силе."}
  erection.splice.bar_area: {en: "The sum of the sections of the bars welded across the splice, on both sides.", ru: "Сумма сечений стержней, приваренных через стык, с обеих сторон."}
  erection.splice.bar_resistance: {en: "The design resistance of their steel, by its class.", ru: "Расчётное сопротивление их стали по её классу."}
  erection.splice.lever_arm: {en: "Between the axes of the bars on the two opposite faces of the column.", ru: "Между осями накладок на двух противоположных гранях колонны."}
  erection.in_winter: {en: "Whether any joint or socket is concreted in frost.", ru: "Замоноличивается ли хотя бы часть узлов или стаканов при морозе."}
  erection.socket_strength_*_floor: {en: "As a share of the design strength, on the day when that floor's erection begins.", ru: "В долях проектной прочности, на день начала монтажа этого перекрытия."}
  erection.joint_strength: {en: "Of the joints and cast beams of the storey below, as a share of the design strength.", ru: "Для узлов и монолитных ригелей нижележащего этажа, в долях проектной прочности."}
  erection.column_strength: {en: "As a share of the design strength, on the day when they are set up.", ru: "В долях проектной прочности, на день их установки."}
  erection.cold_load_share: {en: "The most that the unheated frame carries at −30 °C and below, such as in its first winter.", ru: "Наибольшая нагрузка на неотапливаемый каркас при −30 °C и ниже, например в первую зиму."}
  erection.cold_load_static: {en: "No if machines or vehicles work on the unheated frame at −30 °C and below.", ru: "«Нет», если при −30 °C и ниже на неотапливаемом каркасе работают машины или транспорт."}
  equipment: {en: "Add each heavy machine that stands on steel beams of its own.", ru: "Добавьте каждую тяжёлую установку, стоящую на своих стальных балках."}
  equipment.storey: {en: "1 for the floor over the ground storey, 2 for the next, and so on.", ru: "1 — перекрытие над первым этажом, 2 — над вторым и так далее."}
  equipment.weight: {en: "The normative weight in service, with its contents.", ru: "Нормативный вес в рабочем состоянии, вместе с заполнением."}
  equipment.force: {en: "The seismic force at the machine's centre of gravity, for which its beams are designed.", ru: "Сейсмическая сила в центре тяжести установки, на которую рассчитаны её балки."}
  equipment.area: {en: "The area over which its weight is spread. The floor load is held against it.", ru: "Площадь, на которую распределяется её вес. С ней сверяется нагрузка на перекрытие."}
  equipment.supports: {en: "The machine's weight is shared among these points to check the point load on the ledges.", ru: "Вес установки делится между этими точками, чтобы проверить сосредоточенную нагрузку на полки."}
  equipment.height: {en: "The arm of the seismic force that tends to overturn the machine.", ru: "Плечо сейсмической силы, опрокидывающей установку."}
  equipment.base: {en: "The arm of the couple with which the supports resist overturning.", ru: "Плечо пары сил, которой опоры удерживают установку от опрокидывания."}
  foundations: {en: "Add it to compare the forces used for the foundations with the series'.", ru: "Добавьте, чтобы сравнить усилия, принятые для фундаментов, с усилиями по серии."}
  foundations.*.*.*.axial: {en: "The greatest design compression from the column in these combinations.", ru: "Наибольшее расчётное сжатие от колонны в этих сочетаниях."}
  foundations.*.*.*.least_axial: {en: "The least design compression from the column in these combinations. It governs overturning and sliding.", ru: "Наименьшее расчётное сжатие от колонны в этих сочетаниях. По нему проверяют опрокидывание и сдвиг."}
  foundations.*.*.*.moment_across: {en: "The greatest design moment in the plane of the transverse frame, without its sign.", ru: "Наибольший расчётный момент в плоскости поперечной рамы, без знака."}
  foundations.*.*.*.moment_along: {en: "The greatest design moment in the plane of the column row, without its sign.", ru: "Наибольший расчётный момент в плоскости продольного ряда колонн, без знака."}
  foundations.*.*.*.shear_across: {en: "The greatest design horizontal force in the plane of the transverse frame, without its sign.", ru: "Наибольшая расчётная горизонтальная сила в плоскости поперечной рамы, без знака."}
  foundations.*.*.*.shear_along: {en: "The greatest design horizontal force along the column row, without its sign.", ru: "Наибольшая расчётная горизонтальная сила вдоль ряда колонн, без знака."}
