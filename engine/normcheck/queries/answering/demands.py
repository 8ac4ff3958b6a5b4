"""Splits rules into their single demands, so that a question about one is not held up by the others."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from normcheck.expressions.evaluation import Evaluation
from normcheck.expressions.lists import Guarded
from normcheck.expressions.nodes import Call, Conditional, Logic, Node
from normcheck.expressions.references import Derived, Every, Named, SubjectValue
from normcheck.expressions.unknown import Unknown
from normcheck.expressions.walking import parts_of
from normcheck.facts.types import Flag, Record, innermost
from normcheck.rulebase.rules import Rule, RuleBase
from normcheck.status import Status

_MIRRORED = {"<=": ">=", "<": ">", ">=": "<=", ">": "<", "==": "==", "in": "", "includes": ""}
_DEEPEST_FACT = 2
"""An input further back than this many derived facts is not what the demand is about."""


@dataclass(frozen=True, eq=False)
class Demand:
    rule: Rule
    """The rule, with this demand alone as its `require`."""
    check: Node
    conditions: tuple[Node, ...]
    guard: Node | None
    """The condition of its own item, which other demands may share."""
    reads: frozenset[str]
    """The inputs and facts in the check."""
    names: frozenset[str]
    """Those that it names itself, rather than through a derived fact."""
    applies_by: frozenset[str]
    """Those in the conditions under which it applies."""

    @property
    def provision(self) -> str:
        return self.rule.provision or ""


@lru_cache(maxsize=16)
def demands_of(base: RuleBase) -> list[Demand]:
    found = []
    for rule in base.in_document_order:
        if rule.require is None or rule.claims or rule.otherwise == Status.MANUAL:
            continue
        for guards, check in _split(rule.require, (rule.when,) if rule.when else ()):
            conditions = tuple(part for guard in guards for part in _conjuncts(guard))
            when, guard = all_of(conditions), guards[-1] if guards and guards[-1] is not rule.when else None
            alone = replace(rule, when=when, require=check, derive={}, show=(), stage="design")
            found.append(
                Demand(
                    alone,
                    check,
                    conditions,
                    guard,
                    reads(check),
                    reads(check, _DEEPEST_FACT),
                    reads(when) if when else frozenset(),
                )
            )
    return found


def all_of(conditions: Sequence[Node]) -> Node | None:
    return Logic(Flag(), False, list(conditions)) if len(conditions) > 1 else next(iter(conditions), None)


def _conjuncts(condition: Node) -> list[Node]:
    return condition.operands if isinstance(condition, Logic) and not condition.is_or else [condition]


def _split(check: Node, guards: tuple[Node, ...]) -> Iterator[tuple[tuple[Node, ...], Node]]:
    if isinstance(check, Guarded):
        yield from _split(check.if_true, (*guards, check.test))
    elif isinstance(check, Logic) and not check.is_or:
        for operand in check.operands:
            yield from _split(operand, guards)
    else:
        yield guards, check


@lru_cache(maxsize=8192)
def reads(node: Node, depth: int = 0) -> frozenset[str]:
    found: set[str] = set()
    for part in parts_of(node):
        if not isinstance(innermost(part.type), Record) and not isinstance(part, Derived | Every | Named):
            found.update(part.inputs)
        if isinstance(part, Named):
            found |= reads(part.expression, depth)
        elif isinstance(part, SubjectValue):
            found |= reads(part.each, depth)
        elif isinstance(part, Derived | Every):
            found.add(part.name)
            found |= reads(part.definition.expression, depth + 1) if depth < _DEEPEST_FACT else set()
    return frozenset(found)


def limit_in(check: Node, keys: Sequence[str]) -> tuple[str, Node, Node] | None:
    """For a comparison of one of these with something else: the sign, read from its side; its side; the other."""
    if not isinstance(check, Call) or check.name not in _MIRRORED or len(check.operands) != 2:
        return None
    first, second = check.operands
    if check.name == "includes":
        return ("in", second, first) if _is_itself(second, keys) else None
    for key in keys:
        if _is_itself(first, [key]) and key not in reads(second):
            return check.name, first, second
        if _MIRRORED[check.name] and _is_itself(second, [key]) and key not in reads(first):
            return _MIRRORED[check.name], second, first
    return None


def _is_itself(node: Node, keys: Sequence[str]) -> bool:
    """Whether the node is that figure, perhaps renamed or as the greatest of its list, and no formula in it."""
    if isinstance(node, Named):
        return _is_itself(node.expression, keys)
    if isinstance(node, Derived):
        return node.name in keys or _is_itself(node.definition.expression, keys)
    if isinstance(node, Call):
        return node.name in ("max", "min", "abs", "neg") and all(_is_itself(o, keys) for o in node.operands)
    ways = (node.if_true, node.if_false) if isinstance(node, Conditional) else ()
    return any(_is_itself(way, keys) for way in ways) or not {*keys}.isdisjoint(node.inputs)


def value_of(node: Node, evaluation: Evaluation) -> Any:
    try:
        return node.untraced(evaluation.fresh())
    except (ArithmeticError, LookupError, ValueError):
        return Unknown()
