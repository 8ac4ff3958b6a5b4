"""Equal piles under a rigid cap. Any consistent units."""

from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from normsolve.errors import ModelError

_IN_ONE_ROW = 1e-14


@dataclass(frozen=True)
class PileEnvelope:
    greatest: float
    least: float
    about_x: float
    about_y: float


class Influence(NamedTuple):
    """The force in one pile under a unit axial force at the origin, and under a unit moment."""

    of_axial: float
    about_x: float
    about_y: float


def pile_influences(positions: ArrayLike) -> list[Influence]:
    return _influences(_points(positions))


def pile_envelope(positions: ArrayLike, axial: float, about_x: float, about_y: float) -> PileEnvelope:
    """Extreme forces in one pile, for moments of either sign and an axial force at the origin.

    Axial forces resist what they can; a moment about a single row of piles is shared as bending.
    """
    points = _points(positions)
    piles = _influences(points)
    forces: list[float] = []
    bending_x = bending_y = 0.0
    for mx, my in product((about_x, -about_x), (about_y, -about_y)):
        own = [pile.of_axial * axial + pile.about_x * mx + pile.about_y * my for pile in piles]
        bending_x = max(
            bending_x, abs(mx - sum(force * y for force, (_, y) in zip(own, points, strict=True)))
        )
        bending_y = max(
            bending_y, abs(my - sum(force * x for force, (x, _) in zip(own, points, strict=True)))
        )
        forces += own
    count = len(points)
    return PileEnvelope(max(forces), min(forces), round(bending_x, 9) / count, round(bending_y, 9) / count)


def _points(positions: ArrayLike) -> list[list[float]]:
    """A cap has a few piles, for which plain floats are several times as fast as arrays."""
    points = np.asarray(positions, dtype=np.float64)
    if points.ndim != 2 or points.shape[1] != 2 or not len(points) or not np.isfinite(points).all():
        raise ModelError("each pile needs its x and y")
    listed: list[list[float]] = points.tolist()
    return listed


def _influences(points: list[list[float]]) -> list[Influence]:
    count = len(points)
    centre_x, centre_y = sum(x for x, _ in points) / count, sum(y for _, y in points) / count
    arms = [(x - centre_x, y - centre_y) for x, y in points]
    xx, xy, yy = _pseudo_inverse(*(sum(arm[i] * arm[j] for arm in arms) for i, j in ((0, 0), (0, 1), (1, 1))))
    couples = [(xy * x + yy * y, xx * x + xy * y) for x, y in arms]
    return [Influence(1 / count - mx * centre_y - my * centre_x, mx, my) for mx, my in couples]


def _pseudo_inverse(xx: float, xy: float, yy: float) -> tuple[float, float, float]:
    """Of the matrix of second moments, which is singular for a single pile or a single row."""
    trace, determinant = xx + yy, xx * yy - xy * xy
    if not trace:
        return 0.0, 0.0, 0.0
    if determinant <= _IN_ONE_ROW * trace**2:
        return xx / trace**2, xy / trace**2, yy / trace**2
    return yy / determinant, -xy / determinant, xx / determinant
