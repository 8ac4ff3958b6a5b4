- title: The example of a slab roof
  design: 1.460.3-15-printed-slabs.yaml
  tolerance: 0.015
  results:
    - {what: "Sп", of: RF-S76a/half-span slab_load, printed: 808, unit: kN}
    - {what: "Upper end wall", of: RF-S76a/half-span upper_wall_load, printed: 13, unit: kN}
    - {what: "S1", of: RF-S76a/count@middle from_spans, printed: 1714, unit: kN}
    - {what: "Braces ВС5", of: RF-S76a/count@middle needed_braces, printed: 4, tolerance: 0}
    - {what: "Sв", of: RF-S76a/brace@middle on_the_top, printed: 429, unit: kN}
    - {what: "Sв + Sн", of: RF-S76a/brace@middle on_both, printed: 535, unit: kN}
    - {what: "Load on a line of welds", of: RF-S28@middle line_load, printed: 880, unit: kN}
    - {what: "Posts", of: RF-S76b/count@middle needed_posts, printed: 8, differs: the example chooses 8; ours is the least that serves}

- title: The example of a deck roof
  design: 1.460.3-15-printed-deck.yaml
  tolerance: 0.01
  results:
    - {what: "S1", of: RF-S54b/loads roof_and_snow, printed: 1081, unit: kN}
    - {what: "S2", of: RF-S54b/loads gable_load, printed: 41, unit: kN}
    - {what: "N1", of: RF-S54b/count shared_force, printed: 1027, unit: kN}
    - {what: "N2", of: RF-S54b/count end_force, printed: 44, unit: kN}
    - {what: "Trusses ГФ", of: RF-S54b/count needed_trusses, printed: 3, tolerance: 0}
    - {what: "Chord", of: RF-S54b/members@member.chord member_force, printed: 386, unit: kN}
    - {what: "Diagonal", of: RF-S54b/members@member.diagonal member_force, printed: 219, unit: kN}
    - {what: "Member У", of: RF-S54b/members member_force, printed: [~, ~, 116], unit: kN}
    - {what: "Lantern: S2", of: RF-S55/loads panels_load, printed: 127, unit: kN}
    - {what: "Lantern: S3", of: RF-S55/loads front_load, printed: 61, unit: kN}
    - {what: "Lantern: S4", of: RF-S55/loads beside_load, printed: 590, unit: kN}
    - {what: "Lantern: shared force (a weak test, as we rank first the reading that gives it)", of: RF-S55/count shared_force, printed: 941, unit: kN}
    - {what: "Lantern: end force", of: RF-S55/count end_force, printed: 140, unit: kN}
    - {what: "Lantern: trusses", of: RF-S55/count needed_trusses, printed: 3, tolerance: 0}
    - {what: "Wall node", of: RF-S57a/forces node_load, printed: 35, unit: kN}
    - {what: "End truss: roof chord", of: RF-S57a/forces roof_chord_forces, printed: [~, 153], unit: kN}
    - {what: "End truss: second diagonal", of: RF-S57a/forces inner_diagonal_force, printed: 78, unit: kN, tolerance: 0, within: 1}
    - {what: "End truss: second chord", of: RF-S57a/forces brace_chord_forces, printed: [96, ~, 173.6], unit: kN,
       differs: the example rounds the load on a wall node to 35 kN and we do not}
    - {what: "Roof chord with snow", of: RF-S56a/forces greatest_force, printed: [~, 587, 708], unit: kN}
    - {what: "Roof chord without snow", of: RF-S56a/forces least_force, printed: [~, 94], unit: kN,
       differs: the example rounds the load on a wall node to 35 kN and we do not}
    - {what: "Row: Sв", of: RF-S57c@middle brace_top, printed: 413, unit: kN}
    - {what: "Row: Sн", of: RF-S57c@middle brace_bottom, printed: -101, unit: kN}
    - {what: "Row: R", of: RF-S57c@middle panel_post_load, printed: 312, unit: kN}
    - {what: "Wind: Sв", of: RF-S24/wind@middle wind_top, printed: 72, unit: kN}
    - {what: "Wind: Sн", of: RF-S24/wind@middle wind_bottom, printed: 83, unit: kN}
    - {what: "End truss under exactly 35 kN: six panels of the roof chord, second chord, second diagonal",
       by: under_the_rounded_load, printed: [0, 153, 153, 153, 153, 0, 96, 78], unit: kN, tolerance: 0, within: 1}

# ~ is illegible. A garbled figure is taken from its pair in tf.
- title: "Table 1 of sheet 72: the roof, the snow and their sum on a 3 m strip"
  set: &unit_building
    site: {seismicity: 7, snow_region: I}
    building: {height: 18, spans: [24, 30, 36], truss_step: 6, roof: steel_deck, bridge_cranes: false}
    seismic: {beta: 1, k_psi: 1}
    blocks: [{length: 60, lanterns: [{span: 1}]}]
  results:
    - {what: "Slabs, step 6 m, snow region I", by: strip_weights, printed: [~, 6.2, 61.0], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 6, site.snow_region: I}}
    - {what: "Slabs, step 6 m, snow region II", by: strip_weights, printed: [~, 8.8, 63.6], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 6, site.snow_region: II}}
    - {what: "Slabs, step 6 m, snow region III", by: strip_weights, printed: [~, 12.4, 67.2], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 6, site.snow_region: III}}
    - {what: "Slabs, step 6 m, snow region IV", by: strip_weights, printed: [~, 18.5, 73.4], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 6, site.snow_region: IV}}
    - {what: "Slabs, step 12 m, snow region I", by: strip_weights, printed: [127.1, 12.4, 139.5], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 12, site.snow_region: I}}
    - {what: "Slabs, step 12 m, snow region II", by: strip_weights, printed: [~, 17.7, 144.7], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 12, site.snow_region: II}}
    - {what: "Slabs, step 12 m, snow region III", by: strip_weights, printed: [~, 24.7, 151.8], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 12, site.snow_region: III}}
    - {what: "Slabs, step 12 m, snow region IV", by: strip_weights, printed: [~, 37.1, 164.2], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 12, site.snow_region: IV}}
    - {what: "Deck, step 6 m, snow region I", by: strip_weights, printed: [17.5, 6.2, 23.6], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 6, site.snow_region: I}}
    - {what: "Deck, step 6 m, snow region II", by: strip_weights, printed: [~, 8.8, 26.3], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 6, site.snow_region: II}}
    - {what: "Deck, step 6 m, snow region III", by: strip_weights, printed: [~, 13.2, 30.7], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 6, site.snow_region: III}}
    - {what: "Deck, step 6 m, snow region IV", by: strip_weights, printed: [~, 21.2, 38.6], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 6, site.snow_region: IV}}
    - {what: "Deck, step 12 m, snow region I", by: strip_weights, printed: [34.9, 12.4, 47.3], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 12, site.snow_region: I}}
    - {what: "Deck, step 12 m, snow region II", by: strip_weights, printed: [~, 17.7, 52.6], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 12, site.snow_region: II}}
    - {what: "Deck, step 12 m, snow region III", by: strip_weights, printed: [~, 26.5, 61.4], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 12, site.snow_region: III}}
    - {what: "Deck, step 12 m, snow region IV", by: strip_weights, printed: [~, 42.4, 77.3], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 12, site.snow_region: IV}}

- title: Unit loads of the roof on sheet 73, for the legible spans of 24, 30 and 36 m
  set: *unit_building
  tolerance: 0.015
  results:
    - {what: "Slabs, step 6 m, snow region I", of: RF-S72 unit_roof, printed: [6.1, 7.6, 9.1], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 6, site.snow_region: I}}
    - {what: "Slabs, step 6 m, snow region II", of: RF-S72 unit_roof, printed: [6.4, 7.9, 9.5], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 6, site.snow_region: II}}
    - {what: "Slabs, step 6 m, snow region III", of: RF-S72 unit_roof, printed: [6.8, 8.4, 10.1], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 6, site.snow_region: III}}
    - {what: "Slabs, step 6 m, snow region IV", of: RF-S72 unit_roof, printed: [~, 9.2, ~], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 6, site.snow_region: IV}}
    - {what: "Slabs, step 12 m, snow region I", of: RF-S72 unit_roof, printed: [13.9, 17.4, ~], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 12, site.snow_region: I}}
    - {what: "Slabs, step 12 m, snow region II", of: RF-S72 unit_roof, printed: [14.5, 18.1, 21.8], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 12, site.snow_region: II}}
    - {what: "Slabs, step 12 m, snow region III", of: RF-S72 unit_roof, printed: [15.2, ~, 22.8], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 12, site.snow_region: III}}
    - {what: "Slabs, step 12 m, snow region IV", of: RF-S72 unit_roof, printed: [16.5, ~, 24.7], unit: kN, within: 0.1,
       set: {building.roof: concrete_slabs, building.truss_step: 12, site.snow_region: IV}}
    - {what: "Deck, step 6 m, snow region I", of: RF-S72 unit_roof, printed: [2.4, 2.9, 3.5], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 6, site.snow_region: I}}
    - {what: "Deck, step 6 m, snow region II", of: RF-S72 unit_roof, printed: [2.6, 3.3, 3.9], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 6, site.snow_region: II}}
    - {what: "Deck, step 6 m, snow region III", of: RF-S72 unit_roof, printed: [~, 3.8, 4.6], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 6, site.snow_region: III}}
    - {what: "Deck, step 6 m, snow region IV", of: RF-S72 unit_roof, printed: [3.9, ~, 5.8], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 6, site.snow_region: IV}}
    - {what: "Deck, step 12 m, snow region I", of: RF-S72 unit_roof, printed: [4.7, 5.9, 7.1], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 12, site.snow_region: I}}
    - {what: "Deck, step 12 m, snow region II", of: RF-S72 unit_roof, printed: [5.3, 6.6, 7.9], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 12, site.snow_region: II}}
    - {what: "Deck, step 12 m, snow region III", of: RF-S72 unit_roof, printed: [~, 7.6, 9.2], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 12, site.snow_region: III}}
    - {what: "Deck, step 12 m, snow region IV", of: RF-S72 unit_roof, printed: [7.7, 9.7, 11.5], unit: kN, within: 0.1,
       set: {building.roof: steel_deck, building.truss_step: 12, site.snow_region: IV}}

- title: Unit loads of walls and lanterns on sheets 73 and 74, and transition factors
  set: *unit_building
  tolerance: 0.015
  results:
    - {what: "End wall of 4.8 m", of: RF-S72 unit_lower_wall, printed: 1.65, unit: kN, tolerance: 0.005, set: {building.height: 4.8}}
    - {what: "End wall of 6 m", of: RF-S72 unit_lower_wall, printed: 1.89, unit: kN, tolerance: 0.005, set: {building.height: 6}}
    - {what: "End wall of 7.2 m", of: RF-S72 unit_lower_wall, printed: 2.15, unit: kN, tolerance: 0.005, set: {building.height: 7.2}}
    - {what: "End wall of 10.8 m", of: RF-S72 unit_lower_wall, printed: 2.88, unit: kN, tolerance: 0.005, set: {building.height: 10.8}}
    - {what: "End wall of 13.2 m", of: RF-S72 unit_lower_wall, printed: 3.38, unit: kN, tolerance: 0.005, set: {building.height: 13.2}}
    - {what: "End wall of 14.4 m", of: RF-S72 unit_lower_wall, printed: 3.63, unit: kN, tolerance: 0.005, set: {building.height: 14.4}}
    - {what: "End wall of 16.8 m", of: RF-S72 unit_lower_wall, printed: 4.12, unit: kN, tolerance: 0.005, set: {building.height: 16.8}}
    - {what: "End wall of 18 m", of: RF-S72 unit_lower_wall, printed: 4.36, unit: kN, tolerance: 0.005, set: {building.height: 18}}
    - {what: "Side wall of 4.8 m", of: RF-S72 unit_side_wall, printed: 0.118, unit: tf, set: {building.height: 4.8}}
    - {what: "Side wall of 6 m", of: RF-S72 unit_side_wall, printed: 0.128, unit: tf, set: {building.height: 6}}
    - {what: "Side wall of 7.2 m", of: RF-S72 unit_side_wall, printed: 0.138, unit: tf, set: {building.height: 7.2}}
    - {what: "Side wall of 10.8 m", of: RF-S72 unit_side_wall, printed: 0.168, unit: tf, set: {building.height: 10.8}}
    - {what: "Side wall of 13.2 m", of: RF-S72 unit_side_wall, printed: 0.187, unit: tf, set: {building.height: 13.2}}
    - {what: "Side wall of 14.4 m", of: RF-S72 unit_side_wall, printed: 0.198, unit: tf, set: {building.height: 14.4}}
    - {what: "Side wall of 16.8 m", of: RF-S72 unit_side_wall, printed: 0.217, unit: tf, set: {building.height: 16.8}}
    - {what: "Side wall of 18 m", of: RF-S72 unit_side_wall, printed: 0.228, unit: tf, set: {building.height: 18}}
    - {what: "Upper end wall", of: RF-S72 unit_upper_wall, printed: 1.07, unit: kN, tolerance: 0.005}
    - {what: "Side wall with cranes", of: RF-S72 unit_side_wall, printed: 1.31, unit: kN,
       set: {building.bridge_cranes: true, building.upper_column_height: 2.8}}
    - {what: "Lantern panel, step 6 m", of: RF-S72 unit_panel, printed: 0.46, unit: kN, tolerance: 0, within: 0.015,
       set: {building.truss_step: 6}}
    - {what: "Lantern panel, step 12 m", of: RF-S72 unit_panel, printed: 0.84, unit: kN, tolerance: 0, within: 0.015,
       set: {building.truss_step: 12}}
    - {what: "End panel of a lantern", of: RF-S72 unit_end_panel, printed: 0.93, unit: kN}
    - {what: "Factor at seismicity 7 and β = 1.5", of: RF-S72 transition, printed: 1.5, tolerance: 0,
       set: {site.seismicity: 7, seismic.beta: 1.5}}
    - {what: "Factor at seismicity 8 and β = 2.5", of: RF-S72 transition, printed: 5, tolerance: 0,
       set: {site.seismicity: 8, seismic.beta: 2.5}}
    - {what: "Factor at seismicity 9 and β = 1", of: RF-S72 transition, printed: 4, tolerance: 0,
       set: {site.seismicity: 9, seismic.beta: 1}}
    - {what: "Factor at seismicity 9 and β = 3", of: RF-S72 transition, printed: 12, tolerance: 0,
       set: {site.seismicity: 9, seismic.beta: 3}}
