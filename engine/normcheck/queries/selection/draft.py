"""A design as plain data, while it is being filled in."""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, fields, is_dataclass
from decimal import ROUND_CEILING, Context
from functools import cached_property
from pathlib import Path
from typing import Any

from normcheck.api import Checker
from normcheck.expressions.evaluation import Facts
from normcheck.facts.kinds import Boolean
from normcheck.facts.types import Flag, ListOf, Number, Record, Type, fields_of, innermost
from normcheck.files.parsed import Parsed
from normcheck.files.reader import read_bytes, read_file
from normcheck.inference.deciding import Decided
from normcheck.inference.judging import Outcome
from normcheck.loading.attachments import Attachments
from normcheck.loading.design import Submission, read_design
from normcheck.loading.mending import respelt
from normcheck.quantities.numbers import equal
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.rules import RuleBase

_PLAIN_NUMBER = re.compile(r"-?\d{1,15}(\.\d{1,15})?")
_DIGITS_KEPT, _DIGITS_OF_A_RESULT = 8, 4


@dataclass(frozen=True)
class Draft:
    data: dict[str, Any]
    checker: Checker

    @cached_property
    def submission(self) -> Submission:
        return self.checker.submitted(self.data)

    @property
    def base(self) -> RuleBase:
        return self.submission.base

    @property
    def facts(self) -> Facts:
        return self._on_demand.facts

    def outcomes(self, rules: Container[str]) -> list[Outcome]:
        """Of these rules, in the order of the document."""
        wanted = (rule for rule in self.base.in_document_order if rule.id in rules)
        return [outcome for rule in wanted for outcome in self._on_demand.outcomes(rule)]

    @cached_property
    def _on_demand(self) -> Decided:
        """A step asks about a few rules of each draft, so only those and their sources are run."""
        return Decided(self.base, Facts(self.submission.design, self.checker.settled(self.base)), rules=())

    def has(self, key: str) -> bool:
        found: Any = self.data
        for part in key.split("."):
            if isinstance(found, list) and part.isdigit():
                found = found[int(part) - 1] if int(part) <= len(found) else None
            elif isinstance(found, dict):
                found = found.get(part)
        return found is not None

    def with_value(self, key: str, value: object) -> "Draft":
        return Draft(_put(self.data, key.split("."), value), self.checker)


def data_of(design: Path | Mapping[str, Any], submission: Submission) -> dict[str, Any]:
    """What the user gave, without blanks, and with the tables that it names taken in."""
    model = submission.base.series.design
    if isinstance(design, Path) and len(submission.attachments) <= bool(submission.design.model_file):
        parsed = read_design(read_bytes(design), str(design), submission.base.packs)
    else:
        parsed = read_file(design) if isinstance(design, Path) else Parsed("", design)
        parsed.data = respelt(parsed, parsed.data, model, (), ())
        Attachments(design.parent if isinstance(design, Path) else None).fill(parsed, model)
    return {
        "format": submission.design.format,
        "series": submission.base.id,
        **_tidy(parsed.data, Record(model)),
    }


def as_typed(value: Any, kind: Type | None, presenter: Presenter) -> Any:
    """A value as a design file holds it. A calculated figure is a least value, so it is rounded up."""
    if isinstance(value, list | tuple):
        return [as_typed(item, kind.item if isinstance(kind, ListOf) else kind, presenter) for item in value]
    if is_dataclass(value) and isinstance(kind, Record):
        return {
            f.name: as_typed(getattr(value, f.name), fields_of(kind)[f.name][0], presenter)
            for f in fields(value)
            if getattr(value, f.name) is not None
        }
    if isinstance(value, bool) or not isinstance(kind, Number):
        return value if isinstance(value, bool) else str(value)
    unit = presenter.unit(kind)
    number = float(f"{value / unit.size:.{_DIGITS_KEPT}g}")
    if not equal(number * unit.size, value) or number != float(f"{number:.{_DIGITS_KEPT - 1}g}"):
        number = float(Context(_DIGITS_OF_A_RESULT, ROUND_CEILING).create_decimal(value / unit.size))
    short = int(number) if number.is_integer() else number
    return f"{short} {unit.name}" if unit.name else short


def _put(container: Any, path: list[str], value: object) -> Any:
    if not path:
        return value
    if not path[0].isdigit():
        section = container or {}
        return {**section, path[0]: _put(section.get(path[0]), path[1:], value)}
    items, position = list(container or []), int(path[0]) - 1
    items += [{} for _ in range(len(items), position + 1)]
    items[position] = _put(items[position], path[1:], value)
    return items


def _tidy(value: Any, kind: Type | None) -> Any:
    """The readers give every scalar as text; other programs expect numbers and flags as such."""
    if isinstance(value, Mapping):
        known = fields_of(inner) if isinstance(inner := innermost(kind), Record) else {}
        given = ((str(name), item) for name, item in value.items() if item is not None and item != "")
        return {name: _tidy(item, known[name][0] if name in known else None) for name, item in given}
    if isinstance(value, list | tuple):
        return [_tidy(item, innermost(kind)) for item in value]
    if isinstance(kind, Flag):
        return Boolean().read(value)
    if isinstance(kind, Number) and _PLAIN_NUMBER.fullmatch(str(value)):
        return float(value) if "." in str(value) else int(value)
    return value if value is None or type(value) in (bool, int, float) else str(value)
