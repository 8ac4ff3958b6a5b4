"""How far each chord that is said to be continuous really runs on."""

import numpy as np

from normcheck.series.space_frames.arrays import BRACES, Indices
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.geometry.layers import parts_of
from normcheck.series.space_frames.steel.sections import BarSections

# Between unit vectors: a kink of 15°, which takes in a camber and a low ridge.
_GREATEST_KINK = 0.26
_NODES_APART = 10


def unbroken_spans(grid: Grid, sections: BarSections) -> Indices:
    """For each bar, the spans in its straight line of continuous chords; 1 if it ends at both its nodes."""
    stated = sections.per_bar([member.ends == "continuous" for member in sections.members]) > 0
    spans = np.ones(grid.bar_count, dtype=np.intp)
    if len(bars := np.flatnonzero(stated & (grid.layers != BRACES))):
        from scipy.spatial import KDTree

        along = np.diff(grid.nodes[grid.bars[bars]], axis=1)[:, 0] / grid.lengths[bars, None]
        nodes, outward = _NODES_APART * grid.bars[bars].T.ravel(), np.vstack([along, -along])
        tree = KDTree(np.column_stack([nodes, outward]))
        gaps, onward = tree.query(np.column_stack([nodes, -outward]), distance_upper_bound=_GREATEST_KINK)
        ends = np.flatnonzero(np.isfinite(gaps))
        lines = parts_of(np.column_stack([ends, np.asarray(onward)[ends]]) % len(bars), len(bars))
        spans[bars] = np.bincount(lines)[lines]
    return spans
