"""Names the quantities of one rule so that no name stands for two things, and says where each comes from."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import compress, repeat

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.nodes import (
    Loop,
    Node,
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
    RowField,
    SubjectKey,
)
from normcheck.expressions.walking import parts_of
from normcheck.facts.types import ListOf
from normcheck.queries.explaining.calls import Calls
from normcheck.queries.explaining.shapes import (
    fixed_cell,
    is_a_result,
    is_alias,
    is_indexed,
    spelt,
)
from normcheck.queries.rule_text import RuleText
from normcheck.reports.presenter import Presenter
from normcheck.rulebase.rules import Rule
from normcheck.text import Text

_CALLED = Text("calculation {0}", "расчёт {0}")
_BY_CALL = Text("by calculation {0}", "по расчёту {0}")
_BY_PROVISION = Text("by {0}", "по пункту {0}")
_BY_DOCUMENT = Text("{0}, by the document ({1})", "{0}, по документу ({1})")
_OURS = Text("{0}, our own figure", "{0}, наша величина")
_LOST = Text("lost from our copy ({0})", "утрачено в имеющейся копии ({0})")
_BY_TABLE = Text("from the table “{0}” ({1})", "по таблице «{0}» ({1})")
_ENTERED = Text(", entered with: {0}", ", вход: {0}")
_BY_DESIGN = Text("as the design states", "по данным проекта")
_FROM = Text("from: {0}", "из: {0}")
_BELOW = Text("see “{0}” below", "см. ниже: «{0}»")
_SEE = Text("see {0}", "см. {0}")
_LONGEST_VALUE = 60


class RuleNames(RuleText):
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
            case Lookup(table=table, key=[]) if cell := fixed_cell(node):
                place, value = presenter.place(table.place), presenter.candidates(cell)
                return (
                    self._say(_OURS if table.ours else _BY_DOCUMENT, value, place)
                    if value
                    else self._say(_LOST, place)
                )
            case Lookup(table=table) | RowField(table=table):
                keys = self._keys(node)
                cell = fixed_cell(node)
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
            case Field(container=container) if is_a_result(node):
                return self._origin(container)
            case Field() | Item() if node.inputs:
                return self._say(_BY_DESIGN) + self._qualifier(node)
        return self._meaning(node)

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

    def _is_defined(self, node: Node) -> bool:
        node = self.shown(node)
        is_a_name = node.term and not is_indexed(node) and not isinstance(node, Assumed)
        return bool(is_a_name) and self._bare(node) == self._defined

    def shown(self, node: Node) -> Node:
        return self.shown(node.expression) if isinstance(node, Named) and is_alias(node, self._rule) else node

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
        cell = fixed_cell(node)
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
            or fixed_cell(node) is not None
            or any(isinstance(part, Variable) for part in parts_of(key))
            or any(spelt([other.key[at]]) != spelt([key]) for other in others)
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
            return [self._called(container)]
        return [*above, self._meaning(container)] if container.term else above

    def _called(self, call: Calculated) -> str:
        return self._say(_CALLED, self.calls.number(call))

    def _say(self, text: Text, *parts: object) -> str:
        return text[self.presenter.language].format(*parts)
