# Table 4, ordinary frame, upper figure. Table 7 repeats it for a middle row along the building.
frame_wind:
  title: {en: design wind on 6 m of wall in region IV, ru: расчётная ветровая нагрузка с 6 м стены в IV районе}
  symbol: W
  place: табл. 4
  keys: {first_storey: m, upper_storeys: m, storeys: count, level: count}
  unit: kgf
  columns: [[1], [2], [3], [4], [5]]
  rows:
    - [3.6, 3.6, 3, 1860, 1990, 2090, ~, ~]
    - [3.6, 3.6, 4, 1860, 1990, 2090, 2320, ~]
    - [3.6, 3.6, 5, 1860, 1990, 2090, 2280, 2580]
    - [4.8, 4.8, 3, 2520, 2730, 2880, ~, ~]
    - [4.8, 4.8, 4, 2520, 2730, 3020, 3050, ~]
    - [4.8, 4.8, 5, 2520, 2730, 3020, 3450, 3420]
    - [6, 6, 3, 3190, 3630, 3360, ~, ~]
    - [6, 6, 4, 3190, 3630, 4180, 3840, ~]
    - [6, 6, 5, 3190, 3630, 4180, 4750, 4280]
    - [6, 4.8, 3, 2840, 2780, 2880, ~, ~]
    - [6, 4.8, 4, 2840, 2780, 3120, 3140, ~]
    - [6, 4.8, 5, 2840, 2780, 3120, 3540, 3450]
    - [7.2, 6, 3, 3520, 3650, 3300, ~, ~]
    - [7.2, 6, 4, 3520, 3650, 4300, 3960, ~]
    - [7.2, 6, 5, 3520, 3650, 4300, 4850, 4320]
  errata:
    - at: [3.6, 3.6, 5, 1]
      printed: "1850"
      evidence: &repeated
        en: Table 7, or the figures for region II and for the end frame, give this value.
        ru: Это значение дают табл. 7 либо цифры для II района и для торцевой рамы.
    - {at: [4.8, 4.8, 3, 2], printed: "2780", evidence: *repeated}
    - {at: [6, 6, "*", 2], printed: "3530", evidence: *repeated}
    - {at: [6, 4.8, 5, 5], printed: "2450", evidence: *repeated}
    - {at: [7.2, 6, 4, 4], printed: "3560", evidence: *repeated}
    - at: [4.8, 4.8, 3, 3]
      candidates: [2880, 2800]
      evidence: &smaller
        en: The figures for region II and for the end frame give the second candidate.
        ru: Цифры для II района и для торцевой рамы дают второе значение.
    - {at: [6, 4.8, 3, 3], candidates: [2880, 2820], evidence: *smaller}
    - at: [7.2, 6, 3, 3]
      candidates: [3300, 3000]
      evidence:
        en: The figures for region II and for the end frame give 3000.
        ru: Цифры для II района и для торцевой рамы дают 3000.
    - at: [7.2, 6, 5, 3]
      printed: "4800"
      candidates: [4300, 4800]
      evidence:
        en: Table 7 and the four-storey frame give 4300; the figure for region II agrees with 4800.
        ru: Табл. 7 и четырёхэтажная рама дают 4300; цифра для II района согласуется с 4800.

light_wind_regions:
  title: {en: regions that the lower figure of table 4 covers, ru: "районы, на которые распространяется знаменатель табл. 4"}
  place: табл. 4
  unit: list of text
  value: [I, II]

light_wind_share:
  title: {en: wind of region II relative to region IV, ru: отношение ветра II района к ветру IV района}
  symbol: k_r
  place: табл. 4
  value: 0.64
  reading: reconstructed
  evidence:
    en: The ratio of the lower figure to the upper one in the legible cells of table 4.
    ru: Отношение знаменателя к числителю в читаемых ячейках табл. 4.
