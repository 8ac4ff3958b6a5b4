"""How a key ends: what the working comes to, and which limit governs."""

import re
from collections.abc import Iterator
from statistics import mode

from normcheck.expressions.nodes import Call, Logic, Loop
from normcheck.expressions.references import Derived, Every, Named
from normcheck.inference.judging import Outcome
from normcheck.reports.formulas import Formulas
from normcheck.reports.model import Finding
from normcheck.reports.notation import whole_percent
from normcheck.status import Status
from normcheck.text import Text, capitalised
from normcheck.training.designs.steps import Step
from normcheck.training.designs.verdicts import Checked
from normcheck.training.exercise import Asked
from normcheck.training.kinds import Kind
from normcheck.training.making.faults import grounds_of
from normcheck.training.making.selections import reading
from normcheck.training.searching.marks import flattened
from normcheck.training.sheets.key_lines import (
    comparisons,
    governing_comparison,
    named_steps,
    reads_like_a_program,
)
from normcheck.training.sheets.sheet import Question, Sheet
from normcheck.training.working.grounds import Grounds
from normcheck.training.working.typeset import Typeset, formulas_in, uncapitalised

_BROKEN = Text("{clause} is broken.", "Пункт {clause} нарушен.")
_ALSO = Text(
    "A mistake shown below also breaks {clauses}, which the sheet does not list; one cause counts as one fault.",
    "Из-за указанной ниже ошибки нарушены также не включённые в задание пункты: {clauses}; отдельно они не считаются.",
)
_ONE_MET = Text("{clauses} is met.", "Пункт {clauses} выполнен.")
_REST_MET = Text("{clauses} are met.", "Пункты {clauses} выполнены.")
_IDLE = Text("{clause} does not apply: {reason}.", "Пункт {clause} не применяется: {reason}.")
_STATED = Text("{title} is {value}", "{title} — {value}")
_REPAIRED = Text("After the change {clause} is met.", "После исправления пункт {clause} выполнен.")
_REPAIRED_AT = Text(
    "After the change {clause} is met: {figures}.", "После исправления пункт {clause} выполнен: {figures}."
)
_GOVERNS = Text("The limit that governs is {comparison}.", "Определяющее условие — {comparison}.")
_USED = Text("The utilisation is {share}.", "Использование — {share}.")
_ONLY = Text(
    "{title}: of the options only {answer} meets {clause}.",
    "{title}: из предложенных вариантов пункту {clause} отвечает только {answer}.",
)
_LEANEST = Text(
    "{title}: of the options that meet {clause}, {answer} has the least reserve.",
    "{title}: из вариантов, отвечающих пункту {clause}, наименьший запас имеет {answer}.",
)
_NEXT = Text(
    "The nearest other, {option}, fails: {figures}.", "Соседний вариант, {option}, не проходит: {figures}."
)
_PICKED = {
    "clamp": Text(
        "{title}: within its bounds, {what} governs.", "{title}: с учётом ограничений определяет {what}."
    ),
    "min": Text("{title}: the least governs, {what}.", "{title}: определяет наименьшее значение, {what}."),
    "max": Text("{title}: the greatest governs, {what}.", "{title}: определяет наибольшее значение, {what}."),
}
_RESULT = Text("Hence {title} = {value}.", "Итак, {title} = {value}.")


def conclusion(sheet: Sheet) -> list[str]:
    exercise = sheet.exercise
    if sheet.is_a_review:
        return list(_of_a_review(sheet))
    if exercise.kind == Kind.SELECT:
        return [_of_a_choice(sheet, *each) for each in zip(exercise.asked, sheet.questions, strict=True)]
    return list(_of_a_quantity(sheet))


def nearest_its_limit(outcomes: list[Outcome]) -> Outcome:
    return max(outcomes, key=lambda outcome: outcome.governing.utilisation or 0)


def _of_a_review(sheet: Sheet) -> Iterator[str]:
    say, checked, failing = sheet.writer.presenter.say, sheet.checked, sheet.exercise.answer.listed
    others = {p: checked.checks_of(p) for p in sheet.exercise.clauses if p not in failing}
    met = [p for p, outcomes in others.items() if any(o.status == Status.PASS for o in outcomes)]
    if met:
        yield say(_REST_MET if met[1:] else _ONE_MET, clauses=", ".join(met))
    for provision, outcomes in others.items():
        if outcomes and provision not in met:
            yield _why_idle(sheet, provision, outcomes)
    if consequences := sheet.exercise.answer.consequences:
        yield say(_ALSO, clauses=", ".join(consequences))
    for provision in failing:
        worst = nearest_its_limit([o for o in checked.checks_of(provision) if o.status == Status.FAIL])
        finding = sheet.writer.finding(worst)
        place = f"{provision} ({finding.subject_title})" if finding.subject_title else provision
        yield _sentences(say(_BROKEN, clause=place), _what_is_wrong(sheet, worst, finding))
        if sheet.exercise.kind == Kind.REPAIR:
            after = sheet.repaired.outcome(worst.rule.id, worst.subject.path)
            comparison = after and governing_comparison(sheet.repaired, after, sheet.writer.presenter)
            if comparison:
                yield say(_REPAIRED_AT, clause=provision, figures=_figures(comparison))
            else:
                yield say(_REPAIRED, clause=provision)


def _what_is_wrong(sheet: Sheet, outcome: Outcome, finding: Finding) -> str:
    """A limit in symbols is quoted. One in words reads better as a sentence, and a long list as its remedy."""
    comparison = governing_comparison(sheet.checked, outcome, sheet.writer.presenter)
    if comparison and not re.search(r"[^\W\d_]{5}", comparison.rpartition(": ")[0]):
        return _governs(sheet, sheet.checked, outcome)
    is_several = len(comparisons(sheet.checked, outcome, sheet.writer.presenter)) > 1 and _has_alternatives(
        outcome
    )
    # Further sentences only hold the same value against the other things that it may be.
    first = re.split(r"(?<=\.) (?=[A-ZА-Я])", finding.found)[0]
    return ((is_several or "…" in first or reads_like_a_program(first)) and finding.remedy) or first


def _has_alternatives(outcome: Outcome) -> bool:
    return isinstance(outcome.rule.require, Logic) and outcome.rule.require.is_or


def _figures(comparison: str) -> str:
    return comparison.rpartition(": ")[2]


def _why_idle(sheet: Sheet, provision: str, outcomes: list[Outcome]) -> str:
    say, read = (
        sheet.writer.presenter.say,
        grounds_of(sheet.checked, [provision], sheet.exercise.level).inputs,
    )
    stated = (
        say(_STATED, title=uncapitalised(line.title), value=line.value)
        for line in sheet.inputs
        if line.key in read
    )
    if reason := "; ".join(dict.fromkeys(stated)):
        return say(_IDLE, clause=provision, reason=reason)
    return f"{provision}: {mode(map(sheet.writer.reason, outcomes))}."


def _of_a_choice(sheet: Sheet, asked: Asked, question: Question) -> str:
    presenter, answer = sheet.writer.presenter, sheet.exercise.answer
    shown = dict(zip(map(str, asked.options), question.options, strict=True))
    outcome = nearest_its_limit(reading(sheet.checked, sheet.outcome(asked), asked.name))
    chosen = presenter.say(
        _LEANEST if answer.adequate.get(asked.name) else _ONLY,
        title=question.title,
        answer=shown[str(answer.values[asked.name])],
        clause=outcome.rule.provision,
    )
    near_misses = [
        (failure.governing.utilisation, option, tried, failure)
        for option in asked.options
        for tried in [sheet.with_option(asked, option)]
        for failure in tried.of_rule(outcome.rule)
        if failure.subject.path == outcome.subject.path and (failure.governing.utilisation or 0) > 1
    ]
    nearest = ""
    if near_misses:
        _, option, tried, failure = min(near_misses, key=lambda each: each[0] or 0)
        if comparison := governing_comparison(tried, failure, presenter):
            nearest = presenter.say(_NEXT, option=shown[str(option)], figures=_figures(comparison))
    own = named_steps(Grounds(sheet.checked.draft, sheet.grounds.depth).of_demand(outcome))
    picked = [*_picked(sheet, [step for step in own if step.node in sheet.grounds.formulas])][-1:]
    return _sentences(chosen, *picked, _governs(sheet, sheet.checked, outcome), nearest)


def _of_a_quantity(sheet: Sheet) -> Iterator[str]:
    presenter, asked = sheet.writer.presenter, sheet.quantity(sheet.exercise.asked[0])
    yield from dict.fromkeys(_picked(sheet, named_steps(sheet.grounds)))
    value = presenter.value(asked.value, asked.node.type)
    yield presenter.say(_RESULT, title=Formulas(presenter).symbols(asked.node, {}), value=value)


def _picked(sheet: Sheet, steps: list[Step]) -> Iterator[str]:
    """Which value each min(), max() or bound has taken."""
    presenter = sheet.writer.presenter
    for step in steps:
        trace = step.evaluation.named.get(step.node, (None, {}))[1]
        for call in _extremes(step.parts[0]):
            picked = [part for part in call.parts if call.value in flattened([part.value])]
            if len(picked) == 1 and step.node.term and isinstance(call.node, Call):
                formulas = Formulas(presenter)
                what = (formulas.symbols(picked[0].node, trace), presenter.value(call.value, call.node.type))
                title = capitalised(presenter.say(step.node.term.title))
                yield presenter.say(
                    _PICKED[call.node.name], title=title, what=" = ".join(dict.fromkeys(what))
                )


def _extremes(step: Step) -> Iterator[Step]:
    """Each min() or max() of several values within one formula."""
    if isinstance(step.node, Call) and step.node.name in _PICKED and step.parts[1:] and step.is_known:
        yield step
    for part in () if isinstance(step.node, Named | Derived | Every | Loop) else step.parts:
        yield from _extremes(part)


def _governs(sheet: Sheet, checked: Checked, outcome: Outcome | None) -> str:
    presenter = sheet.writer.presenter
    if not (outcome and (comparison := governing_comparison(checked, outcome, presenter))):
        return ""
    governs = Typeset(presenter.say(_GOVERNS, comparison=comparison), formulas_in(comparison))
    if (utilisation := outcome.governing.utilisation) is None:
        return governs
    return _sentences(governs, presenter.say(_USED, share=whole_percent(utilisation, sheet.language)))


def _sentences(*sentences: str) -> str:
    formulas = {written: math for each in sentences for written, math in formulas_in(each).items()}
    return Typeset(" ".join(filter(None, sentences)), formulas)
