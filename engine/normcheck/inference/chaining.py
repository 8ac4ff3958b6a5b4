"""The forward-chaining loop."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from normcheck.errors import ProductFault
from normcheck.expressions.evaluation import Assumption, Derivations, Evaluation, Facts, SubjectKeys
from normcheck.expressions.unknown import Unknown
from normcheck.facts.sections import Design
from normcheck.inference.agenda import Agenda, MatcherKind, agenda_of, usual_matcher
from normcheck.inference.bounds import Bounds, Traced
from normcheck.inference.claims import bounded_or_trusted, is_a_bound, unclaimed
from normcheck.inference.judging import (
    Outcome,
    derivations,
    judge,
    left_out,
    other_stage,
    ruled_out,
    set_aside,
    triggered,
)
from normcheck.inference.stages import out_of_review, unreviewed_stages
from normcheck.inference.subjects import WHOLE_DESIGN, Subject, Subjects
from normcheck.inference.triggers import properties_of
from normcheck.knowledge.figures import Cell
from normcheck.rulebase.rules import Rule, RuleBase, Topic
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

    @cached_property
    def verdict(self) -> Verdict:
        return verdict_of({outcome.status for outcome in self.outcomes})

    @property
    def assumptions(self) -> dict[str, Assumption]:
        return {key: made for outcome in self.outcomes for key, made in outcome.assumptions.items()}

    @property
    def bounds(self) -> list[tuple[Rule, SubjectKeys]]:
        """The claims' rules that could be worked out."""
        return [(outcome.rule, outcome.subject.keys) for outcome in self.outcomes if is_a_bound(outcome)]


def infer(
    base: RuleBase,
    design: Design,
    matcher: MatcherKind | None = None,
    settled: Mapping[Cell, Cell] | None = None,
) -> Inference:
    return Run(base, Facts(design, settled), agenda_of(base, matcher or usual_matcher())).inference()


def fault_in(rule: Rule, subject: Subject, error: Exception) -> Exception:
    if rule.pack:
        return rule.pack.failure(rule.id, rule.place, subject.path, error)
    return ProductFault(f"rule {rule.id} ({rule.place}), for {subject.path}: {error}")


class Run:
    """One check. With no agenda the evaluator reads every condition itself."""

    def __init__(
        self, base: RuleBase, facts: Facts, agenda: Agenda | None = None, unreviewed: list[str] | None = None
    ) -> None:
        self.base, self.facts, self._agenda = base, facts, agenda
        self._subjects = Subjects(base, facts)
        self._topics: dict[Topic, bool | None] = {}
        self.unreviewed_stages = unreviewed_stages(base, facts.design) if unreviewed is None else unreviewed
        facts.stages.update(self.unreviewed_stages)
        self._outcomes: dict[Rule, list[Outcome]] = {}

    def inference(self) -> Inference:
        found = {rule: self.outcomes(rule) for rule in self.base.rules.values()}
        outcomes = [outcome for rule in self.base.in_document_order for outcome in found[rule]]
        return Inference(self.base, self.facts, outcomes, self.unreviewed_stages)

    def outcomes(self, rule: Rule) -> list[Outcome]:
        """The rule is fired when first asked for."""
        if rule not in self._outcomes:
            self._outcomes[rule] = self.fire(rule)
        return self._outcomes[rule]

    def fire(self, rule: Rule) -> list[Outcome]:
        """Runs a rule for all its subjects, and asserts the facts that it derives."""
        facts, subject = self.facts, WHOLE_DESIGN
        try:
            is_submitted = self.is_submitted(rule.topic) if rule.topic else True
            if is_submitted is False or rule.stage not in facts.stages:
                outcomes, derived = skipped(rule, rule.stage in facts.stages)
                facts.derived.update(derived)
                return outcomes
            tests = self._agenda.tests.get(rule) if self._agenda else None
            outcomes, is_open = [], False
            for subject in self._subjects[rule.scope]:
                if rule.claims and (outcome := unclaimed(rule, subject, facts)):
                    pass
                elif not is_submitted or subject.obstacle is not None:
                    outcome = judge(rule, subject, facts)
                elif rule.when is None:
                    outcome = triggered(rule, subject, Evaluation(facts, subject.keys))
                else:
                    outcome = self._matched(rule, subject) if tests else judge(rule, subject, facts)
                outcomes.append(outcome)
                is_open |= outcome.status is _MISSING
            if rule.derive:
                facts.derived.update(derivations(rule, outcomes))
            if is_open or rule.claims or self.unreviewed_stages:
                outcomes = [self._concluded(outcome) for outcome in outcomes]
        except ProductFault:
            raise
        except Exception as error:
            raise fault_in(rule, subject, error) from error
        return outcomes

    def _matched(self, rule: Rule, subject: Subject) -> Outcome:
        assert self._agenda
        tests, evaluation = self._agenda.tests[rule], Evaluation(self.facts, subject.keys)
        properties = properties_of(tests, evaluation)
        if properties is None or evaluation.choices:
            return judge(rule, subject, self.facts)
        if self._agenda.matcher.matches(rule, properties):
            return triggered(rule, subject, evaluation)
        if len(tests) > 1 and evaluation.has_grounds:
            # A figure read after the test that failed is no ground of this finding.
            return judge(rule, subject, self.facts)
        return ruled_out(rule, subject, evaluation)

    def _concluded(self, outcome: Outcome) -> Outcome:
        if outcome.status is _MISSING:
            outcome = self._bounds.decided(outcome)
        if outcome.rule.claims:
            outcome = bounded_or_trusted(outcome, self.facts)
        return out_of_review(outcome, self.facts) if outcome.rule.stage in self.unreviewed_stages else outcome

    @cached_property
    def _bounds(self) -> Bounds:
        return Bounds(self.base, Traced(self.base, self.facts, self._subjects))

    def is_submitted(self, topic: Topic) -> bool | None:
        """None where the answer is open or rests on a figure, so that each rule has to ask for itself."""
        if topic not in self._topics:
            evaluation = Evaluation(self.facts, {})
            answer = topic.when.compute(evaluation)
            self._topics[topic] = None if type(answer) is Unknown or evaluation.has_grounds else bool(answer)
        return self._topics[topic]


@cache
def _no_facts() -> Facts:
    return Facts(Design.model_construct())


@cache
def skipped(rule: Rule, is_its_stage: bool) -> tuple[list[Outcome], dict[str, Derivations]]:
    """A rule of an absent topic or stage comes to the same for every design, without listing its subjects."""
    why = left_out(rule.topic.title) if rule.topic and is_its_stage else other_stage(rule.stage)
    outcome = set_aside(rule, WHOLE_DESIGN, _no_facts(), why)
    outcome.is_standing = True
    return [outcome], derivations(rule, [outcome])
