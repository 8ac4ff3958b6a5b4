'KE-S5a | panel_load <= (brace_count * capacity) | to <': both sides come from tables, and no tabulated load equals a capacity
'KE-S4a/loads | stated <= kb.greatest_k | to <': at the bound both branches give the same K
'kb.wall_weight[hung, 6, design] | up': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[hung, 6, design] | down': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[hung, 12, design] | up': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[hung, 12, design] | down': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[self_bearing, 6, design] | up': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[self_bearing, 6, design] | down': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[self_bearing, 12, design] | up': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[self_bearing, 12, design] | down': walls are compared by their normative weight; no rule reads the design one
'KE-S4a/used | drop provided': &inherited the load that it reads holds only in the same range, and hands that on
'KE-S5a | drop within_series_loads': *inherited
'KE-S5b | drop provided': *inherited
'KE-3b | specified_column == required_column | to != (no. 2)': reached only while one side is unknown, to name the missing key
