steel:
  title: {en: steel required, ru: требуемая сталь}
  place: листы 9–33
  unit: mark
  value: ВСт3кп

plate_weld:
  title: {en: weld required in the plates, ru: требуемая высота швов закладных элементов}
  symbol: h_min
  place: лист 9, прим. 1
  unit: mm
  value: 10

brace_hole:
  title: {en: hole as drawn, ru: диаметр отверстий по чертежам}
  symbol: d_0
  place: листы 10–33
  unit: mm
  value: 23

brace_weld:
  title: {en: shop weld as drawn, ru: высота заводских швов по чертежам}
  symbol: h_min
  place: листы 10–33
  unit: mm
  value: 6

brace_edge_distance:
  title: {en: edge distance as drawn, ru: обрезы по чертежам}
  symbol: e_min
  place: листы 10–33
  unit: mm
  value: 50
