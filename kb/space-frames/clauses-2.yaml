SF-2.1:
  place: пп. 2.1–2.2
  title: {en: Scope, ru: Область применения}
  text:
    en: The document covers seismicity up to 9 and temperatures down to −65 °C. It leaves out subsiding, permafrost and mined ground, high heat or humidity, and moderately or strongly aggressive air.
    ru: Документ действует при сейсмичности до 9 баллов и температуре до −65 °C. Он не охватывает просадочные и вечномёрзлые грунты, выработки, высокие температуры и влажность, средне- и сильноагрессивную среду.
SF-2.8:
  place: пп. 2.7–2.11
  title: {en: Thermal joints and frame stiffness, ru: Температурные швы и жёсткость каркаса}
  text:
    en: Space the thermal joints by the base code. A one-storey frame has fixed column bases across and vertical bracing along; a lone section may rely on fixity alone, and a continuous roof without bridge cranes on bracing in the walls. Multi-storey columns are rigid at the floors.
    ru: Температурные швы назначают по СНиП. В одноэтажном каркасе колонны защемлены поперёк, а вдоль ставят связи; отдельной секции достаточно защемления, неразрезному покрытию без мостовых кранов — связей в стенах. В многоэтажном каркасе колонны жёстко связаны с перекрытиями.
SF-2.13:
  place: пп. 2.13, 2.39
  force: should
  title: {en: Choice of supports, ru: Выбор схемы опирания}
  text:
    en: A detached slab is best with overhangs, or else on its contour. Corner supports suit 12×18, 12×24 and 18×18 m blocks. Continuity gains least over 4 bays and most over 16.
    ru: Отдельную плиту лучше выполнять с консолями либо опирать по контуру. По углам опирают блоки 12×18, 12×24 и 18×18 м. Неразрезность даёт наименьший эффект при 4 полях между колоннами и наибольший при 16.
SF-2.15:
  place: п. 2.15
  title: {en: Uneven settlement, ru: Неравномерные осадки}
  text:
    en: A continuous slab must be guarded against uneven settlement of its supports.
    ru: Неразрезную плиту нужно защитить от неравномерных осадок опор.
SF-2.17:
  place: пп. 2.17–2.18
  force: should
  title: {en: Long plans, ru: Вытянутые планы}
  text:
    en: Beyond a side ratio of 2, rest the slab on deeper supporting trusses or make it a one-way folded system.
    ru: При отношении сторон более 2 плиту опирают на более высокие подстропильные конструкции либо выполняют складчатой.
SF-2.23a:
  place: п. 2.23
  title: {en: No roofing on bolted short chords, ru: Запрет опирания кровли на короткие пояса}
  text:
    en: Roofing may not rest on one-cell top chords joined by high-strength bolts, as it would bend the bolts.
    ru: 'На верхние пояса длиной в одну ячейку, соединённые высокопрочными болтами, кровлю опирать нельзя: она изгибает болты.'
SF-2.23b:
  place: п. 2.23
  force: should
  title: {en: Roofing and the top chord profile, ru: Опирание кровли и профиль поясов}
  text:
    en: Channel, I and deep bent chords carry the deck themselves. Tubes take it through purlins, or through seats at the nodes.
    ru: На швеллеры, двутавры и развитые гнутые профили настил кладут непосредственно. При трубах нужны прогоны или столики в узлах.
SF-2.24:
  place: пп. 2.24, 2.154
  title: {en: Uneven loads, ru: Неравномерные нагрузки}
  text:
    en: Temporary loads may lie unevenly. With no layout, place them on each half, each quarter and the overhangs.
    ru: Временные нагрузки могут лежать неравномерно. Если их план не задан, загружают поочерёдно половины, четверти и консоли.
SF-2.25:
  place: пп. 2.25–2.26
  title: {en: Loads at the edge, ru: Нагрузки по краю плиты}
  text:
    en: Loads from deck overhangs and parapet drifts go on the contour chords and are never spread over the roof.
    ru: Нагрузку от свесов настила и снеговых мешков у парапетов передают на контурные пояса, а не распределяют по покрытию.
SF-2.30:
  place: п. 2.30
  title: {en: Bearing walls, ru: Примыкание к несущим стенам}
  text:
    en: Leave gaps at bearing walls, and build no bar into a rigid wall.
    ru: У несущих стен оставляют зазоры; заделывать стержни в жёсткие стены нельзя.
SF-2.34:
  place: пп. 2.34–2.35
  force: should
  title: {en: Bearings, ru: Опорные узлы}
  text:
    en: Avoid capitals under suspended cranes. Anchors must not clamp a hinge, and on walls some bearings must slide.
    ru: При подвесных кранах капителей избегают. Анкеры не должны защемлять шарнир, а часть опор на стенах делают подвижными.
SF-2.37:
  place: пп. 2.36–2.37
  force: should
  title: {en: Columns on the contour, ru: Колонны по контуру}
  text:
    en: A square slab is best carried by two columns a side, a quarter of the span from the corners.
    ru: Квадратную плиту выгоднее всего опирать на две колонны по каждой стороне, в четверти пролёта от углов.
SF-2.38:
  place: п. 2.38
  force: should
  title: {en: Overhangs, ru: Консольные свесы}
  text:
    en: An overhang should be 0.1 to 0.3 of the span; 0.25 is best.
    ru: Рекомендуемый вылет консоли — от 0,1 до 0,3 пролёта; лучше всего 0,25.
SF-2.41:
  place: пп. 2.41–2.42
  force: should
  title: {en: Profiles and nodes, ru: Профили и узлы}
  text:
    en: Short chords should not be rolled I-beams or channels. Closed profiles meet on connectors, open ones directly or on gussets.
    ru: Для коротких поясов не рекомендуются двутавры и швеллеры. Замкнутые профили соединяют коннекторами, открытые — непосредственно или на фасонках.
SF-2.43:
  place: п. 2.43
  title: {en: Geometry of the serial node, ru: Геометрия серийного узла}
  text:
    en: The serial node takes chords at right angles and braces at 45°, so its chord grids have no diagonals. Nodes for 60° grids need the maker's consent.
    ru: Серийный узел рассчитан на взаимно перпендикулярные пояса и раскосы под 45°, поэтому диагоналей в поясных сетках нет. Узлы для сеток под 60° согласуют с заводом.
SF-2.45:
  place: п. 2.45
  force: should
  title: {en: Bent profiles on gussets, ru: Гнутые профили на фасонках}
  text:
    en: Bent profiles on gussets suit spans of 12 to 18 m, without cranes, in air that is not aggressive.
    ru: Гнутые профили на фасонках применяют при пролётах 12–18 м, без кранов, в неагрессивной среде.
SF-2.47:
  place: пп. 2.46–2.47
  title: {en: Welded spheres, ru: Сварные шаровые узлы}
  text:
    en: Under large forces a sphere needs a diaphragm, unless a chord runs through it.
    ru: При больших усилиях в шаре нужна диафрагма, если пояс не пропущен насквозь.
SF-2.49:
  place: п. 2.49
  force: should
  title: {en: Tubes for bath welding, ru: Трубы для ванной сварки}
  text:
    en: Use mild steel tubes of 50 to 200 mm, with walls of 3 to 12 mm.
    ru: Применяют трубы из малоуглеродистой стали диаметром 50–200 мм со стенкой 3–12 мм.
SF-2.50:
  place: пп. 2.50, 2.52
  title: {en: Bath-welded nodes, ru: Узлы на ванной сварке}
  text:
    en: All chords have one diameter, and the braces that diameter times cos α; lightly loaded bars may differ. The roofing lies on purlins.
    ru: Все пояса имеют один диаметр, а раскосы — этот диаметр, умноженный на cos α; малонагруженные стержни могут отличаться. Кровлю укладывают по прогонам.
SF-2.51:
  place: п. 2.51
  force: should
  title: {en: Size of the weld bath, ru: Размер плавильного пространства}
  text:
    en: The bath is sized from the walls of the tubes that meet in it.
    ru: Размер ванны определяют по толщинам стенок сходящихся труб.
  reading: reconstructed
  evidence:
    en: The formulas for one-way slabs are garbled.
    ru: Формулы для плит с рабочими поясами одного направления искажены.
SF-2.53:
  place: пп. 2.53, 2.55
  title: {en: Kislovodsk slabs, ru: Плиты «Кисловодск»}
  text:
    en: 'Kislovodsk slabs are 2.12 m deep, with 3 m cells and purlins: 30 or 27 m square on 18 m columns for 3000 or 4000 Pa, and 36 or 33 m on 24 m columns for 2600 or 3200 Pa.'
    ru: Высота 2,12 м, ячейка 3 м, кровля по прогонам. Плиты 30 или 27 м на колоннах с шагом 18 м рассчитаны на 3000 или 4000 Па, плиты 36 или 33 м с шагом 24 м — на 2600 или 3200 Па.
  reading: reconstructed
  evidence:
    en: The column grid reads 18×13; elsewhere it is 18×18.
    ru: Шаг колонн распознан как 18×13; в других местах — 18×18.
SF-2.54a:
  place: п. 2.54
  force: should
  title: {en: Range of Kislovodsk slabs, ru: Область применения плит «Кисловодск»}
  text:
    en: One section, with rooflights at most, suspended cranes up to 2 t in 18 m spans, weak aggression at most, regions I to IV, and down to −40 °C if heated or −30 °C if not.
    ru: Одна секция; фонари только зенитные; подвесные краны до 2 т в пролётах 18 м; среда не выше слабоагрессивной; районы I–IV; до −40 °C в отапливаемых зданиях и до −30 °C в неотапливаемых.
SF-2.54b:
  place: пп. 2.54, 2.56
  title: {en: Kislovodsk slabs side by side, ru: Плиты «Кисловодск» в многопролётном здании}
  text:
    en: Such a roof has no steps or aeration lanterns, and its slabs stand 300 mm apart.
    ru: Перепады высот и светоаэрационные фонари не допускаются; плиты ставят через 300 мм.
SF-2.59:
  place: п. 2.59
  force: should
  title: {en: Length of MArchI bars, ru: Длина стержней «МАрхИ»}
  text:
    en: The range has bars of 1.5, 2 and 3 m; those under 3 m need a special reason.
    ru: В сортаменте есть стержни 1,5; 2 и 3 м; короче 3 м берут только в особых случаях.
SF-2.60:
  place: п. 2.60
  force: should
  title: {en: Range of MArchI slabs, ru: Область применения плит «МАрхИ»}
  text:
    en: Slabs 2.12 or 1.41 m deep serve regions I to IV, up to 4000 Pa and seismicity 9, with suspended cranes up to 3.2 t, or 5 t in some schemes.
    ru: Плиты высотой 2,12 или 1,41 м применяют в районах I–IV, при нагрузке до 4000 Па и сейсмичности до 9 баллов, с подвесными кранами до 3,2 т, в отдельных схемах до 5 т.
SF-2.63:
  place: п. 2.63
  force: should
  title: {en: Span of MArchI slabs, ru: Пролёт плит «МАрхИ»}
  text:
    en: With 3 m bars one tier spans up to 36 m, and two or three up to 72 m; longer spans need under-trussing.
    ru: При стержнях 3 м один ярус перекрывает до 36 м, два или три — до 72 м; при больших пролётах нужен шпренгель.
SF-2.65:
  place: пп. 2.65–2.66
  title: {en: Roof details of MArchI slabs, ru: Детали кровли по плитам «МАрхИ»}
  text:
    en: Inner drains stand near the supports, within 400 mm of a top node. Rooflights should match the cell, and joint covers be 1.6 mm thick.
    ru: Воронки ставят у опор, не далее 400 мм от верхнего узла. Зенитные фонари рекомендуются размером в ячейку, нащельники швов — толщиной 1,6 мм.
SF-2.67a:
  place: п. 2.67
  title: {en: Cranes under MArchI slabs, ru: Краны под плитами «МАрхИ»}
  text:
    en: A crane has two supports in spans up to 18 m and three in longer ones. It should not run under a free overhang.
    ru: При пролёте до 18 м кран двухопорный, при большем — трёхопорный. Под свободной консолью кран не рекомендуется.
SF-2.67b:
  place: п. 2.67
  title: {en: Runways under MArchI slabs, ru: Подвесные пути под плитами «МАрхИ»}
  text:
    en: Runways hang from spreader beams on 40Х bolts of at least 22 mm, with shims for the dead-load sag.
    ru: Пути крепят через распределительные балки болтами не менее 22 мм из стали 40Х, с шайбами на прогиб от постоянной нагрузки.
SF-2.69:
  place: пп. 2.69–2.70
  force: should
  title: {en: Long chords, ru: Длинноразмерные пояса}
  text:
    en: From a side ratio of 1.5 the long chords run across a slab on its contour, and along one on its corners. I chords need a fixed steel deck.
    ru: При отношении сторон от 1,5 длинные пояса ведут поперёк плиты, опёртой по контуру, и вдоль плиты, опёртой по углам. Двутаврам нужен закреплённый стальной настил.
SF-2.72a:
  place: п. 2.72
  title: {en: Normal-precision bolts, ru: Болты нормальной точности}
  text:
    en: A hole is at most 1.5 mm over its bolt; spring washers are fitted, and the thread stays out of the grip.
    ru: Отверстие больше болта не более чем на 1,5 мм; ставят пружинные шайбы; резьба не заходит в пакет.
SF-2.72b:
  place: п. 2.72
  force: should
  title: {en: Class of the bolts, ru: Класс болтов}
  text:
    en: Use class 5.6 or 5.8, and one diameter and class in a slab.
    ru: Рекомендуются классы 5.6 и 5.8, с одним диаметром и классом на плиту.
SF-2.74:
  place: пп. 2.73–2.74
  force: should
  title: {en: Range of TsNIISK blocks, ru: Область применения блоков «ЦНИИСК»}
  text:
    en: Blocks of 12×18 or 12×24 m, 1.5 m deep, on corners serve heights up to 18 m, 6000 Pa, snow regions I to V and wind I to IV, isolated fans up to № 12, suspended cranes up to 5 t on two supports or 3 t on three, and bridge cranes up to 50 t.
    ru: 'Блоки 12×18 и 12×24 м высотой 1,5 м, опёртые по углам: высота здания до 18 м, нагрузка до 6000 Па, снеговые районы I–V, ветровые I–IV, вентиляторы до № 12 на виброизоляторах, подвесные краны до 5 т на двух опорах и до 3 т на трёх, мостовые до 50 т.'
  reading: reconstructed
  evidence:
    en: The minus of −65 °C is restored from clauses 2.1 and 2.77.
    ru: Знак минус у −65 °C восстановлен по пп. 2.1 и 2.77.
SF-2.77:
  place: п. 2.77
  title: {en: Joints of TsNIISK blocks, ru: Соединения блоков «ЦНИИСК»}
  text:
    en: Site joints are bolted. Down to −40 °C the end trusses are welded and the bolts of class 4.6 or 5.6. In colder regions all is bolted, with class 5.6 or 8.8 after extra tests, or 4.8 or 5.8 in shear.
    ru: Монтажные соединения — болтовые. До −40 °C торцевые фермы сварные, болты класса 4.6 или 5.6. При более низкой температуре всё соединяют болтами класса 5.6 или 8.8 с дополнительными испытаниями либо, на срез, 4.8 или 5.8.
SF-2.78:
  place: п. 2.78
  force: should
  title: {en: Bolt diameter in TsNIISK blocks, ru: Диаметр болтов в блоках «ЦНИИСК»}
  text:
    en: Bolts are 20 mm; 16 to 18 mm if only blocks up to 3000 Pa are made, and 24 mm if only those above 5000 Pa.
    ru: Болты имеют диаметр 20 мм; 16–18 мм, если делают только блоки до 3000 Па, и 24 мм, если только свыше 5000 Па.
SF-2.79:
  place: п. 2.79
  title: {en: Joints between TsNIISK blocks, ru: Швы между блоками «ЦНИИСК»}
  text:
    en: Thermal joints stand on twin columns or, across the building, slide on at least two PTFE pads of 3 to 5 mm. Adjacent slabs are tied every 6 m.
    ru: Температурные швы делают на парных колоннах, а поперёк здания — на одиночных, с двумя и более фторопластовыми прокладками по 3–5 мм. Соседние плиты соединяют через 6 м.
SF-2.80:
  place: п. 2.80
  title: {en: Anchors of TsNIISK blocks, ru: Анкеры блоков «ЦНИИСК»}
  text:
    en: One anchor of at least 30 mm holds a slab to each column, and its embedment takes its full tension.
    ru: Плиту крепят к колонне одним анкером не менее 30 мм; его заделка воспринимает всю несущую способность на растяжение.
SF-2.81:
  place: п. 2.81
  title: {en: Lanterns on TsNIISK blocks, ru: Фонари на блоках «ЦНИИСК»}
  text:
    en: An aeration lantern is symmetric, at most 72 m long, and off the slabs at end walls and twin-column joints. It should be 6 m wide.
    ru: Светоаэрационный фонарь ставят симметрично, длиной до 72 м, не на плитах у торцов и швов на парных колоннах. Рекомендуемая ширина — 6 м.
SF-2.82:
  place: п. 2.82
  title: {en: Runways under TsNIISK blocks, ru: Пути под блоками «ЦНИИСК»}
  text:
    en: Runways run along the span, best fixed every 3 m. Cross runways need an analysis of deformations and TsNIISK's consent.
    ru: Пути ведут вдоль пролёта и крепят, как правило, через 3 м. Поперечные пути требуют деформационного расчёта и согласования с ЦНИИСК.
SF-2.83:
  place: п. 2.83
  title: {en: Columns under TsNIISK blocks, ru: Колонны под блоками «ЦНИИСК»}
  text:
    en: The column head is 1350 mm from the slab underside, and its reaction within that of series 1.460-6/81. Blocks up to 72×72 m need no thermal analysis.
    ru: Оголовок отстоит от низа конструкции на 1350 мм, а его реакция не превышает допускаемой по серии 1.460-6/81. Отсеки до 72×72 м на температуру можно не рассчитывать.
SF-2.84:
  place: п. 2.84
  force: should
  title: {en: Types of TsNIISK blocks in a roof, ru: Число типов блоков «ЦНИИСК»}
  text:
    en: Use one or two types. With one, add 500 to 700 Pa for slabs whose long side meets a wall or a twin-column joint.
    ru: Применяют один или два типа плит. При одном типе для плит, примыкающих длинной стороной к стене или шву на парных колоннах, добавляют 500–700 Па.
SF-2.85:
  place: п. 2.85
  title: {en: Gaps to posts and partitions, ru: Зазоры до фахверка и перегородок}
  text:
    en: Leave about 150 to 170 mm along the long side of a block, and 60 to 70 mm along the short one.
    ru: Оставляют около 150–170 мм по длинной стороне блока и 60–70 мм по короткой.
SF-2.87a:
  place: п. 2.87
  force: should
  title: {en: Hangers on top nodes, ru: Подвески к верхним узлам}
  text:
    en: Hang services from top nodes, at most 10 kN a hanger. The equivalent load is the force over the node's roof area.
    ru: Коммуникации подвешивают к верхним узлам, не более 10 кН на подвеску. Эквивалентная нагрузка равна силе, делённой на грузовую площадь узла.
SF-2.87b:
  place: п. 2.87
  title: {en: Hangers on bottom chords, ru: Подвески к нижним поясам}
  text:
    en: Hangers on bottom chords are discouraged, and go only on clamps at the nodes, with at most 1 kN a node. Three hangers next to a fixed support should be flexible.
    ru: Подвески к нижним поясам не рекомендуются и возможны только в узлах, на хомутах, не более 1 кН на узел. Три тяжа у перехода на неподвижную опору рекомендуется делать гибкими.
SF-2.88:
  place: пп. 2.88–2.89
  title: {en: Openings and changes in TsNIISK blocks, ru: Проёмы и изменения в блоках «ЦНИИСК»}
  text:
    en: At an opening each chord keeps the deck on one side, or other restraint. Sections, bolt counts and site welds change only with consent.
    ru: У проёма каждый пояс раскреплён настилом хотя бы с одной стороны или иначе. Менять сечения и число болтов и вводить монтажную сварку можно только по согласованию.
SF-2.90:
  place: пп. 2.90–2.93
  force: should
  title: {en: Tied gable, ru: Двускатная плита с затяжками}
  text:
    en: The rise is 1/8 to 1/6 of the span and the height up to 10.8 m, with two ties a block. Several spans allow rooflights, −40 °C and seismicity 7. Wind uplift needs a check.
    ru: Стрела подъёма — от 1/8 до 1/6 пролёта, высота здания до 10,8 м, по две затяжки на блок. При нескольких пролётах — зенитные фонари, до −40 °C и до 7 баллов. Нужно учесть отсос ветра.
  reading: reconstructed
  evidence:
    en: Some digits are damaged and are read from their shapes and context.
    ru: Часть цифр повреждена и прочитана по начертанию и смыслу.
SF-2.94:
  place: пп. 2.94–2.96
  force: should
  title: {en: Heavy-duty block, ru: Блок под тяжёлые нагрузки}
  text:
    en: A block 2 m deep with I bottom chords carries about 8000 Pa. Ceilings are never welded on site, and the lattice is thinned only without hoists.
    ru: Блок высотой 2 м с двутавровыми нижними поясами несёт около 8000 Па. Потолки нельзя крепить монтажной сваркой; решётку разрежают только без подвесных кранов.
SF-2.97:
  place: п. 2.97
  title: {en: 30 m block, ru: Блок пролётом 30 м}
  text:
    en: A 30 m block takes no aeration lanterns, roof steps or suspended cranes, but for a cross monorail up to 2 t. It should carry at most 6000 Pa and keep its full lattice.
    ru: Не допускаются светоаэрационные фонари, перепады и подвесные краны, кроме поперечного монорельса до 2 т. Рекомендуются нагрузка до 6000 Па и полная решётка.
SF-2.100:
  place: пп. 2.98–2.100
  force: should
  title: {en: Sparse block, ru: Блок с разреженной решёткой}
  text:
    en: A block 2 m deep with top chords at 4 m serves regions I to IV, seismicity 7, −40 °C, heights up to 12.6 m and loads up to 4500 Pa, with light cranes and without roof steps or aeration lanterns.
    ru: 'Блок высотой 2 м с верхними поясами через 4 м: районы I–IV, до 7 баллов и −40 °C, высота до 12,6 м, нагрузка до 4500 Па, лёгкие краны, без перепадов и светоаэрационных фонарей.'
SF-2.101:
  place: пп. 2.101–2.104
  force: should
  title: {en: Other blocks of rolled sections, ru: Прочие блоки из прокатных профилей}
  text:
    en: The block for light industry is 3 m deep, with a crossed lattice. The rolled Kislovodsk slab is 1.5 m deep, with 3 m cells.
    ru: Блок для лёгкой промышленности имеет высоту 3 м и перекрёстную решётку. Плита «Кисловодск» из проката — высоту 1,5 м и ячейку 3 м.
SF-2.106:
  place: п. 2.106
  force: should
  title: {en: Slabs of plane trusses, ru: Плиты из плоских ферм}
  text:
    en: On a long plan the trusses lean at 30° to 45°, with cross bars at side ratios of 1.2 to 1.5. On a nearly square plan they stand upright.
    ru: На вытянутом плане фермы наклоняют под 30–45°, а при отношении сторон 1,2–1,5 добавляют поперечные стержни. На близком к квадрату плане их ставят вертикально.
SF-2.120:
  place: пп. 2.118–2.121
  force: should
  title: {en: Folding slabs, ru: Складывающиеся плиты}
  text:
    en: A slab that folds one way is up to 12 m in size, and one that folds both ways up to 15–20 m; the load is up to 3000 Pa.
    ru: Плита, складываемая в одном направлении, имеет размер до 12 м, в двух — до 15–20 м; нагрузка — до 3000 Па.
SF-2.125:
  place: пп. 2.122–2.127
  title: {en: Slabs with timber, ru: Плиты с деревянными элементами}
  text:
    en: Slabs with timber serve seismicity up to 7, bridge cranes up to 10 t and suspended ones up to 3.2 t, without aeration lanterns or steps, and up to 4650 Pa (TsNIISK) or 3000 Pa (MArchI). Tension rods have at least the area of the tubes.
    ru: До 7 баллов; мостовые краны до 10 т, подвесные до 3,2 т; без светоаэрационных фонарей и перепадов; нагрузка до 4650 Па («ЦНИИСК») или 3000 Па («МАрхИ»). Сечение растянутых прутков не меньше, чем у труб.
SF-2.131:
  place: пп. 2.129–2.133
  force: should
  title: {en: Slabs with a concrete top, ru: Плиты с железобетонным верхом}
  text:
    en: Blocks of 18×18, 12×18 or 12×24 m serve regions I to IV, seismicity 6, −40 °C, heights up to 10.8 m and 3700 Pa, with limited cranes. The concrete is at most 35 mm between ribs, and joints stand on twin columns.
    ru: 'Блоки 18×18, 12×18 и 12×24 м: районы I–IV, до 6 баллов и −40 °C, высота до 10,8 м, нагрузка до 3700 Па, с ограничением кранов. Толщина плиты между рёбрами — до 35 мм, швы — на парных колоннах.'
SF-2.135:
  place: пп. 2.134–2.135
  title: {en: Shape of a building in a seismic region, ru: Форма здания в сейсмическом районе}
  text:
    en: The plan, masses and stiffnesses should be symmetric, as a rule without roof steps. An irregular building must be split by seismic joints.
    ru: План, массы и жёсткости рекомендуются симметричными, как правило без перепадов высот. Здание сложной формы делят антисейсмическими швами.
SF-2.136:
  place: п. 2.136
  title: {en: Size of a seismic block, ru: Размер сейсмического отсека}
  text:
    en: A block under a continuous roof keeps to the non-seismic limits, and to 150 m.
    ru: Отсек с неразрезным покрытием не превышает размеров для несейсмических районов и 150 м.
SF-2.137:
  place: п. 2.137
  title: {en: Seismic joint, ru: Антисейсмический шов}
  text:
    en: The joint runs the full height. It clears the sway and tilt of both blocks by 2 cm, and is at least 3 cm wide, plus 2 cm for each 5 m above the first five.
    ru: Шов идёт на всю высоту. Он на 2 см шире суммы перемещений и кренов двух отсеков и не уже 3 см плюс 2 см на каждые 5 м высоты сверх первых пяти.
SF-2.138:
  place: п. 2.138
  title: {en: Non-typical designs in a seismic region, ru: Нетиповые решения в сейсмическом районе}
  text:
    en: A design that is not typical needs tests and approvals.
    ru: Нетиповое решение допускается только после испытаний и согласований.
SF-2.142:
  place: п. 2.142
  title: {en: Overhangs in a seismic region, ru: Консоли в сейсмическом районе}
  text:
    en: An overhang is at most 6 m.
    ru: Вылет консоли — не более 6 м.
SF-2.146:
  place: пп. 2.139–2.149
  title: {en: Seismic detailing, ru: Антисейсмические конструктивные меры}
  text:
    en: Joints allow for load reversal. Column joints are pinned and carry both seismic components; wall posts are pinned to the top chords; the roof is a rigid disc; crane fixings can slip.
    ru: Узлы учитывают знакопеременность нагрузки. Сопряжения с колоннами шарнирны и несут обе сейсмические составляющие; фахверк шарнирно крепится к верхним поясам; диск покрытия жёсткий; крепления кранов допускают подвижку.
SF-2.152:
  place: пп. 2.150–2.152
  force: should
  title: {en: Mounting of roof fans, ru: Установка крышных вентиляторов}
  text:
    en: Fans stand on platforms on the top chords; several small ones are better than one large.
    ru: Вентиляторы ставят на площадки по верхним поясам; несколько малых лучше одного мощного.
SF-2.153:
  place: п. 2.153
  title: {en: Locking of nuts, ru: Стопорение гаек}
  text:
    en: Nuts are locked under roof fans, and at seismicity 8 or 9.
    ru: Гайки стопорят при крышных вентиляторах, а также при сейсмичности 8 и 9 баллов.
SF-2.155:
  place: пп. 2.155–2.156
  title: {en: Strength and buckling of the bars, ru: Прочность и устойчивость стержней}
  text:
    en: Bars and normal-precision bolts are checked by СНиП II-23-81.
    ru: Стержни и болты нормальной точности проверяют по СНиП II-23-81.
SF-2.157:
  place: п. 2.157
  title: {en: Node bolts in tension, ru: Узловые болты на растяжение}
  text:
    en: A high-strength bolt carries 0.7 of its ultimate strength on its net area, less for a pin hole or a groove.
    ru: Высокопрочный болт несёт 0,7 временного сопротивления по площади нетто, со снижением при отверстии или выточке.
SF-2.159:
  place: п. 2.159
  title: {en: Depth of a bolt in the node, ru: Глубина завинчивания болта}
  text:
    en: The bolt goes deep enough for the thread to carry the bolt's capacity.
    ru: Болт завинчивают настолько, чтобы резьба воспринимала его несущую способность.
  reading: reconstructed
  evidence:
    en: The formula's left side and its plus sign are inferred.
    ru: Левая часть формулы и знак «плюс» восстановлены по смыслу.
SF-2.161:
  place: п. 2.161
  title: {en: Sleeve length, ru: Длина спецвтулки}
  text:
    en: A sleeve is at least 0.6 of its tube's diameter long.
    ru: Длина втулки — не менее 0,6 наружного диаметра трубы.
SF-2.162:
  place: пп. 2.158, 2.160, 2.162
  title: {en: 'Bolt head, sleeve and insert', ru: 'Головка болта, втулка и вкладыш'}
  text:
    en: Check the head and the sleeve in bearing, and the insert as a hinged ring plate; with a tube wall over 5 mm its thickness may be cut to 0.8.
    ru: Головку и втулку проверяют на смятие, вкладыш — как шарнирно опёртую кольцевую пластину; при стенке трубы более 5 мм его толщину можно умножить на 0,8.
SF-2.163:
  place: п. 2.163
  force: may
  title: {en: Overall buckling, ru: Общая устойчивость}
  text:
    en: A slab at least 1/22 of its span deep needs no check of overall buckling.
    ru: При высоте не менее 1/22 пролёта общую устойчивость плиты можно не проверять.
  reading: reconstructed
  evidence:
    en: Some digits are damaged and are read from their shapes and context.
    ru: Часть цифр повреждена и прочитана по начертанию и смыслу.
SF-2.164:
  place: п. 2.164
  title: {en: Chords under the roofing, ru: Пояса под кровлей}
  text:
    en: A chord that carries the roofing is a beam-column. A steel deck fixed in every wave holds it sideways.
    ru: Пояс, несущий кровлю, проверяют на осевую силу с изгибом. Стальной настил, закреплённый в каждой волне, раскрепляет его из плоскости.
SF-2.165:
  place: п. 2.165
  title: {en: Effective lengths, ru: Расчётные длины}
  text:
    en: Effective lengths follow СНиП II-23-81, measured between nodes that are held in two planes.
    ru: Расчётные длины принимают по СНиП II-23-81, между узлами, закреплёнными в двух плоскостях.
SF-2.166:
  place: п. 2.166
  title: {en: Flattened tube ends, ru: Сплющенные концы труб}
  text:
    en: The wall of the tapering part is checked for local buckling, with a factor that falls as the tube gets thinner.
    ru: Стенку переходной части проверяют на местную устойчивость с коэффициентом, который тем меньше, чем тоньше труба.
  reading: lost
  evidence: {en: The formula is lost; its table survives., ru: Формула утрачена; таблица к ней сохранилась.}
SF-2.167:
  place: пп. 2.143, 2.167
  title: {en: Slenderness, ru: Предельная гибкость}
  text:
    en: Slenderness is limited by СНиП II-23-81, in seismic regions too.
    ru: Гибкость стержней ограничивают по СНиП II-23-81, в том числе в сейсмических районах.
SF-2.169:
  place: п. 2.169
  force: should
  title: {en: Bolt slip, ru: Податливость болтов}
  text:
    en: With normal-precision bolts the deflection is 1.2 times that of rigid joints.
    ru: При болтах нормальной точности прогиб увеличивают в 1,2 раза.
SF-2.170:
  place: пп. 2.168, 2.170
  title: {en: Deflection, ru: Прогиб}
  text:
    en: The deflection under normative load is limited by СНиП II-23-81.
    ru: Прогиб от нормативной нагрузки ограничивают по СНиП II-23-81.
