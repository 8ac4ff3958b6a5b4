# The choice of a standard block from the album.
topics:
  catalogue_block: {when: given(catalogue_block), title: {en: choice of a standard block, ru: выбор типового блока}}

terms:
  block_rating: {symbol: q_u, en: load in the block's mark, ru: нагрузка по марке блока}
  block_span: {symbol: l_m, en: span in the block's mark, ru: пролёт по марке блока}
  block_is_universal: {en: the mark has У, ru: в марке есть индекс У}
  block_is_end: {en: the mark has Т, ru: в марке есть индекс Т}

methods:
  read_block_mark:
    en: Reads the span, the rated load and the letters У and Т from a mark such as С24-460УТ.
    ru: Выделяет из марки вида С24-460УТ пролёт, расчётную нагрузку и индексы У и Т.

rules:
  - topic: catalogue_block
    derive:
      block_mark:
        is: read_block_mark(catalogue_block.mark, kb.block_load_unit)
        en: the block's mark
        ru: марка блока

  - provision: SF-A3
    name: end
    title: {en: Block at a wall or joint, ru: Блок у стены или шва}
    topic: catalogue_block
    when: catalogue_block.at_wall_or_joint
    require: block_mark.block_is_end
    otherwise: warning
    remedy:
      en: Take an end block, with Т in its mark.
      ru: Примите торцевой блок с индексом Т.

  - provision: SF-A3
    name: universal
    title: {en: Block under special loads, ru: Блок под особые нагрузки}
    topic: catalogue_block
    when: len(fans) > 0 or building.suspended_cranes or catalogue_block.lantern_or_step
    require: block_mark.block_is_universal
    otherwise: warning
    remedy:
      en: Take a universal block, with У in its mark. The appendix says so of fans too, though its example puts one on an ordinary block.
      ru: Примите универсальный блок с индексом У. Это сказано и о вентиляторах, хотя в примере один из них стоит на обычном блоке.

  - provision: SF-A3
    name: load
    title: {en: Load on the block, ru: Нагрузка на блок}
    topic: catalogue_block
    let:
      special_load:
        is: fan_allowance + drift_weight / grid.roof_area if has_drifts else fan_allowance
        symbol: q_s
        en: stated fans and drifts as an even load
        ru: равномерная нагрузка от заданных вентиляторов и снеговых мешков
    require: total_load + hung_load + max(catalogue_block.equivalent_load, special_load) <= block_mark.block_rating
    otherwise: out_of_scope
    remedy: &heavier
      en: Take a heavier block from the album, or analyse this one and have it approved.
      ru: Примите по альбому более мощный блок либо рассчитайте этот и согласуйте его применение.

  - provision: SF-A3
    name: span
    title: {en: Span of the block, ru: Пролёт блока}
    topic: catalogue_block
    require: abs(max(slab_plan) - block_mark.block_span) <= kb.nominal_margin
    utilisation: false
    otherwise: out_of_scope
    remedy:
      en: "This mark is of a block {block_mark.block_span} long, so its rated load does not hold. Take a mark for {max(slab_plan)}."
      ru: "Это марка блока длиной {block_mark.block_span}, и её нагрузка к данной плите не относится. Примите марку для {max(slab_plan)}."

  - provision: SF-A3
    name: horizontal
    title: {en: Horizontal force on the block, ru: Горизонтальная сила на блок}
    topic: catalogue_block
    require: catalogue_block.column_force / catalogue_block.blocks_on_column <= catalogue_block.allowed_force
    otherwise: out_of_scope
    remedy: *heavier

  - provision: SF-A3
    name: key
    topic: catalogue_block
    manual: true
    note:
      en: We do not hold the album's key; confirm {catalogue_block.mark} against it, for the process load as well as the total.
      ru: Ключа из альбома у нас нет; сверьте с ним марку {catalogue_block.mark} и по суммарной, и по технологической нагрузке.

trusted:
  album:
    title: {en: figures from the album, ru: данные по альбому}
    inputs: [catalogue_block]
    why:
      en: We do not hold the album. Hold the equivalent load and the allowed force against it, and the column's force against the frame's analysis.
      ru: Альбома у нас нет. Сверьте с ним эквивалентную нагрузку и допускаемую силу, а силу на колонне — с расчётом каркаса.
