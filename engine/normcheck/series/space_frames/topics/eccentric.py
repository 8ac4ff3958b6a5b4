"""Bars loaded off their axes bow, and so are softer along their length."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.series.space_frames.analysis.cases import Loading
from normcheck.series.space_frames.analysis.combinations import Alteration, altered, linear_movements
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.samples import loadings_to_follow
from normcheck.series.space_frames.arrays import Floats, first_greatest
from normcheck.series.space_frames.checks.bars import BarChecks
from normcheck.series.space_frames.checks.deflections import span_sag_of
from normcheck.series.space_frames.checks.governing import (
    GoverningBar,
    bar_eccentricities,
    governing_bar_of,
    section_moduli,
)
from normcheck.series.space_frames.inputs.topics import Eccentricities
from normcheck.series.space_frames.measures import Movement, Stress
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.text import Text

_MOST_PASSES, _SETTLED = 60, 1e-6
_SOFTENING = Text("softening of eccentric bars", "податливость внецентренных стержней")
_PAST_EULER = Text(
    "the force in eccentric bar {bar} reaches its Euler load, so it has no stiffness to correct",
    "усилие во внецентренно сжатом стержне {bar} достигает эйлеровой силы, и его жёсткость не определена",
)
_UNSETTLED = Text(
    "the corrected stiffnesses do not converge", "последовательные приближения жёсткостей не сходятся"
)


@dataclass(frozen=True, eq=False)
class Softened:
    offsets: Floats
    bending: Floats
    """EI of each bar."""
    ecc_stiffness_share: float
    ecc_movement: Movement
    worst: GoverningBar
    alteration: Alteration


@dataclass(frozen=True)
class EdgeStress:
    governing_bar: int
    ecc_stress: Stress
    ecc_limit: Stress
    governing_combination: Text


def bow(force: Floats, length: Floats, bending: Floats, eccentricity: Floats) -> Floats:
    """At mid-length of a pinned strut; `bending` is EI. Nil in tension."""
    angle = length * np.sqrt(np.maximum(-force, 0) / bending) / 2
    if (past := (angle >= np.pi / 2) & (eccentricity > 0)).any():
        raise Undecided(_PAST_EULER.format(bar=past.argmax() + 1))
    return np.asarray(eccentricity * (1 / np.cos(angle) - 1))


def axial_rigidity(
    force: Floats, length: Floats, axial: Floats, bending: Floats, eccentricity: Floats
) -> Floats:
    """Formulas (4.20) to (4.22), which coincide as the bow vanishes."""
    f, thrust = bow(force, length, bending, eccentricity), np.maximum(-force, 1e-12)
    curving = (np.pi * f / length) ** 2 / (4 * thrust)
    return np.asarray(1 / (1 / axial + eccentricity * (2 * f / np.pi + eccentricity) / bending + curving))


def softened_rigidity(model: Model, offsets: Floats, loading: Loading) -> Floats:
    """EA of each bar under one loading, by successive approximation."""
    axial = model.structure.modulus * model.sections.area
    rigidity, force, applied = axial, loading.forces, loading.applied
    for _ in range(_MOST_PASSES):
        before = rigidity
        rigidity = axial_rigidity(force, model.grid.lengths, axial, axial * model.sections.radius**2, offsets)
        if np.abs(rigidity / before - 1).max() < _SETTLED:
            return rigidity
        force = model.structure.solve([applied], rigidity)[0, model.rows.bars]
    raise Undecided(_UNSETTLED)


def softened_slab(
    models: list[Model], linear: Envelope, resistance: Resistance, eccentricities: Eccentricities
) -> Softened:
    """Each loading gets its own stiffnesses, from its design forces."""
    offsets = bar_eccentricities(models[0].grid, eccentricities)
    axial = resistance.modulus * models[0].sections.area
    alteration, least = Alteration(_SOFTENING, {}), 1.0
    for model in models:
        for loading in loadings_to_follow(linear.of(model), resistance.tension, resistance.compression):
            rigidity = softened_rigidity(model, offsets, loading)
            both = loading, loading.at("normative")
            design, normative = model.structure.solve([each.applied for each in both], rigidity)
            alteration.record(model, "design", both[0], design)
            alteration.record(model, "normative", both[1], normative)
            least = min(least, float((rigidity / axial).min()))
    return Softened(
        offsets,
        axial * models[0].sections.radius ** 2,
        least,
        span_sag_of(altered(linear_movements(models[-1:]), alteration, "normative")),
        governing_bar_of(altered(linear.of(models[-1]), alteration, "design"), resistance),
        alteration,
    )


def edge_stress_of(model: Model, resistance: Resistance, slab: Softened, checks: BarChecks) -> EdgeStress:
    forces = np.array([checks.envelope.greatest, checks.envelope.least])
    levers = np.array(
        [slab.offsets + bow(each, model.grid.lengths, slab.bending, slab.offsets) for each in forces]
    )
    moduli = section_moduli(model.sections, slab.offsets > 0, weakest=True)
    either = np.abs(forces) * (1 / model.sections.net_area + levers / moduli)
    stresses = either.max(axis=0)
    limits = resistance.ry * resistance.gamma_strength * checks.strength_factor
    bar = first_greatest(stresses / limits)
    words = checks.envelope.describe(bar, -1 if either[:, bar].argmax() else 1)
    return EdgeStress(bar + 1, float(stresses[bar]), float(limits[bar]), words)
