# Equipment on grillages: its seismic force, and whether the stated floor and ledge loads can carry it.
- for: mass_case
  derive:
    factors_across: {is: response_across.beta_eta, en: βη across, ru: βη поперёк здания}
- for: [block, mass_case]
  derive:
    factors_along: {is: response_along.beta_eta, en: βη along, ru: βη вдоль здания}

- provision: MF-13c
  name: factors
  title: {en: Factor βη for equipment, ru: Коэффициент βη для оборудования}
  derive:
    greatest_across:
      is: "[max([each[i] for each in every(factors_across)]) for i in counting(1, storey_count)]"
      symbol: βη_x
      en: βη across, by floor from the bottom
      ru: βη поперёк здания, по перекрытиям снизу вверх
    greatest_along:
      is: "[max([each[i] for each in every(factors_along)]) for i in counting(1, storey_count)]"
      symbol: βη_y
      en: βη along, by floor from the bottom
      ru: βη вдоль здания, по перекрытиям снизу вверх
    equipment_factors:
      is: "[max(kb.least_beta_eta, greatest_across[i], greatest_along[i]) for i in counting(1, storey_count)]"
      symbol: βη
      en: βη for equipment, by floor from the bottom
      ru: βη для оборудования, по перекрытиям снизу вверх
  note:
    en: The greatest of both directions and both load cases, with the modes combined.
    ru: Наибольшее по двум направлениям и двум загружениям, с учётом форм колебаний.

- topic: equipment
  for: machine
  let:
    factor_across: {is: "greatest_across[machine.storey] * kb.across_error", symbol: βη_1, en: βη across, ru: βη поперёк здания}
    factor_along: {is: "greatest_along[machine.storey] * sway_error", symbol: βη_2, en: βη along, ru: βη вдоль здания}
  derive:
    floor_factor:
      is: max(kb.least_beta_eta, factor_across, factor_along)
      symbol: βη
      en: βη of the frame at that floor
      ru: βη каркаса в уровне этого перекрытия

- provision: MF-13c
  name: force
  topic: equipment
  for: machine
  derive:
    equipment_force:
      is: machine.weight * kb.seismic_coefficient[site.seismicity] * floor_factor
      symbol: S
      en: seismic force from the equipment
      ru: сейсмическая сила от оборудования
  require: equipment_force <= machine.force
  remedy:
    en: Design the grillage for {equipment_force} at the equipment's centre of gravity.
    ru: Рассчитайте балочную клетку на силу {equipment_force}, приложенную в центре тяжести оборудования.

# The least factor needs no model of the frame.
- provision: MF-13c
  name: least
  title: {en: Least seismic force on a grillage, ru: Наименьшая сейсмическая сила на балочную клетку}
  topic: equipment
  for: machine
  when: not known(floor_factor)
  let:
    least_force:
      is: machine.weight * kb.seismic_coefficient[site.seismicity] * kb.least_beta_eta
      symbol: S_min
      en: seismic force from the equipment at the least βη
      ru: сейсмическая сила от оборудования при наименьшем βη
  require: least_force <= machine.force
  remedy:
    en: Design the grillage for no less than βη = {kb.least_beta_eta} gives, whatever the frame.
    ru: При любом каркасе рассчитайте балочную клетку не менее чем при βη = {kb.least_beta_eta}.

- provision: MF-13c
  name: floor
  title: {en: Equipment stands on a floor, ru: Оборудование стоит на перекрытии}
  topic: equipment
  for: machine
  require: machine.storey < storey_count
  otherwise: out_of_scope
  remedy:
    en: This is the roof, which table 1 loads only with roofing, snow and a hoist. Move the equipment to a floor, or calculate the roof and the frames for it.
    ru: Это покрытие, а по табл. 1 оно несёт только кровлю, снег и подвесной транспорт. Перенесите оборудование на перекрытие или рассчитайте на него покрытие и рамы.

- topic: equipment
  derive:
    floor_area:
      is: width * sum([each.length for each in blocks])
      symbol: A_f
      en: area of a floor
      ru: площадь перекрытия
- topic: equipment
  for: equipped_floor
  derive:
    equipment_load:
      is: sum([each.weight for each in equipment if each.storey == equipped_floor]) / floor_area
      symbol: p_e
      en: all the equipment of a floor, spread over that floor
      ru: вес всего оборудования перекрытия на единицу его площади

- provision: MF-1b
  name: floor-claim
  title: {en: Stated floor load against all the equipment, ru: Заявленная нагрузка на перекрытие и вес всего оборудования}
  topic: equipment
  for: equipped_floor
  claim: loads.floor
  require: equipment_load <= loads.floor
  note: &includes_equipment
    en: By section 7 the long-term load on a floor includes the weight of its equipment.
    ru: По п. 7 вес оборудования входит во временную длительную нагрузку на перекрытие.
  remedy:
    en: The equipment alone gives {equipment_load}. Raise the floor load, or correct the weights.
    ru: Одно только оборудование даёт {equipment_load}. Увеличьте нагрузку на перекрытие или исправьте веса.

- provision: MF-1b
  name: machine-claim
  title: {en: Stated floor load against one machine, ru: Заявленная нагрузка на перекрытие и вес единицы оборудования}
  topic: equipment
  for: machine
  claim: loads.floor
  let:
    block_area:
      is: width * max([each.length for each in blocks])
      symbol: A_b
      en: floor area of the largest block
      ru: площадь перекрытия наибольшего блока
    machine_load:
      is: machine.weight / min(stated(machine.area, block_area), block_area)
      symbol: p_m
      en: weight of the equipment over the area that carries it
      ru: вес оборудования на единицу площади опирания
  require: machine_load <= loads.floor
  note: *includes_equipment
  remedy:
    en: This equipment gives at least {machine_load}. Spread it over more floor, or raise the floor load.
    ru: Это оборудование даёт не менее {machine_load}. Распределите его на большую площадь или увеличьте нагрузку на перекрытие.

- provision: MF-1b
  name: spread
  title: {en: Equipment heavier than the load of one bay, ru: Оборудование тяжелее нагрузки на одну ячейку}
  topic: equipment
  for: machine
  let:
    cell_load:
      is: loads.floor * kb.grid ** 2
      symbol: P_c
      en: live load of one cell of the grid
      ru: временная нагрузка на одну ячейку сетки
  when: not given(machine.area) and machine.weight > cell_load
  manual: true
  show: {cell_load: cell_load}
  note:
    en: One cell cannot carry this equipment. Confirm that its grillage spreads it over enough beams, or state the area that carries it.
    ru: Одна ячейка это оборудование не несёт. Убедитесь, что балочная клетка распределяет его на достаточное число ригелей, или укажите площадь опирания.

- provision: MF-1b
  name: block-claim
  title: {en: Stated floor load against equipment too heavy for a short block, ru: "Заявленная нагрузка на перекрытие и оборудование, которое не несёт короткий блок"}
  topic: equipment
  for: [equipped_floor, block]
  claim: loads.floor
  let:
    block_load:
      is: loads.floor * width * block.length
      symbol: P_b
      en: live load of one floor of this block
      ru: временная нагрузка на одно перекрытие этого блока
    too_heavy:
      is: "[each.weight for each in equipment if each.storey == equipped_floor and each.weight > block_load]"
      symbol: Q
      en: weights of the equipment that this block cannot carry
      ru: веса оборудования, которое этот блок не несёт
    longer_blocks:
      is: "[each.length for each in blocks if each.length > block.length]"
      symbol: L_i
      en: lengths of the longer blocks
      ru: длины более длинных блоков
  when: len(too_heavy) > 1 and len(longer_blocks) > 0
  require: sum(too_heavy) <= loads.floor * width * sum(longer_blocks)
  note: *includes_equipment
  remedy:
    en: This equipment can stand only in the longer blocks, and together it overloads them. Raise the floor load, or move some of it.
    ru: Это оборудование может стоять только в более длинных блоках и в сумме перегружает их. Увеличьте нагрузку на перекрытие или перенесите часть оборудования.

# Equipment is always there, so it leaves no room for the share that the album takes off the higher floors.
- provision: MF-13g
  name: full-claim
  title: {en: Equipment on several floors at once, ru: Оборудование на нескольких перекрытиях одновременно}
  topic: equipment
  for: equipped_floor
  claim: loads.full_on_all_floors
  when: not loads.full_on_all_floors and any(equipped_floor < each.storey < storey_count for each in equipment)
  let:
    standing_load:
      is: sum([each.weight for each in equipment if equipped_floor <= each.storey < storey_count]) / floor_area
      symbol: Σp_e
      en: equipment of this floor and those above it, for a unit of area
      ru: вес оборудования этого и вышележащих перекрытий на единицу площади
    column_load:
      is: step * (1 + kb.upper_floors_share * (storey_count - 1 - equipped_floor))
      symbol: Σp_s
      en: live load for which the album's columns under this floor are chosen
      ru: временная нагрузка, на которую подобраны колонны альбома под этим перекрытием
  require: standing_load <= column_load
  remedy:
    en: The equipment alone outweighs what the album's columns take, with the factor {kb.upper_floors_share} on the higher floors. Choose the columns by calculation.
    ru: Одно только оборудование тяжелее нагрузки, на которую рассчитаны колонны альбома с коэффициентом {kb.upper_floors_share} для вышележащих перекрытий. Назначьте колонны по расчёту.

- provision: MF-13d
  name: supports
  title: {en: Equipment heavier than the stated load on the ledges, ru: Оборудование тяжелее заявленной нагрузки на полки}
  topic: equipment
  for: machine
  when: not given(machine.supports) and given(loads.ledge_point_load) and machine.weight > loads.ledge_point_load > 0*kN
  manual: true
  show:
    fewest_supports:
      is: ceil(machine.weight / loads.ledge_point_load)
      symbol: n_min
      en: fewest points that keep within the stated load
      ru: наименьшее число точек опирания при заявленной нагрузке
  note:
    en: The stated load on the ledges holds only if this equipment bears on {fewest_supports} points or more. Confirm that on the drawings, or state their number.
    ru: Заявленная нагрузка на полки верна, только если число точек опирания этого оборудования не меньше {fewest_supports}. Проверьте это по чертежам или укажите их число.

- provision: MF-13d
  name: ledge-claim
  title: {en: Stated load on the ledges against the equipment, ru: Заявленная нагрузка на полки и вес оборудования}
  topic: equipment
  for: machine
  claim: loads.ledge_point_load
  let:
    widest_base:
      is: min(width, max([each.length for each in blocks]))
      symbol: b_max
      en: shorter side of the largest block
      ru: меньшая сторона наибольшего блока
    base_width:
      is: min(stated(machine.base, widest_base), widest_base)
      symbol: b
      en: distance between the outer points
      ru: расстояние между крайними точками опирания
    tipping:
      is: 2 * equipment_force * machine.height / base_width if given(machine.height) else 0*kN
      symbol: 2Sz/b
      en: addition from the seismic overturning moment
      ru: добавка от сейсмического опрокидывающего момента
    point_load:
      is: (machine.weight + tipping) / machine.supports
      symbol: P_e
      en: least possible load on the most loaded point
      ru: наименьшая возможная нагрузка на самую нагруженную точку
  require: point_load <= loads.ledge_point_load
  note:
    en: The weight is shared equally, and half the points stand on each side of the base. Any other layout gives more.
    ru: Вес разделён поровну, а с каждой стороны стоит половина опор. При любой другой расстановке нагрузка больше.
  remedy:
    en: Add supports, or state a load on the ledges of at least {point_load}.
    ru: Увеличьте число опор или укажите нагрузку на полки не менее {point_load}.
