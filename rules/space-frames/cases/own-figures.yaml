# Figures that the checks take on trust, and loads that must not slip past them.
design: space-frames-sports-hall.yaml
set: {slab.plan: [9, 9]}
cases:
  - name: no figure of its own
    expect: {SF-2.155/own: not_applicable, SF-2.157/own: not_applicable, SF-2.167/own: not_applicable, SF-2.170/own: not_applicable,
      SF-2.165/ends: not_applicable, SF-4.6/areas: not_applicable, SF-2.24/lift: not_applicable, SF-5.14/height: pass}
    on_limit: [SF-5.14/height]
  - name: own figures that are the code's
    set: {node_bolts: {strength: 1100 MPa, node_strength: 1100 MPa}, steel.ry: 550 MPa,
      base_code: {deflection_ratio: 250, crane_deflection_ratio: 400, chord_slenderness: 300, self_weight_factor: 1.05,
        overhang_span_factor: 2, bolted_joint_factor: 0.9, thermal_expansion: 0.000012}}
    expect: {SF-2.157/own: pass, SF-2.167/own: pass, SF-2.170/own: pass, SF-2.155/own-code: pass, SF-2.159/node: pass, SF-2.155/steel: pass}
    on_limit: [SF-2.157/own, SF-2.170/own, SF-2.155/own-code, SF-2.159/node, SF-2.155/steel]
  - name: own figures a little more lenient
    set: {node_bolts: {strength: 1101 MPa, node_strength: 1101 MPa}, steel.ry: 551 MPa,
      base_code: {deflection_ratio: 249, self_weight_factor: 1.04}}
    expect: {SF-2.157/own: undecided, SF-2.170/own: undecided, SF-2.155/own-code: undecided, SF-2.159/node: undecided, SF-2.155/steel: undecided}
  - name: so are the others
    set: {base_code: {crane_deflection_ratio: 399, overhang_span_factor: 2.1}}
    expect: {SF-2.170/own: undecided, SF-2.155/own-code: undecided}
  - {name: so is a bolted joint at 0.91, set: {base_code.bolted_joint_factor: 0.91}, expect: {SF-2.155/own-code: undecided}}
  - name: an own limit lets a strut of λ = 3 m / 1.3 cm = 231 pass
    set: {members.top: {area: 40 cm2, radius_of_gyration: 1.3 cm}, base_code.chord_slenderness: 300}
    expect: {SF-2.167/static: pass, SF-2.167/own: undecided}
    optional: [members.top]
  - name: shear bolts of class 5.6 at 190 MPa, bearing at 2.7 × 225 MPa
    set: {slab.joints: normal_bolts, node_bolts.strength: 1500 MPa,
      shear_bolts: {grade: "5.6", shear_resistance: 190 MPa, bearing_resistance: 607.5 MPa}}
    expect: {SF-2.155/own: pass, SF-2.157/own: not_applicable}
    on_limit: [SF-2.155/own]
  - name: the same bolts, too strong in shear
    set: {slab.joints: normal_bolts, shear_bolts: {grade: "5.6", shear_resistance: 191 MPa}}
    expect: {SF-2.155/own: undecided}
  - name: or in bearing
    set: {slab.joints: normal_bolts, shear_bolts.bearing_resistance: 608 MPa}
    expect: {SF-2.155/own: undecided}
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
  - name: unbroken chords of an individual design, screwed into connectors
    set: {members.top.ends: continuous, slab.system: individual, slab.node: connector}
    expect: {SF-2.165/ends: undecided}
  - name: unbroken chords, and legs on two bolts, at gussets
    set: {members.top.ends: continuous, members.braces: {section: ∟75×6, ends: leg_fixed}, shear_bolts.count: 2,
      slab.system: individual, slab.joints: normal_bolts, slab.node: gusset}
    expect: {SF-2.165/ends: pass}
    on_limit: [SF-2.165/ends]
  - name: one bolt does not fix a leg
    set: {members.braces: {section: ∟75×6, ends: leg_fixed, bolt_count: 1}, shear_bolts.count: 2, slab.joints: normal_bolts}
    expect: {SF-2.165/ends: undecided}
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
    expect: {SF-2.170/modulus: undecided}
  - name: a softer one
    set: {members: {}, steel.modulus: 194 GPa}
    expect: {SF-2.170/modulus: undecided}
  - name: the document's modulus
    set: {members: {}}
    expect: {SF-2.170/modulus: pass}
    on_limit: [SF-2.170/modulus]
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
    expect: {SF-2.155/own-code: pass}
    values: {SF-2.170/overhang: {tip_limit: 12 mm}}
  - name: the softest steel, and shear bolts that a screwed slab does not use
    set: {steel.modulus: 195 GPa, shear_bolts.bearing_resistance: 900 MPa}
    expect: {SF-2.170/modulus: pass, SF-2.155/own: not_applicable}
    on_limit: [SF-2.170/modulus]
  - name: timber has a modulus of its own
    set: {slab.system: marhi_timber, steel.modulus: 10 GPa}
    expect: {SF-2.170/modulus: not_applicable}
