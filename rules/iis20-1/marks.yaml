terms:
  wanted: {en: mark by the album, ru: марка по альбому}
  submitted: {en: mark in the design, ru: марка в проекте}
  is_well_formed: {en: the mark follows the album's pattern, ru: марка записана по образцу альбома}
  has_denominator: {en: the mark ends in /А, ru: марка оканчивается на «/А»}

rules:
  - derive: {piece_count: "kb.column_pieces[upper_height, storey_count]"}
  - derive:
      is_braced: {is: not erection.grouted_at_once, en: the frame is erected with temporary braces, ru: каркас монтируют с временными связями}
  - for: frame
    derive:
      variant: kb.column_variant[key(frame)]
      column_marks: {is: columns_of(frame), en: columns, ru: колонны}
      beam_marks: {is: "beams_of(frame, span_count > kb.fewest_spans)", en: beams, ru: ригели}
  - derive:
      needs_denominator:
        is: aggressive or band != "warm"
        en: the medium is aggressive or the service is cold
        ru: среда агрессивная или эксплуатация при низких температурах

  - provision: MF-S2
    name: sheet
    title: {en: Column by the sheet, ru: Колонна по листу}
    for: [piece, row]
    derive:
      keyed_column:
        is: kb.column_mark[sheet, step, piece, row]
        en: column by the sheet, without its last index
        ru: колонна по листу без последнего индекса
    note:
      en: The last index is {kb.column_variant["ordinary"]} in ordinary and joint frames, and {kb.column_variant["end"]} in braced and end frames.
      ru: Последний индекс — {kb.column_variant["ordinary"]} в рядовых рамах и у швов, {kb.column_variant["end"]} в связевых и торцевых.

  - provision: MF-S2
    name: pieces
    title: {en: Number of column pieces, ru: Число ярусов колонн}
    for: frame
    when: has_sheet
    let:
      pieces_listed: {is: len(frame.columns), en: column pieces in the design, ru: число ярусов колонн в проекте}
    require: pieces_listed == kb.column_pieces[upper_height, storey_count]
    remedy:
      en: List {piece_count} pieces, bottom first. The bottom piece spans two storeys; above it each 6 m storey has its own, even if the marks repeat.
      ru: Укажите ярусы снизу вверх (всего {piece_count}). Нижний идёт на два этажа; выше каждый этаж высотой 6 м — отдельный ярус, даже если марки повторяются.

  - provision: MF-S2
    name: marks
    for: [frame, piece, row]
    let:
      wanted: mark(keyed_column, "-", variant)
      submitted: comparable_mark(frame.columns[piece][row], [wanted])
      typed_variant: {is: "variant_of(frame.columns[piece][row])", en: last index in the design, ru: последний индекс в проекте}
    require:
      all:
        - submitted == wanted
        # The index follows from the kind of frame, even where the sheet's mark is lost.
        - {when: listed(sheet), check: typed_variant == variant}
    provided: sheets_hold and not loads.full_on_all_floors
    remedy:
      - when: known(wanted)
        en: &by_the_sheet_en Use {wanted}, as sheet {sheet} gives for {step}.
        ru: &by_the_sheet_ru Примените {wanted} по листу {sheet} для нагрузки {step}.
      - en: In this frame a column's mark ends in -{variant}, whatever the load.
        ru: В этой раме марка колонны при любой нагрузке оканчивается на -{variant}.

  - provision: MF-S3
    name: sheet
    title: {en: Beam by the sheet, ru: Ригель по листу}
    for: [level, span]
    derive:
      keyed_beam:
        is: kb.beam_mark[sheet, step, level, span]
        en: beam of an ordinary frame by the sheet
        ru: ригель рядовой рамы по листу

  - for: [frame, level, span]
    derive:
      frame_beam:
        is: kb.beam_in_frame[keyed_beam, key(frame)]
        en: beam of this frame by the sheet
        ru: ригель этой рамы по листу

  - provision: MF-S3
    name: marks
    for: [frame, level, span]
    let:
      wanted: frame_beam
      submitted: comparable_beam(frame.beams[level][span], wanted, kb.beam_purpose)
    require: submitted == wanted
    provided: sheets_hold
    remedy: {en: *by_the_sheet_en, ru: *by_the_sheet_ru}

  - provision: MF-4b
    for: frame
    when: key(frame) in ["end", "joint"]
    let:
      torsion_beams:
        is: '[each for each in keys(kb.beam_purpose) if kb.beam_purpose[each] == "torsion"]'
        en: beams designed for torsion
        ru: ригели, рассчитанные на кручение
      plain_beams:
        is: "[each for each in beam_marks if catalogue_mark(each) not in torsion_beams]"
        en: beams not designed for torsion
        ru: ригели, не рассчитанные на кручение
      replacements:
        is: "[kb.beam_in_frame[catalogue_mark(each), key(frame)] for each in plain_beams]"
        en: beams to use instead
        ru: ригели на замену
    require: len(plain_beams) == 0
    remedy:
      # The replacement of a beam that is itself in the wrong place would be wrong too.
      - when: known(every(frame_beam))
        en: "Replace {plain_beams} with the beam that the sheet gives for its floor and span; this frame takes {distinct(every(frame_beam))}."
        ru: "Замените {plain_beams} ригелями, которые лист даёт для их яруса и пролёта; в этой раме это {distinct(every(frame_beam))}."
      - when: known(replacements)
        en: Replace {plain_beams} with {replacements}, of the same length.
        ru: Замените {plain_beams} на {replacements} той же длины.
      - en: "Replace {plain_beams} with the beam of the right length among: {torsion_beams}."
        ru: "Замените {plain_beams} ригелями нужной длины из числа: {torsion_beams}."

  - provision: MF-14a
    name: frames
    for: frame
    let:
      malformed_columns: {is: '[each for each in column_marks if not is_well_formed(each, mark("К"))]', en: malformed columns, ru: колонны не по образцу}
      malformed_beams: {is: '[each for each in beam_marks if not is_well_formed(each, mark("Б"))]', en: malformed beams, ru: ригели не по образцу}
      malformed_marks:
        is: malformed_columns + malformed_beams
        en: marks off the album's pattern
        ru: марки, записанные не по образцу
    require: len(malformed_marks) == 0
    remedy:
      en: Rewrite {malformed_marks} on the pattern of К11-4-1 for columns and Б2-12 for beams.
      ru: Запишите {malformed_marks} по образцу К11-4-1 для колонн и Б2-12 для ригелей.

  - provision: MF-14a
    name: slabs
    for: slab
    require: is_well_formed(slab, mark("П"))
    remedy:
      en: Rewrite {slab} on the pattern of П1-3 or П1С-3.
      ru: Запишите {slab} по образцу П1-3 или П1С-3.

  - provision: MF-14b
    name: frames
    for: frame
    when: needs_denominator
    let:
      unindexed_marks:
        is: "[each for each in column_marks + beam_marks if not has_denominator(each)]"
        en: marks without /А
        ru: марки без индекса «/А»
    require: len(unindexed_marks) == 0
    remedy:
      en: Add /А to the mark of every column and beam of this frame.
      ru: Добавьте «/А» к маркам всех колонн и ригелей этой рамы.

  - provision: MF-14b
    name: slabs
    for: slab
    when: needs_denominator
    require: has_denominator(slab)
    remedy:
      en: Add /А to the slab's mark.
      ru: Добавьте «/А» к марке плиты.
