floor_thickness:
  title: {en: thickness of the floor finish in the album, ru: толщина пола по альбому}
  symbol: t_0
  place: п. 3
  unit: mm
  value: 100

zero_offset:
  title: {en: offset in the album, ru: привязка по альбому}
  symbol: a_0
  place: п. 3
  unit: mm
  value: 0

end_shift:
  title: {en: shift of the columns in the album, ru: смещение колонн по альбому}
  symbol: a_e0
  place: п. 3
  unit: mm
  value: 500

splice_height:
  title: {en: height of a splice in the album, ru: высота стыка по альбому}
  symbol: h_j0
  place: п. 3
  unit: m
  value: 1.8

splice_gap:
  title: {en: gap in a splice in the album, ru: зазор в стыке по альбому}
  symbol: δ_0
  place: п. 3
  unit: mm
  value: 40
