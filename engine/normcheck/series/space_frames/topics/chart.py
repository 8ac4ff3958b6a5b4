"""A pair of axes on a drawing."""

import math

from normcheck.drawing.shapes import GREY, PAGE_WIDTH, THIN, Drawing, Label, Point, Style, box, line
from normcheck.quantities.numbers import write_number
from normcheck.text import Language

_LEFT, _RIGHT, _TOP, _BOTTOM = 80, PAGE_WIDTH - 30, 16, 376
_GRID = Style("#d5dae1", 0.6)
Range = tuple[float, float]


class Chart:
    def __init__(self, title: str, xs: Range, ys: Range) -> None:
        self.drawing = Drawing(title, PAGE_WIDTH, _BOTTOM + 56)
        self.xs, self.ys = xs, ys

    def at(self, x: float, y: float) -> Point:
        (x0, x1), (y0, y1) = self.xs, self.ys
        return _LEFT + (x - x0) / (x1 - x0) * (_RIGHT - _LEFT), _BOTTOM - (y - y0) / (y1 - y0) * (
            _BOTTOM - _TOP
        )

    def add_axes(self, x_title: str, y_title: str, language: Language) -> None:
        add = self.drawing.add
        for tick in _ticks(*self.xs):
            x = self.at(tick, 0)[0]
            add(
                line((x, _TOP), (x, _BOTTOM), _GRID),
                Label((x, _BOTTOM + 14), write_number(tick, language, 4)),
            )
        for tick in _ticks(*self.ys):
            y = self.at(0, tick)[1]
            add(
                line((_LEFT, y), (_RIGHT, y), _GRID),
                Label((_LEFT - 8, y), write_number(tick, language, 4), "end"),
            )
        add(
            box((_LEFT, _TOP), (_RIGHT, _BOTTOM), THIN),
            Label(((_LEFT + _RIGHT) / 2, _BOTTOM + 36), x_title, colour=GREY),
            Label((18, (_TOP + _BOTTOM) / 2), y_title, colour=GREY, upright=True),
        )


def _ticks(low: float, high: float) -> list[float]:
    decade = 10.0 ** math.floor(math.log10((high - low) / 8))
    step = next(size * decade for size in (1, 2, 5, 10) if (high - low) / (size * decade) <= 9)
    return [step * count for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
