design: iis20-1-works.yaml
cases:
  - name: as drawn
    expect: {MF-8a: info, MF-8b: info, MF-8c: info, MF-8d: info, MF-8e: info, MF-8f: pass, MF-13c/factors: info, MF-13c/force: pass}
    on_limit: [MF-8f]
    values: {MF-8b: {modes_across: 3}}
  # Floor: 1.7 × 72 + 2 × 4.48 / 1.2 + 3 × 0.16 × 3.6 × 2.5. Roof: 1.265 × 72 + 2 × 2.8 / 1.2 + half the columns.
  - name: the weights of the stiffest frame, which takes one mode
    set: {building.spans: [6, 6], building.storeys: [3.6, 3.6, 3.6], loads.floor: 1000 kgf/m2}
    tolerance: 0.0001
    values:
      MF-8c/cases: {weights: [134.187 tf, 97.907 tf, 62.187 tf]}
      MF-8d@all_loaded: {modes_across: 1}
  # Each blind wall puts 0.28 × 6 × 4.8 tf on a floor.
  - name: blind walls weigh more
    set: {building.ribbon_glazing: false}
    values: {MF-8c/parts: {wall_at_floor: 8.064 tf}}
  - name: a storey too low to model
    set: {building.storeys: [4.8, 1, 4.8]}
    expect: {MF-8a: out_of_scope, MF-8d: out_of_scope}
  # Periods, shears and sways from here on are those of a separate solver of the same model, condensed to one sway a floor.
  - name: the modes of the example
    tolerance: 0.0001
    values:
      MF-8b/across@all_loaded: {periods: [0.798973 s, 0.314836 s, 0.216805 s], betas_across: [1.12645, 2.85864, 3]}
      MF-8b/along@all_loaded: {periods: [1.20192 s, 0.462577 s, 0.306228 s], modes_along: 3}
      MF-8e/effects@all_loaded: {base_shear: 27.2998 tf}
      MF-8c/cases@top_empty: {weights: [257.253 tf, 255.333 tf, 91.4133 tf, 145.127 tf]}
  - name: the tallest frame takes the least β
    set: {building.storeys: [6, 6, 6, 6, 6], loads.floor: 1000 kgf/m2}
    tolerance: 0.0001
    values:
      MF-8b/along@all_loaded: {betas_along: [0.8, 1.24068, 1.89242]}
      MF-8c/parts: {wall_at_floor: 4.4 tf, tallest: 6 m}
  - name: a period of 0.5 s across takes one mode
    set: {building.spans: [6, 6], building.storeys: [3.6, 3.6, 3.6], loads.floor: 1939.152818631 kgf/m2}
    values: {MF-8b/across@all_loaded: {modes_across: 1}}
  - name: a slightly longer one takes three
    set: {building.spans: [6, 6], building.storeys: [3.6, 3.6, 3.6], loads.floor: 1944 kgf/m2}
    values: {MF-8b/across@all_loaded: {modes_across: 3}}
  - name: a period of 0.5 s along takes one mode
    set: {building.storeys: [3.6, 3.6], loads.floor: 5115.998280973 kgf/m2}
    values: {MF-8b/along@all_loaded: {modes_along: 1}}
  - name: a first storey with no height left
    set: {building.storeys: [0.1, 4.8, 4.8]}
    expect: {MF-8e/stiffness: out_of_scope, MF-8f/sways: out_of_scope}
  - name: storeys taller than table 3 take its last row
    set: {building.storeys: [6.02, 6.02, 6.02]}
    values: {MF-8c/parts: {tabulated_height: 6 m, wall_at_floor: 4.4 tf}}
