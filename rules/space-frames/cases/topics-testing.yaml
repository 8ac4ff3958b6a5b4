design: space-frames-testing.yaml
set: {site.seismicity: 6}
cases:
  - name: as tested
    expect: {SF-A5c/reserve: pass, SF-A5d: manual, SF-A5a/rating: info}
    values: {SF-A5a/rating: {test_fire_rating: 17 min}}
    verdict: pass
  - name: on every limit
    set:
      tests.fire_times: [20 min, 16 min]
      tests.static.loads: [650 Pa, 1300 Pa, 1950 Pa, 2600 Pa, 2860 Pa]
      tests.static.rest: 15 min
      tests.static.deflection: 96 mm
    expect:
      SF-A5a/spread: pass
      SF-A5b/steps: pass
      SF-A5b/hold: pass
      SF-A5b/rest: pass
      SF-A5b/patterns: pass
      SF-A5c/deflection: pass
      SF-A5c/residual: pass
      SF-A5c/timing: pass
    on_limit: [SF-A5a/spread, SF-A5b/steps, SF-A5b/hold, SF-A5b/rest, SF-A5c/deflection, SF-A5c/residual]
  - name: beyond every limit
    set:
      tests.fire_times: [20 min, 15 min]
      tests.static.loads: [700 Pa, 1300 Pa, 1950 Pa, 2600 Pa, 2900 Pa]
      tests.static.hold: 10 min
      tests.static.rest: 10 min
      tests.static.both_patterns: false
      tests.static.deflection: 97 mm
      tests.static.residuals: [2.1 mm, 2.1 mm, 2.4 mm]
      tests.static.before_production: false
      tests.static.overload: 1.1
    expect:
      SF-A5a/spread: fail
      SF-A5b/steps: fail
      SF-A5b/hold: fail
      SF-A5b/rest: fail
      SF-A5b/patterns: fail
      SF-A5c/deflection: fail
      SF-A5c/residual: fail
      SF-A5c/timing: fail
      SF-A5c/reserve: fail
      SF-A5a/rating: not_applicable
  - name: one fire specimen
    set: {tests.fire_times: [20 min]}
    expect: {SF-A5a/spread: not_applicable}
    values: {SF-A5a/rating: {test_fire_rating: 16 min}}
  - name: a reserve of exactly 1 is too little
    set:
      tests.static.failure: tension
      tests.static.actual_area: 17.1 cm2
      tests.static.overload: 1.2
    expect: {SF-A5c/reserve: fail}
    on_limit: [SF-A5c/reserve]
  - name: unbroken, with a reserve
    set:
      tests.static.failure: none
      tests.static.overload: 1.25
      tests.static.bar_force: 250 kN
      tests.static.bar_capacity: 240 kN
    expect: {SF-A5c/expected: pass}
    values: {SF-A5c/expected: {test_reserve: 1.2}}
  - name: unbroken, with none
    set:
      tests.static.failure: none
      tests.static.overload: 1.25
      tests.static.bar_force: 250 kN
      tests.static.bar_capacity: 200 kN
    expect: {SF-A5c/expected: fail}
    on_limit: [SF-A5c/expected]
  - name: tests; kinds [fire], fire_times [20 min, 16 min], failure none
    set: {members: {}, tests.kinds: [fire], tests.fire_times: [20 min, 16 min], tests.static.failure: none}
    expect: {SF-A5b: not_applicable, SF-A5c: not_applicable, SF-A5a/rating: info}
  - name: tests; kinds [fire], fire_times [20 min, 10 min, 15 min]
    set: {members: {}, tests.kinds: [fire], tests.fire_times: [20 min, 10 min, 15 min]}
    expect: {SF-A5c/reserve: not_applicable, SF-A5a/rating: info}
  - name: tests; kinds [static], failure none, loads [651 Pa]
    set: {members: {}, tests.kinds: [static], tests.static.failure: none, tests.static.loads: [651 Pa]}
    expect: {SF-A5a: not_applicable, SF-A5c/reserve: not_applicable, SF-A5b/steps: fail}
  - name: tests; loads [650 Pa, 1300 Pa, 1950 Pa, 2600 Pa, 2861 Pa]
    set: {members: {}, tests.static.loads: [650 Pa, 1300 Pa, 1950 Pa, 2600 Pa, 2861 Pa]}
    expect: {SF-A5b/steps: fail}
