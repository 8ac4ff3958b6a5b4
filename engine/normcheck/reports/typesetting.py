"""Typesets an expression from its own nodes: fractions stack, and brackets stand only where they are needed."""

import re
from collections.abc import Callable

from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import Call, Node
from normcheck.reports import equations
from normcheck.reports.equations import Fenced, Fraction, Math, Plain, Root, Row, Script, Sign, joined, row
from normcheck.reports.formulas import Notation, binding, taken

_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_NAMES = {"sum": "Σ", "min": "min", "max": "max"}
_SIGNS = {"+": "+", "-": "−", "*": "·", "%": "mod"}


class Typesetter(Notation[Math]):
    def _symbol(self, symbol: str) -> Math:
        return equations.symbol(symbol)

    def _text(self, text: str) -> Math:
        return equations.words(text)

    def _filled(self, wording: str, parts: list[Math]) -> Math:
        pieces = enumerate(re.split(r"\{(\d)\}", wording))
        return row(*(parts[int(piece)] if i % 2 else Plain(piece) for i, piece in pieces if piece))

    def _listed(self, items: list[Math]) -> Math:
        return joined(";", items)

    def _summed(self, addends: list[Math]) -> Math:
        return Fenced(joined("+", [addends[0], *map(_unsigned, addends[1:])]))

    def _written(self, call: Call, trace: Trace, write: Callable[[Node, Trace], Math]) -> Math:
        operands = [taken(operand, trace) for operand in call.operands]
        parts = [write(operand, trace) for operand in operands]
        match call.name:
            case "sqrt":
                return Root(parts[0])
            case "/":
                return Fraction(_bare(parts[0]), _bare(parts[1]))
            case "**":
                return Script(_whole(parts[0]), _on_one_line(parts[1]), raised=True)
            case "clamp":
                return _applied("min", [_applied("max", parts[:2]), parts[2]])
            case "neg":
                is_sum = binding(operands[0]) <= binding(call)
                return row(Plain("−"), Fenced(parts[0]) if is_sum else _unsigned(parts[0]))
            case name if name in _FENCES:
                return Fenced(parts[0], _FENCES[name])
            case name if name in _NAMES:
                return _applied(_NAMES[name], parts)
        (left, right), (first, second), own = operands, parts, binding(call)
        is_grouped = binding(right) < own + (call.name in "-%") and not isinstance(second, Fraction)
        return row(
            Fenced(first) if binding(left) < own else first,
            Sign(_SIGNS[call.name]),
            Fenced(second) if is_grouped else _unsigned(second),
        )


def _applied(name: str, arguments: list[Math]) -> Math:
    return row(Plain(name), Fenced(joined(";", arguments)))


def _unsigned(math: Math) -> Math:
    """Two signs never stand together."""
    return Fenced(math) if equations.linear(math).startswith("−") else math


def _bare(math: Math) -> Math:
    return math.body if isinstance(math, Fenced) and math.fences == "()" else math


def _whole(base: Math) -> Math:
    """A power must not seem to belong to a unit, or to the last factor alone."""
    is_compound = isinstance(base, Row | Fraction | Root) or (isinstance(base, Script) and base.raised)
    return Fenced(base) if is_compound or re.search(r"\s|^−", equations.linear(base)) else base


def _on_one_line(power: Math) -> Math:
    if isinstance(power, Fraction) and not isinstance(power.above, Row) and not isinstance(power.below, Row):
        return row(power.above, Plain("/"), power.below)
    return power
