# The hand methods, beside the bar model. No verdict on strength or deflection rests on them.
terms:
  has_plate: {en: a regular lattice on its contour, ru: "регулярная решётка, опёртая по контуру"}
  chord_length: {symbol: b, en: length of a chord bar, ru: длина поясного стержня}
  brace_slope: {symbol: tg α, en: slope of the braces, ru: тангенс угла наклона раскосов}
  top_area: {symbol: A_s, en: mean area of the top chords, ru: средняя площадь верхних поясов}
  bottom_area: {symbol: A_i, en: mean area of the bottom chords, ru: средняя площадь нижних поясов}
  brace_area: {symbol: A_d, en: mean area of the braces, ru: средняя площадь раскосов}
  plate_rigidity: {symbol: D, en: rigidity of the plate, ru: цилиндрическая жёсткость}
  restrained_rigidity: {symbol: D, en: rigidity of the plate, ru: цилиндрическая жёсткость}
  sag_coefficient: {symbol: α_w, en: deflection coefficient, ru: коэффициент прогиба}
  moment_coefficient: {symbol: α_m, en: moment coefficient, ru: коэффициент момента}
  cross_moment_coefficient: {symbol: α_y, en: coefficient of the cross moment, ru: коэффициент поперечного момента}
  frequency_coefficient: {symbol: k, en: frequency coefficient, ru: коэффициент частоты}
  plate_sag: {symbol: w_0, en: deflection of the plate, ru: прогиб пластинки}
  model_sag: {symbol: w, en: deflection of the bar model, ru: прогиб стержневой модели}
  plate_chord_force: {symbol: N_0, en: chord force at the plate's centre, ru: усилие в поясе в центре пластинки}
  model_chord_force: {symbol: N, en: greatest chord force of the bar model, ru: наибольшее усилие в поясах стержневой модели}
  shear_modulus: {symbol: G_red, en: shear modulus of the braces, ru: приведённый модуль сдвига}
  sag_with_shear: {symbol: w_s, en: deflection with shear, ru: прогиб с учётом сдвига}
  truss_rigidity: {symbol: EI, en: rigidity of one truss, ru: изгибная жёсткость одной фермы}
  grillage_coefficient: {symbol: α_g, en: deflection coefficient of the crossed trusses, ru: коэффициент прогиба перекрёстных ферм}
  grillage_sag: {symbol: w_g, en: deflection of the crossed trusses, ru: прогиб перекрёстных ферм}
  edge_restraint: {symbol: η, en: restraint by the overhangs, ru: приведённый коэффициент защемления}
  restraint_factor: {symbol: ζ, en: factor for elastic restraint, ru: коэффициент упругого защемления}
  model_period: {symbol: T_1, en: period of the bar model, ru: период стержневой модели}
  plate_period: {symbol: T_0, en: period of the plate, ru: период пластинки}

rules:
  - derive:
      has_plate: support_kind == "contour" and lattice not in ["long_chord", "other"] and overhang == 0*m
  - derive:
      chord_length: slab_cell / sqrt(2) if lattice == "rotated" else slab_cell
  - derive:
      brace_slope: (kb.plate[lattice].slope if lattice not in ["long_chord", "other"] else sqrt(2)) * slab_depth / chord_length

  - provision: SF-3.6
    when: has_plate
    let:
      grid_type: kb.plate[lattice]
    derive:
      plate: plate_of(slab_plan, grid_type.torsion, grid_type.poisson)
      plate_rigidity: >-
        grid_type.rigidity / (1 + means.top_area / means.bottom_area) * steel.modulus * means.top_area * chord_length * brace_slope**2
      plate_sag: plate.sag_coefficient * total_normative_load * span**4 / plate_rigidity
    show:
      model_sag: sags.uniform_sag
      plate_chord_force: >-
        (grid_type.direct * plate.moment_coefficient - grid_type.cross * plate.cross_moment_coefficient)
        * total_load * span**2 / brace_slope
      model_chord_force: means.model_chord_force

  - provision: SF-3.10
    when: has_plate and lattice == "square_with_diagonals" and slab_plan[1] == slab_plan[2]
    let:
      shear_modulus: 2 * steel.modulus * means.brace_area * brace_slope / (1 + brace_slope**2)**1.5 / slab_cell**2
    show:
      sag_with_shear: plate_sag * (1 + kb.shear_constant * 12 * plate_rigidity / (slab_depth * span**2 * shear_modulus))
      model_sag: sags.uniform_sag

  - provision: SF-3.33
    when: has_plate and lattice == "square_on_square"
    let:
      truss_rigidity: plate_rigidity * slab_cell
      grillage_coefficient: crossed_truss_coefficient(slab_plan, slab_cell) if known(grid) else 0
    show:
      grillage_sag: grillage_coefficient * total_normative_load * slab_cell**5 / truss_rigidity
      model_sag: sags.uniform_sag

  - provision: SF-3.51
    name: plate
    title: {en: Vertical period of the plate, ru: Период вертикальных колебаний пластинки}
    when: has_plate
    show:
      plate_period: 2 * kb.pi * span**2 / plate.frequency_coefficient * sqrt(seismic_load / kb.gravity / plate_rigidity)

  - provision: SF-3.51
    name: overhangs
    title: {en: Vertical period of a Kislovodsk slab by formula (3.44), ru: Период плиты «Кисловодск» по формуле (3.44)}
    when: >-
      slab.system == "kislovodsk" and lattice == "square_on_square"
      and support_kind == "columns" and max(bay_counts) == 1
      and slab_plan[1] == slab_plan[2] and column_steps[1] == column_steps[2]
    let:
      edge_restraint: kb.overhang_restraint * overhang / span
      restraint_factor: >-
        (edge_restraint**2 + kb.restraint_1 * edge_restraint + kb.restraint_2)
        / (edge_restraint**2 + kb.restraint_3 * edge_restraint + kb.restraint_4)
      restrained_rigidity: >-
        kb.plate[lattice].rigidity / (1 + means.top_area / means.bottom_area) * steel.modulus * means.top_area
        * chord_length * brace_slope**2
    show:
      plate_period: >-
        2 * kb.pi * span**2 / kb.restrained_frequency * sqrt(seismic_load / kb.gravity / (restrained_rigidity * restraint_factor))
      model_period: first_period
    note:
      en: For comparison only. The formula holds the plate along its whole contour, so it gives a far shorter period than a slab on four columns has; the loads use the bar model's.
      ru: Приведено для сравнения. В формуле пластинка опёрта по всему контуру, поэтому период выходит намного короче, чем у плиты на четырёх колоннах; нагрузки определены по стержневой модели.
