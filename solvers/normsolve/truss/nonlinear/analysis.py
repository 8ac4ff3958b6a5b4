"""Traces the load-deflection path of a truss."""

import numpy as np

from normsolve.errors import ModelError
from normsolve.truss.linear import Solver
from normsolve.truss.model import LoadCase, Truss
from normsolve.truss.nonlinear.bar_law import ELASTIC, Capacities
from normsolve.truss.nonlinear.path import Event, LoadPath, Outcome, PathEnded
from normsolve.truss.nonlinear.stepping import Stepper
from normsolve.truss.nonlinear.structure import Structure
from normsolve.truss.threads import single_threaded


@single_threaded()
def trace_path(
    truss: Truss | Solver,
    load: LoadCase,
    *,
    capacities: Capacities | None = None,
    large_displacements: bool = True,
    held: LoadCase | None = None,
    max_factor: float = np.inf,
    deflection_limit: float = np.inf,
    axis: int = -1,
    max_steps: int = 2000,
) -> LoadPath:
    """Applies `held`, then raises `load` by a factor up to `max_factor`, the deflection limit or collapse.

    Bars stay elastic without `capacities`. The deflection is the largest movement of any node along
    `axis`. Collapse is the first loss of stability; strength regained after a snap is not counted.
    Many paths of one truss are quicker from its `Solver`.
    """
    if not (max_factor > 0 and deflection_limit > 0 and max_steps > 0):
        raise ModelError("max_factor, deflection_limit and max_steps must be positive")
    solver = truss if isinstance(truss, Solver) else Solver(truss)
    dimension = solver.truss.nodes.shape[1]
    if axis not in range(-dimension, dimension):
        raise ModelError(f"this truss has no axis {axis}")
    structure = Structure(solver.stiffness, capacities or ELASTIC, large_displacements=large_displacements)
    rising = structure.assembly.actions(load)
    stepper = Stepper(structure, deflection_limit, axis % dimension)
    record = _Record(structure, stepper, max_steps)
    outcome, reason, stage = Outcome.FULL_LOAD, "the full load is carried", ""
    try:
        if held is not None:
            stage = ", under the held load alone"
            for _ in stepper.raise_load(structure.assembly.actions(held), 1.0):
                record.add(0.0, is_held=True)
            stage = ""
        for factor in stepper.raise_load(rising, max_factor):
            record.add(factor, is_last=factor == max_factor)
    except PathEnded as end:
        outcome, reason = end.outcome, end.reason + stage
    return record.path(outcome, reason)


class _Record:
    def __init__(self, structure: Structure, stepper: Stepper, max_steps: int) -> None:
        self._structure, self._stepper = structure, stepper
        self._steps_left = max_steps
        self._points = [(0.0, 0.0)]
        self._events: dict[tuple[int, int], Event] = {}

    def add(self, factor: float, *, is_held: bool = False, is_last: bool = False) -> None:
        deflection = self._stepper.deflection
        if is_held:
            self._points.clear()
        self._points.append((factor, deflection))
        signs = self._structure.at_capacity(self._stepper.state)
        for bar in np.flatnonzero(signs).tolist():
            event = Event(bar, "yield" if signs[bar] > 0 else "buckle", factor, deflection)
            self._events.setdefault((bar, int(signs[bar])), event)
        self._steps_left -= 1
        if self._steps_left <= 0 and not is_last:
            raise PathEnded(Outcome.NOT_CONVERGED, "the allowed number of steps ran out")

    def path(self, outcome: Outcome, reason: str) -> LoadPath:
        factors, deflections = np.array(self._points).T
        response = self._structure.response(self._stepper.state)
        return LoadPath(outcome, reason, factors, deflections, tuple(self._events.values()), response)
