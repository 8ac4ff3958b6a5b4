"""A rule's `when` as a matcher sees it: a few tests of small whole numbers."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from normcheck.expressions.evaluation import Evaluation
from normcheck.expressions.nodes import COMPARISONS, Call, Literal, Logic, Node
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import Number, Word

MOST_TESTS = 8
Properties = tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Test:
    """`property sign constant`, and the node that supplies the property: an input, a derived fact or a comparison."""

    node: Node
    encode: Callable[[Any], int] = int
    sign: str = "=="
    constant: int = 1


def tests_of(when: Node) -> list[Test]:
    if isinstance(when, Logic) and not when.is_or and len(when.operands) <= MOST_TESTS:
        return [_test(operand) for operand in when.operands]
    return [_test(when)]


def _test(condition: Node) -> Test:
    match condition:
        case Call(name="not", operands=[operand]):
            return Test(operand, constant=0)
        case Call(name=sign, operands=[left, Literal(constant=constant)]) if sign in COMPARISONS:
            if isinstance(left.type, Word) and left.type.choices and sign in ("==", "!="):
                codes = {word: code for code, word in enumerate(left.type.choices)}
                return Test(left, lambda word: codes.get(word, -1), sign, codes[constant])
            if isinstance(left.type, Number) and left.type.whole and isinstance(constant, int):
                return Test(left, int, sign, constant)
    # Lengths and forces are compared within a tolerance, which a matcher cannot do.
    return Test(condition)


def properties_of(tests: list[Test], evaluation: Evaluation) -> Properties | None:
    """None when one cannot be worked out; the evaluator then says why. What is read becomes the rule's grounds."""
    outer, evaluation.trace = evaluation.trace, {}
    properties = []
    try:
        for test in tests:
            value = test.node.compute(evaluation)
            if type(value) is Unknown:
                return None
            properties.append(test.encode(value))
    except Exception:
        # An earlier test may guard this one. If none does, the evaluator meets the fault again.
        return None
    evaluation.trace = outer
    return tuple(properties)
