# Two inverted pyramids on their corners, 12 × 6 m and 6 × 6 m. The short one has 3-3-4 braces, so l² = 34 m², and 240 kN at
# its apex sinks it by P·l³/(4·h²·EA) = 240 × 34^1.5 / (4 × 16 × 100 000) = 7.4345 mm.
design: space-frames-sports-hall.yaml
set:
  slab: {system: individual, roofing_on: purlins, joints: welded}
  site.seismicity: 6
  loads.permanent: {normative: 100 Pa, design: 110 Pa}
  loads.snow: {normative: 0 Pa, design: 0 Pa}
  steel.modulus: 200 GPa
  members: {top: {tube: 114x5 mm}, bottom: {tube: 114x5 mm}, braces: {area: 5 cm2, radius_of_gyration: 4 cm}}
  nodes: [{x: 0, y: 0, z: 4, support: xyz}, {x: 12, y: 0, z: 4, support: xyz}, {x: 18, y: 0, z: 4, support: xyz},
          {x: 0, y: 6, z: 4, support: xyz}, {x: 12, y: 6, z: 4, support: xyz}, {x: 18, y: 6, z: 4, support: xyz},
          {x: 6, y: 3, z: 0}, {x: 15, y: 3, z: 0}, {x: 6, y: 0, z: 4}, {x: 6, y: 6, z: 4}]
  bars: [{start: 1, end: 9}, {start: 9, end: 2}, {start: 4, end: 10}, {start: 10, end: 5},
         {start: 9, end: 10}, {start: 9, end: 5}, {start: 9, end: 7}, {start: 10, end: 7}, {start: 2, end: 3}, {start: 5, end: 6}, {start: 1, end: 4}, {start: 2, end: 5},
         {start: 3, end: 6}, {start: 1, end: 7}, {start: 2, end: 7}, {start: 4, end: 7}, {start: 5, end: 7},
         {start: 2, end: 8}, {start: 3, end: 8}, {start: 5, end: 8}, {start: 6, end: 8}]
  loads.nodal: [{at: [15, 3, 0], force: [0 kN, 0 kN, -240 kN], duration: long_term}]
cases:
  - name: the short bay is held to its own span
    set: {base_code.deflection_ratio: 807}
    expect: {SF-2.170/bay: pass}
    values: {SF-2.170/bay: {bay_span: 6 m, bay_sag: 7.4345 mm}}
    tolerance: 0.0001
  - name: and fails where the long span would cover it
    set: {base_code.deflection_ratio: 808}
    expect: {SF-2.170/bay: fail, SF-2.170/span: pass}
    optional: [base_code.deflection_ratio]
  - name: a load of 64 × 100 000 × 0.0075 / 34^1.5 sinks it by 6 m / 800
    set:
      base_code.deflection_ratio: 800
      loads.nodal: [{at: [15, 3, 0], force: [0 kN, 0 kN, -242.1156496130 kN], duration: long_term}]
    expect: {SF-2.170/bay: pass}
    on_limit: [SF-2.170/bay]
  - name: with the load in the long bay, the span covers it
    set: {loads.nodal: [{at: [6, 3, 0], force: [0 kN, 0 kN, -240 kN], duration: long_term}]}
    expect: {SF-2.170/bay: not_applicable}
