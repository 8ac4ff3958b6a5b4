"""Translates compiled expressions into Python functions that leave no trace, for deciding many designs.

The source holds only names of our own making and the names of fields: every constant, table and function is handed
over as an object, so no text of a rule is ever run. What is unknown is left to the nodes' own methods.
"""

import keyword
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.evaluation import Branch, Evaluation
from normcheck.expressions.lists import Checklist
from normcheck.expressions.nodes import (
    ARITHMETIC,
    COMPARISONS,
    Call,
    Conditional,
    First,
    Listing,
    Literal,
    Logic,
    Loop,
    Node,
    Quantifier,
    Variable,
    finite,
    whole_list,
)
from normcheck.expressions.references import (
    Assumed,
    Derived,
    DesignField,
    DesignRoot,
    Every,
    Field,
    Item,
    Lookup,
    Named,
    Probe,
    RowField,
    SubjectKey,
    SubjectValue,
    absent,
    existing,
    member,
    subject_in,
)
from normcheck.expressions.unknown import NoEntry, Unknown, logical, merged
from normcheck.facts.types import ListOf, MarkType, Number, Word
from normcheck.knowledge.figures import Table
from normcheck.quantities.numbers import equal

_INFIX = ("+", "-", "*", "/")


class Branches(list[Branch]):
    """A derived fact that rests on a choice of readings, an assumption, or a method beyond its range."""


_nearest_row = lru_cache(maxsize=4096)(Table.row)
"""A key that needs rounding, or falls in a band, takes a search."""


def _figure(table: Table, key: tuple[Any, ...], field: str | None, evaluation: Evaluation) -> Any:
    row = table.rows.get(key) or _nearest_row(table, key)
    if row and field is None:
        return key
    cell = row.get(field or "") if row else None
    if cell is None:
        return Unknown(outside=(NoEntry(table, key),))
    return cell.candidates[0] if len(cell.candidates) == 1 else evaluation.read(cell)


@cache
def _settled(table: Table, field: str) -> dict[tuple[Any, ...], Any]:
    cells = ((key, row.get(field)) for key, row in table.rows.items())
    return {key: cell.value for key, cell in cells if cell and len(cell.candidates) == 1}


def _every(values: list[Any], evaluation: Evaluation) -> Any:
    if Branches in map(type, values):
        values = [evaluation.follow(value).value if type(value) is Branches else value for value in values]
    return existing(values)


_HELPERS = (
    Branches,
    Unknown,
    _every,
    _figure,
    absent,
    equal,
    finite,
    logical,
    member,
    merged,
    subject_in,
    whole_list,
)


class Translation:
    """One function of (evaluation, design, derived facts, the tuple of the subject's keys).

    A derived fact is a mapping from its subject's keys to a value or to Branches, and has `within(names, keys)`.
    Subjects that are already listed stand among the facts, under their node.
    """

    def __init__(self, scope: Sequence[str]) -> None:
        self._keys = {name: f"key{position}" for position, name in enumerate(scope)}
        self._objects: dict[str, Any] = {helper.__name__: helper for helper in _HELPERS}
        self._objects["_NONE_LISTED"] = {}
        self._lines: list[str] = []
        self._depth = 1
        self._count = 0
        self._lets: dict[Node, str] = {}
        self._at_hand: dict[Any, str] = {}
        """What has been worked out on every way to the line being written."""
        self._certain: set[str] = set()
        """The names that never hold an Unknown."""

    def function(self, title: str) -> Callable[..., Any]:
        keys = [f" {_tuple(list(self._keys.values()))} = keys"] if self._keys else []
        unset = [f" {' = '.join(self._lets.values())} = None"] if self._lets else []
        source = "\n".join(
            ("def translated(evaluation, design, derived, keys):", *keys, *unset, *self._lines)
        )
        exec(compile(source, f"<{title}>", "exec"), self._objects)
        return self._objects["translated"]  # type: ignore[no-any-return]

    def line(self, statement: str) -> None:
        self._lines.append(" " * self._depth + statement)

    @contextmanager
    def block(self, header: str) -> Iterator[None]:
        self.line(f"{header}:")
        at_hand, self._at_hand = self._at_hand, dict(self._at_hand)
        self._depth += 1
        yield
        self._depth -= 1
        self._at_hand = at_hand

    def named(self, thing: Any) -> str:
        name = self._fresh()
        self._objects[name] = thing
        self._certain.add(name)
        return name

    def any_unknown(self, names: Sequence[str]) -> str:
        doubtful = [name for name in dict.fromkeys(names) if name not in self._certain]
        return " or ".join(f"type({name}) is Unknown" for name in doubtful) or "False"

    def value(self, node: Node) -> str:
        """Writes the lines that work the node out, and returns the name that then holds its value."""
        match node:
            case Literal(constant=constant):
                return self.named(constant)
            case DesignRoot():
                self._certain.add("design")
                return "design"
            case SubjectKey(name=name):
                self._certain.add(self._keys[name])
                return self._keys[name]
            case Variable():
                return self._at_hand[node]
            case Named() | SubjectValue():
                return self._let(node)
            case DesignField():
                return self._input(node)
            case Derived():
                return self._fact(node)
            case Call():
                return self._formula(node)
            case Logic():
                return self._logic(node)
            case Conditional():
                return self._conditional(node)
            case Loop() | Quantifier():
                return self._gathered(node)
            case First():
                return self._first(node)
            case Lookup():
                return self._lookup(node)
            case Assumed():
                return self._assumed(node)
        return self._assigned(self._expression(node))

    def requirement(self, node: Node, is_outermost: bool = True) -> str:
        """Like `value`, but a list of demands is read to its end, as it is when its breaches are reported."""
        if not isinstance(node, Logic if is_outermost else Checklist) or node.is_or:
            return self.value(node)
        return self._joined([self.requirement(operand, False) for operand in node.operands], False)

    def _expression(self, node: Node) -> str:
        match node:
            case Listing(items=items):
                names = [self.value(item) for item in items]
                listed = f"[{', '.join(names)}]"
                return listed if self._certain.issuperset(names) else f"whole_list({listed})"
            case Field(container=container, name=name):
                holder = self.value(container)
                found = self._assigned(self._unless_unknown([holder], f"{holder}.{_field(name)}"))
                return f"absent({holder}, {self.named(name)}, evaluation) if {found} is None else {found}"
            case Item(container=container, key=key):
                holder, which = self.value(container), self.value(key)
                sought = f"member({holder}, {which}, evaluation)"
                if isinstance(container.type, ListOf) and not isinstance(node.type, Number):
                    sought = f"({holder}[{which} - 1] if 0 < {which} <= len({holder}) else {sought})"
                return self._unless_unknown([holder, which], sought)
            case Every(name=name):
                keys = f"{self.named(tuple(self._keys))}, keys"
                return f"_every(derived[{self.named(name)}].within({keys}), evaluation)"
            case RowField(row=row, table=table, field=field):
                which = self.value(row)
                return self._unless_unknown([which], self._figure(table, which, field))
            case Probe(operand=operand):
                asked = self.value(operand)
                return f"type({asked}) is not Unknown or {self.named(node.of_unknown)}({asked})"
            case Calculated(arguments=arguments):
                names = [self.value(argument) for argument in arguments.values()]
                return f"{self.named(node.result)}([{', '.join(names)}], evaluation)"
        raise NotImplementedError(f"no translation of {type(node).__name__}")

    def _let(self, node: Named | SubjectValue) -> str:
        if node in self._at_hand:
            return self._at_hand[node]
        if node not in self._lets and self._depth == 1:
            name = self._definition(node)
        else:
            name = self._lets.setdefault(node, self._fresh())
            with self.block(f"if {name} is None"):
                self.line(f"{name} = {self._definition(node)}")
        self._at_hand[node] = name
        return name

    def _definition(self, node: Named | SubjectValue) -> str:
        if isinstance(node, Named):
            return self.value(node.expression)
        own = _tuple([self._keys[subject] for subject in node.scope])
        name = self._assigned(f"derived.get({self.named(node)}, _NONE_LISTED).get({own})")
        with self.block(f"if {name} is None"):
            self.line(f"{name} = subject_in({self.value(node.each)}, {self._keys[node.name]}, evaluation)")
        return name

    def _input(self, node: DesignField) -> str:
        path = ".".join(map(_field, node.inputs[0].split(".")))
        if path not in self._at_hand:
            name = self._at_hand[path] = self._fresh()
            self.line(f"try: {name} = design.{path}")
            self.line(f"except AttributeError: {name} = None")
            self.line(f"if {name} is None: {name} = {self.named(node.compute)}(evaluation)")
        return self._at_hand[path]

    def _fact(self, node: Derived) -> str:
        if node.definition not in self._at_hand:
            is_alike = node.scope == tuple(self._keys)
            keys = "keys" if is_alike else _tuple([self._keys[subject] for subject in node.scope])
            name = self._at_hand[node.definition] = self._assigned(
                f"derived[{self.named(node.name)}][{keys}]"
            )
            self.line(f"if type({name}) is Branches: {name} = evaluation.follow({name}).value")
        return self._at_hand[node.definition]

    def _formula(self, node: Call) -> str:
        """Arithmetic and comparisons are written as one expression, under one test of all that they read."""
        read: list[str] = []

        def written(part: Node, is_a_term: bool = False) -> str:
            if not isinstance(part, Call) or not (part is node or _is_an_operator(part)):
                read.append(self.value(part))
                return read[-1]
            if part.name in _INFIX:
                formula = f" {part.name} ".join(written(operand, True) for operand in part.operands)
                return f"({formula})" if is_a_term else self._finite(formula)
            operands = list(map(written, part.operands))
            if plain := self._without_a_call(part, operands):
                return plain
            called = f"{self.named(part.function)}({', '.join(operands)})"
            return (
                called if _is_an_operator(part) or not isinstance(part.type, Number) else f"finite({called})"
            )

        formula = written(node)
        name = self._assigned(self._unless_unknown(read, formula))
        if _is_an_operator(node) and self._certain.issuperset(read):
            self._certain.add(name)
        return name

    def _finite(self, formula: str) -> str:
        # Only a finite number less itself is nought.
        name = self._fresh()
        return f"(finite({name}) if ({name} := {formula}) - {name} else {name})"

    def _without_a_call(self, call: Call, operands: list[str]) -> str | None:
        """The commonest operators in Python's own terms, with the tolerance that their functions have."""
        kinds, sign = [operand.type for operand in call.operands], call.name
        if sign == "not":
            return f"(not {operands[0]})"
        if sign in ("min", "max") and len(kinds) > 1 and all(isinstance(kind, Number) for kind in kinds):
            return self._finite(f"{self.named(min if sign == 'min' else max)}({', '.join(operands)})")
        if call.function is not COMPARISONS.get(sign):
            return None
        if isinstance(kinds[0], Word | MarkType):
            return f"({operands[0]} {sign} {operands[1]})"
        if sign in ("<=", ">=") and isinstance(kinds[0], Number):
            left, right = self._fresh(), self._fresh()
            return f"(({left} := {operands[0]}) {sign} ({right} := {operands[1]}) or equal({left}, {right}))"
        return None

    def _logic(self, node: Logic) -> str:
        result = self._assigned(str(node.is_or))
        answers: list[str] = []

        def from_operand(position: int) -> None:
            if position == len(node.operands):
                self.line(f"{result} = {self._unless_settled(answers, node.is_or, str(not node.is_or))}")
                return
            answers.append(self.value(node.operands[position]))
            with self.block(f"if {self.any_unknown(answers[-1:])} or {'not ' * node.is_or}{answers[-1]}"):
                from_operand(position + 1)

        from_operand(0)
        return result

    def _joined(self, answers: list[str], is_or: bool) -> str:
        plain = f"bool({(' or ' if is_or else ' and ').join(answers)})"
        return self._assigned(self._unless_settled(answers, is_or, plain))

    def _unless_settled(self, answers: list[str], is_or: bool, plain: str) -> str:
        return f"logical({_tuple(answers)}, {is_or}) if {self.any_unknown(answers)} else {plain}"

    def _conditional(self, node: Conditional) -> str:
        result, test = self._fresh(), self.value(node.test)
        self.line(f"if {self.any_unknown([test])}: {result} = {test}")
        for header, way in ((f"elif {test}", node.if_true), ("else", node.if_false)):
            with self.block(header):
                self.line(f"{result} = {self.value(way)}")
        return result

    def _gathered(self, node: Loop | Quantifier) -> str:
        loop = node if isinstance(node, Loop) else node.loop
        result = items = self._assigned(self.value(loop.items))
        with self.block(f"if type({items}) is not Unknown"):
            values = self._assigned("[]")
            with self._passes(loop, items) as (kept, value):
                if kept:
                    doubted = kept if node is loop else f"{self.named(node)}.perhaps({kept}, {value})"
                    value = f"{doubted} if type({kept}) is Unknown else {value}"
                self.line(f"{values}.append({value})")
            self.line(f"{result} = {'whole_list' if node is loop else self.named(node) + '.over'}({values})")
        return result

    def _first(self, node: First) -> str:
        result = items = self._assigned(self.value(node.loop.items))
        with self.block(f"if type({items}) is not Unknown"):
            with self._passes(node.loop, items) as (kept, value):
                self.line(f"{result} = {self._unless_unknown([kept] if kept else [], value)}")
                self.line("break")
            with self.block("else"):
                self.line(f"{result} = {self.value(node.otherwise)}")
        return result

    @contextmanager
    def _passes(self, loop: Loop, items: str) -> Iterator[tuple[str | None, str]]:
        """Opens the loop, and gives the names of its filter's answer and of its body's value."""
        variable = self._fresh()
        self._certain.add(variable)
        with self.block(f"for {variable} in {items}"):
            self._at_hand[loop.variable] = variable
            kept = self.value(loop.condition) if loop.condition else None
            if kept:
                self.line(f"if not ({self.any_unknown([kept])} or {kept}): continue")
            yield kept, self.value(loop.body)

    def _lookup(self, node: Lookup) -> str:
        cell = node.table.cell(field=node.field) if node.field is not None and not node.key else None
        if cell and len(cell.candidates) == 1:
            return self.named(cell.value)
        key = [self.value(part) for part in node.key]
        return self._assigned(self._unless_unknown(key, self._figure(node.table, _tuple(key), node.field)))

    def _figure(self, table: Table, key: str, field: str | None) -> str:
        """A settled figure under its exact key is fetched without a call."""
        sought = f"_figure({self.named(table)}, {key}, {self.named(field)}, evaluation)"
        if field is None:
            return f"({key} if {key} in {self.named(table.rows)} else {sought})"
        name = self._fresh()
        return (
            f"({sought} if ({name} := {self.named(_settled(table, field))}.get({key})) is None else {name})"
        )

    def _assumed(self, node: Assumed) -> str:
        result = self._assigned(self.value(node.given))
        with self.block(f"if type({result}) is Unknown and {result}.missing"):
            stand_in = self.value(node.stand_in)
            self.line(f"{result} = {self.named(node.in_place_of)}({result}, {stand_in}, evaluation)")
        return result

    def _unless_unknown(self, read: list[str], expression: str) -> str:
        doubtful = [name for name in dict.fromkeys(read) if name not in self._certain]
        if not doubtful:
            return expression
        causes = doubtful[0] if len(doubtful) == 1 else f"merged({_tuple(doubtful)})"
        return f"{causes} if {self.any_unknown(doubtful)} else {expression}"

    def _assigned(self, expression: str) -> str:
        name = self._fresh()
        self.line(f"{name} = {expression}")
        return name

    def _fresh(self) -> str:
        self._count += 1
        return f"v{self._count}"


def _is_an_operator(call: Call) -> bool:
    """As opposed to a function, which may give an Unknown of its own."""
    return call.name in ARITHMETIC or call.name in COMPARISONS or call.name in ("not", "neg")


def _field(name: str) -> str:
    if not name.isidentifier() or keyword.iskeyword(name):
        raise NotImplementedError(f"“{name}” cannot be written as a field")
    return name


def _tuple(names: list[str]) -> str:
    return f"({''.join(f'{name}, ' for name in names)})"
