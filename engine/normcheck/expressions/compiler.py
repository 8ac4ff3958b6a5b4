"""Turns the text of an expression into typed nodes. Any syntax not named here is refused."""

import ast
import operator
from dataclasses import replace
from functools import reduce

from normcheck.expressions import calls
from normcheck.expressions.names import attribute, resolve, subscript
from normcheck.expressions.nodes import (
    ARITHMETIC,
    COMPARISONS,
    Binary,
    Call,
    Conditional,
    Listing,
    Literal,
    Logic,
    Loop,
    Node,
    Variable,
)
from normcheck.expressions.scope import Scope
from normcheck.expressions.typing_rules import (
    ExpressionError,
    common,
    item_of,
    not_a_condition,
    number,
    product,
    raised,
)
from normcheck.expressions.words import hold_to_choices
from normcheck.facts.types import Flag, ListOf, Number, Term, Type, Word
from normcheck.quantities.numbers import significant
from normcheck.quantities.units import DIMENSIONLESS, parse_unit
from normcheck.text import Text, same_in_both

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.Mod: "%",
    ast.LtE: "<=",
    ast.GtE: ">=",
    ast.Lt: "<",
    ast.Gt: ">",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
}
_LITERAL_UNITS = {"m", "mm", "s", "kN", "kPa", "kg", "degC", "deg"}
RESERVED_NAMES = ("kb", *_LITERAL_UNITS)
_SYNTAX = Text("wrong syntax in “{source}”", "ошибка в записи «{source}»")
_NOT_ALLOWED = Text("“{source}” is not allowed in a rule", "запись «{source}» в правиле недопустима")
_SPELLINGS = Text("; a rule writes ", "; в правилах пишут ") + same_in_both(
    "a == b, a != b, a <= b, a * b, a**2, 1.2*m, kb.table[key], and, or, not"
)


def parse(source: str) -> ast.expr:
    try:
        return ast.parse(f"({source.strip()}\n)", mode="eval").body
    except (SyntaxError, ValueError):
        raise ExpressionError(_SYNTAX.format(source=source.strip()) + _SPELLINGS) from None


def compile_expression(source: str, scope: Scope) -> Node:
    return _compile(parse(source), scope)


def compile_condition(source: str, scope: Scope) -> Node:
    return _condition(parse(source), scope)


def _condition(tree: ast.expr, scope: Scope) -> Node:
    node = _compile(tree, scope)
    if not isinstance(node.type, Flag):
        raise not_a_condition(ast.unparse(tree), node.type)
    return node


def _compile(tree: ast.expr, scope: Scope) -> Node:
    node = _node(tree, scope)
    scope.uses.inputs.update(node.inputs)
    return node


def _node(tree: ast.expr, scope: Scope) -> Node:
    match tree:
        case ast.Constant(value=bool() | int() | float() | str() as constant):
            return _literal(constant)
        case ast.Name(id=name):
            return resolve(name, scope)
        case ast.Attribute(value=ast.Name(id="kb"), attr=name):
            return resolve(f"kb.{name}", scope)
        case ast.Attribute(value=container, attr=name):
            return attribute(_node(container, scope), name, scope)
        case ast.Subscript(value=container, slice=key):
            parts = key.elts if isinstance(key, ast.Tuple) else [key]
            return subscript(_node(container, scope), [_compile(part, scope) for part in parts], scope)
        case ast.List(elts=elements):
            items = [_compile(element, scope) for element in elements]
            return Listing(ListOf(reduce(common, (item.type for item in items), None)), items)
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return Call(Flag(), "not", operator.not_, [_condition(operand, scope)])
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return _negated(_compile(operand, scope))
        case ast.BinOp(left=left, op=ast.Mult(), right=ast.Name(id=unit)) if unit in _LITERAL_UNITS:
            return _quantity(_compile(left, scope), unit)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return _arithmetic(_OPERATORS[type(op)], _compile(left, scope), _compile(right, scope))
        case ast.Compare(left=left, ops=ops, comparators=others) if all(type(o) in _OPERATORS for o in ops):
            sides = [_compile(side, scope) for side in (left, *others)]
            links = [comparison(_OPERATORS[type(op)], sides[i], sides[i + 1]) for i, op in enumerate(ops)]
            return links[0] if len(links) == 1 else Logic(Flag(), False, links)
        case ast.BoolOp(op=op, values=operands):
            return Logic(Flag(), isinstance(op, ast.Or), [_condition(o, scope) for o in operands])
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            yes, no = _compile(body, scope), _compile(otherwise, scope)
            return Conditional(common(yes.type, no.type), _condition(test, scope), yes, no)
        case ast.GeneratorExp(elt=body, generators=[clause]) | ast.ListComp(elt=body, generators=[clause]):
            return _loop(body, clause, scope)
        case ast.Call(func=ast.Name(id=name), args=positional, keywords=keywords):
            if name in calls.NAME_FORMS:
                return calls.name_form(name, positional, scope)
            named = {str(keyword.arg): _compile(keyword.value, scope) for keyword in keywords}
            return calls.call(name, [_compile(argument, scope) for argument in positional], named, scope)
    raise ExpressionError(_NOT_ALLOWED.format(source=ast.unparse(tree)) + _SPELLINGS)


def _literal(constant: bool | float | str) -> Literal:
    kind: Type
    if isinstance(constant, bool | str):
        kind = Flag() if isinstance(constant, bool) else Word()
    else:
        kind = Number(DIMENSIONLESS if constant else None, whole=isinstance(constant, int))
    return Literal(kind, constant)


def _quantity(amount: Node, unit_name: str) -> Node:
    if not isinstance(amount, Literal) or not isinstance(amount.type, Number):
        raise ExpressionError(
            Text(
                f"a unit follows a bare number; write (12*{unit_name}) in brackets",
                f"единицу ставят сразу после числа; запишите (12*{unit_name}) в скобках",
            )
        )
    unit = parse_unit(unit_name)
    # A nought does not choose the unit in which the other side is shown.
    return Literal(
        Number(unit.dimension, unit if amount.constant else None), significant(amount.constant * unit.size)
    )


def _negated(operand: Node) -> Node:
    if isinstance(operand, Literal):
        return Literal(number(operand.type), -operand.constant)
    return Call(number(operand.type), "neg", operator.neg, [operand])


def _arithmetic(sign: str, left: Node, right: Node) -> Node:
    kind: Type
    if sign == "+" and isinstance(left.type, ListOf):
        return Call(common(left.type, right.type), "join", lambda a, b: [*a, *b], [left, right])
    first, second = number(left.type), number(right.type)
    if sign in "+-":
        kind = common(first, second)
    elif sign == "%":
        if not (first.whole and second.whole):
            raise ExpressionError(Text("% takes whole numbers", "% применим только к целым числам"))
        kind = first
    elif sign != "**":
        kind = product(first, second, 1 if sign == "*" else -1)
    elif isinstance(right, Literal):
        kind = raised(first, right.constant)
    else:
        kind = replace(number(common(common(first, second), Number())), whole=False)
    return Binary(kind, sign, ARITHMETIC[sign], [left, right])


def comparison(sign: str, left: Node, right: Node) -> Node:
    shared = common(left.type, item_of(right.type) if sign.endswith("in") else right.type)
    if sign[0] in "<>":
        number(shared)
    hold_to_choices(left, right.type)
    hold_to_choices(right, left.type)
    return Binary(Flag(), sign, COMPARISONS[sign], [left, right])


def _loop(body: ast.expr, clause: ast.comprehension, scope: Scope) -> Loop:
    if not isinstance(clause.target, ast.Name) or len(clause.ifs) > 1:
        raise ExpressionError(
            Text(
                "a loop takes one variable and at most one `if`",
                "в цикле допустимы одна переменная и не более одного `if`",
            )
        )
    name, items = clause.target.id, _compile(clause.iter, scope)
    inherited = items.term and Term(name, items.term.title, items.term.symbol)
    variable = Variable(
        item_of(items.type), term=scope.vocabulary.terms.get(name, inherited), inputs=items.inputs
    )
    inner = scope.with_name(name, variable)
    condition = _condition(clause.ifs[0], inner) if clause.ifs else None
    result = _compile(body, inner)
    return Loop(ListOf(result.type), variable, items, condition, result, inputs=result.inputs)
