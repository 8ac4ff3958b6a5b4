# Document 04, and the factors of the selection example in document 06.

most_diaphragms:
  title: {en: most diaphragms in one direction, ru: наибольшее число диафрагм одного направления}
  symbol: n_max
  place: док. 04, лист 4
  unit: count
  value: 2

unit_force:
  title: {en: force at every level for which sways are tabulated, ru: единичная сила в каждом уровне}
  symbol: P_1
  place: док. 04, листы 6–8
  unit: tf
  value: 1

most_piles:
  title: {en: most piles under a column in the tables, ru: наибольшее число свай под колонной в таблицах}
  symbol: n_max
  place: док. 04, листы 6–8
  unit: count
  value: 4

pile_stiffness:
  title: {en: bending stiffness of one pile, ru: изгибная жёсткость одной сваи}
  symbol: EJ_св
  place: док. 04, листы 6–8
  keys: {side: mm}
  unit: tf*m2
  rows: [[320, 2403], [400, 5870]]

stiffness_behind_the_tables:
  title: {en: pile stiffness with which the table was computed, ru: "жёсткость сваи, с которой вычислена таблица"}
  symbol: EJ_табл
  place: док. 04, листы 6–8
  keys: {side: mm, length: m}
  unit: tf*m2
  rows: [[320, 3.5, 2403]]
  errata:
    - at: [320, 3.5]
      value: 2167.4
      evidence:
        en: Every row for 3.5 m lists 2403 but follows from 2167.4, a slip of the original that makes the pile's sway 10.9% high.
        ru: Во всех строках для 3,5 м указано 2403, но числа отвечают 2167,4; из-за этой ошибки оригинала перемещение сваи завышено на 10,9 %.

column_stiffness:
  title: {en: bending stiffness of a column, ru: изгибная жёсткость колонны}
  symbol: EJ_2
  place: док. 04, листы 6–8
  unit: tf*m2
  value: 6740

pile_modulus:
  title: {en: modulus of piles in the series, ru: модуль упругости свай по серии}
  place: док. 04, лист 13
  unit: tf/m2
  value: 2750000

frame_modulus:
  title: {en: modulus of columns and girders in the series, ru: модуль упругости колонн и ригелей по серии}
  place: док. 04, лист 13
  unit: tf/m2
  value: 3160000
  printed: г.1б·10⁶
  evidence:
    en: With it a 400 mm column has the tabulated stiffness of 6740 tf·m².
    ru: При этом значении жёсткость колонны 400×400 равна табличной, 6740 тс·м².

tabulated_temperature_change:
  title: {en: temperature change behind the tabulated forces, ru: "перепад, для которого даны табличные усилия"}
  symbol: Δt_0
  place: док. 04, лист 3
  unit: degC
  value: 55
  printed: S5°
  evidence: {en: Document 05 has 55 °C., ru: В документе 05 указано 55 °C.}

tabulated_thermal_strain:
  title: {en: free strain at that temperature change, ru: свободная деформация при этом перепаде}
  symbol: ε_0
  place: док. 05
  value: 0.00055

thermal_nomograms:
  title: {en: nomograms of thermal forces, ru: номограммы температурных усилий}
  place: док. 04, листы 13–16
  unit: tf*m
  reading: lost
  evidence: {en: The legends survive but not the curves., ru: "Сохранились обозначения, но не кривые."}

permanent_factor:
  title: {en: averaged load factor, ru: усреднённый коэффициент перегрузки}
  symbol: γ_f
  place: док. 06, листы 2, 3
  value: 1.2

own_weight_factor:
  title: {en: load factor for own weight, ru: коэффициент перегрузки для собственного веса}
  symbol: γ_g
  place: док. 06, листы 2, 3
  value: 1.1

snow_factor:
  title: {en: load factor for snow, ru: коэффициент перегрузки для снега}
  symbol: γ_s
  place: док. 06, листы 2, 3
  value: 1.4

relieving_factor:
  title: {en: factor for the least axial force, ru: коэффициент для наименьшей продольной силы}
  symbol: γ_min
  place: док. 06, лист 3
  value: 0.9

effective_length_factor:
  title: {en: effective length factor, ru: коэффициент расчётной длины}
  symbol: μ
  place: док. 06, лист 5
  value: 1.2
