# Intensity 8: sheets 24–46. The table begins in columns-7.yaml.
column_mark:
  rows:
    # 2-6-3(36)
    - [24, 1000, К3-5, К4-4, К1-3, К2-6, ~, ~, ~, ~]
    - [24, 1500, К3-6, К4-5, К1-3, К2-6, ~, ~, ~, ~]
    - [24, 2000, К3-6, К4-6, К1-3, К2-6, ~, ~, ~, ~]
    - [24, 2500, "?", "?", К1-3, К2-6, ~, ~, ~, ~]
    # 2-6-4(36)
    - [25, 1000, К3-5, К4-5, К5-5, К6-5, ~, ~, ~, ~]
    - [25, 1500, К3-6, К4-6, К5-6, К6-5, ~, ~, ~, ~]
    - [25, 2000, К7-5, К8-5, К5-6, К6-5, ~, ~, ~, ~]
    - [25, 2500, К7-6, К8-6, К5-7, К6-6, ~, ~, ~, ~]
    # п-6-3(36)
    - [26, 1000, К3-5, К4-4, К1-3, К2-6, ~, ~, ~, ~]
    - [26, 1500, К3-6, К4-5, К1-3, К2-6, ~, ~, ~, ~]
    - [26, 2000, К3-6, К4-6, К1-3, К2-6, ~, ~, ~, ~]
    - [26, 2500, "?", "?", К1-3, К2-6, ~, ~, ~, ~]
    # п-6-4(36)
    - [27, 1000, К3-5, К4-5, К5-5, К6-5, ~, ~, ~, ~]
    - [27, 1500, К3-6, К4-6, К5-6, К6-5, ~, ~, ~, ~]
    - [27, 2000, К7-5, К8-5, К5-6, К6-5, ~, ~, ~, ~]
    - [27, 2500, К7-6, К8-6, К5-7, К6-6, ~, ~, ~, ~]
    # п-6-5(36)
    - [28, 1000, К7-5, К8-5, К9-3, К10-6, К1-3, К2-6, ~, ~]
    - [28, 1500, К7-6, К8-6, К9-3, К10-6, К1-3, К2-6, ~, ~]
    - [28, 2000, К7-7, К8-7, К9-4, К10-6, К1-3, К2-6, ~, ~]
    # 2-6-3(48)
    - [29, 1000, К13-4, К14-5, К11-4, К12-6, ~, ~, ~, ~]
    - [29, 1500, К13-4, К14-6, К11-4, К12-6, ~, ~, ~, ~]
    - [29, 2000, К13-5, К14-7, К11-5, К12-6, ~, ~, ~, ~]
    - [29, 2500, К17-6, К18-7, К11-5, К12-6, ~, ~, ~, ~]
    # 2-6-4(48)
    - [30, 1000, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [30, 1500, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [30, 2000, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [30, 2500, К17-8, К18-9, К15-7, К16-6, ~, ~, ~, ~]
    # п-6-3(48)
    - [31, 1000, К13-4, К14-5, К11-4, К12-6, ~, ~, ~, ~]
    - [31, 1500, К13-4, К14-6, К11-4, К12-6, ~, ~, ~, ~]
    - [31, 2000, К13-5, К14-7, К11-5, К12-6, ~, ~, ~, ~]
    - [31, 2500, К17-6, К18-7, К11-5, К12-6, ~, ~, ~, ~]
    # п-6-4(48)
    - [32, 1000, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [32, 1500, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [32, 2000, К17-6, К18-6, К15-5, К16-6, ~, ~, ~, ~]
    - [32, 2500, К17-8, К18-9, К15-7, К16-6, ~, ~, ~, ~]
    # п-6-5(48)
    - [33, 1000, К17-6, К18-7, К19-4, К20-5, К11-4, К12-8, ~, ~]
    - [33, 1500, К17-6, К18-7, К19-4, К20-5, К11-4, К12-8, ~, ~]
    - [33, 2000, "?", "?", К19-6, "?", К11-5, К12-8, ~, ~]
    # 2-6-3(60;48)
    - [34, 1000, К21-5, К22-6, К11-4, К12-6, ~, ~, ~, ~]
    - [34, 1500, К21-6, К22-7, К11-4, К12-6, ~, ~, ~, ~]
    - [34, 2000, "?", "?", К11-5, К12-6, ~, ~, ~, ~]
    - [34, 2500, "?", "?", К11-5, К12-6, ~, ~, ~, ~]
    # 2-6-4(60;48)
    - [35, 1000, К23-6, К24-7, К15-5, К16-6, ~, ~, ~, ~]
    - [35, 1500, К23-7, К24-7, К15-5, К16-6, ~, ~, ~, ~]
    - [35, 2000, К23-9, К24-8, К15-5, К16-6, ~, ~, ~, ~]
    - [35, 2500, К23-10, К24-10, К15-7, К16-6, ~, ~, ~, ~]
    # п-6-3(60;48)
    - [36, 1000, К21-5, К22-6, К11-4, К12-6, ~, ~, ~, ~]
    - [36, 1500, К21-6, К22-7, К11-4, К12-6, ~, ~, ~, ~]
    - [36, 2000, "?", "?", К11-5, К12-6, ~, ~, ~, ~]
    - [36, 2500, "?", "?", К11-5, К12-6, ~, ~, ~, ~]
    # п-6-4(60;48)
    - [37, 1000, К23-6, К24-7, К15-5, К16-6, ~, ~, ~, ~]
    - [37, 1500, К23-7, К24-7, К15-5, К16-6, ~, ~, ~, ~]
    - [37, 2000, К23-9, К24-8, К15-5, К16-6, ~, ~, ~, ~]
    - [37, 2500, К23-10, К24-10, К15-7, К16-6, ~, ~, ~, ~]
    # п-6-5(60;48)
    - [38, 1000, К23-7, К24-8, К19-4, К20-5, К11-4, К12-8, ~, ~]
    - [38, 1500, К23-9, К24-9, К19-4, К20-5, К11-4, К12-8, ~, ~]
    - [38, 2000, К23-10, К24-10, К19-6, К20-6, К11-5, К12-8, ~, ~]
    # 2-6-3(60)
    - [39, 1000, К27-4, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [39, 1500, К27-5, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [39, 2000, К29-5, К30-5, К25-3, К26-5, ~, ~, ~, ~]
    - [39, 2500, К29-7, К30-5, К25-3, К26-5, ~, ~, ~, ~]
    # 2-6-4(60)
    - [40, 1000, К29-5, К30-5, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [40, 1500, К29-6, К30-5, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [40, 2000, К29-7, К30-6, К31-4, К32-5, К25-3, К26-5, ~, ~]
    - [40, 2500, К29-7, К30-7, К31-5, К32-5, К25-3, К26-6, ~, ~]
    # п-6-3(60)
    - [41, 1000, К27-4, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [41, 1500, К27-5, К28-2, К25-3, К26-5, ~, ~, ~, ~]
    - [41, 2000, К29-5, К30-5, К25-3, К26-5, ~, ~, ~, ~]
    - [41, 2500, К29-7, К30-5, К25-3, К26-5, ~, ~, ~, ~]
    # п-6-4(60)
    - [42, 1000, К29-5, К30-5, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [42, 1500, К29-6, К30-5, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [42, 2000, К29-7, К30-6, К31-4, К32-5, К25-3, К26-5, ~, ~]
    - [42, 2500, К29-7, К30-7, К31-5, К32-5, К25-3, К26-6, ~, ~]
    # п-6-5(60)
    - [43, 1000, К29-6, К30-6, К31-4, К32-6, К31-4, К32-6, К25-3, К26-5]
    - [43, 1500, К29-8, К30-8, К31-5, К32-6, К31-5, К32-6, К25-3, К26-5]
    # п-6-3(72;60)
    - [44, 1000, К33-5, К34-6, К25-3, К26-5, ~, ~, ~, ~]
    - [44, 1500, "?", "?", К25-3, К26-5, ~, ~, ~, ~]
    - [44, 2000, "?", "?", К25-3, К26-5, ~, ~, ~, ~]
    - [44, 2500, "?", "?", "?", "?", ~, ~, ~, ~]
    # п-6-4(72;60)
    - [45, 1000, К33-5, К34-6, К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [45, 1500, "?", "?", К31-4, К32-4, К25-3, К26-5, ~, ~]
    - [45, 2000, К33-6, "?", К31-4, К32-5, К25-3, К26-5, ~, ~]
    # п-6-5(72;60)
    - [46, 1000, К33-6, К34-8, К31-5, К32-5, К31-5, К32-5, К25-3, К26-5]
    - [46, 1500, К33-7, К34-9, К31-6, К32-5, К31-6, К32-5, К25-3, К26-5]
  errata:
    - at: [24, 2000, 1, middle]
      printed: "К4-5"
      candidates: [К4-6, К4-5]
      evidence: &twins_differ
        en: >-
          The two-span and the multi-span sheet nearly always carry the same columns. Here they differ, and
          nothing shows which is misread.
        ru: >-
          На листах двухпролётной и многопролётной рам колонны почти всегда одинаковы. Здесь они
          различаются, и какой из листов прочитан неверно, установить нельзя.
    - at: [24, 2500, 1, edge]
      printed: "К3-6"
      reading: lost
      evidence: &section
        en: >-
          The Б1 beams of this row need 400×600 columns, but both twin sheets print a 400×400 type in it.
          The capacity numbers of the right types are unknown.
        ru: >-
          Ригели Б1 в этой строке требуют колонн 400×600, но на обоих парных листах в ней напечатан
          типоразмер 400×400. Номера несущей способности нужных типоразмеров неизвестны.
    - {at: [24, 2500, 1, middle], printed: "К4-6", reading: lost, evidence: *section}
    - at: [26, 1000, 2, middle]
      printed: "К2-6 / К2-5"
      evidence: &rows
        en: >-
          The rows for the different frame kinds disagree here, though they differ only in the last index.
          The reading kept is the one that the other rows, the neighbouring loads and the twin sheet, if
          any, support.
        ru: >-
          Строки разных типов рам здесь расходятся, хотя должны отличаться только последним индексом.
          Принято прочтение, которое подтверждают остальные строки, соседние нагрузки и парный лист, если он
          есть.
    - {at: [26, 2000, 1, middle], printed: "К4-6", candidates: [К4-6, К4-5], evidence: *twins_differ}
    - {at: [26, 2500, 1, edge], printed: "К3-6 / К3-5", reading: lost, evidence: *section}
    - {at: [26, 2500, 1, middle], printed: "К4-6 / К4-5", reading: lost, evidence: *section}
    - {at: [27, 1500, 1, middle], printed: "К4-6 / К4-5", evidence: *rows}
    - {at: [28, 1000, 3, middle], printed: "К2-6 / К2-5", evidence: *rows}
    - {at: [29, 1500, 1, middle], printed: "К14-6 / К14-5", evidence: *rows}
    - {at: [29, 2000, 1, middle], printed: "К14-6", candidates: [К14-7, К14-6], evidence: *twins_differ}
    - at: [30, 2000, 1, middle]
      printed: "К18-6"
      candidates: [К18-6, К18-8]
      evidence: &k18
        en: >-
          At 2000 kgf/m² sheet 7 reads К18-8 in two rows of three. Sheets 9, 30 and 32 read К18-6, but each
          repeats its row for the lighter loads.
        ru: >-
          При 2000 кгс/м² на листе 7 в двух строках из трёх читается К18-8. На листах 9, 30 и 32 читается
          К18-6, но там повторена строка меньших нагрузок.
    - {at: [31, 1000, 2, middle], printed: "К12-6 / К12-5", evidence: *rows}
    - {at: [31, 2000, 1, middle], printed: "К14-7", candidates: [К14-7, К14-6], evidence: *twins_differ}
    - {at: [32, 1000, 2, middle], printed: "К16-6 / К16-5", evidence: *rows}
    - {at: [32, 2000, 1, middle], printed: "К18-6", candidates: [К18-6, К18-8], evidence: *k18}
    - at: [33, 2000, 1, edge]
      printed: "К17-6"
      reading: lost
      evidence: &below
        en: >-
          The capacity numbers of this piece repeat a lighter load's or fall below those of the same frame
          at intensity 7. The sheet has no twin to settle them.
        ru: >-
          Номера несущей способности этих колонн повторяют номера для меньшей нагрузки или ниже, чем у той
          же рамы при 7 баллах. Парного листа для проверки нет.
    - {at: [33, 2000, 1, middle], printed: "К18-7", reading: lost, evidence: *below}
    - {at: [33, 2000, 2, middle], printed: "К20-5", reading: lost, evidence: *below}
    - {at: [34, 2000, 1, edge], printed: "К21-6", reading: lost, evidence: *section}
    - {at: [34, 2000, 1, middle], printed: "К22-7", reading: lost, evidence: *section}
    - {at: [34, 2500, 1, edge], printed: "К21-7", reading: lost, evidence: *section}
    - {at: [34, 2500, 1, middle], printed: "К22-7", reading: lost, evidence: *section}
    - {at: [35, 1000, 2, edge], printed: "К16-5 / К15-5", evidence: *rows}
    - {at: [35, 2500, 1, middle], printed: "К24-9", candidates: [К24-10, К24-9, К24-11], evidence: *twins_differ}
    - {at: [35, 2500, 2, middle], printed: "К16-6", candidates: [К16-6, К16-8], evidence: *twins_differ}
    - {at: [36, 1000, 1, middle], printed: "К22-6 / К22-5", evidence: *rows}
    - {at: [36, 1000, 2, middle], printed: "К12-6 / К12-5", evidence: *rows}
    - {at: [36, 1500, 2, middle], printed: "К12-6 / К12-5", evidence: *rows}
    - {at: [36, 2000, 1, edge], printed: "К21-6", reading: lost, evidence: *section}
    - {at: [36, 2000, 1, middle], printed: "К24-7", reading: lost, evidence: *section}
    - {at: [36, 2500, 1, edge], printed: "К21-7", reading: lost, evidence: *section}
    - {at: [36, 2500, 1, middle], printed: "К24-7", reading: lost, evidence: *section}
    - {at: [37, 2500, 1, middle], printed: "К24-11 / К24-10", candidates: [К24-10, К24-9, К24-11], evidence: *twins_differ}
    - {at: [37, 2500, 2, middle], printed: "К16-8", candidates: [К16-6, К16-8], evidence: *twins_differ}
    - {at: [38, 1000, 1, edge], printed: "К22-7 / К23-7", evidence: *rows}
    - {at: [40, 1000, 1, edge], printed: "К29-7 / К29-5", evidence: *rows}
    - {at: [40, 1000, 2, middle], printed: "К31-4 / К32-4", evidence: *rows}
    - {at: [41, 1000, 2, edge], printed: "К25-3 / К24-3", evidence: *rows}
    - {at: [41, 1000, 2, middle], printed: "К26-5 / К25-5", evidence: *rows}
    - {at: [41, 1500, 2, edge], printed: "К25-3 / К24-3", evidence: *rows}
    - {at: [42, 1000, 3, edge], printed: "К25-3 / К26-3", evidence: *rows}
    - at: [42, 1500, 1, edge]
      printed: "К29-5"
      evidence: &twin
        en: >-
          The printed mark repeats a lighter load's or cannot stand under these beams. The mark is taken
          from the twin sheet: the same storeys and intensity with the other number of spans.
        ru: >-
          Напечатанная марка повторяет марку для меньшей нагрузки или не сочетается с этими ригелями. Марка
          взята с парного листа: те же этажи и сейсмичность при другом числе пролётов.
    - {at: [42, 1500, 3, edge], printed: "К25-3 / К26-3", evidence: *rows}
    - {at: [42, 2000, 1, edge], printed: "К29-5", evidence: *twin}
    - {at: [42, 2000, 1, middle], printed: "К30-5", evidence: *twin}
    - {at: [42, 2000, 2, middle], printed: "К32-4", evidence: *twin}
    - {at: [42, 2000, 3, edge], printed: "К25-3 / К26-3", evidence: *rows}
    - {at: [42, 2500, 1, edge], printed: "К29-5", evidence: *twin}
    - {at: [42, 2500, 1, middle], printed: "К30-5", evidence: *twin}
    - {at: [42, 2500, 2, edge], printed: "К31-4", evidence: *twin}
    - {at: [42, 2500, 2, middle], printed: "К32-4", evidence: *twin}
    - {at: [42, 2500, 3, edge], printed: "К25-3 / К26-3", evidence: *rows}
    - {at: [42, 2500, 3, middle], printed: "К26-5", evidence: *twin}
    - at: [44, 1000, 1, edge]
      printed: "К33-5"
      evidence: &confirmed
        en: >-
          The sheet's column marks are damaged. This one is kept because sheets for the same position at the
          next intensity or storey height give the same mark.
        ru: >-
          Марки колонн на листе искажены. Эта марка принята, так как для той же позиции её дают листы
          соседней сейсмичности или высоты этажа.
    - {at: [44, 1000, 1, middle], printed: "К34-6 / К34-5", evidence: *confirmed}
    - {at: [44, 1000, 2, edge], printed: "К25-3 / К25-2", evidence: *confirmed}
    - {at: [44, 1000, 2, middle], printed: "К26-5", evidence: *confirmed}
    - at: [44, 1500, 1, edge]
      printed: "К33-5"
      reading: lost
      evidence: &damaged
        en: >-
          The sheet's column marks are damaged by repeated rows or impossible types. It has no twin, and no
          other sheet confirms this mark.
        ru: >-
          Марки колонн на листе искажены: строки повторяются или типоразмеры невозможны. Парного листа нет,
          другие листы эту марку не подтверждают.
    - {at: [44, 1500, 1, middle], printed: "К34-6", reading: lost, evidence: *damaged}
    - {at: [44, 1500, 2, edge], printed: "К25-3", evidence: *confirmed}
    - {at: [44, 1500, 2, middle], printed: "К26-5", evidence: *confirmed}
    - {at: [44, 2000, 1, edge], printed: "К33-5", reading: lost, evidence: *damaged}
    - {at: [44, 2000, 1, middle], printed: "К34-6", reading: lost, evidence: *damaged}
    - {at: [44, 2000, 2, edge], printed: "К25-3", evidence: *confirmed}
    - {at: [44, 2000, 2, middle], printed: "К26-5", evidence: *confirmed}
    - {at: [44, 2500, 1, edge], printed: "К33-5", reading: lost, evidence: *damaged}
    - {at: [44, 2500, 1, middle], printed: "К34-6", reading: lost, evidence: *damaged}
    - {at: [44, 2500, 2, edge], printed: "К25-3", reading: lost, evidence: *damaged}
    - {at: [44, 2500, 2, middle], printed: "К26-5", reading: lost, evidence: *damaged}
    - {at: [45, 1500, 1, edge], printed: "К33-5", reading: lost, evidence: *below}
    - {at: [45, 1500, 1, middle], printed: "К34-6", reading: lost, evidence: *below}
    - {at: [45, 2000, 1, middle], printed: "К34-7", reading: lost, evidence: *below}
