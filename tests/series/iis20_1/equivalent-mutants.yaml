"MF-Aa/lost | drop not(all(survives(…) for every(end_rows)))": no frame keeps every force of tables 13 and 14 in our copy
"kb.floor_wall_load | band storey_height <= 6 up": the height is capped at the last row before it is looked up
"MF-S2/marks | submitted == wanted | to != (no. 2)": it is reached only while one side is unknown, and asks for the absent input
"MF-S3/marks | submitted == wanted | to != (no. 2)": it is reached only while one side is unknown, and asks for the absent input
"MF-S7/marks | submitted in keyed_slabs | to not in (no. 2)": it is reached only while one side is unknown, and asks for the absent input
"MF-S1 | step <= kb.sheet_top_load[sheet] | to >= (no. 2)": it is reached only while one side is unknown, and asks for the absent input
"MF-S1 | step <= kb.sheet_top_load[sheet] | to < (no. 2)": it is reached only while one side is unknown, and asks for the absent input
