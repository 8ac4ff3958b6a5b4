# What the figures that a design quotes are held against. No member is checked with these.

rounding:
  title: {en: allowance for rounding in a stated figure, ru: поправка на округление заданного значения}
  symbol: k_0
  place: листы 72–74
  value: 0.985
  ours: true
  evidence:
    en: The series' own load tables differ from their formulas by up to 1.5 %.
    ru: "Таблицы нагрузок самой серии расходятся со своими формулами на величину до 1,5 %."

bare_roof:
  title: {en: weight of a bare roof, ru: вес покрытия без утеплителя}
  symbol: "q_1,min"
  place: лист 72
  unit: Pa
  keys: {roof: text}
  rows: [[steel_deck, 350], [concrete_slabs, 1400]]
  ours: true
  evidence:
    en: "Our low estimate, not the series': trusses and bracing 150 Pa, waterproofing 80 Pa, and deck with purlins 120 Pa or ribbed slabs of light concrete 1170 Pa."
    ru: "Наша оценка снизу, в серии её нет: фермы и связи 150 Па, кровельный ковёр 80 Па, настил с прогонами 120 Па или ребристые плиты из лёгкого бетона 1170 Па."

bare_wall:
  title: {en: weight of the lightest wall, ru: вес самой лёгкой стены}
  symbol: "g_w,min"
  place: п. 4.3
  unit: Pa
  value: 100
  ours: true
  evidence:
    en: "Our low estimate, not the series': one profiled steel sheet on rails."
    ru: "Наша оценка снизу, в серии её нет: один профилированный лист по ригелям."

strongest_member:
  title: {en: greatest capacity in the table of ГФ joints, ru: наибольшее усилие в таблице узлов ГФ}
  symbol: N_max
  place: узлы ГФ
  unit: kN
  value: 540
  reading: reconstructed
  evidence:
    en: Garbled; the pair is 55.1 tf.
    ru: "Значение искажено; парное значение — 55,1 тс."

purlin_step:
  title: {en: step of the purlins, ru: шаг прогонов}
  symbol: b_p
  place: пример, листы 65–69
  unit: m
  value: 3

least_lever_arm:
  title: {en: least lever arm of a roof truss's chords, ru: наименьшее плечо поясов стропильной фермы}
  symbol: z_min
  place: пример, листы 65–69
  unit: m
  value: 2.8
  ours: true
  evidence:
    en: The example's chord forces imply 2.87 to 3.01 m; we round down.
    ru: "Усилиям в поясе из примера отвечает плечо от 2,87 до 3,01 м; округлено нами в меньшую сторону."

buckling_factor:
  title: {en: buckling factor of the mildest steel, ru: коэффициент продольного изгиба для наименее прочной стали}
  symbol: φ
  place: СНиП II-23-81
  keys: {slenderness: count}
  rows: [[0, 1.000], [20, 0.966], [40, 0.904], [60, 0.824], [80, 0.729], [100, 0.591], [120, 0.471], [140, 0.368], [160, 0.284], [180, 0.227], [200, 0.187]]
  reading: unverified
  evidence:
    en: "Worked out for 205 MPa by the code's formulas, whose text we do not hold. Stronger steels give less."
    ru: Вычислено при 205 МПа по формулам норм, текста которых у нас нет. Для более прочных сталей значения меньше.

wind_pressure:
  title: {en: normative wind pressure of the region, ru: нормативный скоростной напор ветра для района}
  symbol: "p_0,min"
  place: СНиП II-6-74
  unit: kgf/m2
  keys: {region: text}
  rows: [[I, 27], [II, 35], [III, 45], [IV, 55], [V, 70], [VI, 85], [VII, 100]]
  reading: unverified
  evidence:
    en: "From memory of a code that we do not hold. The example confirms region IV, and series 1.220.1-4м region III."
    ru: "По памяти; самих норм у нас нет. Район IV подтверждён примером, район III — серией 1.220.1-4м."

wind_heights:
  title: {en: heights in the table of wind factors, ru: высоты в таблице коэффициентов ветровой нагрузки}
  place: СНиП II-6-74
  unit: list of m
  value: [0, 10, 20, 40]
  reading: unverified
  evidence: &from_memory
    en: "From memory of a code that we do not hold. Terrain A gives the example's 1.2, 1.27 and 1.32."
    ru: "По памяти; самих норм у нас нет. Для местности А получаются коэффициенты примера 1,2, 1,27 и 1,32."

height_factors:
  title: {en: height factors for wind, ru: коэффициенты изменения ветрового напора по высоте}
  place: СНиП II-6-74
  keys: {terrain: text, height: m}
  columns: [0, 10, 20, 40]
  rows: [[A, 1, 1, 1.25, 1.55], [B, 0.65, 0.65, 0.9, 1.2]]
  reading: unverified
  evidence: *from_memory

least_post_share:
  title: {en: least reaction of a post over the frame's mean, ru: наименьшее отношение реакции стойки к средней по раме}
  symbol: k_H
  place: лист 26
  value: 0.25
  ours: true
  evidence:
    en: Columns share the load by their stiffness, and none in a frame is taken to have under a quarter of the mean. It only catches a wrong figure.
    ru: Нагрузка делится между колоннами по жёсткости; принято, что у каждой она не менее четверти средней. Граница лишь выявляет ошибочное значение.
