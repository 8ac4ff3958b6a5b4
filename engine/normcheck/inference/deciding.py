"""Decides a design without tracing, for summaries of many. A rule is traced only when its finding is to be worded.

Whatever is out of the ordinary goes to the tracing evaluator: a fault, a subject that cannot be listed, a breach that
holds at every value of an absent input. The audit holds the two to the same result on every case.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import Any

from normcheck.expressions.evaluation import Assumption, Branch, Derivations, Evaluation, Facts, SubjectKeys
from normcheck.expressions.translation import Branches
from normcheck.expressions.unknown import Unknown
from normcheck.facts.sections import Design
from normcheck.inference.agenda import agenda_of, usual_matcher
from normcheck.inference.bounds import Bounds
from normcheck.inference.chaining import Inference, Run, skipped
from normcheck.inference.claims import bounded_or_trusted, is_a_bound
from normcheck.inference.judging import RAISES_NOTHING, Outcome
from normcheck.inference.routines import RULED_OUT, Routines
from normcheck.inference.subjects import WHOLE_DESIGN, Subject
from normcheck.inference.untraced import Borrowed, Keys, OutOfTheOrdinary, Untraced
from normcheck.rulebase.rules import Rule, RuleBase, Topic
from normcheck.status import Status, Verdict, verdict_of

_MISSING = Status.MISSING


@dataclass(slots=True)
class Ruling:
    """An outcome that leaves something to do, with no working."""

    rule: Rule
    status: Status
    is_inherited: bool
    missing: list[str]


class Decided:
    def __init__(self, base: RuleBase, design: Design | Facts, rules: Iterable[Rule] | None = None) -> None:
        """`rules`: only these, which must include all whose facts they read."""
        self.base, self.facts = base, design if isinstance(design, Facts) else Facts(design)
        self._routines = _routines_of(base)
        self._untraced = Untraced(base, self.facts, self._routines)
        agenda = agenda_of(base, usual_matcher())
        self._aside = Run(base, self._untraced.readable, agenda)
        """The evaluator on the routines' facts: it gives statuses, but not the grounds that a finding cites."""
        self._run = Run(base, self.facts, agenda, self._aside.unreviewed_stages)
        self.facts.derived = _TracedOnDemand(self._run)
        self._rulings: dict[Rule, list[Ruling]] = {}
        self._assumed: dict[Rule, dict[str, Assumption]] = {}
        self._bounded: dict[Rule, list[Keys]] = {}
        self._decide(self._at_work(tuple(base.rules.values() if rules is None else rules)))
        self.open = [ruling for rule in self._in_order(self._rulings) for ruling in self._rulings[rule]]
        self.assumptions: dict[str, Assumption] = {
            key: made for rule in self._in_order(self._assumed) for key, made in self._assumed[rule].items()
        }

    @property
    def values(self) -> Facts:
        """The facts without their grounds; reading one traces nothing."""
        return self._aside.facts

    @property
    def verdict(self) -> Verdict:
        return verdict_of({ruling.status for ruling in self.open})

    @property
    def bounds(self) -> list[tuple[Rule, SubjectKeys]]:
        """The claims' rules that could be worked out."""
        return [
            (rule, dict(zip(rule.scope, keys, strict=False)))
            for rule, subjects in self._bounded.items()
            for keys in subjects
        ]

    def close(self) -> None:
        self.facts.release()

    def outcomes(self, rule: Rule) -> list[Outcome]:
        """Traces this rule, and those whose facts it reads."""
        return self._run.outcomes(rule)

    def inference(self) -> Inference:
        """Traces every rule."""
        return self._run.inference()

    def traced(self, ruling: Ruling, with_grounds: bool = True) -> Outcome:
        """Without its grounds, only the rule itself is traced: enough to word a breach and its remedy."""
        own, run = self._rulings[ruling.rule], self._run if with_grounds else self._aside
        outcomes = [outcome for outcome in run.outcomes(ruling.rule) if outcome.status not in RAISES_NOTHING]
        if [each.status for each in own] != [outcome.status for outcome in outcomes]:
            raise AssertionError(f"rule {ruling.rule.id} comes out differently when it is traced")
        return next(outcome for each, outcome in zip(own, outcomes, strict=True) if each is ruling)

    def _is_submitted(self, topic: Topic) -> bool | None:
        """None where only the topic's own rules can say."""
        try:
            return None if topic.uses.facts else self._aside.is_submitted(topic)
        except Exception:
            # The topic's first rule meets the fault again, and reports it.
            return None

    def _in_order(self, rules: Iterable[Rule]) -> list[Rule]:
        return sorted(
            (rule for rule in rules if rule.provision), key=self.base.document_positions.__getitem__
        )

    def _at_work(self, rules: tuple[Rule, ...]) -> list[tuple[Rule, bool]]:
        """Without the rules of absent topics and stages, and each with whether only the evaluator can run it."""
        topics = tuple(map(self._is_submitted, self.base.topics.values()))
        stages = frozenset(self.facts.stages), tuple(self._run.unreviewed_stages)
        steps, standing = _plan(self.base, rules, topics, *stages)
        self._untraced.derived.update(standing)
        return steps

    def _decide(self, steps: list[tuple[Rule, bool]]) -> None:
        """One loop with the commonest results written into it, since it turns hundreds of times a design."""
        facts, untraced, routines = self.facts, self._untraced, self._routines
        design, derived, listed = facts.design, untraced.derived, untraced.subjects
        evaluation = Evaluation(facts, {})
        for rule, is_unusual in steps:
            subjects = None if is_unusual else listed.get(rule.scope) or untraced.listed(rule.scope)
            if subjects is None:
                self._borrow(rule)
                continue
            routine, values = routines[rule], {}
            try:
                for keys in subjects:
                    met, results = answer = routine(evaluation, design, derived, keys)
                    is_met = met is True and not rule.manual
                    if is_met and rule.provided:
                        is_met = untraced.beyond(keys, rule, evaluation) is None
                    is_settled = evaluation.beyond is None and not evaluation.choices
                    if is_met and is_settled:
                        if rule.claims:
                            self._bounded.setdefault(rule, []).append(keys)
                        if evaluation.assumptions:
                            self._assumed.setdefault(rule, {}).update(evaluation.assumptions)
                            results = [Branches([Branch(value, evaluation)]) for value in results]
                            evaluation = Evaluation(facts, {})
                    elif not (
                        is_settled
                        and (met is RULED_OUT or (type(met) is Unknown and met.inapplicable))
                        and not evaluation.assumptions
                    ):
                        results = self._weigh(rule, keys, answer, evaluation)
                        evaluation = Evaluation(facts, {})
                    values[keys] = results
            except Exception:
                evaluation = Evaluation(facts, {})
                self._borrow(rule)
                continue
            if rule.derive:
                untraced.store(rule, values)

    def _weigh(self, rule: Rule, keys: Keys, answer: tuple[Any, Any], evaluation: Evaluation) -> list[Any]:
        """Notes the outcome, and gives the facts that it derives."""
        outcome, values = self._untraced.weighed(rule, WHOLE_DESIGN, keys, answer, evaluation)
        if outcome.status is _MISSING and rule.require:
            outcome.subject = Subject(dict(zip(rule.scope, keys, strict=True)))
            if not self._bounds.leave_open(outcome):
                raise OutOfTheOrdinary
        self._note(bounded_or_trusted(outcome, self.facts) if rule.claims else outcome, keys)
        return values

    def _note(self, outcome: Outcome, keys: Keys) -> None:
        rule = outcome.rule
        if outcome.status not in RAISES_NOTHING:
            ruling = Ruling(rule, outcome.status, outcome.is_inherited, outcome.missing)
            self._rulings.setdefault(rule, []).append(ruling)
        if outcome.governing.evaluation.assumptions:
            self._assumed.setdefault(rule, {}).update(outcome.assumptions)
        if rule.claims and is_a_bound(outcome):
            self._bounded.setdefault(rule, []).append(keys)

    @cached_property
    def _bounds(self) -> Bounds:
        return Bounds(self.base, self._untraced)

    def _borrow(self, rule: Rule) -> None:
        for noted in (self._rulings, self._assumed, self._bounded):
            noted.pop(rule, None)
        for outcome in self._aside.outcomes(rule):
            self._note(outcome, tuple(outcome.subject.keys.values()))
        for fact in rule.derive:
            self._untraced.derived[fact] = Borrowed(self._aside.facts.derived[fact], rule.scope)


@cache
def _routines_of(base: RuleBase) -> Routines:
    return Routines(base, agenda_of(base, usual_matcher()))


@lru_cache(maxsize=256)
def _plan(
    base: RuleBase,
    rules: tuple[Rule, ...],
    topics: tuple[bool | None, ...],
    stages: frozenset[str],
    unreviewed: tuple[str, ...],
) -> tuple[list[tuple[Rule, bool]], Mapping[str, Borrowed]]:
    submitted = dict(zip(base.topics.values(), topics, strict=True))
    steps, standing = [], {}
    for rule in rules:
        is_submitted = submitted[rule.topic] if rule.topic else True
        if is_submitted is False or rule.stage not in stages:
            for name, derivations in skipped(rule, rule.stage in stages)[1].items():
                standing[name] = Borrowed(derivations, rule.scope, is_skipped=True)
        else:
            steps.append((rule, not is_submitted or rule.stage in unreviewed))
    return steps, standing


class _TracedOnDemand(dict[str, Derivations]):
    def __init__(self, run: Run) -> None:
        self._run = run

    def __missing__(self, fact: str) -> Derivations:
        self._run.outcomes(self._run.base.producers[fact])
        return self.get(fact) or Derivations()
