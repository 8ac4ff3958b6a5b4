# Weights, factors and tributary sizes.

acceleration:
  title: {en: seismicity factor, ru: коэффициент сейсмичности}
  symbol: A
  place: листы 54, 72
  keys: {seismicity: count}
  rows: [[7, 0.1], [8, 0.2], [9, 0.4]]

k1:
  title: {en: K1 of the tables and examples, ru: K1 в таблицах и примерах}
  symbol: "K_1,0"
  place: лист 73
  value: 0.25

k2:
  title: {en: K2 of the tables and examples, ru: K2 в таблицах и примерах}
  symbol: K_2
  place: лист 73
  value: 1

k_psi:
  title: {en: Kψ of the tables and examples, ru: Kψ в таблицах и примерах}
  symbol: K_ψ0
  place: лист 73
  value: 1

least_factors:
  title: {en: least value by the code, ru: наименьшее значение по нормам}
  place: СНиП II-7-81
  keys: {factor: text}
  rows: [[K1, 0.12], [K2, 1], [Kψ, 1]]
  reading: unverified
  evidence:
    en: "K1 and K2 are as the ЦНИИСК guide to space frames restates the code, which lowers K2 only for spans up to 18 m. Kψ is from memory."
    ru: "K1 и K2 — по изложению в рекомендациях ЦНИИСК по структурам, где K2 снижается только при пролётах до 18 м. Kψ приведён по памяти."

shape_factor:
  title: {en: shape factor, ru: коэффициент формы колебаний}
  symbol: η
  place: лист 54
  value: 1

unit_coefficient:
  title: {en: seismic coefficient of the unit loads, ru: сейсмический коэффициент единичных нагрузок}
  symbol: c_0
  place: лист 73
  value: 0.025

beta_numerator:
  title: {en: numerator of the dynamic factor, ru: числитель коэффициента динамичности}
  symbol: a
  place: СНиП II-7-81
  unit: s
  keys: {soil: text}
  rows: [[I, 1], [II, 1.1], [III, 1.5]]
  reading: unverified
  evidence:
    en: "As the ЦНИИСК guide to space frames restates the code, which we do not hold."
    ru: По изложению в рекомендациях ЦНИИСК по структурам; самих норм у нас нет.

greatest_beta:
  title: {en: greatest dynamic factor, ru: наибольший коэффициент динамичности}
  symbol: β_max
  place: СНиП II-7-81
  keys: {soil: text}
  rows: [[I, 3], [II, 2.7], [III, 2]]
  reading: unverified
  evidence:
    en: "As the ЦНИИСК guide to space frames restates the code, which we do not hold."
    ru: По изложению в рекомендациях ЦНИИСК по структурам; самих норм у нас нет.

least_beta:
  title: {en: least dynamic factor, ru: наименьший коэффициент динамичности}
  symbol: β_min
  place: СНиП II-7-81
  value: 0.8
  reading: unverified
  evidence:
    en: "As the ЦНИИСК guide to space frames restates the code, which we do not hold."
    ru: По изложению в рекомендациях ЦНИИСК по структурам; самих норм у нас нет.

dead_factor:
  title: {en: combination factor for permanent loads, ru: коэффициент сочетаний постоянных нагрузок}
  symbol: n_1
  place: лист 72
  value: 0.9

snow_factor:
  title: {en: combination factor for snow, ru: коэффициент сочетаний для снега}
  symbol: n_2
  place: лист 72
  value: 0.5

roof_weight:
  title: {en: design roof weight of the series, ru: расчётная нагрузка от покрытия по серии}
  symbol: "q_1,max"
  place: лист 72
  unit: Pa
  keys: {roof: text, step: m}
  columns: [6, 12]
  rows: [[concrete_slabs, 5385, 3923], [steel_deck, 1079, 1079]]
  errata:
    - at: [concrete_slabs, 6]
      value: 3385
      evidence: {en: The pair in kgf/m² is 345., ru: Парное значение — 345 кгс/м².}

snow_weight:
  title: {en: design snow load of the series, ru: расчётная нагрузка от снега по серии}
  symbol: "q_2,max"
  place: лист 72
  unit: Pa
  keys: {roof: text, region: text}
  columns: [I, II, III, IV]
  rows: [[concrete_slabs, 686, 981, 1373, 2059], [steel_deck, 686, 981, 1471, 2354]]

wall_weight:
  title: {en: wall weight of the series, ru: вес стен по серии}
  symbol: "g_w,max"
  place: п. 4.3
  unit: Pa
  value: 2746
  printed: "8746"
  evidence:
    en: Sheet 73 gives 2746 Pa (280 kgf/m²).
    ru: На листе 73 указано 2746 Па (280 кгс/м²).

printed_rounding:
  title: {en: rounding of the printed loads, ru: округление напечатанных нагрузок}
  symbol: δ
  place: лист 72
  unit: Pa
  value: 0.5
  reading: reconstructed
  evidence:
    en: "The sheet prints each load in kgf/m² and in whole pascals: 70 kgf/m² is 686.47 Pa."
    ru: "На листе нагрузки даны в кгс/м² и в целых паскалях: 70 кгс/м² — это 686,47 Па."

wall_load_factor:
  title: {en: load factor for walls, ru: коэффициент перегрузки для стен}
  symbol: n
  place: лист 73
  value: 1.1

tabulated_wall_factor:
  title: {en: combination and load factors of the end-wall table, ru: коэффициенты сочетаний и перегрузки в таблице для торцевой стены}
  symbol: n_w
  place: лист 73
  value: 1
  reading: reconstructed
  evidence:
    en: "The table's figures are 1 % above its formula: they round 0.9·1.1 to 1."
    ru: "Значения таблицы на 1 % выше её формулы: произведение 0,9·1,1 округлено до 1."

wall_solidity:
  title: {en: factor for glazing in side walls, ru: коэффициент на остекление продольных стен}
  symbol: k_o
  place: п. 4.3
  value: 0.8

post_step:
  title: {en: step of the end-wall posts, ru: шаг стоек торцевого фахверка}
  symbol: b
  place: лист 73
  unit: m
  value: 6

lower_wall_extra:
  title: {en: end wall above the column tops that loads the bottom chords, ru: "высота стены над колоннами, отнесённая к нижним поясам"}
  symbol: h_1
  place: лист 73
  unit: m
  value: 1.6

upper_wall_height:
  title: {en: "end wall that loads the top chords, in the table", ru: "высота стены, отнесённая к верхним поясам в таблице"}
  symbol: h_2
  place: лист 73
  unit: m
  value: 2.6
  reading: reconstructed
  evidence:
    en: It gives the printed 1.07 kN.
    ru: "Даёт напечатанное значение 1,07 кН."

side_wall_strip:
  title: {en: length of side wall in a unit load, ru: длина продольной стены в единичной нагрузке}
  symbol: b_s
  place: лист 74
  unit: m
  value: 3

side_wall_base:
  title: {en: height of side wall left out, ru: неучитываемая высота продольной стены}
  symbol: h_0
  place: лист 74
  unit: m
  value: 1.2

side_wall_extra:
  title: {en: side wall above the column tops, ru: высота продольной стены над колоннами}
  symbol: h_3
  place: лист 74
  unit: m
  value: 4.2
  printed: 4S
  evidence:
    en: 4.2 m reproduces the table; 4.5 m does not.
    ru: "Таблица воспроизводится при 4,2 м и не воспроизводится при 4,5 м."

truss_depth:
  title: {en: depth of a roof truss, ru: высота стропильной фермы}
  symbol: h_t
  place: пример, листы 65–69
  unit: m
  value: 3.3

parapet:
  title: {en: parapet height, ru: высота парапета}
  symbol: h_p
  place: пример, листы 65–69
  unit: m
  value: 0.85
  printed: "185"
  evidence:
    en: Garbled; restored from the arithmetic of the examples.
    ru: Значение искажено и восстановлено по арифметике примеров.

row_strip:
  title: {en: roof strip that loads a column row directly, ru: "полоса покрытия, нагружающая ряд колонн напрямую"}
  symbol: b_0
  place: пример, листы 65–69
  unit: m
  value: 3

lantern_width:
  title: {en: lantern width, ru: ширина фонаря}
  symbol: b_f
  place: лист 74
  unit: m
  value: 12

lantern_margin:
  title: {en: roof strip on each side of a lantern, ru: полоса покрытия с каждой стороны фонаря}
  symbol: b_m
  place: лист 55
  unit: m
  value: 1.5

lantern_panel_share:
  title: {en: share of the side panels in S1, ru: доля фонарных панелей в S1}
  symbol: ξ
  place: лист 55
  value: 0.4
  reading: reconstructed
  evidence:
    en: "The other 60 % is in S2, which reproduces the printed 127 kN."
    ru: "Остальные 60 % входят в S2, что даёт напечатанные 127 кН."

lantern_panel:
  title: {en: weight of a lantern side panel, ru: вес фонарной панели}
  symbol: Q_p
  place: лист 74
  unit: kN
  keys: {step: m}
  rows: [[6, 21], [12, 37]]
  errata:
    - at: [6]
      printed: fa
      evidence: {en: The pair is 2.1 tf., ru: "Парное значение — 2,1 тс."}

lantern_end_panel:
  title: {en: weight of a lantern end panel, ru: вес торцевой панели фонаря}
  symbol: Q_e
  place: лист 74
  unit: kN
  value: 41

end_panels_counted:
  title: {en: end panels of a lantern in S1, ru: число торцевых панелей фонаря в S1}
  symbol: n_e
  place: лист 55
  unit: count
  candidates: [1, 2]
  evidence:
    en: "The example's wording has one panel, sheet 55 has both, and the example's sum is illegible."
    ru: "В примере названа одна панель, на листе 55 — обе; вычисление в примере не читается."

slab_lantern_panel:
  title: {en: unit load of a lantern side panel under slabs, ru: единичная нагрузка от фонарной панели при плитах}
  symbol: s_p
  place: лист 74
  unit: kN
  keys: {step: m}
  rows: [[6, 0.55], [12, 0.87]]
  errata:
    - at: [12]
      candidates: [0.87, 0.97]
      evidence: {en: A digit is illegible and the weight is lost., ru: "Цифра не читается, вес панели утрачен."}

slab_lantern_end_panel:
  title: {en: unit load of a lantern end panel under slabs, ru: единичная нагрузка от торцевой панели фонаря при плитах}
  symbol: s_e
  place: лист 74
  unit: kN
  value: 1.06

upper_wall_in_row:
  title: {en: share of the upper end wall in a row's load, ru: доля верха торцевой стены в нагрузке на ряд}
  symbol: k_w
  place: лист 57
  candidates: [0, 1]
  evidence:
    en: The deck example leaves this load out for the plain span; the slab example counts it. Both ways are tried.
    ru: "В примере для настила эта нагрузка в пролёте без фонаря опущена, в примере для плит — учтена. Проверяются оба варианта."

wind_shape_factor:
  title: {en: aerodynamic factor, ru: аэродинамический коэффициент}
  symbol: c_w
  place: пример, листы 65–69
  value: 0.8

wind_load_factor:
  title: {en: load factor for wind, ru: коэффициент перегрузки для ветра}
  symbol: n
  place: пример, листы 65–69
  value: 1.2

leeward_share:
  title: {en: leeward wind as a share of the windward, ru: отношение ветровой нагрузки с заветренной стороны к наветренной}
  symbol: k_l
  place: пример, листы 65–69
  value: 0.75
  reading: reconstructed
  evidence:
    en: The example loads a node with 35 kN to leeward and 47 kN to windward.
    ru: В примере нагрузка в узел равна 35 кН с заветренной стороны и 47 кН с наветренной.

wind_node_factor:
  title: {en: wind on a node over that on its strip of wall, ru: отношение ветровой нагрузки в узел к нагрузке с его полосы стены}
  symbol: k_n
  place: пример, листы 65–69
  candidates: [1.18, 1]
  evidence:
    en: "The example takes 47 kN on a node without working, where its own formula for the wall gives 39.7 kN. Both are tried."
    ru: "В примере нагрузка в узел 47 кН дана без вычисления, а его же формула для стены даёт 39,7 кН. Проверяются оба значения."

example_wind_factor:
  title: {en: wind on a node of the example over that on its strip of wall, ru: отношение ветровой нагрузки в узел из примера к нагрузке с его полосы стены}
  symbol: k_n
  place: пример, листы 65–69
  value: 1.18
  reading: reconstructed
  evidence:
    en: "The example's 47 kN over 39.7 kN. As the greater reading, it decides which chords go on the checklist."
    ru: "Отношение 47 кН из примера к 39,7 кН. По этому, большему, значению пояса включаются в перечень ручных проверок."

lantern_height:
  title: {en: height of a lantern's end, ru: высота торца фонаря}
  symbol: h_f
  place: пример, листы 65–69
  unit: m
  value: 3

end_truss_depth:
  title: {en: depth of the end bracing truss, ru: высота торцевой связевой фермы}
  symbol: d
  place: пример, листы 65–69
  unit: m
  value: 5.5
  reading: reconstructed
  evidence:
    en: The sketch is lost; this depth gives the printed forces.
    ru: Схема утрачена; при этой высоте получаются напечатанные усилия.

doubled_diagonal_share:
  title: {en: share of the force with an extra diagonal, ru: доля усилия при дополнительном раскосе}
  symbol: k_d
  place: лист 57
  value: 0.5

posts_of_a_panel:
  title: {en: posts that R is worked out for, ru: "число стоек, для которого найдена R"}
  symbol: n_0
  place: пример, листы 65–69
  unit: count
  value: 2
  reading: reconstructed
  evidence:
    en: R is the load on a post of the braced panel; two extra struts bring its two posts to four.
    ru: R — нагрузка на стойку связевой панели; две дополнительные распорки доводят число стоек с двух до четырёх.

tension_factor:
  title: {en: seismic working factor in tension, ru: коэффициент условий работы при растяжении}
  symbol: m_кр
  place: листы 56, 61
  value: 1.4
  reading: reconstructed
  evidence:
    en: Garbled; the ЦНИИСК guide to space frames gives the same figure.
    ru: Значение искажено; то же значение дано в рекомендациях ЦНИИСК по структурам.

slenderness_points:
  title: {en: slenderness at the ends of the interpolation, ru: гибкости на границах интерполяции}
  place: листы 56, 61
  unit: list of count
  value: [20, 100]
  reading: reconstructed
  evidence:
    en: Garbled; the ЦНИИСК guide to space frames gives the same figures.
    ru: Значения искажены; те же значения даны в рекомендациях ЦНИИСК по структурам.

compression_factors:
  title: {en: seismic working factor in compression, ru: коэффициент условий работы при сжатии}
  place: листы 56, 61
  keys: {slenderness: count}
  rows: [[20, 1.2], [100, 1.0]]
  reading: reconstructed
  evidence:
    en: Garbled; the raised capacities of sheet 23 agree with these figures.
    ru: Значения искажены; с ними согласуются повышенные несущие способности листа 23.
