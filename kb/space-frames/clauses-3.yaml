SF-3.6:
  place: пп. 3.1–3.8
  force: should
  title: {en: Plate analogy, ru: Расчёт как пластинки}
  text:
    en: For comparing options, a slab may be treated as an orthotropic plate.
    ru: При сравнении вариантов плиту можно рассматривать как ортотропную пластинку.
  reading: reconstructed
  evidence: {en: The formulas are damaged and were rederived., ru: Формулы повреждены и выведены заново.}
SF-3.10:
  place: пп. 3.9–3.11
  force: should
  title: {en: Shear deflection of the plate, ru: Прогиб пластинки с учётом сдвига}
  text:
    en: The braces' strain adds to the plate's deflection. The formula holds for an isotropic square on its contour.
    ru: Деформации раскосов увеличивают прогиб пластинки. Формула верна для изотропной квадратной плиты, опёртой по контуру.
  reading: reconstructed
  evidence:
    en: The short form of the formula holds only for 8×8 cells, so the full one is used.
    ru: Краткая форма верна только для 8×8 ячеек, поэтому применена полная.
SF-3.16:
  place: пп. 3.12–3.16, 4.2
  force: may
  title: {en: Joints as pins, ru: Шарнирная схема узлов}
  text:
    en: Joints may be taken as pins; their rigidity adds about 0.1 % where a chord is 100 radii of gyration long.
    ru: 'Узлы можно считать шарнирными: при длине пояса в 100 радиусов инерции их жёсткость добавляет около 0,1 %.'
SF-3.17:
  place: пп. 3.17–3.22
  force: should
  title: {en: Eccentric joints, ru: Расцентровка узлов}
  text:
    en: Bars that miss the node centre lessen the slab's stiffness. Check that the joints are concentric, or that this is allowed for.
    ru: Расцентровка стержней снижает жёсткость плиты. Проверьте, что узлы центрированы или что расцентровка учтена.
  reading: lost
  evidence: {en: The formulas are lost., ru: Формулы утрачены.}
SF-3.25:
  place: пп. 3.23–3.26
  force: should
  title: {en: Camber for bolt slip, ru: Строительный подъём при податливых узлах}
  text:
    en: A 1.5 mm clearance adds 15 to 20 % to the deflection, which camber should make up.
    ru: Зазор 1,5 мм увеличивает прогиб на 15–20 %; эту добавку рекомендуется устранять строительным подъёмом.
SF-3.30:
  place: пп. 3.27–3.32
  force: may
  title: {en: Refined effective lengths, ru: Уточнённые расчётные длины}
  text:
    en: With rigid joints the neighbouring bars restrain a strut, and its effective length may be refined.
    ru: При жёстких узлах соседние стержни защемляют сжатый, и его расчётную длину можно уточнить.
  reading: reconstructed
  evidence:
    en: Restored so as to give the printed 0.855 and 0.735.
    ru: Восстановлено так, чтобы получались напечатанные 0,855 и 0,735.
SF-3.33:
  place: пп. 3.33–3.38
  force: may
  title: {en: Crossed-truss analogy, ru: Расчёт как перекрёстных ферм}
  text:
    en: A slab without torsion may be treated as crossed trusses.
    ru: Плиту, не работающую на кручение, можно рассматривать как систему перекрёстных ферм.
  reading: reconstructed
  evidence: {en: The formulas are damaged and were rederived., ru: Формулы повреждены и выведены заново.}
SF-3.41:
  place: пп. 3.39–3.49
  force: may
  title: {en: Approximate plastic and continuous analysis, ru: Приближённый учёт пластичности и неразрезности}
  text:
    en: Plasticity may be traced on crossed trusses in steps of 5 to 10 % of the load; the deflection at the last step must not exceed its limit. A continuous roof may be taken as nine or endless bays, allowing for the real stiffness of the strips between columns, and for the thrust at point supports, which adds to the chord forces. If the project uses either method, check that analysis.
    ru: Пластическую работу можно прослеживать по схеме перекрёстных ферм ступенями по 5–10 % нагрузки; прогиб на последней ступени не должен быть больше предельного. Неразрезное покрытие можно заменять девятью или бесконечным числом полей, учитывая действительную жёсткость полос между колоннами и распор у точечных опор, который догружает пояса. Если в проекте применён один из этих способов, проверьте такой расчёт.
SF-3.51:
  place: пп. 3.50–3.52
  force: should
  title: {en: Vertical period, ru: Период вертикальных колебаний}
  text:
    en: The period may be found as for a plate of equal stiffness and mass.
    ru: Период можно определять как для пластинки с теми же жёсткостью и массой.
  reading: reconstructed
  evidence:
    en: The printed 19.73 holds only for an isotropic square, so the general form is used.
    ru: Напечатанное 19,73 верно только для изотропного квадрата, поэтому применена общая формула.
SF-3.52:
  place: п. 3.52
  force: may
  title: {en: One-mode load schemes, ru: Схемы нагрузок по одной форме}
  text:
    en: With a period under 0.4 s the first mode is enough, and its load may be laid on in simple schemes.
    ru: При периоде менее 0,4 с достаточно первой формы, а нагрузку можно прикладывать по простым схемам.
  reading: reconstructed
  evidence: {en: Some symbols are damaged., ru: Часть обозначений повреждена.}
SF-N:
  place: гл. 1–4
  force: should
  title: {en: General guidance, ru: Общие указания}
  text:
    en: The remaining clauses advise on economy, the choice of nodes, approvals, walls, fabrication and computing, and set no limit to check.
    ru: Остальные пункты касаются экономики, выбора узлов, согласований, стен, изготовления и расчёта на ЭВМ и проверяемых ограничений не содержат.
