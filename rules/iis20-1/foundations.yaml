# A lost part of tables 13 and 14 leaves a design incomplete only if it submits forces to be checked.
terms:
  forces_lost: {en: table 13 is lost for this frame, ru: табл. 13 для этой рамы утрачена}
  tables_hold: {en: the loads are those that the tables presume, ru: нагрузки отвечают принятым в таблицах}
  footings_hold:
    en: the loads are those that the tables presume, with hung walls and ribbon glazing
    ru: "нагрузки отвечают принятым в таблицах, стены навесные с ленточным остеклением"
  relief: {symbol: 2N_h, en: fall in the axial force when the action reverses, ru: уменьшение нормальной силы при обратном направлении воздействия}
  lifted: {symbol: ΔN, en: fall in the axial force on this footing, ru: уменьшение нормальной силы на этот фундамент}
  axial_across: {symbol: N_1, en: least normative axial force with the action across, ru: наименьшая нормативная сила при воздействии поперёк здания}
  axial_along: {symbol: N_2, en: least normative axial force with the action along, ru: наименьшая нормативная сила при воздействии вдоль здания}
  least_axial: {symbol: N_min, en: least design axial force, ru: наименьшая расчётная нормальная сила}
  normative_forces: {en: normative forces, ru: нормативные усилия}
  design_forces: {en: design forces, ru: расчётные усилия}
  load_combination: {en: combination, ru: сочетание}
  action: {en: action, ru: воздействие}
  axial: {en: N, ru: N}
  moment_across: {en: Mx, ru: Mx}
  moment_along: {en: My, ru: My}
  shear_across: {en: Qx, ru: Qx}
  shear_along: {en: Qy, ru: Qy}
  survives: {en: all the forces survive, ru: все усилия сохранились}
  is_tabulated: {en: our copy of tables 13 and 16 has these forces, ru: эти усилия есть в имеющейся копии табл. 13 и 16}
  partly_lost: {en: some forces of tables 13 and 14 are lost, ru: часть усилий табл. 13 и 14 утрачена}
  table_column: {en: column of table 13, ru: графа табл. 13}
  overturning: {symbol: N_h, en: axial force from wind or earthquake, ru: нормальная сила от ветра или сейсмики}
  moment_1: {symbol: Mx_1, en: moment in the first row of table 13, ru: момент по первой строке табл. 13}
  moment_2: {symbol: Mx_2, en: moment from vertical loads, ru: момент от вертикальных нагрузок}
  shear_1: {symbol: Qx_1, en: shear in the first row of table 13, ru: поперечная сила по первой строке табл. 13}
  shear_2: {symbol: Qx_2, en: shear from vertical loads, ru: поперечная сила от вертикальных нагрузок}
  opposite_axial: {symbol: N′, en: normative axial force, ru: нормативная нормальная сила}
  opposite_moment: {symbol: Mx′, en: normative moment, ru: нормативный момент}
  opposite_shear: {symbol: Qx′, en: normative shear, ru: нормативная поперечная сила}
  most_axial: {symbol: N, en: design axial force, ru: расчётная нормальная сила}
  most_moment_across: {symbol: Mx, en: design moment across, ru: расчётный момент поперёк здания}
  most_moment_along: {symbol: My, en: design moment along, ru: расчётный момент вдоль здания}
  most_shear_across: {symbol: Qx, en: design shear across, ru: расчётная поперечная сила поперёк здания}
  most_shear_along: {symbol: Qy, en: design shear along, ru: расчётная поперечная сила вдоль здания}

rules:
  - derive:
      listed_as: kb.foundation_scheme[family, storey_count, first_height, upper_height]
      forces_lost: known(sheet) and not known(listed_as)
  - derive: {tables_hold: sheets_hold and not loads.full_on_all_floors}
  # The tables take the walls of table 3, which are lighter than blind ones.
  - derive: {footings_hold: tables_hold and building.walls == "hung" and building.ribbon_glazing}

  - for: row
    derive:
      printed_rows: >-
        tabulated_forces(
          kb.foundation_transverse, kb.foundation_longitudinal, listed_as, step, row, site.seismicity, has_sheet)
      ordinary_rows: >-
        scaled(printed_rows, kb.several_blocks_factor, ["My", "Qy"], "wind") if len(blocks) > 1 else printed_rows
      joint_rows: scaled(ordinary_rows, kb.joint_footing_factor, ["N", "Mx", "Qx"], "all")
      end_rows: >-
        at_end_wall(
          joint_rows, kb.foundation_end_wall, storey_count, first_height, upper_height, row,
          kb.foundation_one_sided_moment[step, row], kb.foundation_one_sided_shear[step, row, first_height])

  - provision: MF-Aa
    name: forces
    for: row
    when: not forces_lost
    let: {factor: kb.footing_overload}
    show:
      normative_forces: printed_rows
      design_forces: scaled(printed_rows, factor, ["N", "Mx", "My", "Qx", "Qy"], "all")
    provided: tables_hold
    note: &dashes
      en: Forces are magnitudes. A dash is a figure lost from our copy.
      ru: Усилия даны по абсолютной величине. Прочерк — значение, утраченное в имеющейся копии.

  - provision: MF-Aa
    name: lost
    title: {en: Footing forces lost from our copy, ru: "Усилия на фундаменты, утраченные в копии"}
    let:
      partly_lost: known(every(end_rows)) and not all(survives(each) for each in every(end_rows))
    when: forces_lost or partly_lost
    manual: true
    note:
      en: For this frame our copy lacks some or all of the forces of tables 13 and 14. Take them from a paper copy, or calculate them.
      ru: Для этой рамы усилия табл. 13 и 14 в имеющейся копии утрачены полностью или частично. Возьмите их из бумажного экземпляра или вычислите.

  - provision: MF-Aa
    name: opposite
    title: {en: Edge footing on the side that the action relieves, ru: Крайний фундамент с разгружаемой стороны}
    for: combination
    let:
      table_column: >-
        combination if combination != "seismic" else
        "seismic_7" if site.seismicity == 7 else "seismic_8" if site.seismicity == 8 else "seismic_9"
      first_row: kb.foundation_transverse[listed_as, step, "edge", table_column]
      second_row: kb.foundation_longitudinal[listed_as, step, "edge", table_column]
      overturning: >-
        kb.foundation_seismic_axial[family, storey_count, first_height, upper_height, site.seismicity, step]
        if combination == "seismic" else kb.foundation_wind_axial[family, storey_count, first_height, upper_height]
      moment_1: first_row.Mx
      moment_2: second_row.Mx
      shear_1: first_row.Qx
      shear_2: second_row.Qx
      is_tabulated: known([first_row.N, shear_1, shear_2, overturning]) and known([moment_1, moment_2])
    when: is_tabulated and has_sheet
    show:
      opposite_axial: first_row.N - 2 * overturning
      opposite_moment: moment_2 - (moment_1 - moment_2)
      opposite_shear: shear_2 - (shear_1 - shear_2)
    provided: tables_hold
    note:
      en: A minus means that the force acts against that of the vertical loads.
      ru: Минус означает, что усилие направлено против усилия от вертикальных нагрузок.

  # Tables 14 to 16 survive for frames whose table 13 is lost, and complete a paper copy of it.
  - provision: MF-Aa
    name: wind-axial
    title: {en: Axial force on an edge footing from wind, ru: Нормальная сила на крайний фундамент от ветра}
    show:
      wind_axial: kb.foundation_wind_axial[family, storey_count, first_height, upper_height]
    provided: tables_hold

  - provision: MF-Aa
    name: seismic-axial
    title: {en: Axial force on an edge footing from an earthquake, ru: Нормальная сила на крайний фундамент от сейсмики}
    let:
      seismic_axial: kb.foundation_seismic_axial[family, storey_count, first_height, upper_height, site.seismicity, step]
    when: listed(seismic_axial)
    show: {seismic_axial: seismic_axial}
    provided: has_sheet and tables_hold

  - provision: MF-Ac
    name: wall
    title: {en: Forces from the end wall, ru: Усилия от торцевой стены}
    for: row
    let:
      end_wall: kb.foundation_end_wall[storey_count, first_height, upper_height, row]
    when: known(end_wall.N)
    show: {wall_axial: end_wall.N, wall_moment: end_wall.My, wall_shear: end_wall.Qy}
    provided: has_sheet and tables_hold

  - provision: MF-Ac
    name: one-sided
    title: {en: Forces from the one-sided load on an end frame, ru: Усилия от одностороннего загружения торцевой рамы}
    for: row
    show:
      one_sided_moment: kb.foundation_one_sided_moment[step, row]
      one_sided_shear: kb.foundation_one_sided_shear[step, row, first_height]
    provided: has_sheet and tables_hold

  - provision: MF-Ab
    for: row
    when: len(blocks) > 1 and not forces_lost
    show:
      factor: kb.several_blocks_factor
      normative_forces: ordinary_rows
    provided: tables_hold
    note: *dashes

  - provision: MF-Ac
    name: joint
    title: {en: Footings at a seismic joint, ru: Фундаменты у антисейсмического шва}
    for: row
    when: not forces_lost
    show:
      factor: kb.joint_footing_factor
      normative_forces: joint_rows
    provided: tables_hold
    note:
      en: For one column; the forces on an end footing start from these too. A dash is a lost figure.
      ru: На одну колонну; от этих же усилий считают торцевые фундаменты. Прочерк — утраченное значение.

  - provision: MF-Ac
    name: end
    title: {en: Footings of an end frame, ru: Фундаменты торцевой рамы}
    for: row
    when: not forces_lost
    show:
      normative_forces: end_rows
    provided: tables_hold
    note: *dashes

  - provision: MF-Aa
    name: used
    title: {en: Forces used for the footings of ordinary frames, ru: "Усилия, принятые для фундаментов рядовых рам"}
    topic: foundations
    for: [row, group]
    let: &demands
      used: foundations.ordinary[row][group]
      rows: ordinary_rows
      most_axial: kb.footing_overload * largest_force(rows, "N", group)
      most_moment_across: kb.footing_overload * largest_moment(rows, "Mx", group)
      most_moment_along: kb.footing_overload * largest_moment(rows, "My", group)
      most_shear_across: kb.footing_overload * largest_force(rows, "Qx", group)
      most_shear_along: kb.footing_overload * largest_force(rows, "Qy", group)
    require: &covered >-
      most_axial <= used.axial
      and most_moment_across <= used.moment_across and most_moment_along <= used.moment_along
      and most_shear_across <= used.shear_across and most_shear_along <= used.shear_along
    provided: footings_hold
    remedy: &redesign
      en: Design the footing for no less than the forces in the working, and add plinth panels and ground beams.
      ru: Рассчитайте фундамент на усилия не меньше приведённых в расчёте, добавив вес цокольных панелей и фундаментных балок.

  - provision: MF-Ac
    name: joint-used
    title: {en: Forces used for the footings at a joint, ru: "Усилия, принятые для фундаментов у шва"}
    topic: foundations
    for: [row, group]
    when: has_joint
    let:
      <<: *demands
      used: foundations.joint[row][group]
      rows: joint_rows
    require: *covered
    provided: footings_hold
    remedy: *redesign

  - provision: MF-Ac
    name: end-used
    title: {en: Forces used for the footings of end frames, ru: "Усилия, принятые для фундаментов торцевых рам"}
    topic: foundations
    for: [row, group]
    let:
      <<: *demands
      used: foundations.end[row][group]
      rows: end_rows
    require: *covered
    provided: footings_hold
    remedy: *redesign

  # A footing tips or lifts under its least axial force, which the greatest forces do not cover.
  - for: [row, group]
    topic: foundations
    derive:
      relief: >-
        0*kN if row == "middle" else
        2 * kb.foundation_wind_axial[family, storey_count, first_height, upper_height] if group == "wind" else
        2 * kb.foundation_seismic_axial[family, storey_count, first_height, upper_height, site.seismicity, step]

  - provision: MF-Aa
    name: least-used
    title: {en: Least axial force on the footings of ordinary frames, ru: Наименьшая нормальная сила для фундаментов рядовых рам}
    topic: foundations
    for: [row, group]
    let: &least
      used: foundations.ordinary[row][group]
      rows: ordinary_rows
      lifted: relief
      axial_across: least_axial_force(rows, "across", group)
      axial_along: least_axial_force(rows, "along", group)
      least_axial: kb.footing_overload * min(axial_across - lifted, axial_along)
    require: &reached used.least_axial <= least_axial
    provided: footings_hold
    utilisation: false
    remedy: &recheck
      en: Check the footing also with an axial force of {least_axial}, and the moments that act with it.
      ru: Проверьте фундамент также на нормальную силу {least_axial} с соответствующими ей моментами.

  - provision: MF-Ac
    name: joint-least-used
    title: {en: Least axial force on the footings at a joint, ru: Наименьшая нормальная сила для фундаментов у шва}
    topic: foundations
    for: [row, group]
    when: has_joint
    let:
      <<: *least
      used: foundations.joint[row][group]
      rows: joint_rows
      lifted: kb.joint_footing_factor * relief
    require: *reached
    provided: footings_hold
    utilisation: false
    remedy: *recheck

  - provision: MF-Ac
    name: end-least-used
    title: {en: Least axial force on the footings of end frames, ru: Наименьшая нормальная сила для фундаментов торцевых рам}
    topic: foundations
    for: [row, group]
    let:
      <<: *least
      used: foundations.end[row][group]
      rows: end_rows
      lifted: kb.joint_footing_factor * relief
    require: *reached
    provided: footings_hold
    utilisation: false
    remedy: *recheck

  - provision: MF-Aa
    name: additions
    title: {en: What table 13 leaves out, ru: Что не учтено в табл. 13}
    topic: foundations
    manual: true
    note:
      en: Only the forces from the columns are compared. Confirm that the footings also carry the plinth panels and ground beams, and that the least axial force is taken with its moments.
      ru: Сверены только усилия от колонн. Убедитесь, что в расчёте фундаментов добавлен вес цокольных панелей и фундаментных балок, а наименьшая нормальная сила взята вместе с моментами.
