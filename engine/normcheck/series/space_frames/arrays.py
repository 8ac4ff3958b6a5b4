"""Array types, and the layers that bars belong to."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

LAYERS = ("top", "bottom", "braces")
TOP, BOTTOM, BRACES = range(3)
SAME_PLACE = 1e-3
"""Points within a millimetre are one, as drawings give no finer."""
IN_LINE = 5e-3
"""Coordinates rounded to a millimetre put the nodes of a turned model this far out of line, at most."""


def as_ranges(indices: Indices) -> str:
    """Sorted indices as people count them: "1–4, 7"."""
    if not len(indices):
        return ""
    listed = (indices + 1).tolist()
    breaks = [k for k, (before, after) in enumerate(pairwise(listed), 1) if after != before + 1]
    runs = ((listed[start], listed[end - 1]) for start, end in pairwise([0, *breaks, len(listed)]))
    return ", ".join(f"{first}–{last}" if last > first else str(first) for first, last in runs)


def first_greatest(values: Floats) -> int:
    """Symmetric bars tie but for rounding; the first of them is named on any machine."""
    top = float(values.max())
    return int((values >= top - 1e-10 * abs(top)).argmax())


def pair_codes(pairs: Indices) -> NDArray[np.int64]:
    """One number for each pair of nodes, whichever comes first."""
    first, second = pairs[..., 0].astype(np.int64), pairs[..., 1].astype(np.int64)
    return np.asarray(np.minimum(first, second) << 32 | np.maximum(first, second))
