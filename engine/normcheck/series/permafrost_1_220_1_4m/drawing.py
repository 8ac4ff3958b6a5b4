"""The plan with its zones and diaphragms, and the frame on its piles."""

from itertools import accumulate, product

from normcheck.drawing import shapes
from normcheck.drawing.axes import Axes
from normcheck.drawing.cross_section import CrossSection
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
_SECTION = Text("Cross-section: the frame on its piles", "Поперечный разрез: рама на сваях")
_SECTION_CAPTION = Text(
    "The scheme as calculated; a cluster is drawn as one pile, down to its fixity. Levels are from the pile heads.",
    "Расчётная схема; куст показан одной сваей до уровня её заделки. Отметки даны от верха свай.",
)
_THAWING = (shapes.Style(None, fill="#f3e7d3"), Text("layer that thaws", "слой сезонного оттаивания"))
_FROZEN = (shapes.Style(None, fill="#dcebf7"), Text("permafrost", "вечномёрзлый грунт"))
_PILES = (shapes.Style(shapes.BLUE, 3.5), Text("piles", "сваи"))
_PILE_RULES = ("PF-01b", "PF-01c")
_SLIDING = Text("sliding zone", "зона скольжения")
_RIGID = Text("rigid zone", "зона жёсткости")
_FAULTY_ZONE = Text("rigid zone at fault", "зона жёсткости с замечанием")
_COLUMNS = Text("columns on axes {axes}", "колонны в осях {axes}")
_NAME = Text("D{number}", "Д{number}")
_SOUND = (shapes.Style(shapes.BLUE, 5), Text("diaphragm", "диафрагма"))
_DOUBTFUL = (
    shapes.Style(shapes.AMBER, 5, dashes=(9, 3)),
    Text("outside the rigid zone", "вне зоны жёсткости"),
)
_FAULTY = (shapes.Style(shapes.RED, 5), Text("diaphragm at fault", "диафрагма с замечанием"))
_ZONE_RULES = ("PF-04t", "PF-2g/zone", "PF-04d/zones")
_CULPRITS = {"PF-04a": "unmirrored", "PF-04n": "in_one_frame", "PF-04q": "outside_zones"}
"""For each provision, the fact that lists the diaphragms behind its breach."""


def draw(view: CheckView) -> list[shapes.Drawing]:
    return [*_plan(view), *_section(view), *moment_diagrams(view)]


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
    faulty = view.faults(*_ZONE_RULES)
    style, legend = (shapes.FAULTY_AREA, _FAULTY_ZONE) if faulty else (shapes.ZONE, _RIGID)
    for zone in design.rigid_zones or ():
        if zone.x and zone.y:
            x, y = [min(edge, xs[-1]) for edge in zone.x], [min(edge, ys[-1]) for edge in zone.y]
            plan.area((x[0], x[1]), (y[0], y[1]), style, view.say(legend))
            plan.flag((x[0], x[1]), (y[0], y[1]), view.raised(*_ZONE_RULES))
            plan.element(view.say(_RIGID), [((x[0], x[1]), (y[0], y[1]))], view.checks(*_ZONE_RULES))
    for number, group in enumerate(design.column_groups or (), 1):
        _columns(plan, view, number, group.x_lines or [], group.y_lines or [])
    for number, wall in enumerate(design.diaphragms or (), 1):
        bays, frames = (along, ys) if wall.direction == "X" else (across, xs)
        if wall.direction and wall.bay and wall.frame and wall.bay <= len(bays) and wall.frame <= len(frames):
            _diaphragm(plan, view, number, place_diaphragms([wall], along, across)[0])
    plan.columns(product(xs, ys))
    irregular = design.building.plan_shape == "other"
    return [plan.finish(view.say(_CAPTION) + view.say(_GRID_ONLY) * irregular)]


def _columns(plan: Plan, view: CheckView, group: int, x_lines: list[int], y_lines: list[int]) -> None:
    """A group's remarks point at its first column."""
    ways = [
        (way, [line - 1 for line in sorted(lines) if line <= len(way.places)])
        for way, lines in ((plan.numbered, x_lines), (plan.lettered, y_lines))
    ]
    if all(lines for _, lines in ways):
        named = " / ".join(", ".join(map(way.name, lines)) for way, lines in ways)
        at = plan.point(*(way.places[lines[0]] for way, lines in ways))
        plan.drawing.flag(at, view.raised(group=group), view.say(_COLUMNS, axes=named))
        xs, ys = ([way.places[line] for line in lines] for way, lines in ways)
        plan.element(view.say(_COLUMNS, axes=named), product(xs, ys), view.checks(group=group))


def _diaphragm(plan: Plan, view: CheckView, number: int, wall: PlacedDiaphragm) -> None:
    rules = [provision for provision, fact in _CULPRITS.items() if number in (view.fact(fact) or ())]
    rules += ["PF-2g/diaphragms", "PF-04u/diaphragm"]
    faults = view.faults(*rules, diaphragm=number)
    faults += view.having((Status.FAIL,), "PF-04m", direction=directions().index(wall.runs_along) + 1)
    outside = number in (view.fact("outside_zones") or ())
    style, legend = _FAULTY if faults else _DOUBTFUL if outside else _SOUND
    (x0, y0), (x1, y1) = wall.ends
    plan.member((x0, y0), (x1, y1), style, view.say(legend))
    name, is_along_x = view.say(_NAME, number=number), wall.runs_along == "X"
    raised = [*view.raised(*rules, diaphragm=number), *view.raised(diaphragm=number)]
    raised += view.raised("PF-04m", direction=directions().index(wall.runs_along) + 1)
    plan.flag((x0, x1) if is_along_x else x0, y0 if is_along_x else (y0, y1), raised, name)
    checks = [*view.checks(diaphragm=number), *view.checks(*_CULPRITS), *raised]
    plan.element(name, [((x0, x1), (y0, y1))], checks)
    x, y = plan.point((x0 + x1) / 2, (y0 + y1) / 2)
    colour = shapes.RED if faults else shapes.INK
    at = (x, y + 13) if is_along_x else (x - 8, y)
    plan.drawing.add(shapes.Label(at, name, "middle" if is_along_x else "end", 11, colour))


def _section(view: CheckView) -> list[shapes.Drawing]:
    design: PermafrostDesign = view.design
    segments, spans = view.fact("segments"), design.building.girder_spans
    if not (segments and spans and sum(spans)):
        return []
    pile, *tiers = segments
    levels, places = list(accumulate(tiers, initial=0.0)), axes(spans)
    section = CrossSection(view.say(_SECTION), Axes(places, view.language, True), (-pile - 0.6, levels[-1]))
    free, thaw = design.piles.free_length, design.site.thaw_depth
    if free is not None and thaw is not None:
        for heights, (style, legend) in (
            ((-free - thaw, -free), _THAWING),
            ((-pile - 0.6, -free - thaw), _FROZEN),
        ):
            section.layer(heights, style, view.say(legend))
        section.floor(-free)
        section.level(-free)
    section.members(([(place, -pile), (place, 0)] for place in places), _PILES[0], view.say(_PILES[1]))
    section.members(([(place, 0), (place, levels[-1])] for place in places), shapes.Style(width=2))
    section.members([(0, level), (places[-1], level)] for level in levels[1:])
    for level in (*levels, -pile):
        section.level(level)
    piles = [(section.point(place, -pile), section.point(place, 0)) for place in places]
    section.drawing.element(view.say(_PILES[1]), piles, view.checks(*_PILE_RULES))
    section.drawing.flag(section.point(places[1], -pile / 2), view.raised(*_PILE_RULES))
    return [section.finish(view.say(_SECTION_CAPTION))]
