#en `normcheck audit --pack DIR` wants each rule met, broken and on its limit. List items count from 1.
#ru Для `normcheck audit --pack ПАПКА` каждому правилу нужны тесты: выполнено, нарушено, на пределе.
design: DOCUMENT-house.yaml
cases:
  - name: the example conforms
    expect: {LT-1: pass, LT-2: pass, LT-3: pass, LT-4: manual}
    verdict: pass

  - name: the least bearing on brick
    set: {lintels.1.bearing: 120 mm}
    expect: {LT-1: pass}
    on_limit: [LT-1]
  - name: the same bearing on aerated concrete
    set: {masonry: aerated, lintels.1.bearing: 120 mm}
    expect: {LT-1: fail}

  - name: the allowed load
    set: {lintels.1.load: 12 kN/m}
    expect: {LT-2: pass}
    on_limit: [LT-2]
  - name: an overloaded lintel
    set: {lintels.1.load: 12.1 kN/m}
    expect: {LT-2: fail}
  - name: an opening beyond the table
    set: {lintels.2.width: 3.1}
    expect: {LT-2: out_of_scope}
  - name: the wall alone
    set: {lintels.1.load: 1.5 kN/m}
    expect: {LT-2/stated-load: pass}
    on_limit: [LT-2/stated-load]
  - name: a load that leaves out the wall
    set: {lintels.1.load: 1 kN/m}
    expect: {LT-2/stated-load: undecided}

  - name: the widest opening
    set: {lintels.2.width: 2.5}
    expect: {LT-3: pass}
    on_limit: [LT-3]
  - name: too wide an opening
    set: {lintels.2.width: 2.6}
    expect: {LT-3: fail}
  - name: the same opening on a calm site
    set: {lintels.2.width: 2.6, site.seismicity: 6}
    expect: {LT-3: not_applicable}
