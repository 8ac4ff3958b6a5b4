# What each field means, and where a project states it.
stated_in:
  site: {en: "the site data in the general notes", ru: "данные о площадке в общих указаниях"}
  building: {en: "the column layout and the cross-section (КЖ)", ru: "схема расположения колонн и поперечный разрез (КЖ)"}
  blocks: {en: "the layout of columns and braces (КЖ)", ru: "схема расположения колонн и связей (КЖ)"}
  loads: {en: "the table of loads in the general data or the calculations", ru: "таблица нагрузок в общих данных или сбор нагрузок в расчёте"}
  loads.k_factor: {en: "the note to the table of loads on the foundations", ru: "примечание к таблице нагрузок на фундаменты"}
  rows: {en: "the schedule to the layout of columns and braces", ru: "спецификация к схеме расположения колонн и связей"}
  rows.*.key_mark, rows.*.key_wind_region: {en: "the note to the calculations, and the key of issue I", ru: "пояснительная записка к расчёту и ключ выпуска I"}
  rows.*.embeds: {en: "the drawing of the braced column and its schedule", ru: "чертёж связевой колонны и спецификация к нему"}
  rows.*.stiffness, seismic: {en: "the project's seismic calculation", ru: "расчёт каркаса на сейсмическое воздействие"}
  details: {en: "the drawings of the joints and their notes", ru: "чертежи узлов и примечания к ним"}
  details.force_share: {en: "the calculation of the braces", ru: "расчёт связей"}
  details.bars_spliced_in_one_section: {en: "the reinforcement drawings of the columns", ru: "чертежи армирования колонн"}
  details.seismic_joint: {en: "the column layout and the detail of the joint", ru: "схема расположения колонн и узел шва"}
  details.walls: {en: "the wall elevations and the details of their fixings", ru: "схемы расположения стеновых панелей и узлы их крепления"}
  details.plates, details.braces, details.brace_section_increase:
    {en: "the shop drawings and their notes", ru: "чертежи изделий и примечания к ним"}
  foundations: {en: "the table of loads on the foundation plan", ru: "таблица нагрузок на схеме фундаментов"}
  foundations.*.issue_1: {en: "the tables of loads on foundations in issue I", ru: "таблицы нагрузок на фундаменты в выпуске I"}

meanings:
  site.seismicity: {en: "The design seismicity, in points.", ru: "Расчётная сейсмичность здания в баллах."}
  site.wind_region: {en: "The region by the wind-pressure map of the loads code.", ru: "Район по карте скоростных напоров ветра из норм на нагрузки."}
  site.snow_region: {en: "The region by the snow map of the loads code. If it is given, the snow load is held against it.", ru: "Район по карте веса снегового покрова из норм на нагрузки. Если он задан, с ним сверяется снеговая нагрузка."}
  building.height: {en: "From the finished floor to the underside of the rafters.", ru: "От чистого пола до низа стропильных балок или ферм."}
  building.spans: {en: "Every span across the building, in order: 24; 24 is two spans.", ru: "Все пролёты поперёк здания по порядку: «24; 24» — два пролёта."}
  building.rafter_step: {en: "The distance between rafters along the building. The edge columns stand at this step.", ru: "Расстояние между стропильными конструкциями вдоль здания. С этим шагом стоят крайние колонны."}
  building.rafters: {en: "What the roof beams or trusses are made of.", ru: "Из чего выполнены балки или фермы покрытия."}
  building.walls: {en: "Whether the columns carry the outer walls.", ru: "Как работают наружные стены: висят на колоннах или несут себя сами."}
  building.bridge_cranes: {en: "Cranes that run on the columns. Suspended cranes do not count.", ru: "Краны, опирающиеся на колонны. Подвесные краны сюда не относятся."}
  blocks: {en: "A block is the part of the building between gables or joints. Give them in order along the building.", ru: "Блок — часть здания между торцами или швами. Задайте блоки по порядку вдоль здания."}
  blocks.length: {en: "Between the axes of the block's end columns, from a gable or joint to the next.", ru: "Между крайними осями блока: от торца или шва до следующего шва или торца."}
  blocks.braced_bays.edge: {en: "The bays with vertical braces along the outer walls, counted from 1 within the block at the rafter step. You may click them on the sketch.", ru: "Шаги с вертикальными связями у наружных стен. Счёт с 1 в пределах блока, по шагу стропильных конструкций. Их можно отметить щелчком на эскизе."}
  blocks.braced_bays.middle: {en: "The bays with vertical braces between the spans. They are 12 m long, and count from 1 within the block. You may click them on the sketch.", ru: "Шаги с вертикальными связями между пролётами. Они равны 12 м и считаются с 1 в пределах блока. Их можно отметить щелчком на эскизе."}
  loads.roof: {en: "The roof's own weight on a square metre of plan, without load factors.", ru: "Собственный вес покрытия на 1 м² плана, без коэффициентов перегрузки."}
  loads.snow: {en: "Snow on a square metre of plan, without the load factor.", ru: "Вес снега на 1 м² плана, без коэффициента перегрузки."}
  loads.tracks: {en: "The weight of the suspended tracks, spread over the plan. 0 if there are none.", ru: "Вес подвесных путей, приведённый к 1 м² плана. Если путей нет — 0."}
  loads.crane_beam: {en: "The crane beam with its load, spread over the plan. 0 if there is none.", ru: "Вес кран-балки с грузом, приведённый к 1 м² плана. Если её нет — 0."}
  loads.walls: {en: "The weight of a square metre of wall.", ru: "Вес 1 м² стены."}
  loads.k_factor: {en: "It lowers the seismic loads on the foundations under a roof lighter than the series'. Left blank, it is 1.", ru: "Снижает сейсмические нагрузки на фундаменты, если покрытие легче принятого в серии. Если не задан, равен 1."}
  rows.*.key_mark: {en: "The column that the key of issue I gives, before any change for earthquakes.", ru: "Марка, которую даёт ключ выпуска I, до замены по сейсмике."}
  rows.*.key_wind_region: {en: "The region whose key the designer used to choose the column. It may differ from the site's.", ru: "Район, по ключу которого проектировщик подобрал колонну. Он может отличаться от района строительства."}
  rows.*.column: {en: "The mark of the columns outside the braced bays, such as КДБ6.", ru: "Марка колонн вне связевых шагов, например КДБ6."}
  rows.*.braced_column: {en: "The mark, with its index, of the columns that the braces meet, such as КДБ6-С8.", ru: "Марка с индексом для колонн, к которым крепятся связи, например КДБ6-С8."}
  rows.*.embeds: {en: "The marks of what is added to a braced column to fix the braces.", ru: "Марки деталей, добавляемых в связевую колонну для крепления связей."}
  rows.*.*_brace: {en: "The mark of that tier of the vertical bracing between the columns.", ru: "Марка этого яруса вертикальной связи между колоннами."}
  rows.*.*strut: {en: "The steel strut between the column heads; the end one stands in a block's outer bay.", ru: "Стальная распорка по верху колонн; концевая стоит в крайнем шаге блока."}
  rows.*.connector: {en: "The steel piece at the column head to which struts and braces are fixed.", ru: "Стальная деталь на оголовке колонны для крепления распорок и связей."}
  rows.*.stiffness: {en: "The force along the building that moves the top of one row, with its braces, by a unit length.", ru: "Сила вдоль здания, которая смещает верх одного ряда колонн со связями на единицу длины."}
  details.force_share: {en: "The part of a row's longitudinal force that reaches the braced bay from its longer side.", ru: "Какая часть продольной силы ряда приходит к связевой панели с более нагруженной стороны."}
  details.struts_in_every_bay: {en: "Whether the struts run the whole length of the row.", ru: "Идут ли распорки по всей длине ряда."}
  details.brace_joints: {en: "How the braces are fixed to the columns on site.", ru: "Как связи крепятся к колоннам на монтаже."}
  details.erection_weld: {en: "The leg of the site welds that fix the braces and struts.", ru: "Катет монтажных швов крепления связей и распорок."}
  details.weld_change_stated: {en: "Whether a note says that the braces of issue II are fixed with larger welds than it draws.", ru: "Есть ли примечание о том, что связи выпуска II крепятся швами большей высоты, чем в нём показано."}
  details.connector_weld: {en: "The leg of the weld between the connecting element and the column head.", ru: "Катет шва между соединительным элементом и оголовком колонны."}
  details.electrode: {en: "The electrode type named for site welding.", ru: "Тип электрода, указанный для монтажной сварки."}
  details.brace_section_increase: {en: "By how much the braces' sections exceed the album's. 0 if they are unchanged.", ru: "На сколько сечения связей больше, чем в альбоме. Если не менялись — 0."}
  details.bars_spliced_in_one_section: {en: "The share of a column's main bars that are spliced at one level.", ru: "Какая доля рабочих стержней колонны стыкуется на одном уровне."}
  details.seismic_joint: {en: "The clear gap between neighbouring blocks.", ru: "Зазор в свету между смежными блоками."}
  details.walls: {en: "Add it to check the walls' fixings. Without it they stay on the checklist.", ru: "Добавьте, чтобы проверить крепления стен. Иначе они останутся для проверки по чертежам."}
  details.walls.sliding_fixings: {en: "No if any fixing makes the wall resist the frame's sway along it.", ru: "«Нет», если хотя бы одно крепление заставляет стену сдерживать перемещение каркаса вдоль неё."}
  details.walls.seismic_joints: {en: "Gaps in the walls that let the tiers of panels shift against each other.", ru: "Зазоры в стенах, позволяющие ярусам панелей смещаться друг относительно друга."}
  details.plates, details.braces: {en: "Add it if the project has the shop drawings. Without it they stay on the checklist.", ru: "Добавьте, если в проекте есть чертежи изделий. Иначе они останутся для проверки по чертежам."}
  details.*.steel: {en: "The grade with its suffix кп, пс or сп, such as ВСт3кп.", ru: "Марка стали вместе со степенью раскисления, например ВСт3кп."}
  details.plates.electrode: {en: "The electrode type named for welding these parts in the shop.", ru: "Тип электрода, указанный для заводской сварки этих деталей."}
  details.plates.weld: {en: "The leg of the shop welds in the connecting elements and embeds.", ru: "Катет заводских швов в соединительных и закладных элементах."}
  details.plates.meshes_spot_welded: {en: "Whether the added meshes are joined by resistance welding at the crossings.", ru: "Соединены ли стержни дополнительных сеток контактной сваркой в пересечениях."}
  details.braces.hole: {en: "The diameter that the general note gives for all bolt holes with no size of their own.", ru: "Диаметр из общего примечания: для всех отверстий под болты, у которых нет своего размера."}
  details.braces.weld: {en: "The leg that the general note gives for all shop welds with no size of their own.", ru: "Катет из общего примечания: для всех заводских швов, у которых нет своего размера."}
  details.braces.edge_distance: {en: "From the centre of a hole to the end of the part, as the general note gives it.", ru: "От центра отверстия до края детали, по общему примечанию."}
  foundations: {en: "Add it to compare the loads used for the foundations with the series'.", ru: "Добавьте, чтобы сравнить нагрузки, принятые для фундаментов, с нагрузками по серии."}
  foundations.*.issue_1.horizontal: {en: "The force across the building that issue I gives for this column, before any increase for earthquakes.", ru: "Сила поперёк здания, которую выпуск I даёт для этой колонны, до увеличения на сейсмику."}
  foundations.*.issue_1.vertical: {en: "The vertical load that issue I gives for this column, before any increase for earthquakes.", ru: "Вертикальная нагрузка, которую выпуск I даёт для этой колонны, до увеличения на сейсмику."}
  foundations.*.issue_1.moment: {en: "The moment across the building that issue I gives for this column, before any increase for earthquakes.", ru: "Момент поперёк здания, который выпуск I даёт для этой колонны, до увеличения на сейсмику."}
  foundations.*.transverse.horizontal: {en: "The force across the building for which the foundation is designed.", ru: "Сила поперёк здания, на которую рассчитан фундамент."}
  foundations.*.transverse.vertical: {en: "The vertical load for which the foundation is designed across the building.", ru: "Вертикальная нагрузка, принятая в расчёте фундамента поперёк здания."}
  foundations.*.transverse.moment: {en: "The moment across the building for which the foundation is designed.", ru: "Момент поперёк здания, на который рассчитан фундамент."}
  foundations.*.longitudinal.horizontal: {en: "The force along the building on a braced column's foundation, from earthquake and wind.", ru: "Сила вдоль здания на фундамент связевой колонны от сейсмики и ветра."}
  foundations.*.longitudinal.vertical: {en: "The vertical force that the braces pass to a foundation under earthquake and wind, without the building's weight.", ru: "Вертикальная сила, которую связи передают на фундамент при сейсмике и ветре, без веса здания."}
  foundations.*.longitudinal.moment: {en: "The moment along the building on a braced column's foundation, from earthquake and wind.", ru: "Момент вдоль здания на фундамент связевой колонны от сейсмики и ветра."}
  seismic: {en: "Add it if the project has a seismic calculation of its own. It can raise the series' loads, but not lower them.", ru: "Добавьте, если в проекте есть свой расчёт на сейсмику. Он может увеличить нагрузки серии, но не уменьшить их."}
  seismic.*.weight: {en: "The normative weight of the whole block that acts at the column tops: the roof and all that it carries.", ru: "Нормативный вес всего блока, приложенный к верху колонн: покрытие и всё, что оно несёт."}
  seismic.*.column_weight: {en: "The normative weight of the block's columns over their whole height, with no reduction.", ru: "Нормативный вес колонн блока на всю их высоту, без понижающих коэффициентов."}
  seismic.*.wall_weight: {en: "The normative weight of the walls that load the frame this way, with no deduction for openings.", ru: "Нормативный вес стен, нагружающих каркас в этом направлении, без вычета проёмов."}
  seismic.*.flexibility: {en: "How far the column tops of the whole block move this way under a unit force at that level.", ru: "На сколько смещается верх колонн всего блока в этом направлении от единичной силы в том же уровне."}
  seismic.*.alpha: {en: "The seismic code's factor α, which depends on the column's height over its depth along the force.", ru: "Коэффициент α сейсмических норм. Зависит от отношения высоты колонны к размеру её сечения вдоль силы."}
