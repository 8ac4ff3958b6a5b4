# A part of works.yaml, which gives the site. Its own seismic calculation gives the sway at the joint.
series: ke-01-56
name: Колонны
building: {height: 10.8, spans: [24, 24], rafter_step: 12, rafters: steel, walls: hung, bridge_cranes: no}
blocks:
  - length: 72
    braced_bays: {edge: [4], middle: [4]}
loads: {roof: 410 kgf/m2, snow: 70 kgf/m2, tracks: 25 kgf/m2, crane_beam: 80 kgf/m2, walls: 240 kgf/m2}
seismic:
  transverse: {weight: 1880 tf, column_weight: 176 tf, wall_weight: 380 tf, flexibility: 0.16 mm/tf, alpha: 1}
  longitudinal: {weight: 1880 tf, column_weight: 176 tf, wall_weight: 380 tf, flexibility: 0.28125 mm/tf, alpha: 1}
rows:
  edge:
    key_mark: КДБ5
    key_wind_region: III
    column: КДБ6
    braced_column: КДБ6-С8
    embeds: [М31, С7, С152]
    upper_brace: С59
    lower_brace: С50
    strut: С76
    end_strut: С76к
    connector: МС2
    stiffness: 900 tf/m
  middle:
    key_mark: КДБ9
    key_wind_region: III
    column: КДБ9
    braced_column: КДБ9-С8
    embeds: [М31, С7, С152]
    upper_brace: С59
    lower_brace: С50
    strut: С76
    end_strut: С76к
    connector: МС3
    stiffness: 1800 tf/m
details:
  force_share: 0.6
  struts_in_every_bay: yes
  brace_joints: welded
  erection_weld: 8 mm
  connector_weld: 6 mm
  electrode: Э42
  brace_section_increase: 5 %
  bars_spliced_in_one_section: 20 %
