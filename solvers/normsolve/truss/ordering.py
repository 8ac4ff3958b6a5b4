"""Numbers the unknowns in blocks: along a band for most trusses, by nested dissection for wide ones."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from normsolve.truss.arrays import Floats, Indices
from normsolve.truss.model import Truss

# Below this many nodes to a block, Python's call overhead outweighs the arithmetic saved.
_SMALLEST_BLOCK = 16
_NODES_IN_A_LEAF = 64
# Past this many entries in the band, dissection is the quicker as well as the smaller.
_LARGEST_BAND = 4_000_000


def order_dofs(truss: Truss) -> tuple[Indices, Indices]:
    """The free DOFs in elimination order, and the bounds of their blocks."""
    dimension = truss.nodes.shape[1]
    loose_axes = (~truss.fixed).sum(axis=1)
    links = truss.bars[loose_axes[truss.bars].min(axis=1) > 0]
    order, bounds = _banded(len(truss.nodes), links)
    if 2 * ((dimension * np.diff(bounds)) ** 2).sum() > _LARGEST_BAND:
        dissected = _dissected(truss.nodes, links)
        # Bars that leap across the truss make its cuts no narrower than the band.
        if np.diff(dissected[1]).max() <= max(2 * np.diff(bounds).max(), _NODES_IN_A_LEAF):
            order, bounds = dissected
    dofs = (order[:, None] * dimension + np.arange(dimension))[~truss.fixed[order]]
    dofs_before = np.concatenate([[0], np.cumsum(loose_axes[order])])
    return dofs, np.unique(dofs_before[bounds])


def _banded(count: int, links: Indices) -> tuple[Indices, Indices]:
    """The nodes in Cuthill-McKee order, in blocks that touch only their neighbours."""
    tails, heads = links.ravel(), links[:, ::-1].ravel()
    graph = csr_array((np.ones(len(tails)), (tails, heads)), shape=(count, count))
    order = reverse_cuthill_mckee(graph, symmetric_mode=True)[::-1].astype(np.intp)

    rank = np.argsort(order)
    farthest = np.arange(count)
    np.maximum.at(farthest, rank[tails], rank[heads])
    farthest = np.maximum.accumulate(farthest)
    bounds = [0, min(_SMALLEST_BLOCK, count)]
    while (end := bounds[-1]) < count:
        bounds.append(min(max(int(farthest[end - 1]) + 1, end + _SMALLEST_BLOCK), count))
    return order, np.array(bounds)


def _dissected(nodes: Floats, links: Indices) -> tuple[Indices, Indices]:
    """Halves each part across its longest side, a level at a time. A cut follows the halves that it parts."""
    depth = max(int(np.ceil(np.log2(len(nodes) / _NODES_IN_A_LEAF))), 1)
    parts, levels = np.zeros(len(nodes), dtype=np.intp), np.full(len(nodes), depth)
    for level in range(depth):
        uncut = np.flatnonzero(levels == depth)
        along = _along_longest_side(nodes[uncut], parts[uncut])
        sizes = np.bincount(parts[uncut], minlength=2**level)
        middles = np.lexsort((along, parts[uncut]))[(np.cumsum(sizes) - sizes // 2 - 1)[parts[uncut]]]
        parts[uncut] = 2 * parts[uncut] + (along > along[middles])

        crossing = parts[links[:, 0]] != parts[links[:, 1]]
        ends = np.unique(links[crossing])
        # The ends on either side would do for a cut, so the fewer are taken.
        fewer = np.bincount(parts[ends], minlength=2 ** (level + 1)).reshape(-1, 2).argmin(axis=1)
        cut = ends[parts[ends] % 2 == fewer[parts[ends] // 2]]
        levels[cut], parts[cut] = level, parts[cut] // 2
        links = links[(levels[links] == depth).all(axis=1)]

    last_leaves = (parts + 1) << (depth - levels)
    _, blocks, sizes = np.unique(last_leaves * (depth + 1) - levels, return_inverse=True, return_counts=True)
    return np.lexsort((_along_longest_side(nodes, blocks), blocks)), np.concatenate([[0], np.cumsum(sizes)])


def _along_longest_side(nodes: Floats, parts: Indices) -> Floats:
    """Each node's coordinate on the axis along which its part spreads most."""
    sizes = np.maximum(np.bincount(parts), 1)
    spreads = [np.bincount(parts, (way - (np.bincount(parts, way) / sizes)[parts]) ** 2) for way in nodes.T]
    return np.asarray(nodes[np.arange(len(nodes)), np.argmax(spreads, axis=0)[parts]])
