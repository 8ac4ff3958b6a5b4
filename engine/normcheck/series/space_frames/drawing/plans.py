"""The slab in plan, on the axes of its supports."""

import math

import numpy as np

from normcheck.drawing import shapes
from normcheck.drawing.plan import Plan
from normcheck.drawing.shapes import Circle, Drawing, FindingKey, Label, Style
from normcheck.series.space_frames.arrays import BOTTOM, TOP, Floats, first_greatest
from normcheck.series.space_frames.drawing.slab import BarUse, DrawnSlab, as_point
from normcheck.text import Text

_ROOM_FOR_A_NUMBER, _MOST_NUMBERS = 28, 40
_OVERHANG_RULES = ("SF-2.38", "SF-2.142")
_LAYER_TITLES = (
    Text("Top chords: use of capacity", "Верхние пояса: использование несущей способности"),
    Text("Bottom chords: use of capacity", "Нижние пояса: использование несущей способности"),
    Text("Braces: use of capacity", "Раскосы: использование несущей способности"),
)
_LAYER_CAPTION = Text(
    "Axial strength and buckling, in the worst combination. The most used is bar {bar}, ringed: {use} %.",
    "Прочность и устойчивость при осевой силе в худшем сочетании. "
    "Наиболее нагружен обведённый стержень {bar}: {use} %.",
)
_AXES = Text(
    "Circles are supports; sizes are in metres. In the model, axes {names} cross at x = {x}, y = {y}.",
    "Кружки — опоры; размеры в метрах. В модели оси {names} пересекаются в точке x = {x}, y = {y}.",
)
_TURNED = Text(" The plan is turned by {angle}°.", " План повёрнут на {angle}°.")
_BAR = Text("bar {number}", "стержень {number}")
_NEAR = Text("{bar} at the crossing of axes {axes}", "{bar} у пересечения осей {axes}")
_GEOMETRY = Text("Plan of the bar model", "План стержневой модели")
_MOVING = Text("Red nodes move freely: the model is a mechanism.", "Красные узлы подвижны: модель изменяема.")


def layer_plan(slab: DrawnSlab, work: BarUse, layer: int) -> Drawing:
    grid, say = slab.grid, slab.view.say
    plan, page = _plan(slab, _LAYER_TITLES[layer])
    drawing, own = plan.drawing, grid.layers == layer
    for legend, style in slab.paint(drawing, page, own, is_plan=True).items():
        plan.explain(legend, style)
    middles, worst = page[grid.bars].mean(axis=1), first_greatest(np.where(own, work.use, -1))
    at_fault = np.flatnonzero(own & (work.failing | work.slender))
    if slab.bar_size(page) >= _ROOM_FOR_A_NUMBER and len(at_fault) <= _MOST_NUMBERS:
        drawing.add(*(Label(as_point(middles[bar] + (3, -7)), str(bar + 1), "start", 9) for bar in at_fault))
    drawing.add(Circle(as_point(middles[worst]), 7, Style(shapes.INK, 1.4)))
    for bar, findings in slab.remarks.items():
        if own[bar]:
            _flag(slab, plan, bar, findings)
    if layer == TOP and grid.reach.any():
        tip = as_point(page[first_greatest(grid.reach)])
        drawing.flag(tip, slab.view.raised(*_OVERHANG_RULES))
    drawing.for_reference = not own[first_greatest(work.use)]
    return _finished(slab, plan, page, say(_LAYER_CAPTION, bar=worst + 1, use=round(100 * work.use[worst])))


def geometry_plan(slab: DrawnSlab) -> Drawing:
    grid, caption = slab.grid, ""
    plan, page = _plan(slab, _GEOMETRY)
    for layer, style in ((BOTTOM, shapes.THIN), (TOP, shapes.MEMBER)):
        plan.drawing.add(slab.lines(page, grid.layers == layer, style, is_plan=True))
    if (structure := slab.view.fact("structure")) and structure.moving:
        radius = min(max(slab.bar_size(page) / 10, 1), 3.5)
        plan.drawing.add(
            *(Circle(as_point(page[node]), radius, shapes.FAULTY_SOLID) for node in structure.moving)
        )
        plan.flag(*as_point(grid.plan[structure.moving[0]]), slab.view.raised("SF-1.5"))
        caption = slab.view.say(_MOVING)
    return _finished(slab, plan, page, caption)


def _flag(slab: DrawnSlab, plan: Plan, bar: int, findings: list[FindingKey]) -> None:
    """A bay holds hundreds of bars, so one that reaches a crossing of axes is named by that."""
    ends, name = slab.grid.plan[slab.grid.bars[bar]], slab.view.say(_BAR, number=bar + 1)
    x, y = as_point(ends.mean(axis=0))
    across, up = plan.numbered.nearest(x), plan.lettered.nearest(y)
    if math.dist((x, y), (plan.xs[across], plan.ys[up])) <= slab.grid.plan_lengths[bar]:
        axes = f"{plan.numbered.name(across)}/{plan.lettered.name(up)}"
        plan.drawing.flag(plan.point(x, y), findings, slab.view.say(_NEAR, bar=name, axes=axes))
    else:
        (x0, y0), (x1, y1) = np.sort(ends, axis=0).tolist()
        plan.flag((x0, x1), (y0, y1), findings, name)


def _plan(slab: DrawnSlab, title: Text) -> tuple[Plan, Floats]:
    """An empty plan, and where the nodes fall on it."""
    xs, ys = (way.places for way in slab.axes)
    plan = Plan(slab.view.say(title), slab.view.language, xs, ys, slab.extents)
    return plan, plan.point(0, 0) + slab.grid.plan * (plan.scale, -plan.scale)


def _finished(slab: DrawnSlab, plan: Plan, page: Floats, caption: str) -> Drawing:
    grid, view = slab.grid, slab.view
    radius = min(max(slab.bar_size(page) / 8, 2), 4.5)
    plan.drawing.add(
        *(Circle(as_point(at), radius, Style(shapes.INK, 1, "#ffffff")) for at in page[grid.fixed[:, 2]])
    )
    crossing = grid.nodes[0, :2] + ((plan.xs[0], plan.ys[0]) - grid.plan[0]) @ grid.axes
    x, y = (view.quantity(value, "m", 10) for value in (crossing.round(2) + 0.0).tolist())
    axes = view.say(_AXES, names=f"1/{plan.lettered.name(0)}", x=x, y=y)
    angle = round(float(np.degrees(np.arctan2(grid.axes[0, 1], grid.axes[0, 0]))))
    return plan.finish(f"{caption} {axes}{view.say(_TURNED, angle=abs(angle)) if angle else ''}".strip())
