SF-6.1:
  place: пп. 6.1–6.21, 6.39–6.44, 6.54–6.65, 6.71–6.73
  title: {en: Shop practice, ru: Заводское изготовление}
  text:
    en: >-
      See that departures from the КМ drawings were agreed with the designer, long members were welded in jigs, the first
      unit was trial-assembled and the members left the shop painted.
    ru: >-
      Убедитесь, что отступления от чертежей КМ согласованы с проектировщиком, длинные элементы сварены в кондукторах,
      первый экземпляр прошёл контрольную сборку, а элементы отгружены окрашенными.

SF-6.22:
  place: пп. 6.22–6.37, 6.74–6.78
  title: {en: Erection practice, ru: Производство монтажных работ}
  text:
    en: >-
      See that each stage of cantilever assembly, the thrust of slings and wind from either side were analysed, that nothing
      is dragged, and that block erection of only three to five blocks is justified.
    ru: >-
      Убедитесь, что рассчитаны все стадии навесной сборки, распор строп и ветер с обеих сторон, что конструкции не перемещают
      волоком, а блочный монтаж всего трёх-пяти блоков обоснован.

SF-6.26:
  place: п. 6.26
  force: should
  title: {en: Lifting the roof whole, ru: Подъём покрытия целиком}
  text:
    en: One or two cranes lift a roof of up to 36 × 36 m, or bare steelwork of up to 48 × 48 m.
    ru: Одним-двумя кранами поднимают покрытие до 36 × 36 м, а одни металлоконструкции — до 48 × 48 м.

SF-6.38:
  place: п. 6.38
  title: {en: No cutting or extra welding on site, ru: Запрет резки и непроектной сварки}
  text:
    en: >-
      Standard structures are neither cut on site nor welded beyond what the design shows. The same is advised for others.
    ru: >-
      Типовые конструкции на монтаже нельзя резать и сваривать сверх предусмотренного проектом. То же рекомендуется для
      остальных.

SF-6.45:
  place: п. 6.45
  force: should
  title: {en: Flattening tube ends, ru: Сплющивание концов труб}
  text:
    en: >-
      Three diameters of tube are heated to 900–1100 °C. Only thin tubes of С38/23 are flattened cold. Bars with cracks
      other than lengthwise are rejected.
    ru: >-
      Участок в три диаметра нагревают до 900–1100 °C. Без нагрева сплющивают только тонкостенные трубы из С38/23. Стержни
      с непродольными трещинами бракуют.

SF-6.46a:
  place: пп. 6.46, 6.47
  force: should
  title: {en: Forming and priming flattened tubes, ru: Формовка и грунтовка сплющенных труб}
  text:
    en: The taper is 1:6 and the press suits the tube. Bars get two coats of primer, except on the ends to be welded.
    ru: >-
      Переходную часть формуют с уклоном 1:6 на прессе, отвечающем размеру трубы. Стержни грунтуют дважды, кроме свариваемых
      концов.

SF-6.46b:
  place: п. 6.46, табл. 12
  force: should
  title: {en: Tolerances of flattened tubes, ru: Допуски на трубы со сплющенными концами}
  text:
    en: Length, flat length, twist, end angles, dents and the gap between the walls keep to table 12.
    ru: Длина, сплющенная часть, пропеллерность, углы реза, вмятины и зазор между стенками отвечают табл. 12.

SF-6.48a:
  place: п. 6.48
  force: should
  title: {en: Length of MArchI and Kislovodsk bars, ru: Длина стержней «МАрхИ» и «Кисловодск»}
  text:
    en: An assembled bar is at most 0.5 mm long or 0.9 mm short.
    ru: Элемент в сборе длиннее проектного не более чем на 0,5 мм и короче не более чем на 0,9 мм.

SF-6.48b:
  place: п. 6.48
  title: {en: Straightness and welding of those bars, ru: Прямолинейность и сварка стержней}
  text:
    en: A bar bows by at most 1.5 mm a metre, and at least 10 mm beside each weld is cleaned.
    ru: Искривление стержня не превышает 1,5 мм на метр, а металл у шва зачищен на ширину не менее 10 мм.

SF-6.49:
  place: п. 6.49
  title: {en: Special bolts, ru: Специальные болты}
  text:
    en: >-
      Bolts are of class 12.9, straight, heat-treated again at most once, and have only short, shallow tears in the thread.
    ru: >-
      Болты имеют класс 12.9, прямолинейны, повторно термообработаны не более одного раза, а рванины их резьбы неглубоки
      и коротки.

SF-6.50:
  place: пп. 6.50, 6.52
  title: {en: Sleeves and node blanks, ru: Втулки и заготовки узлов}
  text:
    en: A cast sleeve has at most two large cavities. A node blank is up to 2 mm oversize.
    ru: На литой втулке не более двух крупных раковин. Заготовка узла имеет плюсовой допуск до 2 мм.

SF-6.53:
  place: п. 6.53
  force: should
  title: {en: Acceptance tests, ru: Приёмо-сдаточные испытания}
  text:
    en: >-
      Bolts and nodes are tested to 1.35 of the bolt's design capacity, and bars to their design tension. After any failure
      twice as many are tested, and none may fail.
    ru: >-
      Болты и узлы испытывают на 1,35 расчётной несущей способности болта, стержни — на расчётное растяжение. После любого
      отказа испытывают удвоенную выборку, и отказов в ней быть не должно.

SF-6.66:
  place: п. 6.66
  force: should
  title: {en: Holes for cold regions, ru: Отверстия для холодных районов}
  text:
    en: For service below −40 °C every hole is drilled in a jig.
    ru: Для эксплуатации при температуре ниже −40 °C все отверстия сверлят по кондуктору.

SF-6.68:
  place: п. 6.68
  title: {en: Tolerances of long members, ru: Допуски на длинноразмерные элементы}
  text:
    en: The sizes of loose bars, the diameters of holes and the distances between holes keep to their tolerances.
    ru: Размеры стержней, отправляемых россыпью, диаметры отверстий и расстояния между ними не выходят за допуски.

SF-6.69:
  place: п. 6.69
  title: {en: End hole to bevel, ru: Расстояние от отверстия до скоса}
  text:
    en: The distance from the end hole to the bevel is never short, and at most 2 mm long.
    ru: Расстояние от крайнего отверстия до скоса не меньше проектного и превышает его не более чем на 2 мм.

SF-6.70:
  place: п. 6.70
  force: should
  title: {en: Trial assembly, ru: Контрольная сборка}
  text:
    en: The first block of a type and every hundredth are trial-assembled.
    ru: Контрольную сборку проходят первый и каждый сотый из однотипных блоков.

SF-6.79:
  place: пп. 6.79–6.81
  force: should
  title: {en: Method of block assembly, ru: Способ укрупнения блоков}
  text:
    en: >-
      The roof's area, the block's size and the pace decide between assembly at the lifting spot, a short line and a conveyor.
    ru: >-
      Сборку у места подъёма, на линии или на конвейере выбирают по площади покрытия, размерам блока и интенсивности монтажа.

SF-6.84:
  place: п. 6.84
  force: may
  title: {en: Stations and duration, ru: Число стоянок и продолжительность}
  text:
    en: The pace sets the rhythm of the line, and with each trade's labour and crew, its stations and duration.
    ru: >-
      Интенсивность задаёт ритм линии, а вместе с трудоёмкостью и составом звеньев — число стоянок и продолжительность
      работ.
  reading: reconstructed
  evidence:
    en: The formulas are damaged and are restored by their dimensions.
    ru: Формулы повреждены и восстановлены по размерностям.

SF-6.86:
  place: пп. 6.86, 6.87
  force: should
  title: {en: When finished blocks pay, ru: Условия сборки до полной готовности}
  text:
    en: Fully finished blocks pay on a large roof built quickly. A conveyor needs 35 to 50 % of the members in store.
    ru: >-
      Блоки полной готовности выгодны при большой площади и высоком темпе. Конвейеру нужен запас в 35–50 % конструкций.

SF-6.90:
  place: п. 6.90
  title: {en: Assembly supports, ru: Сборочные опоры}
  text:
    en: The supports under the bottom nodes are level within ±5 mm.
    ru: Отметки опор под нижними узлами выдерживают с точностью ±5 мм.

SF-6.92a:
  place: пп. 6.91, 6.92
  force: should
  title: {en: Deck at lifting, ru: Настил при подъёме}
  text:
    en: >-
      Blocks are lifted with the deck fixed. A TsNIISK block with heavy top chords may have only its middle decked; other
      blocks may go undecked if the crane is too small.
    ru: >-
      Блоки поднимают с закреплённым настилом. На блоке «ЦНИИСК» с мощными верхними поясами можно уложить лишь середину;
      прочие блоки при слабом кране поднимают и без настила.

SF-6.92b:
  place: пп. 6.92, 6.93
  force: should
  title: {en: Fixing the deck, ru: Крепление настила}
  text:
    en: Sheets are riveted together at 300 mm, and screwed to every I chord in every trough.
    ru: Листы соединяют заклёпками через 300 мм и крепят к каждому двутавровому поясу в каждой волне.

SF-6.94:
  place: п. 6.94
  title: {en: No plug welds on insulated deck, ru: Запрет электрозаклёпок на утеплённом настиле}
  text:
    en: Because of the risk of fire, deck with insulation is not fixed by plug welds.
    ru: Из-за опасности пожара настил с утеплителем нельзя крепить электрозаклёпками.

SF-6.95:
  place: п. 6.95
  title: {en: Columns before erection, ru: Выверка колонн}
  text:
    en: Column tops are within ±10 mm of level and of plumb.
    ru: Верх колонн отклоняется от проектной отметки и от вертикали не более чем на ±10 мм.

SF-6.96:
  place: пп. 6.82, 6.83, 6.85, 6.88, 6.89, 6.96–6.104
  force: should
  title: {en: Erection plan, ru: Проект производства работ}
  text:
    en: See that the erection plan sets the order of assembly, the slinging and the layout of any conveyor.
    ru: Убедитесь, что в ППР заданы последовательность сборки, строповка и размещение конвейера, если он есть.

SF-A5a:
  place: прил. 5
  title: {en: Fire tests, ru: Огневые испытания}
  text:
    en: >-
      The rating is the mean of at least two specimens; two that differ by over a fifth of the larger call for more. A
      single result is multiplied by 0.8.
    ru: >-
      Предел огнестойкости — среднее не менее чем по двум образцам; если два результата расходятся более чем на 20 % большего,
      испытания продолжают. Единственный результат умножают на 0,8.

SF-A5b:
  place: прил. 5
  title: {en: Loading in a static test, ru: Нагружение при статическом испытании}
  text:
    en: >-
      Steps are at most 25 % of the normative load up to it and 10 % beyond, each held 15 minutes, in symmetric and one-sided
      patterns. Residual deflection is read after 15 minutes.
    ru: >-
      Ступени — не более 25 % нормативной нагрузки до неё и 10 % сверх неё, с выдержкой по 15 минут, при симметричном
      и одностороннем загружениях. Остаточный прогиб измеряют через 15 минут.

SF-A5c:
  place: прил. 5
  title: {en: Outcome of a static test, ru: Оценка статического испытания}
  text:
    en: >-
      Deflection is within its limit, residual deflection does not grow on reloading, and the reserve factor exceeds 1.
      Tests precede series production and follow any major change.
    ru: >-
      Прогиб не выше предельного, остаточный прогиб при повторных нагружениях не растёт, коэффициент запаса больше 1.
      Испытания проводят до серийного выпуска и после существенных изменений.
  reading: reconstructed
  evidence:
    en: Formula (15) is rebuilt from its legend; (16) is lost, and its likeliest form is used.
    ru: Формула (15) восстановлена по обозначениям; формула (16) утрачена и принята в наиболее вероятном виде.

SF-A5d:
  place: прил. 5
  force: should
  title: {en: Laboratory practice, ru: Методика лабораторных испытаний}
  text:
    en: >-
      See that each quantity was read at least ten times, that polystyrene models were stressed to no more than 4 MPa,
      and that any shaker suited the slab.
    ru: >-
      Убедитесь, что каждая величина измерена не менее десяти раз, напряжения в моделях из полистирола не превышали 4
      МПа, а вибромашина подходила для конструкции.
