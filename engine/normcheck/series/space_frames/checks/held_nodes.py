"""Whether each node is held stiffly enough to end the effective length of the struts that meet there."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from normcheck.facts.kinds import Measure
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import Floats, first_greatest

_Stiffness = Annotated[float, Measure("kN/m")]


@dataclass(frozen=True)
class LooseNode:
    loose_node: int
    holding_stiffness: _Stiffness
    needed_stiffness: _Stiffness


def loosest_node_of(model: Model, envelope: Envelope) -> LooseNode:
    """Each node moves alone, the way in which it is softest, while each bar has its least force."""
    grid = model.grid
    along = np.diff(grid.nodes[grid.bars], axis=1)[:, 0] / grid.lengths[:, None]

    def at_nodes(of_bars: Floats) -> Floats:
        return np.asarray(np.bincount(grid.bars.ravel(), of_bars.repeat(2), grid.node_count), dtype=float)

    def lengthwise(stiffness: Floats) -> Floats:
        sums = [at_nodes(stiffness * first * second) for first in along.T for second in along.T]
        return np.transpose(sums).reshape(-1, 3, 3)

    pushing = -envelope.least / grid.lengths
    holding = lengthwise(model.structure.modulus * model.sections.area / grid.lengths)
    needed = at_nodes(pushing)[:, None, None] * np.eye(3) - lengthwise(pushing)
    holding += holding.max() * grid.fixed[:, :, None] * np.eye(3)
    ways = np.linalg.eigh(holding - needed)[1][:, :, 0]
    held, needs = (np.einsum("ni,nij,nj->n", ways, each, ways) for each in (holding, needed))
    node = first_greatest(needs / np.maximum(held, np.finfo(float).eps))
    return LooseNode(node + 1, float(held[node]), max(float(needs[node]), 0))
