"""Writes a rule out in words and symbols, with no design in hand."""

from collections.abc import Callable
from dataclasses import replace

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.decisions import Decision
from normcheck.expressions.evaluation import Trace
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
)
from normcheck.expressions.references import Assumed, Field, Item, Lookup, Named, Probe, Stated
from normcheck.facts.types import ListOf, Type
from normcheck.knowledge.figures import Table
from normcheck.reports.formulas import Formulas, is_formula
from normcheck.reports.presenter import Presenter
from normcheck.text import Text

_WORDS = {
    "<=": Text("{0} ≤ {1}", "{0} ≤ {1}"),
    ">=": Text("{0} ≥ {1}", "{0} ≥ {1}"),
    "<": Text("{0} < {1}", "{0} < {1}"),
    ">": Text("{0} > {1}", "{0} > {1}"),
    "==": Text("{0} = {1}", "{0} = {1}"),
    "!=": Text("{0} ≠ {1}", "{0} ≠ {1}"),
    "in": Text("{0} is among {{{1}}}", "{0} входит в {{{1}}}"),
    "not in": Text("{0} is not among {{{1}}}", "{0} не входит в {{{1}}}"),
    "not": Text("not ({0})", "не ({0})"),
    "join": Text("{0}, and {1}", "{0}, а также {1}"),
    "distinct": Text("{{{0}}} without repeats", "{{{0}}} без повторов"),
    "includes": Text("{{{0}}} includes {{{1}}}", "{{{0}}} включает {{{1}}}"),
    "same_set": Text("{{{0}}} is the same set as {{{1}}}", "набор {{{0}}} совпадает с {{{1}}}"),
    "counting": Text("from {0} to {1}", "от {0} до {1}"),
    "no": Text("{0}: no", "{0} — нет"),
    "none": Text("{0}: none", "{0} — нет"),
    "some": Text("{0}: at least one", "{0} — есть"),
    "count": Text("count ({0})", "количество ({0})"),
    "implies": Text("if {0}, then {1}", "если {0}, то {1}"),
    "not given": Text("{0} is not given", "не задано: {0}"),
    "not listed": Text("the table lacks {0}", "в таблице нет: {0}"),
    "not known": Text("{0} is not known", "неизвестно: {0}"),
    "last": Text("last", "последний"),
    "lost": Text("lost", "утрачено"),
    "nothing": Text("nothing", "ничего"),
    "quoted": Text("“{0}”", "«{0}»"),
    "given": Text("{0} is given", "задано: {0}"),
    "listed": Text("the table has {0}", "в таблице есть: {0}"),
    "known": Text("{0} is known", "известно: {0}"),
    "assume": Text("{0} (if not given, {1})", "{0} (если не задано — {1})"),
    "if": Text("{1} if {0}, otherwise {2}", "{1}, если {0}, иначе {2}"),
    "all": Text("for each of {0}: {1}", "для каждого из ({0}): {1}"),
    "any": Text("for at least one of {0}: {1}", "хотя бы для одного из ({0}): {1}"),
    "each": Text("{1}, over {0}", "{1} — по всем ({0})"),
    "where": Text("{0} where {1}", "{0}, у которых {1}"),
    "first": Text("the first of ({0}), otherwise {1}", "первое из ({0}), иначе {1}"),
    "calculated": Text("calculated from {0}", "вычисляется по данным: {0}"),
}
_JOINTS = {False: Text(" and ", " и "), True: Text(" or ", " или ")}


class RuleText(Formulas):
    def __init__(self, presenter: Presenter) -> None:
        super().__init__(presenter)
        self.legend: dict[str, None] = {}
        """A line for each symbol written so far."""

    def symbols(self, node: Node, trace: Trace) -> str:
        return self.write(node)

    def write(self, node: Node, beside: Type | None = None) -> str:
        presenter = self.presenter
        match node:
            case Literal(constant=Table() as table):
                return presenter.say(table.title)
            case Literal(constant=constant):
                return presenter.value(
                    constant, beside if isinstance(constant, str) and beside else node.type
                )
            case Assumed(given=given, stand_in=stand_in) | Stated(if_true=given, if_false=stand_in):
                return self._words("assume", given, stand_in)
            case Named(expression=expression) if not node.term or expression.term:
                return self.write(expression)
            case Lookup(table=table, key=[], field=str(field)) if cell := table.cell(field=field):
                return f"{self.name(node)} ({presenter.candidates(cell) or self._words('lost')})"
            case Item(container=container, key=key) if isinstance(container.type, ListOf):
                return f"{self.write(container)}[{self._position(key)}]"
            case Calculated(arguments=arguments):
                return self._words(
                    "calculated", "; ".join(dict.fromkeys(map(self.write, arguments.values())))
                )
            case Lookup(table=table, key=key) if node.term and any(column.is_mark for column in table.keys):
                marks = (part for column, part in zip(table.keys, key, strict=True) if column.is_mark)
                return f"{self.name(node)}[{'; '.join(map(self.write, marks))}]"
            case _ if node.term:
                return self.name(node)
            case Call() if idiom := self._idiom(node):
                return idiom
            case Call(name=name, operands=[left, right]) if name in COMPARISONS:
                return self._words(name, left, self._apart(right, self.write(right, left.type)))
            case Call(name=name, operands=operands) if name in _WORDS:
                return self._words(name, *operands)
            case Call(name="mark", operands=operands):
                return " + ".join(
                    self._words("quoted", part) if isinstance(part, Literal) else self.write(part)
                    for part in operands
                )
            case Call() if is_formula(node):
                return self._written(node, {}, self.symbols)
            case Call():
                return super().symbols(node, {})
        return self._construct(node, beside)

    def alternatives(self, logic: Logic) -> list[Node]:
        """Its operands, with nested ones of the same kind. That a flag is given goes without saying beside it."""
        operands: list[Node] = []
        for operand in map(self.shown, logic.operands):
            is_alike = type(operand) is Logic and operand.is_or == logic.is_or and not is_a_range(operand)
            operands += self.alternatives(operand) if is_alike and isinstance(operand, Logic) else [operand]
        flags = {operand.inputs for operand in operands if isinstance(operand, Field) and not logic.is_or}
        return [o for o in operands if not (isinstance(o, Probe) and o.operand.inputs in flags - {()})]

    def _is_compound(self, node: Node) -> bool:
        """Beside “and” or “or” it needs brackets."""
        if isinstance(node, Call):
            return " — " in (self._idiom(node) or "")
        return isinstance(node, Logic | Conditional | Quantifier) and not is_a_range(node)

    def _idiom(self, call: Call) -> str | None:
        """What is said more plainly than operator by operator."""
        match call.name, [self.shown(operand) for operand in call.operands]:
            case "not", [Probe(name=name, operand=operand)]:
                return self._words(f"not {name}", operand)
            case "not", [Logic() as logic] if len(flags := self.alternatives(logic)) == 1:
                return self._words("no", *flags)
            case "not", [flag] if flag.term:
                return self._words("no", flag)
            case "==" | "!=" | ">" as sign, [Call(name="len", operands=[items]), Literal(constant=0)]:
                return self._words("none" if sign == "==" else "some", self._counted(items))
            case "len", [items]:
                return self._words("count", self._counted(items))
        return None

    def _counted(self, items: Node) -> str:
        return self._items(items) if isinstance(items, Loop) else self.write(items)

    def _position(self, key: Node) -> str:
        return self._words("last") if isinstance(key, Literal) and key.constant == -1 else self.write(key)

    def _construct(self, node: Node, beside: Type | None) -> str:
        match node:
            case Logic(is_or=False, operands=[Call() as low, Call() as high]) if is_a_range(node):
                return self._words(high.name, self.write(low), high.operands[1])
            case Logic(is_or=is_or):
                operands = self.alternatives(node)
                parts = (
                    f"({self.write(o)})" if operands[1:] and self._is_compound(o) else self.write(o)
                    for o in operands
                )
                return self.presenter.say(_JOINTS[is_or]).join(parts)
            case Conditional(test=test, if_true=check, if_false=Literal(constant=True)):
                return self._words("implies", test, check)
            case Conditional(test=test, if_true=check, if_false=Literal(constant=False)):
                return self.write(Logic(node.type, False, [test, check]))
            case Conditional(test=test, if_true=yes, if_false=no):
                return self._words("if", test, yes, no)
            case Quantifier(is_any=is_any, loop=loop):
                return self._words("any" if is_any else "all", self._items(loop), loop.body)
            case Loop(body=body):
                return self._words("each", self._items(node), body)
            case First(loop=loop, otherwise=otherwise):
                return self._words("first", loop, otherwise)
            case Probe(name=name, operand=operand):
                return self._words(name, operand)
            case Listing(items=[]):
                return self._words("nothing")
            case Listing(items=items):
                return "; ".join(
                    self.write(i, beside.item if isinstance(beside, ListOf) else beside) for i in items
                )
            case Lookup(table=table):
                return self.presenter.say(table.title)
            case Field(container=container) | Item(container=container):
                return self.write(container)
        return getattr(node, "name", "…").replace("_", " ")

    def _items(self, loop: Loop) -> str:
        return self._words("where", loop.items, loop.condition) if loop.condition else self.write(loop.items)

    def name(self, node: Node) -> str:
        assert node.term
        title = self.presenter.say(node.term.title)
        if node.term.symbol:
            self.legend[f"{node.term.symbol} — {title}"] = None
        return node.term.symbol or title

    def shown(self, node: Node) -> Node:
        """What is written in its place: a nameless step stands for its expression."""
        return self.shown(node.expression) if isinstance(node, Named) and not node.term else node

    def _apart(self, node: Node, written: str) -> str:
        """Without brackets, “a, if c, otherwise b” would swallow what stands beside it."""
        return f"({written})" if type(self.shown(node)) in (Conditional, Decision) else written

    def _words(self, name: str, *parts: Node | str) -> str:
        # A chain of “otherwise” reads as it is.
        open_ends = 1 if name in ("if", "not", "all", "any") else 0
        closed = [
            part if isinstance(part, str) else self._apart(part, self.write(part))
            for part in parts[: len(parts) - open_ends]
        ]
        rest = (part if isinstance(part, str) else self.write(part) for part in parts[len(closed) :])
        return _WORDS[name][self.presenter.language].format(*closed, *rest)

    def _written(self, call: Call, trace: Trace, write: Callable[[Node, Trace], str]) -> str:
        """Brackets follow the operands as they are shown."""
        operands = [self.shown(operand) for operand in call.operands]

        def operand(node: Node, trace: Trace) -> str:
            written = write(node, trace)
            return self._apart(node, written) if call.name in (*ARITHMETIC, "neg") else written

        return super()._written(replace(call, operands=operands), trace, operand)


def is_a_range(node: Node) -> bool:
    """Written as `a <= x <= b`."""
    match node:
        case Logic(is_or=False, operands=[Call(name="<" | "<=") as low, Call(name="<" | "<=") as high]):
            return low.operands[1] is high.operands[0]
    return False
