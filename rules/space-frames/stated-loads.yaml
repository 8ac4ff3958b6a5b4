# The stated loads, held against the site, the bars' own weight and the usual load factors.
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

  # The deflection and the fire take the normative loads, so a low one flatters them.
  - provision: SF-2.24
    name: normative
    title: {en: Normative loads against design ones, ru: Нормативные нагрузки в сравнении с расчётными}
    claim: [loads.permanent, loads.long_term]
    let:
      lasting_design: {is: loads.permanent.design + loads.long_term.design, symbol: q_l, en: permanent and long-term design load, ru: расчётная постоянная и длительная нагрузка}
      lasting_normative: {is: loads.permanent.normative + loads.long_term.normative, symbol: "q_l,n", en: the same at normative values, ru: она же в нормативных значениях}
      least_normative: {is: lasting_design / kb.greatest_load_factor, symbol: "q_n,min", en: least normative load, ru: наименьшая нормативная нагрузка}
      raised_load:
        is: total_normative_load + least_normative - lasting_normative
        symbol: "q_n,r"
        en: normative load on the roof, with that least
        ru: нормативная нагрузка на покрытие с этим значением
    require:
      any:
        - lasting_normative >= least_normative
        - when: not given(fire) and not has_overhangs and total_normative_load > 0*kPa
          check: deflection * raised_load / total_normative_load <= working_limit
          en: the deflection holds even so
          ru: прогиб проходит и при такой нагрузке
    utilisation: false
    remedy:
      en: "No load has a factor above {kb.greatest_load_factor}, so these two are at least {least_normative} together. Mend their normative values."
      ru: "Коэффициент перегрузки не бывает выше {kb.greatest_load_factor}, поэтому в сумме эти две нагрузки не меньше {least_normative}. Исправьте их нормативные значения."

  - provision: SF-2.24
    name: local-factors
    title: {en: "Load factors on drifts, wind and nodal loads", ru: "Коэффициенты перегрузки для снеговых мешков, ветра и узловых нагрузок"}
    claim: [loads.drifts, loads.wind, loads.nodal]
    let:
      drift_factor: {is: (1 - kb.figure_rounding) * min(kb.snow_factors), symbol: n_d, en: least factor on a drift, ru: наименьший коэффициент для мешка}
      wind_factor: {is: (1 - kb.figure_rounding) * kb.wind_load_factor, symbol: n_w, en: least factor on wind, ru: наименьший коэффициент для ветра}
      most_factor: {is: (1 + kb.figure_rounding) * kb.greatest_load_factor, symbol: n_max, en: greatest factor, ru: наибольший коэффициент}
    require:
      all:
        - when: has_drifts
          check: all(drift_factor * each.normative <= each.design for each in loads.drifts)
          en: drifts, design values
          ru: снеговые мешки, расчётные значения
        - when: has_drifts
          check: all(each.design <= most_factor * each.normative for each in loads.drifts)
          en: drifts, normative values
          ru: снеговые мешки, нормативные значения
        - when: has_wind and any(given(each.suction) for each in loads.wind)
          check: all(wind_factor * w.suction.normative <= w.suction.design for w in loads.wind if given(w.suction))
          en: wind suction
          ru: отсос ветра
        - when: has_wind and any(given(each.pressure) for each in loads.wind)
          check: all(wind_factor * w.pressure.normative <= w.pressure.design for w in loads.wind if given(w.pressure))
          en: wind pressure
          ru: давление ветра
        - when: has_nodal_loads and any(given(each.load_factor) for each in loads.nodal)
          check: all(each.load_factor <= most_factor for each in loads.nodal if given(each.load_factor))
          en: nodal loads
          ru: узловые нагрузки
    utilisation: false
    remedy:
      en: "The factor is at least {min(kb.snow_factors)} on snow and {kb.wind_load_factor} on wind, and never above {kb.greatest_load_factor}. Mend the load, or justify its factor by СНиП II-6-74."
      ru: "Коэффициент перегрузки не ниже {min(kb.snow_factors)} для снега и {kb.wind_load_factor} для ветра и не выше {kb.greatest_load_factor}. Исправьте нагрузку или обоснуйте коэффициент по СНиП II-6-74."

  # Whenever the slab is closed, winter or summer lies at least half the year's range away.
  - provision: SF-4.10
    name: range
    title: {en: Stated temperature change against the climate, ru: Заданное изменение температуры и климат}
    when: (is_immovable or is_on_columns) and not building.heated
    claim: loads.temperature
    let:
      mean_change:
        is: abs(loads.temperature.top + loads.temperature.bottom) / 2
        symbol: Δt
        en: mean change of the two layers
        ru: среднее изменение по двум поясам
      least_change:
        is: (kb.coolest_summer - site.winter_temperature) / 2
        symbol: Δt_min
        en: half the least yearly range
        ru: половина наименьшего годового перепада
    require: mean_change >= least_change
    utilisation: false
    remedy:
      en: "In an unheated building with this winter the steel changes by at least {least_change}, and the supports resist it. Mend loads.temperature."
      ru: "В неотапливаемом здании при такой зиме температура стали меняется не менее чем на {least_change}, а опоры этому препятствуют. Исправьте loads.temperature."
