"""What each bar can carry together with its bolts."""

import numpy as np

from normcheck.facts.fields import Force
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import Floats


def joint_limits(model: Model, capacities: list[Force], bear_thrust: bool) -> tuple[Floats, Floats]:
    """For each bar, in tension and in compression.

    `capacities` has one for each group of bars, by layer and then by section; 0 where it is not checked.
    """
    sections = model.sections
    groups = np.unique(model.grid.layers * len(sections.members) + sections.which, return_inverse=True)[1]
    pull = np.array([capacity or np.inf for capacity in capacities])[groups]
    return pull, pull if bear_thrust else np.full(len(pull), np.inf)


def joint_use_of(envelope: Envelope, capacities: list[Force], bear_thrust: bool) -> float:
    pull, push = joint_limits(envelope.combinations[0].model, capacities, bear_thrust)
    return float(np.maximum(envelope.greatest / pull, -envelope.least / push).max(initial=0))
