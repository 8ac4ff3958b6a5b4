terms:
  sags: {en: movements of the nodes, ru: перемещения узлов}
  span_sag: {symbol: w, en: deflection of the bar model, ru: прогиб стержневой модели}
  uniform_sag: {symbol: w_q, en: deflection under uniform load, ru: прогиб при равномерной нагрузке}
  sag_node: {en: node that deflects most, ru: узел с наибольшим прогибом}
  sag_combination: {en: governing combination, ru: определяющее сочетание}
  tip_combination: {en: governing combination, ru: определяющее сочетание}
  plan_movement: {symbol: u, en: greatest movement in plan, ru: наибольшее перемещение в плане}
  tip_movement: {symbol: w_c, en: movement of the overhang, ru: перемещение консоли}
  tip_reach: {symbol: c_t, en: reach of that overhang, ru: вылет этой консоли}
  bay_span: {symbol: l_b, en: span of that bay, ru: пролёт этого поля}
  bay_sag: {symbol: w_b, en: deflection of that bay, ru: прогиб этого поля}
  has_overhangs: {en: the slab has overhangs, ru: у плиты есть консоли}
  tip_node: {en: node of the overhang, ru: узел консоли}
  slip: {symbol: k_s, en: factor for bolt slip, ru: коэффициент податливости соединений}
  deflection: {symbol: f, en: deflection, ru: прогиб}
  with_slip: {symbol: f, en: deflection with bolt slip, ru: прогиб с учётом податливости болтов}
  deflection_limit: {symbol: f_u, en: allowed deflection, ru: предельный прогиб}
  plain_ratio: {symbol: n_0, en: span over the allowed deflection, ru: отношение пролёта к предельному прогибу}
  crane_ratio: {symbol: n_0, en: span over the allowed deflection, ru: отношение пролёта к предельному прогибу}
  plain_limit: {symbol: f_u, en: allowed deflection, ru: предельный прогиб}
  tip_deflection: {symbol: f_c, en: deflection of the overhang, ru: прогиб консоли}
  tip_limit: {symbol: "f_c,u", en: allowed deflection of the overhang, ru: предельный прогиб консоли}
  least_slip_sag: {symbol: f_15, en: least added sag from bolt slip, ru: наименьший дополнительный прогиб от сдвига болтов}
  most_slip_sag: {symbol: f_20, en: greatest added sag from bolt slip, ru: наибольший дополнительный прогиб от сдвига болтов}
  span_to_depth: {symbol: l/h, en: span over depth, ru: отношение пролёта к высоте}
  depth_to_span: {symbol: h/l, en: depth over span, ru: отношение высоты к пролёту}
  mean_phi: {symbol: φ_m, en: mean buckling factor of the top chords, ru: средний коэффициент φ верхних поясов}
  chord_stresses: {symbol: Σσ, en: greatest top and bottom chord stresses together, ru: сумма наибольших напряжений в верхнем и нижнем поясах}
  torsion_factor: {symbol: β, en: factor for torsion, ru: коэффициент работы на кручение}
  bending_depth: {symbol: h_0, en: least depth without the braces' strain, ru: минимальная высота без деформаций раскосов}
  first_pass_depth: {symbol: h_1, en: least depth in the first pass, ru: минимальная высота в первом приближении}
  least_depth: {symbol: h_min, en: least depth, ru: минимальная высота}
  working_limit: {symbol: f_u, en: allowed deflection, ru: предельный прогиб}

methods:
  sags_of:
    en: The greatest vertical movement, up or down, is read off the envelope, between the supports and, for its reach, on the overhangs.
    ru: Из огибающей берётся наибольшее вертикальное перемещение вверх или вниз в пролёте и, в долях вылета, на консолях.
  even_equivalent_of:
    en: The force is put on the node that an even load sags most, and the even load that gives the same sag there is returned.
    ru: Сила прикладывается к узлу с наибольшим прогибом от равномерной нагрузки; находится равномерная нагрузка, дающая в нём тот же прогиб.
  worst_bay_of:
    en: A bay with a support at each corner spans its longer side. The node that moves most for its own span is returned.
    ru: За пролёт поля с опорами по углам принимается его большая сторона. Выбирается узел с наибольшим перемещением в долях своего пролёта.

rules:
  - derive:
      sags: sags_of(model, movements)
  - derive:
      has_overhangs: overhang > 0*m and sags.tip_reach > 0*m
  - derive:
      slip: kb.slip_factor if slab.joints == "normal_bolts" else 1
  - derive:
      deflection: sags.span_sag * slip
  - derive:
      plain_ratio: stated(base_code.deflection_ratio, kb.deflection_ratio)
  - derive:
      crane_ratio: stated(base_code.crane_deflection_ratio, kb.crane_deflection_ratio)
  - derive:
      deflection_limit: span / (crane_ratio if building.suspended_cranes else plain_ratio)
  # SF-2.170 asks whether there are suspended cranes, so advice on the depth need not wait for the answer.
  - derive:
      working_limit: deflection_limit if given(building.suspended_cranes) else span / plain_ratio

  - provision: SF-2.169
    when: slab.joints == "normal_bolts"
    show: {with_slip: sags.span_sag * slip}

  - provision: SF-2.170
    name: span
    let: {plain_limit: span / plain_ratio}
    show:
      sag_node: sags.sag_node
      sag_combination: sags.sag_combination
      uniform_sag: sags.uniform_sag
      plan_movement: sags.plan_movement
    require: deflection <= plain_limit
    remedy: &stiffen
      en: Deepen the slab, enlarge its chords or add supports.
      ru: Увеличьте высоту плиты или сечения поясов либо добавьте опоры.

  - provision: SF-2.170
    name: cranes
    title: {en: Deflection under suspended cranes, ru: Прогиб при подвесных кранах}
    when: building.suspended_cranes
    show: {sag_combination: sags.sag_combination}
    require: deflection <= deflection_limit
    remedy: *stiffen

  - provision: SF-2.170
    name: bay
    title: {en: Deflection of a shorter bay, ru: Прогиб меньшего пролёта}
    when: support_kind in ["other", "sides"] and bay.bay_span < span - kb.size_rounding
    let:
      bay: {is: "worst_bay_of(movements, span)", en: bay that moves most for its span, ru: поле с наибольшим относительным прогибом}
    show: {sag_node: bay.sag_node, sag_combination: bay.sag_combination}
    require: bay.bay_sag * slip <= working_limit * bay.bay_span / span
    remedy: *stiffen

  - provision: SF-2.170
    name: overhang
    title: {en: Deflection of the overhangs, ru: Прогиб консолей}
    when: has_overhangs
    let:
      tip_limit: overhang_span_factor * sags.tip_reach / plain_ratio
    derive:
      tip_deflection: sags.tip_movement * slip
    show: {tip_node: sags.tip_node, tip_combination: sags.tip_combination}
    require: tip_deflection <= tip_limit
    remedy:
      en: Change the overhang, deepen the slab or enlarge its chords.
      ru: Измените вылет консоли, увеличьте высоту плиты или сечения поясов.
    note:
      en: A tip that rises counts as one that sinks.
      ru: Подъём конца консоли учитывается так же, как опускание.

  # A slab with no neighbour and no crane under a free overhang has its cranes in the span only.
  - provision: SF-2.170
    name: crane_overhang
    title: {en: Deflection of the overhangs under suspended cranes, ru: Прогиб консолей при подвесных кранах}
    when: building.suspended_cranes and has_overhangs
    let:
      tip_limit: overhang_span_factor * sags.tip_reach / crane_ratio
    show: {tip_node: sags.tip_node, tip_combination: sags.tip_combination}
    require:
      any:
        - tip_deflection <= tip_limit
        - check: not cranes.under_free_overhang and not building.multi_span
          en: no crane runs under an overhang
          ru: под консолями кранов нет
    utilisation: false
    remedy:
      en: Stiffen or shorten the overhangs, or keep the cranes of a lone slab within its span.
      ru: Увеличьте жёсткость или уменьшите вылет консолей; у отдельно стоящей плиты можно оставить краны только в пролёте.

  - provision: SF-3.25
    name: sag
    when: slab.joints == "normal_bolts"
    derive:
      least_slip_sag: sags.span_sag * kb.slip_shares[1]
    show:
      most_slip_sag: sags.span_sag * kb.slip_shares[2]

  - provision: SF-3.25
    name: camber
    require: details.camber >= least_slip_sag
    otherwise: warning
    remedy:
      en: "Give the slab a camber of at least {least_slip_sag}."
      ru: "Задайте плите строительный подъём не менее {least_slip_sag}."

  - provision: SF-1.8
    let: {span_to_depth: span / slab_depth}
    show: {depth_to_span: slab_depth / span}
    require: span_to_depth >= kb.usual_depth_ratios[1] and span_to_depth <= kb.usual_depth_ratios[2]
    utilisation: false
    otherwise: warning
    remedy:
      en: "The usual depth for this span is {span / kb.usual_depth_ratios[2]} to {span / kb.usual_depth_ratios[1]}. A deeper slab needs no change: it only adds to the building's volume."
      ru: "Для такого пролёта обычна высота от {span / kb.usual_depth_ratios[2]} до {span / kb.usual_depth_ratios[1]}. Более высокую плиту менять не обязательно: она лишь увеличивает объём здания."

  - provision: SF-2.163
    let: {span_to_depth: span / slab_depth}
    require: span_to_depth <= kb.thinnest_stable_slab
    otherwise: out_of_scope
    remedy:
      en: "Check the slab's overall buckling separately, or deepen it to {span / kb.thinnest_stable_slab}."
      ru: "Проверьте общую устойчивость плиты отдельным расчётом или увеличьте её высоту до {span / kb.thinnest_stable_slab}."

  - derive:
      full_stresses:
        is: steel.ry + means.mean_phi * steel.ry
        symbol: Σσ_u
        en: stresses of fully used chords together
        ru: сумма напряжений в полностью использованных поясах

  - provision: SF-1.29
    name: plate
    when: has_plate and total_load > 0*kPa
    let:
      torsion_factor: 1 if lattice == "square_on_square" else kb.torsion_depth_factor
      plate_factor:
        is: torsion_factor * plate.sag_coefficient / plate.moment_coefficient
        symbol: k_p
        en: factor for the plate's shape
        ru: коэффициент формы пластинки
      chord_strain:
        is: total_normative_load / total_load * full_stresses / steel.modulus
        symbol: Σε
        en: strains of both chords under the normative load
        ru: сумма деформаций поясов при нормативной нагрузке
      bending_depth: plate_factor * chord_strain * span**2 / working_limit
      # The limit of the document's iteration; where that diverges, no depth serves.
      least_depth: bending_depth / max(1 - kb.shear_allowance * bending_depth / span, 0.01)
    show:
      first_pass_depth: bending_depth * (1 + kb.shear_allowance / kb.first_depth_guess)
    require: slab_depth >= least_depth
    otherwise: warning
    remedy: &deepen
      en: "Deepen the slab to {least_depth}, or its chords cannot be fully used."
      ru: "Увеличьте высоту плиты до {least_depth}, иначе прочность поясов не используется полностью."

  - provision: SF-1.29
    name: bar_model
    when: not has_plate and means.chord_stresses > 0*kPa
    ours: true
    let:
      least_depth: slab_depth * sags.uniform_sag / working_limit * full_stresses / means.chord_stresses
    require: slab_depth >= least_depth
    otherwise: warning
    remedy: *deepen
    note:
      en: No plate coefficients fit this slab, so the bar model's deflection is scaled to fully stressed chords.
      ru: Коэффициентов пластинки для такой плиты нет, поэтому прогиб стержневой модели пересчитан на полностью напряжённые пояса.
