# The series' example of a slab roof: its printed figures, within 1.5 %.
design: 1.460.3-15-printed-slabs.yaml
cases:
  - name: the middle row
    tolerance: 0.015
    expect:
      {RF-3.2.6a: pass, RF-3.2.6b: manual, RF-3.4.4b: pass, RF-S72/lantern: info, RF-S76a/half-span: info,
       RF-S76a/count: pass, RF-S76a/brace: info, RF-S76a/top-strut@middle: pass, RF-S23a/row@middle: pass,
       RF-S24/seismic@middle: pass, RF-S26b@middle: pass, RF-S76b/least: info, RF-S76b/count: pass,
       RF-S76b/ends@middle: pass, RF-S28: missing, RF-S54b: not_applicable}
    values:
      RF-S76a/half-span: {slab_load: 808 kN, upper_wall_load: 13 kN, half_bottom: 53 kN}
      RF-S76a/count@middle: {from_spans: 1714 kN, needed_braces: 4}
      RF-S76a/brace: {on_the_top: 429 kN, on_both: 535 kN}
      RF-S76b/count: {needed_posts: 7}
      RF-S28@middle: {line_load: 880 kN}
    mentions: {RF-S24/seismic@middle: [ВС5]}
  - name: three braces
    set: {blocks.1.vertical_brace_bays: [1, 7, 14]}
    expect: {RF-S76a/count: fail, RF-3.4.4b: fail}
    mentions: {RF-S76a/count@middle: [at least 4 braces ВС5]}
  - {name: no braces, set: {blocks.1.vertical_brace_bays: []}, expect: {RF-S76a/count: fail, RF-S76a/brace: not_applicable, RF-S57c/row: not_applicable}}
  - name: two braces are enough at 7
    set: {site.seismicity: 7, blocks.1.vertical_brace_bays: [1, 20]}
    expect: {RF-S76a/count: pass}
    on_limit: [RF-S76a/count]
  - name: four braces serve any unbroken lantern
    set: {blocks.1.lanterns: [{span: 2, broken_at_diaphragm: false}]}
    expect: {RF-S76a/count: pass}
  - name: the lantern's extent decides
    set: {blocks.1.lanterns: [{span: 2, broken_at_diaphragm: false}], seismic.beta: 2.23}
    expect: {RF-S76a/count@middle: missing}
  - name: one brace is never enough
    set: {site.seismicity: 7, seismic.beta: 0.8, blocks.1.vertical_brace_bays: [1]}
    expect: {RF-S76a/count@middle: fail}
  # Four ВС5 take 1884 kN. At β = 2 the row has 1709.94112 kN; 1664.06112 with no lantern, 1716.54112 with the longest.
  - {name: four braces on their limit, set: {seismic.beta: 2.203584647406}, expect: {RF-S76a/count@middle: pass}}
  - name: on their limit with the longest lantern
    set: {blocks.1.lanterns: [{span: 2, broken_at_diaphragm: false}], seismic.beta: 2.195111993589}
    expect: {RF-S76a/count@middle: pass}
  - name: on their limit with no lantern
    set: {blocks.1.lanterns: [{span: 2, broken_at_diaphragm: false}], seismic.beta: 2.264339905977}
    expect: {RF-S76a/count@middle: missing}
  - name: overloaded whatever the lantern
    set: {blocks.1.lanterns: [{span: 2, broken_at_diaphragm: false}], seismic.beta: 2.3}
    expect: {RF-S76a/count@middle: fail}
  - {name: a broken lantern has more end panels, set: {blocks.1.lanterns: [{span: 2, broken_at_diaphragm: true}]}, expect: {RF-S76a/count@middle: missing}}
  - name: every post of the row is needed
    set: {rows.middle.post: СК-6, rows.middle.posts: 21, seismic.beta: 2.2}
    expect: {RF-S76b/count: pass}
  - name: a top strut of the wrong length
    set: {rows.middle.top_strut: а10}
    expect: {RF-S76a/top-strut@middle: fail}
    values: {RF-S76a/top-strut@middle: {strut_force: 471 kN, top_share: 1}}
  - name: a top strut at the 12 m step
    set: {building.truss_step: 12, blocks.1: {length: 60, vertical_brace_bays: [1, 5], lanterns: []}, rows.middle: {vertical_brace: ВС10, top_strut: а7}}
    expect: {RF-S76a/top-strut@middle: fail}
    mentions: {RF-S76a/top-strut@middle: [Use а10]}
  - name: two lanterns in a span have more end panels than one
    set: {blocks.1.lanterns: [{span: 2, broken_at_diaphragm: false}, {span: 2, broken_at_diaphragm: false}]}
    expect: {RF-S76a/count@middle: missing}
  - name: ВС4 in an end bay rests on the reading
    set: {rows.middle.vertical_brace: ВС4, seismic.beta: 1.1}
    expect: {RF-S24/seismic@place.end/rows.middle: undecided, RF-S24/seismic@place.inner/rows.middle: fail}
  - name: more posts than the row has
    set: {rows.middle.post: СК-10, rows.middle.end_post: СК-10, rows.middle.posts: 30}
    expect: {RF-S76b/count: fail, RF-S26b@middle: fail}
    mentions: {RF-S76b/count: [the row has 21]}
  - name: a top strut that carries the acting load but not the brace's
    set: {rows.middle.top_strut: а4, seismic.beta: 1.8}
    expect: {RF-S76a/top-strut@middle: undecided}
  - {name: seven posts, set: {rows.middle.posts: 7}, expect: {RF-S76b/count: pass}, on_limit: [RF-S76b/count]}
  - name: faults in the row
    set:
      {rows.middle.posts: 6, rows.middle.end_post: СК-7, rows.middle.top_strut: а4, building.slab_length: 12,
       rows.middle.slab_fixings: 21, details.slab_weld_capacity: 41 kN}
    expect: {RF-S76b/count: fail, RF-S76b/ends: fail, RF-S76a/top-strut: fail, RF-3.2.6a: fail, RF-S28: fail}
    mentions: {RF-S76a/top-strut@middle: [Use а5]}
  - name: a weld on its limit
    # 806.328 kN from the roof, twice 12.85128 from the walls and 45.88 from the lantern, on 20 welds.
    set: {rows.middle.slab_fixings: 20, details.slab_weld_capacity: 43.895528 kN}
    expect: {RF-S28@middle: pass}
    on_limit: [RF-S28@middle]
  - name: a weld that just bears the wind
    # Half of the wind on 36 by 2.5 m of wall and 12 by 3 m of lantern, on 20 welds.
    set: &windy
      wind: {pressure: 539 Pa, lantern_factor: 1.32, top_factor: 1.27, bottom_factor: 1.2}
      rows.middle.slab_fixings: 20
      details.slab_weld_capacity: 2.0933035200 kN
    expect: {RF-S28/wind@middle: pass}
    on_limit: [RF-S28/wind@middle]
  - name: or does not
    set: {<<: *windy, rows.edge.slab_fixings: 20, details.slab_weld_capacity: 2 kN}
    expect: {RF-S28/wind@middle: undecided, RF-S28/wind@edge: pass}
    values: {RF-S28/wind@edge: {line_wind: 29.571696 kN}}
  - name: with no wind given a weld is not passed for it
    set: {rows.middle.slab_fixings: 20, details.slab_weld_capacity: 2 kN}
    expect: {RF-S28/wind@middle: not_applicable}
  - name: a short block has fewer welds than the long one
    set:
      rows.middle.slab_fixings: 21
      blocks: [{length: 120, lanterns: []}, {length: 24, lanterns: []}]
    values: {RF-S28@blocks.2: {fixing_count: 8}}
  - name: a top strut on its limit
    set: {rows.edge: {vertical_brace: ВС4, top_strut: а2, sheet_loads: {top: 239 kN}}}
    expect: {RF-S76a/top-strut: pass}
    on_limit: [RF-S76a/top-strut]
    mentions: {RF-S76a/top-strut@edge: ["figures: а2"]}
  - name: braces bunched at one end
    set: {blocks.1.vertical_brace_bays: [1, 2, 3, 20]}
    expect: {RF-S76a/count@middle: undecided, RF-S24/seismic@middle: undecided}
  - name: the example's column bracing
    set: {blocks.1.column_brace_bays: [7, 14]}
    expect: {RF-3.4.4c: pass}
  - {name: one braced bay gathers two roof braces, set: {blocks.1.column_brace_bays: [7]}, expect: {RF-3.4.4c/path: undecided}}
  - name: a weld at each end of each slab
    set: {rows.middle.slab_fixings: 40}
    expect: {RF-S28/fixings-claim@middle: pass}
    on_limit: [RF-S28/fixings-claim@middle]
  - {name: more welds than that, set: {rows.middle.slab_fixings: 41}, expect: {RF-S28/fixings-claim@middle: undecided}}
  - name: greater figures from a whole copy outrank the formulas
    set: {rows.middle.sheet_loads: {bottom: 200 kN, strut: 700 kN, post: 310 kN}}
    expect: {RF-S24/seismic@middle: fail, RF-S23a/row@middle: fail, RF-S26b@middle: fail, RF-S57c/strut-claim@middle: not_applicable}
    values: {RF-S23a/row@middle: {strut_force: 700 kN}}
  - name: an edge row on its stated posts, with the wind shared by the slabs
    # 806.328 kN from the roof, twice 12.85128 and 52.39368 from the end walls, and 356.2374816 from the side wall.
    set:
      wind: {pressure: 539 Pa, top_factor: 1.27, bottom_factor: 1.2}
      rows.edge: {posts: 4, sheet_loads: {post: 160 kN, wind_top: 8 kN}}
    expect: {RF-S57c/post-claim@edge: undecided, RF-S57c/wind-top-claim@edge: pass}
    values: {RF-S57c@edge: {least_post_load: 323.2638504 kN, least_wind_top: 7.392924 kN}}
  - name: lesser figures from a whole copy do not outrank the formulas
    set: {rows.middle.sheet_loads: {bottom: 1 kN, strut: 1 kN, post: 1 kN}}
    tolerance: 0.015
    values: {RF-S76a/brace: {on_both: 535 kN}, RF-S23a/row@middle: {strut_force: 535 kN}, RF-S26b@middle: {post_load: 241 kN}}
  - name: a weld that no wind would spare
    set: {rows.middle.slab_fixings: 20, details.slab_weld_capacity: 0.5 kN}
    expect: {RF-S28/wind@middle: undecided}
