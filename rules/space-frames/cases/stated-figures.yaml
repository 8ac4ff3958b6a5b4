# Loads and the frame below the slab, as a design states them.
design: space-frames-sports-hall.yaml
set: {slab.plan: [9, 9]}
cases:
  - name: the snow of region III, 1.4 times it and a dead load at 1.05, each less the rounding
    set: {loads.snow: {normative: 98 kgf/m2, design: 137.2 kgf/m2}, loads.permanent.design: 1646.4 Pa}
    expect: {SF-2.24/snow: pass, SF-2.24/light-roof: pass, SF-2.24/permanent: pass}
    on_limit: [SF-2.24/snow, SF-2.24/light-roof, SF-2.24/permanent]
  - name: a little less of each
    set: {loads.snow: {normative: 97.9 kgf/m2, design: 137 kgf/m2}, loads.permanent.design: 1646 Pa}
    expect: {SF-2.24/snow: undecided, SF-2.24/light-roof: undecided, SF-2.24/permanent: undecided}
  - name: the region's snow with a kilogram-force taken as 9.8 N
    set: {loads.snow: {normative: 980 Pa, design: 1372 Pa}}
    expect: {SF-2.24/snow: pass, SF-2.24/light-roof: pass}
  - name: a light roof in region IV needs 1.6 × 150 kgf/m²
    set: {site.snow_region: IV, loads.permanent: {normative: 500 Pa, design: 550 Pa}, loads.snow: {normative: 1500 Pa, design: 2100 Pa}}
    expect: {SF-2.24/snow: pass, SF-2.24/light-roof: undecided}
    values: {SF-2.24/light-roof: {least_snow: 240 kgf/m2}}
  - name: a roof of 0.7 of the snow lies between 1.55 and 1.5
    set: {loads.permanent: {normative: 70 kgf/m2, design: 80 kgf/m2}}
    values: {SF-2.24/light-roof: {snow_factor: 1.525}}
  - name: a dead load lighter than the bars
    set: {loads.permanent: {normative: 100 Pa, design: 110 Pa}}
    expect: {SF-2.24/permanent: undecided}
  - name: the same, with the bars added to it
    set: {loads.permanent: {normative: 100 Pa, design: 110 Pa}, loads.add_self_weight: true}
    expect: {SF-2.24/permanent: pass}
  - name: a column under each of the 12 supports
    set: {columns.count: 12}
    expect: {SF-5.22/count: pass, SF-5.14/modulus: pass}
    on_limit: [SF-5.22/count]
  - {name: a column more, set: {columns.count: 13}, expect: {SF-5.22/count: undecided}}
  - name: concrete columns with the modulus of steel
    set: {columns.material: concrete}
    expect: {SF-5.14/modulus: undecided}
  - name: steel columns with the modulus of concrete
    set: {columns.modulus: 30 GPa}
    expect: {SF-5.14/modulus: undecided}
  - name: a 40 × 60 cm column at 1.5 × 40 × 60³/12 and 1.5 × 60 × 40³/12
    set: {columns.material: concrete, columns.modulus: 40 GPa,
      sway: {transverse: {size: 0.6, inertia: 1080000 cm4}, longitudinal: {size: 0.4, inertia: 480000 cm4}}}
    expect: {SF-5.14/inertia: pass, SF-5.14/modulus: pass}
    on_limit: [SF-5.14/inertia, SF-5.14/modulus]
  - name: the strong inertia stated both ways
    set: {columns.material: concrete, sway: {transverse: {size: 0.6, inertia: 720000 cm4}, longitudinal: {size: 0.4, inertia: 720000 cm4}}}
    expect: {SF-5.14/inertia@longitudinal: undecided, SF-5.14/inertia@transverse: pass}
  - name: half of 0.9 × 10 columns × 200 cm² × 10 m × 7.85 tf/m³
    set: {columns.count: 10, columns.height: 10, columns.weight_below_roof: 7.065 tf,
      sway: {transverse: &column {inertia: 20000 cm4, radius_of_gyration: 10 cm}, longitudinal: *column}}
    expect: {SF-5.14/weight: pass}
    on_limit: [SF-5.14/weight]
  - name: columns that weigh next to nothing
    set: {columns.weight_below_roof: 1 kN}
    expect: {SF-5.14/weight: undecided}
  - name: two branches of 50 cm² laced 2 m apart, and a radius a little greater
    set: {sway: {transverse: {inertia: 1000000 cm4, radius_of_gyration: 100 cm}, longitudinal: {inertia: 1000000 cm4, radius_of_gyration: 101 cm}}}
    expect: {SF-5.14/radius@transverse: pass, SF-5.14/radius@longitudinal: undecided}
    on_limit: [SF-5.14/radius@transverse]
  - name: half of 36 m × 7.2 m of wall at 400 Pa
    set: {columns.weight_below_roof: 51.84 kN}
    expect: {SF-5.14/walls: pass, SF-5.19/span: not_applicable}
    on_limit: [SF-5.14/walls]
  - {name: less than those walls weigh, set: {columns.weight_below_roof: 51 kN}, expect: {SF-5.14/walls: undecided}}
  - name: between seismic joints only the two short walls are certain
    set: {building.seismic_joints: true, building.block: [9, 18], columns.weight_below_roof: 25.92 kN}
    expect: {SF-5.14/walls: pass}
    on_limit: [SF-5.14/walls]
  - name: walls of bare sheet, at seismicity 7
    set: {site.seismicity: 7, wall_posts.wall_weight: 40 Pa}
    expect: {SF-5.19/weight: pass, SF-5.14/radius: pass}
    on_limit: [SF-5.19/weight]
  - {name: lighter walls, set: {wall_posts.wall_weight: 39 Pa}, expect: {SF-5.19/weight: undecided}}
  - {name: posts that stop short of the slab, set: {site.seismicity: 7, wall_posts.span: 3.6}, expect: {SF-5.19/span: manual}}
  - name: no posts, so no hung walls to weigh
    set: {building.wall_posts: false, wall_posts.span: 3.6, wall_posts.wall_weight: 0 Pa}
    expect: {SF-5.14/walls: not_applicable, SF-5.19/weight: not_applicable, SF-5.19/span: not_applicable}
  - name: the span of a generated slab, to a centimetre
    set: {slab.span: 8.99}
    expect: {SF-4.6/generated-span: pass}
    on_limit: [SF-4.6/generated-span]
  - {name: a span shorter than the supports give, set: {slab.span: 8.98}, expect: {SF-4.6/generated-span: undecided}}
  - {name: a span longer than the plan, set: {slab.span: 9.02}, expect: {SF-4.6/generated-span: undecided}}
  - name: a frame given by its stiffness alone
    set: {building.wall_posts: false, sway: {transverse: &frame {stiffness: 9000 kN/m}, longitudinal: *frame}}
    unset: [columns.modulus, columns.height]
    expect: {SF-5.14: info}
  - name: a fifth more roof is no second slab
    set: {building.block: [9, 10.7], columns.count: 13}
    expect: {SF-5.22/count: undecided}
  - {name: a third more may be, set: {building.block: [9, 12], columns.count: 24}, expect: {SF-5.22/count: pass}}
  - name: the frame's figures count from seismicity 7
    set: {site.seismicity: 7, columns.modulus: 195 GPa}
    expect: {SF-5.22/count: undecided, SF-5.14/modulus: pass, SF-5.14/weight: pass, SF-5.14/inertia: not_applicable}
    on_limit: [SF-5.14/modulus]
  - name: so do those of concrete columns
    set: {site.seismicity: 7, columns.material: concrete, sway: &plain {transverse: {size: 0.4, inertia: 213333 cm4}, longitudinal: {size: 0.4, inertia: 213333 cm4}}}
    expect: {SF-5.14/inertia: pass, SF-5.14/weight: not_applicable}
  - name: but not at 6
    set: {site.seismicity: 6, columns.material: concrete, sway: *plain}
    expect: {SF-5.14/inertia: not_applicable}
  - name: sizes do not bound a steel column, nor a light one the stiffness of a braced frame
    set: {columns.weight_below_roof: 1 kN,
      sway: {transverse: &braced {size: 0.1, inertia: 20000 cm4, radius_of_gyration: 10 cm, stiffness: 9000 kN/m}, longitudinal: *braced}}
    expect: {SF-5.14/inertia: not_applicable, SF-5.14/weight: not_applicable}
  - name: nor does a concrete column weigh as steel
    set: {columns.material: concrete, columns.weight_below_roof: 1 kN}
    expect: {SF-5.14/weight: not_applicable}
  - name: a dead load that is just the bars, 72 × 3 m × 27 cm² × 7.85 tf/m³ over 81 m²
    set: {slab.depth: 2.1213203435596424, members: {top: &bar {area: 27 cm2, radius_of_gyration: 4 cm}, bottom: *bar, braces: *bar},
      loads.permanent.normative: 56.52 kgf/m2}
    expect: {SF-2.24/permanent: pass}
    on_limit: [SF-2.24/permanent]
