beam_purpose:
  title: {en: purpose of a beam, ru: назначение ригеля}
  place: пп. 4, 16
  unit: text
  keys: {beam: mark}
  rows:
    - [Б1-6, edge]
    - [Б1-7, edge]
    - [Б1-8, edge]
    - [Б1-9, edge]
    - [Б2-11, edge]
    - [Б2-12, edge]
    - [Б2-13, edge]
    - [Б2-14, edge]
    - [Б2-15, middle]
    - [Б2-16, middle]
    - [Б2-17, middle]
    - [Б2-18, middle]
    - [Б3-8, middle]
    - [Б3-9, middle]
    - [Б3-10, middle]
    - [Б3-11, middle]
    - [Б1-10, torsion]
    - [Б2-19, torsion]
    - [Б3-12, torsion]

column_crack_width:
  title: {en: crack width in columns and longitudinal beams, ru: ширина раскрытия трещин в колоннах и продольных ригелях}
  symbol: a_c
  place: п. 11
  unit: mm
  value: 0.2

slab_crack_width:
  title: {en: crack width of the slabs for a plain medium, ru: ширина раскрытия трещин в плитах для обычной среды}
  symbol: a_s
  place: листы 74, 75
  unit: mm
  value: 0.3

slab_album:
  title: {en: album of the slabs, ru: серия плит}
  place: пп. 1, 13
  keys: {seismicity: count}
  fields:
    plain: {unit: mark, en: album for solid slabs, ru: серия для плит без проёмов}
    pierced: {unit: mark, en: album for pierced slabs, ru: серия для плит с проёмами}
    ribs: {unit: text, en: ribs of the slabs, ru: рёбра плит}
  rows:
    - [7, ИИ24-1, ИИ24-4, smooth]
    - [8, ИИ24-1, ИИ24-4, smooth]
    - [9, ИИС24-1, ИИС24-1, keyed]

floor_slab:
  title: {en: floor slab, ru: плита перекрытия}
  place: листы 74, 75
  unit: mark
  keys: {ribs: text, load: kgf/m2, slab: text, cracks: text}
  columns: &slabs [[end, wide], [end, narrow], [main, wide], [main, narrow]]
  reading: unverified
  evidence: &lengths
    en: Both sheets give the same marks, but their plans are lost. That П1 is the 5.55 m slab and П2 the 5.05 m one is not confirmed against the slab albums.
    ru: Марки на обоих листах совпадают, но планы утрачены. То, что П1 — плита длиной 5,55 м, а П2 — 5,05 м, по альбомам плит не подтверждено.
  rows:
    - [smooth, 1000, П2-2, П2-2, П1-3, П1-3]
    - [smooth, 1500, П2-3, П2-3, П1-4, П1-4]
    - [smooth, 2000, П2-4, П2-5, П1-5, ~]
    - [smooth, 2500, П2-5, П2-5, П1-6, П1-6]
    - [keyed, 1000, П2С-2, П2С-2, П1С-3, П1С-3]
    - [keyed, 1500, П2С-3, П2С-3, П1С-4, П1С-4]
    - [keyed, 2000, П2С-4, П2С-5, П1С-5, ~]
    - [keyed, 2500, П2С-5, П2С-5, П1С-6, П1С-6]

roof_slab:
  title: {en: roof slab, ru: плита покрытия}
  place: листы 74, 75
  unit: mark
  keys: {ribs: text, slab: text, cracks: text}
  columns: *slabs
  reading: unverified
  evidence: *lengths
  rows:
    - [smooth, П2-1, П2-1, П1-1, П1-2]
    - [keyed, П2С-1, П2С-1, П1С-1, П1С-2]
