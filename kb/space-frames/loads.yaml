# Figures for the load combinations and the supports, which the document does not give.

relieving_weight_factor:
  title: {en: load factor on a weight that relieves, ru: коэффициент перегрузки для разгружающего веса}
  symbol: n_min
  place: СНиП II-6-74
  value: 0.9
  reading: unverified
  evidence:
    en: The loads code, which clause 2.154 cites, is not held. This is its usual factor where less weight is worse.
    ru: Норм на нагрузки, на которые ссылается п. 2.154, у нас нет. Это обычное значение, когда уменьшение веса ухудшает работу.

support_yield_allowance:
  title: {en: change allowed when immovable supports yield, ru: допускаемое влияние податливости несмещаемых опор}
  symbol: δ_s
  place: п. 4.10
  unit: "%"
  value: 2
  ours: true
  evidence:
    en: The document does not say when a support counts as immovable. A change this small is within the rounding of the loads.
    ru: В документе не сказано, когда опору можно считать несмещаемой. Такое изменение не выходит за точность округления нагрузок.

wind_load_factor:
  title: {en: load factor on wind, ru: коэффициент перегрузки для ветра}
  symbol: "n_w,0"
  place: СНиП II-6-74
  value: 1.2
  reading: unverified
  evidence:
    en: From memory, as the loads code is not held. It only flags a figure, and enters no load.
    ru: Приведён по памяти, так как норм на нагрузки у нас нет. Служит лишь для выявления ошибки и в нагрузки не входит.

greatest_load_factor:
  title: {en: greatest load factor, ru: наибольший коэффициент перегрузки}
  symbol: n_u
  place: п. 2.24
  value: 1.6
  ours: true
  evidence:
    en: That of snow on the lightest roof; other loads have less. It only catches a wrong figure, and enters no load.
    ru: Таков он для снега на самой лёгкой кровле; у прочих нагрузок он ниже. Граница лишь выявляет ошибку и в нагрузки не входит.

coolest_summer:
  title: {en: least summer temperature of a site, ru: наименьшая летняя температура площадки}
  symbol: t_s
  place: п. 4.10
  unit: degC
  value: 10
  ours: true
  evidence:
    en: A generous bound that only catches a wrong figure; it enters no load.
    ru: Граница взята с запасом, чтобы выявить ошибочное значение; в нагрузки не входит.

unchosen_quake_error:
  title: {en: margin on the vertical seismic force for unchosen states of mass, ru: запас к вертикальному сейсмическому усилию на нерассмотренные состояния масс}
  symbol: δ_E
  place: п. 5.12
  unit: "%"
  value: 25
  ours: true
  evidence: &measured
    en: Above the greatest error that we measured on random slabs. It only tells when every state must be tried, and fails nothing.
    ru: Больше наибольшей погрешности, измеренной нами на случайных плитах. Показывает лишь, когда нужен полный перебор состояний.

unchosen_fan_error:
  title: {en: margin on a fan's dynamic force for unchosen states of mass, ru: запас к динамическому усилию от вентилятора на нерассмотренные состояния масс}
  symbol: δ_V
  place: п. 5.36
  unit: "%"
  value: 150
  ours: true
  evidence: *measured
