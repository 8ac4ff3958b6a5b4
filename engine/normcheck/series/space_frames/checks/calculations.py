"""The calculations of the analysis, and of the checks that read it."""

from collections.abc import Callable
from typing import Any

from normcheck.series.space_frames.analysis import combinations, model, structure, tables, totals
from normcheck.series.space_frames.checks import (
    bars,
    chord_bending,
    deflections,
    reactions,
    seismic,
    supports,
    uplift,
)

CHECKS: tuple[Callable[..., Any], ...] = (
    structure.assemble,
    structure.assemble_on_springs,
    structure.column_springs,
    structure.moving_node_count,
    structure.moving_node_numbers,
    model.bar_weight,
    model.load_model,
    model.weight_of,
    combinations.design_envelope,
    combinations.envelope_over,
    combinations.linear_envelope,
    combinations.normative_envelope,
    tables.case_rows,
    tables.combination_rows,
    tables.pattern_effects,
    tables.reversing_bar_count,
    totals.drift_weight_of,
    totals.nodal_weights_of,
    bars.check_bars,
    bars.heated_bars,
    bars.most_slender,
    bars.slenderness_limits,
    chord_bending.worst_bent_chord,
    deflections.sags_of,
    deflections.span_sag_of,
    reactions.reactions_of,
    seismic.check_bars_in_quake,
    seismic.quake_of,
    seismic.scheme_forces,
    seismic.swayed_slab,
    seismic.vibration_of,
    supports.on_columns,
    uplift.uplift_of,
)
