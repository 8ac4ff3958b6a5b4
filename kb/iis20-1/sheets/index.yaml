# Which sheet serves which frame. `spans` is `two`, or `many` for three and more.
frame_sheet:
  title: {en: sheet with the frame's erection scheme, ru: лист с монтажной схемой рамы}
  place: содержание, листы 1–67
  keys: {spans: text, storeys: count, first_storey: m, upper_storeys: m, seismicity: count}
  unit: count
  columns: [[7], [8], [9]]
  reading: reconstructed
  evidence:
    en: >-
      The drawings are lost. The number of spans follows from the order of the sheets and the number of beam
      positions; the place of each mark follows from the column splices and the beam lengths. Misread
      heights, loads and sheet numbers follow from the contents and the load steps.
    ru: >-
      Чертежи утрачены. Число пролётов установлено по порядку листов и числу позиций ригелей, место каждой
      марки — по разрезке колонн и длинам ригелей. Искажённые высоты, нагрузки и номера листов восстановлены
      по содержанию и ступеням нагрузки.
  rows:
    - [two, 3, 3.6, 3.6, 1, 24, 47]
    - [two, 4, 3.6, 3.6, 2, 25, 48]
    - [many, 3, 3.6, 3.6, 3, 26, 49]
    - [many, 4, 3.6, 3.6, 4, 27, 50]
    - [many, 5, 3.6, 3.6, 5, 28, 51]
    - [two, 3, 4.8, 4.8, 6, 29, 52]
    - [two, 4, 4.8, 4.8, 7, 30, 53]
    - [many, 3, 4.8, 4.8, 8, 31, 54]
    - [many, 4, 4.8, 4.8, 9, 32, 55]
    - [many, 5, 4.8, 4.8, 10, 33, 56]
    - [two, 3, 6, 4.8, 11, 34, 57]
    - [two, 4, 6, 4.8, 12, 35, 58]
    - [many, 3, 6, 4.8, 13, 36, 59]
    - [many, 4, 6, 4.8, 14, 37, 60]
    - [many, 5, 6, 4.8, 15, 38, 61]
    - [two, 3, 6, 6, 16, 39, 62]
    - [two, 4, 6, 6, 17, 40, 63]
    - [many, 3, 6, 6, 18, 41, 64]
    - [many, 4, 6, 6, 19, 42, 65]
    - [many, 5, 6, 6, 20, 43, ~]
    - [many, 3, 7.2, 6, 21, 44, 66]
    - [many, 4, 7.2, 6, 22, 45, 67]
    - [many, 5, 7.2, 6, 23, 46, ~]

# Every lower step of 1000, 1500, 2000 and 2500 kgf/m² is on the sheet too.
sheet_top_load:
  title: {en: heaviest floor load on the sheet, ru: наибольшая нагрузка на перекрытие по листу}
  symbol: p_л
  place: листы 1–67
  keys: {sheet: count}
  unit: kgf/m2
  rows:
    - [1, 2500]
    - [2, 2500]
    - [3, 2500]
    - [4, 2500]
    - [5, 2500]
    - [6, 2500]
    - [7, 2500]
    - [8, 2500]
    - [9, 2500]
    - [10, 2000]
    - [11, 2500]
    - [12, 2500]
    - [13, 2500]
    - [14, 2500]
    - [15, 2000]
    - [16, 2500]
    - [17, 2500]
    - [18, 2500]
    - [19, 2500]
    - [20, 2000]
    - [21, 2500]
    - [22, 2500]
    - [23, 2000]
    - [24, 2500]
    - [25, 2500]
    - [26, 2500]
    - [27, 2500]
    - [28, 2000]
    - [29, 2500]
    - [30, 2500]
    - [31, 2500]
    - [32, 2500]
    - [33, 2000]
    - [34, 2500]
    - [35, 2500]
    - [36, 2500]
    - [37, 2500]
    - [38, 2000]
    - [39, 2500]
    - [40, 2500]
    - [41, 2500]
    - [42, 2500]
    - [43, 1500]
    - [44, 2500]
    - [45, 2000]
    - [46, 1500]
    - [47, 2500]
    - [48, 2000]
    - [49, 2500]
    - [50, 2000]
    - [51, "?"]
    - [52, 2500]
    - [53, 2000]
    - [54, 2500]
    - [55, 1500]
    - [56, 1500]
    - [57, 2000]
    - [58, 1500]
    - [59, 2000]
    - [60, 1500]
    - [61, 1000]
    - [62, 2000]
    - [63, 1000]
    - [64, 2000]
    - [65, 1000]
    - [66, 2000]
    - [67, 1000]
  errata:
    - at: [51]
      reading: lost
      evidence:
        en: >-
          The contents list sheet 51, but it is missing from the copy.
        ru: >-
          Лист 51 указан в содержании, но в имеющейся копии отсутствует.
    - at: [55]
      candidates: [1500, 2000]
      evidence:
        en: >-
          Sheet 55 ends at 1500 kgf/m², yet tables 9–11, 13 and 16 cover this frame at 2000 kgf/m². A row
          may have been lost.
        ru: >-
          Лист 55 заканчивается нагрузкой 1500 кгс/м², однако в таблицах 9–11, 13 и 16 эта рама дана и при
          2000 кгс/м². Возможно, строка утрачена.

# The bottom piece spans two storeys. Above it, pieces span two storeys, or one where storeys are 6 m high.
column_pieces:
  title: {en: precast pieces in the height of a column, ru: число сборных элементов колонны по высоте}
  place: п. 4
  keys: {upper_storeys: m, storeys: count}
  unit: count
  columns: [[3], [4], [5]]
  rows:
    - [3.6, 2, 2, 3]
    - [4.8, 2, 2, 3]
    - [6, 2, 3, 4]
