# As a part of a building: columns under a roof of another series, or a block beside another part.
as_part:
  offers:
    columns.spans: building.spans
    columns.step: building.rafter_step
    columns.widest_step: kb.column_step[building.rafter_step, "middle" if span_count > 1 else "edge"]
    columns.height: building.height
    columns.block_lengths: "[each.length for each in blocks]"
    # The design states normative loads; table 1 gives the factors that make them design loads.
    columns.roof_weight: loads.roof * kb.roof_loads[span, "design"].roof / kb.roof_loads[span, "normative"].roof
    columns.greatest_roof_weight: kb.roof_loads[span, "design"].roof
    columns.least_roof_weight: kb.lightest_roof[building.rafter_step, "design"]
    columns.snow: loads.snow * kb.roof_loads[span, "design"].snow / kb.roof_loads[span, "normative"].snow
    columns.material: '"concrete"'
    columns.roof_material: building.rafters
    columns.bridge_cranes: building.bridge_cranes
    columns.hung_transport: loads.tracks > 0*kPa and loads.crane_beam > 0*kPa
    columns.walls: loads.walls
    columns.period: block_period
    columns.braced_bays: every(bays_under_rafters)
    sway.end: end_sway
    sway.side: side_sway

  amends:
    KE-S6c/unused:
      when: given(details.seismic_joint) and (not adjoins if len(blocks) == 1 else not given(seismic))

  rules:
    # In steps of the rafters, so without a middle row whose columns stand wider.
    - for: block
      let:
        bays: block.braced_bays
        middle_row_counts:
          is: span_count > 1 and kb.column_step[building.rafter_step, "middle"] == building.rafter_step
          en: the middle columns stand at the step of the rafters
          ru: шаг средних колонн равен шагу стропильных конструкций
      derive:
        bays_under_rafters:
          is: distinct(bays.edge + bays.middle) if middle_row_counts else bays.edge
          en: braced bays of the block
          ru: связевые шаги блока
    - topic: own_calculation
      for: direction
      derive:
        top_sway:
          is: (roof_force + kb.prop_share * distributed_force * building.height) * direction.flexibility
          en: seismic sway of the column tops
          ru: сейсмическое перемещение верха колонн
    - topic: own_calculation
      for: direction
      when: key(direction) == "longitudinal"
      let:
        weight_at_top:
          is: direction.weight + kb.share_brought_to_top * (direction.column_weight + kb.wall_solidity * direction.wall_weight)
          en: weight brought to the column tops
          ru: вес, приведённый к верху колонн
      derive:
        sway_along: top_sway
        period_along:
          is: 2 * 3.14159 * sqrt(weight_at_top * direction.flexibility / (9.81*m / (1*s) / (1*s)))
          en: longitudinal period
          ru: период продольных колебаний
    - topic: own_calculation
      for: direction
      when: key(direction) == "transverse"
      derive: {sway_across: top_sway}
    - topic: own_calculation
      derive:
        end_sway: {is: max(every(sway_along)), en: sway along the building, ru: перемещение вдоль здания}
        block_period: {is: max(every(period_along)), en: longitudinal period, ru: период продольных колебаний}
    - topic: own_calculation
      derive:
        side_sway: {is: max(every(sway_across)), en: sway across the building, ru: перемещение поперёк здания}

    - provision: KE-S6c
      name: neighbour
      title: {en: Seismic joint with the adjoining part, ru: Антисейсмический шов со смежной частью}
      for: junction
      require:
        all:
          - junction.width >= junction.sway + junction.next_sway
          - {when: known(junction.sway) and not known(junction.next_sway), check: junction.width >= junction.sway}
          - {when: known(junction.next_sway) and not known(junction.sway), check: junction.width >= junction.next_sway}
      remedy:
        en: Make the joint wider than the sum of the two parts' sways.
        ru: Назначьте ширину шва больше суммы перемещений обеих частей.

    - provision: KE-S6c
      name: same-width
      title: {en: Width of the joint in the part and in the project, ru: Ширина шва в части и в проекте здания}
      when: adjoins and len(blocks) == 1 and given(details.seismic_joint)
      require: details.seismic_joint in [each.width for each in junctions]
      remedy: {en: State one width for the joint., ru: Укажите одну ширину шва.}
