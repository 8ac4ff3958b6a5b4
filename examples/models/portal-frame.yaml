# A fixed-base portal under a uniform load on its beam, in kN and metres: normcheck solve portal-frame.yaml
kind: frame
nodes: [[0, 0], [0, 4], [6, 4], [6, 0]]
bars:
  - {nodes: [0, 1], area: 0.16, inertia: 0.00213, modulus: 3.0e+7}
  - {nodes: [1, 2], area: 0.24, inertia: 0.0072, modulus: 3.0e+7}
  - {nodes: [3, 2], area: 0.16, inertia: 0.00213, modulus: 3.0e+7}
supports: [{node: 0, fixed: xzr}, {node: 3, fixed: xzr}]
loads: [{node: 1, force: [20, 0, 0]}]
bar_loads: [{bar: 1, uniform: [0, -30]}]
masses: [{node: 1, mass: 9}, {node: 2, mass: 9}]
modes: 1
