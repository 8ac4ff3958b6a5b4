# The help of the fields that every series has. `$file` names a table or a drawing, and `$project` is a building of several parts.
stated_in:
  name, $project.name: {en: "the title page, or the title blocks of the drawings", ru: "титульный лист или основная надпись чертежей"}
  model_file: {en: "the files that came with the project", ru: "файлы, переданные вместе с проектом"}
  stages: {en: "your brief for the review", ru: "задание на экспертизу"}
  $file: {en: "the table or drawing that came with the project", ru: "таблица или чертёж, переданные вместе с проектом"}
  $project.supports: {en: "the sections through the building", ru: "разрезы здания"}
  $project.joints: {en: "the plan of the building and the details of its joints", ru: "план здания и узлы швов"}

meanings:
  name, $project.name: {en: "It heads the report. Changing it leaves your decisions in force.", ru: "Ставится в заголовок отчёта. Его изменение не отменяет ваших решений."}
  model_file: {en: "If you choose a model, the sizes and marks in this form are compared with it at every check.", ru: "Если выбрать модель, размеры и марки из этой формы будут сверяться с ней при каждой проверке."}
  stages: {en: "Tick a later stage only if you have its records. The design itself is always checked.", ru: "Отмечайте следующие стадии, только если по ним есть документы. Сам проект проверяется всегда."}
  $file.file: {en: "A CSV or Excel table, or a DXF drawing whose lines are the bars' axes.", ru: "Таблица CSV или Excel либо чертёж DXF, линии которого — оси стержней."}
  $file.sheet: {en: "Only for a workbook of several sheets: the name of the one to read.", ru: "Только для книги из нескольких листов: название листа, который нужно прочитать."}
  $file.units: {en: "The unit in which the file gives its coordinates. A drawing may name its own.", ru: "В каких единицах в файле записаны координаты. В чертеже они могут быть заданы."}
  $file.vertical: {en: "The axis that points up in the file. Left blank, it is z.", ru: "Какая ось в файле направлена вверх. Если не задана — z."}
  $file.merge: {en: "Lines whose ends are this near each other meet in one node. Left blank, it is 1 mm.", ru: "Линии, концы которых отстоят не более чем на столько, сходятся в одном узле. Если не задано — 1 мм."}
  $project.supports: {en: "Add one where a roof of one part stands on the columns of another.", ru: "Добавьте, если покрытие одной части стоит на колоннах другой."}
  $project.supports.roof: {en: "The part that describes the roof.", ru: "Часть, в которой описано покрытие."}
  $project.supports.columns: {en: "The part that describes the columns under that roof.", ru: "Часть, в которой описаны колонны под этим покрытием."}
  $project.joints: {en: "Add one for each seismic joint between two parts. Joints within a part are given in that part.", ru: "Добавьте для каждого антисейсмического шва между двумя частями. Швы внутри части задаются в ней самой."}
  $project.joints.between: {en: "The parts on the two sides of the joint.", ru: "Части по обе стороны шва."}
  $project.joints.width: {en: "The clear gap between the two parts.", ru: "Зазор в свету между двумя частями."}
  $project.joints.faces: {en: "For each part in the same order: whether it meets the joint with its end wall or its side wall.", ru: "Для каждой части в том же порядке: примыкает она к шву торцом или продольной стороной."}
