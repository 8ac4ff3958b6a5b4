"""The slab as a whole, in section and layer by layer, coloured by how hard its bars work."""

from normcheck.drawing.shapes import Drawing
from normcheck.reports.view import CheckView
from normcheck.series.space_frames.arrays import LAYERS
from normcheck.series.space_frames.drawing.plans import geometry_plan, layer_plan
from normcheck.series.space_frames.drawing.slab import DrawnSlab, bar_use_of
from normcheck.series.space_frames.drawing.views import axonometric_view, cross_section, deflected_shape


def draw(view: CheckView) -> list[Drawing]:
    grid = view.fact("grid")
    if grid is None:
        return []
    slab = DrawnSlab(view, grid, bar_use_of(view))
    views = [axonometric_view(slab), cross_section(slab)]
    if slab.work is None:
        return [geometry_plan(slab), *views]
    layers = [layer for layer in range(len(LAYERS)) if (grid.layers == layer).any()]
    plans = [layer_plan(slab, slab.work, layer) for layer in layers]
    return [*views, *plans, deflected_shape(slab, view.fact("model"))]
