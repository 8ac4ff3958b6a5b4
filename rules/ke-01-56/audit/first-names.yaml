# The facts, subjects, topics, terms and tables that packs have been able to read from the first. Never add to these.
names: [
  adequate_struts, area_share, base_moment, bay, bay_count, beta, block, brace, brace_count, brace_mark,
  braced_bay_count, braced_bays, braced_columns, combination, combination_1, combination_2, combination_3, direction,
  distributed_force, dynamic_factor, edge_force, edge_load, estimate, fewest_bays, for_concrete, for_steel, for_welds,
  foundations, has_struts, horizontal_load, k, keyed_capacity, keyed_column, keyed_embeds, keyed_marks, known_mass,
  least_wall_load, load_along, mass, middle_bays, middle_force, middle_load, moment_load, own_calculation, panel_load,
  period, piece, pieces, plain_column, quantity, reduced_weight, replaced_columns, required_column,
  required_end_strut, required_mark, roof_force, row, row_force, row_pieces, solid_wall_load, span, span_count,
  specified_column, specified_marks, stated_count, stiffness_share, strut_force, struts_of_the_range, tier, top_force,
  total_stiffness, unit_mass, unweighed, vertical_load, weight_1, weight_2, within_series_loads, kb.brace_capacity,
  kb.brace_key, kb.braced_column_index, kb.braces_in_a_panel, kb.column_letters, kb.column_load,
  kb.column_load_factor, kb.column_step, kb.column_substitute, kb.connector_key, kb.damping_factor,
  kb.dynamic_constant, kb.electrode, kb.embed_key, kb.end_strut_index, kb.fitted_column, kb.fitted_damping,
  kb.fitted_roof_depth, kb.foundation_seismic, kb.foundation_wind, kb.greatest_beta, kb.greatest_k,
  kb.greatest_section_increase, kb.greatest_spliced_share, kb.key_region_at_8, kb.keyed_strut_share, kb.least_beta,
  kb.least_connector_weld, kb.least_erection_weld, kb.least_wall_share, kb.lightest_roof, kb.longest_block,
  kb.most_spans, kb.panel_seismic, kb.panel_wind, kb.restricted_strut, kb.restricted_strut_regions, kb.roof_loads,
  kb.seismic_coefficient, kb.seismic_range, kb.seismicities, kb.shape_factor, kb.share_brought_to_top,
  kb.short_term_factor, kb.steel_mass, kb.steel_rafter_spans, kb.strut_capacity, kb.strut_key, kb.tabulated_walls,
  kb.transverse_foundation_factor, kb.wall_kinds, kb.wall_solidity, kb.wall_weight, kb.wind_factor, kb.wind_share,
  kb.working_factors, kb.worst_force_share
]
