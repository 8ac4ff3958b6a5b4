"""The operators of a compiled expression. Each node leaves its value in the trace."""

import math
import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import repeat
from typing import Any

from normcheck.expressions.evaluation import Evaluation, Trace
from normcheck.expressions.unknown import Unknown, is_inapplicable, logical, merged
from normcheck.facts.types import Term, Type
from normcheck.quantities.numbers import at_most, equal


@dataclass(eq=False)
class Node:
    type: Type
    term: Term | None = field(default=None, kw_only=True)
    """Set on whatever reports show by name rather than as a formula."""
    inputs: tuple[str, ...] = field(default=(), kw_only=True)
    """The design keys that this node stands for, without list positions."""

    def value(self, evaluation: Evaluation) -> Any:
        evaluation.trace[self] = result = self.compute(evaluation)
        return result

    def compute(self, evaluation: Evaluation) -> Any:
        raise NotImplementedError

    def traced_apart(self, evaluation: Evaluation) -> tuple[Any, Trace]:
        outer = evaluation.trace
        own: Trace = {}
        evaluation.trace = own
        own[self] = result = self.compute(evaluation)
        evaluation.trace = outer
        return result, own

    def untraced(self, evaluation: Evaluation) -> Any:
        """The value, for a part that the working does not show, such as a table's key."""
        outer, evaluation.trace = evaluation.trace, {}
        result = self.compute(evaluation)
        evaluation.trace = outer
        return result


@dataclass(eq=False)
class Literal(Node):
    constant: Any

    def compute(self, evaluation: Evaluation) -> Any:
        return self.constant

    untraced = compute


@dataclass(eq=False)
class Listing(Node):
    items: list[Node]

    def compute(self, evaluation: Evaluation) -> Any:
        return whole_list([item.value(evaluation) for item in self.items])


@dataclass(eq=False)
class Call(Node):
    """An operator or a plain function, which is unknown as soon as one operand is."""

    name: str
    function: Callable[..., Any]
    operands: list[Node]

    def compute(self, evaluation: Evaluation) -> Any:
        values, is_known, trace = [], True, evaluation.trace
        for operand in self.operands:
            trace[operand] = value = operand.compute(evaluation)
            values.append(value)
            if type(value) is Unknown:
                is_known = False
        if not is_known:
            return merged(values)
        result = self.function(*values)
        return result if type(result) is bool else finite(result)


@dataclass(eq=False)
class Binary(Call):
    """Arithmetic or a comparison: the commonest node, so it makes no list."""

    def compute(self, evaluation: Evaluation) -> Any:
        trace, (left, right) = evaluation.trace, self.operands
        trace[left] = first = left.compute(evaluation)
        trace[right] = second = right.compute(evaluation)
        if type(first) is Unknown or type(second) is Unknown:
            return merged((first, second))
        result = self.function(first, second)
        # Only a finite number less itself is nought.
        return finite(result) if type(result) is float and result - result else result


def same(first: Any, second: Any) -> bool:
    if first == second:
        return True
    if isinstance(first, str):
        return False
    if isinstance(first, (list, tuple)):
        return len(first) == len(second) and all(map(same, first, second))
    if isinstance(first, float) or isinstance(second, float):
        return equal(first, second)
    return False


def among(item: Any, items: Any) -> bool:
    return item in items or (not isinstance(item, str) and any(map(same, repeat(item), items)))


COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "<=": at_most,
    ">=": lambda a, b: a >= b or equal(a, b),
    "<": lambda a, b: a < b and not equal(a, b),
    ">": lambda a, b: a > b and not equal(a, b),
    "==": same,
    "!=": lambda a, b: not same(a, b),
    "in": among,
    "not in": lambda a, b: not among(a, b),
}
ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "%": operator.mod,
}


@dataclass(eq=False)
class Logic(Node):
    is_or: bool
    operands: list[Node]

    def compute(self, evaluation: Evaluation) -> Any:
        trace, answers = evaluation.trace, []
        for operand in self.operands:
            trace[operand] = answer = operand.compute(evaluation)
            if type(answer) is not Unknown and bool(answer) is self.is_or:
                return self.is_or
            answers.append(answer)
        return logical(answers, self.is_or) if Unknown in map(type, answers) else not self.is_or


@dataclass(eq=False)
class Conditional(Node):
    test: Node
    if_true: Node
    if_false: Node

    def compute(self, evaluation: Evaluation) -> Any:
        trace = evaluation.trace
        trace[self.test] = test = self.test.compute(evaluation)
        if type(test) is Unknown:
            return test
        way = self.if_true if test else self.if_false
        trace[way] = result = way.compute(evaluation)
        return result


@dataclass(eq=False)
class Variable(Node):
    def compute(self, evaluation: Evaluation) -> Any:
        return evaluation.variables[self]

    untraced = compute


@dataclass(eq=False)
class Loop(Node):
    """`body for variable in items if condition`, as a list."""

    variable: Variable
    items: Node
    condition: Node | None
    body: Node

    def compute(self, evaluation: Evaluation) -> Any:
        return whole_list([value if kept is True else kept for kept, value in self.passes(evaluation)])

    def passes(self, evaluation: Evaluation) -> Iterator[tuple[Any, Any]]:
        """For each item not filtered out: True or an Unknown for the filter, and the body's value."""
        items = self.items.value(evaluation)
        traces = evaluation.trace[self.variable] = Passes()
        if type(items) is Unknown:
            yield items, items
            return
        for item in items:
            evaluation.variables[self.variable] = item
            kept = self.condition.untraced(evaluation) if self.condition else True
            if type(kept) is Unknown or kept:
                value, trace = self.body.traced_apart(evaluation)
                traces.append(trace)
                yield (kept if type(kept) is Unknown else True), value


class Passes(list[Trace]):
    """The traces of a loop's body, kept under the loop's variable."""


@dataclass(eq=False)
class Quantifier(Node):
    is_any: bool
    loop: Loop

    def compute(self, evaluation: Evaluation) -> Any:
        passes = self.loop.passes(evaluation)
        return self.over([answer if kept is True else self.perhaps(kept, answer) for kept, answer in passes])

    def perhaps(self, kept: Unknown, answer: Any) -> Any:
        """Where the filter is unknown, the item matters only if it could settle the answer."""
        return logical((kept, answer), not self.is_any)

    def over(self, answers: list[Any]) -> Any:
        if Unknown not in map(type, answers):
            return any(answers) if self.is_any else all(answers)
        return logical([answer for answer in answers if not is_inapplicable(answer)] or answers, self.is_any)


@dataclass(eq=False)
class First(Node):
    loop: Loop
    otherwise: Node

    def compute(self, evaluation: Evaluation) -> Any:
        for kept, value in self.loop.passes(evaluation):
            return value if kept is True else kept
        return self.otherwise.value(evaluation)


def finite(value: Any) -> Any:
    if isinstance(value, float) and not math.isfinite(value):
        raise ArithmeticError(f"the result is {value}")
    return value


def whole_list(values: list[Any]) -> Any:
    """The list without the items that do not exist for this design, unless one is unknown."""
    if Unknown not in map(type, values):
        return values
    existing = [value for value in values if not is_inapplicable(value)]
    unknown = merged(existing if existing else values)
    return existing if unknown is None else unknown
