design: space-frames-fans.yaml
set: {site.seismicity: 6}
unreachable:
  SF-5.31/settling on_limit: the force at resonance in a redundant slab has no closed form
cases:
  - name: one isolated fan
    expect:
      SF-5.42a: pass
      SF-5.31/strength: pass
      SF-5.31/limits: manual
      SF-5.36: info
      SF-5.38: info
      SF-5.41a: not_applicable
      SF-5.41b: not_applicable
      SF-5.42b: not_applicable
    values: {SF-5.38: {fan_movement_loss: 0.007, fan_stress_loss: 0.015}}
    verdict: pass
  - name: a badly balanced fan
    set: {fans.1.force: 20 kN}
    expect: {SF-5.31/strength: fail}
  - name: steel.ry at which strength just holds
    set: {steel.ry: 175.603469194787 MPa}
    expect: {SF-5.31/strength: pass}
    on_limit: [SF-5.31/strength]
  - name: a fan off the roof
    set: {fans.1.x: 30}
    expect: {SF-5.31/strength: undecided}
  - name: no frequency
    expect: {SF-5.36: missing, SF-5.31/strength: missing}
    unset: [fans.1.frequency]
  - name: a large fan without isolators
    set: {fans.1.isolated: false}
    expect: {SF-5.42a: fail}
  - name: a small isolated fan
    set: {fans: [{number: 5, isolated: true}]}
    expect: {SF-5.42b/advised: pass, SF-5.42a: not_applicable}
  - name: a small rigid fan, checked
    set: {fans: [{number: 5, isolated: false, dynamic_check: true}]}
    expect: {SF-5.42b/advised: warning, SF-5.42b/checked: pass}
  - name: a small rigid fan, not checked
    set: {fans: [{number: 5, isolated: false, dynamic_check: false}]}
    expect: {SF-5.42b/checked: fail}
  - name: number 6 on isolators
    set: {fans: [{number: 6, isolated: true}]}
    expect: {SF-5.42b/between: pass}
  - name: number 6 without them
    set: {fans: [{number: 6, isolated: false}]}
    expect: {SF-5.42b/between: undecided, SF-5.42a: not_applicable}
  - name: a standard fan on a TsNIISK block
    set: {slab.system: tsniisk, fans: [{number: 8, isolated: true, standard: true}]}
    expect:
      SF-5.41a/load: info
      SF-5.41a/strength: pass
      SF-5.36: not_applicable
      SF-5.31/strength: not_applicable
    values: {SF-5.41a: {fan_load: 400 Pa}}
  - name: steel.ry at which strength just holds
    set:
      slab.system: tsniisk
      fans:
        - {number: 8, isolated: true, standard: true}
      steel.ry: 197.535835161 MPa
    expect: {SF-5.41a/strength: pass}
    on_limit: [SF-5.41a/strength]
  - name: the equivalent load is too much
    set:
      slab.system: tsniisk
      fans:
        - {number: 12, isolated: true, standard: true}
      steel.ry: 180 MPa
    expect: {SF-5.41a/strength: fail}
    values: {SF-5.41a: {fan_load: 600 Pa}}
  - name: two of number 10
    set:
      slab.system: tsniisk
      fans:
        - {number: 10, isolated: true}
        - {number: 10, isolated: true}
    expect:
      SF-5.41b/size: pass
      SF-5.41b/count: pass
      SF-5.41a/album: info
      SF-5.41a/strength: missing
    on_limit: [SF-5.41b/size, SF-5.41b/count]
    values: {SF-5.41a: {fan_load: 800 Pa, fan_album_load: 600 Pa}}
  - name: two of number 12
    set:
      slab.system: tsniisk
      fans:
        - {number: 12, isolated: true}
        - {number: 8, isolated: true}
    expect: {SF-5.41b/size: fail, SF-5.41a: not_applicable}
  - name: three fans
    set:
      slab.system: tsniisk
      fans:
        - {number: 8, isolated: true}
        - {number: 8, isolated: true}
        - {number: 8, isolated: true}
    expect: {SF-5.41b/count: out_of_scope}
  - name: the bolts and chords bear the equivalent load, (3.2 + 0.6) × 3 × 9/8
    set: {slab.system: tsniisk, slab.roofing_on: chords, fans: [{number: 12, isolated: true, standard: true}]}
    expect: {SF-2.164/static: fail, SF-5.41a/album: not_applicable}
    values: {SF-2.164/static: {bending_moment: 12.825 kN*m}}
  - name: 'fans; fans [{number: 6, isolated: false, dynamic_check: false}]'
    set: {members: {}, fans: [{number: 6, isolated: false, dynamic_check: false}]}
    expect: {SF-5.42b/advised: warning, SF-5.42b/checked: fail}
  - name: 'fans; fans [{number: 5, isolated: true}, {number: 8, isolated: false}]'
    set: {members: {}, fans: [{number: 5, isolated: true}, {number: 8, isolated: false}]}
    expect: {SF-5.42b/checked: not_applicable}
  - name: 'fans; fans [{number: 10, isolated: true}]'
    set: {members: {}, fans: [{number: 10, isolated: true}]}
    expect: {SF-5.41a/album: not_applicable}
  - name: 'fans; system tsniisk, fans [{number: 8, isolated: true}, {number: 8, isolated: true}, {numb'
    set: {members: {}, slab.system: tsniisk, fans: [{number: 8, isolated: true}, {number: 8, isolated: true}, {number: 8,
      isolated: true}]}
    expect: {SF-5.41a: not_applicable}
  - name: a standard fan on a standard block is replaced by its load, though its frequency is given
    set: {slab.system: tsniisk, fans.1.standard: true}
    expect: {SF-5.31/strength: not_applicable, SF-5.36: info}
  - name: the bolts bear the forces at resonance
    set: {fans.1.force: 40 kN}
    expect: {SF-2.157: fail, SF-2.155/bars: pass}
  - name: heat adds to the forces at resonance
    set: {slab.immovable_supports: true, loads.temperature: {top: 100, bottom: 100}}
    expect: {SF-5.31/strength: fail}
    optional: [loads.temperature, slab.immovable_supports]
  - name: a fan without its data leaves the bolts checked for the rest
    unset: [fans.1.force]
    expect: {SF-2.157: pass, SF-5.31/strength: missing}
  - name: a strong fan near a mode of a small slab
    set: &shaken {slab.plan: [12, 12], fans.1.y: 6, fans.1.force: 60 kN}
    expect: {SF-5.31/strength: fail, SF-5.31/settling: not_applicable}
  - name: soft supports move that mode away
    set: {<<: *shaken, springs.vertical: 1000 kN/m}
    expect: {SF-5.31/strength: pass, SF-5.31/settling: undecided}
    optional: [springs.vertical]
  - name: a quiet fan needs no soft supports
    set: {slab.plan: [12, 12], springs.vertical: 1000 kN/m}
    expect: {SF-5.31/settling: pass}
