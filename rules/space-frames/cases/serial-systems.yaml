# Kislovodsk and MArchI slabs.
design: space-frames-sports-hall.yaml
cases:
  - name: a Kislovodsk slab on its limits
    set: {slab.system: kislovodsk, slab.plan: [30, 30], slab.supports: {columns: [18, 18]}, slab.capitals: true, slab.depth: 2.13,
      loads.snow.design: 2200 Pa, site.winter_temperature: -40, building.suspended_cranes: true, cranes.suspended_capacity: 2
        t}
    expect: {SF-2.53/section: pass, SF-2.53/load: pass, SF-2.54a/site: pass, SF-2.54a/building: pass, SF-2.53/plan: pass, SF-2.53/capitals: pass}
    on_limit: [SF-2.53/section, SF-2.53/load, SF-2.54a/site, SF-2.54a/building]
    values: {SF-2.53/load: {load_class: 4000 Pa}}
  - name: a Kislovodsk slab beyond them
    set: {slab.system: kislovodsk, slab.plan: [30, 30], slab.supports: {columns: [18, 18]}, slab.capitals: false, slab.depth: 2,
      loads.snow.design: 2201 Pa, building.heated: false, site.winter_temperature: -31, building.multi_span: true, building.roof_steps: true}
    expect: {SF-2.53/section: fail, SF-2.53/load: fail, SF-2.53/capitals: fail, SF-2.54b: fail, SF-2.54a/site: warning, SF-2.54a/building: warning}
  - name: a Kislovodsk slab of another size
    set: {slab.system: kislovodsk, building.multi_span: true, details.slab_gap: 300 mm}
    expect: {SF-2.53/plan: fail, SF-2.54b: pass}
  - name: 27 m on its bottom nodes
    set: {slab.system: kislovodsk, slab.plan: [27, 27], slab.supports: {columns: [18, 18]}, slab.capitals: false}
    expect: {SF-2.53/plan: pass, SF-2.53/capitals: pass, SF-4.6/stability: pass}
  - name: MArchI on its limits
    set: {building.suspended_cranes: true, building.multi_span: true, details.thermal_joints: true, building.lanterns: rooflights,
      slab.plan: [48, 48], cranes: {suspended_capacity: 5 t, supports: 3, under_free_overhang: false, spreader_beam: true,
        bolt_diameter: 22 mm, bolts_of_40x: true, shims: true}, slab.supports: {columns: [36, 36]}, slab.depth: 2.11,
      loads.snow.design: 2200 Pa, details.drain_to_node: 400 mm, details.joint_cover: 1.6 mm, lantern.width: 3}
    expect: {SF-2.60/site: pass, SF-2.60/depth: pass, SF-2.60/cranes: pass, SF-2.63: pass, SF-2.65/drains: pass, SF-2.65/cover: pass,
      SF-2.67b: pass, SF-2.65/rooflights: pass, SF-2.67a/supports: pass, SF-2.67a/overhang: pass, SF-2.60/scheme: manual}
    on_limit: [SF-2.60/site, SF-2.60/depth, SF-2.60/cranes, SF-2.63, SF-2.65/drains, SF-2.65/cover, SF-2.67b]
  - name: MArchI beyond them
    set: {building.suspended_cranes: true, building.multi_span: true, details.thermal_joints: true, building.lanterns: rooflights,
      slab.plan: [48, 48], cranes: {suspended_capacity: 5.1 t, supports: 2, under_free_overhang: true, spreader_beam: true,
        bolt_diameter: 20 mm, bolts_of_40x: true, shims: true}, slab.supports: {columns: [42, 42]}, loads.snow.design: 2201
        Pa, details.drain_to_node: 401 mm, details.joint_cover: 1 mm, lantern.width: 2}
    expect: {SF-2.60/site: warning, SF-2.60/cranes: warning, SF-2.63: warning, SF-2.65/cover: warning, SF-2.65/rooflights: warning,
      SF-2.67a/overhang: warning, SF-2.65/drains: fail, SF-2.67a/supports: fail, SF-2.67b: fail}
  - name: short bars with no reason
    set: {slab.cell: 2, slab.depth: 1.41}
    expect: {SF-2.59: warning, SF-2.60/depth: pass, SF-2.43/square: pass}
  - name: short bars with a reason
    set: {slab.cell: 2, slab.depth: 1.41, details.short_bars_reason: low hall}
    expect: {SF-2.59: pass}
