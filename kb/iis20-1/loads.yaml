structure_weight:
  title: {en: weight of slabs and beams, ru: вес плит и ригелей}
  symbol: g_s
  place: табл. 1
  unit: kgf/m2
  value: 450

floor_finish:
  title: {en: floor finish and partitions in the album, ru: вес пола и перегородок по альбому}
  symbol: g_f0
  place: табл. 1
  unit: kgf/m2
  value: 250

lightest_roofing:
  title: {en: lightest roofing in the album, ru: наименьший вес кровли по альбому}
  symbol: g_min
  place: табл. 1
  unit: kgf/m2
  value: 195

heaviest_roofing:
  title: {en: heaviest roofing in the album, ru: наибольший вес кровли по альбому}
  symbol: g_max
  place: табл. 1
  unit: kgf/m2
  value: 295

wall_weight:
  title: {en: wall weight in the album, ru: вес стен по альбому}
  symbol: g_w0
  place: п. 6, табл. 1
  unit: kgf/m2
  value: 300

snow:
  title: {en: snow of region IV, ru: снег IV района}
  symbol: s
  place: табл. 1
  unit: kgf/m2
  value: 150

hoist_load:
  title: {en: load equivalent to the hoist, ru: эквивалентная нагрузка от подвесного транспорта}
  symbol: p_h
  place: табл. 1
  unit: kgf/m2
  value: 500

hoist_capacity:
  title: {en: hoist capacity in the album, ru: грузоподъёмность подвесного транспорта по альбому}
  symbol: Q_max
  place: табл. 1
  unit: t
  value: 5

load_factor:
  title: {en: load factors, ru: коэффициенты перегрузки}
  place: табл. 1
  keys: {combination: text}
  fields:
    structure: {unit: "", symbol: n_s, en: factor on structure and floor finish, ru: коэффициент к весу конструкций и пола}
    enclosure: {unit: "", symbol: n_e, en: factor on roofing and walls, ru: коэффициент к весу кровли и стен}
    live: {unit: "", symbol: n_p, en: factor on the live load, ru: коэффициент к длительной нагрузке}
    snow: {unit: "", symbol: n_sn, en: factor on snow, ru: коэффициент к снегу}
    hoist: {unit: "", symbol: n_h, en: factor on the hoist, ru: коэффициент к подвесному транспорту}
    wind: {unit: "", symbol: n_w, en: factor on wind, ru: коэффициент к ветру}
  rows:
    - [basic, 1.1, 1.2, 1.2, 1.4, 1.2, 1.2]
    - [additional, 1.1, 1.2, 1.2, 1.26, 1.08, 1.08]
    - [seismic, 1, 1, 1, 0.8, 0.8, 0.8]

windless_height:
  title: {en: height up to which wind is left out, ru: "высота, до которой ветер не учитывают"}
  symbol: H_0
  place: п. 7
  unit: m
  value: 30

wind_share:
  title: {en: share of the wind in the seismic combination and in crack checks, ru: доля ветра в особом сочетании и при расчёте трещин}
  place: п. 7
  value: 0.3

roof_wall_load:
  title: {en: design load of a wall at roof level, ru: расчётная нагрузка от стены в уровне покрытия}
  symbol: N_1
  place: табл. 3
  unit: tf
  value: 2.8

floor_wall_load:
  title: {en: design load of a wall at floor level, ru: расчётная нагрузка от стены в уровне перекрытия}
  symbol: N_2
  place: табл. 3
  unit: tf
  keys: {storey_height: <= m}
  rows: [[3.6, 4.48], [4.8, 4.88], [6, 5.28]]

upper_floors_share:
  title: {en: share of the live load of the higher floors, ru: доля временной нагрузки с вышележащих перекрытий}
  place: п. 9
  value: 0.8

rib_hole_load:
  title: {en: load allowed on a hole, ru: допустимая нагрузка на отверстие}
  symbol: P_max
  place: п. 4
  unit: kgf
  value: 300

ledge_load:
  title: {en: point load allowed on the ledges, ru: допустимая нагрузка на полки}
  symbol: P_max
  place: п. 13
  unit: tf
  value: 13

vehicle_capacity:
  title: {en: capacity of vehicle allowed, ru: допустимая грузоподъёмность}
  symbol: Q_max
  place: п. 9
  unit: kg
  value: 750

vehicle_floor_load:
  title: {en: load step of the slabs that carry vehicles, ru: "ступень нагрузки плит, рассчитанных на транспорт"}
  place: п. 9
  unit: kgf/m2
  value: 2500

vehicle_finish:
  title: {en: least finish under vehicles, ru: наименьшая толщина пола под транспорт}
  place: п. 9
  unit: mm
  value: 100

footing_overload:
  title: {en: mean load factor, ru: средний коэффициент перегрузки}
  symbol: K
  place: табл. 13
  value: 1.15

several_blocks_factor:
  title: {en: factor on My and Qy from wind, ru: коэффициент к My и Qy от ветра}
  symbol: K_b
  place: прил., п. 6
  value: 0.6

joint_footing_factor:
  title: {en: "factor on N, Mx and Qx", ru: "коэффициент к N, Mx и Qx"}
  symbol: K_j
  place: прил., п. 7
  value: 0.6
