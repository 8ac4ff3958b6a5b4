"""This series' inputs, as a model shows them."""

import re
from bisect import bisect
from itertools import pairwise
from typing import Any

import numpy as np

from normcheck.bim import sizes
from normcheck.bim.building import Building
from normcheck.bim.layout import Layout, by_its_beams, either_way
from normcheck.bim.telling import Fit, Telling, Told, same, told
from normcheck.text import Text

_DIAPHRAGM = re.compile(r"диафрагм|diaphragm|^\d?Д[ЖП]?\s?\d", re.IGNORECASE)
_STOREY, _SPANS = 3.3, (3.0, 6.0, 7.2)
_BY_SHAPE = Text(
    "a frame on piles, with the series' spans and storey height",
    "каркас на сваях с пролётами и высотой этажа по серии",
)
_NO_GIRDERS = Text(
    "no full grid of columns with girders that run one way was found",
    "не найдена полная сетка колонн с ригелями одного направления",
)
_JOINTS = Text(
    "the building has several blocks, and a design describes one",
    "в здании несколько блоков, а проект описывает один",
)
_TYPE = Text(
    "it turns on how the floor over the crawl space is built",
    "зависит от конструкции перекрытия над подпольем",
)
_TIERS = Text("between the girders of the floors", "между ригелями перекрытий")
_ONE_TIER = Text("fewer than two floors of girders were found", "найдено меньше двух ярусов ригелей")
_PILES = Text("the section of the piles", "сечение свай")
_WALLS = Text("the walls that are named as diaphragms", "стены, названные диафрагмами")
_NO_WALLS = Text(
    "no wall is named or marked as a diaphragm, and partitions look the same",
    "ни одна стена не названа диафрагмой, а по форме их не отличить от перегородок",
)


def tell(building: Building) -> Telling:
    piles = [element for element in building.model.elements if element.kind == "pile"]
    side = told("piles.side", _PILES, ((round(pile.sizes[2], 3), [pile]) for pile in piles), unit="mm")
    frame = by_its_beams(either_way(building))
    if frame is None or len(frame.blocks) > 1:
        reason = _JOINTS if frame else _NO_GIRDERS
        return Telling([*(Told(f"building.{key}", reason) for key in ("slab_spans", "girder_spans")), side])
    (block,) = frame.blocks
    first_row = sizes.pieces(column for column in frame.columns if column.row == frame.rows[0])
    how, height = sizes.between(frame, 0, block.start, block.end), _storey_height(frame)
    found = [
        Told("building.type", _TYPE),
        height,
        told("building.slab_spans", how, [(frame.steps(), first_row)], is_overall=True),
        sizes.spans("building.girder_spans", frame),
        side,
        _diaphragms(frame),
    ]
    is_alike = all(any(same(size, span) for span in _SPANS) for size in (*frame.spans, *frame.steps()))
    is_alike = is_alike and bool(piles) and any(same(each.value, _STOREY) for each in height.variants)
    return Telling(found, Fit.SHAPE if is_alike else Fit.NONE, _BY_SHAPE, sizes.irregularities(frame))


def _storey_height(frame: Layout) -> Told:
    """A technical storey at the bottom is lower, and does not count."""
    tops = [float(np.median([beam.high[2] for beam in tier])) for tier in frame.tiers]
    ground = [float(beam.high[2]) for beam in frame.beams if -1 < beam.high[2] <= 1]
    tops = [float(np.median(ground)), *tops] if ground else tops
    heights = [round(upper - lower, 3) for lower, upper in pairwise(tops)]
    heights = heights[1:] if len(heights) > 1 and heights[0] < heights[1] - 0.5 else heights
    found = zip(reversed(heights), map(sizes.elements, reversed(frame.tiers)), strict=False)
    key = "building.storey_height"
    return told(key, _TIERS, found, is_overall=True) if heights else Told(key, _ONE_TIER)


def _diaphragms(frame: Layout) -> Told:
    lines = frame.blocks[0].frames(), frame.rows
    named = (each for each in frame.building.model.elements if any(map(_DIAPHRAGM.search, each.labels)))
    places, walls = set(), []
    for wall in frame.place(named):
        way = int(wall.extent[1] > wall.extent[0])
        gaps = [abs(line - wall.middle[1 - way]) for line in lines[1 - way]]
        bay = bisect(lines[way], wall.middle[way])
        if min(gaps) < 0.5 and wall.extent[2] > 1.5 and 0 < bay < len(lines[way]):
            places.add(("XY"[way], gaps.index(min(gaps)) + 1, bay))
            walls.append(wall.element)
    found = [dict(zip(("direction", "frame", "bay"), place, strict=True)) for place in sorted(places)]
    return (
        told("diaphragms", _WALLS, [(found, walls)], agrees=_alike)
        if found
        else Told("diaphragms", _NO_WALLS)
    )


def _alike(typed: list[Any], found: list[dict[str, Any]]) -> bool:
    return {(each.direction, each.frame, each.bay) for each in typed} == {
        tuple(each.values()) for each in found
    }
