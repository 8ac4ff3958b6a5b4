seismicities:
  title: {en: seismicities served, ru: расчётная сейсмичность по альбому}
  place: п. 1
  unit: list of count
  value: [7, 8, 9]

grid:
  title: {en: column grid, ru: размер сетки колонн}
  place: п. 1
  unit: m
  value: 6

floor_type:
  title: {en: floor type of the album, ru: тип перекрытий по альбому}
  place: п. 1
  unit: count
  value: 1

load_step:
  title: {en: load step of the album, ru: ступень нагрузки по альбому}
  symbol: p_s
  place: п. 1
  unit: kgf/m2
  keys: {load: <= kgf/m2}
  rows: [[1000, 1000], [1500, 1500], [2000, 2000], [2500, 2500]]

hottest_service:
  title: {en: highest service temperature allowed, ru: наибольшая допустимая температура}
  symbol: t_lim
  place: п. 1
  unit: degC
  value: 50

fewest_spans:
  title: {en: fewest spans, ru: наименьшее число пролётов}
  symbol: n_lmin
  place: п. 3
  unit: count
  value: 2

fewest_storeys:
  title: {en: fewest storeys, ru: наименьшее число этажей}
  symbol: n_min
  place: п. 3
  unit: count
  value: 3

most_storeys:
  title: {en: most storeys, ru: наибольшее число этажей}
  symbol: n_max
  place: п. 3
  unit: count
  keys: {spans: text, first_storey: m, upper_storeys: m}
  rows:
    - [two, 3.6, 3.6, 4]
    - [two, 4.8, 4.8, 4]
    - [two, 6, 6, 4]
    - [two, 6, 4.8, 4]
    - [many, 3.6, 3.6, 5]
    - [many, 4.8, 4.8, 5]
    - [many, 6, 6, 5]
    - [many, 6, 4.8, 5]
    - [many, 7.2, 6, 5]

largest_block:
  title: {en: greatest length and width of a block, ru: наибольшая длина и ширина блока}
  symbol: L_max
  place: п. 3
  unit: m
  candidates: [60, 30]
  printed: "30"
  evidence:
    en: On the same page a 6 is misread as 3, and these joints are also thermal joints, usually 60 m apart. The limit is stated only once.
    ru: На той же странице цифра 6 прочитана как 3, а эти швы совмещены с температурными, которые обычно ставят через 60 м. Второй раз предел не назван.

embedment:
  title: {en: embedment of a column, ru: глубина заделки колонны по альбому}
  symbol: h_min
  place: п. 3
  unit: mm
  candidates: [600, 500]
  printed: "500"
  evidence:
    en: Columns are up to 600 mm deep, and elsewhere in our copy a 6 is misread as 5. The depth is stated only once.
    ru: Высота сечения колонн достигает 600 мм, а в других местах копии цифра 6 прочитана как 5. Второй раз глубина не названа.

regions:
  title: {en: regions covered, ru: "районы, на которые рассчитаны конструкции"}
  place: пп. 6, 7
  unit: list of text
  value: [I, II, III, IV]
