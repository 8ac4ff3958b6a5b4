"""What the documents need of a finding beyond its text: the working typeset, and the two sides of its check."""

from collections.abc import Mapping
from dataclasses import dataclass

from normcheck.expressions.evaluation import Trace
from normcheck.expressions.nodes import COMPARISONS, Call, Node
from normcheck.expressions.references import Named
from normcheck.expressions.typing_rules import common
from normcheck.expressions.unknown import Unknown
from normcheck.facts.types import Number
from normcheck.inference.chaining import Inference, fault_in
from normcheck.inference.judging import Outcome, Trial
from normcheck.quantities.units import parse_unit
from normcheck.reports import equations
from normcheck.reports.deferred import DeferredMapping
from normcheck.reports.equations import Math, Sign, joined, linear, row
from normcheck.reports.formulas import is_formula, taken
from normcheck.reports.presenter import Presenter
from normcheck.reports.statements import BROKEN, HOLDS, Ground, Statements, list_type
from normcheck.reports.typesetting import Typesetter
from normcheck.reports.working import Working
from normcheck.rulebase.rules import Rule
from normcheck.status import Status
from normcheck.text import capitalised

_ACTIONS = {parse_unit(name).dimension for name in ("kN", "kN*m", "kN/m", "kPa")}


@dataclass(frozen=True)
class Step:
    lead: str
    """The name of what is worked out; empty for a comparison."""
    math: Math


@dataclass(frozen=True)
class Sides:
    """What the design has, and what it is held against."""

    title: str
    symbol: str
    demand: str
    sign: str
    """The one that must hold; empty where the two must be alike."""
    capacity: str
    is_of_actions: bool = False
    """Whether forces or stresses are compared, rather than sizes or counts."""
    limit_title: str = ""


@dataclass(frozen=True)
class Worksheet:
    steps: dict[str, Step]
    """By their lines in the finding's working. A line that holds no formula is not here."""
    sides: dict[str, Sides]
    """Of each comparison in the conclusion, likewise by its line."""
    conclusion: list[str]
    governing: str | None
    """The line of the conclusion that gave the utilisation."""
    is_calculated: bool
    """Whether that line tests the structure by a calculation, rather than a stated figure by a limit or a bound."""


def worksheets_of(inference: Inference, presenter: Presenter) -> Mapping[tuple[str, str], Worksheet]:
    def written(outcome: Outcome) -> Worksheet:
        try:
            return _Writer(presenter).sheet(outcome.rule, outcome.governing)
        except Exception as error:
            raise fault_in(outcome.rule, outcome.subject, error) from error

    fired = {(each.rule.id, each.subject.path): each for each in inference.outcomes if each.governing.fired}
    return DeferredMapping(fired, written)


class _Writer:
    def __init__(self, presenter: Presenter) -> None:
        self.presenter = presenter
        self.statements, self.typesetter = Statements(presenter), Typesetter(presenter)

    def sheet(self, rule: Rule, trial: Trial) -> Worksheet:
        working = Working(self.statements, notes_values=False).write(rule, trial.evaluation)
        steps, sides, ratios, calculated, worked_out = {}, {}, {}, set(), set()
        for line, ground in working.grounds.items():
            match ground:
                case Ground(Named() as named, trace) if line in working.steps:
                    formula = taken(named.expression, trace)
                    if is_formula(formula):
                        steps[line] = self._definition(named, formula, trace)
                        worked_out.add(named.term)
                case Ground(Call(name=sign, operands=operands) as call, trace) if sign in COMPARISONS:
                    left, right = (taken(operand, trace) for operand in operands)
                    if sign in HOLDS:
                        steps[line] = self._comparison(sign, left, right, trace, trace[call] is not False)
                        sides[line] = self._ordered(sign, left, right, trace)
                        ratios[line] = _ratio(sign, trace[left], trace[right])
                        if working.tables or any(
                            is_formula(side) or side.term in worked_out for side in (left, right)
                        ):
                            calculated.add(line)
                    elif trace[call] is (trial.status == Status.PASS) and sign in ("==", "in"):
                        sides[line] = self._alike(sign, left, right, trace)
        shown = trial.utilisation
        governing = (
            min(ratios, key=lambda line: abs(ratios[line] - shown)) if ratios and shown is not None else None
        )
        return Worksheet(
            steps, sides, working.conclusion, governing, governing in calculated and not rule.claims
        )

    def _definition(self, named: Named, formula: Node, trace: Trace) -> Step:
        assert named.term
        parts = [equations.symbol(named.term.symbol)] if named.term.symbol else []
        parts += [self.typesetter.symbols(formula, trace), self.typesetter.numbers(formula, trace)]
        parts.append(equations.words(self.presenter.value(trace[named], named.type)))
        return Step(capitalised(self.presenter.say(named.term.title)), _equated(parts))

    def _comparison(self, sign: str, left: Node, right: Node, trace: Trace, holds: bool) -> Step:
        symbols, numbers = self.typesetter.symbols, self.typesetter.numbers
        first, second = (
            _equated([numbers(side, trace)] * is_formula(side) + [equations.words(value)])
            for side, value in zip((left, right), self.statements.told_apart(left, right, trace), strict=True)
        )
        asked = row(symbols(left, trace), Sign(HOLDS[sign]), symbols(right, trace))
        return Step("", row(asked, Sign(":"), first, Sign((HOLDS if holds else BROKEN)[sign]), second))

    def _ordered(self, sign: str, left: Node, right: Node, trace: Trace) -> Sides:
        demand, capacity = self.statements.told_apart(left, right, trace)
        kind = common(left.type, right.type)
        is_of_actions = isinstance(kind, Number) and kind.dimension in _ACTIONS
        limit = self._title(right, trace) if right.term else ""
        symbol = (left.term and left.term.symbol) or ""
        return Sides(self._title(left, trace), symbol, demand, HOLDS[sign], capacity, is_of_actions, limit)

    def _alike(self, sign: str, left: Node, right: Node, trace: Trace) -> Sides:
        if sign == "==":
            demand, capacity = self.statements.told_apart(left, right, trace)
        else:
            demand = self.typesetter.value(left, trace)
            capacity = self.presenter.value(trace[right], list_type(left, right))
        return Sides(self._title(left, trace), "", demand, "", capacity)

    def _title(self, node: Node, trace: Trace) -> str:
        return capitalised(self.statements.title(node, trace))


def _equated(parts: list[Math]) -> Math:
    """A part that only repeats another is left out."""
    return joined("=", list({linear(part): part for part in parts}.values()))


def _ratio(sign: str, left: object, right: object) -> float:
    demand, capacity = (left, right) if "<" in sign else (right, left)
    if Unknown in (type(demand), type(capacity)) or not capacity:
        return 0.0
    assert isinstance(demand, int | float) and isinstance(capacity, int | float)
    return demand / capacity
