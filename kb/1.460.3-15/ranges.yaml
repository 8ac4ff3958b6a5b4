# The ranges of sheets 23–26, lightest first within each length. A "?" is illegible and stays unknown.

struts:
  title: {en: struts and diagonals, ru: распорки и раскосы}
  place: лист 23
  keys: {mark: mark}
  fields:
    length: {unit: m, symbol: l, en: length of the mark, ru: длина марки}
    capacity: {unit: kN, symbol: N_u, en: capacity, ru: несущая способность}
    seismic: {unit: kN, symbol: N_us, en: capacity in the seismic combination, ru: несущая способность при особом сочетании}
    mass: {unit: kg, en: mass, ru: масса}
  reading: reconstructed
  rows:
    - [а1, 6, 96, 96, 58]
    - [а2, 6, 239, 239, 103]
    - [а3, 6, 325, 330, 118]
    - [а4, 6, 401, 407, 146]
    - [а5, 6, 598, 626, 197]
    - [а7, 12, 98, 98, 235]
    - [а8, 12, 288, 288, "?"]
    - [а9, 12, "?", "?", 458]
    - [а10, 12, 558, 558, 540]
    - [б3, 6.7, 77, 77, "?"]
    - [б1, 8.48, 135, 135, 145]
    - [б2, 8.48, 203, 203, 166]
    - [б4, 8.48, 247, 247, 207]
  errata:
    - at: [а2, capacity]
      printed: "839"
      evidence: {en: The pair is 24.4 tf., ru: "Парное значение — 24,4 тс."}
    - at: [а3, capacity]
      printed: "395"
      evidence: {en: The pair is 33.1 tf., ru: "Парное значение — 33,1 тс."}
    - at: [а5, capacity]
      printed: "583"
      evidence: {en: The pair is 61.0 tf., ru: "Парное значение — 61,0 тс."}
    - at: [а5, seismic]
      printed: "686"
      evidence: {en: The pair is 63.8 tf., ru: "Парное значение — 63,8 тс."}
    - at: [а7, capacity]
      range: [98, 107]
      printed: "№"
      evidence: &ten_and_some {en: "The pair is 10 tf and an illegible tenth; buckling gives 107 kN.", ru: "В парном значении читается 10 тс без десятых; расчёт на устойчивость даёт 107 кН."}
    - {at: [а7, seismic], range: [98, 107], printed: "№", evidence: *ten_and_some}
    - at: [а8, capacity]
      candidates: [288, 292]
      printed: "388"
      evidence: &two_pairs {en: "With the usual misprints of 2 undone, the figure is 288 kN and its pair 29.8 tf.", ru: "После исправления обычных искажений цифры 2 значение равно 288 кН, а парное — 29,8 тс."}
    - {at: [а8, seismic], candidates: [288, 292], printed: "388", evidence: *two_pairs}
  evidence:
    en: Many digits are garbled. Each figure is restored from its pair in tf and its neighbours.
    ru: Многие цифры искажены. Значения восстановлены по парным значениям в тс и соседним строкам.

diagonal_length:
  title: {en: length of a diagonal in a 6 m panel, ru: длина раскоса в панели 6 м}
  symbol: l_d
  place: лист 23
  unit: m
  value: 8.48

vertical_braces:
  title: {en: vertical braces, ru: вертикальные связи}
  place: листы 24, 25
  keys: {mark: mark, step: m, place: text}
  fields:
    top: {unit: kN, symbol: "[S_в]", en: allowed load at the top chord, ru: допускаемая нагрузка на верхний пояс}
    total: {unit: kN, symbol: "[S]", en: allowed sum of both loads, ru: допускаемая сумма нагрузок}
  columns: [inner, end]
  reading: reconstructed
  rows:
    - [ВС1, 6, 75, 96, 78, 112]
    - [ВС2, 6, 75, 240, 88, 267]
    - [ВС3, 6, 75, 324, 88, 353]
    - [ВС4, 6, 220, 324, 280, 353]
    - [ВС5, 6, 471, 598, 471, 598]
    - [ВС6, 12, 62, 135, 62, 135]
    - [ВС7, 12, 69, 239, 69, 239]
    - [ВС8, 12, 69, 319, 69, 319]
    - [ВС9, 12, 149, 319, 149, 319]
    - [ВС10, 12, 251, 558, 251, 558]
  errata:
    - at: [ВС4, 6, end, top]
      candidates: [220, 280]
      evidence: {en: "It reads as 280 kN (28.4 tf), but 2 is often garbled to 8, and the 6 m brace has 220 kN (22.4 tf).", ru: "Читается как 280 кН (28,4 тс), но 2 часто искажено в 8, а у связи 6 м — 220 кН (22,4 тс)."}
    - at: [ВС10, 12, "*", top]
      printed: "351"
      evidence: {en: Sheet 26 gives 251 kN (25.6 tf). The printed 351 would be unsafe., ru: "На листе 26 указано 251 кН (25,6 тс). Напечатанное 351 идёт не в запас."}
  evidence:
    en: Many digits are garbled. Each figure is restored from its pair in tf and its neighbours.
    ru: Многие цифры искажены. Значения восстановлены по парным значениям в тс и соседним строкам.

strongest_brace:
  title: {en: strongest vertical brace, ru: самая мощная вертикальная связь}
  place: листы 24, 25
  unit: mark
  keys: {step: m}
  rows: [[6, ВС5], [12, ВС10]]

top_share:
  title: {en: share of Sв that the range limits, ru: "доля Sв, ограниченная сортаментом"}
  symbol: k_в
  place: листы 24, 25
  keys: {step: m}
  rows: [[6, 1], [12, 0.5]]

top_strut_by_mark:
  title: {en: share of the brace's allowed Sв that a top strut must carry, ru: "доля допускаемой Sв связи, на которую подбирают верхнюю распорку"}
  symbol: k_р
  place: лист 76
  candidates: [1, 0]
  evidence:
    en: Sheet 76 sizes the strut for the Sв listed for the brace's mark; the example sizes it for the acting Sв.
    ru: "По листу 76 распорку подбирают на Sв, указанную для марки связи, а в примере — на действующую Sв."

posts:
  title: {en: posts, ru: опорные стойки}
  place: лист 26
  keys: {mark: mark}
  fields:
    frame: {unit: kN, symbol: "[H_x]", en: allowed frame reaction with R and Sв, ru: допускаемая реакция рамы совместно с R и Sв}
    transfer: {unit: kN, symbol: "[R]", en: allowed load to the column bracing, ru: допускаемая нагрузка на связи по колоннам}
    top: {unit: kN, symbol: "[S_в]", en: allowed load at the post top, ru: допускаемая нагрузка на верх стойки}
    frame_alone: {unit: kN, symbol: "[H_x0]", en: allowed frame reaction alone, ru: допускаемая реакция рамы без R и Sв}
  reading: reconstructed
  rows:
    - [СК-1, "?", 120, 116, 142]
    - [СК-2, "?", 120, 116, 196]
    - [СК-3, "?", 176, 239, "?"]
    - [СК-4, "?", 120, 116, "?"]
    - [СК-5, 88, 176, 239, 196]
    - [СК-6, 122, 103, 116, 122]
    - [СК-7, 181, 305, 251, 255]
    - [СК-8, 181, 305, 471, 255]
    - [СК-9, 98, 43, 116, 152]
    - [СК-10, 98, 69, 239, 196]
    - [СК-11, 98, 178, 239, 196]
    - [СК-12, 122, "?", 116, 122]
    - [СК-13, 151, 120, "?", 255]
    - [СК-14, 151, "?", 251, 255]
    - [СК-15, 181, 118, 471, "?"]
    - [СК-16, 181, 305, 471, 255]
  errata:
    - at: [СК-7, transfer]
      printed: "505"
      evidence: {en: The pair is 31.1 tf. The printed 505 would be unsafe., ru: "Парное значение — 31,1 тс. Напечатанное 505 идёт не в запас."}
    - at: [СК-8, transfer]
      printed: "505"
      evidence: {en: The first example divides by 305. The printed 505 would be unsafe., ru: В первом примере делитель равен 305. Напечатанное 505 идёт не в запас.}
    - at: [СК-13, frame]
      candidates: [151, 181]
      evidence: &five_or_eight {en: "It reads as 151 kN and its pair does not settle it; like posts have 181 kN.", ru: "Читается как 151 кН, парное значение вопроса не решает; у сходных стоек — 181 кН."}
    - {at: [СК-14, frame], candidates: [151, 181], evidence: *five_or_eight}
    - at: [СК-9, transfer]
      reading: unsettled
      evidence: {en: It agrees with its pair in tf but is far below its neighbours., ru: "Согласуется с парным значением в тс, но намного меньше соседних."}
  evidence:
    en: Many digits are garbled. Each figure is restored from its pair in tf and its neighbours.
    ru: Многие цифры искажены. Значения восстановлены по парным значениям в тс и соседним строкам.
