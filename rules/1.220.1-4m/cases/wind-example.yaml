design: 1.220.1-4m-wind-example.yaml
cases:
  - name: the printed figures that do not rest on the original's slip
    expect: {PF-04a/symmetry: pass, PF-04b: info, PF-04t: pass}
    tolerance: 0.01
    values:
      PF-04c: {column_count: 56}
      PF-04b@X:
        level_forces: [5.66 tf, 7.9 tf, 9.2 tf, 8.45 tf]
        building_moments: [256.2 tf*m, 146.9 tf*m]
        diaphragm_moments: [94.7 tf*m, 55.5 tf*m]
        diaphragm_shears: [11.2 tf, 10.3 tf]
      PF-04b@Y:
        level_forces: [4.74 tf, 6.63 tf, 7.7 tf, 7.05 tf]
        building_moments: [214.2 tf*m, 122.8 tf*m]
  - name: the stiffness behind the table is the one used
    values: {PF-04u/column: {pile_stiffness: 2167.4 tf*m2}}
