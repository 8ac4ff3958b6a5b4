"""Combinations and their envelopes, by superposition: the cost grows with the cases, not with their choices."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from normcheck.series.space_frames.analysis.cases import Loading
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import Floats, Indices, first_greatest
from normcheck.text import Text

IDLE = 1e-9
"""Results this far below the largest of their kind are rounding."""
_PLUS = Text(" + ", " + ")

Action = list[Loading]
"""Exactly one of these acts, whatever the other actions do. The first is taken where it makes no difference."""


@dataclass(frozen=True, eq=False)
class Addition:
    """Bounds on something that is not a sum of cases, such as a vibration. `which` picks a name for each bound."""

    names: list[Text]
    upper: Floats
    lower: Floats
    which: tuple[Indices, Indices] | None = None

    def name(self, row: int, sign: int) -> Text:
        return self.names[self.which[sign < 0][row] if self.which else 0]

    def only_worse(self) -> "Addition":
        return replace(self, upper=np.maximum(self.upper, 0), lower=np.minimum(self.lower, 0))


class Extremes:
    """The greatest and least of many vectors of effects, and which gave each, without keeping them."""

    def __init__(self, size: int) -> None:
        self.upper, self.lower = np.full(size, -np.inf), np.full(size, np.inf)
        self.which = np.zeros(size, dtype=np.intp), np.zeros(size, dtype=np.intp)
        self.count = 0

    def add(self, effects: Floats, swing: Floats | float = 0) -> None:
        high, low = effects + swing, effects - swing
        self.which[0][high > self.upper] = self.which[1][low < self.lower] = self.count
        np.maximum(self.upper, high, out=self.upper)
        np.minimum(self.lower, low, out=self.lower)
        self.count += 1

    def beyond(self, linear: "Extremes", name: Text) -> Addition:
        """What a finer analysis of some loadings adds to the worst of them; it is added to the worst of all."""
        return Addition([name], self.upper - linear.upper, self.lower - linear.lower)


@dataclass(frozen=True, eq=False)
class Combination:
    name: Text
    model: Model
    actions: list[Action]
    additions: tuple[Addition, ...] = ()

    def adding(self, *additions: Addition) -> "Combination":
        return replace(self, additions=self.additions + additions) if additions else self

    @cached_property
    def bounds(self) -> tuple[Floats, Floats]:
        upper, lower = np.zeros(self.model.rows.count), np.zeros(self.model.rows.count)
        for action in self.actions:
            options = np.array([option.effects for option in action])
            upper += options.max(axis=0)
            lower += options.min(axis=0)
        for addition in self.additions:
            upper += addition.upper
            lower += addition.lower
        return upper, lower

    def loading(self, row: int, sign: int) -> Loading:
        """The choice of cases that makes this result greatest, or for a sign of −1 least."""
        values = [[sign * option.effect(row) for option in action] for action in self.actions]
        rounding = IDLE * sum(max(map(abs, each)) for each in values)
        chosen = (
            action[next(k for k, value in enumerate(each) if value >= max(each) - rounding)]
            for action, each in zip(self.actions, values, strict=True)
        )
        return sum(chosen, Loading(self.model.rows))

    def describe(self, row: int, sign: int) -> Text:
        loading = self.loading(row, sign)
        pieces = [each.name(row, sign) for each in self.additions if (each.upper, each.lower)[sign < 0][row]]
        if loading.terms or not pieces:
            pieces.insert(0, loading.formula)
        words = self.name + Text(": ", ": ") + pieces[0]
        for piece in pieces[1:]:
            words += _PLUS + piece
        return words


class Envelope:
    """The bounds of every result over some combinations. `greatest` and `least` are the bars', tension positive."""

    def __init__(self, combinations: list[Combination]) -> None:
        self.combinations = combinations
        self.rows = min((each.model.rows for each in combinations), key=lambda rows: rows.count)
        uppers, lowers = zip(*(each.bounds for each in combinations), strict=True)
        self.upper: Floats = np.max([each[: self.rows.count] for each in uppers], axis=0)
        self.lower: Floats = np.min([each[: self.rows.count] for each in lowers], axis=0)
        self.greatest, self.least = self.upper[self.rows.bars], self.lower[self.rows.bars]

    def of(self, model: Model) -> "Envelope":
        return Envelope([each for each in self.combinations if each.model is model])

    def either_way(self, rows: slice) -> Floats:
        return np.maximum(self.upper[rows], -self.lower[rows])

    def worse_sign(self, row: int) -> int:
        return 1 if self.upper[row] > -self.lower[row] * (1 + IDLE) else -1

    def governing(self, row: int, sign: int) -> Combination:
        return self.combinations[
            first_greatest(np.array([sign * c.bounds[sign < 0][row] for c in self.combinations]))
        ]

    def describe(self, row: int, sign: int = 0) -> Text:
        """The combination that governs a result, in this sign or else in its worse one."""
        sign = sign or self.worse_sign(row)
        return self.governing(row, sign).describe(row, sign)
