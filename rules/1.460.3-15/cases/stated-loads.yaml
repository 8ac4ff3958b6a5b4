# Stated weights, factors and wind against their tables. A stated figure may fall 1.5 % short, for rounding.
design: 1.460.3-15-shop.yaml
cases:
  - name: no snow in region III
    set: {loads.design_snow: 0 Pa, rows.middle.vertical_brace: ВС9}
    expect: {RF-S72/snow-claim: undecided, RF-S24/seismic@middle: pass}
    values: {RF-S72/snow-claim: {design_snow: 0 Pa, snow_weight: 1471 Pa}}
    verdict: incomplete
  - {name: the snow of sheet 72 overloads that brace, set: {loads.design_snow: 1471 Pa, rows.middle.vertical_brace: ВС9}, expect: {RF-S72/snow-claim: pass, RF-S24/seismic@middle: fail}}
  - {name: the snow of a slab roof on a deck, set: {loads.design_snow: 1373 Pa}, expect: {RF-S72/snow-claim: undecided}}
  - {name: the least snow, set: {loads.design_snow: 1448.935 Pa}, expect: {RF-S72/snow-claim: pass}, on_limit: [RF-S72/snow-claim]}
  - {name: snow as printed in kgf, set: {site.snow_region: I, loads.design_snow: 70 kgf/m2}, verdict: pass}
  - {name: the most snow that rounds to the printed figure, set: {loads.design_snow: 1471.5 Pa}, expect: {RF-4.4/weights: pass}}
  - {name: more than that, set: {loads.design_snow: 1471.504 Pa}, expect: {RF-4.4/weights: out_of_scope}}
  - name: the lightest roof and walls
    set: {loads.design_roof: 350 Pa, loads.walls: 100 Pa}
    expect: {RF-S72/roof-claim: pass, RF-4.3/walls-claim: pass}
    on_limit: [RF-S72/roof-claim, RF-4.3/walls-claim]
  - {name: lighter than their structure, set: {loads.design_roof: 349 Pa, loads.walls: 99.5 Pa}, expect: {RF-S72/roof-claim: undecided, RF-4.3/walls-claim: undecided}}
  - {name: slabs with a deck's weight, set: {building.roof: concrete_slabs, loads.design_roof: 1399 Pa}, expect: {RF-S72/roof-claim: undecided}}
  - {name: the lightest slabs, set: {building.roof: concrete_slabs, loads.design_roof: 1400 Pa}, expect: {RF-S72/roof-claim: pass}}
  - name: β contradicts the period
    set: {seismic.beta: 0.8, seismic.period: 0.3 s, site.soil: I}
    expect: {RF-S54a/beta-claim: undecided}
    values: {RF-S54a/beta-claim: {curve_beta: 3}}
    verdict: incomplete
  - {name: the β of that period, set: {seismic.beta: 3, seismic.period: 0.3 s, site.soil: I}, expect: {RF-S54a/beta-claim: pass, RF-S54b/count: fail}}
  - {name: β contradicts the period on any soil, set: {seismic.beta: 1.9, seismic.period: 0.3 s}, expect: {RF-S54a/beta-claim: undecided}}
  - {name: β suits the period on soft soil, set: {seismic.period: 0.3 s}, verdict: pass}
  - {name: the least β for the period, set: {seismic.beta: 1.97, seismic.period: 0.55 s, site.soil: II}, expect: {RF-S54a/beta-claim: pass}, on_limit: [RF-S54a/beta-claim]}
  - {name: a K1 that the code does not list, set: {seismic.k1: 0.2}, expect: {RF-S54a/k1-claim: undecided}}
  - {name: the code's lower K1, set: {seismic.k1: 0.12}, expect: {RF-S54a/k1-claim: pass}}
  - name: the least wind anywhere
    # In terrain B the factor is 0.85 at 18 m, 0.9195 at 21.3 m and 0.9645 at 24.3 m.
    set: {wind: {pressure: 26.595 kgf/m2, bottom_factor: 0.83725, top_factor: 0.9057075, lantern_factor: 0.9500325}}
    expect: &wind_holds {RF-S24/pressure-claim: pass, RF-S24/bottom-factor-claim: pass, RF-S24/top-factor-claim: pass, RF-S24/lantern-factor-claim: pass}
    on_limit: [RF-S24/pressure-claim, RF-S24/bottom-factor-claim, RF-S24/top-factor-claim, RF-S24/lantern-factor-claim]
  - name: less than that
    set: {wind: {pressure: 26 kgf/m2, bottom_factor: 0.83, top_factor: 0.9, lantern_factor: 0.94}}
    expect: &wind_doubted {RF-S24/pressure-claim: undecided, RF-S24/bottom-factor-claim: undecided, RF-S24/top-factor-claim: undecided, RF-S24/lantern-factor-claim: undecided}
  - name: the example's wind is that of region IV in open country
    set: {site.wind_region: IV, site.terrain: A, wind.lantern_factor: 1.32}
    tolerance: 0.005
    expect: *wind_holds
    values: {RF-S24: {code_pressure: 539 Pa, code_bottom_factor: 1.2, code_top_factor: 1.27, code_lantern_factor: 1.32}}
    verdict: pass
  - name: a town's wind in open country
    set: {site.wind_region: V, site.terrain: A, wind: {pressure: 539 Pa, bottom_factor: 0.85, top_factor: 0.92, lantern_factor: 0.97}}
    expect: *wind_doubted
    values: {RF-S24: {code_pressure: 70 kgf/m2, code_bottom_factor: 1.2, code_top_factor: 1.2695}}
  - {name: wind region II, set: {site.wind_region: II}, values: {RF-S24/pressure-claim: {code_pressure: 35 kgf/m2}}}
  - {name: wind region III, set: {site.wind_region: III}, values: {RF-S24/pressure-claim: {code_pressure: 45 kgf/m2}}}
  - {name: wind region IV, set: {site.wind_region: IV}, values: {RF-S24/pressure-claim: {code_pressure: 55 kgf/m2}}}
  - {name: wind region VI, set: {site.wind_region: VI}, values: {RF-S24/pressure-claim: {code_pressure: 85 kgf/m2}}}
  - {name: wind region VII, set: {site.wind_region: VII}, values: {RF-S24/pressure-claim: {code_pressure: 100 kgf/m2}}}
  - {name: a region beyond the table has at least the last one's wind, set: {site.wind_region: VIII}, expect: {RF-S24/pressure-claim: undecided}}
  - {name: a low wall in a town, set: {building.height: 6}, values: {RF-S24: {code_bottom_factor: 0.65}}}
  - {name: a low wall in open country, set: {building.height: 6, site.terrain: A}, values: {RF-S24: {code_bottom_factor: 1}}}
