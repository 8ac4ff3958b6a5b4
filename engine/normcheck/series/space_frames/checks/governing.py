"""What the topics ask of any set of bar forces or sections."""

from dataclasses import dataclass

import numpy as np

from normcheck.facts.fields import Force
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.arrays import Flags, Floats, first_greatest
from normcheck.series.space_frames.geometry.grid import Grid, require_all
from normcheck.series.space_frames.inputs.topics import Eccentricities
from normcheck.series.space_frames.steel.profiles import Properties
from normcheck.series.space_frames.steel.resistance import Resistance
from normcheck.series.space_frames.steel.sections import BarSections
from normcheck.text import Text


@dataclass(frozen=True)
class GoverningBar:
    governing_bar: int
    governing_force: Force
    governing_capacity: Force
    governing_combination: Text


def governing_bar_of(envelope: Envelope, resistance: Resistance) -> GoverningBar:
    forces = np.maximum([envelope.greatest, -envelope.least], 0)
    capacities = np.array([resistance.tension, resistance.compression])
    usage = forces / capacities
    bar = first_greatest(usage.max(axis=0))
    way = usage[:, bar].argmax()
    words = envelope.describe(bar, -1 if way else 1)
    return GoverningBar(bar + 1, float(forces[way, bar]), float(capacities[way, bar]), words)


def bar_eccentricities(grid: Grid, given: Eccentricities) -> Floats:
    require_all([(given, layer) for layer in Eccentricities.model_fields])
    return np.asarray(np.array([given.top, given.bottom, given.braces], dtype=float)[grid.layers])


def section_moduli(sections: BarSections, needed: Flags, *, weakest: bool = False) -> Floats:
    """In the vertical plane, or a lower bound about the weak axis. Bars that need none get infinity."""
    lacking = [k for k in np.unique(sections.which[needed]) if sections.properties[k].section_modulus is None]
    require_all([(sections.members[k], "section_modulus") for k in lacking])
    return sections.per_bar(
        [
            (own.section_modulus or np.inf) * (_weak_share(own) if weakest else 1)
            for own in sections.properties
        ]
    )


def _weak_share(own: Properties) -> float:
    """The vertical radius is at least W/A, even where it is not stated."""
    return (own.radius / max(own.vertical_radius, (own.section_modulus or 0) / own.area)) ** 2
