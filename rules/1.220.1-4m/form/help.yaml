# What each field means, and where a project states it.
stated_in:
  method, analysis, analogue: {en: "the note to the calculations", ru: "пояснительная записка к расчёту"}
  site: {en: "the site data in the general notes", ru: "данные о площадке в общих указаниях"}
  site.soil_state, site.thaw_depth, site.toe_soil, site.ice_content:
    {en: "the report of the permafrost survey", ru: "отчёт об инженерно-геокриологических изысканиях"}
  site.temperature_change, piles.design_length, piles.load, piles.capacity:
    {en: "the calculation of the piles and the frame", ru: "расчёт свай и каркаса"}
  building: {en: "the frame layouts and sections (КЖ)", ru: "монтажные схемы каркаса и разрезы (КЖ)"}
  rigid_zones: {en: "the layout of the floor over the crawl space", ru: "монтажная схема перекрытия над подпольем"}
  piles: {en: "the pile plan and its notes", ru: "план свайного поля и примечания к нему"}
  piles.capacity.shaft, piles.capacity.toe: {en: "the table of pile capacities in a paper copy of the series", ru: "таблица несущей способности свай в бумажном экземпляре серии"}
  diaphragms: {en: "the layout of columns and diaphragms; forces are in the calculations", ru: "схема расположения колонн и диафрагм; усилия — в расчёте"}
  column_groups: {en: "the pile plan; forces are in the calculations", ru: "план свайного поля; усилия — в расчёте"}
  column_groups.table_loads: {en: "the tables of issue 0-1, and the project's collection of loads", ru: "таблицы выпуска 0-1 и сбор нагрузок в расчёте"}
  loads: {en: "the table of loads in the general data or the calculations", ru: "таблица нагрузок в общих данных или сбор нагрузок в расчёте"}
  ratings: {en: "the marks in the schedule, and the albums of those products", ru: "марки в спецификации и альбомы этих изделий"}
  details: {en: "the drawings of the joints", ru: "чертежи узлов"}

meanings:
  method: {en: "How the designer found the forces in the frame and piles.", ru: "Каким способом проектировщик определил усилия в каркасе и сваях."}
  site.soil_state: {en: "The state of the frozen ground that holds the piles.", ru: "Состояние мёрзлого грунта, в котором заделаны сваи."}
  site.thaw_depth: {en: "How deep the ground thaws in summer, from its surface.", ru: "На сколько грунт оттаивает летом, считая от поверхности."}
  site.temperature_change: {en: "The design change of temperature of the floor over the crawl space.", ru: "Расчётное изменение температуры перекрытия над подпольем."}
  site.toe_soil: {en: "The ground on which the pile's lower end rests. It changes the tabulated toe resistance.", ru: "Грунт, на который опирается нижний конец сваи. От него зависит поправка к табличному сопротивлению."}
  site.ice_content: {en: "The share of the ground's volume taken by ice inclusions.", ru: "Доля ледяных включений в объёме грунта."}
  site.*_region: {en: "The region by the map of the loads code. If it is given, the stated load is held against it.", ru: "Район по карте из норм на нагрузки. Если он задан, с ним сверяется заявленная нагрузка."}
  site.wind_pressure: {en: "The pressure at a height of 10 m, without the load factor or the aerodynamic one.", ru: "Напор на высоте 10 м, без коэффициента перегрузки и аэродинамического коэффициента."}
  building.type: {en: "The series' type: the figure is the number of storeys, and т means a technical storey.", ru: "Тип по серии: цифра — число этажей, «т» — с техническим этажом."}
  building.storey_height: {en: "From floor to floor.", ru: "От пола до пола."}
  building.halls: {en: "Whether there are rooms two storeys high, such as a gym or an assembly hall.", ru: "Есть ли помещения высотой в два этажа, например спортивный или актовый зал."}
  building.plan_shape: {en: "Choose “other” for a plan with wings, notches or a courtyard.", ru: "Для плана с крыльями, уступами или внутренним двором выберите «иная»."}
  building.*_spans: {en: "Every distance between axes that way, in order: 6; 6; 3.", ru: "Все расстояния между осями в этом направлении по порядку: «6; 6; 3»."}
  building.floor_cut_into_compartments: {en: "Whether joints divide that floor into parts that shrink in frost each on its own.", ru: "Делят ли швы это перекрытие на части, которые сокращаются на морозе независимо."}
  building.central_part: {en: "Add it to check where the diaphragms stand. Without it, that stays on the checklist.", ru: "Добавьте, чтобы проверить положение диафрагм. Иначе оно останется для проверки по чертежам."}
  building.central_part.?, rigid_zones.?, analogue.rigid_zones.?:
    {en: "Two distances from the first axis, to the near edge and to the far one: 6; 24.", ru: "Два расстояния от первой оси, до ближней границы и до дальней: «6; 24»."}
  rigid_zones: {en: "The part of the floor over the crawl space that is fixed to the frame and does not slide.", ru: "Часть перекрытия над подпольем, закреплённая на каркасе без скольжения."}
  piles.side: {en: "The side of the square section.", ru: "Сторона квадратного сечения."}
  piles.free_length: {en: "From the ground's surface to the pile head.", ru: "От поверхности грунта до верха сваи."}
  piles.design_length: {en: "From the pile head down to the level at which the frozen ground is taken to fix it.", ru: "От верха сваи до уровня, где она считается защемлённой в мёрзлом грунте."}
  piles.per_column: {en: "For the ordinary columns. A group of columns may give another number.", ru: "Для рядовых колонн. В группе колонн можно задать другое число."}
  piles.grout: {en: "What is poured round the pile and then freezes to it.", ru: "Чем заливают скважину вокруг сваи; этот раствор с ней смерзается."}
  piles.load: {en: "The vertical force on the most loaded single pile.", ru: "Вертикальная сила на одну, самую нагруженную сваю."}
  piles.capacity.source: {en: "Whether the designer took the capacity from the series' table, or calculated it.", ru: "Взял ли проектировщик несущую способность из таблицы серии или вычислил её."}
  piles.capacity.shaft: {en: "What the frozen ground holds along the pile's sides, as tabulated, before the table's notes are applied.", ru: "Сопротивление смерзанию по боковой поверхности сваи, как в таблице, без поправок из примечаний к ней."}
  piles.capacity.toe: {en: "What the ground carries under the pile's end, as tabulated, before the table's notes are applied.", ru: "Сопротивление грунта под нижним концом сваи, как в таблице, без поправок из примечаний к ней."}
  piles.capacity.total: {en: "What one pile can carry in the frozen ground, before it is divided by the reliability factor.", ru: "Несущая способность одной сваи по мёрзлому грунту, до деления на коэффициент надёжности."}
  diaphragms: {en: "A stiffening wall between two columns. Click its place on the sketch.", ru: "Стена жёсткости между двумя колоннами. Щёлкните её место на эскизе."}
  diaphragms.direction: {en: "The way that the wall runs in plan: X along the slabs, Y along the girders.", ru: "Как стена расположена в плане: X — вдоль плит, Y — вдоль ригелей."}
  diaphragms.frame: {en: "Of the axes that run the same way as the wall, counted from 1.", ru: "Среди осей, идущих в том же направлении, что и стена; счёт с 1."}
  diaphragms.bay: {en: "The span between two columns that the wall fills, counted from 1.", ru: "Пролёт между двумя колоннами, который заполняет стена; счёт с 1."}
  diaphragms.piles: {en: "All the piles under its cap beam, those under its two columns included.", ru: "Все сваи под её ростверком, включая сваи под двумя её колоннами."}
  diaphragms.pile_positions: {en: "One entry for each pile. Without them these piles stay on the checklist.", ru: "По одной записи на сваю. Без них эти сваи останутся для проверки по чертежам."}
  diaphragms.pile_positions.?: {en: "From the middle of the wall to the pile's centre, with a minus on the side of the first axis.", ru: "От середины диафрагмы до центра сваи; в сторону первой оси — со знаком минус."}
  diaphragms.axial: {en: "The vertical force on all the diaphragm's piles together, with snow and live load.", ru: "Вертикальная сила на все сваи диафрагмы вместе, со снегом и временной нагрузкой."}
  diaphragms.least_axial, column_groups.least_axial: {en: "The vertical force on all these piles together, from the least permanent load alone. It shows whether a pile is pulled out.", ru: "Вертикальная сила на все эти сваи вместе от одной наименьшей постоянной нагрузки. По ней проверяют выдёргивание."}
  diaphragms.tier_?.vertical: {en: "The design moment in the wall's plane at this level, from vertical load alone, without its sign.", ru: "Расчётный момент в плоскости диафрагмы на этом уровне только от вертикальной нагрузки, без знака."}
  diaphragms.tier_?.thermal: {en: "The moment in the wall's plane from temperature alone. From an analogue or nomograms, give it for 55 °C, and it is rescaled.", ru: "Момент в плоскости диафрагмы только от температуры. По аналогу или номограммам укажите его для 55 °C: он будет пересчитан."}
  diaphragms.tier_?.wind: {en: "The moment in the wall's plane from wind alone. From an analogue, give the analogue's own, and it is rescaled.", ru: "Момент в плоскости диафрагмы только от ветра. По аналогу укажите момент самого аналога: он будет пересчитан."}
  column_groups: {en: "Columns with like piles and forces. A group stands at every crossing of its axes.", ru: "Колонны с одинаковыми кустами и усилиями. Группа занимает все пересечения своих осей."}
  column_groups.name: {en: "What the report will call these columns, such as “edge” or “corner”.", ru: "Как эти колонны будут названы в отчёте, например «крайние» или «угловые»."}
  column_groups.?_lines: {en: "The axes on which the group stands, counted from 1 that way: 2; 3; 4.", ru: "Оси, на которых стоит группа; счёт с 1 в этом направлении: «2; 3; 4»."}
  column_groups.piles: {en: "The piles in the cluster under one column.", ru: "Число свай в кусте под одной колонной."}
  column_groups.pile_positions: {en: "One entry for each pile of the cluster.", ru: "По одной записи на каждую сваю куста."}
  column_groups.pile_positions.?: {en: "From the column's axis to the pile's centre, with a minus on the side of the first axis.", ru: "От оси колонны до центра сваи; в сторону первой оси — со знаком минус."}
  column_groups.table_loads: {en: "Add them to hold the stated axial forces against the series' tables.", ru: "Добавьте, чтобы сверить заявленные продольные силы с таблицами серии."}
  column_groups.table_loads.roof, column_groups.table_loads.snow, column_groups.table_loads.walls, column_groups.table_loads.floor:
    {en: "The force on one column as the table gives it, with no load factor and before the ratios below.", ru: "Сила на одну колонну, как в таблице: без коэффициента перегрузки и до умножения на отношения ниже."}
  column_groups.table_loads.own_weight: {en: "The weight of one column, without the load factor.", ru: "Вес одной колонны, без коэффициента перегрузки."}
  column_groups.table_loads.cap: {en: "The weight of the cap over one cluster, without the load factor.", ru: "Вес ростверка одного куста, без коэффициента перегрузки."}
  column_groups.table_loads.plinth: {en: "What the plinth beams bring straight to the cap, with load factors. 0 under an inner column.", ru: "Что цокольные балки передают прямо на ростверк, с коэффициентами перегрузки. Для внутренней колонны — 0."}
  column_groups.table_loads.area_factor: {en: "This column's floor area over that of the table's column. 1 if they are the same.", ru: "Грузовая площадь этой колонны, делённая на площадь колонны из таблицы. Если они равны — 1."}
  column_groups.table_loads.wall_factor: {en: "The length of wall on this column over that on the table's column. 1 if they are the same.", ru: "Длина стены на эту колонну, делённая на длину для колонны из таблицы. Если они равны — 1."}
  column_groups.table_loads.snow_factor: {en: "The site's snow load over that of the table. 1 if they are the same.", ru: "Снеговая нагрузка на площадке, делённая на принятую в таблице. Если они равны — 1."}
  column_groups.tier_1.axial: {en: "The greatest vertical force on the whole cluster of piles, with load factors.", ru: "Наибольшая вертикальная сила на весь куст свай, с коэффициентами перегрузки."}
  column_groups.tier_?.vertical.m?: {en: "The design moment at this level from vertical load alone, without its sign. X runs along the slabs.", ru: "Расчётный момент на этом уровне только от вертикальной нагрузки, без знака. Ось X идёт вдоль плит."}
  column_groups.tier_?.thermal.m?: {en: "The moment from temperature alone; movement along X gives My. From an analogue or nomograms, give it for 55 °C.", ru: "Момент только от температуры; смещение вдоль X даёт My. По аналогу или номограммам укажите его для 55 °C."}
  column_groups.tier_?.wind.m?: {en: "The moment from wind alone; wind along X gives My. From an analogue, give the analogue's own, and it is rescaled.", ru: "Момент только от ветра; ветер вдоль X даёт My. По аналогу укажите момент самого аналога: он будет пересчитан."}
  column_groups.tier_2.axial: {en: "The greatest vertical force at the foot of the column, with load factors.", ru: "Наибольшая вертикальная сила в основании колонны, с коэффициентами перегрузки."}
  loads.wind.?: {en: "The wind on the whole building: one force for the pile head, one for each floor above it and one for the roof.", ru: "Ветер на всё здание: по одной силе для верха свай, каждого перекрытия выше него и покрытия."}
  loads.wind_by_pressure.pressure: {en: "On a square metre of the face, with the load factor and those for height and shape. Nothing is added to it.", ru: "На 1 м² фасада, с коэффициентами перегрузки, высоты и аэродинамическим. К нему ничего не добавляется."}
  loads.wind_by_pressure.heights: {en: "The height of wall whose wind goes to each level: the pile head, each floor above it and the roof.", ru: "Высота стены, ветер с которой приходит на каждый уровень: верх свай, каждое перекрытие выше него и покрытие."}
  loads.wind_by_pressure.parapet_pressure: {en: "On a square metre of the parapet, with all factors. 0 if there is no parapet.", ru: "На 1 м² парапета, со всеми коэффициентами. Если парапета нет — 0."}
  loads.wind_by_pressure.parapet_height: {en: "From the roof level to the top of the parapet. 0 if there is none.", ru: "От уровня покрытия до верха парапета. Если его нет — 0."}
  loads.wind_by_pressure.width.?: {en: "The size of the building across this wind, between the outer faces of the walls.", ru: "Размер здания поперёк этого ветра, по наружным граням стен."}
  loads.floor: {en: "People and furniture on a square metre of the lowest floor, without the load factor.", ru: "Люди и оборудование на 1 м² нижнего перекрытия, без коэффициента перегрузки."}
  loads.floor_finish: {en: "All the layers above the slabs over the crawl space, insulation included, without the load factor.", ru: "Все слои над плитами перекрытия над подпольем, включая утеплитель, без коэффициента перегрузки."}
  loads.floor_slabs, loads.roof_slabs: {en: "The slabs alone, on a square metre, without the load factor.", ru: "Только плиты, на 1 м², без коэффициента перегрузки."}
  loads.upper_floors: {en: "The finish, partitions and live load on a square metre, with load factors.", ru: "Пол, перегородки и временная нагрузка на 1 м², с коэффициентами перегрузки."}
  loads.roofing: {en: "All the layers above the roof slabs, on a square metre, with load factors and without snow.", ru: "Все слои над плитами покрытия на 1 м², с коэффициентами перегрузки и без снега."}
  loads.snow: {en: "Snow on a square metre of plan, without the load factor.", ru: "Вес снега на 1 м² плана, без коэффициента перегрузки."}
  ratings.*_slab: {en: "The design load on a square metre for which the chosen slab is made, beyond its own weight.", ru: "Расчётная нагрузка на 1 м², на которую рассчитана принятая плита, сверх собственного веса."}
  ratings.*_girder: {en: "The design load on a metre for which the chosen girder is made.", ru: "Расчётная нагрузка на 1 м длины, на которую рассчитан принятый ригель."}
  details.sliding_zone_bearings: {en: "Whether these members rest on antifriction pads, or are bedded on mortar.", ru: "Лежат ли эти элементы на антифрикционных прокладках или уложены на раствор."}
  details.steel_braced_diaphragms: {en: "Matters in a building with halls, where a diaphragm has no floor beside it.", ru: "Имеет значение в здании с залами, где к диафрагме не примыкает перекрытие."}
  details.make_up_panels: {en: "The narrow panels that fill out a diaphragm in a 7.2 m span.", ru: "Узкие панели, которыми дополняют диафрагму в пролёте 7,2 м."}
  details.staggered_joints: {en: "Yes if the make-up panel changes sides from one storey to the next.", ru: "«Да», если доборная панель от этажа к этажу стоит то с одной, то с другой стороны."}
  analysis.design_stage: {en: "The stage in the title blocks of the drawings. The simplified methods serve only the earlier one.", ru: "Стадия в основной надписи чертежей. Упрощённые способы расчёта годятся только для стадии «проект»."}
  analysis.thermal_source: {en: "Where the designer took the forces from temperature.", ru: "Откуда проектировщик взял усилия от температуры."}
  analysis.gives_extreme_forces: {en: "Whether the printout has each member's greatest and least forces over all the combinations.", ru: "Есть ли в распечатке наибольшие и наименьшие усилия каждого элемента по всем сочетаниям."}
  analysis.*_modulus: {en: "The modulus of their concrete that the calculation adopts.", ru: "Модуль упругости их бетона, принятый в расчёте."}
  analogue: {en: "The series' worked building whose forces are scaled to this one.", ru: "Рассчитанное в серии здание, усилия которого пересчитываются на данное."}
  analogue.type: {en: "The type of the series' worked building, such as 2с.", ru: "Тип здания, рассчитанного в серии, например 2с."}
  analogue.storey_height: {en: "From floor to floor in the series' worked building.", ru: "От пола до пола в здании, рассчитанном в серии."}
  analogue.*_spans: {en: "Every distance between the worked building's axes that way, in order: 6; 6; 3.", ru: "Все расстояния между осями здания-аналога в этом направлении по порядку: «6; 6; 3»."}
  analogue.pile_length: {en: "From the pile head to the level of fixity, in the worked building.", ru: "От верха сваи до уровня защемления в здании-аналоге."}
  analogue.pile_side: {en: "The side of the square section of the worked building's piles.", ru: "Сторона квадратного сечения свай в здании-аналоге."}
  analogue.pile_count: {en: "All the piles of the worked building, under its columns and diaphragms.", ru: "Все сваи здания-аналога, под колоннами и диафрагмами."}
  analogue.wind_pressure: {en: "The normative pressure for which the worked building's wind forces were found.", ru: "Нормативный напор, при котором найдены ветровые усилия в здании-аналоге."}
