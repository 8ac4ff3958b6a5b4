# Table 16. It is no list of permitted frames: it has forces for loads that have no sheet, and dashes for
# some that have one. The row printed as п-6-5(67) stands where п-6-5(60) belongs.
foundation_seismic_axial:
  title:
    en: axial force on an edge footing from an earthquake
    ru: нормальная сила на крайний фундамент от сейсмической нагрузки
  symbol: N_s
  place: табл. 16
  keys: {spans: text, storeys: count, first_storey: m, upper_storeys: m, seismicity: count, load: kgf/m2}
  unit: tf
  columns:
    [[7, 1000], [7, 1500], [7, 2000], [7, 2500], [8, 1000], [8, 1500], [8, 2000], [8, 2500],
     [9, 1000], [9, 1500], [9, 2000], [9, 2500]]
  rows:
    - [two, 3, 3.6, 3.6, 7, 7, 7, 7, 14, 14, 14, 15, 28, 28, 28, 30]
    - [two, 4, 3.6, 3.6, 13, 15, 16, 18, 26, 30, 32, 36, 52, 60, 64, 72]
    - [many, 3, 3.6, 3.6, 8, 12, 12, 11, 16, 24, 23, 21, 32, 48, 46, 42]
    - [many, 4, 3.6, 3.6, 14, 16, 17, 18, 28, 32, 34, 36, 56, 64, 68, 72]
    - [many, 5, 3.6, 3.6, 15, 17, 17, 17, 30, 34, 34, 34, 60, 68, 68, 68]
    - [two, 3, 4.8, 4.8, 7.4, 8, 8.2, 8.9, 14.8, 15.9, 16.4, 17.8, 29.6, 31.8, 32.8, 35.6]
    - [two, 4, 4.8, 4.8, 12, 13.2, 14.2, 15.2, 24, 26.3, 28.4, 30.3, 48, 52.6, 56.8, ~]
    - [many, 3, 4.8, 4.8, 7.4, 8, 8.5, 8.9, 14.8, 15.9, 16.9, 17.8, 29.5, 31.8, 33.8, 35.6]
    - [many, 4, 4.8, 4.8, 14.1, 15.4, 16.7, 17.8, 28.2, 30.9, 33.4, 35.6, 56.4, 61.8, 66.8, ~]
    - [many, 5, 4.8, 4.8, 15.5, 17.1, 18.5, ~, 31, 34.1, 37, ~, 62, 68.2, ~, ~]
    - [two, 3, 6, 4.8, 7.4, 8, 8.2, 8.9, 14.8, 15.9, 16.4, 17.8, 29.6, 31.8, 32.8, 35.6]
    - [two, 4, 6, 4.8, 12, 13.2, 14.2, 15.2, 24, 26.3, 28.4, 30.3, 48, 52.6, 56.8, ~]
    - [many, 3, 6, 4.8, 7.4, 8, 8.5, 8.9, 14.8, 15.9, 16.9, 17.8, 29.5, 31.8, 33.8, 35.6]
    - [many, 4, 6, 4.8, 14.1, 15.4, 16.7, 17.8, 28.2, 30.9, 33.4, 35.6, 56.4, 61.8, 66.8, ~]
    - [many, 5, 6, 4.8, 15.5, 17.1, 18.5, ~, 31, 34.1, 37, ~, 62, 68.2, ~, ~]
    - [two, 3, 6, 6, 5.7, 6, 6.4, 6.7, 11.3, 12, 12.8, 13.4, 22.6, 24, 25.6, ~]
    - [two, 4, 6, 6, 10.4, 11.4, 12.3, 13.1, 20.8, 22.8, 24.6, 26.3, 41.6, 45.6, ~, ~]
    - [many, 3, 6, 6, 6.5, 6.9, 7.3, 7.7, 13, 13.9, 14.7, 15.4, 26, 27.8, 29.4, ~]
    - [many, 4, 6, 6, 12.6, 13.8, 14.9, 15.9, 25.2, 27.6, 29.8, 31.8, 50.4, 55.2, ~, ~]
    - [many, 5, 6, 6, 17, 16.9, 19.6, ~, 34, 33.8, ~, ~, 68, ~, ~, ~]
    - [many, 3, 7.2, 6, 5.6, 6, 9.2, 10.2, 11.2, 11.9, 18.3, 20.4, 22.4, 23.8, 36.6, ~]
    - [many, 4, 7.2, 6, 12.4, 13.5, 14.6, 15.6, 24.9, 27.1, 29.2, ~, 49.8, ~, ~, ~]
    - [many, 5, 7.2, 6, 13.8, 15, ~, ~, 27.6, ~, ~, ~, ~, ~, ~, ~]
  errata:
    - at: [two, 3, 3.6, 3.6, 7, 1000]
      candidates: [7, 8]
      evidence: &table_13
        en: >-
          Tables 13 and 16 disagree. The seismic part of N doubles with each degree, so the rise of N in the first
          row of table 13 gives this force too. The first candidate is printed here; the second follows from table 13.
        ru: >-
          Таблицы 13 и 16 расходятся. Сейсмическая часть N удваивается с каждым баллом, поэтому эту силу даёт и
          прирост N в первой строке табл. 13. Первое значение напечатано здесь, второе следует из табл. 13.
    - {at: [two, 3, 3.6, 3.6, 8, 1000], candidates: [14, 17], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 9, 1000], candidates: [28, 34], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 7, 1500], candidates: [7, 9], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 8, 1500], candidates: [14, 18], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 9, 1500], candidates: [28, 40], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 7, 2000], candidates: [7, 9], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 8, 2000], candidates: [14, 18], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 9, 2000], candidates: [28, 42], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 7, 2500], candidates: [7, 11], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 8, 2500], candidates: [15, 23], evidence: *table_13}
    - {at: [two, 3, 3.6, 3.6, 9, 2500], candidates: [30, 46], evidence: *table_13}
    - {at: [many, 4, 7.2, 6, 7, 1500], candidates: [13.5, 12.4], evidence: *table_13}
    - {at: [many, 4, 7.2, 6, 8, 1500], candidates: [27.1, 24.8], evidence: *table_13}
    - {at: [many, 5, 6, 6, 7, 1500], candidates: [16.9, 20.6], evidence: *table_13}
    - {at: [many, 5, 6, 6, 8, 1500], candidates: [33.8, 41.2], evidence: *table_13}
    - at: [many, 5, 6, 6, 7, 2000]
      candidates: [19.6, 21.5]
      evidence:
        en: >-
          Tables 13 and 16 disagree. N from the vertical loads is linear in the floor load, and table 13 less
          that force gives the second candidate.
        ru: >-
          Таблицы 13 и 16 расходятся. N от вертикальных нагрузок линейна по нагрузке на перекрытие; табл. 13
          за вычетом этой силы даёт второе значение.
    - at: [many, 5, 7.2, 6, 7, 1500]
      candidates: [15, 21.9]
      evidence:
        en: >-
          Table 13 prints N of 246.2 tf at seismicity 7 and a doubtful 268.1 tf at 8. If that figure is right,
          the seismic force is their difference.
        ru: >-
          В табл. 13 напечатано N = 246,2 тс при 7 баллах и сомнительное 268,1 тс при 8. Если оно верно,
          сейсмическая сила равна их разности.
    - at: [two, 4, 3.6, 3.6, 9, 1500]
      printed: "64"
      candidates: [60, 64]
      evidence: &two_values
        en: >-
          The cell and the cells that should repeat it or follow from it give different values, and either
          may be the misread one.
        ru: >-
          Эта ячейка и связанные с ней дают разные значения; искажённым может быть любое из них.
    - {at: [many, 5, 3.6, 3.6, 7, 1000], printed: "16", candidates: [15, 16], evidence: *two_values}
    - at: [two, 3, 4.8, 4.8, 7, 1500]
      printed: "8,4"
      evidence: &doubling
        en: >-
          While the sections stay the same, the seismic part doubles with each step of intensity. The other
          intensities give this value.
        ru: >-
          При неизменных сечениях сейсмическая часть усилия удваивается с каждым баллом. Принятое значение
          следует из значений при другой сейсмичности.
    - {at: [two, 3, 4.8, 4.8, 7, 2000], printed: "8,5", candidates: [8.2, 8.5], evidence: *two_values}
    - {at: [two, 3, 4.8, 4.8, 7, 2500], printed: "10,9", evidence: *doubling}
    - {at: [two, 3, 4.8, 4.8, 9, 2500], printed: "25,6", evidence: *doubling}
    - {at: [many, 3, 4.8, 4.8, 9, 2500], printed: "25,6", evidence: *doubling}
    - {at: [two, 3, 6, 4.8, 7, 1500], printed: "8,4", evidence: *doubling}
    - {at: [two, 3, 6, 4.8, 7, 2000], printed: "8,5", candidates: [8.2, 8.5], evidence: *two_values}
    - {at: [two, 3, 6, 4.8, 7, 2500], printed: "10,9", evidence: *doubling}
    - {at: [two, 3, 6, 4.8, 9, 2500], printed: "25,6", evidence: *doubling}
    - {at: [many, 3, 6, 4.8, 9, 2500], printed: "25,6", evidence: *doubling}
    - {at: [many, 3, 6, 6, 7, 2500], printed: "8,7", evidence: *doubling}
    - {at: [many, 3, 6, 6, 9, 2000], printed: "27,4", evidence: *doubling}
    - {at: [many, 4, 6, 6, 8, 2000], printed: "29,2", evidence: *doubling}
    - {at: [many, 5, 6, 6, 9, 1000], printed: "62,0", candidates: [68, 62], evidence: *two_values}
    - {at: [many, 3, 7.2, 6, 9, 2000], printed: "37,6", evidence: *doubling}

foundation_wind_axial:
  title:
    en: axial force on an edge footing from wind
    ru: нормальная сила на крайний фундамент от ветровой нагрузки
  symbol: N_w
  place: табл. 16
  keys: {spans: text, storeys: count, first_storey: m, upper_storeys: m}
  unit: tf
  rows:
    - [two, 3, 3.6, 3.6, 2.9]
    - [two, 4, 3.6, 3.6, 5.5]
    - [many, 3, 3.6, 3.6, 2.2]
    - [many, 4, 3.6, 3.6, 4]
    - [many, 5, 3.6, 3.6, 6.6]
    - [two, 3, 4.8, 4.8, 5.7]
    - [two, 4, 4.8, 4.8, 9.3]
    - [many, 3, 4.8, 4.8, 4]
    - [many, 4, 4.8, 4.8, 8.1]
    - [many, 5, 4.8, 4.8, 13.5]
    - [two, 3, 6, 4.8, 5.7]
    - [two, 4, 6, 4.8, 9.3]
    - [many, 3, 6, 4.8, 4]
    - [many, 4, 6, 4.8, 8.1]
    - [many, 5, 6, 4.8, 13.6]
    - [two, 3, 6, 6, 8.1]
    - [two, 4, 6, 6, 16.2]
    - [many, 3, 6, 6, 6.5]
    - [many, 4, 6, 6, 13]
    - [many, 5, 6, 6, 21.2]
    - [many, 3, 7.2, 6, 6.2]
    - [many, 4, 7.2, 6, 13.1]
    - [many, 5, 7.2, 6, 22.5]
  errata:
    - at: [two, 3, 3.6, 3.6]
      printed: "29"
      evidence:
        en: >-
          The decimal comma is lost: the other three-storey frames have 2.2 to 8.1 tf.
        ru: >-
          Пропущена запятая: у остальных трёхэтажных рам от 2,2 до 8,1 тс.
