"""Words what a loop runs over, and gives its variable a name or a letter."""

from normcheck.expressions.nodes import (
    Call,
    Listing,
    Literal,
    Loop,
    Node,
    Variable,
)
from normcheck.facts.types import ListOf, Type
from normcheck.queries.explaining.names import RuleNames
from normcheck.queries.explaining.shapes import holds, is_an_item, picks_a_field
from normcheck.text import Text

_OVER = Text("{1} for {0}", "{1} для {0}")
_RANGE = Text("{0} from {1} to {2}", "{0} от {1} до {2}")
_AMONG = Text("{0} among {1}", "{0} из списка {1}")
_VALUE = Text("value of {0}", "значения {0}")
_NEXT = Text("each item of {0} in turn", "очередной элемент списка {0}")
_ITEMS = Text("item of {0}", "элемента списка {0}")
_EACH = Text("each {0}", "каждого {0}")
_PROVIDED = Text("{0} where {1}", "{0} при условии ({1})")
_THOSE = Text("those {0}", "все {0}")
_LETTERS = {True: "ijkmn", False: "xyzuv"}
"""For counters, and for other values."""


class LoopWording(RuleNames):
    def argument(self, node: Node, kind: Type) -> str:
        """A calculation is told apart from the loop that it stands in."""
        if isinstance(node, Variable) and node in self._loops:
            return self._say(_NEXT, self._list_name(self.shown(self._loops[node].items), node.type))
        return self._apart(node, self.write(node, kind))

    def over(self, loop: Loop) -> str:
        """What a loop runs over, to follow “for each”."""
        items, variable = self.shown(loop.items), loop.variable
        with self.defining(None):
            if is_an_item(variable):
                written = self._say(_ITEMS, self._list_name(items, variable.type))
            elif variable.term and variable.term.symbol == self.write(items):
                written = self._say(_VALUE, self._counter(variable))
            elif isinstance(items, Call) and items.name == "counting":
                written = self._say(_RANGE, self._counter(variable), *map(self.write, items.operands))
            else:
                written = self._say(_AMONG, self._counter(variable), self._list_name(items, variable.type))
            return self._say(_PROVIDED, written, self.write(loop.condition)) if loop.condition else written

    def _variable(self, variable: Variable) -> str:
        items = self._loops[variable].items
        if is_an_item(variable):
            return self.name(variable) if variable.term else self.write(items)
        is_own = variable.term and not (items.term and items.term.title == variable.term.title)
        if is_own or (variable.term and variable.term.symbol):
            return self.name(variable)
        if variable not in self._letters:
            taken = {node.term.symbol for node in self._rule.nodes if node.term}
            enclosing = {self._letters.get(v) for v, loop in self._loops.items() if holds(loop, variable)}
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
        if picks_a_field(loop) and not loop.condition and loop.body.term:
            # A field of every item reads as a column of a table.
            with self.defining(None):
                return f"{self.name(loop.body)} ({self._origin(loop.items)})"
        over = self._say(_EACH, self.over(loop))
        return self._say(_OVER, over, self._apart(loop.body, self.write(loop.body)))

    def _items(self, loop: Loop) -> str:
        if not loop.condition:
            return self.write(loop.items)
        if is_an_item(loop.variable):
            return super()._items(loop)
        return self._say(_THOSE, self.over(loop))
