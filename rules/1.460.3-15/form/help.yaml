# What each field means, and where a project states it.
stated_in:
  site: {en: "the site data in the general notes, or the survey report", ru: "данные о площадке в общих указаниях или отчёт об изысканиях"}
  building: {en: "the roof layout and the cross-section (КМ)", ru: "схема конструкций покрытия и поперечный разрез (КМ)"}
  seismic: {en: "the seismic calculation of the frame", ru: "расчёт каркаса на сейсмическое воздействие"}
  loads: {en: "the table of loads in the general data (КМ)", ru: "таблица нагрузок в общих данных (КМ)"}
  wind: {en: "the calculation of the end wall's wind", ru: "сбор ветровой нагрузки на торец в расчёте"}
  blocks: {en: "the layouts of the top-chord and bottom-chord bracing (КМ)", ru: "схемы связей по верхним и нижним поясам ферм (КМ)"}
  blocks.diaphragms_suffice: {en: "sheets 34 and 35 of a paper copy of the series", ru: "листы 34 и 35 бумажного экземпляра серии"}
  top_trusses: {en: "the calculation of the ГФ trusses, and a paper copy of the series", ru: "расчёт ферм ГФ и бумажный экземпляр серии"}
  top_trusses.gusset: {en: "the drawings of the ГФ joints", ru: "чертежи узлов ферм ГФ"}
  bottom_truss: {en: "the schedule of members to the bracing layout", ru: "ведомость элементов к схеме связей"}
  bottom_truss.members.*.wind_mark: {en: "the calculation of the bracing for wind, by issue 1", ru: "расчёт связей на ветер по выпуску 1"}
  bottom_chords: {en: "the check of the roof trusses for seismic load, and issue 1", ru: "проверочный расчёт стропильных ферм на сейсмику и выпуск 1"}
  rows: {en: "the schedule of members, with its forces", ru: "ведомость элементов и усилия в ней"}
  rows.*.posts, rows.*.frame_reaction*, rows.*.sheet_loads: {en: "the calculation of the bracing along the column rows", ru: "расчёт связей по рядам колонн"}
  rows.*.slab_fixings: {en: "the slab layout and the details of their fixings", ru: "схема раскладки плит и узлы их крепления"}
  braces: {en: "the schedule of members, with its forces", ru: "ведомость элементов и усилия в ней"}
  details: {en: "the drawings of the joints and their notes", ru: "чертежи узлов и примечания к ним"}
  details.slab_weld_capacity: {en: "sheet 29 of a paper copy of the series", ru: "лист 29 бумажного экземпляра серии"}

meanings:
  site.seismicity: {en: "The design seismicity, in points.", ru: "Расчётная сейсмичность здания в баллах."}
  site.snow_region: {en: "The region by the snow map of the loads code.", ru: "Район по карте веса снегового покрова из норм на нагрузки."}
  site.soil: {en: "I is the firmest ground, III the softest. With the period, it gives β.", ru: "I — самые плотные грунты, III — самые слабые. По категории и периоду вычисляется β."}
  site.wind_region: {en: "The region by the wind-pressure map of the loads code.", ru: "Район по карте скоростных напоров ветра из норм на нагрузки."}
  site.terrain: {en: "A is open country; B has towns, woods or like obstacles.", ru: "А — открытая местность; Б — города, лесные массивы и подобные препятствия."}
  building.height: {en: "From the floor to the column heads, where the trusses bear.", ru: "От пола до оголовков колонн, на которые опираются фермы."}
  building.spans: {en: "Every span across the building, in order: 24; 24 is two spans.", ru: "Все пролёты поперёк здания по порядку: «24; 24» — два пролёта."}
  building.truss_step: {en: "The distance between roof trusses along the building.", ru: "Расстояние между стропильными фермами вдоль здания."}
  building.roof: {en: "What spans between the trusses. It decides how the top chords are braced.", ru: "Несущий настил покрытия. От него зависит состав связей по верхним поясам."}
  building.slab_length: {en: "The length of a roof slab, which spans between trusses.", ru: "Длина плиты покрытия, перекрывающей шаг ферм."}
  building.columns: {en: "What the columns under the trusses are made of.", ru: "Из чего выполнены колонны под фермами."}
  building.upper_column_height: {en: "From the crane bracket to the column head.", ru: "От подкранового уступа до оголовка колонны."}
  building.sub_trusses: {en: "Trusses along a row that carry the roof trusses standing between its columns.", ru: "Фермы вдоль ряда, на которые опираются стропильные фермы, стоящие между колоннами."}
  building.bridge_cranes: {en: "Cranes that run on the columns. Suspended cranes do not count.", ru: "Краны, опирающиеся на колонны. Подвесные краны сюда не относятся."}
  building.very_heavy_duty_cranes: {en: "Whether the process brief puts any bridge crane in this duty class.", ru: "Отнесён ли хотя бы один мостовой кран к этому режиму в технологическом задании."}
  building.suspended_transport: {en: "Cranes or monorails hung from the trusses.", ru: "Краны или монорельсы, подвешенные к фермам."}
  building.longitudinal_truss_rows: {en: "Rows count from 1 across the building: three spans have rows 1 to 4.", ru: "Ряды считаются с 1 поперёк здания: при трёх пролётах это ряды 1–4."}
  seismic.beta: {en: "For the block's vibration along the building.", ru: "Для колебаний блока вдоль здания."}
  seismic.period: {en: "Of the first mode along the building; β is worked out from it.", ru: "Период первой формы вдоль здания; по нему вычисляется β."}
  seismic.k1: {en: "The seismic code's factor K1, set by how much damage the building may suffer. Left blank, the series' value is taken.", ru: "Коэффициент K1 сейсмических норм: зависит от того, какие повреждения здания допустимы. Если не задан, принимается по серии."}
  seismic.k2: {en: "The seismic code's factor K2, set by the kind of structure. Left blank, the series' value is taken.", ru: "Коэффициент K2 сейсмических норм: зависит от конструктивной схемы. Если не задан, принимается по серии."}
  seismic.k_psi: {en: "The seismic code's factor Kψ. It grows with the slenderness of the columns.", ru: "Коэффициент Kψ сейсмических норм. Растёт с гибкостью колонн."}
  loads.design_*: {en: "On a square metre of plan, with its load factors.", ru: "На 1 м² плана, с коэффициентами перегрузки."}
  loads.walls: {en: "The weight of a square metre of wall. Left blank, the series' value is taken.", ru: "Вес 1 м² стены. Если не задан, принимается по серии."}
  loads.other_loads: {en: "Whether the roof carries anything that the series does not allow for.", ru: "Несёт ли покрытие что-либо сверх нагрузок, учтённых в серии."}
  wind: {en: "The wind on the gable, which the bracing takes to the columns.", ru: "Ветер на торцевую стену, который связи передают на колонны."}
  wind.pressure: {en: "The pressure at a height of 10 m, without the load factor or the aerodynamic one.", ru: "Напор на высоте 10 м, без коэффициента перегрузки и аэродинамического коэффициента."}
  wind.*_factor: {en: "The factor by which the wind pressure changes with height, for this level and the site's terrain.", ru: "Коэффициент изменения скоростного напора по высоте для этого уровня и типа местности."}
  blocks: {en: "A block is the part of the building between gables or seismic joints. Give them in order along the building.", ru: "Блок — часть здания между торцами или антисейсмическими швами. Задайте блоки по порядку вдоль здания."}
  blocks.length: {en: "Between the block's end axes, from a gable or joint to the next.", ru: "Между крайними осями блока: от торца или шва до следующего шва или торца."}
  blocks.top_bracing: {en: "What stiffens a decked roof across: deck diaphragms or ГФ trusses.", ru: "Чем обеспечена поперечная жёсткость при настиле: диафрагмами или фермами ГФ."}
  blocks.*_bays: {en: "Truss bays count from 1 within the block. You may click them on the sketch.", ru: "Шаги ферм считаются с 1 в пределах блока. Их можно отметить щелчком на эскизе."}
  blocks.diaphragms_suffice: {en: "Whether the series' tables allow deck diaphragms for this span, length and seismicity. Our copy has lost them.", ru: "Допускают ли таблицы серии диафрагмы из настила при таких пролёте, длине и сейсмичности. В имеющейся копии они утрачены."}
  blocks.lanterns.span: {en: "Spans count from 1 across the building.", ru: "Пролёты считаются с 1 поперёк здания."}
  blocks.lanterns.bays: {en: "Every truss bay that the lantern covers, counted from 1 within the block: 2; 3; 4.", ru: "Все шаги ферм, над которыми стоит фонарь; счёт с 1 в пределах блока: «2; 3; 4»."}
  blocks.lanterns.broken_at_diaphragm: {en: "Yes if the roof is closed over that bay, so that the diaphragm runs right across.", ru: "«Да», если в этом шаге покрытие сплошное и диафрагма проходит через весь пролёт."}
  top_trusses: {en: "The horizontal trusses at the top chords, span by span.", ru: "Горизонтальные связевые фермы по верхним поясам, по пролётам."}
  top_trusses.strongest_chord: {en: "The capacity of the heaviest chord in the series' range for this span.", ru: "Несущая способность самого мощного пояса из сортамента серии для этого пролёта."}
  top_trusses.gusset: {en: "The plate at which the members of the ГФ truss meet.", ru: "Фасонка, на которой сходятся элементы фермы ГФ."}
  top_trusses.members.*.capacity: {en: "The axial force that the series' range allows for the chosen section.", ru: "Продольная сила, которую сортамент серии допускает для принятого сечения."}
  top_trusses.members.*.roof: {en: "The member's force, as a plain number, when the seismic load from the roof is 1.", ru: "Усилие в элементе, числом без единицы, при сейсмической нагрузке с покрытия, равной 1."}
  top_trusses.members.*.wall: {en: "The member's force, as a plain number, when the seismic load from the end wall is 1.", ru: "Усилие в элементе, числом без единицы, при сейсмической нагрузке с торцевой стены, равной 1."}
  top_trusses.members.*.lantern: {en: "The member's force when the seismic load from the lantern is 1. Only for a span with a lantern.", ru: "Усилие в элементе при сейсмической нагрузке с фонаря, равной 1. Только для пролёта с фонарём."}
  top_trusses.members.*.panels: {en: "The member's force when the seismic load from the lantern's side panels is 1. Only for a span with a lantern.", ru: "Усилие в элементе при сейсмической нагрузке с боковых панелей фонаря, равной 1. Только для пролёта с фонарём."}
  top_trusses.members.*.front: {en: "The member's force when the seismic load from the roof between the gable and the lantern is 1.", ru: "Усилие в элементе при сейсмической нагрузке с покрытия между торцом и фонарём, равной 1."}
  top_trusses.members.*.beside: {en: "The member's force when the seismic load from the roof on either side of the lantern is 1.", ru: "Усилие в элементе при сейсмической нагрузке с покрытия по сторонам от фонаря, равной 1."}
  bottom_truss: {en: "The horizontal truss at the bottom chords in a block's end bay.", ru: "Горизонтальная ферма по нижним поясам в крайнем шаге блока."}
  bottom_truss.extra_diagonal: {en: "A second diagonal beside the support one, which takes half of its force.", ru: "Второй раскос в одной панели с опорным; он принимает половину усилия."}
  bottom_truss.members.*.mark: {en: "The member's mark in the series' range of struts and diagonals, such as а3.", ru: "Марка элемента по сортаменту распорок и раскосов серии, например а3."}
  bottom_truss.members.*.wind_mark: {en: "The mark that would do without earthquakes. The chosen member may not be weaker.", ru: "Марка, которой хватило бы без учёта сейсмики. Принятый элемент не должен быть слабее."}
  bottom_chords: {en: "A roof truss's bottom chord is also a chord of the end bracing truss; give each panel to be checked.", ru: "Нижний пояс стропильной фермы служит и поясом торцевой связевой фермы; задайте каждую проверяемую панель."}
  bottom_chords.span: {en: "The size of the span that this truss covers. Each size has its own entries.", ru: "Размер пролёта, который перекрывает эта ферма. Для каждого размера нужны свои записи."}
  bottom_chords.panel: {en: "Panels count from 1 at the support; give those up to mid-span.", ru: "Панели считаются с 1 от опоры; задайте их до середины пролёта."}
  bottom_chords.next_truss: {en: "No for the roof truss at the gable, yes for the one next to it.", ru: "«Нет» — для стропильной фермы у торца, «да» — для следующей за ней."}
  bottom_chords.roof_force: {en: "The panel's force from the roof's design weight times 0.9, before the seismic force is added.", ru: "Усилие в панели от расчётного веса покрытия с коэффициентом 0,9, до добавления сейсмического усилия."}
  bottom_chords.tension_capacity: {en: "What the panel's section carries in tension, without the increase for earthquakes.", ru: "Сколько сечение панели несёт на растяжение, без повышающего коэффициента на сейсмику."}
  bottom_chords.compression_capacity: {en: "What the panel carries before it buckles, without the increase for earthquakes.", ru: "Сколько панель несёт с учётом продольного изгиба, без повышающего коэффициента на сейсмику."}
  bottom_chords.slenderness: {en: "The panel's effective length over its radius of gyration, in the worse plane.", ru: "Отношение расчётной длины панели к радиусу инерции в худшей плоскости."}
  bottom_chords.joint_force: {en: "The axial force for which the chord's joints and splices are made.", ru: "Продольная сила, на которую выполнены узлы и стыки пояса."}
  rows.*.vertical_brace: {en: "The brace between the trusses' support posts along the row.", ru: "Связь между опорными стойками ферм вдоль ряда колонн."}
  rows.*.top_strut: {en: "The strut along the row at the level of the top chords.", ru: "Распорка вдоль ряда колонн в уровне верхних поясов."}
  rows.*.strut: {en: "The strut along the row at the level of the bottom chords.", ru: "Распорка вдоль ряда колонн в уровне нижних поясов."}
  rows.*.post: {en: "The support post that a vertical brace meets.", ru: "Опорная стойка, к которой примыкает вертикальная связь."}
  rows.*.end_post: {en: "The support post that the vertical brace in a block's end bay meets.", ru: "Опорная стойка, к которой примыкает вертикальная связь в крайнем шаге блока."}
  rows.*.posts: {en: "The support posts through which the force along the row reaches the columns. Count each once.", ru: "Опорные стойки, через которые продольная сила ряда передаётся на колонны. Каждая считается один раз."}
  rows.*.frame_reaction: {en: "The post's horizontal force from the transverse frame, in the combination that also loads it along the row.", ru: "Горизонтальное усилие на стойку от поперечной рамы в том сочетании, где она нагружена и вдоль ряда."}
  rows.*.frame_reaction_alone: {en: "The post's greatest horizontal force from the transverse frame, with no load along the row.", ru: "Наибольшее горизонтальное усилие на стойку от поперечной рамы, когда нагрузки вдоль ряда нет."}
  rows.*.slab_fixings: {en: "How many welds pass the load of one line of slabs to the posts, over the block's length.", ru: "Сколько швов передают нагрузку с одного ряда плит на опорные стойки по длине блока."}
  rows.*.sheet_loads: {en: "Our copy has lost the formulas of these sheets, so give the designer's result.", ru: "В имеющейся копии формулы этих листов утрачены, поэтому укажите результат проектировщика."}
  rows.*.sheet_loads.top: {en: "The seismic force on one vertical brace at the level of the top chords.", ru: "Сейсмическая сила на одну вертикальную связь в уровне верхних поясов."}
  rows.*.sheet_loads.bottom: {en: "The seismic force on one vertical brace at the level of the bottom chords.", ru: "Сейсмическая сила на одну вертикальную связь в уровне нижних поясов."}
  rows.*.sheet_loads.strut: {en: "The seismic axial force in the most loaded strut at the bottom chords.", ru: "Сейсмическая продольная сила в самой нагруженной распорке по нижним поясам."}
  rows.*.sheet_loads.post: {en: "The seismic force along the row that one support post passes to its column.", ru: "Сейсмическая сила вдоль ряда, которую одна опорная стойка передаёт на колонну."}
  rows.*.sheet_loads.wind_top: {en: "The force from wind on the gable, on one vertical brace at the level of the top chords.", ru: "Сила от ветра на торец на одну вертикальную связь в уровне верхних поясов."}
  rows.*.sheet_loads.wind_bottom: {en: "The force from wind on the gable, on one vertical brace at the level of the bottom chords.", ru: "Сила от ветра на торец на одну вертикальную связь в уровне нижних поясов."}
  rows.*.sheet_loads.wind_strut: {en: "The axial force from wind in the most loaded strut at the bottom chords.", ru: "Продольная сила от ветра в самой нагруженной распорке по нижним поясам."}
  rows.*.sheet_loads.wind_post: {en: "The force from wind along the row that one support post passes to its column.", ru: "Сила от ветра вдоль ряда, которую одна опорная стойка передаёт на колонну."}
  braces: {en: "Add any other strut or diagonal whose mark you want held against its force.", ru: "Добавьте любую другую распорку или раскос, марку которых нужно сверить с усилием."}
  braces.mark: {en: "The member's mark in the series' range of struts and diagonals, such as а3.", ru: "Марка элемента по сортаменту распорок и раскосов серии, например а3."}
  braces.force: {en: "The greatest design compression without earthquake, as a positive number.", ru: "Наибольшее расчётное сжатие без сейсмики, положительным числом."}
  braces.seismic_force: {en: "The greatest design compression with earthquake, as a positive number.", ru: "Наибольшее расчётное сжатие с учётом сейсмики, положительным числом."}
  details.brace_joints: {en: "How the bracing is fixed on site.", ru: "Как связи крепятся на монтаже."}
  details.top_chords_welded_to_posts: {en: "Yes if the detail welds a roof truss's top chord to the support post, and does not just bolt it.", ru: "«Да», если по узлу верхний пояс стропильной фермы приваривается к опорной стойке, а не только крепится болтами."}
  details.top_struts_and_ties: {en: "Whether the layout shows the members that hold the top chords sideways between the bracing trusses.", ru: "Показаны ли на схеме элементы, раскрепляющие верхние пояса из плоскости между связевыми фермами."}
  details.bottom_struts_and_ties: {en: "Whether the layout shows the members that hold the bottom chords sideways between the bracing trusses.", ru: "Показаны ли на схеме элементы, раскрепляющие нижние пояса из плоскости между связевыми фермами."}
  details.top_joint_force: {en: "The axial force that the schedule or a note gives for the end connections of these members.", ru: "Продольная сила, указанная в ведомости или примечании для крепления концов этих элементов."}
  details.bottom_joints_for_capacity: {en: "Yes if their connections are made for all that the member can carry, and not just for its calculated force.", ru: "«Да», если крепления рассчитаны на полную несущую способность элемента, а не только на его расчётное усилие."}
  details.deck_fixed_in_every_corrugation: {en: "No if, within a diaphragm, the deck is screwed to any purlin only in every other trough.", ru: "«Нет», если в пределах диафрагмы настил хотя бы на одном прогоне закреплён через волну."}
  details.diaphragm_openings: {en: "Whether the deck is cut for rooflights, fans or pipes within a diaphragm.", ru: "Вырезан ли настил в пределах диафрагмы под зенитные фонари, вентиляторы или трубы."}
  details.braking_beams: {en: "The beams that take the braking force of suspended transport to the bracing.", ru: "Балки, передающие на связи силу торможения подвесного транспорта."}
  details.column_head_embeds: {en: "For concrete columns: whether their heads have steel parts made for the roof's reactions.", ru: "Для железобетонных колонн: есть ли в оголовках стальные детали, рассчитанные на реакции покрытия."}
  details.offcut_flange: {en: "The thickness of the flange of the short I-beam piece in the joint.", ru: "Толщина полки короткого отрезка двутавра в узле."}
  details.slab_weld_capacity: {en: "The force along the building that one weld between a slab and a post can take.", ru: "Сила вдоль здания, которую воспринимает один шов между плитой и опорной стойкой."}
