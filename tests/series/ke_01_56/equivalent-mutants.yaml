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
'KE-8b/light-roof | loads.roof >= limit | to <= (no. 2)': &unknown reached only while one side is unknown, to name the missing key
'KE-8b/light-roof | loads.roof >= limit | to > (no. 2)': *unknown
'KE-8b/crane-beam | loads.crane_beam <= limit | to >= (no. 2)': *unknown
'KE-8b/crane-beam | loads.crane_beam <= limit | to < (no. 2)': *unknown
'KE-8b/roof | loads.roof <= limit | to >= (no. 2)': *unknown
'KE-8b/roof | loads.roof <= limit | to < (no. 2)': *unknown
'KE-8b/snow | loads.snow <= limit | to >= (no. 2)': *unknown
'KE-8b/snow | loads.snow <= limit | to < (no. 2)': *unknown
'KE-8b/tracks | loads.tracks <= limit | to >= (no. 2)': *unknown
'KE-8b/tracks | loads.tracks <= limit | to < (no. 2)': *unknown
'KE-9a | loads.walls <= limit | to >= (no. 2)': *unknown
'KE-9a | loads.walls <= limit | to < (no. 2)': *unknown
'KE-21 | details.force_share <= limit | to >= (no. 2)': *unknown
'KE-21 | details.force_share <= limit | to < (no. 2)': *unknown
'KE-3b | specified_column == required_column | to != (no. 2)': *unknown
'KE-3a | row.key_wind_region == region | to != (no. 2)': *unknown
'KE-5/braced | row.braced_column == required_mark | to != (no. 2)': *unknown
'KE-6a | brace.brace_mark == keyed | to != (no. 2)': *unknown
'KE-S5a | panel_load <= (brace_count * capacity) | to >= (no. 2)': *unknown
'KE-S5a | panel_load <= (brace_count * capacity) | to < (no. 2)': *unknown
'KE-S5c | row.end_strut == required_end_strut | to != (no. 2)': *unknown
'KE-6e | row.strut == keyed | to != (no. 2)': *unknown
'KE-S5b | strut_force <= capacity | to >= (no. 2)': *unknown
'KE-S5b | strut_force <= capacity | to < (no. 2)': *unknown
'KE-S5a | least_panel_load <= (brace_count * capacity) | to <': both sides come from tables, and no load of region I equals a capacity
'fact/least_panel_load | drop when': the fact is read only where this condition holds
'KE-S5a | drop within_series_loads': &inherited the panel load has the same range, and hands it on
'KE-S5b | drop provided': *inherited
