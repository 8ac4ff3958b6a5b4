"""The calculations of the analysis, and of the checks that read it."""

from collections.abc import Callable
from typing import Any

from normcheck.series.space_frames.analysis import model
from normcheck.series.space_frames.checks import bars, chord_bending, deflections, reactions, seismic

CHECKS: tuple[Callable[..., Any], ...] = (
    bars.check_bars,
    bars.most_slender,
    bars.slenderness_limits,
    chord_bending.worst_bent_chord,
    deflections.heat_of,
    deflections.heated_envelope,
    deflections.pattern_effects,
    deflections.reversing_bar_count,
    deflections.sags_of,
    deflections.share_of,
    model.assemble,
    model.bar_weight,
    model.design_envelope,
    model.load_model,
    model.moving_node_count,
    model.moving_node_numbers,
    model.weight_of,
    reactions.reactions_of,
    seismic.check_bars_in_quake,
    seismic.quake_of,
    seismic.scheme_forces,
    seismic.vibration_of,
)
