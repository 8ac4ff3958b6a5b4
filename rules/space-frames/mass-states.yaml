# Modes cannot be superposed, so the dynamic analyses choose their states of mass. Near a limit, that is not enough.
terms:
  mass_states: {en: states of mass, ru: состояния масс}
  has_every_state: {en: every state of mass was tried, ru: рассмотрены все состояния масс}
  yardstick: {en: checks of strength, ru: проверки прочности}
  in_chosen_states: {en: use in the chosen states, ru: использование в выбранных состояниях масс}
  with_margin: {en: use with a margin for the other states, ru: использование с запасом на прочие состояния масс}
  in_any_state: {en: use in any state of mass, ru: использование при любом состоянии масс}

methods:
  yardstick_of:
    en: Gathers the checks of the bars, their bolts, the bent chords and the eccentric bars, to apply them to another envelope.
    ru: Проверки стержней, болтов, изгибаемых поясов и внецентренных стержней собираются, чтобы применить их к другой огибающей.
  sampled_use:
    en: The greatest use in the chosen states of mass, after this share of its greatest dynamic force is added to each bar.
    ru: Наибольшее использование в выбранных состояниях масс после добавления к каждому стержню этой доли его наибольшего динамического усилия.
  exact_use:
    en: The dynamic analysis is repeated for every choice of the removable weights, and the greatest use is taken.
    ru: Динамический расчёт повторяется при каждом наборе временных грузов; берётся наибольшее использование.

rules:
  - provision: SF-5.21
    name: states
    title: {en: Other states of mass in an earthquake, ru: Прочие состояния масс при землетрясении}
    when: not quake.mass_states.has_every_state and in_chosen_states.worst_use <= 1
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
      in_chosen_states: sampled_use(yardstick, quake.mass_states, 0)
      with_margin: sampled_use(yardstick, quake.mass_states, kb.unchosen_quake_error)
      in_any_state: with_margin if with_margin.worst_use <= 1 else exact_use(yardstick, quake.mass_states)
    show: &worst {governing_bar: in_any_state.governing_bar, governing_combination: in_any_state.governing_combination}
    require: in_any_state.worst_use <= 1
    utilisation: false
    remedy: &strengthen
      en: Under another layout of the removable weights, bar {governing_bar} or its bolts give out. Strengthen them.
      ru: При другом расположении временных грузов не проходит стержень {governing_bar} или его болты. Усильте их.

  - provision: SF-5.31
    name: states
    title: {en: Other states of mass under a fan, ru: Прочие состояния масс при работе вентилятора}
    for: fan
    when: in_chosen_states.worst_use <= 1
    ours: true
    let:
      yardstick:
        call: yardstick_of
        with: {<<: *yardstick, checks: service_checks, joint_factor: 1, shaking: 0}
      in_chosen_states: sampled_use(yardstick, fan_vibration.mass_states, 0)
      with_margin: sampled_use(yardstick, fan_vibration.mass_states, kb.unchosen_fan_error)
      in_any_state: with_margin if with_margin.worst_use <= 1 else exact_use(yardstick, fan_vibration.mass_states)
    show: *worst
    require: in_any_state.worst_use <= 1
    utilisation: false
    remedy: *strengthen
