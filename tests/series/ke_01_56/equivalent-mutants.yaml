'kb.wall_weight[hung, 6, design] | up': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[hung, 6, design] | down': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[hung, 12, design] | up': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[hung, 12, design] | down': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[self_bearing, 6, design] | up': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[self_bearing, 6, design] | down': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[self_bearing, 12, design] | up': walls are compared by their normative weight; no rule reads the design one
'kb.wall_weight[self_bearing, 12, design] | down': walls are compared by their normative weight; no rule reads the design one
'KE-S4a/used | drop provided': &inherited the load that it reads holds only in the same range, and hands that on
'KE-S5b | drop provided': *inherited
'KE-20/load | drop provided': *inherited
'fact/force_at_top | drop when': every rule that reads it is for the longitudinal direction alone
'KE-S6c/sway | drop key(direction) == longitudinal': the force that it reads exists only in that direction
