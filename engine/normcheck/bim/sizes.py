"""What frame buildings of any series are asked: spans, blocks, heights and braced bays."""

from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

import numpy as np

from normcheck.bim.building import Building
from normcheck.bim.layout import NEARLY, Block, Column, Layout, Placed
from normcheck.bim.model import Element, Level
from normcheck.bim.omissions import a_few
from normcheck.bim.telling import Told, Variant, told
from normcheck.text import Text

NO_BRACES = Text(
    "the model shows no such braces, which may only mean that they were not drawn",
    "таких связей в модели нет: возможно, их просто не вычертили",
)
NO_STEP = Text(
    "the step is not known, so bays cannot be numbered", "шаг неизвестен, поэтому номера шагов не определить"
)
_NO_GRID = Text("no columns stand on a rectangular grid", "колонны не стоят на прямоугольной сетке осей")
_NO_HALL = Text(
    "the columns do not form full rows with spans longer than their steps",
    "колонны не образуют сплошных рядов с пролётами больше шага",
)
_BETWEEN = Text("between the axes {first} and {last}", "между осями {first} и {last}")
_BETWEEN_AXES = Text("between the axes that carry columns", "между осями, на которых стоят колонны")
_FROM_COLUMNS = Text(
    "the model has no grid, so from the columns, less their usual offsets",
    "в модели нет сетки осей, поэтому по колоннам с учётом обычных привязок",
)
_UNEVEN = Text(
    "the block's axes are not whole steps apart, so its end axes are in doubt",
    "расстояния между осями блока не кратны шагу, поэтому его крайние оси под вопросом",
)
_JOINTS = Text("twin columns part the blocks", "блоки разделены парными колоннами")
_TOPS = Text("the tops of the columns, over level ±0.000", "верх колонн от отметки ±0,000")
_NO_DATUM = Text(
    "the columns do not rise from level ±0.000, so the floor's level is not known",
    "колонны начинаются не от отметки ±0,000, поэтому уровень пола неизвестен",
)
_BRACES = Text("the bays of these braces", "шаги, в которых стоят эти связи")
_BY_AXES = Text(", counted as the axes are", "; счёт по осям")
_BY_X = Text(
    ", counted along the model's own axes as it has no labelled grid",
    "; счёт вдоль осей координат модели, так как марок осей в ней нет",
)
_RAFTERS = Text("between the rafters", "между стропильными конструкциями")
_NO_RAFTERS = Text(
    "no evenly spaced rafters were found", "стропильные конструкции с постоянным шагом не найдены"
)
_MATERIAL = Text("the material of these elements", "материал этих элементов")
_NO_MATERIAL = Text("the model does not name their material", "материал этих элементов в модели не указан")
_LEVELS = Text("between the levels {names}", "между уровнями {names}")
_NO_FLOORS = Text(
    "the model's levels do not match its floors, and a finished floor's level cannot be told from the beams",
    "уровни модели не совпадают с перекрытиями, а по ригелям отметку чистого пола не определить",
)
_GAPS = Text("some columns are absent from the rows {rows}", "в рядах {rows} стоят не все колонны")
_STRAYS = Text(
    "columns that are no part of this frame, and were not described: {count} ({names})",
    "колонны вне этого каркаса, которые не описаны: {count} ({names})",
)


def pieces(columns: Iterable[Column]) -> list[Element]:
    return [piece for column in columns for piece in column.pieces]


def elements(placed: Iterable[Placed]) -> list[Element]:
    return [each.element for each in placed]


def no_hall(building: Building) -> Text:
    return _NO_HALL if building.grids else _NO_GRID


def irregularities(layout: Layout) -> list[Text]:
    """What a design has no keys for, so that spans and steps alone would hide it."""
    names = [post.pieces[0].id for post in layout.strays]
    gapped = [
        layout.label(1, row) or str(number)
        for number, row in enumerate(layout.rows, 1)
        if not one_step(layout.steps([row])) and layout.steps([row]) != layout.steps()
    ]
    return [
        *([_STRAYS.format(count=len(names), names=a_few(names))] if names else []),
        *([_GAPS.format(rows=a_few(gapped))] if gapped else []),
    ]


def between(layout: Layout, way: int, first: float, last: float) -> Text:
    if layout.grid.id is None:
        return _FROM_COLUMNS
    labels = layout.label(way, first), layout.label(way, last)
    return _BETWEEN.format(first=labels[0], last=labels[1]) if all(labels) else _BETWEEN_AXES


def spans(key: str, layout: Layout) -> Told:
    first = [column for column in layout.columns if column.frame == layout.blocks[0].start]
    how = between(layout, 1, layout.rows[0], layout.rows[-1])
    return told(key, how, [(layout.spans, pieces(first))], is_overall=True)


def is_whole(size: float, step: float) -> bool:
    return abs(size - step * round(size / step)) < NEARLY


def blocks(layout: Layout) -> Iterator[Told]:
    ends = [[c for c in block.columns if c.frame in (block.start, block.end)] for block in layout.blocks]
    found = [(len(ends), pieces(column for end in ends for column in end))]
    yield told("blocks", _JOINTS, found, is_count=True, is_overall=True)
    for number, (block, columns) in enumerate(zip(layout.blocks, ends, strict=True), 1):
        key, steps = f"blocks.{number}.length", np.diff(block.frames()).tolist()
        if all(is_whole(step, min(steps)) for step in steps):
            how = between(layout, 0, block.start, block.end)
            yield told(key, how, [(round(block.end - block.start, 3), pieces(columns))])
        else:
            yield Told(key, _UNEVEN)


def height(key: str, layout: Layout, columns: list[Column]) -> Told:
    datum = layout.building.model.datum
    if not -3.5 < float(np.median([column.post.bottom for column in columns])) - datum < 0.35:
        return Told(key, _NO_DATUM)
    return told(key, _TOPS, ((round(c.post.top - datum, 3), c.pieces[-1:]) for c in columns), is_overall=True)


def one_step(steps: list[float]) -> float | None:
    return steps[0] if steps and max(steps) - min(steps) <= NEARLY else None


def rafter_step(key: str, layout: Layout) -> Told:
    """The end rafters are shifted with their columns, so they go by their axes."""
    steps = []
    for block in layout.blocks:
        first, last = (pick(column.x for column in block.columns) for pick in (min, max))
        places = [float(np.median([each.middle[0] for each in line])) for line in layout.rafters]
        inner = [x for x in places if first + 1 < x < last - 1]
        steps += [round(b - a, 2) for a, b in pairwise([block.start, *inner, block.end])]
    if not layout.rafters or (step := one_step(steps)) is None:
        return Told(key, _NO_RAFTERS)
    return told(key, _RAFTERS, [(step, elements(line)) for line in layout.rafters], is_overall=True)


def material(key: str, of: list[Element]) -> Told:
    if of and not all(element.material for element in of):
        return Told(key, _NO_MATERIAL)
    return told(key, _MATERIAL, ((element.material, [element]) for element in of), is_overall=True)


def bays(key: str, layout: Layout, block: Block, step: float, groups: Iterable[list[Placed]]) -> Told:
    """Each group, such as a row, must give the same bays."""
    found = [
        (
            sorted({block.bay_of(each.middle[0], step) for each in braces}),
            elements(braces) or pieces(block.columns),
        )
        for braces in groups
    ]
    return told(key, _BRACES + (_BY_AXES if layout.is_labelled else _BY_X), found)


def braced_bays(layout: Layout, step_of: Callable[[str], float | None]) -> Iterator[Told]:
    for number, block in enumerate(layout.blocks, 1):
        for kind in filter(layout.rows_of, ("edge", "middle")):
            key, step = f"blocks.{number}.braced_bays.{kind}", step_of(kind)
            if step and layout.has_column_braces:
                yield bays(
                    key, layout, block, step, (layout.column_braces(r, block) for r in layout.rows_of(kind))
                )
            else:
                yield Told(key, NO_STEP if layout.has_column_braces else NO_BRACES)


def beside_braces(layout: Layout, rows: Iterable[float]) -> set[Column]:
    found = set()
    for block in layout.blocks:
        for row in rows:
            columns = sorted((c for c in block.columns if c.row == row), key=lambda column: column.x)
            places = [each.middle[0] for each in layout.column_braces(row, block)]
            found |= {c for a, b in pairwise(columns) if any(a.x < x < b.x for x in places) for c in (a, b)}
    return found


def storeys(key: str, layout: Layout) -> Told:
    """A level is a floor if beams lie under it. Without beams, the levels must fit the columns' height."""
    levels = [level for level in layout.building.model.levels if level.elevation > 1]
    floors: list[Level] = []
    tops = [float(np.median([beam.high[2] for beam in tier])) for tier in layout.tiers]
    for top in tops:
        near = [level for level in levels if -0.05 < level.elevation - top < 0.65]
        floors += near if len(near) == 1 else []
    if not tops:
        floors = [level for level in levels if level.elevation < layout.top + 1.3]
    heights = np.diff([0, *(level.elevation for level in floors)]).round(3).tolist()
    if not floors or min(heights) < 2 or floors[-1].elevation < layout.top - 1:
        return Told(key, _NO_FLOORS)
    if tops:
        # A roof has no finished floor, so its level may be set lower; the beams tell the true height.
        if len(floors) != len(tops) or np.abs(np.diff(tops) - heights[1:]).max(initial=0) > 0.15:
            return Told(key, _NO_FLOORS)
        heights[1:] = np.diff(tops).round(3).tolist()
    how = _LEVELS.format(names=a_few([level.name or f"{level.elevation:g}" for level in floors]))
    return Told(key, how, (Variant(heights, tuple(level.id for level in floors)),), is_overall=True)
