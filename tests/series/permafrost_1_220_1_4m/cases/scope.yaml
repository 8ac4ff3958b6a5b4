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
    expect: {PF-1b: pass, PF-2f: pass, PF-04u: out_of_scope}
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
    expect: {PF-04a/plan: out_of_scope, PF-04b: out_of_scope, PF-04l/forces: out_of_scope, PF-03a/cluster: out_of_scope}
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
  - {name: one storey with diaphragms, set: {building.type: 1с}, expect: {PF-2g/diaphragms: fail, PF-2b: not_applicable}}
  - {name: an analogue with other piles, set: {analogue.pile_count: 85}, expect: {PF-04d/building: out_of_scope, PF-04k: out_of_scope}}
  - {name: a bay beyond the plan, set: {diaphragms.1.bay: 6}, refused: diaphragms.1.bay}
  - {name: a frame beyond the plan, set: {diaphragms.3.frame: 7}, refused: diaphragms.3.frame}
  - {name: a zone beyond the plan, set: {rigid_zones.1.x: [6, 31]}, refused: rigid_zones.1.x}
  - {name: a zone written backwards, set: {rigid_zones.1.y: [24, 6]}, refused: rigid_zones.1.y}
  - {name: a column in two groups, set: {column_groups.1.x_lines: [1, 2]}, refused: already in group 1}
  - {name: too few pile positions, set: {column_groups.1.piles: 3}, refused: pile_positions}
