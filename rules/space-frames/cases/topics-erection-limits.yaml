# Each condition of erection, alone. No bars are given, as none of these reads them.
design: space-frames-erection.yaml
set: {members: {}, site.seismicity: 6}
cases:
  - name: at the spot; roof_area 5000 m2, fully_finished false, plan [12, 12]
    set: {erection.method: at_the_spot, erection.roof_area: 5000 m2, erection.blocks_a_day: 2,
      erection.fully_finished: false, slab.plan: [12, 12], erection.undesigned_welding: true, erection.deck.insulated: true}
    expect: {SF-6.79/spot: pass, SF-6.94: pass, SF-6.26: not_applicable, SF-6.86/finished: not_applicable,
      SF-6.38/individual: not_applicable, SF-6.92a/tsniisk: not_applicable, SF-6.38/standard: fail}
    on_limit: [SF-6.79/spot]
  - name: at the spot; roof_area 5001 m2, fully_finished false, plan [24, 17.9]
    set: {erection.method: at_the_spot, erection.roof_area: 5001 m2, erection.blocks_a_day: 2,
      erection.fully_finished: false, slab.plan: [24, 17.9], slab.system: individual, erection.undesigned_welding: true,
      erection.deck.plug_welded: true}
    expect: {SF-6.79/spot: warning, SF-6.38/individual: warning, SF-6.38/standard: not_applicable, SF-6.94: pass}
  - name: at the spot; roof_area 5000 m2, plan [23.9, 18], at_lifting no_deck
    set: {erection.method: at_the_spot, erection.roof_area: 5000 m2, erection.blocks_a_day: 2, slab.plan: [23.9, 18],
      erection.deck.at_lifting: no_deck, slab.roofing_on: chords}
    expect: {SF-6.79/spot: warning, SF-6.92a: not_applicable, SF-6.92b: not_applicable, SF-6.94: not_applicable}
  - name: at the spot; plan [24, 18], at_lifting none, crane_too_small true
    set: {erection.method: at_the_spot, erection.roof_area: 10000 m2, erection.blocks_a_day: 2, slab.plan: [24, 18],
      erection.deck.at_lifting: none, erection.deck.crane_too_small: true}
    expect: {SF-6.79/spot: pass, SF-6.92a/others: pass}
    on_limit: [SF-6.79/spot]
  - name: at the spot; plan [36, 36], at_lifting part, crane_too_small true
    set: {erection.method: at_the_spot, erection.roof_area: 10000 m2, erection.blocks_a_day: 2, slab.plan: [36, 36],
      erection.deck.at_lifting: part, erection.deck.crane_too_small: true, erection.deck.symmetric: true}
    expect: {SF-6.79/spot: pass, SF-6.92a/others: pass, SF-6.92a/bundles: not_applicable}
    on_limit: [SF-6.79/spot]
  - name: at the spot; plan [36.1, 24], at_lifting part, crane_too_small true
    set: {erection.method: at_the_spot, erection.roof_area: 20000 m2, erection.blocks_a_day: 2, slab.plan: [36.1, 24],
      erection.deck.at_lifting: part, erection.deck.crane_too_small: true, erection.deck.symmetric: false}
    expect: {SF-6.79/spot: warning, SF-6.92a/others: warning}
  - name: at the spot; roof_area 25000 m2
    set: {erection.method: at_the_spot, erection.roof_area: 25000 m2, erection.blocks_a_day: 2}
    expect: {SF-6.86/finished: warning}
  - name: at the spot; roof_area 25001 m2
    set: {erection.method: at_the_spot, erection.roof_area: 25001 m2, erection.blocks_a_day: 2}
    expect: {SF-6.86/finished: pass}
  - name: at the spot; roof_area 25001 m2, blocks_a_day 1.49
    set: {erection.method: at_the_spot, erection.roof_area: 25001 m2, erection.blocks_a_day: 1.49}
    expect: {SF-6.86/finished: warning}
  - name: at the spot; method whole_by_cranes, fully_finished false, plan [48, 24]
    set: {erection.method: whole_by_cranes, erection.roof_area: 10000 m2, erection.blocks_a_day: 2,
      erection.fully_finished: false, slab.plan: [48, 24]}
    expect: {SF-6.26: pass}
    on_limit: [SF-6.26]
  - name: a line; plan [18, 18]
    set: {erection.method: line, erection.roof_area: 10000 m2, erection.blocks_a_day: 1, slab.system: tsniisk,
      erection.deck.at_lifting: part, erection.deck.laid: [13, 13], erection.deck.symmetric: true,
      erection.deck.chord_number: 18, slab.plan: [18, 18]}
    expect: {SF-6.79/line: pass, SF-6.92a/tsniisk: warning, SF-6.92a/others: not_applicable}
    on_limit: [SF-6.79/line]
  - name: a line; plan [36, 12]
    set: {erection.method: line, erection.roof_area: 10000 m2, erection.blocks_a_day: 1, slab.system: tsniisk,
      erection.deck.at_lifting: part, erection.deck.laid: [13, 13], erection.deck.symmetric: true,
      erection.deck.chord_number: 18, slab.plan: [36, 12]}
    expect: {SF-6.79/line: pass, SF-6.92a/tsniisk: warning}
    on_limit: [SF-6.79/line]
  - name: a line; plan [18.1, 12.1], at_lifting whole
    set: {erection.method: line, erection.roof_area: 10000 m2, erection.blocks_a_day: 1, slab.system: tsniisk,
      erection.deck.at_lifting: whole, erection.deck.laid: [13, 13], erection.deck.symmetric: true,
      erection.deck.chord_number: 18, slab.plan: [18.1, 12.1]}
    expect: {SF-6.79/line: warning, SF-6.92a/tsniisk: pass, SF-6.92a/bundles: not_applicable}
  - name: a line; plan [36.1, 12], at_lifting no_deck
    set: {erection.method: line, erection.roof_area: 10000 m2, erection.blocks_a_day: 1, slab.system: tsniisk,
      erection.deck.at_lifting: no_deck, erection.deck.laid: [13, 13], erection.deck.symmetric: true,
      erection.deck.chord_number: 18, slab.plan: [36.1, 12]}
    expect: {SF-6.79/line: warning, SF-6.92a/tsniisk: not_applicable}
  - name: a line; plan [18, 12], roof_area 20001 m2
    set: {erection.method: line, erection.roof_area: 20001 m2, erection.blocks_a_day: 1, slab.system: tsniisk,
      erection.deck.at_lifting: part, erection.deck.laid: [13, 13], erection.deck.symmetric: true,
      erection.deck.chord_number: 18, slab.plan: [18, 12]}
    expect: {SF-6.79/line: warning, SF-6.92a/tsniisk: pass}
  - name: a line; plan [18, 12], roof_area 20001 m2, blocks_a_day 0.999
    set: {erection.method: line, erection.roof_area: 20001 m2, erection.blocks_a_day: 0.999, slab.system: tsniisk,
      erection.deck.at_lifting: part, erection.deck.laid: [13, 13], erection.deck.symmetric: false,
      erection.deck.chord_number: 18, slab.plan: [18, 12]}
    expect: {SF-6.79/line: pass, SF-6.92a/tsniisk: warning}
  - name: a line; plan [18, 12], at_lifting none
    set: {erection.method: line, erection.roof_area: 10000 m2, erection.blocks_a_day: 1, slab.system: tsniisk,
      erection.deck.at_lifting: none, erection.deck.laid: [13, 13], erection.deck.symmetric: true,
      erection.deck.chord_number: 18, slab.plan: [18, 12]}
    expect: {SF-6.92a/tsniisk: warning}
  - name: a line; plan [18, 12], laid [11.9, 12]
    set: {erection.method: line, erection.roof_area: 10000 m2, erection.blocks_a_day: 1, slab.system: tsniisk,
      erection.deck.at_lifting: part, erection.deck.laid: [11.9, 12], erection.deck.symmetric: true,
      erection.deck.chord_number: 18, slab.plan: [18, 12]}
    expect: {SF-6.92a/tsniisk: warning}
  - name: a conveyor; plan [18, 18]
    set: {erection.method: conveyor, erection.roof_area: 20000 m2, erection.blocks_a_day: 1, slab.plan: [18, 18]}
    expect: {SF-6.79/conveyor: pass}
    on_limit: [SF-6.79/conveyor]
  - name: a conveyor; plan [15, 15]
    set: {erection.method: conveyor, erection.roof_area: 20000 m2, erection.blocks_a_day: 1, slab.plan: [15, 15]}
    expect: {SF-6.79/conveyor: pass}
  - name: a conveyor; plan [21, 9]
    set: {erection.method: conveyor, erection.roof_area: 20000 m2, erection.blocks_a_day: 1, slab.plan: [21, 9]}
    expect: {SF-6.79/conveyor: pass}
  - name: a conveyor; plan [18, 18], roof_area 15000 m2, lattice long_chord
    set: {erection.method: conveyor, erection.roof_area: 15000 m2, erection.blocks_a_day: 2, slab.plan: [18, 18],
      slab.lattice: long_chord}
    expect: {SF-6.79/conveyor: warning, SF-6.86/finished: warning}
    on_limit: [SF-6.79/conveyor, SF-6.86/finished]
  - name: a conveyor; plan [18, 18], fully_finished false
    set: {erection.method: conveyor, erection.roof_area: 20000 m2, erection.blocks_a_day: 1, slab.plan: [18, 18],
      erection.fully_finished: false}
    expect: {SF-6.79/conveyor: warning}
  - name: a conveyor; plan [18, 18], blocks_a_day 0.999
    set: {erection.method: conveyor, erection.roof_area: 20000 m2, erection.blocks_a_day: 0.999, slab.plan: [18, 18]}
    expect: {SF-6.79/conveyor: warning}
  - name: a conveyor; plan [18.1, 12.1]
    set: {erection.method: conveyor, erection.roof_area: 20000 m2, erection.blocks_a_day: 1, slab.plan: [18.1, 12.1]}
    expect: {SF-6.79/conveyor: warning}
  - name: a conveyor; plan [24.1, 12]
    set: {erection.method: conveyor, erection.roof_area: 20000 m2, erection.blocks_a_day: 1, slab.plan: [24.1, 12]}
    expect: {SF-6.79/conveyor: warning}
  - name: a conveyor; plan [24, 18], roof_area 20001 m2
    set: {erection.method: conveyor, erection.roof_area: 20001 m2, erection.blocks_a_day: 1, slab.plan: [24, 18]}
    expect: {SF-6.79/conveyor: pass}
    on_limit: [SF-6.79/conveyor]
  - name: a conveyor; plan [21, 15], roof_area 20001 m2
    set: {erection.method: conveyor, erection.roof_area: 20001 m2, erection.blocks_a_day: 1, slab.plan: [21, 15]}
    expect: {SF-6.79/conveyor: pass}
  - name: a conveyor; plan [36, 12], roof_area 20001 m2
    set: {erection.method: conveyor, erection.roof_area: 20001 m2, erection.blocks_a_day: 1, slab.plan: [36, 12]}
    expect: {SF-6.79/conveyor: pass}
    on_limit: [SF-6.79/conveyor]
  - name: a conveyor; plan [30, 9], roof_area 20001 m2
    set: {erection.method: conveyor, erection.roof_area: 20001 m2, erection.blocks_a_day: 1, slab.plan: [30, 9]}
    expect: {SF-6.79/conveyor: pass}
  - name: a conveyor; plan [24, 18.1], roof_area 20001 m2
    set: {erection.method: conveyor, erection.roof_area: 20001 m2, erection.blocks_a_day: 1, slab.plan: [24, 18.1]}
    expect: {SF-6.79/conveyor: warning}
  - name: a conveyor; plan [24.1, 12.1], roof_area 20001 m2
    set: {erection.method: conveyor, erection.roof_area: 20001 m2, erection.blocks_a_day: 1, slab.plan: [24.1, 12.1]}
    expect: {SF-6.79/conveyor: warning}
  - name: a conveyor; plan [36.1, 12], roof_area 20001 m2
    set: {erection.method: conveyor, erection.roof_area: 20001 m2, erection.blocks_a_day: 1, slab.plan: [36.1, 12]}
    expect: {SF-6.79/conveyor: warning}
  - name: a line for blocks under 18 m
    set: {erection.method: line, erection.roof_area: 10000 m2, slab.plan: [15, 15], slab.system: tsniisk}
    expect: {SF-6.79/line: pass}
  - name: chords just under number 18
    set: {slab.system: tsniisk, slab.plan: [18, 12], erection.deck: {at_lifting: part, laid: [12, 12], symmetric: true,
      chord_number: 17.9}}
    expect: {SF-6.92a/tsniisk: warning}
