"""Spans, rows and bays."""

from normcheck.expressions.calculations import OutOfScope
from normcheck.facts.fields import Length
from normcheck.quantities.numbers import equal
from normcheck.series.ke_01_56.facts import Row
from normcheck.text import Text

_UNEQUAL_SPANS = Text("the tables are for equal spans only", "таблицы составлены только для равных пролётов")
_BROKEN_BAY = Text(
    "the block is not a whole number of column steps", "длина блока не равна целому числу шагов колонн"
)


def equal_span(spans: list[Length]) -> Length:
    if not all(equal(span, spans[0]) for span in spans):
        raise OutOfScope(_UNEQUAL_SPANS)
    return spans[0]


def whole_bays(length: Length, step: Length) -> int:
    bays = round(length / step)
    if not equal(bays * step, length):
        raise OutOfScope(_BROKEN_BAY)
    return bays


def bays_at_the_middle(bays: int, panel_bays: int) -> list[int]:
    """The bays of a centred panel; where it cannot be centred, those of both nearest positions."""
    margin = max(0, (bays - panel_bays) // 2)
    return list(range(margin + 1, bays - margin + 1))


def is_described(row: Row) -> bool:
    return bool(row.model_fields_set)
