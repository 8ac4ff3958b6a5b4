# The roof's loads, held against the snow region and the bars' own weight.
trusted:
  roof-loads:
    title: {en: loads on the roof, ru: нагрузки на покрытие}
    inputs: [loads.permanent, loads.long_term]
    why:
      en: Only the bars' own weight bounds them. Hold them against the build-up of the roof, the nodes, the purlins and the equipment.
      ru: Снизу их ограничивает только вес стержней. Сверьте их с составом кровли, весом узлов, прогонов и оборудования.

rules:
  - provision: SF-2.24
    name: snow
    title: {en: Stated snow against the region, ru: Заданный снег и снеговой район}
    claim: loads.snow.normative
    require: loads.snow.normative >= (1 - kb.figure_rounding) * kb.snow_cover[site.snow_region]
    utilisation: false
    remedy:
      en: "Snow region {site.snow_region} gives {kb.snow_cover[site.snow_region]} on a flat roof. Take that, or justify the reduction by СНиП II-6-74."
      ru: "В снеговом районе {site.snow_region} на плоскую кровлю приходится {kb.snow_cover[site.snow_region]}. Примите это значение или обоснуйте снижение по СНиП II-6-74."

  - provision: SF-2.24
    name: light-roof
    title: {en: Load factor on the snow, ru: Коэффициент перегрузки для снега}
    claim: loads.snow.design
    let:
      ground_snow: kb.snow_cover[site.snow_region]
      roof_to_snow:
        is: (total_normative_load - loads.snow.normative) / ground_snow
        symbol: g/p
        en: weight of the roof over that of snow
        ru: отношение веса покрытия к весу снега
      tabled_ratio:
        is: clamp(roof_to_snow, min(kb.snow_factor_ratios), max(kb.snow_factor_ratios))
        symbol: (g/p)_t
        en: ratio of the weights, within the table
        ru: отношение весов в пределах таблицы
      snow_factor:
        is: interpolate(tabled_ratio, kb.snow_factor_ratios, kb.snow_factors)
        symbol: n
        en: load factor on snow
        ru: коэффициент перегрузки для снега
      least_snow:
        is: max(snow_factor * ground_snow, min(kb.snow_factors) * loads.snow.normative)
        symbol: s_min
        en: least design snow
        ru: наименьшая расчётная снеговая нагрузка
    require: loads.snow.design >= (1 - kb.figure_rounding) * least_snow
    utilisation: false
    remedy:
      en: "Under a roof of this weight the factor on snow is {snow_factor}. Take a design snow of {least_snow}, or justify less by СНиП II-6-74."
      ru: "При таком весе покрытия коэффициент перегрузки для снега равен {snow_factor}. Примите расчётный снег {least_snow} или обоснуйте меньший по СНиП II-6-74."

  - provision: SF-2.24
    name: permanent
    title: {en: Stated permanent load against the bars' weight, ru: Заданная постоянная нагрузка и вес стержней}
    claim: loads.permanent
    require:
      all:
        - when: not loads.add_self_weight
          check: loads.permanent.normative >= own_weight
          en: it includes the bars
          ru: она включает вес стержней
        - check: loads.permanent.design >= (1 - kb.figure_rounding) * self_weight_factor * loads.permanent.normative
          en: its load factor is at least that of steelwork
          ru: её коэффициент перегрузки не ниже, чем для стальных конструкций
    utilisation: false
    remedy:
      en: "The bars alone weigh {own_weight}, and no dead load has a factor below {self_weight_factor}. Mend loads.permanent, or set loads.add_self_weight."
      ru: "Одни стержни весят {own_weight}, а коэффициент перегрузки для постоянной нагрузки не бывает ниже {self_weight_factor}. Исправьте loads.permanent или задайте loads.add_self_weight."
