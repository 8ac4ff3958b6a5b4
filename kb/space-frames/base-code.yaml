# Figures of the codes that the recommendations lean on. We do not hold their text.

buckling_curve:
  title: {en: constants of the buckling factor φ, ru: постоянные формул коэффициента продольного изгиба φ}
  place: СНиП II-23-81, п. 5.3
  unit: "list of "
  # With r = Ry/E and x = λ√r: to x = 2.5, 1 − (0.073 − 5.53r)·x^1.5;
  # to x = 4.5, 1.47 − 13r − (0.371 − 27.3r)·x + (0.0275 − 5.53r)·x²; beyond, 332/(x²(51 − x)).
  value: [2.5, 0.073, 5.53, 4.5, 1.47, 13, 0.371, 27.3, 0.0275, 5.53, 332, 51]
  reading: unverified
  evidence:
    en: Not checked against the code's text; within 3.5 % of the nine strut capacities of appendix 2. The design may give its own table.
    ru: С текстом норм не сверены; с несущей способностью девяти стержней прил. 2 сходятся в пределах 3,5 %. В проекте можно задать свою таблицу.

buckling_working_factor:
  title: {en: working-condition factor in buckling, ru: коэффициент условий работы при расчёте на устойчивость}
  symbol: γ_c
  place: СНиП II-23-81, табл. 6
  keys: {profile: text}
  rows: [[tube, 1], [square_tube, 1], [angle, 0.75], [paired_angles, 0.95], [i_beam, 0.95], [channel, 0.95], [bent, 0.95]]
  reading: unverified
  evidence: &overridable
    en: Not checked against the code's text. The design may give its own figure.
    ru: С текстом норм не сверено. В проекте можно задать своё значение.

length_factors:
  title: {en: effective length factor, ru: коэффициент расчётной длины}
  symbol: μ
  place: СНиП II-23-81, табл. 17
  keys: {ends: text}
  rows: [[pinned, 1], [continuous, 0.85], [butt_welded, 0.85]]
  reading: unverified
  evidence: *overridable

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
  evidence: *overridable

steel_unit_weight:
  title: {en: unit weight of steel, ru: удельный вес стали}
  place: прил. 1
  unit: tf/m3
  value: 7.85

self_weight_factor:
  title: {en: load factor on steelwork, ru: коэффициент перегрузки для веса стальных конструкций}
  symbol: γ_f
  place: СНиП II-6-74
  value: 1.05
  reading: unverified
  evidence: *overridable

deflection_ratio:
  title: {en: span over the allowed deflection, ru: отношение пролёта к предельному прогибу}
  symbol: n_0
  place: СНиП II-23-81, п. 13.1
  value: 250
  reading: unverified
  evidence: *overridable

crane_deflection_ratio:
  title:
    en: span over the allowed deflection, with suspended cranes
    ru: отношение пролёта к предельному прогибу при подвесных кранах
  symbol: n_0
  place: СНиП II-23-81, п. 13.1
  value: 400
  reading: unverified
  evidence: *overridable

overhang_span_factor:
  title: {en: span of an overhang over its reach, ru: отношение расчётного пролёта консоли к вылету}
  symbol: k_c
  place: СНиП II-23-81, п. 13.1
  value: 2
  reading: unverified
  evidence: *overridable

strut_slenderness:
  title: {en: 'slenderness limit in compression, a − b·α', ru: 'предельная гибкость при сжатии, a − b·α'}
  place: СНиП II-23-81, п. 6.15
  keys: {role: text}
  fields:
    base: {en: term a, ru: слагаемое a}
    slope: {en: factor b, ru: множитель b}
  rows: [[main, 180, 60], [other, 210, 60], [bolted_angle, 220, 40]]
  reading: unverified
  evidence: *overridable

least_strut_use:
  title: {en: least α in the slenderness limit, ru: наименьшее α в формуле предельной гибкости}
  symbol: α_min
  place: СНиП II-23-81, п. 6.15
  value: 0.5
  reading: unverified
  evidence: *overridable

tie_slenderness:
  title: {en: slenderness limit in tension, ru: предельная гибкость при растяжении}
  symbol: λ_u
  place: СНиП II-23-81, п. 6.16
  value: 400
  reading: unverified
  evidence: *overridable

dynamic_tie_slenderness:
  title:
    en: slenderness limit in tension under dynamic load
    ru: предельная гибкость при растяжении и динамической нагрузке
  symbol: λ_u
  place: СНиП II-23-81, п. 6.16
  keys: {role: text}
  rows: [[main, 250], [other, 350]]
  reading: unverified
  evidence: *overridable

thermal_expansion:
  title: {en: thermal expansion of steel, ru: коэффициент линейного расширения стали}
  symbol: α_t
  place: СНиП II-23-81
  unit: 1/degC
  value: 0.000012
  reading: unverified
  evidence: *overridable

bolt_strength:
  title: {en: ultimate strength of a 40Х bolt, ru: временное сопротивление болта из стали 40Х «селект»}
  symbol: R_bun
  place: СНиП II-23-81, табл. 61
  unit: MPa
  keys: {diameter: "<= mm"}
  rows: [[27, 1100], [30, 950], [36, 750], [42, 650], [48, 600]]
  reading: unverified
  evidence: *overridable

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
  symbol: R_bs
  place: СНиП II-23-81, табл. 58
  unit: MPa
  keys: {grade: text}
  rows: [["4.6", 150], ["4.8", 160], ["5.6", 190], ["5.8", 200], ["8.8", 320]]
  reading: unverified
  evidence: *overridable

bolted_joint_factor:
  title: {en: working-condition factor of a bolted joint, ru: коэффициент условий работы болтового соединения}
  symbol: γ_b
  place: СНиП II-23-81, табл. 35
  value: 0.9
  reading: unverified
  evidence: *overridable
