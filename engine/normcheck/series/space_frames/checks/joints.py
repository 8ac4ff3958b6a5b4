"""What each bar can carry together with its bolts."""

from dataclasses import replace

import numpy as np

from normcheck.facts.fields import Force
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.steel.resistance import Resistance


def with_bolts(
    model: Model, resistance: Resistance, capacities: list[Force], bear_thrust: bool
) -> Resistance:
    """`capacities` has one for each group of bars, by layer and then by section; 0 where it is not checked."""
    sections = model.sections
    groups = np.unique(model.grid.layers * len(sections.members) + sections.which, return_inverse=True)[1]
    bolts = np.array([capacity or np.inf for capacity in capacities])[groups]
    thrust = np.minimum(resistance.compression, bolts) if bear_thrust else resistance.compression
    return replace(resistance, tension=np.minimum(resistance.tension, bolts), compression=thrust)
