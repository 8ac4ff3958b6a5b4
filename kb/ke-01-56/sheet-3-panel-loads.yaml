panel_seismic:
  title: {en: seismic load on a braced panel, ru: сейсмическая нагрузка на связевую панель}
  symbol: S
  place: лист 3
  keys: {height: m, span: m, row: text, seismicity: count, step: m}
  unit: tf
  columns: [[7, 6], [7, 12], [8, 6], [8, 12]]
  rows:
    - [10.8, 18, edge,   27.0, 7.6, 38.6, 15.7]
    - [10.8, 18, middle, 23.3, 13.7, 43.6, 28.0]
    - [10.8, 24, edge,   30.2, 8.5, 43.2, 17.2]
    - [10.8, 24, middle, 26.6, 15.6, 49.4, 32.0]
    - [10.8, 30, edge,   32.6, 10.1, 47.2, 20.3]
    - [10.8, 30, middle, 29.8, 19.2, 55.7, 38.5]
    - [12.6, 18, edge,   22.0, 11.5, 25.4, 24.3]
    - [12.6, 18, middle, 26.1, 20.2, 45.7, 42.6]
    - [12.6, 24, edge,   24.5, 12.7, 28.7, 26.6]
    - [12.6, 24, middle, 29.9, 22.5, 52.5, 45.6]
    - [12.6, 30, edge,   26.7, 13.8, 31.9, 28.6]
    - [12.6, 30, middle, 33.4, 24.7, 58.4, 52.2]
    - [14.4, 24, edge,   19.1, 14.7, 24.8, 30.0]
    - [14.4, 24, middle, 30.2, 23.6, 53.5, 53.1]
    - [14.4, 30, edge,   21.1, 15.9, 27.2, 32.0]
    - [14.4, 30, middle, 33.6, 28.0, 61.5, 58.0]
    - [14.4, 36, edge,   21.4, 15.9, 27.8, 32.2]
    - [14.4, 36, middle, 33.9, 28.0, 62.5, 58.0]
    - [16.2, 24, edge,   17.5, 14.7, 24.3, 28.5]
    - [16.2, 24, middle, 27.5, 23.4, 54.0, 50.3]
    - [16.2, 30, edge,   19.4, 15.4, 28.8, 30.8]
    - [16.2, 30, middle, 30.8, 27.4, 64.5, 54.5]
    - [16.2, 36, edge,   19.5, 15.5, 29.2, 31.1]
    - [16.2, 36, middle, 31.0, 27.5, 65.5, 55.0]
    - [18.0, 24, edge,   17.2, 13.6, 25.0, 27.9]
    - [18.0, 24, middle, 25.5, 23.3, 58.3, 48.0]
    - [18.0, 30, edge,   19.0, 15.8, 30.4, 32.5]
    - [18.0, 30, middle, 28.5, 27.9, 68.8, 56.0]
    - [18.0, 36, edge,   19.1, 15.9, 30.9, 32.7]
    - [18.0, 36, middle, 28.7, 28.0, 70.0, 58.4]
  errata:
    - at: [14.4, 24, middle, 7, 12]
      value: 25.6
      evidence: &sheet_4
        en: Both the horizontal and the vertical foundation load of sheet 4 give this value.
        ru: Это значение дают и горизонтальная, и вертикальная нагрузки на фундамент по листу 4.
    - {at: [14.4, 24, middle, 8, 6], value: 55.5, evidence: *sheet_4}
    - {at: [16.2, 24, middle, 7, 12], value: 25.4, evidence: *sheet_4}
    - {at: [18.0, 24, middle, 8, 6], value: 56.3, evidence: *sheet_4}
    - {at: [18.0, 24, middle, 8, 12], value: 49.0, evidence: *sheet_4}
    - {at: [18.0, 36, middle, 8, 12], value: 56.4, evidence: *sheet_4}

panel_wind:
  title: {en: wind load on a braced panel in region I, ru: ветровая нагрузка на связевую панель в I районе}
  symbol: W
  place: лист 3
  keys: {height: m, span: m, row: text}
  unit: tf
  rows:
    - [10.8, 18, edge,   1.1]
    - [10.8, 18, middle, 2.2]
    - [10.8, 24, edge,   1.8]
    - [10.8, 24, middle, 3.6]
    - [10.8, 30, edge,   2.3]
    - [10.8, 30, middle, 4.6]
    - [12.6, 18, edge,   1.2]
    - [12.6, 18, middle, 2.5]
    - [12.6, 24, edge,   2.0]
    - [12.6, 24, middle, 4.1]
    - [12.6, 30, edge,   2.5]
    - [12.6, 30, middle, 5.1]
    - [14.4, 24, edge,   2.2]
    - [14.4, 24, middle, 4.5]
    - [14.4, 30, edge,   2.8]
    - [14.4, 30, middle, 5.7]
    - [14.4, 36, edge,   3.5]
    - [14.4, 36, middle, 6.9]
    - [16.2, 24, edge,   2.5]
    - [16.2, 24, middle, 5.0]
    - [16.2, 30, edge,   3.1]
    - [16.2, 30, middle, 6.3]
    - [16.2, 36, edge,   3.8]
    - [16.2, 36, middle, 7.7]
    - [18.0, 24, edge,   2.7]
    - [18.0, 24, middle, 5.5]
    - [18.0, 30, edge,   3.4]
    - [18.0, 30, middle, 6.9]
    - [18.0, 36, edge,   4.2]
    - [18.0, 36, middle, 8.5]

wind_factor:
  title: {en: factor for the wind region, ru: коэффициент ветрового района}
  symbol: k_w
  place: лист 3, прим. 1
  reading: reconstructed
  evidence:
    en: >-
      The note names regions I, II, III, but the table is itself for region I, so the three factors belong to
      II, III, IV. Several braces of sheet 5 fit the factor 2.04 exactly.
    ru: >-
      В примечании читаются районы I, II, III, но сама таблица дана для I района, поэтому три коэффициента
      относятся ко II, III и IV. Несколько связей листа 5 подобраны точно под коэффициент 2,04.
  keys: {wind_region: text}
  rows: [[I, 1], [II, 1.3], [III, 1.67], [IV, 2.04]]
