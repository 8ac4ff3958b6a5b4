# Erection methods and site tolerances.

site_whole_roof:
  title: {en: longest side of a roof lifted whole, ru: 'наибольшая сторона покрытия, поднимаемого целиком'}
  place: п. 6.26
  unit: m
  value: 36

site_whole_steelwork:
  title:
    en: longest side of steelwork lifted whole
    ru: наибольшая сторона металлоконструкций, поднимаемых целиком
  place: п. 6.26
  unit: m
  value: 48

site_small_roof:
  title:
    en: area up to which bare steelwork is assembled at the spot
    ru: площадь, до которой у места подъёма собирают только металлоконструкции
  place: пп. 6.79–6.81
  unit: m2
  value: 5000

site_middling_roof:
  title:
    en: area up to which no conveyor is needed (15 to 20 thousand)
    ru: площадь, до которой обходятся без конвейера (15–20 тыс.)
  place: пп. 6.79–6.81
  unit: m2
  value: 20000

site_least_spot_block:
  title: {en: least block assembled at the spot, ru: 'наименьший блок, собираемый у места подъёма'}
  place: пп. 6.79–6.81
  unit: list of m
  value: [18, 24]

site_greatest_spot_block:
  title: {en: greatest block assembled at the spot, ru: 'наибольший блок, собираемый у места подъёма'}
  place: пп. 6.79–6.81
  unit: list of m
  value: [36, 36]

site_square_block:
  title:
    en: greatest square block on a line or a small conveyor
    ru: наибольший квадратный блок для линии и малого конвейера
  place: пп. 6.79–6.81
  unit: list of m
  value: [18, 18]

site_long_block:
  title:
    en: greatest long block on a line or a large conveyor
    ru: наибольший удлинённый блок для линии и большого конвейера
  place: пп. 6.79–6.81
  unit: list of m
  value: [12, 36]

site_conveyor_pace:
  title:
    en: blocks a day from which a conveyor pays
    ru: интенсивность, с которой оправдан конвейер, блоков в сутки
  place: пп. 6.79–6.81
  value: 1

site_small_conveyor_roof:
  title:
    en: area from which small blocks go on a conveyor (15 to 20 thousand)
    ru: площадь, с которой малые блоки собирают на конвейере (15–20 тыс.)
  place: пп. 6.79–6.81
  unit: m2
  value: 15000

site_large_conveyor_roof:
  title:
    en: area from which large blocks go on a conveyor (20 to 25 thousand)
    ru: площадь, с которой крупные блоки собирают на конвейере (20–25 тыс.)
  place: пп. 6.79–6.81
  unit: m2
  value: 20000

site_small_conveyor_block:
  title: {en: greatest long block on a small conveyor, ru: наибольший удлинённый блок для малого конвейера}
  place: пп. 6.79–6.81
  unit: list of m
  value: [12, 24]

site_large_conveyor_block:
  title: {en: greatest wide block on a large conveyor, ru: наибольший широкий блок для большого конвейера}
  place: пп. 6.79–6.81
  unit: list of m
  value: [18, 24]

site_stock:
  title: {en: 'limit: stock of members in store', ru: 'предел: запас конструкций на складе'}
  place: п. 6.87
  unit: '%'
  value: 35
  symbol: η_lim

site_finished_short_bars:
  title:
    en: area from which short-bar blocks are finished on the ground (25 to 30 thousand)
    ru: площадь для полной готовности блоков из коротких стержней (25–30 тыс.)
  place: п. 6.86
  unit: m2
  value: 25000

site_finished_long_bars:
  title:
    en: area from which long-member blocks are finished on the ground
    ru: площадь для полной готовности блоков из длинноразмерных элементов
  place: п. 6.86
  unit: m2
  value: 15000

site_finished_pace:
  title:
    en: least blocks a day for fully finished blocks
    ru: наименьшая интенсивность при полной готовности, блоков в сутки
  place: п. 6.86
  value: 1.5

site_assembly_supports:
  title:
    en: 'tolerance: deviation in level of the assembly supports'
    ru: 'допуск: отклонение отметок сборочных опор'
  place: п. 6.90
  unit: mm
  value: 5
  symbol: Δ_lim

site_column_levels:
  title:
    en: 'tolerance: deviation in level of the column tops'
    ru: 'допуск: отклонение отметок верха колонн'
  place: п. 6.95
  unit: mm
  value: 10
  symbol: Δ_lim

site_column_plumb:
  title:
    en: 'tolerance: deviation of the column tops from plumb'
    ru: 'допуск: отклонение верха колонн от вертикали'
  place: п. 6.95
  unit: mm
  value: 10
  symbol: Δ_lim

site_part_deck_width:
  title: {en: width of a block that may be part-decked, ru: 'ширина блока, допускающего частичный настил'}
  place: п. 6.92
  unit: m
  value: 12

site_part_deck_lengths:
  title: {en: lengths of a block that may be part-decked, ru: 'длины блока, допускающего частичный настил'}
  place: п. 6.92
  unit: list of m
  value: [18, 24]

site_part_deck_chord:
  title: {en: least I-beam under a part deck, ru: наименьший номер двутавра при частичном настиле}
  place: п. 6.92
  value: 18

site_part_deck_side:
  title: {en: least side of a part deck, ru: наименьшая сторона частичного настила}
  place: п. 6.92
  unit: m
  value: 12

site_bundle:
  title:
    en: 'limit: heaviest bundle of sheets put on the block'
    ru: 'предел: наибольшая масса пачки настила на блоке'
  place: п. 6.92
  unit: t
  value: 1
  symbol: m_lim

site_rivet_pitch:
  title: {en: 'limit: greatest pitch of the sheet rivets', ru: 'предел: наибольший шаг заклёпок между листами'}
  place: п. 6.92
  unit: mm
  value: 300
  symbol: s_lim
