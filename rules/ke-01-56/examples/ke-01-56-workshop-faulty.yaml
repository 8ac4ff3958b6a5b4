# A design with faults, typed as a Russian engineer would type it. Each fault is marked.
format: 1
series: КЭ-01-56
name: Сборочный цех
site: {seismicity: 8, wind_region: IV}
building:
  height: 14,4
  spans: [36, 36]
  rafter_step: 12
  rafters: сталь
  walls: навесные
  bridge_cranes: нет
blocks:
  - length: 72
    braced_bays: {edge: [3], middle: [3]}
  - length: 48
    braced_bays: {edge: [1], middle: [2]}   # KE-S6a: the edge rows are braced in an end bay
loads:
  roof: 340 кгс/м²
  snow: 0,7 кПа
  tracks: 30 кгс/м²
  crane_beam: 45 кгс/м²
  walls: 250 кгс/м²
rows:
  edge:
    key_mark: КДБ16
    key_wind_region: IV
    column: КДБ16                           # KE-3b: should be КДБ18
    braced_column: КДБ16-С8
    embeds: [М31, С8, С152]
    upper_brace: С60
    lower_brace: С53                        # KE-S5a: as keyed, yet 0.9 % overloaded
    strut: С76
    end_strut: С76к
  middle:
    key_mark: КДБ20
    key_wind_region: IV
    column: КДБ20
    braced_column: КДБ20-С8
    embeds: [М31, С8, С152]
    upper_brace: С61                        # KE-S5a: as keyed, yet 1.5 % overloaded
    lower_brace: С53
    strut: С78
    end_strut: С78к
details:
  force_share: 1/2
  struts_in_every_bay: да
  brace_joints: на сварке
  erection_weld: 6 мм                       # KE-S7: at least 8 mm
  connector_weld: 6 мм
  electrode: Э42
  brace_section_increase: 0 %
  # bars_spliced_in_one_section is left out, so KE-25 reports it as missing.
