"""Our plane model of a transverse frame: fixed bases, rigid joint zones, no axial strain."""

from dataclasses import dataclass
from itertools import accumulate
from typing import TYPE_CHECKING, Annotated

from normcheck.expressions.calculations import OutOfScope
from normcheck.facts.fields import Length, Pressure
from normcheck.facts.kinds import Measure
from normcheck.text import Text

if TYPE_CHECKING:
    from normsolve.frame import Frame

Inertia = Annotated[float, Measure("m4", above=0)]

# The solver treats inextensible bars with dense algebra.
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
    """Nodes run level by level from the bases up, left to right. Columns come first among the bars."""

    axes: list[Length]
    levels: list[Length]
    bars: list[tuple[int, int]]
    inertias: list[Inertia]
    zones: list[tuple[Length, Length]]
    modulus: Pressure
    free_lengths: list[Length]

    def solvable(self) -> "Frame":
        from normsolve.frame import Frame

        return Frame(
            nodes=[(x, z) for z in self.levels for x in self.axes],
            bars=self.bars,
            area=1.0,
            inertia=self.inertias,
            modulus=self.modulus,
            fixed=[(level == 0,) * 3 for level in range(len(self.levels)) for _ in self.axes],
            rigid_zones=self.zones,
            axial_strain=False,
        )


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
    count = len(axes)
    if count * len(levels) > _MOST_NODES:
        raise OutOfScope(_TOO_LARGE)

    columns, beams, free_lengths = [], [], []
    for storey, depth in enumerate(depths):
        foot, head = storey * count, (storey + 1) * count
        zones = (zone_above if storey else 0.0, zone_below)
        beam_zone = depth / 2 + corbel
        free_lengths.append(levels[storey + 1] - levels[storey] - sum(zones))
        if min(free_lengths[-1], *(axes[i + 1] - axes[i] - 2 * beam_zone for i in range(count - 1))) <= 0:
            raise OutOfScope(_TOO_SHORT)
        columns += [((foot + i, head + i), width * depth**3 / 12, zones) for i in range(count)]
        beams += [((head + i, head + i + 1), beam_inertia, (beam_zone, beam_zone)) for i in range(count - 1)]
    bars, inertias, all_zones = map(list, zip(*columns, *beams, strict=True))
    return TransverseFrame(axes, levels, bars, inertias, all_zones, modulus, free_lengths)
