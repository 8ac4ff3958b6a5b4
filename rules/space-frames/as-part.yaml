# As a part of a building: clause 2.137 at a joint with another part, or a roof on another part's columns.
as_part:
  offers:
    # The clause takes the greater sway, whichever way the joint runs.
    sway.end: greatest_sway
    sway.side: greatest_sway
    roof.height: building.height
    roof.weight: loads.permanent.design + loads.long_term.design + (self_weight_factor * own_weight if loads.add_self_weight else 0*kPa)
    roof.snow: loads.snow.design
    roof.column_material: columns.material
    roof.bridge_cranes: building.bridge_cranes
    roof.hung_transport: building.suspended_cranes

  amends:
    SF-2.137/width:
      when:
        all:
          - site.seismicity >= kb.least_seismicity
          - building.seismic_joints
          - given(seismic_joint.neighbour_sway) or not adjoins

  rules:
    - when: site.seismicity >= kb.least_seismicity
      derive:
        greatest_sway:
          is: max(max(every(roof_sway)), seismic.time_history.sway if given(seismic.time_history.sway) else 0*mm)
          en: greatest sway of the column tops
          ru: наибольшее перемещение верха колонн

    - provision: SF-2.137
      name: declared
      title: {en: The part is designed with its seismic joint, ru: Учёт антисейсмического шва в проекте части}
      when: site.seismicity >= kb.least_seismicity and adjoins
      require: building.seismic_joints
      remedy:
        en: The part adjoins another. State building.seismic_joints and describe the joint under seismic_joint.
        ru: Часть примыкает к другой. Укажите building.seismic_joints и опишите шов в разделе seismic_joint.

    - provision: SF-2.137
      name: neighbour
      title: {en: Seismic joint with the adjoining part, ru: Антисейсмический шов со смежной частью}
      for: junction
      when: site.seismicity >= kb.least_seismicity
      let:
        closing:
          is: junction.sway + junction.next_sway + seismic_joint.tilt
          symbol: ΣΔ
          en: closing of the joint
          ru: сближение отсеков
      require:
        all:
          - junction.width >= closing + kb.joint_margin
          - junction.width >= narrowest_joint
          - when: known(junction.sway) and not known(junction.next_sway)
            check: junction.width >= junction.sway + kb.joint_margin
      remedy:
        - when: known(closing)
          en: Widen the joint to {max(closing + kb.joint_margin, narrowest_joint)}.
          ru: Увеличьте ширину шва до {max(closing + kb.joint_margin, narrowest_joint)}.
        - en: Make the joint {kb.joint_margin} wider than the sways and the tilt together, and at least {narrowest_joint}.
          ru: Назначьте шов на {kb.joint_margin} шире суммы перемещений с учётом кренов и не уже {narrowest_joint}.

    - provision: SF-2.137
      name: same-width
      title: {en: Width of the joint in the part and in the project, ru: Ширина шва в части и в проекте здания}
      when: adjoins and given(seismic_joint.width)
      require: seismic_joint.width in [each.width for each in junctions]
      remedy: {en: State one width for the joint., ru: Укажите одну ширину шва.}

    - provision: SF-2.137
      name: neighbour-claim
      title: {en: Stated sway of the adjoining part, ru: Заявленное перемещение смежной части}
      for: junction
      claim: seismic_joint.neighbour_sway
      require: seismic_joint.neighbour_sway >= junction.next_sway
      remedy: {en: Take the adjoining part's calculated sway., ru: Примите вычисленное перемещение смежной части.}
