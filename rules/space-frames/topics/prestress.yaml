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
  ecc_slab: {en: slab with eccentric joints, ru: плита с эксцентриситетами в узлах}
  prestressed: {en: results of the prestressed slab, ru: результаты для напряжённой плиты}
  prestressing: {en: model of the prestressed slab, ru: модель напряжённой плиты}
  tie_forces: {en: forces in the ties, ru: усилия в затяжках}
  tie_forces_in_quake: {en: forces in the ties in an earthquake, ru: усилия в затяжках при землетрясении}
  taut_envelope: {en: design envelope with all ties stretched, ru: расчётная огибающая при растянутых затяжках}
  tie_kind: {en: what the tie is made of, ru: вид затяжки}
  tie_length: {symbol: l, en: length of the tie, ru: длина затяжки}
  tie_self_stress: {symbol: X, en: force that the load adds, ru: усилие самонапряжения}
  tie_least_force: {symbol: N_min, en: least force in the tie, ru: наименьшее усилие в затяжке}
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

trusted:
  prestress:
    title: {en: prestress and ties, ru: предварительное напряжение и затяжки}
    inputs: [prestress.ties, prestress.load_at_tensioning]
    why:
      en: We hold no standard for ropes and wire. Hold the modulus and resistance against the tie's certificate, and the load against the plan of erection.
      ru: Стандартов на канаты и проволоку у нас нет. Сверьте модуль и сопротивление с сертификатом затяжки, а нагрузку — с проектом монтажа.

methods:
  prestressing_of:
    en: A second model has the ties as bars. The offsets are one load case; another is the shortening that brings each tie to its force under the load of that day.
    ru: Во второй модели затяжки введены как стержни. Осадки — одно загружение; другое — укорочения, дающие затяжкам заданные усилия при нагрузке в момент напряжения.
  prestressed_slab:
    en: The governing bar and the deflection of the prestressed model, and the governing bar for any order of tensioning.
    ru: Определяющий стержень и прогиб напряжённой модели, а также определяющий стержень при любом порядке натяжения.
  tie_forces_of:
    en: The most that any combination adds to each tie's prestress.
    ru: Наибольшая добавка к усилию каждой затяжки по всем сочетаниям.
  least_tie_force:
    en: The least force in the tie over all combinations, with its prestress after losses.
    ru: Наименьшее усилие в затяжке по всем сочетаниям с учётом преднапряжения после потерь.
  while_taut:
    en: The linear envelope holds only while every tie is stretched. If one goes slack, nothing is decided.
    ru: Линейная огибающая верна, пока все затяжки растянуты. Если затяжка выключается из работы, вывод не делается.
  tie_length_of: {en: The distance between the tie's two nodes., ru: Расстояние между узлами затяжки.}
  softened_slab:
    en: For each loading that may govern, the axial stiffnesses are corrected by formulas (4.20) to (4.22) until the forces settle.
    ru: Для каждого загружения, которое может быть определяющим, продольные жёсткости уточняются по формулам (4.20)–(4.22) до сходимости усилий.
  edge_stress_of:
    en: The stress from the axial force and its moment about the weak axis; a strut's lever grows by its bow, by the secant formula.
    ru: Напряжение от продольной силы и её момента относительно слабой оси; у сжатого стержня плечо растёт на выгиб по формуле секанса.

rules:
  - topic: prestress
    derive:
      prestressing: prestressing_of(model, prestress)
  - topic: prestress
    derive:
      taut_envelope: while_taut(service_envelope, [force >= 0*kN for force in every(tie_least_force)])
  - topic: prestress
    derive:
      prestressed: prestressed_slab(prestressing, resistance, taut_envelope, movements)
  - topic: prestress
    derive:
      tie_forces: tie_forces_of(prestressing, taut_envelope)
  - topic: prestress
    let:
      taut: while_taut(seismic_envelope, [force >= 0*kN for force in every(tie_least_in_quake)])
    derive:
      tie_forces_in_quake: tie_forces_of(prestressing, taut)
  - topic: prestress
    for: tie
    derive:
      tie_length: tie_length_of(grid, tie)
      tie_anchor_loss:
        is: kb.tie_anchor_slip[tie.anchors] * tie.modulus * tie.area / tie_length
        symbol: ΔP_a
        en: loss by slip in the anchors
        ru: потери от податливости анкеров
      # A tie pulled harder than it needs keeps the surplus.
      tie_kept_force: (tie.controlled_force - tie_anchor_loss) * kb.tie_relaxation[tie.kind]
  - topic: prestress
    for: tie
    derive:
      tie_prestress: {is: "max(tie.force, tie_kept_force)", symbol: P_t, en: prestress that the tie keeps, ru: сохраняющееся преднапряжение затяжки}
      tie_capacity: {is: tie.area * tie.resistance, symbol: "N_t,u", en: capacity of the tie, ru: несущая способность затяжки}

  # The more load stands on the slab when it is tensioned, the less the ties take afterwards.
  - provision: SF-4.24
    name: early-load
    title: {en: Stated load while prestressing, ru: Заданная нагрузка в момент напряжения}
    topic: prestress
    claim: prestress.load_at_tensioning
    require: prestress.load_at_tensioning <= loads.permanent.normative + loads.long_term.normative
    utilisation: false
    remedy:
      en: This is more than the roof weighs without snow. Give the load that really stands on the slab when it is prestressed.
      ru: Это больше веса покрытия без снега. Задайте нагрузку, которая действительно приложена в момент напряжения.

  # A low modulus hides the force that the load adds, and the loss in the anchors.
  - provision: SF-4.24
    name: material
    title: {en: Stated material against the kind of tie, ru: Заданный материал и вид затяжки}
    topic: prestress
    for: tie
    claim: [prestress.ties.modulus, prestress.ties.resistance]
    let:
      usual: kb.tie_materials[tie.kind]
    require:
      all:
        - tie.modulus >= usual.least_modulus
        - tie.modulus <= kb.greatest_modulus
        - tie.resistance <= usual.strongest
    utilisation: false
    remedy:
      en: "Such a tie has a modulus of {usual.least_modulus} to {kb.greatest_modulus}, and a resistance of at most {usual.strongest}. Mend the figures or the kind."
      ru: "У такой затяжки модуль упругости от {usual.least_modulus} до {kb.greatest_modulus}, а сопротивление не выше {usual.strongest}. Исправьте значения или вид затяжки."

  - provision: SF-4.24
    name: stages
    topic: prestress
    manual: true
    note:
      en: Check the anchorages, and the states of fabrication, transport and erection.
      ru: Проверьте узлы анкеровки и состояния при изготовлении, перевозке и монтаже.

  # A tie cannot push, and the analysis is linear.
  - provision: SF-4.24
    name: taut
    title: {en: The tie stays stretched, ru: Затяжка остаётся растянутой}
    topic: prestress
    for: tie
    let:
      slackest: least_tie_force(prestressing, service_envelope, key(tie))
    derive:
      tie_least_force: slackest.tie_least_force
    show: {governing_combination: slackest.governing_combination}
    require: tie_least_force >= 0*kN
    utilisation: false
    otherwise: undecided
    remedy: &tighten
      en: Raise the tie's prestress, or check the slab by an analysis in which the tie may go slack.
      ru: Увеличьте преднапряжение затяжки или рассчитайте плиту с учётом выключения затяжки из работы.

  - provision: SF-4.24
    name: taut-seismic
    title: {en: The tie stays stretched in an earthquake, ru: Затяжка остаётся растянутой при землетрясении}
    topic: prestress
    for: tie
    let:
      slackest: least_tie_force(prestressing, seismic_envelope, key(tie))
    derive:
      tie_least_in_quake: slackest.tie_least_force
    show: {governing_combination: slackest.governing_combination}
    require: tie_least_in_quake >= 0*kN
    utilisation: false
    otherwise: undecided
    remedy: *tighten

  - provision: SF-4.24
    name: service
    title: {en: Bars of the prestressed slab in service, ru: Стержни напряжённой плиты при эксплуатации}
    topic: prestress
    show:
      governing_bar: prestressed.in_service.governing_bar
      governing_combination: prestressed.in_service.governing_combination
    require: prestressed.in_service.governing_force <= prestressed.in_service.governing_capacity
    remedy:
      en: Strengthen bar {governing_bar}, or change the prestress.
      ru: Усильте стержень {governing_bar} или измените предварительное напряжение.

  - provision: SF-4.24
    name: tensioning
    title: {en: Bars while the slab is prestressed, ru: Стержни в момент напряжения}
    topic: prestress
    show:
      governing_bar: prestressed.while_tensioned.governing_bar
      governing_combination: prestressed.while_tensioned.governing_combination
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
      tie_self_stress: tie_forces[key(tie)].tie_self_stress
      tie_design_force: max(tie.force, tie_kept_force) + tie_self_stress
    show: {governing_combination: "tie_forces[key(tie)].governing_combination"}
    require: max(tie_design_force, tie.controlled_force) <= tie.area * tie.resistance
    remedy:
      en: Give the tie at least {max(tie_design_force, tie.controlled_force) / tie.resistance}.
      ru: Назначьте площадь затяжки не менее {max(tie_design_force, tie.controlled_force) / tie.resistance}.

  - provision: SF-4.24
    name: tie-seismic
    title: {en: Strength of a tie in an earthquake, ru: Прочность затяжки при землетрясении}
    topic: prestress
    for: tie
    let:
      shaken: tie_forces_in_quake[key(tie)]
      tie_self_stress: shaken.tie_self_stress
      tie_design_force: max(tie.force, tie_kept_force) + tie_self_stress
    show: {governing_combination: shaken.governing_combination}
    require: tie_design_force <= tie.area * tie.resistance
    remedy:
      en: Give the tie at least {tie_design_force / tie.resistance}.
      ru: Назначьте площадь затяжки не менее {tie_design_force / tie.resistance}.
    note:
      en: Table 9 has no factor for high-strength ties, so none is taken.
      ru: В табл. 9 нет коэффициента для высокопрочных затяжек, поэтому он не вводится.

  - provision: SF-4.28
    topic: prestress
    for: tie
    let:
      tie_needed_force: tie.force / kb.tie_relaxation[tie.kind] + tie_anchor_loss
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
      ecc_slab: softened_slab(models, static_envelope, resistance, eccentricities)

  - provision: SF-4.12
    name: forces
    title: {en: Bar forces with eccentric joints, ru: Усилия с учётом эксцентриситетов}
    topic: eccentricities
    show:
      ecc_stiffness_share: ecc_slab.ecc_stiffness_share
      governing_bar: ecc_slab.worst.governing_bar
      governing_combination: ecc_slab.worst.governing_combination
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
    show:
      governing_bar: ecc_edge.governing_bar
      governing_combination: ecc_edge.governing_combination
    require: ecc_stress <= ecc_limit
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
    show:
      governing_bar: ecc_edge.governing_bar
      governing_combination: ecc_edge.governing_combination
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
