"""Figures that someone has read from a paper copy."""

from dataclasses import dataclass, replace
from typing import Any

from pydantic import Field

from normcheck.errors import InputError, Refusal
from normcheck.facts.fields import FreeText
from normcheck.facts.sections import Section
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.knowledge.figures import SOLE_FIELD, Cell
from normcheck.knowledge.readings import Reading
from normcheck.knowledge.tables import reader_for
from normcheck.records.stored import FormatOne, Stated, read_stored
from normcheck.rulebase.catalogue import find_series
from normcheck.rulebase.packs import Packs
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Text, same_in_both, suggestion

_UNKNOWN_FIGURE = Text("the series has no such figure or table", "в серии нет такой величины или таблицы")
_WRONG_KEYS = Text("expected, in this order: {keys}", "нужны, в таком порядке: {keys}")
_NO_CELL = Text("the table has no such cell", "в таблице нет такой ячейки")
_NOT_IN_DOUBT = Text(
    "only a doubtful or lost figure of the document can be settled",
    "уточнить можно только сомнительную или утраченную величину документа",
)
_TWICE = Text("this figure is already settled above", "эта величина уже уточнена выше")


class Settlement(Section):
    figure: Stated
    at: list[FreeText] = Field(default_factory=list)
    value: Any
    author: Stated
    source: Stated


class ReadingsFile(Section):
    format: FormatOne = 1
    series: Stated
    readings: list[Settlement]


@dataclass(frozen=True)
class Readings:
    series: str
    settlements: tuple[Settlement, ...]

    def settled_cells(self, base: RuleBase) -> dict[Cell, Cell]:
        """Each doubtful cell with what replaces it; nothing for a design of another series."""
        entries = [each for entry in self.settlements for each in _by_row(base, entry)]
        return dict(_settled(base, entry) for entry in entries) if base.id == self.series else {}


def load_readings(parsed: Parsed, packs: Packs = ()) -> Readings:
    content = read_stored(parsed, ReadingsFile)
    try:
        base = find_series(content.series, packs)
    except Refusal as refusal:
        raise InputError([parsed.problem(("series",), refusal.cause)]) from None
    faults: list[tuple[KeyPath, Text]] = []
    seen: set[Cell] = set()
    for position, entry in enumerate(content.readings):
        try:
            cells = {_settled(base, each)[0] for each in _by_row(base, entry)}
            faults += [(("readings", position), _TWICE)] if cells & seen else []
            seen |= cells
        except Refusal as refusal:
            faults.append((("readings", position), refusal.cause))
    if faults:
        raise InputError(parsed.problem(path, cause) for path, cause in faults)
    return Readings(base.id, tuple(content.readings))


def _by_row(base: RuleBase, entry: Settlement) -> list[Settlement]:
    """A list with no `at` settles a table of one key and one field whole, in the order of its rows."""
    table = base.tables.get(entry.figure)
    if not table or entry.at or len(table.keys) != 1 or SOLE_FIELD not in table.fields:
        return [entry]
    if not isinstance(entry.value, list) or len(entry.value) != len(table.rows):
        return [entry]
    pairs = zip(table.cells(), entry.value, strict=True)
    return [entry.model_copy(update={"at": cell.address, "value": value}) for cell, value in pairs]


def _settled(base: RuleBase, entry: Settlement) -> tuple[Cell, Cell]:
    table = base.tables.get(entry.figure)
    if table is None:
        raise Refusal(_UNKNOWN_FIGURE + suggestion(entry.figure, base.tables))
    names = [column.name for column in table.keys] + ["field"] * (SOLE_FIELD not in table.fields)
    if len(entry.at) != len(names):
        raise Refusal(_WRONG_KEYS, keys=f"at: [{', '.join(names)}]")
    key = [reader_for(column.type)(part) for column, part in zip(table.keys, entry.at, strict=False)]
    cell = table.cell(*key, field="".join(entry.at[len(key) :]))
    if cell is None:
        raise Refusal(_NO_CELL)
    if cell.reading == Reading.CLEAR or table.ours:
        raise Refusal(_NOT_IN_DOUBT)
    value = reader_for(table.fields[cell.field][0], needs_unit=True)(entry.value)
    return cell, replace(
        cell,
        candidates=(value,),
        reading=Reading.CLEAR,
        evidence=same_in_both(entry.source),
        is_range=False,
        has_erratum=True,
        settled_by=entry.author,
    )
