# A lost part of tables 13 and 14 leaves a design incomplete only if it submits forces to be checked.
terms:
  normative_forces: {en: normative forces, ru: нормативные усилия}
  load_combination: {en: combination, ru: сочетание}
  action: {en: action, ru: воздействие}
  axial: {en: N, ru: N}
  moment_across: {en: Mx, ru: Mx}
  moment_along: {en: My, ru: My}
  shear_across: {en: Qx, ru: Qx}
  shear_along: {en: Qy, ru: Qy}
  survives: {en: all the forces survive, ru: все усилия сохранились}

rules:
  - derive:
      listed_as: kb.foundation_scheme[family, storey_count, first_height, upper_height]
      forces_lost:
        is: known(sheet) and not known(listed_as)
        en: table 13 is lost for this frame
        ru: табл. 13 для этой рамы утрачена
  - derive:
      tables_hold:
        is: sheets_hold and not loads.full_on_all_floors
        en: the loads are those that the tables presume
        ru: нагрузки отвечают принятым в таблицах
  # The tables take the walls of table 3, which are lighter than blind ones.
  - derive:
      footings_hold:
        is: tables_hold and building.walls == "hung" and building.ribbon_glazing
        en: the loads are those that the tables presume, with hung walls and ribbon glazing
        ru: нагрузки отвечают принятым в таблицах, стены навесные с ленточным остеклением

  - derive:
      seismic_column:
        by: site.seismicity
        rows: [["<= 7", '"seismic_7"'], [8, '"seismic_8"'], [">= 9", '"seismic_9"']]
        en: column of table 13
        ru: графа табл. 13

  - derive:
      table_wind_axial: kb.foundation_wind_axial[family, storey_count, first_height, upper_height]
  - derive:
      table_seismic_axial: kb.foundation_seismic_axial[family, storey_count, first_height, upper_height, site.seismicity, step]

  - for: row
    let:
      end_moment: kb.foundation_one_sided_moment[step, row]
      end_shear: kb.foundation_one_sided_shear[step, row, first_height]
    derive:
      printed_rows:
        call: tabulated_forces
        with:
          across: kb.foundation_transverse
          along: kb.foundation_longitudinal
          scheme: listed_as
          load: step
          footing: row
          seismicity: site.seismicity
          has_sheet: has_sheet
        en: forces of table 13
        ru: усилия по табл. 13
      ordinary_rows:
        is: scaled(printed_rows, blocks_share, ["My", "Qy"], "wind")
        en: forces on a footing of an ordinary frame
        ru: усилия на фундамент рядовой рамы
      joint_rows:
        is: scaled(ordinary_rows, kb.joint_footing_factor, ["N", "Mx", "Qx"], "all")
        en: forces on a footing at a joint
        ru: усилия на фундамент у шва
      end_rows:
        is: >-
          at_end_wall(
            joint_rows, kb.foundation_end_wall, storey_count, first_height, upper_height, row, end_moment, end_shear)
        en: forces on a footing of an end frame
        ru: усилия на фундамент торцевой рамы

  - provision: MF-Aa
    name: forces
    for: row
    when: not forces_lost
    let: {factor: kb.footing_overload}
    show:
      normative_forces: printed_rows
      design_forces:
        is: scaled(printed_rows, factor, ["N", "Mx", "My", "Qx", "Qy"], "all")
        en: design forces
        ru: расчётные усилия
    provided: tables_hold
    note: &dashes
      en: Forces are magnitudes. A dash is a figure lost from our copy.
      ru: Усилия даны по абсолютной величине. Прочерк — значение, утраченное в имеющейся копии.

  - provision: MF-Aa
    name: lost
    title: {en: Footing forces lost from our copy, ru: "Усилия на фундаменты, утраченные в копии"}
    let:
      partly_lost:
        is: known(every(end_rows)) and not all(survives(each) for each in every(end_rows))
        en: some forces of tables 13 and 14 are lost
        ru: часть усилий табл. 13 и 14 утрачена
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
      table_column:
        is: seismic_column if combination == "seismic" else combination
        en: column of table 13
        ru: графа табл. 13
      first_row: kb.foundation_transverse[listed_as, step, "edge", table_column]
      second_row: kb.foundation_longitudinal[listed_as, step, "edge", table_column]
      overturning:
        is: table_seismic_axial if combination == "seismic" else table_wind_axial
        symbol: N_h
        en: axial force from wind or earthquake
        ru: нормальная сила от ветра или сейсмики
      moment_1:
        is: first_row.Mx
        symbol: Mx_1
        en: moment in the first row of table 13
        ru: момент по первой строке табл. 13
      moment_2: {is: second_row.Mx, symbol: Mx_2, en: moment from vertical loads, ru: момент от вертикальных нагрузок}
      shear_1:
        is: first_row.Qx
        symbol: Qx_1
        en: shear in the first row of table 13
        ru: поперечная сила по первой строке табл. 13
      shear_2:
        is: second_row.Qx
        symbol: Qx_2
        en: shear from vertical loads
        ru: поперечная сила от вертикальных нагрузок
      is_tabulated:
        is: known([first_row.N, shear_1, shear_2, overturning]) and known([moment_1, moment_2])
        en: our copy of tables 13 and 16 has these forces
        ru: эти усилия есть в имеющейся копии табл. 13 и 16
    when: is_tabulated and has_sheet
    show:
      opposite_axial:
        is: first_row.N - 2 * overturning
        symbol: N′
        en: normative axial force
        ru: нормативная нормальная сила
      opposite_moment: {is: moment_2 - (moment_1 - moment_2), symbol: Mx′, en: normative moment, ru: нормативный момент}
      opposite_shear: {is: shear_2 - (shear_1 - shear_2), symbol: Qx′, en: normative shear, ru: нормативная поперечная сила}
    provided: tables_hold
    note:
      en: A minus means that the force acts against that of the vertical loads.
      ru: Минус означает, что усилие направлено против усилия от вертикальных нагрузок.

  # Tables 14 to 16 survive for frames whose table 13 is lost, and complete a paper copy of it.
  - provision: MF-Aa
    name: wind-axial
    title: {en: Axial force on an edge footing from wind, ru: Нормальная сила на крайний фундамент от ветра}
    show:
      wind_axial: table_wind_axial
    provided: tables_hold

  - provision: MF-Aa
    name: seismic-axial
    title: {en: Axial force on an edge footing from an earthquake, ru: Нормальная сила на крайний фундамент от сейсмики}
    when: listed(table_seismic_axial)
    show: {seismic_axial: table_seismic_axial}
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
