"""A building with rigid floors: one spring and one mass a storey, listed bottom up."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from normsolve.errors import Mechanism, ModelError
from normsolve.frame.arrays import finite, positive
from normsolve.frame.vibration import checked_count, flexibility_modes, participation
from normsolve.truss.arrays import Floats


@dataclass(frozen=True, eq=False)
class StoreyModes:
    """Longest period first. `shapes` (unit modal mass) and `participation` (η) have a row a mode."""

    periods: Floats
    shapes: Floats
    participation: Floats


def natural_modes(stiffnesses: ArrayLike, masses: ArrayLike, count: int | None = None) -> StoreyModes:
    """Up to `count` modes, or all."""
    springs = _springs(stiffnesses)
    lumped = positive("masses", masses, len(springs))
    # A force on one floor moves another by the give of the storeys below both.
    give = np.cumsum(1 / springs)
    periods, shapes = flexibility_modes(np.minimum.outer(give, give), lumped, checked_count(count, len(give)))
    return StoreyModes(periods, shapes, participation(shapes, lumped))


def storey_shears(forces: ArrayLike) -> Floats:
    """The shear in each storey from the forces on the floors; rows are separate load cases."""
    loads = finite("forces", forces)
    if not loads.ndim:
        raise ModelError("forces must list one number a floor")
    return np.cumsum(loads[..., ::-1], axis=-1)[..., ::-1]


def sways(stiffnesses: ArrayLike, forces: ArrayLike) -> Floats:
    """Each floor's movement relative to the ground; rows are separate load cases."""
    springs, shears = _springs(stiffnesses), storey_shears(forces)
    if shears.shape[-1] != len(springs):
        raise ModelError(f"there are {len(springs)} floors but {shears.shape[-1]} forces")
    return np.cumsum(shears / springs, axis=-1)


def _springs(stiffnesses: ArrayLike) -> Floats:
    springs = finite("stiffnesses", stiffnesses)
    if springs.ndim != 1 or not springs.size or (springs < 0).any():
        raise ModelError("stiffnesses must list one positive number a storey")
    if not springs.all():
        raise Mechanism(range(int(np.argmin(springs)), len(springs)))
    return springs
