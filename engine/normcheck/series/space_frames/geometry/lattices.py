"""Nodes and bars of the regular lattices. The bottom layer is at z = 0."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from typing import NamedTuple

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.series.space_frames.arrays import IN_LINE, SAME_PLACE, Floats, Indices
from normcheck.series.space_frames.inputs.members import MOST_BARS
from normcheck.text import Text

_NOT_WHOLE = Text(
    "the plan is not a whole number of cells, at least two each way; mend it, or give your own nodes and bars",
    "в плане не укладывается целое число ячеек (не менее двух); исправьте размеры или задайте свои узлы и стержни",
)
_TOO_LARGE = Text(
    "the lattice has more than {most} bars, which is more than the program analyses",
    "в решётке более {most} стержней; такие модели программа не рассчитывает",
)
_BARS_A_CELL = {
    "square_on_square": 8,
    "square_with_diagonals": 12,
    "rotated": 16,
    "triangular": 11,
    "long_chord": 7,
}


class Lattice(NamedTuple):
    """Top nodes come first; `bars` index the two layers joined."""

    top: Floats
    bottom: Floats
    bars: Indices


def rough_bar_count(kind: str, plan: list[float], cell: float) -> float:
    return _BARS_A_CELL[kind] * plan[0] * plan[1] / cell**2


def generate(kind: str, plan: list[float], cell: float) -> Lattice:
    if rough_bar_count(kind, plan, cell) > MOST_BARS:
        raise Undecided(_TOO_LARGE.format(most=MOST_BARS))
    along = _whole_cells(plan[0], cell)
    if kind == "triangular":
        return _triangular(along, cell, plan[1])
    across = _whole_cells(plan[1], cell)
    return _rotated(along, across, cell) if kind == "rotated" else _square(kind, along, across, cell)


def candidates(plan: Floats, chords: Floats, bar_count: int) -> Iterator[tuple[str, float, Lattice, bool]]:
    """The lattices of so many bars that fit a plan: kind, cell, lattice, and whether x and y change places."""
    if plan.min() <= IN_LINE:
        return
    usual = float(np.median(chords))
    lengths, counts = np.unique(chords.round(1), return_counts=True)
    commonest = lengths[counts.argsort()[-3:]].tolist()
    guesses = (usual, usual * math.sqrt(2), usual / math.sqrt(2), float(chords.max()), *commonest)
    for kind, is_crosswise in product(_BARS_A_CELL, (False, True)):
        length, width = map(float, plan[::-1] if is_crosswise else plan)
        for count in sorted({round(length / guess) for guess in guesses if guess > IN_LINE} - {0}):
            cell = length / count
            fitted = width if kind == "triangular" else cell * round(width / cell)
            is_near = 0.6 < bar_count * cell**2 / (_BARS_A_CELL[kind] * length * width) < 1.6
            if is_near and abs(fitted - width) <= IN_LINE:
                with suppress(Undecided):
                    if len((lattice := generate(kind, [length, fitted], cell)).bars) == bar_count:
                        yield kind, cell, lattice, is_crosswise


def side_columns(plan: Floats, inset: float) -> list[tuple[float, float]]:
    places = [(x, y) for x in (inset, plan[0] - inset) for y in (0, plan[1])]
    return places + [(x, y) for x in (0, plan[0]) for y in (inset, plan[1] - inset)]


def _whole_cells(side: float, cell: float) -> int:
    count = round(side / cell)
    if count < 2 or abs(count * cell - side) > SAME_PLACE:
        raise Undecided(_NOT_WHOLE)
    return count


def _joined(ends: list[tuple[Indices, Indices]]) -> Indices:
    return np.vstack([np.column_stack([start.ravel(), end.ravel()]) for start, end in ends])


def _square(kind: str, along: int, across: int, cell: float) -> Lattice:
    top = np.arange((along + 1) * (across + 1)).reshape(along + 1, across + 1)
    bottom = top.size + np.arange(along * across).reshape(along, across)
    ends = [(layer[:-1], layer[1:]) for layer in (top, top.T)]
    if kind == "long_chord":
        # Below, only the two end trusses tie the folds together.
        folds = bottom if along >= across else bottom.T
        ends += [(folds[:-1], folds[1:]), (folds[[0, -1], :-1], folds[[0, -1], 1:])]
    else:
        ends += [(layer[:-1], layer[1:]) for layer in (bottom, bottom.T)]
    ends += [(bottom, top[i : i + along, j : j + across]) for i in (0, 1) for j in (0, 1)]
    if kind == "square_with_diagonals":
        ends += [(layer[:-1, :-1], layer[1:, 1:]) for layer in (top, top[::-1], bottom, bottom[::-1])]
    return Lattice(
        cell * np.argwhere(top >= 0).astype(float), cell * (np.argwhere(bottom >= 0) + 0.5), _joined(ends)
    )


def _rotated(along: int, across: int, cell: float) -> Lattice:
    """The cell is the diagonal of the turned square. Vertical trusses close the edges."""
    places = np.argwhere(np.ones((2 * along + 1, 2 * across + 1)))
    is_top = places.sum(axis=1) % 2 == 0
    number = np.empty((2 * along + 1, 2 * across + 1), dtype=np.intp)
    number[tuple(np.vstack([places[is_top], places[~is_top]]).T)] = np.arange(len(places))
    ends = [(net[:-1, :-1], net[1:, 1:]) for net in (number, number[::-1])]
    ends += [(net[[0, -1], :-2], net[[0, -1], 2:]) for net in (number, number.T)]
    ends += [(net[:-1], net[1:]) for net in (number, number.T)]
    return Lattice(places[is_top] * cell / 2, places[~is_top] * cell / 2, _joined(ends))


def _triangular(along: int, cell: float, width: float) -> Lattice:
    """An even number of rows is fitted to the width, so the triangles are only nearly equilateral."""
    from scipy.spatial import KDTree

    rows = 2 * max(1, round(width / (cell * math.sqrt(3))))
    whole = cell * np.arange(along + 1.0)
    shifted = np.concatenate([[0], whole[:-1] + cell / 2, whole[-1:]])
    xs = [shifted if row % 2 else whole for row in range(rows + 1)]
    top = np.vstack([np.column_stack([x, np.full(len(x), row * width / rows)]) for row, x in enumerate(xs)])
    numbers = np.split(np.arange(len(top)), np.cumsum([len(x) for x in xs])[:-1])
    ends = [(row[:-1], row[1:]) for row in numbers]
    bases = []
    for row in range(rows):
        near, far = numbers[row], numbers[row + 1]
        short, long = (far, near) if row % 2 else (near, far)
        ends += [(short, long[:-1]), (short, long[1:])]
        bases.append(np.column_stack([near[:-1], near[1:], far if row % 2 else far[1:-1]]))
    triangles = np.vstack(bases)
    bottom = top[triangles].mean(axis=1)
    reach = 1.01 * max(cell, math.hypot(cell / 2, width / rows))
    chords = len(top) + np.unique(KDTree(bottom).query_pairs(reach, output_type="ndarray"), axis=0)
    apexes = len(top) + np.arange(len(bottom))
    ends += [(chords[:, 0], chords[:, 1]), *((apexes, corner) for corner in triangles.T)]
    return Lattice(top, bottom, _joined(ends))
