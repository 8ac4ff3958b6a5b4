# Mass, labour and cost.

cost_density:
  title: {en: density of steel, ru: плотность стали}
  place: прил. 1
  unit: kg/m3
  value: 7850

cost_rolled_mass_factor:
  title:
    en: mass factor of a slab of rolled sections
    ru: строительный коэффициент массы плиты из прокатных профилей
  place: табл. 15
  value: 1.18

cost_node_labour:
  title: {en: factor for the complexity of a node, ru: коэффициент сложности узловой детали}
  place: табл. 18
  symbol: k_f
  keys: {node_class: count}
  rows:
    - [1, 0]
    - [2, 0.125]
    - [3, 0.228]
    - [4, 0.341]

cost_efficiency:
  title: {en: yearly return on capital, ru: коэффициент эффективности капитальных вложений}
  place: п. 7.12
  value: 0.12
  symbol: E_n

cost_northern_efficiency:
  title: {en: yearly return on capital in the Far North, ru: коэффициент эффективности для Крайнего Севера}
  place: п. 7.12
  value: 0.08
  symbol: E_n

cost_buckling:
  title: {en: buckling allowance k·10⁴, ru: коэффициент учёта продольного изгиба k·10⁴}
  place: табл. 22
  keys: {steel_class: text}
  rows:
    - [С38/23, 0.42]
    - [С44/29, 0.47]
    - [С46/33, 0.5]
    - [С52/40, 0.54]
    - [С60/45, 0.58]
    - [С70/60, 0.64]
    - [С85/75, 0.7]
  reading: reconstructed
  evidence:
    en: The values are clear; the class names are damaged, and are those of the usual series.
    ru: Значения читаются; обозначения классов повреждены и приняты по обычному ряду.

cost_greatest_loss:
  title:
    en: greatest cost above the optimum (2 to 3 %)
    ru: наибольшее превышение затрат над оптимумом (2–3 %)
  place: п. 7.18
  unit: '%'
  value: 3
