# The figures of sheets 54 and 72 to 74, and the bounds of their tables. Results are worked by hand from the sheets' formulas.
design: 1.460.3-15-shop.yaml
cases:
  - name: the factors of the tables at seismicity 7
    set: {site.seismicity: 7, site.snow_region: I}
    unset: [seismic.k1, seismic.k2]
    values: {RF-S54a: {coefficient: 0.05, snow_weight: 686 Pa}}
  - {name: deck in region II at the 6 m step, set: {site.snow_region: II, building.truss_step: 6}, values: {RF-S54a/weight: {roof_weight: 1079 Pa, snow_weight: 981 Pa}}}
  - {name: deck in region IV, set: {site.snow_region: IV}, values: {RF-S54a/weight: {snow_weight: 2354 Pa}}}
  - {name: slabs in region I, set: {site.snow_region: I, building.roof: concrete_slabs}, values: {RF-S54a/weight: {roof_weight: 3923 Pa, snow_weight: 686 Pa}}}
  - {name: slabs in region II, set: {site.snow_region: II, building.roof: concrete_slabs}, values: {RF-S54a/weight: {snow_weight: 981 Pa}}}
  - name: 12 m slabs in region IV, with a lantern
    set: {site: {seismicity: 7, snow_region: IV}, building.roof: concrete_slabs, building.slab_length: 12, blocks.1.lanterns: [{span: 2}]}
    expect: {RF-3.2.6a: pass}
    values: {RF-S54a/weight: {snow_weight: 2059 Pa}, RF-S72/lantern: {unit_panel: 0.87 kN}}
  - name: a 6 m lantern panel under deck
    set: {building.truss_step: 6, blocks.1.lanterns: [{span: 2}]}
    values: {RF-S72/lantern: {unit_panel: 0.4725 kN, unit_end_panel: 0.9225 kN}}
  - name: walls of a building without cranes
    set: {building.bridge_cranes: false}
    unset: [building.upper_column_height]
    expect: {RF-S57c/side-wall@edge: info, RF-S57c/side-wall@middle: not_applicable, RF-S24/end-wind: not_applicable, RF-S57c/brace@middle: missing}
    values: {RF-4.3: {glazed_wall: 2.174832 kPa}, RF-S72: {unit_lower_wall: 4.36614 kN, unit_side_wall: 2.22648426 kN}}
  - {name: cranes need the upper column's height, unset: [building.upper_column_height], expect: {RF-S72/side-wall: not_applicable, RF-S57c/side-wall@edge: missing}}
  - {name: β on rock, set: {seismic: {period: 0.5 s}, site.soil: I}, values: {RF-S54a/beta: {beta: 2}}}
  - {name: β on soft soil, set: {seismic: {period: 1 s}, site.soil: III}, values: {RF-S54a/beta: {beta: 1.5}}}
  - {name: the greatest β on rock, set: {seismic: {period: 0.1 s}, site.soil: I}, values: {RF-S54a/beta: {beta: 3}}}
  - {name: the greatest β on medium soil, set: {seismic: {period: 0.1 s}, site.soil: II}, values: {RF-S54a/beta: {beta: 2.7}}}
  - name: a given β outranks the period
    set: {seismic.beta: 0.8, seismic.period: 0.1 s, site.soil: I}
    expect: {RF-S54a/beta: info}
    values: {RF-S54a: {coefficient: 0.08}}
  - {name: the least height and every span, set: {building.height: 4.8, building.spans: [24, 30, 36]}, expect: {RF-S54a/coefficient: info}}
  - {name: just too low, set: {building.height: 4.79}, expect: {RF-S54a/coefficient: out_of_scope}}
  - {name: just too high, set: {building.height: 18.01}, expect: {RF-S54a/coefficient: out_of_scope}}
  - name: an untabulated span
    set: {building.spans: [36, 42, 36]}
    expect: {RF-S54a/coefficient: out_of_scope, RF-S72/roof: out_of_scope, RF-S72/end-wall: out_of_scope, RF-S72/side-wall: out_of_scope}
  - name: an untabulated step
    set: {building.truss_step: 8}
    expect: {RF-S54a/coefficient: out_of_scope, RF-3.3.5/brace: not_applicable, RF-S22: not_applicable}
  - {name: heavier snow, set: {loads.design_snow: 1472 Pa}, expect: {RF-4.4/weights: out_of_scope}}
  - {name: heavier walls, set: {loads.walls: 2747 Pa}, expect: {RF-4.4/weights: out_of_scope}}
  - name: one span has no middle row
    set: {building.spans: [36], building.longitudinal_truss_rows: [1, 2]}
    expect: {RF-S57c/row: info, RF-S24/end-wind: not_applicable}
    verdict: pass
  - name: two spans have one
    set: {building.spans: [36, 36], building.longitudinal_truss_rows: [1, 3]}
    expect: {RF-S57c/row@middle: info, RF-S24/end-wind: info}
  - name: no formula survives for concrete columns with cranes
    set: {building.columns: concrete}
    expect: {RF-S57c/brace@middle: missing, RF-S57c/post: not_applicable, RF-S24/end-wind: not_applicable}
  - name: nor for concrete columns under slabs
    set: {building.columns: concrete, building.bridge_cranes: false, building.roof: concrete_slabs, site.seismicity: 7}
    expect: {RF-S57c/brace@middle: missing, RF-S76b/count: not_applicable, RF-S76b/least: not_applicable}
  - name: slabs with cranes take the crane formulas
    set: {building.roof: concrete_slabs, site.seismicity: 7}
    expect: {RF-S57c/post@middle: info, RF-S76a/brace: not_applicable}
