# Is this a building that the series was designed for? A breach here is out_of_scope, not a failure.
rules:
  - derive:
      has_deck:
        is: building.roof == "steel_deck"
        en: the roof is of steel deck
        ru: покрытие с профилированным настилом
      has_slabs:
        is: building.roof == "concrete_slabs"
        en: the roof is of concrete slabs
        ru: покрытие из железобетонных плит

  - derive:
      covered:
        all:
          - site.seismicity in kb.seismicities[building.roof]
          - site.snow_region in kb.snow_regions[site.seismicity]
          - building.truss_step in kb.tabulated_steps
          - includes(kb.tabulated_spans, building.spans)
          - kb.least_height <= building.height <= kb.greatest_height
          - all(ceil(each.length / building.truss_step) * building.truss_step == each.length for each in blocks)
        en: the building is within clause 2.1 and the load tables
        ru: здание в пределах п. 2.1 и таблиц нагрузок

  - derive:
      roof_weight:
        is: stated(loads.design_roof, kb.roof_weight[building.roof, building.truss_step])
        symbol: q_1
        en: design weight of the roof
        ru: расчётная нагрузка от покрытия

  - derive:
      snow_weight:
        is: stated(loads.design_snow, kb.snow_weight[building.roof, site.snow_region])
        symbol: q_2
        en: design snow load
        ru: расчётная нагрузка от снега

  - derive:
      wall_weight:
        is: stated(loads.walls, kb.wall_weight)
        symbol: g_w
        en: wall weight
        ru: вес стен

  - provision: RF-2.1a
    require: site.seismicity in kb.seismicities[building.roof]
    otherwise: out_of_scope
    remedy:
      en: The issue does not serve this roof at this seismicity. Change the roof, or design it individually.
      ru: Для такого покрытия при этой сейсмичности выпуск не разработан. Измените покрытие или запроектируйте его индивидуально.

  - provision: RF-2.1b
    require: site.snow_region in kb.snow_regions[site.seismicity]
    otherwise: out_of_scope
    remedy:
      en: The snow is beyond the series. Calculate the roof individually.
      ru: Снеговая нагрузка выше принятой в серии. Рассчитайте покрытие индивидуально.

  - provision: RF-4.4
    name: weights
    title: {en: "Roof, snow and walls within the series' loads", ru: "Покрытие, снег и стены в пределах нагрузок серии"}
    require:
      all:
        - roof_weight <= kb.roof_weight[building.roof, building.truss_step]
        - snow_weight <= kb.snow_weight[building.roof, site.snow_region] + kb.printed_rounding
        - wall_weight <= kb.wall_weight
    otherwise: out_of_scope
    remedy:
      en: Lighten the loads, or justify the series' members by an individual calculation.
      ru: Уменьшите нагрузки или обоснуйте применение конструкций серии индивидуальным расчётом.

  - provision: RF-4.4
    name: others
    title: {en: No loads of other kinds, ru: Отсутствие иных нагрузок}
    require: not loads.other_loads
    otherwise: out_of_scope
    remedy:
      en: Justify the series' members for the other loads by an individual calculation.
      ru: Обоснуйте применение конструкций серии при этих нагрузках индивидуальным расчётом.
