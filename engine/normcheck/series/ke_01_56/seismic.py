"""The seismic forces of a block, shared among the equal columns of one frame."""

from dataclasses import dataclass

from normcheck.facts.fields import Force, Length, LineLoad, Period, Stiffness
from normcheck.quantities.known_units import GRAVITY
from normsolve import single_mass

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
    weights: list[Force],
    betas: list[float],
    added_weight: Force,
    line_weights: list[LineLoad],
    stiffness: Stiffness,
    height: Length,
    coefficient: float,
) -> list[ColumnLoads]:
    """Weights and stiffness are those of one frame; `line_weights` has an entry for each of its columns."""
    springs = [stiffness / len(line_weights)] * len(line_weights)
    results = []
    for combination, weight, beta in zip(_COMBINATIONS, weights, betas, strict=True):
        loads = [coefficient * beta * line_weight for line_weight in line_weights]
        forces = single_mass.top_forces(coefficient * beta * weight, springs, loads, height)
        middle = (forces[1], loads[1]) if len(loads) > 2 else (None, None)
        period = single_mass.period((weight + added_weight) / GRAVITY, 1 / stiffness)
        results.append(ColumnLoads(combination, period, beta, forces[0], loads[0], *middle))
    return results
