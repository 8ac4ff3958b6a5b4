# For a design that names its model. These are Normcheck's own checks, and join those of any series.
BIM-1:
  document: Normcheck
  place: BIM
  title: {en: Agreement with the model, ru: Соответствие информационной модели}
  text:
    en: The sizes and marks that are checked are those of the model that was submitted with the design.
    ru: Проверяемые размеры и марки должны совпадать с принятыми в модели, представленной вместе с проектом.
BIM-2:
  document: Normcheck
  place: BIM
  title: {en: What the model does not show, ru: "Данные, которых нет в модели"}
  text:
    en: Sizes and marks that cannot be told from the model are held against the drawings.
    ru: Размеры и марки, которые по модели не определяются, сверяют с чертежами.
