"""What a cell's number means under its format, and the cells that hold no usable value."""

import re
from functools import lru_cache

from normcheck.files.sheets import Cell
from normcheck.text import Text

_BUILT_IN_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"} | dict.fromkeys(_BUILT_IN_DATES, "d")
DATE = Text(
    "it holds a date or a time, which is what Excel makes of 7.2 or 2/3; set its format to Text and retype it",
    "в ней дата или время — так Excel понимает 7.2 или 2/3; задайте текстовый формат и введите значение заново",
)
NOT_CALCULATED = Text(
    "its formula has no calculated value; open the workbook, recalculate it and save it",
    "у формулы нет вычисленного значения; откройте книгу, пересчитайте и сохраните её",
)
ERROR = Text("it holds the error {error}", "в ней ошибка {error}")
_SCALED = Text(
    "its format shows the number in thousands; set the format to General",
    "её формат показывает число в тысячах; задайте общий формат",
)
_BRACKETED = re.compile(r"\[(?![hms]+\])[^\]]*\]|[_*].", re.IGNORECASE)
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')


def as_shown(number: float, number_format: str) -> Cell:
    """With the unit that its format shows, so that 0.25 shown as 25 % is never read as 0.25 %."""
    meaning = _meaning(number_format[:255])
    if isinstance(meaning, Text):
        return meaning
    scale, unit = meaning
    return f"{number * scale:.15g} {unit}".rstrip()


@lru_cache(maxsize=256)
def _meaning(number_format: str) -> tuple[int, str] | Text:
    positive = number_format.partition(";")[0]
    code = _BRACKETED.sub("", _LITERAL.sub("", positive)).lower().replace("general", "0")
    if re.search("[dmyhs]", code):
        return DATE
    if re.search("[0#],+(?![0#,])", code):
        return _SCALED
    if "%" in code:
        return 100, "%"
    literal = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(positive)).strip()
    return 1, literal if re.search(r"[^\W\d]|[%°]", literal) else ""
