"""The reactions of the supports, along the plan's own axes and upward."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from normcheck.facts.fields import Force, SignedForce
from normcheck.facts.kinds import Choice
from normcheck.series.space_frames.analysis.envelopes import IDLE, Envelope
from normcheck.series.space_frames.arrays import as_ranges, first_greatest
from normcheck.text import Text

Way = Annotated[
    str,
    Choice(
        most=("vertical, greatest", "вертикальная, наибольшая"),
        least=("vertical, least", "вертикальная, наименьшая"),
        x=("horizontal, along x", "горизонтальная, по x"),
        y=("horizontal, along y", "горизонтальная, по y"),
    ),
]


@dataclass(frozen=True)
class ReactionRow:
    reaction_way: Way
    support_node: int
    reaction: SignedForce
    governing_combination: Text


@dataclass(frozen=True)
class Reactions:
    greatest_reaction: Force
    least_reaction: SignedForce
    greatest_thrust: Force
    lifting_supports: str
    governing_reactions: list[ReactionRow]


def reactions_of(envelope: Envelope) -> Reactions:
    at, grid = envelope.rows, envelope.combinations[0].model.grid
    bounds = np.array([envelope.upper[at.reactions], envelope.lower[at.reactions]]).reshape(2, -1, 3)
    largest = max(np.abs(bounds).max(), np.abs(envelope.least).max())
    upper, lower = np.where(np.abs(bounds) > IDLE * largest, bounds, 0)
    is_column = grid.fixed[at.supports, 2]

    def row(way: str, support: int, axis: int, sign: int) -> ReactionRow:
        value = (upper if sign > 0 else lower)[support, axis]
        words = envelope.describe(at.reaction(support, axis), sign)
        return ReactionRow(way, int(at.supports[support]) + 1, float(value), words)

    columns = np.flatnonzero(is_column)
    rows = [
        row("most", columns[first_greatest(upper[columns, 2])], 2, 1),
        row("least", columns[first_greatest(-lower[columns, 2])], 2, -1),
    ]
    thrusts = np.maximum(upper, -lower)[:, :2]
    for axis in np.flatnonzero(thrusts.any(axis=0)).tolist():
        support = first_greatest(thrusts[:, axis])
        rows.append(row("xy"[axis], support, axis, envelope.worse_sign(at.reaction(support, axis))))
    lifting = as_ranges(at.supports[is_column & (lower[:, 2] < 0)])
    return Reactions(max(rows[0].reaction, 0), rows[1].reaction, float(thrusts.max()), lifting, rows)
