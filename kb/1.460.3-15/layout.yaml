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
