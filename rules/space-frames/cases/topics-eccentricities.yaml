design: space-frames-eccentricities.yaml
set: {site.seismicity: 6}
cases:
  - name: braces off centre
    expect: {SF-4.12/forces: pass, SF-4.12/stress: pass, SF-4.12/deflection: pass}
    verdict: pass
  - name: weak steel
    set: {steel.ry: 120 MPa}
    expect: {SF-4.12/forces: fail, SF-4.12/stress: out_of_scope}
  - name: too flexible
    set:
      members.top: {tube: 219x3 mm}
      members.bottom: {tube: 219x3 mm}
      members.braces: {tube: 219x3 mm}
      steel.modulus: 30 GPa
    expect: {SF-4.12/deflection: fail}
  - name: a brace past its Euler load
    set: {members.braces: {tube: 30x2 mm}}
    expect: {SF-4.12: undecided, SF-2.155/bars: fail}
  - name: a layer left out
    expect: {SF-4.12: missing, SF-2.170/span: missing}
    unset: [eccentricities.top]
  - name: steel.ry at which forces just holds
    set: {steel.ry: 176.7761696051 MPa}
    expect: {SF-4.12/forces: pass}
    on_limit: [SF-4.12/forces]
  - name: steel.ry at which stress just holds
    set: {steel.ry: 176.7761696051 MPa}
    expect: {SF-4.12/stress: pass}
    on_limit: [SF-4.12/stress]
  - name: steel.modulus at which deflection just holds
    set:
      members.top: {tube: 219x3 mm}
      members.bottom: {tube: 219x3 mm}
      members.braces: {tube: 219x3 mm}
      steel.modulus: 49.99651945933 GPa
    expect: {SF-4.12/deflection: pass}
    on_limit: [SF-4.12/deflection]
  - name: the stepwise analyses take the softened bars
    set: {large_displacements: true, plasticity.imperfection: 749}
    expect: {SF-4.15/stability: pass, SF-4.15/forces: pass, SF-4.15/deflection: pass,
      SF-4.36/capacity: pass, SF-4.36/deflection: pass, SF-A2b: warning}
  - name: with prestress as well
    set: {prestress: {in_stages: false, load_at_tensioning: 0 Pa, offsets: [{at: [12, 0, 2.12], lowered: 1 mm}]}}
    expect: {SF-4.12/stress: pass}
