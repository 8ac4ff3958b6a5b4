rules:
  - provision: KE-S4a
    name: loads
    for: row
    let:
      seismic_part: &seismic kb.foundation_seismic[building.height, span, key(row), building.rafter_step, site.seismicity]
      wind_part: &wind kb.foundation_wind[building.height, span, key(row), building.rafter_step]
      wind_factor: kb.wind_factor[site.wind_region]
      stated: stated(loads.k_factor, kb.greatest_k)
      k:
        is: min(stated, kb.greatest_k)
        symbol: K_0
        en: factor on the seismic part
        ru: коэффициент к сейсмической части
      # Sheet 4 is in proportion to the panel load of sheet 3.
      tabulated: kb.panel_seismic[building.height, span, key(row), site.seismicity, building.rafter_step]
      scale:
        is: max(k, own_panel_load / tabulated) if given(seismic) else k
        symbol: K_s
        en: factor on the tabulated seismic loads
        ru: коэффициент к табличным сейсмическим нагрузкам
    derive:
      horizontal_load:
        is: scale * seismic_part.horizontal + wind_factor * wind_part.horizontal
        symbol: F_h
        en: horizontal force
        ru: горизонтальная сила
      vertical_load:
        is: scale * seismic_part.vertical + wind_factor * wind_part.vertical
        symbol: V
        en: vertical force
        ru: вертикальная сила
      moment_load:
        is: scale * seismic_part.moment + wind_factor * wind_part.moment
        symbol: M
        en: moment
        ru: момент
    provided: within_series_loads

  - provision: KE-S4a
    name: used
    title: {en: Longitudinal loads used for the foundation, ru: "Продольные нагрузки, принятые для фундамента"}
    topic: foundations
    for: row
    let:
      used: foundations[key(row)].longitudinal
    require:
      all:
        - horizontal_load <= used.horizontal
        - vertical_load <= used.vertical
        - moment_load <= used.moment
    provided: within_series_loads
    remedy:
      - when: not known(horizontal_load)
        en: Complete the data to find the loads, and design the foundation for them.
        ru: Дополните данные, чтобы определить нагрузки, и рассчитайте на них фундамент.
      - en: Design the foundation for ±{horizontal_load} horizontally, ±{vertical_load} vertically and ±{moment_load}.
        ru: Рассчитайте фундамент на ±{horizontal_load} по горизонтали, ±{vertical_load} по вертикали и ±{moment_load}.

  - provision: KE-S4b
    name: assumed
    when: not given(loads.k_factor)
    show:
      k: {is: "stated(loads.k_factor, kb.greatest_k)", symbol: K, en: factor on the seismic part, ru: коэффициент к сейсмической части}

  - provision: KE-S4b
    name: bound
    when: given(loads.k_factor)
    require: loads.k_factor <= kb.greatest_k
    remedy:
      en: Take K no greater than {kb.greatest_k}; it cannot stretch the table to a heavier roof.
      ru: Примите K не более {kb.greatest_k}; распространить таблицу на более тяжёлое покрытие он не позволяет.

  - provision: KE-S4b
    name: justified
    when: given(loads.k_factor) and loads.k_factor < kb.greatest_k
    manual: true
    note:
      en: The design takes K = {loads.k_factor}. Its formula is lost from our copy; check the value against a paper one.
      ru: В проекте принят K = {loads.k_factor}. Формула в имеющейся копии утрачена; проверьте значение по бумажному экземпляру.

  - provision: KE-S4b
    name: relied-on
    title: {en: The foundation holds without the reduction, ru: Достаточность нагрузок без снижения}
    topic: foundations
    for: row
    when: given(loads.k_factor) and loads.k_factor < kb.greatest_k
    let:
      seismic_part: *seismic
      wind_part: *wind
      wind_factor: kb.wind_factor[site.wind_region]
      used: foundations[key(row)].longitudinal
    require:
      all:
        - seismic_part.horizontal + wind_factor * wind_part.horizontal <= used.horizontal
        - seismic_part.vertical + wind_factor * wind_part.vertical <= used.vertical
        - seismic_part.moment + wind_factor * wind_part.moment <= used.moment
    otherwise: undecided
    provided: within_series_loads
    remedy:
      en: The loads suffice only with K below 1, whose formula is lost. Confirm K from a paper copy, or take K = 1.
      ru: Нагрузки достаточны лишь при K меньше 1, а его формула утрачена. Подтвердите K по бумажному экземпляру или примите K = 1.

  - provision: KE-16a
    name: factor
    show:
      factor: kb.transverse_foundation_factor

  - provision: KE-16a
    name: used
    title: {en: Transverse loads used for the foundation, ru: "Поперечные нагрузки, принятые для фундамента"}
    topic: foundations
    for: row
    let:
      factor: kb.transverse_foundation_factor
      base: foundations[key(row)].issue_1
      used: foundations[key(row)].transverse
    require:
      all:
        - factor * base.horizontal <= used.horizontal
        - factor * base.vertical <= used.vertical
        - factor * base.moment <= used.moment
    remedy:
      en: Design the foundation for {factor * base.horizontal} horizontally, {factor * base.vertical} vertically and {factor * base.moment}.
      ru: Рассчитайте фундамент на {factor * base.horizontal} по горизонтали, {factor * base.vertical} по вертикали и {factor * base.moment}.
