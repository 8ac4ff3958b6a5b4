# Static and fire tests.

test_fire_spread:
  title:
    en: greatest spread of two fire tests, of the larger
    ru: наибольшее расхождение двух огневых испытаний, от большего
  place: прил. 5
  unit: '%'
  value: 20
  symbol: δ_max

test_single_specimen:
  title: {en: factor on a single fire test, ru: коэффициент к результату одного огневого испытания}
  place: прил. 5
  value: 0.8
  symbol: k

test_step_below:
  title: {en: greatest step up to the normative load, ru: наибольшая ступень до нормативной нагрузки}
  place: прил. 5
  unit: '%'
  value: 25
  symbol: k_1

test_step_above:
  title: {en: greatest step beyond the normative load, ru: наибольшая ступень сверх нормативной нагрузки}
  place: прил. 5
  unit: '%'
  value: 10
  symbol: k_2

test_hold:
  title: {en: 'limit: shortest hold at a step', ru: 'предел: наименьшая выдержка на ступени'}
  place: прил. 5
  unit: min
  value: 15
  symbol: τ_lim

test_rest:
  title:
    en: 'limit: rest before the residual deflection is read'
    ru: 'предел: выдержка без нагрузки до замера остаточного прогиба'
  place: прил. 5
  unit: min
  value: 15
  symbol: τ_lim
