"""Resolves names, fields and subscripts against the fact models and the knowledge base."""

from collections.abc import Iterable
from functools import reduce

from normcheck.expressions.nodes import Literal, Node
from normcheck.expressions.references import DesignField, DesignRoot, Field, Item, Lookup, RowField
from normcheck.expressions.scope import Scope
from normcheck.expressions.typing_rules import ExpressionError, Row, common, item_of, number
from normcheck.expressions.words import hold_to_choices
from normcheck.facts.types import ListOf, Record, Term, Type, Word, fields_of, innermost
from normcheck.knowledge.figures import SOLE_FIELD, Table
from normcheck.text import suggestion


def unknown_name(what: str, name: str, known: Iterable[str]) -> ExpressionError:
    return ExpressionError(f"unknown {what} “{name}”{suggestion(name, known).en}")


def resolve(name: str, scope: Scope) -> Node:
    vocabulary = scope.vocabulary
    if name in scope.names:
        return scope.names[name]
    if name.startswith("kb."):
        return _table(name.removeprefix("kb."), scope)
    if name in vocabulary.design.model_fields:
        return attribute(DesignRoot(Record(vocabulary.design), inputs=("",)), name, scope)
    derived = vocabulary.derived(name)
    if derived is None:
        raise unknown_name("name", name, [*scope.names, *vocabulary.design.model_fields, *vocabulary.terms])
    if lacking := set(derived.scope) - set(scope.subjects):
        raise ExpressionError(f"“{name}” is derived for each {', '.join(sorted(lacking))}; use every({name})")
    scope.uses.facts.add(name)
    return derived


def attribute(container: Node, name: str, scope: Scope) -> Node:
    if isinstance(container.type, Row):
        table = container.type.table
        if name not in table.fields:
            raise unknown_name(f"field of {table.name}", name, table.fields)
        kind, title = table.fields[name]
        return RowField(kind, container, table, name, term=title)
    fields = fields_of(container.type) if isinstance(container.type, Record) else {}
    if name not in fields:
        raise unknown_name(f"field of {container.type}", name, fields)
    kind, term = fields[name]
    inputs = tuple(f"{key}.{name}".lstrip(".") for key in container.inputs)
    field = DesignField if isinstance(container, DesignRoot | DesignField) else Field
    return field(kind, container, name, term=term or term_for(name, kind, scope), inputs=inputs)


def subscript(container: Node, key: list[Node], scope: Scope) -> Node:
    if isinstance(container.type, Table):
        return _lookup(container.type, key)
    if len(key) != 1:
        raise ExpressionError("only a table takes several keys")
    if isinstance(container.type, ListOf):
        if not number(key[0].type).whole or (isinstance(key[0], Literal) and not key[0].constant):
            raise ExpressionError("list items are counted in whole numbers, from 1")
        return Item(item_of(container.type), container, key[0], term=container.term, inputs=container.inputs)
    if not isinstance(key[0].type, Word) or not key[0].type.choices:
        raise ExpressionError(f"{container.type} cannot be indexed by {key[0].type}")
    options = [attribute(container, name, scope) for name in key[0].type.choices]
    inputs = tuple(path for option in options for path in option.inputs)
    kind = reduce(common, (option.type for option in options))
    return Item(kind, container, key[0], term=container.term, inputs=inputs)


def term_for(name: str, kind: Type, scope: Scope, inherited: Term | None = None) -> Term | None:
    """Whatever a report may show needs its wording; records and rows are never shown whole."""
    if name in scope.vocabulary.terms:
        return scope.vocabulary.terms[name]
    if inherited:
        return Term(name, inherited.title, inherited.symbol)
    if isinstance(innermost(kind), Record | Row | Table):
        return None
    raise ExpressionError(f"“{name}” needs its wording under `terms`")


def _table(name: str, scope: Scope) -> Node:
    table = scope.vocabulary.tables.get(name)
    if table is None:
        raise unknown_name("table", name, scope.vocabulary.tables)
    scope.uses.tables.add(name)
    return Literal(table, table) if table.keys else _lookup(table, [])


def _lookup(table: Table, key: list[Node]) -> Node:
    if len(key) != len(table.keys):
        raise ExpressionError(f"{table} takes the keys {', '.join(column.name for column in table.keys)}")
    for position, (column, part) in enumerate(zip(table.keys, key, strict=True)):
        common(column.type, part.type)
        if isinstance(column.type, Word):
            hold_to_choices(part, Word(dict.fromkeys((k[position] for k in table.rows), table.title)))
    if SOLE_FIELD not in table.fields:
        return Lookup(Row(table), table, key, None)
    kind, term = table.fields[SOLE_FIELD]
    return Lookup(kind, table, key, term=term)
