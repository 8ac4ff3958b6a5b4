"""The plan of columns and braces, and the transverse frame."""

from itertools import pairwise

from normcheck.drawing import shapes
from normcheck.drawing.axes import Axes, Extent
from normcheck.drawing.cross_section import CrossSection
from normcheck.drawing.plan import Plan, positions, steps
from normcheck.reports.view import CheckView
from normcheck.series.ke_01_56.facts import BracedBays, ColumnsDesign
from normcheck.text import Text

_TITLE = Text("Plan of columns and braces", "План колонн и связей")
_CAPTION = Text(
    "Sizes in metres. Bays are counted within each block.",
    "Размеры в метрах. Шаги нумеруются в пределах блока.",
)
_SECTION = Text("Cross-section", "Поперечный разрез")
_SECTION_CAPTION = Text(
    "A diagram with the design's marks of the ordinary columns. Sizes and levels in metres.",
    "Схема с марками рядовых колонн по проекту. Размеры и отметки в метрах.",
)
_BLOCK = Text("Block {number}, {length}", "Блок {number}, {length}")
_BRACE = Text("braced bay", "связевой шаг")
_FAULTY = Text("brace at fault", "связь с замечанием")
_FAULTY_COLUMN = Text("columns at fault", "колонны с замечанием")
_LACKING = Text("where the series puts the braces", "место связей по серии")
_STRUT = Text("struts", "распорки")
_FAULTY_STRUT = Text("struts at fault", "распорки с замечанием")
_COLUMNS_OF = Text("Columns on axis {axis}", "Колонны по оси {axis}")
_STRUTS_OF = Text("Struts on axis {axis}", "Распорки по оси {axis}")
_BRACES_OF = Text("Braces on axis {axis}", "Связи по оси {axis}")
_PLACING = ("KE-6b", "KE-S6a/middle", "KE-S6a/elsewhere")
_BRACE_MARKS = ("KE-6a", "KE-6c/marks", "KE-6d", "KE-S5a")
_COLUMN_MARKS = ("KE-3", "KE-3a", "KE-3b", "KE-5", "KE-20")
_STRUT_MARKS = ("KE-6e", "KE-6f", "KE-S5b", "KE-S5c", "KE-S5d", "KE-S6a/struts")
_BRANCH, _RAFTER_END, _RIDGE = 0.55, 1.5, 3.0
"""Drawn sizes in metres: from a column's axis to a branch, and a rafter's depths."""


def draw(view: CheckView) -> list[shapes.Drawing]:
    design: ColumnsDesign = view.design
    spans, step = design.building.spans, design.building.rafter_step
    lengths = [block.length for block in design.blocks or () if block.length]
    if not (spans and step and design.blocks and len(lengths) == len(design.blocks)):
        return []
    extents, ys = list(pairwise(positions(lengths))), positions(spans)
    plan = Plan(view.say(_TITLE), view.language, (x for extent in extents for x in steps(extent, step)), ys)
    for number, (block, extent) in enumerate(zip(design.blocks, extents, strict=True), 1):
        title = view.say(_BLOCK, number=number, length=view.quantity(extent[1] - extent[0], "m"))
        plan.block(extent, title, bool(view.faults("KE-4", block=number)), view.checks(block=number))
        for y in ys:
            _row(
                plan, view, number, block.braced_bays, extent, y, "edge" if y in (ys[0], ys[-1]) else "middle"
            )
        plan.flag_block(extent, view.raised(block=number))
    sections = [_section(view, plan.lettered, design.building.height)] if design.building.height else []
    return [plan.finish(view.say(_CAPTION)), *sections]


def _section(view: CheckView, axes: Axes, height: float) -> shapes.Drawing:
    section = CrossSection(view.say(_SECTION), axes, (0, height + _RIDGE), tallest=150)
    section.floor()
    for left, right in pairwise(axes.places):
        top = [
            (left, height + _RAFTER_END),
            ((left + right) / 2, height + _RIDGE),
            (right, height + _RAFTER_END),
        ]
        section.members([[(left, height), *top, (right, height), (left, height)]], shapes.THIN)
    for number, y in enumerate(axes.places):
        row = "edge" if y in (axes.places[0], axes.places[-1]) else "middle"
        faulty = bool(view.faults(*_COLUMN_MARKS, row=row))
        branches = [[(y + side, 0), (y + side, height)] for side in (-_BRANCH, _BRANCH)]
        ties = [[(y - _BRANCH, height * tie / 6), (y + _BRANCH, height * tie / 6)] for tie in range(7)]
        section.members([*branches, *ties], shapes.FAULTY_LINE if faulty else shapes.MEMBER)
        if mark := getattr(view.design.rows, row).column:
            section.label(y - _BRANCH, height / 2, mark, (-9, 0), faulty, upright=True)
        outline = section.point(y - _BRANCH, 0), section.point(y + _BRANCH, height)
        title = view.say(_COLUMNS_OF, axis=axes.name(number))
        section.drawing.element(title, [outline], view.checks(*_COLUMN_MARKS, row=row))
        section.flag(y, 0.7 * height, view.raised(*_COLUMN_MARKS, row=row))
    section.level(0)
    section.level(height)
    return section.finish(view.say(_SECTION_CAPTION))


def _row(
    plan: Plan, view: CheckView, block: int, braced_bays: BracedBays, extent: Extent, y: float, row: str
) -> None:
    xs = steps(extent, view.design.column_step(row))
    bays = dict(enumerate(pairwise(xs), 1))
    braced = [bay for bay in getattr(braced_bays, row) or () if bay in bays]
    placing = view.faults(*_PLACING, block=block, row=row)
    marks, columns, struts = (
        view.faults(*rules, row=row) for rules in (_BRACE_MARKS, _COLUMN_MARKS, _STRUT_MARKS)
    )
    middle = view.fact("middle_bays", block=block, row=row) or []

    if view.fact("has_struts", row=row):
        style, legend = (shapes.FAULTY_LINE, _FAULTY_STRUT) if struts else (shapes.MEMBER, _STRUT)
        plan.member((xs[0], y), (xs[-1], y), style, view.say(legend))
    for bay in braced:
        style, legend = (
            (shapes.FAULTY, _FAULTY) if marks or (placing and bay not in middle) else (shapes.BRACING, _BRACE)
        )
        plan.vertical_brace(bays[bay], y, style, view.say(legend))
    if view.faults("KE-6b", "KE-S6a/middle", block=block, row=row):
        for bay in sorted(set(middle) & bays.keys() - set(braced)):
            plan.vertical_brace(bays[bay], y, shapes.LACKING, view.say(_LACKING))
    plan.columns(((x, y) for x in xs), shapes.FAULTY_SOLID if columns else shapes.SOLID)
    if columns:
        plan.explain(view.say(_FAULTY_COLUMN), shapes.FAULTY_SOLID)
    axis = plan.lettered.name(plan.lettered.nearest(y))
    for title, places, rules in (
        (_STRUTS_OF, [extent] if view.fact("has_struts", row=row) else [], _STRUT_MARKS),
        (_BRACES_OF, [bays[bay] for bay in braced], (*_PLACING, *_BRACE_MARKS)),
        (_COLUMNS_OF, xs, _COLUMN_MARKS),
    ):
        plan.element(
            view.say(title, axis=axis), ((x, y) for x in places), view.checks(*rules, block=block, row=row)
        )
    misplaced = [bay for bay in braced if bay not in middle]
    for bay in braced:
        plan.flag(bays[bay], y, view.raised(*_BRACE_MARKS, block=block, row=row))
    for x in [bays[bay] for bay in misplaced] or [extent]:
        plan.flag(x, y, view.raised(*_PLACING, block=block, row=row))
    plan.drawing.flag(
        plan.point(sum(bays[1]) / 2, y),
        view.raised(*_STRUT_MARKS, block=block, row=row),
        plan.lettered.locate(y),
    )
    plan.drawing.flag(plan.point(xs[-2], y), view.raised(*_COLUMN_MARKS, row=row), plan.lettered.locate(y))
