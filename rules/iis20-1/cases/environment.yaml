design: iis20-1-works.yaml
cases:
  - name: as drawn
    expect: {MF-11a: pass, MF-11b: not_applicable, MF-11c: not_applicable, MF-12a: pass, MF-12b: not_applicable, MF-12d: pass,
      MF-12a/table: not_applicable}
  - name: an aggressive medium that the design ignores
    set: {building.aggression: weak, building.corrosion_measures_stated: false, building.allowed_crack_width: 0.2 mm}
    expect: {MF-11a/measures: fail, MF-11b: fail, MF-11c/marks: fail, MF-14b/frames: fail, MF-14b/slabs: fail}
    mentions: {MF-11c: [П1-2]}
  - name: an aggressive medium provided for
    set:
      building.aggression: medium
      building.corrosion_measures_stated: true
      building.allowed_crack_width: 0.3 mm
      slabs.marks.floor: {main: П1-4/А, end: П2-3/А}
      slabs.marks.roof: {main: П1-2/А, end: П2-1/А}
      marks.ordinary: {columns: [{edge: К17-6-3/А}, {edge: К15-5-3а/A}], beams: {roof: {edge: Б2-11/А}}}
    expect: {MF-11a: pass, MF-11b: pass, MF-11c: pass, MF-S7: pass, MF-14b/slabs: pass, MF-14b@marks.ordinary: pass}
    on_limit: [MF-11b]
  - name: no slab for an aggressive medium at 2000
    set: {building.aggression: weak, loads.floor: 2000 kgf/m2}
    expect: {MF-11c/available: out_of_scope}
  - name: a strongly aggressive medium
    set: {building.aggression: strong}
    expect: {MF-11a/medium: out_of_scope}
  - name: a heated building in a hard climate
    set: {site.winter_temperature: -50, loads.moving_or_vibrating: true}
    expect: {MF-12a: pass, MF-12b: not_applicable, MF-14b: not_applicable, MF-12e/heated: manual}
  - name: unheated, just above −30
    set: {building.heated: false, site.winter_temperature: -29.9}
    verdict: pass
  - name: unheated at −30
    set: {building.heated: false, site.winter_temperature: -30}
    expect: {MF-12a@a1: fail, MF-12a@a3: pass, MF-14b: fail}
    mentions: {MF-12a: [КСт.3сп]}
  - name: unheated at −40
    set: {building.heated: false, site.winter_temperature: -40}
    expect: {MF-12a@a3: pass, MF-12b: not_applicable, MF-12e: not_applicable}
  - name: unheated below −40
    set: {building.heated: false, site.winter_temperature: -41, loads.moving_or_vibrating: true}
    expect: {MF-12a@a3: fail, MF-12b: fail, MF-12e/unheated: fail, MF-12e/heated: not_applicable, MF-6a/steel: not_applicable}
    mentions: {MF-12a: [25Г2С], MF-12b: [ВМСт.3сп]}
  - name: the steels for below −40
    set:
      building.heated: false
      site.winter_temperature: -41
      steel.grades: {a1: КСт.3сп, a2: 25Г2С, a3: 25Г2С, rolled: ВМСт.3сп}
      steel.steelwork: ВМСт.3сп
    expect: {MF-12a: pass, MF-12b: pass, MF-12e/unheated: pass}
  - name: table 8 has no dynamic loads below −40
    set: {building.heated: false, site.winter_temperature: -41, loads.dynamic_factor: 1.2}
    expect: {MF-12a: out_of_scope}
  - name: dynamic from a factor of 1.1
    set: {loads.dynamic_factor: 1.1}
    expect: {MF-12a@a2: fail, MF-12a@rolled: fail, MF-12a@a1: pass, MF-13f/checks: manual, MF-13f/factor: out_of_scope, MF-S3/marks: out_of_scope}
  - name: a grade for harsher service will do
    set: {steel.grades.a3: 25Г2С, steel.steelwork: ВМСт.3сп, steel.loops: ВКСт.3сп}
    verdict: pass
  - name: grades that the table does not rank
    set: {steel.grades.rolled: 09Г2С, steel.steelwork: 09Г2С}
    expect: {MF-12a@rolled: undecided, MF-6a/steel: undecided}
  - name: the kind of load is not given
    unset: [loads.dynamic_factor]
    expect: {MF-12a/table: info, MF-12a/grades: missing}
  - name: loops for erection at −40
    set: {erection.temperature: -40}
    expect: {MF-12d: fail}
  - name: still static just under 1.1
    set: {loads.dynamic_factor: 1.095}
    expect: {MF-12a: pass, MF-13f/factor: pass, MF-13f/checks: manual}
  - name: heated, with moving loads, at −40
    set: {site.winter_temperature: -40, loads.moving_or_vibrating: true}
    expect: {MF-12e/heated: not_applicable}
  - name: heated, without moving loads, below −40
    set: {site.winter_temperature: -50}
    expect: {MF-12e/heated: not_applicable}
  - name: heated, below −40, and moving loads are not stated
    set: {site.winter_temperature: -50}
    unset: [loads.moving_or_vibrating]
    expect: {MF-12e/heated: manual}
  - name: frost steel in the steelwork alone
    set: {building.heated: false, site.winter_temperature: -41, steel.steelwork: ВМСт.3сп}
    expect: {MF-12b: fail}
  - name: frost steel in the inserts alone
    set: {building.heated: false, site.winter_temperature: -41, steel.grades.rolled: ВМСт.3сп}
    expect: {MF-12b: fail}
  - name: an aggressive medium without its crack limit
    set: {building.aggression: weak}
    expect: {MF-11b: missing}
  - name: sheet 32 keeps cracks within 0.2 mm at 2000
    set: {loads.floor: 2000 kgf/m2, building.allowed_crack_width: 0.2 mm}
    expect: {MF-11b: pass}
  - name: the columns crack too widely whatever the lost sheet says
    set: {site.seismicity: 9, building.storeys: [3.6, 3.6, 3.6, 3.6, 3.6], building.allowed_crack_width: 0.199 mm}
    expect: {MF-11b: fail}
  - name: a crack limit of 0.2 mm reaches the slabs in any medium
    set: {building.allowed_crack_width: 0.2 mm}
    expect: {MF-S7/marks: fail, MF-11b/limit-claim: not_applicable}
    optional: [building.allowed_crack_width]
    mentions: {MF-S7/marks: [П1-2]}
  - name: one of 0.3 mm does not
    set: {building.allowed_crack_width: 0.3 mm}
    verdict: pass
  - name: an aggressive medium allowed wider cracks than a plain one
    set: {building.aggression: weak, building.allowed_crack_width: 0.301 mm}
    expect: {MF-11b/limit-claim: undecided}
  - name: a heated building that never thaws
    set: {building.service_temperature: 0}
    expect: {MF-12a/service-claim: undecided}
    on_limit: [MF-12a/service-claim]
  - name: a cold store in a mild climate
    set: {building.heated: false, building.service_temperature: -30}
    expect: {MF-12a/service-claim: undecided}
  - name: a cold store that the warm steels still serve
    set: {building.heated: false, building.service_temperature: -29.9}
    verdict: pass
  - name: a store colder than a winter of −35
    set: {building.heated: false, site.winter_temperature: -35, building.service_temperature: -40.1}
    expect: {MF-12a/service-claim: undecided}
  - name: a store at −40 in that winter
    set: {building.heated: false, site.winter_temperature: -35, building.service_temperature: -40}
    expect: {MF-12a/service-claim: pass}
  - name: vibration without a dynamic factor
    set: {loads.moving_or_vibrating: true, loads.hoist: 0 t}
    expect: {MF-12a/dynamic-claim: undecided}
    on_limit: [MF-12a/dynamic-claim]
  - name: vibration with one
    set: {loads.moving_or_vibrating: true, loads.hoist: 0 t, loads.dynamic_factor: 1.005}
    expect: {MF-12a/dynamic-claim: pass}
  - name: the moving load may be the hoist
    set: {loads.moving_or_vibrating: true}
    expect: {MF-12a/dynamic-claim: not_applicable, MF-12e/hoist: not_applicable}
  - name: or a floor vehicle
    set: {loads.moving_or_vibrating: true, loads.hoist: 0 t, loads.floor_vehicle: 500 kg}
    expect: {MF-12a/dynamic-claim: not_applicable}
  - name: static loads need no factor
    set: {loads.hoist: 0 t, building.heated: false, site.winter_temperature: -41}
    expect: {MF-12a/dynamic-claim: not_applicable, MF-12e/moving-claim: pass, MF-12e/hoist: not_applicable}
  - name: vehicles and a hoist below −40, and no moving loads declared
    set: {building.heated: false, site.winter_temperature: -41, loads.floor_vehicle: 500 kg}
    expect: {MF-12e/moving-claim: undecided, MF-12e/hoist: manual}
  - name: vehicles in a heated building
    set: {site.winter_temperature: -41, loads.floor_vehicle: 500 kg}
    expect: {MF-12e/moving-claim: not_applicable}
  - name: loops of a steel that suits no erection temperature
    set: {steel.loops: ВКСт.3кп}
    unset: [erection.temperature]
    expect: {MF-12d: fail}
  - name: a steel too poor for the cold, whether the loads are static or dynamic
    set: {building.heated: false, site.winter_temperature: -35}
    unset: [loads.dynamic_factor]
    expect: {MF-12a/grades: fail}
  - name: a hoist that is not stated is not put on the checklist
    set: {building.heated: false, site.winter_temperature: -45}
    unset: [loads.hoist]
    expect: {MF-12e/hoist: not_applicable}
  - name: a vehicle that the design admits to be a moving load
    set: {building.heated: false, site.winter_temperature: -45, loads.floor_vehicle: 500 kg, loads.moving_or_vibrating: true}
    expect: {MF-12e/moving-claim: not_applicable, MF-12e/unheated: fail}
  - name: an aggressive medium alone asks for the slab with narrow cracks
    set: {building.aggression: weak}
    expect: {MF-S7/marks@roof.main: fail}
