"""Reads the cells of an Excel 97–2003 workbook as their author sees them.

xlrd gives fonts, formats and hidden rows beside the values. Conditional formats are read here, as it has none.
"""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from normcheck.files.number_formats import BUILT_IN_FORMATS, ERROR, as_shown
from normcheck.files.parsed import unreadable
from normcheck.files.sheets import (
    MAX_CELLS,
    MAX_SHEETS,
    TOO_MANY_CELLS,
    TOO_MANY_SHEETS,
    Cell,
    Range,
    Sheet,
    tidy,
)
from normcheck.files.signatures import LOCKED, WORD
from normcheck.text import Text

_BEGIN, _END, _PASSWORD, _CODE_PAGE, _SHEET_ENTRY = 0x809, 0x0A, 0x2F, 0x42, 0x85
_RULE_RANGES = {0x1B0: 12, 0x879: 24}
_RULES = {0x1B1: 6, 0x87A: 22}
"""The older and the later record of each kind, with the place at which its ranges or its format begin."""
_UNNEEDED = (0x18, 0x1C, 0x5D, 0xBE, 0x1B6, 0x1B8, 0x201)
"""Names, notes, objects, links and blanks: xlrd would spend time on them, and may fail on sound ones."""
_HAS_NUMBER_FORMAT, _HAS_FONT, _STRIKE = 1 << 25, 1 << 26, 0x80
_PLAIN_STYLE = 15
_NO_WORKBOOK = Text("this Office file is not a workbook", "этот файл Office не является книгой Excel")


def read_xls(content: bytes, file: str) -> list[Sheet]:
    """Damage shows as any exception, which the caller words."""
    stream = _Stream(_workbook_stream(content, file), file)
    book = xlrd.open_workbook(
        file_contents=bytes(stream.content),
        logfile=io.StringIO(),
        encoding_override=None if stream.states_code_page else "cp1251",
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    )
    styles, sheets, cells = _Styles(book), [], 0
    for number, start in enumerate(stream.sheet_starts):
        stored = book.sheet_by_index(number)
        cells += sum(max(1, stored.row_len(row)) for row in range(stored.nrows))
        if cells > MAX_CELLS:
            raise unreadable(file, None, TOO_MANY_CELLS)
        sheets.append(_sheet(stored, styles))
        for cell_range in stream.struck_on_condition[start]:
            sheets[-1].may_strike(cell_range)
        book.unload_sheet(number)
    return sheets


def _workbook_stream(content: bytes, file: str) -> bytes:
    container = CompDoc(content, logfile=io.StringIO())
    names = {entry.name.lower() for entry in container.dirlist}
    if not names & {"workbook", "book"}:
        known = LOCKED if "encryptedpackage" in names else WORD if "worddocument" in names else _NO_WORKBOOK
        raise unreadable(file, None, known)
    container.SSAT = _FollowedOnce(container.SSAT)
    memory, start, size = container.locate_named_stream("Workbook" if "workbook" in names else "Book")
    return bytes(memory[start : start + size])


class _FollowedOnce:
    """The links between short sectors, which xlrd would follow round a loop without end."""

    def __init__(self, links: list[int]) -> None:
        self._links = dict(enumerate(links))

    def __getitem__(self, sector: int) -> int:
        return self._links.pop(sector)


class _Stream:
    def __init__(self, content: bytes, file: str) -> None:
        self.content = bytearray(content)
        self.states_code_page = False
        self.sheet_starts: list[int] = []
        self.struck_on_condition: dict[int, list[Range]] = {}
        opened: list[int] = []
        ranges: list[Range] = []
        for start, kind, size in _records(content):
            if kind == _BEGIN:
                opened.append(start)
                self.struck_on_condition[start] = []
            elif kind == _END:
                del opened[-1:]
            elif kind in _UNNEEDED:
                self.content[start : start + 2] = b"\xff\xff"
            elif kind == _PASSWORD:
                raise unreadable(file, None, LOCKED)
            elif kind == _CODE_PAGE:
                self.states_code_page = True
            elif kind == _SHEET_ENTRY:
                place, _, sheet_kind = struct.unpack_from("<IBB", content, start + 4)
                self.sheet_starts += [] if sheet_kind else [place]
            elif kind in _RULE_RANGES:
                ranges = list(_ranges(content[start + 4 + _RULE_RANGES[kind] : start + 4 + size]))
            elif kind in _RULES and _strikes(content[start + 4 + _RULES[kind] : start + 4 + size]):
                self.struck_on_condition[opened[0]] += ranges
                ranges = []
        if len(self.sheet_starts) > MAX_SHEETS:
            raise unreadable(file, None, TOO_MANY_SHEETS)
        if len(set(self.sheet_starts) & self.struck_on_condition.keys()) < len(self.sheet_starts):
            raise ValueError("a sheet has no beginning of its own")


def _records(content: bytes) -> Iterator[tuple[int, int, int]]:
    start = 0
    while start + 4 <= len(content):
        kind, size = struct.unpack_from("<HH", content, start)
        yield start, kind, size
        start += 4 + size


def _ranges(stored: bytes) -> Iterator[Range]:
    for top, bottom, left, right in struct.iter_unpack(
        "<4H", stored[2 : 2 + 8 * int.from_bytes(stored[:2], "little")]
    ):
        yield Range(top + 1, left + 1, bottom + 1, right + 1)


def _strikes(stored: bytes) -> bool:
    """Whether a rule's format holds a font that sets strike-through."""
    if len(stored) < 100:
        return False
    parts, has_own_code, code_size = struct.unpack_from("<IHH", stored)
    font = 6 + ((code_size if has_own_code & 1 else 2) if parts & _HAS_NUMBER_FORMAT else 0)
    return bool(parts & _HAS_FONT and stored[font + 68] & _STRIKE and not stored[font + 88] & _STRIKE)


class _Styles:
    def __init__(self, book: Any) -> None:
        codes = BUILT_IN_FORMATS | {
            key: each.format_str for key, each in book.format_map.items() if each.format_str
        }
        self.formats = [codes.get(style.format_key, "") for style in book.xf_list]
        self.struck_fonts = {number for number, font in enumerate(book.font_list) if font.struck_out}
        self.struck = {
            number
            for number, style in enumerate(book.xf_list)
            if style.font_index in self.struck_fonts
            or (style.border.diag_line_style and (style.border.diag_up or style.border.diag_down))
        }


def _sheet(stored: Any, styles: _Styles) -> Sheet:
    sheet = Sheet(stored.name, hidden=bool(stored.visibility))
    sheet.hidden_rows = {row + 1 for row, it in stored.rowinfo_map.items() if it.hidden}
    sheet.hidden_columns = {
        column + 1 for column, it in stored.colinfo_map.items() if it.hidden or not it.width
    }
    sheet.merged = {(top + 1, left + 1) for top, _, left, _ in stored.merged_cells}
    struck_rows = {
        row
        for row, it in stored.rowinfo_map.items()
        if it.has_default_xf_index and it.xf_index in styles.struck
    }
    struck_columns = {column for column, it in stored.colinfo_map.items() if it.xf_index in styles.struck}
    for row in range(stored.nrows):
        for column, (kind, value) in enumerate(
            zip(stored.row_types(row), stored.row_values(row), strict=True)
        ):
            if value == "":
                continue
            style = stored.cell_xf_index(row, column)
            if cell := _cell(kind, value, styles.formats[style]):
                sheet.rows.setdefault(row + 1, {})[column + 1] = cell
                runs = stored.rich_text_runlist_map.get((row, column), ())
                if (
                    style in styles.struck
                    or (style == _PLAIN_STYLE and (row in struck_rows or column in struck_columns))
                    or any(font in styles.struck_fonts and start < len(value) for start, font in runs)
                ):
                    sheet.struck.add((row + 1, column + 1))
    return sheet


def _cell(kind: int, value: Any, number_format: str) -> Cell:
    if kind == xlrd.XL_CELL_BOOLEAN:
        return "true" if value else "false"
    if kind == xlrd.XL_CELL_ERROR:
        return ERROR.format(error=xlrd.error_text_from_code.get(value, value))
    return tidy(value) if isinstance(value, str) else as_shown(value, number_format)
