# The supports: their reactions, springs in their place, and whether the columns can hold them still.
terms:
  column_supports: {en: springs of the columns, ru: пружины по жёсткости колонн}
  stated_springs: {en: springs of the supports, ru: пружины опор}
  greatest_reaction: {symbol: R_max, en: greatest reaction, ru: наибольшая реакция}
  least_reaction: {symbol: R_min, en: least reaction, ru: наименьшая реакция}
  greatest_thrust: {symbol: H, en: greatest horizontal reaction, ru: наибольшая горизонтальная реакция}
  lifting_supports: {en: supports in uplift, ru: опоры с отрывом}
  governing_reactions: {en: governing reactions, ru: определяющие реакции}
  reaction_way: {en: reaction, ru: реакция}
  support_node: {en: node, ru: узел}
  reaction: {en: value, ru: значение}
  sprung_thrust: {symbol: H_c, en: thrust that the columns give, ru: "распор, который дают колонны"}
  held_sag: {symbol: w_0, en: deflection on immovable supports, ru: прогиб на несмещаемых опорах}
  sprung_sag: {symbol: w_c, en: deflection on the columns, ru: прогиб на колоннах}
  force_growth: {symbol: ΔN/N_u, en: growth of a bar's force over its capacity, ru: прирост усилия в долях несущей способности стержня}
  has_own_restraints: {en: own nodes are held in plan, ru: свои узлы закреплены в плане}
  on_springs: {en: worst bar on the stated springs, ru: худший стержень при заданных пружинах}
  grown_bar: {en: bar whose force grows most, ru: стержень с наибольшим приростом усилия}

trusted:
  supports:
    title: {en: stiffness of the supports, ru: жёсткость опор}
    inputs: [slab.immovable_supports, springs]
    why:
      en: It turns on the columns, walls and foundations below. Hold their movement under the reactions against it.
      ru: Она зависит от колонн, стен и фундаментов. Проверьте их перемещения от найденных реакций.

methods:
  reactions_of:
    en: The greatest and least reaction of each support, upward and along the plan's two axes, are read off the envelope.
    ru: Наибольшая и наименьшая реакции каждой опоры по вертикали и по двум осям плана берутся из огибающей.
  column_springs:
    en: Each support gets these springs, across the building, along it and vertically.
    ru: "Каждой опоре назначаются эти пружины: поперёк здания, вдоль него и по вертикали."
  on_columns:
    en: The same cases are solved again with each support on the spring of a column, and the two envelopes are compared bar by bar.
    ru: Те же загружения рассчитываются заново с опорами на пружинах-колоннах, и огибающие сравниваются по каждому стержню.
  has_horizontal_load:
    en: Whether any wind or nodal load has a force in plan.
    ru: Есть ли у ветровых или узловых нагрузок составляющая в плане.
  on_own_restraints:
    en: The same cases are solved again, with the whole horizontal load on the three restraints that the nodes state.
    ru: Те же загружения рассчитываются заново, с передачей всей горизонтальной нагрузки на три связи, заданные в узлах.
  on_rigid_supports:
    en: The same cases are solved again, with supports that do not settle.
    ru: Те же загружения рассчитываются заново при опорах, не имеющих осадки.
  with_bolts:
    en: Each bar's capacity is limited to that of its bolts.
    ru: Несущая способность каждого стержня ограничивается несущей способностью его болтов.

rules:
  # Where the supports outnumber the columns, they share them.
  - for: direction
    let:
      one_column:
        is: 3 * columns.modulus * direction.inertia / columns.height**3
        symbol: c_1
        en: stiffness of a column
        ru: жёсткость колонны
      column_count:
        is: stated(columns.count, support_count)
        symbol: n
        en: columns
        ru: число колонн
      all_columns:
        is: column_count * one_column if given(direction.inertia) or not given(direction.stiffness) else direction.stiffness
        symbol: Σc
        en: stiffness of all the columns
        ru: жёсткость всех колонн
    derive:
      support_spring:
        is: all_columns / max(column_count, support_count)
        symbol: c
        en: stiffness of a support in plan
        ru: жёсткость опоры в плане
  - let:
      upright:
        is: springs.vertical if given(springs.vertical) else 0
        symbol: c_z
        en: vertical stiffness of a support, 0 if rigid
        ru: вертикальная жёсткость опоры, 0 для жёсткой
      in_plan:
        is: springs.from_columns if given(springs.from_columns) or not given(springs.vertical) else False
        en: the supports yield in plan
        ru: опоры податливы в плане
    derive:
      column_supports: column_springs(every(support_spring)[1], every(support_spring)[2], upright)
      stated_springs: column_supports if in_plan else column_springs(0, 0, upright)
  - derive:
      is_on_columns:
        is: given(springs.from_columns) and springs.from_columns
        en: the supports are springs in plan
        ru: опоры упруги в плане
  - derive:
      is_immovable:
        is: not is_on_columns and (slab.immovable_supports or (is_own_model and grid.hinders_spreading))
        en: the supports stop the slab from spreading
        ru: опоры препятствуют расширению плиты

  - provision: SF-4.6
    name: reactions
    title: {en: Support reactions, ru: Опорные реакции}
    derive:
      reactions: reactions_of(service_envelope)
    show:
      greatest_reaction: reactions.greatest_reaction
      least_reaction: reactions.least_reaction
      greatest_thrust: reactions.greatest_thrust
      governing_reactions: reactions.governing_reactions
    note:
      en: Under the design loads and all other stated actions, without an earthquake. A vertical reaction with a minus is uplift.
      ru: От расчётных нагрузок и всех заданных воздействий, кроме сейсмического. Вертикальная реакция со знаком минус — отрыв.

  - provision: SF-4.6
    name: uplift
    title: {en: Supports that must hold the slab down, ru: "Опоры, работающие на отрыв"}
    when: reactions.least_reaction < 0*kN
    manual: true
    note:
      en: "The model holds its supports down, and some pull up by as much as {abs(reactions.least_reaction)}. Check that they are anchored for it, or the bar forces do not hold. Nodes: {reactions.lifting_supports}."
      ru: "В модели опоры закреплены от отрыва, и он достигает {abs(reactions.least_reaction)}. Проверьте их анкеровку, иначе найденные усилия неверны. Узлы: {reactions.lifting_supports}."

  - provision: SF-4.6
    name: thrust
    title: {en: Horizontal forces on the supports, ru: Горизонтальные усилия на опорах}
    when: reactions.greatest_thrust > 0*kN
    manual: true
    show: {greatest_thrust: reactions.greatest_thrust}
    note:
      en: "The slab pushes on a support with as much as {greatest_thrust} along an axis. Check the bearings, columns and foundations for it. Supports that are free in plan share a horizontal load alike; if fewer take it, hold those in your own nodes."
      ru: "Плита передаёт на опору горизонтальную силу до {greatest_thrust} вдоль оси. Проверьте на неё опорные узлы, колонны и фундаменты. Между свободными в плане опорами горизонтальная нагрузка разделена поровну; если её воспринимают не все, закрепите их в своих узлах."

  - provision: SF-4.6
    name: immovable
    title: {en: Immovable supports against the columns, ru: Несмещаемость опор и жёсткость колонн}
    when: known(column_supports) and is_immovable
    ours: true
    let:
      yielding: on_columns(model, resistance, column_supports, weight_relief)
    show:
      greatest_thrust: reactions.greatest_thrust
      sprung_thrust: yielding.sprung_thrust
      grown_bar: yielding.grown_bar
    require:
      all:
        - yielding.force_growth <= kb.support_yield_allowance
        - yielding.sprung_sag <= (1 + kb.support_yield_allowance) * yielding.held_sag
    utilisation: false
    otherwise: undecided
    remedy:
      en: "The model counts on a thrust of {greatest_thrust}, and the stated columns give {sprung_thrust}. Set springs.from_columns in place of immovable supports, or show what else holds them."
      ru: "В модели учтён распор {greatest_thrust}, а заданные колонны дают {sprung_thrust}. Задайте springs.from_columns вместо несмещаемых опор или покажите, чем ещё они удерживаются."

  - provision: SF-4.6
    name: no-columns
    title: {en: Immovable supports with no columns stated, ru: Несмещаемые опоры без данных о колоннах}
    when: not known(column_supports) and is_immovable and reactions.greatest_thrust > 0*kN
    manual: true
    note:
      en: "The bar forces and the deflection count on supports that take {reactions.greatest_thrust} without moving. Ordinary columns cannot. Confirm what holds them, or state columns and sway to have it checked."
      ru: "Усилия и прогиб найдены в предположении, что опоры воспринимают {reactions.greatest_thrust}, не смещаясь. Обычные колонны на это не способны. Проверьте, чем удерживаются опоры, или задайте columns и sway для расчёта."

  # Three restraints may be the real bearings, or only a way to stop the model from drifting.
  - derive:
      has_three_restraints:
        is: is_own_model and grid.has_own_restraints and not grid.is_held_in_plan and not is_on_columns
        en: own nodes state just three restraints in plan
        ru: в своих узлах заданы только три связи в плане

  - provision: SF-4.6
    name: restraints
    title: {en: Horizontal load on the stated restraints, ru: Горизонтальная нагрузка на заданные связи}
    when: has_three_restraints and has_horizontal_load(model)
    let:
      restrained: {is: "on_own_restraints(model, weight_relief)", en: envelope on those restraints, ru: огибающая при этих связях}
      bolted: &bolted
        is: with_bolts(model, resistance, every(bolt_limit), bear_thrust=slab.joints == "normal_bolts")
        en: capacities of the bars with their bolts
        ru: несущая способность стержней с учётом болтов
      worst: governing_bar_of(restrained, bolted)
      at_restraints: reactions_of(restrained)
    show: {greatest_thrust: at_restraints.greatest_thrust, governing_bar: worst.governing_bar}
    require: worst.governing_force <= worst.governing_capacity
    otherwise: undecided
    remedy:
      en: The slab holds only if all its supports share the horizontal load, but the nodes give it to three restraints. If those are the real bearings, strengthen the bars at them or hold more supports. If not, leave only z in the supports.
      ru: Плита проходит, только если горизонтальную нагрузку делят все опоры, а в узлах заданы лишь три связи. Если так устроены опорные части, усильте стержни у этих опор или закрепите больше опор. Если нет, оставьте в опорах только z.

  - provision: SF-5.5
    name: restraints
    title: {en: Supports that take the horizontal seismic load, ru: "Опоры, воспринимающие горизонтальную сейсмическую нагрузку"}
    when: site.seismicity >= kb.least_seismicity and has_three_restraints
    manual: true
    note:
      en: The nodes state three restraints in plan, but the seismic load is shared among all the columns, as clause 2.11 advises. Confirm that no bearing slides.
      ru: В узлах заданы три связи в плане, а сейсмическая нагрузка разделена между всеми колоннами, как рекомендует п. 2.11. Убедитесь, что скользящих опор нет.

  # Soft supports even out the reactions, and nothing that the design states bounds how soft they are.
  - when: given(springs.vertical)
    derive:
      rigid_model: {is: on_rigid_supports(model), en: model on rigid supports, ru: модель на жёстких опорах}
  - when: given(springs.vertical)
    let:
      rigid_prestress: {is: "prestressing_of(rigid_model, prestress)", en: that model prestressed, ru: та же модель с преднапряжением}
    derive:
      rigid_models:
        is: "[rigid_model, rigid_prestress.model] if given(prestress) else [rigid_model]"
        en: models on rigid supports
        ru: модели на жёстких опорах
  - provision: SF-4.6
    name: settling
    title: {en: Bars that count on settling supports, ru: "Стержни, разгруженные осадкой опор"}
    when: given(springs.vertical) and on_springs.governing_force <= on_springs.governing_capacity
    ours: true
    let:
      bolted: *bolted
      on_springs: governing_bar_of(static_envelope, bolted)
      unsettled: {is: "linear_envelope(rigid_models, weight_relief)", en: envelope on rigid supports, ru: огибающая при жёстких опорах}
      worst: governing_bar_of(unsettled, bolted)
    show: {governing_bar: worst.governing_bar, governing_combination: worst.governing_combination}
    require: worst.governing_force <= worst.governing_capacity
    otherwise: undecided
    remedy:
      en: Bar {governing_bar} or its bolts hold only if the supports settle as springs.vertical says. Show by the calculation of the structure below that they are no stiffer, or strengthen the bar.
      ru: Стержень {governing_bar} или его болты проходят только при осадке опор по springs.vertical. Подтвердите расчётом нижележащих конструкций, что опоры не жёстче, или усильте стержень.
