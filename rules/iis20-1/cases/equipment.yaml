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
    expect: {MF-13c/floor: pass, MF-1b/spread: not_applicable, MF-13g/full-claim: not_applicable, MF-13d/ledge-claim: not_applicable}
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
  # 0.8 × 1458 = 1166.4 tf
  - name: every floor loaded to the share that the columns take
    set:
      equipment:
        - {storey: 1, weight: 1166.4 tf, force: 200 tf}
        - {storey: 2, weight: 1300 tf, force: 200 tf}
        - {storey: 3, weight: 1300 tf, force: 200 tf}
    expect: {MF-13g/full-claim: pass}
    on_limit: [MF-13g/full-claim]
  - name: every floor loaded beyond it
    set:
      equipment: &filled
        - {storey: 1, weight: 1167 tf, force: 200 tf}
        - {storey: 2, weight: 1300 tf, force: 200 tf}
        - {storey: 3, weight: 1300 tf, force: 200 tf}
    expect: {MF-13g/full-claim: undecided}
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
