# Mutants that no design can tell from the original.
'kb.struts[а1, mass] | up': &mass no rule reads a mass; it serves the check of the table against its sections
'kb.struts[а2, mass] | up': *mass
'kb.struts[а2, mass] | down': *mass
'kb.struts[а3, mass] | up': *mass
'kb.struts[а3, mass] | down': *mass
'kb.struts[а4, mass] | up': *mass
'kb.struts[а4, mass] | down': *mass
'kb.struts[а5, mass] | up': *mass
'kb.struts[а5, mass] | down': *mass
'kb.struts[а7, mass] | up': *mass
'kb.struts[а7, mass] | down': *mass
'kb.struts[а9, mass] | up': *mass
'kb.struts[а9, mass] | down': *mass
'kb.struts[а10, mass] | up': *mass
'kb.struts[а10, mass] | down': *mass
'kb.struts[б1, mass] | up': *mass
'kb.struts[б1, mass] | down': *mass
'kb.struts[б2, mass] | up': *mass
'kb.struts[б2, mass] | down': *mass
'kb.struts[б4, mass] | up': *mass
'kb.struts[б4, mass] | down': *mass
'fact/lantern_half | drop when': &unread the fact is read only where this condition holds
'RF-S57c/side-wall | building.upper_column_height > 0 | to >=': the height is positive; the comparison only makes the finding ask for it
'fact/transfer_total | drop when': *unread
'fact/bare_half | drop when': *unread
'RF-S76b/count | drop when': &inherited the rule reads a fact that has the same condition, and so does not apply either
'RF-S76b/least | drop when': *inherited
'fact/extent | drop when': *unread
'fact/truss_count | drop when': *unread
'fact/lantern_load | drop when': *unread
'fact/lantern_load | drop has_deck': *unread
'fact/lantern_load | drop has_lantern': *unread
'fact/span_weight | drop when': *unread
'fact/span_weight | drop has_deck': *unread
'fact/span_weight | drop not(has_lantern)': *unread
'fact/gable_load | drop when': *unread
'fact/shared_force | drop when': *unread
'RF-S54b/members | drop has_trusses': *inherited
'RF-S55/count | drop has_trusses': *inherited
'RF-S55/members | drop has_trusses': *inherited
'kb.least_factors[K2] | up': &floor the floor is read only below the series' own factor, which equals it
'kb.least_factors[Kψ] | up': *floor
'RF-S54a/factors | k2 >= kb.least_factors[K2] | to >': *floor
'RF-S54a/factors | damping >= kb.least_factors[Kψ] | to >': *floor
'fact/posts_limit | drop (building.columns == steel and given(row.posts)) == True': &implied the earlier rows of the decision table leave no other value
'RF-S57c/bottom-claim | drop building.bridge_cranes == False': *implied
'RF-S57c/strut-claim | drop building.bridge_cranes == False': *implied
'RF-S57c/wind-bottom-claim | drop building.bridge_cranes == False': *implied
'RF-S57c/brace | drop given(sheets.bottom) == True': *implied
'RF-S57c/brace | drop given(sheets.bottom) == True (no. 2)': *implied
'fact/post_load | drop given(sheets.post) == True': *implied
'fact/post_load | drop given(sheets.post) == True (no. 2)': *implied
'RF-S23a/row | drop given(row.sheet_loads.strut) == True': *implied
'fact/shared_force | drop plain_kept == True': *implied
'fact/shared_force | drop plain_kept == True (no. 2)': *implied
'fact/shared_force | drop lantern_kept == True': *implied
'fact/shared_force | drop lantern_kept == True (no. 2)': *implied
'fact/shared_force | drop lantern_kept == True (no. 3)': *implied
'fact/shared_force | drop lantern_kept == True (no. 4)': *implied
'fact/wind_top | drop given(sheets.wind_top) == True': *implied
'fact/wind_top | drop given(sheets.wind_bottom) == True': *implied
'fact/wind_top | drop given(sheets.wind_post) == True': *implied
'RF-S28 | drop when': *inherited
'RF-S28/wind | drop has_slabs': *inherited
'RF-S54b/wind | drop has_trusses': *inherited
'RF-S55/wind | drop has_trusses': *inherited
