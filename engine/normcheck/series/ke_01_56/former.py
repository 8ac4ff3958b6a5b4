"""What packs of earlier releases may call, in terms of today's calculations. See rulebase/former.py."""

import math
from typing import Annotated

from normcheck.facts.fields import Length, LineLoad, Pressure, Stiffness
from normcheck.facts.kinds import Measure
from normcheck.rulebase.former import Adapters
from normcheck.series.ke_01_56.layout import whole_bays
from normcheck.series.ke_01_56.seismic import ColumnLoads, transverse_estimate

ADAPTERS = Adapters()


@ADAPTERS.call("transverse_estimate")
def estimate_from_sizes(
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
    constant: Annotated[float, Measure("m^0.5")],
    least_beta: float,
    greatest_beta: float,
) -> list[ColumnLoads]:
    """The weights and β of one frame, which the series' own rules now work out."""
    frames, width, stiffness = whole_bays(length, step) + 1, span * spans, column_stiffness * (spans + 1)
    walls = 2 * wall_weight * (length * roof_depth + width * (roof_depth + solidity * height / 2))
    weights = [(roof * width * length + walls) / frames for roof in roof_weights]
    added = (
        share_at_top * height * ((spans + 1) * column_weight + 2 * length * solidity * wall_weight / frames)
    )
    betas = [
        min(max(constant / math.sqrt((w + added) / stiffness), least_beta), greatest_beta) for w in weights
    ]
    edge = column_weight + step * solidity * wall_weight
    line_weights = [edge, *[column_weight] * (spans - 1), edge]
    return transverse_estimate(weights, betas, added, line_weights, stiffness, height, coefficient)
