design: ke-01-56-warehouse.yaml
cases:
  - name: as drawn
    expect:
      {KE-6a: pass, KE-6b: not_applicable, KE-6c: not_applicable, KE-6d: pass, KE-6e: pass, KE-6f: pass, KE-22: pass,
       KE-S5a: pass, KE-S5b: pass, KE-S5c: pass, KE-S5d: not_applicable, KE-S6a: pass, KE-S7: pass,
       KE-S7/erection-weld: pass, KE-S7/connector-weld: pass}
    on_limit: [KE-S7/erection-weld, KE-S7/connector-weld]
  - name: a stronger brace carries the load but is not the keyed one
    set: {rows.edge.lower_brace: С53}
    expect: {KE-6a: fail, KE-S5a: pass}
    mentions: {KE-6a: [С50]}
  - name: the keyed brace is overloaded
    set: &tall
      {site.wind_region: IV, building.height: 14.4, building.spans: [36, 36], loads.roof: 350 kgf/m2,
       rows.edge.upper_brace: С60, rows.edge.lower_brace: С53, rows.middle.upper_brace: С61, rows.middle.lower_brace: С53}
    expect: {KE-6a: pass, KE-S5a@middle/tier.upper: fail, KE-S5a@middle/tier.lower: pass}
    values: {KE-S5a@middle/tier.upper: {panel_load: 72.076 tf, capacity: 71 tf}}
    mentions: {KE-S5a: [Even the keyed brace С61 is good for only 71 tf]}
  - name: an overload is a failure even where the tables understate the load
    set: {<<: *tall, loads.roof: 500 kgf/m2}
    expect: {KE-S5a@middle/tier.upper: fail, KE-S5a@middle/tier.lower: out_of_scope}
  - name: a load between the two readings of a capacity
    set: {building.height: 12.6, building.spans: [18, 18], site.wind_region: I, rows.middle.lower_brace: С52}
    expect: {KE-S5a@edge/tier.lower: undecided, KE-S5a@middle/tier.lower: pass}
    mentions: {KE-S5a: [25 tf or 29 tf]}
  - name: a brace with no capacity in that row
    set: {rows.middle.upper_brace: С60}
    expect: {KE-6a: fail, KE-S5a: out_of_scope}
  - name: a brace of seismicity 7
    set: {rows.edge.upper_brace: С19С}
    expect: {KE-6d: fail}
  - name: no wind region
    unset: [site.wind_region]
    expect: {KE-4: pass, KE-6a: pass, KE-S3: missing, KE-S5a: missing}
    mentions: {KE-S5a: [site.wind_region]}
    verdict: incomplete
  - name: either middle bay of six
    set: {blocks.1.braced_bays: {edge: [3], middle: [4]}}
    expect: {KE-S6a: pass}
  - name: one bay off the middle
    set: {blocks.1.braced_bays.edge: [5], blocks.2.braced_bays.middle: [2]}
    expect:
      {KE-S6a/middle@blocks.1/rows.edge: fail, KE-S6a/middle@blocks.2/rows.middle: fail,
       KE-S6a/elsewhere@blocks.1/rows.edge: not_applicable, KE-S6a/elsewhere@blocks.1/rows.middle: pass}
  - name: no braces
    set: {blocks.2.braced_bays.middle: []}
    expect: {KE-S6a/middle: fail, KE-S5a@middle: fail, KE-S5a@edge: pass}
  - name: braces pass only where they are known to stand
    unset: [blocks.2.braced_bays.middle]
    expect: {KE-S5a@middle: missing, KE-S5a@edge: pass}
  - name: more braces at the end
    set: {blocks.1.braced_bays.edge: [1, 4]}
    expect: {KE-S6a/middle: pass, KE-S6a/elsewhere: out_of_scope}
  - name: one panel to a row is the most
    expect: {KE-S6a/elsewhere: pass}
    on_limit: [KE-S6a/elsewhere]
  - name: two panels side by side at mid-block
    set: {blocks.1.braced_bays.middle: [3, 4]}
    expect: {KE-S6a/middle: pass, KE-S6a/elsewhere@blocks.1/rows.middle: out_of_scope, KE-S6a/elsewhere@rows.edge: pass}
    mentions: {KE-S6a/elsewhere@blocks.1/rows.middle: [A second panel]}
  - name: a block of five and a half bays
    set: {blocks.1.length: 66}
    expect: {KE-S6a/middle: out_of_scope, KE-S6a/grid@blocks.1: out_of_scope, KE-S6a/grid@blocks.2: pass}
  - name: a block shorter than half a bay
    set: {blocks.1: {length: 5}}
    expect: {KE-S6a/grid@blocks.1: out_of_scope}
    values: {KE-S6a/grid@blocks.1: {nearest_length: 12 m}}
  - name: a bay beyond the block
    set: {blocks.2.braced_bays.edge: [6]}
    refused: "blocks.2.braced_bays.edge: bay 6 lies beyond the block"
  - name: a bay without a strut
    set: {details.struts_in_every_bay: false}
    expect: {KE-S6a/struts: fail}
  - name: a stronger strut for an uneven transfer
    set: {details.force_share: 2/3, rows.middle.strut: С77, rows.middle.end_strut: С77К}
    expect: {KE-6e: pass, KE-S5b: pass, KE-S5c: pass}
    verdict: pass
  - name: the keyed strut under an uneven transfer
    set: {details.force_share: 2/3}
    expect: {KE-6e: pass, KE-S5b@middle: fail}
    values: {KE-S5b@middle: {strut_force: 25.3413333333 tf, capacity: 23.7 tf}}
    mentions: {KE-S5b: ["carry it: С77, С78"]}
  - name: a force that no strut carries, 2/3 of 72.076
    set: {<<: *tall, details.force_share: 2/3, rows.middle.strut: С78}
    expect: {KE-S5b@middle: fail}
    mentions: {KE-S5b@middle: [No strut of the series]}
  - name: a strut loaded to its capacity, 23.7 / 38.012
    set: {details.force_share: 0.623487319794}
    expect: {KE-S5b: pass}
    on_limit: [KE-S5b]
  - name: a strut that would just carry the force is offered, 31.2 / 38.012
    set: {details.force_share: 0.820793433652}
    expect: {KE-S5b@middle: fail}
    mentions: {KE-S5b@middle: ["carry it: С77, С78"]}
  - name: a weaker strut than keyed under an uneven transfer
    set: {building.spans: [30, 30]}
    expect: {KE-6e@middle: fail}
  - name: one brace to a panel at the 12 m step
    set: {rows.edge.upper_brace: "2[С59]"}
    expect: {KE-6a: fail}
  - name: a strut of the other seismicity where the key has none
    set: {building.spans: [36, 36], rows.edge.strut: С35С}
    expect: {KE-6e@edge: out_of_scope}
  - name: an even transfer keeps to the key
    set: {details.force_share: 0.5, rows.middle.strut: С77}
    expect: {KE-6e: fail, KE-S5c: fail}
    on_limit: [KE-6e]
  - name: a stronger strut of the wrong length
    set: {rows.edge.strut: С75}
    expect: {KE-6e: fail}
  - name: without the share the key's half is assumed, and the share is still asked for
    unset: [details.force_share]
    expect: {KE-S5b: pass, KE-21: missing}
    values: {KE-S5b@middle: {strut_force: 19.006 tf}}
  - name: the connector of the other row
    set: {rows.edge.connector: МС3}
    expect: {KE-6f/mark: fail}
  - name: sections enlarged by a tenth
    set: {details.brace_section_increase: 10 %}
    expect: {KE-22: pass}
    on_limit: [KE-22]
  - name: by more
    set: {details.brace_section_increase: "10,5 %"}
    expect: {KE-22: fail}
  - name: poor welding
    set: {details.brace_joints: bolted, details.electrode: Э34, details.erection_weld: 7 mm, details.connector_weld: 5 mm}
    expect: {KE-S7/welded: fail, KE-S7/electrode: fail, KE-S7/erection-weld: fail, KE-S7/connector-weld: fail}
  - name: a weld without its unit is not taken for metres
    set: {details.erection_weld: 6}
    refused: 6 mm
  - name: a brace too weak for its load, wherever it stands
    set: {rows.middle.upper_brace: С19С}
    unset: [blocks.1.braced_bays]
    expect: {KE-S5a@middle/tier.upper: fail, KE-S5a@edge: missing}
  - name: a stronger strut with nothing to call for it
    set: {details.force_share: 0.5, rows.middle.strut: С77}
    expect: {KE-6e@middle: fail, KE-6e/fit: not_applicable}
