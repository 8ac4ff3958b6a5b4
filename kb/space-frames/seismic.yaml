# The figures of chapter 5 on earthquakes.

combination:
  title: {en: combination factor, ru: коэффициент сочетаний}
  symbol: n_c
  place: табл. 7
  keys: {load: text}
  rows: [[permanent, 0.9], [long_term, 0.8], [short_term, 0.5]]

time_history_span:
  title: {en: greatest span without a time history, ru: наибольший пролёт без расчёта на акселерограммы}
  symbol: l_max
  place: п. 5.2б
  unit: m
  value: 36

record_peak:
  title: {en: least peak of a record, ru: наименьшая амплитуда акселерограммы}
  symbol: a_min
  place: п. 5.2б
  unit: cm/s2
  keys: {seismicity: count}
  rows: [[7, 100], [8, 200], [9, 400]]

least_modes:
  title: {en: least number of modes, ru: наименьшее число форм}
  symbol: n_min
  place: п. 5.7
  unit: count
  value: 5

usual_modes:
  title: {en: number of modes, ru: число форм}
  symbol: n
  place: п. 5.7
  unit: count
  value: 7

plate_model_span:
  title: {en: greatest span for the plate model, ru: наибольший пролёт для модели пластинки}
  symbol: l_max
  place: п. 5.8
  unit: m
  value: 24

acceleration:
  title: {en: 'ground acceleration, in g', ru: ускорение основания в долях g}
  symbol: A
  place: п. 5.9
  keys: {seismicity: count}
  rows: [[7, 0.1], [8, 0.2], [9, 0.4]]

small_building_factor:
  title: {en: factor for a small building, ru: коэффициент для небольшого здания}
  symbol: K_2
  place: п. 5.9
  value: 0.8

small_building_height:
  title: {en: greatest column height of a small building, ru: наибольшая высота колонн небольшого здания}
  symbol: H_0
  place: п. 5.9
  unit: m
  value: 8

small_building_span:
  title: {en: greatest span of a small building, ru: наибольший пролёт небольшого здания}
  symbol: l_0
  place: п. 5.9
  unit: m
  value: 18

greatest_k2:
  title: {en: greatest factor from tests, ru: наибольший коэффициент по испытаниям}
  symbol: K_2,max
  place: п. 5.9
  value: 1.5

vertical_damping:
  title: {en: damping factor of the slab, ru: коэффициент диссипации плиты}
  symbol: K_ψ
  place: п. 5.9
  value: 1.5

gravity:
  title: {en: acceleration of gravity, ru: ускорение силы тяжести}
  symbol: g
  place: п. 5.9
  unit: m/s2
  value: 9.80665

usual_k1:
  title: {en: factor for public and industrial buildings, ru: коэффициент для общественных и производственных зданий}
  symbol: "K_1,0"
  place: табл. 8
  value: 0.25

auxiliary_k1:
  title: {en: factor for auxiliary buildings, ru: коэффициент для вспомогательных зданий}
  symbol: "K_1,a"
  place: табл. 8
  value: 0.12

spectrum:
  title: {en: dynamic factor, ru: коэффициент динамичности}
  place: п. 5.11
  keys: {soil: text}
  fields:
    constant: {unit: s, symbol: c_β, en: constant of the spectrum, ru: постоянная спектра}
    greatest: {symbol: β_max, en: greatest dynamic factor, ru: наибольший коэффициент динамичности}
  rows: [[I, 1, 3], [II, 1.1, 2.7], [III, 1.5, 2]]

least_beta:
  title: {en: least dynamic factor, ru: наименьший коэффициент динамичности}
  symbol: β_min
  place: п. 5.11
  value: 0.8

cantilever_response:
  title: {en: βη of a light cantilever, ru: βη лёгкой консоли}
  symbol: βη
  place: п. 5.13
  value: 5

share_brought_to_top:
  title: {en: share of the lower weight that moves with the roof, ru: 'доля веса ниже покрытия, приводимая к верху колонн'}
  symbol: k_G
  place: прил. 4
  value: 0.25

torsion_length:
  title: {en: length above which torsion counts, ru: 'длина, выше которой учитывают кручение'}
  symbol: L_0
  place: п. 5.15
  unit: m
  value: 30

least_eccentricity:
  title:
    en: least eccentricity over the size across the force
    ru: наименьший эксцентриситет в долях размера поперёк силы
  symbol: k_e
  place: п. 5.15
  value: 0.02

wave_length:
  title: {en: size above which wave speed may count, ru: 'размер, выше которого допускается учёт скорости волн'}
  symbol: L_0
  place: п. 5.15
  unit: m
  value: 50

column_slenderness:
  title: {en: column slenderness for the damping factor, ru: гибкость колонн для коэффициента диссипации}
  place: п. 5.17
  keys: {material: text}
  fields:
    stocky: {symbol: λ_1, en: slenderness of a stocky column, ru: гибкость жёсткой колонны}
    slender: {symbol: λ_2, en: slenderness of a slender column, ru: гибкость гибкой колонны}
  rows: [[concrete, 15, 25], [steel, 40, 80]]

damping_bounds:
  title: {en: damping factor of stocky and of slender columns, ru: коэффициент диссипации для жёстких и гибких колонн}
  symbol: K_ψ
  place: п. 5.17
  unit: "list of "
  value: [1, 1.5]

column_length_factor:
  title: {en: effective length factor in the frame's plane, ru: коэффициент расчётной длины в плоскости рамы}
  symbol: μ
  place: п. 5.17
  keys: {frame: text}
  rows: [[no_bridge_cranes, 2], [one_span, 1.5], [several_spans, 0.7]]

crane_response:
  title: {en: βη of cranes and their girders, ru: βη для кранов и подкрановых балок}
  symbol: βη
  place: п. 5.18
  value: 3

wall_response:
  title: {en: least βη of hung walls, ru: наименьшее βη для навесных стен}
  symbol: βη_min
  place: п. 5.19
  value: 2

drift_ratio:
  title: {en: height over the allowed sway, ru: отношение высоты к предельному перемещению}
  symbol: n_Δ
  place: п. 5.27
  candidates: [200, 300]
  printed: "4/аоо"
  evidence:
    en: Our copy often has «а» for 2, but 3 is not ruled out.
    ru: В имеющейся копии «а» часто стоит вместо 2, но не исключена и 3.

record_drift_ratio:
  title:
    en: height over the allowed sway, by time history
    ru: отношение высоты к предельному перемещению по акселерограммам
  symbol: n_Δ
  place: п. 5.27
  value: 100
  printed: Vioo
  evidence: {en: Read from the shapes of the damaged digits., ru: Прочитано по начертанию повреждённых цифр.}

seismic_sag_ratio:
  title: {en: span over the allowed seismic deflection, ru: отношение пролёта к предельному сейсмическому прогибу}
  symbol: n_w
  place: п. 5.27
  candidates: [250, 300]
  printed: Угэо
  evidence:
    en: The other three limits of the clause favour 250.
    ru: Три других предела этого пункта говорят в пользу 250.

crane_seismic_sag_ratio:
  title:
    en: span over the allowed seismic deflection, with suspended cranes
    ru: отношение пролёта к предельному сейсмическому прогибу при подвесных кранах
  symbol: n_w
  place: п. 5.27
  value: 400

record_sag_ratio:
  title:
    en: span over the allowed deflection, by time history
    ru: отношение пролёта к предельному прогибу по акселерограммам
  symbol: n_w
  place: п. 5.27
  keys: {suspended_cranes: bool}
  rows: [[false, 150], [true, 250]]
  reading: reconstructed
  evidence: {en: Read from the shapes of the damaged digits., ru: Прочитано по начертанию повреждённых цифр.}

quake_factor:
  title: {en: seismic working-condition factor, ru: коэффициент условий работы при землетрясении}
  place: табл. 9
  keys: {recurrence: count}
  fields:
    steel: {symbol: m_кр, en: factor for the strength of steel, ru: коэффициент для прочности стали}
    welds: {symbol: 'm_кр,w', en: factor for welds, ru: коэффициент для сварных швов}
    bolts: {symbol: 'm_кр,b', en: factor for bolts, ru: коэффициент для болтов}
  rows: [[1, 1.2, 0.9, 1.05], [2, 1.4, 1, 1.1], [3, 1.6, 1, 1.15]]
  errata:
    - at: [2, bolts]
      printed: и
      evidence: {en: Midway between its neighbours., ru: Среднее между соседними значениями строки.}

quake_slendernesses:
  title:
    en: slendernesses between which the stability factor falls
    ru: гибкости, между которыми снижается коэффициент для устойчивости
  symbol: λ
  place: табл. 9
  unit: "list of "
  value: [20, 100]

quake_stability_factors:
  title: {en: factor for stability at those slendernesses, ru: коэффициент для устойчивости при этих гибкостях}
  symbol: "m_кр,i"
  place: табл. 9
  unit: "list of "
  value: [1.2, 1]

quake_cold:
  title: {en: temperature from which the factor is 1, ru: 'температура, начиная с которой коэффициент равен 1'}
  symbol: t_0
  place: табл. 9, прим.
  unit: degC
  value: -40
