"""The geometry of a slab: generated from its parameters, or the user's own."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from normcheck.expressions.calculations import Missing, Undecided, require
from normcheck.facts.fields import Area, Length
from normcheck.facts.sections import Section
from normcheck.series.space_frames.arrays import (
    BOTTOM,
    BRACES,
    LAYERS,
    SAME_PLACE,
    TOP,
    Flags,
    Floats,
    Indices,
    first_greatest,
)
from normcheck.series.space_frames.lattices import generate
from normcheck.series.space_frames.member_facts import Bar, Node
from normcheck.series.space_frames.slab_facts import Slab
from normcheck.text import Text

_MOST_GAPS_NAMED = 10
# The cosine of an angle that still counts as right.
_SKEW = 0.1
_NO_NODE_THERE = Text(
    "the columns do not stand under nodes of one chord layer: the top node nearest to the column at ({column}) "
    "is at ({node}). Move the columns, or give your own nodes and bars",
    "колонны не попадают под узлы одной поясной сетки: ближайший к колонне ({column}) верхний узел — ({node}). "
    "Сместите колонны или задайте свои узлы и стержни",
)
_NO_ROOF = Text(
    "the top chords enclose no area in plan, so the roof load cannot be applied",
    "верхние пояса не образуют площади в плане, и приложить нагрузку от кровли не к чему",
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

    @cached_property
    def lengths(self) -> Floats:
        return np.asarray(np.linalg.norm(self.nodes[self.bars[:, 1]] - self.nodes[self.bars[:, 0]], axis=1))

    @cached_property
    def main_bars(self) -> Flags:
        """Chords, and the braces that meet a support."""
        return np.asarray((self.layers != BRACES) | self.fixed[self.bars, 2].any(axis=1))

    @cached_property
    def beyond_supports(self) -> Floats:
        """How far each node lies outside the rectangle round the supports, along x and y; signed."""
        plan, held = self.nodes[:, :2], self.nodes[self.fixed[:, 2], :2]
        beyond = plan - np.clip(plan, held.min(axis=0), held.max(axis=0))
        return np.where(np.abs(beyond) > SAME_PLACE, beyond, 0)

    def nodes_of(self, layer: int) -> Indices:
        return np.unique(self.bars[self.layers == layer])


@dataclass(frozen=True)
class ModelSizes:
    model_length: Length
    model_depth: Length
    least_span: Length


def generated_grid(slab: Slab) -> Grid:
    supports = slab.supports
    needed: list[tuple[Section, str]] = [(slab, name) for name in ("lattice", "plan", "cell", "depth")]
    needed.append((supports, "kind"))
    needed += {"columns": [(supports, "columns")], "sides": [(supports, "from_corner")]}.get(
        supports.kind or "", []
    )
    require_all(needed)
    assert slab.lattice and slab.plan and slab.cell and slab.depth
    top, bottom, bars = generate(slab.lattice, slab.plan, slab.cell)
    levels = np.repeat([slab.depth, 0.0], [len(top), len(bottom)])
    nodes = np.column_stack([np.vstack([top, bottom]), levels])
    fixed = np.zeros(nodes.shape, dtype=np.bool_)
    fixed[_supported(slab, top, bottom), 2] = True
    areas = np.concatenate([tributary_areas(top), np.zeros(len(bottom))])
    return _finished(slab, nodes, bars, _layers_by_level(nodes, bars), fixed, areas)


def own_grid(slab: Slab, nodes: list[Node], bars: list[Bar]) -> Grid:
    require_all([(node, axis) for node in nodes if None in (node.x, node.y, node.z) for axis in "xyz"])
    require_all([(bar, end) for bar in bars if None in (bar.start, bar.end) for end in ("start", "end")])
    points = np.array([(node.x, node.y, node.z) for node in nodes], dtype=float)
    ends = np.array([(bar.start, bar.end) for bar in bars], dtype=np.intp) - 1
    levels = points[:, 2]
    if (np.minimum(levels - levels.min(), levels.max() - levels) > SAME_PLACE).any():
        # With a third level, height no longer tells a chord from a brace.
        require_all([(bar, "layer") for bar in bars])
    named = np.array([LAYERS.index(bar.layer) if bar.layer else -1 for bar in bars])
    layers = np.where(named < 0, _layers_by_level(points, ends), named)
    fixed = np.array([[axis in (node.support or "") for axis in "xyz"] for node in nodes])
    if not fixed.any():
        require(nodes[0], "support")
    top = np.unique(ends[layers == TOP])
    areas = np.array([node.area or 0.0 for node in nodes])
    if areas.any():
        require_all([(nodes[index], "area") for index in top])
    else:
        areas[top] = tributary_areas(points[top, :2])
    return _finished(slab, points, ends, layers, fixed, areas)


def overhang_of(grid: Grid) -> Length:
    return float(np.abs(grid.beyond_supports).max()) if grid.fixed[:, 2].any() else 0.0


def spread_of_supports(grid: Grid) -> Length:
    held = grid.nodes[grid.fixed[:, 2], :2]
    return float(np.ptp(held, axis=0).max()) if len(held) else 0.0


def widest_gap_of(grid: Grid) -> Length:
    """The widest empty circle centred among the supports; in a bay of four columns, at most its longer side."""
    from scipy.spatial import KDTree, QhullError, Voronoi

    held = grid.nodes[grid.fixed[:, 2], :2]
    try:
        centres = Voronoi(held).vertices
    except (QhullError, ValueError):
        # Supports on one line enclose no circle.
        return spread_of_supports(grid)
    low, high = held.min(axis=0), held.max(axis=0)
    places = np.clip(np.vstack([centres, grid.nodes[:, :2]]), low, high)
    return float(np.minimum(2 * KDTree(held).query(places)[0], _bay_sides(held, places)).max())


def _bay_sides(held: Floats, places: Floats) -> Floats:
    """Half a bay is a right triangle with no other support near its legs. Elsewhere, infinity."""
    from scipy.spatial import Delaunay, KDTree

    mesh = Delaunay(held)
    starts = held[mesh.simplices]
    ends = np.roll(starts, 1, axis=1)
    sides = np.linalg.norm(ends - starts, axis=2)
    near = KDTree(held).query_ball_point((starts + ends) / 2, sides / 2 + SAME_PLACE, return_length=True)
    are_legs_clear = np.take_along_axis(near == 2, sides.argsort(axis=1), axis=1)[:, :2].all(axis=1)
    short, long, diagonal = np.sort(sides, axis=1).T
    is_right = np.abs(short**2 + long**2 - diagonal**2) <= 2 * short * long * _SKEW
    return np.append(np.where(are_legs_clear & is_right, long, np.inf), np.inf)[mesh.find_simplex(places)]


def outline_area_of(grid: Grid) -> Area:
    return float(tributary_areas(grid.nodes[grid.nodes_of(TOP), :2]).sum())


def least_strip_of(grid: Grid) -> Length:
    """The width of roofing that the top chords must carry on average."""
    if not (length := float(grid.lengths[grid.layers == TOP].sum())):
        raise Undecided(_NO_ROOF)
    return grid.roof_area / length


def stands_on_corners(grid: Grid) -> bool:
    return bool(grid.fixed[:, 2].sum() <= 4) and not overhang_of(grid)


def sizes_of(grid: Grid) -> ModelSizes:
    from scipy.spatial import KDTree

    plan, is_held = grid.nodes[:, :2], grid.fixed[:, 2]
    farthest = 0.0
    if is_held.any():
        farthest = np.max(KDTree(plan[is_held]).query(plan[~grid.beyond_supports.any(axis=1)])[0])
    # The middle of a square on its corners is the farthest that a node can be from a support.
    sizes = np.ptp(plan, axis=0).max(), np.ptp(grid.nodes[:, 2]), np.sqrt(2) * farthest
    return ModelSizes(*map(float, sizes))


def require_all(fields: list[tuple[Section, str]]) -> None:
    if absent := [(section, name) for section, name in fields if getattr(section, name) is None]:
        raise Missing(*absent[:_MOST_GAPS_NAMED])


def tributary_areas(points: Floats) -> Floats:
    """Each point of the convex hull goes to its nearest node; an obtuse triangle is shared 2:1:1."""
    from scipy.spatial import Delaunay, QhullError

    try:
        triangles = Delaunay(points).simplices
    except (QhullError, ValueError):
        raise Undecided(_NO_ROOF) from None
    corners = points[triangles]
    ahead, behind = np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners
    doubled = np.abs(ahead[:, :1, 0] * behind[:, :1, 1] - ahead[:, :1, 1] * behind[:, :1, 0])
    dots = (ahead * behind).sum(axis=2)
    by_side = dots / np.maximum(doubled, 1e-12) * ((ahead - behind) ** 2).sum(axis=2) / 8
    nearest = by_side.sum(axis=1, keepdims=True) - by_side
    shares = np.where(
        (dots < 0).any(axis=1, keepdims=True), doubled * np.where(dots < 0, 1 / 4, 1 / 8), nearest
    )
    return np.asarray(np.bincount(triangles.ravel(), shares.ravel(), len(points)), dtype=float)


def _layers_by_level(nodes: Floats, bars: Indices) -> Indices:
    tops = (nodes[bars, 2] > nodes[:, 2].max() - SAME_PLACE).sum(axis=1)
    return np.asarray(np.array([BOTTOM, BRACES, TOP], dtype=np.intp)[tops])


def _supported(slab: Slab, top: Floats, bottom: Floats) -> Indices:
    supports, plan = slab.supports, np.array(slab.plan)
    if supports.kind == "contour":
        return np.flatnonzero((np.minimum(top, plan - top) < 2 * SAME_PLACE).any(axis=1))
    if supports.kind == "sides":
        inset = supports.from_corner or 0
        places = [(x, y) for x in (inset, plan[0] - inset) for y in (0, plan[1])]
        places += [(x, y) for x in (0, plan[0]) for y in (inset, plan[1] - inset)]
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
    column, node = (f"{round(x, 3):g}; {round(y, 3):g}" for x, y in points)
    raise Undecided(_NO_NODE_THERE.format(column=column, node=node))


def _finished(slab: Slab, nodes: Floats, bars: Indices, layers: Indices, fixed: Flags, areas: Floats) -> Grid:
    held = np.flatnonzero(fixed[:, 2])
    if slab.immovable_supports:
        fixed[held] = True
    elif len(held) and not fixed[:, :2].any():
        # Three restraints stop rigid motion in plan and leave the slab free to spread.
        offsets = np.abs(nodes[held, :2] - nodes[held[0], :2])
        farthest, along = np.unravel_index(offsets.argmax(), offsets.shape)
        fixed[held[0], :2] = fixed[held[farthest], 1 - along] = True
    return Grid(
        nodes,
        bars,
        layers,
        fixed,
        areas,
        len(nodes),
        len(bars),
        float(areas.sum()),
        bool(fixed[:, :2].sum() > 3),
    )
