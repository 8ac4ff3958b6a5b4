"""Bisection for every bar at once."""

from collections.abc import Callable

import numpy as np

from normcheck.series.space_frames.arrays import Flags, Floats

_HALVINGS = 48


def last_holding(holds: Callable[[Floats], Flags], low: Floats, high: Floats) -> Floats:
    """The greatest value at which each entry still holds; `low` where it never does."""
    if (holds_throughout := holds(high)).all():
        return high
    low = np.where(holds_throughout, high, low)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        good = holds(middle)
        low, high = np.where(good, middle, low), np.where(good, high, middle)
    return low
