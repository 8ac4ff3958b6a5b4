"""Numbers the unknowns so that the stiffness matrix is block tridiagonal with small blocks."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from normsolve.truss.arrays import Indices
from normsolve.truss.model import Truss

# Below this many nodes to a block, Python's call overhead outweighs the arithmetic saved.
_SMALLEST_BLOCK = 16


def order_dofs(truss: Truss) -> tuple[Indices, Indices]:
    """The free DOFs in Cuthill-McKee order, and the bounds of blocks that touch only their neighbours."""
    count, dimension = truss.nodes.shape
    loose_axes = (~truss.fixed).sum(axis=1)
    links = truss.bars[loose_axes[truss.bars].min(axis=1) > 0]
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

    dofs = (order[:, None] * dimension + np.arange(dimension))[~truss.fixed[order]]
    dofs_before = np.concatenate([[0], np.cumsum(loose_axes[order])])
    return dofs, np.unique(dofs_before[bounds])
