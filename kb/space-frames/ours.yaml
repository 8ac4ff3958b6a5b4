# Figures that the document does not give, and that we chose.

tube_range:
  title: {en: tubes offered as remedies, ru: 'трубы, предлагаемые на замену'}
  place: ГОСТ 10704
  unit: list of list of mm
  value: [[48, 3], [51, 3], [57, 3], [60, 3], [60, 3.5], [68, 3.5], [76, 3], [76, 3.5],
          [83, 3.5], [89, 3.5], [89, 4], [102, 3.5], [102, 4], [108, 4], [114, 4], [114, 5],
          [127, 4], [127, 5], [133, 5], [140, 5], [152, 5], [159, 5], [159, 6], [159, 8],
          [168, 8], [219, 6], [219, 8], [219, 10], [219, 12], [273, 10], [273, 12], [325, 12]]
  reading: unverified
  evidence:
    en: Common sizes that we picked; no verdict rests on them. Check the choice against the maker's range.
    ru: Выбранные нами ходовые размеры; на заключение не влияют. Сверьте выбор с сортаментом завода.

chord_moment_factor:
  title: {en: moment in a chord over q·b·l², ru: отношение момента в поясе к q·b·l²}
  symbol: k_M
  place: п. 2.164
  keys: {ends: text}
  rows: [[pinned, 0.125], [continuous, 0.1072]]
  ours: true
  evidence:
    en: A simple span, and the greatest support moment of three or more equal continuous spans.
    ru: Однопролётная балка и наибольший опорный момент неразрезной балки с тремя и более равными пролётами.

size_rounding:
  title: {en: rounding of a stated size, ru: точность округления размера}
  symbol: δ
  place: пп. 2.43, 2.53, 2.60
  unit: m
  value: 0.01
  ours: true
  evidence: {en: The document gives depths to the centimetre., ru: В документе высота плит дана с точностью до сантиметра.}

diameter_rounding:
  title: {en: room for the nearest stock diameter, ru: допуск на ближайший диаметр по сортаменту}
  symbol: δ_d
  place: п. 2.50
  unit: "%"
  value: 5
  ours: true
  evidence: {en: About half a step of the tube range., ru: Около половины шага сортамента труб.}

greatest_yield_ratio:
  title: {en: greatest yield strength over design resistance, ru: наибольшее отношение предела текучести к расчётному сопротивлению}
  symbol: k_y
  place: п. 5.46
  value: 1.5
  ours: true
  evidence:
    en: A generous bound that only catches a figure of another steel; it enters no capacity.
    ru: Граница взята с запасом, чтобы выявить значение от другой стали; в несущую способность не входит.
