"""The plan of columns and braces."""

from itertools import pairwise

from normcheck.drawing import shapes
from normcheck.drawing.plan import Extent, Plan, positions, steps
from normcheck.reports.view import CheckView
from normcheck.series.ke_01_56.facts import BracedBays, ColumnsDesign
from normcheck.text import Text

_TITLE = Text("Plan of columns and braces", "План колонн и связей")
_CAPTION = Text(
    "Sizes in metres. Bays are counted within each block.",
    "Размеры в метрах. Шаги нумеруются в пределах блока.",
)
_BLOCK = Text("Block {number}, {length}", "Блок {number}, {length}")
_BRACE = Text("braced bay", "связевой шаг")
_FAULTY = Text("brace at fault", "связь с замечанием")
_FAULTY_COLUMN = Text("columns at fault", "колонны с замечанием")
_LACKING = Text("where the series puts the braces", "место связей по серии")
_STRUT = Text("struts", "распорки")
_FAULTY_STRUT = Text("struts at fault", "распорки с замечанием")
_PLACING = ("KE-6b", "KE-S6a/middle", "KE-S6a/elsewhere")
_BRACE_MARKS = ("KE-6a", "KE-6c/marks", "KE-6d", "KE-S5a")
_COLUMN_MARKS = ("KE-3", "KE-3a", "KE-3b", "KE-5", "KE-20")
_STRUT_MARKS = ("KE-6e", "KE-6f", "KE-S5b", "KE-S5c", "KE-S5d", "KE-S6a/struts")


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
        plan.block(extent, title, view.faults("KE-4", block=number))
        for y in ys:
            _row(
                plan, view, number, block.braced_bays, extent, y, "edge" if y in (ys[0], ys[-1]) else "middle"
            )
    return [plan.finish(view.say(_CAPTION))]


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
    if faults := list(dict.fromkeys((*placing, *marks, *columns, *struts))):
        plan.label(sum(extent) / 2, y, f"✕ {', '.join(faults)}", rise=15, faulty=True)
