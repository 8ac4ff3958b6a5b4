subjects:
  block:
    each: blocks
    term: {en: block, ru: блок}
    title: {en: "block {key(block)}", ru: "блок {key(block)}"}
  seam:
    each: counting(1, max(len(blocks) - 1, 1))
    where: has_joint
    term: {en: seismic joint, ru: антисейсмический шов}
    title: {en: "joint {seam}", ru: "шов {seam}"}
  frame:
    each: marks
    where: given(frame) or key(frame) in ["ordinary", "end"] or (has_joint if key(frame) == "joint" else is_braced)
    term: {en: frame, ru: рама}
    title: {en: "{key(frame)}", ru: "{key(frame)}"}
  row:
    each: column_rows()
    term: {en: row, ru: ряд}
    title: {en: "{row}", ru: "{row}"}
  piece:
    each: counting(1, piece_count)
    term: {en: column piece, ru: ярус колонн}
    title: {en: "piece {piece}", ru: "ярус {piece}"}
  level:
    each: beam_levels()
    term: {en: level, ru: уровень}
    title: {en: "{level}", ru: "{level}"}
  span:
    each: beam_spans()
    where: span == "edge" or span_count > kb.fewest_spans
    term: {en: span, ru: пролёт}
    title: {en: "{span}", ru: "{span}"}
  deck:
    each: slabs.marks
    term: {en: level, ru: уровень}
    title: {en: "{key(deck)}", ru: "{key(deck)}"}
  slab:
    within: deck
    each: deck
    term: {en: slab, ru: плита}
    title: {en: "{key(slab)}", ru: "{key(slab)}"}
  grade:
    each: steel.grades
    term: {en: steel grade, ru: марка стали}
    title: {en: "{key(grade)}", ru: "{key(grade)}"}
  combination:
    each: '["basic", "additional", "seismic"]'
    term: {en: combination, ru: сочетание}
    title: {en: "{combination}", ru: "{combination}"}
  mass_case:
    each: '["all_loaded", "top_empty"]'
    term: {en: load case, ru: загружение}
    title: {en: "{mass_case}", ru: "{mass_case}"}
  machine:
    each: equipment
    term: {en: equipment, ru: оборудование}
    title: {en: "item {key(machine)}", ru: "позиция {key(machine)}"}
  equipped_floor:
    each: sorted(distinct([each.storey for each in equipment]))
    term: {en: floor, ru: перекрытие}
    title: {en: "floor over storey {equipped_floor}", ru: "перекрытие над этажом {equipped_floor}"}
  footing:
    each: foundations
    where: key(footing) != "joint" or has_joint
    term: {en: frame, ru: рама}
    title: {en: "{key(footing)}", ru: "{key(footing)}"}
  group:
    each: combination_groups()
    term: {en: combinations, ru: сочетания}
    title: {en: "{group}", ru: "{group}"}

topics:
  foundations:
    when: given(foundations)
    title: {en: forces used for the foundations, ru: "усилия, принятые для фундаментов"}
  equipment:
    when: given(equipment)
    title: {en: equipment grillages, ru: балочные клетки под оборудование}
  splice:
    when: given(erection.splice)
    title: {en: own check of a column splice before grouting, ru: собственный расчёт стыка колонн до замоноличивания}

words:
  off_grid: {en: another grid or floor type, ru: другая сетка колонн или тип перекрытий}
  one: {en: one span, ru: один пролёт}
  two: {en: two spans, ru: два пролёта}
  many: {en: three spans or more, ru: три пролёта и более}
  edge: {en: edge, ru: крайний}
  middle: {en: middle, ru: средний}
  torsion: {en: designed for torsion, ru: рассчитан на кручение}
  roof: {en: roof, ru: покрытие}
  first_floor: {en: floor over storey 1, ru: перекрытие над 1-м этажом}
  upper_floors: {en: upper floors, ru: вышележащие перекрытия}
  ordinary: {en: ordinary, ru: рядовая}
  braced: {en: braced, ru: связевая}
  end: {en: at an end, ru: торцевая}
  joint: {en: at a joint, ru: у шва}
  main: {en: ordinary, ru: рядовая}
  basic: {en: basic combination, ru: основное сочетание}
  additional: {en: additional combination, ru: дополнительное сочетание}
  seismic: {en: seismic combination, ru: особое сочетание}
  across: {en: across, ru: поперёк}
  along: {en: along, ru: вдоль}
  wind: {en: basic and additional combinations, ru: основное и дополнительное сочетания}
  all: {en: all combinations, ru: все сочетания}
  seismic_7: {en: seismicity 7, ru: 7 баллов}
  seismic_8: {en: seismicity 8, ru: 8 баллов}
  seismic_9: {en: seismicity 9, ru: 9 баллов}
  all_loaded: {en: all floors loaded, ru: загружены все перекрытия}
  top_empty: {en: top floor unloaded, ru: верхнее перекрытие не загружено}
  smooth: {en: without keys, ru: без шпонок}
  keyed: {en: keyed, ru: со шпонками}
  wide: {en: cracks up to 0.3 mm, ru: "трещины до 0,3 мм"}
  narrow: {en: cracks up to 0.2 mm, ru: "трещины до 0,2 мм"}
  warm: {en: above −30 °C, ru: выше −30 °C}
  cold: {en: −30 to −40 °C, ru: от −30 до −40 °C}
  coldest: {en: below −40 °C, ru: ниже −40 °C}
  static: {en: static, ru: статические}
  dynamic: {en: dynamic, ru: динамические}
  a1: {en: А-I, ru: А-I}
  a2: {en: А-II, ru: А-II}
  a3: {en: А-III, ru: А-III}
  rolled: {en: rolled steel, ru: прокат}
  summer: {en: summer, ru: лето}
  winter: {en: winter, ru: зима}
  usual: {en: above −40 °C, ru: выше −40 °C}
  frost: {en: −40 °C and below, ru: −40 °C и ниже}
  concrete: {en: reinforced concrete, ru: железобетон}
  posts: {en: steel posts, ru: стальной фахверк}
  welds: {en: welds, ru: сварные швы}
