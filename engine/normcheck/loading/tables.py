"""Reads a list of sections from a table with a row an item."""

import re
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from normcheck.errors import InputError, Problem, Refusal
from normcheck.facts.kinds import DASH, Measure
from normcheck.facts.tabular import AXES, Links, Points
from normcheck.files.sheets import Cell, Sheet, in_cell
from normcheck.loading.repeats import MOST_EXAMINED
from normcheck.loading.shorthand import none_of, says_none
from normcheck.loading.slots import Slot, slots_of
from normcheck.loading.sources import NOUNS, VERTICAL_AXIS, Source
from normcheck.quantities.marks import fold
from normcheck.quantities.units import parse_unit
from normcheck.text import Text, same_in_both

_NUMBER, _NOTE = "№", "note"
_HEADER_WITHIN = 50
_USUAL_HEADINGS = {
    _NUMBER: "№|#|n|no|no.|id|number|номер|№ п/п",
    _NOTE: "note|notes|comment|comments|remarks|примечание|примечания|комментарий",
    "start": "i|from|node 1|node i|start node|начало|узел 1|узел i|начальный узел",
    "end": "j|to|node 2|node j|end node|конец|узел 2|узел j|конечный узел",
    "support": "fixed|опора|закрепление|связи",
    "section": "сечение",
    "area": "площадь|грузовая площадь",
}
_NUMBER_HEADINGS = {Points: "node|узел|№ узла|номер узла", Links: "bar|element|стержень|элемент|№ стержня"}
_HEADING_WITH_UNIT = re.compile(r"(.+?)(?:,|\(|\[|\s|_)\s*([^\s,()\[\]_]+)[)\]]?")
_UNIT = re.compile("(?:[cm]?m|[см]?м)[2²]?")
_SMALL_UNIT = re.compile(r"\b(?:mm|cm|мм|см|millimet|centimet|миллиметр|сантиметр)", re.IGNORECASE)
_TOTAL = re.compile(r"(?:итого|всего|сумма|totals?|sum)\b", re.IGNORECASE)
_SWAP_Y_AND_Z = str.maketrans("YZУ", "ZYZ")
_NO_HEADER = Text(
    "no row names the columns, which are: {known}", "нет строки с названиями столбцов; столбцы: {known}"
)
_UNKNOWN_COLUMN = Text(
    "unknown column “{typed}”; the columns are: {known}", "неизвестный столбец «{typed}»; столбцы: {known}"
)
_COLUMN_TWICE = Text("the column is given twice", "столбец задан дважды")
_NO_HEADING = Text(
    "its column has no heading; a decimal comma may have split a number",
    "у её столбца нет заголовка; возможно, десятичная запятая разделила число",
)
_TOO_LONG = Text("the table has more than {most} rows", "в таблице больше {most} строк")
_STRAY_TEXT = Text("“{typed}” is not a row of the table", "«{typed}» не является строкой таблицы")
_NUMBER_NEEDED = Text("every row needs a number of its own", "у каждой строки должен быть свой номер")
_UNITS_DIFFER = Text(
    "the coordinates are not all in one unit; give it in each heading, as in “x, mm”, or once as `units`",
    "у координат разные единицы; укажите единицу в каждом заголовке, например «x, мм», или один раз в `units`",
)
_UNIT_IN_TITLE = Text(
    "the title speaks of “{unit}” but the columns have no unit; write it as in “x, mm”, or as `units`",
    "в шапке упомянуто «{unit}», а у столбцов единицы нет; укажите её, например «x, мм», или в `units`",
)
_FROM_TABLE = Text("{key} from {place}: {count} in all", "{key} из {place}: всего {count}")
_IN_UNIT = Text("; coordinates in {unit}{default}; ", "; единица координат — {unit}{default}; ")
_BY_DEFAULT = Text(", by default", " (по умолчанию)")
_RENUMBERED = Text(
    "; the report numbers them from 1 in the order of the rows",
    "; в отчёте они пронумерованы с 1 по порядку строк",
)


@dataclass
class Table:
    items: list[dict[str, Any]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    positions: dict[str, int] | None = None
    """The position of each item by its own number, when those are not 1, 2, 3…"""
    is_numbered: bool = False
    account: Text = field(default_factory=lambda: same_in_both(""))


def read_table(sheet: Sheet, slot: Slot, source: Source, file: str, place: Text) -> Table:
    reader = _Reader(sheet, slot, file)
    reader.read_header()
    table = reader.table
    how = (
        reader.settle_unit(source) + VERTICAL_AXIS[source.vertical]
        if isinstance(slot.tabular, Points)
        else None
    )
    reader.read_rows()
    if isinstance(slot.tabular, Points) and source.vertical == "y":
        _stand_upright(table.items, slot.tabular.directions)
    table.account = _FROM_TABLE.format(
        key=NOUNS.get(type(slot.tabular), slot.name), place=place, count=len(table.items)
    )
    for more in (how, table.positions and _RENUMBERED):
        table.account += more or same_in_both("")
    return table


def holds_table(sheet: Sheet, slot: Slot) -> bool:
    try:
        _Reader(sheet, slot, "").find_header()
    except InputError:
        return False
    return True


def _stand_upright(items: list[dict[str, Any]], directions: str | None) -> None:
    for item in items:
        item["y"], item["z"] = item.get("z"), item.get("y")
        if directions and directions in item:
            item[directions] = "".join(
                sorted(fold(item[directions]).translate(_SWAP_Y_AND_Z).replace("Х", "X"))
            )


class _Reader:
    def __init__(self, sheet: Sheet, slot: Slot, file: str) -> None:
        assert slot.section and slot.tabular
        self.sheet, self.slot, self.file = sheet, slot, file
        self.slots = slots_of(slot.section)
        self.known = ", ".join([_NUMBER, *self.slots, _NOTE])
        self.header = 0
        self.columns: dict[int, str] = {}
        self.units: dict[str, str] = {}
        self.table = Table()
        names = {name: [name, s.title.en, s.title.ru] for name, s in self.slots.items()}
        names |= {_NUMBER: _NUMBER_HEADINGS.get(type(slot.tabular), _NUMBER).split("|"), _NOTE: []}
        self.headings = {
            fold(heading): name
            for name, own in names.items()
            for heading in (*own, *_USUAL_HEADINGS.get(name, name).split("|"))
        }

    def fault(self, row: int | None, cause: Text) -> InputError:
        return InputError([Problem(self.file, row, self.slot.name, cause)])

    def heading(self, cell: Cell) -> tuple[str, str] | None:
        """The key that it names, and its unit."""
        typed = cell[:200] if isinstance(cell, str) else ""
        if name := self.headings.get(fold(typed)):
            return name, ""
        found = _HEADING_WITH_UNIT.fullmatch(typed)
        name = self.headings.get(fold(found[1].rstrip(", "))) if found else None
        return (name, found[2]) if found and name in self.slots and self.slots[name].takes_unit else None

    def find_header(self) -> None:
        """The last of the rows that name columns, as a row of titles may stand above the row of keys."""
        for row, cells in islice(self.sheet.rows.items(), _HEADER_WITHIN):
            if len({found[0] for found in map(self.heading, cells.values()) if found}) > 1:
                self.header = row
            elif self.header:
                break
        if not self.header:
            raise self.fault(None, _NO_HEADER.format(known=self.known))

    def read_header(self) -> None:
        self.find_header()
        for column, cell in self.sheet.rows[self.header].items():
            found = self.heading(cell)
            if not found or (found[0] != _NOTE and found[0] in self.units):
                unknown = _UNKNOWN_COLUMN.format(
                    typed=cell[:60] if isinstance(cell, str) else "", known=self.known
                )
                raise self.fault(
                    self.header, in_cell(self.header, column, _COLUMN_TWICE if found else unknown)
                )
            if crossing := self.sheet.crossing(self.header, column):
                raise self.fault(self.header, crossing)
            self.columns[column], self.units[found[0]] = found
        self.read_row_of_units()

    def read_row_of_units(self) -> None:
        row, cells = next(((r, cells) for r, cells in self.sheet.rows.items() if r > self.header), (0, {}))
        units = {self.columns.get(c, ""): str(cell).strip("()[]-–— ") for c, cell in cells.items()}
        units = {name: unit for name, unit in units.items() if unit}
        if units and all(
            _UNIT.fullmatch(unit) and self.units.get(name) == "" for name, unit in units.items()
        ):
            for crossing in filter(None, (self.sheet.crossing(row, column) for column in cells)):
                raise self.fault(row, crossing)
            self.header, self.units = row, self.units | units

    def settle_unit(self, source: Source) -> Text:
        try:
            units = {
                parse_unit(self.units.get(axis) or source.units or "").name
                for axis in AXES
                if axis in self.units
            }
        except Refusal as refusal:
            raise self.fault(self.header, refusal.cause) from None
        units |= {source.units} if source.units else set()
        if len(units) > 1:
            raise self.fault(self.header, _UNITS_DIFFER)
        stated = units.pop() if units else ""
        for row, cells in islice(self.sheet.rows.items(), 0 if stated else _HEADER_WITHIN):
            if row < self.header and (found := _SMALL_UNIT.search(" ".join(map(str, cells.values())))):
                raise self.fault(row, _UNIT_IN_TITLE.format(unit=found[0]))
        kind = self.slots[AXES[0]].kind
        assert isinstance(kind, Measure)
        self.units |= dict.fromkeys(AXES, stated)
        return _IN_UNIT.format(
            unit=parse_unit(stated or kind.unit).symbol, default="" if stated else _BY_DEFAULT
        )

    def read_rows(self) -> None:
        rows = [(row, cells) for row, cells in self.sheet.rows.items() if row > self.header]
        if self.slot.most_items and len(rows) > self.slot.most_items:
            raise self.fault(None, _TOO_LONG.format(most=self.slot.most_items))
        problems: list[Problem] = []
        for row, cells in rows:
            try:
                item = self.item(row, cells)
            except Refusal as refusal:
                problems += self.fault(row, refusal.cause).problems
                item = {}
            if len(problems) >= MOST_EXAMINED:
                break
            number = item.get(_NUMBER, "")
            if number and not number.isdigit() and (len(item) == 1 or _TOTAL.match(number)):
                problems += self.fault(row, _STRAY_TEXT.format(typed=number[:60])).problems
            elif item.keys() - {_NUMBER}:
                self.table.items.append(item)
                self.table.lines.append(row)
        if problems:
            raise InputError(problems)
        if _NUMBER in self.units:
            self.follow_numbers([item.pop(_NUMBER, "") for item in self.table.items])

    def item(self, row: int, cells: dict[int, Cell]) -> dict[str, Any]:
        item: dict[str, Any] = {}
        for column, cell in cells.items():
            name = self.columns.get(column)
            if name == _NOTE:
                continue
            if doubt := self.sheet.doubt(row, column) if name else in_cell(row, column, _NO_HEADING):
                raise Refusal(doubt)
            assert name and isinstance(cell, str)
            if name == _NUMBER:
                item |= {} if DASH.fullmatch(cell) else {name: cell}
            elif cell[-1].isdigit() or not says_none(cell, self.slots[name], is_list=False):
                item[name] = self.slots[name].with_unit(cell, self.units[name])
            elif meaning := none_of(self.slots[name], is_list=False):
                item[name] = meaning
        return item

    def follow_numbers(self, numbers: list[str]) -> None:
        table, positions = self.table, dict[str, int]()
        if not any(numbers):
            return
        table.is_numbered = True
        for position, number in enumerate(numbers):
            if not number or positions.setdefault(own_number(number), position) != position:
                raise self.fault(table.lines[position], _NUMBER_NEEDED)
        order = [positions.get(str(number), -1) for number in range(1, len(numbers) + 1)]
        if -1 not in order:
            table.items, table.lines = [table.items[n] for n in order], [table.lines[n] for n in order]
        else:
            table.positions = positions


def own_number(typed: object) -> str:
    """`07`, `7.0` and `7` are one number, and `a1` is `A1`."""
    found = re.fullmatch(r"0*(\d+)(?:[.,]0)?", str(typed).strip())
    return found[1] if found else fold(str(typed))
