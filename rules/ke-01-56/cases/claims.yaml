design: ke-01-56-warehouse.yaml
cases:
  - name: as drawn
    expect:
      {KE-8b/snow-claim: not_applicable, KE-8b/tracks-claim: pass, KE-9a/claim: pass, KE-5/key-mark: pass,
       KE-5/unseen-mark: not_applicable, KE-S4b/claim: not_applicable}
  - name: the snow of region II, less the 5 % for rounding
    set: {site.snow_region: II, loads.snow: 66.5 kgf/m2}
    expect: {KE-8b/snow-claim: pass}
    on_limit: [KE-8b/snow-claim]
    verdict: pass
  - {name: of region I, set: {site.snow_region: I, loads.snow: 47.5 kgf/m2}, expect: &met {KE-8b/snow-claim: pass}, on_limit: &snow [KE-8b/snow-claim]}
  - {name: of region III, set: {site.snow_region: III, loads.snow: 95 kgf/m2}, expect: *met, on_limit: *snow}
  - {name: of region V, set: {site.snow_region: V, loads.snow: 190 kgf/m2}, expect: *met, on_limit: *snow}
  - {name: of region VI, set: {site.snow_region: VI, loads.snow: 237.5 kgf/m2}, expect: *met, on_limit: *snow}
  - {name: region I in pascals at 9.8 N, set: {loads.snow: 490 Pa}, expect: {KE-8b/snow-claim: not_applicable}, verdict: pass}
  - {name: a little below the rounding, set: {site.snow_region: II, loads.snow: 66 kgf/m2}, expect: {KE-8b/snow-claim: undecided}}
  - name: the series' snow claimed in region V
    set: {site.snow_region: V, loads.snow: 150 kgf/m2}
    expect: {KE-8b/snow-claim: undecided, KE-8b/snow: pass}
    mentions: {KE-8b/snow-claim: ["200"]}
    verdict: incomplete
  - name: a region beyond the code's
    set: {site.snow_region: VII}
    expect: {KE-8b/snow-claim: undecided}
  - name: less snow than any region has
    set: {loads.snow: 0 kgf/m2}
    expect: {KE-8b/snow-claim: undecided}
  - name: a crane beam on weightless tracks
    set: {loads.tracks: 0 kgf/m2}
    expect: {KE-8b/tracks-claim: undecided}
    on_limit: [KE-8b/tracks-claim]
  - name: no suspended equipment at all
    set: {loads.tracks: 0 kgf/m2, loads.crane_beam: 0 kgf/m2}
    expect: {KE-8b/tracks-claim: not_applicable}
    verdict: pass
  - name: a fifth of the series' panel
    set: {loads.walls: 52 kgf/m2}
    expect: {KE-9a/claim: pass}
    on_limit: [KE-9a/claim]
  - name: a brick wall lighter than a fifth of the series' one
    set: {building.walls: self_bearing, loads.walls: 136 kgf/m2}
    expect: {KE-9a/claim: undecided}
    values: {KE-9a/claim: {lightest_wall: 137 kgf/m2}}
  - name: lighter walls
    set: {loads.walls: 51 kgf/m2}
    expect: {KE-9a/claim: undecided}

  - name: a column of three digits
    set: {rows.middle.key_mark: КДБ100, rows.middle.column: КДБ100, rows.middle.braced_column: КДБ100-С8}
    expect: {KE-5/key-mark@middle: undecided, KE-3b: pass}
    verdict: incomplete
  - name: column number zero
    set: {rows.middle.key_mark: КДБ0}
    expect: {KE-5/key-mark@middle: undecided}
  - name: the first and the last credible column
    set: {rows.edge.key_mark: КДБ1, rows.middle.key_mark: КДБ99}
    expect: {KE-5/key-mark: pass, KE-5/unseen-mark@middle: manual, KE-5/unseen-mark@edge: not_applicable}
    on_limit: [KE-5/key-mark]
  - name: the highest column that the issue names, and the next
    set: {rows.edge.key_mark: КДБ36, rows.middle.key_mark: КДБ37}
    expect: {KE-5/unseen-mark@middle: manual, KE-5/unseen-mark@edge: not_applicable}
  - name: no key mark, so nothing to confirm
    unset: [rows.edge.key_mark]
    expect: {KE-5/unseen-mark: not_applicable}
  - name: at the 12 m step both rows may have one column
    set: {rows.middle.key_mark: КДБ5, rows.middle.column: КДБ6}
    expect: {KE-5/key-mark: pass}

  - name: K for this roof, √(435 / 465) = 0.967
    set: {loads.k_factor: 0.96}
    expect: {KE-S4b/claim: pass}
    on_limit: [KE-S4b/claim]
  - name: K for a lighter roof than this one
    set: {loads.k_factor: 0.95}
    expect: {KE-S4b/claim: undecided}
    verdict: incomplete
  - name: a K that the foundations do without
    set: {loads.k_factor: 0.5, foundations.edge.longitudinal: {horizontal: 11 tf, vertical: 20 tf, moment: 12 tf*m}}
    expect: {KE-S4b/claim: not_applicable, KE-S4b/relied-on@edge: pass}
  - name: K of one is never too small
    set: {loads.k_factor: 1, loads.roof: 500 kgf/m2}
    expect: {KE-S4b/claim: pass}

  # The roof puts 0.435 × 12 × 12 on an edge column; sheet 1 gives it 3.93 + 0.12 × 10.8 tf and 49.4424 tf·m.
  - name: foundation loads on their bounds
    set: &foundation
      foundations.edge:
        issue_1: {horizontal: 4 tf, vertical: 62.64 tf, moment: 40 tf*m}
        transverse: {horizontal: 5.226 tf, vertical: 120 tf, moment: 49.4424 tf*m}
    expect: {KE-16a/claim@edge: pass, KE-S2a/foundation@edge: pass}
    on_limit: [KE-16a/claim@edge, KE-S2a/foundation@edge]
  - name: a middle column carries twice the roof
    set: {foundations.middle.issue_1.vertical: 125 tf}
    expect: {KE-16a/claim@middle: undecided}
    values: {KE-16a/claim@middle: {roof_on_column: 125.28 tf}}
  - name: 1.2 times a moment of issue I that the earthquake alone exceeds
    set: {<<: *foundation, foundations.edge.transverse.moment: 48 tf*m}
    expect: {KE-16a/used@edge: pass, KE-S2a/foundation@edge: undecided}
  - name: and of a horizontal force
    set: {<<: *foundation, foundations.edge.transverse.horizontal: 4.8 tf}
    expect: {KE-16a/used@edge: pass, KE-S2a/foundation@edge: undecided}
