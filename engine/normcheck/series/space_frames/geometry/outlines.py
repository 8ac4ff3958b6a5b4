"""Plane geometry of a slab: its own axes, its outline, and the share of the roof that each node carries."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.series.space_frames.arrays import IN_LINE, Floats, Indices
from normcheck.text import Text

NO_ROOF = Text(
    "the top chords enclose no area in plan, so the roof load cannot be applied",
    "верхние пояса не образуют площади в плане, и приложить нагрузку от кровли не к чему",
)
_SAME_SHARE = 1e-3
# A square corner gives 1, and a straight edge 0.
_LEAST_JUT = 0.4
_SAME_TURN = math.radians(0.5)


class Outline(NamedTuple):
    """A convex polygon, anticlockwise. Points on one line leave it two corners, or one."""

    corners: Floats

    @property
    def sides(self) -> Floats:
        return np.roll(self.corners, -1, axis=0) - self.corners

    @property
    def area(self) -> float:
        return float(_cross(self.corners, self.sides).sum() / 2)

    @property
    def normals(self) -> Floats:
        sides = self.sides
        return np.asarray(sides[:, ::-1] * [1, -1] / np.linalg.norm(sides, axis=1, keepdims=True))

    def past(self, side: int, points: Floats) -> Floats:
        """How far the points lie outside the line of one side; negative inside."""
        return np.asarray((points - self.corners[side]) @ self.normals[side])

    def past_any(self, points: Floats) -> Floats:
        found = np.full(len(points), -np.inf)
        for corner, normal in zip(self.corners, self.normals, strict=True):
            np.maximum(found, (points - corner) @ normal, out=found)
        return found

    def nearest(self, points: Floats) -> Floats:
        """The point of the boundary that is nearest to each."""
        best, gaps = points.copy(), np.full(len(points), np.inf)
        for corner, side in zip(self.corners, self.sides, strict=True):
            feet = corner + np.outer(np.clip((points - corner) @ side / (side @ side or 1), 0, 1), side)
            own = np.linalg.norm(points - feet, axis=1)
            best[own < gaps], gaps = feet[own < gaps], np.minimum(own, gaps)
        return best

    def inscribed_diameter(self) -> float:
        if len(self.corners) == 4 and abs(self.area - np.ptp(self.corners, axis=0).prod()) < IN_LINE:
            return float(np.ptp(self.corners, axis=0).min())
        from scipy.optimize import linprog

        limits = np.column_stack([self.normals, np.ones(len(self.corners))])
        offsets = (self.normals * self.corners).sum(axis=1)
        return -2 * float(linprog([0, 0, -1], limits, offsets, bounds=(None, None)).fun or 0)


def outline_of(points: Floats) -> Outline:
    """The convex hull, without the corners that only rounding has made."""
    if len(points) > 3 and np.ptp(points, axis=0).min() > IN_LINE:
        # Most plans are rectangles, and loading Qhull takes a tenth of a second.
        (left, low), (right, high) = points.min(axis=0), points.max(axis=0)
        box = np.array([[left, low], [right, low], [right, high], [left, high]])
        if all((points == corner).all(axis=1).any() for corner in box):
            return Outline(box)
    from scipy.spatial import ConvexHull, QhullError

    try:
        corners = points[ConvexHull(points).vertices]
    except (QhullError, ValueError):
        along = points[:, np.ptp(points, axis=0).argmax()]
        return Outline(np.unique(points[[along.argmin(), along.argmax()]], axis=0))
    while len(corners) > 3:
        before, after = np.roll(corners, 1, axis=0), np.roll(corners, -1, axis=0)
        bulges = _cross(corners - before, after - before) / np.linalg.norm(after - before, axis=1)
        if bulges.min() > IN_LINE / 2:
            break
        corners = np.delete(corners, bulges.argmin(), axis=0)
    return Outline(corners)


def own_axes(points: Floats, chords: Floats, supports: Floats) -> Floats:
    """Rows are the sides of the least rectangle round the plan, the first within 45° of x.

    Where several rectangles are as small, as round a hexagon, the chords choose, and then the supports.
    """
    outline = outline_of(points - points.min(axis=0))
    turns = (np.arctan2(*outline.sides.T[::-1]) + math.pi / 4) % (math.pi / 2) - math.pi / 4
    areas = np.array([_sizes(outline.corners, turn).prod() for turn in turns])
    rivals: list[float] = []
    for index in np.argsort(areas):
        if areas[index] <= areas.min() * (1 + _SAME_SHARE) and _off_square(turns[index], rivals).all():
            rivals.append(turns[index])
    if len(rivals) > 1:
        headings, lengths = np.arctan2(*chords.T[::-1]), np.linalg.norm(chords, axis=1)
        tests: tuple[Callable[[float], float], ...] = (
            lambda turn: lengths[~_off_square(turn, headings)].sum(),
            lambda turn: -_sizes(supports, turn).prod() if len(supports) else 0,
            lambda turn: _sizes(outline.corners, turn).max(),
        )
        for merit in tests:
            merits = np.array([merit(turn) for turn in rivals])
            rivals = list(np.array(rivals)[merits >= merits.max() - _SAME_SHARE * abs(merits.max())])
    return _turned(rivals[0] if abs(rivals[0]) > 1e-9 else 0.0)


def aligned(points: Floats) -> Floats:
    """Coordinates that differ only by rounding are made one, so that rows of nodes are straight."""
    columns = []
    for values in points.T:
        distinct, places = np.unique(values, return_inverse=True)
        starts = np.flatnonzero(np.diff(distinct, prepend=-np.inf) > IN_LINE / 2)
        counts = np.diff(starts, append=len(distinct))
        low, high = (np.repeat(distinct[ends], counts) for ends in (starts, starts + counts - 1))
        columns.append(np.where(high - low <= IN_LINE, (low + high) / 2, distinct)[places])
    return np.column_stack(columns)


def free_corners(points: Floats, chords: Indices) -> Indices:
    """The nodes that jut out: all the chords of each run off to one side of it."""
    starts, ends = np.vstack([chords, chords[:, ::-1]]).T
    ways = points[ends] - points[starts]
    ways /= np.maximum(np.linalg.norm(ways, axis=1, keepdims=True), IN_LINE)
    inward = np.column_stack([np.bincount(starts, way, len(points)) for way in ways.T])
    runs_back = (ways * inward[starts]).sum(axis=1) < _LEAST_JUT
    return np.flatnonzero(inward.any(axis=1) & (np.bincount(starts, runs_back, len(points)) == 0))


def triangles_of(points: Floats) -> Indices:
    from scipy.spatial import Delaunay, QhullError

    try:
        return np.asarray(Delaunay(points).simplices, dtype=np.intp)
    except (QhullError, ValueError):
        raise Undecided(NO_ROOF) from None


def tributary_areas(points: Floats, triangles: Indices | None = None) -> Floats:
    """Each point of the convex hull goes to its nearest node; an obtuse triangle is shared 2:1:1."""
    if triangles is None and (in_rows := _rectangular_shares(points)) is not None:
        return in_rows
    triangles = triangles_of(points) if triangles is None else triangles
    corners = points[triangles]
    ahead, behind = np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners
    doubled = np.abs(_cross(ahead[:, :1], behind[:, :1]))
    dots = (ahead * behind).sum(axis=2)
    by_side = dots / np.maximum(doubled, 1e-12) * ((ahead - behind) ** 2).sum(axis=2) / 8
    nearest = by_side.sum(axis=1, keepdims=True) - by_side
    shares = np.where(
        (dots < 0).any(axis=1, keepdims=True), doubled * np.where(dots < 0, 1 / 4, 1 / 8), nearest
    )
    return np.asarray(np.bincount(triangles.ravel(), shares.ravel(), len(points)), dtype=float)


def _rectangular_shares(points: Floats) -> Floats | None:
    """If there is one point at each crossing of some lines along the two axes."""
    (xs, columns), (ys, rows) = (np.unique(way, return_inverse=True) for way in points.T)
    if min(len(xs), len(ys)) < 2 or not len(points) == len(xs) * len(ys) == len(
        np.unique(columns * len(ys) + rows)
    ):
        return None
    across, along = (np.convolve(np.diff(lines), [0.5, 0.5]) for lines in (xs, ys))
    return np.asarray(across[columns] * along[rows], dtype=float)


def _cross(first: Floats, second: Floats) -> Floats:
    return np.asarray(first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0])


def _turned(turn: float) -> Floats:
    return np.array([[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]])


def _sizes(points: Floats, turn: float) -> Floats:
    return np.asarray(np.ptp(points @ _turned(turn).T, axis=0))


def _off_square(turn: float, others: Floats | list[float]) -> np.typing.NDArray[np.bool_]:
    apart = (np.asarray(others) - turn) % (math.pi / 2)
    return np.asarray(np.minimum(apart, math.pi / 2 - apart) > _SAME_TURN)
