"""Whether the bars and joints also hold in the states of mass that a dynamic analysis did not choose."""

from dataclasses import dataclass, replace

import numpy as np

from normcheck.expressions.calculations import TableReader, Undecided
from normcheck.facts.fields import Distance, Force, Percentage
from normcheck.series.space_frames.analysis.envelopes import Addition, Envelope
from normcheck.series.space_frames.analysis.samples import Sampled
from normcheck.series.space_frames.analysis.threads import on_one_thread
from normcheck.series.space_frames.checks.bars import BarChecks, SlendernessLimits
from normcheck.series.space_frames.checks.chord_bending import worst_bent_chord
from normcheck.series.space_frames.checks.governing import GoverningBar, governing_bar_of
from normcheck.series.space_frames.checks.joints import with_bolts
from normcheck.series.space_frames.inputs.topics import Eccentricities
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.topics.eccentric import Softened, edge_stress_of
from normcheck.series.space_frames.topics.prestress import Prestressing, least_tie_force, tie_forces_of
from normcheck.text import Text

_MARGIN = Text("margin", "запас")
_SLACK = Text(
    "a tie goes slack in some state of mass, which a linear analysis cannot follow",
    "при одном из состояний масс затяжка выключается из работы, а линейный расчёт этого не учитывает",
)
# In kN: what a bar that is too slender for a strut may take, which is only rounding.
_NO_THRUST = 1e-6


@dataclass(frozen=True, eq=False)
class Yardstick:
    """Every check of the bars in one situation. `checks` lends its factors, and a `width` of 0 bends no chord."""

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
    slenderness: SlendernessLimits
    prestressed: list[Prestressing]
    tie_prestresses: list[float]
    tie_capacities: list[float]

    def has_slack_tie(self, envelope: Envelope) -> bool:
        ties = ((each, tie + 1) for each in self.prestressed for tie in range(len(self.tie_capacities)))
        return any(least_tie_force(each, envelope, tie).tie_least_force < 0 for each, tie in ties)

    def worst(self, envelope: Envelope) -> GoverningBar:
        """For a bent bar, the force is the axial one that would give the same stress. Ties follow the bars."""
        model, resistance = envelope.combinations[0].model, self.resistance
        checks, areas = replace(self.checks, envelope=envelope), model.sections.area
        strength = resistance.tension * checks.strength_factor
        buckling = (
            resistance.phi * areas * resistance.ry * resistance.gamma_buckling * checks.stability_factors
        )
        slender = np.maximum(
            self.slenderness.greatest_thrusts(resistance) * checks.stability_factors, _NO_THRUST
        )
        bars = replace(
            resistance, tension=strength, compression=np.min([strength, buckling, slender], axis=0)
        )
        found = [governing_bar_of(envelope, with_bolts(model, bars, self.joint_capacities, self.bear_thrust))]

        def add(bar: int, stress: float, limit: float, words: Text) -> None:
            found.append(
                GoverningBar(bar, stress * float(areas[bar - 1]), limit * float(areas[bar - 1]), words)
            )

        if self.width:
            roofing = self.shaking, self.width, self.moment_factors, self.lengthwise_only
            bent = worst_bent_chord(model, resistance, checks, *roofing, self.eccentricities)
            axial = bent.axial_force / (bent.phi * bent.gross_area)
            stress = axial + bent.amplifier * bent.bending_moment / bent.section_modulus
            limit = resistance.ry * bent.working_factor * bent.seismic_factor
            add(bent.bar_number, stress, limit, bent.governing_combination)
        for edge in (edge_stress_of(model, resistance, slab, checks) for slab in self.softened):
            add(edge.governing_bar, edge.ecc_stress, edge.ecc_limit, edge.governing_combination)
        for each in self.prestressed:
            ties = zip(tie_forces_of(each, envelope), self.tie_prestresses, self.tie_capacities, strict=True)
            found += [
                GoverningBar(number, kept + added.tie_self_stress, capacity, added.governing_combination)
                for number, (added, kept, capacity) in enumerate(ties, len(areas) + 1)
            ]
        return max(found, key=lambda each: each.governing_force / each.governing_capacity)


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
    slenderness: SlendernessLimits,
    prestressed: list[Prestressing],
    tie_prestresses: list[Force],
    tie_capacities: list[Force],
) -> Yardstick:
    joints = [joint_factor * capacity for capacity in joint_capacities]
    roofing = shaking, width, moment_factors, lengthwise_only
    ties = prestressed, tie_prestresses, tie_capacities
    return Yardstick(
        resistance, checks, joints, bear_thrust, *roofing, eccentricities, softened, slenderness, *ties
    )


def worst_of_chosen(yardstick: Yardstick, states: Sampled, error: Percentage) -> GoverningBar:
    """With this share of the greatest dynamic force added to each bar."""
    return yardstick.worst(_widened(states, error))


@on_one_thread
def worst_of_all(yardstick: Yardstick, states: Sampled) -> GoverningBar:
    if yardstick.has_slack_tie(envelope := states.of_every_state()):
        raise Undecided(_SLACK)
    return yardstick.worst(envelope)


def ties_stay_taut(yardstick: Yardstick, states: Sampled, error: Percentage) -> bool:
    return not yardstick.has_slack_tie(_widened(states, error))


def _widened(states: Sampled, error: float) -> Envelope:
    if not error:
        return states.envelope
    margins = {
        model: Addition([_MARGIN], error * swing.upper, error * swing.lower)
        for model, swing in states.swings.items()
    }
    return Envelope([each.adding(margins[each.model]) for each in states.envelope.combinations])
