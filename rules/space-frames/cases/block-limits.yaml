# Each condition of the TsNIISK block and its variants, alone. No bars are given, as none of these reads them.
design: space-frames-block.yaml
set: {members: {}, site.seismicity: 6, hangers: []}
cases:
  - name: the typical block; design 4017 Pa, winter_temperature -65, plan [18, 12]
    set: {building.lanterns: aeration, lantern: {length: 60, width: 6, symmetric: true, on_end_slabs: false},
      block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 3 mm,
      block_details.services_reach_columns: true, loads.snow.design: 4017 Pa, site.winter_temperature: -65, slab.plan: [18,
      12], fans: [{number: 12, isolated: true}], block_details.gap_short_side: 60 mm, shear_bolts.diameter: 24 mm,
      shear_bolts.hole: 25 mm, shear_bolts.grade: '8.8', shear_bolts.extra_tests: true,
      block_details.end_trusses_welded: false, building.block: [84, 72], block_details.thermal_analysis: true,
      building.bridge_cranes: false, building.suspended_cranes: true, cranes.supports: 2, cranes.suspended_capacity: 5 t,
      cranes.runways: across, cranes.across_approved: true}
    expect: {SF-2.74/site: pass, SF-2.74/geometry: pass, SF-2.74/cranes: pass, SF-2.79/joints: pass, SF-2.85: pass,
      SF-2.78: pass, SF-2.77/grade: pass, SF-2.83/thermal: pass, SF-2.82/direction: pass, SF-2.72b: pass,
      SF-2.87b/flexible: not_applicable}
    on_limit: [SF-2.74/site, SF-2.74/cranes, SF-2.79/joints, SF-2.85]
  - name: the typical block; design 4018 Pa, plan [24, 9], symmetric false
    set: {building.lanterns: aeration, lantern: {length: 60, width: 6, symmetric: true, on_end_slabs: false},
      block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 2.9 mm,
      block_details.services_reach_columns: true, loads.snow.design: 4018 Pa, slab.plan: [24, 9], lantern.symmetric: false,
      block_details.anchors: 2, block_details.column_head: 1300 mm, block_details.gap_long_side: 149 mm,
      block_details.slab_types: 3, block_details.end_trusses_welded: false, shear_bolts.diameter: 18 mm,
      shear_bolts.hole: 19 mm, shear_bolts.all_alike: false, shear_bolts.spring_washers: false,
      cranes.bridge_capacity: 50.1 t}
    expect: {SF-2.74/site: warning, SF-2.74/geometry: warning, SF-2.74/cranes: warning, SF-2.84: warning, SF-2.78: warning,
      SF-2.72b: warning, SF-2.81/place: fail, SF-2.79/joints: fail, SF-2.80: fail, SF-2.83/head: fail, SF-2.85: fail,
      SF-2.77/grade: fail, SF-2.72a: fail}
  - name: the typical block; snow_region VI, plan [21, 12], on_end_slabs true
    set: {building.lanterns: aeration, lantern: {length: 60, width: 6, symmetric: true, on_end_slabs: false},
      block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 5.01 mm,
      block_details.services_reach_columns: true, site.snow_region: VI, slab.plan: [21, 12], lantern.on_end_slabs: true,
      block_details.anchor_fully_held: false, shear_bolts.grade: '5.8', shear_bolts.thread_in_grip: true,
      shear_bolts.diameter: 16 mm, shear_bolts.hole: 17 mm, building.suspended_cranes: true, cranes.supports: 3,
      cranes.suspended_capacity: 3.01 t, block_details.slab_types: 1, block_details.edge_allowance: 499 Pa}
    expect: {SF-2.74/site: warning, SF-2.74/geometry: warning, SF-2.74/cranes: warning, SF-2.84: warning,
      SF-2.81/place: fail, SF-2.79/joints: fail, SF-2.80: fail, SF-2.77/grade: fail, SF-2.72a: fail, SF-2.78: pass}
  - name: the typical block; wind_region V, supports contour, twin_columns false
    set: {building.lanterns: aeration, lantern: {length: 60, width: 6, symmetric: true, on_end_slabs: false},
      block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 4 mm,
      block_details.services_reach_columns: true, site.wind_region: V, slab.supports: contour,
      block_details.twin_columns: false, site.winter_temperature: -50, block_details.end_trusses_welded: false,
      shear_bolts.extra_tests: false, loads.snow.design: 3017 Pa, shear_bolts.diameter: 24 mm, shear_bolts.hole: 25 mm,
      building.bridge_cranes: false, building.wall_posts: false}
    expect: {SF-2.74/site: warning, SF-2.74/geometry: warning, SF-2.78: warning, SF-2.79/joints: fail, SF-2.77/grade: fail,
      SF-2.74/cranes: not_applicable, SF-2.85: not_applicable}
  - name: the typical block; winter_temperature -66, end_trusses_welded false, grade '4.6'
    set: {building.lanterns: aeration, lantern: {length: 60, width: 6, symmetric: true, on_end_slabs: false},
      block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 4 mm,
      block_details.services_reach_columns: true, site.winter_temperature: -66, block_details.end_trusses_welded: false,
      shear_bolts.grade: '4.6', shear_bolts.extra_tests: true, details.thermal_joints: false, loads.snow.design: 3018 Pa,
      shear_bolts.diameter: 24 mm, shear_bolts.hole: 25 mm, building.suspended_cranes: true, cranes.supports: 4,
      cranes.suspended_capacity: 1 t}
    expect: {SF-2.74/site: warning, SF-2.77/grade: fail, SF-2.79/joints: not_applicable, SF-2.78: pass,
      SF-2.74/cranes: out_of_scope}
  - name: the typical block; seismicity 10, multi_span false, design 3500 Pa
    set: {building.lanterns: aeration, lantern: {length: 60, width: 6, symmetric: true, on_end_slabs: false},
      block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 4 mm,
      block_details.services_reach_columns: true, site.seismicity: 10, building.multi_span: false,
      loads.snow.design: 3500 Pa, shear_bolts.diameter: 22 mm, shear_bolts.hole: 23 mm}
    expect: {SF-2.74/site: warning, SF-2.78: warning, SF-2.79: not_applicable, SF-2.84: not_applicable,
      SF-2.83/thermal: not_applicable}
  - name: 'the typical block; fans [{number: 12.1, isolated: true}], plan [27, 12]'
    set: {building.lanterns: aeration, lantern: {length: 60, width: 6, symmetric: true, on_end_slabs: false},
      block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 4 mm,
      block_details.services_reach_columns: true, fans: [{number: 12.1, isolated: true}], slab.plan: [27, 12]}
    expect: {SF-2.74/site: warning, SF-2.17: pass, SF-5.41a: not_applicable}
  - name: 'the typical block; fans [{number: 8, isolated: false}], hangers [{x: 11, y: 6, chord: top, force: 1 kN},'
    set: {building.lanterns: aeration, lantern: {length: 60, width: 6, symmetric: true, on_end_slabs: false},
      block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 4 mm,
      block_details.services_reach_columns: true, fans: [{number: 8, isolated: false}], hangers: [{x: 11, y: 6, chord: top,
      force: 1 kN}, {x: 2, y: 1.5, chord: bottom, force: 1 kN, clamped: true}], slab.plan: [24, 12]}
    expect: {SF-2.74/site: warning, SF-2.87a/force@hangers.1: warning, SF-2.87a/force@hangers.2: not_applicable,
      SF-5.41a: not_applicable, SF-2.87b/bottom: fail}
  - name: 'the typical block; hangers [{x: 1.5, y: 1.5, chord: bottom, force: 1 kN, clamped: false}], supports {col'
    set: {building.lanterns: aeration, lantern: {length: 60, width: 6, symmetric: true, on_end_slabs: false},
      block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 4 mm,
      block_details.services_reach_columns: true, hangers: [{x: 1.5, y: 1.5, chord: bottom, force: 1 kN, clamped: false}],
      slab.supports: {columns: [18, 6]}}
    expect: {SF-2.87b/bottom: fail, SF-2.69/direction: not_applicable}
  - name: a tied gable; winter_temperature -40
    set: {slab.system: tsniisk_tied, variant: {rise: 4, ties: 3}, site.winter_temperature: -40}
    expect: {SF-2.90/shape: pass, SF-2.90/spans: pass}
    on_limit: [SF-2.90/shape, SF-2.90/spans]
  - name: a tied gable; rise 4.01, winter_temperature -41
    set: {slab.system: tsniisk_tied, variant: {rise: 4, ties: 3}, variant.rise: 4.01, site.winter_temperature: -41}
    expect: {SF-2.90/shape: warning, SF-2.90/spans: warning}
  - name: a tied gable; ties 1, lanterns aeration
    set: {slab.system: tsniisk_tied, variant: {rise: 4, ties: 3}, variant.ties: 1, building.lanterns: aeration}
    expect: {SF-2.90/shape: warning, SF-2.90/spans: warning}
  - name: a tied gable; rise 2.99, multi_span false
    set: {slab.system: tsniisk_tied, variant: {rise: 4, ties: 3}, variant.rise: 2.99, building.multi_span: false}
    expect: {SF-2.90/shape: warning, SF-2.90/spans: not_applicable}
  - name: a heavy block; thinned_lattice true
    set: {slab.system: tsniisk_heavy, building.suspended_cranes: true, members: {top: {angle: 100x7 mm},
      braces: {angle: 100x7 mm}, bottom: {i_beam: 240x115x5.6x9.5 mm}}, variant.thinned_lattice: true}
    expect: {SF-2.94/lattice: warning, SF-2.94/load: warning}
  - name: a heavy block; thinned_lattice false
    set: {slab.system: tsniisk_heavy, building.suspended_cranes: true, members: {top: {angle: 100x7 mm},
      braces: {angle: 100x7 mm}, bottom: {i_beam: 240x115x5.6x9.5 mm}}, variant.thinned_lattice: false}
    expect: {SF-2.94/lattice: pass}
  - name: a 30 m block
    set: {slab.system: tsniisk_30, building.suspended_cranes: true, cranes.supports: 1, cranes.runways: across,
      cranes.suspended_capacity: 1 t}
    expect: {SF-2.97/equipment: pass, SF-2.82: not_applicable}
  - name: a 30 m block; suspended_cranes false, supports 2
    set: {slab.system: tsniisk_30, building.suspended_cranes: false, cranes.supports: 2, cranes.runways: across,
      cranes.suspended_capacity: 1 t}
    expect: {SF-2.97/equipment: pass}
  - name: a 30 m block; supports 2
    set: {slab.system: tsniisk_30, building.suspended_cranes: true, cranes.supports: 2, cranes.runways: across,
      cranes.suspended_capacity: 1 t}
    expect: {SF-2.97/equipment: fail}
  - name: a 30 m block; runways along
    set: {slab.system: tsniisk_30, building.suspended_cranes: true, cranes.supports: 1, cranes.runways: along,
      cranes.suspended_capacity: 1 t}
    expect: {SF-2.97/equipment: fail}
  - name: a 30 m block; suspended_capacity 2.01 t
    set: {slab.system: tsniisk_30, building.suspended_cranes: true, cranes.supports: 1, cranes.runways: across,
      cranes.suspended_capacity: 2.01 t}
    expect: {SF-2.97/equipment: fail}
  - name: a 30 m block; lanterns aeration
    set: {slab.system: tsniisk_30, building.suspended_cranes: true, cranes.supports: 1, cranes.runways: across,
      cranes.suspended_capacity: 1 t, building.lanterns: aeration}
    expect: {SF-2.97/equipment: fail}
  - name: a sparse block; winter_temperature -40, height 12.6, design 2517 Pa
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3},
      building.suspended_cranes: true, cranes.per_runway: 1, cranes.supports: 3, cranes.suspended_capacity: 2 t,
      site.winter_temperature: -40, building.height: 12.6, loads.snow.design: 2517 Pa, site.snow_region: IV,
      building.bridge_cranes: false, cranes.bridge_capacity: 50 t}
    expect: {SF-2.100/site: pass, SF-2.100/block: pass, SF-2.100/equipment: pass}
    on_limit: [SF-2.100/site, SF-2.100/equipment]
  - name: a sparse block; plan [18, 12], suspended_capacity 3.2 t, snow_region IV
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3},
      building.suspended_cranes: true, cranes.per_runway: 1, cranes.supports: 3, cranes.suspended_capacity: 3.2 t,
      slab.plan: [18, 12], site.snow_region: IV, variant.deck_spans: 1, variant.deck_depth: 80 mm,
      loads.snow.design: 2518 Pa}
    expect: {SF-2.100/equipment: pass, SF-2.100/block: pass, SF-2.100/site: warning}
    on_limit: [SF-2.100/equipment, SF-2.100/block]
  - name: a sparse block; snow_region V, roof_steps true, deck_spans 1
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3},
      building.suspended_cranes: true, cranes.per_runway: 1, cranes.supports: 3, cranes.suspended_capacity: 2 t,
      site.snow_region: V, building.roof_steps: true, variant.deck_spans: 1}
    expect: {SF-2.100/site: warning, SF-2.100/equipment: warning, SF-2.100/block: pass}
  - name: a sparse block; wind_region V, lanterns aeration, depth 1.5
    set: {slab.system: tsniisk_sparse, slab.depth: 1.5, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3},
      building.suspended_cranes: true, cranes.per_runway: 1, cranes.supports: 3, cranes.suspended_capacity: 2 t,
      site.wind_region: V, building.lanterns: aeration}
    expect: {SF-2.100/site: warning, SF-2.100/equipment: warning, SF-2.100/block: warning}
  - name: a sparse block; seismicity 8, per_runway 2, chord_step 3
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3},
      building.suspended_cranes: true, cranes.per_runway: 2, cranes.supports: 3, cranes.suspended_capacity: 2 t,
      site.seismicity: 8, variant.chord_step: 3}
    expect: {SF-2.100/site: warning, SF-2.100/equipment: warning, SF-2.100/block: warning}
  - name: a sparse block; winter_temperature -41, suspended_capacity 2.01 t, plan [21, 12]
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3},
      building.suspended_cranes: true, cranes.per_runway: 1, cranes.supports: 3, cranes.suspended_capacity: 2.01 t,
      site.winter_temperature: -41, slab.plan: [21, 12]}
    expect: {SF-2.100/site: warning, SF-2.100/equipment: warning, SF-2.100/block: warning}
  - name: a sparse block; supports 2
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3},
      building.suspended_cranes: true, cranes.per_runway: 1, cranes.supports: 2, cranes.suspended_capacity: 2 t}
    expect: {SF-2.100/equipment: warning}
  - name: a sparse block; plan [18, 12], suspended_capacity 3.3 t
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3},
      building.suspended_cranes: true, cranes.per_runway: 1, cranes.supports: 3, cranes.suspended_capacity: 3.3 t,
      slab.plan: [18, 12]}
    expect: {SF-2.100/equipment: warning}
  - name: a sparse block of 12 m under a crane of 3.3 t
    set: {slab.system: tsniisk_sparse, slab.depth: 2, variant: {chord_step: 4, deck_depth: 60 mm, deck_spans: 3},
      building.suspended_cranes: true, cranes.per_runway: 1, cranes.supports: 3, cranes.suspended_capacity: 3.3 t,
      slab.plan: [12, 12]}
    expect: {SF-2.100/equipment: warning}
  - name: a rolled Kislovodsk slab
    set: {slab.system: kislovodsk_rolled}
    expect: {SF-2.101/depth: pass}
  - name: a rolled Kislovodsk slab; depth 2
    set: {slab.system: kislovodsk_rolled, slab.depth: 2}
    expect: {SF-2.101/depth: warning}
  - name: a rolled Kislovodsk slab; cell 2
    set: {slab.system: kislovodsk_rolled, slab.cell: 2}
    expect: {SF-2.101/depth: warning}
  - name: plane trusses; truss_slope 29.9
    set: {slab.system: plane_trusses, variant.truss_slope: 29.9, variant.cross_bars: false}
    expect: {SF-2.106: warning}
  - name: plane trusses; truss_slope 46
    set: {slab.system: plane_trusses, variant.truss_slope: 46, variant.cross_bars: false}
    expect: {SF-2.106: warning}
  - name: plane trusses; plan [18, 12]
    set: {slab.system: plane_trusses, variant.truss_slope: 40, variant.cross_bars: false, slab.plan: [18, 12]}
    expect: {SF-2.106: warning}
  - name: plane trusses; plan [18.1, 12]
    set: {slab.system: plane_trusses, variant.truss_slope: 40, variant.cross_bars: false, slab.plan: [18.1, 12]}
    expect: {SF-2.106: pass}
  - name: plane trusses; plan [14.4, 12], cross_bars true
    set: {slab.system: plane_trusses, variant.truss_slope: 40, variant.cross_bars: true, slab.plan: [14.4, 12]}
    expect: {SF-2.106: pass}
    on_limit: [SF-2.106]
  - name: a folding slab; folds_both_ways true
    set: {slab.system: folding, slab.plan: [20, 12], variant.folds_both_ways: true}
    expect: {SF-2.120/size: pass}
    on_limit: [SF-2.120/size]
  - name: a folding slab; folds_both_ways false
    set: {slab.system: folding, slab.plan: [20, 12], variant.folds_both_ways: false}
    expect: {SF-2.120/size: warning}
  - name: timber; design 2667 Pa
    set: {slab.system: tsniisk_timber, building.bridge_cranes: false, building.suspended_cranes: true,
      cranes.suspended_capacity: 3.2 t, loads.snow.design: 2667 Pa}
    expect: {SF-2.125/load: pass, SF-2.125/equipment: pass}
    on_limit: [SF-2.125/load, SF-2.125/equipment]
  - name: timber; roof_steps true
    set: {slab.system: tsniisk_timber, building.bridge_cranes: false, building.suspended_cranes: true,
      cranes.suspended_capacity: 3.2 t, building.roof_steps: true}
    expect: {SF-2.125/equipment: fail}
  - name: timber; lanterns aeration
    set: {slab.system: tsniisk_timber, building.bridge_cranes: false, building.suspended_cranes: true,
      cranes.suspended_capacity: 3.2 t, building.lanterns: aeration}
    expect: {SF-2.125/equipment: fail}
  - name: timber; suspended_capacity 3.3 t
    set: {slab.system: tsniisk_timber, building.bridge_cranes: false, building.suspended_cranes: true,
      cranes.suspended_capacity: 3.3 t}
    expect: {SF-2.125/equipment: fail}
  - name: a concrete top; winter_temperature -40, design 1717 Pa, bridge_capacity 30 t
    set: {slab.system: concrete_slab, variant.slab_thickness: 30 mm, building.suspended_cranes: true, cranes.per_runway: 2,
      cranes.suspended_capacity: 2 t, building.height: 10, site.winter_temperature: -40, loads.snow.design: 1717 Pa,
      cranes.bridge_capacity: 30 t, building.multi_span: false, block_details.sliding_joints: true}
    expect: {SF-2.131/site: pass, SF-2.131/equipment: pass}
    on_limit: [SF-2.131/site, SF-2.131/equipment]
  - name: a concrete top; plan [21, 12], per_runway 1, suspended_capacity 3.2 t
    set: {slab.system: concrete_slab, variant.slab_thickness: 30 mm, building.suspended_cranes: true, cranes.per_runway: 1,
      cranes.suspended_capacity: 3.2 t, building.height: 10, slab.plan: [21, 12], building.bridge_cranes: false,
      cranes.bridge_capacity: 50 t, details.thermal_joints: false, block_details.sliding_joints: true}
    expect: {SF-2.131/site: warning, SF-2.131/equipment: pass}
  - name: a concrete top; snow_region V, lanterns aeration
    set: {slab.system: concrete_slab, variant.slab_thickness: 30 mm, building.suspended_cranes: true, cranes.per_runway: 2,
      cranes.suspended_capacity: 2 t, building.height: 10, site.snow_region: V, building.lanterns: aeration}
    expect: {SF-2.131/site: warning, SF-2.131/equipment: warning}
  - name: a concrete top; wind_region V, sliding_joints true
    set: {slab.system: concrete_slab, variant.slab_thickness: 30 mm, building.suspended_cranes: true, cranes.per_runway: 2,
      cranes.suspended_capacity: 2 t, building.height: 10, site.wind_region: V, block_details.sliding_joints: true}
    expect: {SF-2.131/site: warning, SF-2.131/equipment: warning}
  - name: a concrete top; winter_temperature -41, bridge_capacity 30.1 t
    set: {slab.system: concrete_slab, variant.slab_thickness: 30 mm, building.suspended_cranes: true, cranes.per_runway: 2,
      cranes.suspended_capacity: 2 t, building.height: 10, site.winter_temperature: -41, cranes.bridge_capacity: 30.1 t}
    expect: {SF-2.131/site: warning, SF-2.131/equipment: warning}
  - name: a concrete top; height 10.9, per_runway 3
    set: {slab.system: concrete_slab, variant.slab_thickness: 30 mm, building.suspended_cranes: true, cranes.per_runway: 3,
      cranes.suspended_capacity: 2 t, building.height: 10.9}
    expect: {SF-2.131/site: warning, SF-2.131/equipment: warning}
  - name: a concrete top; design 1718 Pa, suspended_capacity 2.1 t
    set: {slab.system: concrete_slab, variant.slab_thickness: 30 mm, building.suspended_cranes: true, cranes.per_runway: 2,
      cranes.suspended_capacity: 2.1 t, building.height: 10, loads.snow.design: 1718 Pa}
    expect: {SF-2.131/site: warning, SF-2.131/equipment: warning}
  - name: a pad just too thin
    set: {block_details.sliding_joints: true, block_details.pads: 2, block_details.pad_thickness: 2.99 mm,
      building.bridge_cranes: false, building.suspended_cranes: true, cranes.supports: 2, cranes.suspended_capacity: 1 t,
      cranes.bridge_capacity: 80 t, slab.plan: [17.9, 12], building.block: [50.1, 24], site.seismicity: 7}
    expect: {SF-2.79/joints: fail, SF-2.74/cranes: pass, SF-2.69/direction: not_applicable, SF-5.15b: manual}
  - name: two nodal loads put 1 kN on a bottom node, and a heavy one stands on a top node
    set:
      loads.nodal: [{at: [10.5, 4.5, 0], force: [0 kN, 0 kN, -0.4 kN], duration: long_term},
                    {at: [10.5, 4.5, 0], force: [0 kN, 0 kN, 0.6 kN], duration: short_term, reversible: true},
                    {at: [12, 6, 1.5], force: [0 kN, 0 kN, -5 kN], duration: long_term}]
    expect: {SF-2.87b/nodal: pass}
    on_limit: [SF-2.87b/nodal]
  - name: a heavier hanger on a bottom node, entered as a nodal load
    set: {loads.nodal: [{at: [10.5, 4.5, 0], force: [0 kN, 0 kN, -1.1 kN], duration: long_term}]}
    expect: {SF-2.87b/nodal: undecided}
    optional: [loads.nodal]
