# Shop tolerances and acceptance.

shop_temperatures_from:
  title: {en: 'lower limit: heating temperature', ru: 'нижний предел: температура нагрева'}
  place: п. 6.45
  unit: degC
  value: 900
  symbol: t_min

shop_temperatures_to:
  title: {en: 'upper limit: heating temperature', ru: 'верхний предел: температура нагрева'}
  place: п. 6.45
  unit: degC
  value: 1100
  symbol: t_max

shop_heated_diameters:
  title: {en: heated length in diameters, ru: длина нагрева в диаметрах трубы}
  place: п. 6.45
  value: 3
  symbol: k

shop_cold_wall:
  title: {en: thickest wall flattened cold, ru: наибольшая толщина стенки при холодном сплющивании}
  place: п. 6.45
  unit: mm
  value: 4

shop_taper:
  title: {en: 'limit: run of the taper per unit of rise', ru: 'предел: заложение уклона переходной части'}
  place: п. 6.46
  value: 6
  symbol: n_lim

shop_presses:
  title: {en: press for flattening, ru: пресс для сплющивания}
  place: п. 6.46
  keys: {size: count}
  fields:
    diameter: {unit: mm, en: greatest diameter, ru: наибольший диаметр}
    wall: {unit: mm, en: thickest wall, ru: наибольшая толщина стенки}
    force: {unit: tf, en: force of the press, ru: усилие пресса}
  rows:
    - [1, 89, 4, 50]
    - [2, 114, 12, 100]
    - [3, 219, 12, 200]

shop_primer_coats:
  title: {en: 'limit: coats of primer', ru: 'предел: число слоёв грунтовки'}
  place: п. 6.47
  unit: count
  value: 2
  symbol: n_lim

shop_bare_ends_from:
  title:
    en: 'lower limit: length left unprimed at the ends'
    ru: 'нижний предел: длина негрунтованных концов'
  place: п. 6.47
  unit: mm
  value: 30
  symbol: l_min

shop_bare_ends_to:
  title:
    en: 'upper limit: length left unprimed at the ends'
    ru: 'верхний предел: длина негрунтованных концов'
  place: п. 6.47
  unit: mm
  value: 40
  symbol: l_max

shop_length:
  title: {en: 'tolerance: deviation of bar length', ru: 'допуск: отклонение длины стержня'}
  place: табл. 12
  unit: mm
  value: 2
  symbol: Δ_lim

shop_flat_length:
  title: {en: 'tolerance: deviation of the flat length', ru: 'допуск: отклонение длины сплющенной части'}
  place: табл. 12
  unit: mm
  value: 3
  symbol: Δ_lim

shop_twist:
  title: {en: 'tolerance: twist of the flat ends', ru: 'допуск: пропеллерность сплющенных концов'}
  place: табл. 12
  unit: deg
  value: 2
  symbol: Δ_lim

shop_angle:
  title:
    en: 'tolerance: deviation of the angle of cut and flattening'
    ru: 'допуск: отклонение угла реза и сплющивания'
  place: табл. 12
  unit: deg
  candidates: [1, 2]
  evidence: {en: The digit is illegible; 1 is the likelier., ru: Цифра не читается; вероятнее 1.}
  symbol: Δ_lim

shop_dents:
  title: {en: 'tolerance: depth of dents', ru: 'допуск: глубина вмятин'}
  place: табл. 12
  unit: mm
  range: [3, 5]
  evidence:
    en: The limit depends on the diameter, but the table does not say how.
    ru: Допуск зависит от диаметра трубы, но зависимость не указана.
  symbol: Δ_lim

shop_wall_gap:
  title: {en: 'tolerance: gap between the flattened walls', ru: 'допуск: зазор между стенками'}
  place: табл. 12
  unit: mm
  value: 0.1
  symbol: Δ_lim

shop_assembled_length_from:
  title:
    en: 'lower limit: deviation of the assembled length'
    ru: 'нижний предел: отклонение длины элемента в сборе'
  place: п. 6.48
  unit: mm
  value: -0.9
  reading: reconstructed
  printed: +0,5 ммЧ— 0,9
  evidence:
    en: The damaged sign is read as “to minus”; a range of +0.5 to +0.9 mm is not wholly excluded.
    ru: Повреждённый знак прочитан как «÷ −»; диапазон от +0,5 до +0,9 мм полностью не исключён.
  symbol: Δ_min

shop_assembled_length_to:
  title:
    en: 'upper limit: deviation of the assembled length'
    ru: 'верхний предел: отклонение длины элемента в сборе'
  place: п. 6.48
  unit: mm
  value: 0.5
  symbol: Δ_max

shop_bow:
  title: {en: 'tolerance: bow per metre of bar', ru: 'допуск: искривление на 1 м длины стержня'}
  place: п. 6.48
  unit: mm
  value: 1.5
  symbol: Δ_lim

shop_cleaned_width:
  title: {en: least width cleaned, ru: наименьшая ширина зачистки}
  place: п. 6.48
  unit: mm
  value: 10
  symbol: b_lim

shop_bolt_class:
  title: {en: required strength class, ru: требуемый класс прочности}
  place: п. 6.49
  value: 12.9

shop_bolt_bow:
  title: {en: 'tolerance: bow of a bolt', ru: 'допуск: искривление стержня болта'}
  place: п. 6.49
  unit: mm
  value: 0.6
  symbol: Δ_lim

shop_repeated_heat_treatments:
  title: {en: 'limit: repeats of the heat treatment', ru: 'предел: число повторных термообработок'}
  place: п. 6.49
  unit: count
  value: 1
  symbol: n_lim

shop_torn_thread:
  title: {en: 'tolerance: torn share of the whole thread', ru: 'допуск: доля рванин в общей длине резьбы'}
  place: п. 6.49
  unit: '%'
  value: 8
  symbol: η_lim

shop_torn_turn_parts:
  title: {en: 'parts of a turn, of which one may be torn', ru: знаменатель допускаемой доли витка}
  place: п. 6.49
  value: 3
  printed: 7з
  evidence: {en: The damaged fraction is read as 1/3., ru: Повреждённая дробь прочитана как 1/3.}
  symbol: k

shop_cavities:
  title: {en: most large cavities in a sleeve, ru: наибольшее число крупных раковин на втулке}
  place: п. 6.50
  unit: count
  value: 2
  symbol: n_lim

shop_node_blanks_to:
  title:
    en: 'upper limit: deviation of a node blank'
    ru: 'верхний предел: отклонение заготовки узлового элемента'
  place: п. 6.52
  unit: mm
  value: 2
  symbol: Δ_max

shop_test_factor:
  title: {en: test load over design capacity, ru: отношение испытательной нагрузки к расчётной}
  place: п. 6.53
  value: 1.35
  symbol: k

shop_retest_factor:
  title: {en: growth of the sample in a retest, ru: увеличение выборки при повторной приёмке}
  place: п. 6.53
  unit: count
  value: 2
  symbol: k

shop_jig_temperature:
  title:
    en: temperature below which holes are drilled in a jig
    ru: температура, ниже которой отверстия сверлят по кондуктору
  place: п. 6.66
  unit: degC
  value: -40

shop_loose_bars:
  title:
    en: 'tolerance: deviation in size of a loose bar'
    ru: 'допуск: отклонение размера стержня, отправляемого россыпью'
  place: п. 6.68
  unit: mm
  value: 3
  symbol: Δ_lim

shop_clearance:
  title:
    en: 'limit: nominal hole less bolt diameter'
    ru: 'предел: номинальная разность диаметров отверстия и болта'
  place: п. 6.68
  unit: mm
  value: 1
  printed: I
  evidence: {en: The letter stands for the digit 1., ru: Буква напечатана вместо цифры 1.}
  symbol: δ_lim

shop_holes_to:
  title: {en: 'upper limit: deviation of hole diameter', ru: 'верхний предел: отклонение диаметра отверстия'}
  place: п. 6.68
  unit: mm
  value: 0.6
  symbol: Δ_max

shop_brace_groups:
  title:
    en: 'tolerance: deviation between hole groups in braces'
    ru: 'допуск: отклонение между группами отверстий в раскосах'
  place: п. 6.68
  unit: mm
  value: 1
  printed: I
  evidence: {en: The letter stands for the digit 1., ru: Буква напечатана вместо цифры 1.}
  symbol: Δ_lim

shop_chord_groups:
  title:
    en: 'tolerance: deviation between hole groups in chords'
    ru: 'допуск: отклонение между группами отверстий в поясах'
  place: п. 6.68
  unit: mm
  range: [2, 2.5]
  evidence: {en: 'Given as a range, with no rule for choosing.', ru: Допуск дан диапазоном без правила выбора.}
  symbol: Δ_lim

shop_within_groups:
  title:
    en: 'tolerance: deviation between holes of a group'
    ru: 'допуск: отклонение между отверстиями в группе'
  place: п. 6.68
  unit: mm
  value: 0.7
  symbol: Δ_lim

shop_hole_to_bevel_to:
  title:
    en: 'upper limit: deviation from the end hole to the bevel'
    ru: 'верхний предел: отклонение от крайнего отверстия до скоса'
  place: п. 6.69
  unit: mm
  value: 2
  symbol: Δ_max

shop_trial_every:
  title: {en: blocks per trial assembly, ru: периодичность контрольной сборки}
  place: п. 6.70
  unit: count
  value: 100
