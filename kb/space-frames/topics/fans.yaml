# Roof fans.

fan_isolation_number:
  title:
    en: fan number above which isolators are required
    ru: номер вентилятора, выше которого виброизоляция обязательна
  place: п. 5.42
  value: 6

fan_largest_of_two:
  title: {en: largest number of two fans on a slab, ru: наибольший номер при двух вентиляторах на плите}
  place: п. 5.41
  value: 10

fan_most:
  title: {en: most fans on a slab, ru: наибольшее число вентиляторов на плите}
  place: п. 5.41
  unit: count
  value: 2

fan_equivalent_load:
  title: {en: equivalent load of one fan, ru: эквивалентная нагрузка от одного вентилятора}
  place: п. 5.41
  unit: Pa
  keys: {number: ''}
  rows:
    - [8, 400]
    - [10, 500]
    - [12, 600]

fan_pair_factor:
  title: {en: factor for two fans, ru: коэффициент для двух вентиляторов}
  place: п. 5.41
  value: 1.6

fan_example_number:
  title: {en: fan of the worked example, ru: номер вентилятора в примере}
  place: прил. 3
  value: 10

fan_example_load:
  title: {en: equivalent load in the worked example, ru: эквивалентная нагрузка в примере}
  place: прил. 3
  unit: Pa
  value: 600

fan_movement_loss:
  title: {en: loss factor for movements, ru: коэффициент потерь для перемещений}
  place: п. 5.38
  value: 0.007

fan_stress_loss:
  title: {en: loss factor for stresses, ru: коэффициент потерь для напряжений}
  place: п. 5.38
  value: 0.015
