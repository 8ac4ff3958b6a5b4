methods:
  beyond_the_series:
    en: Gives no number. It stands in for the seismic coefficient of a building outside clause 2.1 or the load tables, so that nothing is extrapolated.
    ru: Числа не даёт. Заменяет сейсмический коэффициент для здания вне п. 2.1 или таблиц нагрузок, чтобы ничего не экстраполировать.
  braces_gathered:
    en: Counts the roof braces beyond the outermost column brace, and half of those between two column braces, rounded up. The greatest count is what one strut gathers.
    ru: Считает связи покрытия за крайней связью по колоннам и половину (с округлением вверх) связей между двумя соседними. Наибольшее из этих чисел приходится на одну распорку.
  busiest_post:
    en: Each braced panel takes its top load, and an end panel the end wall too. It hands them to its own two posts and, through struts, to the nearest others, up to the stated number. For every run of neighbouring panels the whole load is divided by the posts within its reach, each counted once; the greatest result governs.
    ru: Каждая связевая панель воспринимает верхнюю нагрузку, а торцевая — ещё и торцевую стену. Она передаёт их на две свои стойки и через распорки на ближайшие, в пределах заданного числа. Для каждой группы соседних панелей вся нагрузка делится на доступные ей стойки, причём каждая учитывается один раз; принимается наибольший результат.
  end_truss_forces:
    en: Solves a simply supported, pin-jointed Warren truss with posts, loaded equally at every end-wall post. Its support diagonals start from the bracing's own chord. The scheme is ours and gives the example's forces. Results are magnitudes, since the load acts both ways.
    ru: Рассчитывает свободно опёртую шарнирную ферму с треугольной решёткой и стойками на равные силы от всех стоек фахверка. Опорные раскосы начинаются от собственного пояса связей. Схема принята нами и даёт усилия примера. Усилия даны по модулю, так как нагрузка знакопеременна.
  gaps_between:
    en: Gives the distances between neighbouring braced rows or bays, in spans or steps. The two outermost count as braced, since other rules demand them.
    ru: Даёт расстояния между соседними рядами или шагами со связями, в пролётах или шагах. Два крайних считаются связевыми, так как этого требуют другие правила.
  lantern_extent:
    en: Joins the bays of a span's lanterns, and counts their panels and separate parts. The roof before the lantern is taken at the farther end of the block, together with the roof in the lantern's breaks.
    ru: Объединяет шаги фонарей пролёта и считает их панели и отдельные участки. Покрытие перед фонарём берётся у дальнего торца блока вместе с покрытием в разрывах фонаря.
  row_share:
    en: An edge row takes the half-span beside it, and a middle row the two halves beside it. The most loaded row of the kind governs.
    ru: Крайний ряд воспринимает нагрузку с половины примыкающего пролёта, средний — с двух половин. Принимается наиболее нагруженный ряд этого вида.
  strut_overflow:
    en: For every run of neighbouring braced panels, takes their load less what the posts along the run can take. The rest leaves by two struts, or by one at the block's end. The greatest result governs, and it is never below zero.
    ru: Для каждой группы соседних связевых панелей из их нагрузки вычитается то, что могут воспринять стойки в её пределах. Остаток уходит через две распорки, а у торца блока — через одну. Принимается наибольший результат, но не меньше нуля.
  truss_members:
    en: Lists the members of a ГФ truss, namely the chord, the diagonal and member У, so that each gets its force even where the design names none.
    ru: Перечисляет элементы фермы ГФ (пояс, раскос, элемент У), чтобы усилие в каждом было найдено, даже если в проекте они не заданы.
  trusses_needed:
    en: K of sheets 54 and 55, that is the shared force over what the end loads leave of the capacity, rounded up. Where they leave nothing there is no such number.
    ru: "Число K по листам 54, 55: общее усилие делится на несущую способность за вычетом торцевых нагрузок и округляется вверх. Если запаса не остаётся, такого числа нет."
  unit_beam:
    en: Takes a ГФ truss as a simply supported beam, with a unit load in equal parts at nodes placed symmetrically. Gives the moment at mid-span and the shear at a support. The span and nodes are ours; at 36 m they give the example's unit forces.
    ru: Рассматривает ферму ГФ как свободно опёртую балку с единичной нагрузкой, поровну распределённой по симметричным узлам. Даёт момент в середине и поперечную силу у опоры. Пролёт и узлы приняты нами; при 36 м они дают единичные усилия примера.
