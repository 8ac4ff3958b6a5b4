"""Decision tables. A table with a gap or an overlap is refused; the rest become a chain of conditions."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise, product
from typing import Any

from normcheck.expressions.compiler import comparison, compile_expression
from normcheck.expressions.nodes import COMPARISONS, Conditional, Listing, Literal, Logic, Node
from normcheck.expressions.references import Lookup, Named
from normcheck.expressions.scope import Scope
from normcheck.expressions.typing_rules import ExpressionError, common, described
from normcheck.facts.types import Flag, ListOf, MarkType, Number, Word
from normcheck.quantities.marks import Mark
from normcheck.text import Text

_OVERLAP = Text(
    "rows {first} and {second} overlap: {where}", "строки {first} и {second} перекрываются: {where}"
)
_GAP = Text("no row covers the case: {where}", "ни одна строка не охватывает случай: {where}")
_ANY = "any"
_BOUND = re.compile(r"\s*(<=|>=|<|>)(.+)")
_FLAGS = {"true": True, "yes": True, "false": False, "no": False}
_UNNAMED = "(any other)"

Test = list[tuple[str, Node]]
"""One cell: signs, each with the figure or list that the column's value is held against. Empty for `any`."""


@dataclass(frozen=True)
class DecisionRow:
    tests: list[Test]
    result: Node


@dataclass(frozen=True)
class DecisionTable:
    """The table as it was written, for explanations."""

    by: list[Node]
    rows: list[DecisionRow]
    otherwise: Node | None


@dataclass(eq=False)
class Decision(Conditional):
    """The first link of the chain."""

    table: DecisionTable


def decision(
    by: Sequence[str], rows: Sequence[Sequence[Any]], otherwise: str | None, scope: Scope
) -> Decision:
    columns = [compile_expression(source, scope) for source in by]
    compiled = [_row(number, row, columns, scope) for number, row in enumerate(rows, 1)]
    table = DecisionTable(columns, compiled, compile_expression(otherwise, scope) if otherwise else None)
    if len(compiled) + bool(otherwise) < 2:
        raise ExpressionError(
            Text(
                "a decision table needs two rows, or a row and `otherwise`",
                "в таблице решений нужны две строки либо строка и `otherwise`",
            )
        )
    conditions = [_condition(row, columns) for row in compiled]
    _hold_to_one_row_each(table, by)
    results = [row.result for row in compiled] + ([table.otherwise] if table.otherwise else [])
    kind = reduce(common, (result.type for result in results))
    # The table has no gap, so what no earlier row takes belongs to the last.
    rest = results[-1]
    for position in range(len(results) - 2, 0, -1):
        rest = Conditional(kind, conditions[position], results[position], rest)
    return Decision(kind, conditions[0], results[0], rest, table)


def _row(number: int, row: Sequence[Any], columns: list[Node], scope: Scope) -> DecisionRow:
    try:
        if len(row) != len(columns) + 1 or not isinstance(row[-1], str) or None in row:
            raise ExpressionError(
                Text(
                    f"expected {len(columns)} test(s) and then the result",
                    f"в строке нужны условия (их число — {len(columns)}), а за ними результат",
                )
            )
        tests = [_test(cell, column, scope) for cell, column in zip(row, columns, strict=False)]
        if not any(tests):
            raise ExpressionError(
                Text(
                    "it tests nothing; use `otherwise`",
                    "в ней нет ни одного условия; используйте `otherwise`",
                )
            )
        return DecisionRow(tests, compile_expression(row[-1], scope))
    except ExpressionError as error:
        raise ExpressionError(Text(f"row {number}: ", f"строка {number}: ") + error.cause) from None


def _test(cell: Any, column: Node, scope: Scope) -> Test:
    if isinstance(cell, list):
        items = [_figure(item, column, scope) for item in cell]
        return [("in", Listing(ListOf(column.type), items))]
    if cell == _ANY:
        return []
    if not (isinstance(cell, str) and _BOUND.match(cell)):
        return [("==", _figure(cell, column, scope))]
    bounds = [_BOUND.match(part) for part in cell.split(",")]
    if not all(bounds):
        raise ExpressionError(
            Text(
                f"each bound in “{cell}” needs its sign",
                f"у каждой границы в «{cell}» должен быть знак сравнения",
            )
        )
    return [(bound[1], _figure(bound[2], column, scope)) for bound in bounds if bound]


def _figure(typed: Any, column: Node, scope: Scope) -> Node:
    if not isinstance(typed, str):
        raise ExpressionError(
            Text(f"“{typed}” is not a word or a number", f"«{typed}» — не слово и не число")
        )
    if isinstance(column.type, Flag):
        if typed not in _FLAGS:
            raise ExpressionError(
                Text(f"“{typed}” is neither true nor false", f"«{typed}» — не true и не false")
            )
        return Literal(Flag(), _FLAGS[typed])
    if isinstance(column.type, Word | MarkType):
        return Literal(Word(), typed)
    return compile_expression(typed, scope)


def _condition(row: DecisionRow, columns: list[Node]) -> Node:
    links = [
        comparison(sign, column, figure)
        for column, test in zip(columns, row.tests, strict=True)
        for sign, figure in test
    ]
    return links[0] if len(links) == 1 else Logic(Flag(), False, links)


def _constant(figure: Node) -> Any:
    match figure:
        case Literal(constant=constant):
            return constant
        case Listing(items=items):
            return [_constant(item) for item in items]
        case Named(expression=expression):
            return _constant(expression)
        case Lookup(table=table, key=key, field=str(field)):
            cell = table.cell(*map(_constant, key), field=field)
            if cell and cell.candidates:
                return cell.value
    raise ExpressionError(
        Text(
            "a table's tests take words, numbers and surviving figures of kb, which are known at load",
            "в условиях таблицы допустимы слова, числа и сохранившиеся значения из kb: они известны при загрузке",
        )
    )


def _hold_to_one_row_each(table: DecisionTable, names: Sequence[str]) -> None:
    rows = [
        [[(sign, _constant(figure)) for sign, figure in test] for test in row.tests] for row in table.rows
    ]
    samples = [_samples(column, [row[at] for row in rows]) for at, column in enumerate(table.by)]
    has_gap = False
    for case in product(*samples):
        hits = [
            number
            for number, row in enumerate(rows, 1)
            if all(
                COMPARISONS[sign](value, figure)
                for value, test in zip(case, row, strict=True)
                for sign, figure in test
            )
        ]
        has_gap |= not hits
        if len(hits) > 1 or not (hits or table.otherwise):
            where = ", ".join(f"{name} = {value}" for name, value in zip(names, case, strict=True))
            raise ExpressionError(
                _OVERLAP.format(first=hits[0], second=hits[1], where=where)
                if hits
                else _GAP.format(where=where)
            )
    if table.otherwise and not has_gap:
        raise ExpressionError(
            Text(
                "the rows cover every case, so `otherwise` is never used",
                "строки охватывают все случаи, поэтому `otherwise` не используется",
            )
        )


def _samples(column: Node, tests: list[list[tuple[str, Any]]]) -> list[Any]:
    """A value from each stretch over which every test gives one answer."""
    named = [
        f for test in tests for _, figure in test for f in (figure if isinstance(figure, list) else [figure])
    ]
    match column.type:
        case Flag():
            return [True, False]
        case Word(choices=choices) if choices:
            return list(choices)
        case Number(whole=whole):
            points = sorted(set(named)) or [0]
            if whole:
                return sorted({round(point) + step for point in points for step in (-1, 0, 1)})
            return [points[0] - 1, *points, *((a + b) / 2 for a, b in pairwise(points)), points[-1] + 1]
        case Word():
            return [*dict.fromkeys(named), _UNNAMED]
        case MarkType():
            return [*dict.fromkeys(map(Mark, named)), _UNNAMED]
    raise ExpressionError(
        Text(
            f"a decision table cannot go by {column.type}",
            f"столбцом таблицы решений не может быть {described(column.type).ru}",
        )
    )
