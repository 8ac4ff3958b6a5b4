"""Words the expressions and definitions of one rule."""

from collections.abc import Callable

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import (
    ARITHMETIC,
    Call,
    Conditional,
    First,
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
)
from normcheck.facts.types import ListOf, Type
from normcheck.knowledge.figures import Table
from normcheck.queries.explaining.loops import LoopWording
from normcheck.queries.explaining.shapes import fixed_cell, is_a_result, is_indexed, picks_a_field, spelt
from normcheck.text import Text

_RESULT = Text("result of calculation {0}", "результат расчёта {0}")
_RESULTS_OF = Text("results of {0}", "результаты пункта {0}")
_EARLIER_RESULTS = Text("results of an earlier calculation", "результаты предыдущего расчёта")
_TABLE = Text("the table “{0}”", "таблица «{0}»")
_FAILING = {
    "given": Text("if not given, {0}", "если не задано — {0}"),
    "listed": Text("if the table lacks it, {0}", "если в таблице нет — {0}"),
    "known": Text("if not known, {0}", "если неизвестно — {0}"),
}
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


class RuleWording(LoopWording):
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
                    f"{self.name(node)} ({self._called(node)})" if node.term else self._say(_RESULT, number)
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
            case Item(container=Lookup() as figure, key=Literal(constant=int(at))) if cell := fixed_cell(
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
            if is_a_result(expression) and not expression.term:
                return self.source(expression), True
            if isinstance(expression, Loop) and picks_a_field(expression) and not expression.condition:
                picked = expression.body
                if picked.term and self._bare(picked) == self._defined:
                    return self._origin(expression.items), True
            if isinstance(expression, Calculated) or (expression.term and not is_indexed(expression)):
                is_namesake = not expression.term or self._bare(expression) == self._defined
                if is_namesake or isinstance(expression, Calculated):
                    return self.source(expression), True
                if isinstance(expression, Lookup | RowField):
                    return self.source(expression), True
                if is_a_result(expression):
                    return f"{self._meaning(expression)}, {self.source(expression)}", True
            return self.write(expression, named.type), False

    def stated(self, node: Node) -> tuple[Node, Node, Text] | None:
        """A value, what stands in for it, and the words for when it does; however the rule spells that."""
        match node:
            case Assumed(given=given, stand_in=fallback) | Stated(if_true=given, if_false=fallback):
                return self.shown(given), fallback, _FAILING["given"]
            case Conditional(test=Probe(name=name, operand=asked), if_true=first, if_false=fallback):
                return (
                    (self.shown(first), fallback, _FAILING[name])
                    if spelt([asked]) == spelt([first])
                    else None
                )
        return None

    def _apart(self, node: Node, written: str) -> str:
        shown = self.shown(node)
        if isinstance(shown, Loop) and not (picks_a_field(shown) and not shown.condition):
            return f"({written})"
        return written if self.stated(shown) else super()._apart(shown, written)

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
