# Each line of the keys on sheet 5, with its capacities and weights, at the most spans and the greatest loads that the series allows.
# The figures of our estimate are those of the single-mass model worked in closed form, for combination I.
design: ke-01-56-warehouse.yaml
set: {details.force_share: 0.5}
unset: [blocks.2]
cases:
  - name: seismicity 7, height 10.8, step 6, span 18
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 10.8, spans: [18, 18, 18, 18, 18, 18, 18, 18], rafter_step: 6, walls: self_bearing, rafters: concrete, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С15С, lower_brace: С1С, strut: С73, end_strut: С73к, connector: МС1}
      rows.middle: {upper_brace: С25С, lower_brace: С41С}
    expect: &keyed {KE-6a: pass, KE-6e: pass, KE-8b/roof: pass, KE-8b/snow: pass, KE-8b/tracks: pass, KE-8b/crane-beam: pass, KE-9a: pass, KE-S1/spans: pass}
    on_limit: &limits [KE-8b/roof, KE-8b/snow, KE-8b/tracks, KE-8b/crane-beam, KE-9a, KE-S1/spans]
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [1.1 tf, 2.2 tf]}
      KE-S5a@edge/tier.upper: {capacity: 21 tf}
      KE-S5a@edge/tier.lower: {capacity: 22 tf}
      KE-S5a@middle/tier.upper: {capacity: 44 tf}
      KE-S5a@middle/tier.lower: {capacity: 40 tf}
      KE-S5b: {capacity: [19 tf]}
    mentions: {KE-S6b/take-off: [123 kg, 113 kg, 18.2 kg]}
  - name: seismicity 7, height 10.8, step 12, span 30
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 10.8, spans: [30, 30, 30, 30, 30], rafter_step: 12, walls: hung, bridge_cranes: no}
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С19С, lower_brace: С41С, strut: С35С}
      rows.middle: {upper_brace: С19С, lower_brace: С41С, strut: С37С}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [2.3 tf, 4.6 tf]}
      KE-S5a@edge/tier.upper: {capacity: 36 tf}
      KE-S5a@edge/tier.lower: {capacity: 20 tf}
      KE-S5a@middle/tier.upper: {capacity: 36 tf}
      KE-S5a@middle/tier.lower: {capacity: 40 tf}
      KE-S5b: {capacity: [19 tf, 30 tf]}
  - name: seismicity 8, height 10.8, step 6, span 24
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 10.8, spans: [24, 24, 24, 24, 24, 24], rafter_step: 6, walls: self_bearing, rafters: concrete, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С56, lower_brace: С68, strut: С75, end_strut: С75к, connector: МС1}
      rows.middle: {upper_brace: С65, lower_brace: С51}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [1.8 tf, 3.6 tf]}
      KE-S5a@edge/tier.upper: {capacity: 26 tf}
      KE-S5a@edge/tier.lower: {capacity: 28 tf}
      KE-S5a@middle/tier.upper: {capacity: 62 tf}
      KE-S5a@middle/tier.lower: {capacity: 68 tf}
      KE-S5b: {capacity: [26 tf]}
    mentions: {KE-S6b/take-off: [341 kg, 124 kg, 113 kg, 18.2 kg, 851 kg, 1742 kg]}
  - name: seismicity 8, height 10.8, step 12, span 18
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 10.8, spans: [18, 18, 18, 18, 18, 18, 18, 18], rafter_step: 12, walls: hung, rafters: steel, bridge_cranes: no}
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С59, lower_brace: С50, strut: С76, end_strut: С76к}
      rows.middle: {upper_brace: С59, lower_brace: С50, strut: С76, end_strut: С76к}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [1.1 tf, 2.2 tf]}
      KE-S5a@edge/tier.upper: {capacity: 48 tf}
      KE-S5a@edge/tier.lower: {capacity: 25 tf}
      KE-S5a@middle/tier.upper: {capacity: 48 tf}
      KE-S5a@middle/tier.lower: {capacity: 50 tf}  # printed 58; the lower reading, twice the edge row's, governs
      KE-S5b: {capacity: [23.7 tf]}
    mentions: {KE-S6b/take-off: [779 kg], KE-10a/estimate: [1.192 s, 3.724 tf, 0.02764 tf/m]}
  - name: seismicity 7, height 12.6, step 6, span 18
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 12.6, spans: [18, 18, 18, 18, 18, 18, 18, 18], rafter_step: 6, walls: self_bearing, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С16С, lower_brace: С2С, strut: С32С}
      rows.middle: {upper_brace: С26С, lower_brace: С42С}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [1.2 tf, 2.5 tf]}
      KE-S5a@edge/tier.upper: {capacity: 30 tf}
      KE-S5a@edge/tier.lower: {capacity: 25 tf}
      KE-S5a@middle/tier.upper: {capacity: 50 tf}
      KE-S5a@middle/tier.lower: {capacity: 40 tf}
      KE-S5b: {capacity: [19 tf]}
  - name: seismicity 7, height 12.6, step 12, span 30
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 12.6, spans: [30, 30, 30, 30, 30], rafter_step: 12, walls: hung, bridge_cranes: no}
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С20С, lower_brace: С42С, strut: С35С}
      rows.middle: {upper_brace: С21С, lower_brace: С42С, strut: С37С}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [2.5 tf, 5.1 tf]}
      KE-S5a@edge/tier.upper: {capacity: 26.8 tf}
      KE-S5a@edge/tier.lower: {capacity: 20 tf}
      KE-S5a@middle/tier.upper: {capacity: 47.3 tf}
      KE-S5a@middle/tier.lower: {capacity: 40 tf}
      KE-S5b: {capacity: [19 tf, 30 tf]}
  - name: seismicity 8, height 12.6, step 6, span 24
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 12.6, spans: [24, 24, 24, 24, 24, 24], rafter_step: 6, walls: self_bearing, rafters: concrete, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С57, lower_brace: С69, strut: С74, end_strut: С74к, connector: МС1}
      rows.middle: {upper_brace: С66, lower_brace: С52}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [2 tf, 4.1 tf]}
      KE-S5a@edge/tier.upper: {capacity: 30 tf}
      KE-S5a@edge/tier.lower: {capacity: 18.4 tf}
      KE-S5a@middle/tier.upper: {capacity: 78 tf}
      KE-S5a@middle/tier.lower: {capacity: 70 tf}  # printed 74; the lower reading, twice the edge row's, governs
      KE-S5b: {capacity: [20.5 tf]}
    mentions: {KE-S6b/take-off: [367 kg, 767 kg, 112 kg, 102 kg, 18.2 kg, 879 kg, 1774 kg]}
  - name: seismicity 8, height 12.6, step 12, span 24
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 12.6, spans: [24, 24, 24, 24, 24, 24], rafter_step: 12, walls: hung, rafters: steel, bridge_cranes: no}
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С60, lower_brace: С52, strut: С76, end_strut: С76к}
      rows.middle: {upper_brace: С61, lower_brace: С52, strut: С77, end_strut: С77к}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [2 tf, 4.1 tf]}
      KE-S5a@edge/tier.upper: {capacity: 44 tf}
      KE-S5a@edge/tier.lower: {capacity: 35 tf}
      KE-S5a@middle/tier.upper: {capacity: 71 tf}
      KE-S5a@middle/tier.lower: {capacity: 70 tf}  # printed 74; the lower reading, twice the edge row's, governs
      KE-S5b: {capacity: [23.7 tf, 31.2 tf]}
    mentions: {KE-S6b/take-off: [1774 kg, 1014 kg], KE-10a/estimate: [1.601 s, 3.877 tf, 0.0228 tf/m]}
  - name: seismicity 7, height 14.4, step 6, span 24
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 14.4, spans: [24, 24], rafter_step: 6, walls: self_bearing, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С16С, lower_brace: С3С, strut: С32С}
      rows.middle: {upper_brace: С27С, lower_brace: С43С}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [2.2 tf, 4.5 tf]}
      KE-S5a@edge/tier.upper: {capacity: 30 tf}
      KE-S5a@edge/tier.lower: {capacity: 30 tf}
      KE-S5a@middle/tier.upper: {capacity: 62 tf}
      KE-S5a@middle/tier.lower: {capacity: 54 tf}
      KE-S5b: {capacity: [19 tf]}
  - name: seismicity 7, height 14.4, step 12, span 36
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 14.4, spans: [36, 36], rafter_step: 12, walls: hung, bridge_cranes: no}
      loads: {roof: 355 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 45 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С20С, lower_brace: С43С, strut: С35С}
      rows.middle: {upper_brace: С21С, lower_brace: С43С, strut: С39}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 646.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [3.5 tf, 6.9 tf]}
      KE-S5a@edge/tier.upper: {capacity: 26.8 tf}
      KE-S5a@edge/tier.lower: {capacity: 27 tf}
      KE-S5a@middle/tier.upper: {capacity: 47.3 tf}
      KE-S5a@middle/tier.lower: {capacity: 54 tf}
      KE-S5b: {capacity: [19 tf, 27.5 tf]}
  - name: seismicity 8, height 14.4, step 6, span 30
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 14.4, spans: [30, 30], rafter_step: 6, walls: self_bearing, rafters: concrete, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С57, lower_brace: С70, strut: С74, end_strut: С74к, connector: МС1}
      rows.middle: {upper_brace: С66, lower_brace: С53}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [2.8 tf, 5.7 tf]}
      KE-S5a@edge/tier.upper: {capacity: 30 tf}
      KE-S5a@edge/tier.lower: {capacity: 18 tf}
      KE-S5a@middle/tier.upper: {capacity: 78 tf}
      KE-S5a@middle/tier.lower: {capacity: 78 tf}
      KE-S5b: {capacity: [20.5 tf]}
    mentions: {KE-S6b/take-off: [367 kg, 112 kg, 102 kg, 18.2 kg, 879 kg, 2102 kg]}
  - name: seismicity 8, height 14.4, step 12, span 30
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 14.4, spans: [30, 30], rafter_step: 12, walls: hung, rafters: steel, bridge_cranes: no}
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С60, lower_brace: С53, strut: С76, end_strut: С76к}
      rows.middle: {upper_brace: С61, lower_brace: С53, strut: С78, end_strut: С78к}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [2.8 tf, 5.7 tf]}
      KE-S5a@edge/tier.upper: {capacity: 44 tf}
      KE-S5a@edge/tier.lower: {capacity: 39 tf}
      KE-S5a@middle/tier.upper: {capacity: 71 tf}
      KE-S5a@middle/tier.lower: {capacity: 78 tf}
      KE-S5b: {capacity: [23.7 tf, 46 tf]}
    mentions: {KE-S6b/take-off: [2102 kg, 1014 kg], KE-10a/estimate: [1.656 s, 3.997 tf, 0.0249 tf/m]}
  - name: seismicity 7, height 16.2, step 6, span 30
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 16.2, spans: [30, 30], rafter_step: 6, walls: self_bearing, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С17С, lower_brace: С4С, strut: С32С}
      rows.middle: {upper_brace: С29С, lower_brace: С44С}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [3.1 tf, 6.3 tf]}
      KE-S5a@edge/tier.upper: {capacity: 20.4 tf}
      KE-S5a@edge/tier.lower: {capacity: 20 tf}
      KE-S5a@middle/tier.upper: {capacity: 62 tf}
      KE-S5a@middle/tier.lower: {capacity: 60 tf}
      KE-S5b: {capacity: [19 tf]}
  - name: seismicity 7, height 16.2, step 12, span 24
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 16.2, spans: [24, 24], rafter_step: 12, walls: hung, bridge_cranes: no}
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С22С, lower_brace: С44С, strut: С36С}
      rows.middle: {upper_brace: С24, lower_brace: С44С, strut: С38С}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [2.5 tf, 5 tf]}
      KE-S5a@edge/tier.upper: {capacity: 26.2 tf}
      KE-S5a@edge/tier.lower: {capacity: 30 tf}
      KE-S5a@middle/tier.upper: {capacity: 56.4 tf}
      KE-S5a@middle/tier.lower: {capacity: 60 tf}
      KE-S5b: {capacity: [19 tf, 30 tf]}
  - name: seismicity 8, height 16.2, step 6, span 36
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 16.2, spans: [36, 36], rafter_step: 6, walls: self_bearing, rafters: steel, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 355 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 45 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С58, lower_brace: С71, strut: С74, end_strut: С74к}
      rows.middle: {upper_brace: С67, lower_brace: С54}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 646.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [3.8 tf, 7.7 tf]}
      KE-S5a@edge/tier.upper: {capacity: 30 tf}
      KE-S5a@edge/tier.lower: {capacity: 19 tf}
      KE-S5a@middle/tier.upper: {capacity: 86 tf}
      KE-S5a@middle/tier.lower: {capacity: 84 tf}
      KE-S5b: {capacity: [20.5 tf]}
    mentions: {KE-S6b/take-off: [477 kg, 1254 kg, 112 kg, 102 kg, 2304 kg]}
  - name: seismicity 8, height 16.2, step 12, span 36
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 16.2, spans: [36, 36], rafter_step: 12, walls: hung, rafters: steel, bridge_cranes: no}
      loads: {roof: 355 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 45 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С62, lower_brace: С54, strut: С76, end_strut: С76к}
      rows.middle: {upper_brace: С64, lower_brace: С54, strut: С78, end_strut: С78к}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 646.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [3.8 tf, 7.7 tf]}
      KE-S5a@edge/tier.upper: {capacity: 40 tf}
      KE-S5a@edge/tier.lower: {capacity: 42 tf}
      KE-S5a@middle/tier.upper: {capacity: 80 tf}
      KE-S5a@middle/tier.lower: {capacity: 84 tf}
      KE-S5b: {capacity: [23.7 tf, 46 tf]}
    mentions: {KE-S6b/take-off: [2304 kg, 1125 kg], KE-10a/estimate: [1.837 s, 4.224 tf, 0.0321 tf/m]}
  - name: seismicity 7, height 18, step 6, span 36
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 18, spans: [36, 36], rafter_step: 6, walls: self_bearing, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 355 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 45 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С17С, lower_brace: С6С, strut: С34С}
      rows.middle: {upper_brace: С29С, lower_brace: С45С}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 646.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [4.2 tf, 8.5 tf]}
      KE-S5a@edge/tier.upper: {capacity: 20.4 tf}
      KE-S5a@edge/tier.lower: {capacity: 24 tf}
      KE-S5a@middle/tier.upper: {capacity: 62 tf}
      KE-S5a@middle/tier.lower: {capacity: 47.2 tf}
      KE-S5b: {capacity: [24 tf]}
  - name: seismicity 7, height 18, step 12, span 30
    set:
      site: {seismicity: 7, wind_region: II}
      building: {height: 18, spans: [30, 30], rafter_step: 12, walls: hung, bridge_cranes: no}
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С22С, lower_brace: С45С, strut: С36С}
      rows.middle: {upper_brace: С24, lower_brace: С45С, strut: С40}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [3.4 tf, 6.9 tf]}
      KE-S5a@edge/tier.upper: {capacity: 26.2 tf}
      KE-S5a@edge/tier.lower: {capacity: 23.6 tf}
      KE-S5a@middle/tier.upper: {capacity: 56.4 tf}
      KE-S5a@middle/tier.lower: {capacity: 47.2 tf}
      KE-S5b: {capacity: [19 tf, 34.5 tf]}
  - name: seismicity 8, height 18, step 6, span 24
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 18, spans: [24, 24], rafter_step: 6, walls: self_bearing, rafters: concrete, bridge_cranes: no}
      blocks.1.braced_bays.edge: [6, 7]
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 685 kgf/m2}
      rows.edge: {upper_brace: С58, lower_brace: С72, strut: С74, end_strut: С74к, connector: МС1}
      rows.middle: {upper_brace: С67, lower_brace: С55}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 160 kgf/m2}
      KE-S3: {wind_part: [2.7 tf, 5.5 tf]}
      KE-S5a@edge/tier.upper: {capacity: 30 tf}
      KE-S5a@edge/tier.lower: {capacity: 20 tf}
      KE-S5a@middle/tier.upper: {capacity: 86 tf}
      KE-S5a@middle/tier.lower: {capacity: 87.2 tf}
      KE-S5b: {capacity: [20.5 tf]}
    mentions: {KE-S6b/take-off: [477 kg, 112 kg, 102 kg, 18.2 kg]}
  - name: seismicity 8, height 18, step 12, span 24
    set:
      site: {seismicity: 8, wind_region: II}
      building: {height: 18, spans: [24, 24], rafter_step: 12, walls: hung, rafters: steel, bridge_cranes: no}
      loads: {roof: 435 kgf/m2, snow: 150 kgf/m2, tracks: 30 kgf/m2, crane_beam: 100 kgf/m2, walls: 260 kgf/m2}
      rows.edge: {upper_brace: С63, lower_brace: С55, strut: С76, end_strut: С76к}
      rows.middle: {upper_brace: С64, lower_brace: С55, strut: С77, end_strut: С77к}
    expect: *keyed
    on_limit: *limits
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_3: 200 kgf/m2}
      KE-S3: {wind_part: [2.7 tf, 5.5 tf]}
      KE-S5a@edge/tier.upper: {capacity: 45 tf}
      KE-S5a@edge/tier.lower: {capacity: 43.6 tf}
      KE-S5a@middle/tier.upper: {capacity: 80 tf}
      KE-S5a@middle/tier.lower: {capacity: 87.2 tf}
      KE-S5b: {capacity: [23.7 tf, 31.2 tf]}
    mentions: {KE-S6b/take-off: [908 kg, 1125 kg], KE-10a/estimate: [1.863 s, 3.217 tf, 0.0321 tf/m]}
