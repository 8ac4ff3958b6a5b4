"""Slips in the drawing of a bar model that an analysis would take at their word."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.spatial import KDTree

from normsolve.errors import ModelError

Kind = Literal["twin_nodes", "repeated_bars", "overlaid_bars", "through_node", "past_node", "idle_support"]
_Floats = NDArray[np.float64]
_Indices = NDArray[np.intp]

_NEAR_SHARE = 1 / 60
"""Of the usual bar, where the caller knows no units."""
_LOCAL_SHARE = 1 / 4
"""Of the shortest bar at a node, so that a finely divided member is no flaw."""
_PASSING = 2
"""A bar must clear a node by this many times the distance at which two nodes are one."""
_ON_THE_LINE = 1 / 50
_PARALLEL = np.cos(np.radians(5))
_NEIGHBOURS = 4
_MOST_PIECES = 6_000_000


class Tangled(ModelError):
    """So many long bars run among so many nodes that the search would not end in reasonable time."""


@dataclass(frozen=True)
class Flaw:
    kind: Kind
    nodes: tuple[int, ...]
    bars: tuple[int, ...]
    place: tuple[float, ...]
    """Of the first node."""


def find_flaws(
    nodes: ArrayLike,
    bars: ArrayLike,
    held: ArrayLike | None = None,
    *,
    near: float | None = None,
    most: int = 100,
) -> list[Flaw]:
    """At most `most` of each kind. Nodes within `near` of each other were meant to be one."""
    model = _Model(np.asarray(nodes, dtype=float), np.asarray(bars, dtype=np.intp), near)
    found = [*model.twins(most), *model.repeats(most), *model.passes(most)]
    return found + ([] if held is None else list(model.idle(np.asarray(held, dtype=np.bool_), most)))


class _Model:
    def __init__(self, nodes: _Floats, bars: _Indices, near: float | None) -> None:
        self.given = nodes
        self.nodes, self.bars = nodes - nodes.min(axis=0), bars
        self.spans = self.nodes[bars[:, 1]] - self.nodes[bars[:, 0]]
        self.lengths = np.linalg.norm(self.spans, axis=1)
        self.near = _NEAR_SHARE * float(np.median(self.lengths)) if near is None else near
        self.room = np.full(len(nodes), _PASSING * self.near)
        np.minimum.at(self.room, bars.ravel(), np.repeat(_LOCAL_SHARE * self.lengths, 2))
        # A tree of many equal points is slow to search, so each place enters it once.
        order = np.lexsort(self.nodes.T)
        is_first = np.append(True, np.diff(self.nodes[order], axis=0).any(axis=1))
        self.firsts = order[is_first]
        self.equal = np.column_stack([self.firsts[np.cumsum(is_first) - 1], order])[~is_first]
        self.tree = KDTree(self.nodes[self.firsts], balanced_tree=False, compact_nodes=False)

    def flaw(self, kind: Kind, nodes: Sequence[int], bars: Sequence[int] = ()) -> Flaw:
        return Flaw(kind, tuple(nodes), tuple(bars), tuple(self.given[nodes[0]].tolist()))

    def twins(self, most: int) -> Iterator[Flaw]:
        gaps, others = self.tree.query(self.tree.data, k=[2], distance_upper_bound=self.near)
        close = np.flatnonzero(np.isfinite(gaps))
        pairs = np.column_stack([self.firsts[close], self.firsts[np.ravel(others)[close]]])
        pairs = pairs[np.ravel(gaps)[close] <= self.room[pairs].min(axis=1)]
        for pair in np.unique(np.sort(np.vstack([self.equal, pairs])), axis=0)[:most].tolist():
            yield self.flaw("twin_nodes", pair)

    def repeats(self, most: int) -> Iterator[Flaw]:
        codes = self.bars.min(axis=1) * len(self.nodes) + self.bars.max(axis=1)
        _, firsts, which = np.unique(codes, return_index=True, return_inverse=True)
        for bar in np.flatnonzero(firsts[which] != np.arange(len(codes)))[:most].tolist():
            yield self.flaw("repeated_bars", sorted(self.bars[bar].tolist()), [int(firsts[which[bar]]), bar])

    def passes(self, most: int) -> Iterator[Flaw]:
        """One flaw for each bar that runs by nodes to which it is not joined."""
        pairs, gaps = self._passed_nodes(most)
        for bar in np.unique(pairs[:, 0])[:most].tolist():
            nodes, gap = np.unique(pairs[pairs[:, 0] == bar, 1]), float(gaps[pairs[:, 0] == bar].min())
            beside = np.flatnonzero(np.isin(self.bars, nodes).any(axis=1))
            along = np.abs(self.spans[beside] @ self.spans[bar])
            under = beside[along > _PARALLEL * self.lengths[beside] * self.lengths[bar]]
            kind: Kind = "through_node" if gap <= _ON_THE_LINE * self.near else "past_node"
            yield self.flaw("overlaid_bars" if len(under) else kind, nodes.tolist(), [bar, *under.tolist()])

    def _passed_nodes(self, most: int) -> tuple[_Indices, _Floats]:
        """The ball on a piece of a bar holds every node beside it. A crowded piece is halved."""
        bars = np.flatnonzero(self.lengths > 0)
        middles, half, work = np.full(len(bars), 0.5), 0.5, 0
        pairs, gaps = np.zeros((0, 2), dtype=np.intp), np.zeros(0)
        while len(bars) and len(np.unique(pairs[:, 0])) < most:
            if (work := work + len(bars)) > _MOST_PIECES:
                raise Tangled("too many bars are far longer than the spacing of the nodes")
            radii = np.hypot(half * self.lengths[bars], _PASSING * self.near)
            centres = self.nodes[self.bars[bars, 0]] + middles[:, None] * self.spans[bars]
            distances, places = self.tree.query(centres, _NEIGHBOURS, distance_upper_bound=radii.max())
            inside = np.asarray(distances) <= radii[:, None]
            found, apart = self._beside(bars[inside.nonzero()[0]], self.firsts[np.asarray(places)[inside]])
            pairs, gaps = np.vstack([pairs, found]), np.append(gaps, apart)
            crowded = inside[:, -1] & (half * self.lengths[bars] > self.near / 4)
            half /= 2
            bars, middles = np.repeat(bars[crowded], 2), (middles[crowded, None] + [-half, half]).ravel()
        return pairs, gaps

    def _beside(self, bars: _Indices, nodes: _Indices) -> tuple[_Indices, _Floats]:
        is_other = (self.bars[bars, 0] != nodes) & (self.bars[bars, 1] != nodes)
        bars, nodes = bars[is_other], nodes[is_other]
        offsets, lengths = self.nodes[nodes] - self.nodes[self.bars[bars, 0]], self.lengths[bars]
        along = (offsets * self.spans[bars]).sum(axis=1) / lengths
        gaps = np.linalg.norm(offsets - (along / lengths)[:, None] * self.spans[bars], axis=1)
        room = np.minimum(self.room[nodes], _LOCAL_SHARE * lengths)
        ends = np.minimum(along, lengths - along)
        # A node at a bar's end is that end's twin.
        is_by = (gaps <= room) & (ends > gaps) & (np.hypot(ends, gaps) > np.minimum(room, self.near))
        return np.column_stack([bars, nodes])[is_by], gaps[is_by]

    def idle(self, held: NDArray[np.bool_], most: int) -> Iterator[Flaw]:
        is_loose = np.bincount(self.bars.ravel(), minlength=len(held)) == 0
        for node in np.flatnonzero(held & is_loose)[:most].tolist():
            yield self.flaw("idle_support", [node])
