# A breach that no value of the absent input would mend stands; anything less stays missing.
design: 1.460.3-15-shop.yaml
cases:
  - {name: seismicity 9 suits one roof, unset: [building.roof], expect: {RF-2.1a: missing}}
  - {name: seismicity 6 suits neither, set: {site.seismicity: 6}, unset: [building.roof], expect: {RF-2.1a: out_of_scope}}
  - {name: snow IV suits seismicity 7, set: {site.snow_region: IV}, unset: [site.seismicity], expect: {RF-2.1b: missing}}
  - {name: snow V suits none, set: {site.snow_region: V}, unset: [site.seismicity], expect: {RF-2.1b: out_of_scope}}
  - name: blocks against the limits of seismicity 7
    set:
      blocks:
        - {length: 144, top_bracing: trusses, top_bracing_bays: [1, 6, 12]}
        - {length: 156, top_bracing: trusses, top_bracing_bays: [1, 6, 13]}
        - {length: 96, top_bracing: trusses, top_bracing_bays: [1, 8]}
        - {length: 108, top_bracing: trusses, top_bracing_bays: [1, 9]}
    unset: [site.seismicity]
    expect: {RF-3.1.3b@blocks.1: missing, RF-3.1.3b@blocks.2: fail, RF-3.4.2g@blocks.3: missing, RF-3.4.2g@blocks.4: fail}
    mentions: {RF-3.1.3b@blocks.2: [144 m]}
  - name: the first bay is an end at any step
    set:
      blocks:
        - {length: 96, top_bracing: trusses, top_bracing_bays: [8], bottom_truss_bays: [8]}
        - {length: 96, top_bracing: diaphragms, top_bracing_bays: [8]}
        - {length: 96, top_bracing: trusses, top_bracing_bays: [1, 8], bottom_truss_bays: [1, 8]}
        - {length: 96, top_bracing: diaphragms, top_bracing_bays: [1, 8]}
    unset: [building.truss_step]
    expect:
      {RF-3.4.2f@blocks.1: fail, RF-3.4.3a/ends@blocks.1: fail, RF-3.4.2b@blocks.2: fail,
       RF-3.4.2f@blocks.3: missing, RF-3.4.3a/ends@blocks.3: missing, RF-3.4.2b@blocks.4: missing}
  - name: and under slabs
    set: {building.roof: concrete_slabs, blocks: [{vertical_brace_bays: [8]}, {vertical_brace_bays: [1, 8]}]}
    expect: {RF-3.4.4b@blocks.1: fail, RF-3.4.4b@blocks.2: missing}
  - name: either kind of top bracing stands at the ends
    set: {blocks: [{length: 96, top_bracing_bays: [1, 4]}, {length: 96, top_bracing_bays: [1, 8]}]}
    expect: {RF-3.4.2a/transverse@blocks.1: fail, RF-3.4.2a/transverse@blocks.2: missing}
  - name: and so do the vertical braces
    set: {blocks: [{length: 96, vertical_brace_bays: [1, 4]}, {length: 96, vertical_brace_bays: [1, 8]}]}
    expect: {RF-3.4.4a@blocks.1: fail, RF-3.4.4a@blocks.2: missing}
  - {name: two rows may be the outer ones, unset: [building.spans], expect: {RF-3.4.3b: missing}}
  - {name: one row cannot, set: {building.longitudinal_truss_rows: [1]}, unset: [building.spans], expect: {RF-3.4.3b: fail}}
  - {name: nor two without the first, set: {building.longitudinal_truss_rows: [2, 4]}, unset: [building.spans], expect: {RF-3.4.3b: fail}}
  - name: gussets for an unnamed chord
    set: {top_trusses: [{gusset: 8 mm}, {gusset: 7 mm}]}
    expect: {RF-J1@spans.1: missing, RF-J1@spans.2: fail}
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
    expect: {RF-S24/seismic@edge: fail, RF-S24/wind@edge: fail}
  - name: beyond it in sum
    set: {rows.edge.sheet_loads: {top: 502 kN, bottom: 57 kN, wind_top: 502 kN, wind_bottom: 57 kN}}
    unset: [rows.edge.vertical_brace]
    expect: {RF-S24/seismic@edge: fail, RF-S24/wind@edge: fail}
  - name: the forces of the strongest 6 m strut
    set: {building.truss_step: 6, rows.edge.sheet_loads: {strut: 626 kN, wind_strut: 598 kN}}
    unset: [rows.edge.strut]
    expect: {RF-S23a/row@edge: missing, RF-S23a/wind@edge: missing}
  - name: forces beyond it
    set: {building.truss_step: 6, rows.edge.sheet_loads: {strut: 627 kN, wind_strut: 599 kN}}
    unset: [rows.edge.strut]
    expect: {RF-S23a/row@edge: fail, RF-S23a/wind@edge: fail}
  - name: a top strut for the load of the strongest
    set: &slabs
      {building.roof: concrete_slabs, building.truss_step: 6, site.seismicity: 7, rows.edge.vertical_brace: ВС5,
       rows.edge.sheet_loads.top: 626 kN}
    expect: {RF-S76a/top-strut@edge: missing}
  - {name: a top strut beyond the range, set: {<<: *slabs, rows.edge.sheet_loads.top: 627 kN}, expect: {RF-S76a/top-strut@edge: fail}}
  # Twice the example's load gives the support diagonal 257 kN, against 247 kN of б4.
  - name: no mark for the support diagonal
    set: {seismic.beta: 2, seismic.k_psi: 2}
    unset: [bottom_truss.members.support_diagonal.mark, bottom_truss.members.diagonal.mark]
    expect: {RF-S57a/marks@support_diagonal: fail, RF-S57a/marks@members.diagonal: missing}
  # With the upper end wall, an edge row's brace takes (0.2·1.7066·96·18 + 20.389) / 3 kN at β = 2. СК-1 allows 2·116.
  - name: the top load alone on a post's limit
    set: {rows.edge.post: СК-1, seismic.beta: 2.281256620376}
    unset: [rows.edge.sheet_loads]
    expect: {RF-S26a/top@edge: missing}
    mentions: {RF-S26a/top@edge: [116 kN ≤ 116 kN]}
