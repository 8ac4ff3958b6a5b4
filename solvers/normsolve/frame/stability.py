"""Finds mechanisms from geometry alone, so neither units nor stiffnesses can hide or fake one."""

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.csgraph import connected_components

from normsolve.errors import Mechanism
from normsolve.frame.element import compatibility
from normsolve.frame.model import Frame
from normsolve.truss.arrays import Flags

# Strain per unit of movement, both relative to the frame, below which a movement is free.
_UNSTRAINED = 1e-9
# Share of the largest movement below which a node is at rest.
_AT_REST = 1e-7


def idle_rotations(frame: Frame) -> Flags:
    """Nodes where every bar is pinned: their own rotation moves nothing, and is not a mechanism."""
    idle = ~frame.fixed[:, 2]
    idle[frame.bars[~frame.hinges | (frame.rigid_zones > 0)]] = False
    return idle


def refuse_mechanism(frame: Frame) -> None:
    body, movement = _rigid_bodies(frame)
    held = frame.fixed.copy()
    held[:, 2] |= idle_rotations(frame)

    # A bar within one body cannot strain; the others restrain whatever they do not release.
    restrains = np.column_stack([np.ones(len(frame.bars), dtype=np.bool_), ~frame.hinges])
    restrains &= (body[frame.bars[:, 0]] != body[frame.bars[:, 1]])[:, None]
    per_size = sparse.diags_array(np.tile([1.0, 1.0, 1 / frame.size], len(frame.nodes)))
    strains = compatibility(frame)[np.flatnonzero(restrains)] @ per_size @ movement
    restraints = np.vstack([strains.toarray(), movement[np.flatnonzero(held)].toarray()])
    restraints /= np.linalg.norm(restraints, axis=1, keepdims=True)

    free = linalg.null_space(restraints, rcond=_UNSTRAINED) if len(restraints) else np.eye(movement.shape[1])
    if not free.size:
        return
    amounts = np.linalg.norm(movement @ free, axis=1).reshape(-1, 3)
    moves = amounts > _AT_REST * amounts.max()
    travels = moves[:, :2].any(axis=1)
    # A pivot only turns; it is named when there is nothing else to name.
    raise Mechanism(np.flatnonzero(travels if travels.any() else moves[:, 2]))


def _rigid_bodies(frame: Frame) -> tuple[np.ndarray, sparse.csr_array]:
    """Each node's body, and node movements from body movements (rotations times the frame's size).

    Nodes joined without hinges move as one while nothing strains. This leaves three unknowns for
    a whole rigid frame, however slender or finely divided it is.
    """
    count = len(frame.nodes)
    welded = frame.bars[~frame.hinges.any(axis=1)]
    graph = sparse.csr_array((np.ones(len(welded)), (welded[:, 0], welded[:, 1])), shape=(count, count))
    bodies, body = connected_components(graph, directed=False)
    _, first_node = np.unique(body, return_index=True)
    arm = (frame.nodes - frame.nodes[first_node[body]]) / frame.size
    blocks = np.tile(np.eye(3), (count, 1, 1))
    blocks[:, 0, 2], blocks[:, 1, 2] = -arm[:, 1], arm[:, 0]
    rows = np.repeat(np.arange(3 * count), 3)
    columns = np.repeat(3 * body[:, None] + np.arange(3), 3, axis=0).ravel()
    return body, sparse.csr_array((blocks.ravel(), (rows, columns)), shape=(3 * count, 3 * bodies))
