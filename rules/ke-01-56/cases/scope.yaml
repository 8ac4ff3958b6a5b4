design: ke-01-56-warehouse.yaml
cases:
  - name: as drawn
    verdict: pass
    expect:
      {KE-1: pass, KE-4: pass, KE-8b: pass, KE-9a: pass, KE-17a: pass, KE-21: pass, KE-S1: pass, KE-S2b: pass,
       KE-9b/rafters: not_applicable, KE-9b/walls: info}
    on_limit: [KE-4]
    values:
      KE-4: {limit: 72 m}
      KE-9b/walls: {solid_wall_load: 31.104 tf, least_wall_load: 6.2208 tf}
    mentions: {KE-4: [reconstructed]}
  - name: the checklist
    expect:
      {KE-2: manual, KE-7: manual, KE-15: manual, KE-16b: manual, KE-16c: manual, KE-17b: manual, KE-18: manual,
       KE-24: manual, KE-S6b: manual, KE-S6c: manual, KE-S8: manual, KE-S9: manual, KE-S10: manual, KE-23: not_applicable}
  - name: one block has no joint
    unset: [blocks.2]
    expect: {KE-S6c: not_applicable}
  - name: seismicity 9
    set: {site.seismicity: 9}
    expect: {KE-1/seismicity: out_of_scope, KE-S5a: out_of_scope}
    verdict: out_of_scope
  - name: seismicity 6
    set: {site.seismicity: 6}
    expect: {KE-1/seismicity: out_of_scope}
  - name: bridge cranes
    set: {building.bridge_cranes: true}
    expect: {KE-1/cranes: out_of_scope, KE-S5a: out_of_scope}
  - name: a long block fails, and nothing passes on the tables
    set: {blocks.1.length: 84}
    expect: {KE-4@blocks.1: fail, KE-4@blocks.2: pass, KE-S3: out_of_scope, KE-S5a: out_of_scope, KE-S5b: out_of_scope}
    verdict: fail
  - name: a centimetre too long
    set: {blocks.1.length: 72.01}
    expect: {KE-4: fail}
  - name: no blocks
    unset: [blocks]
    expect: {KE-4: missing, KE-S6a/middle: missing, KE-S5a: missing}
    mentions: {KE-4: [blocks]}
  - name: an empty list of blocks
    set: {blocks: []}
    refused: "blocks: the list needs at least 1"
  - name: six spans of 24 m
    set: {building.spans: [24, 24, 24, 24, 24, 24]}
    expect: {KE-S1/spans: pass, KE-S5a: pass}
    on_limit: [KE-S1/spans]
  - name: seven spans of 24 m
    set: {building.spans: [24, 24, 24, 24, 24, 24, 24]}
    expect: {KE-S1/spans: out_of_scope, KE-S2a: out_of_scope, KE-S4a: out_of_scope, KE-S5a: out_of_scope, KE-S5b: out_of_scope}
  - name: unequal spans
    set: {building.spans: [24, 18]}
    expect: {KE-S1/equal-spans: out_of_scope, KE-S1/spans: out_of_scope, KE-S3: out_of_scope}
  - name: a height between the rows is not interpolated
    set: {building.height: 11.7}
    expect: {KE-S1/spans: out_of_scope, KE-6a: out_of_scope, KE-6e: out_of_scope, KE-S3: out_of_scope}
    verdict: out_of_scope
  - name: a 36 m span is not tabulated at 10.8 m
    set: {building.spans: [36]}
    expect: {KE-S1/spans: out_of_scope}
  - name: a 9 m step
    set: {building.rafter_step: 9}
    expect: {KE-S1/step: out_of_scope}
    verdict: out_of_scope
  - name: wind region V
    set: {site.wind_region: V}
    expect: {KE-S3: out_of_scope, KE-3a: out_of_scope}
  - name: every load on its limit
    set: {loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 260 kgf/m2}}
    expect: {KE-8b/roof: pass, KE-8b/snow: pass, KE-8b/tracks: pass, KE-8b/crane-beam: pass, KE-9a: pass}
    on_limit: [KE-8b/roof, KE-8b/snow, KE-8b/tracks, KE-8b/crane-beam, KE-9a]
    verdict: pass
  - name: every load over its limit
    set: {loads: {roof: 436 kgf/m2, snow: 151 kgf/m2, tracks: 31 kgf/m2, crane_beam: 101 kgf/m2, walls: 261 kgf/m2}}
    expect:
      {KE-8b/roof: out_of_scope, KE-8b/snow: out_of_scope, KE-8b/tracks: out_of_scope, KE-8b/crane-beam: out_of_scope,
       KE-9a: out_of_scope}
  - name: a heavy roof voids the load tables
    set: {loads.roof: "4,5 кПа"}
    expect: {KE-8b/roof: out_of_scope, KE-S2a: out_of_scope, KE-S4a: out_of_scope, KE-S5a: out_of_scope}
  - name: heavy tracks void the load tables
    set: {loads.tracks: 31 kgf/m2}
    expect: {KE-S3: out_of_scope}
  - name: heavy walls void the load tables
    set: {loads.walls: 261 kgf/m2}
    expect: {KE-S3: out_of_scope}
  - name: heavy snow voids the column loads, but is not in the braces' combination
    set: {loads.snow: 151 kgf/m2}
    expect: {KE-S2a: out_of_scope, KE-S5a: pass}
  - name: the lightest roof at the 12 m step
    set: {loads.roof: 225 kgf/m2}
    expect: {KE-8b/light-roof: pass}
    on_limit: [KE-8b/light-roof]
  - name: lighter still
    set: {loads.roof: 224 kgf/m2}
    expect: {KE-8b/light-roof: out_of_scope}
  - name: a 36 m span on its own limits
    set:
      {building.height: 14.4, building.spans: [36], building.rafters: steel, loads.roof: 355 kgf/m2, loads.crane_beam: 45 kgf/m2}
    expect: {KE-8b/roof: pass, KE-8b/crane-beam: pass, KE-9b/rafters: pass, KE-23: manual, KE-6f: not_applicable}
    on_limit: [KE-8b/roof, KE-8b/crane-beam]
    values: {KE-8a: {combination_1: 646.6 kgf/m2}}
  - name: a 36 m span with the loads and rafters of a 24 m one
    set: {building.height: 14.4, building.spans: [36]}
    expect: {KE-8b/roof: out_of_scope, KE-8b/crane-beam: out_of_scope, KE-9b/rafters: out_of_scope}
  - name: self-bearing walls at the 12 m step
    set: {building.walls: self_bearing, loads.walls: 685 kgf/m2}
    expect: {KE-9a: pass, KE-17a: pass, KE-S2b/heavier: out_of_scope, KE-S2a: out_of_scope, KE-9b/walls: not_applicable,
             KE-S2b/lighter: not_applicable, KE-10a/estimate: not_applicable}
    on_limit: [KE-9a]
  - name: load-bearing walls
    set: {building.walls: load_bearing}
    expect: {KE-17a: out_of_scope}
  - name: two thirds from one side
    set: {details.force_share: 2/3}
    expect: {KE-21: pass, KE-S5a: pass}
    on_limit: [KE-21]
  - name: more than two thirds
    set: {details.force_share: 0.67}
    expect: {KE-21: out_of_scope, KE-S5a: out_of_scope}
  - name: a share that is not the worse one
    set: {details.force_share: 0.4}
    refused: at least 0.5
  - name: a middle row is not passed over in silence
    set: {building.spans: [24]}
    expect: {KE-S1/middle-row: manual}
    verdict: pass
  - name: two spans have their middle row checked
    expect: {KE-S1/middle-row: not_applicable, KE-S1/short-building: not_applicable, KE-6e/none: not_applicable}
  - name: one span and no middle row
    set: {building.spans: [24]}
    unset: [rows.middle]
    expect: {KE-S1/middle-row: not_applicable}
  # Walls at the roof: 2 × (12 × 2.7 + 48 × 7.02) = 738.72 m², and 1062.72 m² in the 72 m block.
  - name: a light roof on two frames, which share two gables
    set: &short {blocks: [{length: 12, braced_bays: {edge: [1], middle: [1]}}], loads.roof: 225 kgf/m2, loads.walls: 260 kgf/m2}
    expect: {KE-S1/short-building: manual}
    values: {KE-S1/short-building: {frame_weight: 160.8336 tf, tabulated_weight: 150.5581714286 tf}}
  - name: lighter walls bring it within the model's error, (2 × 1.04 × 150.558 − 129.6) / 738.72
    set: {<<: *short, loads.walls: 248.485213033 kgf/m2}
    expect: {KE-S1/short-building: pass}
    on_limit: [KE-S1/short-building]
  - name: the estimate is only for hung walls
    set: {<<: *short, building.walls: self_bearing}
    expect: {KE-S1/short-building: not_applicable}
  - name: a roof too heavy at any height and step
    set: {loads.roof: 500 kgf/m2}
    unset: [building.height, building.rafter_step]
    expect: {KE-8b/roof: out_of_scope}
  - name: walls too heavy of whatever kind
    set: {loads.walls: 700 kgf/m2}
    unset: [building.walls, building.rafter_step]
    expect: {KE-9a: out_of_scope}
  - name: a transfer too uneven at either step
    set: {details.force_share: 0.7}
    unset: [building.rafter_step]
    expect: {KE-21: out_of_scope}
  - name: seven spans of 24 m are too many at any height
    set: {building.spans: [24, 24, 24, 24, 24, 24, 24]}
    unset: [building.height]
    expect: {KE-S1/spans: out_of_scope}
  - name: a roof too heavy at any span
    set: {loads.roof: 436 kgf/m2}
    unset: [building.spans]
    expect: {KE-8b/roof: out_of_scope, KE-8b/tracks: missing}
