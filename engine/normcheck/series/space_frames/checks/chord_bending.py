"""Top chords that carry the roofing between their nodes."""

from dataclasses import dataclass

import numpy as np

from normcheck.expressions.calculations import Missing, TableReader
from normcheck.facts.fields import Force, Length, Moment
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.structure import long_axis
from normcheck.series.space_frames.arrays import SAME_PLACE, TOP, first_greatest
from normcheck.series.space_frames.checks.bars import BarChecks
from normcheck.series.space_frames.checks.governing import bar_eccentricities
from normcheck.series.space_frames.inputs.members import SectionArea, SectionModulus
from normcheck.series.space_frames.inputs.topics import Eccentricities
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.text import Text

# Past the Euler load the amplifier has no meaning; this keeps it huge and positive.
_LEAST_RESERVE = 1e-3
# Over the middle of two spans the moment is that of a simple one.
_FEWEST_SPANS = 3


@dataclass(frozen=True)
class BentChord:
    bar_number: int
    axial_force: Force
    bending_moment: Moment
    amplifier: float
    phi: float
    gross_area: SectionArea
    section_modulus: SectionModulus
    working_factor: float
    seismic_factor: float
    governing_combination: Text


def worst_bent_chord(
    model: Model,
    resistance: Resistance,
    checks: BarChecks,
    shaking: float,
    width: Length,
    moment_factors: TableReader,
    lengthwise_only: bool,
    eccentricities: Eccentricities | None,
) -> BentChord:
    """Each chord takes a full strip of roof, as the deck may span either way.

    The strip bears the greatest pressure or suction at either end of the chord, and `shaking` of it again.
    """
    grid, sections, envelope = model.grid, model.sections, checks.envelope
    loaded = grid.layers == TOP
    if lengthwise_only:
        loaded &= np.ptp(grid.plan[grid.bars, 1 - long_axis(grid)], axis=1) < SAME_PLACE
    in_use = np.unique(sections.which[loaded])
    if absent := [sections.members[i] for i in in_use if not sections.properties[i].section_modulus]:
        raise Missing(*((member, "section_modulus") for member in absent))
    runs_on = resistance.spans >= _FEWEST_SPANS
    share = np.where(
        runs_on, moment_factors.get("continuous") if runs_on.any() else 0, moment_factors.get("pinned")
    )
    load = envelope.either_way(envelope.rows.pressures)[grid.bars].max(axis=1) * (1 + shaking)
    moment = share * load * width * grid.lengths**2
    modulus = sections.per_bar([own.section_modulus or 1 for own in sections.properties])
    radius = sections.per_bar([own.vertical_radius for own in sections.properties])
    slenderness = resistance.length_factor * grid.lengths / radius
    push, pull = np.maximum(-envelope.least, 0), np.maximum(envelope.greatest, 0)
    euler = np.pi**2 * resistance.modulus * sections.area / slenderness**2

    # Rows: in compression, with buckling; then in either sign, on the net section.
    ones = np.ones(grid.bar_count)
    forces = np.concatenate([push, np.maximum(push, pull)])
    amplifiers = np.concatenate([1 / np.maximum(1 - push / euler, _LEAST_RESERVE), ones])
    phis = np.concatenate([resistance.curve(slenderness, resistance.ry / resistance.modulus), ones])
    areas = np.concatenate([sections.area, sections.net_area])
    gammas = np.concatenate([resistance.gamma_buckling, resistance.gamma_strength])
    factors = np.concatenate([checks.stability_factors, checks.strength_factor * ones])
    offsets = bar_eccentricities(grid, eccentricities) if eccentricities else np.zeros(grid.bar_count)
    moments, moduli = np.tile(moment, 2) + forces * np.tile(offsets, 2), np.tile(modulus, 2)
    stresses = (forces / (phis * areas) + amplifiers * moments / moduli) / (gammas * factors)
    worst = first_greatest(np.where(np.tile(loaded, 2), stresses, -1))
    columns = (forces, moments, amplifiers, phis, areas, moduli, gammas, factors)
    force, bending, amplifier, phi, area, section, gamma, factor = (float(each[worst]) for each in columns)
    bar = worst % grid.bar_count
    words = envelope.describe(bar, -1 if worst == bar and push[bar] else 0)
    return BentChord(bar + 1, force, bending, amplifier, phi, area, section, gamma, factor, words)
