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
