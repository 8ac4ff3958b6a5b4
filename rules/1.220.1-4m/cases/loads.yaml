design: 1.220.1-4m-school.yaml
cases:
  - name: as drawn
    expect:
      {PF-01a/live-load: pass, PF-01a/weights: pass, PF-01a/temperature: pass, PF-01a/wind-forces: pass, PF-1a/high-cap: pass,
       PF-01a/snow: not_applicable, PF-01a/wind-faces: not_applicable, PF-01a/wind-balance: not_applicable, PF-04d/grid: pass}
  - {name: a cap on the ground, set: {piles.free_length: 0}, expect: {PF-1a/high-cap: out_of_scope}}
  - name: a design length that leaves no free length
    set: {piles.design_length: 2.5, site.thaw_depth: 2.02}
    unset: [piles.free_length]
    expect: {PF-1a/high-cap: out_of_scope}
  - {name: one that leaves some, set: {piles.design_length: 2.5}, unset: [piles.free_length], expect: {PF-1a/high-cap: pass}}
  - {name: nothing to hold it against, set: {piles.design_length: 2.5}, unset: [piles.free_length, site.thaw_depth], expect: {PF-1a/high-cap: not_applicable}}
  - {name: no free length to hold, unset: [piles.free_length], expect: {PF-1a/high-cap: not_applicable}}
  - {name: the snow of region V, set: {site.snow_region: V}, expect: {PF-01a/snow: pass}, on_limit: [PF-01a/snow]}
  - {name: too little for region VI, set: {site.snow_region: VI}, expect: {PF-01a/snow: undecided}, values: {PF-01a/snow: {regional_snow: 250 kgf/m2}}}
  - {name: too little for any region, set: {loads.snow: 49 kgf/m2}, expect: {PF-01a/snow: undecided}}
  - {name: snow region I, set: {site.snow_region: I}, values: {PF-01a/snow: {regional_snow: 50 kgf/m2}}}
  - {name: snow region II, set: {site.snow_region: II}, values: {PF-01a/snow: {regional_snow: 70 kgf/m2}}}
  - {name: snow region III, set: {site.snow_region: III}, values: {PF-01a/snow: {regional_snow: 100 kgf/m2}}}
  - {name: snow region IV, set: {site.snow_region: IV}, values: {PF-01a/snow: {regional_snow: 150 kgf/m2}}}
  - {name: a later region has at least the snow of the last, set: {site.snow_region: VII}, expect: {PF-01a/snow: undecided}}
  - {name: and may have just that, set: {site.snow_region: VIII, loads.snow: 250 kgf/m2}, expect: {PF-01a/snow: pass}}
  - {name: the live load of a dwelling, set: {loads.floor: 150 kgf/m2}, expect: {PF-01a/live-load: pass}, on_limit: [PF-01a/live-load]}
  - {name: less than that, set: {loads.floor: 149 kgf/m2}, expect: {PF-01a/live-load: undecided}}
  - name: a technical storey may have less
    set: {building.type: 3т, loads.floor: 70 kgf/m2}
    expect: {PF-01a/live-load: pass}
    on_limit: [PF-01a/live-load]
  - name: the lightest slabs and floors
    set: {loads.roof_slabs: 75 kgf/m2, loads.floor_slabs: 75 kgf/m2, loads.upper_floors: 180 kgf/m2}
    expect: {PF-01a/weights: pass}
    on_limit: [PF-01a/weights]
    values: {PF-01a/weights: {lightest: 75 kgf/m2}}
  - {name: lighter roof slabs, set: {loads.roof_slabs: 74 kgf/m2}, expect: {PF-01a/weights: undecided}}
  - {name: lighter floor slabs, set: {loads.floor_slabs: 74 kgf/m2}, expect: {PF-01a/weights: undecided}, optional: [loads.floor_slabs]}
  - {name: empty upper floors, set: {loads.upper_floors: 179 kgf/m2}, expect: {PF-01a/weights: undecided}, optional: [loads.upper_floors]}
  - {name: no roofing, set: {loads.roofing: 0 kPa}, expect: {PF-01a/weights: undecided}}
  - {name: no floor finish, set: {loads.floor_finish: 0 kPa}, expect: {PF-01a/weights: undecided}}
  - {name: the least temperature change, set: {site.temperature_change: -10}, expect: {PF-01a/temperature: pass}, on_limit: [PF-01a/temperature]}
  - {name: a smaller one, set: {site.temperature_change: 9.9}, expect: {PF-01a/temperature: undecided}}
  - {name: no temperature change, set: {site.temperature_change: 0}, expect: {PF-01a/temperature: undecided}}

  - name: the pressure of region III
    set: {site.wind_region: III, site.wind_pressure: 45 kgf/m2}
    expect: {PF-01a/wind-pressure: pass, PF-01a/wind-forces: pass}
    on_limit: [PF-01a/wind-pressure]
  - {name: too little for region IV, set: {site.wind_region: IV, site.wind_pressure: 45 kgf/m2}, expect: {PF-01a/wind-pressure: undecided}}
  - {name: too little wind for any region, set: {site.wind_pressure: 26 kgf/m2}, expect: {PF-01a/wind-pressure: undecided}}
  - {name: wind region II, set: {site.wind_region: II}, values: {PF-01a/wind-forces: {on_walls: 38.22 kgf/m2}}}
  - {name: wind region IV, set: {site.wind_region: IV}, values: {PF-01a/wind-forces: {on_walls: 60.06 kgf/m2}}}
  - {name: wind region V, set: {site.wind_region: V}, values: {PF-01a/wind-forces: {on_walls: 76.44 kgf/m2}}}
  - {name: wind region VI, set: {site.wind_region: VI}, values: {PF-01a/wind-forces: {on_walls: 92.82 kgf/m2}}}
  - name: a later region has at least the wind of the last
    set: {site.wind_region: VIII}
    expect: {PF-01a/wind-forces: undecided}
    values: {PF-01a/wind-forces: {on_walls: 109.2 kgf/m2}}
    optional: [site.wind_region]
  - {name: and at least its pressure, set: {site.wind_region: VIII, site.wind_pressure: 99 kgf/m2}, expect: {PF-01a/wind-pressure: undecided}}
  - name: a design pressure counts without its faces and heights
    set: {loads.wind_by_pressure: {pressure: 100 kgf/m2}}
    expect: {PF-01a/wind-forces: undecided}
    values: {PF-01a/wind-forces: {on_walls: 99.5 kgf/m2}}
  # 1.2 × 0.91 × 27 kgf/m² on 30 m, over 2.085, 3.735 and 1.65 m.
  - name: the least wind of the calmest region
    set: {loads.wind.X: [1844.2242 kgf, 3303.6822 kgf, 1459.458 kgf]}
    expect: {PF-01a/wind-forces: pass}
    on_limit: [PF-01a/wind-forces]
  - name: less at one level
    set: {loads.wind.X: [4 tf, 6 tf, 1.45 tf]}
    expect: {PF-01a/wind-forces@X: undecided, PF-01a/wind-forces@Y: pass}
  - {name: too little for the site's pressure, set: {site.wind_pressure: 55 kgf/m2}, expect: {PF-01a/wind-forces: undecided}, optional: [site.wind_pressure]}
  - name: wind along Y meets the length of the plan
    set: {building.slab_spans: [6, 6, 6, 6, 6, 6, 6, 6, 6, 6]}
    expect: {PF-01a/wind-forces@X: pass, PF-01a/wind-forces@Y: undecided}
  - name: forces below the design's own pressure
    set:
      loads.wind_by_pressure: &pressure
        {pressure: 50 kgf/m2, heights: [2.1, 3.75, 1.65], parapet_pressure: 60 kgf/m2, parapet_height: 0.8, width: {X: 30, Y: 30}}
    expect: {PF-01a/wind-forces: undecided, PF-01a/wind-faces: pass}
    on_limit: [PF-01a/wind-faces]
    optional: [loads.wind_by_pressure]
  - name: forces that round it
    set: {loads.wind_by_pressure: *pressure, loads.wind.X: [4 tf, 6 tf, 3.895425 tf]}
    expect: {PF-01a/wind-forces@X: pass}
    on_limit: [PF-01a/wind-forces@X]

  - name: a face narrower than the plan
    set: {loads.wind_by_pressure: {<<: *pressure, width: {X: 29, Y: 30}}}
    unset: [loads.wind]
    expect: {PF-01a/wind-faces: undecided, PF-04b: info}
  - {name: the other face, set: {loads.wind_by_pressure: {<<: *pressure, width: {X: 30, Y: 29.9}}}, expect: {PF-01a/wind-faces: undecided}, optional: [loads.wind_by_pressure]}
  - name: heights short of the storeys
    set: {loads.wind_by_pressure: {<<: *pressure, heights: [2.1, 3.7, 1.65]}}
    unset: [loads.wind]
    expect: {PF-01a/wind-faces: undecided}
  - name: the least pressures, and heights as rounded
    set:
      loads.wind_by_pressure:
        {<<: *pressure, pressure: 29.484 kgf/m2, parapet_pressure: 29.484 kgf/m2, heights: [2.074575, 3.73, 1.65]}
    expect: {PF-01a/wind-faces: pass}
  - name: a lower pressure
    set: {loads.wind_by_pressure: {<<: *pressure, pressure: 29.4 kgf/m2}}
    unset: [loads.wind]
    expect: {PF-01a/wind-faces: undecided}
  - name: a parapet out of the wind
    set: {loads.wind_by_pressure: {<<: *pressure, parapet_pressure: 0 kPa}}
    unset: [loads.wind]
    expect: {PF-01a/wind-faces: undecided}
  - name: no parapet
    set: {loads.wind_by_pressure: {<<: *pressure, parapet_pressure: 0 kPa, parapet_height: 0}}
    expect: {PF-01a/wind-faces: pass}
  - name: a greater wind moment that the design states is used
    set: {column_groups.2.tier_1.wind: {mx: 0.1 tf*m, my: 30 tf*m}, diaphragms.1.tier_1.wind: 100 tf*m}
    expect: {PF-03a/cluster@column_groups.2: fail}
    tolerance: 0.002
    values:
      PF-04k/columns@column_groups.2/tier.tier_1: {wind_mx: 0.398 tf*m, wind_my: 30 tf*m}
      PF-04k/diaphragms@diaphragms.1/tier.tier_1: {total_moment: 112 tf*m}

  - {name: an analogue with one long slab span, set: {analogue.slab_spans: [12, 3, 3, 6, 6]}, expect: {PF-04d/grid: undecided, PF-04d/building: pass}}
  - {name: or one long girder span, set: {analogue.girder_spans: [12, 3, 3, 6, 6]}, expect: {PF-04d/grid: undecided}}
  - {name: an analogue with more bays along X, set: {analogue.slab_spans: [3, 3, 6, 6, 6, 6]}, expect: {PF-04d/grid: undecided}}
  - {name: or along Y, set: {analogue.girder_spans: [3, 3, 6, 6, 6, 6]}, expect: {PF-04d/grid: undecided}}
  - {name: a т analogue has no rigid zone, set: {building.type: 3т, analogue.type: 3т, rigid_zones: []}, expect: {PF-04d/grid: undecided}}
  - {name: an analogue that is not used, set: {analogue.slab_spans: [30], analysis.thermal_source: computer}, expect: {PF-04d/grid: not_applicable}}
  - name: an analogue in the windiest region
    set: {method: analogue, analogue.wind_pressure: 100 kgf/m2}
    expect: {PF-01a/analogue-pressure: pass}
    on_limit: [PF-01a/analogue-pressure]
  - {name: in a windier one, set: {method: analogue, analogue.wind_pressure: 101 kgf/m2}, expect: {PF-01a/analogue-pressure: undecided}}
  - {name: its wind is not used, set: {analogue.wind_pressure: 101 kgf/m2}, expect: {PF-01a/analogue-pressure: not_applicable}}

  # Two piles 9 m from the centre: 3 × 2 × 2403 × 0.00044 × 9 / 2.5² = 9.1352448 tf·m, or 11.419056 at 55 °C.
  - name: the least thermal moments in the rigid zone
    set: {column_groups.2.tier_1.thermal: {mx: 11.419056 tf*m, my: 11.419056 tf*m}}
    expect: {PF-01a/thermal-in-the-zone: pass, PF-01a/thermal-one-storey: not_applicable}
    on_limit: [PF-01a/thermal-in-the-zone]
  - {name: a lower Mx, set: {column_groups.2.tier_1.thermal.mx: 11.4 tf*m}, expect: {PF-01a/thermal-in-the-zone@column_groups.2: undecided}}
  - {name: a lower My, set: {column_groups.2.tier_1.thermal.my: 11.4 tf*m}, expect: {PF-01a/thermal-in-the-zone: undecided}}
  - name: a zone longer along X bends the piles about Y
    set: {rigid_zones.1.x: [0, 30], column_groups.1.tier_1.thermal: {mx: 12 tf*m, my: 19.1 tf*m}}
    expect: {PF-01a/thermal-in-the-zone: pass}
  - {name: no bound for compartments, set: {building.floor_cut_into_compartments: yes}, expect: {PF-01a/thermal-in-the-zone: not_applicable}}
  - name: in a zone off centre, half the distance between the group's columns counts
    set: {rigid_zones.1.y: [0, 24], column_groups.2.tier_1.thermal.mx: 15.225408 tf*m}      # 12 m for 9
    expect: {PF-01a/thermal-in-the-zone@column_groups.2: pass}
    on_limit: [PF-01a/thermal-in-the-zone@column_groups.2]
  - {name: and a lower moment is objected to, set: {rigid_zones.1.y: [0, 24]}, expect: {PF-01a/thermal-in-the-zone: undecided}}
  - name: each of two zones moves by itself
    set: {rigid_zones: [{x: [6, 12], y: [6, 24]}, {x: [18, 24], y: [6, 12]}]}
    values: {PF-01a/thermal-in-the-zone@column_groups.2: {arm_x: 3 m, arm_y: 9 m}}
  - {name: no zone to move, set: {rigid_zones: []}, expect: {PF-01a/thermal-in-the-zone: not_applicable}}

  # A corner column is 15 m from the centre each way. δ = (9.97³ − 7.47³) / (3 × 4806) + 7.47³ / (3 × 6740) = 0.06044 m/tf,
  # and at 55 °C the moment is 0.93 × 0.00055 × 15 × 9.97 / δ.
  - name: the least thermal moments outside the zone
    set: {column_groups.1.tier_1.thermal: {mx: 1.26563889040 tf*m, my: 1.26563889040 tf*m}}
    expect: {PF-01a/thermal-from-the-roof: pass}
    on_limit: [PF-01a/thermal-from-the-roof]
  - {name: a lower Mx there, set: {column_groups.1.tier_1.thermal.mx: 1.26 tf*m}, expect: {PF-01a/thermal-from-the-roof@column_groups.1: undecided}}
  - {name: a lower My there, set: {column_groups.1.tier_1.thermal.my: 1.26 tf*m}, expect: {PF-01a/thermal-from-the-roof@column_groups.1: undecided}}
  - name: a technical storey has thermal moments too
    set: {building.type: 3т, rigid_zones: [], column_groups.2.tier_1.thermal.my: 0 tf*m}
    expect: {PF-01a/thermal-from-the-roof@column_groups.2: undecided, PF-01a/thermal-in-the-zone: not_applicable}
  - name: columns on the centre line do not move across it
    set: {building.girder_spans: [6, 6, 3, 3, 6, 6], diaphragms: [], column_groups.1.y_lines: [4], column_groups.1.tier_1.thermal.mx: 0 tf*m}
    expect: {PF-01a/thermal-from-the-roof@column_groups.1: pass}
  - name: diaphragms off centre move the still point
    set: {diaphragms.1.bay: 2, column_groups.1.x_lines: [1]}
    values: {PF-01a/thermal-from-the-roof@column_groups.1: {arm_x: 0 m, arm_y: 15 m}}
  - {name: an irregular plan has no known centre, set: {building.plan_shape: other}, expect: {PF-01a/thermal-from-the-roof: not_applicable}}

  - {name: wind at every level, expect: {PF-01a/wind-levels: pass}}
  - {name: a level short along X, set: {method: computer, loads.wind.X: [40 tf, 60 tf]}, expect: {PF-01a/wind-levels: undecided}}
  - {name: one too many along Y, set: {loads.wind.Y: [4 tf, 6 tf, 6 tf, 3 tf]}, unset: [loads.wind.X], expect: {PF-01a/wind-levels: undecided}}
  - {name: too few heights, set: {loads.wind_by_pressure: {heights: [3, 9]}}, unset: [loads.wind], expect: {PF-01a/wind-levels: undecided}}
  - {name: no wind to count, unset: [loads.wind], expect: {PF-01a/wind-levels: not_applicable}}
  # 29.484 kgf/m² × 30 m × (1.65 + 2 m) = 3228.498 kgf at the roof.
  - {name: a parapet counts without its pressure, set: {loads.wind_by_pressure: {parapet_height: 2}}, expect: {PF-01a/wind-forces: undecided}}
  - name: and is just covered
    set: {loads.wind_by_pressure: {parapet_height: 2}, loads.wind.X: [4 tf, 6 tf, 3228.498 kgf]}
    expect: {PF-01a/wind-forces@X: pass}
    on_limit: [PF-01a/wind-forces@X]

  - name: a т analogue need not mention zones
    set: {building.type: 3т, analogue.type: 3т, rigid_zones: []}
    unset: [analogue.rigid_zones]
    expect: {PF-04d/grid: pass}
  - {name: wind along Y alone is counted, unset: [loads.wind.X], expect: {PF-01a/wind-levels: pass}}
  - name: a zone in a т type is a breach, and bounds nothing
    set: {building.type: 3т}
    expect: {PF-04t: fail, PF-01a/thermal-in-the-zone: not_applicable}
  - name: a second zone moves the still point
    set: {rigid_zones: [{x: [6, 24], y: [6, 24]}, {x: [0, 3], y: [0, 3]}], column_groups.2.x_lines: [2]}
    values: {PF-01a/thermal-from-the-roof@column_groups.2: {arm_x: 0 m}}
  - name: a smaller wind moment that a diaphragm states is not used
    set: {diaphragms.1.tier_1.wind: 1 tf*m}
    tolerance: 0.002
    values: {PF-04k/diaphragms@diaphragms.1/tier.tier_1: {wind_moment: 34.4 tf*m}, PF-04k/diaphragms@diaphragms.2/tier.tier_1: {wind_moment: 34.4 tf*m}}
  - name: unlike clusters are outside the table of columns
    set: {column_groups.1.piles: 1}
    unset: [column_groups.1.pile_positions]
    expect: {PF-04u/column: out_of_scope}
  - {name: and unlike diaphragms outside the method, set: {diaphragms.1.piles: 6}, expect: {PF-04c/diaphragms@X: out_of_scope, PF-04c/diaphragms@Y: info}}
