"MF-Aa/lost | drop not(all(survives(…) for every(end_rows)))": no frame keeps every force of tables 13 and 14 in our copy
"kb.floor_wall_load | band storey_height <= 6 up": the height is capped at the last row before it is looked up
