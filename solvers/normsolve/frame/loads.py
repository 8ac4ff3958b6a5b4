"""Load cases, and the end forces that member loads cause while the nodes are held."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from normsolve.arrays import shaped
from normsolve.errors import ModelError
from normsolve.frame.element import local_compatibility, release
from normsolve.frame.model import Frame
from normsolve.truss.arrays import Floats

# Fixed-end moments are cubic in a load's position, so two Gauss points replace a uniform load exactly.
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3.0)
_ROUNDING = 1e-9


@dataclass(frozen=True)
class UniformLoad:
    """(qx, qz) per unit of bar length, from node to node unless `start` or `end` says otherwise."""

    bar: int
    intensity: ArrayLike
    start: float = 0.0
    end: float | None = None


@dataclass(frozen=True)
class PointLoad:
    """(Fx, Fz) at `distance` from the bar's first node."""

    bar: int
    distance: float
    force: ArrayLike


@dataclass(frozen=True)
class LoadCase:
    """`nodal` has a row (Fx, Fz, M) a node."""

    nodal: ArrayLike | None = None
    members: Sequence[UniformLoad | PointLoad] = ()


def nodal_loads(frame: Frame, case: LoadCase) -> Floats:
    shape = frame.fixed.shape
    return np.zeros(shape) if case.nodal is None else _exact("nodal loads", case.nodal, shape)


def checked_distance(frame: Frame, bar: int, distance: float) -> float:
    if not isinstance(bar, int | np.integer) or not 0 <= bar < len(frame.bars):
        raise ModelError(f"there is no bar {bar}")
    length = float(frame.lengths[bar])
    if not -_ROUNDING * length <= distance <= (1 + _ROUNDING) * length:
        raise ModelError(f"distance {distance:g} is off bar {bar}, which is {length:g} long")
    return min(max(distance, 0.0), length)


def as_points(
    frame: Frame, load: UniformLoad | PointLoad, before: float = np.inf
) -> Iterator[tuple[float, float, float]]:
    """Point loads (distance, along, across) equivalent to the part of `load` short of `before`."""
    if isinstance(load, PointLoad):
        distance = checked_distance(frame, load.bar, load.distance)
        along, across = frame.to_local[load.bar, :2, :2] @ _exact("a point load", load.force, (2,))
        if distance < before:
            yield distance, along, across
        return
    start = checked_distance(frame, load.bar, load.start)
    length = frame.lengths[load.bar]
    end = length if load.end is None else checked_distance(frame, load.bar, load.end)
    if end < start:
        raise ModelError(f"a uniform load on bar {load.bar} ends before it starts")
    along, across = frame.to_local[load.bar, :2, :2] @ _exact("a uniform load", load.intensity, (2,))
    near, far = frame.rigid_zones[load.bar]
    cuts = np.minimum(np.clip([start, near, length - far, end], start, end), before)
    for left, right in pairwise(cuts):
        if right > left:
            half = (right - left) / 2
            for distance in left + _GAUSS * (right - left):
                yield distance, along * half, across * half


def fixed_end_forces(frame: Frame, case: LoadCase) -> Floats:
    """(bars, 2, 3): what the held nodes exert on each bar, in its own axes."""
    simple = np.zeros((len(frame.bars), 2, 3))
    clamping = np.zeros((len(frame.bars), 2, 1))
    for load in case.members:
        for distance, along, across in as_points(frame, load):
            # The flexible part spans simply between its faces; a load on a rigid zone stays at that end.
            near, length = frame.rigid_zones[load.bar, 0], frame.flexible_lengths[load.bar]
            t = min(max((distance - near) / length, 0.0), 1.0)
            start_arm = min(distance, near)
            end_arm = max(distance, near + length) - frame.lengths[load.bar]
            simple[load.bar, 0] -= (1 - t) * np.array([along, across, across * start_arm])
            simple[load.bar, 1] -= t * np.array([along, across, across * end_arm])
            clamping[load.bar, :, 0] += across * length * t * (1 - t) * np.array([t - 1, t])
    moments = release(frame) @ clamping
    return simple + (local_compatibility(frame)[:, 1:].mT @ moments).reshape(-1, 2, 3)


def _exact(name: str, value: ArrayLike, shape: tuple[int, ...]) -> Floats:
    # One number would load every direction at once, which is never what was meant.
    array = shaped(name, value, shape)
    if np.ndim(value) == 0:
        raise ModelError(f"{name} must have shape {shape}, not one number")
    return array
