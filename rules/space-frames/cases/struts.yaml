# The pyramid turned apex up, so that 320 kN puts 100 kN of thrust in each 5 m brace. φ is worked by hand from the code's formulas.
design: space-frames-sports-hall.yaml
set: {nodes: [{x: 3, y: 0, z: 4, support: xyz}, {x: 0, y: 3, z: 4, support: xyz}, {x: -3, y: 0, z: 4, support: xyz},
      {x: 0, y: -3, z: 4, support: xyz}, {x: 0, y: 0, z: 8}, {x: 1, y: 0, z: 8, support: xyz}], bars: [{start: 1, end: 2,
      layer: top}, {start: 2, end: 3, layer: top}, {start: 3, end: 4, layer: top}, {start: 4, end: 1, layer: top}, {start: 1,
      end: 5, layer: braces}, {start: 2, end: 5, layer: braces}, {start: 3, end: 5, layer: braces}, {start: 4, end: 5,
      layer: braces}, {start: 5, end: 6, layer: bottom}], slab.span: 6, building.height: 9, steel: {ry: 200 MPa,
      modulus: 200 GPa}, hangers: [{x: 0, y: 0, chord: bottom, force: 320 kN}], members: {top: {area: 10 cm2,
      radius_of_gyration: 4 cm, section_modulus: 90 cm3, bolt: 20 mm}, bottom: {area: 10 cm2, radius_of_gyration: 4 cm,
      bolt: 20 mm}, braces: {area: 5 cm2, radius_of_gyration: 1.25 cm, bolt: 20 mm}}, node_bolts.weakening: none}
unset: [sway]
cases:
  - name: square tube, butt welded, l/i = 60
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 8.3333333 cm, profile: square_tube, ends: butt_welded}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 689.4507 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 773.9084 kN}}
    tolerance: 0.000002
  - name: paired angles, pinned, l/i = 78.8
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 6.3451777 cm, profile: paired_angles, ends: pinned}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 558.2964 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 587.8861 kN}}
    tolerance: 0.000002
  - name: i beam, pinned, l/i = 79.5
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 6.2893082 cm, profile: i_beam, ends: pinned}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 556.1607 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 584.6639 kN}}
    tolerance: 0.000002
  - name: channel, pinned, l/i = 141.9
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 3.5236082 cm, profile: channel, ends: pinned}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 271.399 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 271.399 kN}}
    tolerance: 0.000002
  - name: bent, pinned, l/i = 143
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 3.4965035 cm, profile: bent, ends: pinned}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 265.4805 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 265.4805 kN}}
    tolerance: 0.000002
  - name: angle, leg fixed, l/i = 80
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 6.25 cm, profile: angle, ends: leg_fixed}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 436.8649 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 458.7081 kN}}
    tolerance: 0.000002
  - name: angle, one bolt, l/i = 80
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 6.25 cm, profile: angle, ends: one_bolt}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 436.8649 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 458.7081 kN}}
    tolerance: 0.000002
  - name: angle, leg fixed, l/i = 110
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 4.5454545 cm, profile: angle, ends: leg_fixed}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 357.7931 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 358.6876 kN}}
    tolerance: 0.000002
  - name: angle, one bolt, l/i = 110
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 4.5454545 cm, profile: angle, ends: one_bolt}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 336.6802 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 336.6802 kN}}
    tolerance: 0.000002
  - name: angle, leg fixed, l/i = 140
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 3.5714286 cm, profile: angle, ends: leg_fixed}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 334.8004 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 334.8004 kN}}
    tolerance: 0.000002
  - name: angle, one bolt, l/i = 140
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 3.5714286 cm, profile: angle, ends: one_bolt}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 284.8417 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 284.8417 kN}}
    tolerance: 0.000002
  - name: angle, leg fixed, l/i = 190
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 2.6315789 cm, profile: angle, ends: leg_fixed}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 240.0503 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 240.0503 kN}}
    tolerance: 0.000002
  - name: angle, one bolt, l/i = 190
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 2.6315789 cm, profile: angle, ends: one_bolt}}
    expect: {SF-2.155/bars: pass}
    values: {SF-2.155/bars: {buckling_capacity: 186.6478 kN}, SF-5.28/bars: {buckling_capacity_in_quake: 186.6478 kN}}
    tolerance: 0.000002
  - name: a strut on its limit, and held to a slenderness of 120
    set: {members.braces: {area: 11.320215355704901 cm2, radius_of_gyration: 4 cm}, loads.temperature: {top: 0, bottom: 0}}
    expect: {SF-2.155/bars: pass, SF-4.10: pass, SF-2.167/static: fail}
    on_limit: [SF-2.155/bars, SF-4.10]
    values: {SF-2.167/static: {slenderness_limit: [120, 150]}}
    mentions: {SF-2.167/static: [Bars that fail]}
  - name: a strut on its seismic limit
    set: {members.braces: {area: 10.41459812724851 cm2, radius_of_gyration: 4 cm}}
    expect: {SF-5.2a: pass, SF-5.28/bars: pass, SF-2.167/seismic: fail}
    on_limit: [SF-5.2a, SF-5.28/bars]
    mentions: {SF-2.167/seismic: [Bars that fail]}
  - name: a strut just beyond its limits
    set: {members.braces: {area: 11.2636 cm2, radius_of_gyration: 4 cm}, loads.temperature: {top: 0, bottom: 0},
      building.suspended_cranes: true}
    expect: {SF-2.155/bars: fail, SF-4.10: fail, SF-2.167/dynamic: fail}
    values: {SF-2.170/cranes: {deflection_limit: 15 mm}}
    mentions: {SF-2.155/bars: [Bars that fail], SF-4.10: [Bars that fail], SF-2.167/dynamic: [Bars that fail]}
  - name: a strut just beyond its seismic limit
    set: {members.braces: {area: 10.3693 cm2, radius_of_gyration: 4 cm}}
    expect: {SF-5.2a: fail}
    mentions: {SF-5.2a: [Bars that fail]}
  - name: a strut sized by table 10 to buckle at 60 °C
    set: {site.seismicity: 6, fire.yield_strength: 240 MPa, members.braces: {area: 11.1951 cm2, radius_of_gyration: 4 cm}}
    expect: {SF-5.49/axial: info}
    values: {SF-5.49/axial: {fire_temperature: 60 degC}}
    tolerance: 0.00001
  - name: a strut sized by table 10 to buckle at 175 °C
    set: {site.seismicity: 6, fire.yield_strength: 240 MPa, members.braces: {area: 11.661272 cm2, radius_of_gyration: 4 cm}}
    expect: {SF-5.49/axial: info}
    values: {SF-5.49/axial: {fire_temperature: 175 degC}}
    tolerance: 0.00001
  - name: a strut sized by table 10 to buckle at 275 °C
    set: {site.seismicity: 6, fire.yield_strength: 240 MPa, members.braces: {area: 12.283662 cm2, radius_of_gyration: 4 cm}}
    expect: {SF-5.49/axial: info}
    values: {SF-5.49/axial: {fire_temperature: 275 degC}}
    tolerance: 0.00001
  - name: a strut sized by table 10 to buckle at 375 °C
    set: {site.seismicity: 6, fire.yield_strength: 240 MPa, members.braces: {area: 12.982432 cm2, radius_of_gyration: 4 cm}}
    expect: {SF-5.49/axial: info}
    values: {SF-5.49/axial: {fire_temperature: 375 degC}}
    tolerance: 0.00001
  - name: a strut sized by table 10 to buckle at 475 °C
    set: {site.seismicity: 6, fire.yield_strength: 240 MPa, members.braces: {area: 14.13239 cm2, radius_of_gyration: 4 cm}}
    expect: {SF-5.49/axial: info}
    values: {SF-5.49/axial: {fire_temperature: 475 degC}}
    tolerance: 0.00001
  - name: a strut sized by table 10 to buckle at 575 °C
    set: {site.seismicity: 6, fire.yield_strength: 240 MPa, members.braces: {area: 17.718152 cm2, radius_of_gyration: 4 cm}}
    expect: {SF-5.49/axial: info}
    values: {SF-5.49/axial: {fire_temperature: 575 degC}}
    tolerance: 0.00001
  - name: a strut sized by table 10 to buckle at 675 °C
    set: {site.seismicity: 6, fire.yield_strength: 240 MPa, members.braces: {area: 32.276907 cm2, radius_of_gyration: 4 cm}}
    expect: {SF-5.49/axial: info}
    values: {SF-5.49/axial: {fire_temperature: 675 degC}}
    tolerance: 0.00001
  - name: a deck on the chords holds an I strut sideways, so that 200 kN meets l/i = 60
    set: {bars: [{start: 1, end: 2, layer: braces}, {start: 2, end: 3, layer: braces}, {start: 3, end: 4, layer: braces},
      {start: 4, end: 1, layer: braces}, {start: 1, end: 5, layer: top}, {start: 2, end: 5, layer: top},
      {start: 3, end: 5, layer: top}, {start: 4, end: 5, layer: top}, {start: 5, end: 6, layer: bottom}],
      members.top: {i_beam: 200x100x5x10 mm, held_by_deck: true}, hangers.1.force: 640 kN, site.seismicity: 6, slab.roofing_on: chords}
    expect: {SF-2.155/bars: pass}
  - name: a deck on purlins does not, and leaves l/i = 208
    set: {bars: [{start: 1, end: 2, layer: braces}, {start: 2, end: 3, layer: braces}, {start: 3, end: 4, layer: braces},
      {start: 4, end: 1, layer: braces}, {start: 1, end: 5, layer: top}, {start: 2, end: 5, layer: top},
      {start: 3, end: 5, layer: top}, {start: 4, end: 5, layer: top}, {start: 5, end: 6, layer: bottom}],
      members.top: {i_beam: 200x100x5x10 mm, held_by_deck: true}, hangers.1.force: 640 kN, site.seismicity: 6, slab.roofing_on: purlins}
    expect: {SF-2.155/bars: fail}
  - name: thrust passes through the sleeve, not the bolt, in an earthquake too
    set: {hangers.1.force: 3200 kN}
    expect: {SF-5.28/bolts@bar_group.3: pass}
  - name: an own table gives φ = 0.6 at l/i = 100, and 0.6 × 40 cm² × 200 MPa
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 5 cm}, base_code.buckling: &table {slenderness: [80, 120], phi: [0.7, 0.5]}}
    expect: {SF-2.155/bars: pass, SF-2.155/own-code: undecided}
    values: {SF-2.155/bars: {buckling_capacity: 480 kN}}
  - name: before the table φ does not rise
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 10 cm}, base_code.buckling: *table}
    values: {SF-2.155/bars: {buckling_capacity: 560 kN}}
  - name: after it φ falls as 1/λ², to 0.5 × (120/200)²
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 2.5 cm}, base_code.buckling: *table}
    values: {SF-2.155/bars: {buckling_capacity: 144 kN}}
  - name: no table passes Euler's load, π² × 200 GPa × 40 cm² / 200²
    set: {members.braces: {area: 40 cm2, radius_of_gyration: 2.5 cm}, base_code.buckling: {slenderness: [10, 300], phi: [1, 1]}}
    values: {SF-2.155/bars: {buckling_capacity: 197.392088022 kN}}
  - {name: half a table, set: {base_code.buckling.phi: [0.7, 0.5]}, expect: {SF-2.155/bars: missing}}
  - {name: a φ too few, set: {base_code.buckling: {slenderness: [80, 100, 120], phi: [0.7, 0.5]}}, refused: one φ for each}
  - {name: φ that rises, set: {base_code.buckling: {slenderness: [80, 120], phi: [0.5, 0.7]}}, refused: cannot rise}
  - {name: slenderness out of order, set: {base_code.buckling: {slenderness: [120, 80], phi: [0.7, 0.5]}}, refused: must rise}
