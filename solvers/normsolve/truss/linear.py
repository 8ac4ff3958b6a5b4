"""Small-displacement elastic analysis."""

from collections.abc import Iterable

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
        self._stiffness = Stiffness(Assembly(truss))

    def solve(self, case: LoadCase) -> Response:
        return self.solve_all([case])[0]

    @single_threaded()
    def solve_all(self, cases: Iterable[LoadCase]) -> list[Response]:
        """Quicker than one case at a time."""
        assembly = self._stiffness.assembly
        actions = [assembly.actions(case) for case in cases]
        if not actions:
            return []
        loads = np.column_stack([action.forces for action in actions])
        displacements = np.column_stack([action.movements for action in actions])
        stress_free = np.column_stack([action.elongations for action in actions])
        locked = assembly.stiffness[:, None] * (assembly.full_compatibility @ displacements - stress_free)
        displacements[assembly.free], forces = self._stiffness.equilibrate(loads[assembly.free], locked)
        unbalanced = assembly.full_compatibility.T @ forces - loads
        return [
            assembly.response(displacements[:, case].copy(), forces[:, case], unbalanced[:, case])
            for case in range(len(actions))
        ]

    @single_threaded()
    def modes(self, masses: ArrayLike, count: int, tolerance: float = 1e-9) -> Modes:
        """The `count` lowest modes, or all that exist if fewer DOFs have mass.

        `masses` holds one mass for each node, or one for each node and axis. `tolerance` bounds
        the residual of a mode, as a share of it.
        """
        return lowest_modes(self._stiffness, masses, count, tolerance)
