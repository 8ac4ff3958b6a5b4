# Headings for the keys of tables, where the series has no term or input of that name.
beam: {en: beam, ru: ригель}
combination: {en: combination, ru: сочетание}
height: {en: height, ru: высота}
kind: {en: kind, ru: вид}
length: {en: length, ru: длина}
level: {en: level, ru: уровень}
load: {en: load, ru: нагрузка}
mark: {en: mark, ru: марка}
material: {en: material, ru: материал}
row: {en: row, ru: ряд}
seismicity: {en: seismicity, ru: сейсмичность}
sheet: {en: sheet, ru: лист}
span: {en: span, ru: пролёт}
spans: {en: spans, ru: число пролётов}
step: {en: step, ru: шаг}
storeys: {en: storeys, ru: число этажей}
temperature: {en: temperature, ru: температура}
tier: {en: tier, ru: ярус}
