# The hand methods, beside the bar model. No verdict on strength or deflection rests on them.
terms:
  top_area: {symbol: A_s, en: mean area of the top chords, ru: средняя площадь верхних поясов}
  bottom_area: {symbol: A_i, en: mean area of the bottom chords, ru: средняя площадь нижних поясов}
  brace_area: {symbol: A_d, en: mean area of the braces, ru: средняя площадь раскосов}
  sag_coefficient: {symbol: α_w, en: deflection coefficient, ru: коэффициент прогиба}
  moment_coefficient: {symbol: α_m, en: moment coefficient, ru: коэффициент момента}
  cross_moment_coefficient: {symbol: α_y, en: coefficient of the cross moment, ru: коэффициент поперечного момента}
  frequency_coefficient: {symbol: k, en: frequency coefficient, ru: коэффициент частоты}
  model_sag: {symbol: w, en: deflection of the bar model, ru: прогиб стержневой модели}
  model_chord_force: {symbol: N, en: greatest chord force of the bar model, ru: наибольшее усилие в поясах стержневой модели}
  roof_mass: {symbol: m, en: mass of the roof, ru: масса покрытия}
  plate_period: {symbol: T_0, en: period of the plate, ru: период пластинки}

methods:
  plate_of:
    en: Sums the double sine series of a simply supported plate of this torsional stiffness, for its deflection, moments and first frequency.
    ru: Суммирует двойной тригонометрический ряд для шарнирно опёртой пластинки с данной жёсткостью на кручение и находит прогиб, моменты и первую частоту.
  crossed_truss_coefficient:
    en: Solves the difference equations of crossed trusses on a contour, for the deflection at the centre.
    ru: Решает разностные уравнения опёртых по контуру перекрёстных ферм и находит прогиб в центре.
  layer_means:
    en: Averages the areas, stiffnesses and φ of each layer, and finds the greatest chord forces under the design load on the whole roof.
    ru: Осредняет по слоям площади, жёсткости и φ и находит наибольшие усилия в поясах при расчётной нагрузке на всём покрытии.
  refined_lengths:
    en: Solves the buckling equations of a rigid-jointed grid for u; then μ = π/u.
    ru: Решает уравнения устойчивости решётки с жёсткими узлами относительно u; μ = π/u.

rules:
  - derive:
      has_plate:
        is: support_kind == "contour" and lattice not in ["long_chord", "other"] and overhang == 0*m
        en: a regular lattice on its contour
        ru: "регулярная решётка, опёртая по контуру"
  - derive:
      chord_length:
        is: slab_cell / sqrt(2) if lattice == "rotated" else slab_cell
        symbol: b
        en: length of a chord bar
        ru: длина поясного стержня
  - let:
      slope_factor:
        is: sqrt(2) if lattice in ["long_chord", "other"] else kb.plate[lattice].slope
        symbol: k_α
        en: tg α over h/b
        ru: отношение tg α к h/b
        formerly: slope
    derive:
      brace_slope:
        is: slope_factor * slab_depth / chord_length
        symbol: tg α
        en: slope of the braces
        ru: тангенс угла наклона раскосов
  - when: lattice not in ["long_chord", "other"]
    let:
      chord_share:
        is: kb.plate[lattice].rigidity / (1 + means.top_area / means.bottom_area)
        symbol: K_1
        en: rigidity factor of the lattice
        ru: коэффициент жёсткости решётки
    derive:
      plate_rigidity:
        is: chord_share * steel.modulus * means.top_area * chord_length * brace_slope**2
        symbol: D
        en: rigidity of the plate
        ru: цилиндрическая жёсткость

  - when: has_plate
    derive:
      plate:
        is: plate_of(slab_plan, kb.plate[lattice].torsion, kb.plate[lattice].poisson)
        en: the equivalent plate
        ru: эквивалентная пластинка

  - provision: SF-3.6
    when: has_plate
    let:
      grid_type: kb.plate[lattice]
      force_coefficient:
        is: grid_type.direct * plate.moment_coefficient - grid_type.cross * plate.cross_moment_coefficient
        symbol: α_N
        en: coefficient of the chord force
        ru: коэффициент усилия в поясе
    derive:
      plate_sag:
        is: plate.sag_coefficient * total_normative_load * span**4 / plate_rigidity
        symbol: w_0
        en: deflection of the plate
        ru: прогиб пластинки
    show:
      model_sag: sags.uniform_sag
      plate_chord_force:
        is: force_coefficient * total_load * span**2 / brace_slope
        symbol: N_0
        en: chord force at the plate's centre
        ru: усилие в поясе в центре пластинки
      model_chord_force: means.model_chord_force

  - provision: SF-3.10
    when: has_plate and lattice == "square_with_diagonals" and slab_plan[1] == slab_plan[2]
    let:
      shear_modulus:
        is: 2 * steel.modulus * means.brace_area * brace_slope / (1 + brace_slope**2)**1.5 / slab_cell**2
        symbol: G_red
        en: shear modulus of the braces
        ru: приведённый модуль сдвига
      shear_share:
        is: kb.shear_constant * 12 * plate_rigidity / (slab_depth * span**2 * shear_modulus)
        symbol: k_s
        en: share of the deflection that shear adds
        ru: доля прогиба, добавляемая сдвигом
    show:
      sag_with_shear:
        is: plate_sag * (1 + shear_share)
        symbol: w_s
        en: deflection with shear
        ru: прогиб с учётом сдвига
      model_sag: sags.uniform_sag

  - provision: SF-3.33
    when: has_plate and lattice == "square_on_square"
    let:
      truss_rigidity:
        is: plate_rigidity * slab_cell
        symbol: EI
        en: rigidity of one truss
        ru: изгибная жёсткость одной фермы
      grillage_coefficient:
        is: crossed_truss_coefficient(slab_plan, slab_cell) if known(grid) else 0
        symbol: α_g
        en: deflection coefficient of the crossed trusses
        ru: коэффициент прогиба перекрёстных ферм
    show:
      grillage_sag:
        is: grillage_coefficient * total_normative_load * slab_cell**5 / truss_rigidity
        symbol: w_g
        en: deflection of the crossed trusses
        ru: прогиб перекрёстных ферм
      model_sag: sags.uniform_sag

  - provision: SF-3.51
    name: plate
    title: {en: Vertical period of the plate, ru: Период вертикальных колебаний пластинки}
    when: has_plate
    let:
      roof_mass: &roof_mass seismic_load / kb.gravity
    show:
      plate_period: 2 * kb.pi * span**2 / plate.frequency_coefficient * sqrt(roof_mass / plate_rigidity)

  - provision: SF-3.51
    name: overhangs
    title: {en: Vertical period of a Kislovodsk slab by formula (3.44), ru: Период плиты «Кисловодск» по формуле (3.44)}
    when:
      all:
        - slab.system == "kislovodsk" and lattice == "square_on_square"
        - support_kind == "columns" and max(bay_counts) == 1
        - slab_plan[1] == slab_plan[2] and column_steps[1] == column_steps[2]
    let:
      edge_restraint:
        is: kb.overhang_restraint * overhang / span
        symbol: η
        en: restraint by the overhangs
        ru: приведённый коэффициент защемления
      restraint_above:
        is: edge_restraint**2 + kb.restraint_1 * edge_restraint + kb.restraint_2
        symbol: ζ_1
        en: numerator of ζ
        ru: числитель ζ
      restraint_factor:
        is: restraint_above / (edge_restraint**2 + kb.restraint_3 * edge_restraint + kb.restraint_4)
        symbol: ζ
        en: factor for elastic restraint
        ru: коэффициент упругого защемления
      restrained_rigidity: {is: plate_rigidity, symbol: D, en: rigidity of the plate, ru: цилиндрическая жёсткость}
      roof_mass: *roof_mass
    show:
      plate_period: 2 * kb.pi * span**2 / kb.restrained_frequency * sqrt(roof_mass / restrained_rigidity / restraint_factor)
      model_period: {is: first_period, symbol: T_1, en: period of the bar model, ru: период стержневой модели}
    note:
      en: For comparison only. The formula holds the plate along its whole contour, so it gives a far shorter period than a slab on four columns has; the loads use the bar model's.
      ru: Приведено для сравнения. В формуле пластинка опёрта по всему контуру, поэтому период выходит намного короче, чем у плиты на четырёх колоннах; нагрузки определены по стержневой модели.
