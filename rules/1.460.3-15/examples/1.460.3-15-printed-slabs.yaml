# The series' example of a slab roof. It covers the middle row only, so the verdict is incomplete.
series: 1.460.3-15
name: Пример серии — покрытие из железобетонных плит
site: {seismicity: 8, snow_region: III}
building:
  height: 18
  spans: [36, 36, 36]
  truss_step: 6
  roof: concrete_slabs
  slab_length: 6
  columns: steel
  sub_trusses: false
  bridge_cranes: false
  longitudinal_truss_rows: [1, 4]
seismic: {beta: 2.0, k1: 0.25, k2: 1, k_psi: 1}
blocks:
  - length: 120
    bottom_truss_bays: [1, 20]
    vertical_brace_bays: [1, 7, 14, 20]
    # The number of panels is illegible; we take 17, which gives the printed 46 kN.
    lanterns: [{span: 2, bays: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18]}]
rows:
  # The number of slab fixings reads as 21 or 31, so it is left out.
  middle: {vertical_brace: ВС5, top_strut: а5, strut: а5, post: СК-8, end_post: СК-8, posts: 8}
