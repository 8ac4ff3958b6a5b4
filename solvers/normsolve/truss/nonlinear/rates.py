"""Which bars flow, and how fast everything changes, as the load factor rises from an equilibrium."""

from dataclasses import dataclass

import numpy as np

from normsolve.truss.arrays import Floats, Indices, peak
from normsolve.truss.assembly import Actions
from normsolve.truss.cholesky import Inverse
from normsolve.truss.nonlinear.path import Outcome, PathEnded
from normsolve.truss.nonlinear.structure import State, Structure

UNSTABLE = "the truss loses stability: its tangent stiffness is no longer positive definite"

_PIVOTS = 200
_PATIENCE = 3
_NEUTRAL = 1e-9


@dataclass(frozen=True, eq=False)
class Rate:
    """Changes per unit of load factor. `speed` is the size of the motion, imposed elongations included."""

    flow: Indices
    displacements: Floats
    stretch: Floats
    speed: float
    inverse: Inverse
    is_mechanism: bool


def rate_with(
    structure: Structure, state: State, flow: Indices, actions: Actions, *, plastic_only: bool = False
) -> Rate | None:
    """The rate if just these bars flow; None if the tangent stiffness is not positive definite.

    `plastic_only` leaves out what can destabilise: the change of geometry and the shedding of force.
    """
    law, free = structure.law, structure.assembly.free
    trace = np.where(flow == 0, 0.0, structure.trace_stiffness * law.stiffness)
    axial = trace + (law.stiffness * (flow == 0) if plastic_only else law.tangent(state.forces, flow))
    is_turning = structure.large_displacements and not plastic_only
    string = structure.string_stiffness(state) if is_turning else np.zeros(len(state.lengths))
    inverse = structure.tangent_inverse(state, axial, string)
    if inverse is None:
        return None

    drive = actions.forces
    if actions.elongations.any():
        drive = drive + structure.resisted(state, axial * actions.elongations)
    if actions.movements.any():
        drive = drive - structure.resisting(state, axial, string, actions.movements)
    free_motion = np.zeros(len(drive))
    free_motion[free] = inverse(drive[free, None])[:, 0]
    displacements = actions.movements + free_motion
    stretch = structure.elongations(state, displacements) - actions.elongations
    # In a mechanism the loads work against nothing but the trace of stiffness left in flowing bars.
    in_trace = trace @ structure.elongations(state, free_motion) ** 2 if flow.any() else 0.0
    is_mechanism = bool(
        in_trace > 0.5 * (drive @ free_motion) and actions.forces @ free_motion > 0.5 * in_trace > 0
    )
    speed = max(peak(displacements), peak(actions.elongations))
    return Rate(flow, displacements, stretch, speed, inverse, is_mechanism)


def stable_rate(structure: Structure, state: State, actions: Actions, known: Rate | None) -> Rate:
    """The way on from `state`; raises `PathEnded` if the truss can carry no more.

    `known` is a rate already worked out at this state, which saves a factorisation if it still holds.
    """
    limits = structure.at_capacity(state)
    snapping = structure.law.snaps(state.forces, limits)
    may_flow = np.where(snapping, 0, limits)
    rate = _consistent(structure, state, actions, may_flow, may_flow, known)
    if rate is None:
        # Some bars at capacity may unload and so keep the truss stable; the convex problem says which.
        plastic = _consistent(structure, state, actions, may_flow, may_flow, plastic_only=True)
        if plastic is None:
            raise PathEnded(Outcome.NOT_CONVERGED, "the stiffness matrix is too ill-conditioned")
        rate = _consistent(structure, state, actions, may_flow, plastic.flow)
    if rate is None:
        raise PathEnded(Outcome.COLLAPSE, UNSTABLE)
    if rate.is_mechanism:
        raise PathEnded(Outcome.COLLAPSE, "the bars at their capacity form a mechanism")
    if (snapping & (rate.stretch < 0)).any():
        raise PathEnded(Outcome.COLLAPSE, "a strut buckles and drops its force at once")
    return rate


def _consistent(
    structure: Structure,
    state: State,
    actions: Actions,
    limits: Indices,
    flow: Indices,
    known: Rate | None = None,
    *,
    plastic_only: bool = False,
) -> Rate | None:
    """Switches bars until no flowing bar unloads and no elastic one is pushed past its capacity."""
    fewest, patience = len(flow) + 1, _PATIENCE
    for _ in range(_PIVOTS):
        reusable = known is not None and np.array_equal(known.flow, flow)
        rate = known if reusable else rate_with(structure, state, flow, actions, plastic_only=plastic_only)
        if rate is None:
            return None
        outward = limits * rate.stretch
        wrong = np.flatnonzero(np.where(flow == 0, outward, -outward) > _NEUTRAL * peak(rate.stretch))
        if not len(wrong):
            return rate
        patience = _PATIENCE if len(wrong) < fewest else patience - 1
        fewest = min(fewest, len(wrong))
        # Switching all at once is quick but can cycle; one at a time (Murty's rule) cannot.
        switched = wrong if patience > 0 else wrong[:1]
        flow = flow.copy()
        flow[switched] = limits[switched] - flow[switched]
    raise PathEnded(Outcome.NOT_CONVERGED, "no consistent set of yielding and unloading bars was found")
