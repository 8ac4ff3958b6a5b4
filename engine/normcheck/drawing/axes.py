"""A building's setting-out axes: drawn with their names and spacings, and used to name places."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from itertools import pairwise

from normcheck.drawing import shapes
from normcheck.drawing.shapes import Circle, Label, Lines, Point, line
from normcheck.quantities.numbers import write_number
from normcheck.text import Language, Text

Extent = tuple[float, float]

# Drawings leave out the letters that could be taken for digits.
_LETTERS = Text("ABCDEFGHJKLMNPQRSTUVWXYZ", "АБВГДЕЖИКЛМНПРСТУФШЭЮЯ")
_BUBBLE_RADIUS = 10
_ON_AN_AXIS = 0.01
_ON = Text("on axis {0}", "по оси {0}")
_BETWEEN = Text("between axes {0}–{1}", "в осях {0}–{1}")
_BEYOND = Text("beyond axis {0}", "за осью {0}")


class Axes:
    """Those that run one way. Positions are in metres."""

    def __init__(self, places: Iterable[float], language: Language, lettered: bool) -> None:
        self.places = sorted({round(place, 6) for place in places})
        self.language, self.lettered = language, lettered

    def name(self, index: int) -> str:
        letters = _LETTERS[self.language]
        return (
            letters[index % len(letters)] * (index // len(letters) + 1) if self.lettered else str(index + 1)
        )

    def locate(self, where: float | Extent) -> str:
        """By the axis that it lies on, or the nearest two that hold it."""
        low, high = where if isinstance(where, tuple) else (where, where)
        first = max(bisect_right(self.places, low + _ON_AN_AXIS) - 1, 0)
        last = min(bisect_left(self.places, high - _ON_AN_AXIS), len(self.places) - 1)
        if first < last:
            return _BETWEEN[self.language].format(self.name(first), self.name(last))
        is_on = max(abs(end - self.places[first]) for end in (low, high)) <= _ON_AN_AXIS
        return (_ON if is_on else _BEYOND)[self.language].format(self.name(first))

    def nearest(self, place: float) -> int:
        return min(range(len(self.places)), key=lambda index: abs(self.places[index] - place))

    def drawn(
        self, at: Callable[[float, float], Point], length: float, upright: bool = False, sized: bool = True
    ) -> list[shapes.Shape]:
        """`at` gives a place's point so far outward of the building's near side; the far side is `length` off."""
        places = self.places
        drawn: list[shapes.Shape] = [
            Lines([[at(place, -length - 8), at(place, 48)] for place in places], shapes.AXIS)
        ]
        drawn += [line(at(places[0], 40), at(places[-1], 40), shapes.THIN)] * sized
        named = (math.inf, math.inf)
        for index, place in enumerate(places):
            if math.dist(centre := at(place, 58), named) > 2 * _BUBBLE_RADIUS:
                drawn += [Circle(centre, _BUBBLE_RADIUS), Label(centre, self.name(index), size=11)]
                named = centre
        for start, end in pairwise(places) if sized else ():
            size = write_number(end - start, self.language)
            if math.dist(at(start, 0), at(end, 0)) > 6.5 * len(size) + 2:
                middle = at((start + end) / 2, 32)
                drawn.append(Label(middle, size, size=10, colour=shapes.GREY, upright=upright))
        return drawn


def crossing(numbered: str, lettered: str) -> str:
    """Two answers of `locate` as one: “between axes 3–4 / A–B”, or “on axis A, between axes 3–4”."""
    (how, first), (other, second) = (way.rsplit(" ", 1) for way in (numbered, lettered))
    if how == other and "–" in first:
        return f"{how} {first} / {second}"
    return f"{lettered}, {numbered}" if "–" in first else f"{numbered}, {lettered}"
