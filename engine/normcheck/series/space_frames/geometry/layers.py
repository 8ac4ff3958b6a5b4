"""Tells chords from braces by where the bars lie."""

import math

import numpy as np

from normcheck.series.space_frames.arrays import BOTTOM, BRACES, IN_LINE, TOP, Flags, Floats, Indices
from normcheck.series.space_frames.geometry.outlines import outline_of

_STEEPEST_CHORD = math.radians(35)
_LEAST_STEP = math.radians(8)


def layers_by_place(nodes: Floats, bars: Indices) -> Indices | None:
    """None where the bars do not form two chord grids with braces between them."""
    levels = nodes[:, 2]
    is_top = levels > levels.max() - IN_LINE
    if (is_top | (levels < levels.min() + IN_LINE)).all():
        return _between(is_top, bars)
    spans = nodes[bars[:, 1]] - nodes[bars[:, 0]]
    slopes = np.arctan2(np.abs(spans[:, 2]), np.linalg.norm(spans[:, :2], axis=1))
    ordered = np.unique(slopes)
    # In a pitched or cambered slab, a clear step in slope parts the chords from the braces.
    for steepest in ordered[:-1][(np.diff(ordered) > _LEAST_STEP) & (ordered[:-1] < _STEEPEST_CHORD)]:
        if (found := _upper_nodes(bars, spans[:, 2], slopes <= steepest, len(nodes))) is not None:
            return _between(found, bars)
    return None


def _between(is_top: Flags, bars: Indices) -> Indices:
    return np.asarray(np.array([BOTTOM, BRACES, TOP], dtype=np.intp)[is_top[bars].sum(axis=1)])


def _upper_nodes(bars: Indices, rises: Floats, is_chord: Flags, count: int) -> Flags | None:
    """Each net of chords must hold only the upper ends of its braces, or only the lower."""
    nets = parts_of(bars[is_chord], count)
    ends = np.where((rises > 0)[:, None], bars, bars[:, ::-1])[~is_chord]
    lower, upper = (np.unique(nets[end]) for end in ends.T)
    return None if np.intersect1d(lower, upper).size else np.isin(nets, upper)


def are_stacked(plan: Floats, chords: Indices) -> bool:
    """Whether most of the largest net of these chords lies over or under the next largest."""
    nets = parts_of(chords, len(plan))
    sizes = np.bincount(nets)
    if (sizes > 2).sum() < 2:
        return False
    second, largest = (plan[nets == net] for net in np.argsort(sizes, kind="stable")[-2:])
    outline = outline_of(second)
    return len(outline.corners) > 2 and bool((outline.past_any(largest) < IN_LINE).mean() > 0.5)


def parts_of(bars: Indices, count: int) -> Indices:
    """For each node, the number of the connected part that it is in."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    links = coo_array((np.ones(len(bars)), (bars[:, 0], bars[:, 1])), shape=(count, count))
    return np.asarray(connected_components(links, directed=False)[1], dtype=np.intp)


def nearest_along(bars: Indices, lengths: Floats, is_target: Flags) -> Indices:
    """For each node, the target that the shortest way along the bars leads to; negative if there is no way."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import dijkstra

    links = coo_array((lengths, (bars[:, 0], bars[:, 1])), shape=(len(is_target),) * 2).tocsr()
    targets = np.flatnonzero(is_target)
    found = dijkstra(links, directed=False, indices=targets, min_only=True, return_predecessors=True)
    return np.maximum(np.asarray(found[2], dtype=np.intp), -1)
