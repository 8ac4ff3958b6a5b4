# A design with faults: too few ГФ trusses, bracing left out, weak marks and forbidden welds.
# The figures that it quotes from issue 1 and from the lost sheets are illustrative.
series: 1.460.3-15
name: Трёхпролётный цех с ошибками
site: {seismicity: 9, snow_region: III}
building:
  height: 18
  spans: [36, 36, 36]
  truss_step: 12
  roof: steel_deck
  columns: steel
  upper_column_height: 3.5
  bridge_cranes: true
  very_heavy_duty_cranes: true
  suspended_transport: false
  longitudinal_truss_rows: [1]
seismic: {beta: 2.0, k1: 0.25, k2: 1, k_psi: 1}
loads: {other_loads: false}
wind: {pressure: 539 Pa, top_factor: 1.27, bottom_factor: 1.2}
blocks:
  - length: 96
    top_bracing: trusses
    top_bracing_bays: [1, 8]
    bottom_truss_bays: [1]
    vertical_brace_bays: [1]
    lanterns: []
top_trusses:
  - {gusset: 12 mm, members: {chord: {capacity: 441 kN}, diagonal: {capacity: 227 kN}, tie: {capacity: 135 kN}}}
  - {gusset: 12 mm, members: {chord: {capacity: 441 kN}, diagonal: {capacity: 227 kN}, tie: {capacity: 135 kN}}}
  - {gusset: 12 mm, members: {chord: {capacity: 441 kN}, diagonal: {capacity: 227 kN}, tie: {capacity: 135 kN}}}
bottom_truss:
  extra_diagonal: false
  members:
    support_diagonal: {mark: б2, wind_mark: б2}
    diagonal: {mark: б1, wind_mark: б1}
    chord: {mark: а3, wind_mark: а3}
bottom_chords:
  - {span: 36, panel: 1, roof_force: 96 kN, tension_capacity: 400 kN, joint_force: 400 kN}
  - {span: 36, panel: 2, roof_force: 247 kN, tension_capacity: 850 kN, joint_force: 850 kN}
  - {span: 36, panel: 3, roof_force: 316 kN, tension_capacity: 1000 kN, joint_force: 1000 kN}
rows:
  edge:
    vertical_brace: ВС7
    strut: а10
    post: СК-5
    frame_reaction: 60 kN
    frame_reaction_alone: 150 kN
    sheet_loads:
      {top: 200 kN, bottom: -20 kN, strut: 120 kN, post: 160 kN,
       wind_top: 30 kN, wind_bottom: 45 kN, wind_strut: 75 kN, wind_post: 75 kN}
  middle:
    vertical_brace: ВС10
    strut: а7
    post: СК-7
    posts: 4
    frame_reaction: 120 kN
    frame_reaction_alone: 200 kN
details:
  brace_joints: bolted
  top_chords_welded_to_posts: true
  bottom_struts_and_ties: true
  bottom_joints_for_capacity: true
  offcut_flange: 12 mm
