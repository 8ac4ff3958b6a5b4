# The own calculation across the building, held against the column loads of sheets 1 and 2.
rules:
  - topic: own_calculation
    for: row
    derive:
      rows_moment_1:
        is: column_count * base_moment[1]
        symbol: M_I,i
        en: tabulated moment on the columns of such rows in combination I
        ru: табличный момент на колонны таких рядов в сочетании I
      rows_moment_2:
        is: column_count * base_moment[2]
        symbol: M_II,i
        en: tabulated moment on the columns of such rows in combination II
        ru: табличный момент на колонны таких рядов в сочетании II

  - topic: own_calculation
    derive:
      tabulated_moment_1:
        is: sum(every(rows_moment_1))
        symbol: M_I,0
        en: moment on all the columns by sheets 1 and 2, combination I
        ru: момент на все колонны по листам 1 и 2, сочетание I
      tabulated_moment_2:
        is: sum(every(rows_moment_2))
        symbol: M_II,0
        en: moment on all the columns by sheets 1 and 2, combination II
        ru: момент на все колонны по листам 1 и 2, сочетание II

  # The design states one weight and not its combination. One that can hold the snow is taken to hold it.
  - topic: own_calculation
    let:
      stated_weight: seismic.transverse.weight
      height: building.height
      snow_weight:
        is: kb.short_term_factor * loads.snow * design_area
        symbol: Q_s
        en: weight of the snow in combination I
        ru: вес снега в сочетании I
      bare_weight:
        is: stated_weight - snow_weight if stated_weight >= weight_1 * design_area else stated_weight
        symbol: Q_II
        en: weight at the roof without the snow
        ru: вес в уровне покрытия без снега
      weights:
        is: "[bare_weight + snow_weight, bare_weight, stated_weight + snow_weight, stated_weight]"
        symbol: Q_i
        en: weight in combinations I and II, and the same if the stated weight has no snow
        ru: вес в сочетаниях I и II и то же, если заявленный вес не включает снег
      within_height:
        is: seismic.transverse.column_weight + kb.wall_solidity * seismic.transverse.wall_weight
        symbol: G
        en: weight within the columns' height
        ru: вес в пределах высоты колонн
      deflections:
        is: "[(each + kb.share_brought_to_top * within_height) * seismic.transverse.flexibility for each in weights]"
        symbol: f
        en: sway under the weight brought to the column tops
        ru: перемещение от веса, приведённого к верху колонн
      betas:
        is: "[clamp(kb.dynamic_constant / sqrt(each), kb.least_beta, kb.greatest_beta) for each in deflections]"
        symbol: β
        en: dynamic factor
        ru: коэффициент динамичности
      factor:
        is: kb.seismic_coefficient[site.seismicity] * seismic.transverse.alpha * kb.shape_factor
        symbol: K_0
        en: product of the factors but β
        ru: произведение коэффициентов, кроме β
    derive:
      own_moments:
        is: "[factor * betas[i] * (weights[i] + within_height / 2) * height for i in counting(1, len(weights))]"
        symbol: M_p
        en: own moment on all the columns in combinations I and II, and the same if the stated weight has no snow
        ru: момент на все колонны по собственному расчёту в сочетаниях I и II и то же, если заявленный вес не включает снег

  - provision: KE-11
    name: columns
    title: {en: Own transverse forces against the columns' loads, ru: Поперечные силы по собственному расчёту и нагрузки на колонны}
    topic: own_calculation
    let:
      own_moment_1:
        is: own_moments[1]
        symbol: M_I
        en: moment on all the columns by the own calculation, combination I
        ru: момент на все колонны по собственному расчёту, сочетание I
      own_moment_2:
        is: own_moments[2]
        symbol: M_II
        en: moment on all the columns by the own calculation, combination II
        ru: момент на все колонны по собственному расчёту, сочетание II
    derive:
      own_transverse_ratio:
        is: own_moment_1 / tabulated_moment_1
        symbol: r_t
        en: own transverse forces over the tabulated ones
        ru: отношение поперечных сил по собственному расчёту к табличным
      columns_hold:
        is: own_moment_1 <= tabulated_moment_1 and own_moment_2 <= tabulated_moment_2
        en: the own transverse forces are within the tables
        ru: поперечные силы по собственному расчёту не больше табличных
    require:
      all:
        - own_moment_1 <= tabulated_moment_1
        - own_moment_2 <= tabulated_moment_2
    otherwise: out_of_scope
    note:
      en: The stated weight is taken to include the snow if it is great enough; the other combination differs by the snow.
      ru: Принято, что заявленный вес включает снег, если он для этого достаточен; другое сочетание отличается на вес снега.
    remedy:
      en: The columns of the series were checked for less. Check them and their foundations individually.
      ru: Колонны серии проверены на меньшие силы. Проверьте колонны и их фундаменты индивидуально.

  - provision: KE-11
    name: combination
    title: {en: Snow in the own transverse calculation, ru: Снег в собственном поперечном расчёте}
    topic: own_calculation
    when:
      all:
        - columns_hold
        - own_moments[3] > tabulated_moment_1 or own_moments[4] > tabulated_moment_2
    manual: true
    note:
      en: >-
        The own transverse forces stay within sheets 1 and 2 only if the stated {seismic.transverse.weight} includes
        the snow. Confirm that it does; if not, add the snow to it and check again.
      ru: >-
        Поперечные силы по собственному расчёту не превышают данных листов 1 и 2, только если заявленный вес
        {seismic.transverse.weight} включает снег. Убедитесь в этом; иначе добавьте к нему снег и повторите проверку.
