KE-1:
  place: п. 1
  title: {en: Scope, ru: Область применения}
  text:
    en: The issue serves one-storey buildings without bridge cranes, at seismicity 7 or 8.
    ru: Выпуск предназначен для одноэтажных зданий без мостовых кранов при сейсмичности 7 или 8 баллов.
KE-2:
  place: п. 2
  force: should
  title: {en: Flexible structural scheme, ru: Гибкая конструктивная схема}
  text:
    en: The columns presume a flexible scheme, in which the walls do not hold the frame back in their own plane.
    ru: Колонны рассчитаны на гибкую схему, при которой стены не сдерживают каркас в своей плоскости.
  reading: reconstructed
  evidence:
    en: The sentence is garbled; its sense is taken from clause 17.
    ru: Фраза искажена; её смысл восстановлен по п. 17.
KE-3:
  place: п. 3
  title: {en: Columns at seismicity 7, ru: Колонны при 7 баллах}
  text:
    en: At seismicity 7 the column is the one that the issue I key gives for the site's wind region.
    ru: При 7 баллах колонну берут без замен по ключу выпуска I для ветрового района площадки.
  reading: reconstructed
  evidence:
    en: The first sentence is garbled; the listed changes belong to the sentence on seismicity 8.
    ru: Первая фраза искажена; перечисленные замены относятся к фразе о 8 баллах.
KE-3a:
  place: п. 3а
  title: {en: Wind region of the column key, ru: Ветровой район ключа колонн}
  text:
    en: At seismicity 8 a site in wind region I takes the columns keyed for region II. The other regions keep their own keys.
    ru: При 8 баллах для площадки в I ветровом районе берут колонны по ключу II района. В остальных районах пользуются своим ключом.
KE-3b:
  place: п. 3б
  title: {en: Column substitution, ru: Замена марок колонн}
  text:
    en: At seismicity 8, in any wind region, КДБ6 replaces КДБ5, КДБ18 replaces КДБ16 and КДБ36 replaces КДБ35. Other marks stay as keyed.
    ru: При 8 баллах в любом ветровом районе вместо КДБ5 ставят КДБ6, вместо КДБ16 — КДБ18, вместо КДБ35 — КДБ36. Прочие марки остаются по ключу.
KE-4:
  place: п. 4
  title: {en: Block length, ru: Длина температурного блока}
  text:
    en: A temperature block is at most 72 m long.
    ru: Температурный блок не должен быть длиннее 72 м.
KE-5:
  place: п. 5; лист 8
  title: {en: Mark of a braced column, ru: Марка связевой колонны}
  text:
    en: Columns of braced bays, and no others, carry the index С7 or С8 for the seismicity in place of the non-seismic index.
    ru: Индекс С7 или С8 (по сейсмичности) вместо несейсмического получают колонны связевого шага, и только они.
  reading: reconstructed
  evidence:
    en: The index for seismicity 7 is taken from sheet 8. The non-seismic index is defined in issue I, which we lack.
    ru: Индекс для 7 баллов взят с листа 8. Несейсмический индекс определён в выпуске I, которого у нас нет.
KE-6a:
  place: п. 6; лист 5
  title: {en: Brace matches the key, ru: Соответствие связи ключу}
  text:
    en: The key gives the upper and the lower brace by seismicity, height, step and row.
    ru: Верхнюю и нижнюю связи назначают по ключу в зависимости от сейсмичности, высоты, шага и ряда.
KE-6b:
  place: п. 6; листы 5, 6
  title: {en: Two braced bays at the 6 m step, ru: Два связевых шага при шаге 6 м}
  text:
    en: With rafters at 6 m, an edge row is braced in two neighbouring bays at the middle of the block.
    ru: При шаге стропильных конструкций 6 м связи крайнего ряда занимают два соседних шага в середине блока.
KE-6c:
  place: п. 6; лист 5
  title: {en: Braces and struts at seismicity 7, ru: Связи и распорки при 7 баллах}
  text:
    en: Seismicity 7 uses the non-seismic braces and struts with 8 mm erection welds instead of 6 mm. The project states this, and the altered marks take the index С.
    ru: При 7 баллах ставят несейсмические связи и распорки с монтажными швами 8 мм вместо 6 мм. Это оговаривают в проекте, а изменённым маркам дают индекс С.
KE-6d:
  place: п. 6; лист 5
  title: {en: Braces and struts at seismicity 8, ru: Связи и распорки при 8 баллах}
  text:
    en: Seismicity 8 uses the braces and struts drawn in this issue, С50 to С78.
    ru: При 8 баллах ставят связи и распорки по чертежам этого выпуска, от С50 до С78.
KE-6e:
  place: лист 5
  title: {en: Strut matches the key, ru: Соответствие распорки ключу}
  text:
    en: The key gives the strut by seismicity, height, step, span and row.
    ru: Распорку назначают по ключу в зависимости от сейсмичности, высоты, шага, пролёта и ряда.
KE-6f:
  place: лист 5
  title: {en: Connecting element, ru: Соединительный элемент}
  text:
    en: Edge columns take МС1 at the 6 m step and МС2 at 12 m. Middle columns take МС3 at 12 m and none at 6 m.
    ru: На крайние колонны ставят МС1 при шаге 6 м и МС2 при шаге 12 м. На средние — МС3 при шаге 12 м, а при шаге 6 м элемента нет.
KE-7:
  place: пп. 7, 12, 13
  force: should
  title: {en: Basis of the series' calculation, ru: Предпосылки расчёта серии}
  text:
    en: The series was calculated to the 1962 seismic code, allowing for column deflection. With self-bearing walls at the 12 m step it presumes wall posts.
    ru: Серия рассчитана по сейсмическим нормам 1962 г. с учётом прогиба колонн. При самонесущих стенах и шаге 12 м предполагаются стойки фахверка.
  reading: reconstructed
  evidence:
    en: The code's number and several terms are garbled; clause 16 names СНиП II-А.12-62.
    ru: Номер норм и несколько терминов искажены; в п. 16 назван СНиП II-А.12-62.
KE-8a:
  place: п. 8
  title: {en: Load combinations, ru: Сочетания нагрузок}
  text:
    en: "Each combination includes its seismic force. I: greatest dead load and tracks, with 0.8 of snow and crane beam. II: greatest dead load, tracks and 30 % of wind. III: least dead load and 30 % of wind."
    ru: "В каждое сочетание входит своя сейсмическая сила. I: наибольшая постоянная нагрузка и пути, а с коэффициентом 0,8 — снег и кран-балка. II: наибольшая постоянная, пути и 30 % ветра. III: наименьшая постоянная и 30 % ветра."
KE-8b:
  place: табл. 1
  force: should
  title: {en: Roof loads, ru: Нагрузки от покрытия}
  text:
    en: The columns and braces were designed for the roof, snow and suspended loads of table 1, and cover nothing beyond them.
    ru: Колонны и связи рассчитаны на нагрузки от покрытия, снега и подвесного транспорта по табл. 1; за этими пределами серия не действует.
KE-9a:
  place: п. 9, табл. 2
  force: should
  title: {en: Wall weight, ru: Вес стен}
  text:
    en: The series covers walls no heavier than those of table 2.
    ru: Серия распространяется на стены не тяжелее указанных в табл. 2.
KE-9b:
  place: п. 9
  force: should
  title: {en: Rafters and wall loads, ru: Стропильные конструкции и нагрузка от стен}
  text:
    en: The roof weight for a 36 m span presumes steel trusses. Only hung walls bear on the columns; their least weight is 20 % of a solid wall's.
    ru: Вес покрытия при пролёте 36 м определён для стальных ферм. На колонны передают вес только навесные стены; наименьший их вес — 20 % веса сплошной стены.
KE-10a:
  place: п. 10
  title: {en: Seismic forces, ru: Сейсмические силы}
  text:
    en: A seismic force is the normative weight times K_c, β, α and η. The weight of the crane beam is left out.
    ru: Сейсмическая сила равна нормативному весу, умноженному на K_c, β, α и η. Вес кран-балки в него не входит.
  reading: reconstructed
  evidence:
    en: Two symbols of the formula are garbled, and are restored from the definitions below it.
    ru: Два символа формулы искажены и восстановлены по обозначениям под ней.
KE-10b:
  place: п. 10
  title: {en: Dynamic factor, ru: Коэффициент динамичности}
  text:
    en: β follows from the weight brought to the column tops and the block's flexibility, and is held between 0.6 and 3.0.
    ru: β определяют по весу, приведённому к верху колонн, и податливости блока; его принимают в пределах от 0,6 до 3,0.
  reading: reconstructed
  evidence:
    en: δ is defined below the formula but has dropped out of it; the dimensions and sheets 1 and 2 restore it.
    ru: Величина δ определена под формулой, но из неё выпала; восстановлена по размерности и листам 1, 2.
KE-10c:
  place: п. 10
  title: {en: Damping factor, ru: Коэффициент затухания}
  text:
    en: α depends on the ratio of the column's height to its depth along the force. The design must supply it.
    ru: α зависит от отношения высоты колонны к размеру её сечения вдоль силы. Значение задаётся в проекте.
  reading: lost
  evidence: {en: The document gives no values of α., ru: Значения α в документе не приведены.}
KE-11:
  place: п. 11
  title: {en: Sharing of seismic forces, ru: Распределение сейсмических сил}
  text:
    en: One block is analysed in both directions. Transverse frames share the force by stiffness; a longitudinal row takes the greater of its shares by stiffness and by area.
    ru: Один блок рассчитывают в обоих направлениях. Между поперечными рамами силу делят по жёсткости; продольному ряду назначают большую из долей по жёсткости и по площади.
  reading: reconstructed
  evidence:
    en: The length of the design block reads 12 m, and is taken as 72 m as in clause 4.
    ru: Длина расчётного блока читается как 12 м и принята равной 72 м, как в п. 4.
KE-14:
  place: п. 14; лист 5
  title: {en: Working factors, ru: Коэффициенты условий работы}
  text:
    en: Seismic checks use an extra working factor. The capacities of sheet 5 already contain it, so it is not applied again.
    ru: В сейсмическом расчёте вводят дополнительный коэффициент условий работы. В несущей способности по листу 5 он уже учтён и повторно не вводится.
KE-15:
  place: п. 15
  title: {en: Notes of issues I and II, ru: Указания выпусков I и II}
  text:
    en: The project also follows the explanatory notes of issues I and II.
    ru: Проект должен отвечать и пояснительным запискам выпусков I и II.
KE-16a:
  place: п. 16
  title: {en: Transverse foundation loads, ru: Поперечные нагрузки на фундаменты}
  text:
    en: Across the building, foundations take 1.2 times the loads of issue I.
    ru: В поперечном направлении фундаменты рассчитывают на нагрузки выпуска I, увеличенные в 1,2 раза.
KE-16b:
  place: п. 16
  title: {en: Working factor of the soil, ru: Коэффициент условий работы основания}
  text:
    en: Natural bases of certain soils take a working factor of 1.2. Which soils is illegible; check against СНиП II-А.12-62.
    ru: Для естественных оснований из некоторых грунтов вводят коэффициент условий работы 1,2. Перечень грунтов не читается; сверьте по СНиП II-А.12-62.
  reading: lost
  evidence: {en: The names of the soils are illegible., ru: Названия грунтов не читаются.}
KE-16c:
  place: п. 16
  title: {en: Foundations of braced columns, ru: Фундаменты связевых колонн}
  text:
    en: Foundations of braced columns are calculated twice, for the loads of issue I and for the seismic loads of sheet 4.
    ru: Фундаменты связевых колонн рассчитывают дважды — на нагрузки выпуска I и на сейсмические нагрузки листа 4.
KE-17a:
  place: п. 17
  force: may
  title: {en: Kind of walls, ru: Тип стен}
  text:
    en: Walls are either hung or self-bearing.
    ru: Стены могут быть навесными или самонесущими.
KE-17b:
  place: п. 17
  title: {en: Wall fixings and joints, ru: Крепления и швы стен}
  text:
    en: Wall fixings let the frame slide along the wall and add no stiffness. Horizontal seismic joints run right round the building at the level of the panel seats.
    ru: Крепления стен позволяют каркасу смещаться вдоль стены и не добавляют жёсткости. Горизонтальные антисейсмические швы проходят вокруг всего здания в уровне опорных столиков панелей.
  reading: reconstructed
  evidence:
    en: The word for the panel seats is garbled.
    ru: Слово, обозначающее опоры панелей, искажено.
KE-18:
  place: пп. 18, 19; лист 8
  title: {en: Wall embeds and column bases, ru: Закладные для стен и заделка колонн}
  text:
    en: The project sets out the wall embeds; they and the column bases follow the details of issue I. On a braced column the lowest wall embed sits directly under the brace embed.
    ru: Закладные для стен размещают в проекте; их и заделку колонн выполняют по деталям выпуска I. На связевой колонне нижнюю стеновую закладную ставят вплотную под закладной связи.
KE-20:
  place: п. 20; лист 8
  title: {en: Embeds of braced columns, ru: Закладные элементы связевых колонн}
  text:
    en: The key gives a braced column's embeds, meshes and bars by seismicity, height, step and row.
    ru: Закладные элементы, сетки и стержни связевой колонны назначают по ключу в зависимости от сейсмичности, высоты, шага и ряда.
KE-21:
  place: п. 21
  force: should
  title: {en: Uneven transfer of the roof force, ru: Несимметричная передача силы с покрытия}
  text:
    en: The braces allow for up to two thirds of the force arriving from one side at the 12 m step, and for an even split at 6 m.
    ru: Связи рассчитаны на передачу с одной стороны до двух третей силы при шаге 12 м и на передачу поровну при шаге 6 м.
KE-22:
  place: п. 22
  title: {en: Enlarged brace sections, ru: Увеличение сечений связей}
  text:
    en: The fabricator may enlarge brace sections by 10 % at most.
    ru: Изготовитель может увеличить сечения связей самое большее на 10 %.
KE-23:
  place: п. 23
  title: {en: Details for steel trusses, ru: Детали при стальных фермах}
  text:
    en: With steel trusses, the project designs their bearing embeds and the connecting elements itself.
    ru: При стальных фермах опорные закладные и соединительные элементы разрабатывают в самом проекте.
KE-24:
  place: п. 24; лист 6
  title: {en: Positions of struts, ru: Положение распорок}
  text:
    en: The project places the struts to suit the roof bracing.
    ru: Положение распорок в проекте увязывают со связями покрытия.
KE-25:
  place: п. 25
  title: {en: Splices of working bars, ru: Стыки рабочей арматуры}
  text:
    en: No section has more than 25 % of the working bars' area spliced.
    ru: В одном сечении стыкуют не более 25 % площади рабочей арматуры.
KE-S1:
  place: листы 1, 2
  force: should
  title: {en: Tabulated buildings, ru: Габаритные схемы}
  text:
    en: "The tables cover equal spans: at heights 10.8 and 12.6 m up to 8 × 18, 6 × 24 or 5 × 30 m; at 14.4, 16.2 and 18 m one or two spans of 24, 30 or 36 m. Nothing is interpolated."
    ru: "Таблицы охватывают равные пролёты: при высоте 10,8 и 12,6 м — до 8 × 18, 6 × 24 или 5 × 30 м; при 14,4; 16,2 и 18 м — один или два пролёта по 24, 30 или 36 м. Интерполяция не предусмотрена."
  reading: reconstructed
  evidence:
    en: The headings of the key columns are displaced; their values show them to be span and number of spans.
    ru: Заголовки входных граф смещены; по значениям это пролёт и число пролётов.
KE-S2a:
  place: листы 1, 2
  title: {en: Transverse loads on a column, ru: Поперечные нагрузки на колонну}
  text:
    en: Both sheets give the loads at seismicity 8; at 7 they are halved.
    ru: На обоих листах нагрузки даны для 8 баллов; для 7 баллов берут половину.
KE-S2b:
  place: лист 2, прим. 3
  force: should
  title: {en: Walls behind the column loads, ru: "Стены, принятые в нагрузках на колонны"}
  text:
    en: The tabulated column loads presume brick walls at the 6 m step and panels at 12 m.
    ru: Табличные нагрузки на колонны получены для кирпичных стен при шаге 6 м и панельных при шаге 12 м.
KE-S3:
  place: лист 3
  title: {en: Load on a braced panel, ru: Нагрузка на связевую панель}
  text:
    en: A braced panel takes the seismic load of combination II plus the wind load scaled to the region.
    ru: На связевую панель действуют сейсмическая нагрузка сочетания II и ветровая, приведённая к району строительства.
KE-S4a:
  place: лист 4
  title: {en: Longitudinal foundation loads, ru: Продольные нагрузки на фундамент}
  text:
    en: At level −0.15 a braced column's foundation takes, with either sign, K times the seismic loads plus the wind scaled to the region. Gravity loads come on top.
    ru: На отметке −0,15 фундамент связевой колонны воспринимает с любым знаком сейсмические нагрузки с коэффициентом K и ветровые, приведённые к району. Вертикальные нагрузки учитывают дополнительно.
KE-S4b:
  place: лист 4
  title: {en: Factor K, ru: Коэффициент K}
  text:
    en: For a lighter roof the seismic part of the foundation loads may be reduced by a factor K, which never exceeds 1.
    ru: При более лёгком покрытии сейсмическую часть нагрузок на фундамент можно снизить коэффициентом K, не превышающим 1.
  reading: lost
  evidence:
    en: The formula for K is damaged beyond repair. K = 1 is the safe bound.
    ru: Формула для K повреждена и не восстанавливается. K = 1 идёт в запас.
KE-S5a:
  place: лист 5
  title: {en: Brace carries the load, ru: Несущая способность связи}
  text:
    en: The upper and the lower braces each carry the whole panel load. No overload is allowed, even for a brace that matches the key.
    ru: И верхние, и нижние связи должны воспринимать всю нагрузку на панель. Перегрузка не допускается, даже если связь соответствует ключу.
  reading: reconstructed
  evidence:
    en: The sheet tabulates capacities without wording the check.
    ru: На листе дана таблица несущей способности, но сама проверка словами не записана.
KE-S5b:
  place: лист 5, прим. 1
  title: {en: Strut carries the load, ru: Несущая способность распорки}
  text:
    en: The strut key presumes half the panel load. Where the force arrives unevenly, the strut is chosen for its real share.
    ru: В ключе распорок заложена половина нагрузки на панель. При несимметричной передаче силы распорку подбирают по её действительной доле.
KE-S5c:
  place: лист 5, прим. 2
  title: {en: End strut, ru: Концевая распорка}
  text:
    en: A strut at a gable or a temperature joint has the ordinary strut's mark with the index к.
    ru: Распорка у торца или температурного шва имеет марку рядовой с индексом «к».
KE-S5d:
  place: лист 5, прим. 3
  title: {en: Wind restriction on strut С40, ru: Ограничение по ветру для распорки С40}
  text:
    en: At seismicity 7, height 18 m, step 12 m and span 36 m, strut С40 may stand only in wind regions I to III.
    ru: При 7 баллах, высоте 18 м, шаге 12 м и пролёте 36 м распорка С40 допустима лишь в ветровых районах I–III.
KE-S6a:
  place: лист 6, прим. 1, 4
  title: {en: Placing of braces and struts, ru: Расстановка связей и распорок}
  text:
    en: Every row of every block is braced at mid-block and has struts in all bays. In middle rows at the 6 m step the sub-rafter members serve as struts.
    ru: В каждом ряду каждого блока связи стоят в середине блока, а распорки — во всех шагах. В средних рядах при шаге 6 м распорками служат подстропильные конструкции.
KE-S6b:
  place: листы 6, 8
  title: {en: Schedules of marks and steel, ru: Спецификация марок и расход стали}
  text:
    en: The project schedules the braces, struts and connecting elements, and the columns with index С7 or С8, with their steel. The columns' own steel totals leave out the brace and wall embeds.
    ru: В проекте приводят марки и расход стали для связей, распорок, соединительных элементов и колонн с индексом С7 или С8. Закладные для связей и стен в расход стали на колонны не входят.
KE-S6c:
  place: лист 6, прим. 5
  title: {en: Seismic joint between blocks, ru: Антисейсмический шов между блоками}
  text:
    en: The project calculates the width of the seismic joint; the series gives no figure.
    ru: Ширину антисейсмического шва рассчитывают в проекте; серия её не задаёт.
KE-S7:
  place: лист 7
  title: {en: Erection welding, ru: Монтажная сварка}
  text:
    en: Braces are welded in with Э42 electrodes. Erection welds are as drawn and at least 8 mm; a connecting element joins the column head with 6 mm.
    ru: Связи крепят на сварке электродами Э42. Монтажные швы — по чертежам и не тоньше 8 мм; соединительный элемент приваривают к оголовку швом 6 мм.
KE-S8:
  place: лист 8
  title: {en: Reinforcement at the embeds, ru: Армирование у закладных элементов}
  text:
    en: Stirrups cut or left out at the brace embeds are made good with ties. At joint 4, embeds М31 and М32 go in before the meshes and the truss embed.
    ru: Поперечные стержни, вырезанные или пропущенные у закладных для связей, заменяют шпильками. В узле 4 закладные М31 и М32 ставят раньше сеток и закладной под ферму.
KE-S9:
  place: лист 9
  title: {en: Making of connecting elements and embeds, ru: Изготовление соединительных и закладных элементов}
  text:
    en: МС1 to МС3 and М30 to М32 are of ВСт.3кп steel to ГОСТ 380-60, with 10 mm welds by Э42 electrodes. Meshes are spot-welded.
    ru: МС1–МС3 и М30–М32 делают из стали ВСт.3кп по ГОСТ 380-60 со швами 10 мм электродами Э42. Сетки сваривают точечной сваркой.
KE-S10:
  place: листы 10–33
  title: {en: Making of braces and struts, ru: Изготовление связей и распорок}
  text:
    en: Braces and struts are of ВСт.3кп steel. Unless noted, holes are 23 mm, shop welds 6 mm and edge distances 50 mm.
    ru: Связи и распорки делают из стали ВСт.3кп. Если не оговорено иное, отверстия — 23 мм, заводские швы — 6 мм, обрезы — 50 мм.
  reading: reconstructed
  evidence:
    en: Two sheets garble the steel grade and the weld size; their sister sheets agree.
    ru: На двух листах искажены марка стали и высота шва; остальные листы между собой согласуются.
