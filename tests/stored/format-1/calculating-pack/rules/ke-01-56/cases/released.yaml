# The figures are those that commit b9d31c5 gave for this pack.
design: ke-01-56-warehouse.yaml
cases:
- name: the estimate from sizes
  expect: {OF-1: info}
  values:
    OF-1:
      period: [2.02853 s, 1.81295 s, 1.56801 s]
      dynamic_factor: [0.5, 0.5, 0.575815]
      edge_force: [20.2423 kN, 15.6137 kN, 12.6508 kN]
      middle_load: [0.2 kN/m, 0.2 kN/m, 0.230326 kN/m]
  tolerance: 0.0001
