# An inverted pyramid with 3-4-5 braces. A force P at its apex gives each brace 5P/16, so 320 kN gives 100 kN,
# and the apex sinks by N·l²/(EA·h) = 6.25 mm. In an earthquake the force is 0.8·(1 + 0.15) of that.
design: space-frames-sports-hall.yaml
set:
  nodes: [{x: 3, y: 0, z: 4, support: xyz}, {x: 0, y: 3, z: 4, support: xyz}, {x: -3, y: 0, z: 4, support: xyz}, {x: 0, y: -3,
        z: 4, support: xyz}, {x: 0, y: 0, z: 0}, {x: 1, y: 0, z: 0, support: xyz}]
  bars: [{start: 1, end: 2}, {start: 2, end: 3}, {start: 3, end: 4}, {start: 4, end: 1}, {start: 1, end: 5}, {start: 2, end: 5},
      {start: 3, end: 5}, {start: 4, end: 5}, {start: 5, end: 6, layer: bottom}]
  slab.span: 6
  building.height: 9
  steel: {ry: 200 MPa, modulus: 200 GPa}
  hangers: [{x: 0, y: 0, chord: bottom, force: 320 kN}]
  members: {top: {area: 10 cm2, radius_of_gyration: 4 cm, section_modulus: 90 cm3, bolt: 20 mm}, bottom: {area: 10 cm2, radius_of_gyration: 4
          cm, bolt: 20 mm}, braces: {area: 5 cm2, radius_of_gyration: 1.25 cm, bolt: 20 mm}}
  node_bolts.weakening: none
# With no columns there is no horizontal load, which has its own cases in loads.yaml.
unset: [sway]
cases:
  - name: everything on its limit
    set: {base_code.deflection_ratio: 960, base_code.crane_deflection_ratio: 960, building.suspended_cranes: true, base_code.tension_slenderness: 400,
      base_code.dynamic_slenderness: 400}
    expect: {SF-2.155/bars: pass, SF-2.170/span: pass, SF-2.170/cranes: pass, SF-2.167/static: pass, SF-2.167/seismic: pass, SF-2.167/dynamic: pass,
      SF-2.87a/list: info}
    on_limit: [SF-2.155/bars, SF-2.170/span, SF-2.170/cranes, SF-2.167/static, SF-2.167/seismic, SF-2.167/dynamic]
    values: {SF-2.170/span: {deflection: 6.25 mm}, SF-2.155/bars: {strength_force: 100 kN}, SF-5.2a: {strength_force: 92 kN}}
  - name: everything just beyond it
    set: {hangers.1.force: 321 kN, members.braces.radius_of_gyration: 1.24 cm, base_code.deflection_ratio: 960, base_code.crane_deflection_ratio: 960,
      building.suspended_cranes: true}
    expect: {SF-2.155/bars: fail, SF-2.170/span: fail, SF-2.170/cranes: fail, SF-2.167/static: fail, SF-2.167/seismic: fail, SF-2.167/dynamic: fail}
    mentions: {SF-2.155/bars: [5–8]}
  - name: ties are held shorter under fans
    set: {fans: [{number: 4, isolated: true}]}
    expect: {SF-2.167/dynamic: fail, SF-2.167/static: pass, SF-2.152: manual}
    values: {SF-2.167/dynamic: {slenderness_limit: 250}}
  - name: a span longer than the model
    set: {slab.span: 7}
    expect: {SF-4.6/span: fail}
  - name: heat strains the held chords by E·α·Δt
    set: {members.top.radius_of_gyration: 9 cm, loads.temperature: {top: 100, bottom: 0}}
    expect: {SF-4.10: fail}
    values: {SF-4.10: {strength_force: 240 kN}}
    optional: [loads.temperature]
  - name: no change of temperature leaves the braces on their limit
    set: {loads.temperature: {top: 0, bottom: 0}}
    expect: {SF-4.10: pass}
    on_limit: [SF-4.10]
  - name: an unheated store in the cold, on its seismic limit
    set: {building.heated: false, site.winter_temperature: -40, steel.ry: 184 MPa, slab.span: 0.225}
    expect: {SF-5.2a: pass, SF-5.28/bars: pass, SF-5.27b/static: pass, SF-5.28n: info}
    on_limit: [SF-5.2a, SF-5.28/bars, SF-5.27b/static]
    values: {SF-5.28n: {cold_factor: 1}, SF-5.27b/static: {seismic_deflection: 0.75 mm}}
  - name: the same, too weak and too flexible
    set: {building.heated: false, site.winter_temperature: -40, steel.ry: 183 MPa, slab.span: 0.18, building.suspended_cranes: true}
    expect: {SF-5.2a: fail, SF-5.28/bars: fail, SF-5.27b/static: fail, SF-5.27b/cranes: fail}
  - name: a seismic deflection between the two readings
    set: {slab.span: 0.2}
    expect: {SF-5.27b/static: undecided}
  - name: a seismic deflection on the limit for cranes
    set: {slab.span: 0.3, building.suspended_cranes: true}
    expect: {SF-5.27b/cranes: pass}
    on_limit: [SF-5.27b/cranes]
  - name: a bolt at 0.7 × 1100 MPa × 2.45 cm²
    set: {hangers.1.force: 603.68 kN}
    expect: {SF-2.157: pass}
    on_limit: [SF-2.157]
    values: {SF-2.157: {bolt_capacity: 188.65 kN}}
  - name: a bolt on its seismic limit
    set: {hangers.1.force: 721.7913043478262 kN}
    expect: {SF-5.28/bolts: pass, SF-2.157: fail}
    on_limit: [SF-5.28/bolts]
  - name: a bolt beyond its seismic limit
    set: {hangers.1.force: 730 kN}
    expect: {SF-5.28/bolts: fail}
  - name: a chord bent to its strength, 3.2 × 2.5 × 18/8 = 18 kN·m
    set: {slab.roofing_on: chords, slab.cell: 2.5}
    expect: {SF-2.164/static: pass, SF-2.23a: fail, SF-2.23b: warning}
    on_limit: [SF-2.164/static]
    values: {SF-2.164: {bending_moment: 18 kN*m}}
  - name: a chord bent beyond it
    set: {slab.roofing_on: chords}
    expect: {SF-2.164: fail}
  - name: normal bolts on their limits
    set: {slab.joints: normal_bolts, members.braces.net_area: 5 cm2, shear_bolts: {diameter: 20 mm, hole: 21.5 mm, grade: '5.6',
        count: 2, ply: 10 mm, bearing_resistance: 277.77777777777777 MPa, all_alike: true, spring_washers: true, thread_in_grip: false},
      details.camber: 0.9375 mm}
    expect: {SF-2.155/bolts: pass, SF-2.72a: pass, SF-3.25/camber: pass, SF-2.155/holes@bar_group.3: pass, SF-2.72b: pass, SF-2.169: info,
      SF-3.25/sag: info, SF-2.155/connections: manual}
    on_limit: [SF-2.155/bolts, SF-2.72a, SF-3.25/camber, SF-2.155/holes@bar_group.3]
    values: {SF-2.169: {with_slip: 7.5 mm}, SF-2.170/span: {deflection: 7.5 mm}}
  - name: normal bolts beyond them
    set: {slab.joints: normal_bolts, members.braces.net_area: 4.9 cm2, shear_bolts: {diameter: 20 mm, hole: 21.5 mm, grade: '5.6',
        count: 2, ply: 10 mm, bearing_resistance: 270 MPa, all_alike: true, spring_washers: true, thread_in_grip: false},
      details.camber: 0.9 mm, shear_bolts.hole: 22 mm, shear_bolts.grade: '4.6'}
    expect: {SF-2.155/bolts: fail, SF-2.72a: fail, SF-2.155/holes@bar_group.3: fail, SF-2.72b: warning, SF-3.25/camber: warning}
  - name: a bar to a node that is not there
    set: {bars.1.end: 9}
    refused: no node 9
  - name: a bar listed twice
    set: {bars.2: {start: 2, end: 1}}
    refused: already joins
  - name: an unknown section
    set: {bars.1.section: K1}
    refused: K1
  - name: a section by name
    set: {bars.5.section: K1, sections: [{name: K1, area: 4 cm2, radius_of_gyration: 2 cm}]}
    expect: {SF-2.155/bars: fail}
    values: {SF-2.155/bars: {strength_bar: 5}}
  - name: nodes without bars
    unset: [bars]
    expect: {SF-2.155/bars: missing}
    mentions: {SF-2.155/bars: [bars]}
  - name: bars of many slopes need their layers named
    set: {nodes.6.z: 1, nodes.1.z: 9}
    expect: {SF-2.155/bars: missing}
    mentions: {SF-2.155/bars: [bars.1.layer]}
  - name: no bottom chord, and all the load on the supports
    set: {hangers: []}
    unset: [bars.9, nodes.6]
    expect: {SF-2.155/bars: pass, SF-1.29/bar_model: not_applicable}
    values: {SF-2.155/bars: {strength_force: 0 kN}}
  - name: two supports lowered by 2.5 mm add 20 kN to the other braces, and 1.25 mm to the sag
    set: {prestress: {load_at_tensioning: 0 Pa, in_stages: false, offsets: [{at: [3, 0, 4], lowered: 2.5 mm}, {at: [-3, 0,
      4], lowered: 2.5 mm}]}}
    expect: {SF-2.155/bars: fail}
    values: {SF-2.155/bars: {strength_force: 120 kN}, SF-2.157: {greatest_tension: 120 kN},
      SF-5.2a: {strength_force: 112 kN}, SF-2.170/span: {deflection: 7.5 mm}}
    optional: [prestress]
  - name: an eccentricity of one radius of gyration halves a tie's stiffness
    set: {eccentricities: {top: 0 mm, bottom: 0 mm, braces: 12.5 mm}}
    expect: {SF-2.170/span: pass}
    values: {SF-2.170/span: {deflection: 12.5 mm}}
  - name: the bolts bear the thermal force too
    set: {members.top.radius_of_gyration: 9 cm, loads.temperature: {top: 100, bottom: 0}}
    expect: {SF-2.157: fail}
    values: {SF-2.157: {greatest_tension: 240 kN}}
    optional: [loads.temperature]
  - name: own supports that stop the spread call for a temperature
    expect: {SF-4.10: missing, SF-2.13/supports: warning, SF-2.37: not_applicable, SF-2.43/triangular: not_applicable,
      SF-3.6: not_applicable, SF-3.10: not_applicable, SF-3.33: not_applicable, SF-3.30: not_applicable, SF-2.15: not_applicable}
  - name: a chord bent to its strength in an earthquake, (2.32 + 0.348) × 2.5 × 18/8
    set: {slab.roofing_on: chords, slab.cell: 2.5, steel.ry: 166.75 MPa}
    expect: {SF-2.164/seismic: pass}
    on_limit: [SF-2.164/seismic]
    values: {SF-2.164/seismic: {bending_moment: 15.0075 kN*m}}
  - name: a chord bent beyond it in an earthquake
    set: {slab.roofing_on: chords, slab.cell: 2.5, steel.ry: 166 MPa}
    expect: {SF-2.164/seismic: fail}
  - name: a span shorter than the supports allow
    set: {slab.span: 1.4}
    expect: {SF-4.6/sizes: undecided}
  - name: a plan smaller than the model
    set: {slab.plan: [4.2, 4.2]}
    expect: {SF-4.6/sizes: undecided}
  - name: a depth greater than the model's
    set: {slab.depth: 4.02}
    expect: {SF-4.6/sizes: undecided}
  - name: hangers sway with the roof, 2.32 × 18 + 0.8 × 320 + 130
    set: {columns.height: 9, sway: {transverse: {inertia: 20000 cm4}, longitudinal: {inertia: 20000 cm4}}}
    expect: {SF-5.14: pass}
    values: {SF-5.14: {swaying_weight: 427.76 kN}}
  - name: bolts of 20, 24, 27 mm with a pin hole, by formulas (2.2) and (2.4)
    set: {node_bolts.weakening: pin_hole, members.top.bolt: 20 mm, members.top.screw_depth: 60 mm,
      members.bottom.bolt: 24 mm, members.bottom.screw_depth: 60 mm, members.braces.bolt: 27 mm,
      members.braces.screw_depth: 60 mm}
    expect: {SF-2.157: pass, SF-2.159: pass}
    values: {SF-2.157: {bolt_capacity: [144.144 kN, 216.832 kN, 282.744 kN]}, SF-2.159: {least_screw_depth: [15.8181 mm,
      19.5612 mm, 23.6835 mm]}}
    tolerance: 0.00001
  - name: bolts of 22, 30, 36 mm with a groove, by formulas (2.2) and (2.4)
    set: {node_bolts.weakening: groove, members.top.bolt: 22 mm, members.top.screw_depth: 60 mm, members.bottom.bolt: 30 mm,
      members.bottom.screw_depth: 60 mm, members.braces.bolt: 36 mm, members.braces.screw_depth: 60 mm}
    expect: {SF-2.157: pass, SF-2.159: pass}
    values: {SF-2.157: {bolt_capacity: [209.979 kN, 335.16 kN, 385.56 kN]}, SF-2.159: {least_screw_depth: [20.7591 mm,
      24.9672 mm, 26.0854 mm]}}
    tolerance: 0.00001
  - name: bolts of 30, 36, 42 mm with a pin hole, by formulas (2.2) and (2.4)
    set: {node_bolts.weakening: pin_hole, members.top.bolt: 30 mm, members.top.screw_depth: 60 mm,
      members.bottom.bolt: 36 mm, members.bottom.screw_depth: 60 mm, members.braces.bolt: 42 mm,
      members.braces.screw_depth: 60 mm}
    expect: {SF-2.157: pass, SF-2.159: pass}
    values: {SF-2.157: {bolt_capacity: [297.92 kN, 342.72 kN, 407.68 kN]}, SF-2.159: {least_screw_depth: [22.9708 mm,
      24.0759 mm, 25.9982 mm]}}
    tolerance: 0.00001
  - name: bolts of 48 mm with a pin hole, by formulas (2.2) and (2.4)
    set: {node_bolts.weakening: pin_hole, members.top.bolt: 48 mm, members.top.screw_depth: 60 mm,
      members.bottom.bolt: 48 mm, members.bottom.screw_depth: 60 mm, members.braces.bolt: 48 mm,
      members.braces.screw_depth: 60 mm}
    expect: {SF-2.157: pass, SF-2.159: pass}
    values: {SF-2.157: {bolt_capacity: [494.592 kN, 494.592 kN, 494.592 kN]}, SF-2.159: {least_screw_depth: [28.5598 mm,
      28.5598 mm, 28.5598 mm]}}
    tolerance: 0.00001
  - name: class 4.6 in shear, at recurrence 1
    set: {slab.joints: normal_bolts, site.recurrence: 1, shear_bolts: {diameter: 20 mm, grade: '4.6', count: 4, ply: 10 mm,
      bearing_resistance: 485 MPa}}
    expect: {SF-2.155/bolts: pass, SF-5.28/bolts: pass}
    values: {SF-2.155/bolts: {shear_resistance: 150 MPa}, SF-5.28/bars: {strength_factor: 1.2, weld_factor: 0.9},
      SF-5.28/bolts: {bolt_factor: 1.05}, SF-3.25/sag: {most_slip_sag: 1.25 mm}}
  - name: class 4.8 in shear, at recurrence 2
    set: {slab.joints: normal_bolts, site.recurrence: 2, shear_bolts: {diameter: 20 mm, grade: '4.8', count: 4, ply: 10 mm,
      bearing_resistance: 485 MPa}}
    expect: {SF-2.155/bolts: pass, SF-5.28/bolts: pass}
    values: {SF-2.155/bolts: {shear_resistance: 160 MPa}, SF-5.28/bars: {strength_factor: 1.4, weld_factor: 1},
      SF-5.28/bolts: {bolt_factor: 1.1}, SF-3.25/sag: {most_slip_sag: 1.25 mm}}
  - name: class 5.6 in shear, at recurrence 3
    set: {slab.joints: normal_bolts, site.recurrence: 3, shear_bolts: {diameter: 20 mm, grade: '5.6', count: 4, ply: 10 mm,
      bearing_resistance: 485 MPa}}
    expect: {SF-2.155/bolts: pass, SF-5.28/bolts: pass}
    values: {SF-2.155/bolts: {shear_resistance: 190 MPa}, SF-5.28/bars: {strength_factor: 1.6, weld_factor: 1},
      SF-5.28/bolts: {bolt_factor: 1.15}, SF-3.25/sag: {most_slip_sag: 1.25 mm}}
  - name: class 5.8 in shear, at recurrence 1
    set: {slab.joints: normal_bolts, site.recurrence: 1, shear_bolts: {diameter: 20 mm, grade: '5.8', count: 4, ply: 10 mm,
      bearing_resistance: 485 MPa}}
    expect: {SF-2.155/bolts: pass, SF-5.28/bolts: pass}
    values: {SF-2.155/bolts: {shear_resistance: 200 MPa}, SF-5.28/bars: {strength_factor: 1.2, weld_factor: 0.9},
      SF-5.28/bolts: {bolt_factor: 1.05}, SF-3.25/sag: {most_slip_sag: 1.25 mm}}
  - name: class 8.8 in shear, at recurrence 3
    set: {slab.joints: normal_bolts, site.recurrence: 3, shear_bolts: {diameter: 20 mm, grade: '8.8', count: 4, ply: 10 mm,
      bearing_resistance: 485 MPa}}
    expect: {SF-2.155/bolts: pass, SF-5.28/bolts: pass}
    values: {SF-2.155/bolts: {shear_resistance: 320 MPa}, SF-5.28/bars: {strength_factor: 1.6, weld_factor: 1},
      SF-5.28/bolts: {bolt_factor: 1.15}, SF-3.25/sag: {most_slip_sag: 1.25 mm}}
  - name: a generated lattice's keys do not count in an own model
    set: {slab.lattice: long_chord, slab.system: individual, slab.supports: contour, slab.plan: [27, 12]}
    expect: {SF-2.17: warning, SF-2.15: not_applicable, SF-2.23a: pass}
  - name: nor does a triangular one
    set: {slab.lattice: triangular, slab.supports: {from_corner: 6}}
    expect: {SF-2.43/triangular: not_applicable, SF-2.37: not_applicable, SF-2.43/square: pass}
  - name: nor one with diagonals
    set: {slab.lattice: square_with_diagonals, slab.joints: welded}
    expect: {SF-2.43/square: pass}
  - name: nor a rotated one
    set: {slab.lattice: rotated}
    expect: {SF-2.59: pass}
  - name: bars without nodes
    unset: [nodes]
    expect: {SF-2.155/bars: missing}
  - name: legs that are continuous I chords, sized by table 11 to hinge at 500 °C with N/Nu = 0.05
    set: {nodes: [{x: 3, y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 3, z: 4, support: xyz, area: 1e-9 m2}, {x: -3,
      y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: -3, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 0, z: 0,
      area: 1e-9 m2}, {x: 1, y: 0, z: 0, support: xyz, area: 1e-9 m2}], bars: [{start: 1, end: 2, layer: braces}, {start: 2,
      end: 3, layer: braces}, {start: 3, end: 4, layer: braces}, {start: 4, end: 1, layer: braces}, {start: 1, end: 5,
      layer: top}, {start: 2, end: 5, layer: top}, {start: 3, end: 5, layer: top}, {start: 4, end: 5, layer: top}, {start: 5,
      end: 6, layer: bottom}], site.seismicity: 6, fire.yield_strength: 240 MPa, slab.roofing_on: chords,
      members.top: {i_beam: 200x100x5x10 mm, ends: continuous}, hangers.1.force: 64.5888 kN, slab.cell: 8.566935}
    expect: {SF-5.53: info}
    values: {SF-5.53: {fire_temperature: 500 degC}}
    tolerance: 0.00001
  - name: legs that are continuous I chords, sized by table 11 to hinge at 500 °C with N/Nu = 0.25
    set: {nodes: [{x: 3, y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 3, z: 4, support: xyz, area: 1e-9 m2}, {x: -3,
      y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: -3, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 0, z: 0,
      area: 1e-9 m2}, {x: 1, y: 0, z: 0, support: xyz, area: 1e-9 m2}], bars: [{start: 1, end: 2, layer: braces}, {start: 2,
      end: 3, layer: braces}, {start: 3, end: 4, layer: braces}, {start: 4, end: 1, layer: braces}, {start: 1, end: 5,
      layer: top}, {start: 2, end: 5, layer: top}, {start: 3, end: 5, layer: top}, {start: 4, end: 5, layer: top}, {start: 5,
      end: 6, layer: bottom}], site.seismicity: 6, fire.yield_strength: 240 MPa, slab.roofing_on: chords,
      members.top: {i_beam: 200x100x5x10 mm, ends: continuous}, hangers.1.force: 322.944 kN, slab.cell: 6.135936}
    expect: {SF-5.53: info}
    values: {SF-5.53: {fire_temperature: 500 degC}}
    tolerance: 0.00001
  - name: legs that are continuous I chords, sized by table 11 to hinge at 500 °C with N/Nu = 0.55
    set: {nodes: [{x: 3, y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 3, z: 4, support: xyz, area: 1e-9 m2}, {x: -3,
      y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: -3, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 0, z: 0,
      area: 1e-9 m2}, {x: 1, y: 0, z: 0, support: xyz, area: 1e-9 m2}], bars: [{start: 1, end: 2, layer: braces}, {start: 2,
      end: 3, layer: braces}, {start: 3, end: 4, layer: braces}, {start: 4, end: 1, layer: braces}, {start: 1, end: 5,
      layer: top}, {start: 2, end: 5, layer: top}, {start: 3, end: 5, layer: top}, {start: 4, end: 5, layer: top}, {start: 5,
      end: 6, layer: bottom}], site.seismicity: 6, fire.yield_strength: 240 MPa, slab.roofing_on: chords,
      members.top: {i_beam: 200x100x5x10 mm, ends: continuous}, hangers.1.force: 710.4768 kN, slab.cell: 2.341805}
    expect: {SF-5.53: info}
    values: {SF-5.53: {fire_temperature: 500 degC}}
    tolerance: 0.00001
  - name: legs that are continuous I chords, sized by table 11 to hinge at 500 °C with N/Nu = 0.75
    set: {nodes: [{x: 3, y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 3, z: 4, support: xyz, area: 1e-9 m2}, {x: -3,
      y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: -3, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 0, z: 0,
      area: 1e-9 m2}, {x: 1, y: 0, z: 0, support: xyz, area: 1e-9 m2}], bars: [{start: 1, end: 2, layer: braces}, {start: 2,
      end: 3, layer: braces}, {start: 3, end: 4, layer: braces}, {start: 4, end: 1, layer: braces}, {start: 1, end: 5,
      layer: top}, {start: 2, end: 5, layer: top}, {start: 3, end: 5, layer: top}, {start: 4, end: 5, layer: top}, {start: 5,
      end: 6, layer: bottom}], site.seismicity: 6, fire.yield_strength: 240 MPa, slab.roofing_on: chords,
      members.top: {i_beam: 200x100x5x10 mm, ends: continuous}, hangers.1.force: 968.832 kN, slab.cell: 0.7473847}
    expect: {SF-5.53: info}
    values: {SF-5.53: {fire_temperature: 500 degC}}
    tolerance: 0.00001
  - name: bare steel 20 mm thick reaches 500 °C when a Runge-Kutta solution says
    set: {site.seismicity: 6, fire: {yield_strength: 344.8276 MPa, perimeters: {top: 25 mm, bottom: 25 mm, braces: 25 mm}}}
    expect: {SF-5.54/estimate: info}
    values: {SF-5.54/estimate: {fire_time: 1259.8 s}}
    tolerance: 0.0008
  - name: an idle brace away from the supports is held to 210 − 60 × 0.5
    set: {nodes: [{x: 3, y: 0, z: 4, support: xyz}, {x: 0, y: 3, z: 4, support: xyz}, {x: -3, y: 0, z: 4, support: xyz},
      {x: 0, y: -3, z: 4, support: xyz}, {x: 0, y: 0, z: 0}, {x: 1, y: 0, z: 0, support: xyz}, {x: 0, y: 0, z: -3,
      support: xy}], bars: [{start: 1, end: 2, layer: top}, {start: 2, end: 3, layer: top}, {start: 3, end: 4, layer: top},
      {start: 4, end: 1, layer: top}, {start: 1, end: 5, layer: braces}, {start: 2, end: 5, layer: braces}, {start: 3,
      end: 5, layer: braces}, {start: 4, end: 5, layer: braces}, {start: 5, end: 7, layer: braces}, {start: 5, end: 6,
      layer: bottom}]}
    expect: {SF-2.167/static: fail}
    values: {SF-2.167/static: {slenderness_limit: 180}}
  - name: on one bolt, to 220 − 40 × 0.5
    set: {nodes: [{x: 3, y: 0, z: 4, support: xyz}, {x: 0, y: 3, z: 4, support: xyz}, {x: -3, y: 0, z: 4, support: xyz},
      {x: 0, y: -3, z: 4, support: xyz}, {x: 0, y: 0, z: 0}, {x: 1, y: 0, z: 0, support: xyz}, {x: 0, y: 0, z: -3,
      support: xy}], bars: [{start: 1, end: 2, layer: top}, {start: 2, end: 3, layer: top}, {start: 3, end: 4, layer: top},
      {start: 4, end: 1, layer: top}, {start: 1, end: 5, layer: braces}, {start: 2, end: 5, layer: braces}, {start: 3,
      end: 5, layer: braces}, {start: 4, end: 5, layer: braces}, {start: 5, end: 7, layer: braces}, {start: 5, end: 6,
      layer: bottom}], members.braces.profile: angle, members.braces.ends: one_bolt}
    expect: {SF-2.167/static: fail}
    values: {SF-2.167/static: {slenderness_limit: 200}}
  - name: in tension under cranes, to 300
    set: &hung {nodes: [{x: 3, y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 3, z: 4, support: xyz, area: 1e-9 m2}, {x: -3,
      y: 0, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: -3, z: 4, support: xyz, area: 1e-9 m2}, {x: 0, y: 0, z: 0,
      area: 1e-9 m2}, {x: 1, y: 0, z: 0, support: xyz, area: 1e-9 m2}, {x: 0, y: 0, z: -8, support: xy, area: 1 m2}],
      bars: [{start: 1, end: 2, layer: top}, {start: 2, end: 3, layer: top}, {start: 3, end: 4, layer: top}, {start: 4,
      end: 1, layer: top}, {start: 1, end: 5, layer: braces}, {start: 2, end: 5, layer: braces}, {start: 3, end: 5,
      layer: braces}, {start: 4, end: 5, layer: braces}, {start: 5, end: 7, layer: braces}, {start: 5, end: 6,
      layer: bottom}], building.suspended_cranes: true, base_code.tension_slenderness: 400}
    expect: {SF-2.167/dynamic: fail}
    values: {SF-2.167/dynamic: {slenderness_limit: 300}, SF-2.167/own: {slenderness_limit: 300}}
  - name: under fans, to 350
    set: {<<: *hung, building.suspended_cranes: false, fans: [{number: 4, isolated: true}]}
    values: {SF-2.167/dynamic: {slenderness_limit: 350}, SF-2.167/own: {slenderness_limit: 350}}
  - name: under neither, to 400
    set: {<<: *hung, building.suspended_cranes: false}
    values: {SF-2.167/own: {slenderness_limit: 400}}
  - name: an own model held in plan needs its temperatures
    expect: {SF-4.10: missing}
    mentions: {SF-4.10: [loads.temperature]}
  - name: an own model has no lattice to refine or to bend one way
    set: {slab.joints: welded, slab.supports: {from_corner: 3}}
    expect: {SF-3.30: not_applicable, SF-2.37/columns: not_applicable}
  - name: an own model states which way its long chords run
    set: {slab.system: tsniisk, slab.lattice: long_chord, slab.plan: [24, 12], slab.supports: corners, details.long_chords: across}
    expect: {SF-2.69/direction: warning}
  - name: a layer in no tension has no holes to check
    set: {slab.joints: normal_bolts}
    expect: {SF-2.155/holes@bar_group.1: not_applicable}
  - name: a tube in no compression has no flattened end to check
    set: {tube_joints.flattened_ends: true, members.braces: {tube: 76x3.5 mm}, members.top: {tube: 76x3.5 mm}, members.bottom: {tube: 76x3.5 mm}}
    expect: {SF-2.166: not_applicable}
  - name: chords without stress set no least depth
    expect: {SF-1.29/bar_model: not_applicable}
  - name: a period of 2π·√(δ/g) just under 0.4 s, on a span of 24 m
    set: {steel.modulus: 25.3 GPa, slab.span: 24}
    expect: {SF-3.52: info}
    mentions: {SF-5.8: ['model is allowed: yes', 'mode is enough: yes']}
  - name: a period of 0.4 s, on a longer span
    set: {steel.modulus: 25.160489058673 GPa, slab.span: 24.1}
    expect: {SF-3.52: not_applicable}
    values: {SF-3.51/bar_model: {first_period: 0.4 s}}
    mentions: {SF-5.8: ['model is allowed: no', 'mode is enough: no']}
  - name: a tie beyond its strength fails with the temperatures too
    set: {hangers.1.force: 321 kN, loads.temperature: {top: 0, bottom: 0}}
    expect: {SF-4.10: fail}
  - name: every top chord of an own model carries the roofing, whatever lattice is named
    set: {slab.roofing_on: chords, slab.cell: 2.5, slab.lattice: long_chord,
      sections: [{area: 10 cm2, radius_of_gyration: 4 cm, section_modulus: 80 cm3, bars: [3]}]}
    expect: {SF-2.164/static: fail}
  - name: braces of an own model are taken at √2·h/b, here 45°, whatever lattice is named
    set: {slab.system: individual, slab.joints: welded, slab.node: bath_welded, slab.lattice: triangular,
      slab.depth: 2.121320343559643, members: {top: {tube: 100x5 mm}, bottom: {tube: 100x5 mm}, braces: {tube: 70x4 mm}}}
    values: {SF-2.50/diameters: {matching_diameter: 70.71067811865 mm}}
  - name: an own model is not asked how it is supported
    unset: [slab.supports]
    expect: {SF-2.37/columns: not_applicable}
  - name: ties that fail are still softened; e = i halves their stiffness by formula (4.22)
    set: {hangers.1.force: 384 kN, eccentricities: {top: 0 mm, bottom: 0 mm, braces: 12.5 mm}}
    expect: {SF-2.155/bars: fail}
    values: {SF-2.170/span: {deflection: 15 mm}}
  - name: a fifth of the allowed deflection in hand, 6.25 mm = 0.8 × 6 m / 768
    set: {plasticity.imperfection: 750, members.braces.section_modulus: 5 cm3, members.bottom.section_modulus: 90 cm3,
      steel.ry: 201 MPa, base_code.deflection_ratio: 768}
    expect: {SF-4.33: pass, SF-4.34: pass}
    on_limit: [SF-4.33]
  - name: any one brace may go, but all four yield and only the change of shape holds the apex
    set: {plasticity.imperfection: 750, members.braces.section_modulus: 5 cm3, members.bottom.section_modulus: 90 cm3,
      hangers.1.force: 322 kN, base_code.deflection_ratio: 768}
    expect: {SF-4.34: fail, SF-4.36/capacity: pass, SF-4.33: warning}
    optional: [plasticity.imperfection]
  - name: formula (3.44) is not for an own model
    set: {slab.system: kislovodsk, slab.supports: {columns: [18, 18]}}
    expect: {SF-3.51/overhangs: not_applicable}
  # The supports stand at the corners of a square of 3√2 m, turned 45°. Node 6 has no bar to bear on it.
  - name: a span as long as the side of the square
    set: {slab.span: 4.243}
    expect: {SF-4.6/span: pass}
    on_limit: [SF-4.6/span]
  - name: a span a centimetre over the gap between supports
    set: {slab.span: 4.253}
    expect: {SF-4.6/gap: pass}
    on_limit: [SF-4.6/gap]
  - name: the diagonal is no span
    expect: {SF-4.6/gap: undecided, SF-4.6/span: fail}
  - name: an own static limit leaves the dynamic one in force
    set: {base_code.tension_slenderness: 400, building.suspended_cranes: true}
    expect: {SF-2.167/static: pass, SF-2.167/dynamic: fail, SF-2.167/own: undecided}
    values: {SF-2.167/dynamic: {slenderness_limit: 250}}
  # The braces warm by 50 °C and grow by 3 mm, so the apex sinks 3 × 5/4 mm more.
  - name: heat brings the deflection to its limit
    set: {loads.temperature: {top: 100, bottom: 0}, base_code.deflection_ratio: 600}
    expect: {SF-2.170/span: pass}
    on_limit: [SF-2.170/span]
    values: {SF-2.170/span: {deflection: 10 mm}}
  - name: cooling takes it beyond
    set: {loads.temperature: {top: -100, bottom: -1}, base_code.deflection_ratio: 600}
    expect: {SF-2.170/span: fail}
    optional: [loads.temperature]
  - name: half of E·A·α·Δt acts in an earthquake
    set: {members.top.radius_of_gyration: 20 cm, loads.temperature: {top: 250, bottom: 0}}
    expect: {SF-5.2a: fail}
    values: {SF-5.2a: {strength_force: 300 kN}}
    optional: [loads.temperature]
  - name: an eccentric chord under roofing, 18 + 24 × 0.1 kN·m
    set: {slab.roofing_on: chords, slab.cell: 2.5, loads.temperature: {top: 10, bottom: 0},
      eccentricities: {top: 100 mm, bottom: 0 mm, braces: 0 mm}}
    expect: {SF-2.164/static: fail}
    values: {SF-2.164/static: {bending_moment: 20.4 kN*m}}
  - name: heat alone takes an eccentric chord past yield
    set: {loads.temperature: {top: 40, bottom: 0}, eccentricities: {top: 100 mm, bottom: 0 mm, braces: 0 mm}}
    expect: {SF-4.12/stress: out_of_scope, SF-4.10: pass}
    optional: [loads.temperature, eccentricities]
  - name: eccentric braces in an earthquake, 92 × (1/5 + 1/5) kN/cm² = 1.4 Ry
    set: {steel.ry: 262.85714285714 MPa, members.braces.section_modulus: 5 cm3, eccentricities: {top: 0 mm, bottom: 0 mm, braces: 10 mm}}
    expect: {SF-4.12/seismic: pass}
    on_limit: [SF-4.12/seismic]
    values: {SF-4.12/seismic: {ecc_stress: 368 MPa}}
  - name: the same of a weaker steel
    set: {steel.ry: 262 MPa, members.braces.section_modulus: 5 cm3, eccentricities: {top: 0 mm, bottom: 0 mm, braces: 10 mm}}
    expect: {SF-4.12/seismic: out_of_scope, SF-5.2a: pass}
    optional: [eccentricities]
  - name: strips that just cover the roof, 18 m² over four chords of 3√2 m
    set: {slab.roofing_on: chords, slab.cell: 1.06}
    expect: {SF-2.164/strip: pass}
    on_limit: [SF-2.164/strip]
  - name: strips that do not
    set: {slab.roofing_on: chords, slab.cell: 1.05}
    expect: {SF-2.164/strip: undecided}
  - name: stated areas that leave out part of the roof
    set: {nodes.1.area: 4 m2, nodes.2.area: 4.5 m2, nodes.3.area: 4.5 m2, nodes.4.area: 4.5 m2}
    expect: {SF-4.6/areas: manual, SF-2.164/strip: not_applicable}
  - name: stated areas that cover it
    set: {nodes.1.area: 4.5 m2, nodes.2.area: 4.5 m2, nodes.3.area: 4.5 m2, nodes.4.area: 4.5 m2}
    expect: {SF-4.6/areas: not_applicable}
  - name: an own thermal expansion, 200 GPa × 0.00001 × 100 °C × 10 cm²
    set: {members.top.radius_of_gyration: 9 cm, loads.temperature: {top: 100, bottom: 0}, base_code.thermal_expansion: 0.00001}
    expect: {SF-2.155/own-code: undecided}
    values: {SF-4.10: {strength_force: 200 kN}}
  - name: an own factor on a bolted joint, 4 × 100 MPa × 0.5 × 20 × 10 mm²
    set: {slab.joints: normal_bolts, base_code.bolted_joint_factor: 0.5,
          shear_bolts: {diameter: 20 mm, grade: '4.6', count: 4, ply: 10 mm, bearing_resistance: 100 MPa}}
    expect: {SF-2.155/own-code: pass}
    values: {SF-2.155/bolts: {joint_capacity: 40 kN}}
  - name: an own limit on ties that is the code's
    set: {base_code.tension_slenderness: 400}
    expect: {SF-2.167/own: pass}
    on_limit: [SF-2.167/own]
  - name: a test that shows half of the model's 6.25 mm
    set: {stages: [design, testing], tests: {kinds: [static], static: {deflection: 3.125 mm}}}
    expect: {SF-A5c/measured: pass}
    on_limit: [SF-A5c/measured]
  - name: a shop test for a bolt of 0.98 × 0.7 × 1100 MPa × 2.45 cm²
    set: {stages: [design, fabrication], fabrication.screwed_tubes.bolt_capacity: 184.877 kN}
    expect: {SF-6.53/capacity: pass}
    on_limit: [SF-6.53/capacity]
  - name: a shop test for a weaker bolt than any designed
    set: {stages: [design, fabrication], fabrication.screwed_tubes.bolt_capacity: 184 kN}
    expect: {SF-6.53/capacity: undecided}
  - name: an own limit does not free main ties under fans from 250
    set: {base_code.dynamic_slenderness: 400, fans: [{number: 4, isolated: true}]}
    expect: {SF-2.167/own: undecided}
