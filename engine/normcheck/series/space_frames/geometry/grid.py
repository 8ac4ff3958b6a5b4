"""The geometry of a slab: generated from its parameters, or the user's own."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from normcheck.expressions.calculations import Missing, Undecided, require
from normcheck.facts.fields import Area
from normcheck.facts.sections import Section
from normcheck.quantities.numbers import point_text
from normcheck.series.space_frames.arrays import (
    BOTTOM,
    BRACES,
    IN_LINE,
    LAYERS,
    SAME_PLACE,
    TOP,
    Flags,
    Floats,
    Indices,
    first_greatest,
)
from normcheck.series.space_frames.geometry.lattices import generate, rough_bar_count, side_columns
from normcheck.series.space_frames.geometry.layers import (
    are_stacked,
    layers_by_place,
    nearest_along,
    parts_of,
)
from normcheck.series.space_frames.geometry.outlines import (
    Outline,
    aligned,
    free_corners,
    outline_of,
    own_axes,
    tributary_areas,
)
from normcheck.series.space_frames.inputs.members import Bar, Node
from normcheck.series.space_frames.inputs.slab import Slab
from normcheck.series.space_frames.reuse import reused
from normcheck.text import Text

_MOST_GAPS_NAMED = 10
# A line of supports holds at least this share of what the fullest does.
_FULL_LINE = 0.6
_WALL_CELLS = 1.5
_NO_NODE_THERE = Text(
    "the columns do not stand under nodes of one chord layer: the top node nearest to the column at ({column}) "
    "is at ({node}). Move the columns, or give your own nodes and bars",
    "колонны не попадают под узлы одной поясной сетки: ближайший к колонне ({column}) верхний узел — ({node}). "
    "Сместите колонны или задайте свои узлы и стержни",
)


@dataclass(frozen=True, eq=False)
class Grid:
    """Arrays count from 0; reports count nodes and bars from 1."""

    nodes: Floats
    bars: Indices
    layers: Indices
    fixed: Flags
    areas: Floats
    """The roof area that each node carries."""
    node_count: int
    bar_count: int
    roof_area: Area
    is_held_in_plan: bool
    """By more than the three restraints that leave the slab free to spread."""
    hinders_spreading: bool
    """Separate slabs may each have three restraints, and still be free to spread."""
    has_own_restraints: bool
    """In plan, by the design's own nodes."""
    axes: Floats
    """Rows are the plan's own axes, in the x and y of the nodes."""
    plan: Floats
    """The nodes along those axes, from a corner of the least rectangle round them."""

    @cached_property
    def lengths(self) -> Floats:
        return np.asarray(np.linalg.norm(self.nodes[self.bars[:, 1]] - self.nodes[self.bars[:, 0]], axis=1))

    @cached_property
    def main_bars(self) -> Flags:
        """Chords, and the braces that meet a support."""
        return np.asarray((self.layers != BRACES) | self.fixed[self.bars, 2].any(axis=1))

    @cached_property
    def plan_lengths(self) -> Floats:
        return np.asarray(np.linalg.norm(self.plan[self.bars[:, 1]] - self.plan[self.bars[:, 0]], axis=1))

    @cached_property
    def bears(self) -> Flags:
        """The supports that can take load from the slab: a sloping bar ties each to the top chords."""
        levels = self.nodes[self.bars, 2]
        is_braced = np.zeros(self.node_count, dtype=np.bool_)
        is_braced[self.bars[np.abs(levels[:, 1] - levels[:, 0]) > IN_LINE]] = True
        parts = parts_of(self.bars, self.node_count)
        return np.asarray(self.fixed[:, 2] & is_braced & np.isin(parts, parts[self.nodes_of(TOP)]))

    @cached_property
    def support_places(self) -> Floats:
        return np.unique(self.plan[self.bears], axis=0)

    @cached_property
    def support_outline(self) -> Outline:
        return outline_of(self.support_places) if self.bears.any() else Outline(self.support_places)

    @cached_property
    def support_lines(self) -> tuple[Floats, Floats]:
        """The lines of columns or walls that bound the bays, along each of the plan's axes."""
        held = self.support_places
        xs, ys = map(np.unique, held.T)
        if len(held) == len(xs) * len(ys) or len(self.support_outline.corners) < 3:
            return xs, ys
        inner = held[self.support_outline.past_any(held) <= -IN_LINE]
        cell = float(np.median(self.plan_lengths[self.layers == TOP]))
        return _bay_lines(held, inner, 0, cell), _bay_lines(held, inner, 1, cell)

    @cached_property
    def outside(self) -> Floats:
        """How far each node lies past the supports' outline, square to its sides; negative within it."""
        outline, found = self.support_outline, np.zeros(self.node_count)
        if len(outline.corners) > 2:
            found = outline.past_any(self.plan)
            beyond = self.plan[found > 0]
            # Past a sharp corner the sides alone would understate it; at a right angle the two agree.
            gaps = np.linalg.norm(beyond - outline.nearest(beyond), axis=1) / np.sqrt(2)
            found[found > 0] = np.maximum(found[found > 0], gaps)
        elif len(outline.corners):
            found = np.linalg.norm(self.plan - outline.nearest(self.plan), axis=1)
        return np.where(np.abs(found) > IN_LINE, found, 0)

    @cached_property
    def reach(self) -> Floats:
        """Past the supports' outline; in a notch of the plan, from each free corner to its nearest support."""
        reach = np.maximum(self.outside, 0)
        corners = free_corners(self.plan, self.bars[self.layers == TOP])
        if len(tips := corners[self.outside[corners] < 0]):
            roots = nearest_along(self.bars, self.lengths, self.bears)[tips]
            reach[tips] = np.where(roots < 0, 0, np.abs(self.plan[tips] - self.plan[roots]).max(axis=1))
        return reach

    @cached_property
    def overhang_reach(self) -> Floats:
        """The reach of the overhang that each node lies on; at a corner, of the longer."""
        found = self.reach.copy()
        for past in self._overhangs():
            found = np.maximum(found, np.where(past > IN_LINE, past.max(), 0))
        return found

    @cached_property
    def overhang_share(self) -> Floats:
        """The part of each node's roof that overhangs; a node on the outline has half on each side."""
        within = (self.reach == 0).astype(float)
        for past in self._overhangs():
            within[np.abs(past) <= IN_LINE] /= 2
        return np.asarray(1 - within, dtype=float)

    @cached_property
    def slopes(self) -> Floats:
        """The roof's rise along each of the plan's axes at each node, fitted to the top chords that meet there."""
        chords = self.bars[self.layers == TOP]
        runs, rises = (np.diff(each[chords], axis=1)[:, 0] for each in (self.plan, self.nodes[:, 2:]))
        squares, products = np.zeros((self.node_count, 2, 2)), np.zeros((self.node_count, 2))
        if np.abs(rises).max(initial=0) <= IN_LINE:
            return products
        for ends in chords.T:
            np.add.at(squares, ends, runs[:, :, None] * runs[:, None, :])
            np.add.at(products, ends, runs * rises)
        return np.asarray(np.einsum("nij,nj->ni", np.linalg.pinv(squares, SAME_PLACE), products))

    def _overhangs(self) -> Iterator[Floats]:
        count = len(self.support_outline.corners)
        for side in range(count if count > 2 and self.reach.any() else 0):
            if (past := self.support_outline.past(side, self.plan)).max() > IN_LINE:
                yield past

    def nodes_of(self, layer: int) -> Indices:
        return np.flatnonzero(np.bincount(self.bars[self.layers == layer].ravel(), minlength=self.node_count))


def generated_grid(slab: Slab) -> Grid:
    supports = slab.supports
    needed: list[tuple[Section, str]] = [(slab, name) for name in ("lattice", "plan", "cell", "depth")]
    needed.append((supports, "kind"))
    needed += {"columns": [(supports, "columns")], "sides": [(supports, "from_corner")]}.get(
        supports.kind or "", []
    )
    require_all(needed)
    assert slab.lattice and slab.plan and slab.cell
    return reused(lambda: _generated(slab), repr(slab), rough_bar_count(slab.lattice, slab.plan, slab.cell))


def _generated(slab: Slab) -> Grid:
    assert slab.lattice and slab.plan and slab.cell and slab.depth
    top, bottom, bars = generate(slab.lattice, slab.plan, slab.cell)
    levels = np.repeat([slab.depth, 0.0], [len(top), len(bottom)])
    nodes = np.column_stack([np.vstack([top, bottom]), levels])
    fixed = np.zeros(nodes.shape, dtype=np.bool_)
    fixed[_supported(slab, top, bottom), 2] = True
    areas = np.concatenate([tributary_areas(top), np.zeros(len(bottom))])
    layers = np.array([BOTTOM, BRACES, TOP], dtype=np.intp)[(bars < len(top)).sum(axis=1)]
    return _finished(slab, nodes, bars, layers, fixed, areas, np.eye(2), nodes[:, :2])


def own_grid(slab: Slab, nodes: list[Node], bars: list[Bar]) -> Grid:
    require_all([(node, axis) for node in nodes if None in (node.x, node.y, node.z) for axis in "xyz"])
    require_all([(bar, end) for bar in bars if None in (bar.start, bar.end) for end in ("start", "end")])
    points = np.array([(node.x, node.y, node.z) for node in nodes], dtype=float)
    ends = np.array([(bar.start, bar.end) for bar in bars], dtype=np.intp) - 1
    layers = np.array([LAYERS.index(bar.layer) if bar.layer else -1 for bar in bars])
    if (layers < 0).any():
        if (found := layers_by_place(points, ends)) is None:
            require_all([(bar, "layer") for bar in bars])
        else:
            layers = np.where(layers < 0, found, layers)
    fixed = np.array([[axis in (node.support or "") for axis in "xyz"] for node in nodes])
    if not fixed.any():
        require(nodes[0], "support")
    chords, flat = ends[layers == TOP], points[:, :2] - points[:, :2].min(axis=0)
    axes = own_axes(flat, flat[chords[:, 1]] - flat[chords[:, 0]], flat[fixed[:, 2]])
    plan = aligned(flat @ axes.T)
    plan -= plan.min(axis=0)
    top = np.unique(chords)
    areas = np.array([node.area or 0.0 for node in nodes])
    # Of two slabs one above the other, nothing tells which carries what.
    if areas.any() or are_stacked(plan, chords):
        require_all([(nodes[index], "area") for index in top])
    else:
        areas[top] = tributary_areas(plan[top])
    return _finished(slab, points, ends, layers, fixed, areas, axes, plan)


def outline_area_of(grid: Grid) -> Area:
    return float(tributary_areas(outline_of(grid.plan[grid.nodes_of(TOP)]).corners).sum())


def require_all(fields: list[tuple[Section, str]]) -> None:
    if absent := [(section, name) for section, name in fields if getattr(section, name) is None]:
        raise Missing(*absent[:_MOST_GAPS_NAMED])


def _bay_lines(held: Floats, inner: Floats, axis: int, cell: float) -> Floats:
    """The outer lines and the full ones, those of inner columns, and the frames that a long slab runs over."""
    lines, which, counts = np.unique(held[:, axis], return_inverse=True, return_counts=True)
    found = [lines[[0, -1]]]
    if len(inner):
        found.append(lines[counts > _FULL_LINE * counts.max()])
        # Supports at every node are a wall, which bounds no bay along its own length.
        found.append(_apart(np.unique(inner[:, axis]), _WALL_CELLS * cell))
    low, high = np.full(len(lines), np.inf), np.full(len(lines), -np.inf)
    np.minimum.at(low, which, held[:, 1 - axis])
    np.maximum.at(high, which, held[:, 1 - axis])
    half = np.ptp(held[:, 1 - axis]) / 2
    found.append(_apart(np.union1d(found[0], lines[high - low > half]), half + IN_LINE))
    return np.unique(np.concatenate(found))


def _apart(lines: Floats, gap: float) -> Floats:
    """Those with no other within the gap."""
    steps = np.diff(lines, prepend=-np.inf, append=np.inf)
    return np.asarray(lines[np.minimum(steps[:-1], steps[1:]) > gap])


def _supported(slab: Slab, top: Floats, bottom: Floats) -> Indices:
    supports, plan = slab.supports, np.array(slab.plan)
    if supports.kind == "contour":
        return np.flatnonzero((np.minimum(top, plan - top) < 2 * SAME_PLACE).any(axis=1))
    if supports.kind == "sides":
        places = side_columns(plan, supports.from_corner or 0)
    else:
        steps, bays = (supports.columns, supports.bays) if supports.kind == "columns" else (None, None)
        ways = zip(plan, steps or plan, bays or (1, 1), strict=True)
        xs, ys = (side / 2 + step * (np.arange(count + 1) - count / 2) for side, step, count in ways)
        places = [(x, y) for x in xs for y in ys]
    from scipy.spatial import KDTree

    for first, layer in ((0, top), (len(top), bottom)):
        distances, nearest = KDTree(layer).query(np.array(places))
        if np.max(distances) < 2 * SAME_PLACE:
            return first + np.asarray(nearest, dtype=np.intp)
    distances, nearest = KDTree(top).query(np.array(places))
    astray = first_greatest(np.asarray(distances))
    points = places[astray], top[np.asarray(nearest)[astray]]
    column, node = map(point_text, points)
    raise Undecided(_NO_NODE_THERE.format(column=column, node=node))


def _finished(
    slab: Slab,
    nodes: Floats,
    bars: Indices,
    layers: Indices,
    fixed: Flags,
    areas: Floats,
    axes: Floats,
    plan: Floats,
) -> Grid:
    held, has_own_restraints = np.flatnonzero(fixed[:, 2]), bool(fixed[:, :2].any())
    if slab.immovable_supports:
        fixed[held] = True
    elif len(held) and not has_own_restraints:
        # Three restraints stop rigid motion in plan and leave the slab free to spread.
        offsets = np.abs(nodes[held, :2] - nodes[held[0], :2])
        farthest, along = np.unravel_index(offsets.argmax(), offsets.shape)
        fixed[held[0], :2] = fixed[held[farthest], 1 - along] = True
    is_held = bool(fixed[:, :2].sum() > 3)
    return Grid(
        nodes,
        bars,
        layers,
        fixed,
        areas,
        len(nodes),
        len(bars),
        float(areas.sum()),
        is_held,
        is_held and bool(np.bincount(parts_of(bars, len(nodes)), fixed[:, :2].sum(axis=1)).max() > 3),
        has_own_restraints,
        axes,
        plan,
    )
