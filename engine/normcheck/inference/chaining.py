"""The forward-chaining loop."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from normcheck.errors import ProductFault
from normcheck.expressions.evaluation import Facts
from normcheck.facts.sections import Design
from normcheck.inference.agenda import Group, MatcherKind, groups_of, usual_matcher
from normcheck.inference.bounds import Bounds
from normcheck.inference.claims import bounded_or_trusted, unclaimed
from normcheck.inference.judging import Outcome, derivations, judge
from normcheck.inference.stages import out_of_review, unreviewed_stages
from normcheck.inference.subjects import WHOLE_DESIGN, Subject, subjects_within
from normcheck.knowledge.figures import Cell
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status, Verdict, verdict_of

_MISSING = Status.MISSING


@dataclass(frozen=True)
class Inference:
    base: RuleBase
    facts: Facts
    outcomes: list[Outcome]
    """Of the rules that serve a provision, in the order of the document."""
    unreviewed_stages: Sequence[str] = ()
    """Those that the design gives data for, but does not put under review."""

    @property
    def verdict(self) -> Verdict:
        return verdict_of(outcome.status for outcome in self.outcomes)


def infer(
    base: RuleBase,
    design: Design,
    matcher: MatcherKind | None = None,
    settled: Mapping[Cell, Cell] | None = None,
) -> Inference:
    run = Run(base, Facts(design, settled))
    waiting = groups_of(base, matcher or usual_matcher())
    while ready := [group for group in waiting if group.awaited <= run.facts.derived.keys()]:
        waiting = [group for group in waiting if group not in ready]
        for group in ready:
            run.fire(group)
    if waiting:
        raise ProductFault(f"rules never fired: {', '.join(r.id for group in waiting for r in group.rules)}")
    outcomes = [outcome for rule in base.in_document_order for outcome in run.outcomes[rule]]
    return Inference(base, run.facts, outcomes, run.unreviewed_stages)


def fault_in(rule: Rule, subject: Subject, error: Exception) -> ProductFault:
    return ProductFault(f"rule {rule.id} ({rule.place}), for {subject.path}: {error}")


class Run:
    def __init__(self, base: RuleBase, facts: Facts) -> None:
        self.base = base
        self.facts = facts
        self.outcomes: dict[Rule, list[Outcome]] = {}
        self._subjects: dict[tuple[str, ...], list[Subject]] = {(): [WHOLE_DESIGN]}
        self._bounds = Bounds(base, facts, lambda rule: self.subjects(rule.scope))
        self.unreviewed_stages = unreviewed_stages(base, facts.design)
        facts.stages.update(self.unreviewed_stages)

    def subjects(self, scope: tuple[str, ...]) -> list[Subject]:
        if scope not in self._subjects:
            kind = self.base.subjects[scope[-1]]
            outers = self.subjects(scope[:-1])
            self._subjects[scope] = [s for outer in outers for s in subjects_within(outer, kind, self.facts)]
        return self._subjects[scope]

    def fire(self, group: Group) -> None:
        rule, subject = group.rules[0], WHOLE_DESIGN
        try:
            subjects = self.subjects(group.scope)
            matches = [
                (s, group.matcher.match(s, self.facts) if s.obstacle is None else ()) for s in subjects
            ]
            for rule in group.rules:
                outcomes = []
                for subject, matched in matches:
                    outcomes.append(outcome := self._judged(rule, subject))
                    if outcome.trials[0].fired != (rule in matched):
                        _hold_to_matcher(rule, is_matched=rule in matched)
                self._conclude(rule, outcomes)
        except Exception as error:
            raise fault_in(rule, subject, error) from error

    def evaluate(self, rule: Rule) -> list[Outcome]:
        """Runs one rule for all its subjects, without a matcher."""
        self._conclude(rule, [self._judged(rule, subject) for subject in self.subjects(rule.scope)])
        return self.outcomes[rule]

    def _judged(self, rule: Rule, subject: Subject) -> Outcome:
        return (rule.claims and unclaimed(rule, subject, self.facts)) or judge(rule, subject, self.facts)

    def _conclude(self, rule: Rule, outcomes: list[Outcome]) -> None:
        self.facts.derived |= derivations(rule, outcomes)
        outcomes = [self._bounds.decided(o) if o.status is _MISSING else o for o in outcomes]
        if rule.claims:
            outcomes = [bounded_or_trusted(outcome, self.facts) for outcome in outcomes]
        if rule.stage in self.unreviewed_stages:
            outcomes = [out_of_review(outcome, self.facts) for outcome in outcomes]
        self.outcomes[rule] = outcomes


def _hold_to_matcher(rule: Rule, is_matched: bool) -> None:
    """The evaluator must bear the matcher out. Only a topic, claim or stage may stop a match."""
    if not (is_matched and (rule.topic or rule.claims or rule.stage != "design")):
        raise RuntimeError("the matcher and the evaluator disagree about `when`")
