# A middle column carries 36 m². The roof gives 1.1 × 290 + 390 + 1.4 × 200 = 989 kgf/m², the upper floor's slabs 319,
# and the floor over the crawl space 319 + 1050 = 1369. The column weighs 1.1 × 2.5 × 0.16 × 7.47 = 3.2868 tf.
design: 1.220.1-4m-school.yaml
cases:
  - name: as drawn
    expect: {PF-06c/column-force: pass, PF-06c/cluster-force: pass, PF-06c/least-force: pass, PF-06c/diaphragm-force: not_applicable}
    values:
      PF-06c/column-force@column_groups.1: {greatest_area: 18 m2}
      PF-06c/cluster-force@column_groups.2: {greatest_area: 36 m2, least_area: 18 m2, weight_on_piles: 2677 kgf/m2, column_weight: 3.2868 tf}
  - name: a column with just its loads
    set: {column_groups.2.tier_2.axial: 50.3748 tf}
    expect: {PF-06c/column-force: pass}
    on_limit: [PF-06c/column-force]
  - {name: a column with less, set: {column_groups.2.tier_2.axial: 50.3 tf}, expect: {PF-06c/column-force: undecided}}
  - name: a cluster with just its loads
    set: {column_groups.2.tier_1.axial: 99.6588 tf, column_groups.2.tier_2.axial: 60 tf}
    expect: {PF-06c/cluster-force: pass}
    on_limit: [PF-06c/cluster-force]
  - name: a cluster with less, on which a weak pile would pass
    set: {column_groups.2.tier_1.axial: 99.6 tf, column_groups.2.tier_2.axial: 60 tf, piles.capacity.total: 75 tf}
    expect: {PF-06c/cluster-force: undecided, PF-03a/cluster: pass}
  - name: a cluster that just carries its column and 18 m² of floor
    set: {column_groups.2.tier_2.axial: 107.358 tf}
    expect: {PF-06c/cluster-force: pass}
    on_limit: [PF-06c/cluster-force]
  - {name: a cluster that does not, set: {column_groups.2.tier_2.axial: 107.4 tf}, expect: {PF-06c/cluster-force: undecided}}
  - name: a cluster carries its column whatever the loads
    set: {column_groups.2.tier_2.axial: 133 tf}
    unset: [loads.floor]
    expect: {PF-06c/cluster-force: undecided}
  - {name: without the loads the forces are taken on trust, unset: [loads.snow], expect: {PF-06c/column-force: not_applicable}}
  - name: the stated floors count
    set: {loads.floor_slabs: 400 kgf/m2, loads.upper_floors: 700 kgf/m2}
    expect: {PF-06c/column-force@column_groups.2: undecided}
    values: {PF-06c/column-force: {weight_on_columns: 2129 kgf/m2}}
    optional: [loads.floor_slabs, loads.upper_floors]
  - {name: four storeys have three upper floors, set: {building.type: 4т}, values: {PF-06c/column-force: {weight_on_columns: 1946 kgf/m2}}}
  - name: a hall takes one away
    set: {building.type: 4т, building.halls: yes}
    values: {PF-06c/column-force: {weight_on_columns: 1627 kgf/m2}}
  - {name: and may be there unless the design says not, unset: [building.halls], values: {PF-06c/column-force: {weight_on_columns: 989 kgf/m2}}}
  - {name: an irregular plan has no known areas, set: {building.plan_shape: other}, expect: {PF-06c/column-force: not_applicable}}
  - name: a group of diaphragm columns alone
    set: {column_groups.2.x_lines: [3, 4], column_groups.2.y_lines: [2]}
    expect: {PF-06c/column-force@column_groups.2: not_applicable}
  - name: the loads of issue 0-1 bound a taller building too
    set:
      column_groups.2.table_loads:
        {roof: 70 tf, snow: 0 tf, walls: 0 tf, own_weight: 0 tf, floor: 50 tf, cap: 0 tf, plinth: 0 tf, area_factor: 1, wall_factor: 1, snow_factor: 1}
    expect: {PF-06c/column-force: undecided, PF-06c/cluster-force: undecided, PF-06c/axial: not_applicable, PF-06c/cluster: not_applicable}
    values: {PF-06c/column-force: {tabulated_axial: 84 tf}, PF-06c/cluster-force: {tabulated_on_cluster: 138 tf}}
  - name: the least force is 0.9 × (132 − 36 × 0.76)
    set: {column_groups.2.least_axial: 94.176 tf}
    expect: {PF-06c/least-force: pass}
    on_limit: [PF-06c/least-force]
  - {name: a least force with snow in it, set: {column_groups.2.least_axial: 94.2 tf}, expect: {PF-06c/least-force: undecided}}
  - name: a least force near the greatest, whatever the loads
    set: {column_groups.2.least_axial: 119 tf, building.plan_shape: other}
    expect: {PF-06c/least-force: undecided}

  # The most loaded pile takes 66 + 12 = 78 tf without wind.
  - name: a stated pile load just within rounding of the calculated one
    set: {piles.load: 77.61 tf, loads.wind.X: [0 tf, 0 tf, 0 tf]}
    expect: {PF-03a/greatest-load: pass}
    on_limit: [PF-03a/greatest-load]
  - name: a stated pile load below it
    set: {piles.load: 77.6 tf, loads.wind.X: [0 tf, 0 tf, 0 tf]}
    expect: {PF-03a/greatest-load: undecided, PF-03a/stated: pass}
  - name: with no groups the loads bound it, at 18 m² a pile
    set: {piles.load: 48.1 tf}
    unset: [column_groups]
    expect: {PF-03a/greatest-load: undecided}
    values: {PF-03a/greatest-load: {by_weight: 48.186 tf}}
  - name: but not on an irregular plan
    set: {piles.load: 48.1 tf, building.plan_shape: other}
    unset: [column_groups]
    expect: {PF-03a/greatest-load: not_applicable}

  - name: with no pile load stated, the building's own loads overload the piles
    set: {piles.capacity.total: 53 tf}                     # 53 / 1.1 < 48.186
    unset: [piles.load, column_groups]
    expect: {PF-03a/stated: fail}
  - {name: or leave it open, set: {piles.capacity.total: 58 tf}, unset: [piles.load, column_groups], expect: {PF-03a/stated: missing}}
  - name: a stated load is checked as it stands, and objected to
    set: {piles.capacity.total: 53 tf, piles.load: 40 tf}
    unset: [column_groups]
    expect: {PF-03a/stated: pass, PF-03a/greatest-load: undecided}
  - name: with no force on the cluster stated, the column's overloads it
    set: {column_groups.2.tier_2.axial: 197 tf}
    unset: [column_groups.2.tier_1.axial]
    expect: {PF-03a/cluster@column_groups.2: fail}
  - name: or does not
    set: {column_groups.2.tier_2.axial: 180 tf}
    unset: [column_groups.2.tier_1.axial]
    expect: {PF-03a/cluster@column_groups.2: missing}
  - name: the axial force alone overloads the piles
    set: {column_groups.2.tier_1.axial: 400 tf}
    unset: [site.temperature_change, column_groups.2.pile_positions]
    expect: {PF-03a/cluster@column_groups.2: fail}
  - name: even where the wind is outside the tables
    set: {column_groups.2.tier_1.axial: 400 tf, diaphragms.1.piles: 8}
    expect: {PF-03a/cluster@column_groups.2: fail}
  - name: so does 66 + 33 tf, whatever the wind and the temperature
    set: {column_groups.2.tier_1.vertical.my: 33 tf*m}
    unset: [site.temperature_change, loads.wind]
    expect: {PF-03a/cluster@column_groups.2: fail}
  - name: so does the wind, whatever the temperature
    set: {loads.wind.X: [400 tf, 600 tf, 300 tf]}
    unset: [site.temperature_change]
    expect: {PF-03a/cluster@column_groups.2: fail}
  - name: but 66 + 20 tf leaves it open
    set: {column_groups.2.tier_1.vertical.my: 20 tf*m}
    unset: [site.temperature_change]
    expect: {PF-03a/cluster@column_groups.2: missing}

  - {name: piles that fit, expect: {PF-06d/cap: pass, PF-04l/sections: pass, PF-04l/pile-section: pass}}
  - {name: piles that touch, set: {column_groups.2.pile_positions.2.x: -0.18}, expect: {PF-06d/cap: pass}, on_limit: [PF-06d/cap]}
  - {name: piles that overlap, set: {column_groups.2.pile_positions.2.x: -0.19}, expect: {PF-06d/cap: out_of_scope}}
  - {name: a cap as long as the bay, set: {column_groups.2.pile_positions.2.x: 2.84}, expect: {PF-06d/cap: pass}}
  - {name: a longer one, set: {column_groups.2.pile_positions.2.x: 2.85}, expect: {PF-06d/cap: out_of_scope}}
  - {name: a cap as wide as the bay, set: {column_groups.1.pile_positions.1.y: -2.84}, expect: {PF-06d/cap: pass}}
  - {name: a wider one, set: {column_groups.1.pile_positions.1.y: -2.85}, expect: {PF-06d/cap: out_of_scope}}
  - name: one pile has no spacing
    set: {column_groups.1.piles: 1, column_groups.1.pile_positions: [{x: 0, y: 0}]}
    expect: {PF-06d/cap: pass}
  - {name: no positions to hold, unset: [column_groups.1.pile_positions], expect: {PF-06d/cap@column_groups.1: not_applicable}}

  # With 5 % of steel at 365 MPa: (14.5 + 18.25) × 0.32² and (19.5 + 18.25) × 0.4² MN.
  - {name: the load that crushes any pile, set: {piles.load: 3353.6 kN}, expect: {PF-04l/pile-section: pass}, on_limit: [PF-04l/pile-section]}
  - name: a greater one, on soil said to bear it
    set: {piles.load: 3360 kN, piles.capacity.total: 1000 tf}
    expect: {PF-04l/pile-section: undecided, PF-03a/stated: pass}
  - {name: no load stated, unset: [piles.load], expect: {PF-04l/pile-section: not_applicable}}
  - name: the force that crushes any column
    set: {column_groups.2.tier_2.axial: 6040 kN}
    expect: {PF-04l/sections: pass}
    on_limit: [PF-04l/sections]
    values: {PF-04l/sections: {pile_breaks: 358.4 kN*m, column_breaks: 740 kN*m}}
  - {name: a greater force, set: {column_groups.2.tier_2.axial: 6050 kN}, expect: {PF-04l/sections: undecided}}
  - name: a moment across a pair of piles, which adds nothing to their axial forces
    set: {column_groups.2.tier_1.vertical.mx: 100 tf*m}
    expect: {PF-04l/sections: undecided, PF-03a/cluster: pass}
  - {name: a moment that breaks any column, set: {column_groups.2.tier_2.vertical.my: 100 tf*m}, expect: {PF-04l/sections: undecided}}
  - name: moments that just break any pile and any column
    set:
      loads.wind: {X: [0 tf, 0 tf, 0 tf], Y: [0 tf, 0 tf, 0 tf]}
      column_groups.2.tier_1: {axial: 132 tf, vertical: {mx: 716.8 kN*m, my: 0 kN*m}, thermal: {mx: 0 kN*m, my: 0 kN*m}}
      column_groups.2.tier_2: {axial: 78 tf, vertical: {mx: 740 kN*m, my: 0 kN*m}, thermal: {mx: 0 kN*m, my: 0 kN*m}}
    expect: {PF-04l/sections: pass}

  - name: a least force of just 0.9 of the greatest, with no passing loads
    set: {column_groups.2.least_axial: 118.8 tf, loads.snow: 0 kPa, loads.floor: 0 kPa}
    expect: {PF-06c/least-force@column_groups.2: pass}
  - name: the building's own loads just reach the allowed one
    set: {piles.capacity.total: 57.8232 tf}
    unset: [piles.load, column_groups]
    expect: {PF-03a/stated: missing}
  - name: and a stated load just covers them, under diaphragms with more piles
    set: {piles.load: 48.186 tf, column_groups.1.tier_1.axial: 60 tf, column_groups.2.tier_1.axial: 60 tf}
    expect: {PF-03a/greatest-load: pass}
    on_limit: [PF-03a/greatest-load]
  - name: on an irregular plan they are not known, and the load is asked for
    set: {piles.capacity.total: 53 tf, building.plan_shape: other}
    unset: [piles.load]
    expect: {PF-03a/stated: missing}
  - name: the axial force alone just reaches the allowed load
    set: {column_groups.2.tier_1.axial: 180 tf}
    unset: [site.temperature_change]
    expect: {PF-03a/cluster@column_groups.2: missing}
  - name: a stated force on the cluster is checked as it stands
    set: {column_groups.2.tier_2.axial: 197 tf}
    expect: {PF-03a/cluster: pass, PF-06c/cluster-force: undecided}
