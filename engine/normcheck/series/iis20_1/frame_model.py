"""Our plane model of a transverse frame: fixed bases, rigid joint zones, no axial strain."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING, Annotated

from normcheck.expressions.calculations import OutOfScope
from normcheck.facts.fields import Length, Pressure
from normcheck.facts.kinds import Measure
from normcheck.text import Text

if TYPE_CHECKING:
    from normsolve.storey_frame import Influence

Inertia = Annotated[float, Measure("m4", above=0)]

# The solver uses dense algebra.
_MOST_NODES = 400
_TOO_LARGE = Text(
    "the frame has too many joints for the screening model", "в раме слишком много узлов для оценочной модели"
)
_TOO_SHORT = Text(
    "a span or a storey is shorter than the rigid zones of its joints",
    "пролёт или этаж короче жёстких участков своих узлов",
)


@dataclass(frozen=True)
class TransverseFrame:
    """Inertias and rigid zones are listed by storey, bottom up."""

    axes: list[Length]
    levels: list[Length]
    column_inertias: list[Inertia]
    column_zones: list[tuple[Length, Length]]
    beam_inertia: Inertia
    beam_zones: list[tuple[Length, Length]]
    modulus: Pressure
    free_lengths: list[Length]

    @cached_property
    def influence(self) -> "Influence":
        """Solved once, for every mass case and mode."""
        from normsolve.storey_frame import influence

        return influence(
            _gaps(self.axes),
            _gaps(self.levels),
            column_rigidity=[self.modulus * inertia for inertia in self.column_inertias],
            beam_rigidity=self.modulus * self.beam_inertia,
            column_zones=self.column_zones,
            beam_zones=self.beam_zones,
        )


def _gaps(places: list[float]) -> list[float]:
    return [far - near for near, far in pairwise(places)]


def shortened_storey(height: Length, cut: Length) -> Length:
    if height <= cut:
        raise OutOfScope(_TOO_SHORT)
    return height - cut


def transverse_frame(
    spans: list[Length],
    storeys: list[Length],
    depths: list[Length],
    width: Length,
    modulus: Pressure,
    beam_inertia: Inertia,
    base_depth: Length,
    axis_drop: Length,
    corbel: Length,
    zone_above: Length,
    zone_below: Length,
) -> TransverseFrame:
    axes = [0.0, *accumulate(spans)]
    # The outer face of an edge column lies on the grid line.
    axes[0], axes[-1] = depths[0] / 2, axes[-1] - depths[0] / 2
    levels = [-base_depth, *(floor - axis_drop for floor in accumulate(storeys))]
    if len(axes) * len(levels) > _MOST_NODES:
        raise OutOfScope(_TOO_LARGE)

    column_zones = [(zone_above if storey else 0.0, zone_below) for storey in range(len(storeys))]
    beam_zones = [(depth / 2 + corbel,) * 2 for depth in depths]
    free_lengths = [rise - sum(zones) for rise, zones in zip(_gaps(levels), column_zones, strict=True)]
    if min(free_lengths) <= 0 or min(_gaps(axes)) <= max(map(sum, beam_zones)):
        raise OutOfScope(_TOO_SHORT)
    inertias = [width * depth**3 / 12 for depth in depths]
    return TransverseFrame(
        axes, levels, inertias, column_zones, beam_inertia, beam_zones, modulus, free_lengths
    )
