# Scope, the layout of the bracing, and joints.

seismicities:
  title: {en: seismicities covered, ru: "сейсмичность, охваченная выпуском"}
  place: п. 2.1
  unit: list of count
  keys: {roof: text}
  rows: [[steel_deck, [7, 8, 9]], [concrete_slabs, [7, 8]]]

snow_regions:
  title: {en: snow regions covered, ru: "снеговые районы, охваченные выпуском"}
  place: п. 2.1
  unit: list of text
  keys: {seismicity: count}
  rows: [[7, [I, II, III, IV]], [8, [I, II, III]], [9, [I, II, III]]]

tabulated_spans:
  title: {en: tabulated spans, ru: пролёты в таблицах}
  place: лист 73
  unit: list of m
  value: [24, 30, 36]

tabulated_steps:
  title: {en: tabulated truss steps, ru: шаги ферм в таблицах}
  place: лист 73
  unit: list of m
  value: [6, 12]

least_height:
  title: {en: least tabulated height, ru: наименьшая высота в таблицах}
  symbol: H_min
  place: лист 73
  unit: m
  value: 4.8

greatest_height:
  title: {en: greatest tabulated height, ru: наибольшая высота в таблицах}
  symbol: H_max
  place: лист 73
  unit: m
  value: 18

slab_length:
  title: {en: slab length by the series, ru: длина плит по серии}
  place: п. 3.2.6
  unit: m
  keys: {step: m}
  rows: [[6, 6], [12, 12]]

sub_truss_step:
  title: {en: truss step at which sub-trusses occur, ru: "шаг ферм, при котором бывают подстропильные"}
  place: п. 3.4.6
  unit: m
  value: 6

longest_with_two_diaphragms:
  title: {en: longest block without an intermediate diaphragm, ru: наибольшая длина блока без промежуточной диафрагмы}
  symbol: L_Д
  place: п. 3.4.2
  unit: m
  candidates: [72, 76, 78]
  printed: 7В
  evidence:
    en: "The second digit may be 2, 6 or 8. Only 72 suits both truss steps, but nothing else confirms it."
    ru: "Вторая цифра читается как 2, 6 или 8. Обоим шагам ферм кратно только 72, но другого подтверждения нет."

longest_with_two_trusses:
  title: {en: longest block without an intermediate ГФ truss, ru: наибольшая длина блока без промежуточной фермы ГФ}
  symbol: L_ГФ
  place: п. 3.4.2
  unit: m
  keys: {seismicity: count}
  rows: [[7, 96], [8, 60], [9, 60]]

spans_without_middle_trusses:
  title: {en: most spans without trusses at middle rows, ru: наибольшее число пролётов без ферм у средних рядов}
  place: п. 3.4.3
  unit: count
  value: 3

widest_truss_gap:
  title: {en: most spans between rows with longitudinal trusses, ru: наибольшее число пролётов между рядами с продольными фермами}
  place: п. 3.4.3
  unit: count
  candidates: [3, 2]
  evidence:
    en: "The drawings are lost. “Every other span” may allow one bare span between two braced ones, as in a three-span building, or ask for a truss at every second row."
    ru: "Схемы утрачены. «Через пролёт» может допускать один пролёт без ферм между двумя с фермами, как в трёхпролётном здании, или требовать ферму у каждого второго ряда."

least_strut:
  title: {en: lightest strut, ru: наименьшая распорка}
  place: указания к схемам связей
  unit: mark
  keys: {step: m}
  rows: [[6, а1], [12, а7]]

top_joint_force:
  title: {en: fixing force of top struts and ties, ru: усилие крепления верхних распорок и растяжек по серии}
  symbol: N_min
  place: лист 23
  unit: kN
  value: 78

gusset:
  title: {en: gusset by the series, ru: толщина фасонки по серии}
  symbol: t_min
  place: узлы ГФ
  unit: mm
  keys: {capacity: <= kN}
  rows: [[273, 8], [373, 10], [540, 12]]
  reading: reconstructed
  evidence:
    en: The thicknesses are garbled; the bands agree with their figures in tf.
    ru: Толщины искажены; границы диапазонов согласуются со значениями в тс.

least_offcut_flange:
  title: {en: least flange thickness, ru: наименьшая толщина полки}
  symbol: t_min
  place: узлы ГФ
  unit: mm
  value: 12

longest_block:
  title: {en: greatest block length, ru: наибольшая длина блока}
  symbol: L_max
  place: п. 3.1.3
  unit: m
  keys: {seismicity: count}
  rows: [[7, 144], [8, 120], [9, 96]]
  errata:
    - at: [7]
      printed: 1М
      evidence: {en: "The same sign stands for 44 in the second example, and 96, 120, 144 rise evenly.", ru: "Тем же знаком во втором примере передано 44; ряд 96, 120, 144 равномерен."}

uneven_gap:
  title: {en: "longest gap, over the even one, that we take as an even spread", ru: "отношение наибольшего промежутка к среднему, при котором расстановка считается равномерной"}
  symbol: k_g
  place: листы 54, 63, 76
  value: 1.35
  ours: true
  evidence:
    en: The series sets no limit. Ours lets a single intermediate element stand anywhere in the middle third of the block.
    ru: В серии предела нет. Принятый нами допускает одну промежуточную связь в любом месте средней трети блока.

bunched_share:
  title: {en: share of the load credited to bracing that stands bunched, ru: "учёт связей, расставленных неравномерно (1 — учитываются, 0 — нет)"}
  symbol: k_c
  place: листы 54, 63, 76
  unit: count
  candidates: [1, 0]
  evidence:
    en: "The sheets share the load equally and say nothing of spacing, but both examples spread the bracing evenly. Bunched bracing is tried both in full and as the even layout with the same longest gap."
    ru: "По листам нагрузка делится поровну и о расстановке не сказано, но в обоих примерах связи расставлены равномерно. Неравномерная расстановка проверяется и с полным числом связей, и как равномерная с тем же наибольшим промежутком."

gathered_braces:
  title: {en: roof braces that the formulas let one strut gather, ru: "число связей покрытия, нагрузку с которых формулы передают через одну распорку"}
  symbol: "n_g,max"
  place: пример, листы 63–69
  unit: count
  keys: {building: text}
  rows: [[with_cranes, 0], [without_cranes, 1]]
  reading: reconstructed
  evidence:
    en: "With cranes the example gives the struts no force, since each roof brace stands on a column brace. Without them it sizes a strut for one brace's load."
    ru: "При кранах в примере распорки не нагружены: каждая связь покрытия стоит над связью по колоннам. Без кранов распорка подобрана на нагрузку с одной связи."
