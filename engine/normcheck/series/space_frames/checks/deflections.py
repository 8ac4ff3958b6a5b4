"""The movements of the nodes."""

from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from normcheck.facts.fields import Distance, Force, Length
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.structure import downward
from normcheck.series.space_frames.arrays import IN_LINE, Floats, first_greatest
from normcheck.series.space_frames.geometry.grid import Grid
from normcheck.series.space_frames.measures import Movement, RoofLoad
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


@dataclass(frozen=True)
class Bay:
    bay_span: Length
    bay_sag: Movement
    sag_node: int
    sag_combination: Text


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


def worst_bay_of(envelope: Envelope, span: Length) -> Bay:
    """The one that moves most for its span, which is its longer side if it has a support at each corner."""
    grid = envelope.combinations[0].model.grid
    held, spans = set(map(tuple, grid.support_places.tolist())), np.zeros(grid.node_count)
    for xs, ys in product(*(pairwise(lines.tolist()) for lines in grid.support_lines)):
        low, high = np.transpose([xs, ys])
        if ((grid.plan > low + IN_LINE) & (grid.plan < high - IN_LINE)).all(axis=1).any():
            # A node between two bays belongs to the longer.
            within = ((grid.plan >= low - IN_LINE) & (grid.plan <= high + IN_LINE)).all(axis=1)
            own = min((high - low).max(), span) if held.issuperset(product(xs, ys)) else span
            spans[within] = np.maximum(spans[within], own)
    spans[spans == 0] = span
    sags = np.where(grid.reach == 0, envelope.either_way(envelope.rows.rises), 0)
    node = first_greatest(sags / spans)
    words = envelope.describe(envelope.rows.movement(node))
    return Bay(round(float(spans[node]), 3), float(sags[node]), node + 1, words)


def even_equivalent_of(model: Model, force: Force) -> RoofLoad:
    """The even load that sags the span as much as this force does, at the node that an even load sags most."""
    grid, rises = model.grid, model.rows.rises
    evenly = np.where(grid.reach == 0, -model.even_load.effects[rises], 0)
    node = first_greatest(evenly)
    if evenly[node] <= 0:
        return force / grid.roof_area
    alone = model.structure.solve([downward(force * (np.arange(grid.node_count) == node))])[0, rises]
    return float(-alone[node] / evenly[node])
