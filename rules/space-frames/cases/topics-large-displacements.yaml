design: space-frames-large-displacements.yaml
set: {site.seismicity: 6}
cases:
  - name: a stiff slab
    expect: {SF-4.15/stability: pass, SF-4.15/forces: pass, SF-4.15/deflection: pass}
    on_limit: [SF-4.15/stability]
    verdict: pass
  - name: switched off
    set: {large_displacements: false}
    expect: {SF-4.15: not_applicable}
  - name: weak and flexible
    set: {steel.modulus: 60 GPa}
    expect: {SF-4.15/forces: fail, SF-4.15/deflection: fail}
  - name: so soft that it snaps
    set: {slab.plan: [12, 12], steel.modulus: 1 GPa, loads.permanent.design: 20 kPa}
    expect: {SF-4.15/stability: fail, SF-4.15/forces: undecided, SF-2.155/bars: fail}
  - name: steel.ry at which forces just holds
    set: {steel.ry: 176.1528538842 MPa}
    expect: {SF-4.15/forces: pass}
    on_limit: [SF-4.15/forces]
  - name: steel.modulus at which deflection just holds
    set: {steel.modulus: 80.89555207934 GPa}
    expect: {SF-4.15/deflection: pass}
    on_limit: [SF-4.15/deflection]
  - name: the steps hold the heat
    set: {slab.plan: [9, 9], loads.temperature: {top: 20, bottom: 0}}
    expect: {SF-4.15/stability: pass}
