# A breach that no value of the absent input would mend stands; anything less stays missing.
design: ke-01-56-warehouse.yaml
cases:
  - name: the greatest loads of any span
    set: {loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2}}
    unset: [building.spans]
    expect: {KE-8b/roof: missing, KE-8b/snow: missing, KE-8b/tracks: missing, KE-8b/crane-beam: missing, KE-S1/spans: missing}
  - name: loads beyond every span
    set: {loads: {roof: 436 kgf/m2, snow: 151 kgf/m2, tracks: 31 kgf/m2, crane_beam: 101 kgf/m2}}
    unset: [building.spans]
    expect: {KE-8b/roof: out_of_scope, KE-8b/snow: out_of_scope, KE-8b/tracks: out_of_scope, KE-8b/crane-beam: out_of_scope}
  - name: within the limits of one step or the other
    set: {loads.roof: 175 kgf/m2, loads.walls: 260 kgf/m2, details.force_share: 0.666666666667}
    unset: [building.rafter_step]
    expect: {KE-8b/light-roof: missing, KE-9a: missing, KE-21: missing}
  - name: beyond the limits of both steps
    set: {loads.roof: 174 kgf/m2, loads.walls: 261 kgf/m2, details.force_share: 0.67}
    unset: [building.rafter_step]
    expect: {KE-8b/light-roof: out_of_scope, KE-9a: out_of_scope, KE-21: out_of_scope}
  - {name: the heaviest walls of any kind, set: {loads.walls: 685 kgf/m2}, unset: [building.walls], expect: {KE-9a: missing}}
  - {name: walls beyond every kind, set: {loads.walls: 686 kgf/m2}, unset: [building.walls], expect: {KE-9a: out_of_scope}}
  - {name: eight spans suit some height, set: {building.spans: [18, 18, 18, 18, 18, 18, 18, 18]}, unset: [building.height], expect: {KE-S1/spans: missing}}
  - {name: three spans of 36 m suit none, set: {building.spans: [36, 36, 36]}, unset: [building.height], expect: {KE-S1/spans: out_of_scope}}
  - {name: a height that no span has, set: {building.height: 13.2}, unset: [building.spans], expect: {KE-S1/spans: out_of_scope}}
  - name: the key of region I never serves at 8
    set: {rows.edge.key_wind_region: I}
    unset: [site.wind_region]
    expect: {KE-3a@edge: fail, KE-3a@middle: missing}
  - name: КДБ5 never stands at 8
    set: {rows.edge.column: КДБ5}
    unset: [rows.edge.key_mark, rows.middle.key_mark]
    expect: {KE-3b@edge: fail, KE-3b@middle: missing}
    mentions: {KE-3b@edge: [КДБ6]}
  - name: a braced column without its index
    set: {rows.edge.braced_column: КДБ6}
    unset: [rows.edge.column, rows.middle.column]
    expect: {KE-5/braced@edge: fail, KE-5/braced@middle: missing}
    mentions: {KE-5/braced@edge: [КДБ6-С8]}
  - name: an index of neither seismicity
    set: {rows.edge.braced_column: КДБ6-Д, rows.middle.braced_column: КДБ9-С7}
    unset: [site.seismicity]
    expect: {KE-5/braced@edge: fail, KE-5/braced@middle: missing}
  - name: marks that the key gives this row at no height
    set: {rows.edge.upper_brace: С61, rows.middle.upper_brace: С61, rows.edge.strut: С77, details.force_share: 0.5}
    unset: [building.height]
    expect: {KE-6a@edge/tier.upper: fail, KE-6a@middle: missing, KE-6e@edge: fail, KE-6e@middle: missing}
    mentions: {KE-6a@edge/tier.upper: ["С59, С60, С62, С63"], KE-6e@edge: [С76]}
  - {name: uneven transfer may call for that strut, set: {rows.edge.strut: С77}, unset: [building.height], expect: {KE-6e@edge: missing}}
  - {name: no key at any height, set: {site.seismicity: 9, details.force_share: 0.5}, unset: [building.height], expect: {KE-6a: out_of_scope, KE-6e: out_of_scope}}
  - name: a brace of seismicity 7 beside an unnamed strut
    set: {rows.edge.upper_brace: С19С}
    unset: [rows.edge.strut, rows.middle.strut]
    expect: {KE-6d@edge: fail, KE-6d@middle: missing}
    mentions: {KE-6d@edge: ["С59, С50, С76"]}
  - name: a strut of seismicity 7 beside an unnamed brace
    set: {rows.edge.strut: С35С, rows.middle.strut: С35С, building.rafter_step: 6}
    unset: [rows.edge.lower_brace, rows.middle.lower_brace]
    expect: {KE-6d@edge: fail, KE-6d@middle: missing}
  - name: an end strut without its index
    set: {rows.edge.end_strut: С76}
    unset: [rows.edge.strut, rows.middle.strut]
    expect: {KE-S5c@edge: fail, KE-S5c@middle: missing}
    mentions: {KE-S5c@edge: [С76к]}
  # In region I the middle panel takes 45.6 + 4.1 tf, against 48 tf of С59; half of it, against 23.7 tf of С76.
  - name: overloaded in the calmest region
    set: {building.height: 12.6, details.force_share: 0.5}
    unset: [site.wind_region]
    expect: {KE-S5a@middle/tier.upper: fail, KE-S5a@edge/tier.upper: missing, KE-S5b@middle: fail, KE-S5b@edge: missing}
    values: {KE-S5a@middle/tier.upper: {least_panel_load: 49.7 tf}}
  # 23.7 / (32.0 + 3.6)
  - name: a strut on its limit in the calmest region
    set: {details.force_share: 0.665730337079}
    unset: [site.wind_region]
    expect: {KE-S5b@middle: missing}
  - name: a brace of seismicity 7 with no step
    set: {rows.middle.upper_brace: С19С}
    unset: [building.rafter_step]
    expect: {KE-6d@middle: fail}
  - name: a heavy roof voids the tables in any region
    set: {loads.roof: 500 kgf/m2}
    unset: [site.wind_region]
    expect: {KE-S5a: out_of_scope, KE-S5b: out_of_scope}
