- {name: the example, design: ke-01-56-warehouse.yaml}

- name: one span, with its shop details and the loads used for its foundations
  design: ke-01-56-warehouse.yaml
  unset: [rows.middle, blocks.1.braced_bays.middle, blocks.2.braced_bays.middle]
  set:
    building.spans: [24]
    details.walls: {sliding_fixings: yes, seismic_joints: yes}
    details.plates: {steel: ВСт3кп, electrode: Э42, weld: 10 mm, meshes_spot_welded: yes}
    details.braces: {steel: ВСт3кп, hole: 23 mm, weld: 6 mm, edge_distance: 50 mm}
    foundations.edge:
      issue_1: {horizontal: 5 tf, vertical: 100 tf, moment: 40 tf*m}
      transverse: {horizontal: 6.5 tf, vertical: 125 tf, moment: 50 tf*m}
      longitudinal: {horizontal: 11 tf, vertical: 20 tf, moment: 12 tf*m}

- name: seismicity 7, with rafters at 6 m
  design: ke-01-56-warehouse.yaml
  set:
    site.seismicity: 7
    building: {height: 12.6, spans: [24, 24], rafter_step: 6, rafters: concrete, walls: self_bearing, bridge_cranes: no}
    blocks: [{length: 72, braced_bays: {edge: [6, 7], middle: [3]}}]
    loads.walls: 600 kgf/m2
    rows.edge:
      {key_mark: КДБ5, key_wind_region: III, column: КДБ5, braced_column: КДБ5-С7, embeds: [М14, С6, С152],
       upper_brace: С16С, lower_brace: С2С, strut: С32С, end_strut: С32Ск, connector: МС1}
    rows.middle:
      {key_mark: КДБ9, key_wind_region: III, column: КДБ9, braced_column: КДБ9-С7, embeds: [М14, С7, С152],
       upper_brace: С26С, lower_brace: С42С}
    details.force_share: 0.5
    details.weld_change_stated: yes

- name: seismicity 7, the tallest and widest
  design: ke-01-56-warehouse.yaml
  set:
    site.seismicity: 7
    building: {height: 18, spans: [36, 36], rafter_step: 12, rafters: steel, walls: hung, bridge_cranes: no}
    loads: {roof: 350 kgf/m2, snow: 70 kgf/m2, tracks: 20 kgf/m2, crane_beam: 0 kgf/m2, walls: 240 kgf/m2}
    rows.edge:
      {key_mark: КДБ35, key_wind_region: III, column: КДБ35, braced_column: КДБ35-С7, embeds: [М32, С9, С153],
       upper_brace: С22С, lower_brace: С45С, strut: С36С, end_strut: С36Ск}
    rows.middle:
      {key_mark: КДБ39, key_wind_region: III, column: КДБ39, braced_column: КДБ39-С7, embeds: [М32, С9, С153],
       upper_brace: С24, lower_brace: С45С, strut: С40, end_strut: С40к}
    details.weld_change_stated: yes
