"""The forces that a reviewer takes to the capacity graphs."""

from dataclasses import dataclass

from normcheck.expressions.calculations import require
from normcheck.facts.fields import Force, Moment, SignedForce
from normcheck.series.permafrost_1_220_1_4m.facts import ColumnGroup, Direction
from normcheck.series.permafrost_1_220_1_4m.layout import require_of_each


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


def graph_cases(axial: Force, calm_mx: Moment, calm_my: Moment, mx: Moment, my: Moment) -> list[GraphCase]:
    """Wind blows along one axis at a time, and along X it bends about Y."""
    return [
        GraphCase(direction, axial, *pair, min(pair) / max(pair) if max(pair) else None)
        for direction, pair in (("X", (calm_mx, my)), ("Y", (mx, calm_my)))
    ]


def pile_forces(cases: list[GraphCase], group: ColumnGroup) -> list[PileCase]:
    from normsolve.pile_cluster import pile_envelope

    require(group, "piles")
    if group.piles != 1:
        require(group, "pile_positions")
    require_of_each(group.pile_positions or [], "x", "y")
    positions = [[spot.x or 0.0, spot.y or 0.0] for spot in group.pile_positions or ()] or [[0.0, 0.0]]
    results = []
    for case in cases:
        pile = pile_envelope(positions, case.axial_force, case.moment_x, case.moment_y)
        results.append(PileCase(case.wind_along, pile.greatest, pile.least, pile.about_x, pile.about_y))
    return results
