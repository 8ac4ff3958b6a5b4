"""How much even suction a slab bears, for a design that states no wind."""

from dataclasses import dataclass

import numpy as np

from normcheck.facts.fields import Force
from normcheck.series.space_frames.analysis.combinations import least_weight
from normcheck.series.space_frames.analysis.envelopes import IDLE, Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import Floats, first_greatest
from normcheck.series.space_frames.checks.bars import SlendernessLimits
from normcheck.series.space_frames.checks.joints import with_bolts
from normcheck.series.space_frames.measures import RoofLoad
from normcheck.series.space_frames.steel.resistance import Resistance

_BEYOND_ANY_WIND = 100.0


@dataclass(frozen=True)
class Uplift:
    bar_suction: RoofLoad
    lifted_bar: int
    support_suction: RoofLoad
    lifted_support: int


def uplift_of(
    models: list[Model],
    resistance: Resistance,
    limits: SlendernessLimits,
    relief: float,
    joint_capacities: list[Force],
    joints_bear_thrust: bool,
) -> Uplift:
    """A bar gives out by strength, by buckling, at its bolts, or as a strut that is too slender."""
    bolted = with_bolts(models[0], resistance, joint_capacities, joints_bear_thrust)
    pull, push = bolted.tension, np.minimum(bolted.compression, limits.greatest_thrusts(resistance))
    by_bar, by_support = [], []
    for model in models:
        envelope, lift = Envelope([least_weight(model, relief)]), -model.even_load.effects
        forces = lift[model.rows.bars]
        by_bar += [_until(pull - envelope.greatest, forces), _until(push + envelope.least, -forces)]
        by_support.append(
            _until(envelope.lower[model.rows.reactions][2::3], -lift[model.rows.reactions][2::3])
        )
    bars, supports = np.min(by_bar, axis=0), np.min(by_support, axis=0)
    bar, support = first_greatest(-bars), first_greatest(-supports)
    return Uplift(
        float(bars[bar]), bar + 1, float(supports[support]), int(models[0].rows.supports[support]) + 1
    )


def _until(reserve: Floats, rate: Floats) -> Floats:
    is_worked = rate > IDLE * np.abs(rate).max()
    spent = np.maximum(reserve, 0) / np.where(is_worked, rate, 1)
    return np.where(is_worked, np.minimum(spent, _BEYOND_ANY_WIND), _BEYOND_ANY_WIND)
