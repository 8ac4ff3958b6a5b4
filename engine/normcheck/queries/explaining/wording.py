"""Words the expressions of one rule so that no name stands for two things, and each says where it comes from."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import compress, repeat

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import (
    ARITHMETIC,
    Call,
    Conditional,
    First,
    Listing,
    Literal,
    Loop,
    Node,
    Quantifier,
    Variable,
)
from normcheck.expressions.references import (
    Assumed,
    Derived,
    Every,
    Field,
    Item,
    Lookup,
    Named,
    Probe,
    RowField,
    Stated,
    SubjectKey,
)
from normcheck.expressions.typing_rules import Row
from normcheck.expressions.walking import parts_of
from normcheck.facts.types import ListOf, Record, Type, innermost
from normcheck.knowledge.figures import Cell, Table
from normcheck.queries.rule_text import RuleText
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.rules import Rule
from normcheck.text import Text

_RESULT = Text("result of calculation {0}", "результат расчёта {0}")
_CALLED = Text("calculation {0}", "расчёт {0}")
_BY_CALL = Text("by calculation {0}", "по расчёту {0}")
_BY_PROVISION = Text("by {0}", "по пункту {0}")
_RESULTS_OF = Text("results of {0}", "результаты пункта {0}")
_EARLIER_RESULTS = Text("results of an earlier calculation", "результаты предыдущего расчёта")
_BY_DOCUMENT = Text("{0}, by the document ({1})", "{0}, по документу ({1})")
_OURS = Text("{0}, our own figure", "{0}, наша величина")
_LOST = Text("lost from our copy ({0})", "утрачено в имеющейся копии ({0})")
_BY_TABLE = Text("from the table “{0}” ({1})", "по таблице «{0}» ({1})")
_ENTERED = Text(", entered with: {0}", ", вход: {0}")
_TABLE = Text("the table “{0}”", "таблица «{0}»")
_BY_DESIGN = Text("as the design states", "по данным проекта")
_FROM = Text("from: {0}", "из: {0}")
_FAILING = {
    "given": Text("if not given, {0}", "если не задано — {0}"),
    "listed": Text("if the table lacks it, {0}", "если в таблице нет — {0}"),
    "known": Text("if not known, {0}", "если неизвестно — {0}"),
}
_BELOW = Text("see “{0}” below", "см. ниже: «{0}»")
_SEE = Text("see {0}", "см. {0}")
_OVER = Text("{1} for {0}", "{1} для {0}")
_RANGE = Text("{0} from {1} to {2}", "{0} от {1} до {2}")
_AMONG = Text("{0} among {1}", "{0} из списка {1}")
_VALUE = Text("value of {0}", "значения {0}")
_NEXT = Text("each item of {0} in turn", "очередной элемент списка {0}")
_ITEMS = Text("item of {0}", "элемента списка {0}")
_EACH = Text("each {0}", "каждого {0}")
_FOR_ALL = Text("for each {0}: {1}", "для каждого {0}: {1}")
_FOR_ANY = Text("for at least one {0}: {1}", "хотя бы для одного {0}: {1}")
_FOR_NONE = Text("for no {0}: {1}", "ни для одного {0}: {1}")
_EVERYWHERE = Text("{0} (in every case)", "{0} (во всех случаях)")
_SOMEWHERE = Text("{0} (in at least one case)", "{0} (хотя бы в одном случае)")
_FIRST = Text("the first {0}", "первое {0}")
_OF_FIRST = Text("{1} for the first {0}", "{1} для первого {0}")
_IF_NONE = Text("{0}; if there is none, {1}", "{0}; если такого нет: {1}")
_INTERPOLATED = Text(
    "linear interpolation at {0}, between the points {1} with the values {2}",
    "линейная интерполяция при {0} между точками {1} со значениями {2}",
)
_PROVIDED = Text("{0} where {1}", "{0} при условии ({1})")
_THOSE = Text("those {0}", "все {0}")
_LETTERS = {True: "ijkmn", False: "xyzuv"}
"""For counters, and for other values."""
_LONGEST_VALUE = 60


@dataclass
class Calls:
    """The calculations of one explanation, numbered as they are met."""

    numbers: dict[object, int] = field(default_factory=dict)
    first_numbers: dict[str, int] = field(default_factory=dict)
    """By a calculation's name, the call beside which its method is told."""
    untold: list[Calculated] = field(default_factory=list)

    def number(self, call: Calculated) -> int:
        """Calls that are written alike share one."""
        spelling = _spelt([call])
        if spelling not in self.numbers:
            for inner in (
                part for part in parts_of(call) if isinstance(part, Calculated) and part is not call
            ):
                self.number(inner)
            self.numbers[spelling] = len(self.numbers) + 1
            self.first_numbers.setdefault(call.calculation.name, self.numbers[spelling])
            self.untold.append(call)
        return self.numbers[spelling]


class RuleWording(RuleText):
    def __init__(self, rule: Rule, presenter: Presenter, calls: Calls) -> None:
        super().__init__(presenter)
        self.calls = calls
        self._rule = rule
        self._loops = {node.variable: node for node in rule.nodes if isinstance(node, Loop)}
        self._letters: dict[Variable, str] = {}
        self._defined: str | None = None
        self._symbols: dict[str, Node] = {}
        defined = [named for named in rule.definitions if not is_alias(named, rule)]
        others = sorted(
            (n for n in rule.nodes if not isinstance(n, Named | Variable)), key=lambda n: not n.inputs
        )
        self._owners = {n.term.symbol: n.term.title for n in reversed((*defined, *others)) if n.term}
        self._namesakes: dict[str, list[Node]] = defaultdict(list)
        for node in rule.nodes:
            if node.term and isinstance(node, Field | Lookup | RowField):
                self._namesakes[self._bare(node)].append(node)

    def write(self, node: Node, beside: Type | None = None) -> str:
        node = self.shown(node)
        if stated := self.stated(node):
            first, fallback, lack = stated
            written = self.write(first)
            with self.defining(first if first.term else None):
                return f"{written} ({self._say(lack, self.write(fallback, first.type))})"
        if self._is_defined(node):
            return self.source(node)
        match node:
            case Literal(constant=Table() as table):
                return self._say(_TABLE, self.presenter.say(table.title))
            case Calculated():
                number = self.calls.number(node)
                return (
                    f"{self.name(node)} ({self._say(_CALLED, number)})"
                    if node.term
                    else self._say(_RESULT, number)
                )
            case Named() if node.term:
                return self.name(node)
            case Variable() if node in self._loops:
                return self._variable(node)
            case Lookup() | RowField() if node.term:
                return self._looked_up(node)
            case Field() if node.term:
                return self.name(node) + self._qualifier(node)
            case Item(container=container, key=key) if not isinstance(container.type, ListOf):
                return f"{self.write(container)}[{self.write(key)}]"
            case Item(container=Lookup() as figure, key=Literal(constant=int(at))) if cell := _fixed_cell(
                figure
            ):
                items = dict.fromkeys(each[at - 1 if at > 0 else at] for each in cell.candidates)
                value = self._say(Text(" or ", " или ")).join(
                    self.presenter.value(i, node.type) for i in items
                )
                return f"{self.name(figure)}[{self._position(node.key)}] ({value or self._words('lost')})"
            case Item(container=container, key=key) if self._is_defined(container):
                with self.defining(None):
                    return f"{self._meaning(container)}[{self._position(key)}] ({self.source(container)})"
            case Derived(name=name) | Every(name=name) if not node.term:
                provision = self.presenter.base.producers[name].provision
                return self._say(_RESULTS_OF, provision) if provision else self._say(_EARLIER_RESULTS)
            case Quantifier(is_any=is_any, loop=loop) if loop.body is loop.variable and not loop.condition:
                return self._say(_SOMEWHERE if is_any else _EVERYWHERE, self.write(loop.items))
            case Call(name="not", operands=[Quantifier(is_any=True, loop=loop)]) if (
                loop.body is not loop.variable
            ):
                return self._say(_FOR_NONE, self.over(loop), self.write(loop.body))
            case First(loop=loop, otherwise=otherwise):
                is_plain = loop.body is loop.variable
                picked = self._say(_FIRST if is_plain else _OF_FIRST, self.over(loop), self.write(loop.body))
                return self._say(_IF_NONE, picked, self.write(otherwise))
            case Call(name="interpolate", operands=operands):
                return self._say(_INTERPOLATED, *map(self.write, operands))
            case Quantifier(is_any=is_any, loop=loop):
                return self._say(_FOR_ANY if is_any else _FOR_ALL, self.over(loop), self.write(loop.body))
            case Loop():
                return self._collected(node)
        return super().write(node, beside)

    def defined_as(self, named: Named, expression: Node) -> tuple[str, bool]:
        """A definition's right side, and whether it only says where the value comes from."""
        with self.defining(named):
            expression = self.shown(expression)
            if stated := self.stated(expression):
                first, fallback, lack = stated
                is_plain = isinstance(first, Field | Lookup | RowField)
                written = self.source(first) if is_plain else self.write(first)
                with self.defining(first if is_plain and not self._is_defined(fallback) else named):
                    return f"{written}; {self._say(lack, self.write(fallback, named.type))}", is_plain
            if _is_a_result(expression) and not expression.term:
                return self.source(expression), True
            if isinstance(expression, Loop) and _picks_a_field(expression) and not expression.condition:
                picked = expression.body
                if picked.term and self._bare(picked) == self._defined:
                    return self._origin(expression.items), True
            if isinstance(expression, Calculated) or (expression.term and not _is_indexed(expression)):
                is_namesake = not expression.term or self._bare(expression) == self._defined
                if is_namesake or isinstance(expression, Calculated):
                    return self.source(expression), True
                if isinstance(expression, Lookup | RowField):
                    return self.source(expression), True
                if _is_a_result(expression):
                    return f"{self._meaning(expression)}, {self.source(expression)}", True
            return self.write(expression, named.type), False

    @contextmanager
    def defining(self, node: Node | None) -> Iterator[None]:
        """Meanwhile whatever else goes by this node's name is told by its source."""
        outer, self._defined = self._defined, self._bare(node) if node and node.term else None
        yield
        self._defined = outer

    def source(self, node: Node) -> str:
        presenter = self.presenter
        match node:
            case Calculated():
                return self._say(_BY_CALL, self.calls.number(node))
            case Lookup(table=table, key=[]) if cell := _fixed_cell(node):
                place, value = presenter.place(table.place), presenter.candidates(cell)
                return (
                    self._say(_OURS if table.ours else _BY_DOCUMENT, value, place)
                    if value
                    else self._say(_LOST, place)
                )
            case Lookup(table=table) | RowField(table=table):
                keys = self._keys(node)
                cell = _fixed_cell(node)
                value = f"{presenter.candidates(cell)}, " if cell and cell.candidates else ""
                cited = self._say(_BY_TABLE, presenter.say(table.title), presenter.place(table.place))
                column = f", {self._words('quoted', self._meaning(node))}" if len(table.fields) > 1 else ""
                return value + cited + column + (self._say(_ENTERED, keys) if keys else "")
            case Derived(name=name) | Every(name=name) if provision := presenter.base.producers[
                name
            ].provision:
                return self._say(_BY_PROVISION, provision)
            case Derived() | Every() if self._rule.provision:
                return self._say(_BELOW, self._meaning(node))
            case Field(container=container) if _is_a_result(node):
                return self._origin(container)
            case Field() | Item() if node.inputs:
                return self._say(_BY_DESIGN) + self._qualifier(node)
        return self._meaning(node)

    def argument(self, node: Node, kind: Type) -> str:
        """A calculation is told apart from the loop that it stands in."""
        if isinstance(node, Variable) and node in self._loops:
            return self._say(_NEXT, self._list_name(self.shown(self._loops[node].items), node.type))
        return self._apart(node, self.write(node, kind))

    def over(self, loop: Loop) -> str:
        """What a loop runs over, to follow “for each”."""
        items, variable = self.shown(loop.items), loop.variable
        with self.defining(None):
            if _is_an_item(variable):
                written = self._say(_ITEMS, self._list_name(items, variable.type))
            elif variable.term and variable.term.symbol == self.write(items):
                written = self._say(_VALUE, self._counter(variable))
            elif isinstance(items, Call) and items.name == "counting":
                written = self._say(_RANGE, self._counter(variable), *map(self.write, items.operands))
            else:
                written = self._say(_AMONG, self._counter(variable), self._list_name(items, variable.type))
            return self._say(_PROVIDED, written, self.write(loop.condition)) if loop.condition else written

    def symbols_used(self) -> list[str]:
        """A line for each symbol, with where its value comes from if that is not in the rule itself."""
        lines = {}
        while untold := [symbol for symbol in self._symbols if symbol not in lines]:
            for symbol in untold:
                node = self._symbols[symbol]
                origin = self._whence(node)
                lines[symbol] = f"{symbol} — {self._meaning(node)}" + (f" ({origin})" if origin else "")
        return list(lines.values())

    def _whence(self, node: Node) -> str | None:
        if isinstance(node, Derived | Every):
            provision = self.presenter.base.producers[node.name].provision
            return self._say(_SEE, provision) if provision and provision != self._rule.provision else None
        if isinstance(node, Lookup | RowField):
            keys = self._keys(node, (not is_shown for is_shown in self._telling_keys(node)))
            place = self.presenter.place(node.table.place)
            return place + self._say(_ENTERED, keys) if keys else place
        return None

    def _origin(self, container: Node) -> str:
        container = self.shown(container)
        while isinstance(container, Field | Item) and not container.term:
            container = self.shown(container.container)
        if isinstance(container, Variable) and container in self._loops:
            return self._origin(self._loops[container].items)
        if isinstance(container, Calculated):
            return self.source(container)
        with self.defining(None):
            return self._say(_FROM, self.write(container))

    def stated(self, node: Node) -> tuple[Node, Node, Text] | None:
        """A value, what stands in for it, and the words for when it does; however the rule spells that."""
        match node:
            case Assumed(given=given, stand_in=fallback) | Stated(if_true=given, if_false=fallback):
                return self.shown(given), fallback, _FAILING["given"]
            case Conditional(test=Probe(name=name, operand=asked), if_true=first, if_false=fallback):
                return (
                    (self.shown(first), fallback, _FAILING[name])
                    if _spelt([asked]) == _spelt([first])
                    else None
                )
        return None

    def _is_defined(self, node: Node) -> bool:
        node = self.shown(node)
        is_a_name = node.term and not _is_indexed(node) and not isinstance(node, Assumed)
        return bool(is_a_name) and self._bare(node) == self._defined

    def shown(self, node: Node) -> Node:
        return self.shown(node.expression) if isinstance(node, Named) and is_alias(node, self._rule) else node

    def _apart(self, node: Node, written: str) -> str:
        shown = self.shown(node)
        if isinstance(shown, Loop) and not (_picks_a_field(shown) and not shown.condition):
            return f"({written})"
        return written if self.stated(shown) else super()._apart(shown, written)

    def _bare(self, node: Node) -> str:
        assert node.term
        return node.term.symbol or self._meaning(node)

    def _meaning(self, node: Node) -> str:
        return self.presenter.say(node.term.title) if node.term else self.write(node)

    def name(self, node: Node) -> str:
        """Of several quantities with one symbol, the one that the rule defines or the design states keeps it."""
        if not (node.term and node.term.symbol):
            return self._bare(node)
        if self._owners.get(node.term.symbol, node.term.title) != node.term.title:
            return self._meaning(node)
        self._symbols.setdefault(node.term.symbol, node)
        return node.term.symbol

    def _looked_up(self, node: Lookup | RowField) -> str:
        keys = self._keys(node, self._telling_keys(node))
        name = self.name(node) + (f"[{keys}]" if keys else "")
        cell = _fixed_cell(node)
        value = (self.presenter.candidates(cell) or self._words("lost")) if cell else ""
        return f"{name} ({value})" if 0 < len(value) <= _LONGEST_VALUE else name

    def _telling_keys(self, node: Lookup | RowField) -> list[bool]:
        """Those that tell one look-up from another, or name a mark. The legend has the rest."""
        row = self._row(node)
        if row is None:
            return []
        rows = (self._row(other) for other in self._namesakes[self._bare(node)])
        others = [other for other in rows if other and other.table is row.table]
        return [
            column.is_mark
            or _fixed_cell(node) is not None
            or any(isinstance(part, Variable) for part in parts_of(key))
            or any(_spelt([other.key[at]]) != _spelt([key]) for other in others)
            for at, (key, column) in enumerate(zip(row.key, row.table.keys, strict=True))
        ]

    def _row(self, node: Node) -> Lookup | None:
        row = self.shown(node.row) if isinstance(node, RowField) else node
        return row if isinstance(row, Lookup) else None

    def _keys(self, node: Node, wanted: Iterable[bool] = repeat(True)) -> str:
        row = self._row(node)
        with self.defining(None):
            pairs = compress(zip(row.key, row.table.keys, strict=True), wanted) if row else ()
            return "; ".join(self.write(part, column.type) for part, column in pairs)

    def _qualifier(self, node: Node) -> str:
        """The sections that tell this field from others of the same name, and any position in a list."""
        if not node.term:
            return ""
        own = self._path(node)
        others = [self._path(o) for o in self._namesakes[self._bare(node)] if isinstance(o, Field)]
        telling = [part for part in own if any(part not in other for other in others) or part.endswith("]")]
        return f" ({', '.join(telling)})" if telling else ""

    def _path(self, node: Node) -> list[str]:
        if not isinstance(node, Field | Item):
            return []
        container = self.shown(node.container)
        above = self._path(container)
        if isinstance(container, Item):
            key = self.shown(container.key)
            if isinstance(container.container.type, ListOf) and not isinstance(key, SubjectKey):
                return [*above[:-1], f"{self._meaning(container)}[{self._position(key)}]"]
            return above
        if isinstance(container, Variable) and container in self._loops:
            container = self.shown(self._loops[container].items)
        if isinstance(container, Calculated) and not container.term:
            return [self._say(_CALLED, self.calls.number(container))]
        return [*above, self._meaning(container)] if container.term else above

    def _variable(self, variable: Variable) -> str:
        items = self._loops[variable].items
        if _is_an_item(variable):
            return self.name(variable) if variable.term else self.write(items)
        is_own = variable.term and not (items.term and items.term.title == variable.term.title)
        if is_own or (variable.term and variable.term.symbol):
            return self.name(variable)
        if variable not in self._letters:
            taken = {node.term.symbol for node in self._rule.nodes if node.term}
            enclosing = {self._letters.get(v) for v, loop in self._loops.items() if _holds(loop, variable)}
            is_counter = isinstance(counted := self.shown(items), Call) and counted.name == "counting"
            free = (letter for letter in _LETTERS[is_counter] if letter not in taken | enclosing)
            self._letters[variable] = next(free, "t")
        return self._letters[variable]

    def _counter(self, variable: Variable) -> str:
        name = self._variable(variable)
        is_a_title = variable.term and name == self.presenter.say(variable.term.title)
        return self._say(Text("{0}", "значения «{0}»"), name) if is_a_title else name

    def _list_name(self, items: Node, kind: Type) -> str:
        written = self.write(items, ListOf(kind))
        is_a_title = items.term and written == self.presenter.say(items.term.title)
        if isinstance(items, Listing | Literal):
            return f"{{{written}}}"
        return self._words("quoted", written) if is_a_title else f"({written})"

    def _collected(self, loop: Loop) -> str:
        if loop.body is loop.variable:
            return self._items(loop)
        if _picks_a_field(loop) and not loop.condition and loop.body.term:
            # A field of every item reads as a column of a table.
            with self.defining(None):
                return f"{self.name(loop.body)} ({self._origin(loop.items)})"
        over = self._say(_EACH, self.over(loop))
        return self._say(_OVER, over, self._apart(loop.body, self.write(loop.body)))

    def _items(self, loop: Loop) -> str:
        if not loop.condition:
            return self.write(loop.items)
        if _is_an_item(loop.variable):
            return super()._items(loop)
        return self._say(_THOSE, self.over(loop))

    def _written(self, call: Call, trace: Trace, write: Callable[[Node, Trace], str]) -> str:
        def operand(node: Node, trace: Trace) -> str:
            """A name of several words is quoted, so that a sign beside it is not taken for part of it."""
            written = write(node, trace)
            title = self._meaning(node) if node.term and not node.term.symbol else ""
            if call.name not in ARITHMETIC and len(call.operands) > 1:
                return self._apart(node, written)
            if call.name in ARITHMETIC and " " in title and written.startswith(title):
                return self._words("quoted", title) + written.removeprefix(title)
            return written

        return super()._written(call, trace, operand)

    def _say(self, text: Text, *parts: object) -> str:
        return text[self.presenter.language].format(*parts)


def is_alias(named: Named, rule: Rule) -> bool:
    """A local name that only renames something, or has no wording, is replaced by what it stands for."""
    if not named.term:
        return True
    expression = named.expression
    is_plain = (
        expression.term and not isinstance(expression, Assumed | Calculated) and not _is_indexed(expression)
    )
    is_result = named in rule.show or named in rule.derive.values()
    is_reworded = expression.term and expression.term.title != named.term.title
    return bool(is_plain) and not is_result and not is_reworded


def _is_indexed(node: Node) -> bool:
    return isinstance(node, Item) and isinstance(node.container.type, ListOf)


def _is_a_result(node: Node) -> bool:
    """A field of what a calculation returned."""
    kind = node.container.type if isinstance(node, Field) else None
    return isinstance(kind, Record) and not kind.is_section


def _picks_a_field(loop: Loop) -> bool:
    body = loop.body
    return (isinstance(body, Field) and body.container is loop.variable) or (
        isinstance(body, RowField) and body.row is loop.variable
    )


def _holds(loop: Loop, variable: Variable) -> bool:
    return variable in parts_of(loop)


def _fixed_cell(node: Node) -> Cell | None:
    """The cell of a look-up whose keys are all written in the rule."""
    row = node.row if isinstance(node, RowField) else node
    if not isinstance(row, Lookup) or not isinstance(node, Lookup | RowField) or node.field is None:
        return None
    keys = [part.constant for part in row.key if isinstance(part, Literal)]
    return row.table.cell(*keys, field=node.field) if len(keys) == len(row.key) else None


def _spelt(nodes: list[Node]) -> tuple[object, ...]:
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


def _is_an_item(variable: Variable) -> bool:
    """One that is known by its fields, and needs no letter."""
    return isinstance(innermost(variable.type), Record | Row)
