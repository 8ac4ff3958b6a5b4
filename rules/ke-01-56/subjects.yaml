subjects:
  block:
    each: blocks
    term: {en: block, ru: блок}
    title: {en: "block {key(block)}", ru: "блок {key(block)}"}
  row:
    each: rows
    where: key(row) == "edge" or len(building.spans) > 1
    term: {en: row, ru: ряд}
    title: {en: "{key(row)}", ru: "{key(row)}"}
  tier:
    each: '["upper", "lower"]'
    term: {en: tier, ru: ярус}
    title: {en: "{tier}", ru: "{tier}"}
  direction:
    each: seismic
    term: {en: direction, ru: направление}
    title: {en: "{key(direction)}", ru: "{key(direction)}"}

topics:
  own_calculation:
    when: given(seismic)
    title: {en: the project's own seismic calculation, ru: собственный сейсмический расчёт}
  foundations:
    when: given(foundations)
    title: {en: loads used for the foundations, ru: "нагрузки, принятые для фундаментов"}

admissible:
  site.seismicity: kb.seismicities
  building.height: keys(kb.most_spans)
  building.rafter_step: keys(kb.column_step)

words:
  edge: {en: edge row, ru: крайний ряд}
  middle: {en: middle row, ru: средний ряд}
  upper: {en: upper brace, ru: верхняя связь}
  lower: {en: lower brace, ru: нижняя связь}
  normative: {en: normative, ru: нормативная}
  design: {en: design, ru: расчётная}
  welds: {en: welds, ru: сварные швы}
