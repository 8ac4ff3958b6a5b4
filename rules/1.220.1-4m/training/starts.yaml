- name: the example, with its design length stated
  design: 1.220.1-4m-school.yaml
  set: {piles.design_length: 2.5}

- name: pile capacity from the table, and only the design length given
  design: 1.220.1-4m-school.yaml
  unset: [piles.free_length]
  set:
    piles.design_length: 2.5
    site.thaw_depth: 1.8
    site.toe_soil: loam
    site.ice_content: 0.1
    piles.capacity: {source: table, shaft: 56 tf, toe: 24 tf}
    piles.grout: lime_sand

- name: a hall and long diaphragms, analysed by computer
  design: 1.220.1-4m-school.yaml
  unset: [analogue]
  set: &by_computer
    method: computer
    analysis.gives_extreme_forces: yes
    piles.load: 84 tf
    building.halls: yes
    building.girder_spans: [6, 6, 7.2, 6, 6]
    building.floor_cut_into_compartments: yes
    rigid_zones.1.y: [6, 25.2]
    diaphragms.1.frame: 1
    details: {sliding_zone_bearings: sliding, steel_braced_diaphragms: yes, make_up_panels: yes, staggered_joints: yes}
    column_groups.1.tier_1.wind: &light {mx: 0.4 tf*m, my: 0.4 tf*m}
    column_groups.1.tier_2.wind: *light
    column_groups.2.tier_1.wind: *light
    column_groups.2.tier_2.wind: *light
    diaphragms.1.tier_1.wind: 38 tf*m
    diaphragms.1.tier_2.wind: 20 tf*m
    diaphragms.2.tier_1.wind: 38 tf*m
    diaphragms.2.tier_2.wind: 20 tf*m
    diaphragms.3.tier_1.wind: 38 tf*m
    diaphragms.3.tier_2.wind: 20 tf*m
    diaphragms.4.tier_1.wind: 38 tf*m
    diaphragms.4.tier_2.wind: 20 tf*m

- name: a technical storey
  design: 1.220.1-4m-school.yaml
  unset: [analogue]
  set:
    <<: *by_computer
    building.type: 3т
    building.halls: no
    rigid_zones: []
    loads.wind: {X: [2 tf, 3 tf, 3.5 tf, 2 tf], Y: [2 tf, 3 tf, 3.5 tf, 2 tf]}

- name: one storey
  design: 1.220.1-4m-norilsk.yaml
  set: &one_storey
    building.girder_spans: [6, 6]
    rigid_zones.1.y: [0, 12]
    piles: {side: 320 mm, free_length: 1.3, load: 71 tf, capacity: {source: calculation, total: 90 tf}}
    ratings.roof_slab: 800 kgf/m2
    column_groups.2.least_axial: 55 tf
    column_groups.3.least_axial: 55 tf
    column_groups.4.least_axial: 80 tf
    column_groups.2.tier_1.wind: {mx: 4.2 tf*m, my: 3.1 tf*m}

- name: one storey, analysed by computer
  design: 1.220.1-4m-norilsk.yaml
  unset: [analogue]
  set: {<<: *one_storey, method: computer, analysis.gives_extreme_forces: yes}
