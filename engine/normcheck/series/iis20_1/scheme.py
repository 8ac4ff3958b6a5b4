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
_OFF_GRID = Text(
    "the album has no frames for this column grid or floor type",
    "для такой сетки колонн или типа перекрытий рам в альбоме нет",
)
_ONE_SPAN = Text("the album has no single-span frames", "однопролётных рам в альбоме нет")


def equal_upper_storeys(storeys: list[Length]) -> Length:
    if not all(equal(height, storeys[-1]) for height in storeys[1:]):
        raise OutOfScope(_UNEQUAL)
    return storeys[-1]


def span_family(spans: int, on_grid: bool) -> str:
    if not on_grid:
        raise OutOfScope(_OFF_GRID)
    if spans == 1:
        raise OutOfScope(_ONE_SPAN)
    return "two" if spans == 2 else "many"


def column_rows() -> list[Row]:
    return ["edge", "middle"]


def beam_spans(spans: int) -> list[Span]:
    """Both spans of a two-span frame are edge spans."""
    return ["edge", "middle"] if spans > 2 else ["edge"]


def beam_levels() -> list[Level]:
    return ["first_floor", "upper_floors", "roof"]
