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
  - name: a tested rating of 17 min, as required
    set: {members: {}, fire.required_time: 17 min}
    expect: {SF-A5a/required: pass}
    on_limit: [SF-A5a/required]
  - {name: and short of 18, set: {members: {}, fire.required_time: 18 min}, expect: {SF-A5a/required: fail}}
  - name: the steps reach 1.6 × 3200 Pa, with steel of the design strength
    set: {tests.static.overload: 1.632, tests.static.actual_strength: 225 MPa, tests.static.actual_phi: 0.72}
    expect: {SF-A5c/reached: pass, SF-A5c/measured: pass, SF-A5c/failed-bar: pass}
    on_limit: [SF-A5c/reached, SF-A5c/failed-bar]
  - name: a test stopped short of the normative load, on a far stiffer slab
    set: {tests.static.loads: [600 Pa], tests.static.deflection: 8 mm}
    unset: [tests.static.overload]
    expect: {SF-A5c/reached: undecided, SF-A5c/measured: undecided}
  - {name: an overload that the steps do not reach, set: {tests.static.overload: 1.64}, expect: {SF-A5c/reached: undecided}}
  - {name: a bar that the model lacks, set: {tests.static.design_area: 19 cm2}, expect: {SF-A5c/failed-bar: undecided}}
  - {name: a bar far below its design area, set: {tests.static.actual_area: 14 cm2}, expect: {SF-A5c/failed-bar: undecided}}
  - {name: a weaker steel than designed, set: {tests.static.actual_strength: 224 MPa}, expect: {SF-A5c/failed-bar: undecided}}
  - {name: a φ off the curve, set: {tests.static.actual_phi: 0.5}, expect: {SF-A5c/failed-bar: undecided}}
  - name: a standing bar at the strongest one's 1.02 × 20 cm² × 225 MPa
    set: {members.top: {area: 20 cm2, radius_of_gyration: 3.8 cm}, tests.static: {failure: none, overload: 1, bar_force: 459 kN, bar_capacity: 459 kN}}
    expect: {SF-A5c/standing-bar: pass}
    on_limit: [SF-A5c/standing-bar]
  - name: a standing bar that hardly works
    set: {tests.static: {failure: none, overload: 1, bar_force: 10 kN, bar_capacity: 300 kN}}
    expect: {SF-A5c/standing-bar: undecided}
  - name: a slab that broke has no standing bar, and a test may end at the normative load
    set: {tests.static.loads: [2600 Pa], tests.static.bar_force: 1 kN, tests.static.bar_capacity: 900 kN}
    unset: [tests.static.overload]
    expect: {SF-A5c/standing-bar: not_applicable, SF-A5c/reached: pass}
    on_limit: [SF-A5c/reached]
  - name: one that stood has no failed bar, and none stronger than the model's
    set: {tests.static.failure: none, tests.static.bar_force: 900 kN, tests.static.bar_capacity: 900 kN}
    expect: {SF-A5c/failed-bar: not_applicable, SF-A5c/standing-bar: undecided}
  - name: nor one of half that strength, worked to the full
    set: {tests.static: {failure: none, overload: 1, bar_force: 190 kN, bar_capacity: 190 kN}}
    expect: {SF-A5c/standing-bar: pass}
  - name: static records left over beside a fire test
    set: {tests.kinds: [fire], tests.static.failure: none, tests.static.bar_force: 1 kN, tests.static.bar_capacity: 900 kN}
    expect: {SF-A5c: not_applicable}
  - name: a tie of too weak a steel
    set: {tests.static.failure: tension, tests.static.actual_strength: 224 MPa}
    expect: {SF-A5c/failed-bar: undecided}
  - name: a tie of 1.02 × 20 cm², found at 0.85 of that
    set: {members.top: {area: 20 cm2, radius_of_gyration: 3.8 cm}, tests.static.failure: tension,
      tests.static.design_area: 20.4 cm2, tests.static.actual_area: 17.34 cm2}
    expect: {SF-A5c/failed-bar: pass}
    on_limit: [SF-A5c/failed-bar]
  - {name: both records are listed, set: {members: {}}, expect: {SF-A5d/kinds: pass}}
  - {name: the fire test is not listed, set: {members: {}, tests.kinds: [static]}, expect: {SF-A5d/kinds: undecided}}
  - {name: the static test is not listed, set: {members: {}, tests.kinds: [fire]}, expect: {SF-A5d/kinds: undecided}}
  - name: the middle specimen lasts 0.8 of the required time
    set: {members: {}, fire.required_time: 30 min, tests.fire_times: [10 min, 80 min, 24 min]}
    expect: {SF-A5a/scatter: pass}
    on_limit: [SF-A5a/scatter]
  - name: one specimen carries the mean
    set: {members: {}, fire.required_time: 30 min, tests.fire_times: [10 min, 80 min, 12 min]}
    expect: {SF-A5a/required: pass, SF-A5a/scatter: undecided}
