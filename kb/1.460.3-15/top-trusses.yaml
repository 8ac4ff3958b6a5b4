# What the second example keeps of the lost sheets 36, 37, 70 and 71.

strongest_chord:
  title: {en: capacity of the strongest ГФ chord, ru: наибольшая несущая способность пояса ГФ}
  symbol: "[N]"
  place: лист 37, пример
  unit: kN
  keys: {step: m}
  rows: [[12, 540]]
  reading: reconstructed
  evidence:
    en: Garbled in the example; the joint sheets give 540 kN (55.1 tf).
    ru: "В примере значение искажено; на листах узлов указано 540 кН (55,1 тс)."

unit_force:
  title: {en: force from a unit load, ru: усилие от единичной нагрузки}
  symbol: u
  place: лист 71, пример
  keys: {span: m, step: m, member: text, load: text}
  columns: [roof, wall, lantern, panels, front, beside]
  reading: reconstructed
  rows:
    - [36, 12, chord, 0.95, 1.08, 1.58, 1.25, 1.58, 0.42]
    - [36, 12, diagonal, 0.53, 0.655, ~, ~, ~, ~]
    - [36, 12, tie, 0.29, 0.29, ~, ~, ~, ~]
  evidence:
    en: Sheet 71 is lost. The figures come from the second example and agree with its products.
    ru: Лист 71 утрачен. Значения взяты из второго примера и согласуются с его произведениями.
  errata:
    - at: [36, 12, chord, lantern]
      candidates: [1.58, 1.67, 1.40]
      evidence: {en: Both factors of the product 534 kN are illegible; 1.58 suits the load as described., ru: "Оба множителя произведения 534 кН не читаются; описанной нагрузке отвечает 1,58."}
