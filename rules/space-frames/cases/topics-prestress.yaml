design: space-frames-prestress.yaml
set: {site.seismicity: 6}
cases:
  - name: two ropes
    expect:
      SF-4.24/service: pass
      SF-4.24/tensioning: pass
      SF-4.24/tie: pass
      SF-4.24/taut: pass
      SF-4.24/early-load: pass
      SF-4.28: pass
      SF-4.31: pass
      SF-4.24/stages: manual
      SF-4.29: not_applicable
    values: {SF-4.28: {tie_needed_force: 54.917 kN}}
    tolerance: 0.0001
    on_limit: [SF-4.24/early-load]
    verdict: pass
  - name: 'a bar on shims: 50 + 0.002 × 63000 / 21'
    set:
      prestress.ties.1.kind: bar
      prestress.ties.1.anchors: shims
      prestress.ties.1.modulus: 210 GPa
      prestress.ties.1.controlled_force: 56 kN
    expect: {SF-4.28@ties.1: pass}
    on_limit: [SF-4.28@ties.1]
  - name: no allowance for losses
    set: {prestress.ties.1.controlled_force: 50 kN}
    expect: {SF-4.28: fail}
  - name: tensioned to its strength
    set: {prestress.ties.1.controlled_force: 270 kN}
    expect: {SF-4.24/tie: pass}
    on_limit: [SF-4.24/tie]
  - name: tensioned too hard
    set: {prestress.ties.1.controlled_force: 600 kN}
    expect: {SF-4.24/tie: fail, SF-4.24/tensioning: fail}
    optional: [prestress.ties]
  - name: weak steel
    set: {steel.ry: 120 MPa}
    expect: {SF-4.24/service: fail}
  - name: steel.ry at which service just holds
    set: {steel.ry: 166.482732136 MPa}
    expect: {SF-4.24/service: pass}
    on_limit: [SF-4.24/service]
  - name: prestress.ties.1.controlled_force at which tensioning just holds
    set: {prestress.ties.1.controlled_force: 290.2766866902 kN}
    expect: {SF-4.24/tensioning: pass}
    on_limit: [SF-4.24/tensioning]
  - name: steel.modulus at which 4.31 just holds
    set: {steel.modulus: 75.22649332752 GPa}
    expect: {SF-4.31: pass}
    on_limit: [SF-4.31]
  - name: too flexible
    set: {steel.modulus: 60 GPa}
    expect: {SF-4.31: fail}
  - name: in stages
    set: {prestress.in_stages: true}
    expect: {SF-4.29: manual}
  - name: offsets alone
    expect: {SF-4.24/service: pass, SF-4.28: not_applicable}
    unset: [prestress.ties]
  - name: neither ties nor offsets
    expect: {SF-4.24/service: missing, SF-4.31: missing}
    unset: [prestress.ties, prestress.offsets]
  - name: a tie that misses its node
    set: {prestress.ties.1.start: [1, 10.5, 0]}
    expect: {SF-4.24/service: undecided, SF-4.28: undecided}
  - name: an offset away from the supports
    set: {prestress.offsets.1.at: [12, 12, 2.12]}
    expect: {SF-4.24/service: undecided}
  - name: a tie that goes slack
    set: {prestress.ties.1.force: 0 kN, prestress.load_at_tensioning: 2600 Pa}
    expect: {SF-4.24/taut@ties.1: undecided, SF-4.24/service: undecided, SF-4.24/tie: undecided, SF-4.31: undecided}
  - name: a tie with no prestress, set under the whole permanent load, goes slack when 0.9 of that is left
    set: {site.seismicity: 9, prestress.ties.1.force: 0 kN}
    expect: {SF-4.24/taut-seismic@ties.1: undecided, SF-4.24/tie-seismic@ties.2: undecided}
  - name: a tie with no prestress between immovable supports has no force, and is not yet slack
    set:
      site.seismicity: 9
      slab.immovable_supports: true
      prestress.ties: [{start: [0, 12, 2.12], end: [24, 12, 2.12], kind: bar, anchors: nuts, area: 3 cm2, modulus: 160 GPa,
                        resistance: 200 MPa, force: 0 kN, controlled_force: 0 kN}]
    unset: [prestress.offsets]
    expect: {SF-4.24/taut: pass, SF-4.24/taut-seismic: pass, SF-4.24/tie: pass, SF-4.24/tie-seismic: pass}
    on_limit: [SF-4.24/taut, SF-4.24/taut-seismic]
  - name: a tie pulled too hard keeps the surplus, 0.95 × (275 − 0.001 × 48000 / 21)
    set: {prestress.ties.1.controlled_force: 275 kN, prestress.ties.1.resistance: 917 MPa, prestress.ties.1.kind: wires,
      prestress.ties.1.anchors: wedges, prestress.load_at_tensioning: 800 Pa}
    expect: {SF-4.24/tie: fail}
    values: {SF-4.24/tie: {tie_kept_force: 259.0785714286 kN}}
  - name: prestress with fans and the stepwise analyses
    set: {large_displacements: true, fans: [{number: 8, isolated: true, frequency: 9.5 Hz, force: 0.1 kN, x: 6, y: 9}],
      plasticity.imperfection: 1000}
    expect: {SF-4.15/stability: pass, SF-4.15/forces: pass, SF-4.15/deflection: pass,
      SF-5.31/strength: pass, SF-4.36/capacity: pass, SF-4.36/deflection: pass,
      SF-4.36/actual: not_applicable, SF-A2b: pass}
    on_limit: [SF-A2b]
  - name: stated offsets level the forces, whatever the details say
    set: {slab.joints: normal_bolts, details.levelled_by_offsets: false}
    unset: [prestress.ties]
    expect: {SF-1.26: warning}
  - name: offsets of nothing level nothing
    set: {slab.joints: normal_bolts, prestress.offsets: [{at: [12, 0, 2.12], lowered: 0 mm}]}
    expect: {SF-1.26: not_applicable}
  - name: prestress by neither ties nor offsets asks for the ties
    unset: [prestress.ties, prestress.offsets]
    expect: {SF-4.28: missing, SF-1.26: not_applicable}
  - name: a tie under heat
    set: {loads.temperature: {top: 30, bottom: 30}}
    expect: {SF-4.24/tie: pass}
  - name: a tie under the load from a fan
    set: {slab.system: tsniisk, fans: [{number: 8, isolated: true, standard: true}]}
    expect: {SF-4.24/tie: pass}
  - name: tensioned under more than the roof weighs
    set: {prestress.load_at_tensioning: 1700 Pa}
    expect: {SF-4.24/early-load: undecided}
  - name: ties in an earthquake
    set: {site.seismicity: 9}
    expect: {SF-4.24/tie-seismic: pass, SF-4.24/taut-seismic: pass}
  - name: a tie too weak for an earthquake, 50 kN of prestress on 3 cm² at 160 MPa
    set: {site.seismicity: 9, prestress.ties.1.resistance: 160 MPa}
    expect: {SF-4.24/tie-seismic@ties.1: fail}
  - name: a tie between immovable supports keeps its force, 60 kN on 3 cm² at 200 MPa
    set:
      site.seismicity: 9
      slab.immovable_supports: true
      prestress.ties: [{start: [0, 12, 2.12], end: [24, 12, 2.12], kind: bar, anchors: nuts, area: 3 cm2, modulus: 160 GPa,
                        resistance: 200 MPa, force: 60 kN, controlled_force: 60 kN}]
    expect: {SF-4.24/tie-seismic: pass}
    on_limit: [SF-4.24/tie-seismic]
  - name: the softest and strongest rope
    set: {prestress.ties.1.modulus: 90 GPa, prestress.ties.1.resistance: 1500 MPa}
    expect: {SF-4.24/material: pass}
    on_limit: [SF-4.24/material]
  - name: the softest and strongest tie of the kind “bar”
    set: {prestress.ties.1.kind: bar, prestress.ties.1.modulus: 180 GPa, prestress.ties.1.resistance: 1100 MPa}
    expect: {SF-4.24/material: pass}
    on_limit: [SF-4.24/material]
  - name: the softest and strongest tie of the kind “wires”
    set: {prestress.ties.1.kind: wires, prestress.ties.1.modulus: 160 GPa, prestress.ties.1.resistance: 1500 MPa}
    expect: {SF-4.24/material: pass}
    on_limit: [SF-4.24/material]
  - name: a tie of the kind “bar” that is a little too soft
    set: {prestress.ties.1.kind: bar, prestress.ties.1.modulus: 179.5 GPa, prestress.ties.1.resistance: 1100 MPa}
    expect: {SF-4.24/material: undecided}
  - name: a tie of the kind “bar” that is a little too strong
    set: {prestress.ties.1.kind: bar, prestress.ties.1.modulus: 180 GPa, prestress.ties.1.resistance: 1105 MPa}
    expect: {SF-4.24/material: undecided}
  - name: a tie of the kind “wires” that is a little too soft
    set: {prestress.ties.1.kind: wires, prestress.ties.1.modulus: 159.5 GPa, prestress.ties.1.resistance: 1500 MPa}
    expect: {SF-4.24/material: undecided}
  - name: a tie of the kind “wires” that is a little too strong
    set: {prestress.ties.1.kind: wires, prestress.ties.1.modulus: 160 GPa, prestress.ties.1.resistance: 1505 MPa}
    expect: {SF-4.24/material: undecided}
  - name: a tie of the kind “rope” that is a little too soft
    set: {prestress.ties.1.kind: rope, prestress.ties.1.modulus: 89.5 GPa, prestress.ties.1.resistance: 1500 MPa}
    expect: {SF-4.24/material: undecided}
  - name: a tie of the kind “rope” that is a little too strong
    set: {prestress.ties.1.kind: rope, prestress.ties.1.modulus: 90 GPa, prestress.ties.1.resistance: 1505 MPa}
    expect: {SF-4.24/material: undecided}
  - {name: a modulus that has lost a nought, set: {prestress.ties.1.modulus: 16 GPa}, expect: {SF-4.24/material: undecided}}
  - {name: a rope called a bar, set: {prestress.ties.1.kind: bar}, expect: {SF-4.24/material: undecided}}
