# The series' example of a deck roof: its printed figures, within 1 %.
design: 1.460.3-15-printed-deck.yaml
cases:
  - name: ГФ trusses
    tolerance: 0.01
    expect: {RF-S54b: pass, RF-S54b/loads: info, RF-S55/loads: info, RF-S55/count: pass, RF-S55/members: missing}
    values:
      RF-S54b/loads@blocks.1: {span_weight: 5406 kN, roof_and_snow: 1081 kN, gable_load: 41 kN}
      RF-S54b/count@blocks.1: {shared_force: 1027 kN, end_force: 44 kN, needed_trusses: 3}
      RF-S54b/members@blocks.1: {member_force: [386 kN, 219 kN, 116 kN]}
      RF-S55/loads@blocks.1: {panels_load: 127 kN, front_load: 61 kN, beside_load: 590 kN, gable_load: 41 kN}
      RF-S55/count@blocks.1: {shared_force: 941 kN, end_force: 140 kN, needed_trusses: 3}
  - name: the end truss and its chord
    tolerance: 0.01
    expect: {RF-S57a/forces: info, RF-S57a/marks: pass, RF-S57b: pass, RF-S56a/loads: info, RF-S56a/forces: info}
    values:
      RF-S57a/forces:
        {node_load: 35 kN, roof_chord_forces: 153 kN, brace_chord_forces: 95.5 kN}
      RF-S56a/loads: {bare_line_load: 5.83 kN/m, full_line_load: 10.24 kN/m}
      RF-S56a/forces: {greatest_force: [587 kN, 708 kN], least_force: 163 kN}
  - name: the middle row
    tolerance: 0.01
    expect:
      {RF-S57c/row: info, RF-S57c/post@middle: info, RF-S57c/brace@middle: info, RF-S57c/brace@edge: missing,
       RF-S24@middle: pass, RF-S24/end-wind: info, RF-S26a/top@middle: pass, RF-S26a/wind@middle: pass,
       RF-S26b@middle: pass}
    values:
      RF-S57c@blocks.1/rows.middle: {brace_top: 413 kN, row_bottom: 210 kN, brace_bottom: -101 kN, panel_post_load: 312 kN}
      RF-S57c/row@blocks.1/rows.middle: {spans_share: 380 kN, strip_share: 33 kN}
      RF-S24/end-wind: {upper_wind: 59 kN, lower_wind: 238 kN, lantern_wind: 24.6 kN}
      RF-S24/wind: {wind_top: 72 kN, wind_bottom: 83 kN}
  - name: the lantern span by hand
    # S1 = 0.2·(1.7066·12·72 + 2·0.4·6·37 + 41), S2 = 0.2·2·(0.6·6·37 + 1.7066·1.5·72); the unit forces are 1.58, 1.25, 0.42 and 1.58, 1.08.
    expect: {RF-S54b@spans.2: not_applicable, RF-S55@spans.1: not_applicable}
    values:
      RF-S55/loads@blocks.1: {lantern_load: 338.62048 kN, panels_load: 127.00512 kN}
      RF-S55/count@blocks.1: {shared_force: 941.4931616 kN, end_force: 141.111756 kN}
      RF-S24/end-wind: {lantern_wind: 24.5887488 kN}
  - name: clause 3.4.2 sets the least number under a lantern too
    set: {seismic.beta: 1, blocks.1.top_bracing_bays: [1, 8], blocks.2.top_bracing_bays: [1, 3, 5, 7]}
    expect: {RF-S55/count@blocks.1: fail, RF-S55/count@blocks.2: pass}
  - {name: two posts are too few, set: {rows.middle.posts: 2}, expect: {RF-S26b@blocks.1/rows.middle: fail}}
  - name: two trusses under the lantern
    set: {blocks.1.top_bracing_bays: [1, 8]}
    expect: {RF-S55/count: fail, RF-S54b/count: fail}
    mentions: {RF-S55/count@blocks.1: [at least 3]}
  - name: the least number under the lantern
    set: {seismic.beta: 1}
    expect: {RF-S55/count: pass}
    on_limit: [RF-S55/count]
  - name: a lantern of unknown extent
    unset: [blocks.1.lanterns.1.bays]
    expect: {RF-S55/count@blocks.1: missing}
    mentions: {RF-S55/count: [blocks.1.lanterns.1.bays]}
  - name: a diagonal beside the lantern with nothing left for the wall
    # S4 = 0.2·1.7066·18·96 = 589.80096 kN, shared by three trusses.
    set:
      top_trusses.2: {members: {diagonal: {capacity: 196.60032 kN, lantern: 0, panels: 0, front: 0, beside: 1}}}
    expect: {RF-S55/members@blocks.1/building.spans.2/member.diagonal: fail}
  - name: a diagonal beside the lantern that just holds
    # Adds the wall's 0.655·40.7781 kN.
    set: {top_trusses.2: {members: {diagonal: {capacity: 223.3099755 kN, lantern: 0, panels: 0, front: 0, beside: 1}}}}
    expect: {RF-S55/members@blocks.1/building.spans.2/member.diagonal: pass}
    on_limit: [RF-S55/members@blocks.1/building.spans.2/member.diagonal]
