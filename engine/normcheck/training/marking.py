"""Marks a response. Raises InputError for one that cannot be read, so that it can be given again."""

import re
from dataclasses import dataclass, field
from typing import Any

from normcheck.errors import InputError, Problem, Refusal
from normcheck.facts.kinds import Measure
from normcheck.inference.judging import Outcome
from normcheck.quantities.marks import fold
from normcheck.quantities.numbers import at_most, split_number
from normcheck.status import Status
from normcheck.text import Text, suggestion
from normcheck.training.designs.verdicts import Checked
from normcheck.training.exercise import TOLERANCE, Asked, Response
from normcheck.training.kinds import Kind
from normcheck.training.sheets.sheet import Sheet
from normcheck.training.sheets.solution import Worked, reviewed, worked

HINT_COST = 0.15
PART_CREDIT = 0.5
NEAR_MISS = 3 * TOLERANCE
"""The error up to which a calculated answer earns part credit."""
_UNLISTED_COST = 0.25
_MOST_BREACHES = 4
_NOT_LISTED = Text("“{typed}” is not a clause of this exercise", "пункта «{typed}» в задании нет")
_NOT_ASKED = Text("the exercise does not ask for “{typed}”", "в задании нет вопроса «{typed}»")
_NOT_AN_OPTION = Text("“{typed}” is not one of: {options}", "«{typed}» не входит в варианты: {options}")
_NOT_EDITABLE = Text("“{typed}” is not an input that may be changed", "«{typed}» изменять нельзя")
_DELETED = Text("deleting an input is not a repair", "удаление данных не считается исправлением")
_FOUND = Text("Found: {clauses}.", "Найдено: {clauses}.")
_MISSED = Text("Missed: {clauses}.", "Пропущено: {clauses}.")
_ACCUSED = Text("Accused wrongly: {clauses}.", "Ошибочные замечания: {clauses}.")
_MENDED = Text("Repaired: {clauses}.", "Исправлено: {clauses}.")
_LEFT = Text("Not repaired: {clauses}.", "Не исправлено: {clauses}.")
_UPSET = Text("Upset by your changes: {clauses}.", "Нарушено вашими изменениями: {clauses}.")
_RIGHT = Text("{title}: {given} is right.", "{title}: {given} — верно.")
_WRONG = Text("{title}: {given} is wrong.", "{title}: {given} — неверно.")
_BLANK = Text("{title}: no answer.", "{title}: нет ответа.")
_WASTEFUL = Text(
    "{title}: {given} conforms, but another option has less reserve.",
    "{title}: {given} подходит, но есть вариант с меньшим запасом.",
)
_NEAR = Text(
    "{title}: {given} is near, but outside the tolerance.",
    "{title}: {given} — близко, но за пределами допуска.",
)
_UNIT = Text(
    "{title}: the number is right, but it needs its unit, {unit}.",
    "{title}: число верное, но нужна единица измерения — {unit}.",
)


@dataclass(frozen=True)
class Marked:
    score: float
    """From 0 to 1, before the cost of hints."""
    remarks: list[str]
    by_provision: dict[str, float]
    mistakes: list[Worked] = field(default_factory=list)
    """The checker's working on what the trainee got wrong."""


def mark(sheet: Sheet, response: Response) -> Marked:
    markers = {
        Kind.FIND_FAULTS: _review,
        Kind.SELECT: _selection,
        Kind.CALCULATE: _quantity,
        Kind.REPAIR: _repair,
    }
    return markers[sheet.exercise.kind](sheet, response)


def after_hints(score: float, hints: int) -> float:
    return score * max(0.0, 1 - HINT_COST * hints)


def accusation_cost(sheet: Sheet) -> float:
    """Half of what a fault earns, and at least so much that ticking everything earns nothing."""
    faults = len(sheet.exercise.answer.listed)
    return max(PART_CREDIT / faults, 1 / max(1, len(sheet.exercise.clauses) - faults))


def _listed(sheet: Sheet, *groups: tuple[Text, list[str]]) -> list[str]:
    return [
        wording.format(clauses=", ".join(clauses))[sheet.language] for wording, clauses in groups if clauses
    ]


def _review(sheet: Sheet, response: Response) -> Marked:
    clauses, failing = sheet.exercise.clauses, sheet.exercise.answer.listed
    spellings = {fold(p): p for p in clauses} | {str(n): p for n, p in enumerate(clauses, 1)}
    spellings |= {fold(p): p for p in sheet.exercise.answer.consequences}
    named = set()
    for typed in response.provisions:
        provision = typed if typed in clauses else spellings.get(fold(typed))
        if provision is None:
            raise Refusal(_NOT_LISTED.format(typed=typed[:60]) + suggestion(typed[:60], clauses))
        named.add(provision)
    found, missed = ([p for p in failing if (p in named) == is_named] for is_named in (True, False))
    accused = [p for p in clauses if p in named and p not in failing]
    return Marked(
        max(0.0, round(len(found) / len(failing) - accusation_cost(sheet) * len(accused), 9)),
        _listed(sheet, (_FOUND, found), (_MISSED, missed), (_ACCUSED, accused)),
        dict.fromkeys(found, 1.0) | dict.fromkeys(missed + accused, 0.0),
        [each for provision in accused for each in reviewed(sheet, provision)],
    )


def _given(sheet: Sheet, response: Response) -> list[str]:
    names = [asked.name for asked in sheet.exercise.asked]
    for typed in response.values.keys() - set(names):
        raise Refusal(_NOT_ASKED.format(typed=typed[:60]) + suggestion(typed[:60], names))
    return [response.values.get(name, "").strip() for name in names]


def _selection(sheet: Sheet, response: Response) -> Marked:
    answer, scores, remarks, mistakes = sheet.exercise.answer, [], [], []
    by_provision: dict[str, float] = {}
    for asked, question, typed in zip(
        sheet.exercise.asked, sheet.questions, _given(sheet, response), strict=True
    ):
        option = option_meant(sheet, asked, typed) if typed else None
        if option == answer.values[asked.name]:
            score, remark = 1.0, _RIGHT
        elif option in answer.adequate.get(asked.name, ()):
            score, remark = PART_CREDIT, _WASTEFUL
        else:
            score, remark = 0.0, _WRONG if typed else _BLANK
        if remark is _WRONG:
            tried = sheet.with_option(asked, option)
            breaches = [o for o in tried.of_rule(sheet.outcome(asked).rule) if o.status == Status.FAIL]
            mistakes += [worked(sheet, tried, outcome) for outcome in breaches[:1]]
        provision = sheet.outcome(asked).rule.provision or ""
        by_provision[provision] = min(score, by_provision.get(provision, 1))
        scores.append(score)
        remarks.append(remark.format(title=question.title, given=typed)[sheet.language])
    return Marked(sum(scores) / len(scores), remarks, by_provision, mistakes)


def option_meant(sheet: Sheet, asked: Asked, typed: str) -> Any:
    """However the mark is spelt, and in whatever unit the size is given."""
    kind, shown = (
        sheet.checked.draft.slot(asked.name).kind,
        sheet.questions[sheet.exercise.asked.index(asked)].options,
    )
    assert kind
    if typed in shown:
        return asked.options[shown.index(typed)]
    meant = kind.read(typed)
    for option in asked.options:
        own = kind.read(option)
        if abs(own - meant) <= 1e-3 * abs(own) if isinstance(own, float) else own == meant:
            return option
    raise Refusal(_NOT_AN_OPTION, typed=typed[:60], options="; ".join(shown))


def _quantity(sheet: Sheet, response: Response) -> Marked:
    (typed,), question = _given(sheet, response), sheet.questions[0]
    step = sheet.quantity(sheet.exercise.asked[0])
    unit = sheet.writer.presenter.unit(step.node.type)
    score, remark = 0.0, _BLANK
    if typed:
        # The size of the answer settles whether 1,500 is a decimal, so it need not be refused here.
        number, typed_unit = split_number(re.sub(r"(?<=\d),(?=\d)", ".", typed))
        lacks_unit = bool(unit.name) and not typed_unit
        value = number * unit.size if lacks_unit else Measure(unit.name).read(f"{number} {typed_unit}")
        error = abs(value - step.value) / abs(step.value)
        if at_most(error, TOLERANCE):
            score, remark = (PART_CREDIT, _UNIT) if lacks_unit else (1.0, _RIGHT)
        else:
            score, remark = (
                (PART_CREDIT, _NEAR) if at_most(error, NEAR_MISS) and not lacks_unit else (0.0, _WRONG)
            )
    remarks = [remark.format(title=question.title, given=typed, unit=question.unit)[sheet.language]]
    return Marked(score, remarks, dict.fromkeys(sheet.exercise.answer.listed, score))


def _repair(sheet: Sheet, response: Response) -> Marked:
    failing, after = sheet.exercise.answer.listed, _changed(sheet, response.values)
    # What even the key leaves broken comes from a rule that is newer than the exercise.
    excused = {o.rule for o in sheet.repaired.breaches if o.rule.provision not in sheet.exercise.clauses}
    troubles = [outcome for outcome in after.worse_than(sheet.repaired) if outcome.rule not in excused]
    open_ = list(dict.fromkeys(outcome.rule.provision or "" for outcome in troubles))
    already = {outcome.rule.provision for outcome in sheet.checked.breaches}
    mended, left = ([p for p in failing if (p in open_) == is_open] for is_open in (False, True))
    upset = [provision for provision in open_ if provision not in already]
    listed = [provision for provision in upset if provision in sheet.exercise.clauses]
    # A clause that is not on the sheet costs less, and only once: the trainee could not have read it.
    has_unlisted = len(listed) < len(upset) or (bool(open_) and not left and not listed)
    cost = PART_CREDIT * len(listed) / len(failing) + _UNLISTED_COST * has_unlisted
    new = [o for o in troubles if o.status == Status.FAIL or o.rule.provision in (*upset, *left)] or troubles
    shown: dict[object, Outcome] = {outcome.rule: outcome for outcome in reversed(new)}
    return Marked(
        max(0.0, len(mended) / len(failing) - cost),
        _listed(sheet, (_MENDED, mended), (_LEFT, left), (_UPSET, upset)),
        dict.fromkeys(mended, 1.0) | dict.fromkeys(left + listed, 0.0),
        [worked(sheet, after, outcome) for outcome in list(shown.values())[::-1][:_MOST_BREACHES]],
    )


def _changed(sheet: Sheet, changes: dict[str, str]) -> Checked:
    editable = {line.key: line for line in (*sheet.inputs, *sheet.other_inputs) if line.is_editable}
    values = {}
    for key, typed in changes.items():
        if key not in editable:
            raise Refusal(_NOT_EDITABLE.format(typed=key[:60]) + suggestion(key[:60], editable))
        if typed.strip() != editable[key].value:
            slot = sheet.checked.draft.slot(key)
            value = _items(typed, isinstance(slot.kind, Measure)) if slot.lists else typed.strip()
            if not value:
                raise InputError([Problem("", None, key, _DELETED)])
            values[key] = value
    try:
        return sheet.checked.with_values(values)
    except InputError as error:
        raise InputError(
            Problem("", None, problem.key, problem.cause) for problem in error.problems
        ) from None


def _items(typed: str, are_measures: bool) -> list[str]:
    """`4, 5`, `[С7; М31]` or `7,2; 6 м`. A unit after the last item serves them all."""
    inside = typed.strip().strip("[]")
    pattern = ";" if ";" in inside else r",\s" if are_measures else ","
    items = [item.strip() for item in re.split(pattern, inside) if item.strip()]
    unit = split_number(items[-1])[1] if are_measures and items else ""
    return [f"{item} {unit}" if unit and not split_number(item)[1] else item for item in items]
