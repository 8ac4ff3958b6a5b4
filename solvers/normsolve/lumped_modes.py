"""Free vibration of lumped masses on a structure whose flexibility is known."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from normsolve.arrays import Floats, positive
from normsolve.errors import ModelError, SolverError

# (T / T1)² below which a period has fewer than four good digits.
_RESOLVED = 1e-12


@dataclass(frozen=True, eq=False)
class StoreyModes:
    """Longest period first. `shapes` (unit modal mass) and `participation` (η) have a row a mode."""

    periods: Floats
    shapes: Floats
    participation: Floats


def storey_modes(flexibility: Floats, masses: ArrayLike, count: int | None) -> StoreyModes:
    """Up to `count` modes, or all, of a building with one mass and one sway a floor."""
    lumped = positive("masses", masses, len(flexibility))
    periods, shapes = flexibility_modes(flexibility, lumped, checked_count(count, len(lumped)))
    return StoreyModes(periods, shapes, participation(shapes, lumped))


def participation(shapes: Floats, masses: Floats, influence: Floats | float = 1.0) -> Floats:
    """η_ik = X_ik · Σ m_j X_ij / Σ m_j X_ij², a row a mode. It does not depend on how X is scaled."""
    factors = shapes @ (masses * influence) / (shapes**2 @ masses)
    return np.asarray(shapes * factors[:, None])


def checked_count(count: int | None, available: int) -> int:
    if not available:
        raise ModelError("no mass is free to move")
    if count is None:
        return available
    if not isinstance(count, int | np.integer) or count < 1:
        raise ModelError("the number of modes must be a positive whole number")
    return min(count, available)


def flexibility_modes(flexibility: Floats, masses: Floats, count: int) -> tuple[Floats, Floats]:
    """Periods and shapes (a row a mode). With flexibility, the longest periods are the most accurate."""
    root = np.sqrt(masses)
    values, vectors = np.linalg.eigh(root[:, None] * (flexibility + flexibility.T) / 2 * root)
    values, shapes = values[::-1][:count], vectors.T[::-1][:count] / root
    resolved = int((values > _RESOLVED * values[0]).sum())
    if resolved < count:
        raise SolverError(f"only the first {resolved} modes can be computed accurately")
    # The last of the largest components is positive, so rounding cannot flip a symmetric shape.
    for shape in shapes:
        largest = np.flatnonzero(np.abs(shape) >= (1 - 1e-6) * np.abs(shape).max())
        shape *= np.sign(shape[largest[-1]])
    return 2 * np.pi * np.sqrt(values), shapes
