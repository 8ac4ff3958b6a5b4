"""A frame building on its main grid: x runs along it, y across its spans, and z up from level ±0.000."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product
from statistics import median_high

import numpy as np

from normcheck.bim.building import REACH, Building, Post
from normcheck.bim.grids import WIDEST_JOINT, each_once, holds, runs
from normcheck.bim.model import Axis, Element, Floats, Grid, turn

NEARLY = 0.011
"""In metres: sizes that differ by no more than this are one size."""
_TWINS_APART, _BESIDE, _RAFTER_DEPTH = 0.3, 1.5, 0.55
_BRACE = re.compile(r"связ|brac|verband", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Column:
    post: Post
    x: float
    frame: float
    """The x of its axis."""
    row: float
    """The y of its axis."""

    @property
    def pieces(self) -> tuple[Element, ...]:
        return self.post.pieces


@dataclass(frozen=True, eq=False)
class Block:
    start: float
    end: float
    columns: list[Column]

    def frames(self, row: float | None = None) -> list[float]:
        return sorted({column.frame for column in self.columns if row in (None, column.row)})

    def bay_of(self, x: float, step: float) -> int:
        return int((x - self.start) // step) + 1


@dataclass(frozen=True, eq=False)
class Placed:
    """An element in the layout's axes."""

    element: Element
    low: Floats
    high: Floats

    @property
    def middle(self) -> Floats:
        return (self.low + self.high) / 2

    @property
    def extent(self) -> Floats:
        return self.high - self.low


class Layout:
    def __init__(self, building: Building, along: int, posts: Iterable[Post]) -> None:
        self.building, self.grid, self.along = building, _main_grid(building.grids, along), along
        ways = along, 1 - along
        signs = [_sense(self.grid, way, building) for way in ways]
        self._turn = turn(self.grid.angle)[:, ways] * signs
        self.axes = [
            sorted((Axis(axis.label, axis.at * sign) for axis in self.grid.axes[way]), key=lambda a: a.at)
            for way, sign in zip(ways, signs, strict=True)
        ]
        standing = list(self._on_axes(posts))
        ends = {pick((column.frame for column in standing), default=0) for pick in (min, max)}
        inner = [column for column in standing if column.frame not in ends]
        # Posts that stand in the end walls alone make no row.
        self.rows = sorted({column.row for column in inner or standing})
        self.columns = [column for column in standing if column.row in self.rows]
        self.end_posts = [column for column in standing if column.row not in self.rows]
        self.blocks = self._blocks()

    def _on_axes(self, posts: Iterable[Post]) -> Iterator[Column]:
        for post in posts:
            at = post.centre @ self._turn
            frame, row = (
                min(axes, key=lambda a: abs(a.at - c)).at for axes, c in zip(self.axes, at, strict=True)
            )
            if max(abs(frame - at[0]), abs(row - at[1])) < REACH:
                yield Column(post, float(at[0]), frame, row)

    def _blocks(self) -> list[Block]:
        """Parted wherever most rows have twin columns."""
        twins = []
        for row in self.rows:
            places = sorted(column.x for column in self.columns if column.row == row)
            twins += [(a + b) / 2 for a, b in pairwise(places) if _TWINS_APART < b - a < WIDEST_JOINT]
        joints = [twins[group[0]] for group in runs(twins, REACH) if 2 * len(group) > len(self.rows)]
        parts = defaultdict(list)
        for column in self.columns:
            parts[sum(column.x > joint for joint in joints)].append(column)
        return [
            Block(min(c.frame for c in columns), max(c.frame for c in columns), columns)
            for _, columns in sorted(parts.items())
        ]

    @property
    def spans(self) -> list[float]:
        return [round(b - a, 3) for a, b in pairwise(self.rows)]

    @cached_property
    def is_regular(self) -> bool:
        """Every row runs the length of every block, and no two rows are twins."""
        return (
            len(self.rows) > 1
            and min(self.spans) > WIDEST_JOINT
            and all(
                block.end > block.start and {block.start, block.end} <= set(block.frames(row))
                for block in self.blocks
                for row in self.rows
            )
        )

    def steps(self, rows: Iterable[float | None] = (None,)) -> list[float]:
        frames = (block.frames(row) for row in rows for block in self.blocks)
        return [round(b - a, 3) for places in frames for a, b in pairwise(places)]

    def rows_of(self, kind: str) -> list[float]:
        return [self.rows[0], self.rows[-1]] if kind == "edge" else self.rows[1:-1]

    def label(self, way: int, at: float) -> str:
        return next(axis.label for axis in self.axes[way] if axis.at == at)

    @property
    def is_labelled(self) -> bool:
        return is_labelled(self.grid)

    def local(self, points: Floats) -> Floats:
        return np.column_stack([points[:, :2] @ self._turn, points[:, 2] - self.building.model.datum])

    def place(self, elements: Iterable[Element]) -> list[Placed]:
        boxes = ((element, self.local(element.corners)) for element in elements)
        return [Placed(element, box.min(axis=0), box.max(axis=0)) for element, box in boxes]

    @cached_property
    def members(self) -> list[Placed]:
        """Those over the plan of the blocks."""
        low = np.array([self.blocks[0].start, self.rows[0]]) - _BESIDE
        high = np.array([self.blocks[-1].end, self.rows[-1]]) + _BESIDE
        placed = self.place(self.building.members)
        return [each for each in placed if (low < each.middle[:2]).all() and (each.middle[:2] < high).all()]

    @cached_property
    def top(self) -> float:
        """Of the lowest row's columns."""
        tops = (np.median([c.post.top for c in self.columns if c.row == row]) for row in self.rows)
        return float(min(tops)) - self.building.model.datum

    def in_row(self, row: float, block: Block | None = None) -> list[Placed]:
        return [
            each
            for each in self.members
            if abs(each.middle[1] - row) < _BESIDE and each.extent[1] < 2 * _BESIDE
            if block is None or block.start < each.middle[0] < block.end
        ]

    def braces(self, row: float, block: Block | None = None) -> list[Placed]:
        """Sloping bars in the plane of a row, and whole panels that are named as braces."""
        return [
            each
            for each in self.in_row(row, block)
            if min(each.extent[0], each.extent[2]) > 1 and each.extent[1] < each.extent[0]
            if (each.element.is_bar and 8 < each.element.slope < 80)
            or any(map(_BRACE.search, each.element.labels))
            or (each.element.kind == "member" and each.extent[0] > 4)
        ]

    def column_braces(self, row: float, block: Block | None = None) -> list[Placed]:
        return [each for each in self.braces(row, block) if 0 < each.middle[2] < self.top - 0.3]

    @cached_property
    def has_column_braces(self) -> bool:
        return any(map(self.column_braces, self.rows))

    @cached_property
    def rafters(self) -> list[list[Placed]]:
        """Each line of trusses or roof beams, whether drawn whole or bar by bar."""
        above = [
            each
            for each in self.members
            if each.middle[2] > self.top - 0.3 and each.extent[0] < 0.7 and each.extent[1] > 1
        ]
        lines = [[above[each] for each in line] for line in runs([each.middle[0] for each in above], 0.35)]
        return [
            line
            for line in lines
            if sum(each.extent[1] for each in line) > 0.9 * sum(self.spans)
            if max(each.high[2] for each in line) - min(each.low[2] for each in line) > _RAFTER_DEPTH
        ]

    @cached_property
    def beams(self) -> list[Placed]:
        """Those that cross a span from column to column."""
        places, rows = np.array([column.x for column in self.columns]), np.array(self.rows)
        return [
            each
            for each in self.members
            if each.element.slope < 5 and each.extent[0] < 0.95 and each.extent[1] > 0.7 * min(self.spans)
            if np.abs(places - each.middle[0]).min() < 0.35
            if max(np.abs(rows - end[1]).min() for end in (each.low, each.high)) < REACH
        ]

    @cached_property
    def tiers(self) -> list[list[Placed]]:
        """The beams of each floor above the ground, bottom up."""
        beams = [beam for beam in self.beams if beam.high[2] > 1]
        tiers = [[beams[each] for each in tier] for tier in runs([beam.high[2] for beam in beams], 0.45)]
        return [tier for tier in tiers if 2 * len(tier) >= max(map(len, tiers))]

    @cached_property
    def strays(self) -> list[Post]:
        """Columns of the model that are no part of this frame."""
        own = {column.post for column in (*self.columns, *self.end_posts)}
        return [post for post in self.building.posts if post not in own]


def hall_of(building: Building) -> Layout | None:
    """One storey whose spans are longer than its steps.

    Low columns under its roof carry platforms. Those beside it make a lower span, or else an annex.
    """
    if not building.grids or not (standing := building.standing_on(building.grids[0])):
        return None
    ground = min(post.bottom for post in standing)
    height = float(np.quantile([post.top for post in standing], 0.75)) - ground
    tall = [post for post in building.posts if post.top - ground >= 0.7 * height]
    axes = turn(building.grids[0].angle)
    places = np.array([post.centre for post in tall]) @ axes
    low, high = places.min(axis=0) - REACH, places.max(axis=0) + REACH
    beside = [
        post for post in building.posts if ((at := post.centre @ axes) < low).any() or (at > high).any()
    ]
    for posts, along in product((tall + beside, tall) if beside else (tall,), (0, 1)):
        layout = Layout(building, along, posts)
        usual_steps = (median_high(layout.steps([row])) for row in layout.rows)
        if layout.is_regular and min(layout.spans) > max(usual_steps) + NEARLY:
            return layout
    return None


def either_way(building: Building) -> list[Layout]:
    layouts = (Layout(building, along, building.posts) for along in (0, 1) if building.grids)
    return [layout for layout in layouts if layout.is_regular]


def by_its_beams(layouts: list[Layout], mark: re.Pattern[str] | None = None) -> Layout | None:
    """The way in which the beams run, or those with such a mark; None if they run both ways alike."""
    if not layouts:
        return None
    counts = {
        layout: sum(mark is None or bool(layout.building.mark_of(b.element, mark)) for b in layout.beams)
        for layout in layouts
    }
    best = max(counts, key=lambda layout: counts[layout])
    is_clear = counts[best] > 0.8 * sum(counts.values()) and 2 * counts[best] >= len(best.columns)
    return best if is_clear else None


def by_its_labels(layouts: list[Layout]) -> Layout | None:
    """Drawings letter the rows and number the frames."""
    for layout in layouts:
        frames, rows = ([axis.label[:1] for axis in axes if axis.label] for axes in layout.axes)
        if frames and rows and all(map(str.isdigit, frames)) and all(map(str.isalpha, rows)):
            return layout
    return None


def is_labelled(grid: Grid) -> bool:
    return all(_rises(axes) is not None for axes in grid.axes)


def _main_grid(grids: list[Grid], along: int) -> Grid:
    """Each block may have a grid of its own, on the same rows."""
    main = grids[0]
    alike = [grid for grid in grids if holds(main, grid, 1 - along) and holds(grid, main, 1 - along)]
    frames = each_once([axis for grid in alike for axis in grid.axes[along]])
    return Grid(main.angle, (main.axes[0], frames) if along else (frames, main.axes[1]), main.id)


def _sense(grid: Grid, way: int, building: Building) -> int:
    """As the labels rise; without them, as the building's own axes run."""
    if (rises := _rises(grid.axes[way])) is None:
        direction = turn(grid.angle)[:, way] @ turn(building.model.heading)
        rises = bool(direction[np.abs(direction).argmax()] > 0) != building.reversed[way]
    return 1 if rises else -1


def _rises(axes: Iterable[Axis]) -> bool | None:
    keys = [
        (int(found[1] or 0), len(found[2]), found[2].upper())
        for axis in axes
        if (found := re.match(r"(\d{0,6})([^\W\d]*)", axis.label)) and found[0]
    ]
    lead = sum((b > a) - (b < a) for a, b in pairwise(keys))
    return lead > 0 if lead else None
