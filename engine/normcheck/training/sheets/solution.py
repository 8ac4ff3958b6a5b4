"""The worked solution of an exercise, and the hints that lead up to it."""

from dataclasses import dataclass
from random import Random

from normcheck.inference.judging import Outcome
from normcheck.reports.findings import FindingWriter
from normcheck.status import Status
from normcheck.text import Text, capitalised
from normcheck.training.designs.drafts import value_at
from normcheck.training.designs.verdicts import Checked
from normcheck.training.kinds import Kind
from normcheck.training.making.selections import reading
from normcheck.training.sheets.conclusions import conclusion, nearest_its_limit
from normcheck.training.sheets.key_lines import (
    comparisons,
    named_steps,
    reads_like_a_program,
    step_line,
    step_lines,
)
from normcheck.training.sheets.sheet import Sheet
from normcheck.training.working.grounds import Grounds

_MOST_SUBJECTS = 2
_HOW_MANY = Text("Clauses broken: {count}.", "Нарушено пунктов: {count}.")
_CLEARED = Text("These are not broken: {clauses}.", "Эти пункты не нарушены: {clauses}.")
_BROKEN = Text("Broken: {clauses}.", "Нарушены: {clauses}.")
_LOOK_AT = Text("It is enough to change: {inputs}.", "Достаточно изменить: {inputs}.")
_RULED_OUT = Text("“{title}”: it is not {options}.", "«{title}»: отбросьте {options}.")
_ORDER = Text(
    "Bring all values to consistent units first; the answer is in {unit}.",
    "Сначала приведите величины к согласованным единицам; ответ получается в {unit}.",
)
_NO_UNIT = Text("The units cancel: the answer is a plain number.", "Единицы сокращаются: ответ безразмерный.")


@dataclass(frozen=True)
class Worked:
    provision: str
    place: str
    title: str
    status: Status
    clause: str
    lines: list[str]
    remedy: str | None = None


@dataclass(frozen=True)
class Key:
    answer: list[str]
    solution: list[Worked]
    conclusion: list[str]


def key_of(sheet: Sheet) -> Key:
    return Key(_answer_lines(sheet), solution(sheet), conclusion(sheet))


def _answer_lines(sheet: Sheet) -> list[str]:
    exercise, presenter = sheet.exercise, sheet.writer.presenter
    answer = exercise.answer
    if exercise.kind == Kind.FIND_FAULTS:
        return [f"{c.provision}. {c.title}" for c in sheet.clauses if c.provision in answer.listed]
    if exercise.kind == Kind.REPAIR:
        before, after = sheet.checked.draft.design, sheet.repaired.draft.design
        return [
            f"{sheet.title_of(key)}: "
            + " → ".join(sheet.shown(key, value_at(d, key)) for d in (before, after))
            for key in answer.values
        ]
    if exercise.kind == Kind.SELECT:
        return [
            f"{q.title}: {sheet.shown(q.name, sheet.checked.draft.inputs[q.name])}" for q in sheet.questions
        ]
    step = sheet.quantity(exercise.asked[0])
    return [f"{sheet.questions[0].title}: {presenter.value(step.value, step.node.type)}"]


def solution(sheet: Sheet) -> list[Worked]:
    exercise = sheet.exercise
    if sheet.is_a_review:
        return [each for provision in exercise.answer.listed for each in reviewed(sheet, provision)]
    if exercise.kind == Kind.SELECT:
        outcomes = (reading(sheet.checked, sheet.outcome(asked), asked.name) for asked in exercise.asked)
        return [worked(sheet, sheet.checked, nearest_its_limit(own)) for own in outcomes]
    clause = sheet.clauses[0]
    return [Worked(clause.provision, clause.place, clause.title, Status.INFO, clause.text, _steps(sheet))]


def reviewed(sheet: Sheet, provision: str) -> list[Worked]:
    """Why the provision fails; or, for one accused wrongly, why it does not."""
    outcomes = sheet.checked.checks_of(provision)
    for status in (Status.FAIL, Status.PASS, Status.NOT_APPLICABLE):
        if alike := [outcome for outcome in outcomes if outcome.status == status]:
            alike.sort(key=lambda outcome: -(outcome.governing.utilisation or 0))
            first_of_each_rule = list({outcome.rule: outcome for outcome in reversed(alike)}.values())[::-1]
            shown = first_of_each_rule if len(first_of_each_rule) > 1 else alike[:_MOST_SUBJECTS]
            return [worked(sheet, sheet.checked, outcome) for outcome in shown]
    return []


def worked(sheet: Sheet, checked: Checked, outcome: Outcome) -> Worked:
    presenter = sheet.writer.presenter
    finding = FindingWriter(presenter, checked.facts).finding(outcome)
    title = f"{finding.title} ({finding.subject_title})" if finding.subject_title else finding.title
    lines = [capitalised(finding.reason)]
    if outcome.governing.unknown is None and outcome.governing.fired:
        # The steps that the sheet leaves to the trainee, which are not always those that a report shows.
        grounds = Grounds(checked.draft, sheet.grounds.depth).of_demand(outcome)
        steps, compared = named_steps(grounds), comparisons(checked, outcome, presenter)
        if any(map(reads_like_a_program, compared)):
            stated = {key: value for key, value in checked.draft.inputs.items() if key in grounds.inputs}
            compared = [f"{sheet.title_of(key)}: {sheet.shown(key, value)}" for key, value in stated.items()]
        is_listed = finding.provision in sheet.exercise.clauses and checked is sheet.checked
        steps = [step for step in steps if step.node in sheet.grounds.formulas or not is_listed]
        lines = step_lines(steps, sheet.writer) + compared
    place = presenter.place(finding.citation.place)
    return Worked(finding.provision, place, title, finding.status, finding.clause, lines, finding.remedy)


def hints(sheet: Sheet) -> list[str]:
    """Each tells more than the last; none is the answer."""
    exercise, say = sheet.exercise, sheet.writer.presenter.say
    failing, random = exercise.answer.listed, Random(exercise.id)
    if exercise.kind == Kind.FIND_FAULTS:
        met = [provision for provision in exercise.clauses if provision not in failing]
        cleared = random.sample(met, len(met) // 2)
        named = ", ".join(provision for provision in met if provision in cleared)
        return [say(_HOW_MANY, count=len(failing)), *([say(_CLEARED, clauses=named)] if cleared else [])]
    if exercise.kind == Kind.REPAIR:
        titles = "; ".join(sheet.title_of(key) for key in exercise.answer.values)
        return [say(_BROKEN, clauses=", ".join(failing)), say(_LOOK_AT, inputs=titles)]
    if exercise.kind == Kind.SELECT:
        found = []
        for asked, question in zip(exercise.asked, sheet.questions, strict=True):
            options = zip(asked.options, question.options, strict=True)
            wrong = [shown for typed, shown in options if typed != exercise.answer.values[asked.name]]
            dropped = "; ".join(random.sample(wrong, (len(wrong) + 1) // 2))
            found.append(say(_RULED_OUT, title=question.title, options=dropped))
        return found
    presenter, unit = sheet.writer.presenter, sheet.questions[0].unit
    last = step_line(sheet.quantity(exercise.asked[0]), presenter, with_result=False)
    opening = say(_ORDER, unit=unit) if unit else say(_NO_UNIT)
    return [opening, *_steps(sheet)[-2:-1], *filter(None, [last])]


def _steps(sheet: Sheet) -> list[str]:
    asked = sheet.quantity(sheet.exercise.asked[0])
    earlier = [step for step in named_steps(sheet.grounds) if step.identity != asked.identity]
    return step_lines((*earlier, asked), sheet.writer)
