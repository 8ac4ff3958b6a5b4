# The stated wind has moments of 4 × 2.5 + 6 × 6.67 + 3 × 9.97 = 79.93 tf·m at tier 1, and 47.43 at tier 2.
# There are 28 ordinary columns and 84 piles, 14 of them under the diaphragms of one direction.
design: 1.220.1-4m-school.yaml
set:
  method: computer
  site.wind_pressure: 45 kgf/m2
  analogue.wind_pressure: 45 kgf/m2
  column_groups.1.tier_1.wind: &light {mx: 0.5 tf*m, my: 0.5 tf*m}
  column_groups.1.tier_2.wind: *light
  column_groups.2.tier_1.wind: *light
  column_groups.2.tier_2.wind: *light
  diaphragms.1.tier_1.wind: 35 tf*m
  diaphragms.1.tier_2.wind: 18 tf*m
  diaphragms.2.tier_1.wind: 35 tf*m
  diaphragms.2.tier_2.wind: 18 tf*m
  diaphragms.3.tier_1.wind: 35 tf*m
  diaphragms.3.tier_2.wind: 18 tf*m
  diaphragms.4.tier_1.wind: 35 tf*m
  diaphragms.4.tier_2.wind: 18 tf*m
cases:
  - name: moments that balance the wind
    expect: {PF-01a/wind-balance: pass}
    values: {PF-01a/wind-balance@X/tier.tier_1: {in_columns: 14 tf*m, in_diaphragms: 70 tf*m, overturning: 79.53035 tf*m}}
  - {name: just so, set: {diaphragms.1.tier_1.wind: 30.53035 tf*m}, expect: {PF-01a/wind-balance: pass}, on_limit: [PF-01a/wind-balance]}
  - name: short at tier 1 along X
    set: {diaphragms.1.tier_1.wind: 30.5 tf*m}
    expect: {PF-01a/wind-balance@X/tier.tier_1: undecided, PF-01a/wind-balance@X/tier.tier_2: pass, PF-01a/wind-balance@Y: pass}
  - {name: short at tier 2 along Y, set: {diaphragms.3.tier_2.wind: 15 tf*m}, expect: {PF-01a/wind-balance@Y/tier.tier_2: undecided}}
  - name: with no wind stated, the site's pressure on the faces bounds them
    set: {site.wind_pressure: 55 kgf/m2}
    unset: [loads.wind]
    expect: {PF-01a/wind-balance: undecided}
    # 1.2 × 0.91 × 55 × 30 × (2.085 × 2.5 + 3.735 × 6.67 + 1.65 × 9.97)
    values: {PF-01a/wind-balance@X/tier.tier_1: {overturning: 83919.64581 kgf*m}}
  - name: all the wind on the columns
    set: &on_columns
      {column_groups.2.tier_1.wind: {mx: 5 tf*m, my: 5 tf*m}, diaphragms.1.tier_1.wind: 6.6 tf*m, diaphragms.2.tier_1.wind: 6.6 tf*m}
    expect: {PF-01a/wind-balance: undecided}
  - name: a sixth of it on the diaphragms
    set: {<<: *on_columns, diaphragms.2.tier_1.wind: 6.655058333333 tf*m}
    expect: {PF-01a/wind-balance: pass}
  - {name: an analogue's moments that balance it, set: {method: analogue}, expect: {PF-01a/wind-balance: pass}}
  - name: an analogue said to stand in more wind
    set: {method: analogue, analogue.wind_pressure: 55 kgf/m2}
    expect: {PF-01a/wind-balance: undecided}
  - name: twin diaphragms of an analogue take equal moments
    set: {method: analogue, diaphragms.1.tier_1.wind: 20 tf*m, diaphragms.2.tier_1.wind: 50 tf*m}
    expect: {PF-01a/wind-balance: undecided}
  - name: those of a computer analysis need not
    set: {diaphragms.1.tier_1.wind: 20 tf*m, diaphragms.2.tier_1.wind: 50 tf*m}
    expect: {PF-01a/wind-balance: pass}
  - {name: columns in no group leave the sum open, set: {column_groups.1.x_lines: [1]}, expect: {PF-01a/wind-balance: not_applicable}}
  - {name: no diaphragm along Y, set: {method: analogue}, unset: [diaphragms.4, diaphragms.3], expect: {PF-01a/wind-balance@Y: undecided}}
  - {name: the simplified method finds its own moments, set: {method: simplified}, expect: {PF-01a/wind-balance: not_applicable}}
  - name: a diaphragm's moment does not fall towards its piles
    set: {diaphragms.1.tier_2.wind: 35 tf*m}
    expect: {PF-01a/wind-on-diaphragm: pass, PF-01a/wind-on-columns: pass}
    on_limit: [PF-01a/wind-on-diaphragm]
  - {name: one that does, set: {diaphragms.1.tier_2.wind: 35.1 tf*m}, expect: {PF-01a/wind-on-diaphragm: undecided, PF-01a/wind-balance: pass}}
  - name: the diaphragms balance the wind, and a group is said to have no Mx
    set: {column_groups.1.tier_1.wind: {mx: 0 tf*m, my: 0.5 tf*m}, diaphragms.3.tier_1.wind: 45 tf*m}
    expect: {PF-01a/wind-on-columns: undecided, PF-01a/wind-balance: pass}
  - {name: or no My at the column base, set: {column_groups.1.tier_2.wind: {mx: 0.5 tf*m, my: 0 tf*m}}, expect: {PF-01a/wind-on-columns: undecided}}
  - name: the simplified method puts its own moment there
    set: {method: simplified, column_groups.1.tier_1.wind: {mx: 0 tf*m, my: 0 tf*m}}
    expect: {PF-01a/wind-on-columns: not_applicable}
  # Along X the diaphragms have 14 of 90 piles and need 12.4 tf·m; by the 20 of those along Y they would need 17.7.
  - name: the share goes by the piles of this direction
    set: {<<: *on_columns, diaphragms.3.piles: 10, diaphragms.4.piles: 10}
    expect: {PF-01a/wind-balance@X: pass}
