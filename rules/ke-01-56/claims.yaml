# Figures that were worked out elsewhere: what they are held against, and what is left on trust.
# The claims of an own calculation are bounded in own-claims.yaml.
trusted:
  loads:
    title: {en: Normative loads, ru: Нормативные нагрузки}
    inputs: [loads]
    why:
      en: >-
        The series holds only up to the loads of tables 1 and 2, and we bound the stated ones only loosely from below.
        Hold them against the build-up of the roof and walls, the snow region with its drifts, and the crane data.
      ru: >-
        Серия действует лишь до нагрузок табл. 1 и 2, а заявленные значения мы ограничиваем снизу только грубо.
        Сверьте их с составом покрытия и стен, снеговым районом с учётом мешков и данными подвесного транспорта.
  issue-1:
    title: {en: Taken from issue I, ru: Данные выпуска I}
    inputs: [rows.edge.key_mark, rows.middle.key_mark, foundations.edge.issue_1, foundations.middle.issue_1]
    why:
      en: Issue I is not held. Look these up in it for this height, span, number of spans, step and wind region.
      ru: Выпуска I у нас нет. Сверьте по нему для данных высоты, пролёта, числа пролётов, шага и ветрового района.
  transfer:
    title: {en: Transfer of the force from the roof, ru: Передача силы с покрытия}
    inputs: [details.force_share]
    why:
      en: It depends on where the roof's vertical braces stand. Hold it against the roof bracing plan.
      ru: Зависит от расположения вертикальных связей покрытия. Сверьте со схемой связей по покрытию.
  foundations:
    title: {en: Loads used for the foundations, ru: "Нагрузки, принятые для фундаментов"}
    inputs: [foundations.edge.transverse, foundations.edge.longitudinal, foundations.middle.transverse, foundations.middle.longitudinal]
    why:
      en: We compare the loads and do not check the foundations. Find these figures in their calculation.
      ru: Мы сравниваем нагрузки, но сами фундаменты не проверяем. Найдите эти значения в их расчёте.
  own-calculation:
    title: {en: The project's own seismic calculation, ru: Собственный сейсмический расчёт}
    inputs: [seismic, rows.edge.stiffness, rows.middle.stiffness]
    why:
      en: >-
        The sections and the soil are not given, so the bounds are loose. These figures can raise the series' loads
        but never lower them. Hold them against the project's calculation.
      ru: >-
        Сечения и грунты не заданы, поэтому границы грубые. Эти величины могут повысить нагрузки серии, но не снизить их.
        Сверьте их с расчётом проекта.

rules:
  - provision: KE-8b
    name: snow-claim
    title: {en: Stated snow against the snow region, ru: Заявленный снег и снеговой район}
    claim: loads.snow
    require:
      all:
        - site.snow_region in keys(kb.snow_weight)
        - loads.snow >= kb.rounding * kb.snow_weight[site.snow_region]
    remedy:
      en: Take the snow of the site's region, or justify the reduction.
      ru: Примите снеговую нагрузку по району площадки или обоснуйте её снижение.

  - provision: KE-8b
    name: tracks-claim
    title: {en: A crane beam runs on tracks, ru: Пути под кран-балку}
    claim: loads.tracks
    when: loads.crane_beam > 0*kPa
    require: loads.tracks > 0*kPa
    utilisation: false
    remedy:
      en: State the weight of the tracks that carry the crane beam.
      ru: Укажите вес путей, по которым ходит кран-балка.

  - provision: KE-9a
    name: claim
    title: {en: Least wall weight, ru: Наименьший вес стен}
    claim: loads.walls
    let:
      lightest_wall:
        is: kb.least_wall_share * kb.wall_weight[building.walls, building.rafter_step, "normative"]
        symbol: g_min
        en: lightest wall that the series reckons with
        ru: наименьший вес стен, учтённый в серии
    require: loads.walls >= lightest_wall
    utilisation: false
    note:
      en: Clause 9 takes no less than 20 % of a solid panel wall. We hold a self-bearing wall to the same share.
      ru: По п. 9 учитывается не менее 20 % веса сплошной панельной стены. Для самонесущей стены мы принимаем ту же долю.
    remedy:
      en: Confirm the weight of a solid wall; if it is this light, check the edge columns for combination III.
      ru: Подтвердите вес сплошной стены; если она так легка, проверьте крайние колонны на сочетание III.

  - provision: KE-5
    name: key-mark
    title: {en: The keyed column can exist, ru: Правдоподобие марки по ключу}
    for: row
    claim: row.key_mark
    let:
      edge_column: {is: "without_index(rows.edge.column, kb.column_letters)", en: column of the edge row, ru: колонна крайнего ряда}
    require:
      all:
        - keyed_number >= 1
        - keyed_number <= kb.greatest_column_number
        # Sheet 8 keys other embeds and meshes to the two rows at every height, so their columns differ.
        - when: building.rafter_step == 6*m and key(row) == "middle"
          check: specified_column != edge_column
          en: at the 6 m step the rows have different columns
          ru: при шаге 6 м колонны крайнего и среднего рядов различны
    note:
      en: Apart from that index, the columns keep the marks of issues I and II.
      ru: В остальном колонны сохраняют марки выпусков I и II.
    remedy:
      en: Look the row's column up again in the issue I key.
      ru: Заново подберите колонну ряда по ключу выпуска I.

  - provision: KE-5
    name: unseen-mark
    title: {en: A column that this issue does not name, ru: "Колонна, не названная в выпуске"}
    for: row
    when: known(keyed_number) and keyed_number > kb.highest_named_column
    manual: true
    note:
      en: This issue names no column beyond number {kb.highest_named_column}. Confirm that issue I has {keyed_column}.
      ru: В этом выпуске нет колонн с номером больше {kb.highest_named_column}. Убедитесь, что в выпуске I есть {keyed_column}.

  - provision: KE-S4b
    name: claim
    title: {en: K against the weight of the roof, ru: Коэффициент K и вес покрытия}
    claim: loads.k_factor
    # With the foundations' loads given, KE-S4b/relied-on objects to any K that they need.
    when: not given(foundations)
    let:
      assumed: kb.roof_loads[span, "normative"]
      weight_ratio:
        is: weight_2 / (assumed.roof + assumed.tracks)
        symbol: r
        en: roof and tracks over those of table 1
        ru: отношение веса покрытия и путей к принятому в табл. 1
      least_k:
        is: min(floor(100 * sqrt(weight_ratio)) / 100, kb.greatest_k)
        symbol: K_min
        en: least K, to two decimals
        ru: наименьший K с точностью до сотых
    require: loads.k_factor >= least_k
    utilisation: false
    ours: true
    note:
      en: What survives of the formula is the root of a ratio of roof loads. Its lost term for the gable can only raise K.
      ru: От формулы сохранился корень из отношения нагрузок от покрытия. Утраченное слагаемое от торцевой стены может лишь повысить K.
    remedy: {en: "Take K no less than {least_k}.", ru: "Примите K не менее {least_k}."}

  - provision: KE-16a
    name: claim
    title: {en: Vertical load of issue I against the roof, ru: Вертикальная нагрузка по выпуску I и вес покрытия}
    topic: foundations
    for: row
    claim: foundations[key(row)].issue_1.vertical
    let:
      roof_on_column:
        is: weight_2 * area_share * span * span_count * kb.column_step[building.rafter_step, key(row)]
        symbol: N_g
        en: normative weight of the roof and tracks on one column
        ru: нормативный вес покрытия и путей на одну колонну
    require: foundations[key(row)].issue_1.vertical >= roof_on_column
    utilisation: false
    remedy:
      en: The roof alone puts {roof_on_column} on the column. Take the greatest vertical load from issue I.
      ru: Одно покрытие передаёт на колонну {roof_on_column}. Возьмите из выпуска I наибольшую вертикальную нагрузку.

  - provision: KE-S2a
    name: foundation
    title: {en: Foundation loads against the seismic loads on the column, ru: Нагрузки на фундамент и сейсмические нагрузки на колонну}
    topic: foundations
    for: row
    claim: ["foundations[key(row)].transverse.horizontal", "foundations[key(row)].transverse.moment"]
    let:
      used: foundations[key(row)].transverse
      increase:
        is: max(1, every(own_transverse_ratio))
        symbol: k_t
        en: increase by the project's own calculation
        ru: повышение по собственному расчёту
      base_shear:
        is: max([top_force[i] + load_along[i] * building.height for i in counting(1, len(top_force))])
        symbol: Q_s
        en: greatest seismic shear at the column base
        ru: наибольшая сейсмическая поперечная сила в основании колонны
    require:
      all:
        - increase * base_shear <= used.horizontal
        - increase * max(base_moment) <= used.moment
    remedy:
      en: The earthquake alone gives more. Confirm the loads of issue I, or design the foundation for the seismic ones too.
      ru: Одно сейсмическое воздействие даёт больше. Подтвердите нагрузки выпуска I или рассчитайте фундамент и на сейсмические.
