#en What a design gives. The role is design (on the drawings), site, or claim (worked out elsewhere).
#ru Исходные данные проекта. Роль: design (по чертежам), site (площадка), claim (расчёт проектировщика).
inputs:
  site:
    en: site
    ru: площадка
    section:
      seismicity: {role: site, unit: count, most: 12, symbol: I, en: seismicity, ru: сейсмичность}
  masonry:
    role: design
    en: masonry
    ru: кладка
    choices:
      brick: {en: brick, ru: кирпич}
      aerated: {en: aerated concrete, ru: ячеистый бетон}
  lintels:
    en: lintels
    ru: перемычки
    #en A list: the design gives these for each item.
    #ru Список: эти данные задают для каждого элемента.
    each:
      mark: {role: design, unit: mark, en: mark, ru: марка}
      width: {role: design, unit: m, above: 0, most: 12, symbol: b, en: width of the opening, ru: ширина проёма}
      bearing: {role: design, unit: mm, above: 0, symbol: a, en: bearing length, ru: длина опирания}
      load: {role: claim, unit: kN/m, symbol: q, en: design load, ru: расчётная нагрузка}

#en What a rule can be run for each of.
#ru Элементы, для каждого из которых выполняется правило.
subjects:
  lintel:
    each: lintels
    term: {en: lintel, ru: перемычка}
    title: {en: "lintel {key(lintel)}", ru: "перемычка {key(lintel)}"}
