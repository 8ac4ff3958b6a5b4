"""Compiles what a rule writes for a value or a condition: an expression, a list, a decision table or a call."""

from normcheck.expressions.calls import call
from normcheck.expressions.compiler import compile_expression
from normcheck.expressions.decisions import decision
from normcheck.expressions.lists import Checklist, guarded
from normcheck.expressions.nodes import Node
from normcheck.expressions.scope import Scope
from normcheck.expressions.typing_rules import ExpressionError, not_a_condition
from normcheck.facts.types import Flag
from normcheck.rulebase.format import Formula
from normcheck.text import Text


def compile_value(written: Formula, scope: Scope) -> Node:
    if written.when:
        raise ExpressionError(
            Text(
                "only an item of `all` or `any` has a `when` of its own",
                "своё `when` бывает только у элемента списка `all` или `any`",
            )
        )
    return _body(written, scope)


def compile_check(written: Formula, scope: Scope) -> Node:
    return _as_condition(compile_value(written, scope), written)


def _body(written: Formula, scope: Scope) -> Node:
    if written.by:
        return decision(written.by, written.rows, written.otherwise, scope)
    if written.call:
        named = {name: compile_expression(source, scope) for name, source in written.arguments.items()}
        return call(written.call, [], named, scope)
    if isinstance(written.source, str):
        return compile_expression(written.source, scope)
    if written.source:
        return compile_value(written.source, scope)
    checklist = Checklist(Flag(), bool(written.any), [])
    for item in written.all or written.any:
        node = _as_condition(_body(item, scope), item)
        if item.when:
            node = guarded(compile_check(item.when, scope), node, checklist.is_or)
        checklist.operands.append(node)
        if item.title:
            checklist.titles[node] = item.title
    return checklist


def _as_condition(node: Node, written: Formula) -> Node:
    if not isinstance(node.type, Flag):
        raise not_a_condition(
            written.source if isinstance(written.source, str) else written.call or "rows", node.type
        )
    return node
