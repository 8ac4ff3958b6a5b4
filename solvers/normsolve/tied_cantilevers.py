"""Hand methods for cantilevers tied at every level. Levels run bottom up; any consistent units."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from normsolve.errors import ModelError

Array = NDArray[np.float64]


def _positive(values: ArrayLike, name: str) -> Array:
    array = np.asarray(values, dtype=np.float64)
    if not array.size or not (np.isfinite(array) & (array > 0)).all():
        raise ModelError(f"{name} must be positive")
    return array


def section_forces(forces: ArrayLike, lengths: ArrayLike) -> tuple[Array, Array]:
    """Moment and shear at the foot of each segment, under a force at the top of each."""
    loads, segments = np.asarray(forces, dtype=np.float64), _positive(lengths, "lengths")
    if loads.shape != segments.shape:
        raise ModelError("each segment needs one force")
    shears = np.cumsum(loads[::-1])[::-1]
    return np.cumsum((shears * segments)[::-1])[::-1], shears


def segment_sways(lengths: ArrayLike, stiffness: ArrayLike) -> Array:
    """Sways under a unit force at every level, each segment being clamped at its own foot.

    No rotation is carried upward and the lowest segment takes shear alone,
    so this is much stiffer than a true cantilever.
    """
    segments, bending = _positive(lengths, "lengths"), _positive(stiffness, "stiffness")
    moments, shears = section_forces(np.ones_like(segments), segments)
    at_top = np.append(moments[1:], 0.0)
    at_top[0] = 0.0
    return np.cumsum((shears * segments**3 / 3 + at_top * segments**2 / 2) / bending)


def shares_by_drift(own_sways: ArrayLike, other_sways: ArrayLike) -> Array:
    """The share of each level force that one of two cantilevers takes, by their storey drifts."""
    own, other = (
        _positive(np.diff(np.asarray(sways, dtype=np.float64), prepend=0.0), "storey drifts")
        for sways in (own_sways, other_sways)
    )
    if own.shape != other.shape:
        raise ModelError("both cantilevers need the same levels")
    return other / (own + other)


def shares_by_sway(sways: ArrayLike, counts: ArrayLike) -> Array:
    """The share of each level force on one member of each group; `sways` has a row a group."""
    stiffness = 1 / _positive(sways, "sways")
    shares: Array = stiffness / (_positive(counts, "counts") @ stiffness)
    return shares
