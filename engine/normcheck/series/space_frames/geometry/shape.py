"""What the nodes say of a slab: its sizes, its lattice and how it is supported."""

from dataclasses import dataclass
from itertools import product
from typing import Annotated

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.facts.fields import Distance, Length
from normcheck.facts.kinds import Choice, Measure
from normcheck.series.space_frames.arrays import BOTTOM, IN_LINE, TOP, Floats, Indices, pair_codes
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.geometry.lattices import Lattice, candidates, side_columns
from normcheck.series.space_frames.geometry.outlines import NO_ROOF, outline_of
from normcheck.series.space_frames.inputs.slab import LATTICES, SUPPORT_KINDS

FoundLattice = Annotated[str, Choice(**LATTICES, other=("irregular", "нерегулярная"))]
FoundSupports = Annotated[str, Choice(**SUPPORT_KINDS, other=("irregular", "нерегулярное"))]

# The cosine of an angle that still counts as right.
_SKEW = 0.1


@dataclass(frozen=True)
class ModelSizes:
    model_plan: list[Length]
    model_depth: Length
    least_model_depth: Length
    greatest_model_depth: Length
    plan_turn: Annotated[float, Measure("deg")]
    grid: Grid


@dataclass(frozen=True)
class Mesh:
    model_lattice: FoundLattice
    model_cell: Length
    least_cell: Length
    greatest_cell: Length


@dataclass(frozen=True)
class Bearing:
    model_supports: FoundSupports
    model_span: Length
    widest_gap: Length
    support_spread: Length
    model_steps: list[Length]
    model_bays: list[int]
    model_inset: Distance


def sizes_of(grid: Grid) -> ModelSizes:
    plan, depths = [_as_drawn(side) for side in grid.plan.max(axis=0)], _depths(grid)
    usual, least, greatest = map(_as_drawn, (np.median(depths), depths.min(), depths.max()))
    turn = round(float(np.degrees(np.arctan2(grid.axes[0, 1], grid.axes[0, 0]))), 2)
    return ModelSizes(plan, usual, least, greatest, turn, grid)


def mesh_of(grid: Grid) -> Mesh:
    """A regular lattice has one cell. Any other has a range: from its strip of roofing to its longest chord."""
    lengths = grid.plan_lengths[grid.layers == TOP]
    strip = least_strip_of(grid)
    if np.ptp(_depths(grid)) <= IN_LINE:
        for kind, cell, lattice, is_crosswise in candidates(grid.plan.max(axis=0), lengths, grid.bar_count):
            if _is_laid_as(grid, lattice, grid.plan[:, ::-1] if is_crosswise else grid.plan):
                return Mesh(kind, *[_as_drawn(cell)] * 3)
    cell = max(float(np.median(lengths)), strip)
    return Mesh("other", *map(_as_drawn, (cell, min(lengths.min(), cell), max(lengths.max(), cell))))


def least_strip_of(grid: Grid) -> Length:
    """The width of roofing that the most loaded top chords must carry."""
    is_top, longest = grid.layers == TOP, np.zeros(grid.node_count)
    if not (lengths := grid.plan_lengths[is_top]).any():
        raise Undecided(NO_ROOF)
    np.maximum.at(longest, grid.bars[is_top].ravel(), np.repeat(lengths, 2))
    at_nodes = np.minimum(grid.areas / np.maximum(longest, IN_LINE), longest)
    return _as_drawn(max(grid.roof_area / lengths.sum(), at_nodes.max()))


def bearing_of(grid: Grid) -> Bearing:
    held, plan = grid.support_places, grid.plan.max(axis=0)
    if len(grid.support_outline.corners) < 3:
        spread = _as_drawn(np.linalg.norm(np.ptp(held, axis=0))) if len(held) else 0.0
        return Bearing("other", spread or float(plan.max()), spread, spread, [], [1, 1], 0.0)
    kind, span, steps, bays, inset = "other", 0.0, [], [1, 1], 0.0
    lines, sizes = [np.unique(way) for way in held.T], np.ptp(held, axis=0)
    if len(held) == len(lines[0]) * len(lines[1]) and all(map(_is_even_and_centred, lines, plan)):
        bays = [len(way) - 1 for way in lines]
        steps = [_as_drawn(step) for step in sizes / bays]
        kind, span = "columns" if len(held) > 4 or (plan - sizes).max() > IN_LINE else "corners", max(steps)
    elif _is_on_contour(grid):
        kind, span = "contour", grid.support_outline.inscribed_diameter()
    elif inset := _side_inset(held, plan):
        kind, span = "sides", max(plan.min(), plan.max() - 2 * inset)
    if kind != "other":
        return Bearing(kind, _as_drawn(span), _as_drawn(span), _as_drawn(sizes.max()), steps, bays, inset)
    gap, corners = widest_gap_of(grid), grid.support_outline.corners
    spread = max(np.linalg.norm(corners - corner, axis=1).max() for corner in corners)
    span = min(gap, max(grid.support_outline.inscribed_diameter(), _longest_free_edge(grid)))
    return Bearing(kind, _as_drawn(span), _as_drawn(gap), _as_drawn(spread), [], [1, 1], 0.0)


def overhang_of(grid: Grid) -> Length:
    return _as_drawn(grid.reach.max())


def support_count_of(grid: Grid) -> int:
    return len(grid.support_places)


def widest_gap_of(grid: Grid) -> Length:
    """The widest empty circle that the slab spans among its supports; in a four-column bay, at most its longer side."""
    from scipy.spatial import KDTree, Voronoi

    held, outline = grid.support_places, grid.support_outline
    if len(outline.corners) < 3:
        return float(np.linalg.norm(np.ptp(held, axis=0))) if len(held) else 0.0
    places = np.vstack([Voronoi(held).vertices, grid.plan])
    outside = outline.past_any(places) > 0
    places[outside] = outline.nearest(places[outside])
    radii, cell = KDTree(held).query(places)[0], grid.plan_lengths[grid.layers == TOP].max(initial=0)
    # A court lies among the supports too, but its circle holds little of the slab, unlike an opening's.
    is_spanned = KDTree(grid.plan).query(places)[0] <= np.maximum(radii / 2, cell)
    return float(np.minimum(2 * radii, _bay_sides(held, places))[is_spanned].max())


def _as_drawn(size: float | np.floating) -> float:
    """To the centimetre where that is within the drawing's rounding, else to the millimetre."""
    size = float(size)
    return round(size, 2 if abs(round(size, 2) - size) < IN_LINE / 2 else 3)


def _depths(grid: Grid) -> Floats:
    """From each bottom node up to the surface of the top nodes."""
    top, bottom = grid.nodes_of(TOP), np.setdiff1d(grid.nodes_of(BOTTOM), grid.nodes_of(TOP))
    levels = grid.nodes[:, 2]
    if not len(top) or not len(bottom):
        return np.array([np.ptp(levels)])
    return np.asarray(roof_levels(grid, bottom) - levels[bottom])


def roof_levels(grid: Grid, nodes: Indices) -> Floats:
    """The level of the top chords over these nodes; past their edge, that of the nearest top node."""
    top = grid.nodes_of(TOP)
    levels = grid.nodes[top, 2]
    if np.ptp(levels) <= IN_LINE or len(outline_of(grid.plan[top]).corners) < 3:
        return np.full(len(nodes), levels.max())
    from scipy.interpolate import LinearNDInterpolator
    from scipy.spatial import KDTree

    found = LinearNDInterpolator(grid.plan[top], levels)(grid.plan[nodes])
    return np.where(np.isnan(found), levels[KDTree(grid.plan[top]).query(grid.plan[nodes])[1]], found)


def _is_laid_as(grid: Grid, lattice: Lattice, plan: Floats) -> bool:
    from scipy.spatial import KDTree

    if len(lattice.top) + len(lattice.bottom) != grid.node_count:
        return False
    is_top = np.arange(grid.node_count) < len(lattice.top)
    tree = KDTree(np.column_stack([np.vstack([lattice.top, lattice.bottom]), is_top]))
    own_top, wanted = np.isin(np.arange(grid.node_count), grid.nodes_of(TOP)), pair_codes(lattice.bars)
    for flips in product((False, True), repeat=2):
        places = np.column_stack([np.where(flips, plan.max(axis=0) - plan, plan), own_top])
        gaps, twins = tree.query(places, distance_upper_bound=IN_LINE)
        if np.isfinite(gaps).all() and np.array_equal(
            np.sort(pair_codes(np.asarray(twins)[grid.bars])), np.sort(wanted)
        ):
            return True
    return False


def _is_even_and_centred(lines: Floats, side: float) -> bool:
    return bool(np.ptp(np.diff(lines)) <= IN_LINE and abs(lines[0] + lines[-1] - side) <= IN_LINE)


def _is_on_contour(grid: Grid) -> bool:
    """The supports are all the edge nodes of one chord grid, and no others."""
    for layer in (TOP, BOTTOM):
        nodes = grid.nodes_of(layer)
        if len(nodes) > 2 and len((outline := outline_of(grid.plan[nodes])).corners) > 2:
            edge = nodes[outline.past_any(grid.plan[nodes]) > -IN_LINE]
            if len(edge) > 4 and np.array_equal(edge, np.flatnonzero(grid.bears)):
                return True
    return False


def _side_inset(held: Floats, plan: Floats) -> float:
    """From a corner to the columns, if there are two a side; else 0."""
    for inset in np.unique(held[held > IN_LINE]) if len(held) == 8 else ():
        places = np.array(side_columns(plan, inset))
        gaps = np.linalg.norm(held[:, None] - places, axis=2)
        if max(gaps.min(axis=0).max(), gaps.min(axis=1).max()) <= IN_LINE:
            return _as_drawn(inset)
    return 0.0


def _longest_free_edge(grid: Grid) -> float:
    held = grid.support_places
    edge = held[grid.support_outline.past_any(held) > -IN_LINE]
    edge = edge[np.arctan2(*(edge - grid.support_outline.corners.mean(axis=0)).T).argsort()]
    return float(np.linalg.norm(edge - np.roll(edge, 1, axis=0), axis=1).max())


def _bay_sides(held: Floats, places: Floats) -> Floats:
    """Half a bay is a right triangle with no other support near its legs. Elsewhere, infinity."""
    from scipy.spatial import Delaunay, KDTree

    mesh = Delaunay(held)
    starts = held[mesh.simplices]
    ends = np.roll(starts, 1, axis=1)
    sides = np.linalg.norm(ends - starts, axis=2)
    near = KDTree(held).query_ball_point((starts + ends) / 2, sides / 2 + IN_LINE, return_length=True)
    are_legs_clear = np.take_along_axis(near == 2, sides.argsort(axis=1), axis=1)[:, :2].all(axis=1)
    short, long, diagonal = np.sort(sides, axis=1).T
    is_right = np.abs(short**2 + long**2 - diagonal**2) <= 2 * short * long * _SKEW
    return np.append(np.where(are_legs_clear & is_right, long, np.inf), np.inf)[mesh.find_simplex(places)]
