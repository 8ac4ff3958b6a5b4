# `normcheck audit --pack examples/pack` runs these. The design is one of the series' own examples.
design: ke-01-56-warehouse.yaml
cases:
  - name: 20.2 tf and 38.0 tf against three quarters of 48 tf
    expect: {OF-1@edge/tier.upper: pass, OF-1@middle/tier.upper: warning}
unreachable:
  OF-1 on_limit: The load comes from tables, so it cannot be set to three quarters of a capacity.
