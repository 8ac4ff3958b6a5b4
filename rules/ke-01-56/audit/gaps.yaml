# Tables that do not fill the grid of their keys: how many cells are absent, and why. See docs/audit.md.
most_spans: {absent: 5, why: the series has 15 of the 20 pairs of height and span}
panel_seismic: {absent: 40, why: "5 pairs of height and span are not in the series, 8 cells each"}
panel_wind: {absent: 10, why: "the same 5 pairs, 2 cells each"}
foundation_seismic: {absent: 120, why: "the same 5 pairs, 24 cells each"}
foundation_wind: {absent: 60, why: "the same 5 pairs, 12 cells each"}
strut_key: {absent: 70, why: "the same 5 pairs, 8 cells each; and in the other 15, middle rows have no strut at the 6 m step"}
connector_key: {absent: 1, why: the key names no connecting element for a middle row at the 6 m step}
brace_capacity: {absent: 33, why: only 12 of the 45 marks serve both kinds of row}
column_load: {absent: 2676, why: "each height and span goes only to its greatest number of spans, and one span has no middle row"}
