# As a part of a building: clause 8А at a joint with another part.
as_part:
  site_names: {collapsible_soil: subsiding_soil}

  offers:
    sway.end: max(joint_sways + stated_own_sways)
    sway.side: max(every(sway_across)) * kb.across_error

  amends:
    # An end at a joint needs the frames and footings of a joint.
    fact/has_joint:
      derive:
        has_joint:
          is: given(joint) or len(blocks) > 1 or any(each.face == "end" for each in junctions)
          en: the building has a seismic joint
          ru: в здании есть антисейсмический шов
    MF-8f/least:
      when: given(joint.width) or len(blocks) > 1 or (given(joint) and not adjoins)
    MF-8f/sways:
      when: len(blocks) > 1 or given(joint.sways) or not adjoins

  rules:
    - derive:
        stated_own_sways:
          is: "(joint.sways if len(blocks) > 1 else [joint.sways[1]]) if given(joint.sways) else [0*mm]"
          en: stated sways of this design's blocks
          ru: заявленные перемещения блоков этого проекта
    # Our model has the sway under the wind of the seismic combination only along the building.
    - for: mass_case
      when:
        is: seismic_wind == 0
        en: no wind acts with the earthquake
        ru: ветер совместно с сейсмикой не учитывается
      derive:
        sway_across: {is: "response_across.floor_sways[-1]", en: sway across the building, ru: перемещение поперёк здания}

    - provision: MF-8f
      name: neighbour
      title: {en: Seismic joint with the adjoining part, ru: Антисейсмический шов со смежной частью}
      for: junction
      let:
        needed_width:
          is: junction.sway + junction.next_sway + kb.joint_clearance
          symbol: a_Δ
          en: width that the sways need
          ru: ширина шва по перемещениям
      require:
        all:
          - junction.width >= needed_width
          - junction.width >= kb.narrowest_joint
          - when: known(junction.sway) and not known(junction.next_sway)
            check: junction.width >= junction.sway + kb.joint_clearance
          - when: known(junction.next_sway) and not known(junction.sway)
            check: junction.width >= junction.next_sway + kb.joint_clearance
      remedy:
        - when: known(needed_width)
          en: Widen the joint to at least {max(ceil(needed_width / (1*mm)) * (1*mm), kb.narrowest_joint)}.
          ru: Увеличьте ширину шва не менее чем до {max(ceil(needed_width / (1*mm)) * (1*mm), kb.narrowest_joint)}.
        - en: Make the joint {kb.joint_clearance} wider than the sum of the sways, and at least {kb.narrowest_joint}.
          ru: Назначьте шов на {kb.joint_clearance} шире суммы перемещений и не уже {kb.narrowest_joint}.

    - provision: MF-8f
      name: same-width
      title: {en: Width of the joint in the part and in the project, ru: Ширина шва в части и в проекте здания}
      when: adjoins and len(blocks) == 1 and given(joint.width)
      require: joint.width in [each.width for each in junctions]
      remedy: {en: State one width for the joint., ru: Укажите одну ширину шва.}

    - provision: MF-8f
      name: neighbour-claim
      title: {en: Stated sway of the adjoining part, ru: Заявленное перемещение смежной части}
      for: junction
      claim: joint.sways
      when: len(blocks) == 1
      require: joint.sways[2] >= junction.next_sway
      remedy: {en: Take the adjoining part's calculated sway., ru: Примите вычисленное перемещение смежной части.}
