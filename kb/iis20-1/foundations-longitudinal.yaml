# Table 13, second row of each footing.
# Forces from normative loads, wind region IV, as magnitudes: the table gives Mx and Qx of an edge footing
# a minus, and every other moment and shear both signs. Frames with 3.6 m storeys have no additional
# combination. Rows hold the best reading; errata keep what is printed. Readings are model-labelled.
foundation_longitudinal:
  title:
    en: forces on a footing with wind or earthquake along the building
    ru: усилия на фундамент при ветре или сейсмическом воздействии вдоль здания
  place: табл. 13
  keys: {scheme: text, load: kgf/m2, footing: text, combination: text}
  fields:
    N: {unit: tf, symbol: N, en: axial force, ru: нормальная сила}
    Mx: {unit: tf*m, symbol: Mx, en: moment in the transverse plane, ru: момент в поперечной плоскости}
    My: {unit: tf*m, symbol: My, en: moment in the longitudinal plane, ru: момент в продольной плоскости}
    Qx: {unit: tf, symbol: Qx, en: shear in the transverse plane, ru: поперечная сила в поперечной плоскости}
    Qy: {unit: tf, symbol: Qy, en: shear in the longitudinal plane, ru: поперечная сила в продольной плоскости}
  columns: [[basic], [additional], [seismic_7], [seismic_8], [seismic_9]]
  rows:
    - [2-6-3(36), 1000, edge, 95, 4.3, 2.3, 4, 1, ~, ~, ~, ~, ~, 96, 4.3, 6.1, 4, 3.5, 99, 4.3, 12.2, 4, 7, 108, 4.3, 24.4, 4, 14.1]
    - [2-6-3(36), 1000, middle, 153, 0, 2.3, 0, 1, ~, ~, ~, ~, ~, 161, 0, 6.1, 0, 3.5, 164, 0, 12.2, 0, 7, 170, 0, 24.4, 0, 14.1]
    - [2-6-3(36), 1500, edge, 109, 6, 2.3, 5.6, 1, ~, ~, ~, ~, ~, 112, 6, 6.8, 5.6, 3.9, 115, 6, 13.6, 5.6, 7.8, 123, 6, 27.2, 5.6, 15.7]
    - [2-6-3(36), 1500, middle, 184, 0, 2.3, 0, 1, ~, ~, ~, ~, ~, 192, 0, 6.8, 0, 3.9, 195, 0, 13.6, 0, 7.8, 201, 0, 27.2, 0, 15.7]
    - [2-6-3(36), 2000, edge, 125, 7.7, 2.3, 7.2, 1, ~, ~, ~, ~, ~, 129, 7.7, 7.5, 7.2, 4.3, 132, 7.7, 15, 7.2, 8.7, 140, 7.7, 30, 7.2, 17.4]
    - [2-6-3(36), 2000, middle, 216, 0, 2.3, 0, 1, ~, ~, ~, ~, ~, 224, 0, 7.5, 0, 4.3, 228, 0, 15, 0, 8.7, 235, 0, 30, 0, 17.4]
    - [2-6-3(36), 2500, edge, 142, 9.3, 2.3, 8.7, 1, ~, ~, ~, ~, ~, 147, 9.3, 8.2, 8.7, 4.8, 150, 9.3, 16.4, 8.7, 9.6, 158, 9.3, 32.8, 8.7, 19.2]
    - [2-6-3(36), 2500, middle, 248, 0, 2.3, 0, 1, ~, ~, ~, ~, ~, 256, 0, 8.2, 0, 4.8, 260, 0, 16.4, 0, 9.6, 268, 0, 32.8, 0, 19.2]
    - [п-6-4(48), 1000, edge, "?", 5.3, 7.1, 3, 2, 138, 5.3, 6.4, 3, 1.8, 143, 5, 6.5, 3.8, 2.9, 147, 5, 13.1, 3.8, 5.9, 153, 5, 26.2, 3.8, 11.8]
    - [п-6-4(48), 1000, middle, 222, 0.8, 7.1, 0.4, 2, 250, 0.8, 6.4, 0.4, 1.8, 263, 0.6, 6.5, 0.3, 2.9, 267, 0.6, 13.1, 0.3, 5.9, 276, 0.6, 26.2, 0.3, 11.8]
    - [п-6-4(48), 1500, edge, 153, 7.3, 7.1, 3.9, 2, "?", 7.3, 6.4, 3.9, 1.8, 170, 6.7, 7.4, 4.8, 3.3, 173, 6.7, 14.7, 4.8, 6.6, 181, 6.7, 29.5, 4.8, 13.2]
    - [п-6-4(48), 1500, middle, "?", 1, 7.1, 0.4, 2, 302, 1, 6.4, 0.4, 1.8, "?", 0.7, 7.4, 0.4, 3.3, 327, 0.7, 14.7, 0.4, 6.6, 336, 0.7, 29.5, 0.4, 13.2]
    - [п-6-4(48), 2000, edge, "?", 9, 7.1, 4.9, 2, "?", 9, 6.4, 4.9, 1.8, 198, 8.4, 7.8, 6, 3.5, 203, 8.4, 15.6, 6, 7, 211, 8.4, 31.2, 6, 14]
    - [п-6-4(48), 2000, middle, 334, 1.2, 7.1, 0.5, 2, 364, 1.2, 6.4, 0.5, 1.8, 382, 0.9, 7.8, 0.5, 3.5, 386, 0.9, 15.6, 0.5, 7, 395, 0.9, 31.2, 0.5, 14]
    - [п-6-4(48), 2500, edge, 202, 11, 7.1, 5.9, 2, 215, 11, 6.4, 5.9, 1.8, 225, 10.1, 8.6, 7.3, 3.9, 230, 10.1, 17.7, 7.3, 7.9, ~, ~, ~, ~, ~]
    - [п-6-4(48), 2500, middle, 386, 1.5, 7.1, 0.6, 2, 420, 1.5, 6.4, 0.6, 1.8, 441, 1.1, 8.6, 0.6, 3.9, 446, 1.1, 17.7, 0.6, 7.9, ~, ~, ~, ~, ~]
    - [п-6-5(48), 1000, edge, 164, 5.5, 9.3, 3, 2.6, 172, 5.5, 8.4, 3, 2.3, 165, 4.4, 6.4, 3.2, 2.9, 170, 4.4, 12.8, 3.2, 5.7, 181, 4.4, 25.7, 3.2, 11.4]
    - [п-6-5(48), 1000, middle, 287, 0.8, 9.3, 0.4, 2.6, 314, 0.4, 8.4, 0.3, 2.3, 309, 3.8, 6.4, 2.6, 2.9, 315, 3.8, 12.8, 2.6, 5.7, 325, 3.8, 25.7, 2.6, 11.4]
    - [п-6-5(48), 1500, edge, "?", 7.5, 9.3, 4.1, 2.6, 208, 7.3, 8.4, 4.1, 2.3, 201, 5.8, 7.2, 4.2, 3.2, 207, 5.8, 14.4, 4.2, 6.5, 218, 5.8, 28.9, 4.2, 13]
    - [п-6-5(48), 1500, middle, 362, 1, 9.3, 0.5, 2.6, 380, 0.7, 8.4, 0.4, 2.3, 379, 5.7, 7.2, 3.8, 3.2, 385, 5.7, 14.4, 3.8, 6.5, 396, 5.7, 28.9, 3.8, 13]
    - [п-6-5(48), 2000, edge, 226, 9.1, 9.3, 6.2, 2.6, 237, 9.1, 8.4, 6.2, 2.3, 239, 7.2, 10.5, 5.3, 4.7, 248, 7.2, 21, 5.3, 9.4, ~, ~, ~, ~, ~]
    - [п-6-5(48), 2000, middle, "?", 1, 9.3, 0.7, 2.6, "?", 1, 8.4, 0.7, 2.3, 451, 7.5, 10.5, 5.1, 4.7, 459, 7.5, 21, 5.1, 9.4, ~, ~, ~, ~, ~]
    - [п-6-4(72;60), 1000, edge, "?", 3.9, 11.2, 2.4, 2.6, 132, 3.9, 10.1, 2.4, 2.3, 154.5, 3.8, 10.2, 1.7, 3, 159.8, 3.8, 20.4, 1.7, 6, 170.2, 3.8, 40.8, 1.7, 12]
    - [п-6-4(72;60), 1000, middle, 232, 0, 11.2, 0, 2.6, 260, 0, 10.1, 0, 2.3, 274.1, 0.5, 10.2, 0.2, 3, "?", 0.5, 20.4, 0.2, 6, 290, 0.5, 40.8, 0.2, 12]
    - [п-6-4(72;60), 1500, edge, 142, 5, 11.2, 3.1, 2.6, 153, 5, 10.1, 3.1, 2.3, 181.3, 4, 12.4, 2.6, 3.6, 187.7, 4, 24.7, 2.6, 7.2, ~, ~, ~, ~, ~]
    - [п-6-4(72;60), 1500, middle, 287, 0, 11.2, 0, 2.6, 314, 0, 10.1, 0, 2.3, 314, 0.8, 12.4, 0.3, 3.6, 321.7, 0.8, 24.7, 0.3, 7.2, ~, ~, ~, ~, ~]
    - [п-6-4(72;60), 2000, edge, 164, 6.5, 11.2, 3.9, 2.6, 173, 6.5, 10.1, 3.9, 2.3, 210.7, 6, 14.6, 3.5, 4.3, 217.9, 6, 29.2, 3.5, 8.5, ~, ~, ~, ~, ~]
    - [п-6-4(72;60), 2000, middle, 342, 0, 11.2, 0, 2.6, 370, 0, 10.1, 0, 2.3, 367, 1, 14.6, 0.4, 4.3, 374.4, 1, 29.2, 0.4, 8.5, ~, ~, ~, ~, ~]
    - [п-6-4(72;60), 2500, edge, 185, 7.7, 11.2, 4.7, 2.6, 195, 7.7, 10.1, 4.7, 2.3, "?", 7.8, 16.7, "?", 4.9, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
    - [п-6-4(72;60), 2500, middle, 399, 0, 11.2, 0, 2.6, 425, 0, 10.1, 0, 2.3, 421.2, 1.2, 16.7, 0.4, 4.9, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
    - [п-6-5(60), 1000, edge, 159, 4.9, 11.7, 3.1, 3.3, 169, 4.9, 10.5, 2.9, 3, 176.5, 7.4, 9.8, 3.6, 3.5, 182.7, 7.4, 19.5, 3.6, 6.9, ~, ~, ~, ~, ~]
    - [п-6-5(60), 1000, middle, "?", 0.8, 11.7, 0.4, 3.3, 316, 0.7, 10.5, 0.4, 3, 323.7, 4.2, 9.8, 1.8, 3.5, 333.3, 4.2, 19.5, 1.8, 6.9, ~, ~, ~, ~, ~]
    - [п-6-5(60), 1500, edge, 187, 6.6, 11.7, 3.8, 3.3, 198, 6.5, 10.5, 3.8, 3, 214, 9, 11.9, 4.4, 4.2, 221, 9, 23.8, 4.4, 8.4, ~, ~, ~, ~, ~]
    - [п-6-5(60), 1500, middle, 362, 1.1, 11.7, 0.5, 3.3, 388, 1.1, 10.5, 0.5, 3, 392.8, 4.5, 11.9, 2, 4.2, 403, 4.5, 23.8, 2, 8.4, ~, ~, ~, ~, ~]
    - [п-6-5(60), 2000, edge, 216, 8.4, 11.7, 4.8, 3.3, 226, 8.4, 10.5, 4.9, 3, 249, 10.5, 14.1, 5.2, 5, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
    - [п-6-5(60), 2000, middle, 434, 1.3, 11.7, 0.6, 3.3, 459, 1.3, 10.5, 0.6, 3, 462.3, 4.7, 14.1, 2.1, 5, ~, ~, ~, ~, ~, ~, ~, ~, ~, ~]
    - [п-6-5(72;60), 1000, edge, 159, 4.9, 14.8, 3.1, 3.5, 169, 4.9, 13.3, 2.9, 3.1, 198.7, 6.5, 13.9, 2.6, 4.1, 207.2, 6.5, 27.8, 2.6, 8.2, ~, ~, ~, ~, ~]
    - [п-6-5(72;60), 1000, middle, "?", 0.8, 14.8, 0.4, 3.5, 316, 0.7, 13.3, 0.4, 3.1, 329.6, 3.3, 13.9, 1, 4.1, 338.1, 3.3, 27.8, 1, 8.2, ~, ~, ~, ~, ~]
    - [п-6-5(72;60), 1500, edge, 187, 6.6, 14.8, 3.8, 3.5, 198, 6.5, 13.3, 3.8, 3.1, 232.8, 8, 15.4, 3.2, 4.5, 242.6, 8, 30.8, 3.2, 9, ~, ~, ~, ~, ~]
    - [п-6-5(72;60), 1500, middle, 362, 1.1, 14.8, 0.5, 3.5, 388, 1.1, 13.3, 0.5, 3.1, 401, 3.5, 15.4, 1, 4.5, 410.9, 3.5, 30.8, 1, 9, ~, ~, ~, ~, ~]
  errata:
    - at: [2-6-3(36), 1500, edge, basic, Mx]
      printed: "-6.6"
      evidence: &repeated
        en: >-
          The table repeats this force for the other footing, loads or combinations, and there it has this
          value.
        ru: >-
          Это усилие повторяется в таблице для другого фундамента, других нагрузок или сочетаний и имеет там
          принятое значение.
    - {at: [2-6-3(36), 1500, edge, seismic_9, Qy], printed: "—", evidence: *repeated}
    - {at: [2-6-3(36), 2000, edge, seismic_9, Qy], printed: "—", evidence: *repeated}
    - at: [п-6-4(48), 1000, edge, basic, N]
      printed: "122"
      reading: lost
      evidence: &trend
        en: >-
          The printed value breaks the run of this force over the loads, combinations or intensities, and
          the table does not repeat it elsewhere.
        ru: >-
          Напечатанное значение выпадает из ряда по нагрузкам, сочетаниям или сейсмичности и нигде в таблице
          не повторяется.
    - at: [п-6-4(48), 1000, edge, additional, Mx]
      printed: "-5,0"
      candidates: [5.3, 5]
      evidence: &two_values
        en: >-
          The cell and the cells that should repeat it or follow from it give different values, and either
          may be the misread one.
        ru: >-
          Эта ячейка и связанные с ней дают разные значения; искажённым может быть любое из них.
    - {at: [п-6-4(48), 1000, edge, seismic_7, Qx], printed: "-3,5", evidence: *repeated}
    - {at: [п-6-4(48), 1000, edge, seismic_8, Qy], printed: "±5,6", evidence: *repeated}
    - {at: [п-6-4(48), 1000, middle, basic, Mx], printed: "±0,3", evidence: *repeated}
    - {at: [п-6-4(48), 1000, middle, additional, Qy], printed: "±1,6", evidence: *repeated}
    - {at: [п-6-4(48), 1500, edge, basic, Qx], printed: "-3,1", evidence: *repeated}
    - {at: [п-6-4(48), 1500, edge, basic, Qy], printed: "±2,7", evidence: *repeated}
    - at: [п-6-4(48), 1500, edge, additional, N]
      printed: "195"
      reading: lost
      evidence:
        en: >-
          The two rows of this footing are mixed up or duplicated here.
        ru: >-
          Две строки этого фундамента здесь перепутаны или повторяют одна другую.
    - {at: [п-6-4(48), 1500, edge, additional, Mx], printed: "-13,8", evidence: *repeated}
    - {at: [п-6-4(48), 1500, edge, additional, My], printed: "—", evidence: *repeated}
    - {at: [п-6-4(48), 1500, middle, basic, N], printed: "217", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 1500, middle, seismic_7, N], printed: "329", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 2000, edge, basic, N], printed: "185", reading: lost, evidence: *trend}
    - {at: [п-6-4(48), 2000, edge, additional, N], printed: "199", reading: lost, evidence: *trend}
    - at: [п-6-4(48), 2000, edge, seismic_8, My]
      printed: "±45,6"
      evidence: &doubling
        en: >-
          While the sections stay the same, the seismic part doubles with each step of intensity. The other
          intensities give this value.
        ru: >-
          При неизменных сечениях сейсмическая часть усилия удваивается с каждым баллом. Принятое значение
          следует из значений при другой сейсмичности.
    - {at: [п-6-4(48), 2000, middle, additional, N], printed: "354", candidates: [364, 354], evidence: *two_values}
    - {at: [п-6-4(48), 2000, middle, seismic_7, My], printed: "±1,8", evidence: *repeated}
    - {at: [п-6-4(48), 2000, middle, seismic_8, My], printed: "±45,6", evidence: *doubling}
    - {at: [п-6-5(48), 1000, edge, basic, My], printed: "±0,3", evidence: *repeated}
    - {at: [п-6-5(48), 1000, edge, basic, Qy], printed: "±2,0", evidence: *repeated}
    - {at: [п-6-5(48), 1000, edge, additional, Qx], printed: "-4,0", evidence: *repeated}
    - {at: [п-6-5(48), 1000, middle, seismic_7, Mx], printed: "±1,8", evidence: *repeated}
    - {at: [п-6-5(48), 1500, edge, basic, N], printed: "207", reading: lost, evidence: *trend}
    - {at: [п-6-5(48), 1500, middle, basic, My], printed: "±5,3", evidence: *repeated}
    - {at: [п-6-5(48), 2000, middle, basic, N], printed: "423", reading: lost, evidence: *trend}
    - {at: [п-6-5(48), 2000, middle, additional, N], printed: "430", reading: lost, evidence: *trend}
    - {at: [п-6-4(72;60), 1000, edge, basic, N], printed: "130", reading: lost, evidence: *trend}
    - {at: [п-6-4(72;60), 1000, edge, basic, Mx], printed: "-3,2", evidence: *repeated}
    - {at: [п-6-4(72;60), 1000, edge, additional, My], printed: "+13,1", evidence: *repeated}
    - {at: [п-6-4(72;60), 1000, edge, seismic_9, My], printed: "+4,8", evidence: *doubling}
    - {at: [п-6-4(72;60), 1000, edge, seismic_9, Qy], printed: "+2,0", evidence: *doubling}
    - {at: [п-6-4(72;60), 1000, middle, basic, My], printed: "+41,2", evidence: *repeated}
    - {at: [п-6-4(72;60), 1000, middle, seismic_8, N], printed: "273,4", reading: lost, evidence: *trend}
    - {at: [п-6-4(72;60), 1000, middle, seismic_9, My], printed: "+46,8", evidence: *doubling}
    - {at: [п-6-4(72;60), 1000, middle, seismic_9, Qy], printed: "+2,0", evidence: *doubling}
    - {at: [п-6-4(72;60), 1500, edge, basic, Qy], printed: "+2,2", evidence: *repeated}
    - {at: [п-6-4(72;60), 1500, edge, seismic_7, Qx], printed: "-2,6", candidates: [2.6, 2], evidence: *two_values}
    - {at: [п-6-4(72;60), 1500, edge, seismic_8, Qx], printed: "-2,0", candidates: [2.6, 2], evidence: *two_values}
    - {at: [п-6-4(72;60), 1500, middle, seismic_7, Qy], printed: "+3,5", evidence: *repeated}
    - {at: [п-6-4(72;60), 2000, edge, basic, Mx], printed: "-2,5", evidence: *repeated}
    - {at: [п-6-4(72;60), 2500, edge, basic, Qy], printed: "+3,6", evidence: *repeated}
    - {at: [п-6-4(72;60), 2500, edge, additional, My], printed: "+13,1", evidence: *repeated}
    - {at: [п-6-4(72;60), 2500, edge, seismic_7, N], printed: "219,3", reading: lost, evidence: *trend}
    - {at: [п-6-4(72;60), 2500, edge, seismic_7, Qx], printed: "-3,5", reading: lost, evidence: *trend}
    - {at: [п-6-4(72;60), 2500, middle, seismic_7, My], printed: "+14,7", evidence: *repeated}
    - {at: [п-6-5(60), 1000, middle, basic, N], printed: "283", reading: lost, evidence: *trend}
    - {at: [п-6-5(60), 1000, middle, basic, Qx], printed: "+4,4", evidence: *repeated}
    - at: [п-6-5(60), 1000, middle, additional, N]
      printed: "216"
      evidence: &same_block
        en: >-
          Frames п-6-5(60) and п-6-5(72;60) share this force in the basic and additional combinations; the
          value is taken from the other frame.
        ru: >-
          У рам п-6-5(60) и п-6-5(72;60) это усилие в основном и дополнительном сочетаниях одинаково;
          значение взято у другой рамы.
    - {at: [п-6-5(60), 1000, middle, seismic_7, Qx], printed: "+0,9", evidence: *repeated}
    - {at: [п-6-5(60), 1500, edge, seismic_7, My], printed: "+11,5", evidence: *repeated}
    - {at: [п-6-5(72;60), 1000, edge, basic, My], printed: "±14,0", evidence: *repeated}
    - {at: [п-6-5(72;60), 1000, edge, seismic_8, Qx], printed: "-2,5", evidence: *repeated}
    - {at: [п-6-5(72;60), 1000, middle, basic, N], printed: "280", reading: lost, evidence: *trend}
    - {at: [п-6-5(72;60), 1000, middle, basic, Mx], printed: "±9,8", evidence: *same_block}
    - {at: [п-6-5(72;60), 1000, middle, additional, Mx], printed: "±9,7", evidence: *same_block}
    - {at: [п-6-5(72;60), 1000, middle, seismic_7, Mx], printed: "±3,7", evidence: *repeated}
    - {at: [п-6-5(72;60), 1500, edge, additional, N], printed: "190", evidence: *same_block}
    - {at: [п-6-5(72;60), 1500, edge, seismic_7, My], printed: "±5,4", evidence: *doubling}
    - {at: [п-6-5(72;60), 1500, edge, seismic_8, My], printed: "±31,8", evidence: *repeated}
    - {at: [п-6-5(72;60), 1500, edge, seismic_8, Qy], printed: "±8,0", evidence: *repeated}
    - {at: [п-6-5(72;60), 1500, middle, basic, N], printed: "352", candidates: [362, 352], evidence: *two_values}
    - {at: [п-6-5(72;60), 1500, middle, seismic_7, My], printed: "±5,4", evidence: *doubling}
