"""Our stand-in for the lost nomograms: thermal moments in a one-storey frame with one central rigid zone."""

from dataclasses import dataclass

from normcheck.expressions.calculations import Undecided, require
from normcheck.facts.fields import Distance, Length, Moment
from normcheck.series.permafrost_1_220_1_4m.facts import ColumnGroup, RigidZone
from normcheck.series.permafrost_1_220_1_4m.layout import Column, is_within, require_of_each
from normcheck.series.permafrost_1_220_1_4m.wind import Bending
from normcheck.text import Text

_NO_ESTIMATE = Text(
    "our estimate of thermal moments is not available for this building",
    "нашей оценки температурных моментов для этого здания нет",
)


@dataclass(frozen=True)
class ThermalMoments:
    from_centre_x: Distance
    from_centre_y: Distance
    in_rigid_zone: bool
    cluster: int
    pile_mx: Moment
    pile_my: Moment
    column_mx: Moment
    column_my: Moment


@dataclass(frozen=True)
class ThermalEstimate:
    kinds: list[ThermalMoments]
    by_crossing: dict[tuple[int, int], ThermalMoments]


def thermal_estimate(
    *,
    columns: list[Column],
    piles: list[int],
    zones: list[RigidZone],
    length: Length,
    width: Length,
    segments: list[Length],
    pile: Bending,
    column: Bending,
    strain: float,
) -> ThermalEstimate:
    from normsolve.imposed_sway import stepped_bar_moments

    require_of_each(zones, "x", "y")
    found = {}
    for each, count in zip(columns, piles, strict=True):
        x, y = round(abs(each.at[0] - length / 2), 6), round(abs(each.at[1] - width / 2), 6)
        held = any(is_within(each.at, zone) for zone in zones)
        # Movement along Y bends about X.
        mx, my = (
            stepped_bar_moments(
                strain * arm, (segments[0], segments[1]), (count * pile, column), step_moves=held
            )
            for arm in (y, x)
        )
        found[each.crossing] = ThermalMoments(x, y, held, count, mx[0], my[0], mx[1], my[1])
    return ThermalEstimate(list(dict.fromkeys(found.values())), found)


def estimate_for_group(estimate: ThermalEstimate | None, group: ColumnGroup, tier: int) -> list[Moment]:
    """The greatest Mx and My among the group's columns."""
    require(group, "x_lines", "y_lines")
    crossings = group.crossings()
    own = [found for at, found in estimate.by_crossing.items() if at in crossings] if estimate else []
    if not own:
        raise Undecided(_NO_ESTIMATE)
    pairs = [(m.pile_mx, m.pile_my) if tier == 1 else (m.column_mx, m.column_my) for m in own]
    return [max(moments) for moments in zip(*pairs, strict=True)]
