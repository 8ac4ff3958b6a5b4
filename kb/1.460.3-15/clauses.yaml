RF-2.1a:
  place: п. 2.1
  title:
    en: Roof type and seismicity
    ru: Тип покрытия и сейсмичность
  text:
    en: Deck roofs are covered at seismicity 7, 8 and 9; concrete slab roofs at 7 and 8.
    ru: Покрытия с профилированным настилом применяют при 7, 8 и 9 баллах, с железобетонными плитами — при 7 и 8.
RF-2.1b:
  place: п. 2.1
  title:
    en: Snow region
    ru: Снеговой район
  text:
    en: Snow regions I–IV are covered at seismicity 7, and I–III at 8 and 9.
    ru: При 7 баллах выпуск охватывает I–IV снеговые районы, при 8 и 9 — I–III.
  reading: reconstructed
  evidence:
    en: The numerals are garbled; the tables end at IV and both examples use III.
    ru: Номера районов искажены; таблицы кончаются IV районом, оба примера даны для III.
RF-2.2:
  place: пп. 1, 2.2, 3.1.1, 3.2.1, 3.2.2, 3.3.1, 4.1, 4.2, 5, 6.1, 6.2, 6.4, 6.9
  title:
    en: Agreement with issue 1
    ru: Соответствие выпуску 1
  text:
    en: Building parameters, deck, panels, purlins, truss marks, steels, fabrication and erection follow issue 1.
    ru: Параметры здания, настил, панели, прогоны, марки ферм, стали, изготовление и монтаж должны отвечать выпуску 1.
RF-3.1.2:
  place: п. 3.1.2
  title:
    en: Load path
    ru: Передача нагрузок
  text:
    en: End-wall posts bear on the bottom-chord trusses. The seismic load of roof and snow passes through diaphragms, ГФ trusses or the slab disc.
    ru: Стойки торцевого фахверка опираются на связевые фермы по нижним поясам. Сейсмическую нагрузку от покрытия и снега передают диафрагмы, фермы ГФ или диск из плит.
RF-3.1.3a:
  place: п. 3.1.3
  title:
    en: Block size by other codes
    ru: Размеры блока по другим нормам
  text:
    en: The block also keeps within the concrete and steel codes and the column series.
    ru: Размеры блока должны отвечать также нормам на железобетонные и стальные конструкции и серии колонн.
RF-3.1.3b:
  place: п. 3.1.3
  title:
    en: Length of a seismic block
    ru: Длина сейсмического блока
  text:
    en: A block is at most 144 m long at seismicity 7, 120 m at 8 and 96 m at 9.
    ru: Длина блока — не более 144 м при 7 баллах, 120 м при 8 и 96 м при 9.
RF-3.2.3:
  place: пп. 3.2.3, 3.2.5
  title:
    en: Purlin fixings
    ru: Крепление прогонов
  text:
    en: Purlins meet ГФ trusses through shop-welded gussets. Purlins in a diaphragm cannot twist at their supports.
    ru: К фермам ГФ прогоны крепят через фасонки, приваренные на заводе. В диафрагмах опорные сечения прогонов закрепляют от закручивания.
RF-3.2.4a:
  place: п. 3.2.4
  title:
    en: Deck fixing in diaphragms
    ru: Крепление настила диафрагм
  text:
    en: Within a diaphragm the deck is fixed in each corrugation at each support.
    ru: В пределах диафрагмы настил крепят к каждой опоре в каждой волне.
RF-3.2.4b:
  place: п. 3.2.4
  force: should
  title:
    en: Openings in diaphragms
    ru: Отверстия в диафрагмах
  text:
    en: Diaphragms should have no openings.
    ru: Отверстий в диафрагмах следует избегать.
RF-3.2.6a:
  place: п. 3.2.6
  title:
    en: Slab size
    ru: Размер плит
  text:
    en: Slabs are 3×6 m at a truss step of 6 m and 3×12 m at 12 m.
    ru: При шаге ферм 6 м применяют плиты 3×6 м, при шаге 12 м — 3×12 м.
  reading: reconstructed
  evidence:
    en: The second size is garbled; sheet 72 gives it.
    ru: Второй размер искажён; он восстановлен по листу 72.
RF-3.2.6b:
  place: п. 3.2.6
  title:
    en: Extra slab fixings
    ru: Дополнительное крепление плит
  text:
    en: The slabs have the extra fixings of sheets 28 and 29, so that they act as a disc.
    ru: Чтобы плиты работали как диск, их дополнительно крепят по листам 28 и 29.
RF-3.3.2:
  place: п. 3.3.2
  title:
    en: Recheck of bottom chords
    ru: Проверка нижних поясов
  text:
    en: All bottom chords are rechecked as frame girders for wind, crane and seismic forces; those in the end bracing also for wind and seismic load on the end wall.
    ru: Нижние пояса всех ферм проверяют как ригели рам на ветер, краны и сейсмику, а входящие в торцевые связевые фермы — ещё на ветер и сейсмику с торцевой стены.
RF-3.3.3:
  place: п. 3.3.3
  title:
    en: Top chords at diaphragms
    ru: Верхние пояса у диафрагм
  text:
    en: A top chord that edges a diaphragm is rechecked with the diaphragm's chord force.
    ru: Верхний пояс, окаймляющий диафрагму, проверяют с добавочным усилием от её изгиба.
RF-3.3.5:
  place: пп. 3.3.5, 3.4.9, 6.3, 6.5, 6.6
  title:
    en: Marks from this issue
    ru: Марки по сортаментам выпуска
  text:
    en: Posts and vertical and horizontal braces come from the ranges of this issue.
    ru: Опорные стойки, вертикальные и горизонтальные связи берут из сортаментов этого выпуска.
RF-3.4.2a:
  place: п. 3.4.2
  title:
    en: Top-chord bracing
    ru: Состав связей по верхним поясам
  text:
    en: Slab roofs have struts and ties. Deck roofs have them under lanterns only, and also ГФ trusses or diaphragms.
    ru: При плитах ставят распорки и растяжки. При настиле они нужны только под фонарями, а кроме них — фермы ГФ или диафрагмы.
RF-3.4.2b:
  place: п. 3.4.2
  title:
    en: End diaphragms
    ru: Торцевые диафрагмы
  text:
    en: A diaphragm stands at each end of a block.
    ru: Диафрагмы ставят у обоих торцов блока.
RF-3.4.2c:
  place: п. 3.4.2
  title:
    en: Intermediate diaphragm
    ru: Промежуточная диафрагма
  text:
    en: A block over 72 m long has an intermediate diaphragm, at any seismicity.
    ru: В блоке длиннее 72 м при любой сейсмичности нужна промежуточная диафрагма.
  reading: reconstructed
  evidence:
    en: The clause speaks of the building's length, its neighbours of the block's; it is applied to each block.
    ru: В пункте названа длина здания, в соседних фразах — длина блока; требование применяется к каждому блоку.
RF-3.4.2d:
  place: п. 3.4.2
  title:
    en: Lantern at a diaphragm
    ru: Фонарь у диафрагмы
  text:
    en: A lantern is broken at an intermediate diaphragm.
    ru: У промежуточной диафрагмы фонарь прерывают.
RF-3.4.2e:
  place: п. 3.4.2
  title:
    en: Unbroken lantern
    ru: Непрерывный фонарь
  text:
    en: Where the lantern cannot be broken, calculated ГФ trusses replace the block's diaphragms.
    ru: Если прервать фонарь нельзя, диафрагмы блока заменяют фермами ГФ по расчёту.
RF-3.4.2f:
  place: п. 3.4.2
  title:
    en: End ГФ trusses
    ru: Торцевые фермы ГФ
  text:
    en: Where diaphragms are too weak, a ГФ truss stands at each end of the block.
    ru: Если прочности диафрагм не хватает, у обоих торцов блока ставят фермы ГФ.
RF-3.4.2g:
  place: п. 3.4.2
  title:
    en: Intermediate ГФ truss
    ru: Промежуточная ферма ГФ
  text:
    en: At least one more ГФ truss is needed in a block over 96 m at seismicity 7, or over 60 m at 8 and 9.
    ru: В блоке длиннее 96 м при 7 баллах или 60 м при 8 и 9 нужна ещё хотя бы одна ферма ГФ.
  reading: reconstructed
  evidence:
    en: “8 and 9” is garbled; no other seismicity is left.
    ru: Слова «8 и 9» искажены; других значений сейсмичности не остаётся.
RF-3.4.2h:
  place: п. 3.4.2
  title:
    en: Diaphragms or ГФ trusses
    ru: Выбор между диафрагмами и фермами ГФ
  text:
    en: 'Sheets 34 and 35 say where diaphragms suffice. They are lost from our copy: consult a whole one.'
    ru: 'Где достаточно диафрагм, указано на листах 34 и 35. В имеющейся копии они утрачены: сверьтесь с полным.'
RF-3.4.3a:
  place: п. 3.4.3
  title:
    en: Transverse bottom-chord bracing
    ru: Поперечные связи по нижним поясам
  text:
    en: The bottom chords have a transverse truss at each end of a block, and struts and ties.
    ru: По нижним поясам ставят поперечные связевые фермы у обоих торцов блока, распорки и растяжки.
RF-3.4.3b:
  place: п. 3.4.3
  title:
    en: Longitudinal trusses at outer rows
    ru: Продольные фермы у крайних рядов
  text:
    en: Longitudinal bottom-chord trusses run along both outer column rows.
    ru: Вдоль обоих крайних рядов колонн по нижним поясам ставят продольные связевые фермы.
RF-3.4.3c:
  place: п. 3.4.3
  title:
    en: Longitudinal trusses at middle rows
    ru: Продольные фермы у средних рядов
  text:
    en: With more than three spans they also run along middle rows, in at least every other span.
    ru: Если пролётов больше трёх, продольные фермы нужны и у средних рядов, не реже чем через пролёт.
RF-3.4.4a:
  place: п. 3.4.4
  title:
    en: Vertical braces under deck
    ru: Вертикальные связи при настиле
  text:
    en: The column rows have vertical braces at every diaphragm or ГФ truss.
    ru: У каждой диафрагмы или фермы ГФ по рядам колонн ставят вертикальные связи.
RF-3.4.4b:
  place: п. 3.4.4
  title:
    en: Vertical braces under slabs
    ru: Вертикальные связи при плитах
  text:
    en: Vertical braces always stand at both ends of a block; their number is calculated.
    ru: Вертикальные связи обязательны у обоих торцов блока; общее число находят расчётом.
RF-3.4.4c:
  place: п. 3.4.4
  title:
    en: Column bracing
    ru: Связи по колоннам
  text:
    en: The column bracing below is coordinated with the roof's vertical braces.
    ru: Расположение связей по колоннам увязывают с вертикальными связями покрытия.
RF-3.4.5:
  place: п. 3.4.5
  title:
    en: Braking beams
    ru: Тормозные балки
  text:
    en: Suspended transport needs braking beams.
    ru: При подвесном транспорте нужны тормозные балки.
RF-3.4.6:
  place: п. 3.4.6
  title:
    en: Braces under crane loads
    ru: Связи при крановых нагрузках
  text:
    en: With bridge cranes and column steps of 6 m in outer and 12 m in middle rows, the braces along the outer rows are checked for crane loads.
    ru: При мостовых кранах и шаге колонн 6 м в крайних и 12 м в средних рядах связи вдоль крайних рядов проверяют на крановые нагрузки.
  reading: reconstructed
  evidence:
    en: The outer step is garbled; sub-trusses imply 6 m.
    ru: Шаг крайних колонн искажён; при подстропильных фермах он равен 6 м.
RF-3.4.7:
  place: п. 3.4.7
  title:
    en: Spatial action
    ru: Пространственная работа каркаса
  text:
    en: If the frames are analysed with spatial action, the bottom-chord braces are calculated.
    ru: Если рамы рассчитаны с учётом пространственной работы, связи по нижним поясам подбирают расчётом.
RF-3.4.8:
  place: п. 3.4.8
  title:
    en: Joints of the braces
    ru: Крепление связей
  text:
    en: Braces are bolted or welded, according to their forces; with very heavy duty cranes they are welded.
    ru: Связи крепят на болтах или сварке по величине усилий, а при кранах весьма тяжёлого режима — только на сварке.
RF-4.3:
  place: п. 4.3
  title:
    en: Wall weight
    ru: Вес стен
  text:
    en: The tables take walls of 2746 Pa, and 0.8 of that for side walls over the column height.
    ru: В таблицах принят вес стен 2746 Па; для продольных стен в пределах высоты колонн — с коэффициентом 0,8.
RF-4.4:
  place: п. 4.4
  force: may
  title:
    en: Other or greater loads
    ru: Иные или повышенные нагрузки
  text:
    en: Other or greater loads are allowed only on an individual calculation.
    ru: Иные или повышенные нагрузки допускаются только по индивидуальному расчёту.
RF-6.7:
  place: п. 6.7
  title:
    en: Joints
    ru: Узлы
  text:
    en: Joints follow this issue, with the way of fixing and the forces stated where needed.
    ru: Узлы выполняют по этому выпуску, при необходимости указывая способ крепления и усилия.
RF-6.8:
  place: п. 6.8
  title:
    en: Heads of concrete columns
    ru: Оголовки железобетонных колонн
  text:
    en: Concrete column heads have embeds for the trusses' bearing pressure and horizontal reactions.
    ru: В оголовках железобетонных колонн нужны закладные детали для опорных давлений и горизонтальных реакций ферм.
RF-S22:
  place: указания к схемам связей
  title:
    en: Struts between vertical braces
    ru: Распорки между вертикальными связями
  text:
    en: 'A bay without a vertical brace has a bottom-chord strut: а1 at a 6 m step, а7 at 12 m, or a stronger one of that length.'
    ru: В шагах без вертикальных связей по нижним поясам ставят распорку а1 при шаге 6 м, а7 при 12 м или более мощную той же длины.
  reading: reconstructed
  evidence:
    en: The marks are garbled; these are the lightest of each length. The first example uses a stronger one.
    ru: Марки искажены; это самые лёгкие распорки каждой длины. В первом примере принята более мощная.
RF-S23a:
  place: лист 23
  title:
    en: Capacity of struts and diagonals
    ru: Несущая способность распорок и раскосов
  text:
    en: The force keeps within the mark's capacity; the raised figure serves the seismic combination only.
    ru: Усилие не должно превышать несущую способность марки; повышенное значение относится только к особому сочетанию.
RF-S23b:
  place: лист 23
  title:
    en: Fixing forces
    ru: Усилия крепления
  text:
    en: Top struts and ties are fixed for 78 kN; bottom struts and diagonals for their capacity.
    ru: Верхние распорки и растяжки крепят на 78 кН, нижние распорки и раскосы — по несущей способности.
RF-S24:
  place: листы 24, 25, 57
  title:
    en: Vertical braces
    ru: Вертикальные связи
  text:
    en: A vertical brace meets the limits on Sв and on Sв + Sн, under seismic load and under wind.
    ru: Вертикальную связь проверяют по Sв и по Sв + Sн на сейсмическую нагрузку, а затем на ветер.
RF-S26a:
  place: лист 26
  title:
    en: Posts
    ru: Опорные стойки
  text:
    en: The loads on a post keep within those of its mark.
    ru: Нагрузки на опорную стойку не должны превышать допускаемых для её марки.
RF-S26b:
  place: лист 26
  title:
    en: Load from a post to the column bracing
    ru: Нагрузка со стойки на связи по колоннам
  text:
    en: R on one post keeps within the range; extra struts can engage more posts.
    ru: Нагрузка R на одну стойку не должна превышать допускаемую; дополнительные распорки включают в работу больше стоек.
RF-S28:
  place: листы 28, 75
  title:
    en: Slab welds
    ru: Швы крепления плит
  text:
    en: The load of a line of slabs is shared equally by its welds to the posts.
    ru: Нагрузка с ряда плит делится поровну между швами их крепления к стойкам.
  reading: reconstructed
  evidence:
    en: The formulas are garbled; the first example restores them.
    ru: Формулы искажены и восстановлены по первому примеру.
RF-J1:
  place: узлы ГФ
  title:
    en: ГФ gussets
    ru: Фасонки ферм ГФ
  text:
    en: 'The gusset follows the chord''s capacity: 8 mm up to 273 kN, 10 mm up to 373 kN and 12 mm up to 540 kN.'
    ru: 'Толщину фасонки назначают по несущей способности пояса: 8 мм до 273 кН, 10 мм до 373 кН, 12 мм до 540 кН.'
RF-J2:
  place: узлы ГФ
  title:
    en: I-beam offcut
    ru: Обрезок двутавра
  text:
    en: The offcut's flange is at least 12 mm thick.
    ru: Полка обрезка двутавра — не тоньше 12 мм.
RF-J3:
  place: указания к узлам
  title:
    en: Top chords at the posts
    ru: Верхние пояса у опорных стоек
  text:
    en: Truss top chords must not be welded to the posts.
    ru: Приваривать верхние пояса ферм к опорным стойкам нельзя.
RF-J4:
  place: указания к узлам
  title:
    en: Bearing, bolts and welds
    ru: Опирание, болты и швы
  text:
    en: Support ribs bear over their whole area and do not overhang the seat. Bolts, holes and welds follow the joint sheets, which are partly illegible in our copy.
    ru: Опорные рёбра опираются всей площадью, без свеса со столика. Болты, отверстия и швы — по листам узлов, которые в имеющейся копии читаются не полностью.
RF-S54a:
  place: лист 54
  title:
    en: Seismic load
    ru: Сейсмическая нагрузка
  text:
    en: The load is the weight in the special combination times K1·K2·A·β·Kψ·η, by СНиП II-7-81.
    ru: Нагрузка равна весу при особом сочетании, умноженному на K1·K2·A·β·Kψ·η по СНиП II-7-81.
  reading: reconstructed
  evidence:
    en: The formula is garbled; the examples restore it.
    ru: Формула искажена и восстановлена по примерам.
RF-S54b:
  place: лист 54
  title:
    en: ГФ trusses in a span without a lantern
    ru: Фермы ГФ в пролёте без фонаря
  text:
    en: The trusses share the roof's load equally, and the end one also takes the end wall's. No member may be overloaded, and clause 3.4.2 sets the least number.
    ru: Нагрузка от покрытия делится между фермами поровну, от торцевой стены — идёт на крайнюю. Элементы не должны быть перегружены, а число ферм — не меньше, чем по п. 3.4.2.
  reading: reconstructed
  evidence:
    en: The formulas are garbled; the second example restores them.
    ru: Формулы искажены и восстановлены по второму примеру.
RF-S55:
  place: лист 55
  title:
    en: ГФ trusses in a span with a lantern
    ru: Фермы ГФ в пролёте с фонарём
  text:
    en: The trusses share S1, S2 and S4 equally; the end one also takes S3 and S5.
    ru: Нагрузки S1, S2 и S4 делятся между фермами поровну; S3 и S5 идут на крайнюю.
  reading: reconstructed
  evidence:
    en: The formulas are garbled; the second example restores them.
    ru: Формулы искажены и восстановлены по второму примеру.
RF-S56a:
  place: лист 56
  title:
    en: Forces in the end trusses' bottom chords
    ru: Усилия в нижних поясах торцевых ферм
  text:
    en: The chord is taken under roof, snow and seismic tension, and under the roof alone with seismic compression. The end truss and its neighbour carry different vertical loads.
    ru: Пояс рассматривают при покрытии, снеге и сейсмическом растяжении и при одном покрытии с сейсмическим сжатием. Вертикальные нагрузки на торцевую и смежную фермы различны.
RF-S56b:
  place: листы 56, 61
  title:
    en: Capacity under short-term load
    ru: Несущая способность при кратковременной нагрузке
  text:
    en: 'Capacity is raised by mкр: 1.4 in tension, and in compression from 1.2 at slenderness 20 to 1.0 at 100. Connections get no increase.'
    ru: 'Несущую способность умножают на mкр: 1,4 при растяжении, при сжатии — от 1,2 при гибкости 20 до 1,0 при 100. Для прикреплений mкр не учитывают.'
RF-S56c:
  place: лист 56
  title:
    en: Strengthening a bottom chord
    ru: Усиление нижнего пояса
  text:
    en: If the force exceeds that of issue 1 or reverses, raise the joint force or change the section; a compressed chord gets extra posts or sub-bracing.
    ru: Если усилие больше принятого в выпуске 1 или меняет знак, повышают усилие прикрепления или меняют сечение; сжатый пояс раскрепляют стойками или шпренгелями.
RF-S57a:
  place: лист 57
  title:
    en: End bracing truss at the bottom chords
    ru: Торцевая связевая ферма по нижним поясам
  text:
    en: Diagonals and chord take the stronger of the sections for the end wall's seismic load and for wind by issue 1.
    ru: 'Для раскосов и пояса берут большее из сечений: по сейсмической нагрузке с торцевой стены и по ветру (выпуск 1).'
RF-S57b:
  place: лист 57
  title:
    en: Support diagonal
    ru: Опорный раскос
  text:
    en: Where a rising support diagonal is beyond the range, a second is added and half the force is taken.
    ru: Если для восходящего опорного раскоса не хватает сортамента, ставят дополнительный и учитывают половину усилия.
RF-S57c:
  place: листы 57–60
  title:
    en: Loads on the column rows
    ru: Нагрузки на ряды колонн
  text:
    en: Sheets 58–60 turn the row's loads into those on braces, struts and posts. They are lost; the examples keep two cases of a middle row of steel columns.
    ru: Листы 58–60 переводят нагрузки на ряд в нагрузки на связи, распорки и стойки. Они утрачены; в примерах сохранились два случая для среднего ряда стальных колонн.
  reading: reconstructed
  evidence:
    en: The formulas are taken from the examples.
    ru: Формулы взяты из примеров.
RF-S61:
  place: п. 3.3.4, листы 61, 62
  title:
    en: Sub-trusses
    ru: Подстропильные фермы
  text:
    en: Sub-trusses are rechecked for wind and longitudinal seismic load; if overloaded, the bottom chord is changed or the next mark taken. The formulas are illegible in our copy.
    ru: Подстропильные фермы проверяют на ветер и продольную сейсмику; при перегрузке меняют нижний пояс или берут следующую марку. Формулы в имеющейся копии не читаются.
RF-S72:
  place: листы 72–74
  title:
    en: Unit seismic loads
    ru: Единичные сейсмические нагрузки
  text:
    en: The unit loads hold for seismicity 7 and β = 1; otherwise they are multiplied by the transition factor.
    ru: Единичные нагрузки даны для 7 баллов и β = 1; в иных случаях их умножают на переходный коэффициент.
  reading: reconstructed
  evidence:
    en: The tables are partly illegible, so the loads are worked out by their formulas.
    ru: Таблицы читаются не полностью, поэтому нагрузки вычисляются по их формулам.
RF-S76a:
  place: листы 75, 76
  title:
    en: Vertical braces of a slab roof
    ru: 'Вертикальные связи при плитах: расчёт'
  text:
    en: The braces of a row share its load equally. Top struts carry Sв; the bottom level is rechecked with the wall loads.
    ru: Нагрузка на ряд делится между связями поровну. Верхние распорки подбирают по Sв; нижний уровень проверяют с нагрузками от стен.
RF-S76b:
  place: лист 76
  title:
    en: Posts of a slab roof
    ru: Опорные стойки при плитах
  text:
    en: The number of load-transfer posts follows from R. The posts at the end braces have the same mark.
    ru: Число связевых стоек находят по допускаемой R. Стойки у торцевых связей принимают той же марки.
