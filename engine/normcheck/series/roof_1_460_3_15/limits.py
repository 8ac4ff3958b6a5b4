"""Where the series' methods give no number."""

import math

from normcheck.expressions.calculations import NotApplicable, OutOfScope
from normcheck.facts.fields import Force
from normcheck.quantities.numbers import at_most, snapped
from normcheck.text import Text

_BEYOND = Text(
    "the building is outside clause 2.1 or the load tables (spans, truss step, height, blocks of whole steps)",
    "здание выходит за пределы п. 2.1 или таблиц нагрузок (пролёты, шаг ферм, высота, кратность блока шагу)",
)
_NO_NUMBER = Text(
    "the end loads alone exhaust the chord, so no number of trusses is enough",
    "пояс исчерпан одними торцевыми нагрузками, и никакого числа ферм не хватит",
)


def beyond_the_series() -> float:
    """Stands in for the seismic coefficient, so that no load is worked out beyond the series."""
    raise OutOfScope(_BEYOND)


def trusses_needed(shared: Force, at_the_end: Force, capacity: Force) -> int:
    """K of sheets 54 and 55."""
    if at_most(capacity, at_the_end):
        raise NotApplicable(_NO_NUMBER)
    return math.ceil(snapped(shared / (capacity - at_the_end)))
