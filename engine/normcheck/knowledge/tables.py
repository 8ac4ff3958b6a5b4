"""Loads the tables of a series, applying each erratum beside the printed value."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Any

from pydantic import RootModel

from normcheck.errors import Refusal
from normcheck.facts.kinds import Boolean, Measure, Typed, Whole
from normcheck.facts.types import COUNT, Flag, ListOf, MarkType, Number, Term, Type, Word
from normcheck.files.parsed import KeyPath, Parsed
from normcheck.knowledge.datafiles import data_files, fault_at, read_data
from normcheck.knowledge.figures import SOLE_FIELD, Cell, Key, KeyColumn, Table
from normcheck.knowledge.readings import Reading, weakest
from normcheck.knowledge.table_format import Doubt, Erratum, TableFormat
from normcheck.quantities.units import parse_unit
from normcheck.text import Text

_LOST_CELL = "?"
_ANY_KEY = "*"
_UPPER_BOUND = "<="
_LIST = "list of "
_Reader = Callable[[Any], Any]
_WITHOUT_UNIT: dict[str, Type] = {
    "mark": MarkType(),
    "text": Word(),
    "choice": Word(),
    "count": COUNT,
    "factor": Number(),
    "bool": Flag(),
}
_NEEDS_LIST = Text("expected a list, not {typed}", "нужен список, а задано {typed}")


def load_tables(folder: Path) -> dict[str, Table]:
    parts: list[tuple[str, TableFormat, Parsed]] = []
    for path in data_files(folder):
        if not path.name.startswith(("document", "clauses")):
            content, parsed = read_data(path, RootModel[dict[str, TableFormat]])
            parts += [(name, written, parsed) for name, written in content.root.items()]
    builders: dict[str, _Builder] = {}
    for name, written, parsed in sorted(parts, key=lambda part: part[1].title is None):
        with _placed(parsed, (name,)):
            if (name in builders) == (written.title is not None):
                raise Refusal(
                    Text(
                        "a table has one `title`, and no two tables share a name",
                        "у таблицы должно быть одно название (`title`), а имена таблиц не повторяются",
                    )
                )
            if written.title:
                builders[name] = _Builder(name, written.title, written)
        for position, row in enumerate(written.rows):
            with _placed(parsed, (name, "rows", position)):
                builders[name].add_row(row)
    for name, written, parsed in parts:
        for position, erratum in enumerate(written.errata):
            with _placed(parsed, (name, "errata", position)):
                builders[name].apply(erratum)
    return {name: builder.table for name, builder in builders.items()}


@contextmanager
def _placed(parsed: Parsed, path: KeyPath) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise fault_at(parsed, path, refusal.cause) from None
    except ValueError as error:
        unreadable = Text("it cannot be read: {why}", "запись не читается: {why}")
        raise fault_at(parsed, path, unreadable.format(why=error)) from None


def _kind(unit: str) -> Type:
    if unit.startswith(_LIST):
        return ListOf(_kind(unit.removeprefix(_LIST)))
    if unit in _WITHOUT_UNIT:
        return _WITHOUT_UNIT[unit]
    parsed = parse_unit(unit)
    return Number(parsed.dimension, parsed if unit else None)


def reader_for(kind: Type | None, needs_unit: bool = False) -> _Reader:
    """Reads a cell or a key. A bare number is in the table's unit, unless it `needs_unit`."""
    match kind:
        case ListOf(item=item):
            return partial(_read_list, reader_for(item, needs_unit))
        case Number(whole=True):
            return Whole(least=-(10**9), most=10**9).read
        case Number(shown_in=unit):
            return Measure(unit.name if unit else "", bare=not needs_unit).read
        case Flag():
            return Boolean().read
    return Typed("mark").read if isinstance(kind, MarkType) else str


def _read_list(read_item: _Reader, typed: Any) -> list[Any]:
    if not isinstance(typed, list):
        raise Refusal(_NEEDS_LIST, typed=typed)
    return [read_item(item) for item in typed]


def _read_key(column: KeyColumn, read: _Reader, typed: Any) -> Any:
    return typed if typed == _ANY_KEY else column.normalised(read(typed))


def _remembering(read: _Reader) -> _Reader:
    """The same few keys and figures stand in row after row."""
    remembered = cache(read)
    return lambda typed: remembered(typed) if isinstance(typed, str) else read(typed)


class _Builder:
    def __init__(self, name: str, title: Text, written: TableFormat) -> None:
        self.written = written
        self.reading = written.reading or Reading.CLEAR
        if not written.place:
            raise Refusal(
                Text("a table needs its place in the document", "укажите место таблицы в документе (`place`)")
            )
        if (self.reading != Reading.CLEAR or written.ours) and not written.evidence:
            raise Refusal(
                Text(
                    "a doubtful table, or one of ours, needs its evidence",
                    "сомнительной или нашей таблице нужно обоснование (`evidence`)",
                )
            )
        columns, self.key_readers = [], []
        for key, unit in written.keys.items():
            kind = _kind((unit or "").removeprefix(_UPPER_BOUND).strip())
            columns.append(KeyColumn(key, kind, (unit or "").startswith(_UPPER_BOUND), unit == "mark"))
            self.key_readers.append(_remembering(partial(_read_key, columns[-1], reader_for(kind))))
        terms = {field: Term(field, Text(f.en, f.ru), f.symbol) for field, f in written.fields.items()}
        terms = terms or {SOLE_FIELD: Term(name, title, written.symbol)}
        units = {field: f.unit for field, f in written.fields.items()} or {SOLE_FIELD: written.unit or ""}
        fields = {field: (_kind(unit), terms[field]) for field, unit in units.items()}
        self.readers = {field: _remembering(reader_for(kind)) for field, (kind, _) in fields.items()}
        self.table = Table(
            name, title, written.place, tuple(columns), fields, written.ours, self.reading, written.evidence
        )
        self.columns = [[c] if isinstance(c, str) else c for c in written.columns] or [[]]
        if not written.keys and not written.fields:
            self.add_figure()
        elif written.error:
            raise Refusal(
                Text("only a single figure has an `error`", "`error` бывает только у отдельной величины")
            )

    def add_figure(self) -> None:
        cell = Cell(self.table, (), SOLE_FIELD, (), Reading.CLEAR, "", None)
        self.table.rows[()] = {SOLE_FIELD: cell}
        self.amend(cell, self.written, Reading.RECONSTRUCTED if self.written.printed else Reading.CLEAR)
        if self.written.error:
            low, high = map(self.readers[SOLE_FIELD], self.written.error)
            if not (self.written.ours and len(cell.candidates) == 1 and low < high):
                raise Refusal(
                    Text(
                        "`error` is the least and the greatest of a single figure of ours",
                        "`error` — наименьшее и наибольшее значения нашей (`ours`) величины",
                    )
                )
            cell.candidates, cell.is_model_error = (cell.value, low, high), True

    def add_row(self, row: list[Any]) -> None:
        leading = len(self.table.keys) - len(self.columns[0])
        expected = leading + len(self.columns) * len(self.readers)
        if len(row) != expected:
            raise Refusal(
                Text(
                    f"{len(row)} items, expected {expected}",
                    f"элементов в строке: {len(row)}, а нужно {expected}",
                )
            )
        printed = iter(row[leading:])
        for column in self.columns:
            key = self.key([*row[:leading], *column])
            cells = {
                f: self.cell(key, f, typed) for f in self.readers if (typed := next(printed)) is not None
            }
            if cells and key in self.table.rows:
                raise Refusal(Text(f"key {key} is listed twice", f"ключ {key} указан дважды"))
            if cells:
                self.table.rows[key] = cells

    def key(self, typed: list[Any]) -> Key:
        return tuple([read(part) for read, part in zip(self.key_readers, typed, strict=True)])

    def cell(self, key: Key, field: str, typed: Any) -> Cell:
        if typed == _LOST_CELL:
            return Cell(self.table, key, field, (), Reading.LOST, "", None, has_erratum=True)
        printed = ", ".join(typed) if isinstance(typed, list) else typed
        value = self.readers[field](typed)
        return Cell(self.table, key, field, (value,), self.reading, printed, self.written.evidence)

    def apply(self, erratum: Erratum) -> None:
        size = len(self.table.keys)
        if len(erratum.at) != size + bool(self.written.fields):
            raise Refusal(
                Text(
                    "`at` takes every key, and then the field if the table has fields",
                    "в `at` указывают все ключи, а затем поле, если у таблицы есть `fields`",
                )
            )
        key, field = self.key(erratum.at[:size]), "".join(erratum.at[size:])
        keys = [key] if key in self.table.rows else [k for k in self.table.rows if _matches(key, k)]
        cells = [c for k in keys for c in self.table.rows[k].values() if field in (c.field, _ANY_KEY)]
        if not cells:
            raise Refusal(Text("the erratum matches no cell", "поправка не относится ни к одной ячейке"))
        for cell in cells:
            self.amend(cell, erratum, Reading.RECONSTRUCTED)

    def amend(self, cell: Cell, doubt: Doubt, usual: Reading) -> None:
        alternatives = doubt.candidates or doubt.range
        reading = doubt.reading or (Reading.UNSETTLED if alternatives else usual)
        typed = alternatives or ([] if doubt.value is None else [doubt.value])
        if reading == Reading.LOST:
            cell.candidates = ()
        elif typed:
            cell.candidates = tuple(self.readers[cell.field](candidate) for candidate in typed)
        if reading != Reading.LOST and not cell.candidates:
            raise Refusal(
                Text(
                    "a figure needs a value, candidates or a range, unless it is lost; a table, `keys`",
                    "величине нужно `value`, `candidates` или `range`, а таблице — `keys`",
                )
            )
        if len(cell.candidates) > 1 and reading != Reading.UNSETTLED:
            raise Refusal(
                Text(
                    "only an unsettled figure has candidates",
                    "варианты бывают только у неоднозначной (`unsettled`) величины",
                )
            )
        if reading != Reading.CLEAR and not doubt.evidence:
            raise Refusal(
                Text(
                    f"a figure read as {reading} needs its evidence",
                    f"при прочтении {reading} нужно обоснование (`evidence`)",
                )
            )
        cell.reading = weakest([reading, self.reading])
        cell.printed = doubt.printed or cell.printed
        cell.evidence = doubt.evidence
        cell.is_range = doubt.range is not None
        cell.has_erratum = True


def _matches(pattern: Key, key: Key) -> bool:
    return all(wanted in (_ANY_KEY, part) for wanted, part in zip(pattern, key, strict=True))
