# The figures are those that commit b9d31c5 gave for this pack.
design: iis20-1-works.yaml
cases:
- name: spans and the frame
  expect: {OF-1/frame: info, OF-1/one-span: out_of_scope, OF-1/spans: pass}
  values:
    OF-1/frame:
      node_numbers: [0.0, 3.0, 1.0, 4.0, 2.0, 5.0, 3.0, 6.0, 4.0, 7.0, 5.0, 8.0, 3.0, 4.0, 4.0, 5.0, 6.0, 7.0, 7.0, 8.0]
      sizes: [0 m, 0.5 m, 0 m, 0.5 m, 0 m, 0.5 m, 0.3 m, 0.5 m, 0.3 m, 0.5 m, 0.3 m, 0.5 m, 0.5 m, 0.5 m, 0.5 m, 0.5 m, 0.4 m, 0.4 m,
        0.4 m, 0.4 m]
      height: [0.0072 m, 0.0072 m, 0.0072 m, 0.00213333 m, 0.00213333 m, 0.00213333 m, 0.0175 m, 0.0175 m, 0.0175 m, 0.0175 m]
  tolerance: 0.0001
