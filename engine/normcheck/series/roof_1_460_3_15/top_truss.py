"""A ГФ truss as a simply supported beam, since its drawing is lost."""

import math
from dataclasses import dataclass

from normcheck.facts.fields import Distance, Length
from normcheck.quantities.numbers import equal, snapped


@dataclass(frozen=True)
class UnitBeam:
    unit_moment: Distance
    unit_shear: float


def unit_beam(length: Length, first: Distance, last: Distance, step: Length) -> UnitBeam:
    """A unit load in equal parts at nodes from `first` to `last` of each support. A support takes its own part."""
    half = [first + step * node for node in range(math.floor(snapped((last - first) / step)) + 1)]
    places = half + [place for place in half if not equal(place, length / 2)]
    return UnitBeam(sum(places) / len(places) / 2, sum(place > 0 for place in places) / len(places) / 2)
