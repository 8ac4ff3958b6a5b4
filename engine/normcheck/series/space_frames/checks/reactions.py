"""The vertical reactions of the supports; upward is positive."""

from dataclasses import dataclass

import numpy as np

from normcheck.facts.fields import Force, SignedForce
from normcheck.series.space_frames.analysis.model import Model, State
from normcheck.series.space_frames.arrays import Floats, as_ranges

# Reactions this far below the largest are rounding at an idle support.
_IDLE = 1e-9


@dataclass(frozen=True)
class Reactions:
    """Over every design loading."""

    greatest_reaction: Force
    least_reaction: SignedForce
    lifting_supports: str


def reactions_under(model: Model, state: State) -> Floats:
    grid = model.grid
    lift = state.forces * np.diff(grid.nodes[grid.bars, 2], axis=1)[:, 0] / grid.lengths
    by_bars = np.bincount(grid.bars.ravel(), np.column_stack([lift, -lift]).ravel(), grid.node_count)
    return np.asarray((state.weights - by_bars)[grid.fixed[:, 2]])


def reactions_of(model: Model) -> Reactions:
    every = np.array([reactions_under(model, state) for state in model.every_pattern()])
    least = np.where(np.abs(every) > _IDLE * every.max(), every, 0).min(axis=0)
    lifting = np.flatnonzero(model.grid.fixed[:, 2])[least < 0]
    return Reactions(float(every.max()), float(least.min()), as_ranges(lifting))
