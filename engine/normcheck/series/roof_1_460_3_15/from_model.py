"""This series' inputs, as a model shows them."""

import re
from collections.abc import Iterator

from normcheck.bim import sizes
from normcheck.bim.building import Building
from normcheck.bim.layout import Block, Layout, Placed, hall_of
from normcheck.bim.telling import Fit, Telling, Told, marks
from normcheck.text import Text

_BRACE, _POST, _STRUT = (re.compile(mark) for mark in (r"ВС\d+", r"СК\d+", r"А\d+"))
_BY_MARKS = Text("the roof has vertical braces marked ВС", "в покрытии есть вертикальные связи марок ВС")
_BY_SHAPE = Text(
    "one storey, with long spans under steel rafters",
    "одноэтажное здание с большими пролётами и стальными стропильными конструкциями",
)
_LONG_SPAN, _PANEL = 15, 6
_BOTTOM_CHORDS, _TOP_CHORDS = (-0.3, 0.8), (1.5, 4.2)
"""In metres over the column tops; a lantern's bracing lies higher."""


def tell(building: Building) -> Telling:
    if (hall := hall_of(building)) is None:
        keys = ("building.height", "building.spans", "building.truss_step", "blocks")
        return Telling([Told(key, sizes.no_hall(building)) for key in keys])
    truss_step = sizes.rafter_step("building.truss_step", hall)
    step = next((variant.value for variant in truss_step.variants), None)
    # A row at twice the step carries sub-trusses, whose bars would pass for braces.
    rows = [row for row in hall.rows if step and max(hall.steps([row])) < 1.5 * step]
    columns = [column for column in hall.columns if column.row in (rows or hall.rows)]
    found = [
        sizes.height("building.height", hall, columns),
        sizes.spans("building.spans", hall),
        truss_step,
        sizes.material("building.columns", sizes.pieces(columns)),
        *sizes.blocks(hall),
    ]
    for number, block in enumerate(hall.blocks, 1):
        found += _bracing(hall, f"blocks.{number}.", block, step, rows)
    for kind in filter(hall.rows_of, ("edge", "middle")):
        found += _row(hall, kind)
    trusses = [each.element for line in hall.rafters for each in line]
    is_marked = any(each.variants for each in found if each.key.endswith("vertical_brace"))
    is_steel = bool(trusses) and all(each.material == "steel" for each in trusses)
    is_alike = is_steel and min(hall.spans) > _LONG_SPAN and not building.has_lattice
    fit = Fit.MARKS if is_marked else Fit.SHAPE if is_alike else Fit.NONE
    return Telling(found, fit, _BY_MARKS if is_marked else _BY_SHAPE, sizes.irregularities(hall))


def _bracing(hall: Layout, key: str, block: Block, step: float | None, rows: list[float]) -> Iterator[Told]:
    in_rows = [hall.braces(row, block) for row in rows]
    kinds = {
        "top_bracing_bays": [_diagonals(hall, block, *_TOP_CHORDS)],
        "bottom_truss_bays": [_diagonals(hall, block, *_BOTTOM_CHORDS)],
        "vertical_brace_bays": [[each for each in row if each.middle[2] > hall.top] for row in in_rows],
        # With cranes, the series asks for the bays that are braced above the crane girders.
        "column_brace_bays": [
            [each for each in row if each.middle[2] < hall.top < each.high[2] + 2] for row in in_rows
        ],
    }
    for name, groups in kinds.items():
        if step and any(groups):
            yield sizes.bays(key + name, hall, block, step, groups)
        else:
            yield Told(key + name, sizes.NO_BRACES if step else sizes.NO_STEP)


def _diagonals(hall: Layout, block: Block, lowest: float, highest: float) -> list[Placed]:
    """Of a transverse truss: those in the panels beside a row may be a longitudinal one's."""
    return [
        each
        for each in hall.members
        if each.element.is_bar and each.element.slope < 15 and min(each.extent[:2]) > 1.5
        if block.start < each.middle[0] < block.end and lowest < each.middle[2] - hall.top < highest
        if min(abs(each.middle[1] - row) for row in hall.rows) > _PANEL
    ]


def _row(hall: Layout, kind: str) -> Iterator[Told]:
    above = [
        each for row in hall.rows_of(kind) for each in hall.in_row(row) if each.middle[2] > hall.top - 0.3
    ]
    low = [each for each in above if each.high[2] < hall.top + _BOTTOM_CHORDS[1] and each.extent[0] > 4]
    for name, placed, pattern in (("vertical_brace", above, _BRACE), ("strut", low, _STRUT)):
        bearing = hall.building.bearing(pattern, sizes.elements(placed))
        yield marks(f"rows.{kind}.{name}", hall.building, bearing, pattern)
    # The posts of other bays carry no bracing, and are of lighter marks.
    braces = [each for each in above if hall.building.mark_of(each.element, _BRACE)]
    posts = [
        each
        for each in hall.place(hall.building.bearing(_POST, hall.building.model.elements))
        if any(_meet(each, brace) for brace in braces)
    ]
    yield marks(f"rows.{kind}.post", hall.building, sizes.elements(posts), _POST)


def _meet(first: Placed, second: Placed) -> bool:
    return bool(((first.low < second.high + 0.6) & (second.low < first.high + 0.6)).all())
