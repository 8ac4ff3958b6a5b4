# Scope, supports and the building round the slab.
rules:
  - derive:
      side_ratio: {is: max(slab_plan) / min(slab_plan), symbol: L/B, en: side ratio, ru: отношение сторон}
  - derive:
      is_corner_block:
        is: listed(kb.corner_blocks[min(slab_plan), max(slab_plan)])
        en: a block advised on corners
        ru: "блок, для которого рекомендовано опирание по углам"

  - provision: SF-2.1
    name: site
    require:
      all:
        - site.seismicity <= kb.greatest_seismicity
        - site.winter_temperature >= kb.lowest_temperature
        - not site.permafrost
    otherwise: out_of_scope
    remedy: &own_basis
      en: The document does not cover these conditions; the design needs a basis of its own.
      ru: Документ на такие условия не распространяется; проект требует отдельного обоснования.

  - provision: SF-2.1
    name: ground
    title: {en: "Scope: ground", ru: "Область применения: основание"}
    require: not site.subsiding_soil and not site.mined_ground
    otherwise: out_of_scope
    remedy: *own_basis

  - provision: SF-2.1
    name: environment
    title: {en: "Scope: environment", ru: "Область применения: среда"}
    require:
      all:
        - not building.high_heat
        - not building.high_humidity
        - any:
            - building.aggression in ["none", "weak"]
            - building.aggression == "medium" and slab.system in kb.composite_systems and details.protected
    otherwise: out_of_scope
    remedy: *own_basis

  - provision: SF-2.13
    name: supports
    require: support_kind != "corners" or is_corner_block
    otherwise: warning
    remedy:
      en: Move the columns inward to leave overhangs, or support the slab along its contour.
      ru: Сдвиньте колонны внутрь, образовав консоли, или обоприте плиту по контуру.

  - provision: SF-2.13
    name: continuity
    title: {en: Gain from continuity, ru: Эффект неразрезности}
    when: support_kind == "columns" and bay_counts[1] * bay_counts[2] > 1
    require: bay_counts[1] * bay_counts[2] > kb.least_gain_bays
    otherwise: warning
    remedy:
      en: So few bays gain little and load the middle support; add bays or capitals, or lower that support.
      ru: При таком числе полей выигрыш мал, а средняя опора перегружена; добавьте пролёты или капители либо понизьте эту опору.

  - provision: SF-2.17
    require:
      any:
        - side_ratio <= kb.greatest_side_ratio
        - lattice == "long_chord"
        - {when: given(details.supporting_truss_depth), check: details.supporting_truss_depth > slab_depth}
    otherwise: warning
    remedy:
      en: Add supporting trusses deeper than the slab (details.supporting_truss_depth), or use a folded system.
      ru: Добавьте подстропильные конструкции выше плиты (details.supporting_truss_depth) или примените складчатую систему.

  - provision: SF-2.30
    when: building.bearing_walls
    require: details.wall_gap and not details.bars_built_in
    remedy: {en: Free the slab from the walls by gaps., ru: Отделите плиту от стен зазорами.}

  - provision: SF-2.37
    name: position
    when: support_kind in ["contour", "sides"] and side_ratio == 1
    derive:
      best_position:
        is: kb.side_column_share * span
        symbol: c_0
        en: best distance from a corner to a column
        ru: лучшее расстояние от угла до колонны

  - provision: SF-2.37
    name: columns
    when: support_kind == "sides"
    require: abs(side_inset - best_position) <= slab_cell / 2
    utilisation: false
    otherwise: warning
    remedy:
      en: "Stand the columns under the nodes nearest to {best_position} from the corners."
      ru: "Поставьте колонны под узлы, ближайшие к {best_position} от углов."

  - provision: SF-2.38
    when: overhang > 0*m and support_kind != "sides"
    let:
      overhang_ratios:
        is:
          by: [support_kind]
          rows:
            - [columns, "[column_overhangs[way] / column_steps[way] for way in [1, 2] if column_overhangs[way] > 0*m]"]
          otherwise: "[overhang / span]"
        symbol: c/l
        en: overhang over span
        ru: отношение вылета к пролёту
    require: min(overhang_ratios) >= kb.overhang_ratios[1] and max(overhang_ratios) <= kb.overhang_ratios[2]
    utilisation: false
    otherwise: warning
    remedy:
      en: "Move the columns so that the overhang is about {kb.best_overhang_ratio} of the span."
      ru: "Сместите колонны так, чтобы вылет составлял около {kb.best_overhang_ratio} пролёта."

  - provision: SF-2.69
    name: direction
    when: not has_short_chords and side_ratio >= kb.one_way_ratio and support_kind in ["contour", "corners"]
    let:
      long_chord_direction:
        is: '"along" if lattice == "long_chord" else details.long_chords'
        en: direction of the long chords
        ru: направление длинноразмерных поясов
    require: long_chord_direction == ("across" if support_kind == "contour" else "along")
    otherwise: warning
    remedy:
      en: Run the long chords across a slab on its contour, and along one on its corners.
      ru: При опирании по контуру ведите длинные пояса поперёк плиты, а по углам — вдоль.

  - provision: SF-2.69
    name: profile
    title: {en: Lateral restraint of I chords, ru: Раскрепление двутавровых поясов}
    when: not has_short_chords and slab.roofing_on == "chords"
    require: not profiles.has_loose_i_beams
    otherwise: warning
    remedy:
      en: Fix a steel deck to the chords (held_by_deck), or use profiles that are stiff sideways.
      ru: Закрепите на поясах стальной настил (held_by_deck) или примените профили, жёсткие в горизонтальной плоскости.
