- title: Column loads of sheets 1 and 2 at the 12 m step, with a column stiffness and weight fitted for each height
  results:
    - {what: Force at the top, by: top_forces, unit: tf, tolerance: 0.02}
    - {what: Load along the column, by: line_loads, unit: tf/m, within: 0.01}
