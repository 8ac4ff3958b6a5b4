# Which block of table 13 serves which frame. A first storey of 6 m under 4.8 m ones shares the 4.8 m block.
foundation_scheme:
  title: {en: frame under which the footing forces are listed, ru: 'шифр рамы, под которым даны усилия на фундаменты'}
  place: табл. 13
  keys: {spans: text, storeys: count, first_storey: m, upper_storeys: m}
  unit: text
  reading: reconstructed
  evidence:
    en: >-
      The letter п in the frame codes is misread as 1 or 3, and the cells slide sideways from row to row.
      Values are assigned by their order: basic, additional, then intensities 7, 8 and 9.
    ru: >-
      Буква «п» в шифрах рам прочитана как 1 или 3, а ячейки сдвинуты от строки к строке. Значения отнесены
      к сочетаниям по порядку: основное, дополнительное, затем 7, 8 и 9 баллов.
  rows:
    - [two, 3, 3.6, 3.6, 2-6-3(36)]
    - [two, 4, 3.6, 3.6, "?"]
    - [many, 3, 3.6, 3.6, "?"]
    - [many, 4, 3.6, 3.6, "?"]
    - [many, 5, 3.6, 3.6, "?"]
    - [two, 3, 4.8, 4.8, "?"]
    - [two, 4, 4.8, 4.8, "?"]
    - [many, 3, 4.8, 4.8, "?"]
    - [many, 4, 4.8, 4.8, п-6-4(48)]
    - [many, 5, 4.8, 4.8, п-6-5(48)]
    - [two, 3, 6, 4.8, "?"]
    - [two, 4, 6, 4.8, "?"]
    - [many, 3, 6, 4.8, "?"]
    - [many, 4, 6, 4.8, п-6-4(48)]
    - [many, 5, 6, 4.8, п-6-5(48)]
    - [two, 3, 6, 6, "?"]
    - [two, 4, 6, 6, "?"]
    - [many, 3, 6, 6, "?"]
    - [many, 4, 6, 6, "?"]
    - [many, 5, 6, 6, п-6-5(60)]
    - [many, 3, 7.2, 6, "?"]
    - [many, 4, 7.2, 6, п-6-4(72;60)]
    - [many, 5, 7.2, 6, п-6-5(72;60)]
  errata:
    - at: [two, 4, 3.6, 3.6]
      reading: lost
      evidence: &pages
        en: >-
          Part of table 13 is missing, and on the page for п-6-3(36) and 2-6-4(36) the rows are scrambled
          beyond repair.
        ru: >-
          Сохранились не все страницы таблицы 13, а на странице для рам п-6-3(36) и 2-6-4(36) строки
          перепутаны и не восстанавливаются.
    - {at: [many, 3, 3.6, 3.6], reading: lost, evidence: *pages}
    - {at: [many, 4, 3.6, 3.6], reading: lost, evidence: *pages}
    - {at: [many, 5, 3.6, 3.6], reading: lost, evidence: *pages}
    - {at: [two, 3, 4.8, 4.8], reading: lost, evidence: *pages}
    - {at: [two, 4, 4.8, 4.8], reading: lost, evidence: *pages}
    - {at: [many, 3, 4.8, 4.8], reading: lost, evidence: *pages}
    - {at: [two, 3, 6, 4.8], reading: lost, evidence: *pages}
    - {at: [two, 4, 6, 4.8], reading: lost, evidence: *pages}
    - {at: [many, 3, 6, 4.8], reading: lost, evidence: *pages}
    - {at: [two, 3, 6, 6], reading: lost, evidence: *pages}
    - {at: [two, 4, 6, 6], reading: lost, evidence: *pages}
    - {at: [many, 3, 6, 6], reading: lost, evidence: *pages}
    - {at: [many, 4, 6, 6], reading: lost, evidence: *pages}
    - {at: [many, 3, 7.2, 6], reading: lost, evidence: *pages}
