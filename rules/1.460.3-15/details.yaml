# Details that a design states, and what only a person with the drawings can check.
rules:
  - derive:
      uses_diaphragms:
        is: has_deck and any(each.top_bracing == "diaphragms" for each in blocks)
        en: the roof has diaphragms
        ru: в покрытии есть диафрагмы
      uses_trusses:
        is: has_deck and any(each.top_bracing == "trusses" for each in blocks)
        en: the roof has ГФ trusses
        ru: в покрытии есть фермы ГФ

  - derive:
      may_have_sub_trusses:
        is: building.sub_trusses if given(building.sub_trusses) else building.truss_step == kb.sub_truss_step
        en: sub-trusses are present or not ruled out
        ru: подстропильные фермы есть или не исключены

  - provision: RF-3.2.4a
    when: uses_diaphragms
    require: details.deck_fixed_in_every_corrugation
    remedy:
      en: Fix the diaphragms' deck in every corrugation at every support.
      ru: Закрепите настил диафрагм в каждой волне на всех опорах.

  - provision: RF-3.2.4b
    when: uses_diaphragms
    require: not details.diaphragm_openings
    otherwise: warning
    remedy:
      en: Move the openings out of the diaphragms.
      ru: Вынесите отверстия за пределы диафрагм.

  - provision: RF-3.2.6a
    when: has_slabs
    require: building.slab_length == kb.slab_length[building.truss_step]
    remedy:
      en: Use slabs {kb.slab_length[building.truss_step]} long.
      ru: Примените плиты длиной {kb.slab_length[building.truss_step]}.

  - provision: RF-3.4.5
    when: building.suspended_transport
    require: details.braking_beams
    remedy:
      en: Add braking beams.
      ru: Предусмотрите тормозные балки.

  - provision: RF-3.4.8
    require:
      any:
        - details.brace_joints == "welded"
        - details.brace_joints == "bolted" and not building.very_heavy_duty_cranes
    remedy:
      en: Weld the braces in.
      ru: Закрепите связи на сварке.

  - provision: RF-6.8
    when: building.columns == "concrete"
    require: details.column_head_embeds
    remedy:
      en: Provide the embeds in the column heads.
      ru: Предусмотрите закладные детали в оголовках колонн.

  - provision: RF-S23b
    name: bottom
    title: {en: Fixing of bottom struts and diagonals, ru: Крепление нижних распорок и раскосов}
    require: details.bottom_joints_for_capacity
    remedy:
      en: Design these joints for the members' capacity.
      ru: Рассчитайте крепления по несущей способности элементов.

  - provision: RF-J1
    for: span
    when: uses_trusses
    let:
      least: kb.gusset[top_trusses[key(span)].members.chord.capacity]
    require: top_trusses[key(span)].gusset >= least
    remedy:
      en: Use gussets {least} thick.
      ru: Примите фасонки толщиной {least}.

  - provision: RF-J2
    when: uses_trusses
    require: details.offcut_flange >= kb.least_offcut_flange
    remedy:
      en: Use an offcut with a flange of at least {kb.least_offcut_flange}.
      ru: Примените обрезок двутавра с полкой не тоньше {kb.least_offcut_flange}.

  - provision: RF-J3
    require: not details.top_chords_welded_to_posts
    remedy:
      en: Remove the welds between the top chords and the posts.
      ru: Исключите приварку верхних поясов к опорным стойкам.

  - {provision: RF-2.2, manual: true}

  - {provision: RF-3.1.2, manual: true}

  - {provision: RF-3.1.3a, manual: true}

  - {provision: RF-3.2.3, manual: true, when: has_deck}

  - {provision: RF-3.2.6b, manual: true, when: has_slabs}

  - {provision: RF-3.3.2, manual: true}

  - {provision: RF-3.3.3, manual: true, when: uses_diaphragms}

  - {provision: RF-3.4.2h, name: sheets, manual: true, when: has_deck}

  - {provision: RF-3.4.6, manual: true, when: building.bridge_cranes and may_have_sub_trusses}

  - {provision: RF-3.4.7, manual: true}

  - {provision: RF-6.7, manual: true}

  - {provision: RF-J4, manual: true}

  - {provision: RF-S56c, manual: true}

  - {provision: RF-S61, manual: true, when: may_have_sub_trusses}
