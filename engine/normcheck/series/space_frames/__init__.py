"""ЦНИИСК recommendations for space frames: double-layer steel grids."""

from normcheck.drawing.shapes import Drawing
from normcheck.reports.view import CheckView
from normcheck.rulebase.rules import Series
from normcheck.series.space_frames import (
    analogies,
    buckling,
    drawing,
    grid,
    remedies,
    resistance,
    section_claims,
    section_groups,
    sections,
    shape,
    stated,
    steelwork,
    stock,
)
from normcheck.series.space_frames.checks.calculations import CHECKS
from normcheck.series.space_frames.selection import RECIPE
from normcheck.series.space_frames.topics import optimum, plots
from normcheck.series.space_frames.topics.calculations import TOPICS
from normcheck.series.space_frames.topics.facts import TopicsDesign


def _draw(view: CheckView) -> list[Drawing]:
    return [*drawing.draw(view), *plots.draw(view)]


SERIES = Series(
    design=TopicsDesign,
    calculations=(
        analogies.crossed_truss_coefficient,
        analogies.layer_means,
        analogies.plate_of,
        analogies.refined_lengths,
        buckling.curve_by_formulas,
        buckling.curve_by_table,
        grid.generated_grid,
        grid.outline_area_of,
        grid.own_grid,
        remedies.failing_bars,
        resistance.code_length_factor,
        resistance.resistance_of,
        section_groups.bar_groups_of,
        section_groups.effective_lengths_of,
        section_groups.hung_load_of,
        section_groups.place_of_hanger,
        section_groups.profiles_of,
        section_groups.tubes_of,
        sections.sections_of,
        sections.use_of,
        shape.bearing_of,
        shape.least_strip_of,
        shape.mesh_of,
        shape.overhang_of,
        shape.sizes_of,
        shape.support_count_of,
        section_claims.greatest_capacity,
        section_claims.nearest_area,
        section_claims.phi_gain,
        section_claims.strut_of,
        section_claims.table_excess,
        section_claims.code_slenderness,
        section_claims.walls_of,
        stated.cover_of,
        stated.misplaced_of,
        steelwork.steelwork_of,
        stock.stock_of,
        *CHECKS,
        *TOPICS,
    ),
    draw=_draw,
    select=RECIPE,
    optimise=optimum.optimise,
)
