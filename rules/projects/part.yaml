# What the `as_part` rules of any series may read. The project fills these in; a design never states them.
inputs:
  junctions:
    en: joints with other parts
    ru: швы с другими частями
    optional: true
    each:
      part: {role: design, unit: text, en: adjoining part, ru: смежная часть}
      width: {role: design, unit: mm, symbol: a, en: width of the joint between the parts, ru: ширина шва между частями}
      face:
        role: design
        choices: {end: {en: end wall, ru: торец}, side: {en: side wall, ru: продольная сторона}}
        en: face of this part at the joint
        ru: сторона этой части у шва
      sway: {role: design, unit: mm, symbol: Δ_1, en: sway of this part, ru: перемещение этой части}
      next_sway: {role: design, unit: mm, symbol: Δ_2, en: sway of the adjoining part, ru: перемещение смежной части}

subjects:
  junction:
    each: junctions
    term: {en: joint with another part, ru: шов с другой частью}
    title: {en: "joint with “{junction.part}”", ru: "шов с частью «{junction.part}»"}

rules:
  - derive:
      adjoins: {is: len(junctions) > 0, en: the part adjoins another, ru: часть примыкает к другой}
