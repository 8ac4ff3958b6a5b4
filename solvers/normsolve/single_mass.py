"""A one-storey frame as one mass: cantilever columns, pinned to a rigid roof. Any consistent units.

A frame has a handful of columns, so plain floats serve, and its check need not wait for numpy to load.
"""

import math
from collections.abc import Sequence

from normsolve.errors import ModelError

_PROP_SHARE = 3 / 8
"""The part of a uniform load that a propped cantilever hands to its prop."""


def period(mass: float, flexibility: float) -> float:
    if not (mass > 0 and flexibility > 0):
        raise ModelError("mass and flexibility must be positive")
    return 2 * math.pi * math.sqrt(mass * flexibility)


def top_forces(
    roof_force: float, stiffness: Sequence[float], line_loads: Sequence[float], height: float
) -> list[float]:
    """The force that the roof puts on each column, so that all the tops sway alike.

    Each column then stands free under this force and its own uniform load.
    """
    if not 0 < len(stiffness) == len(line_loads) or not all(spring > 0 for spring in stiffness):
        raise ModelError("each column needs a positive stiffness and a line load")
    props = [_PROP_SHARE * height * load for load in line_loads]
    sway = (roof_force + sum(props)) / sum(stiffness)
    return [sway * spring - prop for spring, prop in zip(stiffness, props, strict=True)]
