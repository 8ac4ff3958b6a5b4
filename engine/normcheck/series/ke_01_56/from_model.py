"""This series' inputs, as a model shows them."""

import re
from collections.abc import Iterator
from dataclasses import replace

from normcheck.bim import sizes
from normcheck.bim.building import Building
from normcheck.bim.layout import Column, Layout, Placed, hall_of
from normcheck.bim.telling import Fit, Telling, Told, marks, told
from normcheck.quantities.marks import Mark
from normcheck.series.ke_01_56.facts import MIDDLE_COLUMN_STEP
from normcheck.series.ke_01_56.marks import read_brace
from normcheck.text import Text

_COLUMN, _STEEL, _CONNECTOR = (re.compile(mark) for mark in (r"(КДБ\d+)[\w-]*", r"С\d\d[А-Я]?", r"МС\d+"))
_BY_MARKS = Text("the columns are marked КДБ", "колонны имеют марки КДБ")
_BY_SHAPE = Text(
    "one storey, with long spans on columns that are not of steel",
    "одноэтажное здание с большими пролётами, колонны не стальные",
)
_EDGE_STEP = Text(
    "the step of the edge columns, as the model has no rafters",
    "шаг крайних колонн, так как стропильных конструкций в модели нет",
)
_NOT_ON_COLUMNS = Text(
    "the rafters do not rest at the level of the column tops",
    "низ стропильных конструкций не совпадает с верхом колонн",
)
_NO_TIERS = Text(
    "the braces' marks do not part into an upper and a lower tier",
    "по маркам связи не делятся на верхний и нижний ярусы",
)
_LONG_SPAN, _SUB_RAFTER = 15, 0.75


def tell(building: Building) -> Telling:
    is_marked = bool(building.bearing(_COLUMN, building.columns))
    if (hall := hall_of(building)) is None:
        blanks = [
            Told(key, sizes.no_hall(building)) for key in ("building.height", "building.spans", "blocks")
        ]
        return Telling(blanks, Fit.MARKS if is_marked else Fit.NONE, _BY_MARKS)
    step = _rafter_step(hall)
    steps = {"edge": next((variant.value for variant in step.variants), None), "middle": MIDDLE_COLUMN_STEP}
    columns = {kind: _bearing_columns(hall, kind, steps[kind]) for kind in steps}
    found = [
        _height(hall, columns["edge"], columns["middle"]),
        sizes.spans("building.spans", hall),
        step,
        sizes.material("building.rafters", [each.element for line in hall.rafters for each in line]),
        *sizes.blocks(hall),
        *sizes.braced_bays(hall, steps.get),
    ]
    for kind in filter(hall.rows_of, steps):
        found += _row(hall, kind, columns[kind], steps[kind])
    is_steel = any(piece.material == "steel" for piece in sizes.pieces(columns["edge"]))
    is_alike = not is_steel and all(span > _LONG_SPAN and sizes.is_whole(span, 6) for span in hall.spans)
    fit = Fit.MARKS if is_marked else Fit.SHAPE if is_alike and len(hall.tiers) < 2 else Fit.NONE
    return Telling(found, fit, _BY_MARKS if is_marked else _BY_SHAPE, sizes.irregularities(hall))


def _rafter_step(hall: Layout) -> Told:
    found, edge = sizes.rafter_step("building.rafter_step", hall), hall.rows_of("edge")
    columns = [column for column in hall.columns if column.row in edge]
    # Lighter posts between the columns carry only the wall.
    is_uniform = len({round(column.pieces[0].sizes[1], 2) for column in columns}) == 1
    if hall.rafters or not is_uniform or (step := sizes.one_step(hall.steps(edge))) is None:
        return found
    return told(found.key, _EDGE_STEP, [(step, sizes.pieces(columns))], is_overall=True)


def _bearing_columns(hall: Layout, kind: str, step: float | None) -> list[Column]:
    return [
        column
        for block in hall.blocks
        for column in block.columns
        if column.row in hall.rows_of(kind) and (not step or sizes.is_whole(column.frame - block.start, step))
    ]


def _height(hall: Layout, edge: list[Column], middle: list[Column]) -> Told:
    top = max((column.post.top for column in edge), default=0)
    # Middle columns under sub-rafters are lower by their depth at the bearing.
    others = [column for column in middle if not 0 <= top - column.post.top < _SUB_RAFTER]
    found = sizes.height("building.height", hall, edge + others)
    undersides = [each.low[2] for line in hall.rafters for each in line]
    # A truss drawn bar by bar hangs a chord's depth below its bearing.
    if undersides and found.variants and abs(min(undersides) - found.variants[0].value) > 0.25:
        return Told(found.key, _NOT_ON_COLUMNS)
    return found


def _row(hall: Layout, kind: str, columns: list[Column], step: float | None) -> Iterator[Told]:
    building, rows, key = hall.building, hall.rows_of(kind), f"rows.{kind}."
    braced = sizes.beside_braces(hall, rows)
    ordinary = sizes.pieces(column for column in columns if column not in braced)
    yield marks(key + "column", building, ordinary, _COLUMN, agrees=_same_column)
    yield marks(key + "braced_column", building, sizes.pieces(c for c in columns if c in braced), _COLUMN)
    braces = [each for row in rows for each in hall.column_braces(row)]
    yield from _tiers(hall, key, braces)
    level = [each for row in rows for each in hall.in_row(row) if each.element.slope < 5]
    struts = [each for each in level if each.extent[0] > 4 and abs(each.middle[2] - hall.top) < 0.8]
    # A sub-rafter or an eaves beam lies there too, under a mark of its own.
    struts = [each for each in struts if building.mark_of(each.element, _STEEL)]
    ends = [end for block in hall.blocks for end in (block.start, block.end)]
    at_ends = [each for each in struts if min(abs(each.middle[0] - end) for end in ends) < (step or 6)]
    yield marks(key + "strut", building, sizes.elements(s for s in struts if s not in at_ends), _STEEL)
    yield marks(key + "end_strut", building, sizes.elements(at_ends), _STEEL)
    near = sizes.elements(each for row in rows for each in hall.in_row(row))
    yield marks(key + "connector", building, building.bearing(_CONNECTOR, near), _CONNECTOR)


def _tiers(hall: Layout, key: str, braces: list[Placed]) -> Iterator[Told]:
    """The tiers part at a level that no brace crosses."""
    levels = sorted({round(float(each.high[2]), 1) for each in braces})[:-1]
    clear = [z for z in levels if not any(each.low[2] + 0.5 < z < each.high[2] - 0.5 for each in braces)]
    clear = [z for z in clear if any(each.middle[2] > z for each in braces)]
    for name, is_upper in (("upper_brace", True), ("lower_brace", False)):
        if clear and clear[-1] - clear[0] < 0.5:
            tier = sizes.elements(each for each in braces if (each.middle[2] > clear[0]) == is_upper)
            yield replace(marks(key + name, hall.building, tier, _STEEL), agrees=_same_brace)
        else:
            yield Told(key + name, _NO_TIERS if braces else sizes.NO_BRACES)


def _same_column(typed: Mark, found: Mark) -> bool:
    """Columns at the ends take further embeds, and an index with them."""
    first, second = (_COLUMN.fullmatch(mark.folded) for mark in (typed, found))
    return first[1] == second[1] if first and second else typed == found


def _same_brace(typed: Mark, found: Mark) -> bool:
    return read_brace(typed).brace_mark == found
