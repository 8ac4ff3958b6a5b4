# Diaphragms, rigid zones and sliding zones.
terms:
  runs_along: {en: direction of the diaphragm, ru: направление диафрагмы}
  number: {en: number of the diaphragm, ru: номер диафрагмы}
  diaphragm_count: {symbol: n_2, en: diaphragms in this direction, ru: число диафрагм этого направления}
  in_one_frame: {en: diaphragms that share a frame, ru: "диафрагмы, стоящие в одной раме"}
  outside_zones: {en: diaphragms outside the rigid zones, ru: диафрагмы вне зон жёсткости}
  long_diaphragms: {en: diaphragms that need make-up panels, ru: "диафрагмы, требующие доборных панелей"}
  size_x: {symbol: A_x, en: size of the rigid zone along X, ru: размер зоны жёсткости по X}
  size_y: {symbol: A_y, en: size of the rigid zone along Y, ru: размер зоны жёсткости по Y}
  zones_given: {en: number of rigid zones, ru: число зон жёсткости}
  diaphragms_given: {en: number of diaphragms, ru: число диафрагм}
  wholly_rigid: {en: one rigid zone covers the whole plan, ru: зона жёсткости занимает весь план}
  central_zone: {en: a rigid zone covers the centre of the plan, ru: зона жёсткости охватывает центр плана}

rules:
  - derive:
      placed: place_diaphragms(diaphragms, building.slab_spans, building.girder_spans) if multi_storey else []

  - derive:
      columns: ordinary_columns(building.slab_spans, building.girder_spans, placed)

  - for: direction
    when: multi_storey
    derive:
      diaphragm_count: len([wall.direction for wall in diaphragms if wall.direction == direction])

  - provision: PF-2b
    for: direction
    when: multi_storey
    require: diaphragm_count != 0
    remedy:
      en: Add diaphragms along {direction}.
      ru: Поставьте диафрагмы вдоль оси {direction}.

  - provision: PF-2c
    name: zones
    title: {en: Rigid zones in a с type, ru: Наличие зон жёсткости в здании типа «с»}
    when: combined_floor
    let:
      zones_given: len(rigid_zones)
    require: zones_given != 0 or (multi_storey and building.floor_cut_into_compartments)
    remedy:
      en: Form a rigid zone in the floor over the crawl space.
      ru: Устройте зону жёсткости в перекрытии над подпольем.

  - provision: PF-2d
    let:
      wholly_rigid: any(size.size_x == plan_length and size.size_y == plan_width for size in zone_sizes(rigid_zones))
    when: combined_floor and not wholly_rigid
    require: details.sliding_zone_bearings == "sliding"
    remedy:
      en: Outside the rigid zones, set the girders, slabs and plinth beams on sliding bearings.
      ru: Вне зон жёсткости оприте ригели, плиты и цокольные балки на скользящие опоры.

  - provision: PF-2f
    when: multi_storey and building.halls
    require: details.steel_braced_diaphragms
    remedy:
      en: Use diaphragms with steel bracing in the upper storeys.
      ru: Примените диафрагмы с металлическими связями в верхних этажах.

  - provision: PF-2g
    name: diaphragms
    title: {en: No diaphragms in type 1с, ru: Отсутствие диафрагм в здании 1с}
    when: not multi_storey
    let:
      diaphragms_given: len(diaphragms)
    require: diaphragms_given == 0
    remedy:
      en: Remove the diaphragms; this type is held by the columns fixed in its rigid zone.
      ru: Уберите диафрагмы; жёсткость такого здания дают колонны, защемлённые в зоне жёсткости.

  - provision: PF-2g
    name: zone
    title: {en: Central rigid zone of type 1с, ru: Центральная зона жёсткости здания 1с}
    when: not multi_storey
    let:
      central_zone: >-
        any(zone.x[1] <= plan_length / 2 <= zone.x[2] and zone.y[1] <= plan_width / 2 <= zone.y[2] for zone in rigid_zones)
    require: central_zone
    utilisation: false
    remedy:
      en: Form the rigid zone in the central part of the plan.
      ru: Устройте зону жёсткости в центральной части плана.

  - provision: PF-2h
    let:
      long_diaphragms: "[wall.number for wall in placed if wall.span == kb.long_diaphragm]"
    when: len(long_diaphragms) != 0
    require: details.make_up_panels and details.staggered_joints
    remedy:
      en: Give diaphragms {long_diaphragms} make-up panels, and alternate the vertical joints by storey.
      ru: Введите в диафрагмы № {long_diaphragms} доборные панели и чередуйте вертикальные стыки по этажам.

  - provision: PF-04h
    when: combined_floor
    show:
      size_x: "[size.size_x for size in zone_sizes(rigid_zones)]"
      size_y: "[size.size_y for size in zone_sizes(rigid_zones)]"
      zone_limit: kb.rigid_zone_limit
    note:
      en: No limit on the size survives. Compare the zones, and any compartments, with document 02 and issue 0-1.
      ru: Предельные размеры не сохранились. Сверьте зоны, а при разрезке и отсеки, с документом 02 и выпуском 0-1.

  - provision: PF-04m
    for: direction
    when: multi_storey
    require: diaphragm_count <= kb.most_diaphragms
    remedy:
      en: Keep no more than {kb.most_diaphragms} diaphragms along {direction}.
      ru: Оставьте вдоль оси {direction} не более {kb.most_diaphragms} диафрагм.

  - provision: PF-04n
    when: multi_storey
    derive:
      in_one_frame: sharing_a_frame(diaphragms)
    require: len(in_one_frame) == 0
    remedy:
      en: Move diaphragms {in_one_frame} into different frames.
      ru: Разнесите диафрагмы № {in_one_frame} по разным рамам.

  - provision: PF-04p
    when: multi_storey and combined_floor
    derive:
      outside_zones: outside_the_zones(placed, rigid_zones)
    require: len(outside_zones) == 0
    otherwise: warning
    remedy:
      en: "If the plan allows, bring every diaphragm into the rigid zone. Outside it: no. {outside_zones}."
      ru: "По возможности разместите все диафрагмы в зоне жёсткости. Вне её: № {outside_zones}."

  - provision: PF-04q
    when: multi_storey and combined_floor and len(outside_zones) != 0
    require: building.floor_cut_into_compartments
    remedy:
      en: "Cut the floor over the crawl space into compartments, or bring every diaphragm into the rigid zone. Outside it: no. {outside_zones}."
      ru: "Разрежьте перекрытие над подпольем на отсеки или разместите все диафрагмы в зоне жёсткости. Вне её: № {outside_zones}."

  - provision: PF-04t
    when: not combined_floor
    let:
      zones_given: len(rigid_zones)
    require: zones_given == 0
    remedy:
      en: Remove the rigid zones; a building with a technical storey has none.
      ru: Исключите зоны жёсткости; в здании с техническим этажом их не устраивают.
