"""Names a building's frame the way the album's tables are keyed."""

from typing import Annotated

from normcheck.expressions.calculations import OutOfScope
from normcheck.facts.fields import Length
from normcheck.facts.kinds import Choice
from normcheck.quantities.numbers import equal
from normcheck.text import Text

Row = Annotated[str, Choice(edge=("edge row", "крайний ряд"), middle=("middle row", "средний ряд"))]
Span = Annotated[str, Choice(edge=("edge span", "крайний пролёт"), middle=("middle span", "средний пролёт"))]
Level = Annotated[
    str,
    Choice(
        first_floor=("floor over storey 1", "перекрытие над 1-м этажом"),
        upper_floors=("upper floors", "вышележащие перекрытия"),
        roof=("roof", "покрытие"),
    ),
]

_UNEQUAL = Text(
    "the album's frames have all storeys above the first of one height",
    "в рамах альбома все этажи выше первого имеют одну высоту",
)


def equal_upper_storeys(storeys: list[Length]) -> Length:
    if not all(equal(height, storeys[-1]) for height in storeys[1:]):
        raise OutOfScope(_UNEQUAL)
    return storeys[-1]


def column_rows() -> list[Row]:
    return ["edge", "middle"]


def beam_spans() -> list[Span]:
    return ["edge", "middle"]


def beam_levels() -> list[Level]:
    return ["first_floor", "upper_floors", "roof"]
