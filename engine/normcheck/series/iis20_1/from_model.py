"""This series' inputs, as a model shows them."""

import re
from collections import defaultdict
from collections.abc import Iterator

from normcheck.bim import sizes
from normcheck.bim.building import Building
from normcheck.bim.layout import Column, Layout, by_its_beams, by_its_labels, either_way
from normcheck.bim.model import Element
from normcheck.bim.telling import Fit, Telling, Told, marks, same, told
from normcheck.text import Text

_COLUMN, _BEAM = re.compile(r"К\d\d?-\d\d?-\d[А-Я]?(/А)?"), re.compile(r"Б\d\d?-\d\d?[А-Я]?(/А)?")
_GRID = 6.0
_BY_MARKS = Text("the columns bear the album's marks", "колонны имеют марки по альбому")
_BY_SHAPE = Text("several storeys on a grid of 6 × 6 m", "многоэтажный каркас с сеткой колонн 6 × 6 м")
_NO_FRAMES = Text(
    "the columns do not form full rows on a rectangular grid",
    "колонны не образуют сплошных рядов на прямоугольной сетке",
)
_WHICH_WAY = Text(
    "neither beams, axes' labels nor joints show which way the frames run",
    "ни по ригелям, ни по маркам осей, ни по швам не видно, в каком направлении стоят рамы",
)
_UNEVEN = Text("the frames are not evenly spaced", "шаг рам непостоянен")
_PIECES = Text("the pieces of a column", "число элементов колонны по высоте")


def tell(building: Building) -> Telling:
    layouts, is_marked = either_way(building), bool(building.bearing(_COLUMN, building.columns))
    frame = by_its_beams(layouts, _BEAM) or by_its_beams(layouts) or _by_its_joints(layouts)
    frame = frame or by_its_labels(layouts)
    is_alike = any(
        all(same(size, _GRID) for size in (*each.spans, *each.steps()))
        and len(each.tiers or building.model.levels[1:]) > 2
        and each.top > 9
        for each in layouts
    )
    fit, why = (Fit.MARKS, _BY_MARKS) if is_marked else (Fit.SHAPE if is_alike else Fit.NONE, _BY_SHAPE)
    if frame is None:
        reason = _WHICH_WAY if layouts else _NO_FRAMES
        found = [Told(key, reason) for key in ("building.spans", "building.frame_step", "blocks")]
        found += [
            sizes.storeys("building.storeys", layouts[0]) if layouts else Told("building.storeys", reason)
        ]
        return Telling(found, fit, why)
    step, storeys = sizes.one_step(frame.steps()), sizes.storeys("building.storeys", frame)
    how = sizes.between(frame, 0, frame.blocks[0].start, frame.blocks[-1].end)
    first_row = sizes.pieces(column for column in frame.columns if column.row == frame.rows[0])
    found = [
        sizes.spans("building.spans", frame),
        told("building.frame_step", how, [(step, first_row)], is_overall=True)
        if step
        else Told("building.frame_step", _UNEVEN),
        storeys,
        *sizes.blocks(frame),
        *(sizes.braced_bays(frame, lambda _: step) if frame.has_column_braces else ()),
    ]
    heights = storeys.variants[0].value if storeys.variants else []
    for kind, columns in _frames(frame).items():
        found += [*_columns(frame, f"marks.{kind}.columns", columns, heights), *_beams(frame, kind, columns)]
    return Telling(found, fit, why, sizes.irregularities(frame))


def _by_its_joints(layouts: list[Layout]) -> Layout | None:
    return next((layout for layout in layouts if len(layout.blocks) > 1), None)


def _frames(frame: Layout) -> dict[str, list[Column]]:
    kinds: dict[str, list[Column]] = {"ordinary": [], "braced": [], "end": [], "joint": []}
    braced = {(column.frame) for column in sizes.beside_braces(frame, frame.rows)}
    for block in frame.blocks:
        for column in block.columns:
            if column.frame in (frame.blocks[0].start, frame.blocks[-1].end):
                kinds["end"].append(column)
            elif column.frame in (block.start, block.end):
                kinds["joint"].append(column)
            else:
                kinds["braced" if column.frame in braced else "ordinary"].append(column)
    return {kind: columns for kind, columns in kinds.items() if columns}


def _columns(frame: Layout, key: str, columns: list[Column], storeys: list[float]) -> Iterator[Told]:
    if not frame.building.bearing(_COLUMN, sizes.pieces(columns)):
        yield marks(key, frame.building, sizes.pieces(columns), _COLUMN)
        return
    lifts = {column: _lifts(frame.building, column, storeys) for column in columns}
    yield told(key, _PIECES, ((len(found), c.pieces) for c, found in lifts.items()), is_count=True)
    places: dict[str, list[Element]] = defaultdict(list)
    for column, found in lifts.items():
        for number, lift in enumerate(found, 1):
            places[f"{key}.{number}.{'edge' if column.row in frame.rows_of('edge') else 'middle'}"] += lift
    yield from (marks(place, frame.building, places[place], _COLUMN) for place in sorted(places))


def _lifts(building: Building, column: Column, storeys: list[float]) -> list[list[Element]]:
    """Some programs cut a column at every floor. The album's pieces span two storeys, or above those one of 6 m."""
    pieces = list(column.pieces)
    lowest = {building.mark_of(piece, _COLUMN) for piece in pieces[:2]}
    if len(pieces) != len(storeys) or len(lowest) > 1:
        return [[piece] for piece in pieces]
    reach = 1 if same(storeys[-1], 6.0) else 2
    return [pieces[:2], *(pieces[start : start + reach] for start in range(2, len(pieces), reach))]


def _beams(frame: Layout, kind: str, columns: list[Column]) -> Iterator[Told]:
    places: dict[str, list[Element]] = defaultdict(list)
    lines = {round(column.x, 1) for column in columns}
    for number, tier in enumerate(frame.tiers, 1):
        level = "roof" if number == len(frame.tiers) else "first_floor" if number == 1 else "upper_floors"
        for beam in tier:
            if any(abs(beam.middle[0] - line) < 0.4 for line in lines):
                span = "middle" if frame.rows[1] < beam.middle[1] < frame.rows[-2] else "edge"
                places[f"marks.{kind}.beams.{level}.{span}"].append(beam.element)
    yield from (marks(place, frame.building, beams, _BEAM) for place, beams in places.items())
