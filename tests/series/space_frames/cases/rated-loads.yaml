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
  - name: a MArchI slab at its load without the snow
    set: {slab.system: marhi, loads.permanent.design: 4000 Pa}
    unset: [loads.snow]
    expect: {SF-2.60/site: missing}
  - name: a MArchI slab beyond its load without the snow
    set: {slab.system: marhi, loads.permanent.design: 4001 Pa}
    unset: [loads.snow]
    expect: {SF-2.60/site: warning}
  - name: a Kislovodsk slab at its load without the snow
    set: {slab.system: kislovodsk, loads.permanent.design: 4000 Pa, slab.plan: [30, 30]}
    unset: [loads.snow]
    expect: {SF-2.53/load: missing}
  - name: a Kislovodsk slab beyond its load without the snow
    set: {slab.system: kislovodsk, loads.permanent.design: 4001 Pa, slab.plan: [30, 30]}
    unset: [loads.snow]
    expect: {SF-2.53/load: fail}
  - name: a block at its load without the snow
    set: {slab.system: tsniisk, loads.permanent.design: 6000 Pa}
    unset: [loads.snow]
    expect: {SF-2.74/site: missing}
  - name: a block beyond its load without the snow
    set: {slab.system: tsniisk, loads.permanent.design: 6001 Pa}
    unset: [loads.snow]
    expect: {SF-2.74/site: warning}
  - name: a heavy block at its load without the snow
    set: {slab.system: tsniisk_heavy, loads.permanent.design: 8000 Pa, slab.depth: 2}
    unset: [loads.snow]
    expect: {SF-2.94/load: missing}
  - name: a heavy block beyond its load without the snow
    set: {slab.system: tsniisk_heavy, loads.permanent.design: 8001 Pa, slab.depth: 2}
    unset: [loads.snow]
    expect: {SF-2.94/load: warning}
  - name: a 30 m block at its load without the snow
    set: {slab.system: tsniisk_30, loads.permanent.design: 6000 Pa}
    unset: [loads.snow]
    expect: {SF-2.97/load: missing}
  - name: a 30 m block beyond its load without the snow
    set: {slab.system: tsniisk_30, loads.permanent.design: 6001 Pa}
    unset: [loads.snow]
    expect: {SF-2.97/load: warning}
  - name: a sparse block at its load without the snow
    set: {slab.system: tsniisk_sparse, loads.permanent.design: 4500 Pa}
    unset: [loads.snow]
    expect: {SF-2.100/site: missing}
  - name: a sparse block beyond its load without the snow
    set: {slab.system: tsniisk_sparse, loads.permanent.design: 4501 Pa}
    unset: [loads.snow]
    expect: {SF-2.100/site: warning}
  - name: a folding slab at its load without the snow
    set: {slab.system: folding, loads.permanent.design: 3000 Pa}
    unset: [loads.snow]
    expect: {SF-2.120/load: missing}
  - name: a folding slab beyond its load without the snow
    set: {slab.system: folding, loads.permanent.design: 3001 Pa}
    unset: [loads.snow]
    expect: {SF-2.120/load: warning}
  - name: a timber slab at its load without the snow
    set: {slab.system: marhi_timber, loads.permanent.design: 3000 Pa}
    unset: [loads.snow]
    expect: {SF-2.125/load: missing}
  - name: a timber slab beyond its load without the snow
    set: {slab.system: marhi_timber, loads.permanent.design: 3001 Pa}
    unset: [loads.snow]
    expect: {SF-2.125/load: fail}
  - name: a concrete slab at its load without the snow
    set: {slab.system: concrete_slab, loads.permanent.design: 3700 Pa, slab.plan: [18, 18], slab.supports: corners}
    unset: [loads.snow]
    expect: {SF-2.131/site: missing}
  - name: a concrete slab beyond its load without the snow
    set: {slab.system: concrete_slab, loads.permanent.design: 3701 Pa, slab.plan: [18, 18], slab.supports: corners}
    unset: [loads.snow]
    expect: {SF-2.131/site: warning}
