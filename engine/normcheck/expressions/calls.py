"""Compiles calls: the special forms, the plain functions and a series' calculations."""

import ast

from normcheck.expressions.calculations import Calculated, Calculation, TableReader
from normcheck.expressions.functions import FUNCTIONS
from normcheck.expressions.names import unknown_name
from normcheck.expressions.nodes import ARITHMETIC, Call, Conditional, First, Literal, Loop, Node, Quantifier
from normcheck.expressions.references import (
    Assumed,
    Derived,
    Every,
    Lookup,
    Named,
    Probe,
    RowField,
    Stated,
    SubjectKey,
    SubjectValue,
)
from normcheck.expressions.scope import Scope
from normcheck.expressions.typing_rules import ExpressionError, OnceAList, common
from normcheck.expressions.words import hold_to_choices
from normcheck.facts.types import COUNT, Flag, ListOf, Record, Term, Word, fields_of, innermost, inputs_of
from normcheck.knowledge.figures import Table
from normcheck.text import Text, same_in_both

NAME_FORMS = ("key", "every")
"""These take a name itself, not its value."""


def name_form(form: str, arguments: list[ast.expr], scope: Scope) -> Node:
    if len(arguments) != 1 or not isinstance(arguments[0], ast.Name):
        raise ExpressionError(Text(f"{form}() takes one name", f"{form}() принимает одно имя"))
    name = arguments[0].id
    if form == "every":
        derived = scope.vocabulary.derived(name)
        if derived is None:
            raise unknown_name("derived fact", name, scope.vocabulary.homes)
        scope.uses.facts.add(name)
        return Every(ListOf(derived.type), name, derived.definition, term=derived.term)
    subject = scope.names.get(name)
    if not isinstance(subject, SubjectValue):
        raise unknown_name("subject", name, scope.subjects)
    term = subject.term and Term(f"{name}_key", subject.term.title)
    if not isinstance(subject.each.type, Record):
        return SubjectKey(COUNT, name, term=term)
    titles = {field: own.title for field, (_, own) in fields_of(subject.each.type).items() if own}
    return SubjectKey(Word(titles), name, term=term)


def call(name: str, positional: list[Node], named: dict[str, Node], scope: Scope) -> Node:
    try:
        return _present_call(name, positional, named, scope)
    except ExpressionError:
        former = scope.vocabulary.former
        if former and (adapted := former.call(name, positional, named, scope)):
            return adapted
        raise


def _present_call(name: str, positional: list[Node], named: dict[str, Node], scope: Scope) -> Node:
    if name in scope.vocabulary.calculations:
        return calculated(scope.vocabulary.calculations[name], positional, named, scope)
    if named:
        raise ExpressionError(
            Text(
                f"{name}() is no calculation of this series, so it takes no named arguments",
                f"{name}() — не расчёт этой серии, поэтому именованных аргументов не принимает",
            )
        )
    match name, positional:
        case "all" | "any", [Loop(type=ListOf(item=Flag())) as loop]:
            return Quantifier(Flag(), name == "any", loop)
        case "first", [Loop() as loop, otherwise]:
            return First(common(loop.body.type, otherwise.type), loop, otherwise)
        case "given" | "listed" | "known", [operand]:
            return Probe(Flag(), name, operand)
        case "stated" | "assume", [given, stand_in] if given.inputs and _is_from_the_document(stand_in):
            return Assumed(common(given.type, stand_in.type), given, stand_in, term=given.term)
        case "stated", [given, fallback] if given.inputs and not isinstance(fallback, Literal):
            return Stated(common(given.type, fallback.type), Probe(Flag(), "given", given), given, fallback)
        case "keys", [Literal(constant=Table() as table) | Node(type=OnceAList(table=table))]:
            listed = list(dict.fromkeys(key[0] for key in table.rows))
            return Literal(ListOf(table.keys[0].type), listed)
        case "all" | "any" | "first" | "given" | "listed" | "known" | "stated" | "assume" | "keys", _:
            raise ExpressionError(
                Text(
                    f"wrong arguments for {name}(); see docs/rules.md",
                    f"неверные аргументы {name}(); см. docs/rules.md",
                )
            )
    if name not in FUNCTIONS:
        raise unknown_name("function", name, [*FUNCTIONS, *scope.vocabulary.calculations])
    result_type, function = FUNCTIONS[name]
    try:
        kind = result_type(*(operand.type for operand in positional))
    except TypeError:
        raise ExpressionError(
            Text(f"wrong number of arguments for {name}()", f"неверное число аргументов {name}()")
        ) from None
    return Call(kind, name, function, positional)


def _is_from_the_document(node: Node) -> bool:
    match node:
        case Named(expression=expression) | Derived(definition=expression):
            return _is_from_the_document(expression)
        case Conditional(if_true=yes, if_false=no):
            return _is_from_the_document(yes) and _is_from_the_document(no)
        case Call(name=sign, operands=operands) if sign in ARITHMETIC:
            figures = [operand for operand in operands if not isinstance(operand, Literal)]
            return bool(figures) and all(map(_is_from_the_document, figures))
    return isinstance(node, Lookup | RowField) and not node.table.ours


def calculated(
    calculation: Calculation, positional: list[Node], named: dict[str, Node], scope: Scope
) -> Node:
    parameters, result = calculation.signature
    arguments = dict(zip(parameters, positional, strict=False)) | named
    needed = {name for name, parameter in parameters.items() if not parameter.has_default}
    if len(arguments) != len(positional) + len(named) or not needed <= arguments.keys() <= parameters.keys():
        takes = Text("{name}() takes {arguments}", "аргументы {name}(): {arguments}")
        raise ExpressionError(takes.format(name=calculation.name, arguments=", ".join(parameters)))
    for name, argument in arguments.items():
        expected = parameters[name].type
        if expected != Record(object) and not (
            expected == Record(TableReader) and isinstance(argument.type, Table)
        ):
            try:
                common(expected, argument.type)
                hold_to_choices(argument, expected)
            except ExpressionError as error:
                raise ExpressionError(same_in_both(f"{calculation.name}({name}): ") + error.cause) from None
        section = innermost(argument.type)
        if isinstance(section, Record) and section.is_section:
            scope.uses.inputs |= {
                f"{key}.{inner}" for key in argument.inputs for inner in inputs_of(section.model)
            }
    scope.uses.calculations.add(calculation.name)
    return Calculated(result, calculation, arguments, term=scope.vocabulary.terms.get(calculation.name))
