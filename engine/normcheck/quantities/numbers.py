"""Reading, comparing and writing numbers."""

import math
import re
from collections.abc import Iterable

from normcheck.errors import Refusal
from normcheck.text import Language, Text

TOLERANCE = 1e-9
"""The one relative tolerance of every comparison, so that 0.1 + 0.2 meets “≤ 0.3”."""

_LARGEST = 1e15
_SMALLEST = 1e-15
_LONGEST = 100
_NUMBER = re.compile(
    r"(?P<number>[+-]?(?:(?:\d{1,3}(?: \d{3})+(?!\d)|\d+)(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?)"
    r"(?: ?/ ?(?P<divisor>[1-9]\d{0,5}))? ?(?P<unit>[^\d.,].*|1/.*)?",
    re.ASCII,
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_NOT_A_NUMBER = Text("“{typed}” is not a finite number", "«{typed}» не является конечным числом")
_OUT_OF_RANGE = Text(
    "“{typed}” is too large or too small for any building",
    "«{typed}»: число слишком велико или слишком мало для здания",
)
_AMBIGUOUS_COMMA = Text(
    "the comma in “{typed}” may mark thousands or decimals; write {whole} or {decimal}",
    "запятая в «{typed}» может отделять и тысячи, и дробную часть; напишите {whole} или {decimal}",
)


def split_number(typed: object) -> tuple[float, str]:
    """Part `1,5 тс/м²`, `2/3` or `12.6` into the number and whatever follows it."""
    plain = " ".join(str(typed).replace("−", "-").replace("–", "-").split())
    found = _NUMBER.fullmatch(plain) if len(plain) <= _LONGEST else None
    if not found:
        raise Refusal(_NOT_A_NUMBER, typed=plain[:60])
    digits, unit = found["number"], found["unit"] or ""
    # Next to a Russian unit a comma can only be the decimal one.
    if _THOUSANDS_OR_DECIMALS.fullmatch(digits) and not re.search("[а-яА-Я]", unit):
        raise Refusal(
            _AMBIGUOUS_COMMA, typed=plain, whole=digits.replace(",", ""), decimal=digits.replace(",", ".")
        )
    number = float(digits.replace(" ", "").replace(",", ".")) / int(found["divisor"] or 1)
    if number and not _SMALLEST <= abs(number) <= _LARGEST:
        raise Refusal(_OUT_OF_RANGE, typed=plain[:60])
    return number, unit


def equal(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=TOLERANCE)


def at_most(demand: float, limit: float) -> bool:
    return demand <= limit or math.isclose(demand, limit, rel_tol=TOLERANCE)


def snapped(number: float) -> float:
    """The nearest whole number when within tolerance of it, so that ceil(3.0000000001) is 3."""
    return round(number) if equal(number, round(number)) else number


def steps_in(length: float, step: float) -> int:
    """How many bays a length has at this step; the last may be short."""
    return math.ceil(snapped(length / step))


def significant(number: float, digits: int = 12) -> float:
    """The number without the noise of unit conversion."""
    return float(f"{number:.{digits}g}") + 0.0


def point_text(coordinates: Iterable[float]) -> Text:
    written = "; ".join(f"{round(each, 3):.12g}" for each in coordinates)
    return Text(written, written.replace(".", ","))


def write_number(number: float, language: Language, digits: int = 4) -> str:
    magnitude = math.floor(math.log10(abs(number))) if number else 0
    if magnitude < -6 or magnitude > 9:
        written = f"{number:.{digits}g}"
    else:
        written = f"{significant(number) + 0.0:.{max(0, digits - 1 - magnitude)}f}"
        if "." in written:
            written = written.rstrip("0").rstrip(".")
    written = written.replace("-", "−")
    return written.replace(".", ",") if language == "ru" else written
