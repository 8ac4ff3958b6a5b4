design: 1.460.3-15-shop.yaml
cases:
  - name: the complete example
    verdict: pass
    expect:
      {RF-2.1a: pass, RF-2.1b: pass, RF-3.1.3b: pass, RF-3.4.2a/transverse: pass, RF-3.4.2f: pass, RF-3.4.2g: pass,
       RF-3.4.3a: pass, RF-3.4.3b: pass, RF-3.4.3c: not_applicable, RF-3.4.4a: pass, RF-3.4.4b: not_applicable,
       RF-3.4.8: pass, RF-4.4: pass, RF-S23b: pass, RF-J1: pass, RF-J2: pass, RF-J3: pass,
       RF-2.2: manual, RF-3.1.2: manual, RF-3.1.3a: manual, RF-3.2.3: manual, RF-3.3.2: manual, RF-3.4.2h: manual,
       RF-3.4.4c: manual, RF-3.4.7: manual, RF-6.7: manual, RF-J4: manual, RF-S56c: manual, RF-S61: not_applicable,
       RF-3.2.6b: not_applicable, RF-3.3.3: not_applicable, RF-3.4.2b: not_applicable, RF-3.4.2c: not_applicable,
       RF-3.4.6: not_applicable, RF-S55: not_applicable, RF-S72/lantern: not_applicable, RF-S76a: not_applicable}
    on_limit: [RF-3.1.3b, RF-4.4, RF-J1, RF-J2]
    values: {RF-3.4.2g: {limit: 60 m}}
  - name: slabs at seismicity 9 get no loads
    set: {building.roof: concrete_slabs}
    expect: {RF-2.1a: out_of_scope, RF-S54a: out_of_scope, RF-S76a/count: out_of_scope}
  - {name: snow IV at 9, set: {site.snow_region: IV}, expect: {RF-2.1b: out_of_scope}, verdict: out_of_scope}
  - {name: snow IV at 7, set: {site.snow_region: IV, site.seismicity: 7}, expect: {RF-2.1b: pass}}
  - {name: seismicity 6, set: {site.seismicity: 6}, expect: {RF-2.1a: out_of_scope}, verdict: out_of_scope}
  - {name: an untabulated height, set: {building.height: 19.2}, expect: {RF-S72: out_of_scope}, verdict: out_of_scope}
  - {name: a block of broken steps, set: {blocks.1.length: 90}, expect: {RF-S54a: out_of_scope}}
  - {name: a heavier roof, set: {loads.design_roof: 1200 Pa}, expect: {RF-4.4/weights: out_of_scope}}
  - {name: other loads, set: {loads.other_loads: true}, expect: {RF-4.4/others: out_of_scope}}
  - {name: too long at 9, set: {blocks.1.length: 108}, expect: {RF-3.1.3b: fail}}
  - {name: the longest at 7, set: {blocks.1.length: 144, site.seismicity: 7}, expect: {RF-3.1.3b: pass}, on_limit: [RF-3.1.3b]}
  - {name: no transverse bracing, set: {blocks.1.top_bracing: none}, expect: {RF-3.4.2a: fail}}
  - {name: no bays braced, set: {blocks.1.top_bracing_bays: []}, expect: {RF-3.4.2a: fail, RF-S54b: fail, RF-S57c/row: not_applicable}}
  - {name: no ГФ at an end, set: {blocks.1.top_bracing_bays: [1, 4, 7]}, expect: {RF-3.4.2f: fail, RF-3.4.4a: fail}}
  - {name: two ГФ at 9, set: {blocks.1.top_bracing_bays: [1, 8]}, expect: {RF-3.4.2g: fail}}
  - name: two ГФ in 96 m at 7
    set: {blocks.1.top_bracing_bays: [1, 8], site.seismicity: 7}
    expect: {RF-3.4.2g: pass, RF-S54b/count: pass}
    on_limit: [RF-3.4.2g]
  - {name: no end truss below, set: {blocks.1.bottom_truss_bays: [1]}, expect: {RF-3.4.3a/ends: fail}}
  - {name: no outer truss, set: {building.longitudinal_truss_rows: [1]}, expect: {RF-3.4.3b: fail}}
  - name: four spans braced at the outer rows only
    set: {building.spans: [36, 36, 36, 36], building.longitudinal_truss_rows: [1, 5]}
    expect: {RF-3.4.3c: fail}
  - name: four spans braced at every second row
    set: {building.spans: [36, 36, 36, 36], building.longitudinal_truss_rows: [1, 3, 5]}
    expect: {RF-3.4.3c: pass}
    on_limit: [RF-3.4.3c]
  - name: five spans where the readings differ
    set: {building.spans: [36, 36, 36, 36, 36], building.longitudinal_truss_rows: [1, 3, 6]}
    expect: {RF-3.4.3c: undecided}
  - name: diaphragms with a broken lantern
    set:
      blocks.1.top_bracing: diaphragms
      blocks.1.diaphragms_suffice: true
      blocks.1.lanterns: [{span: 2, bays: [2, 3, 5, 6, 7], broken_at_diaphragm: true}]
      details.deck_fixed_in_every_corrugation: true
      details.diaphragm_openings: false
      details.top_struts_and_ties: true
      details.top_joint_force: 78 kN
    expect:
      {RF-3.4.2a: pass, RF-3.4.2b: pass, RF-3.4.2c: pass, RF-3.4.2d: pass, RF-3.4.2e: not_applicable,
       RF-3.4.2g: not_applicable, RF-3.4.2h/diaphragms: pass, RF-3.2.4a: pass, RF-3.2.4b: pass, RF-3.3.3: manual,
       RF-S23b/top: pass, RF-S54b: not_applicable, RF-S55: not_applicable, RF-3.4.2f: not_applicable,
       RF-J1: not_applicable, RF-J2: not_applicable}
    on_limit: [RF-S23b/top]
  - name: diaphragms with every fault
    set:
      blocks.1.top_bracing: diaphragms
      blocks.1.top_bracing_bays: [1, 4]
      blocks.1.diaphragms_suffice: false
      blocks.1.lanterns: [{span: 2, broken_at_diaphragm: false}]
      details.deck_fixed_in_every_corrugation: false
      details.diaphragm_openings: true
      details.top_struts_and_ties: false
      details.top_joint_force: 77 kN
    expect:
      {RF-3.4.2a/struts: fail, RF-3.4.2b: fail, RF-3.4.2d: fail, RF-3.4.2e: fail, RF-3.4.2h/diaphragms: fail,
       RF-3.2.4a: fail, RF-3.2.4b: warning, RF-S23b/top: fail}
  - name: a lantern said to be broken runs over the diaphragm
    set: {blocks.1.top_bracing: diaphragms, blocks.1.lanterns: [{span: 2, bays: [3, 4, 5], broken_at_diaphragm: true}]}
    expect: {RF-3.4.2d: fail, RF-3.4.2e: fail}
  - name: a short lantern that stops before the diaphragm
    set: {blocks.1.top_bracing: diaphragms, blocks.1.lanterns: [{span: 2, bays: [2, 3], broken_at_diaphragm: false}]}
    expect: {RF-3.4.2d: pass, RF-3.4.2e: not_applicable}
  - {name: an unbroken lantern with ГФ, set: {blocks.1.lanterns: [{span: 2, broken_at_diaphragm: false}]}, expect: {RF-3.4.2e: pass, RF-3.4.2d: not_applicable}}
  - name: two diaphragms in 72 m
    set: {blocks.1: {length: 72, top_bracing: diaphragms, top_bracing_bays: [1, 6]}}
    expect: {RF-3.4.2c: pass}
    on_limit: [RF-3.4.2c]
  - name: two diaphragms in 78 m rest on the reading
    set: {building.truss_step: 6, blocks.1: {length: 78, top_bracing: diaphragms, top_bracing_bays: [1, 13]}}
    expect: {RF-3.4.2c: undecided, RF-3.4.6: manual, RF-S61: manual}
  - name: two diaphragms in 84 m
    set: {site.seismicity: 7, blocks.1: {length: 84, top_bracing: diaphragms, top_bracing_bays: [1, 7]}}
    expect: {RF-3.4.2c: fail}
  - name: details that the building calls for
    set:
      {building.suspended_transport: true, details.braking_beams: true, building.columns: concrete,
       details.column_head_embeds: true, building.very_heavy_duty_cranes: true, details.brace_joints: welded}
    expect: {RF-3.4.5: pass, RF-6.8: pass, RF-3.4.8: pass}
  - name: details at fault
    set:
      {building.suspended_transport: true, details.braking_beams: false, building.columns: concrete,
       details.column_head_embeds: false, building.very_heavy_duty_cranes: true, details.offcut_flange: 11 mm,
       details.top_chords_welded_to_posts: true, details.bottom_struts_and_ties: false,
       details.bottom_joints_for_capacity: false, top_trusses.1.gusset: 10 mm}
    expect:
      {RF-3.4.5: fail, RF-6.8: fail, RF-3.4.8: fail, RF-J1: fail, RF-J2: fail, RF-J3: fail, RF-3.4.3a/struts: fail,
       RF-S23b/bottom: fail}
  - name: gussets at the tops of their bands
    set:
      top_trusses:
        - {gusset: 8 mm, members: {chord: {capacity: 273 kN}}}
        - {gusset: 10 mm, members: {chord: {capacity: 373 kN}}}
        - {gusset: 12 mm, members: {chord: {capacity: 540 kN}}}
    expect: {RF-J1: pass}
    values: {RF-J1: {least: [8 mm, 10 mm, 12 mm]}}
  - name: gussets just beyond their bands
    set:
      top_trusses:
        - {gusset: 8 mm, members: {chord: {capacity: 274 kN}}}
        - {gusset: 10 mm, members: {chord: {capacity: 374 kN}}}
        - {gusset: 12 mm, members: {chord: {capacity: 541 kN}}}
    expect: {RF-J1@spans.1: fail, RF-J1@spans.2: fail, RF-J1@spans.3: out_of_scope}
  - name: the longest at 8
    set: {blocks.1.length: 120, site.seismicity: 8}
    expect: {RF-2.1a: pass, RF-3.1.3b: pass}
    on_limit: [RF-3.1.3b]
    values: {RF-3.4.2g: {limit: 60 m}}
  - {name: joints not stated, unset: [details.brace_joints], expect: {RF-3.4.8: missing}}
  - {name: sub-trusses without cranes, set: {building.sub_trusses: true, building.bridge_cranes: false}, expect: {RF-3.4.6: not_applicable}}
  - name: nothing is braced
    set: {blocks.1.top_bracing_bays: [], blocks.1.vertical_brace_bays: [], blocks.1.lanterns: [{span: 2, bays: [2, 3]}]}
    expect: {RF-3.4.4a: fail, RF-S55/members: not_applicable}
  - name: slabs ignore ГФ trusses left over from a deck
    set: {building.roof: concrete_slabs, site.seismicity: 7}
    expect:
      {RF-3.2.3: not_applicable, RF-3.4.2a/transverse: not_applicable, RF-3.4.2a/struts: missing, RF-3.4.2f: not_applicable,
       RF-3.4.2h: not_applicable, RF-3.4.4a: not_applicable, RF-J2: not_applicable, RF-S23b/top: missing}
  - name: slabs ignore diaphragms left over from a deck
    set: {building.roof: concrete_slabs, blocks.1.top_bracing: diaphragms, blocks.1.lanterns: [{span: 2, broken_at_diaphragm: false}]}
    expect: {RF-3.2.4a: not_applicable, RF-3.4.2b: not_applicable, RF-3.4.2e: not_applicable}
  - name: whether a lantern must be broken turns on the block
    set:
      blocks:
        - {length: 72, top_bracing: diaphragms, top_bracing_bays: [1, 6], lanterns: &whole [{span: 2, bays: [2, 3, 4, 5], broken_at_diaphragm: false}]}
        - {length: 84, top_bracing: diaphragms, top_bracing_bays: [1, 7], lanterns: *whole}
        - {length: 72, top_bracing: diaphragms, top_bracing_bays: [1, 3, 6], lanterns: *whole}
        - {length: 72, top_bracing: trusses, top_bracing_bays: [1, 6], lanterns: *whole}
    expect:
      {RF-3.4.2d@blocks.1: pass, RF-3.4.2e@blocks.1: not_applicable, RF-3.4.2e@blocks.2: fail,
       RF-3.4.2e@blocks.3: fail, RF-3.4.2e@blocks.4: pass}
  - {name: a bay beyond the block, set: {blocks.1.bottom_truss_bays: [1, 9]}, refused: beyond the block}
  - {name: a row beyond the building, set: {building.longitudinal_truss_rows: [1, 5]}, refused: no column row 5}
  - {name: a lantern beyond the building, set: {blocks.1.lanterns: [{span: 4}]}, refused: no span 4}
  - name: enough ГФ trusses, but none at one end
    set: {site.seismicity: 7, blocks.1.top_bracing_bays: [1, 4, 7], blocks.1.lanterns: [{span: 2, bays: [2, 3]}]}
    expect: {RF-S54b/count: fail, RF-S55/count: fail}
    mentions: {RF-S54b/count: ["end bays 1, 8"]}
  - name: two ГФ trusses are strong enough at 8, but too few
    set: {site.seismicity: 8, blocks.1.top_bracing_bays: [1, 8]}
    expect: {RF-S54b/count: fail}
  - name: diaphragms take the loads of the printed example
    set: {blocks.1.top_bracing: diaphragms, blocks.1.lanterns: [{span: 2}]}
    tolerance: 0.01
    expect: {RF-S54a/loads: info}
    values: {RF-S54a/loads: {plain_weights: [5406 kN, 5406 kN], plain_loads: [1081 kN, 1081 kN], gable_loads: [41 kN, 41 kN, 41 kN]}}
  - name: no span is without a lantern
    set: {blocks.1.lanterns: [{span: 1}, {span: 2}, {span: 3}]}
    expect: {RF-S54a/loads: not_applicable}
  - {name: slabs have loads of their own, set: {building.roof: concrete_slabs, site.seismicity: 7}, expect: {RF-S54a/loads: not_applicable}}
