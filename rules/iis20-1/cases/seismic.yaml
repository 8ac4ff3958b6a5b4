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
  - name: the album's least joint is too narrow for its tallest frames
    set: {building.storeys: [6, 6, 6, 6, 6], loads.floor: 1000 kgf/m2}
    expect: {MF-8f/least: pass, MF-8f/sways: fail}
  - name: the design's own sways, on the limit
    set: {joint: {width: 122 mm, sways: [51 mm, 51 mm]}}
    expect: {MF-8f/sways: pass}
    on_limit: [MF-8f/sways]
    values: {MF-8f: {needed_width: 122 mm}}
  - name: own sways far below ours go to the reviewer
    set: {building.storeys: [6, 6, 6, 6, 6], loads.floor: 1000 kgf/m2, joint.sways: [20 mm, 20 mm]}
    expect: {MF-8f/sways: pass, MF-8f/own-sways: manual}
  # Each blind wall puts 0.28 × 6 × 4.8 tf on a floor.
  - name: blind walls weigh more
    set: {building.ribbon_glazing: false}
    values: {MF-8c/parts: {wall_at_floor: 8.064 tf}}
  - name: under 100 mm however small the sways
    set: {joint: {width: 99 mm, sways: [5 mm, 5 mm]}}
    expect: {MF-8f/least: fail, MF-8f/sways: pass}
  - name: two blocks and no joint given
    unset: [joint]
    expect: {MF-8f: missing}
  - name: a neighbour that the design does not describe
    unset: [blocks.2]
    expect: {MF-8f/sways: missing}
    mentions: {MF-8f: [joint.sways]}
  # Low in the frame βη is under 2, so S = 20 × 0.05 × 2.
  - name: equipment at the least βη
    set: {equipment: [{storey: 1, weight: 20 tf, force: 2 tf}]}
    expect: {MF-13c/force: pass}
    on_limit: [MF-13c/force]
  - name: a grillage designed for too little
    set: {equipment: [{storey: 1, weight: 20 tf, force: 1.9 tf}]}
    expect: {MF-13c/force: fail}
    optional: [equipment]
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
  - name: own sways equal to ours
    set: {building.storeys: [6, 6, 6, 6, 6], loads.floor: 1000 kgf/m2, joint.sways: [51.1614424422 mm, 51.1614424422 mm]}
    expect: {MF-8f/own-sways: not_applicable}
  - name: small own sways in a joint that meets ours
    set: {building.storeys: [6, 6, 6, 6, 6], loads.floor: 1000 kgf/m2, joint: {width: 122.3228848844 mm, sways: [20 mm, 20 mm]}}
    expect: {MF-8f/own-sways: not_applicable}
  - name: own sways describe an unlisted neighbour, where we have none
    set: {site.seismicity: 6, joint.sways: [20 mm, 20 mm]}
    unset: [blocks.2]
    expect: {MF-8f/sways: pass, MF-8f/own-sways: not_applicable}
  - name: the force on equipment at seismicity 7
    set: {site.seismicity: 7, equipment.1.storey: 1, building.storeys: [3.62, 3.62, 3.62]}
    unset: [marks]
    tolerance: 0.0001
    values: {MF-13c/force: {equipment_force: 1 tf}, MF-8a: {depths: [0.6 m, 0.4 m]}, MF-8c/parts: {wall_at_floor: 4.0667 tf}}
  - name: and at 9
    set: {site.seismicity: 9, equipment.1.storey: 1, building.storeys: [4.82, 4.82, 4.82, 4.82]}
    values: {MF-13c/force: {equipment_force: 4 tf}, MF-8c/parts: {wall_at_floor: 4.4 tf}}
  - name: a first storey with no height left
    set: {building.storeys: [0.1, 4.8, 4.8]}
    expect: {MF-8e/stiffness: out_of_scope, MF-8f/sways: out_of_scope}
  - name: storeys taller than table 3 take its last row
    set: {building.storeys: [6.02, 6.02, 6.02]}
    values: {MF-8c/parts: {tabulated_height: 6 m, wall_at_floor: 4.4 tf}}
