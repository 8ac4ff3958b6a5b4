steps:
  - {title: {en: Site, ru: Площадка}, keys: [name, stages, site]}
  - {title: {en: Geometry, ru: Геометрия}, keys: [building, blocks]}
  - {title: {en: Loads, ru: Нагрузки}, keys: [seismic, loads, wind]}
  - {title: {en: Trusses, ru: Фермы}, keys: [top_trusses, bottom_truss, bottom_chords]}
  - {title: {en: Braces, ru: Связи}, keys: [rows, braces]}
  - {title: {en: Details, ru: Узлы}, keys: [details]}

sketch:
  along: blocks.length
  step: building.truss_step
  across: building.spans
  height: building.height
  bays:
    - {key: blocks.top_bracing_bays, rows: spans}
    - {key: blocks.bottom_truss_bays, rows: spans}
    - {key: blocks.vertical_brace_bays, rows: all}
    - {key: blocks.column_brace_bays, rows: all}

alternatives:
  - within: [seismic]
    title: {en: The dynamic factor is given, ru: Динамичность задана}
    ways:
      - {title: {en: as β, ru: коэффициентом β}, keys: [beta]}
      - {title: {en: by the period, ru: периодом колебаний}, keys: [period]}

offers:
  bottom_truss: [struts.mark]
  braces.mark: [struts.mark]
  rows.*.vertical_brace: [vertical_braces.mark]
  rows.*.*strut: [struts.mark]
  rows.*.*post: [posts.mark]

examples:
  1.460.3-15-printed-deck.yaml: {en: "The series' example: steel deck", ru: "Пример серии: профилированный настил"}
  1.460.3-15-printed-slabs.yaml: {en: "The series' example: concrete slabs", ru: "Пример серии: железобетонные плиты"}
  1.460.3-15-shop.yaml: {en: Three-span shop with a steel deck, ru: Трёхпролётный цех с профилированным настилом}
  1.460.3-15-shop-faulty.yaml: {en: "Three-span shop, with faults", ru: Трёхпролётный цех с ошибками}
