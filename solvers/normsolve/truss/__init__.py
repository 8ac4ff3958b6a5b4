"""Pin-jointed plane and space trusses. See docs/truss-solver.md."""

from normsolve.truss.linear import Solver
from normsolve.truss.mechanism import moving_nodes
from normsolve.truss.model import LoadCase, Response, Truss
from normsolve.truss.modes import Modes
from normsolve.truss.nonlinear.analysis import trace_path
from normsolve.truss.nonlinear.bar_law import Capacities
from normsolve.truss.nonlinear.path import Event, LoadPath, Outcome
from normsolve.truss.redundancy import removable_bars

__all__ = [
    "Capacities",
    "Event",
    "LoadCase",
    "LoadPath",
    "Modes",
    "Outcome",
    "Response",
    "Solver",
    "Truss",
    "moving_nodes",
    "removable_bars",
    "trace_path",
]
