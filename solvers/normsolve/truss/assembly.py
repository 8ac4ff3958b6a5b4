"""The matrices of a truss.

A member is a bar or a support spring; bars come first. A degree of freedom (DOF) is an index into
the flattened node array.
"""

from copy import copy
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.sparse import csr_array

from normsolve.truss.arrays import Floats, Indices, per_bar, require_all, shaped, summed_at
from normsolve.truss.cholesky import Inverse, factoriser
from normsolve.truss.model import LoadCase, Response, Truss
from normsolve.truss.ordering import order_dofs


@dataclass(frozen=True, eq=False)
class Actions:
    """A checked load case: forces and imposed movements by DOF, stress-free elongations by member."""

    forces: Floats
    movements: Floats
    elongations: Floats


class Assembly:
    """`free` lists the unknown DOFs in elimination order.

    Vectors along the bars, such as `directions`, have a row for each axis and a column for each bar.
    """

    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        self.sprung: Indices = np.flatnonzero(truss.springs)
        self.free, blocks = order_dofs(truss)
        self.stiffness = self._member_stiffness()
        self.directions: Floats = np.ascontiguousarray(truss.spans.T / truss.lengths)
        dimension = len(self.directions)
        # By end, axis and bar.
        self._ends = np.ascontiguousarray(truss.bars.T[:, None] * dimension + np.arange(dimension)[:, None])
        self.full_compatibility = self._compatibility()
        self.compatibility: csr_array = self.full_compatibility[:, self.free]
        self.full_equilibrium, self.equilibrium = self.full_compatibility.T, self.compatibility.T

        # The lower triangle of each bar's matrix, less what falls on a support; then the diagonal.
        self._pairs = np.tril_indices(2 * dimension)
        self._between_ends = np.kron([[1, -1], [-1, 1]], np.eye(dimension))[self._pairs]
        diagonal, ranks = np.arange(len(self.free), dtype=np.int32), np.full(truss.nodes.size, -1, np.int32)
        ranks[self.free] = diagonal
        first, second = (ranks[self._ends.reshape(2 * dimension, -1)][each] for each in self._pairs)
        self._is_free = (first >= 0) & (second >= 0)
        rows, columns = (pick(first, second)[self._is_free] for pick in (np.maximum, np.minimum))
        self._factorise = factoriser(np.append(rows, diagonal), np.append(columns, diagonal), blocks)

    def with_rigidity(self, rigidity: ArrayLike) -> "Assembly":
        """Shares all that rests on geometry alone."""
        other = copy(self)
        other.truss = self.truss.with_rigidity(rigidity)
        other.stiffness = other._member_stiffness()
        return other

    def _member_stiffness(self) -> Floats:
        truss = self.truss
        return np.concatenate([truss.rigidity / truss.lengths, truss.springs.ravel()[self.sprung]])

    def _compatibility(self) -> csr_array:
        """The matrix B, from all DOFs to member elongations."""
        dimension, bars = self.directions.shape
        widths = np.repeat([2 * dimension, 1], [bars, len(self.sprung)])
        values = np.append(np.vstack([-self.directions, self.directions]).T, np.ones(len(self.sprung)))
        columns = np.append(self._ends.reshape(-1, bars).T, self.sprung)
        starts = np.concatenate([[0], np.cumsum(widths)])
        matrix = csr_array((values, columns, starts), shape=(len(widths), self.truss.nodes.size))
        matrix.eliminate_zeros()
        return matrix

    def span_changes(self, move: Floats) -> Floats:
        """How far the end of each bar moves from its start."""
        at_ends = move[self._ends]
        changes: Floats = at_ends[1] - at_ends[0]
        return changes

    def gathered(self, pulls: Floats, spring_forces: Floats | float = 0.0) -> Floats:
        """The load at every DOF that balances these vector forces in the bars."""
        loads = summed_at(self._ends.ravel(), np.concatenate([-pulls, pulls]).ravel(), self.truss.nodes.size)
        loads[self.sprung] += spring_forces
        return loads

    def factorised(
        self, directions: Floats, along: Floats, any_way: Floats | None = None, shift: float = 0.0
    ) -> Inverse | None:
        """Inverts Bᵀ·diag(along)·B + shift·I over the free DOFs; None unless it is positive definite.

        `any_way` is a further stiffness of each bar, the same in every direction.
        """
        bars = directions.shape[1]
        gradients = np.concatenate([-directions, directions])
        entries = gradients[self._pairs[0]]
        entries *= (gradients * along[:bars])[self._pairs[1]]
        if any_way is not None:
            entries += np.outer(self._between_ends, any_way)
        diagonal = np.full(self.truss.nodes.size, shift)
        diagonal[self.sprung] += along[bars:]
        return self._factorise(np.concatenate([entries[self._is_free], diagonal[self.free]]))

    def dof_scale(self) -> Floats:
        """The stiffness meeting at each free DOF.

        Bars count in full whatever their direction. Scaling by the matrix diagonal instead would
        blow up the rounding noise across a flat node until it looked like stiffness.
        """
        truss = self.truss
        at_ends = np.repeat(self.stiffness[: len(truss.bars)], 2)
        at_nodes = np.bincount(truss.bars.ravel(), at_ends, len(truss.nodes))
        scale: Floats = (at_nodes[:, None] + truss.springs).ravel()[self.free]
        return scale

    def actions(self, case: LoadCase) -> Actions:
        truss = self.truss
        forces = shaped("forces", case.forces, truss.nodes.shape)
        movements, elongations = np.zeros(truss.nodes.size), np.zeros(len(self.stiffness))
        if case.offsets is not None:
            offsets = shaped("offsets", case.offsets, truss.nodes.shape)
            supported = truss.fixed | (truss.springs > 0)
            require_all(supported | (offsets == 0), "node {} has an offset in a direction with no support")
            movements = np.where(truss.fixed, offsets, 0.0).ravel()
            elongations[len(truss.bars) :] = offsets.ravel()[self.sprung]
        if case.strains is not None:
            elongations[: len(truss.bars)] = per_bar("strains", case.strains, len(truss.bars)) * truss.lengths
        return Actions(forces.ravel(), movements, elongations)

    def responses(self, displacements: Floats, member_forces: Floats, unbalanced: Floats) -> list[Response]:
        """From a row for each case. `unbalanced` is internal minus applied force, which the supports make up."""
        truss = self.truss
        bars, shape = len(truss.bars), (-1, *truss.nodes.shape)
        reactions = np.where(truss.fixed.ravel(), unbalanced, 0.0)
        reactions[:, self.sprung] = -member_forces[:, bars:]
        parts = displacements.reshape(shape), member_forces[:, :bars], reactions.reshape(shape)
        return list(map(Response, *map(np.ascontiguousarray, parts)))
