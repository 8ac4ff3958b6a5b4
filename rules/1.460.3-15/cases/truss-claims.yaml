# Figures quoted from issue 1 and the lost sheets 36, 37, 70 and 71, against statics worked by hand.
# The wind gives an end-wall post 39.6772992 kN, and a unit load at each post gives chord panels 2 and 3 a force of 24/5.5.
design: 1.460.3-15-shop.yaml
cases:
  - name: the least unit forces of a 30 m span
    # A beam of 24 m has moments of 2.667, 3, 3, 3, 4.2 and 0.75 m, and shears of 7/18, 1/2 (four times) and 1/4.
    set:
      building.spans: [30, 36, 36]
      top_trusses.1.members:
        chord: {roof: 0.218888888889, wall: 0.24625, lantern: 0.24625, panels: 0.24625, front: 0.34475, beside: 0.0615625}
        diagonal: {roof: 0.383055555556, wall: 0.4925, lantern: 0.4925, panels: 0.4925, front: 0.4925, beside: 0.24625}
        tie: {roof: 0, wall: 0, lantern: 0, panels: 0, front: 0, beside: 0}
    expect:
      {RF-S54b/roof-claim: pass, RF-S54b/wall-claim: pass,
       RF-S55/lantern-claim: pass, RF-S55/panels-claim: pass,
       RF-S55/front-claim: pass, RF-S55/beside-claim: pass}
    on_limit: [RF-S54b/roof-claim, RF-S54b/wall-claim, RF-S55/lantern-claim, RF-S55/panels-claim, RF-S55/front-claim, RF-S55/beside-claim]
    values: {RF-S54b/roof-claim: {least_force_of_unit: [0.222222222222, 0.388888888889]}}
  - name: a chord with less
    set:
      building.spans: [30, 36, 36]
      top_trusses.1.members.chord: {roof: 0.218, wall: 0.245, lantern: 0.245, panels: 0.245, front: 0.344, beside: 0.061}
    expect:
      {RF-S54b/roof-claim: undecided, RF-S54b/wall-claim: undecided,
       RF-S55/lantern-claim: undecided, RF-S55/panels-claim: undecided,
       RF-S55/front-claim: undecided, RF-S55/beside-claim: undecided}
  - {name: a diagonal with less than the shear, set: {building.spans: [30, 36, 36], top_trusses.1.members.diagonal.roof: 0.38}, expect: {RF-S54b/roof-claim: undecided}}
  - name: the strongest members of the range
    set: {top_trusses.1: {strongest_chord: 540 kN, members: {chord: {capacity: 540 kN}}}}
    expect: {RF-S54b/strongest-claim: pass, RF-S54b/capacity-claim: pass}
    on_limit: [RF-S54b/strongest-claim, RF-S54b/capacity-claim]
  - name: stronger than the range
    set: {top_trusses.1.strongest_chord: 541 kN, top_trusses.2.members.diagonal.capacity: 541 kN}
    expect: {RF-S54b/strongest-claim: undecided, RF-S54b/capacity-claim: undecided}
  - {name: stronger than the stated strongest, set: {top_trusses.1.strongest_chord: 440 kN}, expect: {RF-S54b/capacity-claim: undecided}}
  - name: marks too weak for the wind
    set: {site.seismicity: 7, bottom_truss.members.support_diagonal: {mark: б1, wind_mark: б1}, bottom_truss.members.chord: {mark: а1, wind_mark: а1}}
    expect: {RF-S57a/marks: pass, RF-S57a/wind-claim@support_diagonal: undecided, RF-S57a/wind-claim@members.chord: undecided, RF-S57a/wind-claim@members.diagonal: pass}
    values: {RF-S57a/wind-claim: {wind_demand: [146.7953716851 kN, 88.0772230111 kN, 194.7794688 kN]}}
  - name: the most wind for б1
    set: {wind.pressure: 503.2385939603 Pa, bottom_truss.members.support_diagonal.wind_mark: б1}
    expect: {RF-S57a/wind-claim: pass}
    on_limit: [RF-S57a/wind-claim]
  - {name: an extra diagonal halves the wind too, set: {bottom_truss.extra_diagonal: true, bottom_truss.members.support_diagonal.wind_mark: б1}, expect: {RF-S57a/wind-claim: pass}}
  - name: the least chord force
    # 0.9·1.079·6 kN/m gives 917.6895 kN·m at 15 m, over 3.3 m.
    set: {bottom_chords.3.roof_force: 278.0877272727 kN}
    expect: {RF-S56a/force-claim: pass}
    on_limit: [RF-S56a/force-claim]
  - name: a chord force lowered to suit a weak chord
    set: {bottom_chords.3: {span: 36, panel: 3, roof_force: 160 kN, tension_capacity: 600 kN, joint_force: 600 kN}}
    expect: {RF-S56a/force-claim: undecided, RF-S56b/joints: pass}
    verdict: incomplete
  - {name: the next truss has twice the roof, set: {bottom_chords.3.next_truss: true}, expect: {RF-S56a/force-claim: undecided}}
  - name: a chord force raised to hide compression
    # The roof can give panel 2 at most 252.8328214286 kN, and the wall at Kψ = 2 gives 303.2111232 kN.
    set: {seismic.k_psi: 2, bottom_chords.2.roof_force: 310 kN}
    expect: {RF-S56a/force-claim@chords.2: undecided, RF-S56b/compression@chords.2: not_applicable}
  - {name: the most that the roof gives, set: {seismic.k_psi: 2, bottom_chords.2.roof_force: 252.8328214286 kN}, expect: {RF-S56a/force-claim@chords.2: pass}}
  - {name: a raised force that hides nothing, set: {bottom_chords.2.roof_force: 310 kN}, expect: {RF-S56a/force-claim: pass}}
  - name: the greatest compression capacity
    set: {bottom_chords.2.slenderness: 100, bottom_chords.2.compression_capacity: 510.0000000000 kN}
    expect: {RF-S56b/compression-claim: pass}
    on_limit: [RF-S56b/compression-claim]
  - {name: a slender chord that does not buckle, set: {bottom_chords.2.slenderness: 250, bottom_chords.2.compression_capacity: 200 kN}, expect: {RF-S56b/compression-claim: undecided}}
  - {name: stronger in compression than in tension, set: {bottom_chords.2.compression_capacity: 900 kN}, expect: {RF-S56b/compression-claim: undecided}}
  - name: a chord that bears the earthquake but not the snow
    set: {bottom_chords.3.tension_capacity: 600 kN}
    expect: {RF-S56b/tension: pass, RF-3.3.2/snow: fail}
  - {name: connections that do not bear the snow, set: {bottom_chords.3.joint_force: 750 kN}, expect: {RF-S56b/joints: pass, RF-3.3.2/snow: fail}}
  - name: a chord that just bears the snow, but not the wind with it
    set: {bottom_chords.3.tension_capacity: 829.780661106 kN, bottom_chords.3.joint_force: 829.780661106 kN}
    expect: {RF-3.3.2/snow: pass, RF-3.3.2/wind-tension: fail}
    on_limit: [RF-3.3.2/snow]
  - name: a chord that just bears both
    set: {bottom_chords.3.tension_capacity: 983.007176562 kN, bottom_chords.3.joint_force: 983.007176562 kN}
    expect: {RF-3.3.2/wind-tension: pass}
    on_limit: [RF-3.3.2/wind-tension]
  - {name: a section between the two readings of the wind, set: {bottom_chords.3.tension_capacity: 960 kN}, expect: {RF-3.3.2/wind-tension: undecided}}
  - {name: connections too weak for the wind, set: {bottom_chords.3.joint_force: 959 kN}, expect: {RF-3.3.2/wind-tension: fail}}
  - name: the region and terrain give the wind
    set: {site.wind_region: IV, site.terrain: A, bottom_chords.3.joint_force: 950 kN}
    unset: [wind]
    expect: {RF-3.3.2/wind-tension: fail}
    optional: [site.wind_region, site.terrain]
  - {name: no wind leaves it on the checklist, unset: [wind.pressure], expect: {RF-3.3.2: manual, RF-3.3.2/wind-tension: not_applicable}}
  - name: a chord that no wind would spare
    set: {bottom_chords.3.joint_force: 850 kN}
    unset: [wind]
    expect: {RF-3.3.2/snow: pass, RF-3.3.2/wind-tension: fail}
  - name: or compresses beyond its capacity
    set: {bottom_chords.2.roof_force: 9 kN, bottom_chords.2.compression_capacity: 30 kN}
    unset: [wind]
    expect: {RF-3.3.2/wind-compression: fail}
    optional: [bottom_chords.2.compression_capacity]
  - {name: nor does a pressure alone give it, unset: [wind.bottom_factor], expect: {RF-3.3.2/wind-tension: not_applicable}}
  - name: wind compresses a chord that the earthquake does not
    set: {site.seismicity: 7, bottom_chords.2.roof_force: 90 kN}
    expect: {RF-S56b/compression: not_applicable, RF-3.3.2/wind-reversal: manual, RF-3.3.2/wind-compression: not_applicable}
  - name: the greater reading of the wind puts it on the checklist
    set: {site.seismicity: 7, loads.design_roof: 600 Pa, bottom_chords.3.roof_force: 176 kN}
    expect: {RF-3.3.2/wind-reversal@chords.3: manual}
  - name: the chord just carries the wind
    set: {bottom_chords.2.roof_force: 90 kN, bottom_chords.2.compression_capacity: 104.302020608 kN, bottom_chords.3.compression_capacity: 0 kN}
    expect: {RF-3.3.2/wind-compression: pass, RF-3.3.2/wind-reversal: not_applicable}
    on_limit: [RF-3.3.2/wind-compression]
  - {name: or does not, set: {bottom_chords.2.roof_force: 90 kN, bottom_chords.2.compression_capacity: 70 kN}, expect: {RF-3.3.2/wind-compression: fail}}
  - name: wind overloads a chord that a mild earthquake does not
    # 0.8·1.2·539 Pa times 1.27, on 30 by 2.5 m, times 1.08.
    set: {site.seismicity: 7, seismic.beta: 0.8, top_trusses.1.members.chord.capacity: 50 kN}
    expect: {RF-S54b/members: pass, RF-S54b/wind: undecided}
    values: {RF-S54b/wind@spans.1: {wind_force: 53.22905280 kN}}
  - name: a chord that just bears the wind
    set: {top_trusses.1.members.chord.capacity: 53.22905280 kN}
    expect: {RF-S54b/wind: pass, RF-S55/wind: not_applicable}
    on_limit: [RF-S54b/wind]
  - {name: with no wind given the truss is not passed for it, unset: [wind], expect: {RF-S54b/wind: not_applicable}}
  - {name: nor without the height factor, unset: [wind.top_factor], expect: {RF-S54b/wind: not_applicable}}
  - {name: the region and terrain give that wind, set: {site.wind_region: IV, site.terrain: A}, unset: [wind], expect: {RF-S54b/wind: pass}}
  - {name: a chord that no wind would spare, set: {top_trusses.1.members.chord.capacity: 18 kN}, unset: [wind], expect: {RF-S54b/wind: undecided}}
  - name: the wind on a lantern's end is shared by the trusses
    # The wall gives 0.655 of 49.28616 kN, and the lantern 0.6 of a third of 24.58874880 kN.
    set: &windy_lantern
      wind.lantern_factor: 1.32
      blocks.1.lanterns: [{span: 2, bays: [2, 3]}]
      top_trusses.2.members.diagonal: {capacity: 37.200184560 kN, lantern: 0.6}
      top_trusses.2.members.tie.lantern: 0.3
    expect: {RF-S55/wind: pass, RF-S54b/wind@spans.2: not_applicable}
    on_limit: [RF-S55/wind]
  - name: and overloads a weaker diagonal
    set: {<<: *windy_lantern, top_trusses.2.members.diagonal: {capacity: 37 kN, lantern: 0.6}}
    expect: {RF-S55/wind: undecided}
  - name: a greater unit force from a whole copy outranks the example's
    # A third of 1081.30176 kN times 1.5, and 40.7781 kN times 2.
    set: {top_trusses.1.members.chord: {capacity: 441 kN, roof: 1.5, wall: 2}}
    optional: [top_trusses.1.members.chord.roof, top_trusses.1.members.chord.wall]
    expect: {RF-S54b/members@spans.1: fail}
    values: {RF-S54b/members@spans.1: {member_force: 622.20708 kN}}
  - name: a lesser one does not
    set: {top_trusses.1.members.chord: {capacity: 300 kN, roof: 0.3, wall: 0.4}}
    expect: {RF-S54b/members@spans.1: fail}
  - name: the greater of each in a lantern span
    set:
      blocks.1.lanterns: [{span: 2, bays: [2, 3]}]
      top_trusses.2.members.chord: {capacity: 441 kN, lantern: 2, panels: 1, front: 2, beside: 0.1}
    values: {RF-S55/count: {u_lantern: 2, u_panels: 1.25, u_front: 2, u_beside: 0.42}}
  - name: the region and terrain pass a chord for wind
    set: {site.wind_region: IV, site.terrain: A}
    unset: [wind]
    expect: {RF-3.3.2/wind-tension: pass}
  - {name: a height factor alone does not give the wind, unset: [wind.pressure], expect: {RF-S54b/wind: not_applicable}}
  - name: with no wind given a compressed chord is not passed for it
    set: {bottom_chords.2.roof_force: 9 kN, bottom_chords.2.compression_capacity: 200 kN}
    unset: [wind]
    expect: {RF-3.3.2/wind-compression: not_applicable}
  - name: nor is a lantern span's truss
    set: {blocks.1.lanterns: [{span: 2, bays: [2, 3]}], top_trusses.2.members.diagonal.lantern: 0.6, top_trusses.2.members.tie.lantern: 0.3}
    unset: [wind]
    expect: {RF-S55/wind: not_applicable}
  - name: but the least wind may overload it
    set: {blocks.1.lanterns: [{span: 2, bays: [2, 3]}], top_trusses.2.members.diagonal: {capacity: 10 kN, lantern: 0.6}, top_trusses.2.members.tie.lantern: 0.3}
    unset: [wind]
    expect: {RF-S55/wind: undecided}
  - name: no trusses take no wind
    set: {blocks.1.top_bracing_bays: [], blocks.1.lanterns: [{span: 2, bays: [2, 3]}]}
    expect: {RF-S54b/wind: not_applicable, RF-S55/wind: not_applicable}
  - name: the chord's force from the example's wind
    # 100 kN less 4.36364 times 1.18 of 39.6772992 kN.
    set: {bottom_chords.2.roof_force: 90 kN}
    values: {RF-3.3.2/wind-reversal: {reversed_force: -104.302020608 kN}}
  - name: the least lever arm
    set: {seismic.k_psi: 2}
    values: {RF-S56a/force-claim@chords.2: {greatest_roof_force: 252.8328214286 kN}}
  - name: a member stronger than the stated strongest chord
    set: {top_trusses.1: {strongest_chord: 440 kN, members: {chord: {capacity: 441 kN}}}}
    expect: {RF-S54b/capacity-claim: undecided}
  - {name: the last span's truss is held too, set: {top_trusses.3.members.chord.capacity: 600 kN}, expect: {RF-S54b/capacity-claim: undecided}}
  - name: a truss for a span that is not there
    set: {building.spans: [36, 36], building.longitudinal_truss_rows: [1, 3], top_trusses.3.members.chord.capacity: 600 kN}
    expect: {RF-S54b/capacity-claim: pass}
  - {name: a panel said to be of the end truss, set: {bottom_chords.3.next_truss: false}, verdict: pass}
  - name: greater unit forces at the lantern's sides
    set:
      blocks.1.lanterns: [{span: 2, bays: [2, 3]}]
      top_trusses.2.members.chord: {capacity: 441 kN, panels: 2, beside: 1}
    values: {RF-S55/count: {u_panels: 2, u_beside: 1}}
