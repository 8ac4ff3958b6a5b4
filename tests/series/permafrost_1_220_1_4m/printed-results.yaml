- title: Column flexibilities
  design: 1.220.1-4m-wind-example.yaml
  results:
    - {what: "Type 2с on 1 × 320 mm piles of 2.5 m", by: column_sways, printed: [6.501, 17.931, 19.708], unit: mm, within: 0.003,
       set: {building.type: 2с, piles: {side: 320 mm, design_length: 2.5, per_column: 1}}}
    - {what: "Type 2с on 3 × 320 mm piles of 3.5 m", by: column_sways, printed: [6.594, 18.023, 19.800], unit: mm, within: 0.003,
       set: {building.type: 2с, piles: {side: 320 mm, design_length: 3.5, per_column: 3}}}
    - {what: "Type 3с on 2 × 400 mm piles of 4 m", by: column_sways, printed: [7.269, 30.798, 37.018, 38.795], unit: mm, within: 0.003,
       set: {building.type: 3с, piles: {side: 400 mm, design_length: 4, per_column: 2}}}
    - {what: "Type 3т on 3 × 320 mm piles of 3.5 m", by: column_sways, printed: [8.791, 14.952, 21.172, 22.949], unit: mm, within: 0.003,
       set: {building.type: 3т, piles: {side: 320 mm, design_length: 3.5, per_column: 3}}}
    - {what: "Type 3т on 4 × 400 mm piles of 2.5 m", by: column_sways, printed: [0.887, 7.047, 13.267, 15.044], unit: mm, within: 0.003,
       set: {building.type: 3т, piles: {side: 400 mm, design_length: 2.5, per_column: 4}}}
    - {what: "Type 4т on 4 × 400 mm piles of 4 m", by: column_sways, printed: [4.543, 15.530, 28.860, 35.080, 36.857], unit: mm, within: 0.003,
       set: {building.type: 4т, piles: {side: 400 mm, design_length: 4, per_column: 4}}}

- title: The wind example
  design: 1.220.1-4m-wind-example.yaml
  tolerance: 0.01
  results:
    - {what: "X: forces at the levels", of: PF-04b@X level_forces, printed: [5.66, 7.9, 9.2, 8.45], unit: tf}
    - {what: "X: moments of the building", of: PF-04b@X building_moments, printed: [256.2, 146.9], unit: tf*m}
    - {what: "X: γ", of: PF-04b@X shares, printed: [0.68, 0.091, 0.133, 0.36], tolerance: 0, within: 0.005}
    - {what: "X: moments of a diaphragm", of: PF-04b@X diaphragm_moments, printed: [94.7, 55.5], unit: tf*m}
    - {what: "X: shears of a diaphragm", of: PF-04b@X diaphragm_shears, printed: [11.2, 10.3], unit: tf}
    - {what: "Y: forces at the levels", of: PF-04b@Y level_forces, printed: [4.74, 6.63, 7.7, 7.05], unit: tf}
    - {what: "Y: moments of the building", of: PF-04b@Y building_moments, printed: [214.2, 122.8], unit: tf*m}
    - {what: "Y: γ at levels 1, 2 and 4", of: PF-04b@Y shares, printed: [0.657, 0.59, ~, 0.824], tolerance: 0, within: 0.005}
    - {what: "Y: γ at level 3", of: PF-04b@Y shares, printed: [~, ~, 0.52],
       differs: "a slip: the example's own flexibilities give ours, which checks use"}
    - {what: "Y: moments of a diaphragm", of: PF-04b@Y diaphragm_moments, printed: [35.6, 19.3], unit: tf*m,
       differs: they follow from that slip}
    - {what: "Y, with the printed γ: two moments of a column and of a diaphragm in tf·m, and its shear in tf",
       by: with_the_printed_shares, printed: [2.55, 1.5, 35.6, 19.3, 4.65], tolerance: 0.003}

- title: The Norilsk example
  design: 1.220.1-4m-norilsk.yaml
  tolerance: 0.005
  results:
    - {what: Floor load, of: PF-06a floor_load, printed: 1050, unit: kgf/m2}
    - {what: Roof load, of: PF-06a roof_load, printed: 670, unit: kgf/m2}
    - {what: Thermal factor, of: PF-04f thermal_factor, printed: 0.71}
    - {what: Corner column, of: PF-06c@column_groups.1 greatest_force, printed: 20.58, unit: tf}
    - {what: Pile of group 3, of: PF-06d/forces@column_groups.3 pile_force, printed: 49.03, unit: tf}
    - {what: "Cluster of group 4 (we take the 49.5 of its force table; its text has 49.35)",
       of: PF-06c@column_groups.4 cluster_force, printed: 122.02, unit: tf}

- title: Thermal moments of the 1с analogue, by our model
  design: 1.220.1-4m-norilsk.yaml
  set: {building.girder_spans: [6, 6], rigid_zones.1.y: [0, 12], site.temperature_change: 55, analysis.thermal_source: estimate}
  # A stated moment that is greater would be taken in place of the model's.
  unset: [column_groups.1.tier_1.thermal, column_groups.1.tier_2.thermal, column_groups.2.tier_1.thermal,
          column_groups.2.tier_2.thermal, column_groups.3.tier_1.thermal, column_groups.3.tier_2.thermal,
          column_groups.4.tier_1.thermal, column_groups.4.tier_2.thermal]
  tolerance: 0.1
  results:
    - {what: "Group 1: Mx at tiers 1 and 2", of: PF-04k/columns@column_groups.1 thermal_mx, printed: [0.6, 0.4], unit: tf*m}
    - {what: "Group 1: My at tiers 1 and 2", of: PF-04k/columns@column_groups.1 thermal_my, printed: [0.9, 0.6], unit: tf*m}
    - {what: "Group 2: My at tiers 1 and 2", of: PF-04k/columns@column_groups.2 thermal_my, printed: [1.7, 1.1], unit: tf*m}
    - {what: "Group 3: Mx at tiers 1 and 2", of: PF-04k/columns@column_groups.3 thermal_mx, printed: [10.1, 5.5], unit: tf*m}
    - {what: "Group 3: My at tiers 1 and 2", of: PF-04k/columns@column_groups.3 thermal_my, printed: [5.1, 2.8], unit: tf*m}
    - {what: "Group 4: My at tiers 1 and 2", of: PF-04k/columns@column_groups.4 thermal_my, printed: [5.2, 2.9], unit: tf*m}
