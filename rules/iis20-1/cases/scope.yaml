design: iis20-1-works.yaml
cases:
  - name: as drawn
    verdict: pass
    expect:
      {MF-1a: pass, MF-1b: pass, MF-1d: pass, MF-3a: not_applicable, MF-3b: pass, MF-3c: pass, MF-S1: pass,
       MF-13a: pass, MF-13g: pass, MF-13h: pass, MF-6a: pass, MF-7a: pass, MF-4c: pass, MF-13d: pass,
       MF-13e: pass, MF-9e: not_applicable, MF-13b: not_applicable, MF-13f/checks: not_applicable, MF-13f/factor: pass}
    on_limit: [MF-3c, MF-7a]
    values: {MF-S1: {sheet: 32}}
  - name: the checklist
    unset: [building.hung_equipment, building.walls, loads.dynamic_factor]
    expect:
      {MF-3d: manual, MF-3e: manual, MF-4a: manual, MF-9d: manual, MF-10c: manual, MF-13j: manual, MF-S4: manual,
       MF-S6: manual, MF-13b: manual, MF-13e/checks: manual, MF-13f: manual, MF-13f/factor: not_applicable,
       MF-13e/carried: not_applicable, MF-S3: pass}
  - name: everything on its limit
    set:
      {loads.floor: 2500 kgf/m2, building.service_temperature: 50, loads.roofing: 295 kgf/m2, loads.walls: 300 kgf/m2,
       loads.hoist: 5 t, loads.rib_hole_load: 300 kgf, loads.ledge_point_load: 13 tf, loads.floor_vehicle: 750 kg,
       slabs.finish_thickness: 100 mm, site.wind_region: IV, site.snow_region: IV, building.spans: [6, 6, 6, 6, 6]}
    expect:
      {MF-1b: pass, MF-1d: pass, MF-7a: pass, MF-6a: pass, MF-4c: pass, MF-13d: pass, MF-9e: pass, MF-S1: pass, MF-3c: pass,
       MF-13a: pass}
    on_limit: [MF-1b, MF-1d, MF-7a, MF-6a, MF-4c, MF-13d, MF-9e, MF-S1, MF-3c]
  - name: everything just past its limit
    set:
      {loads.floor: 2501 kgf/m2, building.service_temperature: 51, loads.roofing: 296 kgf/m2, loads.walls: 301 kgf/m2,
       loads.hoist: 5.1 t, loads.rib_hole_load: 301 kgf, loads.ledge_point_load: 13.1 tf, loads.floor_finish: 251 kgf/m2,
       site.wind_region: V, site.snow_region: V}
    expect:
      {MF-1b: out_of_scope, MF-1d: out_of_scope, MF-7a: out_of_scope, MF-6a: out_of_scope, MF-4c: fail, MF-13d: fail,
       MF-S1: out_of_scope, MF-13a: out_of_scope}
  - name: a roof lighter than the album's
    set: {loads.roofing: 194 kgf/m2}
    expect: {MF-13a/catalogue: out_of_scope, MF-7a/roofing: out_of_scope}
  - name: a vehicle on slabs not meant for it
    set: {loads.floor_vehicle: 500 kg, slabs.finish_thickness: 100 mm}
    expect: {MF-9e: out_of_scope}
  - name: a 9 m grid is still screened
    set: {building.spans: [9, 9]}
    expect: {MF-1a/grid: out_of_scope, MF-S1: out_of_scope, MF-S3: out_of_scope, MF-8b: info}
    mentions: {MF-8b: [screening]}
    verdict: out_of_scope
  - name: type 2 floors
    set: {building.floor_type: 2}
    expect: {MF-1a/floors: out_of_scope, MF-S1: out_of_scope}
  - name: seismicity 6
    set: {site.seismicity: 6}
    expect: {MF-1a/seismicity: out_of_scope, MF-8b: out_of_scope}
    verdict: out_of_scope
  - name: two spans and four storeys
    set: {building.spans: [6, 6]}
    expect: {MF-3a: pass, MF-3b: not_applicable}
    on_limit: [MF-3a]
  - name: two spans and five storeys
    set: {building.spans: [6, 6], building.storeys: [4.8, 4.8, 4.8, 4.8, 4.8]}
    expect: {MF-3a: out_of_scope, MF-S1: out_of_scope}
    verdict: out_of_scope
  - name: two spans over a first storey of 7.2 m
    set: {building.spans: [6, 6], building.storeys: [7.2, 6, 6]}
    expect: {MF-3a: out_of_scope}
  - name: one span and one storey
    set: {building.spans: [6], building.storeys: [4.8]}
    unset: [equipment]
    expect: {MF-3a: out_of_scope, MF-8b: info, MF-9b: not_applicable}
    verdict: out_of_scope
  - name: five storeys
    set: {building.storeys: [7.2, 6, 6, 6, 6]}
    expect: {MF-3b: pass}
    on_limit: [MF-3b]
  - name: six storeys, taller than 30 m
    set: {building.storeys: [6, 6, 6, 6, 3, 3.1]}
    expect: {MF-3b: out_of_scope, MF-7c: info}
    values: {MF-7c: {seismic_wind: 0.24}}
  - name: unequal upper storeys
    set: {building.storeys: [4.8, 4.8, 3.6, 4.8]}
    expect: {MF-3b: out_of_scope, MF-8d: info}
  - name: between the two readings of the block limit
    set: {blocks.1.length: 60, building.spans: [6, 6, 6, 6, 6, 6]}
    expect: {MF-3c/length: undecided, MF-3c/width: undecided}
    verdict: incomplete
  - name: beyond both readings
    set: {blocks.1.length: 66, building.spans: [6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6]}
    expect: {MF-3c/length: fail, MF-3c/width: fail}
  - name: a load between two steps takes the higher
    set: {loads.floor: 1200 kgf/m2}
    expect: {MF-13a/step: warning, MF-S3: pass}
    verdict: pass
  - name: a load beyond the sheet
    set: {building.storeys: [6, 6, 6, 6, 6], loads.floor: 2000 kgf/m2}
    values: {MF-7c: {seismic_wind: 0}}
    expect: {MF-S1: out_of_scope, MF-S2: out_of_scope, MF-13a: out_of_scope, MF-Aa/forces: out_of_scope}
  - name: the lost sheet 51
    set: {site.seismicity: 9, building.storeys: [3.6, 3.6, 3.6, 3.6, 3.6]}
    expect: {MF-1a: pass, MF-S1: undecided, MF-S2/sheet: undecided, MF-S3: undecided}
  - name: the doubtful last row of sheet 55
    set: {site.seismicity: 9, loads.floor: 2000 kgf/m2}
    expect: {MF-S1: undecided}
  - name: every floor fully loaded
    set: {loads.full_on_all_floors: true}
    expect: {MF-13g: out_of_scope, MF-S2/marks: out_of_scope, MF-S3: pass}
    values: {MF-9b: {middle_live_force: 162 tf}}
  - name: collapsible soil without measures
    set: {site.collapsible_soil: true, site.soil_measures_stated: false}
    expect: {MF-13h: fail}
  - name: masonry on tie beams
    set: {building.walls: masonry}
    expect: {MF-13e/advised: warning, MF-13e/carried: pass, MF-13e/checks: manual}
  - name: load-bearing walls
    set: {building.walls: load_bearing}
    expect: {MF-13e/carried: out_of_scope}
  - name: the design loads of table 1
    set: {loads.roofing: 295 kgf/m2}
    expect: {MF-7b: info, MF-9a: info, MF-9b: info, MF-9c: info}
    values:
      MF-7b: {design_floor_dead: [770 kgf/m2, 700 kgf/m2], design_floor_live: [1800 kgf/m2, 1500 kgf/m2], design_roof: [1659 kgf/m2, 1578 kgf/m2, 1265 kgf/m2]}
      MF-7b@basic: {design_floor_live: 1800 kgf/m2}
      MF-7b@additional: {design_floor_live: 1800 kgf/m2}
      MF-7c: {basic_wind: 1.2, additional_wind: 1.08}
      MF-9a: {concrete: 1.2, posts: 1.4, welds: 1}
      MF-9c/across: {lengths: 3.65 m}
      MF-9b: {middle_live_force: [140.4 tf, 97.2 tf, 54 tf], edge_live_force: 70.2 tf}
      MF-9c: {lengths_along: [3.84 m, 4.8 m], lengths: 3.6 m}
  - name: equipment above the roof
    set: {equipment.1.storey: 5}
    refused: there is no floor over storey 5
  - name: the sheets do not hold in wind region V
    set: {site.wind_region: V, building.allowed_crack_width: 0.3 mm}
    expect: {MF-13a/catalogue: out_of_scope, MF-S2/marks: out_of_scope, MF-S3/marks: out_of_scope, MF-11b: out_of_scope}
  - name: nor in snow region V
    set: {site.snow_region: V}
    expect: {MF-13a/catalogue: out_of_scope, MF-S7/marks: out_of_scope}
  - name: nor under a heavier floor finish
    set: {loads.floor_finish: 251 kgf/m2}
    expect: {MF-13a/catalogue: out_of_scope, MF-S3/marks: out_of_scope, MF-7a/finish: out_of_scope}
  - name: nor under heavier roofing
    set: {loads.roofing: 296 kgf/m2}
    expect: {MF-13a/catalogue: out_of_scope, MF-7a/roofing: out_of_scope}
  - name: nor under heavier walls
    set: {loads.walls: 301 kgf/m2}
    expect: {MF-13a/catalogue: out_of_scope, MF-7a/walls: out_of_scope}
  - name: nor under a heavier hoist
    set: {loads.hoist: 5.01 t}
    expect: {MF-13a/catalogue: out_of_scope, MF-7a/hoist: out_of_scope}
  - name: the lightest roofing
    set: {loads.roofing: 195 kgf/m2}
    expect: {MF-13a/catalogue: pass, MF-7a/roofing: pass}
  - name: frames at 9 m have no slabs in the album
    set: {building.frame_step: 9}
    expect: {MF-1a/grid: out_of_scope, MF-S1: out_of_scope, MF-S7/marks: out_of_scope}
  - name: seismicity 7
    set: {site.seismicity: 7, loads.floor: 1001 kgf/m2}
    expect: {MF-1a: pass}
    values: {MF-13a/step: {step: 1500 kgf/m2}}
  - name: just over the second step
    set: {loads.floor: 1501 kgf/m2}
    values: {MF-13a/step: {step: 2000 kgf/m2}}
  - name: just over the third step
    set: {loads.floor: 2001 kgf/m2}
    values: {MF-13a/step: {step: 2500 kgf/m2}}
  - name: two spans and two storeys
    set: {building.spans: [6, 6], building.storeys: [4.8, 4.8]}
    expect: {MF-3a: out_of_scope, MF-9b: info}
  - name: three spans and one storey
    set: {building.storeys: [4.8]}
    unset: [equipment]
    expect: {MF-3b: out_of_scope, MF-9b: not_applicable}
  - name: one span and four storeys
    set: {building.spans: [6]}
    expect: {MF-3a: out_of_scope, MF-9b: not_applicable}
  - name: a vehicle too heavy
    set: {loads.floor: 2500 kgf/m2, loads.floor_vehicle: 751 kg, slabs.finish_thickness: 100 mm}
    expect: {MF-9e: out_of_scope}
  - name: a finish too thin for a vehicle
    set: {loads.floor: 2500 kgf/m2, loads.floor_vehicle: 750 kg, slabs.finish_thickness: 99.5 mm}
    expect: {MF-9e: out_of_scope}
  - name: collapsible soil with measures, blind walls, hung equipment and moving loads
    set:
      {site.collapsible_soil: true, site.soil_measures_stated: true, building.ribbon_glazing: false,
       building.hung_equipment: true, loads.moving_or_vibrating: true}
    expect:
      {MF-13h: pass, MF-13e/advised: warning, MF-13e/checks: manual, MF-13b: manual, MF-13f/checks: manual,
       MF-12e/heated: not_applicable}
  - name: glazing, moving loads and equipment are not stated
    unset: [building.ribbon_glazing, loads.moving_or_vibrating, equipment]
    expect: {MF-13e/checks: manual, MF-13f/checks: manual, MF-8c/parts: info, MF-13c/force: not_applicable}
  - name: the albums for another grid and floor are named
    set: {building.spans: [9, 9], building.floor_type: 2}
    expect: {MF-1a/grid: out_of_scope, MF-1a/floors: out_of_scope}
    mentions: {MF-1a/grid: [ИИС20-2], MF-1a/floors: [ИИС20-3]}
  - name: blocks off the grid
    set: {blocks: [{length: 20}, {length: 2}]}
    expect: {MF-1a/blocks@blocks.1: out_of_scope, MF-1a/blocks@blocks.2: out_of_scope}
    values: {MF-1a/blocks: {grid_length: [18 m, 6 m]}}
    verdict: out_of_scope
  - name: shorter blocks on the grid
    set: {blocks: [{length: 18}, {length: 6}]}
    expect: {MF-1a/blocks: pass, MF-7a/short-block: pass}
    verdict: pass
  - name: five frames are not a short block
    expect: {MF-7a/short-block: not_applicable}
  # Table 4 gives 2520 + 2730 + 3020 + 3050 kgf on 6 m. Three spans put it on 4 × 2 columns, where the album has a fifth on each.
  - name: one bay takes the whole wind
    set: {blocks: [{length: 6}], site.seismicity: 7}
    unset: [joint]
    expect: {MF-7a/short-block: undecided}
    values: {MF-7a/short-block: {wind_shear: 4.245 tf, album_shear: 2.264 tf}}
  - name: a light wind on two bays
    set: {blocks: [{length: 12}], site.seismicity: 7, site.wind_region: II}
    unset: [joint]
    expect: {MF-7a/short-block: pass}
    values: {MF-7a/short-block: {wind_shear: 1.8112 tf}}
  - name: columns made for seismicity 9 carry the wind on one bay
    set: {blocks: [{length: 6}], site.seismicity: 9}
    unset: [joint]
    expect: {MF-7a/short-block: pass}
  - name: four spans on four frames take just the album's wind
    set: {blocks: [{length: 18}], building.spans: [6, 6, 6, 6]}
    unset: [joint]
    expect: {MF-7a/short-block: pass}
    on_limit: [MF-7a/short-block]
  - name: table 4 ends at region IV
    set: {blocks.1.length: 18, site.wind_region: V}
    expect: {MF-7a/short-block@blocks.1: out_of_scope}
