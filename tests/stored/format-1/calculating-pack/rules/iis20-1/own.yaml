terms:
  node_numbers: {en: ends of the bars, ru: концы стержней}
  sizes: {en: sizes, ru: размеры}
  bars: {en: bars, ru: стержни}
  zones: {en: rigid zones, ru: жёсткие участки}
  inertias: {en: moments of inertia, ru: моменты инерции}
rules:
  - provision: OF-1
    name: spans
    require: >-
      span_family(2, True) == "two" and span_family(span_count, on_grid) == family
      and beam_spans(2) == ["edge"] and beam_spans(spans=3) == ["edge", "middle"]
    remedy: {en: Mend it., ru: Исправьте.}
  - provision: OF-1
    name: one-span
    require: span_family(1, True) == "two"
    remedy: {en: Mend it., ru: Исправьте.}
  - provision: OF-1
    name: frame
    let:
      small: transverse_frame([6*m, 6*m], [4.8*m, 6*m], [0.6*m, 0.4*m], 0.4*m, kb.modulus, kb.beam_inertia, 1*m, 0.4*m, 0.2*m, 0.3*m, 0.5*m)
    show:
      node_numbers: small.bars
      sizes: small.zones
      height: "[each / (1*m) ** 3 for each in small.inertias]"
