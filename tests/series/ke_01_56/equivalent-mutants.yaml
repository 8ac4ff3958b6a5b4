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
