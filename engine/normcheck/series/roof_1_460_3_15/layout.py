"""Lanterns, trusses and rows in plan."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

from normcheck.expressions.calculations import require
from normcheck.facts.fields import Distance, Force, Length
from normcheck.facts.kinds import Choice
from normcheck.quantities.numbers import steps_in
from normcheck.series.roof_1_460_3_15.facts import Lantern

_MEMBERS = Choice(chord=("chord", "пояс"), diagonal=("diagonal", "раскос"), tie=("member У", "элемент У"))


@dataclass(frozen=True)
class LanternExtent:
    lantern_panels: int
    lantern_parts: int
    lantern_length: Length
    front_length: Distance
    """The roof in line with the lantern that loads the worse end truss; breaks are counted with it."""


def lantern_extent(lanterns: list[Lantern], span: int, length: Length, step: Length) -> LanternExtent | None:
    bays: set[int] = set()
    for lantern in lanterns:
        require(lantern, "span")
        if lantern.span == span:
            require(lantern, "bays")
            bays.update(lantern.bays or ())
    if not bays:
        return None
    count = steps_in(length, step)
    nearer_end = min(min(bays) - 1, count - max(bays))
    parts = sum(bay - 1 not in bays for bay in bays)
    return LanternExtent(len(bays), parts, len(bays) * step, (count - len(bays) - nearer_end) * step)


def row_share(half_spans: list[Force], row: str) -> Force:
    """The load on the worst row of a kind, from the load that each span hands to either side."""
    if row == "edge":
        return max(half_spans[0], half_spans[-1])
    return max(left + right for left, right in pairwise(half_spans))


def gaps_between(rows: list[int], spans: int) -> list[int]:
    """Spans between neighbouring braced rows. The outer rows count as braced: another rule asks for them."""
    return [second - first for first, second in pairwise(sorted({1, *rows, spans + 1}))]


def truss_members() -> list[Annotated[str, _MEMBERS]]:
    """The members of a ГФ truss, so that their forces are worked out even where the design names none."""
    return list(_MEMBERS.words)
