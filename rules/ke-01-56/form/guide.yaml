steps:
  - {title: {en: Site, ru: Площадка}, keys: [name, stages, site]}
  - {title: {en: Geometry, ru: Геометрия}, keys: [building, blocks]}
  - {title: {en: Loads, ru: Нагрузки}, keys: [loads]}
  - {title: {en: Marks, ru: Марки}, keys: [rows]}
  - {title: {en: Details, ru: Узлы}, keys: [details]}
  - {title: {en: Calculations, ru: Расчёты}, keys: [foundations, seismic]}

sketch:
  along: blocks.length
  step: building.rafter_step
  across: building.spans
  height: building.height
  bays:
    - {key: blocks.braced_bays.edge, rows: edge}
    - {key: blocks.braced_bays.middle, rows: middle, step: 12}

offers:
  # Issue I is not held, so the run ends at the highest column that this issue names.
  rows.*.key_mark, rows.*.column: [{from: highest_named_column, counted: true, written: "КДБ{}"}]
  rows.*.braced_column:
    - {from: highest_named_column, counted: true, written: "КДБ{}-С7"}
    - {from: highest_named_column, counted: true, written: "КДБ{}-С8"}
  rows.*.embeds: [embed_key.first_joint, embed_key.second_joint]
  rows.*.*_brace: [brace_capacity.mark]
  rows.*.strut: [strut_capacity.mark]
  rows.*.end_strut: [{from: strut_capacity.mark, written: "{}к"}]
  rows.*.connector: [connector_key]
  details.electrode: [electrode]
  details.plates.electrode: [electrode]
  details.*.steel: [steel, calmer_steels]

examples:
  ke-01-56-warehouse.yaml: {en: Finished goods warehouse, ru: Склад готовой продукции}
  ke-01-56-workshop-faulty.yaml: {en: "Assembly shop, with faults", ru: Сборочный цех с ошибками}
