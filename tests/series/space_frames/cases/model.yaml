design: space-frames-sports-hall.yaml
cases:
  - name: eight cells each way
    expect: {SF-4.6/size: info}
    values: {SF-4.6/size: {node_count: 145, bar_count: 512, roof_area: 576 m2}}
