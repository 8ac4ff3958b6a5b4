SF-4.12:
  place: пп. 4.12–4.14
  force: should
  title: {en: Eccentric joints, ru: Эксцентриситеты в узлах}
  text:
    en: >-
      A bar loaded off its axis bows and is softer along its length. Its stiffness is corrected for its design force,
      and the slab is analysed again.
    ru: >-
      Внецентренно нагруженный стержень изгибается, и его продольная жёсткость падает. Жёсткости уточняют по расчётным
      усилиям и расчёт плиты повторяют.
  reading: reconstructed
  evidence:
    en: The formulas are damaged; as restored they agree with the exact beam-column.
    ru: Формулы повреждены; в восстановленном виде они согласуются с точным решением для сжато-изогнутого стержня.

SF-4.15:
  place: пп. 4.15–4.17
  force: should
  title: {en: Analysis of the deformed shape, ru: Расчёт по деформированной схеме}
  text:
    en: >-
      Where movement changes the geometry markedly, the load is applied in steps, with equilibrium taken in the deformed
      shape.
    ru: >-
      Если перемещения заметно меняют геометрию, нагрузку прикладывают по шагам, а равновесие рассматривают в деформированном
      состоянии.
  reading: reconstructed
  evidence:
    en: The tangent matrix is damaged and is restored from mechanics.
    ru: Мгновенная матрица жёсткости повреждена и восстановлена по законам механики.

SF-4.18:
  place: пп. 4.18–4.23
  force: should
  title: {en: The designer's computer analysis, ru: Машинный расчёт проектировщика}
  text:
    en: >-
      See that the designer's own analysis shows equilibrium at the nodes, and that any use of symmetry or substructures
      suits the loads.
    ru: >-
      Убедитесь, что в расчёте проектировщика проверено равновесие узлов, а учёт симметрии и деление на подконструкции
      отвечают нагрузкам.

SF-4.24:
  place: пп. 4.24–4.27, 4.30
  force: should
  title: {en: Prestressed slab, ru: Предварительно напряжённая плита}
  text:
    en: >-
      Prestress by ties or support offsets is analysed with its losses and the ties' self-stress, for service and for
      each state of fabrication, transport and erection.
    ru: >-
      Напряжение затяжками или осадкой опор рассчитывают с учётом потерь и самонапряжения — для эксплуатации и для каждого
      состояния при изготовлении, перевозке и монтаже.
  reading: reconstructed
  evidence:
    en: The equations are lost; the text names the force method, which is used.
    ru: Уравнения утрачены; применён названный в тексте метод сил.

SF-4.28:
  place: п. 4.28
  title: {en: Controlled force of a tie, ru: Контролируемое усилие в затяжке}
  text:
    en: The force read while tensioning makes up for anchor slip and, in wire bundles and ropes, for relaxation.
    ru: >-
      Усилие, контролируемое при натяжении, должно возмещать податливость анкеров, а для пучков проволоки и канатов —
      и релаксацию.
  reading: reconstructed
  evidence:
    en: Only the legend of formula (4.42) survives; its form follows from mechanics.
    ru: От формулы (4.42) сохранились лишь обозначения; её вид восстановлен по смыслу.

SF-4.29:
  place: п. 4.29
  force: should
  title: {en: Prestress in stages, ru: Многоступенчатое напряжение}
  text:
    en: >-
      Prestress in stages needs a large permanent load that can be applied in parts, bars about as strong in compression as in tension,
      and anchors that allow retensioning.
    ru: >-
      Для многоступенчатого напряжения нужны большая постоянная нагрузка, передаваемая частями, близкая несущая способность стержней на сжатие
      и растяжение и анкеры, допускающие подтяжку.

SF-4.31:
  place: п. 4.31
  title: {en: Deflection of a prestressed slab, ru: Прогиб предварительно напряжённой плиты}
  text:
    en: Under normative load the deflection stays within its limit.
    ru: Прогиб от нормативной нагрузки не должен превышать предельного.

SF-4.33:
  place: пп. 4.32, 4.33
  force: should
  title: {en: Deflection reserve for plastic design, ru: Запас по прогибу для учёта пластичности}
  text:
    en: Plasticity is worth allowing when, under the design load, at least a fifth of the permitted deflection is in hand.
    ru: >-
      Пластические деформации целесообразно допускать, если при расчётной нагрузке запас по прогибу составляет не менее
      пятой части допустимого.

SF-4.34:
  place: пп. 4.34, 5.58
  title: {en: Bars that may yield, ru: 'Стержни, в которых допустима пластичность'}
  text:
    en: Bars may yield or buckle only if the slab is no mechanism without them.
    ru: >-
      Текучесть или потеря устойчивости допустимы лишь в стержнях, без которых плита остаётся геометрически неизменяемой.

SF-4.36:
  place: пп. 4.35, 4.36
  force: should
  title: {en: Elastoplastic analysis, ru: Упругопластический расчёт}
  text:
    en: The slab is loaded in steps, with yielding, buckling and the change of shape taken together.
    ru: Плиту нагружают по шагам, одновременно учитывая текучесть, потерю устойчивости стержней и изменение геометрии.
  reading: reconstructed
  evidence:
    en: The formulas of the lattice model of a strut are too damaged to use; a strut with a plastic hinge stands in.
    ru: >-
      Формулы стержневой модели сжатого элемента непригодны из-за повреждений; вместо неё принят стержень с пластическим
      шарниром.

SF-5.31:
  place: пп. 5.30–5.35, 5.37, 5.39, 5.40
  title: {en: Vibration from roof fans, ru: Колебания от крышных вентиляторов}
  text:
    en: >-
      The slab carries the static and dynamic loads together, bending of vibrating bars included, and its vibration suits
      the people and the process below. The limits are in other documents.
    ru: >-
      Плита должна нести статическую и динамическую нагрузки совместно, с учётом изгиба колеблющихся стержней, а её колебания
      — быть допустимыми для людей и технологии. Пределы даны в других документах.

SF-5.36:
  place: п. 5.36
  force: should
  title: {en: Resonant load levels, ru: Резонансные уровни нагрузки}
  text:
    en: >-
      Natural frequencies fall as the root of the load. Every mode that meets the fan's frequency on the way to the design
      load is examined.
    ru: >-
      Собственные частоты убывают как корень из нагрузки. Проверяют каждую форму, частота которой совпадает с частотой
      вентилятора при росте нагрузки до расчётной.
  reading: reconstructed
  evidence:
    en: The formula is damaged and is restored from mechanics.
    ru: Формула повреждена и восстановлена по законам механики.

SF-5.38:
  place: п. 5.38
  title: {en: Loss factors, ru: Коэффициенты потерь}
  text:
    en: Dynamic movements and dynamic stresses are each found with their own loss factor.
    ru: Для динамических перемещений и напряжений принимают разные коэффициенты потерь.

SF-5.41a:
  place: п. 5.41
  force: may
  title: {en: Equivalent load of fans, ru: Эквивалентная нагрузка от вентиляторов}
  text:
    en: On a TsNIISK block, isolated КЦ4-84В fans placed as in figure 2.23 may be replaced by an even static load.
    ru: >-
      На блоке «ЦНИИСК» виброизолированные вентиляторы КЦ4-84В, установленные по рис. 2.23, можно заменить равномерной
      статической нагрузкой.

SF-5.41b:
  place: п. 5.41
  title: {en: Two fans on a slab, ru: Два вентилятора на плите}
  text:
    en: A slab may carry two fans only if neither is larger than № 10.
    ru: На одну плиту можно ставить два вентилятора, только если они не крупнее № 10.

SF-5.42a:
  place: п. 5.42
  title: {en: Isolators under large fans, ru: Виброизоляция крупных вентиляторов}
  text:
    en: A fan larger than № 6 stands only on vibration isolators.
    ru: Вентилятор крупнее № 6 ставят только на виброизоляторы.

SF-5.42b:
  place: п. 5.42
  force: should
  title: {en: Isolators under small fans, ru: Виброизоляция малых вентиляторов}
  text:
    en: Isolators are advised below № 6 too; without them the bars need a check for the dynamic load.
    ru: >-
      Вентиляторы мельче № 6 тоже рекомендуется виброизолировать; иначе стержни необходимо проверить на динамическую нагрузку.

SF-5.43:
  place: пп. 5.43, 5.44
  title: {en: Standard fire, ru: Стандартный пожар}
  text:
    en: Fire resistance is the time to collapse in a fire whose temperature rises by 345·lg(8τ + 1), with τ in minutes.
    ru: >-
      Предел огнестойкости — время до обрушения при пожаре, температура которого растёт на 345·lg(8τ + 1), где τ в минутах.

SF-5.46:
  place: пп. 5.45–5.47
  title: {en: Steel in a fire, ru: Сталь при пожаре}
  text:
    en: >-
      The normative yield strength and the modulus fall with temperature by table 10. Working-condition factors stay;
      creep is ignored and each bar is evenly heated.
    ru: >-
      Нормативный предел текучести и модуль упругости снижают по табл. 10. Коэффициенты условий работы сохраняют; ползучесть
      не учитывают, прогрев стержня считают равномерным.

SF-5.48:
  place: п. 5.48
  force: may
  title: {en: Load in a fire, ru: Нагрузка при пожаре}
  text:
    en: Permanent and long-term loads are taken unfactored, with half the normative snow and no wind or short-term load.
    ru: >-
      Постоянную и длительную нагрузки берут без коэффициентов перегрузки, снеговую — в половину нормативной; ветер и
      кратковременные нагрузки не учитывают.

SF-5.49:
  place: пп. 5.49–5.52
  title: {en: Critical temperature, ru: Критическая температура}
  text:
    en: >-
      The critical temperature is that at which a bar's strength or stability falls to its force. A strut's slenderness changes with
      the ratio of yield strength to modulus.
    ru: >-
      Критическая температура — та, при которой прочность или устойчивость стержня снижается до действующего усилия. Гибкость сжатого
      стержня меняется вместе с отношением предела текучести к модулю упругости.
  reading: reconstructed
  evidence:
    en: The hot slenderness is damaged and is restored from mechanics.
    ru: Выражение для гибкости при нагреве повреждено и восстановлено по законам механики.

SF-5.53:
  place: п. 5.53, табл. 11
  title: {en: Continuous top chords in a fire, ru: Неразрезные верхние пояса при пожаре}
  text:
    en: A continuous I chord fails when plastic hinges, weakened by its axial force, form a chain.
    ru: >-
      Неразрезной двутавровый пояс теряет несущую способность, когда пластические шарниры, ослабленные продольной силой,
      образуют механизм.
  reading: reconstructed
  evidence:
    en: The figure with the span's scheme is lost.
    ru: Рисунок с расчётной схемой пролёта утрачен.

SF-5.54:
  place: п. 5.54
  title: {en: Heating time, ru: Время прогрева}
  text:
    en: >-
      The time to the critical temperature is read from heating curves by the bar's area over its heated perimeter. The
      document's curves are lost, so the design supplies its own.
    ru: >-
      Время прогрева до критической температуры находят по кривым в зависимости от отношения площади сечения к обогреваемому
      периметру. Кривые документа утрачены, поэтому их задают в проекте.

SF-5.55:
  place: п. 5.55
  title: {en: Fire resistance of the slab, ru: Предел огнестойкости плиты}
  text:
    en: The slab lasts as long as the weakest of the bars on which it depends.
    ru: Предел огнестойкости плиты равен наименьшему из пределов стержней, определяющих её несущую способность.

SF-5.56:
  place: пп. 5.56–5.67
  force: should
  title: {en: Uneven heating, ru: Неравномерный прогрев}
  text:
    en: >-
      The bar-by-bar method suits a slab whose bars are of similar thickness. Otherwise forces shift as it heats, and
      a stepwise thermal analysis is needed. Fire protection follows ГОСТ 25131-82.
    ru: >-
      Поэлементный расчёт пригоден при близких толщинах стержней. Иначе усилия при нагреве перераспределяются, и нужен
      шаговый температурный расчёт. Огнезащиту выполняют по ГОСТ 25131-82.

SF-7.1:
  place: пп. 7.1, 7.2
  force: should
  title: {en: Mass of the slab, ru: Масса плиты}
  text:
    en: The slab's mass is that of its bars times a factor for nodes and bolts.
    ru: Масса плиты равна массе стержней, умноженной на строительный коэффициент, который учитывает узлы и болты.
  reading: reconstructed
  evidence:
    en: The cell-mass formula and most of table 15 are illegible; the bars are weighed from the model.
    ru: Формула массы ячейки и большая часть табл. 15 не читаются; масса стержней берётся из модели.

SF-7.4:
  place: пп. 7.3, 7.4, 7.6
  force: should
  title: {en: Labour of making bars, ru: Трудоёмкость изготовления стержней}
  text:
    en: >-
      Weigh the labour saved by fewer bar types against the steel that they add. The regression for bar labour does not
      survive in usable form.
    ru: >-
      Сопоставьте экономию труда от сокращения числа типоразмеров с перерасходом стали. Формула трудоёмкости стержней
      в пригодном виде не сохранилась.

SF-7.5:
  place: п. 7.5
  force: should
  title: {en: Labour of machining a node, ru: Трудоёмкость обработки узловой детали}
  text:
    en: The labour grows as the node's mass to the power of two thirds, with a factor for its complexity.
    ru: Трудоёмкость пропорциональна массе детали в степени 2/3 и коэффициенту сложности формы.
  reading: reconstructed
  evidence:
    en: Formula (7.9) is restored from its use in appendix 1.
    ru: Формула (7.9) восстановлена по её применению в прил. 1.

SF-7.10:
  place: пп. 7.7–7.17
  force: should
  title: {en: Cell and depth of least cost, ru: Ячейка и высота с наименьшими затратами}
  text:
    en: >-
      The cell and depth are chosen for the least yearly cost of the slab, its roofing, the walls beside it and the heating
      of its volume.
    ru: >-
      Ячейку и высоту выбирают по минимуму годовых приведённых затрат на плиту, кровлю, примыкающие стены и отопление
      занятого ею объёма.
  reading: reconstructed
  evidence:
    en: The formulas are damaged; as restored they reproduce the first example of appendix 1.
    ru: Формулы повреждены; в восстановленном виде они воспроизводят пример 1 прил. 1.

SF-7.18a:
  place: пп. 7.17, 7.18
  force: should
  title: {en: Closeness to the optimum, ru: Близость к оптимуму}
  text:
    en: The slab has a whole number of panels, and costs no more than 2 to 3 % above the optimum.
    ru: В пролётах укладывается целое число панелей, а затраты превышают оптимум не более чем на 2–3 %.

SF-7.18b:
  place: п. 7.18
  title: {en: Optimisation is not the design, ru: Оптимизация не заменяет расчёта}
  text:
    en: Forces and sections from the optimisation may not be used in the design.
    ru: Усилия и сечения из оптимизационного расчёта нельзя использовать в проекте.

SF-A2a:
  place: прил. 2
  title: {en: Main bars stay elastic, ru: Упругая работа основных стержней}
  text:
    en: On corner supports the edge chords and support braces stay elastic. On a contour any bar may yield.
    ru: >-
      При опирании по углам контурные пояса и опорные раскосы работают упруго. При опирании по контуру пластичность допустима
      в любом стержне.

SF-A2b:
  place: прил. 2
  force: should
  title: {en: Initial eccentricity, ru: Начальный эксцентриситет}
  text:
    en: In a plastic analysis each bar is given an eccentricity of l/750 to l/1000.
    ru: В упругопластическом расчёте стержням задают эксцентриситет от l/750 до l/1000.
  reading: reconstructed
  evidence:
    en: The fractions are damaged in both places where they stand, and are read from the two together.
    ru: Дроби повреждены в обоих местах, где они приведены, и прочитаны сопоставлением.

SF-A3:
  place: прил. 3
  force: should
  title: {en: Choice of a standard block, ru: Выбор типового блока}
  text:
    en: >-
      A block with its long side at a wall or joint takes the suffix Т, and one under special loads У. A column's force
      is shared by the blocks on it. A case outside the album needs its own analysis and approval.
    ru: >-
      Блок с длинной стороной у стены или шва имеет индекс Т, блок под особые нагрузки — У. Сила от колонны делится между
      опёртыми на неё блоками. Случай вне альбома требует расчёта и согласования.

SF-A6:
  place: прил. 6
  force: may
  title: {en: Foreign practice, ru: Зарубежный опыт}
  text:
    en: A survey for information, which sets no requirement.
    ru: Справочный обзор, не содержащий требований.
