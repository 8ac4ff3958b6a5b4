# Ours, not the document's: with these figures the single-mass model reproduces sheets 1 and 2 at the 12 m step.

fitted_column:
  title: {en: stiffness and weight of a column, ru: жёсткость и вес колонны}
  place: листы 1, 2
  ours: true
  evidence: &fitted
    en: Not given in this issue. Fitted by us so that the model reproduces the loads of sheets 1 and 2 at the 12 m step.
    ru: В выпуске не приведено. Подобрано нами так, чтобы модель воспроизводила нагрузки листов 1 и 2 при шаге 12 м.
  keys: {step: m, height: m}
  fields:
    stiffness: {unit: tf/m, symbol: k, en: fitted column stiffness, ru: подобранная жёсткость колонны}
    weight: {unit: tf/m, symbol: g_c, en: fitted column weight, ru: подобранный погонный вес колонны}
  rows:
    - [12, 10.8, 310, 0.73]
    - [12, 12.6, 223, 0.76]
    - [12, 14.4, 214, 0.83]
    - [12, 16.2, 186, 1.07]
    - [12, 18.0, 144, 1.07]

fitted_roof_depth:
  title: {en: fitted roof depth, ru: подобранная высота покрытия}
  symbol: h_p
  place: листы 1, 2
  ours: true
  evidence: *fitted
  unit: m
  value: 2.7

fitted_damping:
  title: {en: fitted damping factor, ru: подобранный коэффициент затухания}
  symbol: α_0
  place: листы 1, 2
  ours: true
  evidence: *fitted
  value: 1

fitted_stiffness_margin:
  title: {en: least ratio of a column's stiffness to the fitted one, ru: наименьшее отношение жёсткости колонны к подобранной}
  symbol: γ_k
  place: листы 1, 2
  ours: true
  evidence:
    en: The model gives 286 of the 291 forces within 2 %, and a force goes with the root of the stiffness.
    ru: Модель даёт 286 из 291 силы с точностью 2 %, а сила пропорциональна корню из жёсткости.
  value: 0.96

fitted_weight_margin:
  title: {en: least ratio of a column's weight to the fitted one, ru: наименьшее отношение веса колонны к подобранному}
  symbol: γ_g
  place: листы 1, 2
  ours: true
  evidence:
    en: The loads along a middle column are printed to one digit, and lie between 0.79 and 1.18 of the model's.
    ru: Нагрузки по высоте средней колонны напечатаны с одной значащей цифрой и составляют от 0,79 до 1,18 расчётных по модели.
  value: 0.79

unnoticed_weight:
  title: {en: excess of weight within the model's error, ru: превышение веса в пределах погрешности модели}
  symbol: ε
  place: листы 1, 2
  ours: true
  evidence:
    en: The model gives 286 of the 291 forces within 2 %, and under a light roof a force goes with the root of the weight.
    ru: Модель даёт 286 из 291 силы с точностью 2 %, а при лёгком покрытии сила пропорциональна корню из веса.
  unit: "%"
  value: 4
