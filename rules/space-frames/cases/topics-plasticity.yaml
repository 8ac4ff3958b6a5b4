design: space-frames-plasticity.yaml
set: {site.seismicity: 6}
cases:
  - name: elastic under its design load
    expect:
      SF-4.33: pass
      SF-4.34: pass
      SF-4.36/capacity: pass
      SF-4.36/deflection: pass
      SF-A2b: pass
      SF-4.36/curve: info
      SF-4.36/actual: info
      SF-A2a: not_applicable
    on_limit: [SF-4.36/capacity, SF-A2b]
    verdict: pass
  - name: bottom chords yield and the load is carried
    set: {loads.permanent.design: 2850 Pa}
    expect: {SF-4.34: pass, SF-4.36/capacity: pass}
  - name: collapse
    set: {loads.permanent.design: 5000 Pa}
    expect: {SF-4.36/capacity: fail, SF-4.34: out_of_scope}
  - name: a support brace gives way
    set: {slab.supports: corners, sections: [{tube: 20x2 mm, bars: [257]}]}
    expect: {SF-4.34: fail, SF-A2a: fail}
    mentions: {SF-4.34: ['257']}
  - name: too flexible
    set:
      members.top: {tube: 219x3 mm}
      members.bottom: {tube: 219x3 mm}
      members.braces: {tube: 219x3 mm}
      steel.modulus: 30 GPa
    expect: {SF-4.36/deflection: fail, SF-4.33: warning}
  - name: chords bent by the roofing
    set: {slab.roofing_on: chords}
    expect: {SF-4.36/capacity: out_of_scope}
  - name: bars too straight
    set: {plasticity.imperfection: 2000}
    expect: {SF-A2b: warning}
  - name: the reserve is enough under the normative load only
    set:
      members.top: {tube: 219x3 mm}
      members.bottom: {tube: 219x3 mm}
      members.braces: {tube: 219x3 mm}
      steel.modulus: 70 GPa
    expect: {SF-4.33: warning, SF-2.170/span: pass}
  - name: steel.modulus at which deflection just holds
    set:
      members.top: {tube: 219x3 mm}
      members.bottom: {tube: 219x3 mm}
      members.braces: {tube: 219x3 mm}
      steel.modulus: 49.93221894875 GPa
    expect: {SF-4.36/deflection: pass}
    on_limit: [SF-4.36/deflection]
  - name: columns at the corners are corner supports
    set: {slab.supports: {columns: [24, 24]}, sections: [{tube: 20x2 mm, bars: [257]}]}
    expect: {SF-A2a: fail}
  - name: a slab on its corners that collapses has no plastic zone to judge
    set: {slab.supports: corners, slab.plan: [9, 9], members.top: {tube: 219x8 mm}, members.bottom: {tube: 219x8 mm},
      members.braces: {tube: 20x2 mm}, sections: [{tube: 219x8 mm, bars: [37, 48, 61, 72]}]}
    expect: {SF-4.36/capacity: fail, SF-A2a: out_of_scope}
  - name: the steps hold the heat
    set: {slab.plan: [9, 9], loads.temperature: {top: 20, bottom: 0}}
    expect: {SF-4.36/capacity: pass}
  - name: a slab that collapses under its normative load
    set: {slab.plan: [9, 9], loads.permanent: {normative: 60 kPa, design: 66 kPa}}
    expect: {SF-4.36/capacity: fail, SF-4.36/deflection: undecided, SF-2.155/bars: fail}
