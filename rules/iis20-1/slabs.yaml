rules:
  - provision: MF-1c
    name: albums
    let:
      albums: kb.slab_album[site.seismicity]
    derive:
      plain_album: albums.plain
      pierced_album: albums.pierced

  - provision: MF-1c
    name: solid
    require: slabs.album == plain_album
    remedy:
      en: Take the slabs from {plain_album}.
      ru: Примите плиты по серии {plain_album}.

  - provision: MF-1c
    name: pierced
    title: {en: Album of the pierced slabs, ru: Серия плит с проёмами}
    when: given(slabs.pierced_album) or slabs.pierced
    require: slabs.pierced_album == pierced_album
    remedy:
      en: Take pierced slabs, and those under roof fans, from {pierced_album}.
      ru: Плиты с проёмами и под крышные вентиляторы примите по серии {pierced_album}.

  - for: slab
    let:
      ribs: kb.slab_album[site.seismicity].ribs
    derive:
      narrow_slab:
        by: key(deck)
        rows:
          - [roof, 'kb.roof_slab[ribs, key(slab), "narrow"]']
          - [floor, 'kb.floor_slab[ribs, step, key(slab), "narrow"]']
        en: slab with cracks up to 0.2 mm
        ru: плита с раскрытием трещин до 0,2 мм
      wide_slab:
        by: key(deck)
        rows:
          - [roof, 'kb.roof_slab[ribs, key(slab), "wide"]']
          - [floor, 'kb.floor_slab[ribs, step, key(slab), "wide"]']
        en: slab with cracks up to 0.3 mm
        ru: плита с раскрытием трещин до 0,3 мм

  - derive:
      needs_narrow_cracks:
        is:
          any:
            - aggressive
            - given(building.allowed_crack_width) and building.allowed_crack_width < kb.slab_crack_width
        en: cracks must keep within 0.2 mm
        ru: раскрытие трещин ограничено 0,2 мм

  - provision: MF-S7
    name: sheet
    title: {en: Slab by the sheet, ru: Плита по листу}
    for: slab
    derive:
      keyed_slabs:
        by: [needs_narrow_cracks, listed(narrow_slab)]
        rows:
          - [true, any, "[narrow_slab]"]
          - [false, true, "distinct([wide_slab, narrow_slab])"]
          - [false, false, "[wide_slab]"]
        en: slabs that the album allows
        ru: плиты по альбому

  - provision: MF-S7
    name: marks
    for: slab
    let:
      submitted: comparable_mark(slab, keyed_slabs)
    require: submitted in keyed_slabs
    provided: on_grid and sheets_hold
    remedy:
      en: Use {keyed_slabs[1]}.
      ru: Примените плиту {keyed_slabs[1]}.

  - provision: MF-11c
    name: available
    title: {en: A slab for the aggressive medium exists, ru: Наличие плиты для агрессивной среды}
    when: aggressive
    require: listed(kb.floor_slab["smooth", step, "main", "narrow"])
    otherwise: out_of_scope
    remedy:
      en: The album has no such slab for this load. Draw one in the project, to СН 262-67, in the moulds of series ИИ24.
      ru: Под эту нагрузку такой плиты в альбоме нет. Разработайте её в проекте по СН 262-67 в опалубке серии ИИ24.

  - provision: MF-11c
    name: marks
    for: slab
    when: aggressive
    let:
      submitted: comparable_mark(slab, [narrow_slab])
    show: {narrow_slab: narrow_slab}
    require: submitted == narrow_slab
    remedy:
      en: Use {narrow_slab}/А.
      ru: Примените плиту {narrow_slab}/А.
