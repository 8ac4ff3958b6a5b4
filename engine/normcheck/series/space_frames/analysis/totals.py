"""Drifts, wind and nodal loads in sum, for the checks that need no bar model."""

from dataclasses import dataclass

import numpy as np

from normcheck.facts.fields import Force
from normcheck.series.space_frames.analysis.actions import drift_cases, nodal_cases
from normcheck.series.space_frames.analysis.places import areas_within
from normcheck.series.space_frames.arrays import TOP
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.inputs.loads import Drift, NodalLoad, Wind
from normcheck.series.space_frames.measures import RoofLoad


@dataclass(frozen=True)
class NodalWeights:
    permanent_weight: Force
    long_term_weight: Force
    short_term_weight: Force
    nodal_pressure: RoofLoad
    """On the node that has most for its area."""
    carried_weight: Force
    """Of them all, what does not stand on a support."""


def drift_weight_of(grid: Grid, drifts: list[Drift]) -> Force:
    return float(sum(-case.design * case.applied.forces[:, 2].sum() for case in drift_cases(grid, drifts)))


def nodal_weights_of(grid: Grid, loads: list[NodalLoad]) -> NodalWeights:
    weights = {kind: np.zeros(grid.node_count) for kind in ("permanent", "long_term", "short_term")}
    for case in nodal_cases(grid, loads):
        if case.has_mass:
            weights[case.kind] -= case.applied.forces[:, 2]
    permanent, long_term, short_term = (float(each.sum()) for each in weights.values())
    together = np.sum([*weights.values()], axis=0)
    carried = float(together[~grid.fixed[:, 2]].sum())
    pressures = together / np.where(grid.areas > 0, grid.areas, grid.areas.max())
    return NodalWeights(permanent, long_term, short_term, float(pressures.max()), carried)


def bottom_weight_of(grid: Grid, loads: list[NodalLoad]) -> Force:
    """The most that the nodal loads pull down on one bottom node that is no support."""
    pulls = np.zeros(grid.node_count)
    for case in nodal_cases(grid, loads):
        down = -case.applied.forces[:, 2]
        pulls += np.abs(down) if case.presence == "either_way" else np.maximum(down, 0)
    pulls[grid.nodes_of(TOP)] = pulls[grid.fixed[:, 2]] = 0
    return float(pulls.max())


def sucks_whole_roof(grid: Grid, winds: list[Wind]) -> bool:
    """Whether each node that carries roof has some suction, in one direction or another."""
    lifted = (areas_within(grid, wind.area) for wind in winds if wind.suction and wind.suction.design)
    return bool((sum(lifted, np.zeros(grid.node_count))[grid.areas > 0] > 0).all())
