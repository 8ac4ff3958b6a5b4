# Headings for the keys of tables, where the series has no term or input of that name.
anchors: {en: anchors, ru: анкеры}
beam: {en: beam, ru: ригель}
combination: {en: combination, ru: сочетание}
height: {en: height, ru: высота}
kind: {en: kind, ru: вид}
length: {en: length, ru: длина}
level: {en: level, ru: уровень}
load: {en: load, ru: нагрузка}
mark: {en: mark, ru: марка}
material: {en: material, ru: материал}
number: {en: number, ru: номер}
profile: {en: profile, ru: профиль}
row: {en: row, ru: ряд}
seismicity: {en: seismicity, ru: сейсмичность}
sheet: {en: sheet, ru: лист}
span: {en: span, ru: пролёт}
spans: {en: spans, ru: число пролётов}
step: {en: step, ru: шаг}
storeys: {en: storeys, ru: число этажей}
temperature: {en: temperature, ru: температура}
thickness: {en: thickness, ru: толщина}
tier: {en: tier, ru: ярус}
tiers: {en: tiers, ru: число ярусов}
cells: {en: cells, ru: ячейки}
cracks: {en: cracks, ru: трещины}
factor: {en: factor, ru: коэффициент}
first_floor_beam: {en: first-floor beam, ru: ригель первого перекрытия}
first_storey: {en: first storey, ru: первый этаж}
footing: {en: footing, ru: фундамент}
frame: {en: frame, ru: рама}
greatest_ratio: {en: greatest ratio, ru: наибольшее отношение}
long: {en: long side, ru: длинная сторона}
member: {en: member, ru: элемент}
ordinary_beam: {en: beam of an ordinary frame, ru: ригель рядовой рамы}
region: {en: region, ru: район}
relative_force: {en: relative force, ru: относительное усилие}
ribs: {en: ribs, ru: рёбра}
role: {en: role, ru: назначение}
scheme: {en: scheme, ru: схема}
season: {en: season, ru: сезон}
short: {en: short side, ru: короткая сторона}
side: {en: side, ru: сторона}
soil: {en: soil, ru: грунт}
storey_height: {en: storey height, ru: высота этажа}
upper_storeys: {en: upper storeys, ru: верхние этажи}
