brace_key:
  title: {en: key of vertical braces, ru: ключ для подбора вертикальных связей}
  place: лист 5
  keys: {seismicity: count, height: m, step: m, row: text, tier: text}
  fields:
    mark: {unit: mark, en: brace by the key, ru: связь по ключу}
  columns:
    - [6, edge, upper]
    - [6, edge, lower]
    - [6, middle, upper]
    - [6, middle, lower]
    - [12, edge, upper]
    - [12, edge, lower]
    - [12, middle, upper]
    - [12, middle, lower]
  rows:
    - [7, 10.8, С15С, С1С, С25С, С41С, С19С, С41С, С19С, С41С]
    - [7, 12.6, С16С, С2С, С26С, С42С, С20С, С42С, С21С, С42С]
    - [7, 14.4, С16С, С3С, С27С, С43С, С20С, С43С, С21С, С43С]
    - [7, 16.2, С17С, С4С, С29С, С44С, С22С, С44С, С24, С44С]
    - [7, 18.0, С17С, С6С, С29С, С45С, С22С, С45С, С24, С45С]
    - [8, 10.8, С56, С68, С65, С51, С59, С50, С59, С50]
    - [8, 12.6, С57, С69, С66, С52, С60, С52, С61, С52]
    - [8, 14.4, С57, С70, С66, С53, С60, С53, С61, С53]
    - [8, 16.2, С58, С71, С67, С54, С62, С54, С64, С54]
    - [8, 18.0, С58, С72, С67, С55, С63, С55, С64, С55]

braces_in_a_panel:
  title: {en: braces of each tier in one panel, ru: число связей каждого яруса в одной панели}
  symbol: n
  place: лист 5
  keys: {step: m, row: text}
  unit: count
  columns: [edge, middle]
  rows: [[6, 2, 1], [12, 1, 1]]

strut_key:
  title: {en: strut by the key, ru: распорка по ключу}
  place: лист 5
  reading: reconstructed
  evidence:
    en: The paired columns at the 12 m step have lost their headings; the capacities show them to be edge, then middle.
    ru: Заголовки парных граф при шаге 12 м утрачены; по несущей способности первая относится к крайнему ряду, вторая — к среднему.
  keys: {seismicity: count, height: m, step: m, span: m, row: text}
  unit: mark
  columns:
    - [6, 18, edge]
    - [6, 24, edge]
    - [6, 30, edge]
    - [6, 36, edge]
    - [12, 18, edge]
    - [12, 18, middle]
    - [12, 24, edge]
    - [12, 24, middle]
    - [12, 30, edge]
    - [12, 30, middle]
    - [12, 36, edge]
    - [12, 36, middle]
  rows:
    - [7, 10.8, С73, С73, С73, ~, С35С, С35С, С35С, С35С, С35С, С37С, ~, ~]
    - [7, 12.6, С32С, С32С, С32С, ~, С35С, С35С, С35С, С35С, С35С, С37С, ~, ~]
    - [7, 14.4, ~, С32С, С32С, С32С, ~, ~, С35С, С37С, С35С, С37С, С35С, С39]
    - [7, 16.2, ~, С32С, С32С, С32С, ~, ~, С36С, С38С, С36С, С40, С36С, С40]
    - [7, 18.0, ~, С32С, С32С, С34С, ~, ~, С36С, С38С, С36С, С40, С36С, С40]
    - [8, 10.8, С74, С75, С75, ~, С76, С76, С76, С76, С76, С77, ~, ~]
    - [8, 12.6, С74, С74, С74, ~, С76, С76, С76, С77, С76, С77, ~, ~]
    - [8, 14.4, ~, С74, С74, С74, ~, ~, С76, С77, С76, С78, С76, С78]
    - [8, 16.2, ~, С74, С74, С74, ~, ~, С76, С77, С76, С78, С76, С78]
    - [8, 18.0, ~, С74, С74, С75, ~, ~, С76, С77, С76, С78, С76, С78]

connector_key:
  title: {en: connecting element by the key, ru: соединительный элемент по ключу}
  place: лист 5
  reading: reconstructed
  evidence:
    en: The letters of the marks are garbled in the key; sheet 9 gives them as МС.
    ru: Буквы марок в ключе искажены; на листе 9 они читаются как МС.
  keys: {row: text, step: m}
  unit: mark
  columns: [6, 12]
  rows: [[edge, МС1, МС2], [middle, ~, МС3]]

brace_capacity:
  title: {en: capacity of one brace, ru: несущая способность одной связи}
  symbol: R
  place: лист 5
  keys: {mark: mark, row: text}
  unit: tf
  columns: [edge, middle]
  rows:
    - [С1С, 22.0, ~]
    - [С2С, 25.0, ~]
    - [С3С, 30.0, ~]
    - [С4С, 20.0, ~]
    - [С6С, 24.0, ~]
    - [С15С, 21.0, ~]
    - [С16С, 30.0, ~]
    - [С17С, 20.4, ~]
    - [С19С, 36.0, 36.0]
    - [С20С, 26.8, ~]
    - [С21С, ~, 47.3]
    - [С22С, 26.2, ~]
    - [С24, ~, 56.4]
    - [С25С, ~, 44.0]
    - [С26С, ~, 50.0]
    - [С27С, ~, 62.0]
    - [С29С, ~, 62.0]
    - [С41С, 20.0, 40.0]
    - [С42С, 20.0, 40.0]
    - [С43С, 27.0, 54.0]
    - [С44С, 30.0, 60.0]
    - [С45С, 23.6, 47.2]
    - [С50, 25.0, 58.0]
    - [С51, ~, 68.0]
    - [С52, 35.0, 74.0]
    - [С53, 39.0, 78.0]
    - [С54, 42.0, 84.0]
    - [С55, 43.6, 87.2]
    - [С56, 26.0, ~]
    - [С57, 30.0, ~]
    - [С58, 30.0, ~]
    - [С59, 48.0, 48.0]
    - [С60, 44.0, ~]
    - [С61, ~, 71.0]
    - [С62, 40.0, ~]
    - [С63, 45.0, ~]
    - [С64, ~, 80.0]
    - [С65, ~, 62.0]
    - [С66, ~, 78.0]
    - [С67, ~, 86.0]
    - [С68, 28.0, ~]
    - [С69, 18.4, ~]
    - [С70, 18.0, ~]
    - [С71, 19.0, ~]
    - [С72, 20.0, ~]
  errata:
    - at: [С3С, edge]
      printed: "С3: 30.0"
      evidence:
        en: The mark lacks its index here; the key has С3С.
        ru: В марке здесь пропущен индекс; в ключе указана С3С.
    - at: [С15С, edge]
      printed: "С19С: 21.0"
      evidence:
        en: The list runs in order, the key needs С15С, and the true С19С stands three lines lower.
        ru: Марки идут по порядку, ключу нужна С15С, а настоящая С19С стоит тремя строками ниже.
    - at: [С50, edge]
      candidates: [25.0, 29.0]
      evidence: &not_double
        en: Every other lower brace carries twice as much in a middle row; one figure of this pair may be misread.
        ru: У остальных нижних связей несущая способность по среднему ряду вдвое больше; одно число этой пары может быть искажено.
    - {at: [С50, middle], candidates: [58.0, 50.0], evidence: *not_double}
    - {at: [С52, edge], candidates: [35.0, 37.0], evidence: *not_double}
    - {at: [С52, middle], candidates: [74.0, 70.0], evidence: *not_double}
    - at: [С42С, "*"]
      reading: unsettled
      evidence:
        en: Repeats the line above and falls up to 9.5 % short of its keyed loads; no other value is known.
        ru: Повторяет строку выше и до 9,5 % меньше нагрузок, для которых связь назначена ключом; другое значение неизвестно.

strut_capacity:
  title: {en: capacity of the strut, ru: несущая способность распорки}
  symbol: R
  place: лист 5
  keys: {mark: mark}
  unit: tf
  rows:
    - [С32С, 19.0]
    - [С34С, 24.0]
    - [С35С, 19.0]
    - [С36С, 19.0]
    - [С37С, 30.0]
    - [С38С, 30.0]
    - [С39, 27.5]
    - [С40, 34.5]
    - [С73, 19.0]
    - [С74, 20.5]
    - [С75, 26.0]
    - [С76, 23.7]
    - [С77, 31.2]
    - [С78, 46.0]

keyed_strut_share:
  title: {en: share of the panel load behind the strut key, ru: "доля нагрузки на панель, принятая в ключе распорок"}
  place: лист 5, прим. 1
  value: 0.5

end_strut_index:
  title: {en: index of an end strut, ru: индекс концевой распорки}
  place: лист 5, прим. 2
  unit: mark
  value: к

restricted_strut:
  title: {en: strut with a wind restriction, ru: распорка с ограничением по ветру}
  place: лист 5, прим. 3
  keys: {seismicity: count, height: m, step: m, span: m}
  unit: mark
  rows: [[7, 18.0, 12, 36, С40]]

restricted_strut_regions:
  title: {en: wind regions allowed for that strut, ru: "ветровые районы, допустимые для этой распорки"}
  place: лист 5, прим. 3
  unit: list of text
  value: [I, II, III]

seismic_range:
  title: {en: marks for this seismicity, ru: марки для данной сейсмичности}
  place: лист 5
  keys: {seismicity: count}
  unit: list of mark
  rows:
    - [7, [С1С, С2С, С3С, С4С, С6С, С15С, С16С, С17С, С19С, С20С, С21С, С22С, С24, С25С, С26С, С27С, С29С, С41С, С42С, С43С, С44С, С45С, С32С, С34С, С35С, С36С, С37С, С38С, С39, С40, С73]]
    - [8, [С50, С51, С52, С53, С54, С55, С56, С57, С58, С59, С60, С61, С62, С63, С64, С65, С66, С67, С68, С69, С70, С71, С72, С73, С74, С75, С76, С77, С78]]
