# Every legible figure of sheets 23 to 26, as the check of its mark cites it.
design: 1.460.3-15-shop.yaml
cases:
  - name: struts and diagonals
    set:
      braces:
        - {mark: а1, force: 96 kN, seismic_force: 96 kN}
        - {mark: а2, force: 239 kN, seismic_force: 239 kN}
        - {mark: а3, force: 325 kN, seismic_force: 330 kN}
        - {mark: а4, force: 401 kN, seismic_force: 407 kN}
        - {mark: а5, force: 598 kN, seismic_force: 626 kN}
        - {mark: б1, force: 135 kN, seismic_force: 135 kN}
        - {mark: б2, force: 203 kN, seismic_force: 203 kN}
        - {mark: б3, force: 77 kN, seismic_force: 77 kN}
        - {mark: б4, force: 247 kN, seismic_force: 247 kN}
    expect: {RF-S23a/other: pass}
    values:
      RF-S23a@braces.1: {capacity: 96 kN, seismic: 96 kN}
      RF-S23a@braces.2: {capacity: 239 kN, seismic: 239 kN}
      RF-S23a@braces.3: {capacity: 325 kN, seismic: 330 kN}
      RF-S23a@braces.4: {capacity: 401 kN, seismic: 407 kN}
      RF-S23a@braces.5: {capacity: 598 kN, seismic: 626 kN}
      RF-S23a@braces.6: {capacity: 135 kN, seismic: 135 kN}
      RF-S23a@braces.7: {capacity: 203 kN, seismic: 203 kN}
      RF-S23a@braces.8: {capacity: 77 kN, seismic: 77 kN}
      RF-S23a@braces.9: {capacity: 247 kN, seismic: 247 kN}
    mentions:
      RF-S23a@braces.1: ["figures: а1"]
      RF-S23a@braces.2: ["figures: а2"]
      RF-S23a@braces.3: ["figures: а3"]
      RF-S23a@braces.4: ["figures: а4"]
      RF-S23a@braces.5: ["figures: а5"]
      RF-S23a@braces.6: ["figures: б1"]
      RF-S23a@braces.7: ["figures: б2"]
      RF-S23a@braces.8: ["figures: б3"]
      RF-S23a@braces.9: ["figures: б4"]
  - name: ВС1, ВС2, СК-1, СК-2
    set:
      building.truss_step: 6
      rows.edge.vertical_brace: ВС1
      rows.edge.post: СК-1
      rows.middle.vertical_brace: ВС2
      rows.middle.post: СК-2
    values:
      RF-S24/wind@inner/rows.edge: {top: 75 kN, total: 96 kN}
      RF-S24/wind@end/rows.edge: {top: 78 kN, total: 112 kN}
      RF-S26a@edge: {transfer: 120 kN, top: 116 kN, frame_alone: 142 kN}
      RF-S24/wind@inner/rows.middle: {top: 75 kN, total: 240 kN}
      RF-S24/wind@end/rows.middle: {top: 88 kN, total: 267 kN}
      RF-S26a@middle: {transfer: 120 kN, top: 116 kN, frame_alone: 196 kN}
  - name: ВС3, ВС4, СК-3, СК-4
    set:
      building.truss_step: 6
      rows.edge.vertical_brace: ВС3
      rows.edge.post: СК-3
      rows.middle.vertical_brace: ВС4
      rows.middle.post: СК-4
    values:
      RF-S24/wind@inner/rows.edge: {top: 75 kN, total: 324 kN}
      RF-S24/wind@end/rows.edge: {top: 88 kN, total: 353 kN}
      RF-S26a@edge: {transfer: 176 kN, top: 239 kN}
      RF-S24/wind@inner/rows.middle: {top: 220 kN, total: 324 kN}
      RF-S24/wind@end/rows.middle: {top: 220 kN, total: 353 kN}
      RF-S26a@middle: {transfer: 120 kN, top: 116 kN}
  - name: ВС5, СК-5, СК-6
    set:
      building.truss_step: 6
      rows.edge.vertical_brace: ВС5
      rows.edge.post: СК-5
      rows.middle.post: СК-6
    values:
      RF-S24/wind@inner/rows.edge: {top: 471 kN, total: 598 kN}
      RF-S24/wind@end/rows.edge: {top: 471 kN, total: 598 kN}
      RF-S26a@edge: {frame: 88 kN, transfer: 176 kN, top: 239 kN, frame_alone: 196 kN}
      RF-S26a@middle: {frame: 122 kN, transfer: 103 kN, top: 116 kN, frame_alone: 122 kN}
  - name: ВС6, ВС7, СК-7, СК-8
    set:
      rows.edge.vertical_brace: ВС6
      rows.edge.post: СК-7
      rows.middle.vertical_brace: ВС7
      rows.middle.post: СК-8
    values:
      RF-S24/wind@inner/rows.edge: {top: 62 kN, total: 135 kN}
      RF-S24/wind@end/rows.edge: {top: 62 kN, total: 135 kN}
      RF-S26a@edge: {frame: 181 kN, transfer: 305 kN, top: 251 kN, frame_alone: 255 kN}
      RF-S24/wind@inner/rows.middle: {top: 69 kN, total: 239 kN}
      RF-S24/wind@end/rows.middle: {top: 69 kN, total: 239 kN}
      RF-S26a@middle: {frame: 181 kN, transfer: 305 kN, top: 471 kN, frame_alone: 255 kN}
  - name: ВС8, ВС9, СК-9, СК-10
    set:
      rows.edge.vertical_brace: ВС8
      rows.edge.post: СК-9
      rows.middle.vertical_brace: ВС9
      rows.middle.post: СК-10
    values:
      RF-S24/wind@inner/rows.edge: {top: 69 kN, total: 319 kN}
      RF-S24/wind@end/rows.edge: {top: 69 kN, total: 319 kN}
      RF-S26a@edge: {frame: 98 kN, transfer: 43 kN, top: 116 kN, frame_alone: 152 kN}
      RF-S24/wind@inner/rows.middle: {top: 149 kN, total: 319 kN}
      RF-S24/wind@end/rows.middle: {top: 149 kN, total: 319 kN}
      RF-S26a@middle: {frame: 98 kN, transfer: 69 kN, top: 239 kN, frame_alone: 196 kN}
  - name: ВС10, СК-11, СК-12
    set:
      rows.edge.vertical_brace: ВС10
      rows.edge.post: СК-11
      rows.middle.post: СК-12
    values:
      RF-S24/wind@inner/rows.edge: {top: 251 kN, total: 558 kN}
      RF-S24/wind@end/rows.edge: {top: 251 kN, total: 558 kN}
      RF-S26a@edge: {frame: 98 kN, transfer: 178 kN, top: 239 kN, frame_alone: 196 kN}
      RF-S26a@middle: {frame: 122 kN, top: 116 kN, frame_alone: 122 kN}
  - name: СК-13, СК-14
    set:
      rows.edge.post: СК-13
      rows.middle.post: СК-14
    values:
      RF-S26a@edge: {frame: 151 kN, transfer: 120 kN, frame_alone: 255 kN}
      RF-S26a@middle: {frame: 151 kN, top: 251 kN, frame_alone: 255 kN}
  - name: СК-15, СК-16
    set:
      rows.edge.post: СК-15
      rows.middle.post: СК-16
    values:
      RF-S26a@edge: {frame: 181 kN, transfer: 118 kN, top: 471 kN}
      RF-S26a@middle: {frame: 181 kN, transfer: 305 kN, top: 471 kN, frame_alone: 255 kN}
  - name: the lightest marks at their own limits
    set:
      rows.edge.sheet_loads:
        {top: 298 kN, bottom: 21 kN, strut: 98 kN, post: 176 kN,
         wind_top: 124 kN, wind_bottom: 11 kN, wind_strut: 98 kN, wind_post: 176 kN}
    mentions:
      RF-S24/seismic@edge: ["mark: ВС9"]
      RF-S24/wind@edge: ["mark: ВС6"]
      RF-S23a/row@edge: ["figures: а7"]
    expect: {RF-S24@edge: pass}
  - name: only the sum overloads a brace, and only wind at its top
    set:
      rows.edge.sheet_loads:
        {top: 250 kN, bottom: 70 kN, wind_top: 300 kN, wind_bottom: 0 kN, wind_strut: 300 kN}
    expect: {RF-S24/seismic@edge: fail, RF-S24/wind@edge: fail}
    mentions: {RF-S24/seismic@edge: [than ВС10], RF-S24/wind@edge: [than ВС10]}
  - name: wind needs the strongest strut
    set: {rows.edge.strut: а7, rows.edge.sheet_loads.wind_strut: 558 kN}
    expect: {RF-S23a/wind@edge: fail}
    mentions: {RF-S23a/wind@edge: [Use а10]}
  - name: only the top overloads a brace
    set: {rows.edge.sheet_loads.top: 300 kN}
    expect: {RF-S24/seismic@edge: fail}
    mentions: {RF-S24/seismic@edge: [than ВС10]}
  - name: end bays alone take the figures of the shorter brace
    set:
      building.truss_step: 6
      site.seismicity: 7
      blocks.1: {length: 96, top_bracing_bays: [1, 16], vertical_brace_bays: [1, 16], lanterns: []}
      rows.edge: {vertical_brace: ВС4, sheet_loads: {top: 200 kN, bottom: 140 kN}}
    expect: {RF-S24/seismic@edge: pass}
  - name: a force that is not given does not hide the lightest strut
    set: {braces: [{mark: а1, force: 326 kN}, {mark: а1, seismic_force: 326 kN}, {mark: а7, force: 300 kN}]}
    expect: {RF-S23a/other: fail}
    mentions: {RF-S23a@braces.1: [Use а4], RF-S23a@braces.2: [Use а3], RF-S23a@braces.3: [Use а10]}
  - name: the least reading of а7
    set: {braces: [{mark: а7, force: 98.5 kN, seismic_force: 0 kN}]}
    expect: {RF-S23a/other: undecided}
  - name: posts that just carry the loads
    set:
      rows.edge: {post: СК-9, sheet_loads: {top: 478 kN, post: 176 kN, wind_top: 30 kN, wind_post: 176 kN}}
    expect: {RF-S26b@edge: fail}
    mentions: {RF-S26b@edge: ["loads: СК-3, СК-5, СК-7, СК-8, СК-11, СК-16."]}
  - name: posts for the seismic R alone
    set: {rows.edge: {post: СК-9, sheet_loads: {top: 200 kN, post: 119 kN}}}
    expect: {RF-S26b@edge: fail}
    mentions: {RF-S26b@edge: ["loads: СК-1, СК-2, СК-3, СК-4, СК-5, СК-7, СК-8, СК-11, СК-16."]}
  - name: posts for the wind R alone
    set: {rows.edge: {post: СК-9, sheet_loads: {top: 200 kN, wind_top: 30 kN, wind_post: 177 kN}}}
    expect: {RF-S26a/wind@edge: fail}
    mentions: {RF-S26a/wind@edge: ["loads: СК-7, СК-8, СК-11, СК-16."]}
  - name: wind at the post top and the lone frame reaction
    set: {rows.edge.sheet_loads.wind_top: 480 kN, rows.edge.frame_reaction_alone: 197 kN}
    expect: {RF-S26a/wind@edge: fail, RF-S26a/frame@edge: fail}
  - name: posts that just carry the frame reactions
    set: {rows.edge: {post: СК-9, frame_reaction: 98 kN, frame_reaction_alone: 196 kN}}
    expect: {RF-S26a/frame@edge: fail}
    mentions: {RF-S26a/frame@edge: ["reactions: СК-7, СК-8, СК-10, СК-11, СК-13, СК-14, СК-16."]}
