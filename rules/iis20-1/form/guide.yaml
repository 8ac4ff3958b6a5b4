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

stated_in:
  building: {en: "the plans and sections (АР), and the frame layouts (КЖ)", ru: "планы и разрезы (АР), монтажные схемы каркаса (КЖ)"}
  building.service_temperature: &brief {en: the process brief, ru: технологическое задание}
  building.aggression: *brief
  blocks: {en: "the column layout (КЖ)", ru: "схема расположения колонн (КЖ)"}
  loads: {en: "the load diagrams of the floors, and the process brief", ru: "схемы нагрузок на перекрытия и технологическое задание"}
  equipment: *brief
  marks: {en: "the elevations of the transverse frames and their schedule", ru: "монтажные схемы поперечных рам и спецификация к ним"}
  slabs: {en: "the slab layouts and their schedule", ru: "схемы раскладки плит и спецификация к ним"}
  steel: {en: "the general notes and the schedule of steel", ru: "общие указания и ведомость расхода стали"}
  details: {en: "the drawings of the joints and their notes", ru: "чертежи узлов и примечания к ним"}
  erection: {en: "the notes on erection, or the works plan (ППР)", ru: "указания по монтажу или проект производства работ"}
  foundations: {en: "the table of loads on the foundation plan", ru: "таблица нагрузок на схеме фундаментов"}

meanings:
  site.seismicity: {en: "The design seismicity, in points.", ru: "Расчётная сейсмичность здания в баллах."}
  site.*_region: {en: "The region by the map of the loads code.", ru: "Район по карте из норм на нагрузки."}
  site.winter_temperature: {en: "The design outdoor temperature. The steel grades depend on it.", ru: "Расчётная температура наружного воздуха. От неё зависят марки стали."}
  site.collapsible_soil: {en: "Whether the ground settles when it is wetted.", ru: "Даёт ли грунт основания просадку при замачивании."}
  building.spans: {en: "Every span of a transverse frame, in order: 6; 6; 6 is three spans.", ru: "Все пролёты поперечной рамы по порядку: «6; 6; 6» — три пролёта."}
  building.frame_step: {en: "The distance between transverse frames.", ru: "Расстояние между поперечными рамами вдоль здания."}
  building.floor_type: {en: "How the slabs bear on the beams, as the section shows.", ru: "Как плиты опираются на ригели; видно на разрезе."}
  building.storeys: {en: "From floor to floor, one value for each storey.", ru: "От пола до пола, по одному значению на этаж."}
  building.service_temperature: {en: "The most to which the structure is regularly heated.", ru: "Наибольшая температура, до которой систематически нагреваются конструкции."}
  building.aggression: {en: "How far the air indoors attacks concrete and steel.", ru: "Степень агрессивности среды в помещениях к бетону и стали."}
  building.walls: {en: "Whether the frame carries the outer walls.", ru: "Как работают наружные стены: висят на каркасе или несут себя сами."}
  blocks.length: {en: "Between the block's end axes, from a gable or joint to the next.", ru: "Между крайними осями блока: от торца или шва до следующего шва или торца."}
  blocks.braced_bays: {en: "Bays count from 1 within the block. You may click them on the sketch.", ru: "Шаги считаются с 1 в пределах блока. Их можно отметить щелчком на эскизе."}
  joint.width: {en: "The clear gap between neighbouring blocks.", ru: "Зазор в свету между смежными блоками."}
  loads.floor: {en: "Equipment and stored goods on a square metre, without the load factor. The marks are keyed by it.", ru: "Оборудование и материалы на 1 м², без коэффициента перегрузки. По ней подбираются марки."}
  loads.floor_finish: &area {en: "On a square metre, without the load factor.", ru: "На 1 м², без коэффициента перегрузки."}
  loads.roofing: *area
  loads.walls: {en: "The weight of a square metre of wall.", ru: "Вес 1 м² стены."}
  loads.ledge_point_load: {en: "From equipment that bears on a beam's ledges. 0 if there is none.", ru: "От оборудования, опёртого на полки ригеля. Если такого нет — 0."}
  loads.rib_hole_load: {en: "From services hung through the holes in the ribs. 0 if there are none.", ru: "От коммуникаций, подвешенных через отверстия в рёбрах. Если их нет — 0."}
  marks.*.columns: {en: "The whole mark with its last index, such as К17-6-3. A piece runs from splice to splice.", ru: "Полная марка с последним индексом, например К17-6-3. Ярус — колонна от стыка до стыка."}
  marks.*.beams: {en: "The beam's mark in that span, such as Б2-12.", ru: "Марка ригеля в этом пролёте, например Б2-12."}
  slabs.*album: {en: "The designation of the album that the slabs come from.", ru: "Обозначение альбома, по которому приняты плиты."}
  slabs.marks: {en: "The slab's mark, such as П1-4.", ru: "Марка плиты, например П1-4."}
  steel: {en: "The grade with its suffix кп, пс or сп.", ru: "Марка стали вместе со степенью раскисления: кп, пс или сп."}
  details.embedment: {en: "From the top of the socket to the column's foot.", ru: "От верха стакана фундамента до нижнего торца колонны."}
  details.*_grade: {en: "The strength grade as a number, such as 300.", ru: "Марка по прочности числом, например 300."}
  erection.grouted_at_once: {en: "Whether each storey's joints are concreted before the next is erected.", ru: "Замоноличиваются ли узлы каждого этажа до монтажа следующего."}
  erection.temperature: {en: "The coldest air in which the frame may be erected.", ru: "Самая низкая температура воздуха, при которой допускается монтаж."}

examples:
  iis20-1-works.yaml: {en: Instrument works, ru: Корпус приборостроительного завода}
  iis20-1-store-faulty.yaml: {en: "Five-storey store, with faults", ru: Пятиэтажный склад с ошибками}
