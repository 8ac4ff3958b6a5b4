# The hand methods.
design: space-frames-sports-hall.yaml
cases:
  - name: an isotropic square, as in the example of clause 3.10
    set: {slab.lattice: square_with_diagonals}
    expect: {SF-3.10: info, SF-3.6: info, SF-2.43/square: fail, SF-3.33: not_applicable}
  - name: the coefficients of an isotropic plate
    set: {slab.lattice: triangular}
    expect: {SF-3.6: info}
    values: {SF-3.6: {sag_coefficient: 0.00406, moment_coefficient: 0.0491}, SF-3.51/plate: {frequency_coefficient: 19.73}}
    tolerance: 0.002
  - name: tables 4 and 5 with Navier's series, square on square
    set: {members: {top: {area: 20 cm2, radius_of_gyration: 3.8 cm}, bottom: {area: 20 cm2, radius_of_gyration: 3.8 cm},
      braces: {area: 20 cm2, radius_of_gyration: 3.8 cm}}, site.seismicity: 6, slab.lattice: square_on_square}
    expect: {SF-3.6: info}
    values: {SF-3.6: {plate_sag: 22.495 mm, plate_chord_force: 201.25 kN}}
    tolerance: 0.0003
  - name: tables 4 and 5 with Navier's series, square with diagonals
    set: {members: {top: {area: 20 cm2, radius_of_gyration: 3.8 cm}, bottom: {area: 20 cm2, radius_of_gyration: 3.8 cm},
      braces: {area: 20 cm2, radius_of_gyration: 3.8 cm}}, site.seismicity: 6, slab.lattice: square_with_diagonals}
    expect: {SF-3.6: info}
    values: {SF-3.6: {plate_sag: 5.8082 mm, plate_chord_force: 49.759 kN}, SF-3.10: {sag_with_shear: 7.4932 mm},
      SF-1.29/plate: {first_pass_depth: 0.59074 m}}
    tolerance: 0.0003
  - name: tables 4 and 5 with Navier's series, rotated
    set: {members: {top: {area: 20 cm2, radius_of_gyration: 3.8 cm}, bottom: {area: 20 cm2, radius_of_gyration: 3.8 cm},
      braces: {area: 20 cm2, radius_of_gyration: 3.8 cm}}, site.seismicity: 6, slab.lattice: rotated}
    expect: {SF-3.6: info}
    values: {SF-3.6: {plate_sag: 7.7863 mm, plate_chord_force: 64.384 kN}}
    tolerance: 0.0003
  - name: tables 4 and 5 with Navier's series, triangular
    set: {members: {top: {area: 20 cm2, radius_of_gyration: 3.8 cm}, bottom: {area: 20 cm2, radius_of_gyration: 3.8 cm},
      braces: {area: 20 cm2, radius_of_gyration: 3.8 cm}}, site.seismicity: 6, slab.lattice: triangular}
    expect: {SF-3.6: info}
    values: {SF-3.6: {plate_sag: 8.5744 mm, plate_chord_force: 73.961 kN}}
    tolerance: 0.0003
  - name: no plate; lattice square_with_diagonals, plan [12, 9], joints welded
    set: {slab.lattice: square_with_diagonals, slab.plan: [12, 9], slab.joints: welded, tube_joints.flattened_ends: false}
    expect: {SF-3.10: not_applicable, SF-3.30: not_applicable, SF-2.166: not_applicable}
  - name: no plate; supports corners, plan [18.1, 18], members {}
    set: {slab.supports: corners, slab.plan: [18.1, 18], members: {}}
    expect: {SF-2.15: not_applicable}
    values: {SF-5.9/factors: {k2: 1}}
  # D = 210 GPa × 20 cm² × 4.5 m² / (3 m × 2) = 315 MN·m, m = 2320 Pa / g, η = 1, ζ = 39/147.
  - name: formula (3.44) for 6 m overhangs
    set: {members: {top: {area: 20 cm2, radius_of_gyration: 3.8 cm}, bottom: {area: 20 cm2, radius_of_gyration: 3.8 cm},
      braces: {area: 20 cm2, radius_of_gyration: 3.8 cm}}, slab.system: kislovodsk, slab.plan: [30, 30],
      slab.supports: {columns: [18, 18]}, slab.depth: 2.121320343559643}
    expect: {SF-3.51/overhangs: info}
    values: {SF-3.51/overhangs: {restraint_factor: 0.265306, plate_period: 0.10771 s}}
    tolerance: 0.0001
  - name: formula (3.44) is not for another system
    set: {members: {}, slab.plan: [18, 18], slab.supports: {columns: [12, 12]}}
    expect: {SF-3.51/overhangs: not_applicable}
  - name: formula (3.44) is not for another lattice
    set: {members: {}, slab.system: kislovodsk, slab.plan: [18, 18], slab.supports: {columns: [12, 12]}, slab.lattice: rotated}
    expect: {SF-3.51/overhangs: not_applicable}
  - name: formula (3.44) is not for a slab on its contour
    set: {members: {}, slab.system: kislovodsk, slab.plan: [12, 12]}
    expect: {SF-3.51/overhangs: not_applicable}
  - name: formula (3.44) is not for a continuous slab
    set: {members: {}, slab.system: kislovodsk, slab.plan: [18, 18], slab.supports: {columns: [6, 6], bays: [2, 2]}}
    expect: {SF-3.51/overhangs: not_applicable}
  - name: formula (3.44) is not for an oblong slab
    set: {members: {}, slab.system: kislovodsk, slab.plan: [18, 12], slab.supports: {columns: [6, 6]}}
    expect: {SF-3.51/overhangs: not_applicable}
  - name: formula (3.44) is not for an oblong column grid
    set: {members: {}, slab.system: kislovodsk, slab.plan: [18, 18], slab.supports: {columns: [12, 6]}}
    expect: {SF-3.51/overhangs: not_applicable}
