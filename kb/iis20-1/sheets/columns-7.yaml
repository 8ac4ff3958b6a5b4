# Intensity 7: sheets 1–23.
# Rows hold the best reading; errata keep what is printed. Readings are model-labelled.
column_mark:
  title:
    en: column mark without its last index, by piece from the bottom
    ru: марка колонны без последнего индекса, по ярусам снизу вверх
  place: листы 1–67
  keys: {sheet: count, load: kgf/m2, piece: count, row: text}
  unit: mark
  # A sheet lists its positions from the top. With five storeys of 6 m, one pair serves pieces 2 and 3.
  columns: [[1, edge], [1, middle], [2, edge], [2, middle], [3, edge], [3, middle], [4, edge], [4, middle]]
  rows:
    # 2-6-3(36)
    - [1, 1000, К3-4, К4-4, К1-3, К2-6, ~, ~, ~, ~]
    - [1, 1500, К3-5, К4-5, К1-3, К2-6, ~, ~, ~, ~]
    - [1, 2000, К3-6, К4-5, К1-3, К2-6, ~, ~, ~, ~]
    - [1, 2500, К3-6, К4-6, К1-3, К2-6, ~, ~, ~, ~]
    # 2-6-4(36)
    - [2, 1000, К3-4, К4-4, К5-5, К6-4, ~, ~, ~, ~]
    - [2, 1500, К3-5, К4-5, К5-5, К6-4, ~, ~, ~, ~]
    - [2, 2000, К7-5, К8-5, К5-6, К6-5, ~, ~, ~, ~]
    - [2, 2500, К7-6, К8-6, К5-6, К6-5, ~, ~, ~, ~]
    # п-6-3(36)
    - [3, 1000, К3-4, К4-4, К1-3, К2-6, ~, ~, ~, ~]
    - [3, 1500, К3-5, К4-5, К1-3, К2-6, ~, ~, ~, ~]
    - [3, 2000, К3-6, К4-5, К1-3, К2-6, ~, ~, ~, ~]
    - [3, 2500, К3-6, К4-6, К1-3, К2-6, ~, ~, ~, ~]
    # п-6-4(36)
    - [4, 1000, К3-4, К4-4, К5-5, К6-4, ~, ~, ~, ~]
    - [4, 1500, К3-5, К4-5, К5-5, К6-4, ~, ~, ~, ~]
    - [4, 2000, К7-5, К8-5, К5-6, К6-5, ~, ~, ~, ~]
    - [4, 2500, К7-6, К8-6, К5-6, К6-5, ~, ~, ~, ~]
    # п-6-5(36)
    - [5, 1000, "?", "?", "?", "?", К1-3, К2-6, ~, ~]
    - [5, 1500, "?", "?", "?", "?", К1-3, К2-6, ~, ~]
    - [5, 2000, "?", "?", "?", "?", К1-3, К2-6, ~, ~]
    - [5, 2500, "?", "?", "?", "?", "?", "?", ~, ~]
    # 2-6-3(48)
    - [6, 1000, К13-4, К14-5, К11-4, К12-6, ~, ~, ~, ~]
    - [6, 1500, К13-4, К14-6, К11-4, К12-6, ~, ~, ~, ~]
    - [6, 2000, К13-5, К14-7, К11-5, К12-6, ~, ~, ~, ~]
    - [6, 2500, К17-6, К18-7, К11-5, К12-6, ~, ~, ~, ~]
    # 2-6-4(48)
    - [7, 1000, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [7, 1500, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [7, 2000, К17-6, К18-8, К15-5, К16-6, ~, ~, ~, ~]
    - [7, 2500, К17-8, К18-9, К15-6, К16-6, ~, ~, ~, ~]
    # п-6-3(48)
    - [8, 1000, К13-4, К14-5, К11-4, К12-6, ~, ~, ~, ~]
    - [8, 1500, К13-4, К14-6, К11-4, К12-6, ~, ~, ~, ~]
    - [8, 2000, К13-5, К14-7, К11-5, К12-6, ~, ~, ~, ~]
    - [8, 2500, К17-6, К18-7, К11-5, К12-6, ~, ~, ~, ~]
    # п-6-4(48)
    - [9, 1000, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [9, 1500, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [9, 2000, К17-6, К18-8, К15-5, К16-6, ~, ~, ~, ~]
    - [9, 2500, К17-8, К18-9, К15-6, К16-6, ~, ~, ~, ~]
    # п-6-5(48)
    - [10, 1000, К17-6, К18-7, К19-4, К20-5, К11-4, "?", ~, ~]
    - [10, 1500, К17-6, К18-7, К19-4, К20-5, К11-4, "?", ~, ~]
    - [10, 2000, "?", "?", К19-5, К20-6, К11-5, "?", ~, ~]
    # 2-6-3(60;48)
    - [11, 1000, К21-4, К22-5, К11-4, К12-6, ~, ~, ~, ~]
    - [11, 1500, К21-5, К22-6, К11-4, К12-6, ~, ~, ~, ~]
    - [11, 2000, К21-6, К22-7, К11-5, К12-6, ~, ~, ~, ~]
    - [11, 2500, К23-6, К24-7, К11-5, К12-6, ~, ~, ~, ~]
    # 2-6-4(60;48)
    - [12, 1000, К23-6, К24-6, К15-5, К16-6, ~, ~, ~, ~]
    - [12, 1500, К23-7, К24-6, К15-5, К16-6, ~, ~, ~, ~]
    - [12, 2000, К23-7, К24-8, К15-5, К16-6, ~, ~, ~, ~]
    - [12, 2500, К23-9, К24-9, К15-6, К16-6, ~, ~, ~, ~]
    # п-6-3(60;48)
    - [13, 1000, К21-4, К22-5, К11-4, К12-6, ~, ~, ~, ~]
    - [13, 1500, К21-5, К22-6, К11-4, К12-6, ~, ~, ~, ~]
    - [13, 2000, К21-6, К22-7, К11-5, К12-6, ~, ~, ~, ~]
    - [13, 2500, К23-6, К24-7, К11-5, К12-6, ~, ~, ~, ~]
    # п-6-4(60;48)
    - [14, 1000, К23-6, К24-6, К15-5, К16-6, ~, ~, ~, ~]
    - [14, 1500, К23-7, К24-6, К15-5, К16-6, ~, ~, ~, ~]
    - [14, 2000, К23-7, К24-8, К15-5, К16-6, ~, ~, ~, ~]
    - [14, 2500, К23-9, К24-9, К15-6, К16-6, ~, ~, ~, ~]
    # п-6-5(60;48)
    - [15, 1000, К23-6, К24-7, К19-4, К20-5, К11-4, "?", ~, ~]
    - [15, 1500, К23-7, К24-8, К19-4, К20-5, К11-4, "?", ~, ~]
    - [15, 2000, К23-8, К24-10, К19-5, К20-6, К11-5, "?", ~, ~]
    # 2-6-3(60)
    - [16, 1000, К27-4, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [16, 1500, К27-4, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [16, 2000, К27-4, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [16, 2500, К29-7, К30-5, К25-3, К26-5, ~, ~, ~, ~]
    # 2-6-4(60)
    - [17, 1000, К27-4, К28-2, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [17, 1500, К29-6, К30-5, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [17, 2000, К29-6, К30-6, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [17, 2500, К29-7, К30-7, К31-5, К32-5, К25-3, К26-5, ~, ~]
    # п-6-3(60)
    - [18, 1000, К27-4, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [18, 1500, К27-4, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [18, 2000, К27-4, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [18, 2500, К29-7, К30-5, К25-3, К26-5, ~, ~, ~, ~]
    # п-6-4(60)
    - [19, 1000, К27-4, К28-2, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [19, 1500, К29-6, К30-5, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [19, 2000, К29-6, К30-6, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [19, 2500, К29-7, К30-7, К31-5, К32-5, К25-3, К26-5, ~, ~]
    # п-6-5(60)
    - [20, 1000, К29-6, К30-6, К31-4, К32-5, К31-4, К32-5, К25-3, К26-5]
    - [20, 1500, "?", "?", "?", К32-5, "?", К32-5, К25-3, К26-5]
    - [20, 2000, "?", "?", "?", К32-5, "?", К32-5, К25-3, К26-5]
    # п-6-3(72;60)
    - [21, 1000, К33-5, К34-6, К25-3, К26-5, ~, ~, ~, ~]
    - [21, 1500, К33-5, К34-6, К25-3, К26-5, ~, ~, ~, ~]
    - [21, 2000, К33-5, К34-7, К25-3, К26-5, ~, ~, ~, ~]
    - [21, 2500, К33-5, К34-7, К25-3, К26-5, ~, ~, ~, ~]
    # п-6-4(72;60)
    - [22, 1000, К33-5, К34-6, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [22, 1500, К33-5, К34-7, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [22, 2000, К33-5, К34-8, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [22, 2500, К33-7, К34-9, К31-5, К32-5, К25-3, К26-5, ~, ~]
    # п-6-5(72;60)
    - [23, 1000, К33-5, К34-7, К31-4, К32-5, К31-4, К32-5, К25-3, К26-5]
    - [23, 1500, К33-6, К34-9, К31-5, К32-5, К31-5, К32-5, К25-3, К26-5]
    - [23, 2000, К33-6, К34-10, К31-6, К32-5, К31-6, К32-5, К25-3, К26-5]
  errata:
    - at: [5, 1000, 1, edge]
      printed: "К5-5"
      reading: lost
      evidence: &sheet_5
        en: >-
          Sheet 5 repeats one row for every load, with types that do not fit a five-storey frame. Sheet 28
          shows that the lower pieces are К7, К8 and К9, К10, but not their capacity numbers.
        ru: >-
          На листе 5 для всех нагрузок повторена одна строка с типоразмерами, не подходящими к пятиэтажной
          раме. По листу 28 нижние колонны — К7, К8 и К9, К10, но номера несущей способности неизвестны.
    - {at: [5, 1000, 1, middle], printed: "К6-5", reading: lost, evidence: *sheet_5}
    - {at: [5, 1000, 2, edge], printed: "К3-3", reading: lost, evidence: *sheet_5}
    - {at: [5, 1000, 2, middle], printed: "К4-4", reading: lost, evidence: *sheet_5}
    - at: [5, 1000, 3, edge]
      printed: "К1-3"
      evidence: &confirmed
        en: >-
          The sheet's column marks are damaged. This one is kept because sheets for the same position at the
          next intensity or storey height give the same mark.
        ru: >-
          Марки колонн на листе искажены. Эта марка принята, так как для той же позиции её дают листы
          соседней сейсмичности или высоты этажа.
    - {at: [5, 1000, 3, middle], printed: "К2-6", evidence: *confirmed}
    - {at: [5, 1500, 1, edge], printed: "К5-5", reading: lost, evidence: *sheet_5}
    - {at: [5, 1500, 1, middle], printed: "К6-5", reading: lost, evidence: *sheet_5}
    - {at: [5, 1500, 2, edge], printed: "К3-3", reading: lost, evidence: *sheet_5}
    - {at: [5, 1500, 2, middle], printed: "К4-4", reading: lost, evidence: *sheet_5}
    - {at: [5, 1500, 3, edge], printed: "К1-3", evidence: *confirmed}
    - {at: [5, 1500, 3, middle], printed: "К2-6", evidence: *confirmed}
    - {at: [5, 2000, 1, edge], printed: "К5-5", reading: lost, evidence: *sheet_5}
    - {at: [5, 2000, 1, middle], printed: "К6-5", reading: lost, evidence: *sheet_5}
    - {at: [5, 2000, 2, edge], printed: "К3-3", reading: lost, evidence: *sheet_5}
    - {at: [5, 2000, 2, middle], printed: "К4-4", reading: lost, evidence: *sheet_5}
    - {at: [5, 2000, 3, edge], printed: "К1-3", evidence: *confirmed}
    - {at: [5, 2000, 3, middle], printed: "К2-6", evidence: *confirmed}
    - {at: [5, 2500, 1, edge], printed: "К5-5", reading: lost, evidence: *sheet_5}
    - {at: [5, 2500, 1, middle], printed: "К6-5", reading: lost, evidence: *sheet_5}
    - {at: [5, 2500, 2, edge], printed: "К3-3", reading: lost, evidence: *sheet_5}
    - {at: [5, 2500, 2, middle], printed: "К4-4", reading: lost, evidence: *sheet_5}
    - at: [5, 2500, 3, edge]
      printed: "К1-3"
      reading: lost
      evidence: &damaged
        en: >-
          The sheet's column marks are damaged by repeated rows or impossible types. It has no twin, and no
          other sheet confirms this mark.
        ru: >-
          Марки колонн на листе искажены: строки повторяются или типоразмеры невозможны. Парного листа нет,
          другие листы эту марку не подтверждают.
    - {at: [5, 2500, 3, middle], printed: "К2-6", reading: lost, evidence: *damaged}
    - at: [6, 1500, 1, middle]
      printed: "К14-6"
      candidates: [К14-6, К14-5]
      evidence: &twins_differ
        en: >-
          The two-span and the multi-span sheet nearly always carry the same columns. Here they differ, and
          nothing shows which is misread.
        ru: >-
          На листах двухпролётной и многопролётной рам колонны почти всегда одинаковы. Здесь они
          различаются, и какой из листов прочитан неверно, установить нельзя.
    - at: [7, 2000, 1, middle]
      printed: "К18-6 / К18-8"
      candidates: [К18-8, К18-6]
      evidence: &k18
        en: >-
          At 2000 kgf/m² sheet 7 reads К18-8 in two rows of three. Sheets 9, 30 and 32 read К18-6, but each
          repeats its row for the lighter loads.
        ru: >-
          При 2000 кгс/м² на листе 7 в двух строках из трёх читается К18-8. На листах 9, 30 и 32 читается
          К18-6, но там повторена строка меньших нагрузок.
    - {at: [8, 1500, 1, middle], printed: "К14-5", candidates: [К14-6, К14-5], evidence: *twins_differ}
    - at: [8, 2500, 1, edge]
      printed: "К13-5"
      evidence: &twin
        en: >-
          The printed mark repeats a lighter load's or cannot stand under these beams. The mark is taken
          from the twin sheet: the same storeys and intensity with the other number of spans.
        ru: >-
          Напечатанная марка повторяет марку для меньшей нагрузки или не сочетается с этими ригелями. Марка
          взята с парного листа: те же этажи и сейсмичность при другом числе пролётов.
    - {at: [8, 2500, 1, middle], printed: "К14-7", evidence: *twin}
    - {at: [9, 2000, 1, middle], printed: "К18-6", candidates: [К18-8, К18-6], evidence: *k18}
    - {at: [9, 2500, 1, edge], printed: "К17-6", evidence: *twin}
    - {at: [9, 2500, 1, middle], printed: "К18-6", evidence: *twin}
    - {at: [10, 1000, 1, edge], printed: "К17-6", evidence: *confirmed}
    - {at: [10, 1000, 1, middle], printed: "К18-7", evidence: *confirmed}
    - {at: [10, 1000, 2, edge], printed: "К13-4", evidence: *confirmed}
    - {at: [10, 1000, 2, middle], printed: "К20-5", evidence: *confirmed}
    - {at: [10, 1000, 3, edge], printed: "К11-4", evidence: *confirmed}
    - {at: [10, 1000, 3, middle], printed: "К12-4", reading: lost, evidence: *damaged}
    - {at: [10, 1500, 1, edge], printed: "К17-6", evidence: *confirmed}
    - {at: [10, 1500, 1, middle], printed: "К18-7", evidence: *confirmed}
    - {at: [10, 1500, 2, edge], printed: "К13-4", evidence: *confirmed}
    - {at: [10, 1500, 2, middle], printed: "К20-5", evidence: *confirmed}
    - {at: [10, 1500, 3, edge], printed: "К11-4", evidence: *confirmed}
    - {at: [10, 1500, 3, middle], printed: "К12-4", reading: lost, evidence: *damaged}
    - {at: [10, 2000, 1, edge], printed: "К17-7", reading: lost, evidence: *damaged}
    - {at: [10, 2000, 1, middle], printed: "К18-8", reading: lost, evidence: *damaged}
    - {at: [10, 2000, 2, edge], printed: "К13-5", evidence: *confirmed}
    - {at: [10, 2000, 2, middle], printed: "К20-6", evidence: *confirmed}
    - {at: [10, 2000, 3, edge], printed: "К11-5", evidence: *confirmed}
    - {at: [10, 2000, 3, middle], printed: "К12-5", reading: lost, evidence: *damaged}
    - {at: [13, 2500, 1, edge], printed: "К21-6", evidence: *twin}
    - at: [15, 1000, 3, middle]
      printed: "К12-3 / К12-2"
      reading: lost
      evidence: &k12
        en: >-
          The rows read К12-3 and К12-2 in turn, while sheets 33, 38, 56 and 61 have К12-8 in this position.
        ru: >-
          В строках попеременно читается К12-3 и К12-2, тогда как на листах 33, 38, 56 и 61 в этой позиции
          стоит К12-8.
    - {at: [15, 1500, 3, middle], printed: "К12-3 / К12-2", reading: lost, evidence: *k12}
    - {at: [15, 2000, 3, middle], printed: "К12-3 / К12-2", reading: lost, evidence: *k12}
    - {at: [16, 2500, 1, edge], printed: "К27-4", evidence: *twin}
    - {at: [16, 2500, 1, middle], printed: "К28-2", evidence: *twin}
    - {at: [17, 1500, 1, edge], printed: "К27-6", evidence: *twin}
    - {at: [17, 2000, 1, edge], printed: "К27-6", evidence: *twin}
    - {at: [17, 2000, 1, middle], printed: "К30-6", candidates: [К30-6, К30-5], evidence: *twins_differ}
    - {at: [17, 2500, 1, edge], printed: "К27-7", evidence: *twin}
    - {at: [19, 2000, 1, middle], printed: "К30-5", candidates: [К30-6, К30-5], evidence: *twins_differ}
    - {at: [20, 1000, 1, edge], printed: "К25-6", evidence: *confirmed}
    - {at: [20, 1000, 1, middle], printed: "К30-6", evidence: *confirmed}
    - {at: [20, 1000, 2, edge], printed: "К31-4", evidence: *confirmed}
    - {at: [20, 1000, 2, middle], printed: "К32-5", evidence: *confirmed}
    - {at: [20, 1000, 3, edge], printed: "К31-4", evidence: *confirmed}
    - {at: [20, 1000, 3, middle], printed: "К32-5", evidence: *confirmed}
    - {at: [20, 1000, 4, edge], printed: "К25-3", evidence: *confirmed}
    - {at: [20, 1000, 4, middle], printed: "К26-5", evidence: *confirmed}
    - {at: [20, 1500, 1, edge], printed: "К29-7", reading: lost, evidence: *damaged}
    - {at: [20, 1500, 1, middle], printed: "К30-7", reading: lost, evidence: *damaged}
    - {at: [20, 1500, 2, edge], printed: "К31-3", reading: lost, evidence: *damaged}
    - {at: [20, 1500, 2, middle], printed: "К32-5", evidence: *confirmed}
    - {at: [20, 1500, 3, edge], printed: "К31-3", reading: lost, evidence: *damaged}
    - {at: [20, 1500, 3, middle], printed: "К32-5", evidence: *confirmed}
    - {at: [20, 1500, 4, edge], printed: "К25-3", evidence: *confirmed}
    - {at: [20, 1500, 4, middle], printed: "К26-5", evidence: *confirmed}
    - {at: [20, 2000, 1, edge], printed: "К29-7", reading: lost, evidence: *damaged}
    - {at: [20, 2000, 1, middle], printed: "К30-8 / К31-8", reading: lost, evidence: *damaged}
    - {at: [20, 2000, 2, edge], printed: "К31-3", reading: lost, evidence: *damaged}
    - {at: [20, 2000, 2, middle], printed: "К32-5", evidence: *confirmed}
    - {at: [20, 2000, 3, edge], printed: "К31-3", reading: lost, evidence: *damaged}
    - {at: [20, 2000, 3, middle], printed: "К32-5", evidence: *confirmed}
    - {at: [20, 2000, 4, edge], printed: "К25-3", evidence: *confirmed}
    - {at: [20, 2000, 4, middle], printed: "К26-5", evidence: *confirmed}
    - at: [21, 1500, 1, middle]
      printed: "К34-6 / К34-7"
      candidates: [К34-6, К34-7]
      evidence: &rows_differ
        en: >-
          The rows for the different frame kinds give different capacity numbers, and no other sheet decides
          between them.
        ru: >-
          В строках разных типов рам стоят разные номера несущей способности, и другие листы не позволяют
          выбрать один из них.
    - {at: [22, 2500, 1, middle], printed: "К34-8 / К34-9", candidates: [К34-9, К34-8], evidence: *rows_differ}
