format: 1
series: ke-01-56
name: Finished goods warehouse
site: {seismicity: 8, wind_region: III}
building:
  height: 10.8
  spans: [24, 24]
  rafter_step: 12
  rafters: concrete
  walls: hung
  bridge_cranes: no
blocks:
  - length: 72
    braced_bays: {edge: [4], middle: [4]}
  - length: 60
    braced_bays: {edge: [3], middle: [3]}
loads:
  roof: 410 kgf/m2
  snow: 70 kgf/m2
  tracks: 25 kgf/m2
  crane_beam: 80 kgf/m2
  walls: 240 kgf/m2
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
details:
  force_share: 0.6
  struts_in_every_bay: yes
  brace_joints: welded
  erection_weld: 8 mm
  connector_weld: 5 mm
  electrode: Э42
  brace_section_increase: 5 %
  bars_spliced_in_one_section: 20 %
