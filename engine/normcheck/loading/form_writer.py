"""Writes a series' fact models as a workbook to fill in."""

import io
import textwrap
from datetime import datetime
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_range_abs

from normcheck.facts.sections import DESIGN_FORMAT
from normcheck.loading.form_layout import IF_EMPTY, Row, cells_of, choices_of, sheets_of, unit_of
from normcheck.loading.form_reader import KEY, LABEL, LISTS_SHEET, NO_ITEMS, NOTE, UNIT, VALUE
from normcheck.loading.slots import Slot, slots_of
from normcheck.loading.starter import example_of
from normcheck.quantities.units import Dimension, Unit, parse_unit
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text, capitalised

# Rows and columns count from 0 here.
_HEADER_ROW, _UNIT_COLUMN, _FIRST_VALUE = 2, 3, 4
_WIDTHS, _ITEM_WIDTH = (46, 21, 27, 8, 20), 10
_A4 = 9
_ITEMS_READY, _SPARE_ITEMS, _TABLE_ROWS_READY = 8, 4, 10_000
_USUAL_UNITS = (
    "m cm mm m2 cm2 mm2 cm3 m3 cm4 m4 kN N tf kgf kg t kN/m tf/m kgf/m kN*m tf*m kgf*m "
    "Pa kPa MPa GPa kgf/m2 tf/m2 kgf/cm2"
)
_GUIDE = Text(
    "Fill in the yellow cells that you know, then run `normcheck check` on this file: the report lists what is "
    "still needed. A blank cell is absent, never zero. A bare number is in the unit of its row. Lists run to the "
    "right, a column an item, as far as you need. Leave the keys as they are.",
    "Заполните известные данные в жёлтых ячейках и выполните `normcheck check` для этого файла: отчёт покажет, "
    "чего не хватает. Пустая ячейка означает «не задано», а не ноль. Число без единицы берётся в единице своей "
    "строки. Списки идут вправо, по столбцу на элемент, сколько потребуется. Ключи не изменяйте.",
)
_GOES_ON = Text(
    "A part of the same design. Leave it blank if it does not apply.",
    "Часть того же проекта. Если раздел к нему не относится, оставьте лист пустым.",
)
_FOR_EXAMPLE = Text("e.g. {sample}", "например {sample}")
_PAGE = Text("page &P of &N", "стр. &P из &N")
_FONT = {"font_name": "Arial", "font_size": 10}
_OPEN = Text("open", "перейти")
_PLAIN = {"text_wrap": True, "valign": "vcenter", "align": "left"}
_BOX, _RULED = {"border": 1, "border_color": "#BFBFBF"}, {"bottom": 1, "bottom_color": "#D9D9D9"}
_HEADING, _BOLD = {"bg_color": "#DDE5EE"}, {"bold": True}
_GREY, _LINK = {"font_size": 8, "font_color": "#595959"}, {"font_color": "#1F4E9E", "underline": 1}
# As text, so that Excel never turns 7.2 or 2/3 into a date.
_TO_FILL = {"bg_color": "#FFFBE6", "num_format": "@", **_BOX}


def starting_workbook(base: RuleBase, language: Language, filled: bool = False) -> bytes:
    writer = FormWriter(language)
    writer.design(base, example_of(base), filled)
    return writer.finished()


class FormWriter:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.usual: dict[Dimension, Unit] = {}
        self.stream = io.BytesIO()
        self.book = Workbook(self.stream, {"in_memory": True, "default_format_properties": _FONT})
        self.sheet: Any = None
        self.styles: dict[tuple[Any, ...], Any] = {}
        self.lists: dict[tuple[str, ...], int] = {}

    def style(self, *parts: dict[str, Any]) -> Any:
        properties = {name: value for part in (_PLAIN, *parts) for name, value in part.items()}
        if (key := tuple(properties.items())) not in self.styles:
            self.styles[key] = self.book.add_format(properties)
        return self.styles[key]

    def put(self, row: int, column: int, value: str | float, *style: dict[str, Any]) -> None:
        if not isinstance(value, str):
            self.sheet.write_number(row, column, value, self.style(*style))
        elif value:
            # Never as a formula; and XlsxWriter takes a string within <r> and </r> for ready-made XML.
            self.sheet.write_string(row, column, " " * value.startswith("<r>") + value, self.style(*style))
        else:
            self.sheet.write_blank(row, column, None, self.style(*style))

    def design(
        self,
        base: RuleBase,
        sample: dict[str, Any],
        filled: bool,
        name: str = "",
        prefix: str = "",
        without: str = "",
    ) -> None:
        """As a part of a building it has a `name` for its first sheet, and a `prefix` for the others."""
        self.usual = {unit.dimension: unit for unit in map(parse_unit, base.document.units)}
        fixed, designation = {"format": DESIGN_FORMAT, "series": base.id}, base.document.designation
        (own_name, first), *others = sheets_of(base, sample | fixed, self.language, prefix).items()
        first = [row for row in first if row.key.partition(".")[0] != without]
        title = f"{designation}. {base.document.title[self.language]}"
        self.page(
            name or own_name, first, title, _GUIDE, {row.key for row in first} if filled else set(fixed)
        )
        for row in first:
            if row.slot.tabular:
                self.table(row.sheet, row.slot)
        for other, rows in others:
            self.page(other, rows, f"{designation}. {other}", _GOES_ON, {row.key for row in rows if filled})

    def page(self, name: str, rows: list[Row], title: str, guide: Text, filled: set[str]) -> None:
        self.sheet = self.book.add_worksheet(name)
        used = max(places[0] + 1 if places else 0 for row in rows for places in row.samples or [()])
        ready = max(_ITEMS_READY, used + _SPARE_ITEMS)
        items = max(1, *(_room(row, ready) for row in rows))
        for number, (text, style) in enumerate(((title, _BOLD), (guide[self.language], {}))):
            self.sheet.merge_range(number, 0, number, _FIRST_VALUE, "", self.style(style))
            self.put(number, 0, text, style)
            self.sheet.set_row(number, 6 + 13 * len(textwrap.wrap(text, sum(_WIDTHS) - 10)))
        headings = [text[self.language] for text in (LABEL, NOTE, KEY, UNIT, VALUE)]
        headings += [f"{VALUE[self.language]} {number}" for number in range(2, items + 1)]
        self.head(_HEADER_ROW, headings, [*_WIDTHS, *[_ITEM_WIDTH] * (items - 1)])
        for number, row in enumerate(rows, _HEADER_ROW + 1):
            self.row(number, row, row.key in filled, _room(row, ready), items)

    def head(self, row: int, headings: list[str], widths: list[int], *column_style: dict[str, Any]) -> None:
        sheet = self.sheet
        for column, (heading, width) in enumerate(zip(headings, widths, strict=True)):
            self.put(row, column, heading, _BOLD, _HEADING, _BOX, {"text_wrap": False, "font_size": 8})
            sheet.set_column(column, column, width, self.style(*column_style) if column_style else None)
        sheet.freeze_panes(row + 1, 0)
        if sum(widths) > sum(_WIDTHS) + _ITEM_WIDTH:
            sheet.set_landscape()
        sheet.set_paper(_A4)
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(row)
        sheet.set_footer(f"&L&A&R{_PAGE[self.language]}")

    def row(self, number: int, row: Row, filled: bool, room: int, items: int) -> None:
        slot, language = row.slot, self.language
        unit = unit_of(row, self.usual)
        cells = cells_of(row, unit, language)
        choices = (
            [NO_ITEMS[language]] if slot.section else choices_of(slot, language) if row.lists < 2 else []
        )
        notes = [note[language] for note in row.notes]
        if cells and not (filled or choices):
            sample = cells[min(cells)]
            sample = (
                str(sample).replace(".", ",") if language == "ru" and isinstance(sample, float) else sample
            )
            notes.append(_FOR_EXAMPLE.format(sample=sample)[language])
        label, note = capitalised(slot.title[language]), "; ".join(notes)
        band = _HEADING if slot.section or row.sheet else _RULED
        for column in range(_UNIT_COLUMN, _FIRST_VALUE + items):
            self.put(number, column, "", _TO_FILL if 0 <= column - _FIRST_VALUE < room else band)
        self.put(number, 0, label, band, {"indent": row.depth}, _BOLD if band is _HEADING else {})
        self.put(number, 1, note, band, _GREY)
        self.put(number, 2, row.key, band, _GREY)
        if row.sheet:
            self.sheet.write_url(
                number,
                _UNIT_COLUMN,
                f"internal:'{row.sheet}'!A1",
                self.style(band, _GREY, _LINK),
                _OPEN[language],
            )
        if unit:
            self.put(number, _UNIT_COLUMN, unit.symbol[language], band, {"text_wrap": False})
            self.offer(self.like_units(unit), number, _UNIT_COLUMN, number, _UNIT_COLUMN)
        if room:
            self.offer(choices, number, _FIRST_VALUE, number, _FIRST_VALUE + room - 1)
        # Not every program fits a row to its text on opening.
        lines = [(label, _WIDTHS[0] - 1 - 2 * row.depth), (note, _WIDTHS[1] + 4), (row.key, _WIDTHS[2] + 7)]
        for place, value in cells.items() if filled else ():
            self.put(number, _FIRST_VALUE + place, value, _TO_FILL)
            lines.append((str(value), (_ITEM_WIDTH if place else _WIDTHS[_FIRST_VALUE]) - 1))
        self.sheet.set_row(number, 3 + 12.5 * max(len(textwrap.wrap(*line)) for line in lines))

    def like_units(self, unit: Unit) -> list[str]:
        alike = (
            other for other in map(parse_unit, _USUAL_UNITS.split()) if other.dimension == unit.dimension
        )
        return list(dict.fromkeys(each.symbol[self.language] for each in (unit, *alike)))

    def offer(self, choices: list[str], top: int, left: int, bottom: int, right: int) -> None:
        """From a hidden sheet, as a list kept in the rule itself can hold no comma and only 255 letters."""
        if choices:
            column = self.lists.setdefault(tuple(choices), len(self.lists))
            source = f"='{LISTS_SHEET}'!{xl_range_abs(0, column, len(choices) - 1, column)}"
            rule = {"validate": "list", "source": source, "show_error": False}
            self.sheet.data_validation(top, left, bottom, right, rule)

    def table(self, name: str, slot: Slot) -> None:
        assert slot.section
        self.sheet = self.book.add_worksheet(name)
        columns = list(slots_of(slot.section).values())
        headings = ["№"]
        for number, column in enumerate(columns, 1):
            unit = unit_of(Row("", column, 0, 0), self.usual)
            headings.append(f"{column.name}, {unit.symbol[self.language]}" if unit else column.name)
            self.put(0, number, capitalised(column.title[self.language]), {"valign": "bottom"})
            self.offer(choices_of(column, self.language), 2, number, _TABLE_ROWS_READY, number)
        self.sheet.set_row(0, 46)
        self.head(1, headings, [8, *[22] * len(columns)], {"num_format": "@"})

    def finished(self) -> bytes:
        self.sheet = self.book.add_worksheet(LISTS_SHEET)
        self.sheet.hide()
        for choices, column in self.lists.items():
            for number, choice in enumerate(choices):
                self.put(number, column, choice)
        # A fixed date, so that the same form gives the same bytes.
        self.book.set_properties({"author": "Normcheck", "created": datetime(2000, 1, 1)})
        # Left on, it would mark the results of any formula added later as not calculated.
        self.book.calc_on_load = False
        self.book.close()
        return self.stream.getvalue()


def _room(row: Row, ready: int) -> int:
    """How many cells to mark for filling in."""
    if row.slot.section or row.sheet:
        return int(row.lists == 1 and IF_EMPTY in row.notes)
    most = row.slot.most_items if row.slot.lists == row.lists else None
    return min(ready, most or ready) if row.lists else 1
