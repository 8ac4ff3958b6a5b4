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
    en: Not checked against the code's text; within 3.5 % of the nine strut capacities of appendix 2.
    ru: С текстом норм не сверены; с несущей способностью девяти стержней прил. 2 сходятся в пределах 3,5 %.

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
  evidence:
    en: Not checked against the code's text. To use another, include the bars in the permanent load.
    ru: С текстом норм не сверен. Чтобы принять другой, включите вес стержней в постоянную нагрузку.
