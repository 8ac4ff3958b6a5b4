"""How a series hands Python functions to its rules.

A calculation's annotations give the units of its arguments and result, which are checked at load.
It runs only when every argument is known; one annotated `X | None` receives None for an absent input.
"""

import inspect
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from operator import attrgetter
from typing import Any, get_type_hints

from normcheck.expressions.evaluation import Evaluation
from normcheck.expressions.nodes import Node, finite
from normcheck.expressions.unknown import NoEntry, Unknown, merged
from normcheck.facts.sections import Section
from normcheck.facts.types import Record, Type, allows_none, innermost, type_of
from normcheck.knowledge.figures import SOLE_FIELD, Cell, Table
from normcheck.quantities.marks import Mark
from normcheck.text import Text

_WITHOUT_NUMBERS = {type(None), bool, int, str, Mark}
_PLAIN = {type(None), bool, int, str, float}
_NO_RESULT = Text("the calculation does not apply to this design", "расчёт к этому проекту не относится")


class NoResult(Exception):
    """Ends a calculation with an open finding instead of a number."""

    def __init__(self, unknown: Unknown) -> None:
        super().__init__(unknown)
        self.unknown = unknown


class OutOfScope(NoResult):
    def __init__(self, reason: Text) -> None:
        super().__init__(Unknown(outside=(reason,)))


class Undecided(NoResult):
    def __init__(self, reason: Text) -> None:
        super().__init__(Unknown(undecided=(reason,)))


class NotApplicable(NoResult):
    def __init__(self, reason: Text) -> None:
        super().__init__(Unknown(inapplicable=(reason,)))


class Missing(Exception):
    """Names the fields that a calculation needs of the sections that it was given."""

    def __init__(self, *fields: tuple[Section, str]) -> None:
        super().__init__(fields)
        self.fields = fields


def require(section: Section, *names: str) -> None:
    if absent := [(section, name) for name in names if getattr(section, name) is None]:
        raise Missing(*absent)


class TableReader:
    """A table as a calculation sees it: readings are recorded, and unsettled cells tried in turn."""

    def __init__(self, table: Table, evaluation: Evaluation, readings: dict[Cell, Any]) -> None:
        self._table = table
        self._readings = readings
        self._evaluation = evaluation

    def get(self, *key: Any, field: str = SOLE_FIELD) -> Any:
        row = self._table.row(key)
        cell = row.get(field) if row else None
        if cell is None:
            raise NoResult(Unknown(outside=(NoEntry(self._table, key),)))
        value = self._readings[cell] = self._evaluation.read(cell)
        if type(value) is Unknown:
            raise NoResult(value)
        return value

    def has(self, *key: Any, field: str = SOLE_FIELD) -> bool:
        """Whether the table has the cell and it survives."""
        cell = self._table.cell(*key, field=field)
        return cell is not None and bool(self._evaluation.facts.settled.get(cell, cell).candidates)

    def listed_keys(self) -> list[tuple[Any, ...]]:
        return list(self._table.rows)


@dataclass(frozen=True)
class Parameter:
    type: Type
    takes_absent: bool
    has_default: bool


class Calculation:
    def __init__(self, function: Callable[..., Any], name: str | None = None) -> None:
        self.function = function
        self.name = name or function.__name__

    @cached_property
    def signature(self) -> tuple[dict[str, Parameter], Type]:
        hints = get_type_hints(self.function, include_extras=True)
        parameters = {
            name: Parameter(type_of(hints[name]), allows_none(hints[name]), p.default is not p.empty)
            for name, p in inspect.signature(self.function).parameters.items()
        }
        return parameters, type_of(hints["return"])


@dataclass(eq=False)
class Calculated(Node):
    calculation: Calculation
    arguments: dict[str, Node]

    def compute(self, evaluation: Evaluation) -> Any:
        values, trace = [], evaluation.trace
        for argument in self.arguments.values():
            trace[argument] = value = argument.compute(evaluation)
            values.append(value)
        return self.result(values, evaluation)

    def result(self, values: list[Any], evaluation: Evaluation) -> Any:
        if Unknown in map(type, values):
            parameters = self.calculation.signature[0]
            values = [
                None
                if type(value) is Unknown and value.is_absent and parameters[name].takes_absent
                else value
                for name, value in zip(self.arguments, values, strict=True)
            ]
            if (unknown := merged(values)) is not None:
                return unknown
        return self._recalled(values, evaluation) if self._is_costly else self._run(values, evaluation, {})

    @cached_property
    def _is_costly(self) -> bool:
        return isinstance(innermost(self.type), Record)

    def _recalled(self, values: list[Any], evaluation: Evaluation) -> Any:
        """Within a check, the same arguments and readings are not calculated twice."""
        runs = evaluation.facts.calculated.setdefault((self, _identity(values)), [])
        for _, readings, result in runs:
            if all(evaluation.read(cell) is value for cell, value in readings.items()):
                return result
        readings = {}
        # The arguments are kept, so that no other object can take their ids.
        runs.append((values, readings, self._run(values, evaluation, readings)))
        return runs[-1][-1]

    def _run(self, values: list[Any], evaluation: Evaluation, readings: dict[Cell, Any]) -> Any:
        if Table in map(type, values):
            values = [TableReader(v, evaluation, readings) if type(v) is Table else v for v in values]
        try:
            result = self.calculation.function(**dict(zip(self.arguments, values, strict=True)))
            if type(result) not in _WITHOUT_NUMBERS:
                _all_finite((result,))
        except NoResult as stop:
            return stop.unknown
        except Missing as stop:
            return Unknown(missing=tuple(evaluation.facts.key_of(s, name) or name for s, name in stop.fields))
        except Exception as error:
            raise RuntimeError(f"calculation {self.calculation.name}: {error!r}") from error
        return Unknown(inapplicable=(_NO_RESULT,)) if result is None else result


def _identity(values: Iterable[Any]) -> tuple[Any, ...]:
    return tuple(
        [
            value if type(value) in _PLAIN else _identity(value) if type(value) is list else (id, id(value))
            for value in values
        ]
    )


def _all_finite(values: Iterable[Any]) -> None:
    """NaN compares false with everything, so it could pass a `not (a > b)` unnoticed."""
    ahead = list(values)
    for value in ahead:
        kind: type = type(value)
        if kind is float:
            if value - value:
                finite(value)
        elif kind not in _WITHOUT_NUMBERS and (parts := _parts_of(kind)):
            ahead += parts(value)


@cache
def _parts_of(kind: type) -> Callable[[Any], Iterable[Any]] | None:
    if issubclass(kind, float):
        return lambda number: (float(number),)
    if issubclass(kind, list | tuple):
        return iter
    names = list(getattr(kind, "__dataclass_fields__", ()))
    # Of a single name, attrgetter would give no tuple.
    return attrgetter(names[0], *names) if names else None
