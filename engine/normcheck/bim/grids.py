"""Rectangular grids, from a model's axes or from where its columns stand."""

from collections.abc import Sequence
from itertools import pairwise, product

import numpy as np

from normcheck.bim.model import Axis, Floats, Grid, turn

WIDEST_JOINT = 2.5
"""In metres. Columns nearer to each other than this are twins at a joint."""
_PARALLEL, _SAME_PLACE, _IN_LINE = 0.05, 0.002, 0.26
_MODULE, _NEARLY = 3.0, 0.011
_OFFSETS = (0.0, 0.25, 0.5)
_MOST_GRIDS = 4


def runs(values: Sequence[float] | Floats, gap: float) -> list[list[int]]:
    """The positions of the values, in ascending groups with more than the gap between them."""
    groups: list[list[int]] = []
    for position in sorted(range(len(values)), key=lambda each: values[each]):
        if not groups or values[position] - values[groups[-1][-1]] > gap:
            groups.append([])
        groups[-1].append(position)
    return groups


def spacings(grid: Grid) -> list[list[float]]:
    return [[round(b.at - a.at, 3) for a, b in pairwise(axes)] for axes in grid.axes]


def apart(first: float | Floats, second: float) -> Floats:
    """In degrees, between directions that are alike every quarter turn."""
    return np.asarray(np.abs((np.asarray(first) - second + 45) % 90 - 45))


def commonest_angle(ways: Floats, tolerance: float) -> float:
    angles = np.degrees(np.arctan2(ways[:, 1], ways[:, 0]))
    sample = angles[:: 1 + len(angles) // 500]
    best = max(sample, key=lambda angle: int((apart(angles, angle) < tolerance).sum()))
    near = (angles[apart(angles, best) < tolerance] - best + 45) % 90 - 45
    angle = float(best + np.median(near)) % 90
    return 0.0 if apart(angle, 0) < 1e-6 else angle


def grid_of_lines(lines: list[tuple[str, Floats]], id: str) -> tuple[Grid | None, list[str]]:
    """The grid, and the labels of the lines that run askew to it."""
    if not lines:
        return None, []
    angle = commonest_angle(np.array([line[1] - line[0] for _, line in lines]), _PARALLEL)
    axes: tuple[list[Axis], list[Axis]] = [], []
    skew = []
    for label, line in lines:
        start, end = line @ turn(angle)
        way = int(np.abs(end - start).argmin())
        if abs(end - start)[way] > np.radians(_PARALLEL) * abs(end - start)[1 - way]:
            skew.append(label)
        else:
            axes[way].append(Axis(label, float(start[way] + end[way]) / 2))
    return Grid(angle, (each_once(axes[0]), each_once(axes[1])), id), skew


def each_once(axes: Sequence[Axis]) -> tuple[Axis, ...]:
    groups = runs([axis.at for axis in axes], _SAME_PLACE)
    return tuple(max((axes[each] for each in group), key=lambda axis: bool(axis.label)) for group in groups)


def merged(grids: list[Grid]) -> list[Grid]:
    """A grid is repeated on every level, and higher up it may lose some axes. Some programs write each axis apart."""
    kept: list[Grid] = []
    loose = [grid for grid in grids if min(map(len, grid.axes)) < 2]
    whole = [grid for grid in grids if min(map(len, grid.axes)) >= 2]
    for first in loose:
        alike = [grid for grid in loose if abs(grid.angle - first.angle) < 1e-6]
        if alike[0] is first:
            x, y = (each_once([axis for grid in alike for axis in grid.axes[way]]) for way in (0, 1))
            whole += [Grid(first.angle, (x, y), first.id)] if min(len(x), len(y)) >= 2 else []
    for grid in sorted(whole, key=lambda grid: -sum(map(len, grid.axes))):
        if not any(holds(other, grid, 0) and holds(other, grid, 1) for other in kept):
            kept.append(grid)
    return kept


def holds(grid: Grid, other: Grid, way: int) -> bool:
    """Whether the other's axes of one direction are all among its own."""
    own = np.array([axis.at for axis in grid.axes[way]])
    return abs(grid.angle - other.angle) < 1e-6 and all(
        np.abs(own - axis.at).min() < _SAME_PLACE for axis in other.axes[way]
    )


def grids_of_columns(feet: list[Floats]) -> list[Grid]:
    """From the plan outline of each column. A wing at another angle gets a grid of its own."""
    from scipy.spatial import KDTree

    grids: list[Grid] = []
    for _ in range(_MOST_GRIDS):
        if len(feet) < 4:
            break
        centres = np.array([centre_of(foot) for foot in feet])
        nearest = KDTree(centres).query(centres, k=min(5, len(centres)))[1]
        ways = (centres[np.asarray(nearest)[:, 1:]] - centres[:, None]).reshape(-1, 2)
        angle = commonest_angle(ways, 0.2)
        boxes = np.array([((local := foot @ turn(angle)).min(axis=0), local.max(axis=0)) for foot in feet])
        lines = [_lines(boxes[:, :, way].mean(axis=1)) for way in (0, 1)]
        on = set.intersection(*({column for line in found for column in line} for found in lines))
        lines = [[line for line in found if on.intersection(line)] for found in lines]
        if min(map(len, lines)) < 2 or len(on) < 4:
            break
        x, y = (_set_out([boxes[line, :, way] for line in lines[way]]) for way in (0, 1))
        # Two pairs of neighbouring posts are no grid.
        if min(x[-1].at - x[0].at, y[-1].at - y[0].at) > WIDEST_JOINT:
            grids.append(Grid(angle, (x, y)))
        feet = [foot for column, foot in enumerate(feet) if column not in on]
    return grids


def centre_of(foot: Floats) -> Floats:
    """Midway between its farthest points: unlike a mean, that does not lean towards a finely drawn side."""
    first = foot[np.linalg.norm(foot - foot.mean(axis=0), axis=1).argmax()]
    reaches = np.linalg.norm(foot - first, axis=1)
    return np.asarray((first + foot[reaches.argmax()]) / 2)


def _lines(places: Floats) -> list[list[int]]:
    return [line for line in runs(places, _IN_LINE) if len(line) > 1 and np.ptp(places[line]) < 2 * _IN_LINE]


def _set_out(lines: list[Floats]) -> tuple[Axis, ...]:
    """Outer and twin columns stand off their axes. They are moved back only where that restores the module."""
    places = [float(np.median(line.mean(axis=1))) for line in lines]
    halves = [float(np.median(np.ptp(line, axis=1))) / 2 for line in lines]
    for block in runs_between_joints(places):
        first, last = block[0], block[-1]
        inner = [places[b] - places[a] for a, b in pairwise(block[1:-1])]
        if first == last or not all(map(_is_modular, inner)):
            continue
        moves = [
            (*_OFFSETS, *(halves[end] - offset for offset in _OFFSETS), -0.25, -0.5) for end in (first, last)
        ]
        pairs = zip(*moves, strict=True) if len(block) == 2 else product(*moves)
        for back, forth in pairs:
            moved = [places[first] - back, *(places[each] for each in block[1:-1]), places[last] + forth]
            if all(_is_modular(b - a) for a, b in pairwise(moved)):
                places[first], places[last] = moved[0], moved[-1]
                break
    return tuple(Axis("", places[group[0]]) for group in runs(places, _NEARLY))


def runs_between_joints(places: list[float]) -> list[list[int]]:
    blocks = [[0]]
    for position in range(1, len(places)):
        if places[position] - places[position - 1] < WIDEST_JOINT:
            blocks.append([])
        blocks[-1].append(position)
    return blocks


def _is_modular(size: float) -> bool:
    return size > _MODULE / 2 and abs(size - _MODULE * round(size / _MODULE)) < _NEARLY
