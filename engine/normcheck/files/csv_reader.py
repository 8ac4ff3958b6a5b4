"""Reads CSV, whichever delimiter and decimal sign it was saved with."""

import csv
import io
import re
from collections import Counter
from itertools import islice

from normcheck.files.parsed import SYNTAX, unreadable
from normcheck.files.sheets import MAX_CELLS, TOO_MANY_CELLS, Cell, Sheet, tidy
from normcheck.text import Text

_DELIMITERS = ";\t|,"
_SAMPLE_ROWS = 60
_DECLARED = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
_DECIMAL = re.compile(r"[+\-−]?\d[\d ]*([.,])\d+(?:[eE][+-]?\d+)?")
_MAY_BE_THOUSANDS = re.compile(r"[+\-−]?[1-9]\d{0,2}[.,]\d{3}")
_POINT_AMONG_COMMAS = Text(
    "the point in “{typed}” may mark thousands, as other numbers here have a decimal comma; use one sign",
    "точка в «{typed}» может отделять тысячи: у других чисел здесь десятичная запятая; оставьте один знак",
)
_COMMA_AMONG_POINTS = Text(
    "“{typed}” has a decimal comma, while other numbers here have a point; use one sign",
    "в «{typed}» десятичная запятая, а у других чисел здесь точка; оставьте один знак",
)


def read_csv(text: str, file: str) -> Sheet:
    declared = _DECLARED.match(text)
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _delimiter(text)
    if text.count(delimiter) + text.count("\n") > MAX_CELLS:
        raise unreadable(file, None, TOO_MANY_CELLS)
    sheet = Sheet("")
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    last_line = 0
    try:
        for texts in reader:
            line, last_line = last_line + 1, reader.line_num
            cells: dict[int, Cell] = {n: cell for n, cell in enumerate(map(tidy, texts), 1) if cell}
            if cells:
                sheet.rows[line] = cells
    except csv.Error as error:
        raise unreadable(file, last_line + 1, SYNTAX.format(format="CSV", detail=error)) from None
    _settle_decimal_sign(sheet, delimiter)
    return sheet


def _delimiter(text: str) -> str:
    """The one that parts most rows alike. The comma comes last, as it may be the decimal sign."""

    def rows_alike(delimiter: str) -> int:
        try:
            rows = list(islice(csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter), _SAMPLE_ROWS))
        except csv.Error:
            return 0
        return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)

    return max(_DELIMITERS, key=rows_alike)


def _settle_decimal_sign(sheet: Sheet, delimiter: str) -> None:
    """`2,125` is ambiguous alone, but not among other decimal commas, nor between semicolons."""
    decimals = [
        (cells, column, found)
        for cells in sheet.rows.values()
        for column, cell in cells.items()
        if (found := _DECIMAL.fullmatch(str(cell)))
    ]
    signs = Counter(found[1] for _, _, found in decimals)
    certain = {found[1] for _, _, found in decimals if not _MAY_BE_THOUSANDS.fullmatch(found[0])}
    if certain == {","} or (delimiter == ";" and signs.keys() == {","}):
        for cells, column, found in decimals:
            typed = found[0]
            # Of the two signs the rarer is the slip, and its cells are the ones to mend.
            if signs["."] > signs[","]:
                cells[column] = _COMMA_AMONG_POINTS.format(typed=typed) if "," in typed else typed
            else:
                cells[column] = (
                    typed.replace(",", ".") if "," in typed else _POINT_AMONG_COMMAS.format(typed=typed)
                )
