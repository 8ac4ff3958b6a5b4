"""Decides a rule that lacks inputs, when every admissible value of them gives the same breach.

Inputs with a few values are supposed in turn; the others are spanned by intervals. Nothing here gives a pass.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any, Protocol

from normcheck.expressions.evaluation import Derivations, Evaluation, Facts, for_every_reading
from normcheck.expressions.unknown import Unknown
from normcheck.facts.declarations import declarations
from normcheck.facts.kinds import Boolean, Choice, Measure, Whole
from normcheck.facts.types import without_positions
from normcheck.inference.judging import Outcome, Trial, attempt, derivations, judge
from normcheck.inference.spans import KnownSpans, Span, Spans
from normcheck.inference.subjects import Subject, Subjects
from normcheck.quantities.units import parse_unit
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status

_MISSING = Status.MISSING
_MOST_WHOLE_VALUES = 16
_MOST_SUPPOSITIONS = 200
"""For one finding; beyond that it stays `missing`."""
_last_open: dict[tuple[Rule, str], Any] = {}
"""Changes only the order in which values are tried, never a result."""


class _Open(Exception):
    """Some admissible value may meet the rule."""


class World(Protocol):
    """A design under some suppositions, and a way of running rules on it."""

    facts: Facts

    @property
    def readable(self) -> Facts:
        """Its facts as the nodes read them."""

    def judged(self, rule: Rule, subject: Subject) -> Outcome: ...

    def supposing(self, key: str, value: Any) -> "World": ...


class Traced:
    def __init__(self, base: RuleBase, facts: Facts, subjects: Subjects) -> None:
        self.facts = self.readable = facts
        self._base, self._subjects = base, subjects

    def judged(self, rule: Rule, subject: Subject) -> Outcome:
        return judge(rule, subject, self.facts)

    def supposing(self, key: str, value: Any) -> "Traced":
        supposed = self.facts.supposing(key, value)
        supposed.derived = _Rederived(
            self._base, without_positions(key), self.facts, supposed, self._subjects
        )
        return Traced(self._base, supposed, self._subjects)


class Bounds:
    def __init__(self, base: RuleBase, world: World) -> None:
        self._base, self._world = base, world
        self._supposed: dict[tuple[World, str, Any], World] = {}
        self._spans_of_facts: KnownSpans = {}
        self._left = 0

    def decided(self, outcome: Outcome) -> Outcome:
        """The breach at the most favourable values, or the outcome as it was."""
        try:
            breaches = self._all_breaches(outcome)
        except (ArithmeticError, LookupError, ValueError, RuntimeError):
            # A supposed value may contradict the rest of the design, and upset a formula or a calculation.
            return outcome
        if not breaches:
            return outcome
        mildest = min(breaches, key=lambda breach: breach.governing.utilisation or 0)
        return replace(mildest, whatever=tuple(dict.fromkeys((*outcome.missing, *mildest.whatever))))

    def leave_open(self, outcome: Outcome) -> bool:
        return not self._all_breaches(outcome)

    def _all_breaches(self, outcome: Outcome) -> list[Outcome]:
        if not outcome.rule.require or outcome.subject.obstacle is not None:
            return []
        self._left = _MOST_SUPPOSITIONS
        try:
            return self._breaches(outcome, self._world)
        except _Open:
            return []

    def _breaches(self, outcome: Outcome, world: World) -> list[Outcome]:
        rule = outcome.rule
        if outcome.status is not _MISSING:
            if outcome.is_breach:
                return [outcome]
            # Outside its method the check may still be met, and then it is not broken at every value.
            if outcome.status != Status.OUT_OF_SCOPE or any(t.is_met_regardless for t in outcome.trials):
                raise _Open
            return []
        missing = outcome.missing
        choices = [
            (key, values) for key in missing if (values := admissible(self._base, without_positions(key)))
        ]
        if len(choices) < len(missing) and (
            breach := spanned(self._base, outcome, world.readable, self._spans_of_facts)
        ):
            return [breach]
        if not choices:
            raise _Open
        key, values = min(choices, key=lambda choice: len(choice[1]))
        if key in world.facts.supposed or (left := self._left - len(values)) < 0:
            raise _Open
        self._left = left
        found = {}
        # One value that leaves the rule open settles the matter, and the last to do so is the likeliest.
        likeliest = _last_open.get((rule, without_positions(key)))
        for value in sorted(values, key=lambda value: value != likeliest):
            if (world, key, value) not in self._supposed:
                self._supposed[world, key, value] = world.supposing(key, value)
            supposed = self._supposed[world, key, value]
            try:
                found[value] = self._breaches(supposed.judged(rule, outcome.subject), supposed)
            except _Open:
                _last_open[rule, without_positions(key)] = value
                raise
        return [breach for value in values for breach in found[value]]


def spanned(
    base: RuleBase, outcome: Outcome, facts: Facts, known: KnownSpans | None = None
) -> Outcome | None:
    """The breach, if intervals show one wherever the absent inputs lie."""
    rule, subject = outcome.rule, outcome.subject
    known = {} if known is None else known

    def at_best(evaluation: Evaluation) -> Trial:
        trial = attempt(rule, subject, evaluation)
        spans = Spans(partial(_limits, base), known)
        if not (trial.fired and rule.require and spans.is_broken(rule.require, evaluation.trace, evaluation)):
            raise _Open
        evaluation.cells |= spans.cells
        return Trial(rule.otherwise, evaluation, measured=rule.require if rule.has_utilisation else None)

    if not (rule.require and all(trial.fired for trial in outcome.trials)):
        return None
    # Most checks stay open, and that shows on the best readings without what the rule only displays.
    if not Spans(partial(_limits, base), known).is_broken(rule.require, {}, Evaluation(facts, subject.keys)):
        return None
    try:
        trials = [trial for trial, _ in for_every_reading(facts, subject.keys, at_best)]
    except _Open:
        return None
    return Outcome(rule, subject, rule.otherwise, trials, trials[0], tuple(outcome.missing))


class _Rederived(dict[str, Derivations]):
    """The facts under a supposition: those that rest on the supposed input are derived again, when read."""

    def __init__(
        self,
        base: RuleBase,
        key: str,
        before: Facts,
        after: Facts,
        subjects: Subjects,
    ) -> None:
        self._base, self._key, self._before, self._after, self._subjects = base, key, before, after, subjects

    def __missing__(self, fact: str) -> Derivations:
        rule = self._base.producers[fact]
        if self._key not in self._base.inputs_behind[rule.id]:
            return self._before.derived[fact]
        self.update(
            derivations(rule, [judge(rule, each, self._after) for each in self._subjects[rule.scope]])
        )
        return self[fact]


@cache
def admissible(base: RuleBase, key: str) -> Sequence[Any]:
    """Empty for an input that has too many values to try."""
    if key in base.admissible:
        facts = Facts(base.series.design.model_construct())
        found = [values for values, _ in for_every_reading(facts, {}, base.admissible[key].untraced)]
        return (
            [] if Unknown in map(type, found) else list(dict.fromkeys(v for values in found for v in values))
        )
    declared = declarations(base.series.design).get(key)
    match declared and declared.kind:
        case Boolean():
            return True, False
        case Choice(words=words):
            return list(words)
        case Whole(least=least, most=most) if most - least < _MOST_WHOLE_VALUES:
            return range(least, most + 1)
    return ()


@cache
def _limits(base: RuleBase, key: str) -> Span | None:
    declared = declarations(base.series.design).get(key)
    match declared and declared.kind:
        case Whole() if values := admissible(base, key):
            return min(values), max(values)
        case Whole(least=least, most=most):
            return least, most
        case Measure(unit=unit, above=above, least=least, most=most):
            size, low = parse_unit(unit).size, least if above is None else above
            return -math.inf if low is None else low * size, math.inf if most is None else most * size
    return None
