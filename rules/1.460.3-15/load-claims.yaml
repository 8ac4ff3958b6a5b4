# The weights and seismic factors that a design states, held against the tables.
rules:
  - provision: RF-S72
    name: snow-claim
    title: {en: Stated snow against sheet 72, ru: Заданный снег в сравнении с листом 72}
    claim: loads.design_snow
    require: loads.design_snow >= kb.rounding * kb.snow_weight[building.roof, site.snow_region]
    remedy:
      en: Sheet 72 gives {kb.snow_weight[building.roof, site.snow_region]} for this roof and region. Take that, or confirm the reduction by the code of loads.
      ru: По листу 72 для этого покрытия и района — {kb.snow_weight[building.roof, site.snow_region]}. Примите это значение или подтвердите снижение по нормам нагрузок.

  - provision: RF-S72
    name: roof-claim
    title: {en: Stated roof weight against a bare roof, ru: Заданный вес покрытия в сравнении с наименьшим возможным}
    claim: loads.design_roof
    require: loads.design_roof >= kb.bare_roof[building.roof]
    remedy:
      en: The structure alone weighs more. State the design weight of the whole roof, trusses and bracing included.
      ru: Одни конструкции весят больше. Задайте расчётный вес всего покрытия вместе с фермами и связями.

  - provision: RF-4.3
    name: walls-claim
    title: {en: Stated wall weight against the lightest wall, ru: Заданный вес стен в сравнении с наименьшим возможным}
    claim: loads.walls
    require: loads.walls >= kb.bare_wall
    remedy:
      en: State the weight of a square metre of wall with its rails.
      ru: Задайте вес квадратного метра стены вместе с ригелями.

  - provision: RF-S54a
    name: beta-claim
    title: {en: Stated β against the period, ru: Заданный β в сравнении с периодом}
    claim: seismic.beta
    when: given(seismic.period)
    let:
      curve_beta:
        is: clamp(kb.beta_numerator[site.soil] / seismic.period, kb.least_beta, kb.greatest_beta[site.soil])
        symbol: β_T
        en: dynamic factor for the period
        ru: коэффициент динамичности по периоду
    require: seismic.beta >= kb.rounding * curve_beta
    note:
      en: The curves are those of СНиП II-7-81, as the ЦНИИСК guide to space frames restates them.
      ru: Графики β приняты по СНиП II-7-81 в изложении рекомендаций ЦНИИСК по структурам.
    remedy:
      en: β and the period contradict each other. Correct one, or leave β out, and the period will give it.
      ru: β и период противоречат друг другу. Исправьте одно из значений или не задавайте β — он будет найден по периоду.

  - provision: RF-S54a
    name: k1-claim
    title: {en: Stated K1 against the code's table, ru: Заданный K1 в сравнении с таблицей норм}
    claim: seismic.k1
    when: seismic.k1 < kb.k1
    require: seismic.k1 == kb.least_factors["K1"]
    remedy:
      en: 'Take {kb.k1}, as the series does. The only lower value, {kb.least_factors["K1"]}, is for auxiliary buildings and stores of little value.'
      ru: 'Примите {kb.k1}, как в серии. Единственное меньшее значение, {kb.least_factors["K1"]}, относится к вспомогательным зданиям и складам без ценного оборудования.'
