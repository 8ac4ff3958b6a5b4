"""Natural periods and mode shapes with lumped masses."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from normsolve.arrays import Floats, finite, shaped
from normsolve.errors import ModelError
from normsolve.frame.model import Frame
from normsolve.frame.system import System
from normsolve.lumped_modes import checked_count, flexibility_modes, participation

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


def natural_modes(frame: Frame, masses: ArrayLike, count: int | None = None) -> Modes:
    """Up to `count` modes, or all. `masses` is a number a node, or a row (in x, in z) a node."""
    lumped = _lumped(masses, len(frame.nodes))
    system = System(frame)
    by_dof = np.column_stack([lumped, np.zeros(len(lumped))]).ravel()
    dofs = np.flatnonzero((by_dof > 0) & ~frame.fixed.ravel())
    # Masses tied together by inextensible bars share one degree of freedom.
    available = len(dofs)
    if not frame.axial_strain:
        available = int((np.linalg.svdvals(system.basis[dofs].toarray()) > _ROUNDING).sum())
    count = checked_count(count, available)

    # Deflections under unit loads condense the massless degrees of freedom exactly.
    unit_loads = np.zeros((by_dof.size, len(dofs)))
    unit_loads[dofs, np.arange(len(dofs))] = 1.0
    deflections, _ = system.solve(unit_loads)
    periods, at_masses = flexibility_modes(deflections[dofs], by_dof[dofs], count)
    inertia_forces = by_dof[dofs] * at_masses * (2 * np.pi / periods[:, None]) ** 2
    shapes = inertia_forces @ deflections.T
    return Modes(periods, shapes.reshape(count, -1, 3), lumped)


def _lumped(masses: ArrayLike, node_count: int) -> Floats:
    array = finite("masses", masses)
    if array.ndim < 2:
        array = np.repeat(shaped("masses", array, (node_count,))[:, None], 2, axis=1)
    if (array < 0).any():
        raise ModelError("masses must not be negative")
    return shaped("masses", array, (node_count, 2))
