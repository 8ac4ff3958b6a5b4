steps:
  - {title: {en: Site, ru: Площадка}, keys: [name, stages, site]}
  - {title: {en: Geometry, ru: Геометрия}, keys: [building, blocks]}
  - {title: {en: Loads, ru: Нагрузки}, keys: [loads]}
  - {title: {en: Marks, ru: Марки}, keys: [rows]}
  - {title: {en: Details, ru: Узлы}, keys: [details]}
  - {title: {en: Calculations, ru: Расчёты}, keys: [foundations, seismic]}

sketch:
  along: blocks.length
  step: building.rafter_step
  across: building.spans
  height: building.height
  bays:
    - {key: blocks.braced_bays.edge, rows: edge}
    - {key: blocks.braced_bays.middle, rows: middle, step: 12}

offers:
  rows.*.*_brace: [brace_capacity.mark]
  rows.*.strut: [strut_capacity.mark]
  rows.*.end_strut: [{from: strut_capacity.mark, written: "{}к"}]
  rows.*.connector: [connector_key]
  details.electrode: [electrode]
  details.plates.electrode: [electrode]
  details.*.steel: [steel, calmer_steels]

stated_in:
  building: {en: "the column layout and the cross-section (КЖ)", ru: "схема расположения колонн и поперечный разрез (КЖ)"}
  blocks: {en: "the layout of columns and braces (КЖ)", ru: "схема расположения колонн и связей (КЖ)"}
  loads: {en: "the table of loads in the general data or the calculations", ru: "таблица нагрузок в общих данных или сбор нагрузок в расчёте"}
  rows: {en: "the schedule to the layout of columns and braces", ru: "спецификация к схеме расположения колонн и связей"}
  details: {en: "the drawings of the joints and their notes", ru: "чертежи узлов и примечания к ним"}
  foundations: {en: "the table of loads on the foundation plan", ru: "таблица нагрузок на схеме фундаментов"}

meanings:
  site.seismicity: {en: "The design seismicity, in points.", ru: "Расчётная сейсмичность здания в баллах."}
  site.wind_region: {en: "The region by the wind-pressure map of the loads code.", ru: "Район по карте скоростных напоров ветра из норм на нагрузки."}
  building.height: {en: "From the finished floor to the underside of the rafters.", ru: "От чистого пола до низа стропильных балок или ферм."}
  building.spans: {en: "Every span across the building, in order: 24; 24 is two spans.", ru: "Все пролёты поперёк здания по порядку: «24; 24» — два пролёта."}
  building.rafter_step: {en: "The distance between rafters along the building. The edge columns stand at this step.", ru: "Расстояние между стропильными конструкциями вдоль здания. С этим шагом стоят крайние колонны."}
  building.rafters: {en: "What the roof beams or trusses are made of.", ru: "Из чего выполнены балки или фермы покрытия."}
  building.walls: {en: "Whether the columns carry the outer walls.", ru: "Как работают наружные стены: висят на колоннах или несут себя сами."}
  building.bridge_cranes: {en: "Cranes that run on the columns. Suspended cranes do not count.", ru: "Краны, опирающиеся на колонны. Подвесные краны сюда не относятся."}
  blocks.length: {en: "Between the axes of the block's end columns, from a gable or joint to the next.", ru: "Между крайними осями блока: от торца или шва до следующего шва или торца."}
  blocks.braced_bays: {en: "The bays with vertical braces, counted from 1 within the block. You may click them on the sketch.", ru: "Шаги колонн с вертикальными связями; счёт с 1 в пределах блока. Их можно отметить щелчком на эскизе."}
  loads.roof: {en: "The roof's own weight on a square metre of plan, without load factors.", ru: "Собственный вес покрытия на 1 м² плана, без коэффициентов перегрузки."}
  loads.snow: {en: "Snow on a square metre of plan, without the load factor.", ru: "Вес снега на 1 м² плана, без коэффициента перегрузки."}
  loads.tracks: {en: "The weight of the suspended tracks, spread over the plan. 0 if there are none.", ru: "Вес подвесных путей, приведённый к 1 м² плана. Если путей нет — 0."}
  loads.crane_beam: {en: "The crane beam with its load, spread over the plan. 0 if there is none.", ru: "Вес кран-балки с грузом, приведённый к 1 м² плана. Если её нет — 0."}
  loads.walls: {en: "The weight of a square metre of wall.", ru: "Вес 1 м² стены."}
  rows.*.key_mark: {en: "The column that the key of issue I gives, before any change for earthquakes.", ru: "Марка, которую даёт ключ выпуска I, до замены по сейсмике."}
  rows.*.column: {en: "The mark of the columns outside the braced bays, such as КДБ6.", ru: "Марка колонн вне связевых шагов, например КДБ6."}
  rows.*.braced_column: {en: "The mark, with its index, of the columns that the braces meet, such as КДБ6-С8.", ru: "Марка с индексом для колонн, к которым крепятся связи, например КДБ6-С8."}
  rows.*.embeds: {en: "The marks of what is added to a braced column to fix the braces.", ru: "Марки деталей, добавляемых в связевую колонну для крепления связей."}
  rows.*.*_brace: {en: "The mark of that tier of the vertical bracing between the columns.", ru: "Марка этого яруса вертикальной связи между колоннами."}
  rows.*.*strut: {en: "The steel strut between the column heads; the end one stands in a block's outer bay.", ru: "Стальная распорка по верху колонн; концевая стоит в крайнем шаге блока."}
  rows.*.connector: {en: "The steel piece at the column head to which struts and braces are fixed.", ru: "Стальная деталь на оголовке колонны для крепления распорок и связей."}
  details.force_share: {en: "The part of a row's longitudinal force that reaches the braced bay from its longer side.", ru: "Какая часть продольной силы ряда приходит к связевой панели с более нагруженной стороны."}
  details.struts_in_every_bay: {en: "Whether the struts run the whole length of the row.", ru: "Идут ли распорки по всей длине ряда."}
  details.brace_joints: {en: "How the braces are fixed to the columns on site.", ru: "Как связи крепятся к колоннам на монтаже."}
  details.erection_weld: {en: "The leg of the site welds that fix the braces and struts.", ru: "Катет монтажных швов крепления связей и распорок."}
  details.connector_weld: {en: "The leg of the weld between the connecting element and the column head.", ru: "Катет шва между соединительным элементом и оголовком колонны."}
  details.electrode: {en: "The electrode type named for site welding.", ru: "Тип электрода, указанный для монтажной сварки."}
  details.brace_section_increase: {en: "By how much the braces' sections exceed the album's. 0 if they are unchanged.", ru: "На сколько сечения связей больше, чем в альбоме. Если не менялись — 0."}
  details.bars_spliced_in_one_section: {en: "The share of a column's main bars that are spliced at one level.", ru: "Какая доля рабочих стержней колонны стыкуется на одном уровне."}
  details.seismic_joint: {en: "The clear gap between neighbouring blocks.", ru: "Зазор в свету между смежными блоками."}

examples:
  ke-01-56-warehouse.yaml: {en: Finished goods warehouse, ru: Склад готовой продукции}
  ke-01-56-workshop-faulty.yaml: {en: "Assembly shop, with faults", ru: Сборочный цех с ошибками}
