design: ke-01-56-warehouse.yaml
cases:
  - name: as drawn
    expect: {KE-3: not_applicable, KE-3a: pass, KE-3b: pass, KE-5: pass, KE-20: pass, KE-25: pass}
  - name: region I takes the key of region II
    set: {site.wind_region: I, rows.edge.key_wind_region: II, rows.middle.key_wind_region: I}
    expect: {KE-3a@edge: pass, KE-3a@middle: fail}
    values: {KE-S3@edge: {panel_load: 19.0 tf}}
  - name: region II does not shift
    set: {site.wind_region: II, rows.edge.key_wind_region: II}
    expect: {KE-3a@edge: pass, KE-3a@middle: fail}
  - name: КДБ5 left as keyed
    set: {rows.edge.column: КДБ5, rows.edge.braced_column: КДБ5-С8}
    expect: {KE-3b: fail, KE-5: pass}
    mentions: {KE-3b: [КДБ6]}
  - name: the other two substitutions
    set: {rows.edge.key_mark: КДБ16, rows.edge.column: КДБ18, rows.middle.key_mark: кдб-35, rows.middle.column: КДБ 36}
    expect: {KE-3b: pass}
  - name: the whole number is matched
    set: {rows.edge.key_mark: КДБ15, rows.edge.column: КДБ15, rows.middle.key_mark: КДБ25, rows.middle.column: КДБ26}
    expect: {KE-3b@edge: pass, KE-3b@middle: fail}
  - name: an index on the keyed mark does not hide the substitution
    set: {rows.edge.key_mark: КДБ5-Д, rows.edge.column: КДБ5}
    expect: {KE-3b: fail}
  - name: a column of another series
    set: {rows.edge.key_mark: К17, rows.edge.column: К17}
    expect: {KE-3b: out_of_scope}
  - name: the index of the other seismicity
    set: {rows.edge.braced_column: КДБ6-С7}
    expect: {KE-5/braced: fail}
    mentions: {KE-5: [КДБ6-С8]}
  - name: the non-seismic index kept
    set: {rows.edge.braced_column: КДБ6-Д}
    expect: {KE-5/braced: fail}
  - name: the index typed in Latin letters, with a long dash
    set: {rows.edge.braced_column: кдб6 — c8}
    expect: {KE-5/braced: pass}
  - name: an ordinary column with the index
    set: {rows.edge.column: КДБ6-С8}
    expect: {KE-5/ordinary: fail}
  - name: embeds in any order, repeated as in the key
    set: {rows.edge.embeds: [C152, M31, М31, С7]}
    expect: {KE-20: pass}
  - name: a mesh left out
    set: {rows.edge.embeds: [М31, С152]}
    expect: {KE-20: fail}
  - name: no embeds at all
    set: {rows.edge.embeds: []}
    expect: {KE-20: fail}
  - name: a quarter of the bars spliced
    set: {details.bars_spliced_in_one_section: 25 %}
    expect: {KE-25: pass}
    on_limit: [KE-25]
  - name: more than a quarter
    set: {details.bars_spliced_in_one_section: 26 %}
    expect: {KE-25: fail}
  - name: a percentage without its sign
    set: {details.bars_spliced_in_one_section: 20}
    refused: 20 %
  - name: one span has no middle row
    set: {building.spans: [24]}
    unset: [rows.middle, blocks.1.braced_bays.middle, blocks.2.braced_bays.middle]
    verdict: pass
  - name: two spans need their middle row
    unset: [rows.middle]
    expect: {KE-3b@middle: missing, KE-6a@middle: missing}
    mentions: {KE-6a: [rows.middle.upper_brace]}
    verdict: incomplete
  - name: the braced column is not sent back to a replaced mark
    set: {rows.edge.column: КДБ5}
    expect: {KE-5/braced@edge: fail}
    mentions: {KE-5/braced@edge: [are then КДБ6-С8]}
  - name: КДБ5 never stands at 8, whatever the key gives
    set: {rows.edge.column: КДБ5}
    unset: [rows.edge.key_mark, rows.middle.key_mark]
    expect: {KE-3b@edge: fail, KE-3b@middle: missing}
    mentions: {KE-3b@edge: [КДБ6]}
  - name: a brace of seismicity 7 is told the keyed marks
    set: {rows.edge.upper_brace: С19С}
    expect: {KE-6d@edge: fail}
    mentions: {KE-6d@edge: ["С59, С50, С76"]}
  - name: two marks, or a broken number, are not a mark with an index
    set: {rows.edge.key_mark: КДБ5 КДБ16, rows.middle.key_mark: КДБ9.5}
    expect: {KE-3b@edge: out_of_scope, KE-3b@middle: out_of_scope}
