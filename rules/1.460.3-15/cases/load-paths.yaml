# Posts, spacing and column bracing. The shop's middle row takes 393.20064 kN at each of three braces, and
# 208.4576472 kN from each end wall.
design: 1.460.3-15-shop.yaml
cases:
  - name: three panels share the row's nine posts
    set: {rows.middle: {post: СК-10, posts: 9}}
    expect: {RF-S26b@middle: fail}
    values: {RF-S26b@middle: {post_load: 177.3908016 kN}}
  - name: two posts to a panel are not shared
    set: {rows.middle.posts: 2, rows.middle.post: СК-5}
    expect: {RF-S26b@middle: fail, RF-S23a/overflow: not_applicable}
    values: {RF-S26b@middle: {post_load: 300.8291436 kN}}
  - name: neighbouring panels share a post
    # Two end panels of a 24 m block, on three posts.
    set: {blocks.1: {length: 24, top_bracing: trusses, top_bracing_bays: [1, 2], vertical_brace_bays: [1, 2], lanterns: []}, rows.middle: {post: СК-6, posts: 2}}
    expect: {RF-S26b@middle: fail}
    values: {RF-S26b@middle: {post_load: 237.2719248 kN}}
  - name: posts on sub-trusses hand nothing to the columns
    set: {building.truss_step: 6, building.sub_trusses: true, blocks.1.top_bracing_bays: [1, 8, 16], rows.middle: {post: СК-6, posts: 17}}
    expect: {RF-S26b@middle: fail, RF-S26b/posts-claim@middle: undecided}
    values: {RF-S26b/posts-claim@middle: {longest_row: 9}, RF-S57c/post-claim@edge: {posts_limit: 17}}
  - name: without them every post may serve
    set: {building.truss_step: 6, building.sub_trusses: false, blocks.1.top_bracing_bays: [1, 8, 16], rows.middle: {post: СК-6, posts: 17}}
    expect: {RF-S26b@middle: pass}
  - {name: sub-trusses matter at the 6 m step only, set: {building.sub_trusses: true}, values: {RF-S26b/posts-claim@middle: {longest_row: 9}}}
  - name: the least strut cannot bring the load to further posts
    set: {rows.middle.post: СК-11, rows.middle.posts: 9}
    expect: {RF-S23a/overflow: undecided}
    values: {RF-S23a/overflow: {seismic_overflow: 245.6582872 kN}}
  - {name: a stronger one can, set: {rows.middle.post: СК-11, rows.middle.strut: а8}, expect: {RF-S23a/overflow: pass}}
  - name: the strongest strut on its limit
    # With the upper end wall the panels in bays 1 and 4 take 1022.0443272 kN at β = 2; their posts take 5·69 and the strut 558.
    set: {rows.middle.post: СК-10, rows.middle.strut: а10, seismic.beta: 1.767046645567}
    expect: {RF-S23a/overflow: pass}
    on_limit: [RF-S23a/overflow]
  - name: wind overloads the least strut at seismicity 7
    set: {site.seismicity: 7, rows.middle.post: СК-10}
    expect: {RF-S23a/overflow: undecided}
    values: {RF-S23a/overflow: {wind_overflow: 159.2071872 kN}}
  - name: an intermediate truss beside the end one
    set: {blocks.1.top_bracing_bays: [1, 2, 8], blocks.1.vertical_brace_bays: [1, 2, 8]}
    expect: {RF-3.4.2g/spread: undecided, RF-S54b/count: undecided, RF-S54b/members: undecided, RF-S24/seismic@middle: undecided}
    on_limit: [RF-3.4.2g/spread]
    values: {RF-3.4.2g/spread: {spread_count: 2}}
    verdict: incomplete
  - {name: outside the middle third, set: {blocks.1.top_bracing_bays: [1, 6, 8]}, expect: {RF-3.4.2g/spread: undecided}}
  - {name: in the middle, set: {blocks.1.top_bracing_bays: [1, 5, 8], blocks.1.vertical_brace_bays: [1, 5, 8]}, expect: {RF-3.4.2g/spread: pass}, verdict: pass}
  - {name: at the edge of the middle third, set: {blocks.1: {length: 84, top_bracing: trusses, top_bracing_bays: [1, 3, 7]}}, expect: {RF-3.4.2g/spread: pass}}
  - name: a spare truss beside the end one
    set: {blocks.1.top_bracing_bays: [1, 2, 5, 8], blocks.1.vertical_brace_bays: [1, 2, 5, 8], rows.middle.post: СК-8}
    expect: {RF-S26a/shared: pass}
    verdict: pass
  - name: the post between them takes half of Sв from each
    set: {blocks.1.top_bracing_bays: [1, 2, 5, 8], blocks.1.vertical_brace_bays: [1, 2, 5, 8]}
    expect: {RF-S26a/shared@middle: undecided, RF-S26a/top@middle: pass}
  - name: and just bears it
    set: {blocks.1.top_bracing_bays: [1, 2, 5, 8], rows.edge.sheet_loads.top: 239 kN}
    expect: {RF-S26a/shared@edge: pass}
    on_limit: [RF-S26a/shared@edge]
  - {name: trusses a bay apart share no post, set: {blocks.1.top_bracing_bays: [1, 3, 6, 8]}, expect: {RF-S26a/shared: not_applicable}}
  - name: two panels at the block's end have one strut between them
    # In a 48 m block at β = 3 each of three panels takes 294.90048 kN and the end wall 312.6864708; three posts take 178 each.
    set: {seismic.beta: 3, blocks.1: {length: 48, top_bracing: trusses, top_bracing_bays: [1, 2, 4], vertical_brace_bays: [1, 2, 4], lanterns: []}, rows.middle: {post: СК-11, strut: а8, posts: 5}}
    expect: {RF-S23a/overflow: undecided}
    values: {RF-S23a/overflow: {seismic_overflow: 368.4874308 kN}}
  - name: bunched trusses that the calculation needs, though the clause does not
    set: {seismic.beta: 3, blocks.1: {length: 60, top_bracing: trusses, top_bracing_bays: [1, 2, 5], lanterns: []}}
    expect: {RF-3.4.2g/spread: not_applicable, RF-S54b/members: undecided}
  - name: as even as four bays allow
    set: {seismic.beta: 3, blocks.1: {length: 48, top_bracing: trusses, top_bracing_bays: [1, 2, 4], lanterns: []}}
    expect: {RF-S54b/members: pass}
    values: {RF-S54b/members: {sharing_count: 3}}
  - name: an intermediate diaphragm beside the end one
    set: {blocks.1.top_bracing: diaphragms, blocks.1.top_bracing_bays: [1, 7, 8]}
    expect: {RF-3.4.2c/spread: undecided, RF-3.4.2g/spread: not_applicable}
    on_limit: [RF-3.4.2c/spread]
  - {name: a diaphragm in the middle, set: {blocks.1.top_bracing: diaphragms}, expect: {RF-3.4.2c/spread: pass}}
  - {name: a short block needs none, set: {blocks.1: {length: 72, top_bracing: diaphragms, top_bracing_bays: [1, 2, 6]}}, expect: {RF-3.4.2c/spread: not_applicable}}
  - {name: a lantern over an end diaphragm, set: {blocks.1.top_bracing: diaphragms, blocks.1.lanterns: [{span: 2, bays: [1, 2]}]}, expect: {RF-3.4.2d/ends: undecided}}
  - {name: a lantern short of it, set: {blocks.1.top_bracing: diaphragms, blocks.1.lanterns: [{span: 2, bays: [2, 3]}]}, expect: {RF-3.4.2d/ends: pass}}
  - {name: a lantern over an end truss, set: {blocks.1.lanterns: [{span: 2, bays: [1, 2]}]}, expect: {RF-3.4.2d/ends: not_applicable}}
  - name: a block of one bay
    set: {blocks.1: {length: 12, top_bracing: trusses, top_bracing_bays: [1], bottom_truss_bays: [1], vertical_brace_bays: [1], lanterns: []}}
    expect: {RF-3.4.3a/bays: out_of_scope}
    on_limit: [RF-3.4.3a/bays]
  - {name: a block of two, set: {blocks.1: {length: 24}}, expect: {RF-3.4.3a/bays: pass}}
  - name: column bracing under every roof brace
    set: {blocks.1.column_brace_bays: [1, 4, 8]}
    expect: {RF-3.4.4c: pass, RF-3.4.4c/bays: pass, RF-3.4.4c/path: pass}
    on_limit: [RF-3.4.4c/path]
    verdict: pass
  - {name: column bracing elsewhere, set: {blocks.1.column_brace_bays: [1, 5, 8]}, expect: {RF-3.4.4c/bays: fail}, optional: [blocks.1.column_brace_bays]}
  - {name: no column bracing, set: {blocks.1.column_brace_bays: []}, expect: {RF-3.4.4c/bays: fail}, optional: [blocks.1.column_brace_bays]}
  - {name: concrete columns may need none, set: {building.columns: concrete, blocks.1.column_brace_bays: []}, expect: {RF-3.4.4c/bays: pass}}
  - {name: with cranes each roof brace needs its own, set: {blocks.1.column_brace_bays: [4]}, expect: {RF-3.4.4c/bays: pass, RF-3.4.4c/path: undecided}}
  - {name: without cranes a strut may bring one, set: {building.bridge_cranes: false, blocks.1.column_brace_bays: [4]}, expect: {RF-3.4.4c/path: pass}}
  - {name: but not two, set: {building.bridge_cranes: false, blocks.1.column_brace_bays: [1]}, expect: {RF-3.4.4c/path: undecided}}
  - {name: concrete columns have no surviving formula, set: {building.columns: concrete, blocks.1.column_brace_bays: [4]}, expect: {RF-3.4.4c/path: not_applicable}}
  - {name: column bracing beyond the block, set: {blocks.1.column_brace_bays: [9]}, refused: beyond the block}
  - name: a gap just 35 % over the even one
    # Of 20 steps between the end bays, three even gaps are 6.67 and the longest here is 9.
    set: {building.truss_step: 6, site.seismicity: 7, blocks.1: {length: 126, top_bracing: trusses, top_bracing_bays: [1, 6, 12, 21]}}
    values: {RF-3.4.2g/spread: {spread_count: 4}}
  - name: and a step longer
    set: {building.truss_step: 6, site.seismicity: 7, blocks.1: {length: 126, top_bracing: trusses, top_bracing_bays: [1, 6, 11, 21]}}
    values: {RF-3.4.2g/spread: {spread_count: 3}}
  - name: a gap of the even one, rounded up to whole steps
    set: {blocks.1: {length: 72, top_bracing: trusses, top_bracing_bays: [1, 2, 3, 4, 6]}}
    values: {RF-3.4.2g/spread: {spread_count: 5}}
  - {name: no intermediate truss has no place to judge, set: {blocks.1.top_bracing_bays: [1, 8]}, expect: {RF-3.4.2g/spread: not_applicable}}
  - {name: a lantern of unknown extent, set: {blocks.1.top_bracing: diaphragms, blocks.1.lanterns: [{span: 2}]}, expect: {RF-3.4.2d/ends: not_applicable}}
  - name: slabs load every post, so neighbouring braces do not double one's load
    set: {building.roof: concrete_slabs, site.seismicity: 8, blocks.1.vertical_brace_bays: [1, 2, 5, 8]}
    expect: {RF-S26a/shared: not_applicable}
  - name: sub-trusses that are not declared take no posts away
    set: {building.truss_step: 6, blocks.1.top_bracing_bays: [1, 8, 16]}
    values: {RF-S26b/posts-claim@middle: {longest_row: 17}}
  - name: a strut that just takes the wind
    # The end panel's 297.2071872 kN at 539 Pa are 2·69 and the strut's 558 at this pressure.
    set: {site.seismicity: 7, rows.middle.post: СК-10, rows.middle.strut: а10, wind.pressure: 1262.230579059 Pa}
    expect: {RF-S23a/overflow: pass}
