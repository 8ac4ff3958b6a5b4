# Geometry, scope and layout.
design: space-frames-sports-hall.yaml
unreachable:
  SF-2.166 info: the formula is lost, so the check always stays undecided
cases:
  - name: the example
    expect: {SF-4.6/stability: pass, SF-1.5: pass, SF-1.29/plate: pass, SF-2.1/site: pass, SF-2.1/ground: pass, SF-2.1/environment: pass,
      SF-2.13/supports: pass, SF-2.17: pass, SF-2.23a: pass, SF-2.23b: pass, SF-2.41/chords: pass, SF-2.41/nodes: pass,
      SF-2.43/square: pass, SF-2.59: pass, SF-2.60/site: pass, SF-2.60/depth: pass, SF-2.63: pass, SF-2.65/drains: pass,
      SF-2.153: pass, SF-2.155/bars: pass, SF-2.155/material: pass, SF-2.157: pass, SF-2.159: pass, SF-2.161: pass, SF-2.163: pass,
      SF-2.167/static: pass, SF-2.170/span: pass, SF-1.8: warning, SF-2.24/patterns: info, SF-2.37/position: info, SF-2.155/profiles: info,
      SF-2.165: info, SF-3.6: info, SF-3.16: info, SF-3.33: info, SF-1.27: manual, SF-2.8: manual, SF-2.15: manual, SF-2.24/completeness: manual,
      SF-2.25: manual, SF-2.34: manual, SF-2.162: manual, SF-3.17: manual, SF-3.41: manual, SF-N: manual, SF-2.164: not_applicable,
      SF-2.166: not_applicable, SF-2.169: not_applicable, SF-4.10: not_applicable}
    values: {SF-4.6/stability: {node_count: 145, bar_count: 512, roof_area: 576 m2}, SF-2.37/position: {best_position: 6 m}}
    verdict: pass
  - name: the edge of the scope
    set: {site.seismicity: 9, site.winter_temperature: -65, slab.depth: 1.5}
    expect: {SF-2.1/site: pass, SF-1.8: pass}
    on_limit: [SF-2.1/site, SF-1.8]
  - name: beyond the scope
    set: {site.seismicity: 10, site.mined_ground: true, building.aggression: medium}
    expect: {SF-2.1/site: out_of_scope, SF-2.1/ground: out_of_scope, SF-2.1/environment: out_of_scope, SF-5.9/factors: out_of_scope}
  - name: too cold
    set: {site.winter_temperature: -66}
    expect: {SF-2.1/site: out_of_scope}
  - name: permafrost
    set: {site.permafrost: true}
    expect: {SF-2.1/site: out_of_scope}
  - name: a slab of a twenty-second of its span
    set: {slab.plan: [33, 33], slab.depth: 1.5}
    expect: {SF-2.163: pass}
    on_limit: [SF-2.163]
  - name: a shallow slab
    set: {slab.depth: 0.9}
    expect: {SF-2.163: out_of_scope, SF-1.8: warning, SF-1.29/plate: warning, SF-2.60/depth: warning, SF-2.170/span: fail, SF-2.43/square: fail}
  - name: a deflection limit at which the depth is the least
    set: {base_code.deflection_ratio: 456.1980270137298}
    expect: {SF-1.29/plate: pass}
    on_limit: [SF-1.29/plate]
  - name: on corners
    set: {slab.supports: corners}
    expect: {SF-2.13/supports: warning, SF-2.155/bars: fail, SF-2.157: fail, SF-2.170/span: fail, SF-1.29/bar_model: pass}
    mentions: {SF-2.155/bars: [Bars that fail, Lightest section]}
  - name: on corners, at the least depth
    set: {slab.supports: corners, base_code.deflection_ratio: 374.2514826295894}
    expect: {SF-1.29/bar_model: pass}
    on_limit: [SF-1.29/bar_model]
  - name: on corners, too shallow
    set: {slab.supports: corners, slab.depth: 1.2}
    expect: {SF-1.29/bar_model: warning}
  - name: four mid-side supports leave a twist
    set: {slab.supports: {from_corner: 12}}
    expect: {SF-4.6/stability: fail, SF-1.5: warning, SF-2.37/columns: warning, SF-2.155/bars: undecided, SF-2.170/span: undecided,
      SF-5.2a: undecided}
    mentions: {SF-4.6/stability: ['hold these nodes: 1']}
    verdict: fail
  - name: two columns a side
    set: {slab.supports: {from_corner: 6}}
    expect: {SF-2.37/columns: pass}
  - name: two columns a side, half a cell from the best place
    set: {slab.plan: [18, 18], slab.supports: {from_corner: 3}}
    expect: {SF-2.37/columns: pass}
    on_limit: [SF-2.37/columns]
  - name: overhangs of 0.3 of the span
    set: {slab.plan: [48, 48], slab.supports: {columns: [30, 30]}}
    expect: {SF-2.38: pass, SF-2.142: fail}
    on_limit: [SF-2.38]
  - name: overhangs of 6 m
    set: {slab.plan: [30, 30], slab.supports: {columns: [18, 18]}}
    expect: {SF-2.38: warning, SF-2.142: pass, SF-2.170/overhang: pass, SF-2.170/crane_overhang: not_applicable}
    on_limit: [SF-2.142]
    values: {SF-2.38: {overhang_ratios: 0.333333333333}}
  - name: an overhang at its deflection limit
    set: {slab.plan: [30, 30], slab.supports: {columns: [18, 18]}, base_code.deflection_ratio: 650.817265666978}
    expect: {SF-2.170/overhang: pass}
    on_limit: [SF-2.170/overhang]
  - name: an overhang at the limit for a crane under it
    set: {slab.plan: [30, 30], slab.supports: {columns: [18, 18]}, building.suspended_cranes: true, cranes.under_free_overhang: true,
      base_code.crane_deflection_ratio: 650.817265666978}
    expect: {SF-2.170/crane_overhang: pass}
    on_limit: [SF-2.170/crane_overhang]
  - name: an overhang too flexible for the crane under it
    set: {slab.plan: [30, 30], slab.supports: {columns: [18, 18]}, building.suspended_cranes: true, cranes.under_free_overhang: true,
      base_code.crane_deflection_ratio: 670}
    expect: {SF-2.170/crane_overhang: fail, SF-2.170/overhang: pass}
    optional: [base_code.crane_deflection_ratio]
  - name: a crane may cross the overhangs of paired slabs
    set: {slab.plan: [30, 30], slab.supports: {columns: [18, 18]}, building.suspended_cranes: true, cranes.under_free_overhang: false,
      building.multi_span: true, base_code.crane_deflection_ratio: 670}
    expect: {SF-2.170/crane_overhang: fail}
    optional: [base_code.crane_deflection_ratio]
  - name: the cranes of a lone slab keep to its span
    set: {slab.plan: [30, 30], slab.supports: {columns: [18, 18]}, building.suspended_cranes: true, cranes.under_free_overhang: false,
      base_code.crane_deflection_ratio: 670}
    expect: {SF-2.170/crane_overhang: pass}
  - name: a long overhang droops
    set: {slab.plan: [36, 36], slab.supports: {columns: [12, 12]}}
    expect: {SF-2.170/overhang: fail}
  - name: four continuous bays
    set: {slab.plan: [36, 36], slab.supports: {columns: [18, 18], bays: [2, 2]}}
    expect: {SF-2.13/continuity: warning}
    on_limit: [SF-2.13/continuity]
  - name: nine continuous bays
    set: {slab.plan: [36, 36], slab.supports: {columns: [12, 12], bays: [3, 3]}}
    expect: {SF-2.13/continuity: pass}
  - name: columns off the nodes
    set: {slab.supports: {columns: [17, 17]}}
    expect: {SF-2.155/bars: undecided, SF-4.6/stability: undecided}
    mentions: {SF-4.6/stability: [top node nearest to the column at (3.5; 3.5) is at (3; 3)]}
  - name: a plan of broken cells
    set: {slab.plan: [25, 24]}
    expect: {SF-2.155/bars: undecided, SF-2.170/span: undecided, SF-3.33: undecided}
    verdict: incomplete
  - name: more bars than the program takes
    set: {slab.plan: [900, 900]}
    expect: {SF-2.155/bars: undecided}
    mentions: {SF-2.155/bars: ['250000']}
  - name: a side ratio of two
    set: {slab.plan: [24, 12]}
    expect: {SF-2.17: pass}
    on_limit: [SF-2.17]
  - name: a longer plan
    set: {slab.plan: [27, 12]}
    expect: {SF-2.17: warning}
  - name: a longer plan on supporting trusses
    set: {slab.plan: [27, 12], details.supporting_truss_depth: 3}
    expect: {SF-2.17: pass}
  - name: walls and offsets done rightly
    set: {building.bearing_walls: true, details.wall_gap: true, details.bars_built_in: false, details.levelled_by_offsets: true}
    expect: {SF-2.30: pass, SF-1.26: pass}
  - name: walls and offsets done wrongly
    set: {building.bearing_walls: true, details.wall_gap: true, details.bars_built_in: true, details.levelled_by_offsets: true,
      slab.joints: normal_bolts}
    expect: {SF-2.30: fail, SF-1.26: warning}
  - name: no loads at all
    set: {loads.permanent: {normative: 0 Pa, design: 0 Pa}, loads.snow: {normative: 0 Pa, design: 0 Pa}}
    expect: {SF-5.2a: undecided, SF-4.6/uplift: not_applicable}
    verdict: incomplete
  - name: own weight of the bars
    set: {members: {top: {area: 20 cm2, radius_of_gyration: 3.8 cm}, bottom: {area: 20 cm2, radius_of_gyration: 3.8 cm}, braces: {
          area: 20 cm2, radius_of_gyration: 3.8 cm}}, slab.depth: 2.1213203435596424, loads.add_self_weight: true}
    expect: {SF-2.60/site: pass}
    values: {SF-2.60/site: {total_load: 3631.10 Pa}}
    tolerance: 1e-05
  - name: the same bars under an own load factor, 3200 + 431.10 × 1.2 / 1.05 Pa
    set: {members: {top: &bar {area: 20 cm2, radius_of_gyration: 3.8 cm}, bottom: *bar, braces: *bar}, slab.depth: 2.1213203435596424,
          loads.add_self_weight: true, base_code.self_weight_factor: 1.2}
    expect: {SF-2.155/own-code: pass}
    values: {SF-2.60/site: {total_load: 3692.69 Pa}}
    tolerance: 1e-05
  - name: columns outside the plan
    set: {slab.supports: {columns: [30, 18]}}
    refused: outside the plan
  - name: a hanger outside the plan
    set: {hangers: [{x: 30, y: 3, chord: top, force: 1 kN}]}
    refused: outside the plan
  - name: a section given twice
    set: {members.top.area: 20 cm2}
    refused: already given
  - name: a tube without its unit
    set: {members.top.tube: 114x5}
    refused: 102x4 mm
  - name: a wall thicker than the radius
    set: {members.top.tube: 114x60 mm}
    refused: too thick
  - name: a section for a bar that is not there
    set: {sections: [{tube: 60x3 mm, bars: [513]}]}
    expect: {SF-2.155/bars: undecided}
  - name: suspended cranes that load nothing
    set: {building.suspended_cranes: true}
    expect: {SF-2.24/cranes: undecided}
  - name: suspended cranes as a long-term load
    set: {building.suspended_cranes: true, loads.long_term: {normative: 300 Pa, design: 360 Pa}}
    expect: {SF-2.24/cranes: pass, SF-2.170/crane_overhang: not_applicable, SF-4.6/gap: not_applicable}
  - name: design loads equal to the normative ones
    set: {members: {}, loads.permanent.design: 1600 Pa, loads.snow.design: 1000 Pa}
    expect: {SF-2.24/factors: pass}
    on_limit: [SF-2.24/factors]
  - name: the two values of the permanent load are swapped
    set: {members: {}, loads.permanent: {normative: 1800 Pa, design: 1600 Pa}}
    expect: {SF-2.24/factors: undecided}
  - name: the two values of the long-term load are swapped
    set: {members: {}, loads.long_term: {normative: 360 Pa, design: 300 Pa}}
    expect: {SF-2.24/factors: undecided}
  - name: the two values of the snow are swapped
    set: {members: {}, loads.snow: {normative: 1400 Pa, design: 1000 Pa}}
    expect: {SF-2.24/factors: undecided}
  - name: a resistance in kgf/cm² typed as MPa
    set: {steel.ry: 2100 MPa}
    refused: at most 1000
  - name: four corners carry a quarter each, 3.2 kPa × 144 m² / 4 and 1.8 kPa × 144 m² / 4
    set: {slab.plan: [12, 12], slab.supports: corners}
    expect: {SF-4.6/reactions: info, SF-4.6/uplift: not_applicable}
    values: {SF-4.6/reactions: {greatest_reaction: 115.2 kN, least_reaction: 64.8 kN}}
  # With no stiffness in torsion the lever rule holds each way. Snow on a quarter is 108 kN at (3; 3) from the centre,
  # which gives a side column 108 × (1 + 3/1.5)(1 − 3/1.5)/4 = −81 kN, against 18 kN from the roof.
  - name: uneven snow overturns a slab on close columns
    set: {slab.plan: [12, 12], slab.supports: {columns: [3, 3]}, loads.permanent: {normative: 400 Pa, design: 500 Pa},
      loads.snow.design: 3000 Pa}
    expect: {SF-4.6/uplift: manual}
    values: {SF-4.6/reactions: {least_reaction: -147.375 kN}}
    mentions: {SF-4.6/uplift: ['Nodes: 31–32, 35–36']}
