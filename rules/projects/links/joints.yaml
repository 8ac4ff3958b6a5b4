# A series with a joint rule checks the joint itself. These are for a joint that none of its parts' series rules on.
inputs:
  joints:
    en: joints between parts
    ru: швы между частями
    optional: true
    each:
      title: {role: design, unit: text, en: parts, ru: части}
      is_ruled: {role: design, unit: bool, en: the series of one of the parts has a joint rule, ru: в серии одной из частей есть требование к шву}
      width: {role: design, unit: mm, symbol: a, en: width of the joint, ru: ширина шва}
      sway: {role: design, unit: mm, symbol: Δ_1, en: sway of the first part, ru: перемещение первой части}
      next_sway: {role: design, unit: mm, symbol: Δ_2, en: sway of the second part, ru: перемещение второй части}

subjects:
  joint:
    each: joints
    term: {en: joint between parts, ru: шов между частями}
    title: {en: "{joint.title}", ru: "{joint.title}"}

rules:
  - provision: PR-3
    for: joint
    when: not joint.is_ruled and given(seismicity) and seismicity >= kb.least_seismicity
    require: joint.width >= joint.sway + joint.next_sway
    remedy:
      en: Make the joint wider than the sum of the two sways.
      ru: Назначьте ширину шва больше суммы перемещений обеих частей.

  - provision: PR-3
    name: drawings
    title: {en: The joint on the drawings, ru: Шов на чертежах}
    for: joint
    manual: true
    note:
      en: Confirm that nothing bridges the joint, and that the lower roof is designed for the snow that drifts at a step in height.
      ru: Убедитесь, что шов ничем не перекрыт жёстко, а при перепаде высот нижнее покрытие рассчитано на снеговой мешок.
