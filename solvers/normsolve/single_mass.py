"""A one-storey frame as one mass: cantilever columns, pinned to a rigid roof. Any consistent units."""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

from normsolve.errors import ModelError

_PROP_SHARE = 3 / 8
"""The part of a uniform load that a propped cantilever hands to its prop."""


def period(mass: float, flexibility: float) -> float:
    if not (mass > 0 and flexibility > 0):
        raise ModelError("mass and flexibility must be positive")
    return 2 * math.pi * math.sqrt(mass * flexibility)


def top_forces(
    roof_force: float, stiffness: ArrayLike, line_loads: ArrayLike, height: float
) -> NDArray[np.float64]:
    """The force that the roof puts on each column, so that all the tops sway alike.

    Each column then stands free under this force and its own uniform load.
    """
    springs, loads = np.asarray(stiffness, dtype=np.float64), np.asarray(line_loads, dtype=np.float64)
    if springs.shape != loads.shape or not springs.size or not (springs > 0).all():
        raise ModelError("each column needs a positive stiffness and a line load")
    props = _PROP_SHARE * height * loads
    forces: NDArray[np.float64] = (roof_force + props.sum()) * springs / springs.sum() - props
    return forces
