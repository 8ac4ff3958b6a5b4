# How the marks of braced, end and joint frames follow from those of the ordinary frame.
column_variant:
  title: {en: last index of a column mark, ru: последний индекс марки колонны}
  place: листы 1–67
  keys: {frame: text}
  unit: count
  reading: reconstructed
  evidence: &merged_rows
    en: >-
      Each load has four rows with merged cells, and most sheets have lost a row or shifted the cells. Sheet
      2 keeps all four; sheets 55, 63, 65 and 67 show the same grouping.
    ru: >-
      Каждой нагрузке отвечают четыре строки с объединёнными ячейками; на большинстве листов одна строка
      пропала или ячейки сдвинуты. На листе 2 сохранились все четыре, листы 55, 63, 65 и 67 показывают ту же
      группировку.
  rows:
    - [ordinary, 3]
    - [braced, 1]
    - [end, 1]
    - [joint, 3]

# End and joint frames are loaded from one side, so each beam length has one mark designed for torsion.
beam_in_frame:
  title:
    en: beam that takes the place of an ordinary frame's beam
    ru: марка ригеля по типу рамы и марке ригеля рядовой рамы
  place: п. 4, листы 1–67
  keys: {ordinary_beam: mark, frame: text}
  unit: mark
  columns: [[ordinary], [braced], [end], [joint]]
  reading: reconstructed
  evidence: *merged_rows
  rows:
    - [Б1-6, Б1-6, Б1-6, Б1-10, Б1-10]
    - [Б1-7, Б1-7, Б1-7, Б1-10, Б1-10]
    - [Б1-8, Б1-8, Б1-8, Б1-10, Б1-10]
    - [Б1-9, Б1-9, Б1-9, Б1-10, Б1-10]
    - [Б2-11, Б2-11, Б2-11, Б2-19, Б2-19]
    - [Б2-12, Б2-12, Б2-12, Б2-19, Б2-19]
    - [Б2-13, Б2-13, Б2-13, Б2-19, Б2-19]
    - [Б2-14, Б2-14, Б2-14, Б2-19, Б2-19]
    - [Б2-15, Б2-15, Б2-15, Б2-19, Б2-19]
    - [Б2-16, Б2-16, Б2-16, Б2-19, Б2-19]
    - [Б2-17, Б2-17, Б2-17, Б2-19, Б2-19]
    - [Б2-18, Б2-18, Б2-18, Б2-19, Б2-19]
    - [Б3-8, Б3-8, Б3-8, Б3-12, Б3-12]
    - [Б3-9, Б3-9, Б3-9, Б3-12, Б3-12]
    - [Б3-10, Б3-10, Б3-10, Б3-12, Б3-12]
    - [Б3-11, Б3-11, Б3-11, Б3-12, Б3-12]
