# What each field means, and where a project states it.
stated_in:
  site: {en: "the site data in the general notes, or the survey report", ru: "данные о площадке в общих указаниях или отчёт об изысканиях"}
  building: {en: "the plans and sections (АР), and the process brief", ru: "планы и разрезы (АР), технологическое задание"}
  seismic, sway, columns.weight_below_roof, columns.walls_stiffen, columns.modulus, seismic_joint.neighbour_sway, seismic_joint.tilt, cranes.column_load:
    {en: "the project's seismic calculation", ru: "расчёт каркаса на сейсмическое воздействие"}
  slab: {en: "the layout of the slab and its sections (КМ)", ru: "схема структурной плиты и разрезы (КМ)"}
  members, sections: {en: "the schedule of members (КМ)", ru: "ведомость элементов (КМ)"}
  members.*.area, members.*.*radius*, members.*.section_modulus, members.*.net_area, members.*.*_factor, sections.area, sections.*radius*, sections.section_modulus, sections.net_area, sections.*_factor:
    {en: "the calculation of the bars", ru: "расчёт стержней"}
  members.*.ends, members.*.bolt*, members.*.screw_depth, members.*.sleeve_length, members.*.held_by_deck, sections.ends, sections.bolt*, sections.screw_depth, sections.sleeve_length, sections.held_by_deck, eccentricities, slab.joints, slab.node, slab.nuts_locked:
    {en: "the drawings of the joints and their notes", ru: "чертежи узлов и примечания к ним"}
  nodes, bars: {en: "the calculation model, or the geometric scheme of the slab", ru: "расчётная модель или геометрическая схема плиты"}
  steel: {en: "the general data and the schedule of steel", ru: "общие данные и техническая спецификация стали"}
  loads: {en: "the table of loads in the general data or the calculations", ru: "таблица нагрузок в общих данных или сбор нагрузок в расчёте"}
  hangers, fans: {en: "the briefs of the services engineers, and the load diagram", ru: "задания смежных разделов и схема нагрузок на покрытие"}
  "*_bolts, *details, tube_joints": {en: "the drawings of the joints and their notes", ru: "чертежи узлов и примечания к ним"}
  cranes: {en: "the process brief, and the layout of the runways", ru: "технологическое задание и схема крановых путей"}
  lantern: {en: "the roof plan and the layout of the lantern", ru: "план кровли и схема фонаря"}
  variant: {en: "the layout of the slab, its sections and the general notes (КМ)", ru: "схема структурной плиты, разрезы и общие указания (КМ)"}
  columns: {en: "the column layout and the sections", ru: "схема расположения колонн и разрезы"}
  seismic_joint: {en: "the plan, and the detail of the joint", ru: "план здания и узел шва"}
  wall_posts: {en: "the layout of the wall posts, and their calculation", ru: "схема фахверка и его расчёт"}
  base_code, springs, large_displacements, plasticity: {en: "the note to the calculations", ru: "пояснительная записка к расчёту"}
  fire: {en: "the fire-safety section, and the calculation of fire resistance", ru: "раздел противопожарных мероприятий и расчёт огнестойкости"}
  prestress: {en: "the drawings of the ties, and the instructions for tensioning", ru: "чертежи затяжек и указания по натяжению"}
  catalogue_block: {en: "the roof layout, and the album of standard blocks", ru: "схема покрытия и альбом типовых блоков"}
  economy: {en: "the comparison of variants, and the estimate", ru: "сравнение вариантов и смета"}
  fabrication: {en: "the factory's inspection records", ru: "документы заводского контроля"}
  erection: {en: "the works plan (ППР) and the as-built surveys", ru: "проект производства работ и исполнительные схемы"}
  tests: {en: "the test report", ru: "протокол испытаний"}

meanings:
  site.seismicity: {en: "The design seismicity, in points. Give 6 or less where there is none.", ru: "Расчётная сейсмичность в баллах. Для несейсмического района укажите 6 или меньше."}
  site.soil: {en: "I is the firmest ground, III the softest.", ru: "I — самые плотные грунты, III — самые слабые."}
  site.recurrence: {en: "The index 1, 2 or 3 beside the site's seismicity in the code's list.", ru: "Индекс 1, 2 или 3 при балльности населённого пункта в списке из норм."}
  site.*_region: {en: "The region by the map of the loads code.", ru: "Район по карте из норм на нагрузки."}
  site.winter_temperature: {en: "The outdoor air of the coldest five days.", ru: "Температура наружного воздуха наиболее холодной пятидневки."}
  site.permafrost: {en: "Whether the foundations stand in ground that stays frozen all year.", ru: "Стоят ли фундаменты в грунте, который остаётся мёрзлым круглый год."}
  site.subsiding_soil: {en: "Whether the ground settles when it is wetted.", ru: "Даёт ли грунт основания просадку при замачивании."}
  site.mined_ground: {en: "Whether there are, or will be, mine workings under the site.", ru: "Относится ли площадка к подрабатываемым территориям."}
  building.height: {en: "From the floor to the bottom chords.", ru: "От пола до нижних поясов плиты."}
  building.heated: {en: "Whether the slab stands over heated rooms all winter.", ru: "Находится ли плита всю зиму в отапливаемом помещении."}
  building.bridge_cranes: {en: "Cranes that run on the columns.", ru: "Краны, опирающиеся на колонны."}
  building.suspended_cranes: {en: "Cranes or monorails hung from the slab.", ru: "Краны или монорельсы, подвешенные к плите."}
  building.multi_span: {en: "Whether other slabs or spans adjoin this one.", ru: "Примыкают ли к этой плите другие плиты или пролёты."}
  building.block: {en: "Two sizes between the block's gables or joints: 72; 48.", ru: "Два размера между торцами или швами отсека: «72; 48»."}
  building.seismic_joints: {en: "Whether joints divide the building into blocks that sway each on its own.", ru: "Делят ли швы здание на отсеки, которые колеблются независимо."}
  building.roof_steps: {en: "Whether a higher or lower roof adjoins the slab.", ru: "Примыкает ли к плите более высокое или более низкое покрытие."}
  building.lanterns: {en: "Rooflights lie in the plane of the roof; an aeration lantern stands above it.", ru: "Зенитные фонари лежат в плоскости кровли; светоаэрационный возвышается над ней."}
  building.bearing_walls: {en: "Whether masonry or concrete walls that carry load reach up to the slab.", ru: "Доходят ли до плиты каменные или бетонные стены, несущие нагрузку."}
  building.wall_posts: {en: "Whether posts of the outer walls or partitions are held at their tops by the slab.", ru: "Опираются ли верхом на плиту стойки наружных стен или перегородок."}
  building.aggression: {en: "How far the air indoors attacks steel.", ru: "Степень агрессивности среды в помещении к стали."}
  building.high_heat: {en: "Whether furnaces or other processes heat the steel, as in a hot shop.", ru: "Нагревают ли сталь печи или другие установки, как в горячем цехе."}
  building.high_humidity: {en: "Whether the rooms are wet, as in a swimming pool or a bath house.", ru: "Влажный ли режим в помещении, как в бассейне или бане."}
  building.especially_important: {en: "Whether the design brief classes the building so. Recorded ground motions are then advised.", ru: "Отнесено ли здание к особо ответственным в задании на проектирование. Тогда рекомендуется расчёт на акселерограммы."}
  building.auxiliary: {en: "Such a building may suffer more damage, and so may take the lower K1.", ru: "Для такого здания допустимы большие повреждения, поэтому можно принять меньший K1."}
  seismic.k1: {en: "The seismic code's factor K1, set by how much damage the building may suffer.", ru: "Коэффициент K1 сейсмических норм: зависит от того, какие повреждения здания допустимы."}
  seismic.k2: {en: "The seismic code's factor K2. Left blank, it follows from the height and the span.", ru: "Коэффициент K2 сейсмических норм. Если не задан, определяется по высоте и пролёту."}
  seismic.modes: {en: "How many modes of the slab's vertical vibration the designer's calculation adds up.", ru: "Сколько форм вертикальных колебаний плиты учтено в расчёте проектировщика."}
  seismic.vertical_period: {en: "Of the slab's first mode. It can raise the seismic load that we calculate, but not lower it.", ru: "Период первой формы плиты. Он может увеличить вычисленную нами сейсмическую нагрузку, но не уменьшить её."}
  seismic.vertical_on_supports: {en: "Whether the calculation includes the vertical earthquake for these parts too, and not only for the slab.", ru: "Учтена ли вертикальная сейсмическая нагрузка и для этих частей, а не только для плиты."}
  seismic.time_history: {en: "Add it if the project also has an analysis under recorded ground motions.", ru: "Добавьте, если в проекте есть и расчёт на записи землетрясений."}
  seismic.time_history.peak: {en: "The peak ground acceleration of the weakest record that was used.", ru: "Наибольшее ускорение грунта в самой слабой из использованных записей."}
  seismic.time_history.k1: {en: "The factor K1 by which the results of that analysis were multiplied.", ru: "Коэффициент K1, на который умножены результаты этого расчёта."}
  seismic.time_history.sway: {en: "The horizontal movement, under the worst of the records.", ru: "Горизонтальное перемещение при худшей из записей."}
  seismic.time_history.deflection: {en: "The slab's deflection from the vertical motion, under the worst of the records.", ru: "Прогиб плиты от вертикальных колебаний при худшей из записей."}
  slab.system: {en: "The serial system that the slab belongs to. Each has its own limits.", ru: "К какой типовой системе относится плита. У каждой свои ограничения."}
  slab.lattice: {en: "The pattern of the chords in plan. The bar model is built from it.", ru: "Рисунок поясных сеток в плане. По нему строится стержневая модель."}
  slab.plan: {en: "Two sizes between the outer nodes, overhangs included: 24; 24.", ru: "Два размера между крайними узлами, вместе с консолями: «24; 24»."}
  slab.cell: {en: "The distance between neighbouring nodes of a chord.", ru: "Расстояние между соседними узлами пояса."}
  slab.depth: {en: "From the axis of the bottom chords to that of the top ones.", ru: "От оси нижних поясов до оси верхних."}
  slab.supports.kind: {en: "Where the columns stand under the slab.", ru: "Где под плитой стоят колонны."}
  slab.supports.columns: {en: "Only for inner columns: their two spacings, such as 18; 18.", ru: "Только при внутренних колоннах: два шага их сетки, например «18; 18»."}
  slab.supports.bays: {en: "Only for a slab that runs over several bays of columns: two counts, such as 3; 2.", ru: "Только для плиты, перекрывающей несколько ячеек сетки колонн: два числа, например «3; 2»."}
  slab.supports.from_corner: {en: "Only for two columns on each side: measured along that side.", ru: "Только при двух колоннах на каждой стороне: измеряется вдоль стороны."}
  slab.span: {en: "The span by which the calculation limits the deflection. Left blank, it is found from the supports.", ru: "Пролёт, по которому в расчёте ограничен прогиб. Если не задан, определяется по опорам."}
  slab.immovable_supports: {en: "Yes only if the supports can take the slab's thrust. Ordinary columns cannot.", ru: "«Да» — только если опоры воспринимают распор плиты. Обычные колонны податливы."}
  slab.capitals: {en: "Pyramids of bars that spread a column's reaction over several nodes.", ru: "Стержневые пирамиды, распределяющие реакцию колонны на несколько узлов."}
  slab.roofing_on: {en: "A deck laid on the chords bends them; purlins load the nodes alone.", ru: "Настил по поясам вызывает их изгиб; прогоны передают нагрузку в узлы."}
  slab.joints: {en: "How the bars are joined at the nodes.", ru: "Как стержни соединяются в узлах."}
  slab.node: {en: "What the bars are joined with at a node. For a serial system it follows from the system.", ru: "С помощью чего стержни соединены в узле. Для типовой системы это следует из неё самой."}
  slab.nuts_locked: {en: "Whether lock nuts, spring washers or other means keep the bolts from working loose.", ru: "Предусмотрены ли контргайки, пружинные шайбы или другие средства от самоотвинчивания."}
  members.*.section, sections.section: {en: "As the schedule names it. Start typing to choose from the catalogue.", ru: "Как в ведомости элементов. Начните вводить, чтобы выбрать из сортамента."}
  members.*.tube, sections.tube: {en: "The outer diameter and the wall, with their unit: 114x5 mm.", ru: "Наружный диаметр и толщина стенки, с единицей: «114x5 мм»."}
  members.*.angle, sections.angle: {en: "The leg and the thickness, with their unit: 100x7 mm. The fillets are left out.", ru: "Ширина полки и толщина, с единицей: «100x7 мм». Скругления не учитываются."}
  members.*.i_beam, sections.i_beam: {en: "Four sizes with their unit; the last two are thicknesses. The fillets are left out.", ru: "Четыре размера с единицей; последние два — толщины. Скругления не учитываются."}
  members.*.area, sections.area: {en: "The gross area of a profile that the catalogue lacks. Checks that need its sizes then stay open.", ru: "Площадь брутто профиля, которого нет в сортаменте. Проверки, которым нужны его размеры, останутся открытыми."}
  members.*.radius_of_gyration, sections.radius_of_gyration: {en: "About the axis around which the bar buckles most easily.", ru: "Относительно оси, вокруг которой стержень легче всего теряет устойчивость."}
  members.*.profile, sections.profile: {en: "The shape of a section given by its area. With no section at all, it is the shape to be selected.", ru: "Форма сечения, заданного площадью. Если сечение не задано совсем, из таких профилей оно будет подобрано."}
  members.*.vertical_radius, sections.vertical_radius: {en: "About the section's horizontal axis. It matters for a chord that the roofing bends.", ru: "Относительно горизонтальной оси сечения. Нужен для пояса, который изгибается кровлей."}
  members.*.section_modulus, sections.section_modulus: {en: "The elastic modulus about the horizontal axis, for a bent bar whose sizes are not given.", ru: "Упругий момент сопротивления относительно горизонтальной оси, для изгибаемого стержня без заданных размеров."}
  members.*.net_area, sections.net_area: {en: "The area of the section less its bolt holes, where they weaken it most.", ru: "Площадь сечения за вычетом отверстий под болты, в самом ослабленном месте."}
  members.*.ends, sections.ends: {en: "How the bar is held at the nodes, which sets its effective length. Left blank, it is pinned.", ru: "Как стержень закреплён в узлах; от этого зависит расчётная длина. Если не задано — шарнирно."}
  members.*.length_factor, sections.length_factor: {en: "The effective length over the distance between nodes. Give it only if the calculation departs from the code's.", ru: "Отношение расчётной длины к расстоянию между узлами. Задавайте, только если в расчёте оно принято не по нормам."}
  members.*.working_factor, sections.working_factor: {en: "The factor γc on the steel's resistance. Give it only if the calculation departs from the code's.", ru: "Коэффициент γc к сопротивлению стали. Задавайте, только если в расчёте он принят не по нормам."}
  members.*.held_by_deck, sections.held_by_deck: {en: "For a top chord under the deck. A deck so fixed keeps it from buckling sideways.", ru: "Для верхнего пояса под настилом. Закреплённый так настил не даёт ему выпучиться вбок."}
  members.*.bolt, sections.bolt: {en: "The axial bolt that joins the bar to the node.", ru: "Осевой болт, которым стержень крепится к узловому элементу."}
  members.*.bolt_count, sections.bolt_count: {en: "Only if these bars have another number of shear bolts than the rest of the slab.", ru: "Только если у этих стержней другое число болтов нормальной точности, чем в остальной плите."}
  members.*.outer_size, sections.outer_size: {en: "For a section given by its area: the tube's outer diameter, or the width of another profile.", ru: "Для сечения, заданного площадью: наружный диаметр трубы или ширина другого профиля."}
  members.*.screw_depth, sections.screw_depth: {en: "The length of thread engaged in the node.", ru: "Длина резьбы, ввёрнутой в узловой элемент."}
  members.*.sleeve_length, sections.sleeve_length: {en: "The sleeve between the bar's end and the node.", ru: "Длина втулки между торцом стержня и узловым элементом."}
  sections: {en: "For bars whose section differs from their layer's.", ru: "Для стержней, сечение которых отличается от сечения слоя."}
  sections.name: {en: "Needed only if a table of bars calls the section by this name.", ru: "Нужно, только если таблица стержней ссылается на сечение по этому имени."}
  sections.bars: {en: "As the 3D model numbers them: click a bar there to see its number.", ru: "По нумерации модели в 3D: щёлкните на ней стержень, чтобы увидеть его номер."}
  nodes: {en: "Only for a model of your own. If the bars come from a DXF drawing, add here just the supported nodes, by their coordinates.", ru: "Только для своей модели. Если стержни взяты из чертежа DXF, добавьте здесь лишь опорные узлы, по координатам."}
  nodes.?: {en: "In the model's own axes, with z upward. The origin may lie anywhere.", ru: "В осях модели; ось z направлена вверх. Начало координат может быть любым."}
  nodes.support: {en: "Blank for a free node; z for one that only rests on a column; xyz for one that cannot move at all.", ru: "Для свободного узла не задаётся; z — узел только опирается на колонну; xyz — закреплён во всех направлениях."}
  nodes.area: {en: "Left blank, it is the part of the plan nearest to the node. Give it for a plan with notches or openings.", ru: "Если не задана, равна ближайшей к узлу части плана. Задайте её, если в плане есть вырезы или проёмы."}
  bars: {en: "Only for a model of your own: a CSV or Excel table of the bars' nodes, or a DXF wireframe.", ru: "Только для своей модели: таблица CSV или Excel с номерами узлов либо чертёж DXF с осями стержней."}
  bars.start, bars.end: {en: "Nodes count from 1, in the order of their list.", ru: "Узлы нумеруются с 1 в порядке их списка."}
  bars.layer: {en: "It gives the bar its section. Left blank, it is found from where the bar lies.", ru: "По слою стержню назначается сечение. Если не задан, определяется по положению стержня."}
  bars.section: {en: "The name of an entry under “Sections of particular bars”.", ru: "Имя одной из записей раздела «Сечения отдельных стержней»."}
  steel.ry: {en: "By the yield point, for the grade and thickness used.", ru: "По пределу текучести, для принятой марки и толщины проката."}
  steel.modulus: {en: "The value that the calculation adopts.", ru: "Значение, принятое в расчёте."}
  loads.add_self_weight: {en: "Yes if the permanent load below leaves out the bars' weight.", ru: "«Да», если вес стержней не входит в постоянную нагрузку ниже."}
  loads.permanent.normative: {en: "The roofing, purlins and nodes on a square metre of plan, without the load factor.", ru: "Кровля, прогоны и узлы на 1 м² плана, без коэффициента перегрузки."}
  loads.*.design: {en: "The same load on a square metre of plan, with its load factor.", ru: "Та же нагрузка на 1 м² плана, с коэффициентом перегрузки."}
  loads.long_term.normative: {en: "Services, ceilings and the like on a square metre of plan, without the load factor. 0 if there are none.", ru: "Коммуникации, потолки и подобное на 1 м² плана, без коэффициента перегрузки. Если их нет — 0."}
  loads.snow.normative: {en: "Even snow on a square metre of plan, without the load factor.", ru: "Равномерный снег на 1 м² плана, без коэффициента перегрузки."}
  loads.temperature: {en: "Needed where the supports keep the slab from spreading, or the layers warm unequally.", ru: "Нужно, если опоры мешают плите расширяться или слои нагреваются неодинаково."}
  loads.temperature.*: {en: "From the temperature at which the slab was fixed to its supports. The change is tried with both signs.", ru: "От температуры, при которой плита закреплена на опорах. Изменение учитывается с обоими знаками."}
  loads.drifts: {en: "Snow heaped by a parapet, a lantern or a step in the roof.", ru: "Снег, скапливающийся у парапета, фонаря или перепада высот."}
  loads.drifts.normative: {en: "What the drift adds to the even snow on a square metre, without the load factor.", ru: "Сколько мешок добавляет к равномерному снегу на 1 м², без коэффициента перегрузки."}
  loads.drifts.area, loads.wind.area: {en: "One entry for each corner, measured from a corner of the slab: 0; 0, and then 6; 24.", ru: "По одной записи на угол участка, от угла плиты: «0; 0», затем «6; 24»."}
  loads.wind: {en: "If no wind is given, the checklist says how much suction the slab would bear.", ru: "Если ветер не задан, в проверке по чертежам будет указано, какой отсос выдержит плита."}
  loads.wind.direction: {en: "Any word, such as “west”. Entries with one word act together, and one word acts at a time.", ru: "Любое слово, например «западный». Записи с одним словом действуют вместе, с разными — поочерёдно."}
  loads.wind.suction.normative: {en: "Upward, on a square metre of plan, with the factors for height and shape but not the load factor.", ru: "Вверх, на 1 м² плана, с коэффициентами высоты и аэродинамическим, но без коэффициента перегрузки."}
  loads.wind.*.design: {en: "The same load on a square metre of plan, with its load factor.", ru: "Та же нагрузка на 1 м² плана, с коэффициентом перегрузки."}
  loads.wind.pressure.normative: {en: "Downward, on a square metre of plan, with the factors for height and shape but not the load factor.", ru: "Вниз, на 1 м² плана, с коэффициентами высоты и аэродинамическим, но без коэффициента перегрузки."}
  loads.wind.force: {en: "Two components of the whole force that the walls pass to the slab: 40; 0.", ru: "Две составляющие всей силы, которую стены передают на плиту: «40; 0»."}
  loads.nodal: {en: "Any point load, in any direction, that acts on a node.", ru: "Любая сосредоточенная сила любого направления, приложенная в узле."}
  loads.nodal.at, prestress.ties.start, prestress.ties.end, prestress.offsets.at:
    {en: "Three numbers. In a slab built from its sizes they run from a corner, with z = 0 at the bottom chords.", ru: "Три числа. В плите, заданной размерами, они отсчитываются от угла, а z = 0 в уровне нижних поясов."}
  loads.nodal.force: {en: "Three components; a weight has a minus: 0; 0; −20.", ru: "Три составляющие; вес задаётся со знаком минус: «0; 0; −20»."}
  loads.nodal.duration: {en: "A permanent load always acts. Any other is tried as present and as absent.", ru: "Постоянная нагрузка действует всегда. Остальные учитываются там, где они ухудшают результат."}
  loads.nodal.load_factor: {en: "The design force is divided by it to give the normative one, for the deflection.", ru: "На него делится расчётная сила, чтобы получить нормативную для проверки прогиба."}
  loads.nodal.reversible: {en: "Yes for a force such as a crane's braking, which may act either way.", ru: "«Да» для сил вроде торможения крана, которые меняют направление."}
  hangers: {en: "Pipes, ducts and other point loads hung from the chords.", ru: "Трубы, воздуховоды и другие сосредоточенные грузы на поясах."}
  hangers.?, fans.?: {en: "From a corner of the slab; in a model of your own, in the axes of its nodes.", ru: "От угла плиты; в своей модели — в осях её узлов."}
  hangers.chord: {en: "The layer of the node from which the load hangs.", ru: "Слой, к узлу которого подвешен груз."}
  hangers.force: {en: "The weight on this one hanger, with the load factor.", ru: "Вес, приходящийся на одну эту подвеску, с коэффициентом перегрузки."}
  hangers.clamped: {en: "Whether a clamp grips the chord, so that nothing is welded to it.", ru: "Охватывает ли подвеска пояс хомутом, без приварки к нему."}
  fans.number: {en: "Its size in the catalogue: the wheel's diameter in decimetres, such as 8.", ru: "Типоразмер по каталогу: диаметр колеса в дециметрах, например 8."}
  fans.isolated: {en: "Whether it stands on springs or rubber mounts.", ru: "Стоит ли он на пружинных или резиновых опорах."}
  fans.standard: {en: "On a ЦНИИСК block such a fan is replaced by an even load, and needs no dynamic analysis.", ru: "На блоке «ЦНИИСК» такой вентилятор заменяется равномерной нагрузкой и не требует динамического расчёта."}
  fans.dynamic_check: {en: "Whether the project has that calculation.", ru: "Есть ли такой расчёт в проекте."}
  fans.frequency: {en: "Its revolutions a second: those a minute divided by 60.", ru: "Число оборотов в секунду: обороты в минуту, делённые на 60."}
  fans.force: {en: "The pulsing force that is left after the isolators, without the fan's weight.", ru: "Переменная сила, оставшаяся после виброизоляторов, без веса вентилятора."}
  node_bolts.weakening: {en: "What is cut in the shank so that the sleeve can turn the bolt.", ru: "Что выполнено в стержне болта, чтобы втулка могла его вращать."}
  node_bolts.strength: {en: "The tensile strength after heat treatment. Left blank, it is taken from the document by diameter.", ru: "Предел прочности после термообработки. Если не задан, принимается по документу в зависимости от диаметра."}
  node_bolts.node_strength: {en: "The tensile strength of the piece into which the bolt is screwed. It sets the length of thread needed.", ru: "Предел прочности детали, в которую ввёрнут болт. От него зависит нужная длина резьбы."}
  shear_bolts.diameter: {en: "The nominal diameter of the bolts that join the bars: 20 for M20.", ru: "Номинальный диаметр болтов, соединяющих стержни: для М20 — 20."}
  shear_bolts.hole: {en: "The holes for those bolts, as drawn.", ru: "Отверстия под эти болты, по чертежу."}
  shear_bolts.grade: {en: "The two figures in the bolt's designation.", ru: "Две цифры в обозначении болта."}
  shear_bolts.count: {en: "The usual number. A layer or a group of bars may give its own.", ru: "Обычное для плиты число. У слоя или группы стержней можно задать своё."}
  shear_bolts.ply: {en: "The thinner of the bar's leg and the gusset, on which a bolt bears.", ru: "Меньшая из толщин полки стержня и фасонки, на которые давит болт."}
  shear_bolts.shear_resistance: {en: "Give it only if the calculation departs from the code's figure for this class.", ru: "Задавайте, только если в расчёте оно принято не по нормам для этого класса болтов."}
  shear_bolts.bearing_resistance: {en: "Of the joined steel under a bolt, by its grade.", ru: "Для стали соединяемых элементов под болтом, по её марке."}
  shear_bolts.all_alike: {en: "No if bolts of different sizes or classes could be mixed up on site.", ru: "«Нет», если на монтаже можно перепутать болты разных диаметров или классов."}
  shear_bolts.spring_washers: {en: "Whether every nut has one.", ru: "Ставится ли такая шайба под каждую гайку."}
  shear_bolts.thread_in_grip: {en: "Yes if the threaded part of a bolt lies within the joined plates.", ru: "«Да», если нарезанная часть болта находится внутри соединяемых деталей."}
  shear_bolts.extra_tests: {en: "Whether the order for the bolts calls for them.", ru: "Оговорены ли такие испытания в заказе болтов."}
  tube_joints.flattened_ends: {en: "Whether the ends are pressed flat to be welded together at the node.", ru: "Сплющивают ли концы, чтобы сварить их между собой в узле."}
  tube_joints.mild_steel: {en: "Such as Ст3 or steel 20, and not a low-alloy steel.", ru: "Например, Ст3 или сталь 20, но не низколегированная."}
  tube_joints.odd_bars_lightly_loaded: {en: "Whether every tube that departs from its layer's diameter carries little force.", ru: "Невелики ли усилия во всех трубах, диаметр которых отличается от принятого для слоя."}
  tube_joints.bath_width: {en: "The gap between the flattened ends, which is filled with weld metal.", ru: "Зазор между сплющенными концами, заполняемый наплавленным металлом."}
  tube_joints.off_centre_walls: {en: "Only where the bars' axes miss one point: twice the wall of each tube at the bath, added up.", ru: "Только если оси стержней не сходятся в одной точке: сумма удвоенных толщин стенок труб у ванны."}
  cranes.bridge_capacity, cranes.suspended_capacity: {en: "The load that the largest such crane lifts.", ru: "Груз, который поднимает самый мощный из таких кранов."}
  cranes.column_load: {en: "Their weight on one column with the factors of the seismic combination, without the lifted load.", ru: "Их вес на одну колонну с коэффициентами особого сочетания, без поднимаемого груза."}
  cranes.supports: {en: "The number of runway beams from which one crane hangs.", ru: "Число путей, к которым подвешен один кран."}
  cranes.per_runway: {en: "How many cranes can come together on the same runway beams.", ru: "Сколько кранов может сблизиться на одних и тех же путях."}
  cranes.runways: {en: "Against the span of the block, which is its long side.", ru: "Относительно пролёта блока, то есть его длинной стороны."}
  cranes.across_approved: {en: "Whether the project holds both the analysis of the deformed slab and the institute's consent.", ru: "Есть ли в проекте и деформационный расчёт, и согласование института."}
  cranes.fixing_step: {en: "The distance between the hangers of one runway beam.", ru: "Расстояние между подвесками одного пути."}
  cranes.under_free_overhang: {en: "Yes if a runway reaches under an overhang whose edge is joined to nothing.", ru: "«Да», если путь заходит под консоль, край которой ни с чем не соединён."}
  cranes.spreader_beam: {en: "Whether short beams share each hanger's load between nodes.", ru: "Распределяют ли короткие балки нагрузку от каждой подвески между узлами."}
  cranes.bolt_diameter: {en: "The least of the bolts from which the runways hang.", ru: "Наименьший из болтов, на которых висят пути."}
  cranes.bolts_of_40x: {en: "Whether the detail names this grade for them.", ru: "Указана ли для них на узле эта марка стали."}
  cranes.shims: {en: "Whether packing at the hangers keeps the runway level once the slab has sagged.", ru: "Выравнивают ли прокладки в подвесках путь после того, как плита прогнулась."}
  lantern.length: {en: "Along the building, between the lantern's ends.", ru: "Вдоль здания, между торцами фонаря."}
  lantern.width: {en: "Between its side walls; for a rooflight, the side of its opening.", ru: "Между его боковыми стенками; для зенитного фонаря — сторона проёма."}
  lantern.symmetric: {en: "Whether it stands at the middle of the slab's span.", ru: "Стоит ли он посередине пролёта плиты."}
  lantern.on_end_slabs: {en: "Yes if it reaches the slabs next to a gable, or to a joint with two rows of columns.", ru: "«Да», если он заходит на плиты у торца здания или у шва с двумя рядами колонн."}
  details.typical: {en: "Yes if the slab and its joints follow an album approved for seismic regions.", ru: "«Да», если плита и её узлы приняты по альбому, утверждённому для сейсмических районов."}
  details.tested_and_approved: {en: "For a design that follows no such album: whether it has a test report and the approvals.", ru: "Для нетипового решения: есть ли протокол испытаний и согласования."}
  details.levelled_by_offsets: {en: "Whether some supports are set lower on purpose, to even out the bars' forces.", ru: "Понижают ли часть опор намеренно, чтобы выровнять усилия в стержнях."}
  details.camber: {en: "How far the middle of the unloaded slab is built above its supports. 0 if it is flat.", ru: "На сколько середина ненагруженной плиты выше опор. Для плоской плиты — 0."}
  details.supporting_truss_depth: {en: "Only for a long slab that rests on trusses or girders: their depth.", ru: "Только для вытянутой плиты, опёртой на фермы или балки: их высота."}
  details.wall_gap: {en: "Whether the slab can expand and sag without pressing on those walls.", ru: "Может ли плита расширяться и прогибаться, не упираясь в эти стены."}
  details.bars_built_in: {en: "Yes if any bar is walled in or cast in.", ru: "«Да», если хотя бы один стержень заложен кладкой или забетонирован."}
  details.makers_consent: {en: "For a triangular lattice, which the serial node does not fit: whether the factory has agreed to make it.", ru: "Для треугольной решётки, к которой серийный узел не подходит: согласился ли завод его изготовить."}
  details.slab_gap: {en: "Between the edge chords of neighbouring slabs.", ru: "Между крайними поясами соседних плит."}
  details.short_bars_reason: {en: "In the designer's own words. Leave it blank if the project gives none.", ru: "Словами проектировщика. Если в проекте причина не указана, оставьте поле пустым."}
  details.tiers: {en: "The number of layers of braces, one above another. Left blank, it is 1.", ru: "Число слоёв раскосов, расположенных один над другим. Если не задано — 1."}
  details.under_trussed: {en: "Whether ties and posts under the slab help it to span.", ru: "Помогают ли плите перекрыть пролёт затяжки со стойками, расположенные под ней."}
  details.inner_drains: {en: "Whether rainwater leaves through outlets in the roof, and not over its edge.", ru: "Отводится ли вода через воронки в кровле, а не через её край."}
  details.drains_near_supports: {en: "No if an outlet stands where the slab sags most.", ru: "«Нет», если воронка стоит там, где плита прогибается сильнее всего."}
  details.drain_to_node: {en: "In plan, for the outlet that is furthest from a node.", ru: "В плане, для самой удалённой от узла воронки."}
  details.thermal_joints: {en: "Whether the roof is divided by joints that let its parts expand.", ru: "Разделено ли покрытие швами, позволяющими его частям расширяться."}
  details.joint_cover: {en: "The steel sheet that covers the joint in the deck.", ru: "Стальной лист, перекрывающий шов в настиле."}
  details.long_chords: {en: "The way that the chords run unbroken through the nodes, against the long side of the plan.", ru: "Куда идут пояса, не прерывающиеся в узлах, относительно длинной стороны плана."}
  details.protected: {en: "Whether the project names a coating fit for the building's medium.", ru: "Назначено ли в проекте защитное покрытие, отвечающее среде в здании."}
  block_details.end_trusses_welded: {en: "Whether the trusses along the block's short sides are welded in the shop, and not bolted.", ru: "Свариваются ли фермы по коротким сторонам блока на заводе, а не собираются на болтах."}
  block_details.twin_columns: {en: "Whether each side of a thermal joint along the building has its own row of columns.", ru: "Есть ли свой ряд колонн с каждой стороны температурного шва, идущего вдоль здания."}
  block_details.sliding_joints: {en: "Yes if, at a thermal joint across the building, a slab slides on a column that it shares.", ru: "«Да», если в поперечном температурном шве плита скользит по общей колонне."}
  block_details.pads: {en: "In one sliding bearing, laid one on another.", ru: "В одной скользящей опоре, уложенных одна на другую."}
  block_details.pad_thickness: {en: "Of one pad of the sliding bearing.", ru: "Одной фторопластовой прокладки в скользящей опоре."}
  block_details.edge_tie_step: {en: "The distance between the points at which neighbouring blocks are joined along their edges.", ru: "Расстояние между точками, в которых соседние блоки соединены по кромкам."}
  block_details.anchors: {en: "The bolts that hold one corner of one block to the column.", ru: "Болты, которыми один угол одного блока крепится к колонне."}
  block_details.anchor_diameter: {en: "The nominal diameter of that bolt.", ru: "Номинальный диаметр этого болта."}
  block_details.anchor_fully_held: {en: "Yes if the anchor would break before it pulled out of the column.", ru: "«Да», если анкер скорее разорвётся, чем вырвется из колонны."}
  block_details.column_head: {en: "How far the column head stands above the underside of the block.", ru: "На сколько оголовок колонны выше низа блока."}
  block_details.head_reaction: {en: "The greatest design force between the block and the column head, in plan.", ru: "Наибольшая расчётная горизонтальная сила между блоком и оголовком колонны."}
  block_details.allowed_reaction: {en: "The horizontal force that the album of the blocks allows on the head. We do not hold that album.", ru: "Горизонтальная сила на оголовок, которую допускает альбом блоков. Этого альбома у нас нет."}
  block_details.thermal_analysis: {en: "Whether the project has that calculation. It matters for a large block of the building.", ru: "Есть ли такой расчёт в проекте. Он нужен для отсека больших размеров."}
  block_details.slab_types: {en: "How many marks of block, by their load, the roof layout has.", ru: "Сколько марок блоков по нагрузке на схеме покрытия."}
  block_details.edge_allowance: {en: "The load that was added when one mark was chosen for both the inner blocks and the edge ones.", ru: "Нагрузка, добавленная при подборе одной марки и для средних, и для крайних блоков."}
  block_details.gap_*_side: {en: "The clear gap between the block and the wall posts on that side.", ru: "Зазор в свету между блоком и стойками фахверка с этой стороны."}
  block_details.services_reach_columns: {en: "Whether pipes hung from the slab go on to a column or a wall, which does not sag with it.", ru: "Переходят ли подвешенные к плите трубы на колонну или стену, которые не прогибаются вместе с ней."}
  block_details.flexible_hangers: {en: "How many of the hangers nearest to that place can give as the slab sags.", ru: "Сколько ближайших к этому месту подвесок податливы при прогибе плиты."}
  variant.rise: {en: "How far the ridge stands above the supports.", ru: "На сколько конёк выше опор."}
  variant.ties: {en: "The ties that take the thrust of one pitched block.", ru: "Затяжки, воспринимающие распор одного двускатного блока."}
  variant.ceiling_site_welded: {en: "Yes if a hung ceiling is welded to the chords on site.", ru: "«Да», если подвесной потолок приваривают к поясам на монтаже."}
  variant.thinned_lattice: {en: "Whether some of the regular lattice's braces or chords are left out.", ru: "Исключена ли часть раскосов или поясов регулярной решётки."}
  variant.crossed_lattice: {en: "Whether the braces cross each other between the chords.", ru: "Пересекаются ли раскосы между поясами."}
  variant.chord_step: {en: "The distance between the top chords on which the deck lies.", ru: "Расстояние между верхними поясами, на которые уложен настил."}
  variant.deck_depth: {en: "The depth of the profile, such as 79 for Н79.", ru: "Высота профиля; например, для Н79 — 79."}
  variant.deck_spans: {en: "How many gaps between chords one sheet covers.", ru: "Сколько промежутков между поясами перекрывает один лист."}
  variant.truss_slope: {en: "For a slab of plane trusses: 90 if they stand upright.", ru: "Для плиты из плоских ферм: 90, если они стоят вертикально."}
  variant.cross_bars: {en: "Bars added across the sloping trusses, so that the slab spans both ways.", ru: "Стержни, добавленные поперёк наклонных ферм, чтобы плита работала в двух направлениях."}
  variant.folds_both_ways: {en: "For a slab that is carried folded: no if it folds one way only.", ru: "Для плиты, которую перевозят сложенной: «нет», если она складывается лишь в одном направлении."}
  variant.rods_match_tubes: {en: "Where solid rods replace tubes in tension: whether their area is at least as great.", ru: "Если растянутые трубы заменены сплошными прутками: не меньше ли их площадь."}
  variant.slab_thickness: {en: "Of the concrete slab that serves as the top chords, where it is thinnest.", ru: "Для железобетонной плиты, служащей верхним поясом, в самом тонком месте."}
  columns: {en: "The columns of one block, which set its horizontal period.", ru: "Колонны одного отсека; от них зависит период горизонтальных колебаний."}
  columns.count: {en: "All the columns that hold the block against sway. Wall posts do not count.", ru: "Все колонны, удерживающие отсек от горизонтального смещения. Стойки фахверка не считаются."}
  columns.material: {en: "What those columns are made of.", ru: "Из чего выполнены эти колонны."}
  columns.modulus: {en: "Of their steel or concrete, as the calculation adopts it.", ru: "Для их стали или бетона, как принято в расчёте."}
  columns.height: {en: "From the level at which they are fixed in the foundations.", ru: "От уровня защемления в фундаменте."}
  columns.bracket_height: {en: "From the foundation. With bridge cranes it is the column's length along the building.", ru: "От фундамента. При мостовых кранах это расчётная высота колонны вдоль здания."}
  columns.weight_below_roof: {en: "The whole block's, with the factors of the seismic combination. The program works out the share that sways with the roof.", ru: "Для всего отсека, с коэффициентами особого сочетания. Долю, которая колеблется вместе с покрытием, вычисляет программа."}
  columns.walls_stiffen: {en: "No only if the walls' fixings let the frame sway freely.", ru: "«Нет» — только если крепления стен позволяют каркасу свободно смещаться."}
  sway.*.inertia: {en: "Of one column's section, for bending in this direction.", ru: "Для сечения одной колонны при изгибе в этом направлении."}
  sway.*.radius_of_gyration: {en: "For bending in this direction. The column's slenderness sets the damping factor.", ru: "При изгибе в этом направлении. От гибкости колонны зависит коэффициент Kψ."}
  sway.*.size: {en: "The side of the section along this direction. The column's slenderness sets the damping factor.", ru: "Сторона сечения вдоль этого направления. От гибкости колонны зависит коэффициент Kψ."}
  sway.*.stiffness: {en: "The force at the roof that moves the whole block by a unit length this way.", ru: "Сила в уровне покрытия, которая смещает весь отсек на единицу длины в этом направлении."}
  seismic_joint.width: {en: "The clear gap between neighbouring blocks.", ru: "Зазор в свету между смежными отсеками."}
  seismic_joint.neighbour_sway: {en: "How far the top of the block across the joint moves towards it in an earthquake.", ru: "На сколько верх отсека по другую сторону шва смещается к нему при землетрясении."}
  seismic_joint.tilt: {en: "How far the two blocks lean together as their foundations settle. 0 if they do not.", ru: "На сколько два отсека сближаются из-за неравномерной осадки фундаментов. Если крена нет — 0."}
  seismic_joint.full_height: {en: "Whether it parts the roof, the frame and the walls alike.", ru: "Разделяет ли он и покрытие, и каркас, и стены."}
  seismic_joint.is_settlement_joint: {en: "Whether the blocks are also meant to settle apart at this joint.", ru: "Должны ли отсеки у этого шва ещё и оседать независимо."}
  seismic_joint.through_foundation: {en: "Whether the two blocks have separate foundations.", ru: "Стоят ли два отсека на раздельных фундаментах."}
  wall_posts.wall_weight: {en: "Of a square metre of wall, with the factor of the seismic combination.", ru: "Для 1 м² стены, с коэффициентом особого сочетания."}
  wall_posts.spacing: {en: "The width of wall that one post carries.", ru: "Ширина стены, приходящаяся на одну стойку."}
  wall_posts.span: {en: "Between the points at which the post is held, usually the foundation and the slab.", ru: "Между точками закрепления стойки, обычно от фундамента до плиты."}
  wall_posts.moment_capacity: {en: "The design moment that its section takes across the wall.", ru: "Расчётный момент, который её сечение воспринимает из плоскости стены."}
  base_code: {en: "Our figures of the steel code are unverified. Give the project's where they differ.", ru: "Наши значения из норм на стальные конструкции не сверены с подлинником. Задайте проектные, если они другие."}
  base_code.deflection_ratio: {en: "250 for a limit of 1/250 of the span.", ru: "Для предела 1/250 пролёта — 250."}
  base_code.crane_deflection_ratio: {en: "The span over the deflection allowed under suspended cranes: 400 for 1/400.", ru: "Отношение пролёта к прогибу, допустимому при подвесных кранах: для 1/400 — 400."}
  base_code.*_slenderness: {en: "The greatest effective length over radius of gyration that the calculation allows such bars.", ru: "Наибольшее отношение расчётной длины к радиусу инерции, которое расчёт допускает для таких стержней."}
  base_code.dynamic_slenderness: {en: "The limit for bars in tension, where fans or cranes shake the slab.", ru: "Предельная гибкость растянутых стержней, когда на плиту действуют вентиляторы или краны."}
  base_code.buckling.slenderness: {en: "The points of the code's table of φ, in order: 40; 80; 120. It is interpolated between them.", ru: "Точки таблицы φ из норм по порядку: «40; 80; 120». Между ними значения интерполируются."}
  base_code.buckling.phi: {en: "One value for each slenderness above, as a fraction: 0,9; 0,7; 0,4.", ru: "По одному значению на каждую гибкость выше, в долях единицы: «0,9; 0,7; 0,4»."}
  base_code.self_weight_factor: {en: "The bars' weight is multiplied by it when the program adds that weight itself.", ru: "На него умножается вес стержней, когда программа добавляет его сама."}
  base_code.overhang_span_factor: {en: "An overhang's deflection is limited as that of a span this many times as long.", ru: "Прогиб консоли ограничивается как для пролёта, который во столько раз больше её вылета."}
  base_code.bolted_joint_factor: {en: "The factor γb on the capacity of shear bolts.", ru: "Коэффициент γb к несущей способности болтов нормальной точности."}
  base_code.thermal_expansion: {en: "The steel's strain for one degree, which gives the forces from temperature.", ru: "Относительное удлинение стали на один градус; по нему находят усилия от температуры."}
  springs: {en: "Add it if the calculation lets the supports yield.", ru: "Добавьте, если в расчёте опоры приняты податливыми."}
  springs.from_columns: {en: "Yes to hold the slab in plan by springs as stiff as the columns given under Earthquake.", ru: "«Да», чтобы закрепить плиту в плане пружинами с жёсткостью колонн из раздела «Сейсмика»."}
  springs.vertical: {en: "The force that lowers one support by a unit length, as on a girder.", ru: "Сила, которая опускает одну опору на единицу длины, например при опирании на балку."}
  fire: {en: "Add it to check how long the slab stands in a fire.", ru: "Добавьте, чтобы проверить, сколько времени плита выдержит при пожаре."}
  fire.required_time: {en: "How long the roof must stand in a standard fire, by the building's class.", ru: "Сколько покрытие должно выдержать при стандартном пожаре, по степени огнестойкости здания."}
  fire.yield_strength: {en: "Of the bars' steel when cold, by its standard.", ru: "Для стали стержней при обычной температуре, по стандарту на неё."}
  fire.perimeters.*: {en: "The part of the section's outline that the fire reaches. Left blank, it is the whole outline.", ru: "Часть контура сечения, доступная огню. Если не задана, берётся весь контур."}
  fire.curves: {en: "One curve for each thickness of steel. The document's own are lost.", ru: "По одной кривой на каждую толщину металла. Кривые самого документа утрачены."}
  fire.curves.thickness: {en: "The section's area over its heated perimeter, for which this curve holds.", ru: "Отношение площади сечения к обогреваемому периметру, для которого построена кривая."}
  fire.curves.times: {en: "The points of the curve, in rising order: 5; 10; 15.", ru: "Точки кривой по возрастанию: «5; 10; 15»."}
  fire.curves.temperatures: {en: "One value for each time above.", ru: "По одному значению на каждый момент времени выше."}
  prestress: {en: "Add it if ties are tensioned, or supports are lowered on purpose.", ru: "Добавьте, если плиту напрягают затяжками или осадкой опор."}
  prestress.ties.kind: {en: "What the tie is made of. Wires and ropes lose force as they relax.", ru: "Из чего выполнена затяжка. Проволока и канаты теряют усилие от релаксации."}
  prestress.ties.anchors: {en: "How its ends are fixed. That sets how much they slip.", ru: "Как закреплены её концы. От этого зависит податливость анкеров."}
  prestress.ties.area: {en: "Of the steel alone, over all its wires or bars.", ru: "Только металл, по всем проволокам или стержням."}
  prestress.ties.modulus: {en: "Of the tie as a whole. A rope's is lower than its wire's.", ru: "Для затяжки в целом. У каната он ниже, чем у проволоки."}
  prestress.ties.resistance: {en: "In tension, for the tie's steel.", ru: "На растяжение, для стали затяжки."}
  prestress.ties.force: {en: "What is left in the tie once the anchors have slipped and the steel has relaxed.", ru: "Что остаётся в затяжке после обмятия анкеров и релаксации стали."}
  prestress.ties.controlled_force: {en: "What the jack must show at tensioning, before the losses.", ru: "Что должен показать домкрат при натяжении, до потерь."}
  prestress.offsets.lowered: {en: "How far this support is set below the level of the others.", ru: "На сколько эта опора ниже уровня остальных."}
  prestress.load_at_tensioning: {en: "The weight on a square metre that the slab already carries on that day.", ru: "Вес на 1 м², который плита уже несёт в этот момент."}
  prestress.in_stages: {en: "Whether the ties are tightened again as the roof's weight is added.", ru: "Подтягивают ли затяжки повторно по мере укладки кровли."}
  eccentricities: {en: "Add it if the bars' axes miss the centres of the nodes.", ru: "Добавьте, если оси стержней не проходят через центры узлов."}
  eccentricities.*: {en: "From the bar's axis to the centre of the node. 0 if the bars are centred.", ru: "От оси стержня до центра узла. Для центрированных стержней — 0."}
  large_displacements: {en: "Yes to load the slab step by step and let its shape change, as a shallow or flexible slab needs.", ru: "«Да», чтобы нагружать плиту по шагам с учётом изменения её формы; это нужно для пологих и гибких плит."}
  plasticity: {en: "Add it if the calculation lets some bars yield or buckle.", ru: "Добавьте, если расчёт допускает текучесть или потерю устойчивости части стержней."}
  plasticity.imperfection: {en: "750 for a force that misses the bar's axis by 1/750 of its length.", ru: "Для эксцентриситета в 1/750 длины стержня — 750."}
  plasticity.yield_strength: {en: "From the steel's tests. A second run uses it, but decides nothing.", ru: "По испытаниям стали. С ним выполняется второй расчёт, который на вывод не влияет."}
  catalogue_block: {en: "Add it if the block is taken from the album by its mark.", ru: "Добавьте, если блок принят из альбома по марке."}
  catalogue_block.mark: {en: "The whole mark, with its load and any suffix Т or У.", ru: "Полная марка, с нагрузкой и индексом Т или У, если он есть."}
  catalogue_block.at_wall_or_joint: {en: "Yes for an edge block, which has no neighbour to share the load along that side.", ru: "«Да» для крайнего блока, у которого с этой стороны нет соседнего."}
  catalogue_block.lantern_or_step: {en: "Whether snow heaps up on this block for either reason.", ru: "Образуется ли на этом блоке снеговой мешок по одной из этих причин."}
  catalogue_block.equivalent_load: {en: "The even load on a square metre that the album puts in their place.", ru: "Равномерная нагрузка на 1 м², которой альбом их заменяет."}
  catalogue_block.column_force: {en: "The greatest design force, from wind, cranes or earthquake, that the column passes to the roof.", ru: "Наибольшая расчётная сила от ветра, кранов или сейсмики, которую колонна передаёт на покрытие."}
  catalogue_block.blocks_on_column: {en: "The blocks that share that force: 1 at a corner, 2 at a wall, 4 inside.", ru: "Блоки, между которыми делится эта сила: в углу — 1, у стены — 2, внутри здания — 4."}
  catalogue_block.allowed_force: {en: "For one block of this mark. We do not hold the album.", ru: "Для одного блока этой марки. Самого альбома у нас нет."}
  economy: {en: "Add it to find the cell and depth that cost least. Give money as plain numbers in one currency.", ru: "Добавьте, чтобы найти самые выгодные ячейку и высоту. Стоимости задаются числами в одной валюте."}
  economy.cell_shape: {en: "Which cells may be tried: any rectangle, only squares, or only those whose bars are all of one length.", ru: "Какие ячейки перебирать: любые прямоугольные, только квадратные или только со стержнями одной длины."}
  economy.steel_class: {en: "The class of most of the bars. It sets the allowance for buckling.", ru: "Класс стали большинства стержней. От него зависит добавка на продольный изгиб."}
  economy.steel_cost: {en: "The part of the price that grows with the bars' mass.", ru: "Часть стоимости, которая растёт с массой стержней."}
  economy.node_cost: {en: "Of making and assembling one node, with its bolts.", ru: "Изготовление и сборка одного узла вместе с болтами."}
  economy.bar_cost: {en: "Of cutting, finishing and fitting one bar, whatever its mass.", ru: "Резка, обработка и установка одного стержня, независимо от его массы."}
  economy.deck_cost: {en: "The cost of a square metre of deck and purlins, divided by the span between chords.", ru: "Стоимость 1 м² настила и прогонов, делённая на пролёт между поясами."}
  economy.wall_cost: {en: "Of the outer wall that closes the depth of the slab.", ru: "Для наружной стены, закрывающей плиту по высоте."}
  economy.wall_length: {en: "The building's outer walls, divided by the number of slabs.", ru: "Длина наружных стен здания, делённая на число плит."}
  economy.upkeep: {en: "As a share of the cost of building.", ru: "В долях стоимости строительства."}
  economy.heating_cost: {en: "For the air within the depth of the slab.", ru: "Для объёма, занятого плитой по высоте."}
  economy.far_north: {en: "It changes the rate at which the cost of building is brought to a year.", ru: "От этого зависит коэффициент, которым стоимость строительства приводится к году."}
  economy.node_mass: {en: "Of one node. It gives the slab's whole mass, and the labour for the nodes.", ru: "Для одного узла. По ней находят полную массу плиты и трудоёмкость узлов."}
  economy.node_class: {en: "The number of the class in the document's table. It grows with how intricate the shape is.", ru: "Номер класса по таблице документа. Чем сложнее форма детали, тем он больше."}
  economy.sections_from_optimisation: {en: "Yes if the drawings use that rough calculation in place of a full one.", ru: "«Да», если в чертежах использован этот приближённый расчёт вместо полного."}
  economy.zones: {en: "A zone is the bars of one section. Their number is the sum of four terms in the cell's sides a and b.", ru: "Зона — стержни одного сечения. Их число равно сумме четырёх слагаемых, зависящих от сторон ячейки a и b."}
  economy.zones.bars: {en: "It says how the bars' length and force change with the cell and the depth.", ru: "От него зависит, как длина и усилие стержней меняются с ячейкой и высотой."}
  economy.zones.area: {en: "For bars that occur in every cell: their number is this over the cell's area.", ru: "Для стержней, повторяющихся в каждой ячейке: их число равно этой величине, делённой на площадь ячейки."}
  economy.zones.along: {en: "For bars in a line along the side a. It may have a minus.", ru: "Для стержней, идущих в линию вдоль стороны a. Может быть отрицательным."}
  economy.zones.across: {en: "For bars in a line along the side b. It may have a minus.", ru: "Для стержней, идущих в линию вдоль стороны b. Может быть отрицательным."}
  economy.zones.extra: {en: "The bars whose number does not change with the cell. It may have a minus.", ru: "Стержни, число которых не зависит от ячейки. Может быть отрицательным."}
  economy.zones.force: {en: "The design force that sizes the zone's section.", ru: "Расчётное усилие, по которому подобрано сечение зоны."}
  economy.zones.paired_force: {en: "In the other brace of the same panel, with its sign.", ru: "Во втором раскосе той же панели, со своим знаком."}
  economy.zones.end_length: {en: "Only for the braces of an end truss: the part of it that they serve.", ru: "Только для раскосов торцевой фермы: участок, на котором они стоят."}
  economy.zones.resistance, economy.zones.steel_class: {en: "Only if this zone is of another steel than the rest.", ru: "Только если эта зона выполнена из другой стали, чем остальные."}
  economy.zones.slenderness: {en: "For a lightly loaded zone: the limit of slenderness that sizes it.", ru: "Для слабо нагруженной зоны: предельная гибкость, по которой подобрано сечение."}
  economy.zones.specific_radius: {en: "The radius of gyration over the square root of the area, for this kind of profile.", ru: "Радиус инерции, делённый на корень из площади, для такого типа профиля."}
  economy.zones.roof_load: {en: "On a square metre, where the deck lies straight on this zone's chords.", ru: "На 1 м², если настил лежит прямо на поясах этой зоны."}
  economy.zones.specific_modulus: {en: "The plastic section modulus over the area to the power 3/2, for this kind of profile.", ru: "Пластический момент сопротивления, делённый на площадь в степени 3/2, для такого типа профиля."}
  fabrication, erection, tests: {en: "It is checked only if this stage is ticked in the first step.", ru: "Проверяется, только если эта стадия отмечена в первом разделе формы."}
  fabrication.kind: {en: "How the bars' ends are made, which decides the tolerances that apply.", ru: "Как выполнены концы стержней; от этого зависит, какие допуски проверяются."}
  fabrication.flattened_tubes.hot: {en: "No if the tubes are pressed cold.", ru: "«Нет», если трубы сплющивают без нагрева."}
  fabrication.flattened_tubes.tube: {en: "Its outer diameter and wall, with their unit: 114x5 mm. It decides the press that is needed.", ru: "Наружный диаметр и стенка, с единицей: «114x5 мм». По ней определяется нужное усилие пресса."}
  fabrication.flattened_tubes.temperatures: {en: "Each reading taken at the tube ends before pressing.", ru: "Все замеры на концах труб перед сплющиванием."}
  fabrication.flattened_tubes.heated_length: {en: "From the end of the largest tube.", ru: "От торца наибольшей трубы."}
  fabrication.flattened_tubes.steel_class: {en: "The class of the tubes' steel. It decides whether they may be pressed cold.", ru: "Класс стали труб. От него зависит, можно ли сплющивать их без нагрева."}
  fabrication.flattened_tubes.cross_cracks: {en: "Yes if a bar with a crack across or askew to its axis was not rejected.", ru: "«Да», если стержень с поперечной или косой трещиной не забракован."}
  fabrication.flattened_tubes.taper: {en: "6 for a slope of 1:6 between the round tube and its flat end.", ru: "Для уклона 1:6 между круглой трубой и сплющенным концом — 6."}
  fabrication.flattened_tubes.press: {en: "The rated force of the press that flattens the ends.", ru: "Номинальное усилие пресса, на котором сплющивают концы."}
  fabrication.flattened_tubes.primer_coats: {en: "Those applied in the shop.", ru: "Слои, нанесённые на заводе."}
  fabrication.flattened_tubes.bare_ends: {en: "The ends left unpainted for welding. Give each measurement.", ru: "Концы, оставленные без грунта под сварку. Укажите все замеры."}
  fabrication.flattened_tubes.length, fabrication.flattened_tubes.flat_length, fabrication.flattened_tubes.angle, fabrication.screwed_tubes.assembled_length, fabrication.screwed_tubes.node_blanks, fabrication.long_members.loose_bars, fabrication.long_members.holes, fabrication.long_members.*_groups, fabrication.long_members.hole_to_bevel:
    {en: "The measured size less the drawn one, with its sign. Give each measurement, or at least the two extremes.", ru: "Измеренный размер минус проектный, со знаком. Укажите все замеры или хотя бы два крайних."}
  fabrication.flattened_tubes.twist: {en: "The angle between the planes of a bar's two flat ends. Give each measurement.", ru: "Угол между плоскостями двух сплющенных концов стержня. Укажите все замеры."}
  fabrication.flattened_tubes.dents: {en: "On the tubes' surface. Give each measurement, or 0 if there are none.", ru: "На поверхности труб. Укажите все замеры; если вмятин нет — 0."}
  fabrication.flattened_tubes.wall_gap: {en: "What is left between the two walls of a flattened end. Give each measurement.", ru: "Просвет между двумя стенками сплющенного конца. Укажите все замеры."}
  fabrication.screwed_tubes.bow: {en: "The bar's sag from a straight line, divided by its length in metres. Give each measurement.", ru: "Стрела искривления стержня, делённая на его длину в метрах. Укажите все замеры."}
  fabrication.screwed_tubes.cleaned_width: {en: "The strip cleaned to bare metal before the end piece is welded in. Give each measurement.", ru: "Полоса, зачищенная до металла перед приваркой вкладыша. Укажите все замеры."}
  fabrication.screwed_tubes.bolt_class: {en: "The two figures in the bolts' certificate, such as 12.9.", ru: "Две цифры из сертификата на болты, например 12.9."}
  fabrication.screwed_tubes.bolt_bow: {en: "The shank's departure from a straight line. Give each measurement.", ru: "Отклонение стержня болта от прямой. Укажите все замеры."}
  fabrication.screwed_tubes.repeated_heat_treatments: {en: "How often the batch was treated again after the first time. 0 if it was not.", ru: "Сколько раз партию обрабатывали заново после первой термообработки. Если ни разу — 0."}
  fabrication.screwed_tubes.deep_tears: {en: "Yes if any accepted bolt has such a tear in its thread.", ru: "«Да», если такая рванина есть хотя бы на одном принятом болте."}
  fabrication.screwed_tubes.torn_thread: {en: "The length of the tears over that of the whole thread, for each bolt examined.", ru: "Отношение длины рванин к длине всей резьбы, для каждого осмотренного болта."}
  fabrication.screwed_tubes.torn_turn: {en: "The length of the tears over that of the worst turn, for each bolt examined.", ru: "Отношение длины рванин к длине худшего витка, для каждого осмотренного болта."}
  fabrication.screwed_tubes.cast_sleeves: {en: "No if they are machined from bar.", ru: "«Нет», если их вытачивают из проката."}
  fabrication.screwed_tubes.cavities: {en: "One count for each sleeve examined.", ru: "По одному числу на каждую осмотренную втулку."}
  fabrication.screwed_tubes.bolt_capacity: {en: "In tension, for the bolts that were tested.", ru: "На растяжение, для испытанных болтов."}
  fabrication.screwed_tubes.bolt_test_load, fabrication.screwed_tubes.bar_test_load:
    {en: "The tension to which the specimens were brought.", ru: "Растяжение, до которого доводили образцы."}
  fabrication.screwed_tubes.bar_tension: {en: "The greatest in the slab for the bars that were tested.", ru: "Наибольшее в плите для испытанных стержней."}
  fabrication.screwed_tubes.tested: {en: "The size of the first sample from the batch.", ru: "Объём первой выборки из партии."}
  fabrication.screwed_tubes.failed: {en: "How many of the first sample broke. 0 if none did.", ru: "Сколько образцов первой выборки разрушилось. Если ни одного — 0."}
  fabrication.screwed_tubes.retested: {en: "The size of the second sample, taken after a failure.", ru: "Объём второй выборки, взятой после отказа."}
  fabrication.screwed_tubes.failed_again: {en: "How many of the second sample broke. 0 if none did.", ru: "Сколько образцов второй выборки разрушилось. Если ни одного — 0."}
  fabrication.long_members.drilled_in_jig: {en: "No if any holes were punched, or drilled from marking out.", ru: "«Нет», если часть отверстий пробита или просверлена по разметке."}
  fabrication.long_members.clearance: {en: "The hole less the bolt, both as drawn.", ru: "Диаметр отверстия минус диаметр болта, по чертежу."}
  fabrication.long_members.blocks_made: {en: "All the blocks of this type in the order.", ru: "Все блоки этого типа в заказе."}
  fabrication.long_members.trial_assembled: {en: "Their places in the order of making, from 1: 1; 100; 200.", ru: "Их номера в порядке изготовления, начиная с 1: «1; 100; 200»."}
  erection.method: {en: "Where the slab is put together, and how it reaches its columns.", ru: "Где плиту собирают и как она попадает на колонны."}
  erection.fully_finished: {en: "Yes if the roofing and services are fitted on the ground.", ru: "«Да», если кровлю и коммуникации монтируют внизу, до подъёма."}
  erection.roof_area: {en: "Of all the slabs that this method erects.", ru: "Для всех плит, монтируемых этим способом."}
  erection.cutting: {en: "Whether any member is cut or trimmed on site.", ru: "Режут или подрезают ли элементы на площадке."}
  erection.undesigned_welding: {en: "Whether any weld is made that the drawings do not show.", ru: "Выполняются ли швы, которых нет на чертежах."}
  erection.blocks_a_day: {en: "How many blocks are set on the columns in a day. It may be a fraction.", ru: "Сколько блоков устанавливают на колонны за сутки. Число может быть дробным."}
  erection.assembly_supports: {en: "Of the props under the bottom nodes during assembly: each measured level less the drawn one.", ru: "Для подставок под нижними узлами при сборке: каждая измеренная отметка минус проектная."}
  erection.column_levels: {en: "Each measured level less the drawn one, with its sign.", ru: "Каждая измеренная отметка минус проектная, со знаком."}
  erection.column_plumb: {en: "How far each column's top stands from the vertical through its foot.", ru: "На сколько верх каждой колонны отстоит от вертикали, проведённой через её основание."}
  erection.line.blocks: {en: "All that pass along the line.", ru: "Все блоки, проходящие по линии."}
  erection.line.shifts: {en: "The shifts that the line works.", ru: "Сколько смен работает линия."}
  erection.line.days: {en: "The working days that the programme allows for erecting the roof.", ru: "Рабочие дни, отведённые по графику на монтаж покрытия."}
  erection.line.trades: {en: "One entry for each kind of work done on the line.", ru: "По одной записи на каждый вид работ, выполняемых на линии."}
  erection.line.trades.labour: {en: "The man-shifts of this kind of work on one block.", ru: "Затраты труда на этот вид работ для одного блока."}
  erection.line.trades.workers: {en: "The crew for this kind of work at one station.", ru: "Звено для этого вида работ на одной стоянке."}
  erection.line.stock: {en: "The share of all the steelwork that is on site when the conveyor starts.", ru: "Доля всех конструкций, завезённая к пуску конвейера."}
  erection.deck.at_lifting: {en: "How much of the deck is on the block, and fixed, when it is lifted.", ru: "Какая часть настила уложена и закреплена на блоке к моменту подъёма."}
  erection.deck.laid: {en: "Two sizes of the patch that is fixed before the lift: 12; 12.", ru: "Два размера участка, закреплённого до подъёма: «12; 12»."}
  erection.deck.symmetric: {en: "Whether that patch lies at the middle of the block.", ru: "Расположен ли этот участок посередине блока."}
  erection.deck.chord_number: {en: "Its number in the catalogue: 18 for I 18.", ru: "Номер по сортаменту: для I 18 — 18."}
  erection.deck.bundle: {en: "Of the loose sheets that are lifted on the block.", ru: "Для незакреплённых листов, поднимаемых вместе с блоком."}
  erection.deck.crane_too_small: {en: "Whether the works plan gives this as the reason for lifting without the whole deck.", ru: "Названо ли это в ППР причиной подъёма без полного настила."}
  erection.deck.rivet_pitch: {en: "Along the lap between neighbouring sheets.", ru: "Вдоль нахлёста соседних листов."}
  erection.deck.screwed_in_every_trough: {en: "No if it is fixed to any such chord only in every other trough.", ru: "«Нет», если хотя бы к одному такому поясу он крепится через волну."}
  erection.deck.insulated: {en: "Whether the insulation is already on the sheets when they are fixed.", ru: "Уложен ли утеплитель на листы к моменту их крепления."}
  erection.deck.plug_welded: {en: "Whether it is welded to the chords through the sheet, in place of screws.", ru: "Приваривают ли его к поясам сквозь лист вместо крепления винтами."}
  tests.kinds: {en: "Tick those for which you have a report.", ru: "Отметьте те, по которым есть протокол."}
  tests.fire_times: {en: "In the fire test, from the start of heating: one value for each specimen.", ru: "В огневом испытании, от начала нагрева: по одному значению на образец."}
  tests.static.loads: {en: "The whole load on a square metre after each step, in order, and not the amounts added.", ru: "Полная нагрузка на 1 м² после каждой ступени по порядку, а не её приращения."}
  tests.static.hold: {en: "The shortest time for which a step's load stood before the next was added.", ru: "Наименьшее время, которое нагрузка ступени простояла до добавления следующей."}
  tests.static.rest: {en: "From unloading until the reading.", ru: "От снятия нагрузки до отсчёта."}
  tests.static.both_patterns: {en: "Whether the slab was loaded both all over and on one side only.", ru: "Загружали ли плиту и целиком, и только с одной стороны."}
  tests.static.deflection: {en: "The greatest that was measured.", ru: "Наибольший из измеренных."}
  tests.static.residuals: {en: "What stayed after each unloading, in order.", ru: "Что осталось после каждой разгрузки, по порядку."}
  tests.static.before_production: {en: "No if the slabs were already being made, or the design has changed since the test.", ru: "«Нет», если плиты уже выпускались или конструкция изменилась после испытания."}
  tests.static.failure: {en: "Whether the slab stood, a bar gave way in tension, or a strut buckled.", ru: "Выдержала ли плита, разрушился растянутый стержень или потерял устойчивость сжатый."}
  tests.static.overload: {en: "The load at failure, or the greatest applied, over the design load.", ru: "Разрушающая или наибольшая приложенная нагрузка, делённая на расчётную."}
  tests.static.actual_strength: {en: "By tests on samples of the bar that failed.", ru: "По испытанию образцов из разрушившегося стержня."}
  tests.static.design_area: {en: "Of the bar that failed, by the drawings.", ru: "Для разрушившегося стержня, по чертежам."}
  tests.static.actual_area: {en: "Of the bar that failed, as measured.", ru: "Для разрушившегося стержня, по обмеру."}
  tests.static.design_phi: {en: "The buckling factor of the strut that failed, as the design took it.", ru: "Коэффициент продольного изгиба потерявшего устойчивость стержня, как он принят в проекте."}
  tests.static.actual_phi: {en: "The buckling factor of that strut for its steel's measured yield strength.", ru: "Коэффициент продольного изгиба того же стержня при измеренном пределе текучести."}
  tests.static.bar_force: {en: "If the slab stood: the measured force in its most heavily used bar.", ru: "Если плита выдержала: измеренное усилие в самом нагруженном стержне."}
  tests.static.bar_capacity: {en: "If the slab stood: what that bar can carry by calculation.", ru: "Если плита выдержала: несущая способность этого стержня по расчёту."}
