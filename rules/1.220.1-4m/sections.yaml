# We hold no capacity graph and pass no mark. Yet some forces are beyond any reinforcement of these sections.
rules:
  - ours: true
    derive:
      steel_share:
        is: kb.most_steel * kb.steel_strength
        symbol: σ_s
        en: strength of the heaviest reinforcement over the whole section
        ru: сопротивление наибольшего армирования, отнесённое ко всему сечению

  - provision: PF-04l
    name: pile-section
    title: {en: The pile load is not beyond every mark, ru: Нагрузка на сваю не исключает всех марок}
    when: given(piles.load)
    let:
      crushing:
        is: (kb.pile_concrete + steel_share) * piles.side ** 2
        symbol: N_пред
        en: force that crushes any pile of this size
        ru: сила, разрушающая любую сваю этого сечения
    require: piles.load <= crushing
    otherwise: undecided
    utilisation: false
    remedy: &beyond
      en: No reinforcement lets this section take such a force. Check the forces; if they are right, add piles or change the scheme.
      ru: Такое усилие это сечение не воспримет ни при каком армировании. Проверьте усилия; если они верны, добавьте сваи или измените схему.
    note: &no_mark
      en: An upper bound of ours, with no allowance for slenderness. Meeting it confirms no mark.
      ru: Наша оценка сверху, без учёта гибкости. Её соблюдение не подтверждает ни одной марки.

  # Concrete alone takes at most R·b³/8, and the steel at most its force times b/2.
  - provision: PF-04l
    name: sections
    title: {en: The forces are not beyond every mark, ru: Усилия не исключают всех марок}
    for: group
    let:
      pile_moment:
        is: max(max(case.moment_x, case.moment_y) for case in pile_cases)
        symbol: M_св
        en: greatest moment in a pile
        ru: наибольший момент в свае
      column_moment:
        is: max(every(total_mx)[2], every(total_my)[2])
        symbol: M_к
        en: greatest moment in a column
        ru: наибольший момент в колонне
      pile_breaks:
        is: (kb.pile_concrete / 8 + steel_share / 2) * piles.side ** 3
        symbol: M_пред1
        en: moment that breaks any pile of this size
        ru: момент, разрушающий любую сваю этого сечения
      column_breaks:
        is: (kb.column_concrete / 8 + steel_share / 2) * kb.column_side ** 3
        symbol: M_пред2
        en: moment that breaks any column
        ru: момент, разрушающий любую колонну
      column_crushes:
        is: (kb.column_concrete + steel_share) * kb.column_side ** 2
        symbol: N_пред
        en: force that crushes any column
        ru: сила, разрушающая любую колонну
    require:
      all:
        - pile_moment <= pile_breaks
        - column_moment <= column_breaks
        - group.tier_2.axial <= column_crushes
    otherwise: undecided
    utilisation: false
    remedy: *beyond
    note: *no_mark
