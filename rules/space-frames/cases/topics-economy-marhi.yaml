design: space-frames-economy-marhi.yaml
cases:
  - name: the second example of appendix 1
    expect: {SF-7.5: info, SF-7.18a/cost: pass}
    values: {SF-7.5: {cost_node_labour_2: 2.26}}
    tolerance: 0.005
  - name: with a free depth
    set: {economy.cell_shape: square}
    expect: {SF-7.10: info}
    values: {SF-7.10: {cost_a: 3.57 m, cost_h: 1.36 m, cost_yearly: 3.48}}
    tolerance: 0.02
