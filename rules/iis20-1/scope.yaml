# Is this a building that the album has a frame for? A breach here is out_of_scope: it needs calculation.

# The values tried for an absent input. An unloaded floor is among them, since it sways least.
admissible:
  loads.floor: "[0*kPa] + keys(kb.load_step)"
  site.seismicity: kb.seismicities
  loads.dynamic_factor: "[1, kb.least_dynamic_factor]"
  erection.temperature: "[kb.coldest_limit, kb.cold_limit, 0*degC]"

rules:
  - derive:
      span_count: {is: len(building.spans), symbol: n_l, en: number of spans, ru: число пролётов}
      width: {is: sum(building.spans), symbol: B, en: width of the building, ru: ширина здания}
  - derive:
      storey_count: {is: len(building.storeys), symbol: n, en: number of storeys, ru: число этажей}
      first_height: {is: "building.storeys[1]", symbol: h_1, en: height of storey 1, ru: высота первого этажа}
  - derive:
      upper_height:
        is: equal_upper_storeys(building.storeys)
        symbol: h
        en: height of the upper storeys
        ru: высота вышележащих этажей
  - derive:
      has_joint:
        is: given(joint) or len(blocks) > 1
        en: the building has a seismic joint
        ru: в здании есть антисейсмический шов
  - derive: {step: "kb.load_step[loads.floor]"}
  - derive:
      within_climate:
        is: site.wind_region in kb.regions and site.snow_region in kb.regions
        en: wind and snow are within the album's
        ru: ветер и снег не больше принятых в альбоме
  - derive:
      within_weights:
        is:
          all:
            - finish <= kb.floor_finish
            - kb.lightest_roofing <= roofing <= kb.heaviest_roofing
            - walling <= kb.wall_weight
            - stated(loads.hoist, kb.hoist_capacity) <= kb.hoist_capacity
        en: the floor finish, roofing, walls and hoist are within the album's
        ru: пол, кровля, стены и подвесной транспорт отвечают принятым в альбоме
  # An absent dynamic factor is asked for by MF-12a.
  - derive:
      stated_dynamic:
        is: given(loads.dynamic_factor) and loading == "dynamic"
        en: the design has dynamic loads
        ru: в проекте есть динамические нагрузки
  - derive:
      sheets_hold:
        is: within_climate and within_weights and not stated_dynamic
        en: the loads are those that the album presumes
        ru: нагрузки отвечают принятым в альбоме
  - derive:
      on_grid:
        is:
          all:
            - all(each == kb.grid for each in building.spans)
            - building.frame_step == kb.grid
            - building.floor_type == kb.floor_type
        en: the grid and the floors are the album's
        ru: сетка колонн и тип перекрытий отвечают альбому
      # The album's tables list only the last two.
      family:
        by: [on_grid, span_count]
        rows:
          - [false, any, '"off_grid"']
          - [true, "< kb.fewest_spans", '"one"']
          - [true, ">= kb.fewest_spans, <= kb.fewest_spans", '"two"']
          - [true, "> kb.fewest_spans", '"many"']
        en: spans
        ru: пролёты
      sheet: kb.frame_sheet[family, storey_count, first_height, upper_height, site.seismicity]
  - derive:
      has_sheet:
        is: step <= kb.sheet_top_load[sheet]
        en: the album has a sheet for the frame and the load
        ru: в альбоме есть лист для этой рамы и нагрузки

  - provision: MF-1a
    name: grid
    title: {en: Column grid, ru: Сетка колонн}
    require: all(each == kb.grid for each in building.spans) and building.frame_step == kb.grid
    otherwise: out_of_scope
    remedy:
      en: Use a 6 × 6 m grid. A 9 × 6 m grid belongs to albums ИИС20-2 and ИИС20-4, and only at seismicity 7 and 8.
      ru: Примите сетку 6 × 6 м. Сетка 9 × 6 м разработана в альбомах ИИС20-2 и ИИС20-4 и только для 7 и 8 баллов.

  - provision: MF-1a
    name: blocks
    title: {en: Block length on the column grid, ru: Кратность длины блока шагу колонн}
    for: block
    let:
      whole_bays: {is: "max(floor(block.length / kb.grid), 1)", symbol: n_b, en: whole bays in the block, ru: число целых шагов в блоке}
      grid_length: {is: whole_bays * kb.grid, symbol: L_0, en: length of those bays, ru: длина этих шагов}
    require: block.length == grid_length
    otherwise: out_of_scope
    utilisation: false
    remedy:
      en: Make the block a whole number of bays between its end axes, such as {grid_length}. The album has no slabs or beams for a shorter bay.
      ru: Примите длину блока в осях кратной шагу колонн, например {grid_length}. Плит и ригелей для укороченного шага в альбоме нет.

  - provision: MF-1a
    name: floors
    title: {en: Floor type, ru: Тип перекрытий}
    require: building.floor_type == kb.floor_type
    otherwise: out_of_scope
    remedy:
      en: Rest the slabs on the beam ledges, or use album ИИС20-3 (6 × 6 m) or ИИС20-4 (9 × 6 m) for type 2 floors.
      ru: Обоприте плиты на полки ригелей или примените для перекрытий типа 2 альбом ИИС20-3 (6 × 6 м) либо ИИС20-4 (9 × 6 м).

  - provision: MF-1a
    name: seismicity
    title: {en: Design seismicity, ru: Расчётная сейсмичность}
    require: site.seismicity in kb.seismicities
    otherwise: out_of_scope
    remedy:
      en: The album does not serve that seismicity. Use another series, or calculate the frame individually.
      ru: Альбом на такую сейсмичность не рассчитан. Примените другую серию или рассчитайте каркас индивидуально.

  - provision: MF-1b
    let:
      heaviest_step:
        is: max(keys(kb.load_step))
        symbol: p_max
        en: heaviest load of the album
        ru: наибольшая нагрузка по альбому
    require: loads.floor <= heaviest_step
    otherwise: out_of_scope
    remedy: &recalculate
      en: Keep within the album's value, or recalculate the frames for the actual load.
      ru: Не превышайте значения по альбому или пересчитайте рамы на фактическую нагрузку.

  - provision: MF-1d
    require: building.service_temperature <= kb.hottest_service
    otherwise: out_of_scope
    remedy:
      en: Check the members to СНиП II-В.7-67.
      ru: Проверьте конструкции по СНиП II-В.7-67.

  - provision: MF-3a
    when: span_count <= kb.fewest_spans
    require:
      all:
        - span_count == kb.fewest_spans
        - storey_count >= kb.fewest_storeys
        - storey_count <= kb.most_storeys["two", first_height, upper_height]
    otherwise: out_of_scope
    remedy: &other_scheme
      en: Use one of the album's schemes, or choose the members by a static and dynamic analysis.
      ru: Примите одну из схем альбома или назначьте элементы по статическому и динамическому расчёту.

  - provision: MF-3b
    when: span_count > kb.fewest_spans
    require:
      all:
        - storey_count >= kb.fewest_storeys
        - storey_count <= kb.most_storeys["many", first_height, upper_height]
    otherwise: out_of_scope
    remedy: *other_scheme

  - provision: MF-3c
    name: length
    title: {en: Length of a block, ru: Длина блока}
    for: block
    let: {limit: kb.largest_block}
    require: block.length <= limit
    remedy: &divide
      en: Divide the building with a seismic joint. Parts of up to 30 m meet both readings of the limit.
      ru: Разделите здание антисейсмическим швом. Части размером до 30 м отвечают обоим прочтениям предела.

  - provision: MF-3c
    name: width
    title: {en: Width of a block, ru: Ширина блока}
    let: {limit: kb.largest_block}
    require: width <= limit
    remedy: *divide

  - provision: MF-S1
    show: {sheet: sheet}
    require: step <= kb.sheet_top_load[sheet]
    otherwise: out_of_scope
    remedy:
      en: Sheet {sheet} ends at {kb.sheet_top_load[sheet]}. Reduce the load, change the scheme, or recalculate the frames.
      ru: Лист {sheet} заканчивается нагрузкой {kb.sheet_top_load[sheet]}. Снизьте нагрузку, измените схему или пересчитайте рамы.

  - provision: MF-13a
    name: catalogue
    title: {en: Need for an individual calculation, ru: Необходимость индивидуального расчёта}
    require: has_sheet and within_climate and within_weights
    otherwise: out_of_scope
    remedy:
      en: Choose the members by calculation. The seismic analysis in this report is screening, and does not replace it.
      ru: Назначьте элементы по расчёту. Сейсмический расчёт в этом отчёте оценочный и его не заменяет.

  - provision: MF-13a
    name: step
    title: {en: Floor load between the album's steps, ru: Совпадение нагрузки со ступенью альбома}
    require: loads.floor == step
    otherwise: warning
    remedy:
      en: We checked the marks for the next step up, {step}. The album has no rounding rule; state the step in the project, or recalculate.
      ru: Марки проверены по ближайшей большей ступени — {step}. Правила округления в альбоме нет; укажите ступень в проекте или выполните пересчёт.

  - provision: MF-13f
    name: factor
    when: given(loads.dynamic_factor)
    require: not stated_dynamic
    otherwise: out_of_scope
    remedy:
      en: The sheets are for static loads. Choose the members by calculation, to СНиП II-В.1-62 and И200-54.
      ru: Листы альбома составлены для статических нагрузок. Назначьте элементы по расчёту с учётом СНиП II-В.1-62 и И200-54.

  - provision: MF-13g
    require: not loads.full_on_all_floors
    otherwise: out_of_scope
    remedy:
      en: Choose the columns by a static analysis without the factor {kb.upper_floors_share}.
      ru: Назначьте колонны по статическому расчёту без коэффициента {kb.upper_floors_share}.

  - provision: MF-13h
    require: not site.collapsible_soil or site.soil_measures_stated
    remedy:
      en: Design the foundations and the structural measures to СНиП II-Б.2-62.
      ru: Запроектируйте основания и конструктивные мероприятия по СНиП II-Б.2-62.

  - provision: MF-6a
    name: wind
    title: {en: Wind on the end-wall posts, ru: Ветер на стойки фахверка}
    require: site.wind_region in kb.regions
    otherwise: out_of_scope
    remedy: &posts
      en: Calculate the end-wall posts individually.
      ru: Рассчитайте стойки фахверка индивидуально.

  - provision: MF-6a
    name: walls
    title: {en: Wall weight on the end-wall posts, ru: Вес стен на стойках фахверка}
    require: loads.walls <= kb.wall_weight
    otherwise: out_of_scope
    remedy: *posts

  - provision: MF-7a
    name: wind
    title: {en: Wind region, ru: Ветровой район}
    require: site.wind_region in kb.regions
    otherwise: out_of_scope
    remedy: &climate
      en: Recalculate the frames for this region.
      ru: Пересчитайте рамы для этого района.

  - provision: MF-7a
    name: snow
    title: {en: Snow region, ru: Снеговой район}
    require: site.snow_region in kb.regions
    otherwise: out_of_scope
    remedy: *climate

  - provision: MF-7a
    name: finish
    title: {en: Weight of floor finish and partitions, ru: Вес пола и перегородок}
    require: loads.floor_finish <= kb.floor_finish
    otherwise: out_of_scope
    remedy: *recalculate

  - provision: MF-7a
    name: roofing
    title: {en: Weight of roofing, ru: Вес кровли}
    require: kb.lightest_roofing <= loads.roofing <= kb.heaviest_roofing
    otherwise: out_of_scope
    remedy:
      en: Keep the roofing between {kb.lightest_roofing} and {kb.heaviest_roofing}, or recalculate the frames.
      ru: Примите вес кровли от {kb.lightest_roofing} до {kb.heaviest_roofing} или пересчитайте рамы.

  - provision: MF-7a
    name: walls
    title: {en: Weight of walls, ru: Вес стен}
    require: loads.walls <= kb.wall_weight
    otherwise: out_of_scope
    remedy: *recalculate

  - provision: MF-7a
    name: hoist
    title: {en: Hoist under the roof, ru: Подвесной транспорт}
    require: loads.hoist <= kb.hoist_capacity
    otherwise: out_of_scope
    remedy: *recalculate
