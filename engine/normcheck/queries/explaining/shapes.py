"""Tells what kind of thing an expression is, where that decides how it is worded."""

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.nodes import (
    Literal,
    Loop,
    Node,
    Variable,
)
from normcheck.expressions.references import (
    Assumed,
    Field,
    Item,
    Lookup,
    Named,
    RowField,
)
from normcheck.expressions.typing_rules import Row
from normcheck.expressions.walking import parts_of
from normcheck.facts.types import ListOf, Record, innermost
from normcheck.knowledge.figures import Cell
from normcheck.rulebase.rules import Rule


def is_alias(named: Named, rule: Rule) -> bool:
    """A local name that only renames something, or has no wording, is replaced by what it stands for."""
    if not named.term:
        return True
    expression = named.expression
    is_plain = (
        expression.term and not isinstance(expression, Assumed | Calculated) and not is_indexed(expression)
    )
    is_result = named in rule.show or named in rule.derive.values()
    is_reworded = expression.term and expression.term.title != named.term.title
    return bool(is_plain) and not is_result and not is_reworded


def is_indexed(node: Node) -> bool:
    return isinstance(node, Item) and isinstance(node.container.type, ListOf)


def is_a_result(node: Node) -> bool:
    """A field of what a calculation returned."""
    kind = node.container.type if isinstance(node, Field) else None
    return isinstance(kind, Record) and not kind.is_section


def picks_a_field(loop: Loop) -> bool:
    body = loop.body
    return (isinstance(body, Field) and body.container is loop.variable) or (
        isinstance(body, RowField) and body.row is loop.variable
    )


def holds(loop: Loop, variable: Variable) -> bool:
    return variable in parts_of(loop)


def fixed_cell(node: Node) -> Cell | None:
    """The cell of a look-up whose keys are all written in the rule."""
    row = node.row if isinstance(node, RowField) else node
    if not isinstance(row, Lookup) or not isinstance(node, Lookup | RowField) or node.field is None:
        return None
    keys = [part.constant for part in row.key if isinstance(part, Literal)]
    return row.table.cell(*keys, field=node.field) if len(keys) == len(row.key) else None


def spelt(nodes: list[Node]) -> tuple[object, ...]:
    """Equal for expressions that are written alike."""
    return tuple(
        part
        if isinstance(part, Named)
        else (
            type(part),
            *(getattr(part, name, None) for name in ("name", "field", "calculation")),
            _fixed(part),
        )
        for node in nodes
        for part in parts_of(node)
    )


def _fixed(node: Node) -> str:
    return str(node.constant if isinstance(node, Literal) else node.table if isinstance(node, Lookup) else "")


def is_an_item(variable: Variable) -> bool:
    """One that is known by its fields, and needs no letter."""
    return isinstance(innermost(variable.type), Record | Row)
