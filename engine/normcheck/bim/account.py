"""What was found in a model, whatever its series: as data, and in words."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from normcheck.bim.building import Building
from normcheck.bim.grids import spacings
from normcheck.bim.layout import Layout, by_its_beams, by_its_labels, either_way, hall_of
from normcheck.quantities.numbers import write_number
from normcheck.text import Language, Text, same_in_both

_GRID = Text("Grid {number}: {x} by {y}", "Сетка осей {number}: {x} на {y}")
_TURNED = Text(", turned {angle}°", ", повёрнута на {angle}°")
_FROM_COLUMNS = Text(" (from the columns)", " (по колоннам)")
_NO_GRID = Text(
    "Grid: none in the model, and the columns form none", "Сетка осей: в модели нет, и колонны её не образуют"
)
_LEVELS, _FLOORS = (
    Text("Levels: {levels}", "Отметки уровней: {levels}"),
    Text(" (with floors: {levels})", " (с перекрытиями: {levels})"),
)
_COLUMNS = Text(
    "Columns: {columns}; their points in plan: {column_points}",
    "Колонн: {columns}; точек в плане, где они стоят: {column_points}",
)
_SPANS = Text("Spans: {spans}. Steps: {steps}", "Пролёты: {spans}. Шаги: {steps}")
_BLOCKS = Text("Blocks: {blocks}. Joints: {joints}", "Блоки: {blocks}. Швов: {joints}")
_BRACED = Text(
    "Braced bays of block {block} ({rows}): {bays}", "Связевые шаги блока {block} ({rows}): {bays}"
)
_MARKS = Text("Marks: {marks}", "Марки: {marks}")
_WIREFRAME = Text(
    "Nodes: {nodes}; bars: {bars}; supports: {supports}", "Узлов: {nodes}; стержней: {bars}; опор: {supports}"
)
_SECTIONS = Text("Sections: {names}", "Сечения: {names}")
_CASE = Text(
    "Load case {name}: nodal forces: {count}; their sum along x, y and z: {total} kN",
    "Загружение {name}: узловых сил — {count}; их сумма по x, y и z: {total} кН",
)
_NONE = Text("none", "нет")
_MOST_MARKS = 12


def found_in(building: Building) -> dict[str, Any]:
    frame, layouts = building.wireframe, either_way(building)
    layout = hall_of(building) or by_its_beams(layouts) or by_its_labels(layouts)
    pieces = {(e.assembly or e.id, e.mark) for e in (*building.columns, *building.members) if e.mark}
    column_marks = {column.mark for column in building.columns}
    marks = sorted(
        Counter(mark for _, mark in pieces).items(), key=lambda m: (m[0] not in column_marks, m[0])
    )
    return {
        "grids": [
            {
                "spacings": spacings(grid),
                "angle": round(grid.angle, 3) % 90,
                "labels": [[axis.label for axis in axes] for axes in grid.axes],
                "element": grid.id,
            }
            for grid in building.grids
        ],
        "levels": [level.elevation for level in building.model.levels],
        "floors": [level.elevation for level in building.floors],
        "columns": len(building.columns),
        "column_points": len(building.posts),
        "frame": _frame(layout) if layout else None,
        "marks": dict(marks),
        "nodes": len(frame.nodes) if frame else 0,
        "bars": len(frame.bars) if frame else 0,
        "supports": sum(bool(node.support) for node in frame.nodes) if frame else 0,
        "sections": sorted({bar.profile.name for bar in frame.bars if bar.profile} - {""}) if frame else [],
        "load_cases": [
            {
                "name": case.name,
                "forces": len(case.forces),
                "total": (
                    np.array([(0, 0, 0), *(f.force for f in case.forces)]).sum(axis=0).round(4) + 0.0
                ).tolist(),
            }
            for case in (frame.cases if frame else ())
        ],
    }


def _frame(layout: Layout) -> dict[str, Any]:
    braced = [
        {"block": number, "row": layout.label(1, row) or str(position), "bays": bays}
        for number, block in enumerate(layout.blocks, 1)
        for position, row in enumerate(layout.rows, 1)
        if (bays := _bays(block.frames(row), [each.middle[0] for each in layout.column_braces(row, block)]))
    ]
    return {
        "spans": layout.spans,
        "steps": layout.steps(),
        "blocks": [round(block.end - block.start, 3) for block in layout.blocks],
        "joints": len(layout.blocks) - 1,
        "braced_bays": braced,
    }


def _bays(frames: list[float], places: list[float]) -> list[int]:
    return [bay for bay, (a, b) in enumerate(pairwise(frames), 1) if any(a < x < b for x in places)]


def listed(values: list[float]) -> Text:
    def written(language: Language) -> str:
        return ("; " if language == "ru" else ", ").join(write_number(v, language, 7) for v in values)

    return Text(written("en"), written("ru")) if values else _NONE


def _folded(sizes: list[float]) -> Text:
    """As a dimension chain is written: 5.75 + 3 × 6 + 5.75."""
    chain: list[list[float]] = []
    for size in sizes:
        if not chain or chain[-1][0] != size:
            chain.append([])
        chain[-1].append(size)
    parts = [same_in_both(f"{len(run)} × " * (len(run) > 1)) + listed(run[:1]) for run in chain]
    return Text(" + ".join(part.en for part in parts), " + ".join(part.ru for part in parts))


def worded(found: dict[str, Any]) -> Iterator[Text]:
    for number, grid in enumerate(found["grids"], 1):
        line = _GRID.format(number=number, x=_folded(grid["spacings"][0]), y=_folded(grid["spacings"][1]))
        line = line + _TURNED.format(angle=listed([grid["angle"]])) if grid["angle"] else line
        yield line if grid["element"] else line + _FROM_COLUMNS
    if not found["grids"]:
        yield _NO_GRID
    line = _LEVELS.format(levels=listed(found["levels"]))
    is_partial = found["floors"] and found["floors"] != found["levels"]
    yield line + _FLOORS.format(levels=listed(found["floors"])) if is_partial else line
    yield _COLUMNS.format(**found)
    if frame := found["frame"]:
        yield _SPANS.format(spans=_folded(frame["spans"]), steps=_folded(frame["steps"]))
        yield _BLOCKS.format(blocks=listed(frame["blocks"]), joints=frame["joints"])
        for (block, bays), rows in groupby(frame["braced_bays"], lambda each: (each["block"], each["bays"])):
            yield _BRACED.format(block=block, rows=", ".join(row["row"] for row in rows), bays=listed(bays))
    if marks := [f"{mark[:40]} × {count}" for mark, count in found["marks"].items()]:
        yield _MARKS.format(marks=", ".join(marks[:_MOST_MARKS]) + " …" * (len(marks) > _MOST_MARKS))
    if found["bars"]:
        yield _WIREFRAME.format(**found)
    if found["sections"]:
        yield _SECTIONS.format(names=", ".join(found["sections"][:_MOST_MARKS]))
    for case in found["load_cases"]:
        yield _CASE.format(name=case["name"], count=case["forces"], total=listed(case["total"]))
