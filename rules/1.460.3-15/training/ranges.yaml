# The sizes and grades that are made. A planted fault or an option takes one of these, never a value in between.
top_trusses.gusset: [6 mm, 8 mm, 10 mm, 12 mm, 14 mm, 16 mm]
seismic.k1: [0.12, 0.25, 1]
