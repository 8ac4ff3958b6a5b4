"""Runs one rule for one subject, under every candidate reading, and settles its status."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from normcheck.expressions.evaluation import (
    Assumption,
    Branch,
    Derivations,
    Evaluation,
    Facts,
    Trace,
    for_other_readings,
)
from normcheck.expressions.lists import Checklist
from normcheck.expressions.nodes import Call, Conditional, Logic, Node, Quantifier
from normcheck.expressions.unknown import Unknown, Unmet, is_inapplicable, merged
from normcheck.facts.sections import STAGES
from normcheck.facts.types import Number
from normcheck.inference.subjects import Subject
from normcheck.knowledge.readings import weakest
from normcheck.quantities.units import parse_unit
from normcheck.rulebase.rules import Rule
from normcheck.status import Status
from normcheck.text import Text

_OTHER_STAGE = Text("the stage “{stage}” is not under review", "стадия «{stage}» не проверяется")
_TOPIC_LEFT_OUT = Text("the optional topic “{topic}” was not submitted", "раздел «{topic}» не представлен")
_PASS, _INFO, _NOT_APPLICABLE = Status.PASS, Status.INFO, Status.NOT_APPLICABLE
"""Before Python 3.12, taking a member from its enum costs as much as a call."""
_GAVE_OUT = (Status.OUT_OF_SCOPE, Status.UNDECIDED)
RAISES_NOTHING = {Status.PASS, Status.INFO, Status.NOT_APPLICABLE}


@dataclass(slots=True, eq=False)
class Trial:
    """What a rule came to under one choice of candidate readings."""

    status: Status
    evaluation: Evaluation
    unknown: Unknown | None = None
    fired: bool = True
    measured: Node | None = None
    """The check whose utilisation is shown."""
    is_met_regardless: bool = False
    """The check itself is met, and only the range of its method leaves the result open."""

    @property
    def utilisation(self) -> float | None:
        trace = self.evaluation.trace
        return utilisation_of(self.measured, trace) if self.measured and trace else None

    @property
    def is_breach(self) -> bool:
        return self.unknown is None and self.status not in RAISES_NOTHING


@dataclass(slots=True, eq=False)
class Outcome:
    rule: Rule
    subject: Subject
    status: Status
    trials: list[Trial]
    governing: Trial
    """The one whose working is shown."""
    whatever: tuple[str, ...] = ()
    """Absent inputs, every admissible value of which gives this breach."""
    is_out_of_review: bool = False
    """A breach at a stage that is not under review."""
    is_standing: bool = False
    """The same for every design, so its finding is worded once."""

    @property
    def is_breach(self) -> bool:
        return all(trial.is_breach for trial in self.trials)

    @property
    def is_inherited(self) -> bool:
        """Whether it is open only because a table or a method gave out."""
        return self.governing.unknown is not None and self.status in _GAVE_OUT

    @property
    def assumptions(self) -> Mapping[str, Assumption]:
        return {} if self.status is _NOT_APPLICABLE else self.governing.evaluation.assumptions

    @property
    def missing(self) -> list[str]:
        if self.status is _NOT_APPLICABLE:
            return []
        if len(self.trials) == 1:
            return (
                [] if self.governing.unknown is None else list(dict.fromkeys(self.governing.unknown.missing))
            )
        return list(dict.fromkeys(k for t in self.trials if t.unknown is not None for k in t.unknown.missing))


def derivations(rule: Rule, outcomes: list[Outcome]) -> dict[str, Derivations]:
    derived = {}
    for fact, definition in rule.derive.items():
        found = derived[fact] = Derivations()
        for outcome in outcomes:
            branches = []
            for trial in outcome.trials:
                source = trial.evaluation
                branches.append(Branch(source.named[definition][0] if trial.fired else trial.unknown, source))
            found.append((outcome.subject.keys, branches))
    return derived


def set_aside(rule: Rule, subject: Subject, facts: Facts, why: Unknown) -> Outcome:
    return _not_applicable(rule, subject, Evaluation(facts, subject.keys), why)


def ruled_out(rule: Rule, subject: Subject, evaluation: Evaluation) -> Outcome:
    """The outcome of a rule that the matcher did not trigger."""
    return _not_applicable(rule, subject, evaluation, Unknown((), (), (), (Unmet(rule.when, evaluation),)))


def _not_applicable(rule: Rule, subject: Subject, evaluation: Evaluation, why: Unknown) -> Outcome:
    _take_own_grounds(rule, evaluation)
    trial = Trial(_NOT_APPLICABLE, evaluation, why, False)
    return Outcome(rule, subject, _NOT_APPLICABLE, [trial], trial)


def triggered(rule: Rule, subject: Subject, evaluation: Evaluation) -> Outcome:
    """The outcome of a rule that is known to apply."""
    _take_own_grounds(rule, evaluation)
    return _under_every_reading(rule, subject, _fired(rule, evaluation))


def judge(rule: Rule, subject: Subject, facts: Facts) -> Outcome:
    """The outcome with no matcher: the evaluator reads the conditions, and can say why they are open."""
    return _under_every_reading(rule, subject, attempt(rule, subject, Evaluation(facts, subject.keys)))


def _under_every_reading(rule: Rule, subject: Subject, best: Trial) -> Outcome:
    if not best.evaluation.choices:
        return Outcome(rule, subject, best.status, [best], best)
    others = for_other_readings(best.evaluation, partial(attempt, rule, subject))
    return agreed_outcome(rule, subject, [best, *(trial for trial, _ in others)])


def agreed_outcome(rule: Rule, subject: Subject, trials: list[Trial]) -> Outcome:
    status = _agreed({trial.status for trial in trials})
    alike = [trial for trial in trials if trial.status == status]
    # Of those that agree, show the least comfortable pass, or the best reading's failure.
    tightest = max(alike, key=_discomfort) if status == Status.PASS else None
    return Outcome(rule, subject, status, trials, tightest or (alike or trials)[0])


def _discomfort(trial: Trial) -> tuple[bool, float]:
    """The ends of a model's error only test the result; the model's own value is the one shown."""
    at_an_end = any(choice and cell.is_model_error for cell, choice in trial.evaluation.choices.items())
    return not at_an_end, trial.utilisation or 0


def _agreed(statuses: set[Status]) -> Status:
    if len(statuses) == 1:
        return next(iter(statuses))
    if statuses <= RAISES_NOTHING:
        return Status.PASS if Status.PASS in statuses else Status.INFO
    if statuses - RAISES_NOTHING == {Status.MANUAL}:
        # The reviewer looks at it under any reading that asks for that.
        return Status.MANUAL
    return Status.MISSING if Status.MISSING in statuses else Status.UNDECIDED


def attempt(rule: Rule, subject: Subject, evaluation: Evaluation) -> Trial:
    _take_own_grounds(rule, evaluation)
    obstacle = _obstacle(rule, subject, evaluation)
    return (
        _fired(rule, evaluation)
        if obstacle is None
        else Trial(status_of(obstacle), evaluation, obstacle, False)
    )


def _take_own_grounds(rule: Rule, evaluation: Evaluation) -> None:
    if rule.reading is not evaluation.reading:
        evaluation.reading = weakest((rule.reading, evaluation.reading))
    if rule.ours:
        evaluation.ours = True


def _fired(rule: Rule, evaluation: Evaluation) -> Trial:
    results, trace = [], evaluation.trace
    for named in rule.results:
        trace[named] = result = named.compute(evaluation)
        results.append(result)
    if rule.require:
        trace[rule.require] = met = rule.require.compute(evaluation)
        if type(met) is not Unknown and not met:
            _trace_further_breaches(rule.require, evaluation)
    else:
        met = all_worked_out(results)
    return concluded(rule, met, evaluation, _beyond_its_method)


def all_worked_out(results: list[Any]) -> Any:
    """True, or why a rule that only calculates has nothing to show."""
    unknown = merged(results) if Unknown in map(type, results) else None
    if unknown is not None and unknown.inapplicable:
        unknown = merged([result for result in results if not is_inapplicable(result)] or results)
    return True if unknown is None else unknown


def _beyond_its_method(rule: Rule, evaluation: Evaluation) -> Unknown | None:
    return _unless(rule.provided, evaluation, "outside") if rule.provided else None


def concluded(
    rule: Rule, met: Any, evaluation: Evaluation, beyond: Callable[[Rule, Evaluation], Unknown | None]
) -> Trial:
    """The trial of a rule that fired. `beyond` says why its `provided` does not hold."""
    unknown = met if type(met) is Unknown else None
    if rule.require:
        status = _PASS if unknown is not None or met else rule.otherwise
    else:
        status = Status.MANUAL if rule.manual else _INFO
    may_be_beyond = rule.provided is not None or evaluation.beyond is not None
    if may_be_beyond and status in (_PASS, _INFO) and not is_inapplicable(unknown):
        unmet = beyond(rule, evaluation) if rule.provided else None
        if unmet is not None and unmet.outside:
            evaluation.beyond = unmet
        if unmet is not None or evaluation.beyond is not None:
            unknown = merged([unknown, evaluation.beyond if unmet is None else unmet])
    if unknown is not None:
        return Trial(status_of(unknown), evaluation, unknown, True, None, met is True)
    return Trial(status, evaluation, None, True, rule.require if rule.has_utilisation else None)


def _trace_further_breaches(check: Node, evaluation: Evaluation) -> None:
    """`a and b` stops at its first breach, but the designer should learn of them all at once."""
    trace = evaluation.trace
    for operand in check.operands if isinstance(check, Logic) and not check.is_or else ():
        if operand not in trace:
            # The breach may have been the guard of this operand. The status is settled either way.
            with suppress(Exception):
                holds, own = operand.traced_apart(evaluation)
                trace |= own if holds is False else {}
            evaluation.trace = trace
        if trace.get(operand) is False and isinstance(operand, Checklist):
            _trace_further_breaches(operand, evaluation)


def _obstacle(rule: Rule, subject: Subject, evaluation: Evaluation) -> Unknown | None:
    if rule.stage not in evaluation.facts.stages:
        return other_stage(rule.stage)
    if rule.topic and (unknown := _unless(rule.topic.when, evaluation, "inapplicable")) is not None:
        return left_out(rule.topic.title) if unknown.inapplicable else unknown
    if rule.when is None or len(subject.keys) != len(rule.scope):
        return subject.obstacle
    unmet = _unless(rule.when, evaluation, "inapplicable")
    # A rule that is ruled out need not ask whether its subject exists.
    return unmet if subject.obstacle is None or is_inapplicable(unmet) else subject.obstacle


@cache
def other_stage(stage: str) -> Unknown:
    return Unknown(inapplicable=(_OTHER_STAGE.format(stage=STAGES.words[stage]),))


@cache
def left_out(topic: Text) -> Unknown:
    return Unknown(inapplicable=(_TOPIC_LEFT_OUT.format(topic=topic),))


def _unless(condition: Node, evaluation: Evaluation, cause: str) -> Unknown | None:
    """None when the condition holds; otherwise why the rule cannot go on."""
    holds, trace = condition.traced_apart(evaluation)
    if type(holds) is Unknown:
        return holds
    if holds:
        return None
    causes: dict[str, Any] = {cause: (Unmet(condition, evaluation, trace),)}
    return Unknown(**causes)


def status_of(unknown: Unknown) -> Status:
    if unknown.inapplicable:
        return _NOT_APPLICABLE
    if unknown.outside:
        return Status.OUT_OF_SCOPE
    return Status.MISSING if unknown.missing else Status.UNDECIDED


def utilisation_of(check: Node | None, trace: Trace) -> float | None:
    """Demand over capacity, for display only: the verdict never rests on this ratio."""
    if check is None or not _may_have_a_ratio(check):
        return None
    ratios: list[float | None] = []
    match check:
        case Call(name=sign, operands=[left, right]) if check in trace:
            demand, capacity = (trace[left], trace[right])[:: 1 if "<" in sign else -1]
            if type(trace[check]) is not Unknown and demand >= 0 < capacity:
                return float(demand / capacity)
        case Logic(is_or=False, operands=operands):
            ratios = [utilisation_of(operand, trace) for operand in operands]
        case Conditional(if_true=yes, if_false=no):
            ratios = [utilisation_of(yes, trace), utilisation_of(no, trace)]
        case Quantifier(is_any=False, loop=loop):
            ratios = [utilisation_of(loop.body, one_pass) for one_pass in trace.get(loop.variable, ())]
    return max((ratio for ratio in ratios if ratio is not None), default=None)


@cache
def _may_have_a_ratio(check: Node) -> bool:
    if isinstance(check, Call):
        return check.name in ("<=", "<", ">=", ">") and _is_a_magnitude(*check.operands)
    return isinstance(check, Logic | Conditional | Quantifier)


def _is_a_magnitude(*sides: Node) -> bool:
    kinds = [side.type for side in sides if isinstance(side.type, Number)]
    return not all(k.whole for k in kinds) and all(k.dimension != parse_unit("degC").dimension for k in kinds)
