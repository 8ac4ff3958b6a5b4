# Ties, support offsets and eccentric joints.
topics:
  prestress: {when: given(prestress), title: {en: prestress, ru: предварительное напряжение}}
  eccentricities: {when: given(eccentricities), title: {en: eccentric joints, ru: эксцентриситеты в узлах}}

subjects:
  tie:
    each: prestress.ties if given(prestress.ties) or not given(prestress.offsets) else []
    term: {en: tie, ru: затяжка}
    title: {en: "tie {key(tie)}", ru: "затяжка {key(tie)}"}

terms:
  tie_length: {symbol: l, en: length of the tie, ru: длина затяжки}
  tie_self_stress: {symbol: X, en: force that the load adds, ru: усилие самонапряжения}
  tie_kept_force: {symbol: P_r, en: controlled force less the losses, ru: контролируемое усилие за вычетом потерь}
  tie_design_force: {symbol: N, en: design force of the tie, ru: расчётное усилие в затяжке}
  tie_needed_force: {symbol: P_k, en: controlled force needed, ru: требуемое контролируемое усилие}
  prestress_deflection: {symbol: f, en: deflection with prestress, ru: прогиб с учётом предварительного напряжения}
  prestress_movement: {symbol: f_0, en: deflection without slip, ru: прогиб без податливости соединений}
  prestress_slip: {symbol: f_s, en: deflection from slip in the joints, ru: прогиб от податливости соединений}
  ecc_stiffness_share: {symbol: D/EA, en: least share of axial stiffness left, ru: наименьшая доля продольной жёсткости}
  ecc_movement: {symbol: f_0, en: deflection without slip, ru: прогиб без податливости соединений}
  ecc_deflection: {symbol: f, en: deflection with eccentric joints, ru: прогиб с учётом эксцентриситетов}
  ecc_stress: {symbol: σ, en: edge stress, ru: краевое напряжение}
  ecc_quake_limit: {symbol: R_y·γ_c·m_кр, en: resistance in an earthquake, ru: расчётное сопротивление при землетрясении}
  ecc_limit: {symbol: R_y·γ_c, en: design resistance, ru: расчётное сопротивление}

rules:
  - topic: prestress
    derive:
      prestressed: prestressed_slab(model, resistance, prestress)

  - provision: SF-4.24
    name: stages
    topic: prestress
    manual: true
    note:
      en: Check the anchorages, any uplift at the supports, the ties in an earthquake, and the states of fabrication, transport and erection.
      ru: Проверьте узлы анкеровки, отрыв на опорах, затяжки при сейсмическом воздействии и состояния при изготовлении, перевозке и монтаже.

  - provision: SF-4.24
    name: service
    title: {en: Bars of the prestressed slab in service, ru: Стержни напряжённой плиты при эксплуатации}
    topic: prestress
    show: {governing_bar: prestressed.in_service.governing_bar}
    require: prestressed.in_service.governing_force <= prestressed.in_service.governing_capacity
    remedy:
      en: Strengthen bar {governing_bar}, or change the prestress.
      ru: Усильте стержень {governing_bar} или измените предварительное напряжение.

  - provision: SF-4.24
    name: tensioning
    title: {en: Bars while the slab is prestressed, ru: Стержни в момент напряжения}
    topic: prestress
    show: {governing_bar: prestressed.while_tensioned.governing_bar}
    require: prestressed.while_tensioned.governing_force <= prestressed.while_tensioned.governing_capacity
    remedy:
      en: Strengthen bar {governing_bar}, or prestress in stages as the load is added.
      ru: Усильте стержень {governing_bar} или напрягайте плиту ступенями по мере загружения.

  - provision: SF-4.24
    name: tie
    title: {en: Strength of a tie, ru: Прочность затяжки}
    topic: prestress
    for: tie
    let:
      tie_self_stress: prestressed.tie_self_stress[key(tie)]
      tie_length: tie_length_of(grid, tie)
      # A tie pulled harder than it needs keeps the surplus.
      tie_kept_force: >-
        (tie.controlled_force - kb.tie_anchor_slip[tie.anchors] * tie.modulus * tie.area / tie_length) * kb.tie_relaxation[tie.kind]
      tie_design_force: max(tie.force, tie_kept_force) + tie_self_stress
    require: max(tie_design_force, tie.controlled_force) <= tie.area * tie.resistance
    provided: not given(loads.temperature) and fan_allowance == 0*kPa
    remedy:
      en: Give the tie at least {max(tie_design_force, tie.controlled_force) / tie.resistance}.
      ru: Назначьте площадь затяжки не менее {max(tie_design_force, tie.controlled_force) / tie.resistance}.

  - provision: SF-4.28
    topic: prestress
    for: tie
    let:
      tie_length: tie_length_of(grid, tie)
      tie_needed_force: >-
        tie.force / kb.tie_relaxation[tie.kind] + kb.tie_anchor_slip[tie.anchors] * tie.modulus * tie.area / tie_length
    require: tie.controlled_force >= tie_needed_force
    utilisation: false
    remedy:
      en: Tension the tie to {tie_needed_force}.
      ru: Натягивайте затяжку до {tie_needed_force}.

  - {provision: SF-4.29, topic: prestress, manual: true, when: prestress.in_stages}

  # Prestress does not undo slip in the joints, so that part of the plain deflection is added whole.
  - provision: SF-4.31
    topic: prestress
    let:
      prestress_movement: prestressed.prestress_movement
      prestress_slip: sags.span_sag * (slip - 1)
      prestress_deflection: prestress_movement + prestress_slip
    require: prestress_deflection <= deflection_limit
    remedy:
      en: Change the prestress, or stiffen the slab.
      ru: Измените предварительное напряжение или увеличьте жёсткость плиты.

  - topic: eccentricities
    derive:
      ecc_slab: softened_slab(model, resistance, eccentricities)

  - provision: SF-4.12
    name: forces
    title: {en: Bar forces with eccentric joints, ru: Усилия с учётом эксцентриситетов}
    topic: eccentricities
    show: {ecc_stiffness_share: ecc_slab.ecc_stiffness_share, governing_bar: ecc_slab.worst.governing_bar}
    require: ecc_slab.worst.governing_force <= ecc_slab.worst.governing_capacity
    remedy:
      en: Centre the joints, or strengthen bar {governing_bar}.
      ru: Центрируйте узлы или усильте стержень {governing_bar}.

  - provision: SF-4.12
    name: stress
    title: {en: Eccentric bars stay elastic, ru: Упругая работа внецентренно нагруженных стержней}
    topic: eccentricities
    ours: true
    let:
      ecc_edge: edge_stress_of(model, resistance, ecc_slab, service_checks)
      ecc_stress: ecc_edge.ecc_stress
      ecc_limit: ecc_edge.ecc_limit
    show: {governing_bar: ecc_edge.governing_bar}
    require: ecc_stress <= ecc_limit
    provided: not given(prestress)
    otherwise: out_of_scope
    remedy: &centre
      en: The stiffness formulas hold only up to yield. Centre the joints, or strengthen bar {governing_bar}.
      ru: Формулы жёсткости верны лишь до начала текучести. Центрируйте узлы или усильте стержень {governing_bar}.

  - provision: SF-4.12
    name: seismic
    title: {en: Eccentric bars in an earthquake, ru: Внецентренно нагруженные стержни при землетрясении}
    topic: eccentricities
    ours: true
    let:
      ecc_edge: edge_stress_of(model, resistance, ecc_slab, seismic_checks)
      ecc_stress: ecc_edge.ecc_stress
      ecc_quake_limit: ecc_edge.ecc_limit
    show: {governing_bar: ecc_edge.governing_bar}
    require: ecc_stress <= ecc_quake_limit
    otherwise: out_of_scope
    remedy: *centre

  - provision: SF-4.12
    name: deflection
    title: {en: Deflection with eccentric joints, ru: Прогиб с учётом эксцентриситетов}
    topic: eccentricities
    let:
      ecc_movement: ecc_slab.ecc_movement
      ecc_deflection: slip * ecc_movement
    require: ecc_deflection <= deflection_limit
    remedy:
      en: Centre the joints, or stiffen the slab.
      ru: Центрируйте узлы или увеличьте жёсткость плиты.
