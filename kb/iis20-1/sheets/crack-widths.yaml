# Twin sheets differ here and the width does not follow the load, so a missing cell cannot be rebuilt.
sheet_crack_width:
  title: {en: greatest crack width in the transverse beams, ru: наибольшая ширина раскрытия трещин в ригелях}
  place: листы 1–67
  keys: {sheet: count, load: kgf/m2}
  unit: mm
  columns: [[1000], [1500], [2000], [2500]]
  rows:
    - [1, 0.2, 0.2, 0.2, 0.3]
    - [2, 0.2, 0.2, 0.2, 0.3]
    - [3, 0.2, 0.3, 0.2, 0.3]
    - [4, 0.2, 0.3, 0.2, 0.3]
    - [5, 0.2, 0.3, 0.3, 0.3]
    - [6, 0.2, 0.2, 0.2, 0.3]
    - [7, 0.2, 0.2, 0.2, 0.3]
    - [8, 0.3, 0.2, 0.2, 0.3]
    - [9, 0.3, 0.3, 0.2, 0.3]
    - [10, 0.3, 0.3, 0.3, ~]
    - [11, 0.2, 0.2, 0.2, 0.3]
    - [12, 0.2, 0.2, 0.2, 0.3]
    - [13, 0.3, 0.3, 0.2, 0.3]
    - [14, 0.3, 0.3, 0.2, 0.3]
    - [15, 0.3, 0.3, 0.3, ~]
    - [16, 0.3, 0.2, 0.2, 0.3]
    - [17, 0.3, 0.2, 0.2, 0.3]
    - [18, 0.3, 0.2, 0.2, 0.3]
    - [19, 0.3, 0.3, 0.2, 0.3]
    - [20, 0.3, 0.3, 0.3, ~]
    - [21, 0.3, 0.2, 0.2, 0.3]
    - [22, 0.3, 0.2, 0.2, 0.3]
    - [23, 0.3, 0.3, 0.3, ~]
    - [24, 0.2, 0.2, 0.2, 0.3]
    - [25, 0.2, 0.2, 0.3, 0.3]
    - [26, 0.2, 0.3, 0.2, 0.3]
    - [27, 0.2, 0.3, 0.2, 0.3]
    - [28, 0.2, 0.3, 0.3, ~]
    - [29, 0.2, 0.2, 0.2, 0.3]
    - [30, 0.2, 0.2, 0.2, 0.3]
    - [31, 0.3, 0.2, 0.2, 0.3]
    - [32, 0.3, 0.3, 0.2, 0.3]
    - [33, 0.3, 0.3, 0.3, ~]
    - [34, 0.2, 0.2, 0.3, 0.3]
    - [35, 0.2, 0.2, 0.3, 0.3]
    - [36, 0.3, 0.3, 0.3, 0.3]
    - [37, 0.3, 0.3, 0.2, 0.3]
    - [38, 0.3, 0.3, 0.3, ~]
    - [39, 0.3, 0.2, 0.2, 0.3]
    - [40, 0.3, 0.2, 0.3, 0.3]
    - [41, 0.3, 0.3, 0.2, 0.3]
    - [42, 0.3, 0.2, 0.2, 0.3]
    - [43, 0.3, 0.3, ~, ~]
    - [44, 0.3, 0.3, 0.3, 0.3]
    - [45, 0.3, 0.3, 0.2, ~]
    - [46, 0.3, 0.3, ~, ~]
    - [47, 0.2, 0.2, 0.2, 0.3]
    - [48, 0.2, 0.2, 0.2, ~]
    - [49, 0.2, 0.2, 0.2, 0.3]
    - [50, 0.2, 0.2, 0.2, ~]
    - [51, "?", "?", "?", "?"]
    - [52, 0.2, 0.2, 0.2, 0.3]
    - [53, 0.2, 0.2, 0.2, ~]
    - [54, 0.2, 0.2, 0.2, 0.3]
    - [55, 0.2, 0.2, "?", ~]
    - [56, 0.2, 0.2, ~, ~]
    - [57, 0.2, 0.2, 0.2, ~]
    - [58, 0.2, 0.2, ~, ~]
    - [59, 0.2, 0.2, 0.2, ~]
    - [60, 0.2, 0.2, ~, ~]
    - [61, 0.2, ~, ~, ~]
    - [62, 0.2, 0.2, 0.2, ~]
    - [63, 0.2, ~, ~, ~]
    - [64, 0.2, 0.2, 0.2, ~]
    - [65, 0.2, ~, ~, ~]
    - [66, 0.2, 0.2, 0.2, ~]
    - [67, 0.2, ~, ~, ~]
  errata:
    - at: [5, 2000]
      printed: "0,3"
      candidates: [0.3, 0.2]
      evidence: &either
        en: >-
          The cell is empty, merged with another, garbled or part of a repeated row. The sheets know only
          0.2 and 0.3 mm.
        ru: >-
          Ячейка пуста, объединена с соседней, искажена или входит в повторённую строку. На листах
          встречаются только 0,2 и 0,3 мм.
    - {at: [13, 1500], candidates: [0.3, 0.2], evidence: *either}
    - {at: [28, 2000], candidates: [0.3, 0.2], evidence: *either}
    - {at: [36, 1000], printed: "3,3", candidates: [0.3, 0.2], evidence: *either}
    - {at: [36, 1500], printed: "3,3", candidates: [0.3, 0.2], evidence: *either}
    - {at: [36, 2000], printed: "3,3", candidates: [0.3, 0.2], evidence: *either}
    - {at: [36, 2500], printed: "3,3", candidates: [0.3, 0.2], evidence: *either}
    - at: [37, 2500]
      printed: "0,2"
      candidates: [0.3, 0.2]
      evidence:
        en: >-
          Sheet 37 prints 0.2 mm; every other legible sheet has 0.3 mm at 2500 kgf/m², with the same beams.
        ru: >-
          На листе 37 напечатано 0,2 мм; на всех остальных читаемых листах при 2500 кгс/м² и тех же ригелях
          стоит 0,3 мм.
    - {at: [38, 1000], candidates: [0.3, 0.2], evidence: *either}
    - {at: [38, 1500], candidates: [0.3, 0.2], evidence: *either}
    - {at: [38, 2000], candidates: [0.3, 0.2], evidence: *either}
    - {at: [43, 1000], candidates: [0.3, 0.2], evidence: *either}
    - at: [48, 1000]
      printed: "С.2"
      evidence: &zero
        en: >-
          The leading zero is misread; the sheets know only 0.2 and 0.3 mm.
        ru: >-
          Искажён начальный ноль; на листах встречаются только 0,2 и 0,3 мм.
    - {at: [48, 1500], printed: "С.2", evidence: *zero}
    - {at: [48, 2000], printed: "С.2", evidence: *zero}
    - {at: [50, 1000], printed: "С,2", evidence: *zero}
    - {at: [50, 1500], candidates: [0.2, 0.3], evidence: *either}
    - {at: [50, 2000], candidates: [0.2, 0.3], evidence: *either}
    - at: [51, "*"]
      reading: lost
      evidence:
        en: >-
          The contents list sheet 51, but it is missing from the copy.
        ru: >-
          Лист 51 указан в содержании, но в имеющейся копии отсутствует.
    - at: [55, 2000]
      reading: lost
      evidence:
        en: >-
          Sheet 55 ends at 1500 kgf/m², yet tables 9–11, 13 and 16 cover this frame at 2000 kgf/m². A row
          may have been lost.
        ru: >-
          Лист 55 заканчивается нагрузкой 1500 кгс/м², однако в таблицах 9–11, 13 и 16 эта рама дана и при
          2000 кгс/м². Возможно, строка утрачена.
    - {at: [57, 1500], candidates: [0.2, 0.3], evidence: *either}
    - {at: [57, 2000], candidates: [0.2, 0.3], evidence: *either}
    - {at: [62, 1000], printed: "3,2", evidence: *zero}
    - {at: [62, 1500], printed: "3,2", evidence: *zero}
    - {at: [62, 2000], printed: "3,2", evidence: *zero}
    - {at: [64, 1500], candidates: [0.2, 0.3], evidence: *either}
    - {at: [64, 2000], candidates: [0.2, 0.3], evidence: *either}
    - {at: [66, 1000], printed: "у.2", evidence: *zero}
    - {at: [66, 1500], candidates: [0.2, 0.3], evidence: *either}
    - {at: [66, 2000], candidates: [0.2, 0.3], evidence: *either}
