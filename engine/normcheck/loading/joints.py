"""Finds where the lines of a drawing meet."""

import math
from itertools import product

from normcheck.errors import Refusal
from normcheck.files.dxf_entities import Point
from normcheck.text import Text

NEAR_MISS = 0.05
"""In metres. No structure has nodes this close, so such ends were meant to meet."""
_ALMOST_MEET = Text(
    "an end of this line misses another by {gap} mm; check the drawing's unit, then join them or raise `merge`",
    "конец отрезка не доходит до другого на {gap} мм; проверьте единицу чертежа, "
    "затем соедините их или увеличьте `merge`",
)


class Joints:
    """Each joint stays where its first end was, so a row of near ends cannot drag it along."""

    def __init__(self, reach: float) -> None:
        self.reach = reach
        self.apart = max(NEAR_MISS, 2 * reach)
        self.points: list[Point] = []
        self._known: dict[Point, int] = {}
        self._boxes: dict[tuple[int, ...], list[int]] = {}

    def coincide(self, first: Point, second: Point) -> bool:
        return round(math.dist(first, second), 9) <= self.reach

    def find(self, point: Point) -> int | None:
        near = self._near(point)
        return near if near is not None and self.coincide(point, self.points[near]) else None

    def add(self, point: Point) -> int:
        if point not in self._known:
            near = self._near(point)
            if near is None:
                near = len(self.points)
                self.points.append(point)
                self._boxes.setdefault(tuple(map(self._box, point)), []).append(near)
            elif not self.coincide(point, self.points[near]):
                gap = f"{1000 * math.dist(point, self.points[near]):.3g}"
                raise Refusal(_ALMOST_MEET, gap=Text(gap, gap.replace(".", ",")))
            self._known[point] = near
        return self._known[point]

    def _box(self, coordinate: float) -> int:
        return math.floor(coordinate / (2 * self.apart))

    def _near(self, point: Point) -> int | None:
        boxes = product(
            *({self._box(c - self.apart), self._box(c), self._box(c + self.apart)} for c in point)
        )
        gaps = ((math.dist(point, self.points[n]), n) for box in boxes for n in self._boxes.get(box, ()))
        gap, nearest = min(gaps, default=(math.inf, 0))
        return nearest if gap < self.apart else None
