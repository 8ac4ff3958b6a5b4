"""Particular loadings, for the analyses in which superposition does not hold."""

from collections.abc import Iterable
from itertools import combinations

import numpy as np

from normcheck.series.space_frames.analysis.cases import Case, Level, Loading, Term
from normcheck.series.space_frames.analysis.combinations import IN_FULL, Factors
from normcheck.series.space_frames.analysis.envelopes import Envelope
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.analysis.parts import patterns_of
from normcheck.series.space_frames.arrays import Floats, first_greatest

_EVERY_CHOICE_UP_TO = 5
_MOST_TAKEN_SINGLY = 16
_MOST_GOVERNING = 12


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

    def states(self) -> list[Loading]:
        """The states of mass: every one among a few cases, else the layouts and the choices of local weights."""
        cases, nothing = self._spread + self._local, self._loading(())
        if len(cases) <= _EVERY_CHOICE_UP_TO:
            return [self.staying + each for each in self._every_choice(cases)]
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
