"""Nodes and bars: gathered from a calculation model, or traced through solid bars."""

from collections import Counter, defaultdict
from dataclasses import replace
from itertools import pairwise, product

import numpy as np
from numpy.typing import NDArray

from normcheck.bim import omissions
from normcheck.bim.model import Bar, Element, Floats, LoadCase, Node, Profile, Wireframe
from normcheck.bim.omissions import Omissions
from normcheck.text import Text

_ONE_NODE = 0.001
_SHORTEST_BAR, _CUT_BACK, _OFF_CENTRE = 0.5, 0.35, 0.05
_LEAST_BARS, _STEEP = 20, 20
_LONE_NODES = Text("nodes on no bar", "узлы вне стержней")
_NO_LENGTH = Text("bars of no length", "стержни нулевой длины")


class Assembler:
    """Points within a millimetre are one node."""

    def __init__(self, left_out: Omissions) -> None:
        self._left_out = left_out
        self._nodes: list[Node] = []
        self._bars: list[Bar] = []
        self._boxes: dict[tuple[int, ...], int] = {}

    def node(self, at: Floats, id: str) -> int:
        x, y, z = map(float, at)
        boxes = [{round((c + shift) / _ONE_NODE) for shift in (0, -4e-4, 4e-4)} for c in (x, y, z)]
        for box in product(*boxes):
            if box in self._boxes:
                return self._boxes[box]
        return self.separate_node(at, id)

    def separate_node(self, at: Floats, id: str) -> int:
        x, y, z = map(float, at)
        self._boxes[tuple(round(c / _ONE_NODE) for c in (x, y, z))] = len(self._nodes)
        self._nodes.append(Node(id, (x, y, z)))
        return len(self._nodes) - 1

    def at(self, node: int) -> Floats:
        return np.array(self._nodes[node].at)

    def support(self, node: int, holds: list[bool | None], name: str) -> None:
        """A spring is not taken for a rigid support, nor the reverse: it is left free, and named."""
        axes = {axis for axis, held in zip("xyz", holds, strict=False) if held}
        axes.update(self._nodes[node].support or "")
        self._nodes[node] = replace(self._nodes[node], support="".join(sorted(axes)) or None)
        if None in holds[:3]:
            self._left_out.add(omissions.ODD_SUPPORTS, name)
        if any(held is not False for held in holds[3:]):
            self._left_out.add(omissions.FIXED_SUPPORTS, name)

    def bar(self, id: str, nodes: list[int], along: Floats, profile: Profile | None) -> None:
        """One bar between each two neighbours among the nodes that the member joins."""
        ordered = sorted(set(nodes), key=lambda node: float(self.at(node) @ along))
        self._bars += [Bar(id, start, end, profile) for start, end in pairwise(ordered)]
        if len(ordered) < 2:
            self._left_out.add(_NO_LENGTH, id)

    def finished(self, cases: list[LoadCase]) -> Wireframe:
        used = {end for bar in self._bars for end in (bar.start, bar.end)}
        for number, node in enumerate(self._nodes):
            if number not in used:
                self._left_out.add(_LONE_NODES, node.id)
        for force in (force for case in cases for force in case.forces if force.node not in used):
            self._left_out.add(omissions.SPREAD_LOADS, force.id)
        return _renumbered(self._nodes, self._bars, cases)


def linked(count: int, pairs: NDArray[np.intp]) -> NDArray[np.intp]:
    """For each item, the number of the group that the pairs tie it into."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    first, second = pairs.reshape(-1, 2).T
    links = coo_array((np.ones(len(first)), (first, second)), shape=(count, count))
    return np.asarray(connected_components(links, directed=False)[1], dtype=np.intp)


def off_its_columns(frame: Wireframe) -> tuple[Wireframe, list[str]]:
    """Without the columns that stand free under it, which are named too. Their heads are held vertically.

    Pinned at both ends, as a design's bars are, such a column would fall over.
    """
    links: dict[int, set[int]] = defaultdict(set)
    for number, bar in enumerate(frame.bars):
        links[bar.start].add(number)
        links[bar.end].add(number)
    nodes, loaded = list(frame.nodes), {force.node for case in frame.cases for force in case.forces}
    feet, removed = [n for n, node in enumerate(nodes) if "z" in (node.support or "")], set()
    while feet:
        if len(links[foot := feet.pop()]) != 1 or foot in loaded:
            continue
        (number,) = links[foot]
        head = frame.bars[number].start + frame.bars[number].end - foot
        x, y, z = np.subtract(nodes[head].at, nodes[foot].at)
        if np.hypot(x, y) < 0.01 * z and len(links[head]) > 1:
            removed.add(number)
            links[head] -= links.pop(foot)
            nodes[head] = replace(nodes[head], support="".join(sorted({*(nodes[head].support or ""), "z"})))
            feet.append(head)
    bars = [bar for number, bar in enumerate(frame.bars) if number not in removed]
    columns = list(dict.fromkeys(frame.bars[number].id for number in sorted(removed)))
    return (_renumbered(nodes, bars, frame.cases) if removed else frame), columns


def _renumbered(nodes: list[Node], bars: list[Bar], cases: list[LoadCase]) -> Wireframe:
    """Without the nodes that are on no bar."""
    numbers = {old: new for new, old in enumerate(sorted({n for bar in bars for n in (bar.start, bar.end)}))}
    return Wireframe(
        [nodes[old] for old in numbers],
        [replace(bar, start=numbers[bar.start], end=numbers[bar.end]) for bar in bars],
        [
            replace(case, forces=[replace(f, node=numbers[f.node]) for f in case.forces if f.node in numbers])
            for case in cases
        ],
    )


def is_lattice(frame: Wireframe) -> bool:
    """Wider than tall, with braces that run several ways in plan. Plane trusses with some bracing are not."""
    # Among solid bars a small cluster may be a stair or a bracket.
    least = 1.5 * len(frame.nodes) if frame.is_analytical else max(_LEAST_BARS, 2.2 * len(frame.nodes))
    if not frame.bars or len(frame.bars) < least:
        return False
    points = np.array([node.at for node in frame.nodes])
    spans = np.array([points[bar.end] - points[bar.start] for bar in frame.bars])
    slopes = np.degrees(np.arctan2(np.abs(spans[:, 2]), np.hypot(spans[:, 0], spans[:, 1])))
    braces = spans[(slopes > _STEEP) & (slopes < 85)]
    ways = np.degrees(np.arctan2(braces[:, 1], braces[:, 0]))
    sample = ways[:: 1 + len(ways) // 100]
    commonest = max((int((np.abs((ways - way + 90) % 180 - 90) < 10).sum()) for way in sample), default=0)
    is_flat = np.ptp(points[:, 2]) < np.ptp(points[:, :2], axis=0).min()
    return bool(is_flat and len(braces) > len(spans) / 4 and commonest < 0.7 * len(braces))


def traced(elements: list[Element]) -> tuple[Wireframe, list[str]] | None:
    """A lattice, with the bars whose axes miss their nodes. Solid bars stop short of a node, or run through it."""
    from scipy.spatial import KDTree

    bars = [each for each in elements if each.is_bar and each.sizes[0] > _SHORTEST_BAR]
    if len(bars) < _LEAST_BARS:
        return None
    origin = bars[0].ends[0]
    ends = np.array([bar.ends for bar in bars]) - origin
    lengths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    ways = (ends[:, 1] - ends[:, 0]) / lengths[:, None]
    flat = ends.reshape(-1, 3)
    reach = min(_CUT_BACK, float(np.median(lengths)) / 4)
    joints = linked(len(flat), KDTree(flat).query_pairs(reach, output_type="ndarray"))
    meetings = np.column_stack([np.arange(len(flat)) // 2, joints])
    points = _meeting_points(meetings, flat, ways)
    # A free end is no node, so a purlin that only lies on the chords cuts none of them.
    is_shared = np.bincount(joints) > 1
    through, tree = [], KDTree(points)
    for bar, near in enumerate(tree.query_ball_point(ends.mean(axis=1), np.maximum(lengths / 2 - reach, 0))):
        gaps = np.linalg.norm(np.cross(points[near] - ends[bar, 0], ways[bar]), axis=1)
        own = joints[2 * bar : 2 * bar + 2]
        passed = (node for node, gap in zip(near, gaps, strict=True) if gap < _OFF_CENTRE)
        through += [(bar, node) for node in passed if is_shared[node] and node not in own]
    stops: list[list[int]] = [[] for _ in bars]
    for bar, node in (*meetings.tolist(), *through):
        stops[bar].append(node)
    pieces = [
        (bar, *pair)
        for bar, nodes in enumerate(stops)
        for pair in pairwise(sorted(set(nodes), key=lambda node: points[node] @ ways[bar]))
    ]
    pieces = _largest_part(pieces, len(points))
    used = sorted(
        {node for _, *pair in pieces for node in pair}, key=lambda n: tuple(points[n].round(2)[::-1])
    )
    numbers = {old: new for new, old in enumerate(used)}
    source = {node: bars[bar].id for bar, *pair in pieces for node in pair}
    frame = Wireframe(
        [Node(source[node], tuple((points[node] + origin).tolist())) for node in used],
        [Bar(bars[bar].id, numbers[start], numbers[end], bars[bar].profile) for bar, start, end in pieces],
        is_analytical=False,
    )
    if not is_lattice(frame):
        return None
    astray = [
        bars[bar].id
        for bar, *pair in pieces
        if np.linalg.norm(np.cross(points[pair] - ends[bar, 0], ways[bar]), axis=1).max() > _OFF_CENTRE
    ]
    return frame, astray


def _meeting_points(meetings: NDArray[np.intp], ends: Floats, ways: Floats) -> Floats:
    """The point nearest to the axes of each joint's bars; where they are parallel, to their ends."""
    bars, joints = meetings.T
    across = np.eye(3) * (1 + 1e-6) - ways[bars, :, None] * ways[bars, None, :]
    sums, sides = np.zeros((joints.max() + 1, 3, 3)), np.zeros((joints.max() + 1, 3, 1))
    np.add.at(sums, joints, across)
    np.add.at(sides, joints, across @ ends[:, :, None])
    return np.asarray(np.linalg.solve(sums, sides)[:, :, 0], dtype=float)


def _largest_part(pieces: list[tuple[int, int, int]], count: int) -> list[tuple[int, int, int]]:
    parts = linked(count, np.array([piece[1:] for piece in pieces], dtype=np.intp))
    sizes = Counter(int(parts[start]) for _, start, _ in pieces)
    largest = max(sizes, key=lambda part: sizes[part], default=None)
    return [piece for piece in pieces if parts[piece[1]] == largest]
