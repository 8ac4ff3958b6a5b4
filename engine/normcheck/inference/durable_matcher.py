"""Matches rules to subjects on durable-rules. No other module touches that library.

Version 2.0.28 swallows exceptions in actions, drops rules after a slow action, hangs on many
sibling conditions, rejects exponents and takes true for 1. So actions only note the match,
rulesets stay small, and facts hold nothing but small integers.
"""

import itertools
import threading
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import Any

from durable import engine

from normcheck.inference.triggers import Properties, Test
from normcheck.rulebase.rules import Rule

_RULES_IN_A_SET = 6
"""Six rules of eight tests stay below the 64 siblings at which the library fails."""
_OPERATORS = {"!=": "$neq", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_names = itertools.count()
_lock = threading.Lock()


class DurableMatcher:
    def __init__(self, tests: Mapping[Rule, list[Test]]) -> None:
        rules = list(tests)
        self._places: dict[Rule, tuple[_RuleSet, int]] = {}
        for start in range(0, len(rules), _RULES_IN_A_SET):
            members = rules[start : start + _RULES_IN_A_SET]
            ruleset = _RuleSet([tests[rule] for rule in members])
            self._places |= {rule: (ruleset, number) for number, rule in enumerate(members)}
        # A fact is a few small integers, so the same ones recur from subject to subject.
        self.matches = lru_cache(maxsize=8192)(self._matches)

    def _matches(self, rule: Rule, properties: Properties) -> bool:
        ruleset, number = self._places[rule]
        return number in ruleset.triggered({"rule": number} | {f"p{i}": p for i, p in enumerate(properties)})


class _RuleSet:
    def __init__(self, rules: Sequence[list[Test]]) -> None:
        self._rules = rules
        self._matched: list[int] = []

    @cached_property
    def _ruleset(self) -> Any:
        definition = {f"r{number}": self._define(number, tests) for number, tests in enumerate(self._rules)}
        return engine.Ruleset(f"normcheck{next(_names)}", None, definition)

    def _define(self, number: int, tests: list[Test]) -> dict[str, Any]:
        pattern: list[dict[str, Any]] = [{"rule": number}]
        for position, test in enumerate(tests):
            held = {f"p{position}": test.constant}
            pattern.append(held if test.sign == "==" else {_OPERATORS[test.sign]: held})
        return {"all": [{"m": {"$and": pattern}}], "run": lambda _closure: self._matched.append(number)}

    def triggered(self, fact: dict[str, int]) -> list[int]:
        errors: list[object] = []
        matched: list[int] = []
        with _lock:
            self._matched = matched
            try:
                state = self._ruleset.assert_fact({"sid": 0} | fact)
                self._ruleset.do_actions(state, lambda error, _state: errors.append(error))
            except engine.MessageNotHandledException:
                return []
            self._ruleset.delete_state(0)
        if any(errors):
            raise RuntimeError(f"durable-rules failed: {errors}")
        return matched
