"""What packs of earlier releases may call or read, in terms of today's calculations. See rulebase/former.py."""

from normcheck.expressions.calculations import OutOfScope
from normcheck.facts.fields import Length
from normcheck.rulebase.former import Adapters
from normcheck.series.iis20_1.frame_model import Inertia, TransverseFrame
from normcheck.series.iis20_1.scheme import Span, beam_spans
from normcheck.text import Text

ADAPTERS = Adapters()

_OFF_GRID = Text(
    "the album has no frames for this column grid or floor type",
    "для такой сетки колонн или типа перекрытий рам в альбоме нет",
)
_ONE_SPAN = Text("the album has no single-span frames", "однопролётных рам в альбоме нет")


@ADAPTERS.call("span_family")
def span_family(spans: int, on_grid: bool) -> str:
    if not on_grid or spans == 1:
        raise OutOfScope(_ONE_SPAN if on_grid else _OFF_GRID)
    return "two" if spans == 2 else "many"


@ADAPTERS.call("beam_spans")
def spans_of_a_frame(spans: int) -> list[Span]:
    """Both spans of a two-span frame are edge spans."""
    return beam_spans() if spans > 2 else ["edge"]


@ADAPTERS.field(TransverseFrame, "bars")
def bars(frame: TransverseFrame) -> list[tuple[int, int]]:
    """Nodes run level by level from the bases up, left to right. Columns come first among the bars."""
    count, nodes = len(frame.axes), len(frame.axes) * len(frame.levels)
    columns = [(foot, foot + count) for foot in range(nodes - count)]
    return columns + [(left, left + 1) for left in range(count, nodes) if (left + 1) % count]


@ADAPTERS.field(TransverseFrame, "inertias")
def inertias(frame: TransverseFrame) -> list[Inertia]:
    beams = len(frame.beam_zones) * (len(frame.axes) - 1)
    return [each for each in frame.column_inertias for _ in frame.axes] + [frame.beam_inertia] * beams


@ADAPTERS.field(TransverseFrame, "zones")
def zones(frame: TransverseFrame) -> list[tuple[Length, Length]]:
    of_columns = [each for each in frame.column_zones for _ in frame.axes]
    return of_columns + [each for each in frame.beam_zones for _ in frame.axes[1:]]
