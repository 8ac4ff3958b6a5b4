# Figures that the checks take on trust, and loads that must not slip past them.
design: space-frames-sports-hall.yaml
set: {slab.plan: [9, 9]}
unreachable:
  SF-5.14/height pass: the rule applies only where two inputs disagree
  SF-5.14/height on_limit: the rule applies only where two inputs disagree
  SF-5.46/steel pass: the rule applies only where two inputs disagree
  SF-5.46/steel on_limit: the rule applies only where two inputs disagree
cases:
  - name: no figure of its own
    expect: {SF-2.155/own: not_applicable, SF-2.157/own: not_applicable, SF-2.167/own: not_applicable, SF-2.170/own: not_applicable,
      SF-2.165/ends: not_applicable, SF-4.6/areas: not_applicable, SF-2.24/lift: not_applicable, SF-5.14/height: not_applicable}
  - name: own figures go on the checklist
    set: {members.top.length_factor: 0.5, node_bolts.strength: 1500 MPa, base_code: {deflection_ratio: 249, chord_slenderness: 300}}
    expect: {SF-2.155/own: manual, SF-2.157/own: manual, SF-2.167/own: manual, SF-2.170/own: manual}
  - name: so do the others
    set: {members.top.working_factor: 1.2, base_code: {crane_deflection_ratio: 399, brace_slenderness: 300}}
    expect: {SF-2.155/own: manual, SF-2.167/own: manual, SF-2.170/own: manual}
  - name: and those of shear bolts and shaken ties
    set: {slab.joints: normal_bolts, shear_bolts.shear_resistance: 400 MPa, node_bolts.strength: 1500 MPa, base_code.dynamic_slenderness: 400}
    expect: {SF-2.155/own: manual, SF-2.167/own: manual, SF-2.157/own: not_applicable}
  - name: butt welds in a bolted slab
    set: {members.braces.ends: butt_welded}
    expect: {SF-2.165/ends: undecided}
    optional: [members.braces.ends]
  - name: unbroken chords on serial nodes
    set: {members.top.ends: continuous}
    expect: {SF-2.165/ends: undecided}
    optional: [members.top.ends]
  - name: both in a welded slab
    set: {members.braces.ends: butt_welded, members.top.ends: continuous, slab.joints: welded}
    expect: {SF-2.165/ends: pass}
  - name: unbroken chords of an individual design
    set: {members.top.ends: continuous, slab.system: individual}
    expect: {SF-2.165/ends: pass}
  - name: columns that stop short of the slab
    set: {members: {}, columns.height: 7.1}
    expect: {SF-5.14/height: undecided}
  - name: their height does not matter without earthquakes
    set: {members: {}, columns.height: 7.1, site.seismicity: 6}
    expect: {SF-5.14/height: not_applicable}
  - name: a hanger at a node, as rounded
    set: {members: {}, hangers: [{x: 3.01, y: 3, chord: top, force: 5 kN}]}
    expect: {SF-2.24/off_node: pass}
    on_limit: [SF-2.24/off_node]
  - name: a hanger in the middle of a chord
    set: {hangers: [{x: 4.5, y: 3, chord: top, force: 30 kN}]}
    expect: {SF-2.24/off_node: undecided}
    optional: [hangers]
    verdict: incomplete
  - name: a hanger as heavy as the crane lifts
    set: {members: {}, building.suspended_cranes: true, cranes.suspended_capacity: 2 t, hangers: [{x: 3, y: 3, chord: top, force: 2 tf}]}
    expect: {SF-2.24/lift: pass}
    on_limit: [SF-2.24/lift]
  - name: a token load for a crane
    set: {members: {}, building.suspended_cranes: true, cranes.suspended_capacity: 2 t, loads.long_term: {normative: 10 Pa, design: 10 Pa}}
    expect: {SF-2.24/lift: undecided, SF-2.24/cranes: pass}
    optional: [cranes.suspended_capacity]
  - name: a stiffer steel than there is
    set: {members: {}, steel.modulus: 211 GPa}
    expect: {SF-2.170/modulus: manual}
  - name: the document's modulus
    set: {members: {}}
    expect: {SF-2.170/modulus: not_applicable}
  - name: a generated slab needs no check against its own nodes
    set: {slab.roofing_on: chords}
    unset: [slab.cell]
    expect: {SF-2.164/strip: not_applicable, SF-4.6/areas: not_applicable}
  - name: short columns at seismicity 7
    set: {members: {}, columns.height: 7.1, site.seismicity: 7}
    expect: {SF-5.14/height: undecided}
  - name: no column height to compare
    set: {members: {}}
    unset: [columns.height]
    expect: {SF-5.14/height: not_applicable}
  - name: a capacity without suspended cranes
    set: {members: {}, cranes.suspended_capacity: 2 t}
    expect: {SF-2.24/lift: not_applicable}
  - name: suspended cranes without a capacity
    set: {members: {}, building.suspended_cranes: true}
    expect: {SF-2.24/lift: not_applicable}
  - name: chords of a slab with overhangs shake at βη = 5, 2.32 × (1 + 0.25 × 0.8 × 0.2 × 5) × 3 × 9/8
    set: {slab.plan: [12, 12], slab.supports: {columns: [6, 6]}, slab.roofing_on: chords}
    expect: {SF-2.164/seismic: pass}
    values: {SF-2.164/seismic: {bending_moment: 9.396 kN*m}}
  - {name: no figure of the base codes, expect: {SF-2.155/own-code: not_applicable}}
  - name: an overhang taken as its own span, 3 m / 250
    set: {slab.plan: [12, 12], slab.supports: {columns: [6, 6]}, base_code.overhang_span_factor: 1}
    expect: {SF-2.155/own-code: manual}
    values: {SF-2.170/overhang: {tip_limit: 12 mm}}
