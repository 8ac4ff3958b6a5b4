"""How a series holds its tables to what the document repeats, sums or derives elsewhere."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from normcheck.knowledge.figures import SOLE_FIELD, Cell, Table
from normcheck.text import Text

Comparisons = Iterator[tuple[object, bool]]
"""Where each comparison was made, and whether it held."""


class Tables:
    """The tables of a series, noting which were read."""

    def __init__(self, tables: Mapping[str, Table]) -> None:
        self._tables = tables
        self.read: set[str] = set()

    def __getitem__(self, name: str) -> Table:
        self.read.add(name)
        return self._tables[name]

    def cell(self, name: str, *key: Any, field: str = SOLE_FIELD) -> Cell:
        if (cell := self[name].cell(*key, field=field)) is None:
            raise LookupError(f"{name} has no entry for {key}")
        return cell

    def value(self, name: str, *key: Any, field: str = SOLE_FIELD) -> Any:
        return self.cell(name, *key, field=field).value


@dataclass(frozen=True)
class Redundancy:
    title: Text
    compare: Callable[[Tables], Comparisons]


def redundancy(en: str, ru: str) -> Callable[[Callable[[Tables], Comparisons]], Redundancy]:
    """Marks a function in a series' `redundancy` module as a check."""
    return lambda compare: Redundancy(Text(en, ru), compare)


def near(found: float, expected: float, share: float = 0, margin: float = 0) -> bool:
    return abs(found - expected) <= max(share * abs(expected), margin) + 1e-9 * abs(expected)
