"""A building plan on numbered and lettered axes, for any series to draw upon. Positions are in metres."""

from collections.abc import Iterable
from itertools import accumulate, pairwise

from normcheck.drawing import shapes
from normcheck.drawing.axes import Axes, Extent, crossing
from normcheck.drawing.shapes import (
    Drawing,
    FindingKey,
    Label,
    Lines,
    Point,
    Style,
    box,
    corners,
    cross,
    line,
)
from normcheck.quantities.numbers import steps_in
from normcheck.text import Language

_LEFT, _RIGHT, _TOP, _BOTTOM = 84, 40, 44, 78
_TALLEST = 380
"""Two plans then fit on a page."""
_MOST_AXES = 400


def positions(sizes: Iterable[float]) -> list[float]:
    """Where the axes stand for these spans, from zero."""
    return list(accumulate(sizes, initial=0.0))


def steps(extent: Extent, step: float) -> list[float]:
    """Axes at a regular step over an extent; the last bay may be short."""
    count = min(steps_in(extent[1] - extent[0], step), _MOST_AXES)
    return [extent[0] + step * i for i in range(count)] + [extent[1]]


class Plan:
    def __init__(
        self,
        title: str,
        language: Language,
        xs: Iterable[float],
        ys: Iterable[float],
        extents: tuple[Extent, Extent] | None = None,
    ) -> None:
        """`extents` are for a building that reaches past its outer axes."""
        self.numbered, self.lettered = Axes(xs, language, lettered=False), Axes(ys, language, lettered=True)
        self.xs, self.ys = self.numbered.places, self.lettered.places
        self._extents = extents or ((self.xs[0], self.xs[-1]), (self.ys[0], self.ys[-1]))
        length, width = (end - start for start, end in self._extents)
        room = shapes.PAGE_WIDTH - _LEFT - _RIGHT
        self.scale = min(room / length, _TALLEST / width)
        self._left = _LEFT + (room - length * self.scale) / 2
        self._bottom = _TOP + width * self.scale
        self.drawing = Drawing(title, shapes.PAGE_WIDTH, self._bottom + _BOTTOM)
        self._areas: list[Lines] = []
        self._legend: dict[str, Style] = {}

    def point(self, x: float, y: float) -> Point:
        """Where a point of the building falls on the page."""
        (x0, _), (y0, _) = self._extents
        return self._left + (x - x0) * self.scale, self._bottom - (y - y0) * self.scale

    def block(self, x: Extent, title: str, faulty: bool = False, checks: Iterable[FindingKey] = ()) -> None:
        """A block over the plan's whole width."""
        inset = 1.5 / self.scale
        style = shapes.FAULTY_AREA if faulty else shapes.AREA
        self.area((x[0] + inset, x[1] - inset), (self.ys[0], self.ys[-1]), style)
        self.element(title, [(x, (self.ys[0], self.ys[-1]))], checks)
        across, down = self.point(sum(x) / 2, self.ys[-1])
        self.drawing.add(Label((across, down - 30), title, colour=shapes.RED if faulty else shapes.INK))

    def flag_block(self, x: Extent, findings: Iterable[FindingKey]) -> None:
        """Those of a block's findings that stand at no part of it yet."""
        at = self.point(0.75 * x[0] + 0.25 * x[1], 0.25 * self.ys[-2] + 0.75 * self.ys[-1])
        self.drawing.flag(at, self.drawing.unflagged(findings), self.numbered.locate(x))

    def area(self, x: Extent, y: Extent, style: Style, legend: str = "") -> None:
        """A filled rectangle beneath the axes."""
        self._areas.append(box(self.point(x[0], y[0]), self.point(x[1], y[1]), style))
        self.explain(legend, style)

    def columns(self, points: Iterable[Point], style: Style = shapes.SOLID) -> None:
        spots = [self.point(*point) for point in points]
        half = min(3.2, max(1.2, self.scale * 0.6))
        self.drawing.add(
            Lines([corners((x - half, y - half), (x + half, y + half)) for x, y in spots], style, True)
        )

    def member(self, start: Point, end: Point, style: Style, legend: str = "") -> None:
        self.drawing.add(line(self.point(*start), self.point(*end), style))
        self.explain(legend, style)

    def vertical_brace(self, x: Extent, y: float, style: Style, legend: str = "") -> None:
        """Bracing in the plane of a column row, shown as a narrow crossed panel."""
        (left, level), (right, _) = self.point(x[0], y), self.point(x[1], y)
        first, opposite = (left, level - 6), (right, level + 6)
        self.drawing.add(box(first, opposite, style), cross(first, opposite, style))
        self.explain(legend, style)

    def horizontal_brace(self, x: Extent, y: Extent, style: Style, legend: str = "", panels: int = 1) -> None:
        """A truss lying in the plan, its panels along its longer side."""
        along_x = x[1] - x[0] > y[1] - y[0]
        low, high = x if along_x else y
        for part in pairwise(low + (high - low) * i / panels for i in range(panels + 1)):
            (x0, x1), (y0, y1) = (part, y) if along_x else (x, part)
            self.drawing.add(cross(self.point(x0, y0), self.point(x1, y1), style))
        self.drawing.add(box(self.point(x[0], y[0]), self.point(x[1], y[1]), style))
        self.explain(legend, style)

    def flag(
        self, x: float | Extent, y: float | Extent, findings: Iterable[FindingKey], what: str = ""
    ) -> None:
        """Findings at a point, along a line or over an area, whose place is named by the axes."""
        if keys := tuple(findings):
            middle = (sum(way) / 2 if isinstance(way, tuple) else way for way in (x, y))
            place = crossing(self.numbered.locate(x), self.lettered.locate(y))
            self.drawing.flag(self.point(*middle), keys, f"{what} {place}".strip())

    def element(
        self,
        title: str,
        places: Iterable[tuple[float | Extent, float | Extent]],
        findings: Iterable[FindingKey],
    ) -> None:
        """Each place is a point, a line or an area, as for a flag."""
        spans = []
        for x, y in places:
            (x0, x1), (y0, y1) = (way if isinstance(way, tuple) else (way, way) for way in (x, y))
            spans.append((self.point(x0, y0), self.point(x1, y1)))
        self.drawing.element(title, spans, findings)

    def explain(self, legend: str, style: Style) -> None:
        if legend:
            self._legend.setdefault(legend, style)

    def finish(self, caption: str = "") -> Drawing:
        (left, bottom), (right, top) = (self.point(*corner) for corner in zip(*self._extents, strict=True))
        self.drawing.shapes[:0] = [
            *self._areas,
            *self.numbered.drawn(lambda x, outward: (self.point(x, 0)[0], bottom + outward), bottom - top),
            *self.lettered.drawn(
                lambda y, outward: (left - outward, self.point(0, y)[1]), right - left, True
            ),
        ]
        self.drawing.add_legend(self._legend)
        self.drawing.caption = caption
        return self.drawing
