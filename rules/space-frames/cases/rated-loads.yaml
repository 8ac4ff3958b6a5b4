# The load that is set against a system's range. The roof itself weighs 3200 Pa.
design: space-frames-sports-hall.yaml
set: {members: {}, site.seismicity: 6}
cases:
  - name: hangers bring a MArchI slab to 4000 Pa, 460.8 kN over 576 m²
    set: {hangers: [{x: 12, y: 12, chord: top, force: 460.8 kN}]}
    expect: {SF-2.60/site: pass}
    on_limit: [SF-2.60/site]
  - name: and beyond
    set: {hangers: [{x: 12, y: 12, chord: top, force: 461 kN}]}
    expect: {SF-2.60/site: warning}
    optional: [hangers]
  - name: hangers overload a Kislovodsk slab
    set: {slab.system: kislovodsk, slab.plan: [36, 36], slab.supports: {columns: [24, 24]}, hangers: [{x: 12, y: 12, chord: top, force: 5 kN}]}
    expect: {SF-2.53/load: fail}
    optional: [hangers]
  - name: a block takes a hanger over its cell, 3200 + 400 + 21600/9 Pa
    set: {slab.system: tsniisk, fans: [{number: 8, isolated: true, standard: true}], hangers: [{x: 12, y: 12, chord: top, force: 21.6 kN}]}
    expect: {SF-2.74/site: pass}
    values: {SF-2.74/site: {rated_load: 6000 Pa}}
  - name: and over half a cell on an edge chord
    set: {slab.system: tsniisk, hangers: [{x: 12, y: 0, chord: top, force: 12.7 kN}]}
    expect: {SF-2.74/site: warning}
    optional: [hangers]
  - name: too cold for a Kislovodsk slab, heated or not
    set: {slab.system: kislovodsk, site.winter_temperature: -41}
    unset: [building.heated]
    expect: {SF-2.54a/site: warning}
