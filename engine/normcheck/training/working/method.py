"""Words a rule's arithmetic for a sheet: in symbols, with none of the design's own numbers."""

from collections.abc import Sequence
from dataclasses import replace

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import (
    Call,
    Conditional,
    Literal,
    Node,
    Variable,
)
from normcheck.expressions.references import (
    Derived,
    Every,
    Field,
    Item,
    Lookup,
    Named,
    Probe,
    RowField,
    SubjectKey,
    SubjectValue,
)
from normcheck.facts.types import Flag, ListOf, Number, Term, Type, innermost, inputs_of, without_positions
from normcheck.inference.judging import Outcome
from normcheck.queries.rule_text import RuleText
from normcheck.reports import equations
from normcheck.reports.equations import Math, Sign, joined, row, words
from normcheck.reports.formulas import is_formula
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.reports.statements import HOLDS
from normcheck.reports.typesetting import Typesetter
from normcheck.rulebase.rules import Rule
from normcheck.text import Text, capitalised
from normcheck.training.designs.steps import nodes_of
from normcheck.training.designs.verdicts import is_fair
from normcheck.training.working.grounds import Grounds
from normcheck.training.working.typeset import Typeset

_LONGEST_OPERAND = 48
_LONGEST_LINE = 110
_IF = Text("if {when}: {check}", "если {when}: {check}")
_FROM_TABLE = Text("from the table “{title}”", "по таблице «{title}»")
_IN_HAND = Text("{name} is the one being checked", "{name} совпадает с проверяемым")
_AS_STATED = Text("{title}, {symbol}: as the design states", "{title}, {symbol}: по данным проекта")
_MEANS = Text("“{title}” means: {written}", "«{title}» означает: {written}")


class Method(RuleText):
    def __init__(self, presenter: Presenter, grounds: Grounds) -> None:
        super().__init__(presenter)
        self._grounds = grounds
        self._mentioned: set[Term] = set()
        self._typesetter = _MethodTypesetter(self)
        self._formulas: dict[str, Math] = {}
        self.is_stiff = False
        """Something written so far reads like a program, or leaves a part of its check unsaid."""

    def typeset(self, line: str) -> Typeset:
        """A line made of what has been written here."""
        return Typeset(line, self._formulas)

    def write(self, node: Node, beside: Type | None = None) -> str:
        written = self._in_words(node, beside)
        is_indexed = isinstance(node, Item) and isinstance(node.container.type, ListOf) and "[" in written
        self.is_stiff |= (
            len(written) > _LONGEST_LINE
            or isinstance(node, Probe)
            or (is_indexed and isinstance(node, Item) and not isinstance(node.key, Literal))
        )
        # “n > 0” may be worded as “at least one”, which is no formula.
        is_worded = isinstance(node, Call) and node.name in HOLDS and f" {HOLDS[node.name]} " not in written
        if _is_mathematics(node) and not is_worded and (math := self._typesetter.of(node)):
            self._formulas[written] = math
        return written

    def _in_words(self, node: Node, beside: Type | None) -> str:
        """A look-up shows its keys, since the trainee has to find the row."""
        if (shown := self.shown(node)) is not node:
            return self.write(shown, beside)
        if isinstance(node, Call) and node.name == "==" and not node.term:
            left, right = node.operands
            if isinstance(right, SubjectKey | SubjectValue) and self.write(left) == self.write(right):
                return self.presenter.say(_IN_HAND, name=self.write(left))
        if isinstance(node, Variable) and not node.term:
            self.is_stiff = True
            return "i"
        if isinstance(node, Lookup) and node.key:
            keys = (
                self.write(part, column.type)
                for part, column in zip(node.key, node.table.keys, strict=True)
                if not isinstance(part, SubjectKey)
            )
            name = self.name(node) if node.term else self._table(node)
            return f"{name}[{'; '.join(keys)}]".removesuffix("[]")
        if isinstance(node, RowField) and node.term and isinstance(row := _unnamed(node.row), Lookup):
            return self.name(node) + self.write(row).removeprefix(self._table(row))
        if node.term and (isinstance(node, Lookup | Calculated) or _is_given_by_name(node)):
            return self.name(node)
        return super().write(node, beside)

    def shown(self, node: Node) -> Node:
        """What is written in its place: the one branch taken, or what a nameless step stands for."""
        if len(taken := self._grounds.taken.get(node, {})) == 1:
            return self.shown(next(iter(taken)))
        if isinstance(node, Conditional) and self._reads_alike(node.if_true, node.if_false):
            return node.if_true
        if isinstance(node, Call) and node.name in ("min", "max") and len(node.operands) == 2:
            one, other = map(self.shown, node.operands)
            if self.write(one) == self.write(other):
                return one
        return super().shown(node)

    def _reads_alike(self, one: Node, other: Node) -> bool:
        return bool(one.term and other.term) and self.name(one) == self.name(other)

    def check(self, rule: Rule, grounds: Grounds, with_condition: bool = False) -> str | None:
        """None where the clause's own words are enough."""
        nodes = list(nodes_of(rule.require))
        is_a_limit = any(isinstance(node, Call) and node.name[0] in "<>" for node in nodes)
        is_arithmetic = any(map(is_formula, nodes)) or any(map(_is_arithmetic, grounds.formulas))
        if not (
            rule.require and (is_arithmetic or (is_a_limit and (grounds.givens or len(grounds.inputs) > 2)))
        ):
            return None
        if _is_unwritten(rule.require):
            self.is_stiff = True
            return None
        check = self.write(rule.require)
        if rule.when and with_condition:
            return self.presenter.say(_IF, when=self.write(rule.when), check=check)
        return check

    def checks(self, outcomes: Sequence[Outcome]) -> list[str]:
        """A line for each rule that applies, with its condition where it applies to some subjects only."""
        lines = {}
        for outcome in outcomes:
            rule = outcome.rule
            if outcome.governing.fired and is_fair(outcome):
                is_partial = any(other.rule is rule and not other.governing.fired for other in outcomes)
                own = Grounds(self._grounds.draft, self._grounds.depth).of_check(outcome)
                if check := self.check(rule, own, is_partial):
                    line = f"{self.presenter.say(rule.title)}: {check}" if rule.title else capitalised(check)
                    lines[rule] = self.typeset(line)
        return list(lines.values())

    def definitions(self, asked: Node | None = None) -> list[str]:
        """Of the quantity asked for and of the names in the checks written so far, innermost first."""
        grounds, lines = self._grounds, dict[Named, str | None]()
        while waiting := [
            named
            for named in grounds.formulas
            if named not in lines and (named is asked or named.term in self._mentioned)
        ]:
            lines |= {named: self._definition(named) for named in waiting}
        written = {line: named for named in grounds.formulas if (line := lines.get(named))}
        terms = [named.term for named in written.values()]
        # Two rules may each have their own formula for one symbol.
        return [
            self.typeset(line + self._owner(named) * (terms.count(named.term) > 1))
            for line, named in written.items()
        ]

    def _owner(self, named: Named) -> str:
        titles = (
            rule.title for rule in self.presenter.base.rules.values() if named in rule.lets and rule.title
        )
        return next((f" — {self.presenter.say(title)}" for title in titles), "")

    def _definition(self, named: Named) -> str | None:
        assert named.term
        if not _is_a_number(named) and _is_unwritten(named.expression):
            return None
        title, symbol = capitalised(self.presenter.say(named.term.title)), named.term.symbol
        name, written = self.name(named), self.write(named.expression)
        if isinstance(named.type, Flag):
            return self.presenter.say(_MEANS, title=title, written=written)
        if isinstance(named.expression, Lookup) and written.startswith(f"{name}["):
            written = f"{self._table(named.expression)} {written.removeprefix(name)}"
            return f"{title}{f', {symbol}' if symbol else ''}: {written}"
        if written == name:
            return None
        if capitalised(written) == title:
            return self.presenter.say(_AS_STATED, title=title, symbol=name)
        if symbol:
            self.is_stiff |= symbol in written.split()
            math = self._formulas.get(written) or words(written)
            if written in self._formulas or len(written) <= _LONGEST_OPERAND:
                self._formulas[f"{symbol} = {written}"] = row(equations.symbol(symbol), Sign("="), math)
        return f"{title}: {symbol} = {written}" if symbol else f"{title} = {written}"

    def _table(self, node: Lookup) -> str:
        return self.presenter.say(_FROM_TABLE, title=self.presenter.say(node.table.title))

    def name(self, node: Node) -> str:
        if isinstance(node, Named | Derived | Every) and node.term:
            self._mentioned.add(node.term)
        name = super().name(node)
        if isinstance(node, Field) and node.term and not node.term.symbol and node.container.term:
            known = inputs_of(self.presenter.base.series.design)
            namesakes = {without_positions(key) for key in self._grounds.inputs}
            is_ambiguous = sum(known[key][1].title == node.term.title for key in namesakes) > 1
            if is_ambiguous and isinstance(node.container, Field):
                return f"{name} ({self.presenter.say(node.container.term.title)})"
        return name


def reads_plainly(grounds: Grounds, outcomes: Sequence[Outcome] = (), asked: Node | None = None) -> bool:
    """Whether a teacher could hand out these checks, or this quantity's formulas, as the machine words them."""
    method = Method(presenter_for(grounds.draft.base, "en", "document"), grounds)
    method.checks(outcomes)
    method.definitions(asked)
    given, defined = {term for term, _ in grounds.givens}, {named.term for named in grounds.formulas}
    return not method.is_stiff and given.isdisjoint(defined)


class _MethodTypesetter(Typesetter):
    """Sets the arithmetic of the branches that the sheet shows, and leaves the naming to the method."""

    def __init__(self, method: Method) -> None:
        super().__init__(method.presenter)
        self._method = method

    def of(self, node: Node) -> Math | None:
        """None where an operand takes a sentence, which reads better as text."""
        try:
            return self.symbols(node, {})
        except _Wordy:
            return None

    def symbols(self, node: Node, trace: Trace) -> Math:
        node = self._method.shown(node)
        if isinstance(node, Call) and _is_mathematics(node):
            operands = [self._method.shown(operand) for operand in node.operands]
            if node.name in HOLDS:
                return joined(HOLDS[node.name], [self.symbols(operand, trace) for operand in operands])
            return self._written(replace(node, operands=operands), trace, self.symbols)
        written = self._method.write(node)
        if len(written) > _LONGEST_OPERAND or (isinstance(node, Conditional) and not node.term):
            raise _Wordy
        return equations.symbol(written) if node.term and written == node.term.symbol else words(written)


class _Wordy(Exception):
    pass


def _is_mathematics(node: Node) -> bool:
    return isinstance(node, Call) and not node.term and (is_formula(node) or node.name in HOLDS)


def _unnamed(node: Node) -> Node:
    return _unnamed(node.expression) if isinstance(node, Named) else node


def _is_given_by_name(node: Node) -> bool:
    """A name for a calculation's result goes by that name among the givens."""
    return isinstance(node, Named) and not isinstance(node.expression, Lookup | RowField) and not node.inputs


def _is_a_number(node: Node) -> bool:
    return isinstance(innermost(node.type), Number)


def _is_unwritten(node: Node) -> bool:
    """Rests on a test that only a calculation spells out, such as the form of a mark."""
    return any(isinstance(each, Calculated) and not _is_a_number(each) for each in nodes_of(node))


def _is_arithmetic(named: Named) -> bool:
    return _is_a_number(named) and any(map(is_formula, nodes_of(named.expression)))
