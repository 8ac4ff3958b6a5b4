# Ours, not the album's: the figures of the screening model. They never replace a printed force.

modulus:
  title: {en: modulus of elasticity, ru: модуль упругости}
  symbol: E
  place: п. 8А
  unit: MPa
  value: 30891
  ours: true
  evidence: &assumed
    en: Not given in the album. Assumed by us, and tested against the seismic forces of table 13.
    ru: В альбоме не приведено. Принято нами и проверено по сейсмическим усилиям табл. 13.

beam_inertia:
  title: {en: moment of inertia of a beam, ru: момент инерции ригеля}
  symbol: J_b
  place: п. 8А
  unit: m4
  value: 0.0175
  ours: true
  evidence: *assumed

axis_drop:
  title: {en: depth of a beam's axis below the floor, ru: расстояние от пола до оси ригеля}
  place: п. 8А
  unit: m
  value: 0.5
  ours: true
  evidence: *assumed

concrete_weight:
  title: {en: unit weight of the columns, ru: объёмный вес колонн}
  symbol: γ
  place: п. 8А
  unit: tf/m3
  value: 2.5
  ours: true
  evidence: *assumed

deep_storeys:
  title: {en: storeys with the deeper section, ru: число этажей с увеличенным сечением колонн}
  place: п. 8А
  unit: count
  value: 2
  ours: true
  evidence: *assumed

first_storey_cut:
  symbol: Δh
  title: {en: shortening of storey 1 along the building, ru: уменьшение высоты первого этажа в продольной раме}
  place: п. 8А
  unit: m
  value: 0.1
  ours: true
  evidence: *assumed

screening_depth:
  title: {en: depth of the bottom columns where neither a sheet nor a mark gives it, ru: "высота сечения нижних колонн, если её не дают ни лист, ни марки"}
  symbol: h_c
  place: п. 8А
  unit: m
  value: 0.6
  ours: true
  evidence: *assumed

corbel_zone:
  title: {en: rigid length of a beam beyond the column face, ru: жёсткий участок ригеля за гранью колонны}
  place: п. 8А
  unit: m
  value: 0.35
  ours: true
  evidence: &zones
    en: The drawing of the zones is lost. Chosen by us to fit frame 2-6-3(36) in table 13; the other frames test the choice.
    ru: Чертёж жёстких участков утрачен. Подобрано нами по раме 2-6-3(36) из табл. 13; остальные рамы служат проверкой.

zone_above:
  title: {en: rigid length of a column above the beam axis, ru: жёсткий участок колонны над осью ригеля}
  place: п. 8А
  unit: m
  value: 0.4
  ours: true
  evidence: *zones

zone_below:
  title: {en: rigid length of a column below the beam axis, ru: жёсткий участок колонны под осью ригеля}
  place: п. 8А
  unit: m
  value: 0.8
  ours: true
  evidence: *zones

least_bay_share:
  title: {en: least share of a bay's weight on one frame's columns, ru: наименьшая доля веса шага на колонны одной рамы}
  symbol: k_min
  place: п. 8А
  value: 0.85
  ours: true
  evidence:
    en: Fitted by us to Qy of table 13. It is close to the ratio of bays to frames in a block of 36 m; a longer block takes its own ratio.
    ru: Подобрано нами по Qy из табл. 13. Близко к отношению числа шагов к числу рам в блоке длиной 36 м; для более длинного блока берётся его отношение.

wind_frames:
  title: {en: frames of a block that share the wind in the album, ru: "число рам блока, на которое в альбоме делится ветер"}
  symbol: n_w
  place: табл. 4, 13
  unit: count
  value: 5
  ours: true
  evidence:
    en: The album names no shortest block. Fitted by us, since Qy from wind in table 13 is a fifth of the normative wind of table 4.
    ru: Наименьшая длина блока в альбоме не названа. Подобрано нами, так как Qy от ветра по табл. 13 равна пятой части нормативного ветра по табл. 4.

# Each error is the album's figure over ours, rounded outwards. A test measures it on every settled cell of table 13.

wind_error:
  title: {en: error of our share of the wind, ru: погрешность нашей оценки доли ветра}
  symbol: k_w
  place: табл. 13
  value: 1
  ours: true
  error: [0.98, 1.07]
  evidence:
    en: Qy of table 13 in the basic combination is 0.98 to 1.07 of ours.
    ru: Qy по табл. 13 в основном сочетании составляет от 0,98 до 1,07 нашего значения.

across_error:
  title: {en: error of our model across the building, ru: погрешность нашей модели поперёк здания}
  symbol: k_x
  place: табл. 13
  value: 1
  ours: true
  error: [0.82, 1.22]
  evidence:
    en: The seismic shear of a whole transverse frame in table 13 is 0.82 to 1.22 of ours.
    ru: Сейсмическая поперечная сила всей поперечной рамы по табл. 13 составляет от 0,82 до 1,22 нашей.

along_error:
  title: {en: error of our model along the building, ru: погрешность нашей модели вдоль здания}
  symbol: k_y
  place: табл. 13
  value: 1
  ours: true
  error: [0.70, 1.12]
  evidence:
    en: The seismic Qy of table 13 is 0.70 to 1.12 of ours. The album prints no sways, so we take them to err alike.
    ru: Сейсмическая Qy по табл. 13 составляет от 0,70 до 1,12 нашей. Перемещений в альбоме нет, их погрешность принята такой же.

tall_along_error:
  title: {en: error of our model along a building with tall storeys, ru: погрешность нашей модели вдоль здания с высокими этажами}
  symbol: k_y
  place: табл. 13
  value: 1
  ours: true
  error: [0.98, 1.12]
  evidence:
    en: With storeys of 6 m or more on 400 × 600 columns, the seismic Qy of table 13 is 0.98 to 1.12 of ours.
    ru: При этажах от 6 м и колоннах 400 × 600 сейсмическая Qy по табл. 13 составляет от 0,98 до 1,12 нашей.

tall_storey:
  title: {en: least height of a tall storey, ru: наименьшая высота высокого этажа}
  symbol: h_0
  place: табл. 13
  unit: m
  value: 6
  ours: true
  evidence:
    en: From this height our model follows table 13 more closely than on the lower frames.
    ru: Начиная с этой высоты наша модель ближе к табл. 13, чем на более низких рамах.

least_sway_share:
  title: {en: least ratio of the album's response to ours, ru: наименьшее отношение результата альбома к нашему}
  symbol: k_min
  place: табл. 13
  value: 0.70
  ours: true
  evidence:
    en: The lower end of the measured error of our model along the building.
    ru: Нижняя граница измеренной погрешности нашей модели вдоль здания.
