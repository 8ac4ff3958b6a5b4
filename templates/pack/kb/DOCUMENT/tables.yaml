#en The document's figures and tables. A rule reads them as kb.NAME.
#ru Числа и таблицы документа. В правилах к ним обращаются как kb.ИМЯ.
least_bearing:
  title: {en: least bearing, ru: наименьшее опирание}
  symbol: a_min
  place: табл. 1
  keys: {masonry: text}
  unit: mm
  rows:
    - [brick, 120]
    - [aerated, 200]

allowed_load:
  title: {en: allowed load, ru: допускаемая нагрузка}
  symbol: q_u
  place: табл. 2
  #en With <=, a width takes the first column that is not below it. A wider opening is out of scope.
  #ru Знак <= означает «до … включительно». Более широкий проём — вне области применения.
  keys: {mark: mark, width: <= m}
  unit: kN/m
  columns: [1.5, 3]
  rows:
    - [П1, 12, 8]
    - [П2, 28, 18]
    - [П3, 45, 36]

least_wall_load:
  title: {en: weight of the lightest wall above a lintel, ru: вес самой лёгкой стены над перемычкой}
  symbol: g_min
  place: п. 2
  unit: kN/m
  value: 1.5

seismic_from:
  title: {en: seismicity from which openings are limited, ru: "сейсмичность, с которой ограничены проёмы"}
  symbol: I_0
  place: п. 3
  unit: count
  value: 7

widest_opening:
  title: {en: greatest width of an opening, ru: наибольшая ширина проёма}
  symbol: b_max
  place: п. 3
  unit: m
  value: 2.5
