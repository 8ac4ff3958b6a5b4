format: 1
series: ke-01-56
readings:
  - {figure: brace_capacity, at: [С50, edge], value: 25 tf, author: Reader, source: Test copy}
