'fact/under_a_rigid_cap | drop when': it is read only for more than two piles
'fact/under_a_rigid_cap | group.piles > 2 | to >=': it is read only for more than two piles
'fact/under_a_rigid_cap | group.piles > 2 | down': it is read only for more than two piles
'fact/diaphragm_count | drop when': its readers apply only where the condition holds
'fact/ice_rich | drop when': its readers apply only where the condition holds
'fact/level_forces | drop when': its readers apply only where the condition holds
'PF-2b | drop when': the fact that it reads is derived only where the condition holds, so the rule does not apply either way
'PF-04m | drop when': the fact that it reads is derived only where the condition holds, so the rule does not apply either way
'PF-04q | drop multi_storey': the fact that it reads is derived only where the condition holds, so the rule does not apply either way
'PF-04q | drop combined_floor': the fact that it reads is derived only where the condition holds, so the rule does not apply either way
'PF-03d | drop from_table': the fact that it reads is derived only where the condition holds, so the rule does not apply either way
'PF-04u/diaphragm | drop multi_storey': a one-storey building has no diaphragm among its subjects
'PF-01b/stated | drop provided': &inherited a fact that it reads holds only in the same range, and hands that on
'PF-03a/cluster | drop forces_hold': *inherited
'PF-04l/forces | drop provided': *inherited
'PF-06d/forces | drop provided': *inherited
'PF-06d/uplift | drop provided': *inherited
'PF-06d/diaphragm | drop provided': *inherited
'PF-06d/diaphragm-uplift | drop provided': *inherited
'PF-06d/diaphragm-uplift | drop when': the fact that it reads is derived only where the condition holds, so the rule does not apply either way
'fact/one_central_zone | drop when': its readers apply only where the condition holds
'fact/areas_of_diaphragms | drop multi_storey': a one-storey building has no diaphragm among its subjects
'PF-06d/overturning | drop diaphragm.direction == Y': &earlier_rows the rows above it take every other case
'fact/column_wind | drop multi_storey == False': *earlier_rows
'fact/column_wind | drop given(stated_wind) == True': *earlier_rows
'fact/diaphragm_winds | drop given(stated_wind) == True': *earlier_rows
'fact/least_pressure | drop given(site.wind_pressure) == False': *earlier_rows
'PF-04k/columns | drop uses_estimate == True': *earlier_rows
'PF-04k/columns | drop uses_estimate == True (no. 2)': *earlier_rows
'PF-01a/wind-balance | drop (multi_storey and diaphragm_count != 0) == True': *earlier_rows
