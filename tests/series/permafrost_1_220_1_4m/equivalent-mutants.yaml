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
