"""Puts the remarks' numbers on a drawing, and moves any label that would cover another."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import count, groupby

from normcheck.drawing import shapes
from normcheck.drawing.shapes import Bounds, Circle, Drawing, FindingKey, Label, Lines, Point, Shape, Style

_BALLOON = Style(shapes.RED, 1.3, "#ffffff")
_LEADER = Style(shapes.RED, 0.9)
_NUMBER_SIZE, _RADIUS, _LEAST_LEADER = 13, 10, 20
_STEP, _DIRECTIONS, _RINGS = 7, 16, 40
_SQUARE = 48


def lettered(
    drawing: Drawing, numbers: Mapping[FindingKey, int] | None = None, legend: tuple[str, str] | None = None
) -> Drawing:
    """Of two labels that collide, the later moves. A flag whose findings are not among `numbers` is left out."""
    made = replace(drawing, shapes=[])
    room = _Room(drawing)
    labels = [shape for shape in drawing.shapes if isinstance(shape, Label)]
    # Those that stand clear take their places first, so that a moved label displaces none.
    crowded = [label for label in labels if not room.take(label.bounds)]
    moved = {id(label): _moved(label, room) for label in crowded}
    for shape in drawing.shapes:
        made.add(*moved.get(id(shape), (shape,)))
    at_points: dict[Point, set[int]] = {}
    for flag in drawing.flags if numbers else ():
        at_points.setdefault(flag.at, set()).update(
            numbers[k] for k in flag.findings if numbers and k in numbers
        )
    balloons = [_balloon(at, _ranges(found), room) for at, found in at_points.items() if found]
    made.add(*(shape for balloon in balloons for shape in balloon[:2]))
    made.add(*(shape for balloon in balloons for shape in balloon[2:]))
    if balloons and legend:
        made.height += 2 * _RADIUS + 6
        at = (33, made.height - _RADIUS - 2)
        made.add(*_outlined(_number(at, legend[0])), Label((54, at[1]), legend[1], "start"))
    return made


class _Room:
    """What is taken on the sheet, filed by squares so that a crowded drawing stays quick."""

    def __init__(self, drawing: Drawing) -> None:
        self.width, self.height = drawing.width, drawing.height
        self._taken: dict[tuple[int, int], list[Bounds]] = {}

    def take(self, bounds: Bounds) -> bool:
        left, top, right, bottom = bounds
        if left < 0 or top < 0 or right > self.width or bottom > self.height:
            return False
        squares = [
            (x, y)
            for x in range(int(left // _SQUARE), int(right // _SQUARE) + 1)
            for y in range(int(top // _SQUARE), int(bottom // _SQUARE) + 1)
        ]
        others = (other for square in squares for other in self._taken.get(square, ()))
        if any(left < o[2] and o[0] < right and top < o[3] and o[1] < bottom for o in others):
            return False
        for square in squares:
            self._taken.setdefault(square, []).append(bounds)
        return True


def _around(at: Point, nearest: float) -> Iterator[Point]:
    """Nearest first, and up to the right first, as a draughtsman leads a note."""
    turns = sorted(range(_DIRECTIONS), key=lambda turn: (turn % 4 != 2, turn % 2, turn))
    for ring in range(_RINGS):
        for turn in turns:
            angle, reach = math.tau * turn / _DIRECTIONS, nearest + _STEP * ring
            yield at[0] + reach * math.cos(angle), at[1] - reach * math.sin(angle)


def _moved(label: Label, room: _Room) -> list[Shape]:
    """Nothing where there is no room at all: a label that covers another would lose both."""
    for at in _around(label.at, _STEP):
        placed = replace(label, at=at)
        if room.take(placed.bounds):
            is_far = math.dist(at, label.at) > _LEAST_LEADER
            return [*[shapes.line(label.at, _nearest(placed.bounds, label.at), shapes.THIN)] * is_far, placed]
    return []


def _nearest(bounds: Bounds, to: Point) -> Point:
    return min(max(to[0], bounds[0]), bounds[2]), min(max(to[1], bounds[1]), bounds[3])


def _balloon(target: Point, text: str, room: _Room) -> list[Shape]:
    for at in _around(target, _LEAST_LEADER + 4):
        number = _number(at, text)
        left, top, right, bottom = _frame(number)
        covers_target = left - 6 < target[0] < right + 6 and top - 6 < target[1] < bottom + 6
        if not covers_target and room.take((left - 1, top - 1, right + 1, bottom + 1)):
            break
    else:
        number = _number(target, text)
    return [
        shapes.line(target, number.at, _LEADER),
        Circle(target, 2.2, shapes.FAULTY_SOLID),
        *_outlined(number),
    ]


def _number(at: Point, text: str) -> Label:
    return Label(at, text, size=_NUMBER_SIZE, colour=shapes.RED, bold=True)


def _frame(number: Label) -> Bounds:
    (x, y), half = number.at, max(_RADIUS, (number.bounds[2] - number.bounds[0]) / 2 + 4)
    return x - half, y - _RADIUS, x + half, y + _RADIUS


def _outlined(number: Label) -> list[Shape]:
    left, _, right, _ = _frame(number)
    angles = [math.pi * (step / 8 - 0.5) for step in range(9)]
    rim = [
        (centre + side * _RADIUS * math.cos(angle), number.at[1] + side * _RADIUS * math.sin(angle))
        for centre, side in ((right - _RADIUS, 1), (left + _RADIUS, -1))
        for angle in angles
    ]
    return [Lines([rim], _BALLOON, closed=True), number]


def _ranges(numbers: set[int]) -> str:
    """1, 2, 3, 4, 7 as “1–4, 7”."""
    counter, parts = count(), list[str]()
    for _, found in groupby(sorted(numbers), key=lambda number: number - next(counter)):
        run = list(found)
        parts += [f"{run[0]}–{run[-1]}"] if len(run) > 2 else map(str, run)
    return ", ".join(parts)
