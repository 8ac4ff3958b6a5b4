"""Writes a series' fact models as a workbook to fill in."""

import io
import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from normcheck.facts.kinds import Boolean, Choice, Measure
from normcheck.facts.sections import DESIGN_FORMAT, Section
from normcheck.facts.tabular import Links
from normcheck.loading.form_reader import (
    KEY,
    LABEL,
    LISTS_SHEET,
    MOST_LISTS,
    NO_ITEMS,
    NOTE,
    PRESENT,
    UNIT,
    VALUE,
)
from normcheck.loading.slots import Slot, slots_of
from normcheck.loading.sources import Source
from normcheck.loading.starter import example_of
from normcheck.quantities.numbers import split_number
from normcheck.quantities.units import Dimension, Unit, parse_unit
from normcheck.rulebase.rules import RuleBase
from normcheck.text import Language, Text, capitalised

_HEADER_ROW, _UNIT_COLUMN, _FIRST_VALUE = 3, 4, 5
_WIDTHS = (52, 26, 32, 10, 26)
_ITEMS_READY, _SPARE_ITEMS, _TABLE_ROWS_READY = 8, 4, 10_000
_USUAL_UNITS = (
    "m cm mm m2 cm2 mm2 cm3 m3 cm4 m4 kN N tf kgf kg t kN/m tf/m kgf/m kN*m tf*m kgf*m "
    "Pa kPa MPa GPa kgf/m2 tf/m2 kgf/cm2"
)
_SHEET = Text("Design", "Проект")
_GUIDE = Text(
    "Fill in the yellow cells that you know, then run `normcheck check` on this file: the report lists what is "
    "still needed. A blank cell is absent, never zero. A bare number is in the unit of its row. Lists run to the "
    "right, a column an item, as far as you need. Leave the keys as they are.",
    "Заполните известные данные в жёлтых ячейках и выполните `normcheck check` для этого файла: отчёт покажет, "
    "чего не хватает. Пустая ячейка означает «не задано», а не ноль. Число без единицы берётся в единице своей "
    "строки. Списки идут вправо, по столбцу на элемент, сколько потребуется. Ключи не изменяйте.",
)
_ACROSS = Text("a column an item", "по столбцу на элемент")
_IN_ONE_CELL = Text("several: part them with “;”", "несколько — через «;»")
_TWO_IN_ONE_CELL = Text("a list for each, as in 2, 5; 3, 6", "по списку на каждый: 2, 5; 3, 6")
_IF_EMPTY = Text("“none” if there are none", "«нет», если их нет")
_OPTIONAL = Text("optional section", "необязательный раздел")
_FOR_EXAMPLE = Text("e.g. {sample}", "например {sample}")
_ON_A_SHEET = Text("on the sheet “{name}”, or in a file", "на листе «{name}» или в файле")
_NO = Text("no", "нет")
_LINE = Side(style="thin", color="BFBFBF")
_BOX = Border(_LINE, _LINE, _LINE, _LINE)
_TO_FILL, _HEADING = (PatternFill("solid", start_color=colour) for colour in ("FFFBE6", "DDE5EE"))
_GREY, _BOLD = Font(name="Calibri", size=9, color="666666"), Font(name="Calibri", size=11, bold=True)


@dataclass
class _Row:
    key: str
    slot: Slot
    depth: int
    lists: int
    """How many lists the key leaves unnumbered."""
    samples: dict[tuple[int, ...], Any] = field(default_factory=dict)
    """The example's values, by their places in those lists."""
    notes: list[Text] = field(default_factory=list)


def starting_workbook(base: RuleBase, language: Language, filled: bool = False) -> bytes:
    fixed = {"format": DESIGN_FORMAT, "series": base.id}
    rows = list(_rows(base.series.design, "", 0, 0, {(): example_of(base) | fixed}))
    writer = _Writer(language, base.document.units)
    writer.start(f"{base.document.designation}. {base.document.title[language]}", rows)
    for number, row in enumerate(rows, _HEADER_ROW + 1):
        writer.row(number, row, filled or row.key in fixed)
        if row.slot.tabular:
            writer.table(row.slot)
    return writer.finished()


def _rows(
    model: type[Section], prefix: str, depth: int, lists: int, sections: dict[tuple[int, ...], Any]
) -> Iterator[_Row]:
    whole = {places: _in_full(model, section) for places, section in sections.items()}
    for name, slot in slots_of(model).items():
        samples = {places: given[name] for places, given in whole.items() if given.get(name) is not None}
        if slot.tabular:
            yield _Row(prefix + name, slot, depth, lists, notes=[_ON_A_SHEET.format(name=name)])
            for option in (
                ("file", "units", "vertical") if isinstance(slot.tabular, Links) else ("file", "vertical")
            ):
                yield _Row(f"{prefix}{name}.{option}", slots_of(Source)[option], depth + 1, lists)
            continue
        for _ in range(slot.lists):
            samples = _spread(samples)
        row = _Row(prefix + name, slot, depth, lists + slot.lists, samples)
        row.notes = list(_notes(row, is_optional=model.model_fields[name].default is None))
        yield row
        if slot.section:
            items = {places: given for places, given in samples.items() if given != []}
            row.samples = {places: given for places, given in samples.items() if not given}
            yield from _rows(slot.section, f"{prefix}{name}.", depth + 1, row.lists, items)


def _in_full(model: type[Section], given: Any) -> dict[str, Any]:
    """A model may take a short form, such as one word for a whole section."""
    for validator in model.__pydantic_decorators__.model_validators.values():
        given = validator.func(given) if validator.info.mode == "before" else given
    return dict(given)


def _spread(samples: dict[tuple[int, ...], Any]) -> dict[tuple[int, ...], Any]:
    return {(*places, n): item for places, items in samples.items() for n, item in enumerate(items or [[]])}


def _notes(row: _Row, is_optional: bool) -> Iterator[Text]:
    slot = row.slot
    if row.lists == MOST_LISTS:
        yield _TWO_IN_ONE_CELL
    elif row.lists == 2 and (slot.lists or not slot.section):
        yield _IN_ONE_CELL
    elif slot.lists:
        yield _ACROSS
    if slot.lists and slot.section and not slot.least_items:
        yield _IF_EMPTY
    if slot.section and is_optional and not (slot.lists or row.depth):
        yield _OPTIONAL


class _Writer:
    def __init__(self, language: Language, document_units: tuple[str, ...]) -> None:
        self.language = language
        self.usual = {unit.dimension: unit for unit in map(parse_unit, document_units)}
        self.book = Workbook()
        self.sheet: Worksheet = self.book.worksheets[0]
        self.lists: Worksheet = self.book.create_sheet(LISTS_SHEET)
        self.ranges: dict[tuple[str, ...], str] = {}
        self.items = _ITEMS_READY

    def start(self, title: str, rows: list[_Row]) -> None:
        sheet = self.sheet
        used = max(places[0] + 1 if places else 0 for row in rows for places in row.samples)
        self.items = max(_ITEMS_READY, used + _SPARE_ITEMS)
        sheet.title = _SHEET[self.language]
        for number, (text, height) in enumerate(((title, 34), (_GUIDE[self.language], 48)), 1):
            cell = _put(sheet, number, 1, text)
            cell.alignment = Alignment(wrap_text=True, vertical="center")
            sheet.merge_cells(start_row=number, end_row=number, start_column=1, end_column=_FIRST_VALUE + 1)
            sheet.row_dimensions[number].height = height
        sheet.cell(1, 1).font = _BOLD
        headings = [text[self.language] for text in (LABEL, NOTE, KEY, UNIT, VALUE)]
        headings += [f"{VALUE[self.language]} {number}" for number in range(2, self.items + 1)]
        self.head(sheet, _HEADER_ROW, headings, [*_WIDTHS, *[14] * (self.items - 1)])

    def head(self, sheet: Worksheet, row: int, headings: list[str], widths: list[int]) -> None:
        for column, (heading, width) in enumerate(zip(headings, widths, strict=True), 1):
            cell = _put(sheet, row, column, heading)
            cell.font, cell.fill, cell.border = _BOLD, _HEADING, _BOX
            sheet.column_dimensions[get_column_letter(column)].width = width
        sheet.freeze_panes = f"A{row + 1}"
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        assert sheet.sheet_properties.pageSetUpPr
        sheet.sheet_properties.pageSetUpPr.fitToPage = True

    def row(self, number: int, row: _Row, filled: bool) -> None:
        sheet, slot = self.sheet, row.slot
        unit = _unit_of(row, self.usual)
        cells = self.cells(row, unit)
        choices = self.choices(slot) if row.lists < 2 else []
        notes = row.notes
        if cells and not (filled or choices or slot.section):
            sample = cells[min(cells)]
            sample = (
                str(sample).replace(".", ",")
                if self.language == "ru" and isinstance(sample, float)
                else sample
            )
            notes = [*notes, _FOR_EXAMPLE.format(sample=sample)]
        label = _put(sheet, number, 1, capitalised(slot.title[self.language]))
        label.alignment = Alignment(horizontal="left", indent=row.depth, wrap_text=True, vertical="center")
        for column, text in ((2, "; ".join(note[self.language] for note in notes)), (3, row.key)):
            cell = _put(sheet, number, column, text)
            cell.font, cell.alignment = _GREY, Alignment(wrap_text=True, vertical="center")
        if unit:
            _put(sheet, number, _UNIT_COLUMN, unit.symbol[self.language]).alignment = Alignment(
                vertical="center"
            )
            self.offer(sheet, self.like_units(unit), number, _UNIT_COLUMN, number, _UNIT_COLUMN)
        room = (
            min(self.items, (slot.most_items if slot.lists == row.lists else None) or self.items)
            if row.lists
            else 1
        )
        if slot.section:
            label.font = _BOLD
            for column in range(1, _FIRST_VALUE + self.items):
                sheet.cell(number, column).fill = _HEADING
            room, choices = (row.lists == 1 and _IF_EMPTY in notes), [NO_ITEMS[self.language]]
        for column in range(_FIRST_VALUE, _FIRST_VALUE + room):
            cell = sheet.cell(number, column)
            # As text, so that Excel never turns 7.2 or 2/3 into a date.
            cell.fill, cell.border, cell.number_format = _TO_FILL, _BOX, "@"
            cell.alignment = Alignment(horizontal="left", vertical="center", wrap_text=True)
        if room:
            self.offer(sheet, choices, number, _FIRST_VALUE, number, _FIRST_VALUE + room - 1)
        for place, value in cells.items() if filled else ():
            _put(sheet, number, _FIRST_VALUE + place, value)
        # Not every program fits a row to its text on opening.
        widths = (_WIDTHS[0] - 5 - 2 * row.depth, _WIDTHS[1] + 2, _WIDTHS[2] + 8, _WIDTHS[3], _WIDTHS[4] - 2)
        texts = (str(sheet.cell(number, column).value or "") for column in range(1, _FIRST_VALUE + 1))
        sheet.row_dimensions[number].height = 2 + 14 * max(map(len, map(textwrap.wrap, texts, widths)))

    def cells(self, row: _Row, unit: Unit | None) -> dict[int, str | float]:
        values = {places: self.worded(given, row.slot, unit) for places, given in row.samples.items()}
        for between in (", ", "; ")[MOST_LISTS - row.lists :]:
            lists: dict[tuple[int, ...], dict[int, str]] = {}
            for places, value in values.items():
                lists.setdefault(places[:-1], {})[places[-1]] = str(value)
            values = {
                places: between.join(items.get(place, "") for place in range(max(items) + 1))
                for places, items in lists.items()
            }
        return {places[0] if places else 0: value for places, value in values.items()}

    def worded(self, given: Any, slot: Slot, unit: Unit | None) -> str | float:
        if given in ([], {}):
            return (NO_ITEMS if given == [] else PRESENT)[self.language]
        if isinstance(slot.kind, Boolean):
            return (PRESENT if slot.kind.read(given) else _NO)[self.language]
        if isinstance(slot.kind, Choice):
            return self.wording(slot.kind, slot.kind.read(given))
        if isinstance(slot.kind, Measure):
            number, typed_unit = split_number(given)
            if parse_unit(typed_unit or slot.kind.unit).name == (unit.name if unit else ""):
                is_plain = "/" not in str(given).removesuffix(typed_unit)
                if is_plain and (typed_unit or slot.kind.bare or not slot.kind.unit):
                    return int(number) if number.is_integer() else number
            elif not typed_unit and slot.kind.bare:
                return f"{given} {slot.kind.unit}"
        return int(given) if re.fullmatch(r"0|[1-9]\d{0,8}", str(given)) else str(given)

    def wording(self, kind: Choice, word: str) -> str:
        wording = kind.words[word][self.language]
        return wording if kind.read(wording) == word else word

    def choices(self, slot: Slot) -> list[str]:
        if isinstance(slot.kind, Choice):
            return [self.wording(slot.kind, word) for word in slot.kind.words]
        return [PRESENT[self.language], _NO[self.language]] if isinstance(slot.kind, Boolean) else []

    def like_units(self, unit: Unit) -> list[str]:
        alike = (
            other for other in map(parse_unit, _USUAL_UNITS.split()) if other.dimension == unit.dimension
        )
        return list(dict.fromkeys(each.symbol[self.language] for each in (unit, *alike)))

    def offer(
        self, sheet: Worksheet, choices: list[str], top: int, left: int, bottom: int, right: int
    ) -> None:
        """From a hidden sheet, as a list kept in the rule itself can hold no comma and only 255 letters."""
        if not choices:
            return
        if tuple(choices) not in self.ranges:
            column = len(self.ranges) + 1
            for number, choice in enumerate(choices, 1):
                _put(self.lists, number, column, choice)
            letter = get_column_letter(column)
            self.ranges[tuple(choices)] = f"'{LISTS_SHEET}'!${letter}$1:${letter}${len(choices)}"
        rule = DataValidation(type="list", formula1=self.ranges[tuple(choices)], allow_blank=True)
        rule.add(f"{get_column_letter(left)}{top}:{get_column_letter(right)}{bottom}")
        sheet.add_data_validation(rule)

    def table(self, slot: Slot) -> None:
        assert slot.section
        sheet = self.book.create_sheet(slot.name)
        columns = list(slots_of(slot.section).values())
        headings = ["№"]
        for number, column in enumerate(columns, 2):
            unit = _unit_of(_Row("", column, 0, 0), self.usual)
            headings.append(f"{column.name}, {unit.symbol[self.language]}" if unit else column.name)
            title = _put(sheet, 1, number, capitalised(column.title[self.language]))
            title.alignment = Alignment(wrap_text=True, vertical="bottom")
            self.offer(sheet, self.choices(column), 3, number, _TABLE_ROWS_READY, number)
        sheet.row_dimensions[1].height = 46
        self.head(sheet, 2, headings, [8, *[22] * len(columns)])
        for dimension in sheet.column_dimensions.values():
            dimension.number_format = "@"

    def finished(self) -> bytes:
        self.lists.sheet_state = "hidden"
        self.book.properties.creator = "Normcheck"
        # Left on, it would mark the results of any formula added later as not calculated.
        self.book.calculation.fullCalcOnLoad = False
        stream = io.BytesIO()
        self.book.save(stream)
        return stream.getvalue()


def _unit_of(row: _Row, usual: dict[Dimension, Unit]) -> Unit | None:
    """The example's; else the one that reports show."""
    kind = row.slot.kind
    if not (isinstance(kind, Measure) and kind.unit):
        return None
    typed = (split_number(given)[1] for given in row.samples.values() if given != [])
    if in_example := next(typed, ""):
        return parse_unit(in_example)
    own = parse_unit(kind.unit)
    return own if kind.always_shown_so or kind.bare else usual.get(own.dimension, own)


def _put(sheet: Worksheet, row: int, column: int, value: str | float) -> Any:
    cell = sheet.cell(row, column, value if value != "" else None)
    if isinstance(value, str) and value:
        cell.data_type = "s"  # Never a formula.
    return cell
