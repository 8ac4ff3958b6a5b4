# The figures of the explanatory note and of sheets 6 and 7.

seismicities:
  title: {en: seismicities covered, ru: "сейсмичность, на которую распространяется выпуск"}
  place: п. 1
  unit: list of count
  value: [7, 8]

column_letters:
  title: {en: letters of a column mark, ru: буквы марки колонны}
  place: п. 3
  unit: mark
  value: КДБ

key_region_at_8:
  title: {en: wind region whose key applies, ru: "требуемый ветровой район ключа"}
  place: п. 3а
  keys: {wind_region: text}
  unit: text
  rows: [[I, II], [II, II], [III, III], [IV, IV]]

column_substitute:
  title: {en: substitute column, ru: заменяющая марка колонны}
  place: п. 3б
  keys: {mark: mark}
  unit: mark
  rows: [[КДБ5, КДБ6], [КДБ16, КДБ18], [КДБ35, КДБ36]]

highest_named_column:
  title: {en: highest column number that this issue names, ru: "наибольший номер колонны, названный в выпуске"}
  symbol: N_0
  place: п. 3б
  unit: count
  value: 36

longest_block:
  title: {en: greatest block length, ru: наибольшая длина блока}
  symbol: L_max
  place: п. 4
  unit: m
  value: 72
  printed: "12"
  evidence:
    en: The snow share of the loads on sheet 2 matches a 72 m block; 12 m leaves no room for braces at mid-block.
    ru: Доля снега в нагрузках листа 2 отвечает блоку длиной 72 м; в 12 м связи посредине блока не разместить.

braced_column_index:
  title: {en: index of a braced column, ru: индекс связевой колонны}
  place: п. 5
  keys: {seismicity: count}
  unit: mark
  rows: [[7, С1], [8, С8]]
  errata:
    - at: [7]
      value: С7
      evidence: {en: Sheet 8 gives С7 three times., ru: На листе 8 трижды указан индекс С7.}

column_step:
  title: {en: column step in the row, ru: шаг колонн в ряду}
  symbol: B
  place: лист 5
  keys: {rafter_step: m, row: text}
  unit: m
  columns: [edge, middle]
  rows: [[6, 6, 12], [12, 12, 12]]

combinations:
  title: {en: load combinations, ru: сочетания нагрузок}
  place: п. 8
  unit: list of text
  value: [I, II, III]

short_term_factor:
  title: {en: factor on short-term loads, ru: коэффициент к кратковременным нагрузкам}
  symbol: ψ
  place: п. 8
  value: 0.8

wind_share:
  title: {en: share of the design wind in combinations II and III, ru: доля расчётного ветра в сочетаниях II и III}
  place: п. 8
  unit: "%"
  value: 30

roof_loads:
  title: {en: vertical loads from the roof, ru: вертикальные нагрузки от покрытия}
  place: табл. 1
  keys: {span: m, kind: text}
  fields:
    roof: {unit: kgf/m2, symbol: g_max, en: greatest roof weight, ru: наибольший вес покрытия}
    tracks: {unit: kgf/m2, symbol: p_t0, en: tracks assumed by the series, ru: нагрузка от путей по серии}
    snow: {unit: kgf/m2, symbol: s_0, en: snow assumed by the series, ru: снеговая нагрузка по серии}
    crane_beam: {unit: kgf/m2, symbol: p_c0, en: loaded crane beam assumed by the series, ru: нагрузка от кран-балки с грузом по серии}
  columns: [normative, design]
  rows:
    - [18, 435, 30, 150, 100, 490, 33, 210, 117]
    - [24, 435, 30, 150, 100, 490, 33, 210, 117]
    - [30, 435, 30, 150, 100, 490, 33, 210, 117]
    - [36, 355, 30, 150, 45, 400, 33, 210, 57]

lightest_roof:
  title: {en: least roof weight, ru: наименьший вес покрытия}
  symbol: g_min
  place: табл. 1
  keys: {step: m, kind: text}
  unit: kgf/m2
  columns: [normative, design]
  rows: [[6, 175, 160], [12, 225, 200]]

wall_weight:
  title: {en: wall weight assumed by the series, ru: вес стен по серии}
  symbol: g_w0
  place: табл. 2
  keys: {walls: text, step: m, kind: text}
  unit: kgf/m2
  columns: [normative, design]
  rows:
    - [hung, 6, 225, 250]
    - [hung, 12, 260, 290]
    - [self_bearing, 6, 685, 750]
    - [self_bearing, 12, 685, 750]

steel_rafter_spans:
  title: {en: spans with steel rafters, ru: пролёты со стальными фермами}
  place: п. 9
  unit: list of m
  value: [36]

least_wall_share:
  title: {en: least share of a solid wall's weight, ru: наименьшая доля веса сплошной стены}
  place: п. 9
  symbol: k_min
  value: 0.2

seismic_coefficient:
  title: {en: seismic coefficient, ru: коэффициент сейсмичности}
  symbol: K_c
  place: п. 10
  keys: {seismicity: count}
  rows: [[7, 0.025], [8, 0.050]]

shape_factor:
  title: {en: mode shape factor, ru: коэффициент формы колебаний}
  symbol: η
  place: п. 10
  value: 1.0
  printed: "10"
  evidence:
    en: The factor of a system with one degree of freedom is one.
    ru: Для системы с одной степенью свободы коэффициент равен единице.

dynamic_constant:
  title: {en: constant in the formula for β, ru: постоянная в формуле для β}
  symbol: c
  place: п. 10
  unit: m^0.5
  value: 0.45

least_beta:
  title: {en: least dynamic factor, ru: наименьший коэффициент динамичности}
  symbol: β_min
  place: п. 10
  value: 0.6

greatest_beta:
  title: {en: greatest dynamic factor, ru: наибольший коэффициент динамичности}
  symbol: β_max
  place: п. 10
  value: 3.0

share_brought_to_top:
  title: {en: share of columns and walls brought to the top, ru: "доля веса колонн и стен, приводимая к верху"}
  symbol: μ
  place: п. 10
  value: 0.25

post_share:
  title: {en: share of a wall on posts that the roof takes, ru: "доля стены на стойках фахверка, относимая к покрытию"}
  symbol: k_p
  place: п. 10
  value: 0.5

wall_solidity:
  title: {en: factor for wall openings, ru: коэффициент на проёмы в стенах}
  symbol: k_o
  place: п. 10
  value: 0.8

damping_factor:
  title: {en: damping factor, ru: коэффициент затухания}
  symbol: α
  place: п. 10
  reading: lost
  evidence:
    en: The document ties it to the column's slenderness and gives no values.
    ru: Документ связывает его с гибкостью колонны, но значений не приводит.

working_factors:
  title: {en: extra working factors, ru: дополнительные коэффициенты условий работы}
  place: п. 14
  keys: {material: text}
  rows: [[concrete, 1.2], [steel, 1.4], [welds, 1.0]]

transverse_foundation_factor:
  title: {en: factor on the foundation loads of issue I, ru: коэффициент к нагрузкам на фундаменты по выпуску I}
  symbol: k_f
  place: п. 16
  value: 1.2

wall_kinds:
  title: {en: walls allowed, ru: допускаемые стены}
  place: п. 17
  unit: list of text
  value: [hung, self_bearing]

worst_force_share:
  title: {en: greatest share that the braces are designed for, ru: "наибольшая доля, на которую рассчитаны связи"}
  symbol: ξ_max
  place: п. 21
  keys: {step: m}
  rows: [[6, 1/2], [12, 2/3]]

greatest_section_increase:
  title: {en: greatest increase of sections, ru: наибольшее увеличение сечений}
  symbol: ΔA_max
  place: п. 22
  unit: "%"
  value: 10

greatest_spliced_share:
  title: {en: greatest share of spliced bars, ru: наибольшая доля стыкуемых стержней}
  symbol: a_max
  place: п. 25
  unit: "%"
  value: 25

electrode:
  title: {en: electrode required, ru: требуемый электрод}
  place: лист 7, прим. 2
  unit: mark
  value: Э42

least_erection_weld:
  title: {en: least erection weld, ru: наименьшая высота монтажного шва}
  symbol: h_min
  place: лист 7, прим. 2
  unit: mm
  value: 8

least_connector_weld:
  title: {en: weld required at the column head, ru: требуемая высота шва у оголовка}
  symbol: h_min
  place: лист 7, прим. 2
  unit: mm
  value: 6
