design: ke-01-56-warehouse.yaml
cases:
  - name: as drawn
    expect:
      {KE-8a: info, KE-10a: info, KE-10b: not_applicable, KE-11: info, KE-14: info, KE-16a: info, KE-S2a: info,
       KE-S3: info, KE-S4a: info, KE-S4b: info, KE-S6b/take-off: info}
    values:
      KE-8a: {combination_1: 784.6 kgf/m2, combination_2: 523 kgf/m2, combination_3: 200 kgf/m2, wind_share: 0.3}
      KE-10a/weights: {weight_1: 491 kgf/m2, weight_2: 435 kgf/m2, coefficient: 0.05}
      KE-11@edge: {area_share: 0.25}
      KE-11@middle: {area_share: 0.5}
      KE-14: {for_concrete: 1.2, for_steel: 1.4, for_welds: 1}
      KE-S2a@edge: {top_force: [3.93 tf, 3.51 tf, 2.49 tf], load_along: [0.12 tf/m, 0.17 tf/m], base_moment: 49.4424 tf*m}
      KE-S3@edge: {panel_load: 20.206 tf}
      KE-S3@middle: {panel_load: 38.012 tf}
      KE-S4a@middle: {horizontal_load: 19.006 tf, vertical_load: 35.078 tf, moment_load: 11.47 tf*m}
      # Six upper braces С59; 2 × 13 connectors МС2 and 13 МС3.
      KE-S6b/take-off: {known_mass: 6067.6 kg, braced_columns: 12}
    mentions: {KE-S6b/take-off: ["leaves out: С50, С76, С76к"], KE-S4a: [loads.k_factor]}
  - name: a corrected panel load
    set: {building.height: 18}
    values: {KE-S3@middle: {seismic_part: 49 tf}}
  - name: an unsettled load is given for both readings
    set: {building.height: 16.2}
    expect: {KE-S2a: info}
    mentions: {KE-S2a@edge: [unsettled, "2.86", "2.65"]}
  - name: K of one
    set: {loads.k_factor: 1}
    expect: {KE-S4b/bound: pass, KE-S4b/justified: not_applicable, KE-S4b/assumed: not_applicable}
    on_limit: [KE-S4b/bound]
  - name: K above one stretches nothing
    set: {loads.k_factor: 1.1}
    expect: {KE-S4b/bound: fail}
    values: {KE-S4a@middle: {horizontal_load: 19.006 tf}}
  - name: K reduces the seismic part alone, and goes to the reviewer
    set: {loads.k_factor: 0.9}
    expect: {KE-S4b/justified: manual}
    values: {KE-S4a@middle: {horizontal_load: 17.406 tf}}
  - name: foundation loads on their limits
    set: &foundations
      building.spans: [24]
      foundations.edge:
        issue_1: {horizontal: 5 tf, vertical: 100 tf, moment: 40 tf*m}
        transverse: {horizontal: 6 tf, vertical: 120 tf, moment: 48 tf*m}
        longitudinal: {horizontal: 10.103 tf, vertical: 18.639 tf, moment: 10.736 tf*m}
    expect: {KE-16a/used: pass, KE-S4a/used: pass}
    on_limit: [KE-16a/used, KE-S4a/used]
    verdict: pass
  - name: horizontal loads too small
    set: {<<: *foundations, foundations.edge.transverse.horizontal: 5.9 tf, foundations.edge.longitudinal.horizontal: 10 tf}
    expect: {KE-16a/used: fail, KE-S4a/used: fail}
    optional: [foundations.edge]
  - name: vertical loads too small
    set: {<<: *foundations, foundations.edge.transverse.vertical: 119 tf, foundations.edge.longitudinal.vertical: 18.6 tf}
    expect: {KE-16a/used: fail, KE-S4a/used: fail}
    optional: [foundations.edge]
  - name: moments too small
    set: {<<: *foundations, foundations.edge.transverse.moment: 47 tf*m, foundations.edge.longitudinal.moment: 10.7 tf*m}
    expect: {KE-16a/used: fail, KE-S4a/used: fail}
    optional: [foundations.edge]
  - name: loads that would do without K
    set: {<<: *foundations, loads.k_factor: 0.9}
    expect: {KE-S4b/relied-on: pass}
    on_limit: [KE-S4b/relied-on]
  - name: K of one is not relied on
    set: {<<: *foundations, loads.k_factor: 1}
    expect: {KE-S4b/relied-on: not_applicable}
  - name: a vertical load that does only thanks to K
    set: {<<: *foundations, loads.k_factor: 0.9, foundations.edge.longitudinal.vertical: 18 tf}
    expect: {KE-S4b/relied-on: undecided}
  - name: a moment that does only thanks to K
    set: {<<: *foundations, loads.k_factor: 0.9, foundations.edge.longitudinal.moment: 10 tf*m}
    expect: {KE-S4b/relied-on: undecided}
  - name: ample loads
    set: {<<: *foundations, loads.k_factor: 0.9, foundations.edge.longitudinal: {horizontal: 11 tf, vertical: 20 tf, moment: 12 tf*m}}
    expect: {KE-S4b/relied-on: pass}
  - name: no foundation passes under a heavy roof
    set: {<<: *foundations, loads.k_factor: 0.9, loads.roof: 436 kgf/m2}
    expect: {KE-S4a/used: out_of_scope, KE-S4b/relied-on: out_of_scope}
  - name: wind region II
    set: {site.wind_region: II}
    values: {KE-S3@edge: {panel_load: 19.54 tf}}
  - name: steel trusses take no connecting elements of the series
    set: {building.rafters: steel}
    values: {KE-S6b/take-off: {known_mass: 4674 kg}}
  - name: loads that do only thanks to K
    set: {<<: *foundations, loads.k_factor: 0.9, foundations.edge.longitudinal.horizontal: 10 tf}
    expect: {KE-S4a/used: pass, KE-S4b/relied-on: undecided}
    verdict: incomplete
