"""A sheet of cells, whether it came from a workbook or from CSV."""

from dataclasses import dataclass, field
from typing import NamedTuple
from unicodedata import normalize

from normcheck.text import Text

MAX_CELLS = 3_000_000
MAX_COLUMNS = 16_384
MAX_SHEETS = 100
TOO_MANY_CELLS = Text(f"more than {MAX_CELLS} cells", f"больше {MAX_CELLS} ячеек")
TOO_MANY_SHEETS = Text(f"more than {MAX_SHEETS} sheets", f"больше {MAX_SHEETS} листов")
_MOST_RANGES = 20
_IN_CELL = Text("cell {cell}: ", "ячейка {cell}: ")
_HIDDEN = Text(
    "it is hidden but holds a value; show it, or clear it",
    "она скрыта, но содержит значение; покажите или очистите её",
)
_MERGED = Text(
    "it is merged with others; unmerge them and fill in each",
    "она объединена с другими; отмените объединение и заполните каждую",
)
_STRUCK = Text(
    "it is struck through, wholly or in part; delete what is cancelled, or remove the strike-through",
    "она зачёркнута целиком или частично; удалите отменённое или снимите зачёркивание",
)
_MAY_BE_STRUCK = Text(
    "a conditional format may strike it through; delete what is cancelled, and remove that format",
    "её может зачёркивать условное форматирование; удалите отменённое и уберите это правило",
)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))

Cell = str | Text
"""What the cell says, or why it cannot be trusted."""


class Range(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    name: str
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    """Filled cells only, by row and then column, both from 1."""
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: set[tuple[int, int]] = field(default_factory=set)
    """The first cell of each merged range."""
    struck: set[tuple[int, int]] = field(default_factory=set)
    """Crossed out by the font of any of their letters, or by a diagonal border."""
    _struck_on_condition: list[Range] = field(default_factory=list)

    def may_strike(self, cells: Range) -> None:
        """Conditions are not evaluated. Many ranges become one around them all, to keep look-ups quick."""
        ranges = self._struck_on_condition
        ranges += [] if cells in ranges else [cells]
        if len(ranges) > _MOST_RANGES:
            tops, lefts, bottoms, rights = zip(*ranges, strict=True)
            ranges[:] = [Range(min(tops), min(lefts), max(bottoms), max(rights))]

    def doubt(self, row: int, column: int, may_be_merged: bool = False) -> Text | None:
        """Why a filled cell may not be what its author sees, or means."""
        cell = self.rows[row][column]
        if isinstance(cell, Text):
            return in_cell(row, column, cell)
        if self.hidden or row in self.hidden_rows or column in self.hidden_columns:
            return in_cell(row, column, _HIDDEN)
        if (row, column) in self.merged and not may_be_merged:
            return in_cell(row, column, _MERGED)
        return self.crossing(row, column)

    def crossing(self, row: int, column: int) -> Text | None:
        """The one doubt that also holds for a heading or a label, since striking it cancels what it names."""
        if (row, column) in self.struck:
            return in_cell(row, column, _STRUCK)
        for top, left, bottom, right in self._struck_on_condition:
            if top <= row <= bottom and left <= column <= right:
                return in_cell(row, column, _MAY_BE_STRUCK)
        return None


def tidy(text: str) -> str:
    return text.strip() if text.isascii() else normalize("NFC", text.translate(_INVISIBLE)).strip()


def in_cell(row: int, column: int, cause: Text) -> Text:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return _IN_CELL.format(cell=f"{letters}{row}") + cause
