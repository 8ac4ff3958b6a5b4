"""Makes `calculate` exercises from the quantities that the rules work out by a formula."""

from typing import Any

from normcheck.expressions.references import Derived, Every, Named
from normcheck.facts.types import Number, inputs_of, without_positions
from normcheck.inference.judging import Outcome
from normcheck.quantities.numbers import significant
from normcheck.quantities.units import DIMENSIONLESS, parse_unit
from normcheck.reports.formulas import is_formula
from normcheck.reports.presenter import presenter_for
from normcheck.rulebase.rules import Rule
from normcheck.status import Status
from normcheck.training.designs.clauses import is_in_the_clause, speaks_of, speaks_of_a_loss
from normcheck.training.designs.steps import Step
from normcheck.training.designs.verdicts import Checked, is_fair
from normcheck.training.exercise import TOLERANCE, Answer, Asked
from normcheck.training.searching.search import Search
from normcheck.training.working.grounds import Grounds
from normcheck.training.working.method import reads_plainly

_SIZES = {1: range(4, 10), 2: range(6, 18), 3: range(9, 34)}
"""How many inputs, figures and formulas a level's question takes."""
UNCLEAR = 3


def has_a_formula(rule: Rule) -> bool:
    """Of the document. A bound or a model of ours is nowhere in the clause that the trainee is shown."""
    return not (rule.claims or rule.ours) and any(map(is_formula, rule.nodes))


def quantities_of(outcome: Outcome) -> dict[str, Step]:
    """By name."""
    if outcome.status not in (Status.PASS, Status.INFO) or not is_fair(outcome):
        return {}
    rule, evaluation = outcome.rule, outcome.governing.evaluation
    steps = {
        named.term.name: Step.of(named, evaluation)
        for named in (*rule.lets, *rule.derive.values(), *rule.show)
        if named.term
        and named in evaluation.named
        and isinstance(named.type, Number)
        and not named.type.whole
    }
    return {
        name: step
        for name, step in steps.items()
        if step.is_known and step.value and is_formula(step.origin.node) and _is_its_own(step)
    }


def quantity_grounds(checked: Checked, step: Step, level: int) -> Grounds:
    grounds = Grounds(checked.draft, depth=level - 1)
    grounds.add(step)
    return grounds


def with_a_question(
    search: Search, sound: Checked, outcome: Outcome, level: int, is_choosy: bool
) -> tuple[list[Asked], Answer] | None:
    """On the quantity that best fits the level. `is_choosy` holds out for one that reads clearly."""
    fits = misfits(sound, outcome, level)
    if not fits or (is_choosy and min(fits.values()) == UNCLEAR):
        return None
    name = search.random.choice([name for name, misfit in fits.items() if misfit == min(fits.values())])
    step = quantities_of(outcome)[name]
    unit = presenter_for(search.base, "en", "document").unit(step.node.type)
    value = f"{significant(step.value / unit.size, 6):g} {unit.name}".strip()
    answer = Answer(provisions=[outcome.rule.provision or ""], values={name: value}, tolerance=TOLERANCE)
    return [Asked(rule=outcome.rule.id, subject=outcome.subject.path, name=name)], answer


def misfits(checked: Checked, outcome: Outcome, level: int) -> dict[str, int]:
    """For each quantity that can be asked for, by how many levels its work is off; or `UNCLEAR`."""
    found = {}
    for name, step in quantities_of(outcome).items():
        grounds, kind = quantity_grounds(checked, step, level), step.node.type
        assert isinstance(kind, Number)
        is_printed = is_in_the_clause(checked.draft.base, outcome.rule.provision or "", step.value, kind)
        if grounds.is_workable and grounds.size >= 3 and not (is_printed or _is_on_the_sheet(step, grounds)):
            off = [abs(level - other) for other in _SIZES if _suits(grounds, kind, other)]
            found[name] = min(off) if off and _is_clear(outcome, step, grounds) else UNCLEAR
    return found


def _suits(grounds: Grounds, kind: Number, level: int) -> bool:
    operations = sum(_operations(steps[0].parts[0]) for steps in grounds.formulas.values())
    is_geometry = kind.dimension in (DIMENSIONLESS, parse_unit("m").dimension)
    return grounds.size in _SIZES[level] and operations >= level + is_geometry + (level > 1)


def _operations(step: Step) -> int:
    """In the branches that this design takes, down to the next named quantity."""
    if isinstance(step.node, Named | Derived | Every):
        return 0
    return is_formula(step.node) + sum(map(_operations, step.parts))


def _is_its_own(step: Step) -> bool:
    """Not merely another name for a quantity."""
    return not isinstance(step.parts[0].node, Named) and not step.parts[0].node.term


def _is_clear(outcome: Outcome, asked: Step, grounds: Grounds) -> bool:
    base, provision = grounds.draft.base, outcome.rule.provision or ""
    term = asked.node.term
    assert term
    known = inputs_of(base.series.design)
    symbols = [symbol for key in grounds.inputs if (symbol := known[without_positions(key)][1].symbol)]
    return (
        bool(grounds.inputs or grounds.givens)
        and speaks_of(base, provision, term)
        and "/" not in (term.symbol or "")
        and len(set(symbols)) == len(symbols)
        and not (
            outcome.governing.evaluation.ours
            or speaks_of_a_loss(base, provision)
            or _has_an_idle_part(grounds)
        )
        and reads_plainly(grounds, asked=asked.node)
    )


def _has_an_idle_part(grounds: Grounds) -> bool:
    """A quantity that is nought, or a count of one, so that a part of the formula is there for nothing."""
    steps = (step.value for own in grounds.formulas.values() for step in own)
    values = (
        *steps,
        *(value for value, _ in grounds.givens.values()),
        *map(grounds.draft.inputs.get, grounds.inputs),
    )
    return any(
        (type(value) is float and not value) or (type(value) is int and value <= 1) for value in values
    )


def _is_on_the_sheet(asked: Step, grounds: Grounds) -> bool:
    """Copying a figure must not earn the mark, as it would where min() picks one or a factor is 1."""
    cells = (
        cell for table, keys in grounds.rows.items() for key in keys for cell in table.rows[key].values()
    )
    answer = asked.value
    shown: list[Any] = [
        *([1] if asked.node.type == Number(DIMENSIONLESS) else []),
        *(step.value for own in grounds.formulas.values() for step in own if step.identity != asked.identity),
        *(part for table in grounds.rows for key in table.rows for part in key if type(part) is int),
        *(grounds.draft.inputs.get(key) for key in grounds.inputs),
        *(value for value, _ in grounds.givens.values()),
        *(candidate for cell in cells for candidate in cell.candidates),
    ]
    numbers = (item for value in shown for item in (value if isinstance(value, list | tuple) else [value]))
    return any(
        isinstance(n, int | float) and abs(n - answer) <= 1.5 * TOLERANCE * abs(answer) for n in numbers
    )
