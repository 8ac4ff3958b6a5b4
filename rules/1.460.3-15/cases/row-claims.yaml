# Stated loads of the lost sheets 58 to 60 against the row's statics, worked by hand. The shop's edge row takes
# 589.80096 kN from the roof, 104.2288236 kN from each end wall and 365.371776 kN from the side wall; the wind gives it
# 29.571696 kN at the top and 119.0318976 kN at the bottom. A stated figure may fall 1.5 % short, for rounding.
design: 1.460.3-15-shop.yaml
cases:
  - name: the complete example
    expect:
      {RF-S57c/top-claim@edge: pass, RF-S57c/bottom-claim@edge: pass,
       RF-S57c/post-claim@edge: pass, RF-S57c/strut-claim@edge: pass,
       RF-S57c/wind-top-claim@edge: pass, RF-S57c/wind-bottom-claim@edge: pass,
       RF-S57c/wind-post-claim@edge: pass, RF-S57c/wind-strut-claim@edge: pass}
    values:
      RF-S57c/post-claim@edge: {least_post_load: 129.2922648 kN}
      RF-S57c/strut-claim@edge: {least_strut_force: 45.671472 kN}
  - name: nothing from the lost sheets
    set:
      rows.edge.post: СК-10
      rows.edge.strut: а7
      rows.edge.sheet_loads:
        {top: 0 kN, bottom: 0 kN, strut: 0 kN, post: 0 kN, wind_top: 0 kN, wind_bottom: 0 kN, wind_strut: 0 kN, wind_post: 0 kN}
    expect:
      {RF-S57c/top-claim@edge: undecided, RF-S57c/post-claim@edge: undecided,
       RF-S57c/strut-claim@edge: undecided, RF-S57c/wind-top-claim@edge: undecided,
       RF-S57c/wind-bottom-claim@edge: undecided, RF-S57c/wind-post-claim@edge: undecided,
       RF-S57c/wind-strut-claim@edge: undecided}
    verdict: incomplete
  - {name: the least R overloads that post, set: {rows.edge.post: СК-10, rows.edge.sheet_loads.post: 130 kN}, expect: {RF-S57c/post-claim@edge: pass, RF-S26b@edge: fail}}
  - {name: a bottom load that cancels the top one, set: {rows.edge.sheet_loads.bottom: -200 kN}, expect: {RF-S57c/bottom-claim@edge: undecided}}
  - name: the least loads on the brace
    set: {rows.edge.sheet_loads.top: 193.6513152 kN, rows.edge.sheet_loads.wind_top: 29.12812056 kN, rows.edge.sheet_loads.wind_bottom: 44.059149288 kN}
    expect: {RF-S57c/top-claim@edge: pass, RF-S57c/wind-top-claim@edge: pass, RF-S57c/wind-bottom-claim@edge: pass}
    on_limit: [RF-S57c/top-claim@edge, RF-S57c/wind-top-claim@edge, RF-S57c/wind-bottom-claim@edge]
  - name: the least sum
    set: {rows.edge.sheet_loads.top: 250 kN, rows.edge.sheet_loads.bottom: -101.841646777 kN}
    expect: {RF-S57c/bottom-claim@edge: pass}
    on_limit: [RF-S57c/bottom-claim@edge]
  - name: the least loads on posts and struts
    set:
      rows.edge.sheet_loads.post: 127.352880828 kN
      rows.edge.sheet_loads.strut: 44.98639992 kN
      rows.edge.sheet_loads.wind_post: 16.263837744 kN
      rows.edge.sheet_loads.wind_strut: 113.846864208 kN
    expect: {RF-S57c/post-claim@edge: pass, RF-S57c/strut-claim@edge: pass, RF-S57c/wind-post-claim@edge: pass, RF-S57c/wind-strut-claim@edge: pass}
    on_limit: [RF-S57c/post-claim@edge, RF-S57c/strut-claim@edge, RF-S57c/wind-post-claim@edge, RF-S57c/wind-strut-claim@edge]
  - name: a strut and two posts that just take the end panel's load
    set: {rows.edge.sheet_loads.post: 100 kN, rows.edge.sheet_loads.strut: 96.316706446 kN}
    expect: {RF-S57c/strut-claim@edge: pass}
  - {name: or do not, set: {rows.edge.sheet_loads.post: 100 kN, rows.edge.sheet_loads.strut: 96 kN}, expect: {RF-S57c/strut-claim@edge: undecided}}
  - {name: a strut without the side wall, set: {rows.edge.sheet_loads.strut: 40 kN}, unset: [rows.edge.sheet_loads.post], expect: {RF-S57c/strut-claim@edge: undecided}}
  - name: two posts to each of three panels
    set: {rows.edge.posts: 2}
    expect: {RF-S57c/post-claim@edge: undecided}
    values: {RF-S57c/post-claim@edge: {least_post_load: 193.9383972 kN}}
  - name: the end panel's wind on its two posts
    set: {rows.edge.posts: 2, rows.edge.sheet_loads.wind_post: 73 kN}
    expect: {RF-S57c/wind-post-claim@edge: undecided}
  - {name: just so, set: {rows.edge.posts: 2, rows.edge.sheet_loads.wind_post: 73.187269848 kN}, expect: {RF-S57c/wind-post-claim@edge: pass}}
  - name: the end panel takes more than the row's mean
    # Eight panels have one post each, and the end one also takes the end wall.
    set: {blocks.1.top_bracing_bays: [1, 2, 3, 4, 5, 6, 7, 8], rows.edge.posts: 1, rows.edge.sheet_loads.post: 160 kN}
    expect: {RF-S57c/post-claim@edge: undecided}
    values: {RF-S57c/post-claim@edge: {least_post_load: 145.4537979 kN, end_panel_load: 177.9539436 kN}}
  - name: two panels at the block's end load one strut
    # Of four panels two take 147.45024 kN each and the end wall, and three posts 100 kN each.
    set: {blocks.1.top_bracing_bays: [1, 2, 5, 8], rows.edge.sheet_loads.post: 98.5 kN, rows.edge.sheet_loads.strut: 90 kN}
    expect: {RF-S57c/strut-claim@edge: undecided}
    values: {RF-S57c/strut-claim@edge: {overflow: 99.1293036 kN}}
  - name: without cranes the brace and the strut take the whole end panel
    set: {building.bridge_cranes: false}
    expect: {RF-S57c/bottom-claim@edge: undecided, RF-S57c/strut-claim@edge: undecided, RF-S57c/wind-bottom-claim@edge: undecided, RF-S57c/wind-strut-claim@edge: undecided}
    values: {RF-S57c@edge: {least_sum: 300.8291436 kN, least_strut_force: 300.8291436 kN, least_wind_sum: 148.6035936 kN}}
  - name: and just do
    set: {building.bridge_cranes: false, rows.edge.sheet_loads.strut: 296.316706446 kN, rows.edge.sheet_loads.wind_strut: 146.374539696 kN}
    expect: {RF-S57c/strut-claim@edge: pass, RF-S57c/wind-strut-claim@edge: pass}
  - name: concrete columns take a part themselves
    set: {building.columns: concrete, rows.edge.posts: 2, rows.edge.sheet_loads.strut: 0 kN, rows.edge.sheet_loads.bottom: -100 kN}
    expect: {RF-S57c/bottom-claim@edge: pass, RF-S57c/strut-claim@edge: pass, RF-S57c/post-claim@edge: pass}
    values: {RF-S57c@edge: {least_sum: 98.30016 kN, least_wind_sum: 14.785848 kN}}
  - name: the worst roof and the worst wall on different rows
    # The lantern's end gives the 24 m span the more wind at the top, but the 36 m span has the more in all.
    set: {building.spans: [24, 36], blocks.1.lanterns: [{span: 1, bays: [2, 3]}], wind.lantern_factor: 1.32}
    unset: [building.longitudinal_truss_rows]
    values: {RF-S57c@edge: {least_wind_top: 32.0088384 kN, panel_wind: 148.6035936 kN}}
  - name: with no wind given, the least of any region bounds it
    # 0.8·1.2·27 kgf/m² times 0.9195, on 18 by 2.5 m.
    set: {rows.edge.sheet_loads.wind_top: 10 kN}
    unset: [wind]
    expect: {RF-S57c/wind-top-claim@edge: undecided}
    values: {RF-S57c/wind-top-claim@edge: {least_wind_top: 10.5176791969 kN}}
  - name: greater figures from a whole copy outrank the formulas
    set:
      rows.middle.sheet_loads:
        {top: 510 kN, bottom: 60 kN, strut: 120 kN, post: 310 kN, wind_top: 510 kN, wind_bottom: 100 kN, wind_strut: 120 kN, wind_post: 310 kN}
    expect: {RF-S24/seismic@middle: fail, RF-S24/wind@middle: fail, RF-S23a/row@middle: fail, RF-S23a/wind@middle: fail, RF-S26b@middle: fail, RF-S26a/wind@middle: fail}
    values: {RF-S24@middle: {brace_top: 510 kN, brace_bottom: 60 kN, wind_top: 510 kN, wind_bottom: 100 kN}}
    optional: [rows.middle.sheet_loads]
  - name: lesser ones do not
    set: {rows.middle.vertical_brace: ВС8, rows.middle.post: СК-10, rows.middle.sheet_loads: {top: 0 kN, bottom: -300 kN, post: 0 kN, wind_top: 0 kN, wind_post: 0 kN}}
    expect:
      {RF-S24/seismic@middle: fail, RF-S26b@middle: fail, RF-S26a/wind@middle: fail, RF-S57c/top-claim@middle: not_applicable,
       RF-S57c/bottom-claim@middle: not_applicable, RF-S57c/post-claim@middle: not_applicable, RF-S57c/wind-top-claim@middle: not_applicable}
    values: {RF-S57c/brace@middle: {brace_bottom: -92.3714964 kN}}
  - {name: every post of the row, set: {rows.middle.posts: 9}, expect: {RF-S26b/posts-claim@middle: pass}, on_limit: [RF-S26b/posts-claim@middle]}
  - {name: more posts than the row has, set: {rows.middle.posts: 10}, expect: {RF-S26b/posts-claim@middle: undecided}}
  - name: the least frame reactions
    # At β = 0.8 a frame takes 0.08·1.7066·108·12 kN, on four posts.
    set: {rows.edge.frame_reaction_alone: 43.57154592 kN, rows.middle.frame_reaction_alone: 43.57154592 kN}
    expect: {RF-S26a/frame-claim: pass}
    on_limit: [RF-S26a/frame-claim]
  - {name: a frame that takes nothing, set: {rows.edge.frame_reaction_alone: 0 kN, rows.middle.frame_reaction_alone: 80 kN}, expect: {RF-S26a/frame-claim: undecided}}
  - name: a middle post at a quarter of the mean, 0.08·1.7066·108·12/16 kN
    set: {rows.middle.frame_reaction_alone: 11.058768 kN}
    expect: {RF-S26a/frame-claim@middle: pass, RF-S26a/frame-claim@edge: pass}
    on_limit: [RF-S26a/frame-claim@middle]
  - name: a middle post that leaves its share to the edge ones
    set: {rows.middle.frame_reaction_alone: 11 kN}
    expect: {RF-S26a/frame-claim@middle: undecided, RF-S26a/frame-claim@edge: pass}
  - name: an edge post that leaves its share to the middle ones
    set: {rows.edge.frame_reaction_alone: 0 kN}
    expect: {RF-S26a/frame-claim@edge: undecided, RF-S26a/frame-claim@middle: pass}
  - name: one span has two posts
    set: {building.spans: [36], building.longitudinal_truss_rows: [1, 2], rows.edge.frame_reaction_alone: 29 kN}
    unset: [rows.middle]
    expect: {RF-S26a/frame-claim: undecided}
  - name: lesser wind from a whole copy does not outrank the formulas
    # Two half-spans give 59.143392 kN at the top and 238.0637952 kN at the bottom, on four posts.
    set: {rows.middle.sheet_loads: {wind_top: 1 kN, wind_bottom: 1 kN, wind_post: 1 kN}}
    values: {RF-S24/wind@middle: {limited_top: 29.571696 kN, brace_sum: 148.6035936 kN}, RF-S26a/wind@middle: {wind_post_load: 74.3017968 kN}}
  - name: an edge row's wind is the stated one
    values: {RF-S24/wind@edge: {limited_top: 15 kN, brace_sum: 75 kN}}
    expect: {RF-S23a/wind@edge: pass}
  - {name: and is asked for, unset: [rows.edge.sheet_loads.wind_strut], expect: {RF-S23a/wind@edge: missing}}
  - name: on concrete columns every post may serve
    set: {building.columns: concrete, building.bridge_cranes: false, rows.edge.posts: 1, rows.edge.sheet_loads.post: 220 kN, rows.edge.sheet_loads.wind_post: 50 kN}
    expect: {RF-S57c/post-claim@edge: pass, RF-S57c/wind-post-claim@edge: pass, RF-S57c/wind-strut-claim@edge: pass}
    values: {RF-S57c/post-claim@edge: {posts_limit: 9}}
  - name: the end panel's load on its one post
    set: {blocks.1.top_bracing_bays: [1, 2, 3, 4, 5, 6, 7, 8], rows.edge.posts: 1, rows.edge.sheet_loads.post: 175.284634446 kN}
    expect: {RF-S57c/post-claim@edge: pass}
  - name: under deck the stated posts may be those of each panel
    set: {building.bridge_cranes: false, rows.edge.posts: 2}
    values: {RF-S57c/post-claim@edge: {posts_limit: 6}}
  - name: and so under slabs with cranes
    set: {building.roof: concrete_slabs, site.seismicity: 8, rows.edge.posts: 2}
    values: {RF-S57c/post-claim@edge: {posts_limit: 6}}
  - name: two spans have one middle post
    set: {building.spans: [36, 36], building.longitudinal_truss_rows: [1, 3]}
    values: {RF-S26a/frame-claim: {middle_reactions: 200 kN}}
  - {name: a deck has no slabs to count, set: {rows.middle.slab_fixings: 99}, expect: {RF-S28/fixings-claim: not_applicable, RF-S28/wind: not_applicable}}
  - {name: a greater wind R outranks the formula, set: {rows.middle.sheet_loads.wind_post: 100 kN}, values: {RF-S26a/wind@middle: {wind_post_load: 100 kN}}}
