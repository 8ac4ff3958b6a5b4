# Which clauses apply to which building.
design: space-frames-sports-hall.yaml
cases:
  - name: seismicity 6 needs nothing
    set: {slab.plan: [18, 12], slab.supports: {columns: [12, 6]}, building.multi_span: true, building.block: [51, 24],
      building.seismic_joints: true, building.heated: false, site.winter_temperature: -40,
      building.especially_important: true, building.suspended_cranes: true, building.auxiliary: true,
      details.tested_and_approved: true, seismic.k1: 0.12, seismic.k2: 1, seismic.time_history: {peak: 100 cm/s2, k1: 1,
      sway: 1 mm, deflection: 48 mm}, seismic_joint: {width: 300 mm, neighbour_sway: 10 mm, tilt: 0 mm, full_height: true,
      is_settlement_joint: false}, cranes.column_load: 100 kN, columns.bracket_height: 5, site.seismicity: 6}
    expect: {SF-2.135: not_applicable, SF-2.146: not_applicable, SF-5.12: not_applicable, SF-5.23: not_applicable,
      SF-5.3: not_applicable, SF-5.5: not_applicable, SF-5.15b: not_applicable, SF-2.137/height: not_applicable,
      SF-2.137/width: not_applicable, SF-2.137/least: not_applicable, SF-2.138: not_applicable,
      SF-2.136/block: not_applicable, SF-2.136/slab: not_applicable, SF-2.142: not_applicable,
      SF-5.27a/records: not_applicable, SF-5.27a/static: not_applicable, SF-5.14: not_applicable, SF-5.17: not_applicable,
      SF-5.18: not_applicable, SF-5.22: not_applicable, SF-5.26: not_applicable, SF-5.15a: not_applicable,
      SF-5.19: not_applicable, SF-5.2b: not_applicable, SF-5.4/supports: not_applicable, SF-5.9: not_applicable,
      SF-5.2c: not_applicable, SF-5.27b: not_applicable, SF-5.1: not_applicable, SF-5.13: not_applicable,
      SF-5.10: not_applicable, SF-5.7: not_applicable, SF-5.11: not_applicable, SF-5.8: not_applicable,
      SF-5.28/bars: not_applicable, SF-5.28/bolts: not_applicable, SF-5.28n: not_applicable, SF-5.2a: not_applicable}
  - name: seismicity 7 needs it all
    set: {slab.plan: [18, 12], slab.supports: {columns: [12, 6]}, building.multi_span: true, building.block: [51, 24],
      building.seismic_joints: true, building.heated: false, site.winter_temperature: -40,
      building.especially_important: true, building.suspended_cranes: true, building.auxiliary: true,
      details.tested_and_approved: true, seismic.k1: 0.12, seismic.k2: 1, seismic.time_history: {peak: 100 cm/s2, k1: 1,
      sway: 1 mm, deflection: 48 mm}, seismic_joint: {width: 300 mm, neighbour_sway: 10 mm, tilt: 0 mm, full_height: true,
      is_settlement_joint: false}, cranes.column_load: 100 kN, columns.bracket_height: 5, site.seismicity: 7}
    expect: {SF-2.135: manual, SF-2.146: manual, SF-5.12: manual, SF-5.23: manual, SF-5.3: manual, SF-5.5: manual,
      SF-5.15b: manual, SF-2.137/height: pass, SF-2.137/width: pass, SF-2.138: pass, SF-2.136/block: pass,
      SF-2.136/slab: pass, SF-2.142: pass, SF-5.27a/records: pass, SF-5.27a/static: pass, SF-5.19: pass, SF-5.2b/span: pass,
      SF-5.2b/importance: pass, SF-5.4/supports: pass, SF-5.9/tested: pass, SF-5.2c: pass, SF-5.27b/static: pass,
      SF-5.27b/cranes: pass, SF-5.27b/records: pass, SF-5.10/value: pass, SF-5.10/purpose: pass, SF-5.7: pass,
      SF-5.28/bars: pass, SF-5.28/bolts: pass, SF-5.2a: pass, SF-2.137/least: info, SF-5.14: pass, SF-5.17: info,
      SF-5.22/force: info, SF-5.26: info, SF-5.15a/eccentricity: info, SF-5.9/factors: info, SF-5.1: info, SF-5.13: info,
      SF-5.11: info, SF-5.8: info, SF-5.28n: info}
    on_limit: [SF-5.2c, SF-5.27b/records]
    values: {SF-5.9/factors: {ground_motion: 0.012}}
  - name: bridge and suspended cranes at seismicity 7
    set: {slab.plan: [18, 12], slab.supports: {columns: [12, 6]}, building.multi_span: true, building.block: [51, 24],
      building.seismic_joints: true, building.heated: false, site.winter_temperature: -40,
      building.especially_important: true, building.suspended_cranes: true, building.auxiliary: true,
      details.tested_and_approved: true, seismic.k1: 0.12, seismic.k2: 1, seismic.time_history: {peak: 100 cm/s2, k1: 1,
      sway: 1 mm, deflection: 48 mm}, seismic_joint: {width: 300 mm, neighbour_sway: 10 mm, tilt: 0 mm, full_height: true,
      is_settlement_joint: false}, cranes.column_load: 100 kN, columns.bracket_height: 5, site.seismicity: 7,
      building.bridge_cranes: true, columns.walls_stiffen: true}
    expect: {SF-5.18: info, SF-5.27a: not_applicable, SF-5.27b/static: not_applicable, SF-5.27b/records: pass}
    values: {SF-5.18: {crane_force: 5.4 kN}}
  - name: bridge cranes at seismicity 6
    set: {slab.plan: [18, 12], slab.supports: {columns: [12, 6]}, building.multi_span: true, building.block: [51, 24],
      building.seismic_joints: true, building.heated: false, site.winter_temperature: -40,
      building.especially_important: true, building.suspended_cranes: true, building.auxiliary: true,
      details.tested_and_approved: true, seismic.k1: 0.12, seismic.k2: 1, seismic.time_history: {peak: 100 cm/s2, k1: 1,
      sway: 1 mm, deflection: 48 mm}, seismic_joint: {width: 300 mm, neighbour_sway: 10 mm, tilt: 0 mm, full_height: true,
      is_settlement_joint: false}, cranes.column_load: 100 kN, columns.bracket_height: 5, site.seismicity: 6,
      building.bridge_cranes: true}
    expect: {SF-5.18: not_applicable}
  - name: bridge cranes alone
    set: {slab.plan: [18, 12], slab.supports: {columns: [12, 6]}, building.multi_span: true, building.block: [50, 24],
      building.seismic_joints: true, building.heated: false, site.winter_temperature: -39.9,
      building.especially_important: true, building.suspended_cranes: false, building.auxiliary: true,
      details.tested_and_approved: true, seismic.k1: 0.12, seismic.k2: 1, seismic.time_history: {peak: 100 cm/s2, k1: 1,
      sway: 1 mm, deflection: 48 mm}, seismic_joint: {width: 300 mm, neighbour_sway: 10 mm, tilt: 0 mm, full_height: true,
      is_settlement_joint: false}, cranes.column_load: 100 kN, columns.bracket_height: 5, building.bridge_cranes: true,
      building.wall_posts: false}
    expect: {SF-5.27b: not_applicable, SF-5.19: not_applicable, SF-5.28n: not_applicable, SF-5.15b: not_applicable}
    values: {SF-5.28/bars: {strength_factor: 1.4}}
  - name: the plain hall
    expect: {SF-2.167/dynamic: not_applicable, SF-3.30: not_applicable, SF-4.10: not_applicable, SF-2.152: not_applicable,
      SF-2.47: not_applicable, SF-2.170/overhang: not_applicable, SF-2.170/cranes: not_applicable,
      SF-1.29/bar_model: not_applicable, SF-1.26: not_applicable, SF-2.155/connections: not_applicable,
      SF-2.45: not_applicable, SF-2.51: not_applicable, SF-2.13/continuity: not_applicable, SF-2.69: not_applicable,
      SF-3.10: not_applicable, SF-2.142: not_applicable, SF-5.2b/importance: not_applicable, SF-5.31: not_applicable,
      SF-5.38: not_applicable, SF-2.67a: not_applicable, SF-2.54a: not_applicable, SF-2.53: not_applicable,
      SF-2.90: not_applicable, SF-2.94: not_applicable, SF-2.97: not_applicable, SF-2.100: not_applicable,
      SF-2.101: not_applicable, SF-2.106: not_applicable, SF-2.120: not_applicable, SF-2.125: not_applicable,
      SF-2.131: not_applicable}
  - name: an individual slab takes no system's limits
    set: {building.multi_span: true, building.suspended_cranes: true, details.thermal_joints: true,
      building.lanterns: rooflights, cranes.suspended_capacity: 5 t, hangers: [{x: 3, y: 3, chord: top, force: 1 kN},
      {x: 1.5, y: 1.5, chord: bottom, force: 1 kN}], block_details.services_reach_columns: true, site.seismicity: 6,
      slab.system: individual, slab.plan: [30, 30], slab.supports: {columns: [18, 18]}, slab.lattice: triangular}
    expect: {SF-2.43: not_applicable, SF-2.53: not_applicable, SF-2.54a: not_applicable, SF-2.54b: not_applicable,
      SF-2.59: not_applicable, SF-2.60: not_applicable, SF-2.63: not_applicable, SF-2.65: not_applicable,
      SF-2.67a: not_applicable, SF-2.67b: not_applicable}
  - name: a MArchI slab takes no block's limits
    set: {building.multi_span: true, building.suspended_cranes: true, details.thermal_joints: true,
      building.lanterns: aeration, cranes.suspended_capacity: 5 t, hangers: [{x: 3, y: 3, chord: top, force: 1 kN}, {x: 1.5,
      y: 1.5, chord: bottom, force: 1 kN}], block_details.services_reach_columns: true, site.seismicity: 6}
    expect: {SF-2.74/geometry: not_applicable, SF-2.74/site: not_applicable, SF-2.74/cranes: not_applicable,
      SF-2.77: not_applicable, SF-2.78: not_applicable, SF-2.79: not_applicable, SF-2.80: not_applicable,
      SF-2.81: not_applicable, SF-2.82: not_applicable, SF-2.83: not_applicable, SF-2.84: not_applicable,
      SF-2.85: not_applicable, SF-2.87a/force: not_applicable, SF-2.87b: not_applicable, SF-2.88: not_applicable,
      SF-2.90: not_applicable, SF-2.94: not_applicable, SF-2.97: not_applicable, SF-2.100: not_applicable,
      SF-2.101: not_applicable, SF-2.106: not_applicable, SF-2.120: not_applicable, SF-2.125: not_applicable,
      SF-2.131: not_applicable, SF-2.67a/overhang: not_applicable, SF-2.24/cranes: pass}
  - name: scope; subsiding_soil true, high_heat true, bearing_walls true
    set: {site.seismicity: 6, site.subsiding_soil: true, building.high_heat: true, building.bearing_walls: true,
      details.wall_gap: false, details.bars_built_in: false, site.winter_temperature: -65.1, details.inner_drains: false,
      building.multi_span: true, details.thermal_joints: false, site.snow_region: V}
    expect: {SF-2.1/ground: out_of_scope, SF-2.1/environment: out_of_scope, SF-2.1/site: out_of_scope, SF-2.30: fail,
      SF-2.65/drains: not_applicable, SF-2.65/cover: not_applicable, SF-2.60/site: warning}
  - name: scope; high_humidity true, drains_near_supports false, wind_region V
    set: {site.seismicity: 6, building.high_humidity: true, details.drains_near_supports: false, site.wind_region: V,
      slab.immovable_supports: true}
    expect: {SF-2.1/environment: out_of_scope, SF-2.65/drains: fail, SF-2.60/site: warning, SF-4.10: missing}
  - name: scope; aggression strong, system marhi_timber, protected true
    set: {site.seismicity: 6, building.aggression: strong, slab.system: marhi_timber, details.protected: true,
      slab.lattice: long_chord}
    expect: {SF-2.1/environment: out_of_scope, SF-2.23a: pass}
  - name: scope; aggression medium, system marhi_timber, protected false
    set: {site.seismicity: 7, building.aggression: medium, slab.system: marhi_timber, details.protected: false,
      loads.snow.design: 1200 Pa, variant.rods_match_tubes: true}
    expect: {SF-2.1/environment: out_of_scope, SF-2.125/load: pass, SF-2.125/equipment: pass}
    on_limit: [SF-2.125/load]
  - name: scope; system marhi_timber, rods_match_tubes false, seismicity 8
    set: {site.seismicity: 8, slab.system: marhi_timber, variant.rods_match_tubes: false, loads.snow.design: 1000 Pa}
    expect: {SF-2.125/equipment: fail, SF-2.125/load: fail}
  - name: scope; plan [27, 12], supporting_truss_depth 2.12, seismicity 10
    set: {site.seismicity: 10, slab.plan: [27, 12], details.supporting_truss_depth: 2.12}
    expect: {SF-2.17: warning, SF-2.60/site: warning, SF-2.37/position: not_applicable}
  - name: 'scope; plan [18, 18], supports {columns: [18, 18]}, depth 0.72'
    set: {site.seismicity: 9, slab.plan: [18, 18], slab.supports: {columns: [18, 18]}, slab.depth: 0.72, slab.joints: welded,
      slab.nuts_locked: false}
    expect: {SF-2.13/continuity: not_applicable, SF-2.37/position: not_applicable, SF-2.153: not_applicable,
      SF-2.159: not_applicable, SF-2.161: not_applicable, SF-2.162: not_applicable, SF-2.23a: not_applicable,
      SF-5.28/bolts: not_applicable, SF-1.8: pass, SF-2.60/site: pass}
    on_limit: [SF-1.8, SF-2.60/site]
  - name: 'scope; plan [36, 18], supports {columns: [18, 18], bays: [2, 1]}, depth 0.719'
    set: {site.seismicity: 6, slab.plan: [36, 18], slab.supports: {columns: [18, 18], bays: [2, 1]}, slab.depth: 0.719}
    expect: {SF-2.13/continuity: warning, SF-1.8: warning}
  - name: 'scope; plan [36, 30], supports {columns: [30, 30]}, node welded_sphere'
    set: {site.seismicity: 6, slab.plan: [36, 30], slab.supports: {columns: [30, 30]}, slab.node: welded_sphere}
    unset: [members.top.sleeve_length, members.bottom.sleeve_length, members.braces.sleeve_length]
    expect: {SF-2.38: pass, SF-2.161: not_applicable}
    on_limit: [SF-2.38]
  - name: 'scope; plan [39, 39], supports {columns: [33, 33]}'
    set: {site.seismicity: 6, slab.plan: [39, 39], slab.supports: {columns: [33, 33]}}
    expect: {SF-2.38: warning}
  - name: 'scope; system individual, node gusset, bottom {i_beam: 180x90x5.1x8.1 mm}'
    set: {site.seismicity: 8, slab.system: individual, slab.node: gusset, members.bottom: {i_beam: 180x90x5.1x8.1 mm},
      details.tested_and_approved: false}
    expect: {SF-2.41/chords: warning, SF-2.23a: pass, SF-2.41/nodes: pass, SF-2.45: not_applicable, SF-2.138: fail}
  - name: scope; system individual, node gusset, seismicity 8
    set: {site.seismicity: 8, slab.system: individual, slab.node: gusset, details.tested_and_approved: true,
      slab.lattice: long_chord}
    expect: {SF-2.41/nodes: warning, SF-2.138: pass, SF-2.23a: not_applicable, SF-2.41/chords: not_applicable,
      SF-3.6: not_applicable, SF-1.29/plate: not_applicable, SF-3.51/plate: not_applicable}
  - name: scope; system tsniisk, node direct
    set: {site.seismicity: 6, slab.system: tsniisk, slab.node: direct}
    expect: {SF-2.23a: not_applicable, SF-2.69: not_applicable}
  - name: scope; system plane_trusses, plan [18, 12], long_chords across
    set: {site.seismicity: 6, slab.system: plane_trusses, slab.plan: [18, 12], details.long_chords: across,
      variant.truss_slope: 30, variant.cross_bars: true}
    expect: {SF-2.23a: not_applicable, SF-2.69/profile: not_applicable, SF-2.69/direction: pass, SF-2.106: pass}
    on_limit: [SF-2.106]
  - name: scope; cell 1.5, depth 1.06, plan [6, 6]
    set: {site.seismicity: 6, slab.cell: 1.5, slab.depth: 1.06, slab.plan: [6, 6], details.short_bars_reason: low hall}
    expect: {SF-2.59: pass, SF-2.63: not_applicable, SF-2.60/depth: warning}
  - name: scope; cell 4, short_bars_reason low hall
    set: {site.seismicity: 6, slab.cell: 4, details.short_bars_reason: low hall}
    expect: {SF-2.59: warning}
  - name: scope; plan [72, 72], cell 3, members {}
    set: {site.seismicity: 6, slab.plan: [72, 72], slab.cell: 3, members: {}, details.tiers: 2}
    expect: {SF-2.63: pass}
    on_limit: [SF-2.63]
  - name: scope; plan [72, 72], members {}, tiers 3
    set: {site.seismicity: 6, slab.plan: [72, 72], members: {}, details.tiers: 3}
    expect: {SF-2.63: pass}
    on_limit: [SF-2.63]
  - name: scope; plan [75, 75], members {}, tiers 2
    set: {site.seismicity: 6, slab.plan: [75, 75], members: {}, details.tiers: 2, details.under_trussed: true}
    expect: {SF-2.63: pass}
  - name: scope; plan [75, 75], members {}, tiers 2
    set: {site.seismicity: 6, slab.plan: [75, 75], members: {}, details.tiers: 2, details.under_trussed: false}
    expect: {SF-2.63: warning}
  - name: a MArchI crane; spreader_beam false
    set: {site.seismicity: 6, members: {}, building.suspended_cranes: true, slab.plan: [18, 18],
      cranes: {suspended_capacity: 3.2 t, supports: 2, spreader_beam: true, bolt_diameter: 22 mm, bolts_of_40x: true,
      shims: true}, cranes.spreader_beam: false}
    expect: {SF-2.67b: fail, SF-2.67a/supports: pass, SF-2.60/scheme: not_applicable}
  - name: a MArchI crane; bolts_of_40x false, supports 1, suspended_capacity 3.21 t
    set: {site.seismicity: 6, members: {}, building.suspended_cranes: true, slab.plan: [18, 18],
      cranes: {suspended_capacity: 3.2 t, supports: 2, spreader_beam: true, bolt_diameter: 22 mm, bolts_of_40x: true,
      shims: true}, cranes.bolts_of_40x: false, cranes.supports: 1, cranes.suspended_capacity: 3.21 t}
    expect: {SF-2.67b: fail, SF-2.67a/supports: pass, SF-2.60/scheme: manual}
  - name: a MArchI crane; shims false, plan [18.1, 18.1]
    set: {site.seismicity: 6, members: {}, building.suspended_cranes: true, slab.plan: [18.1, 18.1],
      cranes: {suspended_capacity: 3.2 t, supports: 2, spreader_beam: true, bolt_diameter: 22 mm, bolts_of_40x: true,
      shims: true}, cranes.shims: false}
    expect: {SF-2.67b: fail, SF-2.67a/supports: fail}
  - name: 'a MArchI crane; suspended_cranes false, supports {columns: [12, 12]}'
    set: {site.seismicity: 6, members: {}, building.suspended_cranes: false, slab.plan: [18, 18],
      cranes: {suspended_capacity: 3.2 t, supports: 2, spreader_beam: true, bolt_diameter: 22 mm, bolts_of_40x: true,
      shims: true}, slab.supports: {columns: [12, 12]}}
    expect: {SF-2.67a/overhang: not_applicable}
  - name: Kislovodsk; design 1200 Pa, seismicity 9, winter_temperature -30
    set: {site.seismicity: 9, members: {}, slab.system: kislovodsk, slab.plan: [30, 30], slab.supports: {columns: [18, 18]},
      details.slab_gap: 300 mm, loads.snow.design: 1200 Pa, site.winter_temperature: -30, building.heated: false}
    expect: {SF-2.54a/site: pass, SF-2.54a/building: pass, SF-2.54b: not_applicable}
    on_limit: [SF-2.54a/site]
    values: {SF-2.53/load: {load_class: 3000 Pa}}
  - name: Kislovodsk; plan [27, 27], design 1200 Pa, snow_region V
    set: {site.seismicity: 6, members: {}, slab.system: kislovodsk, slab.plan: [27, 27], slab.supports: {columns: [18, 18]},
      details.slab_gap: 300 mm, loads.snow.design: 1200 Pa, site.snow_region: V, building.lanterns: aeration}
    expect: {SF-2.54a/site: warning, SF-2.54a/building: warning}
    values: {SF-2.53/load: {load_class: 3000 Pa}}
  - name: Kislovodsk; plan [27, 27], wind_region V, aggression medium
    set: {site.seismicity: 6, members: {}, slab.system: kislovodsk, slab.plan: [27, 27], slab.supports: {columns: [18, 18]},
      details.slab_gap: 300 mm, site.wind_region: V, building.aggression: medium, slab.roofing_on: nodes}
    expect: {SF-2.54a/site: warning, SF-2.54a/building: warning, SF-2.53/section: fail}
    values: {SF-2.53/load: {load_class: 4000 Pa}}
  - name: 'Kislovodsk; plan [36, 36], supports {columns: [24, 24]}, design 800 Pa'
    set: {site.seismicity: 10, members: {}, slab.system: kislovodsk, slab.plan: [36, 36], slab.supports: {columns: [24, 24]},
      details.slab_gap: 300 mm, loads.snow.design: 800 Pa, building.suspended_cranes: true, cranes.suspended_capacity: 1 t}
    expect: {SF-2.53/plan: pass, SF-2.54a/site: warning, SF-2.54a/building: warning}
    values: {SF-2.53/load: {load_class: 2600 Pa}}
  - name: 'Kislovodsk; plan [33, 33], supports {columns: [24, 24]}, design 800 Pa'
    set: {site.seismicity: 6, members: {}, slab.system: kislovodsk, slab.plan: [33, 33], slab.supports: {columns: [24, 24]},
      details.slab_gap: 300 mm, loads.snow.design: 800 Pa, building.bridge_cranes: true, building.multi_span: true,
      building.lanterns: aeration}
    expect: {SF-2.53/plan: pass, SF-2.54a/site: warning, SF-2.54b: fail}
    values: {SF-2.53/load: {load_class: 2600 Pa}}
  - name: Kislovodsk; plan [36, 36], suspended_cranes true, suspended_capacity 2.01 t
    set: {site.seismicity: 6, members: {}, slab.system: kislovodsk, slab.plan: [36, 36], slab.supports: {columns: [18, 18]},
      details.slab_gap: 300 mm, building.suspended_cranes: true, cranes.suspended_capacity: 2.01 t,
      site.winter_temperature: -30.1, building.heated: false, slab.cell: 2}
    expect: {SF-2.53/plan: fail, SF-2.53/section: fail, SF-2.54a/building: warning, SF-2.54a/site: warning}
    values: {SF-2.53/load: {load_class: 3200 Pa}}
  - name: 'Kislovodsk; plan [33, 33], supports {kind: corners, columns: [24, 24]}, multi_span true'
    set: {site.seismicity: 6, members: {}, slab.system: kislovodsk, slab.plan: [33, 33], slab.supports: {kind: corners,
      columns: [24, 24]}, details.slab_gap: 200 mm, building.multi_span: true}
    expect: {SF-2.53/plan: fail, SF-2.54b: fail}
    values: {SF-2.53/load: {load_class: 3200 Pa}}
  - name: Kislovodsk; plan [30, 27]
    set: {site.seismicity: 6, members: {}, slab.system: kislovodsk, slab.plan: [30, 27], slab.supports: {columns: [18, 18]},
      details.slab_gap: 300 mm}
    expect: {SF-2.53/plan: fail}
  - name: Kislovodsk; plan [24, 24]
    set: {site.seismicity: 6, members: {}, slab.system: kislovodsk, slab.plan: [24, 24], slab.supports: {columns: [18, 18]},
      details.slab_gap: 300 mm}
    expect: {SF-2.53/load: not_applicable, SF-2.53/capitals: not_applicable, SF-2.53/plan: fail}
  - name: bent profiles
    set: {site.seismicity: 6, slab.system: individual, slab.node: gusset, slab.plan: [12, 12], members.top: {area: 20 cm2,
      radius_of_gyration: 3.8 cm, profile: bent}}
    expect: {SF-2.45: pass}
    on_limit: [SF-2.45]
  - name: bent profiles; plan [9, 9]
    set: {site.seismicity: 6, slab.system: individual, slab.node: gusset, slab.plan: [9, 9], members.top: {area: 20 cm2,
      radius_of_gyration: 3.8 cm, profile: bent}}
    expect: {SF-2.45: warning}
  - name: bent profiles; aggression weak
    set: {site.seismicity: 6, slab.system: individual, slab.node: gusset, slab.plan: [12, 12], members.top: {area: 20 cm2,
      radius_of_gyration: 3.8 cm, profile: bent}, building.aggression: weak}
    expect: {SF-2.45: warning}
  - name: bent profiles; bridge_cranes true
    set: {site.seismicity: 6, slab.system: individual, slab.node: gusset, slab.plan: [12, 12], members.top: {area: 20 cm2,
      radius_of_gyration: 3.8 cm, profile: bent}, building.bridge_cranes: true}
    expect: {SF-2.45: warning}
  - name: bent profiles; suspended_cranes true
    set: {site.seismicity: 6, slab.system: individual, slab.node: gusset, slab.plan: [12, 12], members.top: {area: 20 cm2,
      radius_of_gyration: 3.8 cm, profile: bent}, building.suspended_cranes: true}
    expect: {SF-2.45: warning}
  - name: bent profiles; node direct
    set: {site.seismicity: 6, slab.system: individual, slab.node: direct, slab.plan: [12, 12], members.top: {area: 20 cm2,
      radius_of_gyration: 3.8 cm, profile: bent}}
    expect: {SF-2.45: not_applicable}
  - name: bath welding; lattice triangular
    set: {site.seismicity: 6, slab.plan: [9, 9], slab.system: individual, slab.joints: welded, slab.node: bath_welded,
      tube_joints: {mild_steel: true, odd_bars_lightly_loaded: true, bath_width: 80 mm}, members: {top: {tube: 200x12 mm},
      bottom: {tube: 200x12 mm}, braces: {tube: 50x4 mm}}, slab.lattice: triangular}
    expect: {SF-2.49: pass, SF-2.50/diameters: pass}
    on_limit: [SF-2.49]
    values: {SF-2.51: {least_bath: 67.84 mm}}
  - name: bath welding; mild_steel false, off_centre_walls 100 mm
    set: {site.seismicity: 6, slab.plan: [9, 9], slab.system: individual, slab.joints: welded, slab.node: bath_welded,
      tube_joints: {mild_steel: true, odd_bars_lightly_loaded: true, bath_width: 80 mm}, members: {top: {tube: 200x12 mm},
      bottom: {tube: 200x12 mm}, braces: {tube: 50x4 mm}}, tube_joints.mild_steel: false,
      tube_joints.off_centre_walls: 100 mm}
    expect: {SF-2.49: warning}
    values: {SF-2.51: {least_bath: 38 mm}}
  - name: bath welding; tube 201x12 mm, tube 142x4 mm, odd_bars_lightly_loaded false
    set: {site.seismicity: 6, slab.plan: [9, 9], slab.system: individual, slab.joints: welded, slab.node: bath_welded,
      tube_joints: {mild_steel: true, odd_bars_lightly_loaded: true, bath_width: 80 mm}, members: {top: {tube: 200x12 mm},
      bottom: {tube: 200x12 mm}, braces: {tube: 50x4 mm}}, members.top.tube: 201x12 mm, members.braces.tube: 142x4 mm,
      tube_joints.odd_bars_lightly_loaded: false}
    expect: {SF-2.49: warning, SF-2.50/diameters: fail}
    values: {SF-2.166: {flattening_factor: 0.801}}
  - name: bath welding; tube 200x12.1 mm, tube 170x4 mm
    set: {site.seismicity: 6, slab.plan: [9, 9], slab.system: individual, slab.joints: welded, slab.node: bath_welded,
      tube_joints: {mild_steel: true, odd_bars_lightly_loaded: true, bath_width: 80 mm}, members: {top: {tube: 200x12 mm},
      bottom: {tube: 200x12 mm}, braces: {tube: 50x4 mm}}, members.top.tube: 200x12.1 mm, members.braces.tube: 170x4 mm}
    expect: {SF-2.49: warning}
    values: {SF-2.166: {flattening_factor: 0.66}}
  - name: bath welding; tube 65.25x2.9 mm
    set: {site.seismicity: 6, slab.plan: [9, 9], slab.system: individual, slab.joints: welded, slab.node: bath_welded,
      tube_joints: {mild_steel: true, odd_bars_lightly_loaded: true, bath_width: 80 mm}, members: {top: {tube: 200x12 mm},
      bottom: {tube: 200x12 mm}, braces: {tube: 50x4 mm}}, members.braces.tube: 65.25x2.9 mm}
    expect: {SF-2.49: warning}
    values: {SF-2.166: {flattening_factor: 0.975}}
  - name: modes left to the document
    set: {slab.plan: [9, 9]}
    unset: [seismic.modes]
    expect: {SF-5.7: pass}
    values: {SF-5.7: {mode_count: 7}}
  - name: a temperature on sliding supports
    set: {slab.plan: [9, 9], loads.temperature: {top: 10, bottom: 10}, slab.node: direct, tube_joints.flattened_ends: false,
      slab.joints: normal_bolts}
    expect: {SF-4.10: pass, SF-2.166: not_applicable, SF-2.155/bolts@bar_group.1: missing}
  - name: nothing said of hangers, roofing or other slabs
    set: {slab.plan: [9, 9], fans: [{number: 8, isolated: true}], slab.system: tsniisk}
    unset: [hangers, slab.roofing_on, building.multi_span]
    expect: {SF-2.155/bars: pass, SF-5.15a: not_applicable}
  - name: nothing said of hangers
    set: {slab.plan: [9, 9]}
    unset: [hangers]
    expect: {SF-5.14: pass}
  - name: no node named outside the serial systems
    set: {slab.system: individual, slab.plan: [9, 9]}
    expect: {SF-2.41/nodes: missing}
  - name: short chords on a long plan
    set: {slab.plan: [18, 9], slab.roofing_on: chords}
    expect: {SF-2.69: not_applicable}
  - name: seismicity 6 with nothing said of cranes or heating
    set: {site.seismicity: 6, slab.plan: [9, 9], slab.lattice: triangular}
    unset: [building.bridge_cranes, building.suspended_cranes, building.heated]
    expect: {SF-5.18: not_applicable, SF-5.27a: not_applicable, SF-5.27b: not_applicable, SF-5.28n: not_applicable,
      SF-2.43/square: not_applicable}
  - name: soft columns stiffened by walls, of a stated stiffness
    set: {columns.walls_stiffen: true, sway.transverse.stiffness: 200 kN/m, slab.plan: [9, 9]}
    expect: {SF-5.17: info}
    values: {SF-5.17@transverse: {sway_beta: 0.8}}
