# Figures that the document does not give, and that we chose.

chord_moment_factor:
  title: {en: moment in a chord over q·b·l², ru: отношение момента в поясе к q·b·l²}
  symbol: k_M
  place: п. 2.164
  keys: {ends: text}
  rows: [[pinned, 0.125], [continuous, 0.1072]]
  ours: true
  evidence:
    en: A simple span, and the greatest support moment of three or more equal continuous spans.
    ru: Однопролётная балка и наибольший опорный момент неразрезной балки с тремя и более равными пролётами.

size_rounding:
  title: {en: rounding of a stated size, ru: точность округления размера}
  symbol: δ
  place: пп. 2.43, 2.53, 2.60
  unit: m
  value: 0.01
  ours: true
  evidence: {en: The document gives depths to the centimetre., ru: В документе высота плит дана с точностью до сантиметра.}

diameter_rounding:
  title: {en: room for the nearest stock diameter, ru: допуск на ближайший диаметр по сортаменту}
  symbol: δ_d
  place: п. 2.50
  unit: "%"
  value: 5
  ours: true
  evidence: {en: About half a step of the tube range., ru: Около половины шага сортамента труб.}

greatest_yield_ratio:
  title: {en: greatest yield strength over design resistance, ru: наибольшее отношение предела текучести к расчётному сопротивлению}
  symbol: k_y
  place: п. 5.46
  value: 1.5
  ours: true
  evidence:
    en: A generous bound that only catches a figure of another steel; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить значение от другой стали; в несущую способность не входит.

nominal_margin:
  title: {en: "how far a nominal plan may exceed the outer nodes", ru: "допустимое превышение номинального размера плана над размером по узлам"}
  symbol: δ_L
  place: п. 2.56
  unit: m
  value: 0.3
  ours: true
  evidence:
    en: The gap that the document leaves between Kislovodsk slabs.
    ru: Зазор, который документ оставляет между плитами «Кисловодск».

figure_rounding:
  title: {en: "room for the rounding of a stated figure", ru: "допуск на округление заявленного значения"}
  symbol: δ_f
  place: п. 2.155
  unit: "%"
  value: 2
  ours: true
  evidence:
    en: The last of two or three digits, or a kilogram-force taken as 10 N.
    ru: Последняя из двух-трёх значащих цифр либо килограмм-сила, принятая за 10 Н.

least_arm_share:
  title: {en: "least share of the roof's mean distance from the supports", ru: "наименьшая доля среднего расстояния от кровли до опор"}
  symbol: k_a
  place: п. 2.154
  value: 0.9
  ours: true
  evidence:
    en: Continuous purlins move a little of the load towards their supports, but not a tenth.
    ru: Неразрезные прогоны смещают нагрузку к своим опорам, но не на десятую часть.

material_moduli:
  title: {en: "modulus of elasticity of a material", ru: "модуль упругости материала"}
  symbol: E_0
  place: п. 2.155
  keys: {material: text}
  fields:
    least: {unit: MPa, symbol: E_min, en: least modulus, ru: наименьший модуль упругости}
    most: {unit: MPa, symbol: E_max, en: greatest modulus, ru: наибольший модуль упругости}
  rows: [[steel, 195000, 210000], [concrete, 15000, 40000]]
  ours: true
  evidence:
    en: A generous bound that only catches a wrong figure; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить ошибочное значение; в несущую способность не входит.

greatest_resistance:
  title: {en: "greatest design resistance of a building steel", ru: "наибольшее расчётное сопротивление строительной стали"}
  symbol: "R_y,max"
  place: п. 2.155
  unit: MPa
  value: 550
  ours: true
  evidence:
    en: A generous bound that only catches a wrong figure; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить ошибочное значение; в несущую способность не входит.

greatest_node_strength:
  title: {en: "greatest ultimate strength of a node steel", ru: "наибольшее временное сопротивление стали узла"}
  symbol: "R_un,max"
  place: п. 2.159
  unit: MPa
  value: 1100
  ours: true
  evidence:
    en: No node is stronger than the strongest bolt of steel 40Х.
    ru: Сталь узла не прочнее самого прочного болта из стали 40Х.

greatest_bearing_ratio:
  title: {en: "greatest bearing resistance over design resistance", ru: "наибольшее отношение сопротивления смятию к расчётному сопротивлению"}
  symbol: k_p
  place: п. 2.156
  value: 2.7
  ours: true
  evidence:
    en: A generous bound that only catches a wrong figure; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить ошибочное значение; в несущую способность не входит.

greatest_spread:
  title: {en: "greatest least radius of gyration over the root of the area", ru: "наибольшее отношение наименьшего радиуса инерции к корню из площади"}
  symbol: k_i
  place: п. 2.155
  keys: {profile: text}
  rows: [[angle, 0.62], [paired_angles, 0.75], [i_beam, 0.9], [channel, 0.65], [bent, 1.5]]
  ours: true
  evidence:
    en: Above every section of our catalogue, with room for wide flanges and thin bent profiles.
    ru: Больше, чем у любого профиля нашего сортамента, с запасом на широкие полки и тонкие гнутые профили.

greatest_upright:
  title: {en: "greatest figures in the vertical plane, for a least radius of gyration", ru: "наибольшие характеристики в вертикальной плоскости при данном наименьшем радиусе инерции"}
  place: п. 2.155
  keys: {profile: text}
  fields:
    radius_ratio: {symbol: k_x, en: greatest ratio of the two radii, ru: наибольшее отношение радиусов инерции}
    modulus_ratio: {symbol: k_W, en: greatest W/(A·i), ru: наибольшее отношение W/(A·i)}
  rows: [[square_tube, 2.5, 1.3], [angle, 2.7, 1.3], [paired_angles, 2.7, 1.3], [i_beam, 7.5, 6], [channel, 5.5, 4.5], [bent, 8, 7]]
  ours: true
  evidence:
    en: Above the rolled sections of our catalogue, with room for unequal angles and rectangular tubes.
    ru: Больше, чем у прокатных профилей нашего сортамента, с запасом на неравнополочные уголки и прямоугольные трубы.

thinnest_open_wall:
  title: {en: "thinnest wall of a bolted open section", ru: "наименьшая толщина стенки открытого профиля на болтах"}
  symbol: t_0
  place: п. 2.155
  unit: mm
  value: 2
  ours: true
  evidence:
    en: A generous bound that only catches a wrong figure; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить ошибочное значение; в несущую способность не входит.

least_open_breadth:
  title: {en: "least area of an open section over its ply and its radius of gyration", ru: "наименьшее отношение площади открытого профиля к произведению толщины на радиус инерции"}
  symbol: k_b
  place: п. 2.155
  value: 6
  ours: true
  evidence:
    en: A generous bound that only catches a wrong figure; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить ошибочное значение; в несущую способность не входит.

tie_materials:
  title: {en: "bounds on the material of a tie", ru: "границы характеристик материала затяжки"}
  place: п. 4.24
  keys: {tie_kind: text}
  fields:
    least_modulus: {unit: MPa, symbol: E_min, en: least modulus of such a tie, ru: наименьший модуль упругости такой затяжки}
    strongest: {unit: MPa, symbol: R_max, en: greatest resistance of such a tie, ru: наибольшее расчётное сопротивление такой затяжки}
  rows: [[bar, 180000, 1100], [wires, 160000, 1500], [rope, 90000, 1500]]
  ours: true
  evidence:
    en: A generous bound that only catches a wrong figure; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить ошибочное значение; в несущую способность не входит.

least_test_share:
  title: {en: "least measured figure over the calculated one", ru: "наименьшее отношение измеренного значения к расчётному"}
  symbol: k_t
  place: прил. 5
  keys: {tested_figure: text}
  rows: [[deflection, 0.5], [force, 0.75], [area, 0.85]]
  ours: true
  evidence:
    en: A generous bound that only catches a wrong figure; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить ошибочное значение; в несущую способность не входит.

greatest_reinforced_gain:
  title: {en: "greatest gain in inertia from the reinforcement", ru: "наибольшее увеличение момента инерции за счёт арматуры"}
  symbol: k_s
  place: п. 5.14
  value: 1.5
  ours: true
  evidence:
    en: Three per cent of steel at the faces adds about two fifths.
    ru: Три процента арматуры у граней добавляют около двух пятых.

least_stepped_share:
  title: {en: "least weight of a stepped column over that of a plain one", ru: "наименьшее отношение веса ступенчатой колонны к весу колонны постоянного сечения"}
  symbol: k_G
  place: п. 5.14
  value: 0.5
  ours: true
  evidence:
    en: A generous bound that only catches a wrong figure; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить ошибочное значение; в несущую способность не входит.

gap_share:
  title: {en: "share of a slab that the gaps may add to a block", ru: "доля площади плиты, приходящаяся на зазоры в отсеке"}
  symbol: δ_n
  place: п. 5.22
  value: 0.2
  ours: true
  evidence:
    en: So little roof is gaps and edges, and not a further slab with columns of its own.
    ru: Столь малая площадь приходится на зазоры и края, а не на ещё одну плиту со своими колоннами.

greatest_column_spread:
  title: {en: "greatest radius of gyration of a column over the root of its area", ru: "наибольшее отношение радиуса инерции колонны к корню из площади сечения"}
  symbol: "k_i,c"
  place: п. 5.17
  value: 10
  ours: true
  evidence:
    en: Two branches of 50 cm² laced 2 m apart. It only catches a wrong figure, and enters no capacity.
    ru: Две ветви по 50 см² на расстоянии 2 м. Граница лишь выявляет ошибочное значение и в несущую способность не входит.

least_walled_share:
  title: {en: "least share of the outer walls that is hung", ru: "наименьшая доля навесных стен в площади фасадов"}
  symbol: k_w
  place: п. 5.14
  value: 0.5
  ours: true
  evidence:
    en: The other half is left for gates, glazing and a plinth. It only catches a wrong figure.
    ru: Вторая половина оставлена на ворота, остекление и цоколь. Граница лишь выявляет ошибочное значение.

lightest_wall:
  title: {en: "weight of the lightest hung wall", ru: "вес самой лёгкой навесной стены"}
  symbol: "g_w,min"
  place: п. 5.19
  unit: Pa
  value: 40
  ours: true
  evidence:
    en: A flat steel sheet 0.6 mm thick, with the factor 0.9 of the special combination.
    ru: Плоский стальной лист толщиной 0,6 мм с коэффициентом особого сочетания 0,9.
