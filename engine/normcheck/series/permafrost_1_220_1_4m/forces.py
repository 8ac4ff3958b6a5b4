"""The forces that a reviewer takes to the capacity graphs."""

from dataclasses import dataclass
from itertools import combinations
from typing import Annotated

from normcheck.expressions.calculations import require
from normcheck.facts.fields import Distance, Force, Moment, SignedForce
from normcheck.facts.kinds import Measure
from normcheck.series.permafrost_1_220_1_4m.facts import ColumnGroup, PilePosition
from normcheck.series.permafrost_1_220_1_4m.fields import Direction
from normcheck.series.permafrost_1_220_1_4m.layout import Point, require_of_each

PerMetre = Annotated[float, Measure("1/m")]


@dataclass(frozen=True)
class GraphCase:
    wind_along: Direction
    axial_force: Force
    moment_x: Moment
    moment_y: Moment
    moment_ratio: float | None


@dataclass(frozen=True)
class PileCase:
    wind_along: Direction
    greatest_force: SignedForce
    least_force: SignedForce
    moment_x: Moment
    moment_y: Moment


@dataclass(frozen=True)
class PileShare:
    of_axial: float
    of_mx: PerMetre
    of_my: PerMetre


@dataclass(frozen=True)
class PileSpread:
    closest: Distance | None
    reach_x: Distance
    reach_y: Distance


def graph_cases(axial: Force, calm_mx: Moment, calm_my: Moment, mx: Moment, my: Moment) -> list[GraphCase]:
    """Wind blows along one axis at a time, and along X it bends about Y."""
    return [
        GraphCase(direction, axial, *pair, min(pair) / max(pair) if max(pair) else None)
        for direction, pair in (("X", (calm_mx, my)), ("Y", (mx, calm_my)))
    ]


def pile_forces(cases: list[GraphCase], group: ColumnGroup) -> list[PileCase]:
    points = _cluster(group)
    return [_pile_case(case, points) for case in cases]


def pile_shares(group: ColumnGroup) -> list[PileShare]:
    """Piles that are loaded alike are listed once."""
    from normsolve.pile_cluster import pile_influences

    found = pile_influences(_cluster(group))
    return list(dict.fromkeys(PileShare(axial, abs(mx), abs(my)) for axial, mx, my in found))


def diaphragm_pile_forces(
    axial: Force, moment: Moment, direction: Direction, positions: list[PilePosition]
) -> PileCase:
    """A diaphragm along X is bent about Y."""
    mx, my = (0.0, moment) if direction == "X" else (moment, 0.0)
    return _pile_case(GraphCase(direction, axial, mx, my, None), _points(positions))


def pile_spread(positions: list[PilePosition]) -> PileSpread:
    points = _points(positions)
    # Square piles stand clear of each other when they do so along either axis.
    gaps = [max(abs(a[0] - b[0]), abs(a[1] - b[1])) for a, b in combinations(points, 2)]
    return PileSpread(min(gaps, default=None), max(abs(x) for x, _ in points), max(abs(y) for _, y in points))


def _cluster(group: ColumnGroup) -> list[Point]:
    require(group, "piles")
    if group.piles != 1:
        require(group, "pile_positions")
    return _points(group.pile_positions or []) or [(0.0, 0.0)]


def _points(positions: list[PilePosition]) -> list[Point]:
    require_of_each(positions, "x", "y")
    return [(spot.x or 0.0, spot.y or 0.0) for spot in positions]


def _pile_case(case: GraphCase, points: list[Point]) -> PileCase:
    from normsolve.pile_cluster import pile_envelope

    pile = pile_envelope(points, case.axial_force, case.moment_x, case.moment_y)
    return PileCase(case.wind_along, pile.greatest, pile.least, pile.about_x, pile.about_y)
