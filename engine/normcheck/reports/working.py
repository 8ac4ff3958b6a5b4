"""The working of a finding: its steps, and the numbers that they use."""

from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import chain
from typing import Any

from normcheck.expressions.evaluation import Evaluation, Trace
from normcheck.expressions.nodes import COMPARISONS, Call, Literal, Logic, Node, Passes
from normcheck.expressions.references import (
    Derived,
    DesignRoot,
    Field,
    Item,
    Lookup,
    Named,
    RowField,
    SubjectKey,
    SubjectValue,
)
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import ListOf, Number, Record, Term, Type, fields_of, innermost
from normcheck.quantities.numbers import significant
from normcheck.quantities.units import DIMENSIONLESS, internal_unit
from normcheck.reports.formulas import is_formula, taken
from normcheck.reports.model import ResultTable, Value
from normcheck.reports.statements import Ground, Statements
from normcheck.rulebase.rules import Rule
from normcheck.text import Text, capitalised


@dataclass
class Working:
    statements: Statements
    notes_values: bool = True
    steps: list[str] = field(default_factory=list)
    conclusion: list[str] = field(default_factory=list)
    values: dict[str, Value] = field(default_factory=dict)
    tables: list[ResultTable] = field(default_factory=list)
    grounds: dict[str, Ground | None] = field(default_factory=dict)
    """What each step and each line of the conclusion was written from."""
    _noted: set[tuple[str, str]] = field(default_factory=set)
    _formerly: dict[str, str] = field(default_factory=dict)
    _lists: set[str] = field(default_factory=set)
    """Titles that stand in the legend with a whole list, so that one of its items need not."""

    def write(self, rule: Rule, evaluation: Evaluation) -> "Working":
        results = (*rule.derive.values(), *rule.show)
        if evaluation.branches:
            traces = [evaluation.trace, *[trace for _, trace in evaluation.named.values()]]
            for fact in dict.fromkeys([node for trace in traces for node in trace if type(node) is Derived]):
                self._repeat(fact.definition, evaluation.branches[fact.name].evaluation)
        for named in evaluation.named:
            if type(named) is Named:
                self._define(named, evaluation, is_result=named in results)
        if rule.require:
            found = self.statements.stated(rule.require, evaluation.trace, evaluation)
            self.conclusion = [capitalised(line) for line in found]
            self.grounds |= zip(self.conclusion, found.values(), strict=True)
            self._note_all(evaluation.trace, evaluation)
            self._note_sides(taken(rule.require, evaluation.trace), evaluation.trace)
        for former, name in self._formerly.items():
            self.values.setdefault(former, self.values[name])
        return self

    @property
    def text(self) -> str:
        return "\n".join(dict.fromkeys((*self.steps, *self.conclusion)))

    def _repeat(self, definition: Named, source: Evaluation) -> None:
        """The formula of a derived fact, so that a finding can be read on its own."""
        if definition in source.named and is_formula(
            taken(definition.expression, source.named[definition][1])
        ):
            self._define(definition, source, is_result=False)

    def _define(self, named: Named, evaluation: Evaluation, is_result: bool) -> None:
        value, trace = evaluation.named[named]
        expression = taken(named.expression, trace)
        is_shown = type(value) is not Unknown and (is_result or is_formula(expression))
        if named.term and is_shown and isinstance(record := innermost(named.type), Record):
            self._tabulate(named.term, record, value if isinstance(named.type, ListOf) else [value])
        elif named.term and is_shown:
            formulas, presenter = self.statements.formulas, self.statements.presenter
            parts = [named.term.symbol] if named.term.symbol else []
            if is_formula(expression):
                parts += [formulas.symbols(expression, trace), formulas.numbers(expression, trace)]
            parts.append(presenter.value(value, named.type))
            title = capitalised(named.term.title[presenter.language])
            # A result that merely names a fact adds nothing to that fact's formula above.
            if not (isinstance(expression, Derived) and any(s.startswith(f"{title}: ") for s in self.steps)):
                self.steps.append(f"{title}: {' = '.join(dict.fromkeys(parts))}")
                self.grounds[self.steps[-1]] = Ground(named, trace | {named: value})
        # A mere alias is noted once, under the name that the rule gave it.
        self._note_all(trace, evaluation, but=expression)
        if label := _label_of(named):
            self._note(label, value, self._source(named, trace, evaluation))

    def _tabulate(self, term: Term, record: Record, items: list[Any]) -> None:
        presenter = self.statements.presenter
        columns: dict[str, list[str]] = {}
        for name, (kind, own) in fields_of(record).items():
            heading = own or presenter.base.terms.get(name)
            cells = [getattr(item, name) for item in items]
            if heading and any(cell is not None for cell in cells):
                shown = ["—" if cell is None else presenter.value(cell, kind) for cell in cells]
                columns[capitalised(presenter.say(heading.title))] = shown
                self._note(_label(heading, kind), [c for c in cells if c is not None], None, in_legend=False)
        if columns:
            rows = [list(row) for row in zip(*columns.values(), strict=True)]
            self.tables.append(
                ResultTable(title=capitalised(presenter.say(term.title)), columns=list(columns), rows=rows)
            )

    def _note_all(self, trace: Trace, evaluation: Evaluation, but: Node | None = None) -> None:
        for node, value in trace.items() if self.notes_values else ():
            if type(value) is Passes:
                self._note_passes(value, evaluation)
            elif node.term and node is not but and (label := _label_of(node)):
                self._note(
                    label, value, self._source(node, trace, evaluation) if label.may_be_cited else None
                )

    def _note_passes(self, passes: Passes, evaluation: Evaluation) -> None:
        """A value that changes from item to item is noted as a list."""
        for node in filter(_label_of, dict.fromkeys(chain.from_iterable(passes))):
            known = [trace[node] for trace in passes if node in trace and type(trace[node]) is not Unknown]
            if known and isinstance(node, Item) and _is_a_fixed_list(node.container):
                # The items that were read would pass for the whole list, whose title they bear.
                self._note(_label_of(node), node.container.untraced(evaluation), None)
            elif known and type(known[0]) is not Passes:
                varies = isinstance(node.type, Number) and any(value != known[0] for value in known)
                table = node.table if isinstance(node, Lookup | RowField) else None
                source = self.statements.presenter.place(table.place) if table else None
                self._note(_label_of(node), known if varies else known[0], source)

    def _note_sides(self, check: Node, trace: Trace) -> None:
        if isinstance(check, Logic):
            for operand in check.operands:
                if operand in trace:
                    self._note_sides(taken(operand, trace), trace)
        elif isinstance(check, Call) and check.name in COMPARISONS:
            for name, side in (("left_side", check.operands[0]), ("right_side", check.operands[1])):
                if is_formula(taken(side, trace)):
                    symbols = self.statements.formulas.symbols(side, trace)
                    self._note(_side_label(name, symbols, side), trace[side], None)

    def _note(self, label: "_Label | None", value: Any, source: str | None, in_legend: bool = True) -> None:
        if label is None or type(value) is Unknown:
            return
        presenter, term = self.statements.presenter, label.term
        is_list = isinstance(value, (list, tuple))
        if is_list and value and isinstance(value[0], (list, tuple)):
            value = [item for row in value for item in row]
        title = term.title.ru if presenter.language == "ru" else term.title.en
        shown = presenter.value(value, label.numbers if is_list else label.number)
        if (title, shown) in self._noted:
            return
        in_legend = in_legend and (is_list or title not in self._lists)
        if is_list:
            self._lists.add(title)
        symbol = term.symbol if in_legend and (term.symbol, shown) not in self._noted else None
        self._noted.update(((title, shown), (term.symbol or title, shown)))
        name, repeat = term.name, 1
        while name in self.values:
            name = f"{term.name}_{(repeat := repeat + 1)}"
        if term.formerly:
            self._formerly.setdefault(term.formerly, name)
        make = _value if is_list else _single_value
        self.values[name] = make(tuple(value) if is_list else value, label.unit, title, symbol, shown, source)

    def _source(self, node: Node, trace: Trace, evaluation: Evaluation) -> str | None:
        """The table cell behind a value, through any names that it goes by."""
        while True:
            if type(node) is Derived and (branch := evaluation.branches.get(node.name)):
                node, evaluation = node.definition, branch.evaluation
            elif type(node) is Named and node in evaluation.named:
                trace = evaluation.named[node][1]
                node = taken(node.expression, trace)
            else:
                break
        if isinstance(node, (Lookup, RowField)) and type(key := trace.get(node.cited)) is tuple:
            return self.statements.presenter.source(node.table, key)
        return None


@dataclass(frozen=True, slots=True)
class _Label:
    """What the legend needs of a named number, or of a list of them."""

    term: Term
    number: Number
    numbers: ListOf
    unit: str
    may_be_cited: bool


@lru_cache(maxsize=4096)
def _label(term: Term, kind: Type, may_be_cited: bool = False) -> _Label | None:
    number = innermost(kind)
    if not isinstance(number, Number):
        return None
    unit = internal_unit(number.dimension or DIMENSIONLESS).name
    return _Label(term, number, ListOf(number), unit, may_be_cited)


@cache
def _label_of(node: Node) -> _Label | None:
    if node.term is None or isinstance(node, SubjectKey):
        return None
    return _label(node.term, node.type, isinstance(node, Derived | Named | Lookup | RowField))


@lru_cache(maxsize=4096)
def _side_label(name: str, symbols: str, side: Node) -> _Label | None:
    return _label(Term(name, Text(symbols, symbols)), side.type)


def _is_a_fixed_list(node: Node) -> bool:
    """One that does not change from pass to pass of a loop."""
    root = node
    while isinstance(root, Field) or (isinstance(root, Item) and isinstance(root.key, Literal)):
        root = root.container
    return isinstance(node.type, ListOf) and isinstance(root, DesignRoot | SubjectValue | Named | Derived)


def _value(value: Any, unit: str, title: str, symbol: str | None, shown: str, source: str | None) -> Value:
    number = [significant(item) for item in value] if isinstance(value, tuple) else significant(value)
    return Value(value=number, unit=unit, title=title, symbol=symbol, shown=shown, source=source)


_single_value = lru_cache(maxsize=4096)(_value)
"""Most values are the document's own figures, the same in every report; a Value cannot be changed."""
