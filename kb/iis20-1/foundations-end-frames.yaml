# What the footings of an end frame carry beyond those of a joint frame. Normative loads.
# Table 14 repeats its forces for every floor load and for two spans and more.
foundation_end_wall:
  title: {en: forces on a footing from the end wall, ru: усилия на фундамент от торцевого фахверка}
  place: табл. 14
  keys: {storeys: count, first_storey: m, upper_storeys: m, footing: text}
  fields:
    My: {unit: tf*m, symbol: My, en: moment in the longitudinal plane, ru: момент в продольной плоскости}
    Qy: {unit: tf, symbol: Qy, en: shear in the longitudinal plane, ru: поперечная сила в продольной плоскости}
    N: {unit: tf, symbol: N, en: axial force, ru: нормальная сила}
  columns: [[edge], [middle]]
  reading: reconstructed
  evidence:
    en: >-
      The rows have slid: each edge footing belongs with the middle footing below it, whose frame code
      agrees with the wall weights of table 3. The moment is headed Mx, but acts with Qy in the longitudinal
      plane.
    ru: >-
      Строки сдвинуты: каждый крайний фундамент относится к расположенному ниже среднему, шифр рамы которого
      согласуется с весом стен по табл. 3. Момент обозначен Mx, но действует вместе с Qy в продольной
      плоскости.
  rows:
    - [3, 3.6, 3.6, "?", "?", "?", "?", "?", "?"]
    - [3, 4.8, 4.8, "?", "?", "?", "?", "?", "?"]
    - [3, 6, 4.8, "?", "?", "?", "?", "?", "?"]
    - [3, 6, 6, "?", "?", "?", "?", "?", "?"]
    - [3, 7.2, 6, "?", "?", "?", "?", "?", "?"]
    - [4, 3.6, 3.6, -1.5, 0.1, 7.6, -2.5, 0.2, 13.6]
    - [4, 4.8, 4.8, -1.6, 0.1, 8.4, -2.8, 0.2, 15]
    - [4, 6, 4.8, "?", "?", "?", "?", "?", "?"]
    - [4, 6, 6, -1.7, 0.1, 9.1, -3.1, 0.2, 15.6]
    - [4, 7.2, 6, "?", "?", "?", "?", "?", "?"]
    - [5, 3.6, 3.6, -1.5, 0.1, 9.6, -2.5, 0.2, 17.2]
    - [5, 4.8, 4.8, -1.5, 0.1, 10.5, -2.8, 0.2, 18.8]
    - [5, 6, 4.8, "?", "?", "?", "?", "?", "?"]
    - [5, 6, 6, -1.7, 0.1, 11.3, -3.1, 0.2, 19.5]
    - [5, 7.2, 6, "?", "?", "?", "?", "?", "?"]
  errata:
    - at: [3, 3.6, 3.6, "*", "*"]
      reading: lost
      evidence: &no_row
        en: >-
          No row of the surviving table can be tied to this frame.
        ru: >-
          Ни одну строку сохранившейся таблицы нельзя отнести к этой раме.
    - {at: [3, 4.8, 4.8, "*", "*"], reading: lost, evidence: *no_row}
    - {at: [3, 6, 4.8, "*", "*"], reading: lost, evidence: *no_row}
    - {at: [3, 6, 6, "*", "*"], reading: lost, evidence: *no_row}
    - {at: [3, 7.2, 6, "*", "*"], reading: lost, evidence: *no_row}
    - {at: [4, 6, 4.8, "*", "*"], reading: lost, evidence: *no_row}
    - {at: [4, 7.2, 6, "*", "*"], reading: lost, evidence: *no_row}
    - {at: [5, 6, 4.8, "*", "*"], reading: lost, evidence: *no_row}
    - at: [5, 6, 6, middle, My]
      printed: "-2,1"
      candidates: [-3.1, -2.1]
      evidence:
        en: >-
          The four-storey frame with the same panels has -3.1, and the moment is the same for four and five
          storeys at the other heights.
        ru: >-
          У четырёхэтажной рамы с теми же панелями стоит −3,1, а при других высотах этажей момент для
          четырёх и пяти этажей одинаков.
    - {at: [5, 7.2, 6, "*", "*"], reading: lost, evidence: *no_row}

foundation_one_sided_moment:
  title:
    en: moment on a footing from the one-sided load on the end frame
    ru: момент на фундамент от одностороннего загружения торцевой рамы
  symbol: My
  place: табл. 15
  keys: {load: kgf/m2, footing: text}
  unit: tf*m
  columns: [[edge], [middle]]
  rows:
    - [1000, -1.2, -2.4]
    - [1500, -1.6, -3.2]
    - [2000, -2, -4]
    - [2500, -2.4, -4.8]
  errata:
    - at: [1000, middle]
      printed: "—"
      evidence: &twice
        en: >-
          The row is missing. At the other loads the middle footing takes twice the edge footing's force.
        ru: >-
          Строка утрачена. При остальных нагрузках усилие на средний фундамент вдвое больше, чем на крайний.

foundation_one_sided_shear:
  title:
    en: shear on a footing from the one-sided load on the end frame
    ru: поперечная сила на фундамент от одностороннего загружения торцевой рамы
  symbol: Qy
  place: табл. 15
  keys: {load: kgf/m2, footing: text, first_storey: m}
  unit: tf
  columns: [[3.6], [4.8], [6], [7.2]]
  rows:
    - [1000, edge, -1.1, -0.9, -0.7, -0.6]
    - [1000, middle, -2.2, -1.8, -1.4, -1.2]
    - [1500, edge, -1.4, -1.1, -0.9, -0.7]
    - [1500, middle, -2.8, -2.2, -1.8, -1.4]
    - [2000, edge, -1.7, -1.4, -1.1, -0.9]
    - [2000, middle, -3.4, -2.7, -2.2, -1.8]
    - [2500, edge, -2.1, -1.6, -1.3, -1.1]
    - [2500, middle, -4.2, -3.2, -2.6, -2.2]
  errata:
    - {at: [1000, middle, 3.6], printed: "—", evidence: *twice}
    - {at: [1000, middle, 4.8], printed: "—", evidence: *twice}
    - {at: [1000, middle, 6], printed: "—", evidence: *twice}
    - {at: [1000, middle, 7.2], printed: "—", evidence: *twice}
