"""Displacements, internal forces and reactions under static loads."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from normsolve.frame.element import local_compatibility
from normsolve.frame.loads import LoadCase, as_points, checked_distance, fixed_end_forces, nodal_loads
from normsolve.frame.model import Frame
from normsolve.frame.system import System
from normsolve.truss.arrays import Floats


@dataclass(frozen=True, eq=False)
class Solution:
    """The answer for one load case.

    `displacements` and `reactions` have a row (x, z, r) a node. `end_forces[bar, end]` is
    (along, across, moment) that the node exerts on the bar.
    """

    frame: Frame
    case: LoadCase
    displacements: Floats
    reactions: Floats
    end_forces: Floats

    @property
    def axial_forces(self) -> Floats:
        """Tension positive; the mean of the two ends where a member load makes them differ."""
        return (self.end_forces[:, 1, 0] - self.end_forces[:, 0, 0]) / 2

    def section_forces(self, bar: int, distance: float) -> Floats:
        """(N, Q, M) at `distance` from the first node, just short of any point load there.

        N is tension; M is sagging for a bar that runs left to right; Q = dM/ds.
        """
        distance = checked_distance(self.frame, bar, distance)
        along, across, moment = self.end_forces[bar, 0]
        forces = np.array([-along, across, across * distance - moment])
        for load in self.case.members:
            if load.bar == bar:
                for at, along, across in as_points(self.frame, load, before=distance):
                    forces += (-along, across, across * (distance - at))
        return forces


def solve(frame: Frame, case: LoadCase) -> Solution:
    return solve_cases(frame, [case])[0]


def solve_cases(frame: Frame, cases: Sequence[LoadCase]) -> list[Solution]:
    """Several load cases on one factorisation."""
    system = System(frame)
    equilibrium = local_compatibility(frame).mT
    solutions = []
    for case in cases:
        nodal, held = nodal_loads(frame, case), fixed_end_forces(frame, case)
        movements, basic = system.solve((nodal - _sum_at_nodes(frame, held)).reshape(-1, 1))
        end_forces = held + (equilibrium @ basic.reshape(-1, 3, 1)).reshape(-1, 2, 3)
        reactions = np.where(frame.fixed, _sum_at_nodes(frame, end_forces) - nodal, 0.0)
        solutions.append(Solution(frame, case, movements.reshape(-1, 3), reactions, end_forces))
    return solutions


def _sum_at_nodes(frame: Frame, end_forces: Floats) -> Floats:
    totals = np.zeros(frame.fixed.shape)
    np.add.at(totals, frame.bars, end_forces @ frame.to_local)
    return totals
