"""Flexibilities and the sharing of wind. `segments` are the pile and then the storeys, bottom up."""

from collections import Counter
from dataclasses import dataclass
from statistics import mode
from typing import Annotated

from normcheck.expressions.calculations import OutOfScope, Undecided
from normcheck.facts.fields import Force, Length, Moment
from normcheck.facts.kinds import Measure
from normcheck.text import Text

Sway = Annotated[float, Measure("mm", always_shown_so=True)]
Bending = Annotated[float, Measure("kN*m2")]

_LEVELS = Text(
    "wind is given at {given} levels, but this type has {levels}: the pile head, the floors above it and the roof",
    "число уровней ветровой нагрузки — {given}, а у этого типа их {levels}: верх свай, перекрытия выше него и покрытие",
)
_NO_DIAPHRAGM = Text("no diaphragm runs in this direction", "в этом направлении нет диафрагм")


@dataclass(frozen=True)
class Cantilever:
    """Moments and shears are at the foot of each segment; the first two are tiers 1 and 2."""

    loads_by_level: list[Force]
    moments: list[Moment]
    shears: list[Force]
    tier_moments: list[Moment]
    tier_shears: list[Force]


@dataclass(frozen=True)
class ClusterShare:
    cluster: int
    column_count: int
    group_shares: list[float]
    loads_by_level: list[Force]
    moment_1: Moment
    moment_2: Moment
    shear_1: Force
    shear_2: Force


def forces_by_level(forces: list[Force], levels: int) -> list[Force]:
    if len(forces) != levels:
        raise Undecided(_LEVELS.format(given=len(forces), levels=levels))
    return forces


def common_cluster(piles: list[int]) -> int:
    return mode(piles)


def common_sways(sways: list[list[Sway]]) -> list[Sway]:
    if not sways:
        raise OutOfScope(_NO_DIAPHRAGM)
    return sways[0]


def column_sways(segments: list[Length], cluster: Bending, column: Bending, force: Force) -> list[Sway]:
    from normsolve.tied_cantilevers import segment_sways

    return [
        force * float(sway) for sway in segment_sways(segments, [cluster, *[column] * (len(segments) - 1)])
    ]


def column_wind_shares(columns: list[Sway], diaphragms: list[Sway]) -> list[float]:
    from normsolve.tied_cantilevers import shares_by_drift

    return [float(share) for share in shares_by_drift(columns, diaphragms)]


def cantilever(forces: list[Force], segments: list[Length]) -> Cantilever:
    from normsolve.tied_cantilevers import section_forces

    moments, shears = section_forces(forces, segments)
    return Cantilever(forces, moments.tolist(), shears.tolist(), moments[:2].tolist(), shears[:2].tolist())


def share_among_clusters(
    forces: list[Force], segments: list[Length], piles: list[int], pile: Bending, column: Bending
) -> list[ClusterShare]:
    from normsolve.tied_cantilevers import shares_by_sway

    groups = sorted(Counter(piles).items())
    sways = [column_sways(segments, size * pile, column, 1) for size, _ in groups]
    results = []
    for (size, count), shares in zip(groups, shares_by_sway(sways, [n for _, n in groups]), strict=True):
        one = cantilever((shares * forces).tolist(), segments)
        results.append(
            ClusterShare(
                size,
                count,
                (shares * count).tolist(),
                one.loads_by_level,
                one.moments[0],
                one.moments[1],
                one.shears[0],
                one.shears[1],
            )
        )
    return results
