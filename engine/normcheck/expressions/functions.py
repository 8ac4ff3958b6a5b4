"""The plain functions that every rule may call."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import filterfalse, pairwise
from typing import Any

from normcheck.expressions.nodes import among
from normcheck.expressions.typing_rules import ExpressionError, common, item_of, number, raised
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import COUNT, Flag, ListOf, MarkType, Number, Type
from normcheck.quantities.marks import Mark
from normcheck.quantities.numbers import at_most, snapped
from normcheck.text import Text

_EXACT = frozenset((int, bool, Mark))
_NOTHING_TO_COMPARE = Text(
    "the design has none of the values whose greatest or least is needed",
    "в проекте нет величин, из которых нужно выбрать наибольшую или наименьшую",
)
_BEYOND_THE_POINTS = Text(
    "the value lies beyond the tabulated points, and is not extrapolated",
    "значение выходит за пределы таблицы; экстраполяция не выполняется",
)


def _extreme_type(*operands: Type) -> Type:
    return number(reduce(common, (o.item if isinstance(o, ListOf) else o for o in operands), None))


def _extreme(pick: Callable[[list[Any]], Any], *operands: Any) -> Any:
    items: list[Any] = []
    for operand in operands:
        items += operand if isinstance(operand, (list, tuple)) else (operand,)
    return pick(items) if items else Unknown(undecided=(_NOTHING_TO_COMPARE,))


def _rounding_type(operand: Type) -> Type:
    common(number(operand), Number())
    return COUNT


def _length_type(operand: Type) -> Type:
    item_of(operand)
    return COUNT


def _counting_type(first: Type, last: Type) -> Type:
    if not (number(first).whole and number(last).whole):
        raise ExpressionError(Text("counting takes whole numbers", "counting принимает целые числа"))
    return ListOf(COUNT)


def _set_test_type(first: Type, second: Type) -> Type:
    item_of(common(first, second))
    return Flag()


def _interpolation_type(at: Type, points: Type, values: Type) -> Type:
    common(number(at), item_of(points))
    return replace(number(item_of(values)), whole=False)


def _distinct(items: Sequence[Any]) -> list[Any]:
    if _are_exact(items):
        return list(dict.fromkeys(items))
    return [item for position, item in enumerate(items) if not among(item, items[:position])]


def _without(items: Sequence[Any], others: Sequence[Any]) -> list[Any]:
    if _are_exact(items) and _are_exact(others):
        return list(filterfalse(set(others).__contains__, items))
    return [item for item in items if not among(item, others)]


def _are_exact(items: Sequence[Any]) -> bool:
    """Whether they are told apart without a tolerance, so that a set can do it."""
    return _EXACT.issuperset(map(type, items))


def _interpolate(at: float, points: Sequence[float], values: Sequence[float]) -> float | Unknown:
    for (x0, y0), (x1, y1) in pairwise(zip(points, values, strict=True)):
        if at_most(x0, at) and at_most(at, x1):
            return y0 + (y1 - y0) * (at - x0) / (x1 - x0)
    return Unknown(outside=(_BEYOND_THE_POINTS,))


FUNCTIONS: dict[str, tuple[Callable[..., Type], Callable[..., Any]]] = {
    "abs": (number, abs),
    "sqrt": (lambda x: raised(number(x), 0.5), math.sqrt),
    "ceil": (_rounding_type, lambda x: math.ceil(snapped(x))),
    "floor": (_rounding_type, lambda x: math.floor(snapped(x))),
    "min": (_extreme_type, partial(_extreme, min)),
    "max": (_extreme_type, partial(_extreme, max)),
    "clamp": (lambda x, low, high: _extreme_type(x, low, high), lambda x, low, high: min(max(x, low), high)),
    "interpolate": (_interpolation_type, _interpolate),
    "sum": (lambda items: number(item_of(items)), sum),
    "len": (_length_type, len),
    "sorted": (lambda items: ListOf(item_of(items)), sorted),
    "distinct": (lambda items: ListOf(item_of(items)), _distinct),
    "without": (lambda items, others: ListOf(item_of(common(items, others))), _without),
    "counting": (_counting_type, lambda first, last: list(range(first, last + 1))),
    "includes": (_set_test_type, lambda items, needed: not _without(needed, items)),
    "same_set": (_set_test_type, lambda a, b: not _without(a, b) and not _without(b, a)),
    "mark": (lambda *_parts: MarkType(), lambda *parts: Mark("".join(map(str, parts)))),
}
"""Each with the function that types it, and the one that computes it."""
