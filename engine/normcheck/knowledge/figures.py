"""Tables and their cells. A single figure is a table without keys."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from normcheck.facts.types import Number, Term, Type
from normcheck.knowledge.readings import Reading
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import at_most, significant
from normcheck.text import Text

Key = tuple[Any, ...]
SOLE_FIELD = ""


@dataclass(frozen=True)
class KeyColumn:
    name: str
    type: Type
    is_upper_bound: bool = False
    """The key heads a band: a value takes the smallest key that is not below it."""
    is_mark: bool = False

    def normalised(self, value: Any) -> Any:
        if self.is_mark:
            return Mark(value)
        return significant(value, 9) if isinstance(value, float) else value

    def written(self, value: Any) -> str:
        if isinstance(self.type, Number):
            return f"{value / (self.type.shown_in.size if self.type.shown_in else 1):g}"
        return str(value).lower() if isinstance(value, bool) else str(value)


@dataclass(eq=False, slots=True)
class Cell:
    table: "Table"
    key: Key
    field: str
    candidates: tuple[Any, ...]
    """One value; several, best first, when unsettled; none when lost."""
    reading: Reading
    printed: str
    evidence: Text | None
    is_range: bool = False
    is_model_error: bool = False
    """Its candidates are our model's own value, and then the two ends of its measured error."""
    has_erratum: bool = False
    """Whether the doubt is this cell's own, rather than the whole table's."""
    settled_by: str | None = None
    """Who read it from a paper copy."""

    @property
    def value(self) -> Any:
        """The best reading."""
        return self.candidates[0]

    @property
    def address(self) -> list[str]:
        """Its key, and its field if the table has several, as errata and readings files write them."""
        parts = (column.written(part) for column, part in zip(self.table.keys, self.key, strict=True))
        return [*parts, self.field] if self.field else list(parts)


@dataclass(eq=False)
class Table(Type):
    name: str
    title: Text
    place: str
    keys: tuple[KeyColumn, ...]
    fields: dict[str, tuple[Type, Term]]
    ours: bool
    """Fitted or substituted by us; not the document's figure."""
    reading: Reading
    evidence: Text | None
    """Of the table as a whole; a cell may have its own."""
    rows: dict[Key, dict[str, Cell]] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"the table {self.name}"

    def row(self, key: Key) -> dict[str, Cell] | None:
        if (exact := self.rows.get(key)) is not None:
            return exact
        wanted = tuple(column.normalised(part) for column, part in zip(self.keys, key, strict=True))
        if not any(column.is_upper_bound for column in self.keys):
            return self.rows.get(wanted)
        bands = [listed for listed in self.rows if self._covers(listed, key, wanted)]
        return self.rows[min(bands)] if bands else None

    def cell(self, *key: Any, field: str = SOLE_FIELD) -> Cell | None:
        row = self.row(key)
        return row.get(field) if row else None

    def cells(self) -> Iterator[Cell]:
        for row in self.rows.values():
            yield from row.values()

    def _covers(self, listed: Key, exact: Sequence[Any], wanted: Key) -> bool:
        return all(
            at_most(exact[i], listed[i]) if column.is_upper_bound else wanted[i] == listed[i]
            for i, column in enumerate(self.keys)
        )
