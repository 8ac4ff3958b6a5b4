"""What the topics ask of any set of bar forces or movements."""

from dataclasses import dataclass

import numpy as np

from normcheck.facts.fields import Force
from normcheck.series.space_frames.arrays import Flags, Floats, first_greatest
from normcheck.series.space_frames.grid import Grid, require_all
from normcheck.series.space_frames.resistance import Resistance
from normcheck.series.space_frames.sections import BarSections
from normcheck.series.space_frames.topics.analysis_facts import Eccentricities


@dataclass(frozen=True)
class GoverningBar:
    governing_bar: int
    governing_force: Force
    governing_capacity: Force


def governing_bar(forces: Floats, resistance: Resistance) -> GoverningBar:
    """`forces` has a row for each loading."""
    forces = np.atleast_2d(forces)
    capacities = np.where(forces < 0, resistance.compression, resistance.tension)
    usage = np.abs(forces) / capacities
    bar = first_greatest(usage.max(axis=0))
    case = usage[:, bar].argmax()
    return GoverningBar(bar + 1, float(abs(forces[case, bar])), float(capacities[case, bar]))


def span_sag(grid: Grid, sags: Floats) -> float:
    """The greatest movement, up or down, between the supports."""
    return float(np.abs(sags[..., ~grid.beyond_supports.any(axis=1)]).max())


def bar_eccentricities(grid: Grid, given: Eccentricities) -> Floats:
    require_all([(given, layer) for layer in Eccentricities.model_fields])
    return np.asarray(np.array([given.top, given.bottom, given.braces], dtype=float)[grid.layers])


def section_moduli(sections: BarSections, needed: Flags, *, weakest: bool = False) -> Floats:
    """In the vertical plane, or a lower bound about the weak axis. Bars that need none get infinity."""
    lacking = [k for k in np.unique(sections.which[needed]) if sections.properties[k].section_modulus is None]
    require_all([(sections.members[k], "section_modulus") for k in lacking])
    return sections.per_bar(
        [
            (own.section_modulus or np.inf) * ((own.radius / own.vertical_radius) ** 2 if weakest else 1)
            for own in sections.properties
        ]
    )
