"""Natural periods and mode shapes with lumped masses."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg

from normsolve.errors import ModelError, SolverError
from normsolve.frame.arrays import finite, shaped
from normsolve.frame.model import Frame
from normsolve.frame.system import System
from normsolve.truss.arrays import Floats

# (T / T1)² below which a period has fewer than four good digits.
_RESOLVED = 1e-12
_ROUNDING = 1e-8


@dataclass(frozen=True, eq=False)
class Modes:
    """Longest period first. `shapes[mode]` has a row (x, z, r) a node, scaled to unit modal mass."""

    periods: Floats
    shapes: Floats
    masses: Floats

    def participation(self, direction: ArrayLike = (1.0, 0.0)) -> Floats:
        """η, shaped like `shapes`, for ground motion along `direction` (x, z)."""
        influence = np.tile([*shaped("direction", direction, (2,)), 0.0], len(self.masses))
        masses = np.column_stack([self.masses, np.zeros(len(self.masses))]).ravel()
        flat = self.shapes.reshape(len(self.periods), -1)
        return participation(flat, masses, influence).reshape(self.shapes.shape)


def participation(shapes: Floats, masses: Floats, influence: Floats | float = 1.0) -> Floats:
    """η_ik = X_ik · Σ m_j X_ij / Σ m_j X_ij², a row a mode. It does not depend on how X is scaled."""
    factors = shapes @ (masses * influence) / (shapes**2 @ masses)
    return np.asarray(shapes * factors[:, None])


def natural_modes(frame: Frame, masses: ArrayLike, count: int | None = None) -> Modes:
    """Up to `count` modes, or all. `masses` is a number a node, or a row (in x, in z) a node."""
    lumped = _lumped(masses, len(frame.nodes))
    system = System(frame)
    by_dof = np.column_stack([lumped, np.zeros(len(lumped))]).ravel()
    dofs = np.flatnonzero((by_dof > 0) & ~frame.fixed.ravel())
    # Masses tied together by inextensible bars share one degree of freedom.
    available = len(dofs)
    if not frame.axial_strain:
        available = int((linalg.svdvals(system.basis[dofs].toarray()) > _ROUNDING).sum())
    count = checked_count(count, available)

    # Deflections under unit loads condense the massless degrees of freedom exactly.
    unit_loads = np.zeros((by_dof.size, len(dofs)))
    unit_loads[dofs, np.arange(len(dofs))] = 1.0
    deflections, _ = system.solve(unit_loads)
    periods, at_masses = flexibility_modes(deflections[dofs], by_dof[dofs], count)
    inertia_forces = by_dof[dofs] * at_masses * (2 * np.pi / periods[:, None]) ** 2
    shapes = inertia_forces @ deflections.T
    return Modes(periods, shapes.reshape(count, -1, 3), lumped)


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
    values, vectors = linalg.eigh(root[:, None] * (flexibility + flexibility.T) / 2 * root)
    values, shapes = values[::-1][:count], vectors.T[::-1][:count] / root
    resolved = int((values > _RESOLVED * values[0]).sum())
    if resolved < count:
        raise SolverError(f"only the first {resolved} modes can be computed accurately")
    # The last of the largest components is positive, so rounding cannot flip a symmetric shape.
    for shape in shapes:
        largest = np.flatnonzero(np.abs(shape) >= (1 - 1e-6) * np.abs(shape).max())
        shape *= np.sign(shape[largest[-1]])
    return 2 * np.pi * np.sqrt(values), shapes


def _lumped(masses: ArrayLike, node_count: int) -> Floats:
    array = finite("masses", masses)
    if array.ndim < 2:
        array = np.repeat(shaped("masses", array, (node_count,))[:, None], 2, axis=1)
    if (array < 0).any():
        raise ModelError("masses must not be negative")
    return shaped("masses", array, (node_count, 2))
