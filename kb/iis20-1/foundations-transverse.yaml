# Table 13, first row of each footing.
# Forces from normative loads, wind region IV, as magnitudes: the table gives Mx and Qx of an edge footing
# a minus, and every other moment and shear both signs. Frames with 3.6 m storeys have no additional
# combination. Rows hold the best reading; errata keep what is printed. Readings are model-labelled.
foundation_transverse:
  title:
    en: forces on a footing with wind or earthquake across the building
    ru: усилия на фундамент при ветре или сейсмическом воздействии поперёк здания
  place: табл. 13
  keys: {scheme: text, load: kgf/m2, footing: text, combination: text}
  fields:
    N: {unit: tf, symbol: N, en: axial force, ru: нормальная сила}
    Mx: {unit: tf*m, symbol: Mx, en: moment in the transverse plane, ru: момент в поперечной плоскости}
    Qx: {unit: tf, symbol: Qx, en: shear in the transverse plane, ru: поперечная сила в поперечной плоскости}
  columns: [[basic], [additional], [seismic_7], [seismic_8], [seismic_9]]
  rows:
    - [2-6-3(36), 1000, edge, 96, 8.7, 6.1, ~, ~, ~, 105, 10.9, 9.1, 113, 17.5, 14, 130, 30.7, 24]
    - [2-6-3(36), 1000, middle, 152, 4.4, 2.1, ~, ~, ~, 157, 8.6, 7.1, 157, 17.2, 14.2, 157, 34.4, 28.4]
    - [2-6-3(36), 1500, edge, 112, 10.4, 7.7, ~, ~, ~, 121, 13.4, 11.3, 130, 20.8, 16.8, 152, 41.7, 32.6]
    - [2-6-3(36), 1500, middle, 183, 4.4, 2.1, ~, ~, ~, 188, 9.6, 8, 188, 19.2, 15.9, 188, 46, 38.1]
    - [2-6-3(36), 2000, edge, 128, 12.1, 9.3, ~, ~, ~, 138, 15.9, 13.4, 147, 24.1, 19.6, 171, 46.9, 36.8]
    - [2-6-3(36), 2000, middle, 215, 4.4, 2.1, ~, ~, ~, 220, 10.6, 8.8, 220, 21.2, 17.5, 220, 51, 41.8]
    - [2-6-3(36), 2500, edge, 145, 13.7, 10.8, ~, ~, ~, 155, 18.1, 15.4, 167, 30.4, 25.3, 190, 51.5, 40.6]
    - [2-6-3(36), 2500, middle, 247, 4.4, 2.1, ~, ~, ~, 252, 11.6, 9.6, 252, 27.9, 22.7, 252, 55.8, 45.4]
    - [п-6-4(48), 1000, edge, 137, 10.8, 4.8, 146, 10.2, 4.8, 156, 14.3, 8, 171, 23.6, 12.5, 199, 42.3, 21.4]
    - [п-6-4(48), 1000, middle, 225, 7.1, 2.9, 250, 6.4, 2.7, 264, 11.9, 6.2, "?", 23.2, 12.1, "?", 45.8, "?"]
    - [п-6-4(48), 1500, edge, 162, 12.5, 5.8, "?", "?", 5.6, 185, 17.1, 9.9, 201, 28, 15, 232, 49.4, 25.2]
    - [п-6-4(48), 1500, middle, 277, 7.3, 2.9, "?", "?", 2.6, 323, 13.7, 7.1, "?", 26.7, 13.7, 339, 52.6, 27.4]
    - [п-6-4(48), 2000, edge, 187, "?", 6.8, 195, 13.8, 6.6, 214, 20.3, 11.7, 231, 32.2, 17.4, 264, 55.9, 28.8]
    - [п-6-4(48), 2000, middle, 334, 7.5, 2.9, 364, 6.8, 2.6, 383, 13.9, 7.7, 388, 26.9, 14.9, 400, 52.8, 29.4]
    - [п-6-4(48), 2500, edge, 210, "?", 7.8, 221, 15.8, 7.6, 243, 23.1, 13.5, 261, 36.2, 19.7, ~, ~, ~]
    - [п-6-4(48), 2500, middle, 390, 7.6, 3, 420, 7.2, "?", "?", "?", "?", "?", "?", "?", ~, ~, ~]
    - [п-6-5(48), 1000, edge, 175, 12.3, 5.4, 182, 11.7, 5.2, 176, 12.8, 7.2, 191, 21.3, 11.2, 222, 38.2, "?"]
    - [п-6-5(48), 1000, middle, 288, "?", 4.1, 317, 7.3, 3.6, 310, 13.9, 7.8, 316, 24, 13.1, 327, "?", 23.5]
    - [п-6-5(48), 1500, edge, 208, 14.2, 6.4, 210, 13.5, 6.1, 213, 15.3, 8.8, 230, 24.9, 13.3, 264, 44, 22.4]
    - [п-6-5(48), 1500, middle, 366, "?", 4.3, 386, "?", "?", 380, 17.4, 9.9, 386, 29, 15.9, 398, 52.4, 28]
    - [п-6-5(48), 2000, edge, 237, "?", 9.2, 246, 15.3, 8.9, 249, 17.3, 10.1, 268, 27.5, 14.9, ~, ~, ~]
    - [п-6-5(48), 2000, middle, 434, "?", 4.7, 460, 8.2, 4.1, 449, 19.5, 11.4, 456, 31.6, 17.7, ~, ~, ~]
    - [п-6-4(72;60), 1000, edge, 134, 14.4, 6.4, 144, 13.4, 6, 161.6, 13.9, 4.9, 174.1, 24.1, 8, 198.9, 44.5, 14.3]
    - [п-6-4(72;60), 1000, middle, 232, 13, 5.4, 260, 11.7, 4.9, 274, 12.1, 4, "?", 23.7, 7.7, 290, 46.8, 15.2]
    - [п-6-4(72;60), 1500, edge, 156, 15.3, 7.1, 165, 14.5, 6.7, 188.6, 15.3, 5.6, 201, 26.7, 8.8, ~, ~, ~]
    - [п-6-4(72;60), 1500, middle, 287, 13, 5.4, 314, 11.7, 4.9, 313, 13.9, 4.5, 319, 26.9, 8.7, ~, ~, ~]
    - [п-6-4(72;60), 2000, edge, 178, 16.9, 7.9, 185, 16, 7.5, 218.1, 18.8, "?", 232, 31.5, 9.9, ~, ~, ~]
    - [п-6-4(72;60), 2000, middle, 342, 13, 5.4, 370, 11.7, 4.8, 366, 15.4, 5, 372, 29.8, 9.7, ~, ~, ~]
    - [п-6-4(72;60), 2500, edge, 199, "?", 8.7, 207, 17.2, 8.3, "?", 22.4, 7.6, ~, ~, ~, ~, ~, ~]
    - [п-6-4(72;60), 2500, middle, 399, 13, 5.4, 425, 11.6, 4.9, 419.5, 17.7, 5.6, ~, ~, ~, ~, ~, ~]
    - [п-6-5(60), 1000, edge, 177, 15.3, 6.9, 185, 14.3, 6.4, 187.3, 18.6, 7.7, 204.3, 29.7, 11.8, ~, ~, ~]
    - [п-6-5(60), 1000, middle, "?", 12.8, 5.4, 324, 11.3, 4.9, 321.3, 17, 6.7, 327.5, 29.7, 11.8, ~, ~, ~]
    - [п-6-5(60), 1500, edge, 205, 17, 7.7, 214, "?", 7.3, 227.1, 22.7, 9.5, 247.7, 36.4, 14.6, ~, ~, ~]
    - [п-6-5(60), 1500, middle, 371, 13.1, 5.5, 396, 11.6, 5, 390, 20.1, 8.1, 397.5, 35.8, 14.3, ~, ~, ~]
    - [п-6-5(60), 2000, edge, 234, "?", 8.6, 242, 17.7, 8.3, 264.2, 26.8, 11.3, ~, ~, ~, ~, ~, ~]
    - [п-6-5(60), 2000, middle, 442, 13.4, 5.6, 467, 12.3, 5.16, 458, 23.3, 9.3, ~, ~, ~, ~, ~, ~]
    - [п-6-5(72;60), 1000, edge, 177, 15.3, 6.9, 185, 14.3, 6.4, 209.7, 19.3, 6.5, 223.2, 32.1, 10.4, ~, ~, ~]
    - [п-6-5(72;60), 1000, middle, "?", 12.8, 5.4, 324, 11.5, 4.9, 328.2, 18, 5.7, 335.2, 32.6, 10.4, ~, ~, ~]
    - [п-6-5(72;60), 1500, edge, 205, 17, 7.7, 214, "?", 7.3, 246.2, 25.3, 8.4, "?", 42.6, 13.6, ~, ~, ~]
    - [п-6-5(72;60), 1500, middle, 371, 13.1, 5.5, 396, 11.8, 5, 400, 21.5, 6.9, 408, 39.8, 12.8, ~, ~, ~]
  errata:
    - at: [2-6-3(36), 2000, edge, seismic_7, Mx]
      printed: "15.4"
      candidates: [15.9, 15.4]
      evidence: &two_values
        en: >-
          The cell and the cells that should repeat it or follow from it give different values, and either
          may be the misread one.
        ru: >-
          Эта ячейка и связанные с ней дают разные значения; искажённым может быть любое из них.
    - at: [п-6-4(48), 1000, edge, seismic_7, Mx]
      printed: "-10,3"
      evidence: &doubling
        en: >-
          While the sections stay the same, the seismic part doubles with each step of intensity. The other
          intensities give this value.
        ru: >-
          При неизменных сечениях сейсмическая часть усилия удваивается с каждым баллом. Принятое значение
          следует из значений при другой сейсмичности.
    - {at: [п-6-4(48), 1000, edge, seismic_9, Mx], printed: "-4,23", evidence: *doubling}
    - {at: [п-6-4(48), 1000, edge, seismic_9, Qx], printed: "-2,4", evidence: *doubling}
    - at: [п-6-4(48), 1000, middle, seismic_8, N]
      printed: "259"
      reading: lost
      evidence: &trend
        en: >-
          The printed value breaks the run of this force over the loads, combinations or intensities, and
          the table does not repeat it elsewhere.
        ru: >-
          Напечатанное значение выпадает из ряда по нагрузкам, сочетаниям или сейсмичности и нигде в таблице
          не повторяется.
    - {at: [п-6-4(48), 1000, middle, seismic_9, N], printed: "289", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 1000, middle, seismic_9, Qx], printed: "±2,17", reading: lost, evidence: *trend}
    - at: [п-6-4(48), 1500, edge, additional, N]
      printed: "164"
      reading: lost
      evidence: &mixed
        en: >-
          The two rows of this footing are mixed up or duplicated here.
        ru: >-
          Две строки этого фундамента здесь перепутаны или повторяют одна другую.
    - {at: [п-6-4(48), 1500, edge, additional, Mx], printed: "-7,3", reading: lost, evidence: *mixed}
    - {at: [п-6-4(48), 1500, edge, seismic_8, Mx], printed: "-29,0", candidates: [28, 29], evidence: *two_values}
    - {at: [п-6-4(48), 1500, middle, additional, N], printed: "362", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 1500, middle, additional, Mx], printed: "±7,3", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 1500, middle, seismic_8, N], printed: "320", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 1500, middle, seismic_8, Mx], printed: "±25,7", candidates: [26.7, 25.7], evidence: *two_values}
    - {at: [п-6-4(48), 2000, edge, basic, Mx], printed: "-15,3", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 2000, middle, additional, N], printed: "364", candidates: [364, 354], evidence: *two_values}
    - {at: [п-6-4(48), 2500, edge, basic, Mx], printed: "-15,2", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 2500, middle, additional, Qx], printed: "±2,2", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 2500, middle, seismic_7, N], printed: "441", reading: lost, evidence: *mixed}
    - {at: [п-6-4(48), 2500, middle, seismic_7, Mx], printed: "±1,1", reading: lost, evidence: *mixed}
    - {at: [п-6-4(48), 2500, middle, seismic_7, Qx], printed: "±0,6", reading: lost, evidence: *mixed}
    - {at: [п-6-4(48), 2500, middle, seismic_8, N], printed: "446", reading: lost, evidence: *mixed}
    - {at: [п-6-4(48), 2500, middle, seismic_8, Mx], printed: "±1,1", reading: lost, evidence: *mixed}
    - {at: [п-6-4(48), 2500, middle, seismic_8, Qx], printed: "±0,6", reading: lost, evidence: *mixed}
    - {at: [п-6-5(48), 1000, edge, seismic_9, Qx], printed: "-16,8", reading: lost, evidence: *trend}
    - {at: [п-6-5(48), 1000, middle, basic, Mx], printed: "±2,0", reading: lost, evidence: *trend}
    - {at: [п-6-5(48), 1000, middle, seismic_9, Mx], printed: "±41,1", reading: lost, evidence: *trend}
    - {at: [п-6-5(48), 1500, middle, basic, Mx], printed: "±9,2", reading: lost, evidence: *trend}
    - {at: [п-6-5(48), 1500, middle, additional, Mx], printed: "±9,0", reading: lost, evidence: *trend}
    - {at: [п-6-5(48), 1500, middle, additional, Qx], printed: "±3,2", reading: lost, evidence: *trend}
    - {at: [п-6-5(48), 2000, edge, basic, Mx], printed: "-14,0", reading: lost, evidence: *trend}
    - {at: [п-6-5(48), 2000, middle, basic, Mx], printed: "±3,6", reading: lost, evidence: *trend}
    - {at: [п-6-4(72;60), 1000, middle, seismic_8, N], printed: "273,2", reading: lost, evidence: *trend}
    - {at: [п-6-4(72;60), 2000, edge, seismic_7, Qx], printed: "-3,6", reading: lost, evidence: *trend}
    - {at: [п-6-4(72;60), 2500, edge, basic, Mx], printed: "-13,2", reading: lost, evidence: *trend}
    - {at: [п-6-4(72;60), 2500, edge, seismic_7, N], printed: "216,7", reading: lost, evidence: *trend}
    - at: [п-6-5(60), 1000, edge, basic, Qx]
      printed: "-5,2"
      evidence: &same_block
        en: >-
          Frames п-6-5(60) and п-6-5(72;60) share this force in the basic and additional combinations; the
          value is taken from the other frame.
        ru: >-
          У рам п-6-5(60) и п-6-5(72;60) это усилие в основном и дополнительном сочетаниях одинаково;
          значение взято у другой рамы.
    - {at: [п-6-5(60), 1000, middle, basic, N], printed: "227", reading: lost, evidence: *trend}
    - {at: [п-6-5(60), 1000, middle, basic, Mx], printed: "+6,8", evidence: *same_block}
    - {at: [п-6-5(60), 1000, middle, additional, N], printed: "224", evidence: *same_block}
    - {at: [п-6-5(60), 1000, middle, additional, Qx], printed: "+3,9", evidence: *same_block}
    - {at: [п-6-5(60), 1500, edge, additional, N], printed: "217", candidates: [214, 217], evidence: *two_values}
    - {at: [п-6-5(60), 1500, edge, additional, Mx], printed: "-15,0", reading: lost, evidence: *trend}
    - {at: [п-6-5(60), 2000, edge, basic, Mx], printed: "-16,7", reading: lost, evidence: *trend}
    - {at: [п-6-5(72;60), 1000, middle, basic, N], printed: "237", reading: lost, evidence: *trend}
    - {at: [п-6-5(72;60), 1500, edge, basic, Mx], printed: "-1,0", evidence: *same_block}
    - {at: [п-6-5(72;60), 1500, edge, additional, Mx], printed: "-15,0", reading: lost, evidence: *trend}
    - {at: [п-6-5(72;60), 1500, edge, seismic_8, N], printed: "268,1", reading: lost, evidence: *trend}
