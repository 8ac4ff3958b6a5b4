"""Writes an arithmetic expression in symbols, and again with its numbers."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Generic, NamedTuple, TypeVar

from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import ARITHMETIC, Call, Conditional, Listing, Literal, Loop, Node
from normcheck.facts.types import Number
from normcheck.reports.presenter import Presenter
from normcheck.text import Text

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "%": 2, "neg": 1, "**": 3}
ATOM = 4
_SIGNS = {"+": " + ", "-": " − ", "*": "·", "/": " / ", "%": " mod ", "**": "^"}
_POWERS = {2: "²", 3: "³", 4: "⁴"}
_BRACKETS = {
    "sqrt": "√({})",
    "abs": "|{}|",
    "ceil": "⌈{}⌉",
    "floor": "⌊{}⌋",
    "sum": "Σ({})",
    "min": "min({})",
    "max": "max({})",
}
_IN_WORDS = {
    "len": Text("count ({0})", "количество ({0})"),
    "distinct": Text("different {0}", "различные {0}"),
    "without": Text("{0} less {1}", "{0}, кроме: {1}"),
    "interpolate": Text("interpolated at {0}", "интерполяция по {0}"),
}
_FORMULAS = {*_BINDING, *_BRACKETS, "clamp"}
_MOST_ADDENDS = 8
Written = TypeVar("Written")


def taken(node: Node, trace: Trace) -> Node:
    """The branch of a conditional that was used."""
    while isinstance(node, Conditional) and (node.if_true in trace or node.if_false in trace):
        node = node.if_true if node.if_true in trace else node.if_false
    return node


def is_formula(node: Node) -> bool:
    return isinstance(node, Call) and node.name in _FORMULAS


@cache
def _has_fixed_symbols(node: Node) -> bool:
    """Whether its symbols are the same for every design."""
    if isinstance(node, Conditional):
        return False
    if node.term or isinstance(node, Literal):
        return True
    return isinstance(node, Call) and is_formula(node) and all(map(_has_fixed_symbols, node.operands))


class Notation(ABC, Generic[Written]):
    """Walks an expression as it was evaluated. Subclasses say what each part is written as."""

    def __init__(self, presenter: Presenter) -> None:
        self.presenter = presenter

    def symbols(self, node: Node, trace: Trace) -> Written:
        node = taken(node, trace)
        if node.term:
            symbol = node.term.symbol
            return self._symbol(symbol) if symbol else self._text(node.term.title[self.presenter.language])
        if isinstance(node, Call) and is_formula(node):
            return self._written(node, trace, self.symbols)
        if isinstance(node, Call) and node.name in _IN_WORDS:
            wording = _IN_WORDS[node.name][self.presenter.language]
            return self._filled(wording, [self.symbols(operand, trace) for operand in node.operands])
        if isinstance(node, Call) and node.name == "sorted":
            return self.symbols(node.operands[0], trace)
        if isinstance(node, Loop):
            return self.symbols(node.body, next(iter(trace.get(node.variable, ())), {}))
        if isinstance(node, Listing):
            return self._listed([self.symbols(item, trace) for item in node.items])
        return self._text(self.value(node, trace))

    def numbers(self, node: Node, trace: Trace) -> Written:
        if isinstance(node, Conditional):
            node = taken(node, trace)
        if not (isinstance(node, Call) and node.name in _FORMULAS):
            return self._text(self.value(node, trace))
        if node.name == "sum" and isinstance(loop := node.operands[0], Loop):
            passes = trace.get(loop.variable, ())
            if not 0 < len(passes) <= _MOST_ADDENDS:
                return self._text(self.value(node, trace))
            return self._summed([self.numbers(loop.body, one_pass) for one_pass in passes])
        return self._written(node, trace, self.numbers)

    def value(self, node: Node, trace: Trace) -> str:
        if isinstance(node, Literal):
            return self.presenter.value(node.constant, node.type)
        return self.presenter.value(trace[node], node.type) if node in trace else "?"

    @abstractmethod
    def _symbol(self, symbol: str) -> Written: ...

    @abstractmethod
    def _text(self, text: str) -> Written: ...

    @abstractmethod
    def _filled(self, wording: str, parts: list[Written]) -> Written: ...

    @abstractmethod
    def _listed(self, items: list[Written]) -> Written: ...

    @abstractmethod
    def _summed(self, addends: list[Written]) -> Written: ...

    @abstractmethod
    def _written(self, call: Call, trace: Trace, write: Callable[[Node, Trace], Written]) -> Written: ...


class Formulas(Notation[str]):
    """Each formula on one line of plain text."""

    def _symbol(self, symbol: str) -> str:
        return symbol

    def _text(self, text: str) -> str:
        return text

    def _filled(self, wording: str, parts: list[str]) -> str:
        return wording.format(*parts)

    def _listed(self, items: list[str]) -> str:
        return "; ".join(items)

    def _summed(self, addends: list[str]) -> str:
        return f"({' + '.join(addends)})"

    def _written(self, call: Call, trace: Trace, write: Callable[[Node, Trace], str]) -> str:
        if call.name in ARITHMETIC:
            left, right = call.operands
            left, right = taken(left, trace), taken(right, trace)
            return _joined(_layout(call, left, right), write(left, trace), write(right, trace))
        operands = [taken(operand, trace) for operand in call.operands]
        parts = [write(operand, trace) for operand in operands]
        if call.name == "clamp":
            return f"min(max({parts[0]}; {parts[1]}); {parts[2]})"
        if call.name in _BRACKETS:
            return _BRACKETS[call.name].format("; ".join(parts))
        assert call.name == "neg"
        return f"−({parts[0]})" if binding(operands[0]) < ATOM else f"−{parts[0]}"


class ReportFormulas(Formulas):
    """Writes the symbols of a formula only once, where they cannot differ between designs."""

    def symbols(self, node: Node, trace: Trace) -> str:
        written = self.presenter.fixed_symbols.get(node)
        if written is None:
            written = super().symbols(node, trace)
            if _has_fixed_symbols(node):
                self.presenter.fixed_symbols[node] = written
        return written


class _Layout(NamedTuple):
    sign: str
    encloses_first: bool
    encloses_second: bool
    may_divide_by_a_unit: bool
    raised: str | None
    """A small power, as its superscript."""


@lru_cache(maxsize=8192)
def _layout(call: Call, left: Node, right: Node) -> _Layout:
    own, is_a_power = _BINDING[call.name], call.name == "**"
    # On one line, l / 2·b would read as l over 2·b.
    multiplies_a_quotient = call.name == "*" and isinstance(left, Call) and left.name == "/" and not left.term
    return _Layout(
        _SIGNS[call.name],
        binding(left) < own or multiplies_a_quotient,
        binding(right) < own + (call.name in "-/%"),
        call.name == "/" and isinstance(right.type, Number),
        _POWERS.get(right.constant) if is_a_power and isinstance(right, Literal) else None,
    )


def _joined(layout: _Layout, first: str, second: str) -> str:
    sign, encloses_first, encloses_second, may_divide_by_a_unit, raised = layout
    if encloses_first or (sign == "^" and (" " in first or first.startswith("−"))):
        first = f"({first})"
    if raised:
        return first + raised
    if encloses_second or second[:1] == "−" or (may_divide_by_a_unit and ("/" in second or "·" in second)):
        second = f"({second})"
    return first + sign + second


def binding(node: Node) -> int:
    return _BINDING.get(node.name, ATOM) if isinstance(node, Call) else ATOM
