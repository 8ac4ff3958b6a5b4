# Figures that a design quotes and that we can bound only loosely, or not at all.
trusted:
  dynamics:
    title: {en: seismic factors, ru: коэффициенты сейсмической нагрузки}
    inputs: [seismic]
    why:
      en: Every seismic load is proportional to them, and the code gives only their floors. β and the period come from the frame analysis and Kψ from the columns' slenderness; K1 below 0.25 suits only auxiliary buildings and stores of little value.
      ru: Им пропорциональны все сейсмические нагрузки, а по нормам проверены лишь их наименьшие значения. β и период берут из расчёта каркаса, Kψ — по гибкости колонн; K1 меньше 0,25 допустим только для вспомогательных зданий и складов без ценного оборудования.
  loads:
    title: {en: weights and wind, ru: веса и ветер}
    inputs: [loads.design_roof, loads.walls, wind]
    why:
      en: We hold the weights only against a bare structure, and the wind against a code that we do not have. Compare them with the project's schedule of loads.
      ru: Веса сверены лишь с весом самих конструкций, а ветер — с нормами, текста которых у нас нет. Сравните их со сбором нагрузок в проекте.
  lost-sheets:
    title: {en: figures from the lost sheets, ru: данные с утраченных листов}
    inputs:
      - details.slab_weld_capacity
      - blocks.diaphragms_suffice
      - top_trusses
      - rows.edge.sheet_loads
      - rows.middle.sheet_loads
    why:
      en: Our copy lacks sheets 29, 34–37, 58–60, 70 and 71, and statics bounds their figures on one side at best. Compare them with a whole copy.
      ru: В имеющейся копии нет листов 29, 34–37, 58–60, 70 и 71, а статика ограничивает их данные в лучшем случае с одной стороны. Сверьте их с бумажным экземпляром.
  issue-1:
    title: {en: figures from issue 1, ru: данные из выпуска 1}
    inputs: [bottom_chords, bottom_truss]
    why:
      en: We do not hold issue 1. Compare the chords' forces, capacities and slenderness, and the marks for wind, with its tables.
      ru: Выпуска 1 у нас нет. Сверьте с его таблицами усилия, несущую способность и гибкость поясов, а также марки по ветру.
  analysis:
    title: {en: forces and counts from the project, ru: усилия и количества из проекта}
    inputs:
      - braces
      - rows.edge.frame_reaction
      - rows.edge.frame_reaction_alone
      - rows.edge.posts
      - rows.edge.slab_fixings
      - rows.middle.frame_reaction
      - rows.middle.frame_reaction_alone
      - rows.middle.posts
      - rows.middle.slab_fixings
    why:
      en: Compare the forces with the frame analysis. On the drawings, count the slabs' welds, and the posts that struts join to the column bracing.
      ru: Сверьте усилия с расчётом каркаса. По чертежам сосчитайте швы крепления плит и стойки, соединённые распорками со связями по колоннам.
