"""Matches rules to subjects on durable-rules. No other module touches that library.

Version 2.0.28 swallows exceptions in actions, drops rules after a slow action, hangs on many
sibling conditions, rejects exponents and takes true for 1. So actions only note the match,
rulesets stay small, and facts hold nothing but small integers.
"""

import itertools
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from durable import engine

from normcheck.expressions.evaluation import Evaluation, Facts
from normcheck.expressions.nodes import Call, Literal, Logic, Node
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import Number, Word
from normcheck.inference.subjects import Subject
from normcheck.rulebase.rules import Rule

_RULES_IN_A_SET = 6
_CONDITIONS_IN_A_RULE = 8
"""Six rules of eight conditions stay below the 64 siblings at which the library fails."""
_OPERATORS = {"==": "$eq", "!=": "$neq", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
_names = itertools.count()
_lock = threading.Lock()


@dataclass(frozen=True)
class _Condition:
    """`property operator constant` in the library's terms, and the node that supplies the property."""

    node: Node
    encode: Callable[[Any], int]
    operator: str = "$eq"
    constant: int = 1


class DurableMatcher:
    """The rules that one fact triggers for one kind of subject."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        starts = range(0, len(rules), _RULES_IN_A_SET)
        self._sets = [_RuleSet(rules[start : start + _RULES_IN_A_SET]) for start in starts]

    def match(self, subject: Subject, facts: Facts) -> set[Rule]:
        evaluation = Evaluation(facts, subject.keys)
        return {rule for rules in self._sets for rule in rules.match(evaluation)}


class _RuleSet:
    def __init__(self, rules: Sequence[Rule]) -> None:
        self._properties: dict[str, _Condition] = {}
        self._matched: list[Rule] = []
        definition = {f"r{i}": self._define(rule) for i, rule in enumerate(rules)}
        self._ruleset = engine.Ruleset(f"normcheck{next(_names)}", None, definition)
        # A fact is a few small integers, so the same ones recur from subject to subject.
        self._matches = lru_cache(maxsize=256)(self._assert)

    def _define(self, rule: Rule) -> dict[str, Any]:
        tests: list[dict[str, Any]] = [{"subject": 1}]
        for condition in _conditions(rule.when) if rule.when else []:
            name = f"p{len(self._properties)}"
            self._properties[name] = condition
            test = {name: condition.constant}
            tests.append(test if condition.operator == "$eq" else {condition.operator: test})
        pattern = {"$and": tests} if len(tests) > 1 else tests[0]
        return {"all": [{"m": pattern}], "run": lambda _closure: self._matched.append(rule)}

    def match(self, evaluation: Evaluation) -> Sequence[Rule]:
        return self._matches(
            tuple([_property(condition, evaluation) for condition in self._properties.values()])
        )

    def _assert(self, values: tuple[int | None, ...]) -> Sequence[Rule]:
        given = zip(self._properties, values, strict=True)
        fact = {"sid": 0, "subject": 1} | {name: value for name, value in given if value is not None}
        errors: list[object] = []
        matched: list[Rule] = []
        with _lock:
            self._matched = matched
            try:
                state = self._ruleset.assert_fact(fact)
                self._ruleset.do_actions(state, lambda error, _state: errors.append(error))
            except engine.MessageNotHandledException:
                return []
            self._ruleset.delete_state(0)
        if any(errors):
            raise RuntimeError(f"durable-rules failed: {errors}")
        return matched


def _property(condition: _Condition, evaluation: Evaluation) -> int | None:
    """None leaves the property out, so the rule does not match and the evaluator says why."""
    try:
        value = condition.node.compute(evaluation)
    except Exception:
        # An earlier condition may guard this one. If none does, judging the rule raises it again.
        return None
    return None if type(value) is Unknown else condition.encode(value)


def _conditions(when: Node) -> list[_Condition]:
    if isinstance(when, Logic) and not when.is_or and len(when.operands) <= _CONDITIONS_IN_A_RULE:
        return [_condition(operand) for operand in when.operands]
    return [_condition(when)]


def _condition(test: Node) -> _Condition:
    match test:
        case Call(name="not", operands=[operand]):
            return _Condition(operand, int, constant=0)
        case Call(name=sign, operands=[left, Literal(constant=constant)]) if sign in _OPERATORS:
            if isinstance(left.type, Word) and left.type.choices:
                codes = {word: code for code, word in enumerate(left.type.choices)}
                return _Condition(left, lambda word: codes.get(word, -1), _OPERATORS[sign], codes[constant])
            if isinstance(left.type, Number) and left.type.whole and isinstance(constant, int):
                return _Condition(left, int, _OPERATORS[sign], constant)
    # Lengths and forces are compared within a tolerance, which the library cannot do.
    return _Condition(test, int)
