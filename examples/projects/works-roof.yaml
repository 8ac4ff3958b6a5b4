# A part of works.yaml, which gives the site. The figures that it quotes from issue 1 are illustrative.
series: 1.460.3-15
name: Покрытие
building:
  height: 10.8
  spans: [24, 24]
  truss_step: 12
  roof: concrete_slabs
  slab_length: 12
  columns: concrete
  sub_trusses: false
  bridge_cranes: false
  very_heavy_duty_cranes: false
  suspended_transport: false
  longitudinal_truss_rows: [1, 3]
seismic: {beta: 1.0, k1: 0.25, k2: 1, k_psi: 1}
loads: {other_loads: false}
blocks:
  - length: 72
    bottom_truss_bays: [1, 6]
    vertical_brace_bays: [1, 4, 6]
    column_brace_bays: [4]
    lanterns: []
bottom_truss:
  extra_diagonal: false
  members:
    support_diagonal: {mark: б2, wind_mark: б2}
    diagonal: {mark: б1, wind_mark: б1}
    chord: {mark: а3, wind_mark: а3}
bottom_chords:
  - {span: 24, panel: 1, roof_force: 260 kN, tension_capacity: 700 kN, joint_force: 700 kN}
  - {span: 24, panel: 2, roof_force: 600 kN, tension_capacity: 1200 kN, joint_force: 1200 kN}
rows:
  edge:
    vertical_brace: ВС9
    top_strut: а10
    strut: а8
    post: СК-8
    end_post: СК-8
    slab_fixings: 12
    frame_reaction: 40 kN
    frame_reaction_alone: 100 kN
    sheet_loads:
      {top: 100 kN, bottom: 20 kN, strut: 120 kN, post: 160 kN,
       wind_top: 15 kN, wind_bottom: 25 kN, wind_strut: 40 kN, wind_post: 40 kN}
  middle:
    vertical_brace: ВС10
    top_strut: а10
    strut: а8
    post: СК-8
    end_post: СК-8
    slab_fixings: 12
    frame_reaction: 40 kN
    frame_reaction_alone: 100 kN
    sheet_loads:
      {top: 160 kN, bottom: 30 kN, strut: 200 kN, post: 260 kN,
       wind_top: 30 kN, wind_bottom: 50 kN, wind_strut: 80 kN, wind_post: 80 kN}
details:
  brace_joints: bolted
  top_chords_welded_to_posts: false
  top_struts_and_ties: true
  bottom_struts_and_ties: true
  bottom_joints_for_capacity: true
  top_joint_force: 80 kN
  slab_weld_capacity: 100 kN
  column_head_embeds: true
