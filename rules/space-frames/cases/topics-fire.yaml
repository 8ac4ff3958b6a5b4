design: space-frames-fire.yaml
set: {site.seismicity: 6}
cases:
  - name: the steel when cold
    unset: [steel.ry]
    expect: {SF-5.46: info}
  - name: as protected
    expect:
      SF-5.43: info
      SF-5.46: pass
      SF-5.48: info
      SF-5.49/axial: info
      SF-5.54/curves: info
      SF-5.54/perimeters: not_applicable
      SF-5.55: pass
      SF-5.56: manual
      SF-4.18: manual
      SF-5.53: not_applicable
      SF-5.49/bending: not_applicable
      SF-5.54/estimate: not_applicable
      SF-A6: not_applicable
    values: {SF-5.48: {fire_load: 2100 Pa}, SF-5.43: {fire_gas_temperature: 842 degC}}
    tolerance: 0.001
    verdict: pass
  - name: an hour is too long
    set: {fire.required_time: 60 min}
    expect: {SF-5.55: fail}
  - name: fire.required_time at which 5.55 just holds
    set: {fire.required_time: 45.93249790061 min}
    expect: {SF-5.55: pass}
    on_limit: [SF-5.55]
  - name: an estimate settles nothing
    set: {fire.required_time: 1 min}
    expect: {SF-5.54/estimate: info, SF-5.55: missing}
    unset: [fire.curves]
    mentions: {SF-5.55: [fire.curves]}
    verdict: incomplete
  - name: bars thinner than any curve
    set: {fire.curves.1.thickness: 4 mm}
    expect: {SF-5.55: out_of_scope}
  - name: a curve that ends before the bars fail
    set: {fire.curves: [{thickness: 3 mm, times: [0 min, 20 min], temperatures: [20, 200]}]}
    expect: {SF-5.55: undecided}
  - name: a section without an outline
    set: {members.top: {area: 20 cm2, radius_of_gyration: 3.8 cm}}
    expect: {SF-5.55: missing}
    mentions: {SF-5.55: [fire.perimeters.top]}
  - name: roofing on pinned chords
    set: {slab.roofing_on: chords}
    expect: {SF-5.49/bending: info, SF-5.53: not_applicable}
  - name: roofing on continuous I chords
    set:
      slab.roofing_on: chords
      members.top: {i_beam: 200x100x5.2x8.4 mm, ends: continuous}
    expect: {SF-5.53: info}
  - name: a small offset of a support leaves the rating
    set: {prestress: {in_stages: false, load_at_tensioning: 0 Pa, offsets: [{at: [12, 0, 2.12], lowered: 1 mm}]}}
    expect: {SF-5.55: pass}
  - name: an individual system
    set: {slab.system: individual}
    expect: {SF-A6: manual}
  - name: times that fall
    set: {fire.curves.1.times: [0 min, 9 min, 8 min, 30 min, 45 min, 60 min]}
    refused: must rise
  - name: too few temperatures
    set: {fire.curves.1.temperatures: [20, 300]}
    refused: for each time
  - name: the standard fire, 20 + 345·lg(8 × 12.375 + 1)
    set: {fire.required_time: 12.375 min, slab.plan: [9, 9]}
    expect: {SF-5.43: info}
    values: {SF-5.43: {fire_gas_temperature: 710 degC}}
  - name: eccentric joints bend the bars in a fire
    set: {eccentricities: {top: 0 mm, bottom: 0 mm, braces: 10 mm}, slab.plan: [9, 9],
      members.top: {i_beam: 200x100x5.2x8.4 mm, ends: continuous}}
    expect: {SF-5.49/bending: info, SF-5.53: not_applicable}
  - name: the rating of a held slab does not stand with the forces of its hindered spread
    set: {slab.immovable_supports: true, slab.plan: [9, 9]}
    expect: {SF-5.55: out_of_scope}
    optional: [slab.immovable_supports]
  - name: nor does it on columns as stiff as buttresses
    set: {slab.plan: [9, 9], springs.from_columns: true, sway: {transverse: {stiffness: 1e9 kN/m}, longitudinal: {stiffness: 1e9 kN/m}}}
    expect: {SF-5.55: out_of_scope}
    optional: [slab.plan, springs.from_columns]
  - name: it stands on columns that give way freely
    set: {slab.plan: [9, 9], springs.from_columns: true, sway: {transverse: {stiffness: 10 kN/m}, longitudinal: {stiffness: 10 kN/m}}}
    expect: {SF-5.55: pass}
  - name: a yield strength of 1.5 Ry
    set: {members: {}, fire.yield_strength: 337.5 MPa}
    expect: {SF-5.46/steel: pass}
    on_limit: [SF-5.46/steel]
  - name: a yield strength of another steel
    set: {members: {}, fire.yield_strength: 338 MPa}
    expect: {SF-5.46/steel: undecided}
  - name: a stated perimeter of top goes on the checklist
    set: {members: {}, fire.perimeters.top: 10 mm}
    expect: {SF-5.54/perimeters: manual}
  - name: a stated perimeter of bottom goes on the checklist
    set: {members: {}, fire.perimeters.bottom: 10 mm}
    expect: {SF-5.54/perimeters: manual}
  - name: a stated perimeter of braces goes on the checklist
    set: {members: {}, fire.perimeters.braces: 10 mm}
    expect: {SF-5.54/perimeters: manual}
  - name: bare tubes do not last half an hour, so the curves count on protection
    expect: {SF-5.54/protection: manual}
  - name: bare tubes last two minutes
    set: {fire.required_time: 2 min}
    expect: {SF-5.54/protection: not_applicable}
  - {name: bolts are not rated, set: {members: {}}, expect: {SF-5.56/bolts: manual}}
