# The seismic example of appendix 4.
design: space-frames-block.yaml
cases:
  - name: its loads, stiffness, period and sway
    set: {building.block: [72, 168], columns.count: 60, columns.weight_below_roof: 3652.5 kN}
    expect: {SF-5.17: info, SF-5.18: info, SF-2.136/block: fail}
    values: {SF-5.1: {seismic_load: 2227 Pa}, SF-5.11: {vertical_beta: 2.7}, SF-5.14@transverse: {frame_stiffness: 76906 kN/m,
        swaying_weight: 27850.8 kN, sway_period: 1.21 s}, SF-5.17@transverse: {sway_beta: 0.909, sway_damping: 1, horizontal_force: 2532
          kN}, SF-5.26@transverse: {roof_sway: 3.29 cm}, SF-5.9/load: {even_load: 572 Pa}}
    tolerance: 0.005
  - name: its vertical load, whose printed 909 Pa is a slip for 902
    set: {building.block: [72, 168], columns.count: 60, columns.weight_below_roof: 3652.5 kN}
    expect: {SF-5.9/load: info}
    values: {SF-5.9/load: {central_load: 909 Pa}}
    tolerance: 0.01
