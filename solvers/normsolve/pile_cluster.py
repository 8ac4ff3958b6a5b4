"""Equal piles under a rigid cap. Any consistent units."""

from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from normsolve.errors import ModelError


@dataclass(frozen=True)
class PileEnvelope:
    greatest: float
    least: float
    about_x: float
    about_y: float


def pile_envelope(positions: ArrayLike, axial: float, about_x: float, about_y: float) -> PileEnvelope:
    """Extreme forces in one pile, for moments of either sign and an axial force at the origin.

    Axial forces resist what they can; a moment about a single row of piles is shared as bending.
    """
    points = np.asarray(positions, dtype=np.float64)
    if points.ndim != 2 or points.shape[1] != 2 or not len(points) or not np.isfinite(points).all():
        raise ModelError("each pile needs its x and y")
    centre = points.mean(axis=0)
    arms = points - centre
    moments = np.array(list(product((about_y, -about_y), (about_x, -about_x)))) - axial * centre
    couples = moments @ np.linalg.pinv(arms, rcond=1e-9)
    bending = np.abs(moments - couples @ arms).max(axis=0).round(9) / len(points)
    forces = axial / len(points) + couples
    return PileEnvelope(float(forces.max()), float(forces.min()), float(bending[1]), float(bending[0]))
