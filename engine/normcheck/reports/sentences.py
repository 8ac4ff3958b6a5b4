"""Puts a breach in whole sentences, as a reviewer would write it to the designer."""

from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import Call, Node
from normcheck.expressions.references import Lookup, Probe
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import Flag, Number
from normcheck.quantities.units import DIMENSIONLESS
from normcheck.reports.formulas import is_formula, taken
from normcheck.reports.notation import sentence
from normcheck.reports.statements import BROKEN, HOLDS, Ground, Statements, list_type
from normcheck.reports.working import Working
from normcheck.text import Text

# The Russian keeps every name in the nominative, since a term's title cannot be declined.
_ORDER = {
    ">": Text("{0} is greater than {1}", "{0} больше, чем {1}"),
    "<": Text("{0} is less than {1}", "{0} меньше, чем {1}"),
    "≥": Text("{0} is not less than {1}", "{0} не меньше, чем {1}"),
    "≤": Text("{0} is not greater than {1}", "{0} не больше, чем {1}"),
}
_QUANTITY = Text("the value of {0}", "величина {0}")
_TIMES = Text("{0} times {1}", "{0} с коэффициентом {1}")
_LIMIT = Text("the limit", "предельное значение")
_IS = Text("{0}: {1}", "{0} — {1}")
_WHEREAS = Text("{0}, whereas {1}", "{0}, тогда как {1}")
_RATHER = Text("{0}, rather than {1}", "{0}, а не {1}")
_OUTSIDE = Text("{0}, which is not among: {1}", "{0}, что не входит в перечень: {1}")
_INSIDE = Text("{0}, which is among: {1}", "{0}, что входит в перечень: {1}")
_FLAG = {
    True: Text("the design has “{0}”", "по проекту: {0}"),
    False: Text("the design does not meet the condition “{0}”", "в проекте не выполнено условие «{0}»"),
}
_NOT_GIVEN = Text("the design does not give “{0}”", "в проекте нет сведений «{0}»")


def found_in(working: Working, statements: Statements) -> str:
    """Nothing where a value is unknown: the finding's reason then says what is lacking."""
    said = []
    for line in working.conclusion:
        ground = working.grounds[line]
        if ground and type(ground.trace.get(ground.node)) is not Unknown:
            said.append(sentence(_Sentence(statements, ground.trace).of(ground) or line))
    return " ".join(dict.fromkeys(said))


class _Sentence:
    def __init__(self, statements: Statements, trace: Trace) -> None:
        self.statements, self.trace = statements, trace

    def of(self, ground: Ground) -> str | None:
        """None where the line of working already reads as a sentence."""
        node, result = ground.node, self.trace.get(ground.node)
        match node:
            case Call(name=sign, operands=[left, right]) if isinstance(result, bool):
                return self._compared(sign, taken(left, self.trace), taken(right, self.trace), result)
            case Probe(name="given", operand=operand) if result is False:
                return self._say(_NOT_GIVEN, self._title(operand))
            case Node(type=Flag()) if node.term and isinstance(result, bool):
                return self._say(_FLAG[result], self._title(node))
        return None

    def _compared(self, sign: str, left: Node, right: Node, result: bool) -> str | None:
        if sign in HOLDS:
            first, second = self.statements.told_apart(left, right, self.trace)
            wording = _ORDER[(HOLDS if result else BROKEN)[sign]]
            # A participial clause is closed with a comma.
            comma = "," * (", " in self._title(left))
            limit = f"{self._say(_LIMIT)} ({second})" if self._title(left) == self._title(right) else ""
            return self._say(wording, self._figure(left, first) + comma, limit or self._figure(right, second))
        if sign in ("==", "!="):
            first, second = self.statements.told_apart(left, right, self.trace)
        else:
            first = self.statements.formulas.value(left, self.trace)
            kind = list_type(left, right) if sign in ("in", "not in") else right.type
            second = self.statements.presenter.value(self.trace[right], kind)
        stated = self._named(left, first)
        if result != (sign in ("!=", "not in")):
            return self._say(_INSIDE, stated, second) if sign == "not in" else stated
        if self._title(right) not in (second, self._title(left)) and (right.term or is_formula(right)):
            return self._say(_WHEREAS, stated, self._named(right, second))
        return self._say(_RATHER if sign in ("==", "!=") else _OUTSIDE, stated, second)

    def _figure(self, node: Node, value: str) -> str:
        title = self._title(node)
        if not node.term and title == self.statements.formulas.value(node, self.trace):
            return value
        return f"{title if node.term else self._scaled(node) or self._say(_QUANTITY, title)} ({value})"

    def _scaled(self, node: Node) -> str | None:
        """A named quantity times one of the document's plain factors keeps its name."""
        if isinstance(node, Call) and node.name == "*":
            for factor, named in (node.operands, node.operands[::-1]):
                is_plain = isinstance(factor.type, Number) and factor.type.dimension == DIMENSIONLESS
                if is_plain and isinstance(factor, Lookup) and named.term:
                    return self._say(
                        _TIMES, self._title(named), self.statements.formulas.value(factor, self.trace)
                    )
        return None

    def _named(self, node: Node, value: str) -> str:
        title = self._title(node)
        return value if title == value else self._say(_IS, title, value)

    def _title(self, node: Node) -> str:
        return self.statements.title(node, self.trace)

    def _say(self, text: Text, *parts: str) -> str:
        return self.statements.presenter.say(text).format(*parts)
