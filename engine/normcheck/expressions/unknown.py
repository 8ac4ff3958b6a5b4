"""The value of an expression that cannot be worked out, and why.

An Unknown flows through arithmetic like NaN and gathers every cause on its way,
so one finding names all the inputs that it lacks.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NoReturn, TypeVar

from normcheck.knowledge.figures import Cell, Key, Table
from normcheck.text import Text

Cause = TypeVar("Cause")


@dataclass(frozen=True)
class NoEntry:
    table: Table
    key: Key


@dataclass(slots=True, eq=False)
class Unmet:
    """A condition that was false, with the values that made it so."""

    condition: Any
    evaluation: Any
    _trace: dict[Any, Any] | None = None

    @property
    def trace(self) -> dict[Any, Any]:
        """Where the matcher ruled a rule out, this is worked out only when somebody asks why."""
        if self._trace is None:
            self._trace = self.condition.traced_apart(self.evaluation)[1]
        return self._trace


@dataclass(slots=True, unsafe_hash=True)
class Unknown:
    missing: tuple[str, ...] = ()
    outside: tuple[NoEntry | Unmet | Text, ...] = ()
    undecided: tuple[Cell | Text, ...] = ()
    inapplicable: tuple[Unmet | Text, ...] = ()

    def __bool__(self) -> NoReturn:
        raise TypeError("an unknown value is neither true nor false")

    @property
    def is_absent(self) -> bool:
        """Nobody gave it, or it does not exist for this design; as opposed to lost or out of range."""
        return bool(self.inapplicable) or not (self.outside or self.undecided)


def merged(values: Iterable[object]) -> Unknown | None:
    """The causes of every Unknown among the values; None when all are known."""
    joined = None
    for other in values:
        if type(other) is not Unknown or other is joined:
            continue
        joined = (
            other
            if joined is None
            else Unknown(
                _union(joined.missing, other.missing) if other.missing else joined.missing,
                _union(joined.outside, other.outside) if other.outside else joined.outside,
                _union(joined.undecided, other.undecided) if other.undecided else joined.undecided,
                _union(joined.inapplicable, other.inapplicable)
                if other.inapplicable
                else joined.inapplicable,
            )
        )
    return joined


def _union(first: tuple[Cause, ...], second: tuple[Cause, ...]) -> tuple[Cause, ...]:
    return tuple(dict.fromkeys(first + second)) if first and first != second else second


def is_inapplicable(value: object) -> bool:
    return type(value) is Unknown and bool(value.inapplicable)


def logical(values: Iterable[Any], decisive: bool) -> Any:
    """Three-valued `or` (decisive is True) or `and` (False): one decisive value settles it."""
    unknowns: list[Unknown] = []
    has_known = False
    for value in values:
        if type(value) is Unknown:
            unknowns.append(value)
        elif bool(value) == decisive:
            return decisive
        else:
            has_known = True
    if not unknowns:
        return not decisive
    # An alternative that does not exist must hide neither a failure nor a missing input.
    open_questions = [unknown for unknown in unknowns if not unknown.inapplicable]
    if open_questions:
        return merged(open_questions)
    return not decisive if decisive and has_known else merged(unknowns)
