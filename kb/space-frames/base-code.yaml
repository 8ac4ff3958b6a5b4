# Figures of the codes that the recommendations lean on. We do not hold their text. A witness is an independent
# public program or data file; the successor is СП 16.13330.2017, which does not prove the earlier edition.

# With r = Ry/E and x = λ√r:
#   to x = stocky_to,    φ = 1 − (stocky − stocky_r·r)·x^1.5
#   to x = middling_to,  φ = (free − free_r·r) − (linear − linear_r·r)·x + (square_term − square_term_r·r)·x²
#   beyond,              φ = slender_scale / (x²·(slender_end − x))
buckling_curve:
  title: {en: constants of the buckling factor φ, ru: постоянные формул коэффициента продольного изгиба φ}
  place: СНиП II-23-81, п. 5.3
  keys: {phi_constant: text}
  rows:
    - [stocky_to, 2.5]
    - [stocky, 0.073]
    - [stocky_r, 5.53]
    - [middling_to, 4.5]
    - [free, 1.47]
    - [free_r, 13]
    - [linear, 0.371]
    - [linear_r, 27.3]
    - [square_term, 0.0275]
    - [square_term_r, 5.53]
    - [slender_scale, 332]
    - [slender_end, 51]
  reading: reconstructed
  evidence:
    en: Two witnesses confirm these for СНиП II-23-81*. They give the nine strut capacities of appendix 2 within 3.5 %.
    ru: Для СНиП II-23-81* подтверждены двумя независимыми программами. С несущей способностью девяти стержней прил. 2 сходятся в пределах 3,5 %.

buckling_working_factor:
  title: {en: working-condition factor in buckling, ru: коэффициент условий работы при расчёте на устойчивость}
  symbol: "γ_c,b"
  place: СНиП II-23-81, табл. 6
  keys: {profile: text}
  rows: [[tube, 1], [square_tube, 1], [angle, 0.75], [paired_angles, 0.95], [i_beam, 0.95], [channel, 0.95], [bent, 0.95]]
  reading: unverified
  evidence:
    en: Not checked against the code's text. Two witnesses confirm 0.75 in the successor code; 0.95 has none, and the successor gives 0.8 to slender web struts of paired angles in welded trusses. The design may give its own figure.
    ru: С текстом норм не сверено. Значение 0,75 подтверждено по СП 16.13330.2017 двумя источниками; 0,95 не подтверждено, а для гибких сжатых раскосов из парных уголков в сварных фермах там дано 0,8. В проекте можно задать своё значение.

length_factors:
  title: {en: effective length factor, ru: коэффициент расчётной длины}
  symbol: μ
  place: СНиП II-23-81, табл. 17
  keys: {ends: text}
  rows: [[pinned, 1], [continuous, 0.85], [butt_welded, 0.85]]
  reading: unverified
  evidence: &one_in_successor
    en: Not checked against the code's text; one witness confirms it in the successor code. The design may give its own figure.
    ru: С текстом норм не сверено; по СП 16.13330.2017 подтверждено одним источником. В проекте можно задать своё значение.

angle_length_factors:
  title: {en: effective length factor of a single angle, ru: коэффициент расчётной длины одиночного уголка}
  place: СНиП II-23-81, табл. 17
  keys: {greatest_ratio: count}
  fields:
    leg_fixed: {en: welded or on two bolts, ru: на сварке или двух болтах}
    one_bolt: {en: on one bolt, ru: на одном болте}
    chords: {unit: bool, en: holds for chords too, ru: относится и к поясам}
  rows: [[90, 1, 1, true], [120, 0.9, 0.95, true], [150, 0.75, 0.85, false], [200, 0.7, 0.8, false]]
  reading: unverified
  evidence: *one_in_successor

shortening_fixings:
  title: {en: bars that a fixing shortens, ru: "стержни, расчётную длину которых уменьшает закрепление"}
  place: СНиП II-23-81, табл. 17
  keys: {ends: text}
  fields:
    chords: {unit: bool, en: counts for chords, ru: учитывается для поясов}
    braces: {unit: bool, en: counts for braces, ru: учитывается для раскосов}
    single_angles: {unit: bool, en: "only for a single angle, by its slenderness", ru: "только для одиночного уголка, по его гибкости"}
  rows:
    - [pinned, true, true, false]
    - [continuous, true, false, false]      # only a chord can run on through its nodes
    - [butt_welded, true, true, false]
    - [leg_fixed, true, true, true]
    - [one_bolt, true, true, true]
  reading: unverified
  evidence:
    en: Not checked against the code's text. The design may give its own length factor.
    ru: С текстом норм не сверено. В проекте можно задать свой коэффициент расчётной длины.

steel_unit_weight:
  title: {en: unit weight of steel, ru: удельный вес стали}
  place: прил. 1
  unit: tf/m3
  value: 7.85

self_weight_factor:
  title: {en: load factor on steelwork by the base code, ru: коэффициент перегрузки для веса стальных конструкций по СНиП}
  symbol: "γ_f,0"
  place: СНиП II-6-74
  value: 1.05
  reading: unverified
  evidence: &one_witness
    en: Not checked against the code's text; one witness agrees. The design may give its own figure.
    ru: С текстом норм не сверено; совпадает с одним источником. В проекте можно задать своё значение.

deflection_ratio:
  title: {en: span over the allowed deflection by the base code, ru: отношение пролёта к предельному прогибу по СНиП}
  symbol: n_0
  place: СНиП II-23-81, п. 13.1
  value: 250
  reading: unverified
  evidence: &no_witness
    en: Not checked against the code's text, and no witness was found. The design may give its own figure.
    ru: С текстом норм не сверено, подтверждений не найдено. В проекте можно задать своё значение.

crane_deflection_ratio:
  title:
    en: span over the allowed deflection, with suspended cranes by the base code
    ru: отношение пролёта к предельному прогибу при подвесных кранах по СНиП
  symbol: "n_0,c"
  place: СНиП II-23-81, п. 13.1
  value: 400
  reading: unverified
  evidence: *no_witness

overhang_span_factor:
  title: {en: span of an overhang over its reach by the base code, ru: отношение расчётного пролёта консоли к вылету по СНиП}
  symbol: "k_c,0"
  place: СНиП II-23-81, п. 13.1
  value: 2
  reading: unverified
  evidence: *no_witness

strut_slenderness:
  title: {en: 'slenderness limit in compression, a − b·α', ru: 'предельная гибкость при сжатии, a − b·α'}
  place: СНиП II-23-81, п. 6.15
  keys: {role: text}
  fields:
    base: {en: term a, ru: слагаемое a}
    slope: {en: factor b, ru: множитель b}
  rows: [[main, 180, 60], [other, 210, 60], [bolted_angle, 220, 40]]
  reading: unverified
  evidence: &struts
    en: Two witnesses confirm it in the successor code, but only one for the СНиП, and not for bolted angles. The design may give its own figure.
    ru: По СП 16.13330.2017 подтверждено двумя источниками, а по СНиП — лишь одним и кроме уголков на болтах. В проекте можно задать своё значение.

least_strut_use:
  title: {en: least α in the slenderness limit, ru: наименьшее α в формуле предельной гибкости}
  symbol: α_min
  place: СНиП II-23-81, п. 6.15
  value: 0.5
  reading: unverified
  evidence: *struts

tie_slenderness:
  title: {en: slenderness limit in tension, ru: предельная гибкость при растяжении}
  symbol: "λ_u,t"
  place: СНиП II-23-81, п. 6.16
  value: 400
  reading: unverified
  evidence: &two_in_successor
    en: Not checked against the code's text; two witnesses confirm it in the successor code. The design may give its own figure.
    ru: С текстом норм не сверено; по СП 16.13330.2017 подтверждено двумя независимыми источниками. В проекте можно задать своё значение.

dynamic_tie_slenderness:
  title:
    en: slenderness limit in tension under dynamic load
    ru: предельная гибкость при растяжении и динамической нагрузке
  symbol: "λ_u,d"
  place: СНиП II-23-81, п. 6.16
  keys: {role: text}
  rows: [[main, 250], [other, 350]]
  reading: unverified
  evidence: *two_in_successor

crane_tie_slenderness:
  title: {en: slenderness limit in tension under cranes, ru: предельная гибкость при растяжении и нагрузке от кранов}
  symbol: "λ_u,c"
  place: СНиП II-23-81, п. 6.16
  keys: {role: text}
  rows: [[main, 250], [other, 300]]
  reading: unverified
  evidence: *two_in_successor

thermal_expansion:
  title: {en: thermal expansion of steel by the base code, ru: коэффициент линейного расширения стали по СНиП}
  symbol: "α_t,0"
  place: СНиП II-23-81
  unit: 1/degC
  value: 0.000012
  reading: unverified
  evidence: *one_witness

bolt_strength:
  title: {en: ultimate strength of a 40Х bolt, ru: временное сопротивление болта из стали 40Х «селект»}
  symbol: "R_bun,0"
  place: СНиП II-23-81, табл. 61
  unit: MPa
  keys: {diameter: "<= mm"}
  rows: [[27, 1100], [30, 950], [36, 750], [42, 650], [48, 600]]
  reading: unverified
  evidence:
    en: Not checked against the code's text; for 42 and 48 mm no witness was found. The design may give its own figure.
    ru: С текстом норм не сверено; для 42 и 48 мм подтверждений не найдено. В проекте можно задать своё значение.

thread:
  title: {en: metric thread, ru: метрическая резьба}
  place: СНиП II-23-81, табл. 62
  keys: {diameter: mm}
  fields:
    net: {unit: cm2, symbol: A_bn, en: net area at the thread, ru: площадь нетто по резьбе}
    pitch: {unit: mm, symbol: s, en: pitch, ru: шаг резьбы}
  rows: [[20, 2.45, 2.5], [22, 3.03, 2.5], [24, 3.52, 3], [27, 4.59, 3], [30, 5.60, 3.5], [36, 8.16, 4], [42, 11.2, 4.5], [48, 14.72, 5]]
  reading: unverified
  evidence:
    en: Not checked against the code's text; the areas follow from the pitches.
    ru: С текстом норм не сверено; площади вычислены по шагу резьбы.

bolt_shear:
  title: {en: shear resistance of a bolt, ru: расчётное сопротивление болта срезу}
  symbol: "R_bs,0"
  place: СНиП II-23-81, табл. 58
  unit: MPa
  keys: {grade: text}
  rows: [["4.6", 150], ["4.8", 160], ["5.6", 190], ["5.8", 200], ["8.8", 320]]
  reading: unverified
  evidence:
    en: Not checked against the code's text; one witness agrees, but for class 4.8. The design may give its own figure.
    ru: С текстом норм не сверено; совпадает с одним источником, кроме класса 4.8. В проекте можно задать своё значение.

bolted_joint_factor:
  title: {en: working-condition factor of a bolted joint by the base code, ru: коэффициент условий работы болтового соединения по СНиП}
  symbol: "γ_b,0"
  place: СНиП II-23-81, табл. 35
  value: 0.9
  reading: unverified
  evidence: *two_in_successor

wall_limits:
  title:
    en: greatest flat width over thickness, in units of √(E/Ry), a + b·λ̄
    ru: наибольшее отношение ширины стенки или свеса к толщине в долях √(E/Ry), a + b·λ̄
  place: СНиП II-23-81, пп. 7.14, 7.23, 8.6
  keys: {profile: text}
  fields:
    base: {symbol: a, en: term a, ru: слагаемое a}
    slope: {symbol: b, en: factor b, ru: множитель b}
    most: {symbol: k_max, en: greatest value, ru: наибольшее значение}
    relief: {symbol: k_σ, en: greatest gain of a lightly loaded bar, ru: наибольшее увеличение для недонапряжённого стержня}
  rows:
    - [tube, 3.14, 0, 3.14, 1]
    - [square_tube, 1, 0.2, 1.6, 1.25]
    - [angle, 0.4, 0.07, 0.68, 1.25]
    - [paired_angles, 0.4, 0.07, 0.68, 1.25]
    - [i_beam, 0.36, 0.1, 0.76, 1.25]
    - [channel, 0.43, 0.08, 0.75, 1.25]
  reading: unverified
  evidence: &remembered
    en: From memory, with no witness. It only flags a figure, and enters no capacity.
    ru: Приведено по памяти, подтверждений нет. Служит только для выявления сомнительных значений и в несущую способность не входит.

greatest_web_ratio:
  title:
    en: greatest depth of a web over its thickness at any slenderness, in units of √(E/Ry)
    ru: наибольшее при любой гибкости отношение высоты стенки к толщине в долях √(E/Ry)
  symbol: k_w
  place: СНиП II-23-81, п. 7.14
  value: 2.3
  reading: unverified
  evidence: *remembered

least_wall_slenderness:
  title: {en: least relative slenderness in the limit of a wall, ru: наименьшая условная гибкость в формуле предела для стенки}
  symbol: λ̄_min
  place: СНиП II-23-81, п. 7.23
  value: 0.8
  reading: unverified
  evidence: *remembered

snow_cover:
  title: {en: normative weight of snow, ru: нормативный вес снегового покрова}
  symbol: p_0
  place: СНиП II-6-74
  unit: kgf/m2
  keys: {region: text}
  rows: [[I, 50], [II, 70], [III, 100], [IV, 150], [V, 200], [VI, 250]]
  reading: reconstructed
  evidence:
    en: Regions I to IV follow from the design loads of series 1.460.3-15.
    ru: Значения для районов I–IV следуют из расчётных нагрузок серии 1.460.3-15.
  errata:
    - {at: [V], reading: unverified, evidence: *remembered}
    - {at: [VI], reading: unverified, evidence: *remembered}

snow_factor_ratios:
  title: {en: normative weight of the roof over that of snow, ru: отношение нормативного веса покрытия к весу снега}
  symbol: (g/p)_i
  place: СНиП II-6-74, п. 5.7
  unit: "list of "
  value: [0.4, 0.6, 0.8, 1]
  reading: unverified
  evidence: &light_roof
    en: From memory. Series 1.460.3-15 bears out 1.4 for heavy roofs, and 1.5 and 1.6 for a steel deck in regions III and IV.
    ru: Приведено по памяти. Серия 1.460.3-15 подтверждает 1,4 для тяжёлых покрытий, а для стального настила в районах III и IV — 1,5 и 1,6.

snow_factors:
  title: {en: load factor on snow, ru: коэффициент перегрузки для снега}
  symbol: n_i
  place: СНиП II-6-74, п. 5.7
  unit: "list of "
  value: [1.6, 1.55, 1.5, 1.4]
  reading: unverified
  evidence: *light_roof
