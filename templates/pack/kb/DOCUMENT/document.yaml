#en The name of this folder is the document's id: a design says `series: DOCUMENT`.
#ru Имя этой папки — код документа: в проекте пишут `series: DOCUMENT`.
designation: СТО DOCUMENT
title: {en: Lintels in masonry walls, ru: Перемычки в каменных стенах}
#en Where the figures came from, and who checked them. Every report says this.
#ru Откуда взяты числа и кто их сверял. Это печатается в каждом отчёте.
origin:
  en: The figures were made up for a sample, and are not for use in design.
  ru: Числа условные, служат образцом и для проектирования непригодны.
#en A complete design that conforms. Forms take their hints from it, and exercises grow from it.
#ru Полный проект без нарушений. Из него берутся подсказки бланков и строятся учебные задания.
example: DOCUMENT-house.yaml
