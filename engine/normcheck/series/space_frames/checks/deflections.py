"""The movements of the nodes."""

from dataclasses import dataclass

import numpy as np

from normcheck.facts.fields import Distance
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import Floats, first_greatest
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.measures import Movement
from normcheck.text import Text


@dataclass(frozen=True)
class Sags:
    span_sag: Movement
    uniform_sag: Movement
    sag_node: int
    sag_combination: Text
    tip_movement: Movement
    tip_reach: Distance
    tip_node: int
    tip_combination: Text
    plan_movement: Movement


def sags_of(model: Model, envelope: Envelope) -> Sags:
    return sags_from(model.grid, envelope, model.combine("normative").sags)


def sags_from(grid: Grid, envelope: Envelope, uniform: Floats) -> Sags:
    """An overhanging node is judged by the reach of the overhang that it lies on."""
    rows, reaches = envelope.rows, grid.overhang_reach
    moved = envelope.either_way(rows.movements).reshape(-1, 3)
    movements, inside = moved[:, 2], reaches == 0
    node = first_greatest(np.where(inside, movements, -1))
    tip = first_greatest(np.where(inside, -1, movements / np.where(inside, 1, reaches)))
    return Sags(
        float(movements[node]),
        float(np.abs(uniform[inside]).max()),
        node + 1,
        envelope.describe(rows.movement(node)),
        float(movements[tip]),
        float(reaches[tip]),
        tip + 1,
        envelope.describe(rows.movement(tip)),
        float(moved[:, :2].max()),
    )


def span_sag_of(envelope: Envelope) -> Movement:
    """The greatest movement, up or down, between the supports."""
    inside = envelope.combinations[0].model.grid.reach == 0
    return float(envelope.either_way(envelope.rows.rises)[inside].max())
