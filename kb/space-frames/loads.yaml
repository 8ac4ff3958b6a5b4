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
