# An overload that neither a mark nor the loads of the lost sheets would mend stands; anything less stays missing.
design: 1.460.3-15-shop.yaml
cases:
  # Two trusses give a middle row 590 kN a brace and an edge row 295 kN; ВС10 allows 2·251, ВС9 2·149, ВС8 2·69.
  - name: no vertical brace carries a middle row of two trusses
    set: {blocks.1.top_bracing_bays: [1, 8]}
    unset: [rows.edge, rows.middle.vertical_brace]
    expect: {RF-S24/seismic@middle: fail, RF-S24/seismic@edge: missing, RF-S24/wind@middle: missing}
    mentions: {RF-S24/seismic@middle: [No mark carries]}
  - name: the top load alone overloads an edge row
    set: {blocks.1.top_bracing_bays: [1, 8], rows.edge.vertical_brace: ВС8, rows.edge.post: СК-1}
    unset: [rows.edge.sheet_loads]
    expect: {RF-S24/seismic@edge: fail, RF-S26a/top@edge: fail}
    mentions: {RF-S24/seismic@edge: [The top load alone], RF-S26a/top@edge: [The top load alone]}
  - {name: or leaves it open, unset: [rows.edge.sheet_loads], expect: {RF-S24/seismic@edge: missing, RF-S26a/top@edge: missing}}
  - name: the loads of the strongest brace
    set: {rows.edge.sheet_loads: {top: 502 kN, bottom: 56 kN, wind_top: 502 kN, wind_bottom: 56 kN}}
    unset: [rows.edge.vertical_brace]
    expect: {RF-S24/seismic@edge: missing, RF-S24/wind@edge: missing}
  - name: beyond it at the top
    set: {rows.edge.sheet_loads: {top: 503 kN, bottom: 0 kN, wind_top: 503 kN, wind_bottom: 0 kN}}
    unset: [rows.edge.vertical_brace]
    expect: {RF-S24/seismic@edge: fail}
  - name: beyond it in sum
    set: {rows.edge.sheet_loads: {top: 502 kN, bottom: 57 kN, wind_top: 502 kN, wind_bottom: 57 kN}}
    unset: [rows.edge.vertical_brace]
    expect: {RF-S24/seismic@edge: fail}
  # With the upper end wall, an edge row's brace takes (0.2·1.7066·96·18 + 20.389) / 3 kN at β = 2. СК-1 allows 2·116.
  - name: the top load alone on a post's limit
    set: {rows.edge.post: СК-1, seismic.beta: 2.281256620376}
    unset: [rows.edge.sheet_loads]
    expect: {RF-S26a/top@edge: missing}
  - {name: too long at any seismicity, set: {blocks.1.length: 204}, unset: [site.seismicity], expect: {RF-3.1.3b: fail}}
  - {name: short enough at seismicity 7, set: {blocks.1.length: 144}, unset: [site.seismicity], expect: {RF-3.1.3b: missing}}
  - name: two ГФ trusses are too few in 108 m at any seismicity
    set: {blocks.1.length: 108, blocks.1.top_bracing_bays: [1, 9]}
    unset: [site.seismicity]
    expect: {RF-3.4.2g: fail}
  # The edge row hands down 1163.6 kN, or 129.3 kN on each of its nine posts. СК-6 allows 103 and СК-5 176.
  - name: the row's whole load overloads its posts, whatever the sheets give
    set: {rows.edge.post: СК-6}
    unset: [rows.edge.sheet_loads]
    expect: {RF-S26b@edge: fail}
  - {name: or leaves them open, unset: [rows.edge.sheet_loads], expect: {RF-S26b@edge: missing}}
  - name: on the posts' limit it is still open
    set: {rows.edge.post: СК-6, seismic.beta: 1.593289438611}
    unset: [rows.edge.sheet_loads]
    expect: {RF-S26b@edge: missing}
