# The series' example of a deck roof. It states only what the example does, so the verdict is incomplete.
series: 1.460.3-15
name: Пример серии — покрытие с профилированным настилом
site: {seismicity: 9, snow_region: III}
building:
  height: 18
  spans: [36, 36, 36]
  truss_step: 12
  roof: steel_deck
  columns: steel
  bridge_cranes: true
  longitudinal_truss_rows: [1, 4]
seismic: {beta: 2.0, k1: 0.25, k2: 1, k_psi: 1}
wind: {pressure: 539 Pa, lantern_factor: 1.32, top_factor: 1.27, bottom_factor: 1.2}
blocks:
  - length: 96
    top_bracing: trusses
    top_bracing_bays: [1, 4, 8]
    bottom_truss_bays: [1, 8]
    vertical_brace_bays: [1, 4, 8]
    lanterns: [{span: 2, bays: [2, 3, 4, 5, 6, 7], broken_at_diaphragm: false}]
  - length: 84
    top_bracing: trusses
    top_bracing_bays: [1, 4, 7]
    bottom_truss_bays: [1, 7]
    vertical_brace_bays: [1, 4, 7]
    lanterns: [{span: 2, bays: [2, 3, 4, 5, 6], broken_at_diaphragm: false}]
top_trusses:
  - members: {chord: {capacity: 441 kN}, diagonal: {capacity: 227 kN}, tie: {capacity: 135 kN}}
  - {}
  - members: {chord: {capacity: 441 kN}, diagonal: {capacity: 227 kN}, tie: {capacity: 135 kN}}
bottom_truss:
  extra_diagonal: false
  members:
    support_diagonal: {mark: б2, wind_mark: б2}
    diagonal: {mark: б1, wind_mark: б1}
    chord: {mark: а3, wind_mark: а3}
bottom_chords:
  - {span: 36, panel: 1, roof_force: 96 kN}
  - {span: 36, panel: 2, roof_force: 247 kN}
  - {span: 36, panel: 3, roof_force: 316 kN}
rows:
  middle: {vertical_brace: ВС10, strut: а7, post: СК-7, posts: 4}
