"""Which load cases act together, and with what factors."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Annotated, cast

from normcheck.facts.kinds import Choice
from normcheck.series.space_frames.analysis.cases import Case, Kind, Level, Loading
from normcheck.series.space_frames.analysis.envelopes import Action, Addition, Combination, Envelope, Extremes
from normcheck.series.space_frames.analysis.model import Model
from normcheck.series.space_frames.arrays import Floats
from normcheck.text import Text

Factors = Mapping[Kind, float]
"""A kind that is left out does not act."""

IN_FULL: Factors = dict.fromkeys(
    ("permanent", "long_term", "snow", "short_term", "wind", "heat", "fans", "prestress"), 1.0
)
LoadKind = Annotated[
    str,
    Choice(
        permanent=("permanent", "постоянная"),
        long_term=("long-term", "длительная"),
        snow=("snow", "снеговая"),
        short_term=("short-term", "кратковременная"),
        wind=("wind", "ветровая"),
        heat=("temperature change", "температурная"),
        fans=("equivalent load of the fans", "эквивалентная от вентиляторов"),
        prestress=("prestress", "преднапряжение"),
    ),
]
_BASIC = Text("basic", "основное")
_UPLIFT = Text("least weight", "при наименьшем весе")
_NORMATIVE = Text("normative", "нормативное")
_PRESTRESSED = Text(", prestressed", ", с преднапряжением")


@dataclass(frozen=True)
class Acting:
    """A kind of load, and its factor in some combination."""

    kind: Kind
    factor: float


@dataclass(frozen=True, eq=False)
class Runs:
    """Some loadings of one model, by the linear analysis and by a non-linear one."""

    linear: Extremes
    exact: Extremes
    change: Extremes


@dataclass(frozen=True, eq=False)
class Alteration:
    """What a non-linear analysis changes."""

    name: Text
    runs: dict[tuple[Model, Level], Runs]

    def record(self, model: Model, level: Level, loading: Loading, exact: Floats) -> None:
        if (model, level) not in self.runs:
            self.runs[model, level] = Runs(*(Extremes(model.rows.count) for _ in range(3)))
        runs, linear = self.runs[model, level], loading.effects
        runs.linear.add(linear)
        runs.exact.add(exact)
        runs.change.add(exact - linear)

    def at_worst(self, model: Model, level: Level) -> Addition:
        """For the combinations from which its loadings were taken."""
        runs = self.runs[model, level]
        return runs.exact.beyond(runs.linear, self.name)

    def at_most(self, model: Model, level: Level) -> Addition:
        """For any other combination: the most that it adds under any of its loadings."""
        change = self.runs[model, level].change
        return Addition([self.name], change.upper, change.lower).only_worse()


def acting(kinds: list[LoadKind], factor: float) -> list[Acting]:
    return [Acting(cast(Kind, kind), factor) for kind in kinds]


def factors_of(loads: list[Acting]) -> Factors:
    return {load.kind: load.factor for load in loads}


def actions_of(
    model: Model, factors: Factors, level: Level = "design", chosen: Callable[[Case], bool] = lambda _: True
) -> list[Action]:
    nothing = Loading(model.rows)
    loads: dict[Case | int, Loading] = defaultdict(lambda: nothing)
    by_turn: dict[str, Loading] = defaultdict(lambda: nothing)
    for case in model.cases:
        if factors.get(case.kind) and chosen(case):
            load = model.loading([case], factors[case.kind], level)
            if case.presence == "in_turn":
                for turn in case.turns:
                    by_turn[turn] += load
            else:
                loads[case.same_load or case] += load
    actions = []
    for load in loads.values():
        first = load.terms[0].case
        least = [first.relief * load.at("normative")] if first.relief and level == "design" else []
        options = {"always": [load, *least], "removable": [nothing, load]}
        actions.append(options.get(first.presence) or [nothing, load, -1 * load])
    return [*actions, [nothing, *by_turn.values()]] if by_turn else actions


def combination(name: Text, model: Model, actions: list[Action], *additions: Addition) -> Combination:
    return Combination(name + _PRESTRESSED if model.is_prestressed else name, model, actions, additions)


def least_weight(model: Model, relief: float) -> Combination:
    """The roof's own weight counts at its normative value, times `relief`."""
    weights = [case for case in model.cases if case.kind == "permanent" and not case.same_load]
    held_down = [[model.loading([case], relief, "normative")] for case in weights]
    return combination(
        _UPLIFT, model, held_down + actions_of(model, IN_FULL, chosen=lambda c: c not in weights)
    )


def linear_envelope(models: list[Model], relief: float) -> Envelope:
    """Design loads. A `relief` of 0 says that nothing lifts the slab."""
    combinations = [combination(_BASIC, model, actions_of(model, IN_FULL)) for model in models]
    return Envelope(combinations + [least_weight(model, relief) for model in models if relief])


def linear_movements(models: list[Model]) -> Envelope:
    return Envelope(
        [combination(_NORMATIVE, model, actions_of(model, IN_FULL, "normative")) for model in models]
    )


def envelope_over(envelopes: list[Envelope]) -> Envelope:
    return Envelope([each for envelope in envelopes for each in envelope.combinations])


def altered(envelope: Envelope, alteration: Alteration, level: Level) -> Envelope:
    """As the non-linear analysis finds it, for better or worse."""
    return Envelope([each.adding(alteration.at_worst(each.model, level)) for each in envelope.combinations])


def design_envelope(linear: Envelope, alterations: list[Alteration], passing: list[Combination]) -> Envelope:
    """`passing` are states on the way to the finished slab, such as its tensioning."""
    return Envelope(_worsened(linear, alterations, "design") + passing)


def normative_envelope(models: list[Model], alterations: list[Alteration]) -> Envelope:
    return Envelope(_worsened(linear_movements(models), alterations, "normative"))


def _worsened(linear: Envelope, alterations: list[Alteration], level: Level) -> list[Combination]:
    """A non-linear analysis may worsen the slab, but is never counted on to relieve it."""
    return [
        each.adding(*(alteration.at_worst(each.model, level).only_worse() for alteration in alterations))
        for each in linear.combinations
    ]
