# What only a person with the drawings can check, and the take-off that helps them.
terms:
  pieces: {en: "braces, struts and connecting elements", ru: "связи, распорки и соединительные элементы"}
  piece: {en: mark, ru: марка}
  quantity: {en: number, ru: количество}
  unit_mass: {en: mass of one, ru: масса одного}
  mass: {en: mass, ru: масса}
  known_mass: {en: mass of the pieces whose weight survives, ru: "масса элементов, вес которых известен"}
  unweighed: {en: "no weight survives, so the total leaves out", ru: "вес не сохранился, и в итог не вошли"}
  braced_columns: {en: columns with the seismic index, ru: число колонн с сейсмическим индексом}

methods:
  pieces_of_a_row:
    en: >-
      Each braced bay has an upper and a lower brace and no strut. The two end bays have end struts and the others
      ordinary ones. Each column has one connecting element, and those beside a braced bay take the seismic index.
    ru: >-
      В каждом связевом шаге — верхняя и нижняя связи, распорки нет. В двух крайних шагах стоят концевые распорки, в остальных —
      рядовые. На каждой колонне один соединительный элемент; колонны связевых шагов получают сейсмический индекс.
  steel_take_off:
    en: Adds up the pieces of all rows and blocks by mark, and weighs those whose weight survives.
    ru: Суммирует элементы всех рядов и блоков по маркам и определяет массу тех, чей вес сохранился.

rules:
  - {provision: KE-2, manual: true}
  - {provision: KE-7, manual: true}
  - {provision: KE-15, manual: true}
  - {provision: KE-16b, manual: true}
  - {provision: KE-16c, manual: true}
  - {provision: KE-18, manual: true}
  - {provision: KE-23, manual: true, when: building.rafters == "steel"}
  - {provision: KE-24, manual: true}
  - {provision: KE-S6b, name: schedules, manual: true}
  - {provision: KE-S6c, manual: true, when: len(blocks) > 1}
  - {provision: KE-S8, manual: true}

  - for: [block, row]
    let:
      has_connectors:
        is: has_struts and building.rafters == "concrete"
        en: the row has connecting elements of the series
        ru: в ряду ставятся соединительные элементы серии
    derive:
      row_pieces:
        is: pieces_of_a_row(row, row_count, bay_count, block.braced_bays[key(row)], has_struts, has_connectors)
        en: pieces of the row
        ru: элементы ряда

  - provision: KE-S6b
    name: take-off
    title: {en: Steel take-off, ru: Выборка стали}
    ours: true
    let:
      take_off: steel_take_off(every(row_pieces), kb.steel_mass)
    show:
      pieces: take_off.pieces
      known_mass: take_off.known_mass
      unweighed: take_off.unweighed
      braced_columns: take_off.braced_columns
    note:
      en: >-
        The take-off is partial: it leaves out the embeds and every mark without a weight. The drawings are lost,
        so the counts are ours: a connecting element on each column, and no strut in a braced bay, where the upper brace has its own.
      ru: >-
        Выборка неполная: в неё не входят закладные элементы и марки без веса. Чертежи утрачены, поэтому количества наши:
        соединительный элемент на каждой колонне; в связевом шаге распорки нет, так как её роль выполняет пояс верхней связи.
