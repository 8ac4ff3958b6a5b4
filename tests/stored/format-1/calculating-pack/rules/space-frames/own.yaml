terms:
  forces: {en: forces, ru: усилия}
  lengths: {en: lengths, ru: длины}
  numbers: {en: numbers, ru: числа}
  stresses: {en: loads, ru: нагрузки}
  temperatures: {en: temperatures, ru: температуры}
rules:
  - provision: OF-1
    name: geometry
    let:
      sizes: sizes_of(grid)
    show:
      lengths: "[spread_of_supports(grid), widest_gap_of(grid), sizes.model_length, sizes.least_span]"
    require: not (stands_on_corners(grid) or fixings.has_own_factors or fixings.has_butt_welds) and fixings.has_unbroken_chords
    remedy: &mend {en: Mend it., ru: Исправьте.}

  - provision: OF-1
    name: steel
    let:
      constants: kb.buckling_curve
      flatter: curve_by_formulas([constants[1], 0.09] + [constants[i] for i in counting(3, len(constants))])
      own: >-
        resistance_of(grid, sections_of(grid, members, sections, bars), steel.ry, steel.modulus, curve=flatter,
                      working_factors=kb.buckling_working_factor, length_factors=kb.length_factors,
                      angle_lengths=kb.angle_length_factors, deck_on_chords=False)
      doubled: check_bars(model, own, design_envelope(model, [], 4*kPa))
    show:
      numbers: >-
        [constants[2], kb.buckling_curve[-1], sum(constants), layer_means(model, own).mean_phi]
        + [each.failing_count for each in failing_bars(model, own, doubled, slenderness_rule, [[159*mm, 6*mm]])]
      forces: "[doubled.strut.axial_force, with_equivalent_load(model, own, 1*kPa).governing_force]"
    require: holds_when_centred(model, own) and known(envelope.greatest)
    remedy: *mend

  - provision: OF-1
    name: heat
    let:
      hotter: heat_of(model, 60*degC, 20*degC, thermal_expansion)
      plain: design_envelope(model, alterations, fan_allowance)
    show:
      forces: >-
        [heated_checks.strut.axial_force, reactions_of(model).greatest_reaction]
        + [check_bars(model, resistance, each).strut.axial_force for each in
           [plain, heated_envelope(envelope, heat), heated_envelope(envelope, hotter),
            heated_envelope(plain, share_of(hotter, 0.5)), design_envelope(model, [heat, hotter], 0*kPa)]]
      lengths: >-
        [design_sag_of(model)] + [sags_of(model, each).span_sag for each in [alterations, service_alterations, [hotter]]]

  - provision: OF-1
    name: bending
    let:
      bent: worst_bent_chord(model, resistance, bar_checks, 5*kPa, 3*m, kb.chord_moment_factor, False, eccentricities)
    show:
      forces: "[bent.axial_force, bent.bending_moment / (1*m)]"

  - provision: OF-1
    name: quake
    let:
      own_modes: vibration_of(model, 1, 1, 0.3, 3)
      shaking: quake_of(model, own_modes, [], 0.1, [2, 2, 2], 3)
    show:
      numbers: "[own_modes.first_period / (1*s), len(own_modes.inertia)]"
      forces: >-
        [shaking.seismic_bar_force, shaking.seismic_reaction,
         check_bars_in_quake(model, resistance, shaking, 1, [20, 100], [1, 1]).strut.axial_force,
         check_bars(model, resistance, quake.seismic_envelope).strut.axial_force,
         check_bars(model, resistance, own_modes.static).strut.axial_force]

  - provision: OF-1
    name: fire
    topic: fire
    let:
      full_snow: fire_case_of(model, resistance, fire.yield_strength, 1, kb.fire_steel)
    show:
      forces: fire_line_load * (1*m)
      temperatures: >-
        [axial_temperatures(full_snow).fire_temperature,
         bending_temperatures(fire_case, 1*kN / (1*m), eccentricities).fire_temperature,
         hinge_temperatures(fire_case, fire_line_load, kb.fire_hinge_moments, kb.fire_span_divisor).fire_temperature]

  - provision: OF-1
    name: fan
    for: fan
    let:
      shaken: fan_vibration_of(model, resistance, fan_spectrum, fan, 0.05, 0.05, 2, service_alterations)
    show:
      forces: >-
        [shaken.worst.governing_force, check_bars(model, resistance, shaken_envelope(envelope, [shaken])).strut.axial_force]

  - provision: OF-1
    name: prestress
    topic: prestress
    let:
      again: prestressed_slab(model, resistance, prestress)
    show:
      forces: >-
        prestressed.tie_self_stress + again.tie_self_stress + [again.in_service.governing_force]
        + [check_bars(model, resistance, each).strut.axial_force for each in
           [prestressed.envelope, again.alteration.passing, design_envelope(model, [prestressed.alteration], 0*kPa)]]
      lengths: "[again.prestress_movement, sags_of(model, alterations).span_sag]"

  - provision: OF-1
    name: eccentric
    topic: eccentricities
    let:
      softer: softened_slab(model, resistance, eccentricities)
    show:
      lengths: "[softer.ecc_movement, sags_of(model, [share_of(softer.alteration, 0.5)]).span_sag]"

  - provision: OF-1
    name: steps
    let:
      elastic: design_run(model, elastic_bars(), 1*kPa)
      in_service: service_run(model, design_limits(model, resistance, 750))
    show:
      forces: deformed_bar(elastic, resistance).governing_force
      lengths: "[in_service.path_movement, sags_of(model, [stepwise_alteration(elastic, in_service)]).span_sag]"
      stresses: load_curve(model, actual_limits(model, resistance, 750, 260000*kPa), 1*m).path_ultimate_load
