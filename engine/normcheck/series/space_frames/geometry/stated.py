"""What the nodes say of the layers and the roof areas that a design states."""

from dataclasses import dataclass

import numpy as np

from normcheck.facts.fields import Area, Distance
from normcheck.series.space_frames.arrays import BOTTOM, BRACES, IN_LINE, TOP, as_ranges, pair_codes
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.geometry.layers import layers_by_place
from normcheck.series.space_frames.geometry.outlines import triangles_of, tributary_areas
from normcheck.series.space_frames.geometry.shape import roof_levels

_MOST_NAMED = 200


@dataclass(frozen=True)
class Misplaced:
    misplaced_count: int
    misplaced_bars: str


@dataclass(frozen=True)
class Cover:
    """The arms are mean distances from the roof to the nearest support."""

    enclosed_area: Area
    stated_arm: Distance
    model_arm: Distance


def misplaced_of(grid: Grid) -> Misplaced:
    """A diagonal in the plane of the chords may be counted with the braces."""
    found = layers_by_place(grid.nodes, grid.bars)
    if found is None:
        # Of several tiers, only the top one can be told: nothing else reaches the surface of the roof.
        nodes = np.arange(grid.node_count)
        is_on_roof = grid.nodes[:, 2] > roof_levels(grid, nodes) - IN_LINE
        found = np.where(is_on_roof[grid.bars].all(axis=1), TOP, grid.layers)
    is_wrong = found != grid.layers
    for layer in (TOP, BOTTOM):
        own, longest = grid.layers == layer, np.zeros(grid.node_count)
        np.maximum.at(longest, grid.bars[own].ravel(), np.repeat(grid.lengths[own], 2))
        at_ends = longest[grid.bars]
        is_diagonal = (at_ends > 0).all(axis=1) & (grid.lengths > at_ends.max(axis=1) + IN_LINE)
        is_wrong &= ~(is_diagonal & (found == layer) & (grid.layers == BRACES))
    bars = np.flatnonzero(is_wrong)
    return Misplaced(len(bars), as_ranges(bars[:_MOST_NAMED]) + ", …" * (len(bars) > _MOST_NAMED))


def cover_of(grid: Grid) -> Cover:
    """The roof covers at least the cells of three or four sides that the top chords enclose."""
    from scipy.spatial import KDTree

    top = grid.nodes_of(TOP)
    triangles = triangles_of(grid.plan[top])
    sides = pair_codes(np.stack([top[triangles], np.roll(top[triangles], 1, axis=1)], axis=-1))
    is_open = ~np.isin(sides, pair_codes(grid.bars[grid.layers == TOP]))
    is_half = is_open.sum(axis=1) == 1
    diagonals, counts = np.unique(sides[is_half][is_open[is_half]], return_counts=True)
    is_enclosed = ~is_open.any(axis=1) | (is_half & np.isin(sides, diagonals[counts == 2]).any(axis=1))
    enclosed = np.zeros(grid.node_count)
    enclosed[top] = tributary_areas(grid.plan[top], triangles[is_enclosed])
    arms = KDTree(grid.support_places).query(grid.plan)[0] if grid.bears.any() else np.zeros(grid.node_count)
    stated, model = (float(areas @ arms / (areas.sum() or 1)) for areas in (grid.areas, enclosed))
    return Cover(round(float(enclosed.sum()), 6), round(stated, 6), round(model, 6))
