SF-5.1:
  place: п. 5.1, табл. 7
  title: {en: Seismic combination, ru: Особое сочетание нагрузок}
  text:
    en: With an earthquake the design loads count at 0.9 if permanent, 0.8 if long-term and 0.5 if short-term, as snow is.
    ru: При землетрясении расчётные нагрузки берут с коэффициентами 0,9 (постоянные), 0,8 (длительные) и 0,5 (кратковременные, включая снег).
SF-5.2a:
  place: п. 5.2а
  title: {en: Equivalent static analysis, ru: Расчёт на условные статические нагрузки}
  text:
    en: Every building in a seismic region must carry the equivalent static loads.
    ru: Любое здание в сейсмическом районе должно выдерживать условные статические нагрузки.
SF-5.2b:
  place: п. 5.2б
  force: should
  title: {en: Need for a time history, ru: Необходимость расчёта на акселерограммы}
  text:
    en: Especially important buildings, and spans over 36 m, should also be analysed under records.
    ru: Особо ответственные здания и пролёты более 36 м рекомендуется дополнительно рассчитывать на акселерограммы.
SF-5.2c:
  place: пп. 5.2б, 5.10
  title: {en: Records, ru: Расчётные акселерограммы}
  text:
    en: The peaks of the records are at least 100, 200 and 400 cm/s² at seismicity 7, 8 and 9, and K1 is 1.
    ru: Амплитуды акселерограмм — не менее 100, 200 и 400 см/с² при 7, 8 и 9 баллах, а K1 равен 1.
SF-5.3:
  place: п. 5.3
  title: {en: Direction of the earthquake, ru: Направление воздействия}
  text:
    en: A simple plan is checked along its two axes in turn; a complex one in its worst directions.
    ru: Здание простой формы проверяют раздельно по двум осям, сложной — в наиболее опасных направлениях.
SF-5.4:
  place: п. 5.4
  title: {en: Vertical component, ru: Вертикальная составляющая}
  text:
    en: The vertical component acts on the roof and its overhangs, capitals, column joints and crane brackets, and in overturning and sliding, at any span.
    ru: Вертикальную составляющую учитывают при любом пролёте для покрытия и консолей, капителей, опорных узлов, крановых консолей, а также при проверке на опрокидывание и скольжение.
SF-5.5:
  place: пп. 5.5–5.6, 5.25
  title: {en: Which load acts on what, ru: Сочетание составляющих}
  text:
    en: The roof bends under the vertical load; columns and chords carry the horizontal one; the joints of roof and columns carry both together.
    ru: Изгиб покрытия проверяют на вертикальную нагрузку, колонны и пояса — на горизонтальную, а узлы опирания на колонны — на обе вместе.
SF-5.7:
  place: п. 5.7
  force: should
  title: {en: Modes of the slab, ru: Формы колебаний плиты}
  text:
    en: Masses are lumped at the nodes, and at least the five to seven lowest modes are found.
    ru: Массы сосредоточивают в узлах и определяют не менее 5–7 низших форм.
SF-5.8:
  place: пп. 5.8, 5.29
  force: may
  title: {en: Plate model for seismic loads, ru: Модель пластинки для сейсмических нагрузок}
  text:
    en: Up to a 24 m span the loads may come from a plate model; the forces still come from the bar model.
    ru: При пролёте до 24 м нагрузки можно определять по модели пластинки; усилия всё равно находят по стержневой модели.
SF-5.9:
  place: п. 5.9
  title: {en: Vertical seismic load, ru: Вертикальная сейсмическая нагрузка}
  text:
    en: The load is K1·K2·Q·A·β·Kψ·η, with Kψ = 1.5. K2 is 0.8 for columns up to 8 m with spans up to 18 m, and otherwise 1.
    ru: Нагрузка равна K1·K2·Q·A·β·Kψ·η при Kψ = 1,5. K2 равен 0,8 при колоннах до 8 м и пролётах до 18 м, иначе 1.
  reading: reconstructed
  evidence:
    en: The formula lacks Kψ, which its legend and appendix 4 have; η is the usual one.
    ru: В формуле пропущен Kψ, который есть в пояснении и в прил. 4; η принят по общему правилу.
SF-5.10:
  place: п. 5.10, табл. 8
  title: {en: Factor for tolerated damage, ru: Коэффициент допускаемых повреждений}
  text:
    en: K1 is 0.25 for public and industrial buildings, and 0.12 for auxiliary works and stores without valuable equipment.
    ru: K1 равен 0,25 для общественных и производственных зданий и 0,12 для вспомогательных производств и складов без ценного оборудования.
SF-5.11:
  place: п. 5.11
  title: {en: Dynamic factor, ru: Коэффициент динамичности}
  text:
    en: β is 1/T up to 3, 1.1/T up to 2.7 or 1.5/T up to 2 on soils I, II and III, and never below 0.8.
    ru: β равен 1/T, но не более 3; 1,1/T, но не более 2,7; 1,5/T, но не более 2 для грунтов I, II и III категорий, и всегда не менее 0,8.
  reading: reconstructed
  evidence: {en: The 1.1 is damaged; appendix 4 confirms it., ru: 'Число 1,1 повреждено; оно подтверждается прил. 4.'}
SF-5.12:
  place: пп. 5.12, 5.16, 5.20
  force: should
  title: {en: Fidelity of the seismic model, ru: Полнота расчётной модели}
  text:
    en: The model should reflect the real joints and load patterns, and be spatial for several spans. Check the fixings of heavy equipment.
    ru: Модель должна отражать действительные узлы и схемы нагрузок, а при нескольких пролётах быть пространственной. Проверьте крепления тяжёлого оборудования.
SF-5.13:
  place: п. 5.13
  force: may
  title: {en: Light cantilevers, ru: Лёгкие консоли}
  text:
    en: Light cantilevers and their fixings may be checked with βη = 5.
    ru: Лёгкие консоли и их крепления можно рассчитывать при βη = 5.
SF-5.14:
  place: п. 5.14
  force: should
  title: {en: One-mass model, ru: Одномассовая модель}
  text:
    en: For horizontal loads the roof is a rigid mass, on columns that are fixed below and pinned on top.
    ru: При горизонтальных нагрузках покрытие считают жёсткой массой на колоннах, защемлённых внизу и шарнирных вверху.
SF-5.15a:
  place: п. 5.15
  title: {en: Torsion, ru: Кручение здания}
  text:
    en: A building over 30 m long is also twisted, with an eccentricity of at least 0.02 of its size across the force.
    ru: В здании длиннее 30 м учитывают кручение с эксцентриситетом не менее 0,02 его размера поперёк силы.
SF-5.15b:
  place: п. 5.15
  force: may
  title: {en: Travelling waves, ru: Бегущая волна}
  text:
    en: On plans over 50 to 60 m the speed of seismic waves may be allowed for; no method is given.
    ru: При размерах более 50–60 м можно учитывать скорость сейсмических волн; методика не приводится.
SF-5.17:
  place: п. 5.17
  force: should
  title: {en: Horizontal seismic load, ru: Горизонтальная сейсмическая нагрузка}
  text:
    en: The horizontal load is found with η = 1. If the walls do not stiffen the frame, Kψ rises from 1 to 1.5 with the columns' slenderness.
    ru: Горизонтальную нагрузку определяют при η = 1. Если стены не влияют на жёсткость каркаса, Kψ растёт от 1 до 1,5 с гибкостью колонн.
  reading: reconstructed
  evidence:
    en: Some digits are damaged and are read from their shapes and context.
    ru: Часть цифр повреждена и прочитана по начертанию и смыслу.
SF-5.18:
  place: п. 5.18
  title: {en: Local load from bridge cranes, ru: Местная нагрузка от мостовых кранов}
  text:
    en: Crane bridges and girders load the column at the girder's underside, with βη = 3; the column is fixed below and held on top.
    ru: Мосты кранов и подкрановые балки нагружают колонну в уровне низа балок при βη = 3; колонна защемлена внизу и опёрта вверху.
  reading: reconstructed
  evidence:
    en: The symbol βη is lost; it follows from clauses 5.13 and 5.19.
    ru: Обозначение βη утрачено и восстановлено по пп. 5.13 и 5.19.
SF-5.19:
  place: п. 5.19
  title: {en: Wall posts, ru: Стойки фахверка}
  text:
    en: Posts, pinned at both ends, bend under the inertia of hung walls, with βη of at least 2.
    ru: Шарнирно опёртые стойки проверяют на изгиб от инерции навесных стен при βη не менее 2.
SF-5.21:
  place: п. 5.21
  title: {en: Combination of modes, ru: Сложение форм}
  text:
    en: The forces of the modes combine as the root of the sum of their squares.
    ru: Усилия от отдельных форм складывают как корень из суммы квадратов.
  reading: reconstructed
  evidence:
    en: The formula is lost; its legend fits the usual rule.
    ru: Формула утрачена; пояснение к ней отвечает общепринятому правилу.
SF-5.22:
  place: п. 5.22
  force: should
  title: {en: Share of a column, ru: Распределение силы между колоннами}
  text:
    en: The horizontal load is shared equally among the columns of a lone slab, and otherwise by stiffness.
    ru: Горизонтальную нагрузку делят поровну между колоннами отдельной плиты, а в прочих случаях — по жёсткостям.
SF-5.23:
  place: пп. 5.23–5.24
  title: {en: Chords and capitals under horizontal load, ru: Пояса и капители при горизонтальной нагрузке}
  text:
    en: Check the chords for the horizontal force, in typical blocks against the album, and the capitals for its moment.
    ru: Проверьте пояса на горизонтальную силу (в типовых блоках — по ключу альбома), а капители — на её момент.
SF-5.26:
  place: п. 5.26
  title: {en: Seismic sway, ru: Сейсмическое перемещение}
  text:
    en: The sway of the column tops is the horizontal load over the frame's stiffness.
    ru: Перемещение верха колонн равно горизонтальной нагрузке, делённой на жёсткость каркаса.
SF-5.27a:
  place: п. 5.27
  title: {en: Drift, ru: Предельное перемещение каркаса}
  text:
    en: Without bridge cranes the sway is at most 1/200 of the height, or 1/100 under records.
    ru: Без мостовых кранов перемещение не превышает 1/200 высоты, а по акселерограммам — 1/100.
  reading: reconstructed
  evidence:
    en: The divisor reads as the effective length; appendix 4 divides by the column height.
    ru: Делитель читается как расчётная длина; в прил. 4 делят на высоту колонны.
SF-5.27b:
  place: п. 5.27
  title: {en: Seismic deflection, ru: Сейсмический прогиб}
  text:
    en: The vertical seismic load deflects the slab by at most 1/250 of the span, or 1/400 with suspended cranes; under records, 1/150 and 1/250.
    ru: Прогиб от вертикальной сейсмической нагрузки не превышает 1/250 пролёта, при подвесных кранах — 1/400; по акселерограммам — 1/150 и 1/250.
  reading: reconstructed
  evidence:
    en: Some digits are damaged and are read from their shapes and context.
    ru: Часть цифр повреждена и прочитана по начертанию и смыслу.
SF-5.28:
  place: п. 5.28, табл. 9
  title: {en: Resistance in an earthquake, ru: Несущая способность при землетрясении}
  text:
    en: Resistances take one more factor, which depends on the earthquakes' recurrence for strength and on slenderness for stability.
    ru: 'К сопротивлениям вводят дополнительный коэффициент: для прочности — по повторяемости землетрясений, для устойчивости — по гибкости.'
SF-5.28n:
  place: табл. 9, прим.
  title: {en: Unheated buildings in cold regions, ru: Неотапливаемые здания в холодных районах}
  text:
    en: Without heating, at −40 °C or colder, that factor is 1.
    ru: Без отопления при −40 °C и ниже этот коэффициент равен 1.
