#en `normcheck explain LT-1 --pack DIR` reads a rule back in words.
#ru Команда `normcheck explain LT-1 --pack ПАПКА` излагает правило словами.
rules:
  - provision: LT-1
    for: lintel
    let: {least: "kb.least_bearing[masonry]"}
    require: lintel.bearing >= least
    remedy: {en: "Lengthen the bearing to {least}.", ru: "Увеличьте опирание до {least}."}

  - provision: LT-2
    for: lintel
    require: lintel.load <= kb.allowed_load[lintel.mark, lintel.width]
    remedy: {en: Take a stronger lintel., ru: Примите более прочную перемычку.}

  #en A claim is held against what we know. Below its bound it is undecided, never a pass.
  #ru Заявленную величину сверяют с известной границей: если она ниже, проверка остаётся нерешённой.
  - provision: LT-2
    name: stated-load
    title: {en: The stated load includes the wall, ru: Заявленная нагрузка учитывает вес стены}
    for: lintel
    claim: lintel.load
    require: lintel.load >= kb.least_wall_load
    remedy:
      en: "Confirm the load: the wall alone weighs at least {kb.least_wall_load}."
      ru: "Подтвердите нагрузку: одна только стена весит не менее {kb.least_wall_load}."

  - provision: LT-3
    for: lintel
    when: site.seismicity >= kb.seismic_from
    require: lintel.width <= kb.widest_opening
    remedy: {en: "Narrow the opening to {kb.widest_opening}.", ru: "Уменьшите проём до {kb.widest_opening}."}

  #en What only a person can see on the drawings goes on the reviewer's checklist.
  #ru То, что видно только на чертежах, попадает в перечень для эксперта.
  - provision: LT-4
    manual: true

#en The bound above is a loose one, so reports also list the load as taken on trust.
#ru Граница выше грубая, поэтому отчёт ещё и перечисляет нагрузку среди принятого без проверки.
trusted:
  loads:
    title: {en: loads on the lintels, ru: нагрузки на перемычки}
    inputs: [lintels.load]
    why:
      en: They depend on the floors that the wall carries. Hold them against the load schedule.
      ru: Они зависят от перекрытий, опирающихся на стену. Сверьте их со сбором нагрузок.
