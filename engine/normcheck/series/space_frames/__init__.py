"""ЦНИИСК recommendations for space frames: double-layer steel grids."""

from normcheck.drawing.shapes import Drawing
from normcheck.reports.view import CheckView
from normcheck.rulebase.rules import Series
from normcheck.series.space_frames import topics

# The topics load first: the facts take the fan from that package, whose calculations need the facts.
# isort: split
from normcheck.series.space_frames import grid, model, resistance, sections
from normcheck.series.space_frames.topics.facts import TopicsDesign


def _draw(view: CheckView) -> list[Drawing]:
    return topics.draw(view)


SERIES = Series(
    design=TopicsDesign,
    calculations=(
        grid.generated_grid,
        grid.own_grid,
        model.assemble,
        model.design_envelope,
        model.load_model,
        resistance.resistance_of,
        sections.sections_of,
        *topics.CALCULATIONS,
    ),
    draw=_draw,
)
