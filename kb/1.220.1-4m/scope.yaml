# The general part and document 01.

building_type:
  title: {en: building types, ru: типы зданий}
  place: разд. 1; док. 04, листы 6–8
  keys: {type: mark}
  fields:
    storeys: {unit: count, en: number of storeys, ru: число этажей}
    combined_floor: {unit: bool, en: combined floor over the crawl space, ru: совмещённое перекрытие над подпольем}
    lowest_tier: {unit: m, symbol: h_1, en: height of the lowest column tier, ru: высота нижнего яруса колонны}
  rows:
    - [1с, 1, true, 4.2]
    - [2с, 2, true, 4.17]
    - [3с, 3, true, 4.17]
    - [3т, 3, false, 2.38]
    - [4т, 4, false, 2.38]
  errata:
    - at: [1с, lowest_tier]
      value: 4.17
      evidence:
        en: The selection example has 4.2 m, taken as a rounding of the 4.17 m of types 2с and 3с.
        ru: В примере подбора — 4,2 м; принято за округление 4,17 м, как у типов 2с и 3с.

storey_height:
  title: {en: storey height of the series, ru: высота этажа по серии}
  symbol: h_с
  place: разд. 1
  unit: m
  value: 3.3
  printed: Мм
  evidence:
    en: The column lengths of types 2с and 3с differ by 10.77 − 7.47 m, and the wind example uses 3.3 m.
    ru: Длины колонн типов 2с и 3с различаются на 10,77 − 7,47 м; в примере расчёта на ветер принято 3,3 м.

hall_storeys:
  title: {en: height of a hall in storeys, ru: высота зала в этажах}
  place: разд. 1
  unit: count
  value: 2

girder_spans:
  title: {en: girder spans of the series, ru: пролёты ригелей по серии}
  place: разд. 1
  unit: list of m
  value: [3, 6, 7.2]
  printed: 6,0 м; V м; 3,0 м
  evidence: &seven_two
    en: Sheet 11 and both examples have 7.2 m.
    ru: На листе 11 и в обоих примерах — 7,2 м.

slab_spans:
  title: {en: slab spans of the series, ru: пролёты плит по серии}
  place: разд. 1
  unit: list of m
  value: [3, 6]

long_diaphragm:
  title: {en: span that needs make-up panels, ru: "пролёт, требующий доборных панелей"}
  place: разд. 2
  unit: m
  value: 7.2
  printed: "1,2"
  evidence: *seven_two

fixity_depth:
  title: {en: depth of fixity below the thaw in pile sides, ru: заглубление заделки ниже слоя оттаивания в сторонах сваи}
  symbol: k_b
  place: док. 06, лист 1
  value: 1.5

pile_lengths:
  title: {en: design lengths of piles, ru: расчётные длины свай}
  place: док. 01
  keys: {side: mm}
  fields:
    shortest: {unit: m, symbol: l_min, en: least design length, ru: наименьшая расчётная длина}
    longest: {unit: m, symbol: l_max, en: greatest design length, ru: наибольшая расчётная длина}
  rows: [[320, 1.5, 3.5], [400, "?", 4.0]]
  errata:
    - at: ["*", shortest]
      value: 2.5
      evidence:
        en: Both minima are damaged; the flexibility tables begin at 2.5 m for both sections.
        ru: Оба значения повреждены; таблицы податливостей для обоих сечений начинаются с 2,5 м.

axial_stiffness_divisor:
  title: {en: divisors of the axial stiffness of girders and tie slabs, ru: делители продольной жёсткости ригелей и связевых плит}
  place: док. 01
  reading: lost
  evidence: {en: Only scraps of the two fractions survive., ru: От обеих дробей сохранились лишь обрывки.}

rigid_zone_limit:
  title: {en: permitted size of a rigid zone or compartment, ru: допустимый размер зоны жёсткости или отсека}
  symbol: A_max
  place: док. 02
  unit: m
  reading: lost
  evidence: {en: Document 02 is absent from our copy., ru: Документ 02 в имеющейся копии отсутствует.}
