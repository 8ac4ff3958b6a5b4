"""Puts a rule base in firing order, and picks what matches its rules' conditions."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from typing import Protocol

from normcheck.expressions.nodes import COMPARISONS
from normcheck.inference.triggers import Properties, Test, tests_of
from normcheck.rulebase.rules import Rule, RuleBase


class Matcher(Protocol):
    def matches(self, rule: Rule, properties: Properties) -> bool:
        """Asserts a subject's properties, and tells whether they trigger the rule."""


MatcherKind = Callable[[Mapping[Rule, list[Test]]], Matcher]


class EvaluatorMatcher:
    """Serves where durable-rules is not installed, and gives the audit its second opinion."""

    def __init__(self, tests: Mapping[Rule, list[Test]]) -> None:
        self._tests = tests

    def matches(self, rule: Rule, properties: Properties) -> bool:
        held = zip(self._tests[rule], properties, strict=True)
        return all(COMPARISONS[test.sign](value, test.constant) for test, value in held)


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
class Agenda:
    tests: dict[Rule, list[Test]]
    """Of each rule that has a `when`."""
    matcher: Matcher


@cache
def agenda_of(base: RuleBase, matcher: MatcherKind) -> Agenda:
    tests = {rule: tests_of(rule.when) for rule in base.rules.values() if rule.when}
    return Agenda(tests, matcher(tests))
