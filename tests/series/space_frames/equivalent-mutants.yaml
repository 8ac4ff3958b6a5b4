'SF-2.167/static | slender_bars[1].slenderness > slender_bars[1].slenderness_limit | to >=': the guard only saves work; with no failing bar the list is empty anyway
'SF-2.167/dynamic | slender_bars[1].slenderness > slender_bars[1].slenderness_limit | to >=': the guard only saves work; with no failing bar the list is empty anyway
'SF-2.167/seismic | slender_bars[1].slenderness > slender_bars[1].slenderness_limit | to >=': the guard only saves work; with no failing bar the list is empty anyway
'SF-5.22/force | drop when': it reads a fact derived under the same condition
'SF-5.26 | drop when': it reads a fact derived under the same condition
'SF-5.13 | drop when': it reads a fact derived under the same condition
'SF-5.11 | drop when': it reads a fact derived under the same condition
'SF-5.28/bars | drop when': it reads a fact derived under the same condition
'SF-5.2a | drop when': it reads a fact derived under the same condition
'SF-4.15/forces | drop when': it reads a fact derived under the same condition
'SF-4.15/stability | drop when': it reads a fact derived under the same condition
'SF-3.51/plate | drop when': it reads a fact derived under the same condition
'kb.bolt_strength | band diameter <= 27 up': the thread table has no diameter within 1 % above this one
'kb.bolt_strength | band diameter <= 30 up': the thread table has no diameter within 1 % above this one
'kb.bolt_strength | band diameter <= 36 up': the thread table has no diameter within 1 % above this one
'kb.bolt_strength | band diameter <= 42 up': the thread table has no diameter within 1 % above this one
'kb.bolt_strength | band diameter <= 48 up': the thread table has no diameter within 1 % above this one
'kb.edge_allowances | item 2 up': the upper end of a printed range, of which only the lower end is a limit
'kb.edge_allowances | item 2 down': the upper end of a printed range, of which only the lower end is a limit
'kb.long_side_gaps | item 2 up': the upper end of a printed range, of which only the lower end is a limit
'kb.long_side_gaps | item 2 down': the upper end of a printed range, of which only the lower end is a limit
'kb.short_side_gaps | item 2 up': the upper end of a printed range, of which only the lower end is a limit
'kb.short_side_gaps | item 2 down': the upper end of a printed range, of which only the lower end is a limit
'kb.sparse_loads | item 1 up': only the greatest class is a limit
'kb.sparse_loads | item 1 down': only the greatest class is a limit
'kb.sparse_loads | item 2 up': only the greatest class is a limit
'kb.sparse_loads | item 2 down': only the greatest class is a limit
'kb.marhi_bars | item 3 up': 3 m bars pass as the standard cell before this list is read
'kb.marhi_bars | item 3 down': 3 m bars pass as the standard cell before this list is read
'SF-2.159 | drop when': it reads a fact derived under the same condition
'SF-5.28/bolts | drop when': it reads facts derived only in earthquakes, and only for bolted joints
'fact/path_elastic_run | drop when': the fact is read only where the condition holds
'SF-6.79/spot | drop site_short <= kb.site_greatest_spot_block[1]': the long side is held to the same figure
'SF-6.79/line | drop site_short <= kb.site_square_block[1]': the long side is held to the same figure
'SF-6.79/conveyor | drop site_short <= kb.site_square_block[1]': the long side is held to the same figure
'kb.site_greatest_spot_block | item 1 up': the long side is held to the same figure
'kb.site_square_block | item 1 up': the long side is held to the same figure
'kb.cost_node_labour[1] | down': a factor of nought or less means that the node is not machined
'SF-4.15/deflection | drop when': it reads a fact derived under the same condition
'fact/path_alterations | drop given(plasticity)': a run that was not asked for is not known either
'fact/path_alterations | drop given(large_displacements)': a run that was not asked for is not known either
'fact/path_alterations | drop large_displacements': a run that was not asked for is not known either
'SF-2.155/bars | bar_checks.worst_use > 1 | to >=': the guard only saves work; with no failing bar the list is empty anyway
'SF-2.155/bars | bar_checks.worst_use > 1 | down': the guard only saves work; with no failing bar the list is empty anyway
'SF-4.10 | bar_checks.worst_use > 1 | to >=': the guard only saves work; with no failing bar the list is empty anyway
'SF-4.10 | bar_checks.worst_use > 1 | down': the guard only saves work; with no failing bar the list is empty anyway
'SF-5.2a | seismic_checks.worst_use > 1 | to >=': the guard only saves work; with no failing bar the list is empty anyway
'SF-5.2a | seismic_checks.worst_use > 1 | down': the guard only saves work; with no failing bar the list is empty anyway
'kb.wall_limits[tube, base] | up': a tube's limit is already at its greatest value, which caps it
'kb.wall_limits[tube, slope] | up': a tube's limit is already at its greatest value, which caps it
'SF-5.17 | drop key(direction) == longitudinal': the first row takes every other case, and this value is never absent
'fact/overhang | drop is_own_model == False': the first row takes every other case, and this value is never absent
'fact/overhang | drop is_own_model == False (no. 2)': the first row takes every other case, and this value is never absent
