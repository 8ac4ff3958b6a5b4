"""Natural modes with lumped masses."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from normsolve.errors import ModelError, SolverError
from normsolve.truss.arrays import Floats, numbers, probes, require_all
from normsolve.truss.eigen import largest_eigenpairs
from normsolve.truss.stiffness import Stiffness

# Symmetry repeats a frequency up to three times; the spares complete a group that `count` would cut.
_SPARE_MODES = 2
_SAME_FREQUENCY = 1e-9
_ROUGH = 1e-6
_NO_PARTICIPATION = 1e-6
# An eigenvalue this far below the first is lost in the first one's rounding error.
_RESOLVABLE = 1e-13


@dataclass(frozen=True, eq=False)
class Modes:
    """Longest period first. `shapes` is (mode, node, axis), scaled so that φᵀMφ = 1.

    `participation` is (mode, axis): Γ = φᵀM·r for a unit ground movement r along that axis.
    `moving_mass` is the mass free to move along each axis.
    """

    periods: Floats
    shapes: Floats
    participation: Floats
    moving_mass: Floats

    @property
    def effective_masses(self) -> Floats:
        """(mode, axis); over all the modes of a truss they add up to `moving_mass`."""
        return self.participation**2


def lowest_modes(stiffness: Stiffness, masses: ArrayLike, count: int, tolerance: float) -> Modes:
    assembly = stiffness.assembly
    node_count, dimension = assembly.truss.nodes.shape
    if isinstance(count, bool) or not isinstance(count, int | np.integer) or count < 1:
        raise ModelError("the number of modes must be a positive whole number")
    if not 0 < tolerance < 1:
        raise ModelError("the tolerance must lie between 0 and 1")
    free_masses = _masses_by_dof(masses, node_count, dimension)[assembly.free]
    massive = np.flatnonzero(free_masses)
    if not len(massive):
        raise ModelError("no mass is free to move")
    root = np.sqrt(free_masses[massive])[:, None]

    def inertia(vectors: Floats) -> Floats:
        loads = np.zeros((len(assembly.free), vectors.shape[1]))
        loads[massive] = root * vectors
        return loads

    # In flexibility form, √M·K⁻¹·√M, the massless DOFs condense out exactly.
    deflect = stiffness.deflect_roughly if tolerance >= _ROUGH else stiffness.deflect
    wanted = min(count + _SPARE_MODES, len(massive))
    values, vectors = largest_eigenpairs(
        lambda block: root * deflect(inertia(block))[massive], len(massive), wanted, tolerance
    )
    if values[:count][-1] < _RESOLVABLE * values[0]:
        raise SolverError("the periods differ too widely to find the shortest; ask for fewer modes")
    ground = root * (assembly.free[massive, None] % dimension == np.arange(dimension))
    values, vectors = values[:count], _aligned(values, vectors, ground)[:, :count]

    free_shapes = deflect(inertia(vectors)) / values
    free_shapes[massive] = vectors / root
    shapes = np.zeros((len(values), node_count * dimension))
    shapes[:, assembly.free] = free_shapes.T
    return Modes(
        periods=2 * np.pi * np.sqrt(values),
        shapes=shapes.reshape(-1, node_count, dimension),
        participation=vectors.T @ ground,
        moving_mass=(ground**2).sum(axis=0),
    )


def _masses_by_dof(masses: ArrayLike, node_count: int, dimension: int) -> Floats:
    array = numbers("masses", masses)
    if array.shape not in ((node_count,), (node_count, dimension)):
        raise ModelError(f"masses must have shape ({node_count},) or ({node_count}, {dimension})")
    require_all(array >= 0, "node {} has a negative mass")
    return np.broadcast_to(array.reshape(node_count, -1), (node_count, dimension)).ravel()


def _aligned(values: Floats, vectors: Floats, ground: Floats) -> Floats:
    """Fixes the signs, and the basis within each repeated frequency, which are otherwise arbitrary.

    One mode of a group takes all of the group's participation along an axis (vertical first), so a
    root-sum-square over modes does not understate the response by splitting it.
    """
    targets = np.hstack([ground[:, ::-1], probes(len(vectors), len(values))])
    sizes = np.linalg.norm(targets, axis=0)
    targets = targets[:, sizes > 0] / sizes[sizes > 0]
    breaks = np.flatnonzero(values[1:] < (1 - _SAME_FREQUENCY) * values[:-1]) + 1
    groups = [vectors[:, start:end] for start, end in pairwise([0, *breaks.tolist(), len(values)])]
    return np.hstack([group @ _first_independent(group.T @ targets) for group in groups])


def _first_independent(candidates: Floats) -> Floats:
    """An orthonormal basis from the earliest columns that add a direction."""
    basis = candidates[:, :0]
    for column in [*candidates.T, *np.eye(len(candidates))]:
        for _ in range(2):
            column = column - basis @ (basis.T @ column)
        if (size := np.linalg.norm(column)) > _NO_PARTICIPATION:
            basis = np.column_stack([basis, column / size])
        if basis.shape[1] == len(candidates):
            break
    return basis
