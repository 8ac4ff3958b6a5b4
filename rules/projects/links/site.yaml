# The project fills in these inputs, from its own file and from what each part's series offers.
inputs:
  seismicity: {role: site, unit: count, en: seismicity of the site, ru: сейсмичность площадки}
  statements:
    en: site facts that are stated twice
    ru: условия площадки, заданные дважды
    optional: true
    each:
      title: {role: site, unit: text, en: site fact, ru: условие площадки}
      part: {role: site, unit: text, en: part, ru: часть}
      value: {role: site, unit: text, en: value in the part, ru: значение в части}
      source: {role: site, unit: text, en: where else it is stated, ru: где задано ещё}
      reference: {role: site, unit: text, en: value for the site, ru: значение для площадки}
  parts:
    en: parts
    ru: части
    each:
      title: {role: design, unit: text, en: part, ru: часть}
      unheeded: {role: site, unit: text, en: site facts that its series does not take, ru: "условия площадки, которых серия не учитывает"}
      is_linked: {role: design, unit: bool, en: the project says how it meets another part, ru: в проекте указано её сопряжение с другой частью}
      may_stand: {role: design, unit: bool, en: the part is a roof that another part's columns might carry, ru: "часть является покрытием, которое могут нести колонны другой части"}
      is_placed: {role: design, unit: bool, en: the project says which parts stand on which, ru: в проекте указано опирание частей}
      resists_earthquakes: {role: design, unit: bool, en: the series designs for earthquakes, ru: серия содержит расчёт на сейсмические воздействия}

subjects:
  statement:
    each: statements
    term: {en: site fact that is stated twice, ru: "условие площадки, заданное дважды"}
    title: {en: "{statement.title}, {statement.part}", ru: "{statement.title}, {statement.part}"}
  part:
    each: parts
    term: {en: part, ru: часть}
    title: {en: "{part.title}", ru: "{part.title}"}

rules:
  - provision: PR-1
    for: statement
    require: statement.value == statement.reference
    remedy:
      en: "The part was checked on its own value. Find whether that is right or the other ({statement.source}), and design every part for it."
      ru: "Часть проверена на принятое в ней значение. Установите, верно ли оно или другое ({statement.source}), и рассчитайте все части на верное."

  - provision: PR-1
    name: earthquakes
    title: {en: A non-seismic series on a seismic site, ru: Несейсмическая серия на сейсмической площадке}
    for: part
    when: known(part.resists_earthquakes) and given(seismicity) and seismicity >= kb.least_seismicity
    require: part.resists_earthquakes
    otherwise: undecided
    remedy:
      en: The site's seismicity is {seismicity}. Submit a seismic calculation of this part.
      ru: Сейсмичность площадки в баллах — {seismicity}. Представьте расчёт этой части на сейсмические воздействия.

  - provision: PR-1
    name: unheeded
    title: {en: Site facts that a series does not take, ru: "Условия площадки, не учитываемые серией"}
    for: part
    when: given(part.unheeded)
    manual: true
    note:
      en: "These were not used in checking the part: {part.unheeded}. Confirm that its design allows for them, or that they do not bear on it."
      ru: "При проверке части не использованы: {part.unheeded}. Убедитесь, что они учтены в проекте или на эту часть не влияют."

  - provision: PR-4
    for: part
    when: len(parts) > 1 and not part.is_linked
    manual: true
    note:
      en: The project does not say that this part adjoins, carries or stands on another, so it was checked as standing alone. Confirm that on the drawings.
      ru: В проекте не указано, что эта часть примыкает к другой, несёт её или опирается на неё, поэтому она проверена как отдельно стоящая. Убедитесь в этом по чертежам.

  - provision: PR-4
    name: roof
    title: {en: What the roof stands on, ru: На что опирается покрытие}
    for: part
    when: part.may_stand
    require: part.is_placed
    note:
      en: Another part has columns of the kind that this roof is designed for. Say that the roof stands on them, or that no part stands on another.
      ru: В другой части есть колонны того вида, на который рассчитано это покрытие. Укажите, что оно опирается на них или что опираний между частями нет.
    remedy: {en: Say which parts stand on which., ru: Укажите опирание частей.}
