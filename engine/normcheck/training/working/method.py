"""Words a rule's arithmetic for a sheet: in symbols, with none of the design's own numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import (
    Call,
    Conditional,
    Literal,
    Logic,
    Loop,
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
from normcheck.expressions.walking import parts_of
from normcheck.facts.types import Flag, ListOf, Number, Term, Type, innermost, inputs_of, without_positions
from normcheck.inference.judging import Outcome
from normcheck.queries.rule_text import RuleText, is_a_range
from normcheck.reports import equations
from normcheck.reports.equations import Math, joined, words
from normcheck.reports.formulas import is_formula
from normcheck.reports.presenter import Presenter, presenter_for
from normcheck.reports.statements import HOLDS
from normcheck.reports.typesetting import Typesetter
from normcheck.text import Text, capitalised
from normcheck.training.designs.clauses import speaks_of_a_loss
from normcheck.training.designs.steps import Step, nodes_of
from normcheck.training.designs.verdicts import is_fair
from normcheck.training.working.grounds import Grounds
from normcheck.training.working.traits import is_a_column
from normcheck.training.working.typeset import Typeset

_LONGEST_OPERAND = 48
_LONGEST_LINE = 110
MOST_FORMULAS = 6
_IF = Text("if {when}: {check}", "если {when}: {check}")
_FROM_TABLE = Text("from the table “{title}”", "по таблице «{title}»")
_IN_HAND = Text("{name} is the one being checked", "{name} совпадает с проверяемым")
_AS_STATED = Text("{title}, {symbol}: as the design states", "{title}, {symbol}: по данным проекта")
_ENDS = {
    1: Text("the first {items}", "первое значение {items}"),
    -1: Text("the last {items}", "последнее значение {items}"),
}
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
            or _is_wordy(self.shown(node), self.shown)
            or (is_indexed and isinstance(node, Item) and not isinstance(node.key, Literal))
        )
        # “n > 0” may be worded as “at least one”, which is no formula.
        is_worded = isinstance(node, Call) and node.name in HOLDS and f" {HOLDS[node.name]} " not in written
        if _is_mathematics(node) and not is_worded and (math := self._typesetter.of(node)):
            self._formulas[written] = math
        return written

    def _in_words(self, node: Node, beside: Type | None) -> str:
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
            return (self.name(node) if node.term else self._table(node)) + self._keys(node)
        if isinstance(node, RowField) and node.term and isinstance(row := _unnamed(node.row), Lookup):
            return self.name(node) + self._keys(row)
        if isinstance(node, Loop) and is_a_column(node):
            return self.write(node.body)
        if isinstance(node, Item) and isinstance(node.key, Literal) and node.key.constant in _ENDS:
            return self.presenter.say(_ENDS[node.key.constant], items=self.write(node.container))
        if node.term and any(node.term == term for term, _ in self._grounds.givens):
            return self.name(node)
        if node.term and (isinstance(node, Lookup | Calculated) or _is_given_by_name(node)):
            return self.name(node)
        return super().write(node, beside)

    def _keys(self, lookup: Lookup) -> str:
        """Those that the table's headings and the design's data do not make plain."""
        others = self._grounds.lookups.get(lookup.table, ())
        written = [
            self.write(part, column.type)
            for at, (part, column) in enumerate(zip(lookup.key, lookup.table.keys, strict=True))
            if not isinstance(part, SubjectKey)
            if isinstance(self.shown(part), Literal)
            or any(_is_arithmetic(each) or is_formula(each) for each in nodes_of(part))
            or any(other.key[at].term != part.term for other in others)
        ]
        return f"({'; '.join(written)})" if written else ""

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

    def checks(self, outcomes: Sequence[Outcome]) -> list[str]:
        """A line for each rule that takes arithmetic, with its condition where it applies to some subjects only."""
        lines = {}
        for outcome in outcomes:
            rule, evaluation = outcome.rule, outcome.governing.evaluation
            if not (rule.require and outcome.governing.fired and is_fair(outcome)):
                continue
            limits = [
                each for each in self._demands(Step.of(rule.require, evaluation)) if _limits_in(each.node)
            ]
            if not any(map(self._takes_working, limits)):
                continue
            if any(_is_unwritten(limit.node) for limit in limits):
                self.is_stiff = True
                continue
            check = "; ".join(self.write(limit.node) for limit in limits)
            is_partial = any(other.rule is rule and not other.governing.fired for other in outcomes)
            if rule.when and is_partial and _is_a_limit(rule.when):
                check = self.presenter.say(_IF, when=self.write(rule.when), check=check)
            line = f"{self.presenter.say(rule.title)}: {check}" if rule.title else check
            lines[line] = self.typeset(capitalised(line))
        return list(lines.values())

    def _demands(self, check: Step) -> Iterator[Step]:
        """Each of the things that must hold."""
        node = self.shown(check.node)
        if isinstance(node, Logic) and not (node.is_or or is_a_range(node)):
            for operand in node.operands:
                yield from self._demands(check.part(operand))
        else:
            yield check.part(node)

    def _takes_working(self, demand: Step) -> bool:
        """Otherwise the clause's own words are enough."""
        own = Grounds(self._grounds.draft, self._grounds.depth)
        own.add(demand)
        sides = [side for limit in _limits_in(demand.node) for side in limit.operands]
        is_bare = any(isinstance(side, Literal) for side in sides)
        is_worked_out = any(_is_a_sum(node) for side in sides for node in parts_of(side))
        return (
            is_bare
            or is_worked_out
            or any(_is_arithmetic(named) and named.term in _terms_in(sides) for named in own.formulas)
            or any(term in _terms_in(sides) for term, _ in own.givens)
        )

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
        names = [self.name(named) for named in written.values()]
        # Two rules may each have their own formula for one symbol.
        owners = {
            named: self._owner(named) for named in written.values() if names.count(self.name(named)) > 1
        }
        self.is_stiff |= not all(owners.values())
        return [self.typeset(line + owners.get(named, "")) for line, named in written.items()]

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
        aliases, expression = self._behind_aliases(named)
        name, written = self.name(named), self.write(expression)
        if isinstance(named.type, Flag):
            self.is_stiff = True
            return self.presenter.say(_MEANS, title=title, written=written)
        if written == name or (isinstance(named.expression, Loop) and is_a_column(named.expression)):
            return None
        if isinstance(named.expression, Lookup) and written.startswith(f"{name}("):
            written = f"{self._table(named.expression)} {written.removeprefix(name)}"
            return f"{title}{f', {symbol}' if symbol else ''}: {written}"
        if capitalised(written) == title:
            return self.presenter.say(_AS_STATED, title=title, symbol=name)
        if symbol:
            self.is_stiff |= symbol in written.split()
            symbols = list(dict.fromkeys([symbol, *aliases]))
            equation, math = " = ".join([*symbols, written]), self._formulas.get(written) or words(written)
            if written in self._formulas or len(written) <= _LONGEST_OPERAND:
                self._formulas[equation] = joined("=", [*map(equations.symbol, symbols), math])
            return f"{title}: {equation}"
        return f"{title} = {written}"

    def _behind_aliases(self, named: Named) -> tuple[list[str], Node]:
        """The other symbols that it goes by, and their formula: “S = S_1; S_1 = Q / n” is said in one line."""
        node = self.shown(named.expression)
        inner = node.definition if isinstance(node, Derived) else node
        if not (
            isinstance(inner, Named)
            and inner.term
            and inner in self._grounds.formulas
            and _is_a_number(inner)
        ):
            return [], named.expression
        aliases, expression = self._behind_aliases(inner)
        if not is_formula(self.shown(expression)):
            return [], named.expression
        return [*filter(None, [inner.term.symbol]), *aliases], expression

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


def reads_plainly(
    grounds: Grounds,
    outcomes: Sequence[Outcome] = (),
    asked: Node | None = None,
    most_formulas: int = MOST_FORMULAS,
) -> bool:
    """Whether a teacher could hand out these checks, or this quantity's formulas, as the machine words them."""
    method = Method(presenter_for(grounds.draft.base, "en", "document"), grounds)
    if any(speaks_of_a_loss(grounds.draft.base, outcome.rule.provision or "") for outcome in outcomes):
        return False
    method.checks(outcomes)
    is_short = len(method.definitions(asked)) <= most_formulas
    given, defined = {term for term, _ in grounds.givens}, {named.term for named in grounds.formulas}
    lines = [(term.title, *(key for key in keys if key[0])) for term, keys in grounds.givens]
    is_given_twice = len(set(lines)) < len(lines)
    return is_short and not (method.is_stiff or is_given_twice) and given.isdisjoint(defined)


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


def _is_wordy(node: Node, shown: Callable[[Node], Node]) -> bool:
    if isinstance(node, Call) and node.name == "+":
        return any(isinstance(part, Literal) and not part.constant for part in map(shown, node.operands))
    if node.term:
        return False
    if isinstance(node, Logic) and node.is_or:
        return not all(_is_a_limit(shown(operand)) for operand in node.operands)
    return (isinstance(node, Loop) and not is_a_column(node)) or (
        isinstance(node, Conditional) and not _is_a_limit(node.test)
    )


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


def _is_arithmetic(node: Node) -> bool:
    return isinstance(node, Named) and _is_a_number(node) and any(map(_is_a_sum, nodes_of(node.expression)))


def _is_a_sum(node: Node) -> bool:
    """Picking the greatest of some measurements needs no formula."""
    return isinstance(node, Call) and is_formula(node) and node.name not in ("min", "max", "abs", "neg")


def _terms_in(nodes: Sequence[Node]) -> set[Term]:
    return {each.term for each in nodes_of(*nodes) if each.term}


def _is_a_limit(node: Node) -> bool:
    """That there are some, or that two counts agree, is better left to the clause's words."""
    if not (isinstance(node, Call) and node.name in (*HOLDS, "==")):
        return False
    left, right = node.operands
    if node.name == "==":
        return isinstance(left.type, Number) and not (left.type.whole or isinstance(right, Literal))
    return not (isinstance(left.type, Number) and left.type.whole and isinstance(right, Literal))


def _limits_in(demand: Node) -> list[Call]:
    return [node for node in nodes_of(demand) if isinstance(node, Call) and _is_a_limit(node)]
