"""A building plan on numbered and lettered axes, for any series to draw upon. Positions are in metres."""

import math
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise

from normcheck.drawing import shapes
from normcheck.drawing.shapes import Circle, Drawing, Label, Lines, Point, Style, box, corners, cross, line
from normcheck.quantities.numbers import steps_in, write_number
from normcheck.text import Language, Text

Extent = tuple[float, float]

# Drawings leave out the letters that could be taken for digits.
_LETTERS = Text("ABCDEFGHJKLMNPQRSTUVWXYZ", "АБВГДЕЖИКЛМНПРСТУФШЭЮЯ")
_LEFT, _RIGHT, _TOP, _BOTTOM = 84, 40, 52, 84
_TALLEST = 460
_BUBBLE_RADIUS = 10
_MOST_AXES = 400


def positions(sizes: Iterable[float]) -> list[float]:
    """Where the axes stand for these spans, from zero."""
    return list(accumulate(sizes, initial=0.0))


def steps(extent: Extent, step: float) -> list[float]:
    """Axes at a regular step over an extent; the last bay may be short."""
    count = min(steps_in(extent[1] - extent[0], step), _MOST_AXES)
    return [extent[0] + step * i for i in range(count)] + [extent[1]]


class Plan:
    def __init__(self, title: str, language: Language, xs: Iterable[float], ys: Iterable[float]) -> None:
        self.language = language
        self.xs, self.ys = sorted({round(x, 6) for x in xs}), sorted({round(y, 6) for y in ys})
        length, width = self.xs[-1] - self.xs[0], self.ys[-1] - self.ys[0]
        room = shapes.PAGE_WIDTH - _LEFT - _RIGHT
        self.scale = min(room / length, _TALLEST / width)
        self._left = _LEFT + (room - length * self.scale) / 2
        self._bottom = _TOP + width * self.scale
        self.drawing = Drawing(title, shapes.PAGE_WIDTH, self._bottom + _BOTTOM)
        self._areas: list[Lines] = []
        self._legend: dict[str, Style] = {}

    def point(self, x: float, y: float) -> Point:
        """Where a point of the building falls on the page."""
        return self._left + (x - self.xs[0]) * self.scale, self._bottom - (y - self.ys[0]) * self.scale

    def block(self, x: Extent, title: str, faults: Sequence[str] = ()) -> None:
        """A block over the plan's whole width, with its title and any provisions that it breaks."""
        inset = 1.5 / self.scale
        self.area(
            (x[0] + inset, x[1] - inset),
            (self.ys[0], self.ys[-1]),
            shapes.FAULTY_AREA if faults else shapes.AREA,
        )
        text = f"{title} ✕ {', '.join(faults)}" if faults else title
        self.label(sum(x) / 2, self.ys[-1], text, rise=38, faulty=bool(faults))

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

    def label(self, x: float, y: float, text: str, rise: float = 0, faulty: bool = False) -> None:
        across, down = self.point(x, y)
        colour = shapes.RED if faulty else shapes.INK
        self.drawing.add(Label((across, down - rise), text, colour=colour, bold=faulty))

    def explain(self, legend: str, style: Style) -> None:
        if legend:
            self._legend.setdefault(legend, style)

    def finish(self, caption: str = "") -> Drawing:
        self.drawing.shapes[:0] = [*self._areas, *self._axes(along_x=True), *self._axes(along_x=False)]
        self.drawing.add_legend(self._legend)
        self.drawing.caption = caption
        return self.drawing

    def _axes(self, along_x: bool) -> list[shapes.Shape]:
        places = self.xs if along_x else self.ys

        def at(place: float, outward: float, from_far_side: bool = False) -> Point:
            if along_x:
                x, y = self.point(place, self.ys[-1 if from_far_side else 0])
                return x, y + outward
            x, y = self.point(self.xs[-1 if from_far_side else 0], place)
            return x - outward, y

        drawn: list[shapes.Shape] = [Lines([[at(p, -8, True), at(p, 48)] for p in places], shapes.AXIS)]
        drawn.append(line(at(places[0], 40), at(places[-1], 40), shapes.THIN))
        last_labelled = -math.inf
        for number, place in enumerate(places):
            if (place - last_labelled) * self.scale >= 2 * _BUBBLE_RADIUS + 1:
                name = str(number + 1) if along_x else self._letter(number)
                drawn += [Circle(at(place, 58), _BUBBLE_RADIUS), Label(at(place, 58), name, size=11)]
                last_labelled = place
        for start, end in pairwise(places):
            size = write_number(end - start, self.language)
            if (end - start) * self.scale > 6.5 * len(size) + 2:
                offset = 33 if along_x else 32
                drawn.append(
                    Label(
                        at((start + end) / 2, offset), size, size=10, colour=shapes.GREY, upright=not along_x
                    )
                )
        return drawn

    def _letter(self, number: int) -> str:
        letters = _LETTERS[self.language]
        return letters[number % len(letters)] * (number // len(letters) + 1)
