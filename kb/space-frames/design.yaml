# The figures of chapters 1 to 3 that hold for any system.

usual_depth_ratios:
  title: {en: usual span over depth, ru: обычное отношение пролёта к высоте}
  symbol: (l/h)_0
  place: п. 1.8
  unit: "list of "
  value: [16, 25]
  printed: "l/i6—V25"
  evidence: {en: Read from the shapes of the damaged digits., ru: Прочитано по начертанию повреждённых цифр.}

shear_allowance:
  title: {en: allowance for the braces' strain, ru: 'коэффициент, учитывающий деформации раскосов'}
  symbol: k_d
  place: п. 1.31
  value: 2.4
  reading: reconstructed
  evidence: {en: Taken from the worked example., ru: Взят из числового примера.}

first_depth_guess:
  title: {en: span over depth in the first pass, ru: отношение пролёта к высоте в первом приближении}
  symbol: n_h
  place: п. 1.31
  value: 15

torsion_depth_factor:
  title: {en: factor for a slab that carries torsion, ru: 'коэффициент для плиты, работающей на кручение'}
  symbol: β
  place: п. 1.31
  value: 0.77

greatest_seismicity:
  title: {en: greatest seismicity, ru: наибольшая сейсмичность}
  place: п. 2.1
  unit: count
  value: 9

lowest_temperature:
  title: {en: lowest design temperature, ru: низшая расчётная температура}
  symbol: t_min
  place: п. 2.1
  unit: degC
  value: -65

corner_blocks:
  title: {en: blocks advised on four corners, ru: 'блоки, для которых рекомендуется опирание по углам'}
  place: п. 2.39
  unit: bool
  keys: {short: m, long: m}
  rows: [[12, 18, true], [12, 24, true], [18, 18, true]]

least_gain_bays:
  title: {en: bays at which continuity gains least, ru: 'число полей, при котором эффект неразрезности минимален'}
  place: п. 2.39
  unit: count
  value: 4

greatest_side_ratio:
  title: {en: greatest side ratio of a plain slab, ru: наибольшее отношение сторон обычной плиты}
  symbol: (L/B)_max
  place: п. 2.17
  value: 2

side_column_share:
  title:
    en: best distance of a side column from the corner, in spans
    ru: лучшее расстояние от угла до колонны в долях пролёта
  symbol: k_0
  place: п. 2.37
  value: 0.25
  printed: "У<"
  evidence:
    en: In the bar model a quarter gives the least chord force.
    ru: В стержневой модели четверть пролёта даёт наименьшее усилие в поясах.

overhang_ratios:
  title: {en: advised overhang over span, ru: рекомендуемое отношение вылета консоли к пролёту}
  symbol: (c/l)_0
  place: п. 2.38
  unit: "list of "
  value: [0.1, 0.3]

best_overhang_ratio:
  title: {en: best overhang over span, ru: наилучшее отношение вылета консоли к пролёту}
  place: п. 2.38
  value: 0.25

gusset_spans:
  title: {en: spans for bent profiles on gussets, ru: пролёты для гнутых профилей на фасонках}
  place: п. 2.45
  unit: list of m
  value: [12, 18]

bath_diameters:
  title: {en: tube diameters for bath welding, ru: диаметры труб для ванной сварки}
  place: п. 2.49
  unit: list of mm
  value: [50, 200]

bath_walls:
  title: {en: tube walls for bath welding, ru: толщины стенок для ванной сварки}
  place: п. 2.49
  unit: list of mm
  value: [3, 12]

bath:
  title: {en: size of the weld bath, ru: размер плавильного пространства}
  place: п. 2.51
  keys: {cells: text}
  fields:
    chord: {symbol: k_m, en: factor on the chord wall, ru: множитель при стенке пояса}
    brace: {symbol: k_d, en: factor on the brace wall, ru: множитель при стенке раскоса}
    gap: {unit: mm, symbol: c, en: addition, ru: добавка}
  rows: [[square, 2, 2.83, 4], [triangular, 4, 3.46, 6], [one_way, "?", "?", "?"]]

off_centre_bath:
  title: {en: 'bath size over the sum of walls, off centre', ru: отношение размера ванны к сумме стенок при расцентровке}
  symbol: k_b
  place: п. 2.51
  value: 0.38

one_way_ratio:
  title:
    en: side ratio from which a slab works one way
    ru: отношение сторон, с которого плита работает в одном направлении
  symbol: (L/B)_0
  place: п. 2.69
  value: 1.5

hole_clearance:
  title: {en: greatest clearance of a bolt, ru: наибольшая разница диаметров отверстия и болта}
  symbol: Δ_max
  place: п. 2.72
  unit: mm
  value: 1.5

advised_grades:
  title: {en: advised bolt classes, ru: рекомендуемые классы болтов}
  place: п. 2.72
  unit: list of text
  value: ["5.6", "5.8"]

least_seismicity:
  title: {en: least seismicity that needs seismic design, ru: 'наименьшая сейсмичность, требующая расчёта'}
  place: п. 2.134
  unit: count
  value: 7

longest_seismic_block:
  title: {en: greatest size of a block, ru: наибольший размер отсека}
  symbol: L_max
  place: п. 2.136
  unit: m
  value: 150

joint_margin:
  title: {en: margin in the joint width, ru: запас ширины шва}
  symbol: a_0
  place: п. 2.137
  unit: mm
  value: 20

low_building_joint:
  title: {en: least joint width in a low building, ru: наименьшая ширина шва в низком здании}
  symbol: a_5
  place: п. 2.137
  unit: mm
  value: 30

joint_height_step:
  title: {en: height step of the joint width, ru: ступень высоты для ширины шва}
  symbol: ΔH
  place: п. 2.137
  unit: m
  value: 5

joint_widening:
  title: {en: widening for each step, ru: уширение шва на ступень}
  symbol: Δa
  place: п. 2.137
  unit: mm
  value: 20

longest_seismic_overhang:
  title: {en: overhang allowed in a seismic region, ru: допускаемый вылет консоли в сейсмическом районе}
  symbol: c_max
  place: п. 2.142
  unit: m
  value: 6

locking_seismicity:
  title: {en: seismicity from which nuts are locked, ru: 'сейсмичность, с которой стопорят гайки'}
  place: п. 2.153
  unit: count
  value: 8

bolt_resistance_share:
  title: {en: design over ultimate strength of a bolt, ru: отношение расчётного сопротивления болта к временному}
  symbol: k_R
  place: п. 2.157
  value: 0.7

weakening_factor:
  title: {en: factor for the bolt's weakening, ru: коэффициент ослабления болта}
  symbol: γ_b
  place: п. 2.157
  keys: {weakening: text}
  rows: [[pin_hole, 0.8], [groove, 0.9], [none, 1]]

area_at_pin:
  title: {en: net area at a 4 mm pin hole, ru: площадь нетто по отверстию 4 мм под штифт}
  symbol: A_bh0
  place: табл. 2
  unit: cm2
  keys: {diameter: mm}
  rows: [[20, 2.34], [22, 2.92], [24, 3.56], [27, 4.64], [30, 5.86], [36, 8.73], [42, 12.17], [48, 16.17]]

pi:
  title: {en: the number π, ru: число π}
  symbol: π
  place: п. 2.159
  value: 3.141592653589793

thread_fullness:
  title: {en: fullness of a metric thread, ru: коэффициент полноты резьбы}
  symbol: k_2
  place: п. 2.159
  value: 0.87

thread_shear_share:
  title: {en: thread resistance over ultimate strength, ru: отношение сопротивления резьбы к временному}
  symbol: k_τ
  place: п. 2.159
  value: 0.65

working_turns:
  title: {en: factor in k_m = 5s/d, ru: множитель в формуле k_m = 5s/d}
  symbol: n_t
  place: п. 2.159
  value: 5

sleeve_share:
  title: {en: least sleeve length over tube diameter, ru: наименьшее отношение длины втулки к диаметру трубы}
  symbol: k_L
  place: п. 2.161
  value: 0.6
  printed: "0(6"
  evidence: {en: The comma is misread as a bracket., ru: Запятая распознана как скобка.}

thinnest_stable_slab:
  title:
    en: greatest span over depth that needs no overall buckling check
    ru: наибольшее отношение пролёта к высоте без проверки общей устойчивости
  symbol: (l/h)_max
  place: п. 2.163
  value: 22

flattening_ratios:
  title: {en: diameter over wall, ru: отношение диаметра к толщине}
  symbol: d/t
  place: табл. 3
  unit: "list of "
  value: [20, 25, 30, 35, 40, 45]

flattening_factors:
  title: {en: factor for a flattened end, ru: коэффициент для сплющенного конца}
  symbol: ψ_i
  place: табл. 3
  unit: "list of "
  value: [1, 0.95, 0.89, 0.81, 0.72, 0.6]

flattening_formula:
  title: {en: formula for the local buckling of a flattened end, ru: формула местной устойчивости сплющенного конца}
  place: формула (2.5)
  reading: lost
  evidence: {en: Only its number and the table of ψ survive., ru: Сохранились только номер формулы и таблица ψ.}

slip_factor:
  title: {en: factor for bolt slip, ru: коэффициент податливости болтовых соединений}
  symbol: k_s
  place: п. 2.169
  value: 1.2

slip_shares:
  title: {en: added sag from bolt slip, ru: доля дополнительного прогиба от сдвига в болтах}
  symbol: k_f
  place: п. 3.25
  unit: "list of "
  value: [0.15, 0.2]

plate:
  title:
    en: equivalent plate, diagonals being as large as chords
    ru: заменяющая пластинка при диагоналях того же сечения, что и пояса
  place: табл. 4
  keys: {lattice: text}
  fields:
    rigidity: {symbol: k_D, en: rigidity factor K1·(1 + n), ru: коэффициент жёсткости K1·(1 + n)}
    slope: {symbol: k_α, en: tg α over h/b, ru: отношение tg α к h/b}
    poisson: {symbol: ν, en: Poisson's ratio, ru: коэффициент Пуассона}
    torsion: {symbol: ξ, en: torsion factor, ru: коэффициент кручения}
    direct: {symbol: k_x, en: chord force from its own moment, ru: вклад момента своего направления}
    cross: {symbol: k_y, en: chord force from the cross moment, ru: вклад поперечного момента}
  rows:
    - [square_on_square, 0.5, 1.414213562373, 0, 0, 1.414213562373, 0]
    - [square_with_diagonals, 0.853553, 1.414213562373, 0.414214, 1.242641, 1, 0.414214]
    - [rotated, 0.25, 1.414213562373, 1, 3, 1.414213562373, 0]
    - [triangular, 0.433013, 1.732050807569, 0.333333, 1, 1.5, 0.5]
  reading: reconstructed
  evidence:
    en: Rederived by statics. b is the length of a chord bar; the turned grid is printed for the cell diagonal, and the triangular one's factor is lost.
    ru: Выведено заново из статики. b — длина поясного стержня; для повёрнутой сетки напечатано через диагональ ячейки, а коэффициент треугольной утрачен.

shear_constant:
  title: {en: constant of the shear deflection, ru: постоянная в формуле прогиба со сдвигом}
  symbol: k_G
  place: формула (3.11)
  value: 1.8145

restrained_frequency:
  title: {en: frequency coefficient of a clamped plate, ru: коэффициент частоты защемлённой пластинки}
  symbol: k_c
  place: формула (3.44)
  value: 31.8

restraint_1:
  title: {en: factor of η in the numerator of ζ, ru: множитель при η в числителе ζ}
  symbol: c_1
  place: формула (3.44)
  value: 14

restraint_2:
  title: {en: constant in the numerator of ζ, ru: свободный член в числителе ζ}
  symbol: c_2
  place: формула (3.44)
  value: 24

restraint_3:
  title: {en: factor of η in the denominator of ζ, ru: множитель при η в знаменателе ζ}
  symbol: c_3
  place: формула (3.44)
  value: 22

restraint_4:
  title: {en: constant in the denominator of ζ, ru: свободный член в знаменателе ζ}
  symbol: c_4
  place: формула (3.44)
  value: 124

overhang_restraint:
  title: {en: restraint for an overhang as long as the span, ru: "защемление при вылете консоли, равном пролёту"}
  symbol: k_η
  place: п. 3.52
  value: 3
  reading: reconstructed
  evidence:
    en: >-
      The sketch and the index of the upper length are lost. The lower length is the span, so the upper is taken as the
      overhang; with none, the formula then gives the simply supported plate.
    ru: >-
      Рисунок и индекс длины в числителе утрачены. В знаменателе стоит пролёт, поэтому в числителе принят вылет консоли;
      без консолей формула тогда даёт шарнирно опёртую пластинку.

short_period:
  title: {en: period below which one mode serves, ru: 'период, ниже которого достаточно одной формы'}
  symbol: T_max
  place: п. 3.52
  unit: s
  value: 0.4

central_share:
  title: {en: 'size of the central zone, in spans', ru: размер центральной зоны в долях пролёта}
  symbol: k_c
  place: п. 3.52
  value: 0.4

greatest_modulus:
  title: {en: modulus of steel in the worked examples, ru: модуль упругости стали в примерах расчёта}
  symbol: E_0
  place: прил. 4
  unit: MPa
  value: 210000
