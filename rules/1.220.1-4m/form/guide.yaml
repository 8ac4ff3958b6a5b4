steps:
  - {title: {en: Site, ru: Площадка}, keys: [name, stages, method, site]}
  - {title: {en: Geometry, ru: Геометрия}, keys: [building, rigid_zones, diaphragms]}
  - {title: {en: Piles, ru: Сваи}, keys: [piles, column_groups]}
  - {title: {en: Loads, ru: Нагрузки}, keys: [loads, ratings]}
  - {title: {en: "Details, analysis", ru: "Узлы, расчёт"}, keys: [details, analysis, analogue]}

sketch:
  along: building.slab_spans
  across: building.girder_spans
  height: building.storey_height
  walls: diaphragms
  zones: rigid_zones

alternatives:
  - within: [loads]
    title: {en: The wind is given, ru: Ветер задан}
    ways:
      - {title: {en: as forces, ru: силами}, keys: [wind]}
      - {title: {en: as a pressure, ru: давлением}, keys: [wind_by_pressure]}

offers:
  "*.type": [building_type.type]

examples:
  1.220.1-4m-school.yaml: {en: Two-storey school, ru: Двухэтажная школа}
  1.220.1-4m-hostel.yaml: {en: Hostel with a technical storey, ru: Общежитие с техническим этажом}
  1.220.1-4m-clinic-faulty.yaml: {en: "Two-storey clinic, with faults", ru: Двухэтажная поликлиника с ошибками}
  1.220.1-4m-norilsk.yaml: {en: "The series' example: Norilsk, type 1с", ru: "Пример серии: Норильск, тип 1с"}
  1.220.1-4m-wind-example.yaml: {en: "The series' example: wind, type 3т", ru: "Пример серии: ветер, тип 3т"}
