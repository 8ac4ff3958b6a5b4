"""What a solver raises instead of returning numbers that mean nothing."""

from collections.abc import Iterable

_NODES_SHOWN = 12


class SolverError(Exception):
    """The solver has no trustworthy answer for this model."""


class ModelError(SolverError):
    """The model is ill-formed: a wrong shape, a bad index, a value out of range."""


class Mechanism(SolverError):
    """The structure can move without straining; `nodes` are the indices of the nodes that move."""

    def __init__(self, nodes: Iterable[int]) -> None:
        self.nodes: tuple[int, ...] = tuple(int(node) for node in nodes)
        super().__init__(self.nodes)

    def __str__(self) -> str:
        shown = ", ".join(map(str, self.nodes[:_NODES_SHOWN]))
        hidden = len(self.nodes) - _NODES_SHOWN
        more = f" and {hidden} more" if hidden > 0 else ""
        return f"the structure is a mechanism; moving nodes: {shown}{more}"
