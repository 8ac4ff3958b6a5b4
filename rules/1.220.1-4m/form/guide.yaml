steps:
  - {title: {en: Site, ru: Площадка}, keys: [name, stages, method, site]}
  - {title: {en: Geometry, ru: Геометрия}, keys: [building, rigid_zones, diaphragms]}
  - {title: {en: Piles and columns, ru: Сваи и колонны}, keys: [piles, column_groups]}
  - {title: {en: Loads, ru: Нагрузки}, keys: [loads, ratings]}
  - {title: {en: Details and analysis, ru: Узлы и расчёт}, keys: [details, analysis, analogue]}

sketch:
  along: building.slab_spans
  across: building.girder_spans
  height: building.storey_height
  walls: diaphragms
  zones: rigid_zones

offers:
  "*.type": [building_type.type]

stated_in:
  site.soil_state: &survey {en: the report of the permafrost survey, ru: отчёт об инженерно-геокриологических изысканиях}
  site.thaw_depth: *survey
  site.toe_soil: *survey
  site.ice_content: *survey
  method: &note {en: the note to the calculations, ru: пояснительная записка к расчёту}
  analysis: *note
  analogue: *note
  building: {en: "the frame layouts and sections (КЖ)", ru: "монтажные схемы каркаса и разрезы (КЖ)"}
  rigid_zones: {en: "the layout of the floor over the crawl space", ru: "монтажная схема перекрытия над подпольем"}
  diaphragms: {en: "the layout of columns and diaphragms; forces are in the calculations", ru: "схема расположения колонн и диафрагм; усилия — в расчёте"}
  piles: {en: "the pile plan and its notes", ru: "план свайного поля и примечания к нему"}
  column_groups: {en: "the pile plan; forces are in the calculations", ru: "план свайного поля; усилия — в расчёте"}
  loads: {en: "the table of loads in the general data or the calculations", ru: "таблица нагрузок в общих данных или сбор нагрузок в расчёте"}
  ratings: {en: "the marks in the schedule, and the albums of those products", ru: "марки в спецификации и альбомы этих изделий"}
  details: {en: "the drawings of the joints", ru: "чертежи узлов"}

meanings:
  method: {en: "How the designer found the forces in the frame and piles.", ru: "Каким способом проектировщик определил усилия в каркасе и сваях."}
  site.soil_state: {en: "The state of the frozen ground that holds the piles.", ru: "Состояние мёрзлого грунта, в котором заделаны сваи."}
  site.thaw_depth: {en: "How deep the ground thaws in summer, from its surface.", ru: "На сколько грунт оттаивает летом, считая от поверхности."}
  site.temperature_change: {en: "The design change of temperature of the floor over the crawl space.", ru: "Расчётное изменение температуры перекрытия над подпольем."}
  site.ice_content: {en: "The share of the ground's volume taken by ice inclusions.", ru: "Доля ледяных включений в объёме грунта."}
  building.type: {en: "The series' type: the figure is the number of storeys, and т means a technical storey.", ru: "Тип по серии: цифра — число этажей, «т» — с техническим этажом."}
  building.storey_height: {en: "From floor to floor.", ru: "От пола до пола."}
  building.*_spans: {en: "Every distance between axes that way, in order: 6; 6; 3.", ru: "Все расстояния между осями в этом направлении по порядку: «6; 6; 3»."}
  rigid_zones: {en: "The part of the floor over the crawl space that is fixed to the frame and does not slide. Give two distances from the first axis: 6; 24.", ru: "Часть перекрытия над подпольем, закреплённая на каркасе без скольжения. Укажите два расстояния от первой оси: «6; 24»."}
  piles.side: {en: "The side of the square section.", ru: "Сторона квадратного сечения."}
  piles.free_length: {en: "From the ground's surface to the pile head.", ru: "От поверхности грунта до верха сваи."}
  piles.load: {en: "The vertical force on the most loaded single pile.", ru: "Вертикальная сила на одну, самую нагруженную сваю."}
  piles.capacity: {en: "What one pile can carry in the frozen ground.", ru: "Несущая способность одной сваи по мёрзлому грунту."}
  diaphragms: {en: "A stiffening wall between two columns. Click its place on the sketch; axes and spans count from 1.", ru: "Стена жёсткости между двумя колоннами. Щёлкните её место на эскизе; оси и пролёты считаются с 1."}
  column_groups: {en: "Columns with like piles and forces. A group stands at every crossing of its axes, which count from 1.", ru: "Колонны с одинаковыми кустами и усилиями. Группа занимает все пересечения своих осей; оси считаются с 1."}
  "*.tier_?": {en: "The design force at that level, from the named action alone.", ru: "Расчётное усилие на этом уровне от указанного воздействия."}
  loads: {en: "On a square metre. The title says whether load factors are included.", ru: "На 1 м². Нормативная — без коэффициента перегрузки, расчётная — с ним."}
  loads.wind: {en: "The wind on the whole building, level by level. If the project gives a pressure instead, add it under More fields.", ru: "Ветер на всё здание, по уровням. Если в проекте дано давление, добавьте его раздел через «Ещё поля»."}
  loads.wind_by_pressure: {en: "The wind on the whole building, level by level.", ru: "Ветровая нагрузка на всё здание, по уровням."}
  ratings: {en: "The design load for which the chosen product is made.", ru: "Расчётная нагрузка, на которую рассчитано принятое изделие."}
  analysis.thermal_source: {en: "Where the designer took the forces from temperature.", ru: "Откуда проектировщик взял усилия от температуры."}
  analogue: {en: "The series' worked building whose forces are scaled to this one.", ru: "Рассчитанное в серии здание, усилия которого пересчитываются на данное."}

examples:
  1.220.1-4m-school.yaml: {en: Two-storey school, ru: Двухэтажная школа}
  1.220.1-4m-hostel.yaml: {en: Hostel with a technical storey, ru: Общежитие с техническим этажом}
  1.220.1-4m-clinic-faulty.yaml: {en: "Two-storey clinic, with faults", ru: Двухэтажная поликлиника с ошибками}
  1.220.1-4m-norilsk.yaml: {en: "The series' example: Norilsk, type 1с", ru: "Пример серии: Норильск, тип 1с"}
  1.220.1-4m-wind-example.yaml: {en: "The series' example: wind, type 3т", ru: "Пример серии: ветер, тип 3т"}
