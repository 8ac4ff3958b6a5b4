"""Diagrams of the wind moments in one column and one diaphragm."""

from collections.abc import Iterator
from itertools import accumulate

from normcheck.drawing import shapes
from normcheck.drawing.shapes import Drawing, Label, Lines, line
from normcheck.reports.view import CheckView
from normcheck.series.permafrost_1_220_1_4m.subjects import directions
from normcheck.text import Text

_TITLE = Text("Moments from wind along {direction}", "Эпюры моментов от ветра вдоль {direction}")
_CAPTION = Text(
    "Heights are from pile fixity; below the pile head the moment is that of the whole cluster. "
    "Each diagram has its own scale.",
    "Высоты — от заделки свай; ниже верха свай момент относится ко всему кусту. Масштаб у каждой эпюры свой.",
)
_COLUMN = Text("One column", "Одна колонна")
_DIAPHRAGM = Text("One diaphragm", "Одна диафрагма")
_CLUSTER = Text("Column, piles: {piles}", "Колонна, свай: {piles}")
_TOP, _HEIGHT, _MARGIN = 44, 220, 90


def moment_diagrams(view: CheckView) -> Iterator[Drawing]:
    segments = view.fact("segments")
    for number, direction in enumerate(directions(), 1):
        members = _members(view, number)
        # Figures from outside the method's range are not drawn as if they held.
        if not (segments and members and view.fact("method_holds")):
            continue
        drawing = Drawing(view.say(_TITLE, direction=direction), shapes.PAGE_WIDTH, _TOP + _HEIGHT + 26)
        drawing.caption, drawing.for_reference = view.say(_CAPTION), True
        heights = list(accumulate(segments, initial=0.0))
        levels = [_TOP + _HEIGHT * (1 - height / heights[-1]) for height in heights]
        for height, y in zip(heights, levels, strict=True):
            drawing.add(
                line((_MARGIN - 14, y), (shapes.PAGE_WIDTH - 20, y), shapes.AXIS),
                Label((_MARGIN - 20, y), view.quantity(height, "m"), "end", 11, shapes.GREY),
            )
        room = (shapes.PAGE_WIDTH - _MARGIN - 20) / len(members)
        for place, (title, moments) in enumerate(members):
            _diagram(drawing, view, title, moments, levels, _MARGIN + 20 + place * room, room / 2)
        yield drawing


def _members(view: CheckView, direction: int) -> list[tuple[str, list[float]]]:
    named = (("on_column", _COLUMN), ("on_equal_column", _COLUMN), ("on_diaphragm", _DIAPHRAGM))
    members = [
        (view.say(title), found.moments)
        for fact, title in named
        if (found := view.fact(fact, direction=direction))
    ]
    return members + [
        (view.say(_CLUSTER, piles=share.cluster), [share.moment_1, share.moment_2])
        for share in view.fact("on_clusters", direction=direction) or ()
    ]


def _diagram(
    drawing: Drawing,
    view: CheckView,
    title: str,
    moments: list[float],
    levels: list[float],
    x: float,
    reach: float,
) -> None:
    scale = reach / moments[0] if moments[0] else 0
    outline = [(x + scale * moment, y) for moment, y in zip([*moments, 0], levels, strict=True)]
    drawing.add(
        Lines([[(x, levels[0]), *outline]], shapes.ZONE, closed=True),
        line((x, levels[0]), (x, levels[-1]), shapes.Style(width=2)),
        line((x - 12, levels[0]), (x + 12, levels[0]), shapes.Style(width=3)),
        Label((x - 4, _TOP - 24), title, "start", bold=True),
    )
    for moment, (tip, y) in zip(moments, outline, strict=False):
        drawing.add(Label((tip + 6, y - 8), view.quantity(moment, "kN*m", 3), "start", 11))
