"""Whether the bars and joints also hold in the states of mass that a dynamic analysis did not choose."""

from dataclasses import dataclass, replace

import numpy as np

from normcheck.expressions.calculations import TableReader
from normcheck.facts.fields import Distance, Force, Percentage
from normcheck.series.space_frames.analysis.envelopes import Addition, Envelope
from normcheck.series.space_frames.analysis.samples import Sampled
from normcheck.series.space_frames.analysis.threads import on_one_thread
from normcheck.series.space_frames.arrays import first_greatest
from normcheck.series.space_frames.checks.bars import BarChecks
from normcheck.series.space_frames.checks.chord_bending import worst_bent_chord
from normcheck.series.space_frames.checks.joints import joint_limits
from normcheck.series.space_frames.inputs.topics import Eccentricities
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.topics.eccentric import Softened, edge_stress_of
from normcheck.text import Text

_MARGIN = Text("margin", "запас")


@dataclass(frozen=True)
class WorstUse:
    worst_use: float
    governing_bar: int
    governing_combination: Text


@dataclass(frozen=True, eq=False)
class Yardstick:
    """Every check of strength in one situation. `checks` lends its factors, and a `width` of 0 bends no chord."""

    resistance: Resistance
    checks: BarChecks
    joint_capacities: list[float]
    bear_thrust: bool
    shaking: float
    width: float
    moment_factors: TableReader
    lengthwise_only: bool
    eccentricities: Eccentricities | None
    softened: list[Softened]

    def worst(self, envelope: Envelope) -> WorstUse:
        model, resistance = envelope.combinations[0].model, self.resistance
        checks = replace(self.checks, envelope=envelope)
        strength = resistance.tension * checks.strength_factor
        buckling = resistance.phi * model.sections.area * resistance.ry * resistance.gamma_buckling
        pull, push = joint_limits(model, self.joint_capacities, self.bear_thrust)
        pull, push = (
            np.minimum(pull, strength),
            np.min([push, strength, buckling * checks.stability_factors], axis=0),
        )
        uses = np.append(envelope.greatest / pull, -envelope.least / push)
        is_strut, bar = divmod(first_greatest(uses), len(pull))
        found = [WorstUse(float(uses.max()), bar + 1, envelope.describe(bar, -1 if is_strut else 1))]
        if self.width:
            roofing = self.shaking, self.width, self.moment_factors, self.lengthwise_only
            bent = worst_bent_chord(model, resistance, checks, *roofing, self.eccentricities)
            axial = bent.axial_force / (bent.phi * bent.gross_area)
            stress = axial + bent.amplifier * bent.bending_moment / bent.section_modulus
            limit = resistance.ry * bent.working_factor * bent.seismic_factor
            found.append(WorstUse(stress / limit, bent.bar_number, bent.governing_combination))
        for edge in (edge_stress_of(model, resistance, slab, checks) for slab in self.softened):
            found.append(
                WorstUse(edge.ecc_stress / edge.ecc_limit, edge.governing_bar, edge.governing_combination)
            )
        return max(found, key=lambda each: each.worst_use)


def yardstick_of(
    resistance: Resistance,
    checks: BarChecks,
    joint_capacities: list[Force],
    joint_factor: float,
    bear_thrust: bool,
    shaking: float,
    width: Distance,
    moment_factors: TableReader,
    lengthwise_only: bool,
    eccentricities: Eccentricities | None,
    softened: list[Softened],
) -> Yardstick:
    joints = [joint_factor * capacity for capacity in joint_capacities]
    roofing = shaking, width, moment_factors, lengthwise_only
    return Yardstick(resistance, checks, joints, bear_thrust, *roofing, eccentricities, softened)


def sampled_use(yardstick: Yardstick, states: Sampled, error: Percentage) -> WorstUse:
    """With this share of the greatest dynamic force added to each bar."""
    return yardstick.worst(widened(states, error))


@on_one_thread
def exact_use(yardstick: Yardstick, states: Sampled) -> WorstUse:
    return yardstick.worst(states.of_every_state())


def widened(states: Sampled, error: float) -> Envelope:
    if not error:
        return states.envelope
    margins = {
        model: Addition([_MARGIN], error * swing.upper, error * swing.lower)
        for model, swing in states.swings.items()
    }
    return Envelope([each.adding(margins[each.model]) for each in states.envelope.combinations])
