"""Makes `select` exercises: an input is left blank, and the checker tries every option offered for it."""

from dataclasses import dataclass
from itertools import chain
from typing import Any

from normcheck.expressions.calculations import Calculated
from normcheck.expressions.nodes import Logic, same
from normcheck.expressions.walking import parts_of
from normcheck.facts.kinds import Choice, Measure, Whole
from normcheck.inference.judging import Outcome
from normcheck.quantities.marks import Mark
from normcheck.reports.statements import HOLDS
from normcheck.rulebase.rules import Rule
from normcheck.status import Status
from normcheck.training.designs.clauses import is_in_the_clause
from normcheck.training.designs.drafts import is_a_given
from normcheck.training.designs.steps import Step
from normcheck.training.designs.verdicts import Checked, can_fail, is_fair
from normcheck.training.exercise import Answer, Asked
from normcheck.training.making.faults import LARGEST_CHECK
from normcheck.training.searching.search import Search
from normcheck.training.working.grounds import Grounds
from normcheck.training.working.method import reads_plainly

_OPTIONS = {1: 4, 2: 5, 3: 6}
_NEAREST_STEPS = 40


@dataclass(frozen=True)
class _Option:
    value: Any
    typed: Any
    use: float | None
    """Demand over capacity; 0 for a plain match; None for an option that fails."""


def selectable(checked: Checked, outcome: Outcome) -> list[str]:
    """The inputs that the rule settles: marks, if it reads any, or else sizes and ratings with a lower limit."""
    if not (
        outcome.status == Status.PASS and outcome.rule.require and can_fail(outcome.rule) and is_fair(outcome)
    ):
        return []
    draft, check = checked.draft, Step.of(outcome.rule.require, outcome.governing.evaluation)
    # A range of marks allows many, and settles none.
    if any(getattr(node, "name", "") == "in" for node in parts_of(check.node)):
        return []
    keys = []
    for step, _ in zip(check.beneath(), range(_NEAREST_STEPS), strict=False):
        sign = getattr(step.node, "name", "")
        if (
            isinstance(step.node, Calculated)
            and isinstance(step.value, Mark)
            and step.value != step.parts[0].value
        ):
            # The check drops an index of the mark, and the sheet would not explain it.
            return []
        if step.key and isinstance(draft.inputs.get(step.key), Mark):
            keys.append(step.key)
        elif sign in ("<=", ">=", "=="):
            own, other = (part.origin for part in step.parts[:: -1 if sign == "<=" else 1])
            is_worked_out = any(getattr(each.node, "key", None) or each.key for each in other.beneath())
            if own.key in draft.inputs and own.key and is_worked_out and not other.key:
                keys += [own.key] if isinstance(draft.slot(own.key).kind, Measure | Whole | Choice) else []
    marks = [key for key in keys if isinstance(draft.inputs[key], Mark)]
    return [
        key
        for key in marks[:1] or [key for key in keys if not key.startswith("building.")]
        if not is_a_given(draft.base, key) and not isinstance(draft.inputs[key], list)
    ]


def with_blanks(
    search: Search, sound: Checked, first: Outcome, level: int, is_choosy: bool
) -> tuple[Checked, list[Asked], Answer] | None:
    """The design with the best options in place, and one question a level, as far as they are independent."""
    rules = [rule for rule in search.base.in_document_order if rule is not first.rule]
    search.random.shuffle(rules)
    others = (each for rule in rules for each in _shuffled(search, list(sound.met(rule))))
    asked: list[Asked] = []
    best: dict[str, Any] = {}
    adequate: dict[str, list[Any]] = {}
    read: set[str] = set()
    for earlier in chain([first], others):
        if len(asked) == level:
            break
        outcome = sound.outcome(earlier.rule.id, earlier.subject.path)
        keys = selectable(sound, outcome) if outcome else []
        if outcome and keys:
            key, grounds = search.random.choice(keys), selection_grounds(sound, outcome, level)
            shown = [
                str(sound.draft.typed(own)) for own in read | set(grounds.inputs) if own not in (key, *best)
            ]
            is_apart = key not in read and best.keys().isdisjoint(grounds.inputs)
            is_short = not asked or len(read) + grounds.size <= LARGEST_CHECK[level]
            # A given that would tell the answer is kept off the sheet, so no formula may need it.
            is_told = any(term.symbol for term, _ in grounds.giving_away([key, *best]))
            is_workable = grounds.is_workable and key in grounds.inputs and not is_told
            is_plain = not (is_choosy or asked) or is_a_plain_choice(sound, outcome, key, grounds)
            serves = is_apart and is_short and is_workable and is_plain
            options = _options(search, sound, outcome, key, level) if serves else []
            passing = sorted((o for o in options if o.use is not None), key=lambda o: -(o.use or 0))
            answers = [str(answer) for answer in (*best.values(), *(o.typed for o in passing[:1]))]
            is_shown = any(answer in text for answer in answers for text in shown if not answer.isdigit())
            own_rules = [*(search.base.rules[each.rule] for each in asked), outcome.rule]
            chosen = [*(sound.draft.inputs[own] for own in best), *(o.value for o in passing[:1])]
            if passing and not (
                is_shown
                or _is_printed(sound, own_rules, grounds, dict(zip((*best, key), chosen, strict=True)))
            ):
                filled = search.check(sound.draft.edited({key: passing[0].value}))
                if filled and not filled.worse_than(sound):
                    sound, best[key], read = filled, passing[0].typed, read | set(grounds.inputs)
                    adequate |= {key: [option.typed for option in passing[1:]]} if passing[1:] else {}
                    typed = [option.typed for option in options]
                    asked.append(
                        Asked(rule=outcome.rule.id, subject=outcome.subject.path, name=key, options=typed)
                    )
        if not asked:
            return None
    provisions = dict.fromkeys(search.base.rules[each.rule].provision or "" for each in asked)
    return sound, asked, Answer(provisions=list(provisions), values=best, adequate=adequate)


def is_a_plain_choice(checked: Checked, outcome: Outcome, key: str, grounds: Grounds) -> bool:
    """It reads plainly, gives data to go by, and has no limit to work through that the blank does not bear on."""
    assert outcome.rule.require
    limits = _limits(Step.of(outcome.rule.require, outcome.governing.evaluation))
    is_all_needed = all(any(step.key == key for step in limit.beneath()) for limit in limits)
    has_data = bool(grounds.inputs.keys() - {key} or grounds.givens)
    return is_all_needed and has_data and reads_plainly(grounds, reading(checked, outcome, key))


def _limits(check: Step) -> list[Step]:
    check = check.origin
    if isinstance(check.node, Logic):
        return [limit for part in check.parts for limit in _limits(part)]
    return [check] if getattr(check.node, "name", "") in HOLDS and check.is_known else []


def _shuffled(search: Search, outcomes: list[Outcome]) -> list[Outcome]:
    return search.random.sample(outcomes, len(outcomes))


def _is_printed(checked: Checked, rules: list[Rule], grounds: Grounds, answers: dict[str, Any]) -> bool:
    """An answer that can be copied from a clause, or from a lone figure of the document, asks for no choice."""
    base, draft = checked.draft.base, checked.draft
    lone = [
        cell.value for table in grounds.rows if not table.keys for cell in table.cells() if cell.candidates
    ]
    return any(
        any(type(figure) is type(answer) and same(figure, answer) for figure in lone)
        or any(is_in_the_clause(base, rule.provision or "", answer, draft.type_of(key)) for rule in rules)
        for key, answer in answers.items()
    )


def reading(checked: Checked, outcome: Outcome, key: str) -> list[Outcome]:
    """The outcomes of the same rule that the input bears on, such as one row's brace in every block."""
    return [
        other
        for other in checked.of_rule(outcome.rule)
        if other is outcome or key in Grounds(checked.draft, 1).of_check(other).inputs
    ]


def selection_grounds(checked: Checked, outcome: Outcome, level: int) -> Grounds:
    grounds = Grounds(checked.draft, depth=(level + 1) // 2)
    for key in selectable(checked, outcome):
        for each in reading(checked, outcome, key):
            grounds.of_check(each)
    return grounds


def _options(search: Search, sound: Checked, outcome: Outcome, key: str, level: int) -> list[_Option]:
    """In their natural order; none unless exactly one is best and at least two are wrong or wasteful."""
    subjects = [each.subject.path for each in reading(sound, outcome, key)]
    options: list[_Option] = []
    for value in _candidates(search, sound, outcome, key):
        tried = (
            search.check(sound.draft.edited({key: value}), outcome.rule)
            if len(options) < _OPTIONS[level]
            else None
        )
        results = [o for o in tried.of_rule(outcome.rule) if o.subject.path in subjects] if tried else []
        if tried and results and all(is_fair(o) and o.status in (Status.PASS, Status.FAIL) for o in results):
            is_met = all(result.status == Status.PASS for result in results)
            use = max(result.governing.utilisation or 0 for result in results) if is_met else None
            if use == 0 and isinstance(value, float):
                # The rule gives no utilisation, but the greater size still has the more reserve.
                use = sound.draft.inputs[key] / value
            if use is None or all(option.use is None or abs(option.use - use) > 0.005 for option in options):
                options.append(_Option(value, tried.draft.typed(key), use))
    if len(options) < 3 or all(option.use is not None for option in options):
        return []
    return sorted(
        options, key=lambda o: (len(o.value), str(o.value)) if isinstance(o.value, str) else o.value
    )


def _candidates(search: Search, sound: Checked, outcome: Outcome, key: str) -> list[Any]:
    values, current = search.values(sound.draft), sound.draft.inputs[key]
    kind = sound.draft.slot(key).kind
    others: list[Any]
    if isinstance(current, Mark):
        others = values.marks_like(key, current)
    elif isinstance(kind, Choice):
        others = list(kind.words)
    elif values.listed(key):
        others = list(values.listed(key))
    else:
        # A ladder about the least that serves, with the answer on any rung but the lowest.
        need = current * (outcome.governing.utilisation or 1)
        step = max(1, round(0.12 * need / values.grain(key, need))) * values.grain(key, need)
        least, below = values.rounded(key, need, 1), search.random.randint(1, 3)
        return [least + rung * step for rung in range(-below, 6 - below) if least + rung * step > 0]
    search.random.shuffle(others)
    # A mark without its index is the likeliest slip of all.
    others.sort(key=lambda other: not (isinstance(current, Mark) and current.startswith(other)))
    return [current, *(other for other in others if other != current)]
