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
'PF-04b | drop max(cluster_sizes) <= kb.most_piles': *inherited
'PF-04c/columns | drop max(cluster_sizes) <= kb.most_piles': *inherited
'PF-04c/columns | drop tables_hold': *inherited
'PF-04c/diaphragms | drop provided': *inherited
'PF-04l/forces | drop provided': *inherited
'PF-06d/forces | drop provided': *inherited
'PF-06d/uplift | drop provided': *inherited
