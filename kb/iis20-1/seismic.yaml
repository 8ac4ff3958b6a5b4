seismic_coefficient:
  title: {en: seismic coefficient, ru: коэффициент сейсмичности}
  symbol: K_c
  place: п. 8А
  keys: {seismicity: count}
  rows: [[7, 0.025], [8, 0.05], [9, 0.1]]

beta_constant:
  title: {en: numerator of β, ru: числитель в формуле β}
  place: п. 8А
  unit: s
  value: 0.9

least_beta:
  title: {en: least β, ru: наименьшее β}
  symbol: β_min
  place: п. 8А
  value: 0.8

greatest_beta:
  title: {en: greatest β, ru: наибольшее β}
  symbol: β_max
  place: п. 8А
  value: 3

single_mode_period:
  title: {en: longest period at which one mode suffices, ru: "наибольший период, при котором достаточно одной формы"}
  symbol: T_0
  place: п. 8А
  unit: s
  value: 0.5

most_modes:
  title: {en: modes of a flexible frame, ru: число форм для гибкого каркаса}
  place: п. 8А
  unit: count
  value: 3

lesser_modes_weight:
  title: {en: factor on the squares of the lesser effects, ru: коэффициент к квадратам меньших усилий}
  place: п. 8А
  value: 0.5
  printed: a₅
  evidence:
    en: The text applies 0.7 to each lesser effect, and 0.7² is about 0.5.
    ru: В тексте к каждому меньшему усилию дан коэффициент 0,7, а 0,7² ≈ 0,5.

joint_clearance:
  title: {en: clearance left in the joint, ru: запас ширины шва}
  symbol: c
  place: п. 8А
  unit: mm
  value: 20

narrowest_joint:
  title: {en: narrowest joint, ru: наименьшая ширина шва}
  symbol: a_min
  place: п. 8А
  unit: mm
  value: 100

working_factor:
  title: {en: working factor, ru: коэффициент условий работы}
  symbol: m_кр
  place: п. 9
  keys: {member: text}
  rows: [[concrete, 1.2], [posts, 1.4], [welds, 1]]

first_storey_length_factor:
  title: {en: effective length factor of storey 1, ru: коэффициент расчётной длины первого этажа}
  place: п. 9
  value: 0.8

least_beta_eta:
  title: {en: least βη for equipment, ru: наименьшее βη для оборудования}
  place: п. 13
  value: 2

column_width:
  title: {en: side of a square column, ru: сторона квадратной колонны}
  symbol: b_c
  place: п. 4
  unit: m
  value: 0.4

base_depth:
  title: {en: depth of the socket top below the floor, ru: заглубление верха стакана}
  place: п. 3
  unit: m
  value: 0.15

column_depth:
  title: {en: depth of the bottom columns, ru: высота сечения нижних колонн}
  symbol: h_c
  place: пп. 4, 16
  unit: m
  keys: {first_floor_beam: mark}
  reading: reconstructed
  evidence:
    en: An edge beam of 5000 mm fits between columns 600 mm deep, and one of 5300 mm between columns of 400 mm.
    ru: Крайний ригель длиной 5000 мм встаёт между колоннами высотой сечения 600 мм, длиной 5300 мм — между колоннами 400 мм.
  rows: [[Б1, 0.6], [Б2, 0.4]]
