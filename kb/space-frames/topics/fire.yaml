# Steel in a fire.

fire_law:
  title:
    en: 'standard fire: start in °C, rise in °C, pace per minute'
    ru: 'стандартный пожар: начальная температура, множитель, темп'
  place: п. 5.43
  unit: 'list of '
  value: [20, 345, 8]

fire_snow_share:
  title: {en: share of the normative snow in a fire, ru: доля нормативной снеговой нагрузки при пожаре}
  place: п. 5.48
  value: 0.5

fire_steel:
  title: {en: steel when hot, ru: свойства стали при нагреве}
  place: табл. 10
  keys: {temperature: degC}
  fields:
    yield_share: {symbol: γ_y, en: share of the yield strength, ru: доля предела текучести}
    modulus_share: {symbol: γ_E, en: share of the modulus, ru: доля модуля упругости}
  rows:
    - [20, 1, 1]
    - [100, 0.99, 0.95]
    - [150, 0.93, 0.95]
    - [200, 0.85, 0.94]
    - [250, 0.81, 0.92]
    - [300, 0.77, 0.9]
    - [350, 0.74, 0.88]
    - [400, 0.7, 0.86]
    - [450, 0.65, 0.84]
    - [500, 0.58, 0.8]
    - [550, 0.45, 0.77]
    - [600, 0.34, 0.72]
    - [650, 0.22, 0.68]
    - [700, 0.11, 0.59]

fire_hinge_moments:
  title:
    en: relative moment in the hinge of an I chord
    ru: относительный момент в шарнире двутаврового пояса
  place: табл. 11
  keys: {relative_force: ''}
  rows:
    - [0, 0.37]
    - [0.1, 0.363]
    - [0.2, 0.345]
    - [0.3, 0.32]
    - [0.4, 0.28]
    - [0.7, 0.143]
    - [0.8, 0.1]

fire_span_divisor:
  title: {en: divisor of ql² in the hinge mechanism, ru: делитель ql² в механизме разрушения пояса}
  place: рис. 5.6
  candidates: [16, 11.66]
  evidence:
    en: The figure is lost. An inner span gives 16, and an end span 11.66.
    ru: Рисунок утрачен. Для среднего пролёта делитель равен 16, для крайнего — 11,66.

fire_bare_steel:
  title:
    en: 'heating of bare steel: convection, radiation, heat capacity and its growth, density (SI)'
    ru: 'прогрев незащищённой стали: конвекция, излучение, теплоёмкость и её прирост, плотность (СИ)'
  place: п. 5.54
  unit: 'list of '
  value: [29, 3.25, 440, 0.48, 7800]
  ours: true
  reading: unverified
  evidence:
    en: Our estimate in place of the lost curves of figure 5.7, from usual figures not checked against a source.
    ru: Наша оценка вместо утраченных кривых рис. 5.7; постоянные общеупотребительны, но с источником не сверены.
