"""Groups rules by the fact that triggers them, and picks what matches them to subjects."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from typing import Protocol

from normcheck.expressions.evaluation import Evaluation, Facts
from normcheck.expressions.unknown import Unknown
from normcheck.inference.subjects import Subject
from normcheck.rulebase.rules import Rule, RuleBase


class Matcher(Protocol):
    def match(self, subject: Subject, facts: Facts) -> set[Rule]:
        """The rules whose `when` holds for the subject, on the best readings."""


MatcherKind = Callable[[Sequence[Rule]], Matcher]


class EvaluatorMatcher:
    """Serves where durable-rules is not installed."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules = rules

    def match(self, subject: Subject, facts: Facts) -> set[Rule]:
        return {rule for rule in self._rules if self._holds(rule, Evaluation(facts, subject.keys))}

    @staticmethod
    def _holds(rule: Rule, evaluation: Evaluation) -> bool:
        try:
            holds = rule.when.compute(evaluation) if rule.when else True
        except Exception:
            # Judging the rule raises it again, under the rule's name.
            return False
        return type(holds) is not Unknown and bool(holds)


@cache
def usual_matcher() -> MatcherKind:
    if find_spec("durable_rules_engine") is None:
        return EvaluatorMatcher
    try:
        from normcheck.inference.durable_matcher import DurableMatcher
    except ImportError:
        return EvaluatorMatcher
    return DurableMatcher


@dataclass(frozen=True, eq=False)
class Group:
    scope: tuple[str, ...]
    rules: tuple[Rule, ...]
    awaited: frozenset[str]
    """The derived facts that its rules read."""
    matcher: Matcher


@cache
def groups_of(base: RuleBase, matcher: MatcherKind) -> list[Group]:
    """Rules with the same subjects and the same depth of derivation are matched together."""
    depth: dict[str, int] = {}
    members: dict[tuple[int, tuple[str, ...]], list[Rule]] = {}
    for rule in base.rules.values():
        own_depth = max((depth[fact] + 1 for fact in rule.uses.facts), default=0)
        depth |= dict.fromkeys(rule.derive, own_depth)
        members.setdefault((own_depth, rule.scope), []).append(rule)
    return [
        Group(scope, tuple(rules), frozenset().union(*(rule.uses.facts for rule in rules)), matcher(rules))
        for (_, scope), rules in sorted(members.items(), key=lambda member: member[0])
    ]
