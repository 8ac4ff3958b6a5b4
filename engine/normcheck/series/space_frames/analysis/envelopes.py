"""Combinations and their envelopes, by superposition: the cost grows with the cases, not with their choices."""

from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np
from numpy.typing import ArrayLike

from normcheck.series.space_frames.analysis.cases import Loading
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.structure import Rows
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
            options = [option.effects for option in action]
            upper += reduce(np.maximum, options)
            lower += reduce(np.minimum, options)
        for addition in self.additions:
            upper += addition.upper
            lower += addition.lower
        return upper, lower

    @cached_property
    def _choices(self) -> "_Choices":
        return _Choices(self.model.rows, self.actions)

    def loadings(self, rows: ArrayLike, signs: ArrayLike) -> list[Loading]:
        """For each result, the choice of cases that makes it greatest, or for a sign of −1 least."""
        return self._choices.worst(np.asarray(rows), np.asarray(signs))

    def describe(self, row: int, sign: int) -> Text:
        (loading,) = self.loadings([row], [sign])
        rounding = IDLE * abs(self.bounds[sign < 0][row])
        adding = [each for each in self.additions if abs((each.upper, each.lower)[sign < 0][row]) > rounding]
        pieces = [each.name(row, sign) for each in adding]
        if loading.terms or not pieces:
            pieces.insert(0, loading.formula)
        words = self.name + Text(": ", ": ") + pieces[0]
        for piece in pieces[1:]:
            words += _PLUS + piece
        return words


class _Choices:
    """The options of some actions, as a table with a row for each action."""

    def __init__(self, rows: Rows, actions: list[Action]) -> None:
        self._rows, self._actions = rows, actions
        counts = np.array([len(action) for action in actions], dtype=np.intp)
        self._exists = np.arange(counts.max(initial=1)) < counts[:, None]
        options = [option for action in actions for option in action]
        self._terms = [term for option in options for term in option.terms]
        self._sizes = np.array([term.size for term in self._terms])
        self._cells = np.repeat(np.flatnonzero(self._exists), [len(option.terms) for option in options])
        self._taken: dict[tuple[int, ...], Loading] = {}

    def worst(self, rows: Indices, signs: Indices) -> list[Loading]:
        effects = np.array([term.case.effects[rows] for term in self._terms]).reshape(-1, len(rows))
        values = np.zeros((*self._exists.shape, len(rows)))
        np.add.at(values.reshape(-1, len(rows)), self._cells, self._sizes[:, None] * effects * signs)
        rounding = IDLE * np.abs(values).max(axis=1).sum(axis=0)
        values[~self._exists] = -np.inf
        picks = (values >= values.max(axis=1, keepdims=True) - rounding).argmax(axis=1)
        return [self._loading(tuple(each)) for each in picks.T.tolist()]

    def _loading(self, picks: tuple[int, ...]) -> Loading:
        if picks not in self._taken:
            options = (action[pick] for action, pick in zip(self._actions, picks, strict=True))
            self._taken[picks] = Loading(self._rows, tuple(term for each in options for term in each.terms))
        return self._taken[picks]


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
        if len(self.combinations) == 1:
            return self.combinations[0]
        return self.combinations[
            first_greatest(np.array([sign * c.bounds[sign < 0][row] for c in self.combinations]))
        ]

    def loadings(self, rows: Indices, signs: Indices) -> list[Loading]:
        """For each result and its sign, the choice of cases that governs it."""
        governing = list(map(self.governing, rows.tolist(), signs.tolist()))
        chosen = {each: each.loadings(rows, signs) for each in dict.fromkeys(governing)}
        return [chosen[each][place] for place, each in enumerate(governing)]

    def describe(self, row: int, sign: int = 0) -> Text:
        """The combination that governs a result, in this sign or else in its worse one."""
        sign = sign or self.worse_sign(row)
        return self.governing(row, sign).describe(row, sign)
