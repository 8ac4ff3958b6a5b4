"""ЦНИИСК recommendations for space frames: double-layer steel grids."""

from normcheck.drawing.shapes import Drawing
from normcheck.reports.view import CheckView
from normcheck.rulebase.rules import Series
from normcheck.series.space_frames import topics

# The topics load first: the facts take the fan from that package, whose calculations need the facts.
# isort: split
from normcheck.series.space_frames import (
    analogies,
    bar_checks,
    buckling,
    chord_bending,
    deflections,
    drawing,
    grid,
    model,
    reactions,
    remedies,
    resistance,
    section_groups,
    sections,
    seismic,
)
from normcheck.series.space_frames.selection import RECIPE
from normcheck.series.space_frames.topics.facts import TopicsDesign


def _draw(view: CheckView) -> list[Drawing]:
    return [*drawing.draw(view), *topics.draw(view)]


SERIES = Series(
    design=TopicsDesign,
    calculations=(
        analogies.crossed_truss_coefficient,
        analogies.layer_means,
        analogies.plate_of,
        analogies.refined_lengths,
        bar_checks.check_bars,
        bar_checks.most_slender,
        bar_checks.slenderness_limits,
        buckling.curve_by_formulas,
        buckling.curve_by_table,
        chord_bending.worst_bent_chord,
        deflections.heat_of,
        deflections.heated_envelope,
        deflections.pattern_effects,
        deflections.reversing_bar_count,
        deflections.sags_of,
        deflections.share_of,
        grid.generated_grid,
        grid.least_strip_of,
        grid.outline_area_of,
        grid.overhang_of,
        grid.own_grid,
        grid.sizes_of,
        grid.spread_of_supports,
        grid.stands_on_corners,
        grid.widest_gap_of,
        model.assemble,
        model.bar_weight,
        model.design_envelope,
        model.load_model,
        model.moving_node_count,
        model.moving_node_numbers,
        model.weight_of,
        reactions.reactions_of,
        remedies.failing_bars,
        resistance.resistance_of,
        section_groups.bar_groups_of,
        section_groups.effective_lengths_of,
        section_groups.fixings_of,
        section_groups.hung_load_of,
        section_groups.place_of_hanger,
        section_groups.profiles_of,
        section_groups.tubes_of,
        sections.sections_of,
        seismic.check_bars_in_quake,
        seismic.quake_of,
        seismic.scheme_forces,
        seismic.vibration_of,
        *topics.CALCULATIONS,
    ),
    draw=_draw,
    select=RECIPE,
    optimise=topics.optimise,
)
