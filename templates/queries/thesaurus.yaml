# The words by which `ask` understands a question. A word stands for all its forms; `сейсм*` for whatever
# begins so; `=пол` only for itself. Words of `empty` are dropped from phrases too.

# They say nothing of the subject.
empty: >-
  a about after again all also am an and another any anything anywhere are as at be because been before being both but by can cannot
  could d did do does doing don done each either else even ever every for from get gets go goes going got had has have
  having he her here him his how i if in instead into is isn it its itself just know like ll look many may me might much must my no nor
  not of off on only onto or other ought our out own per please re really s same say says shall she should so some something
  still such t tell than that the their them then there these they this those to too until up upon us ve very was we well were what
  whats when where whether which while who whose why will with within would yet you your ok okay
  а б бы был была были было быть будет будут в вам вас ваш ведь весь во вообще вот все всего всех вся всю вы где да даже для до
  его ее если есть еще же за зачем здесь и из или им их к как какая какие каким какими каких какого какое какой каком
  каков какова каково каковы какому какую ко когда кто куда ли либо лишь мне мы меня может могут мой моя на нам нас наш наша наше нашего нашей не нее нет ни
  нибудь них ней нем но о об обо он она они оно от откуда очень по подскажите пожалуйста почему при про с со свой себя скажите сколько так такая такие
  такое такой там то тогда того тоже только том тот тут ты у уже чего чей чем чему через что чтобы эта эти этим этих это этого этой этом этот эту я
  под над насколько можно нужно надо нужен нужна нужны должен должна должно должны следует ль

# They could stand in a question on any subject: they count for less, and never alone.
weak: >-
  acceptable accept account actual add allow allowable answer apply applicable assume author bad best big biggest building calculate
  calculation case check choose chosen comply compliance compute consider contractor correct count cover define design designer determine different
  document enough far figure find fine follow give given good govern greatest handle happen high idea include kind large largest leave
  less let limit little long low make max maximum mean metre meter m mm cm kg tf kn min minimum more most need new normal number obtain often permissible permit pick place possible project
  proper provide put question require requirement restriction right rule select series set short show small smallest specify start take thing treat
  mandatory compulsory obligatory optional necessary adequate suitable sufficient remark mistake error objection violation change affect depend contain lack miss
  avoid prefer propose intend decide ask explain describe difference reason way rather really always never usually instead already
  usable inside outside borrow stand sit come run near next main real simply directly happens matter mind build built got turn turned supposed ordinary
  try two three four one type use usual valid value want way work worry wrong
  автор альбом без более больше большой брать берут берется бывает величин* вести вид взять включать возможн* вопрос выбирать выбор выбрать выполнять выполнить вычисл*
  говорится годится давать дается дан делать достаточно допуск* допуст* друг* задавать задать заказчик заложить здание значение идет иметь использ* исходить каждый корпус лучше м мм см кг тс кн
  максим* малый меньше менее метр миним* много назнач* наибольш* наименьш* найти находить начиная нельзя необходим* норма объект обычно обязательн* ограничен* один одна одной одном одну два две двух двумя три трех четыре пять =положена =положен =положено именно часть определ* оставить писать подбир* подобрать подход*
  получ* посчитать поставить правил* предел* предусм* предъявл* применя* примени* применен* приним* принять провер* проект проектировщик разреш* рассчит* расчет решение самый сделать серия сказано случай
  замечани* ошибк* нарушен* нарушает перебор вообще обязан* запрещ* запрет* влия* завис* означа* значит отвеча* соответств* приходит* придет* принес* прислал* предлага* реши* объясн* понять почему разниц*
  строим строить строительств* пройдет подойд* оказа* получается прямо просто сразу часто делать сдела* хотят пустить класть лежать стоять находит* нормальн* правильн* собира* планир*
  смотреть ставить стоит считать тип требов* требу* указ* устраива* устроить учесть учет учитыва* хват* хотим хочет

# The trade uses them, and so does everyone else: they do not show that a question is about structures.
everyday: >-
  length height width depth size weight weigh heavy light temperature degree heat hot cold winter snow wind ice fire capital head key table
  top bottom middle centre end edge step order program computer software model test letter index class mark record period region zone
  strong shape position section break cut hang rest ball wave path track hand drawing chart graph store storage quality share sum total
  third equal count direction distance fix lock pin screw nut fan hall row post bar tip shop factory bay deep wide tall thick thin force node tie
  длина длинный высота высокий ширина широкий глубина толщина размер вес весит масса тяжелый легкий температур* градус* тепл* холод* мороз* зим* снег ветер лед
  ключ таблица верх* нижн* средн* центр* конец край шаг порядок программа компьютер модель буква индекс класс марка период район регион форма
  положение сечение путь волна шар график чертеж сумма число количество направление расстояние сила связь зал ряд сварить варить завод* хранить хранение балл* третий минута
  minute wood wooden timber дерев*

# Neighbouring trades, and daily life. A question that names one of these is not for us, unless a document uses the word.
other_trades: >-
  window windows door glazier sash plumbing sewer sewage wiring socket lighting boiler radiator elevator stair staircase parking
  asphalt road tunnel wallpaper fence plaster paint furniture toilet evacuation sprinkler acoustic price salary tax
  recipe cook bake oven forecast weather rain tonight tomorrow today weekend eurocode
  =окно =окна =окон =окнам =окнами =окнах =окне оконн* двер* стеклопакет* подоконник* сантехн* канализац* водопровод* электропровод* розетк* освещен* котел котла радиатор* лифт* лестниц*
  парковк* асфальт* дорог* тоннел* обои штукатур* мебел* туалет* эвакуац* спринклер* звукоизоляц* цена смет* зарплат* налог*
  рецепт* жарить котлет* приготов* духовк* погод* прогноз* дожд* завтра сегодня еврокод*

# Buildings, materials and work that no document covers, however many of a question's other words the documents use.
other_subjects: >-
  =дом, =дома, =доме, =дому, =домов, =домах, коттедж*, =дача, =дачи, =даче, дачн*, =баня, =бани, =баню, =бане, гараж*, квартир*, хрущевк*, балкон*, лоджи*, мансард*,
  веранд*, террас*, беседк*, =сарай, =сарая, теплиц*, =забор, =забора, подвал*, погреб*, =мост, =моста, =мосту, =мостов, =мосте, путепровод*, плотин*, =дамба, =дамбы,
  резервуар*, силос*, дымов* труб*, дымоход*, =мачта, =мачты, =лэп, трансформатор*, подпорн*, шпунт*, котлован*, транше*, откос*, дренаж*, отмостк*, насып*, тротуар*,
  ленточн* фундамент*, плитн* фундамент*, фундаментн* плит*, столбчат*, буронабивн*, винтов* сва*, промерзан*, пучин*, пучени*, грунтов* =вод, грунтов* =воды,
  газобетон*, пенобетон*, газоблок*, пеноблок*, газосиликат*, керамзит*, шлакоблок*, арболит*, гипсокартон*, =брус, =бруса, бревн*, =сруб, =сруба, =доска, =доски, фанер*,
  клеен*, =лаги, =лаг, =стропил, =стропила, обрешетк*, мауэрлат*, черепиц*, металлочерепиц*, ондулин*, мембран*, сэндвич*, сендвич*, минват*, пенопласт*, пеноплекс*,
  гидроизол*, пароизол*, теплопередач*, теплотехнич*, теплопотер*, =деревья, =деревьями, =деревьев, точк* =росы, стяжк*, ламинат*, =плитка, =плитки, =плитку, шпаклев*, шпатлев*, краск*, покраск*, штроб*, перепланиров*, перемычк*,
  опалубк*, распалуб*, защитн* =слой, защитн* =слоя, монолитн* плит*, монолитн* перекрыти*, монолитн* балк*, безбалочн*, продавливани*, пустотн*, стеклопластик*, углеволокн*,
  композитн*, =лстк, =цемент, =цемента, щебен*, щебн*, осадк* конуса, водоцемент*, а500*, а400*, =перила, =перил, пандус*, эвакуац*, противопожарн*, пожарн* отсек*,
  дымоудален*, огнетушител*, молниезащит*, заземл*, =кабель, =кабеля, кондиционер*, воздухообмен*, инсоляц*, санузл*, санузел, строительн* =леса, кадастр*, разрешени* строительств*,
  пятиэтажк*, девятиэтажк*, панельк*, церкв*, =храм, =храма, рекламн*, поликарбонат*, башенн* кран*, автокран*, срок* служб*, износ*, =куб, =кубов, =куба, кубометр*, плотност*, пожарн* норм*,
  момент* затяжк*, процент* армировани*, теплый =пол, теплого =пола, =навес, =навеса, =навесов, библиотек*, library, козыр*, кухн*, кухон*, душев*, офис*, =ворота, =ворот, витраж*, ограждени* кровл*, снегозадерж*, а240*, расценк*,
  монолитн* колонн*, монолитн* стен*, монолитн* каркас*, =стекло, =стекла, =торф, =торфе, торфян*, осадк* фундамент*, эксплуатируем* кровл*, кирпичн* кладк*, =стоит тонн*, стеллаж*, септик*,
  расход* электрод*, расход* бетон*, набир* прочност*, твердени*, прогрев* бетон*, жил* здани*, жил* комнат*, чердак*, чердач*, сварщик*, каск*, охран* труд*, георешет*, геотекстил*, армопояс*, эскалатор*,
  гостиниц* номер*, =отель, =отеля, ресторан*, торгов* центр*, стадион*, трибун*, паркинг*, коридор*, высотк*, небоскреб*, коттеджн*, таунхаус*, котельн*, подъезд*, крыльц*, лестничн*, высот* ступен*, проступ*, потолк* высот*, натяжн* потол*,
  водосточн* труб*, желоб*, газопровод*, теплотрасс*, гидрант*, колодец, колодц*, скважин* изыскан*, радиатор*, проводк*, освещенност*, шумоизол*, грунтовк*, герметик*, затирк*, сайдинг*, вагонк*, обшивк* стен*, простен*, обойм*, инъектир*,
  трещин* кирпичн*, класть кирпич*, расход* кирпич*, пол* грунт*, уплотнени* грунт*, песчан* подушк*, глубин* заложени*, бетонн* смес*, пластификатор*, ультразвук*, дефектоскоп*, =стоит экспертиз*, =стоит проект*, срок* экспертиз*, =акт скрыт*, =сро, лицензи*, договор*, тендер*, стропальщик*, инструктаж*,
  hotel, stadium, restaurant, corridor, stairwell, skyscraper, high-rise, parking, slab ground, crack brick, downspout, hydrant, manhole, sealant, siding, compaction, admixture, ultrasonic, insurance, contract price, building permit, fatigue,
  turbine, =tower, =towers, =glass, =peat, slab grade, =rack, racking, curing, residential, attic, septic, welder, geotextile, escalator, masonry mortar, =pipeline, tank,
  kitchen, bathroom, bedroom, =office, church, =shed, carport, pergola, billboard, signboard, solar, gypsum, tower crane, mobile crane, density, service life, torque, reinforcement ratio, development length, lap length,
  =house, =houses, =home, cottage, bungalow, apartment, garage, balcony, loft, basement, porch, patio, driveway, pavement, sidewalk, highway, footbridge, bridge deck, bridge pier,
  =dam, culvert, silo, chimney, =mast, pool, retaining, sheet pile, excavation, trench, embankment, drainage, strip footing, strip foundation, raft, mat foundation, bored pile,
  screw pile, helical, frost depth, frost line, heave, groundwater, liquefaction, aerated, drywall, plasterboard, plywood, joist, =stud, =studs, glulam, =clt, lumber, shingle, =tile, =tiles,
  membrane roof, sandwich, waterproofing, vapour, vapor, u-value, r-value, screed, lintel, formwork, scaffold*, concrete cover, rebar cover, cover reinforcement, flat slab, punching,
  hollow-core, post-tension*, =frp, carbon fibre, slump, =cement, concrete mix, handrail, guardrail, railing, =ramp, egress, fire escape, fire exit, smoke, earthing, hvac, asphalt

# A line for each meaning. The first word names it.
same:
  # The building
  - block, блок, отсек, compartment, секция, температурный блок, building section
  - building, здание, корпус, сооружение, цех, постройка, workshop, warehouse
  - storey, story, stories, этаж*, ярус, floor level
  - one-storey, single-storey, single-story, one-story, одноэтажн*, один этаж
  - multi-storey, multistorey, двухэтажн*, трехэтажн*, четырехэтажн*, пятиэтажн*, этажерк*, multi-story, многоэтажн*
  - floor, перекрыти*, междуэтажн*
  - roof, покрыти*, кровл*, кровельн*, крыш*, roofing, rooftop
  - span, пролет*, многопролетн*, двухпролетн*, трехпролетн*, однопролетн*, большепролетн*
  - step, шаг, bay, spacing, pitch
  - row, ряд, column line
  - edge, крайн*, =край, =краю, =края, outer, outermost, perimeter, периметр*, контур*, contour, exterior, наружн*
  - middle, средн*, середин*, посередине, посредине, центр, центральн*, centre, center, central, mid, interior, inner
  - end, торец, торц*, концев*, конец, gable
  - intermediate, промежуточн*, третья, третью, third
  - top, верх*, upper, сверху, наверху
  - bottom, нижн*, =низ, =низа, =низу, lower, снизу, внизу
  - transverse, поперечн*, поперек, across, crosswise
  - longitudinal, продольн*, вдоль, along, lengthwise
  - horizontal, горизонтальн*, lateral, боков*, sideways
  - direction, направлени*, axis, axes, ось, =оси, =осям, =осей
  - length, длин*, long, longer, longest, протяженн*
  - height, высот*, high, tall, taller, tallest, высокий
  - depth, глубин*, глубок*, deep, deeply
  - width, ширин*, широк*, wide, wider, narrow, узкий
  - thickness, толщин*, толст*, thick, thicker, thin, thinner, тонк*, тоньше, толще
  - size, размер*, габарит*, dimension
  - diameter, диаметр*
  - number, число, количеств*, count
  - maximum, max, максим*, наибольш*, предельн*, greatest, largest, biggest, longest
  - minimum, min, миним*, наименьш*, least, smallest, shortest
  - shape, форма, конфигураци*, очертани*, outline
  - symmetry, symmetric*, симметр*
  - uneven, unequal, asymmetric*, unsymmetric*, unbalanced, non-uniform, неравномерн*, несимметричн*, неодинаков*, односторонн*, one-sided
  - equal, одинаков*, поровну, равный, identical, equally, evenly
  - position, положени*, располож*, располаг*, размещ*, размест*, расстанов*, расстав*, placing, placement, location, locate, layout, arrange, arrangement
  - scope, область применения, range, applicability, применимост*, распространя*, охватыва*, предназначен*
  - setting out, привязк*, привязыва*, offset, разбивочн*
  - lantern, фонар*, skylight, rooflight, monitor, clerestory
  - opening, отверсти*, проем*, hole, вырез, cutout, дыр*, penetration
  - gap, зазор*, clearance, люфт*, просвет
  - two-leg, двухветвев*, twin-leg, double-leg, two-branch, battened
  - hall, зал, спортзал*, gym, gymnasium, auditorium
  - crawl space, подполь*, undercroft, crawlspace
  # Members
  - column, колонн*, pillar
  - post, стойк*, =стоек, stanchion, mullion
  - фахверк, фахверк*, wall post, end-wall post, wind post, gable post
  - beam, балк*, балок, балочн*, ригел*, girder, crossbeam
  - slab, плит*, plank
  - panel, панел*
  - wall, стена, стенов*, cladding, ограждени*, facade, фасад*
  - hung, навесн*, curtain wall
  - self-bearing, self-supporting, самонесущ*
  - masonry, brick*, кирпич*, кладк*
  - frame, рама, рамн*, каркас*, framing, skeleton
  - truss, ферм*, rafter, стропильн*
  - sub-truss, подстропильн*, sub-rafter, subtruss, jack truss
  - chord, пояс*
  - diagonal, раскос*, web member
  - brace, bracing, связь, связев*, раскреп*, крестов*
  - strut, распорк*, распорок
  - tie, растяжк*, затяжк*, тяж
  - purlin, прогон*
  - deck, decking, настил*, профнастил*, профлист*, sheeting, corrugated sheet, profiled sheet
  - wave, волна, гофр*, corrugation, trough, flute
  - diaphragm, диафрагм*, shear wall, стена жесткости, стенка жесткости
  - disc, disk, диск
  - bar, стержен*, стержн*, rod
  - member, элемент*, издели*, element, component
  - reinforcement, арматур*, армиров*, rebar, reinforcing
  - stirrup, хомут*, поперечные стержни, шпильк*, transverse bar
  - splice, стык*, нахлест*, lap, spliced
  - закладная, закладн*, =embed, =embeds, =embedded, cast-in, insert plate
  - заделка, заделк*, заделыв*, задела*, =embedment
  - socket, стакан*, pocket, подколонник*
  - foundation, фундамент*, footing
  - pile, свая, =свай, =сваи, =сваю, =свае, =сваям, =сваях, =сваями, свайн*
  - cluster, куст*, pile group
  - ростверк, ростверк*, pile cap
  - toe, нижний конец, остри*, tip, end bearing, пята
  - cantilever, консол*, overhang, свес*, вылет*, bracket, corbel
  - ledge, полк*, =полок, flange, shelf, nib
  - head, оголов*, капител*, capital
  - support, опор*, опир*, оперт*, опереть, bearing, rest, seat
  - node, узел, узл*, connection, сопряжени*
  - connector, соединительн*, connecting, коннектор*
  - gusset, фасонк*, фасонок, косынк*, косынок
  - tube, труба, трубчат*, pipe, tubular, hollow section
  - sphere, шар, шаров*, ball, сфер*
  - sleeve, втулк*, спецвтулк*, муфт*
  - lattice, решетк*, решетчат*
  - space frame, структур*, space grid, space truss, double-layer, пространственная решетка
  - section, сечени*, cross-section, профиль, profile
  - pad, прокладк*, прокладок, подкладк*, shim, gasket
  - loop, петл*, =петель, lifting eye, lifting hook
  - hanger, подвеск*, подвеш*, подвесить, повесить, вешать, hang
  - fan, вентилятор*, ventilator
  - drain, воронк*, водосто*, водоотвод*, gutter, outlet, downpipe
  - services, коммуникаци*, воздуховод*, трубопровод*, duct, ductwork, pipework, utilities
  - equipment, оборудовани*, machinery, machine, станок, станк*, агрегат*, аппарат
  - crane, кран*, подкранов*
  - bridge crane, мостов*, overhead crane, travelling crane, gantry, опорный кран
  - suspended crane, подвесной кран, подвесной транспорт, кран-балк*, кранбалк*, тельфер*, таль, монорельс*, hoist, monorail, underslung, underhung, crane beam, suspended transport
  - runway, путь, =пути, =путей, track, rail, рельс*
  - vehicle, напольный транспорт, погрузчик*, электропогрузчик*, автопогрузчик*, электрокар*, тележк*, forklift, fork-lift, truck, trolley
  - braking, тормоз*, торможени*, brake
  # Joints
  - joint, шов, =шва, =шву, =швом, =шве, =швы, =швов, =швам, =швами, =швах
  - seismic joint, антисейсмическ* шов, антисейсмическ* =шва, антисейсмическ* =швы, антисейсмическ* =швами, сейсмошов, сейсмошв*, seismic gap, separation joint, seismic separation
  - thermal joint, температурн* шов, температурн* =шва, температурн* =швы, температурн* =швов, деформационн* шов, деформационн* =швы, expansion joint, movement joint
  - weld, сварк*, сварн*, сварив*, сварить, варить, варят, сварочн*, привар*, катет*, fillet
  - electrode, электрод*, welding rod
  - bolt, болт*, винт*
  - nut, гайк*, =гаек, контргайк*, locknut
  - locking, стопор*, застопор*, контргайк*, контрить, самоотвинч*, отвинч*, раскруч*, откруч*, loosen, loose, lock, locknut
  - thread, резьб*, завинч*, ввинч*, вкруч*, ввернут*, screw, screwed, engagement
  - anchor, анкер*, holding-down
  - fixing, крепл*, крепить, крепят, крепятся, крепится, крепеж*, прикреп*, закреп*, fix, fasten, fastener, attach, attachment, саморез*
  - pin, шарнир*, hinge, pinned
  - clamped, защемл*, fixity, restrained
  - sliding, скольж*, скольз*, антифрикцион*, фторопласт*, ptfe, teflon, slide, low-friction, подвижная опора
  - slip, проскальз*, обмят*, slippage
  - eccentric, эксцентр*, расцентров*, внецентрен*, eccentricity, off-centre
  - grout, замонолич*, омонолич*, раствор*, mortar, заливк*, залива*, залить, бетониров*, concreting, infill
  # Loads
  - load, нагруз*, загруж*, загруз*, нагруж*, loading, воздействи*
  - force, сила, усили*
  - weight, вес, весит, весить, масса, weigh, mass, heavy, heavier, heaviest, тяжел*
  - small, мал*, небольш*, мелк*, мельче, smaller, tiny
  - light, легк*, легче, облегчен*, lighter, lightweight
  - live, временная нагрузка, полезн*, эксплуатационная нагрузка, imposed
  - permanent, постоянн*, dead, собственный вес, self-weight
  - short-term, кратковремен*
  - point load, сосредоточен*, точечн*, concentrated
  - combination, сочетани*, комбинац*, комбинир*, combine, load case
  - total, суммарн*, сумм*, склад*, сложен*, сложить, sum, superpose
  - share, доля, =долю, =доли, =долей, распредел*, делит*, делят, поделить, разделить, distribute, distribution, divide, split, apportion
  - transfer, переда*, transmit, path
  - seismic, сейсм*, землетряс*, антисейсм*, earthquake, quake, seismicity, балл*, бальн*, семибал*, восьмибал*, девятибал*, intensity, msk
  - wind, ветер, ветр*
  - snow, снег*, снеж*, snowdrift
  - region, район*, регион*, zone, зона
  - temperature, температур*, thermal, тепл*, нагрев*, градус*, heat, degree
  - cold, мороз*, холод*, frost, freezing, минус, minus, низкая температура, отрицательная температура, low temperature, sub-zero, северн*, arctic
  - winter, зим*
  - unheated, неотапл*, без отопления, without heating
  - fire, огнестойк*, пожар*, огн*, fireproof
  - aggressive, агрессив*, слабоагрессив*, среднеагрессив*, сильноагрессив*, корроз*, антикорроз*, corrosive, corrosion, химическ*, chemical, атмосфер*, кислот*, acid
  - dynamic, динамич*, динамик*
  - vibration, вибрац*, вибрир*, вибро*, колебан*, oscillation, vibrating
  - mode, форма колебаний, тон, modal, собственные формы, eigenmode, высшие формы
  - period, период*, частот*, frequency
  - damping, затухан*, демпф*, диссипац*
  - time history, акселерограм*, accelerogram, record, ground motion
  - beta, β, бета, коэффициент динамичности, dynamic factor, dynamic coefficient, amplification
  - alpha, α, альфа
  - factor, коэффициент*, коэф, коэфф, множител*, coefficient, multiplier, поправк*, поправочн*, allowance, correction
  - working factor, условий работы, working conditions, service factor, мкр
  # Behaviour
  - capacity, несущая способность, сопротивлени*, rating, rated, resistance, выдерж*, восприн*, несет, нести, несут, держит, carry, withstand, resist, грузоподъемн*
  - strength, прочн*, strong, stronger
  - overload, перегруз*, перегруж*, overstress
  - stiffness, жестк*, rigid, rigidity, stiff
  - flexibility, податлив*, compliance
  - slenderness, гибкост*, slender
  - buckling, устойчив*, stability, buckle, выпуч*
  - mechanism, неизменяем*, изменяем*, unstable
  - deflection, прогиб*, прогн*, sag, deflect
  - sway, перемещени*, смещени*, drift, displacement, отклонени*, перекос*
  - camber, строительный подъем, выгиб*, precamber
  - settlement, осадк*, =осадок, оседан*, settle
  - crack, трещин*
  - torsion, кручен*, крутящ*, закруч*, крутильн*, twist, torsional
  - bending, изгиб*, момент*, moment, flexure
  - tension, растяжен*, растянут*, растягив*, tensile
  - compression, сжат*, сжим*, compressive
  - effective length, мю, μ, расчетная длина, buckling length, design length, приведенная длина, свободная длина
  - prestress, преднапряж*, предварительное напряжение, pretension
  - plastic, пластик*, упругопласт*, elastoplastic, пластич*, yield, inelastic, неупруг*
  - continuous, неразрезн*, continuity
  - model, модел*, расчетная схема, idealise, idealize
  - program, программ*, эвм, компьютер*, software, computer, лира, scad, мкэ, fem, finite element
  - simplified, упрощен*, приближен*, вручную, ручной, approximate, hand
  - analogue, аналог*, analog, reference building, similar building, прототип*
  - reduce, сниж*, снизить, уменьш*, пониж*, понизить, reduction, decrease
  - increase, вырос*, возрос*, возраст*, увелич*, повыш*, повысить, enlarge, raise, upsize, oversize, bigger, larger, побольше, крупнее
  - strengthen, усилени*, усилить, усилив*, reinforce
  - replace, замен*, менять, поменять, вместо, substitute, substitution, swap
  - rescale, пересч*, scale, recalculate, convert
  - interrupt, прерыв*, прерв*, разрыв*, разорв*, break, broken
  - cut, разрез*, разреза*, разбивк*, разбить, рассеч*
  # Ground and materials
  - soil, грунт*, основани*, ground, subsoil
  - permafrost, мерзл*, вечномерзл*, многолетнемерзл*, твердомерзл*, пластичномерзл*, frozen, ммг
  - thaw, оттаив*, протаив*, деятельный слой, active layer
  - adfreeze, смерзан*, примерз*, боковая поверхность, skin friction, shaft
  - ice, льдист*, =лед, =льда, icy, ice-rich
  - collapsible, просадоч*, просадк*, лессов*, =лесс, =лессы, =лессах, loess, subsidence
  - clay, глин*, суглин*, loam
  - sand, песок, песк*, песчан*, супес*, sandy
  - steel, =сталь, =стали, =сталей, =сталью, стальн*, металл*, metal, metallic
  - concrete, бетон*, железобетон*, жб, ж б, rc, precast
  - timber, дерев*, древес*, wood, wooden, glulam
  - modulus, модуль упругости, young
  # The papers and the site
  - mark, марка, маркир*, обознач*, designation, label, шифр*
  - grade, класс, марка стали, марка бетона, class
  - index, индекс*, суффикс*, suffix, буква, letter
  - key, ключ*, selection chart
  - table, табл*, tabulated, сортамент*, catalogue
  - nomogram, номограм*, график*, chart, graph
  - drawing, чертеж*
  - schedule, спецификац*, ведомост*, выборк*, расход*, take-off, bill of materials, quantities, tonnage
  - erection, монтаж*, монтир*, смонтир*, erect, assembly, assemble, сборк*, installation
  - making, изготов*, завод*, fabricat*, manufactur*, factory
  - sequence, порядок, последовательн*, очередн*, order
  - temporary, временные связи, temporary bracing
  - test, испыт*, опытн*, пробн*, эксперимент*, experiment, testing, trial
  - tolerance, допуск, допускаемое отклонение, deviation, точност*, accuracy
  - acceptance, приемк*, контрол*, inspection, quality
  - transport, перевоз*, транспортир*, shipping, delivery
  - storage, хранен*, хранить, складиров*, штабел*, stack
  - marhi, мархи, marchi, markhi
  - kislovodsk, кисловодск*
  - tsniisk, цнииск, cniisk
  - гф, gf, горизонтальная ферма, horizontal truss, horizontal bracing truss, wind girder
  - isolator, виброизол*, амортизатор*, виброопор*, anti-vibration, spring, пружин*, isolation
  - resonance, резонанс*, resonant
  - rivet, заклеп*, электрозаклеп*, клепк*, plug weld
  - flatten, сплющ*, расплющ*, squash, crimp
  - lifting, подъем*, подним*, lift, строповк*
  - insulation, утепл*, теплоизол*, insulated
  - straightness, прямолинейн*, искривл*, кривизн*, погнут*, crooked, bow, straight
  - drill, сверл*, просверл*, продавл*, пробив*, punch
  - cutting, резка, резать, обрез*, подрез*, газорез*, trim, flame-cut, torch
  - economy, затрат*, стоимост*, эконом*, дешев*, выгодн*, оптим*, cost, cheap, cheapest, economic*, optim*
  - labour, трудоемк*, трудозатрат*, labor, man-hours
  - cell, ячейк*, =ячеек, module
  - standard, типов*, серийн*, typical
  - plumb, вертикальност*, выверк*, отвес, verticality
  - erection plan, ппр, проект производства работ, method statement
  - nonlinear, нелинейн*, деформированная схема, second-order, large displacement, deformed shape
  - plate, пластин*
  - printout, распечатк*, output
  - corner, угол, углы, углов*
  - crushing, смяти*, сомнет*, смина*, crush
  - addition, дополнительн*, добав*, extra, additional, added
  - other, =иной, =иные, =иных, друг*, отлича*, different, differ
  - half, половин*, halves, пополам
  - angle, уголок, уголк*

# What a question says, and what the documents are likely to say instead. It works one way only.
suggests:
  поднять, raise: lifting, increase
  тонна, tonne, ton, кгс, kgf, кпа, kpa, кг, kg, кн, kn, тс, tf: load, weight
  step, ступень, этап, стадия: stage, многоступенчатое
  кусок, piece, составной: splice
  север*, якути*, норильск*, заполяр*, arctic, north*: permafrost, cold
  grid line, gridline, axis, ось, оси: frame, row
  fire, пожар, огонь: temperature, огнестойкости
  hot, горяч*, жар*: эксплуатации, temperature
  цех, shop, склад, school, школа, hangar, ангар: building
  отклонение, deviation, out of plumb, погрешность: tolerance
  ослаблен*, недостаточ*, insufficient, inadequate, overstressed: overload, strengthen
  расход, steel consumption, металлоемкост*: weight
  расстояние, distance, apart, далеко: step, length, gap
  этажность, многоэтажка, floors: storey, multi-storey
  толщина, thick, thickness: depth, height
  strong, stronger, прочный, мощный: capacity
  wide, long, большой, big, large: size
  зазор, gap, pounding, соударение: width, seismic joint
  expansion joint, деформационный шов, деформационного шва, movement joint: seismic joint, block
  шов: weld
  joint, connection, стык, соединение: node, fixing, splice
  cold, мороз*, холод*, frost, минус, minus, зим*, winter, жар*, горяч*, hot: temperature
  масса, вес, weight, weigh, heavy: load
  сила, force, усилие: load
  load, нагрузка: force, weight
  drift, sway, перемещение: deflection
  grade, класс: mark
  socket, стакан, pocket: заделка, foundation
  footing, фундамент: socket
  шестиметров*, девятиметров*, двенадцатиметров*, трехметров*: span, length
  ферма, truss: chord
  ниже, below, выше, above: maximum
  l-shaped, irregular, г-образный, п-образный, непрямоугольный, нерегулярный: shape, symmetry, прямоугольный
  годится, подходит, пригоден, применима, применим, applicable, suitable, covered, cover: scope
  продолжать, continue, proceed, resume, набрать, cure: strength
  srss, ссрс: mode, combination, квадрат
  hang, повесить, подвесить: suspended crane
