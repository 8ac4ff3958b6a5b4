# Diaphragms, rigid zones and sliding zones.
methods:
  place_diaphragms:
    en: A diaphragm fills its bay on its grid line, and ends at the two columns of that bay.
    ru: Диафрагма занимает свой пролёт на своей оси и заканчивается на двух колоннах этого пролёта.
  ordinary_columns:
    en: A column stands at every crossing of the grid; those that end a diaphragm are not counted. Each carries half of every bay beside it.
    ru: Колонны стоят на всех пересечениях осей; колонны диафрагм не учитываются. На колонну приходится половина каждого смежного пролёта.
  columns_of_group:
    en: The ordinary columns at the crossings of the group's lines.
    ru: Рядовые колонны на пересечениях осей группы.
  columns_in_zones:
    en: Those of the columns that stand in a rigid zone or on its edge.
    ru: Те из колонн, что стоят в зоне жёсткости или на её границе.
  sharing_a_frame:
    en: Diaphragms of one direction on one grid line share a frame.
    ru: В одной раме стоят диафрагмы одного направления на одной оси.
  outside_the_zones:
    en: A diaphragm is inside a zone when both its ends are; the edge counts as inside.
    ru: Диафрагма находится в зоне, если в ней лежат оба её конца; граница входит в зону.
  zone_sizes:
    en: The sizes of the zones along X and Y, the smallest zone first.
    ru: Размеры зон по X и Y, начиная с наименьшей зоны.

terms:                  # fields of those calculations' results
  number: {en: number of the diaphragm, ru: номер диафрагмы}
  span: {symbol: l, en: span, ru: пролёт}
  size_x: {symbol: A_x, en: size of the rigid zone along X, ru: размер зоны жёсткости по X}
  size_y: {symbol: A_y, en: size of the rigid zone along Y, ru: размер зоны жёсткости по Y}

rules:
  - derive:
      placed:
        is: place_diaphragms(diaphragms, building.slab_spans, building.girder_spans) if multi_storey else []
        en: diaphragms on the plan
        ru: диафрагмы на плане

  - derive:
      columns:
        is: ordinary_columns(building.slab_spans, building.girder_spans, placed)
        en: columns outside the diaphragms
        ru: рядовые колонны

  - for: group
    derive:
      own_columns:
        is: columns_of_group(columns, group)
        en: columns of the group
        ru: колонны группы

  - for: direction
    when: multi_storey
    derive:
      diaphragm_count:
        is: len([wall.direction for wall in diaphragms if wall.direction == direction])
        symbol: n_2
        en: diaphragms in this direction
        ru: число диафрагм этого направления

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
      zones_given: &zones_given {is: len(rigid_zones), en: number of rigid zones, ru: число зон жёсткости}
    require:
      any:
        - zones_given != 0
        - multi_storey and building.floor_cut_into_compartments
    remedy:
      en: Form a rigid zone in the floor over the crawl space.
      ru: Устройте зону жёсткости в перекрытии над подпольем.

  - provision: PF-2d
    let:
      wholly_rigid:
        is: any(size.size_x == plan_length and size.size_y == plan_width for size in zone_sizes(rigid_zones))
        en: one rigid zone covers the whole plan
        ru: зона жёсткости занимает весь план
    when: combined_floor and not wholly_rigid
    require: details.sliding_zone_bearings == "sliding"
    remedy:
      en: Outside the rigid zones, set the girders, slabs and plinth beams on sliding bearings.
      ru: Вне зон жёсткости обоприте ригели, плиты и цокольные балки на скользящие опоры.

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
      diaphragms_given: {is: len(diaphragms), en: number of diaphragms, ru: число диафрагм}
    require: diaphragms_given == 0
    remedy:
      en: Remove the diaphragms; this type is held by the columns fixed in its rigid zone.
      ru: Уберите диафрагмы; жёсткость такого здания дают колонны, защемлённые в зоне жёсткости.

  - provision: PF-2g
    name: zone
    title: {en: Central rigid zone of type 1с, ru: Центральная зона жёсткости здания 1с}
    when: not multi_storey
    let:
      centre_x: &centre_x {is: plan_length / 2, symbol: x_0, en: centre of the plan along X, ru: центр плана по X}
      centre_y: &centre_y {is: plan_width / 2, symbol: y_0, en: centre of the plan along Y, ru: центр плана по Y}
      central_zone:
        is: any(zone.x[1] <= centre_x <= zone.x[2] and zone.y[1] <= centre_y <= zone.y[2] for zone in rigid_zones)
        en: a rigid zone covers the centre of the plan
        ru: зона жёсткости охватывает центр плана
      fixed_columns:
        is: len(columns_in_zones(columns, rigid_zones))
        en: columns fixed in the rigid zone
        ru: число колонн, защемлённых в зоне жёсткости
    require:
      all: [central_zone, fixed_columns != 0]
    utilisation: false
    remedy:
      en: Form the rigid zone in the central part of the plan, with columns fixed in it.
      ru: Устройте зону жёсткости в центральной части плана и защемите в ней колонны.

  - provision: PF-2h
    let:
      long_diaphragms:
        is: "[wall.number for wall in placed if wall.span == kb.long_diaphragm]"
        en: diaphragms that need make-up panels
        ru: диафрагмы, требующие доборных панелей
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
      in_one_frame: {is: sharing_a_frame(diaphragms), en: diaphragms that share a frame, ru: "диафрагмы, стоящие в одной раме"}
    require: len(in_one_frame) == 0
    remedy:
      en: Move diaphragms {in_one_frame} into different frames.
      ru: Разнесите диафрагмы № {in_one_frame} по разным рамам.

  # The document gives no size of the central part, so the design names it. Until it does, PF-04o is on the checklist.
  - provision: PF-04o
    name: central
    when: multi_storey and given(building.central_part)
    let:
      part: building.central_part
      centre_x: *centre_x
      centre_y: *centre_y
      off_centre:
        is: outside_the_zones(placed, [part])
        en: diaphragms outside the central part
        ru: диафрагмы вне центральной части
    require:
      all:
        - {check: len(off_centre) == 0, en: the diaphragms lie in that part, ru: диафрагмы лежат в этой части}
        - check: sum(part.x) / 2 == centre_x and sum(part.y) / 2 == centre_y
          en: the part is centred on the plan
          ru: эта часть расположена по центру плана
        - when: len(building.slab_spans) > 1
          check: part.x[1] != 0
          en: it stops short of the end axes
          ru: она не доходит до крайних поперечных осей
        - when: len(building.girder_spans) > 1
          check: part.y[1] != 0
          en: it stops short of the side axes
          ru: она не доходит до крайних продольных осей
    otherwise: warning
    remedy:
      - when: len(off_centre) != 0
        en: "If the plan allows, bring the diaphragms into its central part. Outside it: no. {off_centre}."
        ru: "По возможности разместите диафрагмы в центральной части плана. Вне её: № {off_centre}."
      - en: Name a part that is centred on the plan and stops short of its outer axes.
        ru: Укажите часть, расположенную по центру плана и не доходящую до его крайних осей.

  - provision: PF-04p
    when: multi_storey and combined_floor
    derive:
      outside_zones:
        is: outside_the_zones(placed, rigid_zones)
        en: numbers of the diaphragms outside the rigid zones
        ru: номера диафрагм вне зон жёсткости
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
      zones_given: *zones_given
    require: zones_given == 0
    remedy:
      en: Remove the rigid zones; a building with a technical storey has none.
      ru: Исключите зоны жёсткости; в здании с техническим этажом их не устраивают.
