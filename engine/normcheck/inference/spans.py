"""Interval arithmetic: whether a check is broken wherever its absent inputs lie within their limits."""

import math
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from normcheck.expressions.evaluation import Evaluation, Trace
from normcheck.expressions.nodes import (
    COMPARISONS,
    Call,
    Conditional,
    Listing,
    Logic,
    Loop,
    Node,
    Passes,
    Quantifier,
)
from normcheck.expressions.references import Assumed, Derived, Every, Field, Item, Lookup, Named, RowField
from normcheck.expressions.unknown import Unknown, is_inapplicable
from normcheck.facts.types import ListOf, Number, Type
from normcheck.knowledge.figures import Cell, Key, Table

Span = tuple[float, float]
KnownSpans = dict[tuple[Named, Evaluation], tuple[Span | None, dict[Cell, None]]]
"""For each derived fact that has been asked about, its span if it has one, and the cells behind it."""
_ORDERINGS = ("<=", "<", ">=", ">")


class _Unbounded(Exception):
    """Nothing can be said of the value, or even whether it exists."""


class Spans:
    def __init__(self, limits_of: Callable[[str], Span | None], known: KnownSpans) -> None:
        self._limits_of, self._known = limits_of, known
        self.cells: dict[Cell, None] = {}
        """Those that a bound was taken from."""

    def is_broken(self, check: Node, trace: Trace, evaluation: Evaluation) -> bool:
        """A broken comparison is left in the trace with its sides at their most favourable."""
        if check not in trace:
            trace |= check.traced_apart(evaluation)[1]
        if type(trace[check]) is not Unknown:
            return not trace[check]
        try:
            broken = _is_only_absent(trace[check]) and self._is_broken(check, trace, evaluation)
        except _Unbounded:
            return False
        if broken:
            trace[check] = False
        return broken

    def _is_broken(self, check: Node, trace: Trace, evaluation: Evaluation) -> bool:
        match check:
            case Logic(is_or=is_or, operands=operands):
                answers = [self.is_broken(operand, trace, evaluation) for operand in operands]
                return all(answers) if is_or else any(answers)
            case Conditional():
                return all(self.is_broken(way, trace, evaluation) for way in _ways(check, evaluation))
            case Quantifier(is_any=False, loop=loop):
                for _ in _passes(loop, evaluation):
                    own: Trace = {}
                    if self.is_broken(loop.body, own, evaluation):
                        trace[loop.variable] = Passes([own])
                        return True
            case Named(expression=expression):
                if self.is_broken(expression, own := dict(evaluation.named[check][1]), evaluation):
                    evaluation.named[check] = False, own
                    return True
            case Call(name=sign, operands=[left, right]) if sign in _ORDERINGS:
                first, second = self._span(left, evaluation), self._span(right, evaluation)
                best = (first[0], second[1]) if "<" in sign else (first[1], second[0])
                if all(map(math.isfinite, best)) and not COMPARISONS[sign](*best):
                    trace[left], trace[right] = best
                    return True
        return False

    def _span(self, node: Node, evaluation: Evaluation) -> Span:
        match node:
            case Call(name=name, operands=operands) if name in _RULES:
                return _RULES[name](*(span for o in operands for span in self._spans(o, evaluation)))
            case Conditional():
                return _hull(self._span(way, evaluation) for way in _ways(node, evaluation))
            case Named(expression=expression):
                return self._span(expression, evaluation)
            case Lookup(field=str(field)):
                return self._of_table(node, field, node.type, evaluation)
            case RowField(row=Lookup() as row) | RowField(row=Named(expression=Lookup() as row)):
                return self._of_table(row, node.field, node.type, evaluation)
        value = node.untraced(evaluation)
        if type(value) is not Unknown:
            return value, value
        if isinstance(node, Derived) and _is_only_absent(value):
            return self._of_fact(node.definition, evaluation.branches[node.name].evaluation)
        if isinstance(node, Call) and node.name == "len" and _is_only_absent(value):
            return 0, math.inf
        if isinstance(node, Item) and isinstance(node.container, Every) and _is_only_absent(value):
            return self._of_item(node, evaluation)
        if isinstance(node, Field | Item | Assumed) and _is_only_absent(value):
            # A subject's field stands for one input of each section that the subject runs over.
            limits = [self._limits_of(key) for key in node.inputs]
            if limits and all(limits):
                return _hull(filter(None, limits))
        raise _Unbounded

    def _spans(self, node: Node, evaluation: Evaluation) -> list[Span]:
        """Of a number, or of each item of a list."""
        if not isinstance(node.type, ListOf):
            return [self._span(node, evaluation)]
        match node:
            case Listing(items=items):
                return [self._span(item, evaluation) for item in items]
            case Loop(body=body):
                return [self._span(body, evaluation) for _ in _passes(node, evaluation)]
            case Named(expression=expression):
                return self._spans(expression, evaluation)
            case Every(name=name, definition=definition):
                found = [
                    evaluation.follow(each) for each in evaluation.facts.derived[name].within(evaluation.keys)
                ]
                return [
                    self._of_fact(definition, b.evaluation) for b in found if not is_inapplicable(b.value)
                ]
        values = node.untraced(evaluation)
        if type(values) is Unknown:
            raise _Unbounded
        return [(value, value) for value in values]

    def _of_item(self, item: Item, evaluation: Evaluation) -> Span:
        position, spans = item.key.untraced(evaluation), self._spans(item.container, evaluation)
        if type(position) is not int or not 0 < abs(position) <= len(spans):
            raise _Unbounded
        return spans[position - 1 if position > 0 else position]

    def _of_fact(self, definition: Named, source: Evaluation) -> Span:
        if (definition, source) not in self._known:
            within = Spans(self._limits_of, self._known)
            self._known[definition, source] = within._of_formula(definition, source), within.cells
        span, cells = self._known[definition, source]
        self.cells |= cells
        if span is None:
            raise _Unbounded
        return span

    def _of_formula(self, definition: Named, source: Evaluation) -> Span | None:
        if definition not in source.named:
            return None
        aside = source.fresh()
        try:
            span = self._span(definition, aside)
        except _Unbounded:
            return None
        if len(aside.choices) > len(source.choices):
            return None
        self.cells |= aside.cells
        return span

    def _of_table(self, lookup: Lookup, field: str, kind: Type, evaluation: Evaluation) -> Span:
        """Over every row that the known parts of the key allow; other keys are outside the document."""
        table, key = lookup.table, [part.untraced(evaluation) for part in lookup.key]
        if not isinstance(kind, Number) or not all(_is_only_absent(p) for p in key if type(p) is Unknown):
            raise _Unbounded
        cells = cells_allowed(table, field, tuple([None if type(part) is Unknown else part for part in key]))
        cells = list(map(evaluation.facts.settled.get, cells, cells))
        candidates = [cell.candidates for cell in cells]
        if not cells or not all(candidates):
            raise _Unbounded
        self.cells |= dict.fromkeys(cells)
        return min(map(min, candidates)), max(map(max, candidates))


@lru_cache(maxsize=1024)
def cells_allowed(table: Table, field: str, key: Key) -> list[Cell]:
    """None stands for a part of the key that may be anything."""
    keys = {
        tuple(own if given is None else given for given, own in zip(key, listed, strict=True))
        for listed in (table.rows if None in key else [key])
    }
    cells = (cell for each in keys if (cell := table.cell(*each, field=field)))
    return sorted(cells, key=lambda cell: cell.address)


def _is_only_absent(unknown: Unknown) -> bool:
    return not (unknown.outside or unknown.undecided or unknown.inapplicable)


def _ways(conditional: Conditional, evaluation: Evaluation) -> list[Node]:
    test = conditional.test.untraced(evaluation)
    if type(test) is not Unknown:
        return [conditional.if_true if test else conditional.if_false]
    if not _is_only_absent(test):
        raise _Unbounded
    return [conditional.if_true, conditional.if_false]


def _passes(loop: Loop, evaluation: Evaluation) -> Iterable[None]:
    items = loop.items.untraced(evaluation)
    if type(items) is Unknown:
        raise _Unbounded
    for item in items:
        evaluation.variables[loop.variable] = item
        kept = loop.condition.untraced(evaluation) if loop.condition else True
        if type(kept) is Unknown:
            raise _Unbounded
        if kept:
            yield None


def _hull(spans: Iterable[Span]) -> Span:
    ends = [end for span in spans for end in span]
    return min(ends), max(ends)


def _times(first: Span, second: Span) -> Span:
    # Nought times an unlimited figure is nought.
    products = [a * b if a and b else 0.0 for a in first for b in second]
    return min(products), max(products)


def _over(first: Span, second: Span) -> Span:
    low, high = second
    if low < 0 <= high or high == 0:
        raise _Unbounded
    return _times(first, (1 / high, 1 / low if low else math.inf))


def _power(base: Span, exponent: Span) -> Span:
    if base[0] < 0 or exponent[0] != exponent[1] or exponent[0] <= 0:
        raise _Unbounded
    return base[0] ** exponent[0], base[1] ** exponent[0]


def _magnitude(span: Span) -> Span:
    low, high = span
    return max(low, -high, 0.0), max(-low, high)


def _endwise(combine: Callable[[Any], float]) -> Callable[..., Span]:
    def rule(*spans: Span) -> Span:
        if not spans:
            raise _Unbounded
        return combine(span[0] for span in spans), combine(span[1] for span in spans)

    return rule


_RULES: dict[str, Callable[..., Span]] = {
    "+": _endwise(sum),
    "sum": _endwise(sum),
    "min": _endwise(min),
    "max": _endwise(max),
    "clamp": lambda x, low, high: _endwise(min)(_endwise(max)(x, low), high),
    "-": lambda a, b: (a[0] - b[1], a[1] - b[0]),
    "neg": lambda a: (-a[1], -a[0]),
    "*": _times,
    "/": _over,
    "**": _power,
    "sqrt": lambda a: _power(a, (0.5, 0.5)),
    "abs": _magnitude,
}
