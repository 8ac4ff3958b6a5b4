design: space-frames-erection.yaml
set: {site.seismicity: 6}
cases:
  - name: lifted whole
    expect:
      SF-6.26: pass
      SF-6.38/standard: pass
      SF-6.92a/others: pass
      SF-6.94: pass
      SF-6.22: manual
      SF-6.96: manual
      SF-6.79: not_applicable
      SF-6.84: not_applicable
      SF-6.86: not_applicable
    verdict: pass
  - name: on every limit
    set:
      erection.cutting: false
      erection.assembly_supports: [-5 mm, 0 mm]
      erection.column_levels: [-10 mm, 0 mm]
      erection.column_plumb: [-10 mm, 0 mm]
      erection.deck.rivet_pitch: 300 mm
      erection.deck.screwed_in_every_trough: true
      erection.deck.insulated: true
      erection.deck.plug_welded: false
      slab.roofing_on: chords
    expect:
      SF-6.90: pass
      SF-6.95/level: pass
      SF-6.95/plumb: pass
      SF-6.92b/rivets: pass
      SF-6.92b/screws: pass
    on_limit: [SF-6.90, SF-6.95/level, SF-6.95/plumb, SF-6.92b/rivets]
  - name: beyond every limit
    set:
      erection.cutting: true
      erection.assembly_supports: [0 mm, -5.5 mm]
      erection.column_levels: [0 mm, -11.0 mm]
      erection.column_plumb: [0 mm, -11.0 mm]
      erection.deck.rivet_pitch: 400 mm
      erection.deck.screwed_in_every_trough: false
      erection.deck.insulated: true
      erection.deck.plug_welded: true
      slab.roofing_on: chords
    expect:
      SF-6.90: fail
      SF-6.95/level: fail
      SF-6.95/plumb: fail
      SF-6.38/standard: fail
      SF-6.94: fail
      SF-6.92b/rivets: warning
      SF-6.92b/screws: warning
  - name: an individual slab
    set: {slab.system: individual}
    expect: {SF-6.38/individual: pass}
  - name: an individual slab cut on site
    set: {slab.system: individual, erection.cutting: true}
    expect: {SF-6.38/individual: warning}
  - name: the largest finished roof
    set: {slab.plan: [36, 24]}
    expect: {SF-6.26: pass}
    on_limit: [SF-6.26]
  - name: too large when finished
    set: {slab.plan: [39, 24]}
    expect: {SF-6.26: warning}
  - name: but not as bare steelwork
    set: {slab.plan: [39, 24], erection.fully_finished: false}
    expect: {SF-6.26: pass}
  - name: at the spot, on the largest roof
    set: {erection.method: at_the_spot, erection.roof_area: 20000 m2, erection.blocks_a_day: 2}
    expect: {SF-6.79/spot: pass, SF-6.86/finished: warning}
    on_limit: [SF-6.79/spot]
  - name: at the spot, on a larger one
    set: {erection.method: at_the_spot, erection.roof_area: 21000 m2}
    expect: {SF-6.79/spot: warning}
  - name: a line
    set:
      slab.system: tsniisk
      slab.lattice: long_chord
      slab.plan: [24, 12]
      erection.method: line
      erection.roof_area: 20000 m2
    expect: {SF-6.79/line: pass}
    on_limit: [SF-6.79/line]
  - name: a block too large for a line
    set: {erection.method: line, erection.roof_area: 10000 m2}
    expect: {SF-6.79/line: warning}
  - name: a conveyor
    set:
      slab.system: tsniisk
      slab.lattice: long_chord
      slab.plan: [24, 12]
      erection.method: conveyor
      erection.roof_area: 15001 m2
      erection.blocks_a_day: 1.5
      erection.line.blocks: 100
      erection.line.shifts: 2
      erection.line.days: 50
      erection.line.trades:
        - {labour: 24, workers: 6}
        - {labour: 8, workers: 4}
        - {labour: 20, workers: 5}
      erection.line.stock: 35 %
    expect:
      SF-6.79/conveyor: pass
      SF-6.86/finished: pass
      SF-6.86/stock: pass
      SF-6.84: info
    on_limit: [SF-6.79/conveyor, SF-6.86/finished, SF-6.86/stock]
    values: {SF-6.84: {site_stations: 10, site_duration: 54.5}}
  - name: a conveyor for a small roof
    set:
      slab.system: tsniisk
      slab.lattice: long_chord
      slab.plan: [24, 12]
      erection.method: conveyor
      erection.roof_area: 14000 m2
      erection.blocks_a_day: 2
      erection.line.stock: 30 %
    expect: {SF-6.79/conveyor: warning, SF-6.86/stock: warning}
  - name: the least part deck
    set:
      slab.system: tsniisk
      slab.lattice: long_chord
      slab.plan: [24, 12]
      erection.deck.at_lifting: part
      erection.deck.laid: [12, 12]
      erection.deck.symmetric: true
      erection.deck.chord_number: 18
      erection.deck.bundle: 1 t
    expect: {SF-6.92a/tsniisk: pass, SF-6.92a/bundles: pass}
    on_limit: [SF-6.92a/tsniisk, SF-6.92a/bundles]
  - name: a part deck on light chords
    set:
      slab.system: tsniisk
      slab.lattice: long_chord
      slab.plan: [24, 12]
      erection.deck.at_lifting: part
      erection.deck.laid: [12, 12]
      erection.deck.symmetric: true
      erection.deck.chord_number: 16
      erection.deck.bundle: 1.2 t
    expect: {SF-6.92a/tsniisk: warning, SF-6.92a/bundles: warning}
  - name: undecked for no reason
    set: {erection.deck.at_lifting: none, erection.deck.crane_too_small: false}
    expect: {SF-6.92a/others: warning}
