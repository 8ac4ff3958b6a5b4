"""Decides a design without tracing, for summaries of many. A rule is traced only when its finding is to be worded.

Whatever is out of the ordinary goes to the tracing evaluator: a fault, a subject that cannot be listed, an absent input
whose bounds may decide the rule. The audit holds the two to the same result on every case.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from normcheck.expressions.evaluation import (
    Assumption,
    Branch,
    Derivations,
    Evaluation,
    Facts,
    SubjectKeys,
    for_other_readings,
)
from normcheck.expressions.translation import Branches
from normcheck.expressions.unknown import Unknown
from normcheck.facts.sections import Design
from normcheck.inference.agenda import agenda_of, usual_matcher
from normcheck.inference.chaining import Inference, Run
from normcheck.inference.claims import bounded_or_trusted, is_a_bound
from normcheck.inference.judging import RAISES_NOTHING, Outcome, Trial, agreed_outcome, concluded, status_of
from normcheck.inference.routines import RULED_OUT, Routines
from normcheck.inference.subjects import WHOLE_DESIGN, keys_of
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status, Verdict, verdict_of

Keys = tuple[str | int, ...]
"""A subject's keys, in the order of its rule's scope."""
_MISSING = Status.MISSING


@dataclass(slots=True)
class Ruling:
    """An outcome that leaves something to do, with no working."""

    rule: Rule
    status: Status
    is_inherited: bool
    missing: list[str]


class _OutOfTheOrdinary(Exception):
    pass


class Decided:
    def __init__(self, base: RuleBase, design: Design | Facts, rules: Iterable[Rule] | None = None) -> None:
        """`rules`: only these, which must include all whose facts they read."""
        self.base, self.facts = base, design if isinstance(design, Facts) else Facts(design)
        self._run = Run(base, self.facts, agenda_of(base, usual_matcher()))
        self.facts.derived = _TracedOnDemand(self._run)
        self._routines = _routines_of(base)
        self._derived: dict[str, _Fact | _Borrowed] = {}
        self._subjects: dict[tuple[str, ...], list[Keys] | None] = {(): [()]}
        self._evaluation = Evaluation(self.facts, {})
        self._notable: dict[Rule, list[Outcome]] = {}
        self.bounds: list[tuple[Rule, SubjectKeys]] = []
        """The claims' rules that could be worked out."""
        for rule in base.rules.values() if rules is None else rules:
            try:
                self._decide(rule)
            except Exception:
                self._evaluation = Evaluation(self.facts, {})
                self._borrow(rule)
        notable = [o for rule in base.in_document_order for o in self._notable.get(rule, ())]
        self.open = [
            Ruling(o.rule, o.status, o.is_inherited, o.missing)
            for o in notable
            if o.status not in RAISES_NOTHING
        ]
        self.assumptions: dict[str, Assumption] = {
            key: assumption for outcome in notable for key, assumption in outcome.assumptions.items()
        }

    @property
    def verdict(self) -> Verdict:
        return verdict_of({ruling.status for ruling in self.open})

    def close(self) -> None:
        """Derived facts refer back to their holder; unlinked, all is freed without the garbage collector."""
        self.facts.derived = {}

    def outcomes(self, rule: Rule) -> list[Outcome]:
        """Traces this rule, and those whose facts it reads."""
        return self._run.outcomes(rule)

    def inference(self) -> Inference:
        """Traces every rule."""
        return self._run.inference()

    def traced(self, ruling: Ruling) -> Outcome:
        own = [each for each in self.open if each.rule is ruling.rule]
        outcomes = [
            outcome for outcome in self._run.outcomes(ruling.rule) if outcome.status not in RAISES_NOTHING
        ]
        if [each.status for each in own] != [outcome.status for outcome in outcomes]:
            raise AssertionError(f"rule {ruling.rule.id} comes out differently when it is traced")
        return next(outcome for each, outcome in zip(own, outcomes, strict=True) if each is ruling)

    def _decide(self, rule: Rule) -> None:
        run = self._run
        if rule.topic or rule.stage != "design":
            is_submitted = run.is_submitted(rule.topic) if rule.topic else True
            if not is_submitted or rule.stage not in self.facts.stages or rule.stage in run.unreviewed_stages:
                return self._borrow(rule)
        subjects = self._subjects.get(rule.scope) or self._listed(rule.scope)
        if subjects is None:
            return self._borrow(rule)
        routine, design, derived = self._routines[rule], self.facts.design, self._derived
        evaluation, is_plain = self._evaluation, not (rule.provided or rule.manual)
        values: list[Any] = []
        notable: list[Outcome] = []
        bounds: list[Keys] = []
        for keys in subjects:
            met, results = routine(evaluation, design, derived, *keys)
            if met is True and is_plain and evaluation.is_unconditional:
                bounds.append(keys)
            elif not (met is RULED_OUT and evaluation.is_unconditional):
                outcome, results = self._weighed(rule, keys, met, results)
                evaluation = self._evaluation = Evaluation(self.facts, {})
                if outcome.status is _MISSING and rule.require:
                    raise _OutOfTheOrdinary
                if rule.claims:
                    outcome = bounded_or_trusted(outcome, self.facts)
                    bounds += [keys] * is_a_bound(outcome)
                notable.append(outcome)
            values.append(results)
        for position, fact in enumerate(rule.derive):
            found = derived[fact] = _Fact(
                zip(subjects, [results[position] for results in values], strict=True)
            )
            found.scope = rule.scope
        if notable:
            self._notable[rule] = notable
        if rule.claims:
            self.bounds += [(rule, dict(zip(rule.scope, keys, strict=True))) for keys in bounds]
        return None

    def _weighed(self, rule: Rule, keys: Keys, met: Any, results: Any) -> tuple[Outcome, list[Any]]:
        """The outcome under every reading, and the values of the facts that it derives."""
        evaluation, design, derived = self._evaluation, self.facts.design, self._derived
        beyond = partial(self._beyond, keys) if rule.provided else _within_range

        def trial_of(answer: tuple[Any, Any], evaluation: Evaluation) -> tuple[Trial, Any]:
            met, results = answer
            if met is RULED_OUT and (evaluation.assumptions or evaluation.beyond is not None):
                # The matcher is shown every test, so these may come from one after the test that failed.
                raise _OutOfTheOrdinary
            if type(met) is list:
                return Trial(status_of(met[0]), evaluation, met[0], False), results
            return concluded(rule, met, evaluation, beyond), results

        runs = [trial_of((met, results), evaluation)]
        if evaluation.choices:
            routine = self._routines[rule]
            others = for_other_readings(evaluation, lambda e: trial_of(routine(e, design, derived, *keys), e))
            runs += [run for run, _ in others]
            if any(trial.evaluation.assumptions.keys() != evaluation.assumptions.keys() for trial, _ in runs):
                raise _OutOfTheOrdinary
            outcome = agreed_outcome(rule, WHOLE_DESIGN, [trial for trial, _ in runs])
        else:
            outcome = Outcome(rule, WHOLE_DESIGN, runs[0][0].status, [runs[0][0]], runs[0][0])
        facts = [
            _stored([Branch(results[position], trial.evaluation) for trial, results in runs])
            for position in range(len(rule.derive))
        ]
        return outcome, facts

    def _beyond(self, keys: Keys, rule: Rule, evaluation: Evaluation) -> Unknown | None:
        return self._routines.beyond(rule)(evaluation, self.facts.design, self._derived, *keys)  # type: ignore[no-any-return]

    def _borrow(self, rule: Rule) -> None:
        outcomes = self._run.outcomes(rule)
        for fact in rule.derive:
            self._derived[fact] = _Borrowed(self.facts.derived[fact], rule.scope)
        if not outcomes[0].is_standing:
            self._notable[rule] = outcomes
            self.bounds += [(rule, outcome.subject.keys) for outcome in outcomes if is_a_bound(outcome)]

    def _listed(self, scope: tuple[str, ...]) -> list[Keys] | None:
        """None where the list is open, or turns on a reading."""
        if scope not in self._subjects:
            outers = self._listed(scope[:-1])
            try:
                self._subjects[scope] = outers and [k for outer in outers for k in self._within(scope, outer)]
            except Exception:
                self._subjects[scope] = None
        return self._subjects[scope]

    def _within(self, scope: tuple[str, ...], outer: Keys) -> list[Keys]:
        each, where = self._routines.listing(scope)
        evaluation = Evaluation(self.facts, {})

        def settled(routine: Callable[..., Any], keys: Keys) -> Any:
            found = routine(evaluation, self.facts.design, self._derived, *keys)
            if evaluation.choices or (type(found) is Unknown and not found.inapplicable):
                raise _OutOfTheOrdinary
            return () if type(found) is Unknown else found

        listed = [(*outer, key) for key in keys_of(settled(each, outer))]
        return [keys for keys in listed if settled(where, keys)] if where else listed


def _within_range(_rule: Rule, _evaluation: Evaluation) -> None:
    return None


@cache
def _routines_of(base: RuleBase) -> Routines:
    return Routines(base, agenda_of(base, usual_matcher()))


def _stored(branches: list[Branch]) -> Any:
    return branches[0].value if branches[0].evaluation.is_unconditional else Branches(branches)


class _Fact(dict[Keys, Any]):
    scope: tuple[str, ...]
    _groups: dict[tuple[str, ...], dict[Keys, list[Any]]] | None = None

    def within(self, names: tuple[str, ...], keys: Keys) -> list[Any]:
        """The fact for every subject that does not contradict these keys, in order."""
        own, theirs = _shared(self.scope, names)
        if not own:
            return list(self.values())
        self._groups = self._groups or {}
        if names not in self._groups:
            groups = self._groups[names] = {}
            for subject, value in self.items():
                groups.setdefault(tuple([subject[position] for position in own]), []).append(value)
        return self._groups[names].get(tuple([keys[position] for position in theirs]), [])


@cache
def _shared(first: tuple[str, ...], second: tuple[str, ...]) -> tuple[list[int], list[int]]:
    names = [name for name in first if name in second]
    return [first.index(name) for name in names], [second.index(name) for name in names]


class _Borrowed(dict[Keys, Any]):
    """A fact that the tracing evaluator derived."""

    def __init__(self, derivations: Derivations, scope: tuple[str, ...]) -> None:
        self._derivations, self._scope = derivations, scope

    def __missing__(self, keys: Keys) -> Any:
        self[keys] = _stored(self._derivations.of(dict(zip(self._scope, keys, strict=True))) or [])
        return self[keys]

    def within(self, names: tuple[str, ...], keys: Keys) -> list[Any]:
        return [_stored(found) for found in self._derivations.within(dict(zip(names, keys, strict=True)))]


class _TracedOnDemand(dict[str, Derivations]):
    def __init__(self, run: Run) -> None:
        self._run = run

    def __missing__(self, fact: str) -> Derivations:
        self._run.outcomes(self._run.base.producers[fact])
        return self.get(fact) or Derivations()
