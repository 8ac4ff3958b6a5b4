# The end bracing truss at bottom-chord level: sheet 57.
terms:
  roof_chord_forces: {symbol: "N_h,i", en: "roof truss's bottom chord, by panel", ru: "нижний пояс стропильной фермы, по панелям"}
  brace_chord_forces: {symbol: "N_c,i", en: "second chord, by panel", ru: "второй пояс, по панелям"}
  support_diagonal_force: {symbol: N_d1, en: force in the support diagonal, ru: усилие в опорном раскосе}
  inner_diagonal_force: {symbol: N_d2, en: greatest force in the other diagonals, ru: наибольшее усилие в остальных раскосах}
  demand: {symbol: N, en: seismic force, ru: сейсмическое усилие}
  lightest: {en: lightest adequate mark with legible figures, ru: самая лёгкая подходящая марка с читаемыми данными}
  fitting_marks: {en: marks of this length, ru: марки этой длины}

rules:
  - derive:
      node_load:
        is: coefficient * design_wall * kb.post_step * (building.height + kb.truss_depth) / 2
        symbol: P
        en: seismic load at an end-wall post
        ru: сейсмическая нагрузка в узле от стойки фахверка

  - for: span
    ours: true
    derive:
      end_truss:
        is: end_truss_forces(span, kb.post_step, kb.end_truss_depth, node_load)
        en: forces in the end bracing truss
        ru: усилия в торцевой связевой ферме

  - for: span
    when: span in kb.tabulated_spans
    ours: true
    derive:
      wind_truss:
        is: end_truss_forces(span, kb.post_step, kb.end_truss_depth, wind_node_load)
        en: forces from wind in the end bracing truss
        ru: усилия от ветра в торцевой связевой ферме

  - provision: RF-S57a
    name: forces
    title: {en: Forces in the end bracing truss, ru: Усилия в торцевой связевой ферме}
    for: span
    show:
      load_at_a_post: node_load
      roof_chord_forces: end_truss.roof_chord_forces
      brace_chord_forces: end_truss.brace_chord_forces
      support_diagonal_force: end_truss.support_diagonal_force
      inner_diagonal_force: end_truss.inner_diagonal_force
    note:
      en: The drawing is lost. Ours is a pin-jointed Warren truss with posts, which gives the example's forces; compare it with the project's.
      ru: Схема фермы утрачена. Нами принята шарнирная ферма с треугольной решёткой и стойками, дающая усилия примера; сверьте её с проектом.

  - derive:
      diagonal_share:
        is: kb.doubled_diagonal_share if bottom_truss.extra_diagonal else 1
        symbol: k_d
        en: share of the force in a support diagonal
        ru: доля усилия в опорном раскосе

  - provision: RF-S57a
    name: marks
    title: {en: Marks of the end bracing truss, ru: Марки элементов торцевой связевой фермы}
    for: [span, end_member]
    let:
      demand:
        by: [key(end_member)]
        rows:
          - [chord, max(end_truss.brace_chord_forces)]
          - [diagonal, end_truss.inner_diagonal_force]
          - [support_diagonal, diagonal_share * end_truss.support_diagonal_force]
      needed_length:
        is: kb.post_step if key(end_member) == "chord" else kb.diagonal_length
        symbol: l_n
        en: length needed
        ru: требуемая длина
      own: kb.struts[end_member.mark]
      for_wind:
        is: kb.struts[end_member.wind_mark].capacity
        symbol: N_w
        en: capacity of the mark that wind needs
        ru: несущая способность марки, требуемой по ветру
      fitting_marks: "[each for each in keys(kb.struts) if kb.struts[each].length == needed_length]"
      wind_marks:
        is: "[each for each in fitting_marks if not known(for_wind) or for_wind <= kb.struts[each].capacity]"
        en: marks of this length that carry the wind
        ru: марки этой длины, воспринимающие ветер
    show:
      lightest: first((each for each in wind_marks if demand <= kb.struts[each].seismic), mark("—"))
    require:
      all:
        - own.length == needed_length
        - demand <= own.seismic
        - for_wind <= own.capacity
    remedy:
      - when: lightest != mark("—")
        en: Use {lightest}, the lightest adequate mark with legible figures.
        ru: Примите {lightest} — самую лёгкую подходящую марку с читаемыми данными.
      - when: not known(lightest)
        en: Take a mark {needed_length} long that carries both the seismic and the wind force.
        ru: Примите марку длиной {needed_length}, воспринимающую и сейсмическое, и ветровое усилие.
      - when: key(end_member) == "support_diagonal" and not bottom_truss.extra_diagonal
        en: No mark carries the force. Add a diagonal to the support panel, which halves it.
        ru: "Ни одна марка не воспринимает усилие. Поставьте в опорной панели дополнительный раскос: усилие уменьшится вдвое."
      - en: No mark of this length carries the force. Design the member individually.
        ru: Ни одна марка этой длины не воспринимает усилие. Запроектируйте элемент индивидуально.

  - provision: RF-S57a
    name: wind-claim
    title: {en: Stated wind mark against the wind on the end wall, ru: Заданная по ветру марка в сравнении с ветром на торец}
    for: [span, end_member]
    claim: end_member.wind_mark
    let:
      wind_demand:
        by: [key(end_member)]
        rows:
          - [chord, max(wind_truss.brace_chord_forces)]
          - [diagonal, wind_truss.inner_diagonal_force]
          - [support_diagonal, diagonal_share * wind_truss.support_diagonal_force]
        symbol: N_w0
        en: force from wind
        ru: усилие от ветра
    require: kb.rounding * wind_demand <= kb.struts[end_member.wind_mark].capacity
    remedy:
      en: This mark does not carry the wind. Check it against issue 1 for this span, height and wind region.
      ru: Эта марка не воспринимает ветровую нагрузку. Сверьте её с выпуском 1 для этого пролёта, высоты и ветрового района.

  - provision: RF-S57b
    for: span
    let:
      demand: end_truss.support_diagonal_force
      diagonal_marks:
        is: "[each for each in keys(kb.struts) if kb.struts[each].length == kb.diagonal_length]"
        en: diagonals of the range
        ru: раскосы по сортаменту
      strongest_diagonal:
        is: max(kb.struts[each].seismic for each in diagonal_marks)
        symbol: N_max
        en: capacity of the strongest diagonal
        ru: наибольшая несущая способность раскоса
    require:
      any:
        - demand <= strongest_diagonal
        - bottom_truss.extra_diagonal and kb.doubled_diagonal_share * demand <= strongest_diagonal
    remedy:
      - when: kb.doubled_diagonal_share * demand <= strongest_diagonal
        en: Add a diagonal to the support panel and size both for {kb.doubled_diagonal_share * demand}.
        ru: Поставьте в опорной панели дополнительный раскос и подберите оба на {kb.doubled_diagonal_share * demand}.
      - en: Even two diagonals of the range are too weak. Design the support panel individually.
        ru: Не хватает даже двух раскосов по сортаменту. Запроектируйте опорную панель индивидуально.
