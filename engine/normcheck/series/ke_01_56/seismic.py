"""Clause 10 applied across one block, for equal columns and hung walls."""

import math
from dataclasses import dataclass
from typing import Annotated

from normcheck.facts.fields import Force, Length, LineLoad, Period, Pressure, Stiffness
from normcheck.facts.kinds import Measure
from normcheck.quantities.known_units import GRAVITY
from normcheck.series.ke_01_56.layout import whole_bays
from normsolve import single_mass

RootOfLength = Annotated[float, Measure("m^0.5")]
_COMBINATIONS = ("I", "II", "III")


@dataclass(frozen=True)
class ColumnLoads:
    combination: str
    period: Period
    dynamic_factor: float
    edge_force: Force
    edge_load: LineLoad
    middle_force: Force | None
    middle_load: LineLoad | None


def transverse_estimate(
    *,
    roof_weights: list[Pressure],
    wall_weight: Pressure,
    height: Length,
    span: Length,
    spans: int,
    length: Length,
    step: Length,
    column_stiffness: Stiffness,
    column_weight: LineLoad,
    roof_depth: Length,
    solidity: float,
    share_at_top: float,
    coefficient: float,
    constant: RootOfLength,
    least_beta: float,
    greatest_beta: float,
) -> list[ColumnLoads]:
    frames, width = whole_bays(length, step) + 1, span * spans
    columns = frames * (spans + 1)
    flexibility = 1 / (column_stiffness * columns)
    # The gables stand on posts, which hand half their wall to the roof.
    walls_at_roof = 2 * wall_weight * (length * roof_depth + width * (roof_depth + solidity * height / 2))
    within_height = height * (columns * column_weight + 2 * length * solidity * wall_weight)
    edge_weight = column_weight + step * solidity * wall_weight
    line_weights = [edge_weight, *[column_weight] * (spans - 1), edge_weight]

    results = []
    for combination, roof_weight in zip(_COMBINATIONS, roof_weights, strict=True):
        weight = roof_weight * width * length + walls_at_roof
        reduced_weight = weight + share_at_top * within_height
        beta = min(max(constant / math.sqrt(reduced_weight * flexibility), least_beta), greatest_beta)
        loads = [coefficient * beta * line_weight for line_weight in line_weights]
        forces = single_mass.top_forces(
            coefficient * beta * weight / frames, [column_stiffness] * (spans + 1), loads, height
        )
        middle = (forces[1], loads[1]) if spans > 1 else (None, None)
        sway_period = single_mass.period(reduced_weight / GRAVITY, flexibility)
        results.append(ColumnLoads(combination, sway_period, beta, forces[0], loads[0], *middle))
    return results
