# The ranges and details of the named systems.

serial_systems:
  title: {en: systems on the serial node, ru: системы с серийным узлом}
  place: п. 2.43
  unit: list of text
  value: [kislovodsk, marhi, marhi_timber]

block_systems:
  title: {en: TsNIISK blocks, ru: блоки системы «ЦНИИСК»}
  place: пп. 2.73, 2.90–2.100
  unit: list of text
  value: [tsniisk, tsniisk_tied, tsniisk_heavy, tsniisk_30, tsniisk_sparse]

other_long_chord_systems:
  title: {en: other systems with long chords, ru: прочие системы с длинноразмерными поясами}
  place: пп. 2.101–2.105, 2.123
  unit: list of text
  value: [light_industry, kislovodsk_rolled, plane_trusses, tsniisk_timber]

composite_systems:
  title: {en: systems with timber or concrete, ru: системы с древесиной или железобетоном}
  place: п. 2.122
  unit: list of text
  value: [tsniisk_timber, marhi_timber, concrete_slab]

regions_to_4:
  title: {en: regions covered, ru: допустимые районы}
  place: пп. 2.54, 2.60, 2.74, 2.100, 2.131
  unit: list of text
  value: [I, II, III, IV]

usual_cold:
  title: {en: lowest design temperature, ru: низшая расчётная температура}
  symbol: t_min
  place: пп. 2.54, 2.77, 2.91, 2.100, 2.131
  unit: degC
  value: -40

serial_cell:
  title: {en: standard cell, ru: типовой размер ячейки}
  symbol: b_0
  place: пп. 2.53, 2.59, 2.103
  unit: m
  value: 3

serial_depth:
  title: {en: standard depth, ru: типовая высота плиты}
  symbol: h_0
  place: пп. 2.53, 2.60
  unit: m
  keys: {cell: m}
  rows: [[3, 2.12], [2, 1.41]]

kislovodsk:
  title: {en: Kislovodsk slab, ru: плита «Кисловодск»}
  place: пп. 2.53, 2.55
  keys: {side: m}
  fields:
    column_step: {unit: m, symbol: l_0, en: column grid, ru: шаг колонн}
    with_capitals: {unit: bool, en: has capitals, ru: с капителями}
    light: {unit: Pa, symbol: q_1, en: lighter load class, ru: меньшая расчётная нагрузка}
    heavy: {unit: Pa, symbol: q_2, en: heavier load class, ru: большая расчётная нагрузка}
  rows: [[30, 18, true, 3000, 4000], [27, 18, false, 3000, 4000], [36, 24, true, 2600, 3200], [33, 24, false, 2600, 3200]]

kislovodsk_unheated_cold:
  title: {en: 'lowest temperature, unheated', ru: низшая температура для неотапливаемых зданий}
  symbol: "t_min,u"
  place: п. 2.54
  unit: degC
  value: -30

kislovodsk_crane:
  title: {en: heaviest suspended crane, ru: наибольшая грузоподъёмность подвесного крана}
  symbol: Q_max
  place: п. 2.54
  unit: t
  value: 2

short_span:
  title: {en: span of a two-support crane's slab, ru: пролёт плиты с двухопорным краном}
  symbol: l_0
  place: пп. 2.54, 2.67, 2.100
  unit: m
  value: 18

kislovodsk_gap:
  title: {en: required gap between slabs, ru: требуемое расстояние между плитами}
  symbol: a_0
  place: п. 2.56
  unit: mm
  value: 300

marhi_bars:
  title: {en: bar lengths in the range, ru: длины стержней по сортаменту}
  place: п. 2.59
  unit: list of m
  value: [1.5, 2, 3]

marhi_plans:
  title: {en: plans in production, ru: освоенные размеры плит}
  place: п. 2.60
  unit: bool
  keys: {short: m, long: m}
  rows: [[12, 18, true], [18, 18, true], [18, 24, true], [30, 30, true], [30, 36, true], [36, 36, true]]

marhi_load:
  title: {en: greatest design load, ru: наибольшая расчётная нагрузка}
  symbol: q_max
  place: п. 2.60
  unit: Pa
  value: 4000

usual_suspended_crane:
  title: {en: heaviest suspended crane, ru: наибольшая грузоподъёмность подвесного крана}
  symbol: Q_max
  place: пп. 2.60, 2.100, 2.125, 2.131
  unit: t
  value: 3.2

marhi_special_crane:
  title:
    en: heaviest suspended crane in some schemes
    ru: наибольшая грузоподъёмность подвесного крана в отдельных схемах
  symbol: Q_max
  place: п. 2.60
  unit: t
  value: 5

marhi_span:
  title: {en: greatest span, ru: наибольший пролёт}
  symbol: l_max
  place: п. 2.63
  unit: m
  keys: {tiers: count}
  rows: [[1, 36], [2, 72], [3, 72]]

drain_distance:
  title: {en: greatest distance from a drain to a node, ru: наибольшее расстояние от воронки до узла}
  symbol: a_max
  place: п. 2.65
  unit: mm
  value: 400

joint_cover:
  title: {en: advised joint cover, ru: рекомендуемая толщина нащельника}
  symbol: t_0
  place: п. 2.65
  unit: mm
  value: 1.6

runway_bolt:
  title: {en: least hanging bolt, ru: наименьший диаметр болта подвески}
  symbol: d_min
  place: п. 2.67
  unit: mm
  value: 22

block_width:
  title: {en: width of a block, ru: ширина блока}
  symbol: B_0
  place: пп. 2.73, 2.92, 2.100
  unit: m
  value: 12

block_lengths:
  title: {en: lengths of a block, ru: длины блока}
  place: пп. 2.73, 2.100
  unit: list of m
  value: [18, 24]

block_depth:
  title: {en: depth of the typical block, ru: высота типового блока}
  symbol: h_0
  place: пп. 2.73, 2.103
  unit: m
  value: 1.5

block_snow_regions:
  title: {en: snow regions covered, ru: допустимые снеговые районы}
  place: п. 2.74
  unit: list of text
  value: [I, II, III, IV, V]

block_height:
  title: {en: greatest clear height, ru: наибольшая высота до низа конструкции}
  symbol: H_max
  place: п. 2.74
  unit: m
  value: 18

block_load:
  title: {en: greatest design load, ru: наибольшая расчётная нагрузка}
  symbol: q_max
  place: пп. 2.74, 2.97
  unit: Pa
  value: 6000

block_fan:
  title: {en: largest fan, ru: наибольший номер вентилятора}
  symbol: №_max
  place: п. 2.74
  value: 12

block_suspended_crane:
  title: {en: heaviest suspended crane, ru: наибольшая грузоподъёмность подвесного крана}
  symbol: Q_max
  place: п. 2.74
  unit: t
  keys: {supports: "<= count"}
  rows: [[2, 5], [3, 3]]

block_bridge_crane:
  title: {en: heaviest bridge crane, ru: наибольшая грузоподъёмность мостового крана}
  symbol: "Q_b,max"
  place: п. 2.74
  unit: t
  value: 50

block_grades:
  title: {en: bolt classes, ru: классы болтов}
  place: п. 2.77
  unit: list of text
  value: ["4.6", "5.6"]

cold_tested_grades:
  title:
    en: bolt classes for cold, with extra tests
    ru: классы болтов для низких температур, с дополнительными испытаниями
  place: п. 2.77
  unit: list of text
  value: ["5.6", "8.8"]

cold_shear_grades:
  title: {en: 'bolt classes for cold, in shear only', ru: 'классы болтов для низких температур, только на срез'}
  place: п. 2.77
  unit: list of text
  value: ["4.8", "5.8"]

block_bolt:
  title: {en: typical bolt, ru: типовой диаметр болта}
  symbol: d_0
  place: п. 2.78
  unit: mm
  value: 20

light_block_bolts:
  title: {en: bolts of light blocks, ru: диаметры болтов лёгких блоков}
  place: п. 2.78
  unit: list of mm
  value: [16, 18]

light_block_load:
  title: {en: greatest load of a light block, ru: наибольшая нагрузка лёгкого блока}
  symbol: q_1
  place: п. 2.78
  unit: Pa
  value: 3000

heavy_block_bolt:
  title: {en: bolt of heavy blocks, ru: диаметр болта тяжёлых блоков}
  symbol: d_2
  place: п. 2.78
  unit: mm
  value: 24

heavy_block_load:
  title: {en: load above which a block is heavy, ru: 'нагрузка, выше которой блок считается тяжёлым'}
  symbol: q_2
  place: п. 2.78
  unit: Pa
  value: 5000

least_pads:
  title: {en: least number of pads, ru: наименьшее число прокладок}
  place: п. 2.79
  unit: count
  value: 2

pad_thicknesses:
  title: {en: limits of a pad's thickness, ru: пределы толщины прокладки}
  place: п. 2.79
  unit: list of mm
  value: [3, 5]

edge_tie_step:
  title: {en: greatest step of ties between slabs, ru: наибольший шаг соединений соседних плит}
  symbol: s_max
  place: п. 2.79
  unit: m
  value: 6

least_anchor:
  title: {en: least anchor, ru: наименьший диаметр анкера}
  symbol: d_min
  place: п. 2.80
  unit: mm
  value: 30

longest_lantern:
  title: {en: longest lantern, ru: наибольшая длина фонаря}
  symbol: L_max
  place: п. 2.81
  unit: m
  value: 72

lantern_width:
  title: {en: advised lantern width, ru: рекомендуемая ширина фонаря}
  symbol: B_0
  place: п. 2.81
  unit: m
  value: 6

runway_fixing_step:
  title: {en: advised step of runway fixings, ru: рекомендуемый шаг крепления путей}
  symbol: s_0
  place: п. 2.82
  unit: m
  value: 3

column_head:
  title: {en: from the slab underside to the column head, ru: расстояние от низа конструкции до оголовка}
  symbol: a_0
  place: п. 2.83
  unit: mm
  value: 1350

thermal_block:
  title: {en: largest block that needs no thermal analysis, ru: наибольший отсек без расчёта на температуру}
  symbol: L_max
  place: п. 2.83
  unit: m
  value: 72

most_slab_types:
  title: {en: most slab types, ru: наибольшее число типов плит}
  place: п. 2.84
  unit: count
  value: 2

edge_allowances:
  title: {en: allowance for edge slabs, ru: добавка для крайних плит}
  symbol: Δq
  place: п. 2.84
  unit: list of Pa
  value: [500, 700]

long_side_gaps:
  title: {en: required gap along the long side, ru: требуемый зазор по длинной стороне}
  place: п. 2.85
  unit: list of mm
  value: [150, 170]

short_side_gaps:
  title: {en: required gap along the short side, ru: требуемый зазор по короткой стороне}
  place: п. 2.85
  unit: list of mm
  value: [60, 70]

top_hanger:
  title: {en: greatest load on a top hanger, ru: наибольшая нагрузка на подвеску к верхнему узлу}
  symbol: P_max
  place: п. 2.87
  unit: kN
  value: 10

bottom_hanger:
  title: {en: greatest load on a bottom node, ru: наибольшая нагрузка на нижний узел}
  symbol: P_max
  place: п. 2.87
  unit: kN
  value: 1

flexible_hangers:
  title: {en: least number of flexible hangers, ru: наименьшее число гибких тяжей}
  place: п. 2.87
  unit: count
  value: 3

rise_ratios:
  title: {en: span over rise, ru: отношение пролёта к стреле подъёма}
  symbol: (l/f)_0
  place: п. 2.90
  unit: "list of "
  value: [6, 8]
  printed: "Vs—Ve"
  evidence:
    en: Such a rise shortens 36 m by 1.07 to 1.85 m; the text says 1 to 2 m.
    ru: При таком подъёме 36 м сокращаются на 1,07–1,85 м; в тексте указано 1–2 м.

low_height:
  title: {en: greatest height, ru: наибольшая высота здания}
  symbol: H_max
  place: пп. 2.91, 2.131
  unit: m
  value: 10.8

moderate_seismicity:
  title: {en: greatest seismicity, ru: наибольшая сейсмичность}
  place: пп. 2.91, 2.100, 2.125
  unit: count
  value: 7

ties_to_a_block:
  title: {en: ties to a block, ru: число затяжек на блок}
  place: п. 2.92
  unit: count
  value: 2

deep_block:
  title: {en: depth of the deepened block, ru: высота повышенного блока}
  symbol: h_0
  place: пп. 2.94, 2.99
  unit: m
  value: 2

heavy_duty_load:
  title: {en: greatest design load, ru: наибольшая расчётная нагрузка}
  symbol: q_max
  place: п. 2.94
  unit: Pa
  value: 8000

light_crane:
  title: {en: heaviest light hoist, ru: наибольшая грузоподъёмность лёгкого подвесного крана}
  symbol: "Q_h,max"
  place: пп. 2.97, 2.100, 2.131
  unit: t
  value: 2

sparse_chord_step:
  title: {en: required step of the top chords, ru: требуемый шаг верхних поясов}
  symbol: b_0
  place: п. 2.98
  unit: m
  value: 4

sparse_height:
  title: {en: greatest clear height, ru: наибольшая высота до низа конструкции}
  symbol: H_max
  place: п. 2.100
  unit: m
  value: 12.6

sparse_loads:
  title: {en: load classes, ru: расчётные нагрузки}
  place: п. 2.100
  unit: list of Pa
  value: [2750, 3500, 4500]

sparse_bridge_crane:
  title: {en: heaviest bridge crane, ru: наибольшая грузоподъёмность мостового крана}
  symbol: "Q_b,max"
  place: п. 2.100
  unit: t
  value: 20

continuous_deck:
  title: {en: depth of a three-span deck, ru: высота трёхпролётного настила}
  symbol: h_1
  place: п. 2.99
  unit: mm
  value: 60

single_span_deck:
  title: {en: depth of a single-span deck in snow region IV, ru: высота однопролётного настила в IV снеговом районе}
  symbol: h_2
  place: п. 2.99
  unit: mm
  value: 80

light_industry_depth:
  title: {en: depth of the block, ru: высота блока}
  symbol: h_1
  place: п. 2.101
  unit: m
  value: 3

fold_slopes:
  title: {en: slope of the trusses on a long plan, ru: наклон ферм на вытянутом плане}
  place: п. 2.106
  unit: list of deg
  value: [30, 45]

cross_bar_ratios:
  title: {en: side ratios that call for cross bars, ru: 'отношения сторон, при которых нужны доборные стержни'}
  place: п. 2.106
  unit: "list of "
  value: [1.2, 1.5]

one_way_folding:
  title: {en: largest slab that folds one way, ru: 'наибольший размер плиты, складываемой в одном направлении'}
  symbol: L_max
  place: п. 2.120
  unit: m
  value: 12

two_way_folding:
  title: {en: largest slab that folds two ways, ru: 'наибольший размер плиты, складываемой в двух направлениях'}
  symbol: "L_max,2"
  place: п. 2.120
  unit: m
  value: 20

folding_load:
  title: {en: greatest design load, ru: наибольшая расчётная нагрузка}
  symbol: q_max
  place: п. 2.121
  unit: Pa
  value: 3000

timber_load:
  title: {en: greatest design load, ru: наибольшая расчётная нагрузка}
  symbol: q_max
  place: п. 2.125
  unit: Pa
  keys: {system: text}
  rows: [[tsniisk_timber, 4650], [marhi_timber, 3000]]

timber_bridge_crane:
  title: {en: heaviest bridge crane, ru: наибольшая грузоподъёмность мостового крана}
  symbol: "Q_b,max"
  place: п. 2.125
  unit: t
  value: 10

concrete_seismicity:
  title: {en: greatest seismicity, ru: наибольшая сейсмичность}
  place: п. 2.131
  unit: count
  value: 6

concrete_load:
  title: {en: greatest design load, ru: наибольшая расчётная нагрузка}
  symbol: q_max
  place: п. 2.131
  unit: Pa
  value: 3700

concrete_bridge_crane:
  title: {en: heaviest bridge crane, ru: наибольшая грузоподъёмность мостового крана}
  symbol: "Q_b,max"
  place: п. 2.131
  unit: t
  value: 30

concrete_thickness:
  title: {en: thickest slab between the ribs, ru: наибольшая толщина плиты между рёбрами}
  symbol: t_max
  place: п. 2.131
  unit: mm
  value: 35
