# Section 3 in numbers. Every input here is optional; while one is absent, its clause stays on the checklist.
- provision: MF-3d
  when:
    any:
      - not given(setting_out.flat_roof)
      - not given(setting_out.column_offset)
      - not given(setting_out.wall_offset)
      - not given(setting_out.end_shift)
      - not given(slabs.finish_thickness)
      - not given(setting_out.joints_combined) and (not known(has_joint) or has_joint)
  manual: true

- provision: MF-3d
  name: roof
  title: {en: Flat roof, ru: Плоская кровля}
  when: given(setting_out.flat_roof)
  require: setting_out.flat_roof
  otherwise: out_of_scope
  remedy:
    en: The album's frames carry a flat roof. Calculate a building with another roof individually.
    ru: Рамы альбома рассчитаны под плоскую кровлю. Здание с другой кровлей рассчитайте индивидуально.

- provision: MF-3d
  name: floor
  title: {en: Thickness of the floor finish, ru: Толщина пола}
  when: given(slabs.finish_thickness)
  require: slabs.finish_thickness == kb.floor_thickness
  otherwise: manual
  utilisation: false
  remedy:
    en: The album's levels and weights presume {kb.floor_thickness}. Check the floor levels and the weight of this finish.
    ru: Отметки и нагрузки альбома даны для пола толщиной {kb.floor_thickness}. Проверьте отметки перекрытий и вес этого пола.

- provision: MF-3d
  name: columns
  title: {en: Offset of the edge columns, ru: Привязка крайних колонн}
  when: given(setting_out.column_offset)
  require: setting_out.column_offset == kb.zero_offset
  utilisation: false
  remedy:
    en: Put the outer faces of the edge columns on the axes; the album's beams fit no other offset.
    ru: Совместите наружные грани крайних колонн с осями — при другой привязке ригели альбома не подойдут по длине.

- provision: MF-3d
  name: walls
  title: {en: Offset of the walls, ru: Привязка стен}
  when: given(setting_out.wall_offset)
  require: setting_out.wall_offset == kb.zero_offset
  utilisation: false
  remedy:
    en: Give the side and end walls zero offset.
    ru: Примите нулевую привязку продольных и торцевых стен.

- provision: MF-3d
  name: ends
  title: {en: Columns at ends and joints, ru: Колонны у торцов и швов}
  when: given(setting_out.end_shift)
  require: setting_out.end_shift == kb.end_shift
  utilisation: false
  remedy:
    en: Shift these columns by {kb.end_shift}; the album's end slabs fit no other shift.
    ru: Сместите эти колонны на {kb.end_shift} — при другом смещении торцевые плиты не подойдут по длине.

- provision: MF-3d
  name: joints
  title: {en: Seismic and thermal joints, ru: Антисейсмические и температурные швы}
  when: given(setting_out.joints_combined) and has_joint
  require: setting_out.joints_combined
  remedy:
    en: Make every thermal joint a seismic one, and list the blocks between the joints.
    ru: Совместите температурные швы с антисейсмическими и перечислите блоки между ними.

- provision: MF-3e
  when:
    any:
      - not given(framing.rigid_across)
      - not given(framing.rigid_along)
      - not given(framing.splice_height)
      - not given(framing.splice_gap)
      - not given(framing.socket_level)
  manual: true

- provision: MF-3e
  name: across
  title: {en: Joints of the transverse frames, ru: Узлы поперечных рам}
  when: given(framing.rigid_across)
  require: framing.rigid_across
  remedy:
    en: Make every joint rigid; the album's members are chosen for such frames.
    ru: Выполните все узлы жёсткими — элементы альбома подобраны для таких рам.

- provision: MF-3e
  name: along
  title: {en: Longitudinal frames, ru: Продольные рамы}
  when: given(framing.rigid_along)
  require: framing.rigid_along
  remedy:
    en: Cast a beam along every column row, joined rigidly to the columns. The steel braces serve only during erection.
    ru: Устройте по каждому ряду колонн монолитный ригель, жёстко соединённый с колоннами. Стальные связи служат только на монтаже.

- provision: MF-3e
  name: splice
  title: {en: Place of the column splices, ru: Положение стыков колонн}
  when: given(framing.splice_height)
  require: framing.splice_height == kb.splice_height
  utilisation: false
  remedy:
    en: Splice the columns {kb.splice_height} above the top of the corbel.
    ru: Расположите стык колонн на {kb.splice_height} выше верха консоли.

- provision: MF-3e
  name: gap
  title: {en: Gap in the column splices, ru: Зазор в стыках колонн}
  when: given(framing.splice_gap)
  require: framing.splice_gap == kb.splice_gap
  utilisation: false
  remedy:
    en: Leave {kb.splice_gap} between the ends of the columns.
    ru: Оставьте между торцами колонн зазор {kb.splice_gap}.

- provision: MF-3e
  name: socket
  title: {en: Level of the socket top, ru: Отметка верха стакана}
  when: given(framing.socket_level)
  require: framing.socket_level == -kb.base_depth
  utilisation: false
  remedy:
    en: Put the socket top {kb.base_depth} below the floor; a lower one lengthens the columns of storey 1.
    ru: Расположите верх стакана на {kb.base_depth} ниже пола; при более низком стакане колонны первого этажа длиннее расчётных.
