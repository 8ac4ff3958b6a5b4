design: space-frames-fabrication.yaml
set: {site.seismicity: 6}
cases:
  - name: as measured
    expect: {SF-6.1: manual, SF-6.45: not_applicable, SF-6.68: not_applicable}
    verdict: pass
  - name: the stage is not under review
    set: {stages: [design]}
    expect: {SF-6.1: not_applicable, SF-6.48a: not_applicable}
  - name: nothing measured
    expect: {SF-6.48a: missing, SF-6.49: missing, SF-6.53: missing}
    unset: [fabrication]
    verdict: incomplete
  - name: an empty list
    set: {fabrication.screwed_tubes.bow: []}
    refused: bow
  - name: screwed tubes on every limit
    set:
      fabrication.screwed_tubes.assembled_length: [0.5 mm, -0.9 mm]
      fabrication.screwed_tubes.bow: [1.5 mm, 0 mm]
      fabrication.screwed_tubes.cleaned_width: [10 mm, 12 mm]
      fabrication.screwed_tubes.bolt_class: 12.9
      fabrication.screwed_tubes.bolt_bow: [0.6 mm, 0 mm]
      fabrication.screwed_tubes.repeated_heat_treatments: 1
      fabrication.screwed_tubes.deep_tears: false
      fabrication.screwed_tubes.torn_thread: [8 %, 0 %]
      fabrication.screwed_tubes.torn_turn: [33.3333333333333 %]
      fabrication.screwed_tubes.cast_sleeves: true
      fabrication.screwed_tubes.cavities: [2, 0]
      fabrication.screwed_tubes.node_blanks: [2 mm, 0 mm]
      fabrication.screwed_tubes.bolt_capacity: 200 kN
      fabrication.screwed_tubes.bolt_test_load: 270 kN
      fabrication.screwed_tubes.bar_tension: 190 kN
      fabrication.screwed_tubes.bar_test_load: 190 kN
      fabrication.screwed_tubes.tested: 6
      fabrication.screwed_tubes.failed: 1
      fabrication.screwed_tubes.retested: 12
      fabrication.screwed_tubes.failed_again: 0
    expect:
      SF-6.48a: pass
      SF-6.48b/bow: pass
      SF-6.48b/cleaning: pass
      SF-6.49/class: pass
      SF-6.49/bow: pass
      SF-6.49/heat: pass
      SF-6.49/deep_tears: pass
      SF-6.49/torn_thread: pass
      SF-6.49/torn_turn: pass
      SF-6.50/cavities: pass
      SF-6.50/blanks: pass
      SF-6.53/bolts: pass
      SF-6.53/bars: pass
      SF-6.53/retest: pass
      SF-6.53/batch: pass
      SF-6.53/cleared: pass
    on_limit: [SF-6.48a, SF-6.48b/bow, SF-6.48b/cleaning, SF-6.49/bow, SF-6.49/heat, SF-6.49/torn_thread, SF-6.49/torn_turn,
      SF-6.50/cavities, SF-6.50/blanks, SF-6.53/bolts, SF-6.53/bars, SF-6.53/retest, SF-6.53/cleared]
  - name: screwed tubes beyond every limit
    set:
      fabrication.screwed_tubes.assembled_length: [0.5 mm, 0.55 mm]
      fabrication.screwed_tubes.bow: [0 mm, 1.65 mm]
      fabrication.screwed_tubes.cleaned_width: [9 mm, 12 mm]
      fabrication.screwed_tubes.bolt_class: 10.9
      fabrication.screwed_tubes.bolt_bow: [0 mm, 0.66 mm]
      fabrication.screwed_tubes.repeated_heat_treatments: 2
      fabrication.screwed_tubes.deep_tears: true
      fabrication.screwed_tubes.torn_thread: [0 %, 8.8 %]
      fabrication.screwed_tubes.torn_turn: [34 %]
      fabrication.screwed_tubes.cast_sleeves: true
      fabrication.screwed_tubes.cavities: [0, 3]
      fabrication.screwed_tubes.node_blanks: [2 mm, 2.2 mm]
      fabrication.screwed_tubes.bolt_capacity: 200 kN
      fabrication.screwed_tubes.bolt_test_load: 260 kN
      fabrication.screwed_tubes.bar_tension: 190 kN
      fabrication.screwed_tubes.bar_test_load: 180 kN
      fabrication.screwed_tubes.tested: 6
      fabrication.screwed_tubes.failed: 1
      fabrication.screwed_tubes.retested: 12
      fabrication.screwed_tubes.failed_again: 1
    expect:
      SF-6.48b/bow: fail
      SF-6.48b/cleaning: fail
      SF-6.49/class: fail
      SF-6.49/bow: fail
      SF-6.49/heat: fail
      SF-6.49/deep_tears: fail
      SF-6.49/torn_thread: fail
      SF-6.49/torn_turn: fail
      SF-6.50/cavities: fail
      SF-6.50/blanks: warning
      SF-6.48a: warning
      SF-6.53/bolts: warning
      SF-6.53/bars: warning
      SF-6.53/batch: fail
  - name: flattened tubes on every limit
    set:
      fabrication.kind: flattened_tubes
      fabrication.flattened_tubes.hot: true
      fabrication.flattened_tubes.tube: 89x4 mm
      fabrication.flattened_tubes.temperatures: [1100 degC, 900 degC]
      fabrication.flattened_tubes.heated_length: 267 mm
      fabrication.flattened_tubes.steel_class: С38/23
      fabrication.flattened_tubes.cross_cracks: false
      fabrication.flattened_tubes.taper: 6
      fabrication.flattened_tubes.press: 50 tf
      fabrication.flattened_tubes.primer_coats: 2
      fabrication.flattened_tubes.bare_ends: [40 mm, 30 mm]
      fabrication.flattened_tubes.length: [-2 mm, 0 mm]
      fabrication.flattened_tubes.flat_length: [-3 mm, 0 mm]
      fabrication.flattened_tubes.twist: [-2 deg, 0 deg]
      fabrication.flattened_tubes.angle: [-1 deg, 0 deg]
      fabrication.flattened_tubes.dents: [3 mm, 0 mm]
      fabrication.flattened_tubes.wall_gap: [0.1 mm, 0 mm]
    expect:
      SF-6.45/temperature: pass
      SF-6.45/length: pass
      SF-6.45/cracks: pass
      SF-6.46a/taper: pass
      SF-6.46a/press: pass
      SF-6.46a/primer: pass
      SF-6.46a/bare_ends: pass
      SF-6.46b/length: pass
      SF-6.46b/flat: pass
      SF-6.46b/twist: pass
      SF-6.46b/angle: pass
      SF-6.46b/dents: pass
      SF-6.46b/gap: pass
    on_limit: [SF-6.45/temperature, SF-6.45/length, SF-6.46a/taper, SF-6.46a/press, SF-6.46a/primer, SF-6.46a/bare_ends,
      SF-6.46b/length, SF-6.46b/flat, SF-6.46b/twist, SF-6.46b/angle, SF-6.46b/dents, SF-6.46b/gap]
  - name: flattened tubes beyond every limit
    set:
      fabrication.kind: flattened_tubes
      fabrication.flattened_tubes.hot: true
      fabrication.flattened_tubes.tube: 89x4 mm
      fabrication.flattened_tubes.temperatures: [1100 degC, 1210.0 degC]
      fabrication.flattened_tubes.heated_length: 260 mm
      fabrication.flattened_tubes.steel_class: С46/33
      fabrication.flattened_tubes.cross_cracks: true
      fabrication.flattened_tubes.taper: 5
      fabrication.flattened_tubes.press: 40 tf
      fabrication.flattened_tubes.primer_coats: 1
      fabrication.flattened_tubes.bare_ends: [40 mm, 44.0 mm]
      fabrication.flattened_tubes.length: [0 mm, -2.2 mm]
      fabrication.flattened_tubes.flat_length: [0 mm, -3.3 mm]
      fabrication.flattened_tubes.twist: [0 deg, -2.2 deg]
      fabrication.flattened_tubes.angle: [0 deg, -2.2 deg]
      fabrication.flattened_tubes.dents: [0 mm, 5.5 mm]
      fabrication.flattened_tubes.wall_gap: [0 mm, 0.11 mm]
    expect:
      SF-6.45/temperature: warning
      SF-6.45/length: warning
      SF-6.45/cracks: warning
      SF-6.46a/taper: warning
      SF-6.46a/press: warning
      SF-6.46a/primer: warning
      SF-6.46a/bare_ends: warning
      SF-6.46b/length: warning
      SF-6.46b/flat: warning
      SF-6.46b/twist: warning
      SF-6.46b/angle: warning
      SF-6.46b/dents: warning
      SF-6.46b/gap: warning
  - name: long members on every limit
    set:
      slab.system: tsniisk
      site.winter_temperature: -41
      fabrication.long_members.drilled_in_jig: true
      fabrication.long_members.loose_bars: [-3 mm, 0 mm]
      fabrication.long_members.clearance: 1 mm
      fabrication.long_members.holes: [0.6 mm, 0 mm]
      fabrication.long_members.brace_groups: [-1 mm, 0 mm]
      fabrication.long_members.chord_groups: [-2 mm, 0 mm]
      fabrication.long_members.within_groups: [-0.7 mm, 0 mm]
      fabrication.long_members.hole_to_bevel: [2 mm, 0 mm]
      fabrication.long_members.blocks_made: 230
      fabrication.long_members.trial_assembled: [1, 100, 200]
    expect:
      SF-6.66: pass
      SF-6.68/length: pass
      SF-6.68/clearance: pass
      SF-6.68/holes: pass
      SF-6.68/braces: pass
      SF-6.68/chords: pass
      SF-6.68/group: pass
      SF-6.69: pass
      SF-6.70: pass
    on_limit: [SF-6.68/length, SF-6.68/clearance, SF-6.68/holes, SF-6.68/braces, SF-6.68/chords, SF-6.68/group, SF-6.69]
  - name: long members beyond every limit
    set:
      slab.system: tsniisk
      site.winter_temperature: -41
      fabrication.long_members.drilled_in_jig: false
      fabrication.long_members.loose_bars: [0 mm, -3.3 mm]
      fabrication.long_members.clearance: 2 mm
      fabrication.long_members.holes: [0.6 mm, 0.66 mm]
      fabrication.long_members.brace_groups: [0 mm, -1.1 mm]
      fabrication.long_members.chord_groups: [0 mm, -2.6 mm]
      fabrication.long_members.within_groups: [0 mm, -0.77 mm]
      fabrication.long_members.hole_to_bevel: [2 mm, 2.2 mm]
      fabrication.long_members.blocks_made: 230
      fabrication.long_members.trial_assembled: [1, 100]
    expect:
      SF-6.68/length: fail
      SF-6.68/holes: fail
      SF-6.68/braces: fail
      SF-6.68/chords: fail
      SF-6.68/group: fail
      SF-6.69: fail
      SF-6.66: warning
      SF-6.68/clearance: warning
      SF-6.70: warning
  - name: flattened cold
    set:
      fabrication.kind: flattened_tubes
      fabrication.flattened_tubes.hot: false
      fabrication.flattened_tubes.tube: 89x4 mm
      fabrication.flattened_tubes.steel_class: С38/23
    expect: {SF-6.45/cold: pass, SF-6.45/temperature: not_applicable}
    on_limit: [SF-6.45/cold]
  - name: too thick to flatten cold, and too large for any press
    set:
      fabrication.kind: flattened_tubes
      fabrication.flattened_tubes.hot: false
      fabrication.flattened_tubes.tube: 245x8 mm
      fabrication.flattened_tubes.steel_class: С38/23
      fabrication.flattened_tubes.press: 300 tf
    expect: {SF-6.45/cold: warning, SF-6.46a/press: out_of_scope}
    optional: [fabrication.kind]
  - name: between the readings
    set:
      fabrication.kind: flattened_tubes
      fabrication.flattened_tubes.angle: [1.5 deg]
      fabrication.flattened_tubes.dents: [4 mm]
    expect: {SF-6.46b/angle: undecided, SF-6.46b/dents: undecided}
  - name: a retest too small
    set: {fabrication.screwed_tubes.retested: 11}
    expect: {SF-6.53/retest: warning, SF-6.53/cleared: undecided}
  - name: more failures than specimens
    set: {fabrication.screwed_tubes.failed: 7}
    expect: {SF-6.53/cleared: undecided}
  - name: a retest of bolts under less than 1.35 × 200 kN
    set: {fabrication.screwed_tubes.bolt_test_load: 269 kN}
    expect: {SF-6.53/cleared: undecided}
  - name: a retest of bars under less than their tension
    set: {fabrication.screwed_tubes.bar_test_load: 189 kN}
    expect: {SF-6.53/cleared: undecided}
  - name: a failure recorded only in the retest
    set: {fabrication.screwed_tubes.failed: 0, fabrication.screwed_tubes.failed_again: 1}
    expect: {SF-6.53/batch: fail, SF-6.53/cleared: not_applicable}
    optional: [fabrication.screwed_tubes.failed_again]
  - name: a bar too short
    set: {fabrication.screwed_tubes.assembled_length: [-1 mm]}
    expect: {SF-6.48a: warning}
  - name: exactly −40 °C
    set: {slab.system: tsniisk, site.winter_temperature: -40}
    expect: {SF-6.66: not_applicable}
  - name: a failure and no retest
    set: {fabrication.screwed_tubes.retested: 0}
    expect: {SF-6.53/batch: fail, SF-6.53/cleared: not_applicable}
    on_limit: [SF-6.53/batch]
  - name: no failure
    set: {fabrication.screwed_tubes.failed: 0, fabrication.screwed_tubes.retested: 0}
    expect: {SF-6.53/batch: not_applicable, SF-6.53/retest: pass}
  - name: flattened tubes; tube 89.5x4 mm, temperatures [899 degC], bare_ends [29.9 mm]
    set: {members: {}, fabrication.kind: flattened_tubes, fabrication.flattened_tubes.hot: true,
      site.winter_temperature: -50, fabrication.flattened_tubes.tube: 89.5x4 mm,
      fabrication.flattened_tubes.temperatures: [899 degC], fabrication.flattened_tubes.bare_ends: [29.9 mm],
      fabrication.flattened_tubes.press: 100 tf}
    expect: {SF-6.45/cold: not_applicable, SF-6.48a: not_applicable, SF-6.48b: not_applicable, SF-6.49: not_applicable,
      SF-6.50: not_applicable, SF-6.53: not_applicable, SF-6.66: not_applicable, SF-6.45/temperature: warning,
      SF-6.46a/bare_ends: warning, SF-6.46a/press: pass}
    on_limit: [SF-6.46a/press]
  - name: flattened tubes; tube 89x4.02 mm, temperatures [1101 degC], bare_ends [40.1 mm]
    set: {members: {}, fabrication.kind: flattened_tubes, fabrication.flattened_tubes.hot: true,
      site.winter_temperature: -50, fabrication.flattened_tubes.tube: 89x4.02 mm,
      fabrication.flattened_tubes.temperatures: [1101 degC], fabrication.flattened_tubes.bare_ends: [40.1 mm],
      fabrication.flattened_tubes.press: 100 tf}
    expect: {SF-6.45/temperature: warning, SF-6.46a/bare_ends: warning, SF-6.46a/press: pass}
    on_limit: [SF-6.46a/press]
  - name: flattened tubes; tube 114x12 mm, press 100 tf, temperatures [1000 degC]
    set: {members: {}, fabrication.kind: flattened_tubes, fabrication.flattened_tubes.hot: true,
      site.winter_temperature: -50, fabrication.flattened_tubes.tube: 114x12 mm, fabrication.flattened_tubes.press: 100 tf,
      fabrication.flattened_tubes.temperatures: [1000 degC], fabrication.flattened_tubes.bare_ends: [35 mm]}
    expect: {SF-6.46a/press: pass, SF-6.45/temperature: pass, SF-6.46a/bare_ends: pass}
    on_limit: [SF-6.46a/press]
  - name: flattened tubes; tube 114.5x3 mm, press 200 tf, hot false
    set: {members: {}, fabrication.kind: flattened_tubes, fabrication.flattened_tubes.hot: false,
      site.winter_temperature: -50, fabrication.flattened_tubes.tube: 114.5x3 mm, fabrication.flattened_tubes.press: 200 tf,
      fabrication.flattened_tubes.steel_class: С46/33}
    expect: {SF-6.46a/press: pass, SF-6.45/cold: warning, SF-6.45/length: not_applicable}
    on_limit: [SF-6.46a/press]
  - name: flattened tubes; tube 219x12 mm, press 200 tf
    set: {members: {}, fabrication.kind: flattened_tubes, fabrication.flattened_tubes.hot: true,
      site.winter_temperature: -50, fabrication.flattened_tubes.tube: 219x12 mm, fabrication.flattened_tubes.press: 200 tf}
    expect: {SF-6.46a/press: pass}
    on_limit: [SF-6.46a/press]
  - name: flattened tubes; tube 114x12.1 mm, press 200 tf
    set: {members: {}, fabrication.kind: flattened_tubes, fabrication.flattened_tubes.hot: true,
      site.winter_temperature: -50, fabrication.flattened_tubes.tube: 114x12.1 mm, fabrication.flattened_tubes.press: 200 tf}
    expect: {SF-6.46a/press: out_of_scope}
  - name: flattened tubes; tube 220x12 mm, press 200 tf
    set: {members: {}, fabrication.kind: flattened_tubes, fabrication.flattened_tubes.hot: true,
      site.winter_temperature: -50, fabrication.flattened_tubes.tube: 220x12 mm, fabrication.flattened_tubes.press: 200 tf}
    expect: {SF-6.46a/press: out_of_scope}
  - name: just outside; assembled_length [-0.905 mm], node_blanks [-0.1 mm], cast_sleeves false
    set: {members: {}, fabrication.screwed_tubes.assembled_length: [-0.905 mm],
      fabrication.screwed_tubes.node_blanks: [-0.1 mm], fabrication.screwed_tubes.cast_sleeves: false}
    expect: {SF-6.48a: warning, SF-6.50/blanks: warning, SF-6.50/cavities: not_applicable}
  - name: just outside; assembled_length [0.502 mm], node_blanks [2.01 mm]
    set: {members: {}, fabrication.screwed_tubes.assembled_length: [0.502 mm],
      fabrication.screwed_tubes.node_blanks: [2.01 mm]}
    expect: {SF-6.48a: warning, SF-6.50/blanks: warning}
  - name: just outside; system tsniisk, holes [-0.1 mm], hole_to_bevel [-0.1 mm]
    set: {members: {}, slab.system: tsniisk, fabrication.long_members.holes: [-0.1 mm],
      fabrication.long_members.hole_to_bevel: [-0.1 mm], site.winter_temperature: -40.1,
      fabrication.long_members.drilled_in_jig: false}
    expect: {SF-6.68/holes: fail, SF-6.69: fail, SF-6.66: warning}
  - name: just outside; system tsniisk, holes [0.603 mm], hole_to_bevel [2.01 mm]
    set: {members: {}, slab.system: tsniisk, fabrication.long_members.holes: [0.603 mm],
      fabrication.long_members.hole_to_bevel: [2.01 mm]}
    expect: {SF-6.68/holes: fail, SF-6.69: fail}
  - {name: the kind of the system, set: {members: {}, fabrication.kind: screwed_tubes}, expect: {SF-6.1/kind: pass}}
  - {name: another kind, set: {members: {}, fabrication.kind: other}, expect: {SF-6.1/kind: undecided}}
  - name: another kind in an individual slab on connectors
    set: {members: {}, fabrication.kind: other, slab.system: individual, slab.node: connector}
    expect: {SF-6.1/kind: undecided}
    optional: [slab.node]
