"""Deflections, and what each load pattern does."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from normcheck.facts.fields import Distance, Force, Temperature
from normcheck.facts.kinds import Choice
from normcheck.series.space_frames.analysis.model import Alteration, Envelope, Model, worst_additions
from normcheck.series.space_frames.arrays import Floats, first_greatest
from normcheck.series.space_frames.base_code_facts import Expansion
from normcheck.series.space_frames.grid import Grid
from normcheck.series.space_frames.measures import Movement

Pattern = Annotated[
    str,
    Choice(
        full=("whole roof", "всё покрытие"),
        half=("a half", "половина"),
        quarter=("a quarter", "четверть"),
        span=("span only", "только пролёт"),
        overhangs=("overhangs only", "только консоли"),
    ),
]


@dataclass(frozen=True)
class Sags:
    span_sag: Movement
    uniform_sag: Movement
    sag_node: int
    tip_movement: Movement
    tip_reach: Distance
    tip_node: int


@dataclass(frozen=True)
class PatternRow:
    loaded_part: Pattern
    greatest_compression: Force
    greatest_tension: Force
    greatest_sag: Movement


def sags_of(model: Model, alterations: list[Alteration]) -> Sags:
    plain = np.array([state.sags for state in model.every_pattern("normative")])
    down, up = worst_additions([each.sags for each in alterations], plain)
    movements = np.maximum(np.abs(plain + down), np.abs(plain + up)).max(axis=0)
    return sags_from(model.grid, movements, model.combine("normative").sags)


def sags_from(grid: Grid, movements: Floats, uniform: Floats) -> Sags:
    """An overhanging node is judged by the reach of the overhang that it lies on; at a corner, the longer."""
    beyond = grid.beyond_supports
    reaches = np.where(beyond > 0, beyond.max(axis=0), np.where(beyond < 0, -beyond.min(axis=0), 0)).max(
        axis=1
    )
    inside = reaches == 0
    node = first_greatest(np.where(inside, movements, -1))
    tip = first_greatest(np.where(inside, -1, movements / np.where(inside, 1, reaches)))
    evenly = float(np.abs(uniform[inside]).max())
    return Sags(float(movements[node]), evenly, node + 1, float(movements[tip]), float(reaches[tip]), tip + 1)


def pattern_effects(model: Model) -> list[PatternRow]:
    worst: dict[str, Floats] = {}
    for pattern in model.patterns:
        forces, sags = model.combine(pattern=pattern).forces, model.combine("normative", pattern=pattern).sags
        kind = "half" if pattern in ("east", "west", "north", "south") else pattern.split()[0]
        worst[kind] = np.maximum(worst.get(kind, 0), [-forces.min(), forces.max(), sags.max()])
    return [PatternRow(kind, *effects.tolist()) for kind, effects in worst.items()]


def reversing_bar_count(envelope: Envelope) -> int:
    idle = 1e-9 * np.abs(envelope.least).max()
    return int(((envelope.least < -idle) & (envelope.greatest > idle)).sum())


def heat_of(model: Model, top: Temperature, bottom: Temperature, expansion: Expansion) -> Alteration:
    """The change acts with either sign; braces take the mean of the two layers."""
    strains = expansion * np.array([top, bottom, (top + bottom) / 2])[model.grid.layers]
    (response,) = model.structure.solve([np.zeros_like(model.grid.nodes)], strains)
    signs = np.array([1.0, -1.0])[:, None, None]
    return Alteration(signs * response.forces, signs * response.displacements[:, 2])


def heated_envelope(envelope: Envelope, heat: Alteration) -> Envelope:
    return envelope.widened(heat.forces[0, 0])


def share_of(alteration: Alteration, share: float) -> Alteration:
    return Alteration(share * alteration.forces, share * alteration.sags)
