"""The matrices of a truss.

A member is a bar or a support spring; bars come first. A degree of freedom (DOF) is an index into
the flattened node array.
"""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array, diags_array

from normsolve.truss.arrays import Floats, Indices, per_bar, require_all, shaped
from normsolve.truss.model import LoadCase, Response, Truss
from normsolve.truss.ordering import order_dofs


@dataclass(frozen=True, eq=False)
class Actions:
    """A checked load case: forces and imposed movements by DOF, stress-free elongations by member."""

    forces: Floats
    movements: Floats
    elongations: Floats


class Assembly:
    """`free` lists the unknown DOFs in elimination order, and `blocks` cuts that list into fronts."""

    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        self.sprung: Indices = np.flatnonzero(truss.springs)
        self.free, self.blocks = order_dofs(truss)
        self.stiffness: Floats = np.concatenate(
            [truss.rigidity / truss.lengths, truss.springs.ravel()[self.sprung]]
        )
        self.full_compatibility = self.compatibility_along(truss.spans / truss.lengths[:, None])
        self.compatibility: csr_array = self.full_compatibility[:, self.free]

    def compatibility_along(self, directions: Floats) -> csr_array:
        """The matrix from all DOFs to member elongations, for bars with these unit vectors."""
        bars, dimension = directions.shape
        dofs = self.truss.bars[:, :, None] * dimension + np.arange(dimension)
        widths = np.repeat([2 * dimension, 1], [bars, len(self.sprung)])
        values = np.concatenate([np.hstack([-directions, directions]).ravel(), np.ones(len(self.sprung))])
        columns = np.concatenate([dofs.ravel(), self.sprung])
        starts = np.concatenate([[0], np.cumsum(widths)])
        matrix = csr_array((values, columns, starts), shape=(len(widths), self.truss.nodes.size))
        matrix.eliminate_zeros()
        return matrix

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
        offsets = shaped("offsets", case.offsets, truss.nodes.shape)
        strains = per_bar("strains", 0.0 if case.strains is None else case.strains, len(truss.bars))
        supported = truss.fixed | (truss.springs > 0)
        require_all(supported | (offsets == 0), "node {} has an offset in a direction with no support")
        return Actions(
            forces=forces.ravel(),
            movements=np.where(truss.fixed, offsets, 0.0).ravel(),
            elongations=np.concatenate([strains * truss.lengths, offsets.ravel()[self.sprung]]),
        )

    def response(self, displacements: Floats, member_forces: Floats, unbalanced: Floats) -> Response:
        """`unbalanced` is internal minus applied force at every DOF, which the supports make up."""
        truss = self.truss
        bars = len(truss.bars)
        reactions = np.where(truss.fixed.ravel(), unbalanced, 0.0)
        reactions[self.sprung] = -member_forces[bars:]
        shape = truss.nodes.shape
        return Response(displacements.reshape(shape), member_forces[:bars].copy(), reactions.reshape(shape))


def stiffness_matrix(compatibility: csr_array, stiffness: Floats) -> csr_array:
    """Bᵀ·diag(k)·B."""
    return csr_array(compatibility.T @ (diags_array(stiffness) @ compatibility))
