# Stated figures that we cannot derive, or can bound only loosely.
trusted:
  loads:
    title: {en: Loads and the temperature change, ru: Нагрузки и температурный перепад}
    inputs:
      - loads.floor
      - loads.floor_finish
      - loads.floor_slabs
      - loads.upper_floors
      - loads.roofing
      - loads.roof_slabs
      - loads.snow
      - loads.wind
      - loads.wind_by_pressure.pressure
      - loads.wind_by_pressure.parapet_pressure
      - site.temperature_change
      - column_groups.table_loads
    why:
      en: We only bound them from below. Hold them against the site, the use of the rooms, the build-up of floors and roof, and the tables of issue 0-1.
      ru: Они оценены только снизу. Сверьте их с данными площадки, назначением помещений, составом полов и кровли и таблицами выпуска 0-1.
  forces:
    title: {en: "Forces in columns, diaphragms and piles", ru: "Усилия в колоннах, диафрагмах и сваях"}
    inputs:
      - piles.load
      - column_groups.least_axial
      - column_groups.tier_1
      - column_groups.tier_2
      - diaphragms.axial
      - diaphragms.least_axial
      - diaphragms.tier_1
      - diaphragms.tier_2
    why:
      en: Our bounds leave out walls, girders and caps, and moments from vertical load have none. Hold them against the project's calculation or the analogue's table of forces.
      ru: В наших оценках нет стен, ригелей и ростверков, а моменты от вертикальной нагрузки оценить нечем. Сверьте усилия с расчётом проекта или с таблицей усилий аналога.
  capacities:
    title: {en: Capacities and the pile length, ru: Несущая способность и длина свай}
    inputs: [piles.capacity, piles.design_length, ratings]
    why:
      en: We hold neither the soil survey nor the catalogues. Hold the piles against the foundation calculation, and the ratings against the marks of slabs and girders.
      ru: Ни материалов изысканий, ни каталогов у нас нет. Сверьте данные о сваях с расчётом основания, а несущую способность плит и ригелей — с их марками.
  analogue:
    title: {en: The analogue building, ru: Здание-аналог}
    inputs: [analogue]
    why:
      en: We do not hold issue 0-1. Check that it has this building, and that the stated forces are that building's.
      ru: Выпуска 0-1 у нас нет. Проверьте, что такое здание в нём есть и что заданные усилия относятся именно к нему.
  central-part:
    title: {en: The central part of the plan, ru: Центральная часть плана}
    inputs: [building.central_part]
    why:
      en: The document gives no size for it. Judge by the plan whether the part named is really central.
      ru: Её размеров документ не задаёт. Оцените по плану, действительно ли указанная часть центральная.
