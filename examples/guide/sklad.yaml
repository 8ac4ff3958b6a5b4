# Учебный пример: черновик по модели sklad.ifc, дополненный по чертежам. Проект вымышленный.
format: 1
series: КЭ-01-56
name: Склад готовой продукции
model_file: sklad.ifc
site: {seismicity: 8, wind_region: III}
building:
  height: 10,8
  spans: [24, 24]
  rafter_step: 12
  rafters: concrete
  walls: навесные
  bridge_cranes: нет
blocks:
  - length: 72
    braced_bays: {edge: [4], middle: [4]}
loads:
  roof: 410 кгс/м²
  snow: 70 кгс/м²
  tracks: 25 кгс/м²
  crane_beam: 80 кгс/м²
  walls: 240 кгс/м²
rows:
  edge:
    key_mark: КДБ5
    key_wind_region: III
    column: КДБ5
    braced_column: КДБ5-С8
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
  force_share: 0,6
  struts_in_every_bay: да
  brace_joints: на сварке
  erection_weld: 6 мм
  connector_weld: 6 мм
  electrode: Э42
  brace_section_increase: 5 %
  bars_spliced_in_one_section: 20 %
