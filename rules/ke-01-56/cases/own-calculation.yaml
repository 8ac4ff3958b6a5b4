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
       KE-20/load: pass, KE-S6c/sway: info, KE-S6c/width: not_applicable, KE-S6c/unused: not_applicable,
       KE-11/combination: not_applicable, KE-8b/own-weight: pass}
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
  - name: an own load that just equals sheet 3, 32 / 30.9
    set: {seismic.longitudinal.alpha: 1.035598705502}
    expect: {KE-11/braced-columns: not_applicable}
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
  - name: and so does one by area, whatever the rows' stiffness
    set: {seismic.longitudinal.flexibility: 0.045 mm/tf}
    unset: [rows.edge.stiffness, rows.middle.stiffness]
    expect: {KE-S5a@middle/tier.upper: fail, KE-S5a@edge/tier.upper: missing, KE-S5b: fail}
    mentions: {KE-S5a@middle/tier.upper: ["83.26", Complete the data], KE-S5b: [Complete the data]}

  # Sheet 1 gives 14 × 49.4424 + 7 × 48.2976 = 1030.2768 tf·m in combination I, and 14 × 45.4896 + 7 × 44.1936 = 946.2096
  # in II. The own moment is 0.05 β α × (Q + 240) × 10.8, and each 1 kgf/m² of snow adds 2.7648 tf to Q.
  - name: the columns at their moment of combination I, with β = 0.6
    set: &flexible
      {seismic.transverse.flexibility: 0.4 mm/tf, seismic.transverse.weight: 2000 tf, loads.snow: 150 kgf/m2,
       seismic.transverse.alpha: 1.419583333333}
    expect: {KE-11/columns: pass, KE-11/combination: manual}
    on_limit: [KE-11/columns]
  - name: beyond combination I alone
    set: {<<: *flexible, seismic.transverse.alpha: 1.42}
    expect: {KE-11/columns: out_of_scope, KE-11/combination: not_applicable}
  - name: at their moment of combination II, under little snow
    set: {<<: *flexible, loads.snow: 50 kgf/m2, seismic.transverse.alpha: 1.389502131547}
    expect: {KE-11/columns: pass, KE-11/combination: manual}
    on_limit: [KE-11/columns]
  - name: within combination I as stated, but beyond II without the snow
    set: {<<: *flexible, loads.snow: 50 kgf/m2, seismic.transverse.alpha: 1.39}
    expect: {KE-11/columns: out_of_scope, KE-11/combination: not_applicable}
    values: {KE-11/columns: {own_moment_1: 1008.806400 tf*m, own_moment_2: 946.5486336 tf*m, tabulated_moment_2: 946.2096 tf*m}}
  - name: a weight too small to hold the snow has it added
    set: {<<: *flexible, seismic.transverse.weight: 1918 tf, seismic.transverse.alpha: 1.3}
    expect: {KE-11/columns: out_of_scope}
    values: {KE-11/columns: {own_moment_1: 1083.629664 tf*m}}
  - name: one that just holds it, 0.555 × 48 × 72, is left to the reviewer
    set: {<<: *flexible, seismic.transverse.weight: 1918.08 tf, seismic.transverse.alpha: 1.3}
    expect: {KE-11/columns: pass, KE-11/combination: manual}
  - name: nothing to confirm where more snow would just fit
    set: {<<: *flexible, seismic.transverse.alpha: 1.197816216651}
    expect: {KE-11/combination: not_applicable}
  - name: nor where the stated weight just fits combination II
    set: {<<: *flexible, loads.snow: 50 kgf/m2, seismic.transverse.alpha: 1.303750000000}
    expect: {KE-11/combination: not_applicable}
  - name: but there is just beyond that
    set: {<<: *flexible, loads.snow: 50 kgf/m2, seismic.transverse.alpha: 1.304}
    expect: {KE-11/combination: manual}
  - name: β of 1.5 is beyond the columns and their foundations
    set:
      seismic.transverse.flexibility: 0.045 mm/tf
      foundations.edge.transverse: {horizontal: 6 tf, vertical: 120 tf, moment: 60 tf*m}
    expect: {KE-11/columns: out_of_scope, KE-S2a/foundation@edge: undecided}
    optional: [foundations.edge.transverse]
    values: {KE-11/columns: {own_moment_1: 1717.2 tf*m, tabulated_moment_1: 1030.2768 tf*m}}
  - name: a joint that just stays open
    set: {details.seismic_joint: 34.7625 mm}
    expect: {KE-S6c/width: pass, KE-S6c/unused: not_applicable}
    on_limit: [KE-S6c/width]
  - name: one that closes
    set: {details.seismic_joint: 30 mm}
    expect: {KE-S6c/width: undecided}
  - name: a lone block has no joint
    set: {details.seismic_joint: 50 mm}
    unset: [blocks.2]
    expect: {KE-S6c/sway: not_applicable, KE-S6c/unused: manual}
  - name: a joint without a calculation is not passed over in silence
    set: {details.seismic_joint: 1 mm}
    unset: [seismic]
    expect: {KE-S6c/unused: manual}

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
  # The series' walls weigh 2 × 120 × 0.26 = 62.4 tf a metre, so at the roof 0.585 × 3456 + 62.4 × 8.1 = 2527.2 tf.
  - name: the heaviest building of the series, rounded up
    set: {seismic.longitudinal.weight: 2660.210526316 tf, seismic.longitudinal.wall_weight: 709.3894736842 tf}
    expect: {KE-8b/own-weight: pass}
    on_limit: [KE-8b/own-weight]
  - name: weights that belie the stated loads
    set: {seismic.longitudinal.weight: 2661 tf, seismic.transverse.wall_weight: 710 tf}
    expect: {KE-8b/own-weight@longitudinal: undecided, KE-8b/own-weight@transverse: undecided}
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
