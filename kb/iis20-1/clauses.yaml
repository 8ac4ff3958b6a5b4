MF-1a:
  place: п. 1
  title: {en: Scope, ru: Область применения}
  text:
    en: The album serves a 6 × 6 m column grid with slabs on the beam ledges, at seismicity 7, 8 or 9.
    ru: Альбом предназначен для сетки колонн 6 × 6 м с плитами на полках ригелей при сейсмичности 7, 8 или 9 баллов.
MF-1b:
  place: п. 1
  title: {en: Floor load, ru: Нагрузка на перекрытия}
  text:
    en: The frames are designed for long-term floor loads of 1000, 1500, 2000 and 2500 kgf/m²; not every frame has every step.
    ru: Рамы рассчитаны на длительные нагрузки 1000, 1500, 2000 и 2500 кгс/м²; не каждая рама имеет все ступени.
MF-1c:
  place: пп. 1, 3, 13
  title: {en: Album of the slabs, ru: Серия плит}
  text:
    en: At seismicity 7 and 8 slabs come from ИИ24-1, or from ИИ24-4 if pierced or under roof fans 4, 5 and 6. At 9 all are keyed slabs of ИИС24-1.
    ru: При 7 и 8 баллах плиты берут по ИИ24-1, а с проёмами и под крышные вентиляторы № 4, 5 и 6 — по ИИ24-4. При 9 баллах все плиты — со шпонками, по ИИС24-1.
MF-1d:
  place: п. 1
  title: {en: Service temperature, ru: Температура эксплуатации}
  text:
    en: The members serve up to +50 °C. Above that СНиП II-В.7-67 applies.
    ru: Конструкции рассчитаны на температуру до +50 °C. При большей действует СНиП II-В.7-67.
MF-3a:
  place: п. 3а
  title: {en: Two-span schemes, ru: Двухпролётные схемы}
  text:
    en: Two spans go with three or four storeys of 3.6, 4.8 or 6 m, or with 4.8 m storeys over a first one of 6 m.
    ru: При двух пролётах предусмотрены три или четыре этажа по 3,6, 4,8 или 6 м либо этажи по 4,8 м над первым высотой 6 м.
MF-3b:
  place: п. 3б
  title: {en: Schemes of three spans and more, ru: Схемы с тремя и более пролётами}
  text:
    en: Three spans and more go with three to five storeys of 3.6, 4.8 or 6 m, or 4.8 m over a first of 6 m, or 6 m over a first of 7.2 m.
    ru: При трёх и более пролётах предусмотрены от трёх до пяти этажей по 3,6, 4,8 или 6 м, по 4,8 м над первым высотой 6 м либо по 6 м над первым высотой 7,2 м.
  reading: reconstructed
  evidence:
    en: The first storey of 6 m is misread as 3.0 m; the contents and the sheets give 6.0.
    ru: Высота первого этажа 6 м прочитана как 3,0 м; в содержании и на листах стоит 6,0.
MF-3c:
  place: п. 3
  title: {en: Size of a block, ru: Размеры блока}
  text:
    en: The length and width of a block between seismic joints are limited. Our copy reads 30 m; the original may say 60 m.
    ru: Длина и ширина блока между антисейсмическими швами ограничены. В имеющейся копии читается 30 м; в оригинале может стоять 60 м.
MF-3d:
  place: п. 3
  title: {en: Setting out, ru: Привязки}
  text:
    en: Heights run floor to floor, with a 100 mm finish and a flat roof. Edge columns and walls have zero offset; end and joint columns stand 500 mm off their axes. Seismic joints are also the thermal joints.
    ru: Высоты считают от пола до пола, пол толщиной 100 мм, кровля плоская. Привязка крайних колонн и стен нулевая; колонны у торцов и швов смещены с осей на 500 мм. Антисейсмические швы совмещены с температурными.
MF-3e:
  place: п. 3
  title: {en: Structural scheme, ru: Конструктивная схема}
  text:
    en: Frames are rigid both ways, with cast-in-place longitudinal beams. Columns are spliced 1.8 m above the corbel with a 40 mm gap. The socket top is at −0.15.
    ru: Рамы обоих направлений имеют жёсткие узлы, продольные ригели монолитные. Стык колонн — на 1,8 м выше консоли, с зазором 40 мм. Верх стакана — на отметке −0,15.
MF-3f:
  place: п. 3
  title: {en: Column embedment, ru: Заделка колонн}
  text:
    en: Columns are set into their sockets to a stated depth. Our copy reads 500 mm; the original may say 600 mm.
    ru: Колонны заделывают в стаканы на заданную глубину. В имеющейся копии читается 500 мм; в оригинале может стоять 600 мм.
MF-3g:
  place: пп. 3, 6, 10
  title: {en: Temporary bracing, ru: Временные связи}
  text:
    en: If grouting is delayed, every column row of every block needs struts, and steel cross bracing at mid-length in every storey.
    ru: При отложенном замоноличивании в каждом ряду колонн каждого блока нужны распорки, а в середине блока на каждом этаже — стальные крестовые связи.
MF-4a:
  place: пп. 4, 5
  title: {en: Members, ru: Изделия}
  text:
    en: Columns are 400 × 400 or 400 × 600 mm; beams 800 × 650 mm and 5000, 5300 or 5500 mm long; slabs 1.5 × 5.55 m, or 5.05 m at ends and joints. Concrete and bars follow the member albums. Fire ratings are 3.5 h for columns and 1.5 h for beams and slabs.
    ru: Колонны — 400 × 400 или 400 × 600 мм; ригели — 800 × 650 мм длиной 5000, 5300 или 5500 мм; плиты — 1,5 × 5,55 м, у торцов и швов 5,05 м. Бетон и арматура — по альбомам изделий. Предел огнестойкости колонн 3,5 ч, ригелей и плит 1,5 ч.
MF-4b:
  place: п. 4
  title: {en: Beams designed for torsion, ru: "Ригели, рассчитанные на кручение"}
  text:
    en: End frames and frames at seismic joints take their own beam marks, designed for torsion.
    ru: В торцевых рамах и рамах у антисейсмических швов ставят особые марки ригелей, рассчитанные на кручение.
MF-4c:
  place: п. 4
  title: {en: Load on a rib hole, ru: Нагрузка на отверстие в ребре плиты}
  text:
    en: A 35 mm hole in a slab rib carries at most 300 kgf, which counts within the floor load.
    ru: На отверстие диаметром 35 мм в ребре плиты допускается не более 300 кгс; эта нагрузка входит в нагрузку на перекрытие.
MF-6a:
  place: п. 6
  title: {en: End-wall posts, ru: Торцевой фахверк}
  text:
    en: The posts carry walls up to 300 kgf/m² in wind regions up to IV. Steelwork is of ВКСт.3кп, protected to СН 262-67.
    ru: Стойки рассчитаны на стены весом до 300 кгс/м² и ветер до IV района. Сталь — ВКСт.3кп, защита от коррозии — по СН 262-67.
  reading: reconstructed
  evidence:
    en: The grade is misread as ВКСт.Экп; table 8 gives ВКСт.3кп.
    ru: Марка прочитана как ВКСт.Экп; в табл. 8 стоит ВКСт.3кп.
MF-7a:
  place: п. 7, табл. 1
  title: {en: Loads presumed by the album, ru: "Нагрузки, принятые в альбоме"}
  text:
    en: The frames presume floor finish with partitions of 250, roofing of 195 to 295 and walls of 300 kgf/m², a 5 t hoist, and snow and wind up to region IV.
    ru: В расчёте рам приняты пол с перегородками 250, кровля от 195 до 295 и стены 300 кгс/м², подвесной транспорт 5 т, снег и ветер до IV района.
MF-7b:
  place: п. 7, табл. 1
  title: {en: Load combinations, ru: Сочетания нагрузок}
  text:
    en: Each section is designed for the worst of the basic, additional and seismic combinations.
    ru: "Каждое сечение рассчитывают на худшее из сочетаний: основного, дополнительного и особого."
MF-7c:
  place: п. 7
  title: {en: Wind in the seismic combination, ru: Ветер в особом сочетании}
  text:
    en: Up to a height of 30 m the seismic combination has no wind; above it, 30 % with a factor of 0.8. Crack checks take 30 % of the wind.
    ru: При высоте до 30 м ветер в особое сочетание не входит; при большей берут 30 % с коэффициентом 0,8. При расчёте трещин берут 30 % ветра.
MF-8a:
  place: п. 8А
  title: {en: Model of the transverse frame, ru: Расчётная схема поперечной рамы}
  text:
    en: The frame is elastic, has one modulus throughout, and is infinitely stiff within its joints.
    ru: Рама упругая, с единым модулем упругости и бесконечно жёсткими участками в узлах.
  reading: reconstructed
  evidence:
    en: The drawing with the sizes of the rigid zones is lost.
    ru: Чертёж с размерами жёстких участков утрачен.
MF-8b:
  place: п. 8А
  title: {en: Seismic forces, ru: Сейсмические силы}
  text:
    en: The force on a floor is S = Q·Kc·β·η, where β = 0.9/T is kept between 0.8 and 3.
    ru: Сила в уровне перекрытия равна S = Q·Kc·β·η, где β = 0,9/T принимают в пределах от 0,8 до 3.
MF-8c:
  place: п. 8А
  title: {en: Storey weights, ru: Ярусные веса}
  text:
    en: "Two cases are analysed, both under the heaviest roof: live load on all floors, and on all but the top one. The second governs the top storey."
    ru: "Рассматривают два загружения при наибольшей нагрузке на покрытие: временная нагрузка на всех перекрытиях и на всех, кроме верхнего. Второе определяет верхний этаж."
MF-8d:
  place: п. 8А
  title: {en: Combination of modes, ru: Учёт форм колебаний}
  text:
    en: Three modes count when the first period exceeds 0.5 s. In each section the square of the greatest modal effect is added to half the squares of the others, and the root is taken.
    ru: При периоде основного тона более 0,5 с учитывают три формы. В каждом сечении к квадрату наибольшего усилия прибавляют половину суммы квадратов остальных и извлекают корень.
  reading: reconstructed
  evidence:
    en: The factor under the root is illegible; the text gives 0.7 on each effect, about 0.5 on its square. “Three higher modes” is read as the first three, since a three-storey frame has no more.
    ru: "Коэффициент под корнем не читается; в тексте дано 0,7 к усилию, то есть около 0,5 к его квадрату. «Три высшие формы» поняты как три первые: у трёхэтажной рамы других нет."
MF-8e:
  place: п. 8А
  title: {en: Longitudinal frames, ru: Продольные рамы}
  text:
    en: All rows work together under rigid beams and share the shear by column stiffness. Sways ignore cracks and walls.
    ru: Все ряды работают совместно при абсолютно жёстких ригелях; сила делится по жёсткостям колонн. Перемещения находят без учёта трещин и стен.
MF-8f:
  place: п. 8А
  title: {en: Width of the seismic joint, ru: Ширина антисейсмического шва}
  text:
    en: A joint is at least 20 mm wider than the sum of the two blocks' sways, and no narrower than 100 mm.
    ru: Шов должен быть не менее чем на 20 мм шире суммы перемещений смежных блоков и не уже 100 мм.
MF-8g:
  place: п. 8Б
  title: {en: Frame before grouting, ru: Каркас до замоноличивания}
  text:
    en: This stage is analysed without rigid zones or earthquake, under an erection load of 250 kgf/m², with load factors other than self-weight's cut by 20 %. A column splice works through its bars alone.
    ru: Эту стадию рассчитывают без жёстких участков и сейсмики, с монтажной нагрузкой 250 кгс/м²; коэффициенты перегрузки, кроме собственного веса, снижают на 20 %. Стык колонн работает только накладками.
MF-9a:
  place: п. 9
  title: {en: Working factors under earthquake, ru: Коэффициенты условий работы при сейсмике}
  text:
    en: In the seismic combination resistances are multiplied by 1.2 for concrete members, 1.4 for steel posts and 1 for welds.
    ru: В особом сочетании несущую способность умножают на 1,2 для железобетона, на 1,4 для стального фахверка и на 1 для сварных швов.
MF-9b:
  place: п. 9
  title: {en: Live load on the columns, ru: Временная нагрузка на колонны}
  text:
    en: A column takes the full live load of the floor just above its storey, and 0.8 of that of the higher floors.
    ru: Колонна воспринимает полную временную нагрузку с перекрытия над своим этажом и 0,8 нагрузки с вышележащих.
MF-9c:
  place: п. 9
  title: {en: Effective lengths of columns, ru: Расчётные длины колонн}
  text:
    en: Across the building the length lies between the rigid zones. Along it, it is the storey height, or 0.8 of it in storey 1.
    ru: Поперёк здания расчётная длина равна расстоянию между жёсткими участками, вдоль — высоте этажа, а в первом этаже — 0,8 высоты.
MF-9d:
  place: п. 9
  title: {en: Design of members, ru: Расчёт элементов}
  text:
    en: "Any member that is recalculated follows the album's method: biaxial compression of columns, torsion at ends and joints, redistribution of all but seismic forces, and simply supported slabs."
    ru: "Пересчитываемые элементы проверяют по методике альбома: косое внецентренное сжатие колонн, кручение у торцов и швов, перераспределение всех усилий, кроме сейсмических, разрезная схема плит."
MF-9e:
  place: п. 9
  force: may
  title: {en: Floor vehicles, ru: Напольный транспорт}
  text:
    en: Only the slabs for 2500 kgf/m², under a finish of 100 mm or more, are designed for vehicles, up to 750 kg.
    ru: На напольный транспорт грузоподъёмностью до 750 кг рассчитаны только плиты под 2500 кгс/м² при толщине пола от 100 мм.
MF-10a:
  place: п. 10
  title: {en: Grade of grout, ru: Марка бетона замоноличивания}
  text:
    en: Sockets and column splices are filled with concrete or mortar of grade 300 or higher.
    ru: Стаканы и стыки колонн заполняют бетоном или раствором марки не ниже 300.
MF-10b:
  place: п. 10
  title: {en: Strength before erection goes on, ru: Прочность к продолжению монтажа}
  text:
    en: Erection goes on at 70 % of the grout's strength, or 100 % in winter. In summer, with grouting at once, the first floor may go up at 50 % in the sockets. With delayed grouting the sockets are still filled at once, and columns have 85 % of their strength.
    ru: Монтаж продолжают при 70 % прочности замоноличивания, зимой — при 100 %. Летом при немедленном замоноличивании первое перекрытие можно монтировать при 50 % в стаканах. При отложенном замоноличивании стаканы всё равно заполняют сразу, а колонны должны иметь 85 % прочности.
MF-10c:
  place: п. 10
  title: {en: Erection sequence, ru: Порядок монтажа}
  text:
    en: Erection follows the album's sequence and welding methods. Sockets are levelled with concrete, never steel shims. Columns with shop-welded plates are within ±3 mm of their length.
    ru: Соблюдают порядок монтажа и способы сварки по альбому. Дно стакана выравнивают бетоном, а не стальными подкладками. Длина колонн с приваренными на заводе пластинами выдерживается до ±3 мм.
MF-11a:
  place: п. 11
  force: may
  title: {en: Aggressive media, ru: Агрессивные среды}
  text:
    en: The members may serve in weakly and moderately aggressive media if the project states the measures of СН 262-67.
    ru: Конструкции можно применять в слабо- и среднеагрессивных средах, если в проекте назначены мероприятия по СН 262-67.
MF-11b:
  place: п. 11
  title: {en: Crack width, ru: Ширина раскрытия трещин}
  text:
    en: If the crack width on the frame's sheet exceeds what СН 262-67 allows, the beams are changed or redesigned. Columns and longitudinal beams keep within 0.2 mm.
    ru: Если ширина раскрытия трещин по листу рамы больше допустимой по СН 262-67, ригели заменяют или перерабатывают. В колоннах и продольных ригелях она не более 0,2 мм.
MF-11c:
  place: п. 11, лист 75
  title: {en: Slabs in an aggressive medium, ru: Плиты в агрессивной среде}
  text:
    en: An aggressive medium takes the slabs whose cracks keep within 0.2 mm. For 2000 kgf/m² the project draws its own slab.
    ru: В агрессивной среде ставят плиты с раскрытием трещин до 0,2 мм. Под нагрузку 2000 кгс/м² плиту разрабатывают в проекте.
MF-12a:
  place: п. 12, табл. 8
  title: {en: Steel grades, ru: Марки стали}
  text:
    en: The project names its steel grades by temperature and loading; table 8 gives the least ones. A heated building counts as above −30 °C. A load is dynamic from a factor of 1.1.
    ru: Марки стали назначают в проекте по температуре и характеру нагрузок; наименьшие даны в табл. 8. Для отапливаемых зданий берут графу выше −30 °C. Нагрузка считается динамической при коэффициенте от 1,1.
MF-12b:
  place: пп. 6, 12
  title: {en: Steel below −40 °C, ru: Сталь при температуре ниже −40 °C}
  text:
    en: For service below −40 °C steelwork and inserts are of ВМСт.3сп and follow СН 363-66.
    ru: При эксплуатации ниже −40 °C стальные конструкции и закладные детали выполняют из ВМСт.3сп по СН 363-66.
MF-12c:
  place: пп. 10, 12
  title: {en: Loading in hard frost, ru: Загружение в сильный мороз}
  text:
    en: At −30 °C and below, members meant for warmer service carry only static load, up to 0.7 of the design load.
    ru: При −30 °C и ниже конструкции, рассчитанные на более тёплые условия, загружают только статически и не более чем на 0,7 расчётной нагрузки.
MF-12d:
  place: табл. 8, прим. 4
  title: {en: Lifting loops, ru: Монтажные петли}
  text:
    en: Loops are of ВКСт.3сп for erection at −40 °C or below, and otherwise of ВКСт.3пс.
    ru: При монтаже при −40 °C и ниже петли делают из ВКСт.3сп, в остальных случаях — из ВКСт.3пс.
  reading: reconstructed
  evidence:
    en: The note names −40 °C and “above −40 °C”; colder erection is read as falling under the first.
    ru: В примечании названы −40 °C и «выше −40 °C»; более низкие температуры отнесены к первому случаю.
MF-12e:
  place: табл. 8, прим. 5
  title: {en: Moving and vibrating loads in frost, ru: Подвижные и вибрационные нагрузки на морозе}
  text:
    en: Below −40 °C the members may not carry moving or vibrating loads directly.
    ru: При температуре ниже −40 °C непосредственное действие подвижных и вибрационных нагрузок не допускается.
MF-13a:
  place: п. 13
  title: {en: Other loads and schemes, ru: Иные нагрузки и схемы}
  text:
    en: Other loads call for recalculating the frames; other schemes for a static and dynamic analysis.
    ru: При иных нагрузках рамы пересчитывают; при иных схемах выполняют статический и динамический расчёт.
MF-13b:
  place: пп. 3, 13
  title: {en: Hung equipment, ru: Провисающее оборудование}
  text:
    en: The project designs the supports of hung equipment. A beam with such equipment on both sides is checked for horizontal seismic force.
    ru: Конструкции под провисающее оборудование разрабатывают в проекте. Ригель с таким оборудованием с обеих сторон проверяют на горизонтальную сейсмическую силу.
MF-13c:
  place: п. 13
  title: {en: Seismic force on an equipment grillage, ru: Сейсмическая сила на балочную клетку}
  text:
    en: The force acts at the equipment's centre of gravity, with βη of the frame at that floor, but no less than 2.
    ru: Силу прикладывают в центре тяжести оборудования; βη берут как для каркаса в уровне этого перекрытия, но не менее 2.
  reading: reconstructed
  evidence:
    en: The symbols are garbled; the text calls them a product of coefficients.
    ru: Обозначения искажены; в тексте они названы произведением коэффициентов.
MF-13d:
  place: п. 13
  title: {en: Point load on the beam ledges, ru: Сосредоточенная нагрузка на полки ригеля}
  text:
    en: A point load on the ledges is at most 13 tf, earthquake included.
    ru: Сосредоточенная нагрузка на полки — не более 13 тс с учётом сейсмического воздействия.
MF-13e:
  place: п. 13
  force: should
  title: {en: Walls, ru: Стены}
  text:
    en: Hung panels with ribbon glazing are advised. Blind walls, or masonry on tie beams, need the frames, posts and inserts checked; blind end walls need a bracket 1.2 m above each floor but the first.
    ru: Рекомендуются навесные панели с ленточным остеклением. При глухих стенах или кладке по обвязочным балкам проверяют рамы, фахверк и закладные детали; в глухих торцевых стенах нужна консоль на 1,2 м выше пола каждого этажа, кроме первого.
MF-13f:
  place: п. 13
  title: {en: Dynamic loads, ru: Динамические нагрузки}
  text:
    en: Under dynamic loads the marks are chosen by calculation, to СНиП II-В.1-62 and И200-54.
    ru: При динамических нагрузках марки назначают по расчёту с учётом СНиП II-В.1-62 и И200-54.
MF-13g:
  place: п. 13
  title: {en: Full load on all floors, ru: Полная нагрузка на всех перекрытиях}
  text:
    en: If all floors carry their full load at once, the factor 0.8 does not hold, and columns are chosen by calculation.
    ru: Если все перекрытия одновременно несут полную нагрузку, коэффициент 0,8 неприменим и колонны назначают по расчёту.
MF-13h:
  place: п. 13
  force: may
  title: {en: Collapsible soil, ru: Просадочные грунты}
  text:
    en: The frames may stand on collapsible soil only with the measures of СНиП II-Б.2-62.
    ru: На просадочных грунтах каркас можно применять только с мероприятиями по СНиП II-Б.2-62.
MF-13i:
  place: п. 13
  force: should
  title: {en: Frames without temporary bracing, ru: Рамы без временных связей}
  text:
    en: Where no temporary bracing is needed, ordinary frames replace braced ones and the inserts for struts are left out.
    ru: Если временные связи не нужны, связевые рамы заменяют рядовыми, а закладные детали для распорок исключают.
MF-13j:
  place: пп. 13, 16
  title: {en: Erection drawings, ru: Монтажные схемы}
  text:
    en: Drawings show marks, details and the orientation of members; the end Т of an edge beam faces the edge column. Foundations are designed for the project.
    ru: На схемах указывают марки, детали и ориентацию элементов; конец Т крайнего ригеля обращают к крайней колонне. Фундаменты проектируют индивидуально.
MF-14a:
  place: п. 14
  title: {en: Form of marks, ru: Запись марок}
  text:
    en: A mark gives the type size, the capacity number and the variant, as in К11-4-1, Б2-12 or П1С-3. A small change adds a letter.
    ru: "Марка состоит из типоразмера, номера несущей способности и разновидности: К11-4-1, Б2-12, П1С-3. При небольших изменениях добавляют букву."
  reading: reconstructed
  evidence:
    en: The examples are misread as КИИ and ПИС; the sheets give К11 and П1С.
    ru: Примеры прочитаны как КИИ и ПИС; на листах стоят К11 и П1С.
MF-14b:
  place: п. 14
  title: {en: Index А, ru: Индекс «А»}
  text:
    en: Members made for an aggressive medium or low temperatures carry А as a denominator, as in К11-4-1/А.
    ru: "Марки изделий для агрессивной среды или низких температур получают индекс «А» в знаменателе: К11-4-1/А."
MF-S1:
  place: листы 1–67
  title: {en: Sheet for the frame, ru: Лист с монтажной схемой рамы}
  text:
    en: The album must have a sheet for the frame, the seismicity and the floor load.
    ru: В альбоме должен быть лист для данной рамы, сейсмичности и нагрузки на перекрытие.
MF-S2:
  place: листы 1–67
  title: {en: Column marks, ru: Марки колонн}
  text:
    en: Columns are those that the frame's sheet gives for the load and the kind of frame.
    ru: Колонны принимают по листу рамы для данной нагрузки и типа рамы.
MF-S3:
  place: листы 1–67
  title: {en: Marks of transverse beams, ru: Марки поперечных ригелей}
  text:
    en: Transverse beams are those that the frame's sheet gives for the load and the kind of frame.
    ru: Поперечные ригели принимают по листу рамы для данной нагрузки и типа рамы.
MF-S4:
  place: листы 1–67
  title: {en: Marks of longitudinal beams, ru: Марки продольных ригелей}
  text:
    en: Longitudinal beams follow the frame's sheet. Their marks are too damaged in our copy; compare them with a paper one.
    ru: Продольные ригели принимают по листу рамы. В имеющейся копии их марки сильно искажены; сверьте их с бумажным экземпляром.
MF-S5:
  place: листы 68, 69
  title: {en: Marks of temporary braces, ru: Марки временных связей}
  text:
    en: Storeys of 3.6, 4.8, 6 and 7.2 m take braces С1, С2, С3 and С4.
    ru: Этажам высотой 3,6, 4,8, 6 и 7,2 м отвечают связи С1, С2, С3 и С4.
MF-S6:
  place: листы 70–73
  title: {en: Posts and wall brackets, ru: Стойки фахверка и опорные консоли}
  text:
    en: Posts, brackets and the load on a bracket follow sheets 70–73, which are illegible in our copy; compare them with a paper one.
    ru: Стойки, консоли и нагрузку на консоль принимают по листам 70–73. В имеющейся копии они не читаются; сверьте с бумажным экземпляром.
MF-S7:
  place: листы 74, 75
  title: {en: Slab marks, ru: Марки плит}
  text:
    en: Slabs are chosen by load, seismicity and crack width.
    ru: Плиты выбирают по нагрузке, сейсмичности и ширине раскрытия трещин.
MF-Aa:
  place: прил., п. 5, табл. 13, 16
  title: {en: Forces on the footings, ru: Усилия на фундаменты}
  text:
    en: Table 13 gives normative forces in wind region IV for ordinary and braced frames; design forces are 1.15 times these. Plinth panels and ground beams come on top.
    ru: В табл. 13 даны нормативные усилия для рядовых и связевых рам при ветре IV района; расчётные в 1,15 раза больше. Вес цокольных панелей и фундаментных балок учитывают дополнительно.
  reading: reconstructed
  evidence:
    en: Several subscripts and the word for plinth are misread; they follow from the definitions.
    ru: Часть индексов и слово «цокольных» искажены; они восстановлены по определениям.
MF-Ab:
  place: прил., п. 6
  title: {en: Footings of a building of several blocks, ru: Фундаменты здания из нескольких блоков}
  text:
    en: With two or more blocks in the length, My and Qy of the basic and additional combinations are multiplied by 0.6.
    ru: При двух и более блоках по длине My и Qy основного и дополнительного сочетаний умножают на 0,6.
  reading: reconstructed
  evidence:
    en: Our copy reads Mx and Qx, but only the wind along the building depends on the number of blocks.
    ru: В копии читается Mx и Qx, но от числа блоков зависит только продольный ветер.
MF-Ac:
  place: прил., п. 7, табл. 14, 15
  title: {en: Footings at joints and ends, ru: Фундаменты у швов и торцов}
  text:
    en: At a joint N, Mx and Qx are multiplied by 0.6, and My and Qy stay. An end footing takes the same, and the forces of tables 14 and 15.
    ru: У шва N, Mx и Qx умножают на 0,6, а My и Qy не меняют. Для торцевого фундамента к ним добавляют усилия по табл. 14 и 15.
  reading: reconstructed
  evidence:
    en: Our copy names Mx and Qx twice; the first pair is read as My and Qy.
    ru: В копии Mx и Qx названы дважды; первая пара прочитана как My и Qy.
