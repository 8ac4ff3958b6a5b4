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

stated_in:
  building: {en: "the roof layout and the cross-section (КМ)", ru: "схема конструкций покрытия и поперечный разрез (КМ)"}
  blocks: {en: "the layouts of the top-chord and bottom-chord bracing (КМ)", ru: "схемы связей по верхним и нижним поясам ферм (КМ)"}
  loads: {en: "the table of loads in the general data (КМ)", ru: "таблица нагрузок в общих данных (КМ)"}
  seismic: {en: "the seismic calculation of the frame", ru: "расчёт каркаса на сейсмическое воздействие"}
  bottom_truss: {en: "the schedule of members to the bracing layout", ru: "ведомость элементов к схеме связей"}
  rows: {en: "the schedule of members, with its forces", ru: "ведомость элементов и усилия в ней"}
  details: {en: "the drawings of the joints and their notes", ru: "чертежи узлов и примечания к ним"}

meanings:
  site.seismicity: {en: "The design seismicity, in points.", ru: "Расчётная сейсмичность здания в баллах."}
  site.snow_region: {en: "The region by the snow map of the loads code.", ru: "Район по карте веса снегового покрова из норм на нагрузки."}
  building.height: {en: "From the floor to the column heads, where the trusses bear.", ru: "От пола до оголовков колонн, на которые опираются фермы."}
  building.spans: {en: "Every span across the building, in order: 24; 24 is two spans.", ru: "Все пролёты поперёк здания по порядку: «24; 24» — два пролёта."}
  building.truss_step: {en: "The distance between roof trusses along the building.", ru: "Расстояние между стропильными фермами вдоль здания."}
  building.roof: {en: "What spans between the trusses. It decides how the top chords are braced.", ru: "Несущий настил покрытия. От него зависит состав связей по верхним поясам."}
  building.columns: {en: "What the columns under the trusses are made of.", ru: "Из чего выполнены колонны под фермами."}
  building.upper_column_height: {en: "From the crane bracket to the column head.", ru: "От подкранового уступа до оголовка колонны."}
  building.*cranes: {en: "Cranes that run on the columns, as the process brief describes them.", ru: "Краны, опирающиеся на колонны, по технологическому заданию."}
  building.suspended_transport: {en: "Cranes or monorails hung from the trusses.", ru: "Краны или монорельсы, подвешенные к фермам."}
  building.longitudinal_truss_rows: {en: "Rows count from 1 across the building: three spans have rows 1 to 4.", ru: "Ряды считаются с 1 поперёк здания: при трёх пролётах это ряды 1–4."}
  seismic.beta: {en: "For the block's vibration along the building.", ru: "Для колебаний блока вдоль здания."}
  seismic.period: {en: "Of the first mode along the building; β is worked out from it.", ru: "Период первой формы вдоль здания; по нему вычисляется β."}
  seismic.k*: {en: "The factor of the seismic code that the calculation adopts.", ru: "Коэффициент сейсмических норм, принятый в расчёте."}
  loads.design_*: {en: "On a square metre of plan, with its load factors.", ru: "На 1 м² плана, с коэффициентами перегрузки."}
  loads.other_loads: {en: "Whether the roof carries anything that the series does not allow for.", ru: "Несёт ли покрытие что-либо сверх нагрузок, учтённых в серии."}
  wind: {en: "The wind on the gable, which the bracing takes to the columns.", ru: "Ветер на торцевую стену, который связи передают на колонны."}
  blocks.length: {en: "Between the block's end axes, from a gable or joint to the next.", ru: "Между крайними осями блока: от торца или шва до следующего шва или торца."}
  blocks.top_bracing: {en: "What stiffens a decked roof across: deck diaphragms or ГФ trusses.", ru: "Чем обеспечена поперечная жёсткость при настиле: диафрагмами или фермами ГФ."}
  blocks.*_bays: {en: "Truss bays count from 1 within the block. You may click them on the sketch.", ru: "Шаги ферм считаются с 1 в пределах блока. Их можно отметить щелчком на эскизе."}
  top_trusses: {en: "The horizontal trusses at the top chords, span by span.", ru: "Горизонтальные связевые фермы по верхним поясам, по пролётам."}
  bottom_truss: {en: "The horizontal truss at the bottom chords in a block's end bay.", ru: "Горизонтальная ферма по нижним поясам в крайнем шаге блока."}
  bottom_chords: {en: "A roof truss's bottom chord is also a chord of the end bracing truss; give each panel to be checked.", ru: "Нижний пояс стропильной фермы служит и поясом торцевой связевой фермы; задайте каждую проверяемую панель."}
  rows.*.vertical_brace: {en: "The brace between the trusses' support posts along the row.", ru: "Связь между опорными стойками ферм вдоль ряда колонн."}
  rows.*.strut: {en: "The strut along the row at the level of the bottom chords.", ru: "Распорка вдоль ряда колонн в уровне нижних поясов."}
  rows.*.post: {en: "The support post that a vertical brace meets.", ru: "Опорная стойка, к которой примыкает вертикальная связь."}
  rows.*.frame_reaction*: {en: "The horizontal force on the post from the transverse frame.", ru: "Горизонтальное усилие на стойку из расчёта поперечной рамы."}
  rows.*.sheet_loads: {en: "Our copy has lost the formulas of these sheets, so give the designer's result.", ru: "В имеющейся копии формулы этих листов утрачены, поэтому укажите результат проектировщика."}
  details.brace_joints: {en: "How the bracing is fixed on site.", ru: "Как связи крепятся на монтаже."}

examples:
  1.460.3-15-printed-deck.yaml: {en: "The series' example: steel deck", ru: "Пример серии: профилированный настил"}
  1.460.3-15-printed-slabs.yaml: {en: "The series' example: concrete slabs", ru: "Пример серии: железобетонные плиты"}
  1.460.3-15-shop.yaml: {en: Three-span shop with a steel deck, ru: Трёхпролётный цех с профилированным настилом}
  1.460.3-15-shop-faulty.yaml: {en: "Three-span shop, with faults", ru: Трёхпролётный цех с ошибками}
