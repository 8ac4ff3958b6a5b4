cold_limit:
  title: {en: upper bound of the cold band, ru: верхняя граница холодного интервала}
  symbol: t_1
  place: табл. 8
  unit: degC
  value: -30

coldest_limit:
  title: {en: lower bound of the cold band, ru: нижняя граница холодного интервала}
  symbol: t_2
  place: табл. 8
  unit: degC
  value: -40

least_dynamic_factor:
  title: {en: factor from which a load is dynamic, ru: "коэффициент, с которого нагрузка считается динамической"}
  place: табл. 8, прим. 7
  value: 1.1

# Below −40 °C class А-II gives way to class А-III of grade 25Г2С, with the same area.

steel_grade:
  title: {en: least steel grade, ru: наименьшая марка стали}
  place: табл. 8
  unit: list of mark
  keys: {steel: text, loading: text, temperature: text}
  columns: [[static, warm], [static, cold], [static, coldest], [dynamic, warm], [dynamic, cold]]
  reading: unverified
  evidence:
    en: The table is legible, but nothing in the album repeats the suffixes кп, пс and сп, and the steel standards are not in hand.
    ru: Таблица читается, но индексы кп, пс и сп в альбоме нигде не повторены, а нормами на сталь мы не располагаем.
  rows:
    - [a1, [КСт.3кп], [КСт.3сп], [КСт.3сп], [КСт.3кп], [ВКСт.3сп]]
    - [a2, [КСт.5пс], [МСт.5пс, КСт.5сп], [25Г2С], [КСт.5сп], [КСт.5сп]]
    - [a3, [35ГС], [35ГС], [25Г2С], [35ГС], [25Г2С]]
    - [rolled, [ВКСт.3кп], [ВКСт.3сп], [ВМСт.3сп], [ВКСт.3пс], [ВМСт.3сп]]

frost_steel:
  title: {en: steel for service below −40 °C, ru: сталь для эксплуатации ниже −40 °C}
  place: п. 12
  unit: mark
  value: ВМСт.3сп

loop_steel:
  title: {en: steel of the loops by the album, ru: сталь петель по альбому}
  place: табл. 8, прим. 4
  unit: mark
  keys: {erection: text}
  rows: [[usual, ВКСт.3пс], [frost, ВКСт.3сп]]
