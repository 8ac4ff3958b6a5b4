"""Looks inside compiled rules."""

import dataclasses
from collections.abc import Iterator
from typing import TypeGuard

from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import Call, Node, Passes
from normcheck.expressions.references import Derived, Every, Named, SubjectValue
from normcheck.expressions.unknown import Unknown
from normcheck.inference.judging import Outcome
from normcheck.quantities.numbers import equal


def parts_of(node: Node | None) -> Iterator[Node]:
    """The node and all within it, but not what its names stand for."""
    if node is None:
        return
    yield node
    if isinstance(node, Named | Derived | Every | SubjectValue):
        return
    for field in dataclasses.fields(node):
        held = getattr(node, field.name)
        for child in held.values() if isinstance(held, dict) else held if isinstance(held, list) else [held]:
            if isinstance(child, Node):
                yield from parts_of(child)


def is_ordering(node: object) -> TypeGuard[Call]:
    return isinstance(node, Call) and node.name in ("<", "<=", ">", ">=")


def sits_on_a_limit(outcome: Outcome) -> bool:
    return any(_has_a_tie(trial.evaluation.trace) for trial in outcome.trials)


def _has_a_tie(trace: Trace) -> bool:
    return any(
        any(map(_has_a_tie, value))
        if isinstance(value, Passes)
        else is_ordering(node) and type(value) is not Unknown and equal(*(trace[s] for s in node.operands))
        for node, value in trace.items()
    )
