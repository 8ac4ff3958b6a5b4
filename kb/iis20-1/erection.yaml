brace_mark:
  title: {en: temporary brace, ru: временная связь}
  place: листы 68, 69
  unit: mark
  keys: {storey_height: m}
  reading: reconstructed
  evidence:
    en: The drawings are lost. The marks of the frames with a taller first storey show that the first position is storey 1.
    ru: Чертежи утрачены. По маркам рам с повышенным первым этажом видно, что первая позиция относится к первому этажу.
  rows: [[3.6, С1], [4.8, С2], [6, С3], [7.2, С4]]

erection_load:
  title: {en: normative erection load, ru: нормативная монтажная нагрузка}
  place: п. 8Б
  unit: kgf/m2
  value: 250

erection_factor_share:
  title: {en: share of the load factors during erection, ru: доля коэффициентов перегрузки на монтаже}
  place: п. 8Б
  value: 0.8

strut_wind_coefficient:
  title: {en: aerodynamic coefficient for the struts, ru: аэродинамический коэффициент для распорок}
  symbol: C_x
  place: п. 8Б
  value: 1.4

least_grout_grade:
  title: {en: least grade, ru: наименьшая марка}
  place: п. 10
  unit: count
  value: 300

grout_strength:
  title: {en: strength needed, ru: требуемая прочность}
  place: п. 10
  unit: "%"
  keys: {season: text}
  rows: [[summer, 70], [winter, 100]]

early_socket_strength:
  title: {en: strength needed for the first floor in summer, ru: требуемая прочность к монтажу первого перекрытия летом}
  place: п. 10
  unit: "%"
  value: 50

column_strength:
  title: {en: strength needed in the columns, ru: требуемая прочность бетона колонн}
  place: п. 10
  unit: "%"
  value: 85

cold_load_share:
  title: {en: share of the design load allowed, ru: допустимая доля расчётной нагрузки}
  place: пп. 10, 12
  unit: "%"
  value: 70

splice_bar_resistance:
  title: {en: design resistance of class А-III bars, ru: расчётное сопротивление арматуры класса А-III}
  symbol: R_III
  place: СНиП II-В.1-62
  unit: kgf/cm2
  value: 3400
  reading: unverified
  evidence:
    en: The album names the class of the splice bars. The resistance is from memory; we do not hold the code.
    ru: Класс накладок назван в альбоме. Сопротивление приведено по памяти; текстом СНиП мы не располагаем.
