# Modes cannot be superposed, so the dynamic analyses choose their states of mass. Near a limit, that is not enough.
terms:
  mass_states: {en: states of mass, ru: состояния масс}
  has_every_state: {en: every state of mass was tried, ru: рассмотрены все состояния масс}
  yardstick: {en: checks of strength, ru: проверки прочности}
  chosen: {en: worst bar in the chosen states, ru: худший стержень в выбранных состояниях масс}
  with_margin: {en: worst bar with a margin for the other states, ru: худший стержень с запасом на прочие состояния масс}
  is_clear: {en: the bars hold with the margin, ru: стержни проходят с запасом}
  in_any_state: {en: worst bar in any state of mass, ru: худший стержень при любом состоянии масс}

methods:
  yardstick_of:
    en: Gathers the checks of the bars, their slenderness and bolts, the bent chords, the eccentric bars and the ties, to apply them to another envelope.
    ru: Проверки стержней, их гибкости, болтов, изгибаемых поясов, внецентренных стержней и затяжек собираются, чтобы применить их к другой огибающей.
  worst_of_chosen:
    en: The bar or joint nearest its capacity in the chosen states of mass, after this share of its greatest dynamic force is added to each bar.
    ru: Наиболее загруженный стержень или соединение в выбранных состояниях масс после добавления к каждому стержню этой доли его наибольшего динамического усилия.
  ties_stay_taut:
    en: Whether every tie is still stretched after this share of its greatest dynamic force is taken off.
    ru: Остаются ли все затяжки растянутыми после вычитания этой доли их наибольшего динамического усилия.
  worst_of_all:
    en: The dynamic analysis is repeated for every choice of the removable weights, and the bar or joint nearest its capacity is taken.
    ru: Динамический расчёт повторяется при каждом наборе временных грузов; берётся наиболее загруженный стержень или соединение.

rules:
  - provision: SF-5.21
    name: states
    title: {en: Other states of mass in an earthquake, ru: Прочие состояния масс при землетрясении}
    when: not quake.mass_states.has_every_state and chosen.governing_force <= chosen.governing_capacity
    ours: true
    let:
      yardstick:
        call: yardstick_of
        with: &yardstick
          resistance: resistance
          checks: seismic_checks
          joint_capacities: every(bolt_limit)
          joint_factor: bolt_factor
          bear_thrust: slab.joints == "normal_bolts"
          shaking: chord_shaking
          width: slab_cell if slab.roofing_on == "chords" else 0*m
          moment_factors: kb.chord_moment_factor
          lengthwise_only: bends_lengthwise_only
          eccentricities: eccentricities
          softened: "[ecc_slab] if counts_eccentricities else []"
          slenderness: slenderness_rule
          prestressed: "[prestressing] if given(prestress) else []"
          tie_prestresses: every(tie_prestress) if given(prestress) else []
          tie_capacities: every(tie_capacity) if given(prestress) else []
      chosen: worst_of_chosen(yardstick, quake.mass_states, 0)
      with_margin: worst_of_chosen(yardstick, quake.mass_states, kb.unchosen_quake_error)
      is_clear:
        all:
          - with_margin.governing_force <= with_margin.governing_capacity
          - ties_stay_taut(yardstick, quake.mass_states, kb.unchosen_quake_error)
      in_any_state: with_margin if is_clear else worst_of_all(yardstick, quake.mass_states)
    show: &worst {governing_bar: in_any_state.governing_bar, governing_combination: in_any_state.governing_combination}
    require: in_any_state.governing_force <= in_any_state.governing_capacity
    remedy: &strengthen
      en: Under another layout of the removable weights, bar {governing_bar} or its bolts give out. Strengthen them.
      ru: При другом расположении временных грузов не проходит стержень {governing_bar} или его болты. Усильте их.
    note: &bent
      en: The capacity includes the bolts and the limit of slenderness. For a bent bar, the force is the axial one that gives the same stress. Ties are numbered after the bars.
      ru: Несущая способность дана с учётом болтов и предельной гибкости. Для изгибаемого стержня приведена осевая сила, вызывающая то же напряжение. Затяжки нумеруются после стержней.

  - provision: SF-5.31
    name: states
    title: {en: Other states of mass under a fan, ru: Прочие состояния масс при работе вентилятора}
    for: fan
    when: chosen.governing_force <= chosen.governing_capacity
    ours: true
    let:
      yardstick:
        call: yardstick_of
        with: {<<: *yardstick, checks: service_checks, joint_factor: 1, shaking: 0}
      chosen: worst_of_chosen(yardstick, fan_vibration.mass_states, 0)
      with_margin: worst_of_chosen(yardstick, fan_vibration.mass_states, kb.unchosen_fan_error)
      is_clear:
        all:
          - with_margin.governing_force <= with_margin.governing_capacity
          - ties_stay_taut(yardstick, fan_vibration.mass_states, kb.unchosen_fan_error)
      in_any_state: with_margin if is_clear else worst_of_all(yardstick, fan_vibration.mass_states)
    show: *worst
    require: in_any_state.governing_force <= in_any_state.governing_capacity
    remedy: *strengthen
    note: *bent
