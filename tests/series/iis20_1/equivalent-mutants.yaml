"MF-Aa/lost | drop not(all(survives(…) for every(end_rows)))": no frame keeps every force of tables 13 and 14 in our copy
"kb.floor_wall_load | band storey_height <= 6 up": the height is capped at the last row before it is looked up
"fact/kept_warm | drop kept_warm == False": &earlier an earlier row of the table takes the other case
"fact/relief | drop row == edge": *earlier
"fact/on_grid | drop on_grid == True": *earlier
"fact/on_grid | drop on_grid == True (no. 2)": *earlier
"fact/on_grid | drop span_count >= kb.fewest_spans": *earlier
"fact/on_grid | span_count >= kb.fewest_spans | to <=": *earlier
"fact/bottom_depth | drop known(by_sheet) == False": *earlier
"MF-S7/sheet | drop needs_narrow_cracks == False": *earlier
