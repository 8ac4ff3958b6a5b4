design: iis20-1-works.yaml
set:
  stages: [design, erection]
  erection:
    grouted_at_once: true
    temperature: 5
    in_winter: false
    socket_strength_first_floor: 50 %
    socket_strength_second_floor: 70 %
    joint_strength: 70 %
    column_strength: 85 %
    braces: [С2, С2, С2, С2]
    struts_in_every_row: true
  blocks:
    - {length: 30, braced_bays: {edge: [3], middle: [3]}}
    - {length: 24, braced_bays: {edge: [2], middle: [3]}}
cases:
  - name: grouted at once in summer
    expect: {MF-10b: pass, MF-10a: pass, MF-3f: pass, MF-3g: not_applicable, MF-S5: not_applicable, MF-12c: not_applicable,
      MF-10b/columns: not_applicable, MF-8g/loads: not_applicable}
    on_limit: [MF-10b, MF-10a, MF-3f]
    values: {MF-10b/first-floor: {needed: 50 %}, MF-10b/joints: {needed_strength: 70 %}}
    verdict: pass
  - name: the same strengths in winter
    set: {erection.in_winter: true}
    expect: {MF-10b/first-floor: fail, MF-10b/second-floor: fail, MF-10b/joints: fail}
    values: {MF-10b/joints: {needed_strength: 100 %}}
  - name: grouting delayed
    set: {erection.grouted_at_once: false}
    expect:
      {MF-3g: pass, MF-S5: pass, MF-S5/sheet: info, MF-8g/loads: info, MF-10b/columns: pass, MF-10b/first-floor: fail,
       MF-S2@marks.braced: missing, MF-13i: not_applicable, MF-10b/joints: not_applicable}
    on_limit: [MF-10b/columns]
    values: {MF-8g: {erection_wind_factor: 0.96, erection_load: 250 kgf/m2, strut_coefficient: 1.4}}
  - name: bracing astray
    set:
      {erection.grouted_at_once: false, blocks.1.braced_bays.edge: [2], blocks.2.braced_bays.middle: [],
       erection.braces: [С2, С2, С1], erection.column_strength: 84 %}
    expect: {MF-3g/place@blocks.1: fail, MF-3g/place@blocks.2: fail, MF-3g/storeys: fail, MF-S5: fail, MF-10b/columns: fail}
  - name: a taller first storey takes its own brace
    set: {erection.grouted_at_once: false, building.storeys: [7.2, 6, 6], erection.braces: [C4, C3, C3]}
    expect: {MF-S5: pass}
  - name: a brace beyond the block
    set: {blocks.2.braced_bays.edge: [5]}
    refused: lies beyond the block
  - name: an embedment between the two readings
    set: {details.embedment: 500 mm}
    expect: {MF-3f: undecided}
  - name: a shallow socket and weak grout
    set: {details.embedment: 450 mm, details.splice_grout_grade: 200}
    expect: {MF-3f: fail, MF-10a: fail}
  - name: loading at −30
    set: {erection.temperature: -30, erection.cold_load_static: true, erection.cold_load_share: 70 %}
    expect: {MF-12c: pass}
    on_limit: [MF-12c]
  - name: overloading in frost
    set: {erection.temperature: -35, erection.cold_load_static: true, erection.cold_load_share: 71 %}
    expect: {MF-12c: fail}
  # 0.5 × 3400 × 40 / (0.5 + 15 / 30) = 68 000 kgf
  - name: a splice at its capacity
    set: {erection.splice: {force: 68 tf, eccentricity: 15 cm, bar_area: 40 cm2, bar_resistance: 3400 kgf/cm2, lever_arm: 30 cm}}
    expect: {MF-8g/splice: pass}
    on_limit: [MF-8g/splice]
  - name: an overloaded splice
    set: {erection.splice: {force: 69 tf, eccentricity: 15 cm, bar_area: 40 cm2, bar_resistance: 3400 kgf/cm2, lever_arm: 30 cm}}
    expect: {MF-8g/splice: fail}
  - name: the braces are for wind up to region IV
    set: {erection.grouted_at_once: false, site.wind_region: V}
    expect: {MF-S5/marks: out_of_scope}
  - name: and for frames at 6 m
    set: {erection.grouted_at_once: false, building.frame_step: 9}
    expect: {MF-S5/marks: out_of_scope}
  - name: a row without struts, and weak fill in the sockets
    set: {erection.grouted_at_once: false, erection.struts_in_every_row: false, details.socket_grout_grade: 299}
    expect: {MF-3g/storeys: fail, MF-10a: fail}
  - name: the way of grouting is not stated
    unset: [erection.grouted_at_once]
    expect: {MF-S5/sheet: info, MF-8g/loads: info, MF-S5/marks: missing}
  - name: dynamic loads in frost
    set: {erection.temperature: -35, erection.cold_load_static: false, erection.cold_load_share: 50 %}
    expect: {MF-12c: fail}
  - name: members made for the cold may be loaded in it
    set: {erection.temperature: -35, building.heated: false, site.winter_temperature: -35}
    expect: {MF-12c: not_applicable}
  - name: the album has no braces for six storeys
    set: {erection.grouted_at_once: false, building.storeys: [4.8, 4.8, 4.8, 4.8, 4.8, 4.8], erection.braces: [С2, С2, С2, С2, С2, С2]}
    expect: {MF-S5/marks: out_of_scope}
  - name: nor for two
    set: {erection.grouted_at_once: false, building.storeys: [4.8, 4.8], erection.braces: [С2, С2]}
    expect: {MF-S5/marks: out_of_scope}
  - name: braces for five storeys
    set: {erection.grouted_at_once: false, building.storeys: [7.2, 6, 6, 6, 6], erection.braces: [С4, С3, С3, С3, С3]}
    expect: {MF-S5/marks: pass}
  - name: braces for three storeys
    set: {erection.grouted_at_once: false, building.storeys: [3.6, 3.6, 3.6], erection.braces: [С1, С1, С1]}
    expect: {MF-S5/marks: pass}
  - name: summer strengths in frost
    set: {erection.temperature: -1}
    expect: {MF-10b/season-claim: undecided, MF-10b/joints: pass}
    verdict: incomplete
  - name: summer strengths down to 0 °C
    set: {erection.temperature: 0}
    expect: {MF-10b/season-claim: pass, MF-12c/temperature-claim: not_applicable}
    on_limit: [MF-10b/season-claim]
  - name: winter erection that ignores a winter of −30
    set: {erection.in_winter: true, site.winter_temperature: -30, erection.temperature: -29.9}
    expect: {MF-12c/temperature-claim: undecided, MF-10b/season-claim: not_applicable}
  - name: winter erection that ignores a winter of −40
    set: {erection.in_winter: true, site.winter_temperature: -40, erection.temperature: -39.9}
    expect: {MF-12c/temperature-claim: undecided, MF-12d: pass}
  - name: winter erection at a site's −30
    set: {erection.in_winter: true, site.winter_temperature: -30, erection.temperature: -30}
    expect: {MF-12c/temperature-claim: pass}
    on_limit: [MF-12c/temperature-claim]
  - name: winter erection at a site's −40
    set: {erection.in_winter: true, site.winter_temperature: -40, erection.temperature: -40}
    expect: {MF-12c/temperature-claim: pass}
  - name: a milder winter bounds nothing
    set: {erection.in_winter: true, site.winter_temperature: -29.9}
    expect: {MF-12c/temperature-claim: pass}
  - name: a breach in frost, stated for a stage that is not under review
    set: {stages: [design], erection.temperature: -35, erection.cold_load_static: false, erection.cold_load_share: 100 %}
    expect: {MF-12c: warning}
  # Grouted at once, the splice carries a column: 1.1 × 2.5 × 0.16 × (4.8 − 1.8) = 1.32 tf.
  - name: the stated figures of a splice, on their bounds
    set: {erection.splice: {force: 1.32 tf, eccentricity: 15 cm, bar_area: 40 cm2, bar_resistance: 3400 kgf/cm2, lever_arm: 40 cm}}
    expect: {MF-8g/force-claim: pass, MF-8g/resistance-claim: pass, MF-8g/lever-claim: pass, MF-8g/bars: pass}
    on_limit: [MF-8g/force-claim, MF-8g/resistance-claim, MF-8g/lever-claim]
  - name: a splice made to pass by its stated figures
    set: {erection.splice: {force: 1.31 tf, eccentricity: 15 cm, bar_area: 40 cm2, bar_resistance: 3410 kgf/cm2, lever_arm: 40.1 cm}}
    expect: {MF-8g/splice: pass, MF-8g/force-claim: undecided, MF-8g/resistance-claim: undecided, MF-8g/lever-claim: undecided}
  # With grouting delayed it carries two floors and the erection load: 1.32 + (1.1 × 2 × 0.45 + 0.25) × 18 = 23.64 tf.
  - name: an ungrouted splice that forgets the floors above it
    set:
      erection.grouted_at_once: false
      erection.splice: {force: 23 tf, eccentricity: 15 cm, bar_area: 40 cm2, bar_resistance: 3400 kgf/cm2, lever_arm: 30 cm}
    expect: {MF-8g/force-claim: undecided}
    values: {MF-8g/force-claim: {least_force: 23.64 tf}}
  - name: splice bars as large as the column
    set: {erection.splice: {force: 60 tf, eccentricity: 15 cm, bar_area: 1600 cm2, bar_resistance: 3400 kgf/cm2, lever_arm: 30 cm}}
    expect: {MF-8g/bars: fail}
    on_limit: [MF-8g/bars]
