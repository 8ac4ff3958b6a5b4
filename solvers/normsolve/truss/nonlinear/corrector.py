"""One step along the path: a linear prediction, corrected to equilibrium."""

import numpy as np

from normsolve.truss.arrays import peak
from normsolve.truss.assembly import Actions
from normsolve.truss.nonlinear.rates import Rate, rate_with
from normsolve.truss.nonlinear.structure import State, Structure

_ITERATIONS = 30
_BALANCE = 1e-10
_ROUNDING = 16 * np.finfo(np.float64).eps
_SLOW = 0.3
_STILL = 1e-6


def corrected(
    structure: Structure, start: State, rate: Rate, actions: Actions, step: float, *, hold_load: bool
) -> tuple[State, float] | None:
    """The equilibrium near the prediction and its step of load factor; None if Newton's method fails.

    Unless `hold_load`, corrections are normal to the predicted motion and the load gives way (Riks),
    so the iteration converges even at a peak of the load.
    """
    free = structure.assembly.free
    heading = rate.displacements[free]
    hold_load = hold_load or peak(heading) <= _STILL * rate.speed
    move = step * rate.displacements
    rounding = _ROUNDING * peak(structure.law.stiffness) * step * rate.speed
    tangent, last_error, first_force = rate, np.inf, peak(start.forces)
    for _ in range(_ITERATIONS):
        state = structure.moved(start, rate.flow, actions, step, move)
        residual = structure.unbalanced(state)[free]
        error = peak(residual)
        if not np.isfinite(error):
            return None
        # Balance is judged against the loads, which in a shallow truss are far below the bar forces;
        # the rounding error of those forces is accepted only once iterating stops helping.
        is_slow = error > _SLOW * last_error
        noise = _BALANCE * max(peak(state.forces), first_force) + rounding
        if error <= _BALANCE * max(peak(state.loads[free]), noise) or (error <= noise and is_slow):
            return state, step
        if is_slow:
            tangent = rate_with(structure, state, rate.flow, actions) or tangent
        last_error = error
        correction = -tangent.inverse(residual[:, None])[:, 0]
        move[free] += correction
        if not hold_load:
            change = -float(heading @ correction / (heading @ tangent.displacements[free]))
            move += change * tangent.displacements
            step += change
    return None
