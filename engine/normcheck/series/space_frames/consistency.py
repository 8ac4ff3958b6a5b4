"""Geometry and sections that cannot hold together."""

from collections.abc import Iterator
from itertools import islice

from normcheck.files.parsed import KeyPath
from normcheck.quantities.numbers import at_most
from normcheck.series.space_frames.member_facts import Bar, Members, Node, OwnSection
from normcheck.series.space_frames.slab_facts import Slab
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
_BAR_TWICE = Text("bar {other} already joins these nodes", "эти узлы уже соединены стержнем {other}")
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
    points = [(node.x, node.y, node.z) for node in nodes]
    joined: dict[tuple[int, int], int] = {}
    for position, bar in enumerate(bars):
        if bar.start is None or bar.end is None:
            continue
        low, high = sorted((bar.start, bar.end))
        if high > len(nodes):
            yield ("bars", position), _NO_NODE.format(node=high, count=len(nodes))
        elif low == high or (points[low - 1] == points[high - 1] and None not in points[low - 1]):
            yield ("bars", position), _NO_LENGTH
        elif (other := joined.setdefault((low, high), position)) != position:
            yield ("bars", position), _BAR_TWICE.format(other=other + 1)
