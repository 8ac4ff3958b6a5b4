"""The parts of a roof on which a temporary load may lie or not, each on its own."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from normcheck.series.space_frames.arrays import SAME_PLACE, Floats
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.text import Text

# Counted from the middle, bays this far apart act together. A bay's effect falls to a quarter from one to the next.
_BAYS_APART = 8
_SPAN, _OVERHANG = Text("", ""), Text(", overhang", ", консоль")
_PLACE = Text("x {xs}; y {ys}{zone}", "x {xs}; y {ys}{zone}")


@dataclass(frozen=True, eq=False)
class Part:
    shares: Floats
    """Of each node's roof area."""
    halves: tuple[bool, bool]
    """Whether it lies past the middle of each axis."""
    is_overhang: bool
    place: Text


def parts_of(grid: Grid) -> list[Part]:
    """Cut by the middle of the plan each way, the lines of inner columns and the outline of the supports."""
    zones = ((False, 1 - grid.overhang_share, _SPAN), (True, grid.overhang_share, _OVERHANG))
    parts = []
    for (is_overhang, zone, words), along_y, along_x in product(zones, _strips(grid, 1), _strips(grid, 0)):
        shares = zone * along_x[1] * along_y[1]
        if (shares * grid.areas).any():
            place = _PLACE.format(xs=along_x[2], ys=along_y[2], zone=words)
            parts.append(Part(shares, (along_x[0], along_y[0]), is_overhang, place))
    return parts


def patterns_of(parts: list[Part]) -> list[tuple[str, list[Part]]]:
    """The layouts that the document names, each with its kind."""
    sides = (True, False)
    patterns = [("full", parts)]
    patterns += [("half", [p for p in parts if p.halves[axis] == side]) for axis in (0, 1) for side in sides]
    patterns += [("quarter", [p for p in parts if p.halves == both]) for both in product(sides, sides)]
    if any(part.is_overhang for part in parts):
        patterns.append(("overhangs", [part for part in parts if part.is_overhang]))
        patterns.append(("span", [part for part in parts if not part.is_overhang]))
    return patterns


def _strips(grid: Grid, axis: int) -> list[tuple[bool, Floats, Text]]:
    along = grid.plan[:, axis]
    low, high = along.min(), along.max()
    middle, inner = (low + high) / 2, np.sort(grid.support_lines[axis])[1:-1]
    strips = []
    for is_past, way, edge in ((False, -1, low), (True, 1, high)):
        cuts = [middle, *inner[way * (inner - middle) > SAME_PLACE][::way]]
        beyond = [*(_share_beyond(way * (along - cut)) for cut in cuts), np.zeros(len(along))]
        bounds, own = [*cuts, edge], []
        for first in range(min(len(cuts), _BAYS_APART)):
            together = range(first, len(cuts), _BAYS_APART)
            shares = np.sum([beyond[k] - beyond[k + 1] for k in together], axis=0)
            words = ", ".join(
                "{:g}–{:g}".format(*np.round(sorted(bounds[k : k + 2]), 2) + 0) for k in together
            )
            own.append((is_past, shares, Text(words, words.replace(".", ","))))
        strips += own[::way]
    return strips


def _share_beyond(offsets: Floats) -> Floats:
    """1 past a dividing line and 0 before it; a node on the line has half its area on each side."""
    return np.where(np.abs(offsets) < SAME_PLACE, 0.5, offsets > 0)
