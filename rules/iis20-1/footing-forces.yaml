# The forces that the design used for its footings, against those of the album.
terms:
  lifted: {symbol: ΔN, en: fall in the axial force on this footing, ru: уменьшение нормальной силы на этот фундамент}
  axial_across: {symbol: N_1, en: least normative axial force with the action across, ru: наименьшая нормативная сила при воздействии поперёк здания}
  axial_along: {symbol: N_2, en: least normative axial force with the action along, ru: наименьшая нормативная сила при воздействии вдоль здания}
  least_axial: {symbol: N_min, en: least design axial force, ru: наименьшая расчётная нормальная сила}
  most_moment_along: {symbol: My, en: design moment along, ru: расчётный момент вдоль здания}
  most_shear_along: {symbol: Qy, en: design shear along, ru: расчётная поперечная сила вдоль здания}

rules:
  - provision: MF-Aa
    name: used
    title: {en: Forces used for the footings of ordinary frames, ru: "Усилия, принятые для фундаментов рядовых рам"}
    topic: foundations
    for: [row, group]
    let: &demands
      used: foundations.ordinary[row][group]
      rows: ordinary_rows
      most_axial:
        is: kb.footing_overload * largest_force(rows, "N", group)
        symbol: N
        en: design axial force
        ru: расчётная нормальная сила
      most_moment_across:
        is: kb.footing_overload * largest_moment(rows, "Mx", group)
        symbol: Mx
        en: design moment across
        ru: расчётный момент поперёк здания
      most_moment_along: kb.footing_overload * largest_moment(rows, "My", group)
      most_shear_across:
        is: kb.footing_overload * largest_force(rows, "Qx", group)
        symbol: Qx
        en: design shear across
        ru: расчётная поперечная сила поперёк здания
      most_shear_along: kb.footing_overload * largest_force(rows, "Qy", group)
    require: &covered
      all:
        - most_axial <= used.axial
        - most_moment_across <= used.moment_across
        - most_moment_along <= used.moment_along
        - most_shear_across <= used.shear_across
        - most_shear_along <= used.shear_along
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
      relief:
        by: [row, group]
        rows:
          - [middle, any, 0*kN]
          - [edge, wind, 2 * table_wind_axial]
          - [edge, seismic, 2 * table_seismic_axial]
        symbol: 2N_h
        en: fall in the axial force when the action reverses
        ru: уменьшение нормальной силы при обратном направлении воздействия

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

  # Table 13 adds the seismic part of N in every row, but table 16 takes it off only across an edge footing.
  - topic: foundations
    let:
      weaker_column:
        is: '"seismic_8" if seismic_column == "seismic_9" else "seismic_7"'
        en: column of table 13 for the lower seismicity
        ru: графа табл. 13 для меньшей сейсмичности
      stronger_column:
        is: '"seismic_9" if seismic_column == "seismic_9" else "seismic_8"'
        en: column of table 13 for the higher seismicity
        ru: графа табл. 13 для большей сейсмичности
    derive:
      column_pair: {is: "[weaker_column, stronger_column]", en: neighbouring columns of table 13, ru: соседние графы табл. 13}

  - topic: foundations
    for: [row, group]
    let:
      across_pair:
        is: "[kb.foundation_transverse[listed_as, step, row, each].N for each in column_pair]"
        symbol: N_x
        en: N in the first row, at two seismicities
        ru: N по первой строке при двух значениях сейсмичности
      along_pair:
        is: "[kb.foundation_longitudinal[listed_as, step, row, each].N for each in column_pair]"
        symbol: N_y
        en: N in the second row, at two seismicities
        ru: N по второй строке при двух значениях сейсмичности
      rises:
        is: 2 if seismic_column == "seismic_7" else 4
        symbol: k_h
        en: twice the seismic part of N, in rises from one column to the next
        ru: отношение удвоенной сейсмической части N к её приросту между графами
    derive:
      fall_across:
        is: rises * (across_pair[2] - across_pair[1]) if row == "middle" and group == "seismic" else relief
        symbol: ΔN_1
        en: fall in N when the action across reverses
        ru: уменьшение N при обратном воздействии поперёк здания
      fall_along:
        is: rises * (along_pair[2] - along_pair[1]) if group == "seismic" else 0*kN
        symbol: ΔN_2
        en: fall in N when the action along reverses
        ru: уменьшение N при обратном воздействии вдоль здания

  - topic: foundations
    for: [footing, row]
    derive:
      footing_rows:
        by: key(footing)
        rows: [[ordinary, ordinary_rows], [joint, joint_rows], [end, end_rows]]
        en: normative forces
        ru: нормативные усилия

  - topic: foundations
    for: [footing, row, group]
    let:
      load_share:
        is: 1 if key(footing) == "ordinary" else kb.joint_footing_factor
        symbol: K_f
        en: share of an ordinary frame's load
        ru: доля нагрузки рядовой рамы
      carried_area:
        is: kb.grid ** 2 * (storey_count - 1) / (2 if row == "edge" else 1)
        symbol: ΣA
        en: area of all floors on the column
        ru: грузовая площадь колонны по всем перекрытиям
      absent_load:
        is: (step - loads.floor) * carried_area
        symbol: ΔN_p
        en: live load that table 13 counts and the building lacks
        ru: временная нагрузка, которая учтена в табл. 13, но в здании отсутствует
      axial_across: least_axial_force(footing_rows, "across", group)
      axial_along: least_axial_force(footing_rows, "along", group)
      reversed_axial:
        is: min(axial_across - load_share * fall_across, axial_along - load_share * fall_along)
        symbol: N_r
        en: normative axial force with the action reversed
        ru: нормативная нормальная сила при обратном воздействии
    derive:
      least_by_album:
        is: kb.footing_overload * min(axial_across - load_share * relief, axial_along)
        symbol: N_0
        en: least design axial force by the album
        ru: наименьшая расчётная нормальная сила по альбому
      least_by_statics:
        is: kb.footing_overload * (reversed_axial - load_share * absent_load)
        symbol: N_min
        en: least design axial force by statics
        ru: наименьшая расчётная нормальная сила по статике

  - provision: MF-Aa
    name: least-statics
    title: {en: Least axial force by statics, ru: Наименьшая нормальная сила по статике}
    topic: foundations
    for: [footing, row, group]
    when: known(least_by_statics) and least_by_statics < least_by_album
    show: {least_by_statics: least_by_statics}
    note: &beyond_the_album
      en: The bound goes beyond the album. It reverses the seismic part of N in every row of table 13, and takes off the live load between the design's and the album's step.
      ru: Эта граница в альбоме не дана. Сейсмическая часть N взята с обратным знаком в каждой строке табл. 13, а разность между ступенью альбома и нагрузкой проекта вычтена.

  - provision: MF-Aa
    name: least-claim
    title: {en: Stated least axial force against statics, ru: Заявленная наименьшая нормальная сила и статика}
    topic: foundations
    for: [footing, row, group]
    claim: used.least_axial
    let:
      used: footing[row][group]
      least_axial: least_by_statics
    # A force above the album's own least one is already a finding.
    when: used.least_axial <= least_by_album
    require: used.least_axial <= least_axial
    utilisation: false
    note: *beyond_the_album
    remedy: *recheck

  - topic: foundations
    for: [footing, row]
    when: max(every(crowding)) > 1
    let:
      extra_wind:
        is: max(every(crowding)) / kb.wind_error - 1
        symbol: k_e
        en: wind beyond the album's, as a share of it
        ru: превышение ветра над принятым в альбоме, в долях
      extra_moment:
        is: extra_wind * largest_moment(ordinary_rows, "My", "wind")
        symbol: ΔMy
        en: further normative moment along
        ru: дополнительный нормативный момент вдоль здания
      extra_shear:
        is: extra_wind * largest_force(ordinary_rows, "Qy", "wind")
        symbol: ΔQy
        en: further normative shear along
        ru: дополнительная нормативная поперечная сила вдоль здания
    derive:
      short_moment:
        is: kb.footing_overload * (largest_moment(footing_rows, "My", "wind") + extra_moment)
        symbol: My
        en: design moment along a short block
        ru: расчётный момент вдоль короткого блока
      short_shear:
        is: kb.footing_overload * (largest_force(footing_rows, "Qy", "wind") + extra_shear)
        symbol: Qy
        en: design shear along a short block
        ru: расчётная поперечная сила вдоль короткого блока

  - provision: MF-Ab
    name: short-block
    title: {en: Wind on the footings of a short block, ru: Ветер на фундаменты короткого блока}
    topic: foundations
    for: [footing, row]
    when: known(short_moment) and known(short_shear)
    show: {short_moment: short_moment, short_shear: short_shear}

  - provision: MF-Ab
    name: short-claim
    title: {en: Stated wind forces against a short block, ru: Заявленные усилия от ветра и короткий блок}
    topic: foundations
    for: [footing, row]
    claim: [used.moment_along, used.shear_along]
    let:
      used: footing[row].wind
      most_moment_along: short_moment
      most_shear_along: short_shear
    require:
      all:
        - most_moment_along <= used.moment_along
        - most_shear_along <= used.shear_along
    note:
      en: Table 13 shares the wind on an end wall among about {kb.wind_frames} frames. The shortest block of this design has fewer.
      ru: В табл. 13 ветер с торца разделён примерно на {kb.wind_frames} рам. В самом коротком блоке проекта их меньше.
    remedy:
      en: Design the footings of that block for {most_moment_along} and {most_shear_along}.
      ru: Рассчитайте фундаменты этого блока на {most_moment_along} и {most_shear_along}.

  - provision: MF-Aa
    name: additions
    title: {en: What table 13 leaves out, ru: Что не учтено в табл. 13}
    topic: foundations
    manual: true
    note:
      en: Only the forces from the columns are compared. Confirm that the footings also carry the plinth panels and ground beams, and that the least axial force is taken with its moments.
      ru: Сверены только усилия от колонн. Убедитесь, что в расчёте фундаментов добавлен вес цокольных панелей и фундаментных балок, а наименьшая нормальная сила взята вместе с моментами.
