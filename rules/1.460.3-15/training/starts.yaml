- {name: the example, design: 1.460.3-15-shop.yaml}

- name: diaphragms, a broken lantern, further braces and a chord in compression
  design: 1.460.3-15-shop.yaml
  set:
    wind.lantern_factor: 1.32
    blocks.1.top_bracing: diaphragms
    blocks.1.diaphragms_suffice: yes
    blocks.1.lanterns: [{span: 2, bays: [2, 3, 5, 6, 7], broken_at_diaphragm: yes}]
    details.deck_fixed_in_every_corrugation: yes
    details.diaphragm_openings: no
    details.top_struts_and_ties: yes
    details.top_joint_force: 85 kN
    braces: [{mark: а5, force: 520 kN, seismic_force: 560 kN}]
    loads.design_roof: 600 Pa
    bottom_chords.1.roof_force: 55 kN
    bottom_chords.2:
      {span: 36, panel: 2, roof_force: 136 kN, tension_capacity: 850 kN, joint_force: 850 kN, slenderness: 60,
       compression_capacity: 110 kN}
    bottom_chords.3.roof_force: 176 kN
    blocks.1.column_brace_bays: [1, 4, 8]

- name: five spans on concrete columns, an unbroken lantern and suspended transport
  design: 1.460.3-15-shop.yaml
  set:
    site.seismicity: 8
    wind.lantern_factor: 1.32
    building.spans: [24, 24, 24, 24, 24]
    building.longitudinal_truss_rows: [1, 3, 4, 6]
    building.columns: concrete
    building.suspended_transport: yes
    blocks:
      - length: 72
        top_bracing: trusses
        top_bracing_bays: [1, 3, 6]
        bottom_truss_bays: [1, 6]
        vertical_brace_bays: [1, 3, 6]
        lanterns: [{span: 3, bays: [2, 3, 4, 5], broken_at_diaphragm: no}]
    # The unit forces are illustrative: the sheets that give them are lost.
    top_trusses:
      - &plain
        gusset: 12 mm
        members:
          chord: {capacity: 441 kN, roof: 0.8, wall: 0.9}
          diagonal: {capacity: 227 kN, roof: 0.5, wall: 0.6}
          tie: {capacity: 135 kN, roof: 0.3, wall: 0.3}
      - *plain
      - gusset: 12 mm
        members:
          chord: {capacity: 441 kN, wall: 0.9, lantern: 1.3, panels: 1.1, front: 1.3, beside: 0.4}
          diagonal: {capacity: 227 kN, wall: 0.6, lantern: 0.7, panels: 0.6, front: 0.7, beside: 0.3}
          tie: {capacity: 135 kN, wall: 0.3, lantern: 0.4, panels: 0.3, front: 0.4, beside: 0.2}
      - *plain
      - *plain
    bottom_chords:
      - {span: 24, panel: 1, roof_force: 96 kN, tension_capacity: 400 kN, joint_force: 400 kN}
      - {span: 24, panel: 2, roof_force: 190 kN, tension_capacity: 700 kN, joint_force: 700 kN}
    rows.middle.sheet_loads: {top: 200 kN, bottom: -20 kN, strut: 120 kN, post: 160 kN, wind_top: 55 kN, wind_bottom: 45 kN, wind_strut: 70 kN, wind_post: 75 kN}
    rows.middle.strut: а10
    details.column_head_embeds: yes
    details.braking_beams: yes
    details.top_struts_and_ties: yes
    details.top_joint_force: 85 kN

- name: a flexible frame, with strength to spare
  design: 1.460.3-15-shop.yaml
  set:
    site.seismicity: 8
    seismic.beta: 1.2
    blocks: [{length: 72, top_bracing: trusses, top_bracing_bays: [1, 3, 6], bottom_truss_bays: [1, 6], vertical_brace_bays: [1, 3, 6], lanterns: []}]

- name: one span on a stiff frame, with doubled diagonals at the end walls
  design: 1.460.3-15-shop.yaml
  unset: [rows.middle]
  set:
    seismic: {beta: 2.7, k1: 0.25, k2: 1, k_psi: 1.5}
    building.spans: [36]
    building.longitudinal_truss_rows: [1, 2]
    blocks: [{length: 48, top_bracing: trusses, top_bracing_bays: [1, 2, 3, 4], bottom_truss_bays: [1, 4], vertical_brace_bays: [1, 2, 3, 4], lanterns: []}]
    top_trusses: [{gusset: 12 mm, members: {chord: {capacity: 441 kN}, diagonal: {capacity: 227 kN}, tie: {capacity: 135 kN}}}]
    rows.edge.post: СК-7
    rows.edge.sheet_loads.post: 285 kN
    bottom_truss.extra_diagonal: yes
    bottom_truss.members.diagonal.mark: б2
    bottom_truss.members.chord.mark: а4
    bottom_chords.2.slenderness: 60
    bottom_chords.2.compression_capacity: 110 kN

- name: a slab roof
  design: 1.460.3-15-printed-slabs.yaml
  set: &slabs
    building.suspended_transport: no
    building.very_heavy_duty_cranes: no
    loads: {other_loads: no}
    wind: {pressure: 539 Pa, lantern_factor: 1.32, top_factor: 1.27, bottom_factor: 1.2}
    rows.middle:
      {vertical_brace: ВС5, top_strut: а5, strut: а5, post: СК-8, end_post: СК-8, posts: 8, slab_fixings: 21,
       frame_reaction: 60 kN, frame_reaction_alone: 100 kN, sheet_loads: {wind_top: 40 kN, wind_bottom: 230 kN, wind_strut: 270 kN, wind_post: 100 kN}}
    bottom_truss:
      extra_diagonal: no
      members:
        support_diagonal: {mark: б2, wind_mark: б2}
        diagonal: {mark: б1, wind_mark: б1}
        chord: {mark: а3, wind_mark: а3}
    bottom_chords:
      - {span: 36, panel: 1, roof_force: 190 kN, tension_capacity: 600 kN, joint_force: 600 kN}
      - {span: 36, panel: 2, roof_force: 480 kN, tension_capacity: 1200 kN, joint_force: 1200 kN}
      - {span: 36, panel: 3, roof_force: 610 kN, tension_capacity: 1200 kN, joint_force: 1200 kN}
      - {span: 36, panel: 1, next_truss: yes, roof_force: 380 kN, tension_capacity: 800 kN, joint_force: 800 kN}
      - {span: 36, panel: 2, next_truss: yes, roof_force: 960 kN, tension_capacity: 1800 kN, joint_force: 1800 kN}
      - {span: 36, panel: 3, next_truss: yes, roof_force: 1220 kN, tension_capacity: 2200 kN, joint_force: 2200 kN}
    rows.edge:
      vertical_brace: ВС5
      top_strut: а5
      strut: а5
      post: СК-5
      end_post: СК-5
      slab_fixings: 21
      frame_reaction: 60 kN
      frame_reaction_alone: 100 kN
      sheet_loads: {top: 210 kN, bottom: 140 kN, strut: 350 kN, post: 160 kN, wind_top: 30 kN, wind_bottom: 105 kN, wind_strut: 135 kN, wind_post: 75 kN}
    details:
      {brace_joints: welded, top_chords_welded_to_posts: no, bottom_struts_and_ties: yes, bottom_joints_for_capacity: yes,
       top_struts_and_ties: yes, top_joint_force: 85 kN, slab_weld_capacity: 45 kN}

- name: a short slab roof at seismicity 7, where the wind sizes the braces
  design: 1.460.3-15-printed-slabs.yaml
  set:
    <<: *slabs
    site.seismicity: 7
    seismic.beta: 1
    blocks: [{length: 36, bottom_truss_bays: [1, 6], vertical_brace_bays: [1, 6], lanterns: []}]
    rows.middle.posts: 3
    # Enough for a single brace, so that taking one away raises no doubt about these figures.
    rows.middle.sheet_loads: {wind_top: 60 kN, wind_bottom: 240 kN, wind_strut: 300 kN, wind_post: 100 kN}
    rows.middle.slab_fixings: 7
    rows.edge.slab_fixings: 7
    rows.edge.vertical_brace: ВС2
    rows.edge.sheet_loads: {top: 70 kN, bottom: 50 kN, strut: 120 kN, post: 120 kN, wind_top: 50 kN, wind_bottom: 100 kN, wind_strut: 150 kN, wind_post: 75 kN}
