"""The factorised stiffness of a truss that has been shown to be sound."""

import numpy as np
from scipy.sparse import block_array, diags_array, eye_array
from scipy.sparse.linalg import splu

from normsolve.errors import Mechanism, SolverError
from normsolve.truss.arrays import Floats, column_peaks, probes
from normsolve.truss.assembly import Assembly, stiffness_matrix
from normsolve.truss.cholesky import Inverse, factorise
from normsolve.truss.mechanism import find_moving_nodes

# Bounds on the least eigenvalue of the scaled matrix. A mechanism leaves rounding noise there, about
# 1e-16; above the first bound it is ruled out, and below the second Cholesky is too coarse to refine.
_CLEARLY_SOUND = 1e-11
_REFINABLE = 1e-14
_INVERSE_ITERATIONS = 4
_REFINEMENTS = 30
_SETTLED = 1e-11
_MIXED_BALANCE = 1e-7
_ILL_CONDITIONED = "the stiffnesses differ too widely for an accurate answer"


class Stiffness:
    """Raises `Mechanism` unless the truss is sound. `softest` is the least scaled eigenvalue."""

    def __init__(self, assembly: Assembly) -> None:
        self.assembly = assembly
        inverse = factorise(stiffness_matrix(assembly.compatibility, assembly.stiffness), assembly.blocks)
        self.softest = 0.0 if inverse is None else _least_eigenvalue(inverse, assembly.dof_scale())
        if not self.softest > _REFINABLE:
            inverse = None
        if not self.softest > _CLEARLY_SOUND and (nodes := find_moving_nodes(assembly)):
            raise Mechanism(nodes)
        self._inverse = inverse or _mixed_inverse(assembly)

    def equilibrate(self, loads: Floats, locked_forces: Floats | None = None) -> tuple[Floats, Floats]:
        """Free displacements and member forces, a column for each case, refined until they balance.

        `locked_forces` are the member forces with every free DOF held still.
        """
        compatibility, stiffness = self.assembly.compatibility, self.assembly.stiffness[:, None]
        displacements = np.zeros(loads.shape)
        forces = np.zeros((len(stiffness), loads.shape[1])) if locked_forces is None else locked_forces.copy()
        locked_size = column_peaks(forces)
        locked_stretch = column_peaks(forces / stiffness)
        for _ in range(_REFINEMENTS):
            correction = self._inverse(loads - compatibility.T @ forces)
            # Forces are accumulated: recomputed from the total displacements, those of stiff bars
            # in a flexible structure would lose their digits to cancellation.
            added = stiffness * (compatibility @ correction)
            displacements += correction
            forces += added
            if _negligible(correction, displacements, locked_stretch) and _negligible(
                added, forces, locked_size
            ):
                return displacements, forces
        raise SolverError(_ILL_CONDITIONED)

    def deflect(self, loads: Floats) -> Floats:
        return self.equilibrate(loads)[0]


def _negligible(change: Floats, total: Floats, floor: Floats) -> bool:
    size = np.maximum(column_peaks(total), floor)
    return bool(np.isfinite(size).all() and (column_peaks(change) <= _SETTLED * size).all())


def _least_eigenvalue(inverse: Inverse, scale: Floats) -> float:
    """By inverse iteration, in which a mechanism would outgrow a sound shape 1e5 times a step."""
    if not len(scale):
        return 1.0
    root = np.sqrt(scale)[:, None]
    shape = probes(len(scale), 1)
    with np.errstate(all="ignore"):
        for _ in range(_INVERSE_ITERATIONS):
            shape = root * inverse(root * shape / np.linalg.norm(shape))
        return float(1 / np.linalg.norm(shape))


def _mixed_inverse(assembly: Assembly) -> Inverse:
    """Solves for forces and displacements together: slower, but the condition number is not squared."""
    root = np.sqrt(assembly.dof_scale())
    scaled = diags_array(np.sqrt(assembly.stiffness)) @ assembly.compatibility @ diags_array(1 / root)
    members = len(assembly.stiffness)
    system = block_array([[-_MIXED_BALANCE * eye_array(members), scaled], [scaled.T, None]], format="csc")
    try:
        lu = splu(system)
    except RuntimeError as error:
        raise SolverError(_ILL_CONDITIONED) from error

    def solve(loads: Floats) -> Floats:
        right = np.vstack([np.zeros((members, loads.shape[1])), loads / root[:, None]])
        displacements: Floats = _MIXED_BALANCE * lu.solve(right)[members:] / root[:, None]
        return displacements

    return solve
