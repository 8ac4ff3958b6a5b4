"""Says what a condition found, from the same nodes that gave the verdict."""

from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from normcheck.expressions.evaluation import Evaluation, Trace
from normcheck.expressions.nodes import COMPARISONS, Call, Literal, Logic, Node, Quantifier, same
from normcheck.expressions.references import Derived, Named, Probe
from normcheck.expressions.typing_rules import common
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import ListOf, Record, Type, innermost
from normcheck.reports.formulas import Formulas, ReportFormulas, is_formula, taken
from normcheck.reports.presenter import Presenter
from normcheck.text import Text

HOLDS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}
BROKEN = {"<=": ">", ">=": "<", "<": "≥", ">": "≤"}
_AMONG = {True: Text("is among", "входит в"), False: Text("is not among", "не входит в")}
_THE_LIST = Text("those listed", "перечень")
_PROBED = {
    "given": {True: Text("given", "задано"), False: Text("not given", "не задано")},
    "listed": {
        True: Text("in the table", "есть в таблице"),
        False: Text("not in the table", "нет в таблице"),
    },
    "known": {True: Text("known", "известно"), False: Text("not known", "неизвестно")},
}
_MOST_ITEMS = 8


class Ground(NamedTuple):
    """The part of a rule that a line of working was written from, with the values that it took."""

    node: Node
    trace: Trace


class Statements:
    def __init__(self, presenter: Presenter) -> None:
        self.presenter = presenter
        self.formulas: Formulas = ReportFormulas(presenter)

    def lines(self, node: Node, trace: Trace, evaluation: Evaluation) -> list[str]:
        """Facts, true whichever way the condition went; only those that settled it."""
        return list(self.stated(node, trace, evaluation))

    def stated(self, node: Node, trace: Trace, evaluation: Evaluation) -> dict[str, Ground | None]:
        """Each of those lines with what it was written from, so that it can be put another way."""
        node = taken(node, trace)
        result = trace.get(node)
        if isinstance(node, Call) and _is_a_plain_comparison(node):
            (left, right), compare = node.operands, self._ordering if node.name in HOLDS else self._likeness
            return {
                compare(node.name, taken(left, trace), taken(right, trace), trace, result): Ground(
                    node, trace
                )
            }
        match node:
            case Logic(is_or=decisive, operands=operands):
                return self._settling(
                    [(o, trace) for o in operands if o in trace], result, decisive, evaluation
                )
            case Quantifier(is_any=decisive, loop=loop):
                passes = [(loop.body, one_pass) for one_pass in trace.get(loop.variable, ())]
                return self._settling(passes, result, decisive, evaluation) or self._plain(loop.items, trace)
            case Call(name="not", operands=[operand]):
                return self.stated(operand, trace, evaluation)
            case Call(name=sign, operands=[Call(operands=[items]), _]) if sign in COMPARISONS:
                # “Diaphragms that share a frame: 1, 2” says more than “count: 2 ≠ 0”.
                return self._plain(items, trace)
            case Call(operands=operands):
                return {line: Ground(node, trace) for each in operands for line in self._plain(each, trace)}
            case Probe(name=name, operand=operand) if isinstance(result, bool):
                line = f"{self.title(operand, trace)}: {self.presenter.say(_PROBED[name][result])}"
                return {line: Ground(node, trace)}
            case Named(expression=expression) if result is False:
                return self.stated(expression, evaluation.named[node][1], evaluation)
            case Derived(name=name, definition=definition) if result is False:
                source = evaluation.branches[name].evaluation
                return self.stated(definition, {definition: False}, source)
        return self._plain(node, trace) if node.term else {}

    def _settling(
        self, parts: list[tuple[Node, Trace]], result: Any, decisive: bool, evaluation: Evaluation
    ) -> dict[str, Ground | None]:
        # That an input is given goes without saying beside its value.
        if not decisive:
            parts = [(n, t) for n, t in parts if not (type(n) is Probe and t[n] is True)] or parts
        if result is decisive:
            parts = [
                (n, t) for n, t in parts if type(t[n]) is not Unknown and bool(t[n]) == decisive
            ] or parts
        found: dict[str, Ground | None] = {}
        for node, trace in parts:
            found |= self.stated(node, trace, evaluation)
        return (
            found if len(found) <= _MOST_ITEMS else dict([*islice(found.items(), _MOST_ITEMS), ("…", None)])
        )

    def _ordering(self, sign: str, left: Node, right: Node, trace: Trace, result: Any) -> str:
        formula = f"{self.formulas.symbols(left, trace)} {HOLDS[sign]} {self.formulas.symbols(right, trace)}"
        first, second = self.told_apart(left, right, trace)
        found = HOLDS[sign] if type(result) is Unknown or result else BROKEN[sign]
        return f"{formula}: {self._worked(left, first, trace)} {found} {self._worked(right, second, trace)}"

    def _worked(self, side: Node, value: str, trace: Trace) -> str:
        is_worked = is_formula(side) and (numbers := self.formulas.numbers(side, trace)) != value
        return f"{numbers} = {value}" if is_worked else value

    def told_apart(self, left: Node, right: Node, trace: Trace) -> tuple[str, str]:
        """Both sides in one unit, with enough digits that 40.003 > 40 does not read 40 > 40."""
        kind, first, second = _shared_type(left, right), trace[left], trace[right]
        for digits in range(4, 12):
            shown = self.presenter.value(first, kind, digits), self.presenter.value(second, kind, digits)
            if shown[0] != shown[1] or Unknown in (type(first), type(second)) or same(first, second):
                break
        return shown

    def _likeness(self, sign: str, left: Node, right: Node, trace: Trace, result: Any) -> str:
        holds = type(result) is Unknown or bool(result) == (sign in ("==", "in"))
        is_constant = not right.term
        if sign.endswith("in"):
            first = self.formulas.value(left, trace)
            second = f"{{{self.presenter.value(trace[right], list_type(left, right))}}}"
            if result is True and sign == "in" and right.term and len(trace[right]) > _MOST_ITEMS:
                second = self.presenter.say(_THE_LIST)
            link = self.presenter.say(_AMONG[holds])
        else:
            first, second = self.told_apart(left, right, trace)
            link = "=" if holds else "≠"
            if holds and is_constant and type(result) is not Unknown:
                return f"{self.title(left, trace)}: {first}"
        source = "" if is_constant else f" ({self.title(right, trace)})"
        subject = "" if isinstance(left, Literal) else f"{self.title(left, trace)}: "
        return f"{subject}{first} {link} {second}{source}"

    def _plain(self, node: Node, trace: Trace) -> dict[str, Ground | None]:
        title, value = self.title(node, trace), self.formulas.value(node, trace)
        return {value if title == value else f"{title}: {value}": Ground(node, trace)}

    def title(self, node: Node, trace: Trace) -> str:
        node = taken(node, trace)
        return node.term.title[self.presenter.language] if node.term else self.formulas.symbols(node, trace)


@cache
def _is_a_plain_comparison(call: Call) -> bool:
    """As opposed to the test of whether a named list is empty."""
    match call:
        case Call(name="==" | "!=" | ">", operands=[Call(name="len", operands=[items]), Literal(constant=0)]):
            return items.term is None or isinstance(innermost(items.type), Record)
    return call.name in COMPARISONS


@cache
def list_type(item: Node, items: Node) -> Type:
    return common(ListOf(item.type), items.type)


@cache
def _shared_type(left: Node, right: Node) -> Type:
    return common(left.type, right.type)
