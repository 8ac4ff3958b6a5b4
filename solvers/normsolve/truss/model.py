"""A pin-jointed truss and what acts on it, in any consistent units."""

from copy import copy
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from normsolve.errors import ModelError
from normsolve.truss.arrays import Flags, Floats, Indices, numbers, per_bar, require_all, shaped

# In a bar shorter than this share of its coordinates, rounding bends straight lines enough to hide
# a mechanism.
_SHORTEST_BAR = 1e-8


class Truss:
    """Checked, read-only geometry. Two columns in `nodes` make a plane truss, three a space truss.

    `bars` holds pairs of node indices and `rigidity` their EA. `fixed` (flags) and `springs`
    (stiffness to the ground) have the shape of `nodes`.
    """

    def __init__(
        self,
        nodes: ArrayLike,
        bars: ArrayLike,
        rigidity: ArrayLike,
        fixed: ArrayLike,
        springs: ArrayLike | None = None,
    ) -> None:
        self.nodes: Floats = _coordinates(nodes)
        self.bars: Indices = _node_pairs(bars, len(self.nodes))
        self.rigidity: Floats = _rigidities(rigidity, len(self.bars))

        flags = shaped("fixed", fixed, self.nodes.shape)
        require_all((flags == 0) | (flags == 1), "fixed must be true or false at node {}")
        self.fixed: Flags = flags.astype(np.bool_)
        self.springs: Floats = shaped("springs", springs, self.nodes.shape)
        require_all(self.springs >= 0, "the spring at node {} has a negative stiffness")
        require_all(~self.fixed | (self.springs == 0), "node {} is both fixed and sprung in one direction")

        ends = self.nodes[self.bars]
        self.spans: Floats = ends[:, 1] - ends[:, 0]
        self.lengths: Floats = np.linalg.norm(self.spans, axis=1)
        reach = np.abs(ends).max(axis=(1, 2))
        require_all(self.lengths > _SHORTEST_BAR * reach, "bar {} has no length")
        for array in vars(self).values():
            array.setflags(write=False)

    def with_rigidity(self, rigidity: ArrayLike) -> "Truss":
        other = copy(self)
        other.rigidity = _rigidities(rigidity, len(self.bars))
        other.rigidity.setflags(write=False)
        return other


@dataclass(frozen=True, eq=False)
class LoadCase:
    """Actions applied together.

    `forces` and `offsets` (movements of supports, or of the feet of springs) have the shape of the
    nodes. `strains` is each bar's stress-free strain: α·Δt, or excess length over length.
    """

    forces: ArrayLike | None = None
    strains: ArrayLike | None = None
    offsets: ArrayLike | None = None


@dataclass(frozen=True, eq=False)
class Response:
    """Displacements and reactions, a row for each node, and axial forces, tension positive."""

    displacements: Floats
    forces: Floats
    reactions: Floats


def _coordinates(nodes: ArrayLike) -> Floats:
    array = numbers("nodes", nodes)
    if array.ndim != 2 or array.shape[1] not in (2, 3) or not len(array):
        raise ModelError("nodes must be rows of two or three coordinates")
    return array


def _rigidities(rigidity: ArrayLike, bar_count: int) -> Floats:
    array = per_bar("rigidity", rigidity, bar_count)
    require_all(array > 0, "bar {} must have a positive rigidity")
    return array


def _node_pairs(bars: ArrayLike, node_count: int) -> Indices:
    array = numbers("bars", bars)
    if array.ndim != 2 or array.shape[1] != 2 or not len(array):
        raise ModelError("bars must be one or more pairs of node indices")
    exists = (array >= 0) & (array < node_count) & (array == np.floor(array))
    require_all(exists, "bar {} ends at a node that does not exist")
    return array.astype(np.intp)
