"""The record of a stepwise analysis."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from normsolve.truss.arrays import Floats
from normsolve.truss.model import Response


class Outcome(StrEnum):
    FULL_LOAD = "full_load"
    DEFLECTION_LIMIT = "deflection_limit"
    COLLAPSE = "collapse"
    NOT_CONVERGED = "not_converged"


@dataclass(frozen=True)
class Event:
    """A bar first reaches its capacity: "yield" in tension, "buckle" in compression."""

    bar: int
    kind: Literal["yield", "buckle"]
    factor: float
    deflection: float


@dataclass(frozen=True, eq=False)
class LoadPath:
    """Every point is an equilibrium; the first is under the held load alone, `response` is the last.

    After `NOT_CONVERGED` the last point is only where the run stopped, not a capacity.
    """

    outcome: Outcome
    reason: str
    factors: Floats
    deflections: Floats
    events: tuple[Event, ...]
    response: Response

    @property
    def first_yield(self) -> Event | None:
        return next((event for event in self.events if event.kind == "yield"), None)

    @property
    def collapse_factor(self) -> float | None:
        return float(self.factors[-1]) if self.outcome is Outcome.COLLAPSE else None


class PathEnded(Exception):
    """Carries the end of a run up to the stepping loop; never reaches a caller."""

    def __init__(self, outcome: Outcome, reason: str) -> None:
        super().__init__(reason)
        self.outcome = outcome
        self.reason = reason
