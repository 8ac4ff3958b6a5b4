PF-1a:
  place: разд. 1
  title: {en: Building types, ru: Типы зданий}
  text:
    en: "The guidance covers buildings of one to four storeys on piles with a high cap, over a cold crawl space: types 1с, 2с and 3с with a combined floor, 3т and 4т with a technical storey."
    ru: "Указания относятся к зданиям в 1–4 этажа на сваях с высоким ростверком над холодным подпольем: типы 1с, 2с и 3с с совмещённым перекрытием, 3т и 4т с техническим этажом."
PF-1b:
  place: разд. 1
  title: {en: Storey height, ru: Высота этажа}
  text:
    en: A storey is 3.3 m high, and a hall twice that.
    ru: Высота этажа — 3,3 м, зала — вдвое больше.
  reading: reconstructed
  evidence:
    en: The figure is restored from the column lengths in the tables.
    ru: Число восстановлено по длинам колонн в таблицах.
PF-1c:
  place: разд. 1
  title: {en: Spans, ru: Пролёты}
  text:
    en: Girders span 3, 6 or 7.2 m; slabs span 3 or 6 m.
    ru: Пролёт ригелей — 3, 6 или 7,2 м; пролёт плит — 3 или 6 м.
  reading: reconstructed
  evidence:
    en: 7.2 m is restored from the diaphragm tables.
    ru: Размер 7,2 м восстановлен по таблицам диафрагм.
PF-2a:
  place: разд. 2
  title: {en: Columns and floor discs, ru: Колонны и диски перекрытий}
  text:
    en: Columns have no splices, and each floor and the roof act as a rigid disc.
    ru: Колонны не имеют стыков, а перекрытия и покрытие работают как жёсткие диски.
PF-2b:
  place: разд. 2
  title: {en: Diaphragms in both directions, ru: Диафрагмы в обоих направлениях}
  text:
    en: A multi-storey frame is braced by diaphragms in two perpendicular directions.
    ru: Жёсткость многоэтажного каркаса обеспечивают диафрагмы двух перпендикулярных направлений.
  reading: reconstructed
  evidence:
    en: The number of directions is damaged; the method treats X and Y.
    ru: Число направлений повреждено; в расчёте рассматриваются X и Y.
PF-2c:
  place: разд. 2
  title: {en: Thermal joints and rigid zones, ru: Температурные швы и зоны жёсткости}
  text:
    en: The floor over the crawl space has thermal joints. In с types it has rigid zones, best placed centrally, which hold the diaphragms, columns fixed in their sockets, and girders and slabs laid on mortar.
    ru: "В перекрытии над подпольем устраивают температурные швы. В зданиях типа «с» в нём есть зоны жёсткости, по возможности в центре: с диафрагмами, защемлёнными в подколонниках колоннами, ригелями и плитами на растворе."
PF-2d:
  place: разд. 2
  title: {en: Bearings in sliding zones, ru: Опоры в зонах скольжения}
  text:
    en: In sliding zones the girders, slabs and plinth beams rest on antifriction bearings.
    ru: В зонах скольжения ригели, плиты и цокольные балки опирают через антифрикционные прокладки.
PF-2e:
  place: разд. 2
  title: {en: Make-up of the diaphragms, ru: Конструкция диафрагм}
  text:
    en: Diaphragms are double, fill the bay without a joint, stand on cast-in-place cap beams and are tied to the columns by steel plates.
    ru: Диафрагмы — двойные, на весь пролёт без стыка; они стоят на монолитных балках ростверка и крепятся к колоннам стальными накладками.
PF-2f:
  place: разд. 2
  title: {en: Diaphragms of buildings with halls, ru: Диафрагмы зданий с залами}
  text:
    en: A building with halls has diaphragms with steel bracing in the upper storeys.
    ru: В здании с залами диафрагмы верхних этажей выполняют с металлическими связями.
PF-2g:
  place: разд. 2
  title: {en: Scheme of type 1с, ru: Схема здания типа 1с}
  text:
    en: Type 1с has no diaphragms. Its columns are fixed within a concreted central part of the floor, and its roof is a rigid disc.
    ru: В здании 1с диафрагм нет. Колонны защемлены в пределах замоноличенной центральной части перекрытия, покрытие образует жёсткий диск.
PF-2h:
  place: разд. 2
  title: {en: Diaphragms of 7.2 m, ru: "Диафрагмы пролётом 7,2 м"}
  text:
    en: A 7.2 m diaphragm takes make-up panels, with the vertical joints alternating from storey to storey.
    ru: В диафрагму пролётом 7,2 м вводят доборные панели, чередуя вертикальные стыки по этажам.
  reading: reconstructed
  evidence:
    en: The span reads 1,2 m; sheet 11 has 7.2 m.
    ru: Пролёт читается как 1,2 м; на листе 11 — 7,2 м.
PF-01a:
  place: док. 01; разд. 1
  force: should
  title: {en: Actions and analysis model, ru: Воздействия и расчётная модель}
  text:
    en: The frame is analysed for vertical load, wind and temperature, with loads to СНиП II-6-74. The model is linear and spatial; joints are allowed for by reduced stiffness, different for short and long actions.
    ru: Каркас рассчитывают на вертикальную нагрузку, ветер и температуру, с нагрузками по СНиП II-6-74. Модель линейная, пространственная; податливость стыков учитывают снижением жёсткости, разным для кратковременных и длительных воздействий.
PF-01b:
  place: док. 01; док. 06, лист 1
  title: {en: Design length of a pile, ru: Расчётная длина сваи}
  text:
    en: A pile is a bar fixed in the cap and in the permafrost. Its design length is the free length, plus the thaw depth, plus one and a half sides.
    ru: Свая — стержень, защемлённый в ростверке и в вечномёрзлом грунте. Её расчётная длина складывается из свободной длины, глубины оттаивания и полутора сторон сечения.
  reading: reconstructed
  evidence:
    en: The formula survives only in the example, for hard-frozen soil; l0 is read as the length above ground.
    ru: Формула сохранилась только в примере для твёрдомёрзлого грунта; l0 понята как длина над грунтом.
PF-01c:
  place: док. 01
  title: {en: Pile section and length, ru: Сечение и длина свай}
  text:
    en: The series covers 320 mm piles with a design length of 2.5 to 3.5 m, and 400 mm piles of 2.5 to 4 m.
    ru: Серия охватывает сваи 320×320 с расчётной длиной от 2,5 до 3,5 м и 400×400 — от 2,5 до 4 м.
  reading: reconstructed
  evidence:
    en: The least lengths are restored from the flexibility tables.
    ru: Наименьшие длины восстановлены по таблицам податливостей.
PF-01d:
  place: док. 01
  force: should
  title: {en: State of the soil, ru: Состояние грунта}
  text:
    en: The range of pile lengths was established for hard-frozen soil.
    ru: Диапазон расчётных длин свай установлен для твёрдомёрзлых грунтов.
PF-01e:
  place: док. 01
  force: should
  title: {en: Stiffness in a thermal analysis, ru: Жёсткости в расчёте на температуру}
  text:
    en: For temperature, the axial stiffness of girders and tie slabs is reduced.
    ru: В расчёте на температуру продольную жёсткость ригелей и связевых плит снижают.
PF-01f:
  place: док. 01
  force: may
  title: {en: Rescaling tabulated results, ru: Пересчёт табличных усилий}
  text:
    en: The analysis is linear, so the forces from each action may be rescaled by a factor of its own.
    ru: Задача линейна, поэтому усилия от каждого воздействия можно пересчитывать своим коэффициентом.
PF-03a:
  place: док. 03
  title: {en: Capacity of a pile, ru: Несущая способность сваи}
  text:
    en: The design load on a pile does not exceed its capacity, from adfreeze and toe resistance, divided by the reliability factor.
    ru: Расчётная нагрузка на сваю не превышает несущей способности (по смерзанию и под нижним концом), делённой на коэффициент надёжности.
  reading: reconstructed
  evidence:
    en: The formula is damaged and restored from its legend.
    ru: Формула повреждена и восстановлена по обозначениям.
PF-03b:
  place: док. 03
  force: may
  title: {en: Tabulated pile capacity, ru: Табличная несущая способность сваи}
  text:
    en: Approximate adfreeze and toe terms, already divided by the reliability factor, may be taken from the table by ground temperature.
    ru: Приближённые значения по смерзанию и под нижним концом, уже делённые на коэффициент надёжности, можно взять из таблицы по температуре грунта.
PF-03c:
  place: док. 03, прим. 1
  force: may
  title: {en: Allowance for the grout, ru: Поправка на вид раствора}
  text:
    en: With lime-sand grout in place of clay-sand, the tabulated adfreeze term rises by 25%.
    ru: При известково-песчаном растворе вместо глинисто-песчаного табличное значение по смерзанию повышают на 25 %.
  reading: reconstructed
  evidence:
    en: The first digit of the percentage is damaged.
    ru: Первая цифра процента повреждена.
PF-03d:
  place: док. 03, прим. 2
  force: may
  title: {en: Allowance for the soil at the toe, ru: Поправка на грунт под нижним концом}
  text:
    en: The tabulated toe term is for loam and clay; it is higher for sandy loam and for fine or silty sand.
    ru: Табличное значение под нижним концом дано для суглинков и глин; для супесей, мелких и пылеватых песков оно выше.
PF-03e:
  place: док. 03, прим. 2
  title: {en: Allowance for ice content, ru: Поправка на льдистость}
  text:
    en: At an ice content of 0.2 to 0.4 the tabulated toe term falls by 30%. Nothing is given for more ice.
    ru: При льдистости от 0,2 до 0,4 табличное значение под нижним концом снижают на 30 %. Для большей льдистости данных нет.
  reading: reconstructed
  evidence:
    en: The lower bound is damaged.
    ru: Нижняя граница повреждена.
PF-04a:
  place: док. 04, лист 1
  title: {en: Range of the simplified method, ru: Область применения упрощённого способа}
  text:
    en: The method serves at the project stage, for rectangular or square plans with the layouts of issue 0-1 and diaphragms symmetric about the central axes. Other buildings need computer analysis.
    ru: Способ пригоден на стадии «проект» для прямоугольных и квадратных в плане зданий с габаритными схемами выпуска 0-1 и диафрагмами, симметричными относительно центральных осей. Прочие здания рассчитывают на ЭВМ.
PF-04b:
  place: док. 04, листы 1, 2, 5
  title: {en: Wind on columns and diaphragms, ru: Ветер на колонны и диафрагмы}
  text:
    en: For X and Y in turn, the force at each level is split between columns and diaphragms in inverse proportion to their storey drifts.
    ru: Раздельно по X и Y силу каждого уровня делят между колоннами и диафрагмами обратно пропорционально приращениям их податливостей.
  reading: reconstructed
  evidence:
    en: The formulas are damaged and restored from the worked example.
    ru: Формулы повреждены и восстановлены по примеру расчёта.
PF-04c:
  place: док. 04, листы 2, 5
  title: {en: Flexibility of all the members together, ru: Суммарная податливость}
  text:
    en: One member's flexibility is divided by the number of columns outside the diaphragms, or of diaphragms in that direction.
    ru: Податливость одного элемента делят на число колонн, не входящих в диафрагмы, или на число диафрагм данного направления.
PF-04d:
  place: док. 04, лист 2
  title: {en: Use of an analogue building, ru: Применимость здания-аналога}
  text:
    en: An analogue's thermal forces hold only if plan size, rigid-zone size, height, type, and the length, section and number of piles are all the same. Otherwise a computer analysis is needed.
    ru: Температурные усилия аналога применимы, только если совпадают размеры в плане, размеры зоны жёсткости, высота, тип, а также длина, сечение и число свай. Иначе нужен расчёт на ЭВМ.
PF-04e:
  place: док. 04, листы 3, 13–16
  force: may
  title: {en: Thermal forces from the nomograms, ru: Температурные усилия по номограммам}
  text:
    en: For type 1с thermal forces come from the nomograms or from an analogue.
    ru: Для здания 1с температурные усилия берут по номограммам или по аналогу.
PF-04f:
  place: док. 04, лист 3
  title: {en: Allowance for the temperature change, ru: Поправка на температурный перепад}
  text:
    en: Tabulated thermal forces are for 55 °C and are scaled in proportion to the actual change.
    ru: Табличные температурные усилия даны для 55 °C; их пересчитывают пропорционально действительному перепаду.
PF-04g:
  place: док. 04, листы 3, 4
  title: {en: First choice of columns and clusters, ru: Предварительный подбор колонн и кустов}
  text:
    en: Columns and pile clusters are first chosen by axial force, and the piles' design length is found from the soil.
    ru: Колонны и свайные кусты сначала подбирают по продольной силе, а расчётную длину свай определяют по свойствам грунта.
PF-04h:
  place: док. 04, листы 3, 4
  title: {en: Size of the rigid zone, ru: Размеры зоны жёсткости}
  text:
    en: In с types the rigid zone is sized by document 02 and issue 0-1.
    ru: В зданиях типа «с» размеры зоны жёсткости назначают по документу 02 и выпуску 0-1.
PF-04i:
  place: док. 04, лист 3
  title: {en: Wind on type 1с with equal clusters, ru: Ветер на здание 1с при одинаковых кустах}
  text:
    en: Wind acts at floor and roof level, along X and Y in turn, and the columns share it equally.
    ru: Ветер прикладывают в уровнях перекрытия и покрытия, раздельно по X и Y, и делят между колоннами поровну.
PF-04j:
  place: док. 04, листы 3, 4
  title: {en: Wind on type 1с with unequal clusters, ru: Ветер на здание 1с при разных кустах}
  text:
    en: Columns are grouped by their clusters, and the groups share the wind by stiffness.
    ru: Колонны группируют по типам кустов и делят ветер между группами по жёсткости.
  reading: reconstructed
  evidence:
    en: The formula is lost and restored from its legend and equal sway.
    ru: Формула утрачена и восстановлена по обозначениям из равенства перемещений.
PF-04k:
  place: док. 04, листы 4, 5
  title: {en: Total moments, ru: Суммарные моменты}
  text:
    en: About each axis the moments from vertical load, wind and temperature are added with no combination factor.
    ru: Относительно каждой оси моменты от вертикальной нагрузки, ветра и температуры складывают без коэффициента сочетаний.
PF-04l:
  place: док. 04, листы 4, 5
  title: {en: Choice of marks, ru: Подбор марок}
  text:
    en: Marks of columns, piles and diaphragms are chosen by the capacity graphs of issue 0-3 part 2.
    ru: Марки колонн, свай и диафрагм подбирают по графикам несущей способности выпуска 0-3, ч. 2.
PF-04m:
  place: док. 04, лист 4
  title: {en: Number of diaphragms, ru: Число диафрагм}
  text:
    en: No more than two diaphragms run in each direction.
    ru: В каждом направлении ставят не более двух диафрагм.
PF-04n:
  place: док. 04, лист 4
  title: {en: One diaphragm to a frame, ru: Одна диафрагма в раме}
  text:
    en: No frame holds two diaphragms.
    ru: Две диафрагмы в одной раме не ставят.
PF-04o:
  place: док. 04, лист 4
  force: should
  title: {en: Diaphragms near the centre, ru: Диафрагмы в центре плана}
  text:
    en: Diaphragms are best placed in the central part of the plan.
    ru: Диафрагмы по возможности располагают в центральной части плана.
PF-04p:
  place: док. 04, лист 4
  force: should
  title: {en: Diaphragms within the rigid zone, ru: Диафрагмы в зоне жёсткости}
  text:
    en: In types 2с and 3с the diaphragms should lie within the rigid zone.
    ru: В зданиях 2с и 3с диафрагмы рекомендуется размещать в пределах зоны жёсткости.
PF-04q:
  place: док. 04, лист 4
  title: {en: Compartments, ru: Разрезка на отсеки}
  text:
    en: Where diaphragms cannot lie in the rigid zone, the floor over the crawl space is cut into compartments, sized as rigid zones are.
    ru: Если диафрагмы не удаётся разместить в зоне жёсткости, перекрытие над подпольем разрезают на отсеки, размеры которых назначают как для зон жёсткости.
PF-04r:
  place: док. 04, лист 4
  title: {en: Thermal forces of a multi-storey frame, ru: Температурные усилия многоэтажного каркаса}
  text:
    en: Thermal moments and shears are taken from the calculated buildings and the thermal sheets.
    ru: Температурные моменты и поперечные силы берут по рассчитанным зданиям и листам с номограммами.
PF-04s:
  place: док. 04, лист 5
  force: may
  title: {en: Variants of the rigid zone, ru: Варианты зоны жёсткости}
  text:
    en: Sizes of rigid zones may be varied to find the most economical design.
    ru: Размеры зон жёсткости можно варьировать в поисках наиболее экономичного решения.
PF-04t:
  place: док. 04, лист 5
  title: {en: No rigid zones in т types, ru: Отсутствие зон жёсткости в типах «т»}
  text:
    en: Types 3т and 4т have no rigid zones; the rules for placing diaphragms still hold.
    ru: В зданиях 3т и 4т зон жёсткости нет; правила расстановки диафрагм сохраняются.
  reading: reconstructed
  evidence:
    en: The stage numbers are garbled; the one omitted is that of the rigid zone.
    ru: Номера этапов искажены; опускается этап, относящийся к зоне жёсткости.
PF-04u:
  place: док. 04, листы 6–12
  title: {en: Flexibility of one member, ru: Податливость одного элемента}
  text:
    en: Sways of a column and a diaphragm under 1 tf at every level are taken from the tables.
    ru: Перемещения колонны и диафрагмы от сил 1 тс во всех уровнях берут по таблицам.
  reading: reconstructed
  evidence:
    en: The column tables are regenerated from the model that they follow. The table of sheet 12 is lost.
    ru: Таблицы колонн воспроизведены по модели, которой они отвечают. Таблица листа 12 утрачена.
PF-04v:
  place: док. 04, листы 7, 8, 10, 13
  title: {en: Material properties, ru: Характеристики материалов}
  text:
    en: The tables and nomograms hold for the series' moduli. Others need a correction, which is not given.
    ru: Таблицы и номограммы составлены для модулей упругости серии. При иных нужна поправка, которая не приведена.
  reading: reconstructed
  evidence:
    en: The moduli are confirmed by the tabulated stiffnesses.
    ru: Модули подтверждаются табличными жёсткостями.
PF-04w:
  place: док. 04, лист 20
  force: should
  title: {en: Stiffness of the diaphragms, ru: Достаточность жёсткости диафрагм}
  text:
    en: The example replaces a diaphragm as too flexible, without stating a criterion.
    ru: В примере диафрагму заменяют как недостаточно жёсткую, не называя критерия.
PF-05a:
  place: док. 05
  force: may
  title: {en: Other programs, ru: Другие программы}
  text:
    en: Any program will do that gives the extreme forces in the members.
    ru: Допустима любая программа, дающая экстремальные усилия в элементах.
PF-05b:
  place: док. 05
  force: may
  title: {en: The РАПИД program, ru: Программа РАПИД}
  text:
    en: The document describes the program and a sample listing; it sets no requirement on the building.
    ru: Документ описывает программу и пример исходных данных; требований к зданию в нём нет.
PF-06a:
  place: док. 06, лист 2
  force: should
  title: {en: Slabs and girders, ru: Плиты и ригели}
  text:
    en: The rating of a slab or girder is no less than its design load.
    ru: Несущая способность плиты или ригеля не ниже расчётной нагрузки.
PF-06b:
  place: док. 06, лист 2
  title: {en: Tie slabs in the rigid zone, ru: Связевые плиты в зоне жёсткости}
  text:
    en: In the rigid zone tie slabs lie on the column lines and are welded to the girders.
    ru: В зоне жёсткости по осям колонн укладывают связевые плиты и приваривают их к ригелям.
PF-06c:
  place: док. 06, лист 3
  force: may
  title: {en: From the analogue to the building, ru: Переход от аналога к зданию}
  text:
    en: An analogue's wind forces scale with the pressure and the tributary span. Permanent load takes 1.2 for the greatest axial force and 0.9 for the least.
    ru: Ветровые усилия аналога пересчитывают по скоростному напору и грузовому пролёту. Постоянную нагрузку берут с коэффициентом 1,2 для наибольшей продольной силы и 0,9 для наименьшей.
  reading: reconstructed
  evidence:
    en: Taken from the arithmetic of the example.
    ru: Восстановлено по вычислениям примера.
PF-06d:
  place: док. 06, листы 4, 5
  force: should
  title: {en: Forces in one pile, ru: Усилия в одной свае}
  text:
    en: Two piles take the moment in their plane as a couple, and halve the other moment and the axial force.
    ru: Две сваи воспринимают момент в своей плоскости парой сил, а другой момент и продольную силу делят пополам.
  reading: reconstructed
  evidence:
    en: Taken from the arithmetic of the example.
    ru: Восстановлено по вычислениям примера.
PF-06e:
  place: док. 06, лист 5
  force: should
  title: {en: Effective length of a column, ru: Расчётная длина колонны}
  text:
    en: In the type 1с example the column's effective length is 1.2 times its height.
    ru: В примере для здания 1с расчётная длина колонны равна 1,2 её высоты.
  reading: reconstructed
  evidence:
    en: The height is damaged; the product is printed as 5.0 m.
    ru: Высота повреждена; произведение напечатано как 5,0 м.
PF-06f:
  place: док. 06, лист 5
  title: {en: Plates that fix the columns, ru: Накладки крепления колонн}
  text:
    en: The plates that fix the columns in the rigid zone are designed to issue 0-1.
    ru: Накладки, крепящие колонны в зоне жёсткости, рассчитывают по выпуску 0-1.
