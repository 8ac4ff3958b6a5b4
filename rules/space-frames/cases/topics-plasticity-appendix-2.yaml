design: space-frames-plasticity-appendix-2.yaml
cases:
  - name: an edge chord yields just short of the load
    expect: {SF-A2a: fail, SF-4.34: pass, SF-4.36/capacity: pass}
  - name: a little less load
    set: {loads.permanent: {normative: 3800 Pa, design: 3800 Pa}}
    expect: {SF-A2a: pass}
