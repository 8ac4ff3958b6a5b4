# Wind, drifts, nodal loads, removable hangers and supports. The hall is 24 × 24 m, on 32 supports.
design: space-frames-sports-hall.yaml
unreachable:
  SF-4.6/immovable on_limit: the growth of a force is the greatest over all bars of an indeterminate slab, with no closed form
cases:
  - name: with no wind the checklist gives the suction that the slab bears
    expect: {SF-2.24/combinations: info, SF-2.24/wind: manual, SF-2.24/wind-unknown: not_applicable,
      SF-4.6/thrust: not_applicable, SF-4.6/immovable: not_applicable, SF-5.5/slab: info}
    verdict: pass
  - name: on four corners the supports lift at 0.9 of the normative weight
    set: {slab.supports: corners}
    expect: {SF-2.24/wind: manual}
    values: {SF-2.24/wind: {support_suction: 1440 Pa}}
  - name: with no bar model the wind stays on the checklist
    unset: [members]
    expect: {SF-2.24/wind-unknown: manual, SF-2.24/wind: not_applicable}
  - name: suction lifts a light roof off its corners by (1000 − 0.9 × 500) Pa × 144 m²
    set: {slab.supports: corners, loads.permanent: {normative: 500 Pa, design: 550 Pa},
      loads.wind: [{suction: {normative: 800 Pa, design: 1000 Pa}}], loads.snow: {normative: 0 Pa, design: 0 Pa}}
    expect: {SF-4.6/uplift: manual, SF-2.24/wind: not_applicable}
    values: {SF-4.6/reactions: {least_reaction: -79.2 kN}}
  - name: suction buckles the bottom chords
    set: {members.bottom.tube: 68x3.5 mm, loads.wind: [{suction: {normative: 3000 Pa, design: 3600 Pa}}]}
    expect: {SF-2.155/bars: fail}
    mentions: {SF-2.155/bars: [W1]}
    optional: [loads.wind, members.bottom.tube]
  - name: a wind force alone leaves suction on the checklist, and each support takes a 32nd
    set: {loads.wind: [{force: [64 kN, 0 kN]}]}
    expect: {SF-2.24/wind: manual, SF-4.6/thrust: manual}
    values: {SF-4.6/thrust: {greatest_thrust: 2 kN}}
  - name: winds of two directions do not add
    set: {loads.wind: [{direction: east, force: [64 kN, 0 kN]}, {direction: north-east, force: [32 kN, 32 kN]}]}
    expect: {SF-4.6/thrust: manual}
    values: {SF-4.6/thrust: {greatest_thrust: 2 kN}}
  - name: a wind with no figure
    set: {loads.wind: [{direction: east}]}
    expect: {SF-2.155/bars: missing}
  - name: a design suction below the normative one
    set: {loads.wind: [{suction: {normative: 500 Pa, design: 400 Pa}}]}
    expect: {SF-2.24/factors: undecided}
    optional: [loads.wind]
  - name: a drift on a strip 6 m wide adds 1 kPa × 144 m² × 21/24 ÷ 2 to the nearer corners
    set: {slab.supports: corners, loads.snow: {normative: 0 Pa, design: 0 Pa},
      loads.drifts: [{normative: 700 Pa, design: 1000 Pa, area: [[0, 0], [6, 24]]}]}
    expect: {SF-4.6/reactions: info}
    values: {SF-4.6/reactions: {greatest_reaction: 322.2 kN}}
  - name: a drift off the roof
    set: {loads.drifts: [{normative: 700 Pa, design: 1000 Pa, area: [[30, 0], [36, 24]]}]}
    expect: {SF-2.155/bars: undecided}
    optional: [loads.drifts]
  - name: a drift whose sides cross
    set: {loads.drifts: [{normative: 700 Pa, design: 1000 Pa, area: [[0, 0], [6, 24], [6, 0], [0, 12]]}]}
    refused: the sides cross
  - name: a nodal load at the centre gives each corner a quarter
    set: {slab.supports: corners, loads.snow: {normative: 0 Pa, design: 0 Pa},
      loads.nodal: [{at: [12, 12, 2.12], force: [0 kN, 0 kN, -40 kN], duration: long_term, reversible: true}]}
    expect: {SF-4.6/reactions: info}
    values: {SF-4.6/reactions: {greatest_reaction: 269.2 kN, least_reaction: 197.36 kN}}
  - name: a nodal load that misses its node
    set: {loads.nodal: [{at: [12, 11, 2.12], force: [0 kN, 0 kN, -40 kN], duration: long_term}]}
    expect: {SF-2.155/bars: undecided}
    optional: [loads.nodal]
  - name: a hanger does not hide the resonance of the slab without it
    set: {hangers: [{x: 12, y: 12, chord: top, force: 60 kN}],
      fans: [{number: 8, isolated: true, frequency: 4.1 Hz, force: 12 kN, x: 12, y: 12}]}
    expect: {SF-5.31/strength: fail}
    optional: [hangers, fans]
  - name: heat lifts the supports, by an independent solver
    set: {loads.temperature: {top: 40, bottom: 0}}
    expect: {SF-4.6/uplift: manual}
    values: {SF-4.6/reactions: {least_reaction: -30.3 kN}}
    tolerance: 0.01
  - name: slender columns cannot hold the bottom chords still
    set: &held {slab.plan: [21, 21], slab.supports: {columns: [18, 18]}, slab.immovable_supports: true, columns.count: 4,
      loads.temperature: {top: 10, bottom: 10}}
    expect: {SF-4.6/immovable: undecided, SF-4.6/thrust: manual}
    optional: [slab.immovable_supports, slab.supports, slab.plan, columns.count]
  - name: buttresses can
    set: {<<: *held, sway.transverse: {stiffness: 1e9 kN/m}, sway.longitudinal: {stiffness: 1e9 kN/m}}
    expect: {SF-4.6/immovable: pass}
  - name: springs of 3EI/h³ = 331 kN/m resist a spread of α·Δt × 12 m at the corners
    set: {springs.from_columns: true, loads.temperature: {top: 50, bottom: 50}, site.seismicity: 6,
      loads.permanent: {normative: 0 Pa, design: 0 Pa}, loads.snow: {normative: 0 Pa, design: 0 Pa}}
    expect: {SF-4.6/thrust: manual, SF-4.6/immovable: not_applicable}
    values: {SF-4.6/thrust: {greatest_thrust: 2.384 kN}}
    tolerance: 0.02
  - name: springs with no columns
    set: {springs.from_columns: true}
    unset: [sway]
    expect: {SF-2.155/bars: missing}
  - name: supports that both yield and cannot move
    set: {springs.from_columns: true, slab.immovable_supports: true}
    refused: cannot both yield and be immovable
  - name: an earthquake lifts the corners of a slab on its contour
    set: {site.seismicity: 9, loads.temperature: {top: 40, bottom: 0}}
    expect: {SF-5.5/uplift: manual}
  - name: nodal weights sway with the roof, 2.32 × 576 + 0.9 × 100 + 0.5 × 60 + 130, and load the cranes' slab
    set:
      building.suspended_cranes: true
      cranes.suspended_capacity: 2 t
      loads.nodal: [{at: [12, 12, 2.12], force: [0 kN, 0 kN, -100 kN], duration: permanent},
                    {at: [6, 12, 2.12], force: [5 kN, 0 kN, -60 kN], duration: short_term}]
    expect: {SF-5.14: pass, SF-2.24/cranes: pass, SF-2.24/lift: pass}
    values: {SF-5.14: {swaying_weight: 1586.32 kN}}
  - name: the table keeps the parts of one nodal load together, and wind apart from the earthquake
    set:
      loads.nodal: [{at: [12, 12, 2.12], force: [5 kN, 0 kN, -20 kN], duration: short_term}]
      loads.wind: [{direction: east, force: [64 kN, 0 kN]}, {direction: north, force: [0 kN, 64 kN]}]
    expect: {SF-2.24/combinations: info}
    mentions: {SF-2.24/combinations: ["G + [S(1–4)] + [N1 + Nh1] + [W1 | W2]", "[0.5·W1 | 0.5·W2] + [Ex"]}
  - name: a drift sways with the roof, 2.32 × 576 + 0.5 × 144 + 130, and loads the system by its mean
    set: {loads.drifts: [{normative: 1000 Pa, design: 1000 Pa, area: [[0, 0], [6, 24]]}]}
    expect: {SF-5.14: pass, SF-2.60: pass, SF-2.24/factors: pass}
    values: {SF-5.14: {swaying_weight: 1538.32 kN}, SF-2.60: {rated_load: 3450 Pa}}
  - name: a nodal weight loads the system by its mean, 3200 + 288 / 576 kPa
    set: {loads.nodal: [{at: [12, 12, 2.12], force: [0 kN, 0 kN, -288 kN], duration: long_term}]}
    expect: {SF-2.60: pass}
    values: {SF-2.60: {rated_load: 3700 Pa}}
  - name: a design drift below the normative one
    set: {loads.drifts: [{normative: 1000 Pa, design: 900 Pa, area: [[0, 0], [6, 24]]}]}
    expect: {SF-2.24/factors: undecided}
    optional: [loads.drifts]
  - name: a design wind pressure below the normative one
    set: {loads.wind: [{pressure: {normative: 500 Pa, design: 400 Pa}}]}
    expect: {SF-2.24/factors: undecided}
    optional: [loads.wind]
  - name: wind pressure adds 500 Pa × 144 m² to a corner, and leaves suction on the checklist
    set: {slab.supports: corners, loads.snow: {normative: 0 Pa, design: 0 Pa},
      loads.wind: [{pressure: {normative: 500 Pa, design: 500 Pa}, suction: {normative: 0 Pa, design: 0 Pa}}]}
    expect: {SF-2.24/factors: pass, SF-2.24/wind: manual, SF-4.6/reactions: info}
    values: {SF-4.6/reactions: {greatest_reaction: 331.2 kN}}
  - name: 32 supports share the stated stiffness of four columns, so 100 kN/m each resists α·Δt × 12 m
    set: {springs.from_columns: true, loads.temperature: {top: 50, bottom: 50}, site.seismicity: 6, columns.count: 4,
      sway: {transverse: {stiffness: 3200 kN/m}, longitudinal: {stiffness: 3200 kN/m}},
      loads.permanent: {normative: 0 Pa, design: 0 Pa}, loads.snow: {normative: 0 Pa, design: 0 Pa}}
    expect: {SF-4.6/thrust: manual}
    values: {SF-4.6/thrust: {greatest_thrust: 0.72 kN}}
    tolerance: 0.01
  - name: vertical springs alone need no columns and no temperature
    set: {springs.vertical: 50000 kN/m}
    unset: [sway]
    expect: {SF-2.155/bars: pass, SF-4.10: not_applicable, SF-4.6/thrust: not_applicable}
  - name: springs in plan call for a temperature
    set: {springs.from_columns: true}
    expect: {SF-4.10: missing}
  - name: suction and pressure of one entry do not cancel, so a corner takes (1800 + 500) and (1440 − 1000) Pa × 144 m²
    set: {slab.supports: corners, loads.snow: {normative: 0 Pa, design: 0 Pa},
      loads.wind: [{direction: east, suction: {normative: 800 Pa, design: 1000 Pa}, pressure: {normative: 400 Pa, design: 500 Pa}}]}
    expect: {SF-4.6/reactions: info, SF-2.24/local-factors: pass}
    values: {SF-4.6/reactions: {greatest_reaction: 331.2 kN, least_reaction: 63.36 kN}}
  - name: a direction is one however it is spelt
    set: {loads.wind: [{direction: north east, force: [64 kN, 0 kN]}, {direction: NorthEast, force: [32 kN, 0 kN]}]}
    expect: {SF-4.6/thrust: manual}
    values: {SF-4.6/thrust: {greatest_thrust: 3 kN}}
  - name: a permanent pull upward relieves a corner only by 0.9 × 120 / 1.2 ÷ 4
    set: {slab.supports: corners, loads.snow: {normative: 0 Pa, design: 0 Pa},
      loads.nodal: [{at: [12, 12, 2.12], force: [0 kN, 0 kN, 120 kN], duration: permanent, load_factor: 1.2}]}
    expect: {SF-4.6/reactions: info, SF-2.24/local-factors: pass, SF-2.24/combinations: info}
    values: {SF-4.6/reactions: {greatest_reaction: 236.7 kN, least_reaction: 177.36 kN}}
    mentions: {SF-2.24/combinations: ["(N1 | 0.9·Nⁿ1)"]}
  - name: a drift at 0.98 of the least factor on snow, and wind at 0.98 of its own
    set:
      loads.drifts: [{normative: 1000 Pa, design: 1372 Pa, area: [[0, 0], [3, 24]]}]
      loads.wind: [{suction: {normative: 1000 Pa, design: 1176 Pa}, pressure: {normative: 100 Pa, design: 117.6 Pa}}]
    expect: {SF-2.24/local-factors: pass}
    on_limit: [SF-2.24/local-factors]
  - name: a drift with a lower factor
    set: {loads.drifts: [{normative: 1000 Pa, design: 1370 Pa, area: [[0, 0], [3, 24]]}]}
    expect: {SF-2.24/local-factors: undecided}
    optional: [loads.drifts]
  - name: a drift that hides from the deflection behind a low normative value
    set: {loads.drifts: [{normative: 1000 Pa, design: 1640 Pa, area: [[0, 0], [3, 24]]}]}
    expect: {SF-2.24/local-factors: undecided}
    optional: [loads.drifts]
  - name: suction with a lower factor
    set: {loads.wind: [{suction: {normative: 1000 Pa, design: 1170 Pa}}]}
    expect: {SF-2.24/local-factors: undecided}
    optional: [loads.wind]
  - name: pressure with a lower factor
    set: {loads.wind: [{pressure: {normative: 100 Pa, design: 117 Pa}}]}
    expect: {SF-2.24/local-factors: undecided}
    optional: [loads.wind]
  - name: a nodal load whose factor halves it for the deflection
    set: {loads.nodal: [{at: [12, 12, 2.12], force: [0 kN, 0 kN, -20 kN], duration: long_term, load_factor: 2}]}
    expect: {SF-2.24/local-factors: undecided}
    optional: [loads.nodal]
  - name: a normative load of 1/1.6 of the design one
    set: {loads.permanent.normative: 1125 Pa}
    expect: {SF-2.24/normative: pass}
    on_limit: [SF-2.24/normative]
  - name: a lower one does not matter while the slab is stiff enough with 1125 Pa
    set: {loads.permanent.normative: 400 Pa}
    expect: {SF-2.24/normative: pass}
  - name: it does where the deflection passes only by it
    set: {loads.permanent.normative: 400 Pa, base_code.deflection_ratio: 1000}
    expect: {SF-2.24/normative: undecided, SF-2.170/span: pass}
    optional: [base_code.deflection_ratio]
  - name: and in a fire
    set: {loads.permanent.normative: 1120 Pa, fire: {required_time: 15 min, yield_strength: 235 MPa}}
    expect: {SF-2.24/normative: undecided}
    optional: [fire]
  - name: a flat heated roof calls for neither drifts nor heat
    expect: {SF-2.24/drifts: not_applicable, SF-4.10/unheated: not_applicable, SF-4.6/no-columns: not_applicable}
  - name: a step in the roof and no heating put both on the checklist
    set: {building.roof_steps: true, building.heated: false}
    expect: {SF-2.24/drifts: manual, SF-4.10/unheated: manual}
    verdict: pass
  - {name: so does a lantern, set: {building.lanterns: aeration}, expect: {SF-2.24/drifts: manual}}
  - name: stated, they leave it
    set: {building.roof_steps: true, building.heated: false, loads.temperature: {top: 5, bottom: 5},
      loads.drifts: [{normative: 500 Pa, design: 700 Pa, area: [[0, 0], [3, 24]]}]}
    expect: {SF-2.24/drifts: not_applicable, SF-4.10/unheated: not_applicable, SF-4.10/range: not_applicable}
  - name: unheated steel on springs changes by (10 + 25) / 2 degrees at least
    set: {building.heated: false, springs.from_columns: true, loads.temperature: {top: -20, bottom: -15}}
    expect: {SF-4.10/range: pass}
    on_limit: [SF-4.10/range]
  - name: a smaller change on immovable supports
    set: {building.heated: false, slab.immovable_supports: true, loads.temperature: {top: 17, bottom: 17}}
    expect: {SF-4.10/range: undecided}
    optional: [slab.immovable_supports, loads.temperature]
  - name: immovable supports with no columns to bear them out
    set: {<<: *held, site.seismicity: 6}
    unset: [sway]
    expect: {SF-4.6/no-columns: manual}
  - name: short columns stiffen the springs where there is no earthquake too
    set: {site.seismicity: 6, springs.from_columns: true, columns.height: 0.5, columns.modulus: 240 GPa}
    expect: {SF-5.14/height: undecided, SF-5.14/modulus: undecided}
    optional: [springs.from_columns, columns.height, columns.modulus]
  - name: columns on which nothing rests are not questioned
    set: {site.seismicity: 6, columns.height: 0.5}
    expect: {SF-5.14/height: not_applicable}
  - name: posts at each 0.3 m that would hold at each node too, with 0.05 × 2 × 1.5 × 400 Pa × 3 m × 7.2² / 8
    set: {wall_posts.spacing: 0.3, wall_posts.moment_capacity: 1.1664 kN*m}
    expect: {SF-5.19/spacing: pass}
    on_limit: [SF-5.19/spacing]
  - name: posts that hold only by standing so close
    set: {wall_posts.spacing: 0.3, wall_posts.moment_capacity: 1.16 kN*m}
    expect: {SF-5.19/spacing: undecided}
  - name: one post between two nodes is usual
    set: {wall_posts.spacing: 1.5}
    expect: {SF-5.19/spacing: not_applicable}
  - name: suction on one corner leaves the rest of the roof on the checklist
    set: {loads.wind: [{suction: {normative: 500 Pa, design: 600 Pa}, area: [[0, 0], [3, 3]]}]}
    expect: {SF-2.24/wind: manual}
  - name: two zones cover it
    set:
      loads.wind: [{suction: {normative: 500 Pa, design: 600 Pa}, area: [[0, 0], [4, 24]]},
                   {suction: {normative: 200 Pa, design: 240 Pa}, area: [[4, 0], [24, 24]]}]
    expect: {SF-2.24/wind: not_applicable}
  - name: a drift of nothing is no drift
    set: {building.roof_steps: true, loads.drifts: [{normative: 0 Pa, design: 0 Pa, area: [[0, 0], [3, 24]]}]}
    expect: {SF-2.24/drifts: manual}
