"""Claims: figures that someone worked out elsewhere. Finds those that a design states and no rule has bounded."""

from collections.abc import Iterable, Iterator
from typing import Any

from normcheck.expressions.evaluation import Evaluation, Facts, SubjectKeys
from normcheck.expressions.nodes import Node
from normcheck.expressions.references import Field, Item, Named, SubjectValue
from normcheck.expressions.unknown import Unknown
from normcheck.facts.declarations import stated_at
from normcheck.inference.judging import Outcome, set_aside
from normcheck.inference.subjects import Subject
from normcheck.rulebase.rules import Claim, Rule, RuleBase
from normcheck.status import Status
from normcheck.text import Text

_NOT_STATED = Unknown(
    inapplicable=(Text("the design does not state this figure", "эта величина в проекте не заявлена"),)
)
_NO_BOUND = Unknown(
    inapplicable=(
        Text(
            "no bound can be worked out, so the stated figure is taken on trust",
            "граничное значение вычислить нельзя, поэтому заявленная величина принята без проверки",
        ),
    )
)


def unclaimed(rule: Rule, subject: Subject, facts: Facts) -> Outcome | None:
    """The outcome of a claim's rule for a design that makes no such claim."""
    if subject.obstacle is not None:
        return None
    if any(_is_stated(claim, subject, facts) for claim in rule.claims):
        return None
    return set_aside(rule, subject, facts, _NOT_STATED)


def _is_stated(claim: Claim, subject: Subject, facts: Facts) -> bool:
    if claim.node is None:
        return any(stated_at(facts.design, key) for key in claim.inputs)
    return type(claim.node.untraced(Evaluation(facts, subject.keys))) is not Unknown


def bounded_or_trusted(outcome: Outcome, facts: Facts) -> Outcome:
    """A bound that cannot be worked out asks for nothing: the claim is then taken on trust."""
    if outcome.status in (Status.PASS, Status.NOT_APPLICABLE) or any(
        trial.is_breach for trial in outcome.trials
    ):
        outcome.status = Status.UNDECIDED if outcome.status == Status.MISSING else outcome.status
        return outcome
    return set_aside(outcome.rule, outcome.subject, facts, _NO_BOUND)


def is_a_bound(outcome: Outcome) -> bool:
    return bool(outcome.rule.claims) and all(trial.unknown is None for trial in outcome.trials)


def taken_on_trust(
    base: RuleBase, facts: Facts, bounds: Iterable[tuple[Rule, SubjectKeys]]
) -> Iterator[tuple[str, list[tuple[str, Any]]]]:
    """Each claimed input, with the full keys and values of it that none of these bounds covers."""
    bounded: set[tuple[str, str | None]] = set()
    for rule, keys in bounds:
        for claim in rule.claims:
            place = _key_of(claim.node, Evaluation(facts, keys)) if claim.node else None
            bounded.update((key, place) for key in claim.inputs)
    for key, group in base.claims.items():
        if group is None and (key, None) in bounded:
            continue
        stated = stated_at(facts.design, key)
        if stated and not group:
            stated = [each for each in stated if not any((key, at) in bounded for at in _enclosing(each[0]))]
        if stated:
            yield key, stated


def _enclosing(key: str) -> Iterator[str]:
    while key:
        yield key
        key = key.rpartition(".")[0]


def _key_of(node: Node, evaluation: Evaluation) -> str:
    """Where in the design the value stands. For an item of a list of values, that is the list."""
    match node:
        case Named(expression=expression):
            return _key_of(expression, evaluation)
        case Field(container=container, name=name):
            return evaluation.facts.key_of(container.untraced(evaluation), name) or ""
        case Item(container=container, key=key):
            return _member_key(node, container, key.untraced(evaluation), evaluation)
        case SubjectValue(each=each, name=name):
            return _member_key(node, each, evaluation.keys[name], evaluation)
    return ""


def _member_key(node: Node, container: Node, key: Any, evaluation: Evaluation) -> str:
    facts, holder = evaluation.facts, container.untraced(evaluation)
    if isinstance(key, str):
        return facts.key_of(holder, key) or ""
    return facts.key_of(node.untraced(evaluation)) or facts.key_of(holder) or ""
