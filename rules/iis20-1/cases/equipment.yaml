# The example has floors of 18 × 54 m, in blocks of 30 and 24 m, under 1500 kgf/m².
design: iis20-1-works.yaml
cases:
  # Low in the frame βη is under 2, so S = 20 × 0.05 × 2.
  - name: equipment at the least βη
    set: {equipment: [{storey: 1, weight: 20 tf, force: 2 tf}]}
    expect: {MF-13c/force: pass}
    on_limit: [MF-13c/force]
  - name: a grillage designed for too little
    set: {equipment: [{storey: 1, weight: 20 tf, force: 1.9 tf}]}
    expect: {MF-13c/force: fail}
    optional: [equipment]
  - name: the force on equipment at seismicity 7
    set: {site.seismicity: 7, equipment.1.storey: 1, building.storeys: [3.62, 3.62, 3.62]}
    unset: [marks]
    tolerance: 0.0001
    values: {MF-13c/force: {equipment_force: 1 tf}, MF-8a: {depths: [0.6 m, 0.4 m]}, MF-8c/parts: {wall_at_floor: 4.0667 tf}}
  - name: and at 9
    set: {site.seismicity: 9, equipment.1.storey: 1, building.storeys: [4.82, 4.82, 4.82, 4.82]}
    values: {MF-13c/force: {equipment_force: 4 tf}, MF-8c/parts: {wall_at_floor: 4.4 tf}}
  # Over storey 2 our βη is 1.69, or up to 1.69 × 1.22 = 2.06 with the model's error.
  - name: a force that holds only if our model is exact
    set: {equipment.1.force: 2.03 tf}
    expect: {MF-13c/force: undecided}
  - name: equipment on the top floor
    set: {equipment.1.storey: 3}
    expect: {MF-13c/floor: pass, MF-1b/spread: not_applicable, MF-13g/full-claim: not_applicable, MF-13d/ledge-claim: pass}
  - name: equipment on the roof
    set: {equipment: [{storey: 4, weight: 20 tf, force: 5 tf}]}
    expect: {MF-13c/floor: out_of_scope, MF-13c/force: pass}
    on_limit: [MF-13c/floor]
    verdict: out_of_scope
  - name: a machine heavier than the floor's whole load
    set: {equipment: [{storey: 2, weight: 2000 tf, force: 300 tf}]}
    expect: {MF-1b/floor-claim: undecided, MF-1b/machine-claim: undecided, MF-13c/force: pass}
    verdict: incomplete
  # A floor takes 1458 tf, and its larger block 810 tf.
  - name: machines that just fill a floor and a block
    set:
      equipment:
        - {storey: 2, weight: 810 tf, force: 100 tf}
        - {storey: 2, weight: 648 tf, force: 100 tf}
        - {storey: 1, weight: 20 tf, force: 2 tf}
    expect: {MF-1b/floor-claim: pass, MF-1b/machine-claim: pass, MF-1b/spread: manual}
    on_limit: [MF-1b/floor-claim, MF-1b/machine-claim]
  - name: machines that overload a floor only together
    set: {equipment: [{storey: 2, weight: 810 tf, force: 100 tf}, {storey: 2, weight: 649 tf, force: 100 tf}]}
    expect: {MF-1b/floor-claim: undecided, MF-1b/machine-claim: pass}
  - name: a machine cannot stand across the joint
    set: {equipment: [{storey: 2, weight: 811 tf, force: 100 tf, area: 900 m2}]}
    expect: {MF-1b/floor-claim: pass, MF-1b/machine-claim: undecided, MF-1b/spread: not_applicable}
  - name: a machine on too small an area
    set: {equipment.1.area: 13 m2}
    expect: {MF-1b/machine-claim: undecided}
  - name: a machine as heavy as one cell's load
    set: {equipment: [{storey: 2, weight: 54 tf, force: 6 tf}]}
    expect: {MF-1b/spread: not_applicable}
  - name: a heavier one of unstated area
    set: {equipment: [{storey: 2, weight: 54.1 tf, force: 6 tf}]}
    expect: {MF-1b/spread: manual}
    verdict: pass
  # The 24 m block carries 648 tf, so two heavier machines must share the 810 tf of the other.
  - name: two machines that fit the floor, but only the same block
    set: {equipment: [{storey: 2, weight: 700 tf, force: 100 tf}, {storey: 2, weight: 700 tf, force: 100 tf}]}
    expect: {MF-1b/floor-claim: pass, MF-1b/machine-claim: pass, MF-1b/block-claim: undecided}
  - name: and with a long block for each
    set:
      blocks: [{length: 30}, {length: 24}, {length: 30}]
      equipment: [{storey: 2, weight: 810 tf, force: 100 tf}, {storey: 2, weight: 810 tf, force: 100 tf}]
    expect: {MF-1b/block-claim: pass}
    on_limit: [MF-1b/block-claim]
  # The columns of storey 1 take (1 + 2 × 0.8) × 1458 = 3790.8 tf, and those of storey 2 take 1.8 × 1458 = 2624.4 tf.
  - name: the floors loaded to what the columns take
    set:
      equipment:
        - {storey: 1, weight: 1190.8 tf, force: 200 tf}
        - {storey: 2, weight: 1300 tf, force: 200 tf}
        - {storey: 3, weight: 1300 tf, force: 200 tf}
    expect: {MF-13g/full-claim: pass}
    on_limit: [MF-13g/full-claim]
  - name: and beyond it, though one floor is lightly loaded
    set:
      equipment: &filled
        - {storey: 1, weight: 1458 tf, force: 200 tf}
        - {storey: 2, weight: 1458 tf, force: 200 tf}
        - {storey: 3, weight: 875 tf, force: 200 tf}
    expect: {MF-13g/full-claim: undecided}
  - name: two full floors over an empty one
    set: {equipment: [{storey: 2, weight: 1458 tf, force: 200 tf}, {storey: 3, weight: 1167 tf, force: 200 tf}]}
    expect: {MF-13g/full-claim: undecided}
    values: {MF-13g/full-claim: {column_load: 2700 kgf/m2}}
  - name: and the design says so
    set: {equipment: *filled, loads.full_on_all_floors: true}
    expect: {MF-13g/full-claim: not_applicable}
  - name: two supports share 20 tf
    set: {equipment.1.supports: 2}
    expect: {MF-13d/ledge-claim: pass}
    on_limit: [MF-13d/ledge-claim]
  # S = 2 tf at 3 m over a base of 4 m: (20 + 2 × 2 × 3 / 4) / 2 = 11.5 tf.
  - name: the earthquake tips more onto one of them
    set: {equipment: [{storey: 1, weight: 20 tf, force: 2 tf, supports: 2, height: 3, base: 4}]}
    expect: {MF-13d/ledge-claim: undecided}
    values: {MF-13d/ledge-claim: {point_load: 11.5 tf}}
  # No base is wider than the building: (20 + 2 × 2 × 9 / 18) / 2 = 11 tf.
  - name: a tall machine on a base that is not stated
    set: {equipment: [{storey: 1, weight: 20 tf, force: 2 tf, supports: 2, height: 9}]}
    values: {MF-13d/ledge-claim: {point_load: 11 tf}}
  - name: or is wider than the building
    set: {equipment: [{storey: 1, weight: 20 tf, force: 2 tf, supports: 2, height: 9, base: 100}]}
    values: {MF-13d/ledge-claim: {point_load: 11 tf}}
  - name: a machine of 51 tf needs six points of 10 tf
    set: {equipment: [{storey: 1, weight: 51 tf, force: 6 tf}]}
    expect: {MF-13d/supports: manual}
    values: {MF-13d/supports: {fewest_supports: 6}}
  - name: one of 10 tf needs no more than one
    set: {equipment: [{storey: 1, weight: 10 tf, force: 1 tf}]}
    expect: {MF-13d/supports: not_applicable, MF-13d/ledge-claim: not_applicable, MF-13c/least: not_applicable}
  - name: too small a force, whatever the frame
    set: {equipment.1.force: 1.99 tf}
    unset: [building.storeys]
    expect: {MF-13c/least: fail}
  - name: the least force leaves the frame to decide
    set: {equipment.1.force: 2 tf}
    unset: [building.storeys]
    expect: {MF-13c/least: pass, MF-13c/force: missing}
    on_limit: [MF-13c/least]
  - name: no load on the ledges is stated
    set: {equipment: [{storey: 1, weight: 51 tf, force: 6 tf}]}
    unset: [loads.ledge_point_load]
    expect: {MF-13d/supports: not_applicable}
  - name: no number of points bears a machine with no load
    set: {equipment: [{storey: 1, weight: 51 tf, force: 6 tf}], loads.ledge_point_load: 0 tf}
    expect: {MF-13d/supports: not_applicable, MF-13d/ledge-claim: undecided}
  - name: only one machine of a floor is too heavy for the short block
    set:
      equipment:
        - {storey: 2, weight: 700 tf, force: 100 tf}
        - {storey: 2, weight: 648 tf, force: 100 tf}
        - {storey: 1, weight: 700 tf, force: 100 tf}
    expect: {MF-1b/block-claim: not_applicable}
  - name: machines too heavy for any block are found one by one
    set: {blocks.2.length: 30, equipment: [{storey: 2, weight: 900 tf, force: 100 tf}, {storey: 2, weight: 900 tf, force: 100 tf}]}
    expect: {MF-1b/block-claim: not_applicable, MF-1b/machine-claim: undecided}
  - name: the roof is no floor to stand over another
    set: {equipment: [{storey: 3, weight: 20 tf, force: 5 tf}, {storey: 4, weight: 20 tf, force: 5 tf}]}
    expect: {MF-13g/full-claim: not_applicable}
  # 2 × 486 tf on 972 m².
  - name: nor does its equipment count among the floors'
    set:
      equipment:
        - {storey: 2, weight: 486 tf, force: 100 tf}
        - {storey: 3, weight: 486 tf, force: 100 tf}
        - {storey: 4, weight: 486 tf, force: 100 tf}
    values: {MF-13g/full-claim: {standing_load: 1000 kgf/m2}}
  # 20 × 0.05 × 1.69 × 1.22, to the rounding of 1.69.
  - name: a force just above the band of our model's error
    set: {equipment.1.force: 2.07 tf}
    expect: {MF-13c/force: pass}
  - name: and just inside it
    set: {equipment.1.force: 2.055 tf}
    expect: {MF-13c/force: undecided}
