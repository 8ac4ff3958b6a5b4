subjects:
  block:
    each: blocks
    term: {en: block, ru: блок}
    title: {en: "block {key(block)}", ru: "блок {key(block)}"}
  lantern:
    within: block
    each: block.lanterns
    term: {en: lantern, ru: фонарь}
    title: {en: "lantern {key(lantern)}", ru: "фонарь {key(lantern)}"}
  span:
    each: building.spans
    term: {en: span, ru: пролёт}
    title: {en: "span {key(span)}", ru: "пролёт {key(span)}"}
  row:
    each: rows
    where: key(row) == "edge" or len(building.spans) > 1
    term: {en: row, ru: ряд}
    title: {en: "{key(row)}", ru: "{key(row)}"}
  place:
    within: block
    each: '["end", "inner"]'
    where: any((bay in end_bays) == (place == "end") for bay in block.vertical_brace_bays)
    term: {en: bay with a vertical brace, ru: шаг с вертикальной связью}
    title: {en: "{place}", ru: "{place}"}
  member:
    each: truss_members()
    term: {en: member, ru: элемент}
    title: {en: "{member}", ru: "{member}"}
  top_truss:
    each: top_trusses
    where: uses_trusses and key(top_truss) <= len(building.spans)
    term: {en: ГФ truss, ru: ферма ГФ}
    title: {en: "span {key(top_truss)}", ru: "пролёт {key(top_truss)}"}
  top_member:
    within: top_truss
    each: top_truss.members
    term: {en: member, ru: элемент}
    title: {en: "{key(top_member)}", ru: "{key(top_member)}"}
  end_member:
    each: bottom_truss.members
    where: key(end_member) != "chord" or building.truss_step > kb.post_step
    term: {en: member, ru: элемент}
    title: {en: "{key(end_member)}", ru: "{key(end_member)}"}
  chord:
    each: bottom_chords
    term: {en: bottom chord panel, ru: панель нижнего пояса}
    title: {en: "entry {key(chord)}: panel {chord.panel} of a {chord.span} truss", ru: "запись {key(chord)}: панель {chord.panel} фермы {chord.span}"}
  brace:
    each: braces
    term: {en: strut or diagonal, ru: распорка или раскос}
    title: {en: "brace {key(brace)}", ru: "связь {key(brace)}"}

topics:
  other_braces:
    when: given(braces)
    title: {en: forces in other struts and diagonals, ru: усилия в прочих распорках и раскосах}

words:
  edge: {en: edge row, ru: крайний ряд}
  end: {en: end bay, ru: крайний шаг}
  inner: {en: inner bay, ru: промежуточный шаг}
  chord: {en: chord, ru: пояс}
  diagonal: {en: diagonal, ru: раскос}
  tie: {en: member У, ru: элемент У}
  roof: {en: roof, ru: покрытие}
  wall: {en: end wall, ru: торцевая стена}
  lantern: {en: lantern, ru: фонарь}
  panels: {en: lantern panels, ru: фонарные панели}
  front: {en: before the lantern, ru: перед фонарём}
  beside: {en: beside the lantern, ru: вне фонарной зоны}
  with_cranes: {en: with cranes, ru: с кранами}
  without_cranes: {en: without cranes, ru: без кранов}
