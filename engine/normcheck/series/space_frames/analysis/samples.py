"""Particular loadings, for the analyses in which superposition does not hold."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from normcheck.expressions.calculations import Undecided
from normcheck.series.space_frames.analysis.cases import Case, Level, Loading, Term
from normcheck.series.space_frames.analysis.combinations import IN_FULL, Factors
from normcheck.series.space_frames.analysis.envelopes import Addition, Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.parts import patterns_of
from normcheck.series.space_frames.arrays import Floats, first_greatest
from normcheck.text import Text

_EVERY_CHOICE_UP_TO = 5
_MOST_TAKEN_SINGLY = 16
_MOST_GOVERNING = 12
# Either takes some seconds.
_MOST_SOLUTIONS, _MOST_BAR_RESULTS = 4096, 6_000_000
_TOO_MANY = Text(
    "a bar or a joint is so near its limit that a state of mass which was not tried may exceed it, "
    "and {count} removable weights make too many states to try. Add a little reserve, or state fewer weights",
    "стержень или соединение настолько близки к пределу, что его может превысить нерассмотренное состояние масс, "
    "а перебрать все состояния нельзя (число временных грузов: {count}). Добавьте небольшой запас или объедините грузы",
)


@dataclass(frozen=True, eq=False)
class Sampled:
    """An envelope whose dynamic part comes from chosen states of mass."""

    envelope: Envelope
    swings: dict[Model, Addition]
    """The greatest dynamic part in any of them."""
    of_every_state: Callable[[], Envelope]
    has_every_state: bool = False


class Weights:
    """The loads that have mass: those that stay, those laid on parts of the roof, and the local ones."""

    def __init__(self, model: Model, factors: Factors = IN_FULL, level: Level = "design") -> None:
        self._model, self._factors, self._level = model, factors, level
        massive = [case for case in model.cases if case.has_mass and factors.get(case.kind)]
        self._spread = [case for case in massive if case.part]
        self._local = [case for case in massive if not case.part and case.presence != "always"]
        self._local.sort(key=lambda case: case.design * case.applied.forces[:, 2].sum())
        self.staying = self._loading(case for case in massive if case.presence == "always")
        self.spread, self.local = self._loading(self._spread), self._loading(self._local)

    @property
    def whole(self) -> Loading:
        return self.staying + self.spread + self.local

    def patterns(self) -> list[tuple[str, Loading]]:
        """Snow and long-term load in each layout that the document names."""
        return [
            (kind, self._loading(case for case in self._spread if case.part in parts))
            for kind, parts in patterns_of(self._model.parts)
        ]

    def local_choices(self) -> list[Loading]:
        """Every choice among a few. Of many, the heaviest act alone, are left out alone, and come on in turn."""
        cases = self._local
        if len(cases) <= _EVERY_CHOICE_UP_TO:
            return self._every_choice(cases)
        heaviest = cases[:_MOST_TAKEN_SINGLY]
        choices = [[case] for case in heaviest] + [[c for c in cases if c is not case] for case in heaviest]
        choices += [cases[:end] for end in np.linspace(0, len(cases), _MOST_TAKEN_SINGLY).round().astype(int)]
        return distinct(map(self._loading, choices))

    @property
    def are_few(self) -> bool:
        return len(self._spread + self._local) <= _EVERY_CHOICE_UP_TO

    def every_state(self, solutions_each: int = 1) -> list[Loading]:
        cases = self._spread + self._local
        most = min(_MOST_SOLUTIONS, _MOST_BAR_RESULTS // self._model.grid.bar_count)
        if not self.are_few and solutions_each * 2 ** len(cases) > most:
            raise Undecided(_TOO_MANY.format(count=len(cases)))
        return [self.staying + each for each in self._every_choice(cases)]

    def in_full(self, state: Loading) -> Loading:
        """With the parts of its nodal loads that have no mass, as they come and go with the weights."""
        loads = {term.case.same_load for term in state.terms} - {None}
        rest = [case for case in self._model.cases if case.same_load in loads and not case.has_mass]
        return state + self._loading(rest) if rest else state

    def states(self) -> list[Loading]:
        """The states of mass: every one among a few cases, else the layouts and the choices of local weights."""
        if self.are_few:
            return self.every_state()
        nothing = self._loading(())
        layouts = [layout for _, layout in self.patterns()]
        if len(self._model.parts) <= _MOST_TAKEN_SINGLY:
            layouts += [
                self._loading(c for c in self._spread if c.part is not part) for part in self._model.parts
            ]
        layouts += [
            self._loading(c for c in self._spread if c.kind == kind) for kind in ("long_term", "snow")
        ]
        temporary = [layout + local for local in (self.local, nothing) for layout in layouts]
        temporary += [layout + local for local in self.local_choices() for layout in (self.spread, nothing)]
        return distinct(self.staying + each for each in temporary)

    def _every_choice(self, cases: list[Case]) -> list[Loading]:
        return [self._loading(some) for size in range(len(cases) + 1) for some in combinations(cases, size)]

    def _loading(self, cases: Iterable[Case]) -> Loading:
        return Loading(self._model.rows, tuple(Term(c, self._factors[c.kind], self._level) for c in cases))


def distinct(loadings: Iterable[Loading]) -> list[Loading]:
    return list({frozenset(loading.terms): loading for loading in loadings}.values())


def governing_loadings(envelope: Envelope, tension: Floats, compression: Floats) -> list[Loading]:
    """Those of the bars nearest their capacities, and of the greatest movements down and up."""
    rows, count = envelope.rows, len(tension)
    use = np.append(envelope.greatest / tension, -envelope.least / compression)
    places = np.argsort(-use.round(9), kind="stable")[: 8 * _MOST_GOVERNING]
    places = places[use[places] > 0]
    of_bars = distinct(envelope.loadings(places % count, np.where(places < count, 1, -1)))
    rises = -envelope.lower[rows.rises], envelope.upper[rows.rises]
    nodes = np.array([rows.movement(first_greatest(each)) for each in rises])
    return distinct(of_bars[:_MOST_GOVERNING] + envelope.loadings(nodes, np.array([-1, 1])))


def governing_states(envelope: Envelope, tension: Floats, compression: Floats) -> list[Loading]:
    """The masses of the governing loadings, and of each layer's greatest tension and thrust, which govern its bolts."""
    layers = envelope.combinations[0].model.grid.layers
    ways = [(forces, layer) for forces in (envelope.greatest, -envelope.least) for layer in np.unique(layers)]
    bars = np.array([first_greatest(np.where(layers == layer, forces, 0)) for forces, layer in ways])
    extremes = envelope.loadings(bars, np.repeat([1, -1], len(bars) // 2))
    return distinct(each.with_mass for each in governing_loadings(envelope, tension, compression) + extremes)


def loadings_to_follow(envelope: Envelope, tension: Floats, compression: Floats) -> list[Loading]:
    """For a non-linear analysis of one model: the document's layouts, the whole load with each other action in
    turn, and the loadings that govern the linear analysis."""
    model = envelope.combinations[0].model
    weights = Weights(model)
    others = [case for case in model.cases if not case.has_mass]
    standing = weights.staying + model.loading(
        c for c in others if c.presence == "always" or c.kind == "fans"
    )
    layouts = [*(layout for _, layout in weights.patterns()), model.loading(())]
    loadings = [
        standing + layout + local for local in (weights.local, model.loading(())) for layout in layouts
    ]
    for case in others:
        if case.kind == "heat":
            loadings += [loadings[0] + model.loading([case], sign) for sign in (1, -1)]
    return distinct(loadings + governing_loadings(envelope, tension, compression))
