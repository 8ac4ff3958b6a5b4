"""Looks inside compiled rules."""

from typing import TypeGuard

from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import Call, Passes
from normcheck.expressions.unknown import Unknown
from normcheck.inference.judging import Outcome
from normcheck.quantities.numbers import equal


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
