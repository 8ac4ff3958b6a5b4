"""Geometry and sections that cannot hold together."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from normcheck.files.parsed import KeyPath
from normcheck.loading.flaws import TANGLED, cause_of
from normcheck.loading.joints import NEAR_MISS
from normcheck.quantities.numbers import at_most
from normcheck.series.space_frames.arrays import Floats, Indices
from normcheck.series.space_frames.inputs.members import Bar, Members, Node, OwnSection
from normcheck.series.space_frames.inputs.slab import Slab
from normcheck.text import Text

Contradictions = Iterator[tuple[KeyPath, Text]]

_MOST_REPORTED = 20
_COLUMNS_OUTSIDE = Text("the columns stand outside the plan", "колонны выходят за пределы плана")
_HANGER_OUTSIDE = Text(
    "the hanger lies outside the plan, which is measured from a corner",
    "подвеска выходит за пределы плана; координаты отсчитываются от угла плиты",
)
_NO_NODE = Text("there is no node {node}: the last is {count}", "узла {node} нет: последний узел — {count}")
_NO_LENGTH = Text("the ends of the bar coincide", "концы стержня совпадают")
_NO_SECTION = Text("no section is named “{name}”", "сечение «{name}» не задано")
_NAME_TWICE = Text("the name “{name}” is used twice", "имя «{name}» использовано дважды")
_TWO_SECTIONS = Text("bar {bar} is given two sections", "стержню {bar} назначены два сечения")


def model_contradictions(
    slab: Slab, members: Members, sections: list[OwnSection], nodes: list[Node] | None, bars: list[Bar] | None
) -> Contradictions:
    supports = slab.supports
    if slab.plan and supports.kind == "columns" and supports.columns:
        ways = zip(supports.columns, supports.bays or (1, 1), slab.plan, strict=True)
        if not all(at_most(step * bays, side) for step, bays, side in ways):
            yield ("slab", "supports", "columns"), _COLUMNS_OUTSIDE
    for layer, member in members:
        yield from member.contradictions(("members", layer))
    yield from islice(_sections(sections, bars or []), _MOST_REPORTED)
    if nodes and bars:
        yield from islice(_bars(nodes, bars), _MOST_REPORTED)


def hangers_outside(
    slab: Slab, nodes: list[Node] | None, places: list[tuple[float | None, float | None]]
) -> Contradictions:
    if slab.plan and not nodes:
        for position, place in enumerate(places):
            if any(not 0 <= (along or 0) <= side for along, side in zip(place, slab.plan, strict=True)):
                yield ("hangers", position), _HANGER_OUTSIDE


def _sections(sections: list[OwnSection], bars: list[Bar]) -> Contradictions:
    names: set[str] = set()
    taken = {number for number, bar in enumerate(bars, 1) if bar.section}
    for position, section in enumerate(sections):
        yield from section.contradictions(("sections", position))
        if section.name in names:
            yield ("sections", position, "name"), _NAME_TWICE.format(name=section.name)
        if twice := taken.intersection(section.bars or ()):
            yield ("sections", position, "bars"), _TWO_SECTIONS.format(bar=min(twice))
        names |= {section.name} if section.name else set()
        taken.update(section.bars or ())
    for position, bar in enumerate(bars):
        if bar.section and bar.section not in names:
            yield ("bars", position, "section"), _NO_SECTION.format(name=bar.section)


def _bars(nodes: list[Node], bars: list[Bar]) -> Contradictions:
    """An absent number becomes NaN, and the rules ask for it."""
    points = np.array([(node.x, node.y, node.z) for node in nodes], dtype=float)
    ends = np.array([(bar.start, bar.end) for bar in bars], dtype=float) - 1
    if len(beyond := np.flatnonzero((ends >= len(nodes)).any(axis=1))):
        for bar in beyond.tolist():
            yield ("bars", bar), _NO_NODE.format(node=int(np.nanmax(ends[bar])) + 1, count=len(nodes))
        return
    whole = np.flatnonzero(np.isfinite(ends).all(axis=1))
    first, second = ends[whole].astype(np.intp).T
    if len(short := whole[(first == second) | (points[first] == points[second]).all(axis=1)]):
        yield from ((("bars", bar), _NO_LENGTH) for bar in short.tolist())
    elif len(whole) == len(bars) and np.isfinite(points).all():
        yield from _flaws(points, ends.astype(np.intp), [bool(node.support) for node in nodes])


def _flaws(points: Floats, ends: Indices, held: list[bool]) -> Contradictions:
    from normsolve.flaws import Tangled, find_flaws

    try:
        flaws = find_flaws(points, ends, held, near=NEAR_MISS, most=_MOST_REPORTED)
    except Tangled:
        yield ("bars",), TANGLED
        return
    for flaw in flaws:
        bars = flaw.bars[1:] if flaw.kind == "repeated_bars" else flaw.bars
        yield (
            ("bars", bars[0]) if bars else ("nodes", flaw.nodes[-1]),
            cause_of(flaw, first=1, in_metres=True),
        )
