"""Reads a design from sheets with a row a key.

The first list on a key's path runs across the value columns, a second inside each cell between
semicolons, and a third between commas.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from normcheck.errors import InputError, Refusal
from normcheck.facts.kinds import DASH, Typed
from normcheck.facts.sections import Design, Section
from normcheck.files.parsed import DUPLICATE_KEY, MAX_DEPTH, KeyPath, Parsed, unreadable
from normcheck.files.sheets import MAX_COLUMNS, Sheet, in_cell
from normcheck.loading.mending import read_as_none
from normcheck.loading.shorthand import says_none
from normcheck.loading.slots import Slot, slots_of, spelt_properly
from normcheck.text import Text

KEY = Text("Key", "Ключ")
UNIT = Text("Unit", "Ед. изм.")
VALUE = Text("Value", "Значение")
NOTE = Text("Note", "Примечание")
LABEL = Text("Input", "Параметр")
NO_ITEMS = Text("none", "нет")
PRESENT = Text("yes", "да")
ON_A_SHEET = Text("on the sheet “{name}”", "на листе «{name}»")
LISTS_SHEET = "_lists"
MOST_LISTS = 3

_HEADER_WITHIN = 50
_UNIT_HEADINGS = {"unit", "units", "едизм", "ед", "единица", "единицы", "единицаизмерения"}
_IGNORED_HEADINGS = {
    "note",
    "notes",
    "comment",
    "remarks",
    "input",
    "примечание",
    "примечания",
    "комментарий",
    "параметр",
}
_BETWEEN_ITEMS = re.compile(r"[;\n]|,\s|,(?=[^\W\d])")
_NO_FORM = Text(
    "no sheet has a “Key” column with a “Value” column to its right; "
    "`normcheck new SERIES --format xlsx` writes a form",
    "ни на одном листе нет столбца «Ключ» и столбца «Значение» правее него; "
    "бланк создаёт команда `normcheck new СЕРИЯ --format xlsx`",
)
_TWO_FORMS = Text(
    "the sheets “{first}” and “{second}” each hold a design; keep one design in a workbook",
    "проект есть и на листе «{first}», и на листе «{second}»; оставьте в книге один",
)
_ONE_SHEET_OF_MANY = Text(
    "CSV keeps one sheet of a form, so whatever was filled in on its other sheets is not here",
    "в CSV сохраняется один лист бланка, поэтому данных с других его листов здесь нет",
)
_NO_KEY = Text("the row has a value but no key", "в строке есть значение, но нет ключа")
_ONE_VALUE = Text(
    "this key takes one value, in the first value column",
    "у этого ключа одно значение, в первом столбце значений",
)
_TOO_MANY_LISTS = Text(
    "number the item in the key, as in `blocks.2.length`",
    "укажите номер элемента в ключе, как в `blocks.2.length`",
)
_GAP = Text(
    "item {empty} is empty while item {filled} is filled; leave no gaps in a list",
    "элемент {empty} пуст, а элемент {filled} заполнен; в списке не должно быть пропусков",
)
_CLASH = Text(
    "this contradicts another row, which gives the whole section or list",
    "это противоречит другой строке, где раздел или список задан целиком",
)

Pattern = list[str | int | None]
"""A key's path, with None for each list whose item the key does not number."""


@dataclass(frozen=True)
class _Page:
    sheet: Sheet
    header: int
    key_column: int
    unit_column: int | None
    label_column: int | None
    value_columns: dict[int, int]
    """Each column's place among the values. One without a heading counts, so nothing typed there is lost."""

    def rows(self) -> Iterator[tuple[int, str, list[int]]]:
        """Each row that has values: its number, its key and its filled value columns."""
        for row, cells in self.sheet.rows.items():
            columns = [column for column in cells if column in self.value_columns]
            if row > self.header and columns:
                key = cells.get(self.key_column, "")
                yield row, key if isinstance(key, str) else "", columns

    def crossing(self, row: int) -> Text | None:
        """Of the row's label or key."""
        named = (c for c in (self.label_column, self.key_column) if c and c in self.sheet.rows[row])
        return next(filter(None, (self.sheet.crossing(row, column) for column in named)), None)

    def names_series(self) -> bool:
        return any(spelt_properly(key, ["series"]) == "series" for _, key, _ in self.rows())

    def points_to_other_sheets(self) -> bool:
        starts = tuple(wording.partition(" “")[0].partition(" «")[0] for wording in _spellings(ON_A_SHEET))
        cells = (cell for cells in self.sheet.rows.values() for cell in cells.values())
        return any(isinstance(cell, str) and cell.startswith(starts) for cell in cells)


@dataclass(frozen=True)
class Form:
    pages: list[_Page]
    """The first names the series, and the others go on with the same design."""

    def is_on(self, sheet: Sheet) -> bool:
        return any(page.sheet is sheet for page in self.pages)

    def identity(self, file: str) -> Parsed:
        """The series and the format, which say how the rest is read."""
        return _Reader(file, Design).read(self.pages, only=("series", "format"))

    def read(self, file: str, model: type[Section]) -> Parsed:
        parsed = _Reader(file, model).read(self.pages)
        if not self.pages[0].sheet.name and self.pages[0].points_to_other_sheets():
            parsed.readings.insert(0, _ONE_SHEET_OF_MANY)
        return parsed


def has_form(sheets: list[Sheet]) -> bool:
    return any(map(_page_on, sheets))


def keys_on(sheet: Sheet) -> set[str]:
    """Those of its form, filled in or not; none if it holds no form."""
    if (page := _page_on(sheet)) is None:
        return set()
    cells = (cells.get(page.key_column) for row, cells in sheet.rows.items() if row > page.header)
    return {spelt_properly(cell.strip(), ["series"]) for cell in cells if isinstance(cell, str)}


def find_form(sheets: list[Sheet], file: str) -> Form:
    pages = [page for sheet in sheets if (page := _page_on(sheet))]
    if not pages:
        raise unreadable(file, None, _NO_FORM)
    firsts = [page for page in pages if page.names_series()]
    if len(firsts) > 1:
        raise unreadable(
            file, None, _TWO_FORMS.format(first=firsts[0].sheet.name, second=firsts[1].sheet.name)
        )
    return Form(firsts + [page for page in pages if not (firsts and page is firsts[0])])


def _page_on(sheet: Sheet) -> _Page | None:
    for row, cells in islice(sheet.rows.items(), _HEADER_WITHIN):
        headings = {
            c: re.sub(r"[\W\d]", "", cell.lower()) for c, cell in cells.items() if isinstance(cell, str)
        }
        key = next((c for c, heading in headings.items() if heading in _spellings(KEY)), None)
        if key and any(c > key and heading in _spellings(VALUE) for c, heading in headings.items()):
            unit = next((c for c, heading in headings.items() if heading in _UNIT_HEADINGS), None)
            last = min(MAX_COLUMNS, max(map(max, sheet.rows.values())))
            values = [
                c for c in range(key + 1, last + 1) if c != unit and headings.get(c) not in _IGNORED_HEADINGS
            ]
            label = next((c for c, heading in headings.items() if heading in _spellings(LABEL)), None)
            return _Page(sheet, row, key, unit, label, {column: place for place, column in enumerate(values)})
    return None


def _spellings(word: Text) -> tuple[str, str]:
    return word.en.lower(), word.ru.lower()


class _Items(dict[int, Any]):
    """A list under construction."""


class _Reader:
    page: _Page
    place: tuple[str, int]
    """The file, with the sheet unless it is the first, and the row that is being read."""

    def __init__(self, file: str, model: type[Section]) -> None:
        self.model, self.parsed = model, Parsed(file)
        self.tree: dict[str, Any] = {}

    def read(self, pages: list[_Page], only: tuple[str, ...] = ()) -> Parsed:
        for self.page in pages:
            file = self.parsed.file + ("" if self.page is pages[0] else f"[{self.page.sheet.name}]")
            for row, key, columns in self.page.rows():
                pattern, slot = self.resolve(key)
                if only and pattern[0] not in only:
                    continue
                self.place = file, row
                try:
                    self.take_row(row, key, columns, pattern, slot)
                except Refusal as refusal:
                    self.parsed.problems += unreadable(file, row, refusal.cause, key[:100]).problems
        if only and self.parsed.problems:
            raise InputError(self.parsed.problems)
        self.parsed.data = self.finished(self.tree, ())
        if not only:
            self.refuse_crossed_headings(pages)
        return self.parsed

    def take_row(self, row: int, key: str, columns: list[int], pattern: Pattern, slot: Slot | None) -> None:
        if not key:
            raise Refusal(in_cell(row, columns[0], _NO_KEY))
        for column in columns:
            self.take(row, column, pattern, slot, is_alone=len(columns) == 1)
        for column in columns:
            if crossing := self.page.crossing(row) or self.page.sheet.crossing(self.page.header, column):
                raise Refusal(crossing)

    def refuse_crossed_headings(self, pages: list[_Page]) -> None:
        """Striking the heading of a section cancels the rows under it."""
        filled = {tuple(part for part in path if isinstance(part, str)) for path in self.parsed.origins}
        for page in pages:
            file = self.parsed.file + ("" if page is pages[0] else f"[{page.sheet.name}]")
            for row, cells in page.sheet.rows.items():
                if (
                    row > page.header
                    and page.value_columns.keys().isdisjoint(cells)
                    and (crossing := page.crossing(row))
                ):
                    key = str(cells.get(page.key_column, ""))
                    pattern, slot = self.resolve(key)
                    if (
                        slot
                        and slot.section
                        and tuple(part for part in pattern if isinstance(part, str)) in filled
                    ):
                        self.parsed.problems += unreadable(file, row, crossing, key[:100]).problems

    def resolve(self, key: str) -> tuple[Pattern, Slot | None]:
        pattern: Pattern = []
        section: type[Section] | None = self.model
        slot = None
        for part in (part.strip() for part in key.split(".", MAX_DEPTH)):
            if re.fullmatch(r"[1-9][0-9]{0,6}", part) and pattern and pattern[-1] is None:
                named = max(place for place, step in enumerate(pattern) if step is not None)
                pattern[named + 1] = int(part) - 1
                continue
            slots = slots_of(section) if section else {}
            name = spelt_properly(part, slots)
            if slot and slot.tabular and pattern[-1] is None and name not in slots:
                # `nodes.file` describes the table, not its items.
                pattern.pop()
            slot = slots.get(name)
            section = slot.section if slot else None
            pattern += [name, *[None] * (slot.lists if slot else 0)]
        return pattern, slot

    def take(self, row: int, column: int, pattern: Pattern, slot: Slot | None, is_alone: bool) -> None:
        lists, place = pattern.count(None), self.page.value_columns[column]
        typed, unit = self.text(row, column, may_be_merged=not lists), self.unit(row)
        if lists > MOST_LISTS:
            raise Refusal(_TOO_MANY_LISTS)
        if slot is None:
            if (not place or is_alone) and not DASH.fullmatch(typed):
                self.put(_numbered(pattern, [place, 0, 0]), typed)
        elif place and not lists:
            if not DASH.fullmatch(typed):
                raise Refusal(in_cell(row, column, _ONE_VALUE))
        else:
            # A list of plain values may also stand whole in the first cell.
            is_whole = not lists or (lists == 1 and pattern[-1] is None and is_alone and not place)
            for path, value in _entries(self.parsed, typed, unit, pattern, slot, [] if is_whole else [place]):
                self.put(path, value)

    def text(self, row: int, column: int, may_be_merged: bool = False) -> str:
        if doubt := self.page.sheet.doubt(row, column, may_be_merged):
            raise Refusal(doubt)
        return str(self.page.sheet.rows[row][column])

    def unit(self, row: int) -> str:
        column = self.page.unit_column
        return self.text(row, column).strip("-–—") if column and column in self.page.sheet.rows[row] else ""

    def put(self, path: KeyPath, value: object) -> None:
        container: Any = self.tree
        for size, part in enumerate(path[:-1], 1):
            needed = _Items if isinstance(path[size], int) else dict
            container = container.setdefault(part, needed())
            if type(container) is not needed:
                raise Refusal(_CLASH)
            self.parsed.origins.setdefault(path[:size], self.place)
        earlier = container.setdefault(path[-1], value)
        is_first = self.parsed.origins.setdefault(path, self.place) == self.place
        if not is_first and not (value == {} and type(earlier) is dict):
            raise Refusal(_CLASH if isinstance(earlier, dict) else DUPLICATE_KEY)

    def finished(self, value: object, path: KeyPath) -> object:
        if isinstance(value, _Items):
            empty = next(place for place in range(len(value) + 1) if place not in value)
            if empty < len(value):
                cause = _GAP.format(empty=empty + 1, filled=max(value) + 1)
                self.parsed.problems.append(self.parsed.problem(path, cause))
                return None
            return [self.finished(value[place], (*path, place)) for place in range(len(value))]
        if isinstance(value, dict):
            return {key: self.finished(item, (*path, key)) for key, item in value.items()}
        return value


def _entries(
    parsed: Parsed, typed: str, unit: str, pattern: Pattern, slot: Slot, places: list[int]
) -> Iterator[tuple[KeyPath, object]]:
    """What a cell holds, parted into the lists that `places` does not yet number."""
    lists_left = pattern.count(None) - len(places)
    is_list = lists_left == 1 and pattern[-1] is None
    if (is_list or not lists_left) and (says_none(typed, slot, is_list) or (is_list and typed == "[]")):
        path = _numbered(pattern[:-1] if is_list else pattern, places)
        if (meaning := read_as_none(parsed, typed, slot, is_list, path)) is not None:
            yield path, meaning
    elif not lists_left:
        is_heading = slot.section and typed.lower() in _spellings(PRESENT)
        yield _numbered(pattern, places), {} if is_heading else slot.with_unit(typed, unit)
    else:
        between = ";" if lists_left > 1 or slot.kind == Typed("text") else _BETWEEN_ITEMS
        for place, item in enumerate(map(str.strip, re.split(between, typed))):
            yield from _entries(parsed, item, unit, pattern, slot, [*places, place]) if item else ()


def _numbered(pattern: Pattern, places: list[int]) -> KeyPath:
    remaining = iter(places)
    return tuple(next(remaining) if part is None else part for part in pattern)
