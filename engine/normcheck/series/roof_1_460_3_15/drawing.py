"""Plans of the bracing at the top and the bottom chords."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise

from normcheck.drawing import shapes
from normcheck.drawing.axes import Extent
from normcheck.drawing.plan import Plan, positions, steps
from normcheck.drawing.shapes import FindingKey
from normcheck.reports.view import CheckView
from normcheck.series.roof_1_460_3_15.facts import Block, RoofDesign
from normcheck.text import Text

_TOP = Text("Roof plan: top chords and vertical braces", "План покрытия: верхние пояса и вертикальные связи")
_BOTTOM = Text("Roof plan: bottom chords", "План покрытия: связи по нижним поясам")
_CAPTION = Text(
    "A diagram; sizes in metres. Bays count within each block. A lacking intermediate element may stand elsewhere.",
    "Схема; размеры в метрах. Шаги нумеруются в пределах блока. Место недостающего промежуточного элемента условно.",
)
_BLOCK = Text("Block {number}, {length}", "Блок {number}, {length}")
_TRUSS = Text("ГФ truss", "ферма ГФ")
_DIAPHRAGM = Text("diaphragm", "диафрагма Д")
_LANTERN = Text("lantern", "фонарь")
_UNPLACED = Text("lantern, extent not given", "фонарь, шаги не заданы")
_VERTICAL = Text("vertical brace", "вертикальная связь")
_BOTTOM_TRUSS = Text("bracing truss", "связевая ферма")
_LACKING = Text("lacking", "недостаёт")
_FAULTY = Text("at fault", "с замечанием")

_TRUSS_STYLE = shapes.Style(shapes.BLUE, 1.0)
_VERTICAL_STYLE = shapes.Style(shapes.GREEN, 1.8, "#ffffff")
_LANTERN_STYLE = shapes.Style(shapes.AMBER, 1.0, "#fdf3df")
_PANEL = 6.0
"""The drawn size of a bracing panel, in metres."""
_TOP_LAYOUT = ("RF-3.4.2a/transverse", "RF-3.4.2b", "RF-3.4.2c", "RF-3.4.2f", "RF-3.4.2g")
_TOO_FEW = ("RF-S54b/count", "RF-S55/count")
_TOP_STRENGTH = ("RF-S54b", "RF-S55", "RF-J1", "RF-3.4.2h")
_ROW_STRENGTH = ("RF-3.3.5", "RF-S24", "RF-S26a", "RF-S26b", "RF-S76a", "RF-S76b")
_VERTICAL_LAYOUT = ("RF-3.4.4a", "RF-3.4.4b")
_BOTTOM_RULES = ("RF-3.4.3a", "RF-3.4.3b", "RF-3.4.3c", "RF-S57a", "RF-S57b")
_PLACES = ("end", "inner")
"""Of a bay with a vertical brace, in the order that the rules list them."""


@dataclass(frozen=True)
class _Sheet:
    """One block on one plan."""

    plan: Plan
    view: CheckView
    number: int
    block: Block
    bays: dict[int, Extent]

    @property
    def ends(self) -> set[int]:
        return {1, len(self.bays)}

    def faults(self, *names: str, **subject: str | int) -> list[FindingKey]:
        return self.view.faults(*names, block=self.number, **subject)

    def raised(self, *names: str, **subject: str | int) -> list[FindingKey]:
        return self.view.raised(*names, block=self.number, **subject)

    def element(
        self, title: Text, xs: Iterable[Extent], y: float | Extent, *names: str, **subject: str | int
    ) -> None:
        checks = self.view.checks(*names, block=self.number, **subject)
        self.plan.element(self.view.say(title), ((x, y) for x in xs), checks)

    @property
    def extent(self) -> Extent:
        return self.bays[1][0], self.bays[len(self.bays)][1]

    def extents(self, bays: Iterable[int]) -> list[Extent]:
        return [self.bays[bay] for bay in sorted(bays) if bay in self.bays]

    def truss(self, x: Extent, y: Extent, style: shapes.Style, legend: Text) -> None:
        panels = min(max(1, round(max(x[1] - x[0], y[1] - y[0]) / _PANEL)), 60)
        self.plan.horizontal_brace(x, y, style, self.view.say(legend), panels)

    def lacking(self, x: Extent, y: Extent) -> None:
        self.plan.area(x, y, shapes.Style(None, fill="#fdf0ef"))
        self.plan.horizontal_brace(x, y, shapes.LACKING, self.view.say(_LACKING))


def draw(view: CheckView) -> list[shapes.Drawing]:
    design: RoofDesign = view.design
    spans, step, blocks = design.building.spans, design.building.truss_step, design.blocks or []
    lengths = [block.length for block in blocks if block.length]
    if not (spans and step and blocks and len(lengths) == len(blocks)):
        return []
    extents, ys = list(pairwise(positions(lengths))), positions(spans)

    def plan_of(title: Text, level: Callable[[_Sheet], None]) -> shapes.Drawing:
        xs = [steps(extent, step) for extent in extents]
        plan = Plan(view.say(title), view.language, (x for axes in xs for x in axes), ys)
        for number, (block, axes) in enumerate(zip(blocks, xs, strict=True), 1):
            name = view.say(_BLOCK, number=number, length=view.quantity(axes[-1] - axes[0], "m"))
            is_faulty = bool(view.faults("RF-3.1.3b", block=number))
            plan.block((axes[0], axes[-1]), name, is_faulty, view.checks(block=number))
            level(_Sheet(plan, view, number, block, dict(enumerate(pairwise(axes), 1))))
        return plan.finish(view.say(_CAPTION))

    return [plan_of(_TOP, _top_level), plan_of(_BOTTOM, _bottom_level)]


def _top_level(sheet: _Sheet) -> None:
    wanted = _wanted_top_bays(sheet)
    for span, y in enumerate(pairwise(sheet.plan.ys), 1):
        if sheet.view.design.building.roof == "steel_deck":
            _transverse_bracing(sheet, span, y)
            for x in sheet.extents(wanted):
                sheet.lacking(x, y)
        _lanterns(sheet, span, y)
    _vertical_braces(sheet, wanted)
    if sheet.view.design.building.roof == "steel_deck":
        for x in sheet.extents(wanted):
            sheet.plan.flag(x, (sheet.plan.ys[0], sheet.plan.ys[-1]), sheet.raised(*_TOP_LAYOUT, *_TOO_FEW))
    below = sheet.raised(*_BOTTOM_RULES)
    sheet.plan.flag_block(sheet.extent, [key for key in sheet.raised() if key not in below])


def _wanted_top_bays(sheet: _Sheet) -> set[int]:
    present = set(sheet.block.top_bracing_bays or ())
    wanted = sheet.ends - present if sheet.faults(*_TOP_LAYOUT) else set()
    if sheet.faults("RF-3.4.2c", "RF-3.4.2g") or (sheet.faults(*_TOO_FEW) and not wanted):
        first, last = max(
            pairwise(sorted(present | sheet.ends)), key=lambda gap: gap[1] - gap[0], default=(1, 1)
        )
        wanted |= {(first + last) // 2} - present
    return wanted


def _transverse_bracing(sheet: _Sheet, span: int, y: Extent) -> None:
    faulty = sheet.faults(*_TOP_STRENGTH, span=span)
    title = _TRUSS if sheet.block.top_bracing == "trusses" else _DIAPHRAGM
    sheet.element(
        title, sheet.extents(sheet.block.top_bracing_bays or ()), y, *_TOP_LAYOUT, *_TOP_STRENGTH, span=span
    )
    for x in sheet.extents(sheet.block.top_bracing_bays or ()):
        sheet.plan.flag(
            x, y, (key for key in sheet.raised(*_TOP_STRENGTH, span=span) if key[0] not in _TOO_FEW)
        )
        if sheet.block.top_bracing == "trusses":
            sheet.truss(x, y, *((shapes.FAULTY_LINE, _FAULTY) if faulty else (_TRUSS_STYLE, _TRUSS)))
        elif sheet.block.top_bracing == "diaphragms":
            style, legend = (shapes.FAULTY_AREA, _FAULTY) if faulty else (shapes.ZONE, _DIAPHRAGM)
            sheet.plan.area(x, y, style, sheet.view.say(legend))


def _lanterns(sheet: _Sheet, span: int, y: Extent) -> None:
    middle, half = sum(y) / 2, (y[1] - y[0]) / 6
    for number, lantern in enumerate(sheet.block.lanterns or (), 1):
        if lantern.span != span:
            continue
        style, legend = _LANTERN_STYLE, _LANTERN if lantern.bays else _UNPLACED
        if sheet.faults("RF-3.4.2d", "RF-3.4.2e", lantern=number):
            style, legend = shapes.FAULTY_AREA, _FAULTY
        bays = sheet.extents(lantern.bays or sheet.bays.keys() - sheet.ends)
        for x in bays:
            sheet.plan.area(x, (middle - half, middle + half), style, sheet.view.say(legend))
        sheet.element(_LANTERN, bays, (middle - half, middle + half), lantern=number)
        if bays:
            sheet.plan.flag((bays[0][0], bays[-1][1]), y, sheet.raised(lantern=number))


def _vertical_braces(sheet: _Sheet, under_lacking_trusses: set[int]) -> None:
    present, wanted = set(sheet.block.vertical_brace_bays or ()), set(under_lacking_trusses)
    if sheet.faults("RF-3.4.4a"):
        wanted |= set(sheet.block.top_bracing_bays or ())
    if sheet.faults("RF-3.4.4b"):
        wanted |= sheet.ends
    ys = sheet.plan.ys
    for rule, bays in (("RF-3.4.4a", set(sheet.block.top_bracing_bays or ())), ("RF-3.4.4b", sheet.ends)):
        for x in sheet.extents(bays - present):
            sheet.plan.drawing.flag(
                sheet.plan.point(sum(x) / 2, ys[0]), sheet.raised(rule), sheet.plan.numbered.locate(x)
            )
    for y in ys:
        row = "edge" if y in (ys[0], ys[-1]) else "middle"
        faulty = sheet.faults(*_ROW_STRENGTH, row=row)
        style, legend = (shapes.FAULTY, _FAULTY) if faulty else (_VERTICAL_STYLE, _VERTICAL)
        for x in sheet.extents(present):
            sheet.plan.vertical_brace(x, y, style, sheet.view.say(legend))
        for bay in sorted(present & sheet.bays.keys()):
            place = _PLACES.index("end" if bay in sheet.ends else "inner") + 1
            sheet.plan.flag(sheet.bays[bay], y, sheet.raised(*_ROW_STRENGTH, row=row, place=place))
            sheet.element(
                _VERTICAL, [sheet.bays[bay]], y, *_VERTICAL_LAYOUT, *_ROW_STRENGTH, row=row, place=place
            )
        for x in sheet.extents(wanted - present):
            sheet.plan.vertical_brace(x, y, shapes.LACKING, sheet.view.say(_LACKING))


def _bottom_level(sheet: _Sheet) -> None:
    present = set(sheet.block.bottom_truss_bays or ())
    for span, y in enumerate(pairwise(sheet.plan.ys), 1):
        faulty = sheet.faults("RF-S57a", "RF-S57b", span=span)
        sheet.element(_BOTTOM_TRUSS, sheet.extents(present), y, "RF-3.4.3a", "RF-S57a", "RF-S57b", span=span)
        for x in sheet.extents(present):
            sheet.plan.flag(x, y, sheet.raised("RF-S57a", "RF-S57b", span=span))
            sheet.truss(x, y, *((shapes.FAULTY_LINE, _FAULTY) if faulty else (_TRUSS_STYLE, _BOTTOM_TRUSS)))
        if sheet.faults("RF-3.4.3a/ends"):
            for x in sheet.extents(sheet.ends - present):
                sheet.lacking(x, y)
    for x in sheet.extents(sheet.ends - present):
        sheet.plan.flag(x, (sheet.plan.ys[0], sheet.plan.ys[-1]), sheet.raised("RF-3.4.3a/ends"))
    _longitudinal_trusses(sheet)
    sheet.plan.flag_block(sheet.extent, sheet.raised(*_BOTTOM_RULES))


def _longitudinal_trusses(sheet: _Sheet) -> None:
    ys = sheet.plan.ys
    present = set(sheet.view.design.building.longitudinal_truss_rows or ())
    outer = {1, len(ys)}
    wanted = outer - present if sheet.faults("RF-3.4.3b") else set()
    if sheet.faults("RF-3.4.3c"):
        for first, last in pairwise(sorted(present | outer)):
            wanted |= set(range(first + 2, last, 2))
    x = sheet.extent
    for row, y in enumerate(ys, 1):
        strip = (y - _PANEL, y) if row == len(ys) else (y, y + _PANEL)
        if row in present:
            sheet.truss(x, strip, _TRUSS_STYLE, _BOTTOM_TRUSS)
            sheet.element(_BOTTOM_TRUSS, [x], strip, "RF-3.4.3b", "RF-3.4.3c")
        elif row in wanted:
            sheet.lacking(x, strip)
            sheet.plan.flag(x, y, sheet.raised("RF-3.4.3b" if row in outer else "RF-3.4.3c"))
