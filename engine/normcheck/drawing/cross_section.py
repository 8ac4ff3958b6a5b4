"""A vertical cut through a building, on its axes and with its levels. Positions are in metres."""

from collections.abc import Iterable

from normcheck.drawing import shapes
from normcheck.drawing.axes import Axes, Extent
from normcheck.drawing.shapes import Drawing, FindingKey, Label, Lines, Point, Style, box, line

_LEFT, _RIGHT, _TOP, _BOTTOM = 60, 130, 36, 76


class CrossSection:
    def __init__(
        self, title: str, axes: Axes, heights: Extent, tallest: float = 200, extent: Extent | None = None
    ) -> None:
        """`extent` is for a building that reaches past its outer axes."""
        self.axes, self._heights = axes, heights
        self._start, self._end = extent or (axes.places[0], axes.places[-1])
        room, length = shapes.PAGE_WIDTH - _LEFT - _RIGHT, self._end - self._start
        self.scale = min(room / length, tallest / (heights[1] - heights[0]))
        self._left = _LEFT + (room - length * self.scale) / 2
        self._height = (heights[1] - heights[0]) * self.scale
        self.drawing = Drawing(title, shapes.PAGE_WIDTH, _TOP + self._height + _BOTTOM)
        self._legend: dict[str, Style] = {}

    def point(self, x: float, z: float) -> Point:
        return self._left + (x - self._start) * self.scale, _TOP + (self._heights[1] - z) * self.scale

    def members(
        self, runs: Iterable[Iterable[Point]], style: Style = shapes.MEMBER, legend: str = ""
    ) -> None:
        self.drawing.add(Lines([[self.point(*point) for point in run] for run in runs], style))
        self.explain(legend, style)

    def layer(self, heights: Extent, style: Style, legend: str = "") -> None:
        """A band across the whole cut, such as a layer of soil."""
        (left, low), (right, high) = self.point(self._start, heights[0]), self.point(self._end, heights[1])
        self.drawing.add(box((left - 25, low), (right + 25, high), style))
        self.explain(legend, style)

    def floor(self, z: float = 0) -> None:
        self.layer((z, z), shapes.THIN)

    def level(self, z: float) -> None:
        """A level mark, as drawings write it: in metres, with three decimals and a sign."""
        x, y = self.point(self._end, z)
        x += 50
        figure = f"{z:+.3f}".replace("-", "−") if round(z, 3) else "0.000"
        self.drawing.add(
            Lines([[(x - 18, y), (x + 6, y)], [(x - 4, y - 5), (x, y), (x + 4, y - 5)]], shapes.THIN),
            line((x, y), (x, y - 6), shapes.THIN),
            Label(
                (x + 9, y - 5),
                figure.replace(".", ",") if self.axes.language == "ru" else figure,
                "start",
                11,
            ),
        )

    def label(
        self, x: float, z: float, text: str, shift: Point, faulty: bool = False, upright: bool = False
    ) -> None:
        """`shift` is in page units."""
        across, down = self.point(x, z)
        colour = shapes.RED if faulty else shapes.INK
        self.drawing.add(
            Label((across + shift[0], down + shift[1]), text, size=11, colour=colour, upright=upright)
        )

    def flag(self, x: float | Extent, z: float, findings: Iterable[FindingKey]) -> None:
        middle = sum(x) / 2 if isinstance(x, tuple) else x
        self.drawing.flag(self.point(middle, z), findings, self.axes.locate(x))

    def explain(self, legend: str, style: Style) -> None:
        if legend:
            self._legend.setdefault(legend, style)

    def finish(self, caption: str = "") -> Drawing:
        def at(place: float, outward: float) -> Point:
            x, y = self.point(place, self._heights[0])
            return x, y + outward

        self.drawing.shapes[:0] = self.axes.drawn(at, self._height)
        self.drawing.add_legend(self._legend)
        self.drawing.caption = caption
        return self.drawing
