# Top chords that carry the roofing between their nodes.
terms:
  bending_moment: {symbol: M, en: moment from the roofing and any eccentricity, ru: момент от кровли и эксцентриситета}
  amplifier: {symbol: η, en: "moment amplifier, 1/(1 − N/Ncr)", ru: "коэффициент увеличения момента, 1/(1 − N/Ncr)"}
  section_modulus: {symbol: W, en: section modulus, ru: момент сопротивления}
  chord_stress: {symbol: σ, en: stress in the chord, ru: напряжение в поясе}

methods:
  worst_bent_chord:
    en: >-
      Each top chord takes its worst axial force together with the moment from the greatest pressure or suction on a strip one
      cell wide. The chord with the highest stress is returned.
    ru: >-
      Для каждого верхнего пояса худшее продольное усилие сочетается с моментом от наибольшего давления или отсоса на полосе
      шириной в ячейку. Выбирается пояс с наибольшим напряжением.

rules:
  - derive:
      bends_lengthwise_only:
        is: lattice == "long_chord"
        en: only the long chords carry the roofing
        ru: кровлю несут только продольные пояса

  - provision: SF-2.164
    name: static
    when: slab.roofing_on == "chords"
    ours: true
    let:
      bent:
        call: worst_bent_chord
        with: &chords
          model: model
          resistance: resistance
          checks: service_checks
          shaking: 0
          width: slab_cell
          moment_factors: kb.chord_moment_factor
          lengthwise_only: bends_lengthwise_only
          eccentricities: eccentricities
      chord_stress: &chord_stress >-
        bent.axial_force / (bent.phi * bent.gross_area) + bent.amplifier * bent.bending_moment / bent.section_modulus
    show: &chord {bar_number: bent.bar_number, governing_combination: bent.governing_combination}
    require: chord_stress <= steel.ry * bent.working_factor
    remedy: &unbend
      en: Enlarge the top chords, or carry the roofing on purlins.
      ru: Усильте верхние пояса или уложите кровлю по прогонам.
    note:
      en: The code's table of φe is not held, so a linear interaction stands in for it. Sideways buckling is part of SF-2.155.
      ru: Таблицы φe из СНиП у нас нет, поэтому применена линейная формула взаимодействия. Устойчивость из плоскости проверена в SF-2.155.

  - let:
      central_response:
        is: vertical_beta * kb.vertical_damping
        symbol: β·K_ψ
        en: response at the centre
        ru: динамический отклик в центре плиты
    derive:
      chord_shaking:
        is: ground_motion * (max(central_response, kb.cantilever_response) if overhang > 0*m else central_response)
        symbol: q_s/q_0
        en: vertical seismic load over the weight
        ru: отношение вертикальной сейсмической нагрузки к весу

  - provision: SF-2.164
    name: seismic
    title: {en: Bent top chords in an earthquake, ru: Сжато-изогнутые верхние пояса при сейсмическом воздействии}
    when: slab.roofing_on == "chords"
    ours: true
    let:
      bent:
        call: worst_bent_chord
        with: {<<: *chords, checks: seismic_checks, shaking: chord_shaking}
      chord_stress: *chord_stress
    show: *chord
    require: chord_stress <= steel.ry * bent.working_factor * bent.seismic_factor
    remedy: *unbend
