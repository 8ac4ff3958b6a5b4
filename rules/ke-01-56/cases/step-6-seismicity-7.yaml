design: ke-01-56-warehouse.yaml
set:
  site.seismicity: 7
  building: {height: 12.6, spans: [24, 24], rafter_step: 6, rafters: concrete, walls: self_bearing, bridge_cranes: no}
  blocks: [{length: 72, braced_bays: {edge: [6, 7], middle: [3]}}]
  loads.walls: 600 kgf/m2
  rows:
    edge:
      {key_mark: КДБ5, key_wind_region: III, column: КДБ5, braced_column: КДБ5-С7, embeds: [М14, С6, С152],
       upper_brace: С16С, lower_brace: С2С, strut: С32С, end_strut: С32Ск, connector: МС1}
    middle:
      {key_mark: КДБ9, key_wind_region: III, column: КДБ9, braced_column: КДБ9-С7, embeds: [М14, С7, С152],
       upper_brace: С26С, lower_brace: С42С}
  details.force_share: 0.5
  details.weld_change_stated: yes
cases:
  - name: as drawn
    verdict: pass
    expect:
      {KE-3: pass, KE-3a: not_applicable, KE-3b: not_applicable, KE-6b@edge: pass, KE-6c: pass, KE-6c/welds: pass,
       KE-6d: not_applicable, KE-6e@middle: not_applicable, KE-6f/none: pass, KE-21: pass, KE-S2b/heavier: pass}
    on_limit: [KE-6c/welds, KE-21]
    values:
      KE-S2a@edge: {top_force: [0.855 tf, 0.695 tf, 0.4 tf]}
      KE-10a/weights: {coefficient: 0.025}
      KE-S3@edge: {panel_load: 27.84 tf}
      KE-S5a@edge/tier.lower: {right_side: 50 tf}
      KE-S4a@edge: {horizontal_load: 6.935 tf, vertical_load: 29.974 tf, moment_load: 3.301 tf*m}
  - name: the substitution of seismicity 8 made at 7
    set: {rows.edge.column: КДБ6}
    expect: {KE-3/mark: fail}
  - name: the key of a calmer region
    set: {rows.edge.key_wind_region: II}
    expect: {KE-3/region: fail}
  - name: a mark without its weld index
    set: {rows.edge.lower_brace: С2}
    expect: {KE-6a: fail, KE-6c/marks: fail}
  - name: welds left at 6 mm, and nothing said
    set: {details.erection_weld: 6 mm, details.weld_change_stated: no}
    expect: {KE-6c/welds: fail, KE-6c/stated: fail}
  - name: the count written as in the key
    set: {rows.edge.upper_brace: "2[С16С]", rows.edge.lower_brace: 2хС2С}
    verdict: pass
  - name: one brace where the key has two
    set: {rows.edge.lower_brace: 1×С2С}
    expect: {KE-6a: fail, KE-S5a@edge/tier.lower: fail}
  - name: one braced bay
    set: {blocks.1.braced_bays.edge: [6]}
    expect: {KE-6b: fail, KE-S5a@edge/tier.lower: fail, KE-S5a@edge/tier.upper: pass}
    values: {KE-S5a@edge/tier.lower: {right_side: 25 tf}}
    mentions: {KE-S5a: ["С2С, 2 to a panel"]}
  - name: one bay named twice
    set: {blocks.1.braced_bays.edge: [6, 6]}
    refused: blocks.1.braced_bays.edge
  - name: no braced bay
    set: {blocks.1.braced_bays.edge: []}
    expect: {KE-6b: fail}
  - name: two braces in a middle row
    set: {rows.middle.upper_brace: "2[С26С]"}
    expect: {KE-6a: fail}
  - name: a strut no stronger than the keyed one
    set: {details.force_share: 0.6, rows.edge.strut: С73}
    expect: {KE-6e: fail}
  - name: steel trusses leave the connectors to the project
    set: {building.rafters: steel, rows.middle.connector: МС3}
    expect: {KE-6f: not_applicable}
  - name: seismicity 8 has no restricted strut, whatever the height
    set: {site.seismicity: 8}
    unset: [building.height]
    expect: {KE-S5d: not_applicable}
  - name: nor has a row without struts
    unset: [building.height]
    expect: {KE-S5d@middle: not_applicable}
  - name: two bays off the middle
    set: {blocks.1.braced_bays.edge: [5, 6]}
    expect: {KE-6b: fail}
  - name: an odd number of bays allows either pair
    set: {blocks.1: {length: 60, braced_bays: {edge: [5, 6], middle: [3]}}}
    expect: {KE-6b: pass}
  - name: two middle bays that are not neighbours
    set: {building.spans: [24], blocks.1: {length: 66, braced_bays: {edge: [5, 7]}}}
    expect: {KE-6b: fail}
  - name: middle rows count bays of 12 m
    set: {blocks.1.braced_bays.middle: [7]}
    refused: bay 7 lies beyond the block
  - name: a connector under the sub-rafter members
    set: {rows.middle.connector: МС3}
    expect: {KE-6f/none: fail}
    optional: [rows.middle.connector]
  - name: any unevenness is beyond the 6 m step
    set: {details.force_share: 0.51}
    expect: {KE-21: out_of_scope}
  - name: panels are lighter than the tabulated brick
    set: {building.walls: hung, loads.walls: 225 kgf/m2, loads.roof: 175 kgf/m2}
    expect: {KE-S2b/lighter: warning, KE-9a: pass, KE-8b/light-roof: pass, KE-S2a: info}
    on_limit: [KE-9a, KE-8b/light-roof]
    verdict: pass
  - name: С40 in region III
    set: &tallest
      {building.height: 18, building.spans: [36, 36], building.rafter_step: 12, blocks.1.braced_bays.edge: [3],
       rows.middle.strut: С40}
    expect: {KE-S5d@middle: pass, KE-S5d@edge: not_applicable}
  - name: С40 in region IV
    set: {<<: *tallest, site.wind_region: IV}
    expect: {KE-S5d: fail}
  - name: С40 in region IV over a shorter span
    set: {<<: *tallest, site.wind_region: IV, building.spans: [30, 30]}
    expect: {KE-S5d: not_applicable}
  - name: one mark for both rows, whose columns differ
    set: {rows.middle.key_mark: КДБ5-Д, rows.middle.column: КДБ5, rows.middle.braced_column: КДБ5-С7}
    expect: {KE-5/key-mark@middle: undecided, KE-5/key-mark@edge: pass}
  - name: two panels in a middle row
    set: {blocks.1.braced_bays.middle: [3, 4]}
    expect: {KE-S6a/elsewhere@middle: out_of_scope, KE-S6a/elsewhere@edge: pass}
  - name: a strut beside the sub-rafter members
    set: {rows.middle.strut: С999}
    expect: {KE-6e/none: manual}
  - name: an end strut beside them
    set: {rows.middle.end_strut: С32Ск}
    expect: {KE-6e/none: manual}
  - name: no struts stated for the middle row
    expect: {KE-6e/none: not_applicable, KE-6e/fit: not_applicable, KE-S1/short-building: not_applicable}
  - name: a stronger strut from the same columns' range
    set: &uneven
      {building.rafter_step: 12, building.walls: hung, loads.walls: 240 kgf/m2, blocks.1.braced_bays.edge: [3],
       details.force_share: 2/3, rows.edge.strut: С35С, rows.middle.strut: С37С}
    expect: {KE-6e: pass, KE-6e/fit@middle: pass, KE-6e/fit@edge: not_applicable, KE-S5b: pass}
  - name: one that the key uses only with larger columns
    set: {<<: *uneven, rows.middle.strut: С38С}
    expect: {KE-6e/fit@middle: undecided, KE-S5b: pass}
    mentions: {KE-6e/fit@middle: ["С35С, С39, С37С"]}
  - name: a strut of no key is not asked whether it fits
    set: {<<: *uneven, rows.middle.strut: С999}
    expect: {KE-6e: fail, KE-6e/fit: not_applicable}
  - name: a pair of bays with only one at mid-block
    set: {blocks.1.braced_bays.edge: [5, 6]}
    expect: {KE-6b@edge: fail, KE-S6a/elsewhere@edge: out_of_scope}
  - name: we fitted no gables at the 6 m step
    set: {building.walls: hung, loads.walls: 200 kgf/m2}
    expect: {KE-S1/short-building: not_applicable}
