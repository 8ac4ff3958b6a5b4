"""Finds motions that strain no member. Only geometry enters, so units and stiffness cannot matter."""

import numpy as np
from scipy.sparse import csr_array

from normsolve.errors import SolverError
from normsolve.truss.arrays import Floats, column_norms, probes
from normsolve.truss.assembly import Assembly
from normsolve.truss.cholesky import Inverse
from normsolve.truss.model import Truss
from normsolve.truss.threads import single_threaded

SLACK_STRAIN = 2.5e-8
"""A motion is a mechanism if its elongations are below this share of its displacements, in norm."""

_PROBES = 6
_SWEEPS = 100
_SHIFTS = (1e-14, 1e-13, 1e-12)
# A probe starts with a share of order one in every mechanism, and keeps it.
_VANISHED = 1e-6
_SETTLED = 1e-11
_STANDING_STILL = 1e-7


@single_threaded()
def moving_nodes(truss: Truss) -> tuple[int, ...]:
    """The nodes that move in some mechanism, rigid-body motion included; empty for a sound truss."""
    return find_moving_nodes(Assembly(truss))


def find_moving_nodes(assembly: Assembly) -> tuple[int, ...]:
    if not len(assembly.free):
        return ()
    motions = _unstrained_motions(assembly)
    if not motions.size:
        return ()
    amplitude = np.zeros(assembly.truss.nodes.size)
    amplitude[assembly.free] = np.linalg.norm(motions, axis=1)
    by_node = np.linalg.norm(amplitude.reshape(assembly.truss.nodes.shape), axis=1)
    return tuple(np.flatnonzero(by_node > _STANDING_STILL * by_node.max()).tolist())


def _unstrained_motions(assembly: Assembly) -> Floats:
    """Random members of the null space of B; between them they move every node that can move.

    Each sweep takes from a random motion the part that strains members. The strains come from B
    itself, not from BᵀB, whose rounding would blur a slender structure with a mechanism.
    """
    compatibility = assembly.compatibility
    inverse = _shifted_inverse(assembly)
    motions = probes(len(assembly.free), _PROBES)
    for _ in range(_SWEEPS):
        straining = inverse(assembly.equilibrium @ (compatibility @ motions))
        motions -= straining
        size = column_norms(motions).max()
        if size < _VANISHED:
            return motions[:, :0]
        if column_norms(straining).max() < _SETTLED * size:
            break
    return _slack_combinations(compatibility, motions)


def _shifted_inverse(assembly: Assembly) -> Inverse:
    for shift in _SHIFTS:
        inverse = assembly.factorised(assembly.directions, np.ones(len(assembly.stiffness)), shift=shift)
        if inverse is not None:
            return inverse
    raise SolverError("rounding error prevents the test for a mechanism")


def _slack_combinations(compatibility: csr_array, motions: Floats) -> Floats:
    """Separates mechanisms from the very flexible shapes that outlast the sweeps."""
    basis, sizes, _ = np.linalg.svd(motions, full_matrices=False)
    basis = basis[:, sizes > _VANISHED / _PROBES]
    # The zero rows keep the decomposition complete when there are fewer members than motions.
    elongations = np.vstack([compatibility @ basis, np.zeros((_PROBES, basis.shape[1]))])
    _, strains, combinations = np.linalg.svd(elongations, full_matrices=False)
    slack: Floats = basis @ combinations[strains < SLACK_STRAIN].T
    return slack
