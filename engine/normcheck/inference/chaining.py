"""The forward-chaining loop."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from normcheck.errors import ProductFault
from normcheck.expressions.evaluation import Derivations, Facts
from normcheck.facts.sections import Design
from normcheck.inference.agenda import Group, MatcherKind, groups_of, usual_matcher
from normcheck.inference.judging import Outcome, judge
from normcheck.inference.subjects import WHOLE_DESIGN, Subject, subjects_within
from normcheck.knowledge.figures import Cell
from normcheck.knowledge.readings import Reading
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Verdict, verdict_of


@dataclass(frozen=True)
class Inference:
    base: RuleBase
    facts: Facts
    outcomes: list[Outcome]
    """Of the rules that serve a provision, in the order of the document."""

    @property
    def verdict(self) -> Verdict:
        return verdict_of(outcome.status for outcome in self.outcomes)


def infer(
    base: RuleBase,
    design: Design,
    matcher: MatcherKind | None = None,
    settled: Mapping[Cell, Cell] | None = None,
) -> Inference:
    run = _Run(base, Facts(design, settled))
    waiting = groups_of(base, matcher or usual_matcher())
    while ready := [group for group in waiting if group.awaited <= run.facts.derived.keys()]:
        waiting = [group for group in waiting if group not in ready]
        for group in ready:
            run.fire(group)
    if waiting:
        raise ProductFault(f"rules never fired: {', '.join(r.id for group in waiting for r in group.rules)}")
    outcomes = [outcome for rule in _in_document_order(base) for outcome in run.outcomes[rule]]
    return Inference(base, run.facts, outcomes)


@cache
def _in_document_order(base: RuleBase) -> list[Rule]:
    order = {provision: position for position, provision in enumerate(base.clauses)}
    serving = [rule for rule in base.rules.values() if rule.provision]
    return sorted(serving, key=lambda rule: (order[rule.provision or ""], rule.id))


def fault_in(rule: Rule, subject: Subject, error: Exception) -> ProductFault:
    return ProductFault(f"rule {rule.id} ({rule.place}), for {subject.path}: {error}")


class _Run:
    def __init__(self, base: RuleBase, facts: Facts) -> None:
        self.base = base
        self.facts = facts
        self.outcomes: dict[Rule, list[Outcome]] = {}
        self._subjects: dict[tuple[str, ...], list[Subject]] = {(): [WHOLE_DESIGN]}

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
                reading = self.base.clauses[rule.provision].reading if rule.provision else Reading.CLEAR
                outcomes = self.outcomes[rule] = []
                for subject, matched in matches:
                    outcomes.append(outcome := judge(rule, subject, self.facts, reading))
                    if outcome.trials[0].fired != (rule in matched):
                        _hold_to_matcher(rule, is_matched=rule in matched)
                for fact in rule.derive:
                    self.facts.derived[fact] = Derivations(
                        (o.subject.keys, o.branches(fact)) for o in outcomes
                    )
        except Exception as error:
            raise fault_in(rule, subject, error) from error


def _hold_to_matcher(rule: Rule, is_matched: bool) -> None:
    """The evaluator must bear the matcher out. Only a topic or a stage, which it does not see, may stop a match."""
    if not (is_matched and (rule.topic or rule.stage != "design")):
        raise RuntimeError("the matcher and the evaluator disagree about `when`")
