methods:
  without_index:
    en: The letters and the number of a column's mark, without what follows. A mark with other letters is not of this series.
    ru: Буквы и номер марки колонны без последующего индекса. Марка с другими буквами к серии не относится.
  column_number:
    en: The number that follows the letters of a column's mark.
    ru: Число, стоящее после букв в марке колонны.

rules:
  - for: row
    derive:
      keyed_column:
        {is: "without_index(row.key_mark, kb.column_letters)", en: column by the issue I key, ru: колонна по ключу выпуска I}
      keyed_number:
        {is: "column_number(keyed_column, kb.column_letters)", symbol: N, en: number of the keyed column, ru: номер колонны по ключу}

  - for: row
    derive:
      specified_column:
        {is: "without_index(row.column, kb.column_letters)", en: column in the project, ru: колонна в проекте}

  - provision: KE-3
    name: region
    title: {en: Wind region of the column key, ru: Ветровой район ключа колонн}
    for: row
    when: site.seismicity == 7
    require: row.key_wind_region == site.wind_region
    remedy:
      en: Take the column from the issue I key for wind region {site.wind_region}.
      ru: Подберите колонну по ключу выпуска I для ветрового района {site.wind_region}.

  - provision: KE-3
    name: mark
    for: row
    when: site.seismicity == 7
    let:
      key_region: &key_region
        is: site.wind_region if site.seismicity == 7 else kb.key_region_at_8[site.wind_region]
        en: wind region whose key applies
        ru: ветровой район, ключ которого применяется
    require: specified_column == keyed_column
    remedy:
      - &other_key
        when: row.key_wind_region != key_region
        en: The stated key mark comes from the wrong wind region. Choose the column anew, from the key for region {key_region}.
        ru: Марка по ключу взята не для того ветрового района. Подберите колонну заново, по ключу для района {key_region}.
      - &no_such_column
        when: keyed_number < 1 or keyed_number > kb.greatest_column_number
        en: The series has no column with the stated key mark. Look the row's column up again in the issue I key.
        ru: Колонны с указанной маркой по ключу в серии нет. Заново подберите колонну ряда по ключу выпуска I.
      - {en: "Specify column {keyed_column}.", ru: "Назначьте колонну {keyed_column}."}

  - provision: KE-3a
    for: row
    when: site.seismicity == 8
    let:
      region: kb.key_region_at_8[site.wind_region]
    require: row.key_wind_region == region
    remedy:
      en: Take the column from the issue I key for wind region {region}.
      ru: Подберите колонну по ключу выпуска I для ветрового района {region}.

  - provision: KE-3b
    for: row
    when: site.seismicity == 8
    let:
      key_region: *key_region
      substitute: kb.column_substitute[keyed_column]
      required_column: {is: substitute if listed(substitute) else keyed_column, en: column required, ru: требуемая колонна}
      replaced_columns: {is: keys(kb.column_substitute), en: marks that are replaced, ru: заменяемые марки}
    require:
      all:
        - specified_column == required_column
        # Where the key is known, the first item says all.
        - {when: not known(required_column), check: specified_column not in replaced_columns}
    remedy:
      - *other_key
      - *no_such_column
      - when: known(required_column)
        en: Specify column {required_column}.
        ru: Назначьте колонну {required_column}.
      - en: If the issue I key gives {specified_column}, specify {kb.column_substitute[specified_column]}.
        ru: Если ключ выпуска I даёт {specified_column}, назначьте {kb.column_substitute[specified_column]}.

  - provision: KE-5
    name: braced
    for: row
    let:
      required_mark:
        is: mark(specified_column, "-", kb.braced_column_index[site.seismicity])
        en: the row's column with the index
        ru: колонна ряда с индексом
      key_region: *key_region
      is_replaced: &is_replaced
        is: site.seismicity == 8 and keyed_column in keys(kb.column_substitute)
        en: clause 3б replaces the keyed column
        ru: колонна по ключу заменяется по п. 3б
      column_by_key: &column_by_key
        is: kb.column_substitute[keyed_column] if is_replaced else keyed_column
        en: column that the key leads to
        ru: колонна, к которой приводит ключ
    require: row.braced_column == required_mark
    remedy:
      - when: row.key_wind_region != key_region
        en: Choose the row's column from the key for region {key_region} first, and add -{kb.braced_column_index[site.seismicity]} to it in the braced bays.
        ru: Сначала подберите колонну ряда по ключу для района {key_region}; в связевом шаге добавьте к её марке -{kb.braced_column_index[site.seismicity]}.
      - *no_such_column
      - when: specified_column != column_by_key
        en: Replace the row's column with {column_by_key} by clause 3 first; the columns of the braced bays are then {column_by_key}-{kb.braced_column_index[site.seismicity]}.
        ru: Сначала замените колонну ряда на {column_by_key} по п. 3; колонны связевого шага получат марку {column_by_key}-{kb.braced_column_index[site.seismicity]}.
      - when: site.seismicity == 8 and specified_column in keys(kb.column_substitute)
        en: Replace the row's column by clause 3б first; the columns of the braced bays are then {kb.column_substitute[specified_column]}-{kb.braced_column_index[8]}.
        ru: Сначала замените колонну ряда по п. 3б; колонны связевого шага получат марку {kb.column_substitute[specified_column]}-{kb.braced_column_index[8]}.
      - when: not known(keyed_column)
        en: Give the columns of the braced bays the mark that clause 3 requires for the row, with -{kb.braced_column_index[site.seismicity]}.
        ru: Дайте колоннам связевого шага марку, требуемую для ряда по п. 3, с индексом -{kb.braced_column_index[site.seismicity]}.
      - en: Mark the columns of the braced bays {required_mark}.
        ru: Замаркируйте колонны связевого шага как {required_mark}.

  - provision: KE-5
    name: ordinary
    title: {en: Mark of an ordinary column, ru: Марка рядовой колонны}
    for: row
    let:
      plain_column: {is: specified_column, en: mark without an index, ru: марка без индекса}
      key_region: *key_region
      is_replaced: *is_replaced
      column_by_key: *column_by_key
    require: row.column == plain_column
    remedy:
      - *no_such_column
      - when: specified_column == column_by_key and row.key_wind_region == key_region
        en: Mark the ordinary columns {plain_column}, without an index.
        ru: Замаркируйте рядовые колонны как {plain_column}, без индекса.
      - en: Give the ordinary columns the mark that clause 3 requires, without an index.
        ru: Дайте рядовым колоннам марку, требуемую по п. 3, без индекса.

  - provision: KE-20
    for: row
    let:
      keyed: kb.embed_key[site.seismicity, building.height, building.rafter_step, key(row)]
      keyed_embeds: {is: distinct(keyed.first_joint + keyed.second_joint), en: parts by the key, ru: элементы по ключу}
    require: same_set(row.embeds, keyed_embeds)
    remedy:
      en: Specify {keyed_embeds} for the braced columns.
      ru: Назначьте для связевых колонн {keyed_embeds}.

  - provision: KE-25
    require: details.bars_spliced_in_one_section <= kb.greatest_spliced_share
    remedy: {en: Stagger the splices., ru: Расположите стыки вразбежку.}
