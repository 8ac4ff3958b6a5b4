"""The facts of a design and the outcomes of its rules, as the translated routines work them out with no trace."""

from collections.abc import Callable
from functools import cache, cached_property, partial
from typing import Any

from normcheck.expressions.evaluation import (
    Branch,
    Derivations,
    Evaluation,
    Facts,
    SubjectKeys,
    for_other_readings,
)
from normcheck.expressions.references import Named
from normcheck.expressions.translation import Branches
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import without_positions
from normcheck.inference.judging import Outcome, Trial, agreed_outcome, concluded, status_of
from normcheck.inference.routines import RULED_OUT, Routines
from normcheck.inference.subjects import WHOLE_DESIGN, Subject, keys_of
from normcheck.rulebase.rules import Rule, RuleBase

Keys = tuple[str | int, ...]
"""A subject's keys, in the order of its rule's scope."""


class OutOfTheOrdinary(Exception):
    """The rule is left to the tracing evaluator."""


class Untraced:
    def __init__(self, base: RuleBase, facts: Facts, routines: Routines) -> None:
        self.base, self.facts, self._routines = base, facts, routines
        self.derived: dict[str, Fact | Borrowed] = {}
        self.subjects: dict[tuple[str, ...], list[Keys] | None] = {(): [()]}

    def on(self, facts: Facts, derived: "dict[str, Fact | Borrowed]") -> "Untraced":
        other = Untraced(self.base, facts, self._routines)
        other.derived, other.subjects = derived, self.subjects
        return other

    def weighed(
        self, rule: Rule, subject: Subject, keys: Keys, answer: tuple[Any, Any], evaluation: Evaluation
    ) -> tuple[Outcome, list[Any]]:
        """From the routine's answer on the best readings: the outcome under all, and the facts that it derives."""
        beyond = partial(self.beyond, keys)
        best = _trial(rule, answer[0], evaluation, beyond)
        if not evaluation.choices:
            values = answer[1]
            if values and not (best.fired and evaluation.is_unconditional):
                values = [Branches([_branch(value, best)]) for value in values]
            return Outcome(rule, subject, best.status, [best], best), values
        routine, design, derived = self._routines[rule], self.facts.design, self.derived

        def run(other: Evaluation) -> tuple[Trial, Any]:
            met, results = routine(other, design, derived, keys)
            trial = _trial(rule, met, other, beyond)
            if other.assumptions.keys() != evaluation.assumptions.keys():
                raise OutOfTheOrdinary
            return trial, results

        runs = [(best, answer[1]), *(each for each, _ in for_other_readings(evaluation, run))]
        return agreed_outcome(rule, subject, [trial for trial, _ in runs]), [
            Branches([_branch(results[position], trial) for trial, results in runs])
            for position in range(len(rule.derive))
        ]

    def beyond(self, keys: Keys, rule: Rule, evaluation: Evaluation) -> Unknown | None:
        """Why the rule's `provided` does not hold."""
        return self._routines.beyond(rule)(evaluation, self.facts.design, self.derived, keys)  # type: ignore[no-any-return]

    def listed(self, scope: tuple[str, ...]) -> list[Keys] | None:
        """None where the list is open, or turns on a reading."""
        if scope not in self.subjects:
            outers = self.listed(scope[:-1])
            try:
                self.subjects[scope] = outers and [k for outer in outers for k in self._within(scope, outer)]
            except Exception:
                self.subjects[scope] = None
        return self.subjects[scope]

    def _within(self, scope: tuple[str, ...], outer: Keys) -> list[Keys]:
        each, where = self._routines.listing(scope)
        evaluation = Evaluation(self.facts, {})

        def settled(routine: Callable[..., Any], keys: Keys) -> Any:
            found = routine(evaluation, self.facts.design, self.derived, keys)
            if evaluation.choices or (type(found) is Unknown and not found.inapplicable):
                raise OutOfTheOrdinary
            return () if type(found) is Unknown else found

        container = settled(each, outer)
        listed = [(*outer, key) for key in keys_of(container)]
        if evaluation.is_unconditional:
            # So that each rule need not work the container out again.
            items = container if isinstance(container, (list, tuple)) else vars(container).values()
            known: Any = self.derived
            known.setdefault(self.base.subjects[scope[-1]].value, {}).update(zip(listed, items, strict=True))
        return [keys for keys in listed if settled(where, keys)] if where else listed

    def judged(self, rule: Rule, subject: Subject) -> Outcome:
        return self._run(rule, subject, tuple(subject.keys.values()))[0]

    def _run(self, rule: Rule, subject: Subject, keys: Keys) -> tuple[Outcome, list[Any]]:
        evaluation = Evaluation(self.facts, {})
        answer = self._routines[rule](evaluation, self.facts.design, self.derived, keys)
        return self.weighed(rule, subject, keys, answer, evaluation)

    def supposing(self, key: str, value: Any) -> "Untraced":
        supposed = self.facts.supposing(key, value)
        return self.on(supposed, _Rederived(without_positions(key), self, supposed))

    def derive_again(self, rule: Rule) -> None:
        subjects = self.subjects.get(rule.scope)
        if subjects is None:
            raise OutOfTheOrdinary
        self.store(rule, {keys: self._run(rule, WHOLE_DESIGN, keys)[1] for keys in subjects})

    def store(self, rule: Rule, values: dict[Keys, list[Any]]) -> None:
        """For each subject, the values of all the facts that the rule derives."""
        for position, name in enumerate(rule.derive):
            fact = self.derived[name] = Fact()
            fact.scope = rule.scope
            for keys, results in values.items():
                fact[keys] = results[position]

    @cached_property
    def readable(self) -> Facts:
        """The same facts in the form that the nodes read, without the cells and readings that a finding cites."""
        facts = self.facts.apart()
        facts.derived = _Readable(self.base, self.derived, facts)
        return facts


def _trial(
    rule: Rule, met: Any, evaluation: Evaluation, beyond: Callable[[Rule, Evaluation], Unknown | None]
) -> Trial:
    if type(met) is not list:
        return concluded(rule, met, evaluation, beyond)
    if met is RULED_OUT and (evaluation.assumptions or evaluation.beyond is not None):
        # The matcher is shown every test, so these may come from one after the test that failed.
        raise OutOfTheOrdinary
    return Trial(status_of(met[0]), evaluation, met[0], False)


class _NotFired(Branch):
    """Its value is why the rule did not fire, so the fact's formula says nothing of it."""


def _branch(value: Any, trial: Trial) -> Branch:
    return (Branch if trial.fired else _NotFired)(value, trial.evaluation)


class Fact(dict[Keys, Any]):
    """For each subject, a value or Branches."""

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


class Borrowed(dict[Keys, Any]):
    """A fact that the tracing evaluator derived."""

    def __init__(self, derivations: Derivations, scope: tuple[str, ...], is_skipped: bool = False) -> None:
        self.derivations, self.scope, self.is_skipped = derivations, scope, is_skipped

    def __missing__(self, keys: Keys) -> Any:
        self[keys] = _stored(self.derivations.of(dict(zip(self.scope, keys, strict=True))) or [])
        return self[keys]

    def within(self, names: tuple[str, ...], keys: Keys) -> list[Any]:
        return [_stored(found) for found in self.derivations.within(dict(zip(names, keys, strict=True)))]


def _stored(branches: list[Branch]) -> Any:
    return branches[0].value if branches[0].evaluation.is_unconditional else Branches(branches)


class _Rederived(dict[str, Fact | Borrowed]):
    """The facts under a supposition: those that rest on the supposed input are derived again, when read."""

    def __init__(self, key: str, before: Untraced, after: Facts) -> None:
        self._key, self._before, self._after = key, before, after

    def __missing__(self, name: str) -> Fact | Borrowed:
        base = self._before.base
        rule, known = base.producers[name], self._before.derived[name]
        if self._key in base.inputs_behind[rule.id]:
            if rule.topic and self._key in rule.topic.uses.inputs:
                raise OutOfTheOrdinary
            if not (isinstance(known, Borrowed) and known.is_skipped):
                self._before.on(self._after, self).derive_again(rule)
                return self[name]
        self[name] = known
        return known


class _Readable(dict[str, Derivations]):
    def __init__(self, base: RuleBase, derived: dict[str, Fact | Borrowed], facts: Facts) -> None:
        self._base, self._derived, self._facts = base, derived, facts

    def __missing__(self, name: str) -> Derivations:
        fact = self._derived[name]
        if isinstance(fact, Borrowed):
            self[name] = fact.derivations
        else:
            self[name] = _Converted(self._base.producers[name].derive[name], fact, self._facts)
        return self[name]


class _Converted(Derivations):
    """A fact of the routines as Derivations, subject by subject as it is read."""

    def __init__(self, definition: Named, fact: Fact, facts: Facts) -> None:
        self._definition, self._fact, self._facts = definition, fact, facts
        self._read: dict[Keys, list[Branch]] = {}

    def of(self, keys: SubjectKeys) -> list[Branch] | None:
        own = tuple([keys[name] for name in self._fact.scope])
        return self._read.get(own) or self._of(own)

    def within(self, keys: SubjectKeys) -> list[list[Branch]]:
        subjects = self._own_keys.within(tuple(keys), tuple(keys.values()))
        return [self._read.get(own) or self._of(own) for own in subjects]

    @cached_property
    def _own_keys(self) -> Fact:
        own = Fact(zip(self._fact, self._fact, strict=True))
        own.scope = self._fact.scope
        return own

    def _of(self, own: Keys) -> list[Branch]:
        """Each with an evaluation of its own subject, from which intervals can go on into the fact's formula."""
        stored, keys = self._fact[own], dict(zip(self._fact.scope, own, strict=True))
        converted = self._read[own] = []
        for branch in stored if type(stored) is Branches else [None]:
            value, source = branch.value if branch else stored, Evaluation(self._facts, keys)
            if branch:
                made = branch.evaluation
                source.choices, source.assumptions, source.beyond = (
                    made.choices,
                    made.assumptions,
                    made.beyond,
                )
            if type(branch) is not _NotFired:
                source.named[self._definition] = value, {}
            converted.append(Branch(value, source))
        return converted
