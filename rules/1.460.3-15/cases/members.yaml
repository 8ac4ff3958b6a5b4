# Limits are worked by hand: P = c·0.99·2.746·6·10.65 kN at a wall post, and a chord force of 24·P/5.5.
design: 1.460.3-15-shop.yaml
cases:
  - name: the complete example
    expect:
      {RF-S54a/beta: info, RF-S54a: info, RF-4.3: info, RF-S72: info, RF-S57c/side-wall: info, RF-S54b: pass, RF-S56b: pass,
       RF-3.3.5/brace: pass, RF-3.3.5/post: pass, RF-3.3.5/post-use: manual,
       RF-S22: pass, RF-S23a/row: pass, RF-S23a/wind: pass, RF-S24: pass, RF-S26a: pass,
       RF-S26b: pass, RF-S56b/next-listed: not_applicable}
    on_limit: [RF-S54b]
    values: {RF-S54a: {coefficient: 0.2, weight: 1.7066 kPa}, RF-S72: {transition: 8}}
  - name: forces from the unit loads of sheet 71
    # S1 = 1081.30176 kN and S2 = 40.7781 kN; 0.95 and 1.08 for the chord, 0.29 for member У.
    values: {RF-S54b/count: {shared_force: 1027.236672 kN, end_force: 44.040348 kN}, RF-S54b/members: {member_force: 116.3514858 kN}}
  - name: the strongest chord on its limit, with and without a lantern
    set:
      building.truss_step: 6
      blocks.1.top_bracing_bays: [1, 8, 16]
      blocks.1.lanterns: [{span: 2, bays: [2, 3]}]
      top_trusses.1: {strongest_chord: 401.21202 kN, members: {chord: {roof: 1, wall: 1}}}
      top_trusses.2: {strongest_chord: 237.37842 kN, members: {chord: {lantern: 0, panels: 0, front: 0, beside: 1, wall: 1}}}
    expect: {RF-S54b/count@spans.1: pass, RF-S55/count@spans.2: pass}
  - {name: β has no default, unset: [seismic.beta], expect: {RF-S54b: missing}, mentions: {RF-S54b: [seismic.beta]}}
  - name: β from the period
    set: {seismic.period: 0.55 s, site.soil: II}
    unset: [seismic.beta]
    values: {RF-S54a: {coefficient: 0.2}}
  - name: β of a stiff frame on soft soil
    set: {seismic.period: 0.1 s, site.soil: III}
    unset: [seismic.beta]
    values: {RF-S54a: {beta: 2}}
  - name: β of a flexible frame
    set: {seismic.period: 3 s, site.soil: I}
    unset: [seismic.beta]
    values: {RF-S54a: {beta: 0.8}}
  - {name: β below the code's floor, set: {seismic.beta: 0.5}, expect: {RF-S54a: out_of_scope}}
  - {name: the series' own factors need no base code, expect: {RF-S54a/factors: info}, mentions: {RF-S54a/factors: ['"reading":"reconstructed"']}}
  - {name: K1 below the code's floor, set: {seismic.k1: 0.119}, expect: {RF-S54a/factors: out_of_scope}}
  - {name: K2 of a small building, set: {seismic.k2: 0.99}, expect: {RF-S54a/factors: out_of_scope}, mentions: {RF-S54a/factors: ['"reading":"unverified"']}}
  - {name: Kψ below the code's floor, set: {seismic.k_psi: 0.99}, expect: {RF-S54a/factors: out_of_scope}, mentions: {RF-S54a/factors: ['"reading":"unverified"']}}
  - {name: K1 of a store, set: {seismic.k1: 0.12}, verdict: pass, values: {RF-S54a: {coefficient: 0.096}}}
  - {name: three trusses are too few at β = 3, set: {seismic.beta: 3}, expect: {RF-S54b: fail}, mentions: {RF-S54b/count: [at least 4]}}
  - name: the wall alone exhausts the chord
    set: {seismic.k_psi: 13}
    expect: {RF-S54b/count: fail, RF-S57b: fail}
    mentions:
      {RF-S54b/count: [more trusses do not help], RF-S54b/members: [carries only 540 kN], RF-S57b: [Even two diagonals],
       RF-S57a/marks@members.diagonal: [No mark of this length], RF-S24/seismic@middle: [Add a diaphragm or ГФ truss]}
  - name: another span needs the lost unit forces
    set: {building.spans: [30, 36, 36]}
    expect: {RF-S54b/count: missing, RF-S56b/listed: undecided}
    mentions: {RF-S54b/count: [top_trusses.1.members.chord.roof]}
  - name: another span with its unit forces
    set: {building.spans: [30, 36, 36], top_trusses.1.members.chord: {capacity: 441 kN, roof: 0.8, wall: 0.9}}
    expect: {RF-S54b/count: pass}
    values: {RF-S54b/count: {shared_force: 707.761152 kN}}
  - name: a ГФ diagonal on its limit
    set: {top_trusses.1.members.diagonal.capacity: 217.7396331 kN}
    expect: {RF-S54b/members: pass}
    on_limit: [RF-S54b/members]
  - {name: a weak ГФ diagonal, set: {top_trusses.1.members.diagonal.capacity: 217 kN}, expect: {RF-S54b/members: fail}}
  - {name: a diagonal weaker than wind needs, set: {bottom_truss.members.support_diagonal.mark: б1}, expect: {RF-S57a/marks: fail}, mentions: {RF-S57a/marks: [Use б2]}}
  - name: a chord of a diagonal's length
    set: {bottom_truss.members.chord: {mark: б4, wind_mark: а1}, bottom_truss.members.diagonal: {mark: б1}}
    expect: {RF-S57a/marks@members.chord: fail}
    mentions: {RF-S57a/marks@members.chord: [Use а2], RF-S57a/marks@members.diagonal: ["figures: б1"]}
  - name: a diagonal too short for the panel
    set: {bottom_truss.members.diagonal.mark: б3}
    expect: {RF-S57a/marks@members.diagonal: fail}
    values: {RF-S57a/marks@members.diagonal: {length: 6.7 m}}
  - name: at the 6 m step the end truss has no chord of its own
    set: {building.truss_step: 6, bottom_truss.members.chord.mark: б3}
    expect: {RF-S57a/marks: pass}
  - name: the strongest support diagonal on its limit
    set: {seismic.k_psi: 1.921587263243, bottom_truss.members.support_diagonal.mark: б4}
    expect: {RF-S57b: pass, RF-S57a/marks@support_diagonal: pass}
    on_limit: [RF-S57b, RF-S57a/marks@support_diagonal]
    mentions: {RF-S57a/marks@support_diagonal: ["figures: б4"]}
  - name: two of the strongest diagonals on their limit
    set: {seismic.k_psi: 3.843174526486, bottom_truss.extra_diagonal: true}
    expect: {RF-S57b: pass}
    on_limit: [RF-S57b]
  - {name: two diagonals are too weak, set: {seismic.k_psi: 3.85, bottom_truss.extra_diagonal: true}, expect: {RF-S57b: fail}}
  - {name: a support diagonal beyond the range, set: {seismic.k_psi: 2}, expect: {RF-S57b: fail}, mentions: {RF-S57a/marks: [which halves it], RF-S57b: [size both]}}
  - name: an extra diagonal halves the force
    set: {seismic.k_psi: 2, bottom_truss.extra_diagonal: true}
    expect: {RF-S57b: pass, RF-S57a/marks@support_diagonal: pass}
  - name: a chord on its limits in tension
    set: {bottom_chords.3.tension_capacity: 504.9573832839 kN, bottom_chords.3.joint_force: 706.9403365974 kN}
    expect: {RF-S56b/tension: pass, RF-S56b/joints: pass}
    on_limit: [RF-S56b/tension, RF-S56b/joints]
  - name: connections get no increase
    set: {bottom_chords.3.tension_capacity: 600 kN, bottom_chords.3.joint_force: 600 kN}
    expect: {RF-S56b/tension: pass, RF-S56b/joints: fail}
  - {name: a weak chord, set: {bottom_chords.3.tension_capacity: 500 kN}, expect: {RF-S56b/tension: fail}}
  - name: a reversed chord on its limit
    set: {bottom_chords.2.roof_force: 41.6055616 kN, bottom_chords.2.slenderness: 60, bottom_chords.2.compression_capacity: 100 kN}
    expect: {RF-S56b/compression: pass}
    on_limit: [RF-S56b/compression]
  - name: a slender reversed chord
    set: {bottom_chords.2.roof_force: 45 kN, bottom_chords.2.slenderness: 150, bottom_chords.2.compression_capacity: 100 kN}
    expect: {RF-S56b/compression: fail}
    values: {RF-S56b/compression: {short_term: 1}}
  - name: at the 6 m step the next truss is a chord too
    set: {building.truss_step: 6}
    expect: {RF-S56b/listed: pass, RF-S56b/next-listed: undecided}
  - name: the next truss does not stand in for the end one
    set:
      {building.truss_step: 6, bottom_chords.1.next_truss: true, bottom_chords.2.next_truss: true,
       bottom_chords.3.next_truss: true}
    expect: {RF-S56b/listed: undecided, RF-S56b/next-listed: pass}
  - name: panels belong to one truss of one span
    set:
      building.truss_step: 6
      building.spans: [24, 36, 36]
      bottom_chords:
        - {span: 24, panel: 1, next_truss: false}
        - {span: 24, panel: 2, next_truss: false}
        - {span: 36, panel: 1, next_truss: true}
        - {span: 36, panel: 2, next_truss: true}
    expect: {RF-S56b/listed@spans.1: pass, RF-S56b/next-listed@spans.1: undecided}
  - name: the last panel, and panels that the building lacks
    set:
      bottom_chords:
        - {span: 36, panel: 6, roof_force: 0 kN}
        - {span: 36, panel: 7, roof_force: 96 kN}
        - {span: 30, panel: 1, roof_force: 96 kN}
    expect:
      {RF-S56a/forces@chords.1: info, RF-S56b/compression@chords.1: not_applicable,
       RF-S56a/forces@chords.2: not_applicable, RF-S56a/forces@chords.3: not_applicable}
  - name: marks from elsewhere
    set: {rows.edge.vertical_brace: ВС5, rows.edge.post: СК-17, rows.edge.strut: а1}
    expect: {RF-3.3.5/brace: fail, RF-3.3.5/post: fail, RF-S22: fail}
  - name: an edge row on its limits
    set:
      rows.edge:
        vertical_brace: BC 9
        strut: а10
        post: СК-5
        frame_reaction: 88 kN
        frame_reaction_alone: 196 kN
        sheet_loads:
          {top: 298 kN, bottom: 21 kN, strut: 558 kN, post: 176 kN,
           wind_top: 298 kN, wind_bottom: 21 kN, wind_strut: 558 kN, wind_post: 176 kN}
    expect:
      {RF-S24/seismic@edge: pass, RF-S24/wind@edge: pass, RF-S23a/row: pass, RF-S23a/wind: pass, RF-S26a/frame: pass,
       RF-S26a/wind: pass, RF-S26b: pass}
    on_limit: [RF-S24/seismic@edge, RF-S24/wind@edge, RF-S23a/row, RF-S23a/wind, RF-S26a/frame, RF-S26a/wind, RF-S26b]
  - name: a post top on its limit
    set: {rows.edge.sheet_loads.top: 478 kN, rows.edge.sheet_loads.wind_top: 478 kN}
    expect: {RF-S26a/top: pass, RF-S26a/wind: pass}
    on_limit: [RF-S26a/top, RF-S26a/wind]
  - name: an edge row overloaded
    set:
      rows.edge.sheet_loads:
        {top: 480 kN, bottom: 0 kN, strut: 560 kN, post: 177 kN,
         wind_top: 30 kN, wind_bottom: 290 kN, wind_strut: 560 kN, wind_post: 177 kN}
      rows.edge.frame_reaction: 89 kN
    expect:
      {RF-S24/seismic: fail, RF-S24/wind: fail, RF-S23a/row: fail, RF-S23a/wind: fail, RF-S26a/top: fail,
       RF-S26a/wind: fail, RF-S26a/frame: fail, RF-S26b: fail}
    mentions:
      {RF-S24/seismic@edge: [no lighter than ВС10], RF-S24/wind@edge: [no lighter than ВС10], RF-S23a/row: [No mark of this length],
       RF-S26b@edge: ["present loads: СК-7, СК-8, СК-16."]}
  - name: a figure from the sheets cannot lower the top load
    # Half a span and half the strip over the row, on three braces: 0.2·1.7066·18·96/3.
    set: {rows.edge.sheet_loads.top: 1 kN, rows.edge.vertical_brace: ВС6}
    expect: {RF-S24/seismic@edge: fail}
    values: {RF-S57c/brace@edge: {brace_top: 196.60032 kN}}
  - name: wind governs the post at seismicity 7
    # R is half of 59 + 238 kN against 103 kN; the seismic R is a quarter of 301 kN.
    set: {site.seismicity: 7, rows.middle: {post: СК-6, posts: 2}}
    tolerance: 0.005
    expect: {RF-S26a/wind@middle: fail, RF-S26a/top@middle: pass, RF-S26b@middle: pass}
    values: {RF-S26a/wind@middle: {wind_post_load: 148.5 kN}}
  - {name: a post is not passed without the wind, unset: [wind], expect: {RF-S26a/wind@middle: missing}}
  - name: no more posts share the load than the row has
    set: {rows.middle.posts: 100, rows.middle.post: СК-9}
    expect: {RF-S26b@middle: fail}
    values: {RF-S26b@middle: {sharing_posts: 9}}
  - {name: the misprinted 351 kN is not allowed, set: {rows.edge.vertical_brace: ВС10, rows.edge.sheet_loads.top: 510 kN}, expect: {RF-S24/seismic@edge: fail}}
  - name: illegible cells
    set: {rows.edge.strut: а9, rows.edge.post: СК-14, rows.edge.frame_reaction: 160 kN}
    expect: {RF-S23a/row: undecided, RF-S26b: undecided, RF-S26a/frame: undecided}
    verdict: incomplete
  - name: half-legible struts decide all but a narrow band
    set:
      braces:
        - {mark: а7, force: 98 kN, seismic_force: 98 kN}
        - {mark: а7, force: 100 kN, seismic_force: 0 kN}
        - {mark: а7, force: 0 kN, seismic_force: 108 kN}
        - {mark: а8, force: 288 kN, seismic_force: 288 kN}
        - {mark: а8, force: 0 kN, seismic_force: 290 kN}
        - {mark: а8, force: 293 kN, seismic_force: 0 kN}
    expect:
      {RF-S23a@braces.1: pass, RF-S23a@braces.2: undecided, RF-S23a@braces.3: fail,
       RF-S23a@braces.4: pass, RF-S23a@braces.5: undecided, RF-S23a@braces.6: fail}
    mentions: {RF-S23a@braces.3: [Use а8], RF-S23a@braces.6: [Use а10]}
  - name: the raised capacity in the seismic combination
    set: {braces: [{mark: а5, force: 598 kN, seismic_force: 626 kN}]}
    expect: {RF-S23a/other: pass}
    on_limit: [RF-S23a/other]
  - name: no raised capacity in the basic combination
    set: {braces: [{mark: а3, force: 328 kN, seismic_force: 328 kN}]}
    expect: {RF-S23a/other: fail}
    mentions: {RF-S23a/other: [Use а4]}
