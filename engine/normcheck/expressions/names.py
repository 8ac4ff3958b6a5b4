"""Resolves names, fields and subscripts against the fact models and the knowledge base."""

from collections.abc import Iterable
from functools import reduce

from normcheck.expressions.nodes import Listing, Literal, Node
from normcheck.expressions.references import DesignField, DesignRoot, Field, Item, Lookup, RowField
from normcheck.expressions.scope import Scope
from normcheck.expressions.typing_rules import (
    ExpressionError,
    OnceAList,
    Row,
    common,
    described,
    item_of,
    number,
)
from normcheck.expressions.words import hold_to_choices
from normcheck.facts.types import ListOf, Record, Term, Type, Word, fields_of, innermost, inputs_of
from normcheck.knowledge.figures import SOLE_FIELD, Table
from normcheck.text import Text, same_in_both, suggestion

_UNKNOWN = Text("unknown {what} “{name}”", "неизвестное имя «{name}» ({what})")
_DERIVED_AT = Text(" It is derived in {home}", " Оно вычисляется в {home}")
_FOR_EACH = Text(
    "“{name}” is derived for each {subjects} ({home}); use every({name}), or add them to `for`",
    "«{name}» вычисляется для каждого элемента {subjects} ({home}); используйте every({name}) или добавьте их в `for`",
)
_OF_AN_ITEM = Text(
    "“{name}” belongs to each item of a list; make the item a subject, and name it under `for`",
    "«{name}» есть у каждого элемента списка; объявите элемент в `subjects` и укажите его в `for`",
)
_YES_OR_NO = Text("; test a yes or no as `x` or `not x`", "; «да» и «нет» проверяют так: `x` или `not x`")
_NEEDS_FOR = Text("; the rule needs `for: {name}`", "; добавьте в правило `for: {name}`")
_MEANT = Text("; did you mean “{name}”?", "; возможно, имелось в виду «{name}»?")
_NEEDS_WORDING = Text(
    "“{name}” needs its wording: write `{name}: {{is: …, en: …, ru: …}}`, or put it under `terms`",
    "величине «{name}» нужно название: напишите `{name}: {{is: …, en: …, ru: …}}` или внесите её в `terms`",
)
_IN_RUSSIAN = {
    "name": "величина",
    "provision": "пункт",
    "subject": "элемент из `subjects`",
    "topic": "раздел из `topics`",
    "table": "таблица",
    "function": "функция",
    "input": "исходные данные",
    "claim": "заявленная величина",
    "calculation": "расчёт",
    "rule": "правило",
    "derived fact": "вычисляемая величина",
}


def unknown_name(what: str, name: str, known: Iterable[str]) -> ExpressionError:
    kind = Text(what, _IN_RUSSIAN.get(what, what.replace("field of", "поле в")))
    return ExpressionError(_UNKNOWN.format(what=kind, name=name) + suggestion(name, known))


def _unresolved(name: str, scope: Scope) -> ExpressionError:
    """The likeliest slips are a forgotten prefix and a misspelt fact of another file."""
    vocabulary = scope.vocabulary
    owners = {each: node.type for each, node in scope.names.items() if isinstance(node.type, Record)}
    prefixed = [
        *(f"{each}.{name}" for each, kind in owners.items() if name in fields_of(kind)),
        *([f"kb.{name}"] if name in vocabulary.tables else []),
        *(key for key in inputs_of(vocabulary.design) if key.endswith(f".{name}")),
    ]
    words = (innermost(kind) for kind, _ in inputs_of(vocabulary.design).values())
    prefixed += [f"'{name}'" for word in words if isinstance(word, Word) and name in (word.choices or ())]
    if name in ("yes", "no", "true", "false", "да", "нет"):
        return ExpressionError(unknown_name("name", name, ()).cause + _YES_OR_NO)
    if name in vocabulary.subjects:
        return ExpressionError(unknown_name("name", name, ()).cause + _NEEDS_FOR.format(name=name))
    if prefixed:
        return ExpressionError(unknown_name("name", name, ()).cause + _MEANT.format(name=prefixed[0]))
    known = [*scope.names, *vocabulary.design.model_fields, *vocabulary.homes]
    cause = unknown_name("name", name, known).cause
    homes = (home for fact, home in vocabulary.homes.items() if cause.en.endswith(f"“{fact}”?"))
    return ExpressionError(sum((_DERIVED_AT.format(home=home) for home in homes), cause))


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
        raise _unresolved(name, scope)
    if lacking := set(derived.scope) - set(scope.subjects):
        subjects = ", ".join(sorted(lacking))
        raise ExpressionError(_FOR_EACH.format(name=name, subjects=subjects, home=vocabulary.homes[name]))
    scope.uses.facts.add(name)
    return derived


def attribute(container: Node, name: str, scope: Scope) -> Node:
    if isinstance(container.type, Row):
        table = container.type.table
        if name not in table.fields:
            raise unknown_name(f"field of {table.name}", name, table.fields)
        kind, title = table.fields[name]
        return RowField(kind, container, table, name, term=title)
    if isinstance(container.type, ListOf) and isinstance(innermost(container.type), Record):
        raise ExpressionError(_OF_AN_ITEM.format(name=name))
    fields = fields_of(container.type) if isinstance(container.type, Record) else {}
    if name not in fields:
        former = scope.vocabulary.former
        if former and (adapted := former.field(container, name, scope)):
            return adapted
        raise unknown_name(f"field of {container.type}", name, fields)
    kind, term = fields[name]
    inputs = tuple(f"{key}.{name}".lstrip(".") for key in container.inputs)
    field = DesignField if isinstance(container, DesignRoot | DesignField) else Field
    return field(kind, container, name, term=term or term_for(name, kind, scope), inputs=inputs)


def subscript(container: Node, key: list[Node], scope: Scope) -> Node:
    if isinstance(container.type, Table):
        return _lookup(container.type, key)
    if isinstance(container.type, OnceAList) and isinstance(key[0].type, Word):
        return _lookup(container.type.table, key)
    if len(key) != 1:
        raise ExpressionError(
            Text("only a table takes several keys", "несколько ключей бывает только у таблицы")
        )
    if isinstance(container.type, ListOf):
        if not number(key[0].type).whole or (isinstance(key[0], Literal) and not key[0].constant):
            raise ExpressionError(
                Text(
                    "list items are counted in whole numbers, from 1",
                    "элементы списка нумеруются целыми числами с 1",
                )
            )
        return Item(item_of(container.type), container, key[0], term=container.term, inputs=container.inputs)
    if not isinstance(key[0].type, Word) or not key[0].type.choices:
        raise ExpressionError(
            Text(
                f"{container.type} cannot be indexed by {key[0].type}",
                f"{described(container.type).ru} не допускает такого ключа: {described(key[0].type).ru}",
            )
        )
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
    if scope.vocabulary.is_a_guest:
        return Term(name, same_in_both(name.replace("_", " ")))
    raise ExpressionError(_NEEDS_WORDING.format(name=name))


def _table(name: str, scope: Scope) -> Node:
    table = scope.vocabulary.tables.get(name)
    if table is None:
        raise unknown_name("table", name, scope.vocabulary.tables)
    scope.uses.tables.add(name)
    if scope.vocabulary.is_a_guest and scope.vocabulary.former and name in scope.vocabulary.former.lists:
        figures = [_lookup(table, [Literal(Word(), word)]) for (word,) in table.rows]
        return Listing(OnceAList(figures[0].type, table), figures, term=figures[0].term)
    return Literal(table, table) if table.keys else _lookup(table, [])


def _lookup(table: Table, key: list[Node]) -> Node:
    if len(key) != len(table.keys):
        keys = ", ".join(column.name for column in table.keys)
        raise ExpressionError(Text(f"{table} takes the keys {keys}", f"ключи таблицы {table.name}: {keys}"))
    for position, (column, part) in enumerate(zip(table.keys, key, strict=True)):
        common(column.type, part.type)
        if isinstance(column.type, Word):
            hold_to_choices(part, Word(dict.fromkeys((k[position] for k in table.rows), table.title)))
    if SOLE_FIELD not in table.fields:
        return Lookup(Row(table), table, key, None)
    kind, term = table.fields[SOLE_FIELD]
    return Lookup(kind, table, key, term=term)
