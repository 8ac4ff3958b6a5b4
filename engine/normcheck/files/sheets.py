"""A sheet of cells, whether it came from a workbook or from CSV."""

from dataclasses import dataclass, field

from normcheck.text import Text

MAX_CELLS = 3_000_000
TOO_MANY_CELLS = Text(f"more than {MAX_CELLS} cells", f"больше {MAX_CELLS} ячеек")
_IN_CELL = Text("cell {cell}: ", "ячейка {cell}: ")
_HIDDEN = Text(
    "it is hidden but holds a value; show it, or clear it",
    "она скрыта, но содержит значение; покажите или очистите её",
)
_MERGED = Text(
    "it is merged with others; unmerge them and fill in each",
    "она объединена с другими; отмените объединение и заполните каждую",
)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad"))

Cell = str | Text
"""What the cell says, or why it cannot be trusted."""


@dataclass
class Sheet:
    name: str
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    """Filled cells only, by row and then column, both from 1."""
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: list[tuple[int, int]] = field(default_factory=list)
    merged: set[tuple[int, int]] = field(default_factory=set)
    """The first cell of each merged range."""

    def doubt(self, row: int, column: int, may_be_merged: bool = False) -> Text | None:
        """Why a filled cell may not be what its author sees."""
        cell = self.rows[row][column]
        if isinstance(cell, Text):
            return in_cell(row, column, cell)
        if self.hidden or row in self.hidden_rows or any(a <= column <= b for a, b in self.hidden_columns):
            return in_cell(row, column, _HIDDEN)
        return in_cell(row, column, _MERGED) if (row, column) in self.merged and not may_be_merged else None


def tidy(text: str) -> str:
    return text.strip() if text.isascii() else text.translate(_INVISIBLE).strip()


def in_cell(row: int, column: int, cause: Text) -> Text:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return _IN_CELL.format(cell=f"{letters}{row}") + cause
