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
