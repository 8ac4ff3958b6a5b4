"""Small-displacement elastic analysis."""

from collections.abc import Iterable
from copy import copy

import numpy as np
from numpy.typing import ArrayLike

from normsolve.truss.assembly import Assembly
from normsolve.truss.model import LoadCase, Response, Truss
from normsolve.truss.modes import Modes, lowest_modes
from normsolve.truss.stiffness import Stiffness
from normsolve.truss.threads import single_threaded


class Solver:
    """Factorises a truss once for any number of load cases and modes; raises `Mechanism` if it is one."""

    @single_threaded()
    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        self.stiffness = Stiffness(Assembly(truss))

    @single_threaded()
    def with_rigidity(self, rigidity: ArrayLike) -> "Solver":
        """For the same truss with another EA in its bars; quicker than a new solver."""
        other = copy(self)
        other.stiffness = Stiffness(self.stiffness.assembly.with_rigidity(rigidity))
        other.truss = other.stiffness.assembly.truss
        return other

    def solve(self, case: LoadCase) -> Response:
        return self.solve_all([case])[0]

    @single_threaded()
    def solve_all(self, cases: Iterable[LoadCase]) -> list[Response]:
        """Quicker than one case at a time."""
        assembly = self.stiffness.assembly
        actions = [assembly.actions(case) for case in cases]
        if not actions:
            return []
        loads = np.array([action.forces for action in actions]).T
        displacements = np.array([action.movements for action in actions]).T
        stress_free = np.array([action.elongations for action in actions]).T
        locked = None
        if displacements.any() or stress_free.any():
            locked = assembly.stiffness[:, None] * (assembly.full_compatibility @ displacements - stress_free)
        displacements[assembly.free], forces = self.stiffness.equilibrate(loads[assembly.free], locked)
        unbalanced = assembly.full_equilibrium @ forces - loads
        return assembly.responses(displacements.T, forces.T, unbalanced.T)

    @single_threaded()
    def modes(self, masses: ArrayLike, count: int, tolerance: float = 1e-9) -> Modes:
        """The `count` lowest modes, or all that exist if fewer DOFs have mass.

        `masses` holds one mass for each node, or one for each node and axis. `tolerance` bounds
        the residual of a mode, as a share of it.
        """
        return lowest_modes(self.stiffness, masses, count, tolerance)
