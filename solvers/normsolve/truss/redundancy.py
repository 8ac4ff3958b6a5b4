"""Which bars a truss can lose without becoming a mechanism."""

import numpy as np

from normsolve.truss.arrays import Flags, probes
from normsolve.truss.assembly import Assembly
from normsolve.truss.mechanism import SLACK_STRAIN
from normsolve.truss.model import Truss
from normsolve.truss.stiffness import Stiffness
from normsolve.truss.threads import single_threaded

_PROBES = 16
# Covers the scatter of the estimates, so that a doubtful bar counts as needed.
_MARGIN = 10.0


@single_threaded()
def removable_bars(truss: Truss) -> Flags:
    """True for each bar whose removal, alone, leaves no mechanism. Raises `Mechanism` if there is one.

    A bar can go exactly when some self-stress passes through it, so a few random misfits test every
    bar with one factorisation.
    """
    # With unit stiffnesses the answer rests on geometry alone, like the mechanism test.
    assembly = Assembly(Truss(truss.nodes, truss.bars, truss.lengths, truss.fixed, truss.springs > 0))
    stiffness = Stiffness(assembly)
    members, dofs = len(assembly.stiffness), len(assembly.free)
    _, self_stress = stiffness.equilibrate(np.zeros((dofs, _PROBES)), probes(members, _PROBES))
    _, load_forces = stiffness.equilibrate(probes(dofs, _PROBES))
    # By reciprocity, these measure how far a unit misfit in a bar strains the other bars, and how far
    # it moves the nodes: the two sides of the definition of a mechanism.
    strain, motion = np.linalg.norm(self_stress, axis=1), np.linalg.norm(load_forces, axis=1)
    removable: Flags = strain > _MARGIN * SLACK_STRAIN * motion
    return removable[: len(truss.bars)]
