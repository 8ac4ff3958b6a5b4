SF-1.5:
  place: пп. 1.3–1.7
  force: should
  title: {en: Stability of the lattice, ru: Неизменяемость решётки}
  text:
    en: Braces make a slab stable even with square chord grids, though not on every layout of supports. It carries torsion only if its grids are triangulated.
    ru: Раскосы делают плиту неизменяемой и при квадратных поясных сетках, хотя не при любой схеме опирания. Кручение она воспринимает только при треугольных ячейках.
SF-1.8:
  place: п. 1.8
  force: should
  title: {en: Usual depth, ru: Обычная высота плиты}
  text:
    en: A slab is usually 1/16 to 1/25 of its span deep. The typical slabs of the document are deeper.
    ru: Обычно высота плиты составляет от 1/16 до 1/25 пролёта. У типовых плит самого документа высота больше.
  reading: reconstructed
  evidence:
    en: Some digits are damaged and are read from their shapes and context.
    ru: Часть цифр повреждена и прочитана по начертанию и смыслу.
SF-1.26:
  place: п. 1.26
  force: should
  title: {en: Levelling by support offsets, ru: Выравнивание усилий осадкой опор}
  text:
    en: Support offsets level the forces only where the joints do not slip.
    ru: Осадка опор выравнивает усилия только при неподатливых соединениях.
SF-1.27:
  place: п. 1.27
  title: {en: Prestress by misfit, ru: Преднапряжение изменением длины стержней}
  text:
    en: Only bars whose removal leaves no mechanism may be prestressed by a misfit of length.
    ru: Напрягать изменением длины можно только стержни, без которых система остаётся неизменяемой.
SF-1.29:
  place: пп. 1.28–1.31
  force: should
  title: {en: Least depth, ru: Минимальная высота плиты}
  text:
    en: Below the least depth, deflection rather than strength sizes the chords; the plastic reserve can be used only above it.
    ru: При высоте меньше минимальной сечения поясов определяет прогиб, а не прочность; пластический резерв можно использовать только при большей высоте.
  reading: reconstructed
  evidence: {en: The formula is restored from its worked example., ru: Формула восстановлена по числовому примеру.}
