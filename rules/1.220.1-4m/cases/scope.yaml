design: 1.220.1-4m-school.yaml
unreachable:
  PF-01e info: the divisors are lost
  PF-03b info: the table is lost
  PF-04e/nomograms info: the curves are lost
  PF-04h info: the limits are lost
cases:
  - name: as drawn
    verdict: incomplete
    expect:
      {PF-1a: pass, PF-1b: pass, PF-1c: pass, PF-2b: pass, PF-2c/zones: pass, PF-2d: pass, PF-01d: pass, PF-04a/plan: pass,
       PF-04a/symmetry: pass, PF-04a/stage: pass, PF-04d: pass, PF-04h: undecided, PF-04m: pass, PF-04n: pass, PF-04p: pass,
       PF-04q: not_applicable, PF-04v: pass, PF-04f: info, PF-01f: info, PF-2h: not_applicable}
    on_limit: [PF-04m]
    values: {PF-04f: {thermal_factor: 0.8}, PF-04h: {size_x: 18 m}}
  - name: the checklist
    expect:
      {PF-2a: manual, PF-2c: manual, PF-2e: manual, PF-04a/layout: manual, PF-04g: manual, PF-04l/marks: manual, PF-04o: manual,
       PF-04r: manual, PF-04s: manual, PF-04w: manual, PF-06a/floor-girders: manual, PF-06b: manual, PF-06f: manual}
  - {name: five storeys, set: {building.type: 5т}, expect: {PF-1a: out_of_scope, PF-04b: out_of_scope}}
  - {name: a Latin letter in the type, set: {building.type: 2c}, expect: {PF-1a: pass, PF-04b: info}}
  - {name: tall storeys, set: {building.storey_height: 3.6}, expect: {PF-1b: out_of_scope, PF-04b: out_of_scope}}
  - {name: double height and no hall, set: {building.storey_height: 6.6}, expect: {PF-1b: out_of_scope}}
  - name: a hall
    set: {building.storey_height: 6.6, building.halls: true, details.steel_braced_diaphragms: true}
    expect: {PF-1b: pass, PF-2f: pass, PF-04u/column: out_of_scope, PF-04u/diaphragm: out_of_scope,
             PF-04c/columns: out_of_scope, PF-04c/diaphragms: out_of_scope}
  - {name: a hall and plain diaphragms, set: {building.halls: true, details.steel_braced_diaphragms: false}, expect: {PF-2f: fail, PF-04u/halls: manual}}
  - name: slabs of 7.2 m
    set: {building.slab_spans: [7.2, 6, 6, 6, 7.2]}
    expect: {PF-1c/slabs: out_of_scope, PF-1c/girders: pass, PF-04d/building: out_of_scope, PF-04b: out_of_scope}
  - {name: girders of 9 m, set: {building.girder_spans: [9, 6, 6, 6, 9]}, expect: {PF-1c/girders: out_of_scope, PF-04b: out_of_scope}}
  - name: long diaphragms, made up
    set: {building.girder_spans: [6, 6, 7.2, 6, 6], details.make_up_panels: true, details.staggered_joints: true}
    expect: {PF-1c: pass, PF-2h: pass}
  - name: long diaphragms with their joints in line
    set: {building.girder_spans: [6, 6, 7.2, 6, 6], details.make_up_panels: true, details.staggered_joints: false}
    expect: {PF-2h: fail}
    mentions: {PF-2h: ["diaphragms 3, 4"]}
  - {name: mortar in the sliding zone, set: {details.sliding_zone_bearings: mortar}, expect: {PF-2d: fail}}
  - {name: no sliding zone at all, set: {rigid_zones.1: {x: [0, 30], y: [0, 30]}}, expect: {PF-2d: not_applicable}}
  - {name: a zone of the whole length, set: {rigid_zones.1.x: [0, 30]}, expect: {PF-2d: pass}}
  - {name: a zone of the whole width, set: {rigid_zones.1.y: [0, 30]}, expect: {PF-2d: pass}}
  - {name: plastic-frozen soil, set: {site.soil_state: plastic_frozen}, expect: {PF-01d: warning, PF-01b: out_of_scope}}
  - name: an irregular plan
    set: {building.plan_shape: other}
    expect:
      {PF-04a/plan: out_of_scope, PF-04b: out_of_scope, PF-04l/forces: out_of_scope, PF-03a/cluster: out_of_scope,
       PF-04c/columns: out_of_scope, PF-04d/building: out_of_scope}
  - {name: working drawings, set: {analysis.design_stage: working}, expect: {PF-04a/stage: out_of_scope}}
  - {name: a diaphragm off centre, set: {diaphragms.1.bay: 2}, expect: {PF-04a/symmetry: out_of_scope, PF-04b: out_of_scope}}
  - {name: unequal end bays spoil the symmetry, set: {building.slab_spans: [3, 6, 6, 6, 6]}, expect: {PF-04a/symmetry: out_of_scope}}
  - {name: another concrete, set: {analysis.pile_modulus: 30 GPa}, expect: {PF-04v: undecided}}
  - name: by computer
    set: {method: computer, building.plan_shape: other, analysis.gives_extreme_forces: true}
    expect:
      {PF-04a: not_applicable, PF-04b: not_applicable, PF-04d: not_applicable, PF-05a: pass, PF-01a: manual, PF-05b: manual,
       PF-01e: undecided, PF-04k/columns: missing}
  - {name: a program without extremes, set: {method: computer, analysis.gives_extreme_forces: false}, expect: {PF-05a: fail}}
  - {name: no diaphragm along Y, unset: [diaphragms.4, diaphragms.3], expect: {PF-2b@X: pass, PF-2b@Y: fail, PF-04b@Y: out_of_scope}}
  - {name: no diaphragms at all, set: {diaphragms: []}, expect: {PF-2b: fail, PF-04b: out_of_scope}}
  - name: three diaphragms along X
    set: {diaphragms.3: {direction: X, frame: 3, bay: 3, piles: 7}}
    expect: {PF-04m@X: fail, PF-04m@Y: pass}
  - {name: two in one frame, set: {diaphragms.2.frame: 2, diaphragms.2.bay: 4}, expect: {PF-04n: fail}}
  - {name: outside the zone, set: {diaphragms.1.frame: 1}, expect: {PF-04p: warning, PF-04q: fail}}
  - name: outside the zone, with compartments
    set: {diaphragms.1.frame: 1, building.floor_cut_into_compartments: true}
    expect: {PF-04p: warning, PF-04q: pass}
  - name: astride two zones
    set: {rigid_zones: [{x: [6, 15], y: [6, 24]}, {x: [15, 24], y: [6, 24]}]}
    expect: {PF-04p: warning, PF-04d/zones: out_of_scope}
  - {name: no rigid zone, set: {rigid_zones: []}, expect: {PF-2c/zones: fail}}
  - name: a technical storey with a rigid zone
    set: {building.type: 3т}
    expect: {PF-04t: fail, PF-04h: not_applicable, PF-04p: not_applicable, PF-04m: pass}
  - {name: a technical storey without one, set: {building.type: 4т, rigid_zones: []}, expect: {PF-04t: pass, PF-2d/technical-storey: manual}}
  - name: one storey with diaphragms
    set: {building.type: 1с, building.halls: true}
    expect:
      {PF-2g/diaphragms: fail, PF-2b: not_applicable, PF-2e: not_applicable, PF-2f: not_applicable,
       PF-04a/symmetry: not_applicable, PF-04c: not_applicable, PF-04k/diaphragms: not_applicable, PF-04m: not_applicable,
       PF-04n: not_applicable, PF-04o: not_applicable, PF-04p: not_applicable, PF-04q: not_applicable,
       PF-04r: not_applicable, PF-04u: not_applicable, PF-04w: not_applicable}
  - {name: an analogue with other piles, set: {analogue.pile_count: 85}, expect: {PF-04d/building: out_of_scope, PF-04k: out_of_scope}}
  - {name: a bay beyond the plan, set: {diaphragms.1.bay: 6}, refused: diaphragms.1.bay}
  - {name: a frame beyond the plan, set: {diaphragms.3.frame: 7}, refused: diaphragms.3.frame}
  - {name: a zone beyond the plan, set: {rigid_zones.1.x: [6, 31]}, refused: rigid_zones.1.x}
  - {name: a zone written backwards, set: {rigid_zones.1.y: [24, 6]}, refused: rigid_zones.1.y}
  - {name: a column in two groups, set: {column_groups.1.x_lines: [1, 2]}, refused: already in group 1}
  - {name: too few pile positions, set: {column_groups.1.piles: 3}, refused: pile_positions}
  - name: what a two-storey building by the simplified method is spared
    expect:
      {PF-05a: not_applicable, PF-05b: not_applicable, PF-01e: not_applicable, PF-2f: not_applicable,
       PF-2g: not_applicable, PF-2d/technical-storey: not_applicable, PF-03c: not_applicable, PF-03d: not_applicable,
       PF-03e: not_applicable, PF-04e: not_applicable, PF-04i: not_applicable, PF-04j: not_applicable,
       PF-06e: not_applicable, PF-01b/stated: not_applicable}
  - name: what a computer analysis is spared
    set: {method: computer, building.halls: true, building.plan_shape: other, analysis.thermal_source: estimate}
    expect:
      {PF-01f: not_applicable, PF-04c: not_applicable, PF-04e: not_applicable, PF-04r: not_applicable,
       PF-04u: not_applicable, PF-04v: not_applicable, PF-04k/groups: not_applicable}
  - name: what a technical storey is spared
    set: {building.type: 3т, analogue.type: 3т, rigid_zones: [], details.sliding_zone_bearings: mortar}
    expect:
      {PF-2c/zones: not_applicable, PF-04d/zones: not_applicable, PF-04q: not_applicable, PF-04s: not_applicable,
       PF-06b: not_applicable, PF-06f: not_applicable, PF-2d: manual}
  - {name: halls are asked for once, unset: [building.halls], expect: {PF-2f: missing, PF-04u: info}}
  - {name: a hall of another height, set: {building.storey_height: 6, building.halls: true}, expect: {PF-1b: out_of_scope}}
  - {name: short spans, set: {building.slab_spans: [3, 6, 6, 6, 3], building.girder_spans: [3, 6, 6, 6, 3]}, expect: {PF-1c: pass}}
  - name: long diaphragms without make-up panels
    set: {building.girder_spans: [6, 6, 7.2, 6, 6], details.make_up_panels: false, details.staggered_joints: true}
    expect: {PF-2h: fail}
  - {name: compartments in place of zones, set: {rigid_zones: [], building.floor_cut_into_compartments: true}, expect: {PF-2c/zones: pass}}
  - {name: other columns, set: {analysis.column_modulus: 33 GPa}, expect: {PF-04v: undecided}}
  - {name: other girders, set: {analysis.girder_modulus: 33 GPa}, expect: {PF-04v: undecided}}
  - {name: an analogue of another type, set: {analogue.type: 3с}, expect: {PF-04d/building: out_of_scope}}
  - {name: a taller analogue, set: {analogue.storey_height: 3.6}, expect: {PF-04d/building: out_of_scope}}
  - {name: an analogue on longer piles, set: {analogue.pile_length: 3.5}, expect: {PF-04d/building: out_of_scope}}
  - {name: an analogue on stouter piles, set: {analogue.pile_side: 400 mm}, expect: {PF-04d/building: out_of_scope}}
  - name: an analogue with a shorter zone
    set: {analogue.rigid_zones.1.x: [12, 18]}
    expect: {PF-04d/zones: out_of_scope, PF-04k/columns: out_of_scope, PF-04k/diaphragms: out_of_scope, PF-06d/uplift: out_of_scope}
  - name: two in one frame, whatever the spans and the other diaphragms
    set: {diaphragms.2.frame: 2}
    unset: [building.slab_spans, building.girder_spans, diaphragms.3.frame]
    expect: {PF-04n: fail}
  - {name: one to a frame needs no spans, unset: [building.slab_spans], expect: {PF-04n: pass}}
  - {name: diaphragms in unknown frames, unset: [diaphragms.1.frame, diaphragms.2.frame], expect: {PF-04n: missing}}
