format: 1
series: ke-01-56
name: Finished goods warehouse
site: {seismicity: 7, wind_region: III}
building:
  height: 12.6
  spans: [24, 24]
  rafter_step: 6
  rafters: concrete
  walls: self_bearing
  bridge_cranes: false
blocks:
- length: 72
  braced_bays:
    edge: [6, 7]
    middle: [3]
loads: {roof: 410 kgf/m2, snow: 70 kgf/m2, tracks: 25 kgf/m2, crane_beam: 80 kgf/m2, walls: 600 kgf/m2}
rows:
  edge:
    key_mark: КДБ5
    key_wind_region: III
    column: КДБ5
    braced_column: КДБ5-С7
    embeds: [М14, С6, С152]
    upper_brace: С16С
    lower_brace: С2С
    strut: С32С
    end_strut: С32Ск
    connector: МС1
  middle:
    key_mark: КДБ9
    key_wind_region: III
    column: КДБ9
    braced_column: КДБ9-С7
    embeds: [М14, С7, С152]
    upper_brace: С26С
    lower_brace: С42С
details: {force_share: 0.5, struts_in_every_bay: true, brace_joints: welded, erection_weld: 8 mm, connector_weld: 6 mm,
  electrode: Э42, brace_section_increase: 5 %, bars_spliced_in_one_section: 20 %, weld_change_stated: true}
