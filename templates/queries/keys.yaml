# Headings for the keys of tables, where the series has no term or input of that name.
beam: {en: beam, ru: ригель}
cells: {en: cells of the lattice, ru: ячейки решётки}
cells: {en: cells, ru: число ячеек}
combination: {en: combination, ru: сочетание}
cracks: {en: crack width, ru: раскрытие трещин}
cracks: {en: cracks, ru: трещины}
factor: {en: factor, ru: коэффициент}
factor: {en: factor, ru: коэффициент}
first_floor_beam: {en: first-floor beam, ru: ригель над первым этажом}
first_floor_beam: {en: first-floor beam, ru: ригель первого перекрытия}
first_storey: {en: first storey, ru: первый этаж}
first_storey: {en: height of the first storey, ru: высота первого этажа}
footing: {en: footing, ru: фундамент}
footing: {en: footing, ru: фундамент}
frame: {en: frame, ru: рама}
greatest_ratio: {en: greatest ratio, ru: наибольшее отношение}
greatest_ratio: {en: length over radius of gyration, ru: отношение длины к радиусу инерции}
height: {en: height, ru: высота}
kind: {en: kind, ru: вид}
length: {en: length, ru: длина}
level: {en: level, ru: уровень}
load: {en: load, ru: нагрузка}
long: {en: long side, ru: длинная сторона}
long: {en: long side, ru: длинная сторона}
mark: {en: mark, ru: марка}
material: {en: material, ru: материал}
member: {en: member, ru: элемент}
ordinary_beam: {en: beam of an ordinary frame, ru: ригель рядовой рамы}
ordinary_beam: {en: beam of an ordinary frame, ru: ригель рядовой рамы}
region: {en: region, ru: район}
region: {en: region, ru: район}
relative_force: {en: relative axial force, ru: относительная продольная сила}
relative_force: {en: relative force, ru: относительное усилие}
ribs: {en: ribs, ru: рёбра}
ribs: {en: ribs, ru: рёбра}
role: {en: kind of bar, ru: вид стержня}
role: {en: role, ru: назначение}
row: {en: row, ru: ряд}
scheme: {en: scheme, ru: схема}
scheme: {en: scheme, ru: схема}
season: {en: season, ru: время года}
season: {en: season, ru: сезон}
seismicity: {en: seismicity, ru: сейсмичность}
sheet: {en: sheet, ru: лист}
short: {en: short side, ru: короткая сторона}
short: {en: short side, ru: короткая сторона}
side: {en: side, ru: сторона}
soil: {en: soil, ru: грунт}
soil: {en: soil, ru: грунт}
span: {en: span, ru: пролёт}
spans: {en: spans, ru: число пролётов}
step: {en: step, ru: шаг}
storey_height: {en: storey height, ru: высота этажа}
storey_height: {en: storey height, ru: высота этажа}
storeys: {en: storeys, ru: число этажей}
temperature: {en: temperature, ru: температура}
tier: {en: tier, ru: ярус}
upper_storeys: {en: height of the upper storeys, ru: высота верхних этажей}
upper_storeys: {en: upper storeys, ru: верхние этажи}
