"""A building with rigid floors: one spring and one mass a storey, listed bottom up."""

import numpy as np
from numpy.typing import ArrayLike

from normsolve.arrays import Floats, finite
from normsolve.errors import Mechanism, ModelError
from normsolve.lumped_modes import StoreyModes, storey_modes


def natural_modes(stiffnesses: ArrayLike, masses: ArrayLike, count: int | None = None) -> StoreyModes:
    """Up to `count` modes, or all."""
    # A force on one floor moves another by the give of the storeys below both.
    give = np.cumsum(1 / _springs(stiffnesses))
    return storey_modes(np.minimum.outer(give, give), masses, count)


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
