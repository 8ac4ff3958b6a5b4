"""ЦНИИСК recommendations for space frames: double-layer steel grids.

Each part builds on those before it: inputs, geometry, steel, analysis, checks, topics, drawing.
"""

from normcheck.drawing.shapes import Drawing
from normcheck.reports.view import CheckView
from normcheck.rulebase.rules import Series
from normcheck.series.space_frames import drawing
from normcheck.series.space_frames.checks.calculations import CHECKS
from normcheck.series.space_frames.drawing.scene import scene
from normcheck.series.space_frames.geometry.calculations import GEOMETRY
from normcheck.series.space_frames.inputs.design import SpaceFrameDesign
from normcheck.series.space_frames.selection import RECIPE
from normcheck.series.space_frames.steel.calculations import STEEL
from normcheck.series.space_frames.topics import optimum, plots
from normcheck.series.space_frames.topics.calculations import TOPICS


def _draw(view: CheckView) -> list[Drawing]:
    return [*drawing.draw(view), *plots.draw(view)]


SERIES = Series(
    design=SpaceFrameDesign,
    calculations=(*GEOMETRY, *STEEL, *CHECKS, *TOPICS),
    draw=_draw,
    scene=scene,
    select=RECIPE,
    optimise=optimum.optimise,
)
