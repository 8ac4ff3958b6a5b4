"""The factorised stiffness of a truss that has been shown to be sound."""

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.sparse import block_array, diags_array

from normsolve.errors import Mechanism, SolverError
from normsolve.truss.arrays import Floats, column_peaks, probes
from normsolve.truss.assembly import Assembly
from normsolve.truss.cholesky import Inverse
from normsolve.truss.mechanism import find_moving_nodes

# Something of the displacements, and the same of the member forces.
_Pair = tuple[Floats, Floats]

# Bounds on the least eigenvalue of the scaled matrix. A mechanism leaves rounding noise there, about
# 1e-16; above the first bound it is ruled out, and below the second Cholesky is too coarse to refine.
_CLEARLY_SOUND = 1e-11
_REFINABLE = 1e-14
_NEEDS_NO_REFINING = 1e-10
# Unrefined, an answer is off by less than the rounding unit over that eigenvalue.
_SETTLED_AT_ONCE = 2e-5
_INVERSE_ITERATIONS = 4
_REFINEMENTS = 30
_SETTLED = 1e-11
_MARGIN = 1e3
_STALLED = 1e-7
_RESTARTS = 3
_TOLERABLE = 1e-4
_MIXED_BALANCE = 1e-7
_TINY = np.finfo(np.float64).tiny
_ILL_CONDITIONED = "the stiffnesses differ too widely for an accurate answer"


class Stiffness:
    """Raises `Mechanism` unless the truss is sound. `softest` is the least scaled eigenvalue."""

    def __init__(self, assembly: Assembly) -> None:
        self.assembly = assembly
        inverse = assembly.factorised(assembly.directions, assembly.stiffness)
        self.softest = 0.0 if inverse is None else _least_eigenvalue(inverse, assembly.dof_scale())
        if not self.softest > _REFINABLE:
            inverse = None
        if not self.softest > _CLEARLY_SOUND and (nodes := find_moving_nodes(assembly)):
            raise Mechanism(nodes)
        self.inverse = inverse
        self._respond = partial(_by_displacements, assembly, inverse) if inverse else _mixed_method(assembly)

    def equilibrate(self, loads: Floats, locked_forces: Floats | None = None) -> _Pair:
        """Free displacements and member forces, a column for each case, refined until they balance.

        `locked_forces` are the member forces with every free DOF held still.
        """
        compatibility, stiffness = self.assembly.compatibility, self.assembly.stiffness[:, None]
        if locked_forces is None:
            if self.softest > _SETTLED_AT_ONCE:
                return self._respond(loads)
            locked = np.zeros((len(stiffness), loads.shape[1]))
            floors = np.zeros(loads.shape[1]), np.zeros(loads.shape[1])
        else:
            locked = locked_forces
            floors = column_peaks(locked / stiffness), _TOLERABLE * column_peaks(locked)
        answer = self._balanced(loads, (np.zeros(loads.shape), locked), floors)
        if self.softest > _CLEARLY_SOUND:
            return answer
        # Balance cannot reveal a misfit between forces and displacements; starting again from the
        # displacements alone both corrects and measures it.
        for _ in range(_RESTARTS):
            before = answer
            answer = self._balanced(
                loads, (before[0], locked + stiffness * (compatibility @ before[0])), floors
            )
            if _relative((answer[0] - before[0], answer[1] - before[1]), answer, floors) <= _TOLERABLE:
                return answer
        raise SolverError(_ILL_CONDITIONED)

    def deflect(self, loads: Floats) -> Floats:
        return self.equilibrate(loads)[0]

    def deflect_roughly(self, loads: Floats) -> Floats:
        """Unrefined where that leaves an error below about 1e-6, at half the cost or less."""
        return (
            self.inverse(loads) if self.inverse and self.softest > _NEEDS_NO_REFINING else self.deflect(loads)
        )

    def _balanced(self, loads: Floats, answer: _Pair, floors: _Pair) -> _Pair:
        last_change = np.inf
        for _ in range(_REFINEMENTS):
            correction = self._respond(loads - self.assembly.equilibrium @ answer[1])
            # Forces are accumulated: recomputed from the total displacements, those of stiff bars
            # in a flexible structure would lose their digits to cancellation.
            answer = answer[0] + correction[0], answer[1] + correction[1]
            change = _relative(correction, answer, floors)
            # Each pass shrinks the correction by about the same ratio, so the next need not be found to be known.
            next_change = change * change / min(last_change, 1) if self.softest > _CLEARLY_SOUND else np.inf
            if min(change, _MARGIN * next_change) <= _SETTLED or last_change / 2 < change <= _STALLED:
                return answer
            last_change = change
        raise SolverError(_ILL_CONDITIONED)


def _relative(changes: _Pair, totals: _Pair, floors: _Pair) -> float:
    """The worst change as a share of its own load case's size; NaN after an overflow."""
    moved, strained = (
        column_peaks(change) / np.maximum(column_peaks(total), floor + _TINY)
        for change, total, floor in zip(changes, totals, floors, strict=True)
    )
    return float(np.maximum(moved, strained).max())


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


def _by_displacements(assembly: Assembly, inverse: Inverse, loads: Floats) -> _Pair:
    displacements = inverse(loads)
    return displacements, assembly.stiffness[:, None] * (assembly.compatibility @ displacements)


def _mixed_method(assembly: Assembly) -> Callable[[Floats], _Pair]:
    """Solves for forces and displacements together: slower, but the condition number is not squared."""
    from scipy.sparse.linalg import splu

    compatibility, members = assembly.compatibility, len(assembly.stiffness)
    unit = _MIXED_BALANCE * assembly.stiffness.min()
    flexibility = diags_array(unit / assembly.stiffness)
    try:
        lu = splu(block_array([[-flexibility, compatibility], [compatibility.T, None]], format="csc"))
    except RuntimeError as error:
        raise SolverError(_ILL_CONDITIONED) from error

    def respond(loads: Floats) -> _Pair:
        unknowns = lu.solve(np.vstack([np.zeros((members, loads.shape[1])), loads]))
        return unknowns[members:] / unit, unknowns[:members]

    return respond
