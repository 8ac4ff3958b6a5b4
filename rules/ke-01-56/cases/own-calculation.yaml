# The 72 m block: G = 176 + 0.8 × 380 = 480 tf and Q_d = 1880 + 480 / 4 = 2000 tf, so β = 0.45 / √(2000 δ).
# At the column tops, (1880 + 3/8 × 480) × 0.05 β = 103 β tf. The wind on a panel is 3.006 and 6.012 tf.
design: ke-01-56-warehouse.yaml
set:
  rows.edge.stiffness: 900 tf/m
  rows.middle.stiffness: 1800 tf/m
  seismic:
    transverse: {weight: 1880 tf, column_weight: 176 tf, wall_weight: 380 tf, flexibility: 0.16 mm/tf, alpha: 1}
    longitudinal: {weight: 1880 tf, column_weight: 176 tf, wall_weight: 380 tf, flexibility: 0.28125 mm/tf, alpha: 1}
cases:
  - name: a sound calculation, below the tables
    expect:
      {KE-10a/own: info, KE-10b: info, KE-10c: info, KE-10a/alpha-claim: pass, KE-11/rows@longitudinal: info, KE-11/rows@transverse: not_applicable,
       KE-10a/weight-claim: pass, KE-10a/wall-claim: pass, KE-10a/column-claim: pass, KE-10a/flexibility-claim: pass,
       KE-11/stiffness-claim: pass, KE-11/columns: pass, KE-11/braced-columns: not_applicable, KE-11/unused: not_applicable,
       KE-20/load: pass, KE-S6c/sway: info, KE-S6c/width: not_applicable}
    on_limit: [KE-10a/alpha-claim]
    values:
      KE-10b@longitudinal: {reduced_weight: 2000 tf, beta: 0.6}
      KE-10a/own@longitudinal: {roof_force: 56.4 tf, distributed_force: 4/3 tf/m}
      KE-11/rows@edge: {row_force: 14.1 tf, row_load: 15.45 tf}
      KE-11/rows@middle: {row_force: 28.2 tf, row_load: 30.9 tf}
      KE-S3@middle: {panel_load: 38.012 tf}
      KE-S4a/loads@middle: {horizontal_load: 19.006 tf}
      KE-S6c/sway: {closing: 34.7625 mm}
    verdict: pass
  - name: stiff edge rows take more than their area
    set: {rows.edge.stiffness: 1200 tf/m, rows.middle.stiffness: 1200 tf/m}
    expect: {KE-11/braced-columns@edge: manual, KE-11/braced-columns@middle: not_applicable}
    values:
      KE-11/rows@edge: {row_force: 18.8 tf}
      KE-11/rows@middle: {row_force: 28.2 tf}
      KE-S3@edge: {panel_load: 23.606 tf}
    verdict: pass
  - name: one span asks for no middle row's stiffness
    set: {building.spans: [24]}
    unset: [rows.middle]
    values: {KE-11/rows: {row_force: 28.2 tf}}
  - name: β is held within its bounds
    set: {seismic.transverse.flexibility: 10 mm/tf, seismic.longitudinal.flexibility: 0.001 mm/tf}
    values: {KE-10b@transverse: {beta: 0.6}, KE-10b@longitudinal: {beta: 3}}
  - name: α has no default
    unset: [seismic.transverse.alpha]
    expect: {KE-10c: missing, KE-10a/own: missing, KE-11/columns: missing}

  - name: β of 0.75 reaches the panel, the strut and the foundation
    set: &stiffer {seismic.longitudinal.flexibility: 0.18 mm/tf, rows.edge.stiffness: 1400 tf/m, rows.middle.stiffness: 2800 tf/m}
    expect: {KE-S5a: pass, KE-S5b@middle: fail, KE-20/load: pass, KE-11/braced-columns@middle: manual}
    optional: [seismic.longitudinal.flexibility, rows.edge.stiffness, rows.middle.stiffness]
    values:
      KE-S3@middle: {panel_load: 44.637 tf}
      KE-S5b@middle: {strut_force: 26.7822 tf}
      KE-S4a/loads@middle: {horizontal_load: 22.3185 tf, vertical_load: 41.16471875 tf, moment_load: 13.49890625 tf*m}
  - name: a stronger strut may take that force under an even transfer
    set: {<<: *stiffer, details.force_share: 0.5, rows.middle.strut: С77, rows.middle.end_strut: С77к}
    expect: {KE-6e: pass, KE-S5b: pass}
    verdict: pass
  - name: K does not undo an own calculation
    set: {loads.k_factor: 0.9}
    values: {KE-S4a/loads@middle: {horizontal_load: 18.456 tf}}
  - name: a foundation designed for sheet 4 alone
    set: {<<: *stiffer, foundations.middle.longitudinal: {horizontal: 20 tf, vertical: 36 tf, moment: 12 tf*m}}
    expect: {KE-S4a/used@middle: fail}
  - name: the embeds at the most that the key gives them, (38.5 + 2.04 × 4.6 − 6.012) / 38.625
    set: {<<: *stiffer, seismic.longitudinal.alpha: 1.084064724919}
    expect: {KE-20/load: pass}
    on_limit: [KE-20/load]
  - name: the brace at its capacity, (48 − 6.012) / 38.625
    set: {<<: *stiffer, seismic.longitudinal.alpha: 1.087067961165}
    expect: {KE-S5a: pass, KE-20/load@middle: out_of_scope}
    on_limit: [KE-S5a]
  - name: β of 1.5 overloads the braces
    set: {seismic.longitudinal.flexibility: 0.045 mm/tf, rows.edge.stiffness: 5600 tf/m, rows.middle.stiffness: 11200 tf/m}
    expect: {KE-S5a@middle/tier.upper: fail, KE-S5a@edge/tier.lower: fail, KE-S5a@edge/tier.upper: pass}
    values: {KE-S5a@middle/tier.upper: {panel_load: 83.262 tf}}
  - name: nothing passes on an incomplete calculation
    unset: [seismic.longitudinal.alpha]
    expect: {KE-S5a: missing, KE-S5b: missing, KE-S4a/loads: missing, KE-20/load: missing}
  - name: but an overload by the table stands
    set: {details.force_share: 2/3}
    unset: [seismic.longitudinal.alpha]
    expect: {KE-S5b@middle: fail}

  # Sheet 1 gives 14 × 49.4424 + 7 × 48.2976 = 1030.2768 tf·m; the own moment is 0.05 β α × (1880 × 10.8 + 480 × 5.4).
  - name: the columns at their tabulated moment
    set: {seismic.transverse.flexibility: 0.18 mm/tf, seismic.transverse.alpha: 1.199949685535}
    expect: {KE-11/columns: pass}
    on_limit: [KE-11/columns]
  - name: β of 1.5 is beyond the columns and their foundations
    set:
      seismic.transverse.flexibility: 0.045 mm/tf
      foundations.edge.transverse: {horizontal: 6 tf, vertical: 120 tf, moment: 60 tf*m}
    expect: {KE-11/columns: out_of_scope, KE-S2a/foundation@edge: undecided}
    optional: [foundations.edge.transverse]
    values: {KE-11/columns: {moment: 1717.2 tf*m, tabulated_moment: 1030.2768 tf*m}}
  - name: a joint that just stays open
    set: {details.seismic_joint: 34.7625 mm}
    expect: {KE-S6c/width: pass}
    on_limit: [KE-S6c/width]
  - name: one that closes
    set: {details.seismic_joint: 30 mm}
    expect: {KE-S6c/width: undecided}
  - name: a lone block has no joint
    unset: [blocks.2]
    expect: {KE-S6c/sway: not_applicable}

  - name: every figure on its bound
    set:
      seismic.transverse.weight: 1503.36 tf          # 0.435 × 48 × 72
      seismic.transverse.wall_weight: 354.5856 tf    # 0.95 × 2 × 72 × 10.8 × 0.24
      seismic.transverse.column_weight: 130.79556 tf # 0.79 × 21 × 10.8 × 0.73
      seismic.transverse.flexibility: 0.168431832269 mm/tf  # 1 / (0.95 × 0.96 × 21 × 310)
      seismic.longitudinal.flexibility: 0.292397660819 mm/tf  # 1 / (0.95 × 3600)
    expect:
      {KE-10a/weight-claim: pass, KE-10a/wall-claim: pass, KE-10a/column-claim: pass, KE-10a/flexibility-claim: pass,
       KE-11/stiffness-claim: pass}
    on_limit: [KE-10a/weight-claim, KE-10a/wall-claim, KE-10a/column-claim, KE-10a/flexibility-claim, KE-11/stiffness-claim]
  - name: every figure past its bound
    set:
      seismic.transverse: {weight: 1500 tf, column_weight: 130 tf, wall_weight: 354 tf, flexibility: 0.169 mm/tf, alpha: 0.99}
      seismic.longitudinal.flexibility: 0.293 mm/tf
    expect:
      {KE-10a/weight-claim@transverse: undecided, KE-10a/wall-claim@transverse: undecided, KE-10a/alpha-claim@transverse: undecided,
       KE-10a/column-claim@transverse: undecided, KE-10a/flexibility-claim: undecided, KE-11/stiffness-claim: undecided}
    verdict: incomplete
  - name: rows just soft enough for their block, 0.95 / 3600
    set: {seismic.longitudinal.flexibility: 0.263888888889 mm/tf}
    expect: {KE-11/stiffness-claim: pass}
    on_limit: [KE-11/stiffness-claim]
  - name: a row made soft to shed its load
    set: {rows.edge.stiffness: 600 tf/m}
    expect: {KE-11/stiffness-claim: undecided}
  - name: hung walls count along the building too
    set: {seismic.longitudinal.wall_weight: 0 tf}
    expect: {KE-10a/wall-claim@longitudinal: undecided}
  - name: self-bearing walls count only across the shock
    set: {building.walls: self_bearing, seismic.longitudinal.wall_weight: 0 tf, seismic.transverse.wall_weight: 0 tf}
    expect: {KE-10a/wall-claim@longitudinal: not_applicable, KE-10a/wall-claim@transverse: undecided}
  - name: at the 6 m step we have no columns to compare with
    set: {building.rafter_step: 6}
    expect: {KE-10a/column-claim: not_applicable, KE-10a/flexibility-claim: not_applicable}
  - name: an edge row's stiffness without a calculation
    unset: [seismic, rows.middle.stiffness]
    expect: {KE-11/unused: manual}
    verdict: pass
  - name: a middle row's
    unset: [seismic, rows.edge.stiffness]
    expect: {KE-11/unused: manual}
  - name: neither
    unset: [seismic, rows.edge.stiffness, rows.middle.stiffness]
    expect: {KE-11/unused: not_applicable}
