steps:
  - {title: {en: Site, ru: Площадка}, keys: [name, stages, site]}
  - {title: {en: Geometry, ru: Геометрия}, keys: [building, blocks, joint, setting_out, framing]}
  - {title: {en: Loads, ru: Нагрузки}, keys: [loads, equipment, foundations]}
  - {title: {en: Marks, ru: Марки}, keys: [marks, slabs, steel]}
  - {title: {en: Joints and erection, ru: Узлы и монтаж}, keys: [details, erection]}

sketch:
  along: blocks.length
  step: building.frame_step
  across: building.spans
  height: building.storeys
  bays:
    - {key: blocks.braced_bays.edge, rows: edge}
    - {key: blocks.braced_bays.middle, rows: middle}

offers:
  marks.ordinary.columns: [{from: column_mark, written: "{}-3"}]
  marks.joint.columns: [{from: column_mark, written: "{}-3"}]
  marks.braced.columns: [{from: column_mark, written: "{}-1"}]
  marks.end.columns: [{from: column_mark, written: "{}-1"}]
  marks.*.beams: [beam_purpose.beam, beam_in_frame]
  slabs.album: [slab_album.plain]
  slabs.pierced_album: [slab_album.pierced]
  slabs.marks.floor: [floor_slab]
  slabs.marks.roof: [roof_slab]
  steel.loops: [loop_steel, frost_steel]
  steel: [steel_grade, frost_steel]
  erection.braces: [brace_mark]

examples:
  iis20-1-works.yaml: {en: Instrument works, ru: Корпус приборостроительного завода}
  iis20-1-store-faulty.yaml: {en: "Five-storey store, with faults", ru: Пятиэтажный склад с ошибками}
