"""The plan with its zones and diaphragms."""

from itertools import product

from normcheck.drawing import shapes
from normcheck.drawing.plan import Plan
from normcheck.reports.view import CheckView
from normcheck.series.permafrost_1_220_1_4m.diagrams import moment_diagrams
from normcheck.series.permafrost_1_220_1_4m.facts import PermafrostDesign
from normcheck.series.permafrost_1_220_1_4m.layout import PlacedDiaphragm, axes, place_diaphragms
from normcheck.series.permafrost_1_220_1_4m.subjects import directions
from normcheck.status import Status
from normcheck.text import Text

_TITLE = Text("Plan of zones and diaphragms", "План зон и диафрагм")
_CAPTION = Text(
    "Sizes in metres. X runs to the right, along the slabs; Y runs up, along the girders. "
    "In the design file the lettered axes count from 1 too.",
    "Размеры в метрах. Ось X — вправо, вдоль плит; ось Y — вверх, вдоль ригелей. "
    "В файле проекта буквенные оси также нумеруются с 1.",
)
_GRID_ONLY = Text(
    " The plan is not rectangular: only its grid is drawn.",
    " План не прямоугольный: показана лишь сетка осей.",
)
_SLIDING = Text("sliding zone", "зона скольжения")
_RIGID = Text("rigid zone", "зона жёсткости")
_FAULTY_ZONE = Text("rigid zone at fault", "зона жёсткости с замечанием")
_NAME = Text("D{number}", "Д{number}")
_SOUND = (shapes.Style(shapes.BLUE, 5), Text("diaphragm", "диафрагма"))
_DOUBTFUL = (
    shapes.Style(shapes.AMBER, 5, dashes=(9, 3)),
    Text("outside the rigid zone", "вне зоны жёсткости"),
)
_FAULTY = (shapes.Style(shapes.RED, 5), Text("diaphragm at fault", "диафрагма с замечанием"))
_CULPRITS = {"PF-04a": "unmirrored", "PF-04n": "in_one_frame", "PF-04q": "outside_zones"}
"""For each provision, the fact that lists the diaphragms behind its breach."""


def draw(view: CheckView) -> list[shapes.Drawing]:
    return [*_plan(view), *moment_diagrams(view)]


def _plan(view: CheckView) -> list[shapes.Drawing]:
    design: PermafrostDesign = view.design
    along, across = design.building.slab_spans, design.building.girder_spans
    if not (along and across):
        return []
    xs, ys = axes(along), axes(across)
    if not (xs[-1] and ys[-1]):
        return []
    plan = Plan(view.say(_TITLE), view.language, xs, ys)
    plan.area(
        (0, xs[-1]), (0, ys[-1]), shapes.AREA, view.say(_SLIDING) if view.fact("combined_floor") else ""
    )
    faulty = view.faults("PF-04t", "PF-2g/zone", "PF-04d/zones")
    style, legend = (shapes.FAULTY_AREA, _FAULTY_ZONE) if faulty else (shapes.ZONE, _RIGID)
    for zone in design.rigid_zones or ():
        if zone.x and zone.y:
            x, y = [min(edge, xs[-1]) for edge in zone.x], [min(edge, ys[-1]) for edge in zone.y]
            plan.area((x[0], x[1]), (y[0], y[1]), style, view.say(legend))
    for number, wall in enumerate(design.diaphragms or (), 1):
        bays, frames = (along, ys) if wall.direction == "X" else (across, xs)
        if wall.direction and wall.bay and wall.frame and wall.bay <= len(bays) and wall.frame <= len(frames):
            _diaphragm(plan, view, number, place_diaphragms([wall], along, across)[0])
    plan.columns(product(xs, ys))
    irregular = design.building.plan_shape == "other"
    return [plan.finish(view.say(_CAPTION) + view.say(_GRID_ONLY) * irregular)]


def _diaphragm(plan: Plan, view: CheckView, number: int, wall: PlacedDiaphragm) -> None:
    faults = [
        provision
        for provision, fact in _CULPRITS.items()
        if number in (view.fact(fact) or ()) and view.faults(provision)
    ]
    faults += view.faults("PF-2g/diaphragms") + view.faults("PF-04u/diaphragm", diaphragm=number)
    if view.having((Status.FAIL,), "PF-04m", direction=directions().index(wall.runs_along) + 1):
        faults.append("PF-04m")
    outside = number in (view.fact("outside_zones") or ())
    style, legend = _FAULTY if faults else _DOUBTFUL if outside else _SOUND
    start, end = wall.ends
    plan.member(start, end, style, view.say(legend))
    x, y = plan.point((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    lines = [view.say(_NAME, number=number), *(f"✕ {fault}" for fault in faults)]
    colour = shapes.RED if faults else shapes.INK
    # Labels face away from the centre, so those of two diaphragms that meet do not collide.
    middle_x, middle_y = plan.point(plan.xs[-1] / 2, plan.ys[-1] / 2)
    for row, text in enumerate(lines):
        if wall.runs_along == "X":
            down = row + 1 if y > middle_y else row - len(lines)
            label = shapes.Label((x, y + 13 * down), text, size=11, colour=colour)
        else:
            left = x < middle_x and wall.line > 1
            at = (x - 8 if left else x + 8, y + 13 * (row - (len(lines) - 1) / 2))
            label = shapes.Label(at, text, "end" if left else "start", 11, colour)
        plan.drawing.add(label)
